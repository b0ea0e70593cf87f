"""The span that a deflection is of: straight or not, and from one support to the next."""

from collections.abc import Iterable
from itertools import pairwise

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr
from memo.calc.name_ranges import shortened
from memo.library.analysis.model.paths import Path, paths
from memo.library.analysis.model.spans import is_steep, standing_nodes
from memo.library.analysis.model.structure import Model
from memo.worksheet.sheet import Sheet

_GOES_ON = 0.5  # the cosine of 60°, the sharpest kink of a span


def _argument(model: Model, bars: Iterable[int]) -> str:
    """Return the `barra` that chooses these bars."""
    names = shortened([model.bars[i].name for i in bars], to="..")
    return f'barra = "{"; ".join(names)}"'


def _over_support(path: Path) -> tuple[str, str] | None:
    """Return the fault and its fix, if a frame's member is several spans."""
    model, standing = path.model, standing_nodes(path.model)
    inner = [k for k, node in enumerate(path.nodes[1:-1], 1) if node in standing]
    if model.is_beam or path.is_upright or not inner:
        return None
    node = model.nodes[path.nodes[inner[0]]].name
    return (
        f"a peça apoia-se no nó `{node}`, e por isso o seu comprimento não é o de um vão",
        f"peça a flecha de um vão de cada vez, como {_argument(model, path.bars[: inner[0]])}",
    )


def span_of(sheet: Sheet, model: Model, bars: str | None, span: Expr | None) -> Path:
    """Return the bars as one member. Those of one span may have kinks and hinges between them."""
    first, *others = found = paths(model, bars, span)
    if not (others or first.kinks):
        if fault := _over_support(first):
            sheet.warn(*fault)
        return first
    chain = sorted(
        {i for path in found for i in path.bars}, key=lambda i: model.nodes[model.bars[i].start].x
    )
    apart = any(model.bars[a].end != model.bars[b].start for a, b in pairwise(chain))
    if apart or any(is_steep(model, i) for i in chain):
        message = "essas barras não formam uma peça reta, nem se seguem num só vão"
        hint = f"dê uma peça de cada vez, como {_argument(model, first.bars[:1])}"
        raise Refusal(message, hint, argument="barra")
    if fault := _over_support(whole := Path(model, chain, False)):
        raise Refusal(*fault, argument="barra")
    return whole


def _beyond(model: Model, bar: int, node: int, standing: set[int]) -> list[int]:
    """Return the bars that go on from one's node, by the straightest way, up to a support."""
    found: list[int] = []
    while node not in standing:
        back = model.leaving(node, bar)
        others = (i for i in model.meeting[node] if i not in found and not is_steep(model, i))
        straightness, bar = max(
            ((-back @ model.leaving(node, i), i) for i in others), default=(0, 0)
        )
        if straightness < _GOES_ON:
            break
        found.append(bar)
        node = model.bars[bar].start + model.bars[bar].end - node
    return found


def doubt_part(sheet: Sheet, path: Path, datum: int) -> None:
    """Notice bars in the midst of a span, whose `datum` end moves more than they sag."""
    model = path.model
    if model.is_beam or path.is_upright:
        return
    standing = standing_nodes(model)
    before, after = (_beyond(model, path.bars[k], path.nodes[k], standing) for k in (0, -1))
    if before and after:
        node = model.nodes[path.nodes[datum]].name
        sheet.warn(
            f"`{path.name}` é só parte de um vão, e a sua flecha não inclui a do nó `{node}`, "
            "que é maior",
            f"para a do vão, escreva {_argument(model, [*before, *path.bars, *after])}",
        )
