"""`analise.fundacoes`: the table for the foundations' designer, and its CSV."""

import csv
import io
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from memo.cli.main import main
from memo.spreadsheet import FOUNDATIONS_HEAD, foundation_rows
from tests.support.helpers import body, error, run, said
from tests.support.structures import (
    at,
    bars,
    beam,
    frame,
    frame_text,
    gaps,
    kilo,
    nodes,
    notes,
    on,
    plots,
    printed_table,
)

NBR = "norma: NBR 8800:2024"
ACTIONS = 'G = acao("elementos construtivos")\nW = acao("vento")\n'
CALL = "F = analise.fundacoes(M)"
LINEAR = 'R = analise.resolver(M; combinacoes(G; W); ordem = "primeira"; desaprumo = 0)\n'
# Two cantilever columns, 3 m and 2 m high.
COLUMNS = nodes(A=(0, 0, "engaste"), B=(0, 3), C=(6, 3), D=(6, 1, "engaste")), bars("AB", "DC")
LOADS = [
    at("B", "20 kN", Caso="G"),
    at("C", "50 kN", Caso="G"),
    at("B", "10 kN", "x", Caso="W"),
    at("B", "-10 kN", Caso="W"),
    at("C", "-4 kN", "x", Caso="W"),
]


def rows(text):
    return list(csv.DictReader(io.StringIO(text.removeprefix("\ufeff")), delimiter=";"))


def in_csv(record):
    assert not record.errors, record.errors
    return rows(FOUNDATIONS_HEAD + foundation_rows(record))


def test_the_loads_are_those_on_the_foundation_in_the_drawn_signs():
    record = frame(*COLUMNS, LOADS, CALL, "unidades: kN-m")
    assert [tuple(row.values()) for row in printed_table(record, "Cargas sobre")] == [
        ("A", "G", "20", "0", "0"),
        ("A", "W", "−10", "10", "30"),  # a push to the right turns it clockwise
        ("D", "G", "50", "0", "0"),
        ("D", "W", "0", "−4", "−8"),
        ("Soma", "G", "70", "0", "—"),
        ("Soma", "W", "−10", "6", "—"),
    ]
    assert kilo(record)["F.M"] == approx((0, 30, 0, -8))
    assert "A (0 m; 0 m) e D (6 m; 1 m)" in notes(record) and not record.notices
    assert {"A", "D", "V", "H", "M", "6 m", "1 m"} == {x.text for x in plots(record)[-1].labels}


@settings(max_examples=15)
@given(st.integers(-50, 50), st.integers(1, 50), st.sampled_from(["fixo", "engaste", "móvel"]))
def test_the_foundations_take_all_the_loads_and_their_moment(push, weight, support):
    joints = nodes(A=(0, 0, "engaste"), B=(0, 4), C=(8, 4), D=(8, 0, support))
    loads = [at("B", f"{push} kN", "x", Caso="G"), on("BC", f"{weight} kN/m", Caso="G")]
    found = kilo(frame(joints, bars("AB", "BC", "DC", A="50 cm2"), loads, CALL))
    assert (sum(found["F.V"]), sum(found["F.H"])) == approx((8 * weight, push), abs=1e-6)
    assert sum(found["F.M"]) + 8 * found["F.V"][1] == approx(4 * push + 32 * weight, abs=1e-6)


def test_an_analysis_gives_each_supports_extreme_combinations():
    record = frame(*COLUMNS, LOADS, f"{LINEAR}analise.fundacoes(M; R)", NBR, ACTIONS)
    found = {x["Combinação"]: x for x in printed_table(record, "últimas") if x["Apoio"] == "A"}
    assert found["1,50 · G"]["Extremo"] == "V\xa0máx."
    lightest = found["1,00 · G + 1,40 · W"]
    assert (lightest["V"], lightest["H"], lightest["M"]) == ("6", "14", "4200")
    assert {"V\xa0mín.", "H/V", "M/V"} <= set(lightest["Extremo"].split("; "))
    assert any("imperfeições" in each for each in gaps(record))
    assert "Não verificado: imperfeições" in in_csv(record)[-1]["Observações"]


def test_each_design_situation_has_its_table():
    lines = 'X = acao("excepcional")\nEXC = combinacoes(G; X; tipo = "excepcional")\n'
    lines += "ELU = combinacoes(G; W)\nanalise.fundacoes(analise.resolver(M; [ELU; EXC]))"
    record = frame(*COLUMNS, [*LOADS, at("B", "90 kN", Caso="X")], lines, NBR, ACTIONS)
    greatest = {
        row["Cargas sobre a fundação"]: row["V (kN), + para baixo"]
        for row in in_csv(record)
        if row["Apoio"] == "A" and "V máx." in row["Extremo"]
    }
    assert greatest == {
        "combinações últimas normais": "30",
        "combinações últimas excepcionais": "116",
    }


