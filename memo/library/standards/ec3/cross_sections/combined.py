"""A section under axial force and bending about one axis or both: EN 1993-1-1, 6.2.9, 6.2.10."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from memo.calc.expr import Expr, lift, literal
from memo.calc.functions import maximum, minimum, total
from memo.library.arguments import ONE
from memo.library.sections import shapes
from memo.worksheet.limit_states import LimitState

from ..common import states
from ..common.bar import Bar
from ..common.national import national
from .bending import with_shear
from .classification import Moments, classify_under, require_covered
from .effective import area_of_class, modulus_of_class
from .shear import Weakening, weakened_area, weakened_modulus, weakening

INTERACTION = "expressão de interação"


class Forces(NamedTuple):
    """Forces that act together, as magnitudes. The `shears`, by direction, leave some reserve."""

    axial: Expr | None
    compressed: bool
    moments: Moments
    shears: Mapping[str, Expr]


def _share(bar: Bar, area: Expr, axis: str, by: Weakening | None) -> Expr:
    """Return the part of the area that is not in the flanges of this bending."""
    s = bar.section
    assert isinstance(s, shapes.Flanged)
    name, flanges = "a", 2 * s.width * s.flange
    if isinstance(s, shapes.Box):
        name, flanges = ("a_w", flanges) if axis == "y" else ("a_f", 2 * s.depth * s.web)
    thinned = by and by.area and by.direction == ("y" if name == "a_f" else "z")
    share = maximum((area - flanges) / area, 0) if thinned else (s.area - flanges) / s.area
    if by and thinned and isinstance(s, shapes.ISection):  # the shear area may reach the flanges
        share = maximum(area - flanges, (1 - by.rho) * (s.area - flanges)) / area
    description = "fração da área fora dos banzos"
    return bar.sheet.let(name, minimum(share, 0.5), description, "6.2.9.1(5)")


def _reduced_moment(bar: Bar, axis: str, whole: Expr, n: Expr, share: Expr | None) -> Expr:
    sheet, clause = bar.sheet, "6.2.9.1(5)"
    if share is None:
        assert isinstance(bar.section, shapes.Pipe)
        reduced, clause = whole * (1 - n**1.7), "6.2.9.1(6)"
    elif axis == "z" and isinstance(bar.section, shapes.ISection):
        on_web = sheet.holds(n <= share, "esforço normal só na alma", "também nos banzos", clause)
        reduced = whole if on_web else whole * (1 - ((n - share) / (1 - share)) ** 2)
    else:
        reduced = whole * minimum((1 - n) / (1 - 0.5 * share), 1)
    description = "momento resistente, com o esforço normal"
    return sheet.let(f"M_N_{axis}_Rd", reduced, description, clause, key=True)


def _exponents(bar: Bar, n: Expr | None) -> tuple[Expr, Expr]:
    sheet, clause = bar.sheet, "6.2.9.1(6)"
    if isinstance(bar.section, shapes.ISection):
        alpha = sheet.let("alpha", 2, "expoente", clause)
        return alpha, sheet.let("beta", maximum(5 * n, 1) if n else ONE, "expoente", clause)
    both: Expr = literal(2 if isinstance(bar.section, shapes.Pipe) else 1.66)
    if n and isinstance(bar.section, shapes.Box):
        below = 1 - 1.13 * n**2
        both = minimum(both / below, 6) if (below > 0).holds else lift(6)
    both = sheet.let("alpha", both, "expoente dos dois termos", clause)
    return both, both


def _not_below(bar: Bar, value: Expr, parts: list[Expr]) -> Expr:
    """Return the interaction's value, or the ratio of one force if the expression hides it."""
    if not (greater := [part for part in parts if (part > value).holds]):
        return value
    description = "taxa da secção, que não é menor do que a de um só esforço"
    return bar.sheet.let("U_max", maximum(value, *greater), description, "6.2.9.1", key=True)


