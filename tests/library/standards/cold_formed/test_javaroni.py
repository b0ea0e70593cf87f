"""The rules of Javaroni (1993) that its examples leave out, against hand calculations."""

from functools import partial
from math import pi, sqrt

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from tests.support import cold
from tests.support.cold import free, pinned, von_karman
from tests.support.helpers import JAVARONI, SHAPES, lines_worked, values
from tests.support.publications import ELEMENTS, FORMULAS
from tests.support.published import compared
from tests.support.structures import gaps, notes
from tests.support.thin_walled import FIXED, FORK, FREE, load_factor

fields, memo, refusal = (partial(f, front=JAVARONI) for f in (cold.fields, cold.memo, cold.refusal))
STUB, TOP = f"compressao(P; S; {pinned(0)}", 'flexao(P; S; L_b = 0 m; lado = "superior"'
S = 1.28 * sqrt(205e3 / 250)


def test_the_memo_says_that_the_method_is_not_the_standard():
    record = memo("Ue 150x60x20x2", f"{STUB}; N_Sd = 1 kN)")
    assert "não a norma em vigor" in notes(record) and "não a norma em vigor" in record.standards[0]
    assert gaps(record) == {
        "conformidade com a norma em vigor (NBR 14762)",
        "flambagem distorcional (o método não a trata)",
    }


@compared(FORMULAS, "javaroni.compressao", "mesa com enrijecedor de borda")
@pytest.mark.parametrize(("width", "lip"), [(30, 12), (70, 12), (70, 25), (110, 20), (110, 40)])
def test_a_flange_with_a_simple_lip(width, lip):
    t, b, d = 2, width - 8, lip - 4
    needed = 399 * 16 * (b / t / S - 0.33) ** 3 if b / t <= S else 16 * (115 * b / t / S + 5)
    share = min(t * (lip - t) ** 3 / 12 / needed, 1) if b / t > S / 3 else 1
    k = min(4.82 - 5 * lip / b, 3.57) * share ** (1 / 2 if b / t <= S else 1 / 3) + 0.43
    flange = von_karman(b, t, k, 250) + share * von_karman(d, t, 0.43, 250)
    area = t * (von_karman(142, t, 4, 250) + 2 * flange + 6 * pi)
    assert fields(f"Ue 150x{width}x{lip}x2", f"{STUB})")["N_Rd"] == approx(0.9 * 250 * area)


def test_a_compound_lip_has_its_own_inertia_and_loses_area_for_what_it_lacks():
    points = [(74, 142), (80, 142), (80, 150), (0, 150), (0, 0), (80, 0), (80, 8), (74, 8)]
    found = fields(free(points, 1, 0), f"{STUB})")
    pieces = [(7, 4, 7**3 / 12), (pi / 4, 7.5 + 1 / pi, 0.149 / 8), (5.5, 8, 0)]
    middle = sum(size * y for size, y, _ in pieces) / sum(size for size, *_ in pieces)
    inertia = sum(own + size * (y - middle) ** 2 for size, y, own in pieces)
    share = inertia / (115 * 79 / S + 5)
    flange = von_karman(79, 1, 3.57 * share ** (1 / 3) + 0.43, 250) + share * 12.5
    assert found["I_st_3"] == approx(inertia, rel=1e-4)
    assert found["A_ef"] == approx(von_karman(149, 1, 4, 250) + 2 * flange + 1.5 * pi, rel=1e-4)


def deck(flats, rib, t=1):
    """A hat whose crown has these flats, with a square groove of this depth between each two."""
    points, x = [(-20, 0), (0, 0), (0, 58)], 0
    for flat in flats[:-1]:
        x += flat + t
        points += [(x, 58), (x, 58 - rib), (x + 10, 58 - rib), (x + 10, 58)]
        x += 10
    x += flats[-1] + t
    return free([*points, (x, 58), (x, 0), (x + 20, 0)], t, 0)


