"""NBR 8800:2008 through the memo language.

The published examples are quoted second-hand. `exact` figures were recomputed from each example's
inputs without rounding and have six digits; hence 1e-5.
"""

import math

import pytest
from helpers import NBR, ROOT, calc, entries, error, run, said, source, values
from pytest import approx

from memo.calc.record import Decision
from memo.pipeline import evaluate_file

KNCM, KNM, KN = 10, 1000, 1000
E = 200e9


def result(section, f_y, call):
    record = calc(f"P = {section}\nS = aco(f_y = {f_y} MPa)\nR = {call}", NBR)
    return {name.removeprefix("R."): si for name, si in values(record).items()}


def assert_exact(found, expected, rel=1e-5):
    assert {name: found[name] for name in expected} == approx(expected, rel=rel)


def test_the_fixed_ended_w150_project():
    """P. Andrade, Dimensionamento de vigas sob flexão: 301,04; 2941,3 (rounded λ); 3023,45."""
    found = values(evaluate_file(ROOT / "projects/viga-w150/viga-w150.md"))
    moments = {"M_Sd": 301.042, "V1.M_Rd_lim": 4036.5, "V1.M_pl": 3325.8, "V1.M_r_FLM": 2072.07}
    moments |= {"V1.M_Rd_FLM": 2941.88, "V1.M_Rd_FLA": 3023.45, "V1.M_Rd_FLT": 3023.45}
    assert_exact(found, {name: value * KNCM for name, value in moments.items()})
    assert_exact(found, {"V1.lambda_FLM": 10.2041, "V1.lambda_p_FLM": 9.14932})
    assert_exact(found, {"V1.lambda_r_FLM": 23.8855, "V1.lambda_FLA": 27.4419})
    assert_exact(found, {"V1.lambda_p_FLA": 90.5302, "V1.M_Rd": 29418.8, "V1.taxa": 0.10233})
    assert_exact(found, {"V_Sd": 7.225 * KN, "C1.V_Rd": 119.759 * KN})


def test_welded_vs1000x140_with_semicompact_flange_and_web():
    """P. Andrade, example 2. Its moduli are tabulated to four digits, ours come from the plates."""
    section = "perfil_soldado(1000 mm; 400 mm; 8 mm; 12,5 mm)"
    found = result(section, 250, "flexao(P; S; L_b = 0 m)")
    assert_exact(found, {"k_c": 0.362329, "lambda_r_FLM": 19.3317, "lambda_r_FLA": 161.22})
    moments = {"M_Rd_FLM": 119825, "M_Rd_FLA": 150757, "M_Rd_FLT": 155432, "M_Rd_lim": 208364}
    assert_exact(found, {name: value * KNCM for name, value in moments.items()}, rel=1e-4)
    assert found["M_Rd"] == found["M_Rd_FLM"]
    assert_exact(result(section, 250, "cortante(P; S)"), {"V_Rd": 440.785 * KN})


def test_welded_properties_match_the_published_row_of_vs1000x140():
    found = result("perfil_soldado(d = 1 m; b_f = 40 cm; t_w = 8 mm; t_f = 12,5 mm)", 250, "1")
    row = {"A": 178e-4, "I_x": 305593e-8, "W_x": 6112e-6, "Z_x": 6839e-6, "r_x": 0.4143}
    row |= {"I_y": 13337e-8, "W_y": 667e-6, "Z_y": 1016e-6, "r_y": 0.0866, "J": 68.9e-8}
    row |= {"C_w": 32505208e-12, "massa": 139.7, "peso": 139.7 * 9.80665}
    assert_exact(found, {f"P.{k}": v for k, v in row.items()}, rel=8e-4)  # J has three digits


