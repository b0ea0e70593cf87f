"""Tension and compression by NBR 8800:2008, through the memo language.

Published examples are quoted second-hand, with figures recomputed from their inputs to six digits.
Where an example rounds its section's properties otherwise than the catalogue, it holds to 0,5 %.
The other expected values are the standard's expressions, worked here in plain floats.
"""

import math

import pytest

from tests.support.members import (
    CM2,
    KN,
    MM,
    E,
    G,
    assert_exact,
    member,
    open_topics,
    refusal,
    result,
    verdicts,
)
from tests.support.publications import ANTUNES, COURSE, FORMULAS, PFEIL, PRAVIA, ROUNDED, TRUNCATED
from tests.support.published import compared, published

ROOT_250 = math.sqrt(800)
BRACED = "KL_x = 0; KL_y = 0; KL_z = 0"


def test_a_single_angle_with_shear_lag():
    lines = 'K = fator_ct(P; ligação = "alguns elementos"; l_c = 10,5 cm)\n'
    found = result("L 4x1/4", "A36", lines + "tracao(P; S; A_n = P.A; C_t = K.C_t; L = 539 cm)")
    table = f"""
        nbr8800.fator_ct
        C_t      | 0,736     | 0,73619
        nbr8800.tracao
        lambda_t | 269,5     | 269,5
        N_Rd_esc | 284,31 kN | 284,318 | {TRUNCATED}
        N_Rd     | 272,81 kN | 272,881 | A fonte arredonda C_t.
    """
    published(
        COURSE, "exercício 1: cantoneira L 4x1/4 tracionada, ligada por uma aba", found, table
    )


def test_a_bolted_double_angle():
    found = result(
        "2L 2.1/2x1/4",
        "A36",
        "F = area_liquida(P; furos = 2; d_b = 12,7 mm)\n"
        'K = fator_ct(P; ligação = "alguns elementos"; l_c = 160 mm; e_c = 1,8 cm)\n'
        "tracao(P; S; A_n = F.A_n; C_t = K.C_t)",
    )
    assert_exact(found, {"C_t": 0.8875})
    table = """
        nbr8800.area_liquida
        A_e: A_n·C_t | 11,82 cm² | 11,8204
        nbr8800.tracao
        N_Rd_esc     | 349 kN    | 349,091
        N_Rd_rup     | 350 kN    | 350,235
    """
    why = "O livro usa cantoneiras de 63 × 6,3 mm, e o memo, as do catálogo, em polegadas."
    published(PFEIL, "3.5.2: cantoneira dupla parafusada", found, table, 0.005, why=why)
    assert found["N_Rd"] == found["N_Rd_esc"]


def test_a_welded_double_angle():
    lines = 'K = fator_ct(P; ligação = "alguns elementos"; l_c = 70 mm)\n'
    found = result("2L 3x5/16", "MR250", lines + "tracao(P; S; A_n = P.A; C_t = K.C_t)")
    table = f"""
        nbr8800.fator_ct
        C_t      | 0,68   | 0,684286
        nbr8800.tracao
        N_Rd_rup | 465 kN | 465,517 | {ROUNDED}
    """
    published(PFEIL, "8.7.1: cantoneira dupla soldada", found, table)


@compared(FORMULAS, "nbr8800.tracao", "barra redonda rosqueada")
@pytest.mark.parametrize(("f_u", "stress"), [(400, 0.75 * 400 / 1.35), (450, 250 / 1.1)])
def test_a_threaded_rod(f_u, stress):
    lines = f"T = aco(f_y = 250 MPa; f_u = {f_u} MPa)\ntracao(P; T)"
    assert_exact(result("perfil_redondo(16 mm)", 250, lines), {"N_Rd": stress * 64 * math.pi})


FLAT = "perfil_chato(200 mm; 10 mm)"


@compared(FORMULAS, "nbr8800.area_liquida", "furos em zigue-zague")
@pytest.mark.parametrize(
    ("section", "arguments", "area"),
    [
        (FLAT, "furos = 2; d_b = 20 mm", 2000 - 2 * 235),
        (FLAT, "furos = 2; d_h = 24 mm; s = 40 mm; g = 50 mm", 2000 - 2 * 260 + 80),
        (FLAT, "furos = 3; d_h = 24 mm; s = [40 mm; 60 mm]; g = [50 mm; 60 mm]", 1220 + 80 + 150),
        (FLAT, "furos = 2; d_h = 24 mm; s = 200 mm; g = 50 mm", 2000 - 260),
        ("W 310x38,7", "furos = 4; d_b = 16 mm", 4970 - 4 * 19.5 * 9.7),
        ("W 310x38,7", "furos = 2; d_b = 16 mm; t = P.t_w", 4970 - 2 * 19.5 * 5.8),
    ],
)
def test_net_area(section, arguments, area):
    assert_exact(result(section, 250, f"area_liquida(P; {arguments})"), {"A_n": area * 1e-6})


