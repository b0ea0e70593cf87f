"""The pages, read back with poppler and pypdf. These also guard our use of WeasyPrint."""

import re
import shutil
import socket
import subprocess
from typing import NamedTuple
from xml.etree import ElementTree

import pytest
from PIL import Image, ImageOps
from pypdf import PdfReader

import memo
from memo.record.figures import Label, Line, Plot, Spot
from memo.render.typeset.plots import draw_plot
from tests.support.forked import png
from tests.support.helpers import PROJECTS, ROOT, pdf_pages, source

pytestmark = pytest.mark.slow


def build(folder, text, name="m.pdf", **files):
    for file, data in {"m.md": text, **files}.items():
        (folder / file).write_bytes(data if isinstance(data, bytes) else data.encode())
    return memo.build(folder / "m.md", folder / name)


def inks(path):
    """The box around all that is drawn on each page, in points."""
    (folder := path.with_suffix(".pages")).mkdir()
    subprocess.run(["pdftoppm", "-r", "72", "-gray", path, folder / "p"], check=True)
    pages = sorted(folder.iterdir())
    assert pages
    return [ImageOps.invert(Image.open(page)).getbbox() for page in pages]


class Piece(NamedTuple):
    """A run of text in one font. Points, from the top left corner."""

    text: str
    left: int
    top: int
    bottom: int
    bold: bool
    clause: bool
    drawn: bool


def pieces(path):
    """Each page's text between its header and its footer, and the numbers of the sections."""
    line = ["pdftohtml", "-xml", "-i", "-stdout", "-zoom", "1", path]
    tree = ElementTree.fromstring(subprocess.run(line, capture_output=True, check=True).stdout)
    fonts = {each.get("id"): each.attrib for each in tree.iter("fontspec")}

    def piece(node):
        left, top, height = (int(node.get(key)) for key in ("left", "top", "height"))
        font, text = fonts[node.get("font")], " ".join("".join(node.itertext()).split())
        bold, grey = node.find(".//b") is not None, font["color"] == "#444444"
        return Piece(text, left, top, top + height, bold, grey, "Equation" in font["family"])

    pages = [map(piece, page.iter("text")) for page in tree.iter("page")]
    sections = {item.text.split()[0] for item in tree.iter("item") if item.text}
    return [[x for x in page if x.text and 60 < x.top < 790] for page in pages], sections


def rows(page):
    """The pieces that stand side by side, from the top of the page down."""
    found = []
    for piece in sorted(page, key=lambda x: x.top):
        if not found or piece.top >= max(x.bottom for x in found[-1]) - 1:
            found.append([])
        found[-1].append(piece)
    return [sorted(row, key=lambda x: x.left) for row in found]


def stranded(page, following):
    """What a page break parted from the thing that it names."""
    lines, after = rows(page), rows(following)
    if not lines:
        return
    first, last = lines[0][0], [x for x in lines[-1] if not x.clause]
    if first.bold and re.fullmatch(r"Figura \d+", first.text) and first.top < 90:
        yield first.text
    # Under a table's caption come its head and a row, at least.
    tail = (row[0] for row in lines[-2:])
    if captions := [x.text for x in tail if x.bold and re.fullmatch(r"Tabela \d+", x.text)]:
        yield from captions
    elif last and after and not any(x.drawn for x in last):
        # A row that holds a number may be bold too: it governs, or it is a total.
        words = [x for x in last if re.search(r"[^\W\d_]{2}", x.text)]
        numbers = any(re.fullmatch(r"−?[\d ]+,\d+", x.text) for x in last)
        heading = words and all(x.bold for x in words) and not numbers
        small = last[0].bottom - last[0].top < 10
        description = small and last[0].left < 75 and last[-1].text[-1] != "."
        if heading or (description and all(x.drawn for x in after[0])):
            yield " ".join(x.text for x in last)


POINT = re.compile(r"(?<![\w.])\d+\.\d+(?!\.?\d)")
REFERENCE = re.compile(
    r"(?:(?:NBR|ENV?) [\d:-]+,|Sec?ç(?:ão|ões)|Quadros?|Tabelas?) [\d.]+(?:(?:,| e| a) \d+\.\d+)*"
    r"|(?:[Ee]xpressão|localizadas|fórmula ou regra:) \(?\d+\.\d+"
    r"|\b6\.10\b"  # EN 1990's expression, by which a table names a combination
    r"|\d\.\d+/\d"  # inches, as in 1.1/2
)
ENGLISH = re.compile(
    r"\b(?:the|and|of|with|from|is|are|not|none|true|false|nan|null|default|unknown|error|warning"
    r"|check|passed|failed|fails?|ratio|value|table|figure|section|equation|page|beam|column|member"
    r"|load|case|span|shear|bending|buckling|steel|web|flange|bolt|weld|length|width|left|right"
    r"|top|bottom|upper|lower|strong|weak|axis|node|support|wind|force|moment)\b",
    re.IGNORECASE,
)
CITED_IN_ENGLISH = "Rules for Member Stability"


