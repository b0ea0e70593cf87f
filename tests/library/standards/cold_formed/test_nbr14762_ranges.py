"""NBR 14762: members on each side of every limit, against the clauses worked in plain floats."""

from math import cos, pi, sin, sqrt

import pytest
from pytest import approx

from tests.support.helpers import COLD
from tests.support.probes import Memo, around, assert_limit

MEMO = Memo(COLD)
E = 200e3
STUB = "compressao(P; S; KL_x = 0 m; KL_y = 0 m; KL_z = 0 m{})"
BOX = MEMO.of("Cx 100x50x3")


def line(points, t, radius):
    x, y = ("; ".join(f"{value:.6f}" for value in each) for each in zip(*points, strict=True))
    return f"perfil_livre(x = [{x}] * 1 mm; y = [{y}] * 1 mm; t = {t} mm; r_i = {radius} mm)"


def curve(x, plateau=0.673, a=0.22, n=1):
    return 1 if x <= plateau else min((1 - a / x**n) / x**n, 1)


def winter(x, k, stress):
    return curve(x / (0.95 * sqrt(k * E / stress)))


@pytest.mark.parametrize("x", [*around(0.673), 0.6731])
def test_a_plate_held_on_both_edges(x):
    b = round(2 * x * 0.95 * sqrt(4 * E / 250), 3)
    found = MEMO.of(f"Cx {b + 8:.3f}x30x2")(STUB.format(""))
    assert found["P.A"] - found["A_ef"] == approx(4 * b * (1 - winter(b / 2, 4, 250)), abs=1e-7)


@pytest.mark.parametrize(
    ("family", "b", "lip"),
    [
        *(("Ue", b, 7) for b in (23, 24.5)),
        *(("Ue", 70, lip) for lip in (8, 17, 18, 30)),
        *(("Ue", 110, lip) for lip in (12, 29)),
        ("Ue", 60, 47),
        ("Z45", 70, 16),
    ],
)
@pytest.mark.slow
def test_a_flange_with_a_simple_lip(family, b, lip):
    turn = pi / 4 if family == "Z45" else pi / 2
    setback = 4 * sin(turn / 2) / cos(turn / 2)
    width = round(b + 4 + setback, 3)
    found = MEMO.of(f"{family} 100x{width}x{lip}x2")(STUB.format("; N_dist = 100 kN"))
    b, d = width - 4 - setback, lip - setback
    x, share, kept = b / 2 / (0.623 * sqrt(E / 250)), 1, b
    if x > 0.673:
        needed = 16 * min(399 * (0.487 * x - 0.328) ** 3, 56 * x + 5)
        share = min(2 * d**3 * sin(turn) ** 2 / 12 / needed, 1)
        gain = 3.57 if lip / b <= 0.25 else 4.82 - 5 * lip / b
        k = min(gain * share ** max(0.582 - 0.122 * x, 1 / 3) + 0.43, 4)
        kept = b * winter(b / 2, k, 250)
    lost = b - kept + d * (1 - share * winter(d / 2, 0.43, 250)) + 46 * (1 - winter(46, 4, 250))
    assert found["P.A"] - found["A_ef"] == approx(4 * lost, abs=1e-7)


def first_yield(pieces, depth, losses):
    """W_ef. A piece is its area, its depth and its own inertia; `losses` gives those to take."""
    lost = []
    for _ in range(200):
        every = pieces + [(-a, y, -own) for a, y, own in lost]
        axis = sum(a * y for a, y, _ in every) / sum(a for a, *_ in every)
        slope = 250 / max(axis, depth - axis)
        lost = losses(axis, lambda y, axis=axis, slope=slope: slope * (axis - y))
    return sum(own + a * (y - axis) ** 2 for a, y, own in every) / max(axis, depth - axis)


def upright(count, start, end):
    return count * (end - start), (start + end) / 2, count * (end - start) ** 3 / 12


def corners(y):
    """Two bends of a sheet of 1 mm, whose centre line has a radius of 1,5 mm."""
    return 1.5 * pi, y, 2 * (pi / 4 - 2 / pi) * 1.5**3


ARC = 2 - 3 / pi


