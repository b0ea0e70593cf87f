"""The standard series of cold-formed sections that a pattern names, as `Ue 150`."""

import re
from collections.abc import Iterator

from memo.calc.diagnostics import Refusal
from memo.library.sections.families import SectionFamilies, SectionRow, compact, matches
from memo.library.sections.folded.families import Designation, read
from memo.library.sections.folded.series import series
from memo.worksheet.namespace import Namespace
from memo.worksheet.sheet import Sheet

from .makers import designated

_UNITS = {
    **{"massa": "kg/m", "A": "cm2", "I_x": "cm4", "W_x": "cm3", "r_x": "cm", "I_y": "cm4"},
    **{"W_y": "cm3", "r_y": "cm", "r_2": "cm", "x_0": "cm", "J": "cm4", "C_w": "cm6"},
}


def _matching(pattern: str) -> Iterator[Designation]:
    """Yield the designations. `Z` is both Z90 and Z45, and those families end in a digit."""
    pattern = re.sub("^ZE", "Z90", compact(pattern))
    for typed in series():
        names = typed.label, re.sub(r"^Z\d\d", "Z", typed.label)
        if pattern == typed.family.name or any(matches(name, pattern) for name in names):
            yield typed


class FormedFamilies(SectionFamilies):
    units = _UNITS
    reminder = 'Há também perfis formados a frio: acrescente --norma "NBR 14762".'

    def __init__(self, standard: Namespace) -> None:
        self.standard = standard

    def names(self, pattern: str) -> list[str]:
        return [typed.label for typed in _matching(pattern)]

    def reads(self, name: str) -> bool:
        try:
            read(name)
        except Refusal:
            return False
        return True

    def rows(self, pattern: str) -> Iterator[SectionRow]:
        for typed in _matching(pattern):
            designated(sheet := Sheet(self.standard), typed, None, {})
            yield typed.label, sheet.fields
