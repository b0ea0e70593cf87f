"""Bending and shear by NBR 8800:2008, through the memo language.

The published examples are quoted second-hand. `exact` figures were recomputed from each example's
inputs without rounding and have six digits; hence 1e-5. The other expected values are the
standard's expressions, worked here in plain floats.
"""

import math

import pytest

from memo.pipeline import evaluate_file
from memo.record.entries import Decision
from tests.support.helpers import NBR, ROOT, calc, entries, error, said, values
from tests.support.members import KN, KNCM, E, assert_exact, refusal, result
from tests.support.publications import ANDRADE, ARGENTA, FORMULAS, PFEIL, PRAVIA, TRUNCATED
from tests.support.published import MISTAKE, compared, published


def test_the_fixed_ended_w150_project():
    found = values(evaluate_file(ROOT / "projects/viga-w150/viga-w150.md"))
    table = f"""
        nbr8800.flexao
        M_Sd            | 301,04 kN·cm  | 301,042
        V1.M_Rd_lim     | 4036,5 kN·cm  | 4036,5
        V1.M_pl         | 3325,8 kN·cm  | 3325,8
        V1.lambda_FLM   | 10,2          | 10,2041
        V1.lambda_p_FLM | 9,14          | 9,14932 | {TRUNCATED}
        V1.lambda_r_FLM | 23,85         | 23,8855 | {MISTAKE}, de conta. A mesa é semicompacta com
            os dois valores.
        V1.M_r_FLM      | 2072,7 kN·cm  | 2072,07 | {MISTAKE}, de impressão: o passo seguinte usa
            2072,07.
        V1.M_Rd_FLM     | 2941,3 kN·cm  | 2941,88 | A fonte arredonda as três esbeltezes.
        V1.lambda_FLA   | 32,09         | 27,4419 | {MISTAKE}: usa h = 138 mm, entre as mesas. No
            laminado descontam-se as concordâncias, e h = 118 mm. A alma é compacta com os dois.
        V1.lambda_p_FLA | 90,53         | 90,5302
        V1.M_Rd_FLA     | 3023,45 kN·cm | 3023,45
    """
    published(ANDRADE, "viga biengastada W 150x13, com contenção contínua", found, table)
    assert_exact(found, {"V1.M_Rd_FLT": 3023.45 * KNCM, "V1.M_Rd": 29418.8, "V1.taxa": 0.10233})
    assert_exact(found, {"V_Sd": 7.225 * KN, "C1.V_Rd": 119.759 * KN})


@compared(
    FORMULAS, "nbr8800.flexao nbr8800.cortante", "VS 1000x140, que Andrade propõe sem solução"
)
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
    found = result('perfil("W 310x38.7")', 345, "flexao(P; S; L_b = 6 m; C_b = 1,66672)")
    table = """
        nbr8800.flexao
        lambda_FLT   | 157,07      | 157,068
        lambda_p_FLT | 42,38       | 42,3758
        lambda_r_FLT | 119,27      | 119,247 | O livro usa C_w = 163902 cm⁶, e o catálogo, 163728.
        M_cr_FLT     | 145,64 kN·m | 145,581 | idem
        M_Rd         | 132,4 kN·m  | 132,346 | idem
    """
    published(PRAVIA, "p. 37–39: pilar W 310x38,7", found, table)


@compared(FORMULAS, "nbr8800.flexao", "FLT inelástica")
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


@compared(FORMULAS, "nbr8800.flexao", "mesa esbelta")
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


def test_a_rolled_web_may_not_be_slender(monkeypatch):
    from memo.library.sections import catalogue

    monkeypatch.setitem(catalogue._rows("rolled_i")["W", (150, 13)], "web mm", "0.7")
    assert "só o I soldado" in refusal("W 150x13", 250, "flexao(P; S; L_b = 0)")


@pytest.mark.parametrize(("web", "k_c"), [(20, 0.76), (3, 0.35)])
def test_k_c_is_bounded(web, k_c):
    section = f"perfil_soldado(470 mm; 200 mm; {web} mm; 10 mm)"
    assert result(section, 250, "flexao(P; S; L_b = 0)")["k_c"] == k_c


@compared(FORMULAS, "nbr8800.flexao", "eixo y")
def test_the_cap_governs_a_compact_section_about_its_weak_axis():
    found = result('perfil("W 310x38.7")', 250, 'flexão(P; S; eixo = "y")')
    assert_exact(found, {"M_Rd_FLM": 134.9 * 250 / 1.1, "M_Rd": 1.5 * 88.1 * 250 / 1.1})


SLENDER = "perfil_soldado(900 mm; {} mm; 5 mm; 9,5 mm)"


