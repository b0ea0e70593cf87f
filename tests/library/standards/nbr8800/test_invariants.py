"""What must hold of the catalogue, and of other shapes made like its own, in both editions.

These call the library below the language, which would spend its time printing.
"""

from itertools import cycle, pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from memo.calc.diagnostics import Refusal
from memo.calc.expr import literal, named
from memo.calc.functions import maximum
from memo.calc.units import unit
from memo.library.arguments import ZERO, mm
from memo.library.materials.steel import Steel
from memo.library.sections import angles, geometry, shapes
from memo.library.standards.nbr8800 import NBR8800, NBR8800_2024
from memo.library.standards.nbr8800.common.beams.beam import LOWER, UPPER
from memo.library.standards.nbr8800.common.beams.bending import bending_resistance
from memo.library.standards.nbr8800.common.beams.flexure import Flexure, SinglySymmetric
from memo.library.standards.nbr8800.common.beams.shear import shear_resistance
from memo.library.standards.nbr8800.common.beams.torsion import torsion_resistance
from memo.library.standards.nbr8800.common.struts.compression import compression_resistance
from memo.library.standards.nbr8800.common.struts.critical_load import Strut
from memo.library.standards.nbr8800.common.symbols import in_symbols
from memo.library.standards.nbr8800.common.ties.tension import Tie, tension_resistance
from memo.worksheet.sheet import Sheet
from tests.support.invariants import ROWS, across_a_limit, branches


def made_like(s):
    """Yield a T, a singly symmetric I and a box, with the plates of a welded I."""
    d, b, t_w, t_f = s.depth, s.width, s.web, s.flange
    yield geometry.welded_tee(f"T {s.label}", d / 2, b, t_w, t_f, named)
    if (0.3 * b * t_f < s.flat_web * t_w).holds:
        yield geometry.unequal_i(f"mono {s.label}", d, t_w, (b, t_f), (0.7 * b, t_f), named)
    if (s.flat_web / t_w < 110).holds:
        yield geometry.welded_box(f"box {s.label}", d, b * 0.8, t_w, t_f, named)


def with_a_shorter_leg(s):
    return angles.unequal(s.label, (s.leg, 0.7 * s.leg, s.wall, ZERO, ZERO), {}, named)


ANGLES = [with_a_shorter_leg(s) for s in ROWS if isinstance(s, shapes.Angle)][::4]
WELDED = [s for s in ROWS if isinstance(s, shapes.ISection) and s.welded]
SECTIONS = [
    in_symbols(s) for s in (*ROWS, *ANGLES, *(x for s in WELDED[::9] for x in made_like(s)))
]

EDITIONS = pytest.mark.parametrize("edition", [NBR8800, NBR8800_2024], ids=lambda each: each.name)


def steel(f_y):
    return Steel("", *(literal(value, unit("MPa")) for value in (f_y, 1.3 * f_y, 200000, 77000)))


def compression(sheet, s, material, length):
    connection = "centrada" if isinstance(s, shapes.Angle | shapes.UnequalAngle) else None
    strut = Strut(length, length, length, connection=connection)
    return compression_resistance(sheet, s, material, strut, "R")


def one_leg(sheet, s, material, length):
    leg = "menor" if isinstance(s, shapes.UnequalAngle) else None
    strut = Strut(None, None, None, maximum(length, mm(10)), "uma aba", leg)
    return compression_resistance(sheet, s, material, strut, "R")


def bending(sheet, s, material, length):
    return bending_resistance(sheet, s, material, "x", "R", Flexure(length))


def weak_bending(sheet, s, material, length):
    return bending_resistance(sheet, s, material, "y", "R", Flexure())


def shear(sheet, s, material, length):
    return shear_resistance(sheet, s, material, "x", "R")


def tension(sheet, s, material, length):
    return tension_resistance(sheet, s, material, Tie(s.area, literal(1), length, None), "R")


def sagging(sheet, s, material, length):
    return bending_resistance(sheet, s, material, "x", "R", Flexure(length, side=UPPER))


