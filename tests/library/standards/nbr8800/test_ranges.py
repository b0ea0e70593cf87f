"""NBR 8800: members on each side of every limit, against the clauses worked in plain floats."""

from math import pi, sqrt

import pytest
from pytest import approx

from tests.support.helpers import NBR
from tests.support.probes import Memo, around, assert_limit, plates

OLD, NEW = Memo(NBR), Memo("norma: NBR 8800:2024")
E, F_Y = 200e3, 345
EPS = sqrt(E / F_Y)
STUB = "compressao(P; S; KL_x = 0 m; KL_y = 0 m; KL_z = 0 m)"


def welded(d, b, t_w, t_f):
    return plates("perfil_soldado", d, b, t_w, t_f)


def rolled(d, b, t_w, t_f, r=10, kind="perfil_laminado"):
    return f'{kind}("X"; {d} mm; {b:.9f} mm; {t_w:.9f} mm; {t_f} mm; r = {r} mm)'


def angle(b, t):
    return f'perfil_laminado_l("X"; {b:.9f} mm; {t} mm; r = 5 mm)'


def k_c(web):
    return min(max(4 / sqrt(web), 0.35), 0.76)


def ramp(x, low, high, top, bottom):
    return top - (top - bottom) * (x - low) / (high - low)


# Table F.1: Q_s is 1 up to the first, a − b·x up to the fourth, and then the last over x².
FREE_EDGES = {
    "leg": (0.45, 1.340, 0.76, 0.91, 0.53),
    "rolled": (0.56, 1.415, 0.74, 1.03, 0.69),
    "welded": (0.64, 1.415, 0.65, 1.17, 0.90),
    "stem": (0.75, 1.908, 1.22, 1.03, 0.69),
}


@pytest.mark.parametrize(
    ("kind", "x"), [(kind, x) for kind, row in FREE_EDGES.items() for x in around(row[0], row[3])]
)
def test_a_plate_with_a_free_edge(kind, x):
    b = 10 * x * EPS
    section = {
        "leg": angle(b, 10),
        "rolled": rolled(700, 2 * b, 25, 10),
        "welded": welded(820, 2 * b * sqrt(k_c(32)), 25, 10),
        "stem": plates("perfil_t", b, 100, 10, 20),
    }[kind]
    whole, a, slope, elastic, c = FREE_EDGES[kind]
    expected = 1 if x <= whole else a - slope * x if x <= elastic else c / x**2
    call = STUB.replace(")", '; ligação = "centrada")') if kind == "leg" else STUB
    assert OLD.of(section, F_Y)(call)["Q"] == approx(expected)


def effective_width(b, t, stress, c_a):
    root = sqrt(E / stress)
    return b if b / t <= 1.40 * root else min(1.92 * t * root * (1 - c_a * t / b * root), b)


def chi(x):
    return 0.658 ** (x * x) if x <= 1.5 else 0.877 / x**2


@pytest.mark.parametrize("length", [1, 3000, 4700, 5100, 7000])
@pytest.mark.parametrize("x", [*around(1.49), 2])
def test_a_slender_web_under_the_stress_of_the_column(x, length):
    h = 8 * x * EPS
    call = f"compressao(P; S; KL_x = 0 m; KL_y = {length} mm; KL_z = 0 m)"
    found = OLD.of(welded(h + 40, 240, 8, 20), F_Y)(call)
    area, euler = 9600 + 8 * h, pi**2 * E * found["P.I_y"] / length**2
    stress = chi(sqrt(area * F_Y / euler)) * F_Y
    area -= 8 * (h - effective_width(h, 8, stress, 0.34)) * (x > 1.49)
    assert found["N_Rd"] == approx(chi(sqrt(area * F_Y / euler)) * area * F_Y / 1.1)


