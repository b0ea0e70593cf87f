"""`ponto`, `no` and `flecha`: the results of a solved structure at one place."""

from collections.abc import Mapping, Sequence
from typing import Annotated

import numpy as np

from memo.calc.diagnostics import Refusal, listed
from memo.calc.dimensions import LENGTH
from memo.calc.expr import Expr
from memo.calc.varieties import both
from memo.library.analysis.engine import polynomials as poly
from memo.library.analysis.engine.polynomials import Array
from memo.library.analysis.engine.solver import Response
from memo.library.analysis.functions.namespace import ANALYSIS, BEAM, FRAME, FRAME_TABLES
from memo.library.analysis.model.items import ALIGNED
from memo.library.analysis.model.names import Names
from memo.library.analysis.model.paths import Path, one_path
from memo.library.analysis.model.solution import FORCES, Solution, StructureArg, displaced
from memo.library.analysis.model.structure import Model
from memo.library.analysis.model.wording import distance, metres, qualified
from memo.library.analysis.results import displaced_bars, evidence, force_tables, sagging_spans
from memo.library.analysis.results.printing import mark_opposites, title
from memo.library.arguments import blaming, count, given
from memo.library.loads.simultaneous import SimultaneousForces
from memo.record.entries import Text
from memo.worksheet.limit_states import Parts
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

BarArg = Annotated[str | None, Param("barra", "nomes das barras, num pórtico", str)]
SpanArg = Annotated[Expr | None, count("vão", "número do vão, numa viga")]
CaseArg = Annotated[str | None, Param("caso", "um só caso de carga do modelo", str)]
_ALONE, _COMBINED = "só com um único carregamento", "só com combinações"
_Effects = Mapping[str, tuple[str, str, Array]]  # diagram, description, and values by case and side
_SIGNED = ((1, "max", "valor máximo"), (-1, "min", "valor mínimo"))
_UNSIGNED = ((0, "max", "valor máximo em módulo"),)


def echo(sheet: Sheet, **texts: str | None) -> None:
    sheet.items += [Text("", name, text, argument=True) for name, text in texts.items() if text]


def _concurrent(
    sheet: Sheet, solution: Solution, effects: _Effects, *unsigned: str, nodes: Sequence[str] = ()
) -> None:
    """Print the extremes of each effect, and the forces that go with them.

    The `unsigned` effects have only their greatest magnitude. With several `nodes`, each has its
    column of values.
    """
    rows: list[evidence.Cells] = []
    forces = {name: (key, values) for name, (key, _, values) in effects.items() if key in FORCES}
    for name, (key, description, values) in effects.items():
        extremes = _UNSIGNED if name in unsigned else _SIGNED
        for sense, end, which in extremes:
            at = solution.best(key, sense * values if sense else np.abs(values))
            value = solution.quantity(key, values[at] if sense else abs(values[at]))
            extreme, node = f"{description}, {which}", nodes[at[1]] if nodes[1:] else ""
            where = node and f"nó {node}", solution.governs(sheet, at[0])
            sheet.let(f"{name}_{end}", value, qualified(extreme, *where), key=True)
            if key in FORCES and value.si:
                others = {n: solution.quantity(k, v[at]) for n, (k, v) in forces.items()}
                case = solution.names[at[0]]
                rows.append({"Extremo": extreme, "Nó": node, "Combinação": case, **others})
        fields = listed(f"{name}_{end}" for _, end, _ in extremes)
        sheet.absent[name] = (
            f"há {'vários nós' if nodes[1:] else 'várias combinações'}; use {fields}"
        )
    mark_opposites(sheet)
    if rows:
        sheet.items.append(evidence.table("Valores simultâneos", rows))


