"""What `memo diff` leads with, and what it keeps for `--tudo`."""

import re
from dataclasses import replace

import pytest

from memo.record.entries import SecondHand
from memo.review.diff.comparison import compare
from memo.review.diff.listings import listings, summary
from tests.support.helpers import NBR, InMemory, calc, source

pytestmark = pytest.mark.slow

ROUTINE = """definir r(M; M_R; V_R)
verificar k * M <= M_R       # flexão
verificar 10 kN <= V_R       # corte
verificar k * M <= 9 * M_R   # folga
fim"""


def member(name, moment):
    lines = f"M = k * {moment} kN.m\nV = k * 1 kN\nverificar M <= 10 kN.m # flexão\n"
    return f"# {name} {{escopo={name}}}\n\n" + source(lines + "verificar V <= 20 kN # corte")


# Fifteen members, each with two values and two checks that follow `k`. V1 has a ratio of 0,9.
MANY = source("k = 1") + member("V1", 9) + "".join(member(f"V{i}", 2) for i in range(2, 16))
BEAM = source(
    'P = perfil("W 150x13")\nS = aco("MR250")\nF = flexao(P; S; M_Sd = 5 kN.m; L_b = 1 m)\n'
    "C = cortante(P; S; V_Sd = 20 kN)",
    NBR,
)


def told(office, text, *edits, options=(), files=None):
    office.commit({"m.md": text, **(files or {})})
    office.edit("m.md", *edits)
    return office.memo("diff", *options)[1]


def tables(text):
    """The rows of cells under each title of the terminal's output, less their heads."""
    blocks = (block.splitlines() for block in text.strip().split("\n\n")[1:])
    return {
        title.removesuffix(":"): [re.split(r"  +", row.strip()) for row in rows[1:]]
        for title, *rows in blocks
        if rows
    }


def test_a_wide_change_gives_each_member_and_counts_the_rest(office):
    text = told(office, MANY, "k = 1", "k = 1,2")
    found = tables(text)
    members = "Taxa máxima de cada peça afetada"
    assert list(found) == ["Vereditos que mudaram", "Dados e fórmulas alterados", members]
    assert len(found[members]) == 15
    assert found[members][:2] == [
        ["V1", "flexão", "0,90 atende", "1,08 NÃO ATENDE", "+20,0 %", "k"],
        ["V2", "flexão", "0,20 atende", "0,24 atende", "+20,0 %", "k"],
    ]
    last = (
        "Outras mudanças: 29 verificações que atendem e 30 valores. Para as ver, acrescente --tudo."
    )
    assert text.strip().endswith(last)


def test_tudo_and_json_have_every_change(office):
    text = told(office, MANY, "k = 1", "k = 1,2", options=["--tudo"])
    found, whole = tables(text), office.json("diff")
    assert len(found["Outras verificações"]) == 29 and len(found["Valores que mudaram"]) == 30
    assert "--tudo" not in text
    assert (len(whole["checks"]), len(whole["values"])) == (30, 30)
    assert whole == office.json("diff", "--tudo")


def test_a_small_change_is_shown_whole(office):
    text = told(office, MANY, "k * 9 kN.m", "k * 8 kN.m")
    assert text == office.memo("diff", "--tudo")[1]
    assert list(tables(text))[1:] == ["Outras verificações", "Valores que mudaram"]


def test_a_worse_failure_and_a_removed_check_come_before_the_inputs(office):
    failing = MANY.replace("k * 9 kN.m", "k * 11 kN.m")
    removal = member("V7", 2), member("V7", 2).replace("verificar M <= 10 kN.m # flexão\n", "")
    found = tables(told(office, failing, "k = 1", "k = 1,2", *removal))
    still, removed, notices, inputs, members = found.values()
    assert list(found)[:2] == ["Verificações que continuam a não atender", "Verificações retiradas"]
    assert still == [["V1", "flexão", "1,10 NÃO ATENDE", "1,32 NÃO ATENDE", "+20,0 %", "k"]]
    assert [row[:4] for row in removed] == [["V7", "flexão", "0,20 atende", "—"]]
    assert len(notices) == 1 and "`M`" in notices[0][1]  # which no check now reads
    assert inputs[0] == ["k", "1", "1,2", "+20,0 %"]
    assert members[-1][:4] == ["V7", "flexão → corte", "0,20 atende", "0,06 atende"]


