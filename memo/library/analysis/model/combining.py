"""From load cases and their combinations to every loading that is solved."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from memo.calc.diagnostics import Refusal, first_few, listed
from memo.calc.names import canonical
from memo.calc.varieties import both
from memo.library.analysis.engine.polynomials import Array
from memo.library.analysis.model import arrangements, situations
from memo.library.analysis.model.arrangements import Extent
from memo.library.analysis.model.spans import by_span
from memo.library.analysis.model.structure import Model
from memo.library.analysis.model.table_rows import names_in
from memo.library.loads.combination_tables import Combinations
from memo.worksheet.items import Combined
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet

IMPOSED, EVERY, NONE = PATTERNS = ("sobrecargas", "todas", "nenhuma")
_MOST = 2_000_000  # loadings times pieces of bars, which bounds the memory
_AFFORDABLE = 4000  # loadings, beyond which a frame takes fewer arrangements
_BY_INFLUENCE = (
    "Tomam-se os arranjos que, pelas linhas de influência de primeira ordem, dão os extremos de "
    "cada reação e de cada esforço, {}. Para a segunda ordem, as imperfeições, os tirantes "
    "frouxos e a interação de esforços, são uma seleção dos arranjos possíveis."
)
_TAKEN = {
    Extent.ALL: "Tomam-se todos os arranjos de vãos carregados.",
    Extent.EXTREMES: both(_BY_INFLUENCE.format("em todas as [seções|secções]")),
    Extent.SECTIONS: _BY_INFLUENCE.format("nas pontas e no meio de cada barra"),
}


class Loadings(NamedTuple):
    """All that is solved. `factors` multiply the parts of `model`; `permanent` marks some parts.

    If a frame's loads alternate, `model` is a copy of it whose cases are split by span.
    """

    model: Model
    names: list[str]
    factors: Array
    permanent: Array
    doubts: tuple[LimitState, ...] = ()
    combinations: Sequence[Combined] = ()  # that each comes from
    numbers: Sequence[Sequence[str]] = ()  # of all its situation's combinations that have it


def require_room(model: Model, count: int) -> None:
    if count * len(model.frame.owner) > _MOST:
        message = f"{count} carregamentos são demais para um modelo deste tamanho"
        raise Refusal(message, "junte os casos do mesmo tipo, e agrupe os que se excluem")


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


class _Situation:
    """A table's factors on a model's parts. A case that the table lacks has none.

    In a span that is not loaded, the `free` parts take their `least` factor.
    """

    def __init__(self, model: Model, table: Combinations, pattern: str, prefix: str) -> None:
        known = {canonical(action.name): i for i, action in enumerate(table.actions)}
        index = [known.get(canonical(case), len(known)) for case, _ in model.parts]
        self.prefix, self.spans = prefix, np.array([span for _, span in model.parts])
        self.factors = np.array([(*row, 0.0) for row in table.factors])[:, index]
        self.permanent = np.array([*(x.permanent for x in table.actions), False])[index]
        imposed = np.array([*(x.imposed for x in table.actions), False])[index]
        self.free = (imposed & (pattern != NONE)) | (self.permanent & (pattern == EVERY))
        self.free &= self.spans >= 0
        self.least = np.where(self.permanent, self.factors.min(axis=0), 0.0)
        situation = table.situation
        self.rows = [Combined(x.number, x.formula, situation) for x in table.combined]
        self.distinct = len({row.tobytes() for row in self.factors})

    def loadings(
        self, arranged: Callable[[Array], Array], count: int
    ) -> Iterator[tuple[str, Combined, Array, list[str]]]:
        """Yield each combination, and then its arrangements that repeat no other loading.

        `arranged` gives them from what each of the `count` spans adds to the factors, if loaded.
        A loading's list of `numbers` grows as later combinations repeat it.
        """
        pairs = list(zip(self.rows, self.factors, strict=True))
        numbers: dict[bytes, list[str]] = defaultdict(list)
        for combined, full in pairs:
            numbers[full.tobytes()].append(combined.number)
        for key, combined in {full.tobytes(): x for x, full in pairs}.items():
            yield self.prefix + combined.number, combined, np.frombuffer(key), numbers[key]
        for combined, full in pairs if self.free.any() else ():
            least = np.where(self.free, self.least, full)
            extra = (full - least) * (self.spans == np.arange(count)[:, None])
            for loaded in arranged(extra) & extra.any(axis=1) if extra.any() else ():
                if not numbers[key := np.where(loaded[self.spans], full, least).tobytes()]:
                    name = f"{self.prefix}{combined.number} [{arrangements.label(loaded)}]"
                    yield name, combined, np.frombuffer(key), numbers[key]
                if combined.number not in numbers[key][-1:]:
                    numbers[key].append(combined.number)


def _arranged(
    model: Model, each: Sequence[_Situation], extent: Extent | None, in_service: bool
) -> Loadings | None:
    """Return the loadings of a beam, or of a frame with this `extent`; None if a lesser must do."""
    count = len(model.bars) if model.is_beam else max(span for _, span in model.parts) + 1
    affordable = min(_AFFORDABLE, _MOST // (2 * len(model.frame.owner)))
    known: dict[bytes, Array] = {}

    def arranged(extra: Array) -> Array:
        if extent is Extent.ALL:
            return arrangements.every(np.asarray(extra.any(axis=1)))
        if (key := (extra / np.abs(extra).max()).round(12).tobytes()) not in known:
            own = model.loading.combined(extra)
            known[key] = (
                arrangements.of_frame(model, own, extent, in_service)
                if extent
                else arrangements.of_beam(model, own)
            )
        return known[key]

    if extent is Extent.ALL and any(2 ** len(set(x.spans[x.free])) > affordable for x in each):
        return None
    found = []
    for loading in (x for situation in each for x in situation.loadings(arranged, count)):
        found.append(loading)
        if extent in (Extent.ALL, Extent.EXTREMES) and len(found) > affordable:
            return None
        if not len(found) % _AFFORDABLE:
            require_room(model, len(found))
    names, origins, factors, numbers = zip(*found, strict=True)
    return Loadings(model, list(names), np.array(factors), each[0].permanent, (), origins, numbers)


def _describe_patterns(
    sheet: Sheet, model: Model, each: Sequence[_Situation], pattern: str
) -> None:
    free = np.any([situation.free for situation in each], axis=0)
    names = dict.fromkeys(x for (x, _), f in zip(model.parts, free, strict=True) if f)
    rest = ", e as cargas permanentes tomam o seu menor coeficiente" if pattern == EVERY else ""
    sheet.note(
        f"Alternam-se, vão a vão, as cargas de {listed(names)}. Depois do número de uma "
        f"combinação, [1; 3] indica os vãos carregados; nos outros, as sobrecargas saem{rest}."
    )


def _describe_spans(sheet: Sheet, model: Model, spans: Sequence[list[int]], extent: Extent) -> None:
    names = (listed(first_few([model.bars[i].name for i in bars], 4)) for bars in spans)
    numbered = "; ".join(f"{number} ({name})" for number, name in enumerate(names, 1))
    sheet.note(f"Os vãos são: {numbered}. As cargas nos pilares e nos seus nós não se alternam.")
    sheet.note(sheet.worded(_TAKEN[extent]))


def _doubt_whole(sheet: Sheet, model: Model, tables: Sequence[Combinations]) -> list[LimitState]:
    """Say so if a frame's imposed loads, which could alternate, do not."""
    whole = dict.fromkeys(name for table in tables for name in _over_supports(model, table))
    if not whole:
        return []
    sheet.note(
        f"As cargas de {listed(whole)} atuam em todos os vãos juntas, sem alternância: a análise "
        f'só a faz a pedido, com alternância = "{IMPOSED}".'
    )
    return [LimitState("analysis.patterns", "alternância das sobrecargas entre vãos")]


