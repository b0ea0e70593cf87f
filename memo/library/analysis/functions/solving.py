"""`resolver`: a model under its combinations, in first or in second order."""

from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import NUMBER
from memo.calc.expr import Expr, literal
from memo.calc.units import unit
from memo.library.analysis.engine import batch
from memo.library.analysis.engine import polynomials as poly
from memo.library.analysis.engine.loading import Loading
from memo.library.analysis.engine.plastic import redistribution
from memo.library.analysis.engine.polynomials import Array
from memo.library.analysis.engine.solver import Response, Solver, Unstable, joined
from memo.library.analysis.functions.critical import FACTOR, least_critical, unstable
from memo.library.analysis.functions.namespace import ANALYSIS
from memo.library.analysis.model import combining
from memo.library.analysis.model.combining import IMPOSED, NONE, PATTERNS, Loadings
from memo.library.analysis.model.load_doubts import doubt_forgotten_directions, doubt_upward_weights
from memo.library.analysis.model.situations import loading_only
from memo.library.analysis.model.solution import Solution, Structure, Use, first_order
from memo.library.analysis.model.structure import Kind, Model
from memo.library.analysis.model.table_rows import names_in
from memo.library.analysis.model.wording import pure_number, qualified
from memo.library.analysis.results import imperfections
from memo.library.analysis.results.printing import FIELDS, present
from memo.library.analysis.rules import AnalysisRules, rules_of
from memo.library.arguments import ZERO, choice, count, number, refuse_unused
from memo.library.loads.combination_tables import Combinations
from memo.library.members.forces import Ductility
from memo.record.entries import Text
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

_FIRST, _SECOND = "primeira", "segunda"
_SITUATIONS = Param("C", "combinações", Combinations, or_list=True)
_IDLE = Param("sem_cargas", "ações que só carregam outro modelo", str)
_PATTERN = choice("alternância", "cargas postas vão a vão", *PATTERNS)
_ORDER = choice("ordem", "ordem da análise", _FIRST, _SECOND)
_MOST_SHARE = literal(15, unit("%"))
_SHARE = Param("redistribuição", "redução dos momentos nos apoios", NUMBER, ZERO, _MOST_SHARE)
_LEAN = number("desaprumo", "força horizontal por carga vertical", 0, 0.02)
_COLUMNS = count("pilares", "pilares com metade da carga média ou mais")
_TABLES = """\
Tabela: Cargas {#cargas}
| Caso | Valor |
|--|--|
| G | 12 kN/m |
| Q | 9 kN/m |
"""


def _default(sheet: Sheet, param: Param, value: str) -> str:
    sheet.items.append(Text(sheet.by_default(param.description), param.name, value, True))
    return value


def _linear(model: Model, found: Loadings, use: Use, pushes: Array | None = None) -> Solution:
    combining.require_room(model, len(found.names))
    loading = found.model.loading.combined(found.factors)
    if pushes is not None:
        loading.at_nodes(model.frame, imperfections.sideways(pushes))
    solution = first_order(model, tuple(found.names), loading, use)
    return replace(solution, combinations=found.combinations, numbers=found.numbers)


def _redistributed(sheet: Sheet, solution: Solution, share: Expr) -> Solution:
    solver = solution.model.solver
    kinks = redistribution(solver, solution.response.moment, share.si)
    if not kinks.any():
        message = "esta viga não tem momento de apoio que se possa redistribuir"
        raise Refusal(message, "apague `redistribuição`", argument="redistribuicao")
    peak = solution.peak("M")
    description = f"maior momento elástico, antes da redistribuição ({solution.where(peak)})"
    solution.governs(sheet, peak.case)
    sheet.let("M_el", peak.value, description, key=True)
    sheet.note(
        "O maior momento de cada apoio é reduzido nessa fração, e nenhuma combinação excede aí o "
        "valor reduzido. Os vãos recebem o que o equilíbrio pede."
    )
    yielded = replace(solution, response=solver.self_stressed(solution.loading, kinks))
    return replace(yielded, elastic=solution.response, ductility=Ductility.REDISTRIBUTED)


def _second_order(solution: Solution, loading: Loading, stiffness: float) -> Solution:
    """Solve every loading: many at once where that settles, and any other by itself."""
    frame, parts = solution.model.frame, []
    solver = solution.model.solver if stiffness == 1 else Solver(frame, stiffness)

    def alone(case: int) -> Response:
        try:
            return solver.second_order(loading[case : case + 1], solution.response.axial[case])
        except Unstable:
            raise unstable(solution, case, stiffness) from None

    if not solution.is_large or frame.ties.any():
        parts = list(map(alone, range(len(loading))))
    for cases in () if parts else poly.batches(len(loading), len(frame.owner)):
        found, holds = batch.second_order(solver, loading[cases])
        for case in np.flatnonzero(~holds).tolist():
            for every, own in zip(found, alone(cases.start + case), strict=True):
                every[case] = own[0]
        parts.append(found)
    return replace(solution, response=joined(parts), second_order=True)


