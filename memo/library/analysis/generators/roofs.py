"""What the generators share: a roof's slope, its purlins, its wind and the table of groups."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Annotated

from memo.calc.diagnostics import Refusal, listed
from memo.calc.dimensions import LENGTH
from memo.calc.expr import Expr, literal
from memo.calc.functions import OPERATIONS
from memo.calc.name_ranges import ranges
from memo.calc.varieties import both
from memo.library.analysis.model.bar_table import bending_inertia
from memo.library.analysis.model.items import NEAR, Bar
from memo.library.analysis.model.loads.cladding import Slope
from memo.library.analysis.model.wording import METRE, distance, metres
from memo.library.arguments import ZERO, blaming, count, length, mm, refuse_unused
from memo.library.loads.slopes import BOTH_WAYS, DEGREE, PER_CENT, require_slope
from memo.library.loads.wind import WindCases
from memo.library.materials.steel import Steel
from memo.library.sections.shapes import Section
from memo.record.entries import Text
from memo.worksheet.items import Column, Columns
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

ROOF, SIDES = "cobertura", ("água_esq", "água_dir")
WALLS = ("parede_esq", "parede_dir")
SPAN = length("L", "vão, entre eixos", literal(1, METRE))
_WIDTH = length("s", "largura de influência", mm(100), literal(50, METRE))
_COUNT = count("n_t", both("[terças|madres] de cada água, do beiral ao alto"), 101)
_PLACES = Param(
    "x_t",
    both("[terças|madres] de uma água: posições em planta, desde o beiral"),
    LENGTH,
    ZERO,
    many=True,
)
SteelArg = Annotated[Steel, Param("S", "aço de todas as barras", Steel)]
WidthArg = Annotated[Expr | None, _WIDTH]
CountArg = Annotated[Expr | None, replace(_COUNT, least=literal(2))]
PlacesArg = Annotated[tuple[Expr, ...] | None, _PLACES]
FIELDS = {
    "theta": "ângulo da cobertura (só se ela é inclinada)",
    "L_a": "comprimento de uma água; de várias, o maior",
    "s_t": both("distância entre as [terças|madres], na água; de várias, a maior (só com elas)"),
}


def inclination(sheet: Sheet, grade: Expr | None, pitch: Expr | None) -> tuple[Expr, Expr]:
    """Return a roof's grade and its angle. Print the one that was not given."""
    require_slope(sheet, grade, pitch)
    if pitch:
        words = "declividade da cobertura"
        return sheet.let("i", OPERATIONS["tan"](pitch), words, unit=PER_CENT), pitch
    if not grade:
        raise Refusal("falta a inclinação da cobertura", BOTH_WAYS)
    return grade, sheet.let(
        "theta", OPERATIONS["arctan"](grade), "ângulo da cobertura", unit=DEGREE
    )


def bar(
    name: str,
    ends: tuple[int, int],
    section: Section,
    steel: Steel,
    groups: Sequence[str],
    pinned: bool = False,
) -> Bar:
    """Return a bar. Its first group is named as the argument that gave its section."""
    with blaming(groups[0]):
        inertia = bending_inertia(section, pinned)
    made = Bar(name, *ends, steel.E, section.area, inertia, section, steel, groups=tuple(groups))
    return made._replace(hinged=(pinned, pinned), pinned=pinned)


def _heights(slope: Slope, places: Sequence[Expr]) -> list[float]:
    """Return how far up a slope the purlins are, from their places in plan."""
    typed = [each.si for each in places]
    if len(typed) < 2 or any(b - a < 2 * NEAR for a, b in pairwise(typed)):
        hint = "dê duas ou mais, por ordem, do beiral para o alto"
        raise Refusal("as posições de `x_t` não são crescentes", hint, argument=_PLACES.key)
    if typed[-1] > slope.width + NEAR:
        message = f"a última posição cai fora da água, que tem {metres(slope.width)} em planta"
        hint = "dê as de uma só água: as outras são iguais"
        raise Refusal(message, hint, argument=_PLACES.key)
    if max(typed[0], slope.width - typed[-1]) > max(b - a for a, b in pairwise(typed)) + NEAR:
        message = f"as posições só cobrem de {metres(typed[0], typed[-1])}, numa água de "
        hint = "dê todas, do beiral até o alto"
        raise Refusal(f"{message}{metres(slope.width)} em planta", hint, argument=_PLACES.key)
    return [min(x / slope.width, 1) * slope.length for x in typed]


def lay_purlins(
    sheet: Sheet, slopes: Sequence[Slope], many: Expr | None, places: Sequence[Expr] | None
) -> None:
    """Put purlins on each slope, if the call has any. The sheet has the longest slope, `L_a`."""
    words = both("distância entre as [terças|madres], ao longo da água")
    if many:
        refuse_unused("já foi dado `n_t`", **{_PLACES.name: places})
        spans = round(many.si) - 1
        for slope in slopes:
            slope.lay([slope.length * k / spans for k in range(spans + 1)])
        sheet.let("s_t", sheet.fields["L_a"] / spans, words, unit=METRE, key=True)
    elif places:
        if any(abs(slope.width - slopes[0].width) > NEAR for slope in slopes):
            message = "as posições de `x_t` não servem a vãos diferentes"
            raise Refusal(message, "use `n_t`", argument=_PLACES.key)
        for slope in slopes:
            slope.lay(_heights(slope, places))
        gaps = (b.height - a.height for slope in slopes for a, b in pairwise(slope.purlins))
        sheet.let("s_t", distance(max(gaps)), "maior " + words, key=True)


def on_groups(
    sheet: Sheet, wind: WindCases | None, bars: Sequence[Bar], width: Expr | None, unfit: str
) -> WindCases | None:
    """Give each face of the wind the group of its name, unless the memo named the faces' bars.

    `unfit` says why the structure does not have the two slopes that the wind was found for.
    """
    if wind is None:
        return None
    if width and wind.width and abs(width.si - wind.width) > NEAR:
        message = f"a largura de influência é de {metres(width.si)}, e a do vento, de "
        sheet.warn(f"{message}{metres(wind.width)}", f"dê o mesmo `s` aqui e em `{wind.maker}`")
    if any(face.bars for face in wind.faces):
        return wind
    if unfit:
        message = f"esses casos de vento são de duas águas simétricas, e {unfit}"
        hint = "dê o vento na tabela de cargas, por área, na direção `normal`"
        raise Refusal(message, hint, argument="vento")
    groups = {group for each in bars for group in each.groups}
    faces = (x._replace(bars=(x.argument,)) if x.argument in groups else x for x in wind.faces)
    return replace(wind, faces=tuple(faces))


def print_groups(sheet: Sheet, bars: Sequence[Bar]) -> None:
    """Print the names that the memo's tables and checks use, with each group's section."""
    found: dict[str, list[Bar]] = {}
    labels = tuple({each.section.label for each in bars if each.section})
    # Among the call's data, the sections would not say which bars they are of.
    sheet.items[:] = [
        x for x in sheet.items if not (isinstance(x, Text) and (x.subject or "").endswith(labels))
    ]
    for each in bars:
        found.setdefault(each.groups[0], []).append(each)
    columns = (
        Column("Grupo", tuple(found)),
        Column("Barras", tuple(listed(ranges(x.name for x in own)) for own in found.values())),
        Column("Perfil", tuple(x[0].section.label if x[0].section else "" for x in found.values())),
    )
    sheet.items.append(Columns("Grupos de barras", columns))