def _plastic(bar: Bar, forces: Forces, area: Expr, moduli: Moments, by: Weakening | None) -> Expr:
    s, sheet, clause = bar.section, bar.sheet, "6.2.9.1"
    axial, moments = forces.axial, forces.moments
    kind, remark = ("V", ", com o esforço transverso") if by else ("pl", "")
    description, n = f"resistência plástica{remark}", None
    if axial:
        squash = sheet.let(f"N_{kind}_Rd", bar.yielding(area), description, clause)
        n = sheet.let("n", axial / squash, "esforço normal reduzido", clause)
    limits: dict[str, Expr] = {
        axis: sheet.let(f"M_{kind}_{axis}_Rd", bar.yielding(modulus), description, clause)
        for axis, modulus in moduli.items()
    }
    if isinstance(s, shapes.Channel) or (n and (n >= 1).holds):
        terms = [moment / limits[axis] for axis, moment in moments.items()]
        value = total(*([n] if n else []), *terms)
        return sheet.let("U", value, "soma linear das taxas", "6.2.1(7)", key=True)
    share = None
    for axis in moments if n else ():
        if isinstance(s, shapes.Box) or (isinstance(s, shapes.ISection) and share is None):
            share = _share(bar, area, axis, by)
        assert n
        limits[axis] = _reduced_moment(bar, axis, limits[axis], n, share)
    terms = [moment / limits[axis] for axis, moment in moments.items()]
    parts = [*terms, n] if n and by else terms
    if len(terms) == 2 and isinstance(s, shapes.Box) and not s.is_tube:
        sheet.note("A norma não dá os expoentes de um caixão soldado: valem 1.", "6.2.9.1(6)")
    elif len(terms) == 2:
        if axial and by:  # a larger exponent is a gain, which shear must not bring
            gross = axial / bar.yielding(s.area)
            n = sheet.let("n_0", gross, "esforço normal reduzido, para os expoentes")
        terms = [term**power for term, power in zip(terms, _exponents(bar, n), strict=True)]
        sheet.note("Esta expressão não é proporcional às cargas.")
    return _not_below(bar, sheet.let("U", total(*terms), INTERACTION, clause, key=True), parts)


def _elastic(bar: Bar, axial: Expr | None, area: Expr, moments: Moments, moduli: Moments) -> Expr:
    terms = [axial / area] if axial else []
    terms += (moment / moduli[axis] for axis, moment in moments.items())
    sheet, clause = bar.sheet, "6.2.9.2 e 6.2.9.3"
    stress = sheet.let("sigma_x_Ed", total(*terms), "tensão normal máxima", clause, key=True)
    strength = bar.steel.f_y / national(sheet, "gamma_M0")
    return sheet.let("U", stress / strength, INTERACTION, clause, key=True)


def _with_holes(
    bar: Bar, axial: Expr, holed: Expr, area: Expr, moments: Moments, moduli: Moments
) -> Expr:
    """Return the linear sum of the ratios, since 6.2.9.1(5) is for sections without holes."""
    resistance = holed if area is bar.section.area else minimum(holed, bar.yielding(area))
    terms = (moment / bar.yielding(moduli[axis]) for axis, moment in moments.items())
    value = total(axial / resistance, *terms)
    return bar.sheet.let("U", value, "soma linear das taxas, por haver furos", "6.2.1(7)", key=True)


def interaction(
    bar: Bar, forces: Forces, elastic: bool = False, holed: Expr | None = None, found: int = 0
) -> Expr:
    """Return a value that must not pass 1.

    `holed` is the resistance of a tie with holes, and `found`, a class to take instead of its own.
    """
    axial, compressed, moments, shears = forces
    sheet, area = bar.sheet, bar.section.area
    if moments:
        require_covered(bar, axial is not None, "".join(moments))
    if moments or compressed:
        found = found or classify_under(bar, axial if compressed else None, moments)
        area = area_of_class(bar, found) if compressed else area
    found = max(found, 3 if elastic else 1)
    moduli = {axis: modulus_of_class(bar, axis, found) for axis in moments}
    sheet.part("Interação na secção", "6.2.10" if shears else "6.2.9")
    by = weakening(bar, shears)
    if by and not axial and len(moments) == 1 and not elastic:
        ((axis, moment),) = moments.items()
        resistance = with_shear(bar, axis, by, bar.yielding(moduli[axis]))
        return sheet.let("U", moment / resistance, INTERACTION, "6.2.8", key=True)
    if by:
        reduced = "reduzido pelo esforço transverso"
        if axial:
            area = weakened_area(area, by)
            area = sheet.let("A_red", area, f"valor da área, {reduced}", "6.2.10")
        alone = not axial and len(moments) == 1
        for axis, modulus in moduli.items():
            modulus = weakened_modulus(bar, axis, modulus, by, web_only=alone)
            moduli[axis] = sheet.let(f"W_red_{axis}", modulus, f"módulo {reduced}", "6.2.10")
    if axial and holed:
        return _with_holes(bar, axial, holed, area, moments, moduli)
    if found > 2 or not moments:
        return _elastic(bar, axial, area, moments, moduli)
    return _plastic(bar, forces, area, moduli, by)


def interaction_states(
    axial: Iterable[LimitState], axes: Iterable[str], directions: Iterable[str]
) -> list[LimitState]:
    """Return the limit states that a check of a section under these forces together settles."""
    axial, axes = list(axial), list(axes)
    found = [states.composed(kind, axis) for kind in axial for axis in axes]
    alone = (*axial, *map(states.bending, axes))
    found += (states.with_shear(state, direction) for direction in directions for state in alone)
    return [*found, states.BIAXIAL] if len(axes) == 2 else found
