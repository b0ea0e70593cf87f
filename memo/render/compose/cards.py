"""A member's card: its sketch, its data, and a row for each limit state."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from memo.record import entries as e
from memo.record import formula as f
from memo.record.document import Detail
from memo.render.compose import tree
from memo.render.compose.members import Member
from memo.render.compose.passages import Passage
from memo.render.compose.steps import BY_AUTHOR, Steps, abridged, rating
from memo.render.compose.symbols import Identity, identity, made_by, symbols_in
from memo.render.compose.tree import Inlines
from memo.render.compose.wording import formula, joined, sentence, worded


def title_of(check: e.Check, member: Member) -> Inlines:
    """Return a check's name as a client reads it: with no variable, and without its member's."""
    labels = [label for label in check.labels if label not in member.descriptions]
    name = ": ".join(labels) or check.kind
    return sentence(name) if name else (formula(check.relation[-1].parts[0]),)


def source_of(check: e.Check, member: Member) -> str:
    """Return a check's clause, after the limit state that a description hides, or its author."""
    kind = check.kind * any(label not in member.descriptions for label in check.labels)
    return " · ".join(filter(None, (BY_AUTHOR * check.by_author, kind, check.clause)))


def _terms(check: e.Check) -> list[tuple[f.Math, f.Sym | None]]:
    """Return each side of a comparison as its number and, if it is a mere name, its symbol."""
    parts = check.relation[-1].parts
    rule, fact = parts[0], parts[-1]
    assert isinstance(rule, f.Row) and isinstance(fact, f.Row)
    names = (term.body if isinstance(term, f.Fence) else term for term in rule.items[::2])
    symbols = (name if isinstance(name, f.Sym) else None for name in names)
    return list(zip(fact.items[::2], symbols, strict=True))


def _sides(check: e.Check, steps: Steps) -> list[tuple[Inlines, Inlines]]:
    """Return the demand and the resistance; or, with no ratio, the value and its bound."""
    sides: list[tuple[Inlines, Inlines]] = [
        ((formula(number),), (steps.symbols.formula(f.Equation((name,))),) if name else ())
        for number, name in _terms(check)
    ]
    rule = check.relation[-1].parts[0]
    assert isinstance(rule, f.Row)
    sign = f.linear(rule.items[1]).strip()
    if len(sides) == 3:
        low, middle, high = sides[::-1] if sign in "≥>" else sides
        return [middle, ((*low[0], " a ", *high[0]), joined((low[1], high[1]), " a "))]
    if check.ratio is None:
        return [sides[0], ((f"{sign}\xa0", *sides[1][0]), sides[1][1])]
    return sides[::-1] if sign in "≥>" else sides


def _row(
    check: e.Check, member: Member, steps: Steps, detail: Detail, own: Sequence[Inlines]
) -> tree.CardRow:
    """`own` are the data of this row's call alone."""
    anchor, title = steps.numbering.anchor((tree.CardRow, check.id)), title_of(check, member)
    steps.places.setdefault(check.id, anchor)
    if detail is not Detail.BRIEF:
        title = (tree.Link(title, steps.numbering.anchor((check.id, detail is Detail.ANNEXED))),)
    case: tuple[Inlines, Inlines] = worded(check.where), ()
    if check.combination:
        case = (steps.symbols.combination(check.combination.formula),), case[0]
    demand, resistance = _sides(check, steps)
    small = joined((worded(source_of(check, member)), joined(own, "; ")), " · ")
    return tree.CardRow(
        anchor, (title, small), case, demand, resistance, rating([check], steps.words)
    )


class _Given(NamedTuple):
    """An argument or a hypothesis, with the first check that comes after it."""

    entry: e.Step | e.Text | e.Note
    check: e.Check


def _given(passage: Passage) -> Iterator[_Given]:
    """Yield the hypotheses, and the arguments of all but the inner calls that check nothing.

    A section or a group of bolts that a routine makes is a datum too.
    """
    kept: list[e.Step | e.Text | e.Note] = []
    inner: list[e.Step | e.Text | e.Note] = []
    call = passage.call
    for entry in passage.entries:
        if isinstance(entry, e.Title) and entry.call:
            call, inner = entry.call, []
        elif isinstance(entry, e.Check):
            yield from (_Given(each, entry) for each in (*kept, *inner))
            kept, inner = [], []
        elif isinstance(entry, e.Note) and entry.key:
            kept.append(entry)
        elif isinstance(entry, e.Step | e.Text) and entry.argument and (shown := datum(entry)):
            (inner if call and call.nested and not call.makes_member else kept).append(shown)
    yield from (_Given(each, check) for each in kept for check in passage.checks[-1:])


