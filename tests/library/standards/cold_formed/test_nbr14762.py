"""NBR 14762's rules, against hand calculations in N and mm."""

from math import pi, sqrt

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from pytest import approx

from memo.library.sections.folded import families
from memo.library.standards.cold_formed.cross_sections import effective
from tests.support.cold import (
    channel_area,
    channel_modulus,
    fields,
    free,
    in_mm,
    memo,
    pinned,
    refusal,
    winter,
)
from tests.support.helpers import COLD, JAVARONI, SHAPES, calc, error, said, values
from tests.support.publications import (
    AISI_MANUAL,
    CBCA,
    ELEMENTS,
    FORMULAS,
    STEEL_FRAMING,
    UNTRACED,
)
from tests.support.published import Reference, compared, published
from tests.support.structures import gaps, notes, plots, printed_table
from tests.support.thin_walled import E, load_factor

STUB = f"compressao(P; S; {pinned(0)}"
channels = st.tuples(
    st.integers(90, 300), st.integers(45, 90), st.integers(10, 25), st.sampled_from([1.5, 2, 3])
)


def name(sizes):
    return "Ue " + "x".join(map(str, sizes))


@compared(FORMULAS, "nbr14762.compressao nbr14762.flexao", "seção efetiva de Ue aleatórios")
@settings(max_examples=25)
@given(channels, st.integers(200, 550))
def test_the_effective_section_of_any_lipped_channel(sizes, f_y):
    assume(sizes[2] <= 0.8 * (sizes[1] - 4 * sizes[3]))
    lines = f"C = {STUB})\nV = flexao(P; S; L_b = 2 m)"
    found = fields(name(sizes), lines, f_y)
    assert found["C.A_ef"] == approx(channel_area(*sizes, f_y))
    assert found["V.W_ef"] == approx(channel_modulus(*sizes, f_y), rel=1e-4)
    assert found["V.W_c_ef"] == approx(channel_modulus(*sizes, found["V.chi_FLT"] * f_y), rel=1e-4)


def test_a_lipped_flange_of_the_steel_framing_manual():
    """Its flat widths leave r_i = 0.878 mm."""
    section = 'perfil("Ue 90x39,928x11,964x0,914"; r_i = 0,878 mm)'
    table = """
        nbr14762.compressao
        R.lambda_p0_2: λ_p0 | 2,164     | ±0,2 %
        R.I_s_2: I_s        | 80,2 mm⁴  | ±0,2 %
        R.I_a_2: I_a        | 87,99 mm⁴ | ±0,2 %
        R.k_2: k            | 3,51      | ±0,2 %
        R.b_ef_2: b_ef      | 34,03 mm  | ±0,2 %
        R.d_s_enr_2: d_s    | 9,25 mm   | ±0,2 %
    """
    found = values(memo(section, f"{STUB})", 230))
    published(STEEL_FRAMING, "p. 113: mesa com enrijecedor de borda", found, table, why=UNTRACED)


def test_each_iteration_is_a_row_and_the_last_is_drawn():
    record = memo("Ue 300x85x25x1,5", "flexao(P; S; L_b = 0 m)", 345)
    rows = printed_table(record, "Iterações da linha neutra")
    assert len(rows) > 3 and rows[0]["y_ca"] == "15"
    assert [row["y_c"] for row in rows[:-1]] == [row["y_ca"] for row in rows[1:]]
    lost = printed_table(record, "Partes retiradas")
    assert [row["Elemento"] for row in lost] == ["1", "2", "3", "Soma"]
    (drawn,) = (plot for plot in plots(record) if plot.caption.startswith("Seção efetiva"))
    assert [line.fill for line in drawn.lines] == [0, 1, 1, 1, None]


def test_a_neutral_axis_that_does_not_converge_is_refused(monkeypatch):
    monkeypatch.setattr(effective, "MOST_ITERATIONS", 2)
    assert "não converge em 2 iterações" in refusal("Ue 300x85x25x1,5", "flexao(P; S; L_b = 0 m)")


@pytest.mark.parametrize("side", ["alma", "bordas"])
def test_the_flanges_of_a_plain_channel_under_a_gradient(side):
    found = fields("U 100x75x1,5", f'flexao(P; S; L_b = 0 m; eixo = "y"; lado = "{side}")', 400)
    axis, peak = found["y_ca"], found["sigma"]
    first, second = (peak * (1 - y / axis) for y in ((3, 75) if side == "alma" else (0, 72)))
    psi = max(second / first, -1)
    k = 1.7 - 5 * psi + 17.1 * psi**2 if side == "alma" else 0.57 - 0.21 * psi + 0.07 * psi**2
    assert found["k_1"] == approx(k)
    lost = 72 / (1 - second / first) * (1 - winter(72, 1.5, k, first))
    assert found.get("b_ret_1", 0) == approx(lost)
    assert peak == approx(400 * min(1, axis / (75 - axis)))


