"""`analise.faixas_finitas`: local and distortional buckling of a cold-formed section."""

from typing import Annotated

from memo.calc.expr import Expr, Operation, Vector, named
from memo.calc.varieties import both
from memo.library.analysis.functions.namespace import ANALYSIS
from memo.library.arguments import choice, refuse_unused
from memo.library.materials.steel import SteelArg
from memo.library.sections.arguments import SectionArg
from memo.worksheet.sheet import Sheet

from .cross_sections.bar import Bar
from .cross_sections.section import cold_formed
from .cross_sections.stability import critical_stresses, curve_values
from .members.beams import SideArg, gross_modulus, sides, worse_side

_NO_DISTORTION = both(
    "a [seção|secção] não tem [enrijecedor|reforço] comprimido, "
    "e por isso não tem o modo distorcional"
)


def _least_moment(bar: Bar, side: complex) -> Expr:
    local, distortional, _ = critical_stresses(bar, side)
    stress = min(filter(None, (local, distortional)), key=lambda each: each.si)
    return named("M_cr", stress * gross_modulus(bar, side))


@ANALYSIS.function(
    "faixas_finitas",
    "Faixas finitas",
    fields={
        "sigma_local": "tensão crítica local",
        "a_local": "o seu comprimento de meia onda",
        "sigma_dist": both("tensão crítica distorcional (só com [enrijecedor|reforço] comprimido)"),
        "a_dist": both("o seu comprimento de meia onda (só com [enrijecedor|reforço] comprimido)"),
        "N_l": both("força de [flambagem|encurvadura] local (só na compressão); há também N_dist"),
        "M_l": both("momento de [flambagem|encurvadura] local (só na flexão); há também M_dist"),
        "comprimentos": "lista dos comprimentos de meia onda da curva de assinatura",
        "tensoes": "lista das tensões críticas nesses comprimentos",
    },
    example='P = nbr14762.perfil("Ue 150x60x20x2,00")\nS = nbr14762.aco("ZAR 345")\n'
    'F = analise.faixas_finitas(P; S; esforco = "M_x")',
)
def finite_strips(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    load: Annotated[str, choice("esforço", "solicitação", "N", "M_x", "M_y")] = "N",
    side: SideArg = None,
) -> None:
    """Curva de assinatura, modos e tensões críticas, local e distorcional, de um perfil a frio.

    As tensões são as da fibra externa mais comprimida. Se o eixo não é de simetria, `lado` diz qual
    é o comprimido; sem ele, vale o de menor momento crítico. Num Z ou numa cantoneira, a flexão é
    restringida: a tensão varia só com a distância ao eixo. As verificações de nbr14762 fazem esta
    análise sozinhas, quando precisam dela.
    """
    bar = Bar(sheet, cold_formed(section), steel)
    if load == "N":
        refuse_unused("a compressão é uniforme", lado=side)
        found, factor = critical_stresses(bar, None), bar.section.area
    else:
        compressed = worse_side(bar, sides(bar.section, load[-1], side), _least_moment)
        found, factor = critical_stresses(bar, compressed), gross_modulus(bar, compressed)
    noun = f"{'força' if load == 'N' else 'momento'} de {sheet.word('buckling')}"
    sheet.let(f"{load[0]}_l", found.local * factor, f"{noun} local", key=True)
    if found.distortional:
        description = f"{noun} distorcional"
        sheet.let(f"{load[0]}_dist", found.distortional * factor, description, key=True)
    else:
        sheet.note(f"{sheet.worded(_NO_DISTORTION).capitalize()}.")
        sheet.absent |= dict.fromkeys(("sigma_dist", "a_dist", f"{load[0]}_dist"), _NO_DISTORTION)
    names = ("comprimentos", "tensoes")
    for name, values in zip(names, curve_values(found.curve, steel.E), strict=True):
        sheet.lists[name] = Vector(tuple(named(name, x) for x in values), Operation("list", values))
