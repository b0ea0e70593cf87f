"""Classes, effective sections and the resistances of a section, against plain arithmetic."""

import math

import pytest
from pytest import approx

from tests.support.eurocode import CEN, epsilon, member, mono, notes, refusal, result, welded
from tests.support.members import CM2, KN, KNM, assert_exact, open_topics, verdicts
from tests.support.publications import FORMULAS, STEEL_BUILDINGS
from tests.support.published import compared, published

ROOT_3 = math.sqrt(3)


def class_of(section, forces, f_y=235):
    return result(section, f_y, f"classe(P; S; {forces})")["classe"]


N, M_Y, M_Z = "N_Ed = 1 kN", "M_y_Ed = 1 kN.m", "M_z_Ed = 1 kN.m"


@pytest.mark.parametrize(
    ("section", "forces", "limits"),
    [
        (lambda x: welded(10 * x + 40, 100, 10, 20), N, (33, 38, 42)),
        (lambda x: welded(10 * x + 40, 100, 10, 20), M_Y, (72, 83, 124)),
        (lambda x: welded(400, 20 * x + 20, 20, 10), N, (9, 10, 14)),
        (lambda x: welded(400, 20 * x + 20, 20, 10), M_Y, (9, 10, 14)),
        (lambda x: welded(2000, 20 * x + 4, 4, 10), M_Z, (9, 10, 14)),
        (lambda x: f"RHS {10 * x + 30}x100x10 a quente", M_Y, (72, 83, 124)),
        (lambda x: f"RHS {10 * x + 30}x100x10 a quente", M_Z, (33, 38, 42)),
        (lambda x: f"RHS {10 * x + 30}x100x10 a quente", f"{M_Y}; {M_Z}", (33, 38, 42)),
        (lambda x: welded(3000, 10 * x + 200, 100, 10, "caixao"), M_Z, (72, 83, 124)),
        (lambda x: f"CHS {10 * x}x10", M_Y, (50, 70, 90)),
    ],
)
def test_a_ratio_equal_to_a_limit_meets_it(section, forces, limits):
    for found, limit in enumerate(limits, start=1):
        assert [class_of(section(limit + x), forces) for x in (0, 0.5)] == [found, found + 1]


def test_the_limits_fall_with_the_steel():
    assert [class_of("IPE 300", N, f_y) for f_y in (235, 300, 355)] == [2, 3, 4]
    assert [class_of("CHS 400x10", N, f_y) for f_y in (275, 355, 460)] == [1, 2, 3]
    assert [class_of(f"L 100x{t}", N, 275) for t in (10, 8)] == [3, 4]
    assert class_of("IPE 300", "") == 2  # with no force, as in compression


@compared(FORMULAS, "ec3.classe", "alma em flexão composta")
@pytest.mark.parametrize("axial", [1, 300, 500, 700, 1000, 1500, 2500, 9000])
def test_a_web_under_compression_and_bending(axial):
    """IPE 500 in S355: c = 426 mm, t_w = 10,2 mm and A = 115,5 cm²."""
    e, ratio = epsilon(355), 426 / 10.2
    alpha = min(0.5 + axial * KN / (2 * 426 * 10.2 * 355), 1)
    psi = min(2 * axial * KN / (11550 * 355) - 1, 1)
    limits = (396 * e / (13 * alpha - 1), 456 * e / (13 * alpha - 1), 42 * e / (0.67 + 0.33 * psi))
    found = result("IPE 500", 355, f"classe(P; S; N_Ed = {axial} kN; {M_Y})")
    expected = 1 + sum(ratio > limit for limit in limits)
    assert_exact(found, {"alpha_w": alpha, "psi_el": psi, "classe": expected})


def test_both_webs_of_a_tube_share_the_compression():
    found = result("RHS 400x200x8 a quente", 235, f"classe(P; S; N_Ed = 500 kN; {M_Y})")
    assert found["alpha_w"] == approx(0.5 + 500e3 / (4 * 376 * 8 * 235))


def test_a_larger_compressed_flange_relieves_the_web():
    """Of 800 mm of web, 150 are compressed in one case, and 650 in the other."""
    found = result(mono(840, 8, 300, 20, 100, 20), 235, f"classe(P; S; {M_Y})")
    assert (found["alpha_w"], found["classe"]) == approx((150 / 800, 1))
    found = result(mono(840, 8, 100, 20, 300, 20), 235, f"classe(P; S; {M_Y})")
    centroid = (2000 * 10 + 6400 * 420 + 6000 * 830) / 14400
    psi = -(820 - centroid) / (centroid - 20)
    assert (found["alpha_w"], found["psi_el"], found["classe"]) == approx((650 / 800, psi, 4))


