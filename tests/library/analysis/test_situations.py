"""Several design situations in one analysis, and the actions that are imposed deformations."""

import pytest
from pytest import approx

from tests.support.helpers import EC3, NBR, calc, error, run, said, values
from tests.support.structures import notes

_BEAM = """\
Tabela: Cargas {#cargas}
| Caso | Valor   |
|------|---------|
| G    | 10 kN/m |
| Q    | 5 kN/m  |
| A    | %s kN/m |

```calc
V = analise.viga(vãos = [4 m]; cargas = tabela("cargas"); P = P; S = S)
"""
_NBR = """\
P = perfil("W 310x38,7")
S = aco("A572 Gr 50")
G = acao("elementos construtivos")
Q = acao("uso comercial")
A = acao("excepcional")
ELU = combinacoes(G; Q)
EXC = combinacoes(G; Q; A; tipo = "excepcional")
"""
_COLUMN = """\
Tabela: Nós {#nos}
| Nó | x (m) | y (m) | Apoio   |
|----|-------|-------|---------|
| A  | 0     | 0     | engaste |
| B  | 0     | 4     |         |

Tabela: Barras {#barras}
| Barra | Início | Fim | A (cm2) | I (cm4) | E (GPa) |
|-------|--------|-----|---------|---------|---------|
| P1    | A      | B   | 50      | 8000    | 200     |

Tabela: Cargas {#cargas}
| Caso | Nó | Direção | Valor  |
|------|----|---------|--------|
| G    | B  |         | 100 kN |
| W    | B  | x       | 10 kN  |
| E    | B  | x       | 12 kN  |

```calc
G = acao("permanente")
W = acao("vento")
E = acao("sísmica")
ELU = combinacoes(G; W)
SIS = combinacoes(G; E; tipo = "sísmica")
M = analise.portico(tabela("nos"); tabela("barras"); tabela("cargas"))
R = analise.resolver(M; C = [ELU; SIS]; ordem = "primeira"; desaprumo = 0)
```
"""


def _beam(lines, accident=20):
    return run(f"---\n{NBR}\n---\n\n```calc\n{_NBR}```\n\n{_BEAM % accident}{lines}\n```\n")


@pytest.mark.parametrize(
    ("accident", "load", "where"),
    [(20, 1.3 * 10 + 20 + 0.7 * 5, "EXC 2"), (2, 1.5 * 10 + 1.5 * 5, "ELU 3")],
)
def test_each_situation_has_its_own_factors(accident, load, where):
    record = _beam("R = analise.resolver(V; [ELU; EXC])", accident)
    assert values(record)["R.M_max"] == approx(load * 1e3 * 4**2 / 8)
    assert f"combinação {where}" in repr(record.outputs)
    assert "Em ELU não entra A." in notes(record)


def test_an_exceptional_situation_lends_its_resistance_factors_to_no_other():
    lines = "R = analise.resolver(V; %s)\nB = barra(P; S; analise.esforcos(R; passo_sup = 0 m))"
    alone = values(_beam(lines % 'ELU; sem = "A"', 2))
    assert values(_beam(lines % "[EXC; ELU]", 2))["B.taxa"] == approx(alone["B.taxa"])


def test_an_earthquake_beside_the_wind():
    record = run(f"---\n{EC3}\n---\n\n{_COLUMN}")
    found = values(record)
    assert sorted((abs(found["R.M_max"]), abs(found["R.M_min"]))) == approx([48e3, 60e3])
    assert "coeficiente θ" in notes(record)
    assert "basta a primeira ordem" in repr(record.outputs)  # of the other situation


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ("R = analise.resolver(V; [EXC; EXC])", "precisa de um nome só seu"),
        ("R = analise.resolver(V; [EXC; combinacoes(G; Q)])", "precisa de um nome só seu"),
        ("R = analise.resolver(V; [EXC; G])", "`C` pede combinações de ações"),
        (
            'ELS = combinacoes(G; Q; tipo = "rara")\nR = analise.resolver(V; [EXC; ELS])',
            "misturam combinações últimas e de serviço",
        ),
        (
            'X = ec3.acao("vento")\nC = ec3.combinacoes(X)\nR = analise.resolver(V; [EXC; C])',
            "de normas diferentes",
        ),
        (
            'C = combinacoes(G; tipo = "rara")\nD = combinacoes(Q; tipo = "rara")\n'
            "R = analise.resolver(V; [C; D])",
            "não têm as mesmas ações permanentes",
        ),
        ("C = combinacoes(G)\nR = analise.resolver(V; [ELU; C])", "o caso `A` não entra"),
    ],
)
def test_refusals(lines, message):
    assert message in str(error(_beam(lines)))


def test_an_accident_without_the_weights_is_noticed():
    record = _beam('C = combinacoes(A; tipo = "excepcional")\nR = analise.resolver(V; [ELU; C])')
    assert any("`G` não entra em `C`" in str(said(x)) for x in record.diagnostics)


@pytest.mark.parametrize(
    ("front", "settlement", "gamma"),
    [(EC3, "assentamento", 1.35), (NBR, "permanente indireta", 1.2)],
)
def test_a_settlement_leaves_when_it_relieves(front, settlement, gamma):
    actions = f'D = acao("{settlement}"; 10 kN)\nT = acao("temperatura"; 0,1 kN)'
    found = values(calc(f"{actions}\nC = combinacoes(D; T)", front))
    heat = 150 if front == EC3 else 120
    assert (found["C.F_min"], found["C.F_max"]) == approx((0, gamma * 10e3 + heat))
