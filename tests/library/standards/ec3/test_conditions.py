"""Conditions of Eurocode 3 that are easy to leave out, against plain arithmetic in N and mm."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy.linalg import eigh

from memo.library.sections import catalogue, shapes
from tests.support.eurocode import CEN, chi, ec3, epsilon, member, notes, refusal, result, welded
from tests.support.helpers import EC3, JAVARONI, calc, lines_worked, run, source, values
from tests.support.members import open_topics, verdicts
from tests.support.structures import printed_table, table


def ratios(record):
    assert not record.errors, record.errors
    return {check.name.partition(" (")[0]: check.ratio for check in record.checks}


def gaps(record):
    return " ".join(open_topics(record))


def notices(record):
    assert not record.errors, record.errors
    return " ".join(each.message for each in record.notices)


def winter(width, wall, k, deduction):
    """The share of a plate in S355 that works under uniform compression."""
    x = width / wall / (28.4 * epsilon(355) * math.sqrt(k))
    return min((x - deduction) / x**2, 1)


GIRDER, WEB = welded(800, 300, 6, 16), "Alma esbelta comprimida, com esforço transverso"
GIRDER_AREA = 9600 + winter(768, 6, 4, 0.22) * 768 * 6 - (1 - winter(147, 16, 0.43, 0.188)) * 9408
GIRDER_SHEAR = 0.83 * 86.4 * 6 * epsilon(355) * 6 * 355 / math.sqrt(3)
SECTION_ROUTES = [
    "flexao_composta(P; S; N_Ed = {} kN; {})",
    "barra(P; S; N_Ed = -{} kN; {}; L_cr_y = 0 m; L_cr_z = 0 m; L_LT = 0 m)",
]


@pytest.mark.parametrize("call", SECTION_ROUTES)
def test_a_wholly_compressed_web_that_buckles_in_shear(call):
    record = member(GIRDER, 355, call.format(2500, "M_y_Ed = 50 kN.m; V_Ed = 390 kN"))
    # Any modulus between the flanges' and the gross one gives the same two decimals.
    expected = 2.5e6 / (GIRDER_AREA * 355) + 5e7 / (4.1e6 * 355) + (7.8e5 / GIRDER_SHEAR - 1) ** 2
    assert ratios(record)[WEB] == approx(expected, abs=0.003) == approx(1.33, abs=0.006)
    assert not verdicts(record)[WEB] and lines_worked(record)


def test_that_web_is_checked_in_the_worst_row_of_a_table():
    forces = {"N_Ed (kN)": -2500, "M_y_Ed (kN.m)": 50, "V_Ed (kN)": 390}
    rows = [{"Barra": "P1", "Combinação": "C1", **forces, "N_Ed (kN)": -900}]
    rows.append({"Barra": "P1", "Combinação": "C2", **forces})
    lengths = 'L_cr_y = 0 m; L_cr_z = 0 m; L_LT = 0 m; sinal_N = "tração positiva"'
    call = f'para_cada(barra; tabela("f"); P = {GIRDER}; S = aco(f_y = 355 MPa); {lengths})'
    (failure,) = run(source(call, EC3) + table("f", rows)).failures
    assert WEB in failure.name and failure.ratio == approx(1.33, abs=0.006)


def test_of_a_larger_moment_only_what_leaves_the_web_compressed_counts():
    call = SECTION_ROUTES[0].format(500, "M_y_Ed = {} kN.m; V_Ed = 390 kN")
    one, other = (ratios(member(GIRDER, 355, call.format(x)))[WEB] for x in (400, 800))
    assert one == other > 5e5 / (GIRDER_AREA * 355) * 1.9 + (7.8e5 / GIRDER_SHEAR - 1) ** 2


@pytest.mark.parametrize("axial", [100, 700, 1400])
@pytest.mark.parametrize("shear", [260, 340, 425])
def test_a_partly_compressed_web_is_within_expression_7_1(axial, shear):
    """At the moment that (7.1) and (5.9) allow, with the resistances that N leaves, we fail."""
    flanges = 300 * 16 * 784 * 355 * (1 - axial * 1e3 / (9600 * 355))
    whole = (300 * 16 * 784 + 6 * 768**2 / 4) * 355
    whole *= min((1 - axial * 1e3 / (14208 * 355)) / (1 - 0.5 * 4608 / 14208), 1)
    most = whole - (whole - flanges) * (2e3 * shear / GIRDER_SHEAR - 1) ** 2
    forces = f"M_y_Ed = {most / 1e6:.0f} kN.m; V_Ed = {shear} kN"
    assert result(GIRDER, 355, SECTION_ROUTES[0].format(axial, forces))["taxa"] > 1


COLUMN = "L_cr_y = 3 m; L_cr_z = 3 m; L_LT = 3 m; psi = 1"


def ipe_600(strong):
    forces = f"N_Ed = -700 kN; M_z_Ed = 90 kN.m; M_y_Ed = {strong} kN.m"
    return member("IPE 600", 355, f"barra(P; S; {forces}; {COLUMN})")


def test_a_negligible_m_y_leaves_a_compressed_web_in_class_4():
    area = 15600 - (1 - winter(514, 12, 4, 0.22)) * 514 * 12
    x = 3000 / 46.6 / (math.pi * math.sqrt(210e3 / 355)) * math.sqrt(area / 15600)
    n = 7e5 / (chi(x, 0.34) * area * 355)
    expected = n + (1 + 0.6 * x * n) * 9e7 / (307.9e3 * 355)
    found = values(ipe_600("0,01"))
    assert found["R.classe_sec"] == 4
    assert found["R.taxa"] == approx(expected, rel=1e-3) == approx(1.09, abs=0.005)
    call = "classe(P; S; N_Ed = 700 kN; M_z_Ed = 90 kN.m; M_y_Ed = 0,01 kN.m)"
    assert result("IPE 600", 355, call)["classe"] == 4


def test_more_m_y_improves_the_class_but_never_the_ratio():
    """So a combination with more M_y still covers one with less."""
    records = [ipe_600(x) for x in (0, 20, 60, 90, 120, 160, 200, 260, 320, 400)]
    found = [values(each) for each in records]
    assert {each["R.classe_sec"] for each in found} >= {2, 3, 4}
    assert (np.diff([each["R.taxa"] for each in found]) >= 0).all()
    assert any("Encurvadura com menos momento" in ratios(x) and lines_worked(x) for x in records)


def test_a_small_m_z_leaves_a_beam_its_plastic_class():
    call = "flexao_composta(P; S; N_Ed = 20 kN; M_y_Ed = 1000 kN.m; M_z_Ed = 1 kN.m)"
    record = member("IPE 600", 355, call)
    assert values(record)["R.classe"] == 1 and len(record.checks) == 2
    assert values(record)["R.taxa"] == approx(1000 / (3512 * 0.355))


def test_a_negligible_moment_does_not_hide_the_axial_force_under_a_high_shear():
    call = SECTION_ROUTES[1].format(2000, "M_y_Ed = 0,01 kN.m; V_Ed = 611 kN")
    rho = (2 * 611 / (47.43 * 23.5 / math.sqrt(3)) - 1) ** 2
    expected = 2000 / ((149.1 - rho * 47.43) * 23.5)
    found = ratios(member("HEB 300", 235, call))["Interação de esforços na secção"]
    assert found == approx(expected, rel=1e-3)


def test_a_negligible_compression_does_not_relieve_two_moments():
    forces = "N_Ed = -0,01 kN; M_y_Ed = 150 kN.m; M_z_Ed = 40 kN.m"
    call = f"barra(P; S; {forces}; L_cr_y = 1 m; L_cr_z = 1 m; M_cr = 600 kN.m)"
    bent = 150 / (chi(math.sqrt(1053 * 0.235 / 600), 0.21) * 1053 * 0.235)
    assert result("HEB 240", 235, call)["taxa"] == approx(bent + 40 / (498.4 * 0.235))


def test_nor_does_it_by_javaroni():
    lines = 'P = perfil("Ue 150x60x20x2")\nS = aco(f_y = 250 MPa)\nR = barra(P; S; N_Sd = -0,01 kN'
    lengths = "KL_x = 4 m; KL_y = 4 m; KL_z = 4 m; L_b = 4 m; L_b_y = 0 m; C_m_x = 0,4; C_m_y = 0,4"
    found = values(calc(f"{lines}; M_x_Sd = 2 kN.m; M_y_Sd = 0,5 kN.m; {lengths})", JAVARONI))
    assert found["R.taxa"] == approx(2000 / found["R.M_x_Rd"] + 500 / found["R.M_y_Rd"])


EVERY_METRE = "passo_sup = 1 m; passo_inf = 1 m"
STABLE = "Análise plástica: comprimento estável"


def collapsed(section, restraints, load="F = 95 kN; a = 6 m", plastic="; M_pl = P.W_pl_y * S.f_y"):
    beam = f'V = analise.viga(vãos = [12 m]; apoios = "engaste; engaste"; {load})'
    forces = f"analise.esforcos(analise.colapso(V{plastic}); {restraints})"
    call = f'barra(P; S; {forces}; z_g = 0 m; método = "alternativo")'
    return member(section, "S235", f"{beam}\n{call}", CEN)


def stable_length(c_1):
    return 38 * 33.5 / math.sqrt(628.4e3**2 / (756 * c_1**2 * 5381 * 20.12e4))


def test_a_stretch_beside_a_hinge_is_within_the_stable_length():
    record = collapsed("IPE 300", "travas = 6 m")
    found = values(record)
    assert found["R.L_m_pl"] * 1000 == approx(stable_length(2.6), rel=1e-3) == approx(4770, abs=5)
    assert found["R.L_stable_pl"] == approx(100 * 0.0335, rel=1e-3)
    assert [check.name for check in record.failures] == [STABLE] and lines_worked(record)


def test_the_stable_length_follows_the_gradient_and_spares_stretches_with_no_hinge():
    """The stretches from 1 to 5 m and from 7 to 11 m reach two thirds of the hinges' moment."""
    record = collapsed("IPE 300", "travas = [1 m; 5 m; 6 m; 7 m; 11 m]")
    found = values(record)
    assert verdicts(record)[STABLE] and found["R.L_pl"] == 1
    c_1 = 1.75 - 1.05 * 2 / 3 + 0.3 * (2 / 3) ** 2  # Salvadori's, good to a few per cent
    assert found["R.L_m_pl"] * 1000 == approx(stable_length(c_1), rel=0.03)
    assert STABLE not in verdicts(collapsed("IPE 300", "passo_sup = 0 m; passo_inf = 0 m"))


