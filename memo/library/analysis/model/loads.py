"""The table of loads of a beam or of a frame."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import accumulate
from typing import NamedTuple

from memo.calc.diagnostics import Refusal, Span, listed, loose
from memo.calc.dimensions import FORCE, LENGTH, LINE_LOAD, MOMENT, STRESS, TEMPERATURE, Dim
from memo.calc.expr import Expr, Leaf, lift, measured
from memo.calc.names import canonical
from memo.library.analysis.model import imposed
from memo.library.analysis.model.cladding import Cladding
from memo.library.analysis.model.names import Names
from memo.library.analysis.model.node_loads import on_nodes
from memo.library.analysis.model.structure import NEAR, Bar, Load, Node, on_bar
from memo.library.analysis.model.table_rows import Row, names_in, rows
from memo.library.analysis.model.variation import masses
from memo.library.analysis.model.wording import metres
from memo.library.sections.shapes import weight
from memo.record.figures import Point
from memo.worksheet.sheet import Sheet
from memo.worksheet.table_argument import TableArgument

_COLUMNS = ("Valor|carga", "Caso|ação", "Valor final", "x|posição|em", "De|início", "Até|fim")
_TO_NODES = {"nos nós|nós": True, "na barra|barra": False}
OWN_WEIGHT = "peso próprio"


class _Direction(NamedTuple):
    """The direction of a load. A `local` one is along and across the bar."""

    vector: Point
    local: bool = False
    projected: bool = False


_DOWN = _Direction((0, -1))
_DIRECTIONS = {
    "gravidade|para baixo": _DOWN,
    "x": _Direction((1, 0)),
    "y": _Direction((0, 1)),
    "normal|perpendicular": _Direction((0, -1), local=True),
    "axial": _Direction((1, 0), local=True),
    "gravidade projetada": _Direction((0, -1), projected=True),
    "x projetada": _Direction((1, 0), projected=True),
    "y projetada": _Direction((0, 1), projected=True),
}


class Typed(NamedTuple):
    """A load before it is placed: one value, or the two ends of a trapezoid."""

    case: str
    values: tuple[Expr, ...]
    start: float | None = None
    end: float | None = None
    span: Span | None = None

    @property
    def is_spread(self) -> bool:
        return self.values[0].dim == LINE_LOAD

    def reach(self, length: float, where: str) -> tuple[float, float]:
        if self.start is None and not self.is_spread:
            message = "falta a posição da carga concentrada"
            raise Refusal(message, "escreva-a na coluna x", self.span)
        a = self.start or 0.0
        b = a if not self.is_spread else length if self.end is None else self.end
        if not all(-NEAR <= x <= length + NEAR for x in (a, b)):
            message = f"a carga cai fora {where}, que tem {metres(length)}"
            raise Refusal(message, "confira a posição e a unidade", self.span)
        a, b = (0.0 if x < NEAR else length if x > length - NEAR else x for x in (a, b))
        if self.is_spread and b - a < 2 * NEAR:
            raise Refusal("a carga termina antes de começar", "`Até` vem depois de `De`", self.span)
        return a, b

    def placed(self, vector: Point, bar: int = -1, reach: tuple[float, float] = (0, 0)) -> Load:
        first, last = self.values[0], self.values[-1]
        if first.dim == MOMENT:
            return Load(self.case, None, bar, reach, ((0, 0), (0, 0)), first.si, self.values)
        one, two = ((v.si * vector[0], v.si * vector[1]) for v in (first, last))
        return Load(self.case, None, bar, reach, (one, two), 0, self.values)


def _case(row: Row) -> str:
    return row.name("Caso") if "Caso" in row else ""


def _imposed(row: Row, dim: Dim) -> Expr | None:
    """Return the row's value if it has this dimension, which is a deformation's and no force's."""
    value = row["Valor"].value()
    if not (isinstance(value, Expr) and value.dim == dim):
        return None
    row.refuse("é uma deformação imposta", "Valor final", "x", "De", "Até", "Aplicação")
    return value


