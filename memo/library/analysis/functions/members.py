"""`esforcos`: a member of a solved structure, with its restraints, ready for a standard's check."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr
from memo.calc.varieties import both
from memo.library.analysis.drawings import diagrams
from memo.library.analysis.drawings.model import bare
from memo.library.analysis.functions import restraints
from memo.library.analysis.functions.namespace import ANALYSIS, BEAM
from memo.library.analysis.functions.queries import BarArg, SpanArg, echo
from memo.library.analysis.model.paths import Path, paths
from memo.library.analysis.model.solution import Solution, StructureArg, Use
from memo.library.analysis.model.structure import Model
from memo.library.analysis.model.wording import distance, metres, qualified
from memo.library.analysis.results import member_limits
from memo.library.analysis.results.member_portions import AnalysedMember, portions_of
from memo.library.analysis.results.printing import extreme_forces, mark_opposites
from memo.library.analysis.results.stretches import segments
from memo.library.analysis.rules import rules_of
from memo.library.members.forces import MemberForces, Planes
from memo.library.members.least_lengths import LeastLength
from memo.library.sections.shapes import Section
from memo.worksheet.limit_states import Parts
from memo.worksheet.sheet import Sheet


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


def least_in_plane(model: Model, bars: Iterable[int]) -> float:
    """Return the least buckling length in the plane, with no restraint between a bar's nodes."""
    shares = ((0.7 if all(model.bars[i].hinged) else 0.5, i) for i in bars)
    return max((share * float(model.frame.length[i]) for share, i in shares), default=0.0)


def longest_free(member: AnalysedMember) -> float:
    """Return the longest distance with no restraint on either flange, nor on a truss's chord."""
    if any(flange.held is None for flange in member.flanges):
        return 0.0
    path = member.path
    longest = max(b - a for a, b in pairwise(sorted({path.start, path.end, *member.held})))
    return min(longest, path.model.bars[path.bars[0]].unbraced or longest)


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
    bars = [solution.model.bars[i] for member in members for i in member.path.bars]
    lacking = next((bar for bar in bars if not bar.section), None)
    if lacking and (any(x.outline.varies for x in members) or any(bar.variation for bar in bars)):
        message = both(
            "a barra `{}` não tem perfil, e as outras mudam de [seção|secção]", lacking.name
        )
        return Refusal(message, "dê-lhe um, na coluna Perfil, ou verifique-a noutra chamada")
    return next(
        filter(None, (restraints.unheld_end(x, typed) for x in members if x.segments)), None
    )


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
    more=restraints.PARAMS,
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
        flanges = restraints.flanges_of(sheet, path, typed)
        bent = not path.is_weak and solution.peak("M", 0, path.pieces).value.si
        spans = list(segments(path, flanges, sheet.word("flanges"))) if bent else []
        prefix = f"{path.name}, " if found[1:] else ""
        members.append(AnalysedMember(solution, path, prefix, flanges, spans))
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
        sheet.items.append(restraints.drawing(model, members))
        sheet.hypothesis(
            "Hipótese: os pontos travados estão impedidos de sair do plano da estrutura."
        )
    elastic = replace(solution, response=solution.elastic) if solution.elastic else solution
    peak = max(np.abs(elastic.peaks("M")[0][..., path.pieces]).max() for path in found)
    names = tuple(bar.name for bar in model.bars)
    nouns = ("vão", "vãos") if model.is_beam else ("barra", "barras")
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
        (Parts(model, structure.title, nouns, names, checked, frame, model.kind.value),),
        Planes(not weak, weak),
        tuple(member_limits.hypotheses(sheet, members, any(map(any, least_lengths)))),
        unusable,
        members,
        bool(held) and not solution.second_order,
    )
