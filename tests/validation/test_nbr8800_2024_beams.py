"""Worked examples of bending, shear and torsion under NBR 8800:2024."""

import pytest

from tests.support.helpers import NBR, run, source, values
from tests.support.members import CM2, KN, KNCM, KNM, NBR_2024, assert_exact, result
from tests.support.publications import (
    ARAUJO,
    CALCULATOR,
    EASY_USE,
    FAKURY,
    FORMULAS,
    PFEIL,
    ROUNDED,
)
from tests.support.published import MISTAKE, compared, published

BOTH = pytest.mark.parametrize("front", [NBR, NBR_2024])
CM3, CM4 = 1e-6, 1e-8
UNEQUAL = (
    "perfil_monossimetrico(600 mm; 8 mm; b_fs = 250 mm; t_fs = 16 mm; b_fi = 150 mm; "
    "t_fi = 12,5 mm)"
)


def new(*arguments):
    return result(*arguments, NBR_2024)


def test_inelastic_lateral_buckling_has_c_b_in_its_limit():
    found = new("W 410x38,8", 345, "flexao(P; S; L_b = 300 cm; C_b = 1,14)")
    table = f"""
        nbr8800_2024.flexao
        lambda_FLT   | 106,01        | 106,007
        lambda_p_FLT | 42,38         | 42,3758
        lambda_r_FLT | 130,83        | 130,283 | {MISTAKE}: os seus próprios dados dão 130,28.
        M_pl         | 25419,6 kN·cm | 25419,6
        M_r_FLT      | 15468 kN·cm   | 15468,1
        M_Rd         | 16602 kN·cm   | 16560,2 | {MISTAKE}: vem do λ_r acima.
    """
    published(EASY_USE, "6.7: viga W 410x38,8, travada a cada 3 m", found, table)


@BOTH
def test_a_beam_column(front):
    k = "K" if front == NBR else ""
    forces = "N_Sd = 916,8 kN; M_x_Sd = 220,32 kN.m"
    call = f"flexocompressao(P; S; {forces}; {k}L_x = 4 m; {k}L_y = 2 m; {k}L_z = 2 m; L_b = 2 m)"
    table = f"""
        nbr8800_2024.flexocompressao
        N_e    | 11922 kN   | 11922,5
        N_Rd   | 2809 kN    | 2807,86 | {ROUNDED}
        M_x_Rd | 450,7 kN·m | 450,695
        taxa   | 0,76       | 0,76104
    """
    found = result("W 360x79", 345, call, front)
    published(FAKURY, "9.5.4: pilar W 360x79", found, table, why=ROUNDED, variant=front == NBR)


@BOTH
def test_a_welded_web_in_shear(front):
    section = "perfil_soldado(500 mm; 250 mm; 4,75 mm; 12,5 mm)"
    found = result(section, 300, "cortante(P; S; a = 715 mm)", front)
    table = """
        nbr8800_2024.cortante
        k_v  | 7,19      | 7,20671 | A fonte arredonda a/h para 1,51.
        V_Rd | 279,53 kN | 280,154 | idem
    """
    published(FAKURY, "8.10.8: alma enrijecida", found, table, variant=front == NBR)
    plain = result(section, 300, "cortante(P; S)", front)
    assert_exact(plain, {"V_Rd": 194.38 if front == NBR else 207.587}, rel=1e-4, unit=KN)


def test_what_moving_c_b_costs():
    section, call = "perfil_soldado(400 mm; 200 mm; 6,3 mm; 9,5 mm)", "flexao(P; S; L_b = {})"
    long, short = call.format("8 m; C_b = 1,55"), call.format("4 m; C_b = 1,67")
    assert_exact(new(section, 250, long), {"M_Rd": 140.686}, rel=0.005, unit=KNM)
    assert_exact(new(section, 250, short), {"M_Rd": 197.827}, rel=0.005, unit=KNM)
    table = f"""
        nbr8800.flexao
        M_cr_FLT: com L_b = 8 m, `M_cr` | 156,66 kN·m | 156,891 ±0,5 % | {ROUNDED}
        M_Rd: com L_b = 8 m, `M_Rd`     | 142,42 kN·m | ±0,5 %         | idem
        short: com L_b = 4 m, `M_Rd`    | 220,5 kN·m  | ±0,5 %         | {ROUNDED}
    """
    found = result(section, 250, long) | {"short": result(section, 250, short)["M_Rd"]}
    published(PFEIL, "6.5.7 e 6.5.8 (9.ª ed.): VS 400x49, com C_b", found, table)


