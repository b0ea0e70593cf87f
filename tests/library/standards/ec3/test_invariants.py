"""What must hold of every section of the catalogue, under both sets of national values.

These call the library below the language, which would spend its time printing.
"""

from itertools import cycle, pairwise

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from pytest import approx

from memo.calc.diagnostics import Refusal
from memo.calc.expr import literal, named
from memo.calc.units import unit
from memo.library.arguments import ONE
from memo.library.materials.steel import Steel
from memo.library.members.cases import Case
from memo.library.sections import catalogue, geometry, shapes
from memo.library.standards.ec3 import EC3
from memo.library.standards.ec3.common.bar import bar_of
from memo.library.standards.ec3.cross_sections import combined
from memo.library.standards.ec3.cross_sections.bending import bending_resistance
from memo.library.standards.ec3.cross_sections.shear import shear_resistance
from memo.library.standards.ec3.members import lateral
from memo.library.standards.ec3.members.compression import Strut, compression_resistance
from memo.library.standards.ec3.members.critical_moment import Segment, critical_moment
from memo.library.standards.ec3.members.tension import Tie, tension_resistance
from memo.library.standards.ec3.whole_member import relief
from memo.worksheet.sheet import Sheet
from tests.support.invariants import ROWS, across_a_limit, branches

SECTIONS = [s for s in ROWS if min(plate.si for plate in s.plates) >= 0.003]
SECTIONS += [
    geometry.pair(s, literal(0.01, unit("m")), named)
    for s in SECTIONS
    if isinstance(s, shapes.Channel) and catalogue.is_european(s)
]
BEAMS = [s for s in SECTIONS if isinstance(s, shapes.Flanged | shapes.Pipe)]


def bar(s, f_y, annex):
    strengths = (literal(value, unit("MPa")) for value in (f_y, 1.3 * f_y, 210000, 81000))
    return bar_of(Sheet(EC3, {"anexo": annex}), s, Steel("", *strengths))


def compression(on, length, connection="centrada"):
    packings = literal(0.01, unit("m")) if isinstance(on.section, shapes.Pair) else None
    return compression_resistance(on, Strut(length, length, None, packings, connection))


def one_leg(on, length):
    return compression(on, length, "aba soldada")


def general(on, length, method="geral", k_c=None):
    segment = Segment(length, "carga uniforme", height=on.section.depth / 2)
    span = lateral.unbraced(on, critical_moment(on, segment), method, k_c)
    return lateral.lateral_resistance(on, lateral.bending_modulus(on), span)


def alternative(on, length):
    return general(on, length, "alternativo", literal(0.6))


def checks(s):
    """Those that cover the section, first the ones that depend on its length."""
    by_length = [compression]
    by_length += [one_leg] * isinstance(s, shapes.Angle)
    by_length += [general] * isinstance(s, shapes.Flanged)
    by_length += [alternative] * isinstance(s, shapes.ISection)
    others = [lambda on, _: tension_resistance(on, Tie(0.9 * s.area, None, "centrada"))]
    if isinstance(s, shapes.Flanged | shapes.Pipe):
        for axis in "yz":
            others.append(lambda on, _, axis=axis: bending_resistance(on, axis, "R"))
            others.append(lambda on, _, axis=axis: shear_resistance(on, axis).resistance)
    return by_length, others


def resistance(check, s, f_y, annex, length):
    """The value, the branches taken and the fields; None for a class 4 that is refused."""
    on = bar(s, f_y, annex)
    try:
        value = check(on, named("L", literal(length, unit("m"))))
    except Refusal as refusal:
        assert "classe 4" in refusal.message and isinstance(s, shapes.Pipe | shapes.Channel)
        return None
    return value.si, branches(on.sheet), on.sheet.fields


@pytest.mark.slow
def test_every_resistance_is_positive_and_never_grows_with_length():
    for s, f_y, annex in zip(SECTIONS, cycle((235, 355, 460)), cycle(("PT", "CEN"))):
        by_length, others = checks(s)
        for check in others:
            assert (resistance(check, s, f_y, annex, 1) or [1])[0] > 0, s.label
        for check in by_length:
            lengths = (ratio * s.radius_weak.si for ratio in (1, 30, 80, 140, 400))
            found = [each[0] for x in lengths if (each := resistance(check, s, f_y, annex, x))]
            assert all(short >= long > 0 for short, long in pairwise(found)), s.label


