"""The loads of a beam, span by span."""

from collections.abc import Iterator, Sequence
from itertools import accumulate

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import LENGTH, LINE_LOAD
from memo.calc.expr import Leaf, measured
from memo.library.analysis.model.items import Bar, Load, Node
from memo.library.analysis.model.loads.rows import (
    DOWN,
    Typed,
    chosen_in,
    imposed_value,
    own_weight,
    read_loads,
    settlements,
    typed_load,
    weight_factor,
)
from memo.library.analysis.model.names import Names
from memo.library.analysis.model.table_rows import Row
from memo.worksheet.table_argument import TableArgument


def along_beam(load: Typed, lengths: Sequence[float], span: int | None = None) -> Iterator[Load]:
    """Split a load among the spans. Positions are from the start of `span`, or of the beam."""
    edges = [0.0, *accumulate(lengths)]
    if span is None:
        a, b = load.reach(edges[-1], "da viga")
    else:
        a, b = (edges[span] + x for x in load.reach(lengths[span], f"do vão {span + 1}"))
    for i in range(len(lengths)) if span is None else (span,):
        low, high, part = max(a, edges[i]), min(b, edges[i + 1]), load
        if high - low < (1e-9 if load.is_spread else -1e-9):
            continue
        if load.values[1:] and (low, high) != (a, b):
            one, two = load.values
            unit = next((x.unit for x in load.values if isinstance(x, Leaf) and x.si), None)
            ends = (one.si + (two.si - one.si) * (x - a) / (b - a) for x in (low, high))
            part = load._replace(values=tuple(measured(each, LINE_LOAD, unit) for each in ends))
        if not load.is_spread:
            low = high = a
        reach = (low - edges[i]) / lengths[i], (high - edges[i]) / lengths[i]
        yield part.placed(DOWN.vector, i, reach)._replace(part=i)
        if not load.is_spread:
            return


def beam_loads(
    table: TableArgument, nodes: Sequence[Node], bars: Sequence[Bar], lengths: Sequence[float]
) -> list[Load]:
    names = Names(bars, "o vão")

    def read(row: Row) -> list[Load]:
        spans = chosen_in(row, "Vão", names)
        if weight_factor(row) is not None:
            return [load._replace(part=load.bar) for load in own_weight(row, bars, spans)]
        if "Nó" in row and (value := imposed_value(row, LENGTH)):
            if not bars[0].modulus:
                message = "os esforços de um deslocamento de apoio dependem da rigidez da viga"
                raise Refusal(message, "dê-lhe P e S, ou E e I", row["Valor"].span)
            return settlements(row, nodes, value)
        row.refuse("numa viga, só o deslocamento de um apoio vai num nó", "Nó")
        load, chosen = typed_load(row), spans if "Vão" in row else [None]
        return [x for i in chosen for x in along_beam(load, lengths, i)]

    return read_loads(table, read, "Vão|vãos|tramo", "Nó|nós|apoio")
