"""Where the change bars go: beside what the new pages print, and the old ones did not."""

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence

from memo.record import document as doc
from memo.record.comparison import Bar
from memo.record.entries import Check, Entry, Output, Record, Table
from memo.review.diff.changes import Changes


def _print_of(entry: Entry) -> Hashable:
    if isinstance(entry, Check):
        return entry.name, entry.clause, entry.relation, entry.ratio_text
    return repr(entry)


def _entries(new: Output, old: Output | None) -> Iterator[Bar]:
    former = (*old.working, old.own) if old else ()
    known = Counter(map(_print_of, former))
    rows = {(x.head, row) for x in former if isinstance(x, Table) for row in x.rows}
    for entry in (*new.working, new.own):
        if known[key := _print_of(entry)] > 0:
            known[key] -= 1
        elif isinstance(entry, Table) and any(head == entry.head for head, _ in rows):
            numbered = enumerate(entry.rows, 1)
            fresh: list[Bar] = [
                (id(entry), i) for i, row in numbered if (entry.head, row) not in rows
            ]
            yield from fresh or [id(entry)]
        else:
            yield id(entry)


def _blocks(blocks: Sequence[doc.Block]) -> Iterator[doc.Block]:
    for block in blocks:
        if isinstance(block, doc.Quote):
            yield from _blocks(block.blocks)
        elif isinstance(block, doc.Items):
            yield from _blocks([each for item in block.items for each in item])
        else:
            yield block


def _parts(record: Record) -> Iterator[tuple[Bar, doc.Prose, Hashable]]:
    """Yield each piece of prose with its bar and, for a row of a table, its cells' values."""
    for block in _blocks(record.document.blocks):
        match block:
            case doc.Heading(prose=prose) | doc.Paragraph(prose):
                yield id(block), prose, None
            case doc.Image() | doc.Code():
                yield id(block), (block,), None
            case doc.ProseTable(caption, _, rows, label):
                for i, row in enumerate(rows):
                    worth = tuple(record.cells.get((label, i, j)) for j in range(len(row)))
                    cells = row if i else (caption, *row)
                    yield (id(block), i), tuple(x for cell in cells for x in (*cell, "|")), worth


def _wording(prose: doc.Prose, record: Record) -> Hashable:
    def part(each: str | doc.Inline) -> Hashable:
        if isinstance(each, doc.Image):
            return _wording(each.caption, record), each.path, each.width
        if isinstance(each, doc.Slot):
            return tuple(record.traces[x.origin.id].label for x in record.outputs[each.index])
        return " ".join(each.split()) if isinstance(each, str) else each

    return tuple(map(part, prose))


def bars(changes: Changes) -> frozenset[Bar]:
    old, new = changes.old, changes.new
    found: set[Bar] = set()
    for before, after in changes.pairs:
        reworded = not before or not after or before.description != after.description
        if after and (reworded or after.origin.id in changes.touched):
            found.update(_entries(after.output, before.output if before else None))
    known = {(_wording(prose, old), worth) for _, prose, worth in _parts(old)}
    for bar, prose, worth in _parts(new):
        slots = (new.outputs[x.index] for x in prose if isinstance(x, doc.Slot))
        moved = any(id(output.own) in found for each in slots for output in each)
        if moved or (_wording(prose, new), worth) not in known:
            found.add(bar)
    return frozenset(found)
