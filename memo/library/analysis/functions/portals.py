"""`galpao`: a portal frame of one or more pitched spans, from its measures."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate
from typing import Annotated

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, literal
from memo.calc.functions import OPERATIONS
from memo.library.analysis.functions.frames import LoadsArg, WindArg, assembled
from memo.library.analysis.functions.namespace import ANALYSIS, ROOF_TABLES
from memo.library.analysis.generators import roofs
from memo.library.analysis.generators.roofs import ROOF, SIDES, WALLS
from memo.library.analysis.model.bar_table import haunches
from memo.library.analysis.model.items import FREE, Bar, Node
from memo.library.analysis.model.loads.cladding import Cladding, Slope
from memo.library.analysis.model.shear_areas import TheoryArg
from memo.library.analysis.model.solution import Structure
from memo.library.analysis.model.structure import Kind
from memo.library.analysis.model.wording import METRE
from memo.library.analysis.results.printing import FRAME_FIELDS
from memo.library.arguments import blaming, choice, given, length, mm, refuse_unused
from memo.library.loads.slopes import GradeArg, PitchArg
from memo.library.materials.steel import Steel
from memo.library.sections.shapes import Section
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

_BASES = dict.fromkeys(("engastadas", "encastradas"), (True, True, True))
_BASES |= dict.fromkeys(("rotuladas", "articuladas"), (True, True, False))
_COLUMNS, _INNER, _RAFTERS = "pilares", "pilares_internos", "vigas"
_MOST_SPANS = 20
_SPANS = replace(roofs.SPAN, description="vão, entre eixos; ou a lista deles", many=True)
_HEIGHT = length("H", "altura do beiral, no eixo da viga", literal(1, METRE))
_HAUNCH = length("mísula", "comprimento da mísula, na viga, desde o eixo do pilar", mm(1))
_DEPTH = length("altura_total", "altura da viga com a mísula, no eixo do pilar", mm(1))


def _nodes(spans: Sequence[float], height: float, grade: float, bases: str) -> list[Node]:
    """Return the bases, then the eaves, then the ridges, each from left to right."""
    lines = list(accumulate(spans, initial=0.0))
    ridges = [(x + a / 2, height + grade * a / 2) for x, a in zip(lines, spans, strict=False)]
    levels = (
        ("A", "bases", _BASES[bases], [(x, 0.0) for x in lines]),
        ("B", "beirais", FREE, [(x, height) for x in lines]),
        ("C", "cumeeiras", FREE, ridges),
    )
    return [
        Node(f"{letter}{k}", x, y, held, groups=(group,))
        for letter, group, held, places in levels
        for k, (x, y) in enumerate(places, 1)
    ]


def _columns(spans: int, outer: Section, inner: Section | None, steel: Steel) -> list[Bar]:
    if spans == 1:
        refuse_unused("o pórtico tem um só vão", **{_INNER: inner})
    bars = []
    for k in range(spans + 1):
        section, groups = outer, [_COLUMNS, WALLS[k > 0]]
        if 0 < k < spans:
            section, groups = (inner, [_INNER]) if inner else (outer, [_COLUMNS])
        bars.append(roofs.bar(f"P{k + 1}", (k, spans + 1 + k), section, steel, groups))
    return bars


def _rafters(spans: int, section: Section, steel: Steel) -> list[Bar]:
    """Return two for each span. Places on both count from the eaves."""
    bars = []
    for k in range(spans):
        eaves, ridge = spans + 1 + k, 2 * (spans + 1) + k
        for side, ends in enumerate(((eaves, ridge), (ridge, eaves + 1))):
            name, groups = f"V{2 * k + side + 1}", (_RAFTERS, ROOF, SIDES[side])
            bars.append(roofs.bar(name, ends, section, steel, groups)._replace(flipped=bool(side)))
    return bars


def _haunched(bar: Bar, whole: float, reach: Expr, depth: Expr) -> Bar:
    lengths = (0.0, reach.si) if bar.flipped else (reach.si, 0.0)
    with blaming(_HAUNCH.key):
        return bar._replace(variation=haunches(bar.name, bar.section, whole, lengths, depth))


@ANALYSIS.function(
    "galpao",
    "Pórtico de galpão",
    fields=FRAME_FIELDS | {"H_c": "altura da cumeeira; de várias, a maior"} | roofs.FIELDS,
    example='P = nbr8800.perfil("W 310x38,7")\nS = nbr8800.aco("A572 Gr 50")\n'
    'M = analise.galpao(tabela("cargas"); S; L = 15 m; H = 6 m; i = 10 %; bases = "rotuladas";\n'
    "  pilares = P; vigas = P; s = 6 m)",
    tables=ROOF_TABLES,
)
def portal(
    sheet: Sheet,
    loads: LoadsArg,
    steel: roofs.SteelArg,
    *,
    spans: Annotated[tuple[Expr, ...], _SPANS],
    height: Annotated[Expr, _HEIGHT],
    grade: GradeArg = None,
    pitch: PitchArg = None,
    bases: Annotated[str, choice("bases", "bases dos pilares", *_BASES)],
    outer: Annotated[Section, Param(_COLUMNS, "perfil dos pilares", Section)],
    inner: Annotated[Section | None, Param(_INNER, "perfil deles, se é outro", Section)] = None,
    rafter: Annotated[Section, Param(_RAFTERS, "perfil das vigas", Section)],
    haunch: Annotated[Expr | None, _HAUNCH] = None,
    depth: Annotated[Expr | None, _DEPTH] = None,
    width: roofs.WidthArg = None,
    purlins: roofs.CountArg = None,
    places: roofs.PlacesArg = None,
    wind: WindArg = None,
    theory: TheoryArg = None,
) -> Structure:
    """Um pórtico de nós rígidos, com duas águas em cada vão, como o de analise.portico.

    Os nós são as bases (A1, A2…), os beirais (B1…) e as cumeeiras (C1…). Os grupos são pilares
    (P1, P2…), vigas ou cobertura (V1, V2…, cada uma desde o seu beiral), água_esq, água_dir,
    parede_esq e parede_dir; com `pilares_internos`, esses formam outro.
    A tabela de cargas é a de analise.portico, e aceita cargas por área, que `s` multiplica. Com
    terças, as da cobertura e as do vento chegam por elas; senão, distribuem-se pelas vigas.
    """
    if (many := len(spans)) > _MOST_SPANS:
        raise Refusal(f"o pórtico tem mais de {_MOST_SPANS} vãos", "divida-o", argument="L")
    grade, pitch = roofs.inclination(sheet, grade, pitch)
    widest = max(spans, key=lambda each: each.si)
    sheet.let("H_c", height + grade * widest / 2, "altura da cumeeira", unit=METRE, key=True)
    run = widest / 2 / OPERATIONS["cos"](pitch)
    sheet.let("L_a", run, "comprimento de uma água", unit=METRE)
    nodes = _nodes([each.si for each in spans], height.si, grade.si, bases)
    bars = _columns(many, outer, inner, steel) + _rafters(many, rafter, steel)
    slopes = {i: Slope([i], x.flipped, nodes, bars) for i, x in enumerate(bars) if ROOF in x.groups}
    if haunch:
        depth = given(depth, _DEPTH.name, f"a {_DEPTH.description}")
        for i, slope in slopes.items():
            bars[i] = _haunched(bars[i], slope.length, haunch, depth)
    else:
        refuse_unused("não há `mísula`", **{_DEPTH.name: depth})
    roofs.lay_purlins(sheet, list(slopes.values()), purlins, places)
    roofs.print_groups(sheet, bars)
    wind = roofs.on_groups(
        sheet, wind, bars, width, "o pórtico tem vários vãos" if many > 1 else ""
    )
    cladding = Cladding(sheet, nodes, bars, list(slopes.values()), width)
    return assembled(sheet, Kind.FRAME, nodes, bars, loads, wind, theory, cladding)
