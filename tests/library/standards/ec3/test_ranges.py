"""Eurocode 3: members and joints on each side of every limit, against the clauses in plain floats.

γ_M0 and γ_M1 are not 1 here, and differ, so that a factor in the wrong place shows.
"""

from math import pi, sqrt

import pytest
from pytest import approx

from tests.support.helpers import EC3
from tests.support.probes import Memo, around, assert_limit, plates

M0, M1 = 1.05, 1.15
MEMO = Memo(f"{EC3}\nanexo: CEN", f"N = parametros(gamma_M0 = {M0}; gamma_M1 = {M1})")
E, G, F_Y = 210e3, 81e3, 355
EPS = sqrt(235 / F_Y)


def welded(h_w, t_w, b=200, t_f=20):
    return MEMO.of(plates("perfil_soldado", h_w + 2 * t_f, b, t_w, t_f), F_Y)


def unequal(h, t_w, top, bottom):
    flanges = "b_fc = {} mm; t_fc = {} mm; b_ft = {} mm; t_ft = {} mm".format(*top, *bottom)
    return MEMO.of(f"perfil_monossimetrico({h:.6f} mm; {t_w} mm; {flanges})", F_Y)


def classes(limits):
    """A slenderness on each side of each limit, and its class."""
    return [(x, 1 + sum(x > limit for limit in limits)) for x in around(*limits)]


@pytest.mark.parametrize(
    ("part", "x", "expected"),
    [
        (part, *each)
        for part, limits in (
            ("flange", (9, 10, 14)),
            ("bent web", (72, 83, 124)),
            ("web", (33, 38, 42)),
            ("tube", (50, 70, 90)),
        )
        for each in classes(limits)
    ],
)
def test_the_class_of_each_part(part, x, expected):
    memo = welded(200, 10, 10 + 20 * x * EPS, 10) if part == "flange" else welded(8 * x * EPS, 8)
    if part == "tube":
        memo = MEMO.of(f"CHS {4 * x * EPS**2:.1f}x4 a quente", F_Y)
    forces = "; M_y_Ed = 1 kN.m" * (part == "bent web")
    assert memo(f"classe(P; S{forces})")["classe"] == expected


@pytest.mark.parametrize(("x", "expected"), [(11.3, 3), (11.7, 4)])
def test_the_class_of_an_angle(x, expected):
    memo = MEMO.of(f'perfil_laminado_l("X"; {10 * x * EPS} mm; 10 mm; r = 5 mm)', F_Y)
    assert memo("classe(P; S)")["classe"] == expected


def web_class(x, alpha, psi):
    limits = [
        a / (13 * alpha - 1) if alpha > 0.5 else b / alpha for a, b in ((396, 36), (456, 41.5))
    ]
    limits.append(42 / (0.67 + 0.33 * psi) if psi > -1 else 62 * (1 - psi) * sqrt(-psi))
    return 4 if x > limits[2] else next(i for i, limit in enumerate(limits, 1) if x <= limit)


def limits_of(class_at):
    """Where the class changes, by bisection."""
    for found in (1, 2, 3):
        low, high = 20, 400
        for _ in range(40):
            x = (low + high) / 2
            low, high = (x, high) if class_at(x) <= found else (low, x)
        yield low


@pytest.mark.parametrize("n", [0.03, 0.2, 0.7])
def test_the_class_of_a_web_under_compression_and_bending(n):
    def expected(x):
        web = 64 * x * EPS
        return web_class(x, min(0.5 * (1 + n * (8000 + web) / web), 1), 2 * n - 1)

    for x in (limit * side for limit in limits_of(expected) for side in (0.997, 1.003)):
        found = welded(8 * x * EPS, 8)(f"classe(P; S; N_Ed = {n} * P.A * S.f_y; M_y_Ed = 1 kN.m)")
        assert found["classe"] == expected(x)


@pytest.mark.parametrize(("top", "bottom"), [(240, 160), (160, 240)])
def test_the_class_of_a_web_between_unequal_flanges(top, bottom):
    def expected(x):
        h = 8 * x * EPS
        above = (4 * h * h + 20 * bottom * (h + 10) - 200 * top) / (8 * h + 20 * (top + bottom))
        return web_class(x, 0.5 + 20 * (bottom - top) / (16 * h), 1 - h / above)

    for x in (limit * side for limit in limits_of(expected) for side in (0.997, 1.003)):
        memo = unequal(8 * x * EPS + 40, 8, (top, 20), (bottom, 20))
        assert memo("classe(P; S; M_y_Ed = 1 kN.m)")["classe"] == expected(x)


