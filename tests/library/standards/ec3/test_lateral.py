"""Critical moments against finite elements, and the curves of lateral-torsional buckling."""

import math

import pytest
from pytest import approx

from tests.support.eurocode import (
    CEN,
    E,
    G,
    chi,
    fields,
    member,
    mono,
    notes,
    refusal,
    refused,
    result,
    welded,
)
from tests.support.helpers import EC3
from tests.support.members import KNM, assert_exact, open_topics, verdicts
from tests.support.publications import ELEMENTS, FORMULAS, OUTLINE
from tests.support.published import compared
from tests.support.thin_walled import FIXED, FORK, FREE, load_factor

WIDER_TOP, WIDER_BOTTOM = mono(400, 8, 200, 12, 140, 12), mono(400, 8, 140, 12, 200, 12)
# Each case, for a largest moment of 1 over a span of 1: the moment, the line load and point loads.
LOADS = {
    "carga uniforme": (lambda x: 4 * x * (1 - x), 8, ()),
    "carga a meio vão": (lambda x: 2 * min(x, 1 - x), 0, [(0.5, 4)]),
    "cargas nos quartos": (lambda x: min(4 * x, 1, 4 - 4 * x), 0, [(0.25, 4), (0.75, 4)]),
    "carga uniforme, biencastrada": (lambda x: 6 * x * (1 - x) - 1, 12, ()),
    "carga a meio vão, biencastrada": (lambda x: 4 * min(x, 1 - x) - 1, 0, [(0.5, 8)]),
}


def exact(r, span, moment, line=0, points=(), ends=(FORK, FORK), z_g=0):
    section = r["P.I_z"], r["P.I_t"], r.get("P.I_w", 0)
    points = [(x, force / span) for x, force in points]
    return load_factor(section, span, moment, ends, line / span**2, points, z_g, r.get("P.z_j", 0))


@compared(ELEMENTS, "ec3.momento_critico", "momento uniforme")
@pytest.mark.parametrize("section", ["IPE 300", "UPN 200", WIDER_TOP, WIDER_BOTTOM])
@pytest.mark.parametrize(("k", "ends"), [("1", FORK), ("0,5", FIXED)])
def test_uniform_moment_is_exact(section, k, ends, rel=1e-4):
    c_3 = "; C_3 = 1" * ("mono" in section)
    r = result(
        section, 235, f"momento_critico(P; S; L = 5 m; C_1 = 1; z_g = 0; k_z = {k}; k_w = {k}{c_3})"
    )
    assert r["M_cr"] == approx(exact(r, 5, lambda x: 1, ends=(ends, ends)), rel=rel)


@compared(OUTLINE, "ec3.perfil_monossimetrico", "I_y, W_pl_y e z_j")
def test_the_monosymmetry_of_a_welded_section(rel=1e-3):
    """Wagner's integral, in strips."""
    r = result(WIDER_TOP, 235, "flexao(P; S)")
    strips = [(i + 0.5, 200 if i < 12 else 140 if i >= 388 else 8) for i in range(400)]
    area = sum(b for _, b in strips)
    centroid = sum(z * b for z, b in strips) / area
    inertia = sum(b * (centroid - z) ** 2 for z, b in strips)
    wagner = sum(b * (centroid - z) * (b**2 / 12 + (centroid - z) ** 2) for z, b in strips)
    centre = centroid - 6 - 388 * 140**3 / (140**3 + 200**3)
    half = next(z for z, _ in strips if sum(b for y, b in strips if y <= z) >= area / 2) + 0.5
    expected = {"P.I_y": inertia * 1e-12, "P.z_j": (centre - wagner / (2 * inertia)) * 1e-3}
    expected["P.W_pl_y"] = sum(b * abs(z - half) for z, b in strips) * 1e-9
    assert_exact(r, expected, rel=rel)


