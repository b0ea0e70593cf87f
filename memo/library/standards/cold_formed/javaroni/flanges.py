"""Wide flanges: shear lag (Table 5.5) and curling (equation 5.58)."""

from collections.abc import Hashable, Iterator
from typing import Annotated, NamedTuple

from memo.calc.diagnostics import Refusal, listed
from memo.calc.dimensions import STRESS
from memo.calc.expr import Expr, Leaf, lift
from memo.calc.functions import interpolate, sqrt
from memo.library.arguments import MM, length, mm, mpa
from memo.library.materials.steel import SteelArg
from memo.library.sections.arguments import SectionArg
from memo.library.sections.folded.panels import Kind, panels
from memo.library.sections.folded.pieces import Flat, flats_of
from memo.library.sections.folded.profile import Y
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Param

from ..common.namespaces import JAVARONI
from ..common.states import beam_needs
from ..cross_sections.bar import Bar, prepared
from ..cross_sections.effective import Amend
from ..cross_sections.section import size
from ..cross_sections.stress import is_level
from ..cross_sections.widths import Loss, lip_depth

_TABLE = "Javaroni, Tabela 5.5"
_RATIOS = (6, 8, 10, 12, 14, 16, 18, 20, 25, 30)  # of the span to the flange's width
_SHARES = (0.55, 0.67, 0.73, 0.78, 0.82, 0.86, 0.89, 0.91, 0.96, 1.0)
_PROJECTION = "projeção da mesa além da alma, com o enrijecedor; ou metade do vão entre almas"


class _Flange(NamedTuple):
    """A flange. Its `flats` run away from the web or, if it is `held`, from web to web."""

    flats: tuple[Flat, ...]
    held: bool
    projection: float


def _flanges(bar: Bar, side: complex) -> Iterator[_Flange]:
    t = bar.section.wall.si
    for panel in panels(bar.section.profile):
        lip = lip_depth(panel, t) if panel.lip else 0.0
        for each in (panel, *panel.lip_panels) if panel.has_simple_lip else (panel,):
            if is_level(each.span, side):
                held, outer = each.kind is Kind.HELD, each.span.outer
                flats = flats_of(tuple(each.body[i] for i in each.planar))
                projection = outer / 2 - t if held else outer - t + (lip if each is panel else 0)
                yield _Flange(flats, held, projection)


def _lag_share(bar: Bar, span: Expr, projection: float) -> Leaf:
    sheet = bar.sheet
    ratio = span / sheet.let("b_f0", size(projection), _PROJECTION, unit=MM)
    ratio = sheet.let("lambda_cis", ratio, "vão sobre a largura da mesa")
    message = "o vão é curto demais para a largura da mesa"
    hint = "confira `L_cis`; a tabela não cobre uma mesa tão larga"
    sheet.within(ratio >= 6, "no campo da tabela", _TABLE, message, hint)
    share: Expr = lift(1)
    if sheet.holds(ratio < 30, "vão curto", "vão longo: não há redução", _TABLE):
        share = interpolate(ratio, [lift(x) for x in _RATIOS], [lift(x) for x in _SHARES])
    return sheet.let("rho_cis", share, "fração efetiva máxima da mesa", _TABLE)


def shear_lag(bar: Bar, side: complex, span: Expr) -> Amend:
    """Print each flange's share, and return what takes the rest off the effective section."""
    sheet, flanges, widths = bar.sheet, list(_flanges(bar, side)), dict[_Flange, list[Leaf]]()
    sheet.part("Efeito do cisalhamento na largura das mesas (shear lag)", _TABLE)
    alike: dict[Hashable, list[_Flange]] = {}
    for flange in flanges:
        shape = flange.projection, *(flat.length for flat in flange.flats)
        alike.setdefault(tuple(round(x, 10) for x in shape), []).append(flange)
    for i, group in enumerate(alike.values()):
        with bar.tagged(str(i + 1) if i else ""):
            share, cut = _lag_share(bar, span, group[0].projection), []
            for flats in zip(*(flange.flats for flange in group), strict=True):
                names = listed([flat.name for flat in flats])
                description = f"largura retirada de {names}, se a flambagem local retira menos"
                value = (1 - share) * size(flats[0].length, "b")
                cut.append(sheet.let("b_ret_cis", value, description, unit=MM))
        widths |= dict.fromkeys(group, cut)

    def amend(lost: list[Loss]) -> list[Loss]:
        for flange, cut in widths.items():
            for flat, width in zip(flange.flats, cut, strict=True):
                if width.si > sum(x.width for x in lost if x.strip.name == flat.name):
                    kept = flat.length - width.si
                    strip = flat.part(kept / 2 if flange.held else kept, width.si)
                    lost = [*(x for x in lost if x.strip.name != flat.name), Loss(strip, 1.0)]
        return lost

    return amend


@JAVARONI.function(
    "curvamento",
    "Curvamento da mesa",
    clause="eq. 5.58",
    fields={"b_f0": _PROJECTION, "b_f0_max": "o seu valor máximo"} | VERDICT,
    example='P = perfil("I 300x170x25x3,80")\nS = aco("A36")\nK = curvamento(P; S; f = 133 MPa)',
)
def curling(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    stress: Annotated[Expr, Param("f", "tensão média na mesa", STRESS, mpa(1), mpa(600))],
    accepted: Annotated[Expr | None, length("c_f", "deslocamento aceito da mesa", mm(0.01))] = None,
) -> None:
    """Se a mesa mais larga se curva para a linha neutra mais do que `c_f`, na flexão no eixo x.

    `f` é a tensão máxima vezes b_ef/b. Sem `c_f`, aceitam-se 5 % da altura.
    """
    bar = prepared(sheet, section, steel)
    if not (flanges := list(_flanges(bar, Y))):
        raise Refusal("a seção não tem mesa horizontal", "confira a sua posição", argument="P")
    beam_needs(sheet, "x")
    d = sheet.let("d", size(bar.section.profile.extent(Y)), "altura da seção", unit=MM)
    if accepted is None:
        description = sheet.by_default("deslocamento aceito da mesa")
        accepted = sheet.let("c_f", 0.05 * d, description, unit=MM, key=True)
    width: Leaf = sheet.let("b_f0", size(max(x.projection for x in flanges)), _PROJECTION, unit=MM)
    most = sqrt(0.061 * bar.section.wall * d * bar.steel.E / stress)
    most *= (100 * accepted / d) ** (lift(1) / 4)
    most = sheet.let("b_f0_max", most, "largura máxima", "eq. 5.58", unit=MM, key=True)
    sheet.verify(width, most)
