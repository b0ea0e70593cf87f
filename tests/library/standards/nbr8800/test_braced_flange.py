"""C_b of NBR 8800, 5.4.2.4, where one flange is braced throughout."""

import math
from unittest import mock

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from memo.library.analysis.results import stretches
from tests.support.helpers import NBR, calc, error, lines_worked, run, source, values

NEW = "norma: NBR 8800:2024"
MEMBER = 'P = perfil("W 410x38,8")\nS = aco("A572 Gr 50")\n'
SPAN = 8


def beam(load, left, right, front=NBR, more="", braced="sup"):
    """The end moments are negative where they compress the lower flange, in kN·m."""
    rows = [load if "|" in load else f"{load} |"] * bool(load)
    rows += [f"{m} kN.m | {x}" for m, x in ((-left, 0), (right, SPAN)) if m]
    table = "Tabela: Cargas {#c}\n| Valor | x (m) |\n|-|-|\n" + "".join(f"| {x} |\n" for x in rows)
    lines = (
        f'{MEMBER}V = analise.viga(vãos = [{SPAN} m]; cargas = tabela("c"))\n'
        f"B = barra(P; S; analise.esforcos(V; passo_{braced} = 0 m){more})"
    )
    return run(f"---\n{front}\n---\n{table}\n{source(lines)}")


def test_a_continuous_beam_under_a_slab_fails_by_the_standards_factor():
    record = beam("12,5 kN/m", -95, -95)
    found = values(record)

    # The middle moment is 12.5 × 8²/8 − 95 = 5 kN·m.
    c_b = 3 - 2 / 3 - 8 / 3 * 5 / -190
    inertia, torsion, warping = (found[f"P.{name}"] for name in ("I_y", "J", "C_w"))
    euler = math.pi**2 * 200e9 * inertia / SPAN**2
    critical = c_b * euler * math.sqrt(warping / inertia + 0.039 * torsion * SPAN**2 / inertia)
    assert found["B.C_b"] == approx(c_b) == approx(2.40, abs=0.005)
    assert found["B.taxa"] == approx(95e3 * 1.1 / critical) == approx(1.05, abs=0.005)
    assert lines_worked(record) > 15


def test_the_stability_analysis_is_by_request():
    found = values(beam("12,5 kN/m", -95, -95, more='; método_C_b = "Rayleigh-Ritz"'))
    assert found["B.C_b"] == 3


@pytest.mark.parametrize(
    ("load", "left", "right", "in_2008", "in_2024"),
    [
        ("", -90, -90, 1, 1),
        ("", -90, 0, 5 / 3, 5 / 3),
        ("10 kN/m", -90, 0, 3 + 8 / 3 * 35 / 90, 3),
        # A positive end moment leaves the sum; in 2024, so may the whole last term.
        ("", -90, 30, 3 + 2 / 9 - 8 / 9, 3 + 2 / 9 - 8 / 9),
        ("5 kN/m", -90, 30, 3 + 2 / 9 + 8 / 27, 3),
        ("-10 kN/m", 0, 0, 2, 2),
        ("-10 kN/m", 20, 20, 2, 2),
        ("-10 kN/m", -20, 0, 1, 1),
        ("-30 kN | 4", 0, 0, 1, 1),
    ],
)
def test_each_case_of_the_clause(load, left, right, in_2008, in_2024):
    for front, c_b in ((NBR, in_2008), (NEW, in_2024)):
        assert values(beam(load, left, right, front))["B.C_b"] == approx(c_b)


def test_the_beam_upside_down_is_the_same():
    one, other = beam("9 kN/m", -90, -40), beam("-9 kN/m", 90, 40, braced="inf")
    assert values(other)["B.C_b"] == approx(values(one)["B.C_b"])
    assert values(other)["B.taxa"] == approx(values(one)["B.taxa"])


def test_the_method_is_refused_where_it_would_change_nothing():
    lines = f'{MEMBER}barra(P; S; M_x_Sd = 9 kN.m; L_b = 2 m; método_C_b = "norma")'
    assert "só vale com analise.esforcos" in error(calc(lines, NBR)).message


@settings(max_examples=25)
@given(st.lists(st.integers(3, 9), min_size=2, max_size=3), st.integers(1, 20), st.integers(1, 20))
def test_no_loading_that_was_dropped_as_covered_would_govern(spans, live, wind):
    text = (
        f"---\n{NBR}\n---\nTabela: Cargas {{#c}}\n| Caso | Valor |\n|-|-|\n| G | 4 kN/m |\n"
        f"| Q | {live} kN/m |\n| U | -{wind} kN/m |\n\n"
    ) + source(
        f'{MEMBER}G = acao("equipamentos")\nQ = acao("uso comercial")\nU = acao("vento")\n'
        f'V = analise.viga(vãos = [{"; ".join(map(str, spans))}] * 1 m; cargas = tabela("c"))\n'
        "R = analise.resolver(V; combinacoes(G; Q; U))\n"
        "B = barra(P; S; analise.esforcos(R; passo_sup = 0 m))"
    )
    pruned = values(run(text))["B.taxa"]
    with mock.patch.object(stretches, "uncovered", lambda sizes, _: range(len(sizes))):
        assert pruned == approx(values(run(text))["B.taxa"])
