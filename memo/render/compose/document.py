"""The whole composed document, and the pass that makes it."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from memo.calc.diagnostics import some
from memo.record import entries as e
from memo.record.comparison import Review
from memo.record.document import Detail, FrontMatter
from memo.record.formula import Sym
from memo.render.compose import tree
from memo.render.compose.body import Body
from memo.render.compose.calculations import AnnexSection, Calculations
from memo.render.compose.members import Member, members
from memo.render.compose.numbering import dotted
from memo.render.compose.steps import Steps, rating
from memo.render.compose.summary import Summary, summary
from memo.render.compose.symbols import Meaning
from memo.render.compose.wording import capitalised, quoting, unlinked
from memo.worksheet.words import WORDS


@dataclass(frozen=True, slots=True)
class Notice:
    section: str
    text: tree.Inlines


@dataclass(frozen=True, slots=True)
class ContentsLine:
    """A heading, with the worst of the checks under it and whether a notice is there."""

    heading: tree.Heading
    title: tree.Inlines
    rating: tree.Rating | None
    noticed: bool


@dataclass(frozen=True, slots=True)
class Document:
    """All that a writer needs, in the order in which it prints."""

    front: FrontMatter
    language: str
    words: Mapping[str, str]
    detail: Detail
    logo: tree.Picture | None
    review: Review | None
    contents: tuple[ContentsLine, ...]
    summary: Summary
    notices: tuple[Notice, ...]
    gaps: tuple[e.Unverified, ...]
    unconfirmed: tuple[e.SecondHand, ...]
    body: tree.Blocks
    justified: tuple[e.Justified, ...]
    confirmed: tuple[e.SecondHand, ...]
    standards: tuple[str, ...]
    annex: tuple[AnnexSection, ...]
    symbols: tuple[tuple[Sym, tuple[Meaning, ...]], ...]


def _notices(record: e.Record) -> tuple[Notice, ...]:
    """Each goes with the statement that it is in, or else the first after it in its file."""
    outputs: dict[str, list[e.Output]] = {}
    for output in (output for directive in record.outputs for output in directive):
        outputs.setdefault(output.origin.span.file, []).append(output)
    found: dict[tuple[str, str], tuple[int, Notice]] = {}
    for notice in record.notices:
        file, line, column, *_ = notice.span
        ends = ((record.traces[x.origin.id].extent[3:], x) for x in outputs.get(file, ()))
        near = next((output for end, output in ends if end >= (line, column)), None)
        section = dotted(near.origin.section_number) if near else ""
        shown = Notice(section, quoting(notice.message))
        found.setdefault((section, notice.message), (near.origin.order if near else 0, shown))
    return tuple(notice for _, notice in sorted(found.values(), key=lambda each: each[0]))


def _gaps(record: e.Record, every: Sequence[Member]) -> tuple[e.Unverified, ...]:
    """Return the open items under the names that the summary gives their members."""
    owners: dict[str, dict[Member, str]] = defaultdict(dict)
    for member in (each for each in every if each.is_named and not each.row):
        for check in (each for each in member.checks if each.piece.subject):
            owners[check.member][member] = check.piece.subject
    unnamed = {check.member for x in every if not x.is_named for check in x.checks}

    def name(gap: e.Unverified) -> str:
        if not (found := owners[gap.member]) or gap.member in unnamed:
            return gap.shown or gap.member
        return f"{some([member.name for member in found])} ({next(iter(found.values()))})"

    return tuple(replace(gap, member=capitalised(name(gap))) for gap in record.gaps)


def _answers(justified: Sequence[e.Justified]) -> Iterator[e.Justified]:
    """Yield the answers. One call that lists a model's bars takes one row, in its own words."""
    for _, group in groupby(justified, lambda each: (each.typed, each.member, each.reason)):
        first, *others = own = list(group)
        is_list = any(each.item != first.item for each in others)
        yield from [replace(first, item=first.typed)] if is_list else own


def _contents(
    record: e.Record, headings: list[tree.Heading], notices: tuple[Notice, ...]
) -> tuple[ContentsLine, ...]:
    under: dict[str, list[e.Check]] = defaultdict(list)
    for check in record.checks:
        number = check.origin.section_number
        for end in range(len(number)):
            under[dotted(number[: end + 1])].append(check)
    noticed = {f"{notice.section}." for notice in notices}
    return tuple(
        ContentsLine(
            heading,
            unlinked(heading.title),
            rating(checks, WORDS[record.language]) if (checks := under[heading.number]) else None,
            any(each.startswith(f"{heading.number}.") for each in noticed),
        )
        for heading in headings
    )


def compose(
    record: e.Record, detail: Detail | None = None, review: Review | None = None
) -> Document:
    """Compose a Record that has no errors, at this level of `detail` or else at its header's.

    A copy for `review` has every step, since any may have a change bar.
    """
    front, words = record.document.front, WORDS[record.language]
    detail = Detail.FULL if review else detail or front.detail
    cited = {x for each in record.outputs for y in each for x in y.governing | y.cited}
    steps = Steps(words, review.bars if review else frozenset(), cited)
    every = members(record)
    calculations = Calculations(record, every, steps, detail)
    body = Body(record, calculations)
    blocks = body.blocks(record.document.blocks)
    steps.numbering.resolve()
    notices, logo = _notices(record), front.get("logotipo")
    return Document(
        front,
        record.language,
        words,
        detail,
        tree.Picture(record.images[logo], logo, "Logotipo", None) if logo else None,
        review,
        _contents(record, body.headings, notices),
        summary(record, every, steps),
        notices,
        _gaps(record, every),
        tuple(each for each in record.second_hand if not each.source),
        blocks,
        tuple(_answers(record.justified)),
        tuple(each for each in record.second_hand if each.source),
        record.standards,
        tuple(calculations.annex),
        () if front.get("simbolos") == "nao" else tuple(steps.symbols.listing()),
    )
