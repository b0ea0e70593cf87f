"""Web stiffeners: those that shear counts on, and those under a concentrated force."""

from abc import abstractmethod
from typing import Annotated

from memo.calc.expr import Expr
from memo.calc.functions import maximum, minimum, sqrt
from memo.library.arguments import CM, MM, ONE, choice, count, force, length, mm, thickness
from memo.library.materials.steel import Steel, SteelArg
from memo.library.mechanics import buckling
from memo.library.sections.arguments import SectionArg, uncovered
from memo.library.sections.shapes import Channel, ISection, OpenBeam, UnequalI
from memo.worksheet.edition import Rules
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT

from ..edition import SHARED, Clause
from ..factors import (
    CombinationArg,
    choose_factors,
    owes_normal_combinations,
    rupture_factor,
    yield_factor,
)
from ..standard import prepared
from ..states import CONCENTRATED, stiffeners
from ..struts.local_buckling import Element, Group
from .concentrated import i_section
from .names import WebClause

WidthArg = Annotated[Expr, length("b_st", "largura de cada chapa", mm(10), mm(1500))]
PlateArg = Annotated[Expr, thickness("t_st", "espessura de cada chapa")]
ClipArg = Annotated[Expr | None, length("b_rec", "recorte do canto de cada chapa", mm(5), mm(200))]
_END = "extremidade"
_GIRDER = 'P = perfil("VS 1000x140")\nS = aco("MR250")\n'
_FIELDS = {
    "F_Rd": "força resistente de cálculo",
    "A_st": "área da seção em cruz",
    "F_Rd_comp": "resistência como pilar (só com b_rec)",
    "F_Rd_cont": "resistência à pressão de contato (só com b_rec)",
} | VERDICT


class StiffenerRules(Rules):
    most_slender: int  # the greatest b/t of a plate under a concentrated force

    @abstractmethod
    def resistance(
        self, sheet: Sheet, s: ISection, steel: Steel, plates: Element, area: Expr, critical: Expr
    ) -> Expr:
        """Print the steps of local and global buckling, and return the formula of the force."""


def _require_within_flange(sheet: Sheet, s: OpenBeam | UnequalI, width: Expr) -> None:
    reach = (width if isinstance(s, Channel) else 2 * width) + s.web
    flange = minimum(s.width, s.lower_width) if isinstance(s, UnequalI) else s.width
    message, hint = "as chapas passam da largura da mesa", "`b_st` é a largura de uma só chapa"
    sheet.require(reach <= flange, message, hint, "b_st")


def _inertia_of_pair(s: OpenBeam | UnequalI, width: Expr, plate: Expr) -> Expr:
    return plate * ((2 * width + s.web) ** 3 - s.web**3) / 12


@SHARED.function(
    "enrijecedor_transversal",
    "Enrijecedores transversais",
    clause=Clause.STIFFENERS,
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
    (s, steel), clause = prepared(sheet, section, steel), Clause.STIFFENERS
    if not isinstance(s, OpenBeam | UnequalI):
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


def _as_column(
    sheet: Sheet, s: ISection, steel: Steel, width: Expr, plate: Expr, place: str
) -> Expr:
    """Print the cross that the plates make with the web, and return its resistance's formula."""
    clause = WebClause.STIFFENER_COLUMN
    strip = (12 if place == _END else 25) * s.web
    strip = sheet.let("b_w", strip, "faixa de alma que colabora", clause, unit=CM)
    area = sheet.let("A_st", 2 * width * plate + strip * s.web, _FIELDS["A_st"], clause)
    inertia = _inertia_of_pair(s, width, plate) + strip * s.web**3 / 12
    inertia = sheet.let("I_st", inertia, "momento de inércia, no plano médio da alma", clause)
    critical = buckling.flexural(steel.E, inertia, 0.75 * s.flat_web)
    critical = sheet.let("N_e", critical, "força axial de flambagem elástica", clause)
    plates = Element("chapa", width, plate, Group.ROLLED_FLANGE, times=2)
    return StiffenerRules.of(sheet).resistance(sheet, s, steel, plates, area, critical)


def _in_contact(
    sheet: Sheet, s: ISection, steel: Steel, width: Expr, plate: Expr, clip: Expr
) -> Expr:
    clause, hint = WebClause.FITTED_END, "`b_rec` é a largura do corte no canto de cada chapa"
    sheet.require(clip < width, "o recorte ocupa toda a largura da chapa", hint, "b_rec")
    message = "o recorte é menor que o raio de concordância do perfil"
    sheet.require(clip >= s.root_radius, message, hint, "b_rec")
    sheet.hypothesis(
        "Hipótese: as chapas são ajustadas à mesa carregada, em pleno contato.", clause
    )
    area = sheet.let("A_cont", 2 * (width - clip) * plate, "área em contato com a mesa", clause)
    resistance = 1.8 * area * steel.f_y / rupture_factor(sheet)
    return sheet.let("F_Rd_cont", resistance, "resistência à pressão de contato", clause)


@SHARED.function(
    "enrijecedor_apoio",
    "Enrijecedor sob força localizada",
    clause=WebClause.BEARING_STIFFENER,
    fields=_FIELDS,
    example=f"{_GIRDER}E1 = enrijecedor_apoio(P; S; F_Sd = 400 kN; b_st = 150 mm; t_st = 12,5 mm)",
)
@owes_normal_combinations
def bearing(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    action: Annotated[Expr | None, force("F_Sd", "força de compressão de cálculo")] = None,
    width: WidthArg,
    plate: PlateArg,
    place: Annotated[str, choice("posição", "posição na viga", _END, "interna")] = _END,
    clip: ClipArg = None,
    combination: CombinationArg = None,
) -> None:
    """Um par de chapas de altura total sob uma força de compressão, verificado como pilar.

    As chapas são do aço do perfil. Se são ajustadas à mesa carregada, dê `b_rec`, a largura do
    recorte do canto de cada uma, para verificar também o contato. Sem ele, o contato fica por
    verificar; as soldas, sempre.
    """
    choose_factors(sheet, combination)
    (s, steel), clause = i_section(sheet, section, steel), WebClause.STIFFENER_SIZES
    yield_factor(sheet)
    _require_within_flange(sheet, s, width)
    least = sheet.let("b_st_min", s.width / 3 - s.web / 2, "largura mínima", clause, unit=MM)
    sheet.limit(width >= least, "Largura do enrijecedor", clause)
    thinnest = maximum(s.flange / 2, width / StiffenerRules.of(sheet).most_slender)
    sheet.limit(plate >= thinnest, "Espessura do enrijecedor", clause)
    resistance, clause = (
        _as_column(sheet, s, steel, width, plate, place),
        WebClause.BEARING_STIFFENER,
    )
    if clip is None:
        sheet.needs(LimitState("nbr8800.stiffener_contact", "contato e soldas do enrijecedor"))
    else:
        column = sheet.let("F_Rd_comp", resistance, "resistência como pilar", clause)
        resistance = minimum(column, _in_contact(sheet, s, steel, width, plate, clip))
        sheet.needs(LimitState("nbr8800.stiffener_welds", "soldas do enrijecedor"))
    resistance = sheet.let("F_Rd", resistance, _FIELDS["F_Rd"], clause, key=True)
    sheet.verify(action, resistance, CONCENTRATED)