@dataclass
class _FrameAnalysis:
    """A frame's or truss's analysis by a standard's `rules`, or by its `lean` and `stiffness`."""

    sheet: Sheet
    model: Model
    use: Use
    rules: AnalysisRules
    second: bool
    lean: Expr | None
    columns: Expr | None
    stiffness: Expr | None
    seismic: list[bool]  # of each situation

    def imperfect(self, found: Loadings, doubts: list[LimitState]) -> tuple[Solution, Array]:
        """Return the first-order solution, and the horizontal loads that were added."""
        sheet, lean = self.sheet, self.lean
        if lean is None and self.rules.lean:
            lean = imperfections.lean(sheet, self.rules, found.model, found.factors, self.columns)
        else:
            imperfections.refuse_columns(self.columns)
            is_asked = self.model.kind is Kind.FRAME and self.use is not Use.SERVICE
            if is_asked and not (lean and lean.si):
                doubts.append(imperfections.IMPERFECTIONS)
        pushes = imperfections.weights(found.model, found.factors) * (lean.si if lean else 0)
        if pushes.any():
            names = [f"{name or 1}{sign}" for name in found.names for sign in "+−"]
            found = found._replace(
                names=names,
                factors=np.repeat(found.factors, 2, axis=0),
                combinations=[x for x in found.combinations for _ in "+−"],
                numbers=[x for x in found.numbers for _ in "+−"],
            )
            pushes = np.stack((pushes, -pushes), axis=1).reshape(len(names), -1)
            sheet.note(
                "Cada nó recebe, na horizontal, essa fração das suas cargas descendentes. "
                "Cada combinação é resolvida duas vezes, com essas forças para a direita (+) e "
                "para a esquerda (−), mesmo que já tenha outras forças horizontais."
            )
        return _linear(self.model, found, self.use, pushes), pushes

    def solve(self, found: Loadings) -> Solution:
        sheet, rules, doubts = self.sheet, self.rules, list[LimitState]()
        solution, pushes = self.imperfect(found, doubts)
        loading, stiffness, enough = solution.loading, self.stiffness, False
        if critical := least_critical(solution):
            solution = replace(solution, critical=critical[0].factor)
        is_frame = self.model.kind is Kind.FRAME
        matters = is_frame or imperfections.is_sensitive(solution.critical)
        if critical and self.use is not Use.SERVICE and matters:
            which = [solution.governs(sheet, critical[1])]
            if any(x.pinned and not x.tie for x in self.model.bars):
                which.append("sem a das barras de treliça")
            description = qualified(f"menor {FACTOR}", *which)
            value = sheet.let("alpha_cr", pure_number(critical[0].factor), description, key=True)
            if rules.first_order_suffices:
                # Under an earthquake θ decides, and α_cr says only whether bars need their bows.
                is_silent = bool(self.seismic) and all(self.seismic)
                telling = Sheet(sheet.standard, sheet.choices) if is_silent else sheet
                enough = rules.first_order_suffices(telling, value, False)
            if rules.bows and self.second and not enough:
                loading = imperfections.with_bows(sheet, rules.bows, solution)
        if sway := rules.sway:
            if not pushes.any():
                pushes = sway.notional * imperfections.weights(found.model, found.factors)
            enough = imperfections.has_small_sway(sheet, sway, solution, pushes)
            if self.second and stiffness is None:
                stiffness = sway.stiffness(sheet, enough)
            elif stiffness and not enough and (stiffness > sway.reduced_stiffness).holds:
                doubts.append(imperfections.STIFFNESS)
        if self.second:
            sheet.note("Análise elástica de segunda ordem (P-Δ e P-δ), combinação a combinação.")
            solution = _second_order(solution, loading, stiffness.si if stiffness else 1.0)
        elif self.use is Use.SERVICE:
            doubts += imperfections.service_doubts(solution.critical)
        elif critical and is_frame and not enough:
            doubts.append(imperfections.SECOND_ORDER)
        elif not is_frame:
            doubts += imperfections.linear_doubts(self.model, solution.critical)
        if any(self.seismic):
            sheet.note(
                "Numa combinação sísmica, os efeitos de segunda ordem dependem do coeficiente θ, "
                "com os deslocamentos multiplicados pelo coeficiente de comportamento. Esta "
                "análise não o calcula."
            )
            doubts.append(imperfections.SEISMIC_SWAY)
        return replace(solution, doubts=tuple(doubts))


