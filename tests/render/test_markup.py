"""A user's text prints as text: on the page, in the CSV and on the terminal."""

import csv
import io
import re
from html.parser import HTMLParser

import openpyxl
import pytest

from memo.language.markdown.front_matter import CHOICES, KEYS, REVISION_KEYS
from tests.support.forked import png, posix
from tests.support.helpers import NBR, pdf_pages, source

pytestmark = posix
# HTML, Jinja, the end of a CSS string and of a style, and the marks that rendering replaces.
CODE = "<u>'><i x=1> {{7*7}}{%if%} </title></style> '}body{display:none}."
MARKDOWN = "**b**_i_[a](b) $x$~~s~~&amp; <br><sub>1</sub> <!--fingerprint--> @a{}"
FIELDS = [x for x in KEYS if x not in (*CHOICES, "norma", "revisoes", "logotipo", "modelo")]
FILE = "=<u>'{{7*7}}&amp;**b**"


class Texts(dict):
    """Each place has its text, which begins with the place's name."""

    def prose(self, place):
        """Where Markdown is at home."""
        return self.setdefault(place, f'X{place}"{CODE}')

    def plain(self, place, quote='"'):
        return self.setdefault(place, f"X{place}{quote}{CODE}{MARKDOWN}")


def workbook(rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(data := io.BytesIO())
    return data.getvalue()


def project():
    texts = Texts()
    prose, plain = texts.prose, texts.plain
    front = [f"{key}: {plain(key)}" for key in FIELDS]
    front += [NBR, f"logotipo: {FILE}.png", "revisoes:"]
    front += (f"{'  ' if i else '- '}{x}: {plain(f'r{x}')}" for i, x in enumerate(REVISION_KEYS))
    head = ["Peça", "Perfil", "M_x_Sd (kN.m)"]
    each = 'para_cada(barra; tabela("{}"); S = aco("MR250"); L_b = 1 m)'.format
    lines = [
        f"x = 1 m # {plain('dado')}",
        f"y = 2 * x # {plain('passo')}",
        f't = "{plain("texto", "")}" # {plain("deTexto")}',
        f"verificar y <= x # {plain('falha')}",
        f"definir f(a) # {plain('rotina')}\n  b = 2 * a # {plain('deRotina')}\nfim\nf(x)",
        *map(each, ("pecas", f"{FILE}.csv", f"{FILE}.xlsx")),
        f'incluir "{FILE}.md"',
    ]
    csv.writer(table := io.StringIO(), delimiter=";").writerows(
        [head, [plain("csv"), "W 150x13", 5]]
    )
    body = [
        f"# {prose('secao')}",
        f"{prose('paragrafo')} `{plain('codigo2')}` `calc z = 3 # {plain('emLinha')}`",
        f"- {prose('item')}\n\n> {prose('citacao')}\n\n```\n{plain('bloco')}\n```",
        f"![{prose('legenda')}](<{FILE.replace('<', '%3C').replace('>', '%3E')}.png>)",
        f"Tabela: {prose('quadro')}\n|{prose('coluna')}|\n|-|\n|{prose('celula')}|",
        f"Tabela: a {{#pecas}}\n|{'|'.join(head)}|\n|-|-|-|\n|{prose('peca')}|W 150x13|5|",
        source("\n".join(lines)),
    ]
    return texts, {
        "m.md": "---\n" + "\n".join(front) + "\n---\n" + "\n\n".join(body),
        f"{FILE}.md": f"# {prose('capitulo')}\n\n" + source("verificar 1 <= 2"),
        f"{FILE}.png": png(),
        f"{FILE}.csv": table.getvalue(),
        f"{FILE}.xlsx": workbook([head, [plain("xlsx"), "W 150x13", 5]]),
    }


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, *(name for name, _ in attributes)))

    def handle_data(self, data):
        self.text += data


def require_whole(texts, printed):
    """Wherever a text's name appears, the rest of it follows."""
    printed = re.sub(r"\s", "", printed)
    for place, text in texts.items():
        whole = printed.count(text.replace(" ", ""))
        assert whole and whole == len(re.findall(f'X{place}["<]', printed)), place