@compared(FORMULAS, "nbr8800.fator_ct", "chapas, U e tubos")
@pytest.mark.parametrize(
    ("section", "connection", "arguments", "c_t"),
    [
        ("W 150x13", "todos os elementos", "", 1),
        ("W 150x13", "solda transversal", "; A_c = 9,8 cm2", 9.8 / 16.6),
        ("U 6x12,2", "alguns elementos", "; l_c = 100 mm; e_c = P.x_c", 0.87),
        ("U 6x12,2", "alguns elementos", "; l_c = 400 mm; e_c = P.x_c", 0.90),
        (FLAT, "soldas longitudinais", "; l_c = 400 mm", 1),
        (FLAT, "soldas longitudinais", "; l_c = 300 mm", 0.87),
        (FLAT, "soldas longitudinais", "; l_c = 299 mm", 0.75),
        ("CHS 100x5", "chapa concêntrica", "; l_c = 130 mm", 1),
        ("CHS 100x5", "chapa concêntrica", "; l_c = 120 mm", 1 - 100 / math.pi / 120),
        ("RHS 100x50x4 a frio", "chapa concêntrica", "; l_c = 200 mm", 1 - 20000 / 600 / 200),
        ("RHS 100x50x4 a frio", "chapas laterais", "; l_c = 100 mm", 1 - 10000 / 600 / 100),
        ("RHS 100x50x4 a frio", "chapas laterais", "; l_c = 200 mm", 0.90),
    ],
)
def test_shear_lag(section, connection, arguments, c_t):
    found = result(section, 250, f'fator_ct(P; ligacao = "{connection}"{arguments})')
    assert_exact(found, {"C_t": c_t})


@pytest.mark.parametrize(("rest", "ok"), [("", False), ("; lambda_max_t = 350", True)])
def test_a_slender_tie_fails_unless_the_engineer_sets_another_limit(rest, ok):
    record = member(
        "L 4x1/4", "A36", f"tracao(P; S; N_Sd = 1 kN; A_n = P.A; C_t = 1; L = 6,1 m{rest})"
    )
    assert verdicts(record) == {"Esbeltez na tração": ok, "Tração (R)": True}
    assert record.governing.name == "Tração (R)"


def test_a_net_area_rounded_above_the_gross_one_counts_as_the_gross_one():
    found = result("W 150x13", "A36", "tracao(P; S; A_n = 16,65 cm2; C_t = 1)")
    assert_exact(found, {"A_e": 16.6 * CM2})


@pytest.mark.parametrize("sigma", ["chi*f_y", "f_y"])
def test_a_column_with_a_slender_web(sigma):
    call = f'compressao(P; S; KL_x = 6 m; KL_y = 6 m; KL_z = 6 m; sigma = "{sigma}")'
    found = result("W 310x38.7", 345, call)
    table = """
        nbr8800.compressao
        N_ex | 4705,06 kN | 4705,06
        N_ey | 398,62 kN  | 398,622
        N_ez | 1022,23 kN | 1022,23
        N_Rd | 317,8 kN   | 317,811
    """
    if sigma == "f_y":  # the book's choice
        table += """
            b_ef_alma: `b_ef_alma`, com σ = f_y | 221,15 mm | 221,147
            A_ef     | 4680,85 mm² | 4680,85
            Q        | 0,94        | 0,941822
            lambda_0 | 2,011       | 2,01276 | O livro arredonda Q para 0,94.
            chi      | 0,2169      | 0,21648 | idem
        """
    else:
        assert_exact(found, {"Q": 1, "lambda_0": 2.07399, "chi": 0.203885})
    published(PRAVIA, "p. 37–39: pilar W 310x38,7", found, table, variant=sigma != "f_y")


