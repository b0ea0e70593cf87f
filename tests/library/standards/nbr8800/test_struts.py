"""Built-up struts, unequal and thin-legged angles, and the singly symmetric I, in compression."""

import math
import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from memo.library.arguments import mm
from memo.library.sections import catalogue, geometry
from memo.library.standards.nbr8800.common.struts.local_buckling import elements
from tests.support.helpers import NBR, lines_worked, printed
from tests.support.members import NBR_2024
from tests.support.probes import Memo, around, assert_limit

OLD, NEW = Memo(NBR), Memo(NBR_2024)
EDITIONS = pytest.mark.parametrize("edition", [OLD, NEW], ids=["2008", "2024"])
E, G = 200_000, 77_000
ANGLES, CHANNELS = 'perfil("2L 3x1/4"; t_ch = 9.5 mm)', 'perfil("2 UPN 100"; t_ch = 10 mm)'
FASTENINGS = ("aperto normal", "protensão", "solda")
CENTRED = '; ligação = "centrada"'


def unequal(b=100, b_2=75, t=8):
    return f'perfil_laminado_l("A"; {b} mm; {t} mm; b_2 = {b_2} mm; r = 0)'


def girder(upper=(350, 9.5), lower=(250, 8), web=6.3):
    plates = "b_fs = {} mm; t_fs = {} mm; b_fi = {} mm; t_fi = {} mm".format(*upper, *lower)
    return f"perfil_monossimetrico(600 mm; {web} mm; {plates})"


def strut(edition, x, y, z=None, more=""):
    """Lengths in mm, under the edition's names."""
    name = "KL" if edition is OLD else "L"
    lengths = zip("xyz", (x, y, z), strict=True)
    text = "; ".join(f"{name}_{axis} = {size} mm" for axis, size in lengths if size is not None)
    return f"compressao(P; S; N_Sd = 1 kN; {text}{more})"


def one_leg(length, leg=None, truss="uma aba"):
    more = f'; aba = "{leg}"' if leg else ""
    return f'compressao(P; S; N_Sd = 1 kN; L = {length} mm; ligação = "{truss}"{more})'


def euler(inertia, length):
    return math.pi**2 * E * inertia / length**2


def coupled(bending, twisting, offset, polar):
    return min(np.roots([1 - (offset / polar) ** 2, -(bending + twisting), bending * twisting]))


def chi(squash, critical):
    return 0.658 ** (squash / critical) if squash <= 2.25 * critical else 0.877 * critical / squash


def effective(b, t, limit, reduction, c_1=0.22, c_2=1.49):
    """A width by the 2024 edition."""
    root = c_2 * limit / (b / t) / math.sqrt(reduction)
    return b if b / t <= limit / math.sqrt(reduction) else b * (1 - c_1 * root) * root


def sharp_angle(b, b_2, t):
    """The area, the principal inertias, and the heel's offset along each principal axis."""
    parts = [(t, b, t / 2, b / 2), (b_2 - t, t, (b_2 + t) / 2, t / 2)]
    area = sum(w * h for w, h, *_ in parts)
    centre = sum(w * h * np.array(at) for w, h, *at in parts) / area
    moments = sum(
        w * h * (np.outer(at - centre, at - centre) + np.diag([w * w, h * h]) / 12)
        for w, h, *at in parts
    )
    (least, most), axes = np.linalg.eigh(moments)  # the strong axis has the least spread along it
    return area, (most, least), (t / 2 - centre) @ axes, np.diag(moments)


def cubic_root(b, b_2, t, x, y):
    area, (most, least), (u, v), _ = sharp_angle(b, b_2, t)
    square = (most + least) / area + u * u + v * v
    n_x, n_y = euler(most, x), euler(least, y)
    n_z = G * (b + b_2 - t) * t**3 / 3 / square
    n = np.polynomial.Polynomial([0, 1])
    cubic = (n - n_x) * (n - n_y) * (n - n_z)
    return min((cubic - n**2 * ((n - n_y) * u * u + (n - n_x) * v * v) / square).roots().real)


def marks(record):
    return {each.key for each in record.second_hand}