def test_what_a_hinge_asks_of_the_detailing_is_worked_out_and_listed():
    record = collapsed("IPE 300", EVERY_METRE)
    found = values(record)
    assert found["R.F_lim"] == approx(0.1 * 2568 * 235 / math.sqrt(3), rel=1e-3)
    assert found["R.F_trav"] == approx(0.025 * 150 * 10.7 * 235)
    assert all(x in gaps(record) for x in ("5.6(2)b", "5.6(4)", "travamento junto às rótulas"))
    forces = [list(row.values())[-1] for row in printed_table(record, "Rótulas plásticas")]
    assert forces == ["47,5", "95", "47,5"]
    assert "Por confirmar" not in notes(record)
    assert "5.6(2)b" not in gaps(collapsed("IPE 300", EVERY_METRE, "F = 9 kN; a = 6 m", ""))


def test_a_channel_takes_no_hinge():
    beam = "V = analise.viga(vãos = [4 m; 4 m]; q = 9 kN/m)\n"
    call = "barra(P; S; analise.esforcos(analise.colapso(V); passo_sup = 0 m; passo_inf = 0 m))"
    assert "5.4.1(3)" in refusal("UPN 200", 235, beam + call)


def test_a_tube_that_buckles_laterally_takes_the_factor_of_a_member_that_twists():
    lengths = "L_cr_y = 8 m; L_cr_z = 8 m; L_LT = 8 m; psi = 1"
    call = f"barra(P; S; N_Ed = -200 kN; M_y_Ed = 120 kN.m; {lengths})"
    found = result("RHS 300x100x10 a quente", "S355", call)
    area, modulus, weak, torsion = 7490, 666e3, 1275e4, 3676e4  # as the makers' tables have them
    euler = math.pi**2 * 210e3 * weak / 8000**2
    n = 2e5 / (chi(math.sqrt(area * 355 / euler), 0.21) * area * 355)
    x = math.sqrt(modulus * 355 / math.sqrt(euler * 81e3 * torsion))
    k_zy = 1 - 0.1 * n / 0.75
    assert found["k_zy"] == approx(k_zy, rel=1e-3)
    assert found["U_z"] == approx(n + k_zy * 1.2e8 / (chi(x, 0.76) * modulus * 355), rel=3e-3)