def test_a_lip_at_45_degrees_has_half_the_inertia():
    found = fields("Z45 150x60x20x2", f"{STUB})")
    assert found["I_s_2"] == approx(2 * (20 - 4 * (sqrt(2) - 1)) ** 3 / 24)


def test_a_small_lip_in_compression_does_not_make_a_web_of_its_flange():
    call = 'flexao(P; S; L_b = 0 m; eixo = "y"; lado = "bordas")'
    weak, sound = (fields(f"Ue 100x80x{lip}x1,2", call, 400) for lip in (4, 20))
    assert weak["k_2"] < 1.2 and sound["k_2"] > 12


@pytest.mark.parametrize(
    ("section", "call", "words"),
    [
        ("U 100x100x1,5", f"{STUB})", "elemento 1 (AL) tem b/t = 64,667, acima do máximo de 60"),
        ("Ue 150x100x20x1,5", f"{STUB})", "borda simples) tem b/t = 62,667"),
        ("Cx 600x100x1", f'{STUB}; metodo = "MRD")', "acima do máximo de 500"),
        ("Ue 300x60x20x1,2", "flexao(P; S; L_b = 0 m)", "acima do máximo de 200"),
        ("Ue 350x60x20x1,2", 'cortante(P; S; enrijecedores = "nos apoios")', "máximo de 260"),
        ("Ue 380x60x20x1,2", 'cortante(P; S; enrijecedores = "nos apoios"; a = 20 cm)', "de 300"),
        ("U 200x50x2", 'flexao(P; S; L_b = 0 m; eixo = "y")', "com o lado esquerdo comprimido"),
        ("Ue 100x40x30x1", f"{STUB})", "D/b = 0,8333 passa de 0,8"),
        ("U 80x7x1", f"{STUB})", "menos de um décimo"),
        (SHAPES[-1], f"{STUB})", "tem enrijecedores intermediários"),
        (SHAPES[-2], f"{STUB})", "não é simples"),
        (free([(0, 0), (50, 0), (100, 20)], 2), f"{STUB})", "não tem de 40° a 140°"),
        (free([(0, 0), (50, 0), (100, 20)], 2), "cortante(P; S)", "não se sabe qual é a alma"),
        (free([(0, 0), (50, 25), (100, 0)], 2), "cortante(P; S)", "a menos de 60°"),
        ("U 100x50x2", "compressao(P; S; KL_x = 1 m; KL_y = 1 m)", "falta `KL_z`"),
        ("U 100x50x2", 'flexao(P; S; eixo = "y")', "falta `L_b`"),
        ("L 60x3", "flexao(P; S; L_b = 1 m)", "L_b = 0 m"),
        ("Ue 150x60x20x2", "flexao(P; S; L_b = 0 m; M_dist = 1800 kN.m)", "passa de 5 vezes"),
        ("Ue 150x60x20x2", f'{STUB}; metodo = "MSE"; N_l = 11 tf * 10)', "passa de 5 vezes"),
        ("U 100x50x2", "compressao(P; S; KL_t = 1 m)", "por torção é `KL_z`"),
        ("U 100x50x2", 'flexao(P; S; reserva = "sim")', "só o método de Javaroni"),
        ("Ue 350x60x20x1,2", 'cortante(P; S; enrijecedores = "nos apoios"; a = 2 m)', "de 260"),
        ('perfil("U 100x75x1,2"; r_i = 20 mm)', f"{STUB})", "r_i/t acima de 10"),
        ("Cx 200x200x1", 'perfil("Cx 200x200x1"; A = 1,1 * P.A)', "mais de 5 %"),
        (free([(100, -5), (100, 0), (0, 0), (0, -60)], 2), f'{STUB}; metodo = "MRD")', "só o MLE"),
        ("U 100x50x2", 'aco("SAE 1010")', "sem qualificação"),
        ("Cr 50x50x20x2", 'flexao(P; S; L_b = 0 m; lado = "alma")', '"superior" ou "inferior"'),
        ("U 100x50x2", f"{STUB}; N_l = 80 kN)", "`N_l` não se aplica"),
        ("Cr 50x50x20x2", "flexao(P; S; L_b = 0 m; M_dist = 9 kN.m)", "falta `lado`"),
    ],
)
def test_refusals(section, call, words):
    assert words in refusal(section, call)