@compared(ELEMENTS, "ec3.momento_critico", "diagrama linear")
@pytest.mark.parametrize("psi", [1, 0.8, 0.5, 0.1, 0, -0.25, -0.4, -0.6, -0.75, -0.9, -1])
@pytest.mark.parametrize(
    ("section", "span", "low", "high"),
    [
        ("IPE 300", 3, 0.88, 1.002),
        ("IPE 300", 12, 0.88, 1.002),
        ("RHS 200x100x8 a quente", 9, 0.88, 1.002),
        (WIDER_TOP, 6, 0.6, 1.05),
        (WIDER_BOTTOM, 6, 0.6, 1.05),
    ],
)
@pytest.mark.slow
def test_end_moments(section, span, psi, low, high):
    r = result(section, 235, f"momento_critico(P; S; L = {span} m; psi = {psi})")
    assert low < r["M_cr"] / exact(r, span, lambda x: 1 - x + psi * x) < high


@pytest.mark.parametrize("psi", [1, 0.5, 0, -0.5, -1])
@pytest.mark.parametrize(("k_w", "held"), [("1", (0, 1, 2)), ("0,5", FIXED)])
def test_end_moments_with_the_ends_fixed_in_plan(psi, k_w, held):
    r = result(
        "IPE 300", 235, f"momento_critico(P; S; L = 6 m; psi = {psi}; k_z = 0,5; k_w = {k_w})"
    )
    assert 0.85 < r["M_cr"] / exact(r, 6, lambda x: 1 - x + psi * x, ends=(held, held)) < 1.03


@compared(ELEMENTS, "ec3.momento_critico", "cargas no vão")
@pytest.mark.parametrize("case", LOADS)
@pytest.mark.parametrize("z_g", [150, 0, -150])
@pytest.mark.parametrize("k", ["1", "0,5"])
def test_transverse_loads_are_close_or_warned_of(case, z_g, k):
    call = f'momento_critico(P; S; L = 6 m; caso = "{case}"; z_g = {z_g} mm; k_z = {k}; k_w = {k})'
    if k != "1" and "biencastrada" in case:
        assert "não há coeficientes" in refusal("IPE 300", 235, call)
        return
    r, ends = result("IPE 300", 235, call), (FORK if k == "1" else FIXED,) * 2
    record = member("IPE 300", 235, call)
    assert bool(record.diagnostics) == ("15 %" in notes(record))
    most = 1.15 if record.diagnostics else 1.025
    assert 0.86 < r["M_cr"] / exact(r, 6, *LOADS[case], ends, z_g / 1000) < most


@pytest.mark.parametrize("case", list(LOADS)[:3])
@pytest.mark.parametrize("section", [WIDER_TOP, WIDER_BOTTOM])
def test_transverse_loads_on_a_monosymmetric_beam(case, section):
    r = result(section, 235, f'momento_critico(P; S; L = 6 m; caso = "{case}"; z_g = 10 cm)')
    assert r["M_cr"] == approx(exact(r, 6, *LOADS[case], z_g=0.1), rel=0.04)


@compared(ELEMENTS, "ec3.momento_critico", "perfis monossimétricos")
@pytest.mark.parametrize(("top", "bottom"), [(300, 115), (300, 210), (210, 300), (115, 300)])
@pytest.mark.parametrize("span", [3, 20])
def test_very_unequal_flanges_are_warned_of(top, bottom, span):
    """ψ_f is 0,89 or 0,49. The worst cases are a central load and a reversed moment."""
    section, most = mono(800, 10, top, 14, bottom, 14), 1.2 if 115 in (top, bottom) else 1.07
    call = f'momento_critico(P; S; L = {span} m; caso = "carga a meio vão"; '
    call += "z_g = P.z_G - P.z_0 - P.h)"
    r = result(section, 235, call)
    assert r["M_cr"] < most * exact(r, span, *LOADS["carga a meio vão"], z_g=r["z_g"])
    assert ("20 %" in notes(member(section, 235, call))) == (most == 1.2)
    call = f"momento_critico(P; S; L = {span} m; psi = -0,75)"
    assert result(section, 235, call)["M_cr"] < most * exact(r, span, lambda x: 1 - 1.75 * x)
    assert "momento que comprime o outro banzo" in open_topics(member(section, 235, call))