def test_flexural_torsional_buckling_of_a_double_angle():
    """The example's I_y is that of angles 7,35 mm apart."""
    section = 'perfil("2L 2.1/2x5/16"; t_ch = 7,35 mm)'
    found = result(section, "A36", "compressao(P; S; KL_x = 319,2 cm; KL_y = 319,2 cm)")
    table = f"""
        nbr8800.compressao
        N_ex     | 135,6 kN  | 135,613
        N_ey     | 321,12 kN | 321,151 ±0,5 % | O memo calcula I_y, J e y_0 do par pelo catálogo.
        N_eyz    | 312,89 kN | 312,868 ±0,5 % | idem
        r_0      | 3,8 cm    | 3,8255 ±0,5 %
        N_ez     | 2117 kN   | 2088,84 ±0,5 % | A fonte arredonda r_0 para 3,8 cm.
        Q        | —         | 1
        lambda_0 | 1,87      | 1,86955
        chi      | 0,251     | 0,250913
        N_Rd     | 108,15 kN | 108,121 | {ROUNDED}
    """
    published(ANTUNES, "exemplo 6: cantoneira dupla comprimida", found, table)


def least_root(bending, twisting, offset_share):
    """Of (N − N_b)(N − N_t) − N²·(offset/r_0)², by bisection."""
    low, high = 0, min(bending, twisting)
    for _ in range(80):
        n = (low + high) / 2
        low, high = (n, high) if (n - bending) * (n - twisting) > n**2 * offset_share else (low, n)
    return low


@compared(FORMULAS, "nbr8800.compressao", "flexo-torção de U, T e L")
@pytest.mark.parametrize(
    ("section", "axis", "rest"),
    [
        ("U 6x12,2", "x", ""),
        ("perfil_t(150 mm; 200 mm; 8 mm; 12,5 mm)", "y", ""),
        ("L 4x1/4", "x", '; ligação = "centrada"'),
    ],
)
def test_a_section_with_one_axis_of_symmetry(section, axis, rest):
    lengths = "KL_x = 3 m; KL_y = 0" if axis == "x" else "KL_x = 0; KL_y = 3 m"
    found = result(section, 250, f"compressao(P; S; {lengths}; KL_z = 2 m{rest})")
    p = {name[2:]: value for name, value in found.items() if name.startswith("P.")}
    if "I_max" in p:
        p |= {"I_x": p["I_max"], "r_x": p["r_max"], "r_y": p["r_min"], "C_w": 0}
        p["x_0"] = math.sqrt(2) * (27.7 - 6.35 / 2) * MM
    polar = p["r_x"] ** 2 + p["r_y"] ** 2 + p[f"{axis}_0"] ** 2
    twisting = (math.pi**2 * E * p["C_w"] / 4 + G * p["J"]) / polar
    load = least_root(math.pi**2 * E * p[f"I_{axis}"] / 9, twisting, p[f"{axis}_0"] ** 2 / polar)
    assert_exact(found, {f"N_e{axis}z": load, "N_e": load})


def test_torsion_governs_a_column_braced_only_against_bending():
    found = result("W 310x38.7", 345, "compressao(P; S; KL_x = 0; KL_y = 0; KL_z = 6 m)")
    assert_exact(found, {"N_e": 1022.23 * KN})


def test_a_column_braced_in_every_mode_reaches_its_squash_load():
    found = result("W 150x37,1", 250, f"compressao(P; S; {BRACED})")
    assert_exact(found, {"chi": 1, "N_Rd": 4780 * 250 / 1.1})
    assert "contenção contínua" in refusal("W 150x37,1", 250, f"compressao(P; S; {BRACED}).N_e")


@compared(FORMULAS, "nbr8800.compressao", "cantoneira ligada por uma aba")
@pytest.mark.parametrize(
    ("connection", "length", "equivalent"),
    [
        ("uma aba", 2, 72 * 3.17 + 0.75 * 200),
        ("uma aba", 3, 32 * 3.17 + 1.25 * 300),
        ("uma aba, espacial", 2, 60 * 3.17 + 0.8 * 200),
        ("uma aba, espacial", 3, 45 * 3.17 + 300),
    ],
)
def test_an_angle_loaded_through_one_leg(connection, length, equivalent):
    found = result("L 4x1/4", 250, f'compressao(P; S; L = {length} m; ligação = "{connection}")')
    load, q = math.pi**2 * 20000 * 125 / equivalent**2, 1.34 - 0.76 * 16 / ROOT_250
    square = q * 12.51 * 25 / load
    chi = 0.658**square if square <= 2.25 else 0.877 / square
    assert_exact(found, {"N_e": load, "N_Rd": chi * q * 12.51 * 25 / 1.1}, unit=KN)


def welded(width):
    return f"perfil_soldado(600 mm; {width} mm; 20 mm; 10 mm)"


def tee(depth):
    return f"perfil_t({depth} mm; 100 mm; 5 mm; 10 mm)"


