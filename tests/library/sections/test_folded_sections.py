"""Cold-formed sections: names, properties, and the standard series."""

import cmath
import math
import re
from collections import Counter

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from memo.cli.main import main
from memo.library.sections.folded.series import series
from memo.record.figures import Figure, Measure, Outline
from tests.support.cold import fields, free, memo, pinned, refusal
from tests.support.helpers import (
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
from tests.support.publications import CLOSED, DISSERTATION, NBR_6355, UNTRACED
from tests.support.published import MISTAKE, compared, published
from tests.support.structures import printed_table

POWERS = {"A": 2, "W": 3, "I": 4, "J": 4, "C": 6}


def properties(section, front=COLD):
    return {k[2:]: x for k, x in fields(section, "P.A", front=front).items() if k[:2] == "P."}


def in_cm(section, front):
    found = {k: abs(x) / 10 ** POWERS.get(k[0], 1) for k, x in properties(section, front).items()}
    return found | ({"x_g": found["b_w"] - found["y_g"]} if section[:2] == "Cr" else {})


# Each cell in powers of cm: as printed, with `!` if it is wrong, and as recomputed. The latter
# measures x_0 as Javaroni does, so that the standard's angle and hat have their own tolerances.
STANDARD_ROWS = """
    Ue 150x60x20x2,00: A 5,94 5,937; I_x 207,59 207,2; W_x 27,68 27,627; I_y 30,02 30,037;
        x_g 1,93 1,9254; x_0 4,66 4,6645; J 0,08 0,07916; C_w 1498,57 1498,6; r_0 7,86 7,856
    Ue 100x50x17x1,20: A 2,71 2,7133; I_x 44,15 44,079; W_x 8,83 8,8159; I_y 10,12 10,124;
        x_g 1,79 1,7878; x_0 4,28 4,2812; C_w 246,61 246,61; r_0 6,19 6,1891
    U 100x50x2,00: A 3,87 3,8685; I_x 61,59 61,485; W_x 12,32 12,297; I_y 9,71 9,7197;
        x_g 1,34 1,342; x_0 3,08 3,0795; J 0,052 0,05158; C_w 164,78 164,78; r_0 5,28 5,281
    Z90 150x60x20x2,00: A 5,94 5,937; I_x 207,59 207,2; I_y 49,8 49,819; I_xy 75,99 75,993;
        I_1 238,24 237,91; I_2 19,15 19,116; J 0,079 0,07916; C_w 1973,35 1973,3; r_0 6,58 6,5797
    L 50x2,00: A 1,93 1,9342; I_x 4,85 4,8598; I_xy 2,98 2,9832; I_1 7,84 7,843; I_2 1,87 1,8767;
        x_g 1,34 1,342; r_0 2,85 ±0,6%
    Cr 100x50x20x2,00: A 5,54 5,537; I_x 69,87 69,974; W_x 13,5 13,516; x_g 4,82 4,823;
        J 0,074 0,073826; C_w 268,29 268,29; I_y 32,24! 32,587; x_0 4,73! 9,0836±0,1%;
        r_0 6,39! 10,052±0,1%
"""
APPENDIX_ROWS = """
    L 100x100x4,76: A 9,15 9,1475; I_1 147,6 147,6; I_2 35,0 34,982; x_g 2,72 2,7193;
        I_x 90,4! 91,289; x_0 3,21! 3,4514
    L 100x100x3,42: A 6,65 6,6477; I_x 66,8 67,167; I_1 108,3 108,25; I_2 26,1 26,084;
        x_g 2,66 2,657; x_0 3,3! 3,4751
    L 60x60x2,66: A 3,08 3,0757; I_1 17,9 17,906; I_2 4,3 4,2614; x_g 1,62 1,6225;
        x_0 1,94! 2,0743
    Le 125x125x25x4,76: A 13,16 13,163; I_1 384,2 382,15; x_g 3,8 3,7963; J 0,994 0,99411;
        I_2 109,6! 108,21; I_x 742,3! 245,18; C_w 435,0! 413,63
    Le 100x20x4,76: A 10,31 10,307; I_1 186,5 186,08; x_g 3,05 3,0462; J 0,778 0,77841;
        I_2 52,74! 52,304; I_x 327,8! 119,19
    Le 75x20x4,76: A 7,93 7,9266; I_1 79,6 79,195; x_g 2,43 2,4287; J 0,599 0,59866;
        I_x 157,3! 51,764
    U 200x50x4,76: A 13,53 13,535; I_y 25,6 25,612; x_g 1,04 1,038; J 1,02 1,0222;
        C_w 1810,6 1810,6; x_0 2,29! 2,1951
    U 150x50x4,76: A 11,15 11,155; I_y 23,8 23,764; x_g 1,21 1,2087; J 0,84 0,84249;
        C_w 908,6 908,57; I_x 338,4! 344,73; W_x 48,3! 45,964
    U 100x40x4,76: A 7,82 7,8231; I_y 11,0 11,043; x_g 1,1 1,1035; J 0,59 0,59084;
        I_x 104,6! 108,55; x_0 2,33! 2,153
    Ue 300x85x25x4,76: I_y 193,6 193,94; J 1,757 1,7569; r_0 12,83 12,824; I_x 2930,7! 2957,3
    Ue 200x75x25x4,76: A 17,5 17,55; I_y 125,2 125,19; J 1,32 1,3255; I_x 1020,1! 1036,8
    Ue 200x75x20x1,90: A 7,2 7,1726; I_x 443,8 444,65; I_y 53,8 53,836; r_0 9,98 9,9601
    Z 200x50x4,76: A 13,5 13,535; I_x 698,9 698,76; W_x 69,9 69,876; I_y 34,3 34,276;
        J 1,02 1,0222; I_xy 110,1! 105,68; I_2 32,7! 17,872
    Z 150x50x4,76: A 11,2 11,155; I_x 344,8 344,73; J 0,84 0,84249; W_x 49,3! 45,964;
        I_2 29,0! 15,505
    Z 100x50x4,76: A 8,8 8,7751; I_x 130,23 130,13; I_y 34,36 34,276; I_2 20,55! 11,823
    Ze 300x85x25x4,76: A 23,3 23,262; I_x 2957,8 2957,3; W_x 197,2 197,15; I_y 283,2 283,27;
        J 1,757 1,7569; C_w 48639,0 48639; I_1 2986,2! 3108,3; I_2 254,8! 132,28
    Ze 200x75x25x4,76: A 17,5 17,55; I_x 1037,0 1036,8; W_x 103,7 103,68; I_y 201,3 201,35;
        J 1,325 1,3255; C_w 14570,1 14570
    Ze 200x75x20x1,90: A 7,2 7,1726; I_x 444,7 444,65; I_y 85,6 85,645; I_xy 144,8 144,56;
        C_w 5989,3 5989,3
    Cr 100x100x25x3,04: A 10,03 10,032; I_x 137,8 137,84; W_x 24,0 24,036; I_y 208,6 208,48;
        x_g 4,27 4,2655; x_0 8,77! 8,6691
    Cr 100x75x25x3,04: A 9,27 9,2723; I_x 123,9 123,92; W_x 23,0 22,96; I_y 116,1 115,84;
        x_g 4,6 4,6026; x_0 8,96! 8,8646
    Cr 50x50x25x3,04: A 5,47 5,4723; I_x 19,6 19,594; W_x 7,8 7,8376; I_y 35,6 35,419; x_g 2,5 2,5;
        x_0 4,08! 4,0251
    2U 200x50x4,76: A 27,07 27,07; J 2,04 2,0445; I_x 1379,99! 1397,5; I_y 81,94! 80,393
    2U 100x50x4,76: A 17,557 17,55; J 1,325 1,3255; C_w 1554,1 1554,1; I_y 80,8! 79,854;
        I_x 252,4! 260,27
"""
UNITS = {"A": "cm²", "W": "cm³", "I": "cm⁴", "J": "cm⁴", "C": "cm⁶"}
TABLES = [
    pytest.param(front, section, cells, id=section)
    for front, rows in ((COLD, STANDARD_ROWS), (JAVARONI, APPENDIX_ROWS))
    for section, cells in (x.strip().split(": ") for x in re.split(r"(?<!;)\n", rows.strip()))
]


@pytest.mark.parametrize(("front", "section", "cells"), TABLES)
def test_rows_of_nbr_6355_and_of_the_dissertation(front, section, cells):
    found, table = in_cm(section, front), "nbr14762.perfil" if front == COLD else "javaroni.perfil"
    for name, figure, exact in map(str.split, cells.split(";")):
        wrong = f"{MISTAKE}, ou da sua cópia: o valor não sai das dimensões." * ("!" in figure)
        table += f"\n{name} | {figure.rstrip('!')} {UNITS.get(name[0], 'cm')} | {exact} | {wrong}"
    found = {name: x / 100 ** POWERS.get(name[0], 1) for name, x in found.items()}
    why = f"{UNTRACED} O memo calcula pelo método linear, com cantos arredondados."
    origin = NBR_6355 if front == COLD else DISSERTATION
    published(origin, "propriedades de perfis", found, table, 1e-4, section, why)


def test_the_shear_centre_of_the_standards_hat_as_javaroni_measures_it():
    found = in_cm("Cr 100x50x20x2,00", JAVARONI)
    assert (found["x_0"], found["r_0"]) == approx((9.0836, 10.052), rel=1e-4)


sizes = st.tuples(st.integers(80, 300), st.integers(40, 100), st.integers(10, 30))


@compared(CLOSED, "nbr14762.perfil", "centro de torção e C_w")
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
@pytest.mark.slow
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
        ("W 150x13", "é da NBR 8800"),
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
@pytest.mark.slow
def test_the_listing(capsys, arguments, first, count):
    assert main(["sections", *arguments]) == 0
    names = [line.strip().split("  ")[0] for line in capsys.readouterr().out.splitlines()[2:]]
    assert (names[0], len(names)) == (first, count)
    assert properties(first)["A"]


def test_a_listing_of_rolled_sections_only_points_to_the_cold_formed_ones(capsys):
    main(["sections", "U"])
    out, err = capsys.readouterr()
    assert "U 100x50" not in out and "NBR 14762" in err
