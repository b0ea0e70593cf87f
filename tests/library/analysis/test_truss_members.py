"""From a generated truss to its checks: the chords' lengths out of the plane, and sizing."""

import math

import pytest
from pytest import approx

from tests.support.generated import ROOF, truss
from tests.support.helpers import error, said, values
from tests.support.structures import gaps, on

BAR = 2 * math.hypot(1, 0.2)  # of the top chord
HEAVY = [on("cobertura", "3 kN/m2")]


def checked(group, section="P", across="F.L_fora", **changes):
    lengths = f"L = F.L; L_x = F.L; L_y = {across}; L_z = {across}"
    call = f"barra({section}; S; F; {lengths}; A_n = {section}.A; C_t = 1)"
    lines = f'F = analise.esforcos(M; barra = "{group}")\nB = {call}'
    return truss(lines, **{"loads": HEAVY} | changes)


def messages(record):
    return " | ".join(said(each) for each in record.diagnostics)


@pytest.mark.parametrize(
    ("bars", "changes", "expected"),
    [
        ("banzo_sup", {}, 6 * BAR),
        ("banzo_sup", {"travas_sup": '"terças"'}, BAR),
        ("banzo_sup", {"travas_sup": '"terças"', "n_t": 3}, 1.5 * BAR),
        ("banzo_sup", {"travas_sup": '"banzo_sup"', "n_t": 3}, BAR),
        ("banzo_inf", {}, 12),
        ("banzo_inf", {"travas_inf": '"I1..I2"'}, 8),
        ("BI1..BI2", {"travas_inf": '"I2"'}, 4),
        ("montantes", {}, 2.2),
    ],
)
def test_the_length_out_of_the_plane_is_between_the_restraints_given(bars, changes, expected):
    found = values(truss(f'F = analise.esforcos(M; barra = "{bars}")', ROOF, **changes))
    assert found["F.L_fora"] == approx(expected)


def test_a_chord_checked_with_its_panel_gets_a_notice():
    assert "com 2,04 m, mas tem 12,24 m entre travas" in messages(
        checked("banzo_sup", across="F.L")
    )
    assert not messages(checked("banzo_sup", across="F.L", travas_sup='"terças"'))
    assert not messages(checked("banzo_inf", "C", "F.L"))  # it is never compressed


def test_a_chord_of_one_angle_has_no_length_of_its_own_out_of_the_plane():
    lines = 'F = analise.esforcos(M; barra = "banzo_sup")\n'
    lines += 'barra(A; S; F; L = F.L; ligação = "uma aba")'
    record = truss(lines, before='A = perfil("L 4x1/4")', banzo_sup="A")
    assert "mas tem 12,24 m entre travas" in messages(record)


def test_a_bent_chord_with_loose_nodes_leaves_its_lateral_buckling_open():
    for held, is_open in (('"S2; S4"', True), ('"banzo_sup"', False)):
        left = gaps(checked("banzo_sup", n_t=3, travas_sup=held))
        assert any("banzo fletido" in each for each in left) == is_open


@pytest.mark.slow
def test_a_group_is_sized_and_the_model_must_follow():
    """The truss is determinate, so any section can be tried on the same forces."""
    lines = 'F = analise.esforcos(M; barra = "banzo_sup")\n'
    lines += 'D = dimensionar(barra; "W 150"; S = S; C = F; L_x = F.L; L_y = F.L_fora; L_z = F.L)'
    first = truss(lines, HEAVY, travas_sup='"terças"')
    assert "verifica-se o W 150x13, mas o peso próprio" in messages(first)
    others = dict.fromkeys(("banzo_inf", "diagonais", "montantes"), "P")
    second = truss(lines, HEAVY, travas_sup='"terças"', banzo_sup="C", **others)
    assert not messages(second)
    assert not [gap for gap in second.gaps if "W 150x13" in gap.member]


def test_in_second_order_the_section_must_be_the_models():
    lines = 'F = analise.esforcos(analise.resolver(M; ordem = "segunda"); barra = "BS1")\n'
    record = truss(lines + "barra(C; S; F; L_x = F.L; L_y = F.L_fora; L_z = F.L_fora)")
    assert "tem na análise o perfil W 310x38,7" in said(error(record))


def test_purlins_between_the_nodes_hold_the_chord_too():
    assert not messages(checked("banzo_sup", n_t=7, travas_sup='"terças"'))
