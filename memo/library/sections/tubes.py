"""Tubes of any size, from their designation."""

import re

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, literal
from memo.calc.numbers import digits
from memo.calc.units import unit
from memo.library.arguments import mm
from memo.library.sections import geometry
from memo.library.sections.designation import Designation
from memo.library.sections.shapes import COLD, HOT, PROCESSES, Section

_MADE = re.compile(",? (acabad|enformad|formad|laminad)[oa]$")  # before "a frio" or "a quente"
_ROUNDEST = 3.6  # the outer radius over the wall, at the top of EN 10219's tolerance
_EXAMPLES = {"CHS": "88,9x5", "SHS": "100x100x5", "RHS": "150x100x5"}


def split_process(name: str) -> tuple[str, str | None]:
    """Split `SHS 100x5 a frio` into the designation and the process."""
    text = " ".join(name.lower().split())
    process = next((each for each in PROCESSES if text.endswith(each)), None)
    return _MADE.sub("", text.removesuffix(process or "").strip()), process


def _require_possible(typed: Designation, process: str | None, corner: Expr | None) -> None:
    family, (*sides, wall) = typed
    hint = f'escreva as dimensões em mm, como em "{family} {_EXAMPLES[family]}"'

    def require(condition: bool, message: str, hint: str = hint) -> None:
        if not condition:
            raise Refusal(message, hint, argument="nome")

    require(len(sides) == (1 if family == "CHS" else 2), "faltam ou sobram dimensões neste tubo")
    require(min(sides) >= 10 and max(sides) <= 3000, "um tubo mede de 10 a 3000 mm")
    require(wall >= 1, "a parede do tubo tem menos de 1 mm")
    require(family != "SHS" or sides[0] == sides[-1], "um tubo SHS tem os dois lados iguais")
    turned = "a altura é o lado maior: escreva primeiro o lado maior"
    require(sides[0] >= sides[-1], "o primeiro lado do tubo é o menor", turned)
    outer, _ = geometry.corner_factors(literal(wall, unit("mm")), process == COLD)
    least = wall * (4 if family == "CHS" or corner else max(4, 2 * outer))
    require(min(sides) > least, "a parede é espessa demais para o tamanho do tubo")
    require(
        family == "CHS" or process is not None or corner is not None,
        "falta `fabricação`: os cantos do tubo, e com eles as propriedades, dependem dela",
        f'escreva fabricação = "{COLD}" (tubo dobrado, com costura) ou "{HOT}"; ou dê o raio '
        "externo dos cantos, r_e = …",
    )


def _millimetres(size: float) -> str:
    return f"{digits(size).text} mm"


def _require_corner(corner: Expr, side: float, wall: float) -> None:
    """Refuse a radius that no tube has. A large one would shorten the flats that buckle."""
    low, high = wall, _ROUNDEST * wall
    if (corner < mm(low)).holds or (corner > mm(high)).holds:
        message = f"`r_e` fica entre t e 3,6·t: de {_millimetres(low)} a {_millimetres(high)}"
        raise Refusal(message, "dê o raio da face externa do canto", argument="r_e")
    if (2 * corner >= mm(side)).holds:
        message = "com esse raio, o lado menor do tubo fica sem parte plana"
        raise Refusal(message, "confira o valor de `r_e`", argument="r_e")


def tube(
    typed: Designation, process: str | None, let: geometry.Let, corner: Expr | None = None
) -> Section:
    """Work out a tube. `corner` is the outer radius of a rectangular one, if the memo gives it."""
    _require_possible(typed, process, corner)
    label = f"{typed.family} {'x'.join(digits(size).text for size in typed.sizes)}"

    def given(*attributes: str) -> list[Expr]:
        sizes = (literal(size, unit("mm"), digits(size).text) for size in typed.sizes)
        return [let(name, size, None) for name, size in zip(attributes, sizes, strict=True)]

    if typed.family == "CHS":
        diameter, wall = given("diameter", "wall")
        return geometry.pipe(label, diameter, wall, process, let)
    label += f" {process}" if process else ""
    if corner:
        _require_corner(corner, *typed.sizes[1:])
        label += f" (cantos de {_millimetres(1000 * corner.si)})"
    depth, width, wall = given("depth", "width", "web")
    return geometry.rectangular_tube(label, depth, width, wall, process, corner, let)