@pytest.mark.parametrize("call", SECTION_ROUTES)
def test_with_an_axial_force_all_the_shear_area_is_weakened(call):
    """Against plastic stress blocks of an HEB 300, in strips of 0,01 mm."""
    z = np.arange(-149.995, 150, 0.01)
    fillet = 27 - np.sqrt(27**2 - np.clip(np.abs(z) - 104, 0, 27) ** 2)
    width = np.where(np.abs(z) > 131, 300, 11 + 2 * fillet)
    sheared = np.where(np.abs(z) > 140.5, 0, np.minimum(width, 65))
    rho = (2 * 611e3 / (sheared.sum() * 0.01 * 235 / math.sqrt(3)) - 1) ** 2
    strips = (width - rho * sheared) * 0.01 * 235
    senses = np.where(np.cumsum(strips) < (strips.sum() - 5e5) / 2, -1, 1)
    exact = 3.2e8 / (senses * strips * z).sum()
    found = result("HEB 300", 235, call.format(500, "M_y_Ed = 320 kN.m; V_Ed = 611 kN"))["taxa"]
    assert exact == approx(1.07, abs=0.005) and exact < found < 1.015 * exact


def test_only_a_welded_section_like_the_rolled_ones_takes_their_curves():
    euler = math.pi**2 * 210e3 * (20 * 300**3 / 6 + 1460 * 8**3 / 12) / 5000**2
    critical = euler * math.sqrt(740**2 + 81e3 * (600 * 20**3 + 1460 * 8**3) / 3 / euler) / 1000
    call = (
        f'encurvadura_lateral(P; S; M_cr = {critical:.0f} N.m; método = "alternativo"; k_c = 0,8)'
    )
    found = result(welded(1500, 300, 8, 20), "S355", call, CEN)
    plain = found["W_eff_y"] * 355e6
    assert found["M_b_Rd"] == approx(chi(math.sqrt(plain / critical), 0.76) * plain)
    assert found["M_b_Rd"] == approx(2099e3, rel=1e-3)
    assert found["f"] == 1 > result(welded(900, 300, 16, 30), 355, call, CEN)["f"]
    for s in catalogue.sections():
        if isinstance(s, shapes.ISection) and catalogue.is_european(s):
            h, b, t_w, t_f = (x.si for x in (s.depth, s.width, s.web, s.flange))
            assert h / b <= 3.4 and (h - 2 * t_f) / t_w <= 60 and b / t_f <= 22, s.label