def rho(ratio, f_y, k, psi=None):
    """Of an internal part, or, without `psi`, of an outstand."""
    x = ratio / (28.4 * epsilon(f_y) * math.sqrt(k))
    if psi is None:
        return 1 if x <= 0.748 else min((x - 0.188) / x**2, 1)
    return 1 if x <= 0.5 + math.sqrt(0.085 - 0.055 * psi) else (x - 0.055 * (3 + psi)) / x**2


def bent(strips):
    """The depth of the centroid and the inertia of (width, top, bottom) strips."""
    area, first, second = (sum(b * (z**n - y**n) / n for b, y, z in strips) for n in (1, 2, 3))
    return first / area, second - first**2 / area


def effective_modulus(h, t_w, b_eff, t_c, b_t, t_t, f_y, webs=1):
    """From what is left of the plates, in mm³."""
    flanges, c = [(b_eff, 0, t_c), (b_t, h - t_t, h)], h - t_c - t_t
    pressed = bent([*flanges, (webs * t_w, t_c, h - t_t)])[0] - t_c
    psi = max(1 - c / pressed, -3)
    k = 23.9 if psi == approx(-1) else 7.81 - 6.29 * psi + 9.78 * psi**2
    kept = rho(c / t_w, f_y, 5.98 * (1 - psi) ** 2 if psi < -1.001 else k, psi) * pressed
    web = [(t_c, t_c + 0.4 * kept), (t_c + pressed - 0.6 * kept, h - t_t)]
    centroid, inertia = bent([*flanges, *((webs * t_w, *each) for each in web)])
    return inertia / max(centroid, h - centroid)


def flange_left(b, t_w, t_f, f_y):
    return t_w + (b - t_w) * rho((b - t_w) / 2 / t_f, f_y, 0.43)


@compared(FORMULAS, "ec3.flexao", "módulo efetivo da classe 4")
@pytest.mark.parametrize(
    "plates",
    [
        (1200, 8, 300, 20, 300, 20),  # only the web loses
        (1200, 8, 500, 12, 500, 12),  # both
        (500, 12, 500, 12, 500, 12),  # only the flange
        (1500, 7, 400, 20, 200, 20),  # ψ < −1
        (1500, 7, 330, 20, 300, 20),
        (1200, 8, 200, 20, 400, 20),  # ψ > −1
    ],
)
def test_the_effective_modulus_of_an_i(plates):
    h, t_w, b_c, t_c, b_t, t_t = plates
    section = welded(h, b_c, t_w, t_c) if b_c == b_t else mono(*plates)
    expected = effective_modulus(h, t_w, flange_left(b_c, t_w, t_c, 355), t_c, b_t, t_t, 355)
    found = result(section, 355, "flexao(P; S)")
    # With the larger flange compressed, the loss evens the section: it earns nothing for that.
    expected = min(expected, found["P.W_el_y"] * 1e9)
    assert_exact(found, {"classe": 4, "W_eff_y": expected * 1e-9, "M_c_Rd": expected * 0.355})


@pytest.mark.parametrize(
    ("axis", "h", "b", "t_w", "t_f"), [("y", 900, 700, 6, 8), ("z", 700, 900, 8, 6)]
)
def test_the_effective_modulus_of_a_box(axis, h, b, t_w, t_f):
    """Given as it is bent. Its corners belong to the plates that run across."""
    found = result(welded(900, 700, 6, 8, "caixao"), 275, f'flexao(P; S; eixo = "{axis}")')
    left = 2 * t_w + (b - 2 * t_w) * rho((b - 2 * t_w) / t_f, 275, 4, 1)
    expected = effective_modulus(h, t_w, left, t_f, b, t_f, 275, webs=2)
    assert found[f"W_eff_{axis}"] == approx(expected * 1e-9)


def test_the_effective_modulus_of_an_i_about_z():
    found = result(welded(800, 500, 10, 10), 355, 'flexao(P; S; eixo = "z")')
    lost = 245 * (1 - rho(24.5, 355, 0.57 - 0.21 * 0.02 + 0.07 * 0.02**2))
    centroid, inertia = bent([(20, lost, 500), (780, 245, 255)])
    assert found["W_eff_z"] == approx(inertia / centroid * 1e-9)  # to the tip that was lost


