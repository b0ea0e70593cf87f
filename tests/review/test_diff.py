"""`memo diff`."""

import json
import re

import pytest
from markdown_it import MarkdownIt
from openpyxl import Workbook
from pytest import approx

from tests.support.gits import git
from tests.support.helpers import EC3, NBR, pdf_pages, source

BEAM = """# Dados

O vão é `calc L = 2500 mm`, e a carga, `calc q = 8 kN/m`.

# Cálculo

```calc
b = 2 m
A = b^2                      # área
M = q * L^2 / 8 -> kN.m      # momento
V = q * 1 m + 1 kN           # cortante
verificar V <= 20 kN         # corte
verificar M <= 10 kN.m       # flexão
```
"""
CHECKED = source(
    'L = 6 m\nP = perfil("W 310x38,7")\nS = aco("MR250")\n'
    "F = flexao(P; S; M_Sd = 5 kN/m * L^2 / 8; L_b = 0 m)",
    NBR,
)
ROUTINE = "definir r(M; M_R)\nfolga = M_R - M\nverificar M <= M_R # flexão\nfim"
TABLE = "Peça;M (kN.m);M_R (kN.m)\nV1;10;20\nV2;15;20\nV3;5;20\n"


def changed(office, text, *edits, files=None):
    office.commit({"m.md": text, **(files or {})})
    office.edit("m.md", *edits)
    return office.json("diff")


def inputs(found):
    assert not found["errors"]
    return {
        x["name"]: tuple(x[k] and x[k]["text"] for k in ("old", "new")) for x in found["inputs"]
    }


def causes(found, kind="values"):
    return {x["name"]: x["causes"] for x in found[kind]}


def test_a_longer_span(office):
    found = changed(office, BEAM, "2500 mm", "4 m")
    assert inputs(found) == {"L": ("2500 mm", "4 m")}
    assert found["inputs"][0]["percent"] == approx(60)
    (moment,), (check,) = found["values"], found["checks"]
    assert moment == {
        "name": "M",
        "line": 10,
        "old": {"text": "6,25 kN·m", "si": approx(6250)},
        "new": {"text": "16 kN·m", "si": approx(16000)},
        "percent": approx(156),
        "causes": ["L"],
    }
    assert (check["name"], check["flipped"], check["causes"]) == ("flexão", True, ["L"])
    assert check["old"] == {"ratio": approx(0.625), "ok": True}
    assert check["new"] == {"ratio": approx(1.6), "ok": False}
    assert not found["ok"] and found["changed"] and found["to"] is None


def test_the_terminal_has_flipped_verdicts_then_inputs_then_the_rest(office):
    changed(office, BEAM, "2500 mm", "4 m", "8 kN/m", "9 kN/m")
    status, text, _ = office.memo("diff")
    rows = [re.split(r"  +", line.strip()) for line in text.splitlines()]
    order = [
        ["Cálculo", "flexão", "0,63 atende", "1,80 NÃO ATENDE", "+188,0 %", "q; L"],
        ["L", "2500 mm", "4 m", "+60,0 %"],
        ["Cálculo", "corte", "0,45 atende", "0,50 atende", "+11,1 %", "q"],
        ["M", "6,25 kN·m", "18 kN·m", "+188,0 %", "q; L"],
    ]
    assert status == 1 and [row for row in rows if row in order] == order
    assert "1 verificação DEIXOU DE ATENDER; 2 dados alterados; 3 resultados mudaram" in text


@pytest.mark.parametrize(
    "edit",
    [
        ("2500 mm", "2,5 m"),
        ("2500 mm", "2 m + 50 cm"),
        ("10 kN.m", "1000 kN·cm"),
        ("-> kN.m", "-> tf.m"),
        ("q * L^2", "(q*L²)"),
        ("# Cálculo", "# Esforços\n\nMais texto, com `calc L`.\n\n## Momento"),
        ("# flexão", "# momento fletor"),
        ("\n", "\r\n"),
    ],
)
def test_what_is_no_change(office, edit):
    assert not changed(office, BEAM, *edit)["changed"]
    status, text, _ = office.memo("diff")
    assert status == 0 and "nada mudou no cálculo" in text


def test_a_small_move_gets_the_digits_to_show(office):
    found = changed(office, BEAM, "2500 mm", "2500,001 mm")
    assert [found["values"][0][x]["text"] for x in ("old", "new")] == ["6,25 kN·m", "6,25001 kN·m"]


