"""Javaroni (1993): its tables, and each side of its limits, against the equations in plain floats.

The misprints are corrected as docs/manual/formados-a-frio.md lists.
"""

from math import cos, pi, radians, sin, sqrt

import pytest
from pytest import approx

from tests.support.helpers import JAVARONI
from tests.support.probes import Memo, around, assert_limit

MEMO = Memo(JAVARONI)
E, G = 205e3, 0.385 * 205e3
S = 1.28 * sqrt(E / 250)
STUB = "compressao(P; S; KL_x = 0 m; KL_y = 0 m; KL_z = 0 m)"
TOP = 'flexao(P; S; L_b = 0 m; lado = "superior"{})'
BOX = MEMO.of("Cx 100x50x3", (250, 400))


def line(points, t, radius):
    x, y = ("; ".join(f"{value:.6f}" for value in each) for each in zip(*points, strict=True))
    return f"perfil_livre(x = [{x}] * 1 mm; y = [{y}] * 1 mm; t = {t} mm; r_i = {radius} mm)"


def kept(b, t, k, stress=250):
    root = sqrt(k * E / stress)
    return b if b / t <= root / 1.5574 else min(0.95 * t * root * (1 - 0.208 * t / b * root), b)


def column(f_y, elastic):
    return f_y * (1 - f_y / (4 * elastic)) if elastic > f_y / 2 else elastic


@pytest.mark.parametrize("b", [round(x, 2) for x in around(2 * sqrt(E / 250) / 1.5574)])
def test_a_plate_begins_to_lose_width(b):
    found = MEMO.of(f"Cx {b + 4:.2f}x20x1")(STUB)
    assert found["P.A"] - found["A_ef"] == approx(2 * (b - kept(b, 1, 4)), abs=1e-7)


@pytest.mark.parametrize(
    ("family", "b", "lip"),
    [
        *(("Ue", round(b, 1), lip) for b in around(S / 3, S) for lip in (2.3, 9)),
        ("Z45", 30, 6),
    ],
)
def test_a_flange_with_a_simple_lip(family, b, lip):
    turn = pi / 4 if family == "Z45" else pi / 2
    setback = 2 * sin(turn / 2) / cos(turn / 2)
    width = round(b + 2 + setback, 3)
    found = MEMO.of(f"{family} 30x{width}x{lip}x1")(STUB)
    b, d, share = width - 2 - setback, lip - setback, 1
    flange = b
    if b > S / 3:
        needed, n = (399 * (b / S - 0.33) ** 3, 1 / 2) if b <= S else (115 * b / S + 5, 1 / 3)
        share = min((lip - 1) ** 3 * sin(turn) ** 2 / 12 / needed, 1)
        flange = kept(b, 1, min(3.57, 4.82 - 5 * lip / b) * share**n + 0.43)
    lost = b - flange + d - share * kept(d, 1, 0.43)
    assert found["P.A"] - found["A_ef"] == approx(2 * lost, abs=1e-7)


def deck(flats, rib):
    """A hat of 1 mm, whose crown has these flats with a square groove between each two."""
    points, x = [(-20, 0), (0, 0), (0, 58)], 0
    for flat in flats[:-1]:
        x += flat + 1
        points += [(x, 58), (x, 58 - rib), (x + 10, 58 - rib), (x + 10, 58)]
        x += 10
    x += flats[-1] + 1
    return MEMO.of(line([*points, (x, 58), (x, 0), (x + 20, 0)], 1, 0))


def crown(flats, rib):
    """The crown's own fields."""
    return {name.removesuffix("_3"): x for name, x in deck(flats, rib)(STUB).items()}


@pytest.mark.parametrize(
    "flats", [(20, 20, 20), (20, 30, 25), (20, 36, 20), (20, 37.5, 20), (60, 30, 20)]
)
def test_the_least_inertia_of_several_stiffeners(flats):
    expected = max(3.66 * sqrt(max(max(flats) ** 2 - 0.136 * E / 250, 0)), 18.4)
    found = crown(flats, 12)
    assert found["I_min"] == approx(expected)
    assert ("t_0" in found) == (max(flats) <= 2 * sqrt(E / 250) / 1.5574)


