"""Concentrated forces, stiffeners, bolts, welds and block shear, by NBR 8800:2008.

Published examples are quoted second-hand, with figures recomputed from their inputs to six digits.
The other expected values are the standard's expressions, worked here in N and mm.
"""

import math

import pytest

from memo.pipeline import evaluate_file
from tests.support.helpers import ROOT, printed, values
from tests.support.members import (
    CM2,
    KN,
    MM,
    assert_exact,
    member,
    open_topics,
    refusal,
    result,
    verdicts,
)
from tests.support.publications import FORMULAS, GERDAU, PFEIL, UNTRACED
from tests.support.published import compared, published

PUSH = 'forca_localizada(P; S; sentido = "compressão"; l_n = {} mm{})'
PULL = 'forca_localizada(P; S; sentido = "tração"; l_n = 10 mm{})'
# W 530x92 in MR250.
CRIPPLING, WEB_SHARE = 10.2**2 * math.sqrt(5e7 * 15.6 / 10.2) / 1.1, (10.2 / 15.6) ** 1.5


def test_an_end_reaction():
    found = result("W 530x92", "MR250", PUSH.format(100, ""))
    table = f"""
        nbr8800.forca_localizada
        F_Rd_esc | 431 kN | 430,95
        F_Rd_enr | 353 kN | 354,163 | {UNTRACED} As contas intermediárias do livro não foram vistas.
        F_Rd     | — kN   | 354,163
    """
    published(PFEIL, "6.5.9: reação de apoio na alma de um W 530x92", found, table)


@compared(FORMULAS, "nbr8800.forca_localizada", "força interna, par de forças e flexão da mesa")
@pytest.mark.parametrize(
    ("call", "name", "force"),
    [
        (PUSH.format(100, "; d_ext = 533 mm"), "esc", 169 * 2550),
        (PUSH.format(100, "; d_ext = 534 mm"), "esc", 238 * 2550),
        (
            PUSH.format(100, "; d_ext = 267 mm"),
            "enr",
            0.66 * CRIPPLING * (1 + 300 / 533 * WEB_SHARE),
        ),
        (PUSH.format(200, ""), "enr", 0.33 * CRIPPLING * (1 + (800 / 533 - 0.2) * WEB_SHARE)),
        (
            PUSH.format(100, '; par = "sim"; d_ext = 1 m'),
            "par",
            24 * 10.2**3 * 5e7**0.5 / 478 / 1.1,
        ),
        (PUSH.format(100, '; par = "sim"'), "par", 12 * 10.2**3 * 5e7**0.5 / 478 / 1.1),
        (PULL.format("; d_ext = 156 mm"), "mesa", 6.25 * 15.6**2 * 250 / 1.1),
        (PULL.format("; d_ext = 155 mm"), "mesa", 3.125 * 15.6**2 * 250 / 1.1),
    ],
)
def test_each_state_under_a_concentrated_force(call, name, force):
    assert_exact(result("W 530x92", 250, call), {f"F_Rd_{name}": force})


@compared(FORMULAS, "nbr8800.forca_localizada", "flambagem lateral da alma")
@pytest.mark.parametrize(
    ("flanges", "length", "moment", "c_r", "constant"),
    [
        ("livres", 8, "", 16, 0),
        ("livres", 8, "; M_Sd = -500 kN.m", 32, 0),
        ("livres", 8, "; M_Sd = 520 kN.m", 16, 0),
        ("rotação impedida", 5, "", 16, 0.94),
        ("livres", 5, "", None, 0),
        ("rotação impedida", 4, "", None, 0),
    ],
)
def test_web_sidesway(flanges, length, moment, c_r, constant):
    rest = f'; par = "não"; mesas = "{flanges}"; L_b = {length} m{moment}'
    found = result("W 530x92", 250, PUSH.format(100, rest))
    u = 478 / 10.2 / (1000 * length / 209)
    if c_r is None:
        assert "F_Rd_lat" not in found
    else:
        force = c_r * 2e5 * 10.2**3 * 15.6 / 478**2 * (constant + 0.37 * u**3) / 1.1
        assert_exact(found, {"F_Rd_lat": force})


