"""The rupture of a stretched flange through its bolt holes."""

from typing import Annotated, NamedTuple

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, Leaf
from memo.library.arguments import count, given, length, mm
from memo.library.materials.steel import tensile_strength
from memo.library.sections.shapes import OpenBeam, Section, UnequalI
from memo.worksheet.sheet import Sheet

from ..ties.holes import hole_width
from ..ties.tension import Tie
from .beam import Beam, Flange
from .names import BeamClause

_CLAUSE = BeamClause.FLANGE_HOLES
HolesArg = Annotated[Expr | None, count("furos_mesa", "furos numa seção de cada mesa", most=12)]
HoleArg = Annotated[Expr | None, length("d_h", "diâmetro dos furos da mesa", mm(6), mm(200))]


class Holes(NamedTuple):
    number: Expr
    diameter: Expr


def holes_of(number: Expr | None, diameter: Expr | None) -> Holes | None:
    if number is None:
        if diameter is None:
            return None
        raise Refusal("falta `furos_mesa`, o número de furos numa mesa", "escreva furos_mesa = …")
    return Holes(number, given(diameter, "d_h", "o diâmetro dos furos da mesa"))


def doubt_net_area(sheet: Sheet, s: Section, holes: Holes | None, tie: Tie) -> None:
    """Notice a tension that counts on more area than the holes of even one flange leave."""
    if not (holes and tie.net_area and tie.shear_lag and isinstance(s, OpenBeam | UnequalI)):
        return
    flange = min(s.flange.si, s.lower_flange.si) if isinstance(s, UnequalI) else s.flange.si
    if (
        tie.shear_lag.si * tie.net_area.si
        > s.area.si - holes.number.si * holes.diameter.si * flange
    ):
        hint = "`furos_mesa` só reduz o momento resistente: calcule `A_n` com area_liquida(…)"
        sheet.warn("a área líquida `A_n` não desconta os furos da mesa", hint)


def rupture(beam: Beam, holes: Holes, flange: Flange) -> list[Leaf]:
    """Return the resistance of the stretched `flange`, or nothing if it yields before it breaks."""
    sheet, f_y, f_u = beam.sheet, beam.steel.f_y, tensile_strength(beam.steel)
    sheet.part("Furos na mesa tracionada", _CLAUSE)
    sheet.second_hand("furos_mesa", "ruptura da mesa furada, dividida por γ_a1", _CLAUSE)
    gross = sheet.let("A_fg", flange.width * flange.thickness, "área bruta da mesa", _CLAUSE)
    net = gross - holes.number * hole_width(holes.diameter) * flange.thickness
    hint = "`furos_mesa` conta os de uma só mesa, numa só seção"
    sheet.require(net > 0, "os furos ocupam toda a largura da mesa", hint, "furos_mesa")
    net = sheet.let("A_fn", net, "área líquida da mesa", _CLAUSE)
    words = "aço com boa reserva após o escoamento", "aço com pouca reserva após o escoamento"
    y_t = 1.0 if sheet.holds(f_y / f_u <= 0.8, *words, _CLAUSE) else 1.1
    y_t_leaf = sheet.let("Y_t", y_t, "coeficiente da mesa furada", _CLAUSE)
    words = "os furos não reduzem a resistência", "a mesa rompe antes de escoar"
    if sheet.holds(f_u * net >= y_t_leaf * f_y * gross, *words, _CLAUSE):
        return []
    resistance = f_u * (net / gross) * flange.modulus / beam.gamma
    description = "momento fletor resistente de cálculo para a ruptura da mesa"
    return [sheet.let("M_Rd_furos", resistance, description, _CLAUSE)]
