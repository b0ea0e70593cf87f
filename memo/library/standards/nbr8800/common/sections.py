"""Sections from the catalogue or from their dimensions, printed with NBR 8800's symbols."""

from collections.abc import Callable
from functools import partial
from typing import Annotated

from memo.calc.expr import Expr
from memo.library.arguments import ZERO, length, mm, thickness
from memo.library.sections import geometry, own, shapes
from memo.library.sections.printing import WEIGHT, Printing, sizes
from memo.library.sections.shapes import Section
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

from .editions import NBR8800
from .symbols import NOTATION, SYMBOLS


def _fields(shape: type[Section]) -> dict[str, str]:
    return dict(NOTATION.symbols(shape).values()) | {"peso": WEIGHT}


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


def _made(sheet: Sheet, make: Callable[[Printing], Section]) -> Section:
    printing = Printing(sheet, NOTATION)
    return printing.finished(make(printing), _ANY_FIELDS)


@NBR8800.function("perfil", "Perfil", fields=_ANY_FIELDS, example='P = perfil("W 150x13")')
def named_section(
    sheet: Sheet,
    name: Annotated[str, Param("nome", "designação do perfil", str)],
    *,
    gap: Annotated[Expr | None, length(*SYMBOLS["gap"], ZERO, mm(100))] = None,
    process: Annotated[
        str | None, Param("fabricação", "fabricação do tubo", str, choices=shapes.PROCESSES)
    ] = None,
) -> Section:
    """Um perfil pelo nome, com as propriedades e o desenho.

    Do catálogo (`memo sections`): "W 150x13", "HP 200x53", "CS 250x52", "CVS 450x116",
    "VS 1000x140", "U 6x12,2", "L 2x1/4", "L 50x5" e "2L 2x1/4", costas com costas, a `t_ch` uma
    da outra (padrão 0). Na cantoneira simples, x é paralelo a uma aba. Também os europeus:
    "IPE 300", "HEA 200", "HEB 240", "HEM 300" e "UPN 100".
    Tubos, de qualquer tamanho, em mm: "CHS 88,9x5", "SHS 100x5" e "RHS 150x100x5" (ou TC, TQ e
    TR). Os dois últimos pedem a fabricação, em `fabricação` ou no fim do nome ("SHS 100x5 a frio"):
    "a frio" tem os cantos da EN 10219, e as outras, os da EN 10210.
    """
    return _made(sheet, lambda printing: printing.by_name(name, gap, process))


@NBR8800.function(
    "perfil_laminado",
    "Perfil laminado",
    fields=_fields(shapes.ISection),
    example='P = perfil_laminado("UB 305x165x40"; 303,4 mm; 165 mm; 6 mm; 10,2 mm; r = 8,9 mm)',
    more=own.properties(NOTATION, shapes.ISection),
)
def rolled_i(
    sheet: Sheet,
    name: own.NameArg,
    d: DepthArg,
    b: WidthArg,
    t_w: WebArg,
    t_f: FlangeArg,
    *,
    r: own.RootArg,
    **given: Expr | None,
) -> Section:
    """Um perfil I ou H laminado que não está no catálogo, pelas dimensões.

    As propriedades são calculadas com as concordâncias, para mesas de faces paralelas. As que
    forem dadas, da tabela do fabricante, substituem as calculadas, de que podem ficar até 5 % acima
    (J, 15 %) e até 50 % abaixo; a massa, ao contrário.
    Com mesas inclinadas, dê `I_y` e `Z_y`.
    """
    sizes = (d, b, t_w, t_f, r)
    return _made(sheet, lambda p: own.beam(p, shapes.ISection, name, sizes, given))


@NBR8800.function(
    "perfil_laminado_u",
    "Perfil laminado",
    fields=_fields(shapes.Channel),
    example='P = perfil_laminado_u("UPE 200"; 200 mm; 80 mm; 6 mm; 11 mm; r = 13 mm)',
    more=own.properties(NOTATION, shapes.Channel),
)
def rolled_channel(
    sheet: Sheet,
    name: own.NameArg,
    d: DepthArg,
    b: WidthArg,
    t_w: WebArg,
    t_f: FlangeArg,
    *,
    r: own.RootArg,
    **given: Expr | None,
) -> Section:
    """Um perfil U laminado, de faces paralelas, que não está no catálogo.

    As propriedades dão-se como em `perfil_laminado`. `Z_y` é calculado sem as concordâncias.
    """
    sizes = (d, b, t_w, t_f, r)
    return _made(sheet, lambda p: own.beam(p, shapes.Channel, name, sizes, given))


