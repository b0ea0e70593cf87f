"""`tesoura`: a roof truss from its span, its panels and its slope."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Annotated

from memo.calc.diagnostics import Refusal, some
from memo.calc.dimensions import NUMBER
from memo.calc.expr import Expr, literal
from memo.calc.functions import OPERATIONS
from memo.calc.name_ranges import shortened
from memo.calc.varieties import both
from memo.library.analysis.functions.frames import LoadsArg, WindArg, assembled
from memo.library.analysis.functions.namespace import ANALYSIS, ROOF_TABLES
from memo.library.analysis.generators import roofs, truss_layout
from memo.library.analysis.generators.chords import ENDS, unbraced_lengths
from memo.library.analysis.generators.roofs import ROOF, SIDES, WALLS
from memo.library.analysis.generators.truss_layout import BOTTOM, DIAGONALS, POSTS, TOP, Outline
from memo.library.analysis.model.items import Bar, Node
from memo.library.analysis.model.loads.cladding import Cladding, Slope
from memo.library.analysis.model.solution import Structure
from memo.library.analysis.model.structure import Kind, Model
from memo.library.analysis.model.wording import METRE, metres
from memo.library.analysis.results.printing import FRAME_FIELDS
from memo.library.arguments import ZERO, blaming, choice, count, length, refuse_unused
from memo.library.loads.slopes import GradeArg, PitchArg
from memo.library.materials.steel import Steel
from memo.library.sections.shapes import Section
from memo.record.entries import Text
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

_PARALLEL, _GABLED, _SINGLE = "banzos paralelos", "duas águas", "uma água"
_PREFIXES = {TOP: "BS", BOTTOM: "BI", DIAGONALS: "D", POSTS: "M"}
_SHALLOWEST = 0.1  # m: less is a slip of the unit
_PANELS = replace(
    count("painéis", "painéis do banzo superior, em todo o vão", 100), least=literal(2)
)
_END_DEPTH = length("h_0", "altura no apoio, entre eixos; 0 numa tesoura triangular")
_LOWER_GRADE = Param("i_inf", "declividade do banzo inferior", NUMBER, ZERO)
_RESTRAINTS = {
    TOP: Param("travas_sup", "travas do banzo superior, fora do plano", str),
    BOTTOM: Param("travas_inf", "travas do banzo inferior, fora do plano", str),
}


def _outline(
    sheet: Sheet,
    shape: str,
    span: Expr,
    panels: Expr,
    depth: Expr,
    slope: tuple[Expr | None, Expr | None],
    lower: Expr | None,
) -> Outline:
    """Print the truss's measures, and refuse those that make no truss."""
    if (n := round(panels.si)) % 2 and shape == _GABLED:
        message = "com duas águas, o número de painéis é par, para haver um nó na cumeeira"
        raise Refusal(message, f"escreva painéis = {n + 1}", argument=_PANELS.key)
    if depth.si and not _SHALLOWEST <= depth.si <= span.si / 2:
        message = f"`h_0` vale {metres(depth.si)}, num vão de {metres(span.si)}"
        raise Refusal(message, "confira a unidade; vai de 0,1 m a metade do vão", argument="h_0")
    sheet.let("l_p", span / n, "comprimento de um painel, em planta", unit=METRE, key=True)
    grade: Expr = ZERO
    run, deepest = span / 2 if shape == _GABLED else span, depth
    if shape == _PARALLEL:
        why = f'os banzos são horizontais; para os inclinar, use "{_GABLED}" ou "{_SINGLE}"'
        refuse_unused(why, i=slope[0], theta=slope[1], i_inf=lower)
    else:
        grade, pitch = roofs.inclination(sheet, *slope)
        if lower and (lower > grade).holds:
            message = "o banzo inferior sobe mais que o superior"
            raise Refusal(message, "escreva `i_inf` em %, até o valor de `i`", argument="i_inf")
        deepest = depth + (grade - lower if lower else grade) * run
        run = run / OPERATIONS["cos"](pitch)
    if deepest.si < _SHALLOWEST:
        hint = "dê `h_0`" if shape == _PARALLEL else "dê `h_0`, ou confira as inclinações"
        raise Refusal("a tesoura não tem altura", hint, argument="h_0")
    sheet.let("h_max", deepest, "maior altura, entre eixos", unit=METRE, key=True)
    sheet.let("L_a", run, "comprimento de uma água", unit=METRE)
    return Outline(span.si, n, depth.si, (lower.si if lower else 0.0, grade.si), shape == _GABLED)


