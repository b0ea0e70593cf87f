"""The worked examples of a Portuguese teaching text, after a Coimbra design manual.

Beside each printed figure is the example recomputed without rounding. With the text's own section
properties they must agree to 0,01 %, and with the catalogue's, to 0,5 %.
"""

import pytest
from pytest import approx

from tests.support.eurocode import CEN, fields, member, result
from tests.support.helpers import EC3, calc, printed, values
from tests.support.members import KN, KNM, MM, assert_exact, verdicts
from tests.support.publications import COIMBRA, UNTRACED
from tests.support.published import MISTAKE, published

SAME, CATALOGUE = 1e-4, 5e-3
# W_pl,y, I_z, I_t and I_w, in powers of cm, as the text has them.
BEAMS = {
    "HEA 220": (568.5, 1955, 28.46, 193300),
    "HEA 240": (744.6, 2769, 41.55, 328500),
    "IPE 300": (628.4, 603.8, 20.12, 125900),
    "IPE 360": (1019, 1043, 37.32, 313600),
    "IPE 400": (1307, 1318, 51.08, 490000),
    "IPE 450": (1702, 1676, 66.87, 791000),
}
EITHER = pytest.mark.parametrize("rel", [SAME, CATALOGUE], ids=["same", "catalogue"])
ROUND_CHI = "O texto arredonda χ para duas casas antes de multiplicar."
ROUND_PHI = "O texto parte de λ̄ e de Φ arredondados para duas casas."
ROUND_EPSILON = "O texto arredonda ε para duas casas."
NO_EPSILON = f"{MISTAKE}: usa ε = 1 com o S275. A classe não muda."


def section(name, rel, properties):
    return f'perfil("{name}"; {properties})' if rel == SAME else name


def beam(name, rel):
    text = "W_pl_y = {} cm3; I_z = {} cm4; I_t = {} cm4; I_w = {} cm6".format(*BEAMS[name])
    return section(name, rel, text.replace(".", ","))


BENT, SQUEEZED = "M_y_Ed = {} kN.m", "N_Ed = {} kN"


@pytest.mark.parametrize(
    ("name", "f_y", "force", "web", "flange", "found"),
    [
        ("IPE 300", 235, BENT.format(1), "35,0 | 35,0141", "5,3 | 5,2757", 1),
        ("IPE 300", 235, SQUEEZED.format(1), "— | 35,0141", "— | 5,2757", 2),
        ("IPE 300", 275, BENT.format(135), "35,0 | 35,0141", "5,3 | 5,2757", 1),
        ("SHS 200x200x8 a quente", 275, SQUEEZED.format(1), "22,0 | 22", "— | 22", 1),
        ("SHS 120x120x8 a quente", 275, SQUEEZED.format(742.6), "12 | 12", "— | 12", 1),
        ("SHS 80x80x6,3 a quente", 275, SQUEEZED.format(350.2), "9,7 | 9,69841", "— | 9,69841", 1),
        ("HEA 180", 275, SQUEEZED.format(742.6), "20,3 | 20,3333", "7,6 | 7,57895", 1),
        ("UPN 100", 275, SQUEEZED.format(175.1), "11 | 11", "4,2 | 4,17647", 1),
        ("HEA 220", 235, BENT.format(105), "21,7 | 21,7143", "8,0 | 8,04545", 1),
        ("HEA 240", 235, BENT.format(105), "21,9 | 21,8667", "7,9 | 7,9375", 1),
        ("HEA 360", 275, BENT.format(560), "26,1 | 26,1", "6,7 | 6,74286", 1),
        ("IPE 450", 355, BENT.format(-450), "40,3 | 40,2979", "4,7 | 4,74658", 1),
    ],
)
def test_classes(name, f_y, force, web, flange, found):
    r = result(name, f_y, f"classe(P; S; {force})")
    t_w, t_f = (r.get(f"P.{key}") or r["P.t"] for key in ("t_w", "t_f"))
    r |= {"web": r["c_w"] / t_w, "flange": r["c_f"] / t_f}
    table = f"""
        ec3.classe
        web: c/t da alma     | {web}
        flange: c/t do banzo | {flange}
        classe: classe       | {found} | ±0
    """
    case = f"{name.removesuffix(' a quente')}, S{f_y}, {'flexão' if 'M' in force else 'compressão'}"
    published(COIMBRA, "classes das secções", r, table, case=case)


