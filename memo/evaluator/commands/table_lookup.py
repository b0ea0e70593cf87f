"""Reading values from the user's tables: a row, a row between two, a column."""

import re
from collections.abc import Iterator, Mapping
from itertools import pairwise

from memo.calc.diagnostics import Refusal, did_you_mean, listed, loose, some, unaccented
from memo.calc.expr import Expr, Vector, compare, named
from memo.calc.functions import interpolate
from memo.calc.names import canonical
from memo.evaluator.base import builtins
from memo.evaluator.base.bare_formulas import symbol
from memo.evaluator.base.library_calls import is_title
from memo.evaluator.base.values import Provenance, Result, Value, scalar
from memo.evaluator.commands.options import Options
from memo.evaluator.core.lines import in_words
from memo.evaluator.tables.reading import Reading, cited
from memo.language.calc.lexer import NAME
from memo.language.data.cells import is_empty
from memo.record.entries import Text
from memo.worksheet.items import Definition
from memo.worksheet.table_argument import REMARKS


def symbol_of(table: Reading, column: int) -> str:
    """Return a title as a name, `Carga máxima` as `Carga_máxima`; empty if it makes none."""
    name = re.sub(r"[\s,.-]+", "_", re.sub("[{}\\\\]", "", table.name(column))).strip("_")
    return name if re.fullmatch(NAME, name) else ""


