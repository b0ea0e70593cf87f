"""Deflections: NBR 14762, 9.8.5 and Annex C."""

from functools import partial

from memo.calc.expr import Expr
from memo.calc.functions import minimum
from memo.library.materials.steel import SteelArg
from memo.library.sections.arguments import SectionArg
from memo.worksheet.sheet import Sheet

from ..common.namespaces import NBR14762
from ..cross_sections.bar import Bar, prepared
from ..cross_sections.section import axis_of
from ..members import deflections
from ..members.beams import AxisArg, SideArg, gross_modulus
from ..members.columns import least
from . import curves
from .curves import DIRECT, WIDTHS, Approach, MethodArg
from .widths import Widths

_CLAUSE = "9.8.5"


def _of_whole_section(approach: Approach, bar: Bar, side: complex, moment: Expr) -> Expr:
    direct, modulus = approach.method == DIRECT, gross_modulus(bar, side)
    curve, end = (curves.WHOLE_SECTION, "l") if direct else (curves.WINTER, "p")
    clause = "C.5" if direct else _CLAUSE
    if direct:
        text = "inércia efetiva para as flechas pelo MRD, tirada de uma só fonte pública"
        bar.sheet.second_hand("flecha_MRD", text, clause)
    else:
        text = "inércia efetiva para as flechas pelo MSE, tirada de uma só fonte pública"
        bar.sheet.second_hand("flecha_MSE", text, clause)
    local = approach.local_load(bar, side, modulus, clause)
    factors = [curve.factor(bar, end, moment, local, clause)]
    if direct and (critical := approach.distortional_load(bar, side, lambda: modulus, clause)):
        factors.append(curves.WINTER.factor(bar, "dist", moment, critical, clause))
    return least(factors) * bar.section.inertia(axis_of(side))


@NBR14762.function(
    "flecha", "Deslocamento", clause=_CLAUSE, fields=deflections.FIELDS, example=deflections.EXAMPLE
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
    method: MethodArg = WIDTHS,
    axis: AxisArg = "x",
    side: SideArg = None,
) -> None:
    """A inércia efetiva sob o momento de serviço, e o deslocamento com ela.

    `delta` é o deslocamento calculado com a inércia bruta, que a função multiplica por I/I_ef e
    compara com `delta_lim`. Numa viga contínua, dê também `M_ser_neg`: vale a menor das inércias.
    No MLE, as larguras são as da resistência, sob a tensão de serviço, o que fica a favor da
    segurança.
    """
    bar = prepared(sheet, section, steel)
    whole = partial(_of_whole_section, Approach(method))
    inertia = deflections.by_widths(Widths) if method == WIDTHS else whole
    service = deflections.Service(inertia, minimum, _CLAUSE)
    service.verify(bar, axis, service.effective(bar, axis, side, moment, hogging), gross, limit)