def test_elastic_lateral_buckling_of_w310():
    """Pravia, Drehmer and Mesacasa, Galpões para usos gerais, 4th ed., pp. 37-39: 132,4 kN·m."""
    found = result('perfil("W 310x38.7")', 345, "flexao(P; S; L_b = 6 m; C_b = 1,66672)")
    assert_exact(found, {"lambda_FLT": 157.068, "lambda_p_FLT": 42.3758, "lambda_r_FLT": 119.247})
    assert_exact(found, {"M_cr_FLT": 145.581 * KNM, "M_Rd": 132.346 * KNM})


def test_inelastic_lateral_buckling_lies_on_the_line_between_that_examples_limits():
    plastic, first_yield = 615.4 * 345, 0.7 * 553.6 * 345
    line = plastic - (plastic - first_yield) * (400 / 3.82 - 42.3758) / (119.247 - 42.3758)
    for c_b, nominal in (("1", line), ("1,2", 1.2 * line), ("3", plastic)):
        found = result('perfil("W 310x38.7")', 345, f"flexao(P; S; L_b = 4 m; C_b = {c_b})")
        assert_exact(found, {"M_Rd_FLT": nominal / 1.1, "M_Rd_FLM": plastic / 1.1})


def test_elastic_lateral_buckling_is_capped_by_the_plastic_moment():
    found = result('perfil("W 310x38.7")', 345, "flexao(P; S; L_b = 4,6 m; C_b = 3)")
    assert found["M_cr_FLT"] > found["M_pl"]
    assert_exact(found, {"M_Rd_FLT": 615.4 * 345 / 1.1})


def test_slender_welded_flange():
    found = result("perfil_soldado(412 mm; 400 mm; 8 mm; 6 mm)", 345, "flexao(P; S; L_b = 0)")
    modulus = (400 * 412**3 - 392 * 400**3) / 6 / 412 * 1e-9
    critical = 0.9 * E * (4 / math.sqrt(50)) * modulus / (400 / 12) ** 2
    assert_exact(found, {"M_cr_FLM": critical, "M_Rd": critical / 1.1})


def test_slender_rolled_flange(monkeypatch):
    """No catalogue flange is this thin, so the test thins one."""
    from memo.library.sections import catalogue

    monkeypatch.setitem(catalogue._rows("rolled_i")["W", (150, 13)], "flange mm", "2")
    found = result('perfil("W 150x13")', 345, "flexao(P; S; L_b = 0)")
    assert_exact(found, {"M_Rd_FLM": 0.69 * E * 85.8e-6 / 25**2 / 1.1})


@pytest.mark.parametrize(("web", "k_c"), [(20, 0.76), (3, 0.35)])
def test_k_c_is_bounded(web, k_c):
    section = f"perfil_soldado(470 mm; 200 mm; {web} mm; 10 mm)"
    assert result(section, 250, "flexao(P; S; L_b = 0)")["k_c"] == k_c


def test_the_cap_governs_a_compact_section_about_its_weak_axis():
    found = result('perfil("W 310x38.7")', 250, 'flexão(P; S; eixo = "y")')
    assert_exact(found, {"M_Rd_FLM": 134.9 * 250 / 1.1, "M_Rd": 1.5 * 88.1 * 250 / 1.1})


SLENDER = "perfil_soldado(900 mm; {} mm; 5 mm; 9,5 mm)"


def test_slender_web():
    """Pfeil and Pfeil, Estruturas de aço, 9th ed., 6.5.6: 51380 kN·cm with k_pg rounded to 0,98."""
    found = result(SLENDER.format(200), 250, "flexao(P; S; L_b = 0 m)")
    assert_exact(found, {"P.I_x": 103829e-8, "a_r": 2.31842, "k_pg": 0.981678})
    assert_exact(found, {"M_Rd_EMT": 52438.6 * KNCM, "M_Rd": 51477.9 * KNCM})


