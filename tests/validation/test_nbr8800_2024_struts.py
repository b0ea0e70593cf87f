"""Worked examples of struts, web panels and stiffeners under NBR 8800:2024."""

import pytest

from tests.support.helpers import NBR
from tests.support.members import CM2, KN, MM, NBR_2024, assert_exact, result
from tests.support.publications import CALCULATOR, EASY_USE, FAKURY, FORMULAS, ROUNDED, UNTRACED
from tests.support.published import compared, published

BOTH = pytest.mark.parametrize("front", [NBR, NBR_2024])
UNEQUAL = 'perfil_laminado_l("L 4x3x3/8"; 101,6 mm; 9,525 mm; b_2 = 76,2 mm; r = 0)'
ONE_LEG = 'compressao(P; S; L = {}; ligação = "uma aba")'


def test_a_stub_column_with_a_slender_web():
    call = "compressao(P; S; L_x = 120 cm; L_y = 120 cm; L_z = 120 cm)"
    found = result("CVS 500x123", 345, call, NBR_2024)
    assert_exact(found, {"chi": 0.985689})
    table = f"""
        nbr8800_2024.compressao
        k_c             | 0,57       | 0,5699
        lambda_lim_mesa | 11,63      | 11,6328
        b_ef_alma       | 372 mm     | 371,915
        A_ef            | 147,3 cm²  | 147,372 | {ROUNDED}
        N_Rd            | 4554,73 kN | 4555,97 | idem
    """
    published(EASY_USE, "6.3: pilar curto CVS 500x123, de alma esbelta", found, table)


@BOTH
def test_an_angle_connected_by_one_leg(front):
    found = result("L 3.1/2x5/16", 250, ONE_LEG.format("340 cm"), front)
    table = f"""
        nbr8800_2024.compressao
        L_eq | 513 cm   | 513
        N_e  | 76,51 kN | 76,5059
        chi  | 0,199    | 0,198802
        N_Rd | 61,06 kN | 60,9961 | {ROUNDED}
    """
    example = "7.8.3 c: cantoneira de treliça plana, ligada por uma aba"
    published(FAKURY, example, found, table, variant=front == NBR)


def test_a_welded_column_with_slender_plates():
    section = "perfil_soldado(650 mm; 400 mm; 8 mm; 9,5 mm)"
    found = result(section, 345, "compressao(P; S; L_x = 10 m; L_y = 5 m; L_z = 5 m)", NBR_2024)
    table = """
        nbr8800_2024.compressao
        N_e | 8003 kN | 8003,09
    """
    published(FAKURY, "7.8.1: pilar soldado de alma e mesas esbeltas", found, table)
    assert_exact(found, {"chi": 0.795959, "A_ef": 80.7562 * CM2, "N_Rd": 2016.01 * KN})
    assert_exact(found, {"b_ef_alma": 370.754, "b_ef_mesa": 134.463}, unit=MM)


def test_that_column_under_the_books_own_edition():
    section = "perfil_soldado(650 mm; 400 mm; 8 mm; 9,5 mm)"
    call = 'compressao(P; S; KL_x = 10 m; KL_y = 5 m; KL_z = 5 m; sigma = "f_y")'
    found = result(section, 345, call)
    assert_exact(found, {"N_e": 8003.09 * KN})
    assert found["Q"] == pytest.approx(0.43, abs=0.005)  # printed with two decimals
    assert found["N_Rd"] == pytest.approx(1549 * KN, rel=0.005 / 0.43)  # from that rounded Q


@BOTH
def test_an_unequal_angle_loaded_at_its_centroid(front):
    lengths = "L_x = 1,5 m; L_y = 1,5 m" if front == NBR_2024 else "KL_x = 1,5 m; KL_y = 1,5 m"
    found = result(UNEQUAL, 250, f'compressao(P; S; {lengths}; ligação = "centrada")', front)
    assert_exact(found, {"N_e": 362.27 * KN})
    table = f"""
        nbr8800_2024.compressao
        N_Rd | 228,4 kN | 229,283 | {UNTRACED}
    """
    example = "cantoneira de 4 × 3 × 3/8 pol., com força centrada"
    published(CALCULATOR, example, found, table, variant=front == NBR)


