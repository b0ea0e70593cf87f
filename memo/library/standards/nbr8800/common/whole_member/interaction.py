"""Axial force with bending."""

from collections.abc import Sequence

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, Leaf, lift
from memo.calc.functions import magnitude, total
from memo.library.arguments import ONE, given, refuse_unused
from memo.library.materials.steel import Steel, SteelArg
from memo.library.members.abnt_notation import SpacingArg, StrongMomentArg, WeakMomentArg, about
from memo.library.members.states import COMPRESSION, TENSION
from memo.library.sections.arguments import SectionArg
from memo.library.sections.shapes import Section
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT

from ..beams.bending import bending_resistance
from ..beams.flange_holes import HoleArg, HolesArg, doubt_net_area, holes_of
from ..beams.flexure import (
    Flexure,
    GradientArg,
    SideArg,
    SinglySymmetric,
    UnbracedArg,
    bendable,
    compressed_side,
    given_gradient,
)
from ..beams.names import BeamClause
from ..edition import SHARED, Clause
from ..factors import CombinationArg, choose_factors, owes_normal_combinations
from ..standard import LengthArg, prepared
from ..states import BENDING, BIAXIAL, combined
from ..struts import compression as strut
from ..struts.critical_load import Strut
from ..struts.names import StrutClause
from ..ties import tension as tie
from ..ties.names import TieClause

CLAUSE = Clause.INTERACTION
TITLE = "Força axial com momentos fletores"
ALREADY_AMPLIFIED = "Hipótese: os esforços dados já incluem os efeitos de segunda ordem."
Demand = tuple[Expr, Expr]  # an action and its resistance
_FIELDS = {
    "N_Rd": "força axial resistente de cálculo",
    "M_x_Rd": "momento fletor resistente de cálculo, eixo x (só com M_x_Sd, ou sem esforços)",
    "M_y_Rd": "momento fletor resistente de cálculo, eixo y (só com M_y_Sd, ou sem esforços)",
    "taxa": "o lado esquerdo da expressão de interação (só com os esforços)",
    "ok": VERDICT["ok"],
}


def share(demand: Demand) -> Expr:
    action, resistance = demand
    return magnitude(action) / resistance


def interaction(sheet: Sheet, axial: Demand | None, moments: Sequence[Demand]) -> Leaf:
    bending = total(*map(share, moments))
    if axial is None:
        value = bending
    elif sheet.holds(share(axial) >= 0.2, "força axial elevada", "força axial pequena", CLAUSE):
        value = share(axial) + lift(8) / 9 * bending
    else:
        value = share((axial[0], 2 * axial[1])) + bending
    return sheet.let("eta", value, "expressão de interação", CLAUSE, key=True)


def interaction_states(axial: Sequence[LimitState], axes: Sequence[str]) -> list[LimitState]:
    states = [combined(each, axis) for each in axial for axis in axes]
    return [*states, BIAXIAL] if len(axes) > 1 else states


def _with_moments(
    sheet: Sheet,
    s: Section,
    steel: Steel,
    kind: LimitState,
    axial: tuple[Expr | None, Leaf],
    moments: dict[str, Expr | None],
    data: Flexure,
) -> None:
    force, resistance = axial
    axes = [axis for axis, moment in moments.items() if moment is not None]
    if force is not None and not axes:
        hint = f"sem momento, use {'tracao' if kind == TENSION else 'compressao'}"
        raise Refusal("falta `M_x_Sd` ou `M_y_Sd`", hint)
    if axes:
        given(force, "N_Sd", "a força axial", "sem força axial, escreva N_Sd = 0 kN, ou use barra")
    if axes == ["y"]:
        refuse_unused("não há momento no eixo x", a=data.spacing, furos_mesa=data.holes)
    resistances = {}
    for axis in axes or ("x" if isinstance(s, SinglySymmetric) else "xy"):
        sheet.chapter(f"Momento fletor, eixo {axis}", BeamClause.BENDING)
        with sheet.tagged("y" if axis == "y" else ""):
            own = data if axis == "x" else Flexure(holes=data.holes)
            resistances[axis] = bending_resistance(sheet, s, steel, axis, f"M_{axis}_Rd", own)
    if force is None:
        sheet.leave_unverified("os esforços solicitantes", resistance, *resistances.values())
        return
    sheet.chapter(TITLE, CLAUSE)
    sheet.hypothesis(ALREADY_AMPLIFIED)
    demands = [(moment, resistances[axis]) for axis, moment in moments.items() if moment]
    states = kind, *(about(BENDING, axis) for axis in axes), *interaction_states([kind], axes)
    sheet.verify(interaction(sheet, (force, resistance), demands), ONE, *states)


