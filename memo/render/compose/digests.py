"""What a short body keeps of a call that checks nothing: its data, results, tables and figures."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from memo.record import entries as e
from memo.record import formula as f
from memo.record.figures import Figure, Plot
from memo.render.compose.cards import datum
from memo.render.compose.combination_rows import only
from memo.render.compose.passages import Passage
from memo.render.compose.steps import abridged
from memo.render.compose.symbols import symbols_in


def _names_in_formulas(record: e.Record) -> set[tuple[str, str]]:
    """Return the variables that the author's formulas print, each with a statement that it reads.

    The actions of a combination are printed wherever they were made, and have no statement.
    """
    found: set[tuple[str, str]] = set()
    for output in (output for each in record.outputs for output in each):
        own, nodes = output.own, list[f.Math]()
        if isinstance(own, e.Step) and (own.name or not isinstance(own.equation.parts[0], f.Sym)):
            nodes += own.equation.parts
        elif isinstance(own, e.Check):
            nodes += (line.parts[0] for line in own.relation)
        owners = {name for node in symbols_in(nodes) for name in node.owner.split(".") if name}
        found.update(product(owners, output.origin.uses))
        found.update((node.name, "") for node in symbols_in(x.formula for x in output.governing))
    return found


def is_datum(entry: e.Entry) -> bool:
    return isinstance(entry, e.Step | e.Text) and entry.argument


class Digests:
    def __init__(self, record: e.Record) -> None:
        self.named = _names_in_formulas(record)
        self.governing = {x for each in record.outputs for y in each for x in y.governing}

    def title(self, passage: Passage) -> e.Title | e.Text:
        """Return a call's title. It has its variable only if a formula of the body prints that."""
        title, call = passage.entries[0], passage.call
        assert call and isinstance(title, e.Title)
        is_named = any((call.variable, x) in self.named for x in ("", passage.output.origin.id))
        label = f"{call.label} ({call.variable})" if is_named else call.label
        if call.makes_member and not any(map(is_datum, passage.entries)):
            return e.Text(call.description, "", label)  # a section of the catalogue is one line
        return replace(title, text=": ".join(filter(None, (label, call.description))))

    def combinations(self, table: e.Table) -> e.Table | None:
        """Return a table of combinations with only those that govern something."""
        found = only(table, self.governing, "as que dão algum resultado")
        return found if found.rows else None

    def _kept(self, entry: e.Entry, has_steps: bool) -> e.Entry | None:
        match entry:
            case e.Step() if entry.given and not has_steps:
                return entry
            case e.Step(argument=True) | e.Text(argument=True):
                return datum(entry)
            case e.Step():
                return abridged(entry) if entry.key else None
            case e.Table(use=e.TableUse.COMBINATIONS):
                return self.combinations(entry)
            case (
                e.Table(use=e.TableUse.RESULTS | e.TableUse.MEMBERS)
                | e.Text()
                | e.Note()
                | Plot()
                | Figure()
            ):
                return entry
        return None

    def entries(self, passage: Passage) -> Iterator[e.Entry]:
        """Yield what the body prints. A section is left to its card; a routine has its lines."""
        call, rest = passage.call, passage.entries[1:]
        assert call
        yield self.title(passage)
        has_steps = any(isinstance(entry, e.Step) and not entry.given for entry in rest)
        in_own_call, part = True, list[e.Entry]()  # a part's title waits for something under it
        for entry in rest:
            in_own_call = in_own_call and not (isinstance(entry, e.Title) and entry.call)
            if isinstance(entry, e.Title):
                part = [entry] * (in_own_call and entry.minor and not call.makes_member)
            always = (isinstance(entry, e.Step) and entry.by_author) or (
                isinstance(entry, e.Note) and entry.key
            )
            shown = always or (in_own_call and (is_datum(entry) or not call.makes_member))
            if shown and (kept := self._kept(entry, has_steps)):
                yield from (*part, kept)
                part = []


def leaves_out(passage: Passage, shown: list[e.Entry]) -> bool:
    """Tell whether a digest lacks a step, a decision, a table or a figure of its call."""
    whole, steps = set(map(id, shown)), {x for x in shown if isinstance(x, e.Step)}
    return any(
        not isinstance(entry, e.Title | e.Text | e.End)
        and id(entry) not in whole
        and not (isinstance(entry, e.Step) and entry.given and abridged(entry) in steps)
        for entry in passage.entries
    )
