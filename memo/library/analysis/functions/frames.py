"""`portico` and `trelica`: a plane structure from its tables of nodes, bars and loads."""

from collections.abc import Sequence
from typing import Annotated

import numpy as np

from memo.calc.diagnostics import Refusal
from memo.library.analysis.functions.namespace import ANALYSIS, FRAME, FRAME_TABLES, READ_TABLES
from memo.library.analysis.functions.opening import opened
from memo.library.analysis.model.bar_table import SHORTEST, read_bars
from memo.library.analysis.model.items import Bar, Node, by_name
from memo.library.analysis.model.load_doubts import doubt_idle_loads, doubt_weightless_frame
from memo.library.analysis.model.loads.cladding import Cladding
from memo.library.analysis.model.loads.frame import frame_loads
from memo.library.analysis.model.loads.wind import wind_loads
from memo.library.analysis.model.node_table import read_nodes
from memo.library.analysis.model.shear_areas import TheoryArg, with_shear_areas
from memo.library.analysis.model.solution import Structure
from memo.library.analysis.model.structure import Kind, Model
from memo.library.analysis.results.printing import FRAME_FIELDS
from memo.library.loads.wind import WindCases
from memo.library.materials.steel import Steel
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param
from memo.worksheet.table_argument import TableArgument

_MOST_BARS, _MOST_AT_A_NODE = 20_000, 100
_TRUSS_TABLES = """\
Tabela: Nós {#nos}
| Nó | x (m) | y (m) | Apoio |
|--|--|--|--|
| A | 0 | 0 | fixo |
| B | 3 | 2 | |
| C | 6 | 0 | móvel |

Tabela: Barras {#barras}
| Barra | Início | Fim | A (cm2) |
|--|--|--|--|
| 1 | A | B | 12 |
| 2 | B | C | 12 |
| 3 | A | C | 6 |

Tabela: Cargas de cálculo {#cargas}
| Nó | Valor |
|--|--|
| B | 80 kN |
"""


def _require_joined(model: Model) -> None:
    by_name(model.bars, "duas barras")
    if len(model.bars) > _MOST_BARS:
        raise Refusal(f"o modelo tem mais de {_MOST_BARS} barras", "divida-o", argument="barras")
    places: dict[tuple[float, float], Node] = {}
    for node, bars in zip(model.nodes, model.meeting, strict=True):
        if not bars:
            message = f"o nó `{node.name}` está solto: nenhuma barra chega a ele"
            hint = "uma barra só se liga aos nós das suas pontas: divida-a, ou apague o nó"
            raise Refusal(message, hint, node.span)
        if len(bars) > _MOST_AT_A_NODE:
            message = f"chegam mais de {_MOST_AT_A_NODE} barras ao nó `{node.name}`"
            raise Refusal(message, "confira a tabela de barras", node.span)
        if (twin := places.setdefault((round(node.x, 4), round(node.y, 4)), node)) is not node:
            message = f"os nós `{twin.name}` e `{node.name}` estão no mesmo ponto"
            raise Refusal(message, "use um só; uma rótula vai na coluna Ligação", node.span)
    pairs: dict[tuple[int, int], Bar] = {}
    for bar in model.bars:
        if (other := pairs.setdefault((bar.start, bar.end), bar)) is not bar:
            message = f"as barras `{other.name}` e `{bar.name}` ligam os mesmos nós"
            raise Refusal(message, "apague uma delas, ou confira os seus nós", bar.span)


def _warn_of_crossings(sheet: Sheet, model: Model) -> None:
    """Warn of a node that lies on a bar and is not joined to it: no drawing would show that."""
    frame = model.frame
    order = np.argsort(frame.places[:, 0])
    xs = frame.places[order, 0]
    for i, bar in enumerate(model.bars):
        low, high = sorted(frame.places[frame.ends[i], 0].tolist())
        near = order[xs.searchsorted(low - SHORTEST) : xs.searchsorted(high + SHORTEST)]
        offsets = frame.places[near] - frame.places[bar.start]
        half = frame.length[i] / 2
        between = np.abs(offsets @ frame.along[i] - half) < half - SHORTEST
        for node in near[between & (np.abs(offsets @ frame.across[i]) < SHORTEST)][:1]:
            name = model.nodes[node].name
            message = f"o nó {name} está sobre a barra {bar.name}, sem ligação a ela"
            sheet.warn(message, "para os ligar, divida a barra nesse nó")


