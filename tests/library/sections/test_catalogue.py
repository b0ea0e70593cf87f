"""The catalogue, the computed shapes, and `memo sections`."""

import math
from itertools import pairwise

import pytest
from pytest import approx

from memo.calc.expr import named
from memo.cli.main import main
from memo.library.sections import catalogue, designation, shapes, tubes
from tests.support.helpers import NBR, calc, error, page, said, source, values
from tests.support.publications import CLOSED, OUTLINE, TUBES
from tests.support.published import compared, published

TABULATED = list(catalogue.sections())
STRIPS = 400


def integrate(rectangles):
    """Properties of (x0, x1, y0, y1) rectangles, about their centroid."""

    def moment(i, j):
        return sum(
            (x1 ** (i + 1) - x0 ** (i + 1)) / (i + 1) * (y1 ** (j + 1) - y0 ** (j + 1)) / (j + 1)
            for x0, x1, y0, y1 in rectangles
        )

    area = moment(0, 0)
    x, y = moment(1, 0) / area, moment(0, 1) / area
    strong, weak = moment(0, 2) - area * y**2, moment(2, 0) - area * x**2
    return area, x, y, strong, weak, moment(1, 1) - area * x * y


def plastic(rectangles, centre):
    """About the horizontal line at `centre`."""
    return sum(
        (x1 - x0) * ((y1 - centre) * abs(y1 - centre) - (y0 - centre) * abs(y0 - centre)) / 2
        for x0, x1, y0, y1 in rectangles
    )


def turned(rectangles):
    return [(y0, y1, x0, x1) for x0, x1, y0, y1 in rectangles]


def of_outline(rectangles):
    """Of a shape that is symmetric about a horizontal line, and begins at x = 0."""
    area, x, y, strong, weak, _ = integrate(rectangles)
    right, top = max(r[1] for r in rectangles), max(r[3] for r in rectangles)
    return {
        "area": area,
        "inertia_strong": strong,
        "inertia_weak": weak,
        "elastic_strong": strong / (top - y),
        "elastic_weak": weak / (right - x),
        "plastic_strong": plastic(rectangles, y),
        "radius_strong": math.sqrt(strong / area),
        "radius_weak": math.sqrt(weak / area),
    }


def assert_agrees(section, expected, rel):
    assert {key: getattr(section, key).si for key in expected} == approx(expected, rel=rel)


def of_shape(shape):
    found = [section for section in TABULATED if isinstance(section, shape)]
    return pytest.mark.parametrize("s", found, ids=lambda section: section.label)


@compared(OUTLINE, "nbr8800.perfil", "cada I do catálogo")
@of_shape(shapes.ISection)
def test_an_i_row_agrees_with_its_own_geometry(s):
    d, b, t_w, t_f, r = (x.si for x in (s.depth, s.width, s.web, s.flange, s.root_radius))
    h = d - 2 * t_f
    outline = [(0, b, 0, t_f), (0, b, d - t_f, d), ((b - t_w) / 2, (b + t_w) / 2, t_f, d - t_f)]
    for i in range(20 if r else 0):
        low, high = t_f + r * i / 20, t_f + r * (i + 1) / 20
        reach = r - math.sqrt(r**2 - (r - r * (i + 0.5) / 20) ** 2)
        for x0 in ((b - t_w) / 2 - reach, (b + t_w) / 2):
            outline += [(x0, x0 + reach, low, high), (x0, x0 + reach, d - high, d - low)]
    expected = of_outline(outline) | {"plastic_weak": plastic(turned(outline), b / 2)}
    expected["warping"] = expected["inertia_weak"] * (d - t_f) ** 2 / 4
    if s.welded:
        expected["torsion"] = (2 * b * t_f**3 + (d - t_f) * t_w**3) / 3
    # The smallest tabulated values have two digits: 82 cm⁴ if rolled, and 28 cm³ if welded.
    assert_agrees(s, expected, rel=0.02 if s.welded else 0.007)
    assert s.flat_web.si == approx(h - 2 * r, abs=0.001)
    assert s.mass.si == approx(7850 * expected["area"], rel=0.03)  # the mass is nominal


