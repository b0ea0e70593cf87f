"""Of many combinations or stretches the worst one governs, as found here by trying them all."""

from itertools import product
from math import hypot, pi, sqrt

import pytest
from pytest import approx

from tests.support.helpers import COLD, EC3, JAVARONI, NBR
from tests.support.probes import Memo, plates
from tests.support.structures import FRAME, at, bars, frame, kilo, nodes
from tests.support.structures import beam as loaded_beam

E = 200e3
I_BEAM = plates("perfil_soldado", 340, 200, 10, 20)
# Each action's two effects. The worst pair is neither the greatest of one nor that of the other.
ACTIONS = {"G": (-1, 0.2), "Q": (-3, -0.5), "W": (2, -2.4)}
FACTORS = {NBR: ((1.25, 1), 1.5, 0.7, 1.4, 0.6), EC3: ((1.35, 1), 1.5, 0.7, 1.5, 0.6)}


def combined(front, section, names, units):
    """A memo whose combinations are C, and the two effects in every combination."""
    kinds = ("permanente", "comércio") if front == EC3 else ("peso próprio do aço", "uso comercial")
    memo = Memo(front).of(section, (250, 400))
    for (name, effects), kind in zip(ACTIONS.items(), (*kinds, "vento"), strict=True):
        given = "; ".join(map("{} = {} * {}".format, names, effects, units))
        memo = memo.then(f'{name} = acao("{kind}"; {given})')
    permanent, q, psi_q, w, psi_w = FACTORS[EC3 if front == EC3 else NBR]
    variable = [(0, 0), (q, 0), (0, w), (q, w * psi_w), (q * psi_q, w)]
    pairs = [
        [sum(k * x[i] for k, x in zip((g, *rest), ACTIONS.values(), strict=True)) for i in (0, 1)]
        for g, rest in product(permanent, variable)
    ]
    return memo.then("C = combinacoes(G; Q; W)"), pairs


def test_an_amplified_beam_column_of_nbr_8800():
    memo, pairs = combined(NBR, I_BEAM, ("N", "M_x"), ("200 kN", "50 kN.m"))
    held = "KL_x = 0 m; KL_y = 0 m; KL_z = 0 m; L_b = 0 m; L_b_neg = 0 m; A_n = P.A; C_t = 1"
    call = f"barra(P; S; C; {held}; C_m_x = 1; L = {{}} m)"
    found = memo(call.format(10))
    euler = pi**2 * 0.8 * E * found["P.I_x"] / 1e8

    def eta(n, m):
        m = abs(m) * 50e6 * 1.1 / (1_505_000 * 250) / (1 + min(n, 0) * 2e5 / euler)
        n = abs(n) * 2e5 * 1.1 / (11_000 * 250)
        return n + 8 / 9 * m if n >= 0.2 else n / 2 + m

    assert found["eta"] == approx(max(eta(*pair) for pair in pairs))
    # Only the greatest compression reaches the critical load of this span.
    span = 10 * sqrt(euler / (0.98 * 2e5 * -min(n for n, _ in pairs)))
    assert any("Estabilidade" in name for name in memo.failures(call.format(span)))


def test_a_cold_formed_beam_column():
    memo, pairs = combined(COLD, "Cx 100x100x4", ("N", "M_x"), ("20 kN", "2 kN.m"))
    found = memo("barra(P; S; C; KL_x = 0 m; KL_y = 0 m; A_n = P.A; C_t = 1)")
    squash, moment = found["P.A"] * 250, found["P.W_x"] * 250 / 1.1
    shares = (
        abs(n) * 2e4 * (1.2 if n < 0 else 1.1) / squash + abs(m) * 2e6 / moment for n, m in pairs
    )
    assert found["eta"] == approx(max(shares))


def test_a_beam_column_of_eurocode_3():
    """Held throughout, k_yy is 1 − 0,2·n, and (6.61) is above (6.62)."""
    memo, pairs = combined(EC3, I_BEAM, ("N", "M_y"), ("200 kN", "50 kN.m"))
    held = "L_cr_y = 0 m; L_cr_z = 0 m; L_LT = 0 m; L_LT_neg = 0 m; A_net = P.A"
    shares = [(-n * 2e5 / 2.75e6, abs(m) * 50e6 / (1_505_000 * 250)) for n, m in pairs if n < 0]
    expected = max(n + (1 - 0.2 * n) * m for n, m in shares)
    assert memo(f"barra(P; S; C; {held})")["U_y"] == approx(expected)


