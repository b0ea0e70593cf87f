"""How large a memo may be. The manual states each of these."""

from memo.calc.diagnostics import Refusal, Span
from memo.calc.varieties import both

SOURCE_BYTES = 10_000_000
IMAGE_BYTES = 50_000_000
MEGAPIXELS = 178  # just under what Pillow will open; an A0 sheet at 300 dpi has 139
SVG_SHAPES = 2_000_000
DEPTH = 100
STATEMENT_TOKENS = 10_000
STEPS = 1_000_000
OPERATIONS = 100_000_000
EFFORT = 100_000  # the operations of one statement, inside routines
TABLE_ROWS = 200_000
TABLE_CELLS = 50_000_000
TABLE_BYTES = 50_000_000
RESULTS_BYTES = 200_000_000
PDF_BYTES = 500_000_000
ERRORS = 200


class LimitPassed(Refusal):
    """A refusal that ends the run: going on would only cost time."""

    def __init__(self, limit: int, what: str, hint: str, span: Span | None = None) -> None:
        amount = f"{limit:,}".replace(",", " ")
        super().__init__(f"limite excedido: mais de {amount} " + what, hint, span)


def too_deep(span: Span | None) -> LimitPassed:
    return LimitPassed(DEPTH, "níveis de aninhamento", "divida em partes menores", span)


def too_many_steps(span: Span | None = None) -> LimitPassed:
    return LimitPassed(STEPS, "passos impressos", "divida a memória em várias", span)


def too_many_operations() -> LimitPassed:
    return LimitPassed(OPERATIONS, "operações", "divida a memória em várias")


def runaway(span: Span | None) -> LimitPassed:
    hint = "se uma rotina repete uma chamada, guarde o resultado num nome; senão, divida o cálculo"
    return LimitPassed(EFFORT, "operações numa só instrução", hint, span)


def too_many_errors(span: Span) -> LimitPassed:
    return LimitPassed(ERRORS, "erros", both("corrija estes e [rode|execute] de novo"), span)


def too_many_cells(span: Span) -> LimitPassed:
    return LimitPassed(TABLE_CELLS, "células numa tabela", "apague as colunas sem uso", span)


def too_many_rows(span: Span | None = None) -> LimitPassed:
    return LimitPassed(TABLE_ROWS, "linhas numa tabela", "divida a tabela", span)
