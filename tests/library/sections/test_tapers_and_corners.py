"""Tapered flanges, a maker's values for them, a tube's corners, and the hint for a welded name."""

import math
import re

import pytest
from pytest import approx

from memo.calc.expr import named
from memo.library.arguments import mm
from memo.library.sections import catalogue, rolled, shapes
from memo.library.sections.outstands import Taper
from memo.library.sections.sketch import sketch
from memo.library.standards.nbr8800.common.symbols import NOTATION
from memo.record.figures import Outline
from tests.support.helpers import EC3, NBR, calc, error, lines_worked, page, said, source, values

NBR_2024 = "norma: NBR 8800:2024"
IPN_300 = 'perfil_laminado("IPN 300"; 300 mm; 125 mm; 10,8 mm; 16,2 mm; r = 10,8 mm{})'
HE_300_AA = 'perfil_laminado("HE 300 AA"; 283 mm; 300 mm; 7,5 mm; 10,5 mm; r = 27 mm{})'
C_9 = 'perfil_laminado_u("C9X20"; 228,6 mm; 67,31 mm; 11,379 mm; 10,49 mm; r = {})'
# The row of the AISC Shapes Database, quoted second-hand.
C_9_ROW = (
    "A = 37,871 cm2; I_x = 2534,8 cm4; W_x = 221,23 cm3; Z_x = 276,94 cm3; I_y = 100,31 cm4; "
    "W_y = 19,173 cm3; Z_y = 40,312 cm3; J = 17,773 cm4"
)
AMERICAN = 'inclinação = 1/6; medida = "média"'


def section(call, front=NBR):
    record = calc(f"P = {call}", front)
    assert lines_worked(record) > 8
    return {name[2:]: si for name, si in values(record).items()}


def notices(call):
    return [each.message for each in calc(f"P = {call}", NBR).diagnostics]


def test_a_large_fillet_counts_whole_and_the_makers_value_is_taken():
    assert section(HE_300_AA.format(""), EC3)["I_t"] == approx(43.73e-8, rel=0.006)  # by elements
    assert section(HE_300_AA.format("; I_t = 47,8 cm4"), EC3)["I_t"] == approx(47.8e-8)


def test_a_declared_taper_gives_the_makers_row():
    found = section(C_9.format(f"8,4 mm; {AMERICAN}"))
    for key, text, power in re.findall(r"(\w+) = ([\d,]+) cm(\d)", C_9_ROW):
        expected = float(text.replace(",", ".")) / 100 ** int(power)
        assert found[key] == approx(expected, rel=0.011 if key == "J" else 0.003), key
    assert not notices(C_9.format(f"8,4 mm; {AMERICAN}; {C_9_ROW}"))


def test_the_dimensions_of_each_upn_give_its_row():
    rows = [s for s in catalogue.sections() if isinstance(s, shapes.Channel) and s.root_radius.si]
    assert len(rows) == 18
    keys = [f"{x}_{axis}" for x in ("inertia", "elastic", "plastic") for axis in ("strong", "weak")]
    for row in rows:
        sizes = (row.depth, row.width, row.web, row.flange, row.root_radius)
        taper = Taper(row.slope, mean=row.depth.si > 0.3)
        s = rolled.channel("", sizes, {}, named, taper, row.root_radius / 2)
        for key in (*keys, "area", "centroid"):  # the rows are held to their outline within 2 %
            assert getattr(s, key).si == approx(getattr(row, key).si, rel=0.02), (row.label, key)


def test_the_flat_of_a_tapered_web_ends_where_the_fillets_begin():
    found = section(IPN_300.format('; inclinação = 14 %; medida = "b/4"'))
    root = 16.2 + 0.14 * (125 / 4 - 10.8 / 2)
    tangent = 10.8 * math.tan(math.pi / 4 - math.atan(0.14) / 2)
    assert found["h"] * 1e3 == approx(300 - 2 * root - 2 * tangent)


def test_the_page_says_where_the_flange_is_measured_and_which_toe_is_assumed():
    call = IPN_300.format('; inclinação = 14 %; medida = "b/4"')
    assert section(call)["r_p"] == approx(0.0054)
    assert "da ponta." in page(source(call, NBR))
    assert "no meio da parte livre" in page(source(C_9.format(f"8,4 mm; {AMERICAN}"), EC3))


@pytest.mark.parametrize("derive", [rolled.i_section, rolled.channel])
def test_the_sketch_has_the_sections_area(derive):
    sizes = tuple(map(mm, (200, 90, 7.5, 11.3, 12)))
    s = derive("", sizes, {}, named, Taper(mm(14) / mm(100), mean=False), mm(4))
    figure = sketch(NOTATION.applied(s), NOTATION)
    (points,) = (each.points for each in figure.shapes if isinstance(each, Outline))
    edges = zip(points, (*points[1:], points[0]), strict=True)
    area = abs(sum(x * v - u * y for (x, y), (u, v) in edges)) / 2
    assert area == approx(s.area.si, rel=3e-4)


@pytest.mark.parametrize("r", ["14,91 mm", "0"])
def test_a_tapered_row_is_taken_without_its_slope(r):
    """Without the fillet too, which the AISC does not list."""
    lines = f"""P = {C_9.format(f"{r}; {C_9_ROW}; C_w = 10580 cm6")}
V = cortante(P; aco(f_y = 248,21 MPa; f_u = 399,9 MPa); eixo = "y")"""
    expected = 0.6 * 2 * 67.31 * 10.49 * 248.21 / 1.1
    assert values(calc(lines, NBR))["V.V_Rd"] == approx(expected)