@pytest.mark.parametrize("x", [*around(0.11, 0.07, 0.31), 0.44])
def test_a_round_tube(x):
    ratio = round(x * E / F_Y, 1)
    memo, x = OLD.of(f"CHS {2 * ratio}x2", F_Y), ratio * F_Y / E
    q = 1 if x <= 0.11 else min(0.038 / x + 2 / 3, 1)
    assert memo(STUB)["Q"] == approx(q)
    found = memo("flexao(P; S)")
    plastic, w = found["P.Z_x"] * F_Y, found["P.W_x"]
    nominal = (0.021 * E / ratio + F_Y) * w if x <= 0.31 else 0.33 * E * w / ratio
    assert found["M_Rd"] * 1.1 == approx(plastic if x <= 0.07 else min(nominal, plastic))


def test_a_round_tube_too_thin_for_the_standard():
    def stub(x):
        return OLD.of(f"CHS {2 * x * E / F_Y:.2f}x2", F_Y).refusal(STUB)

    assert_limit(stub, 0.45, "esbelta demais")


def kept_in_2024(b, t, limit, c_1, c_2, reduction):
    if b / t <= limit / sqrt(reduction):
        return b
    root = c_2 * limit / (b / t) / sqrt(reduction)
    return min(b * (1 - c_1 * root) * root, b)


@pytest.mark.parametrize("length", [1, 3000])
def test_the_effective_area_of_2024(length):
    """Each outstand and the web of a welded I, and both flange halves and the stem of a T."""
    call = f"compressao(P; S; L_x = 0 m; L_y = {length} mm; L_z = 0 m)"
    for kind, h, halves in (("perfil_soldado", 400, 4), ("perfil_t", 408, 2)):
        found = NEW.of(plates(kind, 416, 360, 6, 8), F_Y)(call)
        reduction = chi(sqrt(found["P.A"] * F_Y * length**2 / (pi**2 * E * found["P.I_y"])))
        flange = kept_in_2024(180, 8, 0.64 * EPS * sqrt(k_c(h / 6)), 0.22, 1.49, reduction)
        web = 400 - kept_in_2024(400, 6, 1.49 * EPS, 0.18, 1.31, reduction)
        stem = 416 - kept_in_2024(416, 6, 0.75 * EPS, 0.22, 1.49, reduction)
        area = found["P.A"] - halves * 8 * (180 - flange) - 6 * (web if halves == 4 else stem)
        assert found["N_Rd"] == approx(reduction * area * F_Y / 1.1)


@pytest.mark.parametrize(
    ("connection", "x"),
    [("uma aba", x) for x in around(80)] + [("uma aba, espacial", x) for x in around(75)],
)
def test_an_angle_loaded_by_one_leg(connection, x):
    found = OLD.of("L 3x1/4")(f'compressao(P; S; L = {x} * P.r_x; ligação = "{connection}")')
    plane = 72 + 0.75 * x if x <= 80 else 32 + 1.25 * x
    space = 60 + 0.8 * x if x <= 75 else 45 + x
    length = found["P.r_x"] * (plane if connection == "uma aba" else space)
    assert found["N_e"] == approx(pi**2 * E * found["P.I_x"] / length**2)


def test_the_limits_of_that_angle_in_2024():
    call = 'compressao(P; S; L = {} * P.r_x; ligação = "uma aba"; lambda_max_c = 300)'
    twists = ["N_exz" in NEW.of(angle(6 * x * EPS, 6), F_Y)(call.format(50)) for x in around(0.71)]
    assert twists == [False, True]
    memo = NEW.of("L 3x1/4")
    assert_limit(lambda x: memo.failures(call.format((x - 32) / 1.25)), 200, "equivalente")


def test_the_greatest_slenderness():
    memo = OLD.of("W 200x22,5", "A36")
    strut = "compressao(P; S; KL_x = 1 m; KL_y = {} * P.r_y; KL_z = 1 m)"
    assert_limit(lambda x: memo.failures(strut.format(x)), 200, "Esbeltez")
    tie = "tracao(P; S; A_n = P.A; C_t = 1; L = {} * P.r_y)"
    assert_limit(lambda x: memo.failures(tie.format(x)), 300, "Esbeltez")
    pair, tie = OLD.of("2L 3x1/4", "A36"), tie.replace("r_y", "r_x")  # here r_x is the lesser
    assert_limit(lambda x: pair.failures(tie.format(x)), 300, "Esbeltez")


