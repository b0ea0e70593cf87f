"""Torsion of tubes and boxes, and its interaction: NBR 8800, 5.5.2."""

import math

import pytest
from pytest import approx

from tests.support.helpers import NBR, lines_worked, run, source, values
from tests.support.members import NBR_2024, E, assert_exact, member, open_topics, refusal, result
from tests.support.publications import FORMULAS
from tests.support.published import compared

F_Y, ROOT = 345e6, math.sqrt(200 / 0.345)
TUBE, PIPE = "RHS 200x100x6 a frio", "CHS 168,3x5"
INTERACTION = "interação da torção com os outros esforços (5.5.2.2)"


@pytest.mark.parametrize(("t", "band"), [(6, 0), (4, 1), (3, 2)])
def test_each_range_of_a_rectangular_tube(t, band):
    modulus, x = (2 * (300 - t) * (200 - t) * t - 4.5 * (4 - math.pi) * t**3) / 1e9, 300 / t - 4
    stress = (0.6 * F_Y, 0.6 * F_Y * 2.45 * ROOT / x, 0.46 * math.pi**2 * E / x**2)[band]
    found = result(f"RHS 300x200x{t} a frio", 345, "torcao(P; S)")
    assert_exact(found, {"T_Rd": modulus * stress / 1.1})


@pytest.mark.parametrize(
    ("rest", "stress"),
    [
        ("", 0.6 * E / 200**1.5),
        ("; L = 100 m", 0.6 * E / 200**1.5),
        ("; L = 4 m", 1.23 * E / (200**1.25 * math.sqrt(10))),
        ("; L = 20 cm", 0.6 * F_Y),
    ],
)
def test_a_thin_round_tube_depends_on_its_length(rest, stress):
    found = result("CHS 400x2", 345, f"torcao(P; S{rest})")
    assert_exact(found, {"T_Rd": math.pi * 0.398**2 * 0.001 * stress / 1.1})


def test_a_welded_box_is_marked():
    record = member("perfil_caixao(400 mm; 200 mm; 10 mm; 8 mm)", 345, "torcao(P; S)", NBR_2024)
    assert values(record)["R.T_Rd"] == approx(0.6 * F_Y * 2 * 0.392 * 0.19 * 0.008 / 1.1)
    assert [each.key for each in record.second_hand] == ["nbr8800_2024.torcao_caixao"]


@pytest.mark.parametrize(
    ("section", "call", "words"),
    [
        ("W 150x13", "torcao(P; S)", "5.5.2.3"),
        ("U 6x12,2", "barra(P; S; T_Sd = 1 kN.m)", "tensões elásticas"),
        (TUBE, "torcao(P; S; L = 2 m)", "só o tubo circular"),
        ("SHS 600x2 a frio", "torcao(P; S)", "esbelta demais (NBR 8800:2008, 5.5.2)"),
        ("CHS 600x2", "torcao(P; S)", "esbelta demais"),
    ],
)
def test_refusal(section, call, words):
    assert words in refusal(section, 345, call)


@pytest.mark.parametrize("front", [NBR, NBR_2024])
@pytest.mark.parametrize(("section", "shears"), [(TUBE, max), (PIPE, math.hypot)])
@compared(FORMULAS, "nbr8800.barra nbr8800_2024.barra", "torção com os outros esforços")
def test_the_interaction(section, shears, front):
    forces = "N_Sd = 100 kN; M_x_Sd = -9 kN.m; M_y_Sd = 4 kN.m; V_Sd = 50 kN; V_lat_Sd = 40 kN"
    call = f"barra(P; S; {forces}; T_Sd = -12 kN.m; A_n = P.A; C_t = 1; L_b = 3 m)"
    record = member(section, "A572 Gr 50", call, front)
    x = {name.removeprefix("R."): si for name, si in values(record).items()}
    shear = shears(50e3 / x["V_Rd"], 40e3 / x["V_lat_Rd"])
    direct = 100e3 / x["N_t_Rd"] + 9e3 / x["M_x_Rd"] + 4e3 / x["M_y_Rd"]
    assert x["taxa"] == x["eta_T"] == approx(direct + (shear + 12e3 / x["T_Rd"]) ** 2)
    assert lines_worked(record) > 20


