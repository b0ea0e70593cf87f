"""Groups of bolts in standard holes, and their own resistance: NBR 8800:2008, 6.3."""

from dataclasses import dataclass
from typing import Annotated

from memo.calc.dimensions import FORCE
from memo.calc.expr import PI, Expr, Leaf, literal
from memo.calc.functions import magnitude
from memo.calc.numbers import digits
from memo.calc.units import unit
from memo.library.arguments import MM, ONE, choice, count, design_action, force, length, mm, mpa
from memo.library.joints.bolt_groups import BoltGroup, require_apart
from memo.library.materials.grades import find_grade
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Param

from ...common.standard import rupture_factor
from ...common.ties.net_section import hole_width, standard_hole
from ..edition import NBR8800

BOLT_SHEAR = LimitState("nbr8800.bolt_shear", "cisalhamento dos parafusos (6.3.3.2)")
BEARING = LimitState("nbr8800.bearing", "pressão de contato (6.3.3.3)")
SPACING = LimitState("nbr8800.spacing", "espaçamentos (6.3.9 a 6.3.12)")
BLOCK_SHEAR = LimitState("nbr8800.block_shear", "colapso por rasgamento (6.5.6)")
CONNECTED_PARTS = LimitState("nbr8800.welded_parts", "partes ligadas pela solda (6.5)")
_PRYING = LimitState("nbr8800.prying", "efeito de alavanca (6.3.5)")
_BOTH = LimitState("nbr8800.bolt_interaction", "tração com cisalhamento dos parafusos (6.3.3.4)")
IN_SHEAR = (BOLT_SHEAR, BEARING, SPACING, BLOCK_SHEAR)  # what a group in shear is verified for
# f_ub in MPa, by Table A.3.
_STRENGTHS = {
    "ASTM A307": 415,
    "ISO 4.6": 400,
    "ASTM A325": 825,
    "ISO 8.8": 800,
    "ASTM A490": 1035,
    "ISO 10.9": 1000,
}
_COMMON = ("ASTM A307", "ISO 4.6")
_LEAST_FORCE = literal(45, unit("kN"))


@dataclass(frozen=True)
class Bolts(BoltGroup):
    noun = "um grupo de parafusos da NBR 8800"

    common: bool
    thread_excluded: bool

    def shear_of_one(self, sheet: Sheet) -> Leaf:
        clear = self.thread_excluded and not self.common
        thread = "rosca fora do plano de corte" if clear else "rosca no plano de corte"
        description = f"resistência de um parafuso; {'parafuso comum' if self.common else thread}"
        one = self.planes * (0.5 if clear else 0.4) * self.area * self.strength
        return sheet.let("F_v_Rd_1", one / rupture_factor(sheet), description, "6.3.3.2")

    def design_force(self, sheet: Sheet, action: Expr | None) -> Expr | None:
        """Return the force's magnitude, raised if the joint is too long to share it evenly."""
        if action is None:
            return None
        action = magnitude(action)
        if self.pitch is None or not (long := (self.per_line - 1) * self.pitch > mm(1270)).holds:
            return action
        sheet.branch(long, "ligação longa", "6.3.8")
        return sheet.let("F_Sd_ef", 1.25 * action, "força majorada", "6.3.8")


BoltsArg = Annotated[Bolts, Param("B", "parafusos", Bolts)]
GroupForceArg = Annotated[Expr | None, design_action("F_Sd", "força de cálculo na ligação", FORCE)]


def note_least_force(sheet: Sheet, resistance: Expr) -> None:
    if (resistance < _LEAST_FORCE).holds:
        sheet.needs(LimitState("nbr8800.least_joint_force", "força mínima de 45 kN (6.1.5.2)"))
        sheet.note(
            "Esta resistência é menor que 45 kN, o mínimo para uma ligação inteira, exceto as de "
            "travejamento de barras compostas, de tirantes redondos, de travessas e de terças.",
            "6.1.5.2",
        )


