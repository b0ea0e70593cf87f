"""`esforcos`: a member of a solved structure, with its restraints, ready for a standard's check."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import LENGTH
from memo.calc.expr import Expr
from memo.calc.varieties import both
from memo.library.analysis.drawings import diagrams, symbols
from memo.library.analysis.drawings.model import bare
from memo.library.analysis.functions.namespace import ANALYSIS, BEAM
from memo.library.analysis.functions.queries import BarArg, SpanArg, echo
from memo.library.analysis.model.paths import Path, paths, why_apart
from memo.library.analysis.model.solution import Solution, StructureArg, Use
from memo.library.analysis.model.structure import NEAR, Model
from memo.library.analysis.model.wording import distance, metres, qualified
from memo.library.analysis.results import member_limits
from memo.library.analysis.results.member_portions import AnalysedMember, portions_of
from memo.library.analysis.results.printing import extreme_forces, mark_opposites
from memo.library.analysis.results.stretches import Flange, segments
from memo.library.analysis.rules import rules_of
from memo.library.arguments import ZERO, length, refuse_unused
from memo.library.members.forces import LeastLength, MemberForces, Planes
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


def _flanges(sheet: Sheet, path: Path, typed: Mapping[str, Any]) -> list[Flange]:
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


def _drawing(model: Model, members: Sequence[AnalysedMember]) -> Plot:
    lines, labels = symbols.skeleton(model, 0.3), list[Label]()
    for member in members:
        path, flanges = member.path, member.flanges
        corners = [
            0,
            *(i for i, node in enumerate(path.nodes) if model.nodes[node].name in path.kinks),
            len(path.bars),
        ]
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
            for i, pair in zip(
                corners, pairwise(ends) if flange.held is None else (), strict=False
            ):
                x, y = offsets[path.bars[i]]
                edge = tuple(end.moved(1.3 * x, 1.3 * y) for end in pair)
                inner = tuple(end.moved(0.6 * x, 0.6 * y) for end in pair[::-1])
                lines.insert(0, Line(edge + inner, 0, 0.6))
            for piece, place in zip(*path.locate(np.array(flange.held or [])), strict=True):
                spot = symbols.spot_at(model, bar := model.frame.owner[piece], float(place))
                lines += symbols.cross(spot.moved(*offsets[bar]))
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


def _unheld_end(member: AnalysedMember, typed: Mapping[str, Any]) -> Refusal | None:
    """Return why a bent member cannot be checked, if it merely goes on where nothing holds it."""
    path, model = member.path, member.path.model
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
        hint = f"em analise.esforcos, escreva travas = {listing}, se é o caso"
        if not why_apart(model, path.bars[end], other):
            whole = " + ".join(model.bars[i].name for i in path.prolonged(_SHALLOW))
            hint += f'; senão, barra = "{whole}"'
        message = f"a peça `{path.name}` continua em `{name}`, e nada diz que o nó `{node}`"
        return Refusal(f"{message} está travado dos dois lados", hint)
    return None


def least_in_plane(model: Model, bars: Iterable[int]) -> float:
    """Return the least buckling length in the plane, with no restraint between a bar's nodes."""
    shares = ((0.7 if all(model.bars[i].hinged) else 0.5, i) for i in bars)
    return max((share * float(model.frame.length[i]) for share, i in shares), default=0.0)


def longest_free(member: AnalysedMember) -> float:
    """Return the longest distance with no restraint on either flange."""
    if any(flange.held is None for flange in member.flanges):
        return 0.0
    return max(
        b - a for a, b in pairwise(sorted({member.path.start, member.path.end, *member.held}))
    )


def _least_lengths(
    solution: Solution, members: Sequence[AnalysedMember]
) -> tuple[LeastLength, ...]:
    """Return the bounds of the buckling lengths, from the bars that are compressed."""
    model, least = solution.model, solution.peaks("N")[0][1].min(axis=0)
    bars = (i for member in members for i in member.path.bars)
    pressed = {i for i in bars if solution.quantity("N", least[model.frame.pieces(i)].min()).si < 0}
    free = max((longest_free(x) for x in members if pressed & {*x.path.bars}), default=0.0)
    chord = max((model.bars[i].unbraced for i in pressed), default=0.0)
    own, across = LeastLength(least_in_plane(model, pressed)), LeastLength(0.0, free, chord)
    return (across, own) if members[0].path.is_weak else (own, across, across)


def _assumed(member: AnalysedMember) -> Iterator[tuple[str, tuple[Section, ...] | Expr]]:
    model = member.path.model
    if member.outline.varies:
        yield f"a peça {member.path.name}", member.outline.given
        return
    for bar in (model.bars[i] for i in member.path.bars):
        if used := (bar.section,) if bar.section else None if bar.pinned else bar.inertia:
            yield "a viga" if model.is_beam else f"a barra {bar.name}", used


