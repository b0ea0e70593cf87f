"""The coefficient C_t, by the way that the force enters a member in tension."""

from abc import abstractmethod
from typing import Annotated

from memo.calc.diagnostics import either
from memo.calc.dimensions import AREA
from memo.calc.expr import PI, Expr, literal
from memo.calc.functions import minimum
from memo.calc.units import unit
from memo.library.arguments import CM, choice, given, length, mm, refuse_unused
from memo.library.joints.angles import LegArg, connected_leg
from memo.library.sections import shapes
from memo.library.sections.arguments import SectionArg, uncovered
from memo.worksheet.edition import Rules
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

from ..edition import SHARED
from ..symbols import in_symbols
from .names import TieArgument, TieClause

Tube = shapes.Pipe | shapes.RectangularTube
ECCENTRICITY = "excentricidade da ligação"
_CLAUSE = TieClause.SHEAR_LAG
_LAG = "coeficiente de redução da área líquida"
_ALL, _ACROSS, _SOME = "todos os elementos", "solda transversal", "alguns elementos"
_ALONG, _CONCENTRIC, _SIDES = "soldas longitudinais", "chapa concêntrica", "chapas laterais"
_WORST_PLANE = "A chapa é tomada paralela ao lado menor, o que dá a maior excentricidade."
_ANGLES = (shapes.Legged, shapes.UnequalAngle)
# Each way for the force to enter, and the shapes that it is a rule for.
_CONNECTIONS: dict[str, tuple[type[shapes.Section], ...]] = {
    _ALL: (shapes.Section,),
    _ACROSS: (shapes.Section,),
    _SOME: (shapes.OpenBeam, shapes.UnequalI, shapes.Tee, shapes.DoubleChannel, *_ANGLES),
    _ALONG: (shapes.FlatBar,),
    _CONCENTRIC: (shapes.Pipe, shapes.RectangularTube),
    _SIDES: (shapes.RectangularTube,),
}


class ShearLagRules(Rules):
    """Each method returns C_t, for a connection `l_c` long."""

    @abstractmethod
    def open_section(self, sheet: Sheet, lag: Expr, area: Expr, joined: Expr | None) -> Expr:
        """Bound `lag`, which is 1 − e_c/l_c. `joined` is the connected part of the `area`."""

    @abstractmethod
    def flat_bar(self, sheet: Sheet, s: shapes.FlatBar, l_c: Expr) -> Expr | float:
        """A plate with a weld along each edge."""

    @abstractmethod
    def concentric_gusset(
        self, sheet: Sheet, s: Tube, l_c: Expr, gusset: Expr | None
    ) -> Expr | float:
        """A slotted tube. `gusset` is a thickness."""

    @abstractmethod
    def side_plates(self, sheet: Sheet, s: shapes.RectangularTube, l_c: Expr) -> Expr:
        """A rectangular tube between two plates."""


def half_tube_offset(sheet: Sheet, s: Tube) -> Expr:
    """Return the distance from a tube's middle plane to the centroid of each half."""
    if isinstance(s, shapes.Pipe):
        return s.diameter / PI
    sheet.note(_WORST_PLANE)
    return (s.depth**2 + 2 * s.depth * s.width) / (4 * (s.depth + s.width))


def side_plates_offset(sheet: Sheet, s: shapes.RectangularTube) -> Expr:
    """Return the distance from each side plate to the centroid of its half of the tube."""
    sheet.note(_WORST_PLANE)
    return s.depth**2 / (4 * (s.depth + s.width))


def linear_lag(sheet: Sheet, offset: Expr, l_c: Expr) -> Expr:
    return 1 - sheet.let("e_c", offset, ECCENTRICITY, _CLAUSE, unit=CM) / l_c


def capped_lag(sheet: Sheet, offset: Expr, l_c: Expr) -> Expr:
    return minimum(linear_lag(sheet, offset, l_c), 0.90)