@compared(FORMULAS, "nbr14762.compressao", "seção assimétrica")
def test_the_least_root_of_an_asymmetric_column():
    found = fields("L 100x50x3", f"compressao(P; S; {pinned(1500)})")
    n_1, n_2, n_z, r_0 = found["N_e1"], found["N_e2"], found["N_ez"], found["P.r_0"]
    n = np.polynomial.Polynomial([0, 1])
    cubic = r_0**2 * (n - n_1) * (n - n_2) * (n - n_z)
    cubic -= n**2 * ((n - n_2) * found["P.x_0_1"] ** 2 + (n - n_1) * found["P.x_0_2"] ** 2)
    assert found["N_e"] == approx(min(cubic.roots().real))
    assert n_z == approx(77e3 * found["P.J"] / r_0**2) == found["prova"]


def test_a_zed_held_sideways_buckles_about_x_and_not_about_its_stiffer_principal_axis():
    found = fields("Ze 150x60x20x2", "compressao(P; S; KL_x = 6 m; KL_y = 0 m; KL_z = 0 m)")
    assert found["N_e"] == approx(pi**2 * 200e3 * found["P.I_x"] / 6000**2)


def test_each_restraint_takes_away_its_modes():
    def critical(x, y, z):
        return fields("U 100x50x3", f"compressao(P; S; KL_x = {x} m; KL_y = {y} m; KL_z = {z} m)")

    free_bar = critical(3, 3, 3)
    assert [critical(*x)["N_e"] for x in ((3, 0, 0), (0, 0, 3), (3, 0, 3))] == approx(
        [free_bar["N_ex"], free_bar["N_ez"], free_bar["N_exz"]]
    )


def test_the_spacers_of_two_channels():
    radius = fields("U 100x50x3", "P.A")["P.r_y"]
    call = f"compressao(P; S; N_Sd = 10 kN; {pinned(2000)}"
    found = fields("2U 100x50x3", f"{call})")
    assert found["l_1_max"] == approx(radius * 2000 / found["P.r_y"] / 2)
    assert "distância entre as ligações dos perfis (9.7.5)" in gaps(memo("2U 100x50x3", f"{call})"))
    assert [bool(memo("2U 100x50x3", f"{call}; l_1 = {x} cm)").failures) for x in (70, 80)] == [
        False,
        True,
    ]


@compared(ELEMENTS, "nbr14762.flexao", "momento crítico de seis seções")
@pytest.mark.parametrize(
    ("section", "axis", "side", "sense"),
    [
        ("Ue 150x60x20x2", "x", "superior", 0),
        ("2Ue 150x60x20x2", "x", "superior", 0),
        ("Cr 100x50x20x2", "x", "superior", 1),
        ("Cr 100x50x20x2", "x", "inferior", -1),
        ("U 100x75x3", "y", "bordas", -1),
        ("2L 60x40x3", "x", "superior", 1),
    ],
)
def test_the_critical_moment_against_thin_walled_elements(section, axis, side, sense, rel=1e-4):
    steel = "aco(f_y = 250 MPa; E = 210 GPa)"
    call = f'flexao(P; {steel}; L_b = 3 m; eixo = "{axis}"; lado = "{side}")'
    found = values(memo(section, call))
    lateral = found["P.I_y" if axis == "x" else "P.I_x"]
    constants = lateral, found["P.J"] * 77 / 81, found["P.C_w"]
    expected = load_factor(constants, 3, lambda _: 1, z_j=sense * found.get("P.j", 0))
    assert E == 210e9 and found["R.M_e"] == approx(expected, rel=rel)


@compared(FORMULAS, "nbr14762.flexao", "momento crítico do Z e do caixão")
def test_the_critical_moments_of_a_zed_and_of_a_box():
    call = "flexao(P; S; L_b = 9 m; C_b = 1,3)"
    z, box = fields("Ze 150x60x20x2", call), fields("Cx 200x50x2", call)
    euler = pi**2 * 200e3 / 9000**2
    twist = euler * z["P.C_w"] + 77e3 * z["P.J"]
    assert z["M_e"] == approx(0.5 * 1.3 * sqrt(euler * z["P.I_2"] * twist))
    assert box["M_e"] == approx(1.3 * sqrt(euler * box["P.I_y"] * 77e3 * box["P.J"]))
    assert "M_e" not in fields("Cx 200x50x2", 'flexao(P; S; eixo = "y")')


