"""Torsion in `barra`: its resistance, and its interaction with the other forces."""

from collections.abc import Callable, Iterator
from functools import partial

from memo.calc.expr import Expr
from memo.calc.functions import magnitude, maximum, sqrt, total
from memo.library.members.abnt_notation import SHEARS
from memo.library.members.bar import SteelBar
from memo.library.members.cases import Case
from memo.library.members.checks import Check, Interaction, Resistance, Row
from memo.library.members.driver import LoadedMember
from memo.library.sections.shapes import Pipe
from memo.worksheet.signature import RATIO_FIELD

from ..beams.names import BeamClause
from ..beams.torsion import NEGLIGIBLE, TORSION, ask_for_interaction, torsion_resistance
from .interaction import Demand, share

_CLAUSE = BeamClause.TORSION_INTERACTION
_FORCES = ("N", "M_x", "M_y", "V", "V_lat", "T")
Moments = Callable[[SteelBar, Case, Row], list[Demand]]


def _shear_share(member: LoadedMember[SteelBar], case: Case) -> Expr | None:
    """Return V/V_Rd. Each wall of a box takes one shear, and a round tube, their resultant."""
    shears = [
        share((x, member.resistances[key, 1])) for key, x in case.only(*SHEARS.values()).items()
    ]
    if len(shears) < 2:
        return next(iter(shears), None)
    is_round = isinstance(member.bar.section, Pipe)
    return sqrt(shears[0] ** 2 + shears[1] ** 2) if is_round else maximum(*shears)


def _interaction(
    member: LoadedMember[SteelBar], moments: Moments, bar: SteelBar, case: Case
) -> Row:
    row, axial = Row(), case.only("N").values()
    direct = [(x, member.resistances["N", case.sense("N")]) for x in axial]
    twist = share((case.forces["T"], member.resistances["T", 1]))
    shear = _shear_share(member, case)
    value = total(
        *map(share, direct + moments(bar, case, row)), (shear + twist if shear else twist) ** 2
    )
    with bar.sheet.tagged(""):
        return {"eta_T": bar.sheet.let("eta_T", value, "expressão de interação", _CLAUSE, key=True)}


def _with_worst_shears(member: LoadedMember[SteelBar], cases: list[Case]) -> list[Case]:
    """Give each case the greatest shears, since a table of combinations keeps them apart."""
    worst = {key: case.forces[key] for key in SHEARS.values() if (case := member.worst(key))}
    return [case._replace(forces=case.forces | worst) for case in cases]


def torsion_checks(
    member: LoadedMember[SteelBar], span: Expr | None, moments: Moments, combined: bool
) -> Iterator[Check[SteelBar]]:
    """Yield the checks of a member's torsion. If `combined`, `combinacoes` gave its cases."""
    sheet = member.sheet
    is_stable = RATIO_FIELD not in sheet.absent
    yield Resistance(
        "Momento de torção",
        BeamClause.TORSION,
        TORSION,
        "T",
        lambda bar, _: torsion_resistance(bar.sheet, bar.section, bar.steel, span),
        tag="T",
    )
    if not is_stable:
        sheet.fields.pop(RATIO_FIELD, None)
    if not (is_stable and (worst := member.worst("T"))):
        return
    least = NEGLIGIBLE * member.resistances["T", 1]
    words = "a torção não entra na interação", "a torção interage com os outros esforços"
    if sheet.holds(magnitude(worst.forces["T"]) <= least, *words, _CLAUSE):
        return
    cases = [x for x in member.cases if x.sense("T") and (magnitude(x.forces["T"]) > least).holds]
    cases = [case for case in cases if len(case.forces) > 1]

    def opening() -> bool:
        if combined and any(map(member.worst, SHEARS.values())):
            sheet.note("Em todas as combinações, toma-se a maior força cortante de todas.")
        return True

    yield Interaction(
        "Torção com os outros esforços",
        _CLAUSE,
        _with_worst_shears(member, cases) if combined else cases,
        partial(_interaction, member, moments),
        (*_FORCES, "eta_T"),
        tag="T",
        shown=_FORCES,
        states=ask_for_interaction(sheet),
        opening=opening,
    )
