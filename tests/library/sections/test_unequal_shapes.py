"""The angle of unequal legs and the I of unequal flanges, and what other functions do with them."""

import math
import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from memo.calc.expr import named
from memo.library import NAMESPACES
from memo.library.arguments import mm
from memo.library.sections import angles
from memo.library.sections.shapes import Section
from tests.support.helpers import (
    EC3,
    NBR,
    calc,
    error,
    lines_worked,
    page,
    run,
    said,
    source,
    values,
)
from tests.support.publications import OUTLINE
from tests.support.published import compared

NBR_2024 = "norma: NBR 8800:2024"
ANGLE = 'perfil_laminado_l("L 100x75x8"; 100 mm; 8 mm; b_2 = 75 mm; r = 10 mm{})'
MONO = "perfil_monossimetrico(600 mm; 8 mm; b_fs = {} mm; t_fs = {} mm; b_fi = {} mm; t_fi = {} mm)"


def section(call, front=NBR):
    record = calc(f"P = {call}", front)
    assert lines_worked(record) > 8
    return {name[2:]: si for name, si in values(record).items()}


def moments(rectangles):
    """Return the area, the centroid and the matrix of ∫x², ∫xy and ∫y² about it."""
    x0, x1, y0, y1 = np.array(rectangles).T / 1000
    areas, centres = (x1 - x0) * (y1 - y0), np.array([x0 + x1, y0 + y1]) / 2
    centroid = centres @ areas / areas.sum()
    arms = centres - centroid[:, None]
    own = np.diag([areas @ (x1 - x0) ** 2, areas @ (y1 - y0) ** 2]) / 12
    return areas.sum(), centroid, own + (arms * areas) @ arms.T


@compared(OUTLINE, "nbr8800.perfil_laminado_l", "abas desiguais: eixos principais")
@pytest.mark.parametrize("front", [NBR, NBR_2024])
@pytest.mark.parametrize("sizes", [(102, 76, 9), (200, 60, 6), (100, 99, 12)])
def test_a_sharp_angle_against_its_rectangles(sizes, front):
    b, b_2, t = sizes
    found = section(f'perfil_laminado_l("X"; {b} mm; {t} mm; b_2 = {b_2} mm; r = 0)', front)
    area, (x, y), matrix = moments([(0, t, 0, b), (t, b_2, 0, t)])
    (least, most), axes = np.linalg.eigh(matrix)
    u_0, v_0 = abs((t / 2000 - np.array([x, y])) @ axes)  # the strong axis has the least spread
    expected = {"A": area, "x_c": x, "y_c": y, "I_x": matrix[1, 1], "I_y": matrix[0, 0]}
    expected |= {"I_xy": -matrix[0, 1], "I_max": most, "I_min": least, "u_0": u_0, "v_0": v_0}
    expected |= {f"r_{k}": math.sqrt(expected[f"I_{k}"] / area) for k in ("x", "y", "max", "min")}
    expected |= {"W_x": matrix[1, 1] / (b / 1000 - y), "W_y": matrix[0, 0] / (b_2 / 1000 - x)}
    expected |= {"alpha": math.atan(axes[1, 0] / axes[0, 0]), "massa": 7850 * area}
    expected["J"] = (b + b_2 - t) * t**3 / 3e12
    assert {key: found[key] for key in expected} == approx(expected, rel=1e-9, abs=0)


@settings(max_examples=20)
@given(st.floats(50, 300), st.floats(4, 16), st.integers(0, 20), st.integers(0, 4))
def test_equal_legs_give_the_equal_angle(leg, wall, root, toe):
    equal = angles.equal("", tuple(map(mm, (leg, wall, root, toe))), {}, named)
    s = angles.unequal("", tuple(map(mm, (leg, leg, wall, root, toe))), {}, named)
    for key in ("area", "inertia_strong", "inertia_weak", "torsion"):
        assert getattr(s, key).si == approx(getattr(equal, key).si, rel=1e-9, abs=0)
    assert s.inertia_long.si == approx(equal.inertia_leg.si, rel=1e-9, abs=0)
    assert (s.principal_angle.si, s.shear_centre_weak.si) == approx((math.pi / 4, 0), abs=1e-9)


