"""A sparse symmetric system as a chain of dense blocks, each tied only to the next."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from memo.library.analysis.engine.polynomials import Array
from memo.library.analysis.engine.supports import Supports

_LEAST_BLOCK = 16  # nodes: with fewer, the calls cost more than the arithmetic


def _levels(start: int, neighbours: Sequence[Sequence[int]]) -> list[list[int]]:
    levels, seen = [[start]], {start}
    while True:
        reached = (other for node in levels[-1] for other in neighbours[node] if other not in seen)
        if not (level := list(dict.fromkeys(reached))):
            return levels
        seen.update(level)
        levels.append(level)


def _blocks(count: int, ends: Array) -> Iterator[list[int]]:
    """Group nodes by their distance from a far corner, so that a bar spans two blocks at most."""
    neighbours: list[list[int]] = [[] for _ in range(count)]
    for a, b in ends.tolist():
        neighbours[a].append(b)
        neighbours[b].append(a)
    done: set[int] = set()
    block: list[int] = []
    for node in range(count):
        for level in () if node in done else _levels(_levels(node, neighbours)[-1][0], neighbours):
            done.update(level)
            block += level
            if len(block) >= _LEAST_BLOCK:
                yield block
                block = []
    if block:
        yield block


class Layout:
    """Where each term of each bar's 6×6 matrix goes. A row of blocks is [diagonal | next].

    The unknowns are the `free` movements, along the axes that the `supports` give each node.
    """

    def __init__(self, ends: Array, free: Array, supports: Supports) -> None:
        self.ends, self.supports = ends, supports
        blocks = [3 * np.array(nodes)[:, None] + np.arange(3) for nodes in _blocks(len(free), ends)]
        blocks = [dofs[free.ravel()[dofs]] for dofs in blocks]
        self.order = np.concatenate(blocks)
        self.sizes = sizes = np.array([len(dofs) for dofs in blocks])
        self.edges = np.r_[0, np.cumsum(sizes)]
        self.widths = sizes + np.r_[sizes[1:], 0]
        self.starts = np.r_[0, np.cumsum(sizes * self.widths)]
        self.dofs = (3 * ends[:, :, None] + np.arange(3)).reshape(-1, 6)
        place = np.full(free.size, -1)
        place[self.order] = np.arange(len(self.order))
        row, column = np.broadcast_arrays(place[self.dofs][:, :, None], place[self.dofs][:, None])
        self.kept = (row >= 0) & (column >= self.edges[self._block(row)])
        self.targets = self._index(row[self.kept], column[self.kept])

    def _block(self, row: Array) -> Array:
        return np.searchsorted(self.edges, row, side="right") - 1

    def _index(self, row: Array, column: Array) -> Array:
        block = self._block(row)
        first = self.edges[block]
        return np.asarray(self.starts[block] + (row - first) * self.widths[block] + column - first)


class Factors:
    """A matrix's Cholesky factors. Raises LinAlgError unless it is positive definite."""

    def __init__(self, layout: Layout, matrices: Array, diagonal: Array) -> None:
        self.layout, matrices = layout, layout.supports.own_matrices(matrices, layout.ends)
        terms = np.bincount(layout.targets, matrices[layout.kept], layout.starts[-1]).astype(float)
        self.rows: list[Array] = []  # each [inverse of the factor | its product with the next]
        for k, size in enumerate(layout.sizes):
            row = terms[layout.starts[k] : layout.starts[k + 1]].reshape(size, layout.widths[k])
            own = row[:, :size]
            own += np.diag(diagonal[layout.order[layout.edges[k] : layout.edges[k + 1]]])
            if self.rows:
                coupling = self.rows[-1][:, len(self.rows[-1]) :]
                own -= coupling.T @ coupling
            own[:] = np.linalg.inv(np.linalg.cholesky(own))
            row[:, size:] = own @ row[:, size:]
            self.rows.append(row)

    def solve(self, loads: Array) -> Array:
        """Return a row of displacements for each row of loads. Those that are held stay zero."""
        layout = self.layout
        x = np.ascontiguousarray(layout.supports.to_own(loads)[:, layout.order].T)
        edges = [*layout.edges, layout.edges[-1]]
        parts = list(zip(self.rows, pairwise(edges), edges[2:], strict=False))
        for row, (a, b), c in parts:
            x[a:b] = row[:, : b - a] @ x[a:b]
            x[b:c] -= row[:, b - a :].T @ x[a:b]
        for row, (a, b), c in reversed(parts):
            x[a:b] = row[:, : b - a].T @ (x[a:b] - row[:, b - a :] @ x[b:c])
        found = np.zeros(loads.shape)
        found[:, layout.order] = x.T
        return layout.supports.to_model(found)
