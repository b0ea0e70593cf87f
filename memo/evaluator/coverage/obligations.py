"""Following what the engineer gave to a verdict. What reaches none becomes a notice.

The ledger is a graph. A node is a statement, known by the span of its name, or any other thing
that a statement can read, such as one extreme of a force. A line of a routine is one node however
often it runs.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping
from enum import Enum, auto

from memo.calc.diagnostics import Diagnostic, Span
from memo.calc.dimensions import LENGTH
from memo.calc.expr import Expr
from memo.worksheet.items import Verdict

Node = Hashable


class Goal(Enum):
    """How far a datum must get."""

    READ = auto()  # some statement uses it
    VERDICT = auto()
    STRENGTH = auto()  # a ratio of anything but lengths
    DISPLACEMENT = auto()  # a ratio of lengths
    COMBINATION = auto()
    DEMAND = auto()  # the acting side of a verdict
    TENSION = auto()  # an argument that is taken as a pull, whatever its sign was
    # These must hold for each such argument that `like` reaches, and not only for one.
    EACH_FORCE = auto()  # a design force of a member's check
    EACH_SHEAR = auto()  # one whose sense makes no difference to the check


class Use(Enum):
    """What a statement takes from a section. With the section, each is a node."""

    DIMENSIONS = auto()
    WEIGHT = auto()
    PROPERTIES = auto()  # its area or its moduli, or all of it, in a call of the library


def sections_used(nodes: Iterable[Node], use: Use) -> Iterator[Node]:
    """Yield the sections that these nodes take in this way."""
    return (node[0] for node in nodes if isinstance(node, tuple) and node[1] is use)


def argument_node(name: str) -> Node:
    """Return the node that each library call with an argument of this name reads."""
    return "argument", name


def size_node(force: Expr) -> Node:
    """Return the node of a force that is known only by its magnitude."""
    return abs(force.si), force.dim


def goal_of(verdict: Verdict) -> Goal:
    if not verdict.quotient:
        return Goal.VERDICT
    lengths = any(term.dim == LENGTH for term in verdict.comparison.terms)
    return Goal.DISPLACEMENT if lengths else Goal.STRENGTH


def _closure(nodes: Iterable[Node], edges: Mapping[Node, set[Node]]) -> set[Node]:
    """Return these nodes and all that the edges lead to from them."""
    found = set(nodes)
    pending = list(found)
    while pending:
        new = edges.get(pending.pop(), set()) - found
        found |= new
        pending += new
    return found


class Ledger:
    """The graph. `inputs` are what each node reads, and `ends`, where each goal is met."""

    def __init__(self) -> None:
        self.inputs: dict[Node, set[Node]] = defaultdict(set)
        self.ends: dict[Goal, set[Node]] = {goal: set() for goal in Goal}
        self.obligations: dict[tuple[Node, Goal, Node | None], Diagnostic] = {}

    def link(self, reader: Node, read: Node) -> None:
        self.inputs[reader].add(read)

    def judged(self, node: Node, verdict: Verdict) -> None:
        self.ends[Goal.VERDICT].add(node)
        self.ends[goal_of(verdict)].add(node)

    def oblige(
        self, node: Node, goal: Goal, span: Span, message: str, hint: str, like: Node | None = None
    ) -> None:
        """Require that `node` reach `goal`; with `like`, only if that other node does."""
        self.obligations.setdefault((node, goal, like), Diagnostic.noticing(span, message, hint))

    def waive(self, node: Node, goal: Goal) -> None:
        self.obligations.pop((node, goal, None), None)

    def reached(self, goal: Goal) -> set[Node]:
        """Return the nodes that get as far as this goal."""
        if goal is Goal.READ:
            return self.ends[Goal.VERDICT].union(*self.inputs.values())
        return _closure(self.ends[goal], self.inputs)

    def _unmet(self) -> Iterator[tuple[Node, Diagnostic]]:
        reached = {goal: self.reached(goal) for goal in Goal}
        readers: dict[Node, set[Node]] = defaultdict(set)
        for reader, inputs in self.inputs.items():
            for node in inputs:
                readers[node].add(reader)
        for (node, goal, like), notice in self.obligations.items():
            arrived = reached[goal]
            if not arrived or (like is not None and like not in arrived):
                continue
            if goal in (Goal.EACH_FORCE, Goal.EACH_SHEAR):
                if not _closure([like], readers) & self.ends[goal] <= _closure([node], readers):
                    yield node, notice
            elif node not in arrived:
                yield node, notice

    def notices(self) -> Iterator[Diagnostic]:
        """Yield one notice for each chain of data that stops short, at the link where it stops.

        A memo with no verdict claims nothing, and has none.
        """
        unmet: dict[Node, Diagnostic] = {}
        for node, notice in self._unmet() if self.ends[Goal.VERDICT] else ():
            unmet.setdefault(node, notice)
        feeding = (x for node in unmet for x in self.inputs.get(node, ()) if x != node)
        explained = _closure(feeding, self.inputs)
        # A routine's line may fail anew for each member of a table, and is told once.
        told = {each.span: each for node, each in reversed(unmet.items()) if node not in explained}
        yield from told.values()