@SHARED.function(
    "flexocompressao",
    "Flexocompressão",
    clause=CLAUSE,
    fields=_FIELDS,
    example='P = perfil("CVS 450x116")\nS = aco("MR250")\nP1 = flexocompressao(P; S; '
    "N_Sd = 1120 kN; M_x_Sd = 72,8 kN.m; KL_x = 6 m; KL_y = 0 m; KL_z = 0 m; L_b = 0 m)",
)
@owes_normal_combinations
def beam_column(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    force: strut.CompressionArg = None,
    strong: StrongMomentArg = None,
    weak: WeakMomentArg = None,
    x: strut.StrongLengthArg = None,
    y: strut.WeakLengthArg = None,
    z: strut.TwistLengthArg = None,
    unbraced: UnbracedArg = None,
    c_b: GradientArg = None,
    spacing: SpacingArg = None,
    side: SideArg = None,
    holes: HolesArg = None,
    hole: HoleArg = None,
    spacers: strut.SpacersArg = None,
    fastening: strut.FasteningArg = None,
    stress: strut.StressArg = None,
    most_slender: strut.StrutLimitArg = None,
    combination: CombinationArg = None,
) -> None:
    """Compressão com momentos fletores num eixo ou nos dois, nos perfis que `flexao` cobre.

    Os esforços já devem incluir a segunda ordem. Os argumentos são os de `compressao` e de
    `flexao`, e os campos delas também existem; os do eixo y terminam em _y.
    """
    choose_factors(sheet, combination)
    section, steel = prepared(sheet, section, steel)
    s = bendable(sheet, section)
    sheet.chapter("Compressão", StrutClause.COMPRESSION)
    lengths = Strut(
        x, y, z, spacers=spacers, fastening=fastening, stress=stress, most_slender=most_slender
    )
    resistance = strut.compression_resistance(sheet, s, steel, lengths, "N_Rd")
    moments, compressed = {"x": strong, "y": weak}, compressed_side(s, side, strong)
    flexure = Flexure(
        unbraced, given_gradient(sheet, s, c_b), spacing, holes_of(holes, hole), compressed
    )
    _with_moments(sheet, s, steel, COMPRESSION, (force, resistance), moments, flexure)


@SHARED.function(
    "flexotracao",
    "Flexotração",
    clause=CLAUSE,
    fields=_FIELDS,
    example='P = perfil("W 200x22,5")\nS = aco("A572 Gr 50")\n'
    "T1 = flexotracao(P; S; N_Sd = 300 kN; M_x_Sd = 20 kN.m; A_n = P.A; C_t = 1; L_b = 3 m)",
)
@owes_normal_combinations
def beam_tie(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    force: tie.TensionArg = None,
    strong: StrongMomentArg = None,
    weak: WeakMomentArg = None,
    net_area: tie.NetAreaArg = None,
    shear_lag: tie.ShearLagArg = None,
    length: LengthArg = None,
    most_slender: tie.TieLimitArg = None,
    unbraced: UnbracedArg = None,
    c_b: GradientArg = None,
    spacing: SpacingArg = None,
    side: SideArg = None,
    holes: HolesArg = None,
    hole: HoleArg = None,
    combination: CombinationArg = None,
) -> None:
    """Tração com momentos fletores num eixo ou nos dois, nos perfis que `flexao` cobre.

    Os argumentos são os de `tracao` e de `flexao`, e os campos delas também existem; os do eixo y
    terminam em _y.
    """
    choose_factors(sheet, combination)
    section, steel = prepared(sheet, section, steel)
    s = bendable(sheet, section)
    sheet.chapter("Tração", TieClause.TENSION)
    data = tie.Tie(net_area, shear_lag, length, most_slender)
    resistance = tie.tension_resistance(sheet, s, steel, data, "N_Rd")
    moments, compressed = {"x": strong, "y": weak}, compressed_side(s, side, strong)
    flexure = Flexure(
        unbraced, given_gradient(sheet, s, c_b), spacing, holes_of(holes, hole), compressed
    )
    doubt_net_area(sheet, s, flexure.holes, data)
    _with_moments(sheet, s, steel, TENSION, (force, resistance), moments, flexure)
