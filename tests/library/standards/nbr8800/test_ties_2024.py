"""Holes and shear lag under NBR 8800:2024, and the ties of unequal shapes in both editions."""

from math import pi

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from tests.support.helpers import NBR, lines_worked
from tests.support.members import NBR_2024
from tests.support.probes import Memo, assert_limit, plates
from tests.support.publications import FORMULAS
from tests.support.published import compared

OLD, NEW = Memo(NBR), Memo(NBR_2024)
editions = pytest.mark.parametrize("memo", [OLD, NEW], ids=["2008", "2024"])
FLAT = plates("perfil_chato", 200, 10)
PIPE, BOX = "CHS 100x5", "RHS 100x50x4 a frio"
ALONG, CONCENTRIC, SIDES = "soldas longitudinais", "chapa concêntrica", "chapas laterais"
SOME = "alguns elementos"


def lag(connection, rest):
    return f'fator_ct(P; ligação = "{connection}"; {rest})'


def slotted(offset, length):
    return (1 + (offset / length) ** 3.2) ** -10


@compared(FORMULAS, "nbr8800_2024.area_liquida", "furos-padrão, em milímetros e em polegadas")
@pytest.mark.parametrize(
    ("bolt", "hole"),
    [
        *(("16 mm", 18), ("20 mm", 22), ("22 mm", 24), ("24 mm", 27), ("27 mm", 30)),
        *(("30 mm", 33), ("36 mm", 39), ("4.2 cm", 45)),
        *(('1/2"', 14.2875), ('3/4"', 20.6375), ('7/8"', 23.8125), ('1"', 28.575)),
        *(("1.25 pol", 34.925), ("22.2 mm", 23.7875), ("31.8 mm", 34.975)),
        *(("12 mm", 14), ("19 mm", 21), ("22.5 mm", 25.5), ("23 mm", 26), ("33 mm", 36)),
    ],
)
def test_a_standard_hole(bolt, hole):
    found = NEW.of(FLAT)(f"area_liquida(P; furos = 2; d_b = {bolt})")
    assert [found["d_h"], found["A_n"]] == approx([hole, 2000 - 20 * (hole + 2)])


@pytest.mark.parametrize(("bolt", "told"), [(19, True), (20, False), (19.05, False), (42, False)])
def test_a_size_between_two_rows_says_so(bolt, told):
    record = NEW.of(FLAT).record(f"area_liquida(P; furos = 1; d_b = {bolt} mm)")
    assert ("fora da tabela" in repr(record.outputs)) == told


@pytest.mark.parametrize("hole", ["d_b = 20 mm", "d_h = 22 mm"])
def test_a_drilled_hole_takes_only_its_diameter(hole):
    call = f'area_liquida(P; furos = 2; {hole}; furação = "broca")'
    assert NEW.of(FLAT)(call)["A_n"] == approx(2000 - 440)
    assert "soma 2 mm a qualquer furo (5.2.4)" in OLD.of(FLAT).refusal(call)


@compared(FORMULAS, "nbr8800_2024.fator_ct", "solda transversal, chapas e tubos")
@pytest.mark.parametrize(
    ("section", "connection", "rest", "c_t"),
    [
        ("W 150x13", "solda transversal", "A_c = 9.8 cm2", 9.8 / 16.6),
        ("W 150x13", SOME, "l_c = 40 mm; e_c = 20 mm; A_c = 9.8 cm2", 9.8 / 16.6),
        (FLAT, ALONG, "l_c = 400 mm", 12 / 13 * (1 - 10 / 800)),
        (FLAT, ALONG, "l_c = 100 mm", 3 / 7 * 0.95),
        (PIPE, CONCENTRIC, "l_c = 130 mm", slotted(100 / pi, 130)),
        (PIPE, CONCENTRIC, "l_c = 130 mm; t_ch = 10 mm", slotted(100 / pi - 5, 130)),
        (BOX, CONCENTRIC, "l_c = 100 mm; t_ch = 8 mm", slotted(20000 / 600 - 4, 100)),
        (BOX, SIDES, "l_c = 100 mm", 1 - 10000 / 600 / 100),
        (BOX, SIDES, "l_c = 200 mm", 0.90),
    ],
)
def test_shear_lag(section, connection, rest, c_t):
    memo, call = NEW.of(section), lag(connection, rest)
    assert memo(call)["C_t"] == approx(c_t, rel=1e-6)
    assert lines_worked(memo.record(call))