def test_slender_web():
    found = result(SLENDER.format(200), 250, "flexao(P; S; L_b = 0 m)")
    table = f"""
        nbr8800.perfil_soldado
        P.I_x | 103828 cm⁴  | 103829  | {TRUNCATED}
        P.W_x | 2307 cm³    | 2307,3
        nbr8800.flexao
        M_Rd  | 51380 kN·cm | 51477,9 | O valor do livro corresponde a k_pg arredondado para 0,98.
    """
    published(PFEIL, "6.5.6: viga soldada de alma esbelta", found, table)
    assert_exact(found, {"a_r": 2.31842, "k_pg": 0.981678, "lambda_FLA": 176.2})
    assert_exact(found, {"M_Rd_EMT": 52438.6 * KNCM})


@compared(FORMULAS, "nbr8800.flexao", "alma esbelta com FLT")
@pytest.mark.parametrize("length", [3, 9])
def test_slender_web_with_lateral_buckling(length):
    found = result(SLENDER.format(200), 250, f"flexao(P; S; L_b = {length} m; C_b = 1,05)")
    radius = math.sqrt((9.5 * 200**3 + 881 / 6 * 5**3) / 12 / (1900 + 881 / 6 * 5))
    x, low, high = 1000 * length / radius, 1.1 * math.sqrt(800), math.pi * math.sqrt(800 / 0.7)
    share = 1 - 0.3 * (x - low) / (high - low) if length == 3 else math.pi**2 * 800 / x**2
    assert_exact(found, {"M_Rd_FLT": 1.05 * share * 51477.9 * KNCM})


@compared(FORMULAS, "nbr8800.flexao", "alma esbelta com FLM")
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
    table = """
        nbr8800.cortante
        k_v      | 5         | 5
        lambda   | 84,286    | 84,2857
        lambda_p | 69,57     | 69,5701
        lambda_r | 86,646    | 86,6464
        V_pl     | 519,75 kN | 519,75
        V_Rd     | 390 kN    | 390,005
    """
    found = result(VS550, 250, "cortante(P; S)")
    published(ARGENTA, "7.1.3: alma de VS 550x64, com flambagem inelástica", found, table)


@compared(FORMULAS, "nbr8800.cortante", "alma com enrijecedores")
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


def test_the_vs1000x140_project():
    """P. Andrade, example 2, with the catalogue's moduli."""
    found = values(evaluate_file(ROOT / "projects/viga-vs1000/viga-vs1000.md"))
    moments = {"M_pl": 170975, "M_r_FLM": 106960, "M_r_FLA": 152800, "M_Rd_FLM": 119825}
    moments |= {"M_Rd_FLA": 150757, "M_Rd_FLT": 155432, "M_Rd_lim": 208364, "M_x_Rd": 119825}
    assert_exact(found, {f"V2.{name}": value for name, value in moments.items()}, unit=KNCM)
    ratios = {"lambda_FLM": 16, "lambda_p_FLM": 10.748, "lambda_FLA": 121.875}
    assert_exact(found, {f"V2.{k}": v for k, v in (ratios | {"lambda_p_FLA": 106.349}).items()})


def test_the_catalogues_vs550x64_is_that_examples():
    assert_exact(result("VS 550x64", "MR250", "cortante(P; S)"), {"V_Rd": 390.005 * KN})


C_B = "K = fator_cb(M_max = {} kN.m; M_A = {} kN.m; M_B = {} kN.m; M_C = {} kN.m)"


def test_c_b_of_a_portal_column():
    found = values(calc(C_B.format(82.01, 61.51, 41, 20.5), NBR))
    table = "nbr8800.fator_cb\n K.C_b | 1,667 | 1,66672"
    published(PRAVIA, "p. 37–39: pilar W 310x38,7", found, table)


@pytest.mark.parametrize(("moments", "c_b"), [((-8, 6, -8, 6), 12.5 / 11), ((10, 0, 0, 0), 3)])
def test_c_b(moments, c_b):
    assert_exact(values(calc(C_B.format(*moments), NBR)), {"K.C_b": c_b})


def line(plastic, first_yield, x, low, high):
    return plastic - (plastic - first_yield) * (x - low) / (high - low)


@compared(FORMULAS, "nbr8800.flexao", "perfil U")
def test_a_channel_about_its_strong_axis():
    found = result("U 6x12,2", 250, "flexao(P; S; L_b = 6 m)")
    i_y, j, c_w = 28.8e-8, 2.98e-8, 1010e-12
    critical = math.pi**2 * E * i_y / 36 * math.sqrt(c_w / i_y * (1 + 0.039 * j * 36 / c_w))
    assert_exact(found, {"lambda_FLM": 48.77 / 8.71, "M_Rd": critical / 1.1})


