"""The results file, and `memo check --frozen`."""

import os

import pytest
from hypothesis import given
from hypothesis import strategies as st

import memo
from memo.calc.diagnostics import Refusal
from memo.review.results import differences, results
from tests.support.helpers import NBR, ROOT, calc, run, source

BEAM = f"""---
titulo: Viga
{NBR}
---

# Dados

O vão é `calc L = 6 m`.

# Flexão

```calc
q = 8 kN/m                 # carga
M_Sd = q * L^2 / 8 -> kN.m # momento
verificar M_Sd <= 40 kN.m  # momento admissível
P = perfil("W 310x38,7")
S = aco("MR250")
cortante(P; S; V_Sd = q * L / 2)  # no apoio
```
"""


def lines(record):
    assert not record.errors
    return results(record).decode().splitlines()


def test_a_line_for_each_value_and_verdict():
    head, *found = lines(run(BEAM))
    assert head.startswith("# Resultados do memo, formato 1.")
    assert found[:5] == [
        "L = 6 m",
        "q = 8 kN/m",
        "M_Sd = 36 kN·m",
        "verificar M_Sd ≤ 40 kN·m = atende, taxa 0,9",
        'P = "W 310x38,7"',
    ]
    # 0,6 × 31 × 0,58 × 25 / 1,1 = 245,1818 kN, against 24 kN
    assert "cortante(…).V_Rd = 245,1818 kN" in found
    assert "cortante(…): Força cortante = atende, taxa 0,09788654" in found
    assert any(line.endswith(" = não verificado") for line in found)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("O vão é", "Primeiro.\n\nSegundo, com o vão de"),
        ("# Flexão", "# Outro título\n\n## E um subtítulo"),
        ("titulo: Viga", "titulo: Outra\nidioma: pt-PT\nunidades: N-mm"),
        ("# momento admissível", "# outra descrição"),
        ("# no apoio", ""),
        ("L = 6 m", "L = 6000 mm"),
        ("40 kN.m", "4000 kN.cm"),
        ("-> kN.m", "-> tf.m"),
        ("q * L^2", "(q*L²)"),
        ("```calc", "Veja `calc L -> cm`.\n\n```calc resumo casas=1"),
    ],
)
def test_what_changes_no_number_moves_no_line(old, new):
    assert lines(run(BEAM.replace(old, new))) == lines(run(BEAM))


def test_repeated_names_lists_texts_and_table_members():
    text = '# A\n\n`calc L = 1 m`\n\n# B\n\n`calc L = [2; 0,5] * 1 m` `calc t = "a = {b}"`\n\n'
    text += source('definir r(x)\nverificar x <= 2 # curto\nfim\npara_cada(r; tabela("t.csv"))')
    record = run(text, {"t.csv": "Peça;x\nV1;1\nV2;3\n"})
    assert {
        "L = 1 m",
        "L#2 = [2 m; 500 mm]",
        't = "a = {b}"',
        "para_cada(…): V1: x ≤ 2 = atende, taxa 0,5",
        "para_cada(…): V2: x ≤ 2 = NÃO ATENDE, taxa 1,5",
    } <= set(lines(record))
    assert not differences(results(record), "r", record)


def test_the_row_of_a_table_that_governs_is_no_line_number():
    text = source('para_cada(barra; tabela("t.csv"); S = aco("MR250"); L_b = 1 m)', NBR)
    table = "Peça;Perfil;M_x_Sd (kN.m)\nV1;W 150x13;5\nV1;W 150x13;7\n"
    moved = lines(run(text, {"t.csv": "Esforços\n\n" + table}))
    assert lines(run(text, {"t.csv": table})) == moved


@given(st.floats(1e-12, 1e15), st.sampled_from(["", "m", "kN/m2", "cm4", "°", "kg/m"]))
def test_noise_agrees_and_a_change_does_not(value, unit):
    def record(factor):
        return calc(f"a = 1\nx = a * {value * factor:.17e} {unit}", "decimal: ponto")

    stored = results(record(1))
    assert not differences(stored, "r", record(1 + 1e-13))
    assert [x.text[:2] for x in differences(stored, "r", record(1 + 2e-6))] == ["x:"]


