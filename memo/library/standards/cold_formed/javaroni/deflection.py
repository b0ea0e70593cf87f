"""Deflections: the dissertation's 4.5.2."""

from memo.library.materials.steel import SteelArg
from memo.library.sections.arguments import SectionArg
from memo.worksheet.sheet import Sheet

from ..common.namespaces import JAVARONI
from ..cross_sections.bar import prepared
from ..members import deflections
from ..members.beams import AxisArg, SideArg
from .widths import Widths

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
