"""The plate around a group of bolts: bearing and punching. EN 1993-1-8, 3.6 and 3.7."""

from typing import Annotated

from memo.calc.expr import PI, Expr, compare, lift
from memo.calc.functions import maximum, minimum, total
from memo.library.arguments import length, thickness
from memo.library.materials.steel import SteelArg
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT

from ..common.national import national
from ..common.standard import EC3, JointForceArg
from ..common.steel import covered, tensile_strength
from . import bolts as group
from .bolts import RESISTANCES, Bolts, BoltsArg

EXAMPLE = f'{group.EXAMPLE}S = aco("S275")\n'
PlateArg = Annotated[Expr, thickness("t", "espessura que recebe a força")]
EndArg = Annotated[Expr, length("e_1", "do centro do furo ao topo, na direção da força")]
SideArg = Annotated[Expr, length("e_2", "do centro do furo ao bordo lateral")]


def open_plate_check(sheet: Sheet, bolts: Bolts, end: Expr, side: Expr) -> None:
    """Refuse distances below those that the formulas need, and list the joint's limit states."""
    group.require_least(sheet, bolts, end, side)
    group.shear_needs(sheet)
    sheet.note("Vale para esta chapa; a outra parte da ligação verifica-se à parte.")


def _across(sheet: Sheet, bolts: Bolts, side: Expr) -> list[tuple[str, Expr | None, Expr]]:
    """Return each kind of line: its tag, how many there are if more than one, and k_1."""
    terms = [1.4 * bolts.gauge / bolts.hole - 1.7] if bolts.gauge else []
    edge = minimum(2.8 * side / bolts.hole - 1.7, *terms, 2.5)
    edge = sheet.let("k_1", edge, "fator transversal, nas linhas exteriores", RESISTANCES)
    if round(bolts.lines.si) <= 2:
        return [("", bolts.lines if terms else None, edge)]
    inner = sheet.let("k_1_int", minimum(*terms, 2.5), "nas linhas interiores", RESISTANCES)
    return [("", lift(2), edge), ("_2", bolts.lines - 2, inner)]


@EC3.function(
    "esmagamento",
    "Esmagamento",
    clause=RESISTANCES,
    fields={
        "F_b_Rd": "resistência da chapa, em todos os furos",
        "F_b_Rd_ext": "a de um furo de extremidade",
        "F_b_Rd_int": "a de um furo interior (só com mais de um por linha)",
    }
    | VERDICT,
    example=f"{EXAMPLE}R1 = esmagamento(B; S; F_Ed = 200 kN; t = 10 mm; e_1 = 40 mm; e_2 = 35 mm)",
)
def bearing(
    sheet: Sheet,
    bolts: BoltsArg,
    steel: SteelArg,
    *,
    action: JointForceArg = None,
    plate: PlateArg,
    end: EndArg,
    side: SideArg,
) -> None:
    """Esmagamento de uma chapa nos furos. Chame-a para cada lado da ligação.

    Se a força se reparte por duas chapas iguais, `t` é a soma. As resistências dos furos só se
    somam se os parafusos resistem mais ao corte; senão, conta a menor. Com um plano de corte e um
    só parafuso por linha, aplica-se o limite das juntas de sobreposição simples.
    """
    f_u = tensile_strength(covered(sheet, steel, plate))
    open_plate_check(sheet, bolts, end, side)
    gamma, lines = national(sheet, "gamma_M2"), _across(sheet, bolts, side)
    along = {"ext": (end / (3 * bolts.hole), "de extremidade")}
    if bolts.pitch:
        along["int"] = bolts.pitch / (3 * bolts.hole) - 0.25, "interior"
    single_lap = bolts.pitch is None and round(bolts.planes.si) == 1
    if single_lap:
        hardened = bolts.grade in ("8.8", "10.9")
        washers = "anilhas endurecidas" if hardened else "anilhas"
        sheet.note(
            f"Sobreposição simples com uma fiada: exige {washers} sob a cabeça e sob a porca.",
            "EN 1993-1-8, 3.6.1(10)" + (" e (11)" if hardened else ""),
        )
    holes, terms = [], []
    for tag, (alpha_d, where) in along.items():
        alpha = minimum(alpha_d, bolts.strength / f_u, 1)
        alpha = sheet.let(f"alpha_b_{tag}", alpha, f"fator longitudinal, furo {where}", RESISTANCES)
        for line, number, k_1 in lines:
            factor = minimum(k_1 * alpha, 1.5) if single_lap else k_1 * alpha
            description = f"resistência de um furo {where}{', linha interior' if line else ''}"
            one = factor * f_u * bolts.diameter * plate / gamma
            holes.append(one := sheet.let(f"F_b_Rd_{tag}{line}", one, description, RESISTANCES))
            one = (bolts.per_line - 1) * one if tag == "int" else one
            terms.append(number * one if number else one)
    whole, clause = total(*terms), "EN 1993-1-8, 3.7"
    if len(holes) > 1:
        ductile = group.shear_of_one(sheet, bolts) >= maximum(*holes)
        summed = "somam-se as resistências dos furos"
        weakest = "todos os furos contam como o mais fraco"
        if not sheet.holds(ductile, summed, weakest, clause):
            whole = bolts.number * minimum(*holes)
    whole = sheet.let("F_b_Rd", whole, "resistência do grupo", clause, key=True)
    sheet.verify(action, whole, group.BEARING)


@EC3.function(
    "puncoamento",
    "Punçoamento",
    clause=RESISTANCES,
    fields={"B_p_Rd": "resistência da chapa, em todos os parafusos", "B_p_Rd_1": "a de um"}
    | VERDICT,
    example=f"{EXAMPLE}R1 = puncoamento(B; S; F_t_Ed = 300 kN; t_p = 15 mm; d_m = 31,5 mm)",
)
def punching(
    sheet: Sheet,
    bolts: BoltsArg,
    steel: SteelArg,
    *,
    action: group.GroupTensionArg = None,
    plate: Annotated[Expr, thickness("t_p", "espessura sob a cabeça ou a porca")],
    head: Annotated[Expr, length("d_m", "diâmetro médio da cabeça ou da porca, o menor")],
) -> None:
    """Punçoamento da chapa. `d_m` é a média das distâncias entre faces e entre vértices."""
    f_u = tensile_strength(covered(sheet, steel, plate))
    plausible = compare((bolts.hole, head, 2.2 * bolts.diameter), "<≤")
    sheet.require(plausible, "`d_m` não é o de uma cabeça deste parafuso", "confira-o", "d_m")
    group.tension_needs(sheet)
    one = 0.6 * PI * head * plate * f_u / national(sheet, "gamma_M2")
    one = sheet.let("B_p_Rd_1", one, "resistência num parafuso", RESISTANCES)
    whole = sheet.let("B_p_Rd", bolts.number * one, "resistência do grupo", key=True)
    sheet.verify(action, whole, group.PUNCHING)