def spaced(arguments, side, use="comprimida"):
    arguments = arguments.replace("S", 'aco("S355")')
    call = f'espacamentos({arguments}; t = 10 mm; e_1 = 40 mm; e_2 = {side} mm; peça = "{use}")'
    return ec3(f'B = parafusos("M20"; "8.8"; n = 3; p_1 = 140 mm)\nR = {call}')


def test_a_compressed_plate_buckles_at_its_edge_and_between_its_bolts():
    edge = "Encurvadura local do bordo"  # 14 ε t is 113,9 mm
    assert verdicts(spaced("B; S", 113))[edge] and not verdicts(spaced("B; S", 115))[edge]
    assert not verdicts(spaced("B", 300))[edge]
    assert "conforme o aço" in notices(spaced("B", 115)) and not notices(spaced("B", 99))
    assert all("entre parafusos" in gaps(spaced(x, 60)) for x in ("B", "B; S"))
    record = spaced("B; S; sigma_Ed = 330 MPa", 60, "exposta e comprimida")
    x = 84 / (10 / math.sqrt(12)) / (math.pi * math.sqrt(210e3 / 355))
    assert ratios(record)["Encurvadura entre parafusos"] == approx(330 / (chi(x, 0.49) * 355))
    assert "entre parafusos" not in gaps(record) and "R.e_max" in values(record)
    assert spaced("B; S", 60, "exposta").errors and spaced("B; sigma_Ed = 9 MPa", 60).errors


INDUCED = "Encurvadura da alma induzida pelo banzo"


