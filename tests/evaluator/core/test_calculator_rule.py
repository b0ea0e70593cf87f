"""Whoever types a printed line into a calculator gets the printed result."""

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from memo.calc.numbers import digits
from memo.library import STANDARDS
from memo.library.sections.catalogue import sections
from tests.support.calculator import check_chain
from tests.support.helpers import NBR, calc, lines_worked, printed, run, source


@pytest.mark.parametrize(
    "parts",
    [["x", "−3^2", "9"], ["x", "1,00 − 0,99", "0,01234"], ["M", "2 kN · 3 m", "600 kN·cm"]],
)
def test_the_calculator_itself_catches_a_bad_line(parts):
    with pytest.raises(AssertionError):
        check_chain(parts)


numbers = st.floats(-1e4, 1e4).filter(lambda x: abs(x) > 1e-3).map(lambda x: f"{x:.6e}")
pure = st.recursive(
    st.sampled_from(["a", "b", "c", "2", "0,5", "pi", "(L / h)"]),
    lambda inner: st.one_of(
        st.tuples(inner, st.sampled_from("+-*/"), inner).map(lambda t: f"({' '.join(t)})"),
        st.tuples(
            st.sampled_from(
                ["(-{})", "({})^2", "({})^-1", "raiz(abs({}))", "max({}; b)", "soma([{}; a])"]
            ),
            inner,
        ).map(lambda t: t[0].format(t[1])),
    ),
    max_leaves=8,
)


@given(numbers, numbers, numbers, pure, st.sampled_from(["mm", "cm", "m", "pol"]))
def test_any_formula_of_computed_values(a, b, c, formula, unit):
    record = calc(
        f"a = {a} / 7\nb = {b} / 3\nc = a + {c} / 1e5\nL = 2,5 {unit} / 3\nh = 7 cm\n"
        f"q = 1,3 tf/m\nx = {formula}\nM = {formula} * q * L * h -> kN.m"
    )
    assume(not record.errors)
    assert lines_worked(record) >= 5


@given(
    st.sampled_from([s.label for s in sections() if s.label[0] in "WHCVU"]),
    st.integers(0, 1500),
    st.sampled_from(["kN-cm", "kN-m", "N-mm", "tf-m"]),
    st.sampled_from(["250 MPa", "34,5 kN/cm2", "4200 kgf/cm2"]),
)
def test_library_lines_in_any_units(section, length, units, f_y):
    record = calc(
        f'P = perfil("{section}")\nS = aco(f_y = {f_y})\ncortante(P; S; V_Sd = -3 tf; a = 0,4 m)\n'
        f"flexao(P; S; M_Sd = 31 kN.m; L_b = {length} cm; C_b = 1,14)",
        f"{NBR}\nunidades: {units}",
    )
    assert lines_worked(record) > 20


@pytest.mark.parametrize("namespace", STANDARDS.values(), ids=lambda namespace: namespace.name)
@pytest.mark.slow
def test_every_reference_example(namespace):
    front = f"norma: {namespace.citation}"
    assert sum(lines_worked(calc(f.example, front)) for f in namespace.functions.values()) > 200


@pytest.mark.parametrize("edition", ["2008", "2024"])
@pytest.mark.parametrize(
    "section", ["VS 1000x140", "U 12x30,8", "RHS 200x100x3 a frio", "CHS 400x2"]
)
def test_every_line_of_a_bar_with_slender_walls(section, edition):
    lengths = "KL_x = 7 m; KL_y = 90 cm; KL_z = 1 m".replace(
        "KL", "KL" if edition == "2008" else "L"
    )
    forces = "N_Sd = -3 tf; M_x_Sd = -9 kN.m; M_y_Sd = 70 kN.cm; V_Sd = 9 kN; V_lat_Sd = 1 kN"
    call = f'barra(perfil("{section}"); aco("AR 415"); {forces}; {lengths}; L_b = 9 m)'
    assert lines_worked(calc(call, f"norma: NBR 8800:{edition}")) > 40


def test_welded_and_slender_lines():
    lines = 'P = perfil_soldado(0,9 m; 35 cm; 5 mm; 5/16")\nflexao(P; aco("A36"); L_b = 12 m)'
    assert lines_worked(calc(lines, NBR)) > 25


@pytest.mark.parametrize(
    ("lines", "line"),
    [
        ("a = -3\nx = a^2", "x = a^2 = (−3)^2 = 9"),
        ("a = -3\nx = -a^2", "x = −a^2 = −(−3)^2 = −9"),
        ("a = -3\nx = 1 - a", "x = 1 − a = 1 − (−3) = 4"),
        ("a = 2\nx = a * (a + 1)", "x = a · (a + 1) = 2 · (2 + 1) = 6"),
        ("a = 2\nx = 9 - (a - 1)", "x = 9 − (a − 1) = 9 − (2 − 1) = 8"),
        ("a = 2\nx = (a^3)^2", "x = (a^3)^2 = (2^3)^2 = 64"),
        ("L = 3 m\nA = L^2", "A = L^2 = (3 m)^2 = 9 m²"),
        ("a = 1000/3\nx = a - 333,33", "x = a − 333,33 = 333,333333 − 333,33 = 0,003333"),
        ("x = 0,1 kN + 0,2 kN - 0,3 kN", "x = 0,1 kN + 0,2 kN − 0,3 kN = 0 kN"),
        ("x = 1000000,1 - 1000000 - 0,1", "x = 1000000,1 − 1000000 − 0,1 = 0"),
        ("x = cos(90°)", "x = cos(90°) = 0"),
        ("x = 1 / 300000", "x = 1 / 300000 = 3,333×10⁻⁶"),
        ("L = 2500 mm", "L = 2500 mm"),
        ("L = 2,50 m -> cm", "L = 2,50 m = 250 cm"),
        (
            "q = 2 kN/m\nL = 300 cm\nV = q * L -> kN",
            "V = q · L = 2 kN/m · 300 cm = 0,02 kN/cm · 300 cm = 6 kN",
        ),
    ],
)
def test_printed_line(lines, line):
    assert printed(calc(lines))[-1] == line


@pytest.mark.parametrize(
    ("units", "result"),
    [("kN-cm", "900 kN·cm"), ("kN-m", "9 kN·m"), ("N-mm", "9000000 N·mm"), ("tf-m", "0,9177 tf·m")],
)
def test_a_declared_set_gives_the_result_its_unit(units, result):
    lines = printed(calc("q = 2 kN/m\nM = q * (6 m)^2 / 8", f"unidades: {units}"))
    assert lines[0] == "q = 2 kN/m"
    assert lines[1].endswith(f" = {result}")


def test_casas_sets_decimals_but_never_prints_a_small_value_as_zero():
    record = run(source("a = 2/3\nb = 1/30000").replace("calc", "calc casas=3"))
    assert printed(record) == ["a = 2 / 3 = 0,667", "b = 1 / 30000 = 0,000033"]


def test_a_half_rounds_up_despite_binary_noise():
    assert digits(2.675, decimals=2).text == "2,68"
    assert digits(0.1 + 0.2).text == "0,3"


def test_a_failure_never_reads_as_a_pass():
    record = calc("a = 100,00004 kN * 1\nverificar a <= 100 kN")
    assert record.checks[0].ratio_text == "1,0000004"
    assert "a ≤ 100 kN: 100,00004 kN > 100 kN" in printed(record)
    assert calc("verificar 1 < 1").checks[0].ratio_text == "≥ 1"
    assert calc("verificar 1 <= 5000").checks[0].ratio_text == "0,00020"
