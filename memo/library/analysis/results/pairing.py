"""The loadings of two models that occur together: those of one combination of the actions."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

from memo.calc.diagnostics import Refusal, listed
from memo.calc.names import canonical
from memo.library.analysis.model.solution import Solution
from memo.library.loads.combination_tables import Combinations
from memo.worksheet.items import Combined

Factors = frozenset[tuple[str, float]]  # each action of a combination, with its factor
_MOST = 40_000  # pairs, which bounds the time and the memory


class Pair(NamedTuple):
    """A loading of each model, with their name and the combination that they are of."""

    name: str
    combined: Combined | None
    cases: tuple[int, ...]


def _factors(table: Combinations, row: int) -> Factors:
    pairs = zip(table.actions, table.factors[row], strict=True)
    return frozenset((canonical(action.name), round(x, 9)) for action, x in pairs if x)


def _rows(solution: Solution) -> dict[tuple[str, Factors], tuple[Combinations, int]]:
    """Return each combination by its kind and its factors, which no number changes."""
    rows = ((table, row) for table in solution.tables for row in range(len(table.factors)))
    return {(table.label, _factors(table, row)): (table, row) for table, row in rows}


def _loadings(solution: Solution) -> dict[tuple[str, Factors], list[int]]:
    """Return the loadings of each of the `_rows`. Several may share one that was solved once."""
    found = defaultdict(list)
    for case, numbers in enumerate(solution.numbers):
        for number in set(numbers):
            found[solution.situation(case), int(number) - 1].append(case)
    return {key: found[table.situation, row] for key, (table, row) in _rows(solution).items()}


def _require_same(solutions: Sequence[Solution], names: Sequence[str]) -> None:
    rows = list(map(_rows, solutions))
    hint = (
        "resolva os dois modelos com as mesmas combinações; em analise.resolver, diga em "
        "`sem_cargas` as ações que só carregam o outro"
    )
    for one, other in ((0, 1), (1, 0)):
        if rows[one] and not rows[other]:
            raise Refusal(
                f"{names[one]} vem de combinações, e {names[other]}, de cargas de cálculo", hint
            )
        known = {canonical(x.name) for table in solutions[other].tables for x in table.actions}
        for table, row in (rows[one][key] for key in rows[one] if key not in rows[other]):
            message = f"a combinação {row + 1} de {names[one]} não existe em {names[other]}"
            lacking = [x.name for x in table.actions if canonical(x.name) not in known]
            raise Refusal(
                message, hint, note=f"lá não entra {listed(lacking, 'nem')}" if lacking else ""
            )


def pairs(solutions: Sequence[Solution], names: Sequence[str]) -> list[Pair]:
    """Return every pairing of the senses of the notional loads, and of the arrangements.

    `names` are what a refusal calls each model's forces.
    """
    _require_same(solutions, names)
    first, found = solutions[0], list[Pair]()
    if not first.tables:
        for cases in product(*(range(len(each.names)) for each in solutions)):
            own = [x.names[i] for x, i in zip(solutions, cases, strict=True)]
            found.append(Pair(" e ".join(x or "1" for x in own) if any(own) else "", None, cases))
        return found
    each = list(map(_loadings, solutions))
    for key, (table, row) in _rows(first).items():
        combined = table.combined[row]._replace(situation=table.situation)
        prefix = f"{table.name} " if first.tables[1:] else ""
        for cases in product(*(loadings[key] for loadings in each)):
            own = [x.names[i].removeprefix(prefix) for x, i in zip(solutions, cases, strict=True)]
            name = " e ".join(own) if set(own) != {combined.number} else combined.number
            if first.combinations[cases[0]].number != combined.number:
                name = f"{combined.number}, de {name}"
            found.append(Pair(prefix + name, combined, cases))
            if len(found) > _MOST:
                message = "os dois modelos têm carregamentos demais para serem somados aos pares"
                raise Refusal(
                    message, "junte os casos do mesmo tipo, ou alterne as cargas num só modelo"
                )
    return found
