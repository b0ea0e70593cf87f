"""The net area of a member in tension."""

from typing import Annotated

from memo.calc.expr import Expr
from memo.library.arguments import count, given, length, mm, refuse_unused, thickness
from memo.library.joints.net_area import PitchesArg, gauges_named, net_area_of
from memo.library.sections import shapes
from memo.library.sections.arguments import SectionArg, uncovered
from memo.worksheet.sheet import Sheet

from ..edition import SHARED
from ..symbols import in_symbols
from .holes import PUNCHED, HoleMakingArg, hole_width, standard_hole
from .names import TieClause


@SHARED.function(
    "area_liquida",
    "Área líquida",
    clause=TieClause.NET_AREA,
    fields={"A_n": "área líquida", "d_h": "diâmetro do furo"},
    example='P = perfil("2L 2.1/2x1/4"; t_ch = 6,3 mm)\n'
    "F = area_liquida(P; furos = 2; d_h = 14,2 mm)",
)
def net_area(
    sheet: Sheet,
    section: SectionArg,
    *,
    holes: Annotated[Expr, count("furos", "número de furos na linha de ruptura")],
    bolt: Annotated[Expr | None, length("d_b", "diâmetro do parafuso", mm(6), mm(100))] = None,
    hole: Annotated[Expr | None, length("d_h", "diâmetro do furo", mm(6), mm(200))] = None,
    plate: Annotated[Expr | None, thickness("t", "espessura furada")] = None,
    pitches: PitchesArg = None,
    gauges: Annotated[tuple[Expr, ...] | None, gauges_named("g")] = None,
    making: HoleMakingArg = PUNCHED,
) -> None:
    """Área líquida numa linha de ruptura, reta ou em zigue-zague.

    Dê o furo, `d_h`, ou o parafuso, `d_b`, para um furo-padrão; somam-se 2 mm. Na cantoneira
    dupla, conte os furos das duas. Sem `t`, vale a maior espessura do perfil. Em zigue-zague,
    `s` e `g` são listas, com um valor por diagonal; calcule cada linha possível e use a menor.
    """
    s = in_symbols(section)
    if isinstance(s, shapes.Rod):
        hint = "tracao já usa a área da rosca"
        raise uncovered(sheet, s, "a área líquida", TieClause.NET_AREA, hint)
    if hole is None:
        hole = standard_hole(sheet, given(bolt, "d_h", "o diâmetro do furo"))
    else:
        refuse_unused("o furo já foi dado por `d_h`", d_b=bolt)
    area = net_area_of(sheet, s, holes, hole_width(hole, making), plate, pitches, gauges, "g")
    sheet.let("A_n", area, "área líquida", TieClause.NET_AREA, key=True)