@pytest.mark.parametrize(
    ("name", "f_y", "force", "limit", "cells"),
    [
        ("SHS 200x200x8 a quente", 275, SQUEEZED, 33, "30,4 | 30,5057 ±0,005"),
        ("HEA 180", 275, SQUEEZED, 33, "30,36 | 30,5057 ±0,005"),
        ("HEA 180", 275, SQUEEZED, 9, f"9,0 | 8,31975 ±0,0005 | {NO_EPSILON}"),
        ("UPN 100", 275, SQUEEZED, 9, f"9,0 | 8,31975 ±0,0005 | {NO_EPSILON}"),
        ("HEA 360", 275, BENT, 72, "66,2 | 66,558 ±0,005"),
        ("HEA 360", 275, BENT, 9, "8,3 | 8,31975 ±0,0005"),
        ("IPE 450", 355, BENT, 72, "58,3 | 58,5804 ±0,005"),
        ("IPE 450", 355, BENT, 9, "7,3 | 7,32255 ±0,0005"),
        ("RHS 250x150x6,3 a quente", 275, SQUEEZED, 42, "38,64 | 38,8255 ±0,005"),
    ],
)
def test_the_limits_of_the_classes(name, f_y, force, limit, cells):
    """A limit is no field: it is read from the printed line, which has four digits."""
    lines = printed(member(name, f_y, f"classe(P; S; {force.format(1)})"))
    line = next(x for x in lines if x.startswith(f"{limit} · ε = "))
    found = {"limit": float(line.rpartition(" ")[2].replace(",", "."))}
    table, case = f"ec3.classe\n limit: limite {limit}·ε | {cells}", name.removesuffix(" a quente")
    published(COIMBRA, "classes das secções", found, table, case=case, why=ROUND_EPSILON)


@pytest.mark.parametrize("name", ["IPE 270", "IPE 360", "IPE 400"])
def test_the_other_beams_are_of_class_1(name):
    assert result(name, 235, "flexao(P; S)")["classe"] == 1


@pytest.mark.parametrize(
    ("beams", "nodes", "eta", "printed_k", "k"),
    [
        ("curvatura simples", "fixos", "0,75 | 0,75", "0,64", 0.635937),
        ("curvatura dupla", "móveis", "— | 0,5", "1,23", 1.22474),
    ],
)
def test_a_portal_by_woods_method(beams, nodes, eta, printed_k, k):
    node = f'N = fator_eta(I_c = 9 cm4; L_c = 4 m; I_v = 9 cm4; L_v = 6 m; vigas = "{beams}")'
    found = fields(f'{node}\nwood(eta_1 = N.eta; eta_2 = 0; nos = "{nodes}"; L = 4 m)')
    table = f"""
        ec3.fator_eta
        N.eta | {eta}
        ec3.wood
        K     | {printed_k} | {k} | O texto lê K num ábaco, e o memo usa a fórmula.
        L_cr  | — m         | {4 * k}
    """
    published(COIMBRA, "pórtico pelo método de Wood", found, table, case=f"Nós {nodes}")


@EITHER
def test_a_column_and_the_same_with_portugals_yield_strength(rel):
    heb = section("HEB 240", rel, "A = 106 cm2; i_y = 10,31 cm; i_z = 6,08 cm")
    call = "compressao(P; S; N_Ed = 1376 kN; L_cr_y = 5,6 m; L_cr_z = 5,6 m)"
    table = f"""
        ec3.compressao
        classe       | 1         | 1
        lambda_1     | 76,4      | 76,4091
        lambda_y     | 54,32     | 54,3162
        lambda_z     | 92,11     | 92,1053
        lambda_bar_y | 0,71      | 0,71086
        lambda_bar_z | 1,21      | 1,20542
        chi_y        | —         | 0,777541
        Phi_z        | 1,48      | 1,47285 | O texto parte de λ̄ arredondada para 1,21.
        chi_z        | 0,43      | 0,43119
        N_b_Rd       | 1618,1 kN | 1622,57 | {ROUND_CHI}
    """
    found, example = result(heb, "S355", call, CEN), "pilar HEB 240 em S355, com `anexo: CEN`"
    published(COIMBRA, example, found, table, rel, variant=rel != SAME)
    assert_exact(result(heb, "S355", call), {"f_y": 345e6, "N_b_Rd": 1606.81 * KN}, rel)


