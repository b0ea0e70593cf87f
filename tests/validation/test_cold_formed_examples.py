"""Published examples of cold-formed members, each recomputed without its intermediate rounding.

Javaroni (1993) has seven. Examples 2, 5 and 7 start from tabulated properties, so they run both
with those and from the sizes alone, which is the second of two recomputed figures.
"""

import pytest
from pytest import approx

from tests.support.cold import pinned
from tests.support.helpers import COLD, JAVARONI, calc, lines_worked, values
from tests.support.publications import CBCA, DISSERTATION, MAIA, NOTES, ROUNDED, TRUNCATED, UNTRACED
from tests.support.published import MISTAKE, published

S250 = "S = aco(f_y = 250 MPa)\n"
FIVE_DIGITS = 2e-4
BY_HAND = "A dissertação arredonda ou trunca os valores intermediários."


def worked(lines, front):
    record = calc(lines, front)
    assert lines_worked(record) > 20
    return record


def test_1_plain_channel_in_compression():
    lines = 'P = perfil("U 100x50x2,66")\nS = aco(f_y = 280 MPa)\n'
    lines += f"C = compressao(P; S; {pinned(1900)})\nflange = C.b_1 / P.t\nweb = C.b_2 / P.t"
    table = """
        javaroni.compressao
        P.A                 | 509 mm² | 508,74
        C.f_ex              | 870 MPa | 876,51 | O I_x do apêndice é 1 % baixo.
        C.f_ey              | 140 MPa | 139,1  | A dissertação arredonda r_y para 15,8 mm.
        C.f                 | 140 MPa | 139,1  | idem
        C.f_ez              | 151 MPa | 153,27 | O x_0 do apêndice é 3 % alto.
        C.f_exz             | 141 MPa | 143,74 | idem
        flange: b/t da mesa | 16,8    | 16,797
        C.lambda_lim_1: limite da mesa | 17,3 | 17,43
        web: b/t da alma    | 33,6    | 33,594
        C.lambda_lim_2: limite da alma | 49,1 | 49,299
        C.lambda_c          | 120     | 120,6
        C.N_n               | 71 kN   | 70,766
        C.N_n_AL            | 167 kN  | 167,04
        C.N_Rd              | 64 kN   | 63,689
    """
    found = values(worked(lines, JAVARONI))
    published(DISSERTATION, "exemplo 1: U comprimido", found, table, FIVE_DIGITS, why=BY_HAND)


TABULATED = "; A = 665 mm2; I_1 = 665 mm2 * (40,4 mm)^2; I_2 = 665 mm2 * (19,8 mm)^2; x_0 = 33 mm"


@pytest.mark.parametrize("given", [TABULATED + "; J = 2593 mm4", ""], ids=["tabulated", "sizes"])
def test_2_equal_angle_in_compression(given):
    lines = f'P = perfil("L 100x100x3,42"{given})\n{S250}'
    record = worked(f"{lines}C = compressao(P; S; N_Sd = 45 kN; {pinned(2500)})", JAVARONI)
    table = f"""
        javaroni.compressao
        P.r_0      | 55,8 mm | 55,796; 56,819
        C.f_e2     | 127 MPa | 126,91; 127,02
        C.f_e1     | 528 MPa | 528,37; 527,14
        C.f_ez     | 98 MPa  | 98,853; 95,316
        C.f_e1z    | 91 MPa  | 92,058; 88,617
        C.lambda_lim_1: limite da aba | 21,4 | 21,425; 21,838
        C.b_ef_1: b_ef da aba | 81,0 mm | 80,79; 81,802
        C.A_ef     | 582 mm² | 580,39; 587,08
        C.lambda_c | 151     | 126,26; 126,21 | {MISTAKE}: usa aqui 3000 mm, e não 2500.
        C.N_n      | 53 kN   | 53,429; 52,026
        C.N_n_AL   | 83 kN   | 83,026; 82,998
        C.N_Rd     | 47 kN   | 48,087; 46,823
    """
    example, found = "exemplo 2: cantoneira comprimida", values(record)
    published(DISSERTATION, example, found, table, FIVE_DIGITS, why=BY_HAND, variant=not given)
    assert not record.failures


HAT = f'P = perfil("Cr 100x100x25x3,04")\n{S250}'


