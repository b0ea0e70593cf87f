"""`quantitativo`: the length and the mass of steel in tables and in models, by section."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from memo.calc.diagnostics import Refusal, listed
from memo.calc.dimensions import LENGTH, NUMBER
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
from memo.language.calc.syntax import Node
from memo.library.arguments import ONE, ZERO, count, length, mm
from memo.library.sections.shapes import Section
from memo.worksheet.items import Column, Columns
from memo.worksheet.signature import Param, Subject

_METRE, _KG, _PER_METRE = unit("m"), unit("kg"), unit("kg", "m")
_LENGTH = length("Comprimento", "de uma peça", mm(1), literal(10_000, _METRE))
_COUNT = replace(count("Quantidade", "de peças", 1_000_000), least=ZERO)
_EXTRA = Param("acréscimo", both("para chapas, parafusos e [soldas|soldaduras]"), NUMBER, ZERO, ONE)
_COPIES = count("quantidade", "estruturas iguais a cada modelo", 10_000)


class _Piece(NamedTuple):
    """`many` alike. `mass` is per length. Of a model's bar, the `name` is its group's."""

    name: str
    section: str
    mass: Expr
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
            shape.label,
            shape.mass,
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


def _bars(node: Node, subject: Subject, copies: Expr, seen: set[object]) -> Iterator[_Piece]:
    """Yield a model's bars. Only a memo that has a model pays for importing the analysis."""
    from memo.library.analysis.model.solution import Structure
    from memo.library.analysis.results.description import section_label

    if not isinstance(subject, Structure):
        message = f"aqui vai uma tabela ou uma estrutura, mas isto é {subject.noun}"
        raise Refusal(message, 'escreva tabela("rótulo"), ou o nome de um modelo', node.span)
    if (model := subject.model) in seen:
        hint = "passe-o uma só vez; para várias estruturas iguais, dê `quantidade`"
        raise Refusal("esse modelo já foi contado", hint, node.span)
    seen.add(model)
    for bar, size in zip(model.bars, model.frame.length.tolist(), strict=True):
        if not (bar.section and (mass := bar.mean_mass)):
            message = f"`{bar.name}` não tem perfil, e a sua massa não é conhecida"
            raise Refusal(message, "dê-lhe um perfil no modelo", node.span)
        label = (bar.variation and section_label(bar)) or bar.section.label
        group, steel = next(iter(bar.groups), ""), bar.steel.label if bar.steel else ""
        yield _Piece(group, label, mass, steel, measured(size, LENGTH), copies)


def _sum(values: Sequence[Expr]) -> Expr:
    return measured(sum(value.si for value in values), values[0].dim)


def _mass(value: Expr) -> Expr:
    """Return a mass in whole tenths of a kilogram, so that a column lines up."""
    return literal(value.si, _KG, digits(value.si, decimals=1).text)


def _by_piece(pieces: Sequence[_Piece]) -> Columns:
    columns = (
        Column("Peça", tuple(x.name or "—" for x in pieces)),
        Column("Perfil", tuple(x.section for x in pieces)),
        Column("n", tuple(x.many for x in pieces)),
        Column("L", tuple(x.length for x in pieces), _METRE),
        Column("massa", tuple(_mass(x.run * x.mass) for x in pieces), _KG),
    )
    return Columns("Peças: quantidade, comprimento de cada uma e massa de todas", columns)


def _summary(pieces: Sequence[_Piece], by_group: bool) -> tuple[Columns, Expr]:
    """Return the table by section, or by group and section, and its total."""
    alike: dict[tuple[str, str, float, str], list[_Piece]] = defaultdict(list)
    for x in pieces:
        alike[x.name if by_group else "", x.section, round(x.mass.si, 9), x.steel].append(x)
    firsts = [each[0] for each in alike.values()]
    counts = [_sum([x.many for x in each]) for each in alike.values()]
    runs = [_sum([x.run for x in each]) for each in alike.values()]
    masses = [run * first.mass for run, first in zip(runs, firsts, strict=True)]
    last, total = (len(firsts),), _sum(masses)
    texts = {"Grupo": [x.name for x in firsts]} if by_group else {}
    texts["Perfil"] = [x.section for x in firsts]
    texts |= {"Aço": [x.steel for x in firsts]} if any(x.steel for x in firsts) else {}
    first, *others = ((head, [x or "—" for x in cells]) for head, cells in texts.items())
    columns = (
        Column(first[0], (*first[1], "Total"), marked=last),
        *(Column(head, (*cells, "")) for head, cells in others),
        Column("n", (*counts, _sum(counts))),
        Column("L_total", (*runs, ""), _METRE),
        Column("m", (*(x.mass for x in firsts), ""), _PER_METRE),
        Column("massa", tuple(map(_mass, (*masses, total))), _KG, last),
    )
    by = "por grupo" if by_group else "por perfil"
    caption = f"Quantitativo de aço, {by}: peças, comprimento, massa por metro e massa"
    return Columns(caption, columns), total


def _of_models(
    options: Options, models: Sequence[tuple[Node, Subject]], copies: Expr | None
) -> list[_Piece]:
    seen: set[object] = set()
    pieces = [piece for each in models for piece in _bars(*each, copies or ONE, seen)]
    names = listed(options.context.parsed.quote_in_one_line(node.span) for node, _ in models)
    times = "" if copies else ", contadas uma só vez"
    options.sheet.note(f"Barras de {names}{times}, com os comprimentos entre nós.")
    return pieces


def take_off(options: Options) -> Result:
    tables, models = list[Reading](), list[tuple[Node, Subject]]()
    for node in options.count(1, None):
        if isinstance(value := options.evaluation.value(node), Result) and value.subject:
            models.append((node, value.subject))
        else:
            tables.append(options.table(node, value))
    makers, sheet, context = Makers(options), options.sheet, options.context
    extra = options.quantity(_EXTRA)
    given, sheet.items = sheet.items, []
    copies = options.quantity(_COPIES)
    options.finish(("acréscimo", "quantidade", "norma"))
    if copies and not models:
        hint = "numa tabela, use a coluna Quantidade"
        raise Refusal("`quantidade` só se aplica a um modelo", hint)
    bars = _of_models(options, models, copies) if models else []
    sheet.items += [cited("Dados: {}.", tables)] if tables else []
    subjects = context.footprint.subjects.copy()
    seen: set[object] = set()
    pieces = [piece for table in tables for piece in _pieces(options, makers, table, seen)]
    context.footprint.subjects = subjects
    summary, total = _summary([*bars, *pieces], by_group=False)
    if any(table.unseen_lines for table in tables):
        sheet.items.append(_by_piece(pieces))
    grouped = [_summary(bars, by_group=True)[0]] if any(bar.name for bar in bars) else []
    sheet.items += grouped
    # Where each section is of one group, a table by section would say the same again.
    if pieces or not grouped or len(grouped[0].columns[0].cells) > len(summary.columns[0].cells):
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
