"""What must hold for every project, however it is typed and saved."""

import codecs
import re
import unicodedata
from decimal import Decimal
from functools import cache
from itertools import cycle, islice

import pytest
from pytest import approx

from memo.language.text import decode
from tests.support.fuzzing import files_of
from tests.support.helpers import PROJECTS, lines_worked, printed, run

every_project = pytest.mark.parametrize("path", PROJECTS, ids=lambda path: path.stem)

# Each unit, and others with how many of them make one. None is taken from the product.
OTHERS = {
    "m": {"mm": "1000", "cm": "100"},
    "cm": {"m": "0.01", "mm": "10"},
    "mm": {"cm": "0.1", "m": "0.001"},
    "m2": {"cm2": "1e4"},
    "cm2": {"mm²": "100", "m^2": "1e-4"},
    "mm2": {"cm²": "0.01"},
    "cm3": {"mm3": "1000"},
    "cm4": {"mm⁴": "1e4", "m4": "1e-8"},
    "cm6": {"mm6": "1e6"},
    "kN": {"N": "1000", "daN": "100", "MN": "0.001"},
    "kN.m": {"kN·cm": "100", "N.mm": "1e6"},
    "kN.cm": {"kNm": "0.01", "N.m": "10"},
    "kN/m": {"N/mm": "1", "kN/cm": "0.01", "daN/m": "100"},
    "kN/cm": {"kN/m": "100"},
    "kN/m2": {"Pa": "1000", "MPa": "0.001", "daN/m²": "100"},
    "kN/m3": {"N/cm3": "0.001"},
    "kPa": {"N/m2": "1000"},
    "kN/cm2": {"MPa": "10", "GPa": "0.01"},
    "MPa": {"kN/cm2": "0.1", "kPa": "1000"},
    "GPa": {"N/mm2": "1000"},
    "m/s": {"cm/s": "100"},
    "%": {"m/m": "0.01", "mm/m": "10"},
    "°": {"rad": "0.017453292519943295769"},
    '"': {"mm": "25.4"},
}
UNIT = "|".join(map(re.escape, sorted(OTHERS, key=len, reverse=True)))
NUMBER = r"\d+(?:,\d+)?"
# A quantity; else a text, a description or a unit to print in, which are passed over.
TYPED = re.compile(
    rf"""(?<![\w,.])(?P<above>{NUMBER})(?:/(?P<below>\d+)(?="))? ?(?P<unit>{UNIT})(?![\w/.^])"""
    r"""|"[^"\n]*"|#.*|->.*"""
)
CALCULATED = re.compile(r"(?ms)^```calc.*?^```|`calc [^`]*`|^\|[^\n]*")


def worked(path, change=lambda name, text: text):
    files = {
        name: data if name.endswith(".svg") else change(name, data.decode())
        for name, data in files_of(path).items()
    }
    record = run(files.pop(path.name), files)
    assert not record.errors, record.errors
    return record


as_stored = cache(worked)


class OtherUnits:
    """Takes the other units in turn."""

    def __init__(self):
        self.count = 0

    def choose(self, unit):
        self.count += 1
        others = list(OTHERS[unit].items())
        return others[self.count % len(others)]

    def number(self, typed, factor, below=1):
        value = Decimal(typed.replace(",", ".")) * Decimal(factor) / int(below)
        return f"{value.normalize():f}".replace(".", ",")

    def quantity(self, match):
        if not match["unit"]:
            return match[0]
        unit, factor = self.choose(match["unit"])
        return f"{self.number(match['above'], factor, match['below'] or 1)} [{unit}]"

    def columns(self, lines, separator):
        """Those with a unit in their title, if they hold only numbers."""
        head, *rows = table = [line.split(separator) for line in lines]
        for j, title in enumerate(head):
            found = re.fullmatch(rf"(.*)\(({UNIT})\) *", title)
            cells = [row for row in rows if row[j].strip(" :-–")]
            if found and all(re.fullmatch(f" *-?{NUMBER} *", row[j]) for row in cells):
                unit, factor = self.choose(found[2])
                head[j] = f"{found[1]}({unit})"
                for row in cells:
                    row[j] = self.number(row[j], factor)
        return [separator.join(row) for row in table]

    def __call__(self, name, text):
        if name.endswith(".csv"):
            title, *lines = text.splitlines()
            return "\n".join([title, *self.columns(lines, ";")])
        text = re.sub(
            r"(?m)(^\|.*\n)+",
            lambda x: "\n".join([*self.columns(x[0].splitlines(), "|"), ""]),
            text,
        )
        return CALCULATED.sub(lambda found: TYPED.sub(self.quantity, found[0]), text)


