"""NBR 14762: every cell of its tables of steels, buckling, waivers, crippling and purlins.

The tables are second-hand, from the programs that docs/manual/formados-a-frio.md describes.
Those of web crippling are AISI S100-16's G5-1 to G5-4, also second-hand, of which the
standard's α is 1,35·φ·C.
"""

from math import pi, sqrt

import pytest
from pytest import approx

from memo.library.standards.cold_formed import NBR14762
from memo.library.standards.cold_formed.cross_sections.bar import Bar
from memo.library.standards.cold_formed.cross_sections.makers import named_section
from memo.library.standards.cold_formed.nbr14762 import tables
from memo.library.standards.cold_formed.nbr14762.steel import steel
from memo.worksheet.sheet import Sheet
from tests.support.helpers import COLD, JAVARONI
from tests.support.probes import Memo, around, assert_limit, cells

MEMO = Memo(COLD)
STEELS = {"CF-26": (260, 400), "CF-28": (280, 440), "CF-30": (300, 490), "F-32": (310, 410)}
STEELS |= {"Q-35": (340, 450), "Q-40": (380, 480), "Q-42": (410, 520), "Q-45": (450, 550)}
STEELS |= {"CFR 400": (250, 380), "CFR 500": (310, 450), "ZAR 250": (250, 360)}
STEELS |= {"ZAR 280": (280, 380), "ZAR 320": (320, 390), "ZAR 345": (345, 430)}
STEELS |= {"ZAR 400": (400, 450), "sem qualificação": (180, 300)}
OF_JAVARONI = {"A36": (250, 400), "A570 Gr 40": (280, 380), "A570 Gr 45": (310, 410)}
OF_JAVARONI |= {"A572 Gr 42": (290, 415), "A572 Gr 50": (345, 450), "A441": (345, 485)}
OF_JAVARONI |= {"A588": (345, 485), "A242": (345, 480), "SAE 1008": (172, 309)}
OF_JAVARONI |= {"SAE 1010": (183, 330)}


@pytest.mark.parametrize("name", [*STEELS, *OF_JAVARONI])
def test_the_steels(name):
    found = (MEMO if name in STEELS else Memo(JAVARONI))(f'aco("{name}")')
    expected = (
        (*STEELS[name], 200e3, 77e3) if name in STEELS else (*OF_JAVARONI[name], 205e3, 78925)
    )
    assert [found[x] for x in ("f_y", "f_u", "E", "G")] == approx(expected)


def test_the_least_ductility():
    assert_limit(
        lambda x: MEMO.refusal(f"aco(f_y = 300 MPa; f_u = {x} MPa)"), 324, "1,08", least=True
    )


def bar(name):
    """Through the language, each of these cells would cost a finite strip analysis."""
    sheet = Sheet(NBR14762)
    return Bar(sheet, named_section(sheet, name), steel(sheet, "ZAR 250"))


K_L = {  # for b_f/b_w in tenths, up to 1
    ("U 200x{}x2", False): "4.25 4.52 4.33 3.71 2.88 2.17 1.67 1.32 1.06 0.88",
    ("Ue 200x{}x20x2", False): "6.04 5.73 5.55 5.40 5.26 5.11 4.89 4.56 4.10",
    ("Cx 200x{}x2", False): "5.67 5.44 5.29 5.16 5.03 4.87 4.66 4.37 4.00",
    ("U 200x{}x2", True): "18.4 9.6 5.6 3.6 2.6 1.9 1.5 1.2 1.0",
    ("Ue 200x{}x38x2", True): "32.0 29.3 24.8 18.7 13.6 10.2 7.9 6.2 5.1",
    ("Ue 200x{}x50x2", True): "25.8 23.8 20.7 17.6 13.3 10.1 7.9 6.3 5.1",
    ("Ue 200x{}x60x2", True): "21.2 19.7 18.2 16.0 13.0 10.1 7.9 6.3 5.1",
    ("Cx 200x{}x2", True): "31.0 28.9 25.6 19.5 14.2 10.6 8.2 6.6 5.3",
}


def k_l(name, bent):
    one = bar(name)
    load = tables.local_load(one, one.section.area, bent)
    return load and load.si / one.section.area.si * 12 * 0.91 * 100**2 / (pi**2 * 200e9)