@pytest.mark.parametrize("length", [3, 9])
def test_slender_web_with_lateral_buckling(length):
    found = result(SLENDER.format(200), 250, f"flexao(P; S; L_b = {length} m; C_b = 1,05)")
    radius = math.sqrt((9.5 * 200**3 + 881 / 6 * 5**3) / 12 / (1900 + 881 / 6 * 5))
    x, low, high = 1000 * length / radius, 1.1 * math.sqrt(800), math.pi * math.sqrt(800 / 0.7)
    share = 1 - 0.3 * (x - low) / (high - low) if length == 3 else math.pi**2 * 800 / x**2
    assert_exact(found, {"M_Rd_FLT": 1.05 * share * 51477.9 * KNCM})


@pytest.mark.parametrize("width", [300, 450])
def test_slender_web_with_flange_buckling(width):
    found = result(SLENDER.format(width), 250, "flexao(P; S; L_b = 0 m)")
    x, low, high = width / 19, 0.38 * math.sqrt(800), 0.95 * math.sqrt(0.35 * 800 / 0.7)
    share = 1 - 0.3 * (x - low) / (high - low) if width == 300 else 0.9 * 800 * 0.35 / x**2
    assert_exact(found, {"M_Rd_FLM": share * found["k_pg"] * found["P.W_x"] * 250e6 / 1.1})


@pytest.mark.parametrize(
    ("plates", "steel", "call", "words"),
    [
        ("1400 mm; 400 mm; 5 mm; 20 mm", '"MR250"', "flexao(P; S; L_b = 0; a = 1 m)", "272 > 260"),
        ("1400 mm; 400 mm; 5 mm; 20 mm", '"MR250"', "cortante(P; S)", "260"),
        ("1290 mm; 400 mm; 5 mm; 20 mm", '"AR350"', "flexao(P; S; L_b = 0)", "250 > 240"),
        ("1000 mm; 80 mm; 5 mm; 5 mm", '"MR250"', "flexao(P; S; L_b = 0)", "12,375 > 10"),
        ("1 m; 500 mm; 50 mm; 110 mm", '"A572 grau 50"', "cortante(P; S)", "até 100 mm"),
    ],
)
def test_outside_the_range_of_validity(plates, steel, call, words):
    lines = f"P = perfil_soldado({plates})\nS = aco({steel})\n{call}"
    assert words in said(error(calc(lines, NBR)))


def test_close_stiffeners_admit_a_more_slender_web():
    section = "perfil_soldado(1290 mm; 400 mm; 5 mm; 20 mm)"
    assert result(section, 350, "flexao(P; S; L_b = 0; a = 1,5 m)")["lambda_max"] == 260
    found = result(section.replace("1290", "1240"), 450, "flexao(P; S; L_b = 0; a = 1,5 m)")
    assert_exact(found, {"lambda_max": 11.7 * math.sqrt(200000 / 450)})


VS550 = "perfil_soldado(550 mm; 250 mm; 6,3 mm; 9,5 mm)"


def test_inelastic_shear_buckling_of_vs550x64():
    """M. A. Argenta, Estruturas Metálicas, UFPR, example 7.1.3: 390 kN."""
    found = result(VS550, 250, "cortante(P; S)")
    assert_exact(found, {"k_v": 5, "lambda": 84.2857, "lambda_p": 69.5701, "lambda_r": 86.6464})
    assert_exact(found, {"V_pl": 519.75 * KN, "V_Rd": 390.005 * KN})


@pytest.mark.parametrize(
    ("section", "spacing", "k_v"),
    [(VS550, 531, 10), (VS550, 1593, 5 + 5 / 9), (VS550, 1594, 5), (SLENDER.format(200), 2000, 5)],
)
def test_stiffeners_count_only_when_close(section, spacing, k_v):
    assert_exact(result(section, 250, f"cortante(P; S; a = {spacing} mm)"), {"k_v": k_v})


def test_shear_in_the_flanges():
    found = result('perfil("W 150x13")', 345, 'cortante(P; S; eixo = "y")')
    assert_exact(found, {"k_v": 1.2, "V_Rd": 0.6 * 2 * 100 * 4.9 * 345 / 1.1})