sections, annexes = st.sampled_from(SECTIONS), st.sampled_from(["PT", "CEN"])


@settings(max_examples=150)
@given(sections, annexes, st.integers(235, 460), st.integers(1, 100), st.integers(1, 200))
def test_across_any_limit_of_length(s, annex, f_y, start, more):
    for check in checks(s)[0]:

        def at(length, check=check):
            return resistance(check, s, f_y, annex, length)

        ends = [ratio * s.radius_weak.si for ratio in (start, start + more)]
        assume(at(ends[0]))
        assert at(ends[1])[0] <= at(ends[0])[0]
        if sides := across_a_limit(at, *ends):
            assert sides[1][0] == approx(sides[0][0], rel=1e-5)


def rounding(s):
    """How far a table's elastic moduli are from its inertias, which the effective section uses."""
    if not isinstance(s, shapes.ISection):
        return 0
    axes = (s.elastic_strong, s.depth, s.inertia_strong), (s.elastic_weak, s.width, s.inertia_weak)
    return max(abs(modulus.si * size.si / 2 / inertia.si - 1) for modulus, size, inertia in axes)


@settings(max_examples=80)
@given(sections, annexes, st.integers(175, 440))
def test_across_any_limit_of_local_buckling(s, annex, f_y):
    """Raising f_y takes a plate across the limits. The standard steps down where a class ends."""
    for check in (each for kind in checks(s) for each in kind):

        def at(strength, check=check):
            return resistance(check, s, strength, annex, 0.5)

        assume(at(459))
        if sides := across_a_limit(at, f_y, 459):
            (below, _, before), (above, _, after) = sides
            assert above <= below * (1 + 1e-5)
            classes = {fields["classe"].si for fields in (before, after) if "classe" in fields}
            if classes in ({1}, {2}, {1, 2}, {3}, {4}):
                assert above == approx(below, rel=1e-4 + rounding(s))


shares = st.floats(0.01, 0.95)


@settings(max_examples=200)
@given(
    st.sampled_from(BEAMS),
    st.lists(shares, min_size=5, max_size=5),
    st.integers(0, 3),
    st.booleans(),
)
def test_no_moment_or_shear_ever_relieves_a_section(s, parts, grown, compressed):
    def interaction(parts):
        on = bar(s, 355, "PT")
        moments = {a: x * bending_resistance(on, a, "R") for a, x in zip("yz", parts, strict=False)}
        shears = {
            a: x * shear_resistance(on, a).resistance for a, x in zip("yz", parts[2:], strict=False)
        }
        axial = parts[4] * s.area * on.steel.f_y
        forces = combined.Forces(axial, compressed, moments, shears)
        on.sheet.verify(combined.interaction(on, forces), ONE)
        relief.check_sections(on, [(Case(0, {}), lambda _: forces)] * compressed)
        return on.sheet.fields["taxa"].si

    assume(resistance(compression, s, 355, "PT", 1))
    larger = [x + 0.04 * (i == grown) for i, x in enumerate(parts)]
    # Not so of the axial force, with which the exponents of (6.41) grow.
    assert min(interaction(parts), 1) <= interaction(larger) * (1 + 1e-9)


@pytest.mark.parametrize("axis", "yz")
def test_a_high_shear_sets_in_without_a_step(axis):
    for s in BEAMS[::7]:
        if resistance(compression, s, 275, "PT", 1):
            found = []
            for share in (0.5, 0.50001):
                on = bar(s, 275, "PT")
                shear = {axis: share * shear_resistance(on, axis).resistance}
                moments = {"y": 0.3 * bending_resistance(on, "y", "R")}
                forces = combined.Forces(0.3 * s.area * on.steel.f_y, True, moments, shear)
                found.append(combined.interaction(on, forces).si)
            assert found[1] == approx(found[0], rel=1e-6), s.label
