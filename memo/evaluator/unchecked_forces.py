"""Finding the forces of a table that a call of `para_cada` takes to no check."""

import re
from collections.abc import Iterator, Mapping, Sequence

from memo.calc.dimensions import FORCE, MOMENT, NUMBER, Dim
from memo.calc.signature import Effect
from memo.evaluator.feeds import Feeds
from memo.evaluator.member_lines import Joined
from memo.evaluator.table_cases import TableCases
from memo.evaluator.table_columns import Line, Place
from memo.evaluator.table_omissions import Kind, Part, leave, take
from memo.language.cells import is_empty
from memo.library.sections.shapes import Section

_FORCE_TITLE = re.compile(r"[NVMTF](?=.)_?(?:[xyzXYZ23tT]|lat)?_?(?:[SsEe]?d)?")
_RESISTANCE_TITLE = re.compile(r"R[dk]|_(cr|pl)|(?i:resist)")
_NEGLIGIBLE_STRESS = 5e6  # in Pa: 2 % of the yield strength of the weakest usual steel
_NEGLIGIBLE = 1.0  # in N and N·m, where there is no section to judge by


def negligible(section: Section | None, dim: Dim, effect: Effect | None) -> float:
    """Return the force or the moment that stresses a section by about 5 MPa, the worst way."""
    if dim not in (FORCE, MOMENT):
        return 0
    if not section:
        return _NEGLIGIBLE
    area, radius = section.area.si, section.radius_weak.si
    if dim == FORCE:
        return _NEGLIGIBLE_STRESS * area / 2
    modulus = area * radius / 2
    if effect in (Effect.TORSION, None) and not section.is_tube:
        modulus = min(modulus, area * min(plate.si for plate in section.plates) / 3)
    return _NEGLIGIBLE_STRESS * modulus


class _Following:
    def __init__(self, feeds: Feeds, cases: TableCases) -> None:
        self.feeds, self.cases, self.context = feeds, cases, feeds.options.context
        read = {place for feed in feeds.feeds.values() for place in feed.places}
        unread = (x for x in feeds.ignored if x not in read and self._has_forces(x))
        self.unread = [
            *dict.fromkeys((*unread, *(x for x in feeds.columns if x not in feeds.forces)))
        ]

    def _has_forces(self, place: Place) -> bool:
        """By its unit, by those of its cells or, with none, by a title such as M2 or N_Sd."""
        table, title = self.feeds.tables[place.table], self.feeds.name(place)
        if _RESISTANCE_TITLE.search(title):
            return False
        if unit := table.headings[place.column].unit:
            return unit.dim in (FORCE, MOMENT)
        values = filter(None, (table.peek(row, place.column) for row in table.rows))
        return bool(_FORCE_TITLE.fullmatch(title)) or any(x.dim in (FORCE, MOMENT) for x in values)

    def _beyond(
        self, place: Place, lines: Sequence[Line], section: Section | None, bounds: Sequence[float]
    ) -> Iterator[Line]:
        """Yield the rows whose force is out of these bounds by more than a negligible amount."""
        table, effect = self.feeds.tables[place.table], self.feeds.columns.get(place)
        low, high, margins = min(bounds), max(bounds), dict[Dim, float]()
        for line in lines:
            if value := table.peek(line.row(place), place.column):
                dim = value.dim if value.si else NUMBER
                if dim not in margins:
                    margins[dim] = negligible(section, dim, effect)
                if not low - margins[dim] <= value.si <= high + margins[dim]:
                    yield line
            elif not is_empty(table.texts[line.row(place)][place.column]):
                yield line  # a name, or an expression

    def _column(self, place: Place, member: str) -> Part:
        kind = Kind.TORSION if self.feeds.columns.get(place) is Effect.TORSION else Kind.COLUMN
        return Part(kind, self.feeds.tables[place.table].subject, member, self.feeds.name(place))

    def member(self, name: str, lines: Sequence[Line], section: Section | None) -> None:
        feeds, cases, subject = self.feeds, self.cases, self.cases.table.subject
        checked = [line for line in lines if cases.of(line).is_checked]
        others = [x for x in lines if not cases.of(x).wanted and cases.of(x).is_ultimate]
        take(self.context, Part(Kind.MEMBER, subject, name))
        for place in self.unread:
            if line := next(self._beyond(place, checked, section, [0]), None):
                leave(self.context, self._column(place, name), feeds.span(place, line))
        for place in feeds.forces:
            take(self.context, self._column(place, name))
            table = feeds.tables[place.table]
            values = (table.peek(line.row(place), place.column) for line in checked if others)
            bounds = [0, *(value.si for value in values if value)]
            greater = {cases.of(x).name: x for x in self._beyond(place, others, section, bounds)}
            for case, line in greater.items():
                part = Part(Kind.COMBINATION, subject, case, member=name)
                leave(self.context, part, feeds.span(place, line))
        for case in {cases.of(line).name for line in checked} if cases.patterns else ():
            take(self.context, Part(Kind.COMBINATION, subject, case, member=name))


def follow_forces(
    feeds: Feeds, cases: TableCases, joined: Joined, sections: Mapping[str, Section]
) -> None:
    """Note what this call took from its tables, and what it left, for the end of the memo."""
    following, context, table = _Following(feeds, cases), feeds.options.context, cases.table
    for name, lines in joined.members.items():
        following.member(name, lines, sections.get(name))
    for name, row in joined.spare.items():
        span = table.span(row, feeds.ids[cases.index])
        leave(context, Part(Kind.MEMBER, table.subject, name), span)
    if export := table.export:
        for sheet in export.sheets:
            take(context, Part(Kind.SHEET, f"o arquivo `{table.path}`", sheet))
        for sheet in export.other_sheets:
            leave(context, Part(Kind.SHEET, f"o arquivo `{table.path}`", sheet), table.span(0, 0))