@pytest.mark.parametrize(("torque", "interacts"), [("7,88", False), ("7,89", True)])
def test_up_to_a_fifth_of_its_resistance_torsion_stands_apart(torque, interacts):
    found = result(PIPE, 345, f"barra(P; S; M_x_Sd = 9 kN.m; T_Sd = {torque} kN.m)")
    assert ("eta_T" in found) == interacts
    apart = f"torcao(P; S; T_Sd = {torque} kN.m)\nflexao(P; S; M_Sd = 9 kN.m)"
    assert (INTERACTION in open_topics(member(PIPE, 345, apart))) == interacts


def test_beside_combinations_each_moment_meets_the_greatest_shear():
    actions = (
        'G = acao("peso próprio do aço"; M_x = 8 kN.m; V = 8 kN)\n'
        'W = acao("vento"; M_x = -1 kN.m; V = 50 kN)\n'
    )
    x = result(PIPE, 345, f"{actions}barra(P; S; combinacoes(G; W); T_Sd = 20 kN.m)")
    assert x["eta_T"] == approx(10e3 / x["M_x_Rd"] + (80e3 / x["V_Rd"] + 20e3 / x["T_Rd"]) ** 2)


def test_beside_an_analysis_each_section_is_tried():
    lines = (
        'V = analise.viga(vãos = [4 m]; cargas = tabela("c"))\n'
        f'B = barra(perfil("{TUBE}"); aco("A36"); analise.esforcos(V); T_Sd = 15 kN.m)'
    )
    table = "Tabela: C {#c}\n| Valor | x (m) |\n|-|-|\n| 20 kN | 2 |\n"
    x = values(run(f"---\n{NBR_2024}\n---\n{table}\n{source(lines)}"))
    twist = 10e3 / x["B.V_Rd"] + 15e3 / x["B.T_Rd"]
    assert x["B.eta_T"] == approx(20e3 / x["B.M_x_Rd"] + twist**2)


def test_the_rows_of_a_table_keep_their_forces_together():
    table = (
        "Tabela: F {#f}\n| Barra | Combinação | M_x_Sd (kN.m) | T_Sd (kN.m) |\n|-|-|-|-|\n"
        "| B1 | C1 | 30 | 1 |\n| B1 | C2 | 20 | 30 |\n| B1 | C3 | 1 | 35 |\n"
    )
    lines = f'P = perfil("{PIPE}")\nR = para_cada(barra; tabela("f"); P = P; S = aco("A572 Gr 50"))'
    record = run(f"---\n{NBR_2024}\n---\n{table}\n{source(lines)}")
    x = result(PIPE, 345, "barra(P; S; M_x_Sd = 1 kN.m; T_Sd = 1 kN.m)")
    assert values(record)["R.taxa"] == approx(20e3 / x["M_x_Rd"] + (30e3 / x["T_Rd"]) ** 2)


def test_an_unstable_member_has_no_ratio():
    lengths = "L = 9 m; KL_x = 9 m; KL_y = 9 m; C_m_x = 1"
    call = f"barra(P; S; N_Sd = -900 kN; M_x_Sd = 1 kN.m; T_Sd = 20 kN.m; {lengths})"
    record = member(PIPE, 345, call)
    assert record.failures and "R.taxa" not in values(record)


@pytest.mark.parametrize(
    ("twisted", "other", "is_open"),
    [
        ("", "flexao(P; S; M_Sd = 30 kN.m)", True),
        ("", "barra(P; S; M_x_Sd = 30 kN.m)", True),
        ("; M_x_Sd = 9 kN.m", "cortante(P; S; V_Sd = 90 kN)", True),
        ("; M_x_Sd = 9 kN.m", "tracao(P; S; N_Sd = 90 kN; A_n = P.A; C_t = 1)", True),
        ("; M_x_Sd = 9 kN.m; V_Sd = 0 kN", "torcao(P; S; T_Sd = 30 kN.m)", False),
    ],
)
def test_barra_leaves_open_the_interaction_with_a_force_that_it_lacks(twisted, other, is_open):
    record = member(PIPE, "A572 Gr 50", f"barra(P; S; T_Sd = 30 kN.m{twisted})\n{other}")
    assert (INTERACTION in open_topics(record)) == is_open