@pytest.mark.parametrize(
    ("side", "web", "width"),
    [("bordas", 40, 50), ("bordas", 200, 60), ("bordas", 12, 60), ("alma", 60, 60)],
)
def test_a_plain_channel_bent_about_its_weak_axis(side, web, width):
    h, b = web - 4, width - 2

    def losses(axis, stress):
        if side == "alma":
            psi = max(stress(width) / stress(2), -1)
            kept = (axis - 2) * winter(b, 1.7 - 5 * psi + 17.1 * psi**2, stress(2))
            return [upright(2, 2 + kept, axis), (h * (1 - winter(h, 4, stress(0))), 0.5, 0)]
        psi = max(stress(b) / stress(0), -1)
        kept = winter(b, 0.57 - 0.21 * psi + 0.07 * psi**2, stress(0))
        return [upright(2, 0, min(axis, b) * (1 - kept))]

    pieces = [(h, 0.5, 0), corners(ARC), upright(2, 2, width)]
    pieces = pieces if side == "alma" else [(a, width - y, own) for a, y, own in pieces]
    memo = MEMO.of(f"U {web}x{width}x1")
    found = memo(f'flexao(P; S; L_b = 0 m; eixo = "y"; lado = "{side}")')
    assert found["W_ef"] == approx(first_yield(pieces, width, losses), rel=1e-4)  # it iterates


@pytest.mark.parametrize(("depth", "crown"), [(190, 40), (100, 150), (60, 200)])
def test_the_webs_of_a_box_under_a_gradient(depth, crown):
    h, b = depth - 4, crown - 4

    def losses(axis, stress):
        psi = stress(depth - 2) / stress(2)
        kept = h * winter(h, 4 + 2 * (1 - psi) + 2 * (1 - psi) ** 3, stress(2))
        start = 2 + kept / (3 - psi)
        end = max(axis - kept / 2, start)
        return [(b * (1 - winter(b, 4, stress(0))), 0.5, 0), upright(2, start, end)]

    pieces = [(b, 0.5, 0), (b, depth - 0.5, 0), corners(ARC), corners(depth - ARC)]
    expected = first_yield([*pieces, upright(2, 2, depth - 2)], depth, losses)
    found = MEMO.of(f"Cx {depth}x{crown}x1")("flexao(P; S; L_b = 0 m)")
    assert found["W_ef"] == approx(expected, rel=1e-4)  # it iterates


@pytest.mark.parametrize("x", around(0.6, 1.336))
def test_the_curve_of_lateral_buckling(x):

    span = f"pi * {x * x} * raiz(S.E * P.I_y * S.G * P.J / (P.W_x * S.f_y)^2)"
    found = MEMO.of("Cx 100x20x3")(f"flexao(P; S; L_b = {span})")
    chi = 1 if x <= 0.6 else 1.11 * (1 - 0.278 * x * x) if x < 1.336 else 1 / x**2
    assert found["M_Rd_FLT"] == approx(chi * found["P.W_x"] * 250 / 1.1)


@pytest.mark.parametrize("x", around(1.5))
def test_the_column_curve(x):
    span = f"{x * pi * sqrt(E / 250)} * P.r_y"
    found = BOX(f"compressao(P; S; KL_x = 0 m; KL_y = {span})")
    chi = 0.658 ** (x * x) if x <= 1.5 else 0.877 / x**2
    assert found["N_Rd"] == approx(chi * found["P.A"] * 250 / 1.2)


@pytest.mark.parametrize(
    ("local", "distortion"), [*zip(around(0.776), around(0.561), strict=True), (1.3, 1.4)]
)
def test_the_direct_strength_curves(local, distortion):
    memo = MEMO.of("Ue 150x60x20x2")
    loads = f"N_l = P.A * S.f_y / {local**2}; N_dist = P.A * S.f_y / {distortion**2}"
    found = memo(STUB.format(f'; método = "MRD"; {loads}'))
    shares = [curve(local, 0.776, 0.15, 0.8), curve(distortion, 0.561, 0.25, 1.2)]
    expected = [share * found["P.A"] * 250 / 1.2 for share in shares]
    assert [found["N_Rd_loc"], found["N_Rd_dist"]] == approx(expected)
    x = 1.2 * distortion
    found = memo(f"flexao(P; S; L_b = 0 m; M_dist = P.W_x * S.f_y / {x * x})")
    assert found["M_Rd_dist"] == approx(curve(x) * found["P.W_x"] * 250 / 1.1)