def test_a_flange_of_class_4_may_lose_nothing_about_z():
    found = result(welded(800, 300, 10, 10), 235, 'flexao(P; S; eixo = "z")')
    assert (found["classe"], found["W_eff_z"]) == (4, found["P.W_el_z"])


@compared(FORMULAS, "ec3.compressao", "área efetiva de soldados, tubos e cantoneiras")
@pytest.mark.parametrize(
    ("section", "lost"),
    [
        ("IPE 330", 6261 - 6095),  # Steel Buildings in Europe, roof trusses
        (
            welded(600, 400, 6, 10),
            3480 * (1 - rho(580 / 6, 355, 4, 1)) + 7880 * (1 - rho(19.7, 355, 0.43)),
        ),
        ("SHS 300x6 a quente", 4 * 282 * 6 * (1 - rho(47, 355, 4, 1))),
        ("2L 100x8", 4 * 800 * (1 - rho(12.5, 355, 0.43))),
    ],
)
def test_the_effective_area(section, lost):
    call = f"compressao(P; S; L_cr_y = 0 m; L_cr_z = 0 m{'; l_1 = 9 cm' * ('2L' in section)})"
    found = result(section, 355, call)
    assert found["A_eff"] == approx(found["P.A"] - lost * 1e-6, rel=1e-3 if lost == 166 else 1e-9)
    assert found["N_b_Rd"] == approx(found["A_eff"] * 355e6)


def test_a_very_slender_web_fails_by_flange_induced_buckling():
    name = "Encurvadura da alma induzida pelo banzo"  # 0,55·210000/355·√(A_w/A_fc) is 233 and 261
    records = (member(welded(1560, 300, t, 40), 355, "flexao(P; S)") for t in (4.2, 6))
    assert [verdicts(record)[name] for record in records] == [False, True]


@pytest.mark.parametrize(
    ("section", "axis", "modulus"),
    [("HEA 300", "y", "W_el_y"), ("HEA 300", "z", "W_el_z"), ("UPN 200", "z", "W_pl_z")],
)
def test_the_modulus_follows_the_class(section, axis, modulus):
    found = result(section, 355, f'flexao(P; S; M_Ed = -9 kN.m; eixo = "{axis}")')
    assert found["taxa"] == approx(9 * KNM / (found[f"P.{modulus}"] * 355e6))


@compared(FORMULAS, "ec3.corte", "área de corte de U, soldados e tubos")
@pytest.mark.parametrize(
    ("section", "direction", "area"),
    [
        ("UPN 200", "z", 32.2 - 2 * 7.5 * 1.15 + 2 * 1.15),
        (welded(400, 200, 10, 20), "z", 1.2 * 36),
        (welded(400, 200, 10, 20), "y", 80),
        (welded(400, 200, 10, 20, "caixao"), "z", 1.2 * 72),
        (welded(400, 200, 10, 20, "caixao"), "y", 80),
        ("RHS 200x100x8 a quente", "z", 44.75 * 2 / 3),
        ("RHS 200x100x8 a quente", "y", 44.75 / 3),
        ("CHS 210x10", "y", 2 * 20 * 1),
        ('perfil("IPE 450"; A = 90 cm2)', "z", 1.2 * 42.08 * 0.94),
    ],
)
def test_the_shear_area(section, direction, area):
    found = result(section, 355, f'corte(P; S; V_Ed = -9 kN; direção = "{direction}")', CEN)
    assert_exact(found, {"A_v": area * CM2, "V_pl_Rd": area * 35.5 * KN / ROOT_3}, rel=4e-4)


def test_the_shear_along_the_flanges_of_a_truss_chord():
    found = result("IPE 330", 355, 'corte(P; S; V_Ed = -9 kN; direção = "y")', CEN)
    table = "ec3.corte\n V_pl_Rd: `V_pl_Rd`, nos banzos | 754 kN | ±0,04 %"
    published(STEEL_BUILDINGS, "banzo IPE 330 de uma treliça, da classe 4", found, table)
    assert_exact(found, {"A_v": 754 * ROOT_3 / 35.5 * CM2}, rel=4e-4)


def test_the_shear_buckling_limit_depends_on_eta():
    section = welded(740, 300, 10, 20)
    assert "V_b_Rd" not in result(section, 235, "corte(P; S)")
    assert result(section, 235, "corte(P; S)", CEN)["chi_w"] == approx(0.83 * 86.4 / 70)


