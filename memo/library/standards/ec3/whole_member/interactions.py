"""Forces that act together on a member, by Eurocode 3: in its sections, and in its buckling."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial

from memo.calc.expr import Expr
from memo.calc.functions import magnitude
from memo.library.members.cases import NEGATIVE, Case, worst
from memo.library.members.checks import Candidate, Check, Interaction, Row
from memo.library.members.driver import LoadedMember, verify_worst

from ..common import states
from ..common.bar import Bar
from ..cross_sections import combined, shear
from ..cross_sections.bending import EXHAUSTED
from ..cross_sections.classification import acting
from ..members import beam_column
from ..members.beam_column import Equivalence
from ..members.compression import Strut, lengths_of
from . import relief

SHEARS = {"z": "V", "y": "V_y"}
_BENDING = ("N", "M_y", "M_z")
_ALL = (*_BENDING, *SHEARS.values())
DiagramOf = Callable[[Bar, Case], beam_column.Diagram]


def _moments(case: Case) -> Row:
    return acting(y=case.forces.get("M_y"), z=case.forces.get("M_z"))


def _shears(on: Bar, case: Case) -> Mapping[str, Expr]:
    return shear.resultant(on, {key: case.forces[x] for key, x in SHEARS.items() if case.sense(x)})


def _forces(on: Bar, case: Case) -> combined.Forces:
    axial, shears = acting(N=case.forces.get("N")), _shears(on, case)
    return combined.Forces(axial.get("N"), case.sense("N") < 0, _moments(case), shears)


def _interacts(trial: Bar, case: Case) -> bool:
    shears = _shears(trial, case)
    low = all(shear.shear_resistance(trial, d).is_low(v).holds for d, v in shears.items())
    return len(case.only(*_BENDING)) > (1 if low else 0)


def _greatest(row: Row) -> Expr:
    return max(row.values(), key=lambda value: value.si)


def _show_low_shear(member: LoadedMember[Bar]) -> None:
    """Show that no shear reduces a moment that goes with it."""
    bent = [case for case in member.cases if _moments(case)]
    if found := {key: case for key, effect in SHEARS.items() if (case := worst(bent, effect))}:
        member.sheet.chapter("Flexão com esforço transverso", "6.2.8")
        shear.weakening(member.bar, {k: member.action(x, SHEARS[k]) for k, x in found.items()})


def in_sections(member: LoadedMember[Bar], holed: Expr | None) -> Iterator[Check[Bar]]:
    """Yield the interaction of 6.2.8 to 6.2.10. `holed` is the resistance of a tie with holes."""
    bar, sheet, trial = member.bar, member.sheet, member.bar.trial()
    sheet.coverage.verified += combined.interaction_states(
        member.axial_states,
        (axis for axis in "yz" if member.worst(f"M_{axis}")),
        (direction for direction, effect in SHEARS.items() if member.worst(effect)),
    )
    if not (cases := [case for case in member.cases if _interacts(trial, case)]):
        _show_low_shear(member)
        return

    def opening() -> bool:
        if not member.analysis:
            sheet.note("Tomam-se os esforços como simultâneos, na mesma secção.")
        if not all(shear.has_reserve(bar, _shears(trial, case)) for case in cases):
            sheet.absent["U"] = EXHAUSTED
        return "U" not in sheet.absent

    def work(on: Bar, case: Case) -> Row:
        tie = holed if case.sense("N") > 0 else None
        return {"U": combined.interaction(on, _forces(on, case), holed=tie)}

    def printed(case: Case, on: Bar) -> combined.Forces:
        return _forces(on, member.shown(on, case, _ALL))

    title, clause, heads = "Interação de esforços na secção", "6.2.8 a 6.2.10", (*_ALL, "U")
    yield Interaction(title, clause, cases, work, heads, shown=_ALL, tag="sec", opening=opening)
    if "U" not in sheet.absent:
        relief.check_sections(bar, [(x, partial(printed, x)) for x in cases if x.sense("N") < 0])


def in_buckling(
    member: LoadedMember[Bar], strut: Strut, equivalence: Equivalence, diagram: DiagramOf
) -> Iterator[Check[Bar]]:
    """Yield the interaction of 6.3.3, with the factors of Annex B."""
    sheet, axes = member.sheet, [axis for axis in "yz" if member.worst(f"M_{axis}")]
    settled = [states.beam_column(axis) for axis in axes if member.worst("N", NEGATIVE)]
    if len(axes) == 2:
        settled.append(states.BIAXIAL_BUCKLING)
    trial = member.bar.trial()
    cases = [
        case
        for case in member.together(*_BENDING)
        if case.sense("N") < 0 or (len(_moments(case)) == 2 and diagram(trial, case).unbraced)
    ]
    compressed = [case for case in cases if case.sense("N") < 0]

    def opening() -> bool:
        if compressed:
            sheet.hypothesis(
                "Hipótese: os efeitos do deslocamento dos nós estão nos momentos, ou nos "
                "comprimentos de encurvadura.",
                "6.3.3(3)",
            )
        for axis in "yz" if compressed else "":
            if (c_m := equivalence[f"C_m{axis}"]) and (c_m < 0.9).holds:
                sheet.hypothesis(
                    f"Hipótese: a encurvadura em {axis}-{axis} é de nós fixos; com nós móveis, "
                    f"C_m{axis} seria 0,9.",
                    "Quadro B.3",
                )
        return True

    def work(on: Bar, case: Case) -> Row:
        moments = _moments(case)
        if case.sense("N") >= 0:
            row = beam_column.without_compression(on, moments, diagram(on, case))
        else:
            axial, lengths = magnitude(case.forces["N"]), lengths_of(on, strut)
            row = beam_column.with_compression(on, axial, moments, lengths, diagram(on, case))
        return row | {"U": _greatest(row)}

    yield Interaction(
        f"Encurvadura em flexão {'composta' if compressed else 'desviada'}",
        "6.3.3",
        cases,
        work,
        (*_BENDING, "U_y", "U_z", "U"),
        shown=_BENDING,
        tag="enc",
        states=settled,
        opening=opening,
        parts={"U_y": ", expressão (6.61)", "U_z": ", expressão (6.62)"},
    )
    _without_relief(member, [x for x in compressed if len(_moments(x)) == 2], strut, diagram)


def _without_relief(
    member: LoadedMember[Bar], cases: Sequence[Case], strut: Strut, diagram: DiagramOf
) -> None:
    """Check the buckling of compressed cases with two moments, with less M_y or with no N."""

    def lesser(case: Case, found: int, on: Bar) -> Expr:
        shown = member.shown(on, case, _BENDING)
        axial = magnitude(shown.forces["N"])
        moments = relief.with_less_moment(on, axial, _moments(shown), found)
        lengths = lengths_of(on, strut)
        row = beam_column.with_compression(on, axial, moments, lengths, diagram(on, case), found)
        return _greatest(row)

    def uncompressed(case: Case, on: Bar) -> Expr:
        on.sheet.note("Sem a compressão, k_zy seria 1. Por segurança, verifica-se também assim.")
        moments = _moments(member.shown(on, case, ("M_y", "M_z")))
        return beam_column.without_compression(on, moments, diagram(on, case))["U_z"]

    trial, checks = member.bar.trial(), list[Candidate[Bar]]()
    for case in cases:
        works = [
            ("Encurvadura com menos momento", partial(lesser, case, found))
            for found in relief.worse_classes(trial, -case.forces["N"], _moments(case))
        ]
        if diagram(trial, case).unbraced:
            works.append(("Encurvadura sem a compressão", partial(uncompressed, case)))
        checks += (Candidate(name, "6.3.3", case, work, tag="enc_min") for name, work in works)
    verify_worst(member.bar, checks)