def _alone(sheet: Sheet, solution: Solution, effects: _Effects) -> None:
    """Print each effect of the only loading. One that jumps has a value on each side."""
    for name, (key, description, values) in effects.items():
        before, after = values[0, [0, -1]]
        if not solution.quantity(key, after - before).si:
            sheet.let(name, solution.quantity(key, after), description, key=True)
            continue
        for end, value, where in (("ant", before, "antes do ponto"), ("dep", after, "depois dele")):
            value = solution.quantity(key, value)
            sheet.let(f"{name}_{end}", value, f"{description}, {where}", key=True)
        sheet.absent[name] = f"o valor salta neste ponto; use {name}_ant e {name}_dep"


@ANALYSIS.function(
    "ponto",
    "Resultados num ponto",
    fields={
        "M": f"momento fletor; num pórtico, há também N ({_ALONE})",
        "V": both("esforço [cortante|transverso]")
        + f"; onde um valor salta, há V_ant e V_dep ({_ALONE})",
        "flecha": f"deslocamento transversal, positivo para baixo ({_ALONE} e com a rigidez)",
        "M_max": f"maior momento; há também M_min, N_max e N_min ({_COMBINED})",
        "V_max": both(
            "maior esforço [cortante|transverso], em módulo; há também flecha_max ({})", _COMBINED
        ),
    },
    example=f"{BEAM}X = analise.ponto(V1; x = 2 m)",
)
def point(
    sheet: Sheet,
    structure: StructureArg,
    *,
    place: Annotated[Expr, Param("x", "posição, desde o início da viga ou da barra", LENGTH)],
    bars: BarArg = None,
    case: CaseArg = None,
) -> SimultaneousForces:
    """Esforços e deslocamento em qualquer ponto; com combinações, os extremos e os simultâneos.

    O resultado é também uma tabela, para `para_cada`: tem as colunas N, V e M, com uma linha para
    cada combinação, ou duas onde os esforços saltam.
    """
    echo(sheet, barra=bars, caso=case)
    solution = structure.solved(case)
    path, effects = one_path(solution.model, bars, None), {}
    x = np.array([path.inside(place, "x")])
    names = {key: title(sheet, key) for key in ("VM" if solution.model.is_beam else FORCES)}
    if why := solution.no_displacements:
        sheet.absent |= dict.fromkeys(("flecha", "flecha_max"), why)
    else:
        names["flecha"] = "deslocamento transversal"
        ends = zip(path.bars, path.marks, path.marks[1:], strict=False)
        under = [bar for bar, start, end in ends if start < x[0] < end]
        if not under:  # at a node, which as a support has no span of its own
            at_node = path.nodes[int(np.abs(path.marks - x[0]).argmin())]
            is_held = solution.model.nodes[at_node].is_anchored
            under = [i for i in path.bars if i in solution.model.meeting[at_node] and not is_held]
        bent = displaced_bars.of_span(solution.model, under)
        sheet.coverage.bent |= dict.fromkeys(("flecha", "flecha_max"), bent)
    for key, description in names.items():
        sides = [path.at(solution.diagram(key), x, side) for side in (-1, 1)]
        effects[key] = key, description, np.concatenate(sides, axis=1)
    if solution.is_single:
        _alone(sheet, solution, effects)
    else:
        _concurrent(sheet, solution, effects, "V", "flecha")
    return force_tables.of_section(solution, structure.name, path, float(x[0]))


def _nodes(model: Model, names: str) -> list[int]:
    """Return the nodes of these names. Several must all be supports."""
    with blaming("no"):
        found = Names(model.nodes, "o nó").each_once(names)
    for node in (model.nodes[i] for i in found if found[1:] and i not in model.supports):
        hint = "de vários nós só se leem as reações; peça os deslocamentos de um de cada vez"
        raise Refusal(f"o nó `{node.name}` não é um apoio", hint, argument="no")
    return found