def test_3_hat_at_first_yield():
    """The example bounds each wall by ψ = −1 and f_y; the true stresses leave more room."""
    lines = f'{HAT}V = flexao(P; S; L_b = 0 m; lado = "superior")\nW_c = P.I_x / V.y_c0\n'
    lines += "crown = V.b_3 / P.t\nlimit = V.lambda_lim_3 * raiz(V.f / S.f_y)"
    table = """
        javaroni.flexao
        P.A                | 1003 mm²  | 1003,2
        P.I_x              | 137,8 cm⁴ | 137,84
        V.y_c0             | 42,7 mm   | 42,655
        W_c                | 32,3 cm³  | 32,315
        P.W_x              | 24,0 cm³  | 24,036
        crown: b/t do topo | 28,9      | 28,895
        limit: limite do topo, sob f_y | 36,7 | 36,774
        V.f                | 186 MPa   | 185,96
        V.M_n_esc          | 600 kN·cm | 600,91
        V.M_Rd             | 540 kN·cm | 540,82
    """
    found = values(worked(lines, JAVARONI))
    published(DISSERTATION, "exemplo 3: cartola fletida", found, table, FIVE_DIGITS, why=BY_HAND)
    assert found["V.lambda_lim_2"] > 90.077
    either_side = values(worked(f"{HAT}V = flexao(P; S; L_b = 0 m)", JAVARONI))
    assert either_side["V.M_Rd"] == approx(5408.2, rel=FIVE_DIGITS)


def test_4_hat_with_its_inelastic_reserve():
    lines = f'{HAT}V = flexao(P; S; L_b = 0 m; lado = "superior"; reserva = "sim"; V_Sd = 10 kN)'
    table = """
        javaroni.flexao
        V.C_y       | 3,0       | 3
        V.y_c_res   | 35,98 mm  | 35,98
        V.y_t_res   | 60,98 mm  | 60,98
        V.y_p_res   | 11,99 mm  | 11,993
        wall: y_c/t | 11,83     | 11,836
        V.M_u       | 856 kN·cm | 856,48
        V.M_n_res   | 750 kN·cm | 751,14
        V.M_Rd      | 675 kN·cm | 676,02
    """
    found = values(worked(f"{lines}\nwall = V.y_c_res / P.t", JAVARONI))
    example = "exemplo 4: a mesma cartola, com reserva inelástica"
    published(DISSERTATION, example, found, table, FIVE_DIGITS, why=BY_HAND)


BUILT_UP = "; A = 3762 mm2; I_x = 4817,6 cm4; I_y = 490,1 cm4; C_w = 118608 cm6; J = 1,811 cm4"
UNIFORM = 'P; S; L_b = 6 m; carregamento = "biapoiada, carga uniforme"; carga = "mesa'
HEIGHTS = {
    "No centro de torção": """
        javaroni.flexao
        V.M_cr                  | 4285 kN·cm | 4285,0; 4361,6
        V.f_FLT                 | 133 MPa    | 133,41; 135,06
        V.S_2_FLT: S da mesa    | 50,2       | 50,176; 49,868
        V.I_a_2_FLT: I_a        | 4,05 mm⁴   | 3,9066; 4,6894 ±0,2 % | É o cubo de uma pequena
            diferença, que amplia o arredondamento.
        V.I_st_2_FLT: I_st      | 3000 mm⁴   | 3017,2
        V.k_2_FLT: k da mesa    | 3,45       | 3,4592
        V.lambda_lim_2_FLT: limite da mesa | 46,8 | 46,814; 46,526
        lip: limite do enrijecedor | 16,5    | 16,505; 16,404
        web: limite da alma     | 123        | 123,31; 122,55
        V.M_Rd                  | 3856 kN·cm | 3856,5; 3925,4
        p_V: carga              | 8,57 kN/m  | 8,57; 8,7232
    """,
    "Na mesa superior": """
        javaroni.momento_critico
        K.r                     | —          | 2,1596; 2,1597
        K.B_N                   | 1,4363     | 1,4372; 1,4371
        K.C_4                   | 5,525      | 5,5251; 5,5253
        K.M_cr_CH               | 3490 kN·cm | 3489,6; 3552,0
        K.C_b                   | 0,7798     | 0,77932; 0,77933
        K.M_cr                  | 3341 kN·cm | 3339,4; 3399,1
        javaroni.flexao
        T.f_FLT                 | 104 MPa    | 103,97; 105,26
        T.M_Rd                  | 3007 kN·cm | 3005,4; 3059,2
        p_T: carga              | 6,68 kN/m  | 6,6787; 6,7982
    """,
    "Na mesa inferior": f"""
        javaroni.momento_critico
        H.C_4                   | 12,241     | 12,242
        H.M_cr_CH               | 7731 kN·cm | 7731,8; 7870,0
        H.C_b                   | 1,6087     | 1,6096
        H.M_cr                  | 6893 kN·cm | 6897,2; 7020,4
        javaroni.flexao
        B.f_e_FLT               | 215 MPa    | 214,73; 217,39
        B.f_FLT                 | 178 MPa    | 177,78; 179,01
        B.M_n_FLT               | 6893 kN·cm | 5710,4; 5780,7 | {MISTAKE}, contra a segurança: toma
            M_cr como resistência, em vez de W·f.
        B.M_Rd                  | 6204 kN·cm | 5139,4; 5202,7 | idem
        p_B: carga              | 13,79 kN/m | 11,421; 11,561 | idem
    """,
}