def modulus_of(rectangles):
    """The least elastic modulus of (width, bottom, top) rectangles; a negative width is a hole."""
    area, first, second = (
        sum(b * (hi**n - lo**n) / n for b, lo, hi in rectangles) for n in (1, 2, 3)
    )
    centre, top = first / area, max(hi for *_, hi in rectangles)
    return (second - area * centre**2) / max(centre, top - centre)


def effective_width(t, x, c_a, root):
    return 1.92 * t * root * (1 - c_a / x * root)


@pytest.mark.parametrize(("f_y", "band"), [(150, 0), (250, 1), (450, 2)])
def test_a_channel_about_its_weak_axis_has_web_buckling(f_y, band):
    found = result("U 12x30,8", f_y, 'flexao(P; S; eixo = "y")')
    x, root = 279.6 / 7.2, math.sqrt(200000 / f_y)
    lost = (279.6 - effective_width(7.2, x, 0.34, root)) * 7.2
    shift = lost * 14.1 / (3930 - lost)
    inertia = 161e4 - lost * (14.1**2 + 7.2**2 / 12) - (3930 - lost) * shift**2
    moduli = (
        56.1,
        line(56.1, 28.3, x, 1.12 * root, 1.4 * root),
        (inertia / (56.3 - shift) / 1000) ** 2 / 28.3,
    )
    assert_exact(found, {"M_Rd_FLA": moduli[band] * f_y / 1.1, "M_Rd_FLM": 56.1 * f_y / 1.1})


ROOT_250 = math.sqrt(800)
BOX = "perfil_caixao({} mm; {} mm; {} mm; {} mm)"


@compared(FORMULAS, "nbr8800.flexao", "caixão")
@pytest.mark.parametrize("flange", [16, 8, 5])
def test_flange_buckling_of_a_box(flange):
    found = result(BOX.format(500, 300, 8, flange), 250, "flexao(P; S; L_b = 0)")
    plates = [(300, 0, 500), (-284, flange, 500 - flange)]
    x, elastic = 284 / flange, modulus_of(plates)
    plastic = (300 * 500**2 - 284 * (500 - 2 * flange) ** 2) / 4
    cut = modulus_of(
        [*plates, (effective_width(flange, x, 0.34, ROOT_250) - 284, 500 - flange, 500)]
    )
    inelastic = line(plastic, elastic, x, 1.12 * ROOT_250, 1.4 * ROOT_250)
    modulus = {16: plastic, 8: inelastic, 5: cut**2 / elastic}[flange]
    assert_exact(found, {"M_Rd_FLM": modulus * 0.25 / 1.1})


def test_a_box_about_its_weak_axis_has_its_webs_for_flanges():
    found = result(BOX.format(500, 300, 8, 16), 250, 'flexao(P; S; eixo = "y")')
    plates = [(500, 0, 300), (-468, 8, 292)]
    cut = modulus_of([*plates, (effective_width(8, 58.5, 0.34, ROOT_250) - 468, 292, 300)])
    assert_exact(found, {"lambda_FLA": 284 / 16, "M_Rd": cut**2 / modulus_of(plates) * 0.25 / 1.1})
    assert "M_Rd_FLT" not in found


@pytest.mark.parametrize(
    ("section", "x", "compact"),
    [(BOX.format(1000, 300, 8, 20), 120, 3.76), ("RHS 400x100x4 a frio", 96, 2.42)],
)
def test_semicompact_webs_of_a_box_and_a_tube(section, x, compact):
    found = result(section, 250, "flexao(P; S; L_b = 0)")
    modulus = line(found["P.Z_x"], found["P.W_x"], x, compact * ROOT_250, 5.7 * ROOT_250)
    assert_exact(found, {"M_Rd_FLA": modulus * 250e6 / 1.1})


def test_a_slender_tube_wall_has_its_own_coefficient():
    found = result("SHS 200x3 a frio", 250, "flexao(P; S)")
    assert_exact(found, {"b_ef_mesa": effective_width(0.003, 188 / 3, 0.38, ROOT_250)})


@compared(FORMULAS, "nbr8800.flexao", "tubo retangular")
@pytest.mark.parametrize("length", [1, 20, 150])
def test_lateral_buckling_of_a_tube(length):
    found = result("RHS 200x50x5 a frio", 250, f"flexao(P; S; L_b = {length} m; C_b = 1,05)")
    plastic, first_yield = found["P.Z_x"] * 250e6, 0.7 * found["P.W_x"] * 250e6
    x, stiffness = length / found["P.r_y"], E * math.sqrt(found["P.J"] * found["P.A"])
    inelastic = line(
        plastic, first_yield, x, 0.13 * stiffness / plastic, 2 * stiffness / first_yield
    )
    nominal = {1: plastic, 20: 1.05 * inelastic, 150: 2 * 1.05 * stiffness / x}[length]
    assert_exact(found, {"M_Rd_FLT": nominal / 1.1})


