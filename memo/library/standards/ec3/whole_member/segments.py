"""A beam checked for lateral-torsional buckling between each pair of its restraints."""

from itertools import pairwise
from typing import Annotated

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import LENGTH, MOMENT
from memo.calc.expr import Expr, Leaf
from memo.calc.functions import minimum
from memo.library.arguments import LONGEST, mm, refuse_unused
from memo.library.materials.steel import SteelArg
from memo.library.members.cases import Case, analysed, quarter_moments
from memo.library.members.forces import MemberForces
from memo.library.sections import shapes
from memo.library.sections.arguments import SectionArg, uncovered
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Param, Role

from ..common import states
from ..common.bar import Bar, bar_of
from ..common.standard import EC3, FORCES
from ..members import diagrams, lateral
from ..members.critical_moment import CRITICAL, beam_of, by_factors
from ..members.moment_factors import linear_amplification
from .stretches import refuse_free_end

_MOST = 30
_SPANS = Param("L", "comprimento de cada troço", LENGTH, mm(10), LONGEST, many=True, role=Role.SPAN)
_MOMENTS = Param(
    "M_Ed", "momento em cada secção travada", MOMENT, many=True, role=Role.DESIGN_FORCE
)


def _resistance(
    bar: Bar, modulus: Expr, span: Expr, factor: Expr, psi: Expr | None, method: str
) -> Leaf:
    critical, tabulated = by_factors(bar, span, factor), diagrams.correction(psi)
    unbraced = lateral.unbraced(bar, critical, method, None, tabulated)
    return lateral.lateral_resistance(bar, modulus, unbraced)


def _of_stretch(bar: Bar, modulus: Expr, case: Case, method: str) -> Leaf:
    sheet, stretch, psi = bar.sheet, case.stretch, None
    assert stretch
    span = sheet.let("L", stretch.length, "comprimento do troço")
    if stretch.ratio:
        psi = sheet.let("psi", stretch.ratio, "razão dos momentos nas extremidades")
        factor = linear_amplification(sheet, psi)
    else:
        quarter_moments(sheet, case, "M_y")
        value = minimum(stretch.factors(sheet, beam_of(bar), bar.steel)[0], 2.5)
        factor = sheet.let("alpha_m", value, "fator do diagrama de momentos", key=True)
    return _resistance(bar, modulus, span, factor, psi, method)


def _from_analysis(bar: Bar, forces: MemberForces, method: str) -> None:
    sheet, places = bar.sheet, dict[str, list[Case]]()
    for case in analysed(forces.stretches, FORCES):
        refuse_free_end(case, "use encurvadura_lateral")
        if case.stretch and case.stretch.length.si:
            places.setdefault(case.place, []).append(case)
            if case.stretch.diagram.is_loaded and not sheet.warnings:
                message = "há cargas entre travamentos, que α_m supõe no centro de corte"
                sheet.warn(message, "para contar com a altura delas, use `barra`, com `z_g`")
    if not places:
        raise Refusal("nenhum troço destravado tem momento", "basta `barra`", argument="C")
    modulus = lateral.bending_modulus(bar)

    def ratio(case: Case) -> float:
        return abs(case.forces["M_y"].si) / _of_stretch(bar.trial(), modulus, case, method).si

    for i, (place, cases) in enumerate(places.items(), start=1):
        sheet.part(f"Troço {i}: {place}")
        case = max(cases, key=ratio)
        with sheet.tagged(str(i)):
            resistance = _of_stretch(bar, modulus, case, method)
        action = case.action(sheet, "M_y", "momento fletor")
        name = f"Encurvadura lateral, troço {i}"
        sheet.verify(action, resistance, states.LATERAL, name=name, clause="6.3.2")


@EC3.function(
    "encurvadura_trocos",
    "Encurvadura lateral, troço a troço",
    clause="6.3.2",
    fields={
        "M_b_Rd_1": "resistência do primeiro troço; os outros terminam em _2, _3…",
        "M_cr_1": CRITICAL,
        "alpha_m_1": "fator do diagrama",
        "chi_LT_1": "coeficiente de redução",
        "taxa": "a maior das taxas",
        "ok": VERDICT["ok"],
    },
    example='P = perfil("IPE 450")\nS = aco("S355")\n'
    "E1 = encurvadura_trocos(P; S; L = [4,5 m; 4,5 m; 3 m]; "
    "M_Ed = [0 kN.m; 337,5 kN.m; -450 kN.m; 0 kN.m])",
)
def by_segments(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    forces: Annotated[MemberForces | None, Param("C", "esforços da análise", MemberForces)] = None,
    *,
    spans: Annotated[tuple[Expr, ...] | None, _SPANS] = None,
    moments: Annotated[tuple[Expr, ...] | None, _MOMENTS] = None,
    method: Annotated[str, lateral.METHOD] = lateral.GENERAL,
) -> None:
    """Verifica cada troço de uma viga carregada só nas secções travadas, com α_m.

    Os momentos levam sinal, e são mais um do que os troços. Todas essas secções, incluindo a ponta
    de uma consola, têm de estar impedidas de torcer e de se deslocar lateralmente. Em vez de `L` e
    `M_Ed`, pode dar o resultado de analise.esforcos; se aí há cargas entre travamentos, α_m é
    calculado com elas no centro de corte.
    """
    bar = bar_of(sheet, section, steel)
    s = beam_of(bar)
    if isinstance(s, shapes.UnequalI):
        raise uncovered(sheet, s, "o fator α_m", "6.3.2", "use momento_critico em cada troço")
    if forces:
        refuse_unused("vem da análise", L=spans, M_Ed=moments)
        forces.hand_over(sheet, section, EC3.name)
        if not forces.planes.strong:
            message = "a peça flete em torno de z-z, e não tem encurvadura lateral"
            raise Refusal(message, "use `barra`", argument="C")
        sheet.coverage.parts = None  # this is only one of a member's checks
        _from_analysis(bar, forces, method)
        return
    if spans is None or moments is None:
        raise Refusal("faltam os troços", "dê `L` e `M_Ed`, ou o resultado de analise.esforcos(…)")
    if len(moments) != len(spans) + 1 or len(spans) > _MOST:
        message = f"para {len(spans)} troços são precisos {len(spans) + 1} momentos"
        hint = f"dê um por secção travada, até {_MOST} troços"
        raise Refusal(message, hint, argument="M_Ed")
    if not any(moment.si for moment in moments):
        raise Refusal("todos os momentos são nulos", "dê os valores do diagrama", argument="M_Ed")
    sheet.hypothesis(
        "Hipótese: as cargas só atuam nas secções travadas, onde a torção e o desvio lateral estão "
        "impedidos; o diagrama é linear em cada troço."
    )
    modulus = lateral.bending_modulus(bar)
    for i, (span, ends) in enumerate(zip(spans, pairwise(moments), strict=True), start=1):
        sheet.part(f"Troço {i}")
        other, end = sorted(ends, key=lambda moment: abs(moment.si))
        if not end.si:
            sheet.note("Sem momento fletor.")
            continue
        with sheet.tagged(str(i)):
            psi = sheet.let("psi", other / end, "razão dos momentos nas extremidades")
            factor = linear_amplification(sheet, psi)
            resistance = _resistance(bar, modulus, span, factor, psi, method)
        name = f"Encurvadura lateral, troço {i}"
        sheet.verify(end, resistance, states.LATERAL, name=name, clause="6.3.2")