@pytest.mark.parametrize("given", [BUILT_UP, ""], ids=["tabulated", "sizes"])
def test_5_built_up_i_with_the_load_at_three_heights(given):
    lines = f'P = perfil("I 300x170x25x3,80"{given})\n{S250}V = flexao(P; S; L_b = 6 m)\n'
    lines += f'K = momento_critico({UNIFORM} superior")\nT = flexao(P; S; M_cr = K.M_cr)\n'
    lines += f'H = momento_critico({UNIFORM} inferior")\nB = flexao(P; S; M_cr = H.M_cr)\n'
    lines += "web = V.lambda_lim_3_FLT * raiz(V.f_1_3_FLT / V.f_FLT)"  # the example takes f
    lines += "\nlip = V.lambda_lim_enr_2_FLT * raiz(V.f_1_enr_2_FLT / V.f_FLT)"
    record = worked(lines + "".join(f"\np_{x} = 8 * {x}.M_Rd / (6 m)^2" for x in "VTB"), JAVARONI)
    example, found = "exemplo 5: viga I, com a carga a três alturas", values(record)
    for case, table in HEIGHTS.items():
        published(DISSERTATION, example, found, table, FIVE_DIGITS, case, BY_HAND, not given)
    assert len(record.diagnostics) == 2  # r is beyond Nethercot's fit


def test_6_shear_bearing_stiffener_and_curling():
    lines = f'P = perfil("I 300x170x25x3,80")\n{S250}V = cortante(P; S; V_Sd = 8,57 kN/m * 3 m)\n'
    lines += 'E = enrijecedor_apoio(P; S; b_st = 77 mm; t_st = 3,8 mm; posição = "extremidade")\n'
    lines += "K = curvamento(P; S; f = 133 MPa)\nwebs = 2 * V.V_n\nplates = 2 * E.P_n"
    table = f"""
        javaroni.cortante
        V.V_Sd      | 25,7 kN    | 25,71
        V.lambda    | 76,9       | 76,947
        V.lambda_p  | 71,5       | 71,466
        V.lambda_r  | 92,6       | 92,642
        webs: V_n das duas almas | 310 kN | 309,59
        V.V_Rd      | 279 kN     | 278,63
        javaroni.enrijecedor_apoio
        E.A_c       | 473,0 mm²  | 437 | {MISTAKE}, de impressão: o texto prossegue com 437.
        E.b_w_ef    | 45,6 mm    | 45,6
        E.A_b       | 465,8 mm²  | 465,88
        E.I_st      | 145000 mm⁴ | 144570
        E.lambda_st | 13,1       | 13,155
        plates: P_n das duas chapas | 218 kN | 218,5
        E.F_Rd      | 197 kN     | 185,72 | {MISTAKE}, contra a segurança: usa φ = 0,90, e a sua
            Tabela 3.1 dá 0,85.
        javaroni.curvamento
        K.b_f0      | 106,2 mm   | 106,2
        K.b_f0_max  | 117,6 mm   | 489,57 | {MISTAKE}: entra com 0,05 mm de curvamento, em vez de
            5 % da altura, que são 15 mm.
    """
    example, found = "exemplo 6: a mesma viga, no apoio", values(worked(lines, JAVARONI))
    published(DISSERTATION, example, found, table, FIVE_DIGITS, why=BY_HAND)


