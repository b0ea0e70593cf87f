"""Members in bending."""

from dataclasses import replace
from typing import Annotated

from memo.calc.expr import Expr, Leaf, literal
from memo.calc.functions import minimum
from memo.calc.numbers import equal
from memo.library.arguments import given, internal, refuse_unused
from memo.library.materials.steel import Steel, SteelArg
from memo.library.members.abnt_notation import SpacingArg, about
from memo.library.sections import shapes
from memo.library.sections.arguments import SectionArg
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Effect

from ..edition import SHARED
from ..factors import CombinationArg, choose_factors, owes_normal_combinations, yield_factor
from ..standard import AxisArg, prepared
from ..states import BENDING, BIAXIAL, beam_needs
from . import hollow_beams, open_beams, tees, unequal_flanges
from .beam import LOWER, TABLE, UPPER, Beam, BeamRules, Bracing, Girder
from .flange_holes import HoleArg, Holes, HolesArg, holes_of, rupture
from .flexure import (
    Bendable,
    Flexure,
    GradientArg,
    SideArg,
    SinglySymmetric,
    UnbracedArg,
    bendable,
    buckles_laterally,
    compressed_side,
    given_gradient,
    require_applicable,
)
from .gradient import C_B
from .names import BeamClause

_UNIFORM_MOMENT = literal(1.0)
_COMPRESSED = {
    shapes.UnequalI: {UPPER: "a mesa superior", LOWER: "a mesa inferior"},
    shapes.Tee: {UPPER: "a mesa", LOWER: "a ponta da alma"},
    shapes.DoubleAngle: {UPPER: "as abas horizontais", LOWER: "a ponta das abas verticais"},
}
_MOMENTS = {0: "momento", 1: "momento positivo", -1: "momento negativo"}
_WEAK_HOLES = LimitState("nbr8800.weak_holes", "efeito dos furos na flexão no eixo y")
_FIELDS = {
    "M_Rd": "momento fletor resistente de cálculo",
    "M_Rd_FLM": "resistência à flambagem local da mesa (no T e no 2L, só se ela é comprimida)",
    "M_Rd_FLA": "resistência à flambagem local da alma (só se ela não é esbelta; no I, só em x)",
    "M_Rd_FLT": "resistência à flambagem lateral com torção (só no eixo de maior inércia)",
    "M_Rd_EMT": "resistência ao escoamento da mesa tracionada (só com alma esbelta)",
    "M_Rd_FLP": "resistência à flambagem local da parede (só no tubo circular)",
    "M_Rd_furos": "resistência à ruptura da mesa furada (só se os furos a reduzem)",
    "M_Rd_lim": "limite de 1,5·W·f_y/γ_a1",
    "M_pl": "momento de plastificação (só com alma não esbelta)",
    "lambda_FLM": "esbeltez da mesa; os limites são lambda_p_FLM e lambda_r_FLM",
    "lambda_FLA": "esbeltez da alma (só com FLA); os limites são lambda_p_FLA e lambda_r_FLA",
    "lambda_FLT": "esbeltez da viga (só com FLT); os limites são lambda_p_FLT e lambda_r_FLT",
    "lambda_r_FLT": "limite de início do escoamento para FLT (só no eixo x, com L_b > 0)",
    "M_r_FLM": "momento de início do escoamento (só com mesa semicompacta)",
    "M_r_FLA": "momento de início do escoamento (só com alma semicompacta)",
    "M_r_FLT": "momento de início do escoamento (só no eixo x, com L_b > 0)",
    "M_cr_FLM": "momento crítico de FLM (só com mesa esbelta)",
    "M_cr_FLT": "momento crítico de FLT (só com FLT elástica)",
    "W_ef": "módulo elástico efetivo (só com parede comprimida não compacta, em U, caixão e tubo)",
    "k_c": "coeficiente de flambagem da mesa (só em perfil I soldado)",
    "alpha_y": "relação entre as inércias, que mede a monossimetria (só no I monossimétrico)",
    "k_pg": "redução pela flambagem da alma (só com alma esbelta)",
}


