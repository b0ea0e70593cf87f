"""The numbers of the headings, and the scopes that they keep open, across included files."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from memo.calc.diagnostics import Refusal
from memo.calc.varieties import both


class _Heading(NamedTuple):
    level: int
    number: int
    scope: str


class HeadingOutline:
    """`apparent` has the open headings as the file in hand shows them, without what it includes."""

    def __init__(self) -> None:
        self.open: list[_Heading] = []
        self.apparent: list[_Heading] = []

    def enter(self, level: int, scope: str) -> tuple[int, ...]:
        """Returns the heading's number."""
        before = next((each.number for each in self.open if each.level >= level), 0)
        self.open, self.apparent = (
            [*(each for each in opened if each.level < level), _Heading(level, before + 1, scope)]
            for opened in (self.open, self.apparent)
        )
        return tuple(each.number for each in self.open)

    @contextmanager
    def another_file(self) -> Iterator[None]:
        outer, self.apparent = self.apparent, self.open
        try:
            yield
        finally:
            self.apparent = outer

    def adrift(self) -> Refusal | None:
        """An included heading may end the scope that a statement seems to be in, or begin one."""
        real, apparent = ([x.scope for x in each if x.scope] for each in (self.open, self.apparent))
        if real == apparent:
            return None
        self.apparent = self.open
        where = f"no escopo `{'.'.join(real)}`" if real else f"fora do escopo `{apparent[-1]}`"
        return Refusal(
            both("pelos títulos de um [arquivo|ficheiro] incluído acima, esta instrução fica ")
            + where,
            both(
                "abra um título depois do `incluir`, "
                "ou mude o nível dos títulos desse [arquivo|ficheiro]"
            ),
        )
