"""Published examples of cold-formed members, each recomputed without its intermediate rounding.

Javaroni (1993) has seven; where its text slips, the figure is the corrected one. Examples 2, 5 and
7 start from tabulated properties, so they run both with those and from the sizes alone. The CBCA
manual (Silva, Pierin and Silva, 2014) and the course notes are quoted second-hand.
"""

import pytest
from cold import pinned
from helpers import COLD, JAVARONI, calc, lines_worked, values
from pytest import approx

MM, MM2, MM4, CM2, CM3, CM4, MPA, KN, KNCM = 1e-3, 1e-6, 1e-12, 1e-4, 1e-6, 1e-8, 1e6, 1e3, 10
S250 = "S = aco(f_y = 250 MPa)\n"
FIVE_DIGITS = 2e-4


def agree(lines, front, expected, rel=FIVE_DIGITS):
    record = calc(lines, front)
    found = values(record)
    assert {name: found[name] for name in expected} == approx(expected, rel=rel)
    assert lines_worked(record) > 20
    return record


def test_1_plain_channel_in_compression():
    lines = (
        f'P = perfil("U 100x50x2,66")\nS = aco(f_y = 280 MPa)\nC = compressao(P; S; {pinned(1900)})'
    )
    stresses = {"f_ex": 876.51, "f_ey": 139.1, "f_ez": 153.27, "f_exz": 143.74, "f": 139.1}
    expected = {f"C.{name}": x * MPA for name, x in stresses.items()}
    expected |= {"P.A": 508.74 * MM2, "C.lambda_lim_1": 17.43, "C.lambda_lim_2": 49.299}
    expected |= {"C.b_1": 16.797 * 2.66 * MM, "C.b_2": 33.594 * 2.66 * MM, "C.lambda_c": 120.6}
    expected |= {"C.N_n": 70.766 * KN, "C.N_n_AL": 167.04 * KN, "C.N_Rd": 63.689 * KN}
    agree(lines, JAVARONI, expected)


TABULATED = "; A = 665 mm2; I_1 = 665 mm2 * (40,4 mm)^2; I_2 = 665 mm2 * (19,8 mm)^2; x_0 = 33 mm"


@pytest.mark.parametrize(
    ("given", "figures"),
    [
        (
            TABULATED + "; J = 2593 mm4",
            (
                55.796,
                126.91,
                528.37,
                98.853,
                92.058,
                21.425,
                80.79,
                580.39,
                53.429,
                83.026,
                126.26,
                48.087,
            ),
        ),
        (
            "",
            (
                56.819,
                127.02,
                527.14,
                95.316,
                88.617,
                21.838,
                81.802,
                587.08,
                52.026,
                82.998,
                126.21,
                46.823,
            ),
        ),
    ],
)
def test_2_equal_angle_in_compression(given, figures):
    lines = f'P = perfil("L 100x100x3,42"{given})\n{S250}'
    lines += f"C = compressao(P; S; N_Sd = 45 kN; {pinned(2500)})"
    units = {"P.r_0": MM, **dict.fromkeys(("C.f_e2", "C.f_e1", "C.f_ez", "C.f_e1z"), MPA)}
    units |= {"C.lambda_lim_1": 1, "C.b_ef_1": MM, "C.A_ef": MM2, "C.N_n": KN, "C.N_n_AL": KN}
    units |= {"C.lambda_c": 1, "C.N_Rd": KN}
    expected = {name: x * unit for (name, unit), x in zip(units.items(), figures, strict=True)}
    assert not agree(lines, JAVARONI, expected).failures


HAT = f'P = perfil("Cr 100x100x25x3,04")\n{S250}'


def test_3_hat_at_first_yield():
    """The example bounds each wall by ψ = −1 and f_y; the true stresses leave more room."""
    lines = f'{HAT}V = flexao(P; S; L_b = 0 m; lado = "superior")\nW_c = P.I_x / V.y_c0'
    expected = {"P.A": 1003.2 * MM2, "P.I_x": 137.84 * CM4, "V.y_c0": 42.655 * MM}
    expected |= {"W_c": 32.315 * CM3, "P.W_x": 24.036 * CM3, "V.b_3": 28.895 * 3.04 * MM}
    expected |= {"V.f": 185.96 * MPA, "V.lambda_lim_3": 36.774 * (250 / 185.96) ** 0.5}
    record = agree(
        lines, JAVARONI, expected | {"V.M_n_esc": 600.91 * KNCM, "V.M_Rd": 540.82 * KNCM}
    )
    assert values(record)["V.lambda_lim_2"] > 90.077
    agree(f"{HAT}V = flexao(P; S; L_b = 0 m)", JAVARONI, {"V.M_Rd": 540.82 * KNCM})


