"""The tables of the loads that the supports put on their foundations."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from memo.calc.expr import Leaf
from memo.library.analysis.engine.polynomials import Array
from memo.library.analysis.model.solution import Solution, Use
from memo.library.analysis.results import evidence
from memo.library.analysis.results.force_tables import loads_in_words
from memo.record.formula import linear
from memo.record.foundations import FoundationLoad, Foundations
from memo.worksheet.items import Columns
from memo.worksheet.printer import Printer
from memo.worksheet.transcript import combination

LOADS = {"V": "N", "H": "N", "M": "M"}  # each with the diagram of its dimension


def topic(solution: Solution) -> bytes:
    """Return what the tables of a model's cases share, so that only one of them prints."""
    return solution.response.reactions.tobytes() if solution.use is Use.CASES else b""


class FoundationTable:
    """The supports' loads under some `loadings` of a solution, all of one design situation.

    Each of `rows` is a node and a loading, with the extremes that it gives there.
    """

    def __init__(self, solution: Solution, loadings: Sequence[int]) -> None:
        self.solution, self.loadings = solution, loadings
        # The reactions reversed, in the foundations' order and signs.
        self.applied = solution.response.reactions[..., (1, 0, 2)] * (1, -1, 1)
        self.is_whole = not (solution.combinations and loadings[1:])
        self.rows: dict[tuple[int, int], list[str]] = {}
        for node in solution.model.supports:
            found: dict[int, list[str]] = {i: [] for i in loadings if self.is_whole}
            for name, row in () if self.is_whole else self._extremes(self.applied[loadings, node]):
                found.setdefault(loadings[row], []).append(name)
            self.rows |= {(node, i): found[i] for i in sorted(found)}

    def _extremes(self, loads: Array) -> Iterator[tuple[str, int]]:
        """Yield the name of each extreme of one support's `loads`, and the row that has it.

        Besides those of each load, there are those that slide or overturn a footing most.
        """
        solution, vertical = self.solution, loads[:, 0]
        for (name, key), values in zip(LOADS.items(), loads.T, strict=True):
            for sense, word in ((1, "máx."), (-1, "mín.")):
                (row,) = solution.best(key, sense * values)
                if name == "V" or sense * values[row] > solution.dust(key):
                    yield f"{name} {word}", row
        pressed = vertical > solution.dust("N")
        for name, values in zip("HM", np.abs(loads.T[1:]), strict=True):
            if (felt := pressed & (values > solution.dust(LOADS[name]))).any():
                ratios = np.divide(values, vertical, out=np.zeros_like(values), where=felt)
                yield f"{name}/V", int(np.argmax(ratios >= ratios.max() * (1 - 1e-9)))

    def _quantities(self, loads: Array) -> dict[str, Leaf]:
        pairs = zip(LOADS.items(), loads.tolist(), strict=True)
        return {name: self.solution.quantity(key, value) for (name, key), value in pairs}

    def loads(self, node: int, loading: int) -> dict[str, Leaf]:
        return self._quantities(self.applied[loading, node])

    @property
    def has_sums(self) -> bool:
        return bool(self.solution.model.supports[1:] and not self.solution.combinations)

    def _cells(self) -> Iterator[evidence.Cells]:
        solution = self.solution
        for (index, i), extremes in self.rows.items():
            node, name, loads = solution.model.nodes[index], solution.names[i], self.loads(index, i)
            has = dict(zip("HVM", node.reacts, strict=True))
            words: evidence.Cells = {"Caso": name}
            if combined := solution.combined(i):
                words = {
                    "N.º": name,
                    "Combinação": combined.formula,
                    "Extremo": "; ".join(each.replace(" ", "\xa0") for each in extremes),
                }
            yield {"Apoio": node.name, **words, **{x: loads[x] if has[x] else None for x in LOADS}}
        for i in self.loadings if self.has_sums else ():
            sums = self._quantities(self.applied[i].sum(axis=0))
            yield {"Apoio": "Soma", "Caso": solution.names[i], **sums, "M": None}

    def _numbers(self) -> Iterator[FoundationLoad]:
        solution, printer = self.solution, Printer()
        for (index, i), extremes in self.rows.items():
            node, combined = solution.model.nodes[index], solution.combined(i)
            formula = linear(combination(combined, printer).formula) if combined else ""
            texts = solution.names[i], formula, "; ".join(extremes)
            forces = (each.si for each in self.loads(index, i).values())
            yield FoundationLoad(node.name, node.x, node.y, *texts, *forces)

    def printed(self, remarks: Sequence[str]) -> Columns:
        """Return the table, which also carries its numbers and these `remarks`, for a CSV."""
        kind = loads_in_words(self.solution.use, self.solution.situation(self.loadings[0]).kind)
        table = evidence.table(f"Cargas sobre as fundações: {kind}", list(self._cells()))
        columns = tuple(replace(x, formulas=x.head == "Combinação") for x in table.columns)
        numbers = Foundations(kind, tuple(self._numbers()), tuple(remarks))
        return replace(table, columns=columns, topic=topic(self.solution), foundations=numbers)


def tables(solution: Solution) -> list[FoundationTable]:
    """Return a table for each design situation, since each has its own factors in the ground."""
    situations: dict[object, list[int]] = defaultdict(list)
    for i in range(len(solution.names)):
        situations[solution.situation(i)].append(i)
    return [FoundationTable(solution, loadings) for loadings in situations.values()]