@pytest.mark.parametrize(
    "call", ["flexao(P; S; L_b = 0; M_Sd = {}.m)", "cortante(P; S; V_Sd = {})"]
)
def test_a_sign_never_makes_a_check_pass(call):
    lines = 'P = perfil("W 150x13")\nS = aco("A36")\n' + call
    (up,), (down,) = (calc(lines.format(f"{sign}500 kN"), NBR).checks for sign in "+-")
    assert not down.ok
    assert down.ratio == up.ratio


def test_a_nested_check_counts():
    lines = 'x = 2 * cortante(perfil("W 150x13"); aco("A36"); V_Sd = 500 kN).V_Rd'
    assert [check.ok for check in calc(lines, NBR).checks] == [False]


def test_defaults_and_branches_are_printed():
    record = calc('flexao(perfil("W 150x13"); aco("A588"); L_b = 2 m)', NBR)
    texts = [getattr(entry, "description", "") for entry in entries(record)]
    assert sum("(valor padrão)" in text for text in texts) == 2
    assert [entry.description for entry in entries(record) if isinstance(entry, Decision)] == [
        "alma compacta",
        "mesa semicompacta",
        "viga intermediária: flambagem inelástica",
    ]


@pytest.mark.parametrize(
    ("lines", "open_topics"),
    [
        ("", {"força cortante", "deslocamentos"}),
        ("cortante(P; S)", {"força cortante", "deslocamentos"}),
        ("cortante(P; S; V_Sd = 1 kN)", {"deslocamentos"}),
        ("verificar 3 mm <= 9 mm # contraflecha", {"força cortante", "deslocamentos"}),
        ("verificar 1 mm <= raiz(P.I_x / P.A)", {"força cortante", "deslocamentos"}),
        ("verificar 1 kN.m3 / (S.E * P.I_y) <= 9 mm", {"força cortante", "deslocamentos"}),
        (
            'flexao(P; S; M_Sd = 1 kN.m; eixo = "y")\nverificar 1 kN.m3 / (S.E * P.I_x) <= 9 mm',
            {
                *("força cortante", "força cortante (eixo y)", "deslocamentos (eixo y)"),
                "interação dos momentos nos dois eixos (5.5.1.2)",
            },
        ),
        ("verificar P.d <= 1 m", {"força cortante", "deslocamentos"}),
        ("u = 1 kN * (1 m)^3 / (S.E * P.I_x)\nverificar u <= 9 mm", {"força cortante"}),
        ("verificar 3 mm <= 9 mm # flecha do modelo", {"força cortante"}),
    ],
)
def test_what_a_beam_was_not_verified_for(lines, open_topics):
    beam = 'P = perfil("W 150x13")\nS = aco("A36")\nflexao(P; S; M_Sd = 1 kN.m; L_b = 0)\n'
    (gap,) = calc(beam + lines, NBR).gaps
    assert set(gap.topics) == open_topics | {"forças localizadas (5.7)"}


def test_a_section_that_no_check_uses_is_not_verified():
    (gap,) = calc('P = perfil("W 150x13")\nverificar 1 <= 2', NBR).gaps
    assert (gap.member, gap.topics) == ("W 150x13", ("todas as resistências da norma",))


def test_a_section_typed_twice_without_a_name_is_one_member():
    beam = 'perfil("W 150x13"); aco("A36")'
    (gap,) = calc(f"flexao({beam}; M_Sd = 0; L_b = 0)\ncortante({beam}; V_Sd = 0)", NBR).gaps
    assert gap.topics == ("deslocamentos", "forças localizadas (5.7)")


def test_one_members_shear_check_does_not_cover_another():
    record = run(
        source('P = perfil("W 150x13")\nS = aco("A36")', NBR)
        + "# A {escopo=V1}\n`calc cortante(P; S; V_Sd = 1 kN)`\n"
        + "# B {escopo=V2}\n`calc flexao(P; S; M_Sd = 1 kN.m; L_b = 0)`"
    )
    assert [gap.member for gap in record.gaps if "força cortante" in gap.topics] == [
        "V2 (W 150x13)"
    ]