def test_a_critical_load_far_above_that_of_the_finite_strips():
    """A long plate with pinned edges buckles at k = 4, and so does a square box."""
    memo, stress = MEMO.of('perfil("Cx 101x101x1"; r_i = 0 mm)'), pi**2 * E / (3 * 0.91 * 100**2)
    call = STUB.format(f'; método = "MRD"; N_l = {{}} * {stress} MPa * P.A')
    assert_limit(lambda x: memo.warnings(call.format(x)), 1.25, "25 %")
    assert_limit(lambda x: memo.refusal(call.format(x)), 5, "5 vezes")


@pytest.mark.parametrize(
    ("x", "aspect"), [(66, 9), (72, 9), *((100, a) for a in around(3)), (195, 1.7), (195, 1.85)]
)
def test_shear_with_stiffeners_near_and_far(x, aspect):
    found = MEMO.of(f"U {x + 4}x30x1")(f"cortante(P; S; a = {aspect * x} mm)")
    k = 5 + 5 / aspect**2 if aspect <= min(3, (260 / x) ** 2) else 5
    root = sqrt(E * k / 250)
    nominal = 0.65 * 250 * root if x <= 1.4 * root else 0.905 * E * k / x
    assert found["V_Rd"] == approx((150 * x if x <= 1.08 * root else nominal) / 1.1)


def test_shear_of_inclined_webs_and_of_free_edges():
    trough = MEMO.of(line([(-36, 48), (0, 0), (40, 0), (76, 48)], 4, 0))
    flat = 60 - 2 * 0.8 / (1 + 0.6)  # the bend takes r·tan(θ/2)
    assert trough("cortante(P; S)")["V_Rd"] == approx(2 * 0.8 * 150 * 4 * flat / 1.1)
    found = MEMO.of("U 100x57x1")('cortante(P; S; eixo = "y")')
    assert found["V_Rd"] == approx(2 * 0.905 * E * 1.2 / 55 / 1.1)


@pytest.mark.parametrize(
    ("section", "call", "most"),
    [
        ("U 50x{:.1f}x1", STUB.format(""), 60),
        ("U 50x{:.1f}x1", 'cortante(P; S; eixo = "y")', 60),
        ("U {:.1f}x20x1", STUB.format(""), 90),
        ("Cx {:.1f}x120x1", STUB.format(""), 500),
        ("U {:.1f}x40x1", "flexao(P; S; L_b = 0 m)", 200),
        ("U {:.1f}x40x1", 'cortante(P; S; enrijecedores = "nos apoios")', 260),
        ("U {:.1f}x40x1", 'cortante(P; S; enrijecedores = "nos apoios"; a = 200 mm)', 300),
    ],
)
def test_the_greatest_width_over_thickness(section, call, most):
    bends = 2 if section.startswith("U 50") else 4
    assert_limit(lambda x: MEMO.of(section.format(x + bends)).refusal(call), most, f"de {most} ")


def test_the_greatest_proportions_of_a_lipped_flange():
    """Javaroni has the same table, and needs no finite strips."""

    def stub(section):
        return Memo("norma: Javaroni (1993)").of(section).refusal(STUB.format(""))

    def returned(b, lip):
        half = [(b - 8, 100 - lip), (b + 3, 100 - lip), (b + 3, 100), (0, 100)]
        return line([*half, *((x, -y) for x, y in reversed(half))], 1, 1)

    assert_limit(lambda x: stub(f"Ue 100x{x + 4:.1f}x15x1"), 60, "de 60 ")
    assert_limit(lambda x: stub(returned(x, 20)), 90, "de 90 ")
    assert_limit(lambda x: stub(returned(85, x + 3)), 60, "de 60 ")
    assert_limit(lambda x: stub(f"Ue 100x44x{40 * x:.1f}x1"), 0.8, "0,8")
    assert_limit(lambda x: stub(f'perfil("U 100x40x1"; r_i = {x} mm)'), 10, "r_i/t")


def test_stiffeners_too_far_apart_do_not_raise_the_limit_of_the_web():
    memo, call = MEMO.of("U 284x40x1"), 'cortante(P; S; enrijecedores = "nos apoios"; a = {} mm)'
    assert_limit(lambda a: memo.refusal(call.format(a)), 280 * (260 / 280) ** 2, "de 260 ")


