"""The cladding of a generated frame: loads per area, and the purlins that take the roof's."""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, named
from memo.calc.units import unit
from memo.calc.varieties import both
from memo.library.analysis.model.items import NEAR, Bar, Load, Node
from memo.library.analysis.model.loads.on_nodes import on_nodes, point_load
from memo.library.analysis.model.wording import METRE, distance, pure_number
from memo.library.arguments import refuse_unused
from memo.record.entries import TableUse
from memo.worksheet.items import Column, Columns
from memo.worksheet.sheet import Sheet

_PER_METRE, _KN = unit("kN", "m"), unit("kN")


class Purlin(NamedTuple):
    """A purlin, on a `node` or else at a `place` of a `bar`.

    It takes the `strip` of roof halfway to its neighbours. That and its `height` are measured
    up its slope.
    """

    node: int | None
    bar: int
    place: float
    height: float
    strip: tuple[float, float]


class Slope:
    """A straight side of the roof. Its `bars` are listed from its lower end up."""

    def __init__(
        self, chosen: Sequence[int], from_right: bool, nodes: Sequence[Node], bars: Sequence[Bar]
    ) -> None:
        self.ends = {i: (bars[i].start, bars[i].end) for i in chosen}
        chords = [(nodes[b].x - nodes[a].x, nodes[b].y - nodes[a].y) for a, b in self.ends.values()]
        marks = [0.0, *accumulate(math.hypot(*each) for each in chords)]
        self.length, self.width = marks[-1], sum(dx for dx, _ in chords)
        step = -1 if from_right else 1
        # How far up the slope each bar starts and ends.
        self.bars = {i: pair[::step] for i, pair in zip(chosen, pairwise(marks), strict=True)}
        self.purlins: list[Purlin] = []

    def lay(self, heights: Sequence[float]) -> None:
        """Put purlins this far up the slope. Only one within half a millimetre is on a node."""
        edges = [0.0, *((a + b) / 2 for a, b in pairwise(heights)), self.length]
        for height, strip in zip(heights, pairwise(edges), strict=True):
            bar = next(i for i, ends in self.bars.items() if height <= max(ends) + NEAR)
            start, end = self.bars[bar]
            pairs = zip(self.ends[bar], (start, end), strict=True)
            node = next((each for each, at in pairs if abs(at - height) <= NEAR), None)
            place = (height - start) / (end - start)
            self.purlins.append(Purlin(node, bar, place, height, strip))

    def shares(self, loads: Sequence[Load]) -> Iterator[tuple[Purlin, float, complex]]:
        """Yield each purlin that these parts of one load reach, its loaded width and the load."""
        own = [load for load in loads if load.bar in self.bars]
        ends = ((self.bars[load.bar], load.reach) for load in own)
        loaded = [sorted(a + (b - a) * x for x in reach) for (a, b), reach in ends]
        for purlin in self.purlins:
            low, high = purlin.strip
            if (width := sum(max(min(b, high) - max(a, low), 0) for a, b in loaded)) > 1e-6:
                yield purlin, width, complex(*own[0].forces[0])


class _Carried(NamedTuple):
    """A row of the purlins' table, without its places. `widths` are those that it loads."""

    case: str
    direction: str
    value: float
    factor: float
    widths: frozenset[float]


