"""`zero`: where a formula of the user's vanishes, in an interval."""

from collections.abc import Callable
from itertools import pairwise

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, Vector, alias, common_dim, literal, measured, representative
from memo.calc.numbers import digits
from memo.evaluator.base.arguments import Argument
from memo.evaluator.base.bare_formulas import call_form, symbol
from memo.evaluator.base.values import Routine, describe
from memo.evaluator.commands.options import Options
from memo.evaluator.core.lines import in_words
from memo.record.entries import Text
from memo.record.formula import linear
from memo.worksheet.items import Column, Columns, Definition

_SAMPLES = 40  # parts of the interval, in each of which a change of sign is sought
_DIGITS = 6


def _bisect(f: Callable[[float], float], low: float, high: float) -> float:
    rising, scale = f(low) < 0, max(abs(low), abs(high))
    while high - low > 1e-14 * max(abs(low), abs(high), 1e-14 * scale):
        if (value := f(middle := (low + high) / 2)) == 0:
            return middle
        low, high = (middle, high) if (value < 0) == rising else (low, middle)
    return 0.0 if low <= 0 <= high else (low + high) / 2


def _jumps(f: Callable[[float], float], x: float, scale: float) -> bool:
    """Tell whether the change across `x` fails to shrink with the distance."""
    near, far = (abs(f(x + share * scale) - f(x - share * scale)) for share in (1e-10, 1e-6))
    return near > 0.2 * far


def zero(options: Options) -> Expr:
    evaluation, context = options.evaluation, options.context
    named, *ends = options.count(3, 3)
    if not isinstance(routine := evaluation.callee(named), Routine):
        raise Refusal("aqui vai uma fórmula sua", "escreva antes `definir f(x) = …`", named.span)
    bounds = sorted(map(evaluation.scalar, ends), key=lambda end: end.si)
    dim, name = common_dim(bounds, "pôr num intervalo"), routine.function.name
    unit, number = context.printer.natural_unit(representative(bounds)), context.printer.number
    others = [evaluation.argument(*each, routine) for each in options.named.values()]

    def at(x: float) -> Expr:
        context.effort.next_round()
        given = Argument(None, measured(x, dim, unit), ends[0].span)
        try:
            with context.trial():
                value = evaluation.fork().invoke(routine, [given, *others], named.span)
        except Refusal as refusal:
            refusal.notes.append(f"com o argumento em {spelled(x)}")
            raise
        if not isinstance(value, Expr):
            message = f"`{name}` deve dar um só número, mas dá {describe(value)}"
            raise Refusal(message, f"escolha um campo: definir g(x) = {name}(x).y", named.span)
        return value

    def spelled(x: float) -> str:
        return linear(number(measured(x, dim, unit)))

    low, high = (end.si for end in bounds)
    if low == high:
        raise Refusal("o intervalo é vazio", "dê dois extremos diferentes", ends[1].span)
    xs = [*(low + (high - low) * i / _SAMPLES for i in range(_SAMPLES)), high]
    ys = {x: at(x) for x in xs}
    shown = context.printer.natural_unit(representative(list(ys.values())))
    found = [(x, x) for x in xs if ys[x].si == 0]
    for a, b in pairwise(xs):
        if min(ys[a].si, ys[b].si) < 0 < max(ys[a].si, ys[b].si):
            found.append((a, b))
    if not found:
        values = (f"{linear(number(ys[x], shown))} em {spelled(x)}" for x in (low, high))
        message = f"`{name}` não muda de sinal no intervalo: vale {' e '.join(values)}"
        raise Refusal(message, "mude o intervalo; para resolver a = b, defina f = a - b")
    if found[1:]:
        near = " e de ".join(spelled((a + b) / 2) for a, b in sorted(found)[:2])
        message = f"`{name}` tem mais de um zero no intervalo: perto de {near}"
        raise Refusal(message, "estreite o intervalo, até ficar só o que procura")
    ((a, b),) = found
    root = a if a == b else _bisect(lambda x: at(x).si, a, b)
    if _jumps(lambda x: at(min(max(x, low), high)).si, root, abs(root) or high - low):
        message = f"`{name}` salta em {spelled(root)}: muda de sinal sem passar por zero"
        raise Refusal(message, "confira os ramos de `se` e as divisões da fórmula")
    # Its two neighbours in print let the reader see the change of sign on a calculator.
    near_root = digits((root or high - low) / unit.factor, _DIGITS)
    middle, step = near_root.value if root else 0.0, near_root.last_place
    beside = (round(middle / step + sense) * step * unit.factor for sense in (-1, 1))
    places = [low, *(x for x in beside if low < x < high), high]
    numbers = (x / unit.factor for x in places)
    typed = (literal(x, unit, digits(x, _DIGITS + 1).text) for x in numbers)
    variable = routine.function.params[0].name
    columns = Column(variable, tuple(typed), unit), Column(name, tuple(map(at, places)), shown)
    caption = f"Zero de {name}, por bissecção: nos extremos do intervalo e dos dois lados dele"
    for keyword, value, *_ in others:
        given, fixed = keyword.text if keyword else "", f"valor fixo em {name}"
        if isinstance(value, Expr | Vector):
            its = context.printer.natural_unit(value)
            evaluation.items.append(Definition(given, value, its, fixed, key=True, by_user=True))
        else:
            evaluation.items.append(Text(fixed, given, in_words(context, value)))
    evaluation.items.append(Columns(caption, columns))
    for source in evaluation.references.sources:  # the formula read them only in trials
        context.ledger.link(evaluation.references.node, source.span)
    return alias(call_form("zero", [symbol(name), *bounds]), measured(root, dim, unit))