@pytest.mark.parametrize(("name", "bent"), K_L)
def test_k_l_of_the_whole_section(name, bent):
    (row,) = cells(K_L[name, bent])
    widths = range(220 - 20 * len(row), 201, 20)
    assert [k_l(name.format(width), bent) for width in widths] == approx(row)
    assert k_l(name.format(widths[0] - 1), bent) is k_l(name.format(201), bent) is None


def test_k_l_between_the_rows_and_beyond_them():
    assert k_l("Ue 200x50x42x2", True) == approx(0.8 * 30.65 + 0.2 * 24.8)
    assert k_l("Ue 200x50x19x2", True) is k_l("Ue 200x50x61x2", True) is None


# b_f/b_w, and the least D/b_w for b_w/t = 250, 200, 125, 100 and 50: in compression, then bending.
LIPS = """
    0.4  0.02 0.03 0.04 0.04 0.08  0.05 0.06 0.10 0.12 0.25
    0.6  0.03 0.04 0.06 0.06 0.15  0.05 0.06 0.10 0.12 0.25
    0.8  0.05 0.06 0.08 0.10 0.22  0.05 0.06 0.09 0.12 0.22
    1.0  0.06 0.07 0.10 0.12 0.27  0.05 0.06 0.09 0.11 0.22
    1.2  0.06 0.07 0.12 0.15 0.27  0.05 0.06 0.09 0.11 0.20
    1.4  0.06 0.08 0.12 0.15 0.27  0.05 0.06 0.09 0.10 0.20
    1.6  0.07 0.08 0.12 0.15 0.27  0.05 0.06 0.09 0.10 0.20
    1.8  0.07 0.08 0.12 0.15 0.27  0.05 0.06 0.09 0.10 0.19
    2.0  0.07 0.08 0.12 0.15 0.27  0.05 0.06 0.09 0.10 0.19
"""


@pytest.mark.parametrize("row", cells(LIPS), ids=lambda row: str(row[0]))
def test_the_lip_that_waives_distortion(row):
    for i, depth in enumerate((250, 200, 125, 100, 50)):
        one = bar(f"Ue {depth}x{row[0] * depth:.0f}x{0.11 * depth:.2f}x1")
        for bent, least in ((False, row[1 + i]), (True, row[6 + i])):
            assert tables.distortion_is_waived(one, bent) == (least <= 0.11)
            assert one.sheet.fields["mu_min"].si == approx(least)


@pytest.mark.parametrize("sizes", ["255x255x90", "49x49x20", "100x39x40", "100x202x40"])
def test_nothing_is_waived_outside_those_tables(sizes):
    assert not any(tables.distortion_is_waived(bar(f"Ue {sizes}x1"), x) for x in (False, True))


CASES = [(x, y) for y in ("uma mesa", "duas mesas") for x in ("extremidade", "interna")]
LOOSE = "13 0.90 0.23 0.14 0.01 5 \n 13 0.90 0.32 0.05 0.04 3 \n 24 0.80 0.52 0.15 0.001 3"
BUILT_UP = "10 0.75 0.14 0.28 0.001 5 \n 20.5 0.85 0.17 0.11 0.001 3"
CRIPPLING = {  # in the order of CASES: C, φ, C_R, C_N, C_h and the largest r_i/t
    ("Ue", "sim"): """4 0.85 0.14 0.35 0.02 9 \n 13 0.90 0.23 0.14 0.01 5
        7.5 0.85 0.08 0.12 0.048 12 \n 20 0.85 0.10 0.08 0.031 12""",
    ("Ue", "não"): f"4 0.80 0.14 0.35 0.02 5 \n {LOOSE}",
    ("Ze", "sim"): """4 0.85 0.14 0.35 0.02 9 \n 13 0.90 0.23 0.14 0.01 5.5
        9 0.85 0.05 0.16 0.052 12 \n 24 0.80 0.07 0.07 0.04 12""",
    ("Ze", "não"): f"5 0.85 0.09 0.02 0.001 5 \n {LOOSE}",
    ("U", "não"): """4 0.85 0.40 0.60 0.03 2 \n 13 0.85 0.32 0.10 0.01 1
        2 0.75 0.11 0.37 0.01 1 \n 13 0.80 0.47 0.25 0.04 1""",
    ("Cr", "sim"): """4 0.75 0.25 0.68 0.04 5 \n 17 0.85 0.13 0.13 0.04 10
        9 0.85 0.10 0.07 0.03 10 \n 10 0.85 0.14 0.22 0.02 10""",
    ("Cr", "não"): "4 0.75 0.25 0.68 0.04 - \n 17 0.85 0.13 0.13 0.04 -",  # S100-16 allows more
    ("2U", "não"): BUILT_UP,
    ("2Ue", "não"): f"{BUILT_UP} \n 15.5 0.75 0.09 0.08 0.04 3 \n 36 0.75 0.14 0.08 0.04 3",
}