@compared(OUTLINE, "nbr8800.perfil", "cada U do catálogo")
@of_shape(shapes.Channel)
def test_a_channel_row_agrees_with_its_own_geometry(s):
    d, b, t_w, t_f = (x.si for x in (s.depth, s.width, s.web, s.flange))
    r = s.root_radius.si
    # The nominal thickness is halfway along the outstand or, in a UPN up to 300, the flange.
    middle = b / 2 if r and d <= 0.3 else (b + t_w) / 2
    outline, step = [(0, t_w, 0, d)], (b - t_w) / STRIPS
    for i in range(STRIPS):
        x = t_w + i * step
        t = t_f + (middle - x - step / 2) * s.slope.si
        # The root's fillet, of radius r, and the toe's, of half that, less what the slope takes.
        for sign, radius, reach in ((1, r, x + step / 2 - t_w), (-1, r / 2, b - x - step / 2)):
            rise = radius - math.sqrt(radius**2 - max(radius - reach, 0) ** 2)
            t += sign * rise * (1 - 2 * s.slope.si)
        outline += [(x, x + step, 0, t), (x, x + step, d - t, d)]
    expected = of_outline(outline) | {"centroid": integrate(outline)[1], "flat_web": d - 2 * t_f}
    expected["plastic_weak"] = min(plastic(turned(outline), b * i / 200) for i in range(100))
    # An inch channel's outline has sharp corners, and assumes the usual slope of 1/6.
    assert_agrees(s, expected | {"mass": 7850 * expected["area"]}, rel=0.02)


@compared(OUTLINE, "nbr8800.perfil", "cada cantoneira do catálogo")
@of_shape(shapes.Angle)
def test_an_angle_row_agrees_with_its_own_geometry(s):
    b, _, t = (size / 1000 for size in designation.read(s.label).sizes)
    assert (s.leg.si, s.wall.si) == approx((b, t), abs=6e-6)
    area, x, _, leg, _, product = integrate([(0, b, 0, t), (0, t, t, b)])
    inertias = {"leg": leg, "strong": leg - product, "weak": leg + product}
    expected = {f"inertia_{axis}": value for axis, value in inertias.items()}
    expected |= {f"radius_{axis}": math.sqrt(value / area) for axis, value in inertias.items()}
    expected |= {"area": area, "centroid": x, "elastic_leg": leg / (b - x), "mass": 7850 * area}
    # Metric angles are tabulated with their root and toe radii, which this outline leaves out.
    assert_agrees(s, expected, rel=0.02 if s.label.endswith("pol") else 0.05)
    assert s.torsion.si == approx((2 * b - t) * t**3 / 3, rel=0.005)


def half_width(y, depth, width, radius):
    """Of a rounded rectangle centred on the origin."""
    beyond = abs(y) - (depth / 2 - radius)
    if beyond >= radius:
        return 0
    return width / 2 - (radius - math.sqrt(radius**2 - beyond**2) if beyond > 0 else 0)


def tube_outline(d, b, t, outer, inner):
    cuts = sorted(
        {
            0,
            *(d / 2 - outer * i / 60 for i in range(61)),
            *(d / 2 - t - inner * i / 60 for i in range(61)),
            *(d / 2 - t * i / 30 for i in range(31)),
        }
    )
    outline = []
    for low, high in pairwise(cuts):
        y = (low + high) / 2
        far, near = half_width(y, d, b, outer), half_width(y, d - 2 * t, b - 2 * t, inner)
        for x0, x1 in ((b / 2 - far, b / 2 - near), (b / 2 + near, b / 2 + far)):
            outline += [(x0, x1, low, high), (x0, x1, -high, -low)]
    return outline


@pytest.mark.slow
def test_every_listed_rectangular_tube_agrees_with_its_outline():
    sizes = [(name, cold) for name, cold in catalogue.tube_sizes() if not name.startswith("CHS")]
    assert len(sizes) > 600
    for name, cold in sizes:
        typed = designation.read(name)
        s = tubes.tube(typed, shapes.COLD if cold else shapes.HOT, named)
        d, b, t = (size / 1000 for size in typed.sizes)
        outer = t * (1.5 if not cold else 2 if t <= 0.006 else 2.5 if t <= 0.01 else 3)
        outline = tube_outline(d, b, t, outer, outer - t if cold else t)
        expected = of_outline(outline) | {"plastic_weak": plastic(turned(outline), b / 2)}
        assert_agrees(s, expected, rel=3e-4)  # the strips of the outline


def section(call):
    return {name[2:]: si for name, si in values(calc(f"P = {call}", NBR)).items()}


@pytest.mark.parametrize(
    ("name", "row"),
    [
        ("CHS 244,5x10", (73.7, 5073, 415, 550, 10146)),
        ("SHS 100x5 a quente", (18.7, 279, 55.9, 66.4, 439)),
        ("RHS 200x100x8 a frio", (43.2, 2091, 209, 267, 1811)),
    ],
)
def test_tubes_match_the_tables_of_en_10210_and_en_10219(name, row):
    units = {"A": "cm²", "I_x": "cm⁴", "W_x": "cm³", "Z_x": "cm³", "J": "cm⁴"}
    cells = zip(units.items(), row, strict=True)
    table = "".join(f"\n{key} | {x} {unit} | ±0,2 %" for (key, unit), x in cells)
    found = section(f'perfil("{name}")')
    published(TUBES, "propriedades de tubos", found, f"nbr8800.perfil{table}", case=name)


