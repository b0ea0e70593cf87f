"""Noticing a load typed in too small a unit, such as N for kN."""

from collections.abc import Iterator

from memo.calc.diagnostics import Diagnostic, Span
from memo.calc.dimensions import FORCE, LINE_LOAD, MOMENT, STRESS
from memo.calc.expr import Leaf
from memo.calc.plain import plain

# In SI units. Under these, a value in a small unit would be an ordinary one in kN and m.
_TINY = {FORCE: 1000.0, MOMENT: 1000.0, LINE_LOAD: 100.0, STRESS: 20.0}
_SMALL_UNIT = 100.0  # N, daN, kgf and kN·cm are under it
_SHARE = 0.02  # of the greatest load, each taken over one metre
HEAVIEST_FLOOR = 100e3  # Pa; a greater stress is a material's or a soil's, and no load


class TypedLoads:
    def __init__(self) -> None:
        self.tiny: dict[Span, Leaf] = {}
        self.greatest = 0.0

    def watch(self, typed: Leaf, span: Span) -> None:
        size, unit = abs(typed.si), typed.unit
        if not unit or typed.dim not in _TINY or (typed.dim == STRESS and size >= HEAVIEST_FLOOR):
            return
        if unit.factor >= _SMALL_UNIT:
            self.greatest = max(self.greatest, size)
        elif 0 < size < _TINY[typed.dim]:
            self.tiny[span] = typed

    def notices(self) -> Iterator[Diagnostic]:
        """Yield a notice for each tiny load, unless the memo types them all in small units."""
        for span, typed in self.tiny.items():
            if typed.unit and abs(typed.si) < _SHARE * self.greatest:
                message = f"{typed.text} {typed.unit.label} é muito pouco ao lado das outras cargas"
                meant = plain(typed.si, typed.dim)
                hint = f"confira a unidade; se o valor é mesmo este, escreva {meant}"
                yield Diagnostic.noticing(span, message, hint)
