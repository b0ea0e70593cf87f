"""Groups of bolts in normal holes, and their own resistance: EN 1993-1-8, 3.6 to 3.8."""

from dataclasses import dataclass
from typing import Annotated

from memo.calc.dimensions import FORCE
from memo.calc.expr import PI, Expr, literal
from memo.calc.functions import magnitude, maximum
from memo.calc.units import unit
from memo.library.arguments import MM, ONE, choice, count, design_action, force, length, mm, mpa
from memo.library.joints.bolt_groups import BoltGroup, require_apart
from memo.library.materials.steel import in_mm
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Param

from ..common.national import national
from ..common.standard import EC3

RESISTANCES = "EN 1993-1-8, Quadro 3.4"
BOLT_SHEAR = LimitState("ec3.bolt_shear", f"corte dos parafusos ({RESISTANCES})")
BEARING = LimitState("ec3.bearing", f"esmagamento ({RESISTANCES})")
PUNCHING = LimitState("ec3.punching", f"punçoamento ({RESISTANCES})")
BOLT_TENSION = LimitState("ec3.bolt_tension", f"tração dos parafusos ({RESISTANCES})")
DISTANCES = "EN 1993-1-8, Quadro 3.3"
SPACING = LimitState("ec3.spacing", f"espaçamentos ({DISTANCES})")
BLOCK_TEARING = LimitState("ec3.block_tearing", "rotura em bloco (EN 1993-1-8, 3.10.2)")
NET_SECTION = LimitState("ec3.net_section", "secção útil das peças ligadas (6.2.2.2)")
NET_YIELDING = LimitState("ec3.net_yielding", "cedência da secção útil, na categoria C (6.2.3(4))")
_PRYING = LimitState("ec3.prying", "efeito de alavanca (EN 1993-1-8, 3.11)")
_BOTH = LimitState("ec3.bolt_interaction", f"corte com tração dos parafusos ({RESISTANCES})")
# The stress area in mm², by the diameter in mm.
_STRESS_AREAS = {10: 58, 12: 84.3, 14: 115, 16: 157, 18: 192, 20: 245, 22: 303, 24: 353}
_STRESS_AREAS |= {27: 459, 30: 561, 36: 817}
# f_ub in MPa, and α_v through the thread.
_GRADES = {"4.6": (400, 0.6), "4.8": (400, 0.5), "5.6": (500, 0.6), "5.8": (500, 0.5)}
_GRADES |= {"6.8": (600, 0.5), "8.8": (800, 0.6), "10.9": (1000, 0.5)}
_LEAST = {"e_1": 1.2, "e_2": 1.2, "p_1": 2.2, "p_2": 2.4}  # in hole diameters
_THREAD, _SHANK = "rosca", "espiga"
EXAMPLE = 'B = parafusos("M20"; "8.8"; n = 3; p_1 = 70 mm)\n'


@dataclass(frozen=True)
class Bolts(BoltGroup):
    """A group of bolts of one grade. Its `area` is the stress area."""

    noun = "um grupo de parafusos da EN 1993-1-8"

    grade: str
    through_shank: bool

    @property
    def number(self) -> Expr:
        return self.times_lines(self.per_line)

    def least(self, end: Expr | None, side: Expr | None) -> dict[str, tuple[Expr, Expr]]:
        """Return each distance that the group has, by name, with its minimum."""
        found = zip(_LEAST.items(), (end, side, self.pitch, self.gauge), strict=True)
        return {name: (value, factor * self.hole) for (name, factor), value in found if value}


BoltsArg = Annotated[Bolts, Param("B", "parafusos", Bolts)]
GroupShearArg = Annotated[Expr | None, design_action("F_v_Ed", "força de corte no grupo", FORCE)]
GroupTensionArg = Annotated[Expr | None, force("F_t_Ed", "força de tração no grupo")]


def require_least(sheet: Sheet, bolts: Bolts, end: Expr | None, side: Expr | None) -> None:
    """Refuse a distance below its minimum, where no formula for the connected part holds."""
    for name, (value, least) in bolts.least(end, side).items():
        message = f"`{name}` é inferior ao mínimo, de {in_mm(least)} ({DISTANCES})"
        sheet.require(value >= least, message, "espacamentos(…) dá os limites", name)


def shear_needs(sheet: Sheet) -> None:
    sheet.coverage.needed += [BOLT_SHEAR, BEARING, SPACING, BLOCK_TEARING, NET_SECTION]


def tension_needs(sheet: Sheet) -> None:
    sheet.coverage.needed += [BOLT_TENSION, PUNCHING, SPACING, _PRYING]


def shear_of_one(sheet: Sheet, bolts: Bolts) -> Expr:
    """Return the shear resistance of one bolt, over all its planes."""
    area, alpha = bolts.area, _GRADES[bolts.grade][1]
    if bolts.through_shank:
        area = sheet.let("A", PI * bolts.diameter**2 / 4, "área da espiga", unit=unit("mm2"))
        alpha = 0.6
    where = f"fator de corte, na {_SHANK if bolts.through_shank else _THREAD}"
    one = bolts.planes * sheet.let("alpha_v", alpha, where, RESISTANCES) * bolts.strength * area
    if bolts.pitch and (long := (bolts.per_line - 1) * bolts.pitch > 15 * bolts.diameter).holds:
        clause, (joint, usual) = "EN 1993-1-8, 3.8", long.terms
        sheet.branch(long, "junta longa", clause)
        factor = maximum(1 - (joint - usual) / (200 * bolts.diameter), 0.75)
        one = sheet.let("beta_Lf", factor, "coeficiente de redução", clause) * one
    one /= national(sheet, "gamma_M2")
    return sheet.let("F_v_Rd_1", one, "resistência de um parafuso ao corte", RESISTANCES)