def test_the_floor_of_that_inertia():
    assert crown((10, 10, 10), 8)["I_min"] == approx(18.4)


@pytest.mark.parametrize("b", around(60, 90))
def test_a_slender_sub_element_takes_from_its_stiffener(b):
    found, rib = crown((b, b), 20), 2 * 19 + 9 + pi
    width = kept(b, 1, 4) - 0.1 * max(b - 60, 0)
    alpha = 1 if b <= 60 else width / b if b >= 90 else 3 - 2 * width / b - (b - width) / 30
    stocky = crown((10, 10), 20)  # only its walls and its brims lose anything
    others = stocky["P.A"] - stocky["A_ef"]
    assert found["P.A"] - found["A_ef"] - others == approx(2 * (b - width) + rib * (1 - alpha))


@pytest.mark.parametrize("ratio", [*around(0.5), 2])
def test_the_column_curve(ratio):
    found = BOX(f"compressao(P; S; KL_x = 0 m; KL_y = {pi * sqrt(E / 250 / ratio)} * P.r_y)")
    assert found["N_e"] == approx(found["P.A"] * 250 * ratio)
    assert found["N_Rd"] == approx(0.9 * found["P.A"] * column(250, 250 * ratio))


def test_the_more_slender_leg_caps_an_angle():
    found = MEMO.of("L 104x44x2")(STUB)
    assert found["N_n_AL"] == approx(found["P.A"] * pi**2 * E / (24 * 0.91 * 50**2))


@pytest.mark.parametrize("ratio", [*around(0.56), 2, 5])
def test_the_curve_of_lateral_buckling(ratio):
    found = BOX(f"flexao(P; S; M_cr = {ratio} * P.W_x * S.f_y)")
    share = min(1.11 * (1 - 1 / (3.24 * ratio)), 1) if ratio > 0.56 else ratio
    assert found["M_n_FLT"] == approx(share * found["P.W_x"] * 250)


def test_a_tie():
    found = BOX("tracao(P; S; A_n = 500 mm2; e = 10 mm; W = 9000 mm3; W_n = 8000 mm3)")
    expected = 0.9 * 250 / (1 / found["P.A"] + 1 / 900), 0.75 * 400 / (1 / 500 + 1 / 800)
    assert (found["N_Rd_esc"], found["N_Rd_rup"]) == approx(expected)
    tie = "tracao(P; S; A_n = P.A; L = {} * P.r_y)"
    assert_limit(lambda x: BOX.failures(tie.format(x)), 240, "Esbeltez")


FORMED = 'tracao(P; S; A_n = P.A; trabalho_a_frio = "{}")'


def test_the_range_of_karrens_rule():
    def tie(ratio, radius):
        memo = MEMO.of(f'perfil("U 100x50x2"; r_i = {2 * radius} mm)', (250, 250 * ratio))
        return memo.refusal(FORMED.format("Karren"))

    assert_limit(lambda x: tie(x, 1), 1.2, "f_u/f_y", least=True)
    assert_limit(lambda x: tie(1.5, x), 7, "r_i/t")


@pytest.mark.parametrize("turn", around(60))
def test_karren_counts_only_sharp_bends_and_lind_all(turn):
    angle = radians(turn)
    memo = MEMO.of(line([(40, 0), (0, 0), (-40 * cos(angle), 40 * sin(angle))], 2, 4), (250, 400))
    whole = 80 - 10 * sin(angle / 2) / cos(angle / 2) + 5 * angle
    corner = (3.69 * 1.6 - 0.819 * 1.6**2 - 1.79) * 250 / 2 ** (0.192 * 1.6 - 0.068)
    karren = 250 + (turn > 60) * 5 * angle / whole * (corner - 250)
    lind = 250 + 5 * turn / 90 / (whole / 2) * 150
    found = [memo(FORMED.format(rule))["f_ya"] for rule in ("Karren", "Lind e Schroff")]
    assert found == approx([karren, lind])