@pytest.mark.parametrize("t_w", [7, 8.5])
def test_a_web_past_the_limit_of_class_3_is_of_class_4_whatever_its_plastic_limits(t_w):
    """The plastic axis is just under the large flange; the elastic one is far down the web."""
    memo = unequal(1850, t_w, (400, 40), (250, 20))
    blocks = [(400, 0, 40), (t_w, 40, 1830), (250, 1830, 1850)]
    alpha = 0.5 + (5000 - 16000) / (2 * 1790 * t_w)
    psi = 1 - 1790 / (centroid_and_inertia(blocks)[0] - 40)
    x = 1790 / t_w / EPS
    assert 62 * (1 - psi) * sqrt(-psi) < x < 36 / alpha
    assert memo("classe(P; S; M_y_Ed = 1 kN.m)")["classe"] == 4


def rho(x, psi=1, internal=True):
    """Of a part whose c/t is x."""
    if not internal:
        x /= 28.4 * EPS * sqrt(0.57 - 0.21 * psi + 0.07 * psi**2)
        return 1 if x <= 0.748 else min((x - 0.188) / x**2, 1)
    k = 4 if psi == 1 else 7.81 - 6.29 * psi + 9.78 * psi**2 if psi > -1 else 5.98 * (1 - psi) ** 2
    x /= 28.4 * EPS * sqrt(23.9 if psi == -1 else k)
    return 1 if x <= 0.5 + sqrt(0.085 - 0.055 * psi) else (x - 0.055 * (3 + psi)) / x**2


@pytest.mark.parametrize(
    ("web", "flange"), [*((x, 1.2) for x in around(0.673)), *((1.2, x) for x in around(0.748))]
)
def test_the_effective_area_where_each_part_begins_to_lose(web, flange):
    h, c = 8 * web * 56.8 * EPS, 8 * flange * 28.4 * EPS * sqrt(0.43)
    found = welded(h, 8, 2 * c + 8, 8)("compressao(P; S; L_cr_y = 0 m; L_cr_z = 0 m)")
    area = 8 * (h * rho(h / 8) + 4 * c * rho(c / 8, internal=False) + 16)
    assert (found["N_c_Rd"], found["N_b_Rd"]) == approx((area * F_Y / M0, area * F_Y / M1))


def centroid_and_inertia(blocks):
    """Each block is its width, its top and its bottom."""
    area, first, second = (sum(b * (y**n - x**n) / n for b, x, y in blocks) for n in (1, 2, 3))
    return first / area, second - first**2 / area


@pytest.mark.parametrize(
    ("h", "top", "bottom"),
    [
        (520, (300, 8), (300, 8)),
        (560, (300, 8), (300, 8)),
        (900, (300, 8), (300, 14)),
        (1300, (300, 22), (200, 12)),
        (1500, (500, 14), (90, 8)),
        (1850, (400, 36), (250, 20)),
    ],
)
def test_the_effective_modulus_of_any_welded_i(h, top, bottom):
    c, foot = top[0] / 2 - 3, h - bottom[1]
    kept = 6 + 2 * c * rho(c / top[1], internal=False)
    flanges, web = [(kept, 0, top[1]), (bottom[0], foot, h)], foot - top[1]
    compressed = centroid_and_inertia([*flanges, (6, top[1], foot)])[0] - top[1]
    b_eff = compressed * rho(web / 6, max(1 - web / compressed, -3))
    pieces = [(6, top[1], top[1] + 0.4 * b_eff), (6, top[1] + compressed - 0.6 * b_eff, foot)]
    axis, inertia = centroid_and_inertia(flanges + pieces)
    gross = centroid_and_inertia([(top[0], 0, top[1]), (6, top[1], foot), flanges[1]])
    modulus = min(inertia / max(axis, h - axis), gross[1] / max(gross[0], h - gross[0]))
    assert unequal(h, 6, top, bottom)("flexao(P; S)")["M_c_Rd"] == approx(modulus * F_Y / M0)


def test_the_flange_must_not_buckle_into_the_web():
    def girder(share):
        area = 6400 * (share * 0.55 * E / F_Y / 400) ** 2
        return welded(1600, 4, area / 20, 20).failures("flexao(P; S)")

    assert_limit(girder, 1, "induzida")


