"""One edition of a standard whose editions share their functions."""

from dataclasses import replace
from typing import Any, Self

from memo.worksheet.namespace import Namespace
from memo.worksheet.sheet import Sheet


class Edition(Namespace):
    """A standard's `common` package extends this with a field for each thing that differs.

    Each edition's package makes one instance, and shared code finds it with `of`.
    """

    @classmethod
    def of(cls, sheet: Sheet) -> Self:
        """Return the edition that a sheet is written under."""
        assert isinstance(sheet.standard, cls)
        return sheet.standard

    def offer(self, shared: Namespace, *names: str, **page: Any) -> None:
        """Offer shared functions. `page` has this edition's own `doc`, `fields` or `example`."""
        for name in names:
            self.functions[name] = replace(shared.functions[name], standard=self, **page)