def _angle_offset(
    sheet: Sheet,
    s: shapes.Legged | shapes.UnequalAngle,
    which: str | None,
    e_c: Expr | None,
    a_c: Expr | None,
) -> Expr:
    """Return an angle's e_c, and refuse a connected area that is more than a leg's."""
    if e_c is not None and a_c is None:
        refuse_unused("a excentricidade já foi dada por `e_c`", aba=which)
        return e_c
    leg = connected_leg(s, which)
    if a_c is not None:
        legs = 2 if isinstance(s, shapes.DoubleAngle) else 1
        message, hint = "a área ligada é maior que a da aba", "conte só a aba ligada, b·t"
        # The margin lets the area be typed from rounded sizes.
        sheet.require(a_c <= 1.02 * legs * leg.width * s.wall, message, hint, "A_c")
    return e_c or sheet.assume("e_c", leg.offset, ECCENTRICITY, _CLAUSE)


def _open_section(
    sheet: Sheet,
    s: shapes.Section,
    l_c: Expr,
    which: str | None,
    e_c: Expr | None,
    a_c: Expr | None,
) -> Expr:
    if isinstance(s, _ANGLES):
        e_c = _angle_offset(sheet, s, which, e_c, a_c)
    else:
        refuse_unused("o perfil não é uma cantoneira de abas desiguais", aba=which)
    e_c = given(e_c, "e_c", "a distância do centroide ao plano de cisalhamento da ligação")
    return ShearLagRules.of(sheet).open_section(sheet, 1 - e_c / l_c, s.area, a_c)


def _tube(sheet: Sheet, s: Tube, connection: str, l_c: Expr, gusset: Expr | None) -> Expr | float:
    message = "a ligação é mais curta que a dimensão do tubo"
    sheet.within(l_c / s.outer_depth >= 1, "ligação permitida", _CLAUSE, message, "aumente `l_c`")
    if connection == _CONCENTRIC:
        return ShearLagRules.of(sheet).concentric_gusset(sheet, s, l_c, gusset)
    assert isinstance(s, shapes.RectangularTube)
    return ShearLagRules.of(sheet).side_plates(sheet, s, l_c)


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
    e_c: Annotated[Expr | None, length("e_c", ECCENTRICITY)] = None,
    a_c: Annotated[
        Expr | None, Param("A_c", "área dos elementos ligados", AREA, literal(1, unit("mm2")))
    ] = None,
    which: LegArg = None,
    gusset: Annotated[Expr | None, TieArgument.GUSSET] = None,
) -> None:
    """O coeficiente C_t, pelo modo como a força entra na barra.

    "solda transversal" pede `A_c`. "alguns elementos" é o caso dos perfis abertos: pede `l_c` (a
    solda, ou do primeiro ao último parafuso) e, exceto nas cantoneiras, `e_c`; na de abas
    desiguais, pede `aba`. Pedem só `l_c`: "soldas longitudinais", na barra chata; "chapa
    concêntrica", nos tubos; e "chapas laterais", no tubo retangular. A regra do tubo retangular não
    foi conferida na norma.
    """
    s = in_symbols(section)
    if not isinstance(s, _CONNECTIONS[connection]):
        options = (name for name, kinds in _CONNECTIONS.items() if isinstance(s, kinds))
        what = f'a ligação por "{connection}"'
        raise uncovered(sheet, s, what, _CLAUSE, f"escreva {either(options)}")
    if a_c is not None:
        sheet.require(a_c <= s.area, "a área ligada é maior que a do perfil", "confira-a", "A_c")
    why = f'a ligação é por "{connection}"'
    if connection != _SOME:
        refuse_unused(why, e_c=e_c, aba=which)
    if connection not in (_SOME, _ACROSS):
        refuse_unused(why, A_c=a_c)
    if connection != _CONCENTRIC:
        refuse_unused(why, t_ch=gusset)
    lag: Expr | float = 1.00
    if connection in (_ALL, _ACROSS):
        refuse_unused(why, l_c=l_c)
        if connection == _ACROSS:
            lag = given(a_c, "A_c", "a área dos elementos ligados") / s.area
    else:
        l_c = given(l_c, "l_c", "o comprimento da ligação")
        if isinstance(s, shapes.FlatBar):
            lag = ShearLagRules.of(sheet).flat_bar(sheet, s, l_c)
        elif isinstance(s, Tube):
            lag = _tube(sheet, s, connection, l_c, gusset)
        else:
            lag = _open_section(sheet, s, l_c, which, e_c, a_c)
    sheet.let("C_t", lag, _LAG, _CLAUSE, key=True)
