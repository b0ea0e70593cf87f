"""Work that several checks of one call share."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from typing import Any, TypeVar, cast

T = TypeVar("T")


@dataclass
class Once:
    known: dict[Hashable, Any] = field(default_factory=dict, kw_only=True)

    def once(self, key: Hashable, work: Callable[[], T]) -> T:
        """It is worked out, and printed, by the first that needs it."""
        if key not in self.known:
            self.known[key] = work()
        return cast(T, self.known[key])
