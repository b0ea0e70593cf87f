"""Deflections: the dissertation's 4.5.2."""

from memo.calc.sheet import Sheet
from memo.library.arguments import SectionArg, SteelArg
from memo.library.cold_formed import deflections
from memo.library.cold_formed.bar import prepared
from memo.library.cold_formed.beams import AxisArg, SideArg
from memo.library.cold_formed.javaroni.ribs import Widths
from memo.library.cold_formed.standards import JAVARONI

_SERVICE = deflections.Service(deflections.by_widths(Widths), lambda a, b: (a + b) / 2, "4.5.2")


@JAVARONI.function(
    "flecha", "Deslocamento", clause="4.5.2", fields=deflections.FIELDS, example=deflections.EXAMPLE
)
def deflection(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    moment: deflections.ServiceMomentArg,
    hogging: deflections.HoggingArg = None,
    gross: deflections.GrossArg = None,
    limit: deflections.LimitArg = None,
    axis: AxisArg = "x",
    side: SideArg = None,
) -> None:
    """A inércia efetiva sob o momento de serviço, e o deslocamento com ela.

    Os argumentos são os de nbr14762.flecha. Com `M_ser_neg`, vale a média das duas inércias.
    """
    bar = prepared(sheet, section, steel)
    _SERVICE.verify(bar, axis, _SERVICE.effective(bar, axis, side, moment, hogging), gross, limit)
