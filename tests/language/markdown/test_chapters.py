"""Included files, cross-references and the list of symbols."""

import json
import re

import pytest

from memo.cli.main import main
from memo.files import memos_in
from tests.support.helpers import NBR, body, error, page, run, said, source, values

SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'


def text_of(html):
    return " ".join(re.sub(r"<svg.*?</svg>|<[^>]*>", "", html).split())


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")


def test_a_chapter_runs_and_prints_in_its_place_with_its_own_paths():
    files = {
        "c/a.md": '# A {escopo=A}\n\n![F](f.svg)\n\n`calc incluir "d/b.md"`\n',
        "c/d/b.md": "## B\n" + source('y = x * soma(coluna(tabela("../t.csv"); "k"))'),
        "c/t.csv": "k\n2\n3\n",
        "c/f.svg": SVG,
    }
    text = "# M\n" + source('x = 2\nincluir "c\\a.md"') + "# Z\n" + source("z = A.y")
    assert values(run(text, files)) == {"x": 2, "A.y": 10, "z": 10}
    assert re.findall(r"<span>([\d.]+)</span> (\w)</h", body(text, files)) == [
        ("1", "M"),
        ("2", "A"),
        ("2.1", "B"),
        ("3", "Z"),
    ]


def test_the_summary_follows_the_document_and_not_the_file_names():
    files = {
        "z.md": source("verificar 1 <= 2 # primeira"),
        "a.md": source("verificar 1 <= 2 # segunda"),
    }
    html = page(source('incluir "z.md"\nincluir "a.md"'), files)
    assert html.index("Primeira") < html.index("Segunda")


def test_the_options_of_the_block_hold_for_the_chapter():
    files = {"a.md": source("x = 2 / 3")}
    html = body('```calc oculto casas=1\nincluir "a.md"\n```', files)
    assert "Anexo A.1" in html
    assert run('```calc casas=1\nincluir "a.md"\n```', files).values[0].value == 0.7


@pytest.mark.parametrize(("own", "wanted"), [("", 1250), ("decimal: virgula", 1.25)])
def test_a_chapter_is_typed_as_the_memo_unless_it_says_otherwise(own, wanted):
    text = source('incluir "a.md"', "decimal: ponto")
    assert values(run(text, {"a.md": source("x = 1,250", own)}))["x"] == wanted


def test_chapters_share_routines_and_constants():
    files = {
        "r.md": source("k = 2\ndefinir f(a) = k * a"),
        "a.md": "# A\n" + source('incluir "r.md"\nx = f(1)\nincluir "r.md"'),
        "b.md": "# B\n" + source('incluir "r.md"\ny = f(x)'),
    }
    record = run(source('incluir "a.md"\nincluir "b.md"'), files)
    assert (values(record)["y"], record.diagnostics) == (4, ())


def test_a_template_is_worked_again_under_each_heading():
    chapters = (f"# {n}\n" + source(f'L = {n}\nincluir "t.md"') for n in (1, 3))
    record = run("".join(chapters), {"t.md": source("M = L^2\nverificar M <= 4")})
    assert [check.ratio for check in record.checks] == [0.25, 2.25]


@pytest.mark.parametrize(
    ("files", "place", "words"),
    [
        ({"a.md": "\n" + source("x = 1 m + 1 s")}, ("a.md", 3, 9), "não é possível somar"),
        ({"a.md": source("k = 2")}, ("a.md", 2, 1), "na linha 5 de m.md"),
        ({"a.md": "```calc\nx = 1"}, ("a.md", 1, 1), "não foi fechado"),
        ({"a.md": b"x\x00\x01y\xff"}, ("a.md", 1, 2), "caractere de controle"),
        ({}, ("m.md", 6, 9), "não existe"),
        ({"a.md": "\n"}, ("m.md", 6, 9), "está vazio"),
        ({"a.md": source('incluir "./m.md"')}, ("a.md", 2, 9), "m.md → a.md → m.md"),
        ({"a.md": source("x = 1", "norma: EC3")}, ("a.md", 2, 8), "não são as da memória"),
        ({"a.md": source("x = 1", "anexo: CEN")}, ("a.md", 2, 8), "não é o da memória"),
        ({"a.md": source('incluir "t.csv"')}, ("a.md", 2, 9), 'tabela("t.csv")'),
        ({"a.md": source("incluir b.md")}, ("a.md", 2, 1), "entre aspas"),
        ({"a.md": 'Veja `calc incluir "b.md"`.'}, ("a.md", 1, 12), "no meio do texto"),
    ],
)
def test_an_error_points_into_the_file_and_has_no_follower(files, place, words):
    last = "" if "k = 2" in str(files) else "\ny = x"
    found = error(run(source(f'k = 1\nincluir "a.md"{last}', NBR), files))
    assert found.span[:3] == place
    assert words in said(found)