TEE = (
    "; A = 882 mm2; I_x = 949000 mm4; I_y = 253000 mm4; J = 2720 mm4; x_0 = 33,45 mm; j = 29,65 mm"
)
ONE_SHEET = f"{MISTAKE}, contra a segurança: reduz só uma das duas chapas da alma."
GRADIENT = "O exemplo usa k = 0,5 na alma, onde o seu método manda 0,43, e faz só duas iterações."
ECCENTRIC = {
    "Compressão": f"""
        javaroni.compressao
        P.r_0      | 49,8 mm   | 49,817; 49,845
        C.f_ex     | 348 MPa   | 348,31; 348,5
        C.f_ey     | 93 MPa    | 92,859; 93,532
        C.f_ez     | 98 MPa    | 98,076; 97,859
        C.f_eyz    | 57 MPa    | 57,063; 57,228
        C.b_ef_2: b_ef da alma | 87,5 mm | 87,474; 87,399
        C.A_ef     | 862,5 mm² | 842,81; 841,97 | {ONE_SHEET}
        C.N_n      | 49 kN     | 48,094; 48,184 | idem
        C.N_n_AL   | 85 kN     | 85,605; 85,568
    """,
    "Mesa comprimida": f"""
        javaroni.flexao
        A.f_1_2: tensão na alma | 128 MPa  | 132,53; 132,56 | {GRADIENT}
        A.b_ef_2: b_ef da alma  | 66,55 mm | 61,549; 61,544 | idem
        y_a: linha neutra       | 61,49 mm | 61,381; 61,376 | idem
        A.f        | 156 MPa    | 157,29; 157,32 | idem
        A.I_ef     | 88,3 cm⁴   | 89,092; 89,1   | {MISTAKE}, de conta: os seus próprios
            dados dão I_ef = 89,1.
        A.M_n_esc  | 357 kN·cm  | 362,87; 362,93 | idem
        A.M_n_AL   | 1340 kN·cm | 1204,5         | O exemplo arredonda b/t para 14, e mede W até a
            linha média da mesa.
        A.M_cr     | — kN·cm    | 727,4; 821,25
        javaroni.flexocompressao
        Fa.N_ex    | 307 kN     | 307,21; 307,25
        most_a: força máxima | 29,25 kN | 29,057; 29,093 | {ONE_SHEET}
    """,
    "Ponta da alma comprimida": f"""
        javaroni.flexao
        B.M_cr     | 242 kN·cm | 241,72; 215,22
        B.f_e_FLT  | 165 MPa   | 165,64; 147,46
        B.f_FLT    | 155 MPa   | 155,67; 144,04
        B.b_ef_2_FLT: b_ef da alma | 61,41 mm | 57,714; 59,545 | {GRADIENT}
        B.I_ef_FLT | 32,6 cm⁴  | 27,896; 30,155 | idem
        B.W_c_ef   | 5,01 cm³  | 3,4594; 3,7744 | {MISTAKE}, contra a segurança: além do k, mede W
            desde a linha neutra da seção bruta. O resultado depende muito destas convenções.
        B.M_n_FLT  | 78 kN·cm  | 53,852; 54,366 | idem
        javaroni.flexocompressao
        most_b: força máxima, só com a FLT | 13,78 kN | 10,573; 10,652 | idem
    """,
}


@pytest.mark.parametrize(
    ("given", "forces"),
    [(TEE, ("29,057", "10,573")), ("", ("29,093", "10,652"))],
    ids=["tabulated", "sizes"],
)
def test_7_tee_in_eccentric_compression(given, forces):
    """The interaction is 1 under the greatest force, which is so the force over the interaction.

    With its tip compressed, this stem loses so much under f_y that the braced moment is below that
    of lateral buckling. The example overlooks it; `flexocompressao` takes the lower.
    """
    lines = f'P = perfil("2L 100x50x3,04"{given})\n{S250}C = compressao(P; S; {pinned(2500)})\n'
    lines += 'A = flexao(P; S; L_b = 2,5 m; lado = "superior")\ny_a = 100 mm - A.y_c\n'
    lines += 'B = flexao(P; S; L_b = 2,5 m; lado = "inferior")\n'
    for name, force, side in zip(("Fa", "Fb"), forces, ("superior", "inferior"), strict=True):
        lines += f"N_{name} = {force} kN\n"
        lines += f"{name} = flexocompressao(P; S; N_Sd = N_{name}; M_x_Sd = N_{name} * 33,45 mm; "
        lines += f'{pinned(2500)}; L_b = 2,5 m; lado_x = "{side}")\n'
    lines += "eta_b = N_Fb / Fb.N_Rd + N_Fb * 33,45 mm / ((1 - N_Fb / Fb.N_ex) * 0,9 * Fb.M_n_FLT)"
    found = values(worked(f"{lines}\nmost_a = N_Fa / Fa.eta_2\nmost_b = N_Fb / eta_b", JAVARONI))
    example = "exemplo 7: T de duas cantoneiras, com força excêntrica"
    for case, table in ECCENTRIC.items():
        published(DISSERTATION, example, found, table, 1e-3, case, BY_HAND, not given)
    assert found["Fb.eta_2"] > 1.04


