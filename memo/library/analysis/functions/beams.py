"""`viga`: a straight beam of any number of spans."""

from collections.abc import Sequence
from itertools import accumulate
from string import ascii_uppercase
from typing import Annotated, TypeVar

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import FORCE, LENGTH, LINE_LOAD, STRESS
from memo.calc.expr import Expr, literal
from memo.calc.units import unit
from memo.calc.varieties import both
from memo.library.analysis.functions.namespace import ANALYSIS
from memo.library.analysis.functions.opening import opened
from memo.library.analysis.model.bar_table import INERTIA, bending_inertia
from memo.library.analysis.model.items import FREE, Bar, Held, Load, Node, on_bar
from memo.library.analysis.model.load_doubts import doubt_idle_loads
from memo.library.analysis.model.loads.beam import along_beam, beam_loads
from memo.library.analysis.model.loads.rows import Typed
from memo.library.analysis.model.shear_areas import TheoryArg, with_shear_areas
from memo.library.analysis.model.solution import Structure
from memo.library.analysis.model.structure import Kind, Model
from memo.library.analysis.model.table_rows import chosen, names_in
from memo.library.analysis.results.printing import BEAM_FIELDS
from memo.library.arguments import LONGEST, ZERO, blaming, given, mm, refuse_unused
from memo.library.materials.steel import Steel
from memo.library.sections.shapes import Section
from memo.record.entries import Text
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param
from memo.worksheet.table_argument import TableArgument

T = TypeVar("T")
Values = tuple[Expr, ...] | None
_MOST_SPANS = 100
_PINNED: Held = (True, True, False)
_SUPPORTS: dict[str, Held] = {
    "apoio|apoiado|apoiada|simples|fixo|móvel|duplo|articulado": _PINNED,
    "engaste|engastado|engastada|encastramento|encastrado|encastrada": (True, True, True),
    "livre|balanço|consola": FREE,
}
_SPANS = Param("vãos", "comprimentos", LENGTH, mm(10), LONGEST, many=True)
_UNIFORM = Param("q", "carga uniforme, para baixo", LINE_LOAD, many=True)
_PLACES = Param("a", "posição da força, desde o início da viga", LENGTH, ZERO, many=True)
_TABLE = Param("cargas", "tabela de cargas", TableArgument)
_GPA, _CM4 = unit("GPa"), unit("cm4")
_MODULUS = Param("E", "módulo de elasticidade", STRESS, literal(1, _GPA), literal(1000, _GPA))
_INERTIAS = Param(
    "I", "momento de inércia", INERTIA, literal(0.0001, _CM4), literal(10**10, _CM4), many=True
)


def by_span(values: Sequence[T], count: int, name: str) -> Sequence[T]:
    if len(values) not in (1, count):
        spans = "vãos" if count > 1 else "vão"
        message = f"`{name}` tem {len(values)} valores, e a viga, {count} {spans}"
        raise Refusal(message, "dê um só valor, ou um para cada vão", argument=name)
    return values if values[1:] else [values[0]] * count


def _nodes(sheet: Sheet, lengths: Sequence[float], supports: str | None) -> list[Node]:
    count = len(lengths) + 1
    text = supports if supports is not None else "; ".join(["apoio"] * count)
    where = "da esquerda para a direita"
    description = where if supports else sheet.by_default(where)
    sheet.items.append(Text(description, "apoios", text))
    with blaming("apoios"):
        held = [chosen(name, _SUPPORTS, "um apoio") for name in names_in(text)]
        if len(held) != count:
            hint = both(
                "escreva um para cada extremidade de vão, "
                'como "[engaste|encastramento]; apoio; livre"'
            )
            raise Refusal(f"a viga tem {count} nós, e `apoios` descreve {len(held)}", hint)
        if FREE in held[1:-1] or not any(map(any, held)):
            hint = "junte os vãos vizinhos num só; para rótulas internas, use analise.portico"
            raise Refusal(both("só a ponta de [um balanço|uma consola] pode ser livre"), hint)
    names = ascii_uppercase if count <= 26 else [f"N{i + 1}" for i in range(count)]
    return list(map(Node, names, (0.0, *accumulate(lengths)), [0.0] * count, held))