@compared(FORMULAS, "nbr14762.compressao nbr14762.flexao", "MSE em U, Z, Ue e caixão")
@pytest.mark.parametrize(
    ("section", "column", "beam"),
    [
        ("U 100x45x2", 3.295, 4.6),
        ("Z 100x50x2", 2.88, 3.6),
        ("Ue 100x40x15x1", 5.55, 24.8),
        ("Ze 100x45x22,5x1", 5.475, (21.75 + 19.15) / 2),
        ("Cx 100x70x1", 4.87, 10.6),
    ],
)
def test_the_effective_section_method_by_its_tables(section, column, beam):
    lines = f'C = {STUB}; metodo = "MSE")\nV = flexao(P; S; L_b = 3 m; metodo = "MSE")'
    found = fields(section, lines, 345)
    assert (found["C.k_l"], found["V.k_l"]) == approx((column, beam))
    plate = pi**2 * 200e3 / 10.92 * (found["P.t"] / 100) ** 2
    x = sqrt(345 / (column * plate)) ** 0.8
    assert found["C.A_ef"] == approx(found["P.A"] * (1 - 0.15 / x) / x)
    for field, stress in (("V.W_ef", 345), ("V.W_c_ef", 345 * found["V.chi_FLT"])):
        x = sqrt(stress / (beam * plate))
        assert found[field] == approx(found["P.W_x"] * (1 if x <= 0.673 else (1 - 0.22 / x) / x))


@compared(
    Reference("As faixas finitas do próprio memo"),
    "nbr14762.compressao nbr14762.flexao",
    "flambagem local pelas tabelas do MSE",
)
@pytest.mark.parametrize("family", ["U 200x{}x2,5", "Ue 200x{}x30x2,5", "Cx 200x{}x1"])
@pytest.mark.parametrize("width", [60, 100, 140])
@pytest.mark.slow
def test_those_tables_are_near_the_finite_strips(family, width, rel=0.08):
    lines = "".join(
        f'{x}C = {STUB}; metodo = "{x}")\n{x}V = flexao(P; S; L_b = 0 m; metodo = "{x}")\n'
        for x in ("MSE", "MRD")
    )
    found = fields(family.format(width), lines)
    assert found["MSEC.N_l"] == approx(found["MRDC.N_l"], rel=rel)
    assert found["MSEV.M_l"] == approx(found["MRDV.M_l"], rel=rel)


def test_outside_its_table_the_effective_section_method_uses_the_strips():
    record = memo("Cr 100x50x20x2", f'{STUB}; metodo = "MSE")')
    assert "usa-se a análise elástica" in notes(record) and "R.sigma_local" in values(record)


@compared(FORMULAS, "nbr14762.compressao nbr14762.flexao", "redução por distorção")
def test_direct_strength():
    """With the critical stresses that two other programs give for this section."""
    lines = f'C = compressao(P; S; {pinned(1000)}; metodo = "MRD")\n'
    found = fields("Ue 100x50x17x1,2", f'{lines}V = flexao(P; S; L_b = 1 m; metodo = "MRD")', 400)
    area, modulus = found["P.A"], found["P.W_x"]

    def local(stress, critical):
        x = (critical / stress) ** 0.4
        return stress * (1 - 0.15 * x) * x

    x, y = (292.2 / 400) ** 0.6, (514.0 / 400) ** 0.5
    assert found["C.N_Rd_loc"] == approx(area * local(400 * found["C.chi"], 146.1) / 1.2, rel=2e-4)
    assert found["C.N_Rd_dist"] == approx(area * 400 * (1 - 0.25 * x) * x / 1.2, rel=2e-4)
    assert found["V.M_Rd_FLT"] == approx(
        modulus * local(400 * found["V.chi_FLT"], 515.9) / 1.1, rel=2e-4
    )
    assert found["V.M_Rd"] == approx(modulus * 400 * (1 - 0.22 * y) * y / 1.1, rel=2e-4)


@pytest.mark.parametrize(
    ("section", "waived"),
    [
        ("Ue 100x40x12x1", True),
        ("Ue 100x40x11,9x1", False),
        ("Ue 100x39x20x1", False),
        ("Z45 100x40x20x1", False),
    ],
)
def test_distortion_is_waived_only_within_the_table(section, waived):
    assert ("M_dist" not in fields(section, "flexao(P; S; L_b = 0 m)")) == waived


@settings(max_examples=20)
@given(st.sampled_from(SHAPES[:12]), st.sampled_from(["MLE", "MSE", "MRD"]), st.integers(100, 4000))
def test_a_longer_column_is_never_stronger(section, method, length):
    short, long = (
        fields(section, f'compressao(P; S; {pinned(x)}; metodo = "{method}")', 345)["N_Rd"]
        for x in (length, length + 300)
    )
    assert long <= short * (1 + 1e-9)


