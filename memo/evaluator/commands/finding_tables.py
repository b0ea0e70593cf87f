"""`tabela(…)`: a labelled table of the memo, or a data file."""

import re
from pathlib import PurePosixPath

from memo.calc import limits
from memo.calc.diagnostics import Refusal, listed, suggestion, unaccented
from memo.calc.varieties import both
from memo.evaluator.commands.options import Options
from memo.evaluator.coverage.obligations import Goal
from memo.evaluator.state.context import Context
from memo.language.calc.syntax import Labelled
from memo.language.data.grids import Grid, text_rows
from memo.language.data.program_tables import grid_as_exported
from memo.language.text import Source, decode

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def _labelled(context: Context, label: str) -> Labelled:
    every = context.parsed.tables
    if not (found := every.get(label.removeprefix("#"))):
        how = f"ponha logo acima da tabela a linha `Tabela: legenda {{#{label}}}`"
        how += both("; o nome de um [arquivo|ficheiro] leva a extensão")
        raise Refusal(f"nenhuma tabela tem o rótulo `{label}`", suggestion(label, every, how))
    if len({table.span for table in found}) > 1:
        lines = listed(str(table.span.line) for table in found)
        files = dict.fromkeys(table.span.file for table in found)
        lines += f" ({listed(files)})" if len(files) > 1 else ""
        raise Refusal(f"há tabelas com este rótulo nas linhas {lines}", "mude o de uma delas")
    if stray := found[0].stray:
        hint = "apague a linha em branco, ou o comentário, que a separa das outras"
        raise Refusal(f"esta linha ficou fora da tabela `{found[0].label}`", hint, stray)
    return found[0]


def _filed(context: Context, path: str, sheet: str, decimal: str) -> Grid:
    data, parsed = context.sources.read(path, limits.TABLE_BYTES), context.parsed
    file = parsed.source.name_of(path)
    if data.startswith(_OLD_OFFICE) or path.lower().endswith((".ods", ".md")):
        message = f"`{path}` não é CSV nem XLSX, ou tem senha"
        raise Refusal(message, both("[salve|grave]-o como .xlsx, sem senha, ou como .csv"))
    if data.startswith(_ZIP):
        from memo.language.data.xlsx.workbooks import read_workbook

        return read_workbook(path, file, data, sheet, decimal, parsed.files)
    if sheet:
        raise Refusal(
            both("`{}` é um texto, e não tem [planilhas|folhas]", path), "apague `planilha`"
        )
    source = parsed.files[file] = Source(file, decode(data, file), path)
    rows, separator = text_rows(source)
    return grid_as_exported(path, source, rows, separator, decimal, PurePosixPath(path).stem)


def table(options: Options) -> Labelled | Grid:
    (node,) = options.count(1, 1)
    name, context = options.words(node, both("o rótulo ou o [arquivo|ficheiro]")), options.context
    if "." not in name:
        options.finish()
        return _labelled(context, name)
    sheet, decimal = options.text("planilha"), options.text("decimal", "vírgula", "ponto")
    options.finish(("planilha", "decimal"))
    key = context.parsed.files[node.span.file].beside(name), sheet, unaccented(decimal)
    if key not in context.tables.files:
        context.tables.files[key] = _filed(context, *key)
    return context.tables.files[key]


def warn_of_unread(context: Context) -> None:
    """Give notice of what the memo's calls left of their tables, and of whole tables left.

    One with the columns of a table that was read looks like data, and counts for nothing.
    """

    def heads(table: Labelled) -> set[str]:
        return {re.split(r"[(\[]", cell.text)[0].strip().lower() for cell in table.rows[0]}

    if context.parsed.errors:
        return
    checked = context.ledger.reached(Goal.VERDICT)
    for notice in context.footprint.omissions.notices(context.words, checked):
        context.parsed.notice(*notice)
    every = [table for tables in context.parsed.tables.values() for table in tables]
    read = {frozenset(heads(table)) for table in every if table.label in context.tables.labels}
    for table in every:
        own = set() if table.label in context.tables.labels else heads(table)
        if own and any(len(own & x) > 1 for x in read):
            hint = "junte as suas linhas à tabela que é lida, ou tire-lhe o rótulo"
            message = f"nenhuma função lê a tabela `{table.label}`, "
            message += "que tem colunas de outra que é lida"
            context.parsed.notice(table.span, message, hint)
