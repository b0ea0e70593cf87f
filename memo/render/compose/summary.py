"""The summary: a row for each member or for each of a few checks, and the frames' ratios."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from memo.calc.name_ranges import FEW, ranges, runs
from memo.record import entries as e
from memo.record.figures import Frame, Label, Line, Plot
from memo.render.compose.calculations import FEW_CHECKS
from memo.render.compose.cards import source_of, title_of
from memo.render.compose.members import Member
from memo.render.compose.numbering import dotted
from memo.render.compose.steps import Steps, rating
from memo.render.compose.tree import Inlines, Rating
from memo.render.compose.wording import formula, joined, sentence

UNVERIFIED = Rating(None, "não verificado")
_MOST_ROWS = 30  # of one table of members; from a longer one, only those that fail or have steps
_CHECKED, _FAILED = 1.6, 3.6  # points: the width of a bar


@dataclass(frozen=True, slots=True)
class SummaryRow:
    """A member in its worst check, one check, or a resistance that nothing was checked against."""

    anchor: str
    section: str  # of the document
    member: str
    subject: str
    title: Inlines
    clause: str  # after the governing case, in a list of checks
    values: Inlines
    rating: Rating
    governs: bool = False
    also_failing: Inlines = ()  # the member's other checks that fail


@dataclass(frozen=True, slots=True)
class Summary:
    """`failures` has every failing check, the worst first. `left_out` counts the members that only
    their table lists."""

    by_member: bool
    rows: tuple[SummaryRow, ...]
    failures: tuple[SummaryRow, ...]
    governing: SummaryRow | None
    checked: int
    left_out: int
    frames: tuple[Plot, ...]


def _listed(members: Sequence[Member]) -> Iterator[Member]:
    tables = Counter(member.checks[0].origin.id for member in members)
    for member in members:
        is_short = tables[member.checks[0].origin.id] <= _MOST_ROWS
        if is_short or any(not check.tabled or not check.ok for check in member.checks):
            yield member


def _labelled(worst: Mapping[str, e.Check]) -> dict[str, str]:
    """Return the bars that get a label, with its name. A long run with one check has one label."""
    together: dict[str, list[str]] = defaultdict(list)
    for bar, check in worst.items():
        together[check.id].append(bar)
    every = [run for bars in together.values() for run in runs(bars)]
    long = [run for run in every if len(run) > FEW]
    found = {bar: bar for run in every if len(run) <= FEW for bar in run}
    for k, run in enumerate(long):  # each at another place along its run, to keep them apart
        found[run[len(run) * (2 * k + 1) // (2 * len(long))]] = ranges(run)[0]
    return found


def _frames(members: Sequence[Member], fails: str) -> Iterator[Plot]:
    frames: dict[Frame, dict[str, list[e.Check]]] = defaultdict(lambda: defaultdict(list))
    together: set[Frame] = set()
    for member in members:
        for piece in (each for each in member.pieces if each.frame):
            assert piece.frame
            together.update([piece.frame] if piece.bars[1:] else [])
            for bar in piece.bars:
                frames[piece.frame][bar] += member.checks
    for frame, bars in frames.items():
        worst = {bar: e.worst_of(checks) for bar, checks in bars.items()}
        lines, labels = list(frame.plot.lines), list[Label]()
        named = _labelled(worst)
        for bar in sorted(worst, key=lambda x: worst[x].severity)[::-1]:
            check, (ends, label) = worst[bar], frame.bars[bar]
            lines.append(Line(ends, _CHECKED if check.ok else _FAILED))
            if bar not in named:
                continue
            text = f"{named[bar]}: {check.ratio_text or '—'}"
            text += "" if check.ok else f"\n{fails.upper()}"
            labels.append(replace(label, text=text, face="upright" if check.ok else "bold"))
        section = dotted(next(iter(worst.values())).origin.section_number)
        caption = "Maior taxa de cada barra" + f" ({section})" * bool(section and len(frames) > 1)
        caption += "; as que se verificam juntas levam a da pior" * (frame in together)
        caption += "; a traço fino, as que ficam de fora" * (len(worst) < len(frame.bars))
        yield replace(frame.plot, caption=caption, lines=tuple(lines), labels=tuple(labels))


def summary(record: e.Record, members: Sequence[Member], steps: Steps) -> Summary:
    """Return the summary, once the body has given each check its place."""
    member_of = {check.id: member for member in members for check in member.checks}
    governing, by_member = record.governing, len(record.checks) > FEW_CHECKS
    several = sum(bool(member.section) for member in members) > 1
    alike = Counter(check.labels for check in record.checks)

    def place(check: e.Check) -> str:
        """Return the anchor of its card's row or its lines; else of its member's row in a table."""
        row = steps.rows.get((check.origin.id, check.row or ""))
        return steps.places.get(check.id) or row or steps.numbering.anchor(check.origin.id)

    def other_failures(check: e.Check, member: Member) -> Inlines:
        others = (x for x in member.failures if x is not check)
        named = ((*title_of(x, member), f" ({x.ratio_text})" * bool(x.ratio_text)) for x in others)
        return joined(named, "; ")

    def of_check(check: e.Check, for_member: bool = False) -> SummaryRow:
        member = member_of[check.id]
        needs_name = (member.section and several) or (alike[check.labels] > 1 and members[1:])
        return SummaryRow(
            place(check),
            dotted(check.origin.section_number),
            member.name if by_member or member.is_named or needs_name else "",
            "; ".join(member.subjects),
            title_of(check, member),
            " · ".join(filter(None, ("" if by_member else check.where, source_of(check, member)))),
            (formula(check.relation[-1].parts[-1]),),
            rating([check], steps.words),
            check is governing,
            other_failures(check, member) if for_member else (),
        )

    def of_resistance(item: e.Resistance) -> SummaryRow:
        anchor, section = steps.numbering.anchor(item.origin.id), dotted(item.origin.section_number)
        title, value = sentence(item.name), (formula(item.value),)
        return SummaryRow(anchor, section, item.member, "", title, item.clause, value, UNVERIFIED)

    def worst_first(check: e.Check) -> float:
        return -(check.ratio or 0.0)

    listed = list(_listed(members))
    shown = [e.worst_of(x.checks) for x in listed] if by_member else record.checks
    failing = sorted((check for check in shown if not check.ok), key=worst_first)
    rows = (of_check(x, by_member) for x in (*failing, *(check for check in shown if check.ok)))
    return Summary(
        by_member,
        (*rows, *map(of_resistance, record.resistances)),
        tuple(map(of_check, sorted(record.failures, key=worst_first))),
        of_check(governing) if governing else None,
        len(record.checks),
        len(members) - len(listed),
        tuple(_frames(members, steps.words["fails"])),
    )
