"""`quantitativo`: the length and the mass of steel, by section."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import NUMBER
from memo.calc.expr import Expr, literal, measured
from memo.calc.numbers import digits
from memo.calc.units import unit
from memo.calc.varieties import both
from memo.evaluator.base.arguments import require_in_range
from memo.evaluator.base.values import Result
from memo.evaluator.commands.column_mapping import COUNT_TITLES, LENGTH_TITLES, TAG_TITLES
from memo.evaluator.commands.options import Options
from memo.evaluator.commands.section_lookup import SECTION_TITLES, STEEL_TITLES, Makers
from memo.evaluator.commands.table_columns import Tag
from memo.evaluator.tables.reading import Reading, cited
from memo.library.arguments import ONE, ZERO, count, length, mm
from memo.library.sections.shapes import Section
from memo.worksheet.items import Column, Columns
from memo.worksheet.signature import Param

_METRE, _KG, _PER_METRE = unit("m"), unit("kg"), unit("kg", "m")
_LENGTH = length("Comprimento", "de uma peça", mm(1), literal(10_000, _METRE))
_COUNT = replace(count("Quantidade", "de peças", 1_000_000), least=ZERO)
_EXTRA = Param("acréscimo", both("para chapas, parafusos e [soldas|soldaduras]"), NUMBER, ZERO, ONE)


class _Piece(NamedTuple):
    name: str
    section: Section
    steel: str
    length: Expr
    many: Expr

    @property
    def run(self) -> Expr:
        return self.many * self.length


def _refuse_likely_count(table: Reading, taken: Sequence[int | None]) -> None:
    for column in (j for j in table.used if j not in taken and not table.headings[j].unit):
        whole = all(table.texts[row][column].isdecimal() for row in table.rows)
        if whole and column != table.find("Grupo"):
            message = f"a tabela não tem a coluna Quantidade, e `{table.name(column)}` pode sê-lo"
            hint = "mude-lhe o título, ou acrescente a coluna"
            raise Refusal(message, hint, table.span(0, column))


def _pieces(
    options: Options, makers: Makers, table: Reading, seen: set[object]
) -> Iterator[_Piece]:
    """Yield a table's members. One that has a row for each combination counts once."""
    name, steel, many = map(table.titled, (TAG_TITLES[Tag.MEMBER], STEEL_TITLES, COUNT_TITLES))
    section, span = table.column(*SECTION_TITLES), table.column(*LENGTH_TITLES)
    mark = table.find("Marca") if name is None else None  # which is only shown
    if many is None:
        note = "Sem a coluna Quantidade ({}), cada peça conta uma vez."
        options.sheet.items.append(cited(note, [table]))
    rows_of_one = {table.titled(TAG_TITLES[tag]) for tag in (Tag.CASE, Tag.STATION)} != {None}
    if many is None and not rows_of_one:
        _refuse_likely_count(table, (name, section, steel, span))

    def quantity(param: Param, row: int, column: int) -> Expr:
        value = table.number(row, column)
        table.read(row, column, lambda *_: require_in_range(param, value, options.context.printer))
        return value

    def steel_of(row: int, column: int) -> str:
        value = table.any_value(row, column) if not table.is_numeric(column) else None
        subject = value.subject if isinstance(value, Result) else None
        return subject.label if subject else table.text(row, column)

    own: dict[str, tuple[object, ...]] = {}
    for row in table.rows:
        options.context.spend(steps=1)
        made = makers.in_cell(Section, table, row, section)
        shape = made.result.subject
        assert isinstance(shape, Section)
        piece = _Piece(
            "" if name is None else table.read(row, name, table.text),
            shape,
            "" if steel is None else table.read(row, steel, steel_of),
            quantity(_LENGTH, row, span),
            ONE if many is None else quantity(_COUNT, row, many),
        )
        facts = shape.label, piece.steel, piece.length.si, piece.many.si
        if rows_of_one and piece.name in own:
            if own[piece.name] == facts:
                continue
            message = f"`{piece.name}` tem aqui outro perfil, comprimento ou quantidade"
            raise Refusal(message, "repita os dados em todas as suas linhas", table.span(row, span))
        if many is None and (piece.name, *facts) in seen:
            message = f"`{piece.name}` repete-se, e pode ser a mesma peça ou outra"
            hint = "apague a linha, ou dê a coluna Quantidade"
            raise Refusal(message, hint, table.span(row, section))
        if piece.name:
            own[piece.name] = facts
            seen.add((piece.name, *facts))
        yield piece if mark is None else piece._replace(name=table.texts[row][mark])