@pytest.mark.slow
def test_markup_prints_as_text_on_the_page_and_in_the_csv(office):
    texts, files = project()
    office.write(files)
    status, _, said = office.memo("build", "m.md", "--html")
    assert status == 1 and "erro" not in said, said
    page = Page((office.folder / "m.html").read_text(encoding="utf-8"))
    require_whole(texts, page.text)
    assert f"{FILE}.csv" in page.text
    assert not [x for x in page.tags if x[0] == "u" or ("x" in x[1:] and x[0] != "text")]
    assert page.tags.count(("style",)) == 1
    pages = pdf_pages(office.folder / "m.pdf")
    printed = re.sub(r"\s", "", "".join(pages))
    assert not [x for x, text in texts.items() if text.replace(" ", "") not in printed]
    assert f'Xtitulo"{CODE}' in pages[1][:400] + pages[1][-600:]  # the running head
    rows = [*csv.reader(io.StringIO(office.memo("check", "m.md", "--csv")[1]), delimiter=";")]
    cells = {cell for row in rows for cell in row}
    assert {texts[x] for x in ("falha", "secao", "peca", "csv", "xlsx")} <= cells
    assert f"'{FILE}.md" in cells and not [x for x in cells if x.startswith(tuple("=+-@"))]


def test_markup_prints_as_text_in_a_review_copy(office):
    texts = Texts()
    lines = f"x = {{}} m # {texts.plain('dado')}\nverificar x <= 2 m # {texts.plain('falha')}"
    lines += f'\nt = "{texts.plain("texto", "")}{{}}"'
    before, after = (re.sub(r'(?<== )\{\}|\{\}(?="$)', n, lines) for n in "13")
    office.commit({f"{FILE}.md": source(before)})
    office.write({f"{FILE}.md": source(after)})
    assert office.memo("diff", "--pdf", "d.html")[0] == 1
    page = Page((office.folder / "d.html").read_text(encoding="utf-8"))
    require_whole(texts, page.text)
    assert ("u",) not in page.tags
    assert "<u>" not in office.memo("diff", "--md")[1]


FORMULAS = ("=1+1", "+1+1", "-1+1", "@SOMA(1)", "＝1+1", "\u200b=1+1")


def test_no_member_is_a_formula_in_the_csv(office):
    table = "Peça;a\n" + "".join(f"{x};1\n" for x in FORMULAS)
    lines = 'definir f(a)\n  verificar a <= 2\nfim\npara_cada(f; tabela("t.csv"))'
    office.write({"=m.md": source(lines), "t.csv": table})
    rows = [*csv.reader(io.StringIO(office.memo("check", "--csv")[1]), delimiter=";")][1:]
    assert [(row[0], row[4]) for row in rows] == [("'=m.md", f"'{x}") for x in FORMULAS]


ESCAPES = "\x1b[2J\x9b2J\x07\r\u202e"
OBEYED = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u202e]")


@pytest.mark.parametrize(
    "line",
    [
        *("check", "check --csv", "check --json", "build -o N.html", "diff", "diff --md", "diff N"),
        *("check N.x", "new N/a", "verify N.pdf", "doc N", "sections N", "N", "check --N"),
    ],
)
@pytest.mark.parametrize("last", ["", "x = y"])
@pytest.mark.slow
def test_a_name_cannot_command_the_terminal(office, line, last):
    name = f"a{ESCAPES}\nfalsa"
    office.commit({f"{name}.md": source("verificar 1 <= 2")})
    office.write({f"{name}.md": source(f"verificar 3 <= 2 # b\u202e\n{last}")})
    if line.startswith("new"):
        office.write({f"{name}/.gitignore": "a"})
    _, out, err = office.memo(*(x.replace("N", name) for x in line.split()))
    said = (out + err).replace('"\r\n', '"\n')
    assert said and not OBEYED.search(said)
    if "--csv" not in line:  # whose quotes may hold a line break
        assert "\nfalsa" not in said


def test_a_cell_cannot_command_the_terminal(office):
    lines = 'definir f(a)\n  verificar a <= 0,5\nfim\npara_cada(f; tabela("t.{}"))'
    table = workbook([["Peça", "a"], ["V1\x9b2J_x001B_[2J", 1]])
    office.write({"m.md": source(lines.format("xlsx")), "t.xlsx": table})
    for line in ("check", "check --csv", "build -o m.html"):
        status, out, _ = office.memo(*line.split())
        assert status == 1 and "V1?2J" in out and not OBEYED.search(out.replace("\r\n", ""))
    office.write({"m.md": source(lines.format("csv")), "t.csv": "Peça;a\nV1\x1b[2J;1\n"})
    status, _, err = office.memo("check")
    assert status == 2 and "caractere de controle" in err and not OBEYED.search(err)