@compared(FORMULAS, "ec3.corte", "encurvadura da alma")
@pytest.mark.parametrize(
    ("kind", "direction", "panels"), [("soldado", "z", 1), ("caixao", "z", 2), ("caixao", "y", 2)]
)
def test_a_slender_web_buckles_in_shear(kind, direction, panels):
    plates, t = welded(1200, 900, 8, 8, kind), 8
    call = f'corte(P; S; V_Ed = 400 kN; direção = "{direction}")'
    resistance = panels * 0.83 * 86.4 * epsilon(355) * t**2 * 355 / ROOT_3
    expected = {"V_b_Rd": resistance, "taxa": 400 * KN / resistance}
    assert_exact(result(plates, 355, call), expected)
    assert "reforços transversais nos apoios (EN 1993-1-5, 9.3)" in open_topics(
        member(plates, 355, call)
    )


def at_three_quarters(section, axis="y", f_y=235, call='flexao(P; S; eixo = "{}"; V_Ed = V)'):
    """ρ is a quarter."""
    direction = "z" if axis == "y" else "y"
    lines = f'C = corte(P; S; V_Ed = 1 kN; direção = "{direction}")\nV = -0,75 kN / C.taxa\n'
    return result(section, f_y, lines + call.format(axis))


@compared(FORMULAS, "ec3.flexao", "esforço transverso elevado nas outras formas")
@pytest.mark.parametrize(
    ("section", "axis", "modulus"),
    [
        ("IPE 300", "y", lambda r: r["P.W_pl_y"] - 0.0071 * 0.2786**2 / 16),
        ("IPE 300", "z", lambda r: 0.75 * r["P.W_pl_z"]),
        (welded(400, 250, 10, 10), "y", lambda r: r["P.W_el_y"]),  # class 3, and (6.30) is larger
        (welded(1200, 300, 8, 20), "y", lambda r: r["W_eff_y"]),  # likewise, by EN 1993-1-5
        ("RHS 200x100x8 a quente", "y", lambda r: r["P.W_pl_y"] - r["P.A"] * 2 / 3 * 0.2 / 16),
        ("RHS 200x100x8 a quente", "z", lambda r: r["P.W_pl_z"] - r["P.A"] / 3 * 0.1 / 16),
        ("UPN 200", "y", lambda r: r["P.W_pl_y"] - r["P.A_v"] * 0.2 / 16),
        ("CHS 210x10", "y", lambda r: 0.75 * r["P.W_pl_y"]),
        (mono(500, 10, 200, 20, 150, 20), "y", lambda r: 1e-9 * (3000 * 480 + 7.5 * 460**2 / 4)),
        (mono(500, 10, 250, 20, 50, 20), "y", lambda r: 0.75 * r["P.W_pl_y"]),
    ],
)
def test_bending_with_high_shear(section, axis, modulus):
    found = at_three_quarters(section, axis)
    assert_exact(found, {"rho": 0.25, "M_V_Rd": modulus(found) * 235e6})


@pytest.mark.parametrize(
    "call",
    [
        "flexao(P; S; M_Ed = 1 kN.m; V_Ed = {})",
        "flexao_composta(P; S; M_y_Ed = 1 kN.m; V_Ed = {})",
        "barra(P; S; M_y_Ed = 1 kN.m; V_Ed = {})",
    ],
)
@pytest.mark.parametrize("shear", ["C.V_pl_Rd", "-2 * C.V_pl_Rd"])
def test_a_shear_that_exhausts_the_section_fails(call, shear):
    lines = "C = corte(P; S)\n" + call.format(shear)
    assert not verdicts(member("CHS 210x10", 235, lines))["Esforço transverso, na interação"]
    assert result("CHS 210x10", 235, lines)["taxa"] == approx(1 if shear[0] == "C" else 2)


def composed(section, n, moments, f_y=235, axial="N_Ed"):
    return result(section, f_y, f"flexao_composta(P; S; {axial} = {n} * P.A * S.f_y; {moments})")


A_HEB = 1 - 2 * 24 * 1.7 / 106