def _sum(values: Sequence[Expr]) -> Expr:
    return measured(sum(value.si for value in values), values[0].dim)


def _mass(value: Expr) -> Expr:
    """Return a mass in whole tenths of a kilogram, so that a column lines up."""
    return literal(value.si, _KG, digits(value.si, decimals=1).text)


def _by_piece(pieces: Sequence[_Piece]) -> Columns:
    columns = (
        Column("Peça", tuple(x.name or "—" for x in pieces)),
        Column("Perfil", tuple(x.section.label for x in pieces)),
        Column("n", tuple(x.many for x in pieces)),
        Column("L", tuple(x.length for x in pieces), _METRE),
        Column("massa", tuple(_mass(x.run * x.section.mass) for x in pieces), _KG),
    )
    return Columns("Peças: quantidade, comprimento de cada uma e massa de todas", columns)


def _by_section(pieces: Sequence[_Piece]) -> tuple[Columns, Expr]:
    groups: dict[tuple[str, float, str], list[_Piece]] = defaultdict(list)
    for piece in pieces:
        groups[piece.section.label, piece.section.mass.si, piece.steel].append(piece)
    firsts = [each[0] for each in groups.values()]
    counts = [_sum([x.many for x in each]) for each in groups.values()]
    runs = [_sum([x.run for x in each]) for each in groups.values()]
    masses = [run * first.section.mass for run, first in zip(runs, firsts, strict=True)]
    steels = Column("Aço", (*(x.steel or "—" for x in firsts), ""))
    last, total = (len(firsts),), _sum(masses)
    columns = (
        Column("Perfil", (*(x.section.label for x in firsts), "Total"), marked=last),
        *([steels] if any(x.steel for x in firsts) else []),
        Column("n", (*counts, _sum(counts))),
        Column("L_total", (*runs, ""), _METRE),
        Column("m", (*(x.section.mass for x in firsts), ""), _PER_METRE),
        Column("massa", tuple(map(_mass, (*masses, total))), _KG, last),
    )
    caption = "Quantitativo de aço, por perfil: peças, comprimento, massa por metro e massa"
    return Columns(caption, columns), total


def take_off(options: Options) -> Result:
    tables = [options.table(node) for node in options.count(1, None)]
    makers, sheet, context = Makers(options), options.sheet, options.context
    extra = options.quantity(_EXTRA)
    options.finish(("acréscimo", "norma"))
    given, sheet.items = sheet.items, [cited("Dados: {}.", tables)]
    subjects = context.footprint.subjects.copy()
    seen: set[object] = set()
    pieces = [piece for table in tables for piece in _pieces(options, makers, table, seen)]
    context.footprint.subjects = subjects
    summary, total = _by_section(pieces)
    if any(table.unseen_lines for table in tables):
        sheet.items.append(_by_piece(pieces))
    sheet.items.append(summary)
    name = "massa_perfis" if extra else "massa"
    mass = sheet.let(name, total, "soma dos perfis", unit=_KG, key=True)
    if extra:
        sheet.items += given
        sheet.let("massa", (1 + extra) * mass, "massa total de aço", unit=_KG, key=True)
    sheet.fields["massa_perfis"] = mass
    result = options.result("Quantitativo de aço")
    options.evaluation.items += sheet.items
    return result