def _bracing(sheet: Sheet, s: Bendable, data: Flexure) -> Bracing:
    hint = "escreva L_b = 0 m se ela tem contenção lateral contínua"
    unbraced = given(data.unbraced, "L_b", "o comprimento destravado da mesa comprimida", hint)
    opening = "Hipótese:" if data.holes else "Hipóteses: mesas sem furos;"
    if unbraced.si == 0:
        sheet.hypothesis(
            f"{opening} contenção lateral contínua da mesa comprimida, que sob momento negativo "
            "é a inferior."
        )
        return Bracing(unbraced, data.c_b or _UNIFORM_MOMENT, data.spacing)
    c_b = _UNIFORM_MOMENT if isinstance(s, shapes.Tee | shapes.DoubleAngle) else data.c_b
    c_b = c_b or sheet.assume("C_b", _UNIFORM_MOMENT, C_B)
    BeamRules.of(sheet).mark_gradient(sheet, c_b)
    sheet.hypothesis(f"{opening} cargas aplicadas na meia altura da seção.")
    if isinstance(s, shapes.UnequalI):
        text = (
            "Hipótese: se a curvatura é reversa, C_b já inclui o parâmetro R_m, que pode levá-lo a "
            "menos de 1, e cada mesa é verificada como comprimida."
        )
        sheet.hypothesis(text, BeamClause.GRADIENT)
    return Bracing(unbraced, c_b, data.spacing)


def _singly_symmetric(
    beam: Beam, s: SinglySymmetric, bracing: Bracing, holes: Holes | None, side: int
) -> list[Leaf]:
    if not isinstance(s, shapes.UnequalI):
        return tees.resistances(beam, s, side == LOWER, bracing.length)
    girder = unequal_flanges.girder_of(beam.sheet, s, side)
    states = unequal_flanges.resistances(beam, girder, side, bracing)
    return [*states, *rupture(beam, holes, girder.stretched)] if holes else states


def _in_one_sense(beam: Beam, s: SinglySymmetric, bracing: Bracing, data: Flexure) -> list[Leaf]:
    """Return the resistances with the given side compressed or, with none given, the weaker."""

    def least(side: int) -> float:
        trial = replace(beam, sheet=beam.sheet.scratch())
        return min(each.si for each in _singly_symmetric(trial, s, bracing, data.holes, side))

    side = data.side or min((LOWER, UPPER), key=least)
    compressed = _COMPRESSED[type(s)][side]
    beam.sheet.hypothesis(
        f"O {_MOMENTS[data.sense]} comprime {compressed}."
        if data.side
        else f"Não se disse que lado o momento comprime, e vale o pior: {compressed}."
    )
    return _singly_symmetric(beam, s, bracing, data.holes, side)


def _moduli(sheet: Sheet, s: Bendable, axis: str) -> tuple[Expr, Expr]:
    if isinstance(s, shapes.Tee | shapes.DoubleAngle):
        return tees.moduli(sheet, s)
    if axis == "x" or isinstance(s, shapes.UnequalI):
        return s.elastic_strong, s.plastic_strong
    return s.elastic_weak, s.plastic_weak


def _limit_states(beam: Beam, s: Bendable, axis: str, data: Flexure) -> list[Leaf]:
    """Return the resistance to each limit state of the shape."""
    sheet, bracing = beam.sheet, None
    if buckles_laterally(s, axis):
        bracing = _bracing(sheet, s, data)
    else:
        sheet.hypothesis(
            f"Hipótese: seção sem furos. No eixo {axis} não há FLT: o comprimento destravado, o "
            "seu fator de modificação e os enrijecedores não influem.",
            TABLE,
        )
    if isinstance(s, shapes.Pipe):
        return hollow_beams.pipe(beam, s)
    if isinstance(s, shapes.Box):
        return hollow_beams.box(beam, s, axis, bracing)
    if isinstance(s, SinglySymmetric):
        assert bracing
        return _in_one_sense(beam, s, bracing, data)
    if bracing is None:
        if data.holes:
            sheet.needs(_WEAK_HOLES)
        return open_beams.about_weak_axis(beam, s)
    states = open_beams.about_strong_axis(beam, s, bracing)
    flange = Girder.symmetric(s, beam.elastic).stretched
    return [*states, *rupture(beam, data.holes, flange)] if data.holes else states


