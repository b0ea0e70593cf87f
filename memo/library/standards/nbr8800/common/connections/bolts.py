"""Groups of bolts in standard holes, and their own resistance."""

from abc import abstractmethod
from dataclasses import dataclass
from typing import Annotated, ClassVar

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import FORCE
from memo.calc.expr import PI, Expr, Leaf, compare
from memo.calc.functions import OPERATIONS, magnitude
from memo.calc.numbers import digits
from memo.library.arguments import MM, ONE, choice, count, design_action, force, length, mm, mpa
from memo.library.joints.bolt_grades import BOLT_GRADES, COMMON
from memo.library.joints.bolt_groups import BoltGroup, require_apart
from memo.library.materials.grades import find_grade
from memo.worksheet.edition import Rules
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Param

from ..edition import SHARED
from ..factors import CombinationArg, choose_factors, owes_normal_combinations, rupture_factor
from ..ties.holes import hole_width, standard_hole
from ..ties.names import TieClause
from .names import BoltClause
from .states import BOLT_INTERACTION, BOLT_SHEAR, IN_SHEAR, PRYING, SPACING, note_least_force


class BoltRules(Rules):
    # The share of A_b·f_ub that one plane resists, with the thread in it and out of it.
    shear_with_thread: ClassVar[float]
    shear_without_thread: ClassVar[float]
    # A joint longer than this takes its force times the factor.
    long_joint: ClassVar[Expr]
    long_joint_factor: ClassVar[float]

    @abstractmethod
    def strength(self, grade: str, diameter: Expr) -> float:
        """Return f_ub, in MPa."""

    @abstractmethod
    def least_edge(self, diameter: Expr, cut: str) -> Expr:
        """Return the least distance to an edge. A diameter between two rows takes the larger's."""


@dataclass(frozen=True)
class Bolts(BoltGroup):
    """The strength and the hole are those of the edition that has this `prefix` and `citation`."""

    noun = "um grupo de parafusos da NBR 8800"

    common: bool
    thread_excluded: bool
    prefix: str
    citation: str


BoltsArg = Annotated[Bolts, Param("B", "parafusos", Bolts)]


def require_same_edition(sheet: Sheet, bolts: Bolts) -> None:
    """Refuse bolts whose strength and hole come from another edition than the check's rules."""
    own = sheet.standard
    if bolts.prefix != own.name:
        message = f"os parafusos são da {bolts.citation}, e esta verificação é da {own.citation}"
        hint = f"defina-os com {own.name}.parafusos(…), ou ponha `{bolts.prefix}.` nesta chamada"
        note = "a resistência dos parafusos e o furo-padrão mudam de uma edição para a outra"
        raise Refusal(message, hint, note=note, argument="B")


def shear_of_one(sheet: Sheet, bolts: Bolts) -> Leaf:
    """Return the resistance of one bolt, in all its shear planes."""
    rules, clear = BoltRules.of(sheet), bolts.thread_excluded and not bolts.common
    thread = "rosca fora do plano de corte" if clear else "rosca no plano de corte"
    description = f"resistência de um parafuso; {'parafuso comum' if bolts.common else thread}"
    share = rules.shear_without_thread if clear else rules.shear_with_thread
    one = bolts.planes * share * bolts.area * bolts.strength / rupture_factor(sheet)
    return sheet.let("F_v_Rd_1", one, description, BoltClause.SHEAR)


def tension_of_one(sheet: Sheet, bolts: Bolts) -> Leaf:
    one = 0.75 * bolts.area * bolts.strength / rupture_factor(sheet)
    return sheet.let("F_t_Rd_1", one, "resistência por parafuso", BoltClause.TENSION)


def design_force(sheet: Sheet, bolts: Bolts, action: Expr | None) -> Expr | None:
    """Return the force's magnitude, raised if the joint is too long to share it evenly."""
    if action is None:
        return None
    action, rules, clause = magnitude(action), BoltRules.of(sheet), BoltClause.LONG_JOINT
    if bolts.pitch and (long := (bolts.per_line - 1) * bolts.pitch > rules.long_joint).holds:
        sheet.branch(long, "ligação longa", clause)
        return sheet.let("F_Sd_ef", rules.long_joint_factor * action, "força majorada", clause)
    return action


def _require_standard(sheet: Sheet, diameter: Expr, hole: Expr) -> None:
    """Refuse a hole with too little play, or one larger than the standard hole rounded up."""
    standard = standard_hole(sheet, diameter, "d_h_pad")
    between = compare((diameter + mm(1.5), hole, OPERATIONS["teto"](standard, mm(1))), "≤≤")
    hint = "apague `d_h`, para o furo-padrão; furos alargados ou alongados não são tratados"
    message = "`d_h` não é um furo-padrão deste parafuso"
    sheet.within(between, "furo-padrão, ao milímetro", TieClause.STANDARD_HOLE, message, hint)
    if (hole < standard).holds:
        sheet.hypothesis("Hipótese: os desenhos indicam este furo, que é menor que o padrão.")


