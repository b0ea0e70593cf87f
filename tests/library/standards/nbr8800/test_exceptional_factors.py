"""The lower resistance factors of an exceptional combination: NBR 8800, Table 3."""

import pytest
from pytest import approx

from memo.library.standards.nbr8800 import NBR8800, NBR8800_2024
from tests.support.helpers import NBR, calc, lines_worked, run, source, values
from tests.support.members import NBR_2024, member, open_topics, refusal, result

BOTH = pytest.mark.parametrize("front", [NBR, NBR_2024])
EXCEPTIONAL = '; tipo_combinação = "excepcional"'
FACTORS = {"gamma_a1": (1.10, 1.00), "gamma_a2": (1.35, 1.15), "gamma_w2": (1.35, 1.15)}
ACTIONS = 'G = acao("peso próprio do aço"; V = 10 kN)\nX = acao("excepcional"; V = 50 kN)\n'
RARE, USUAL = 'combinacoes(G; X; tipo = "excepcional")', "combinacoes(G)"
V_PL = 0.6 * 148 * 4.3 * 250


def factors(record):
    return {key: x for name, x in values(record).items() if (key := name[-8:]) in FACTORS}


@pytest.mark.parametrize("edition", [NBR8800, NBR8800_2024], ids=lambda each: each.name)
@pytest.mark.slow
def test_every_function_with_a_factor_can_take_the_lower_one(edition):
    front, count = f"norma: {edition.citation}", 0
    for function in edition.functions.values():
        usual = factors(calc(function.example, front))
        assert bool(usual) == ("tipo_combinação=" in function.usage), function.name
        if usual:
            record = calc(f"{function.example.removesuffix(')')}{EXCEPTIONAL})", front)
            assert usual == {name: FACTORS[name][0] for name in usual}
            assert factors(record) == {name: FACTORS[name][1] for name in usual}
            assert "combinações normais" in open_topics(record), function.name
            count += bool(lines_worked(record))
    assert count == 18


@BOTH
@pytest.mark.parametrize(
    ("rest", "gamma"), [(RARE, 1), (f'{RARE}; tipo_combinação = "normal"', 1.1), (USUAL, 1.1)]
)
def test_barra_takes_the_factors_of_its_combinations(rest, gamma, front):
    found = result("W 150x13", 250, f"{ACTIONS}barra(P; S; {rest})", front)
    assert found["V_Rd"] == approx(V_PL / gamma)


def test_the_factors_follow_the_forces_through_an_analysis():
    lines = (
        'G = acao("peso próprio do aço")\nX = acao("excepcional")\n'
        f'R = analise.resolver(analise.viga(vãos = [3 m]; cargas = tabela("c")); {RARE})\n'
        'B = barra(perfil("W 150x13"); aco("MR250"); analise.esforcos(R; passo_sup = 0 m))'
    )
    table = "Tabela: C {#c}\n| Caso | Valor |\n|-|-|\n| G | 1 kN/m |\n| X | 9 kN/m |\n"
    found = values(run(f"---\n{NBR_2024}\n---\n{table}\n{source(lines)}"))
    assert (found["B.V_Rd"], found["B.M_x_Rd"]) == approx((V_PL, 96.4 * 250))


def test_normal_combinations_cannot_take_the_lower_factors():
    call = f"{ACTIONS}barra(P; S; {USUAL}{EXCEPTIONAL})"
    assert "não são excepcionais" in refusal("W 150x13", 250, call)


def test_an_exceptional_check_does_not_stand_for_the_normal_one():
    alone = f"{ACTIONS}barra(P; S; {RARE})"
    assert "combinações normais" in open_topics(member("W 150x13", 250, alone))
    both = f"{alone}\nbarra(P; S; {USUAL})"
    assert "combinações normais" not in open_topics(member("W 150x13", 250, both))


BENT, SHEARED = "flexao(P; S; M_Sd = 9 kN.m; L_b = 0", "cortante(P; S; V_Sd = 9 kN"
WHOLE = "barra(P; S; M_x_Sd = 9 kN.m; L_b = 0"


@pytest.mark.parametrize(
    ("rare", "usual", "is_open"),
    [
        (BENT, "flexao(P; S; L_b = 0", True),
        (BENT, 'flexao(P; S; M_Sd = 1 kN.m; eixo = "y"', True),
        (BENT, SHEARED, True),
        (WHOLE, SHEARED, True),
        (SHEARED, WHOLE, True),
        (BENT, BENT, False),
        (BENT, WHOLE, False),
        (f"{WHOLE}; M_y_Sd = 1 kN.m", WHOLE, False),
    ],
)
def test_only_the_same_check_answers_for_the_normal_combinations(rare, usual, is_open):
    record = member("W 150x13", 250, f"{rare}{EXCEPTIONAL})\n{usual})")
    assert ("combinações normais" in open_topics(record)) == is_open
