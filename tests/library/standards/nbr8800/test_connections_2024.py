"""Bolts and welds under NBR 8800:2024, and what both editions take beside the standard case."""

from math import pi, radians, sin, sqrt

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from tests.support.helpers import NBR, lines_worked
from tests.support.members import NBR_2024
from tests.support.probes import Memo, around, assert_limit
from tests.support.publications import FORMULAS
from tests.support.published import compared

STEELS = 'S = aco("A36")', "S_2 = aco(f_y = 450 MPa; f_u = 600 MPa)"
OLD, NEW = Memo(NBR, *STEELS), Memo(NBR_2024, *STEELS)
editions = pytest.mark.parametrize("memo", [OLD, NEW], ids=["2008", "2024"])
THREE = '"A325"; d_b = 24 mm; n = 3; s = 75 mm'
CHECKS = [
    "resistencia_parafusos(B; F_v_Sd = 99 kN; F_t_Sd = 9 kN)",
    "pressao_contato(B; S; F_Sd = 99 kN; t = 8 mm; e = 40 mm)",
    "rasgamento_furos(B; S; F_Sd = 99 kN; t = 8 mm; e = 40 mm; e_lat = 40 mm)",
    "espacamentos(B; t = 8 mm; e = 40 mm; e_lat = 40 mm)",
]


def bolted(arguments, memo=NEW):
    return memo.then(f"B = parafusos({arguments})")


def marks(record):
    assert not record.errors, record.errors
    return [each.key for each in record.second_hand]


@compared(FORMULAS, "nbr8800_2024.resistencia_parafusos", "cada especificação")
@pytest.mark.parametrize(
    ("name", "strength", "share"),
    [
        *(("A307", 415, 0.45), ("4.6", 400, 0.45), ("A325", 830, 0.56)),
        *(("8.8", 800, 0.56), ("A490", 1040, 0.56), ("10.9", 1000, 0.56)),
    ],
)
def test_each_grade(name, strength, share):
    memo = bolted(f'"{name}"; d_b = 30 mm; n = 1; planos = 2; rosca = "excluída"')
    found, whole = memo("resistencia_parafusos(B)"), pi * 225 * strength / 1.35
    assert [found["F_v_Rd"], found["F_t_Rd"]] == approx([2 * share * whole, 0.75 * whole])


@pytest.mark.parametrize(("pitch", "factor"), [(95, 1), (95.1, 1.2)])
@pytest.mark.parametrize("call", CHECKS[:2])
def test_a_long_joint(pitch, factor, call):
    found = bolted(f'"A325"; d_b = 20 mm; n = 11; s = {pitch} mm')(call)
    assert found.get("F_Sd_ef", 99e3) == approx(factor * 99e3)


@compared(FORMULAS, "nbr8800_2024.espacamentos", "distâncias mínimas à borda")
@pytest.mark.parametrize(
    ("size", "edge"),
    [
        *((16, 22), (20, 26), (22, 28), (24, 30), (27, 34), (30, 38), (36, 45), (38, 47.5)),
        *((12.7, 19), (15.875, 22), (19.05, 25), (22.225, 28), (25.4, 32), (28.575, 38)),
        *((31.75, 41), (12, 19), (14, 22), (23, 30), (33, 45)),
    ],
)
def test_least_edge_distance(size, edge):
    found = bolted(f'"A325"; d_b = {size} mm; n = 1')(CHECKS[3])
    assert [found["e_min"], found["e_lat_min"]] == approx([edge, edge])


@pytest.mark.parametrize("name", ["borda", "borda_lat"])
def test_the_cut_of_an_edge_is_refused(name):
    call = f'espacamentos(B; t = 8 mm; e = 40 mm; e_lat = 40 mm; {name} = "serra ou tesoura")'
    assert "não depende do corte da borda" in bolted(THREE).refusal(call)