def groove(rib):
    """Its length and inertia, with t = 1 mm and a centre-line radius of 0.5 mm."""
    arc = 0.5 - 1 / pi
    pieces = [(pi / 2, arc, 0.149 / 4), (2 * rib - 2, rib / 2, (rib - 1) ** 3 / 6)]
    pieces += [(pi / 2, rib - arc, 0.149 / 4), (9, rib, 0)]
    length = sum(size for size, *_ in pieces)
    middle = sum(size * y for size, y, _ in pieces) / length
    return length, sum(own + size * (y - middle) ** 2 for size, y, own in pieces)


def crown_loss(flats, rib):
    """Of the crown alone, under f_y."""
    plain = fields(deck([30], rib), f"{STUB})")
    found = fields(deck(flats, rib), f"{STUB})")
    assert lines_worked(memo(deck(flats, rib), f"{STUB})")) > 20
    return found["P.A"] - found["A_ef"] - (plain["P.A"] - plain["A_ef"])


@compared(FORMULAS, "javaroni.compressao", "enrijecedor intermediário")
@pytest.mark.parametrize(
    ("b", "rib"), [(12, 3), (45, 3), (45, 12), (55, 5), (75, 15), (120, 20), (120, 4)]
)
@pytest.mark.slow
def test_one_intermediate_stiffener(b, rib):
    (area, inertia), whole = groove(rib), 2 * b + 11
    needed, n = (50 * whole / S - 50, 1 / 2) if whole < 3 * S else (128 * whole / S - 285, 1 / 3)
    share = min(inertia / needed, 1) if whole > S else 1
    kept = von_karman(b, 1, 3 * share**n + 1, 250) - 0.1 * max(b - 60, 0)
    alpha = 1 if b <= 60 else kept / b if b >= 90 else 3 - 2 * kept / b - (1 - kept / b) * b / 30
    expected = 2 * (b - kept) + area * (1 - share * alpha)
    assert crown_loss([b, b], rib) == approx(expected, rel=1e-4, abs=1e-6)


def test_close_stiffeners_make_one_thicker_plate():
    flats, whole, (area, inertia) = [30] * 6, 6 * 30 + 5 * 11, groove(7)
    arm = (pi / 2 * 7 + 12 * 3.5 + 9 * 7) / area
    total = 180 + 5 * area
    wall = (12 * (5 * (inertia + area * arm**2) - (5 * area * arm) ** 2 / total) / whole) ** (1 / 3)
    expected = total * (1 - von_karman(whole, wall, 4, 250) / whole)
    assert crown_loss(flats, 7) == approx(expected, rel=1e-4) and expected > 0


def test_of_distant_stiffeners_only_the_outer_ones_count():
    area, middle = groove(20)[0], 50 + 11 + 50
    kept = von_karman(middle, 1, 4, 250) - 0.1 * (middle - 60)
    expected = (
        2 * (50 - von_karman(50, 1, 4, 250)) + 100 - kept + area + 2 * area * (1 - kept / middle)
    )
    assert crown_loss([50] * 4, 20) == approx(expected)


def test_stiffeners_below_the_least_inertia_do_not_count():
    whole = 3 * 50 + 2 * 11
    kept = von_karman(whole, 1, 4, 250) - 0.1 * (whole - 60)
    assert crown_loss([50] * 3, 3) == approx(150 - kept + 2 * groove(3)[0])


def test_a_stiffened_web_under_a_gradient_is_refused():
    assert "sob tensão não uniforme" in refusal(SHAPES[-1], 'flexao(P; S; L_b = 0 m; eixo = "y")')


def test_slender_outstands_cap_the_column_and_the_beam():
    found = fields("U 150x104x2", f"C = {STUB})\nV = {TOP})")
    stress = pi**2 * 205e3 / (24 * 0.91 * 50**2)
    assert (found["C.N_Rd"], found["V.M_Rd"]) == approx(
        [0.9 * stress * found[x] for x in ("P.A", "P.W_x")]
    )
    assert "ondular" in notes(memo("U 150x104x2", f"{STUB})"))