CHORD = """
    lambda_1     | 86,81    | 86,8147
    lambda_z     | —        | 59,2105
    lambda_bar_z | 0,682    | 0,682034
    Phi_z        | 0,783    | 0,783198
    chi_z        | 0,856    | 0,856014
    N_b_Rd       | 835,7 kN | 835,684
"""
DIAGONAL = """
    lambda_1     | —        | 86,8147
    lambda_z     | 70,67    | 70,6667
    lambda_bar_z | 0,814    | 0,813994
    Phi_z        | 0,896    | 0,895763
    chi_z        | 0,788    | 0,787608
    N_b_Rd       | 398,5 kN | 398,53
"""
TRUSS = "barras comprimidas de uma treliça, em S275"


@pytest.mark.parametrize(
    ("name", "old", "kind", "length", "rows", "today"),
    [
        (
            "SHS 120x120x8",
            "A = 35,5 cm2; I_y = 738 cm4; i_y = 4,56 cm",
            '"corda"; L_lat = 3 m; L = 3 m',
            "2,7",
            CHORD,
            827.401,
        ),
        (
            "SHS 80x80x6,3",
            "A = 18,4 cm2; I_y = 165 cm4; i_y = 3 cm",
            '"diagonal fixa"; L = 2,12 m',
            "2,12",
            DIAGONAL,
            391.373,
        ),
    ],
    ids=["chord", "diagonal"],
)
def test_tubes_of_a_truss(name, old, kind, length, rows, today):
    lines = f"T = comprimento_trelica(P; {kind})\n"
    lines += "compressao(P; S; L_cr_y = T.L_cr_plano; L_cr_z = T.L_cr_fora)"
    table = f"ec3.comprimento_trelica\n T.L_cr_plano | {length} m | {length}\nec3.compressao{rows}"
    found = result(section(f"{name} a quente", SAME, old), "S275", lines)
    published(COIMBRA, TRUSS, found, table, SAME, case=name)
    assert_exact(result(f"{name} a quente", "S275", lines), {"N_b_Rd": today}, CATALOGUE, KN)


@EITHER
def test_an_h_chord(rel):
    lines = 'T = comprimento_trelica(P; "corda"; L = 3 m; L_lat = 3 m)\n'
    lines += "compressao(P; S; N_Ed = 742,6 kN; L_cr_y = T.L_cr_plano; L_cr_z = T.L_cr_fora)"
    found = result(section("HEA 180", rel, "A = 45,25 cm2; i_z = 4,52 cm"), "S275", lines)
    table = """
        ec3.compressao
        L_cr_y       | — m      | 2,7
        lambda_z     | 66,37    | 66,3717
        lambda_bar_z | 0,765    | 0,764521
        Phi_z        | 0,931    | 0,930554
        chi_z        | 0,684    | 0,684434
        N_b_Rd       | 851,7 kN | 851,692
    """
    published(COIMBRA, TRUSS, found, table, rel, case="HEA 180", variant=rel != SAME)


def test_two_channels_with_packings_and_without():
    call = "compressao(P; S; N_Ed = 350,2 kN; L_cr_y = 2,12 m; L_cr_z = 2,12 m; l_1 = {})"
    table = """
        ec3.compressao
        classe       | 1          | 1
        l_1_max      | 22,05 cm   | 22,05
        P.I_z        | 172,07 cm⁴ | 172,067
        P.i_z        | 2,52 cm    | 2,52445
        lambda_z     | 84,13      | 83,9785  | O texto arredonda i_z para 2,52 cm.
        lambda_bar_z | 0,969      | 0,967331 | idem
        Phi_z        | 1,158      | 1,15586  | idem
        chi_z        | 0,558      | 0,559115 | idem
        N_b_Rd       | 414,4 kN   | 415,143  | idem
    """
    found = result('perfil("2 UPN 100"; t_ch = 10 mm)', "S275", call.format("22 cm"))
    published(COIMBRA, TRUSS, found, table, SAME, case="2 UPN 100")
    table = "ec3.compressao\n chi | — | 0,350922\n N_b_Rd | 393,7 kN | 393,734"
    found = result('perfil("2 UPN 140"; t_ch = 10 mm)', "S275", call.format("2,12 m"))
    published(COIMBRA, TRUSS, found, table, SAME, case="2 UPN 140, sem ligações")


SIZING = "áreas e módulos necessários"