def test_the_shears_of_a_round_tube():
    memo, pairs = combined(NBR, "CHS 100x5", ("V", "V_lat"), ("10 kN", "10 kN"))
    record, resistance = memo.record("barra(P; S; C)"), 0.3 * 250 * pi * 95 * 5 / 1.1
    expected = [max(abs(x[0]) for x in pairs), max(abs(x[1]) for x in pairs)]
    expected.append(max(hypot(*x) for x in pairs))
    assert [x.ratio * resistance / 1e4 for x in record.checks] == approx(expected)


def beam(front, section):
    """A span of 12 m held at 2 m, under a load there: two straight diagrams from the same peak."""
    return (
        Memo(front)
        .of(section)
        .then(
            "V = analise.viga(vãos = [12 m]; F = 0.6 kN; a = 2 m)",
            "C = analise.esforcos(V; travas = 2 m)",
        )
    )


@pytest.mark.parametrize(
    ("front", "section", "c_b"),
    [
        (NBR, "W 310x21", 12.5 / 7.5),
        (COLD, "U 100x40x4", 12.5 / 7.5),
        (JAVARONI, "U 100x40x4", 1.75),
    ],
)
def test_the_longer_of_two_stretches(front, section, c_b):
    found = beam(front, section)("barra(P; S; C)")
    assert (found["L_b"], found["C_b"]) == approx((10_000, c_b))


@pytest.mark.parametrize(("front", "most"), [(COLD, 3), (JAVARONI, 1)])
def test_c_b_of_a_propped_span_with_a_load_by_its_fixed_end(front, most):
    """The quarter points have little moment, and the formula would give more than 3."""
    span = 'V = analise.viga(vãos = [6 m]; apoios = "engaste; apoio"; F = 1 kN; a = 0.5 m)'
    found = Memo(front).of("U 100x40x4").then(span)("barra(P; S; analise.esforcos(V))")
    assert found["C_b"] == most


def test_those_stretches_by_eurocode_3():
    assert beam(EC3, I_BEAM)("barra(P; S; C)")["L_LT"] == approx(10_000)
    span = 'V = analise.viga(vãos = [6 m]; apoios = "engaste; apoio"; F = 1 kN; a = 0.5 m)'
    found = Memo(EC3).of(I_BEAM).then(span)("encurvadura_trocos(P; S; analise.esforcos(V))")
    assert found["alpha_m_1"] == 2.5


def test_c_b_of_a_stretch_in_single_curvature():
    """The middle third of the span, whose moment falls to a half: Javaroni's equation 4.15."""
    span = "V = analise.viga(vãos = [12 m]; F = 0.6 kN; a = 4 m)"
    call = "barra(P; S; analise.esforcos(V; travas = [4 m; 8 m]))"
    found = Memo(JAVARONI).of("U 100x40x4").then(span)(call)
    assert found["C_b"] == approx(1.75 - 1.05 * 0.5 + 0.3 * 0.5**2)


@pytest.mark.parametrize(("order", "lean"), [("primeira", 0), ("segunda", 0.003)])
def test_a_truss_takes_the_notional_loads_only_in_second_order(order, lean):
    """NBR 8800, 4.9.7.1.1. The bars are at 45°, so each takes (V + H) / √2."""
    joints = nodes(A=(0, 0, "fixo"), B=(2, 2), C=(4, 0, "fixo"))
    lines = f"T = {FRAME.replace('portico', 'trelica')}\n"
    lines += f'F = analise.esforcos(analise.resolver(T; ordem = "{order}"); barra = "AB")'
    record = frame(joints, bars("AB", "BC", Ligação="treliça"), [at("B", "100 kN")], lines, NBR)
    assert kilo(record)["F.N_min"] == approx(-100 * (1 + lean) / sqrt(2))


def test_uplift_may_govern_a_stretch_by_eurocode_3():
    """The wind's 1,5 × 4 less the weight's 1 is more than 1,35 × 1."""
    lines = "C = analise.esforcos(analise.resolver(V; combinacoes(G; W)))\n"
    lines += "R = encurvadura_trocos(P; S; C)"
    before = 'P = perfil("IPE 300")\nS = aco("S275")\nG = acao("permanente")\nW = acao("vento")'
    loads = [{"Caso": "G", "Valor": "1 kN/m"}, {"Caso": "W", "Valor": "-4 kN/m"}]
    record = loaded_beam("vãos = [6 m]; P = P; S = S", loads, lines, EC3, before)
    (check,) = record.checks
    assert check.ratio * kilo(record)["R.M_b_Rd_1"] == approx(5 * 6**2 / 8)
