"""The net area along a line of holes, straight or staggered."""

from collections.abc import Sequence
from typing import Annotated

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import LENGTH
from memo.calc.expr import Expr
from memo.calc.functions import minimum, total
from memo.library.arguments import LONGEST, ZERO, given, mm
from memo.library.sections.shapes import Section, Walled
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

_PITCHES = "de cada diagonal, a projeção na direção da força"
PitchesArg = Annotated[
    tuple[Expr, ...] | None, Param("s", _PITCHES, LENGTH, ZERO, LONGEST, many=True)
]


def gauges_named(name: str) -> Param:
    description = "de cada diagonal, a projeção transversal"
    return Param(name, description, LENGTH, mm(10), LONGEST, many=True)


def net_area_of(
    sheet: Sheet,
    s: Section,
    holes: Expr,
    width: Expr,
    plate: Expr | None,
    pitches: Sequence[Expr] | None,
    gauges: Sequence[Expr] | None,
    gauge: str,
) -> Expr:
    """Return the net area. `width` is what a hole takes; `gauge`, the name of the `gauges`."""
    thickest = max(s.plates, key=lambda each: each.si)
    if plate is None:
        plate = (
            thickest if isinstance(s, Walled) else sheet.assume("t", thickest, "espessura furada")
        )
    thinnest = min(s.plates, key=lambda each: each.si)
    message = "`t` é menor que todas as espessuras do perfil"
    # 6,3 mm passes for 1/4 in.
    sheet.require(plate >= 0.99 * thinnest, message, "use P.t, P.t_w ou P.t_f", "t")
    area = s.area - holes * width * plate
    pitches, gauges = pitches or (), gauges or ()
    if len(pitches) != len(gauges) or len(gauges) >= round(holes.si):
        hint = f"dê um `s` e um `{gauge}` por diagonal; entre n furos há no máximo n − 1 diagonais"
        raise Refusal(f"`s` e `{gauge}` não correspondem às diagonais", hint, argument="s")
    if gauges:
        gains = (along**2 / (4 * across) for along, across in zip(pitches, gauges, strict=True))
        area = minimum(area + total(*gains) * plate, s.area - width * plate)
    sheet.require(area > 0, "os furos ocupam toda a área", "confira o número de furos", "furos")
    return area


def given_net_area(
    sheet: Sheet, s: Section, area: Expr | None, name: str, noun: str, hint: str
) -> Expr:
    net = given(area, name, f"a {noun}", hint)
    # A typed area may be the gross one, rounded otherwise than the catalogue's.
    message = f"a {noun} é maior que a área bruta do perfil"
    sheet.require(net <= 1.005 * s.area, message, "confira o valor e a unidade", name)
    return minimum(net, s.area) if net.si > s.area.si else net