@compared(FORMULAS, "javaroni.tracao", "trabalho a frio")
def test_cold_work_by_both_rules():
    line, corners = 88 + 2 * 44 + 4.5 * pi, 4.5 * pi
    corner = (3.69 * 1.6 - 0.819 * 1.6**2 - 1.79) * 250 / 1 ** (0.192 * 1.6 - 0.068)
    karren, lind = 250 + corners / line * (corner - 250), 250 + 5 * 2 / (line / 3) * 150
    for rule, f_ya in (("Karren", karren), ("Lind e Schroff", lind)):
        call = f'tracao(P; S; A_n = P.A; trabalho_a_frio = "{rule}")'
        assert fields("U 100x50x3", call, f_u=400)["N_Rd_esc"] == approx(0.9 * 3 * line * f_ya)


def test_cold_work_in_bending_is_that_of_the_flange():
    section, arc = 'perfil("Ue 100x50x20x3"; r_i = 6 mm)', 7.5 * pi
    corner = (3.69 * 1.6 - 0.819 * 1.6**2 - 1.79) * 250 / 2 ** (0.192 * 1.6 - 0.068)
    found = fields(section, f'{TOP}; trabalho_a_frio = "Karren")', f_u=400)
    assert found["M_Rd"] == approx(0.9 * found["P.W_x"] * (250 + arc / (arc + 32) * (corner - 250)))


@pytest.mark.parametrize(
    ("section", "call", "f_u", "words"),
    [
        ("Ue 150x60x20x2", STUB, 400, "não é totalmente efetivo"),
        ("U 100x40x4", STUB, 290, "f_u/f_y = 1,16 é menor"),
        ('perfil("U 100x50x3"; r_i = 24 mm)', STUB, 400, "r_i/t = 8 passa de 7"),
        ("L 50x5", TOP, 400, "uma mesa de cada lado"),
        ("U 100x40x4", STUB, None, "falta `f_u`"),
        ("U 100x40x4", f'{TOP}; reserva = "sim"; V_Sd = 0 kN', 400, "não se soma"),
    ],
)
def test_cold_work_that_does_not_count(section, call, f_u, words):
    assert words in refusal(section, f'{call}; trabalho_a_frio = "Karren")', f_u=f_u)


RESERVE = f'{TOP}; reserva = "sim"; V_Sd = 1 kN)'


def test_the_reserve_of_a_box_with_all_but_sharp_corners():
    """The plastic moment, less that of the elastic core, which is a third of the depth."""
    found = fields('perfil("Cx 41x26x1"; r_i = 0 mm)', RESERVE)
    expected = 250 * (25 * 40 + 40**2 / 2 - 2 / 3 * (20 / 3) ** 2)
    assert found["M_u"] == approx(expected)
    assert expected * 0.985 < found["M_ur"] == found["M_n_res"] < expected


def test_the_strain_factor_falls_with_the_flanges_slenderness():
    stocky, slender = 1.11 * sqrt(820), 1.28 * sqrt(820)
    found = [fields(f"Cx 50x{b + 4}x1", RESERVE)["C_y"] for b in (31, 34, 40)]
    assert found == approx([3, 3 - 2 * (34 - stocky) / (slender - stocky), 1])


def test_a_symmetric_channel_has_no_reserve():
    found = fields("Ue 100x50x20x3", RESERVE)
    assert (found["C_y"], found["M_Rd"]) == approx((1, 0.9 * 250 * found["P.W_x"]), rel=1e-5)


@pytest.mark.parametrize(
    ("section", "call", "words"),
    [
        ("Cx 200x50x2", RESERVE, "esbelta demais"),
        ("Cx 60x50x2", RESERVE.replace("1 kN", "20 kN"), "cortante é alta demais"),
        ("Cx 60x50x2", RESERVE.replace("0 m", "2 m"), "só vale sem flambagem lateral"),
        ("Cx 60x50x2", f'{TOP}; reserva = "sim")', "falta `V_Sd`"),
        (free([(0, 0), (30, 0), (60, 40), (120, 40), (150, 0), (180, 0)], 3), RESERVE, "30°"),
    ],
)
def test_a_reserve_that_does_not_count(section, call, words):
    assert words in refusal(section, call)