K_C = 4 / math.sqrt(29)
SLENDER_BOX = 1.92 * 5 * ROOT_250 * (1 - 0.34 / 58 * ROOT_250)
SLENDER_TUBE = 1.92 * 3 * ROOT_250 * (1 - 0.38 / (188 / 3) * ROOT_250)


@compared(FORMULAS, "nbr8800.compressao", "Q de mesas, abas, caixões e tubos")
@pytest.mark.parametrize(
    ("section", "f_y", "q"),
    [
        ("2L 3x5/16", 250, 1),
        ("2L 4x1/4", 250, 1.34 - 0.76 * 16 / ROOT_250),
        ("2L 5x1/4", 450, 0.53 * 200000 / 450 / 400),
        ("HP 310x79", 345, 1.415 - 0.74 * 306 / 22 / math.sqrt(200000 / 345)),
        (welded(300), 250, 1),
        (welded(400), 250, 1.415 - 0.65 * 20 / math.sqrt(800 * K_C)),
        (welded(600), 250, 0.9 * 800 * K_C / 900),
        (tee(100), 250, 1),
        (tee(125), 250, 1.908 - 1.22 * 25 / ROOT_250),
        (tee(200), 250, 0.69 * 800 / 1600),
        ("perfil_t(125 mm; 400 mm; 5 mm; 5 mm)", 250, 0.9 * 800 * 0.76 / 1600),
        ("perfil_caixao(300 mm; 300 mm; 5 mm; 5 mm)", 250, 1 - 20 * (290 - SLENDER_BOX) / 5900),
        ("CHS 400x5", 250, 1),
        ("CHS 400x2", 250, 0.038 * 800 / 200 + 2 / 3),
    ],
)
def test_q(section, f_y, q):
    assert_exact(result(section, f_y, f"compressao(P; S; {BRACED})"), {"Q": q})


def test_a_slender_rolled_flange_in_compression(monkeypatch):
    """No catalogue flange is this thin, so the test thins one."""
    from memo.library.sections import catalogue

    monkeypatch.setitem(catalogue._rows("rolled_i")["W", (150, 13)], "flange mm", "1.25")
    assert_exact(result("W 150x13", 250, f"compressao(P; S; {BRACED})"), {"Q": 0.69 * 800 / 1600})


def test_only_the_slender_walls_of_a_tube_are_cut():
    found = result("RHS 200x100x3 a frio", 250, f"compressao(P; S; {BRACED})")
    assert_exact(found, {"A_ef": found["P.A"] - 6e-6 * (188 - SLENDER_TUBE)})


def test_q_is_the_product_of_both_factors_at_the_stress_of_the_whole_column():
    found = result("VS 1000x140", 250, "compressao(P; S; KL_x = 0; KL_y = 6 m; KL_z = 0)")
    square = 178 * 25 / (math.pi**2 * 20000 * 13337 / 600**2)
    root = ROOT_250 / math.sqrt(0.658**square)
    q_a = 1 - 8 * (975 - 1.92 * 8 * root * (1 - 0.34 / 121.875 * root)) / 17800
    q = q_a * (1.415 - 0.65 * 16 / math.sqrt(800 * 0.362329))
    assert_exact(found, {"Q": q, "N_Rd": 0.658 ** (q * square) * q * 17800 * 250 / 1.1})


@pytest.mark.parametrize(("length", "ok"), [(444, True), (445, False)])
def test_a_slenderness_above_200_fails_and_never_governs(length, ok):
    call = f"compressao(P; S; N_Sd = 1 kN; KL_x = 1 m; KL_y = {length} cm; KL_z = 1 m)"
    record = member("W 150x13", 250, f"x = {call}\nse(x.ok; 1; 0)")
    assert verdicts(record) == {"Esbeltez na compressão": ok, "Compressão (x)": True}
    assert record.governing.name == "Compressão (x)"
    assert record.values[-1].si == ok


def test_a_thin_walled_column_is_never_stronger_than_its_stub():
    box, call = (
        "perfil_caixao(600 mm; 600 mm; 4 mm; 4 mm)",
        "compressao(P; S; KL_x = {0}; KL_y = {0})",
    )
    root = math.sqrt(200000 / 345)
    area = 9536 - 16 * (592 - 1.92 * 4 * root * (1 - 0.34 / 148 * root))
    assert_exact(result(box, 345, call.format("20 m")), {"N_Rd": area * 345 / 1.1})


