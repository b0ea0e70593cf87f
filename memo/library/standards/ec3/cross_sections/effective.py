"""The effective section of class 4: EN 1993-1-1, 6.2.2.5, and EN 1993-1-5, 4.3 and 4.4."""

from typing import NamedTuple

from memo.calc.expr import Expr, literal
from memo.calc.functions import maximum, minimum, sqrt, total
from memo.library.arguments import MM, ONE
from memo.library.sections import shapes
from memo.library.sections.arguments import uncovered

from ..common.bar import Bar
from .classification import slender_pipe
from .plates import Plate, clear_depth, flange, legs, web

_WIDTHS, _SECTION = "EN 1993-1-5, 4.4", "EN 1993-1-5, 4.3"


class _Loss(NamedTuple):
    """An area that does not work: its distance towards the compressed side, and its own depth."""

    area: Expr
    arm: Expr
    depth: Expr


def _buckling_factor(plate: Plate, psi: Expr | None) -> Expr:
    """Return k_σ. An outstand is most compressed at its tip; an internal part has some tension."""
    if psi is None:
        return literal(4.0 if plate.internal else 0.43)
    if not plate.internal:
        return 0.57 - 0.21 * psi + 0.07 * psi**2
    if (psi > -1).holds:
        return 7.81 - 6.29 * psi + 9.78 * psi**2
    return 5.98 * (1 - psi) ** 2 if (psi < -1).holds else literal(23.9)


def _reduction(bar: Bar, plate: Plate, psi: Expr | None = None) -> Expr | None:
    """Return ρ, or None for a part that is whole. Without `psi`, the compression is uniform."""
    sheet, of, tag = bar.sheet, f"({plate.name})", plate.tag
    k = _buckling_factor(plate, psi)
    k = sheet.let(f"k_sigma_{tag}", k, f"coeficiente de encurvadura {of}", _WIDTHS)
    x = plate.slenderness / (28.4 * bar.epsilon * sqrt(k))
    x = sheet.let(f"lambda_bar_p_{tag}", x, f"esbelteza normalizada da placa {of}", _WIDTHS)
    limit: Expr = literal(0.748)
    deduction: Expr = literal(0.188)
    if plate.internal:
        limit, deduction = 0.5 + sqrt(0.085 - 0.055 * (psi or ONE)), 0.055 * (3 + (psi or ONE))
    if sheet.holds(x <= limit, f"sem redução {of}", f"com redução {of}", _WIDTHS):
        return None
    rho = minimum((x - deduction) / x**2, 1)
    return sheet.let(f"rho_{tag}", rho, f"fator de redução {of}", _WIDTHS)


def _times(number: int, value: Expr) -> Expr:
    return value if number == 1 else number * value


def _strip(bar: Bar, plate: Plate, number: int) -> Expr | None:
    """Return the area that `number` uniformly compressed parts lose."""
    rho = bar.once(("rho", plate.tag), lambda: _reduction(bar, plate))
    return rho and _times(number, 1 - rho) * plate.width * plate.thickness


def _require_covered(bar: Bar) -> None:
    s = bar.section
    if isinstance(s, shapes.Pipe):
        raise slender_pipe(bar)
    if isinstance(s, shapes.Channel | shapes.DoubleChannel | shapes.Tee):
        hint = "escolha um perfil mais espesso, ou um aço de classe inferior"
        raise uncovered(bar.sheet, s, "a classe 4", "6.2.2.5", hint)


def effective_area(bar: Bar) -> Expr:
    def work() -> Expr:
        s, sheet = bar.section, bar.sheet
        _require_covered(bar)
        sheet.part("Área efetiva", "6.2.2.5")
        parts = [legs(s)] if isinstance(s, shapes.Legged) else [web(bar), flange(bar)]
        area = s.area
        for lost in filter(None, [_strip(bar, plate, plate.number) for plate in parts]):
            area -= lost
        return sheet.let("A_eff", area, "área efetiva, em compressão uniforme", _SECTION, key=True)

    return bar.once("A_eff", work)


def _loss(bar: Bar, plate: Plate, area: Expr, arm: Expr, depth: Expr) -> _Loss:
    tag, of = plate.tag, f"({plate.name})"
    area = bar.sheet.let(f"A_0_{tag}", area, f"área não efetiva {of}")
    arm = bar.sheet.let(f"d_0_{tag}", arm, "do centro da secção bruta a essa área", unit=MM)
    return _Loss(area, arm, depth)


def _bent_part(bar: Bar, plate: Plate, top: Expr, first: list[_Loss]) -> list[_Loss]:
    """Return what a bent part loses, after the flange lost `first`.

    `top` is from the gross centroid to the part's compressed edge.
    """
    sheet, compressed = bar.sheet, top
    for area, arm, _ in first:
        compressed += area * arm / (bar.section.area - area)
    b_c = sheet.let("b_c", compressed, f"largura comprimida ({plate.name})", _WIDTHS, unit=MM)
    message = "com o banzo efetivo, a alma fica toda comprimida"
    sheet.require(b_c < plate.width, message, "aumente a espessura do banzo comprimido", "P")
    psi = -((plate.width - b_c) / b_c)
    psi = maximum(psi, -3) if (psi < -3).holds else psi  # where the table ends
    psi = sheet.let(f"psi_{plate.tag}", psi, "razão das tensões nos bordos", _WIDTHS)
    if (rho := _reduction(bar, plate, psi)) is None:
        return []
    gap = sheet.let("b_0", (1 - rho) * b_c, "largura não efetiva", _WIDTHS, unit=MM)
    area = _times(plate.number, gap) * plate.thickness
    return [_loss(bar, plate, area, top - 0.4 * rho * b_c - gap / 2, gap)]


