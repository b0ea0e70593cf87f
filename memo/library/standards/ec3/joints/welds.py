"""Fillet welds: EN 1993-1-8, 4.5 and 4.11."""

from typing import Annotated, NamedTuple

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import FORCE, LENGTH
from memo.calc.expr import Expr, lift
from memo.calc.functions import magnitude, maximum, sqrt, total
from memo.calc.units import unit
from memo.library.arguments import LONGEST, MM, choice, design_action, length, mm, mpa
from memo.library.materials.steel import Steel, SteelArg
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Param

from ..common.national import national
from ..common.standard import EC3, JointForceArg
from ..common.steel import covered, tensile_strength

_SIMPLE, _DIRECTIONAL = "EN 1993-1-8, 4.5.3.3", "EN 1993-1-8, 4.5.3.2"
_CORRELATION = ((235, 0.80), (275, 0.85), (355, 0.90))  # up to this f_y; then 1,0
_CRATERS, _FULL = "com crateras", "completas"
_PARTS = LimitState("ec3.welded_parts", "partes ligadas pela soldadura")
_ECCENTRICITY = "EN 1993-1-8, 4.12"
_SINGLE = LimitState("ec3.single_fillet", f"momento local num cordão único ({_ECCENTRICITY})")
_EXAMPLE = 'S = aco("S355")\nW1 = {}(S; {}; a = 4 mm; l = [150 mm; 150 mm]; t = 8 mm)'
ThroatArg = Annotated[Expr, length("a", "espessura do cordão", mm(1), mm(50))]
_LENGTHS = Param("l", "comprimento de cada cordão", LENGTH, mm(5), LONGEST, many=True)
LengthsArg = Annotated[tuple[Expr, ...], _LENGTHS]
_THINNEST = "4.1(1) da EN 1993-1-8"
_PLATES = Param("t", "espessura das partes", LENGTH, mm(4), mm(250), _THINNEST, many=True)
PlatesArg = Annotated[tuple[Expr, ...], _PLATES]
EndsArg = Annotated[str, choice("pontas", "extremidades dos cordões", _CRATERS, _FULL)]
_ALONG = design_action("F_l_Ed", "força paralela aos cordões", FORCE)
_ACROSS = design_action("F_t_Ed", "força transversal aos cordões", FORCE)


class _Welds(NamedTuple):
    """A set of fillets. `length` is the sum of the effective ones, reduced in a long joint."""

    f_u: Expr
    correlation: Expr
    gamma: Expr
    length: Expr


def _welds(
    sheet: Sheet, steel: Steel, throat: Expr, lengths: LengthsArg, plates: PlatesArg, ends: str
) -> _Welds:
    beta = next((value for f_y, value in _CORRELATION if (steel.nominal <= mpa(f_y)).holds), 1.0)
    f_u = tensile_strength(covered(sheet, steel, *plates))
    beta, which = (1.0, " (o maior: o aço não é do quadro)") if steel.own else (beta, "")
    beta_w = sheet.let("beta_w", beta, f"fator de correlação{which}", "EN 1993-1-8, Quadro 4.1")
    sheet.hypothesis("Hipótese: as faces formam um ângulo de 60° a 120°.", "EN 1993-1-8, 4.3.2.1")
    sheet.coverage.needed.append(_PARTS)
    sheet.limit(throat >= mm(3), "Espessura mínima do cordão", "EN 1993-1-8, 4.5.2")
    effective = [each - 2 * throat if ends == _CRATERS else each for each in lengths]
    shortest = min(effective, key=lambda each: each.si)
    sheet.require(shortest > 0, "um cordão não tem comprimento efetivo", "confira-o", "l")
    least = maximum(mm(30), 6 * throat)
    sheet.limit(shortest >= least, "Comprimento efetivo mínimo do cordão", "EN 1993-1-8, 4.5.1")
    whole: Expr = sheet.let("l_eff", total(*effective), "comprimento efetivo", unit=MM, key=True)
    longest = max(lengths, key=lambda each: each.si)
    if (long := longest > 150 * throat).holds:
        clause = "EN 1993-1-8, 4.11"
        message = f"com 900 espessuras de comprimento, a redução anula a resistência ({clause})"
        sheet.require(longest < 900 * throat, message, "verifique um troço do cordão", "l")
        sheet.branch(long, "junta longa", clause)
        factor = 1.2 - 0.2 * longest / (150 * throat)
        whole = sheet.let("beta_Lw", factor, "coeficiente de redução", clause) * whole
    return _Welds(f_u, beta_w, national(sheet, "gamma_M2"), whole)