def blemishes(path):
    """(page, kind, text) for whatever a proofreader would mark."""
    (pages, sections), found = pieces(path), []
    for number, (page, following) in enumerate(zip(pages, [*pages[1:], []], strict=True), start=1):
        found += [(number, "stranded", text) for text in stranded(page, following)]
        # A section's number opens its heading, its line of the contents and its row of the summary.
        own = (x for x in page if not (x.left < 130 and x.text.split()[0] in sections))
        columns = {x.left for x in page if x.bold and x.text == "Cláusula"}
        own = (x for x in own if not x.clause and x.left not in columns)
        text = REFERENCE.sub("", " ".join(x.text for x in own))
        found += [(number, "point", each) for each in POINT.findall(text)]
        text = " ".join(x.text for x in page).replace(CITED_IN_ENGLISH, "")
        found += [(number, "English", each) for each in ENGLISH.findall(text)]
    return found


@pytest.fixture(scope="module")
def w150(tmp_path_factory):
    path = tmp_path_factory.mktemp("w150") / "w150.pdf"
    assert memo.build(ROOT / "projects/viga-w150", path)["ok"]
    return path


def test_the_beam_memo_shows_its_numbers_in_reading_order(w150):
    text, position = " ".join(pdf_pages(w150)), 0
    for passage in (
        *("Viga V1 do mezanino", "Revisões", "Sumário", "Resumo das verificações"),
        *("O que não foi verificado", "Figura 1"),
        *("t_w = 4,3", "M_Sd = f_d · L^2 / 12 = 5,78 kN/m · (2500 mm)^2 / 12", "301,04 kN·cm"),
        *("Esbeltez da alma", "118 mm / (4,3 mm) = 27,44", "Alma compacta", "= 3023,45 kN·cm"),
        *("Mesa semicompacta", "9,149 < 10,20 ≤ 23,89", "= 2941,88 kN·cm", "= 4036,5 kN·cm"),
        *("Tabela 2", "ABNT NBR 8800:2008", "Responsável técnico"),
    ):
        position = text.index(passage, position)


def test_contents_and_footers_give_true_page_numbers(w150):
    pages = pdf_pages(w150)
    number = int(re.search(r"6\.2 +Força cortante +(\d+)", pdf_pages(w150, "-layout")[1])[1])
    assert "6.2 Força cortante" in pages[number - 1]
    for n, text in enumerate(pages[1:], start=2):
        assert f"folha {n} de {len(pages)}" in text
        assert "MC-001 · Rev. 0" in text


def test_only_packaged_fonts_are_used_and_a_second_reader_finds_the_digits(w150):
    reader = PdfReader(w150, strict=True)
    fonts = reader.pages[0]["/Resources"]["/Font"].values()
    assert all("Memo" in each["/BaseFont"] for each in fonts)
    assert "2072,07" in "".join(page.extract_text() for page in reader.pages)
    assert len(reader.pages[1]["/Annots"]) > 10


@pytest.mark.parametrize("path", PROJECTS, ids=lambda path: path.stem)
def test_every_project_builds_cleanly_inside_its_margins_with_its_stored_results(path, tmp_path):
    shutil.copytree(path.parent, tmp_path, dirs_exist_ok=True)
    report = memo.build(tmp_path / path.name, tmp_path / "m.pdf")
    assert (report["ok"], report["warnings"]) == (True, [])
    results = f"{path.stem}.resultados.txt"
    assert (tmp_path / results).read_bytes() == path.with_name(results).read_bytes()
    for left, _, right, _ in inks(tmp_path / "m.pdf"):
        assert left >= 69
        assert right <= 541
    assert blemishes(tmp_path / "m.pdf") == []


