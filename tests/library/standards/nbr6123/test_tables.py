"""NBR 6123: every cell of the tables of walls and roofs, and the sizes of the zones.

The tables are second-hand, as manoeleng/portico-core has them in presets/brasil/rules.json.
"""

from math import radians, tan

import pytest
from pytest import approx

from tests.support.probes import Memo, around, assert_limit, cells
from tests.support.structures import printed_table

SITE = Memo("norma: NBR 6123:1988")
MEMO = SITE.then("V = vento(V_0 = 40 m/s; S_1 = 1; S_2 = 1; S_3 = 1)")
Q = 0.613 * 40**2
# h/b, a/b, and the walls.
WALLS = """
    0.5 1.5  -0.8 -0.5 0.7 -0.4  0.7 -0.4 -0.8 -0.4  -0.9
    0.5 2    -0.8 -0.4 0.7 -0.3  0.7 -0.5 -0.9 -0.5  -1.0
    1.5 1.5  -0.9 -0.5 0.7 -0.5  0.7 -0.5 -0.9 -0.5  -1.1
    1.5 2    -0.9 -0.4 0.7 -0.3  0.7 -0.6 -0.9 -0.5  -1.1
    6   1.5  -1.0 -0.6 0.8 -0.6  0.8 -0.6 -1.0 -0.6  -1.2
    1.6 4    -1.0 -0.5 0.8 -0.3  0.8 -0.6 -1.0 -0.6  -1.2
"""
# h/b, the pitch, the four zones, and the four edges.
ROOFS = """
    0.5  0  -0.8 -0.4 -0.8 -0.4  -2.0 -2.0 -2.0  -
    0.5  5  -0.9 -0.4 -0.8 -0.4  -1.4 -1.2 -1.2 -1.0
    0.5 10  -1.2 -0.4 -0.8 -0.6  -1.4 -1.4  -   -1.2
    0.5 15  -1.0 -0.4 -0.8 -0.6  -1.4 -1.2  -   -1.2
    0.5 20  -0.4 -0.4 -0.7 -0.6  -1.0  -    -   -1.2
    0.5 30   0   -0.4 -0.7 -0.6  -0.8  -    -   -1.1
    0.5 45   0.3 -0.5 -0.7 -0.6   -    -    -   -1.1
    0.5 60   0.7 -0.6 -0.7 -0.6   -    -    -   -1.1
    1    0  -0.8 -0.6 -1.0 -0.6  -2.0 -2.0 -2.0  -
    1    5  -0.9 -0.6 -0.9 -0.6  -2.0 -2.0 -1.5 -1.0
    1   10  -1.1 -0.6 -0.8 -0.6  -2.0 -2.0 -1.5 -1.2
    1   15  -1.0 -0.6 -0.8 -0.6  -1.8 -1.5 -1.5 -1.2
    1   20  -0.7 -0.5 -0.8 -0.6  -1.5 -1.5 -1.5 -1.0
    1   30  -0.2 -0.5 -0.8 -0.8  -1.0  -    -   -1.0
    1   45   0.2 -0.5 -0.8 -0.8   -    -    -    -
    1   60   0.6 -0.5 -0.8 -0.8   -    -    -    -
    2    0  -0.8 -0.6 -0.9 -0.7  -2.0 -2.0 -2.0  -
    2    5  -0.8 -0.6 -0.8 -0.8  -2.0 -2.0 -1.5 -1.0
    2   10  -0.8 -0.6 -0.8 -0.8  -2.0 -2.0 -1.5 -1.2
    2   15  -0.8 -0.6 -0.8 -0.8  -1.8 -1.8 -1.5 -1.2
    2   20  -0.8 -0.6 -0.8 -0.8  -1.5 -1.5 -1.5 -1.2
    2   30  -1.0 -0.5 -0.8 -0.7  -1.5  -    -    -
    2   40  -0.2 -0.5 -0.8 -0.7  -1.0  -    -    -
    2   50   0.2 -0.5 -0.8 -0.7   -    -    -    -
    2   60   0.5 -0.5 -0.8 -0.7   -    -    -    -
"""


def building(a, b, h, theta=10, inside="C_i = 0"):
    return f"edificacao(V; a = {a} m; b = {b} m; h = {h} m; theta = {theta}°; {inside})"


@pytest.mark.parametrize("row", cells(WALLS), ids=lambda row: str(row[:2]))
def test_the_walls(row):
    found = MEMO(building(10 * row[1], 10, 10 * row[0]))
    names = [f"C_e_{x}" for x in ("A1", "A2", "C", "D", "A", "B", "C1", "C2")]
    assert [found[name] for name in (*names, "c_pe_par")] == approx(row[2:])


@pytest.mark.parametrize("row", cells(ROOFS), ids=lambda row: str(row[:2]))
def test_the_roof(row):
    found = MEMO(building(20, 10, 10 * row[0], row[1]))
    names = [f"C_e_{x}" for x in ("EF", "GH", "EG", "FH")]
    names += [f"c_pe_{x}" for x in ("oitao", "canto", "beiral", "cumeeira")]
    assert [found.get(name) for name in names] == approx(row[2:])


@pytest.mark.parametrize("ratio", [1, 1.6, 1.96, 2.04])
def test_the_far_half_goes_from_the_second_zone_to_a_fifth(ratio):
    found, share = MEMO(building(10 * ratio, 10, 4)), min(ratio - 1, 1)
    assert (found["C_e_A3"], found["C_e_IJ"]) == approx((-0.5 + 0.3 * share, -0.6 + 0.4 * share))


