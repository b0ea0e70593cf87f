"""Ranges, lists and groups of names, and loads that bars pass to their nodes."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from tests.support.helpers import error, run, said, source, values
from tests.support.structures import at, bars, beam, frame, kilo, nodes, notes, on

# A Warren truss of four panels of 2 m, 1,5 m deep.
TABLES = """
Tabela: Nós {#nos}
| Nó | x (m) | x final (m) | y (m) | Apoio | Grupo |
|--|--|--|--|--|--|
| I0 | 0 | | 0 | fixo | |
| I1..I3 | 2 | 6 | 0 | | meio |
| I4 | 8 | | 0 | móvel | |
| S1..S4 | 1 | 7 | 1,5 | | topo |

Tabela: Barras {#barras}
| Barra | Início | Fim | A (cm2) | E (GPa) | Grupo |
|--|--|--|--|--|--|
| BI1..BI4 | I0..I3 | I1..I4 | 10 | 200 | banzos; banzo inferior |
| BS1..3 | S1..S3 | S2..S4 | 10 | 200 | banzos |
| D1..D4 | I0..I3 | topo | 10 | 200 | alma |
| D8..D5 | I4..I1 | S4..S1 | 10 | 200 | alma |

Tabela: Cargas {#cargas}
| Nó | Barra | Valor | Aplicação |
|--|--|--|--|
| meio | | 12 kN | |
"""
CALL = 'T = analise.trelica(tabela("nos"); tabela("barras"); tabela("cargas"))\n'


def warren(*changes, lines=""):
    text = TABLES + "\n" + source(CALL + lines)
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        assert old in text
        text = text.replace(old, new, 1)
    return run(text)


@pytest.mark.parametrize(
    ("names", "most", "least"),
    [
        # By sections: R = 18 kN; M = 18, 36, 42 and 48 kN·m at x = 1, 2, 3 and 4 m.
        ("BI1..BI4", 42 / 1.5, 18 / 1.5),
        ("BS3 .. BS1", -36 / 1.5, -48 / 1.5),
        ("Banzo_Inferior", 42 / 1.5, 18 / 1.5),
        ("BI1; BS1..1", 18 / 1.5, -36 / 1.5),
        ("alma", 18 * 3.25**0.5 / 1.5, -18 * 3.25**0.5 / 1.5),
        ("todas", 42 / 1.5, -48 / 1.5),
    ],
)
def test_ranges_and_groups_define_a_truss_and_choose_its_bars(names, most, least):
    found = kilo(warren(lines=f'F = analise.esforcos(T; barra = "{names}")'))
    assert (found["F.N_max"], found["F.N_min"]) == approx((most, least))


def test_ranges_of_letters_and_of_padded_numbers():
    joints = [{"Nó": "A..D", "x": "0 m", "x final": "9 m", "y": "0 m", "Apoio": "fixo"}]
    members = bars("AB", Barra="V09..V11", Início="A..C", Fim="B..D", Ligação="birrotulada")
    found = kilo(frame(joints, members, [on("V10..11", "2 kN/m")], 'C = analise.no(M; "C")'))
    assert found["C.R_y"] == approx(6)


def test_a_name_with_two_dots_is_still_a_name():
    joints = nodes(**{"A..B": (0, 0, "fixo"), "C": (4, 0, "móvel")})
    members = bars("AC", Barra="V1..V2", Início="A..B")
    lines = 'F = analise.esforcos(M; barra = "V1..V2")'
    assert kilo(frame(joints, members, [on("V1..V2", "3 kN/m")], lines))["F.M_max"] == approx(6)


def test_a_row_serves_several_cases_and_a_range_of_spans():
    loads = [{"Caso": "G; Q", "Vão": "1..2", "Valor": "2 kN/m"}, {"Caso": "Q", "Valor": "1 kN/m"}]
    lines = "\n".join(f'{x} = analise.no(V; "B"; caso = "{x}")' for x in "GQ")
    found = kilo(beam("vãos = [4 m; 4 m]", loads, lines))
    assert (found["G.R_y"], found["Q.R_y"]) == approx((1.25 * 2 * 4, 1.25 * 3 * 4))
    twice = beam("vãos = [4 m]", [{"Caso": "G; G", "Valor": "2 kN/m"}])
    assert "cada caso entra uma só vez" in said(error(twice))


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("| meio | | 12", "| I1..I7 | | 12", "o nó `I5`, do intervalo `I1..I7`, não existe"),
        ("| meio | | 12", "| I1..I999999999 | | 12", "o nó `I5`"),
        ("| meio | | 12", "| I1..S3 | | 12", "`I1..S3` não é um nome nem um intervalo"),
        ("| meio | | 12", "| meio; I2 | | 12", "uma só vez, e `I2` repete-se"),
        ("| meio | | 12", "| ; | | 12", "falta o nome"),
        ("| meio | | 12", "| meios | | 12", "quis dizer `meio`?"),
        ("| meio | | 12", "| xyz | | 12", "os grupos são meio, topo"),
        ("| BS1..3 |", "| BS1..4 |", "`Barra` tem 4 nomes, e `Início`, 3"),
        ("| BS1..3 |", "| BS |", "`Barra` tem 1 nome, e `Início`, 3"),
        ("| S1..S4 | 1", "| S1..S9999 | 1", "mais de 1000 nomes"),
        ("| I4 | 8 | |", "| I4 | 8 | 9 |", "`x final` não se aplica: a linha tem um só nó"),
        ("| alma |", "| d1 |", "o grupo `d1` confunde-se com o nome `D1`"),
        ("| 12 kN | |", "| 12 kN | nos nós |", "a carga já é de um nó"),
        ("| meio | | 12 kN | |", "| | BS1 | 2 kN/m | |", "escreva `nos nós` numa coluna Aplicação"),
        ("| meio | | 12 kN | |", "| | BS1 | 2 kN/m | sim |", "`sim` não é uma aplicação"),
        ("| meio | | 12 kN | |", "| | | peso próprio | nos nós |", "já vai aos nós"),
    ],
)
def test_refusals(old, new, words):
    assert words in said(error(warren(old, new)))


def test_a_line_load_goes_to_the_nodes_of_bars_with_no_inertia():
    record = warren("| meio | | 12 kN | |", "| | banzo inferior | 6 kN/m | nos nós |")
    found = kilo(record)
    assert (found["T.N_max"], found["T.N_min"], found["T.M_max"]) == approx((28, -32, 0))
    assert "nos nós de banzo inferior repartem-se" in notes(record)


@settings(max_examples=8)
@given(st.integers(-9, 9), st.integers(1, 9), st.integers(0, 2), st.sampled_from(["normal", "x"]))
def test_the_nodes_get_what_a_hinged_bar_would_give_them(first, last, start, direction):
    joints = nodes(A=(0, 0, "fixo"), B=(4, 3), C=(9, 0, "móvel"))
    members = bars("BA", "BC", "AC", Ligação="treliça")
    spread = {"Valor final": f"{last} kN/m", "De": f"{start} m", "Até": "4 m"}
    loads = [on("BA", f"{first} kN/m", direction, **spread), on("BA", "7 kN", x="1 m")]
    lines = 'A = analise.no(M; "A")\nF = analise.esforcos(M; barra = "BC; AC")'
    bent, handed = (
        values(frame(joints, members, [*(x | how for x in loads), at("B", "9 kN")], lines))
        for how in ({}, {"Aplicação": "nos nós"})
    )
    for name in ("A.R_x", "A.R_y", "F.N_max", "F.N_min"):
        assert handed[name] == approx(bent[name], abs=1e-4)
    assert handed["M.M_max"] == handed["M.M_min"] == 0


def test_a_moment_does_not_go_to_the_nodes():
    joints, load = nodes(A=(0, 0, "fixo"), B=(4, 0, "móvel")), on("AB", "2 kN.m", x="1 m")
    record = frame(joints, bars("AB"), [load | {"Aplicação": "nos nós"}])
    assert "um momento não passa aos nós" in said(error(record))