def bending_resistance(
    sheet: Sheet, section: shapes.Section, steel: Steel, axis: str, name: str, data: Flexure
) -> Leaf:
    s = bendable(sheet, section)
    require_applicable(sheet, s, axis, data)
    beam_needs(sheet, axis)
    if axis == "y":
        sheet.coverage.interactions.append((BENDING, sheet.labelled(BIAXIAL)))
    beam = Beam(sheet, steel, *_moduli(sheet, s, axis), yield_factor(sheet))
    states = _limit_states(beam, s, axis, data)
    sheet.part("Momento fletor resistente", BeamClause.BENDING)
    cap = 1.5 * beam.elastic * steel.f_y / beam.gamma
    description = "limite para a validade da análise elástica"
    states.append(sheet.let("M_Rd_lim", cap, description, BeamClause.ELASTIC_CAP))
    least = minimum(*states)
    capped = f"o limite de {sheet.standard.clause(BeamClause.ELASTIC_CAP)}"
    ruling = [
        capped if state is states[-1] else state.name.removeprefix("M_Rd_")
        for state in states
        if equal(state.si, least.si)
    ]
    description = f"momento fletor resistente de cálculo (determinante: {', '.join(ruling)})"
    with sheet.tagged(""):
        return sheet.let(name, least, description, BeamClause.BENDING, key=True)


@SHARED.function(
    "flexao",
    "Momento fletor",
    clause=BeamClause.BENDING,
    fields=_FIELDS | VERDICT,
    example='P = perfil("W 310x38,7")\nS = aco("A572 Gr 50")\n'
    "V1 = flexao(P; S; M_Sd = 82 kN.m; L_b = 6 m; C_b = 1,67)",
)
@owes_normal_combinations
def bending(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    moment: Annotated[
        Expr | None, internal("M_Sd", "momento fletor solicitante de cálculo", Effect.STRONG_MOMENT)
    ] = None,
    unbraced: UnbracedArg = None,
    c_b: GradientArg = _UNIFORM_MOMENT,
    spacing: SpacingArg = None,
    axis: AxisArg = "x",
    side: SideArg = None,
    holes: HolesArg = None,
    hole: HoleArg = None,
    combination: CombinationArg = None,
) -> None:
    """Momento fletor resistente de um perfil I, U, T, caixão, tubular ou de cantoneira dupla.

    Verifica FLA, FLM e FLT, a viga de alma esbelta e o limite de 1,5·W·f_y. `L_b` é obrigatório
    no eixo x; 0 m declara que o lado comprimido tem contenção lateral contínua.
    `a` só influi no limite de esbeltez de uma alma esbelta. No eixo y do U, vale o pior sentido.
    O T, a cantoneira dupla e o I monossimétrico só são verificados no eixo x; `lado` diz qual é o
    comprimido, e sem ele vale o pior. Num I ou U, `furos_mesa` e `d_h` dão os furos da mesa
    tracionada. Supõe cargas na meia altura, sem torção. Para os dois eixos, use `barra`.
    """
    choose_factors(sheet, combination)
    section, steel = prepared(sheet, section, steel)
    if axis == "y":
        refuse_unused("a regra dos furos é do eixo x", furos_mesa=holes)
    compressed = compressed_side(bendable(sheet, section), side, moment)
    c_b = given_gradient(sheet, section, c_b)
    data = Flexure(unbraced, c_b, spacing, holes_of(holes, hole), compressed)
    resistance = bending_resistance(sheet, section, steel, axis, "M_Rd", data)
    sheet.verify(moment, resistance, about(BENDING, axis))
