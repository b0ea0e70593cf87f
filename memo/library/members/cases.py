"""The load cases of a member: its forces as typed, a table of combinations, or an analysis."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from memo.calc.diagnostics import Refusal, listed
from memo.calc.expr import Expr, Leaf, named
from memo.library.arguments import refuse_unused
from memo.library.loads.combination_tables import Combinations
from memo.library.members.forces import Forces, MemberForces, Stretch
from memo.worksheet.sheet import Column, Columns, GoverningCase, Sheet
from memo.worksheet.signature import Subject

_MOST_ROWS, _MOST_PLACES = 20, 8
_QUARTERS = {"M_A": "a um quarto", "M_B": "no meio", "M_C": "a três quartos"}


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
        return GoverningCase(self.source, self.number - 1 if self.name else None)

    def action(self, sheet: Sheet, effect: str, description: str) -> Expr:
        """Printed, unless the call's own argument already was."""
        value = self.forces[effect]
        if not self.number:
            return value
        assert isinstance(value, Leaf)
        with sheet.tagged(f"C{self.number}"):
            if self.source:
                description += f" ({self.source})" if self.origin else f", na {self.source}"
            return sheet.let(value.name, value, description, key=True)


def quarter_moments(sheet: Sheet, case: Case, effect: str) -> list[Leaf]:
    """Prints the moment that a stretch is checked for, and those at its quarters."""
    stretch, word = case.stretch, sheet.standard.word("stretch")
    assert stretch
    top = sheet.let("M_max", case.forces[effect], f"momento a verificar ({case.source})")
    pairs = zip(_QUARTERS.items(), stretch.quarters, strict=True)
    return [top, *(sheet.let(name, x, f"momento {where} do {word}") for (name, where), x in pairs)]


def case_of(number: int, forces: Mapping[str, Expr | None], design: str) -> Case:
    """`design` is the subscript of a design action: Sd or Ed."""
    return Case(number, {n: named(f"{n}_{design}", x) for n, x in forces.items() if x and x.si})


def analysed(found: Sequence[Forces], moment: str, design: str, first: int = 1) -> list[Case]:
    """`moment` is the standard's name for that about the strong axis."""
    return [
        case_of(i, {"N": x.axial, moment: x.moment, "V": x.shear}, design)._replace(origin=x)
        for i, x in enumerate(found, first)
    ]


def cases_of(
    table: Combinations | MemberForces | TabledCases | None,
    forces: Mapping[str, Expr | None],
    design: str,
    usual: str,
) -> tuple[list[Case], set[str]]:
    """The load cases, and the effects that were stated, even if as zero.

    `usual` is the type of combination that a hint suggests.
    """
    main = list(forces)[:4]
    if table is None:
        if not any(forces.values()):
            names = listed((f"{name}_{design}" for name in main), "ou")
            raise Refusal(
                "faltam os esforços da barra", f"dê {names}, ou o resultado de combinacoes(…)"
            )
        return [case_of(0, forces, design)], {name for name, value in forces.items() if value}
    if isinstance(table, TabledCases):
        effects = {
            name: f"{name}_{design}" for name in forces if f"{name}_{design}" in table.rows[0]
        }
        cases = (
            case_of(i, {name: row[key] for name, key in effects.items()}, design)
            for i, row in enumerate(table.rows, 1)
        )
        pairs = zip(cases, table.names, strict=True)
        return [case._replace(name=name) for case, name in pairs], set(effects)
    source = "da análise" if isinstance(table, MemberForces) else "das combinações"
    refuse_unused(
        f"os esforços vêm {source}", **{f"{name}_{design}": x for name, x in forces.items()}
    )
    if isinstance(table, MemberForces):
        return analysed(table.sections, main[1], design), {"N", main[1], "V"}
    if not table.rows[0]:
        hint = "dê os esforços em cada ação, ou passe o resultado de analise.esforcos(…)"
        raise Refusal("as ações dessas combinações não têm valor", hint, argument="C")
    if not table.ultimate:
        raise Refusal("essas combinações são de serviço", f'use as do tipo "{usual}"', argument="C")
    if "F" in table.rows[0]:
        hint = f"declare em cada ação os esforços {listed(main)}, em vez do valor"
        raise Refusal("essas combinações têm um valor sem nome de esforço", hint, argument="C")
    return [case_of(i, row, design) for i, row in enumerate(table.rows, 1)], set(table.rows[0])


