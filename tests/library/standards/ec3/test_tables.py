"""Eurocode 3: every cell of its tables of steels, factors, limits and moment diagrams.

The tables are second-hand, from the sources that docs/manual/ec3.md names. EN 10025-2's Table 7 is
as readle.co.uk/references/steel-grades-eurocodes.php has it.
"""

from math import pi, sqrt

import pytest
from pytest import approx

from memo.calc.expr import lift
from memo.library.arguments import mm
from memo.library.standards.ec3.common.standard import EC3 as NAMESPACE
from memo.library.standards.ec3.members import imperfections
from memo.worksheet.sheet import Sheet
from tests.support.helpers import EC3
from tests.support.probes import Memo, around, assert_limit, cells, plates

PT, CEN = Memo(EC3), Memo(f"{EC3}\nanexo: CEN")
E, G = 210e3, 81e3
IPE = PT.of("IPE 300", 235)


def strengths(memo, grade, t):
    found = memo.of(f"perfil_chato(400 mm; {t} mm)", grade)("tracao(P; S; A_net = P.A / 2)")
    return found["N_pl_Rd"] / (400 * t), found["N_u_Rd"] * 1.25 / (0.9 * 200 * t)


TABLE_3_1 = {  # f_y and f_u up to 40 mm, then up to 80 mm
    "S235": (235, 360, 215, 360),
    "S275": (275, 430, 255, 410),
    "S355": (355, 490, 335, 470),
    "S450": (440, 550, 410, 550),
    "S275N": (275, 390, 255, 370),
    "S355N": (355, 490, 335, 470),
    "S420N": (420, 520, 390, 520),
    "S460N": (460, 540, 430, 540),
    "S275M": (275, 370, 255, 360),
    "S355M": (355, 470, 335, 450),
    "S420M": (420, 520, 390, 500),
    "S460M": (460, 540, 430, 530),
}


@pytest.mark.parametrize("grade", TABLE_3_1)
def test_the_steels_of_table_3_1(grade):
    assert strengths(CEN, grade, 40) + strengths(CEN, grade, 41) == approx(TABLE_3_1[grade])


PRODUCT = {  # f_y by thickness; for the first four, f_u up to 100 mm and beyond
    "S235": ((235, 225, 215, 215, 215, 195), (360, 350)),
    "S275": ((275, 265, 255, 245, 235, 225), (410, 400)),
    "S355": ((355, 345, 335, 325, 315, 295), (470, 450)),
    "S450": ((450, 430, 410, 390, 380, 380), (550, 530)),
    "S275N": ((275, 265, 255, 245, 235), None),
    "S355N": ((355, 345, 335, 325, 315), None),
    "S420N": ((420, 400, 390, 370, 360), None),
    "S460N": ((460, 440, 430, 410, 400), None),
    "S355M": ((355, 345, 335, 325, 325), None),
    "S420M": ((420, 400, 390, 380, 370), None),
    "S460M": ((460, 440, 430, 410, 400), None),
}


@pytest.mark.parametrize("grade", PRODUCT)
def test_the_steels_of_the_product_standard(grade):
    yields, ruptures = PRODUCT[grade]
    for t, f_y in zip((16, 17, 41, 64, 81, 101), yields, strict=False):
        found = strengths(PT, grade, t)
        assert found[0] == approx(f_y)
        assert not ruptures or found[1] == approx(ruptures[t > 100])


def test_the_thickest_plate_of_each_table():
    def tie(memo, section):
        return memo.of(section, "S355").refusal("tracao(P; S; A_net = P.A)")

    for memo, most in ((PT, 150), (CEN, 80)):
        assert not tie(memo, f"perfil_chato(400 mm; {most} mm)")
        assert "só vale para" in tie(memo, f"perfil_chato(400 mm; {most + 1} mm)")
    assert_limit(lambda t: tie(PT, f"CHS 500x{t:.1f} a quente"), 40, "só vale para")
    assert_limit(lambda t: tie(PT, f"perfil_chato(90 mm; {t} mm)"), 3, "3 mm", least=True)