@EC3.function(
    "parafusos",
    "Parafusos",
    fields={
        "f_ub": "tensão de rotura",
        "d": "diâmetro",
        "d_0": "diâmetro do furo",
        "A_s": "área resistente",
    },
    example=EXAMPLE.strip(),
)
def bolt_group(
    sheet: Sheet,
    size: Annotated[str, choice("rosca", "designação", *(f"M{d}" for d in _STRESS_AREAS))],
    grade: Annotated[str, choice("classe", "classe de resistência", *_GRADES)],
    *,
    per_line: Annotated[Expr, count("n", "parafusos em cada linha, na direção da força")],
    pitch: Annotated[Expr | None, length("p_1", "passo, na direção da força")] = None,
    lines: Annotated[Expr, count("linhas", "número de linhas", most=50)] = ONE,
    gauge: Annotated[Expr | None, length("p_2", "distância entre as linhas")] = None,
    planes: Annotated[Expr, count("planos", "planos de corte", most=8)] = ONE,
    cut: Annotated[str, choice("corte", "zona no plano de corte", _THREAD, _SHANK)] = _THREAD,
) -> Bolts:
    """Um grupo retangular de parafusos de cabeça sextavada, em furos normais, sem forras.

    A folga do furo é de 1 mm até M14, de 2 mm até M24 e de 3 mm acima. A força é tomada no centro
    do grupo, e reparte-se por igual.
    """
    d = int(size[1:])
    strength = mpa(_GRADES[grade][0])
    f_ub = sheet.let("f_ub", strength, "tensão de rotura", "EN 1993-1-8, Quadro 3.1", key=True)
    diameter = sheet.let("d", mm(d), "diâmetro")
    clearance = mm(1 if d <= 14 else 2 if d <= 24 else 3)
    hole = sheet.let("d_0", diameter + clearance, "diâmetro do furo normal", unit=MM, key=True)
    area = sheet.let("A_s", literal(_STRESS_AREAS[d], unit("mm2")), "área resistente")
    require_apart(sheet, per_line, pitch, hole, "p_1", "os parafusos de uma linha")
    require_apart(sheet, lines, gauge, hole, "p_2", "as linhas")
    label = f"{round(per_line.si * lines.si)} × {size} {grade}"
    layout = per_line, lines, pitch, gauge
    return Bolts(label, planes, f_ub, diameter, area, hole, *layout, grade, cut == _SHANK)


@EC3.function(
    "resistencia_parafusos",
    "Resistência dos parafusos",
    clause=RESISTANCES,
    fields={
        "F_v_Rd": "resistência do grupo ao corte (só com essa força, ou sem forças)",
        "F_v_Rd_1": "a de um parafuso, em todos os planos (só com essa força, ou sem forças)",
        "F_t_Rd": "resistência do grupo à tração (só com essa força, ou sem forças)",
        "F_t_Rd_1": "a de um parafuso (só com essa força, ou sem forças)",
        "U": "expressão de interação (só com as duas forças)",
    }
    | VERDICT,
    example=f"{EXAMPLE}R1 = resistencia_parafusos(B; F_v_Ed = 150 kN; F_t_Ed = 120 kN)",
)
def bolt_resistance(
    sheet: Sheet, bolts: BoltsArg, *, shear: GroupShearArg = None, tension: GroupTensionArg = None
) -> None:
    """Corte, tração e a sua interação. A tração tem de incluir o efeito de alavanca."""
    gamma, group = national(sheet, "gamma_M2"), "resistência do grupo"
    sheet.coverage.either_sense = not tension
    if shear or not tension:
        sheet.part("Corte")
        shear_needs(sheet)
        whole = sheet.let("F_v_Rd", bolts.number * shear_of_one(sheet, bolts), group, key=True)
        sheet.verify(shear, whole, BOLT_SHEAR, name="Corte dos parafusos")
    if tension or not shear:
        sheet.part("Tração")
        one = 0.9 * bolts.strength * bolts.area / gamma
        one = sheet.let("F_t_Rd_1", one, "resistência de um parafuso à tração", RESISTANCES)
        whole = sheet.let("F_t_Rd", bolts.number * one, group, key=True)
        if tension:
            tension_needs(sheet)
            sheet.coverage.interactions.append((BOLT_SHEAR, _BOTH))
        sheet.verify(tension, whole, BOLT_TENSION, name="Tração dos parafusos")
    if shear and tension:
        sheet.part("Corte com tração")
        value = magnitude(shear) / sheet.fields["F_v_Rd"] + tension / (1.4 * sheet.fields["F_t_Rd"])
        value = sheet.let("U", value, "expressão de interação", RESISTANCES, key=True)
        sheet.verify(value, ONE, _BOTH, name="Corte com tração dos parafusos")