@pytest.mark.parametrize(
    ("section", "wall", "limit"),
    [
        (lambda t: welded(1560, 600, t, 30, "caixao"), 5.03, 0.55 * math.sqrt(3000 / 18000)),
        (lambda t: welded(380, 500, t, 40), 4.75, 0.4 * math.sqrt(300 / 20000)),
    ],
)
@pytest.mark.parametrize(
    "call",
    [
        "flexao(P; S)",
        "flexao_composta(P; S; M_y_Ed = 9 kN.m)",
        "encurvadura_lateral(P; S; M_cr = 9000 kN.m)",
        "barra(P; S; M_y_Ed = 9 kN.m; L_LT = 0 m)",
    ],
)
def test_a_flange_must_not_buckle_into_the_web(section, wall, limit, call):
    depth = 1500 if wall > 5 else 300
    assert depth / wall == approx(limit * math.sqrt(wall) * 210e3 / 355, rel=2e-3)
    thin, thick = (member(section(round(wall * x, 2)), 355, call) for x in (0.98, 1.02))
    assert [check.name for check in thin.failures] == [INDUCED] and not thick.failures


def test_at_a_hinge_that_limit_is_lower():
    """h_w/t_w is 60, between 0,3 and 0,4 of (E/f_y)·√(A_w/A_fc)."""
    assert 0.3 < 60 / (210e3 / 235 * math.sqrt(1500 / 36000)) < 0.4
    section = welded(420, 600, 5, 60)
    held = "analise.esforcos({}; passo_sup = 0 m; passo_inf = 0 m)"
    lines = "V = analise.viga(vãos = [6 m; 6 m]; q = 9 kN/m)\nbarra(P; S; " + held + ")"
    assert not member(section, 235, lines.format("V")).failures
    assert [x.name for x in member(section, 235, lines.format("analise.colapso(V)")).failures] == [
        INDUCED
    ]


def test_the_two_moments_of_a_welded_box_add_linearly():
    strong, weak = 300 * 40 * 260 + 10 * 220**2 / 2, 40 * 300**2 / 2 + 220 * 10 * 290
    call = "flexao_composta(P; S; M_y_Ed = 655 kN.m; M_z_Ed = 253 kN.m)"
    found = result(welded(300, 300, 10, 40, "caixao"), 235, call)
    assert found["taxa"] == approx((655e6 / strong + 253e6 / weak) / 235)


def test_a_single_fillet_pulled_across_leaves_its_local_moment_unverified():
    def weld(call, lengths):
        return ec3(f'S = aco("S275")\n{call} = 200 kN; a = 5 mm; l = {lengths}; t = 10 mm)')

    across, along = (f"soldadura_direcional(S; F_{x}_Ed" for x in "tl")
    assert "4.12" in notices(weld(across, "200 mm"))
    assert all("4.12" in gaps(weld(x, "200 mm")) for x in (across, "soldadura(S; F_Ed"))
    for record in (weld(along, "200 mm"), weld(across, "[200 mm; 200 mm]")):
        assert "4.12" not in gaps(record) + notices(record)


@pytest.mark.parametrize("call", ["compressao(P; S; N_Ed = ", "barra(P; S; N_Ed = -"])
def test_the_packings_of_a_pair_carry_a_shear(call):
    def pair(gap, spacing=220):
        lengths = f"L_cr_y = 1 m; L_cr_z = 5 m; L_cr_T = 0 m; l_1 = {spacing} mm"
        return member(f'perfil("2 UPN 100"; t_ch = {gap} mm)', "S275", f"{call}400 kN; {lengths})")

    critical = math.pi**2 * 210e3 * 2 * (29.3e4 + 1350 * 65.5**2) / 5000**2
    moment = 4e5 * 10 / (1 - 4e5 / critical)
    assert values(pair(100))["R.V_1_Ed"] == approx(math.pi * moment / 5000, rel=2e-3)
    assert "travessas" in notices(pair(100)) and "6.4.3" in gaps(pair(100))
    assert "6.4.4(2)" in gaps(pair(10)) and not notices(pair(10))
    assert "6.4" not in gaps(pair(100, 900)) + notices(pair(100, 900))


def test_block_tearing_follows_the_thickness():
    call = 'R = rotura_bloco(aco("S275"); F_Ed = {} kN; A_nt = 1200 mm2; A_nv = 8400 mm2{})'
    record = ec3(call.format(1500, "; t = 20 mm"))
    assert values(record)["R.V_eff_Rd"] == approx(205 * 1200 / 1.25 + 265 * 8400 / math.sqrt(3))
    assert record.failures and "até 16 mm" in notices(ec3(call.format(1500, "")))
    assert not notices(ec3(call.format(900, "")))


