"""Sections from the catalogue or from their dimensions, printed with NBR 8800's symbols."""

from collections.abc import Callable
from dataclasses import replace
from typing import Annotated

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, named
from memo.calc.numbers import digits
from memo.calc.sheet import Listing, Sheet
from memo.calc.signature import Param
from memo.calc.units import Unit, unit
from memo.library.nbr8800.editions import NBR8800
from memo.library.nbr8800.standard import ZERO, length, mm, refuse_unused, thickness
from memo.library.nbr8800.symbols import SYMBOLS, WORKING, S, by_symbol, in_symbols, symbols
from memo.library.sections import catalogue, designation, geometry, shapes, tubes
from memo.library.sections.shapes import Section
from memo.library.sections.sketch import sketch

_WEIGHT = "peso próprio"


def _fields(shape: type[Section]) -> dict[str, str]:
    return dict(symbols(shape).values()) | {"peso": _WEIGHT}


_ANY_FIELDS = _fields(shapes.ISection) | {
    "b": "largura da aba, ou parte plana da mesa (só em cantoneiras e tubos retangulares)",
    "t": "espessura (só em cantoneiras e tubos)",
    "D": "diâmetro externo (só em tubos circulares)",
    "x_c": "das costas ao centroide (só em U, L e 2L)",
    "x_0": "do centroide ao centro de cisalhamento (só em U)",
    "y_0": "do centroide ao centro de cisalhamento (só em 2L)",
    "r_min": "raio de giração mínimo de uma cantoneira (só em L e 2L)",
    "r_max": "raio de giração máximo (só em L)",
    "I_min": "momento de inércia mínimo (só em L)",
    "I_max": "momento de inércia máximo (só em L)",
}


def _plate(attribute: str, least: int, most: int) -> Param:
    return length(*SYMBOLS[attribute], mm(least), mm(most))


DepthArg = Annotated[Expr, _plate("depth", 50, 6000)]
WidthArg = Annotated[Expr, _plate("width", 25, 3000)]
WebArg = Annotated[Expr, _plate("web", 2, 200)]
FlangeArg = Annotated[Expr, _plate("flange", 2, 250)]


def _sizes(*sizes: Expr) -> str:
    return "x".join(digits(size.si * 1000).text for size in sizes)


def _with_fields(sheet: Sheet, section: S) -> S:
    sheet.fields |= by_symbol(section)
    sheet.let("peso", shapes.weight(section.mass), _WEIGHT, unit=unit("kN", "m"), key=True)
    why = f"não é uma propriedade de {section.shape}"
    sheet.absent |= {name: why for name in _ANY_FIELDS if name not in sheet.fields}
    return section


def _derived(sheet: Sheet, shape: type[Section], derive: Callable[[geometry.Let], S]) -> S:
    """Prints each property as it is worked out, under the section's sketch."""
    names = symbols(shape) | WORKING

    def let(attribute: str, value: Expr, shown_in: Unit | None) -> Expr:
        symbol, description = names[attribute]
        return sheet.let(symbol, value, description, unit=shown_in)

    position = len(sheet.items)
    section = in_symbols(derive(let))
    sheet.items.insert(position, sketch(section, "x", "y"))
    return _with_fields(sheet, section)


def _tabulated(sheet: Sheet, section: S) -> S:
    """Prints the table of properties beside the sketch."""
    section = in_symbols(section)
    rows = tuple((text, getattr(section, key)) for key, (_, text) in symbols(type(section)).items())
    source = "valores de catálogo"
    if isinstance(section, shapes.Channel):
        source += "; Z, J, a constante de empenamento e o centro de cisalhamento, calculados"
    elif isinstance(section, shapes.Angle):
        source += " ou calculados pelas dimensões"
    caption = f"Propriedades do perfil {section.label}"
    sheet.items.append(Listing(caption, rows, source, sketch(section, "x", "y")))
    return section


def _double_angle(sheet: Sheet, one: Section, gap: Expr | None) -> Section:
    assert isinstance(one, shapes.Angle)
    one = _tabulated(sheet, one)
    single = replace(
        one,
        area=named("A_1", one.area),
        inertia_leg=named("I_x1", one.inertia_leg),
        torsion=named("J_1", one.torsion),
        mass=named("massa_1", one.mass),
    )
    sheet.part("Cantoneira dupla (o índice 1 indica uma cantoneira)")
    gap = gap or sheet.assume("t_ch", mm(0), SYMBOLS["gap"][1])
    label = f"2{one.label}"
    return _derived(
        sheet, shapes.DoubleAngle, lambda let: geometry.double_angle(label, single, gap, let)
    )