@pytest.mark.parametrize("sense", [1, -1])
@pytest.mark.parametrize(
    ("m", "v", "aspect"),
    [(0.49, 0.99, 2.9), (0.51, 0.99, 2.9), (0.99, 0.69, 2.9), (0.99, 0.71, 2.9), (0.8, 0.8, 3.1)],
)
def test_bending_with_shear(m, v, aspect, sense):
    forces = f"M_x_Sd = {sense * m} * P.W_x * S.f_y / 1.1; V_Sd = {v * 2 * 150 * 88 * 3 / 1.1} N"
    record = BOX.record(f"barra(P; S; {forces}; a = {aspect * 88} mm; L_b = 0 m)")
    ratios = [x.ratio for x in record.checks if "com força cortante" in x.name]
    stiffened = [(0.6 * m + v) / 1.3] if m > 0.5 and v > 0.7 else []
    assert ratios == approx(stiffened if aspect < 3 else [m * m + v * v])


def test_the_greatest_slenderness():
    memo = MEMO.of("Cx 100x50x3", (250, 400))
    strut = "compressao(P; S; KL_x = 1 m; KL_y = {} * P.r_y)"
    assert_limit(lambda x: memo.failures(strut.format(x)), 200, "Esbeltez")
    tie = "tracao(P; S; A_n = P.A; C_t = 1; L = {} * P.r_y)"
    assert_limit(lambda x: memo.failures(tie.format(x)), 300, "Esbeltez")


def test_shear_lag():
    memo = MEMO.of("U 100x50x3")
    row = 'fator_ct(P; ligação = "uma seção de parafusos"; d_b = 12 mm; g = {} mm)'
    assert [memo(row.format(g))["C_t"] for g in (25, 40)] == approx([1, 0.75])
    for connection, slope, least in (("parafusos", 1.2, 0.4), ("soldas longitudinais", 0.36, 0.5)):

        def call(c_t, connection=connection, slope=slope):
            sizes = f"l_c = 100 mm; e_c = {100 * (1 - c_t) / slope} mm"
            return f'fator_ct(P; ligação = "{connection}"; {sizes})'

        assert [memo(call(x))["C_t"] for x in (0.7, 0.95)] == approx([0.7, 0.9])
        assert_limit(lambda x, call=call: memo.refusal(call(x)), least, "baixo", least=True)


def test_a_hat_yields_at_its_farther_fibre():
    """With the crown compressed, and stocky enough that no mode takes anything from it."""
    memo = MEMO.of("Cr 50x100x20x4")
    found = memo('flexao(P; S; L_b = 0 m; lado = "superior"; método = "MSE")')
    assert found["P.y_g"] > 25
    assert found["P.W_x"] == approx(found["P.I_x"] / found["P.y_g"])
    assert found["M_Rd"] == approx(found["P.W_x"] * 250 / 1.1)


def test_the_farther_fibre_of_a_channel_and_the_torsion_of_a_box():
    found = MEMO.of("U 100x50x3")("1")
    assert found["P.W_y"] == approx(found["P.I_y"] / (50 - found["P.x_g"]))
    assert found["P.massa"] == approx(7850e-6 * found["P.A"])
    assert BOX("1")["P.J"] == approx(2 * 3 * (97 * 47) ** 2 / (97 + 47))


@pytest.mark.parametrize(("side", "sign"), [("alma", 1), ("bordas", -1)])
def test_annex_e_with_the_closed_form_of_j(side, sign):
    found = MEMO.of("U 100x50x3")(f'flexao(P; S; L_b = 2 m; eixo = "y"; lado = "{side}")')
    a, b = 97, 48.5  # the square-cornered centre line
    centroid, centre = b * b / (a + 2 * b), 3 * b * b / (a + 6 * b)
    flanges = ((b - centroid) ** 4 - centroid**4) / 2 + a * a * (b * b - 2 * b * centroid) / 4
    j = 3 * (flanges - centroid * a * (a * a / 12 + centroid**2)) / (2 * found["P.I_y"])
    j += centroid + centre
    bending = pi**2 * E * found["P.I_x"] / 2000**2
    twisting = pi**2 * E * found["P.C_w"] / 2000**2 + 77e3 * found["P.J"]
    assert found["M_e"] == approx(bending * (sqrt(j * j + twisting / bending) + sign * j))