def crippling(family, radius, case, fastened, depth=150, bearing=100):
    lip = "" if family.endswith("U") else "x40"
    memo = MEMO.of(f'perfil("{family} {depth}x80{lip}x2"; r_i = {2 * radius} mm)')
    call = 'enrugamento(P; S; c = {} mm; posição = "{}"; carga = "{}"; fixada = "{}")'
    return memo, call.format(bearing, *case, fastened)


@pytest.mark.parametrize(
    ("family", "fastened", "case", "row"),
    [(*key, *each) for key, x in CRIPPLING.items() for each in zip(CASES, cells(x), strict=False)],
)
def test_web_crippling(family, fastened, case, row):
    c, phi, of_radius, of_bearing, of_depth, roundest = row
    radius = 0.98 * (roundest or 1)
    memo, call = crippling(family, radius, case, fastened)
    found, webs = memo(call), 2 if family in ("Cr", "2U", "2Ue") else 1
    expected = webs * 1000 / 1.35 * (1 - of_radius * sqrt(radius)) * (1 + of_bearing * sqrt(50))
    expected *= 1 - of_depth * sqrt(73 - 2 * radius)
    assert found["F_Rd"] == approx(found["alpha"] * expected)
    assert found["alpha"] == approx(1.35 * phi * c, abs=0.1)  # it has one decimal
    if roundest:
        memo, call = crippling(family, 1.02 * roundest, case, fastened)
        assert "r_i/t" in memo.refusal(call)


@pytest.mark.parametrize(
    ("family", "longest", "share"), [("Ue", 210, 2), ("Cr", 200, 2), ("2U", 0, 1)]
)
def test_the_range_of_web_crippling(family, longest, share):
    def refusal(depth, bearing):
        memo, call = crippling(family, 1, CASES[0], "sim", depth, bearing)
        return memo.refusal(call)

    assert_limit(lambda x: refusal(round(2 * x + 8), 100), 200, "h/t")
    assert_limit(lambda x: refusal(108, 100 * x), share, "c/h")
    assert_limit(lambda x: refusal(108, x), 20, "20 mm", least=True)
    if longest:
        assert_limit(lambda x: refusal(308, 2 * x), longest, "c/t")


def purlin(depth, width, t, f_y=250, family="Ue"):
    return MEMO.of(f"{family} {depth:.1f}x{width:.1f}x20x{t:.3f}", f_y)


PURLIN = 'terca(P; S; L = {} m; apoios = "biapoiada")'


@pytest.mark.parametrize("depth", around(165, 216))
def test_a_purlins_factor_goes_by_its_depth(depth):
    expected = 0.7 if depth <= 165 else 0.65 if depth <= 216 else 0.4
    assert purlin(depth, 55, 2)(PURLIN.format(6))["R"] == expected


def test_the_range_of_the_purlin_rule():
    """Javaroni's purlin warns by the same range, and needs no finite strips."""

    def outside(depth, width, t, f_y=250, span=6):
        memo = Memo(JAVARONI, *purlin(depth, width, t, f_y).lines)
        return memo.warnings(PURLIN.format(span))

    assert_limit(lambda x: outside(x, 80, 2.5), 292, "b_w =")
    assert_limit(lambda x: outside(200, 50, 200 / x), 170, "b_w/t")
    assert_limit(lambda x: outside(200, 70, 200 / x), 60, "b_w/t", least=True)
    assert_limit(lambda x: outside(200, 200 / x, 2), 4.5, "b_w/b_f")
    assert_limit(lambda x: outside(200, 200 / x, 2), 2.8, "b_w/b_f", least=True)
    assert_limit(lambda x: outside(280, 2 * x + 8, 2), 43, "b/t")
    assert_limit(lambda x: outside(200, 3 * x + 12, 3), 16, "b/t", least=True)
    assert_limit(lambda x: outside(200, 60, 2, x), 410, "f_y")
    assert_limit(lambda x: outside(200, 60, 2, span=x), 10, "L =")
