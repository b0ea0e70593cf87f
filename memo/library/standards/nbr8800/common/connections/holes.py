"""The plate around a group of bolts: bearing, and distances."""

from typing import Annotated

from memo.calc.expr import Expr, compare
from memo.calc.functions import minimum
from memo.library.arguments import MM, choice, length, mm, thickness
from memo.library.materials.steel import Steel, SteelArg, tensile_strength
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT

from ..edition import SHARED
from ..factors import CombinationArg, choose_factors, owes_normal_combinations, rupture_factor
from ..steel import covered
from ..ties.holes import hole_width
from .bolts import BoltRules, Bolts, BoltsArg, design_force, require_same_edition, shear_of_one
from .names import BoltArgument, BoltClause
from .states import BEARING, IN_SHEAR, SPACING, GroupForceArg, note_least_force

EXAMPLE = 'B = parafusos("A325"; d_b = 3/4"; n = 3; s = 60 mm)\nS = aco("A36")\n'
PlateArg = Annotated[Expr, thickness("t", "espessura que recebe a força")]
EndArg = Annotated[Expr, length("e", "do centro do furo à borda, na direção da força")]
SideArg = Annotated[Expr, length("e_lat", "do centro do furo à borda lateral")]
_CUT = "serra ou tesoura"  # the edge that needs the greatest distance, where the cut matters


def _require_inside(sheet: Sheet, bolts: Bolts, **distances: Expr) -> None:
    for name, distance in distances.items():
        message, hint = "o furo corta a borda", "a distância mede-se do centro do furo"
        sheet.require(distance > hole_width(bolts.hole) / 2, message, hint, name)


def open_plate_check(sheet: Sheet, bolts: Bolts, steel: Steel, plate: Expr, **edges: Expr) -> Steel:
    """Begin the check of one of the plates that the bolts cross, and return its steel."""
    require_same_edition(sheet, bolts)
    steel = covered(sheet, steel, plate)
    _require_inside(sheet, bolts, **edges)
    sheet.needs(*IN_SHEAR)
    sheet.note("Vale para esta chapa; a outra parte da ligação verifica-se em separado.")
    return steel


def bearing_of_one(
    sheet: Sheet, diameter: Expr, steel: Steel, plate: Expr, clear: Expr, may_deform: bool = False
) -> Expr:
    """Return a plate's resistance at one bolt, with `clear` metal ahead of the hole."""
    tearing, crushing = (1.5, 3.0) if may_deform else (1.2, 2.4)
    width = minimum(tearing * clear, crushing * diameter)
    return width * plate * tensile_strength(steel) / rupture_factor(sheet)


def _redistribution(sheet: Sheet, bolts: Bolts, action: Expr, outer: Expr, inner: Expr) -> None:
    """Check the most loaded bolt: adding the holes' resistances presumes that it takes more."""
    per_line, others = action / bolts.lines if bolts.gauge else action, bolts.per_line - 1
    weaker = min(outer, inner, key=lambda hole: hole.si)
    words = "cada furo resiste à sua parte", "a força não se reparte por igual"
    if sheet.holds(per_line / bolts.per_line <= weaker, *words):
        return
    most = (per_line - outer) / others if weaker is outer else per_line - others * inner
    most = sheet.let("F_v_Sd_1", most, "força no parafuso mais solicitado")
    name = "Cisalhamento do parafuso mais solicitado"
    sheet.verify(most, shear_of_one(sheet, bolts), name=name, clause=BoltClause.SHEAR)


