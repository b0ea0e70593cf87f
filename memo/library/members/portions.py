"""One call of `barra` for a member with several sections, or under several design situations.

Each portion runs the standard's whole function, as a uniform member and on a sheet of its own.
Each limit state is then printed once, from the portion that governs it.
"""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import wraps
from typing import Any, TypeVar, cast

from memo.calc.diagnostics import Refusal
from memo.library.members.bar import LoggedSheet
from memo.library.members.excerpts import Excerpt, defined
from memo.library.members.forces import MemberForces, Portion
from memo.record.entries import Note, Title
from memo.worksheet.items import Column, Columns, GoverningCase, Item, Verdict
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import RATIO_FIELD

_Call = TypeVar("_Call", bound=Callable[..., None])
_MOST_ROWS = 10


@dataclass(eq=False)
class _Run:
    """A checked portion. It prints its `chapters`, and of their verdicts, those at `ruling`."""

    portion: Portion
    situation: str  # its name, if there are others
    excerpt: Excerpt
    chapters: set[range] = field(default_factory=set)
    ruling: set[int] = field(default_factory=set)

    @property
    def sheet(self) -> LoggedSheet:
        return self.excerpt.sheet

    @property
    def worst(self) -> Verdict | None:
        verdicts = (x for x in self.sheet.items if isinstance(x, Verdict))
        return max(verdicts, key=lambda each: each.severity, default=None)

    @property
    def severity(self) -> tuple[bool, float]:
        return self.worst.severity if self.worst else (False, -2.0)


def by_portions(run: _Call) -> _Call:
    """Let a standard's `barra` take such a member. It needs the arguments `section` and `table`."""

    @wraps(run)
    def check(sheet: Sheet, **arguments: Any) -> None:
        table = arguments["table"]
        if not isinstance(table, MemberForces) or len(table.portions) == 1:
            run(sheet, **arguments)
            return
        runs = []
        for portion in table.portions:
            section = arguments["section"]
            alone = replace(table, portions=(portion,), whole=table, given=section)
            own = LoggedSheet(sheet.standard, sheet.choices, doubts=sheet.doubts)
            own.declared, own.fields = sheet.declared, dict(sheet.fields)
            changed = {"table": alone, "section": portion.cut.section if portion.cut else section}
            runs.append(_Run(portion, alone.situation_apart, Excerpt(own)))
            try:
                run(own, **arguments | changed)
            except Refusal as refusal:
                if refusal.argument not in ("P", "S", "C"):
                    refusal.notes.append(f"ocorre em: {_title(sheet, runs[-1])}")
                raise
            runs[-1].excerpt = Excerpt(own)
        _gather(sheet, runs)

    return cast(_Call, check)


def _title(sheet: Sheet, run: _Run) -> str:
    cut = run.portion.cut
    words = [f"{sheet.word('section').lower()} {cut.section.label}, {cut.place}"] if cut else []
    return "; ".join([*words, f"situação {run.situation}"] if run.situation else words)


def _choose(runs: Sequence[_Run]) -> None:
    """Give each verdict to the run in which it is worst. One with no ratio follows its chapter."""
    best: dict[tuple[str, int], tuple[tuple[object, ...], _Run, range, int]] = {}
    for run in runs:
        seen = Counter[str]()
        for chapter in run.excerpt.chapters:
            verdicts = list(run.excerpt.verdicts(chapter))
            greatest = max((x.severity[1] for _, x in verdicts), default=0.0)
            for position, verdict in verdicts:
                fails, ratio = verdict.severity
                rank = fails, round(ratio, 9), round(greatest, 9), run.severity
                seen[verdict.name] += 1
                if (key := (verdict.name, seen[verdict.name])) not in best or rank > best[key][0]:
                    best[key] = rank, run, chapter, position
    for _, run, chapter, position in best.values():
        run.chapters.add(chapter)
        run.ruling.add(position)


