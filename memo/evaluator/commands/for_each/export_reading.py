"""How a program's force table was read: what the PDF says of it, and what is doubtful in it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from math import isclose

from memo.calc.diagnostics import listed, some
from memo.calc.dimensions import LENGTH
from memo.calc.name_ranges import briefly, the_members
from memo.calc.varieties import both
from memo.evaluator.commands.column_mapping import Feeds
from memo.evaluator.commands.for_each.member_rows import SENSES, Rows
from memo.evaluator.commands.for_each.table_cases import TableCases
from memo.evaluator.commands.table_columns import Line, Place, Tag
from memo.language.data.exported_numbers import is_us_unit
from memo.language.data.program_tables import is_titled
from memo.library.sections.shapes import Section
from memo.record.entries import Note
from memo.worksheet.signature import Effect

_PLANES = {Effect.STRONG_MOMENT: Effect.STRONG_SHEAR, Effect.WEAK_MOMENT: Effect.WEAK_SHEAR}
_SHEAR_SIDES = {Effect.STRONG_SHEAR: "paralelo", Effect.WEAK_SHEAR: "perpendicular"}
_ROUNDING = 10.0  # in N and N·m: programs write two decimals of a kilonewton
_MOST_NAMES = 40


def _columns_read(feeds: Feeds) -> dict[Effect, Place]:
    return {x: place for place, x in feeds.columns.items() if x and place in feeds.forces}


def axial_sign(rows: Rows) -> str:
    """Return the sentence on the sign of the axial force, if the tables have one."""
    if not rows.sense:
        return ""
    stated, opposite = sorted(SENSES, key=lambda name: SENSES[name] != rows.sense)
    change = f"; {opposite} no cálculo" if rows.flips else ""
    return f"Esforço normal: {stated} nos dados{change}."


def _forces_read(rows: Rows) -> Iterator[str]:
    """Yield the sentences on the program, its sheets and its units."""
    feeds = rows.feeds
    assert feeds.exported is not None
    table, layout = feeds.tables[feeds.exported], feeds.layout
    pairs = [
        f"{feed.param.name} = {rows.printed_sign(feed)}{feeds.name(feed.places[0])}"
        for key, feed in feeds.feeds.items()
        if key not in feeds.options.named and feed.places[0] in feeds.columns
    ]
    text = f"Esforços do {layout.name}, por “{table.name(feeds.ids[feeds.exported])}”"
    yield f"{text}: {'; '.join(pairs)}." if pairs else f"{text}."
    if table.export and table.export.sheets[1:] and not layout.sheet_case:
        sheets = some([f"“{x}”" for x in table.export.sheets])
        yield f"{feeds.words['sheet'].capitalize()}s lidas: {sheets}."
    units = (table.headings[place.column].unit for place in _columns_read(feeds).values())
    if foreign := dict.fromkeys(unit.label for unit in units if unit and is_us_unit(unit)):
        yield f"Valores convertidos de {listed(foreign)}."


def _strong_axis(feeds: Feeds) -> str:
    """Return the model's axis that the call takes for the section's strong one, if it is plain."""
    strong, weak = ({moment, shear} for moment, shear in _PLANES.items())
    axes = {
        feeds.layout.axes[0 if (feeds.columns[place] in strong) == (effect in strong) else 1]
        for key, effect in feeds.effects.items()
        for place in (feeds.feeds[key].places if key in feeds.feeds else ())
        if {effect, feeds.columns.get(place)} <= strong | weak
    }
    return axes.pop() if len(axes) == 1 else ""


def _assumptions(feeds: Feeds, sections: Iterable[Section]) -> Iterator[str]:
    """Yield what the export cannot tell, and the checks take for granted."""
    read, words = _columns_read(feeds), feeds.words
    if axis := _strong_axis(feeds):
        lying = any(x.inertia_strong.si < x.inertia_weak.si for x in sections)  # a wide hat, say
        yield f"o eixo {axis} do modelo é o {'x' if lying else 'de maior inércia'} do perfil"
    upper = f" (numa viga, {words['the_upper']})"
    sides = zip(_PLANES, feeds.layout.compressed, (upper, ""), strict=True)
    for moment, side, remark in sides:
        if moment in read:
            yield f"{feeds.name(read[moment])} positivo comprime o lado {side}{remark}"
    if Effect.AXIAL in read or Effect.STRONG_MOMENT in read:
        yield "onde um comprimento de cálculo é menor do que a barra, há travamentos"


def _combinations(cases: TableCases) -> Iterator[str]:
    checked = [x.name for x in cases.seen if x.is_checked and x.name]
    left = [x.name for x in cases.seen if not x.is_checked and x.name not in (*checked, "")]
    if checked and (left or cases.feeds.exported is not None):
        yield f"Combinações verificadas: {briefly(checked, _MOST_NAMES)}."
    if left:
        yield f"Ficaram de fora: {briefly(left, _MOST_NAMES)}."


def reading_taken(rows: Rows, cases: TableCases, sections: Iterable[Section]) -> list[Note]:
    """Return a short paragraph on each subject. A plain table may need none."""
    paragraphs = [" ".join(_combinations(cases))]
    if rows.feeds.exported is not None:
        paragraphs[:0] = " ".join(_forces_read(rows)), axial_sign(rows)
        if assumed := "; ".join(_assumptions(rows.feeds, sections)):
            paragraphs.append(f"Hipóteses: {assumed}.")
    return [Note(text) for text in paragraphs if text]


class Doubts:
    """The notices on an export. `members` has the rows of each member that the call checks."""

    def __init__(self, rows: Rows, cases: TableCases, members: Mapping[str, list[Line]]) -> None:
        self.rows, self.feeds, self.cases = rows, rows.feeds, cases
        self.table, self.layout = cases.table, rows.feeds.layout
        self.notice = self.feeds.options.context.parsed.notice
        self.members = {name: cases.checked(lines) for name, lines in members.items()}
        self.station = self.feeds.titled(self.layout.station, cases.index)

    def give_notices(self) -> None:
        self._contradictions()
        self._missing_columns()
        self._missing_combinations()
        self._ends_only()

    def _named(self, effect: Effect) -> str:
        """Return a force's name in the memo's own Portuguese."""
        side = _SHEAR_SIDES.get(effect)
        return f"o {self.feeds.words['shear']} {side} à alma" if side else effect.value

    def _contradictions(self) -> None:
        feeds, program, named = self.feeds, self.layout.name, self.feeds.options.named
        for key, feed in feeds.feeds.items():
            places = {x for x in feed.places if x in feeds.columns}
            if key not in feeds.effects or len(places) != 1:
                continue
            (place,), wanted = places, feeds.effects[key]
            if (given := feeds.columns[place]) and given is not wanted:
                message = f"`{feed.param.name}` é {self._named(wanted)}, mas recebe a coluna "
                message += f"`{feeds.name(place)}`, que no {program} é {self._named(given)}"
                hint = "confira os eixos; sem `coluna`, cada esforço vai para o seu argumento"
                span = named[key][1].span if key in named else feeds.span(place)
                self.notice(span, message, hint)
        if self.rows.exported_sense and self.rows.sense != self.rows.exported_sense:
            own, stated = sorted(SENSES, key=lambda name: SENSES[name] == self.rows.sense)
            message = f"`sinal_N` diz {stated}, mas o {program} exporta com {own}: as barras "
            message += "comprimidas podem ter sido verificadas à tração"
            hint = f'se a tabela não foi alterada, escreva sinal_N = "{own}"'
            self.notice(feeds.options.node.span, message, hint)
        place = Place(self.cases.index, feeds.ids[self.cases.index])
        if is_titled(self.layout.element, feeds.name(place)):
            message = f"as peças vêm da coluna `{feeds.name(place)}`, que no {program} numera os "
            message += both(
                "elementos da malha: cada [trecho|troço] de uma barra foi verificado sozinho"
            )
            self.notice(feeds.span(place), message, f"apague `peça`; {self.layout.member_hint}")

    def _missing_columns(self) -> None:
        """Notice a missing force. A plane model has fewer, but never a shear without its moment."""
        feeds, present = self.feeds, set(self.feeds.columns.values())
        due = [Effect.AXIAL, *(moment for moment, shear in _PLANES.items() if shear in present)]
        for key, effect in feeds.effects.items():
            given = key in feeds.feeds or key in feeds.options.named
            if effect in due and effect not in present and not given:
                name = feeds.params[key].name
                message = (
                    f"{self.table.subject} não tem {self._named(effect)}, que foi tomado como nulo"
                )
                hint = f"exporte também essa coluna; se ele é mesmo nulo, escreva {name} = 0"
                self.notice(self.table.span(0, 0), message, hint)

    def _missing_combinations(self) -> None:
        """Notice members with fewer rows, as a copy cut short, or a filter left on, leaves them."""
        every = dict.fromkeys(case.name for case in self.cases.seen if case.is_checked)
        own = {name: {self.cases.of(x).name for x in lines} for name, lines in self.members.items()}
        if short := [name for name, names in own.items() if 0 < len(names) < len(every)]:
            missing = briefly(x for x in every if any(x not in own[name] for name in short))
            message = f"{self.table.subject} não tem todas as combinações d{the_members(short)}: "
            message += f"faltam linhas de {missing}"
            span = self.cases.span(self.members[short[0]][0].rows[self.cases.index])
            self.notice(span, message, "confira se a tabela foi exportada inteira, e sem filtros")

    def _change(self, place: Place, ends: Sequence[Line]) -> tuple[float, float] | None:
        """Return the first value of a column, and how much it changes to the other end."""
        first, last = (self.table.peek(line.row(place), place.column) for line in ends)
        return (first.si, last.si - first.si) if first and last else None

    def _is_straight(self, moment: Place, shear: Place | None, ends: Sequence[Line]) -> bool:
        """Tell whether the forces at the two ends show that no load acts between them."""
        if not shear or len(ends) != 2 or not (force := self._change(shear, ends)):
            return False
        if abs(force[1]) > max(_ROUNDING, abs(force[0]) / 100):
            return False
        if abs(force[0]) <= _ROUNDING:
            return True
        assert self.station
        unit = self.table.headings[self.station.column].unit
        length = self._change(self.station, ends) if unit and unit.dim == LENGTH else None
        if not length or not (bending := self._change(moment, ends)):
            return False
        return isclose(abs(bending[1]), abs(force[0] * length[1]), rel_tol=0.02, abs_tol=_ROUNDING)

    def _may_peak_between(self, lines: Sequence[Line]) -> bool:
        feeds, station = self.feeds, self.station
        stations = {feeds.label(Tag.STATION, station, x.row(station)) for x in lines if station}
        if len(stations) != 2:
            return False
        by_case: dict[str, list[Line]] = defaultdict(list)
        for line in lines:
            by_case[self.cases.of(line).name].append(line)
        read, every = _columns_read(feeds), {effect: x for x, effect in feeds.columns.items()}
        return not all(
            self._is_straight(read[moment], every.get(shear), ends)
            for moment, shear in _PLANES.items()
            if moment in read
            for ends in by_case.values()
        )

    def _ends_only(self) -> None:
        if names := [name for name, lines in self.members.items() if self._may_peak_between(lines)]:
            assert self.station
            message = f"{self.table.subject} só tem as extremidades d{the_members(names)}: "
            message += "o momento no vão, que pode ser o maior, não foi verificado"
            hint = self.layout.stations_hint
            self.notice(self.feeds.span(self.station, self.members[names[0]][0]), message, hint)