def test_spacers_of_a_double_angle():
    """The most is 0,99 cm times half of 200/1,552."""
    call = "compressao(P; S; N_Sd = 1 kN; KL_x = 2 m; KL_y = 2 m{})"
    assert open_topics(member("2L 2x1/4", 250, call.format(""))) == {"chapas espaçadoras (5.3.4.2)"}
    for distance, ok in ((63, True), (64, False)):
        record = member("2L 2x1/4", 250, call.format(f"; l_1 = {distance} cm"))
        assert verdicts(record)["Chapas espaçadoras"] == ok
        assert not record.gaps


@pytest.mark.parametrize(
    ("section", "call", "words"),
    [
        ("W 150x13", "tracao(P; S; N_Sd = -1 kN; A_n = P.A; C_t = 1)", "não pode ser negativo"),
        ("W 150x13", f"compressao(P; S; N_Sd = -1 kN; {BRACED})", "não pode ser negativo"),
        ("W 150x13", "tracao(P; S; C_t = 1)", "falta `A_n`"),
        ("W 150x13", "tracao(P; S; A_n = P.A)", "falta `C_t`"),
        ("W 150x13", "tracao(P; S; A_n = 20 cm2; C_t = 1)", "maior que a área bruta"),
        ("W 150x13", "tracao(P; aco(f_y = 250 MPa); A_n = P.A; C_t = 1)", "falta `f_u`"),
        ("perfil_redondo(16 mm)", "tracao(P; S; C_t = 1)", "`C_t` não se aplica"),
        ("perfil_redondo(16 mm)", f"compressao(P; S; {BRACED})", "só é verificado por tracao"),
        ("perfil_redondo(16 mm)", "area_liquida(P; furos = 1; d_b = 12 mm)", "área da rosca"),
        ("W 150x13", "compressao(P; S; KL_x = 1 m; KL_y = 1 m)", "falta `KL_z`"),
        ("W 150x13", f"compressao(P; S; {BRACED}; L = 1 m)", "`L` não se aplica"),
        ("W 150x13", f"compressao(P; S; {BRACED}; l_1 = 1 m)", "`l_1` não se aplica"),
        ("W 150x13", f"compressao(P; S; {BRACED}; lambda_max_c = 250)", "item 5.3.4.1"),
        ("L 2x1/4", f"compressao(P; S; {BRACED})", "falta `ligação`"),
        ("L 2x1/4", 'compressao(P; S; ligação = "uma aba"; KL_x = 1 m)', "usa o comprimento `L`"),
        ("CHS 800x2", f"compressao(P; S; {BRACED})", "F.4): 400 > 360"),
        (FLAT, "area_liquida(P; furos = 9; d_b = 20 mm)", "ocupam toda a área"),
        (FLAT, "area_liquida(P; furos = 1,5; d_b = 20 mm)", "número inteiro"),
        (FLAT, "area_liquida(P; furos = 1; d_b = 20 mm; s = 1 cm; g = 5 cm)", "diagonais"),
        (FLAT, "area_liquida(P; furos = 1; d_b = 20 mm; t = 8 mm)", "menor que todas"),
        (FLAT, "tracao(P; S; A_n = P.A; C_t = 1; lambda_max_t = 99)", "falta `L`"),
        ("2L 2x1/4", f"compressao(P; S; {BRACED}; l_1 = 5 m)", "`l_1` não se aplica"),
        ("W 150x13", 'compressao(P; S; ligacao = "uma aba")', "`ligação` não se aplica"),
        (FLAT, "area_liquida(P; furos = 1)", "falta `d_h`"),
        (FLAT, "fator_ct(P)", 'escreva ligação = "todos os elementos", '),
        (FLAT, 'fator_ct(P; ligação = "solda tranversal")', 'quis dizer "solda transversal"'),
        (FLAT, 'fator_ct(P; ligação = "chapas laterais")', 'ou "soldas longitudinais"'),
        (FLAT, 'fator_ct(P; ligação = "soldas longitudinais"; l_c = 199 mm)', "5.2.5"),
        (FLAT, 'fator_ct(P; ligação = "solda transversal"; A_c = 21 cm2)', "maior que a do perfil"),
        ("L 4x1/4", 'fator_ct(P; ligação = "alguns elementos"; l_c = 69 mm)', "menor que 0,60"),
        ("U 6x12,2", 'fator_ct(P; ligação = "alguns elementos"; l_c = 99 mm)', "falta `e_c`"),
        ("CHS 100x5", 'fator_ct(P; ligação = "chapa concêntrica"; l_c = 99 mm)', "mais curta"),
    ],
)
def test_refusal(section, call, words):
    assert words in refusal(section, "A36", call)
