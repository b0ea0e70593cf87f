"""Cold-formed sections: names, properties, and the standard series."""

import cmath
import math
from collections import Counter

import numpy as np
import pytest
from cold import fields, free, memo, pinned, refusal
from helpers import (
    COLD,
    EC3,
    JAVARONI,
    NBR,
    SHAPES,
    calc,
    entries,
    error,
    lines_worked,
    page,
    said,
    source,
)
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from structures import printed_table

from memo.calc.figures import Figure, Measure, Outline
from memo.cli.main import main
from memo.library.cold_formed.geometry.series import series

POWERS = {"A": 2, "W": 3, "I": 4, "J": 4, "C": 6}


def properties(section, front=COLD):
    return {k[2:]: x for k, x in fields(section, "P.A", front=front).items() if k[:2] == "P."}


def in_cm(section, front):
    found = {k: abs(x) / 10 ** POWERS.get(k[0], 1) for k, x in properties(section, front).items()}
    return found | ({"x_g": found["b_w"] - found["y_g"]} if section[:2] == "Cr" else {})


# Each table's figures in centimetres: as printed, where the linear method confirms them.
@pytest.mark.parametrize(
    ("front", "section", "names", "figures"),
    [
        (
            COLD,
            "Ue 150x60x20x2,00",
            "A I_x W_x I_y x_g x_0 C_w r_0",
            (5.94, 207.59, 27.68, 30.02, 1.93, 4.66, 1498.57, 7.86),
        ),
        (
            COLD,
            "Ue 100x50x17x1,20",
            "A I_x W_x I_y x_g x_0 C_w r_0",
            (2.71, 44.15, 8.83, 10.12, 1.79, 4.28, 246.61, 6.19),
        ),
        (
            COLD,
            "U 100x50x2,00",
            "A I_x W_x I_y x_g x_0 C_w r_0",
            (3.87, 61.59, 12.32, 9.71, 1.34, 3.08, 164.78, 5.28),
        ),
        (
            COLD,
            "Z90 150x60x20x2,00",
            "I_y I_xy I_1 I_2 J C_w r_0",
            (49.8, 75.99, 238.24, 19.15, 0.079, 1973.35, 6.58),
        ),
        (
            COLD,
            "L 50x2,00",
            "A I_x I_xy I_1 I_2 x_g r_0",
            (1.93, 4.85, 2.98, 7.84, 1.87, 1.34, 2.85),
        ),
        (
            COLD,
            "Cr 100x50x20x2,00",
            "A I_x W_x x_g J C_w",
            (5.54, 69.87, 13.5, 4.82, 0.074, 268.29),
        ),
        (JAVARONI, "L 100x100x4,76", "A I_1 I_2 x_g", (9.15, 147.6, 35.0, 2.72)),
        (JAVARONI, "Le 125x125x25x4,76", "A I_1 x_g J", (13.16, 384.2, 3.8, 0.994)),
        (JAVARONI, "U 200x50x4,76", "A I_y x_g J C_w", (13.53, 25.6, 1.04, 1.02, 1810.6)),
        (JAVARONI, "Ue 300x85x25x4,76", "I_y J r_0", (193.6, 1.757, 12.83)),
        (JAVARONI, "Z 200x50x4,76", "A I_x W_x I_y J", (13.5, 698.9, 69.9, 34.3, 1.02)),
        (JAVARONI, "Ze 200x75x20x1,90", "A I_x I_y I_xy C_w", (7.2, 444.7, 85.6, 144.8, 5989.3)),
        (JAVARONI, "Cr 100x75x25x3,04", "A I_x W_x I_y x_g", (9.27, 123.9, 23.0, 116.1, 4.6)),
        (JAVARONI, "2U 100x50x4,76", "A J C_w", (17.557, 1.325, 1554.1)),
    ],
)
def test_rows_of_nbr_6355_and_of_the_dissertation(front, section, names, figures):
    found = in_cm(section, front)
    assert [found[name] for name in names.split()] == approx(figures, rel=0.006)


