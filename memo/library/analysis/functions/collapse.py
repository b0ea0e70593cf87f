"""`colapso`: the plastic collapse load of a beam or a frame, hinge by hinge."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Annotated

import numpy as np

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import MOMENT
from memo.calc.expr import Expr, literal
from memo.calc.units import compose
from memo.calc.varieties import both
from memo.library.analysis.drawings import symbols
from memo.library.analysis.engine.plastic import Collapse, Hinge, candidates, collapse
from memo.library.analysis.functions.beams import Values, by_span
from memo.library.analysis.functions.critical import FACTOR
from memo.library.analysis.functions.namespace import ANALYSIS, BEAM
from memo.library.analysis.model.items import NEAR
from memo.library.analysis.model.paths import Path
from memo.library.analysis.model.solution import Solution, Structure, StructureArg, Use
from memo.library.analysis.model.structure import Model
from memo.library.analysis.model.wording import pure_number
from memo.library.analysis.results import evidence
from memo.library.analysis.results.imperfections import SECOND_ORDER
from memo.library.analysis.results.printing import FIELDS, present
from memo.library.analysis.rules import AnalysisRules, rules_of
from memo.library.arguments import ONE
from memo.library.members.forces import Ductility
from memo.record.figures import Label, Line, Plot, Spot
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

_MOST_BARS = 300
_COLLAPSE = "fator de carga de colapso"
_LEAST = literal(0.001, compose(("kN", 1), ("m", 1)))
_CAPACITY = Param("M_pl", "momento plástico de cálculo", MOMENT, _LEAST, many=True)


def _require_fit(solution: Solution) -> None:
    bars, elastic = solution.model.bars, "use a análise elástica"
    for unfit, what, hint in (
        (solution.use is Use.SERVICE, "combinações de serviço", "use as últimas"),
        (solution.second_order, "uma análise de segunda ordem", 'resolva com ordem = "primeira"'),
        (solution.ductility, "esforços já redistribuídos", "passe a análise elástica"),
        (solution.model.frame.ties.any(), "tirantes", "declare como `treliça` os que trabalham"),
        (any(x.variation for x in bars), "mísulas nem barras de altura variável", elastic),
        (any(any(x.joints) for x in bars), "ligações de rigidez dada, sem a resistência", elastic),
        (any(any(x.springs) for x in solution.model.nodes), "molas, sem a resistência", elastic),
        (any(x.is_imposed for x in solution.model.loads), "deformações impostas", "tire-as"),
        (len(bars) > _MOST_BARS, f"mais de {_MOST_BARS} barras", "divida o modelo"),
    ):
        if unfit:
            raise Refusal(f"a análise plástica não aceita {what}", hint, argument="R")


def _capacities(model: Model, typed: Sequence[Expr] | None) -> list[Expr | None]:
    """Return each bar's plastic moment; its own, in its table, comes first."""
    if typed and not model.is_beam and typed[1:]:
        hint = "dê um só valor, ou preencha a coluna M_pl da tabela de barras"
        raise Refusal("num pórtico, `M_pl` não é uma lista", hint, argument="M_pl")
    usual = by_span(typed or (None,), len(model.bars), "M_pl")
    found = [bar.capacity or each for bar, each in zip(model.bars, usual, strict=True)]
    bent = set(np.flatnonzero(~model.frame.hinged.all(axis=1)).tolist())
    bent |= {load.bar for load in model.loads if load.node is None}
    for bar in (model.bars[i] for i in sorted(bent) if any(found) and not found[i]):
        raise Refusal(f"falta o `M_pl` da barra `{bar.name}`", "preencha essa coluna", bar.span)
    return found


def _distinct(model: Model, hinges: Sequence[Hinge]) -> list[Hinge]:
    """Return the hinges in the order in which they formed. Sections that touch are one hinge."""
    groups: dict[object, Hinge] = {}
    for hinge in sorted(hinges, key=lambda each: -abs(each.turn)):
        bar = model.bars[index := model.frame.owner[hinge.piece]]
        node = {0.0: bar.start, 1.0: bar.end}.get(hinge.place)
        key: object = (index, hinge.sense, round(hinge.place, 9))
        if node is not None and len(model.meeting[node]) == 2 and not model.nodes[node].reacts[2]:
            key = node
        for other, twin in groups.items():
            beside = abs(twin.place - hinge.place) < 0.011 and twin.sense == hinge.sense
            key = other if beside and model.frame.owner[twin.piece] == index else key
        twin = groups.setdefault(key, hinge)
        groups[key] = twin._replace(factor=min(twin.factor, hinge.factor))
    first = hinges[0].factor
    return sorted(groups.values(), key=lambda each: (round(each.factor / first, 7), each[:2]))