def test_4_hat_with_its_inelastic_reserve():
    lines = f'{HAT}V = flexao(P; S; L_b = 0 m; lado = "superior"; reserva = "sim"; V_Sd = 10 kN)'
    expected = {"V.C_y": 3, "V.y_c_res": 35.98 * MM, "V.y_t_res": 60.98 * MM}
    expected |= {"V.y_p_res": 11.993 * MM, "V.M_u": 856.48 * KNCM, "V.M_n_res": 751.14 * KNCM}
    agree(lines, JAVARONI, expected | {"V.M_Rd": 676.02 * KNCM})


BUILT_UP = "; A = 3762 mm2; I_x = 4817,6 cm4; I_y = 490,1 cm4; C_w = 118608 cm6; J = 1,811 cm4"
UNIFORM = 'P; S; L_b = 6 m; carregamento = "biapoiada, carga uniforme"; carga = "mesa'


@pytest.mark.parametrize(
    ("given", "centre", "top", "bottom"),
    [
        (
            BUILT_UP,
            (4285.0, 133.41, 50.176, 3.9066, 46.814, 16.505, 123.31, 3856.5),
            (2.1596, 1.4372, 5.5251, 3489.6, 0.77932, 3339.4, 103.97, 3005.4),
            (12.242, 7731.8, 1.6096, 6897.2, 214.73, 177.78, 5710.4, 5139.4),
        ),
        (
            "",
            (4361.6, 135.06, 49.868, 4.6894, 46.526, 16.404, 122.55, 3925.4),
            (2.1597, 1.4371, 5.5253, 3552.0, 0.77933, 3399.1, 105.26, 3059.2),
            (12.242, 7870.0, 1.6096, 7020.4, 217.39, 179.01, 5780.7, 5202.7),
        ),
    ],
)
def test_5_built_up_i_with_the_load_at_three_heights(given, centre, top, bottom):
    """The text takes M_cr for M_n on the bottom flange, which is 21 % too high."""
    lines = f'P = perfil("I 300x170x25x3,80"{given})\n{S250}V = flexao(P; S; L_b = 6 m)\n'
    lines += f'K = momento_critico({UNIFORM} superior")\nT = flexao(P; S; M_cr = K.M_cr)\n'
    lines += f'H = momento_critico({UNIFORM} inferior")\nB = flexao(P; S; M_cr = H.M_cr)\n'
    lines += "web = V.lambda_lim_3_FLT * raiz(V.f_1_3_FLT / V.f_FLT)"  # the example takes f
    units = {"V.M_cr": KNCM, "V.f_FLT": MPA, "V.S_2_FLT": 1, "V.I_a_2_FLT": MM4}
    units |= {"V.lambda_lim_2_FLT": 1, "lip": 1, "web": 1, "V.M_Rd": KNCM}
    units |= {"K.r": 1, "K.B_N": 1, "K.C_4": 1, "K.M_cr_CH": KNCM, "K.C_b": 1, "K.M_cr": KNCM}
    units |= {"T.f_FLT": MPA, "T.M_Rd": KNCM, "H.C_4": 1, "H.M_cr_CH": KNCM, "H.C_b": 1}
    units |= {"H.M_cr": KNCM, "B.f_e_FLT": MPA, "B.f_FLT": MPA, "B.M_n_FLT": KNCM, "B.M_Rd": KNCM}
    lines += "\nlip = V.lambda_lim_enr_2_FLT * raiz(V.f_1_enr_2_FLT / V.f_FLT)"
    figures = zip(units.items(), (*centre, *top, *bottom), strict=True)
    expected = {name: x * unit for (name, unit), x in figures}
    # The cube of a small difference, which magnifies the rounding of W_x to four digits.
    sensitive = {"V.I_a_2_FLT": expected.pop("V.I_a_2_FLT")}
    expected |= {"V.I_st_2_FLT": 3017.2 * MM4, "V.k_2_FLT": 3.4592}
    agree(lines, JAVARONI, sensitive, rel=2e-3)
    assert len(agree(lines, JAVARONI, expected).diagnostics) == 2  # r is beyond Nethercot's fit