def test_the_least_ductility():
    assert_limit(
        lambda x: PT.refusal(f"aco(f_y = 300 MPa; f_u = {x} MPa)"), 330, "1,10", least=True
    )


def test_the_national_values():
    common = {"gamma_M0": 1, "gamma_M1": 1, "gamma_M2": 1.25, "gamma_M3": 1.25}
    common |= {"gamma_M3_ser": 1.1, "gamma_G_sup": 1.35, "gamma_G_inf": 1, "gamma_Q": 1.5}
    common |= {"gamma_G_sup_EQU": 1.1, "gamma_G_inf_EQU": 0.9}
    for memo, own in ((PT, (0.2, 1, 1)), (CEN, (0.4, 0.75, 1.2))):
        expected = common | dict(zip(("lambda_bar_LT_0", "beta_LT", "eta"), own, strict=True))
        found = memo("parametros()")
        assert {name: found[name] for name in expected} == approx(expected)


PSI = {"habitação": (0.7, 0.5, 0.3), "comércio": (0.7, 0.7, 0.6), "armazém": (1, 0.9, 0.8)}
PSI |= {"veículos até 30 kN": (0.7, 0.7, 0.6), "veículos até 160 kN": (0.7, 0.5, 0.3)}
PSI |= {"cobertura": (0, 0, 0), "vento": (0.6, 0.2, 0), "temperatura": (0.6, 0.5, 0)}
PSI |= {"neve": (0.5, 0.2, 0), "neve acima de 1000 m": (0.7, 0.5, 0.2)}


@pytest.mark.parametrize("kind", PSI)
def test_the_factors_of_a_variable_action(kind):
    memo = PT.then(
        f'Q = acao("{kind}"; 1 N)', 'G = acao("permanente"; 10 N)', 'L = acao("reunião"; 100 N)'
    )
    memo = memo.then('A = acao("acidental"; 1000 N)', 'X = acao("sísmica"; 1000 N)')
    first, frequent, quasi = PSI[kind]
    expected = {
        "G; L; Q": 13.5 + 150 + 1.5 * first,
        'G; L; Q; tipo = "característica"': 110 + first,
        'G; Q; tipo = "frequente"': 10 + frequent,
        'G; Q; tipo = "quase-permanente"': 10 + quasi,
        'G; Q; A; tipo = "acidental"': 1010 + frequent,
        'G; Q; X; tipo = "sísmica"': 1010 + quasi,
    }
    assert {x: memo(f"combinacoes({x})")["F_max"] for x in expected} == approx(expected)


DIVISORS = {"cobertura": (200, 250), "cobertura acessível": (250, 300), "pavimento": (250, 300)}
DIVISORS |= {"pavimento com acabamentos frágeis": (250, 350), "aparência": (250,)}
DIVISORS |= {"pavimento que suporta pilares": (400, 500), "topo de pórtico": (150,)}
DIVISORS |= {"topo de edifício de um piso": (300,), "entre pisos": (300,)}
DIVISORS |= {"topo de edifício de vários pisos": (500,)}


@pytest.mark.parametrize("kind", DIVISORS)
def test_the_displacement_limits(kind):
    found = PT(f'deslocamento("{kind}"; L = 6 m)')
    limits = [found[x] for x in ("delta_lim", "delta_2_lim") if x in found]
    assert limits == approx([6000 / x for x in DIVISORS[kind]])


def three_factors(found, length, c_1, lever=0, k_z=1, k_w=1):
    i_z, i_t, i_w = (found[f"P.I_{x}"] for x in "ztw")
    euler = pi**2 * E * i_z / (k_z * length) ** 2
    return c_1 * euler * (sqrt((k_z / k_w) ** 2 * i_w / i_z + G * i_t / euler + lever**2) - lever)


