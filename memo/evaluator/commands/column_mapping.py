"""Which column of the member tables feeds which argument."""

import re
from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

from memo.calc.diagnostics import Refusal, is_among, listed, loose, nearest
from memo.calc.dimensions import FORCE, MOMENT
from memo.evaluator.base.arguments import Argument
from memo.evaluator.base.conventions import (
    LENGTH,
    SECTION,
    STEEL,
    force_stem,
    without_design_ending,
)
from memo.evaluator.base.values import Callee, signature_of
from memo.evaluator.commands import argument_effects
from memo.evaluator.commands.options import Options
from memo.evaluator.commands.section_lookup import SECTION_TITLES, STEEL_TITLES
from memo.evaluator.commands.table_columns import Place, TableColumns, Tag
from memo.evaluator.tables.reading import Reading
from memo.language.calc import syntax
from memo.language.calc.syntax import Node
from memo.language.data.program_tables import is_titled
from memo.library.loads.simultaneous import EXCEPTIONAL, FACTORS
from memo.library.materials.steel import Steel
from memo.library.sections.shapes import Section
from memo.worksheet.namespace import Function
from memo.worksheet.signature import Effect, Param, Role
from memo.worksheet.table_argument import REMARKS

LENGTH_TITLES = ("Comprimento", LENGTH)
COUNT_TITLES = ("Quantidade", "Qtd", "Quant", "Qtde")
TAG_TITLES = {
    Tag.MEMBER: (
        *("Barra", "Peça", "Elemento", "Membro", "Viga", "Pilar"),
        *("Frame", "Member", "Element", "Bar", "Nome", "ID"),
    ),
    Tag.CASE: ("Combinação", "Comb", "Caso", "OutputCase", "Combination", "Load case", "Case"),
    Tag.STATION: ("Posição", "Estação", "Station", "x"),
    Tag.GROUP: ("Grupo", "Group"),
}
_NODE_TITLES = ("Nó", "Apoio", "Base", "Local")  # name the members beside an analysis
_SUBJECTS: dict[str, type[Section | Steel]] = {SECTION: Section, STEEL: Steel}
_USUAL_TITLES = {SECTION: SECTION_TITLES, STEEL: STEEL_TITLES, LENGTH: LENGTH_TITLES}
_VALUE = re.compile(r"#|\W*\d")  # a number, however written, or a spreadsheet's error


class Feed(NamedTuple):
    """An argument that comes from `places`: straight from one, or through an `expression`."""

    param: Param
    places: tuple[Place, ...]
    expression: Node | None = None


def subject_of(param: Param) -> type[Section | Steel] | None:
    """Return the subject that a parameter takes. A routine's is known by its name."""
    if param.takes is object:
        return _SUBJECTS.get(param.name) or subject_under(param.name)
    return Section if param.takes is Section else Steel if param.takes is Steel else None


@lru_cache(maxsize=256)
def subject_under(title: str) -> type[Section | Steel] | None:
    return next((kind for name, kind in _SUBJECTS.items() if _is_usual(title, name)), None)


def _is_usual(title: str, name: str) -> bool:
    """Tell whether a title is a usual one for the column of P, S or L."""
    return is_among(title, _USUAL_TITLES.get(name, ()))


def title_in(node: Node) -> syntax.String | None:
    """Return the title in `coluna("…")`."""
    match node:
        case syntax.Call(_, syntax.Name(_, "coluna"), ((None, syntax.String() as title),)):
            return title
    return None


