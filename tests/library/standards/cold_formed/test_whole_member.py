"""`barra` for cold-formed members: what it runs, on which forces, and what it leaves open."""

from math import pi

import numpy as np
import pytest
from pytest import approx

from tests.support.cold import fields, in_mm, memo, pinned, refusal
from tests.support.helpers import COLD, JAVARONI, SHAPES, calc, lines_worked
from tests.support.publications import FORMULAS
from tests.support.published import compared
from tests.support.structures import bars, frame, gaps, nodes, on, printed_table

pytestmark = pytest.mark.slow

PURLIN, HAT = "Ue 250x85x25x2", "Cr 100x160x25x1,5"
CRIPPLING = "enrugamento da alma (apoios e forças concentradas)"
DEFLECTION = "deslocamentos com a inércia efetiva"
FORCES = "N_Sd = -9 kN; M_x_Sd = -80 kN.cm; M_y_Sd = 9 kN.cm; V_Sd = 2 kN; V_lat_Sd = -1 kN"
both = pytest.mark.parametrize("front", [COLD, JAVARONI])


@compared(FORMULAS, "nbr14762.barra", "força axial com os dois momentos")
@both
@pytest.mark.parametrize("section", SHAPES[:12])
def test_a_bar_has_the_resistances_of_the_separate_checks(front, section):
    lines = f"R = barra(P; S; {FORCES}; {pinned(1000)}; L_b = 0 m; L_b_y = 0 m)\n"
    lines += f"C = compressao(P; S; {pinned(1000)})\n"
    for axis in "xy":
        lines += f'M{axis} = flexao(P; S; L_b = 0 m; eixo = "{axis}")\n'
        lines += f'V{axis} = cortante(P; S; eixo = "{axis}")\n'
    record = memo(section, lines, front=front)
    found = in_mm(record)
    assert [found[x] for x in ("N_c_Rd", "M_x_Rd", "M_y_Rd", "V_Rd", "V_lat_Rd")] == [
        found[x] for x in ("C.N_Rd", "Mx.M_Rd", "My.M_Rd", "Vx.V_Rd", "Vy.V_Rd")
    ]
    linear = 9e3 / found["N_c_Rd"] + 8e5 / found["M_x_Rd"] + 9e4 / found["M_y_Rd"]
    assert found["eta"] == approx(linear) if front == COLD else found["eta"] > linear
    assert lines_worked(record) > 80


@pytest.mark.parametrize("units", ["kN-cm", "kN-m", "tf-m"])
@pytest.mark.parametrize("method", ["MLE", "MSE", "MRD"])
def test_every_line_in_any_units(units, method):
    call = f'barra(perfil("{PURLIN}"); aco(f_y = 3500 kgf/cm2); {FORCES}; {pinned(2000)}; '
    call += f'L_b = 2 m; L_b_y = 6 m; metodo = "{method}")'
    assert lines_worked(calc(call, f"{COLD}\nunidades: {units}")) > 60


@both
def test_the_sign_of_a_moment_chooses_a_side_only_if_told(front):
    def resistance(moment, more=""):
        call = f"barra(P; S; M_x_Sd = {moment} kN.m; L_b = 0 m{more})"
        return fields(HAT, call, front=front)["M_x_Rd"]

    top, bottom = (
        fields(HAT, f'flexao(P; S; L_b = 0 m; lado = "{side}")', front=front)["M_Rd"]
        for side in ("superior", "inferior")
    )
    assert top != bottom and resistance(1) == resistance(-1) == min(top, bottom)
    assert [resistance(m, '; lado_x = "superior"') for m in (1, -1)] == [top, bottom]


ACTIONS = (
    'G = acao("industrializados"; M_x = 1 kN.m; V = 1 kN; N = -2 kN)\n'
    'W = acao("vento"; M_x = -5 kN.m; V = -3 kN; N = 9 kN)\nC = combinacoes(G; W)\n'
)
AXIAL = f"{pinned(2000)}; A_n = P.A"