@pytest.mark.parametrize(
    ("force", "area"), [("742,6", "27,0 cm² | 27,0036"), ("350,2", "12,7 cm² | 12,7345")]
)
def test_the_area_that_a_tie_needs(force, area):
    found = result("HEA 180", "S275", f"tracao(P; S; N_Ed = {force} kN; A_net = P.A)")
    needed = {"A": found["taxa"] * found["P.A"]}
    published(COIMBRA, SIZING, needed, f"ec3.tracao\n A: taxa · A | {area}", case=f"{force} kN")


@pytest.mark.parametrize(
    ("moment", "f_y", "method", "modulus", "chosen", "lighter"),
    [
        ("-120,6", 275, "elástico", "438,5 cm³ | 438,545", "IPE 300", "IPE 270"),
        ("-120,6", 275, "plástico", "438,5 cm³ | 438,545", "IPE 270", "IPE 240"),
        ("-102,51", 275, "plástico", "372,7 cm³ | 372,764", "IPE 270", "IPE 240"),
        ("100", 275, "plástico", "363,6 cm³ | 363,636", "IPE 240", "IPE 220"),
        ("341,013", 275, "elástico", "1242,2 cm³ | 1240,05", "IPE 450", "IPE 400"),
        ("280", 275, "plástico", "1018 cm³ | 1018,18", "IPE 360", "IPE 330"),
        ("105", 235, "plástico", "446,8 cm³ | 446,809", "IPE 270", "IPE 240"),
        ("105", 235, "plástico", "446,8 cm³ | 446,809", "HEA 220", "HEA 200"),
        ("560", 275, "plástico", "2036,4 cm³ | 2036,36", "HEA 360", "HEA 340"),
        ("-450", 355, "plástico", "1267,6 cm³ | 1267,61", "IPE 400", "IPE 360"),  # were it braced
    ],
)
def test_the_sections_chosen_for_the_analysed_beams(moment, f_y, method, modulus, chosen, lighter):
    call = f'flexao_composta(P; S; M_y_Ed = {moment} kN.m; método = "{method}")'
    found = result(chosen, f_y, call)
    needed = {"W": found["taxa"] * found["P.W_el_y" if method == "elástico" else "P.W_pl_y"]}
    table = f"ec3.flexao_composta\n W: taxa · W {method} | {modulus}"
    why = "O texto usa o momento da sua própria análise: 102,5 e 341,6 kN·m."
    published(COIMBRA, SIZING, needed, table, case=f"{moment.lstrip('-')} kN·m", why=why)
    assert found["taxa"] <= 1 < result(lighter, f_y, call)["taxa"]


@pytest.mark.parametrize(
    ("name", "f_y", "area", "resistance", "web"),
    [
        ("HEA 220", 235, "20,67", "280,4 kN | 280,445", "26,9 | 26,8571"),
        ("IPE 270", 235, "22,14", "300,4 kN | 300,39", "— | 37,8182"),
        ("HEA 360", 275, "48,96", "777,3 kN | 777,344", "31,5 | 31,5"),
        ("IPE 300", 275, "25,68", "407,7 kN | 407,725", "39,2 | 39,2394"),
        ("IPE 450", 355, "50,85", "1042,2 kN | 1042,22", "44,8 | 44,766"),
    ],
)
@EITHER
def test_shear(name, f_y, area, resistance, web, rel):
    found = result(section(name, rel, f"A_v = {area} cm2"), f_y, "corte(P; S; V_Ed = 70 kN)")
    found["web"] = found["h_w"] / found["P.t_w"]
    table = f"ec3.corte\n web: h_w/t_w | {web}\n V_pl_Rd | {resistance}"
    published(COIMBRA, "esforço transverso", found, table, rel, name, variant=rel != SAME)
    assert found["P.A_v"] == found["A_v"] and "V_b_Rd" not in found


@pytest.mark.parametrize(
    ("name", "figure", "sag"),
    [
        ("HEA 220", "25,4", 25.4159),
        ("HEA 240", "17,7", 17.7122),
        ("IPE 270", "23,8", 23.7478),
        ("IPE 300", "16", 16.4552),
    ],
)
def test_the_deflection_of_a_restrained_beam(name, figure, sag):
    lines = "d = 11 * 70 kN / 1,5 * (6 m)^3 / (384 * S.E * P.I_y)\n"
    lines += 'deslocamento("pavimento"; delta = d; L = 6 m; limite = 300)'
    found = result(name, 235, lines)
    table = f"""
        ec3.perfil
        d: flecha | {figure} mm | {sag} | O texto arredonda a carga de serviço para 46,7 kN.
        taxa      | —           | {sag / 20}
    """
    published(COIMBRA, "flechas de uma viga, pela inércia do catálogo", found, table, SAME, name)


