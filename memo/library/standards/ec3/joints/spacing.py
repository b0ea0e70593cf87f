"""The distances between holes, and the buckling of a plate among them: EN 1993-1-8, 3.5."""

from typing import Annotated

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import STRESS
from memo.calc.expr import PI, Expr, compare, lift
from memo.calc.functions import minimum, sqrt
from memo.library import arguments
from memo.library.arguments import MM, ZERO, choice, mm, mpa, refuse_unused, thickness
from memo.library.materials.steel import Steel
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Param

from ..common.bar import epsilon_of
from ..common.national import national
from ..common.standard import EC3
from ..common.steel import covered
from ..cross_sections.curves import IMPERFECTIONS, reduction
from .bolts import DISTANCES, SPACING, Bolts, BoltsArg
from .holes import EXAMPLE, EndArg, SideArg

_EXPOSED, _COMPRESSED, _BOTH = "exposta", "comprimida", "exposta e comprimida"
_SHELTERED = "protegida e tracionada"
_USE = choice("peça", "situação da peça", _EXPOSED, _COMPRESSED, _BOTH, _SHELTERED)
_STRESS = arguments.design_action("sigma_Ed", "tensão de compressão na chapa", STRESS, ZERO)
_NAMES = {
    "e_1": "Distância ao topo",
    "e_2": "Distância ao bordo lateral",
    "p_1": "Passo",
    "p_2": "Distância entre linhas",
}
_LOCAL = f"{DISTANCES}, nota 2"
_OUTSTAND = "Encurvadura local do bordo"
_EDGE = LimitState("ec3.edge_buckling", f"{_OUTSTAND.lower()} ({_LOCAL})")
_STRUT = LimitState("ec3.plate_buckling", f"encurvadura da chapa entre parafusos ({_LOCAL})")


def _without_steel(sheet: Sheet, bolts: Bolts, plate: Expr, side: Expr) -> None:
    """Fail the edge that no steel allows, and list what only the steel can settle."""
    strongest = sqrt(mpa(235) / mpa(460))
    if (side > 14 * plate).holds:
        sheet.note("Sem o aço, toma-se ε = 1, o do S235.")
        sheet.limit(side <= 14 * plate, _OUTSTAND, _LOCAL)
    elif (side > 14 * strongest * plate).holds:
        sheet.coverage.needed.append(_EDGE)
        message = "o bordo da peça comprimida pode encurvar, conforme o aço, que não foi dado"
        sheet.warn(message, "dê o aço a espacamentos, depois dos parafusos")
    if bolts.pitch and (bolts.pitch / plate >= 9 * strongest).holds:
        sheet.coverage.needed.append(_STRUT)


def _with_steel(
    sheet: Sheet, bolts: Bolts, steel: Steel, plate: Expr, side: Expr, stress: Expr | None
) -> None:
    """Check the edge as an outstand of class 3, and the plate between two bolts as a strut."""
    epsilon = epsilon_of(sheet, steel)
    sheet.limit(side <= 14 * epsilon * plate, _OUTSTAND, _LOCAL)
    close, apart = "a chapa não encurva entre os parafusos", "a chapa pode encurvar entre eles"
    if not bolts.pitch or sheet.holds(bolts.pitch / plate < 9 * epsilon, close, apart, _LOCAL):
        return
    x = 0.6 * bolts.pitch * sqrt(lift(12)) / (plate * PI * sqrt(steel.E / steel.f_y))
    x = sheet.let("lambda_bar_p", x, "esbelteza normalizada da chapa", _LOCAL)
    alpha = sheet.let("alpha", IMPERFECTIONS["c"], "fator de imperfeição da curva c", "Quadro 6.2")
    strength = reduction(sheet, "p", x, alpha, "6.3.1.2") * steel.f_y / national(sheet, "gamma_M1")
    strength = sheet.let("sigma_b_Rd", strength, "tensão resistente", "6.3.1.1(3)", key=True)
    sheet.coverage.needed.append(_STRUT)
    if stress:
        sheet.verify(stress, strength, _STRUT, name="Encurvadura entre parafusos", clause=_LOCAL)


@EC3.function(
    "espacamentos",
    "Espaçamentos",
    clause=DISTANCES,
    fields={
        "e_1_min": "distância mínima ao topo; há também e_2_min",
        "p_1_min": "passo mínimo (só com mais de um parafuso por linha); há também p_2_min",
        "e_max": "distância máxima ao topo e ao bordo (só numa peça exposta)",
        "p_max": "distância máxima entre furos (só numa peça exposta ou comprimida)",
        "sigma_b_Rd": "tensão resistente (só se a chapa comprimida encurva entre os parafusos)",
        "ok": VERDICT["ok"],
    },
    example=f"{EXAMPLE}E1 = espacamentos(B; S; t = 10 mm; e_1 = 40 mm; e_2 = 35 mm; "
    f'peça = "{_COMPRESSED}")',
)
def distances(
    sheet: Sheet,
    bolts: BoltsArg,
    steel: Annotated[Steel | None, Param("S", "aço da peça comprimida", Steel)] = None,
    *,
    plate: Annotated[Expr, thickness("t", "espessura da chapa exterior mais fina")],
    end: EndArg,
    side: SideArg,
    use: Annotated[str, _USE] = _EXPOSED,
    stress: Annotated[Expr | None, _STRESS] = None,
) -> None:
    """Distâncias mínimas e máximas dos furos. Não serve para aços autopatináveis sem proteção.

    Numa peça comprimida, dê o aço: o bordo não pode exceder 14 ε t e, com um passo de 9 ε t ou
    mais, a chapa encurva entre os parafusos, o que se verifica com `sigma_Ed`.
    """
    most: dict[str, Expr] = {}
    if use in (_EXPOSED, _BOTH):
        most["e"] = sheet.let("e_max", 4 * plate + mm(40), "máximo", DISTANCES, unit=MM)
    if use != _SHELTERED and (bolts.pitch or bolts.gauge):
        most["p"] = sheet.let("p_max", minimum(14 * plate, mm(200)), "máximo", DISTANCES, unit=MM)
    for name, (value, least) in bolts.least(end, side).items():
        least = sheet.let(f"{name}_min", least, "mínimo", DISTANCES, unit=MM)
        inside = compare((least, value, most[name[0]]), "≤≤") if name[0] in most else value >= least
        sheet.limit(inside, _NAMES[name], DISTANCES)
    sheet.coverage.verified.append(SPACING)
    if use not in (_COMPRESSED, _BOTH):
        refuse_unused(f'só conta com peça = "{_COMPRESSED}" ou "{_BOTH}"', S=steel, sigma_Ed=stress)
        if use == _EXPOSED:
            sheet.hypothesis("Hipótese: a peça não está comprimida.")
    elif steel:
        _with_steel(sheet, bolts, covered(sheet, steel, plate), plate, side, stress)
    elif stress:
        raise Refusal("falta `S`, o aço da chapa", "escreva-o depois dos parafusos")
    else:
        _without_steel(sheet, bolts, plate, side)