@pytest.mark.parametrize(
    ("section", "connection", "keys"),
    [
        (FLAT, ALONG, []),
        ("L 2x1/4", SOME, []),
        (PIPE, CONCENTRIC, ["l_c_tubo"]),
        (BOX, CONCENTRIC, ["l_c_tubo", "C_t_tubo"]),
        (BOX, SIDES, ["l_c_tubo", "C_t_chapas_laterais"]),
    ],
)
def test_the_marks_of_each_rule(section, connection, keys):
    record = NEW.of(section).record(lag(connection, "l_c = 200 mm"))
    assert {x.key for x in record.second_hand} == {f"nbr8800_2024.{key}" for key in keys}


@pytest.mark.parametrize(
    ("section", "connection"), [(PIPE, CONCENTRIC), (BOX, CONCENTRIC), (BOX, SIDES)]
)
def test_a_tubes_connection_is_as_long_as_the_tube_is_deep(section, connection):
    def fault(length):
        return NEW.of(section).refusal(lag(connection, f"l_c = {length} mm"))

    assert_limit(fault, 100, "mais curta que a dimensão do tubo (NBR 8800:2024, 5.2.5)", least=True)


@pytest.mark.parametrize(("section", "most"), [(PIPE, 50), (BOX, 25)])
def test_a_gusset_is_thinner_than_half_the_tube(section, most):
    def fault(gusset):
        return NEW.of(section).refusal(lag(CONCENTRIC, f"l_c = 200 mm; t_ch = {gusset} mm"))

    assert_limit(fault, most, "mais espessa que meio tubo")


def test_a_plates_welds_pass_half_its_thickness():
    memo = NEW.of(plates("perfil_chato", 200, 40))
    assert_limit(lambda x: memo.refusal(lag(ALONG, f"l_c = {x} mm")), 20, "t/2", least=True)


@settings(max_examples=10)
@given(
    st.sampled_from([(FLAT, ALONG), (PIPE, CONCENTRIC), (BOX, CONCENTRIC)]), st.integers(100, 900)
)
def test_a_longer_connection_lags_less(case, length):
    memo, connection = NEW.of(case[0]), case[1]
    short, long = (memo(lag(connection, f"l_c = {x} mm"))["C_t"] for x in (length, 2 * length))
    assert 0 < short < long < 1


# With sharp corners: 1336 mm², and the centroid's distance from the back of each leg.
UNEQUAL = 'perfil_laminado_l("L"; 100 mm; 8 mm; b_2 = 75 mm; r = 0)'
FROM_LONG, FROM_SHORT = (800 * 4 + 536 * 41.5) / 1336, (600 * 4 + 736 * 54) / 1336
UNEQUAL_I = (
    "perfil_monossimetrico(400 mm; 8 mm; b_fs = 200 mm; t_fs = 10 mm; b_fi = 100 mm; t_fi = 16 mm)"
)


@editions
@pytest.mark.parametrize(("leg", "offset"), [("maior", FROM_LONG), ("menor", FROM_SHORT)])
def test_the_connected_leg_sets_the_eccentricity(memo, leg, offset):
    found = memo.of(UNEQUAL)(lag(SOME, f'l_c = 120 mm; aba = "{leg}"'))
    assert found["C_t"] == approx(1 - offset / 120)


