"""Bolts and fillet welds to EN 1993-1-8.

The tabulated resistances are those of ArcelorMittal's Orange Book, which has three digits.
"""

import math

import pytest
from pytest import approx

from tests.support.eurocode import ec3, fields, refused
from tests.support.members import KN, assert_exact, open_topics, verdicts
from tests.support.publications import FORMULAS, ORANGE_BOOK, STEEL_BUILDINGS
from tests.support.published import Reference, compared, published

SIZES = (12, 16, 20, 24, 30)
STEEL = 'S = aco("S355")\n'


def bolts(size=20, grade="8.8", more="n = 1"):
    return f'{STEEL}B = parafusos("M{size}"; "{grade}"; {more})\n'


@pytest.mark.parametrize(
    ("grade", "category", "field", "row"),
    [
        ("4.6", "", "F_t_Rd", "24,3 45,2 70,6 102 162"),
        ("4.6", "", "F_v_Rd", "16,2 30,1 47,0 67,8 108"),
        ("8.8", "", "F_v_Rd", "60,3 94,1 136 215"),
        ("10.9", "", "F_v_Rd", "62,8 98,0 141 224"),
        ("8.8", "B", "F_s_Rd", "21,5 40,0 62,4 89,9 143"),
        ("8.8", "C", "F_s_Rd", "18,9 35,2 54,9 79,1 126"),
    ],
)
def test_tabulated_resistances(grade, category, field, row):
    function = "escorregamento" if category else "resistencia_parafusos"
    call = f"{function}(B" + f'; mu = 0,5; categoria = "{category}"' * bool(category) + ")"
    for size, figure in zip(SIZES[-len(row.split()) :], row.split(), strict=True):
        case = f"M{size} {grade}" + f", categoria {category}" * bool(category)
        table = f"ec3.{function}\n {field} | {figure} kN"
        published(ORANGE_BOOK, "parafusos", fields(bolts(size, grade) + call), table, case=case)


@compared(Reference("Geometria da rosca ISO"), "ec3.parafusos", "área resistente")
@pytest.mark.parametrize(
    ("size", "hole", "pitch"),
    [
        (10, 11, 1.5),
        (12, 13, 1.75),
        (14, 15, 2),
        (18, 20, 2.5),
        (22, 24, 2.5),
        (27, 30, 3),
        (36, 39, 4),
    ],
)
def test_the_hole_and_the_stress_area_of_the_iso_thread(size, hole, pitch, rel=0.005):
    area = math.pi / 4 * (size - 0.9382 * pitch) ** 2
    assert_exact(fields(bolts(size) + "B.d"), {"B.d_0": hole * 1e-3, "B.A_s": area * 1e-6}, rel=rel)


@compared(FORMULAS, "ec3.resistencia_parafusos", "outras classes e ligações longas")
@pytest.mark.parametrize(
    ("grade", "more", "one"),
    [
        ("4.8", "n = 1", 0.5 * 400 * 245),
        ("5.6", "n = 1; planos = 2", 2 * 0.6 * 500 * 245),
        ("5,8", "n = 1", 0.5 * 500 * 245),
        ("6.8", 'n = 1; corte = "espiga"', 0.6 * 600 * math.pi * 100),
        ("8.8", "n = 4; p_1 = 100 mm", 0.6 * 800 * 245),
        ("8.8", "n = 8; p_1 = 100 mm", 0.9 * 0.6 * 800 * 245),
        ("8.8", "n = 20; p_1 = 100 mm", 0.75 * 0.6 * 800 * 245),
    ],
)
def test_the_shear_of_one_bolt(grade, more, one):
    found = fields(bolts(20, grade, more) + "resistencia_parafusos(B)")
    assert found["F_v_Rd_1"] == approx(one / 1.25)


GROUP = "n = 2; p_1 = 60 mm; linhas = 2; p_2 = 60 mm"


@compared(FORMULAS, "ec3.resistencia_parafusos", "corte com tração")
def test_shear_with_tension():
    found = fields(
        bolts(more=GROUP) + "resistencia_parafusos(B; F_v_Ed = -200 kN; F_t_Ed = 400 kN)"
    )
    assert found["taxa"] == approx(50 / 94.08 + 100 / (1.4 * 141.12))


@compared(FORMULAS, "ec3.escorregamento", "com tração")
def test_slip_with_tension():
    call = (
        bolts(24, "10.9", GROUP + "; planos = 2") + 'escorregamento(B; mu = 0,5; categoria = "C"{})'
    )
    assert fields(call.format(""))["F_s_Rd_1"] == approx(197.68 * KN)
    assert fields(call.format("; F_t_Ed = 400 kN"))["F_s_Rd"] == approx(
        4 * (247.1 - 80) / 1.25 * KN
    )
    assert verdicts(ec3(call.format("; F_t_Ed = 1300 kN"))) == {"Aperto das chapas": False}


def bearing(size, grade, more, distances, t=10):
    return fields(f"{bolts(size, grade, more)}esmagamento(B; S; t = {t} mm; {distances})")