@pytest.mark.parametrize("brim", [420, 520])
def test_a_web_whose_gradient_is_mild(brim):
    """The wide brims, in tension, bring the neutral axis near the foot of the webs."""
    mild = []

    def losses(axis, stress):
        psi = stress(148) / stress(2)
        kept = 146 * winter(146, 4 + 2 * (1 - psi) + 2 * (1 - psi) ** 3, stress(2))
        first = kept / (3 - psi)
        mild.append(psi > -0.236)
        return [upright(2, 2 + first, axis - (kept - first if mild[-1] else kept / 2))]

    pieces = [(26, 0.5, 0), (2 * brim - 4, 149.5, 0), corners(ARC), corners(150 - ARC)]
    expected = first_yield([*pieces, upright(2, 2, 148)], 150, losses)
    found = MEMO.of(f"Cr 150x30x{brim}x1")('flexao(P; S; L_b = 0 m; lado = "superior")')
    assert mild[-1]
    assert found["W_ef"] == approx(expected, rel=1e-4)  # it iterates


def test_an_outstand_whose_tip_is_in_a_lesser_tension():
    memo = MEMO.of(line([(0, 0), (0, 100), (30, 100), (30, 40)], 2, 2))
    found = memo('flexao(P; S; L_b = 0 m; lado = "superior")')
    psi = found["psi_3"]
    assert -1 < psi < 0
    assert found["k_3"] == approx(1.7 - 5 * psi + 17.1 * psi**2)


@pytest.mark.parametrize(("b", "least"), [(20, 4.8), (80, 804 ** (1 / 3))])
def test_a_short_lip_leaves_the_flange_free_in_shear(b, least):
    def k_v(depth):
        return MEMO.of(f"Ue 100x{b + 8}x{2 * depth:.2f}x2")('cortante(P; S; eixo = "y")')["k_v"]

    assert [k_v(depth) for depth in around(least)] == [1.2, 5]


def test_the_inner_radius_of_a_thick_sheet():
    assert [MEMO.of(f"U 200x100x{t}")("1")["P.r_i"] for t in (6.3, 6.35)] == approx([6.3, 9.525])


@pytest.mark.parametrize(
    ("side", "web", "width", "lip"),
    [("alma", 60, 80, 28), ("bordas", 20, 60, 6), ("bordas", 40, 60, 8), ("bordas", 90, 60, 18)],
)
def test_a_lipped_channel_bent_about_its_weak_axis(side, web, width, lip):
    """The standard has no rule for compressed lips: these hold the flange's compressed width."""
    h, b, d = web - 4, width - 4, lip - 2

    def as_a_web(axis, stress):
        psi = stress(width - 2) / stress(2)
        kept = b * winter(b, 4 + 2 * (1 - psi) + 2 * (1 - psi) ** 3, stress(2))
        start = 2 + kept / (3 - psi)
        return upright(2, start, max(axis - kept / 2, start))

    def losses(axis, stress):
        if side == "alma":
            return [as_a_web(axis, stress), (h * (1 - winter(h, 4, stress(0))), 0.5, 0)]
        c = axis - 2
        x = c / (0.623 * sqrt(E / stress(2)))
        share = min(d**3 / 12 / min(399 * (0.487 * x - 0.328) ** 3, 56 * x + 5), 1)
        gain = 3.57 if lip / c <= 0.25 else 4.82 - 5 * lip / c
        kept = c * winter(c, gain * share ** max(0.582 - 0.122 * x, 1 / 3) + 0.43, stress(2))
        start = 2 + share * kept / 2
        flanges = as_a_web(axis, stress) if share == 1 else upright(2, start, start + c - kept)
        return [flanges, (2 * d * (1 - share * winter(d, 0.43, stress(0))), 0.5, 0)]

    pieces = [(h, 0.5, 0), corners(ARC), upright(2, 2, width - 2)]
    pieces += [corners(width - ARC), (2 * d, width - 0.5, 0)]
    pieces = pieces if side == "alma" else [(a, width - y, own) for a, y, own in pieces]
    call = f'flexao(P; S; L_b = 0 m; eixo = "y"; lado = "{side}"{{}})'
    call = call.format("; M_dist = 0.3 kN.m" * (side == "bordas"))
    found = MEMO.of(f"Ue {web}x{width}x{lip}x1")(call)
    assert found["W_ef"] == approx(first_yield(pieces, width, losses), rel=1e-4)