def test_cold_work_never_passes_f_u():
    memo = MEMO.of('perfil("U 16x10x4"; r_i = 1 mm)', (250, 400))
    assert memo(FORMED.format("Lind e Schroff"))["f_ya"] == approx(400)


RESERVE = TOP.format('; reserva = "sim"; V_Sd = {} N')


@pytest.mark.parametrize("b", [28, 33, 35.5])
def test_the_reserve_of_a_box_by_integration(b):
    """Both flanges yield. The bends have a radius of 0,5 mm, and are near enough to a point."""
    found = MEMO.of(f'perfil("Cx 50x{b + 2}x1"; r_i = 0 mm)')(RESERVE.format(1))
    low, high = 1.11 * sqrt(E / 250), S
    c_y = min(3 - 2 * (b - low) / (high - low), 3)
    elastic = 25 / c_y
    webs = 2 * (24**2 - elastic**2 / 3)
    assert (found["C_y"], found["y_cr"]) == approx((c_y, 25))
    expected = 250 * (49 * b + webs + pi * (24 + 1 / pi))
    assert found["M_ur"] == approx(expected, rel=1e-5)  # in 400 slices


def test_the_square_cornered_reserve_needs_both_flanges_to_yield():
    y_c = (70 - 34 + 2 * 38) / 4
    y_t, y_p = 38 - y_c, y_c / 3
    modulus = 34 * y_c + 70 * y_t + y_c**2 + y_t**2 - 2 * y_p**2 / 3
    assert MEMO.of("Cr 40x36x36x2")(RESERVE.format(1))["M_u"] == approx(500 * modulus)
    found = MEMO.of("Cr 40x36x38x2")(RESERVE.format(1))
    assert "M_u" not in found
    assert found["M_n_res"] == approx(min(found["M_ur"], 1.25 * found["P.W_x"] * 250))


def test_the_reserve_needs_a_low_shear_and_a_stocky_web():
    assert_limit(lambda v: BOX.refusal(RESERVE.format(v)), 0.35 * 250 * 188 * 3, "alta demais")

    def beam(x):
        return MEMO.of(f"Cx {2 * x:.1f}x30x1").refusal(RESERVE.format(1))

    assert_limit(beam, 1.11 * sqrt(E / 250), "esbelta demais")


LAG = {6: 0.55, 8: 0.67, 10: 0.73, 12: 0.78, 14: 0.82, 16: 0.86, 18: 0.89, 20: 0.91, 25: 0.96}
LAG |= {29: 0.992, 31: 1}


@pytest.mark.parametrize("ratio", LAG)
def test_the_table_of_shear_lag(ratio):
    found = BOX(TOP.format(f"; L_cis = {22 * ratio} mm"))
    assert found["rho_cis"] == approx(LAG[ratio])
    assert found["P.I_x"] - found["I_ef"] == approx(2 * (1 - LAG[ratio]) * 38 * 3 * 48.5**2)


TABLE_4_1 = {  # C_1 and C_2 for k = 1 and for k = 0,5; then Nethercot's A, and B's two terms
    "momento uniforme": ((1.0, 0), (1.0, 0), None),
    "momentos M e M/2": ((1.3, 0), (1.3, 0), None),
    "momentos M e 0": ((1.8, 0), (1.8, 0), None),
    "momentos M e M/2, reversos": ((2.4, 0), (2.3, 0), None),
    "momentos M e M, reversos": ((2.6, 0), (2.3, 0), None),
    "biapoiada, carga uniforme": ((1.1, 0.45), (1.0, 0.29), (1.12, 0.154, 0.535)),
    "biapoiada, carga no meio": ((1.4, 0.55), (1.1, 0.42), (1.35, 0.180, 0.649)),
    "biengastada, carga no meio": ((1.7, 1.42), (1.0, 0.84), None),
    "biapoiada, cargas nos quartos": ((1.0, 0.42), None, (1 + 0.25**2, 0.465, 1.636)),
    "balanço, carga na ponta": ((1.3, 0.64), None, None),
    "balanço, carga uniforme": ((2.1, 0), None, None),
}
BEAM = MEMO.of("I 200x100x3")