def test_sidesway_stays_unverified_until_the_flanges_are_described():
    for rest, is_open in (("", True), ('; mesas = "travadas"', False)):
        topics = open_topics(member("W 530x92", 250, PUSH.format(100, f"; F_Sd = 1 kN{rest}")))
        assert ("flambagem lateral da alma (5.7.5)" in topics) == is_open


@pytest.mark.parametrize(("weld", "k"), [("", 12.5), ("; d_w = 5 mm", 17.5)])
def test_the_weld_spreads_the_force_in_a_welded_web(weld, k):
    assert_exact(
        result("VS 1000x140", 250, PUSH.format(100, weld)), {"F_Rd_esc": (2.5 * k + 100) * 2000}
    )


@compared(FORMULAS, "nbr8800.painel_alma", "com força axial baixa e alta")
@pytest.mark.parametrize(("share", "factor"), [(0.3, 1), (-0.7, 0.7)])
def test_a_panel_zone(share, factor):
    found = result("W 310x38,7", 250, f"painel_alma(P; S; N_Sd = {share * 1242.5} kN)")
    assert_exact(found, {"F_Rd": factor * 150 * 310 * 5.8 / 1.1})


@compared(FORMULAS, "nbr8800.enrijecedor_transversal", "rigidez e esbeltez")
@pytest.mark.parametrize(
    ("spacing", "plates", "inertia", "j", "ok"),
    [
        (1950, "b_st = 60 mm; t_st = 6 mm", 2 * (64**3 - 4**3), 0.5, [True, True]),
        (
            488,
            "b_st = 60 mm; t_st = 6 mm; lados = 2",
            4 * (64**3 - 4**3),
            2.5 * (975 / 488) ** 2 - 2,
            [True, False],
        ),
        (1950, "b_st = 96 mm; t_st = 6 mm", 2 * (100**3 - 4**3), 0.5, [False, True]),
    ],
)
def test_transverse_stiffeners(spacing, plates, inertia, j, ok):
    lines = f"cortante(P; S; a = {spacing} mm)\n"
    lines += f"enrijecedor_transversal(P; S; a = {spacing} mm; {plates})"
    record = member("VS 1000x140", 250, lines)
    assert_exact(values(record), {"R.I_st": inertia, "R.I_min": spacing * 512 * j}, unit=1e-12)
    assert list(verdicts(record).values()) == ok
    assert not any("enrijecedores" in topic for topic in open_topics(record))


@compared(FORMULAS, "nbr8800.enrijecedor_apoio", "de extremidade e interno")
@pytest.mark.parametrize(
    ("place", "strip", "plate"), [("extremidade", 96, 10), ("interna", 200, 8)]
)
def test_a_bearing_stiffener(place, strip, plate):
    call = f'enrijecedor_apoio(P; S; b_st = 140 mm; t_st = {plate} mm; posição = "{place}")'
    record = member("VS 1000x140", 250, call)
    q = min(1, 1.415 - 0.74 * 140 / plate / math.sqrt(800))
    squash = q * (280 * plate + 8 * strip) * 250
    critical = math.pi**2 * 2e5 * (plate * 288**3 + (strip - plate) * 512) / 12 / (0.75 * 975) ** 2
    assert_exact(values(record), {"R.F_Rd": 0.658 ** (squash / critical) * squash / 1.1})
    assert verdicts(record) == {
        "Largura do enrijecedor": True,
        "Espessura do enrijecedor": plate == 10,
    }


def joint(bolts, call):
    return member("W 150x13", "A36", f"B = parafusos({bolts})\n{call}")


FIVE = '"A307"; d_b = 12,7 mm; n = 5; s = 40 mm'


def test_stiffeners_checked_at_another_spacing_do_not_count():
    lines = "cortante(P; S; a = 0,5 m)\n"
    lines += "enrijecedor_transversal(P; S; a = 1,5 m; b_st = 60 mm; t_st = 6 mm)"
    assert "enrijecedores transversais (5.4.3.1.3)" in open_topics(
        member("VS 1000x140", 250, lines)
    )


