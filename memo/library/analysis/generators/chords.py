"""Where a generated truss's chords are held out of its plane."""

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise

from memo.calc.diagnostics import Refusal, is_among
from memo.library.analysis.model.items import NEAR, Bar, Node
from memo.library.analysis.model.loads.cladding import Purlin
from memo.library.analysis.model.names import Names
from memo.library.analysis.model.table_rows import names_in

ENDS, PURLINS = "pontas", ("terças", "madres")


def unbraced_lengths(
    nodes: Sequence[Node], chord: dict[int, Bar], text: str, purlins: Sequence[Purlin] = ()
) -> dict[int, float]:
    """Return, for each bar of a chord, the longest distance between restraints that it is part of.

    The chord is held at its ends, and at the nodes or the purlins that `text` names.
    """
    line = [next(iter(chord.values())).start, *(bar.end for bar in chord.values())]
    lengths = (math.dist(nodes[a][1:3], nodes[b][1:3]) for a, b in pairwise(line))
    marks = dict(zip(line, accumulate(lengths, initial=0.0), strict=True))
    reaches = {i: (marks[bar.start], marks[bar.end]) for i, bar in chord.items()}
    held, names = [0.0, marks[line[-1]]], Names(nodes, "o nó")
    for part in names_in(text):
        if is_among(part, PURLINS):
            if not purlins:
                hint = "dê os nós travados, como em I2; I4"
                raise Refusal(f"esse banzo não tem {part}", hint)
            ends = ((reaches[each.bar], each.place) for each in purlins)
            held += (a + (b - a) * place for (a, b), place in ends)
        elif not is_among(part, [ENDS]):
            chosen = names.chosen(part)
            if stray := next((nodes[i] for i in chosen if i not in marks), None):
                hint = f"os seus nós vão de {nodes[line[0]].name} a {nodes[line[-1]].name}"
                raise Refusal(f"o nó `{stray.name}` não é desse banzo", hint)
            held += (marks[i] for i in chosen)
    gaps = list(pairwise(sorted(held)))
    return {
        i: max(b - a for a, b in gaps if a < end - NEAR and b > start + NEAR)
        for i, (start, end) in reaches.items()
    }