def test_tabulated_bearing():
    table = "ec3.esmagamento\n F_b_Rd_ext | {} kN | ±0,1 %"
    found = bearing(20, "4.6", GROUP, "e_1 = 40 mm; e_2 = 30 mm")
    published(ORANGE_BOOK, "parafusos", found, table.format("96,5"), case="M20, chapa de 10 mm")
    assert found["F_b_Rd"] == 4 * found["F_b_Rd_ext"]  # the bolts are the weaker
    found = bearing(16, "4.6", GROUP.replace("60", "50"), "e_1 = 35 mm; e_2 = 25 mm")
    published(ORANGE_BOOK, "parafusos", found, table.format("85,4"), case="M16, chapa de 10 mm")


@compared(FORMULAS, "ec3.esmagamento", "furos interiores")
def test_the_holes_add_up_if_the_bolts_are_the_stronger():
    more = "n = 3; p_1 = 70 mm; linhas = 3; p_2 = 60 mm; planos = 2"
    found = bearing(20, "10.9", more, "e_1 = 40 mm; e_2 = 27 mm")
    k, alpha = 2 * (2.8 * 27 / 22 - 1.7) + 1.4 * 60 / 22 - 1.7, 40 / 66 + 2 * (70 / 66 - 0.25)
    assert found["F_b_Rd"] == approx(k * alpha * 470 * 200 / 1.25)


@pytest.mark.parametrize(
    ("grade", "planes", "factor"), [("8.8", 1, 1.5), ("8.8", 2, 2.5), ("4.6", 2, 2.5 * 400 / 470)]
)
def test_the_caps_on_bearing(grade, planes, factor):
    found = bearing(20, grade, f"n = 1; planos = {planes}", "e_1 = 90 mm; e_2 = 90 mm")
    assert found["F_b_Rd"] == approx(factor * 470 * 200 / 1.25)


@compared(FORMULAS, "ec3.puncoamento", "um caso")
def test_punching():
    call = "puncoamento(B; aco(f_y = 355 MPa; f_u = 490 MPa); t_p = 15 mm; d_m = 31,5 mm)"
    assert fields(bolts(more=GROUP) + call)["B_p_Rd"] == approx(4 * 349.1 * KN, rel=2e-4)


@compared(FORMULAS, "ec3.espacamentos", "mínimos e máximos")
@pytest.mark.parametrize(
    ("pitch", "gauge", "end", "side", "use", "failing"),
    [
        ("48,4", "52,8", "26,4", 80, "exposta", []),
        (48, 52, 26, 26, "exposta", [0, 1, 2, 3]),
        (141, 141, 81, 81, "exposta", [0, 1, 2, 3]),
        (141, 140, 81, 81, "comprimida", [2]),
        (141, 141, 81, 26, "protegida e tracionada", [1]),
    ],
)
def test_distances(pitch, gauge, end, side, use, failing):
    lines = bolts(more=f"n = 2; p_1 = {pitch} mm; linhas = 2; p_2 = {gauge} mm")
    lines += f'espacamentos(B; t = 10 mm; e_1 = {end} mm; e_2 = {side} mm; peça = "{use}")'
    assert [i for i, ok in enumerate(verdicts(ec3(lines)).values()) if not ok] == failing


def test_block_tearing_by_areas():
    call = "rotura_bloco(aco(f_y = 275 MPa; f_u = 430 MPa); A_nt = 770 mm2; A_nv = 2210 mm2{})"
    table = "ec3.rotura_bloco\n V_eff_Rd | 483 kN | ±0,1 %"
    published(
        STEEL_BUILDINGS, "rotura em bloco, com carga excêntrica", fields(call.format("")), table
    )
    centred = fields(call.format('; carga = "centrada"'))["V_eff_Rd"]
    assert centred == approx(770 * 344 + 2210 * 275 / math.sqrt(3))


@compared(FORMULAS, "ec3.rotura_bloco_furos", "uma e duas linhas de parafusos")
@pytest.mark.parametrize(
    ("more", "side", "load", "pulled", "sheared"),
    [
        ("n = 2; p_1 = 60 mm", 40, "centrada", 29 / 2, 67),
        (GROUP, 40, "centrada", 67 / 2, 67),
        (GROUP, 140, "centrada", 38, 134),
        (GROUP, 140, "excêntrica", 19, 134),
        (GROUP.replace("p_2 = 60", "p_2 = 300"), 30, "centrada", 38, 134),
    ],
)
def test_the_weakest_block_around_the_bolts(more, side, load, pulled, sheared):
    call = f'rotura_bloco_furos(B; S; t = 10 mm; e_1 = 40 mm; e_2 = {side} mm; carga = "{load}")'
    expected = 10 * (pulled * 470 / 1.25 + sheared * 355 / math.sqrt(3))
    assert fields(bolts(more=more) + call)["V_eff_Rd"] == approx(expected)


