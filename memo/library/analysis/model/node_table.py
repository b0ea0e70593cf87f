"""The table of a frame's nodes, with their supports and springs."""

import math
import re
from functools import partial

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import ANGLE, LENGTH, LINE_LOAD, MOMENT, Dim, over
from memo.calc.expr import Expr
from memo.library.analysis.model.items import FREE, Held, Node
from memo.library.analysis.model.series import GROUP, LAST_PLACE, gathered, node_rows, several
from memo.library.analysis.model.table_rows import Row, rows
from memo.worksheet.table_argument import TableArgument

TURNING_STIFFNESS = over(MOMENT, ANGLE)
SPRINGS = {"k_x": LINE_LOAD, "k_y": LINE_LOAD, "k_r": TURNING_STIFFNESS}
_COLUMNS = ("Nó|nome", "x", "y", "Apoio", *SPRINGS, "Ângulo|inclinação", GROUP, *LAST_PLACE)
_SUPPORTS = {
    "engaste|engastado|encastramento|encastrado": (True, True, True),
    "fixo|duplo|articulado|rotulado": (True, True, False),
    "móvel": (False, True, False),
    "livre": FREE,
    "x": (True, False, False),
    "y": (False, True, False),
    "r": (False, False, True),
}


def _held(row: Row) -> Held:
    """Return what Apoio holds: a kind of support, or any of x, y and r, in any order."""
    letters = re.sub(r'[\s;,+"“”]', "", row["Apoio"].text.lower()) if "Apoio" in row else ""
    if letters and sorted(letters) == sorted({*letters} & {*"xyr"}):
        return "x" in letters, "y" in letters, "r" in letters
    return row.choice("Apoio", _SUPPORTS, "um apoio", FREE)


def stiffness(row: Row, column: str, dim: Dim, owner: str, if_zero: str) -> Expr | None:
    """Return the stiffness of a spring or of a joint, if the row has it. It must be positive."""
    if column not in row:
        return None
    value, span = row.quantity(column, dim), row[column].span
    if value.si < 0:
        message = f"a rigidez `{column}` {owner} é negativa"
        raise Refusal(message, "uma rigidez é positiva, seja qual for o sentido do movimento", span)
    if not value.si:
        raise Refusal(f"a rigidez `{column}` {owner} é nula", if_zero, span)
    if not 1e-3 <= value.si <= 1e18:
        message = f"a rigidez `{column}` {owner} tem um valor que nenhuma estrutura tem"
        raise Refusal(message, "confira o valor e a unidade", span)
    return value


def _springs(row: Row, name: str, held: Held) -> tuple[Expr | None, ...]:
    found = []
    for (column, dim), is_held in zip(SPRINGS.items(), held, strict=True):
        found.append(stiffness(row, column, dim, f"do nó `{name}`", "deixe a célula vazia"))
        if found[-1] and is_held:
            left = [x for x, fixed in zip("xyr", held, strict=True) if fixed and x != column[-1]]
            message = f"a mola `{column}` do nó `{name}` está num movimento que o apoio impede"
            hint = f"escreva `{' '.join(left) or 'livre'}` em Apoio, ou apague a mola"
            raise Refusal(message, hint, row[column].span)
    return tuple(found)


def _angle(row: Row, node: Node) -> Expr | None:
    """Return how far the support's axes are turned, unless they are not."""
    if "Ângulo" not in row or not (angle := row.quantity("Ângulo", ANGLE)).si:
        return None
    if node.held[0] == node.held[1] and not any(node.springs[:2]):
        row.refuse(f"o apoio do nó `{node.name}` é igual em todas as direções", "Ângulo")
    if abs(angle.si) > math.pi / 2 + 1e-9:
        message = f"o ângulo do apoio `{node.name}` não está entre −90° e 90°"
        hint = "meça-o da horizontal até o plano do apoio, no sentido anti-horário"
        raise Refusal(message, hint, row["Ângulo"].span)
    return angle


def _node(row: Row) -> Node:
    x, y = (row.quantity(axis, LENGTH).si for axis in "xy")
    if max(abs(x), abs(y)) > 1e4:
        raise Refusal("o nó está a mais de 10 km da origem", "confira a unidade", row.span)
    name, held = row.name("Nó"), _held(row)
    node = Node(name, x, y, held, row.span, _springs(row, name, held))
    return node._replace(angle=_angle(row, node))


def read_nodes(table: TableArgument) -> list[Node]:
    return gathered(rows(table, _COLUMNS, 3, partial(several, node_rows, _node)))