def test_an_angle_under_the_eurocodes_symbols():
    ours, theirs = section(ANGLE.format("")), section(ANGLE.format(""), EC3)
    names = {"I_x": "I_y", "I_y": "I_z", "r_min": "i_v", "x_c": "y_s", "y_c": "z_s", "J": "I_t"}
    assert [ours[key] for key in names] == [theirs[key] for key in names.values()]


def test_a_given_inertia_carries_its_radius_and_its_modulus():
    s = section(ANGLE.format("; I_y = 63 cm4; I_min = 34 cm4"))
    assert (s["r_y"], s["r_min"]) == approx(((63e-8 / s["A"]) ** 0.5, (34e-8 / s["A"]) ** 0.5))
    assert s["W_y"] == approx(63e-8 / (0.075 - s["x_c"]))


@pytest.mark.parametrize(
    ("name", "sizes"),
    [
        ("L 100x75x8", (100, 75, 8)),
        ("L 75x100x8", (100, 75, 8)),
        ("L 4x3x3/8", (101.6, 76.2, 9.525)),
        ("L 3 1/2 x 2 1/2 x 5/16", (88.9, 63.5, 7.9375)),
    ],
)
def test_the_name_of_an_unequal_angle_gets_the_call_to_type(name, sizes):
    hint = error(calc(f'perfil("{name}")', NBR_2024)).hint
    s = section(re.search(r"perfil_laminado_l\(.*\)", hint)[0], NBR_2024)
    assert [1000 * s[key] for key in ("b", "b_2", "t")] == approx(sizes)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        ('perfil_laminado_l("X"; 75 mm; 8 mm; b_2 = 100 mm; r = 0)', "primeiro a aba maior"),
        ('perfil_laminado_l("X"; 75 mm; 8 mm; b_2 = 75 mm; r = 0)', "apague `b_2`"),
        ('perfil_laminado_l("L 100x75x8"; 100 mm; 8 mm; r = 0)', "falta `b_2`"),
        ('perfil_laminado_l("X"; 100 mm; 8 mm; r = 0; I_y = 64 cm4)', "`I_y` não se aplica"),
        ('perfil_laminado_l("X"; 100 mm; 8 mm; r = 0).u_0', "as abas são iguais"),
        ('perfil_laminado_l("X"; 100 mm; 12 mm; b_2 = 30 mm; r = 0)', "um terço"),
        ('perfil_laminado_l("X"; 100 mm; 8 mm; b_2 = 25 mm; r = 12 mm)', "sem parte reta"),
        (ANGLE.format("; I_y = 133 cm4"), "x é paralelo à aba menor"),
        (ANGLE.format("; I_x = 110 cm4"), "dê também `A`, `I_y` e `I_min`"),
        (f"analise.viga(vãos = [2 m]; q = 1 kN/m; P = {ANGLE.format('')}; E = 200 GPa)", "plano"),
        (MONO.format(400, 25, 100, 8), "o eixo neutro plástico cai numa mesa"),
        (MONO.format(2000, 10, 2000, 10), "x deixa de ser o eixo de maior inércia"),
    ],
)
def test_refusal(call, words):
    assert words in said(error(calc(call, NBR)))


TRIANGLE = """
Tabela: Nós {#nos}
| Nó | x (m) | y (m) | Apoio |
|--|--|--|--|
| A | 0 | 0 | fixo |
| B | 3 | 4 | |
| C | 6 | 0 | móvel |

Tabela: Barras {#barras}
| Barra | Início | Fim | Perfil |
|--|--|--|--|
| 1 | A | B | P |
| 2 | B | C | P |
| 3 | A | C | P |

Tabela: Cargas de cálculo {#cargas}
| Nó | Valor |
|--|--|
| B | 80 kN |
"""