@compared(FORMULAS, "ec3.flexao_composta", "momento plástico com esforço normal")
@pytest.mark.parametrize(
    ("section", "axis", "n", "share"),
    [
        ("HEB 240", "y", 0.1, 1),
        ("HEB 240", "y", 0.5, 0.5 / (1 - A_HEB / 2)),
        ("HEB 240", "z", 0.2, 1),
        ("HEB 240", "z", 0.6, 1 - ((0.6 - A_HEB) / (1 - A_HEB)) ** 2),
        (welded(600, 100, 20, 10), "y", 0.5, 0.5 / 0.75),  # a is capped
        (welded(300, 200, 10, 20, "caixao"), "y", 0.5, 0.5 / (1 - 5200 / 13200 / 2)),
        (welded(300, 200, 20, 10, "caixao"), "z", 0.5, 0.5 / (1 - 3200 / 15200 / 2)),
        ("CHS 210x10", "z", 0.5, 1 - 0.5**1.7),
    ],
)
@pytest.mark.parametrize("axial", ["N_Ed", "N_t_Ed"])
def test_the_plastic_moment_with_an_axial_force(section, axis, n, share, axial):
    found = composed(section, n, f"M_{axis}_Ed = -20 kN.m", axial=axial)
    resistance = share * found[f"M_pl_{axis}_Rd"]
    assert_exact(found, {f"M_N_{axis}_Rd": resistance, "U": 20 * KNM / resistance})
    assert found["taxa"] == approx(max(n, found["U"]))


@pytest.mark.parametrize(
    ("section", "n", "alpha", "beta"),
    [
        ("HEB 240", 0, 2, 1),
        ("HEB 240", 0.1, 2, 1),
        ("HEB 240", 0.5, 2, 2.5),
        ("CHS 210x10", 0.5, 2, 2),
        ("SHS 200x10 a quente", 0.5, 1.66 / 0.7175, 1.66 / 0.7175),
        ("SHS 200x10 a quente", 0.9, 6, 6),
        ("SHS 200x10 a quente", 0.95, 6, 6),
    ],
)
def test_the_exponents_of_biaxial_bending(section, n, alpha, beta):
    found = composed(section, n, "M_y_Ed = 9 kN.m; M_z_Ed = 5 kN.m")
    y, z = (found.get(f"M_N_{axis}_Rd") or found[f"M_pl_{axis}_Rd"] for axis in "yz")
    assert found["U"] == approx((9 * KNM / y) ** alpha + (5 * KNM / z) ** beta)


@pytest.mark.parametrize(("section", "n"), [("UPN 200", 0.3), ("HEB 240", 1), ("HEB 240", 1.5)])
def test_the_linear_sum_for_a_channel_or_a_squashed_section(section, n):
    found = composed(section, n, "M_y_Ed = 9 kN.m; M_z_Ed = 1 kN.m")
    assert found["U"] == approx(n + (9 / found["P.W_pl_y"] + 1 / found["P.W_pl_z"]) / 235e3)


@compared(FORMULAS, "ec3.flexao_composta", "classes 3 e 4 com esforço normal")
def test_the_stress_in_classes_3_and_4():
    moments = "M_y_Ed = 90 kN.m; M_z_Ed = 10 kN.m"
    r = composed("HEA 300", 0.2, moments, 355)
    assert r["U"] == approx(0.2 + (90 / r["P.W_el_y"] + 10 / r["P.W_el_z"]) / 355e3)
    r = composed(welded(600, 400, 6, 10), 0.2, moments, 355)
    bending = (90 / r["W_eff_y"] + 10 / r["W_eff_z"]) / 355e3
    assert r["U"] == approx(0.2 * r["P.A"] / r["A_eff"] + bending)
    assert composed(welded(600, 400, 6, 10), 0.2, moments, 355, "N_t_Ed")["U"] == approx(
        0.2 + bending
    )


def test_axial_force_and_bending_with_high_shear():
    """Against the same section with a web that is a quarter thinner."""
    call = "flexao_composta(P; S; N_Ed = 1200 kN; M_y_Ed = 100 kN.m{})"
    found = at_three_quarters(welded(300, 200, 16, 20), call=call.format("; V_Ed = V"))
    thinner = result(welded(300, 200, 12, 20), 235, call.format(""))
    assert (found["n"], found["U"]) == approx((thinner["n"], thinner["U"]))