LIPPED = f'P = perfil("Ue 100x50x17x1,20")\n{S250}'
TABLED = (
    "O manual arredonda, e as propriedades da tabela da NBR 6355 diferem até 0,2 % das do memo."
)
UNCAPPED = "O manual não limita I_s/I_a a 1, e a sua mesa tem k = 3,52, em vez de 3,37."


def test_cbca_4_lipped_channel_in_compression():
    record = worked(f"{LIPPED}C = compressao(P; S; {pinned(4000)})", COLD)
    table = f"""
        nbr14762.compressao
        C.N_ex     | 54,47 kN | 54,381
        C.N_ey     | 12,49 kN | 12,49
        C.N_ez     | 10,55 kN | 10,561
        C.N_e      | 9,57 kN  | 9,5803
        C.lambda_0 | 2,66     | 2,6609
        C.chi      | 0,124    | 0,12386
        C.A_ef     | 2,71 cm² | 2,7133
        C.mu_min: D/b_w mínimo | 0,0716 | 0,071667 | {TRUNCATED}
        C.N_Rd     | 7,0 kN   | 7,0016
    """
    example = "exemplo 4: Ue comprimido (o memo o reprova por KL/r = 207, que o manual ignora)"
    published(CBCA, example, values(record), table, FIVE_DIGITS, why=TABLED)
    assert [check.name for check in record.failures] == ["Esbeltez na compressão"]


def test_cbca_6_distortion_in_compression():
    lines = f'P = perfil("Ue 100x50x17x3,00")\n{S250}C = compressao(P; S; {pinned(500)})'
    table = """
        nbr14762.compressao
        C.N_dist      | 575,6 kN  | 554,07  | O valor do manual vem do programa DimPerfil. As faixas
            finitas do memo têm cantos arredondados; com cantos retos, dariam 570 kN.
        C.lambda_dist | 0,528     | 0,53856 | idem
        C.N_Rd_dist   | 133,96 kN | 133,92
    """
    found = values(worked(lines, COLD))
    published(CBCA, "exemplo 6: distorção de um Ue", found, table, FIVE_DIGITS, why=ROUNDED)


def test_cbca_7_lipped_channel_about_its_strong_axis():
    table = f"""
        nbr14762.flexao
        V.W_ef         | 8,6 cm³      | 8,5184 | {UNCAPPED}
        V.M_Rd_esc     | 195,45 kN·cm | 193,6  | idem
        V.M_e          | 71,1 kN·cm   | 71,08
        V.lambda_0_FLT | 1,762        | 1,7609
        V.chi_FLT      | 0,322        | 0,32251
        V.W_c_ef       | 8,83 cm³     | 8,8159
        V.mu_min: D/b_w mínimo | 0,1633 | 0,16333
        V.M_Rd         | 64,6 kN·cm   | 64,618
    """
    found = values(worked(f"{LIPPED}V = flexao(P; S; L_b = 4 m; C_b = 1)", COLD))
    published(CBCA, "exemplo 7: Ue fletido no eixo x", found, table, FIVE_DIGITS, why=TABLED)


def test_cbca_8_lipped_channel_with_its_web_compressed():
    table = """
        nbr14762.flexao
        P.j            | 6,06 cm    | 6,064
        V.M_e          | 692 kN·cm  | 691,35
        V.lambda_0_FLT | 0,452      | 0,45252
        V.W_ef         | 2,96 cm³   | 3,0011 | O manual desloca o centroide com a área bruta.
        V.M_Rd         | 67,3 kN·cm | 68,208 | idem
    """
    found = values(worked(f'{LIPPED}V = flexao(P; S; L_b = 4 m; eixo = "y"; lado = "alma")', COLD))
    published(CBCA, "exemplo 8: Ue fletido no eixo y", found, table, FIVE_DIGITS, why=TABLED)


