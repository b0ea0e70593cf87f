"""Bending of T, double angles and singly symmetric I, and holes in flanges."""

import math
from unittest import mock

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from memo.library.analysis.results import stretches
from tests.support.helpers import NBR, entries, error, lines_worked, run, source, values
from tests.support.members import NBR_2024, E, G, assert_exact, member, open_topics, refusal, result
from tests.support.publications import FORMULAS
from tests.support.published import compared

BOTH = pytest.mark.parametrize("front", [NBR, NBR_2024])
F_Y, ROOT = 345e6, math.sqrt(200 / 0.345)
UP, DOWN = '; lado = "superior"', '; lado = "inferior"'
PAIR = 'perfil("2L {}"; t_ch = 8 mm)'
MONO = "perfil_monossimetrico({} mm; {} mm; b_fs = {} mm; t_fs = {} mm; b_fi = {} mm; t_fi = {} mm)"
USUAL = 600, 8, 250, 16, 150, 12.5


def tee(d=200, b=200, t_w=8, t_f=12.5):
    return f"perfil_t({d} mm; {b} mm; {t_w} mm; {t_f} mm)".replace(".", ",")


def mono(*sizes):
    return MONO.format(*sizes or USUAL).replace(".", ",")


def bent(section, length, rest, front):
    return result(section, 345, f"flexao(P; S; L_b = {length} m{rest})".replace(".", ","), front)


def stacked(*plates):
    """Return W at the top and at the bottom, Z, and the depths of both neutral axes, by slices."""
    slices, top = [], 0.0
    for width, depth in plates:
        step = depth / 4000
        slices += [(top + (i + 0.5) * step, width * step) for i in range(4000)]
        top += depth
    area = sum(a for _, a in slices)
    centre = sum(y * a for y, a in slices) / area
    inertia, above = sum(a * (y - centre) ** 2 for y, a in slices), 0.0
    plastic = next(y for y, a in slices if (above := above + a) >= area / 2)
    z = sum(a * abs(y - plastic) for y, a in slices)
    return inertia / centre, inertia / (top - centre), z, centre, plastic


def critical(found, depth, length, sign, front, torsion):
    b = sign * 2.3 * depth / length * math.sqrt(found["P.I_y"] / torsion)
    factor = math.pi * math.sqrt(E * G) if front == NBR else 1.95 * E
    return factor * math.sqrt(found["P.I_y"] * torsion) / length * (b + math.sqrt(1 + b * b))


def marks(record):
    return {each.key.partition(".")[2] for each in record.second_hand}


@pytest.mark.parametrize("sizes", [(200, 200, 8, 12.5), (300, 100, 12, 8)])
def test_the_plastic_modulus_of_a_tee(sizes):
    d, b, t_w, t_f = (x / 1000 for x in sizes)
    found = bent(tee(*sizes), 2, UP, NBR)
    assert_exact(found, {"Z_x": stacked((b, t_f), (t_w, d - t_f))[2]})


@compared(FORMULAS, "nbr8800.flexao", "T soldado, nos dois sentidos")
@pytest.mark.parametrize(("t_f", "band"), [(12.5, 0), (5, 1), (3, 2)])
def test_a_tee_by_2008(t_f, band):
    top, tip, z, *_ = stacked((0.2, t_f / 1000), (0.008, 0.2 - t_f / 1000))
    torsion, x = (0.2 * (t_f / 1000) ** 3 + (0.2 - t_f / 1000) * 0.008**3) / 3, 100 / t_f
    flange = (z * F_Y, (1.19 - 0.5 * x / ROOT) * F_Y * top, 0.69 * E * top / x**2)[band]
    found = bent(tee(t_f=t_f), 9, UP, NBR)
    lateral = critical(found, 0.2, 9, 1, NBR, torsion)
    assert_exact(found, {"M_Rd_FLM": min(flange, z * F_Y) / 1.1, "M_cr_FLT": lateral})
    assert_exact(found, {"M_Rd": min(flange, lateral, z * F_Y, 1.5 * tip * F_Y) / 1.1})
    lateral = critical(found, 0.2, 9, -1, NBR, torsion)
    assert_exact(bent(tee(t_f=t_f), 9, DOWN, NBR), {"M_Rd": min(lateral, tip * F_Y) / 1.1})