@pytest.mark.parametrize("x", [*around(60), 75, 140])
def test_shear_buckling_of_a_web(x):
    found = welded(8 * x * EPS, 8)("corte(P; S; V_Ed = 1 N)")
    web = 64 * x * EPS * F_Y / sqrt(3)
    buckling = min(0.83 * 86.4 / x, 1.2) * web / M1
    assert 1 / found["taxa"] == approx(1.2 * web / M0 if x <= 60 else min(buckling, 1.2 * web / M0))


def test_shear_buckling_of_the_flanges_of_a_box():
    memo = MEMO.of("nbr8800." + plates("perfil_caixao", 900, 500, 12, 4), F_Y)
    chi = 0.83 * 86.4 * EPS * 4 / 476
    expected = 2 * chi * 476 * 4 * F_Y / sqrt(3) / M1
    assert 1 / memo('corte(P; S; V_Ed = 1 N; direção = "y")')["taxa"] == approx(expected)


def test_a_tube_of_class_4_has_no_rule_for_shear():
    def tube(x):
        return MEMO.of(f"CHS {4 * x * EPS**2:.1f}x4 a quente", F_Y).refusal("corte(P; S)")

    assert_limit(tube, 90, "classe 4")


def shear_at(v, h_w, t_w):
    return f"V_Ed = {v * 1.2 * h_w * t_w * F_Y / sqrt(3) / M0} N"


@pytest.mark.parametrize("v", [*around(0.5), 0.9])
def test_bending_with_shear(v):
    found = welded(300, 10)(f"flexao(P; S; {shear_at(v, 300, 10)})")
    modulus = 4000 * 320 + 225_000 * (1 - max(2 * v - 1, 0) ** 2)
    assert found["M_V_Rd"] == approx(modulus * F_Y / M0)


@pytest.mark.parametrize(("top", "bottom"), [((220, 20), (200, 18)), ((200, 18), (220, 20))])
def test_unequal_flanges_under_a_high_shear_count_as_the_lesser(top, bottom):
    found = unequal(338, 10, top, bottom)(f"flexao(P; S; {shear_at(0.9, 300, 10)})")
    assert found["M_V_Rd"] == approx((3600 * 319 + 225_000 * (1 - 0.64)) * F_Y / M0)


@pytest.mark.parametrize("n", [0.1, 0.22, 0.5, 0.9])
def test_a_plastic_i_under_axial_force_and_two_moments(n):
    strong, weak, a = 1_505_000 * F_Y / M0, 407_500 * F_Y / M0, 3 / 11
    forces = f"N_Ed = {n * 11000 * F_Y / M0} N; M_y_Ed = {0.4 * strong} N.mm"
    found = welded(300, 10, 200, 20)(f"flexao_composta(P; S; {forces}; M_z_Ed = {0.3 * weak} N.mm)")
    y, z = min((1 - n) / (1 - a / 2), 1), 1 - (max(n - a, 0) / (1 - a)) ** 2
    assert found["U"] == approx((0.4 / y) ** 2 + (0.3 / z) ** max(5 * n, 1))


@pytest.mark.parametrize("n", [0.1, 0.5, 0.82, 0.96])
def test_a_plastic_tube_under_axial_force_and_two_moments(n):
    forces = f"N_Ed = {n} * P.A * S.f_y / {M0}; M_y_Ed = 5 kN.m; M_z_Ed = 4 kN.m"
    found = MEMO.of("RHS 200x100x10 a quente", F_Y)(f"flexao_composta(P; S; {forces})")
    power, total = min(1.66 / (1 - 1.13 * n * n), 6) if n < 0.94 else 6, 0
    for moment, axis, flanges in ((5e6, "y", 2000), (4e6, "z", 4000)):
        share = min((1 - n) / (1 - 0.5 * min(1 - flanges / found["P.A"], 0.5)), 1)
        total += (moment * M0 / (share * found[f"P.W_pl_{axis}"] * F_Y)) ** power
    assert found["U"] == approx(total)


def test_a_section_of_class_3_is_elastic():
    found = welded(200, 10, 210, 10)("flexao_composta(P; S; N_Ed = 100 kN; M_y_Ed = 50 kN.m)")
    assert found["U"] == approx((1e5 / 6200 + 5e7 / found["P.W_el_y"]) * M0 / F_Y)


