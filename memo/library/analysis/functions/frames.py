"""`portico` and `trelica`: a plane structure from its tables of nodes, bars and loads."""

import math
from collections.abc import Sequence
from typing import Annotated, NamedTuple

import numpy as np

from memo.calc.diagnostics import Refusal, Span
from memo.calc.dimensions import AREA, LENGTH, MOMENT, STRESS, raised
from memo.calc.expr import Expr
from memo.library.analysis.functions.namespace import ANALYSIS, FRAME, FRAME_TABLES, READ_TABLES
from memo.library.analysis.functions.opening import opened
from memo.library.analysis.model.load_doubts import doubt_idle_loads, doubt_weightless_frame
from memo.library.analysis.model.loads import frame_loads
from memo.library.analysis.model.solution import Structure
from memo.library.analysis.model.structure import FREE, Bar, Kind, Model, Node, index_of, is_upright
from memo.library.analysis.model.table_rows import Row, rows
from memo.library.analysis.model.wind_loads import wind_loads
from memo.library.analysis.results.printing import FRAME_FIELDS
from memo.library.loads.wind import WindCases
from memo.library.materials.steel import Steel
from memo.library.sections.shapes import Angle, Section, UnequalAngle
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param
from memo.worksheet.table_argument import TableArgument

INERTIA = raised(LENGTH, 4)
_MOST_BARS, _MOST_AT_A_NODE, _SHORTEST = 20_000, 100, 1e-3
_NODES = ("Nó|nome", "x", "y", "Apoio")
_BARS = (
    *("Barra|nome", "Início|nó inicial|de", "Fim|nó final|até|para", "Perfil|seção|secção"),
    *("Ligação|ligações|tipo", "Aço", "E", "A", "I", "M_pl"),
)
_SUPPORTS = {
    "engaste|engastado|encastramento|encastrado|x y r": (True, True, True),
    "fixo|duplo|articulado|rotulado|x y": (True, True, False),
    "móvel|y": (False, True, False),
    "x": (True, False, False),
    "x r": (True, False, True),
    "y r": (False, True, True),
    "livre": FREE,
}


class _Joints(NamedTuple):
    hinged: tuple[bool, bool]
    pinned: bool = False
    tie: bool = False


_RIGID, _PINNED = _Joints((False, False)), _Joints((True, True), True)
_JOINTS = {
    "rígida": _RIGID,
    "rótula no início": _Joints((True, False)),
    "rótula no fim": _Joints((False, True)),
    "birrotulada|biarticulada|rótulas": _Joints((True, True)),
    "treliça": _PINNED,
    "tirante": _Joints((True, True), True, True),
}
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


def bending_inertia(section: Section, pinned: bool = False, span: Span | None = None) -> Expr:
    """Return the inertia in the model's plane. A pinned bar's does not change any force."""
    if isinstance(section, UnequalAngle):
        if pinned:
            return section.inertia_long  # the lesser, whichever leg lies in the plane
        message = f"a {section.label} tem abas desiguais: não se sabe qual fica no plano de flexão"
        raise Refusal(message, "dê a inércia I em vez do perfil", span, argument="P")
    return section.inertia_leg if isinstance(section, Angle) else section.inertia_strong


def _by_name(items: Sequence[Node | Bar], what: str) -> dict[str, int]:
    known: dict[str, int] = {}
    for i, item in enumerate(items):
        if known.setdefault(item.name, i) != i:
            raise Refusal(f"há {what} com o nome `{item.name}`", "mude um dos nomes", item.span)
    return known


def _node(row: Row) -> Node:
    x, y = (row.quantity(axis, LENGTH).si for axis in "xy")
    if max(abs(x), abs(y)) > 1e4:
        raise Refusal("o nó está a mais de 10 km da origem", "confira a unidade", row.span)
    return Node(row.name("Nó"), x, y, row.choice("Apoio", _SUPPORTS, "um apoio", FREE), row.span)