@pytest.mark.parametrize(("t_f", "band"), [(12.5, 0), (5, 1), (3, 2)])
def test_the_flange_of_a_tee_by_2024(t_f, band):
    top, tip, z, *_ = stacked((0.2, t_f / 1000), (0.008, 0.2 - t_f / 1000))
    x, low, high = 100 / t_f, 0.38 * ROOT, 0.83 * ROOT / math.sqrt(0.7)
    line = F_Y * (z - (z - min(0.7 * top, tip)) * (x - low) / (high - low))
    expected = (z * F_Y, line, min(0.7 * E * top / x**2, tip * F_Y))[band]
    assert_exact(bent(tee(t_f=t_f), 0, UP, NBR_2024), {"M_Rd_FLM": expected / 1.1})


@pytest.mark.parametrize(("t_w", "band"), [(10, 0), (6, 1), (5, 2)])
def test_the_stem_of_a_tee_by_2024(t_w, band):
    found, x = bent(tee(t_w=t_w), 1, DOWN, NBR_2024), 200 / t_w
    stress = (F_Y, (1.43 - 0.515 * x / ROOT) * F_Y, 1.52 * E / x**2)[band]
    assert_exact(found, {"M_Rd_FLA": stress * found["P.W_x"] / 1.1})


@pytest.mark.parametrize("length", [1, 9, 40])
def test_lateral_buckling_of_a_tee_by_2024_is_the_lesser_reading(length):
    top, tip, z, *_ = stacked((0.2, 0.0125), (0.008, 0.1875))
    found, torsion = bent(tee(), length, UP, NBR_2024), (0.2 * 0.0125**3 + 0.1875 * 0.008**3) / 3
    x, radius = length / found["P.r_y"], found["P.r_y"]

    def reading(w):
        high = 1.95 * E * math.sqrt(found["P.I_y"] * torsion) / (radius * F_Y * w)
        high *= math.sqrt(2.36 * F_Y * 0.2 * w / (E * torsion) + 1)
        line = F_Y * (z - (z - w) * max(x - 1.76 * ROOT, 0) / (high - 1.76 * ROOT))
        return line if x <= high else critical(found, 0.2, length, 1, NBR_2024, torsion)

    assert_exact(found, {"M_Rd_FLT": min(reading(top), reading(tip), z * F_Y) / 1.1})
    m_y, m_cr = F_Y * tip, critical(found, 0.2, length, -1, NBR_2024, torsion)
    curve = (1.92 - 1.17 * math.sqrt(m_y / m_cr)) * m_y
    curve = curve if m_y <= m_cr else (0.92 - 0.17 * m_cr / m_y) * m_cr
    assert_exact(bent(tee(), length, DOWN, NBR_2024), {"M_Rd_FLT": min(curve, m_cr, m_y) / 1.1})


@BOTH
def test_a_compressed_stem_gains_nothing_from_a_length_of_zero(front):
    slender = tee(300, 100, 5, 6)
    at_zero, short = (bent(slender, length, DOWN, front)["M_cr_FLT"] for length in (0, 0.011))
    assert at_zero == approx(short, rel=1e-4)


@BOTH
@compared(FORMULAS, "nbr8800.flexao nbr8800_2024.flexao", "cantoneira dupla, nos dois sentidos")
@pytest.mark.parametrize(("name", "x"), [("3x1/4", 12), ("4x1/4", 16), ("5x1/4", 20)])
def test_a_double_angle(name, x, front):
    found, leg = bent(PAIR.format(name), 3, DOWN, front), x * 0.00635
    tip, top = found["P.I_x"] / (leg - found["P.x_c"]), found["P.I_x"] / found["P.x_c"]
    share = 1.5 if x <= 0.54 * ROOT else 2.43 - 1.72 * x / ROOT
    m_y, m_cr = F_Y * tip, critical(found, leg, 3, -1, front, found["P.J"])
    curve = m_y if front == NBR else min(1.92 - 1.17 * math.sqrt(m_y / m_cr), 1.5) * m_y
    z = stacked((2 * leg, 0.00635), (0.0127, leg - 0.00635))[2]
    assert_exact(
        found, {"Z_x": z, "M_Rd_FLA": share * m_y / 1.1, "M_Rd_FLT": min(curve, m_cr) / 1.1}
    )
    assert_exact(bent(PAIR.format(name), 3, UP, front), {"M_Rd_FLM": share * F_Y * top / 1.1})