def test_a_tie_with_holes_under_bending_and_a_high_shear():
    memo = MEMO.of(plates("perfil_soldado", 340, 200, 10, 20), (F_Y, 490))
    for net in (10_900, 6000):
        forces = f"N_Ed = 500 kN; M_y_Ed = 50 kN.m; {shear_at(0.9, 300, 10)}"
        found = memo(f"barra(P; S; {forces}; A_net = {net} mm2; L_LT = 0 m)")
        axial = min(0.9 * net * 490 / 1.25, (11_000 - 0.64 * 3600) * F_Y / M0)
        modulus = 1_505_000 - 0.64 * (225_000 + 600 * 155)  # the shear area is 1,2 times the web
        assert found["U"] == approx(5e5 / axial + 5e7 * M0 / (F_Y * modulus))


def chi(x, alpha, plateau=0.2, beta=1):
    phi = 0.5 * (1 + alpha * (x - plateau) + beta * x * x)
    return 1 if x <= plateau else 1 / (phi + sqrt(phi**2 - beta * x * x))


@pytest.mark.parametrize("k_c", [0.6, 1])
@pytest.mark.parametrize("x", [*around(0.4), 1, 1.3, 1.6, 2.5])
def test_the_alternative_method_and_its_three_caps(x, k_c):
    critical = f"M_cr = P.W_pl_y * S.f_y / {x * x}"
    call = f'encurvadura_lateral(P; S; {critical}; método = "alternativo"; k_c = {k_c})'
    found = MEMO.of("HEB 200", F_Y)(call)
    f = min(1 - 0.5 * (1 - k_c) * (1 - 2 * (x - 0.8) ** 2), 1)
    reduced = min(min(chi(x, 0.34, 0.4, 0.75), 1 / x**2) / f, 1, 1 / x**2)
    assert found["M_b_Rd"] == approx(reduced * found["P.W_pl_y"] * F_Y / M1)


@pytest.mark.parametrize("t_f", [20, 10], ids=["class 1", "class 3"])
@pytest.mark.parametrize(
    ("y", "z", "axial"),
    [(0.3, 0.39, 0.1), (0.5, 0.41, 0.02), (0.5, 0.25, 0.4), (1.04, 1.04, 0.3), (1.6, 1.8, 0.26)],
)
def test_annex_b(y, z, axial, t_f):
    """`y` and `z` are the slendernesses. The last force is beyond the weak axis's resistance."""
    euler = pi * sqrt(E / F_Y)
    forces = f"N_Ed = -{axial} * P.A * S.f_y; M_y_Ed = 30 kN.m; M_z_Ed = 4 kN.m"
    lengths = f"L_cr_y = {y * euler} * P.i_y; L_cr_z = {z * euler} * P.i_z; L_cr_T = 0 m"
    factors = "C_my = 0.9; C_mz = 0.8; C_mLT = 0.7; M_cr = 400 kN.m"
    found = welded(200, 10, 210, t_f)(f"barra(P; S; {forces}; {lengths}; {factors})")
    plastic = t_f == 20
    w_y, w_z = (found[f"P.W_{'pl' if plastic else 'el'}_{x}"] * F_Y for x in "yz")
    m_y, m_z = 30e6 * M1 / (chi(sqrt(w_y / 400e6), 0.49) * w_y), 4e6 * M1 / w_z
    n_y, n_z = axial * M1 / chi(y, 0.34), axial * M1 / chi(z, 0.49)
    k_yy = 0.9 * (1 + min(n_y, 1) * (min(y - 0.2, 0.8) if plastic else 0.6 * min(y, 1)))
    k_zz = 0.8 * (1 + min(n_z, 1) * (min(2 * z - 0.6, 1.4) if plastic else 0.6 * min(z, 1)))
    k_zy = 1 - (0.1 if plastic else 0.05) * min(z, 1) * min(n_z, 1) / 0.45
    k_zy = min(k_zy, 0.6 + z) if plastic and z < 0.4 else k_zy
    assert found["U_y"] == approx(n_y + k_yy * m_y + (0.6 if plastic else 1) * k_zz * m_z)
    assert found["U_z"] == approx(n_z + k_zy * m_y + k_zz * m_z)