@compared(OUTLINE, "nbr8800.perfil_caixao", "área, inércias e módulos")
def test_a_box_from_its_plates():
    found = section("perfil_caixao(400 mm; 250 mm; 8 mm; 12 mm)")
    outline = [
        (0, 0.25, 0, 0.012),
        (0, 0.25, 0.388, 0.4),
        (0, 0.008, 0.012, 0.388),
        (0.242, 0.25, 0.012, 0.388),
    ]
    expected = list(of_outline(outline).values())
    assert [found[k] for k in ("A", "I_x", "I_y", "W_x", "W_y", "Z_x", "r_x", "r_y")] == approx(
        expected
    )
    assert found["Z_y"] == approx(plastic(turned(outline), 0.125))
    assert found["J"] == approx(4 * (0.242 * 0.388) ** 2 / (2 * 242 / 12 + 2 * 388 / 8))


@compared(OUTLINE, "nbr8800.perfil_t", "área, inércias e W_x")
def test_a_tee_from_its_plates():
    found = section("perfil_t(150 mm; 200 mm; 8 mm; 12 mm)")
    area, _, y, strong, weak, _ = integrate([(0, 0.2, 0, 0.012), (0.096, 0.104, 0.012, 0.15)])
    expected = {
        "A": area,
        "y_c": y,
        "y_0": y - 0.006,
        "I_x": strong,
        "I_y": weak,
        "W_x": strong / (0.15 - y),
    }
    expected |= {
        "J": (200 * 12**3 + 144 * 8**3) / 3e12,
        "C_w": (2400**3 / 144 + 1152**3 / 36) / 1e18,
    }
    assert {key: found[key] for key in expected} == approx(expected, rel=1e-9, abs=0)


@compared(CLOSED, "nbr8800.perfil_chato nbr8800.perfil_redondo", "raio de giração")
def test_solid_bars():
    assert section("perfil_chato(100 mm; 8 mm)")["r_y"] == approx(0.008 / math.sqrt(12))
    rod = section("perfil_redondo(20 mm)")
    assert (rod["r_x"], rod["peso"]) == approx((0.005, math.pi * 1e-4 * 7850 * 9.80665))


@pytest.mark.parametrize(
    ("label", "spellings"),
    [
        ("W 150x13", ["W150X13", "w 150 × 13,0", "W 150 x 13.0", "W-150-x-13"]),
        ("HP 200x53", ["HP 200 x 53,0 (H)", "HP 200x53 H", "HP 200x53 kg/m"]),
        ("VS 300x28 b140", ["vs300x28b140"]),
        (
            "U 6 pol x 12,2",
            ["U 6x12,2", "U 6inx12.2", "U 152x12,2", "U 152,4 x 12,20", "U 6'' x 12,2"],
        ),
        (
            "L 2.1/2x1/4 pol",
            ["L 2 1/2 x 1/4", "L 2.1/2inx1/4in", "L 63,5x6,35", "L 2½x¼", "l 63,5x63,5x6,4"],
        ),
        ("L 1/2x1/8 pol", ["L 12,7x3,18"]),
        ("L 50x50x5", ["L50x5", "L 50 x 50 x 5 mm"]),
        ("2L 2x1/4 pol", ["2L 2x1/4", "2 L 50,8x6,35", "LL 2x2x1/4"]),
        ("CHS 88,9x5", ["TC 88.9x5,0", "CHS Ø88,9x5"]),
        ("SHS 100x100x5 a frio", ["TQ 100x5 A FRIO"]),
        ("RHS 150x100x5 a quente", ["tr150x100x5 a quente"]),
    ],
)
def test_a_section_is_found_as_people_type_it(label, spellings):
    for typed in (label, *spellings):
        assert calc(f'perfil("{typed}")', NBR).gaps[0].member == label


def test_every_name_finds_its_own_row():
    assert len(TABULATED) == 107 + 453 + 12 + 137 + 90 + 18
    for each in TABULATED:
        assert catalogue.find("", designation.read(each.label)).label == each.label