class Cladding:
    """What a generated frame carries. `width` is the distance between frames."""

    def __init__(
        self,
        sheet: Sheet,
        nodes: Sequence[Node],
        bars: Sequence[Bar],
        slopes: Sequence[Slope],
        width: Expr | None,
    ) -> None:
        self.sheet, self.nodes, self.bars, self.slopes = sheet, nodes, bars, slopes
        self.width, self.line_loads = width, 0
        self.roof = {bar for slope in slopes for bar in slope.bars}
        self.has_purlins, self.is_roof_loaded = bool(slopes[0].purlins), False
        self.carried: dict[_Carried, tuple[Expr, list[str]]] = {}

    def line_load(self, pressure: Expr, case: str, where: str) -> Expr:
        """Print and return what a load per area puts on one frame."""
        if self.width is None:
            hint = "escreva na chamada s = …, a largura de influência"
            raise Refusal("a carga é por área, e falta a distância entre os pórticos", hint)
        self.line_loads += 1
        words = f"carga{f' do caso {case}' if case else ''} em {where}"
        value = named("p", pressure) * self.width
        return self.sheet.let(f"w_{self.line_loads}", value, words, unit=_PER_METRE, key=True)

    def carry(self, loads: Sequence[Load], direction: str, where: str) -> list[Load]:
        """Take the roof's part of one uniform load to the purlins, if there are any."""
        on_roof = [load for load in loads if load.bar in self.roof]
        if not on_roof:
            return list(loads)
        self.is_roof_loaded = True
        if not self.has_purlins:
            if self.bars[on_roof[0].bar].pinned:
                hint = f"com uma em cada nó, escreva n_t = {len(self.slopes[0].bars) + 1}"
                raise Refusal(both("a cobertura tem cargas, e faltam as [terças|madres]"), hint)
            return list(loads)
        if on_roof[0].shown[1:]:
            raise Refusal(
                both("as [terças|madres] só levam cargas uniformes"),
                both("divida a carga em [trechos|troços]"),
            )
        case, value = on_roof[0].case, on_roof[0].shown[0]
        shares = [each for slope in self.slopes for each in slope.shares(on_roof)]
        factor = math.hypot(*on_roof[0].forces[0]) / abs(value.si) if value.si else 1.0
        widths = frozenset(round(width, 6) for _, width, _ in shares)
        row = _Carried(case, direction, value.si, round(factor, 9), widths)
        self.carried.setdefault(row, (value, []))[1].append(where)
        forces = [point_load(case, w * load, x.node, x.bar, x.place) for x, w, load in shares]
        nodal = on_nodes((x for x in forces if x.node is not None), self.nodes, self.bars)
        return [
            *(load for load in loads if load.bar not in self.roof),
            *(load for load in forces if load.node is None),
            *sorted(nodal, key=lambda load: self.nodes[load.node or 0].x),
        ]

    def _widths(self) -> dict[float, Expr]:
        """Print each width of roof that some purlin takes."""
        spacing, found = self.sheet.fields.get("s_t"), dict[float, Expr]()
        usual = [spacing, spacing / 2] if spacing else []
        every = sorted({width for row in self.carried for width in row.widths}, reverse=True)
        for k, width in enumerate(every, 1):
            value = next((x for x in usual if abs(x.si - width) < 1e-6), distance(width))
            words = both(
                "faixa de uma [terça|madre], medida na água, até meio caminho das vizinhas"
            )
            found[width] = self.sheet.let(f"a_{k}", value, words, unit=METRE)
        return found

    def close(self, is_blown: bool) -> None:
        """Print how the roof's loads arrive. Refuse a width that no load, nor the wind, has."""
        if not (self.line_loads or is_blown):
            refuse_unused("nenhuma carga é por área", s=self.width)
        if self.carried:
            self._print_forces()
        elif self.is_roof_loaded:
            self.sheet.note(both("Sem as [terças|madres], a carga distribui-se pelas vigas."))
        if self.has_purlins and not self.carried:
            self.sheet.note(
                both("As [terças|madres] só levam cargas por área e vento, que aqui não há.")
            )

    def _print_forces(self) -> None:
        """Print the force of each load on each kind of purlin."""
        widths, rows = self._widths(), list(self.carried)
        values, places = zip(*self.carried.values(), strict=True)
        projected = any(row.factor != 1 for row in rows)
        columns = [Column("Caso", tuple(row.case for row in rows))] if rows[0].case else []
        columns += [
            Column("Onde", tuple(", ".join(dict.fromkeys(each)) for each in places)),
            Column("Direção", tuple(row.direction for row in rows)),
            Column("w", tuple(named("", each) for each in values), _PER_METRE),
            *([Column("k", tuple(pure_number(row.factor) for row in rows))] if projected else []),
        ]
        for k, (width, strip) in enumerate(widths.items(), 1):
            forces = (
                named("", row.factor * value * strip) if width in row.widths else "—"
                for row, value in zip(rows, values, strict=True)
            )
            columns.append(Column(f"F_{k}", tuple(forces), _KN))
        caption = both("Força de cada [terça|madre], conforme a sua faixa a: F = ")
        caption += "k·w·a, em que k projeta a faixa" if projected else "w·a"
        self.sheet.items.append(
            Columns(self.sheet.worded(caption), tuple(columns), TableUse.WORKING)
        )