def cantilever(load, root, z_g, span, more=""):
    call = f'momento_critico_consola(P; S; L = {span} m; carga = "{load}"; z_g = {z_g} mm; '
    call += f'empenamento = "{root}"{more})'
    r, ends = result("IPE 300", 235, call), (FIXED if root == "impedido" else (0, 1, 2), FREE)
    loads = (
        (lambda x: x - 1, 0, [(1, 1)]) if load == "na ponta" else (lambda x: -((1 - x) ** 2), 2, ())
    )
    return r["M_cr"] / exact(r, span, *loads, ends, z_g / 1000), member("IPE 300", 235, call)


@compared(ELEMENTS, "ec3.momento_critico_consola", "as duas cargas, a três alturas")
@pytest.mark.parametrize("load", ["uniforme", "na ponta"])
@pytest.mark.parametrize("root", ["livre", "impedido"])
@pytest.mark.parametrize("z_g", [144, 0, -144])
def test_cantilevers(load, root, z_g):
    for span in (2, 8):
        ratio, record = cantilever(load, root, z_g, span)
        assert 0.97 < ratio < 1.012 and not record.diagnostics
    ratio, record = cantilever(load, root, z_g, 3, '; método = "Trahair"')
    assert 0.84 < ratio < (1.35 if (root, z_g) == ("impedido", 144) else 1.09)
    assert "34 %" in record.diagnostics[0].message and "34 %" in notes(record)
    assert ("Por confirmar: fórmula de Trahair" in notes(record)) == (load == "na ponta")


def point(at):
    return lambda x: min(x * (1 - at), at * (1 - x))


@compared(ELEMENTS, "ec3.alfa_m", "dez diagramas")
@pytest.mark.parametrize(
    ("arguments", "moment"),
    [
        ('"momentos nas extremidades"; psi = 0,5', lambda x: 1 - x / 2),
        ('"duas cargas simétricas"; d = 1,5 m; L = 6 m', lambda x: min(x, 0.25, 1 - x)),
        ('"uma carga"; d = 1,5 m; L = 6 m', point(0.25)),
        ('"carga a meio vão, um momento"; beta = 0,5', lambda x: point(0.5)(x) - 3 * x / 32),
        ('"carga a meio vão, um momento"; beta = 1', lambda x: point(0.5)(x) - 3 * x / 16),
        ('"carga a meio vão, dois momentos"; beta = 0,5', lambda x: point(0.5)(x) - 1 / 16),
        ('"carga uniforme, um momento"; beta = 0,5', lambda x: x * (1 - x) / 2 - x / 16),
        ('"carga uniforme, um momento"; beta = 0,9', lambda x: x * (1 - x) / 2 - 0.9 * x / 8),
        ('"carga uniforme, dois momentos"; beta = 0,5', lambda x: x * (1 - x) / 2 - 1 / 24),
        ('"carga uniforme, dois momentos"; beta = 0,9', lambda x: x * (1 - x) / 2 - 0.9 / 12),
    ],
)
def test_alpha_m(arguments, moment):
    lines = f"A = alfa_m({arguments})\nmomento_critico(P; S; L = 6 m; C_1 = A.alpha_m; z_g = 0)"
    r, peak = result("IPE 300", 235, lines), max(abs(moment(i / 64)) for i in range(65))
    assert 0.94 < r["M_cr"] / (peak * exact(r, 6, moment)) < 1.05


def test_a_default_gradient_is_that_of_uniform_moment():
    stiffness = math.sqrt(E * 603.8e-8 * (G * 20.12e-8 + math.pi**2 * E * 125900e-12 / 16))
    found = result("IPE 300", 235, "momento_critico(P; S; L = 4 m; z_g = 0)")
    assert found["M_cr"] == approx(math.pi / 4 * stiffness)