# ψ, and C_1 with k_z = 1 and with k_z = 0,5.
END_MOMENTS = """
    1 1.00 1.05
    0.75 1.14 1.19
    0.5 1.31 1.37
    0.25 1.52 1.60
    0 1.77 1.86
    -0.25 2.06 2.15
    -0.5 2.35 2.42
    -0.75 2.60 2.45
    -1 2.60 2.45
"""


@pytest.mark.parametrize(("psi", "free", "held"), cells(END_MOMENTS))
def test_c_1_of_end_moments(psi, free, held):
    for k_z, c_1 in ((1, free), (0.5, held)):
        found = IPE(f"momento_critico(P; S; L = 3 m; psi = {psi}; k_z = {k_z})")
        assert found["M_cr"] == approx(three_factors(found, 3000, c_1, k_z=k_z))


@pytest.mark.parametrize("k", around(1))
def test_c_1_loses_five_per_cent_where_warping_counts_for_little(k):
    span = f"pi * raiz(S.E * P.I_w / (S.G * P.I_t)) / {k}"
    found = IPE(f"momento_critico(P; S; L = {span}; psi = 0)")
    assert found["C_1"] == approx(1.77 if k > 1 else 1.77 / 1.05)


def unequal(top, bottom):
    flanges = f"b_fc = {top} mm; t_fc = 12 mm; b_ft = {bottom} mm; t_ft = 12 mm"
    return PT.of(f"perfil_monossimetrico(500 mm; 8 mm; {flanges})", 235)


@pytest.mark.parametrize("psi", [1, 0, -0.25, -0.5, -0.75, -1])
@pytest.mark.parametrize(("top", "bottom"), [(200, 160), (160, 200)])
def test_c_3_of_end_moments(psi, top, bottom):
    share = (top**3 - bottom**3) / (top**3 + bottom**3)
    larger = {-0.25: 0.85, -0.5: 1.3 - 1.2 * share, -0.75: 0.55 - share}
    expected = -share if psi == -1 else larger.get(psi, 1) if share > 0 else 1
    found = unequal(top, bottom)(f"momento_critico(P; S; L = 3 m; psi = {psi})")
    assert found["C_3"] == approx(expected)


def test_how_unequal_the_flanges_may_be():
    def memo(share):
        return unequal(round(200 * ((1 - share) / (1 + share)) ** (1 / 3), 3), 200)

    call = "momento_critico(P; S; L = 3 m; psi = 1)"
    assert_limit(lambda x: memo(x).warnings(call), 0.5, "tão desiguais")
    assert_limit(lambda x: memo(x).refusal(call), 0.9, "demasiado desiguais")


LOADED = {  # C_1, C_2 and C_3 with k_z = 1, then with k_z = 0,5
    "carga uniforme": (1.12, 0.45, 0.525, 0.97, 0.36, 0.478),
    "carga a meio vão": (1.35, 0.59, 0.411, 1.05, 0.48, 0.338),
    "cargas nos quartos": (1.04, 0.42, 0.562, 0.95, 0.31, 0.539),
}


@pytest.mark.parametrize("case", LOADED)
def test_the_three_factors_of_a_loaded_span(case):
    for k_z, (c_1, c_2, c_3) in ((1, LOADED[case][:3]), (0.5, LOADED[case][3:])):
        call = f'momento_critico(P; S; L = 6 m; caso = "{case}"; z_g = 99 mm; k_z = {k_z})'
        found = unequal(200, 160)(call)
        lever = c_2 * 99 - c_3 * found["P.z_j"]
        assert found["M_cr"] == approx(three_factors(found, 6000, c_1, lever, k_z))


