"""`ec3.barra`, and the interaction of 6.3.3 with Annex B."""

import pytest
from pytest import approx

from memo.record.entries import Table
from tests.support.eurocode import CEN, chi, fields, member, mono, notes, refusal, result, welded
from tests.support.helpers import entries, lines_worked
from tests.support.members import KN, KNM, assert_exact, open_topics, verdicts
from tests.support.publications import FORMULAS, SCI
from tests.support.published import compared, published


def bar(axial, y=0, z=0, more=""):
    return f"barra(P; S; N_Ed = {axial} kN; M_y_Ed = {y} kN.m; M_z_Ed = {z} kN.m; {more})"


def test_published_hollow_columns():
    why = "A fonte leva os valores intermediários com duas casas."
    call = bar(-600, 20, 5, "L_cr_y = 3,5 m; L_cr_z = 3,5 m; C_my = 0,6; C_mz = 0,6")
    table = """
        ec3.barra
        M_N_y_Rd | 47 kN·m
        alpha    | 2,21 | ±0,012
        U        | 0,16 | ±0,012
        k_yy     | 0,81 | ±0,012
        k_yz     | 0,49 | ±0,012
        U_y      | 0,86 | ±0,012
        U_z      | 0,79 | ±0,012
    """
    found = result("SHS 150x6,3 a quente", "S355", call)
    published(SCI, "exemplo 5: pilar SHS 150x6,3 com dois momentos", found, table, why=why)
    call = bar(-525, "10,1", 0, "L_cr_y = 3,6 m; L_cr_z = 1,8 m; C_my = 0,8")
    table = """
        ec3.barra
        chi_y | 0,80 | ±0,012
        chi_z | 0,95 | ±0,012
        k_yy  | 1,11 | ±0,012
        k_zy  | 0,67 | ±0,012
        U_y   | 0,85 | ±0,012
        U_z   | 0,67 | ±0,012
    """
    found = result("SHS 150x5 a quente", "S355", call)
    published(SCI, "exemplo 6: barra SHS 150x5 com um momento", found, table, why=why)


def annex_b(r, plastic, twists, tube, c_my, c_mz, c_mlt):
    """Tables B.1 and B.2, each factor with its limit as the standard prints them."""
    y, z, n_y, n_z = (
        r.get(f"{k}_enc") or r[k] for k in ("lambda_bar_y", "lambda_bar_z", "n_y", "n_z")
    )
    if plastic:
        k_yy = min(c_my * (1 + (y - 0.2) * n_y), c_my * (1 + 0.8 * n_y))
        k_zz = min(c_mz * (1 + (2 * z - 0.6) * n_z), c_mz * (1 + 1.4 * n_z))
        k_zz = min(c_mz * (1 + (z - 0.2) * n_z), c_mz * (1 + 0.8 * n_z)) if tube else k_zz
        k_zy = max(1 - 0.1 * z * n_z / (c_mlt - 0.25), 1 - 0.1 * n_z / (c_mlt - 0.25))
        k_zy = min(0.6 + z, 1 - 0.1 * z * n_z / (c_mlt - 0.25)) if z < 0.4 else k_zy
        return k_yy, 0.6 * k_zz, k_zy if twists else 0.6 * k_yy, k_zz
    k_yy = min(c_my * (1 + 0.6 * y * n_y), c_my * (1 + 0.6 * n_y))
    k_zz = min(c_mz * (1 + 0.6 * z * n_z), c_mz * (1 + 0.6 * n_z))
    k_zy = max(1 - 0.05 * z * n_z / (c_mlt - 0.25), 1 - 0.05 * n_z / (c_mlt - 0.25))
    return k_yy, k_zz, k_zy if twists else 0.8 * k_yy, k_zz