@pytest.mark.parametrize(
    ("pitch", "end", "weak_hole"), [(70, 26, 1.2 * (26 - 20.55 / 2)), (45, 60, 1.2 * (45 - 20.55))]
)
def test_the_bolt_beside_a_weak_hole_takes_the_difference(pitch, end, weak_hole):
    record = joint(
        f'"A325"; d_b = 3/4"; n = 2; s = {pitch} mm',
        f"pressao_contato(B; S; F_Sd = 150 kN; t = 8 mm; e = {end} mm)",
    )
    assert list(verdicts(record).values()) == [True, False]
    assert_exact(values(record), {"R.F_v_Sd_1": 150000 - weak_hole * 8 * 400 / 1.35})


def test_shear_and_tension_checked_apart_leave_their_interaction_open():
    lines = "resistencia_parafusos(B; F_v_Sd = 60 kN)\nresistencia_parafusos(B; F_t_Sd = 110 kN)"
    assert "tração com cisalhamento dos parafusos (6.3.3.4)" in open_topics(joint(FIVE, lines))


def test_a_weld_leaves_open_the_parts_that_it_joins():
    weld = 'solda_filete(S; "E70"; F_Sd = 10 kN; d_w = 3 mm; l_w = 40 mm; t = 3 mm)'
    balanced, least = (
        BALANCED.format(1, "; l_1 = 30 mm; l_2 = 30 mm"),
        "força mínima de 45 kN (6.1.5.2)",
    )
    for call, nothing in (
        (weld, "todas as resistências da norma"),
        (balanced, "força axial na barra"),
    ):
        assert open_topics(member("L 3x5/16", "A36", call)) == {
            nothing,
            least,
            "partes ligadas pela solda (6.5)",
        }
        call += "\ncisalhamento_chapa(S; F_Sd = 10 kN; A_gv = 9 cm2; A_nv = 9 cm2)"
        assert open_topics(member("L 3x5/16", "A36", call)) == {nothing, least}


def test_a_field_named_as_its_argument_prints_with_its_owner():
    record = member("2L 2x1/4", "A36", BOLTS + "pressao_contato(B; S; t = 2 * P.t; e = 25 mm)")
    assert any(line.startswith("t = 2 · P.t = ") for line in printed(record))


def test_a_bolted_end():
    """`e_lat` is the one that gives the book's A_nt."""
    found = values(
        joint(
            f"{FIVE}; planos = 2",
            "V = resistencia_parafusos(B)\n"
            "C = pressao_contato(B; S; t = 6,3 mm; e = 25 mm)\n"
            "F = rasgamento_furos(B; S; t = 12,6 mm; e = 25 mm; e_lat = 31,116 mm; C_ts = 1)\n"
            "rasgamento(S; A_gv = F.A_gv; A_nv = F.A_nv; A_nt = 2,90 cm2; C_ts = 1)",
        )
    )
    table = f"""
        nbr8800.resistencia_parafusos
        V.F_v_Rd     | 156 kN   | 155,766
        nbr8800.pressao_contato
        C.F_c_Rd_int | 56,9 kN  | 56,896
        C.F_c_Rd_ext | 40,3 kN  | 40,096 | O valor do livro corresponde a l_f = 18 mm, e não 17,9.
        C.F_c_Rd     | 267,9 kN | 267,68 | idem
        nbr8800.rasgamento_furos
        F.F_r_Rd     | 338 kN   | 337,03 | {UNTRACED} As áreas de cisalhamento do livro não foram
            vistas; a distância à borda foi escolhida para dar a sua área tracionada.
        nbr8800.rasgamento
        R.F_r_Rd     | 338 kN   | 337,03 | idem
    """
    published(PFEIL, "3.5.2: cantoneira dupla parafusada", found, table)
    assert_exact(found, {"F.A_gv": 23.31, "F.A_nv": 14.1246, "F.A_nt": 2.9}, unit=CM2)


def test_the_truss_bar_project_leaves_nothing_open():
    record = evaluate_file(ROOT / "projects/barra-trelica/barra-trelica.md")
    forces = {"ELU.N_max": 17.5 + 20.8 + 78 + 0.84 * 18, "ELU.N_min": 30 - 1.4 * 68}
    assert_exact(values(record), forces | {"R_1.F_v_Rd": 175.236, "R_2.F_c_Rd": 267.582}, unit=KN)
    assert not record.gaps and not record.failures


