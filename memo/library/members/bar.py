"""A section in a steel, on a sheet: what every rule for members starts from."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field, replace
from typing import Any, Self, TypeVar, cast

from memo.library.materials.steel import Steel
from memo.library.sections.shapes import Section
from memo.worksheet.sheet import Sheet

T = TypeVar("T")


@dataclass(slots=True)
class LoggedSheet(Sheet):
    """A sheet of which only some chapters will be printed, with the working that they share.

    `worked` has the items that each shared value printed. `reused` has them again, by the position
    of the last item before each later use.
    """

    worked: dict[Hashable, range] = field(default_factory=dict)
    reused: dict[int, list[range]] = field(default_factory=dict)


@dataclass
class SteelBar:
    """A standard may add its own helpers in a subclass. `known` is what `once` worked out."""

    sheet: Sheet
    section: Section
    steel: Steel
    known: dict[Hashable, Any] = field(default_factory=dict)

    def once(self, key: Hashable, work: Callable[[], T]) -> T:
        """Return a value that several checks share. The first to need it prints its working."""
        sheet, start = self.sheet, len(self.sheet.items)
        if key not in self.known:
            self.known[key] = work()
            if isinstance(sheet, LoggedSheet):
                sheet.worked[key] = range(start, len(sheet.items))
        elif isinstance(sheet, LoggedSheet) and key in sheet.worked:
            sheet.reused.setdefault(start - 1, []).append(sheet.worked[key])
        return cast(T, self.known[key])

    def trial(self) -> Self:
        """Return a copy that knows what this bar does, and whose working is never printed."""
        sheet = self.sheet.scratch()
        sheet.fields = dict(self.sheet.fields)
        return replace(self, sheet=sheet, known=dict(self.known))

    def scratch(self) -> Self:
        """Return a copy that knows nothing yet, and whose working is never printed."""
        return replace(self, sheet=self.sheet.scratch(), known={})