def _tabulate(sheet: Sheet, runs: Sequence[_Run]) -> None:
    """Print each portion's worst check. Of many, the memo's own sections come first."""

    def rank(run: _Run) -> tuple[object, ...]:
        return bool(run.ruling), not (run.portion.cut and run.portion.cut.derived), run.severity

    checked = [run for run in runs if run.worst]
    if not checked:
        return
    shown = sorted(sorted(checked, key=rank, reverse=True)[:_MOST_ROWS], key=runs.index)
    cuts = [run.portion.cut for run in shown]
    verdicts = [run.worst for run in shown if run.worst]
    words = {
        "Situação": [run.situation for run in shown],
        "Local": [cut.place if cut else "" for cut in cuts],
        sheet.word("section"): [cut.section.label if cut else "" for cut in cuts],
        "Pior verificação": [verdict.name for verdict in verdicts],
    }
    ratios = (
        x.quotient[0] / x.quotient[1]
        if x.quotient
        else sheet.word("passes" if x.comparison.holds else "fails")
        for x in verdicts
    )
    worst = shown.index(max(shown, key=lambda run: run.severity))
    columns = [Column(head, tuple(cells)) for head, cells in words.items() if any(cells)]
    columns.append(Column(RATIO_FIELD, tuple(ratios), marked=(worst,)))
    each = sheet.word("section").lower() if any(cuts) else "situação"
    count = f" ({len(shown)} das {len(checked)} verificadas)" if len(shown) < len(checked) else ""
    caption = f"Cada {each}, na sua pior verificação{count}"
    sheet.items.append(
        Columns(f"{caption}; {sheet.word('bold')}, a {sheet.word('governing')}", tuple(columns))
    )
    sheet.note(f"Segue-se cada verificação, só na {each} em que é {sheet.word('governing')}.")


def _placed(item: Item, run: _Run) -> Item:
    """Return an item; a verdict, with its section before its case."""
    if not (isinstance(item, Verdict) and (cut := run.portion.cut)):
        return item
    case = item.case or GoverningCase("")
    label = "; ".join(filter(None, (cut.section.label, case.label)))
    return replace(item, case=replace(case, label=label))


def _print(sheet: Sheet, runs: Sequence[_Run]) -> None:
    """Print what all portions say, their table, and the chapters that govern.

    A hypothesis or a notice is printed even if its chapter is not.
    """
    openings = [[run.sheet.items[i] for i in run.excerpt.chapters[0]] for run in runs]
    notes = (x for x in openings[0] if isinstance(x, Note))
    common = [x for x in notes if all(x in opening for opening in openings)]
    sheet.items += common
    _tabulate(sheet, runs)
    printed: list[Item] = []
    for run in (each for each in runs if each.ruling):
        title = _title(sheet, run)
        printed.append(Title(title[0].upper() + title[1:]))
        items = run.excerpt.of(run.chapters, run.ruling)
        printed += (_placed(x, run) for x in items if not (isinstance(x, Note) and x in common))
    said = {x for x in (*common, *printed) if isinstance(x, Note)}
    every = (x for run in runs for x in run.sheet.items if isinstance(x, Note))
    kept = (x for x in every if x.key or x.text.startswith("Por confirmar"))
    sheet.items += *dict.fromkeys(x for x in kept if x not in said), *printed


def _gather_fields(sheet: Sheet, runs: Sequence[_Run]) -> None:
    """Take each field from the portion that governs its limit state, or else from the worst."""
    ordered = sorted(runs, key=lambda run: run.severity)
    for run in ordered:
        sheet.fields |= run.sheet.fields
        sheet.absent |= run.sheet.absent
    for run in ordered:
        made = {defined(run.sheet.items[i]) for chapter in run.chapters for i in chapter}
        sheet.fields |= {key: x for key, x in run.sheet.fields.items() if (x.name, x.si) in made}
    if ratios := [x for run in runs if (x := run.sheet.fields.get(RATIO_FIELD))]:
        sheet.fields[RATIO_FIELD] = max(ratios, key=lambda each: each.si)
    for run in runs:  # a portion that is unstable has no value, and then neither has the member
        for name in run.sheet.absent.keys() - run.sheet.fields.keys():
            sheet.fields.pop(name, None)


def _gather(sheet: Sheet, runs: Sequence[_Run]) -> None:
    _choose(runs)
    _print(sheet, runs)
    _gather_fields(sheet, runs)
    sheet.coverage = runs[0].sheet.coverage
    for own in (run.sheet for run in runs):
        sheet.warnings += [x for x in own.warnings if x not in sheet.warnings]
        sheet.remarks += [x for x in own.remarks if x not in sheet.remarks]
        sheet.roles |= own.roles
        sheet.borrowed |= own.borrowed
        if own.coverage is not sheet.coverage:
            sheet.coverage.verified += own.coverage.verified
            sheet.coverage.shared += own.coverage.shared
            sheet.coverage.needed += own.coverage.needed
            sheet.coverage.interactions += own.coverage.interactions
            sheet.coverage.deflections |= own.coverage.deflections
            sheet.coverage.may_sway |= own.coverage.may_sway
