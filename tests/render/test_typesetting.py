import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from memo.calc.names import symbol
from memo.language.markdown.latex import parse_latex
from memo.language.text import Source
from memo.record.formula import LETTERS, SIGNS, Equation, Fence, Frac, Sym, linear
from memo.render.typeset import font
from memo.render.typeset.boxes import Run, Stroke, written
from memo.render.typeset.layout import Style, grouped, layout
from memo.render.typeset.lines import display
from tests.support.helpers import body, calc, equations, printed, source


def test_the_font_has_every_character_that_a_formula_may_hold():
    letters = {chr(c) for c in range(0x400) if re.fullmatch(f"[ -~{LETTERS}]", chr(c))}
    assert letters | set(SIGNS) <= set(font.glyphs("upright"))


@pytest.mark.parametrize(
    ("name", "parts"),
    [
        ("gamma_a1", ("γ", "a1", False, 0)),
        ("N_b_Rd", ("N", "b,Rd", False, 0)),
        ("lambda_bar_LT", ("λ", "LT", True, 0)),
        ("f'_c", ("f", "c", False, 1)),
        ("Delta_phi", ("Δ", "φ", False, 0)),
    ],
)
def test_a_name_as_a_symbol(name, parts):
    assert symbol(name) == parts


def test_only_long_integers_are_grouped():
    assert grouped("2941,88123") == "2941,88123"
    assert grouped("−1234567,5") == "−1\u202f234\u202f567,5"


@pytest.mark.parametrize(
    ("latex", "text"),
    [
        (r"\frac{a+b}{2c}", "(a + b) / (2c)"),
        (r"\frac12", "1 / 2"),
        (r"\sqrt{x} \le -1{,}5", "√(x) ≤ −1,5"),
        (r"\sqrt[3]{x}", "(x)^(1/3)"),
        (r"\sigma_{y}^2 \cdot 30^\circ", "σ_y^2 · 30°"),
        (r"\left[ a \right] \text{ se } \mathrm{kN}", "[a] se kN"),
        (r"\begin{cases} 1 & a \\ 2 & b \end{cases}", "{1 a; 2 b"),
    ],
)
def test_latex(latex, text):
    assert linear(parse_latex(Source("", latex).line(0))) == text


def test_a_bracket_grows_with_what_it_holds():
    body = Sym("a")
    for _ in range(6):
        body = Frac(body, body)
        inside = layout(body, Style(10))
        (_, _, left), *_ = layout(Fence(body), Style(10)).parts
        assert left.height + left.depth >= 0.9 * (inside.height + inside.depth)


formulas = st.recursive(
    st.sampled_from(["x", "1234,5678", "um_nome_" + "muito_" * 20 + "longo"]),
    lambda inner: st.one_of(
        st.tuples(
            st.sampled_from([" + ", " * ", " / "]), st.lists(inner, min_size=2, max_size=7)
        ).map(lambda t: f"({t[0].join(t[1])})"),
        inner.map("raiz({})".format),
        inner.map("({})^0,5".format),
        st.lists(inner, min_size=2, max_size=7).map(lambda each: f"max({'; '.join(each)})"),
    ),
    max_leaves=30,
)


@given(formulas, st.integers(200, 467))
def test_an_equation_keeps_every_digit_inside_its_width(formula, width):
    record = calc(f"x = 1000/7\num_nome_{'muito_' * 20}longo = 1e3/3\ny = {formula}")
    equation = list(equations(record))[-1]
    drawn = ""
    for drawing in display(equation, 10.5, width):
        for x, y, mark in (mark for _, marks in drawing.passages for mark in marks):
            if isinstance(mark, Stroke):
                assert x + max(px for px, _ in mark.points) <= width + 0.01
            if isinstance(mark, Run):
                assert x >= 0
                assert x + written(*mark[:3]).width <= width + 1
                assert -drawing.depth <= y <= drawing.height
                drawn += mark.text
    assert drawn.count("5678") == linear(equation).count("5678")


def test_a_long_equation_breaks_before_an_equals_sign_first():
    parts = tuple(Sym(letter * 12) for letter in "abcde")
    (drawing,) = display(Equation((Sym("x"), *parts)), 10.5, 200)
    assert len(drawing.passages) > 1
    assert all(text.startswith("= ") for text, _ in drawing.passages[1:])


def test_a_line_never_ends_at_a_function_or_its_bracket():
    *_, equation = equations(calc("a = 1,2345 cm\nx = max(a - 2 * a + (a + 2 * a) / 3; 4 * a + a)"))
    for width in range(240, 520, 4):
        lines = [text for each in display(equation, 10.5, width) for text, _ in each.passages]
        assert not [text for text in lines if text.endswith(("max", "(")) or text == ")"], width


def test_a_name_in_a_description_prints_as_its_symbol():
    html = body(source("x = 1 m  # vento W_90 e f_y, de cargas_v2.csv; a_b.csv <b>"))
    assert "<i>W</i><sub>90</sub> e <i>f</i><sub>y</sub>," in html
    assert "cargas_v2.csv; a_b.csv &lt;b&gt;" in html


def test_a_negated_value_is_not_repeated():
    assert printed(calc("a = 7 kN\nb = -a\nc = -b")) == [
        "a = 7 kN",
        "b = −a = −7 kN",
        "c = −b = −(−7 kN) = 7 kN",
    ]
