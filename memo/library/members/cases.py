"""The load cases of a member: its forces as typed, combined, tabled or analysed."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from memo.calc.diagnostics import Refusal, listed
from memo.calc.expr import Expr, Leaf, named
from memo.library.arguments import refuse_unused
from memo.library.loads.combination_tables import Combinations
from memo.library.members.forces import Forces, MemberForces, Stretch
from memo.worksheet.items import Combined, GoverningCase
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Subject

_QUARTERS = {"M_A": "a um quarto", "M_B": "no meio", "M_C": "a três quartos"}
Senses = tuple[int, ...]
POSITIVE, NEGATIVE, EITHER = (1,), (-1,), (1, -1)


class ForceNames(NamedTuple):
    """How a standard calls a member's forces. The axial one is always N, and the main shear, V."""

    descriptions: Mapping[str, str]
    strong_moment: str
    design: str  # the subscript of a design force
    usual_combination: str  # the type that a hint suggests
    idle_note: str  # says that the data of a force, at `{}`, change nothing
    weak_moment: str = "M_y"
    weak_shear: str = "V_lat"


@dataclass(frozen=True)
class TabledCases(Subject):
    """The design forces of one member, from the rows of a table.

    Each row has its forces by argument; and a name, both short and as a sentence has it. A
    lone row may have none.
    """

    rows: tuple[Mapping[str, Expr], ...]
    names: tuple[tuple[str, str], ...]


class Case(NamedTuple):
    """Forces that occur together, none of them zero. `number` is a combination's, or 0.

    Those of an analysis have their `origin` in it, and a number only to tell them apart. Those
    of a table have a `name`.
    """

    number: int
    forces: dict[str, Expr]
    origin: Forces | None = None
    name: tuple[str, str] | None = None
    combined: Combined | None = None

    @property
    def stretch(self) -> Stretch | None:
        return self.origin and self.origin.stretch

    @property
    def place(self) -> str:
        return self.origin.place if self.origin else ""

    @property
    def combination(self) -> str:
        if self.name:
            return self.name[0]
        return self.origin.combination if self.origin else str(self.number)

    @property
    def source(self) -> str:
        if self.name:
            return self.name[1]
        return self.origin.source if self.origin else f"combinação {self.number}"

    def sense(self, effect: str) -> int:
        return 0 if effect not in self.forces else 1 if self.forces[effect].si > 0 else -1

    def only(self, *effects: str) -> dict[str, Expr]:
        return {name: x for name, x in self.forces.items() if name in effects}

    @property
    def governing(self) -> GoverningCase | None:
        """Return how a verdict names this case, unless it is the only one."""
        if not (self.number and self.source):
            return None
        row = self.number - 1 if self.name else None
        return GoverningCase(self.source, row, combined=self.combined)

    def action(self, sheet: Sheet, effect: str, description: str) -> Expr:
        """Print and return one force. One that was typed is already printed, as an argument."""
        value = self.forces[effect]
        if not self.number:
            return value
        assert isinstance(value, Leaf)
        with sheet.tagged(f"C{self.number}"):
            if self.source:
                description += f" ({self.source})" if self.origin else f", na {self.source}"
            worked = self.origin and self.origin.equivalent_to and self.origin.moment
            if self.origin and worked and value.dim == worked.dim and value.si == worked.si:
                description += f"; equivale ao momento M de {self.origin.equivalent_to}"
                return sheet.let(value.name, worked, description, key=True)
            return sheet.let(value.name, value, description, key=True)


class Loading(NamedTuple):
    """Every case of one member. `stated` are the forces that were given, even if as zero.

    An `analysis` gives `cases` at sections, and `stretches` between the restraints of a flange;
    `unbent` are its combinations that have no stretch. `added` are the forces out of its plane that
    were typed beside it.
    """

    names: ForceNames
    cases: Sequence[Case]
    stated: frozenset[str]
    analysis: MemberForces | None = None
    stretches: Sequence[Case] = ()
    unbent: Sequence[Case] = ()
    added: frozenset[str] = frozenset()


def quarter_moments(sheet: Sheet, case: Case, effect: str) -> list[Leaf]:
    """Print the moment that a stretch is checked for, and those at its quarters."""
    stretch, word = case.stretch, sheet.word("stretch")
    assert stretch
    top = sheet.let("M_max", case.forces[effect], f"momento a verificar ({case.source})")
    pairs = zip(_QUARTERS.items(), stretch.quarters, strict=True)
    return [top, *(sheet.let(name, x, f"momento {where} do {word}") for (name, where), x in pairs)]