def test_6_shear_bearing_stiffener_and_curling():
    """The text has φ = 0.90 for the stiffener, and 0.05 mm for 5 % of the depth."""
    lines = f'P = perfil("I 300x170x25x3,80")\n{S250}V = cortante(P; S; V_Sd = 8,57 kN/m * 3 m)\n'
    lines += 'E = enrijecedor_apoio(P; S; b_st = 77 mm; t_st = 3,8 mm; posição = "extremidade")\n'
    lines += "K = curvamento(P; S; f = 133 MPa)"
    expected = {"V.lambda": 76.947, "V.lambda_p": 71.466, "V.lambda_r": 92.642}
    expected |= {"V.V_n": 309.59 / 2 * KN, "V.V_Rd": 278.63 * KN, "V.V_Sd": 25.71 * KN}
    expected |= {"E.A_c": 437 * MM2, "E.b_w_ef": 45.6 * MM, "E.A_b": 465.88 * MM2}
    expected |= {"E.I_st": 144570 * MM4, "E.lambda_st": 13.155, "E.P_n": 218.5 / 2 * KN}
    expected |= {"E.F_Rd": 185.72 * KN, "K.b_f0": 106.2 * MM, "K.b_f0_max": 489.57 * MM}
    agree(lines, JAVARONI, expected)


TEE = (
    "; A = 882 mm2; I_x = 949000 mm4; I_y = 253000 mm4; J = 2720 mm4; x_0 = 33,45 mm; j = 29,65 mm"
)


@pytest.mark.parametrize(
    ("given", "column", "flange", "tip"),
    [
        (
            TEE,
            (49.817, 348.31, 92.859, 98.076, 57.063, 87.474, 842.81, 48.094, 85.605),
            (132.53, 61.549, 61.381, 157.29, 89.092, 362.87, 1204.5, 727.4, 29.057),
            (241.72, 165.64, 155.67, 57.714, 27.896, 3.4594, 53.852, 10.573),
        ),
        (
            "",
            (49.845, 348.5, 93.532, 97.859, 57.228, 87.399, 841.97, 48.184, 85.568),
            (132.56, 61.544, 61.376, 157.32, 89.1, 362.93, 1204.5, 821.25, 29.093),
            (215.22, 147.46, 144.04, 59.545, 30.155, 3.7744, 54.366, 10.652),
        ),
    ],
)
def test_7_tee_in_eccentric_compression(given, column, flange, tip):
    """With both stem sheets reduced, k = 0.43 and the effective axis, unlike the text.

    With its tip compressed, this stem loses so much under f_y that the braced moment is below that
    of lateral buckling. The example overlooks it; `flexocompressao` takes the lower.
    """
    lines = f'P = perfil("2L 100x50x3,04"{given})\n{S250}C = compressao(P; S; {pinned(2500)})\n'
    lines += 'A = flexao(P; S; L_b = 2,5 m; lado = "superior")\ny_a = 100 mm - A.y_c\n'
    lines += 'B = flexao(P; S; L_b = 2,5 m; lado = "inferior")\n'
    for name, force, side in (("Fa", flange[-1], "superior"), ("Fb", tip[-1], "inferior")):
        lines += f"N_{name} = {force} kN\n".replace(".", ",")
        lines += f"{name} = flexocompressao(P; S; N_Sd = N_{name}; M_x_Sd = N_{name} * 33,45 mm; "
        lines += f'{pinned(2500)}; L_b = 2,5 m; lado_x = "{side}")\n'
    lines += "eta_b = N_Fb / Fb.N_Rd + N_Fb * 33,45 mm / ((1 - N_Fb / Fb.N_ex) * 0,9 * Fb.M_n_FLT)"
    units = {"P.r_0": MM, **dict.fromkeys(("C.f_ex", "C.f_ey", "C.f_ez", "C.f_eyz"), MPA)}
    units |= {"C.b_ef_2": MM, "C.A_ef": MM2, "C.N_n": KN, "C.N_n_AL": KN}
    units |= {"A.f_1_2": MPA, "A.b_ef_2": MM, "y_a": MM, "A.f": MPA, "A.I_ef": CM4}
    units |= {"A.M_n_esc": KNCM, "A.M_n_AL": KNCM, "A.M_cr": KNCM, "Fa.eta_2": 1 / flange[-1]}
    units |= {"B.M_cr": KNCM, "B.f_e_FLT": MPA, "B.f_FLT": MPA, "B.b_ef_2_FLT": MM}
    units |= {"B.I_ef_FLT": CM4, "B.W_c_ef": CM3, "B.M_n_FLT": KNCM, "eta_b": 1 / tip[-1]}
    figures = zip(units.items(), (*column, *flange, *tip), strict=True)
    record = agree(lines, JAVARONI, {name: x * unit for (name, unit), x in figures}, rel=1e-3)
    assert values(record)["Fb.eta_2"] > 1.04


LIPPED = f'P = perfil("Ue 100x50x17x1,20")\n{S250}'


