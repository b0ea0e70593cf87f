"""A row of a table of loads, as beams and frames both read it."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from memo.calc.diagnostics import Refusal, Span
from memo.calc.dimensions import ANGLE, FORCE, LENGTH, LINE_LOAD, MOMENT, Dim
from memo.calc.expr import Expr, measured
from memo.calc.names import canonical
from memo.library.analysis.model import imposed
from memo.library.analysis.model.items import NEAR, Bar, Load, Node
from memo.library.analysis.model.names import Names
from memo.library.analysis.model.table_rows import Row, names_in, rows
from memo.library.analysis.model.variation import masses
from memo.library.analysis.model.wording import metres
from memo.library.sections.shapes import weight
from memo.record.figures import Point
from memo.worksheet.table_argument import TableArgument

_COLUMNS = ("Valor|carga", "Caso|ação", "Valor final", "x|posição|em", "De|início", "Até|fim")
OWN_WEIGHT = "peso próprio"


class Direction(NamedTuple):
    """The direction of a load. A `local` one is along and across the bar."""

    vector: Point
    local: bool = False
    projected: bool = False


DOWN = Direction((0, -1))
DIRECTIONS = {
    "gravidade|para baixo": DOWN,
    "x": Direction((1, 0)),
    "y": Direction((0, 1)),
    "normal|perpendicular": Direction((0, -1), local=True),
    "axial": Direction((1, 0), local=True),
    "gravidade projetada": Direction((0, -1), projected=True),
    "x projetada": Direction((1, 0), projected=True),
    "y projetada": Direction((0, 1), projected=True),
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


def case_of(row: Row) -> str:
    return row.name("Caso") if "Caso" in row else ""


def imposed_value(row: Row, dim: Dim) -> Expr | None:
    """Return the row's value if it has this dimension, which is a deformation's and no force's."""
    value = row["Valor"].value()
    if not (isinstance(value, Expr) and value.dim == dim):
        return None
    row.refuse("é uma deformação imposta", "Valor final", "x", "De", "Até", "Aplicação")
    return value


def settlements(row: Row, nodes: Sequence[Node], value: Expr) -> list[Load]:
    row.refuse("é o deslocamento de um apoio", "Barra", "Vão")
    direction = row.choice("Direção", DIRECTIONS, "uma direção", DOWN)
    if direction.projected or direction == DIRECTIONS["axial"]:
        row.refuse("um apoio desloca-se na direção gravidade, x, y ou normal", "Direção")
    found = []
    for i in chosen_in(row, "Nó", Names(nodes, "o nó")):
        towards = imposed.into_ground(nodes[i]) if direction.local else direction.vector
        found.append(imposed.settled(case_of(row), value, i, nodes[i], towards, row["Valor"].span))
    return found


def typed_load(row: Row) -> Typed:
    case = case_of(row)
    if isinstance(typed := row["Valor"].value(), Expr) and typed.dim == ANGLE:
        hint = "uma temperatura escreve-se com °C; uma rotação não se pode impor"
        raise Refusal("um ângulo não é uma carga", hint, row["Valor"].span)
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


def _position(row: Row, column: str) -> float | None:
    return row.quantity(column, LENGTH).si if column in row else None


def chosen_in(row: Row, column: str, names: Names) -> list[int]:
    """Return those that a column names; all of them, if it is empty."""
    return names.each_once(*row[column][:2]) if column in row else list(names.known.values())


def own_weight(row: Row, bars: Sequence[Bar], chosen: Sequence[int]) -> Iterator[Load]:
    """Yield the self-weight of the `chosen` bars, over their whole length."""
    row.refuse("é o peso próprio", "Valor final", "x", "De", "Até", "Nó")
    if row.choice("Direção", DIRECTIONS, "uma direção", DOWN) != DOWN:
        row.refuse("é o peso próprio", "Direção")
    case, factor = case_of(row), weight_factor(row) or 0.0
    for i in chosen:
        if (section := bars[i].section) is None:
            message = f"`{bars[i].name}` não tem perfil, e o seu peso não é conhecido"
            raise Refusal(message, "dê-lhe um perfil, ou escreva o peso como carga", row.span)
        variation, mass = bars[i].variation, section.mass
        for reach, ends in masses(variation) if variation else [((0, 1), (mass.si, mass.si))]:
            one, two = ((0.0, -factor * weight(measured(each, mass.dim)).si) for each in ends)
            yield Load(case, None, i, reach, (one, two), own_weight=True)


def weight_factor(row: Row) -> float | None:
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


def read_loads(
    table: TableArgument, read: Callable[[Row], list[Load]], *columns: str
) -> list[Load]:
    def in_each_case(row: Row) -> list[Load]:
        return [load for each in _case_rows(row) for load in read(each)]

    loads = [x for each in rows(table, (*_COLUMNS, *columns), 1, in_each_case) for x in each]
    if len({bool(load.case) for load in loads}) > 1:
        message = "há cargas com caso e cargas sem ele"
        raise Refusal(message, "preencha a coluna Caso em todas as linhas", table.heads[0].span)
    return loads