@ANALYSIS.function(
    "resolver",
    "Análise",
    fields=FIELDS
    | {
        "alpha_cr": f"menor {FACTOR} (só num pórtico com compressão)",
        "phi": "força horizontal por carga vertical (só com a imperfeição de uma norma)",
        "k_EI": "fração da rigidez (só em segunda ordem, pela NBR 8800)",
    },
    example='G = ec3.acao("permanente")\nQ = ec3.acao("escritórios")\n'
    'V = analise.viga(vãos = [5 m; 6 m]; cargas = tabela("cargas"))\n'
    "R = analise.resolver(V; ec3.combinacoes(G; Q))",
    tables=_TABLES,
)
def solve(
    sheet: Sheet,
    structure: Annotated[Structure, Param("M", "modelo", Structure)],
    tables: Annotated[tuple[Combinations, ...] | None, _SITUATIONS] = None,
    *,
    omitted: Annotated[str | None, Param("sem", "casos deixados de fora", str)] = None,
    idle: Annotated[str | None, _IDLE] = None,
    pattern: Annotated[str | None, _PATTERN] = None,
    share: Annotated[Expr | None, _SHARE] = None,
    order: Annotated[str | None, _ORDER] = None,
    lean: Annotated[Expr | None, _LEAN] = None,
    columns: Annotated[Expr | None, _COLUMNS] = None,
    stiffness: Annotated[Expr | None, number("rigidez", "fração de E·I e de E·A", 0.5, 1)] = None,
) -> Structure:
    """Resolve um modelo em cada combinação, e dá a envoltória dos resultados.

    `C` pode ser uma lista de situações, como [ELU; SIS], cada uma com os seus coeficientes.
    Cada caso de carga tem o nome de uma ação sem valor. Numa viga contínua, as sobrecargas
    alternam-se vão a vão; com alternância = "todas", também o coeficiente das permanentes.
    Num pórtico, só se alternam a pedido, com alternância = "sobrecargas" ou "todas".
    Nas combinações últimas, um pórtico é resolvido em segunda ordem, com as imperfeições e a
    rigidez que pede a norma das combinações (sem elas, a do cabeçalho); `desaprumo` e `rigidez`
    substituem esses valores. As treliças e as combinações de serviço ficam em primeira ordem.
    """
    model, tables = structure.model, tables or ()
    table = tables[0] if tables else None
    use = Use.DESIGN if table is None else Use.ULTIMATE if table.ultimate else Use.SERVICE
    if not model.bars[1:] or table is None:
        refuse_unused("pede vários vãos, com combinações", **{"alternância": pattern})
    elif not model.is_beam and pattern == NONE:
        refuse_unused("num pórtico, as cargas só se alternam a pedido", **{"alternância": pattern})
    pattern = pattern if model.is_beam and model.bars[1:] else pattern or NONE
    if table is None:
        refuse_unused("não há combinações", sem=omitted, sem_cargas=idle)
        if model.cases[0]:
            hint = f'defina as ações, como {model.cases[0]} = acao("…"), e passe combinacoes(…)'
            raise Refusal("faltam as combinações dos casos de carga", hint, argument="M")
        found = Loadings(model, [""], np.ones((1, len(model.parts))), np.zeros(0))
    elif not model.cases[0]:
        message = "as cargas do modelo já são de cálculo, e não se combinam"
        raise Refusal(message, "dê-as numa tabela, com a coluna Caso", argument="C")
    else:
        pattern = pattern or _default(sheet, _PATTERN, IMPOSED)
        own = loading_only(sheet, model, tables, names_in(idle or ""))
        found = combining.loadings(sheet, model, own, pattern, omitted)
        if table.ultimate:
            actions = {action.name: action for each in tables for action in each.actions}
            every = replace(table, actions=tuple(actions.values()))
            doubt_upward_weights(sheet, model, every)
            doubt_forgotten_directions(sheet, model, every)
    if not model.is_beam or use is Use.SERVICE:
        refuse_unused("pede uma viga, no estado-limite último", **{"redistribuição": share})
    standard, edition = (table.standard, table.edition or table.standard) if table else ("", "")
    if model.is_beam:
        why = "uma viga não tem esforço normal"
        refuse_unused(why, ordem=order, desaprumo=lean, pilares=columns, rigidez=stiffness)
        solution = _linear(model, found, use)
        solution = _redistributed(sheet, solution, share) if share and share.si else solution
    else:
        strict = model.kind is Kind.FRAME and use is not Use.SERVICE
        order = order or _default(sheet, _ORDER, _SECOND if strict else _FIRST)
        if order == _FIRST:
            refuse_unused("a primeira ordem usa a rigidez integral", rigidez=stiffness)
        ruled = strict or (order == _SECOND and use is not Use.SERVICE)
        rules = rules_of(sheet, edition) if ruled else AnalysisRules()
        standard = standard or rules.standard
        seismic = [each.situation.seismic for each in tables]
        solution = _FrameAnalysis(
            sheet, model, use, rules, order == _SECOND, lean, columns, stiffness, seismic
        ).solve(found)
    if use is Use.SERVICE:
        with suppress(Refusal):  # ties may hold the permanent loads only together with others
            lasting = found.model.loading.combined(found.permanent[None].astype(float))
            solution = replace(solution, permanent=model.respond(lasting))
    doubts = solution.doubts + found.doubts
    solution = replace(solution, standard=standard, edition=edition, doubts=doubts, tables=tables)
    if solution.is_large:
        sheet.note(
            f"Resolvem-se todos os {len(solution.names)} carregamentos, e as verificações só "
            "deixam de lado um caso se outro é pelo menos tão desfavorável em tudo o que elas usam."
        )
    present(sheet, solution)
    return Structure(solution.kind and f"nas combinações {solution.kind}", model, solution)
