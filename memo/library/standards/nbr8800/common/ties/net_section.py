"""The net area of a member in tension, and its shear lag."""

from abc import abstractmethod
from typing import Annotated

from memo.calc.diagnostics import Refusal, either
from memo.calc.dimensions import AREA
from memo.calc.expr import PI, Expr, literal
from memo.calc.functions import minimum
from memo.calc.units import unit
from memo.library.arguments import (
    CM,
    MM,
    choice,
    count,
    given,
    length,
    mm,
    refuse_unused,
    thickness,
)
from memo.library.joints.net_area import PitchesArg, gauges_named, net_area_of
from memo.library.sections import shapes
from memo.library.sections.arguments import SectionArg, uncovered
from memo.worksheet.edition import Rules
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

from ..edition import SHARED, Nbr8800
from ..symbols import in_symbols
from .names import TieClause

_CLAUSE = TieClause.SHEAR_LAG
_LAG = "coeficiente de redução da área líquida"
_ALL, _ACROSS, _SOME = "todos os elementos", "solda transversal", "alguns elementos"
_ALONG, _CONCENTRIC, _SIDES = "soldas longitudinais", "chapa concêntrica", "chapas laterais"
# Each way for the force to enter, and the shapes that it is a rule for.
_CONNECTIONS: dict[str, tuple[type[shapes.Section], ...]] = {
    _ALL: (shapes.Section,),
    _ACROSS: (shapes.Section,),
    _SOME: (shapes.OpenBeam, shapes.Tee, shapes.Legged),
    _ALONG: (shapes.FlatBar,),
    _CONCENTRIC: (shapes.Pipe, shapes.RectangularTube),
    _SIDES: (shapes.RectangularTube,),
}


class TieRules(Rules):
    @abstractmethod
    def open_section_lag(self, sheet: Sheet, lag: Expr, area: Expr, joined: Expr | None) -> Expr:
        """Return C_t from `lag`, which is 1 − e_c/l_c, within the edition's bounds."""


def standard_hole(sheet: Sheet, diameter: Expr) -> Expr:
    hole = diameter + mm(1.5)
    return sheet.let("d_h", hole, "diâmetro do furo-padrão", TieClause.STANDARD_HOLE, unit=MM)


def hole_width(hole: Expr) -> Expr:
    """Return what a hole takes from a net area, with the allowance for punching."""
    return hole + mm(2)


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
        if bolt is not None and sheet.standard.clauses[TieClause.STANDARD_HOLE] is None:
            message = f"o furo-padrão da {sheet.standard.citation} não pôde ser confirmado"
            raise Refusal(message, "dê o diâmetro do furo, `d_h`", argument="d_b")
        hole = standard_hole(sheet, given(bolt, "d_h", "o diâmetro do furo"))
    else:
        refuse_unused("o furo já foi dado por `d_h`", d_b=bolt)
    area = net_area_of(sheet, s, holes, hole_width(hole), plate, pitches, gauges, "g")
    sheet.let("A_n", area, "área líquida", TieClause.NET_AREA, key=True)


def _open_section(
    sheet: Sheet, s: shapes.Section, l_c: Expr, e_c: Expr | None, a_c: Expr | None
) -> Expr:
    if e_c is None and isinstance(s, shapes.Legged):
        e_c = sheet.assume("e_c", s.centroid, "excentricidade da ligação", _CLAUSE)
    e_c = given(e_c, "e_c", "a distância do centroide ao plano de cisalhamento da ligação")
    return TieRules.of(sheet).open_section_lag(sheet, 1 - e_c / l_c, s.area, a_c)


def _flat_bar(sheet: Sheet, s: shapes.FlatBar, l_c: Expr) -> float:
    ratio, message = l_c / s.width, "as soldas são mais curtas que a largura da chapa"
    sheet.within(ratio >= 1, "ligação permitida", _CLAUSE, message, "aumente `l_c`")
    for least, lag in ((2, 1.00), (1.5, 0.87)):
        if sheet.holds(ratio >= least, "o comprimento basta", "o comprimento não basta", _CLAUSE):
            return lag
    return 0.75


