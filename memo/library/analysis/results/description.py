"""What a model prints of itself: its drawings, the tables of its bars and supports, its method."""

from collections.abc import Iterator

from memo.calc.dimensions import AREA, LENGTH
from memo.calc.expr import Expr, measured, named
from memo.calc.name_ranges import shortened
from memo.calc.numbers import digits
from memo.calc.units import unit
from memo.calc.varieties import both
from memo.library.analysis.drawings import model as pictures
from memo.library.analysis.model.bar_table import INERTIA
from memo.library.analysis.model.items import POISSON, Bar
from memo.library.analysis.model.node_table import SPRINGS
from memo.library.analysis.model.structure import Model
from memo.library.analysis.model.variation import Haunches, Taper
from memo.library.analysis.model.wording import distance, tidy
from memo.library.analysis.results.evidence import Cells, table
from memo.library.arguments import MM
from memo.library.sections.shapes import weight
from memo.worksheet.items import Columns
from memo.worksheet.sheet import Sheet

_METHOD = both(
    "Análise estrutural: método dos deslocamentos, com barras planas de Euler-Bernoulli, sem "
    "deformação por [cisalhamento|corte]."
)
_WITH_SHEAR = both(
    "Análise estrutural: método dos deslocamentos, com barras planas de Timoshenko, com "
    "deformação por [cisalhamento|corte] na área A_v."
)


def section_label(bar: Bar) -> str | None:
    if isinstance(taper := bar.variation, Taper):
        return " a ".join(
            each.label for each in (taper.first, taper.last)[:: -1 if bar.flipped else 1]
        )
    remark = ", com mísula" if bar.variation else ", menor inércia" if bar.weak else ""
    return bar.section.label + remark if bar.section else None


def _bar_properties(model: Model, weighed: bool) -> Columns:
    """Return the table of the bars' properties, in which those that are alike share a row."""
    groups: dict[object, list[int]] = {}
    for i, bar in enumerate(model.bars):
        given = bar.modulus, bar.area, bar.inertia, bar.shear_area, bar.mean_mass
        values = (each and tidy(each.si) for each in given)
        groups.setdefault(
            (section_label(bar), round(model.frame.length[i], 6), bar.tie, *values), []
        ).append(i)
    rows: list[Cells] = []
    for group in groups.values():
        bar = model.bars[group[0]]
        own = weight(mass) if weighed and (mass := bar.mean_mass) else None
        uniform = not isinstance(bar.variation, Taper)
        rows.append(
            {
                "Barras": ", ".join(shortened([model.bars[i].name for i in group])),
                "Perfil": section_label(bar),
                "L": distance(model.frame.length[group[0]]),
                "E": bar.modulus,
                "A": bar.area if uniform else None,
                "I": bar.inertia if uniform and not bar.tie else None,
                "A_v": bar.shear_area if uniform else None,
                "g": own and named("", own, unit("kN", "m")),
            }
        )
    mean = " médio" if any(bar.variation for bar in model.bars) else ""
    return table(f"Propriedades das barras{f'; g é o peso próprio{mean}' if weighed else ''}", rows)


def _bar_ends(model: Model) -> Iterator[Cells]:
    """Yield a row for each end of a bar that is semi-rigid, tapered or haunched."""
    for i, bar in enumerate(model.bars):
        for end in (1, 0) if bar.flipped else (0, 1):
            variation, cells = bar.variation, dict[str, Expr | None]()
            if isinstance(variation, Haunches):
                if reach := variation.reaches[end]:
                    cells["Mísula"] = distance(reach * model.frame.length[i])
                else:
                    variation = None
            if variation:
                area, inertia, shear_area, _ = map(tidy, variation.properties(end))
                cells["h"] = measured(tidy(variation.plates(end).depth), LENGTH, MM)
                cells |= {"A": measured(area, AREA), "I": measured(inertia, INERTIA)}
                cells["A_v"] = bar.shear_area and measured(shear_area, AREA)
            if variation or bar.joints[end]:
                node = model.nodes[(bar.start, bar.end)[end]].name
                yield {"Barra": bar.name, "Nó": node, "k_r": bar.joints[end], **cells}


def _elastic_supports(model: Model) -> Iterator[Cells]:
    """Yield a row for each support that has a spring or is inclined."""
    for node in (each for each in model.nodes if each.angle or any(each.springs)):
        held = " ".join(x for x, is_held in zip("xyr", node.held, strict=True) if is_held)
        springs = dict(zip(SPRINGS, node.springs, strict=True))
        yield {"Nó": node.name, "Impede": held or None, "Ângulo": node.angle, **springs}


def _assumptions(model: Model) -> Iterator[str]:
    variations = [bar.variation for bar in model.bars]
    if any(isinstance(each, Haunches) for each in variations):
        yield both(
            "Uma mísula é um T com a alma e [a mesa|o banzo] do próprio perfil, de altura linear "
            "até a sua ponta. A rigidez e o peso são os [das três mesas|dos três banzos]; o eixo "
            "da barra continua reto."
        )
    if any(isinstance(each, Taper) for each in variations):
        yield "Entre dois perfis, cada dimensão varia linearmente; o eixo da barra é reto."
    if any(bar.shear_area and not bar.steel for bar in model.bars):
        yield f"Nas barras sem aço, G = E/{digits(2 * (1 + POISSON)).text}."
    if any(load.warming for load in model.loads):
        yield "A temperatura é uniforme em cada barra, e a dilatação é a do aço: 1,2·10⁻⁵ por °C."


def describe_model(sheet: Sheet, model: Model) -> None:
    weighed = any(load.own_weight for load in model.loads)
    if model.is_beam:
        signs = "O momento positivo traciona a face inferior."
    else:
        signs = (
            "A tração é positiva. O momento positivo traciona a face inferior ou, numa barra "
            "vertical, a direita. As ligações e as cargas estão nos eixos das barras."
        )
        sheet.items.append(pictures.geometry(model))
    if not model.is_beam or model.bars[0].shear_area:
        sheet.items.append(_bar_properties(model, weighed))
    if ends := list(_bar_ends(model)):
        heads = "Barra", "Nó", "k_r", "Mísula", "h", "A", "I", "A_v"
        sheet.items.append(table("Pontas das barras", ends, heads))
    if supports := list(_elastic_supports(model)):
        turned = "; x e y giram com o ângulo" if any(x.angle for x in model.nodes) else ""
        sheet.items.append(table(f"Apoios e molas{turned}", supports))
    own = [] if weighed else ["O peso próprio não é acrescentado às cargas."]
    sheet.note(" ".join((signs, *own, *map(sheet.worded, _assumptions(model)))))
    sheet.items += filter(None, (pictures.loaded(model, case) for case in model.cases))
    sheared = any(bar.shear_area for bar in model.bars)
    sheet.remarks.append(sheet.worded(_WITH_SHEAR if sheared else _METHOD))
    sheet.coverage.analysed = tuple({bar.inertia for bar in model.bars if bar.inertia})