def test_a_low_weak_inertia_admits_the_higher_torsion_constant_of_a_taper():
    row = C_9_ROW.replace("17,773", "19")  # refused on its own, below
    assert section(C_9.format(f"3 mm; {row}; C_w = 8290 cm6"))["J"] == approx(19e-8)


def test_a_warping_constant_of_parallel_flanges_is_pointed_out():
    """By finite elements, the tapered outline has 8290 cm⁶."""
    (notice,) = notices(C_9.format(f"8,4 mm; {C_9_ROW}; C_w = 10580 cm6"))
    assert "`C_w` é o de faces paralelas" in notice
    assert not notices(C_9.format(f"8,4 mm; {C_9_ROW}; C_w = 8290 cm6"))


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (IPN_300.format(""), "dê inclinação = …"),
        (IPN_300.format("; inclinação = 14 %"), 'medida = "b/4"'),
        (C_9.format("8 mm; inclinação = 8 %"), 'medida = "b/2"'),
        (C_9.format('8 mm; medida = "média"'), "`medida` não se aplica"),
        (C_9.format('8 mm; inclinação = 8; medida = "média"'), "não pode ser maior que 0,2"),
        (C_9.format('8 mm; inclinação = 0; medida = "média"'), "não pode ser menor que 0,01"),
        (C_9.format('8 mm; inclinação = 8°; medida = "média"'), "ângulo"),
        (HE_300_AA.format(f"; {AMERICAN}"), "menos de um quarto de t_f"),
        (C_9.format(f"14,91 mm; {AMERICAN}"), "dê um r_p menor"),
        (C_9.format("50 mm; r_p = 8 mm"), "dê um r_p menor"),
        (C_9.format(f"8,4 mm; {AMERICAN}; C_w = 10580 cm6"), "ou apague o valor dado"),
        (C_9.format(f"8,4 mm; {AMERICAN}; I_y = 90 cm4; J = 21 cm4"), "15 % acima"),
        (C_9.format("3 mm; J = 19 cm4"), "15 % acima"),
        (C_9.format("3 mm; I_y = 100 cm4; J = 21 cm4"), "30 % acima"),
    ],
)
def test_refusal_of_a_taper(call, words):
    assert words in said(error(calc(call, NBR)))


@pytest.mark.parametrize(("front", "flats"), [(NBR, "hb"), (NBR_2024, "hb"), (EC3, ("d", "b_p"))])
def test_a_tubes_corner_radius_takes_the_place_of_its_process(front, flats):
    found = section('perfil("RHS 300x220x6,3"; r_e = 12,6 mm)', front)
    assert [found[key] for key in flats] == approx([0.2748, 0.1948])
    area = 300 * 220 - 287.4 * 207.4 - (4 - math.pi) * (12.6**2 - 6.3**2)
    assert found["A"] * 1e6 == approx(area)


def test_the_usual_radius_gives_the_usual_tube_under_another_label():
    usual, given = (f'perfil("SHS 100x5 a frio"{more})' for more in ("", "; r_e = 10 mm"))
    assert section(given) == approx(section(usual))
    assert calc(given, NBR).gaps[0].member == "SHS 100x100x5 a frio (cantos de 10 mm)"


@pytest.mark.parametrize(("radius", "flat"), [(5, 190), (7.5, 185), (18, 185)])
def test_the_eurocode_never_takes_less_than_the_flat_that_is_there(radius, flat):
    lines = f'P = perfil("SHS 200x5"; r_e = {radius} mm)\nF = flexao(P; aco("S235"))'
    found = values(calc(lines.replace(".5", ",5"), EC3))
    assert (found["F.c_w"], found["F.c_f"]) == approx((flat / 1000, flat / 1000))


@pytest.mark.parametrize(
    ("call", "words"),
    [
        ('perfil("SHS 100x5")', "r_e = …"),
        ('perfil("SHS 100x5"; r_e = 4,9 mm)', "de 5 mm a 18 mm"),
        ('perfil("SHS 100x5"; r_e = 18,1 mm)', "de 5 mm a 18 mm"),
        ('perfil("RHS 100x30x5"; r_e = 15 mm)', "sem parte plana"),
        ('perfil("CHS 100x5"; r_e = 10 mm)', "`r_e` não se aplica"),
        ('perfil("IPE 300"; r_e = 10 mm)', "`r_e` não se aplica"),
        (
            'compressao(perfil("SHS 100x5"; r_e = 10 mm); aco("S235"); L_cr_y = 2 m; L_cr_z = 2 m)',
            "depende do fabrico",
        ),
    ],
)
def test_refusal_of_a_corner(call, words):
    assert words in said(error(calc(call, EC3)))


@pytest.mark.parametrize("front", [NBR, NBR_2024, EC3])
@pytest.mark.parametrize("name", ["VS 450x52", "CVS 450x117", "CS 275x60"])
def test_a_welded_name_that_is_missing_gets_a_call_that_works(name, front):
    hint = error(calc(f'perfil("{name}")', front)).hint
    nearest, call = re.fullmatch(r'quis dizer "(.*?)".*(perfil_soldado\(.*\))', hint).groups()
    row = values(calc(f'P = perfil("{nearest}")', front))
    assert section(call, front)["A"] == approx(row["P.A"], rel=0.005)
