"""A statement's result in a few words."""

from memo.calc.expr import Expr, Vector
from memo.calc.numbers import utilisation
from memo.evaluator.base.values import Result, Value
from memo.evaluator.core.lines import in_words
from memo.evaluator.state.context import Context
from memo.evaluator.state.notebook import Worked
from memo.record.formula import linear
from memo.worksheet.items import Definition, Verdict
from memo.worksheet.printer import Printer, elements
from memo.worksheet.words import WORDS

_UNVERIFIED = "não verificado"


def number(printer: Printer, own: Definition, decimals: int | None) -> str:
    """As the PDF has it."""
    unit = own.unit or printer.unit_of(elements(own.value)[0])
    return linear(printer.result(own.value, unit, decimals))


def spelled(context: Context, value: Value, decimals: int | None = None) -> str:
    if isinstance(value, Expr | Vector):
        return number(context.printer, Definition("", value, None), decimals)
    return f'"{value}"' if isinstance(value, str) else in_words(context, value)


def ratio(verdict: Verdict) -> str:
    found = verdict.ratio
    return "" if found is None else f"taxa {utilisation(found, verdict.comparison.holds).text}"


def judged(context: Context, verdict: Verdict) -> str:
    word = WORDS[context.language]["passes" if verdict.comparison.holds else "fails"]
    return ": ".join(
        filter(None, (ratio(verdict), word if verdict.comparison.holds else word.upper()))
    )


def outcome(context: Context, worked: Worked) -> str:
    """The worst check; and the resistances that got no action, beside which nothing passes."""
    worst = max(worked.verdicts, key=lambda each: each.severity, default=None)
    unverified = worked.value.sheet.unverified if isinstance(worked.value, Result) else []
    idle = [f"{each.name} = {spelled(context, each, worked.decimals)}" for each in unverified]
    parts = [f"{'; '.join(idle)}: {_UNVERIFIED}"] if idle else []
    if worst and not (idle and worst.comparison.holds):
        parts.insert(0, judged(context, worst))
    return "; ".join(parts)


def key_steps(worked: Worked) -> list[Definition]:
    """What a call found, less the arguments that it was given."""
    steps = (item for item in worked.items if isinstance(item, Definition))
    return [step for step in steps if step.key and not step.by_user]