@editions
@pytest.mark.parametrize(("leg", "toe"), [("maior", FROM_SHORT / 100), ("menor", FROM_LONG / 75)])
def test_the_fillets_of_an_unequal_angle_balance_about_its_centroid(memo, leg, toe):
    memo = memo.of(UNEQUAL, "A36")
    call = 'solda_cantoneira(P; S; "E70"; F_Sd = 100 kN; d_w = 5 mm; t_ch = 8 mm{})'
    found, whole = memo(call.format(f'; aba = "{leg}"')), 100e3 / (0.6 * 5 * 250 / 1.1)
    assert [found["l_1_nec"], found["l_2_nec"]] == approx([(1 - toe) * whole, toe * whole])
    assert 'escreva aba = "maior" ou "menor"' in memo.refusal(call.format(""))


@editions
def test_a_tie_of_an_unequal_angle(memo):
    memo = memo.of(UNEQUAL, "A36").then("F = area_liquida(P; furos = 1; d_h = 18 mm)")
    found = memo("tracao(P; S; A_n = F.A_n; C_t = 0.8; L = 3 m)")
    i_x = (8 * 100**3 + 67 * 8**3) / 3 - 1336 * FROM_SHORT**2
    i_y = (8 * 75**3 + 92 * 8**3) / 3 - 1336 * FROM_LONG**2
    product = 800 * 4 * 50 + 536 * 41.5 * 4 - 1336 * FROM_LONG * FROM_SHORT
    least = (i_x + i_y) / 2 - ((i_x - i_y) ** 2 / 4 + product**2) ** 0.5
    assert found["N_Rd"] == approx(0.8 * (1336 - 160) * 400 / 1.35)
    assert found["lambda_t"] == approx(3000 / (least / 1336) ** 0.5)


@editions
def test_a_tie_of_a_singly_symmetric_i(memo):
    memo = memo.of(UNEQUAL_I, "A36").then(
        "F = area_liquida(P; furos = 4; d_h = 18 mm)", f"K = {lag(SOME, 'l_c = 20 cm; e_c = 4 cm')}"
    )
    found, area = memo("tracao(P; S; A_n = F.A_n; C_t = K.C_t; L = 3 m)"), 3600 + 374 * 8
    inertia = (10 * 200**3 + 16 * 100**3 + 374 * 8**3) / 12
    assert found["N_Rd"] == approx(0.8 * (area - 4 * 20 * 16) * 400 / 1.35)
    assert found["lambda_t"] == approx(3000 / (inertia / area) ** 0.5)


@pytest.mark.parametrize(
    ("section", "rest", "leg"),
    [("L 50x5", "", 250), ("2L 50x5", "", 500), (UNEQUAL, '; aba = "menor"', 600)],
)
def test_an_angles_connected_area_is_one_leg(section, rest, leg):
    def fault(area):
        return NEW.of(section).refusal(lag(SOME, f"l_c = 40 mm; A_c = {area} mm2{rest}"))

    assert_limit(fault, 1.02 * leg, "maior que a da aba")


@pytest.mark.parametrize(
    ("section", "connection", "rest", "words"),
    [
        (UNEQUAL, SOME, "l_c = 100 mm", "falta `aba`"),
        (UNEQUAL, SOME, 'l_c = 100 mm; e_c = 20 mm; aba = "maior"', "`aba` não se aplica"),
        (UNEQUAL, "solda transversal", 'A_c = 6 cm2; aba = "maior"', "`aba` não se aplica"),
        ("L 50x5", SOME, 'l_c = 100 mm; aba = "maior"', "as abas são iguais"),
        ("W 150x13", SOME, 'l_c = 100 mm; e_c = 20 mm; aba = "maior"', "`aba` não se aplica"),
        (UNEQUAL_I, SOME, "l_c = 100 mm", "falta `e_c`"),
        (BOX, SIDES, "l_c = 100 mm; t_ch = 8 mm", "`t_ch` não se aplica"),
        (PIPE, CONCENTRIC, "l_c = 100 mm; e_c = 8 mm", "`e_c` não se aplica"),
        (PIPE, SIDES, "l_c = 100 mm", '"chapa concêntrica"'),
    ],
)
def test_refusal(section, connection, rest, words):
    assert words in NEW.of(section).refusal(lag(connection, rest))