def test_a_number_at_the_edge_of_its_last_digit():
    below, above = (calc(f"a = 1\nx = a * 1,2345675 + {x}e-11") for x in (-1, 1))
    assert results(below) != results(above)
    assert not differences(results(below), "r", above)


def test_frozen(office):
    office.write({"v.md": BEAM})
    status, _, said = office.memo("check", "--frozen")
    assert status == 2 and "falta o arquivo de resultados `v.resultados.txt`" in said
    assert office.memo("build", "-o", "saída/v.html")[0] == 0
    assert office.memo("check", "--frozen")[0] == 0
    office.edit("v.md", "L = 6 m", "L = 7 m")
    status, _, said = office.memo("check", "--frozen")
    assert status == 2
    assert said.startswith(
        "v.resultados.txt:2:1: erro: os resultados gravados estão desatualizados"
    )
    assert "nota: M_Sd: era 36 kN·m; agora, 49 kN·m" in said
    assert not office.json("check", "--frozen")["ok"]
    assert not memo.build("v.md", "v.html")["ok"]
    assert office.memo("check", "--frozen")[0] == 1


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("245,1818", "245,1819", "V_Rd: era 245,1819 kN; agora, 245,1818 kN"),
        ("q = 8 kN/m\n", "", "q: não constava"),
        ("q = 8 kN/m\n", "q = 8 kN/m\nq = 8 kN/m\n", "já não é calculado: q = 8"),
        ("L = 6 m\n", "<<<<<<< HEAD\nL = 6 m\n", "<<<<<<< HEAD"),
        ("atende, taxa 0,9\n", "NÃO ATENDE, taxa 0,9\n", "era NÃO ATENDE"),
    ],
)
def test_a_result_that_the_library_would_now_give_otherwise(old, new, told):
    record = run(BEAM)
    (found,) = differences(results(record).replace(old.encode(), new.encode()), "r", record)
    assert told in found.text


@pytest.mark.parametrize(
    ("stored", "told"),
    [
        ("L = 6 m\n", "não é um arquivo de resultados"),
        ("# Resultados do memo, formato 2", "mais nova"),
    ],
)
def test_a_file_of_another_kind(stored, told):
    with pytest.raises(Refusal, match=told):
        differences(stored.encode(), "r", run(BEAM))


def test_a_checkout_from_windows_is_fresh_and_is_left_alone(office):
    stored = b"\xef\xbb\xbf" + results(run(BEAM)).replace(b"\n", b"\r\n")
    office.write({"v.md": BEAM, "v.resultados.txt": stored})
    assert office.memo("check", "--frozen")[0] == office.memo("build", "-o", "v.html")[0] == 0
    assert (office.folder / "v.resultados.txt").read_bytes() == stored


def test_a_failed_build_leaves_the_results(office):
    office.write({"v.md": BEAM.replace("8 kN/m", "8 kN/z"), "v.resultados.txt": "antes"})
    assert office.memo("build")[0] == 2
    assert (office.folder / "v.resultados.txt").read_text() == "antes"


def test_a_folder_that_is_only_read_still_builds_into_another(office, monkeypatch):
    office.write({"a/v.md": BEAM})
    monkeypatch.setattr(os, "access", lambda path, mode: False)
    status, _, said = office.memo("build", "a", "-o", "v.html")
    assert status == 0 and "aviso: `a/v.resultados.txt` não foi gravado" in said


def test_format_1_is_still_read(office):
    office.write({x.name: x.read_bytes() for x in (ROOT / "tests/stored").glob("formato-1.*")})
    assert office.memo("check", "--frozen")[0] == 0


def test_a_member_whose_name_looks_like_a_comment():
    text = source('para_cada(barra; tabela("t.csv"); S = aco("MR250"); L_b = 1 m)', NBR)
    record = run(text, {"t.csv": "Peça;Perfil;M_x_Sd (kN.m)\n# 1;W 150x13;5\n"})
    assert any(line.startswith("# 1: ") for line in lines(record))
    assert not differences(results(record), "r", record)
