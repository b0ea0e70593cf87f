"""Finding the forces of a table that a call of `para_cada` takes to no check."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache
from math import isnan, nan
from operator import le

from memo.calc.dimensions import FORCE, MOMENT, Dim
from memo.evaluator.base.conventions import is_force_title, is_resistance_title
from memo.evaluator.commands.column_mapping import Feeds
from memo.evaluator.commands.for_each.member_lines import Joined
from memo.evaluator.commands.for_each.table_cases import TableCases
from memo.evaluator.commands.table_columns import Line, Place
from memo.evaluator.coverage.table_omissions import Omitted, TablePart, analysed_column
from memo.language.data.cells import is_empty
from memo.library.sections.shapes import Section
from memo.worksheet.signature import SHEARS, Effect

_NEGLIGIBLE_STRESS = 5e6  # in Pa: 2 % of the yield strength of the weakest usual steel
_NEGLIGIBLE = 1.0  # in N and N·m, where there is no section to judge by

# Tells whether some rows of a member would give it a worse result than it has.
Trial = Callable[[str, Sequence[Line]], bool]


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
    def __init__(self, feeds: Feeds, cases: TableCases, is_worse: Trial) -> None:
        self.feeds, self.cases, self.is_worse = feeds, cases, is_worse
        self.omissions = feeds.options.context.footprint.omissions
        unread = (x for x in feeds.ignored if x not in feeds.read and self._has_forces(x))
        exported = (x for x in feeds.columns if x not in feeds.forces)
        self.unread = list(dict.fromkeys((*unread, *exported)))
        shears = (key for key, effect in feeds.effects.items() if effect in SHEARS)
        self.shears = {x for key in shears if key in feeds.feeds for x in feeds.feeds[key].places}

    def _has_forces(self, place: Place) -> bool:
        """Tell a column of forces by its unit, by its cells' or by a title such as M2 or N_Sd."""
        table, title = self.feeds.tables[place.table], self.feeds.name(place)
        if is_resistance_title(title):
            return False
        if unit := table.headings[place.column].unit:
            return unit.dim in (FORCE, MOMENT)
        values = filter(None, (table.peek(row, place.column) for row in table.rows))
        return bool(is_force_title(title)) or any(x.dim in (FORCE, MOMENT) for x in values)

    def _first_felt(
        self, place: Place, lines: Sequence[Line], section: Section | None
    ) -> Line | None:
        """Return the first row whose force in this column is not negligible."""
        table, effect = self.feeds.tables[place.table], self.feeds.columns.get(place)
        margin = cache(lambda dim: negligible(section, dim, effect))
        for line in lines:
            if value := table.peek(line.row(place), place.column):
                if abs(value.si) > margin(value.dim):
                    return line
            elif not is_empty(table.texts[line.row(place)][place.column]):
                return line  # a name, or an expression
        return None

    def _sizes(self, line: Line, margin: Callable[[Place, Dim], float]) -> list[float]:
        """Return each force of a row in each of its senses, as a multiple of a negligible one.

        A shear is as bad in either sense. A name or an expression is of unknown size, NaN.
        """
        sizes: list[float] = []
        for place in self.feeds.forces:
            table, row = self.feeds.tables[place.table], line.row(place)
            if value := table.peek(row, place.column):
                size = value.si / (margin(place, value.dim) or _NEGLIGIBLE)
            else:
                size = 0 if is_empty(table.texts[row][place.column]) else nan
            sizes += [abs(size)] if place in self.shears else [max(size, 0), max(-size, 0)]
        return sizes

    def _worse_cases(
        self, name: str, lines: Sequence[Line], section: Section | None
    ) -> Iterator[Line]:
        """Yield a row of each combination that `combinações` leaves out, and that may govern.

        It has a force above all that were checked, or else its forces together give a worse result.
        A row needs no trial if one checked row is as great in every force.
        """
        cases, effects = self.cases, self.feeds.columns
        left: dict[str, list[Line]] = defaultdict(list)
        for line in lines:
            if not (case := cases.of(line)).wanted and case.may_be_ultimate:
                left[case.name].append(line)
        if not left:
            return
        margin = cache(lambda place, dim: negligible(section, dim, effects.get(place)))
        kept = (self._sizes(line, margin) for line in cases.lines(name, lines))
        checked = [[0 if isnan(size) else size for size in sizes] for sizes in kept]
        limits = [max(column) + 1 for column in zip(*checked, strict=True)]

        def is_below(line: Line, rows: Sequence[list[float]]) -> bool:
            sizes = self._sizes(line, margin)
            return any(all(map(le, sizes, row)) for row in rows)

        for own in left.values():
            if greater := [line for line in own if not is_below(line, [limits])]:
                yield greater[0]
                continue
            simultaneous, _ = cases.parted(own)
            doubtful = [line for line in simultaneous if not is_below(line, checked)]
            if doubtful and self.is_worse(name, doubtful):
                yield doubtful[0]

    def _column(self, place: Place, member: str) -> TablePart:
        feeds = self.feeds
        if feeds.analysed and feeds.is_analysed(place):
            return analysed_column(feeds.analysed.analysis, member, feeds.name(place))
        kind = Omitted.TORSION if feeds.columns.get(place) is Effect.TORSION else Omitted.COLUMN
        return TablePart(kind, feeds.tables[place.table].printed_label, member, feeds.name(place))

    def member(self, name: str, lines: Sequence[Line], section: Section | None) -> None:
        feeds, cases, label = self.feeds, self.cases, self.cases.table.printed_label
        checked = cases.checked(lines)
        self.omissions.take(TablePart(Omitted.MEMBER, label, name))
        for place in self.unread:
            if line := self._first_felt(place, checked, section):
                self.omissions.leave(self._column(place, name), feeds.span(place, line))
        for place in feeds.forces:
            self.omissions.take(self._column(place, name))
        for line in self._worse_cases(name, lines, section):
            part = TablePart(Omitted.COMBINATION, label, cases.of(line).name, member=name)
            self.omissions.leave(part, cases.span(line.rows[cases.index]))
        for case in {cases.of(line).name for line in checked} if cases.patterns else ():
            self.omissions.take(TablePart(Omitted.COMBINATION, label, case, member=name))


def follow_table_forces(
    feeds: Feeds,
    cases: TableCases,
    joined: Joined,
    sections: Mapping[str, Section],
    is_worse: Trial,
) -> None:
    """Note what this call took from its tables, and what it left, for the end of the memo."""
    following = _Following(feeds, cases, is_worse)
    omissions, table = following.omissions, cases.table
    for name, lines in joined.members.items():
        following.member(name, lines, sections.get(name))
    for name, row in joined.spare.items():
        span = table.span(row, feeds.ids[cases.index])
        omissions.leave(TablePart(Omitted.MEMBER, table.printed_label, name), span)
    if export := table.export:
        for sheet in export.sheets:
            omissions.take(TablePart(Omitted.SHEET, table.path, sheet))
        for sheet in export.other_sheets:
            omissions.leave(TablePart(Omitted.SHEET, table.path, sheet), table.span(0, 0))
