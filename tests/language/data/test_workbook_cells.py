"""A cell of a workbook means what the spreadsheet shows, or is refused with its address."""

import io
import zipfile

import openpyxl
import pytest
from pytest import approx

from tests.support.helpers import NBR, calc, error, said, values


def workbook(value, code="General", title="F (kN)"):
    book = openpyxl.Workbook()
    for row in (["Barra", title], ["A", value]):
        book.active.append(row)
    book.active["B2"].number_format = code
    book.save(out := io.BytesIO())
    return out.getvalue()


def rewritten(data, *changes):
    """As another program would have written it."""
    old, out, left = zipfile.ZipFile(io.BytesIO(data)), io.BytesIO(), set(changes)
    with zipfile.ZipFile(out, "w") as new:
        for name in old.namelist():
            text = old.read(name).decode().replace("<v />", "<v></v>").replace("<v/>", "<v></v>")
            for before, after in changes:
                left -= {(before, after)} if before in text else set()
                text = text.replace(before, after)
            new.writestr(name, text)
    assert not left
    return out.getvalue()


def read(data):
    return calc('x = coluna(tabela("t.xlsx"); "F")', files={"t.xlsx": data})


@pytest.mark.parametrize(
    ("value", "code", "kilonewtons"),
    [
        (50, r"0.0\ \t\f", 490.3325),
        (50, '0.0" t"\\f', 490.3325),
        (-50, '0.0 "tf";-0.0 "tf"', -490.3325),
        (50, 'General "daN"', 0.5),
        (50000, r'0.0,\ "kN"', 50),
        (50000, "#,##0,", 50),
        (5e6, '0.0,, "MN"', 5000),
        (1234.56, "#,##0.0", 1234.56),
        (-5, r"#,##0.00_);[Red]\(#,##0.00\)", -5),
        (-5, "0.0;[Red]0.0", -5),
        (-5, r'_-* #,##0.00_-;\-* #,##0.00_-;_-* "-"??_-;_-@_-', -5),
        (0, r'_-* #,##0.00_-;\-* #,##0.00_-;_-* "-"??_-;_-@_-', 0),
        (5, "+0.0;-0.0", 5),
        (5, "@", 5),
        (1500, "0.00E+00", 1500),
        (1.5, "# ?/?", 1.5),
        (2500, '[>=1000]0.0, "MN";0 "kN"', 2500),
        (250, '[>=1000]0.0, "MN";0 "kN"', 250),
        (7, '"F = "0 "tf"', 68.64655),
    ],
)
def test_a_force_is_what_the_cell_shows(value, code, kilonewtons):
    assert values(read(workbook(value, code)))["x"] == approx((1000 * kilonewtons,))


@pytest.mark.parametrize(
    ("value", "code", "title", "wanted"),
    [
        (0.05, r'0.0%;\-0.0%;"-"', "F (%)", 0.05),
        (-0.05, r'0.0%;\-0.0%;"-"', "F (%)", -0.05),
        (5, r"0\%", "F (%)", 0.05),
        (5, '0"%"', "F", 0.05),
        (4, '0 "pç"', "F", 4),
        (12.5, '"R$" #,##0.00', "F", 12.5),
        (12.5, "[$€-816] 0.00", "F", 12.5),
    ],
)
def test_a_plain_number_is_what_the_cell_shows(value, code, title, wanted):
    assert values(read(workbook(value, code, title)))["x"] == approx((wanted,))


@pytest.mark.parametrize(
    ("value", "code"),
    [
        (5, '0.0 "t"'),
        (5e3, '0,"k"'),
        (-5, "0;0"),
        (5, '"-"0'),
        (5, ";;;"),
        (12, '0"-"0'),
        (5, "d-mmm"),
    ],
)
def test_a_cell_that_shows_something_else_is_refused(value, code):
    assert "célula B2" in said(error(read(workbook(value, code))))


@pytest.mark.parametrize(("code", "name"), [('"N"0', "N7"), (r"\V\-00", "V-07"), ('0"a"', "7a")])
def test_a_number_shown_as_a_label_is_a_name(code, name):
    lines = 'definir f(a)\n  verificar a <= 2\nfim\npara_cada(f; tabela("t.xlsx"); a = 1; '
    lines += 'peça = coluna("Marca"); ignorar = "Barra")'
    record = calc(lines, NBR, {"t.xlsx": workbook(7, code, "Marca")})
    assert [check.member for check in record.checks] == [name]


CALCULATED = ' fullCalcOnLoad="1"', ""


@pytest.mark.parametrize(
    "changes",
    [
        [("<v></v>", "<v>0</v>")],
        [CALCULATED],
        [CALCULATED, ("<f>1.4*300</f><v></v>", '<f t="shared" si="0"/>')],
    ],
)
def test_a_formula_that_was_never_calculated(changes):
    found = error(read(rewritten(workbook("=1.4*300"), *changes)))
    assert "célula B2" in found.message and "salve-o" in found.hint


def test_a_formula_that_was_calculated():
    data = rewritten(workbook("=1.4*300"), CALCULATED, ("<v></v>", "<v>420</v>"))
    assert values(read(data))["x"] == (420e3,)


def test_a_value_hidden_under_a_merged_cell_is_not_read():
    merged = '</sheetData><mergeCells count="1"><mergeCell ref="A2:B2"/></mergeCells>'
    assert "mescladas" in error(read(rewritten(workbook(5), ("</sheetData>", merged)))).hint
