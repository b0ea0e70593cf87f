"""CSV and XLSX files, as programs and people save them."""

import io

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from memo.calc import limits
from tests.support.helpers import NBR, body, calc, error, run, said, source, values


def read(data, options="", name="t.csv"):
    return calc(f'x = coluna(tabela("{name}"{options}); "Ação")', files={name: data})


def workbook(formats=(), **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
        for cell, shape in formats:
            sheet[cell].number_format = shape
    book.save(out := io.BytesIO())
    return out.getvalue()


@pytest.mark.parametrize(
    "data",
    [
        "Barra;Ação (kN)\nA;1250\nB;-2,5\n",
        "Barra,Ação [kN]\nA,1250,\nB,-2.5,",
        'Barra,Ação(kN)\nA,"1.250"\nB,"-2,5"',
        'Barra,Ação (kN)\nA,"1,250"\nB,-2.5',
        "Barra\tAÇÃO (KN)\r\nA\t1,250.00\r\nB\t−2.50\r\n".encode("utf-16"),
        "Barra;acao\n-;kn\nA;1.250\nB;-2,5".encode("cp1252"),
        "Barra;Ação\nText;[kN]\nA;1 250,0\nB;-2,5".encode("cp1252"),
        "\ufeffObra, bloco 2; esforços\nData:;25/12/2026\n;;\n\n"
        "Barra;Ação (kN);x\nA;1250;1\n;;\nB;-2,5;2",
        'sep=;\nBarra;"Ação\n(kN)"\n A ; +1,25E+03 \nBarra;Ação (kN)\nB;-2,5',
        ";Barra;;Ação\n;A;;1,25 MN\n;B;;-2500 N",
        "Barra|Ação (daN)\nA|1.250E+05\nB|-250.",
        "Ação (kN)\n1250\n-2,5",
        "a;Ação\n;kN\nA;1250\na;Ação\n;kN\nB;-2,5",
        workbook(A=[["Título"], [], ["Barra", "Ação (kN)"], ["A", 1250], [], ["B", -2.5]]),
        workbook(
            Capa=[["Obra"], ["X"]], B=[["Barra", "Ação"], [None, "kN"], [1, "1.250"], [2, "-2,5"]]
        ),
    ],
    ids=range(15),
)
def test_every_form_gives_the_same(data):
    assert values(read(data))["x"] == approx((1250e3, -2500))


@pytest.mark.parametrize(
    ("unit", "factor"),
    [("KN-M", 1e3), ("kN m", 1e3), ("Tonf-cm", 98.0665), ("N/MM2", 1e6), ("-", 1)],
)
def test_units_of_exports(unit, factor):
    assert values(read(f"a;Ação ({unit})\n1;2"))["x"] == approx((2 * factor,))


@given(
    numbers=st.lists(st.integers(-(10**9), 10**9), min_size=1, max_size=5),
    places=st.integers(0, 4),
    grouped=st.booleans(),
    comma=st.booleans(),
    separator=st.sampled_from(";,\t"),
)
def test_a_number_is_read_right_or_refused(numbers, places, grouped, comma, separator):
    """In any locale; but `;` never goes with a thousands comma alone, nor `,` with such a point."""
    wanted = [number / 10**places for number in numbers]
    texts = [f"{x:{',' * grouped}.{places}f}" for x in wanted]
    texts = [text.translate(str.maketrans(",.", ".,")) if comma else text for text in texts]
    record = read("".join(f'"a"{separator}"{text}"\n' for text in ("Ação (m)", *texts)))
    if record.errors:
        assert all("duas maneiras" in each.message for each in record.errors)
    elif places or not grouped or (separator, comma) not in ((";", False), (",", True)):
        assert values(record)["x"] == approx(tuple(wanted))


@pytest.mark.parametrize(
    ("data", "options", "wanted"),
    [
        ("a;Ação\nx;1,250", "", 1.25),
        ("a,Ação\nx,1.250", "", 1.25),
        ("a (m)\tAção\n0.5\t1,250", "", 1250),
        ("a;Ação\nx;1.250", '; decimal = "vírgula"', 1250),
        ("a;Ação\nx;1.250", '; decimal = "ponto"', 1.25),
        (workbook(A=[["a", "Ação"], ["x", 1.125]]), '; decimal = "virgula"', 1.125),
        (workbook([("B2", "0%")], A=[["a", "Ação (%)"], ["x", 0.05]]), "", 0.05),
        (workbook(A=[["a", "Ação (%)"], ["x", 5]]), "", 0.05),
        (workbook([("B2", '0.0 "tf"')], A=[["a", "Ação (kN)"], ["x", 2]]), "", 19613.3),
        (workbook(A=[["a", "Ação"], [1, 2]], Bê=[["a", "Ação"], [1, 3]]), '; planilha = "be"', 3),
    ],
    ids=range(10),
)
def test_what_settles_a_number(data, options, wanted):
    assert values(read(data, options))["x"] == approx((wanted,))


@pytest.mark.parametrize(
    ("data", "place", "words"),
    [
        ("a;Ação\nx;1\ny;", (3, 3), "linha 3, coluna `Ação`: a célula está vazia"),
        ("a;Ação\nx;1\ny", (3, 2), "linha 3, coluna `Ação`: a célula está vazia"),
        ('a;Ação\n"x;y";1.250', (2, 7), "duas maneiras"),
        ("a;Ação\n1.1;1.250", (2, 5), "duas maneiras"),
        ("a;Ação\nx;1.250\ny;1,5\nz;2.5", (2, 3), "duas maneiras"),
        *(
            (f"a;Ação\nx;{x}", (2, 3), "não é um número")
            for x in ("1-2", "(5)", "1/2", "NaN", "5-")
        ),
        ("a;Ação (m)\nx;2 kN", (2, 3), "a coluna é de comprimento"),
        ("a;Ação (t)\nx;2", (1, 9), "escreva tf"),
        ("a;Ação (m)\n;cm\nx;2", (1, 3), "duas unidades"),
        ("a,Ação\nx,2,5", (2, 5), "separe as colunas com `;`"),
        ("1;2\na;Ação\n3;4", (1, 1), "não tem acima os títulos"),
        ("a;Ação\nx;1\na;Ação;b\ny;2;3", (1, 1), "que estão na linha 3"),
        ('a;Ação;Obs\nx;1;"\ny;900;"', (2, 1), "aspas que não fecham"),
        ("a (m);Ação\n3.5;1.250", (2, 5), "duas maneiras"),
        ("Ação;Ação\n1;2", (1, 6), "mais de uma coluna"),
        ("a;Ação", (1, 1), "a tabela está vazia"),
        ('a;Ação\nx;"1\n' + "y;2\n" * 500, (2, 1), "aspas que não fecham"),
        (workbook(A=[["a", "Ação"], [], ["x", None]]), (3, 2), "linha 3, coluna `Ação`"),
        (workbook(A=[["a", "Ação"], ["x", True]]), (2, 3), "`True` não é um número"),
    ],
    ids=range(23),
)
def test_a_fault_is_placed_in_the_file(data, place, words):
    found = error(read(data))
    assert (found.span.file, *found.span[1:3]) == ("t.csv", *place)
    assert words in said(found)


@pytest.mark.parametrize(
    ("data", "options", "words"),
    [
        ("", "", "está vazio"),
        ("a;Ação\nx;1.5", '; decimal = "vírgula"', 'não é um número com decimal = "virgula"'),
        ("a;Ação\nx;1", '; planilha = "A"', "não tem planilhas"),
        ("a;Ação\nx;1", '; folha = "A"', "não tem o argumento `folha`"),
        (workbook(A=[[1, 2], [3, 4]], B=[[1, 2], [3, 4]]), "", 'planilha = "A" ou "B"'),
        (workbook(A=[[1, 2]]), '; planilha = "B"', 'não tem a planilha "B"'),
        (workbook(A=[[1, 2]])[:900], "", "não foi possível ler a planilha"),
        (b"\xd0\xcf\x11\xe0 antigo", "", "salve-o como .xlsx"),
        (workbook(A=[["Ação"], [1], ["=1+1"]]), "", "a fórmula da célula A3 não tem o resultado"),
    ],
    ids=range(9),
)
def test_a_file_is_refused(data, options, words):
    assert words in said(error(read(data, options)))


def test_the_analysis_reads_a_file_and_prints_it():
    """A 5 m beam with 20 kN at 1.5 m: R_A = 20 × 3.5 / 5."""
    files = {"c.csv": "Descrição,Valor,x (m)\n<i>,F,1.5\n"}
    text = source('F = 20 kN\nV = analise.viga(vãos = [5 m]; cargas = tabela("c.csv"))', NBR)
    assert values(run(text, files))["V.reacoes"] == approx((14e3, 6e3))
    html = body(text, files)
    assert "Dados do arquivo c.csv" in html and "&lt;i&gt;" in html and ">1,5<" in html


def test_a_table_of_the_memo_has_its_units_beneath():
    table = (
        "Tabela: T {#t}\n| a | N_Sd |\n|--|--|\n| - | kN |\n| x | -2 |\n| | |\n| y | 1 + 2 |\n\n"
    )
    text = table + source('x = coluna(tabela("t"); "n_sd")')
    assert values(run(text))["x"] == (-2e3, 3e3)
    assert "<i>N</i><sub>Sd</sub></th>" in body(text)


def test_names_that_spell_units_are_no_row_of_units():
    table = "Tabela: T {#t}\n| Barra | Início | Fim | Aço |\n|-|-|-|-|\n"
    table += "| MN | M | N | x |\n| A | N | O | x |"
    text = f"{table}\n\n" + source('r = procurar(tabela("t"); Barra = "MN")')
    assert not run(text).errors


def test_repeated_titles_hide_no_row_beyond_the_limit(monkeypatch):
    monkeypatch.setattr(limits, "TABLE_ROWS", 200)
    page = "a;Ação\nx;1\nx;2\n"
    assert values(read(page * 100))["x"] == (1, 2) * 100
    assert "mais de 200 linhas" in error(read(page * 101)).message


def test_a_column_far_to_the_right_is_read():
    rows = [["Barra", *[None] * 299, "Ação (kN)"], ["A", *[None] * 299, 7]]
    assert values(read(workbook(Folha=rows), name="t.xlsx")) == {"x": (7000,)}