def test_an_eased_limit_is_the_same_check(office):
    found = changed(office, BEAM.replace("10 kN.m", "5 kN.m"), "5 kN.m ", "7 kN.m ", "# flexão", "")
    assert [*inputs(found).values()] == [("verificar M <= 5 kN.m", "verificar M <= 7 kN.m")]
    (check,) = found["checks"]
    assert check["flipped"] and check["new"] == {"ratio": approx(6.25 / 7), "ok": True}


def test_a_failing_check_cannot_be_deleted_quietly(office):
    failing = "verificar M <= 5 kN.m"
    found = changed(office, BEAM.replace("verificar M <= 10 kN.m", failing), failing, "")
    (check,) = found["checks"]
    assert check["flipped"] and check["new"] is None
    assert "1 verificação foi retirada" in office.memo("diff")[1]


def test_each_field_of_a_call_has_its_own_cause(office):
    found = causes(changed(office, CHECKED, "6 m", "7 m", "MR250", "AR350"))
    assert (found["F.M_Sd"], found["F.M_Rd"]) == (["L"], ["S"])
    assert sorted(found["F.taxa"]) == ["L", "S"]


def test_an_input_that_a_maximum_hides_is_no_cause(office):
    text = source("a = 1\nb = 2\nc = 5\nm = max(a; c)\nr = m + b")
    assert causes(changed(office, text, "a = 1", "a = 3", "b = 2", "b = 4")) == {"r": ["b"]}


def test_another_section_and_another_spelling_of_one(office):
    assert not changed(office, CHECKED, "W 310x38,7", "W310x38.7")["changed"]
    office.edit("m.md", "W310x38.7", "W 310x44,5")
    found = office.json("diff")
    assert [*inputs(found)] == ["P"] and found["unverified"] == {"added": [], "removed": []}
    assert [x["causes"] for x in found["checks"] if x["old"] and x["new"]] == [["P"]]


def test_a_check_that_is_no_longer_made_is_listed_as_unverified(office):
    line = "\ncortante(P; S; V_Sd = 9 kN)"
    found = changed(office, CHECKED.replace("0 m)", "0 m)" + line), line, "")
    assert found["unverified"]["added"] == ["W 310x38,7: força cortante"]


def test_a_member_with_another_section_still_lacks_the_same_things(office):
    lines = 'P = perfil("W 150x13")\nS = aco("A36")\nflexao(P; S; M_Sd = 5 kN.m; L_b = 0 m)'
    text = f"---\n{NBR}\n---\n# Viga {{escopo=V1}}\n\n{source(lines)}"
    found = changed(office, text, "W 150x13", "W 200x15")
    assert found["checks"] and found["unverified"] == {"added": [], "removed": []}


def test_the_national_annex_is_an_input(office):
    lines = 'P = perfil("IPE 300")\nS = aco("S235")\n'
    lines += 'encurvadura_lateral(P; S; M_Ed = 50 kN.m; M_cr = 150 kN.m; metodo = "alternativo")'
    found = changed(office, source(lines, EC3), EC3, f"{EC3}\nanexo: CEN")
    assert inputs(found) == {"anexo": ("PT", "CEN")}
    assert [x["causes"] for x in found["checks"]] == [["anexo"]]


def test_names_that_repeat_are_told_apart_by_their_section(office):
    def section(name, span):
        return f"# {name}\n\n{source(f'L = {span} m{chr(10)}A = L^2')}\n"

    text = section("V1", 2) + section("V2", 3)
    found = changed(office, text, "# V2", section("Nova", 9) + "# V2", "L = 3", "L = 4")
    assert inputs(found)["L#3"] == ("3 m", "4 m")
    assert causes(found) == {"A#2": ["A#2"], "A#3": ["L#3"]}


def test_chapters_routines_and_tables_come_from_the_revision(office):
    text = source('incluir "../comum/r.md"\nB = para_cada(r; tabela("t.csv"))')
    office.commit({"a/m.md": text, "comum/r.md": source(ROUTINE), "a/t.csv": TABLE})
    office.edit("a/t.csv", "V2;15", "V2;25", "V3;5;20", "V3;5;10\nV4;1;2")
    found = office.json("diff", "a")
    assert inputs(found) == {
        "t.csv[V2].M": ("15 kN·m", "25 kN·m"),
        "t.csv[V3].M_R": ("20 kN·m", "10 kN·m"),
        "t.csv[V4]": (None, "V4; 1; 2"),
    }
    assert [(x["member"], x["flipped"], x["causes"]) for x in found["checks"]] == [
        ("V2", True, ["t.csv[V2].M"]),
        ("V3", False, ["t.csv[V3].M_R"]),
        ("V4", False, ["t.csv[V4]"]),
    ]
    office.write({"a/t.csv": TABLE})
    office.edit("comum/r.md", "M <= M_R", "M <= 0,5 * M_R")
    found = office.json("diff", "a")
    assert inputs(found) == {"r()": ("verificar M ≤ M_R", "verificar M ≤ 0,5 * M_R")}
    assert [(x["member"], x["new"]["ratio"]) for x in found["checks"] if x["flipped"]] == [
        ("V2", 1.5)
    ]