def critical(name, r, k=1, level="mesa superior"):
    span = f"pi * raiz(S.E * P.C_w / (S.G * P.J)) / {r * k}"
    level = "centro de torção" if name == "balanço, carga uniforme" else level
    level = "" if name.startswith("momento") else f'; carga = "{level}"'
    return f'momento_critico(P; S; L_b = {span}; carregamento = "{name}"; k_y = {k}{level})'


@pytest.mark.parametrize("name", TABLE_4_1)
def test_the_factors_of_clark_and_hill_and_of_nethercot(name):
    pinned, fixed, fitted = TABLE_4_1[name]
    cases = [(1, pinned, 0.9), (0.5, fixed, 0.9), (1, fitted and pinned, 4)]
    for k, (c_1, c_2), r in (case for case in cases if case[1]):
        found = BEAM(critical(name, r, k))
        i_y, j, c_w = (found[f"P.{x}"] for x in ("I_y", "J", "C_w"))
        span = pi * sqrt(E * c_w / (G * j)) / r
        c_4 = c_1 * pi * (sqrt(1 + r * r * (1 + c_2**2)) - c_2 * r)
        assert found["M_cr_CH"] == approx(c_4 * sqrt(E * i_y * G * j) / span)
        if fitted and k == 1:
            c_b = fitted[0] / max(1 - fitted[1] * r * r + fitted[2] * r, 1)
            assert found["M_cr_N"] == approx(c_b * pi**2 * E * sqrt(c_w * i_y) / span**2)


def test_the_range_of_those_factors():
    assert_limit(lambda r: BEAM.warnings(critical("biapoiada, carga no meio", r)), 1.75, "1,75")
    assert_limit(lambda r: BEAM.refusal(critical("balanço, carga na ponta", r)), 1, "curto")


@pytest.mark.parametrize("ratio", [-0.6, 0.3, 0.8])
def test_the_factors_of_a_linear_diagram(ratio):
    curvature = "reversa" if ratio > 0 else "simples"
    found = MEMO(f'fator_cb(M_1 = {ratio} kN.m; M_2 = 1 kN.m; curvatura = "{curvature}")')
    expected = min(1.75 + 1.05 * ratio + 0.3 * ratio**2, 2.3), max(0.6 - 0.4 * ratio, 0.4)
    assert (found["C_b"], found["C_m"]) == approx(expected)


@pytest.mark.parametrize(
    ("family", "supports", "factor"),
    [
        ("Ue", "biapoiada", 0.4),
        ("Ze", "biapoiada", 0.5),
        ("Ue", "contínua", 0.6),
        ("Ze", "contínua", 0.7),
    ],
)
def test_a_purlin_under_uplift(family, supports, factor):
    found = MEMO.of(f"{family} 190x60x20x3")(f'terca(P; S; L = 6 m; apoios = "{supports}")')
    assert found["M_Rd"] == approx(0.9 * factor * found["P.W_x"] * 250)


def test_a_continuous_beam_deflects_with_the_mean_inertia():
    found = MEMO.of("Cx 60x200x1")("flecha(P; S; M_ser = 1.2 kN.m; M_ser_neg = 0 kN.m)")
    assert found["I_ef_v"] < 0.9 * found["P.I_x"]
    assert found["I_ef"] == approx((found["I_ef_v"] + found["P.I_x"]) / 2)


def shear_share(x, aspect):
    k = 4 + 5.34 / aspect**2 if aspect < 1 else 5.34 + (aspect < 3) * 4 / aspect**2
    share = 1.08 * sqrt(k * E / 250) / x
    return min(share, 1) if x <= 1.40 * sqrt(k * E / 250) else 1.28 * share**2


@pytest.mark.parametrize(("x", "aspect"), [(70, 9), (75, 9), *((180, a) for a in around(1, 3))])
def test_shear_with_stiffeners_near_and_far(x, aspect):
    found = MEMO.of(f"U {x + 2}x30x1")(f"cortante(P; S; a = {aspect * x} mm)")
    assert found["V_Rd"] == approx(0.9 * 150 * x * shear_share(x, aspect))


