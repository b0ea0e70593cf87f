"""A section on the sheet, in a standard's notation: its sketch, and its table or its working."""

from collections.abc import Callable, Collection
from dataclasses import replace
from functools import partial
from typing import Any

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, compare, named
from memo.calc.functions import minimum
from memo.calc.numbers import digits
from memo.calc.units import Unit, unit
from memo.calc.varieties import both
from memo.library.arguments import mm, refuse_unused
from memo.library.own_names import own_name
from memo.library.sections import catalogue, designation, geometry, shapes, tubes
from memo.library.sections.notation import Notation, S
from memo.library.sections.shapes import Section
from memo.library.sections.sketch import sketch
from memo.worksheet.items import Listing
from memo.worksheet.sheet import Sheet

WEIGHT = "peso próprio"
Plates = tuple[Expr, Expr, Expr, Expr]  # depth, width, web and flange
# What a pair's formulas take from one of its members.
_OF_ONE = ("area", "inertia_leg", "inertia_strong", "inertia_weak", "torsion", "warping", "mass")


def sizes(*values: Expr) -> str:
    return "x".join(digits(size.si * 1000).text for size in values)


def free_name(typed: str) -> str:
    """Return an own section's name, unless it is the catalogue's, which a reader would trust."""
    name = own_name(typed)
    known = designation.read(tubes.split_process(name)[0])
    if known and catalogue.has(known):
        hint = f'escreva perfil("{name}"), ou dê outro nome a este'
        raise Refusal(f"`{name}` é o nome de um perfil do catálogo", hint, argument="nome")
    return name


def with_name(name: str | None, plates: str) -> str:
    """Return a welded section's label, which shows its plates whatever it is called."""
    return plates if name is None else f"{free_name(name)} – {plates}"


def calculated(symbol: str) -> str:
    """Return the symbol of a property as worked out, where the user gave another value."""
    return f"{symbol}_calc"


