"""What a member must meet if its forces count on yielding: EN 1993-1-1, 5.4, 5.6 and 6.3.5."""

from collections.abc import Sequence
from dataclasses import replace

from memo.calc.expr import Expr, named
from memo.calc.functions import magnitude, maximum, minimum, sqrt
from memo.library.arguments import mpa
from memo.library.members.case_tables import tabulate_stretches
from memo.library.members.cases import Case
from memo.library.members.forces import Ductility, MemberForces
from memo.library.sections import shapes
from memo.library.sections.arguments import uncovered
from memo.worksheet.limit_states import LimitState
from memo.worksheet.signature import RATIO_FIELD

from ..common.bar import Bar
from ..common.standard import END_RATIO
from ..common.states import HINGE_HOLES, HINGE_STIFFENERS
from ..cross_sections.classification import classify
from ..cross_sections.effective import flange_induced
from ..cross_sections.shear import shear_resistance
from ..members import lateral
from ..members.critical_moment import GRADIENT

_PLASTIC = "Análise plástica"
_STABLE = LimitState("ec3.stable_length", "comprimento estável junto às rótulas (6.3.5.3)")
_MOST_GRADIENT = 2.6  # the greatest C_1 of a straight diagram


def _beside_hinges(cases: Sequence[Case]) -> list[Case]:
    """Return the stretches that can buckle and that reach their combination's greatest moment.

    A member has one plastic moment, so a hinge can be nowhere else.
    """
    peaks: dict[str, float] = {}
    for case in cases:
        peaks[case.combination] = max(peaks.get(case.combination, 0), abs(case.forces["M_y"].si))
    loose = (case for case in cases if case.stretch and case.stretch.length.si)
    return [x for x in loose if abs(x.forces["M_y"].si) >= 0.99 * peaks[x.combination]]


def _stable_length(bar: Bar, s: shapes.ISection, case: Case) -> dict[str, Expr]:
    """Return a stretch's length and its stable length, the greater of the rules that apply."""
    sheet, stretch = bar.sheet, case.stretch
    assert stretch
    span = sheet.let("L", stretch.length, f"distância entre travamentos ({case.source})", key=True)
    free = stretch._replace(diagram=replace(stretch.diagram, held=()))
    c_1 = minimum(free.factors(bar.trial().sheet, s, bar.steel)[0], _MOST_GRADIENT)
    c_1 = sheet.let("C_1", c_1, f"{GRADIENT.description}, por Rayleigh-Ritz, até ao de ψ = −1")
    term = s.plastic_strong**2 / (756 * c_1**2 * s.area * s.torsion * bar.epsilon**4)
    if compressed := case.sense("N") < 0:
        force = sheet.let("N_Ed", magnitude(case.forces["N"]), "esforço de compressão")
        term = force / (mpa(57.4) * s.area) + term
    stable: Expr = 38 * s.radius_weak / sqrt(term)
    stable = sheet.let("L_m", stable, "comprimento estável", "BB.3.1.1", unit=span.unit)
    if stretch.ratio and not compressed and (s.depth / s.flange <= 40 * bar.epsilon).holds:
        psi = sheet.let("psi", stretch.ratio, END_RATIO.description)
        other = maximum(60 - 40 * psi, 35) * bar.epsilon * s.radius_weak
        other = sheet.let("L_stable", other, "o de um diagrama linear", "6.3.5.3", unit=span.unit)
        stable = sheet.let("L_max", maximum(stable, other), "a norma admite qualquer deles")
    return {"L": span, "L_max": stable, RATIO_FIELD: span / stable}


def _stable_lengths(bar: Bar, cases: Sequence[Case]) -> None:
    s, sheet = bar.section, bar.sheet
    held = [case for case in cases if case.stretch and not case.stretch.cantilever]
    if len(held) < len(cases) or (cases and not isinstance(s, shapes.ISection)):
        sheet.coverage.needed.append(_STABLE)  # the standard has none for these
    if not held or not isinstance(s, shapes.ISection):
        return
    sheet.part("Comprimento estável", "6.3.5.3")
    sheet.note("Supõe-se uma rótula onde a peça tem o maior momento de cada combinação.")
    rows = [_stable_length(bar.trial(), s, case) for case in held]
    case = tabulate_stretches(sheet, held, rows, ("L", "L_max", RATIO_FIELD))
    with sheet.tagged("pl"):
        row = _stable_length(bar, s, case)
    sheet.limit(row["L"] <= row["L_max"], f"{_PLASTIC}: comprimento estável", "6.3.5.3")


def _details_of_hinges(bar: Bar, forces: MemberForces) -> None:
    """Print the forces for the detailing of the hinges, and list it as not verified."""
    s, sheet = bar.section, bar.sheet
    sheet.part("Pormenores nas rótulas", "5.6 e 6.3.5.2")
    sheet.coverage.needed.append(HINGE_HOLES)
    if shears := [abs(each.shear.si) for each in forces.sections if each.shear and each.shear.si]:
        description = "força transversal numa rótula acima da qual a alma leva reforços, até h/2"
        most = 0.1 * shear_resistance(bar, "z").resistance
        most = sheet.let("F_lim", most, description, "5.6(2)b", key=True)
        # A transverse force is a jump in the shear, so it is at most twice the greatest.
        if 2 * max(shears) > most.si:
            sheet.coverage.needed.append(HINGE_STIFFENERS)
    if isinstance(s, shapes.Flanged):
        description = "força de cálculo do travamento, nos dois banzos e até h/2 de cada rótula"
        force = 0.025 * bar.yielding(s.width * s.flange)
        sheet.let("F_trav", force, description, "6.3.5.2", key=True)


def verify(bar: Bar, forces: MemberForces, cases: Sequence[Case], least: Expr | None) -> None:
    """Verify the class, the restraints and the hinges that the analysis counted on.

    `cases` are the stretches, and `least` is the least resistance of those that can buckle.
    """
    sheet, plastic = bar.sheet, forces.ductility == Ductility.PLASTIC
    title, clause = (_PLASTIC, "5.6") if plastic else ("Redistribuição", "5.4.1(4)B")
    if plastic and isinstance(bar.section, shapes.Channel):
        hint = "uma rótula pede uma secção simétrica no plano da flexão: use a análise elástica"
        raise uncovered(sheet, bar.section, "a análise plástica", "5.4.1(3)", hint)
    sheet.chapter(title, clause)
    axial = min((x.axial for x in forces.sections if x.axial), key=lambda each: each.si)
    with sheet.tagged("pl"):
        found = classify(bar, -named("N_Ed", axial) if axial.si < 0 else None, "y")
        number = sheet.let("classe", found, "classe da secção")
    sheet.limit(number <= (1 if plastic else 2), f"{title}: classe da secção", clause)
    if least:
        least = sheet.let("M_b_Rd_min", named("", least), "a menor resistência dos troços")
        whole = bar.yielding(lateral.bending_modulus(bar), "gamma_M1")
        sheet.limit(least >= whole, f"{title}: encurvadura lateral impedida", clause)
    if plastic:
        flange_induced(bar, "y", 0.3)
        _stable_lengths(bar, _beside_hinges(cases))
        _details_of_hinges(bar, forces)
        return
    peak = sheet.let("M_el", forces.elastic_peak, "maior momento elástico")
    most = 1.15 * sheet.fields["M_c_y_Rd"]
    sheet.limit(peak <= most, f"{title}: excesso do momento elástico", clause)
    sheet.note(
        "A norma redistribui só o que excede o momento resistente. A análise pode ter movido mais, "
        "o que agrava os vãos."
    )