@pytest.mark.parametrize(("edition", "share"), [(OLD, 0.5), (NEW, 0.75)])
@pytest.mark.parametrize(("section", "radius"), [(ANGLES, 15), (CHANNELS, 14.7)])
@pytest.mark.parametrize(("x", "y"), [(4000, 1000), (1000, 3000)])
def test_the_spacing_follows_the_greater_slenderness(edition, share, section, radius, x, y):
    memo = edition.of(section)
    found = memo(strut(edition, x, y, 1000))
    slenderness = max(x / found["P.r_x"], y / found["P.r_y"])
    assert found["lambda_c"] == approx(slenderness)
    assert_limit(
        lambda spacing: memo.failures(strut(edition, x, y, 1000, f"; l_1 = {spacing} mm")),
        share * radius * slenderness,
        "Chapas espaçadoras",
    )


@pytest.mark.parametrize(("section", "radius", "k"), [(ANGLES, 15, 0.5), (CHANNELS, 14.7, 0.75)])
@pytest.mark.parametrize("fastening", FASTENINGS)
@pytest.mark.parametrize("one", around(40))
def test_spacers_reduce_the_load_about_y(section, radius, k, fastening, one):
    more = f'; l_1 = {one * radius:.4f} mm; fixação = "{fastening}"'
    found = NEW.of(section)(strut(NEW, 1500, 3000, 0, more))
    k = 1 if fastening == "aperto normal" else k if one > 40 else 0
    slenderness = math.hypot(3000 / found["P.r_y"], k * one)
    assert found["N_e"] == approx(math.pi**2 * E * found["P.A"] / slenderness**2)


def test_spacers_leave_the_load_about_x_alone():
    found = NEW.of(ANGLES)(strut(NEW, 4000, 1000, None, "; l_1 = 600 mm"))
    assert found["N_e"] == approx(euler(103.6e4, 4000))


def test_spacers_that_are_not_given_are_the_worst_allowed():
    memo, call = NEW.of(ANGLES), strut(NEW, 1500, 3000)
    found = memo(call)
    widest = 0.75 * 15 * 3000 / found["P.r_y"]
    assert (found["l_1"], found["K_i"]) == approx((widest, 1))
    assert found["N_ey_m"] == approx(found["N_ey"] / (1 + 0.75**2))
    assert memo.gaps(call) == "chapas espaçadoras (5.3.6)"
    assert not memo.gaps(strut(NEW, 1500, 3000, None, "; l_1 = 600 mm"))


@EDITIONS
def test_two_channels_twist_and_bend_apart(edition):
    """UPN 100: A = 13,5 cm², I_x = 206 cm⁴, I_y = 29,3 cm⁴, J = 2,81 cm⁴, C_w = 410 cm⁶."""
    more = "; l_1 = 500 mm" + ('; fixação = "solda"' if edition is NEW else "")
    found = edition.of(CHANNELS)(strut(edition, 3000, 2500, 2000, more))
    weak = 2 * (29.3e4 + 1350 * (15.5 + 5) ** 2)
    twisting = (euler(820e6, 2000) + G * 5.62e4) * 2700 / (412e4 + weak)
    loads = euler(412e4, 3000), euler(weak, 2500), twisting
    assert (found["N_ex"], found["N_ey"], found["N_ez"]) == approx(loads)
    assert found["N_Rd"] == approx(chi(2700 * 250, min(loads)) * 2700 * 250 / 1.1)
    assert (found["lambda_mesa"], found["lambda_alma"]) == approx((50 / 8.5, 83 / 6))


def test_two_channels_have_four_flanges_and_two_webs():
    """No channel of the catalogue is slender enough for a memo to show it."""
    one = next(each for each in catalogue.sections() if each.label == "UPN 100")
    pair = geometry.pair(one, mm(10), lambda name, value, unit=None: value)
    assert [(each.name, each.times) for each in elements(pair)] == [("mesa", 4), ("alma", 2)]


@EDITIONS
@pytest.mark.parametrize(
    ("truss", "limit", "short", "long", "growth", "floor"),
    [
        ("uma aba", 80, (72, 0.75), (32, 1.25), 4, 0.95),
        ("uma aba, espacial", 75, (60, 0.80), (45, 1), 6, 0.82),
    ],
)
@pytest.mark.parametrize("leg", ["maior", "menor"])
def test_an_unequal_angles_equivalent_length(
    edition, truss, limit, short, long, growth, floor, leg
):
    area, (_, least), _, (about_long, about_short) = sharp_angle(100, 75, 8)
    inertia = about_long if leg == "maior" else about_short
    r, r_min, floored = math.sqrt(inertia / area), math.sqrt(least / area), []
    for ratio in (30, *around(limit), 100):
        length = round(ratio * r)
        a, b = short if ratio < limit else long
        expected = a * r + b * length
        if leg == "menor":
            expected += growth * ((100 / 75) ** 2 - 1) * r
            floored.append(floor * length * r / r_min > expected)
            expected = max(expected, floor * length * r / r_min)
        found = edition.of(unequal())(one_leg(length, leg, truss))
        assert (found["L_eq"], found["N_e"]) == approx((expected, euler(inertia, expected)))
        assert found["lambda_c"] == approx(max(expected / r, length / r_min))
    assert leg == "maior" or set(floored) == {True, False}


