"""`dimensionar`. The published choices are of the Portuguese course text of test_ec3_examples."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from memo.library.sections import catalogue
from memo.record.entries import Table
from memo.record.formula import linear
from tests.support.helpers import (
    COLD,
    EC3,
    NBR,
    calc,
    error,
    lines_worked,
    run,
    said,
    source,
    values,
)

pytestmark = pytest.mark.slow


def tried(record):
    assert not record.errors, record.errors
    tables = (x for out in record.outputs[-1] for x in out.working if isinstance(x, Table))
    table = next(x for x in tables if x.caption.startswith("Perfis experimentados"))
    return {linear(row[0]): [linear(cell) for cell in row[3:]] for row in table.rows}


def chosen(record):
    (found,) = (name for name, row in tried(record).items() if "adotado" in row[-1])
    return found


RESTRAINED = """S = aco("S235")
L = 6 m
F = 70 kN
definir resistencia(P)
  barra(P; S; M_y_Ed = F * 1,5 m; V_Ed = F; L_LT = 0 m)
fim
definir viga(P)
  resistencia(P)
  delta = 11 * (F / 1,5) * L^3 / (384 * S.E * P.I_y)
  verificar delta <= L / 300   # flecha
fim
"""


@pytest.mark.parametrize(
    ("family", "strong", "stiff", "sag", "too_much"),
    [("HEA", "HEA 220", "HEA 240", 17.7, 25.4), ("IPE", "IPE 270", "IPE 300", 16.5, 23.8)],
)
def test_the_published_restrained_beam(family, strong, stiff, sag, too_much):
    """The text rounds the service load to 46.7 kN, and prints the IPE 300's 16.5 mm as 16."""
    assert chosen(calc(f'{RESTRAINED}dimensionar(resistencia; "{family}")', EC3)) == strong
    record = calc(f'{RESTRAINED}D = dimensionar(viga; "{family}")', EC3)
    assert chosen(record) == stiff
    assert values(record)["D.delta"] == approx(sag * 1e-3, abs=1e-4)
    reason, ratio, outcome = tried(record)[strong]
    assert (reason, outcome) == ("flecha", "não verifica")
    assert float(ratio.replace(",", ".")) == approx(too_much / 20, abs=0.01)
    assert [row[-1] for row in tried(record).values()][-4:] == [
        "verifica, adotado",
        *["verifica"] * 3,
    ]
    assert not record.failures and not record.diagnostics
    assert all(stiff in gap.member and "deslocamentos" not in gap.labels for gap in record.gaps)
    assert lines_worked(record) > 10


@pytest.mark.parametrize(
    ("check", "wanted"),
    [
        ("verificar abs(V.M_min) <= P.W_el_y * S.f_y", "IPE 300"),
        ("flexao(P; S; M_Ed = V.M_min)", "IPE 270"),
    ],
)
def test_the_published_three_span_beam(check, wanted):
    lines = (
        'S = aco("S275")\ndefinir viga(P)\n'
        "  V = analise.viga(vãos = [6 m; 6 m; 6 m]; q = [0; 42 kN/m; 0]; F = 100 kN;\n"
        f'    a = [3 m; 15 m]; P = P; S = S)\n  {check}\nfim\ndimensionar(viga; "IPE")'
    )
    assert chosen(calc(lines, EC3)) == wanted


@settings(max_examples=10)
@given(area=st.integers(10, 120), deepest=st.integers(250, 650))
def test_it_is_the_lightest_of_the_catalogue(area, deepest):
    fitting = [
        x
        for x in catalogue.sections()
        if x.label.startswith("W ") and x.area.si >= area * 1e-4 and x.depth.si <= deepest * 1e-3
    ]
    lines = f"definir f(P)\n  verificar P.A >= {area} cm2\nfim\n"
    record = calc(f'{lines}D = dimensionar(f; "W"; altura_max = {deepest} mm)', NBR)
    if fitting:
        assert values(record)["D.perfil.massa"] == min(x.mass.si for x in fitting)
    assert bool(record.failures) != bool(fitting)