@compared(FORMULAS, "javaroni.flexao", "*shear lag*")
@pytest.mark.parametrize(("span", "share"), [(470, 0.73), (517, 0.755), (1410, 1)])
def test_shear_lag_takes_from_both_flanges(span, share):
    found = fields("Cx 100x100x3", f"{TOP}; L_cis = {span} mm)")
    assert found["I_ef"] == approx(found["P.I_x"] - 2 * (1 - share) * 88 * 3 * 48.5**2)


def test_shear_lag_does_not_add_to_local_buckling_and_has_a_least_span():
    found = fields("Cx 100x200x1", f"{TOP}; L_cis = 1980 mm)")
    assert found["b_ret_cis"] == approx(0.09 * 196)
    local = 196 - von_karman(196, 1, 4, found["f"])
    webs = 2 * found["b_ret_2"]
    assert found["A_ret"] == approx(local + 0.09 * 196 + webs)
    assert "curto demais" in refusal("Cx 100x100x3", f"{TOP}; L_cis = 280 mm)")


def test_curling_needs_a_flange():
    found = fields("Cr 100x200x25x2", "curvamento(P; S; f = 100 MPa; c_f = 1 mm)")
    assert (found["b_f0"], found["b_f0_max"]) == approx((98, sqrt(0.061 * 2 * 100 * 2050)))
    assert "mesa horizontal" in refusal(
        free([(0, 0), (50, 50), (100, 0)], 2), "curvamento(P; S; f = 9 MPa)"
    )


def test_the_critical_moments_of_a_channel_a_zed_and_a_box():
    call, euler = "flexao(P; S; L_b = 4 m; C_b = 1,3)", pi**2 * 205e3 / 4000**2
    u, z, box = (fields(x, call) for x in ("Ue 150x60x20x2", "Ze 150x60x20x2", "Cx 200x40x2"))
    g = 0.385 * 205e3
    assert u["M_cr"] == approx(1.3 * sqrt(euler * u["P.I_y"] * (euler * u["P.C_w"] + g * u["P.J"])))
    assert z["M_cr"] == approx(1.3 * euler * sqrt(z["P.C_w"] * z["P.I_y"]) / 2)
    assert box["M_cr"] == approx(1.3 * sqrt(euler * box["P.I_y"] * g * box["P.J"]))
    assert box["f_FLT"] == approx(250)


DIAGRAMS = {
    "momento uniforme": (lambda x: 1, {}),
    "momentos M e M/2": (lambda x: 1 - x / 2, {}),
    "momentos M e 0": (lambda x: 1 - x, {}),
    "momentos M e M/2, reversos": (lambda x: 1 - 1.5 * x, {}),
    "momentos M e M, reversos": (lambda x: 1 - 2 * x, {}),
    "biapoiada, carga uniforme": (lambda x: 4 * x * (1 - x), {"line": 8 / 36}),
    "biapoiada, carga no meio": (lambda x: 1 - abs(2 * x - 1), {"points": [(0.5, 4 / 6)]}),
    "biapoiada, cargas nos quartos": (
        lambda x: min(4 * x, 1, 4 - 4 * x),
        {"points": [(0.25, 4 / 6), (0.75, 4 / 6)]},
    ),
    "biengastada, carga no meio": (lambda x: 1 - abs(4 * x - 2), {"points": [(0.5, 8 / 6)]}),
    "balanço, carga na ponta": (lambda x: x - 1, {"points": [(1, 1 / 6)], "ends": (FIXED, FREE)}),
}


@compared(ELEMENTS, "javaroni.momento_critico", "tabela aproximada: de 50 % a 106 % do exato")
@pytest.mark.parametrize("loading", DIAGRAMS)
@pytest.mark.parametrize("height", [1, 0, -1])
def test_the_tabulated_loadings_against_thin_walled_elements(loading, height):
    """The table has two digits, and is an approximation itself."""
    diagram, loads = DIAGRAMS[loading]
    where = ("centro de torção", "mesa superior", "mesa inferior")[height]
    call = (
        f'momento_critico(P; aco(f_y = 250 MPa; E = 210 GPa); L_b = 6 m; carregamento = "{loading}"'
    )
    section = "2U 100x40x4" if loading.startswith("balanço") else "2Ue 200x75x25x3"
    found = values(memo(section, call + f'; carga = "{where}"' * bool(loads) + ")"))
    constants = found["P.I_y"], found["P.J"], found["P.C_w"]
    exact = load_factor(constants, 6, diagram, z_g=found["P.b_w"] / 2 * height, **loads)
    assert 0.5 * exact < found["R.M_cr"] < 1.06 * exact


