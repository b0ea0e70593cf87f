"""The torsion constant of rolled shapes: that of their plates, and what the junctions add.

A junction adds α·D⁴, D being the circle inscribed in it. Usual parallel flanges take α from
El Darwish and Johnston. Their polynomial drifts outside its range, by 8 % upwards at r = 2·t_f, so
the others take a fit of our own to finite elements. It is in t/D, which cannot pass 1, and so is
never extrapolated.
"""

from memo.calc.expr import Expr
from memo.calc.functions import maximum, sqrt
from memo.library.sections.geometry import Derivation
from memo.library.sections.outstands import Outstand, Sizes

# By the number of outstands: an I's junction is a T, and a channel's is an L.
_PUBLISHED = {
    4: (0.2204, 0.1355, 0.0865, 0.0725, 0.042),
    2: (0.2621, 0.1231, 0.0752, 0.0945, 0.0908),
}
_FITTED = {4: (0.292, 0.148, 0.349, 0.352, 0.152), 2: (0.34, 0.227, 0.459, 0.476, 0.175)}


def _circle(define: Derivation, count: int, t_w: Expr, t_f: Expr, r: Expr) -> Expr:
    if count == 4:
        circle = ((t_f + r) ** 2 + t_w * (r + t_w / 4)) / (2 * r + t_f)
    else:
        circle = 2 * (3 * r + t_w + t_f - sqrt(2 * (2 * r + t_w) * (2 * r + t_f)))
    return define.step("junction_circle", circle, "mm")


def _has_circle(count: int, t_w: Expr, t_f: Expr, r: Expr) -> bool:
    """Return whether a circle touches the fillets, as none does if one plate dwarfs the other."""
    web, flange = 2 * r.si + t_w.si, 2 * r.si + t_f.si
    return t_w.si <= 2 * (t_f.si + r.si) if count == 4 else web / 2 <= flange <= 2 * web


def _is_usual(flange: Outstand, t_w: Expr, r: Expr) -> bool:
    ranges = (t_w >= 0.2 * flange.root, t_w <= 1.05 * flange.root, r <= 1.5 * flange.root)
    return not (flange.slope or flange.toe) and all(each.holds for each in ranges)


def _plates(define: Derivation, sizes: Sizes, flange: Outstand) -> tuple[Expr, Expr]:
    """Return the flanges' thickness at the junctions, and the constant of the plates alone."""
    (d, b, t_w, t, r), count, tip = sizes, flange.number, flange.tip
    end = 0.105 * tip**4 + 0.075 * (tip * flange.toe) ** 2 if flange.toe else 0.105 * tip**4
    if flange.slope:
        # The junction is that of a parallel flange, as thick as this one is where the fillet ends.
        t = define.step("junction_flange", flange.root - flange.slope * r, "mm")
        end += (flange.width - r) * (t**3 / 3 - (tip + t) * (tip**2 + t**2) / 12)
    lost = define.step("tip_torsion", end, "cm4")
    return t, (2 * b * t**3 + (d - 2 * t) * t_w**3) / 3 - count * lost


def of_beam(define: Derivation, sizes: Sizes, flange: Outstand, clear: Expr) -> Expr:
    """Return the constant of an I or a channel. `clear` is the depth between the flanges."""
    (_, b, t_w, t_f, r), count = sizes, flange.number
    if _is_usual(flange, t_w, r):
        plates, fit = (2 * (b - 0.63 * t_f) * t_f**3 + clear * t_w**3) / 3, _PUBLISHED[count]
        circle = _circle(define, count, t_w, t_f, r)
        factor = (fit[0] * t_w + fit[1] * r) / t_f - t_w * (fit[2] * r + fit[3] * t_w) / t_f**2
        return plates + 2 * define.step("junction_factor", factor - fit[4]) * circle**4
    t, plates = _plates(define, sizes, flange)
    if not _has_circle(count, t_w, t, r):
        return plates - 0.25 * maximum(t_w, t) ** 4  # the thicker plate ends as if it were free
    circle, fit = _circle(define, count, t_w, t, r), _FITTED[count]
    squares = fit[2] * t * t_w - fit[3] * t**2 - fit[4] * t_w**2
    factor = fit[0] - fit[1] * t_w / circle + squares / circle**2
    return plates + 2 * define.step("junction_fit", factor) * circle**4


def of_angle(define: Derivation, legs: Expr, t: Expr, r: Expr, toe: Expr) -> Expr:
    """Return the constant of an angle whose legs add up to `legs`.

    With sharp corners it is the usual sum of the plates. The corners' share is a fit of our own.
    """
    plates = (legs - t) * t**3 / 3
    if not (r.si or toe.si):
        return plates
    root = t * r * (0.186 * t**2 + 0.237 * t * r + 0.0707 * r**2)
    tips = t**2 * (0.1385 * t**2 + 0.164 * toe**2)
    return plates + define.step("corner_torsion", root - tips, "cm4")
