"""What NBR 8800:2024 changed in members.

Figures credited to a public program are that program's own tests; the others are the expressions,
worked here in plain floats.
"""

import math
import re

import pytest

from memo.library.standards.nbr8800 import NBR8800, NBR8800_2024
from tests.support.helpers import NBR, calc, entries, error, page, source, values
from tests.support.members import KN, KNM, NBR_2024, assert_exact, member, refusal, result, verdicts
from tests.support.publications import FORMULAS
from tests.support.published import Reference, compared

ROOT_250 = math.sqrt(800)
BRACED = "L_x = 0; L_y = 0; L_z = 0"


def new(*arguments):
    return result(*arguments, NBR_2024)


def effective(width, x, limit, c_1, c_2, chi=1):
    share = c_2 * limit * ROOT_250 / x / math.sqrt(chi)
    return width * (1 - c_1 * share) * share


@compared(FORMULAS, "nbr8800_2024.compressao", "larguras efetivas de um I")
def test_effective_widths_replace_q():
    found = new("VS 1000x140", 250, "compressao(P; S; L_x = 0; L_y = 3 m; L_z = 0)")
    square = 178 * 25 / (math.pi**2 * 20000 * 13337 / 300**2)
    chi = 0.658**square
    web = effective(975, 121.875, 1.49, 0.18, 1.31, chi)
    flange = effective(200, 16, 0.64 * math.sqrt(0.362329), 0.22, 1.49, chi)
    area = 17800 - 8 * (975 - web) - 50 * (200 - flange)
    assert_exact(
        found, {"lambda_0": square**0.5, "A_ef": area * 1e-6, "N_Rd": chi * area * 250 / 1.1}
    )
    assert "Q" not in found


def test_a_long_column_is_all_effective():
    found = new("W 310x38,7", 345, "compressao(P; S; L_x = 6 m; L_y = 6 m; L_z = 6 m)")
    assert_exact(found, {"A_ef": 49.7e-4, "N_Rd": 317.811 * KN})


@compared(FORMULAS, "nbr8800_2024.compressao", "tubo circular")
@pytest.mark.parametrize(
    ("section", "share"), [("CHS 400x5", 1), ("CHS 400x2", 0.038 * 800 / 200 + 2 / 3)]
)
def test_effective_area_of_a_round_tube(section, share):
    found = new(section, 250, f"compressao(P; S; {BRACED})")
    assert_exact(found, {"A_ef": share * found["P.A"]})


def test_a_stocky_angle_is_as_in_2008():
    call = 'compressao(P; S; L = 2 m; ligação = "uma aba")'
    assert new("L 3x5/16", 250, call)["N_Rd"] == result("L 3x5/16", 250, call)["N_Rd"]


@pytest.mark.parametrize(("rest", "ok"), [("", False), ("; lambda_max_c = 250", True)])
def test_the_slenderness_limit_is_the_engineers_to_change(rest, ok):
    call = f"compressao(P; S; L_x = 5 m; L_y = 5 m; L_z = 5 m{rest})"
    assert verdicts(member("W 150x13", 250, call, NBR_2024)) == {"Esbeltez na compressão": ok}


def test_no_limit_of_the_engineers_extends_the_rule_for_an_angle():
    call = 'compressao(P; S; L = 2,9 m; ligação = "uma aba"; lambda_max_c = 300)'
    failures = member("L 2x1/4", 250, call, NBR_2024).failures
    assert [check.name for check in failures] == ["Esbeltez equivalente da cantoneira"]


@compared(FORMULAS, "nbr8800_2024.flexao", "FLT com C_b")
def test_c_b_moves_lambda_r_to_where_the_critical_moment_is_m_r():
    call = "flexao(P; S; L_b = {} m; C_b = 1,5)"
    found = new("W 310x38,7", 345, call.format(4))
    plastic, first_yield, high = 615.4 * 345, 0.7 * 553.6 * 345, found["lambda_r_FLT"]
    line = plastic - (plastic - first_yield) * (400 / 3.82 - 42.3758) / (high - 42.3758)
    assert_exact(found, {"M_Rd_FLT": line / 1.1})
    past = new("W 310x38,7", 345, call.format(f"{high * 0.0382 * 1.000001:.8f}"))
    assert_exact(past, {"M_cr_FLT": first_yield}, rel=0.003)  # the rounded 1,38, 27 and 0,039


@pytest.mark.parametrize("length", [0, 3, 9])
def test_with_uniform_moment_the_editions_agree(length):
    call = f"flexao(P; S; L_b = {length} m)"
    assert_exact(new("VS 550x64", 345, call), {"M_Rd": result("VS 550x64", 345, call)["M_Rd"]})


