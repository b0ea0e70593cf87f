"""Combinations of actions as printed tables, with the extremes of each effect."""

import operator
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, reduce
from typing import ClassVar, TypeVar, get_type_hints

from memo.calc.expr import Expr, Leaf, common_dim, literal, multiply, named, representative
from memo.calc.functions import total
from memo.calc.units import NO_UNIT, Unit
from memo.library.arguments import ONE
from memo.library.loads.actions import Action
from memo.library.loads.combinations import Combination, Load, combine
from memo.record.entries import TableUse
from memo.worksheet.items import Column, Columns, Combined, DesignSituation
from memo.worksheet.limit_states import Extremes
from memo.worksheet.namespace import Namespace
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Subject


@dataclass(frozen=True)
class Combinations(Subject):
    """Each row has the effects that occur together, by name. Each standard has a subclass.

    `factors` has, for each row, what multiplies each of the `actions`. An `exceptional` one
    lets a standard lower its resistance factors.
    """

    noun = "combinações de ações"
    maker = "combinacoes"
    standard: ClassVar[str]  # the name of its namespace; of the first, if it has editions

    ultimate: bool
    rows: tuple[dict[str, Leaf], ...]
    actions: tuple[Action, ...]
    factors: tuple[tuple[float, ...], ...]
    combined: tuple[Combined, ...]  # each row, as the table prints it
    edition: str = field(default="", kw_only=True)  # the namespace that made it, if one of several
    exceptional: bool = field(default=False, kw_only=True)

    @property
    def is_factored(self) -> bool:
        return self.ultimate

    @property
    def situation(self) -> DesignSituation:
        seismic = any(action.is_seismic for action in self.actions)
        return DesignSituation(self.name, self.label, self.exceptional, seismic)

    @property
    def how_to_check(self) -> str:
        return "confira se a verificação usa estas combinações" if self.ultimate else ""


C = TypeVar("C", bound=Combinations)


def combinations_of(standard: Namespace) -> type[Combinations]:
    """Return the class of what `combinacoes` gives under a standard, be it borrowed or its own."""
    function = (standard.borrowed | standard.functions)[Combinations.maker]
    found: type[Combinations] = get_type_hints(function.run)["return"]
    return found


def extremes(effects: Mapping[str, str]) -> dict[str, str]:
    """Return the fields of a function that combines these effects."""
    return {
        f"{name}_{word}": f"{text}, {which} (só se alguma ação o tem)"
        for name, text in effects.items()
        for word, which in (("max", "máximo"), ("min", "mínimo"))
    }


def _symbols(actions: Sequence[Action]) -> tuple[Expr, ...]:
    return tuple(named(action.name, ONE) for action in actions)


def factor_column(head: str, values: Sequence[float | None]) -> list[Column]:
    """Return a column of factors, or none if no action has that factor."""
    cells = tuple("—" if value is None else literal(value) for value in values)
    return [Column(head, cells)] if any(value is not None for value in values) else []


def factors(actions: Sequence[Action], columns: Sequence[Column], source: str) -> Columns:
    names = Column("Ação", _symbols(actions), formulas=True)
    every = [names, Column("Tipo", tuple(action.kind for action in actions)), *columns]
    if any(action.group for action in actions):
        every.append(Column("Grupo", tuple(action.group or "—" for action in actions)))
    return Columns(f"Coeficientes das ações ({source})", tuple(every))


def _sum(combination: Combination, values: Mapping[int, Expr]) -> Expr | None:
    terms = [
        reduce(multiply, (*map(literal, factors), values[i]))
        for i, factors in combination.terms
        if i in values
    ]
    return total(*terms) if terms else None


def _formulas(found: Sequence[Combination], symbols: Mapping[int, Expr]) -> list[Expr | None]:
    """Return each combination's sum. Thousands are made, so those that start alike share it."""
    terms = {term for each in found for term in each.terms}
    scaled = {(i, own): reduce(multiply, (*map(literal, own), symbols[i])) for i, own in terms}
    add = cache(operator.add)
    return [reduce(add, map(scaled.__getitem__, x.terms)) if x.terms else None for x in found]