@EITHER
def test_bending_with_high_shear_passes_only_with_table_3_1(rel):
    hea = section("HEA 360", rel, "W_pl_y = 2088 cm3; A_v = 48,96 cm2")
    call = "flexao(P; S; M_Ed = 560 kN.m; V_Ed = 500 kN)"
    table = "ec3.flexao\n M_c_Rd | 574,2 kN·m | 574,2\n M_V_Rd | 568,6 kN·m | 568,603"
    if rel == SAME:  # ρ magnifies twenty times the rounding of the catalogue's area
        table += "\n rho | 0,082 | 0,0820428"
    example = "HEA 360 com esforço transverso elevado, com `anexo: CEN` (com `PT`, não resiste)"
    published(COIMBRA, example, result(hea, "S275", call, CEN), table, rel, variant=rel != SAME)
    assert_exact(result(hea, "S275", call), {"M_V_Rd": 545.944}, rel, KNM)
    assert [all(verdicts(member(hea, "S275", call, f)).values()) for f in (CEN, EC3)] == [
        True,
        False,
    ]
    call = "barra(P; S; M_y_Ed = -560 kN.m; V_Ed = -500 kN; L_LT = 0 m)"
    assert result(hea, "S275", call, CEN)["taxa"] == approx(560 / 568.603, rel=rel)


def test_the_line_load_of_the_two_span_beam():
    lines = 'G = acao("permanente"; 70 kN/m)\nQ = acao("escritórios"; 60 kN/m)\ncombinacoes(G; Q)'
    table = "ec3.combinacoes\n F_max: 1,35·G + 1,5·Q | 184,5 kN/m | 184,5\n F_min | — kN/m | 70"
    published(COIMBRA, "carga da viga de dois vãos", fields(lines), table)


def test_biaxial_bending():
    call = "flexao_composta(P; S; M_y_Ed = 60 kN.m; M_z_Ed = 18 kN.m)"
    name, old = "RHS 200x100x8 a quente", "W_pl_y = 286 cm3; W_pl_z = 174 cm3"
    found = result(section(name, SAME, old), "S275", call)
    found["web"] = found["c_w"] / found["P.t"]
    table = """
        ec3.flexao_composta
        web: c/t  | 22        | 22
        classe    | 1         | 1
        M_pl_y_Rd | 78,7 kN·m | 78,65
        M_pl_z_Rd | 47,9 kN·m | 47,85
        taxa      | 0,83      | 0,835384 | O texto usa as resistências arredondadas.
    """
    published(COIMBRA, "flexão desviada de tubos", found, table, case="RHS 200x100x8")
    assert_exact(result(name, "S275", call), {"U": 0.854301}, CATALOGUE)
    name, old = "RHS 250x150x6,3 a quente", "W_el_y = 334 cm3; W_el_z = 252 cm3"
    found = result(section(name, SAME, old), "S275", call)
    found["web"] = found["c_w"] / found["P.t"]
    table = """
        ec3.flexao_composta
        web: c/t   | 36,7      | 36,6825
        classe     | 3         | 3
        sigma_x_Ed | 251,1 MPa | 251,069
    """
    published(COIMBRA, "flexão desviada de tubos", found, table, case="RHS 250x150x6,3")
    assert_exact(result(name, "S275", call), {"sigma_x_Ed": 253.269e6}, CATALOGUE)