def _settlements(row: Row, nodes: Sequence[Node], value: Expr) -> list[Load]:
    row.refuse("é o deslocamento de um apoio", "Barra", "Vão")
    direction = row.choice("Direção", _DIRECTIONS, "uma direção", _DOWN)
    if direction.projected or direction == _DIRECTIONS["axial"]:
        row.refuse("um apoio desloca-se na direção gravidade, x, y ou normal", "Direção")
    found = []
    for i in _listed(row, "Nó", Names(nodes, "o nó")):
        towards = imposed.into_ground(nodes[i]) if direction.local else direction.vector
        found.append(imposed.settled(_case(row), value, i, nodes[i], towards, row["Valor"].span))
    return found


def _typed(row: Row) -> Typed:
    case = _case(row)
    value = row.quantity("Valor", LINE_LOAD, FORCE, MOMENT)
    if not value.si and "Valor final" not in row and not {"De", "Até"} & row.cells.keys():
        value = measured(0.0, FORCE) if "x" in row or "Nó" in row else value
    if value.dim != LINE_LOAD:
        row.refuse("a carga é concentrada, e a posição vai em x", "Valor final", "De", "Até")
        return Typed(case, (value,), _position(row, "x"), None, row["Valor"].span)
    row.refuse("a carga é distribuída, e vai de `De` a `Até`", "x")
    last = (row.quantity("Valor final", LINE_LOAD),) if "Valor final" in row else ()
    start, end = _position(row, "De"), _position(row, "Até")
    return Typed(case, (value, *last), start, end, row["Valor"].span)


def _is_per_area(row: Row) -> bool:
    return isinstance(value := row["Valor"].value(), Expr) and value.dim == STRESS


def _position(row: Row, column: str) -> float | None:
    return row.quantity(column, LENGTH).si if column in row else None


def _listed(row: Row, column: str, names: Names) -> list[int]:
    """Return those that a column names; all of them, if it is empty."""
    return names.each_once(*row[column][:2]) if column in row else list(names.known.values())


def _own_weight(row: Row, bars: Sequence[Bar], chosen: Sequence[int]) -> Iterator[Load]:
    """Yield the self-weight of the `chosen` bars, over their whole length."""
    row.refuse("é o peso próprio", "Valor final", "x", "De", "Até", "Nó")
    if row.choice("Direção", _DIRECTIONS, "uma direção", _DOWN) != _DOWN:
        row.refuse("é o peso próprio", "Direção")
    case, factor = _case(row), _weight_factor(row) or 0.0
    for i in chosen:
        if (section := bars[i].section) is None:
            message = f"`{bars[i].name}` não tem perfil, e o seu peso não é conhecido"
            raise Refusal(message, "dê-lhe um perfil, ou escreva o peso como carga", row.span)
        variation, mass = bars[i].variation, section.mass
        for reach, ends in masses(variation) if variation else [((0, 1), (mass.si, mass.si))]:
            one, two = ((0.0, -factor * weight(measured(each, mass.dim)).si) for each in ends)
            yield Load(case, None, i, reach, (one, two), own_weight=True)


def _weight_factor(row: Row) -> float | None:
    """Return what multiplies the self-weight, or None if the row's value is not that."""
    text, span, _ = row["Valor"]
    if not (found := re.search(r"(?i)peso[\s-]+pr[oó]prio", text)):
        return None
    rest = (text[: found.start()] + text[found.end() :]).strip(' "“”')
    if not (factor := re.fullmatch(r"|[*×·]? *([0-2](?:[.,][0-9]{1,2})?) *[*×·]?", rest)):
        message = "o peso próprio só aceita um fator numérico, menor que 3"
        raise Refusal(message, f"escreva, por exemplo, 1,1 * {OWN_WEIGHT}", span)
    return float((factor[1] or "1").replace(",", "."))


def _case_rows(row: Row) -> list[Row]:
    """Return a row for each of the cases that this one lists."""
    if "Caso" not in row or len(cases := names_in(row["Caso"].text)) < 2:
        return [row]
    if len({canonical(case) for case in cases}) < len(cases):
        raise Refusal("cada caso entra uma só vez", "apague o que se repete", row["Caso"].span)
    return [Row(row.cells | {"Caso": row["Caso"]._replace(text=x)}, row.span) for x in cases]


