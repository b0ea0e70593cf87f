"""Numbers, units, operators and functions, by the values that they give."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from tests.support.helpers import calc, printed, said, values


@pytest.mark.parametrize(
    ("text", "si"),
    [
        *[("1,250", 1.25), ("0.125", 0.125), ("1.234,5", 1234.5), ("1.234.567", 1234567)],
        *[("2.5", 2.5), ("1234.567", 1234.567), ("2e5 MPa", 200e9), ("2×10^5 MPa", 200e9)],
        *[("2·10⁵ MPa", 200e9), ("10^5 Pa", 1e5), ("10³", 1000), ("1,2E-5 [1/°C]", 1.2e-5)],
        *[('3/4"', 0.01905), ("5/16 pol", 0.0079375), ('1.1/4"', 0.03175), ("1 1/4”", 0.03175)],
        *[('2"', 0.0508), ("(1/2) m", 0.5), ("10 kN / 2 m", 5000), ("10 [kN/m]", 1e4)],
        *[(f"3 {u}", 3000) for u in ("kN.m", "kN·m", "kN*m", "kNm", "KN.m", "KN", "kN/(m.m)")],
        *[(f"3 {u}", 3e7) for u in ("kN/cm2", "kN/cm²", "kN/cm^2")],
        *[("3 cm^4", 3e-8), ("3 cm4", 3e-8), ("3cm⁴", 3e-8), ("2 tf", 19613.3), ("2 tfm", 19613.3)],
        *[("2 kgf/cm2", 196133), ("2 daN", 20), ("2 Mpa", 2e6), ("2 m/s", 2), ("2 Hz", 2)],
        *[("180°", math.pi), ("180º", math.pi), ("180 graus", math.pi), ("20 °C", 20)],
        *[("5 %", 0.05), ("2\xa0m", 2), ("5 − 2 × 2", 1), ("1/2*10^2", 50), ("3 kN.m/m", 3000)],
        *[("-2^2", -4), ("2^3^2", 512), ("2^-1", 0.5), ("8/4/2", 1), ("8-4-2", 2), ("(-2)^3", -8)],
        *[("2 m + 0", 2), ("0 * 3 + 2 m", 2), ("raiz(4 m2)", 2), ("sqrt(9)", 3), ("√(9)", 3)],
        *[("raiz(4 MPa) / raiz(1 MPa)", 2), ("(8 m3)^(1/3)", 2), ("abs(-2 m)", 2)],
        *[("min(1 m; 30 cm)", 0.3), ("max(1, 5)", 5), ("max(1,5; 1)", 1.5), ("max(0; -1 m)", 0)],
        *[("sen(30°)", 0.5), ("sin(30°)", 0.5), ("cos(60°)", 0.5), ("tan(45°)", 1)],
        *[("arcsen(0,5)", math.pi / 6), ("acos(0)", math.pi / 2), ("atan(1)", math.pi / 4)],
        *[("sen((pi/2) rad)", 1), ("ln(exp(2))", 2), ("log10(1000)", 3), ("π", math.pi)],
        *[("teto(7,3 mm; 1 mm)", 0.008), ("piso(7,8 mm; 5 mm)", 0.005), ("piso(-1,5)", -2)],
        *[("teto((0,1 + 0,2) * 10)", 3), ("piso(0,7 m + 0,1 m; 0,1 m)", 0.8)],
        *[("soma([1 m; 50 cm])", 1.5), ("[4; 5; 6][2]", 5), ("max([1; 7] * [3; 2])", 14)],
        *[("[1; 2] * 2 m + 1 m", (3, 5)), ("-raiz([4; 9])", (-2, -3))],
        ("interpolar(2,5 m; [1 m; 2 m; 4 m]; [0 kN; 10 kN; 30 kN])", 15000),
        ("interpolar(3; [4; 2]; [10; 20])", 15),
        *[
            ("se(1 < 2; 3; 1/0)", 3),
            ("se(1 > 2 ou 2 > 1; 3; 4)", 3),
            ("se(1 < 2 e 2 < 1; 3; 4)", 4),
        ],
        *[
            ("se(não 1 < 2; 3; 4)", 4),
            ("se(1 < 2 < 3; 3; 4)", 3),
            ("se(0,1 + 0,2 == 0,3; 3; 4)", 3),
        ],
        ('se("a" != "a"; 3; 4)', 4),
        ("3^2*10^3 kN", 9e6),
        ("1/(2 m)", 0.5),
        ("max(1; # primeiro\n    2)", 2),
    ],
)
def test_value(text, si):
    assert values(calc(f"x = {text}"))["x"] == approx(si, rel=1e-12)


@pytest.mark.parametrize(
    ("decimal", "text", "number"),
    [("virgula", "200.000", 2e5), ("ponto", "200.000", 200), ("ponto", "1,250", 1250)],
)
def test_the_front_matter_settles_the_decimal_mark(decimal, text, number):
    assert values(calc(f"x = {text}", f"decimal: {decimal}"))["x"] == number


@pytest.mark.parametrize(("decimal", "text"), [("virgula", "0.125"), ("ponto", "1,5")])
def test_the_other_mark_only_groups_thousands(decimal, text):
    assert "não é um número válido" in calc(f"x = {text}", f"decimal: {decimal}").errors[0].message


@given(st.integers(0, 10**9), st.integers(0, 99), st.sampled_from(["virgula", "ponto"]))
def test_a_grouped_number_reads_back(whole, cents, decimal):
    text = f"{whole:,}.{cents:02}"
    text = text.translate(str.maketrans(",.", ".,")) if decimal == "virgula" else text
    assert values(calc(f"x = {text}", f"decimal: {decimal}"))["x"] == approx(whole + cents / 100)


def test_unit_letters_and_e_are_free_as_names():
    found = values(calc("e = 2\nt = 3\ns = 4\nv = 5 m/s\nx = se(e > 1 e e < 3; e * 6 kN/t; 0)"))
    assert (found["v"], found["x"]) == (5, 4000)


def test_a_spaced_operator_ends_the_unit():
    assert values(calc("L = 2 m\nV = 10 kN/m * L\nW = 10 kN/m*L"))["W"] == 20e3


def test_both_ways_out_of_an_ambiguous_unit_work():
    found = values(calc("m = 4\na = 10 [kN/m] * 1 [m]\nb = (10 kN) / m"))
    assert (found["a"], found["b"]) == (1e4, 2500)


@pytest.mark.parametrize(
    ("lines", "words", "si"),
    [
        ("N = 4\nx = 0,5 N", "0,5 * N", 0.5),
        ("x = [2,5]", "[2; 5]", (2.5,)),
        ("x = [-2,5]", "um só valor", (-2.5,)),
        ("x = -9\nverificar x <= -5", "abs", -9),
    ],
)
def test_a_doubtful_reading_warns(lines, words, si):
    record = calc(lines)
    assert values(record)["x"] == si
    assert words in said(record.diagnostics[0])


@pytest.mark.parametrize(
    ("defined", "used"),
    [("gamma_a1", "γ_a1"), ("λ̄_LT", "lambda_bar_LT"), ("f'_c", "f_c′"), ("vão", "va\u0303o")],
)
def test_spellings_of_one_name(defined, used):
    assert values(calc(f"{defined} = 2\nx = {used}"))["x"] == 2


def test_functions_and_values_have_separate_namespaces():
    assert values(calc("max = 3\nx = max(max; 4)"))["x"] == 4


def test_a_computed_rate_is_not_called_hertz():
    assert printed(calc("omega = raiz(1000 kN/m / (100 kg))"))[0].endswith("= 100 s⁻¹")


def test_se_prints_the_comparison_that_chose():
    assert printed(calc("a = 1\nx = se(a > 2; 5; a * 7)"))[1:] == [
        "a > 2: 1 ≤ 2",
        "x = a · 7 = 1 · 7 = 7",
    ]


@pytest.mark.parametrize(
    ("condition", "ok", "ratio"),
    [
        *[("1 m <= 400 cm", True, 0.25), ("5 ≤ 4", False, 1.25), ("4 >= 1", True, 0.25)],
        *[("1 > 4", False, 4), ("0,1 + 0,2 <= 0,3", True, 1), ("0,3 < 0,1 + 0,2", False, 1)],
        *[("1 + 1e-8 <= 1", False, 1 + 1e-8), ("1 kN <= 0", False, None), ("-9 <= -5", True, None)],
        *[("2 <= 3 <= 10", True, 2 / 3), ("2 <= 1 <= 10", False, 2), ("2 <= 11 <= 10", False, 1.1)],
        *[
            ("-5 <= -4 <= 5", True, 0.8),
            ("-5 <= -6 <= 5", False, 1.2),
            ("2 <= -1 <= 5", False, None),
        ],
        *[("10 >= 9 >= 2", True, 0.9), ("3 m >= 0", True, 0)],
    ],
)
def test_verdict_and_utilisation(condition, ok, ratio):
    (check,) = calc(f"verificar {condition}").checks
    assert check.ok is ok
    assert check.ratio == (None if ratio is None else approx(ratio, rel=1e-12))


def test_km_per_hour_is_a_speed_even_beside_a_height():
    record = calc("h = 8 m\ns = 2 m\nv = 120 km/h\nu = v -> m/s\nw = 3 rad/s\nx = 120 km / h")

    found = values(record)
    assert (found["v"], found["u"]) == approx((120 / 3.6, 120 / 3.6))
    assert (found["w"], found["x"]) == (3, 15_000)
    assert not record.diagnostics


def test_h_is_an_hour_only_under_km():
    assert values(calc("h = 8 m\nq = 16 kN/h"))["q"] == 2000
