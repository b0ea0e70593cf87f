"""`quantitativo` of a model."""

import math

import pytest
from pytest import approx

from tests.support.generated import portal, truss
from tests.support.helpers import NBR, calc, error, run, said, source, values
from tests.support.structures import at, bars, frame, nodes, printed_table, table


def test_a_truss_by_group_and_by_section():
    record = truss("Q = quantitativo(M; quantidade = 3; acréscimo = 10 %)")
    top, posts = 12 * math.hypot(1, 0.2), 2 * (1 + 1.4 + 1.8) + 2.2
    diagonals = 2 * sum(math.hypot(2, depth) for depth in (1, 1.4, 1.8))
    mass = 3 * (38.7 * top + 13 * (12 + posts + diagonals))
    assert values(record)["Q.massa"] == approx(1.1 * mass)
    groups = [(row["Grupo"], row["n"]) for row in printed_table(record, "por grupo")]
    assert groups[2:] == [("diagonais", "18"), ("montantes", "21"), ("Total", "75")]
    assert len(printed_table(record, "por perfil")) == 3


def test_a_haunch_weighs_its_web_and_its_flange():
    """A T of 290 mm at the column, whose flange of 165 × 9.7 mm thins over the last 9.7 mm."""
    record = portal("Q = quantitativo(M)\nA = P.A", mísula="2 m", altura_total="600 mm")
    found, thinning = values(record), 9.7 / 290
    mean = 5.8 * 280.3 / 2 * (1 - thinning) + 165 * 9.7 * (1 - thinning / 2)
    length = 12 + 16 * math.hypot(1, 0.1) + 2 * 2 * mean * 1e-6 / found["A"]
    assert found["Q.massa"] == approx(38.7 * length)
    assert printed_table(record, "por grupo")[1]["Perfil"].endswith("com mísula")


def test_a_beam_adds_to_a_table():
    lines = 'P = perfil("W 150x13")\nV = analise.viga(vãos = [4 m; 5 m]; q = 1 kN/m; P = P; '
    lines += 'S = aco("A36"))\nQ = quantitativo(V; tabela("t"))'
    others = table("t", [{"Perfil": "P", "Comprimento": "2 m", "Quantidade": 3}])
    assert values(run(source(lines, NBR) + others))["Q.massa"] == approx(13 * 15)
    counted = source('P = perfil("W 150x13")\nquantitativo(tabela("t"); quantidade = 2)', NBR)
    assert "só se aplica a um modelo" in said(error(run(counted + others)))


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("quantitativo(M; analise.resolver(M))", "esse modelo já foi contado"),
        ("quantitativo(M; quantidade = 0)", "não pode ser menor que 1"),
    ],
)
def test_refusals(line, words):
    assert words in said(error(truss(line)))


def test_what_has_no_mass_is_refused():
    model = nodes(A=(0, 0, "engaste"), B=(2, 0)), bars("AB"), [at("B", "1 kN")]
    assert "`AB` não tem perfil" in said(error(frame(*model, "quantitativo(M)")))
    assert "isto é um aço" in said(error(calc('quantitativo(aco("A36"))', NBR)))
