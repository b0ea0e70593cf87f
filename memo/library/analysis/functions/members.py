"""`esforcos`: a member of a solved structure, with its restraints, ready for a standard's check."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import LENGTH
from memo.calc.expr import Expr
from memo.calc.varieties import both
from memo.library.analysis.drawings import diagrams, symbols
from memo.library.analysis.drawings.model import bare
from memo.library.analysis.functions.namespace import ANALYSIS, BEAM
from memo.library.analysis.functions.queries import BarArg, SpanArg, echo
from memo.library.analysis.model.paths import Path, paths
from memo.library.analysis.model.solution import Solution, StructureArg, Use
from memo.library.analysis.model.structure import NEAR, Model
from memo.library.analysis.model.wording import distance, metres, qualified
from memo.library.analysis.results.printing import extreme_forces, mark_opposites
from memo.library.analysis.results.stretches import (
    Flange,
    Segment,
    sections,
    segments,
    stretches,
    stretches_by_flange,
)
from memo.library.analysis.rules import rules_of
from memo.library.arguments import ZERO, length, refuse_unused
from memo.library.members.forces import Forces, MemberForces
from memo.library.sections.shapes import Section
from memo.record.figures import Label, Line, Plot
from memo.worksheet.limit_states import Parts
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

# By the end of its arguments' names: a flange's word, and the side in an argument's description.
_SIDES = {
    "sup": ("upper", "no lado superior"),
    "inf": ("lower", "no lado inferior"),
    "esq": ("left", "à esquerda"),
    "dir": ("right", "à direita"),
}
_RESTRAINTS = (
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


def _flange(path: Path, key: str, typed: Mapping[str, Any], bent: bool) -> list[float] | None:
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
    for end in (0, -1) if bent else ():
        if (other := path.goes_on(end, _SHALLOW)) is not None and path.marks[end] not in held:
            name, node = model.bars[other].name, model.nodes[path.nodes[end]].name
            places = [*(x.si for x in typed["travas"] or ()), path.marks[end]]
            listing = "; ".join(map(metres, sorted(places)))
            hint = f"escreva travas = {f'[{listing}]' if places[1:] else listing}, se é o caso"
            if model.is_continuous(path.bars[end], other):
                hint += f"; senão, inclua `{name}` em `barra`"
            message = f"a peça `{path.name}` continua em `{name}`, e nada diz que o nó `{node}`"
            raise Refusal(f"{message} está travado dos dois lados", hint, argument="barra")
    return [float(b) for a, b in pairwise([-1.0, *sorted(held)]) if b - a > NEAR]


def _flanges(sheet: Sheet, path: Path, typed: Mapping[str, Any], bent: bool) -> list[Flange]:
    keys, others = ("sup", "inf"), ("esq", "dir")
    why = f"`{path.name}` não é vertical, e tem os lados _sup e _inf"
    if path.is_upright:
        keys, others, why = others, keys, f"`{path.name}` é vertical, e tem os lados _esq e _dir"
    refuse_unused(why, **{name: typed[name] for name in typed if name.endswith(others)})
    flanges = [
        Flange(sense, sheet.word(_SIDES[key][0]), _flange(path, key, typed, bent))
        for sense, key in zip((1, -1), keys, strict=True)
    ]
    # Places that were typed to the millimetre, or worked out, are the same for both flanges.
    one, other = (flange.held for flange in flanges)
    if one and other:
        other[:] = [next((x for x in one if abs(x - y) <= NEAR), y) for y in other]
    return flanges


def _drawing(model: Model, members: Sequence[tuple[Path, list[Flange]]]) -> Plot:
    lines, labels = symbols.skeleton(model, 0.3), list[Label]()
    for path, flanges in members:
        ends = tuple(symbols.node_spot(model, path.nodes[end]) for end in (0, -1))
        lines.append(Line(ends, 2.0))
        if model.is_beam:
            marks = [*path.marks, *(x for flange in flanges for x in flange.held or ())]
            chain, labels = symbols.dimensions(marks, 0, 24)
            lines += chain
        else:
            labels.append(Label(ends[0], "x = 0", symbols.away(model, path.nodes[0])))
        for flange in flanges:
            x, y = (6 * flange.sense * model.frame.across[path.bars[0]]).tolist()
            if flange.held is None:
                edge = tuple(end.moved(1.3 * x, 1.3 * y) for end in ends)
                inner = tuple(end.moved(0.6 * x, 0.6 * y) for end in ends[::-1])
                lines.insert(0, Line(edge + inner, 0, 0.6))
            for piece, place in zip(*path.locate(np.array(flange.held or [])), strict=True):
                spot = symbols.spot_at(model, model.frame.owner[piece], float(place))
                lines += symbols.cross(spot.moved(x, y))
    caption = "Travamento lateral: × marca o lado travado; uma faixa, o travamento contínuo"
    return symbols.plot(model, caption, lines, labels, series="restraints")


def _extremes(sheet: Sheet, solution: Solution, found: Sequence[Path]) -> None:
    pieces = np.concatenate([path.pieces for path in found])
    for name, key, sense, description in extreme_forces(sheet, solution):
        peak = solution.peak(key, sense, pieces)
        path = next(each for each in found if peak.piece in each.pieces)
        prefix = f"{path.name}, " if found[1:] else ""
        where = f"{prefix}x = {metres(path.x(peak.piece, peak.place))}"
        if peak.value.si:
            description = qualified(description, where, solution.governs(sheet, peak.case))
        sheet.let(name, peak.value if sense else peak.size, description, key=True)
    mark_opposites(sheet)


def _least_buckling_length(solution: Solution, bars: Sequence[int]) -> float:
    """Return the least length in the plane, where nothing holds a bar between its nodes."""
    model, least = solution.model, solution.peaks("N")[0][1].min(axis=0)
    lows = {i: solution.quantity("N", least[model.frame.pieces(i)].min()) for i in bars}
    shares = ((0.7 if all(model.bars[i].hinged) else 0.5, i) for i in bars if lows[i].si < 0)
    return max((share * model.frame.length[i] for share, i in shares), default=0.0)


def _longest_free(solution: Solution, path: Path, flanges: Sequence[Flange]) -> float:
    """Return the longest distance with no restraint on either flange; zero with no compression."""
    if solution.peak("N", -1, path.pieces).value.si >= 0 or any(x.held is None for x in flanges):
        return 0.0
    held = {path.start, path.end, *(x for flange in flanges for x in flange.held or ())}
    return max(b - a for a, b in pairwise(sorted(held)))


def _assumed(model: Model, bars: Sequence[int]) -> Iterator[tuple[str, Section | Expr]]:
    for bar in (model.bars[i] for i in bars):
        if used := bar.section or (None if bar.pinned else bar.inertia):
            yield "a viga" if model.is_beam else f"a barra {bar.name}", used


@ANALYSIS.function(
    "esforcos",
    "Esforços de cálculo",
    fields={
        "L": "comprimento da peça; de várias, o maior",
        "M_max": "maior momento fletor",
        "M_min": "menor momento fletor",
        "V_max": both("maior esforço [cortante|transverso], em módulo"),
        "N_max": "maior esforço normal; há também N_min (só em pórticos e treliças)",
    },
    example=f"{BEAM}E1 = analise.esforcos(V1; passo_sup = 0 m; travas_inf = [4 m; 6,5 m])\n"
    "B1 = ec3.barra(P; S; E1; z_g = 0 mm)",
    more=_RESTRAINTS,
)
def member_forces(
    sheet: Sheet,
    structure: StructureArg,
    *,
    bars: BarArg = None,
    span: SpanArg = None,
    **typed: tuple[Expr, ...] | Expr | None,
) -> MemberForces:
    """Os esforços de uma peça em todas as combinações, para a função `barra` de uma norma.

    Numa viga, a peça é ela toda, ou um `vão`. Num pórtico, `barra` tem um ou mais nomes: as
    alinhadas e contínuas formam uma só peça, e as outras são verificadas em conjunto, pela pior.
    Cada mesa está travada nos apoios da viga, nas pontas da peça em que há apoio ou encontro
    de barras, e onde for dito: em `travas`, por posição, ou a cada `passo`. As posições contam-se
    do início da viga ou da primeira barra. Numa peça vertical, os lados são _esq e _dir.
    """
    echo(sheet, barra=bars)
    solution = structure.solved()
    if solution.use is Use.SERVICE:
        raise Refusal("essas combinações são de serviço", "use as últimas", argument="R")
    model = solution.model
    found, members, longest = paths(model, bars, span), [], 0.0
    rules = rules_of(sheet, solution.edition)
    cuts: list[Forces] = []
    spans: list[Forces] = []
    places: list[tuple[Path, Segment, str]] = []
    for path in found:
        prefix = f"{path.name}, " if found[1:] else ""
        cuts += sections(solution, path, prefix)
        bent = bool(solution.peak("M", 0, path.pieces).value.si)
        members.append((path, flanges := _flanges(sheet, path, typed, bent)))
        for segment in segments(path, flanges, sheet.word("flanges")) if bent else ():
            spans += stretches(solution, path, segment, prefix, rules)
            places.append((path, segment, prefix))
            longest = max(longest, segment.length)
    size = distance(max(path.end - path.start for path in found))
    sheet.let("L", size, "comprimento da maior peça" if found[1:] else "comprimento", key=True)
    _extremes(sheet, solution, found)
    if spans and diagrams.is_crowded(model):
        most = max(found, key=lambda path: abs(solution.peak("M", 0, path.pieces).value.si))
        caption = f"Momento fletor em {most.name}, com o positivo para baixo"
        sheet.items.append(diagrams.moment_along(solution, most, caption))
    if spans:
        sheet.items.append(_drawing(model, members))
        sheet.hypothesis(
            "Hipótese: os pontos travados estão impedidos de sair do plano da estrutura."
        )
    elastic = (solution.elastic or solution.response).moment
    peak = max(np.abs(path.extremes(elastic, path.start, path.end)[0]).max() for path in found)
    chosen = [bar for path in found for bar in path.bars]
    names, word = tuple(bar.name for bar in model.bars), "vão" if model.is_beam else "barra"
    checked = frozenset(names[i] for i in chosen)
    return MemberForces(
        "",
        tuple(cuts),
        tuple(spans),
        lambda: tuple(x for place in places for x in stretches_by_flange(solution, *place)),
        solution.standard,
        solution.kind,
        solution.second_order,
        solution.ductility,
        solution.doubts,
        tuple(dict.fromkeys(_assumed(model, chosen))),
        distance(longest),
        distance(_least_buckling_length(solution, chosen)),
        distance(max(_longest_free(solution, *member) for member in members)),
        solution.quantity("M", peak),
        Parts(
            model,
            structure.title,
            word,
            names,
            checked,
            None if model.is_beam else bare(model),
            model.kind.value,
        ),
        solution.exceptional,
    )
