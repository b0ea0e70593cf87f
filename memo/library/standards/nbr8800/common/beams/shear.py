"""Members in shear."""

from abc import abstractmethod
from typing import Annotated

from memo.calc.expr import Expr, Leaf
from memo.calc.functions import maximum, minimum, sqrt
from memo.library.arguments import MM, length, mm, refuse_unused
from memo.library.materials.steel import Steel, SteelArg
from memo.library.members.abnt_notation import ShearArg, SpacingArg, about
from memo.library.sections import shapes
from memo.library.sections.arguments import SectionArg, uncovered
from memo.worksheet.edition import Rules
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT

from ..edition import SHARED
from ..factors import CombinationArg, choose_factors, owes_normal_combinations, yield_factor
from ..standard import AxisArg, prepared
from ..states import PIPE_SHEAR, SHEAR, beam_needs, stiffeners
from ..struts.local_buckling import elements
from .names import BeamClause
from .slender_web import MOST_SLENDER

_RANGES = (
    "não há flambagem por cisalhamento",
    "flambagem inelástica por cisalhamento",
    "flambagem elástica por cisalhamento",
)
_Webbed = shapes.OpenBeam | shapes.UnequalI  # those whose web may have stiffeners
_COEFFICIENT = "coeficiente de flambagem"


class ShearRules(Rules):
    unstiffened: float  # k_v of a web with no stiffeners

    @abstractmethod
    def widest_panel(self, slenderness: Expr) -> Expr | int:
        """Return the greatest a/h at which stiffeners count."""

    def mark_double_angle(self, sheet: Sheet) -> None:
        """Mark the rule for a double angle, if it is second-hand."""


def _web_coefficient(sheet: Sheet, s: _Webbed, x: Expr, spacing: Expr | None) -> Expr:
    rules = ShearRules.of(sheet)
    clause, plain = BeamClause.WEB_SHEAR, rules.unstiffened
    if spacing is None:
        return sheet.let("k_v", plain, f"{_COEFFICIENT}, sem enrijecedores", clause, key=True)
    aspect = spacing / s.flat_web
    counted = "os enrijecedores são considerados"
    ignored = "enrijecedores afastados demais para serem considerados"
    if sheet.holds(aspect <= rules.widest_panel(x), counted, ignored, clause):
        sheet.needs(stiffeners(spacing))
        return sheet.let("k_v", 5 + 5 / aspect**2, _COEFFICIENT, clause)
    return sheet.let("k_v", plain, _COEFFICIENT, clause)


def _plate(
    sheet: Sheet, s: shapes.Section, axis: str
) -> tuple[BeamClause, Expr, Expr, float | None]:
    """Return the clause, the slenderness, the area, and k_v unless stiffeners can change it."""
    match s, axis:
        case shapes.OpenBeam() | shapes.UnequalI(), "x":
            return BeamClause.WEB_SHEAR, s.flat_web / s.web, s.depth * s.web, None
        case shapes.OpenBeam(), _:
            return BeamClause.FLANGE_SHEAR, elements(s)[0].slenderness, 2 * s.width * s.flange, 1.2
        case shapes.Box(), _:
            flat, wall = (s.flat_web, s.web) if axis == "x" else (s.flat_flange, s.flange)
            return BeamClause.BOX_SHEAR, flat / wall, 2 * flat * wall, 5.0
        case shapes.Tee(), "x":
            return BeamClause.TEE_SHEAR, s.depth / s.web, s.depth * s.web, 1.2
        case shapes.DoubleAngle(), "x":
            return BeamClause.ANGLES_SHEAR, s.leg / s.wall, 2 * s.leg * s.wall, 1.2
    hint = "cortante cobre I, U, caixão e tubos e, no eixo x, T, 2L e I monossimétrico"
    raise uncovered(sheet, s, f"a força cortante no eixo {axis}", BeamClause.SHEAR, hint)