def test_the_slender_leg_of_a_double_angle():
    found = result(PAIR.format("5x1/4"), 440, f"flexao(P; S; L_b = 1 m{DOWN})", NBR_2024)
    assert_exact(found, {"M_Rd_FLA": 0.7 * E * found["W_x"] / 400 / 1.1})


def unequal(sizes, length, c_b, front):
    """Return the design moments of FLT and FLA, with the first flange of `sizes` compressed."""
    d, t_w, b_1, t_1, b_2, t_2 = (x / 1000 for x in sizes)
    h, h_0, i_1, i_2 = d - t_1 - t_2, d - (t_1 + t_2) / 2, t_1 * b_1**3 / 12, t_2 * b_2**3 / 12
    w_c, w_t, z, centre, axis = stacked((b_1, t_1), (t_w, h), (b_2, t_2))
    i_y, j = i_1 + i_2 + h * t_w**3 / 12, (b_1 * t_1**3 + b_2 * t_2**3 + h_0 * t_w**3) / 3
    c_w, tee_i = h_0**2 * i_1 * i_2 / (i_1 + i_2), i_1 + (centre - t_1) * t_w**3 / 12
    r, m_r = math.sqrt(tee_i / (b_1 * t_1 + (centre - t_1) * t_w)), F_Y * min(0.7 * w_c, w_t)
    old = front == NBR
    inside, on_line = (1, c_b) if old else (c_b, 1)
    beta_1 = (0.7 * F_Y * w_c if old else m_r) / (E * j)
    beta_3 = 0.45 * h_0 * ((i_1 - i_2) / (i_1 + i_2) if old else 2 * tee_i / i_y - 1)
    beta_2 = 5.2 * beta_1 * beta_3 / inside + 1
    root = math.sqrt(beta_2 + math.sqrt(beta_2**2 + 27 * c_w * beta_1**2 / (inside**2 * i_y)))
    x, low, high = length / r, 1.76 * ROOT, 1.38 * inside * math.sqrt(i_y / j) / (r * beta_1) * root
    twist = math.sqrt(beta_3**2 + c_w / i_y * (1 + 0.039 * j * length**2 / c_w))
    lateral = min(c_b * math.pi**2 * E * i_y / length**2 * (beta_3 + twist), on_line * m_r)
    if x <= high:
        lateral = on_line * (z * F_Y - (z * F_Y - m_r) * (x - low) / (high - low))
    w, x = min(w_c, w_t), 2 * (centre - t_1) / t_w
    low = (centre - t_1) / (axis - t_1) * ROOT / (0.54 * z / w - 0.09) ** 2
    web = z - (z - w) * (x - low) / (5.7 * ROOT - low) if x > low else z
    return {"M_Rd_FLT": min(lateral, z * F_Y) / 1.1, "M_Rd_FLA": web * F_Y / 1.1}


@BOTH
@compared(FORMULAS, "nbr8800.flexao nbr8800_2024.flexao", "I monossimétrico, com C_b")
@pytest.mark.parametrize(("length", "c_b"), [(3, 1), (5, 1.1), (12, 1.3), (4, 0.7)])
def test_a_singly_symmetric_i(length, c_b, front, rel=1e-4):
    d, t_w, *flanges = USUAL
    for side, sizes in ((UP, USUAL), (DOWN, (d, t_w, *flanges[2:], *flanges[:2]))):
        found = bent(mono(), length, f"; C_b = {c_b}{side}", front)
        assert_exact(found, unequal(sizes, length, c_b, front), rel=rel)


@BOTH
@pytest.mark.parametrize("sizes", [(600, 8, 200, 12.5), (1200, 6.3, 300, 16), (400, 8, 400, 8)])
def test_with_equal_flanges_the_local_states_are_those_of_any_welded_i(sizes, front):
    d, t_w, b, t_f = sizes
    plain = f"perfil_soldado({d} mm; {b} mm; {t_w} mm; {t_f} mm)".replace(".", ",")
    one, other = (bent(each, 0, "", front) for each in (plain, mono(d, t_w, b, t_f, b, t_f)))
    assert other["M_Rd_FLM"] == approx(one["M_Rd_FLM"])