def test_cbca_9_shear_with_bending():
    lines = f"{LIPPED}V = barra(P; S; M_x_Sd = 150 kN.cm; V_Sd = 0,75 kN; L_b = 0 m)\n"
    table = f"""
        nbr14762.cortante
        C.lambda   | 79,33    | 79,333
        C.V_Rd     | 13,45 kN | 13,454
        nbr14762.barra
        V.lambda_V | —        | 79,333
        V.V_Rd     | — kN     | 13,454
        V.eta_MV   | 0,592    | 0,60341 | Vem do M_Rd do exemplo 7. {UNCAPPED}
    """
    found = values(worked(f"{lines}C = cortante(P; S)", COLD))
    published(CBCA, "exemplo 9: força cortante com momento", found, table, FIVE_DIGITS)


FROM_TABLES = f"{UNTRACED} A fonte usa propriedades tabeladas, e o exemplo não foi recalculado."


def rows(function, figures, unit):
    return function + "".join(f"\nR.{name} | {x} {unit} | ±1 %" for name, x in figures.items())


@pytest.mark.parametrize(
    ("section", "f_y", "lengths", "method", "printed"),
    [
        ("U 127x50x2", 300, (180, 180, 180), "MLE", {"N_e": 62.6, "N_Rd": 40.5}),
        ("U 127x50x2", 300, (180, 180, 180), "MRD", {"N_l": 77.6, "N_Re": 54.9, "N_Rd": 43.5}),
        ("U 100x50x2,25", 280, (314, 157, 157), "MLE", {"N_e": 58.4, "N_Rd": 40.8}),
        ("U 100x50x2,25", 280, (500, 50, 50), "MLE", {"N_e": 52.2, "N_Rd": 37.3}),
        ("Ue 250x85x25x2", 300, (240, 120, 120), "MLE", {"N_Rd_loc": 125.49}),
        ("U 100x50x2", 250, (250, 125, 125), "MRD", {"N_e": 73.52, "N_l": 84.16, "N_Rd": 45.1}),
        ("Ue 150x60x20x3", 250, (600, 300, 300), "MLE", {"N_e": 81.89, "N_Rd": 59.9}),
    ],
)
def test_columns_of_course_notes(section, f_y, lengths, method, printed):
    case = f"{section}, KL_x = {lengths[0]} cm, {method}"
    lengths = "; ".join(f"KL_{axis} = {x} cm" for axis, x in zip("xyz", lengths, strict=True))
    lines = (
        f'R = compressao(perfil("{section}"); aco(f_y = {f_y} MPa); {lengths}; metodo = "{method}")'
    )
    table = rows("nbr14762.compressao", printed, "kN")
    published(NOTES, "pilares", values(worked(lines, COLD)), table, case=case, why=FROM_TABLES)


def test_the_effective_section_method_in_course_notes():
    lines = 'C = compressao(perfil("Ue 127x50x17x2"); aco(f_y = 300 MPa); KL_x = 5,4 m; '
    lines += 'KL_y = 1,8 m; KL_z = 1,8 m; metodo = "MSE")\nN = C.N_Rd / C.chi * 0,33'
    table = """
        nbr14762.compressao
        C.N_e      | 56,7 kN | ±1 %
        C.lambda_p | 0,63    | ±1 %
        N: `N_Rd`, com χ arredondado para 0,33, como nas notas | 40,9 kN | ±1 %
    """
    found = values(worked(lines, COLD))
    published(MAIA, "pilar Ue 127x50x17x2, pelo MSE", found, table, why=FROM_TABLES)


PURLIN = "Ue 200x75x25x2,65", 250, "L_b = 233 cm; C_b = 1,01"
SHORT_PURLIN = "Ue 100x50x17x2", 280, "L_b = 2 m; C_b = 1,3"


@pytest.mark.parametrize(
    ("section", "f_y", "call", "method", "printed"),
    [
        (*PURLIN, "MLE", {"M_Rd_esc": 1413.6, "M_e": 2796.6, "M_Rd": 1323.2}),
        (*PURLIN, "MRD", {"M_l": 5703.7, "M_dist": 4142.5, "M_Rd": 1324}),
        (*SHORT_PURLIN, "MRD", {"M_e": 555.1, "M_Re": 350.6, "M_Rd": 318.7}),
    ],
)
def test_purlins_of_course_notes(section, f_y, call, method, printed):
    lines = f'R = flexao(perfil("{section}"); aco(f_y = {f_y} MPa); {call}; metodo = "{method}")'
    found, table = values(worked(lines, COLD)), rows("nbr14762.flexao", printed, "kN·cm")
    published(MAIA, "terças", found, table, case=f"{section}, {method}", why=FROM_TABLES)