def _mechanism(model: Model, found: Collapse, hinges: Sequence[Hinge]) -> Plot:
    frame = model.frame

    def moved(bar: int, place: float) -> tuple[float, float]:
        start, end = found.moves[frame.ends[bar], :2]
        kinks = (each for each in found.hinges if frame.owner[each.piece] == bar)
        sag = sum(x.turn * min(place, x.place) * (1 - max(place, x.place)) for x in kinks)
        right, up = start + place * (end - start) - sag * frame.length[bar] * frame.across[bar]
        return float(right), float(up)

    corners = [
        sorted({0.0, 1.0, *(x.place for x in hinges if frame.owner[x.piece] == i)})
        for i in range(len(model.bars))
    ]
    largest = max(np.hypot(*moved(i, x)) for i, places in enumerate(corners) for x in places)
    scale = 24 / largest if largest > 1e-6 * frame.length.min() else 0.0

    def spot(bar: int, place: float) -> Spot:
        return symbols.spot_at(model, bar, place).moved(*(scale * x for x in moved(bar, place)))

    lines, labels = symbols.skeleton(model, symbols.THIN, dashed=True), []
    for i, places in enumerate(corners):
        lines.append(Line(tuple(spot(i, x) for x in places), symbols.BAR))
    for number, hinge in enumerate(hinges, start=1):
        bar = frame.owner[hinge.piece]
        at, (x, y) = spot(bar, hinge.place), (-hinge.sense * frame.across[bar]).tolist()
        lines.append(symbols.circle(at, 2.8, 0.0 if abs(hinge.turn) > 1e-6 else 0.75))
        labels.append(Label(at.moved(2 * x, 2 * y), str(number), (x, y), face="bold"))
    caption = "Mecanismo de colapso; em preto, as rótulas que giram"
    return symbols.plot(model, caption, lines, labels)


def _transverse_force(solution: Solution, case: int, hinge: Hinge) -> Expr:
    """Return the concentrated force across the member at a hinge: the jump in its shear."""
    model = solution.model
    runs = model.runs(range(len(model.bars)), through_joints=True)
    path = Path(model, next(run for run in runs if model.frame.owner[hinge.piece] in run), False)
    x = path.x(hinge.piece, hinge.place)
    before, after = (
        path.at(solution.diagram("V"), np.array([x]), side)[case, 0] if abs(x - end) > NEAR else 0
        for side, end in ((-1, path.start), (1, path.end))
    )
    return solution.quantity("V", abs(after - before))


def _history(
    solution: Solution, hinges: Sequence[Hinge], forces: Sequence[Expr], unit: float
) -> Iterator[evidence.Cells]:
    for number, (hinge, force) in enumerate(zip(hinges, forces, strict=True), start=1):
        yield {
            "Rótula": str(number),
            "Posição final": solution.place(hinge.piece, hinge.place),
            "Momento": "positivo" if hinge.sense > 0 else "negativo",
            "lambda": pure_number(hinge.factor / unit),
            "No mecanismo": "sim" if abs(hinge.turn) > 1e-6 else "não",
            "F_Ed": force,
        }


def _doubts(sheet: Sheet, rules: AnalysisRules, solution: Solution) -> tuple[LimitState, ...]:
    doubts = [each for each in solution.doubts if each != SECOND_ORDER]
    enough = solution.critical is None
    if solution.critical and rules.first_order_suffices:
        critical = sheet.let(
            "alpha_cr", pure_number(solution.critical), f"menor {FACTOR}", key=True
        )
        enough = rules.first_order_suffices(sheet, critical, True)
    bracing = LimitState("analysis.hinge_bracing", "travamento junto às rótulas plásticas")
    return (*doubts, bracing) if enough else (*doubts, SECOND_ORDER, bracing)