@compared(FORMULAS, "ec3.barra", "Anexo B em perfis I e nas classes 3 e 4")
@pytest.mark.parametrize(
    ("section", "found"),
    [
        ("HEB 240", 1),
        ("HEA 300", 3),
        (welded(400, 350, 6, 10), 4),
        ("RHS 250x200x10 a quente", 1),
        ("CHS 244,5x10 a frio", 1),
    ],
)
@pytest.mark.parametrize(("y", "z"), [(4, "1,2"), (6, 4), (13, 8)])
@pytest.mark.parametrize("held", [False, True])
@pytest.mark.slow
def test_the_interaction_factors(section, found, y, z, held):
    tube = "HS" in section
    restraint = "L_LT = 0 m; L_cr_T = 0 m" if held else "M_cr = 600 kN.m"
    call = bar(
        -400,
        -50,
        10,
        f"L_cr_y = {y} m; L_cr_z = {z} m; {restraint}; C_my = 0,9; C_mz = 0,7; C_mLT = 0,5",
    )
    r = result(section, 355, call)
    k = annex_b(r, found < 3, not held and not tube, tube, 0.9, 0.7, 0.5)
    if tube and r.get("chi_LT", 1) < 1:  # it buckles laterally: the greater of the two tables
        k = tuple(map(max, k, annex_b(r, found < 3, True, tube, 0.9, 0.7, 0.5)))
    kind = "P.W_pl_{}" if found < 3 else "P.W_el_{}" if found == 3 else "W_eff_{0}_{0}"
    w_y, w_z, area = r[kind.format("y")], r[kind.format("z")], r.get("A_eff") or r["P.A"]
    n_y, n_z = (
        400 * KN / (x * area * 355e6) for x in (r["chi_y"], min(r["chi_z"], r.get("chi_T", 1)))
    )
    m_y, m_z = 50 / (r.get("chi_LT", 1) * w_y * 355e3), 10 / (w_z * 355e3)
    expected = dict(zip(("k_yy", "k_yz", "k_zy", "k_zz"), k, strict=True))
    expected |= {"U_y": n_y + k[0] * m_y + k[1] * m_z, "U_z": n_z + k[2] * m_y + k[3] * m_z}
    assert_exact(r, expected | {"classe": found})


def test_compression_with_a_moment_about_z_alone():
    r = result("HEB 240", 355, bar(-400, 0, 30, "L_cr_y = 6 m; L_cr_z = 6 m"))
    term = annex_b(r, True, True, False, 1, 1, 1)[3] * 30 / (498.4 * 0.355)
    assert_exact(r, {"U_y": r["n_y"] + 0.6 * term, "U_z": r["n_z"] + term})


def test_a_section_of_class_4_in_compression_may_be_of_class_1_with_bending():
    r = result("IPE 500", 355, bar(-300, 200, 0, "L_cr_y = 8 m; L_cr_z = 4 m; M_cr = 900 kN.m"))
    gross = chi(4 / r["P.i_z"] / r["lambda_1"], 0.34) * r["P.A"] * 355e6
    assert (r["classe"], r["classe_sec"], r["n_z"]) == approx((4, 1, 300 * KN / gross))
    assert r["N_b_Rd"] < gross


def test_compression_may_take_a_beam_to_class_3():
    r = result("IPE 500", 355, bar(-1200, 99, 0, "L_cr_y = 8 m; L_cr_z = 2 m; M_cr = 900 kN.m"))
    elastic = r["P.W_el_y"] * 355e6
    assert (r["classe_y"], r["classe_sec"]) == (1, 3)
    assert r["m_y"] == approx(99 * KNM / (chi((elastic / 900e3) ** 0.5, 0.34) * elastic))


def test_the_interaction_goes_on_growing_past_the_resistance_in_compression():
    """N_b,Rd is 295 kN."""
    more = "L_cr_y = 6 m; L_cr_z = 6 m; L_LT = 6 m; psi = 1"
    found = [result("IPE 300", "S275", bar(axial, 70, 0, more)) for axial in (-290, -300, -3000)]
    assert [r["n_z"] > 1 for r in found] == [False, True, True]
    for name in ("U_y", "U_z"):
        assert 1.2 < found[0][name] < found[1][name] < 1.03 * found[0][name] < found[2][name]


