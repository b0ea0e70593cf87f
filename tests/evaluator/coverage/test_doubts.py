"""What could pass by accident is refused or warned of, and what is printed is true."""

import json

import pytest

import memo
from tests.support.helpers import (
    COLD,
    EC3,
    NBR,
    body,
    calc,
    command,
    error,
    printed,
    run,
    said,
    source,
    values,
)

MEMBER = 'P = perfil("W 150x13")\nS = aco("MR250")'


def warned(record):
    assert not record.errors, record.errors
    return [each.message for each in record.diagnostics]


def bending_in_an_argument(moment):
    table = f"Barra;Perfil;M (kN.m);V_Sd (kN)\na;W 150x13;1;20\nb;W 150x13;{moment};1"
    resistance = 'flexao(coluna("Perfil"); S; M_Sd = coluna("M"); L_b = 0 m).M_Rd'
    lines = (
        'S = aco("MR250")\ndefinir viga(P; V_Sd; M_Rd)\n  cortante(P; S; V_Sd = V_Sd)\nfim\n'
        f'B = para_cada(viga; tabela("t.csv"); M_Rd = {resistance})'
    )
    return calc(lines, NBR, {"t.csv": table})


def test_a_check_in_an_argument_of_a_table_cannot_fail_unseen():
    refusal = error(bending_in_an_argument(999))
    assert refusal.message == "uma verificação feita neste argumento não atende"
    assert "só contam nas peças detalhadas" in " ".join(warned(bending_in_an_argument(2)))


@pytest.mark.parametrize(("scope", "count"), [("", 1), (" {escopo=V2}", 0)])
def test_a_section_that_two_members_share_is_warned_of(scope, count):
    beam = "```calc\nbarra(P; S; M_x_Sd = 9 kN.m; L_b = 0 m)\n```\n"
    record = run(f"{source(MEMBER, NBR)}# V1\n{beam}{beam}# V2{scope}\n{beam}")
    assert ["sob outro título" in each for each in warned(record)] == [True] * count


@pytest.mark.parametrize(
    ("front", "lines"),
    [
        (NBR, f"{MEMBER}\ncompressao(P; S; KL_x = {{}}; KL_y = 1 m; KL_z = 1 m)"),
        (NBR, f"{MEMBER}\nflexao(P; S; L_b = {{}})"),
        (EC3, 'compressao(perfil("IPE 300"); aco("S235"); L_cr_y = {}; L_cr_z = 1 m)'),
        (COLD, 'flexao(perfil("Ue 150x60x20x2"); aco("ZAR 345"); L_b = {}; metodo = "MLE")'),
    ],
)
def test_millimetres_typed_for_metres_are_warned_of(front, lines):
    assert ["vale só 3 mm" in x for x in warned(calc(lines.format("3 mm"), front))] == [True]
    assert not warned(calc(lines.format("3 m"), front))


@pytest.mark.parametrize(
    ("cell", "count"),
    [("2 + 3", 1), ("`calc k = 5`", 1), ("5", 0), ("2 % + 3 %", 0), ("1/20 -> %", 0)],
)
def test_a_bare_result_in_a_column_of_percentages_is_warned_of(cell, count):
    table = f"Tabela: T {{#t}}\n\n| Nome | i (%) |\n|--|--|\n| a | {cell} |\n\n"
    record = run(table + source('x = coluna(tabela("t"); "i")'))
    assert (
        warned(record) == ["a tabela `t` tem, numa coluna em %, uma célula que vale 500 %"] * count
    )


def test_one_field_of_two_calls_has_two_symbols():
    lines = "definir f(x)\n  y = 2 * x\nfim\nd = f(3).y - f(1).y"
    assert printed(calc(lines))[-1] == "d = y − 2ª chamada.y = 6 − 2 = 4"
    assert "2ª chamada" in body(source(lines))


def test_a_failing_utilisation_never_reads_as_one():
    lines = "definir f(x)\n  verificar x <= 1\nfim\nV = f(1,0001)\n"
    record = run(source(lines) + "```calc casas=2\nt = V.taxa\n```\n")
    assert printed(record)[-1].endswith("= 1,0001")


def test_a_plain_zero_in_a_list_has_the_lists_dimension():
    record = calc("x = [0; 2 m] * 3 kN/m\ny = ([1; 2] + [3; 4])[2]")
    assert values(record) == {"x": (0, 6000), "y": 6}
    assert (
        printed(record)[0] == "x = [0; 2 m] · 3 kN/m = [0 m · 3 kN/m; 2 m · 3 kN/m] = [0 kN; 6 kN]"
    )


def test_hints_offer_only_what_can_be_typed():
    assert error(calc("x = 0,5.10^3")).hint == "escreva 0,5×10^3"
    assert len(calc("a = 1\nc = a\na = 2").diagnostics) == 1
    wrong = calc(f"{MEMBER}\nflexao(P; S; L_b = 1 m; C_b = 2 kN)", NBR)
    assert "tire a unidade" in said(error(wrong))


def test_a_templates_fault_has_its_line(tmp_path):
    (tmp_path / "m.md").write_text("---\nmodelo: e.html\n---\n")
    (tmp_path / "e.html").write_text(
        '{% extends "memo.html" %}\n{% block capa %}\n{{ nada }}{% endblock %}'
    )
    (fault,) = memo.build(tmp_path / "m.md", tmp_path / "m.html")["errors"]
    assert (fault["file"], fault["line"]) == (str(tmp_path / "e.html"), 3)
    assert fault["message"] == "o modelo `e.html` usa `nada`, que não existe"


def test_a_wrong_command_line_is_told_in_json_too():
    done = command("check", "x.md", "--json", "--foo")
    assert done.returncode == 2
    assert "--foo" in json.loads(done.stdout)["errors"][0]["message"]