@ANALYSIS.function(
    "no",
    "Resultados num nó",
    fields={
        "R_y": f"reação, positiva para cima; há também R_x e R_M ({_ALONE}, num apoio)",
        "u_x": f"deslocamento para a direita; u_y é para cima ({_ALONE} e com a rigidez)",
        "R_y_max": f"a maior reação; há também R_y_min, e as de R_x e R_M ({_COMBINED})",
        "u_x_max": f"o maior deslocamento, em módulo; há também u_y_max ({_COMBINED} de serviço)",
    },
    example=f'{FRAME}A = analise.no(M; "A")',
    tables=FRAME_TABLES,
)
def node(
    sheet: Sheet,
    structure: StructureArg,
    name: Annotated[str, Param("nó", "nome do nó, ou de vários apoios; numa viga, A, B, C…", str)],
    *,
    case: CaseArg = None,
) -> SimultaneousForces:
    """As reações e os deslocamentos de um nó; com combinações, os extremos e os simultâneos.

    O resultado é também uma tabela, para `para_cada`: tem as colunas R_x, R_y e R_M, com uma linha
    para cada combinação. Com vários apoios, "A; D", tem as de todos, e os campos são os extremos.
    """
    echo(sheet, **{"nó": name}, caso=case)
    solution = structure.solved(case)
    model, found, effects = solution.model, solution.response, {}
    index, *others = nodes = _nodes(model, name)
    words = ("reação horizontal", "reação vertical", "momento de reação")
    for k, (field, key) in enumerate(evidence.REACTIONS.items()):
        if any(model.nodes[i].reacts[k] for i in nodes) and (k or not model.is_beam):
            effects[field] = key, words[k], found.reactions[:, nodes, k]
        else:
            ends = ("", "_max", "_min")
            sheet.absent |= {field + end: "o nó não tem essa reação" for end in ends}
    for k, key in enumerate(("u_x", "u_y")):
        held = "o apoio o impede" if model.is_still(index, k) else ""
        if why := solution.no_displacements or ("há vários nós" if others else held):
            sheet.absent |= dict.fromkeys((key, f"{key}_max"), why)
        else:
            description = f"deslocamento {('horizontal', 'vertical')[k]}"
            effects[key] = key, description, found.moves[:, index, k : k + 1]
            bent = (displaced_bars.of_sway, displaced_bars.of_sag)[k](model, index)
            sheet.coverage.bent |= dict.fromkeys((key, f"{key}_max"), bent)
    if not effects:
        raise Refusal(f"o nó `{name}` não é um apoio, e {why}", "escolha outro", argument="no")
    table = force_tables.of_supports(solution, structure.name, nodes)
    if solution.is_single and not others:
        _alone(sheet, solution, effects)
    else:
        _concurrent(sheet, solution, effects, "u_x", "u_y", nodes=table.places)
    return table


def _datum(solution: Solution, path: Path, diagram: Array) -> tuple[int, float]:
    """Return the end that moves less, and how much. The other's drop, as a tip's, counts."""
    for end in (0, -1):
        is_sprung = any(solution.model.nodes[path.nodes[end]].springs[:2])
        if (other := path.goes_on(end, 2 * ALIGNED)) is not None and not is_sprung:
            name = solution.model.bars[other].name
            if solution.model.is_continuous(path.bars[end], other):
                message = f"o vão continua na barra `{name}`"
                raise Refusal(message, f"inclua `{name}` em `barra`", argument="barra")
    moved = np.abs(path.at(diagram, path.marks[[0, -1]])).max(axis=0)
    return -solution.best("flecha", -moved)[0], float(moved.min())