def test_a_rectangular_tube():
    section = 'perfil("RHS 300x220x6,3"; r_e = 12,6 mm)'
    found = new(section, 345, "flexao(P; S; L_b = 0)") | new(section, 345, "cortante(P; S)")
    table = f"""
        nbr8800_2024.flexao
        M_Rd_FLM | 185,84 kN·m | 185,786 ±0,5 % | {ROUNDED}
        nbr8800_2024.cortante
        V_Rd     | 652 kN      | 651,576
    """
    published(ARAUJO, "3.7.4: tubo 300x220x6,3, de mesa semicompacta", found, table)


def test_a_welded_section_with_slender_flanges():
    forces = "N_Sd = -1 kN; M_x_Sd = 1 kN.m; M_y_Sd = 1 kN.m; V_Sd = 1 kN"
    call = f"barra(P; S; {forces}; L_x = 2 m; L_y = 2 m; L_z = 2 m; L_b = 2 m; C_b = 1,14)"
    found = new("perfil_soldado(400 mm; 300 mm; 6,3 mm; 6,3 mm)", 345, call)
    table = """
        nbr8800_2024.barra
        N_c_Rd | 1153,1 kN    | 1153,07
        M_x_Rd | 13032 kN·cm  | 13031,6
        M_y_Rd | 2783,6 kN·cm | 2783,65
        V_Rd   | 471,98 kN    | 471,985
    """
    published(CALCULATOR, "I soldado de mesas esbeltas", found, table, why=ROUNDED)


def test_a_girder_with_a_slender_web():
    section, call = "perfil_soldado(1200 mm; 300 mm; 6,3 mm; 16 mm)", "flexao(P; S; L_b = {})"
    found = {f"M_{x}": new(section, 345, call.format(f"{x} m"))["M_Rd"] for x in (3, 9)}
    table = """
        nbr8800_2024.flexao
        M_3: `M_Rd`, com L_b = 3 m | 197700 kN·cm | 197700
        M_9: `M_Rd`, com L_b = 9 m | 88554 kN·cm  | 88554,3
    """
    published(CALCULATOR, "Viga de alma esbelta", found, table)
    found = new(section, 345, call.format("6 m; C_b = 1,5"))
    assert_exact(found, {"k_pg": 0.955525, "M_Rd": 171625 * KNCM})


def test_a_singly_symmetric_beam(rel=1e-3):
    """The example's J counts the clear web, and ours, the mid-line, which is 0,45 % more."""
    call = 'flexao(P; S; L_b = 4 m; lado = "{}")'
    large, small = (new(UNEQUAL, 345, call.format(side)) for side in ("superior", "inferior"))
    assert_exact(large, {"alpha_y": 0.855154, "r_yTc": 0.0599185})
    assert_exact(large, {"lambda_r_FLT": 111.517}, rel=rel)
    assert_exact(small, {"lambda_p_FLA": 48.4889, "M_Rd_FLA": 62267.1 * KNCM})
    moments = "M_max = 9 kN.m; M_A = 9 kN.m; M_B = 0; M_C = -9 kN.m"
    factor = new(UNEQUAL, 345, f'fator_cb({moments}; P = P; curvatura = "reversa")')
    found = {"large": large["M_Rd"], "small": small["M_Rd"], "R_m": factor["R_m"]}
    table = """
        nbr8800_2024.flexao
        large: `M_Rd`, com a maior mesa comprimida | 63640 kN·cm | 63640,3 ±0,1 % | O J da fonte
            conta a alma livre; o do memo, a linha média.
        small: `M_Rd`, com a menor | 31342 kN·cm | 31342,2 ±0,1 % | idem
        nbr8800_2024.fator_cb
        R_m | 0,5416 | 0,541611
    """
    published(CALCULATOR, "I soldado monossimétrico", found, table)


