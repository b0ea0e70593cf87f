"""A member's card: its sketch, its data, and a row for each limit state."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from memo.record import entries as e
from memo.record import formula as f
from memo.record.document import Detail
from memo.render.compose import tree
from memo.render.compose.members import Member
from memo.render.compose.passages import Passage
from memo.render.compose.steps import BY_AUTHOR, Steps, abridged, rating
from memo.render.compose.symbols import Identity, identity, made_by, read_by, symbols_in
from memo.render.compose.tree import Inlines
from memo.render.compose.wording import formula, joined, sentence, worded


def title_of(check: e.Check, member: Member) -> Inlines:
    """Return a check's name as a client reads it: with no variable, and without its member's."""
    labels = [label for label in check.labels if label != member.description]
    return sentence(": ".join(labels)) if labels else (formula(check.relation[-1].parts[0]),)


def source_of(check: e.Check) -> str:
    """Return a check's clause, and say if it is the author's, whatever that clause is."""
    return " · ".join(filter(None, (BY_AUTHOR * check.by_author, check.clause)))


def _sides(check: e.Check, steps: Steps) -> list[tuple[Inlines, Inlines]]:
    """Return the demand and the resistance, each as its value and, if it has one, its symbol."""
    parts = check.relation[-1].parts
    rule, fact = parts[0], parts[-1]
    assert isinstance(rule, f.Row) and isinstance(fact, f.Row)
    sides: list[tuple[Inlines, Inlines]] = []
    for term, number in zip(rule.items[::2], fact.items[::2], strict=True):
        name = term.body if isinstance(term, f.Fence) else term
        shown = (steps.symbols.formula(f.Equation((name,))),) if isinstance(name, f.Sym) else ()
        sides.append(((formula(number),), shown))
    if rule.items[1] in (f.Sign("≥"), f.Sign(">")):
        sides.reverse()
    if len(sides) == 3:
        low, middle, high = sides
        return [middle, ((*low[0], " a ", *high[0]), joined((low[1], high[1]), " a "))]
    return sides


def _row(check: e.Check, member: Member, steps: Steps, detail: Detail) -> tree.CardRow:
    anchor, title = steps.numbering.anchor((tree.CardRow, check.id)), title_of(check, member)
    steps.places.setdefault(check.id, anchor)
    if detail is not Detail.BRIEF:
        title = (tree.Link(title, steps.numbering.anchor((check.id, detail is Detail.ANNEXED))),)
    case: tuple[Inlines, Inlines] = worded(check.where), ()
    if check.combination:
        case = (formula(check.combination.formula),), case[0]
    demand, resistance = _sides(check, steps)
    clause = (source_of(check),) * bool(source_of(check))
    return tree.CardRow(
        anchor, (title, clause), case, demand, resistance, rating([check], steps.words)
    )


def _given(passage: Passage) -> Iterator[tuple[e.Check, e.Entry, bool]]:
    """Yield the data and the hypotheses of each call that checks, with its first check after them.

    The last tells whether a routine made that call.
    """
    outer: list[e.Entry] = []
    inner: list[e.Entry] = []
    is_nested = False
    for entry in passage.entries:
        if isinstance(entry, e.Title) and entry.call:
            is_nested, inner = entry.call.nested, []
        elif isinstance(entry, e.Check):
            yield from ((entry, each, False) for each in outer)
            yield from ((entry, each, True) for each in inner)
            outer, inner = [], []
        elif isinstance(entry, e.Note) and entry.key:
            outer.append(entry)
        elif isinstance(entry, e.Step | e.Text) and entry.argument:
            (inner if is_nested else outer).append(entry)
    if passage.checks:
        yield from ((passage.checks[-1], each, False) for each in outer)


def datum(entry: e.Step | e.Text) -> e.Step | e.Text | None:
    """Return an argument as a client reads it; None for a result that only its variable names."""
    if isinstance(entry, e.Step):
        return abridged(entry)
    if entry.subject is None:
        return entry
    return e.Text("", "", entry.subject, True, entry.subject) if entry.subject else None


def _is_told(entry: e.Entry, in_rows: set[Identity], member: Member) -> bool:
    """Tell whether the card has this datum elsewhere: in a row, or as its member's name."""
    if isinstance(entry, e.Text):
        subject = entry.subject or ""
        return entry.text == member.row or any(subject.endswith(f" {x}") for x in member.subjects)
    made = made_by(entry) if isinstance(entry, e.Step) else None
    return made is not None and identity(made) in in_rows


def _data(given: Sequence[tuple[e.Entry, bool]], steps: Steps) -> tree.Values:
    """Return each datum once. What differs between a routine's own calls is left to its steps."""
    found: dict[object, tuple[e.Step | e.Text, bool]] = {}
    for entry, is_nested in given:
        if isinstance(entry, e.Step | e.Text) and (shown := datum(entry)):
            value = shown.equation if isinstance(shown, e.Step) else shown.text
            found.setdefault((shown.name, value), (shown, is_nested))
    counts = Counter(entry.name for entry, _ in found.values() if entry.name)
    kept = [x for x, is_nested in found.values() if not is_nested or counts[x.name] < 2]
    kept.sort(key=lambda entry: not (isinstance(entry, e.Text) and entry.subject))
    values = (steps.value(x) if isinstance(x, e.Step) else steps.text(x) for x in kept)
    return tree.Values(tuple(values))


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


def rows_card(member: Member, checks: Sequence[e.Check], steps: Steps, detail: Detail) -> tree.Card:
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
        tuple(_row(check, member, steps, detail) for check in checks),
        (),
    )


def card(
    member: Member, passages: Sequence[Passage], steps: Steps, detail: Detail, sketched: bool
) -> tree.Card:
    """Return the card that stands for a member's checks in these passages."""
    own = {id(check) for check in member.checks}
    checks = [check for passage in passages for check in passage.checks if id(check) in own]
    given = [(x, nested) for y in passages for check, x, nested in _given(y) if id(check) in own]
    sketches = (piece.sketch for piece in member.pieces if sketched and not member.subjects[1:])
    in_rows = read_by(checks)
    given = [each for each in given if not _is_told(each[0], in_rows, member)]
    notes = dict.fromkeys(entry for entry, _ in given if isinstance(entry, e.Note))
    return replace(
        rows_card(member, checks, steps, detail),
        sketch=next(filter(None, sketches), None),
        data=_data(given, steps),
        notes=tuple(filter(None, (_legend(passages, checks), *map(steps.note, notes)))),
    )