def _read(table: TableArgument, read: Callable[[Row], list[Load]], *columns: str) -> list[Load]:
    def in_each_case(row: Row) -> list[Load]:
        return [load for each in _case_rows(row) for load in read(each)]

    loads = [x for each in rows(table, (*_COLUMNS, *columns), 1, in_each_case) for x in each]
    if len({bool(load.case) for load in loads}) > 1:
        message = "há cargas com caso e cargas sem ele"
        raise Refusal(message, "preencha a coluna Caso em todas as linhas", table.heads[0].span)
    return loads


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
        yield part.placed(_DOWN.vector, i, reach)._replace(part=i)
        if not load.is_spread:
            return


def beam_loads(
    table: TableArgument, nodes: Sequence[Node], bars: Sequence[Bar], lengths: Sequence[float]
) -> list[Load]:
    names = Names(bars, "o vão")

    def read(row: Row) -> list[Load]:
        spans = _listed(row, "Vão", names)
        if _weight_factor(row) is not None:
            return [load._replace(part=load.bar) for load in _own_weight(row, bars, spans)]
        if "Nó" in row and (value := _imposed(row, LENGTH)):
            if not bars[0].modulus:
                message = "os esforços de um deslocamento de apoio dependem da rigidez da viga"
                raise Refusal(message, "dê-lhe P e S, ou E e I", row["Valor"].span)
            return _settlements(row, nodes, value)
        row.refuse("numa viga, só o deslocamento de um apoio vai num nó", "Nó")
        load, chosen = _typed(row), spans if "Vão" in row else [None]
        return [x for i in chosen for x in along_beam(load, lengths, i)]

    return _read(table, read, "Vão|vãos|tramo", "Nó|nós|apoio")