@BOTH
def test_a_singly_symmetric_girder_with_a_slender_web(front):
    w_c, w_t, _, centre, _ = stacked((0.25, 0.016), (0.0063, 1.165), (0.35, 0.019))
    found = bent(mono(1200, 6.3, 250, 16, 350, 19), 8, UP, front)
    h_c, ratio = 2 * (centre - 0.016), 1.165 * 0.0063 / 0.004
    k_pg = 1 - ratio / (1200 + 300 * ratio) * (h_c / 0.0063 - 5.7 * ROOT)
    square = (0.016 * 0.25**3 / 12 + h_c * 0.0063**3 / 72) / (0.004 + h_c * 0.0063 / 6)
    lateral = k_pg * math.pi**2 * E * w_c * square / 64
    assert_exact(found, {"k_pg": k_pg, "M_Rd_EMT": w_t * F_Y / 1.1, "M_Rd": lateral / 1.1})


SHAPES = pytest.mark.parametrize("section", [tee(), PAIR.format("4x1/4"), mono()])


@BOTH
@SHAPES
def test_with_no_side_the_worse_counts_and_each_line_holds(section, front):
    record = member(section, 345, "flexao(P; S; M_Sd = 5 kN.m; L_b = 4 m)", front)
    least = min(bent(section, 4, side, front)["M_Rd"] for side in (UP, DOWN))
    assert values(record)["R.M_Rd"] == least
    assert "vale o pior" in repr(list(entries(record)))
    assert lines_worked(record) > 10
    assert lines_worked(member(section, 345, f"flexao(P; S; L_b = 4 m{UP})", front)) > 10


@SHAPES
@pytest.mark.parametrize("way", ["", "superior", "inferior"])
def test_barra_checks_each_sense_with_its_own_side(section, way):
    up, down = (bent(section, 4, side, NBR_2024)["M_Rd"] for side in (UP, DOWN))
    actions = 'G = acao("peso próprio do aço"; M_x = 4 kN.m)\nW = acao("vento"; M_x = -5 kN.m)\n'
    rest = f'; lado_x = "{way}"' if way else ""
    call = f"{actions}barra(P; S; combinacoes(G; W); L_b = 4 m; L_b_neg = 4 m{rest})"
    ratios = {"": [5e3 / down], "superior": [5e3 / up, 3e3 / down], "inferior": [5e3 / down]}
    assert result(section, 345, call, NBR_2024)["taxa"] == approx(max(ratios[way]))


def test_a_lone_negative_moment_compresses_the_lower_side():
    call = 'barra(P; S; M_x_Sd = -9 kN.m; L_b = 4 m; lado_x = "superior")'
    assert result(tee(), 345, call, NBR)["M_x_Rd"] == bent(tee(), 4, DOWN, NBR)["M_Rd"]


def test_a_negative_moment_on_an_upturned_section_gets_a_notice():
    record = member(tee(), 345, 'barra(P; S; M_x_Sd = -9 kN.m; L_b = 4 m; lado_x = "inferior")')
    assert values(record)["R.M_x_Rd"] == bent(tee(), 4, UP, NBR)["M_Rd"]
    assert ["comprime o lado superior" in each.message for each in record.diagnostics] == [True]


def test_a_chord_of_two_angles_takes_a_force_with_a_moment():
    lengths = "KL_x = 1,5 m; KL_y = 3 m; l_1 = 40 cm"
    section, forces = PAIR.format("3x1/4"), "N_Sd = 150 kN; M_x_Sd = 1 kN.m"
    axial = result(section, 345, f"compressao(P; S; {lengths})")["N_Rd"]
    found = result(section, 345, f"flexocompressao(P; S; {forces}; {lengths}; L_b = 3 m{DOWN})")
    moment = bent(section, 3, DOWN, NBR)["M_Rd"]
    assert found["taxa"] == approx(150e3 / axial + 8 / 9 * 1e3 / moment)