def assembled(
    sheet: Sheet,
    kind: Kind,
    nodes: Sequence[Node],
    bars: Sequence[Bar],
    table: TableArgument,
    wind: WindCases | None,
    theory: str | None,
    cladding: Cladding | None = None,
) -> Structure:
    """Load and open a structure, whether it was typed or generated. `table` has its loads."""
    bars = with_shear_areas(bars, theory)
    kind = kind if all(bar.pinned for bar in bars) else Kind.FRAME
    _require_joined(Model(kind, nodes, bars, ()))
    loads = frame_loads(sheet, table, nodes, bars, cladding)
    blown = wind_loads(sheet, wind, nodes, bars, loads, cladding) if wind else []
    if cladding:
        cladding.close(is_blown=bool(wind))
    model = Model(kind, nodes, bars, [*loads, *blown])
    doubt_idle_loads(sheet, model, loads)
    doubt_weightless_frame(sheet, model)
    _warn_of_crossings(sheet, model)
    return opened(sheet, model, FRAME_FIELDS)


def _plane(
    sheet: Sheet,
    kind: Kind,
    steel: Steel | None,
    wind: WindCases | None,
    theory: str | None,
    *tables: TableArgument,
) -> Structure:
    """Build and open a structure from its `tables` of nodes, bars and loads."""
    nodes = read_nodes(tables[0])
    bars = read_bars(tables[1], nodes, steel, kind)
    return assembled(sheet, kind, nodes, bars, tables[2], wind, theory)


NodesArg = Annotated[TableArgument, Param("nós", "tabela de nós", TableArgument)]
BarsArg = Annotated[TableArgument, Param("barras", "tabela de barras", TableArgument)]
LoadsArg = Annotated[TableArgument, Param("cargas", "tabela de cargas", TableArgument)]
SteelArg = Annotated[Steel | None, Param("S", "aço das barras que não indicam outro", Steel)]
WindArg = Annotated[WindCases | None, Param("vento", "casos de vento, de nbr6123", WindCases)]


@ANALYSIS.function(
    "portico", "Pórtico", fields=FRAME_FIELDS, example=FRAME.strip(), tables=FRAME_TABLES
)
def frame(
    sheet: Sheet,
    nodes: NodesArg,
    bars: BarsArg,
    loads: LoadsArg,
    steel: SteelArg = None,
    *,
    wind: WindArg = None,
    theory: TheoryArg = None,
) -> Structure:
    """Um pórtico plano, de três tabelas, cujas células aceitam as expressões da memória.

    Nós: Nó, x, y, Apoio (engaste, fixo, móvel, ou os movimentos impedidos, entre x, y e r), o seu
    Ângulo, e as molas k_x, k_y e k_r.
    Barras: Barra, Início, Fim, Perfil (ou A e I), Aço (ou E), M_pl e Ligação (rígida, rótula no
    início, rótula no fim, birrotulada, treliça ou tirante); as rigidezes das pontas, k_início e
    k_fim; Eixo (menor inércia); Perfil final; Mísula início, Mísula fim e Altura total; A_v.
    Cargas: Caso, Nó ou Barra, Valor (força, momento, carga distribuída ou "peso próprio"), Valor
    final, x, De, Até e Direção (gravidade, x, y, normal, axial; as três primeiras, também
    projetadas). Com "nos nós" na coluna Aplicação, a carga de uma barra vai aos nós dela. Os casos
    de `vento` juntam-se aos da tabela.
    Um Valor em °C aquece uma barra, e um comprimento desloca um apoio.
    Onde vão nomes, cabem uma lista, um intervalo (BS1..BS8) e um grupo, da coluna Grupo.
    Sem a coluna Caso, as cargas são de cálculo, e os campos dão a primeira ordem. Para combinações,
    imperfeições e segunda ordem, passe o resultado a analise.resolver.
    """
    return _plane(sheet, Kind.FRAME, steel, wind, theory, nodes, bars, loads)


@ANALYSIS.function(
    "trelica",
    "Treliça",
    fields=FRAME_FIELDS,
    example=f'S = nbr8800.aco("MR250")\nT = analise.trelica({READ_TABLES}; S)',
    tables=_TRUSS_TABLES,
)
def truss(
    sheet: Sheet,
    nodes: NodesArg,
    bars: BarsArg,
    loads: LoadsArg,
    steel: SteelArg = None,
    *,
    wind: WindArg = None,
    theory: TheoryArg = None,
) -> Structure:
    """Uma treliça plana. As tabelas são as de analise.portico, mas a Ligação padrão é "treliça".

    Uma barra assim é rotulada nas duas pontas, dispensa a inércia e passa o seu peso aos nós. Se
    alguma tem outra ligação, a estrutura é tratada como um pórtico.
    """
    return _plane(sheet, Kind.TRUSS, steel, wind, theory, nodes, bars, loads)