@ANALYSIS.function(
    "colapso",
    "Colapso plástico",
    fields={
        "M_pl_nec": "momento plástico necessário (só se é o mesmo em todas as barras)",
        "lambda_c": f"{_COLLAPSE} (só com M_pl)",
        "lambda_1": "fator de carga da primeira rótula (só com M_pl)",
        "taxa": "o inverso de lambda_c (só com M_pl)",
        "ok": both("se [atende|verifica]"),
    }
    | {name: text for name, text in FIELDS.items() if name not in ("flecha_max", "u_x_max")},
    example=f"{BEAM}C = analise.colapso(V1; M_pl = P.W_pl_y * S.f_y)",
)
def plastic_collapse(
    sheet: Sheet, structure: StructureArg, *, typed: Annotated[Values, _CAPACITY] = None
) -> Structure:
    """Aumenta as cargas, rótula a rótula, até formar um mecanismo; com combinações, vale a pior.

    `M_pl` é um valor, uma lista por vão ou a coluna M_pl das barras. Sem ele, dá o momento
    plástico necessário. A análise é de primeira ordem, e o esforço normal não reduz M_pl. Os
    esforços do resultado são os do colapso, reduzidos às cargas de cálculo: passe-os a
    analise.esforcos, para que `barra` verifique a seção, as interações e o travamento.
    """
    solution = structure.solved()
    _require_fit(solution)
    model, moments = solution.model, solution.response.moment
    capacities = _capacities(model, typed)
    reference = max((x.si for x in capacities if x), default=solution.scale("M"))
    limits = np.array([x.si if x else reference for x in capacities])
    sections = candidates(model.solver, moments)
    peaks = np.abs(solution.peaks("M")[0]).max(axis=0)  # by case and piece
    bent = peaks.max(axis=1) > 1e-8 * solution.scale("M")
    every = [collapse(sections, x, limits) if bent[i] else None for i, x in enumerate(moments)]
    if not (ranked := [(round(x.factor, 9), i, x) for i, x in enumerate(every) if x]):
        hint = "estas cargas são resistidas por esforço normal: verifique as barras com `barra`"
        raise Refusal("a flexão não chega a formar um mecanismo", hint, argument="R")
    _, case, worst = min(ranked, key=lambda each: each[:2])
    hinges, known = _distinct(model, worst.hinges), any(capacities)
    when = (
        f" O colapso dá-se primeiro na {solution.governs(sheet, case)}."
        if solution.names[case]
        else ""
    )
    sheet.note(
        "Análise elastoplástica de primeira ordem, com as cargas a crescer juntas e rótulas só de "
        f"flexão.{when}"
    )
    kinks = np.array([x.kinks if x else 0 * worst.kinks for x in every])
    yielded = replace(solution, response=model.solver.self_stressed(solution.loading, kinks))
    forces = [_transverse_force(yielded, case, hinge) for hinge in hinges]
    rows = list(_history(solution, hinges, forces, 1.0 if known else worst.factor))
    what = "o fator de carga" if known else "a fração da carga de colapso"
    caption = f"Rótulas plásticas, e {what} em que se formam; à direita, a força transversal nelas"
    sheet.items += [evidence.table(caption, rows), _mechanism(model, worst, hinges)]
    necessary = solution.quantity("M", reference / worst.factor)
    if known:
        first = (limits[model.frame.owner] / np.maximum(peaks[case], 1e-30)).min()
        sheet.let("lambda_1", pure_number(first), "fator de carga da primeira rótula", key=True)
        factor = sheet.let("lambda_c", pure_number(worst.factor), _COLLAPSE, key=True)
        sheet.verify(ONE, factor, name="Colapso plástico")
    if (limits == reference).all():
        sheet.let("M_pl_nec", necessary, "momento plástico necessário", key=True)
    rules = rules_of(sheet, solution.edition)
    doubts = _doubts(sheet, rules, solution)
    if known:
        loaded = rules.at_loaded_hinges if any(x.si for x in forces) else ()
        sheet.coverage.needed += [*doubts, *rules.at_hinges, *loaded]
    sheet.part("Esforços do colapso, reduzidos às cargas de cálculo")
    solution = replace(yielded, ductility=Ductility.PLASTIC, doubts=doubts)
    present(sheet, solution)
    return Structure("", model, solution)