@compared(FORMULAS, "nbr8800_2024.flexao nbr8800_2024.cortante", "caixão soldado")
def test_a_welded_box():
    section = "perfil_caixao(500 mm; 250 mm; 8 mm; 8 mm)"
    found = new(section, 345, "flexao(P; S; L_b = 12 m; C_b = 1,14)")
    assert_exact(found, {"P.J": 30901.9 * CM4, "lambda_r_FLT": 2286.7})
    assert_exact(found, {"M_Rd_FLM": 565.723, "M_Rd_FLA": 599.404, "M_Rd_FLT": 598.144}, unit=KNM)
    assert_exact(new(section, 345, "cortante(P; S)"), {"V_Rd": 1426.5}, unit=KN)


@compared(FORMULAS, "nbr8800_2024.flexao nbr8800_2024.cortante", "T soldado, nos dois sentidos")
def test_a_welded_tee():
    section, call = "perfil_t(200 mm; 200 mm; 8 mm; 12,5 mm)", "flexao(P; S; L_b = 4 m; {})"
    sagging = new(section, 345, call.format('lado = "superior"'))
    assert_exact(sagging, {"P.W_x": 88.3333 * CM3})
    assert_exact(sagging, {"M_cr_FLT": 240.529, "M_Rd_lim": 41.5568}, unit=KNM)
    hogging = new(section, 345, call.format('lado = "inferior"'))
    assert_exact(hogging, {"M_cr_FLT": 53.4749, "M_Rd_FLA": 24.8028}, unit=KNM)
    assert_exact(new(section, 345, "cortante(P; S)"), {"V_Rd": 301.091}, unit=KN)


@BOTH
@compared(FORMULAS, "nbr8800.flexao nbr8800_2024.flexao", "furos na mesa tracionada")
def test_holes_in_the_stretched_flange(front):
    call = "flexao(P; S; L_b = 0; furos_mesa = 2; d_h = 22 mm)"
    found = result("W 460x52", "A572 Gr 50", call, front)
    assert_exact(found, {"A_fn": 10.4 * 1.08 * CM2, "M_Rd": 265.853 * KNM})


@compared(FORMULAS, "nbr8800_2024.barra", "C_b com uma mesa contida")
def test_c_b_with_one_flange_braced():
    # 16,25 kN/m on 8 m adds 130 kN·m to the mean of −200 and −100, which leaves −20 at mid-span.
    loads = "| 16,25 kN/m | |\n| 200 kN.m | 0 |\n| -100 kN.m | 8 |\n"
    lines = (
        'V = analise.viga(vãos = [8 m]; cargas = tabela("c"))\n'
        'B = barra(perfil("W 460x52"); aco("A572 Gr 50"); analise.esforcos(V; passo_sup = 0 m))'
    )
    table = f"Tabela: Cargas {{#c}}\n| Valor | x (m) |\n|-|-|\n{loads}"
    found = values(run(f"---\n{NBR_2024}\n---\n{table}\n{source(lines)}"))
    assert_exact(found, {"B.C_b": 2.48889})


@BOTH
@compared(FORMULAS, "nbr8800.torcao nbr8800_2024.torcao", "tubos circular e retangular")
def test_torsion_of_tubes(front):
    found = result("CHS 168,3x5", 345, "torcao(P; S; L = 4 m)", front)
    assert_exact(found, {"W_T": 209.441 * CM3, "T_Rd": 39.413 * KNM})
    found = result("RHS 300x200x4 a frio", 345, "torcao(P; S)", front)
    assert_exact(found, {"W_T": 463.881 * CM3, "T_Rd": 72.5266 * KNM})