@both
def test_each_sense_of_the_moment_has_its_own_bracing(front):
    call = f"{ACTIONS}R = barra(P; S; C; {AXIAL}{'; C_t = 1' * (front == COLD)}; L_b = 0 m"
    assert "L_b_neg" in refusal(PURLIN, f"{call})", front=front, f_u=400)
    lines = f"{call}; L_b_neg = 5 m; C_b_neg = 1,1)\nA = flexao(P; S; L_b = 5 m; C_b = 1,1)"
    found = fields(PURLIN, lines, front=front, f_u=400)
    assert found["M_x_Rd_neg"] == found["A.M_Rd"] < found["M_x_Rd"]
    assert found["eta"] == approx((1.4 * 9e3 - 2e3) / found["N_t_Rd"] + 6e6 / found["A.M_Rd"])
    lines = f'{call}; telhas = "sim"; L = 6 m)\nA = terca(P; S; L = 6 m; apoios = "biapoiada")'
    found = fields(PURLIN, lines, front=front, f_u=400)
    assert found["M_x_Rd_neg"] == found["A.M_Rd"]


@both
@pytest.mark.parametrize(("m", "v"), [(0.9, 0.9), (0.9, 0.6), (0.4, 0.95)])
def test_bending_with_shear_on_a_stiffened_web(front, m, v):
    web = "a = 300 mm"
    moment = "A.M_Rd_esc" if front == COLD else "A.M_Rd"
    lines = f"A = flexao(P; S; L_b = 0 m)\nB = cortante(P; S; {web})\n"
    lines += f"R = barra(P; S; M_x_Sd = {m} * {moment}; V_Sd = {v} * B.V_Rd; L_b = 0 m; {web})"
    found = fields(PURLIN, lines, front=front)
    assert found.get("eta_MV") == (approx(0.6 * m + v) if m > 0.5 and v > 0.7 else None)


@compared(FORMULAS, "javaroni.flexocompressao", "as duas equações, com dois momentos")
def test_javaronis_two_beam_column_equations():
    call = "flexocompressao(P; S; N_Sd = 30 kN; M_x_Sd = 2 kN.m; M_y_Sd = 20 kN.cm; C_m_x = 0,4; "
    call += f"{pinned(2000)}; L_b = 2 m; L_b_y = 0 m)"
    lines = f"R = {call}\nC = compressao(P; S; {pinned(0)})\nV = flexao(P; S; L_b = 0 m)"
    found = fields("Ue 150x60x20x2", lines, front=JAVARONI)
    x, y = (1 - 30e3 / (pi**2 * 205e3 * found[f"P.I_{axis}"] / 2000**2) for axis in "xy")
    section = 30e3 / found["C.N_Rd"] + 2e6 / found["V.M_Rd"] + 2e5 / found["M_y_Rd"]
    member = 30e3 / found["N_Rd"] + 0.4 * 2e6 / x / found["M_x_Rd"] + 2e5 / y / found["M_y_Rd"]
    assert (found["eta_1"], found["eta_2"], found["eta"]) == approx(
        (section, member, max(section, member))
    )


def test_a_force_beyond_eulers_fails_outright():
    call = f"flexocompressao(P; S; N_Sd = 900 kN; M_x_Sd = 1 kN.m; {pinned(4000)}; L_b = 0 m)"
    record = memo("Ue 150x60x20x2", call, front=JAVARONI)
    assert "Estabilidade na flexão no eixo x" in [check.name for check in record.failures]
    assert "atinge a de flambagem" in refusal("Ue 150x60x20x2", f"{call}.eta", front=JAVARONI)


BEAM = "V = analise.viga(vãos = [5 m; 6 m]; q = 2 kN/m; P = P; S = S)\n"
BRACED = f"{BEAM}E = analise.esforcos(V; passo_sup = 0 m; travas_inf = [3 m; 7 m])\n"