@every_project
def test_a_calculator_confirms_every_line(path):
    assert lines_worked(as_stored(path)) > 25


@every_project
def test_other_units_give_the_same(path):
    plain, other = as_stored(path), worked(path, rewriting := OtherUnits())
    assert rewriting.count >= 3
    for name, lines in other.lines.items():
        # No number of a calculation is left with a word after it: a unit that OTHERS lacks.
        for found in CALCULATED.findall("\n".join(lines)) if name.endswith(".md") else ():
            code = re.sub(r'"[^"\n]*"|#.*|->.*', "", found)
            assert found[0] == "|" or not re.search(r'(?<![\w,])[\d,]+ ?[a-zA-Z°%"]', code), code
    assert [x.name for x in other.values] == [x.name for x in plain.values]
    for one, two in zip(plain.values, other.values, strict=True):
        assert two.si == approx(one.si, rel=1e-9, abs=0), one.name
    assert len(other.checks) == len(plain.checks) > 0
    for one, two in zip(plain.checks, other.checks, strict=True):
        assert (two.clause, two.ok) == (one.clause, one.ok)
        assert two.ratio == (one.ratio and approx(one.ratio, rel=1e-9))
    assert other.gaps == plain.gaps
    assert lines_worked(other) > 25


def saved(text, encoding, newline, form):
    text = unicodedata.normalize(form, text).replace("\n", newline)
    if encoding == "utf-16-be-sig":
        return codecs.BOM_UTF16_BE + text.encode("utf-16-be")
    try:
        return text.encode(encoding)
    except UnicodeEncodeError:
        return text.encode("utf-8-sig")


ENCODINGS = ("utf-8", "utf-8-sig", "utf-16", "utf-16-be-sig", "utf-16-le", "utf-16-be", "cp1252")
WAYS = [
    (encoding, newline, form)
    for newline in ("\r\n", "\n", "\r")
    for form in ("NFC", "NFD")
    for encoding in ENCODINGS
]


@every_project
def test_every_way_of_saving_a_file_reads_the_same(path):
    for name, data in files_of(path).items():
        for way in () if name.endswith(".svg") else WAYS:
            assert decode(saved(data.decode(), *way), name) == data.decode(), (name, way)


@every_project
def test_files_saved_in_other_ways_give_the_same(path):
    """Each file of the projects in a different way; the test above has them all."""
    ways = islice(cycle(WAYS), 3 * PROJECTS.index(path), None, 5)
    plain, other = as_stored(path), worked(path, lambda _, text: saved(text, *next(ways)))
    assert (other.values, other.checks) == (plain.values, plain.checks)
    assert (other.document, other.diagnostics) == (plain.document, plain.diagnostics)
    assert printed(other) == printed(plain)


@pytest.mark.parametrize("name", ["galpao", "viga", "portico", "tesoura", "barra-trelica", "terca"])
def test_a_project_for_new_jobs_cites_no_superseded_edition(name):
    record = as_stored(next(path for path in PROJECTS if path.stem == name))
    cited = repr((record.outputs, record.second_hand))
    assert "NBR 8800:2024" in cited and "8800:2008" not in cited
    assert "2008" not in " ".join(line for lines in record.lines.values() for line in lines)


def test_the_roof_truss_takes_under_sixty_lines_and_leaves_nothing_open():
    """Lines of calc blocks and rows of tables, with their titles, count alike."""
    (path,) = (each for each in PROJECTS if each.stem == "tesoura")
    blocks = re.findall(r"(?ms)^```calc[^\n]*\n(.*?)^```|^(\|[^\n]*)", path.read_text("utf-8"))
    lines = [line for block in blocks for line in "".join(block).splitlines() if line.strip()]
    assert 30 < len(lines) < 60
    assert not as_stored(path).gaps
    assert not re.search(r"\d *kN(?!/m2)", re.sub(r'"[^"]*"', "", "\n".join(lines)))
