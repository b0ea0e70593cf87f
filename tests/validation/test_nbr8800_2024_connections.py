"""Bolts, welds, plates and shear lag under NBR 8800:2024, against published figures."""

import pytest
from pytest import approx

from tests.support.helpers import NBR, calc, lines_worked, values
from tests.support.members import KN, NBR_2024
from tests.support.publications import (
    ARAUJO,
    FAKURY,
    FORMULAS,
    GERDAU_2024,
    TRUNCATED,
    UNTRACED,
)
from tests.support.published import compared, published

STEELS = 'S = aco("A36")\nS_2 = aco("A572 Gr 50")\n'


def worked(lines, front=NBR_2024):
    record = calc(lines, front)
    assert lines_worked(record)
    return values(record)


@pytest.mark.parametrize(
    ("size", "tension", "shear"),
    [
        ("5/8", "91,3 kN | 91,2689", "54,8 kN | 54,7614"),
        ("3/4", "131,4 kN | 131,427", "78,9 kN | 78,8564"),
    ],
)
def test_a325_bolts(size, tension, shear):
    found = worked(f'B = parafusos("A325"; d_b = {size}"; n = 1)\nR = resistencia_parafusos(B)')
    table = f"""
        nbr8800_2024.resistencia_parafusos
        R.F_t_Rd | {tension}
        R.F_v_Rd | {shear}
    """
    published(GERDAU_2024, "p. 10 e 11: parafusos A325", found, table, case=f'{size}"')


@compared(FORMULAS, "nbr8800_2024.resistencia_parafusos", "rosca fora do plano de corte")
def test_a_bolt_with_its_thread_excluded():
    bolt = 'B = parafusos("A325"; d_b = 3/4"; n = 1; rosca = "excluída")'
    found = worked(f"{bolt}\nR = resistencia_parafusos(B)")
    assert found["R.F_v_Rd"] == approx(98.1323 * KN, rel=1e-5)


def test_bearing_at_a_hole_of_21_mm():
    found = worked(
        f'{STEELS}d = 3/4"\nB = parafusos("A325"; d_b = d; n = 2; s = 3 * d; d_h = 21 mm)\n'
        "R = pressao_contato(B; S; t = 10 mm; e = 1,5 * d)\n"
        "R_2 = pressao_contato(B; S_2; t = 10 mm; e = 1,5 * d)"
    )
    table = """
        nbr8800_2024.pressao_contato
        R.F_c_Rd_int: A36, entre furos      | 128,5 kN | 128,533
        R.F_c_Rd_ext: A36, junto à borda    | 64,3 kN  | 64,2667
        R_2.F_c_Rd_int: A572, entre furos   | 144,6 kN | 144,6
        R_2.F_c_Rd_ext: A572, junto à borda | 72,3 kN  | 72,3
    """
    published(GERDAU_2024, 'p. 10 e 11: chapa de 10 mm, parafuso de 3/4"', found, table)


def test_block_shear_of_a_coped_beam():
    """The same areas come from three bolts 75 mm apart, in a web of 7,2 mm."""
    found = worked(
        f"{STEELS}R = rasgamento(S_2; A_gv = 14,04 cm2; A_nv = 9,90 cm2; A_nt = 1,692 cm2; "
        'C_ts = 1)\nB = parafusos("A325"; d_b = 3/4"; n = 3; s = 75 mm; d_h = 21 mm)\n'
        "F = rasgamento_furos(B; S_2; t = 7,2 mm; e = 45 mm; e_lat = 35 mm; C_ts = 1)"
    )
    table = f"""
        nbr8800_2024.rasgamento
        R.F_r_Rd | 252 kN | 254,4 | {UNTRACED} Descontar 23,5 mm por furo, e não 23, daria 252 kN.
        nbr8800_2024.rasgamento_furos
        F.F_r_Rd | — kN   | 254,4
    """
    published(GERDAU_2024, "p. 15 e 26: W 360x51 recortado", found, table)


FILLETS = 'W = solda_filete(S; "E70"; d_w = 5 mm; l_w = [230 mm; 230 mm]; t = 8 mm)\n'


def test_fillets_and_the_web_beside_them():
    web = "R = cisalhamento_chapa(S_2; A_gv = 9,92 cm2; A_nv = 9,92 cm2)"
    table = """
        nbr8800_2024.solda_filete
        W.F_Rd: face de fusão | 314 kN | 313,636
        nbr8800_2024.cisalhamento_chapa
        R.F_Rd                | 187 kN | 186,676
    """
    published(GERDAU_2024, "p. 56 e 66: filetes e alma", worked(STEELS + FILLETS + web), table)


@compared(FORMULAS, "nbr8800_2024.solda_filete", "metal da solda")
def test_the_weld_metal_of_those_fillets():
    assert worked(STEELS + FILLETS)["W.f_w_Rd"] * 0.460 == approx(350.568 * KN, rel=1e-5)


@pytest.mark.parametrize("front", [NBR, NBR_2024])
def test_a_gusset_and_its_angles(front):
    found = worked(
        "S = aco(f_y = 250 MPa; f_u = 400 MPa)\nS_2 = aco(f_y = 350 MPa; f_u = 500 MPa)\n"
        "A = rasgamento(S; A_gv = 889 mm2; A_nv = 665 mm2; A_nt = 116 mm2; C_ts = 1)\n"
        "B = rasgamento(S_2; A_gv = 1330 mm2; A_nv = 995 mm2; A_nt = 1131 mm2; C_ts = 0,5)\n"
        "C = cisalhamento_chapa(S_2; A_gv = 2850 mm2; A_nv = 2850 mm2)",
        front,
    )
    table = """
        nbr8800_2024.rasgamento
        A.F_r_Rd: cantoneira  | 133,1 kN | 133,148
        B.F_r_Rd: chapa de nó | 416,3 kN | 416,333
        nbr8800_2024.cisalhamento_chapa
        C.F_Rd                | 544,1 kN | 544,091
    """
    published(FAKURY, "10.14.3: chapa de nó e cantoneiras", found, table, variant=front == NBR)


def test_a_slotted_tube():
    found = worked(
        'P = perfil("CHS 168,3x5")\n'
        'K = fator_ct(P; ligação = "chapa concêntrica"; l_c = 201,6 mm; t_ch = 8 mm)'
    )
    table = f"""
        nbr8800_2024.fator_ct
        K.e_c | 49,5 mm | 49,5716  | {TRUNCATED}
        K.C_t | 0,89    | 0,894337
    """
    published(ARAUJO, "3.7.1: tubo circular com chapa concêntrica", found, table)