def datum(entry: e.Step | e.Text) -> e.Step | e.Text | None:
    """Return an argument as a client reads it; None for a result that only its variable names."""
    if isinstance(entry, e.Step):
        return abridged(entry)
    if entry.subject is None:
        return entry
    return e.Text("", "", entry.subject, True, entry.subject) if entry.subject else None


def _is_told(given: _Given, in_rows: set[Identity], member: Member) -> bool:
    """Tell whether the card has this datum elsewhere: in a row, or as its member's name."""
    if isinstance(entry := given.entry, e.Text):
        subject = entry.subject or ""
        return entry.text == member.row or any(subject.endswith(f" {x}") for x in member.subjects)
    made = made_by(entry) if isinstance(entry, e.Step) else None
    return made is not None and identity(made) in in_rows


def _data(given: Sequence[_Given], steps: Steps) -> tuple[tree.Values, dict[str, list[Inlines]]]:
    """Return each datum once. One that has several values goes to its rows, by their check's id."""
    data = [(x.entry, x.check) for x in given if not isinstance(x.entry, e.Note)]
    common: dict[object, e.Step | e.Text] = {}
    for entry, _ in data:
        value = entry.equation if isinstance(entry, e.Step) else entry.text
        common.setdefault((entry.name, value), entry)
    counts = Counter(entry.name for entry in common.values() if entry.name)
    own: dict[str, list[Inlines]] = defaultdict(list)
    for entry, check in (each for each in data if counts[each[0].name] > 1):
        shown = steps.results([entry]) if isinstance(entry, e.Step) else steps.text(entry).words
        own[check.id].append(shown)
    kept = [entry for entry in common.values() if counts[entry.name] < 2]
    kept.sort(key=lambda entry: not (isinstance(entry, e.Text) and entry.subject))
    values = (steps.value(x) if isinstance(x, e.Step) else steps.text(x) for x in kept)
    return tree.Values(tuple(values)), own


def _fails_elsewhere(member: Member, checks: Sequence[e.Check], steps: Steps) -> Inlines:
    """Return a warning, if the member fails a check that is no row of this card."""
    if not (others := [x for x in member.failures if x not in checks]):
        return ()
    names = joined((title_of(check, member) for check in others), "; ")
    text = f"Fora deste quadro, a peça {steps.words['fails'].upper()} em: ", *names, "."
    return (tree.Styled("failure", text),)


def _legend(passages: Sequence[Passage], checks: Sequence[e.Check]) -> Inlines:
    """Return what the actions of the combinations are, if only a routine's steps have them."""
    formulas = (check.combination.formula for check in checks if check.combination)
    names, found = {node.name for node in symbols_in(formulas)}, dict[str, str]()
    for passage in passages:
        for entry, first in pairwise(passage.entries):
            if isinstance(entry, e.Title) and (call := entry.call) and call.variable in names:
                kind = first.text if isinstance(first, e.Text) and first.argument else call.label
                found[call.variable] = call.description or kind
    each = ((formula(f.Sym(name)), ", ", *worded(kind)) for name, kind in found.items())
    return ("Ações: ", *joined(each, "; "), ".") if found else ()


def rows_card(
    member: Member,
    checks: Sequence[e.Check],
    steps: Steps,
    detail: Detail,
    own: Mapping[str, Sequence[Inlines]] | None = None,
) -> tree.Card:
    """Return a card of rows alone. Each leads to its steps, if the document has them."""
    head = ("Verificação", "Combinação", steps.words["acting"].capitalize(), "Resistente", "Taxa")
    return tree.Card(
        steps.numbering.anchor(object()),
        sentence(member.name),
        "; ".join(member.subjects),
        rating(checks, steps.words),
        None,
        tree.Values(()),
        head,
        tuple(_row(x, member, steps, detail, (own or {}).get(x.id, ())) for x in checks),
        tuple(filter(None, [_fails_elsewhere(member, checks, steps)])),
    )


def card(
    member: Member, passages: Sequence[Passage], steps: Steps, detail: Detail, sketched: bool
) -> tree.Card:
    """Return the card that stands for a member's checks in these passages."""
    checks = [check for passage in passages for check in passage.checks if check.id in member.ids]
    in_rows = {identity(name) for check in checks for _, name in _terms(check) if name}
    every = (each for passage in passages for each in _given(passage))
    given = [x for x in every if x.check.id in member.ids and not _is_told(x, in_rows, member)]
    data, own = _data(given, steps)
    rows = rows_card(member, checks, steps, detail, own)
    sketches = (piece.sketch for piece in member.pieces if sketched and not member.subjects[1:])
    hypotheses = dict.fromkeys(each.entry for each in given if isinstance(each.entry, e.Note))
    notes = *rows.notes, _legend(passages, checks), *map(steps.note, hypotheses)
    sketch = next(filter(None, sketches), None)
    return replace(rows, sketch=sketch, data=data, notes=tuple(filter(None, notes)))