@compared(FORMULAS, "nbr14762.cortante", "as três faixas, e alma com enrijecedores")
@pytest.mark.parametrize(
    ("section", "more", "expected"),
    [
        ("Ue 100x50x17x2", "", 0.6 * 250 * 92 * 2),
        ("Ue 300x85x25x2", "", 0.905 * 200e3 * 5 * 8 / 292),
        ("Ue 300x85x25x2", "; a = 146 mm", 0.6 * 250 * 292 * 2),
        ("Ue 300x85x25x2", "; a = 292 mm", 0.905 * 200e3 * 10 * 8 / 292),
        ("Ue 300x85x25x2", "; a = 900 mm", 0.905 * 200e3 * 5 * 8 / 292),
        ("Ue 300x85x25x1,5", "; a = 600 mm", 0.905 * 200e3 * 5 * 1.5**3 / 294),
        ("Cr 100x50x20x2", "", 2 * 0.6 * 250 * 92 * 2),
        ("Ue 100x50x17x2", '; eixo = "y"', 2 * 0.6 * 250 * 42 * 2),
        ("L 104x50x2", "", 0.905 * 200e3 * 1.2 * 8 / 100),
    ],
)
def test_shear(section, more, expected):
    assert fields(section, f"cortante(P; S{more})")["V_Rd"] == approx(expected / 1.1)


def test_sloping_webs_carry_their_vertical_share():
    found = fields(
        free([(0, 0), (30, 0), (60, 40), (120, 40), (150, 0), (180, 0)], 2), "cortante(P; S)"
    )
    assert found["V_Rd"] == approx(2 * 0.8 * 0.6 * 250 * (50 - 3) * 2 / 1.1)


@compared(FORMULAS, "nbr14762.tracao", "ruptura na ligação, no exemplo 1 do CBCA")
def test_the_angle_in_tension_of_the_cbca_manual():
    lines = 'K = fator_ct(P; ligação = "parafusos"; e_c = 4,19 cm; l_c = 10 cm)\n'
    call = f"{lines}R = tracao(P; S; A_n = 10,4 cm2; C_t = K.C_t)"
    found = values(memo("L 125x6,3", call, 240, f_u=400))
    table = "nbr14762.tracao\n R.N_Rd_esc | 329,45 kN | ±0,1 %"
    published(CBCA, "exemplo 1: cantoneira tracionada", found, table, why=UNTRACED)
    assert found["R.N_Rd"] == approx(125.35e3, rel=1e-3)  # the example's, with its C_t unrounded


@compared(FORMULAS, "nbr14762.tracao", "ruptura fora da ligação")
def test_rupture_away_from_the_connection():
    found = fields("U 100x50x2", "tracao(P; S; A_n = P.A; C_t = 1; A_n0 = 2 cm2; L = 3 m)", f_u=400)
    assert (found["N_Rd"], found["lambda_t"]) == approx((200 * 400 / 1.35, 3000 / found["P.r_y"]))


@compared(FORMULAS, "nbr14762.fator_ct", "parafusos e soldas")
@pytest.mark.parametrize(
    ("section", "arguments", "expected"),
    [
        ("Z 100x50x2", '"todos os elementos"', 1),
        ("U 100x50x2", '"uma seção de parafusos"; d_b = 12 mm; g = 50 mm', 0.6),
        ("U 100x50x2", '"soldas longitudinais"; e_c = 20 mm; l_c = 40 mm', 0.82),
        ("L 50x2", '"soldas longitudinais"; e_c = 10 mm; l_c = 40 mm', 0.7),
        ("L 50x2", '"parafusos"; e_c = 10 mm; l_c = 400 mm', 0.9),
        ("L 50x2", '"parafusos"; e_c = 21 mm; l_c = 40 mm', "C_t tão baixo"),
        ("Z 100x50x2", '"parafusos"; e_c = 10 mm; l_c = 400 mm', "só de cantoneiras e perfis U"),
    ],
)
def test_the_net_area_factor(section, arguments, expected):
    call = f"fator_ct(P; ligação = {arguments})"
    if isinstance(expected, str):
        assert expected in refusal(section, call)
    else:
        assert fields(section, call)["C_t"] == approx(expected)