def test_a_short_cantilever_loaded_on_top_is_refused():
    """Here the table gives 1.39 times the moment of the thin-walled elements."""
    call = 'momento_critico(P; S; L_b = 6 m; carregamento = "balanço, carga na ponta"; '
    assert "contra a segurança" in refusal("2Ue 200x75x25x3", f'{call}carga = "mesa superior")')


@compared(ELEMENTS, "javaroni.momento_critico", "momento uniforme")
@pytest.mark.parametrize(
    "more", ['carregamento = "momento uniforme"; k_y = 0,5', "k_y = 0,5; k_z = 0,5", "C_b = 1"]
)
def test_the_full_elastic_solution(more, rel=1e-3):
    found = values(
        memo(
            "2Ue 200x75x25x3",
            f"momento_critico(P; aco(f_y = 250 MPa; E = 210 GPa); L_b = 6 m; {more})",
        )
    )
    ends = (FIXED if "k_y" in more else FORK,) * 2
    exact = load_factor((found["P.I_y"], found["P.J"], found["P.C_w"]), 6, lambda _: 1, ends)
    assert found["R.M_cr"] == approx(exact, rel=rel)


@pytest.mark.parametrize(
    ("section", "more", "words"),
    [
        ("Ue 200x75x25x3", "", "só é tratada no perfil I"),
        ("2U 200x75x3", '; carregamento = "biapoiada, carga uniforme"', "falta `carga`"),
        ("2U 200x75x3", '; carregamento = "momento uniforme"; k_y = 0,7', "não tem esse k_y"),
        (
            "2U 200x75x3",
            '; carregamento = "balanço, carga uniforme"; carga = "mesa superior"',
            "não dá o efeito",
        ),
        ("2U 200x75x3", '; carga = "mesa superior"', "pede o `carregamento`"),
    ],
)
def test_a_critical_moment_outside_the_table(section, more, words):
    assert words in refusal(section, f"momento_critico(P; S; L_b = 6 m{more})")


@compared(FORMULAS, "javaroni.fator_cb", "curvatura simples e reversa")
@pytest.mark.parametrize(
    ("curvature", "c_b", "c_m"), [("simples", 1.3, 0.8), ("reversa", 2.3, 0.4)]
)
def test_c_b_and_c_m_have_opposite_signs(curvature, c_b, c_m):
    found = fields("L 50x2", f'fator_cb(M_1 = 4 kN.m; M_2 = -2 kN.m; curvatura = "{curvature}")')
    assert (found["C_b"], found["C_m"]) == approx((c_b, c_m))


@compared(FORMULAS, "javaroni.cortante", "alma com enrijecedores")
@pytest.mark.parametrize(("spacing", "k"), [(148, 4 + 5.34 * 4), (592, 5.34 + 1), (888, 5.34)])
def test_shear_with_stiffeners(spacing, k):
    share = 1.08 * sqrt(k * 820) / 148
    expected = 0.9 * 0.6 * 296 * 2 * 250 * min(1, 1.28 * share**2)
    assert fields("Ue 300x85x25x2", f"cortante(P; S; a = {spacing} mm)")["V_Rd"] == approx(expected)