def _typed_loads(
    lengths: Sequence[float], uniform: Values, forces: Values, places: Values
) -> list[Load]:
    loads: list[Load] = []
    for i, q in enumerate(by_span(uniform, len(lengths), "q") if uniform else ()):
        loads += along_beam(Typed("", (q,)), lengths, i)
    if not forces:
        refuse_unused("é a posição das forças `F`", a=places)
        return loads
    places = places or (given(None, "a", "a posição de cada força, desde o início da viga"),)
    if len(forces) not in (1, len(places)):
        message = f"há {len(forces)} forças e {len(places)} posições"
        raise Refusal(message, "dê uma só força, ou uma para cada posição", argument="a")
    with blaming("a"):
        for force, place in zip(by_span(forces, len(places), "F"), places, strict=True):
            loads += along_beam(Typed("", (force,), place.si), lengths)
    return loads


@ANALYSIS.function(
    "viga",
    "Viga",
    fields=BEAM_FIELDS,
    example="V1 = analise.viga(vãos = [6 m]; q = 12 kN/m; E = 200 GPa; I = 8581 cm4)\n"
    'V2 = analise.viga(vãos = [5 m; 2 m]; apoios = "engaste; apoio; livre"; F = 30 kN; a = 7 m)',
)
def beam(
    sheet: Sheet,
    *,
    spans: Annotated[tuple[Expr, ...], _SPANS],
    supports: Annotated[str | None, Param("apoios", "apoio de cada nó", str)] = None,
    uniform: Annotated[Values, _UNIFORM] = None,
    forces: Annotated[Values, Param("F", "força concentrada, para baixo", FORCE, many=True)] = None,
    places: Annotated[Values, _PLACES] = None,
    table: Annotated[TableArgument | None, _TABLE] = None,
    section: Annotated[Section | None, Param("P", "perfil", Section)] = None,
    steel: Annotated[Steel | None, Param("S", "aço", Steel)] = None,
    modulus: Annotated[Expr | None, _MODULUS] = None,
    inertias: Annotated[Values, _INERTIAS] = None,
    theory: TheoryArg = None,
) -> Structure:
    """Reações, momentos, esforços cortantes e flechas de uma viga de um ou mais vãos.

    `apoios` descreve cada nó, como em "engaste; apoio; livre"; sem ele, todos são apoios simples.
    As cargas de cálculo dão-se por `q`, `F` e `a`. A tabela `cargas` aceita também cargas parciais
    e trapezoidais, momentos e casos de carga, que analise.resolver combina; as suas colunas são
    Caso, Vão, Valor, Valor final, x, De e Até; um comprimento, com a coluna Nó, é o recalque de um
    apoio. A flecha pede P e S, ou E e I. `q` e `I` podem ter um valor para cada vão. Um só vão com
    uma só carga é resolvido pela sua fórmula.
    """
    if len(spans) > _MOST_SPANS:
        raise Refusal(f"a viga tem mais de {_MOST_SPANS} vãos", "divida-a", argument="vaos")
    lengths = [span.si for span in spans]
    nodes = _nodes(sheet, lengths, supports)
    if steel:
        refuse_unused("o aço já o dá", E=modulus)
        modulus = steel.E
    if section:
        refuse_unused("o perfil já a dá", I=inertias)
        inertias = (bending_inertia(section),)
    if modulus or inertias:
        given(modulus, "E", "o módulo de elasticidade", "escreva E = …, ou dê o aço, S = …")
        hint = "escreva I = …, ou dê o perfil, P = …"
        given(inertias[0] if inertias else None, "I", "a inércia", hint)
    each = by_span(inertias or (None,), len(spans), "I")
    bars = [Bar(str(i + 1), i, i + 1, modulus, None, x, section, steel) for i, x in enumerate(each)]
    bars = with_shear_areas(bars, theory)
    loads = _typed_loads(lengths, uniform, forces, places)
    tabulated = beam_loads(table, nodes, bars, lengths) if table else []
    if tabulated and tabulated[0].case:
        refuse_unused("as cargas têm casos, e vão todas na tabela", q=uniform, F=forces)
    if not loads and not tabulated:
        raise Refusal("faltam as cargas", "dê `q`, ou `F` e `a`, ou a tabela `cargas`")
    placed = [x if x.bar < 0 else on_bar(x, bars[x.bar]) for x in (*loads, *tabulated)]
    model = Model(Kind.BEAM, nodes, bars, placed)
    doubt_idle_loads(sheet, model, placed[len(loads) :])
    return opened(sheet, model, BEAM_FIELDS, spans[0])