def test_a_routine_is_the_cause_only_of_what_it_moved(office):
    text = source(f"{ROUTINE}\nM = 1\nR = r(M; 4)")
    found = changed(office, text, "M = 1", "M = 2", "M_R - M", "M_R - 2 * M")
    assert causes(found, "checks") == {"R: flexão": ["M"]}
    assert sorted(causes(found)["R.folga"]) == ["M", "r()"]


def test_a_table_in_other_units_is_no_change(office):
    office.commit({"m.md": source(f'{ROUTINE}\npara_cada(r; tabela("t.csv"))'), "t.csv": TABLE})
    office.write({"t.csv": "Peça,M (kN.cm),M_R\nV1,1000,20 kNm\nV2,1500,20 kNm\nV3,500,20 kNm\n"})
    assert not office.json("diff")["changed"]
    office.write({"t.csv": TABLE.replace("M (kN.m)", "M (tf.m)")})
    assert inputs(office.json("diff"))["t.csv[V1].M"] == ("10 kN·m", "10 tf·m")


def test_a_cell_that_names_a_value_is_no_input(office):
    text = "Tabela: x {#t}\n| Peça | M | M_R |\n|-|-|-|\n| V1 | a | 4 |\n| V2 | 1 | 4 |\n\n"
    text += source(f'a = 2\n{ROUTINE}\npara_cada(r; tabela("t"))')
    found = changed(office, text, "a = 2", "a = 3", "| V2 | 1 ", "| V2 | 5 ")
    assert inputs(found) == {"a": ("2", "3"), "t[V2].M": ("1", "5")}
    assert {x["member"]: x["causes"] for x in found["checks"]} == {"V2": ["t[V2].M"], "V1": ["a"]}


def test_two_revisions_and_the_work_tree_is_untouched(office):
    first = office.commit({"m.md": BEAM})
    git("checkout", "-qb", "ramo")
    office.commit({"m.md": BEAM.replace("2500 mm", "3 m")})
    git("checkout", "-q", "main")
    office.commit({"m.md": BEAM.replace("b = 2 m", "b = 3 m")})
    office.write({"m.md": "```calc\nx = ("})

    def state():
        return {
            x: (x.read_bytes(), x.stat().st_mtime_ns)
            for x in office.folder.rglob("*")
            if x.is_file()
        }

    before = state()
    assert [*inputs(office.json("diff", "main..ramo"))] == ["L", "b"]
    assert [*inputs(found := office.json("diff", "main...ramo", "m.md"))] == ["L"]
    assert (found["from"], found["to"]) == (first, git("rev-parse", "ramo"))
    assert [*inputs(office.json("diff", f"{first}.."))] == ["b"]
    assert state() == before


def test_memos_that_are_new_gone_or_renamed(office):
    office.commit({"velha.md": BEAM, "sai.md": source("verificar 2 <= 1"), "README.md": "`calc x`"})
    git("mv", "velha.md", "nova ação.md")
    office.edit("nova ação.md", "b = 2 m", "b = 3 m")
    (office.folder / "sai.md").unlink()
    office.write({"entra.md": source("x = 1")})
    found = {x["file"]: x for x in map(json.loads, office.memo("diff", "--json")[1].splitlines())}
    assert inputs(found["nova ação.md"]) == {"b": ("2 m", "3 m")}
    assert inputs(found["entra.md"]) == {"x": (None, "1")}
    assert found["sai.md"]["checks"][0]["new"] is None and len(found) == 3
    text = office.memo("diff")[1]
    assert all(x in text for x in ("memória nova", "memória retirada", "chamava-se velha.md"))


def test_links_and_submodules_of_a_revision(office, tmp_path_factory):
    shared = tmp_path_factory.mktemp("comum")
    git("init", "-q", cwd=shared)
    (shared / "k.md").write_text(source("k = 1"))
    git("add", "-A", cwd=shared)
    git("commit", "-qm", "k", cwd=shared)
    office.commit()
    git("-c", "protocol.file.allow=always", "submodule", "add", "-q", str(shared), "comum")
    (office.folder / "atalho").symlink_to("comum")
    office.commit({"m.md": source('incluir "atalho/k.md"\nx = 2 * k')})
    office.edit("comum/k.md", "k = 1", "k = 3")
    assert causes(office.json("diff", "m.md")) == {"x": ["k"]}


