"""NBR 8800:2008: forces on a web, stiffeners, shear lag, bolts and welds, in plain floats."""

from math import pi, sqrt

import pytest
from pytest import approx

from tests.support.helpers import NBR
from tests.support.probes import Memo, around, assert_limit, plates

MEMO = Memo(NBR)
E = 200e3
GIRDER = MEMO.of(plates("perfil_soldado", 600, 300, 8, 16), (250, 400))
PUSH = 'forca_localizada(P; S; sentido = "compressão"; l_n = {} mm; {})'
STEEL = MEMO.then('S = aco("A36")')


@pytest.mark.parametrize("bearing", around(120))
@pytest.mark.parametrize("end", [None, *around(300, 600)])
def test_a_push_near_and_far_from_the_end(bearing, end):
    more = 'par = "sim"' + f"; d_ext = {end} mm" * bool(end)
    found, end, share = GIRDER(PUSH.format(bearing, more)), end or 0, bearing / 600
    yielding = 1.1 * ((5 if end > 600 else 2.5) * 16 + bearing) * 250 * 8
    spread = 3 * share if end >= 300 or share <= 0.2 else 4 * share - 0.2
    crippling = (0.66 if end >= 300 else 0.33) * 64 * sqrt(E * 500) * (1 + spread * 0.5**1.5)
    pair = (24 if end >= 300 else 12) * 512 * sqrt(E * 250) / 568
    names = ("F_Rd_esc", "F_Rd_enr", "F_Rd_par")
    assert [1.1 * found[x] for x in names] == approx([yielding, crippling, pair])


@pytest.mark.parametrize("end", around(160))
def test_a_pull_bends_the_flange(end):
    found = GIRDER(f'forca_localizada(P; S; sentido = "tração"; l_n = 200 mm; d_ext = {end} mm)')
    assert 1.1 * found["F_Rd_mesa"] == approx(6.25 * 256 * 250 * (1 if end >= 160 else 0.5))


@pytest.mark.parametrize(
    ("flanges", "limit", "base"), [("rotação impedida", 2.3, 0.94), ("livres", 1.7, 0)]
)
@pytest.mark.parametrize("moment", [0.98, 1.02, -1.02])
def test_the_web_sways_under_a_moment_of_either_sign(flanges, limit, base, moment):
    def push(u):
        more = f'mesas = "{flanges}"; L_b = {71 * 300 / u} mm; M_Sd = {moment} * P.W_x * S.f_y'
        return GIRDER(PUSH.format(100, more))

    u, beyond = around(limit)
    expected = (32 if abs(moment) < 1 else 16) * E * 512 * 16 / 568**2 * (base + 0.37 * u**3)
    assert 1.1 * push(u)["F_Rd_lat"] == approx(expected)
    assert "F_Rd_lat" not in push(beyond)


@pytest.mark.parametrize("n", around(0.4))
def test_a_panel_zone(n):
    found = GIRDER(f"painel_alma(P; S; N_Sd = {-n} * P.A * S.f_y)")
    shear = 0.6 * 600 * 8 * 250 / 1.1 * 1.1 * sqrt(5 * E / 250) / 71
    assert found["F_Rd"] == approx(shear * min(1.4 - n, 1))


@pytest.mark.parametrize(("place", "strip"), [("extremidade", 12), ("interna", 25)])
def test_a_bearing_stiffener_is_a_cross_shaped_column(place, strip):
    memo = MEMO.of(plates("perfil_soldado", 2000, 100, 20, 16))
    found = memo(f'enrijecedor_apoio(P; S; b_st = 30 mm; t_st = 10 mm; posição = "{place}")')
    area = 600 + strip * 400
    inertia = 2 * (10 * 30**3 / 12 + 300 * 25**2) + strip * 20**4 / 12
    x = area * 250 * (0.75 * 1968) ** 2 / (pi**2 * E * inertia)
    assert found["F_Rd"] == approx((0.658**x if x <= 2.25 else 0.877 / x) * area * 250 / 1.1)