@pytest.mark.parametrize(
    ("size", "tension", "shear"),
    [("5/8", 90.8, 48.4), ("3/4", 130.6, 69.7), ("7/8", 177.8, 94.8), ("1", 232.4, 123.9)],
)
def test_a325_bolts_match_gerdaus_tables(size, tension, shear):
    found = values(joint(f'"A325"; d_b = {size} pol; n = 1', "resistencia_parafusos(B)"))
    table = f"""
        nbr8800.resistencia_parafusos
        R.F_t_Rd | {tension} kN | ±0,15 %
        R.F_v_Rd | {shear} kN   | ±0,15 %
    """
    why = "As tabelas partem da área do parafuso arredondada."
    published(GERDAU, "parafusos A325", found, table, case=f'{size}"', why=why)


@pytest.mark.parametrize(
    ("name", "size", "factor", "strength"),
    [
        ("A325", 24, 0.5, 825),
        ("A325", 25, 0.5, 725),
        ("ASTM A490", 20, 0.5, 1035),
        ("8.8", 20, 0.5, 800),
        ("classe 10.9", 20, 0.5, 1000),
        ("A307", 20, 0.4, 415),
        ("ISO 4.6", 20, 0.4, 400),
    ],
)
def test_only_a_high_strength_bolt_gains_by_excluding_its_thread(name, size, factor, strength):
    call = "resistencia_parafusos(B; F_v_Sd = 1 kN)"
    found = values(
        joint(f'"{name}"; d_b = {size} mm; n = 1; linhas = 2; g = 8 cm; rosca = "excluída"', call)
    )
    assert_exact(found, {"R.F_v_Rd": 2 * factor * math.pi * size**2 / 4 * strength / 1.35})


@compared(FORMULAS, "nbr8800.resistencia_parafusos", "tração com cisalhamento")
def test_shear_and_tension_that_pass_alone_can_fail_together():
    record = joint(FIVE, "resistencia_parafusos(B; F_v_Sd = -60 kN; F_t_Sd = 110 kN)")
    assert list(verdicts(record).values()) == [True, True, False]
    assert_exact(values(record), {"R.taxa": (60 / 77.883) ** 2 + (110 / 146.031) ** 2})
    assert "efeito de alavanca (6.3.5)" in open_topics(record)


def test_bolts_in_shear_alone_leave_the_plate_unverified():
    record = joint(
        '"A307"; d_b = 12,7 mm; n = 2; s = 40 mm', "resistencia_parafusos(B; F_v_Sd = 9 kN)"
    )
    assert record.gaps[0].labels == (
        *("pressão de contato (6.3.3.3)", "espaçamentos (6.3.9 a 6.3.12)"),
        *("colapso por rasgamento (6.5.6)", "força mínima de 45 kN (6.1.5.2)"),
    )


@pytest.mark.parametrize(("pitch", "factor"), [(127, 1), (128, 1.25)])
def test_a_long_joint(pitch, factor):
    record = joint(
        f'"A307"; d_b = 12,7 mm; n = 11; s = {pitch} mm', "resistencia_parafusos(B; F_v_Sd = 99 kN)"
    )
    assert_exact(values(record), {"R.taxa": factor * 99 / (11 * 15.5766)})


@compared(FORMULAS, "nbr8800.pressao_contato", "furo que pode deformar-se")
@pytest.mark.parametrize(("end", "width"), [(25, 1.5 * 17.9), (60, 3 * 12.7)])
def test_bearing_where_the_hole_may_deform(end, width):
    call = f'pressao_contato(B; S; t = 8 mm; e = {end} mm; deformação = "aceita")'
    found = values(joint('"A307"; d_b = 12,7 mm; n = 1; linhas = 3; g = 50 mm', call))
    assert_exact(found, {"R.F_c_Rd": 3 * width * 8 * 400 / 1.35})


