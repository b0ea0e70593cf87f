"""Rolled sections from their dimensions, against sectionproperties.

tools/section_figures.py made the table: rolled families, and outlines with unusual proportions.
"""

import csv
import math
from pathlib import Path

import pytest
from pytest import approx

from tests.support.helpers import NBR, calc, lines_worked, values
from tests.support.published import Reference, compared

pytestmark = pytest.mark.slow

with (Path(__file__).parent / "finite_elements.tsv").open(encoding="utf-8") as lines:
    ROWS = list(csv.DictReader(lines, delimiter="\t"))
ELEMENTS = Reference("Elementos finitos, pelo programa sectionproperties")
MAKERS = "nbr8800.perfil_laminado nbr8800.perfil_laminado_u nbr8800.perfil_laminado_l"
POWERS = {"A": 2, "x_c": 1, "I_x": 4, "I_y": 4, "I_min": 4, "W_x": 3, "W_y": 3, "Z_x": 3, "Z_y": 3}


def call(row):
    d, b, t_w, t_f, r, r_p = (
        f"{row[key]} mm".replace(".", ",") for key in ("d", "b", "t_w", "t_f", "r", "r_p")
    )
    if row["shape"] == "L":
        return f'perfil_laminado_l("X"; {d}; {t_w}; r = {r}; r_p = {r_p}' + (
            ")" if b == d else f"; b_2 = {b})"
        )
    maker, count = ("perfil_laminado", 4) if row["shape"] == "I" else ("perfil_laminado_u", 2)
    text = f'{maker}("X"; {d}; {b}; {t_w}; {t_f}; r = {r}; r_p = {r_p}'
    if not float(row["slope"]):
        return f"{text})"
    gauge = f"b/{count}" if float(row["a_f"]) == approx(float(row["b"]) / count) else "média"
    return f'{text}; inclinação = {row["slope"].replace(".", ",")}; medida = "{gauge}")'


@pytest.fixture(scope="module")
def sections():
    """Each row, with what the memo finds for it, in SI."""
    records = (calc(f"P = {call(row)}", NBR) for row in ROWS)
    found = [{name[2:]: si for name, si in values(record).items()} for record in records]
    assert len(found) > 90
    return list(zip(ROWS, found, strict=True))


@compared(ELEMENTS, MAKERS, "área, centroide, inércias e módulos")
def test_the_geometric_properties(sections, rel=0.004):
    for row, found in sections:
        keys = POWERS.keys() & found.keys()
        expected = {key: float(row[key]) for key in keys}
        assert {key: found[key] * 1e3 ** POWERS[key] for key in keys} == approx(expected, rel=rel)


@compared(ELEMENTS, MAKERS, "J, com concordâncias e faces inclinadas")
def test_the_torsion_constant(sections, rel=0.025):
    for row, found in sections:
        ratio = found["J"] * 1e12 / float(row["J"])
        # A sharp junction of plates that differ much is taken as apart, on the safe side.
        apart = row["name"] == "unusual" and row["r"] == "0"
        assert (0.9 if apart else 1 - rel) < ratio < 1 + rel, row


@compared(ELEMENTS, "nbr8800.perfil_laminado nbr8800.perfil_laminado_u", "C_w")
def test_the_warping_constant(sections, rel=0.08):
    """Thin-walled theory is high for thick plates, and the standard's I_y·(d − t_f)²/4 with it."""
    for row, found in sections:
        if row["shape"] != "L":
            most = 0.035 if row["shape"] == "U" and row["name"] != "unusual" else rel
            assert 0.998 < found["C_w"] * 1e18 / float(row["C_w"]) < 1 + most, row


def test_the_shear_centre_is_never_nearer_to_the_centroid_than_it_is(sections):
    """Farther is the safe side. An angle's is where the mid-lines meet, as the standard has it."""
    for row, found in sections:
        if "x_0" in found:
            assert 1 < found["x_0"] * 1e3 / float(row["centre"]) < 1.06, row
        elif "u_0" in found:
            assert 1 < math.hypot(found["u_0"], found["v_0"]) * 1e3 / float(row["centre"]) < 1.11


def test_each_printed_line_holds_on_a_calculator():
    for row in ROWS[::9] + [row for row in ROWS if row["name"] == "unusual"]:
        assert lines_worked(calc(f"P = {call(row)}", NBR)) > 12