@compared(FORMULAS, "nbr8800.flexao", "tubo circular")
@pytest.mark.parametrize("wall", [10, 3, 2])
def test_bending_of_a_round_tube(wall):
    found = result(f"CHS 550x{wall}", 250, "flexao(P; S)")
    x, bore = 550 / wall, 550 - 2 * wall
    elastic, plastic = math.pi * (550**4 - bore**4) / 32 / 550, (550**3 - bore**3) / 6
    nominal = {10: 250 * plastic, 3: (4200 / x + 250) * elastic, 2: 66000 * elastic / x}[wall]
    assert_exact(found, {"M_Rd": nominal / 1100})


@compared(FORMULAS, "nbr8800.cortante", "U, T, 2L, caixão e tubo retangular")
@pytest.mark.parametrize(
    ("section", "axis", "area", "x", "k_v"),
    [
        ("U 6x12,2", "x", 152.4 * 5.08, 134.98 / 5.08, 5),
        ("U 6x12,2", "y", 2 * 48.77 * 8.71, 48.77 / 8.71, 1.2),
        (BOX.format(500, 300, 6, 10), "x", 2 * 480 * 6, 80, 5),
        (BOX.format(500, 300, 6, 10), "y", 2 * 288 * 10, 28.8, 5),
        ("RHS 400x100x4 a frio", "x", 2 * 384 * 4, 96, 5),
        ("perfil_t(300 mm; 150 mm; 5 mm; 10 mm)", "x", 1500, 60, 1.2),
        ("2L 50x5", "x", 500, 10, 1.2),
    ],
)
def test_shear_of_each_shape(section, axis, area, x, k_v):
    compact = 1.1 * math.sqrt(800 * k_v)
    share = (
        1
        if x <= compact
        else compact / x
        if x <= compact * 1.37 / 1.1
        else 1.24 * (compact / x) ** 2
    )
    found = result(section, 250, f'cortante(P; S; eixo = "{axis}")')
    assert_exact(found, {"lambda": x, "k_v": k_v, "V_Rd": share * 150 * area / 1.1})


@compared(FORMULAS, "nbr8800.cortante", "tubo circular")
@pytest.mark.parametrize(
    ("name", "span", "stress"),
    [
        ("CHS 100x5", "", 150),
        ("CHS 900x3", "", 156000 / (300 / 0.93) ** 1.5),
        ("CHS 900x3 sem costura", "", 156000 / 300**1.5),
        ("CHS 900x3 sem costura", "; L_v = 9 m", 320000 / math.sqrt(10) / 300**1.25),
        ("CHS 900x3 sem costura", "; L_v = 90 m", 156000 / 300**1.5),
    ],
)
def test_shear_of_a_round_tube(name, span, stress):
    found = result(name, 250, f"cortante(P; S{span})")
    assert_exact(found, {"V_Rd": 0.5 * stress * 1e6 * found["P.A"] / 1.1})


@pytest.mark.parametrize(
    ("section", "call", "words"),
    [
        ("L 2x1/4", "flexao(P; S; L_b = 0)", "não tem regra para a flexão de uma cantoneira"),
        ("perfil_chato(150 mm; 8 mm)", "flexao(P; S; L_b = 0)", "para barra chata"),
        ("L 2x1/4", "cortante(P; S)", "NBR 8800:2008, 5.4.3"),
        ("2L 2x1/4", 'cortante(P; S; eixo = "y")', "no eixo y"),
        (BOX.format(1000, 300, 5, 20), "flexao(P; S; L_b = 0)", "Tabela G.1"),
        ("CHS 800x2", "flexao(P; S)", "G.2.7): 400 > 360"),
        ("RHS 100x50x3 a frio", "flexao(P; S)", "falta `L_b`"),
        ("RHS 100x50x3 a frio", "cortante(P; S; a = 1 m)", "`a` não se aplica"),
        ("W 150x13", "cortante(P; S; L_v = 1 m)", "`L_v` não se aplica"),
        ("W 150x13", "fator_cb(M_max = 1 kN.m; M_A = -2 kN.m; M_B = 0; M_C = 0)", "`M_A` é maior"),
        ("W 150x13", "fator_cb(M_max = 0; M_A = 0; M_B = 0; M_C = 0)", "é nulo"),
    ],
)
def test_what_the_rules_on_beams_refuse(section, call, words):
    assert words in refusal(section, 250, call)


def test_an_effective_modulus_is_never_above_the_whole_sections():
    found = result("U 12x30,8", 260, 'flexao(P; S; eixo = "y")')
    assert_exact(found, {"W_ef": 28.3e-6, "M_Rd": 28.3e-6 * 260e6 / 1.1})
