"""One edition of a standard whose editions share their functions."""

from abc import ABC
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Self

from memo.worksheet.names import NamedArgument, NamedClause
from memo.worksheet.namespace import Namespace
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

Clauses = Mapping[NamedClause, str]
Arguments = Mapping[NamedArgument, Param | None]
Pages = Mapping[str, Mapping[str, Any]]  # by function: its own `doc`, `fields` or `example`


class Rules(ABC):  # noqa: B024
    """The formulas of one topic that differ between editions.

    Shared code declares a subclass beside its use of them, and each edition implements that.
    """

    @classmethod
    def of(cls, sheet: Sheet) -> Self:
        """Return the rules of the edition that a sheet is written under."""
        return next(each for each in Edition.of(sheet).rules if isinstance(each, cls))


@dataclass(frozen=True)
class Topic:
    """What one edition has of its own on one topic of a large standard, such as struts."""

    clauses: Clauses
    arguments: Arguments = field(default_factory=dict)
    rules: tuple[Rules, ...] = ()
    pages: Pages = field(default_factory=dict)
    misnomers: Mapping[str, str] = field(default_factory=dict)  # as a `Namespace` has them


def joined(*topics: Topic) -> dict[str, Any]:
    """Return the tables of all these topics, as the arguments of an `Edition`."""
    return {
        "clauses": {name: x for topic in topics for name, x in topic.clauses.items()},
        "arguments": {name: x for topic in topics for name, x in topic.arguments.items()},
        "rules": tuple(each for topic in topics for each in topic.rules),
        "pages": {name: x for topic in topics for name, x in topic.pages.items()},
        "misnomers": {name: x for topic in topics for name, x in topic.misnomers.items()},
    }


@dataclass(frozen=True, eq=False, kw_only=True)
class Edition(Namespace):
    """A standard's `common` package extends this with a field for each value that differs.

    Each edition's package makes one instance, and shared code finds it with `of`.
    """

    rules: tuple[Rules, ...] = ()
    pages: Pages = field(default_factory=dict, repr=False)

    @classmethod
    def of(cls, sheet: Sheet) -> Self:
        """Return the edition that a sheet is written under."""
        assert isinstance(sheet.standard, cls)
        return sheet.standard

    def offer(self, shared: Namespace, *names: str) -> None:
        """Offer these shared functions under this edition, each with its own page, if any."""
        for name in names:
            page = self.pages.get(name, {})
            self.functions[name] = replace(shared.functions[name], standard=self, **page)