def _faces(group: str, ends: Sequence[Node], span: float) -> tuple[str, ...]:
    """Return a bar's other groups: the roof and its half, or the wall over a support."""
    left, right = (node.x / span for node in ends)
    if group == TOP:
        halves = (right < 0.5 + 1e-9, left > 0.5 - 1e-9)
        return ROOF, *(side for side, within in zip(SIDES, halves, strict=True) if within)
    return (WALLS[round(left)],) if group == POSTS and ends[0].is_support else ()


def _bars(
    layout: truss_layout.Layout, span: float, sections: Mapping[str, Section | None], steel: Steel
) -> list[Bar]:
    bars = []
    for group, own in layout.bars.items():
        section = sections[group]
        if not own:
            refuse_unused(f"esta tesoura não tem {group}", **{group: section})
        elif not section:
            raise Refusal(f"falta o perfil de `{group}`", f"escreva {group} = …")
        else:
            for k, ends in enumerate(own, 1):
                groups = group, *_faces(group, [layout.nodes[i] for i in ends], span)
                name = f"{_PREFIXES[group]}{k}"
                bars.append(roofs.bar(name, ends, section, steel, groups, pinned=True))
    return bars


def _braced(
    sheet: Sheet, model: Model, slopes: Sequence[Slope], typed: Mapping[str, str | None]
) -> list[Bar]:
    """Return the bars, each with its length between restraints out of the plane."""
    lengths = dict(enumerate(model.frame.length.tolist()))
    for group, param in _RESTRAINTS.items():
        text = typed[group]
        words = param.description if text else sheet.by_default(param.description)
        sheet.items.append(Text(words, param.name, text or ENDS, argument=True))
        chord = {i: bar for i, bar in enumerate(model.bars) if bar.groups[0] == group}
        purlins = [each for slope in slopes for each in slope.purlins] if group == TOP else []
        with blaming(param.key):
            lengths |= unbraced_lengths(model.nodes, chord, text or ENDS, purlins)
    return [bar._replace(unbraced=lengths[i]) for i, bar in enumerate(model.bars)]


def _note_purlins(sheet: Sheet, bars: Sequence[Bar], slopes: Sequence[Slope]) -> None:
    off = sorted({x.bar for slope in slopes for x in slope.purlins if x.node is None})
    if names := [bars[i].name for i in off]:
        sheet.hypothesis(
            both("Há [terças|madres] fora dos nós, em {}: ", some(shortened(names), 12))
            + "cada uma dessas barras flete como biapoiada, sem continuidade."
        )
    elif slopes[0].purlins:
        sheet.note(both("Todas as [terças|madres] estão sobre nós."))


def _section(group: str, words: str) -> Param:
    return Param(group, f"perfil {words}", Section)


