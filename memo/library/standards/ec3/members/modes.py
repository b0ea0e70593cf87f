"""The buckling modes of a member in compression: EN 1993-1-1, 6.3.1.2 to 6.3.1.4 and BB.1.2."""

from typing import NamedTuple

from memo.calc.expr import PI, Expr, named
from memo.calc.functions import maximum, sqrt
from memo.calc.numbers import equal
from memo.library.arguments import CM
from memo.library.mechanics import buckling
from memo.library.sections import shapes

from ..common.bar import Bar
from ..cross_sections.curves import IMPERFECTIONS, flexural_curves, reduction

_CRITICAL = "EN 1993-1-3, 6.2.3"


class Lengths(NamedTuple):
    """Buckling lengths. `torsion` is None if there is no such mode. `one_leg` calls for BB.1.2."""

    y: Expr
    z: Expr
    torsion: Expr | None
    one_leg: bool = False


class Mode(NamedTuple):
    slenderness: Expr
    chi: Expr


def is_closed(section: shapes.Section) -> bool:
    return isinstance(section, shapes.Box | shapes.Pipe)


def _imperfection(bar: Bar, axis: str) -> Expr:
    curves = bar.once("curves", lambda: flexural_curves(bar))
    curve = curves.y if axis == "y" else curves.z
    description = f"fator de imperfeição da curva {curve} ({curves.row})"
    return bar.sheet.common(f"alpha_{axis}", IMPERFECTIONS[curve], description, "Quadros 6.1 e 6.2")


def _flexural(bar: Bar, area: Expr, axis: str, length: Expr, radius: Expr, one_leg: bool) -> Mode:
    sheet, gross = bar.sheet, bar.section.area
    sheet.part(f"Encurvadura por flexão, eixo {axis}-{axis}", "6.3.1.3")
    if not length.si:
        sheet.hypothesis("Hipótese: a barra está travada, nesta direção, em todo o comprimento.")
    euler = PI * sqrt(bar.steel.E / bar.steel.f_y)
    euler = bar.sheet.common("lambda_1", euler, "esbelteza de referência", "6.3.1.3(1)")
    x = bar.sheet.common(f"lambda_{axis}", length / radius, "esbelteza") / euler
    x = x if area is gross else x * sqrt(area / gross)
    x = sheet.let(f"lambda_bar_{axis}", x, "esbelteza normalizada", "6.3.1.3(1)")
    if one_leg:
        x = (0.35 if axis == "v" else 0.50) + 0.7 * x
        description = "esbelteza efetiva da cantoneira ligada por uma aba"
        x = sheet.let(f"lambda_bar_eff_{axis}", x, description, "BB.1.2")
    return Mode(x, reduction(sheet, axis, x, _imperfection(bar, axis), "6.3.1.2"))


def _torsional_load(bar: Bar, lengths: Lengths) -> Expr:
    """Return the critical load of twisting, which goes with bending about an axis of symmetry."""
    s, sheet, steel = bar.section, bar.sheet, bar.steel
    assert isinstance(s, shapes.OpenBeam | shapes.Tee | shapes.Legged | shapes.DoubleChannel)
    offset: Expr | None = None
    axis, length, inertia = "z", lengths.z, s.inertia_weak
    if isinstance(s, shapes.Angle):
        offset = buckling.corner_offset(s)
        offset = sheet.let("u_0", offset, "do centro de gravidade ao de corte", unit=CM)
        axis, length, inertia = "u", sheet.fields["L_cr_v"], s.inertia_strong
    elif isinstance(s, shapes.Channel):
        offset, axis, length, inertia = s.shear_centre, "y", lengths.y, s.inertia_strong
    elif isinstance(s, shapes.Tee | shapes.DoubleAngle):
        offset = s.shear_centre
    radius = buckling.polar_radius(s, offset)
    radius = sheet.let("i_0", radius, "raio de giração polar", _CRITICAL, unit=CM)
    assert lengths.torsion
    warping = None if isinstance(s, shapes.Legged) else (s.warping, lengths.torsion)
    twisting = buckling.torsional(steel, s.torsion, radius, warping)
    twisting = sheet.let("N_cr_T", twisting, "carga crítica de torção", _CRITICAL)
    if offset is None or not length.si:
        return twisting
    bending = buckling.flexural(steel.E, inertia, length)
    bending = sheet.let(f"N_cr_{axis}", bending, "carga crítica de flexão, no eixo de simetria")
    coupling = sheet.let("beta", 1 - (offset / radius) ** 2, "fator de acoplamento", _CRITICAL)
    if warping and not equal(length.si, lengths.torsion.si):
        sheet.note(
            "A norma dá a expressão seguinte para comprimentos de flexão e de torção iguais. Com "
            "estes, diferentes, ela é um limite inferior da carga crítica.",
            _CRITICAL,
        )
    both = buckling.flexural_torsional(bending, twisting, coupling)
    return sheet.let("N_cr_TF", both, "carga crítica de flexão-torção", _CRITICAL)


def _torsional(bar: Bar, area: Expr, lengths: Lengths) -> Mode:
    sheet = bar.sheet
    sheet.part("Encurvadura por torção e por flexão-torção", "6.3.1.4")
    critical = bar.once("N_cr_T", lambda: _torsional_load(bar, lengths))
    x = sqrt(area * bar.steel.f_y / critical)
    x = sheet.let("lambda_bar_T", x, "esbelteza normalizada", "6.3.1.4(2)")
    return Mode(x, reduction(sheet, "T", x, _imperfection(bar, "z"), "6.3.1.4(3)"))


def modes(bar: Bar, area: Expr, lengths: Lengths) -> dict[str, Mode]:
    """Return the modes by axis, and under T for twisting. `area` is the gross or effective one."""

    def work() -> dict[str, Mode]:
        s = bar.section
        axes = {"y": (lengths.y, s.radius_strong), "z": (lengths.z, s.radius_weak)}
        if isinstance(s, shapes.Angle):
            description = "comprimento de encurvadura, eixos principais"
            longer = bar.sheet.common("L_cr_v", maximum(lengths.y, lengths.z), description)
            axes = {"y": (lengths.y, s.radius_leg), "z": (lengths.z, named("i_z", s.radius_leg))}
            axes["v"] = longer, s.radius_weak
        found = {a: _flexural(bar, area, a, *data, lengths.one_leg) for a, data in axes.items()}
        if lengths.torsion and lengths.torsion.si:
            found["T"] = _torsional(bar, area, lengths)
        elif lengths.torsion:
            bar.sheet.hypothesis(
                "Hipótese: a torção está impedida em todo o comprimento.", "6.3.1.4"
            )
        return found

    return bar.once(("modes", area.si), work)