def test_shear_of_a_free_edge():
    found = MEMO.of("U 100x51x1")('cortante(P; S; eixo = "y")')
    assert found["V_Rd"] == approx(0.9 * 2 * 150 * 50 * 1.28 * 1.08**2 * 1.2 * 820 / 50**2)


@pytest.mark.parametrize(
    ("kind", "factor", "aspect"), [("par", 1, 0.8), ("cantoneira", 1.8, 1.5), ("chapa", 2.4, 0.9)]
)
def test_a_shear_stiffener(kind, factor, aspect):
    memo, a = MEMO.of("U 364x50x2"), 360 * aspect
    inertia = max(5 * 360 * 8 * (1 / aspect - 0.7 * aspect), 7.2**4)
    area = (1 - shear_share(180, aspect)) / 2 * (1 - aspect / (aspect + sqrt(1 + aspect**2)))
    call = (
        f'enrijecedor_cortante(P; S; a = {a} mm; I_st = {{}} mm4; A_st = {{}} mm2; tipo = "{kind}")'
    )
    assert memo(call.format(1, 1))["a_max"] == approx(360 * (260 / 180) ** 2)
    assert_limit(lambda x: memo.failures(call.format(x, 9999)), inertia, "Inércia", least=True)
    area *= factor * a * 2
    assert_limit(lambda x: memo.failures(call.format(99999, x)), area, "Área", least=True)


@pytest.mark.parametrize("h", [60, 300])
@pytest.mark.parametrize(
    ("place", "yields", "strip", "slope", "base"),
    [("extremidade", 10, 12, 0.0044, 0.83), ("interna", 18, 25, 0.0024, 0.72)],
)
def test_a_bearing_stiffener(h, place, yields, strip, slope, base):
    memo = MEMO.of(f"U {h + 4}x50x2")
    found = memo(f'enrijecedor_apoio(P; S; b_st = 11 mm; t_st = 3 mm; posição = "{place}")')
    buckled = 33 + strip * 4 * min(slope * h / 2 + base, 1)
    stress = column(250, pi**2 * E * 11**2 / 12 / h**2)
    assert found["A_b"] == approx(buckled)
    assert found["F_Rd"] == approx(0.85 * min(250 * (33 + 4 * yields), buckled * stress))


def test_a_bearing_stiffener_that_is_not_wholly_effective():
    call = 'enrijecedor_apoio(P; S; b_st = {} mm; t_st = 2 mm; posição = "interna")'
    memo = MEMO.of("U 200x50x2")
    assert_limit(lambda b: memo.warnings(call.format(b)), 2 * sqrt(410) / 1.5574, "localmente")


def crippling(place, flanges, bearing=40, more=""):
    return f'enrugamento(P; S; c = {bearing} mm; posição = "{place}"; carga = "{flanges}"{more})'


@pytest.mark.parametrize(("h", "f_y"), [(50, 250), (180, 420)])
def test_web_crippling_of_an_i(h, f_y):
    k, end, inside = f_y / 230, 10 + 1.25 * sqrt(20), 15 + 3.25 * sqrt(20)
    expected = {
        ("extremidade", "uma mesa"): min(1 + h / 750, 1.2) * end,
        ("interna", "uma mesa"): max(1.49 - 0.53 * k, 0.6) * (0.88 + 0.126) * inside,
        ("extremidade", "duas mesas"): (0.98 - h / 865) / k * (0.64 + 0.32) * end,
        ("interna", "duas mesas"): min(1.1 - h / 665, 1) / k * (0.82 + 0.158) * inside,
    }
    memo = MEMO.of(f"2U {2 * h + 4}x50x2", f_y)
    assert {x: memo(crippling(*x))["F_Rd"] / (0.8 * 8 * f_y) for x in expected} == approx(expected)