@pytest.mark.parametrize(
    ("case", "c_1", "c_2"), [("carga uniforme", 2.578, 1.554), ("carga a meio vão", 1.683, 1.645)]
)
def test_the_factors_of_a_fixed_span(case, c_1, c_2):
    found = IPE(f'momento_critico(P; S; L = 6 m; caso = "{case}, biencastrada"; z_g = 99 mm)')
    assert found["M_cr"] == approx(three_factors(found, 6000, c_1, 99 * c_2))


def test_a_load_cannot_hang_below_the_section():
    call = 'momento_critico(P; S; L = 6 m; caso = "carga uniforme"; z_g = -{} mm)'
    centre = 494 - 488 * 160**3 / (200**3 + 160**3)  # from the lower face to the shear centre
    assert_limit(lambda z: unequal(200, 160).refusal(call.format(z)), centre, "fora da altura")
    call = 'momento_critico_consola(P; S; L = 3 m; carga = "uniforme"; z_g = -{} mm)'
    assert_limit(lambda z: IPE.refusal(call.format(z)), 150, "fora da altura")


ANDRADE = {  # the powers of K in C_1·√(1 + K²), and in C_2 above and below the shear centre
    ("impedido", "na ponta"): "2.462 2.383 0 \n 0.380 2.092 -0.318 \n 0.512 0.370 -0.033",
    ("impedido", "uniforme"): "3.962 5.531 0 \n 1.130 1.539 -0.176 \n 1.049 0.234 -0.020",
    ("livre", "na ponta"): "2.437 0.613 -0.105 \n 0.409 1.444 0.070 \n 0.529 0.234 0.149",
    ("livre", "uniforme"): "3.840 1.496 -0.247 \n 0.987 1.420 0.165 \n 1.028 0.388 0.150",
}
TRAHAIR = {
    ("impedido", "na ponta"): lambda g, k: 11 * g(1.2, 0) + 4 * (k - 2) * g(1.2, 0.1),
    ("impedido", "uniforme"): lambda g, k: 27 * g(1.4, 0.1) + 10 * (k - 2) * g(1.3, 0.1),
    ("livre", "na ponta"): lambda g, k: 6 * g(1.5, 0.1) + 1.5 * (k - 2) * g(3, 0.3),
    ("livre", "uniforme"): lambda g, k: 15 * g(1.8, 0.3) + 4 * (k - 2) * g(2.8, 0.4),
}


@pytest.mark.parametrize("z", [100, -100])
@pytest.mark.parametrize(("root", "load"), ANDRADE)
def test_the_critical_moment_of_a_cantilever(root, load, z):
    call = f'momento_critico_consola(P; S; L = 3 m; carga = "{load}"; empenamento = "{root}"; '
    found = IPE(f"{call}z_g = {z} mm)")
    k = pi / 3000 * sqrt(E * found["P.I_w"] / (G * found["P.I_t"]))
    first, above, below = (a + b * k + c * k * k for a, b, c in cells(ANDRADE[root, load]))
    lever = z * (above if z > 0 else below)
    assert found["M_cr"] == approx(three_factors(found, 3000, first / sqrt(1 + k * k), lever, 2))

    def g(slope, offset):
        x = slope * (-2 * z / (300 - 10.7) * k / pi - offset)
        return 1 + x / sqrt(1 + x * x)

    expected = TRAHAIR[root, load](g, k) * sqrt(E * found["P.I_z"] * G * found["P.I_t"]) / 3000
    assert IPE(f'{call}z_g = {z} mm; método = "Trahair")')["M_cr"] == approx(expected)


def test_the_range_of_the_cantilever_formulas():
    def cantilever(k):
        span = f"pi * raiz(S.E * P.I_w / (S.G * P.I_t)) / {k}"
        return IPE.refusal(
            f'momento_critico_consola(P; S; L = {span}; carga = "uniforme"; z_g = 0 mm)'
        )

    assert_limit(cantilever, 2.5, "use L =")
    assert_limit(cantilever, 0.1, "fora do campo", least=True)


