"""The horizontal forces on guardrails and barriers: 6.3, Table 12."""

from typing import Annotated, NamedTuple

from memo.calc.expr import literal
from memo.library.loads.tabled import TabledLoad
from memo.worksheet.sheet import Sheet

from .rows import row_choice
from .standard import NBR6120, PER_LENGTH, metres


class Barrier(NamedTuple):
    """A row, with its force in kN/m."""

    words: str
    force: float


_FLOW = "zonas de fluxo de pessoas, com acesso público: barreira"
BARRIERS = {
    "passarela de manutenção": Barrier("passarelas só para inspeção e manutenção", 0.4),
    "área privativa": Barrier("áreas privativas de residências, escritórios e hotéis", 1.0),
    "sem acesso público": Barrier("coberturas, terraços e escadas sem acesso público", 1.0),
    "com acesso público": Barrier("áreas com acesso público, sem fluxo nem multidões", 1.0),
    "escada panorâmica": Barrier("escadas panorâmicas", 2.0),
    "estoque ou indústria": Barrier("áreas de estoque e de atividades industriais", 2.0),
    "paralelo ao fluxo": Barrier(f"{_FLOW} paralela ao fluxo", 2.0),
    "perpendicular ao fluxo": Barrier(f"{_FLOW} perpendicular ao fluxo", 3.0),
    "multidão": Barrier("áreas que podem receber multidões, galerias e shoppings", 3.0),
}


@NBR6120.function(
    "guarda_corpo",
    "Guarda-corpo",
    clause="6.3",
    fields={"q": "força horizontal característica, por metro", "h": "altura em que ela atua"},
    example='B = guarda_corpo("estoque ou indústria")\nM_montante = B.q * 1,2 m * B.h',
)
def guardrail(
    sheet: Sheet, name: Annotated[str, row_choice("local", "onde fica a barreira", BARRIERS)]
) -> TabledLoad:
    """A força horizontal num guarda-corpo, perpendicular a ele, e a altura em que atua.

    A altura é de 1,1 m acima do piso acabado, qualquer que seja a do guarda-corpo. Não cobre
    tumultos, o impacto de veículos nem a ancoragem de cabos.
    """
    row = BARRIERS[name]
    force = literal(row.force, PER_LENGTH)
    sheet.let("q", force, f"força horizontal em {row.words}", "Tabela 12", key=True)
    sheet.let("h", metres(1.1), "altura da força, acima do piso acabado", "6.3", key=True)
    return TabledLoad("", main="q")
