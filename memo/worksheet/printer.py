"""The printed line of an expression: symbols, numbers, result.

It keeps the calculator rule. Substituted values get digits until working the line again from
what is printed lands within one unit of the result's last digit. Where the operands' units do
not agree, the line is given in units that do, so that the bare numbers yield the result.
"""

import math
import re
from collections.abc import Callable, Sequence
from functools import partial
from itertools import pairwise

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import ANGLE, NUMBER
from memo.calc.expr import RELATIONS, Comparison, Expr, Leaf, Operation, Vector, representative
from memo.calc.functions import INVERSE_TRIGONOMETRIC, OPERATIONS, TRIGONOMETRIC
from memo.calc.numbers import TOLERANCE, Digits, digits, equal
from memo.calc.unit_sets import DEFAULT_SET, SYSTEMS, UNIT_SETS, System
from memo.calc.units import NO_UNIT, Unit
from memo.record.formula import Equation, Fence, Math, Num, Row, Sign, Sym, linear
from memo.worksheet.notation import fold, leaves, notation, separated
from memo.worksheet.signature import RATIO_FIELD

UnitOf = Callable[[Leaf], Unit]
_PRECISIONS = (0, *range(5, 18))
_ANY_SCALE = 0.0  # a zero is the same in every unit


def elements(value: Expr | Vector) -> tuple[Expr, ...]:
    return value.items if isinstance(value, Vector) else (value,)


def _body(value: Expr) -> Expr:
    return value.args[1] if isinstance(value, Operation) and value.op == "alias" else value


def _gathered(value: Expr | Vector, nodes: Sequence[Math]) -> Math:
    return Fence(separated(nodes), "[", "]") if isinstance(value, Vector) else nodes[0]


def _repeats(a: Math, b: Math) -> bool:
    """Return whether two parts read the same, as `delta` and `δ`, or −(3) and −3, do."""
    short = isinstance(a, Sym) or (isinstance(a, Row) and len(a.items) == 2)
    return a == b or (short and linear(a) == linear(b))


def shown(value: Expr, unit: Unit, significant: int = 0, decimals: int | None = None) -> Digits:
    if isinstance(value, Leaf) and value.text and value.unit == unit:
        return Digits(value.text, value.si / unit.factor, 0.0)
    number = digits(value.si / unit.factor, significant, decimals)
    if isinstance(value, Leaf) and value.name == RATIO_FIELD and value.si > 1 + TOLERANCE:
        places = round(-math.log10(number.last_place))
        while equal(number.value * unit.factor, 1):  # a failure never reads as one
            number = digits(value.si / unit.factor, decimals=(places := places + 1))
    return number


def _scale(value: Expr, unit_of: UnitOf) -> float | None:
    """Return the unit, as its SI factor, of what a calculator gives for the bare digits, if any."""

    def leaf(node: Leaf) -> float | None:
        if node.si == 0:
            return _ANY_SCALE
        return 1.0 if unit_of(node).label == "%" else unit_of(node).factor

    def join(node: Operation, args: list[float | None]) -> float | None:
        scales = [scale for scale in args if scale is not None]
        if len(scales) < len(args):
            return None
        if node.op == "*":
            return scales[0] * scales[1]
        if node.op == "/":
            return scales[0] / scales[1] if scales[1] else None
        if node.op == "raiz":
            return float(scales[0] ** 0.5)
        if node.op in TRIGONOMETRIC or node.op == "pi":
            return 1.0
        if node.op == "^":
            if scales[1] and not equal(scales[1], 1):
                return None
            exponent = node.args[1].si
            if not scales[0] or equal(scales[0], 1):
                return scales[0] if exponent else 1.0
            return float(scales[0] ** exponent) if abs(exponent) <= 12 else None
        known = [scale for scale in scales if scale]
        to_integer = node.op in ("teto", "piso") and len(args) == 1
        if to_integer or node.op in ("ln", "log10", "exp", *INVERSE_TRIGONOMETRIC):
            if known and not equal(known[0], 1):
                return None
            return SYSTEMS[0].unit(node.dim).factor
        if all(equal(scale, known[0]) for scale in known):
            return known[0] if known else _ANY_SCALE
        return None

    return fold(value, leaf, join)


def _fits(scale: float | None, result: Unit) -> bool:
    return scale is not None and (not scale or equal(scale, result.factor))