@compared(FORMULAS, "ec3.barra", "tração com flexão")
def test_holes_count_in_tension_with_bending():
    lines = "F = area_util(P; furos = 4; d_0 = 26 mm)\n"
    lines += bar(1400, 44, 0, "A_net = F.A_net; L_LT = 0 m")
    rupture = 0.72 * (53.83 - 4 * 2.6) * 47
    assert result("HEA 200", "S355", lines)["U"] == approx(1400 / rupture + 44 / (429.5 * 0.355))
    assert "furos na resistência à flexão (6.2.5(4))" in open_topics(
        member("HEA 200", "S355", lines)
    )


def test_a_flange_that_is_free_over_a_length_twists_over_it_too():
    def run(more):
        return result("IPE 300", "S275", bar(-450, -28, 0, f"L_cr_y = 8 m; L_cr_z = 1,5 m; {more}"))

    found = run("L_LT = 8 m; psi = 1")
    assert found["L_cr_T"] == 8 and found["U_z"] > 1
    assert run("L_LT = 0 m; L_LT_neg = 5 m; psi_neg = 1")["L_cr_T"] == 5
    assert run("L_LT = 0 m")["L_cr_T"] == 1.5


def test_less_axial_force_may_govern_biaxial_bending():
    """Its exponent, 5n, is smaller under 1,00·G than under 1,35·G."""
    lines = 'G = acao("permanente"; N = 296 kN)\n'
    lines += 'Q = acao("escritórios"; M_y = 60 kN.m; M_z = 16,8 kN.m)\n'
    r = result("IPE 300", "S275", lines + "barra(P; S; combinacoes(G; Q); A_net = P.A; L_LT = 0 m)")
    n, a = 296 / (53.81 * 27.5), 1 - 30 * 1.07 / 53.81
    expected = (90 / (172.81 * min(1, (1 - n) / (1 - a / 2)))) ** 2
    assert r["U"] == approx(expected + (25.2 / (125.2 * 0.275)) ** (5 * n)) and r["U"] > 1


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        (bar(500, 0, 0, "L_cr_y = 6 m; L_cr_z = 6 m; A_net = P.A"), "não há compressão"),
        (bar(0, 90, 0, "L_LT = 0 m; L_LT_neg = 8 m; psi_neg = -1"), "não há momento negativo"),
        (bar(-90, 0, 0, "L_cr_y = 8 m; L_cr_z = 0 m"), "também impede a torção"),
        (
            'K = momento_critico(perfil("IPE 450"); S; L = 6 m; psi = 1)\nM = 0,9 * K.M_cr\n'
            + bar(0, 50, 0, "M_cr = M"),
            "é do perfil IPE 450",
        ),
    ],
)
def test_what_looks_like_a_slip_is_warned_of_in_both_places(lines, words):
    record = member("IPE 300", "S275", lines)
    assert [words in each.message for each in record.diagnostics] == [True]
    assert words in notes(record)


@pytest.mark.parametrize(("section", "c_m"), [("IPE 200", 0.8), ("UPN 200", 1)])
@pytest.mark.parametrize("axial", [0, 50])
def test_a_purlin_bent_about_both_axes(section, c_m, axial):
    more = 'L_LT = 5 m; caso = "carga uniforme"; z_g = 10 cm; C_mz = 0,8; A_net = P.A'
    r = result(section, 235, bar(axial, 9, 1, more))
    assert r["U_z"] == approx(9 * KNM / r["M_b_Rd"] + c_m * KNM / r["M_c_z_Rd"])


def test_a_bar_gives_what_the_separate_checks_give():
    lines = (
        "C = compressao(P; S; L_cr_y = 6 m; L_cr_z = 3 m)\nV = corte(P; S)\n"
        'K = momento_critico(P; S; L = 6 m; caso = "carga a meio vão"; z_g = 15 cm)\n'
        'E = encurvadura_lateral(P; S; M_cr = K.M_cr; método = "alternativo"; k_c = 0,86)\n'
        "F = flexao_composta(P; S; N_Ed = 300 kN; M_y_Ed = 40 kN.m; M_z_Ed = 2 kN.m; "
        "V_Ed = 300 kN)\n"
    )
    more = 'V_Ed = 300 kN; L_cr_y = 6 m; L_cr_z = 3 m; L_LT = 6 m; caso = "carga a meio vão"; '
    r = result(
        "IPE 300",
        "S275",
        lines + bar(-300, 40, 2, more + 'z_g = 15 cm; método = "alternativo"'),
        CEN,
    )
    for name in ("C.N_b_Rd", "V.V_pl_Rd", "E.M_b_Rd", "F.U"):
        assert r[name[2:]] == approx(r[name])


