"""Combinations and second-order amplification by NBR 8800:2024, against worked examples."""

import pytest

from tests.support.helpers import NBR, calc, lines_worked, values
from tests.support.members import KN, KNM, NBR_2024, assert_exact
from tests.support.publications import FAKURY, FORMULAS
from tests.support.published import compared, published

KINDS = ("peso próprio do aço", "sobrecarga de cobertura", "uso comercial", "vento")


def truss(front):
    """The equipment's load is variable, and takes the factors of commercial use."""
    cases = {
        "AD": ("-33,56 kN", "-67,11 kN", "-67,11 kN", "95 kN", "normal"),
        "AF": ("30 kN", "60 kN", "60 kN", "-93,87 kN", "normal"),
        "D": ("0,80 cm", "1,60 cm", "2,00 cm", "-1,80 cm", "frequente"),
    }
    lines = []
    for name, (*loads, kind) in cases.items():
        names = [f"{letter}_{name}" for letter in "GQEW"]
        lines += map('{} = acao("{}"; {})'.format, names, KINDS, loads)
        lines.append(f'{name} = combinacoes({"; ".join(names)}; tipo = "{kind}")')
    return values(calc("\n".join(lines), front))


def test_the_combinations_of_a_roof_truss():
    found = truss(NBR_2024)
    published(
        FAKURY,
        "4.4.1: treliça de cobertura",
        found,
        """
        nbr8800_2024.combinacoes
        AD.F_min: barra AD, mínimo     | -223,15 kN | -223,147
        AD.F_max: barra AD, máximo     | 99,44 kN   | 99,44
        AF.F_max: barra AF, máximo     | 199,5 kN   | 199,5
        AF.F_min: barra AF, mínimo     | -101,42 kN | -101,418
        D.F_max: flecha, na frequente  | 2,96 cm    | 2,96
        """,
    )
    assert truss(NBR) == found


OFFICE = """G = acao("peso próprio do aço"; 10 kN)
G_2 = acao("equipamentos"; 30 kN)
Q = acao("uso comercial"; 20 kN)
X = acao("excepcional"; 50 kN)
C = combinacoes(G; G_2; Q)
C_0 = combinacoes(G; G_2; Q; X; tipo = "excepcional")
C_2 = combinacoes(G; G_2; Q; X; tipo = "excepcional"; duração = "muito curta")"""


@compared(FORMULAS, "nbr8800_2024.combinacoes", "equipamentos, e a combinação excepcional")
@pytest.mark.parametrize(("front", "forces"), [(NBR_2024, (80, 108, 102)), (NBR, (87.5, 114, 108))])
def test_equipment_and_an_exceptional_action(front, forces, rel=1e-9):
    record = calc(OFFICE, front)
    expected = dict(zip(("C.F_max", "C_0.F_max", "C_2.F_max"), forces, strict=True))
    assert_exact(values(record), expected, rel=rel, unit=KN)
    assert lines_worked(record)


STOREY = """K = fator_cm(M_1 = 90 kN.m; M_2 = 100 kN.m; curvatura = "simples")
B = fator_b1(perfil("W 310x97"); aco("A572 Gr 50"); N_Sd = 2000 kN; L = 4 m; C_m = K.C_m)
T = fator_b2(Delta_h = 6 mm; h = 3,5 m; N_Sd = 6000 kN; H_Sd = 90 kN)
A = amplificacao(B_1 = B.B_1; M_nt = 100 kN.m; B_2 = T.B_2; M_lt = 50 kN.m)"""


@compared(
    FORMULAS,
    "nbr8800_2024.fator_cm nbr8800_2024.fator_b1 nbr8800_2024.fator_b2 nbr8800_2024.amplificacao",
    "um andar de média deslocabilidade",
)
@pytest.mark.parametrize("front", [NBR_2024, NBR])
def test_amplification_in_a_storey_of_medium_sway(front, rel=1e-5):
    record = calc(STOREY, front)
    expected = {"T.B_2_int": 1.15534, "T.B_2": 1.20202, "B.N_e": 21993.4 * KN, "B.B_1": 1.05603}
    assert_exact(values(record), expected | {"A.M_Sd": 165.704 * KNM}, rel=rel)
    assert lines_worked(record)