@pytest.mark.parametrize(
    ("section", "names", "figures"),
    [
        ("L 100x100x4,76", "I_x x_0", (91.289, 3.4514)),
        ("L 60x60x2,66", "I_1 I_2 x_0", (17.906, 4.2614, 2.0743)),
        ("Le 125x125x25x4,76", "I_x I_2 C_w", (245.18, 108.21, 413.63)),
        ("Le 100x20x4,76", "I_x I_2", (119.19, 52.304)),
        ("Le 75x20x4,76", "I_x I_1", (51.764, 79.195)),
        ("U 150x50x4,76", "I_x W_x C_w", (344.73, 45.964, 908.57)),
        ("U 100x40x4,76", "I_x x_0", (108.55, 2.153)),
        ("Ue 200x75x25x4,76", "I_x I_y", (1036.8, 125.19)),
        ("Z 200x50x4,76", "I_xy I_2", (105.68, 17.872)),
        ("Z 100x50x4,76", "I_x I_2", (130.13, 11.823)),
        ("Ze 300x85x25x4,76", "I_1 I_2 C_w", (3108.3, 132.28, 48639)),
        ("Cr 100x100x25x3,04", "I_y x_0", (208.48, 8.6691)),
        ("Cr 50x50x25x3,04", "I_y x_0", (35.419, 4.0251)),
        ("Cr 100x50x20x2,00", "x_0 r_0", (9.0836, 10.052)),
        ("2U 200x50x4,76", "I_x I_y", (1397.5, 80.393)),
    ],
)
def test_the_cells_that_those_tables_get_wrong_as_recomputed_elsewhere(section, names, figures):
    found = in_cm(section, JAVARONI)
    assert [found[name] for name in names.split()] == approx(figures, rel=1e-4)


sizes = st.tuples(st.integers(80, 300), st.integers(40, 100), st.integers(10, 30))


@settings(max_examples=15)
@given(sizes)
def test_the_closed_forms_of_the_shear_centre_and_of_warping(outer):
    depth, width, lip = outer
    t, name = 2, f"{depth}x{width}x{lip}x2"
    a, b, c = depth - t, width - t, lip - t / 2
    for family, s in ((f"Ue {name}", 1), (f"Cr {width}x{depth}x{lip}x2", -1)):
        found, delta = (
            properties(family, JAVARONI),
            6 * a * a * b + (a + 2 * c) ** 3 - 12 * (1 + s) * a * c * c,
        )
        m = b * (3 * a * a * b + 6 * a * a * c - 8 * c**3) / delta
        terms = 2 * a**3 * b + 3 * (a * b) ** 2 + 48 * c**4 + 112 * b * c**3 + 8 * a * c**3
        terms += s * (48 * a * b + 12 * a * a) * c * c + 12 * a * a * b * c + 6 * a**3 * c
        assert found["x_0"] == approx(m + b * (b + 2 * c) / (a + 2 * b + 2 * c))
        assert found["C_w"] == approx(t * (a * b) ** 2 * terms / (12 * delta))
    terms = a * a * b * (2 * a + b) + 4 * c**4 + 16 * b * c**3 + 6 * a**3 * c + 4 * a * a * b * c
    terms += 8 * a * c**3 + 12 * a * c * c * (a + b)
    assert properties(f"Ze {name}")["C_w"] == approx(t * b * b * terms / (12 * (a + 2 * b + 2 * c)))
    terms = a * a * 2 * b + 6 * a * a * c + 12 * a * c * c + 8 * c**3
    assert properties(f"2Ue {name}")["C_w"] == approx(t * 4 * b * b * terms / 24)
    assert properties(f"Cx {depth}x{width}x2")["J"] == approx(2 * t * (a * b) ** 2 / (a + b))