TIE = 'S = aco("MR250"); N_Sd = 200 kN; A_n = 8 cm2; C_t = 1'
HEAVY = "definir f(P)\n  verificar P.massa >= 9 kg/m\nfim\n"


@pytest.mark.parametrize(
    ("front", "call", "opening", "ending"),
    [
        (NBR, 'f; "SHS a frio"', "SHS", "a frio"),
        (NBR, 'f; "RHS a quente"; altura_min = 100 mm', "RHS 1", "a quente"),
        (NBR, 'f; "CHS"', "CHS", ""),
        (NBR, 'f; "2L"', "2L", ""),
        (NBR, 'f; "W 310; HP"', "W 310x21", ""),
        (COLD, 'f; "Ue 250"', "Ue 250x85x25x2,65", ""),
        (NBR, 'f; "Z45 250"; norma = "NBR 14762"', "Z45 250", ""),
        (NBR, f'tracao; "IPE"; {TIE}', "IPE 100", ""),  # 200 × 1.1 / 25 = 8.8 cm²
    ],
)
def test_a_family(front, call, opening, ending):
    name = chosen(calc(f"{HEAVY}dimensionar({call})", front))
    assert name.startswith(opening) and name.endswith(ending)


def test_the_offices_own_list():
    table = "Tabela: Estoque {#e}\n| Perfil |\n|-|\n| W 310x21 |\n| X |\n| L 1x1/8 |\n\n"
    lines = f'X = perfil_soldado(150 mm; 100 mm; 4 mm; 5 mm)\n{HEAVY}dimensionar(f; tabela("e"))'
    assert chosen(run(f"---\n{NBR}\n---\n{table}{source(lines)}")) == "I 150x100x4x5"


def test_a_refused_section_is_listed_with_its_reason():
    lines = (
        'definir f(P)\n  exigir P.d >= 200 mm # cabe\n  verificar 1 <= 2\nfim\ndimensionar(f; "W")'
    )
    record = calc(lines, NBR)
    assert chosen(record) == "W 200x15"
    assert tried(record)["W 150x13"] == [
        "a condição P.d >= 200 mm não se cumpre: cabe",
        "—",
        "recusado",
    ]


def test_when_none_passes_the_best_fails():
    record = calc(f'{HEAVY.replace("9 kg", "90 kg")}dimensionar(f; "W 150")', NBR)
    (failure,), (warning,) = record.failures, record.diagnostics
    assert failure.ratio == approx(90 / 37.1)
    assert "nenhum dos" in warning.message


def test_a_whole_group_of_a_table_is_sized():
    """The worst row needs 300 × 1.1 / 25 = 13.2 cm², just under the IPE 120's 13.21."""
    lines = (
        'S = aco("MR250")\ndefinir grupo(P)\n  para_cada(tracao; tabela("t.csv"); P = P; S = S; '
        'A_n = P.A; C_t = 1; sinal_N = "tração positiva")\nfim\ndimensionar(grupo; "IPE")'
    )
    record = calc(lines, NBR, {"t.csv": "Barra;N_Sd (kN)\nA;100\nB;300"})
    assert (chosen(record), len(record.checks)) == ("IPE 120", 2)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        ('f; "X"', 'não tem perfis "X"'),
        ('f; "W"; altura_max = 10 mm', "nenhum perfil cabe"),
        ('f; "W"; altura_max = 300', "pede comprimento"),
        ('f; "W"; k = 1', "não tem o argumento `k`"),
        ('aco; "W"', "tem de ser o perfil"),
        ('flexao; "W"; S = aco("MR250"); L_b = 0 m', "que não foi verificado"),
        ('flexao; "W"; S = aco("MR250")', "falta `L_b`"),
        ("f; 2", "aqui vai uma tabela"),
    ],
)
def test_error(call, words):
    assert words in said(error(calc(f"{HEAVY}dimensionar({call})", NBR)))


def test_it_needs_a_standard():
    assert "de que norma" in error(calc(f'{HEAVY}dimensionar(f; "W")')).message
