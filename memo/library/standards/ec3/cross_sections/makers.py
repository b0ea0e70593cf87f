"""Sections from the catalogue or from their plates, printed with Eurocode 3's symbols."""

from collections.abc import Callable
from typing import Annotated

from memo.calc.expr import Expr
from memo.calc.varieties import PORTUGAL, both
from memo.library.arguments import ZERO, choice, length, mm, thickness
from memo.library.sections import shapes
from memo.library.sections.makers import CornerArg, DesignationArg, SectionMakers
from memo.library.sections.printing import WEIGHT, Printing
from memo.library.sections.shapes import Section
from memo.worksheet.sheet import Sheet

from ..common.standard import EC3
from ..common.symbols import NOTATION, SYMBOLS
from .overrides import PROPERTIES, Overrides
from .shear import SHEAR_AREA, usual_shear_area

_OTHER_FIELDS = {
    "t": "espessura (só em cantoneiras e tubos)",
    "y_s": "das costas ao centro de gravidade (só em UPN e cantoneiras)",
    "y_0": both("do centro de gravidade ao de [cisalhamento|corte] (só em UPN)", plain=PORTUGAL),
    "i_min": "raio de giração mínimo de um perfil (só nos pares)",
    "i_v": "raio de giração mínimo (só na cantoneira); há também i_u, I_u e I_v",
}
_PROCESS = choice("fabricação", "fabrico do tubo", shapes.HOT, shapes.COLD)


class _WithShearArea(SectionMakers):
    """Makers that add the shear area to the properties of each section."""

    def fields(self, shape: type[Section]) -> dict[str, str]:
        sheared = {"A_v": SHEAR_AREA} if issubclass(shape, shapes.Flanged) else {}
        return dict(NOTATION.symbols(shape).values()) | sheared | {"peso": WEIGHT}

    def make(self, sheet: Sheet, build: Callable[[Printing], Section]) -> Section:
        def with_shear_area(printing: Printing) -> Section:
            section = build(printing)
            if isinstance(section, shapes.Flanged | shapes.Pipe):
                area = usual_shear_area(sheet, section, "z")
                sheet.let("A_v", area, SHEAR_AREA, "" if section.shear_area else "6.2.6(3)")
            return section

        return super().make(sheet, with_shear_area)


_MAKERS = _WithShearArea(
    EC3, NOTATION, _OTHER_FIELDS, thickness(*SYMBOLS["web"]), thickness(*SYMBOLS["flange"])
)


@EC3.function(
    "perfil",
    "Perfil",
    fields=_MAKERS.any_fields,
    example='P = perfil("IPE 300")\nP_2 = perfil("SHS 120x8 a quente"; A = 35,5 cm2)',
    more=PROPERTIES,
)
def named_section(
    sheet: Sheet,
    name: DesignationArg,
    *,
    gap: Annotated[Expr | None, length(*SYMBOLS["gap"], ZERO, mm(100))] = None,
    process: Annotated[str | None, _PROCESS] = None,
    corner: CornerArg = None,
    **properties: Expr | None,
) -> Section:
    """Um perfil pelo nome, com as propriedades e o desenho. y-y é o eixo de maior inércia.

    Do catálogo (`memo sections`): "IPE 300", "HEA 200", "HEB 240", "HEM 300", "UPN 100" e
    "L 60x6"; costas com costas, a `t_ch` um do outro, "2 UPN 100" e "2L 60x6". Tubos de qualquer
    tamanho, em mm, acabados a quente (EN 10210) ou enformados a frio (EN 10219):
    "SHS 120x8 a quente", "RHS 200x100x5 a frio", "CHS 88,9x4 a quente". `r_e` dá outro raio
    exterior aos cantos, de t a 3,6·t; com ele, o fabrico só é pedido para a curva de encurvadura.
    Qualquer propriedade pode ser alterada, até 50 %, e o PDF assinala-o; num par, é a de um dos
    perfis. Só os raios de giração e a área de corte são recalculados; uma dimensão pede também `A`.
    """
    overrides = Overrides(sheet, {key: value for key, value in properties.items() if value})

    def make(printing: Printing) -> Section:
        section = printing.by_name(name, gap, process, corner, overrides)
        overrides.declare()
        return section

    return _MAKERS.make(sheet, make)


_MAKERS.offer_rolled(
    "perfil_laminado",
    shapes.ISection,
    """Um perfil I ou H laminado que não está no catálogo, pelas dimensões.

    As propriedades são calculadas com as concordâncias. Se as faces interiores dos banzos são
    inclinadas, dê `inclinação` (14 % no IPN, 1/6 no I americano) e `medida`, que diz onde a tabela
    mede t_f: "média", no meio da parte livre do banzo, ou "b/4", a essa distância da ponta (IPN).
    Sem `r_p`, o raio das pontas é r/2 com inclinação, e nulo sem ela.
    As propriedades que forem dadas, da tabela do fabricante, substituem as calculadas, de que podem
    ficar até 5 % acima (I_t, 15 %) e até 50 % abaixo; a massa, ao contrário. Se a inclinação não é
    dada, mas `I_z` a revela, I_t pode ficar até 30 % acima.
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
    "900 mm; 300 mm; 8 mm; 20 mm",
    """Um perfil I soldado, de banzos iguais. Os cordões não entram nas propriedades.

    Com `nome`, o PDF mostra-o antes das chapas.
    """,
)
_MAKERS.offer_unequal_i(
    "perfil_monossimetrico",
    """Um perfil I soldado de banzos desiguais, para flexão em y-y sem esforço normal.

    O banzo comprimido é o de cima. Para um momento negativo, defina outro, com os banzos trocados.
    """,
)
_MAKERS.offer_flat_bar(
    "perfil_chato", "120 mm; 10 mm", "Uma barra retangular ou uma chapa, para a tração."
)