def _agrees(values: Sequence[Expr], unit_of: UnitOf, result: Unit) -> bool:
    return all(_fits(_scale(value, unit_of), result) for value in values)


def _lands(si: float, result: Digits, unit: Unit) -> bool:
    found = si / unit.factor
    return abs(found - result.value) <= result.last_place or equal(found, result.value)


def _stop(value: Expr, working: Unit, result: Digits, unit: Unit) -> Digits:
    """Return the value in the working unit, with enough digits to convert into `result`."""
    for significant in _PRECISIONS:
        stop = shown(value, working, significant)
        if _lands(stop.value * working.factor, result, unit):
            break
    return stop


def substituted(value: Expr, unit_of: UnitOf, *results: tuple[Digits, Unit]) -> Math:
    """Return the formula in numbers, with the fewest digits that reproduce each printed result."""
    operands = leaves(value)
    for significant in _PRECISIONS:
        printed = {leaf: shown(leaf, unit_of(leaf), significant) for leaf in operands}
        read = {x: Expr(printed[x].value * unit_of(x).factor, x.dim, free=x.free) for x in printed}
        try:
            again = fold(value, read.__getitem__, lambda node, args: OPERATIONS[node.op](*args))
        except Refusal:
            continue
        if all(_lands(again.si, *result) for result in results):
            break
    return notation(value, lambda leaf: Num(printed[leaf].text, unit_of(leaf).label))