@compared(FORMULAS, "nbr14762.area_liquida", "furos em zigue-zague")
def test_the_net_area_of_staggered_holes_says_that_it_list_second_hand():
    call = "area_liquida(P; furos = 2; d_f = 14 mm; s = 30 mm; g = 50 mm)"
    found = fields("U 100x50x2", call)
    assert found["A_n"] == approx(0.9 * (found["P.A"] - 56 + 2 * 900 / 200))
    assert "Por confirmar: termo das diagonais" in notes(memo("U 100x50x2", call))


def crippled(position, flanges, fastened, bearing=100):
    case = f'posição = "{position}"; carga = "{flanges}"; fixada = "{fastened}"'
    return f"enrugamento(P; S; c = {bearing} mm; {case})"


# AISI S100-16's C, φ, C_R, C_N and C_h, from which the standard's α is 1.35·φ·C to one decimal.
@compared(FORMULAS, "nbr14762.enrugamento", "outros perfis e carregamentos")
@pytest.mark.parametrize(
    ("section", "case", "webs", "row"),
    [
        ("Ue 150x60x20x2", ("extremidade", "uma mesa", "sim"), 1, (4, 0.85, 0.14, 0.35, 0.02)),
        ("Ue 150x60x20x2", ("interna", "uma mesa", "não"), 1, (13, 0.9, 0.23, 0.14, 0.01)),
        ("Ue 150x60x20x2", ("extremidade", "duas mesas", "sim"), 1, (7.5, 0.85, 0.08, 0.12, 0.048)),
        ("Ue 150x60x20x2", ("interna", "duas mesas", "sim"), 1, (20, 0.85, 0.1, 0.08, 0.031)),
        ("Ze 150x60x20x2", ("extremidade", "uma mesa", "não"), 1, (5, 0.85, 0.09, 0.02, 0.001)),
        ("Ze 150x60x20x2", ("interna", "duas mesas", "não"), 1, (24, 0.8, 0.52, 0.15, 0.001)),
        ("U 150x60x2", ("extremidade", "uma mesa", "sim"), 1, (4, 0.85, 0.4, 0.6, 0.03)),
        ("Z 150x60x2", ("interna", "duas mesas", "não"), 1, (13, 0.8, 0.47, 0.25, 0.04)),
        ("Cr 150x60x20x2", ("interna", "uma mesa", "sim"), 2, (17, 0.85, 0.13, 0.13, 0.04)),
        ("2U 150x60x2", ("extremidade", "uma mesa", "sim"), 2, (10, 0.75, 0.14, 0.28, 0.001)),
    ],
)
def test_web_crippling(section, case, webs, row):
    c, phi, of_radius, of_bearing, of_depth = row
    expected = (
        round(1.35 * phi * c + 1e-9, 1) * 4 * 250 * (1 - of_radius) * (1 + of_bearing * sqrt(50))
    )
    expected *= webs * (1 - of_depth * sqrt(71)) / 1.35
    assert fields(section, crippled(*case))["F_Rd"] == approx(expected)


@pytest.mark.parametrize(
    ("position", "kips", "phi"), [("extremidade", 2.56, 0.85), ("interna", 4.24, 0.9)]
)
def test_web_crippling_of_the_aisi_manual(position, kips, phi):
    """On 5 in, with F_y = 55 ksi."""
    section = 'perfil("Ue 228,6x63,5x20x1,778"; r_i = 4,763 mm)'
    found = fields(section, crippled(position, "uma mesa", "sim", 127), "379,2")
    table = f"nbr14762.enrugamento\n P_n: `F_Rd`/φ, {position} | {kips} kip | ±0,5 %"
    nominal, example = {"P_n": found["F_Rd"] / phi}, "exemplo II-1: alma de um 9CS2.5x070"
    published(AISI_MANUAL, example, nominal, table, why=UNTRACED)


@pytest.mark.parametrize(
    ("section", "case", "words"),
    [
        ("Ue 150x60x20x2", ("interna", "uma mesa", "sim", 10), "menor que 20 mm"),
        ("Ue 150x60x20x2", ("interna", "uma mesa", "sim", 300), "c/h = 2,113 passa de 2"),
        (
            'perfil("U 150x60x2"; r_i = 3 mm)',
            ("interna", "uma mesa", "sim"),
            "r_i/t = 1,5 passa de 1",
        ),
        ("Cr 150x60x20x2", ("interna", "duas mesas", "não"), "não tem o caso de duas mesas"),
        ("L 100x3", ("interna", "uma mesa", "sim"), "não há regra"),
    ],
)
def test_web_crippling_outside_its_range(section, case, words):
    assert words in refusal(section, crippled(*case))