@BOTH
def test_an_unequal_angle_connected_by_its_short_leg(front):
    call = 'compressao(P; S; L = 2 m; ligação = "uma aba, espacial"; aba = "menor")'
    found = result(UNEQUAL, 250, call, front)
    assert_exact(found, {"L_eq": 3.67479})
    table = f"""
        nbr8800_2024.compressao
        N_Rd | 181,8 kN | 181,728 | {UNTRACED}
    """
    example = "a mesma cantoneira, em treliça espacial, ligada pela aba menor"
    published(CALCULATOR, example, found, table, variant=front == NBR)


@compared(FORMULAS, "nbr8800_2024.compressao", "cantoneira dupla, com chapas espaçadoras")
@pytest.mark.parametrize(
    ("fastening", "expected"),
    [
        ("solda", {"N_eyz": 439.712, "N_Rd": 271.376}),
        ("aperto normal", {"N_ey_m": 412.992, "N_eyz": 372.741, "N_Rd": 250.652}),
    ],
)
def test_a_double_angle_with_spacers(fastening, expected, rel=1e-5):
    lengths = "L_x = 1,5 m; L_y = 3 m; L_z = 3 m; l_1 = 600 mm"
    call = f'compressao(P; S; {lengths}; fixação = "{fastening}")'
    found = result('perfil("2L 3x1/4"; t_ch = 9,5 mm)', 250, call, NBR_2024)
    assert_exact(found, {"N_ey": 503.754} | expected, rel, KN)


@compared(FORMULAS, "nbr8800_2024.compressao", "cantoneira de aba esbelta, ligada por uma aba")
def test_a_thin_legged_angle(rel=1e-3):
    """The figures take r_0 from I/A. The catalogue's radii, of three digits, move it 0,03 %."""
    found = result("L 5x1/4", 345, ONE_LEG.format("600 mm"), NBR_2024)
    loads = {"N_e_eq": 447.923, "N_exz": 316.197, "N_e": 316.197, "N_Rd": 206.502}
    assert_exact(found, loads, rel, KN)
    assert_exact(found, {"A_ef": 13.5044}, rel, CM2)


@compared(FORMULAS, "nbr8800_2024.painel_alma", "pilar com força axial elevada")
def test_a_panel_zone(rel=1e-5):
    found = result("W 310x97", 345, "painel_alma(P; S; N_Sd = 2500 kN)", NBR_2024)
    assert_exact(found, {"V_Rd": 573.804, "F_Rd": 466.918}, rel, KN)


@compared(FORMULAS, "nbr8800_2024.forca_localizada", "par de forças opostas")
def test_opposed_forces(rel=1e-5):
    call = 'forca_localizada(P; S; sentido = "compressão"; l_n = 10 mm; d_ext = 1 m; par = "sim")'
    assert_exact(result("W 310x97", 345, call, NBR_2024), {"F_Rd_par": 717.766}, rel, KN)


@compared(FORMULAS, "nbr8800_2024.enrijecedor_apoio", "par de chapas na extremidade")
def test_an_end_stiffener(rel=1e-5):
    call = "enrijecedor_apoio(P; S; b_st = 150 mm; t_st = 12,5 mm)"
    found = result("VS 1000x140", 250, call, NBR_2024)
    assert_exact(found, {"A_st": 45.18 * CM2, "F_Rd": 1022.51 * KN}, rel)


@compared(FORMULAS, "nbr8800_2024.enrijecedor_transversal", "inércia mínima")
@BOTH
def test_the_least_inertia_of_a_transverse_stiffener(front, rel=1e-5):
    """The web of Fakury, Silva and Caldas, 8.10.8."""
    call = "enrijecedor_transversal(P; S; a = 715 mm; b_st = 60 mm; t_st = 6,3 mm)"
    found = result("perfil_soldado(500 mm; 250 mm; 4,75 mm; 12,5 mm)", 300, call, front)
    assert_exact(found, {"I_min": 3.83139e-8}, rel)