@NBR8800.function(
    "perfil_laminado_l",
    "Perfil laminado",
    fields=_fields(shapes.Angle),
    example='P = perfil_laminado_l("L 55x5,5"; 55 mm; 5,5 mm; r = 8 mm)',
    more=own.properties(NOTATION, shapes.Angle),
)
def rolled_angle(
    sheet: Sheet,
    name: own.NameArg,
    b: Annotated[Expr, length(*SYMBOLS["leg"], mm(10), mm(400))],
    t: Annotated[Expr, thickness(*SYMBOLS["wall"])],
    *,
    r: own.RootArg,
    r_p: own.ToeArg = None,
    **given: Expr | None,
) -> Section:
    """Uma cantoneira laminada de abas iguais que não está no catálogo.

    Sem `r_p`, o raio das pontas é r/2. As propriedades dão-se como em `perfil_laminado`.
    """
    return _made(sheet, lambda p: own.angle(p, name, (b, t, r), r_p, given))


@NBR8800.function(
    "perfil_soldado",
    "Perfil soldado",
    fields=_fields(shapes.ISection),
    example="P = perfil_soldado(1000 mm; 400 mm; 8 mm; 12,5 mm)",
)
def welded_i(
    sheet: Sheet,
    d: DepthArg,
    b: WidthArg,
    t_w: WebArg,
    t_f: FlangeArg,
    *,
    name: own.WeldedNameArg = None,
) -> Section:
    """Um perfil I soldado, duplamente simétrico, calculado a partir das três chapas.

    O metal da solda não entra nas propriedades. Com `nome`, o PDF mostra-o antes das chapas.
    """
    return _made(
        sheet, lambda p: p.welded(shapes.ISection, "I", geometry.welded_i, (d, b, t_w, t_f), name)
    )


@NBR8800.function(
    "perfil_caixao",
    "Perfil soldado",
    fields=_fields(shapes.Box),
    example="P = perfil_caixao(400 mm; 250 mm; 8 mm; 12,5 mm)",
)
def welded_box(
    sheet: Sheet,
    d: DepthArg,
    b: WidthArg,
    t_w: WebArg,
    t_f: FlangeArg,
    *,
    name: own.WeldedNameArg = None,
) -> Section:
    """Um perfil caixão soldado: duas almas, rentes às bordas de duas mesas."""
    return _made(
        sheet, lambda p: p.welded(shapes.Box, "caixão", geometry.welded_box, (d, b, t_w, t_f), name)
    )


@NBR8800.function(
    "perfil_t",
    "Perfil soldado",
    fields=_fields(shapes.Tee),
    example="P = perfil_t(150 mm; 200 mm; 8 mm; 12,5 mm)",
)
def welded_tee(
    sheet: Sheet,
    d: DepthArg,
    b: WidthArg,
    t_w: WebArg,
    t_f: FlangeArg,
    *,
    name: own.WeldedNameArg = None,
) -> Section:
    """Um perfil T soldado, simétrico em relação a y. `W_x` é o da ponta da alma."""
    return _made(
        sheet, lambda p: p.welded(shapes.Tee, "T", geometry.welded_tee, (d, b, t_w, t_f), name)
    )


@NBR8800.function(
    "perfil_redondo", "Perfil", fields=_fields(shapes.Rod), example='P = perfil_redondo(5/8")'
)
def round_bar(
    sheet: Sheet, diameter: Annotated[Expr, length("D", "diâmetro", mm(5), mm(200))]
) -> Section:
    """Uma barra redonda de extremidades rosqueadas, para tirantes."""
    label = f"Ø{sizes(diameter)} mm"
    return _made(sheet, lambda p: p.derived(shapes.Rod, partial(geometry.rod, label, diameter)))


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
    return _made(sheet, lambda printing: printing.flat_bar(b, t))
