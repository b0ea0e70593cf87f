"""The class of a section: EN 1993-1-1, 5.5 and Table 5.2."""

from collections.abc import Mapping, Sequence

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, literal
from memo.calc.functions import magnitude, maximum, minimum, sqrt
from memo.library.arguments import ONE
from memo.library.materials.steel import SteelArg
from memo.library.sections import shapes
from memo.library.sections.arguments import SectionArg, uncovered
from memo.worksheet.sheet import Sheet

from ..common.bar import Bar, bar_of
from ..common.standard import EC3, EXAMPLE, CompressionArg, StrongMomentArg, WeakMomentArg
from .plates import Plate, flange, legs, web

_TABLE = "Quadro 5.2"
Moments = Mapping[str, Expr]  # magnitudes, by axis


def _class_by(sheet: Sheet, ratio: Expr, limits: Sequence[Expr], what: str) -> int:
    """Print and return the class of a slenderness. The last of `limits` is that of class 3."""
    first = 4 - len(limits)
    names = [f"{what}: classe {each}" for each in range(first, 5)]
    return first + sheet.band(ratio, limits, names, _TABLE)


def _plain(bar: Bar, plate: Plate, bent: bool = False) -> int:
    factors = (9, 10, 14) if not plate.internal else (72, 83, 124) if bent else (33, 38, 42)

    def work() -> int:
        what = f"{plate.name} em {'flexão' if bent else 'compressão'}"
        return _class_by(bar.sheet, plate.slenderness, [k * bar.epsilon for k in factors], what)

    return bar.once(("class", plate.tag, bent), work)


def _partly_compressed(bar: Bar, plate: Plate, share: Expr, ratio: Expr) -> int:
    sheet, epsilon = bar.sheet, bar.epsilon
    alpha = sheet.let("alpha_w", share, "fração comprimida da alma, em regime plástico", _TABLE)
    if (alpha > 0.5).holds:
        limits = [k * epsilon / (13 * alpha - 1) for k in (396, 456)]
    else:
        limits = [k * epsilon / alpha for k in (36, 41.5)]
    psi = sheet.let("psi_el", ratio, "razão das tensões elásticas nos bordos da alma", _TABLE)
    if (psi > -1).holds:
        elastic = 42 * epsilon / (0.67 + 0.33 * psi)
    else:
        elastic = 62 * epsilon * (1 - psi) * sqrt(-psi)
    # Under a large compressed flange, the plastic limits can lie beyond the elastic one.
    if (plate.slenderness > elastic).holds:
        limits = []
    return _class_by(sheet, plate.slenderness, [*limits, elastic], "alma parcialmente comprimida")


def _under_two_moments(bar: Bar, plate: Plate, axial: Expr, moments: Moments, share: Expr) -> int:
    """Class an I's web, which only M_y bends. `share` is its compressed part without M_z."""
    s, sheet = bar.section, bar.sheet
    assert isinstance(s, shapes.ISection)
    sheet.note("Mantém-se o esforço normal, e os dois momentos crescem juntos até à cedência.")
    uniform = sheet.let("sigma_N", axial / s.area, "tensão do esforço normal")
    if (uniform >= bar.steel.f_y).holds:
        return _plain(bar, plate)
    strong, weak = moments["y"] / s.elastic_strong, moments["z"] / s.elastic_weak
    bent = (bar.steel.f_y - uniform) * strong / (strong + weak)
    bent = sheet.let("sigma_M", bent, "parte da tensão restante que cabe a M_y", "5.5.2(4)")
    share = minimum(maximum(share, (uniform + bent) / (2 * bent)), 1)
    return _partly_compressed(bar, plate, share, (uniform - bent) / (uniform + bent))


def _web(bar: Bar, axial: Expr | None, moments: Moments) -> int:
    """Return the class of the web under a moment about y."""
    s, plate, f_y = bar.section, web(bar), bar.steel.f_y
    if isinstance(s, shapes.UnequalI):
        ratio = -((s.depth - s.centroid - s.lower_flange) / (s.centroid - s.flange))
        return _partly_compressed(bar, plate, (s.plastic_axis - s.flange) / plate.width, ratio)
    if axial is None:
        return _plain(bar, plate, bent=True)
    width = plate.width if plate.number == 1 else plate.number * plate.width
    share = 0.5 * (1 + axial / (width * plate.thickness * f_y))
    if "z" in moments:
        return _under_two_moments(bar, plate, axial, moments, share)
    bar.sheet.note("Mantém-se o esforço normal, e o momento cresce até esgotar a secção.")
    ratio = minimum(2 * axial / (s.area * f_y) - 1, 1)
    return _partly_compressed(bar, plate, minimum(share, 1), ratio)


def _parts(bar: Bar, axial: Expr | None, moments: Moments) -> list[int]:
    """Return the classes of the web and the flange, or of the only part that counts."""
    s, sheet, epsilon, axes = bar.section, bar.sheet, bar.epsilon, "".join(moments)
    if isinstance(s, shapes.Pipe):
        limits = [k * epsilon**2 for k in (50, 70, 90)]
        return [_class_by(sheet, s.diameter / s.wall, limits, "tubo circular")]
    if isinstance(s, shapes.Legged):
        return [_class_by(sheet, legs(s).slenderness, [11.5 * epsilon], "abas em compressão")]
    if isinstance(s, shapes.Box) and axes == "z" and not axial:
        return [_plain(bar, web(bar)), _plain(bar, flange(bar), bent=True)]
    if isinstance(s, shapes.ISection) and axes == "z" and not axial:
        return [_plain(bar, flange(bar))]  # the web is on the neutral axis
    if "y" in axes and ("z" not in axes or isinstance(s, shapes.ISection)):
        return [_web(bar, axial, moments), _plain(bar, flange(bar))]
    return [_plain(bar, web(bar)), _plain(bar, flange(bar))]