@compared(FORMULAS, "nbr14762.terca", "Ue e Z, biapoiadas e contínuas")
@pytest.mark.parametrize(
    ("section", "supports", "factor"),
    [
        ("Ue 165x55x20x2", "biapoiada", 0.7),
        ("Ze 216x70x20x2", "biapoiada", 0.65),
        ("Ue 250x85x25x2", "biapoiada", 0.4),
        ("Z45 250x85x25x2", "biapoiada", 0.5),
        ("Ue 250x85x25x2", "contínua", 0.6),
        ("Ze 250x85x25x2", "contínua", 0.7),
    ],
)
def test_a_purlin_under_uplift(section, supports, factor):
    found = fields(section, f'terca(P; S; L = 6 m; apoios = "{supports}")')
    assert found["M_Rd"] == approx(min(factor * found["W_ef"] * 250 / 1.1, found["M_Rd_dist"]))


@pytest.mark.parametrize(
    ("section", "span", "f_y", "words"),
    [
        ("Ue 200x75x25x2,65", 6, 250, "b_w/b_f = 2,667 é menor que 2,80"),
        ("Ue 300x85x25x2", 6, 250, "b_w = 300 mm passa de 292 mm"),
        ("Ue 250x85x25x2", 11, 450, "L = 11 m passa de 10 m; f_y = 450 MPa passa de 410 MPa"),
        ("U 200x50x3", 6, 250, "só de Ue e Z enrijecido"),
    ],
)
def test_a_purlin_outside_the_tests(section, span, f_y, words):
    assert words in refusal(section, f'terca(P; S; L = {span} m; apoios = "biapoiada")', f_y)


@compared(FORMULAS, "nbr14762.flecha", "MLE")
def test_deflection_by_effective_widths_has_the_stress_that_its_own_inertia_gives():
    call = "flecha(P; S; M_ser = -14 kN.m; delta = -20 mm; delta_lim = 30 mm)"
    found = fields("Ue 300x85x25x1,5", call, 345)
    assert found["sigma"] * channel_modulus(300, 85, 25, 1.5, found["sigma"]) == approx(
        14e6, rel=3e-4
    )
    assert found["I_ef"] < 0.95 * found["P.I_x"]
    assert found["taxa"] == approx(20 * found["P.I_x"] / found["I_ef"] / 30)


@compared(FORMULAS, "nbr14762.flecha", "MSE e MRD")
@pytest.mark.parametrize(("method", "stress"), [("MSE", 18.7 * 26.03), ("MRD", 514.0)])
def test_deflection_of_the_whole_section(method, stress):
    call = f'flecha(P; S; M_ser = 380 MPa * P.W_x; M_ser_neg = 0 kN.m; metodo = "{method}")'
    found, x = fields("Ue 100x50x17x1,2", call, 400), sqrt(380 / stress)
    assert found["I_ef"] == approx(found["P.I_x"] * (1 - 0.22 / x) / x, rel=1e-3)
    assert "uma só fonte" in notes(memo("Ue 100x50x17x1,2", call, 400))


def test_a_service_moment_beyond_yield_is_refused():
    assert "escoa a seção" in refusal("Ue 100x50x17x1,2", "flecha(P; S; M_ser = 3 kN.m)")


@pytest.mark.parametrize(
    ("steel", "strengths"),
    [('"zar345"', (345, 430)), ('"CF-26"', (260, 400)), ('"sem qualificação"', (180, 300))],
)
def test_steels(steel, strengths):
    found = values(calc(f"S = aco({steel})", COLD))
    assert (found["S.f_y"], found["S.f_u"]) == approx([1e6 * x for x in strengths])


def test_a_brittle_steel_is_refused():
    assert "1,08" in said(error(calc("aco(f_y = 550 MPa; f_u = 570 MPa)", COLD)))
    assert "menor que f_y" in said(error(calc("javaroni.aco(f_y = 400 MPa; f_u = 250 MPa)")))


def test_a_typed_critical_force_is_used_and_compared_with_the_strips():
    """321.7 MPa is from two other programs."""
    near, far = (memo("Ue 150x60x20x2", f"{STUB}; N_dist = {x} kN)") for x in (200, 300))
    found = in_mm(near)
    assert found["lambda_dist"] == approx(sqrt(found["P.A"] * 250 / 200e3))
    assert found["N_dist_FF"] == approx(321.7 * found["P.A"], rel=2e-3)
    assert not near.diagnostics and "mais de 25 %" in far.diagnostics[0].message