@EDITIONS
@pytest.mark.parametrize("leg", ["maior", "menor"])
def test_the_legs_ratio_is_at_most_1_7(edition, leg):
    assert_limit(
        lambda x: edition.of(unequal(60 * x, 60)).refusal(one_leg(1000, leg)),
        1.7,
        "E.1.4" if edition is OLD else "5.3.5.4",
    )
    assert not edition.of(unequal(120, 60)).refusal(strut(edition, 1000, 1000, None, CENTRED))


def test_each_leg_buckles_by_itself_in_2008():
    found = OLD.of(unequal(150, 100, 5))(strut(OLD, 0, 0, 0, CENTRED))
    long, short = (b / 5 / math.sqrt(E / 250) for b in (150, 100))
    assert found["Q_s_menor"] == approx(1.340 - 0.76 * short)
    assert found["Q"] == found["Q_s_maior"] == approx(0.53 / long**2)


def test_each_leg_buckles_by_itself_in_2024():
    found = NEW.of(unequal(150, 100, 5))(strut(NEW, 0, 0, 0, CENTRED))
    widths = sum(effective(b, 5, 0.45 * math.sqrt(E / 250), 1) for b in (150, 100))
    assert found["A_ef"] == approx((widths - 5) * 5)


@pytest.mark.parametrize("leg", ["maior", "menor"])
def test_a_thin_long_leg_twists_whichever_is_connected(leg):
    within, beyond = (x * math.sqrt(E / 250) * 5 for x in around(0.71))
    assert "N_exyz" not in NEW.of(unequal(within, 70, 5))(one_leg(400, leg))
    found = NEW.of(unequal(beyond, 70, 5))(one_leg(400, leg))
    assert found["N_exyz"] == approx(cubic_root(beyond, 70, 5, 400, 400))
    assert found["N_e"] == min(found["N_exyz"], found["N_e_eq"])
    assert "N_exyz" not in OLD.of(unequal(beyond, 70, 5))(one_leg(400, leg))


def test_a_long_thin_angle_still_fails_by_flexure():
    found = NEW.of("L 5x1/4", 345)(one_leg(4000))
    assert found["N_e"] == approx(euler(found["P.I_x"], 32 * found["P.r_x"] + 1.25 * 4000))


@pytest.mark.parametrize("braced", ["x", "y"])
def test_a_braced_axis_leaves_a_quadratic(braced):
    area, inertias, offsets, _ = sharp_angle(100, 75, 8)
    polar = math.sqrt(sum(inertias) / area + offsets @ offsets)
    free, twisting = "yx".index(braced), G * 167 * 8**3 / 3 / polar**2
    lengths = (0, 2000) if braced == "x" else (2000, 0)
    found = NEW.of(unequal())(strut(NEW, *lengths, None, CENTRED))
    load = coupled(euler(inertias[free], 2000), twisting, offsets[free], polar)
    assert found[f"N_e{'xy'[free]}z"] == approx(load)


@EDITIONS
def test_braces_along_the_short_leg_leave_flexure_about_it(edition):
    area, *_, (_, about_short) = sharp_angle(100, 75, 8)
    found = edition.of(unequal())(strut(edition, 4000, 1000, None, CENTRED))
    assert found["N_e"] == approx(euler(about_short, 4000))
    assert found["N_e"] < found["N_exyz"]
    assert found["lambda_c"] == approx(4000 / math.sqrt(about_short / area))