class _Search:
    """A search of a table. `keys` has the value sought in each column; `rows`, the rows left."""

    def __init__(self, options: Options) -> None:
        self.options, self.printer = options, options.context.printer
        self.table = options.table(options.count(1, 1)[0])
        self.rows, self.keys = self.table.rows, dict[int, Expr | str]()
        options.context.spend(operations=len(self.rows) // 10)
        if not options.named:
            raise Refusal("falta dizer o que procurar", options.usage)
        for keyword, node in options.named.values():
            value = options.evaluation.value(node)
            try:
                column = self.table.column(keyword.text)
                if not is_title(keyword.text, symbol_of(self.table, column)):
                    message = f"a tabela `{self.table.label}` não tem a coluna `{keyword.text}`"
                    raise Refusal(message, did_you_mean(f"`{self.table.name(column)}`"))
                if column in self.keys:
                    raise Refusal("esta coluna foi dada duas vezes", "apague uma delas")
            except Refusal as refusal:
                raise refusal.at(keyword.span) from None
            self.keys[column] = value if isinstance(value, str) else scalar(value, node.span)

    def spelled(self, value: Expr | str) -> str:
        return value if isinstance(value, str) else self.printer.spelled(value)

    def narrow(self, column: int) -> None:
        table, key = self.table, self.keys[column]

        def agrees(row: int) -> bool:
            if isinstance(key, str):
                return _same(table.read(row, column, table.text), key)
            return compare((table.number(row, column), key), "=").holds

        if not (rows := list(filter(agrees, self.rows))):
            there = list(dict.fromkeys(table.texts[row][column] for row in self.rows))
            sought = f"{table.name(column)} = {self.spelled(key)}"
            hint = f"os valores são {some([f'`{each}`' for each in there], 12)}"
            raise Refusal(f"nenhuma linha de `{table.label}` tem {sought}", hint)
        self.rows = rows

    def opened(self, title: str, rows: list[int]) -> Result:
        table = self.table
        result = self.options.result(title)
        result.any_case = True
        lines = ("linhas " if rows[1:] else "linha ") + listed(str(table.line(x)) for x in rows)
        text = f"Dados: {{}}, {lines}." if table.unseen_lines else "Dados: {}."
        self.options.evaluation.items.append(cited(text, [table]))
        return result

    def keep(self, result: Result, column: int, value: Value, description: str = "") -> Value:
        name, items = symbol_of(self.table, column), self.options.evaluation.items
        description = description or ("" if name else self.table.name(column))
        if isinstance(value, Expr):
            unit = self.table.unit(column) or self.printer.natural_unit(value)
            items.append(Definition(name, value, unit, description, key=True))
            value = named(name, value, unit)
        else:
            items.append(Text(description, name, in_words(self.options.context, value)))
        if name:
            result.parts[canonical(name)] = value, Provenance()
        return value

    def keep_keys(self, result: Result) -> list[Value]:
        return [self.keep(result, j, key, "valor procurado") for j, key in self.keys.items()]

    def others(self, rows: list[int], result: Result) -> Iterator[int]:
        """Yield the columns that are not keys. An empty cell is a fault only if it is asked for."""
        for column in (j for j in self.table.used if j not in self.keys):
            if any(is_empty(self.table.texts[row][column]) for row in rows):
                why = f"a coluna `{self.table.name(column)}` está vazia nessa linha"
                result.sheet.absent[loose(symbol_of(self.table, column))] = why
            else:
                yield column


def _same(one: str, other: str) -> bool:
    """Tell whether two texts differ only in case, accents and spaces."""
    return len({"".join(unaccented(text).lower().split()) for text in (one, other)}) == 1


def _require_one_series(search: _Search, xs: Mapping[int, Expr], along: int) -> None:
    """Refuse rows of two different things, between which a forgotten key would interpolate."""
    table, hint = search.table, "dê também o valor da coluna que as distingue, antes do último"
    for column in (j for j in table.used if j not in search.keys and not table.is_numeric(j)):
        texts = {table.texts[row][column] for row in xs}
        values = (table.any_value(row, column) for row in xs if table.texts[row][column])
        words = not any(isinstance(value, Expr) for value in values)
        if len(texts) > 1 and words and loose(table.name(column)) not in REMARKS:
            message = f"as linhas de `{table.label}` diferem na coluna `{table.name(column)}`"
            raise Refusal(message, hint)
    if not any(all(compare(pair, sign).holds for pair in pairwise(xs.values())) for sign in "<>"):
        name = table.name(along)
        message = f"em `{table.label}`, `{name}` não é sempre crescente, nem decrescente"
        raise Refusal(message, f"ordene as linhas; se são de várias séries, {hint}")


def find_row(options: Options) -> Result:
    search = _Search(options)
    for column in search.keys:
        search.narrow(column)
    if search.rows[1:]:
        lines = some([str(search.table.line(row)) for row in search.rows])
        message = f"mais de uma linha de `{search.table.label}` serve: {lines}"
        raise Refusal(message, "dê também o valor de outra coluna, que as distinga")
    table, result = search.table, search.opened("Consulta a uma tabela", search.rows)
    search.keep_keys(result)
    for column in search.others(search.rows, result):
        search.keep(result, column, table.read(search.rows[0], column, table.any_value))
    return result


def between_rows(options: Options) -> Result:
    search = _Search(options)
    table, (*exact, along) = search.table, search.keys
    if isinstance(x := search.keys[along], str):
        raise Refusal("o último argumento é o valor a interpolar, e não um texto", options.usage)
    for column in exact:
        search.narrow(column)
    xs = {row: table.number(row, along) for row in search.rows}
    _require_one_series(search, xs, along)
    below = [row for row in xs if (xs[row] <= x).holds]
    above = [row for row in xs if (xs[row] >= x).holds]
    if not below or not above:
        ends = (search.spelled(pick(xs.values(), key=lambda v: v.si)) for pick in (min, max))
        message = f"{table.name(along)} = {search.spelled(x)} está fora da tabela `{table.label}`, "
        message += f"que vai de {' a '.join(ends)}"
        hint = "`interpolar` não extrapola: acrescente linhas, ou limite o valor com min e max"
        raise Refusal(message, hint)
    nearest = max(below, key=lambda row: xs[row].si), min(above, key=lambda row: xs[row].si)
    rows = list(dict.fromkeys(nearest))
    result = search.opened("Interpolação linear numa tabela", rows)
    at = search.keep_keys(result)[-1]
    assert isinstance(at, Expr)
    for column in search.others(rows, result):
        values = [table.read(row, column, table.any_value) for row in rows]
        numbers = [value for value in values if isinstance(value, Expr)]
        if len(numbers) == 2:
            search.keep(result, column, interpolate(at, [xs[row] for row in rows], numbers))
        elif values[0] == values[-1]:
            search.keep(result, column, values[0])
        else:
            why = f"a coluna `{table.name(column)}` não é de números"
            result.sheet.absent[loose(symbol_of(table, column))] = why
    return result


def column(options: Options) -> Value:
    """Return a table's column as a list or, with no table, the cell of `para_cada`'s row."""
    *of, title = options.count(1, 2)
    options.finish()
    name, evaluation = options.words(title, "o título da coluna"), options.evaluation
    if not of:
        if not evaluation.cell:
            hint = f'para a lista dos valores, escreva coluna(tabela("…"); "{name}")'
            raise Refusal("sem a tabela, `coluna` só vale num argumento de `para_cada`", hint)
        return evaluation.cell(name)
    table = options.table(of[0])
    index = table.column(name)
    options.context.spend(steps=len(table.rows))
    found = builtins.vector([table.number(row, index) for row in table.rows])
    if not (name := symbol_of(table, index)):
        return found
    if table.unseen_lines:
        evaluation.items.append(Definition(name, found, None, f"do {table.file_title}", key=True))
    return Vector(found.items, symbol(name))