def _tube(sheet: Sheet, s: shapes.Section, connection: str, l_c: Expr) -> Expr | float:
    assert isinstance(s, shapes.Pipe | shapes.RectangularTube)
    size = s.diameter if isinstance(s, shapes.Pipe) else s.depth
    message = "a ligação é mais curta que a dimensão do tubo"
    sheet.within(l_c / size >= 1, "ligação permitida", _CLAUSE, message, "aumente `l_c`")
    if isinstance(s, shapes.Pipe):
        if sheet.holds(l_c >= 1.3 * size, "ligação longa", "ligação curta", _CLAUSE):
            return 1.00
        offset = size / PI
    else:
        sheet.note("A chapa é tomada paralela ao lado menor, o que dá a maior excentricidade.")
        text = "excentricidade e limite de 0,90 no C_t do tubo retangular"
        sheet.second_hand("C_t_tubo", text, _CLAUSE)
        moment = size**2 + 2 * size * s.width if connection == _CONCENTRIC else size**2
        offset = moment / (4 * (size + s.width))
    offset = sheet.let("e_c", offset, "excentricidade da ligação", _CLAUSE, unit=CM)
    return 1 - offset / l_c if isinstance(s, shapes.Pipe) else minimum(1 - offset / l_c, 0.90)


@SHARED.function(
    "fator_ct",
    "Coeficiente de redução da área líquida",
    clause=_CLAUSE,
    fields={"C_t": _LAG},
    example='P = perfil("L 4x1/4")\nK = fator_ct(P; ligação = "alguns elementos"; l_c = 105 mm)',
)
def shear_lag(
    sheet: Sheet,
    section: SectionArg,
    *,
    connection: Annotated[str, choice("ligação", "por onde a força entra na barra", *_CONNECTIONS)],
    l_c: Annotated[Expr | None, length("l_c", "comprimento da ligação", mm(10))] = None,
    e_c: Annotated[Expr | None, length("e_c", "excentricidade da ligação")] = None,
    a_c: Annotated[
        Expr | None, Param("A_c", "área dos elementos ligados", AREA, literal(1, unit("mm2")))
    ] = None,
) -> None:
    """O coeficiente C_t, pelo modo como a força entra na barra.

    "solda transversal" pede `A_c`. "alguns elementos" é o caso dos perfis abertos: pede `l_c` (a
    solda, ou do primeiro ao último parafuso) e, exceto nas cantoneiras, `e_c`. Pedem só `l_c`:
    "soldas longitudinais", na barra chata; "chapa concêntrica", nos tubos; e "chapas laterais",
    no tubo retangular. A regra do tubo retangular não foi conferida na norma.
    """
    s = in_symbols(section)
    edition = Nbr8800.of(sheet)
    offered = tuple(_CONNECTIONS) if edition.clauses[TieClause.OTHER_SHEAR_LAG] else (_ALL, _SOME)
    what = f'a ligação por "{connection}"'
    if connection not in offered:
        edition.require(TieClause.OTHER_SHEAR_LAG, what, "fator_ct", "ligacao")
    if not isinstance(s, _CONNECTIONS[connection]):
        options = (name for name in offered if isinstance(s, _CONNECTIONS[name]))
        raise uncovered(sheet, s, what, _CLAUSE, f"escreva {either(options)}")
    if a_c is not None:
        sheet.require(a_c <= s.area, "a área ligada é maior que a do perfil", "confira-a", "A_c")
    why = f'a ligação é por "{connection}"'
    lag: Expr | float = 1.00
    if connection == _ALL:
        refuse_unused(why, l_c=l_c, e_c=e_c, A_c=a_c)
    elif connection == _ACROSS:
        refuse_unused(why, l_c=l_c, e_c=e_c)
        lag = given(a_c, "A_c", "a área dos elementos ligados") / s.area
    else:
        l_c = given(l_c, "l_c", "o comprimento da ligação")
        if connection == _SOME:
            lag = _open_section(sheet, s, l_c, e_c, a_c)
        else:
            refuse_unused(why, e_c=e_c, A_c=a_c)
            if isinstance(s, shapes.FlatBar):
                lag = _flat_bar(sheet, s, l_c)
            else:
                lag = _tube(sheet, s, connection, l_c)
    sheet.let("C_t", lag, _LAG, _CLAUSE, key=True)
