"""From load cases and their combinations to every loading that is solved."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from memo.calc.diagnostics import Refusal, listed
from memo.calc.names import canonical
from memo.library.analysis.engine import polynomials as poly
from memo.library.analysis.engine.polynomials import Array
from memo.library.analysis.model import situations
from memo.library.analysis.model.structure import Model
from memo.library.analysis.model.table_rows import names_in
from memo.library.loads.combination_tables import Combinations
from memo.worksheet.items import Combined
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet

IMPOSED, EVERY, NONE = PATTERNS = ("sobrecargas", "todas", "nenhuma")
_MOST = 2_000_000  # loadings times pieces of bars, which bounds the memory


class Loadings(NamedTuple):
    """All that is solved. `factors` multiply the model's parts; `permanent` marks some parts."""

    names: list[str]
    factors: Array
    permanent: Array
    doubts: tuple[LimitState, ...]
    combinations: Sequence[Combined] = ()  # that each comes from
    alternated: Array = np.zeros(0)  # marks the parts that go span by span


def require_room(model: Model, count: int) -> None:
    if count * len(model.frame.owner) > _MOST:
        message = f"{count} carregamentos são demais para um modelo deste tamanho"
        raise Refusal(message, "junte os casos do mesmo tipo, e agrupe os que se excluem")


def _patterns(moments: Array) -> Iterator[tuple[int, ...]]:
    """Yield the sets of loaded spans that can give an extreme anywhere.

    `moments` are at both ends of every span, under the load of each. All the spans to one side of
    a support act on the other side through its moment alone, so they go in two groups, by its sign.
    """
    count = len(moments)
    yield tuple(range(count))
    for i in range(count - 1):
        before = np.arange(i), moments[:i, i, 0]
        sides = before, (np.arange(i + 2, count), moments[i + 2 :, i + 1, 1])
        dust = 1e-13 * np.abs(moments).max()
        left, right = ([spans[sign * m > dust].tolist() for sign in (1, -1)] for spans, m in sides)
        for groups in product(left, ([i], []), ([i + 1], []), right):
            yield tuple(span for group in groups for span in group)


def _alternated(model: Model, full: Array, least: Array) -> Iterator[tuple[str, Array]]:
    frame, spans = model.frame, np.array([span for _, span in model.parts])
    extra = (full - least) * (spans == np.arange(len(model.bars))[:, None])
    moment = model.solver.first_order(model.loading.combined(extra)).moment
    last = poly.value(moment[:, frame.last], np.ones(1))[..., 0]
    ends = np.stack((moment[:, frame.first, 0], last), -1)
    varying = set(np.flatnonzero(extra.any(axis=1)).tolist())
    for loaded in dict.fromkeys(tuple(sorted(varying & set(each))) for each in _patterns(ends)):
        label = "; ".join(str(span + 1) for span in loaded) or "nenhum"
        factors = np.where(np.isin(spans, loaded), full, least)
        yield "" if set(loaded) == varying else f" [{label}]", factors


def _over_supports(model: Model, table: Combinations) -> Iterator[str]:
    """Yield the imposed actions that load a frame's beam on both sides of a support or column.

    One that shares its group with another is taken to be one of the memo's own patterns.
    """
    groups = Counter(action.group for action in table.actions if action.imposed and action.group)
    for action in (each for each in table.actions if each.imposed and groups[each.group] < 2):
        key = canonical(action.name)
        loaded = {x.bar for x in model.loads if x.node is None and canonical(x.case) == key}
        for node, bars in zip(model.nodes, model.meeting, strict=True):
            beams = [i for i in bars if i in loaded and not all(model.bars[i].hinged)]
            if beams[1:] and (node.reacts[1] or bars[2:]):
                yield action.name
                break


def _of_situation(model: Model, table: Combinations, pattern: str, prefix: str) -> Loadings:
    """Return one situation's loadings. A case that it lacks has no factor."""
    known = {canonical(action.name): i for i, action in enumerate(table.actions)}
    index = [known.get(canonical(case), len(known)) for case, _ in model.parts]
    factors = np.array([(*row, 0.0) for row in table.factors])[:, index]
    permanent = np.array([*(action.permanent for action in table.actions), False])[index]
    imposed = np.array([*(action.imposed for action in table.actions), False])[index]
    free = (imposed & (pattern != NONE)) | (permanent & (pattern == EVERY))
    least = np.where(permanent, factors.min(axis=0), 0.0)
    situation = table.situation
    rows = [x._replace(situation=situation) for x in table.combined]
    found = {tuple(row): (x.number, x) for x, row in zip(rows, factors, strict=True)}
    for combined, row in zip(rows, factors, strict=True) if free.any() else ():
        for label, each in _alternated(model, row, np.where(free, least, row)):
            found.setdefault(tuple(each), (combined.number + label, combined))
        require_room(model, len(found))
    labels, origins = zip(*found.values(), strict=True)
    names = [prefix + label for label in labels]
    alternated = free & (len(found) > len(factors))
    return Loadings(names, np.array(list(found)), permanent, (), origins, alternated)


def loadings(
    sheet: Sheet, model: Model, tables: Sequence[Combinations], pattern: str, omitted: str | None
) -> Loadings:
    """Return the loadings of every situation, one after the other."""
    left_out, doubts = names_in(omitted or ""), []
    situations.require_compatible(tables)
    situations.require_cases(model, tables, left_out)
    if tables[1:]:
        situations.describe(sheet, tables)
    if left_out:
        sheet.note(f"Casos de carga que não entram nestas combinações: {listed(left_out)}.")
    each = [_of_situation(model, x, pattern, f"{x.name} " if tables[1:] else "") for x in tables]
    for name in left_out:
        label = f"caso de carga {name} (fora das combinações)"
        doubts.append(LimitState("analysis.load_case", label, variant=name))
    whole = dict.fromkeys(name for table in tables for name in _over_supports(model, table))
    if whole and not model.is_beam:
        sheet.note(f"As cargas de {listed(whole)} atuam em todos os vãos juntas, sem alternância.")
        doubts.append(LimitState("analysis.patterns", "alternância das sobrecargas entre vãos"))
    free = np.any([x.alternated for x in each], axis=0)
    if free.any():
        names = dict.fromkeys(x for (x, _), f in zip(model.parts, free, strict=True) if f)
        rest = ", e as cargas permanentes tomam o seu menor coeficiente" if pattern == EVERY else ""
        sheet.note(
            f"Alternam-se, vão a vão, as cargas de {listed(names)}. Depois do número de uma "
            f"combinação, [1; 3] indica os vãos carregados; nos outros, as sobrecargas saem{rest}."
        )
    return Loadings(
        [name for x in each for name in x.names],
        np.concatenate([x.factors for x in each]),
        each[0].permanent,
        tuple(doubts),
        [origin for x in each for origin in x.combinations],
    )