@both
def test_a_continuous_purlin_by_its_analysis(front):
    record = memo(PURLIN, f"{BRACED}R = barra(P; S; E)", front=front)
    found, hogging = in_mm(record), 2 * (125 + 216) / 88 * 1e6
    assert max(check.ratio for check in record.checks) == approx(found["taxa"])
    assert hogging / found["M_x_Rd"] == approx(record.checks[0].ratio)
    braced = found["M_Rd_esc"] if front == COLD else found["M_x_Rd0_0"]
    shear = (6e3 + hogging / 6e3) / found["V_Rd"]
    assert found["eta_MV"] == approx((hogging / braced) ** 2 + shear**2)
    assert len(printed_table(record, "Cada trecho")) > 2


@both
def test_a_column_of_a_frame_has_its_moment_gradient(front):
    joints = nodes(A=(0, 0, "fixo"), B=(0, 3), C=(4, 3), D=(4, 0, "fixo"))
    lines = 'R = analise.resolver(M)\nE = analise.esforcos(R; barra = "AB")\n'
    lines += f"B = barra(P; S; E; {pinned(3000)})"
    before = 'P = perfil("2Ue 150x60x20x2")\nS = aco(f_y = 250 MPa)'
    members = bars("AB", "BC", "CD", Perfil="P", **{"Aço": "S"})
    record = frame(joints, members, [on("BC", "4 kN/m", "gravidade")], lines, front, before)
    assert in_mm(record)["B.C_b"] == approx(5 / 3 if front == COLD else 1.75, rel=0.01)
    assert not any("imperfeições" in topic or "segunda ordem" in topic for topic in gaps(record))


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        (f"{BRACED}barra(P; S; E; L_b = 1 m)", "as travas vêm de analise.esforcos"),
        (f'{BRACED}barra(perfil("U 200x50x3"); S; E)', "use o mesmo perfil"),
        (
            BRACED.replace("esforcos(V", "esforcos(analise.resolver(V; redistribuição = 10 %)")
            + "barra(P; S; E)",
            "redistribuição",
        ),
        (
            'barra(P; S; M_x_Sd = 1 kN.m; L_b = 0 m; telhas = "sim"; L = 7 m; lado_x = "inferior")',
            "`lado_x` não se aplica",
        ),
        ("barra(P; S; M_y_Sd = 1 kN.m)", "falta `L_b_y`"),
        ('barra(P; S; M_x_Sd = -1 kN.m; L_b = 0 m; telhas = "sim")', "falta `L`"),
        ("barra(P; S; M_x_Sd = 1 kN.m; L_b = 0 m; C_b_neg = 2)", "falta `L_b_neg`"),
        (f"flexocompressao(P; S; N_Sd = 1 kN; {pinned(0)})", "use compressao"),
    ],
)
def test_refusals(lines, words):
    assert words in refusal(PURLIN, lines)


BENT = "B = barra(P; S; M_x_Sd = 1 kN.m; V_Sd = 1 kN; L_b = 0 m)\n"
SAG = "d = 5 * 1 kN/m * (6 m)^4 / (384 * S.E * P.I_x)\n"
APART = "A = flexao(P; S; M_Sd = 1 kN.m; L_b = 0 m)\n"


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (BENT, {CRIPPLING, DEFLECTION}),
        (f"{BENT}{SAG}verificar d <= 30 mm  # flecha", {CRIPPLING, DEFLECTION}),
        (f"{BENT}{SAG}flecha(P; S; M_ser = 1 kN.m; delta = d; delta_lim = 30 mm)", {CRIPPLING}),
        (f"{BENT}F = flecha(P; S; M_ser = 1 kN.m)", {CRIPPLING, DEFLECTION}),
        (
            f"{BENT}F = flecha(P; S; M_ser = 1 kN.m)\n{SAG.replace('P.I_x', 'F.I_ef')}"
            "verificar d <= 30 mm  # flecha",
            {CRIPPLING},
        ),
        (APART, {CRIPPLING, DEFLECTION, "força cortante"}),
        (
            f"{APART}cortante(P; S; V_Sd = 1 kN)",
            {CRIPPLING, DEFLECTION, "momento fletor com força cortante"},
        ),
        (
            f"{BENT}compressao(P; S; N_Sd = 1 kN; {pinned(0)})",
            {CRIPPLING, DEFLECTION, "interação da compressão com o momento fletor no eixo x"},
        ),
        (f"B = barra(P; S; N_Sd = -1 kN; {pinned(0)})\n", set()),
    ],
)
def test_what_is_left_unverified(lines, expected):
    assert gaps(memo(PURLIN, lines)) == expected


