"""Some chapters of a sheet, with all the working that they rest on and nothing else."""

from collections.abc import Collection, Iterator
from itertools import pairwise

from memo.calc.expr import Expr
from memo.library.members.bar import LoggedSheet
from memo.record.entries import Title
from memo.worksheet.items import Branch, Definition, Item, Verdict
from memo.worksheet.notation import leaves

Symbol = tuple[str, float]  # a value as a later formula cites it: by name and amount


def is_heading(item: Item) -> bool:
    return isinstance(item, Title) and not item.minor


def cited(item: Item) -> Iterator[Symbol]:
    """Yield the named values that an item's formula has."""
    terms: Collection[Expr] = ()
    if isinstance(item, Branch | Verdict):
        terms = item.comparison.terms
    elif isinstance(item, Definition) and isinstance(item.value, Expr):
        terms = (item.value,)
    return ((leaf.name, leaf.si) for term in terms for leaf in leaves(term) if leaf.name)


def defined(item: Item) -> Symbol | None:
    if isinstance(item, Definition) and isinstance(item.value, Expr):
        return item.name, item.value.si
    return None


class Excerpt:
    """`chapters` are the positions of each one's items. The first is what precedes any heading."""

    def __init__(self, sheet: LoggedSheet) -> None:
        self.sheet, self.items = sheet, sheet.items
        starts = [i for i, item in enumerate(self.items) if is_heading(item)]
        self.chapters = [range(*each) for each in pairwise([0, *starts, len(self.items)])]

    def verdicts(self, chapter: range) -> Iterator[tuple[int, Verdict]]:
        return ((i, x) for i in chapter if isinstance(x := self.items[i], Verdict))

    def _sources(self) -> dict[int, list[int]]:
        """Return, for each item, the earlier ones that it needs.

        A step needs only the steps that it cites. But a resistance, which another chapter may
        cite, needs all that its own chapter printed before it.
        """
        found: dict[int, list[int]] = {}
        made: dict[Symbol, int] = {}
        for chapter in self.chapters:
            limits = [x.quotient[1].si for _, x in self.verdicts(chapter) if x.quotient]
            for i in chapter:
                symbol = defined(self.items[i])  # a force is printed again under its own name
                found[i] = [made[x] for x in cited(self.items[i]) if x in made and x != symbol]
                found[i] += (k for shared in self.sheet.reused.get(i, ()) for k in shared)
                if symbol:
                    made[symbol] = i
                    if symbol[1] in limits and "Rd" in symbol[0]:
                        found[i] += range(chapter.start, i)
        return found

    def of(self, chapters: Collection[range], verdicts: Collection[int]) -> list[Item]:
        """Return the opening's notes and these chapters, with only these of their verdicts.

        A step from elsewhere goes under the heading of the first chapter that needs it.
        """
        sources = self._sources()
        order = [i for i in self.chapters[0] if not defined(self.items[i])]
        for chapter in sorted(chapters, key=lambda each: each.start):
            needed, pending = {*order, *chapter}, list(chapter)
            while pending:
                fresh = set(sources[pending.pop()]) - needed
                needed |= fresh
                pending += fresh
            loose, headed = list[int](), list[int]()
            for other in self.chapters:
                own = [i for i in other if i in needed and i not in order]
                if own and is_heading(self.items[own[0]]):
                    headed += own[0], *loose, *own[1:]
                    loose = []
                else:
                    loose += own
            order += *headed, *loose
        shown = (i for i in order if i in verdicts or not isinstance(self.items[i], Verdict))
        return [self.items[i] for i in shown]