@pytest.mark.parametrize("lengths", ["L_cr_y = 2 m; L_cr_z = 0 m", "L_cr_y = 0 m; L_cr_z = 2 m"])
def test_an_angle_held_one_way_still_twists(lengths):
    found = MEMO.of("L 100x10", 235)(f'compressao(P; S; {lengths}; ligação = "centrada")')
    offset = 2 * (found["P.y_s"] - 5) ** 2
    polar = found["P.i_u"] ** 2 + found["P.i_v"] ** 2 + offset
    bending = pi**2 * E * found["P.I_u"] / 2000**2
    r, beta = G * found["P.I_t"] / polar / bending, 1 - offset / polar
    critical = bending / (2 * beta) * (1 + r - sqrt((1 - r) ** 2 + 4 * r * offset / polar))
    assert found["chi_T"] == approx(chi(sqrt(found["P.A"] * 235 / critical), 0.34))


STRESS_AREAS = {10: 58, 12: 84.3, 14: 115, 16: 157, 18: 192, 20: 245, 22: 303, 24: 353}
STRESS_AREAS |= {27: 459, 30: 561, 36: 817}


@pytest.mark.parametrize("d", STRESS_AREAS)
def test_each_size_of_bolt(d):
    found = MEMO(f'parafusos("M{d}"; "8.8"; n = 1)')
    hole = d + 1 + (d >= 16) + (d >= 27)
    assert (found["A_s"], found["d_0"]) == approx((STRESS_AREAS[d], hole))