@pytest.mark.parametrize(
    ("name", "share", "radius"), [("U {}x80x2", 1, 4), ("Cr {}x80x40x2", 2, 10)]
)
def test_the_range_of_web_crippling(name, share, radius):
    def refusal(h, bearing, rho=1):
        section = f'perfil("{name.format(round(h + 4))}"; r_i = {2 * rho} mm)'
        return MEMO.of(section).refusal(crippling("interna", "uma mesa", bearing))

    assert_limit(lambda x: refusal(2 * x, 40), 200, "h/t")
    assert_limit(lambda x: refusal(100, 100 * x), share, "c/h")
    assert_limit(lambda x: refusal(100, 40, x), radius, "r_i/t")
    assert_limit(lambda x: refusal(400, 2 * x), 200, "c/t")


def test_web_crippling_with_bending():
    one = 16 * (1.22 - 0.22 * 250 / 230) * (1 + 0.007 * 40 / 3) * (1 - 0.0014 * 94 / 3) * 9 * 250

    def failures(total):
        forces = f"; F_Sd = {0.7 * 0.75 * 2 * one} N; M_Sd = {0.7 - total} * 0.9 * P.W_x * S.f_y"
        return BOX.failures(crippling("interna", "uma mesa", 40, forces))

    assert_limit(failures, 1.3, "com momento")


@pytest.mark.parametrize("span", [0, 3000])
def test_a_beam_column(span):
    forces = "N_Sd = 50 kN; M_x_Sd = 2 kN.m; C_m_x = 0.85; L_b = 0 m"
    found = BOX(f"flexocompressao(P; S; {forces}; KL_x = {span} mm; KL_y = 2 m)")
    area, m = found["P.A"], 2e6 / (0.9 * 250 * found["P.W_x"])
    stress = column(250, pi**2 * E * found["P.I_y"] / area / 2000**2)
    growth = 1 - 50e3 * span**2 / (pi**2 * E * found["P.I_x"])
    expected = 50e3 / (0.9 * area * 250) + m, 50e3 / (0.9 * area * stress) + 0.85 * m / growth
    assert (found["eta_1"], found["eta_2"]) == approx(expected)
    assert found["taxa"] == approx(max(expected))


@pytest.mark.parametrize("b", [28, 60])
def test_the_reserve_of_a_hat_by_integration(b):
    """In layers. The wider crown has no reserve of strain, and loses width."""
    found = MEMO.of(f'perfil("Cr 40x{b + 2}x26x1"; r_i = 0 mm)')(RESERVE.format(1))
    arc, c_y = 1 - 1 / pi, 3 if b == 28 else 1
    layers = [(kept(b, 1, 4), 0.5), (pi / 2, arc), (pi / 2, 40 - arc), (50, 39.5)]
    layers += [(76 / 500, 1 + 38 * (i + 0.5) / 500) for i in range(500)]
    low, high = 0, 40
    for _ in range(40):
        axis = (low + high) / 2
        forces = [(250 * a * min(max(c_y * (1 - y / axis), -1), 1), y) for a, y in layers]
        low, high = (low, axis) if sum(force for force, _ in forces) > 0 else (axis, high)
    expected = axis, -sum(force * y for force, y in forces)
    assert (found["y_cr"], found["M_ur"]) == approx(expected, rel=1e-4)  # a bend is one layer here


def test_cold_work_in_bending_goes_by_the_flange_that_gains_less():
    found = MEMO.of("Cr 60x40x50x4", (250, 400))(TOP.format('; trabalho_a_frio = "Lind e Schroff"'))
    assert found["f_ya"] == approx(250 + 5 * 150 * 4 / (42 + 3 * pi))


def test_a_stronger_stiffener_counts_as_the_web_does():
    call = (
        'enrijecedor_apoio(P; S; b_st = 30 mm; t_st = 4 mm; posição = "interna"; f_y_st = 400 MPa)'
    )
    assert MEMO.of("U 64x50x2")(call)["F_Rd"] == approx(0.85 * 250 * (120 + 72))


def test_the_depth_of_a_returned_lip_is_its_outer_reach():
    half = [(30, 38), (40, 38), (40, 50), (0, 50)]
    found = MEMO.of(line([*half, *((x, -y) for x, y in reversed(half))], 1, 1))(STUB)
    assert found["D_3"] == approx(13)