@compared(
    Reference("Os testes do programa público nbr8800.js"),
    "nbr8800_2024.flexao",
    "alma esbelta, em quatro casos",
)
@pytest.mark.parametrize(
    ("length", "c_b", "moment"),
    [(3, 1, 1171.11), (8, 1, 871.61), (8, 1.5, 951.17), (10, 1, 609.15)],
)
def test_a_slender_web(length, c_b, moment, rel=1e-5):
    section = "perfil_soldado(1000 mm; 300 mm; 5 mm; 16 mm)"
    found = new(section, 250, f"flexao(P; S; L_b = {length} m; C_b = {c_b})")
    assert_exact(found, {"k_pg": 0.97827, "M_Rd": moment * KNM}, rel=rel)


@compared(FORMULAS, "nbr8800_2024.flexao", "tubo retangular")
def test_a_rectangular_tube():
    found = new("RHS 400x150x4 a frio", 250, "flexao(P; S; L_b = 100 m; C_b = 1,5)")
    plastic, elastic = found["P.Z_x"] * 250e6, found["P.W_x"] * 250e6
    shares = {"M_Rd_FLM": 3.57 * 33.5 / ROOT_250 - 4, "M_Rd_FLA": 0.305 * 96 / ROOT_250 - 0.738}
    assert_exact(found, {k: (plastic - (plastic - elastic) * v) / 1.1 for k, v in shares.items()})
    stiffness = 200e9 * math.sqrt(found["P.J"] * found["P.A"])
    assert_exact(found, {"lambda_r_FLT": 2 * 1.5 * stiffness / (0.7 * elastic)})


def test_a_slender_tube_flange_yields_with_its_effective_modulus():
    found = new("SHS 200x3 a frio", 250, "flexao(P; S)")
    width = effective(0.188, 188 / 3, 1.40, 0.20, 1.38)
    assert_exact(found, {"b_ef_mesa": width, "M_Rd": found["W_ef"] * 250e6 / 1.1})


def test_a_channels_web_is_cut_only_past_its_own_limit():
    assert_exact(new("U 12x30,8", 270, 'flexao(P; S; eixo = "y")'), {"W_ef": 28.3e-6})


@compared(FORMULAS, "nbr8800_2024.cortante", "k_v")
@pytest.mark.parametrize(
    ("rest", "k_v"), [("", 5.34), ("; a = 2643 mm", 5 + 5 / 9), ("; a = 2644 mm", 5.34)]
)
def test_k_v(rest, k_v):
    found = new("perfil_soldado(900 mm; 200 mm; 5 mm; 9,5 mm)", 250, f"cortante(P; S{rest})")
    assert_exact(found, {"k_v": k_v})


@compared(FORMULAS, "nbr8800_2024.fator_ct", "limites de C_t")
@pytest.mark.parametrize(
    ("rest", "c_t"), [("1 m", 0.985), ("30 mm", 0.5), ("30 mm; A_c = 322,58 mm2", 322.58 / 606)]
)
def test_c_t_has_other_bounds(rest, c_t):
    found = new("L 2x1/4", 250, f'fator_ct(P; ligação = "alguns elementos"; l_c = {rest})')
    assert_exact(found, {"C_t": c_t})


def test_both_editions_offer_the_same_functions():
    assert list(NBR8800_2024.functions) == list(NBR8800.functions)


def test_the_editions_mix_and_the_pdf_names_each():
    lines = (
        'G = nbr8800.acao("empuxo"; V = 10 kN)\nC = nbr8800.combinacoes(G)\n'
        'B = barra(nbr8800.perfil("W 150x13"); aco("A36"); C)'
    )
    assert values(calc(lines, NBR_2024))["B.k_v_V"] == 5.34
    html = page(source(lines, NBR_2024))
    for text in (
        "NBR 8800:2008, 4.7.7",
        "NBR 8800:2024, 5.4.3",
        "ABNT NBR 8800:2008",
        "ABNT NBR 8800:2024",
    ):
        assert text in html


@pytest.mark.parametrize(
    "section", ["VS 1000x140", "U 12x30,8", "RHS 200x100x3 a frio", "CHS 400x2"]
)
def test_no_annex_of_2008_is_cited_under_2024(section):
    forces = "N_Sd = -9 kN; M_x_Sd = 9 kN.m; M_y_Sd = 1 kN.m; V_Sd = 9 kN; V_lat_Sd = 1 kN"
    record = member(
        section, 450, f"barra(P; S; {forces}; L_x = 2 m; L_y = 2 m; L_z = 2 m; L_b = 2 m)", NBR_2024
    )
    text = " ".join(map(repr, entries(record)))
    assert "Tabela D.1" in text
    assert not re.search(r"2008|Anexo [FGH]|\b[EFGH]\.\d", text)


def test_a_prefix_chooses_the_edition():
    lines = 'R = nbr8800_2024.cortante(perfil("W 150x13"); aco("A36"))'
    assert values(calc(lines, NBR))["R.k_v"] == 5.34


def test_a_buckling_length_of_2008_is_told_that_k_is_gone():
    words = refusal("W 150x13", 250, "compressao(P; S; KL_x = 2 m)", NBR_2024)
    assert "não tem K: dê em `L_x` o comprimento destravado" in words


def test_a_hint_offers_the_edition_in_force():
    assert "`norma: NBR 8800:2024`" in error(calc('aco("A36")')).hint