def _of_plates(
    sheet: Sheet, s: shapes.Section, steel: Steel, axis: str, spacing: Expr | None
) -> tuple[Expr, BeamClause]:
    gamma = yield_factor(sheet)
    clause, x, area, fixed = _plate(sheet, s, axis)
    if isinstance(s, shapes.DoubleAngle):
        ShearRules.of(sheet).mark_double_angle(sheet)
    what = "da mesa" if axis == "y" else "da aba" if isinstance(s, shapes.Legged) else "da alma"
    x = sheet.let("lambda", x, f"esbeltez {what}", clause)
    has_web = isinstance(s, _Webbed | shapes.Box)
    limited_by = sheet.standard.cite(BeamClause.GIRDER_RANGE if has_web else clause)
    message = f"a esbeltez {what} passa de 260, o máximo para vigas ({limited_by})"
    sheet.require(x <= MOST_SLENDER, message, "aumente a espessura", "P")
    if fixed:
        k_v: Expr = sheet.let("k_v", fixed, _COEFFICIENT, clause)
    else:
        assert isinstance(s, _Webbed)
        k_v = _web_coefficient(sheet, s, x, spacing)
    root = sqrt(k_v * steel.E / steel.f_y)
    compact = sheet.let("lambda_p", 1.10 * root, "limite de plastificação", clause)
    slender = sheet.let("lambda_r", 1.37 * root, "limite de início do escoamento", clause)
    area = sheet.let("A_w", area, "área efetiva de cisalhamento", clause)
    plastic = sheet.let("V_pl", 0.60 * area * steel.f_y, "força cortante de plastificação", clause)
    match sheet.band(x, (compact, slender), _RANGES, clause):
        case 0:
            return plastic / gamma, clause
        case 1:
            return compact / x * (plastic / gamma), clause
    return 1.24 * (compact / x) ** 2 * (plastic / gamma), clause


def _of_pipe(
    sheet: Sheet, s: shapes.Pipe, steel: Steel, span: Expr | None
) -> tuple[Expr, BeamClause]:
    clause, gamma = BeamClause.PIPE_SHEAR, yield_factor(sheet)
    wall, kind = (s.wall, "sem") if s.process == shapes.SEAMLESS else (0.93 * s.wall, "com")
    wall = sheet.let("t_d", wall, f"espessura de cálculo, tubo {kind} costura", clause, unit=MM)
    x = sheet.let("lambda", s.diameter / wall, "esbeltez da parede", clause)
    stress = 0.78 * steel.E / x**1.5
    if span is None:
        text = "Sem a distância até o ponto de força cortante nula, vale a menor tensão crítica."
        sheet.note(text)
    else:
        stress = maximum(1.60 * steel.E / (sqrt(span / s.diameter) * x**1.25), stress)
    stress = sheet.let("tau_cr", minimum(stress, 0.60 * steel.f_y), "tensão crítica", clause)
    return 0.5 * stress * s.area / gamma, clause


def shear_resistance(
    sheet: Sheet,
    s: shapes.Section,
    steel: Steel,
    axis: str,
    name: str,
    spacing: Expr | None = None,
    span: Expr | None = None,
) -> Leaf:
    if axis == "y" or not isinstance(s, _Webbed):
        refuse_unused("os enrijecedores só contam na alma de um I ou U, no eixo x", a=spacing)
    if isinstance(s, shapes.Pipe):
        resistance, clause = _of_pipe(sheet, s, steel, span)
    else:
        refuse_unused("só o tubo circular depende dessa distância", L_v=span)
        resistance, clause = _of_plates(sheet, s, steel, axis, spacing)
    with sheet.tagged(""):
        return sheet.let(name, resistance, "força cortante resistente de cálculo", clause, key=True)


@SHARED.function(
    "cortante",
    "Força cortante",
    clause=BeamClause.SHEAR,
    fields={
        "V_Rd": "força cortante resistente de cálculo",
        "V_pl": "força cortante de plastificação (exceto no tubo circular)",
        "A_w": "área efetiva de cisalhamento (exceto no tubo circular)",
        "k_v": f"{_COEFFICIENT} (exceto no tubo circular)",
        "lambda": "esbeltez; os limites são lambda_p e lambda_r",
        "tau_cr": "tensão crítica (só no tubo circular)",
        **VERDICT,
    },
    example='P = perfil("W 150x13")\nS = aco("MR250")\nC1 = cortante(P; S; V_Sd = 45 kN)',
)
@owes_normal_combinations
def shear(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    force: ShearArg = None,
    spacing: SpacingArg = None,
    axis: AxisArg = "x",
    span: Annotated[
        Expr | None, length("L_v", "distância entre a força cortante máxima e a nula", mm(10))
    ] = None,
    combination: CombinationArg = None,
) -> None:
    """Força cortante resistente de um perfil I, U, T, caixão, tubular ou de cantoneira dupla.

    `eixo` é o da flexão: com "x", a alma resiste; com "y", as mesas. Sem `a`, a alma não tem
    enrijecedores; com `a`, eles ficam por verificar (veja enrijecedor_transversal). Recusa
    esbeltez acima de 260. O tubo circular é tomado com costura, salvo fabricação = "sem costura".
    """
    choose_factors(sheet, combination)
    section, steel = prepared(sheet, section, steel)
    beam_needs(sheet, axis)
    if isinstance(section, shapes.Pipe) and axis == "y":
        sheet.coverage.interactions.append((SHEAR, PIPE_SHEAR))
    resistance = shear_resistance(sheet, section, steel, axis, "V_Rd", spacing, span)
    sheet.verify(force, resistance, about(SHEAR, axis))