def slender_girder(h, b, t_w, t_f, length, c_b, edition):
    """Annex H: the flange's local buckling, and lateral buckling, before γ."""
    w = (b * (h + 2 * t_f) ** 3 - (b - t_w) * h**3) / 6 / (h + 2 * t_f)
    a_r, k = h * t_w / (b * t_f), k_c(h / t_w)
    k_pg = 1 - a_r / (1200 + 300 * a_r) * (h / t_w - 5.7 * EPS)
    most, x, high = k_pg * w * F_Y, b / 2 / t_f, 0.95 * EPS * sqrt(k / 0.7)
    local = ramp(x, 0.38 * EPS, high, most, 0.7 * most)
    local = min(local, most) if x <= high else 0.9 * k_pg * E * k * w / x**2
    x = length / sqrt((t_f * b**3 + h / 6 * t_w**3) / 12 / (b * t_f + h * t_w / 6))
    high = pi * EPS * sqrt((c_b if edition is NEW else 1) / 0.7)
    lateral = ramp(x, 1.1 * EPS, high, most, 0.7 * most) * (1 if edition is NEW else c_b)
    return local, min(lateral if x <= high else c_b * k_pg * pi**2 * E * w / x**2, most)


@pytest.mark.parametrize("edition", [OLD, NEW], ids=["2008", "2024"])
@pytest.mark.parametrize(
    ("t_f", "length", "c_b"),
    [
        *[(25, 2000, 1), (20, 2900, 1), (16, 4000, 1.3), (12.5, 8000, 1.1), (10, 9500, 2)],
        (10, 14000, 1.2),
    ],
)
def test_a_girder_with_a_slender_web(t_f, length, c_b, edition):
    memo = edition.of(welded(1200 + 2 * t_f, 400, 7, t_f), F_Y)
    found = memo(f"flexao(P; S; L_b = {length} mm; C_b = {c_b})")
    expected = slender_girder(1200, 400, 7, t_f, length, c_b, edition)
    assert (found["M_Rd_FLM"] * 1.1, found["M_Rd_FLT"] * 1.1) == approx(expected)


def test_the_range_of_a_slender_web():
    def girder(x, f_y, aspect=None, b=400):
        more = f"; a = {aspect * 5 * x} mm" if aspect else ""
        return OLD.of(welded(5 * x + 32, b, 5, 16), f_y).refusal(f"flexao(P; S; L_b = 0 m{more})")

    assert_limit(lambda x: girder(x, 250), 260, "esbelta demais")
    assert_limit(lambda x: girder(x, 450), 0.42 * E / 450, "esbelta demais")
    assert_limit(lambda x: girder(x, 450, 1), 11.7 * sqrt(E / 450), "esbelta demais")
    assert_limit(lambda x: girder(220, 450, x), 1.5, "esbelta demais")
    assert_limit(lambda x: girder(240, 250, b=240 * 25 / 16 / x), 10, "área da alma")


@pytest.mark.parametrize("x", [0.3, 0.5, 0.97, 1.01, 1.3])
def test_the_flange_of_a_rolled_beam(x):
    found = OLD.of(rolled(800, 20 * x * EPS, 12, 10), F_Y)("flexao(P; S; L_b = 0 m)")
    w, plastic, high = found["P.W_x"], found["P.Z_x"] * F_Y, 0.83 / sqrt(0.7)
    line = min(ramp(x, 0.38, high, plastic, 0.7 * F_Y * w), plastic)
    assert found["M_Rd_FLM"] * 1.1 == approx(line if x <= high else 0.69 * F_Y * w / x**2)


