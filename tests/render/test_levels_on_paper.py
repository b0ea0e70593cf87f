"""The PDF at each level of detail: its length, its page numbers, its seal, and its wide tables."""

import json
import re
import shutil
import subprocess

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pypdf import PdfReader

from memo.cli.main import main
from memo.pipeline import evaluate_file
from memo.record.entries import Step
from memo.record.formula import Num
from tests.support.composed import portal
from tests.support.helpers import NBR, ROOT, body, entries, pdf_pages

pytestmark = pytest.mark.slow
LEVELS = ("completo", "anexo", "resumo")


def built_shed(folder, level):
    shutil.copytree(ROOT / "tests/stored/0.3.0/galpao", folder, dirs_exist_ok=True)
    assert main(["build", str(folder / "galpao.md"), "--detalhe", level]) == 0
    return pdf_pages(folder / "galpao.pdf")


def test_the_shed_in_resumo_has_28_pages_at_most_its_figures_and_a_summary_of_one(tmp_path):
    pages = built_shed(tmp_path, "resumo")
    assert len(pages) <= 28
    assert "Versão resumida" in pages[0] and "memo verify --extract" in pages[0]
    assert "Resumo das verificações Foram feitas 83" in pages[2]
    assert "Ligação da diagonal lateral" in pages[2] and "Maior taxa de cada barra" in pages[2]
    text = " ".join(pages)
    assert text.count("Cargas do caso") == 12 and "não cabem" not in text
    assert all(f"— {x}" in text for x in ("Seção transversal", "Modelo", "Envoltória do momento"))
    for name, section in (("Terças", "Ue 200x75x20x2,00"), ("Pórtico — V1", "W 310x32,7")):
        number = int(re.search(f"{name} {section} .*? atende (\\d+)", pages[2])[1])
        assert f"{name} {section}" in pages[number - 1]


def test_the_shed_in_completo_has_80_pages_at_most_and_each_of_its_results(tmp_path):
    pages = built_shed(tmp_path, "completo")
    assert len(pages) <= 80
    printed = set(re.findall(r"[\d,]*\d", " ".join(pages).replace("\u202f", "")))
    steps = (x for x in entries(evaluate_file(tmp_path / "galpao.md")) if isinstance(x, Step))
    results = [x.equation.parts[-1] for x in steps if x.key]
    decimals = {x.text.lstrip("−") for x in results if isinstance(x, Num) and "," in x.text}
    assert len(decimals) > 200 and decimals - printed == set()


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    """One memo at each level, which the command line chose against its header."""
    found = {}
    for level, other in zip(LEVELS, ("resumo", "completo", "anexo"), strict=True):
        path = tmp_path_factory.mktemp(level) / "m.md"
        path.write_text(portal(front=f"{NBR}\ndetalhe: {other}"), encoding="utf-8")
        assert main(["build", str(path), "--detalhe", level]) == 0
        found[level] = path.with_suffix(".pdf")
    return found


@pytest.mark.parametrize("level", LEVELS)
def test_verify_knows_the_level_and_the_pdf_declares_pdf_a(issued, level, capsys):
    reader = PdfReader(issued[level])
    assert json.loads(reader.attachments["memo.json"][0])["detail"] == level
    assert (reader.xmp_metadata.pdfaid_part, reader.xmp_metadata.pdfaid_conformance) == ("3", "B")
    assert main(["verify", str(issued[level])]) == 0
    assert "são idênticas às que as fontes dão" in capsys.readouterr().out


@pytest.mark.skipif(not shutil.which("verapdf"), reason="veraPDF is not installed")
@pytest.mark.parametrize("level", LEVELS)
def test_verapdf_finds_each_level_conformant(issued, level):
    line = ["verapdf", "--flavour", "3b", "--format", "text", "-v", issued[level]]
    assert subprocess.run(line, capture_output=True, text=True).stdout.startswith("PASS")


def test_the_results_are_the_same_at_every_level(issued):
    assert len({x.with_name("m.resultados.txt").read_bytes() for x in issued.values()}) == 1


def test_resumo_gives_the_steps_back_as_it_says(issued, office):
    assert office.memo("verify", issued["resumo"], "--extract", "fontes")[0] == 0
    assert office.memo("build", "fontes", "--detalhe", "completo")[0] == 0
    assert "Esbeltez da alma" in " ".join(pdf_pages("fontes/m.pdf"))
    assert "Esbeltez da alma" not in " ".join(pdf_pages(issued["resumo"]))


def test_the_body_and_the_annex_give_each_others_true_pages(issued):
    pages = pdf_pages(issued["anexo"])
    back = re.compile(r"Barra BC · Voltar ao texto, folha (\d+)")
    (annex, found), *_ = ((n, x) for n, text in enumerate(pages, 1) if (x := back.search(text)))
    assert f"Passos do cálculo no Anexo A.1, folha {annex}" in pages[int(found[1]) - 1]


def test_a_wrong_level_on_the_command_line(office):
    status, _, said = office.memo("build", "--detalhe", "curto")
    assert status == 2 and "`curto` não é um valor de --detalhe" in said


def test_a_pdf_of_0_3_0_verifies_though_its_steps_are_now_abridged(office):
    status, told, _ = office.memo("verify", ROOT / "tests/stored/barra-0.3.0.pdf")
    assert status == 0 and "emitida com o memo 0.3.0" in told


def wide(columns, rows):
    cells = [[f"-{i}2345,{j:02}" for j in range(columns)] for i in range(1, rows + 1)]
    lines = [[f"C{j}" for j in range(columns)], ["-"] * columns, *cells]
    return "\n".join(f"|{'|'.join(line)}|" for line in lines), [x for row in cells for x in row]


def test_a_wide_table_keeps_each_number_whole_and_on_the_page(office):
    text, numbers = wide(45, 3)
    office.write({"m.md": text})
    assert office.memo("build", "m.md")[0] == 0
    line = ["pdftotext", "-bbox", "m.pdf", "-"]
    boxes = subprocess.run(line, capture_output=True, text=True, check=True).stdout
    found = {word: float(x) for x, word in re.findall(r'xMax="([\d.]+)"[^>]*>([^<]*)<', boxes)}
    assert set(numbers) <= set(found) and max(found.values()) < 541


@settings(max_examples=30)
@given(st.integers(1, 60), st.integers(1, 4))
def test_a_table_of_any_width_has_each_cell_once_in_type_that_can_be_read(columns, rows):
    text, numbers = wide(columns, rows)
    html = body(text)
    assert sorted(re.findall(r">(-\d+,\d+)<", html)) == sorted(numbers)
    assert all(float(size) >= 7 for size in re.findall(r"font-size:([\d.]+)pt", html))


def test_each_part_of_a_wide_table_names_its_rows():
    text, _ = wide(30, 2)
    html = body(text.replace("|-12345,00|", "|V1|").replace("|-22345,00|", "|V2|"))
    assert html.count(">V2<") == html.count("<table") > 1