def girder_loads(upper, lower, web, x, y, z):
    """The area, and the loads by flexure about x and by flexure with torsion."""
    (b_1, t_1), (b_2, t_2) = upper, lower
    h, h_0 = 600 - t_1 - t_2, 600 - (t_1 + t_2) / 2
    parts = [(b_1, t_1, t_1 / 2), (web, h, t_1 + h / 2), (b_2, t_2, 600 - t_2 / 2)]
    area = sum(b * t for b, t, _ in parts)
    centre = sum(b * t * at for b, t, at in parts) / area
    strong = sum(b * t * (t * t / 12 + (at - centre) ** 2) for b, t, at in parts)
    i_1, _, i_2 = own = [t * b**3 / 12 for b, t, _ in parts]
    offset = centre - t_1 / 2 - h_0 * i_2 / (i_1 + i_2)
    polar = math.sqrt((strong + sum(own)) / area + offset**2)
    torsion = (b_1 * t_1**3 + b_2 * t_2**3 + h_0 * web**3) / 3
    twisting = (euler(h_0**2 * i_1 * i_2 / (i_1 + i_2), z) + G * torsion) / polar**2
    return area, euler(strong, x), coupled(euler(sum(own), y), twisting, offset, polar)


@pytest.mark.parametrize("flanges", [((350, 9.5), (250, 8)), ((250, 8), (350, 9.5))])
def test_a_singly_symmetric_i_in_2024_whichever_way_up(flanges):
    area, flexure, twisting = girder_loads(*flanges, 6.3, 6000, 3000, 4000)
    found = NEW.of(girder(*flanges), 345)(strut(NEW, 6000, 3000, 4000))
    assert (found["N_ex"], found["N_eyz"], found["N_e"]) == approx((flexure, twisting, twisting))
    factor, root = chi(area * 345, twisting), math.sqrt(E / 345)
    limit = 0.64 * root * math.sqrt(4 / math.sqrt(582.5 / 6.3))
    area = sum(2 * effective(b / 2, t, limit, factor) * t for b, t in flanges)
    area += 6.3 * effective(582.5, 6.3, 1.49 * root, factor, 0.18, 1.31)
    assert found["N_Rd"] == approx(factor * area * 345 / 1.1)


@pytest.mark.parametrize("flanges", [((400, 9.5), (250, 8)), ((250, 8), (400, 9.5))])
def test_the_slenderer_flange_of_that_i_governs_in_2008(flanges):
    area, _, twisting = girder_loads(*flanges, 16, 6000, 3000, 4000)
    found = OLD.of(girder(*flanges, 16))(strut(OLD, 6000, 3000, 4000))
    q = 1.415 - 0.65 * 200 / 9.5 * math.sqrt(250 / (E * 4 / math.sqrt(582.5 / 16)))
    assert found["Q"] == approx(q)
    assert found["N_Rd"] == approx(chi(q * area * 250, twisting) * q * area * 250 / 1.1)


def test_equal_flanges_give_the_doubly_symmetric_i():
    call = strut(NEW, 6000, 3000, 4000)
    plain = NEW.of("perfil_soldado(600 mm; 350 mm; 6.3 mm; 9.5 mm)")(call)
    found = NEW.of(girder(lower=(350, 9.5)))(call)
    assert found["N_Rd"] == approx(plain["N_Rd"], rel=1e-4)  # one C_w counts the web's inertia


SNUG = '; fixação = "aperto normal"'


@pytest.mark.parametrize(
    ("section", "call", "words"),
    [
        (unequal(), one_leg(1000), 'falta `aba`.*escreva aba = "maior" ou aba = "menor"'),
        (unequal(), strut(NEW, 1000, 1000), "falta `ligação`"),
        (unequal(), strut(NEW, 1000, 1000, None, f'{CENTRED}; aba = "maior"'), "`aba` não se"),
        (unequal(), strut(NEW, 1000, 1000, None, f"{CENTRED}; L = 1 m"), "`L` não se aplica"),
        ("L 3x1/4", one_leg(1000, "maior"), "`aba` não se aplica"),
        (ANGLES, strut(NEW, 1000, 1000, None, '; aba = "menor"'), "`aba` não se aplica"),
        ("W 150x13", strut(NEW, 1000, 1000, 1000, SNUG), "`fixação` não se aplica: só um par"),
        (ANGLES, strut(NEW, 0, 0, None, SNUG), "`fixação` não se aplica.*nos dois eixos"),
        (ANGLES, strut(NEW, 1000, 0, None, SNUG), "`fixação` não se aplica.*eixo y"),
        (ANGLES, strut(NEW, 1000, 1000, None, '; fixação = "parafusos"'), '"aperto normal"'),
        (CHANNELS, strut(NEW, 1000, 1000), "falta `L_z`"),
        (girder(), strut(NEW, 1000, 1000), "falta `L_z`"),
    ],
)
def test_refusals(section, call, words):
    assert re.search(words, NEW.of(section).refusal(call))