def analysed(function):
    tables = 'tabela("nos"); tabela("barras"); tabela("cargas")'
    lines = f'P = {ANGLE.format("")}\nT = analise.{function}({tables}; aco("A36"))'
    return run(f"---\n{NBR}\n---\n{TRIANGLE}\n{source(lines)}")


def test_a_truss_takes_an_unequal_angle_and_a_frame_refuses_it():
    assert not analysed("trelica").errors
    assert "não se sabe qual fica no plano" in said(analysed("portico").errors[0])


def test_the_take_off_weighs_an_unequal_angle():
    table = "Tabela: Peças {#pecas}\n| Perfil | Comprimento (m) |\n|--|--|\n| P | 5 |\n"
    lines = f'P = {ANGLE.format("")}\nM = quantitativo(tabela("pecas"))'
    found = values(run(f"---\n{NBR}\n---\n{table}\n{source(lines)}"))
    assert found["M.massa"] == approx(5 * 7850 * found["P.A"])


ON_SECTIONS = [
    function
    for namespace in NAMESPACES.values()
    for function in namespace.functions.values()
    if any(param.takes is Section for param in function.params) and "perfil" in function.example
]


@pytest.mark.slow
@pytest.mark.parametrize("call", [ANGLE.format(""), MONO.format(250, 16, 150, 12)])
def test_every_function_computes_or_refuses_with_a_cause(call):
    assert len(ON_SECTIONS) > 50
    for function in ON_SECTIONS:
        example = re.sub(r"(\w+\.)?perfil\w*\([^()]*\)", f"nbr8800.{call}", function.example)
        front = f"---\nnorma: {function.standard.citation or 'NBR 8800:2008'}\n---\n"
        record = run(f"{front}{function.tables}\n{source(example)}")
        assert all(each.span for each in record.errors), function.name


def test_the_eurocode_refuses_an_unequal_angle():
    call = f'tracao({ANGLE.format("")}; aco("S235"); A_net = 10 cm2)'
    assert "cantoneiras de abas iguais" in said(error(calc(call, EC3)))


@compared(OUTLINE, "nbr8800.perfil_monossimetrico", "área, inércias, módulos e C_w")
@pytest.mark.parametrize("front", [NBR, NBR_2024])
@pytest.mark.parametrize("plates", [(250, 16, 150, 12), (150, 12, 250, 16)])
def test_an_i_of_unequal_flanges_against_its_plates(plates, front):
    b_1, t_1, b_2, t_2 = plates
    found = section(MONO.format(*plates), front)
    strips = [(b_1, 0, t_1), (8, t_1, 600 - t_2), (b_2, 600 - t_2, 600)]  # from the top
    area, (_, y), matrix = moments([(-b / 2, b / 2, top, base) for b, top, base in strips])

    def about(p):
        return sum(b * ((z - p) * abs(z - p) - (a - p) * abs(a - p)) / 2 for b, a, z in strips)

    upper, lower, apart = t_1 * b_1**3 / 12, t_2 * b_2**3 / 12, 600 - (t_1 + t_2) / 2
    expected = {"A": area, "y_c": y, "I_x": matrix[1, 1], "I_y": matrix[0, 0]}
    expected |= {"W_x": matrix[1, 1] / max(y, 0.6 - y), "W_y": matrix[0, 0] / 0.125}
    expected["Z_x"] = min(about(p / 4) for p in range(2400)) / 1e9
    expected["y_0"] = y - (t_1 / 2 + apart * lower / (upper + lower)) / 1000
    expected["C_w"] = apart**2 * upper * lower / (upper + lower) / 1e18
    assert {key: found[key] for key in expected} == approx(expected, rel=1e-6, abs=0)


def test_the_new_shapes_are_drawn():
    html = page(source(f"{ANGLE.format('')}\n{MONO.format(250, 16, 150, 12)}", NBR_2024))
    assert html.count("(cotas em mm)") == 2
