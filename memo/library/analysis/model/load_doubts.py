"""Notices on the loads of a model that count for nothing, or for the opposite of their kind."""

import math
from collections.abc import Sequence

from memo.calc.names import canonical
from memo.library.analysis.model.items import Load
from memo.library.analysis.model.structure import Model
from memo.library.loads.combination_tables import Combinations
from memo.worksheet.sheet import Sheet

_DIRECTIONS = "na direção da gravidade, um valor positivo aponta para baixo; em y, para cima"
_NEGLIGIBLE = 0.002  # of the model's greatest load: less is what a slip of N for kN leaves


def _which(model: Model, load: Load) -> str:
    where = "no vão" if model.is_beam else "na barra"
    place = f"{where} {model.bars[load.bar].name}"
    if load.node is not None:
        place = f"no nó {model.nodes[load.node].name}"
    return f"de `{load.case}` {place}" if load.case else place


def _size(model: Model, load: Load) -> float:
    """Return a force that stands for the load, whatever the length of its own bar."""
    greatest = max(math.hypot(*each) for each in load.forces)
    if load.node is None and not load.is_point:
        greatest *= model.size / len(model.bars)
    return float(greatest + abs(load.turn) / model.size)


def _is_carried(model: Model, load: Load) -> bool:
    """Tell whether a load reaches a bar: it is not zero, and no support takes it first."""
    held = [False] * 3
    if load.node is not None:
        held = [*(model.is_still(load.node, k) for k in (0, 1)), model.nodes[load.node].held[2]]
    parts = ((*each, load.turn) for each in load.forces)
    pairs = (pair for part in parts for pair in zip(part, held, strict=True))
    return load.is_imposed or any(value and not fixed for value, fixed in pairs)


def doubt_idle_loads(sheet: Sheet, model: Model, tabled: Sequence[Load]) -> None:
    """Warn of `tabled` loads with no effect. The wind's, or a span's `q`, may rightly be zero."""
    cases: dict[str, list[Load]] = {}
    for load in tabled:
        cases.setdefault(load.case, []).append(load)
    greatest = max(_size(model, load) for load in model.loads)
    for case, loads in cases.items():
        if case and not any(_is_carried(model, load) for load in loads):
            message = f"o caso `{case}` não tem efeito nas barras: é nulo, ou só atua em apoios"
            sheet.warn(message, "confira os valores e as posições das suas cargas")
            continue
        typed = (load for load in loads if not (load.own_weight or load.is_imposed))
        tiny = (load for load in typed if _size(model, load) <= _NEGLIGIBLE * greatest)
        if first := next(tiny, None):
            what = "não chega a 0,2 % da maior" if _size(model, first) else "vale zero"
            sheet.warn(f"a carga {_which(model, first)} {what}", "confira o valor e a unidade")


def doubt_weightless_frame(sheet: Sheet, model: Model) -> None:
    """Warn if all the design loads along y point up: y was likely taken for gravity."""
    vertical = [y for load in model.loads for x, y in load.forces if y and not x]
    if not model.cases[0] and vertical and min(vertical) > 0:
        sheet.warn("todas as cargas verticais apontam para cima", _DIRECTIONS)


def doubt_upward_weights(sheet: Sheet, model: Model, table: Combinations) -> None:
    """Warn of a weight that points up: it relieves the structure, or leaves as favourable."""
    for action in (each for each in table.actions if each.is_weight):
        own = (load for load in model.loads if canonical(load.case) == canonical(action.name))
        upward = (each for each in own if any(y > 1e-9 * abs(x) for x, y in each.forces))
        if load := next(upward, None):
            message = f"a carga {_which(model, load)} aponta para cima, mas a ação é um peso"
            sheet.warn(message, _DIRECTIONS)


def _runs_down_a_column(model: Model, load: Load) -> bool:
    """Tell whether a load is along an upright bar, or presses on a column's node."""
    if load.node is None:
        return model.is_upright(load.bar) and bool(load.forces[0][1])
    if model.is_still(load.node, 0):
        return False  # a sideways load would go straight to the support, so none was meant
    columns = (i for i in model.meeting[load.node] if not model.bars[i].pinned)
    return load.forces[0][1] < 0 and any(model.is_upright(i) for i in columns)


def doubt_forgotten_directions(sheet: Sheet, model: Model, table: Combinations) -> None:
    """Warn of a lateral action that goes down a column because Direção was left empty."""
    for action in (each for each in table.actions if each.is_lateral):
        own = (
            x for x in model.loads if x.undirected and canonical(x.case) == canonical(action.name)
        )
        if load := next((each for each in own if _runs_down_a_column(model, each)), None):
            message = f"a carga {_which(model, load)} não tem direção, e por isso atua na vertical"
            sheet.warn(message, "na coluna Direção, escreva `x`; se é mesmo vertical, `gravidade`")
