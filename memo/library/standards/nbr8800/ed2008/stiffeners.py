"""Web stiffeners: NBR 8800:2008, 5.4.3.1.3 and 5.7.9."""

from typing import Annotated

from memo.calc.expr import Expr
from memo.calc.functions import maximum, sqrt
from memo.library.arguments import CM, MM, ONE, choice, count, force, length, mm, thickness
from memo.library.materials.steel import SteelArg
from memo.library.mechanics import buckling
from memo.library.sections.arguments import SectionArg, uncovered
from memo.library.sections.shapes import ISection, OpenBeam
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT

from ..common.standard import prepared, yield_factor
from ..common.states import CONCENTRATED, stiffeners
from ..common.struts.compression import global_reduction
from ..common.struts.local_buckling import Element, Group
from ..common.webs.concentrated import i_section
from .edition import NBR8800
from .local_buckling import free_edge_factor

WidthArg = Annotated[Expr, length("b_st", "largura de cada chapa", mm(10), mm(1500))]
PlateArg = Annotated[Expr, thickness("t_st", "espessura de cada chapa")]
_END = "extremidade"
_GIRDER = 'P = perfil("VS 1000x140")\nS = aco("MR250")\n'


def _require_within_flange(sheet: Sheet, s: OpenBeam, width: Expr) -> None:
    reach = (2 * width if isinstance(s, ISection) else width) + s.web
    message, hint = "as chapas passam da largura da mesa", "`b_st` é a largura de uma só chapa"
    sheet.require(reach <= s.width, message, hint, "b_st")


def _inertia_of_pair(s: OpenBeam, width: Expr, plate: Expr) -> Expr:
    return plate * ((2 * width + s.web) ** 3 - s.web**3) / 12


@NBR8800.function(
    "enrijecedor_transversal",
    "Enrijecedores transversais",
    clause="5.4.3.1.3",
    fields={"I_st": "momento de inércia", "I_min": "o mínimo exigido", "ok": VERDICT["ok"]},
    example=f"{_GIRDER}E1 = enrijecedor_transversal(P; S; a = 1,5 m; b_st = 100 mm; t_st = 8 mm)",
)
def transverse(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    spacing: Annotated[Expr, length("a", "distância entre enrijecedores", mm(10))],
    width: WidthArg,
    plate: PlateArg,
    sides: Annotated[Expr, count("lados", "lados da alma com chapa", most=2)] = ONE,
) -> None:
    """Esbeltez e rigidez dos enrijecedores com que `cortante` contou. Use o mesmo `a`."""
    (s, steel), clause = prepared(sheet, section, steel), "5.4.3.1.3"
    if not isinstance(s, OpenBeam):
        raise uncovered(sheet, s, "o enrijecedor", clause, "ele só conta na alma de um I ou U")
    _require_within_flange(sheet, s, width)
    sheet.hypothesis(
        "Hipótese: chapas soldadas à alma e às mesas. Do lado tracionado, podem parar de quatro a "
        "seis espessuras de alma antes da solda da mesa.",
        clause,
    )
    stocky = width / plate <= 0.56 * sqrt(steel.E / steel.f_y)
    sheet.limit(stocky, "Esbeltez do enrijecedor", clause)
    inertia = _inertia_of_pair(s, width, plate)
    inertia = inertia if round(sides.si) == 2 else inertia / 2
    inertia = sheet.let("I_st", inertia, "momento de inércia, no plano médio da alma", clause)
    j = maximum(2.5 / (spacing / s.flat_web) ** 2 - 2, 0.5)
    j = sheet.let("j", j, "fator de rigidez", clause)
    least = sheet.let("I_min", spacing * s.web**3 * j, "momento de inércia mínimo", clause)
    sheet.limit(inertia >= least, "Rigidez do enrijecedor", clause)
    sheet.coverage.verified.append(stiffeners(spacing))


@NBR8800.function(
    "enrijecedor_apoio",
    "Enrijecedor sob força localizada",
    clause="5.7.9",
    fields={"F_Rd": "força resistente de cálculo", "A_st": "área da seção em cruz"} | VERDICT,
    example=f"{_GIRDER}E1 = enrijecedor_apoio(P; S; F_Sd = 400 kN; b_st = 150 mm; t_st = 12,5 mm)",
)
def bearing(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    action: Annotated[Expr | None, force("F_Sd", "força de compressão de cálculo")] = None,
    width: WidthArg,
    plate: PlateArg,
    place: Annotated[str, choice("posição", "posição na viga", _END, "interna")] = _END,
) -> None:
    """Um par de chapas de altura total sob uma força de compressão, verificado como pilar.

    As chapas são do aço do perfil. O contato com a mesa e as soldas ficam por verificar.
    """
    (s, steel), clause = i_section(sheet, section, steel), "5.7.9"
    gamma = yield_factor(sheet)
    _require_within_flange(sheet, s, width)
    least = sheet.let("b_st_min", s.width / 3 - s.web / 2, "largura mínima", "5.7.9.5", unit=MM)
    sheet.limit(width >= least, "Largura do enrijecedor", "5.7.9.5")
    sheet.limit(plate >= maximum(s.flange / 2, width / 15), "Espessura do enrijecedor", "5.7.9.5")
    strip = (12 if place == _END else 25) * s.web
    strip = sheet.let("b_w", strip, "faixa de alma que colabora", "5.7.9.4", unit=CM)
    area = sheet.let("A_st", 2 * width * plate + strip * s.web, "área da seção em cruz", "5.7.9.4")
    inertia = _inertia_of_pair(s, width, plate) + strip * s.web**3 / 12
    inertia = sheet.let("I_st", inertia, "momento de inércia, no plano médio da alma", "5.7.9.4")
    critical = buckling.flexural(steel.E, inertia, 0.75 * s.flat_web)
    critical = sheet.let("N_e", critical, "força axial de flambagem elástica", "5.7.9.4")
    share = free_edge_factor(sheet, s, steel, Element("chapa", width, plate, Group.ROLLED_FLANGE))
    squash = (share * area if share else area) * steel.f_y
    resistance = global_reduction(sheet, squash, critical) * squash / gamma
    resistance = sheet.let("F_Rd", resistance, "força resistente de cálculo", clause, key=True)
    sheet.needs(LimitState("nbr8800.stiffener_contact", "contato e soldas do enrijecedor"))
    sheet.verify(action, resistance, CONCENTRATED)
