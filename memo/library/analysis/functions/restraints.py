"""The lateral restraints of a member: the arguments that give them, and their drawing."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import LENGTH
from memo.library.analysis.drawings import symbols
from memo.library.analysis.model.items import NEAR
from memo.library.analysis.model.paths import Path, why_apart
from memo.library.analysis.model.structure import Model
from memo.library.analysis.model.wording import metres
from memo.library.analysis.results.member_portions import AnalysedMember
from memo.library.analysis.results.stretches import Flange, held_across
from memo.library.arguments import ZERO, length, refuse_unused
from memo.record.figures import Label, Line, Plot
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

# By the end of its arguments' names: a flange's word, and the side in an argument's description.
_SIDES = {
    "sup": ("upper", "no lado superior"),
    "inf": ("lower", "no lado inferior"),
    "esq": ("left", "à esquerda"),
    "dir": ("right", "à direita"),
}
PARAMS = (
    Param("travas", "posições travadas dos dois lados", LENGTH, ZERO, many=True),
    *(
        param
        for key, (_, side) in _SIDES.items()
        for param in (
            Param(f"travas_{key}", f"posições travadas {side}", LENGTH, ZERO, many=True),
            length(f"passo_{key}", f"distância entre travamentos {side}; 0 se é contínuo"),
        )
    ),
)
_MOST_RESTRAINTS = 200
_SHALLOW = np.pi / 4  # a ridge or a camber is no joint that could be taken as held


def _flange(path: Path, key: str, typed: Mapping[str, Any]) -> list[float] | None:
    """Return where a flange is held: at supports, at its ends' joints and where the memo says."""
    model, step = path.model, typed[f"passo_{key}"]
    if step and not step.si:
        refuse_unused("a trava é contínua", **{f"travas_{key}": typed[f"travas_{key}"]})
        return None
    nodes = zip(path.marks.tolist(), path.nodes, strict=True)
    held = [x for x, node in nodes if model.is_beam and model.nodes[node].is_anchored]
    rooted = [end for end in (0, -1) if not path.is_tip(end)]
    held += [path.marks[end] for end in rooted if path.goes_on(end, _SHALLOW) is None]
    for name in ("travas", f"travas_{key}"):
        held += (path.inside(x, name) for x in typed[name] or ())
    if step:
        if (path.end - path.start) / step.si > _MOST_RESTRAINTS:
            hint = "0 m declara uma trava contínua"
            raise Refusal("as travas estão próximas demais", hint, argument=f"passo_{key}")
        regular = step.si * np.arange(path.start // step.si, path.end // step.si + 2)
        held += [x for x in regular.tolist() if path.start + NEAR < x < path.end - NEAR]
        held += [x for x in path.marks[rooted] if np.abs(regular - x).min() <= NEAR]
    return [float(b) for a, b in pairwise([-1.0, *sorted(held)]) if b - a > NEAR]


def flanges_of(sheet: Sheet, path: Path, typed: Mapping[str, Any]) -> list[Flange]:
    keys, others = ("sup", "inf"), ("esq", "dir")
    why = f"`{path.name}` não é vertical, e tem os lados _sup e _inf"
    if path.is_upright:
        keys, others, why = others, keys, f"`{path.name}` é vertical, e tem os lados _esq e _dir"
    refuse_unused(why, **{name: typed[name] for name in typed if name.endswith(others)})
    flanges = [
        Flange(sense, sheet.word(_SIDES[key][0]), _flange(path, key, typed))
        for sense, key in zip((1, -1), keys, strict=True)
    ]
    # Places that were typed to the millimetre, or worked out, are the same for both flanges.
    one, other = (flange.held for flange in flanges)
    if one and other:
        other[:] = [next((x for x in one if abs(x - y) <= NEAR), y) for y in other]
    return flanges


def drawing(model: Model, members: Sequence[AnalysedMember]) -> Plot:
    lines, labels = symbols.skeleton(model, 0.3), list[Label]()
    for member in members:
        path, flanges = member.path, member.flanges
        kinks = np.searchsorted(path.marks, list(path.kinks.values())).tolist()
        corners = [0, *kinks, len(path.bars)]
        ends = tuple(symbols.node_spot(model, path.nodes[i]) for i in corners)
        lines.append(Line(ends, 2.0))
        if model.is_beam:
            marks = [*path.marks, *(x for flange in flanges for x in flange.held or ())]
            chain, labels = symbols.dimensions(marks, 0, 24)
            lines += chain
        else:
            labels.append(Label(ends[0], "x = 0", symbols.away(model, path.nodes[0])))
        for flange in flanges:
            offsets = (6 * flange.sense * model.frame.across).tolist()
            bands = zip(corners, pairwise(ends), strict=False) if flange.held is None else ()
            for i, pair in bands:
                x, y = offsets[path.bars[i]]
                edge = tuple(end.moved(1.3 * x, 1.3 * y) for end in pair)
                inner = tuple(end.moved(0.6 * x, 0.6 * y) for end in pair[::-1])
                lines.insert(0, Line(edge + inner, 0, 0.6))
            for piece, place in zip(*path.locate(np.array(flange.held or [])), strict=True):
                spot = symbols.spot_at(model, bar := model.frame.owner[piece], float(place))
                lines += symbols.cross(spot.moved(*offsets[bar]))
    caption = "Travamento lateral: × marca o lado travado; uma faixa, o travamento contínuo"
    return symbols.plot(model, caption, lines, labels, series="restraints")


def _has_no_root(member: AnalysedMember) -> bool:
    """Tell whether a member leans on supports that hold nothing sideways, and is no cantilever.

    Those are springs and `r`. The root of a cantilever is more than a pin.
    """
    path, model = member.path, member.path.model
    firm = held_across(path, member.flanges)
    if not firm:
        return not any(node.is_anchored for node in model.nodes)
    for end, other in ((0, -1), (-1, 0)):
        root, tip = path.nodes[end], model.nodes[path.nodes[other]]
        is_pin = not model.meeting[root][1:] and not model.nodes[root].reacts[2]
        is_pin |= model.bars[path.bars[end]].hinged[model.bars[path.bars[end]].end == root]
        is_leaning = tip.is_support and path.is_tip(other)
        if is_leaning and is_pin and abs(firm[other] - path.marks[end]) <= NEAR:
            return True
    return False


def unheld_end(member: AnalysedMember, typed: Mapping[str, Any]) -> Refusal | None:
    """Return why a bent member cannot be checked, if it merely goes on where nothing holds it.

    Nor can one that counts on springs to hold it.
    """
    path, model = member.path, member.path.model
    if _has_no_root(member):
        message = f"faltam travas à peça `{path.name}`: uma mola ou um apoio `r` não conta como tal"
        ends = f"[{metres(path.start)}; {metres(path.end)}]"
        return Refusal(message, f"diga onde está travada, em analise.esforcos: travas = {ends}")
    for end in (0, -1):
        x, other = path.marks[end], path.goes_on(end, _SHALLOW)
        unheld = any(
            f.held is not None and not any(abs(x - y) <= NEAR for y in f.held)
            for f in member.flanges
        )
        if other is None or not unheld:
            continue
        name, node = model.bars[other].name, model.nodes[path.nodes[end]].name
        places = [*(y.si for y in typed["travas"] or ()), x]
        listing = "; ".join(map(metres, sorted(places)))
        listing = f"[{listing}]" if places[1:] else listing
        hint = f"escreva travas = {listing}, em analise.esforcos, se é o caso"
        if not why_apart(model, path.bars[end], other):
            whole = " + ".join(model.bars[i].name for i in path.prolonged(_SHALLOW))
            hint += f'; senão, barra = "{whole}"'
        message = f"a peça `{path.name}` continua em `{name}`, e nada diz que o nó `{node}`"
        return Refusal(f"{message} está travado dos dois lados", hint)
    return None
