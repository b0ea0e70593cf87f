"""Which rows of a member are checked: the chosen combinations, without the modes of vibration."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import product
from math import prod
from typing import NamedTuple

from memo.calc.diagnostics import Refusal, Span
from memo.calc.name_ranges import briefly, is_chosen, ranges
from memo.evaluator.commands.column_mapping import Feeds
from memo.evaluator.commands.table_columns import Line, Place, Tag
from memo.language.data.program_layouts import Loading
from memo.language.data.program_rows import Nature, nature_of, unpacked
from memo.worksheet.namespace import Function
from memo.worksheet.signature import SHEARS


class Case(NamedTuple):
    """A combination, or what stands in its column. `wanted` is whether the call asks for it."""

    name: str
    nature: Nature
    wanted: bool

    @property
    def is_checked(self) -> bool:
        return self.wanted and self.nature.loading is not Loading.MODE

    @property
    def may_be_ultimate(self) -> bool:
        factored = self.nature.loading in (Loading.COMBINATION, Loading.NONLINEAR_CASE)
        return factored and not self.nature.for_service

    @property
    def may_lack_factors(self) -> bool:
        """Whether it may be one load, which only a name tells from a nonlinear combination."""
        return self.nature.loading is Loading.NONLINEAR_CASE and not self.nature.named_ultimate


def _bounds(feeds: Feeds, place: Place, lines: Sequence[Line]) -> dict[int, str]:
    """Return the rows whose force in this column may be the worst, each with a word for it."""
    table = feeds.tables[place.table]
    values = {row: table.number(row, place.column).si for row in (x.row(place) for x in lines)}
    low, high = min(values, key=values.__getitem__), max(values, key=values.__getitem__)
    readers = [feed for feed in feeds.feeds.values() if place in feed.places]
    # In a routine or an expression, the smaller of two may do more harm.
    if isinstance(feeds.callee, Function) and not any(feed.expression for feed in readers):
        signless = all(feed.param.effect in SHEARS for feed in readers)
        if signless or not values[low] < 0 < values[high]:
            return {max(low, high, key=lambda row: abs(values[row])): ""}
    if low == high:
        return {low: ""}
    return {high: f"{feeds.name(place)} máx.", low: f"{feeds.name(place)} mín."}


def _paired(feeds: Feeds, lines: Sequence[Line]) -> list[Line]:
    """Return the worst pairings of the forces in these rows, which are of one station.

    An envelope gives the bounds of each force apart, so any bound may go with any other.
    """
    bounds = {place: _bounds(feeds, place, lines) for place in feeds.forces}
    feeds.options.context.spend(steps=prod(map(len, bounds.values())))
    found = []
    for rows in product(*bounds.values()):
        borrowed = dict(zip(bounds, rows, strict=True))
        words = filter(None, (bounds[place][row] for place, row in borrowed.items()))
        found.append(Line(lines[0].rows, borrowed, ", ".join(words)))
    return found


class TableCases:
    """The case of each row. `patterns` are those of `combinações`."""

    def __init__(
        self, feeds: Feeds, patterns: Sequence[str], members: Mapping[str, list[Line]]
    ) -> None:
        self.feeds, layout = feeds, feeds.layout
        self.notice = feeds.options.context.parsed.notice
        self.patterns = [re.sub(layout.ending, "", each) for each in patterns]
        named = feeds.roles.get(Tag.CASE)
        usual = named.table if named else feeds.many
        self.index = usual if feeds.exported is None else feeds.exported
        self.table = feeds.tables[self.index]
        own = feeds.titled(layout.combination, self.index)
        self.named = named if named and named.table == self.index else own
        kinds = (layout.case_type, layout.step, layout.case_name)
        self.places = [own or self.named, *(feeds.titled(x, self.index) for x in kinds), self.named]
        self.known: dict[tuple[str, ...], Case] = {}
        self.matched: set[str] = set()
        self.of_row = {row: self._case(row) for row in self.table.rows}
        self._refuse_idle_patterns()
        self.seen: dict[Case, int] = {}  # the first row of each case of the call's members
        for line in (line for lines in members.values() for line in lines):
            self.seen.setdefault(self.of(line), line.rows[self.index])
        every = members.values() if any(case.nature.envelope for case in self.seen) else ()
        envelopes = [bounds for lines in every for bounds in self.parted(self.checked(lines))[1]]
        self.envelopes = {self.of(bounds[0]) for bounds in envelopes}
        self.one_sided = {self.of(bounds[0]) for bounds in envelopes if not bounds[1:]}

    def _case(self, row: int) -> Case:
        cells, layout = self.table.texts[row], self.feeds.layout
        texts = [cells[place.column] if place else "" for place in self.places]
        if layout.packed and (place := self.places[0]):
            whole = texts[0]
            case = self.table.read(row, place.column, lambda *_: unpacked(layout, whole)).case
            texts = [case if text == whole else text for text in texts]
        if (key := tuple(texts)) not in self.known:
            name, description = re.sub(layout.ending, "", texts[-1]), texts[-2]
            names = list(filter(None, (name, description)))
            matched = {x for x in self.patterns if any(is_chosen(each, x) for each in names)}
            self.matched |= matched
            nature = nature_of(layout, texts[:3], description)
            self.known[key] = Case(name, nature, bool(matched) or not self.patterns)
        return self.known[key]

    def _refuse_idle_patterns(self) -> None:
        if self.patterns and not self.named:
            hint = 'chame-lhe Combinação, ou escreva combinação = coluna("título")'
            raise Refusal("`combinações` pede uma coluna com o nome delas", hint)
        for pattern in (each for each in self.patterns if each not in self.matched):
            message = f'`combinações` pede "{pattern}", que a tabela não tem'
            note = f"a tabela tem {briefly((x.name for x in self.known.values()), 20)}"
            hint = "separe os nomes com `;`; `*` vale por qualquer texto"
            raise Refusal(message, hint, note=note)

    def of(self, line: Line) -> Case:
        return self.of_row[line.rows[self.index]]

    def span(self, row: int) -> Span:
        place = next(filter(None, self.places), Place(self.index, 0))
        return self.table.span(row, place.column)

    def checked(self, lines: Sequence[Line]) -> list[Line]:
        return [line for line in lines if self.of(line).is_checked]

    def parted(self, lines: Sequence[Line]) -> tuple[list[Line], list[list[Line]]]:
        """Return the rows of simultaneous forces, and those of each envelope at each station."""
        plain: list[Line] = []
        stations: dict[tuple[str, ...], list[Line]] = defaultdict(list)
        for line in lines:
            case = self.of(line)
            if case.nature.envelope:
                stations[(case.name, *self._besides_forces(line))].append(line)
            else:
                plain.append(line)
        envelopes = []
        for bounds in stations.values():
            alike = self._if_bounds_agree(bounds)
            plain += alike
            envelopes += [] if alike else [bounds]
        return plain, envelopes

    def _texts(self, line: Line, places: Iterable[Place | None]) -> tuple[str, ...]:
        return tuple(self.feeds.tables[x.table].texts[line.row(x)][x.column] for x in places if x)

    def _if_bounds_agree(self, lines: Sequence[Line]) -> list[Line]:
        """Return one bound's rows if a nonlinear analysis wrote them as maximum and as minimum."""
        bounds: dict[tuple[str, ...], list[Line]] = defaultdict(list)
        for line in lines:
            bounds[self._texts(line, self.places)].append(line)
        forces = self.feeds.forces
        first, *others = ([self._texts(x, forces) for x in each] for each in bounds.values())
        return next(iter(bounds.values())) if others and all(x == first for x in others) else []

    def lines(self, name: str, lines: Sequence[Line]) -> list[Line]:
        """Return those of a member that are to be checked, with its envelopes paired."""
        kept, envelopes = self.parted(self.checked(lines))
        kept += (line for bounds in envelopes for line in _paired(self.feeds, bounds))
        if not kept:
            only = briefly(self.of(line).name for line in lines)
            message = f"`{name}` não tem nenhuma combinação a verificar: só tem {only}"
            hint = "confira `combinações`" if self.patterns else "exporte as combinações últimas"
            raise Refusal(message, hint, self.span(lines[0].rows[self.index]))
        return kept

    def _besides_forces(self, line: Line) -> list[str]:
        """Return the station and the data of a row, which the bounds of an envelope share."""
        feeds = self.feeds
        station = feeds.roles.get(Tag.STATION)
        fed = (x for feed in feeds.feeds.values() for x in feed.places if x not in feeds.forces)
        data = self._texts(line, fed)
        return [feeds.label(Tag.STATION, station, line.row(station)) if station else "", *data]

    def _choice(self) -> str:
        """Return a hint with the combinations that look like the ultimate ones."""
        sure = {x for x in self.seen if x.may_be_ultimate and not x.may_lack_factors}
        doubtful = {x.name for x in self.seen if x not in sure or x in self.envelopes}
        names = ranges(x.name for x in self.seen if x.name and x.name not in doubtful)
        hint = "exporte as combinações últimas, uma a uma"
        if names:
            hint = f'confira quais são as últimas, e escreva-as: combinações = "{"; ".join(names)}"'
        if any(case.wanted and case.may_lack_factors for case in self.seen):
            hint += "; se um caso não linear já é majorado, ponha ELU no seu nome"
        return hint

    def _remarks(self, case: Case) -> list[str]:
        """Return what is to be said of a case, with `{}` for its name."""
        nature, found, words = case.nature, [], self.feeds.words
        if nature.loading is Loading.MODE:
            return [f"tem modos de vibração ou de {words['buckling']} ({{}}), que ficaram de fora"]
        if nature.loading is Loading.CASE:
            found.append("tem casos de carga sem combinar ({}), tomados como de cálculo")
        elif case.may_lack_factors:
            found.append("tem casos não lineares ({}), tomados como já majorados")
        # A routine may be of service, and it is the engineer who chose.
        chosen = self.patterns and not isinstance(self.feeds.callee, Function)
        factored = any(feed.param.is_design_force for feed in self.feeds.feeds.values())
        if nature.for_service and factored and not chosen:
            found.append("tem combinações com nome de serviço ({}), tomadas como últimas")
        if case in self.one_sided:
            found.append("só tem os máximos, ou só os mínimos, de {}")
        if case in self.envelopes:
            text = f"tem {words['envelope'].lower()}s ({{}}), cujos esforços não são simultâneos: "
            text += f"em cada {words['section'].lower()}, juntou-se o pior de cada um, "
            found.append(text + "a favor da segurança")
        return found

    def give_notices(self) -> None:
        said: dict[str, list[Case]] = defaultdict(list)
        for case in (each for each in self.seen if each.wanted):
            for text in self._remarks(case):
                said[text].append(case)
        subject, hint = self.table.subject, self._choice()
        for text, cases in said.items():
            names = briefly(x.name or "sem nome" for x in cases)
            self.notice(self.span(self.seen[cases[0]]), f"{subject} {text.format(names)}", hint)