@pytest.mark.parametrize("section", [*SHAPES[:12], 'perfil("U 100x50x2"; r_i = 9 mm)'])
def test_the_sketch_encloses_the_area_and_the_inertias_and_has_the_sizes(section):
    record, found = memo(section, "P.A"), properties(section)
    (figure,) = (entry for entry in entries(record) if isinstance(entry, Figure))
    totals = np.zeros(3)
    for shape in (shape for shape in figure.shapes if isinstance(shape, Outline)):
        x, y = 1000 * np.array(shape.points).T
        u, v = np.roll(x, -1), np.roll(y, -1)
        terms = np.array([6 + 0 * x, y * y + y * v + v * v, x * x + x * u + u * u])
        totals += abs(terms @ (x * v - u * y)) / 12 * (-1 if shape.hole else 1)
    assert totals == approx([found["A"], found["I_x"], found["I_y"]], rel=0.005)
    for shape in (shape for shape in figure.shapes if isinstance(shape, Measure)):
        assert 1000 * math.dist(shape.start, shape.end) == approx(found[shape.label.parts[0].name])
    assert lines_worked(record) >= 14
    assert page(source(f"P = {section}", COLD))


ODD = [(45, 130), (60, 130), (60, 150), (0, 150), (0, 0), (40, 0), (55, 20)]


@settings(max_examples=15)
@given(st.integers(0, 359), st.booleans(), st.booleans())
def test_a_free_section_is_the_same_however_it_is_placed(degrees, mirrored, backwards):
    points = [
        complex(x, -y if mirrored else y) * cmath.rect(1, math.radians(degrees)) + 7 for x, y in ODD
    ]
    points = [(p.real, p.imag) for p in (points[::-1] if backwards else points)]
    call = f"compressao(P; S; {pinned(2000)})"
    one, other = (fields(free(each, 2), call, front=JAVARONI) for each in (ODD, points))
    for name in ("P.A", "P.I_1", "P.I_2", "P.J", "P.C_w", "P.r_0", "P.j_1", "P.j_2", "f_e", "N_Rd"):
        assert other[name] == approx(one[name], rel=1e-5)


@pytest.mark.parametrize(
    ("name", "points"),
    [
        ("Ue 150x60x20x2", [(58, 129), (58, 148), (0, 148), (0, 0), (58, 0), (58, 19)]),
        ("U 100x50x2", [(49, 98), (0, 98), (0, 0), (49, 0)]),
        ("Cr 60x100x20x2", [(-19, 0), (0, 0), (0, 58), (98, 58), (98, 0), (117, 0)]),
        ("Z 100x50x2", [(49, 98), (0, 98), (0, 0), (-49, 0)]),
    ],
)
def test_a_free_section_resists_as_the_named_one_with_its_centre_line(name, points):
    lines = f"C = compressao(P; S; {pinned(1500)})\nV = flexao(P; S; L_b = 2 m)\nW = cortante(P; S)"
    named, drawn = (fields(each, lines, 345, JAVARONI) for each in (name, free(points, 2)))
    for field in ("P.I_x", "P.W_y", "C.N_Rd", "V.M_Rd", "W.V_Rd"):
        assert drawn[field] == approx(named[field])


def test_the_lips_of_a_z45_are_measured_to_their_outer_apex():
    """NBR 6355's flat widths: b_f − 1.414 (r_m + t/2), and D − 0.414 (r_m + t/2)."""
    rows = printed_table(memo("Z45 150x60x20x2", "P.A"), "Elementos da linha média")
    assert [row["l"] for row in rows[:5]] == ["1,834", "0,2356", "5,434", "0,4712", "14,2"]
    assert rows[-1]["l"] == "30,15"


@pytest.mark.parametrize(
    "name",
    ["ue150x60x20x2", "UE 150 X 60 X 20 X 2.00", "Ue 150×60×20×2,0 mm", " Ue-150*60*20*2 "],
)
def test_spellings(name):
    assert properties(name) == properties("Ue 150x60x20x2,00")


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("I 300x170x25x3,8", "2 Ue 300x85x25x3,8"),
        ("Ze 150x60x20x2", "Z 90 150x60x20x2"),
        ("L 50x2", "L 50x50x2"),
        ("2xU 100x50x2", "I 100x100x2"),
    ],
)
def test_two_names_of_one_section(one, other):
    assert properties(one)["I_y"] == approx(properties(other)["I_y"])