@pytest.mark.parametrize(
    ("bolts", "edge", "words"),
    [
        ("n = 1", "; e_2 = 15 mm", "`e_2` é inferior ao mínimo, de 21,6 mm"),
        ("n = 2; p_1 = 30 mm", "", "39,6 mm"),
    ],
)
def test_an_angles_bolts_keep_the_least_distances(bolts, edge, words):
    call = f'tracao(P; S; A_net = P.A - 108 mm2; ligação = "aba aparafusada"; B = B{edge})'
    assert words in refusal("L 60x6", "S275", f'B = parafusos("M16"; "8.8"; {bolts})\n{call}')


def test_a_thin_tube_is_not_sent_to_the_part_that_excludes_it():
    said = refusal("SHS 50x2,5 a frio", "S275", "tracao(P; S; A_net = P.A)")
    assert "parede de 3 mm" in said and "aplica-se" not in said


@pytest.mark.parametrize(("f_y", "alpha"), [(355, 0.76), (460, 0.49)])
def test_the_curves_of_a_very_thick_flange(f_y, alpha):
    section = 'perfil_laminado("X"; 550 mm; 470 mm; 72 mm; 115 mm; r = 15 mm)'
    found = result(section, f_y, "compressao(P; S; L_cr_y = 9 m; L_cr_z = 9 m)")
    assert found["alpha_y"] == found["alpha_z"] == alpha


def test_table_3_1_has_its_own_rows_for_tubes():
    strengths = {"S355J2H": 510, "S355J2": 490, "S420NH": 540, "S460NLH": 550, "S355NH": 470}
    for name, f_u in strengths.items():
        assert values(calc(f'S = aco("{name}")', CEN))["S.f_u"] == f_u * 1e6
    assert values(calc('S = aco("S355J2H")', EC3))["S.f_u"] == 470e6
    found = result("SHS 100x5 a quente", "S355J2H", "tracao(P; S; A_net = 1000 mm2)", CEN)
    assert found["N_u_Rd"] == approx(0.9 * 1000 * 510 / 1.25)


def test_a_welded_tubular_brace_asks_nothing_of_the_chords_width():
    call = 'comprimento_trelica(P; "diagonal soldada a tubos"; L = 2 m)'
    record = member("SHS 100x5 a quente", "S275", call)
    assert values(record)["R.L_cr_plano"] == 1.5 and "0,6" not in notes(record)


def test_with_unequal_lengths_the_flexural_torsional_load_is_a_lower_bound():
    """Against a series of sines, for a channel 6 m long whose twist is also held at mid-length."""
    record = member("UPN 200", 235, "compressao(P; S; L_cr_y = 6 m; L_cr_z = 3 m; L_cr_T = 3 m)")
    r, waves = values(record), np.arange(1, 41) * math.pi / 6
    bending, twisting = 210e9 * r["P.I_y"], 81e9 * r["P.I_t"] + 210e9 * r["P.I_w"] * waves**2
    stiffness = np.diag(np.r_[bending * waves**4, twisting * waves**2])
    work = np.kron([[1, r["P.y_0"]], [r["P.y_0"], r["R.i_0"] ** 2]], np.diag(waves**2))
    free = np.linalg.svd([np.r_[0 * waves, np.sin(3 * waves)]])[2][1:]
    exact = 1 / eigh(free @ work @ free.T, free @ stiffness @ free.T, eigvals_only=True)[-1]
    assert r["R.N_cr_TF"] <= exact and "limite inferior" in notes(record)


def test_a_low_c_m_is_said_to_assume_no_sway():
    call = f"barra(P; S; N_Ed = -300 kN; M_y_Ed = 50 kN.m; {COLUMN}; C_my = {{}})"
    assert "C_my seria 0,9" in notes(member("HEB 240", 235, call.format("0,6")))
    assert "seria 0,9" not in notes(member("HEB 240", 235, call.format("0,9")))


@pytest.mark.parametrize(("grade", "hardened"), [("4.6", False), ("8.8", True), ("10.9", True)])
def test_a_single_lap_with_strong_bolts_needs_hardened_washers(grade, hardened):
    call = 'esmagamento(B; aco("S275"); t = 10 mm; e_1 = 40 mm; e_2 = 35 mm)'
    said = notes(ec3(f'B = parafusos("M20"; "{grade}"; n = 1)\n{call}'))
    assert "anilhas" in said and ("endurecidas" in said) == hardened