def analysed(loads, spans="6 m", rest="", actions="", section=None, braces=""):
    rows = "".join(f"| {row} |\n" for row in loads)
    head = "| Caso | Valor |" if actions else "| Valor | x (m) |"
    solved = "analise.resolver(V; combinacoes(G; Q; U))" if actions else "V"
    lines = (
        f"P = {section or mono()}\nS = aco(f_y = 345 MPa)\n{actions}"
        f'V = analise.viga(vãos = [{spans}]; cargas = tabela("c"))\n'
        f'B = barra(P; S; analise.esforcos({solved}{braces}); lado_x = "superior"{rest})'
    )
    return run(f"---\n{NBR_2024}\n---\nTabela: C {{#c}}\n{head}\n|-|-|\n{rows}\n{source(lines)}")


def test_in_reverse_curvature_the_lesser_moment_can_govern():
    record = analysed(["80 kN.m | 0", "100 kN.m | 6"])  # from −80 to 100 kN·m
    r_m = 0.5 + 2 * (12.5 * 150**3 / (12.5 * 150**3 + 16 * 250**3 + 571.5 * 512)) ** 2
    c_b = 12.5 * 100 / (250 + 3 * 35 + 4 * 10 + 3 * 55) * r_m
    resistance = unequal((600, 8, 150, 12.5, 250, 16), 6, c_b, NBR_2024)["M_Rd_FLT"]
    assert_exact(values(record), {"B.C_b": c_b, "B.taxa": 80e3 / resistance}, rel=1e-4)
    assert lines_worked(record) > 20


def test_an_analysed_tee_has_its_stem_compressed_over_a_support():
    found = values(analysed(["2 kN/m | "], "4 m; 4 m", section=tee()))
    assert found["B.taxa"] == approx(4e3 / bent(tee(), 4, DOWN, NBR_2024)["M_Rd"])


@settings(max_examples=5)
@given(st.lists(st.integers(3, 9), min_size=2, max_size=2), st.integers(1, 20), st.integers(1, 20))
def test_no_loading_that_was_dropped_as_covered_would_govern(spans, live, wind):
    actions = 'G = acao("moldados no local")\nQ = acao("uso comercial")\nU = acao("vento")\n'
    loads = "G | 4 kN/m", f"Q | {live} kN/m", f"U | -{wind} kN/m"
    arguments = loads, "; ".join(f"{x} m" for x in spans), "", actions
    pruned = values(analysed(*arguments))["B.taxa"]
    with mock.patch.object(stretches, "uncovered", lambda sizes, _: range(len(sizes))):
        assert pruned == approx(values(analysed(*arguments))["B.taxa"])


def test_the_stability_analysis_is_for_symmetric_sections():
    record = analysed(["9 kN/m | "], rest='; método_C_b = "Rayleigh-Ritz"')
    assert "só para perfis simétricos" in error(record).message


QUARTERS = "M_max = 9 kN.m; M_A = 1 kN.m; M_B = 0; M_C = -1 kN.m"


@BOTH
@pytest.mark.parametrize(
    ("section", "call", "words"),
    [
        ("L 2x1/4", "barra(P; S; M_x_Sd = 1 kN.m)", "eixos principais são inclinados"),
        (tee(), 'flexao(P; S; eixo = "y")', "plano de simetria"),
        (mono(), "barra(P; S; M_y_Sd = 1 kN.m)", "plano de simetria"),
        (mono(), 'cortante(P; S; eixo = "y")', "5.4.3"),
        (tee(), "flexao(P; S; L_b = 2 m; C_b = 1,3)", "não depende dele"),
        (tee(), f"flexao(P; S; M_Sd = -1 kN.m; L_b = 2 m{UP})", "o momento é negativo"),
        (tee(), "flexao(P; S; L_b = 0; furos_mesa = 2; d_h = 14 mm)", "só se verificam os de um I"),
        (mono(600, 8, 300, 16, 120, 12.5), "flexao(P; S; L_b = 0)", "as mesas diferem demais"),
        (mono(), f"fator_cb({QUARTERS}; P = P)", "falta `curvatura`"),
        (mono(), f'fator_cb({QUARTERS}; P = P; curvatura = "simples")', "mudam de sinal"),
        ("W 150x13", f'fator_cb({QUARTERS}; curvatura = "reversa")', "só conta no I monossim"),
        ("W 150x13", f"flexao(P; S; L_b = 0{UP})", "o perfil é simétrico"),
        ("W 150x13", 'barra(P; S; V_Sd = 1 kN; lado_x = "superior")', "o perfil é simétrico"),
        ("W 150x13", "flexao(P; S; L_b = 1 m; C_b = 0,9)", "não pode ser menor que 1"),
        (
            "W 150x13",
            "barra(P; S; V_Sd = 1 kN; L_b_neg = 1 m; C_b_neg = 0,9)",
            "`C_b_neg` não pode",
        ),
        ("W 150x13", "flexao(P; S; L_b = 0; furos_mesa = 2)", "falta `d_h`"),
        ("W 150x13", "flexao(P; S; L_b = 0; d_h = 14 mm)", "falta `furos_mesa`"),
        ("W 150x13", "flexao(P; S; L_b = 0; furos_mesa = 8; d_h = 14 mm)", "toda a largura"),
        ("W 150x13", 'flexao(P; S; eixo = "y"; furos_mesa = 2; d_h = 14 mm)', "do eixo x"),
    ],
)
def test_refusal(section, call, words, front):
    assert words in refusal(section, "A36", call, front)