def test_the_summary_tells_what_a_joint_lacks():
    lines = (
        bolts() + "resistencia_parafusos(B; F_v_Ed = 9 kN)\nresistencia_parafusos(B; F_t_Ed = 9 kN)"
    )
    assert {topic.partition(" (")[0] for topic in open_topics(ec3(lines))} == {
        *("esmagamento", "espaçamentos", "rotura em bloco", "punçoamento", "efeito de alavanca"),
        *("corte com tração dos parafusos", "secção útil das peças ligadas"),
    }


def test_a_joint_of_category_c_needs_the_net_section_of_that_category():
    lines = bolts() + 'escorregamento(B; F_v_Ed = 9 kN; mu = 0,5; categoria = "C")\n'
    lines += "tracao(perfil_chato(10 cm; 1 cm); S; N_Ed = 9 kN; A_net = 7,8 cm2{})"
    records = (ec3(lines.format(more)) for more in ("", '; categoria = "C"'))
    found = [[topic for topic in open_topics(record) if "útil" in topic] for record in records]
    assert found == [["cedência da secção útil, na categoria C (6.2.3(4))"], []]


def weld(function, more, steel=STEEL, a=4, length="100 mm", t="8 mm"):
    return f"{steel}{function}(S; a = {a} mm; l = {length}; t = {t}{more})"


@pytest.mark.parametrize(("a", "along", "across"), [("4,2", 1.01, 1.24), (7, 1.69, 2.07)])
def test_tabulated_welds(a, along, across):
    full = '; pontas = "completas"'
    found = {"F_Rd": fields(weld("soldadura", full, a=a))["F_Rd"] / 0.1}
    for force in ("F_l_Ed", "F_t_Ed"):
        rate = fields(weld("soldadura_direcional", f"{full}; {force} = -100 kN", a=a))["taxa"]
        found[force] = 100 * KN / rate / 0.1
    table = f"""
        ec3.soldadura
        F_Rd: resistência                | {along} kN/mm
        ec3.soldadura_direcional
        F_l_Ed: resistência longitudinal | {along} kN/mm
        F_t_Ed: resistência transversal  | {across} kN/mm
    """
    published(ORANGE_BOOK, "cordões de ângulo em S355", found, table, case=f"a = {a} mm")


@pytest.mark.parametrize(
    ("grade", "t", "f_u", "beta"),
    [
        ("S235", 8, 360, 0.8),
        ("S275", 120, 400, 0.85),
        ("S420", 8, 520, 1),
        ("S420MH", 8, 500, 1),
        ("S460", 8, 540, 1),
    ],
)
def test_the_correlation_factor_and_the_craters(grade, t, f_u, beta):
    call = weld("soldadura", "", f'S = aco("{grade}")\n', 4, "[10; 6] * 1 cm", f"[8 mm; {t} mm]")
    assert fields(call)["F_Rd"] == approx(4 * 144 * f_u / (math.sqrt(3) * beta * 1.25))


@compared(FORMULAS, "ec3.soldadura_direcional", "cordão longo, com as duas forças")
def test_a_long_weld_and_both_forces():
    found = fields(
        weld("soldadura_direcional", "; F_l_Ed = 300 kN; F_t_Ed = 400 kN", length="1200 mm")
    )
    stress = math.sqrt(2 * 400**2 + 3 * 300**2) * KN / (0.8 * 4 * 1192)
    assert_exact(found, {"beta_Lw": 0.8, "taxa": stress * 0.9 * 1.25 / 470, "sigma_Rd": 338.4e6})


@pytest.mark.parametrize(
    ("a", "length", "failing"), [(3, 36, []), ("2,5", 34, [0, 1]), (8, 63, [1])]
)
def test_the_least_sizes_of_a_weld(a, length, failing):
    record = ec3(weld("soldadura", "; F_Ed = 1 kN", a=a, length=f"{length} mm"))
    assert [i for i, ok in enumerate(verdicts(record).values()) if not ok] == failing


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ('parafusos("M21"; "8.8"; n = 1)', "não é um valor"),
        ('parafusos("M20"; "8.8"; n = 2)', "falta `p_1`"),
        (bolts() + "esmagamento(B; S; t = 9 mm; e_1 = 25 mm; e_2 = 40 mm)", "inferior ao mínimo"),
        (bolts() + "puncoamento(B; S; t_p = 9 mm; d_m = 20 mm)", "uma cabeça"),
        (bolts(20, "6.8") + 'escorregamento(B; mu = 0,5; categoria = "B")', "8.8 e 10.9"),
        (bolts() + "nbr8800.resistencia_parafusos(B)", "parafusos da NBR 8800"),
        (weld("soldadura", "", t="3 mm"), "4.1(1)"),
        (weld("soldadura", "", length="8 mm"), "comprimento efetivo"),
        (weld("soldadura", "", length="3,6 m"), "anula a resistência"),
        (weld("soldadura_direcional", ""), "faltam as forças"),
    ],
)
def test_refusal(lines, words):
    assert words in refused(lines)