def hogging(sheet, s, material, length):
    return bending_resistance(sheet, s, material, "x", "R", Flexure(length, side=LOWER))


def torsion(sheet, s, material, length):
    return torsion_resistance(sheet, s, material, None)


def checks(s):
    """Those that cover the section, first the ones that depend on its length."""
    if isinstance(s, shapes.Angle | shapes.UnequalAngle):
        return [compression, one_leg], [tension]
    if isinstance(s, SinglySymmetric):
        return [compression, sagging, hogging], [tension, shear]
    closed = [torsion] if isinstance(s, shapes.Box | shapes.Pipe) else []
    return [compression, bending], [tension, weak_bending, shear, *closed]


def resistance(check, edition, s, f_y, length):
    """The value, the branches taken, and the fields."""
    sheet = Sheet(edition)
    value = check(sheet, s, steel(f_y), named("L", literal(length, unit("m"))))
    return value.si, branches(sheet), sheet.fields


@EDITIONS
@pytest.mark.slow
def test_every_resistance_is_positive_and_never_grows_with_length(edition):
    for s, f_y in zip(SECTIONS, cycle((250, 300, 345))):
        by_length, others = checks(s)
        for check in others:
            assert resistance(check, edition, s, f_y, 1)[0] > 0, s.label
        for check in by_length:
            lengths = (ratio * s.radius_weak.si for ratio in (0, 30, 80, 140, 400))
            found = [resistance(check, edition, s, f_y, length)[0] for length in lengths]
            assert all(short >= long > 0 for short, long in pairwise(found)), s.label


@EDITIONS
@pytest.mark.slow
def test_lateral_buckling_of_every_beam_is_continuous_at_its_limits(edition):
    for s, f_y in zip(SECTIONS, cycle((345, 250))):
        if isinstance(s, shapes.OpenBeam):
            fields = resistance(bending, edition, s, f_y, 1)[2]
            for name in ("lambda_p_FLT", "lambda_r_FLT"):
                limit = fields[name].si / fields["lambda_FLT"].si
                below, above = (
                    resistance(bending, edition, s, f_y, limit * k)[0] for k in (0.999999, 1.000001)
                )
                # The rounded 1,38, 27 and 0,039, and a tabulated r_y, leave a step at λ_r.
                assert above == approx(below, rel=0.003), s.label


editions = st.sampled_from([NBR8800, NBR8800_2024])
sections = st.sampled_from(SECTIONS)


@settings(max_examples=150)
@given(sections, editions, st.integers(250, 345), st.integers(0, 200), st.integers(1, 200))
def test_across_any_limit_of_length(s, edition, f_y, start, more):
    for check in checks(s)[0]:
        ends = [ratio * s.radius_weak.si for ratio in (start, start + more)]
        assert (
            resistance(check, edition, s, f_y, ends[1])[0]
            <= resistance(check, edition, s, f_y, ends[0])[0]
        )
        if start and (
            sides := across_a_limit(
                lambda x, check=check: resistance(check, edition, s, f_y, x), *ends
            )
        ):
            assert sides[1][0] == approx(sides[0][0], rel=0.003)


@settings(max_examples=150)
@given(sections, editions, st.integers(150, 400))
def test_across_any_limit_of_local_buckling(s, edition, f_y):
    """The limits are multiples of √(E/f_y), so raising f_y takes a plate across them."""
    for check in (each for kind in checks(s) for each in kind):
        try:
            sides = across_a_limit(
                lambda x, check=check: resistance(check, edition, s, x, 0.5), f_y, 450
            )
        except Refusal as refusal:
            assert "esbelta" in refusal.message
            continue
        # A slender web changes the method, and the standard has a step there. Elsewhere its rounded
        # constants leave at most 1,3 %, in Q_s of an angle.
        if sides and ("k_pg" in sides[0][2]) == ("k_pg" in sides[1][2]):
            assert sides[1][0] == approx(sides[0][0], rel=0.014)
