"""What a call that defines a model does with it: first-order results, case by case."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace

from memo.calc.diagnostics import Refusal, listed
from memo.calc.expr import Expr
from memo.library.analysis.functions.critical import least_critical
from memo.library.analysis.model.solution import Structure, by_case
from memo.library.analysis.model.structure import Model
from memo.library.analysis.results import evidence, textbook
from memo.library.analysis.results.description import describe_model
from memo.library.analysis.results.foundation_loads import topic
from memo.library.analysis.results.imperfections import linear_doubts
from memo.library.analysis.results.printing import present
from memo.worksheet.sheet import Sheet


def standing_cases(model: Model) -> tuple[str, ...]:
    """Return the cases that are in equilibrium alone. With ties, one may need the others."""
    if not model.frame.ties.any():
        return model.cases
    standing: list[str] = []
    for case in model.cases:
        with suppress(Refusal):
            standing += by_case(model, (case,)).names
    return tuple(standing)


def _characteristic(sheet: Sheet, model: Model) -> None:
    cases = standing_cases(model)
    if model.frame.ties.any():
        sheet.note(
            "Com tirantes, as reações de uma combinação podem diferir da soma das dos casos."
        )
        if others := [case for case in model.cases if case not in cases]:
            sheet.note(f"Não têm equilíbrio sozinhos, e só entram combinados: {listed(others)}.")
    if cases:
        solution = by_case(model, cases)
        sheet.items.append(replace(evidence.reactions(solution), topic=topic(solution)))
        if model.is_beam and model.bars[1:]:
            sheet.note("Cada caso atua aqui inteiro, sem alternância de vãos.")
        evidence.equilibrium(sheet, solution, range(len(cases)))


def opened(
    sheet: Sheet, model: Model, fields: Iterable[str], span: Expr | None = None
) -> Structure:
    """Solve a model with design loads at once; one with cases waits for their combinations.

    `span` is a beam's first, as typed.
    """
    model.require_stable()
    describe_model(sheet, model)
    if model.cases[0]:
        _characteristic(sheet, model)
        why = "as cargas têm casos; combine-os com analise.resolver(modelo; combinações)"
        sheet.absent |= dict.fromkeys(fields, why)
        return Structure("", model, None)
    solution = by_case(model, model.cases)
    critical = found[0].factor if (found := least_critical(solution)) else None
    solution = replace(solution, doubts=linear_doubts(model, critical), critical=critical)
    sheet.note("Análise elástica de primeira ordem, com as cargas tal como foram dadas.")
    present(sheet, solution, textbook.formulas(sheet, model, span) if span else None)
    return Structure("", model, solution)
