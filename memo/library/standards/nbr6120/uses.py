"""The imposed loads by use: Table 10, and the first category of Table 13."""

from typing import NamedTuple

from memo.library.loads.tabled import DWELLING, GARAGE, PUBLIC, ROOF, STORE


class Stack(NamedTuple):
    """A load that grows by `rate` kN/m² for each metre of `what` above `height`."""

    what: str
    height: float
    rate: float


class Extra(NamedTuple):
    """A load that a use has beside the uniform one: in kN, or in kN/m if it `is_linear`.

    The summary calls it `pending` until some check takes it. One that only some structures get has
    no such name, and is only printed.
    """

    field: str
    value: float
    words: str
    pending: str = ""
    is_linear: bool = False


class Use(NamedTuple):
    """A row, with its load in kN/m². The `kind` of action is the library's reading of the use."""

    words: str
    load: float
    kind: str
    stack: Stack | None = None
    extra: Extra | None = None
    remark: str = ""
    table: str = "Tabela 10"


_EDGE = Extra(
    "q_borda",
    2.0,
    "carga vertical na borda com guarda-corpo, além do peso dele",
    "carga de 2 kN/m na borda com guarda-corpo",
    is_linear=True,
)
_TREAD = Extra("P", 2.5, "carga concentrada num degrau isolado, sem a distribuída")
_WHEEL = Extra("P", 12, "carga concentrada, sem a distribuída", "carga concentrada de 12 kN")
_HOMES, _OFFICES = "edifícios residenciais", "edifícios de escritórios"
_SHOPS = "lojas e centros comerciais"
_SITE = "O valor é um mínimo, a validar para o que for estocado; não inclui empilhadeiras."


def _balcony(where: str, load: float, kind: str) -> Use:
    return Use(f"sacadas, varandas e terraços: {where}", load, kind, extra=_EDGE)


def _stairs(where: str, load: float, kind: str = PUBLIC) -> Use:
    return Use(f"escadas e passarelas: {where}", load, kind, extra=_TREAD)


USES = {
    "residência": Use(
        f"{_HOMES}: dormitórios, sala, copa, cozinha, sanitários e corredores da unidade",
        1.5,
        DWELLING,
    ),
    "área de serviço": Use(f"{_HOMES}: área de serviço, lavanderia e despensa", 2.0, DWELLING),
    "sótão": Use(f"{_HOMES}: sótão", 2.0, DWELLING),
    "corredor comum residencial": Use(f"{_HOMES}: corredores de uso comum", 3.0, DWELLING),
    "salão de festas residencial": Use(f"{_HOMES}: salão de festas ou de jogos", 3.0, PUBLIC),
    "academia residencial": Use(f"{_HOMES}: academia", 3.0, PUBLIC),
    "depósito residencial": Use(f"{_HOMES}: depósitos", 3.0, STORE),
    "varanda residencial": _balcony("residenciais", 2.5, DWELLING),
    "varanda comercial": _balcony("comerciais e de escritórios", 3.0, PUBLIC),
    "varanda com acesso público": _balcony("com acesso público", 4.0, PUBLIC),
    "escritório": Use(f"{_OFFICES}: salas de uso geral e sanitários", 2.5, PUBLIC),
    "corredor comum de escritórios": Use(f"{_OFFICES}: corredores de uso comum", 3.0, PUBLIC),
    "call center": Use(f"{_OFFICES}: call center", 3.0, PUBLIC),
    "arquivo deslizante": Use("escritórios e bibliotecas: arquivos deslizantes", 5.0, STORE),
    "loja": Use(f"{_SHOPS}: lojas em geral e circulações", 4.0, PUBLIC),
    "mezanino de loja": Use(
        f"{_SHOPS}: mezanino metálico, só a carga de uso",
        2.0,
        PUBLIC,
        remark="Um mezanino que serve de escritório ou de depósito leva a carga desse uso.",
    ),
    "depósito de loja": Use(f"{_SHOPS}: depósitos", 5.0, STORE),
    "praça de alimentação": Use(f"{_SHOPS}: área de público da praça de alimentação", 5.0, PUBLIC),
    "restaurante": Use("restaurantes: salão", 3.0, PUBLIC),
    "depósito": Use(
        "depósitos de uso geral", 7.5, STORE, Stack("altura de estoque", 2.5, 3), remark=_SITE
    ),
    "sala de aula": Use("escolas: salas de aula e corredores", 3.0, PUBLIC),
    "sala de leitura sem estantes": Use("bibliotecas: sala de leitura sem estantes", 3.0, STORE),
    "sala de leitura com estantes": Use("bibliotecas: sala de leitura com estantes", 4.0, STORE),
    "estantes de livros": Use(
        "bibliotecas: sala com estantes de livros", 6.0, STORE, Stack("altura das estantes", 2.2, 2)
    ),
    "quarto de hotel": Use("hotéis: dormitórios", 1.5, PUBLIC),
    "corredor de hotel": Use("hotéis: corredores de uso comum", 3.0, PUBLIC),
    "enfermaria": Use("hospitais: dormitórios e enfermarias", 2.0, PUBLIC),
    "corredor de hospital": Use("hospitais: corredores", 3.0, PUBLIC),
    "plateia com assentos fixos": Use("auditórios: plateia com assentos fixos", 4.0, PUBLIC),
    "plateia com assentos móveis": Use("auditórios: plateia com assentos móveis", 5.0, PUBLIC),
    "área técnica": Use(
        "áreas técnicas em geral, fora da projeção dos equipamentos",
        3.0,
        PUBLIC,
        remark="O valor não inclui o peso dos equipamentos.",
    ),
    "escada privativa": _stairs("dentro de uma unidade residencial ou de hotel", 2.5, DWELLING),
    "escada sem acesso público": _stairs("sem acesso público", 2.5),
    "escada de uso comum": _stairs("de uso comum, em residências, escritórios e escolas", 3.0),
    "escada com acesso público": _stairs("com acesso público, em geral", 3.0),
    "escada de centro comercial": _stairs("de cinemas, centros comerciais e shoppings", 4.0),
    "escada de arquibancada": _stairs("que servem arquibancadas", 5.0),
    "laje de cobertura": Use("lajes de cobertura: acesso só para manutenção", 1.0, ROOF),
    "laje com placas solares": Use("lajes de cobertura: com placas solares", 1.5, ROOF),
    "forro": Use("forros com acesso só para manutenção, e sem estoque", 0.1, ROOF),
    "garagem": Use(
        "garagens e estacionamentos, categoria I: veículos de até 30 kN",
        3.0,
        GARAGE,
        extra=_WHEEL,
        remark="Os valores não incluem o impacto de veículos em pilares e barreiras.",
        table="Tabela 13",
    ),
}