def test_a_cantilevers_length_factor_is_warned_of():
    call = "momento_critico(P; S; L = 3 m; z_g = 0; C_1 = 6,8; k_z = 2)"
    assert "consola" in member("IPE 300", 235, call).diagnostics[0].hint


def lateral(slenderness, more="", modulus="P.W_pl_y"):
    return f"encurvadura_lateral(P; S; M_cr = {modulus} * S.f_y / {slenderness}^2{more})"


@compared(FORMULAS, "ec3.encurvadura_lateral", "escolha da curva")
@pytest.mark.parametrize(
    ("section", "general", "rolled"),
    [
        *((f"IPE {h}", 0.21, 0.34) for h in (200, 220, 240, 270, 300)),  # h/b = 2
        ("IPE 330", 0.34, 0.49),
        (welded(400, 200, 10, 16), 0.49, 0.49),
        (welded(402, 200, 10, 16), 0.76, 0.76),
        (WIDER_TOP, 0.76, None),
        ("UPN 200", 0.76, None),
        ("RHS 200x100x8 a quente", 0.76, None),
    ],
)
def test_the_curve(section, general, rolled):
    assert result(section, 235, lateral(1))["chi_LT"] == approx(chi(1, general))
    call = lateral(1, '; método = "alternativo"')
    if rolled is None:
        assert "use o método geral" in refusal(section, 235, call)
    else:
        found = [result(section, 235, call, front)["alpha_LT"] for front in (EC3, CEN)]
        assert found == [general, rolled]


@compared(FORMULAS, "ec3.encurvadura_lateral", "método alternativo com os valores do CEN")
def test_the_plateaus_and_the_caps():
    def reduction(slenderness, k_c=1):
        call = lateral(slenderness, f'; método = "alternativo"; k_c = {k_c}')
        found = result("IPE 300", 235, call, CEN)
        return found["chi_LT"], found["f"], found["chi_LT_mod"]

    assert result("IPE 300", 235, lateral(0.2))["chi_LT"] == 1
    assert reduction(0.4) == (1, 1, 1)
    assert reduction(0.5, 0.6)[1:] == approx((0.836, 1))
    assert reduction(2.5, 0.6) == approx((0.16, 1, 0.16))  # no more than M_cr


@pytest.mark.parametrize(
    ("section", "modulus"), [("HEA 300", "P.W_el_y"), (welded(1200, 300, 8, 20), "F.W_eff_y")]
)
def test_the_modulus_follows_the_class(section, modulus):
    r = result(section, 355, "F = flexao(P; S)\n" + lateral(1, modulus=modulus))
    assert (r["lambda_bar_LT"], r["M_b_Rd"]) == approx((1, r["chi_LT"] * r["F.M_c_Rd"]))


@pytest.mark.parametrize(
    ("arguments", "k_c"),
    [
        ("psi = 1", 1),
        ('caso = "momentos nas extremidades"; psi = -1', 1 / 1.66),
        ('caso = "carga uniforme"', 0.94),
        ('caso = "carga uniforme, biencastrada"', 0.90),
        ('caso = "carga uniforme, encastrada-apoiada"', 0.91),
        ('caso = "carga a meio vão"', 0.86),
        ('caso = "carga a meio vão, biencastrada"', 0.77),
        ('caso = "carga a meio vão, encastrada-apoiada"', 0.82),
    ],
)
def test_k_c(arguments, k_c):
    assert fields(f"fator_kc({arguments})")["k_c"] == approx(k_c)


def test_segments_by_the_alternative_method_and_one_without_moment():
    call = "encurvadura_trocos(P; S; L = [4 m; 2 m]; M_Ed = [-90; 0; 0] * 1 kN.m; "
    call += 'método = "alternativo")'
    r = result("IPE 300", 235, call)
    f = 1 - 0.5 * (1 - 1 / 1.33) * (1 - 2 * (r["lambda_bar_LT_1"] - 0.8) ** 2)
    resistance = min(chi(r["lambda_bar_LT_1"], 0.21) / f, 1) * 628.4 * 235
    assert r["taxa"] == approx(90 * KNM / resistance)
    assert list(verdicts(member("IPE 300", 235, call))) == ["Encurvadura lateral, troço 1"]