def worst(cases: Iterable[Case], effect: str, *senses: int) -> Case | None:
    found = (case for case in cases if case.sense(effect) in (senses or (1, -1)))
    return max(found, key=lambda case: abs(case.forces[effect].si), default=None)


def worst_resultant(cases: Iterable[Case], one: str, other: str) -> Case | None:
    """Of the cases that have both effects, which are at right angles."""
    found = (case for case in cases if case.sense(one) and case.sense(other))
    return max(found, key=lambda c: math.hypot(c.forces[one].si, c.forces[other].si), default=None)


def tabulate(
    sheet: Sheet,
    cases: Sequence[Case],
    rows: Sequence[Mapping[str, Expr]],
    heads: Sequence[str],
    ruling: int,
) -> None:
    """A row for each case. The last of `heads` ranks them, and a row that lacks it is the worst."""

    def rank(i: int) -> tuple[bool, float]:
        return i != ruling, -rows[i][heads[-1]].si if heads[-1] in rows[i] else -float("inf")

    count, analysis = len(rows), bool(cases[0].origin)
    most = _MOST_PLACES if analysis else _MOST_ROWS
    shown = sorted(sorted(range(count), key=rank)[:most])
    if count > most:
        which = (
            f"nos {most} piores dos {count} casos que nenhum outro cobre"
            if analysis
            else f"nas {_MOST_ROWS} piores de {count} combinações"
        )
    else:
        which = "nos casos que nenhum outro cobre" if analysis else "em cada combinação"
    _table(sheet, f"Interação {which}", {i: (cases[i], rows[i]) for i in shown}, heads, ruling)


def tabulate_stretches(
    sheet: Sheet, cases: Sequence[Case], rows: Sequence[Mapping[str, Expr]], heads: Sequence[str]
) -> Case:
    """A row for each stretch, in its worst case by the last of `heads`. Returns the worst."""
    ranks = [round(row[heads[-1]].si, 9) for row in rows]
    shown: dict[str, int] = {}
    for i, case in enumerate(cases):
        if ranks[i] > ranks[shown.setdefault(case.place, i)]:
            shown[case.place] = i
    ruling = ranks.index(max(ranks))
    if len(shown) > 1:
        caption = (
            f"Cada {sheet.standard.word('stretch')} entre travamentos, no seu pior carregamento"
        )
        _table(sheet, caption, {i: (cases[i], rows[i]) for i in shown.values()}, heads, ruling)
    return cases[ruling]


def _table(
    sheet: Sheet,
    caption: str,
    shown: Mapping[int, tuple[Case, Mapping[str, Expr]]],
    heads: Sequence[str],
    ruling: int,
) -> None:
    cases, rows = zip(*shown.values(), strict=True)
    words = {"Local": [x.place for x in cases], "Combinação": [x.combination for x in cases]}
    columns = [Column(head, tuple(cells)) for head, cells in words.items() if any(cells)]
    for head in heads:
        if any(head in row for row in rows):
            marked = (list(shown).index(ruling),) * (head == heads[-1])
            columns.append(Column(head, tuple(row.get(head, "—") for row in rows), marked=marked))
    word = sheet.standard.word
    sheet.items.append(Columns(f"{caption}; {word('bold')}, a {word('governing')}", tuple(columns)))


def doubt_sign_of_axial(sheet: Sheet, cases: Sequence[Case], buckling: Sequence[object]) -> bool:
    """Notice a member that is only in tension, and was given these `buckling` data.

    Forces from an analysis or from a table are spared: there, one call serves ties and struts.
    Returns whether there was a notice.
    """
    typed = not any(case.origin or case.name for case in cases)
    if not (typed and any(buckling) and worst(cases, "N", 1) and not worst(cases, "N", -1)):
        return False
    word = sheet.standard.word("buckling")
    message = f"não há compressão: a barra só tem tração, e os comprimentos de {word} não influem"
    sheet.warn(message, "confira o sinal do esforço normal: aqui, a tração é positiva")
    return True
