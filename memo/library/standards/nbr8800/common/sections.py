"""Sections from the catalogue or from their dimensions, printed with NBR 8800's symbols."""

from functools import partial
from typing import Annotated

from memo.calc.expr import Expr
from memo.calc.varieties import both
from memo.library.arguments import ZERO, choice, length, mm
from memo.library.sections import geometry, shapes
from memo.library.sections.makers import CornerArg, DesignationArg, SectionMakers
from memo.library.sections.printing import sizes
from memo.library.sections.shapes import Section
from memo.worksheet.sheet import Sheet

from .edition import SHARED
from .symbols import NOTATION, SYMBOLS

_OTHER_FIELDS = {
    "b": both(
        "largura da aba, ou parte plana [da mesa|do banzo] (só em cantoneiras e tubos retangulares)"
    ),
    "t": "espessura (só em cantoneiras e tubos)",
    "D": "diâmetro externo (só em tubos circulares)",
    "x_c": "das costas ao centroide (só em U, L e 2L)",
    "x_0": both("do centroide ao centro de [cisalhamento|corte] (só em U)"),
    "y_0": both("do centroide ao centro de [cisalhamento|corte] (só em 2L)"),
    "r_min": "raio de giração mínimo de uma cantoneira (só em L e 2L)",
    "r_max": "raio de giração máximo (só em L)",
    "I_min": "momento de inércia mínimo (só em L)",
    "I_max": "momento de inércia máximo (só em L)",
}
_MAKERS = SectionMakers(
    SHARED,
    NOTATION,
    _OTHER_FIELDS,
    web=length(*SYMBOLS["web"], mm(2), mm(200)),
    flange=length(*SYMBOLS["flange"], mm(2), mm(250)),
)


@SHARED.function("perfil", "Perfil", fields=_MAKERS.any_fields, example='P = perfil("W 150x13")')
def named_section(
    sheet: Sheet,
    name: DesignationArg,
    *,
    gap: Annotated[Expr | None, length(*SYMBOLS["gap"], ZERO, mm(100))] = None,
    process: Annotated[
        str | None, choice("fabricação", "fabricação do tubo", *shapes.PROCESSES)
    ] = None,
    corner: CornerArg = None,
) -> Section:
    """Um perfil pelo nome, com as propriedades e o desenho.

    Do catálogo (`memo sections`): "W 150x13", "HP 200x53", "CS 250x52", "CVS 450x116",
    "VS 1000x140", "U 6x12,2", "L 2x1/4", "L 50x5" e "2L 2x1/4", costas com costas, a `t_ch` uma
    da outra (padrão 0). Na cantoneira simples, x é paralelo a uma aba. Também os europeus:
    "IPE 300", "HEA 200", "HEB 240", "HEM 300" e "UPN 100".
    Tubos, de qualquer tamanho, em mm: "CHS 88,9x5", "SHS 100x5" e "RHS 150x100x5" (ou TC, TQ e
    TR). Os dois últimos pedem a fabricação, em `fabricação` ou no fim do nome ("SHS 100x5 a frio"):
    "a frio" tem os cantos da EN 10219, e as outras, os da EN 10210. Em vez dela, pode dar-se o raio
    externo dos cantos, `r_e`, de t a 3,6·t: com 2·t, a parte plana é o lado menos 4·t.
    """
    return _MAKERS.make(sheet, lambda printing: printing.by_name(name, gap, process, corner))


_MAKERS.offer_rolled(
    "perfil_laminado",
    shapes.ISection,
    """Um perfil I ou H laminado que não está no catálogo, pelas dimensões.

    As propriedades são calculadas com as concordâncias. Se as faces internas das mesas são
    inclinadas, dê `inclinação` (14 % no IPN, 1/6 no I americano) e `medida`, que diz onde a tabela
    mede t_f: "média", no meio da parte livre da mesa, ou "b/4", a essa distância da ponta (IPN).
    Sem `r_p`, o raio das pontas é r/2 com inclinação, e nulo sem ela.
    As propriedades que forem dadas, da tabela do fabricante, substituem as calculadas, de que podem
    ficar até 5 % acima (J, 15 %) e até 50 % abaixo; a massa, ao contrário. Se a inclinação não é
    dada, mas `I_y` a revela, J pode ficar até 30 % acima.
    """,
)
_MAKERS.offer_rolled(
    "perfil_laminado_u",
    shapes.Channel,
    """Um perfil U laminado que não está no catálogo, pelas dimensões.

    Com faces inclinadas, dê `inclinação` e `medida`: 1/6 e "média" no U americano; 8 % e "b/2" no
    UPN até 300; 5 % e "média" nos maiores. O resto é como em `perfil_laminado`.
    """,
)
_MAKERS.offer_angle("perfil_laminado_l")
_MAKERS.offer_welded(
    "perfil_soldado",
    shapes.ISection,
    "1000 mm; 400 mm; 8 mm; 12,5 mm",
    """Um perfil I soldado, duplamente simétrico, calculado a partir das três chapas.

    O metal da solda não entra nas propriedades. Com `nome`, o PDF mostra-o antes das chapas.
    """,
)
_MAKERS.offer_unequal_i(
    "perfil_monossimetrico",
    """Um perfil I soldado de mesas desiguais, simétrico em relação a y.

    O momento positivo comprime a mesa superior (`b_fs`, `t_fs`), e o negativo, a inferior (`b_fi`,
    `t_fi`). `W_x` é o da face mais distante do centroide. A linha neutra plástica tem de cortar a
    alma.
    """,
)
_MAKERS.offer_welded(
    "perfil_caixao",
    shapes.Box,
    "400 mm; 250 mm; 8 mm; 12,5 mm",
    "Um perfil caixão soldado: duas almas, rentes às bordas de duas mesas.",
)
_MAKERS.offer_welded(
    "perfil_t",
    shapes.Tee,
    "150 mm; 200 mm; 8 mm; 12,5 mm",
    "Um perfil T soldado, simétrico em relação a y. `W_x` é o da ponta da alma.",
)


@SHARED.function(
    "perfil_redondo",
    "Perfil",
    fields=_MAKERS.fields(shapes.Rod),
    example='P = perfil_redondo(5/8")',
)
def round_bar(
    sheet: Sheet, diameter: Annotated[Expr, length("D", "diâmetro", mm(5), mm(200))]
) -> Section:
    """Uma barra redonda de extremidades rosqueadas, para tirantes."""
    rod = partial(geometry.rod, f"Ø{sizes(diameter)} mm", diameter)
    return _MAKERS.make(sheet, lambda printing: printing.derived(shapes.Rod, rod))


_MAKERS.offer_flat_bar(
    "perfil_chato", "100 mm; 8 mm", "Uma barra chata ou uma chapa, para a tração."
)