@compared(FORMULAS, "nbr8800_2024.rasgamento_furos", "furos puncionados e broqueados")
@pytest.mark.parametrize(("rest", "hole"), [("", 29), ('; furação = "broca"', 27)])
def test_block_shear_around_large_holes(rest, hole):
    found = bolted(THREE)(f"rasgamento_furos(B; S; t = 8 mm; e = 40 mm; e_lat = 40 mm{rest})")
    sheared = 0.6 * min(400 * (190 - 2.5 * hole), 250 * 190)
    assert found["F_r_Rd"] == approx(8 * (sheared + 0.5 * 400 * (40 - hole / 2)) / 1.35)


@pytest.mark.parametrize(
    ("memo", "bolt", "least", "most"),
    [(OLD, 19.05, 20.55, 21), (NEW, 19.05, 20.55, 21), (NEW, 24, 25.5, 27), (NEW, 25.4, 26.9, 29)],
)
def test_a_given_hole_is_a_standard_one(memo, bolt, least, most):
    def fault(hole):
        return memo.refusal(f'parafusos("A325"; d_b = {bolt} mm; n = 1; d_h = {hole:.2f} mm)')

    assert not fault(least) and not fault(most)
    assert all("não é um furo-padrão" in fault(hole) for hole in (least - 0.05, most + 0.05))


@pytest.mark.parametrize(("hole", "told"), [(27, True), (29, False)])
def test_a_hole_under_the_standard_one_must_be_on_the_drawings(hole, told):
    record = NEW.record(f'parafusos("A325"; d_b = 1"; n = 1; d_h = {hole} mm)')
    assert ("os desenhos indicam este furo" in repr(record.outputs)) == told


@pytest.mark.parametrize("call", CHECKS)
def test_bolts_serve_only_the_checks_of_their_edition(call):
    older = NEW.then(f"B = nbr8800.parafusos({THREE})")
    assert "são da NBR 8800:2008, e esta verificação é da NBR 8800:2024" in older.refusal(call)
    assert older(f"nbr8800.{call}") == bolted(THREE, OLD)(call)
    assert "nbr8800.parafusos(…), ou ponha `nbr8800_2024.`" in bolted(THREE).refusal(
        f"nbr8800.{call}"
    )


def test_what_is_left_to_verify_has_its_clause():
    memo = bolted(THREE).then("resistencia_parafusos(B; F_v_Sd = 9 kN)")
    assert memo.gaps("resistencia_parafusos(B; F_t_Sd = 9 kN)") == (
        "pressão de contato (6.3.3.3) espaçamentos (6.3.9 a 6.3.12) colapso por rasgamento (6.5.6) "
        "efeito de alavanca (6.3.5) tração com cisalhamento dos parafusos (6.3.3.4)"
    )


def fillets(lengths, rest="", steel="S_2", plate=8):
    listed = "; ".join(f"{x} mm" for x in lengths)
    return f'solda_filete({steel}; "E60"; d_w = 5 mm; l_w = [{listed}]; t = {plate} mm{rest})'


def angles(*degrees):
    return f"; theta = [{'; '.join(f'{x}°' for x in degrees)}]"


def test_a_whole_joint_cites_the_tables_of_2024():
    memo = bolted(f"{THREE}; d_h = 27 mm").then(*CHECKS)
    record = memo.record(fillets([100, 1600, 80], "; t_borda = 8 mm" + angles(0, 0, 90)))
    text = repr(record.outputs)
    assert lines_worked(record) > 25 and "2008" not in text + repr(record.standards)
    assert {n for n in range(4, 20) if f"Tabela {n}'" in text} == {9, 11, 14, 16}


# Per millimetre of a 5 mm fillet: the metal of an E60, and the fusion face of A36.
WELD, A36 = 0.6 * 5 / sqrt(2) * 415 / 1.35, 0.6 * 5 * 250 / 1.1


@compared(FORMULAS, "nbr8800_2024.solda_filete", "filetes longos")
@pytest.mark.parametrize("length", [*around(500, 1500), 4000])
def test_a_long_fillet_counts_for_180_legs_at_most(length):
    effective = 900 if length > 1500 else length * min(1, 1.2 - 0.002 * length / 5)
    assert NEW(fillets([length]))["F_Rd"] == approx(WELD * effective)