@NBR8800.function(
    "parafusos",
    "Parafusos",
    fields={
        "f_ub": "resistência à ruptura",
        "d_b": "diâmetro",
        "A_b": "área bruta de um parafuso",
        "d_h": "diâmetro do furo",
        "l_c": "do primeiro ao último parafuso de uma linha (só com mais de um)",
    },
    example='B = parafusos("A325"; d_b = 3/4"; n = 3; s = 60 mm)',
)
def bolt_group(
    sheet: Sheet,
    name: Annotated[str, Param("nome", "especificação", str, known=tuple(_STRENGTHS))],
    *,
    diameter: Annotated[Expr, length("d_b", "diâmetro do parafuso", mm(12), mm(38.1))],
    per_line: Annotated[Expr, count("n", "parafusos em cada linha, na direção da força")],
    pitch: Annotated[Expr | None, length("s", "distância entre os parafusos de uma linha")] = None,
    lines: Annotated[Expr, count("linhas", "número de linhas", most=50)] = ONE,
    gauge: Annotated[Expr | None, length("g", "distância entre as linhas")] = None,
    planes: Annotated[Expr, count("planos", "planos de corte", most=8)] = ONE,
    thread: Annotated[
        str, choice("rosca", "rosca no plano de corte", "inclusa", "excluída")
    ] = "inclusa",
) -> Bolts:
    """Um grupo retangular de parafusos, em furos-padrão, para uma ligação por contato.

    Nomes: ASTM A307, A325 e A490; ISO 4.6, 8.8 e 10.9. A força é tomada no centro do grupo.
    """
    grade = find_grade(name, _STRENGTHS, "parafuso", "use uma das especificações")
    strength = _STRENGTHS[grade]
    one_inch = abs(diameter.si - 0.0254) < 1e-4
    if grade == "ASTM A325" and (diameter > mm(24)).holds and not one_inch:
        strength = 725
    table = "NBR 8800, Tabela A.3"
    f_ub = sheet.let("f_ub", mpa(strength), "resistência à ruptura", table, key=True)
    area = sheet.let("A_b", PI * diameter**2 / 4, "área bruta de um parafuso")
    hole = standard_hole(sheet, diameter)
    require_apart(sheet, per_line, pitch, hole_width(hole), "s", "os parafusos de uma linha")
    require_apart(sheet, lines, gauge, hole_width(hole), "g", "as linhas")
    if pitch:
        sheet.let("l_c", (per_line - 1) * pitch, "comprimento da ligação", unit=MM)
    label = f"{round(per_line.si * lines.si)} × Ø{digits(diameter.si * 1000).text} {grade}"
    group = planes, f_ub, diameter, area, hole, per_line, lines, pitch, gauge
    return Bolts(label, *group, grade in _COMMON, thread == "excluída")


@NBR8800.function(
    "resistencia_parafusos",
    "Resistência dos parafusos",
    clause="6.3.3",
    fields={
        "F_v_Rd": "resistência do grupo ao cisalhamento (só com essa força, ou sem forças)",
        "F_v_Rd_1": "a de um parafuso (só com essa força, ou sem forças)",
        "F_t_Rd": "resistência do grupo à tração (só com essa força, ou sem forças)",
        "F_t_Rd_1": "a de um parafuso (só com essa força, ou sem forças)",
        "eta": "expressão de interação (só com as duas forças)",
        **VERDICT,
    },
    example='B = parafusos("A325"; d_b = 3/4"; n = 3; s = 60 mm)\n'
    "R1 = resistencia_parafusos(B; F_v_Sd = 150 kN; F_t_Sd = 80 kN)",
)
def bolt_resistance(
    sheet: Sheet,
    bolts: BoltsArg,
    *,
    shear: Annotated[
        Expr | None, design_action("F_v_Sd", "cisalhamento de cálculo no grupo", FORCE)
    ] = None,
    tension: Annotated[Expr | None, force("F_t_Sd", "tração de cálculo no grupo")] = None,
) -> None:
    """Cisalhamento, tração e a sua interação, com as forças repartidas por igual no grupo.

    A tração deve incluir o efeito de alavanca, que a biblioteca não calcula.
    """
    gamma, number = rupture_factor(sheet), bolts.times_lines(bolts.per_line)
    sheet.coverage.either_sense = not tension
    if shear or not tension:
        sheet.part("Cisalhamento", "6.3.3.2")
        sheet.needs(*IN_SHEAR)
        whole = number * bolts.shear_of_one(sheet)
        whole = sheet.let("F_v_Rd", whole, "resistência do grupo", "6.3.3.2", key=True)
        note_least_force(sheet, whole)
        shear = bolts.design_force(sheet, shear)
        sheet.verify(shear, whole, BOLT_SHEAR, name="Cisalhamento dos parafusos", clause="6.3.3.2")
    if tension or not shear:
        sheet.part("Tração", "6.3.3.1")
        one = 0.75 * bolts.area * bolts.strength / gamma
        one = sheet.let("F_t_Rd_1", one, "resistência por parafuso", "6.3.3.1")
        whole = sheet.let("F_t_Rd", number * one, "resistência do grupo", "6.3.3.1", key=True)
        if tension:
            sheet.coverage.needed += [SPACING, _PRYING]
            sheet.coverage.interactions.append((BOLT_SHEAR, _BOTH))
            note_least_force(sheet, whole)
        sheet.verify(tension, whole, name="Tração dos parafusos", clause="6.3.3.1")
    if shear and tension:
        sheet.part("Tração com cisalhamento", "6.3.3.4")
        value = (tension / sheet.fields["F_t_Rd"]) ** 2 + (shear / sheet.fields["F_v_Rd"]) ** 2
        value = sheet.let("eta", value, "expressão de interação", "6.3.3.4", key=True)
        name = "Tração com cisalhamento dos parafusos"
        sheet.verify(value, ONE, _BOTH, name=name, clause="6.3.3.4")