class Printer:
    """A printer of values. Without `unit_set`, the memo's `unidades:`, results follow operands."""

    def __init__(self, unit_set: str = "", default: str = DEFAULT_SET) -> None:
        self.declared = bool(unit_set)
        self.units = UNIT_SETS[unit_set or default]

    def unit_of(self, value: Expr) -> Unit:
        if isinstance(value, Leaf) and value.unit is not None:
            return value.unit
        return NO_UNIT if value.free else self.units.unit(value.dim, value.si)

    def natural_unit(self, value: Expr | Vector) -> Unit:
        """Return the unit for a result of the user's that has no `->`."""
        first = _body(representative(elements(value)))
        if isinstance(first, Operation) and not self.declared and not first.free:
            own = [self.unit_of(leaf) for leaf in leaves(first) if leaf.dim == first.dim]
            units = (*own, *(system.unit(first.dim) for system in SYSTEMS))
            scale = None if first.dim == NUMBER else _scale(first, self.unit_of)
            for unit in units:
                if _fits(scale, unit):
                    return unit
        return self.unit_of(first)

    def number(self, value: Expr, unit: Unit | None = None, decimals: int | None = None) -> Num:
        unit = unit or self.unit_of(value)
        return Num(shown(value, unit, decimals=decimals).text, unit.label)

    def result(self, value: Expr | Vector, unit: Unit, decimals: int | None = None) -> Math:
        """Return the number, or the list, that a value's equation ends in."""
        return _gathered(value, [self.number(_body(x), unit, decimals) for x in elements(value)])

    def spelled(self, value: Expr) -> str:
        """Return a value of the user's as text, for a message or a cell."""
        return linear(self.number(value, self.natural_unit(value)))

    def symbolic(self, value: Expr, known: dict[Expr, object] | None = None) -> Math:
        """Return a formula in symbols. Many that share their parts may share what is `known`."""

        def show(leaf: Leaf) -> Math:
            return Sym(leaf.name, leaf.owner, leaf.si) if leaf.name else self.number(leaf)

        return notation(value, show, symbolic=True, known=known)

    def equation(
        self,
        name: str,
        value: Expr | Vector,
        unit: Unit,
        decimals: int | None = None,
        as_typed: bool = True,
    ) -> Equation:
        """Return `name = symbols = numbers = result`, less the parts that would only repeat.

        With `as_typed`, operands appear in their own units before any conversion.
        """
        items, gather = elements(value), partial(_gathered, value)

        def numbers(unit_of: UnitOf) -> Math:
            goals = ((item, shown(item, unit, decimals=decimals)) for item in items)
            return gather([substituted(item, unit_of, (goal, unit)) for item, goal in goals])

        form = self.symbolic(value.form if isinstance(value, Vector) else value)
        parts = [Sym(name, si=items[0].si), form] if name else [form]
        bodies = list(map(_body, items))
        if all(isinstance(body, Leaf) for body in bodies):
            if any(self.unit_of(body) != unit for body in bodies):
                parts.append(numbers(self.unit_of))
        elif _agrees(items, self.unit_of, unit) or not (
            system := self._best_system(items, unit, as_typed)
        ):
            parts.append(numbers(self.unit_of))
        else:
            working, converted = system.unit(unit.dim), self._converter(system)
            goals = [shown(item, unit, decimals=decimals) for item in items]
            stops = [_stop(i, working, goal, unit) for i, goal in zip(items, goals, strict=True)]
            operands = (leaf for item in items for leaf in leaves(item))
            if as_typed and any(converted(leaf) != self.unit_of(leaf) for leaf in operands):
                parts.append(numbers(self.unit_of))
            rows = zip(items, goals, stops, strict=True)
            lines = [substituted(x, converted, (goal, unit), (at, working)) for x, goal, at in rows]
            parts.append(gather(lines))
            if not equal(working.factor, unit.factor):
                parts.append(gather([Num(stop.text, working.label) for stop in stops]))
        parts.append(self.result(value, unit, decimals))
        return Equation((parts[0], *(b for a, b in pairwise(parts) if not _repeats(a, b))))

    def _converter(self, system: System) -> UnitOf:
        def unit_of(leaf: Leaf) -> Unit:
            keeps = leaf.dim == ANGLE or leaf.free or self.unit_of(leaf).label in ("", "%")
            return self.unit_of(leaf) if keeps else system.unit(leaf.dim)

        return unit_of

    def _best_system(self, items: Sequence[Expr], unit: Unit, as_typed: bool) -> System | None:
        """Return the system that agrees after the fewest conversions, leaning to the memo's own."""
        operands = leaves(items[0])
        labels = " ".join(each.label for each in (unit, *map(self.unit_of, operands)))
        forces = {"N", "kN", self.units.working.force, *re.findall(r"[a-zA-Z]+", labels)}

        def cost(system: System) -> float:
            unit_of = self._converter(system)
            changed = sum(unit_of(leaf) != self.unit_of(leaf) for leaf in operands)
            foreign = 0 if system == self.units.working else 0.25 if as_typed else 100
            odd = sum(not 0.01 <= abs(x.si) / unit_of(x).factor < 1e6 for x in operands if x.si)
            strange = 0 if system.force in forces else 10
            return changed + foreign + odd + strange + 2.5 * (system.unit(unit.dim) != unit)

        for system in sorted(SYSTEMS, key=cost):
            if _agrees(items, self._converter(system), system.unit(unit.dim)):
                return system
        return None

    def comparison_unit(self, comparison: Comparison) -> Unit:
        if comparison.unit:
            return comparison.unit
        terms = [term for term in comparison.terms if not term.free] or comparison.terms
        return self.natural_unit(next((t for t in terms if isinstance(t, Leaf)), terms[0]))

    def compared(self, comparison: Comparison) -> list[Num]:
        """Return the values compared, with enough digits to be seen to stand as they do."""
        unit = self.comparison_unit(comparison)
        for significant in _PRECISIONS:
            numbers = [shown(term, unit, significant) for term in comparison.terms]
            pairs = zip(comparison.true_signs, pairwise(numbers), strict=True)
            if all(RELATIONS[sign](a.value, b.value) for sign, (a, b) in pairs):
                break
        return [Num(number.text, unit.label) for number in numbers]

    def rule(self, comparison: Comparison) -> Math:
        return _chained([self.symbolic(term) for term in comparison.terms], comparison.signs)

    def relation(self, comparison: Comparison, worked: bool = True) -> tuple[Equation, ...]:
        """Return a line for each side that needs working, then the rule beside the fact."""
        unit = self.comparison_unit(comparison)
        sides = [
            self.equation("", term, unit)
            for term in (comparison.terms if worked else ())
            if not isinstance(term, Leaf)
            or (term.name and self.unit_of(term) not in (unit, NO_UNIT))
        ]
        rule = self.rule(comparison)
        fact = _chained(self.compared(comparison), comparison.true_signs)
        return (*sides, Equation((rule,) if rule == fact else (rule, fact), ":"))


def _chained(nodes: Sequence[Math], signs: Sequence[str]) -> Math:
    pairs = zip(map(Sign, signs), nodes[1:], strict=True)
    return Row((nodes[0], *(item for pair in pairs for item in pair)))