def test_psi_gives_the_equivalent_moment_between_restraints():
    r = result(
        "HEB 240", 355, bar(-300, 40, 0, "L_cr_y = 4 m; L_cr_z = 4 m; L_LT = 4 m; psi = 0,25")
    )
    assert (r["C_mLT"], r["C_my"]) == approx((0.7, 1))


def test_tension_with_high_shear():
    lines = "C = corte(P; S)\nbarra(P; S; N_Ed = 900 kN; V_Ed = 0,75 * C.V_pl_Rd; A_net = P.A)"
    r = result("IPE 300", 235, lines)
    assert r["U"] == approx(900 * KN / ((r["P.A"] - r["P.A_v"] / 4) * 235e6))


def test_the_two_shears_of_a_round_tube():
    r = result("CHS 210x10", 235, "barra(P; S; V_Ed = 300 kN; V_y_Ed = -400 kN)")
    assert r["taxa"] == approx(500 * KN / r["V_pl_Rd"])


ACTIONS = (
    'G = acao("permanente"; N = -40 kN; M_y = 30 kN.m; V = 20 kN)\n'
    'Q = acao("escritórios"; N = -200 kN; M_y = 10 kN.m; M_z = 2 kN.m)\n'
    'W = acao("vento"; N = 60 kN; M_y = -70 kN.m; V = -40 kN)\nC = combinacoes(G; Q; W)\n'
)
LENGTHS = "L_cr_y = 6 m; L_cr_z = 3 m; A_net = P.A; L_LT = 2 m; psi = 1"


def test_combinations_give_the_worst_of_every_one_checked_alone():
    call = f"barra(P; S; C; {LENGTHS}; L_LT_neg = 5 m; psi_neg = 0)"
    record, worst = member("IPE 300", "S275", ACTIONS + call), {}
    variable = [(0, 0), (1.5, 0), (0, 1.5), (1.5, 0.9), (1.05, 1.5)]
    for g, (q, w) in ((g, each) for g in (1.35, 1) for each in variable):
        n, m = -40 * g - 200 * q + 60 * w, 30 * g + 10 * q - 70 * w
        lengths = LENGTHS if m > 0 else LENGTHS.replace("2 m; psi = 1", "5 m; psi = 0")
        alone = bar(
            f"{n:.2f}", f"{m:.2f}", f"{2 * q:.2f}", f"V_Ed = {20 * g - 40 * w:.2f} kN; {lengths}"
        )
        for key, value in result("IPE 300", "S275", alone).items():
            worst[key] = max(worst.get(key, 0), value)
    r = result("IPE 300", "S275", ACTIONS + call)
    assert_exact(r, {key: worst[key] for key in ("taxa", "U", "U_z")})
    assert r["M_b_Rd_neg"] < r["M_b_Rd"]
    assert sum("condicionante" in e.caption for e in entries(record) if isinstance(e, Table)) == 2
    assert {t.partition(" (")[0] for t in open_topics(record)} == {
        *("deslocamentos", "forças transversais na alma", "esforço transverso")  # along the flanges
    }
    assert lines_worked(record) > 100


def test_checks_one_at_a_time_leave_the_interactions_open():
    lines = "compressao(P; S; N_Ed = 9 kN; L_cr_y = 1 m; L_cr_z = 1 m)\n"
    lines += 'flexao(P; S; M_Ed = 9 kN.m; travada = "sim")\nflexao(P; S; M_Ed = 1 kN.m; eixo = "z")'
    assert open_topics(member("IPE 300", 235, lines)) >= {
        "flexão composta com compressão, eixo y-y (6.2.9)",
        "encurvadura em flexão composta, eixo z-z (6.3.3)",
        "flexão desviada (6.2.9)",
    }