@pytest.mark.parametrize(
    ("call", "words"),
    [
        ('perfil("VS 300x28")', '"VS 300x28 b120" ou "VS 300x28 b140"'),
        ('perfil("CVS 450x117")', 'quis dizer "CVS 450x116"'),
        ('perfil("L 63x6,3")', 'quis dizer "L 2.1/2x1/4 pol"'),
        ('perfil("L 100x75x8")', "não está no catálogo"),
        ('perfil("IPN 300")', "as famílias são W, HP"),
        ('perfil("IPE 310")', 'quis dizer "IPE 300"'),
        ('perfil("U 150x50x3")', "formados a frio"),
        ('perfil("CHS 20x3/8")', "espessa demais"),
        ('perfil("W 150")', "memo sections"),
        ('perfil("W 0x0")', "não está no catálogo"),
        ('perfil("SHS 100x5")', "falta `fabricação`"),
        ('perfil("SHS 100x5 a frio"; fabricação = "a quente")', "discordam"),
        ('perfil("SHS 100x50x5 a frio")', "lados iguais"),
        ('perfil("RHS 50x100x5 a frio")', "primeiro o lado maior"),
        ('perfil("RHS 100x5 a frio")', "faltam ou sobram"),
        ('perfil("CHS 88,9x50")', "espessa demais"),
        ('perfil("W 150x13"; t_ch = 8 mm)', "só a cantoneira dupla"),
        ('perfil("W 150x13 a frio")', "só os tubos"),
        ('perfil("CHS 88,9x5").b_f', "não é uma propriedade de tubo circular"),
        ("perfil_caixao(200 mm; 400 mm; 8 mm; 8 mm)", "maior inércia"),
        ("perfil_caixao(200 mm; 100 mm; 50 mm; 8 mm)", "toda a largura"),
        ("perfil_chato(10 mm; 100 mm)", "a ordem é b; t"),
    ],
)
def test_refusal(call, words):
    assert words in said(error(calc(call, NBR)))


def test_each_shape_is_drawn():
    calls = [f'perfil("{name}")' for name in ("U 6x12,2", "2L 2x1/4", "TC 50x3", "TQ 50x3 a frio")]
    calls += [f"perfil_{name}(200 mm; 100 mm; 8 mm; 8 mm)" for name in ("t", "caixao")]
    html = page(
        source("\n".join([*calls, "perfil_chato(5 cm; 5 mm)", "perfil_redondo(1 cm)"]), NBR)
    )
    assert html.count("(cotas em mm)") == 9  # the double angle shows one angle too


@pytest.mark.parametrize(
    ("name", "f_y", "f_u"),
    [
        ("a572 gr. 42", 290, 415),
        ("A572 grau 55", 380, 485),
        ("A572-60", 415, 520),
        ("A992", 345, 450),
        ("A500 B", 290, 400),
        ("A500 Gr C", 317, 427),
        ("VMB250", 250, 400),
        ("VMB 300", 300, 415),
        ("VMB-350", 350, 485),
        ("AR350COR", 350, 485),
    ],
)
def test_a_steel_by_name(name, f_y, f_u):
    found = values(calc(f'S = aco("{name}")', NBR))
    assert (found["S.f_y"], found["S.f_u"]) == (f_y * 1e6, f_u * 1e6)


def listed(capsys, *arguments):
    assert main(["sections", *arguments]) == 0
    return [line.strip().split("  ")[0] for line in capsys.readouterr().out.splitlines()[2:]]


@pytest.mark.parametrize(
    ("arguments", "first", "count"),
    [
        (["w", "150"], "W 150x13", 6),
        (["W150x22,5"], "W 150x22,5", 1),
        (["W 150x13,0"], "W 150x13", 1),
        (["CS"], "CS 150x25", 144),
        (["L 2"], "L 2x1/8 pol", 5),
        (["2L 2x1/4"], "2L 2x1/4 pol", 1),
        (["C*450x116"], "CVS 450x116", 1),
        (["TC 21,3"], "CHS 21,3x2,3", 3),
        (["IPE", "--min", "W_pl_y=446,8"], "IPE 270", 9),
        (["HE 240 B"], "HEB 240", 1),
        (["2 UPN 100"], "2 UPN 100", 1),
        (["SHS 120x120x8", "--norma", "EC3", "--max", "i_z=4,5"], "SHS 120x120x8 a frio", 1),
        (["W 200", "--min", "Z_x=282,3", "--max", "d=207"], "W 200x26,6", 5),
    ],
)
@pytest.mark.slow
def test_the_listing(capsys, arguments, first, count):
    names = listed(capsys, *arguments)
    assert (names[0], len(names)) == (first, count)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["W 15"], "nenhum perfil"),
        (["--min", "Zx=1"], "`Z_x`"),
        (["--max", "I_x=5.000"], "milhares"),
    ],
)
@pytest.mark.slow
def test_a_wrong_filter(capsys, arguments, words):
    assert main(["sections", *arguments]) == 2
    assert words in capsys.readouterr().err