def _case(number: int, forces: Mapping[str, Expr | None], names: ForceNames) -> Case:
    acting = {name: x for name, x in forces.items() if x and x.si}
    return Case(number, {name: named(f"{name}_{names.design}", x) for name, x in acting.items()})


def analysed(
    found: Sequence[Forces], names: ForceNames, first: int = 1, **added: Expr | None
) -> list[Case]:
    """Return the forces of an analysis as cases, numbered from `first`."""
    cases = []
    for number, x in enumerate(found, first):
        forces = {"N": x.axial, names.strong_moment: x.moment, "V": x.shear}
        forces |= {names.weak_moment: x.weak_moment, names.weak_shear: x.weak_shear, **added}
        cases.append(_case(number, forces, names)._replace(origin=x, combined=x.combined))
    return cases


def _of_analysis(
    names: ForceNames, table: MemberForces, typed: Mapping[str, Expr | None]
) -> Loading:
    in_plane = {"N"}
    in_plane |= {names.strong_moment, "V"} if table.planes.strong else set()
    in_plane |= {names.weak_moment, names.weak_shear} if table.planes.weak else set()
    unused = {f"{name}_{names.design}": x for name, x in typed.items() if name in in_plane}
    refuse_unused("os esforços vêm da análise", **unused)
    added = {name: x for name, x in typed.items() if x}
    unbent = [each for portion in table.portions for each in portion.unbent]
    groups: list[list[Case]] = []
    for found in (table.sections, table.stretches, unbent):
        groups.append(analysed(found, names, sum(map(len, groups)) + 1, **added))
    cases, stretches, straight = groups
    stated = frozenset(added) | in_plane
    return Loading(names, cases, stated, table, stretches, straight, frozenset(added))


def load_cases(
    names: ForceNames,
    table: Combinations | MemberForces | TabledCases | None,
    typed: Mapping[str, Expr | None],
    constant: Sequence[str] = (),
) -> Loading:
    """Return a member's cases, from a `table` or else from the forces that were `typed`.

    An analysis is plane, so the moment and the shear out of its plane may be typed beside it.
    Those in `constant` may be typed beside combinations too, and act in every case.
    """
    main, design = list(typed)[:4], names.design
    given = frozenset(name for name, value in typed.items() if value)
    if table is None:
        if not given:
            wanted = listed((f"{name}_{design}" for name in main), "ou")
            hint = f"dê {wanted}, ou o resultado de combinacoes(…)"
            raise Refusal("faltam os esforços da barra", hint)
        return Loading(names, [_case(0, typed, names)], given)
    if isinstance(table, TabledCases):
        stated = [name for name in typed if f"{name}_{design}" in table.rows[0]]
        cases = [
            _case(i, {x: row[f"{x}_{design}"] for x in stated}, names)._replace(name=name)
            for i, (row, name) in enumerate(zip(table.rows, table.names, strict=True), 1)
        ]
        return Loading(names, cases, frozenset(stated))
    if isinstance(table, MemberForces):
        return _of_analysis(names, table, typed)
    unused = {f"{name}_{design}": x for name, x in typed.items() if name not in constant}
    refuse_unused("os esforços vêm das combinações", **unused)
    if not table.rows[0]:
        hint = "dê os esforços em cada ação, ou passe o resultado de analise.esforcos(…)"
        raise Refusal("as ações dessas combinações não têm valor", hint, argument="C")
    if not table.ultimate:
        hint = f'use as do tipo "{names.usual_combination}"'
        raise Refusal("essas combinações são de serviço", hint, argument="C")
    if "F" in table.rows[0]:
        hint = f"declare em cada ação os esforços {listed(main)}, em vez do valor"
        raise Refusal("essas combinações têm um valor sem nome de esforço", hint, argument="C")
    rows = enumerate(zip(table.rows, table.combined, strict=True), 1)
    same = {name: typed[name] for name in constant}
    cases = [_case(i, row | same, names)._replace(combined=each) for i, (row, each) in rows]
    return Loading(names, cases, given | frozenset(table.rows[0]))


def worst(cases: Iterable[Case], effect: str, senses: Senses = EITHER) -> Case | None:
    """Return the case with the greatest force in one of these senses, if any has it."""
    found = (case for case in cases if case.sense(effect) in senses)
    return max(found, key=lambda case: abs(case.forces[effect].si), default=None)