def require_covered(bar: Bar, axial: bool, axes: str) -> None:
    """Refuse a shape that the library has no rules for under these forces."""
    s, sheet = bar.section, bar.sheet
    if isinstance(s, shapes.Rod | shapes.FlatBar):
        what = "a flexão" if axes else "a compressão"
        raise uncovered(sheet, s, what, "6.2", "este perfil só é verificado à tração")
    if isinstance(s, shapes.UnequalI) and (axial or axes != "y"):
        what = "o esforço normal com flexão, a compressão ou a flexão em z-z"
        raise uncovered(sheet, s, what, "6.2", "use perfil_soldado, de banzos iguais")
    if axes and isinstance(s, shapes.Legged | shapes.Tee | shapes.DoubleChannel):
        raise uncovered(sheet, s, "a flexão", "6.2.5", "este perfil só recebe esforço normal")


def classify(bar: Bar, axial: Expr | None, axis: str) -> int:
    """Return the class under a compression and a moment about `axis`, which may be empty."""
    return classify_under(bar, axial, dict.fromkeys(axis, ONE))


def classify_under(bar: Bar, axial: Expr | None, moments: Moments) -> int:
    """Return the class under a compression and these moments; with none, under compression."""
    axes = "".join(moments)
    require_covered(bar, axial is not None, axes)

    def work() -> int:
        kind = "compressão" if not axes else "flexão composta" if axial else "flexão"
        about = ("", f", eixo {axes}-{axes}", " desviada")[len(axes)]
        bar.sheet.part(f"Classificação em {kind}{about}", "5.5.2")
        parts = _parts(bar, axial, moments)
        found, each = max(parts), " (alma: {}; banzo: {})".format(*parts) if parts[1:] else ""
        bar.sheet.let("classe", literal(found), f"classe da secção{each}", "5.5.2(6)", key=True)
        return found

    mix = moments["y"].si / moments["z"].si if axial and axes == "yz" else None
    return bar.once(("class", axial.si if axial and axes else None, axes, mix), work)


def moments_of_class(bar: Bar, axial: Expr, moments: Moments, found: int) -> Moments:
    """Return the moments with the greatest M_y that leaves the web in the worse class `found`.

    This solves the limit of class 3, or of class 2, for the M_y of `_under_two_moments`.
    """
    s, sheet = bar.section, bar.sheet
    if "z" not in moments:
        return {}
    assert isinstance(s, shapes.ISection)
    reach = bar.epsilon * s.web / web(bar).width
    psi = (42 * reach - 0.67) / 0.33 if found == 4 else 1 - 13 / (456 * reach + 1)
    psi = sheet.let("psi_lim", psi, "razão das tensões com que a alma muda de classe", _TABLE)
    uniform = sheet.let("sigma_N", axial / s.area, "tensão do esforço normal")
    bent = uniform * (1 - psi) / (1 + psi)
    bent = sheet.let("sigma_M", bent, "tensão de M_y que lhe corresponde")
    left = bar.steel.f_y - uniform - bent
    strong = moments["z"] * s.elastic_strong / s.elastic_weak * bent / left
    strong = sheet.let("M_y_lim", strong, f"maior momento com a alma na classe {found}", key=True)
    return {"y": strong, "z": moments["z"]}


def slender_pipe(bar: Bar) -> Refusal:
    hint = "aplica-se a EN 1993-1-6, que a biblioteca não tem: aumente a espessura"
    return uncovered(bar.sheet, bar.section, "a classe 4", _TABLE, hint)


def acting(**forces: Expr | None) -> dict[str, Expr]:
    """Return the magnitudes of those forces that are not zero."""
    return {name: magnitude(value) for name, value in forces.items() if value and value.si}


def require_sagging(bar: Bar, moment: Expr | None) -> None:
    if isinstance(bar.section, shapes.UnequalI) and moment and moment.si < 0:
        raise Refusal(
            "um momento negativo comprime o banzo que este perfil dá como tracionado",
            "defina o perfil com os banzos trocados, e dê o momento como positivo",
        )


@EC3.function(
    "classe",
    "Classe da secção",
    clause="5.5",
    fields={
        "classe": "de 1 a 4",
        "epsilon": "fator do aço",
        "c_w": "largura de cálculo da alma (só se a alma é classificada)",
        "c_f": "largura de cálculo do banzo (só em perfis com banzos)",
        "alpha_w": "fração comprimida da alma (só em flexão composta)",
    },
    example=f"{EXAMPLE}C1 = classe(P; S; N_Ed = 300 kN; M_y_Ed = 80 kN.m)",
)
def section_class(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    axial: CompressionArg = None,
    strong: StrongMomentArg = None,
    weak: WeakMomentArg = None,
) -> None:
    """A classe sob compressão, flexão ou ambas. Sem momento, é a da compressão uniforme.

    De um momento, só conta se existe; num I comprimido, conta também a razão entre os dois. Na
    flexão em z-z, os banzos de um I ou de um U tomam os limites da compressão. Uma cantoneira é
    da classe 3 ou 4.
    """
    bar = bar_of(sheet, section, steel)
    require_sagging(bar, strong)
    classify_under(bar, acting(N=axial).get("N"), acting(y=strong, z=weak))