@EC3.function(
    "soldadura",
    "Soldadura de ângulo",
    clause=_SIMPLE,
    fields={
        "F_Rd": "resistência dos cordões",
        "F_w_Rd": "resistência por unidade de comprimento",
        "l_eff": "comprimento efetivo total",
    }
    | VERDICT,
    example=_EXAMPLE.format("soldadura", "F_Ed = 250 kN"),
)
def simplified(
    sheet: Sheet,
    steel: SteelArg,
    *,
    action: JointForceArg = None,
    throat: ThroatArg,
    lengths: LengthsArg,
    plates: PlatesArg,
    ends: EndsArg = _CRATERS,
) -> None:
    """Cordões de ângulo iguais, com a força no seu centro, em qualquer direção.

    `S` é o mais fraco dos aços ligados; `l` e `t` são um valor ou uma lista. Descontam-se duas
    espessuras a cada cordão, salvo com pontas = "completas". Acima de 150 espessuras, aplica-se a
    redução das juntas de sobreposição. As partes ligadas ficam por verificar.
    """
    welds = _welds(sheet, steel, throat, lengths, plates, ends)
    if len(lengths) == 1:
        sheet.coverage.needed.append(_SINGLE)
        sheet.note(
            "Num cordão único, uma força transversal que tracione a raiz dá um momento local, que "
            "não foi contado.",
            _ECCENTRICITY,
        )
    strength = welds.f_u / (sqrt(lift(3)) * welds.correlation * welds.gamma)
    strength = sheet.let("f_vw_d", strength, "tensão resistente ao corte", _SIMPLE)
    description = "resistência por unidade de comprimento"
    line = sheet.let("F_w_Rd", strength * throat, description, _SIMPLE, unit=unit("kN", "mm"))
    whole = sheet.let("F_Rd", line * welds.length, "resistência dos cordões", key=True)
    sheet.verify(action, whole)


@EC3.function(
    "soldadura_direcional",
    "Soldadura de ângulo, método direcional",
    clause=_DIRECTIONAL,
    fields={
        "sigma_eq": "tensão de comparação",
        "sigma_perp": "tensão normal ao plano do cordão (só com força transversal)",
        "tau_par": "tensão tangencial, ao longo do cordão (só com força longitudinal)",
        "f_w_Rd": "limite da tensão de comparação",
    }
    | VERDICT,
    example=_EXAMPLE.format("soldadura_direcional", "F_l_Ed = 120 kN; F_t_Ed = 250 kN"),
)
def directional(
    sheet: Sheet,
    steel: SteelArg,
    *,
    along: Annotated[Expr | None, _ALONG] = None,
    across: Annotated[Expr | None, _ACROSS] = None,
    throat: ThroatArg,
    lengths: LengthsArg,
    plates: PlatesArg,
    ends: EndsArg = _CRATERS,
) -> None:
    """Cordões de ângulo paralelos, de catetos iguais, entre faces a 90°, pelas tensões no cordão.

    A força transversal é paralela a uma das faces. Os outros argumentos são os de soldadura.
    """
    if not along and not across:
        raise Refusal("faltam as forças", "dê F_l_Ed, F_t_Ed ou as duas")
    welds = _welds(sheet, steel, throat, lengths, plates, ends)
    area, normal, shears = throat * welds.length, None, []
    if across:
        sheet.hypothesis("Hipótese: faces a 90°, com a força transversal a 45° do plano do cordão.")
        if len(lengths) == 1 and across.si:
            sheet.coverage.needed.append(_SINGLE)
            sheet.warn(
                "a força transversal num cordão único pode tracionar a raiz, e esse momento local "
                f"não foi contado ({_ECCENTRICITY})",
                "solde dos dois lados, ou à volta do tubo, e dê em `l` a lista dos cordões",
            )
        stress = magnitude(across) / (sqrt(lift(2)) * area)
        normal = sheet.let("sigma_perp", stress, "tensão normal", _DIRECTIONAL, unit=unit("MPa"))
        shears.append(sheet.let("tau_perp", normal, "tensão tangencial transversal"))
    if along:
        description = "tensão tangencial longitudinal"
        shears.append(sheet.let("tau_par", magnitude(along) / area, description, unit=unit("MPa")))
    square = 3 * total(*(each**2 for each in shears))
    stress = sqrt(normal**2 + square if normal else square)
    stress = sheet.let("sigma_eq", stress, "tensão de comparação", _DIRECTIONAL, unit=unit("MPa"))
    strength = welds.f_u / (welds.correlation * welds.gamma)
    sheet.verify(stress, sheet.let("f_w_Rd", strength, "tensão resistente", _DIRECTIONAL, key=True))
    if normal:
        most = sheet.let("sigma_Rd", 0.9 * welds.f_u / welds.gamma, "limite", _DIRECTIONAL)
        sheet.verify(normal, most, name="Tensão normal no cordão")