def _require_one_axis(found: Sequence[Path]) -> None:
    bars = {path.model.bars[i].weak: path.model.bars[i].name for path in found for i in path.bars}
    if len(bars) > 1:
        message = f"`{bars[True]}` flete no eixo de menor inércia, e `{bars[False]}`, no de maior"
        raise Refusal(message, "verifique cada uma na sua chamada", argument="barra")


def _unusable(
    solution: Solution, members: Sequence[AnalysedMember], typed: Mapping[str, Any]
) -> Refusal | None:
    """Return why no check can take these forces, if none can."""
    if solution.ductility and any(x.outline.varies or x.path.is_weak for x in members):
        message = both(
            "só se conta com a plastificação em peças de [seção|secção] constante, "
            "fletidas no eixo de maior inércia"
        )
        return Refusal(message, "use os esforços da análise elástica")
    return next(filter(None, (_unheld_end(x, typed) for x in members if x.segments)), None)


class Origin(NamedTuple):
    """What `somar` needs of a member's forces."""

    solution: Solution
    members: Sequence[AnalysedMember]


@ANALYSIS.function(
    "esforcos",
    "Esforços de cálculo",
    fields={
        "L": "comprimento da peça; de várias, o maior",
        "L_fora": "maior distância entre travas fora do plano (só numa analise.tesoura)",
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
    As que se unem com +, como "L1 + PAT + L2", formam uma só peça mesmo sem estarem alinhadas.
    Uma peça pode mudar de perfil, e fletir no eixo de menor inércia.
    Cada mesa está travada nos apoios da viga, nas pontas da peça em que há apoio ou encontro
    de barras, e onde for dito: em `travas`, por posição, ou a cada `passo`. As posições contam-se
    do início da viga ou da primeira barra. Numa peça vertical, os lados são _esq e _dir.
    """
    echo(sheet, barra=bars)
    solution = structure.solved()
    if solution.use is Use.SERVICE:
        raise Refusal("essas combinações são de serviço", "use as últimas", argument="R")
    model = solution.model
    found, members = paths(model, bars, span), list[AnalysedMember]()
    _require_one_axis(found)
    for path in found:
        flanges = _flanges(sheet, path, typed)
        bent = not path.is_weak and solution.peak("M", 0, path.pieces).value.si
        spans = list(segments(path, flanges, sheet.word("flanges"))) if bent else []
        members.append(AnalysedMember(path, f"{path.name}, " if found[1:] else "", flanges, spans))
    size = distance(max(path.end - path.start for path in found))
    sheet.let("L", size, "comprimento da maior peça" if found[1:] else "comprimento", key=True)
    if held := max(model.bars[i].unbraced for path in found for i in path.bars):
        sheet.let("L_fora", distance(held), "maior distância entre travas fora do plano", key=True)
    if weak := found[0].is_weak:
        sheet.note("A peça flete em torno do eixo de menor inércia.")
    _extremes(sheet, solution, found)
    spans = [segment for member in members for segment in member.segments]
    unusable = _unusable(solution, members, typed)
    if spans and diagrams.is_crowded(model):
        most = max(found, key=lambda path: abs(solution.peak("M", 0, path.pieces).value.si))
        caption = f"Momento fletor em {most.name}, com o positivo para baixo"
        sheet.items.append(diagrams.moment_along(solution, most, caption))
    if spans and not unusable and (not held or any(typed.values())):
        sheet.items.append(_drawing(model, members))
        sheet.hypothesis(
            "Hipótese: os pontos travados estão impedidos de sair do plano da estrutura."
        )
    elastic = replace(solution, response=solution.elastic) if solution.elastic else solution
    peak = max(np.abs(elastic.peaks("M")[0][..., path.pieces]).max() for path in found)
    names, word = tuple(bar.name for bar in model.bars), "vão" if model.is_beam else "barra"
    checked = frozenset(names[i] for path in found for i in path.bars)
    frame = None if model.is_beam else bare(model)
    least_lengths = _least_lengths(solution, members)
    return MemberForces(
        "",
        tuple(portions_of(solution, members, rules_of(sheet, solution.edition))),
        solution.standard,
        solution.second_order,
        solution.ductility,
        (*solution.doubts, *member_limits.open_items(sheet, members)),
        tuple(dict.fromkeys(each for member in members for each in _assumed(member))),
        distance(max((segment.length for segment in spans), default=0.0)),
        least_lengths,
        solution.quantity("M", peak),
        (Parts(model, structure.title, word, names, checked, frame, model.kind.value),),
        Planes(not weak, weak),
        tuple(member_limits.hypotheses(sheet, members, any(map(any, least_lengths)))),
        unusable,
        Origin(solution, members),
        bool(held) and not solution.second_order,
    )