def test_a_continuous_beam_says_that_its_cases_do_not_alternate():
    lines = "F = analise.fundacoes(V)\nA = analise.fundacoes(analise.resolver(V; combinacoes(Q)))"
    loads = [{"Caso": "Q", "Valor": "16 kN/m"}]
    record = beam("vãos = [5 m; 5 m]", loads, lines, NBR, 'Q = acao("uso comercial")')
    assert kilo(record)["F.V"] == approx((30, 100, 30))
    assert kilo(record)["A.V"][:2] == approx((1.5 * 35, 1.5 * -5))  # 7/16 and −1/16 of q·L
    assert "não se alternam" in notes(record)


def test_cases_that_do_not_add_up_are_noticed():
    joints = nodes(A=(0, 0, "fixo"), B=(0, 3), C=(4, 3), D=(4, 0, "fixo"))
    members = bars("AB", "BC", "DC", Ligação="treliça") + bars("AC", Ligação="tirante")
    loads = [at("B", "30 kN", "x", Caso="G"), at("B", "-5 kN", "x", Caso="W")]
    record = frame(joints, members, loads, CALL)
    assert "não são a soma das dos casos" in record.notices[0].message
    assert "não têm equilíbrio sozinhos: W" in in_csv(record)[0]["Observações"]
    assert not frame(
        joints, members, loads, f"{LINEAR}analise.fundacoes(M; R)", NBR, ACTIONS
    ).notices
    assert "nenhum caso" in error(frame(joints, members, loads[1:], CALL)).message


def test_springs_and_inclined_supports_give_vertical_and_horizontal_loads():
    joints = nodes(A=(0, 0, "x"), B=(4, 0, "móvel"))
    joints[0]["k_y"], joints[1]["Ângulo"] = "5000 kN/m", "30°"
    record = frame(joints, bars("AB"), [on("AB", "10 kN/m", Caso="G")], CALL)
    thrust = 20 * math.tan(math.radians(30))
    assert (*kilo(record)["F.V"], *kilo(record)["F.H"]) == approx((20, 20, -thrust, thrust))
    assert "Em A, as cargas incluem as das molas" in notes(record)
    assert "Em B, o apoio é inclinado" in notes(record)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("M; M", "duas vezes"),
        ("M; analise.viga(vãos = [4 m]; q = 1 kN/m)", "mesmo modelo"),
        ("3 m", "pede uma estrutura"),
    ],
)
def test_refusals(arguments, words):
    assert words in said(error(frame(*COLUMNS, LOADS, f"analise.fundacoes({arguments})")))


@pytest.mark.slow
def test_the_models_own_reactions_give_way():
    assert "Reações características" in body(frame_text(*COLUMNS, LOADS))
    assert "Reações características" not in body(frame_text(*COLUMNS, LOADS, CALL))


def test_the_csv_has_numbers_and_keeps_names_as_text():
    joints = [each | {"Nó": each["Nó"].replace("A", "007")} for each in COLUMNS[0]]
    members = [each | {"Início": each["Início"].replace("A", "007")} for each in COLUMNS[1]]
    text = frame_text(joints, members, [at("B", "-2,5 kN", "x", Caso="W")], CALL)
    first = in_csv(run(f"# =A1\n{text}"))[0]
    assert (first["Seção"], first["Apoio"]) == ("'=A1", "'007")
    assert list(first.values())[-4:-1] == ["0", "-2,5", "-7,5"]


@pytest.mark.slow
def test_the_csv_is_written_with_the_document_or_not_at_all(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    memo, written = tmp_path / "m.md", tmp_path / "m.fundacoes.csv"

    def built(lines):
        memo.write_text(frame_text(*COLUMNS, LOADS, lines), "utf-8")
        return main(["build", "m.md", "-o", "m.html", "--fundacoes"]), capsys.readouterr().err

    assert built(CALL)[0] == 0
    good = written.read_bytes()
    assert main(["check", "m.md", "--fundacoes"]) == 0
    assert rows(capsys.readouterr().out) == rows(good.decode()) and len(rows(good.decode())) == 4
    for lines, words in (
        (f'{CALL}\nT = tabela("m.fundacoes.csv")', "que a memória lê"),
        (f"{CALL}\nx = y", "não foi definido"),
        ("", "não tem uma tabela de cargas nas fundações"),
    ):
        status, told = built(lines)
        assert status == 2 and words in told and written.read_bytes() == good
    assert main(["check", "m.md", "--fundacoes"]) == 2


@pytest.mark.parametrize(("middle", "said_so"), [("y", True), ("", False)])
def test_a_frame_of_several_spans_says_that_its_cases_do_not_alternate(middle, said_so):
    joints = nodes(A=(0, 0, "fixo"), B=(4, 0, middle), C=(8, 0, "y"))
    loads = [on("AB; BC", "5 kN/m", Caso="Q"), on("AB", "9 °C", Caso="Q")]
    record = frame(joints, bars("AB", "BC"), loads, "analise.fundacoes(M)")
    assert ("não se alternam" in notes(record)) == said_so