@pytest.mark.parametrize("path", ["../fora.md", "ligação.md", "/etc/hostname", ".git/HEAD"])
def test_a_revision_reads_nothing_outside_itself(office, path):
    (office.folder / "ligação.md").symlink_to("../fora.md")
    office.commit({"m.md": source(f'incluir "{path}"')})
    office.write({"m.md": source("x = 1")})
    (error,) = office.json("diff", "m.md")["errors"]
    assert re.search("fora do projeto|não existe em HEAD", error["message"])


def test_an_error_in_the_old_revision_says_where_it_is(office):
    office.commit({"m.md": source('T = tabela("t.csv")'), ".gitignore": "*.csv", "t.csv": TABLE})
    status, text, said = office.memo("diff")
    assert (status, text) == (2, "")
    assert (
        "m.md:2:5: erro: o arquivo `t.csv` não existe em HEAD" in said and "na revisão HEAD" in said
    )


def test_an_image_that_git_ignores_stops_nothing(office):
    office.commit({"m.md": "![a](a.png)\n\n" + BEAM})
    assert office.memo("diff")[0] == 0


def test_plain_refusals(office, monkeypatch):
    def said(*arguments):
        status, text, error = office.memo("diff", *arguments)
        assert (status, text) == (2, "")
        return error

    office.write({"m.md": BEAM})
    assert "não está num repositório git" in said()
    assert "repositório git" in office.json("diff")["errors"][0]["message"]
    git("init", "-qb", "main")
    assert "não tem nenhum commit" in said()
    office.commit({"main/x.txt": ""})
    for name in ("nada", "HEAD~5", "nada..HEAD", "HEAD...nada", "HEAD:m.md"):
        assert re.search("a revisão `(nada|HEAD.+)` não existe neste repositório", said(name))
    assert "a revisão `--output=x` não existe" in said("--", "--output=x")
    assert "é uma revisão, e também um caminho" in said("main")
    assert "não há memórias em `main`" in said("HEAD", "main")
    assert "`x.md` não existe em nenhuma das versões" in said("x.md")
    assert "é o PDF da própria memória" in said("--pdf", "m.pdf")
    monkeypatch.setenv("PATH", "")
    assert "o programa git não está instalado" in said()


def test_markdown_keeps_the_users_text_as_text(office):
    words = "a | <b>x</b> *y* _z_ [l](http://e.invalid) `c` @todos #1 $d$ &amp;"
    changed(office, BEAM.replace("flexão", words), "2500 mm", "4 m")
    status, text, _ = office.memo("diff", "--markdown")
    tokens = MarkdownIt("commonmark").enable("table").parse(text)
    inline = [child for token in tokens for child in token.children or ()]
    assert status == 1 and {x.type for x in inline} == {"text", "strong_open", "strong_close"}
    cells = [x.content.replace("\u2060", "") for x in inline]
    assert {words, "1,60 NÃO ATENDE", "16 kN·m", "Vereditos que mudaram"} <= set(cells)
    assert "@todos" not in text


def barred(html):
    pieces = re.findall(
        r'(?s)<div class="changed">.*?</(?:div|p)>|<tr class="changed">.*?</tr>', html
    )
    return [re.sub(r"<[^>]*>", "", re.sub(r"<text.*?</text>", "", x)) for x in pieces]


def test_the_bars_are_beside_what_changed_and_nothing_else(office):
    table = "| a | b |\n|-|-|\n| 1 | fica |\n| 2 | muda |\n\nUm parágrafo.\n\nOutro.\n\n"
    changed(
        office, table + BEAM, "2500 mm", "4 m", "2 m", "200 cm", "muda", "mudou", "Outro", "Novo"
    )
    assert office.memo("diff", "--pdf", "d.html")[0] == 1
    found = barred((office.folder / "d.html").read_text(encoding="utf-8"))
    starts = ["2mudou", "Novo.", "O vão é", "Momento", "NÃO ATENDEVerificação do autor: flexão"]
    assert [x[: len(start)] for x, start in zip(found, starts, strict=True)] == starts


@pytest.mark.slow
def test_the_pdf_has_a_page_of_changes_and_is_not_for_issue(office):
    changed(office, BEAM.replace("flexão", "<b>flexão</b>"), "2500 mm", "4 m")
    assert office.memo("diff", "--pdf", "revisão")[0] == 1
    cover, changes, *_ = pdf_pages(path := office.folder / "revisão/m.alteracoes.pdf")
    assert "Cópia de revisão, que não é para emissão" in cover
    assert "L 2500 mm 4 m +60,0 %" in changes
    assert "<b>flexão</b> 0,63 atende 1,60 NÃO ATENDE +156,0 % L" in changes
    assert "comparação de `memo diff`" in office.memo("verify", path)[2]
    assert not (office.folder / "m.resultados.txt").exists()