# As printed, and as recomputed: M_cr, λ̄, Φ, χ and M_b,Rd by the general method; f, χ/f and M_b,Rd
# by Portugal's. Then χ and M_b,Rd by CEN's, which the text does not use.
UNBRACED = {
    "HEA 240": (
        "231,5 0,87 0,95 0,75 131,2 — — 135,2",
        "231,457 0,869482 0,948295 0,753694 131,882 0,975241 0,772828 135,23",
        (0.777861, 139.566),
    ),
    "HEA 220": (
        "158,8 0,92 1,00 0,72 — 0,98 0,73 97,5",
        "158,799 0,917224 0,995959 0,722505 96,5248 0,975687 0,740509 98,9301",
        (0.749768, 102.663),
    ),
    "IPE 400": (
        "— — — — 131,0 — — —",
        "181,712 1,30011 1,53216 0,426829 131,099 0,987505 0,43223 132,757",
        (0.474578, 147.608),
    ),
    "IPE 360": (
        "— — — — — — — 110,4",
        "136,06 1,32665 1,57153 0,414255 99,1995 0,988868 0,418918 100,316",
        (0.462084, 111.899),
    ),
}
BRACED = {
    "HEA 220": (
        "551,3 0,49 0,65 0,93 124,2 — — —",
        "551,546 0,492162 0,651789 0,926688 123,803 1 0,926688 123,803",
        (0.963407, 128.709),
    ),
    "IPE 300": (
        "— — — — 120,2 — — —",
        "250,952 0,767109 0,853775 0,813952 120,199 1 0,813952 120,199",
        (0.834966, 123.303),
    ),
}
OWN_NOTES = {
    "IPE 400": "O texto não mostra os valores intermediários, que deve ter arredondado.",
    "IPE 360": f"{MISTAKE}, contra a segurança: usa a curva a, mas h/b = 2,12 pede a b. Com ela, "
    "a viga que o texto escolhe **não resiste** aos 105 kN·m.",
}
TOP_LOADS = "L = 6 m; z_g = P.h / 2; "


@pytest.mark.parametrize(
    ("name", "span", "k_c", "row"),
    [
        *((n, f'{TOP_LOADS}caso = "cargas nos quartos"', "0,95", r) for n, r in UNBRACED.items()),
        (
            "HEA 240",
            f"{TOP_LOADS}C_1 = 1,04; C_2 = 0,42; k_z = 1; k_w = 1",
            "0,95",
            UNBRACED["HEA 240"],
        ),
        *((n, "L = 3 m; psi = 1", "1", row) for n, row in BRACED.items()),
        ("IPE 300", "L = 3 m; C_1 = 1; C_2 = 0; z_g = 0 mm", "1", BRACED["IPE 300"]),
    ],
)
@EITHER
def test_lateral_buckling_by_the_three_methods(name, span, k_c, row, rel):
    shown, exact, (cen_chi, cen) = row[0].split(), row[1].split(), row[2]
    general = """
        ec3.momento_critico
        M_cr          | {} kN·m | {} | {untraced}
        ec3.encurvadura_lateral
        lambda_bar_LT | {}      | {}
        Phi_LT        | {}      | {}
        chi_LT        | {}      | {}
        M_b_Rd        | {} kN·m | {}
    """
    alternative = """
        ec3.encurvadura_lateral
        f          | {} | {}
        chi_LT_mod | {} | {} | O texto divide o χ arredondado pelo f arredondado.
        M_b_Rd: `M_b_Rd`, método alternativo | {} kN·m | {}
    """
    cells = [cell for pair in zip(shown, exact, strict=True) for cell in pair]
    example = "viga de 6 m com duas cargas, "
    example += "travada sob elas" if k_c == "1" else "no banzo superior, sem travamentos"
    options = {"case": name, "why": OWN_NOTES.get(name, ROUND_CHI)}
    options["variant"] = rel != SAME or "C_1" in span
    call = f"K = momento_critico(P; S; {span})\n"
    call += "encurvadura_lateral(P; S; M_Ed = 105 kN.m; M_cr = K.M_cr"
    found = result(beam(name, rel), "S235", call + ")")
    published(COIMBRA, example, found, general.format(*cells, untraced=UNTRACED), rel, **options)
    assert_exact(found, {"taxa": 105 / float(exact[4].replace(",", "."))}, rel)
    call += f'; metodo = "alternativo"; k_c = {k_c})'
    found = result(beam(name, rel), "S235", call)
    published(COIMBRA, example, found, alternative.format(*cells[10:]), rel, **options)
    found = result(beam(name, rel), "S235", call, CEN)
    assert_exact(found, {"chi_LT": cen_chi, "M_b_Rd": cen * KNM}, rel)