@pytest.mark.parametrize(
    ("plate", "least", "most", "marked"),
    [
        *((6.2, 3, 6.2, False), (6.3, 3, 4.8, False), (6.35, 3, 4.85, True), (6.4, 5, 4.9, False)),
        *((12.5, 5, 11, False), (12.7, 6, 11.2, False), (19, 6, 17.5, False)),
        (19.05, 8, 17.55, False),
    ],
)
def test_limits_of_a_fillets_leg(plate, least, most, marked):
    call = fillets([100], f"; t_borda = {plate} mm", plate=plate)
    found = NEW(call)
    assert [found["d_w_min"], found["d_w_max"]] == approx([least, most])
    assert marks(NEW.record(call)) == (["nbr8800_2024.perna_minima"] if marked else [])


@compared(FORMULAS, "nbr8800_2024.solda_cantoneira", "cada filete com a sua parte")
def test_balanced_fillets():
    found = NEW.then('P = perfil("2L 50x5")')(
        'solda_cantoneira(P; S; "E60"; F_Sd = 90 kN; d_w = 5 mm; t_ch = 8 mm; '
        "l_1 = 2 m; l_2 = 5 cm)"
    )
    assert [found["F_1_Rd"], found["F_2_Rd"]] == approx([900 * WELD, 50 * WELD])
    assert found["F_2_Sd"] == approx(45e3 * found["P.x_c"] / 50)


@compared(FORMULAS, "nbr8800.solda_filete nbr8800_2024.solda_filete", "ângulo da força")
@editions
@pytest.mark.parametrize(
    ("steel", "lengths", "degrees", "force"),
    [
        ("S_2", [100, 80], [0, 0], 180 * WELD),
        ("S_2", [100, 80], [30, 30], 180 * WELD * (1 + 0.5 * sin(radians(30)) ** 1.5)),
        ("S_2", [100], [90], 150 * WELD),
        ("S", [100], [90], 100 * A36),
        ("S_2", [100, 150, 100], [0, 90, 0], (0.85 * 200 + 1.5 * 150) * WELD),
        ("S_2", [100, 50, 100], [0, 90, 0], 250 * WELD),
        ("S", [50, 400], [0, 90], 0.85 * 50 * WELD + 400 * A36),
        ("S", [100, 150, 100], [0, 90, 0], 350 * WELD),
    ],
)
def test_only_the_weld_metal_gains_from_the_forces_direction(memo, steel, lengths, degrees, force):
    call = fillets(lengths, angles(*degrees), steel)
    assert memo(call)["F_Rd"] == approx(force)
    record = memo.record(call)
    assert lines_worked(record)
    assert marks(record) == (["nbr8800.filete_angulo"] if memo is OLD and any(degrees) else [])


@pytest.mark.parametrize(
    ("rest", "words"),
    [
        ("; theta = 90°", "um ângulo por filete: recebeu 1, para 2"),
        (angles(0, 45), "longitudinais com transversais (NBR 8800:2024, 6.2.5.2)"),
        ("; theta = [90; 90]", "pede ângulo"),
    ],
)
def test_each_fillet_needs_an_angle_that_a_rule_covers(rest, words):
    assert words in NEW.refusal(fillets([100, 100], rest))


def test_an_angle_is_at_most_a_right_one():
    assert_limit(lambda x: NEW.refusal(fillets([100], angles(x))), 90, "maior que 90")


@settings(max_examples=15)
@given(st.lists(st.tuples(st.integers(40, 2000), st.sampled_from([0, 90])), min_size=1, max_size=4))
def test_the_direction_never_lowers_a_resistance_nor_passes_the_base_metal(group):
    lengths, degrees = zip(*group, strict=True)
    plain, raised = (NEW(fillets(lengths, x, "S"))["F_Rd"] for x in ("", angles(*degrees)))
    assert plain * (1 - 1e-9) <= raised <= plain * A36 / WELD * (1 + 1e-9)