def test_the_terminal_and_the_json_name_the_chapter(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    write(tmp_path, {"o/m.md": source('incluir "c/a.md"'), "o/c/a.md": source("verificar 3 <= 2")})
    assert main(["check", "--json"]) == 1
    assert json.loads(capsys.readouterr().out)["checks"][0]["file"] == "o/c/a.md"
    assert main(["build", "-o", "m.html"]) == 1
    assert "o/c/a.md:2: não atende" in capsys.readouterr().out
    write(tmp_path, {"o/c/a.md": source("x = y"), "fora.md": "x"})
    assert main(["check", "o"]) == 2
    assert capsys.readouterr().err.startswith(
        "o/c/a.md:2:5: erro: o nome `y` não foi definido\n    2 | x = y"
    )
    write(tmp_path, {"o/c/a.md": source('incluir "../../fora.md"')})
    assert main(["check", "o"]) == 2
    assert "fora do projeto" in capsys.readouterr().err


def test_a_folder_has_its_memos_and_not_their_chapters(tmp_path):
    files = {
        "m.md": source('incluir "c/a.md"', "titulo: M"),
        "c/a.md": source('incluir "b.md"', "titulo: A"),
        "c/b.md": source("x = 1"),
        "n.md": '`calc incluir "texto.md"`',
        "texto.md": "Só texto.",
        "rotinas.md": source("definir f(a) = a"),
        "p.md": source('incluir "q.md"'),
        "q.md": source('incluir "p.md"'),
    }
    write(tmp_path, files)
    assert [path.name for path in memos_in(tmp_path)] == ["m.md", "n.md", "p.md", "q.md"]


LABELLED = """# Um
## Dois {escopo=D #dois}

![F](f.svg) ![G](f.svg){#miudo}

![Planta](f.svg){largura=50% #fig:planta}

| a |
|--|

Tabela: Cargas {#cargas}
| a |
|--|
| 1 |

$$ a = b $$ {#livre}

```calc resumo
x = 2 * 3
L = 6 m   # vão {#vao}
verificar L <= 7 m   # {#limite}
definir f(a) = a   # identidade {#f}
r = procurar(tabela("cargas"); a = 1)   # {#r}
```
"""


@pytest.mark.parametrize(
    ("typed", "shown"),
    [
        ("@dois.", "Seção 1.1."),
        ("(@fig:planta):", "(Figura 1):"),
        ("na tabela @cargas-", "na tabela 2-"),
        ("**@cargas**", "Tabela 2"),
        ("@livre, @vao e @f", "Equação (1), Equação (2) e Equação (3)"),
        ("a Eq. @vao, e a tabela @vao", "a Eq. (2), e a tabela Equação (2)"),
        ("@limite @miudo @r", "Seção 1.1 Seção 1.1 Seção 1.1"),
        ("\\@dois e a@b.pt", "@dois e a@b.pt"),
    ],
)
def test_a_reference_before_its_label(typed, shown):
    html = body(f"{typed}\n\n{LABELLED}", {"f.svg": SVG})
    assert text_of(html.partition("</p>")[0]) == shown
    assert "{#" not in html
    for anchor in re.findall(r'href="#([^"]*)"', html):
        assert html.count(f'id="{anchor}"') == 1


def test_references_cross_files_headings_and_the_annex():
    text = '# Ver @eq\n\n```calc oculto\nincluir "a.md"\n```\n\n$$ c $$'
    html = page(
        f"---\nidioma: pt-PT\n---\n{text}\n\n# B {{#b}}\n@b", {"a.md": source("x = 1 + 1 # {#eq}")}
    )
    assert text_of(html).count("Ver Equação (A.1)") == 4  # outline, contents, heading and annex
    assert "Secção 2" in text_of(html)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("# A {#vigas}\nVeja @viga.", "quis dizer `vigas`? para o texto, escreva \\@viga"),
        ("# A {#a}\n# B {#a}\nVeja @a.", "mais de uma vez: na linha 1 e na linha 2"),
    ],
)
def test_a_wrong_reference(text, words):
    assert words in said(error(run(text)))


def test_the_list_of_symbols():
    lines = 'gamma = 2 # peso <b>\nb = 1 # base\nB = 3 # Base\nx = 4\nP = perfil("W 150x13")'
    text = source(lines, NBR) + "# Outra\n" + source("b = 2 # largura")
    listed = page(text).partition('class="symbols"')[2].partition("</div>")[0].replace("<br>", "|")
    rows = [
        tuple(map(text_of, row)) for row in re.findall("<p><span>(.*?)</span>(.*?)</p>", listed)
    ]
    assert rows[:3] == [("A", "área bruta"), ("B", "Base"), ("b", "base|largura (1)")]
    assert rows[-1] == ("γ", "peso &lt;b&gt;")
    assert "x" not in dict(rows)
    assert "Lista de símbolos" not in page(text.replace(NBR, f"{NBR}\nsimbolos: não"))


@pytest.mark.parametrize(
    ("opening", "chapter", "after", "words"),
    [
        ("# V {escopo=V}", "# Notas", "", "fica fora do escopo `V`"),
        ("# V {escopo=V}", "# Notas", "## Flexão\n", "fica fora do escopo `V`"),
        ("# V", "## W {escopo=W}", "", "fica no escopo `W`"),
        ("# V {escopo=V}", "## Notas", "", ""),
        ("# V {escopo=V}", "# W {escopo=W}", "# Fim\n", ""),
    ],
)
def test_an_included_heading_does_not_move_a_statement(opening, chapter, after, words):
    text = f"{opening}\n" + source('incluir "a.md"') + after + source("x = 1")
    errors = run(text, {"a.md": chapter}).errors
    assert [words in each.message for each in errors] == [True] * bool(words)


def test_a_file_included_again_in_a_scope_is_reached_through_it():
    again = source('incluir "a.md"')
    text = f"{again}# V {{escopo=V}}\n{again}# Fim\n{source('x = V.q')}"
    assert values(run(text, {"a.md": source("q = 3")}))["x"] == 3
