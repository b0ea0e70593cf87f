"""Which internal force each argument of a function, or of a routine, stands for."""

from collections.abc import Collection, Sequence

from memo.calc.diagnostics import loose
from memo.evaluator.base.arguments import Argument, library_name
from memo.evaluator.base.conventions import force_stem, is_axial_parameter
from memo.worksheet.namespace import Function, Namespace
from memo.worksheet.signature import Effect

_ON_THE_WEAK_AXIS = {
    Effect.STRONG_MOMENT: Effect.WEAK_MOMENT,
    Effect.STRONG_SHEAR: Effect.WEAK_SHEAR,
}


def of_function(
    function: Function, fixed: Sequence[Argument], fed: Collection[str]
) -> dict[str, Effect]:
    """Return each argument's effect. `fed` come from columns; an axis among them may be either."""
    effects = {param.key: param.effect for param in function.params if param.effect}
    given = {library_name(x.keyword.text): x.value for x in fixed if x.keyword}
    for axis in (param for param in function.params if param.weak_axis):
        if axis.key in fed:
            return {key: x for key, x in effects.items() if x not in _ON_THE_WEAK_AXIS}
        if isinstance(text := given.get(axis.key), str) and loose(text) == axis.weak_axis:
            return {key: _ON_THE_WEAK_AXIS.get(x, x) for key, x in effects.items()}
    return effects


def of_routine(routine: Function, standards: Sequence[Namespace]) -> dict[str, Effect]:
    """Return each parameter's effect, reading its name as the standard names its forces.

    Those names are in the function that takes a table of load cases. M_x stands for M_x_Sd.
    """
    known: dict[str, Effect] = {}
    for standard in reversed(standards):
        for function in standard.functions.values():
            if any(param.instead for param in function.params):
                known |= {force_stem(x.name): x.effect for x in function.params if x.effect}
    found = {
        x.key: Effect.AXIAL if is_axial_parameter(x.name) else known.get(force_stem(x.name))
        for x in routine.params
    }
    return {key: effect for key, effect in found.items() if effect}
