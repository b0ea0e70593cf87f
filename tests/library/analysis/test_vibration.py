"""Natural frequencies, against the closed solutions of beams and of lumped masses."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from tests.support.helpers import EC3, error, lines_worked, values
from tests.support.publications import CLOSED
from tests.support.published import compared
from tests.support.structures import (
    INERTIA,
    E,
    at,
    bars,
    beam,
    frame,
    nodes,
    notes,
    on,
    plots,
    printed_table,
)

EI, GRAVITY, L = E * INERTIA, 9.80665, 6
STIFF, MODES = "vãos = [6 m]; E = 200 GPa; I = 10000 cm4", 'D = analise.modos(V; massa = "G")'
LOADS = [{"Caso": "G", "Valor": "5 kN/m"}, {"Caso": "Q", "Valor": "10 kN/m"}]


def hertz(stiffness, weight):
    return math.sqrt(stiffness * GRAVITY / weight) / (2 * math.pi)


@compared(CLOSED, "analise.modos", "vigas de massa uniforme: o primeiro modo; o terceiro, a 0,2 %")
@pytest.mark.parametrize(
    ("supports", "roots"),
    [
        ("apoio; apoio", (math.pi, 2 * math.pi, 3 * math.pi)),
        ("engaste; livre", (1.87510407, 4.69409113, 7.85475744)),
        ("engaste; engaste", (4.73004074, 7.85320462, 10.99560784)),
    ],
)
def test_uniform_beams(supports, roots, rel=1e-7):
    record = beam(f'{STIFF}; apoios = "{supports}"', LOADS, MODES)
    found, exact = values(record), [hertz(root**4 * EI / L**4, 5000) for root in roots]
    assert (found["D.f_1"], found["D.T_1"]) == approx((exact[0], 1 / exact[0]), rel=rel)
    assert [found[f"D.f_{i}"] for i in (1, 2, 3)] == approx(exact, rel=2e-3)
    assert found["D.m"] == approx(5000 * L / GRAVITY)
    assert sum("de vibração" in plot.caption for plot in plots(record)) == 3
    assert lines_worked(record)


def test_a_mode_that_the_bars_cannot_follow_is_not_given():
    """A simple span's fifth would be 8 % high."""
    record = beam(STIFF, LOADS, 'D = analise.modos(V; massa = "G"; modos = 7)')
    assert values(record)["D.f_4"] == approx(hertz((4 * math.pi / L) ** 4 * EI, 5000), rel=2e-3)
    assert "D.f_5" not in values(record) and "Não se calcula o modo 5" in notes(record)


def test_a_simple_span_moves_eight_over_pi_squared_of_its_mass():
    rows = printed_table(beam(STIFF, LOADS, MODES), "Modos de vibração")
    assert [float(row["Massa em y"].replace(",", ".")) for row in rows] == [81.1, 0, 9]


@compared(CLOSED, "analise.modos", "massa concentrada no meio de uma barra")
def test_one_mass_inside_a_span(rel=1e-3):
    """The shapes are smooth, and the shear jumps under the mass."""
    record = beam(STIFF, [{"Caso": "G", "Valor": "20 kN", "x": "3 m"}], MODES)
    assert values(record)["D.f_1"] == approx(hertz(48 * EI / L**3, 20e3), rel=rel)


@compared(CLOSED, "analise.modos", "pórtico de dois pisos, com vigas rígidas")
def test_a_shear_building(rel=1e-4):
    joints = nodes(A=(0, 0, "engaste"), B=(0, 3, "y r"), C=(0, 6, "y r"))
    record = frame(
        joints, bars("AB", "BC"), [at("B; C", "100 kN", Caso="G")], MODES.replace("V", "M")
    )
    exact = [hertz((3 + k * 5**0.5) / 2 * 12 * EI / 27, 100e3) for k in (-1, 1)]
    assert [values(record)[f"D.f_{i}"] for i in (1, 2)] == approx(exact, rel=rel)
    assert "D.f_3" not in values(record)


def test_a_column_s_own_mass_stretches_it_between_its_ends():
    joints = nodes(A=(0, 0, "engaste"), B=(0, L))
    members, loads = bars("AB", A="1 cm2", I="1 m4"), [on("AB", "5 kN/m", Caso="G")]
    found = values(frame(joints, members, loads, MODES.replace("V", "M")))
    assert found["D.f_1"] == approx(hertz((math.pi / 2 / L) ** 2 * E * 1e-4, 5000), rel=1e-4)


def test_only_one_of_two_crossed_ties_counts():
    joints = nodes(A=(0, 0, "fixo"), B=(0, 3), C=(4, 3), D=(4, 0, "fixo"))
    members = bars("AB", "BC", "DC", **{"Ligação": "treliça"})
    members += bars("AC", "DB", A="2 cm2", **{"Ligação": "tirante"})
    record = frame(joints, members, [at("B; C", "50 kN", Caso="G")], MODES.replace("V", "M"))
    assert values(record)["D.f_1"] == approx(hertz(E * 2e-4 / 5 * 0.8**2, 100e3), rel=1e-5)
    assert "por afrouxarem: DB" in notes(record)


@settings(max_examples=8)
@given(st.integers(1, 100), st.sampled_from(["G + {} * Q", "{}·Q; G", "G, {} Q", "G+{}*Q"]))
def test_a_share_of_a_case_adds_its_mass(percent, text):
    mass = text.format(f"{percent / 100}".replace(".", ","))
    found = values(beam(STIFF, LOADS, f'D = analise.modos(V; massa = "{mass}"; modos = 1)'))
    assert found["D.f_1"] == approx(hertz(math.pi**4 * EI / L**4, 5000 + 100 * percent), rel=1e-7)


def test_a_frequency_is_checked_in_hertz_with_no_notice():
    record = beam(STIFF, LOADS, f"{MODES}\nverificar D.f_1 >= 4 Hz")
    assert not record.diagnostics
    assert "Casos que não entram nela: Q" in notes(record)


def test_a_self_weight_that_is_left_out_is_a_notice():
    loads, before = [*LOADS, {"Caso": "PP", "Valor": "peso próprio"}], 'P = perfil("IPE 300")'
    record = beam("vãos = [6 m]; P = P; E = 210 GPa", loads, MODES, EC3, before)
    assert any("o peso próprio, em PP, não entra na massa" in x.message for x in record.diagnostics)


@pytest.mark.parametrize(
    ("arguments", "loads", "mass", "message"),
    [
        (STIFF, LOADS, "G + P", "o caso `P` não existe"),
        (STIFF, LOADS, "G + G", "entra uma só vez"),
        (STIFF, LOADS, "1,4 * G", "com uma fração de 0 a 1"),
        (STIFF, [{"Caso": "W", "Valor": "-1 kN/m"}], "W", "tem cargas para cima"),
        (STIFF, [{"Caso": "G", "Valor": "1 kN", "x": "0 m"}], "G", "nenhuma massa pode vibrar"),
        (STIFF, [*LOADS, {"Caso": "D", "Nó": "B", "Valor": "5 mm"}], "G + D", "`D` não tem cargas"),
        (STIFF, [{"Valor": "1 kN/m"}], "G", "são de cálculo, e não dão a massa"),
        ("vãos = [6 m]", LOADS, "G", "não tem rigidez"),
    ],
)
def test_refusals(arguments, loads, mass, message):
    assert message in error(beam(arguments, loads, f'analise.modos(V; massa = "{mass}")')).message