def test_proofreading_finds_each_blemish_of_a_doctored_memo(tmp_path):
    css = """
        h2, .call, .caption, .step > p { break-after: page !important }
        figcaption { break-before: page }
        figure, .step, .short { break-inside: auto !important }
    """
    text = (
        "---\nmodelo: e.css\nobra: Escola\n---\n# Dados\n\n## Viga\n\n"
        "Com 2.5 m, the viga segue a Seção 1.1, a NBR 8800:2008, 5.4 e o item 5.4.2.\n\n"
        "Tabela: Cargas\n\n| Nome | Valor |\n|-|-|\n| g | 0.85 |\n\n![Esquema](a.png)\n\n"
    ) + source('S = nbr8800.aco("A36")\nx = 2 * S.f_y + 0 * (S.f_u + S.E + S.G) # dobro')
    assert build(tmp_path, text, **{"e.css": css, "a.png": png(40, 20)})["ok"]
    assert blemishes(tmp_path / "m.pdf") == [
        (3, "stranded", "1.1 Viga"),
        (4, "stranded", "Tabela 1"),
        (4, "point", "2.5"),
        (4, "English", "the"),
        (5, "point", "0.85"),
        (6, "stranded", "Figura 1"),
        (6, "stranded", "Aço ASTM A36 (S)"),
        (7, "stranded", "Dobro"),
    ]


def test_a_long_word_hides_no_verdict_and_no_author(tmp_path):
    front = f"revisoes:\n  - rev: A\n    descricao: {'x' * 140}\n    autor: (autor)"
    assert build(tmp_path, source(f"verificar 1 m <= 2 m  # {'v' * 150}", front))["ok"]
    contents = pdf_pages(tmp_path / "m.pdf")[1]
    assert "(autor)" in contents and "0,50 atende" in contents
    assert all(right <= 541 for _, _, right, _ in inks(tmp_path / "m.pdf"))


def test_wide_content_stays_on_the_page(tmp_path):
    row = "|".join(["`calc x * 2`", *["123456789,12"] * 11])
    text = (
        source("x = 1 m/7\ny = " + " + ".join(["x * 1,2345"] * 300) + "\nverificar y <= 90 m")
        + f"{row}\n{'-|' * 12}\n{row}\n\n{'palavra' * 40} `calc {' + '.join('x' * 60)}`\n"
        + "```\n"
        + "código" * 40
        + "\n```"
    )
    assert build(tmp_path, text)["ok"]
    pages = pdf_pages(tmp_path / "m.pdf")
    assert " ".join(pages).count("1,2345") == 600
    assert " ".join(pages).count("123456789,12") == 22
    assert all(right <= 541 for _, _, right, _ in inks(tmp_path / "m.pdf"))


def test_a_failure_is_on_the_first_page(tmp_path):
    assert not build(tmp_path, source("verificar 3 <= 2 # flecha", "titulo: T"))["ok"]
    assert (
        "1 de 1 verificação NÃO ATENDE Flecha — verificação do autor — taxa 1,50"
        in pdf_pages(tmp_path / "m.pdf")[0]
    )


def test_the_cover_names_the_worst_failure_first(tmp_path):
    build(tmp_path, source("verificar 3 <= 2\n" * 5 + "verificar 9 <= 1 # pior"))
    assert "NÃO ATENDEM Pior — verificação do autor — taxa 9,00" in pdf_pages(tmp_path / "m.pdf")[0]


def test_a_heading_may_hold_a_link_and_a_formula(tmp_path):
    assert build(tmp_path, "# Ver [isto](https://example.org) e $\\frac{a}{b}$")["ok"]
    assert "Ver isto e" in pdf_pages(tmp_path / "m.pdf")[1]


def test_a_resistance_alone_is_listed_as_not_verified(tmp_path):
    build(tmp_path, source('nbr8800.cortante(nbr8800.perfil("W 150x13"); nbr8800.aco("A36"))'))
    assert re.search("86,78 kN — não verificado", pdf_pages(tmp_path / "m.pdf")[1])


def test_newpage_portugal_logo_and_stylesheet(tmp_path):
    front = "---\nidioma: pt-PT\nlogotipo: l.png\nmodelo: e.css\n---\n"
    css = 'h1::after { content: " do escritório" } .cover { background: url(l.png) no-repeat }'
    assert build(tmp_path, front + "um\n\\newpage\ndois", **{"l.png": png(40, 20), "e.css": css})[
        "ok"
    ]
    pages = pdf_pages(tmp_path / "m.pdf")
    assert "Índice do escritório" in pages[1]
    assert "dois" in pages[3]
    assert PdfReader(tmp_path / "m.pdf").pages[0].images


def test_an_office_template_replaces_the_cover_but_not_the_warning(tmp_path):
    template = '{% extends "memo.html" %}{% block capa %}Capa de {{ dados.obra }}{% endblock %}'
    build(tmp_path, source("verificar 3 <= 2", "modelo: t.html\nobra: <X>"), **{"t.html": template})
    assert re.search("NÃO ATENDE.*Capa de <X>", pdf_pages(tmp_path / "m.pdf")[0])


SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><image href="{}"/></svg>'
EXTENDS = '{{% extends "memo.html" %}}{{% block capa %}}{}{{% endblock %}}'


@pytest.mark.parametrize(
    ("text", "file", "content", "words"),
    [
        ("![a](../fora.png)", "x", "", "fora do projeto"),
        ("![a](atalho.png)", "x", "", "fora do projeto"),
        ("![a](URL)", "x", "", "fora do projeto"),
        ("![a](a.svg)", "a.svg", SVG.format("URL"), "depende de outro"),
        ("![a](a.svg)", "a.svg", SVG.format("../fora.png"), "depende de outro"),
        ("![a](a.png)", "a.png", "texto", "não é uma imagem"),
        ("![a](a.png)", "a.png", png(40, 20)[:50], "desenhar a imagem"),
        ("---\nmodelo: e.css\n---", "e.css", "p { background: url(URL) }", "fora do projeto"),
        ("---\nmodelo: e.css\n---", "e.css", '@import "URL";', "@import"),
        ("---\nmodelo: t.html\n---", "t.html", EXTENDS.format('<img src="URL">'), "recurso"),
        ("---\nmodelo: t.html\n---", "t.html", '{{ arquivo("../fora.png") }}', "fora do projeto"),
        ("---\nmodelo: t.html\n---", "t.html", "{{ dados.__class__.__mro__ }}", "tem um erro"),
        ("---\nmodelo: t.html\n---\na", "t.html", "só a capa", "deixa de fora"),
    ],
    ids=range(13),
)
def test_a_memo_reads_only_sound_files_of_its_project(tmp_path, text, file, content, words):
    (tmp_path / "fora.png").write_bytes(png(40, 20))
    (project := tmp_path / "p").mkdir()
    (project / "atalho.png").symlink_to(tmp_path / "fora.png")
    with socket.create_server(("127.0.0.1", 0)) as server:
        url = f"http://127.0.0.1:{server.getsockname()[1]}/a.png"
        content = content if isinstance(content, bytes) else content.replace("URL", url)
        (problem,) = build(project, text.replace("URL", url), **{file: content})["errors"]
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()
    assert words in problem["message"]
    assert not (project / "m.pdf").exists()


def test_the_project_is_the_enclosing_git_work_tree(tmp_path):
    (tmp_path / ".git").mkdir()
    (tmp_path / "logo.png").write_bytes(png(40, 20))
    (tmp_path / "p").mkdir()
    assert build(tmp_path / "p", "![a](../logo.png)", "m.html")["ok"]


def test_the_html_page_is_self_contained(tmp_path):
    shutil.copytree(ROOT / "projects/viga-w150", tmp_path, dirs_exist_ok=True)
    memo.build(tmp_path / "viga-w150.md", tmp_path / "m.html")
    html = (tmp_path / "m.html").read_text(encoding="utf-8")
    addresses = re.findall(r'(?:src=|href=|url\()"(.{0,5})', html)
    assert {address[0] if address[0] == "#" else address for address in addresses} == {"#", "data:"}
    assert set(re.findall(r'href="#([^"]+)', html)) <= set(re.findall(r'id="([^"]+)', html))
    assert "= 2941,88 kN·cm" in html


def test_a_text_that_fills_its_line_is_not_cut_after_its_first_word(tmp_path):
    opening = "Nos vãos contraventados, somam-se às reações dos ventos a 0° e a 180° as da força"
    assert build(tmp_path, f"{opening} longitudinal, dada pela **Equação 1**.")["ok"]
    line = ["pdftotext", "-layout", str(tmp_path / "m.pdf"), "-"]
    assert opening in subprocess.run(line, capture_output=True, encoding="utf-8").stdout


def test_a_load_case_in_a_figure_has_its_subscript_and_is_still_found_by_its_name():
    labels = Label(Spot(0, 0), "W_90a"), Label(Spot(1, 0), "viga_1")
    drawing, _ = draw_plot(Plot("", (Line((Spot(0, 0), Spot(1, 0))),), labels, 0), 400)
    (_, ((_, y, base), (_, lower, subscript))), (_, ((_, _, word),)) = drawing.passages[1:]
    assert (base.text, subscript.text, word.text) == ("W", "90a", "viga_1")
    assert lower < y and subscript.size < base.size
    assert drawing.text == "W_90a viga_1"