def test_the_fastening_is_no_argument_of_2008():
    assert "fixação" in OLD.of(ANGLES).refusal(strut(OLD, 1000, 1000, None, SNUG))


@pytest.mark.parametrize(
    ("edition", "section", "call", "keys"),
    [
        (NEW, ANGLES, strut(NEW, 2000, 2000), {"barra_composta"}),
        (NEW, CHANNELS, strut(NEW, 3000, 3000, 3000, '; fixação = "solda"'), {"barra_composta"}),
        (NEW, ANGLES, strut(NEW, 2000, 0), set()),
        (OLD, CHANNELS, strut(OLD, 2000, 2000, 2000), set()),
        (NEW, "L 5x1/4", one_leg(600), {"cantoneira_esbelta"}),
        (NEW, unequal(150, 100, 6), one_leg(3000, "menor"), {"cantoneira_esbelta"}),
        (NEW, unequal(), one_leg(1000, "menor"), set()),
        (NEW, unequal(100, 99), strut(NEW, 5000, 5000, None, CENTRED), set()),
        (OLD, unequal(150, 100, 5), strut(OLD, 2000, 1000, None, CENTRED), set()),
        (OLD, girder(), strut(OLD, 6000, 3000, 3000), set()),
        (NEW, girder((250, 8), (350, 9.5)), strut(NEW, 6000, 3000, 3000), set()),
    ],
)
def test_the_marks_and_the_printed_lines(edition, section, call, keys):
    record = edition.of(section, 345).record(call)
    assert marks(record) == {f"nbr8800_2024.{key}" for key in keys}
    assert lines_worked(record) > 10
    assert sum(line.startswith(("k_c =", "l_1_max =")) for line in printed(record)) <= 1


@pytest.mark.parametrize(
    ("section", "data"),
    [
        (CHANNELS, 'L_x = 3 m; L_y = 3 m; L_z = 3 m; l_1 = 1 m; fixação = "solda"'),
        (unequal(), 'L = 2 m; ligação = "uma aba"; aba = "menor"'),
        (girder(), "L_x = 3 m; L_y = 3 m; L_z = 3 m"),
    ],
)
def test_barra_gives_the_same(section, data):
    memo = NEW.of(section)
    whole = memo(f"barra(P; S; N_Sd = -10 kN; {data})")
    assert whole["N_c_Rd"] == memo(f"compressao(P; S; {data})")["N_Rd"]


LENGTHS = st.integers(200, 6000)


@settings(max_examples=25)
@given(st.integers(60, 200), st.integers(50, 99), st.integers(4, 10), LENGTHS, LENGTHS)
def test_the_least_root_is_numpys(b, percent, t, x, y):
    b_2 = b * percent // 100
    found = NEW.of(unequal(b, b_2, t))(strut(NEW, x, y, None, CENTRED))
    assert found["N_exyz"] == approx(cubic_root(b, b_2, t, x, y))
    assert found.get("prova", found["N_ez"]) == approx(found["N_ez"], rel=1e-4)


@settings(max_examples=15)
@given(st.sampled_from([ANGLES, CHANNELS]), LENGTHS, LENGTHS, st.integers(100, 1500))
def test_snug_bolts_never_beat_welds(section, x, y, spacing):
    snug, welded = (
        NEW.of(section)(strut(NEW, x, y, y, f'; l_1 = {spacing} mm; fixação = "{each}"'))["N_Rd"]
        for each in ("aperto normal", "solda")
    )
    assert snug <= welded


@settings(max_examples=25)
@given(
    st.sampled_from([OLD, NEW]),
    st.sampled_from([ANGLES, CHANNELS, girder(), unequal(), unequal(150, 100, 5)]),
    st.sampled_from([None, "maior", "menor"]),
    LENGTHS,
    st.integers(1, 500),
)
def test_a_longer_strut_is_never_stronger(edition, section, leg, length, extra):
    def resistance(size):
        is_angle = "laminado" in section
        centred = strut(edition, size, size, size, CENTRED if is_angle else "")
        return edition.of(section, 345)(one_leg(size, leg) if is_angle and leg else centred)["N_Rd"]

    assert resistance(length + extra) <= resistance(length) * (1 + 1e-9)