def test_an_equal_angle_buckles_over_its_longer_length_whichever_it_is():
    lines = "\n".join(
        f"{name} = compressao(P; S; KL_x = {x} m; KL_y = {y} m)"
        for name, x, y in (("A", 2, 1), ("B", 1, 2))
    )
    found = fields("L 60x4,75", lines)
    assert found["A.N_e"] == found["B.N_e"] == approx(pi**2 * 200e3 * found["P.I_2"] / 2000**2)
    assert found["A.lambda_c"] == found["B.lambda_c"] == approx(2000 / found["P.r_2"])


def test_a_zed_braced_only_about_x_is_slender_about_y():
    found = fields("Z90 150x60x20x2", "compressao(P; S; KL_x = 6 m; KL_y = 0 m; KL_z = 0 m)")
    assert found["lambda_c"] == approx(6000 / found["P.r_x"])


@pytest.mark.parametrize("front", [COLD, JAVARONI])
def test_a_stocky_zed_bent_about_y_yields_as_in_unsymmetric_bending(front):
    found = fields("Z 100x40x6", 'flexao(P; S; eixo = "y")', front=front)
    i_x, i_y, i_xy = (found[f"P.I_{name}"] for name in ("x", "y", "xy"))
    bend = [(-3 + 12 - 12 * np.cos(a), 38 + 12 * np.sin(a)) for a in np.linspace(0, pi / 2, 900)]
    stress = max(abs(x * i_x - y * i_xy) for x, y in [(37, 50), (37, 44), *bend])
    modulus = (i_x * i_y - i_xy**2) / stress
    assert found["M_Rd"] == approx(modulus * 250 * (1 / 1.1 if front == COLD else 0.9), rel=1e-4)


@pytest.mark.parametrize("front", [COLD, JAVARONI])
def test_steels_of_the_other_tables(front):
    lines = 'A = aco("A36")\nB = aco("MR250")\nC = aco("ZAR 345")\nD = aco("A570 Gr 40")'
    found = values(calc(lines, front))
    assert [found[f"{x}.f_y"] / 1e6 for x in "ABCD"] == [250, 250, 345, 280]


@pytest.mark.parametrize(
    ("typed", "label"),
    [
        ("C 150x60x20x2", "Ue 150x60x20x2,00"),
        ("U enrijecido 150 x 60 x 20 x 2", "Ue 150x60x20x2,00"),
        ("UDC 100x50x2", "U 100x50x2,00"),
        ("Z90 150x60x20x2", "Z90 150x60x20x2,00"),
    ],
)
def test_trade_names(typed, label):
    assert families.read(typed).label == label


def test_a_zed_deflects_freely_about_y():
    call = 'flecha(P; S; M_ser = 1 kN.cm; delta = 10 mm; delta_lim = 15 mm; eixo = "y")'
    found = fields("Z90 200x75x20x2", call)
    flexibility = np.linalg.inv(
        [[found["P.I_y"], found["P.I_xy"]], [found["P.I_xy"], found["P.I_x"]]]
    )
    assert found["delta_ef"] == approx(10 * found["P.I_y"] * flexibility[0, 0])


def test_a_zed_with_unequal_flanges_also_bends_freely():
    def resistance(top):
        points = [(top, 179), (top, 198), (0, 198), (0, 0), (-73, 0), (-73, 19)]
        return fields(free(points, 2), 'flexao(P; S; eixo = "y")')["M_Rd"]

    assert resistance(73.1) == approx(resistance(73), rel=0.005)


@pytest.mark.parametrize(("lip", "k_v"), [(3, 1.2), (10, 1.2), (11, 5)])
def test_a_lip_holds_a_flange_in_shear_only_if_it_is_deep_enough(lip, k_v):
    """The least depth is (24 · 56 − 156)^(1/3) = 10.6 mm."""
    assert fields(f"Ue 100x60x{lip}x1", 'cortante(P; S; eixo = "y")')["k_v"] == k_v


def test_a_given_inertia_leaves_the_principal_ones_alone():
    found = fields("Z45 200x70x20x2", 'Q = perfil("Z45 200x70x20x2"; I_y = 1,04 * P.I_y)\n')
    assert found["Q.I_2"] == found["P.I_2"]


def test_the_buckling_of_a_small_web_stiffener_is_distortional():
    half = [(90, 50), (90, 75), (0, 75), (0, 5)]
    section = free([*half, (5, 0), *((x, -y) for x, y in reversed(half))], 2)
    found = fields(section, f'{STUB}; metodo = "MRD")', 345)
    x = (345 / found["sigma_local"]) ** 0.6
    assert found["N_Rd"] == approx((1 - 0.25 / x) / x * found["P.A"] * 345 / 1.2)