class Feeds(TableColumns):
    """The columns' arguments. Every column must be taken: an unread force would be hidden."""

    def __init__(self, options: Options, callee: Callee, tables: Sequence[Reading]) -> None:
        super().__init__(tables)
        self.options, self.callee = options, callee
        self.function = signature_of(callee)
        self.params = {param.key: param for param in self.function.params}
        self.free = list(self.places)
        self.fixed: list[Argument] = []
        self.feeds: dict[str, Feed] = {}
        self.doubts: dict[str, None] = {}
        self.many = 0  # the table that may have several rows of a member
        self.own_titles = [self.name(x) for x in self.free if not self.is_the_programs(x)]
        self.ignored = [x for title in options.texts("ignorar") for x in self.find(title)]
        self.take(self.ignored)
        chosen = {role: self._chosen(role) for role in Tag}
        for key, (keyword, node) in options.named.items():
            self._given(key, keyword, node)
        roles = {role: self._role(role, title) for role, title in chosen.items()}
        if isinstance(callee, Function):  # whose `caso` is no load case
            self.take([place for places in roles.values() for place in places])
        self._match_titles()
        self.effects = self._effects()  # the internal force that each argument takes
        self._match_effects()
        self.ids = {place.table: place.column for place in roles.pop(Tag.MEMBER)}
        self.roles = {role: places[0] for role, places in roles.items() if places}
        self._refuse_untaken({Place(*each) for each in self.ids.items()} | {*self.roles.values()})

    @property
    def read(self) -> list[Place]:
        """The columns that some argument takes."""
        return [place for feed in self.feeds.values() for place in feed.places]

    def is_force(self, key: str) -> bool:
        """Tell whether an argument is a design force."""
        return key in self.effects or self.params[key].is_design_force

    @cached_property
    def forces(self) -> list[Place]:
        """The columns whose forces the function is given. A routine may name them as it likes."""

        def has_forces(place: Place) -> bool:
            unit = self.tables[place.table].headings[place.column].unit
            return place in self.columns or bool(unit and unit.dim in (FORCE, MOMENT))

        found = (
            place
            for key, feed in self.feeds.items()
            for place in feed.places
            if (self.is_force(key) and not feed.expression)
            or ((self.is_force(key) or feed.param.takes is object) and has_forces(place))
        )
        return list(dict.fromkeys(found))

    def take(self, places: Sequence[Place]) -> None:
        self.free = [place for place in self.free if place not in places]

    def _chosen(self, role: Tag) -> syntax.String | None:
        if role in self.params or role not in self.options.named:
            return None
        keyword, node = self.options.named.pop(role)
        if not (title := title_in(node)):
            hint = f'escreva {keyword.text} = coluna("título")'
            hint += "; para escolher algumas, a opção é `combinações`" if role is Tag.CASE else ""
            raise Refusal(f"`{keyword.text}` pede uma coluna", hint, node.span)
        return title

    def _role(self, role: Tag, title: syntax.String | None) -> list[Place]:
        """Return each table's column for a tag: the chosen one, a usual one, or the program's."""
        chosen, places = self.find(title.text, title.span) if title else [], []
        if title and chosen and all(map(self.is_analysed, chosen)):
            message = f"`{title.text}` é da análise, que dá ela mesma o nome a cada linha"
            raise Refusal(message, "apague este argumento", title.span)
        fed, layout = self.read if role is Tag.STATION else (), self.layout
        own = {Tag.MEMBER: layout.member, Tag.CASE: layout.combination, Tag.STATION: layout.station}
        is_member = role is Tag.MEMBER  # `ignorar` cannot part a program's members
        titles = TAG_TITLES[role] + (_NODE_TITLES if is_member and self.analysed else ())
        for i, table in enumerate(self.tables):
            if table is self.analysed:
                places += [Place(i, 0)] if is_member else []
                continue
            usual = [Place(i, j) for x in titles if (j := table.find(x)) is not None]
            if i == self.exported:
                usual = [x for x in usual if not is_titled(layout.others, self.name(x))]
            usual = [x for x in usual if x not in self.ignored and x not in fed]
            if i == self.exported or is_member:
                found = self.titled(own.get(role, ""), i)
                usual += [found] if found and (is_member or found not in self.ignored) else []
            places += [*(x for x in chosen if x.table == i), *usual][:1]
        return places

    def _doubt_names(self, node: Node) -> None:
        """Notice each name of the memo that may have been meant for a column.

        `KL_x = L` beside a column L takes the memo's L, perhaps another member's, for every row.
        A name that only a column has is an error.
        """
        context = self.options.context
        for name in (each for each in syntax.walk(node) if isinstance(each, syntax.Name)):
            is_unknown = context.names.find(name.text) is None and not context.parsed.any_lost
            # A memo often has an M or a V of its own, which is no slip beside an analysis.
            forces = map(self.name, self.columns if self.analysed and is_unknown else ())
            titles = (*self.own_titles, *forces)
            alike = (x for x in titles if x == name.text or _is_usual(x, name.text))
            if title := next(alike, None):
                hint = f'para o valor de cada linha, escreva coluna("{title}")'
                if is_unknown:
                    raise Refusal(f"o nome `{name.text}` não foi definido", hint, name.span)
                message = f"`{name.text}` é o valor definido na memória, e não a coluna `{title}`"
                hint += "; se é mesmo o da memória, mude-lhe o nome"
                context.parsed.notice(name.span, message, hint)
                self.doubts[message] = None

    def _given(self, key: str, keyword: syntax.Name, node: Node) -> None:
        titles = list(filter(None, map(title_in, syntax.walk(node))))
        if key in self.params:
            self._doubt_names(node)
        if not titles or key not in self.params:
            node = node if key in self.params else syntax.String(node.span, "")  # `bind` refuses it
            self.fixed.append(self.options.evaluation.argument(keyword, node, self.callee))
            return
        places = []
        for title in titles:
            first, *others = self.find(title.text, title.span)
            if others and not is_among(title.text, TAG_TITLES[Tag.MEMBER]):
                message = f"mais de uma tabela tem a coluna `{title.text}`"
                raise Refusal(message, "mude o título de uma delas", title.span)
            places.append(first)
        self.take(places)
        self.feeds[key] = Feed(self.params[key], tuple(places), None if title_in(node) else node)

    def _param_for(self, title: str) -> Param | None:
        for alike in (str, loose):
            found = [param for param in self.params.values() if alike(param.name) == alike(title)]
            if found:
                return found[0] if len(found) == 1 else None
        kind = subject_under(title)
        return next((x for x in self.params.values() if kind and subject_of(x) is kind), None)

    def _analysed_param(self, place: Place) -> Param | None:
        """Return the parameter for a column of an analysis: N goes to N or N_Sd, and never to n."""
        title = self.name(place)
        if place in self.columns:
            alike = (x for x in self.params.values() if force_stem(x.name) == force_stem(title))
            return next(alike, None)
        if not isinstance(self.callee, Function):
            return self._param_for(title)
        # A check of the library takes only the kind of factors, and only if some row has its own.
        cells = (row[place.column] for row in self.tables[place.table].texts)
        return self._param_for(title) if title == FACTORS and EXCEPTIONAL in cells else None

    def _match_titles(self) -> None:
        """Give each column to the argument of its title. A program's come last, and give way."""
        for place in sorted(self.free, key=self.is_the_programs):
            title, is_analysed = self.name(place), self.is_analysed(place)
            param = self._analysed_param(place) if is_analysed else self._param_for(title)
            if not param:
                continue
            if place in self.columns and not self._takes_by_title(param):
                continue
            is_id = is_among(title, TAG_TITLES[Tag.MEMBER])
            if param.key in self.options.named or param.key in self.feeds:
                if is_id or self.is_the_programs(place):
                    continue
                other = "da chamada" if param.key in self.options.named else "de outra coluna"
                message = f"`{param.name}` vem da coluna `{title}`, e também {other}"
                hint = f'se a coluna é outro dado, diga qual: X = coluna("{title}"); '
                hint += f'ou escreva ignorar = "{title}"'
                raise Refusal(message, hint, self.span(place))
            self.take([place])
            self.feeds[param.key] = Feed(param, (place,))
        # A section, a steel or a length that another argument reads is still its own.
        for place in self.read:
            param = self._param_for(self.name(place))
            if not param or param.key in self.options.named or self.is_analysed(place):
                continue
            is_plain = param.takes is object or param.role is Role.SPAN
            if subject_under(self.name(place)) if subject_of(param) else is_plain:
                self.feeds.setdefault(param.key, Feed(param, (place,)))

    def _takes_by_title(self, param: Param) -> bool:
        """Tell whether a force of an export goes to the parameter of its name.

        SAP2000's P is no section. Nor is Robot's MX the M_x of a routine in the standard's names.
        """
        effects = self._effects()
        by_effect = param.key in effects and Effect.STRONG_MOMENT in effects.values()
        return param.takes is object and not subject_of(param) and not by_effect

    def _effects(self) -> dict[str, Effect]:
        if isinstance(self.callee, Function):
            return argument_effects.of_function(self.callee, self.fixed, self.feeds)
        return argument_effects.of_routine(self.function, self.options.context.standards or ())

    def _match_effects(self) -> None:
        """Give each force of an export that is still unused to the argument that takes it."""
        used = {
            place
            for key, feed in self.feeds.items()
            for place in feed.places
            if self.is_force(key) or (feed.param.takes is object and not feed.expression)
        }
        spare = {x: at for at, x in self.columns.items() if at not in (*used, *self.ignored)}
        for key, effect in self.effects.items():
            if effect in spare and key not in self.feeds and key not in self.options.named:
                self.take([place := spare.pop(effect)])
                self.feeds[key] = Feed(self.params[key], (place,))

    def _is_remark(self, place: Place, arguments: Sequence[str]) -> bool:
        """Tell whether a file's column has only words, and its title is no misspelt argument."""
        table, names = self.tables[place.table], self.options.context.names
        texts = {table.texts[row][place.column] for row in table.rows}
        titles = (*arguments, *SECTION_TITLES, *STEEL_TITLES, *TAG_TITLES[Tag.GROUP])
        return (
            bool(self.ids and table.unseen_lines)
            and not table.headings[place.column].unit
            and not any(_VALUE.match(text) or names.find(text) for text in texts if text)
            and not nearest(self.name(place), titles, cutoff=0.75)
        )

    def _likeliest(self, place: Place, arguments: Sequence[str]) -> str | None:
        """Guess a column's argument, by its unit too: `Mx (kN.m)` is M_x_Sd, and not C_m_x."""
        unit = self.tables[place.table].headings[place.column].unit
        takes = {param.name: param.takes for param in self.params.values()}
        dims = {x: takes[x] for x in arguments if isinstance(takes[x], tuple)}
        fitting = [x for x in arguments if not unit or dims.get(x, unit.dim) == unit.dim]
        names = {without_design_ending(x): x for x in fitting} | {x: x for x in fitting}
        return names.get(nearest(self.name(place), names, cutoff=0.75) or "")

    def _refuse_untaken(self, roles: set[Place]) -> None:
        harmless = {*map(loose, (*REMARKS, *LENGTH_TITLES, *COUNT_TITLES))}
        kinds = f"{self.layout.case_type}|{self.layout.step}"  # which the choice of rows reads
        left = [x for x in self.free if x not in roles and loose(self.name(x)) not in harmless]
        left = [x for x in left if not is_titled(kinds, self.name(x))]
        taken = {*self.feeds, *self.options.named}
        open_ = [param.name for key, param in self.params.items() if key not in taken]
        spare = [x for x in left if self.is_the_programs(x) or self._is_remark(x, open_)]
        self.ignored = [x for x in self.ignored if x not in roles]
        self.ignored += (x for x in spare if x in self.columns or not self.is_the_programs(x))
        if table := self.analysed:  # a column of zeros hides nothing
            idle = [x for x in self.columns if x.column not in table.acting]
            self.ignored = [x for x in self.ignored if x not in idle]
        if not (left := [x for x in left if x not in spare]):
            return
        titles = list(map(self.name, left))
        guess = self._likeliest(left[0], open_) or "argumento"
        which = f"{'as colunas' if titles[1:] else 'a coluna'} {listed(f'`{x}`' for x in titles)}"
        hint = f'ligue-a a um argumento, com {guess} = coluna("{titles[0]}")'
        if not self.ids:
            hint += f'; se dá o nome das peças, escreva peça = coluna("{titles[0]}")'
        hint += f'; ou deixe-a de fora, com ignorar = "{"; ".join(titles)}"'
        message, note = f"`{self.function.name}` não usa {which}", f"o uso é {self.function.usage}"
        raise Refusal(message, hint, self.span(left[0]), note=note)