def test_c_b_is_one_unless_given():
    memo = OLD.of("W 310x38,7", F_Y)
    found = memo("flexao(P; S; L_b = 8 m)")
    i_y, j, c_w = (found[f"P.{x}"] for x in ("I_y", "J", "C_w"))
    expected = pi**2 * E * i_y / 8000**2 * sqrt(c_w / i_y * (1 + 0.039 * j * 8000**2 / c_w))
    assert found["M_Rd"] * 1.1 == approx(expected)
    assert memo("barra(P; S; M_x_Sd = 1 kN.m; L_b = 8 m)")["M_x_Rd"] * 1.1 == approx(expected)


def without_a_strip(area, inertia, lost, t, near, far):
    """The least modulus once a wall whose face is `near` the centroid loses an area."""
    arm = near - t / 2
    shift = lost * arm / (area - lost)
    inertia -= lost * (arm**2 + t**2 / 12) + (area - lost) * shift**2
    return inertia / max(near + shift, far - shift)


def wall_moment(x, plastic, w, w_ef):
    if x <= 1.40:
        return min(ramp(x, 1.12, 1.40, plastic, F_Y * w_ef), plastic)
    return F_Y * w_ef**2 / w


@pytest.mark.parametrize("x", [*around(1.12, 1.40), 2])
def test_the_flange_of_a_welded_box(x):
    b = 8 * x * EPS
    found = OLD.of(plates("perfil_caixao", 600, b + 20, 10, 8), F_Y)("flexao(P; S; L_b = 0 m)")
    lost = 8 * (b - effective_width(b, 8, F_Y, 0.34))
    w_ef = without_a_strip(found["P.A"], found["P.I_x"], lost, 8, 300, 300)
    expected = wall_moment(x, found["P.Z_x"] * F_Y, found["P.W_x"], w_ef)
    assert found["M_Rd_FLM"] * 1.1 == approx(expected)


@pytest.mark.parametrize(("b", "t_w"), [(90, 12), (90, 8), (90, 5), (200, 3)])
def test_the_web_of_a_channel_bent_about_its_weak_axis(b, t_w):
    memo = OLD.of(rolled(400, b, t_w, 14, kind="perfil_laminado_u"), F_Y)
    found = memo('flexao(P; S; eixo = "y")')
    h, near = found["P.h"], found["P.x_c"]
    lost = t_w * (h - effective_width(h, t_w, F_Y, 0.34))
    w_ef = without_a_strip(found["P.A"], found["P.I_y"], lost, t_w, near, b - near)
    expected = wall_moment(h / t_w / EPS, found["P.Z_y"] * F_Y, found["P.W_y"], w_ef)
    assert found["M_Rd_FLA"] * 1.1 == approx(expected)


@pytest.mark.parametrize("edition", [OLD, NEW], ids=["2008", "2024"])
@pytest.mark.parametrize(
    ("x", "aspect"), [(59, 9), (70, 9), *((100, a) for a in around(3)), (200, 1.65), (200, 1.75)]
)
def test_shear_with_stiffeners_near_and_far(x, aspect, edition):
    found = edition.of(welded(5 * x + 32, 300, 5, 16), F_Y)(
        f"cortante(P; S; a = {aspect * 5 * x} mm)"
    )
    counted = aspect <= 3 and (edition is NEW or aspect <= (260 / x) ** 2)
    k = 5 + 5 / aspect**2 if counted else 5.34 if edition is NEW else 5
    share = 1.1 * EPS * sqrt(k) / x
    share = min(share, 1) if x <= 1.37 * EPS * sqrt(k) else 1.24 * share**2
    assert found["V_Rd"] == approx(share * 0.6 * (5 * x + 32) * 5 * F_Y / 1.1)


