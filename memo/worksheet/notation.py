"""An expression as printed mathematics: where the bars and the brackets go."""

from collections.abc import Callable, Sequence
from enum import IntEnum
from typing import Any, NamedTuple, TypeVar

from memo.calc.expr import RELATIONS, Expr, Leaf, Operation
from memo.record.formula import Fence, Frac, Math, Num, Root, Row, Scripts, Sign, Sym, Word, is_atom

T = TypeVar("T")


def fold(
    root: Expr,
    leaf: Callable[[Leaf], T],
    join: Callable[[Operation, list[T]], T],
    symbolic: bool = False,
    known: dict[Expr, T] | None = None,
) -> T:
    """Reduce a tree from its leaves up, without recursion: a long sum is a deep tree.

    `known` keeps the result of each operation, for other trees that share it.
    """
    done: list[T] = []
    pending: list[tuple[Expr, bool]] = [(root, False)]
    while pending:
        node, ready = pending.pop()
        if not isinstance(node, Operation):
            assert isinstance(node, Leaf)
            done.append(leaf(node))
        elif ready:
            start = len(done) - len(node.args)
            done[start:] = [join(node, done[start:])]
            if known is not None:
                known[node] = done[-1]
        elif known and node in known:
            done.append(known[node])
        elif node.op == "alias":
            pending.append((node.args[0 if symbolic else 1], False))
        else:
            pending.append((node, True))
            pending.extend((arg, False) for arg in reversed(node.args))
    return done[0]


def leaves(root: Expr) -> list[Leaf]:
    found: list[Leaf] = []
    pending = [root]
    while pending:
        node = pending.pop()
        if isinstance(node, Operation):
            pending += node.args[1:] if node.op == "alias" else reversed(node.args)
        else:
            assert isinstance(node, Leaf)
            found.append(node)
    return found


class _Binding(IntEnum):
    SUM = 0
    PRODUCT = 1
    POWER = 2
    ATOM = 3


class _Printed(NamedTuple):
    node: Math
    binding: _Binding
    signed: bool = False  # begins with a minus

    def items(self, least: _Binding, leading: bool = True) -> tuple[Math, ...]:
        if self.binding < least or (self.signed and not leading):
            return (Fence(self.node),)
        return self.node.items if isinstance(self.node, Row) else (self.node,)


def _row(items: Sequence[Math]) -> Math:
    return items[0] if len(items) == 1 else Row(tuple(items))


def separated(nodes: Sequence[Math]) -> Math:
    return _row([item for node in nodes for item in (Sign(";"), node)][1:])


def _quotient(above: _Printed, below: _Printed) -> _Printed:
    if above.binding == _Binding.PRODUCT and isinstance(above.node, Row):
        # a/b * c/d reads as two fractions side by side, not as a stack of them.
        items = above.node.items
        last = max((i for i, item in enumerate(items) if isinstance(item, Frac)), default=None)
        if last is not None and last + 2 < len(items):
            fraction = Frac(_row(items[last + 2 :]), below.node)
            return above._replace(node=Row((*items[: last + 2], fraction)))
    return _Printed(Frac(above.node, below.node), _Binding.PRODUCT)


def _join(node: Operation, args: list[_Printed]) -> _Printed:
    match node.op, args:
        case "+" | "-", [a, b]:
            right = b.items(_Binding.SUM if node.op == "+" else _Binding.PRODUCT, leading=False)
            sign = Sign(node.op.replace("-", "−"))
            return _Printed(Row((*a.items(_Binding.SUM), sign, *right)), _Binding.SUM, a.signed)
        case "*", [a, b]:
            items = (*a.items(_Binding.PRODUCT), Sign("·"), *b.items(_Binding.PRODUCT, False))
            return _Printed(Row(items), _Binding.PRODUCT, a.signed and a.binding > _Binding.SUM)
        case "/", [a, b]:
            return _quotient(a, b)
        case "^", [a, b]:
            plain = is_atom(a.node) and not isinstance(a.node, Root)
            return _Printed(Scripts(a.node if plain else Fence(a.node), b.node), _Binding.POWER)
        case "neg", [a]:
            items = (Word("−"), *a.items(_Binding.PRODUCT, leading=False))
            return _Printed(Row(items), _Binding.PRODUCT, signed=True)
        case sign, [a, b] if sign in RELATIONS:
            return _Printed(Row((*a.items(_Binding.SUM), Sign(sign), b.node)), _Binding.SUM)
        case "raiz", [a]:
            atom: Math = Root(a.node)
        case "abs", [a]:
            atom = Fence(a.node, "|", "|")
        case "pi", _:
            atom = Sym("π")
        case "list", _:
            atom = Fence(separated([a.node for a in args]), "[", "]")
        case "index", [a, b]:
            atom = Row((*a.items(_Binding.ATOM), Fence(b.node, "[", "]")))
        case text, [] if text[0] == "“":
            atom = Word(text)
        case "call", [name, *rest]:
            inside = separated([a.node for a in rest]) if rest else Word("")
            atom = Row((name.node, Fence(inside)))
        case _:
            atom = Row((Word(node.op), Fence(separated([a.node for a in args]))))
    return _Printed(atom, _Binding.ATOM)


def notation(
    root: Expr,
    show: Callable[[Leaf], Math],
    symbolic: bool = False,
    known: dict[Expr, Any] | None = None,
) -> Math:
    """Return an expression as printed mathematics, with each leaf as `show` gives it.

    Brackets are chosen after the leaves are replaced: `a^2` may become `(−3 m)^2`.
    """

    def leaf(node: Leaf) -> _Printed:
        shown = show(node)
        if isinstance(shown, Num) and "/" in shown.text and node is not root:
            shown = Fence(shown)
        return _Printed(shown, _Binding.ATOM, isinstance(shown, Num) and shown.text[0] == "−")

    printed: _Printed = fold(root, leaf, _join, symbolic, known)
    return printed.node