def test_the_least_sizes_of_a_bearing_stiffener():
    def stiffener(b, t):
        return GIRDER.failures(f"enrijecedor_apoio(P; S; b_st = {b} mm; t_st = {t} mm)")

    assert_limit(lambda b: stiffener(b, 12), 300 / 3 - 4, "Largura", least=True)
    assert_limit(lambda t: stiffener(100, t), 8, "Espessura", least=True)
    assert_limit(lambda t: stiffener(141, t), 141 / 15, "Espessura", least=True)


@pytest.mark.parametrize("spacing", [300, 1200])
def test_a_transverse_stiffener(spacing):
    call = f"enrijecedor_transversal(P; S; a = {spacing} mm; b_st = {{}} mm; t_st = 8 mm)"
    found = GIRDER(call.format(100))
    assert found["I_st"] == approx(8 * 100**3 / 12 + 800 * 54**2)
    assert found["I_min"] == approx(spacing * 512 * max(2.5 * (568 / spacing) ** 2 - 2, 0.5))
    assert_limit(lambda b: GIRDER.failures(call.format(b)), 8 * 0.56 * sqrt(800), "Esbeltez")


def lag(section, connection, more):
    return MEMO.of(section), f'fator_ct(P; ligação = "{connection}"; {more})'


@pytest.mark.parametrize(
    ("section", "connection", "l_c", "c_t"),
    [
        *[
            ("perfil_chato(100 mm; 8 mm)", "soldas longitudinais", l_c, c_t)
            for l_c, c_t in ((100, 0.75), (149, 0.75), (150, 0.87), (199, 0.87), (200, 1))
        ],
        ("CHS 100x5", "chapa concêntrica", 100, 1 - 1 / pi),
        ("CHS 100x5", "chapa concêntrica", 129, 1 - 100 / pi / 129),
        ("CHS 100x5", "chapa concêntrica", 131, 1),
        ("RHS 150x100x5 a frio", "chapa concêntrica", 150, 1 - 52.5 / 150),
        ("RHS 150x100x5 a frio", "chapas laterais", 200, 1 - 22.5 / 200),
        ("RHS 150x100x5 a frio", "chapas laterais", 400, 0.9),
    ],
)
def test_shear_lag_of_plates_and_tubes(section, connection, l_c, c_t):
    memo, call = lag(section, connection, f"l_c = {l_c} mm")
    assert memo(call)["C_t"] == approx(c_t)


def test_a_connection_too_short_for_an_open_section():
    def connection(c_t):
        memo, call = lag("L 4x1/4", "alguns elementos", f"l_c = 100 mm; e_c = {100 - 100 * c_t} mm")
        return memo.refusal(call)

    assert_limit(connection, 0.6, "menor que 0,60", least=True)


def test_the_net_area_cannot_pass_the_gross():
    memo, call = MEMO.of("L 4x1/4", "A36"), "tracao(P; S; A_n = {} * P.A; C_t = 0.5)"
    found = memo(call.format(1.004))
    assert found["N_Rd"] == approx(0.5 * found["P.A"] * 400 / 1.35)
    assert "maior que a área bruta" in memo.refusal(call.format(1.02))


@pytest.mark.parametrize(("gauge", "side"), [(60, 100), (200, 35)])
@pytest.mark.parametrize("pitch", [55, 150])
def test_block_shear_of_two_lines_of_bolts(gauge, side, pitch):
    bolts = f'B = parafusos("A325"; d_b = 20 mm; n = 3; s = {pitch} mm; linhas = 2; g = {gauge} mm)'
    call = f"rasgamento_furos(B; S; t = 10 mm; e = 40 mm; e_lat = {side} mm; C_ts = 1)"
    found, gross = STEEL.then(bolts)(call), 40 + 2 * pitch
    line = 0.6 * min(400 * (gross - 2.5 * 23.5), 250 * gross)
    outer, inner = side - 11.75, gauge - 23.5
    blocks = [line + 400 * (outer + inner), 2 * line + 400 * min(inner, 2 * outer)]
    names = ("F_r_Rd_L", "F_r_Rd_U", "F_r_Rd")
    assert [found[x] * 1.35 / 10 for x in names] == approx([*blocks, min(blocks)])