ALPHA_M = {
    "carga a meio vão, um momento": lambda x: 1.35 + 0.15 * x if x <= 0.89 else 3 * x - 1.2,
    "carga a meio vão, dois momentos": lambda x: 1.35 + 0.36 * x,
    "carga uniforme, um momento": lambda x: 1.13 + 0.10 * x if x <= 0.7 else 3.5 * x - 1.25,
    "carga uniforme, dois momentos": lambda x: 1.13 + 0.12 * x if x <= 0.75 else 4.8 * x - 2.38,
}


@pytest.mark.parametrize("case", ALPHA_M)
def test_alpha_m_with_moments_at_the_supports(case):
    for beta in (0.68, 0.72, 0.77, 0.91):
        assert PT(f'alfa_m("{case}"; beta = {beta})')["alpha_m"] == approx(ALPHA_M[case](beta))


def test_alpha_m_of_point_loads_and_of_end_moments():
    expected = {
        '"uma carga"; d = 1 m; L = 5 m': 1.35 + 0.4 * 0.4**2,
        '"duas cargas simétricas"; d = 1 m; L = 5 m': 1 + 0.35 * 0.6**2,
        '"momentos nas extremidades"; psi = -0.4': 1.75 + 1.05 * 0.4 + 0.3 * 0.16,
        '"momentos nas extremidades"; psi = -1': 2.5,
    }
    assert {x: PT(f"alfa_m({x})")["alpha_m"] for x in expected} == approx(expected)
    assert_limit(lambda d: PT.refusal(f'alfa_m("uma carga"; d = {d} m; L = 6 m)'), 3, "fora do vão")


def test_k_c():
    for load, row in (("uniforme", (0.94, 0.90, 0.91)), ("a meio vão", (0.86, 0.77, 0.82))):
        ends = ("", ", biencastrada", ", encastrada-apoiada")
        assert [PT(f'fator_kc(caso = "carga {load}{x}")')["k_c"] for x in ends] == approx(row)


@pytest.mark.parametrize(
    ("moments", "uniform", "point"),
    [
        ((10, 5, 6), 0.68, 0.68),
        ((10, 5, 1), 0.4, 0.4),
        ((10, 5, -7), 0.66, 0.56),
        ((10, -4, -7), 0.14 + 0.56, 0.08 + 0.56),
        ((-6, 2, -10), 0.95 + 0.03, 0.9 + 0.06),
        ((6, 3, -10), 0.95 - 0.03, 0.9 - 0.06),
        ((6, -1.5, -10), 0.95 - 0.03 * 0.5, 0.9 - 0.06 * 0.5),
    ],
)
def test_each_row_of_table_b_3(moments, uniform, point):
    call = 'fator_cm(M_1 = {} kN.m; M_2 = {} kN.m; M_s = {} kN.m; carga = "{}")'
    found = [PT(call.format(*moments, load))["C_m"] for load in ("uniforme", "concentrada")]
    assert found == approx([uniform, point])


def test_woods_method():
    sway = sqrt((1 - 0.2 * 1.1 - 0.12 * 0.28) / (1 - 0.8 * 1.1 + 0.6 * 0.28))
    for nodes, k in (("móveis", sway), ("fixos", 0.5 + 0.14 * 1.1 + 0.055 * 1.21)):
        assert PT(f'wood(eta_1 = 0.7; eta_2 = 0.4; nós = "{nodes}")')["K"] == approx(k)
    ends = {"encastrada": 1, "articulada": 0.75, "curvatura simples": 0.5, "curvatura dupla": 1.5}
    for end, k in ends.items():
        call = f'fator_eta(I_c = 800 cm4; L_c = 4 m; I_v = 1800 cm4; L_v = 6 m; vigas = "{end}")'
        assert PT(call)["eta"] == approx(2 / (2 + 3 * k))