def _tips(bar: Bar, s: shapes.ISection) -> list[_Loss]:
    """Return what an I loses when bent about z."""
    plate, sheet = flange(bar), bar.sheet
    psi = sheet.let("psi_f", 1 - 2 * plate.width / s.width, "razão das tensões nos bordos", _WIDTHS)
    if (rho := _reduction(bar, plate, psi)) is None:
        return []
    gap = sheet.let("b_0", (1 - rho) * plate.width, "largura não efetiva", _WIDTHS, unit=MM)
    return [_loss(bar, plate, 2 * gap * s.flange, (s.width - gap) / 2, gap)]


def _losses(bar: Bar, s: shapes.Flanged, axis: str, top: Expr) -> list[_Loss]:
    if axis == "z" and isinstance(s, shapes.ISection):
        return _tips(bar, s)
    pressed, bent = (flange(bar), web(bar)) if axis == "y" else (web(bar), flange(bar))
    first = []
    if lost := _strip(bar, pressed, 1 if pressed.internal else 2):
        first.append(_loss(bar, pressed, lost, top - pressed.thickness / 2, pressed.thickness))
    edge = top - s.flange if isinstance(s, shapes.UnequalI) else bent.width / 2
    return first + _bent_part(bar, bent, edge, first)


def flange_induced(bar: Bar, axis: str, k: float, always: bool = False) -> None:
    """Check that the compressed flange cannot buckle into the web.

    Only extreme shapes come near the limit, so it is printed if it fails, or `always`.
    """
    s = bar.section
    if not isinstance(s, shapes.Flanged) or (axis == "z" and not isinstance(s, shapes.Box)):
        return
    depth, wall, pressed = clear_depth(s), s.web, s.width * s.flange
    if axis == "z":
        depth, wall, pressed = s.width - 2 * s.web, s.flange, s.depth * s.web
    webs = _times(2 if isinstance(s, shapes.Box) else 1, depth) * wall
    stiff = depth / wall <= k * bar.steel.E / bar.steel.f_y * sqrt(webs / pressed)
    if always or not stiff.holds:
        bar.sheet.limit(stiff, "Encurvadura da alma induzida pelo banzo", "EN 1993-1-5, 8")


def effective_modulus(bar: Bar, axis: str) -> Expr:
    def work() -> Expr:
        s, sheet = bar.section, bar.sheet
        _require_covered(bar)
        assert isinstance(s, shapes.Flanged)
        sheet.part(f"Módulo efetivo, eixo {axis}-{axis}", "6.2.2.5")
        sheet.hypothesis(
            "Hipótese: a largura dos banzos dispensa o «shear lag».", "EN 1993-1-5, 3.1"
        )
        unequal = isinstance(s, shapes.UnequalI)
        top = s.centroid if isinstance(s, shapes.UnequalI) else s.depth / 2
        top = top if axis == "y" else s.width / 2
        modulus = s.elastic_strong if axis == "y" else s.elastic_weak
        if losses := _losses(bar, s, axis, top):
            area = s.area - total(*(each.area for each in losses))
            area = sheet.let("A_eff_M", area, "área efetiva, em flexão", _SECTION)
            shift = total(*(each.area * each.arm for each in losses)) / area
            shift = sheet.let("e_M", shift, "deslocamento do eixo neutro", _SECTION, unit=MM)
            inertia = s.inertia_strong if axis == "y" else s.inertia_weak
            for each in losses:
                inertia -= each.area * (each.arm**2 + each.depth**2 / 12)
            inertia = sheet.let("I_eff", inertia - area * shift**2, "inércia efetiva", _SECTION)
            fibre = maximum(top + shift, s.depth - top - shift) if unequal else top + shift
            # A tabulated modulus, or one that the memo changed, may be the lesser.
            modulus = inertia / fibre if (inertia / fibre <= modulus).holds else modulus
        return sheet.let(f"W_eff_{axis}", modulus, "módulo efetivo mínimo", _SECTION, key=True)

    return bar.once(("W_eff", axis), work)


def working_flange(bar: Bar, s: shapes.ISection | shapes.UnequalI, found: int) -> Expr:
    """Return the area of the lesser flange, the compressed one being effective."""
    area = s.width * s.flange
    if found == 4 and (lost := _strip(bar, flange(bar), 2)):
        area -= lost
    return minimum(area, s.lower_width * s.lower_flange) if isinstance(s, shapes.UnequalI) else area


def area_of_class(bar: Bar, found: int) -> Expr:
    return effective_area(bar) if found == 4 else bar.section.area


def modulus_of_class(bar: Bar, axis: str, found: int) -> Expr:
    """Return the modulus that a class may use, and check that the web lets the flange reach it."""
    if found == 4:
        modulus = effective_modulus(bar, axis)
    else:
        kind = "elastic" if found == 3 else "plastic"
        modulus = getattr(bar.section, f"{kind}_{'strong' if axis == 'y' else 'weak'}")
    k, girder = 0.4 if found < 3 else 0.55, found == 4 and not isinstance(bar.section, shapes.Box)
    bar.once(("flange-induced", axis, k), lambda: flange_induced(bar, axis, k, always=girder))
    return modulus