@compared(FORMULAS, "javaroni.enrijecedor_cortante", "espaçamento, inércia e área")
def test_shear_stiffeners_close_what_their_spacing_left_open():
    shear = "V = cortante(P; S; V_Sd = 9 kN; a = 592 mm)\n"
    call = "R = enrijecedor_cortante(P; S; a = 592 mm; I_st = 1 cm4; A_st = 9 cm2; "
    call += 'tipo = "chapa"; f_y_st = 200 MPa)'
    found, share = (
        fields("Ue 300x85x25x2", shear + call),
        1.28 * (1.08 * sqrt(6.34 * 820) / 148) ** 2,
    )
    area = (1 - share) / 2 * (1 - 2 / (2 + sqrt(5))) * 1.25 * 2.4 * 592 * 2
    assert (found["a_max"], found["I_st_min"], found["A_st_min"]) == approx(
        (888, (296 / 50) ** 4, area)
    )
    assert "enrijecedores transversais" in gaps(memo("Ue 300x85x25x2", shear))
    assert "enrijecedores transversais" not in gaps(memo("Ue 300x85x25x2", shear + call))


@compared(FORMULAS, "javaroni.enrijecedor_apoio", "interno, com flambagem")
def test_an_inner_bearing_stiffener_that_buckles():
    call = (
        'enrijecedor_apoio(P; S; b_st = 15 mm; t_st = 3 mm; posição = "interna"; f_y_st = 200 MPa)'
    )
    critical = pi**2 * 205e3 / (296 / (15 / sqrt(12))) ** 2
    expected = 0.85 * (25 * 4 + 45) * 200 * (1 - 50 / critical)
    assert fields("Ue 300x85x25x2", call)["F_Rd"] == approx(min(expected, 0.85 * (72 + 45) * 200))


K, N, H = 250 / 230, 40, 73
END, INNER = (1.33 - 0.33 * K) * 0.85, (1.22 - 0.22 * K) * 0.94


@compared(FORMULAS, "javaroni.enrugamento", "treze casos")
@pytest.mark.parametrize(
    ("section", "position", "flanges", "factor"),
    [
        ("Ue 150x60x20x2", "extremidade", "uma mesa", 0.75 * 10 * END * 1.4 * (1 - 0.0018 * H)),
        ("Z 150x60x2", "extremidade", "uma mesa", 0.75 * 6.6 * END * 1.4 * (1 - 0.0013 * H)),
        ("U 150x60x2", "interna", "uma mesa", 0.75 * 16 * INNER * 1.28 * (1 - 0.0014 * H)),
        ("Ze 150x60x20x2", "extremidade", "duas mesas", 0.75 * 7.4 * END * 1.4 * (1 - 0.0023 * H)),
        ("Cx 150x60x2", "interna", "duas mesas", 1.5 * 16 * INNER * 1.4 * (1 - 0.0029 * H)),
        ("2U 150x60x2", "extremidade", "uma mesa", 1.6 * (1 + H / 750) * (10 + 1.25 * sqrt(N))),
        (
            "2U 150x60x2",
            "interna",
            "uma mesa",
            1.6 * (1.49 - 0.53 * K) * 1.006 * (15 + 3.25 * sqrt(N)),
        ),
        (
            "2U 150x60x2",
            "extremidade",
            "duas mesas",
            1.6 * (0.98 - H / 865) / K * 0.96 * (10 + 1.25 * sqrt(N)),
        ),
        (
            "2U 150x60x2",
            "interna",
            "duas mesas",
            1.6 * (1.1 - H / 665) / K * 0.978 * (15 + 3.25 * sqrt(N)),
        ),
        (
            "Cr 150x60x20x2",
            "extremidade",
            "uma mesa",
            15 * (1 - K / 10) * (1 - 0.1 * sqrt(2)) * 1.2 * (1 - 0.002 * H),
        ),
        (
            "Cr 150x60x20x2",
            "interna",
            "uma mesa",
            27 * (1 - K / 10) * (1 - 0.075 * sqrt(2)) * 1.2 * (1 - 0.001 * H),
        ),
        (
            "Cr 150x60x20x2",
            "extremidade",
            "duas mesas",
            15 * (1 - K / 10) * (1 - 0.1 * sqrt(2)) * 1.04 * (1 - 0.002 * H),
        ),
        (
            "Cr 150x60x20x2",
            "interna",
            "duas mesas",
            27 * (1 - K / 5) * (1 - 0.03 * sqrt(2)) * 1.4 * (1 - 0.0015 * H),
        ),
    ],
)
def test_web_crippling(section, position, flanges, factor):
    call = f'enrugamento(P; S; c = 80 mm; posição = "{position}"; carga = "{flanges}")'
    assert fields(f'perfil("{section}"; r_i = 4 mm)', call)["F_Rd"] == approx(factor * 4 * 250)