def test_the_range_of_the_tables():
    assert_limit(lambda x: MEMO.refusal(building(10 * x, 10, 5)), 4, "a/b")
    assert_limit(lambda x: MEMO.refusal(building(20, 10, 10 * x)), 6, "h/b")
    assert "a/b" not in MEMO.refusal(building(10, 10, 5))


@pytest.mark.parametrize(("a", "b", "h"), [(30, 30, 12), (60, 20, 12), (80, 40, 3), (60, 15, 20)])
def test_the_zones_and_the_friction(a, b, h):
    found = MEMO(building(a, b, h))
    sizes = [min(max(b / 3, a / 4), 2 * h), min(b / 2, 2 * h), min(0.2 * b, h), min(0.15 * b, h)]
    assert [found[x] / 1000 for x in ("a_1", "b_1", "y_par", "y_cob")] == approx(sizes)
    friction = 0.04 * Q * (b + 2 * h) * max(a - 4 * min(h, b), 0)
    assert found["F_long"] - found["F_oitoes"] == approx(friction)


@pytest.mark.parametrize(("ratio", "c_i"), [(1, 0.1), (1.5, 0.3), (2, 0.5), (3, 0.6), (6, 0.8)])
def test_a_dominant_opening_in_a_tall_building(ratio, c_i):
    inside = f'permeabilidade = "abertura no oitão"; razão = {ratio}'
    found = MEMO(building(10, 10, 20, inside=inside))
    names = [f"C_i_{x}_{end}" for x in (0, 90) for end in ("max", "min")]
    assert [found[name] for name in names] == approx([c_i, -0.6, 0, -1])


TERRAINS = {  # z_g, then b and p of each class
    "I": (250, (1.10, 0.06), (1.11, 0.065), (1.12, 0.07)),
    "II": (300, (1, 0.085), (1, 0.09), (1, 0.10)),
    "III": (350, (0.94, 0.10), (0.94, 0.105), (0.93, 0.115)),
    "IV": (420, (0.86, 0.12), (0.85, 0.125), (0.84, 0.135)),
    "V": (500, (0.74, 0.15), (0.73, 0.16), (0.71, 0.175)),
}


@pytest.mark.parametrize("category", TERRAINS)
def test_s_2_by_the_size_of_the_front_and_up_to_the_gradient_height(category):
    call = f'vento(V_0 = 40 m/s; S_1 = 1; S_3 = 1; categoria = "{category}"; z = {{}} m; '
    call += "dimensão = {} m)"
    gradient, *classes = TERRAINS[category]
    for front, z in zip(around(20, 50), (1, 200, 30, 200), strict=True):
        i = (front > 20) + (front > 50)
        (b, p), level = classes[i], max(z, 10 if category == "V" else 5)
        expected = b * (1, 0.98, 0.95)[i] * (level / 10) ** p
        assert SITE(call.format(z, front))["S_2"] == approx(expected)
    assert_limit(lambda z: SITE.refusal(call.format(z, 10)), gradient, "z_g")


@pytest.mark.parametrize("theta", around(3, 6, 17, 45))
def test_s_1_on_each_side_of_the_slopes_that_change_its_rule(theta):
    points = [(3, 0), (6, tan(radians(3))), (17, tan(radians(14))), (45, 0.31)]
    gain = 0 if theta < 3 else 0.31 if theta > 45 else tan(radians(theta - 3))
    for (low, first), (high, second) in (points[:2], points[2:]):
        if low < theta < high:
            gain = first + (second - first) * (theta - low) / (high - low)
    hill = f'relevo = "morro"; theta = {theta}°; d = 40 m; z = 8 m'
    assert SITE(f"vento(V_0 = 40 m/s; {hill}; S_2 = 1; S_3 = 1)")["S_1"] == approx(1 + 2.3 * gain)


@pytest.mark.parametrize(("zone", "wall", "roof"), [(1, -0.8, -0.8), (2, -0.4, -0.6)])
def test_a_frame_takes_the_coefficients_of_its_zone(zone, wall, roof):
    memo = MEMO.then(f"E = {building(54, 15, 6, inside='C_i = 0.2')}")
    record = memo.record(f"casos_vento(E; s = 5 m; zona = {zone})")
    found = {x.name.removeprefix("R.w_"): x.si for x in record.values}
    expected = {"0a_pe": wall, "0a_ad": roof, "180a_pd": -0.2, "180a_ae": -0.2}
    expected |= {"90a_pe": 0.7, "90a_ae": -1.2, "270a_ae": -0.4, "270a_pe": -0.5}
    assert {x: found[x] / (5 * Q) + 0.2 for x in expected} == approx(expected)


def test_a_tall_front_has_the_class_of_its_height():
    site = SITE.then('V = vento(V_0 = 40 m/s; S_1 = 1; S_3 = 1; categoria = "II"; z = 30 m)')
    assert site(building(15, 10, 30, 0))["q_0"] == approx(Q * (0.98 * 3**0.09) ** 2)
    assert_limit(lambda h: site.warnings(building(15, 10, h, 0)), 30, "abaixo da cumeeira")


def test_the_printed_net_coefficients_are_the_external_less_the_internal():
    rows = printed_table(
        MEMO.record(building(54, 15, 6, inside="C_i = [0.2; -0.3]")), "resultantes"
    )
    assert len(rows) == 14
    for row in rows:
        outside, most, low, least, high = (
            float(cell.replace(",", ".").replace("−", "-")) for cell in list(row.values())[1:]
        )
        assert (most, least, low, high) == approx((0.2, -0.3, outside - 0.2, outside + 0.3))