@SHARED.function(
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
    name: Annotated[str, Param("nome", "especificação", str, known=BOLT_GRADES)],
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
    hole: Annotated[Expr | None, length("d_h", "diâmetro do furo", mm(6), mm(200))] = None,
) -> Bolts:
    """Um grupo retangular de parafusos, em furos-padrão, para uma ligação por contato.

    Nomes: ASTM A307, A325 e A490; ISO 4.6, 8.8 e 10.9. A força é tomada no centro do grupo.
    Sem `d_h`, vale o furo-padrão. Com ele, o furo vai de d_b + 1,5 mm até o furo-padrão arredondado
    ao milímetro seguinte. O grupo só serve às verificações da edição da norma que o definiu.
    """
    grade = find_grade(name, BOLT_GRADES, "parafuso", "use uma das especificações")
    strength = mpa(BoltRules.of(sheet).strength(grade, diameter))
    f_ub = sheet.let("f_ub", strength, "resistência à ruptura", BoltClause.GRADES, key=True)
    area = sheet.let("A_b", PI * diameter**2 / 4, "área bruta de um parafuso")
    if hole is None:
        hole = standard_hole(sheet, diameter)
    else:
        _require_standard(sheet, diameter, hole)
    require_apart(sheet, per_line, pitch, hole_width(hole), "s", "os parafusos de uma linha")
    require_apart(sheet, lines, gauge, hole_width(hole), "g", "as linhas")
    if pitch:
        sheet.let("l_c", (per_line - 1) * pitch, "comprimento da ligação", unit=MM)
    label = f"{round(per_line.si * lines.si)} × Ø{digits(diameter.si * 1000).text} {grade}"
    group = planes, f_ub, diameter, area, hole, per_line, lines, pitch, gauge
    edition = sheet.standard.name, sheet.standard.citation
    return Bolts(label, *group, grade in COMMON, thread == "excluída", *edition)


@SHARED.function(
    "resistencia_parafusos",
    "Resistência dos parafusos",
    clause=BoltClause.RESISTANCE,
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
@owes_normal_combinations
def bolt_resistance(
    sheet: Sheet,
    bolts: BoltsArg,
    *,
    shear: Annotated[
        Expr | None, design_action("F_v_Sd", "cisalhamento de cálculo no grupo", FORCE)
    ] = None,
    tension: Annotated[Expr | None, force("F_t_Sd", "tração de cálculo no grupo")] = None,
    combination: CombinationArg = None,
) -> None:
    """Cisalhamento, tração e a sua interação, com as forças repartidas por igual no grupo.

    A tração deve incluir o efeito de alavanca, que a biblioteca não calcula.
    """
    choose_factors(sheet, combination)
    require_same_edition(sheet, bolts)
    rupture_factor(sheet)
    number = bolts.times_lines(bolts.per_line)
    sheet.coverage.either_sense = not tension
    if shear or not tension:
        clause = BoltClause.SHEAR
        sheet.part("Cisalhamento", clause)
        sheet.needs(*IN_SHEAR)
        whole = number * shear_of_one(sheet, bolts)
        whole = sheet.let("F_v_Rd", whole, "resistência do grupo", clause, key=True)
        note_least_force(sheet, whole)
        shear = design_force(sheet, bolts, shear)
        sheet.verify(shear, whole, BOLT_SHEAR, name="Cisalhamento dos parafusos", clause=clause)
    if tension or not shear:
        clause = BoltClause.TENSION
        sheet.part("Tração", clause)
        whole = number * tension_of_one(sheet, bolts)
        whole = sheet.let("F_t_Rd", whole, "resistência do grupo", clause, key=True)
        if tension:
            sheet.needs(SPACING, PRYING)
            sheet.coverage.interactions.append((BOLT_SHEAR, sheet.labelled(BOLT_INTERACTION)))
            note_least_force(sheet, whole)
        sheet.verify(tension, whole, name="Tração dos parafusos", clause=clause)
    if shear and tension:
        clause = BoltClause.INTERACTION
        sheet.part("Tração com cisalhamento", clause)
        value = (tension / sheet.fields["F_t_Rd"]) ** 2 + (shear / sheet.fields["F_v_Rd"]) ** 2
        value = sheet.let("eta", value, "expressão de interação", clause, key=True)
        name = "Tração com cisalhamento dos parafusos"
        sheet.verify(value, ONE, BOLT_INTERACTION, name=name, clause=clause)