def loadings(
    sheet: Sheet, model: Model, tables: Sequence[Combinations], pattern: str, omitted: str | None
) -> Loadings:
    """Return the loadings of every situation, one after the other."""
    left_out, doubts, spans = names_in(omitted or ""), [], list[list[int]]()
    situations.require_compatible(tables)
    situations.require_cases(model, tables, left_out)
    if tables[1:]:
        situations.describe(sheet, tables)
    if left_out:
        sheet.note(f"Casos de carga que não entram nestas combinações: {listed(left_out)}.")
    for name in left_out:
        label = f"caso de carga {name} (fora das combinações)"
        doubts.append(LimitState("analysis.load_case", label, variant=name))
    if not model.is_beam and pattern == NONE:
        doubts += _doubt_whole(sheet, model, tables)
    elif not model.is_beam:
        model, spans = by_span(model)
    each = [_Situation(model, x, pattern, f"{x.name} " if tables[1:] else "") for x in tables]
    for extent in Extent if spans else [None]:
        if found := _arranged(model, each, extent, not tables[0].ultimate):
            break
    assert found
    if len(found.names) > sum(situation.distinct for situation in each):
        _describe_patterns(sheet, model, each, pattern)
        if extent:
            _describe_spans(sheet, model, spans, extent)
    elif not model.is_beam and pattern != NONE:
        message = "nestas combinações, nenhuma carga se alterna entre vãos do pórtico"
        raise Refusal(message, "apague `alternância`", argument="alternancia")
    return found._replace(doubts=tuple(doubts))
