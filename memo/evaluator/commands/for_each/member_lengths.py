"""A member's length as an export shows it, against the lengths that its checks were given."""

from collections.abc import Sequence

from memo.calc.diagnostics import Span
from memo.calc.dimensions import LENGTH
from memo.evaluator.commands.column_mapping import Feeds
from memo.evaluator.commands.for_each.member_rows import Call
from memo.evaluator.commands.table_columns import Line
from memo.evaluator.core.evaluation import Evaluation
from memo.worksheet.signature import Effect, Role

_ROUNDING = 0.99  # a length of 3.333 m may be typed as 3,3 m


def exported_length(feeds: Feeds, lines: Sequence[Line]) -> float | None:
    """Return the length that a member's stations cover, or else that of the program's column."""

    def lengths(title: str) -> list[float]:
        if feeds.exported is None or not (place := feeds.titled(title, feeds.exported)):
            return []
        table = feeds.tables[place.table]
        rows = {table.texts[x.row(place)][place.column]: x.row(place) for x in lines}
        values = (table.peek(row, place.column) for row in rows.values())
        return [value.si for value in values if value and value.dim == LENGTH]

    stations = lengths(feeds.layout.station) or [0]
    return max(stations) - min(stations) or max(lengths(feeds.layout.length), default=0) or None


def is_shorter(given: float, length: float) -> bool:
    """Tell whether a length is less than another by more than its rounding."""
    return given < _ROUNDING * length


def notice_short_buckling(
    feeds: Feeds, span: Span, length: float, call: Call, work: Evaluation
) -> None:
    """Notice a strut that would need restraints in its strong plane, where they are rare.

    With both ends fixed, it still buckles over half its length.
    """
    for result, _ in work.called:
        fields = result.sheet.fields
        axial = next((x for x in result.function.params if x.effect is Effect.AXIAL), None)
        names = (x.name for x in result.function.params if x.role is Role.STRONG_BUCKLING_LENGTH)
        name = next((each for each in names if each in fields), "")
        if not axial or not name or not is_shorter(fields[name].si, length / 2):
            continue
        forces = (row.get(axial.name) for row in (call.cases.rows if call.cases else [fields]))
        if any(force and force.si * axial.sense < 0 for force in forces):
            feeds.options.context.parsed.notice(
                span,
                f"`{name}` é menor do que metade do comprimento da barra no {feeds.layout.name}, "
                "o que supõe travamentos também no plano de maior inércia",
                f"confira `{name}`; se há esses travamentos, divida neles a barra do modelo",
            )