def test_idle_data_and_forces_of_zero_are_told():
    record = member("IPE 300", 235, "barra(P; S; V_Ed = 9 kN; A_net = P.A; L_LT = 1 m)")
    assert "Não há tração" in notes(record) and "Não há momento fletor" in notes(record)
    record = member("IPE 300", 235, "barra(P; S; N_Ed = 0)")
    assert "nada foi verificado" in notes(record) and not verdicts(record)


@compared(FORMULAS, "ec3.fator_cm", "catorze diagramas")
@pytest.mark.parametrize(
    ("moments", "load", "c_m"),
    [
        ((10, 10), "", 1),
        ((0, -10), "", 0.6),
        ((10, -10), "", 0.4),
        ((10, 5, 8), "uniforme", 0.84),
        ((10, 5, 1), "concentrada", 0.4),
        ((-10, -10, 5), "uniforme", 0.5),
        ((-10, -10, 10), "concentrada", 0.8),
        ((-10, 5, 8), "uniforme", 0.79),
        ((-10, 5, 8), "concentrada", 0.74),
        ((0, 0, 10), "uniforme", 0.95),
        ((-5, -5, 10), "concentrada", 0.85),
        ((5, -5, 10), "uniforme", 0.975),
        ((-5, 4, 10), "uniforme", 0.965),
        ((-5, 4, 10), "concentrada", 0.93),
    ],
)
def test_table_b3(moments, load, c_m):
    given = "; ".join(f"M_{n} = {m} kN.m" for n, m in zip("12s", moments, strict=False))
    assert fields(f"fator_cm({given}" + f'; carga = "{load}"' * bool(load) + ")")["C_m"] == approx(
        c_m
    )


@pytest.mark.parametrize(
    ("section", "call", "words"),
    [
        ("IPE 300", "barra(P; S)", "faltam os esforços"),
        ("IPE 300", "barra(P; S; M_y_Ed = 9 kN.m)", "falta `L_LT`"),
        ("RHS 200x100x8 a frio", "barra(P; S; M_y_Ed = 9 kN.m)", "falta `L_LT`"),
        ("IPE 300", "barra(P; S; M_y_Ed = 9 kN.m; L_LT = 3 m)", "falta o diagrama"),
        ("IPE 300", "barra(P; S; N_Ed = 9 kN; L_cr_y = 3 m)", "a tração é positiva"),
        ("IPE 300", "barra(P; S; N_Ed = -9 kN; L_cr = 3 m)", "`L_cr_y` e `L_cr_z`"),
        ("IPE 300", "barra(P; S; M_y_Ed = -9 kN.m; L_LT_neg = 3 m)", "dê `psi_neg`"),
        ("IPE 300", bar(0, -9, 0, 'L_LT_neg = 3 m; caso_neg = "carga uniforme"'), "z_g_neg = P.h"),
        ("IPE 300", "barra(P; S; M_y_Ed = 9 kN.m; L_LT = 0 m; psi = 0)", "é contínuo"),
        ("IPE 300", "barra(P; S; M_y_Ed = 9 kN.m; L_LT = 3 m; M_cr = 9 kN.m)", "já foi dado"),
        ("IPE 300", f"{ACTIONS}barra(P; S; C; {LENGTHS})", "muda de sinal"),
        ("IPE 300", f'{ACTIONS}barra(P; S; combinacoes(G; tipo = "frequente"))', "de serviço"),
        ("IPE 300", f'{ACTIONS}barra(P; S; combinacoes(G; tipo = "equilíbrio"))', "de equilíbrio"),
        ("IPE 300", 'G = nbr8800.acao("vento"; M_y = 1 kN.m)\ncombinacoes(G)', "ação da EN 1990"),
        ("UPN 200", bar(-9, 9, 0, LENGTHS), "duplamente simétricas"),
        (mono(500, 10, 200, 20, 150, 20), bar(9, 9, 0, LENGTHS), "banzos iguais"),
    ],
)
def test_refusal(section, call, words):
    assert words in refusal(section, "S275", call)