@SHARED.function(
    "pressao_contato",
    "Pressão de contato nos furos",
    clause=BoltClause.BEARING,
    fields={
        "F_c_Rd": "resistência da chapa, somados todos os furos",
        "F_c_Rd_ext": "resistência no furo junto à borda",
        "F_c_Rd_int": "resistência num furo interno (só com mais de um por linha)",
        **VERDICT,
    },
    example=f"{EXAMPLE}R1 = pressao_contato(B; S; F_Sd = 150 kN; t = 8 mm; e = 35 mm)",
)
@owes_normal_combinations
def bearing(
    sheet: Sheet,
    bolts: BoltsArg,
    steel: SteelArg,
    *,
    action: GroupForceArg = None,
    plate: PlateArg,
    end: EndArg,
    deformation: Annotated[
        str, choice("deformação", "deformação do furo em serviço", "limitada", "aceita")
    ] = "limitada",
    combination: CombinationArg = None,
) -> None:
    """Esmagamento e rasgamento de uma chapa nos furos. Chame-a para cada lado da ligação.

    Se a força se reparte por duas chapas iguais, `t` é a soma das duas. Se um furo não resiste à
    sua parte, a diferença passa aos outros, e os parafusos destes são verificados de novo.
    """
    choose_factors(sheet, combination)
    clause = BoltClause.BEARING
    steel = open_plate_check(sheet, bolts, steel, plate, e=end)
    rupture_factor(sheet)

    def at_hole(tag: str, clear: Expr, where: str) -> Expr:
        clear = sheet.let("l_f", clear, f"distância livre {where}", clause, tag=tag, unit=MM)
        one = bearing_of_one(sheet, bolts.diameter, steel, plate, clear, deformation == "aceita")
        return sheet.let(f"F_c_Rd_{tag}", one, f"resistência de um furo, {where}", clause)

    outer = at_hole("ext", end - bolts.hole / 2, "junto à borda")
    inner = at_hole("int", bolts.pitch - bolts.hole, "entre furos") if bolts.pitch else None
    line = outer + (bolts.per_line - 1) * inner if inner else outer
    whole = bolts.times_lines(line)
    resistance = sheet.let("F_c_Rd", whole, "resistência de todos os furos", clause, key=True)
    note_least_force(sheet, resistance)
    action = design_force(sheet, bolts, action)
    sheet.verify(action, resistance, BEARING)
    if action and inner and (action <= resistance).holds:
        _redistribution(sheet, bolts, action, outer, inner)


@SHARED.function(
    "espacamentos",
    "Espaçamentos",
    clause=BoltClause.DISTANCES,
    fields={
        "e_min": "distância mínima à borda",
        "e_max": "distância máxima à borda",
        "s_min": "distância mínima entre furos (só com mais de um)",
        "s_max": "distância máxima entre furos (só com mais de um)",
        "ok": VERDICT["ok"],
    },
    example=f"{EXAMPLE}E1 = espacamentos(B; t = 8 mm; e = 35 mm; e_lat = 35 mm)",
)
def distances(
    sheet: Sheet,
    bolts: BoltsArg,
    *,
    plate: Annotated[Expr, thickness("t", "espessura da parte ligada mais fina")],
    end: EndArg,
    side: SideArg,
    edge: Annotated[str, BoltArgument.END_CUT] = _CUT,
    side_edge: Annotated[str, BoltArgument.SIDE_CUT] = _CUT,
) -> None:
    """Distâncias mínimas e máximas entre os furos e às bordas, em peças pintadas.

    Um diâmetro entre duas linhas da tabela de distâncias à borda toma a da linha seguinte.
    """
    require_same_edition(sheet, bolts)
    _require_inside(sheet, bolts, e=end, e_lat=side)
    if bolts.pitch or bolts.gauge:
        least = 2.7 * bolts.diameter
        least = sheet.let(
            "s_min", least, "distância mínima entre furos", BoltClause.LEAST_SPACING, unit=MM
        )
        description = "distância máxima entre furos, em peças pintadas"
        most = sheet.let(
            "s_max", minimum(24 * plate, mm(300)), description, BoltClause.GREATEST_SPACING, unit=MM
        )
        for distance, name in ((bolts.pitch, "furos"), (bolts.gauge, "linhas de furos")):
            if distance:
                between = compare((least, distance, most), "≤≤")
                sheet.limit(between, f"Distância entre {name}", BoltClause.SPACING)
    farthest = minimum(12 * plate, mm(150))
    most = sheet.let(
        "e_max", farthest, "distância máxima à borda", BoltClause.GREATEST_EDGE, unit=MM
    )
    for distance, kind, name, where in (
        (end, edge, "e_min", "extremidade"),
        (side, side_edge, "e_lat_min", "borda lateral"),
    ):
        description, table = f"distância mínima à {where}", BoltClause.LEAST_EDGE
        least = BoltRules.of(sheet).least_edge(bolts.diameter, kind)
        least = sheet.let(name, least, description, table, unit=MM)
        between = compare((least, distance, most), "≤≤")
        sheet.limit(between, f"Distância do furo à {where}", BoltClause.EDGE)
    sheet.coverage.verified.append(SPACING)