def test_the_flanges_of_a_girder_carry_the_moment_when_its_web_is_spent():
    """EN 1993-1-5, 7.1, with the flanges' own moment: the compressed one is of class 4."""
    section, call = welded(1240, 500, 8, 16), "flexao(P; S; V_Ed = 0,95 * C.V_b_Rd)"
    found = result(section, 355, f"C = corte(P; S)\n{call}")
    flanges = flange_left(500, 8, 16, 355) * 16 * 1224
    assert found["M_V_Rd"] == approx((flanges + (1 - 0.81) * 8 * 1208**2 / 4) * 0.355)
    assert member(section, 355, "corte(P; S; V_Ed = 1 kN)").checks[0].clause == "EN 1993-1-5, 5.2"


def test_a_high_shear_along_the_flanges_weakens_the_whole_section():
    call = "flexao_composta(P; S; N_Ed = 900 kN; M_y_Ed = 100 kN.m; M_z_Ed = 9 kN.m{})"
    found = at_three_quarters("HEB 240", "z", 320, call.format("; V_Ed = 9 kN; V_y_Ed = V"))
    weaker = result("HEB 240", 240, call.format(""))
    assert_exact(found, {name: weaker[name] for name in ("n", "M_N_y_Rd", "M_N_z_Rd")})
    assert found["beta"] == approx(5 * 900 / (106 * 32))  # of the whole section


def test_biaxial_bending_with_high_shear():
    call = "flexao_composta(P; S; M_y_Ed = 50 kN.m; M_z_Ed = 9 kN.m; V_Ed = V)"
    web, rest = 0.71 * 27.86, 53.81 - 2 * 15 * 1.07 + (0.71 + 3) * 1.07 - 0.71 * 27.86
    sheared = web * 27.86 / 4 + rest * (27.86 / 2 + 1.07 / 4)
    strong, weak = (628.4 - sheared / 4) * 0.235, 0.75 * 125.2 * 0.235
    assert at_three_quarters("IPE 300", call=call)["U"] == approx((50 / strong) ** 2 + 9 / weak)


def test_a_round_tube_takes_the_resultant_of_two_shears():
    call = "flexao_composta(P; S; M_y_Ed = 9 kN.m; V_Ed = 0,6 * V; V_y_Ed = 0,8 * V)"
    assert at_three_quarters("CHS 210x10", call=call)["rho"] == approx(0.25)


def test_the_summary_tells_what_a_beam_lacks():
    def lacks(lines):
        return {topic.partition(" (")[0] for topic in open_topics(member("IPE 300", 235, lines))}

    always = {"deslocamentos", "forças transversais na alma"}
    bending = "flexao(P; S; M_Ed = 9 kN.m{})"
    assert lacks(bending.format("")) == always | {"esforço transverso", "encurvadura lateral"}
    held = bending.format('; travada = "sim"{}')
    assert lacks("corte(P; S; V_Ed = 100 kN)\n" + held.format("")) == always
    high = "corte(P; S; V_Ed = 300 kN)\n"
    interaction = "interação de momento fletor no eixo y-y com esforço transverso"
    assert lacks(high + held.format("")) == always | {interaction}
    assert lacks(high + held.format("; V_Ed = 300 kN")) == always
    assert "centro de corte" in notes(member("UPN 200", 235, "flexao(P; S)"))


@pytest.mark.parametrize(
    ("section", "call", "words"),
    [
        ("CHS 500x4", "flexao(P; S)", "EN 1993-1-6"),
        ("CHS 500x4", "corte(P; S)", "EN 1993-1-6"),
        ("U 12x30,8", "compressao(P; S; L_cr_y = 1 m; L_cr_z = 1 m)", "a classe 4"),
        ("L 60x6", "flexao(P; S)", "só recebe esforço normal"),
        ("2 UPN 100", "corte(P; S)", "só recebe esforço normal"),
        ("perfil_chato(9 cm; 9 mm)", "classe(P; S)", "só é verificado à tração"),
        (mono(500, 10, 200, 20, 150, 20), 'flexao(P; S; eixo = "z")', "banzos iguais"),
        (mono(500, 10, 200, 20, 150, 20), "flexao(P; S; M_Ed = -1 kN.m)", "banzos trocados"),
        ("IPE 300", 'flexao(P; S; eixo = "z"; travada = "sim")', "não se aplica"),
        ("IPE 300", "flexao_composta(P; S; N_Ed = 1 kN)", "falta o momento"),
        ("IPE 300", f"flexao_composta(P; S; {N}; N_t_Ed = 1 kN; {M_Y})", "e como tração"),
        ("IPE 300", f"classe(P; S; N_Ed = -1 kN; {M_Y})", "negativo"),
    ],
)
def test_refusal(section, call, words):
    assert words in refusal(section, 355, call)