class _Effect:
    """One effect, in each action and in each combination."""

    def __init__(self, name: str, actions: Sequence[Action], found: Sequence[Combination]) -> None:
        self.name = name
        self.values: dict[int, Expr] = {
            i: named(action.name, action.effects[name])
            if name == "F"
            else named(name, action.effects[name], owner=action.name)
            for i, action in enumerate(actions)
            if name in action.effects
        }
        common_dim(list(self.values.values()), "combinar")
        typed = representative(list(self.values.values()))
        assert isinstance(typed, Leaf)
        self.unit: Unit | None = typed.unit
        zero = literal(0, self.unit or NO_UNIT)
        self.sums = [_sum(combination, self.values) or zero for combination in found]
        self.results = tuple(named(name, each, self.unit) for each in self.sums)
        self.extremes = {
            word: pick(range(len(found)), key=lambda row: self.results[row].si)
            for word, pick in (("max", max), ("min", min))
        }

    def characteristic(self, count: int) -> Column:
        return Column(self.name, tuple(self.values.get(i, "—") for i in range(count)), self.unit)

    def combined(self) -> Column:
        return Column(self.name, self.results, self.unit, tuple(self.extremes.values()))

    def print_envelope(self, sheet: Sheet, clause: str) -> None:
        for word, row in self.extremes.items():
            which = "máximo" if word == "max" else "mínimo"
            description = f"valor {which}: combinação {row + 1}"
            sheet.let(
                f"{self.name}_{word}", self.sums[row], description, clause, unit=self.unit, key=True
            )


class CombinationTable:
    """The combinations that can govern. `together` names the effects that enter each check."""

    def __init__(
        self,
        actions: Sequence[Action],
        names: Sequence[str],
        loads: Sequence[Load],
        leaders: Sequence[int | None],
        together: Sequence[Sequence[str]],
        alone: bool,
        relieving: Sequence[str] = (),
    ) -> None:
        checked = [[i for i, name in enumerate(names) if name in each] for each in together]
        pinned = [names.index(name) for name in relieving] if {*relieving} <= {*names} else []
        self.actions = actions
        self.found, self.count = combine(loads, leaders, checked, alone, pinned)
        self.effects = [_Effect(name, actions, self.found) for name in names]
        symbols = dict(enumerate(_symbols(actions)))
        sums = (each or "nenhuma ação" for each in _formulas(self.found, symbols))
        self.combined = tuple(Combined(str(row), each) for row, each in enumerate(sums, 1))

    def as_subject(self, kind: type[C], label: str, ultimate: bool) -> C:
        rows = tuple({e.name: e.results[i] for e in self.effects} for i in range(len(self.found)))
        by_index = (dict(each.factors) for each in self.found)
        factors = tuple(tuple(f.get(i, 0.0) for i in range(len(self.actions))) for f in by_index)
        return kind(label, ultimate, rows, tuple(self.actions), factors, self.combined)

    def characteristic(self) -> list[Columns]:
        names = Column("Ação", _symbols(self.actions), formulas=True)
        values = [effect.characteristic(len(self.actions)) for effect in self.effects]
        return [Columns("Valores característicos", (names, *values))] if values else []

    def write(self, sheet: Sheet, caption: str, legend: str, clause: str, ultimate: bool) -> None:
        """Print the table and its extremes, which `legend` tells how to spot."""
        found = self.found
        columns = (
            Column("N.º", tuple(each.number for each in self.combined)),
            Column("Combinação", tuple(each.formula for each in self.combined), formulas=True),
            *(effect.combined() for effect in self.effects),
        )
        caption = f"{caption}; {legend}" if self.effects else caption
        sheet.items.append(Columns(caption, columns, TableUse.COMBINATIONS))
        if self.effects and self.count > len(found):
            sheet.note(
                f"Das {self.count} combinações possíveis, tomam-se {len(found)}: em cada "
                "verificação, alguma destas é pelo menos tão desfavorável quanto as omitidas."
            )
        for effect in self.effects:
            effect.print_envelope(sheet, clause)
            sheet.governing += (self.combined[row] for row in effect.extremes.values())
            values = [result.si for result in effect.results]
            ends = f"{effect.name}_max", f"{effect.name}_min"
            sheet.coverage.extremes.append(Extremes(effect.name, ends, ends[0].startswith("N_")))
            if ultimate and min(values) < 0 < max(values):
                sheet.coverage.opposites.append(ends)