CANTILEVER = 'momento_critico_consola(P; S; carga = "uniforme"; '


@pytest.mark.parametrize(
    ("section", "call", "words"),
    [
        ("IPE 300", "momento_critico(P; S; L = 6 m; C_1 = 1; C_2 = 0)", "falta `z_g`"),
        ("IPE 300", "momento_critico(P; S; L = 6 m; z_g = 15 cm)", "falta `C_2`"),
        ("IPE 300", "momento_critico(P; S; L = 6 m; z_g = -16 cm; C_2 = 1)", "z_g = -150 mm"),
        ("IPE 300", "momento_critico(P; S; L = 6 m; z_g = 0; k_z = 0,7)", "falta `C_1`"),
        ("IPE 300", "momento_critico(P; S; L = 6 m; z_g = 0; C_3 = 1)", "é simétrico"),
        ("IPE 300", "momento_critico(P; S; L = 6 m; psi = 0; z_g = 15 cm)", "não há cargas"),
        ("IPE 300", "momento_critico(P; S; L = 6 m; psi = 0; C_1 = 2)", "vêm do diagrama"),
        ("IPE 300", "momento_critico(P; S; L = 6 m; psi = 0; k_z = 0,7)", "não há coeficientes"),
        ("IPE 300", 'momento_critico(P; S; L = 6 m; psi = 0; caso = "carga uniforme")', "`psi`"),
        (WIDER_TOP, "momento_critico(P; S; L = 6 m; z_g = 0)", "falta `C_3`"),
        (WIDER_TOP, "momento_critico(P; S; L = 6 m; psi = -1; k_z = 0,5)", "monossimétrico"),
        (mono(900, 9, 300, 12, 80, 12), "momento_critico(P; S; L = 6 m; psi = 0)", "desiguais"),
        (WIDER_TOP, "encurvadura_trocos(P; S; L = 1 m; M_Ed = [1; 1] * 1 kN.m)", "em cada troço"),
        ("L 80x8", "momento_critico(P; S; L = 6 m; psi = 0)", "só recebe esforço normal"),
        ("CHS 210x10", "momento_critico(P; S; L = 6 m; psi = 0)", "basta flexao"),
        ("IPE 300", CANTILEVER + "L = 1 m; z_g = 0)", "use L = 1,602 m"),
        ("IPE 300", CANTILEVER + "L = 1 m; z_g = 0)", "0,1 ≤ 4,0014 > 2,5"),
        ("IPE 300", CANTILEVER + "L = 50 m; z_g = 0)", "fora do campo"),
        ("IPE 300", CANTILEVER + "L = 3 m; z_g = 20 cm)", "fora da altura"),
        ("IPE 300", CANTILEVER + "L = 3 m; z_g = 0; h_m = 29 cm)", "não se aplica"),
        ("UPN 200", CANTILEVER + "L = 3 m; z_g = 0)", "I de banzos iguais"),
        ("IPE 300", lateral(1, "; k_c = 0,9"), "só o método alternativo"),
        ("IPE 300", "encurvadura_trocos(P; S; L = 1 m; M_Ed = 1 kN.m)", "precisos 2 momentos"),
        ("IPE 300", "encurvadura_trocos(P; S; L = 1 m; M_Ed = [0; 0] * 1 kN.m)", "são nulos"),
    ],
)
def test_refusal(section, call, words):
    assert words in refusal(section, 235, call)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        ('alfa_m("uma carga"; d = 4 m; L = 6 m)', "fora do vão"),
        ('alfa_m("uma carga"; beta = 1)', "não se aplica"),
        ("fator_kc()", "falta o diagrama"),
        ("fator_cm(M_1 = 0; M_2 = 0)", "são nulos"),
        ("fator_cm(M_1 = 0; M_2 = 0; M_s = 1 kN.m)", "dão-se juntos"),
    ],
)
def test_a_wrong_diagram(call, words):
    assert words in refused(call)
