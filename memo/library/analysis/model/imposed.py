"""Rows of a table of loads that impose a deformation: a change of temperature, a settlement."""

from memo.calc.diagnostics import Refusal, Span
from memo.calc.expr import Expr
from memo.library.analysis.model.items import Load, Node
from memo.record.figures import Point

_MOST_WARMING, _MOST_SETTLEMENT = 150, 0.5  # °C, beyond which steel softens; metres
_NO_FORCES = (0.0, 0.0), (0.0, 0.0)


def warmed(case: str, value: Expr, bar: int, span: Span) -> Load:
    """Return a uniform change of temperature over a whole bar."""
    if abs(value.si) > _MOST_WARMING:
        message = f"a variação de temperatura passa de {_MOST_WARMING} °C, e o aço perde rigidez"
        raise Refusal(message, "dê a diferença para a temperatura de montagem", span)
    return Load(case, None, bar, (0, 1), _NO_FORCES, shown=(value,), part=-1, warming=value.si)


def settled(case: str, value: Expr, index: int, node: Node, towards: Point, span: Span) -> Load:
    """Return a movement of the ground under a node, along the model's axes."""
    if abs(value.si) > _MOST_SETTLEMENT:
        raise Refusal("o deslocamento do apoio passa de 0,5 m", "confira a unidade", span)
    cos, sin = node.axis
    own = towards[0] * cos + towards[1] * sin, towards[1] * cos - towards[0] * sin
    tied = (node.held[k] or node.springs[k] for k in (0, 1) if abs(own[k]) > 1e-9)
    if not any(tied):
        message = f"o nó `{node.name}` não tem apoio nem mola na direção desse deslocamento"
        hint = "um comprimento em Valor é o deslocamento de um apoio; confira o nó e a direção"
        raise Refusal(message, hint, span)
    moved = value.si * towards[0], value.si * towards[1]
    return Load(case, index, -1, (0, 0), _NO_FORCES, shown=(value,), part=-1, settlement=moved)


def into_ground(node: Node) -> Point:
    """Return the direction that is normal to a support's plane, and downwards."""
    cos, sin = node.axis
    return sin, -cos