@pytest.mark.parametrize(
    ("section", "call", "front", "keys"),
    [
        (tee(), f"flexao(P; S; L_b = 2 m{UP})", NBR, set()),
        (tee(), f"flexao(P; S; L_b = 2 m{DOWN})", NBR, {"T_alma_comprimida"}),
        (tee(), f"flexao(P; S; L_b = 2 m{UP})", NBR_2024, {"T_alma_tracionada"}),
        (tee(), f"flexao(P; S; L_b = 2 m{DOWN})", NBR_2024, {"T_alma_comprimida"}),
        ("2L 3x1/4", f"flexao(P; S; L_b = 2 m{DOWN})", NBR, {"flexao_2L"}),
        ("2L 3x1/4", f"flexao(P; S; L_b = 2 m{DOWN})", NBR_2024, {"flexao_2L"}),
        ("2L 3x1/4", "cortante(P; S)", NBR, set()),
        ("2L 3x1/4", "cortante(P; S)", NBR_2024, {"cortante_2L"}),
        (mono(), "flexao(P; S; L_b = 2 m)", NBR_2024, set()),
        ("W 150x13", "flexao(P; S; L_b = 0; furos_mesa = 1; d_h = 9 mm)", NBR, {"furos_mesa"}),
        ("W 150x13", "flexao(P; S; L_b = 2 m; C_b = 3)", NBR_2024, set()),
        ("W 150x13", "flexao(P; S; L_b = 2 m; C_b = 3,1)", NBR_2024, {"C_b_sem_limite"}),
        ("W 150x13", f"fator_cb({QUARTERS})", NBR_2024, {"C_b_sem_limite"}),
    ],
)
def test_marks(section, call, front, keys):
    assert marks(member(section, "A36", call, front)) == keys


def test_only_2008_caps_c_b():
    old, new = (result("W 150x13", 250, f"fator_cb({QUARTERS})", x) for x in (NBR, NBR_2024))
    assert (old["C_b"], new["C_b"]) == approx((3, 112.5 / 28.5))


@pytest.mark.parametrize(
    ("f_u", "hole", "y_t", "breaks"),
    [(500, 20, 1, False), (500, 22, 1, True), (432, 10, 1, False), (431, 10, 1.1, True)],
)
def test_holes_count_only_if_the_flange_breaks_before_it_yields(f_u, hole, y_t, breaks):
    steel = f"aco(f_y = 345 MPa; f_u = {f_u} MPa)"
    call = f"flexao(P; {steel}; L_b = 0; furos_mesa = 2; d_h = {hole} mm)"
    found = result("W 460x52", 345, call, NBR_2024)
    rupture = f_u * 1e6 * (1 - 2 * (hole + 2) / 152) * found["P.W_x"] / 1.1
    assert (found["Y_t"], found.get("M_Rd_furos")) == (y_t, approx(rupture) if breaks else None)