@pytest.mark.parametrize(
    ("size", "cut", "rolled"),
    [
        *((12.7, 22, 19), (16, 29, 22), (18, 32, 26), (19.05, 32, 26), (20, 35, 27), (22, 38, 29)),
        *((24, 42, 31), (25.4, 44, 32), (27, 50, 38), (30, 53, 39), (36, 64, 46), (38, 66.5, 47.5)),
    ],
)
def test_least_edge_distance(size, cut, rolled):
    call = 'espacamentos(B; t = 8 mm; e = 50 mm; e_lat = 50 mm; borda_lat = "laminada ou maçarico")'
    found = values(joint(f'"A325"; d_b = {size} mm; n = 1', call))
    assert_exact(found, {"R.e_min": cut, "R.e_lat_min": rolled}, unit=MM)


@compared(FORMULAS, "nbr8800.espacamentos", "mínimos e máximos")
@pytest.mark.parametrize(
    ("pitch", "gauge", "plate", "end", "side", "ok"),
    [
        (54, 53, 8, 35, 34, [True, False, True, False]),
        (192, 193, 8, 96, 97, [True, False, True, False]),
        (301, 300, 20, 151, 150, [False, True, False, True]),
    ],
)
def test_distances_pass_or_fail_and_never_govern(pitch, gauge, plate, end, side, ok):
    record = joint(
        f'"A325"; d_b = 20 mm; n = 2; s = {pitch} mm; linhas = 2; g = {gauge} mm',
        f"espacamentos(B; t = {plate} mm; e = {end} mm; e_lat = {side} mm)",
    )
    assert list(verdicts(record).values()) == ok
    assert record.governing is None


@compared(FORMULAS, "nbr8800.rasgamento_furos", "duas linhas de parafusos")
@pytest.mark.parametrize(
    ("count", "gauge", "side", "lines", "pulled"),
    [(3, 60, 40, 1, 40 + 60 - 1.5 * 23.5), (1, 60, 140, 2, 60 - 23.5), (1, 200, 30, 2, 60 - 23.5)],
)
def test_the_weakest_block_of_two_lines_governs(count, gauge, side, lines, pulled):
    bolts = f'"A325"; d_b = 20 mm; linhas = 2; g = {gauge} mm; n = {count}' + "; s = 60 mm" * (
        count > 1
    )
    found = values(joint(bolts, f"rasgamento_furos(B; S; t = 10 mm; e = 40 mm; e_lat = {side} mm)"))
    along = 40 + 60 * (count - 1)
    shear = min(240 * (along - (count - 0.5) * 23.5), 150 * along)
    assert_exact(found, {"R.F_r_Rd": 10 * (lines * shear + 0.5 * 400 * pulled) / 1.35})


@compared(FORMULAS, "nbr8800.cisalhamento_chapa", "escoamento e ruptura")
@pytest.mark.parametrize(("net", "force"), [(10, 150000 / 1.1), (6, 144000 / 1.35)])
def test_shear_of_a_plate(net, force):
    found = result("W 150x13", "A36", f"cisalhamento_chapa(S; A_gv = 10 cm2; A_nv = {net} cm2)")
    assert_exact(found, {"F_Rd": force})


BALANCED = 'solda_cantoneira(P; S; "E60"; F_Sd = {} kN; d_w = 5 mm; t_ch = 8 mm{})'


@pytest.mark.parametrize(("section", "force"), [("2L 3x5/16", 104), ("L 3x5/16", -52)])
def test_balanced_fillets(section, force):
    """The book's leg is 76 mm, and ours 76,2."""
    found = result(section, "MR250", BALANCED.format(force, ""))
    assert_exact(found, {"f_w_Rd": 6.5211, "f_MB_Rd": 6.81818, "f_Rd": 6.5211}, unit=1e5)
    table = """
        nbr8800.solda_cantoneira
        l_1_nec | 57 mm | 56,5533
        l_2_nec | 23 mm | 23,1879
    """
    published(PFEIL, "8.7.1: cantoneira dupla soldada", found, table, 0.005, variant=force < 0)


def test_each_balanced_fillet_is_checked_for_its_own_share():
    record = member("2L 3x5/16", "MR250", BALANCED.format(104, "; l_1 = 50 mm; l_2 = 100 mm"))
    assert [check.name for check in record.failures] == ["Filete junto ao vértice"]