class Printing:
    def __init__(self, sheet: Sheet, notation: Notation) -> None:
        self.sheet = sheet
        self.notation = notation.in_language(sheet.language)

    def finished(self, section: S, usual: Collection[str] = ()) -> S:
        """Make the properties the call's fields. Those of `usual` that it lacks say why."""
        sheet = self.sheet
        sheet.fields |= self.notation.by_symbol(section)
        sheet.let("peso", shapes.weight(section.mass), WEIGHT, unit=unit("kN", "m"), key=True)
        why = f"não é uma propriedade de {section.shape}"
        sheet.absent |= {name: why for name in usual if name not in sheet.fields}
        return section

    def derived(
        self, shape: type[Section], derive: Callable[[geometry.Let], S], given: Collection[str] = ()
    ) -> S:
        """Prints each property as it is worked out, under the section's sketch."""
        sheet, names = self.sheet, self.notation.working | self.notation.symbols(shape)

        def let(attribute: str, value: Expr, shown_in: Unit | None) -> Expr:
            symbol, description = names[attribute]
            if value is sheet.fields.get(symbol):  # an argument, which is already printed
                return value
            if attribute in given:
                symbol, description = calculated(symbol), f"{description} (adota-se o valor dado)"
            return sheet.let(symbol, value, description, unit=shown_in)

        position = len(sheet.items)
        section = self.notation.applied(derive(let))
        sheet.items.insert(position, sketch(section, self.notation))
        return section

    def tabulated(self, section: S) -> S:
        """Prints the table of properties beside the sketch."""
        section = self.notation.applied(section)
        rows = tuple(
            (f"{text} (*)" if key in section.changed else text, getattr(section, key))
            for key, (_, text) in self.notation.symbols(type(section)).items()
        )
        source = "valores de catálogo"
        if isinstance(section, shapes.Channel) and not section.root_radius.si:
            source += f"; {self.notation.computed}, calculados"
        elif isinstance(section, shapes.Angle | shapes.Channel) or catalogue.is_european(section):
            source += " ou calculados pelas dimensões"
        source += "; (*) valor alterado nesta memória" if section.changed else ""
        caption = f"Propriedades do perfil {section.label}"
        self.sheet.items.append(Listing(caption, rows, source, sketch(section, self.notation)))
        return section

    def pair(self, one: Section, gap: Expr | None) -> Section:
        assert isinstance(one, shapes.Angle | shapes.Channel)
        renamed: dict[str, Any] = {
            key: named(symbol + ("1" if "_" in symbol else "_1"), getattr(one, key))
            for key, (symbol, _) in self.notation.symbols(type(one)).items()
            if key in _OF_ONE
        }
        one, angle = replace(one, **renamed), isinstance(one, shapes.Angle)
        shape = shapes.DoubleAngle if angle else shapes.DoubleChannel
        self.sheet.part(
            self.notation.pair if angle else "Par de perfis U (o índice 1 refere-se a um só)"
        )
        gap = gap or self.sheet.assume("t_ch", mm(0), self.notation.symbols(shape)["gap"][1])
        return self.derived(shape, lambda let: geometry.pair(one, gap, let))

    def by_name(
        self,
        name: str,
        gap: Expr | None,
        process: str | None,
        corner: Expr | None,
        amend: Callable[[Section], Section] = lambda section: section,
    ) -> Section:
        """Print and return a tube or a catalogue's row. `amend` changes its properties."""
        bare, in_name = tubes.split_process(name)
        if in_name and process not in (None, in_name):
            message = "o nome e `fabricação` discordam"
            raise Refusal(message, "apague um dos dois", argument="fabricacao")
        typed, process = designation.read(bare), process or in_name
        if typed is None:
            raise catalogue.unknown(name, None)
        if typed.family not in catalogue.PAIRS:
            refuse_unused("só a cantoneira dupla (2L) e o par de UPN têm afastamento", t_ch=gap)
        if typed.family not in ("SHS", "RHS"):
            refuse_unused("só os tubos retangulares e quadrados têm cantos", r_e=corner)
        if typed.family in catalogue.TUBES:
            shape = shapes.Pipe if typed.family == "CHS" else shapes.RectangularTube
            return amend(self.derived(shape, lambda let: tubes.tube(typed, process, let, corner)))
        refuse_unused("só os tubos dependem da fabricação", **{"fabricação": process})
        row = catalogue.find(name, typed._replace(family=typed.family.removeprefix("2")))
        one = self.tabulated(amend(row))
        return self.pair(one, gap) if typed.family in catalogue.PAIRS else one

    def _order(self, shape: type[shapes.Flanged]) -> str:
        names = self.notation.symbols(shape)
        return "a ordem é " + "; ".join(names[x][0] for x in ("depth", "width", "web", "flange"))

    def require_room(self, shape: type[shapes.Flanged], plates: Plates) -> None:
        depth, width, web, flange = plates
        names, require, order = self.notation.symbols(shape), self.sheet.require, self._order(shape)
        of_flange, webs = names["flange"][1], 2 * web if shape is shapes.Box else web
        require(2 * flange < depth, f"o dobro da {of_flange} ocupa toda a altura", order, "t_f")
        message = f"a espessura de alma ocupa toda a {names['width'][1]}"
        require(webs < width, message, order, "t_w")

    def require_upright(self, section: shapes.Flanged) -> None:
        what = "chapas" if section.welded else "dimensões"
        message = f"com essas {what}, {self.notation.axes[0]} deixa de ser o eixo de maior inércia"
        upright = section.inertia_strong >= section.inertia_weak
        self.sheet.require(upright, message, self._order(type(section)))

    def welded(
        self,
        shape: type[shapes.Flanged],
        prefix: str,
        derive: Callable[[str, Expr, Expr, Expr, Expr, geometry.Let], shapes.Flanged],
        plates: Plates,
        name: str | None,
    ) -> Section:
        self.require_room(shape, plates)
        label = with_name(name, f"{prefix} {sizes(*plates)}")
        section = self.derived(shape, lambda let: derive(label, *plates, let))
        if shape is not shapes.Tee:
            self.require_upright(section)
        return section

    def unequal_i(
        self,
        depth: Expr,
        web: Expr,
        upper: tuple[Expr, Expr],
        lower: tuple[Expr, Expr],
        name: str | None,
    ) -> Section:
        """Print and return an I from each flange's width and thickness."""
        (b_1, t_1), (b_2, t_2), require = upper, lower, self.sheet.require
        names, hint = self.notation.symbols(shapes.UnequalI), "confira as espessuras"
        message = both("[as mesas|os banzos] ocupam toda a altura")
        require(t_1 + t_2 < depth, message, hint, names["flange"][0])
        message = both("a alma é mais espessa do que a largura de [uma mesa|um banzo]")
        require(web < minimum(b_1, b_2), message, hint, "t_w")
        web_area = (depth - t_1 - t_2) * web
        require(
            compare((-web_area, b_1 * t_1 - b_2 * t_2, web_area), "<<"),
            both("o eixo neutro plástico cai [numa mesa|num banzo]"),
            both("a diferença das áreas [das mesas|dos banzos] tem de ser menor que a alma"),
        )
        label = with_name(name, f"I {sizes(depth, web)} + {sizes(*upper)} + {sizes(*lower)}")
        derive = partial(geometry.unequal_i, label, depth, web, upper, lower)
        s = self.derived(shapes.UnequalI, derive)
        message = f"com essas chapas, {self.notation.axes[0]} deixa de ser o eixo de maior inércia"
        require(s.inertia_strong >= s.inertia_weak, message, "confira a altura")
        message = both("o centro de gravidade cai [numa mesa|num banzo]")
        require(compare((t_1, s.centroid, depth - t_2), "<<"), message, hint)
        return s

    def flat_bar(self, width: Expr, wall: Expr) -> Section:
        message = "a espessura é maior que a largura"
        self.sheet.require(wall <= width, message, "a ordem é b; t", "t")
        label = f"{sizes(width, wall)} mm"
        return self.derived(shapes.FlatBar, lambda let: geometry.flat_bar(label, width, wall, let))
