"""One edition of a standard whose editions share their functions."""

from abc import ABC
from dataclasses import dataclass, replace
from typing import Any, Self

from memo.worksheet.namespace import Namespace
from memo.worksheet.sheet import Sheet


class Rules(ABC):  # noqa: B024
    """The formulas of one topic that differ between editions.

    Shared code declares a subclass beside its use of them, and each edition implements that.
    """

    @classmethod
    def of(cls, sheet: Sheet) -> Self:
        """Return the rules of the edition that a sheet is written under."""
        return next(each for each in Edition.of(sheet).rules if isinstance(each, cls))


@dataclass(frozen=True, eq=False, kw_only=True)
class Edition(Namespace):
    """A standard's `common` package extends this with a field for each value that differs.

    Each edition's package makes one instance, and shared code finds it with `of`.
    """

    rules: tuple[Rules, ...] = ()

    @classmethod
    def of(cls, sheet: Sheet) -> Self:
        """Return the edition that a sheet is written under."""
        assert isinstance(sheet.standard, cls)
        return sheet.standard

    def offer(self, shared: Namespace, *names: str) -> None:
        """Offer these shared functions under this edition."""
        for name in names:
            self.functions[name] = replace(shared.functions[name], standard=self)

    def reword(self, name: str, **page: Any) -> None:
        """Give a function this edition's own `doc`, `fields` or `example`."""
        self.functions[name] = replace(self.functions[name], **page)