@pytest.mark.parametrize("grade", ["4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "10.9"])
def test_each_grade_of_bolt(grade):
    found = MEMO.then(f'B = parafusos("M20"; "{grade}"; n = 1)')("resistencia_parafusos(B)")
    alpha = 0.6 if grade in ("4.6", "5.6", "8.8") else 0.5
    assert found["F_v_Rd"] == approx(alpha * 100 * int(float(grade)) * 245 / 1.25)


@pytest.mark.parametrize("diameters", [*around(15), 80])
def test_a_long_joint(diameters):
    memo = MEMO.then(f'B = parafusos("M20"; "8.8"; n = 5; p_1 = {5 * diameters} mm)')
    beta = min(max(1 - (diameters - 15) / 200, 0.75), 1)
    assert memo("resistencia_parafusos(B)")["F_v_Rd"] == approx(5 * beta * 480 * 245 / 1.25)


def bolted(layout, grade="8.8"):
    return MEMO.then('S = aco("S275")', f'B = parafusos("M20"; "{grade}"; {layout})')


@pytest.mark.parametrize(("e_1", "e_2"), [(30, 28), (70, 50)])
def test_bearing_in_a_single_lap(e_1, e_2):
    found = bolted("n = 1")(f"esmagamento(B; S; t = 8 mm; e_1 = {e_1} mm; e_2 = {e_2} mm)")
    factor = min(min(2.8 * e_2 / 22 - 1.7, 2.5) * min(e_1 / 66, 1), 1.5)
    assert found["F_b_Rd"] == approx(factor * 430 * 20 * 8 / 1.25)


@pytest.mark.parametrize(
    ("grade", "t", "e_1", "e_2", "p_1", "p_2"),
    [
        ("10.9", 4, 40, 28, 60, 70),
        ("10.9", 4, 70, 50, 90, 55),
        ("4.6", 3, 70, 50, 90, 90),
        ("8.8", 30, 40, 28, 90, 60),
    ],
)
def test_bearing_of_three_lines_of_bolts(grade, t, e_1, e_2, p_1, p_2):
    memo = bolted(f"n = 3; p_1 = {p_1} mm; linhas = 3; p_2 = {p_2} mm; planos = 2", grade)
    found = memo(f"esmagamento(B; S; t = {t} mm; e_1 = {e_1} mm; e_2 = {e_2} mm)")
    inner, f_ub = min(1.4 * p_2 / 22 - 1.7, 2.5), 100 * int(float(grade))
    edge = min(2.8 * e_2 / 22 - 1.7, inner)
    holes = [
        k * min(alpha, f_ub / 430, 1) * 430 * 20 * t / 1.25
        for k in (edge, inner, edge)
        for alpha in (e_1 / 66, p_1 / 66 - 0.25, p_1 / 66 - 0.25)
    ]
    assert found["F_b_Rd"] == approx(sum(holes) if t < 30 else 9 * min(holes))


@pytest.mark.parametrize("t", [10, 20])
def test_the_distances_between_holes(t):
    memo = bolted("n = 2; p_1 = 70 mm; linhas = 2; p_2 = 70 mm")
    found = memo(f"espacamentos(B; t = {t} mm; e_1 = 40 mm; e_2 = 40 mm)")
    names = ("e_1_min", "e_2_min", "p_1_min", "p_2_min", "e_max", "p_max")
    assert [found[x] for x in names] == approx(
        [26.4, 26.4, 48.4, 52.8, 4 * t + 40, min(14 * t, 200)]
    )


@pytest.mark.parametrize(("p_2", "e_2"), [(60, 100), (200, 30)])
def test_block_tearing_of_two_lines_of_bolts(p_2, e_2):
    memo = bolted(f"n = 2; p_1 = 70 mm; linhas = 2; p_2 = {p_2} mm")
    call = f'rotura_bloco_furos(B; S; t = 10 mm; e_1 = 40 mm; e_2 = {e_2} mm; carga = "centrada")'
    line, outer, inner = 275 * 770 / sqrt(3) / M0, e_2 - 11, p_2 - 22
    blocks = [line + 0.5 * 3440 * (outer + inner), 2 * line + 3440 * min(inner, 2 * outer)]
    found = memo(call)
    assert [found[f"V_eff_Rd{x}"] for x in ("_L", "_U", "")] == approx([*blocks, min(blocks)])


@pytest.mark.parametrize(("section", "angles"), [("L 80x8", 1), ("2L 80x8", 2)])
def test_an_angle_on_one_bolt(section, angles):
    memo = MEMO.of(section, "S275").then('B = parafusos("M20"; "8.8"; n = 1)')
    call = 'tracao(P; S; A_net = {}; ligação = "aba aparafusada"; B = B; e_2 = {} mm)'
    net = f"P.A - {angles * 176} mm2"
    assert memo(call.format(net, 40))["N_u_Rd"] == approx(angles * 2 * 29 * 8 * 344)
    assert memo(call.format("300 mm2", 40))["N_u_Rd"] == approx(300 * 344)
    assert_limit(lambda e: memo.refusal(call.format(net, e)), 80 - 8 - 11, "não cabe")
    assert_limit(lambda e: memo.refusal(call.format(net, e)), 1.2 * 22, "ao mínimo", least=True)
    assert "não desconta" in memo.refusal(call.format(f"P.A - {angles * 150} mm2", 40))


@pytest.mark.parametrize(("n", "least"), [(2, 0.4), (3, 0.5)])
@pytest.mark.parametrize("pitch", [50, 80, 120])
def test_an_angle_on_a_line_of_bolts(n, least, pitch):
    memo = MEMO.of("L 80x8", "S275").then(f'B = parafusos("M20"; "8.8"; n = {n}; p_1 = {pitch} mm)')
    found = memo('tracao(P; S; A_net = 1000 mm2; ligação = "aba aparafusada"; B = B)')
    beta = {50: least, 80: least + (0.7 - least) * 25 / 55, 120: 0.7}[pitch]
    assert found["N_u_Rd"] == approx(beta * 1000 * 344)


def weld(f_y=235):
    return MEMO.then(f"S = aco(f_y = {f_y} MPa; f_u = 520 MPa)")


@pytest.mark.parametrize(
    ("f_y", "beta"), [(235, 0.8), (240, 0.85), (275, 0.85), (280, 0.9), (355, 0.9), (360, 1)]
)
def test_a_steel_between_two_grades_welds_as_the_stronger(f_y, beta):
    found = weld(f_y)("soldadura(S; a = 4 mm; l = 108 mm; t = 8 mm)")
    assert found["F_Rd"] == approx(400 * 520 / (sqrt(3) * beta * 1.25))


@pytest.mark.parametrize("throats", around(150))
def test_a_long_weld(throats):
    found = weld()(f"soldadura(S; a = 4 mm; l = [{4 * throats} mm; 108 mm]; t = 8 mm)")
    length = (4 * throats + 92) * min(1.2 - 0.2 * throats / 150, 1)
    assert found["F_Rd"] == approx(4 * length * 520 / sqrt(3))


def test_the_sizes_of_a_weld():
    call = 'soldadura(S; a = {} mm; l = [200 mm; {} mm]; t = 8 mm; pontas = "completas")'
    assert_limit(lambda a: weld().failures(call.format(a, 99)), 3, "Espessura", least=True)
    for a, least in ((4, 30), (8, 48)):
        assert_limit(lambda x, a=a: weld().failures(call.format(a, x)), least, "Compr", least=True)
    assert_limit(lambda x: weld().refusal(call.format(4, 4 * x)), 900, "900 espessuras")


def test_the_modified_factor_never_passes_the_elastic_one():
    memo = Memo(MEMO.front, 'N = parametros(curvas_LT = "Quadro 6.4")').of("HEB 200", F_Y)
    call = 'encurvadura_lateral(P; S; M_cr = P.W_pl_y * S.f_y / 1.69; método = "alternativo"{})'
    assert memo(call.format("; k_c = 0.6"))["chi_LT_mod"] == approx(1 / 1.69)
    assert memo(call.format(""))["chi_LT_mod"] == approx(chi(1.3, 0.21, 0.4, 0.75))


def test_a_negative_moment_buckles_as_a_positive_one():
    found = welded(300, 10)("barra(P; S; M_y_Ed = -100 kN.m; M_cr = 400 kN.m)")
    plastic = 1_505_000 * F_Y
    assert found["taxa"] == approx(1e8 * M1 / (chi(sqrt(plastic / 4e8), 0.49) * plastic))
    memo = unequal(338, 10, (220, 20), (200, 18))
    assert "banzos trocados" in memo.refusal("barra(P; S; M_y_Ed = -9 kN.m; L_LT = 0 m)")


def test_the_elastic_method_keeps_the_effective_section():
    call = 'flexao_composta(P; S; N_Ed = 100 kN; M_y_Ed = 0.001 N.mm; método = "elástico")'
    area = 8 * (200 + 16 + 4 * 150 * rho(150 / 8, internal=False))
    assert welded(200, 8, 308, 8)(call)["U"] == approx(1e5 * M0 / (area * F_Y))


def test_both_legs_of_an_angle_lose_area():
    memo = MEMO.of('perfil_laminado_l("X"; 160 mm; 8 mm; r = 5 mm)', F_Y)
    found = memo('compressao(P; S; L_cr_y = 1 m; L_cr_z = 1 m; ligação = "centrada")')
    assert found["P.A"] - found["A_eff"] == approx(2560 * (1 - rho(20, internal=False)))


@pytest.mark.parametrize(("along", "across"), [(0.6, 0.8), (0.8, 0.6)])
def test_of_two_high_shears_the_higher_weakens_the_whole_section(along, across):
    shears = f"{shear_at(along, 300, 10)}; V_y_Ed = {across * 8000 * F_Y / sqrt(3) / M0} N"
    found = welded(300, 10)(f"flexao_composta(P; S; M_y_Ed = 100 kN.m; {shears})")
    assert found["U"] == approx(1e8 * M0 / (0.64 * 1_505_000 * F_Y))


def test_holes_add_up_only_if_the_bolts_outlast_the_strongest():
    """One bolt takes 94 kN in shear; the end hole, 63 kN, and the inner one, 138 kN."""
    found = bolted("n = 2; p_1 = 90 mm")("esmagamento(B; S; t = 8 mm; e_1 = 30 mm; e_2 = 40 mm)")
    assert found["F_b_Rd"] == approx(2 * 2.5 * 30 / 66 * 430 * 160 / 1.25)


@pytest.mark.parametrize("web", [300, 1200])
def test_the_elastic_method_keeps_a_class_4_section_effective(web):
    memo = welded(web, 6)
    modulus = memo("flexao(P; S)")["W_eff_y" if web > 124 * 6 * EPS else "P.W_el_y"]
    found = memo('flexao_composta(P; S; M_y_Ed = 100 kN.m; método = "elástico")')
    assert found["U"] == approx(1e8 / (modulus * F_Y / M0))


def test_moments_are_redistributed_only_up_to_class_2():
    """5.4.1(4)B, with the flange's limit of 10 ε."""

    def faults(x):
        memo = welded(300, 8, 8 + 20 * x * EPS, 10).then(
            "V = analise.viga(vãos = [2 m; 2 m]; q = 10 kN/m; P = P; S = S)",
            "C = analise.esforcos(analise.resolver(V; redistribuição = 10 %); passo_sup = 0 m)",
        )
        return [x for x in memo.failures("barra(P; S; C; z_g = 0 mm)") if "classe" in x]

    assert_limit(faults, 10, "Redistribuição")