def test_the_tension_of_a_block_is_uniform_or_not():
    call = "rasgamento(S; A_gv = 2000 mm2; A_nv = 1000 mm2; A_nt = 300 mm2{})"
    assert STEEL(call.format(""))["F_r_Rd"] == approx(400 * (600 + 150) / 1.35)
    assert all("1 ou 0,5" in STEEL.refusal(call.format(f"; C_ts = {x}")) for x in (0.52, 0.98))


@pytest.mark.parametrize("length", around(1270))
def test_a_long_joint(length):
    memo = MEMO.then(f'B = parafusos("A325"; d_b = 20 mm; n = 11; s = {length / 10} mm)')
    force = 500e3 * (1.25 if length > 1270 else 1)
    expected = force / (11 * 0.4 * 100 * pi * 825 / 1.35)
    assert memo("resistencia_parafusos(B; F_v_Sd = 500 kN)")["taxa"] == approx(expected)


@pytest.mark.parametrize(("electrode", "f_w"), [("E60", 415), ("E70", 485), ("E80", 550)])
@pytest.mark.parametrize("legs", [*around(100), 400])
def test_a_long_fillet(electrode, f_w, legs):
    call = f'solda_filete(S; "{electrode}"; d_w = 5 mm; l_w = {5 * legs} mm; t = 8 mm)'
    found = MEMO.then('S = aco("A572 Gr 50")')(call)
    length = 5 * legs * min(max(1.2 - 0.002 * legs, 0.6), 1)
    assert found["F_Rd"] == approx(0.6 * 5 / sqrt(2) * f_w / 1.35 * length)


@pytest.mark.parametrize(("leg", "least"), [(6, 40), (12, 48)])
def test_the_shortest_fillet(leg, least):
    call = f'solda_filete(S; "E70"; d_w = {leg} mm; l_w = [200 mm; {{}} mm]; t = 16 mm)'
    assert_limit(lambda x: STEEL.failures(call.format(x)), least, "Comprimento", least=True)


@pytest.mark.parametrize(("section", "angles"), [("L 2x1/4", 1), ("2L 2x1/4", 2)])
def test_a_joint_under_45_kn_is_left_open(section, angles):
    def reminder(force):
        each = force / (0.6 * 3 / sqrt(2) * 415 / 1.35) / angles / 3
        sizes = f"d_w = 3 mm; t_ch = 6 mm; l_1 = {2 * each} mm; l_2 = {each} mm"
        call = f'solda_cantoneira(P; S; "E60"; F_Sd = 9 kN; {sizes})'
        return "45 kN" in MEMO.of(section, "A36").gaps(call)

    assert [reminder(x) for x in around(45e3)] == [True, False]


def test_the_base_metal_may_govern_a_fillet():
    found = STEEL('solda_filete(S; "E70"; d_w = 5 mm; l_w = 100 mm; t = 8 mm)')
    assert found["F_Rd"] == approx(0.6 * 500 * 250 / 1.1)


@pytest.mark.parametrize(("gusset", "leg"), [(6, 3), (16, 5)])
def test_the_least_leg_of_an_angle_goes_by_the_thinner_part(gusset, leg):
    call = f'solda_cantoneira(P; S; "E60"; F_Sd = 90 kN; d_w = 5 mm; t_ch = {gusset} mm)'
    assert MEMO.of("L 3x5/16", "A36")(call)["d_w_min"] == approx(leg)


@pytest.mark.parametrize("force", [240e3, 600e3])
def test_the_bolts_behind_a_weak_end_hole_take_more(force):
    bolts = 'B = parafusos("A325"; d_b = 20 mm; n = 3; s = 70 mm; linhas = 2; g = 70 mm)'
    found = STEEL.then(bolts)(f"pressao_contato(B; S; F_Sd = {force} N; t = 10 mm; e = 25 mm)")
    end = 1.2 * (25 - 10.75) * 4000 / 1.35
    assert found.get("F_v_Sd_1") == (approx((force / 2 - end) / 2) if force / 6 > end else None)