@ANALYSIS.function(
    "tesoura",
    "Tesoura",
    fields=FRAME_FIELDS
    | {"h_max": "maior altura, entre eixos", "l_p": "comprimento de um painel, em planta"}
    | roofs.FIELDS,
    example='P = nbr8800.perfil("2L 2x1/4"; t_ch = 8 mm)\nS = nbr8800.aco("MR250")\n'
    'T = analise.tesoura(tabela("cargas"); S; tipo = "Pratt"; forma = "duas águas"; L = 12 m;\n'
    '  painéis = 6; h_0 = 0,6 m; i = 15 %; s = 5 m; n_t = 4; travas_sup = "S1..S5";\n'
    "  banzo_sup = P; banzo_inf = P; diagonais = P; montantes = P)",
    tables=ROOF_TABLES,
)
def roof_truss(
    sheet: Sheet,
    loads: LoadsArg,
    steel: roofs.SteelArg,
    *,
    web: Annotated[str, choice("tipo", "disposição das diagonais", *truss_layout.WEBS)],
    shape: Annotated[str, choice("forma", "forma da tesoura", _PARALLEL, _GABLED, _SINGLE)],
    span: Annotated[Expr, roofs.SPAN],
    panels: Annotated[Expr, _PANELS],
    depth: Annotated[Expr, _END_DEPTH],
    grade: GradeArg = None,
    pitch: PitchArg = None,
    lower: Annotated[Expr | None, _LOWER_GRADE] = None,
    top: Annotated[Section, _section(TOP, "do banzo superior")],
    bottom: Annotated[Section, _section(BOTTOM, "do banzo inferior")],
    diagonals: Annotated[Section | None, _section(DIAGONALS, "das diagonais")] = None,
    posts: Annotated[Section | None, _section(POSTS, "dos montantes")] = None,
    width: roofs.WidthArg = None,
    purlins: roofs.CountArg = None,
    places: roofs.PlacesArg = None,
    held_above: Annotated[str | None, _RESTRAINTS[TOP]] = None,
    held_below: Annotated[str | None, _RESTRAINTS[BOTTOM]] = None,
    wind: WindArg = None,
) -> Structure:
    """Uma treliça isostática, apoiada em A (fixo) e em B (móvel), como a de analise.trelica.

    Sob a gravidade, as diagonais Pratt são tracionadas, e as Howe, comprimidas; se a tesoura é
    inclinada e tem altura no apoio, algumas trocam de sinal. Com uma água, o lado alto é o direito.
    Os grupos são banzo_sup (ou cobertura), banzo_inf, diagonais, montantes, água_esq e água_dir.
    A tabela de cargas é a de analise.portico, e aceita cargas por área, que `s` multiplica. As da
    cobertura e as do vento chegam pelas terças; uma terça fora de um nó flete o banzo.
    `travas_sup` e `travas_inf` têm os nós travados fora do plano, ou "terças"; sem elas, só as
    pontas do banzo o estão. Daí vem o campo L_fora de analise.esforcos.
    """
    outline = _outline(sheet, shape, span, panels, depth, (grade, pitch), lower)
    nodes, _ = layout = truss_layout.layout(outline, web)
    sections = {TOP: top, BOTTOM: bottom, DIAGONALS: diagonals, POSTS: posts}
    bars, n = _bars(layout, span.si, sections, steel), outline.panels
    sides = (range(n // 2), range(n - 1, n // 2 - 1, -1)) if outline.gabled else (range(n),)
    slopes = [Slope(side, k > 0, nodes, bars) for k, side in enumerate(sides)]
    roofs.lay_purlins(sheet, slopes, purlins, places)
    _note_purlins(sheet, bars, slopes)
    typed = {TOP: held_above, BOTTOM: held_below}
    bars = _braced(sheet, Model(Kind.TRUSS, nodes, bars, ()), slopes, typed)
    roofs.print_groups(sheet, bars)
    sheet.hypothesis(
        "Hipótese: os nós são rotulados, e as pontas dos banzos estão travadas fora do plano. Como "
        "o apoio B é móvel, a tesoura não passa forças horizontais de um apoio ao outro."
    )
    unfit = "a tesoura tem uma só" if shape == _SINGLE else "falta um nó no meio" if n % 2 else ""
    wind = roofs.on_groups(sheet, wind, bars, width, unfit)
    if wind:  # of a wall, the truss has only its own depth
        faces = (x._replace(reach=depth.si) if x.is_wall else x for x in wind.faces)
        wind = replace(wind, faces=tuple(faces))
    cladding = Cladding(sheet, nodes, bars, slopes, width)
    return assembled(sheet, Kind.TRUSS, nodes, bars, loads, wind, None, cladding)
