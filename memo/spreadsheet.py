"""The checks, and the foundations' loads, as the CSV that Excel opens in Brazil and in Portugal.

The titles and the outcomes are the same in any language, since programs filter on them.
"""

import csv
import io
import re
from collections.abc import Iterable, Iterator

from memo.calc.diagnostics import Refusal, Span
from memo.record.entries import Origin, Record, Table
from memo.record.formula import linear

# A spreadsheet would run a cell that begins like a formula, and turn `1-2` or `007` into a number.
_NOT_TEXT = re.compile(r"[\s\ufeff\u200b]*[=+\-@＝＋－＠']|[\d\s.,:/eE%+-]+$")


def _text(text: str) -> str:
    return f"'{text}" if _NOT_TEXT.match(text) else text


def _number(value: float, decimals: int) -> str:
    return f"{value:z.{decimals}f}".rstrip("0").rstrip(".").replace(".", ",")


def _written(rows: Iterable[Iterable[object]]) -> str:
    # Texts are quoted, so that a comma in one splits nothing where that is the separator.
    csv.writer(out := io.StringIO(), delimiter=";", quoting=csv.QUOTE_ALL).writerows(rows)
    return out.getvalue()


_TITLES = "Memória;Arquivo;Linha;Seção;Peça;Verificação;Item;Valores;Taxa;Resultado"
CSV_HEAD = "\ufeff" + _written([_TITLES.split(";")])


def _rows(record: Record) -> Iterator[tuple[object, ...]]:
    def row(
        origin: Origin | None, *texts: str, ratio: str = "", outcome: str
    ) -> tuple[object, ...]:
        span, section = (origin.span, origin.section) if origin else (Span("", 0), "")
        files = _text(record.file), _text(span.file)
        return *files, span.line or "", *map(_text, (section, *texts)), ratio, outcome

    for x in record.checks:
        texts = x.member, x.name, x.clause, linear(x.relation[-1].parts[-1])
        ratio = "" if x.ratio is None else _number(x.ratio, 10)
        yield row(x.origin, *texts, ratio=ratio, outcome="atende" if x.ok else "NÃO ATENDE")
    for each in record.resistances:
        texts = each.member, each.name, each.clause, linear(each.value)
        yield row(each.origin, *texts, outcome="não verificado")
    for gap in record.gaps:
        yield from (row(None, gap.member, x, "", "", outcome="não verificado") for x in gap.labels)


def csv_rows(record: Record) -> str:
    return _written(_rows(record))


_FOUNDATION_TITLES = (
    *("Memória", "Seção", "Cargas sobre a fundação", "Apoio", "x (m)", "y (m)"),
    *("Caso", "Combinação", "Extremo"),
    *("V (kN), + para baixo", "H (kN), + para a direita", "M (kN.m), + horário", "Observações"),
)
FOUNDATIONS_HEAD = "\ufeff" + _written([_FOUNDATION_TITLES])


def _foundation_rows(record: Record) -> Iterator[tuple[str, ...]]:
    for output in (output for each in record.outputs for output in each):
        tables = (x.foundations for x in output.working if isinstance(x, Table))
        for kind, loads, remarks in filter(None, tables):
            for x in loads:
                yield (
                    *map(_text, (record.file, output.origin.section, kind, x.support)),
                    *(_number(each, 4) for each in (x.x, x.y)),
                    *map(_text, (x.case, x.formula, x.extremes)),
                    *(_number(each / 1000, 4) for each in (x.vertical, x.horizontal, x.moment)),
                    _text(" ".join(remarks)),
                )


def foundation_rows(record: Record) -> str:
    """Return the rows of every table of loads on foundations. Refuse a memo that has none."""
    if rows := _written(_foundation_rows(record)):
        return rows
    hint = "escreva nela analise.fundacoes(M), ou tire --fundacoes"
    raise Refusal("a memória não tem uma tabela de cargas nas fundações", hint)