class _Bars:
    def __init__(self, nodes: Sequence[Node], steel: Steel | None, usual: _Joints) -> None:
        self.nodes, self.steel, self.usual = nodes, steel, usual
        self.known = _by_name(nodes, "dois nós")

    def read(self, row: Row) -> Bar:
        name, joints = row.name("Barra"), row.choice("Ligação", _JOINTS, "uma ligação", self.usual)
        ends = [index_of(row.name(x), self.known, "o nó", row[x].span) for x in ("Início", "Fim")]
        start, end = (self.nodes[i] for i in ends)
        dx, dy = end.x - start.x, end.y - start.y
        if math.hypot(dx, dy) < _SHORTEST:
            message = f"a barra `{name}` tem comprimento nulo: vai de `{start.name}` a `{end.name}`"
            raise Refusal(message, "confira os seus nós e as coordenadas deles", row.span)
        section, steel = row.subject("Perfil", Section), row.subject("Aço", Steel)
        if steel:
            row.refuse("o aço já o dá", "E")
        steel = None if "E" in row else steel or self.steel
        if not (modulus := steel.E if steel else row.within("E", STRESS, 1e9, 1e12)):
            hint = "passe o aço depois das tabelas, ou preencha a coluna Aço ou E"
            raise Refusal(f"falta o material da barra `{name}`", hint, row.span)
        if section:
            row.refuse("o perfil já o dá", "A", "I")
        area = section.area if section else row.within("A", AREA, 1e-7, 1e4)
        if section:
            inertia: Expr | None = bending_inertia(section, joints.pinned, row.span)
        else:
            inertia = row.within("I", INERTIA, 1e-14, 1e3)
        if not area or not (inertia or joints.pinned):
            hint = f"preencha a coluna Perfil, ou {'A' if joints.pinned else 'A e I'}"
            raise Refusal(f"faltam as propriedades da barra `{name}`", hint, row.span)
        flipped = (dy if is_upright(dx, dy) else dx) < 0
        first, last = ends[::-1] if flipped else ends
        hinged = joints.hinged[::-1] if flipped else joints.hinged
        return Bar(
            *(name, first, last, modulus, area, inertia, section, steel, flipped, hinged),
            *(joints.pinned, joints.tie, row.within("M_pl", MOMENT, 1, 1e12), row.span),
        )


def _require_joined(model: Model) -> None:
    _by_name(model.bars, "duas barras")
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
        near = order[xs.searchsorted(low - _SHORTEST) : xs.searchsorted(high + _SHORTEST)]
        offsets = frame.places[near] - frame.places[bar.start]
        half = frame.length[i] / 2
        between = np.abs(offsets @ frame.along[i] - half) < half - _SHORTEST
        for node in near[between & (np.abs(offsets @ frame.across[i]) < _SHORTEST)][:1]:
            name = model.nodes[node].name
            message = f"o nó {name} está sobre a barra {bar.name}, sem ligação a ela"
            sheet.warn(message, "para os ligar, divida a barra nesse nó")


def _plane(
    sheet: Sheet, kind: Kind, steel: Steel | None, wind: WindCases | None, *tables: TableArgument
) -> Structure:
    """Build and open a structure from its `tables` of nodes, bars and loads."""
    nodes = rows(tables[0], _NODES, 3, _node)
    usual = _PINNED if kind is Kind.TRUSS else _RIGID
    bars = rows(tables[1], _BARS, 3, _Bars(nodes, steel, usual).read)
    kind = kind if all(bar.pinned for bar in bars) else Kind.FRAME
    _require_joined(Model(kind, nodes, bars, ()))
    loads = frame_loads(tables[2], nodes, bars)
    blown = wind_loads(sheet, wind, nodes, bars, loads) if wind else []
    model = Model(kind, nodes, bars, [*loads, *blown])
    doubt_idle_loads(sheet, model, loads)
    doubt_weightless_frame(sheet, model)
    _warn_of_crossings(sheet, model)
    return opened(sheet, model, FRAME_FIELDS)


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
) -> Structure:
    """Um pórtico plano, de três tabelas, cujas células aceitam as expressões da memória.

    Nós: Nó, x, y e Apoio (engaste, fixo, móvel, ou os movimentos impedidos: x, x r, y r).
    Barras: Barra, Início, Fim, Perfil (ou A e I), Aço (ou E), M_pl e Ligação (rígida, rótula no
    início, rótula no fim, birrotulada, treliça ou tirante).
    Cargas: Caso, Nó ou Barra, Valor (força, momento, carga distribuída ou "peso próprio"), Valor
    final, x, De, Até e Direção (gravidade, x, y, normal, axial; as três primeiras, também
    projetadas). Os casos de `vento` juntam-se aos da tabela.
    Sem a coluna Caso, as cargas são de cálculo, e os campos dão a primeira ordem. Para combinações,
    imperfeições e segunda ordem, passe o resultado a analise.resolver.
    """
    return _plane(sheet, Kind.FRAME, steel, wind, nodes, bars, loads)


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
) -> Structure:
    """Uma treliça plana. As tabelas são as de analise.portico, mas a Ligação padrão é "treliça".

    Uma barra assim é rotulada nas duas pontas, dispensa a inércia e passa o seu peso aos nós. Se
    alguma tem outra ligação, a estrutura é tratada como um pórtico.
    """
    return _plane(sheet, Kind.TRUSS, steel, wind, nodes, bars, loads)