def test_a_positive_force_with_buckling_lengths_is_questioned():
    call = f"barra(P; S; N_Sd = 9 kN; {pinned(2000)}"
    assert "a tração é positiva" in refusal(PURLIN, f"{call})", f_u=400)
    (warning,) = memo(PURLIN, f"{call}; A_n = P.A; C_t = 1)", f_u=400).diagnostics
    assert "confira o sinal" in warning.hint


UPLIFT = "V = analise.viga(vãos = [6 m; 6 m]; q = {} kN/m; P = P; S = S)\n"


@pytest.mark.parametrize("load", [1, -1])
def test_holding_the_other_flange_never_costs_resistance(load):
    def ratio(braces):
        lines = f"{UPLIFT.format(load)}E = analise.esforcos(V{braces})\nR = barra(P; S; E)"
        return memo(PURLIN, lines).checks[0].ratio

    assert ratio("; passo_sup = 0 m") <= ratio("") * (1 + 1e-9)


def test_the_gradient_of_a_flange_that_the_greatest_moment_stretches():
    lines = f"{UPLIFT.format(-1)}E = analise.esforcos(V; passo_sup = 0 m)\nR = barra(P; S; E)"
    own, top, quarters = 9 / 128, 1 / 8, (1 / 16, 1 / 16, 0)
    expected = 12.5 * own / (2.5 * top + np.dot((3, 4, 3), quarters))
    assert fields(PURLIN, lines)["C_b"] == approx(expected)


@both
def test_forces_out_of_the_plane_join_those_of_the_analysis(front):
    call = "barra(P; S; E; M_y_Sd = 20 kN.cm; V_lat_Sd = 1 kN; L_b_y = 3 m)"
    lines = f'{BRACED}R = {call}\nA = barra(P; S; E)\nY = flexao(P; S; eixo = "y"; L_b = 3 m)'
    record = memo(PURLIN, lines, front=front)
    found = in_mm(record)
    assert found["eta"] == approx(record.checks[0].ratio + 2e5 / found["Y.M_Rd"])
    assert found["M_x_Rd"] == found["A.M_x_Rd"] and "V_lat_Rd" in found


def test_a_cantilever_has_no_gain_from_its_diagram():
    lines = 'V = analise.viga(vãos = [2 m]; apoios = "engaste, livre"; q = 1 kN/m; P = P; S = S)\n'
    lines += "R = barra(P; S; analise.esforcos(V))\nA = flexao(P; S; L_b = 2 m)"
    found = fields(PURLIN, lines)
    assert found["C_b"] == 1 and found["M_x_Rd"] == found["A.M_Rd"]


def test_forces_given_as_zero_are_not_left_open():
    assert gaps(memo(PURLIN, BENT.replace("V_Sd = 1", "V_Sd = 0"))) == {CRIPPLING, DEFLECTION}
    assert not memo(PURLIN, "barra(P; S; N_Sd = 0 kN)").checks


@both
def test_distant_stiffeners_do_not_spare_the_interaction_with_shear(front):
    call = "barra(P; S; M_x_Sd = 11,5 kN.m; V_Sd = 23,6 kN; L_b = 0 m"
    found = fields("Ue 200x75x20x2", f"A = {call})\nB = {call}; a = 6 m)", 345, front)
    assert found["B.eta_MV"] == found["A.eta_MV"] > 1