def test_holes_are_in_the_flange_that_is_stretched():
    tension = stacked((0.25, 0.016), (0.008, 0.5715), (0.15, 0.0125))[1]
    forces = 'M_x_Sd = 99 kN.m; L_b = 0; lado_x = "superior"'
    found = result(mono(), "A572 Gr 50", f"barra(P; S; {forces}; furos_mesa = 2; d_h = 22 mm)")
    assert_exact(found, {"M_x_Rd": 450e6 * (1 - 48 / 150) * tension / 1.1})


def test_holes_under_a_weak_moment_are_left_open():
    call = "barra(P; S; M_x_Sd = 9 kN.m; M_y_Sd = 1 kN.m; L_b = 0; furos_mesa = 2; d_h = 14 mm)"
    assert "efeito dos furos na flexão no eixo y" in open_topics(member("W 460x52", "A36", call))


def test_no_single_angle_has_a_b_1():
    section = 'perfil_laminado_l("L 100x75x8"; 100 mm; 8 mm; b_2 = 75 mm; r = 10 mm)'
    call = "fator_b1(P; S; N_Sd = 20 kN; L = 3 m; C_m = 1)"
    assert "a amplificação do momento" in refusal(section, "A36", call)


@pytest.mark.parametrize("function", ["flexotracao", "barra"])
@pytest.mark.parametrize(
    ("area", "noticed"), [("P.A", True), ("area_liquida(P; furos = 2; d_h = 24 mm).A_n", False)]
)
def test_a_net_area_that_forgets_the_holes_of_a_flange_is_noticed(function, area, noticed):
    forces = "N_Sd = 600 kN; M_x_Sd = 80 kN.m; L_b = 0; furos_mesa = 2; d_h = 24 mm"
    record = member("W 310x38,7", "A36", f"{function}(P; S; {forces}; A_n = {area}; C_t = 1)")
    assert not record.errors
    assert any("não desconta os furos" in x.message for x in record.diagnostics) == noticed


def test_the_default_c_b_of_a_singly_symmetric_i_is_not_taken_for_the_safe_side():
    record = member(mono(), 345, f"flexao(P; S; L_b = 4 m{UP})")
    assert "pode levá-lo a menos de 1" in repr(list(entries(record)))


def test_the_printed_side_names_its_moment_and_how_the_section_lies():
    text = repr(list(entries(analysed(["2 kN/m | "], "4 m; 4 m", section=tee()))))
    assert "O momento negativo comprime a ponta da alma" in text
    assert "o lado superior do desenho do perfil fica para cima; numa barra vertical" in text


@BOTH
def test_the_stiffeners_that_shear_counts_in_a_singly_symmetric_i_can_be_checked(front):
    calls = (
        "cortante(P; S; a = 1 m)\nenrijecedor_transversal(P; S; a = 1 m; t_st = 8 mm; b_st = {} mm)"
    )
    record = member(mono(), 345, calls.format(70), front)
    assert values(record)["R.I_min"] == approx(0.008**3 * 0.5)
    assert not any("enrijecedores" in topic for topic in open_topics(record))
    assert "passam da largura da mesa" in refusal(mono(), 345, calls.format(72), front)


def test_a_tee_of_2008_is_cited_by_its_annex():
    assert "Anexo G" in refusal(tee(), 345, "flexao(P; S; L_b = 2 m; C_b = 1,3)", NBR)


def test_bracing_the_other_flange_never_weakens_a_beam():
    loads, braces = ["80 kN.m | 0", "100 kN.m | 6"], ("", "; passo_sup = 2 m", "; passo_sup = 0 m")
    free, some, whole = (values(analysed(loads, braces=each))["B.taxa"] for each in braces)
    assert free == approx(some) and whole <= some


@pytest.mark.parametrize("given_p", [False, True])
def test_a_c_b_worked_out_without_the_section_is_left_open(given_p):
    rest = '; P = P; curvatura = "reversa"' if given_p else ""
    moments = "M_max = 9 kN.m; M_A = 4,5 kN.m; M_B = 0; M_C = -4,5 kN.m"
    lines = f"K = fator_cb({moments}{rest})\nflexao(P; S; M_Sd = 90 kN.m; L_b = 6 m; C_b = K.C_b)"
    topics = open_topics(member(mono(), 345, lines))
    assert ("efeito da monossimetria em C_b (5.4.2.3)" in topics) != given_p
