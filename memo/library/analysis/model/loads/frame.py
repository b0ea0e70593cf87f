"""The table of loads of a frame or of a truss."""

import math
from collections.abc import Sequence
from functools import partial

from memo.calc.diagnostics import Refusal, listed, loose
from memo.calc.dimensions import LENGTH, MOMENT, STRESS, TEMPERATURE
from memo.calc.expr import Expr, lift
from memo.calc.varieties import both
from memo.library.analysis.model import imposed
from memo.library.analysis.model.items import Bar, Load, Node, on_bar
from memo.library.analysis.model.loads.cladding import Cladding
from memo.library.analysis.model.loads.on_nodes import on_nodes
from memo.library.analysis.model.loads.rows import (
    DIRECTIONS,
    DOWN,
    Direction,
    Typed,
    case_of,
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
from memo.record.figures import Point
from memo.worksheet.sheet import Sheet
from memo.worksheet.table_argument import TableArgument

_TO_NODES = {"nos nós|nós": True, "na barra|barra": False}


def _is_per_area(row: Row) -> bool:
    return isinstance(value := row["Valor"].value(), Expr) and value.dim == STRESS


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

    def on_bar(self, load: Typed, direction: Direction, index: int) -> Load:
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

    def on_bars(self, row: Row, load: Typed, direction: Direction) -> list[Load]:
        """Put a load on the row's bars or, if the row asks for it, on their nodes."""
        chosen = chosen_in(row, "Barra", self.bar_names)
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
        case, where, cells = case_of(row), row["Barra"].text, {}
        for column in filter(row.__contains__, ("Valor", "Valor final")):
            value = cladding.line_load(row.quantity(column, STRESS), case, where)
            cells[column] = row[column]._replace(value=partial(lift, value))
        chosen = chosen_in(row, "Barra", self.bar_names)
        if cladding.has_purlins and not cladding.roof.isdisjoint(chosen):
            row.refuse(
                both("a carga chega pelas [terças|madres], onde elas estiverem"), "Aplicação"
            )
        direction = row["Direção"].text if "Direção" in row else "gravidade"
        return cladding.carry(self.read(Row(row.cells | cells, row.span)), direction, where)

    def read(self, row: Row) -> list[Load]:
        if weight_factor(row) is not None:
            row.refuse("o peso próprio de uma barra de treliça já vai aos nós", "Aplicação")
            chosen = chosen_in(row, "Barra", self.bar_names)
            return [x for load in own_weight(row, self.bars, chosen) for x in self.weight(load)]
        if ("Nó" in row) == ("Barra" in row):
            raise Refusal("a carga atua em nós ou em barras", "preencha `Nó` ou `Barra`", row.span)
        if "Nó" in row and (value := imposed_value(row, LENGTH)):
            return settlements(row, self.nodes, value)
        if value := imposed_value(row, TEMPERATURE):
            row.refuse("é a variação de temperatura de uma barra", "Nó", "Direção")
            chosen = chosen_in(row, "Barra", self.bar_names)
            return [imposed.warmed(case_of(row), value, i, row["Valor"].span) for i in chosen]
        if self.cladding and "Barra" in row and _is_per_area(row):
            return self.per_area(row, self.cladding)
        return [x._replace(undirected="Direção" not in row) for x in self.forces(row)]

    def forces(self, row: Row) -> list[Load]:
        load = typed_load(row)
        if load.values[0].dim == MOMENT:
            if "Direção" in row and loose(row["Direção"].text) not in ("momento", "z"):
                row.refuse("um momento é positivo no sentido anti-horário", "Direção")
            direction = DOWN
        else:
            direction = row.choice("Direção", DIRECTIONS, "uma direção", DOWN)
        if direction.projected and not load.is_spread:
            row.refuse("só uma carga distribuída é projetada", "Direção")
        if "Barra" in row:
            return self.on_bars(row, load, direction)
        row.refuse("a carga já é de um nó", "Aplicação")
        if load.is_spread:
            raise Refusal("um nó não recebe carga distribuída", "dê uma força", load.span)
        row.refuse("a carga é de um nó", *(("x", "Direção") if direction.local else ("x",)))
        chosen = chosen_in(row, "Nó", self.node_names)
        return [load.placed(direction.vector)._replace(node=i) for i in chosen]


def frame_loads(
    sheet: Sheet,
    table: TableArgument,
    nodes: Sequence[Node],
    bars: Sequence[Bar],
    cladding: Cladding | None,
) -> list[Load]:
    reader = _FrameLoads(nodes, bars, cladding)
    loads = read_loads(
        table, reader.read, "Nó|nós", "Barra|barras", "Direção|direcção", "Aplicação"
    )
    if reader.handed:
        sheet.hypothesis(
            f"Hipótese: as cargas aplicadas nos nós de {listed(reader.handed)} repartem-se como em "
            "vãos biapoiados, e não fletem essas barras."
        )
    return loads