def test_a_member_with_another_section_is_still_one_member(office):
    found = tables(told(office, BEAM, "W 150x13", "W 200x15", "MR250", "AR350", "1 m)", "3 m)"))
    ((name, check, before, after, *_),) = found["Taxa máxima de cada peça afetada"]
    assert name == "W 150x13 → W 200x15"
    assert check == "Força cortante (C) → Momento fletor (F)"
    bending, shear = found["Outras verificações"]
    assert (before, after) == (shear[2], bending[3])
    assert "Valores que mudaram" not in found


def test_a_new_notice_leads_and_an_old_one_is_not_repeated(office):
    text = told(office, BEAM, "L_b = 1 m", "L_b = 1 mm")
    assert "1 AVISO novo" in text
    title, rows = next(iter(tables(text).items()))
    assert title == "Avisos novos"
    assert rows == [["m.md:7", "`L_b` vale só 1 mm, menos que a altura do perfil"]]
    office.commit()
    office.edit("m.md", "V_Sd = 20 kN", "V_Sd = 21 kN", "S = aco", "\nS = aco")
    assert "Avisos novos" not in office.memo("diff")[1]


def test_a_check_that_lost_its_action_is_removed_and_open(office):
    found = tables(told(office, BEAM, "; V_Sd = 20 kN", ""))
    assert list(found)[:2] == ["Verificações retiradas", "O que não foi verificado"]
    assert ["W 150x13: força cortante", "ficou por verificar"] in found["O que não foi verificado"]
    assert any("só tem a resistência" in row[1] for row in found["O que não foi verificado"])


def test_a_value_that_is_no_longer_confirmed_is_an_open_item():
    record, item = calc("a = 1"), SecondHand("k", "o valor de k")
    old = replace(record, second_hand=(replace(item, source="a norma"),))
    changes = compare(old, replace(record, second_hand=(item,)), InMemory({}), lambda _: record)
    (table,) = listings(changes, "pt-BR").shown
    assert table.rows == (("o valor de k", "ficou por confirmar"),)
    assert summary(changes, "pt-BR").startswith("1 item ficou em aberto")


def members_table(moments):
    rows = "".join(f"B{i};{moment};100;50\n" for i, moment in enumerate(moments))
    return {"b.csv": "Peça;M (kN.m);M_R (kN.m);V_R (kN)\n" + rows}


@pytest.mark.parametrize("failing", [3, 55])
def test_a_long_table_folds_its_least_changes_but_no_failure(office, failing):
    text = source(f'k = 1\n{ROUTINE}\npara_cada(r; tabela("b.csv"))')
    office.commit({"m.md": text, **members_table([50] * 70)})
    office.write(members_table([51] * (70 - failing) + [150] * failing))
    found = tables(text := office.memo("diff")[1])
    members, cells = found["Taxa máxima de cada peça afetada"], found["Dados e fórmulas alterados"]
    assert len(found["Vereditos que mudaram"]) == failing
    assert len(members) == max(50, failing) and len(cells) == 20
    assert sum(row[-1] == "+200,0 %" for row in cells) == min(20, failing)
    assert f"50 células com variações menores, {70 - len(members)} peças com taxas menores" in text


def test_a_new_memo_shows_its_members_and_not_each_statement(office):
    office.commit({"outra.md": source("a = 1")})
    office.write({"m.md": MANY})
    text = office.memo("diff", "m.md")[1]
    assert list(tables(text)) == ["Taxa máxima de cada peça afetada"]
    assert "Outras mudanças: 61 dados, 30 verificações que atendem" in text


def test_markdown_closes_only_what_the_terminal_folds(office):
    text = told(office, MANY, "k = 1", "k = 6", options=["--markdown"])
    shown, _, closed = text.partition("<details>")
    assert shown.count("| **V") == 30  # each failure, and each member
    assert "15 verificações que atendem e 30 valores" in shown
    assert "Outras verificações (15)" in closed and "Valores que mudaram (30)" in closed
    assert "NÃO ATENDE" not in closed


def test_the_changes_sheet_folds_alike(office):
    def sheet(*options):
        office.memo("diff", "--pdf", "r.html", *options)
        return (office.folder / "r.html").read_text("utf-8")

    told(office, MANY, "k = 1", "k = 1,2")
    short, whole = sheet(), sheet("--tudo")
    assert "Vereditos que mudaram" in short and "Taxa máxima de cada peça afetada" in short
    assert "29 verificações que atendem e 30 valores" in short
    assert "Valores que mudaram" not in short and "Valores que mudaram" in whole