@ANALYSIS.function(
    "flecha",
    "Flecha",
    fields={
        "flecha_max": "a maior flecha, em módulo",
        "L": "comprimento do vão ou da peça; se ela não é reta, em planta",
        "flecha_g": f"a maior das ações permanentes, no sentido dessa ({_COMBINED})",
        "flecha_q": f"a maior das ações variáveis, no mesmo sentido ({_COMBINED})",
        "flecha_q_min": f"a das ações variáveis no sentido oposto, negativa ({_COMBINED})",
    },
    example=f"{BEAM}D = analise.flecha(V1; vão = 2)",
)
def sag(
    sheet: Sheet,
    structure: StructureArg,
    *,
    bars: BarArg = None,
    span: SpanArg = None,
    case: CaseArg = None,
) -> None:
    """A flecha de um vão ou de uma peça, para a função `deslocamento` de uma norma.

    Mede-se em relação à ponta que menos se desloca: o apoio, ou a raiz de um balanço. As barras
    de um vão podem ter rótulas entre si, como as de um banzo, ou mudar de direção, como as de uma
    escada ou as duas águas de um pórtico; neste caso, a flecha é a vertical.
    """
    echo(sheet, barra=bars, caso=case)
    solution = structure.solved(case)
    model = solution.model
    if why := solution.no_displacements:
        raise Refusal(f"não há flechas: {why}", "passe outra análise", argument="R")
    if model.is_beam and model.bars[1:]:
        given(span, "vão", "o número do vão, pois cada um tem o seu limite")
    path = sagging_spans.span_of(sheet, model, bars, span)
    ends, is_cranked = [model.nodes[path.nodes[k]] for k in (0, -1)], bool(path.kinks)
    size = ends[1].x - ends[0].x if is_cranked else path.end - path.start
    sheet.let("L", distance(size), "vão, em planta" if is_cranked else "comprimento", key=True)

    def rise(found: Response) -> Array:
        return (
            displaced(model, found.moves, found.deflection, 1) if is_cranked else found.deflection
        )

    end, moved = _datum(solution, path, rise(solution.response))
    if not model.is_beam:
        how = "na vertical, " * is_cranked
        sheet.note(f"Mede-se {how}em relação ao nó {ends[end].name}.")

    def from_datum(found: Response) -> Array:
        return poly.added(path.at(rise(found), path.marks[[end]])[..., None], -rise(found))

    whole = from_datum(solution.response)
    most, least = path.extremes(whole, path.start, path.end)[0]
    if moved > max(most.max(), -least.min()):
        sagging_spans.doubt_part(sheet, path, end)
    main = 1 if solution.quantity("flecha", most.max() + least.min()).si >= 0 else -1
    ways = ("para a direita", "para a esquerda") if path.is_upright else ("para baixo", "para cima")
    way, back = ways[::main]
    parts = [("flecha_max", main * whole, 1, f"a maior flecha, {way}")]
    if solution.permanent:
        lasting = main * from_datum(solution.permanent)
        passing = poly.added(main * whole, -lasting)
        parts += [
            ("flecha_g", lasting, 1, f"flecha das ações permanentes, {way}"),
            ("flecha_q", passing, 1, f"flecha das ações variáveis, {way}"),
            ("flecha_q_min", passing, -1, f"flecha das ações variáveis, {back}"),
        ]
    if model.is_beam:
        every = tuple(bar.name for bar in model.bars)
        checked, whole_beam = frozenset(every[i] for i in path.bars), (model, "flecha")
        sheet.coverage.parts = Parts(
            whole_beam,
            structure.title,
            ("flecha do vão", "flecha dos vãos"),
            every,
            checked,
            kind=solution.model.kind.value,
        )
    for name, diagram, sense, description in parts:
        values, places = path.extremes(diagram, path.start, path.end)
        at = solution.best("flecha", sense * values)
        value = solution.quantity("flecha", values[at])
        when = "" if name == "flecha_g" else solution.governs(sheet, at[1])
        details = (f"x = {metres(places[at])}", when) if value.si else ()
        sheet.let(name, value, qualified(description, *details), key=True)
        sheet.coverage.bent[name] = displaced_bars.of_bars(model, path.bars)
    if solution.permanent and -sheet.fields["flecha_q_min"].si > sheet.fields["flecha_q"].si:
        sheet.coverage.opposites.append(("flecha_q", "flecha_q_min"))
