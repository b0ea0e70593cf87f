"""Tension, compression and buckling lengths to Eurocode 3."""

import math

import numpy as np
import pytest
from pytest import approx

from tests.support.eurocode import (
    E,
    G,
    chi,
    ec3,
    fields,
    member,
    notes,
    refusal,
    refused,
    result,
    welded,
)
from tests.support.members import CM2, KN, assert_exact, open_topics
from tests.support.publications import CLOSED, FORMULAS, STEEL_BUILDINGS, UNTRACED
from tests.support.published import compared, published

ALPHA = {"0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}


def strut(y=3, z=3, more=""):
    return f"compressao(P; S; L_cr_y = {y} m; L_cr_z = {z} m{more})"


@compared(FORMULAS, "ec3.compressao", "escolha da curva")
@pytest.mark.parametrize(
    ("section", "usual", "s460"),
    [
        ("IPE 300", "ab", "00"),
        ("HEM 400", "ab", "00"),  # t_f = 40 mm
        ('perfil("HEM 400"; t_f = 41 mm; A = 332 cm2)', "bc", "aa"),
        ("HEB 360", "bc", "aa"),  # h/b = 1,2
        ("HEB 400", "ab", "00"),
        (welded(400, 300, 20, 40), "bc", "bc"),
        (welded(400, 300, 20, 41), "cd", "cd"),
        ("SHS 100x5 a quente", "aa", "00"),
        ("CHS 114,3x5 acabado a quente", "aa", "00"),
        ("RHS 120x80x5 enformado a frio", "cc", "cc"),
        ("UPN 200", "cc", "cc"),
        (welded(150, 200, 16, 16, "t"), "cc", "cc"),
        (welded(300, 200, 12, 12, "caixao"), "cc", "cc"),
        (welded(300, 200, 10, 12, "caixao"), "bb", "bb"),
    ],
)
def test_the_curve(section, usual, s460):
    for grade, curves in (("S420", usual), ("S460", s460)):
        found = result(section, grade, strut())
        for axis, curve in zip("yz", curves, strict=True):
            assert found[f"alpha_{axis}"] == ALPHA[curve]
            assert found[f"chi_{axis}"] == approx(chi(found[f"lambda_bar_{axis}"], ALPHA[curve]))


def test_a_column_of_class_4():
    found = result("IPE 330", "S355", strut("8,504", "1,936"))
    table = """
        ec3.compressao
        A_eff  | 6095 mm² | ±0,1 %
        chi_y  | 0,7952   | ±0,1 %
        chi_z  | 0,781    | ±0,1 %
        N_b_Rd | 1690 kN  | ±0,1 %
    """
    published(
        STEEL_BUILDINGS, "banzo IPE 330 de uma treliça, da classe 4", found, table, why=UNTRACED
    )


def test_a_stocky_or_a_held_column_yields():
    for lengths in (("0,9", "0,5"), (0, 0)):
        found = result("HEB 240", 235, strut(*lengths, "; L_cr_T = 0 m"))
        assert found["N_b_Rd"] == found["N_c_Rd"] == approx(106 * 23.5 * KN)


@compared(FORMULAS, "ec3.compressao", "encurvadura por torção")
def test_twisting_governs_a_column_whose_flanges_are_not_held():
    found = result("IPE 300", 235, strut(6, 1, "; L_cr_T = 6 m"))
    critical = (G * 20.12e-8 + math.pi**2 * E * 125900e-12 / 36) * 53.81 / (8356 + 603.8) * 1e4
    reduced = chi(math.sqrt(53.81 * 23.5 * KN / critical), 0.34)
    assert_exact(found, {"N_cr_T": critical, "chi": reduced}, rel=1e-3)
    assert result("IPE 300", 235, strut(6, 1))["L_cr_T"] == 1


def coupled(bending, twisting, offset, radius):
    """The lowest root of the 2 × 2 eigenproblem."""
    geometric = [[1, offset], [offset, radius**2]]
    return min(np.linalg.eigvals(np.linalg.solve(geometric, np.diag([bending, twisting]))))


@compared(FORMULAS, "ec3.compressao", "flexão-torção")
@pytest.mark.parametrize(
    ("section", "more", "inertia", "offset", "span"),
    [
        ("UPN 200", "", "I_y", lambda r: r["P.y_0"], 4),
        ('perfil("2L 60x6"; t_ch = 8 mm)', "; l_1 = 15 cm", "I_z", lambda r: r["P.y_s"] - 0.003, 1),
        ("L 100x10", '; ligação = "centrada"', "I_u", lambda r: (r["P.y_s"] - 0.005) * 2**0.5, 4),
    ],
)
def test_flexural_torsional_buckling(section, more, inertia, offset, span):
    r = result(section, 235, strut(4, 1, more))
    polar = r["P.I_u"] + r["P.I_v"] if "P.I_u" in r else r["P.I_y"] + r["P.I_z"]
    radius = math.sqrt(polar / r["P.A"] + offset(r) ** 2)
    twisting = G * r["P.I_t"] + math.pi**2 * E * r.get("P.I_w", 0)
    bending = math.pi**2 * E * r[f"P.{inertia}"] / span**2
    critical = coupled(bending, twisting, offset(r), radius)
    assert r["N_cr_TF"] == approx(critical, rel=4e-3)  # the tabulated radii have three digits
    assert r["chi_T"] == approx(chi(math.sqrt(r["P.A"] * 235e6 / r["N_cr_TF"]), r["alpha_z"]))


def test_a_channel_held_about_y_only_twists():
    found = result("UPN 200", 235, strut(0, 1))
    assert "N_cr_TF" not in found
    assert found["lambda_bar_T"] ** 2 == approx(found["N_c_Rd"] / found["N_cr_T"])


BOLTS = 'B = parafusos("M16"; "8.8"; n = {})\n'
BY_LEG = '; ligação = "aba aparafusada"; B = B'


@compared(FORMULAS, "ec3.compressao", "cantoneira ligada por uma aba")
@pytest.mark.parametrize("how", ['; ligação = "aba soldada"', BY_LEG])
def test_an_angle_connected_by_one_leg(how):
    r = result("L 80x8", 275, BOLTS.format("2; p_1 = 6 cm") + strut(2, 2, how))
    euler = math.pi * math.sqrt(E / 275e6)
    v, y = (2 / r[f"P.i_{axis}"] / euler for axis in "vy")
    worst = max(0.35 + 0.7 * v, 0.5 + 0.7 * y)
    expected = {"lambda_bar_eff_v": 0.35 + 0.7 * v, "lambda_bar_eff_z": 0.5 + 0.7 * y}
    assert_exact(r, expected | {"N_b_Rd": chi(worst, 0.34) * r["P.A"] * 275e6})


def test_two_angles_with_few_packings_are_two_single_ones():
    how = '; ligação = "aba soldada"'
    pair = result("2L 80x8", 275, strut(2, 2, f"; l_1 = 50 cm{how}"))
    assert pair["N_b_Rd"] == approx(2 * result("L 80x8", 275, strut(2, 2, how))["N_b_Rd"])


def test_a_centred_angle_of_class_4_has_a_moment_left_to_check():
    call = strut(1, 1, '; N_Ed = 1 kN; ligação = "centrada"')
    assert any("excentricidade" in t for t in open_topics(member("L 100x8", 355, call)))
    assert not open_topics(member("L 100x8", 235, call))  # class 4, but whole


@compared(FORMULAS, "ec3.tracao", "rotura da secção útil")
@pytest.mark.parametrize(
    ("more", "expected"),
    [
        ("P.A", {"N_t_Rd": 12 * 27.5}),
        ("11,8 cm2", {"N_u_Rd": 0.72 * 11.8 * 41, "N_t_Rd": 12 * 27.5}),
        ("9 cm2", {"N_t_Rd": 0.72 * 9 * 41}),
        ('9 cm2; categoria = "B"', {"N_t_Rd": 0.72 * 9 * 41}),
        ('9 cm2; categoria = "C"', {"N_t_Rd": 9 * 27.5}),
    ],
)
def test_tension(more, expected):
    found = result("perfil_chato(12 cm; 1 cm)", "S275", f"tracao(P; S; A_net = {more})")
    assert_exact(found, expected, unit=KN)


def test_a_section_without_holes_does_not_rupture():
    found = result("L 80x8", "S355", 'tracao(P; S; A_net = P.A; ligação = "aba soldada")')
    assert found["N_t_Rd"] == approx(found["P.A"] * 355e6)


@compared(FORMULAS, "ec3.tracao", "cantoneira aparafusada por uma aba")
@pytest.mark.parametrize(
    ("section", "bolts", "edge", "area"),
    [
        ("L 80x8", "1", "; e_2 = 35 mm", 2 * 2.6 * 0.8),
        ("2L 80x8", "1", "; e_2 = 35 mm", 4 * 2.6 * 0.8),
        ("L 80x8", "2; p_1 = 40 mm", "", 0.4 * 10),
        ("L 80x8", "2; p_1 = 67,5 mm", "", 0.55 * 10),
        ("L 80x8", "3; p_1 = 45 mm", "", 0.5 * 10),
        ("L 80x8", "4; p_1 = 120 mm", "", 0.7 * 10),
    ],
)
def test_an_angle_bolted_by_one_leg_in_tension(section, bolts, edge, area):
    lines = f"{BOLTS.format(bolts)}tracao(P; S; A_net = 10 cm2{BY_LEG}{edge})"
    assert result(section, "S275", lines)["N_t_Rd"] == approx(area * 41 * KN / 1.25)


@compared(FORMULAS, "ec3.area_util", "furos em quincôncio")
def test_the_net_area_of_a_zigzag():
    call = "area_util(P; furos = 3; d_0 = 22 mm; s = [50 mm; 50 mm]; p = [60 mm; 80 mm])"
    found = result("perfil_chato(20 cm; 1 cm)", 235, call)
    assert found["A_net"] == approx((20 - 6.6 + 25 / 24 + 25 / 32) * CM2)


@pytest.mark.parametrize(
    ("section", "call", "words"),
    [
        ("IPE 300", "compressao(P; S; L_cr_y = 1 m)", "falta `L_cr_z`"),
        ("IPE 300", strut(more="; N_Ed = -1 kN"), "negativo"),
        ("IPE 300", strut(more="; l_1 = 1 m"), "só um par"),
        ("IPE 300", strut(more='; ligação = "centrada"'), "não é uma cantoneira"),
        ("CHS 114,3x5", strut(), "depende do fabrico"),
        ("SHS 100x5 a frio", strut(more="; L_cr_T = 1 m"), "secção fechada"),
        ("2 UPN 100", strut(), "falta `l_1`"),
        ("L 80x8", strut(), "falta `ligação`"),
        ("L 80x8", strut(more='; ligação = "aba aparafusada"'), "falta `B`"),
        ("L 80x8", BOLTS.format(1) + strut(more=BY_LEG), "BB.1.2"),
        ("L 80x8", BOLTS.format(1) + strut(more='; ligação = "centrada"; B = B'), "não se aplica"),
        ("IPE 300", "tracao(P; S)", "falta `A_net`"),
        ("IPE 300", "tracao(P; S; A_net = 60 cm2)", "maior que a área bruta"),
        ("IPE 300", 'tracao(P; S; A_net = P.A; categoria = "C")', "tem furos"),
        ("L 80x8", f"{BOLTS.format(1)}tracao(P; S; A_net = 11,5 cm2{BY_LEG})", "não desconta"),
        ("L 80x8", "tracao(P; S; A_net = P.A)", "falta `ligação`"),
        ("L 80x8", f"{BOLTS.format(1)}tracao(P; S; A_net = 9 cm2{BY_LEG})", "falta `e_2`"),
        ("L 80x8", f"{BOLTS.format(1)}tracao(P; S; A_net = 9 cm2{BY_LEG}; e_2 = 7 cm)", "não cabe"),
        (
            "L 80x8",
            f"{BOLTS.format('1; linhas = 2; p_2 = 5 cm')}tracao(P; S; A_net = 9 cm2{BY_LEG})",
            "uma só fiada",
        ),
        ("HEA 180", 'comprimento_trelica(P; "corda"; L = 3 m)', "falta `L_lat`"),
        ("HEA 180", 'comprimento_trelica(P; "diagonal soldada a tubos"; L = 3 m)', "tubulares"),
    ],
)
def test_refusal(section, call, words):
    assert words in refusal(section, "S275", call)


@compared(CLOSED, "ec3.wood", "os quatro casos de Euler")
@pytest.mark.parametrize(
    ("nodes", "etas", "k"),
    [("fixos", (0, 0), 0.5), ("fixos", (1, 1), 1), ("móveis", (0, 0), 1), ("móveis", (1, 0), 2)],
)
def test_woods_method_at_eulers_cases(nodes, etas, k):
    call = 'wood(eta_1 = {}; eta_2 = {}; nós = "{}")'.format(*etas, nodes)
    assert fields(call)["K"] == approx(k)


def test_woods_method_warns_of_its_default_and_refuses_a_mechanism():
    record = ec3("W = wood(eta_1 = 1; eta_2 = 0)")
    assert [d.warning for d in record.diagnostics] == [True] and "ao mesmo tempo" in notes(record)
    assert "mecanismo" in refused('wood(eta_1 = 1; eta_2 = 1; nós = "móveis")')


@pytest.mark.parametrize(("far_end", "k"), [("encastrada", 1), ("articulada", 0.75)])
def test_a_node_with_several_members(far_end, k):
    call = "fator_eta(I_c = [8 cm4; 6 cm4]; L_c = [4 m; 3 m]; I_v = [10 cm4; 6 cm4]; L_v = {}; "
    call += f'vigas = "{far_end}")'
    assert fields(call.format("[5 m; 6 m]"))["eta"] == approx(4 / (4 + 3 * k))
    assert "números de valores diferentes" in refused(call.format("5 m"))


@pytest.mark.parametrize(
    ("section", "kind", "inside", "outside"),
    [
        ("HEA 180", "corda", 0.9, 2),
        ("2 UPN 100", "corda", 1, 2),
        ("SHS 100x5 a frio", "corda", 0.9, 1.8),
        ("UPN 100", "diagonal articulada", 1, 1),
        ("UPN 100", "diagonal fixa", 0.9, 1),
        ("L 60x6", "diagonal fixa", 1, 1),
        ("CHS 60,3x4", "diagonal fixa", 1, 1),
        ("CHS 60,3x4", "diagonal soldada a tubos", 0.75, 0.75),
    ],
)
def test_the_lengths_of_a_truss_member(section, kind, inside, outside):
    call = f'comprimento_trelica(P; "{kind}"; L = 1 m{"; L_lat = 2 m" * (kind == "corda")})'
    assert_exact(result(section, 235, call), {"L_cr_plano": inside, "L_cr_fora": outside})