def test_crippling_with_bending_fails_though_each_passes():
    call = 'enrugamento(P; S; F_Sd = 11 kN; c = 80 mm; posição = "interna"; carga = "uma mesa"'
    record = memo("Ue 150x60x20x2", f"{call}; M_Sd = -4 kN.m)")
    found = cold.in_mm(record)
    assert found["eta"] == approx(11e3 / found["F_Rd"] + 4e6 / (0.9 * 250 * found["P.W_x"]))
    assert [check.ok for check in record.checks] == [True, True, False]
    assert "enrugamento da alma com momento fletor" in gaps(memo("Ue 150x60x20x2", f"{call})"))
    assert "para a cartola" in refusal("Cr 150x60x20x2", f"{call}; M_Sd = 1 kN.m)")


@compared(FORMULAS, "javaroni.tracao javaroni.area_liquida", "L e U com ligação excêntrica")
def test_eccentric_tension_and_the_net_area_of_an_angle_and_a_channel():
    lines = 'F = area_liquida(P; furos = 1; d_f = 14 mm; ligação = "{}")\n'
    lines += "R = tracao(P; S; A_n = F.A_n; e = 10 mm; W = 3 cm3; W_n = 2 cm3)"
    for section, connection, lost in (("L 60x40x3", "uma aba", 42), ("U 100x50x3", "alma", 50)):
        found = fields(section, lines.format(connection), f_u=400)
        net = found["P.A"] - (lost + 14) * 3
        assert found["N_Rd_esc"] == approx(0.9 * 250 / (1 / found["P.A"] + 10 / 3000))
        assert found["N_Rd_rup"] == approx(0.75 * 400 / (1 / net + 10 / 2000))
    assert "só do U simples" in refusal("Ue 100x50x17x3", lines.format("alma"), f_u=400)


@compared(FORMULAS, "javaroni.terca", "Ue e Z, biapoiadas e contínuas")
@pytest.mark.parametrize(
    ("family", "supports", "factor"),
    [
        ("Ue", "biapoiada", 0.4),
        ("Ue", "contínua", 0.6),
        ("Ze", "biapoiada", 0.5),
        ("Z45", "contínua", 0.7),
    ],
)
def test_a_purlin_under_uplift_warns_outside_the_standards_range(family, supports, factor):
    record = memo(f"{family} 150x60x20x2", f'terca(P; S; L = 5 m; apoios = "{supports}")')
    found = cold.in_mm(record)
    assert found["M_Rd"] == approx(0.9 * factor * found["W_ef"] * 250)
    assert "b_w/b_f = 2,5" in record.diagnostics[0].message


def test_a_continuous_beam_deflects_with_the_mean_inertia():
    lines = 'A = flecha(P; S; M_ser = 2 kN.m; lado = "superior")\n'
    lines += 'B = flecha(P; S; M_ser = 2,5 kN.m; lado = "inferior")\n'
    lines += 'R = flecha(P; S; M_ser = 2 kN.m; M_ser_neg = -2,5 kN.m; lado = "superior")'
    found = fields("Cr 100x200x25x1,5", lines)
    assert found["A.I_ef"] < 0.9 * found["B.I_ef"]
    assert found["I_ef"] == approx((found["A.I_ef"] + found["B.I_ef"]) / 2)


@settings(max_examples=20)
@given(st.sampled_from([SHAPES[i] for i in (0, 1, 2, 6, 7, 8, 10)]), st.integers(100, 9000))
def test_no_beam_is_stronger_than_the_braced_one(section, length):
    found = fields(section, f"A = flexao(P; S; L_b = 0 m)\nB = flexao(P; S; L_b = {length} mm)")
    assert found["B.M_Rd"] <= found["A.M_Rd"] <= 0.9 * 250 * found["P.W_x"] * (1 + 1e-9)