@pytest.mark.parametrize(
    ("section", "kind", "factors"),
    [
        ("HEA 200", "corda", (0.9, 1)),
        ("UPN 100", "corda", (1, 1)),
        ("HEA 200", "diagonal fixa", (0.9, 1)),
        ("L 60x6", "diagonal fixa", (1, 1)),
        ("CHS 60x4 a quente", "corda", (0.9, 0.9)),
        ("CHS 60x4 a quente", "diagonal articulada", (1, 1)),
        ("CHS 60x4 a quente", "diagonal soldada a tubos", (0.75, 0.75)),
    ],
)
def test_the_lengths_of_a_truss_member(section, kind, factors):
    more = "; L_lat = 1 m" * (kind == "corda")
    found = PT.of(section)(f'comprimento_trelica(P; "{kind}"; L = 1 m{more})')
    assert (found["L_cr_plano"] / 1000, found["L_cr_fora"] / 1000) == approx(factors)


def rolled(h, b, t_f):
    return f'perfil_laminado("X"; {h} mm; {b} mm; 30 mm; {t_f} mm; r = 20 mm)'


@pytest.mark.parametrize(
    ("section", "steel", "curves"),
    [
        (rolled(490, 400, 40), 235, (0.21, 0.34)),
        (rolled(490, 400, 41), 235, (0.34, 0.49)),
        (rolled(480, 400, 30), 235, (0.34, 0.49)),
        (rolled(490, 400, 40), 460, (0.13, 0.13)),
        (rolled(490, 400, 100), 460, (0.21, 0.21)),
        (plates("perfil_soldado", 500, 400, 30, 40), 235, (0.34, 0.49)),
        (plates("perfil_soldado", 500, 400, 30, 41), 235, (0.49, 0.76)),
        ("nbr8800." + plates("perfil_caixao", 295, 295, 10, 10), 235, (0.49, 0.49)),
        ("nbr8800." + plates("perfil_caixao", 305, 295, 10, 10), 235, (0.34, 0.34)),
        ("nbr8800." + plates("perfil_caixao", 320, 305, 11, 10), 235, (0.34, 0.34)),
    ],
)
def test_the_buckling_curves(section, steel, curves):
    found = PT.of(section, steel)("compressao(P; S; L_cr_y = 9 m; L_cr_z = 9 m)")
    assert (found["alpha_y"], found["alpha_z"]) == approx(curves)


def test_a_narrow_section_has_no_curve_beyond_flanges_of_100_mm():
    call = "compressao(P; S; L_cr_y = 9 m; L_cr_z = 9 m)"
    assert "mais de 100 mm" in PT.of(rolled(490, 400, 101), 235).refusal(call)


@pytest.mark.parametrize(
    ("top", "bottom", "alpha"), [(300, 250, 0.49), (300, 245, 0.76), (245, 300, 0.76)]
)
def test_the_lateral_curve_goes_by_the_narrower_flange(top, bottom, alpha):
    assert unequal(top, bottom)("encurvadura_lateral(P; S; M_cr = 500 kN.m)")["alpha_LT"] == alpha


def test_that_loss_stops_at_uniform_moment():
    assert IPE("momento_critico(P; S; L = 20 m; psi = 0.95)")["C_1"] == 1


@pytest.mark.parametrize(("height", "by_height"), [(3, 1), (6.25, 0.8), (16, 2 / 3)])
def test_the_sway_imperfection(height, by_height):
    for columns, by_count in ((None, 1), (lift(4), sqrt(0.625))):
        found = imperfections.sway_imperfection(Sheet(NAMESPACE), mm(1000 * height), columns)
        assert found.si == approx(by_height * by_count / 200)


@pytest.mark.parametrize(("plastic", "limit"), [(False, 10), (True, 15)])
def test_when_first_order_suffices(plastic, limit):
    enough = imperfections.first_order_suffices
    assert [enough(Sheet(NAMESPACE), lift(x), plastic) for x in around(limit)] == [False, True]