def beam(title, span):
    return f"# {title}\n\n" + source(f"L = {span} m\nM = 10 kN/m * L^2 / 8\nverificar M <= 50 kN.m")


def rewritten(office, old, new, **files):
    office.commit({"m.md": old, **files})
    office.write({"m.md": new})
    return office.json("diff")


def test_members_that_are_retitled_keep_their_own_results(office):
    old = beam("A", 4) + beam("B", 7)
    assert not rewritten(office, old, beam("B (piso)", 7) + beam("A (piso)", 4))["changed"]
    office.write({"m.md": beam("B (piso)", 7)})
    assert [(x["old"]["ratio"], x["new"]) for x in office.json("diff")["checks"]] == [(0.4, None)]
    office.write({"m.md": beam("A", 4) + beam("C", 3)})
    assert "B → C" in office.memo("diff")[1]


@pytest.mark.parametrize("form", ["{}", "definir r(k)\n{}\nfim\nr(1)"])
def test_another_check_against_the_same_limit_is_not_the_old_one_passing(office, form):
    old, new = (
        source("a = 6\nb = 1\n" + form.format(x))
        for x in ("verificar a <= 5 # tirante", "verificar b <= 5 # escora")
    )
    found = rewritten(office, old, new)["checks"]
    assert [(x["name"], bool(x["old"]), bool(x["new"])) for x in found] == [
        ("tirante", True, False),
        ("escora", False, True),
    ]
    assert "1 verificação foi retirada; 1 verificação nova" in office.memo("diff")[1]


@pytest.mark.parametrize(
    ("edit", "name"),
    [(("M =", "M_Sd =", "M <=", "M_Sd <="), "V1.M_Sd"), (("=V1", "=V2"), "V2.M")],
)
def test_a_value_is_followed_under_another_name(office, edit, name):
    found = changed(office, beam("A {escopo=V1}", 4), "4 m", "7 m", *edit)
    (value,) = found["values"]
    assert (value["name"], value["old"]["si"], value["new"]["si"]) == (name, 20e3, 61250)
    assert value["causes"] == [f"{name[:2]}.L"] and found["checks"][0]["flipped"]


def test_a_value_with_no_name_or_no_past_is_shown(office):
    found = changed(office, "`calc q = 10 kN/m`: `calc q * 3 m`.", "3 m`", "4 m`, `calc r = q / 2`")
    shown = [[x[k] and x[k]["text"] for k in ("old", "new")] for x in found["values"]]
    assert shown == [["30 kN", "40 kN"], [None, "5 kN/m"]]


def test_a_new_export_is_compared_with_the_old_and_remarks_are_prose(office):
    table = "Peça;M;M_R;Obs\nV1;1;2;a ver\nV2;1;2;\n"
    text = source(f'{ROUTINE}\npara_cada(r; tabela("e0.csv"))')
    office.commit({"m.md": text, "e0.csv": table})
    office.write(
        {"m.md": text.replace("e0", "e1"), "e1.csv": table.replace("1;2;a ver", "3;2;visto")}
    )
    assert [*inputs(office.json("diff")).items()][1:] == [("e1.csv[V1].M", ("1", "3"))]


def test_inputs_that_count_only_together_are_not_cleared(office):
    text = source("a = 5\nb = 5\nz = 1\nx = max(a; b) + z")
    assert causes(changed(office, text, "= 5", "= 9", "= 1", "= 2")) == {"x": ["a", "b", "z"]}


def test_a_workbook_with_a_row_for_each_combination(office):
    def save(section, force):
        book = Workbook()
        book.active.append(["Peça", "Perfil", "Combinação", "M_x_Sd (kN.m)"])
        for row in (["V1", section, "C1", 1.5], ["V1", section, "C2", force]):
            book.active.append(row)
        book.save("t.xlsx")

    save("W 150x13", 2.5)
    office.commit(
        {"m.md": source('para_cada(barra; tabela("t.xlsx"); S = aco("MR250"); L_b = 1 m)', NBR)}
    )
    save("W 150x18", 3.5)
    assert inputs(office.json("diff")) == {
        "t.xlsx[V1 / C1].Perfil": ("W 150x13", "W 150x18"),
        "t.xlsx[V1 / C2].Perfil": ("W 150x13", "W 150x18"),
        "t.xlsx[V1 / C2].M_x_Sd": ("2,5 kN·m", "3,5 kN·m"),
    }