def test_cbca_4_lipped_channel_in_compression():
    """The manual overlooks that KL/r is 207."""
    forces = {"N_ex": 54.381, "N_ey": 12.49, "N_ez": 10.561, "N_e": 9.5803, "N_Rd": 7.0016}
    expected = {f"C.{name}": x * KN for name, x in forces.items()}
    expected |= {"C.lambda_0": 2.6609, "C.chi": 0.12386, "C.A_ef": 2.7133 * CM2}
    lines = f"{LIPPED}C = compressao(P; S; {pinned(4000)})"
    record = agree(lines, COLD, expected | {"C.mu_min": 0.071667})
    assert [check.name for check in record.failures] == ["Esbeltez na compressão"]


def test_cbca_6_distortion_in_compression():
    lines = f'P = perfil("Ue 100x50x17x3,00")\n{S250}C = compressao(P; S; {pinned(500)})'
    expected = {"C.N_dist": 554.07 * KN, "C.lambda_dist": 0.53856, "C.N_Rd_dist": 133.92 * KN}
    agree(lines, COLD, expected)


def test_cbca_7_lipped_channel_about_its_strong_axis():
    expected = {"V.W_ef": 8.5184 * CM3, "V.M_Rd_esc": 193.6 * KNCM, "V.M_e": 71.08 * KNCM}
    expected |= {"V.lambda_0_FLT": 1.7609, "V.chi_FLT": 0.32251, "V.W_c_ef": 8.8159 * CM3}
    expected |= {"V.mu_min": 0.16333, "V.M_Rd": 64.618 * KNCM}
    agree(f"{LIPPED}V = flexao(P; S; L_b = 4 m; C_b = 1)", COLD, expected)


def test_cbca_8_lipped_channel_with_its_web_compressed():
    expected = {"P.j": 60.64 * MM, "V.M_e": 691.35 * KNCM, "V.lambda_0_FLT": 0.45252}
    expected |= {"V.W_ef": 3.0011 * CM3, "V.M_Rd": 68.208 * KNCM}
    agree(f'{LIPPED}V = flexao(P; S; L_b = 4 m; eixo = "y"; lado = "alma")', COLD, expected)


def test_cbca_9_shear_with_bending():
    lines = f"{LIPPED}V = barra(P; S; M_x_Sd = 150 kN.cm; V_Sd = 0,75 kN; L_b = 0 m)"
    agree(lines, COLD, {"V.lambda_V": 79.333, "V.V_Rd": 13.454 * KN, "V.eta_MV": 0.60341})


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
    """W. F. Maia's and UFAL's notes, and CBCA's example 5, as printed, from tabled properties."""
    lengths = "; ".join(f"KL_{axis} = {x} cm" for axis, x in zip("xyz", lengths, strict=True))
    lines = (
        f'C = compressao(perfil("{section}"); aco(f_y = {f_y} MPa); {lengths}; metodo = "{method}")'
    )
    agree(lines, COLD, {f"C.{name}": x * KN for name, x in printed.items()}, rel=0.01)


def test_the_effective_section_method_in_course_notes():
    """W. F. Maia's notes, which round χ to 0.33 before they use it."""
    lines = 'C = compressao(perfil("Ue 127x50x17x2"); aco(f_y = 300 MPa); KL_x = 5,4 m; '
    lines += 'KL_y = 1,8 m; KL_z = 1,8 m; metodo = "MSE")\nN = C.N_Rd / C.chi * 0,33'
    agree(lines, COLD, {"C.N_e": 56.7 * KN, "C.lambda_p": 0.63, "N": 40.9 * KN}, rel=0.01)


@pytest.mark.parametrize(
    ("section", "f_y", "call", "printed"),
    [
        (
            "Ue 200x75x25x2,65",
            250,
            "L_b = 233 cm; C_b = 1,01",
            {"M_Rd_esc": 1413.6, "M_e": 2796.6, "M_Rd": 1323.2},
        ),
        (
            "Ue 200x75x25x2,65",
            250,
            'L_b = 233 cm; C_b = 1,01; metodo = "MRD"',
            {"M_l": 5703.7, "M_dist": 4142.5, "M_Rd": 1324},
        ),
        (
            "Ue 100x50x17x2",
            280,
            'L_b = 2 m; C_b = 1,3; metodo = "MRD"',
            {"M_e": 555.1, "M_Re": 350.6, "M_Rd": 318.7},
        ),
    ],
)
def test_purlins_of_course_notes(section, f_y, call, printed):
    """W. F. Maia's notes, as printed."""
    lines = f'V = flexao(perfil("{section}"); aco(f_y = {f_y} MPa); {call})'
    agree(lines, COLD, {f"V.{name}": x * KNCM for name, x in printed.items()}, rel=0.01)