def fillets(leg, lengths, rest, electrode="E70"):
    call = f'solda_filete(S; "{electrode}"; F_Sd = 1 kN; d_w = {leg} mm; l_w = {lengths}; {rest})'
    return member("W 150x13", "AR 415", call)


@compared(FORMULAS, "nbr8800.solda_filete", "metal da solda, em filetes curtos e longos")
@pytest.mark.parametrize(
    ("electrode", "f_w", "lengths", "effective"),
    [
        ("E70XX", 485, "[100 mm; 500 mm]", 600),
        ("e8018", 550, "1 m", 800),
        ("E60", 415, "2 m", 1200),
    ],
)
def test_a_long_fillet_counts_for_less(electrode, f_w, lengths, effective):
    found = values(fillets(5, lengths, "t = 8 mm", electrode))
    assert_exact(found, {"R.F_Rd": 0.6 * effective * 5 / math.sqrt(2) * f_w / 1.35})


@pytest.mark.parametrize(
    ("plate", "least", "most"),
    [(6, 3, 6), (6.35, 3, 4.85), (12.5, 5, 11), (19, 6, 17.5), (20, 8, 18.5)],
)
def test_limits_of_a_fillets_leg(plate, least, most):
    record = fillets(5, "40 mm", f"t = {plate} mm; t_borda = {plate} mm")
    assert_exact(values(record), {"R.d_w_min": least, "R.d_w_max": most}, unit=MM)
    assert list(verdicts(record).values()) == [True, least <= 5, most >= 5, True]


@pytest.mark.parametrize(("leg", "lengths"), [(5, "[100 mm; 39 mm]"), (12, "47 mm")])
def test_a_short_fillet_fails(leg, lengths):
    assert [c.name for c in fillets(leg, lengths, "t = 8 mm").failures] == [
        "Comprimento mínimo do filete"
    ]


BOLTS = f"B = parafusos({FIVE})\n"


@pytest.mark.parametrize(
    ("section", "lines", "words"),
    [
        ("U 6x12,2", PUSH.format(100, ""), "só trata de I e H"),
        ("W 530x92", PUSH.format(100, "; d_w = 5 mm"), "o perfil é laminado"),
        ("W 530x92", PUSH.format(100, '; mesas = "livres"'), "falta `L_b`"),
        ("W 530x92", PULL.format('; par = "sim"'), "`par` não se aplica"),
        ("W 150x13", "painel_alma(P; S; N_Sd = 416 kN)", "passa da força de escoamento"),
        ("W 150x13", "enrijecedor_apoio(P; S; b_st = 50 mm; t_st = 5 mm)", "passam da largura"),
        ("CHS 99x3", "enrijecedor_transversal(P; S; a = 1 m; b_st = 5 cm; t_st = 5 mm)", "I ou U"),
        ("W 150x13", BALANCED.format(1, ""), "use solda_filete"),
        ("L 3x5/16", BALANCED.format(1, "; l_1 = 50 mm"), "falta `l_2`"),
        ("L 3x5/16", BALANCED.format(1, "").replace("E60", "E90"), "eletrodos tabelados"),
        ("W 150x13", 'parafusos("A32"; d_b = 16 mm; n = 1)', 'quis dizer "ASTM A325"'),
        ("W 150x13", 'parafusos("A325"; d_b = 16 mm; n = 2)', "falta `s`"),
        ("W 150x13", 'parafusos("A325"; d_b = 16 mm; n = 2; s = 19 mm)', "se sobrepõem"),
        ("W 150x13", 'parafusos("A325"; d_b = 16 mm; n = 1; g = 50 mm)', "`g` não se aplica"),
        ("W 150x13", BOLTS + "pressao_contato(B; S; t = 8 mm; e = 8 mm)", "corta a borda"),
        ("W 150x13", "rasgamento(S; A_gv = 9 cm2; A_nv = 10 cm2; A_nt = 0)", "maior que a bruta"),
        ("W 150x13", "rasgamento(S; A_gv = 9 cm2; A_nv = 9 cm2; A_nt = 0; C_ts = 0,7)", "1 ou 0,5"),
    ],
)
def test_refusal(section, lines, words):
    assert words in refusal(section, "A36", lines)