def test_the_inner_radius_is_that_of_nbr_6355_unless_given():
    assert [properties(f"U 250x100x{t}")["r_i"] for t in ("6,3", "8")] == approx([6.3, 12])
    area = properties('perfil("U 100x50x2"; r_i = 0 mm)')["A"]
    assert area == approx(2 * (96 + 2 * 48 + math.pi))


@pytest.mark.parametrize(
    ("section", "words"),
    [
        ("W 150x13", "nbr8800.perfil"),
        ("U 150x60x20x2", "Ue b_w x b_f x D x t"),
        ("Ue 150x60x2", "Ue b_w x b_f x D x t"),
        ("Ue 150x60x20x0,2", "entre 0,3 e 19 mm"),
        ("Ue 150x60x4x2", "as dobras ocupam toda a largura do elemento 1"),
        ("Ue 150x60x80x2", "os elementos 1 e 5 se cruzam"),
        ("U 100x2x2", "não é maior que a espessura"),
        ('perfil("U 100x50x2"; I_x = 6,15 cm4)', "difere mais de 25 %"),
        ('perfil("U 100x50x2"; I_1 = 61 cm4)', "não tem essa propriedade"),
        (free([(0, 0), (50, 0), (50, 0), (50, 50)], 2), "os pontos 2 e 3 coincidem"),
        (free([(0, 0), (50, 0), (90, 0), (90, 50)], 2), "não dobra no ponto 2"),
        (free([(0, 0), (50, 0), (0, 1)], 2), "volta sobre si mesma"),
        (free([(0, 0), (50, 0), (50, 50), (0, 50), (0, 0)], 2), "a seção deve ser aberta"),
        (free([(0, 0), (50, 0)], 2), "de 3 a 30 vértices"),
    ],
)
def test_a_wrong_section(section, words):
    assert words in refusal(section, "P.A")


@pytest.mark.parametrize(
    ("front", "call", "words"),
    [
        (NBR, 'cortante(nbr14762.perfil("U 100x50x2"); aco("A36"))', "nbr14762.barra"),
        (EC3, 'corte(nbr14762.perfil("U 100x50x2"); aco("S235"))', "nbr14762.barra"),
        (NBR, 'perfil("Ue 150x60x20x2")', "nbr14762.perfil"),
        (COLD, 'cortante(nbr8800.perfil("W 150x13"); aco("CF-26"))', "nbr8800 ou de ec3"),
        (COLD, 'cortante(nbr8800.perfil("SHS 80x3 a frio"); aco("CF-26"))', "Cx 100x50"),
        (COLD, 'perfil("Cr 100x50x20x2").y_0', "chama-se x_0"),
    ],
)
def test_a_section_of_another_standard_names_the_check_that_covers_it(front, call, words):
    assert words in said(error(calc(call, front)))


def test_the_series_has_the_standards_counts():
    counts = Counter(each.family.name for each in series())
    assert (counts["U"], counts["Ue"], counts["L"]) == (126, 85, 65)


@pytest.mark.parametrize(
    ("arguments", "first", "count"),
    [
        (["Ue 150"], "Ue 150x60x20x2,00", 8),
        (["ze", "200x75x20"], "Z90 200x75x20x2,00", 2),
        (["Z 150x60x20x4,75"], "Z90 150x60x20x4,75", 2),
        (["Z45"], "Z45 100x50x17x1,20", 48),
        (["U 100x50"], "U 100x50x1,20", 11),
        (["L 30", "--norma", "NBR 14762"], "L 30x30x2,00", 4),
        (["Ue", "--min", "I_x=3500"], "Ue 300x85x25x6,30", 1),
    ],
)
def test_the_listing(capsys, arguments, first, count):
    assert main(["sections", *arguments]) == 0
    names = [line.strip().split("  ")[0] for line in capsys.readouterr().out.splitlines()[2:]]
    assert (names[0], len(names)) == (first, count)
    assert properties(first)["A"]


def test_a_listing_of_rolled_sections_only_points_to_the_cold_formed_ones(capsys):
    main(["sections", "U"])
    out, err = capsys.readouterr()
    assert "U 100x50" not in out and "NBR 14762" in err