@NBR8800.function("perfil", "Perfil", fields=_ANY_FIELDS, example='P = perfil("W 150x13")')
def named_section(
    sheet: Sheet,
    name: Annotated[str, Param("nome", "designação do perfil", str)],
    *,
    gap: Annotated[Expr | None, length(*SYMBOLS["gap"], ZERO, mm(100))] = None,
    process: Annotated[
        str | None, Param("fabricação", "fabricação do tubo", str, choices=tubes.PROCESSES)
    ] = None,
) -> Section:
    """Um perfil pelo nome, com as propriedades e o desenho.

    Do catálogo (`memo sections`): "W 150x13", "HP 200x53", "CS 250x52", "CVS 450x116",
    "VS 1000x140", "U 6x12,2", "L 2x1/4", "L 50x5" e "2L 2x1/4", costas com costas, a `t_ch` uma
    da outra (padrão 0). Na cantoneira simples, x é paralelo a uma aba.
    Tubos, de qualquer tamanho, em mm: "CHS 88,9x5", "SHS 100x5" e "RHS 150x100x5" (ou TC, TQ e
    TR). Os dois últimos pedem a fabricação, em `fabricação` ou no fim do nome ("SHS 100x5 a frio"):
    "a frio" tem os cantos da EN 10219, e as outras, os da EN 10210.
    """
    bare, in_name = tubes.split_process(name)
    if in_name and process not in (None, in_name):
        raise Refusal(
            "o nome e `fabricação` discordam", "apague um dos dois", argument="fabricacao"
        )
    typed, process = designation.read(bare), process or in_name
    if typed is None:
        raise catalogue.unknown(name, None)
    if typed.family != "2L":
        refuse_unused("só a cantoneira dupla (2L) tem afastamento", t_ch=gap)
    if typed.family in catalogue.TUBES:
        shape = shapes.Pipe if typed.family == "CHS" else shapes.RectangularTube
        return _derived(sheet, shape, lambda let: tubes.tube(typed, process, let))
    refuse_unused("só os tubos dependem da fabricação", **{"fabricação": process})
    if typed.family == "2L":
        return _double_angle(sheet, catalogue.find(name, typed._replace(family="L")), gap)
    return _with_fields(sheet, _tabulated(sheet, catalogue.find(name, typed)))


def _welded(
    sheet: Sheet,
    shape: type[shapes.Flanged],
    prefix: str,
    derive: Callable[[str, Expr, Expr, Expr, Expr, geometry.Let], Section],
    plates: tuple[Expr, Expr, Expr, Expr],
) -> Section:
    depth, width, web, flange = plates
    order = "a ordem é d; b_f; t_w; t_f"
    webs = 2 * web if shape is shapes.Box else web
    sheet.require(2 * flange < depth, "duas espessuras de mesa ocupam toda a altura", order, "t_f")
    sheet.require(webs < width, "a espessura de alma ocupa toda a largura da mesa", order, "t_w")
    section = _derived(
        sheet, shape, lambda let: derive(f"{prefix} {_sizes(*plates)}", *plates, let)
    )
    if shape is not shapes.Tee:
        message = "com essas chapas, x deixa de ser o eixo de maior inércia"
        sheet.require(section.inertia_strong >= section.inertia_weak, message, order)
    return section


@NBR8800.function(
    "perfil_soldado",
    "Perfil soldado",
    fields=_fields(shapes.ISection),
    example="P = perfil_soldado(1000 mm; 400 mm; 8 mm; 12,5 mm)",
)
def welded_i(sheet: Sheet, d: DepthArg, b: WidthArg, t_w: WebArg, t_f: FlangeArg) -> Section:
    """Um perfil I soldado, duplamente simétrico, calculado a partir das três chapas.

    O metal da solda não entra nas propriedades.
    """
    return _welded(sheet, shapes.ISection, "I", geometry.welded_i, (d, b, t_w, t_f))


@NBR8800.function(
    "perfil_caixao",
    "Perfil soldado",
    fields=_fields(shapes.Box),
    example="P = perfil_caixao(400 mm; 250 mm; 8 mm; 12,5 mm)",
)
def welded_box(sheet: Sheet, d: DepthArg, b: WidthArg, t_w: WebArg, t_f: FlangeArg) -> Section:
    """Um perfil caixão soldado: duas almas, rentes às bordas de duas mesas."""
    return _welded(sheet, shapes.Box, "caixão", geometry.welded_box, (d, b, t_w, t_f))


@NBR8800.function(
    "perfil_t",
    "Perfil soldado",
    fields=_fields(shapes.Tee),
    example="P = perfil_t(150 mm; 200 mm; 8 mm; 12,5 mm)",
)
def welded_tee(sheet: Sheet, d: DepthArg, b: WidthArg, t_w: WebArg, t_f: FlangeArg) -> Section:
    """Um perfil T soldado, simétrico em relação a y. `W_x` é o da ponta da alma."""
    return _welded(sheet, shapes.Tee, "T", geometry.welded_tee, (d, b, t_w, t_f))


@NBR8800.function(
    "perfil_redondo", "Perfil", fields=_fields(shapes.Rod), example='P = perfil_redondo(5/8")'
)
def round_bar(
    sheet: Sheet, diameter: Annotated[Expr, length("D", "diâmetro", mm(5), mm(200))]
) -> Section:
    """Uma barra redonda de extremidades rosqueadas, para tirantes."""
    label = f"Ø{_sizes(diameter)} mm"
    return _derived(sheet, shapes.Rod, lambda let: geometry.rod(label, diameter, let))


@NBR8800.function(
    "perfil_chato",
    "Perfil",
    fields=_fields(shapes.FlatBar),
    example="P = perfil_chato(100 mm; 8 mm)",
)
def flat_bar(
    sheet: Sheet,
    b: Annotated[Expr, length("b", "largura", mm(10), mm(3000))],
    t: Annotated[Expr, thickness("t", "espessura")],
) -> Section:
    """Uma barra chata ou uma chapa, para a tração."""
    sheet.require(t <= b, "a espessura é maior que a largura", "a ordem é b; t", "t")
    label = f"{_sizes(b, t)} mm"
    return _derived(sheet, shapes.FlatBar, lambda let: geometry.flat_bar(label, b, t, let))
