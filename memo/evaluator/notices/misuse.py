"""Notices on a value that does reach a verdict, but with another meaning than it had."""

from collections.abc import Sequence

from memo.calc.diagnostics import Span
from memo.calc.dimensions import FORCE, LINE_LOAD, STRESS
from memo.calc.expr import Expr
from memo.evaluator.base.arguments import Argument
from memo.evaluator.base.conventions import is_action, is_resistance
from memo.evaluator.base.values import Provenance, Result, Value
from memo.evaluator.coverage.obligations import Goal, goal_of
from memo.evaluator.state.context import Context
from memo.library.loads.actions import Action
from memo.library.loads.combination_tables import Combinations
from memo.library.loads.tabled import Imposed, TabledLoad, doubt_kinds
from memo.worksheet.items import Verdict
from memo.worksheet.notation import leaves
from memo.worksheet.signature import Inertia, Role

_ABSURD = 0.002  # of its limit: a displacement under this was compared with L·350, not L/350


def imposed_in(owner: Result, value: Value) -> frozenset[Imposed]:
    """Return the use whose tabled load a field is, if it is one."""
    load = owner.subject
    is_load = isinstance(value, Expr) and value.dim in (STRESS, LINE_LOAD, FORCE)
    if is_load and isinstance(load, TabledLoad) and load.imposed:
        return frozenset([load.imposed])
    return frozenset()


def _doubt_kinds(result: Result, arguments: Sequence[Argument]) -> None:
    """Hold a call's tabled loads against the action that it makes, or the ones that it is given."""
    actions = [result.subject] if isinstance(result.subject, Action) else []
    loads: set[Imposed] = set()
    for each in arguments:
        subject = each.value.subject if isinstance(each.value, Result) else None
        if isinstance(subject, Combinations):
            actions += subject.actions
        else:
            loads |= each.provenance.imposed
    doubt_kinds(result.sheet, loads, actions)


def doubt_arguments(result: Result, arguments: Sequence[Argument], statement: Provenance) -> None:
    """Warn on a library call's sheet of each argument that was worked out for something else.

    A table's cell has no provenance of its own: what it read is in that of the `statement`.
    """
    sheet, params = result.sheet, {param.key: param for param in result.function.params}
    if statement.imposed:
        _doubt_kinds(result, arguments)
    section = result.about and result.about.subject
    for keyword, value, _, _, origin, _ in arguments:
        if not (keyword and (param := params.get(keyword.text)) and isinstance(value, Expr)):
            continue
        unfactored = origin.characteristic and not origin.factored
        if param.is_design_force and unfactored and not sheet.coverage.in_service:
            message = f"`{param.name}` vem de valores característicos ou de serviço, sem majoração"
            sheet.warn(message, "use o resultado das combinações últimas")
        # A critical moment is a bare number, and holds only for the section that gave it.
        critical = origin.critical or statement.critical
        of_another = section and critical and section.label not in critical
        if section and of_another and param.role is Role.CRITICAL_MOMENT:
            message = f"o momento crítico é do perfil {min(critical)}, e não do {section.label}"
            sheet.warn(message, "calcule-o com este perfil")
        used = origin.inertias | origin.analysed
        inertias = {kind for owner, kind in used if owner is result.about}
        if param.role is Role.WEAK_BUCKLING_LENGTH and inertias == {Inertia.STRONG}:
            message = f"`{param.name}` foi calculado com a maior inércia, e é do outro eixo"
            sheet.warn(message, "confira se os comprimentos dos dois eixos estão trocados")


def doubt_unfactored(context: Context, limit: Expr, demand: Provenance, span: Span) -> None:
    """Notice a design resistance that is compared with the service forces of an analysis."""
    name = next((leaf.name for leaf in leaves(limit) if is_resistance(leaf.name)), "")
    if name and demand.unfactored and not demand.factored:
        message = f"`{name}` é uma resistência de cálculo, mas a análise é de {demand.unfactored}"
        context.parsed.notice(span, message, "use o resultado das combinações últimas")


def doubt_verdict(context: Context, verdict: Verdict, span: Span) -> None:
    """Notice an author's comparison that could hardly fail."""
    if not verdict.quotient or not verdict.comparison.holds:
        return
    (demand, limit), quoted = verdict.quotient, context.parsed.quote_in_one_line(span)
    names = ([leaf.name for leaf in leaves(term)] for term in (demand, limit))
    kinds = [(any(map(is_action, each)), any(map(is_resistance, each))) for each in names]
    if kinds == [(False, True), (True, False)]:
        message = f"`{quoted}` pede que a resistência seja menor que o esforço"
        context.parsed.notice(span, message, "troque os dois lados, ou o sentido da comparação")
    elif goal_of(verdict) is Goal.DISPLACEMENT and 0 < (verdict.ratio or 0) < _ABSURD:
        message = f"em `{quoted}`, o limite é mais de 500 vezes o valor"
        context.parsed.notice(span, message, "confira as unidades, e se o limite é uma divisão")