@pytest.mark.parametrize(("diameter", "span"), [(100, 500), (500, 3000), (500, 90000)])
def test_shear_of_a_seam_welded_tube(diameter, span):
    found = OLD.of(f"CHS {diameter}x2", F_Y)(f"cortante(P; S; L_v = {span} mm)")
    x = diameter / 1.86
    stress = min(max(1.6 * E / sqrt(span / diameter) / x**1.25, 0.78 * E / x**1.5), 0.6 * F_Y)
    assert found["V_Rd"] == approx(0.5 * stress * pi * (diameter - 2) * 2 / 1.1)


@pytest.mark.parametrize("n", around(0.2))
@pytest.mark.parametrize("sense", [1, -1])
def test_the_two_lines_of_the_interaction(n, sense):
    squash = 13600 * 250 / 1.1  # and the plastic moments are those of the three plates
    strong, weak = 250 / 1.1 * (4800 * 420 + 400_000), 1.5 * 250 / 1.1 * 46113333.333 / 120
    held = "A_n = P.A; C_t = 1" if sense > 0 else "KL_x = 0 m; KL_y = 0 m; KL_z = 0 m"
    forces = f"N_Sd = {sense * n * squash} N; M_x_Sd = {-0.3 * strong} N.mm"
    forces += f"; M_y_Sd = {0.1 * weak} N.mm"
    found = OLD.of(welded(440, 240, 10, 20), (250, 400))(
        f"barra(P; S; {forces}; {held}; L_b = 0 m)"
    )
    if sense < 0:
        assert found["Q"] == 1
    assert found["eta"] == approx(n + 8 / 9 * 0.4 if n >= 0.2 else n / 2 + 0.4)


@pytest.mark.parametrize(("system", "r_s"), [("pórticos", 0.85), ("outro", 1)])
def test_the_classes_of_sway(system, r_s):
    def call(b_2):
        forces = f"N_Sd = {(1 - 1 / b_2) * r_s * 1000} kN; H_Sd = 1 kN"
        return f'fator_b2(Delta_h = 1 mm; h = 1 m; {forces}; sistema = "{system}")'

    small, medium = around(1.1)
    assert OLD(call(small))["B_2"] == approx(small)
    assert OLD(call(medium))["B_2"] == approx(1 / (1 - (1 - 1 / medium) / 0.8))
    assert_limit(lambda x: OLD.refusal(call(x)), 1.4, "grande deslocabilidade")


@pytest.mark.parametrize("x", [50, 120])
def test_the_slenderness_of_that_angle_is_the_greater_of_two(x):
    found = OLD.of("L 3x1/4")(f'compressao(P; S; L = {x} * P.r_x; ligação = "uma aba")')
    assert found["lambda_c"] == approx(109.5 if x == 50 else x * found["P.r_x"] / found["P.r_min"])


def test_each_wall_and_each_leg_loses_area():
    stub = "compressao(P; S; L_x = 0 m; L_y = 0 m; L_z = 0 m{})"
    found = NEW.of(angle(100, 6), F_Y)(stub.format('; ligação = "centrada"'))
    kept = kept_in_2024(100, 6, 0.45 * EPS, 0.22, 1.49, 1)
    assert found["P.A"] - found["A_ef"] == approx(12 * (100 - kept))
    found = OLD.of(plates("perfil_caixao", 412, 312, 6, 6), F_Y)(STUB)
    lost = sum(12 * (b - effective_width(b, 6, F_Y, 0.34)) for b in (400, 300))
    assert found["P.A"] - found["A_ef"] == approx(lost)


def test_the_limits_that_2024_changed():
    strut = "compressao(P; S; L_x = 1 m; L_y = {} * P.r_y; L_z = 1 m)"
    assert_limit(lambda x: NEW.of("W 200x22,5").failures(strut.format(x)), 200, "Esbeltez")
    call = 'fator_ct(P; ligação = "alguns elementos"; e_c = {} mm; l_c = 100 mm; A_c = P.A / 2)'
    assert [NEW.of("L 3x1/4")(call.format(e))["C_t"] for e in (5, 70)] == approx([0.95, 0.5])
