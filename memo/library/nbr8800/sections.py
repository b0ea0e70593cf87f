"""Sections under the symbols of NBR 8800."""

from typing import Annotated

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import LENGTH
from memo.calc.expr import Expr, literal, named
from memo.calc.numbers import digits
from memo.calc.sheet import Listing, Sheet
from memo.calc.signature import Param
from memo.calc.units import Unit, unit
from memo.library.nbr8800.standard import NBR8800, SYMBOLS, in_symbols
from memo.library.sections import catalogue
from memo.library.sections.shapes import ISection, weight, welded_i
from memo.library.sections.sketch import sketch

FIELDS = dict(SYMBOLS.values()) | {"peso": "peso próprio"}


def _plate(attribute: str, least: int, most: int) -> Param:
    return Param(*SYMBOLS[attribute], LENGTH, literal(least, unit("mm")), literal(most, unit("mm")))


def _self_weight(sheet: Sheet, section: ISection) -> None:
    sheet.let("peso", weight(section.mass), FIELDS["peso"], unit=unit("kN", "m"), key=True)


@NBR8800.function("perfil", "Perfil", fields=FIELDS, example='P = perfil("W 150x13")')
def rolled_section(
    sheet: Sheet, name: Annotated[str, Param("nome", "designação do perfil", str)]
) -> ISection:
    """Um perfil laminado W ou HP do catálogo, com a tabela de propriedades e o desenho.

    O nome pode ser escrito como "W 150x13", "W150X13" ou "w 150 × 13,0".
    """
    try:
        section = in_symbols(catalogue.rolled(name))
    except Refusal as refusal:
        refusal.argument = "nome"
        raise
    rows = tuple((text, named(s, getattr(section, key))) for key, (s, text) in SYMBOLS.items())
    sheet.fields |= {leaf.name: leaf for _, leaf in rows}
    caption = f"Propriedades do perfil {section.label}"
    sheet.items.append(Listing(caption, rows, catalogue.SOURCE, sketch(section, "x", "y")))
    _self_weight(sheet, section)
    return section


@NBR8800.function(
    "perfil_soldado",
    "Perfil soldado",
    fields=FIELDS,
    example="P = perfil_soldado(1000 mm; 400 mm; 8 mm; 12,5 mm)",
)
def welded_section(
    sheet: Sheet,
    depth: Annotated[Expr, _plate("depth", 50, 6000)],
    width: Annotated[Expr, _plate("width", 25, 3000)],
    web: Annotated[Expr, _plate("web", 2, 200)],
    flange: Annotated[Expr, _plate("flange", 2, 250)],
) -> ISection:
    """Um perfil I soldado, duplamente simétrico, calculado a partir das três chapas.

    O metal da solda não entra nas propriedades.
    """
    order = "a ordem é perfil_soldado(d; b_f; t_w; t_f)"
    sheet.require(2 * flange < depth, "as duas mesas ocupam toda a altura", order, "t_f")
    sheet.require(web < width, "a alma é mais espessa do que a largura da mesa", order, "t_w")

    def let(attribute: str, value: Expr, shown_in: Unit | None) -> Expr:
        symbol, description = SYMBOLS[attribute]
        return sheet.let(symbol, value, description, unit=shown_in)

    sizes = "x".join(digits(size.si * 1000).text for size in (depth, width, web, flange))
    position = len(sheet.items)
    section = welded_i(f"I {sizes}", depth, width, web, flange, let)
    sheet.require(
        section.inertia_strong >= section.inertia_weak,
        "com essas chapas, x deixa de ser o eixo de maior inércia",
        order,
    )
    sheet.items.insert(position, sketch(section, "x", "y"))
    _self_weight(sheet, section)
    return section