@EITHER
def test_a_cantilever(rel):
    def run(how):
        lines = 'K = momento_critico_consola(P; S; L = 3 m; carga = "uniforme"; z_g = 150 mm; '
        lines += (
            f'empenamento = "impedido"{how})\nM = flexao(P; S; M_Ed = 135 kN.m; V_Ed = 90 kN)\n'
        )
        lines += "encurvadura_lateral(P; S; M_Ed = 135 kN.m; M_cr = K.M_cr)"
        return result(beam("IPE 300", rel), "S275", lines)

    example, variant = "consola IPE 300, com a carga no banzo superior", rel != SAME
    table = f"""
        ec3.flexao
        M.M_c_Rd      | 172,8 kN·m | 172,81
        M.M_V_Rd      | — kN·m     | 172,81
        ec3.momento_critico_consola
        K.K           | —          | 1,33381
        K.epsilon_g   | —          | -0,424566
        M_cr          | 388,6 kN·m | 388,592
        ec3.encurvadura_lateral
        lambda_bar_LT | 0,67       | 0,666865
        Phi_LT        | 0,77       | 0,771375
        chi_LT        | 0,87       | 0,862757 | {ROUND_PHI}
        M_b_Rd        | 150,3 kN·m | 149,093  | {ROUND_CHI}
    """
    found = run('; método = "Trahair"; h_m = 300 mm')
    published(COIMBRA, example, found, table, rel, "Por Trahair, como o texto", variant=variant)
    assert_exact(run('; método = "Trahair"'), {"M_cr": 377.555}, rel, KNM)
    table = f"""
        ec3.momento_critico_consola
        M_cr   | 388,6 kN·m | 309,844 | {MISTAKE}, contra a segurança: neste caso, a fórmula de
            Trahair dá 25 % mais que os elementos finitos, de onde vem o valor recalculado. Por
            omissão, o memo usa os coeficientes de Andrade, Camotim e Providência.
        ec3.encurvadura_lateral
        M_b_Rd | 150,3 kN·m | 142,509 | idem
    """
    published(COIMBRA, example, run(""), table, CATALOGUE, "Por omissão", variant=variant)


def test_the_deflection_of_the_cantilever():
    lines = "d = 20 kN/m * (3 m)^4 / (8 * S.E * P.I_y)\n"
    lines += 'deslocamento("pavimento"; delta = d; L = 3 m; consola = "sim"; limite = 400)'
    assert_exact(result("IPE 300", "S275", lines), {"d": 11.54, "delta_lim": 15}, SAME, MM)


@EITHER
def test_a_beam_with_an_overhang_segment_by_segment(rel):
    call = "encurvadura_trocos(P; S; L = [4,5 m; 4,5 m; 3 m]; M_Ed = [0; 337,5; -450; 0] * 1 kN.m)"
    found = result(beam("IPE 450", rel), "S355", call)
    table = f"""
        ec3.encurvadura_trocos
        alpha_m_1       | 1,75        | 1,75
        M_cr_1          | 842,5 kN·m  | 842,538
        lambda_bar_LT_1 | 0,85        | 0,846836
        Phi_LT_1        | 0,97        | 0,968528
        chi_LT_1        | 0,70        | 0,695148
        M_b_Rd_1        | 422,9 kN·m  | 420,015
        alpha_m_2       | 2,50        | 2,5
        M_cr_2          | 1203,6 kN·m | 1203,63
        lambda_bar_LT_2 | 0,71        | 0,708514
        Phi_LT_2        | 0,84        | 0,837443
        chi_LT_2        | 0,78        | 0,77888
        M_b_Rd_2        | 471,3 kN·m  | 470,607
        alpha_m_3       | 1,75        | 1,75
        M_cr_3          | 1671,4 kN·m | 1671,35
        lambda_bar_LT_3 | 0,60        | 0,601257
        Phi_LT_3        | 0,75        | 0,748969
        chi_LT_3        | 0,83        | 0,836428 | {ROUND_PHI}
        M_b_Rd_3        | 501,5 kN·m  | 505,378
    """
    example = "viga IPE 450 com consola, em três troços"
    published(COIMBRA, example, found, table, rel, why=ROUND_CHI, variant=rel != SAME)
    assert_exact(found, {"beta_2": 0.75, "taxa": 450 / 470.607}, rel)


def test_a_memo_without_a_standard_uses_the_prefix():
    lines = (
        'C = ec3.compressao(ec3.perfil("HEB 240"); ec3.aco("S355"); L_cr_y = 5,6 m; L_cr_z = 5,6 m)'
    )
    assert values(calc(lines))["C.N_b_Rd"] == approx(1606.81 * KN, rel=CATALOGUE)