class _FrameLoads:
    def __init__(
        self, nodes: Sequence[Node], bars: Sequence[Bar], cladding: Cladding | None
    ) -> None:
        self.nodes, self.bars, self.cladding = nodes, bars, cladding
        self.handed: dict[str, None] = {}  # the bars that pass a load to their nodes, as typed
        self.node_names = Names(nodes, "o nó")
        self.bar_names = Names(bars, "a barra")

    def chord(self, bar: Bar) -> Point:
        start, end = self.nodes[bar.start], self.nodes[bar.end]
        return end.x - start.x, end.y - start.y

    def weight(self, load: Load) -> list[Load]:
        """Hang the weight of a truss's bar on its nodes, so that it does not bend under it."""
        bar = self.bars[load.bar]
        if not bar.pinned:
            return [load]
        half = 0.0, load.forces[0][1] * math.hypot(*self.chord(bar)) / 2
        return [load._replace(node=node, forces=(half, half)) for node in (bar.start, bar.end)]

    def on_bar(self, load: Typed, direction: _Direction, index: int) -> Load:
        bar = self.bars[index]
        length = math.hypot(*self.chord(bar))
        (cos, sin), (x, y) = (each / length for each in self.chord(bar)), direction.vector
        if direction.local:
            x = -x if bar.flipped else x
            x, y = x * cos - y * sin, x * sin + y * cos
        if direction.projected:
            x, y = x * abs(sin), y * abs(cos)
        a, b = (each / length for each in load.reach(length, f"da barra `{bar.name}`"))
        if bar.flipped:
            a, b, load = 1 - b, 1 - a, load._replace(values=load.values[::-1])
        found = on_bar(load.placed((x, y), index, (a, b)), bar)
        if found.turn and found.node is not None and bar.hinged[found.node == bar.end]:
            message = f"o momento cai na rótula da barra `{bar.name}`"
            raise Refusal(message, "aplique-o no nó, ou dentro da barra", load.span)
        return found._replace(projected=direction.projected)

    def on_bars(self, row: Row, load: Typed, direction: _Direction) -> list[Load]:
        """Put a load on the row's bars or, if the row asks for it, on their nodes."""
        chosen = _listed(row, "Barra", self.bar_names)
        loads = [self.on_bar(load, direction, i) for i in chosen]
        is_moment = load.values[0].dim == MOMENT
        if is_moment:
            row.refuse("um momento não passa aos nós", "Aplicação")
        if row.choice("Aplicação", _TO_NODES, "uma aplicação", False):
            self.handed[row["Barra"].text] = None
            return on_nodes(loads, self.nodes, self.bars)
        for bar in (self.bars[i] for i in chosen):
            if bar.tie or not bar.inertia:
                why = "é um tirante" if bar.tie else "não tem inércia"
                hint = "para a passar aos nós, escreva `nos nós` numa coluna Aplicação"
                hint = "aplique o momento noutra barra" if is_moment else hint
                raise Refusal(f"a barra `{bar.name}` {why}, e não recebe cargas", hint, load.span)
        return loads

    def per_area(self, row: Row, cladding: Cladding) -> list[Load]:
        """Read a load per area as the frame's line load. The roof's goes through the purlins."""
        case, where, cells = _case(row), row["Barra"].text, {}
        for column in filter(row.__contains__, ("Valor", "Valor final")):
            value = cladding.line_load(row.quantity(column, STRESS), case, where)
            cells[column] = row[column]._replace(value=partial(lift, value))
        chosen = _listed(row, "Barra", self.bar_names)
        if cladding.has_purlins and not cladding.roof.isdisjoint(chosen):
            row.refuse("a carga chega pelas terças, onde elas estiverem", "Aplicação")
        direction = row["Direção"].text if "Direção" in row else "gravidade"
        return cladding.carry(self.read(Row(row.cells | cells, row.span)), direction, where)

    def read(self, row: Row) -> list[Load]:
        if _weight_factor(row) is not None:
            row.refuse("o peso próprio de uma barra de treliça já vai aos nós", "Aplicação")
            chosen = _listed(row, "Barra", self.bar_names)
            return [x for load in _own_weight(row, self.bars, chosen) for x in self.weight(load)]
        if ("Nó" in row) == ("Barra" in row):
            raise Refusal("a carga atua em nós ou em barras", "preencha `Nó` ou `Barra`", row.span)
        if "Nó" in row and (value := _imposed(row, LENGTH)):
            return _settlements(row, self.nodes, value)
        if value := _imposed(row, TEMPERATURE):
            row.refuse("é a variação de temperatura de uma barra", "Nó", "Direção")
            chosen = _listed(row, "Barra", self.bar_names)
            return [imposed.warmed(_case(row), value, i, row["Valor"].span) for i in chosen]
        if self.cladding and "Barra" in row and _is_per_area(row):
            return self.per_area(row, self.cladding)
        load = _typed(row)
        if load.values[0].dim == MOMENT:
            if "Direção" in row and loose(row["Direção"].text) not in ("momento", "z"):
                row.refuse("um momento é positivo no sentido anti-horário", "Direção")
            direction = _DOWN
        else:
            direction = row.choice("Direção", _DIRECTIONS, "uma direção", _DOWN)
        if direction.projected and not load.is_spread:
            row.refuse("só uma carga distribuída é projetada", "Direção")
        if "Barra" in row:
            return self.on_bars(row, load, direction)
        row.refuse("a carga já é de um nó", "Aplicação")
        if load.is_spread:
            raise Refusal("um nó não recebe carga distribuída", "dê uma força", load.span)
        row.refuse("a carga é de um nó", *(("x", "Direção") if direction.local else ("x",)))
        chosen = _listed(row, "Nó", self.node_names)
        return [load.placed(direction.vector)._replace(node=i) for i in chosen]


def frame_loads(
    sheet: Sheet,
    table: TableArgument,
    nodes: Sequence[Node],
    bars: Sequence[Bar],
    cladding: Cladding | None,
) -> list[Load]:
    reader = _FrameLoads(nodes, bars, cladding)
    loads = _read(table, reader.read, "Nó|nós", "Barra|barras", "Direção|direcção", "Aplicação")
    if reader.handed:
        sheet.hypothesis(
            f"Hipótese: as cargas aplicadas nos nós de {listed(reader.handed)} repartem-se como em "
            "vãos biapoiados, e não fletem essas barras."
        )
    return loads
