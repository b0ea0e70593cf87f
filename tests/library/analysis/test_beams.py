"""Beams against the three-moment equation, brute force and linear programming."""

import math
import random
from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy.optimize import linprog

from tests.support.helpers import EC3, NBR, calc, error, lines_worked, printed, values
from tests.support.publications import CLOSED, THREE_MOMENTS
from tests.support.published import Reference, compared
from tests.support.structures import at, bars, beam, frame, gaps, kilo, nodes, on, printed_table

RIGID = "E = 200 GPa; I = 10000 cm4"
FIELDS = ("M_max", "M_min", "V_max", "flecha_max", "reacoes")


def test_the_textbook_case_prints_its_formulas():
    record = calc(f"V = analise.viga(vaos = [6 m]; q = 12 kN/m; {RIGID})", "unidades: kN-m")
    assert "M_max = q · L^2 / 8 = 12 kN/m · (6 m)^2 / 8 = 54 kN·m" in printed(record)
    found = values(record)
    expected = (54e3, 0, 36e3, 5 * 12e3 * 6**4 / (384 * 2e7), (36e3, 36e3))
    assert [found[f"V.{name}"] for name in FIELDS] == [approx(each) for each in expected]


@settings(max_examples=settings.default.max_examples // 2)
@given(
    st.sampled_from(["apoio; apoio", "engaste; engaste", "engaste; apoio", "engaste; livre"]),
    st.booleans(),
    st.sampled_from([-7, 12]),
    st.one_of(st.none(), st.sampled_from([0, 3, 6]), st.integers(1, 59).map(lambda x: x / 10)),
)
def test_each_formula_agrees_with_the_solver(supports, mirrored, size, place):
    """Two halves of a load are no textbook case."""
    supports = "; ".join(supports.split("; ")[:: -1 if mirrored else 1])
    cells = {"Valor (kN/m)": size} if place is None else {"Valor (kN)": size, "x (m)": place}
    half = cells | {next(iter(cells)): size / 2}
    arguments = f'vãos = [6 m]; apoios = "{supports}"; {RIGID}'
    whole, halves = beam(arguments, [cells]), beam(arguments, [half, half])
    for name in FIELDS:
        assert values(whole)[f"V.{name}"] == approx(values(halves)[f"V.{name}"], rel=1e-8, abs=1e-9)
    assert lines_worked(whole) > lines_worked(halves) or place in (0, 6)


def test_a_triangular_load_has_exact_extremes():
    found = values(beam(f"vãos = [6 m]; {RIGID}", [{"Valor": 0, "Valor final": "9 kN/m"}]))
    x = math.sqrt(1 - math.sqrt(8 / 15))
    assert found["V.M_max"] == approx(9e3 * 36 / (9 * math.sqrt(3)), rel=1e-9)
    assert found["V.flecha_max"] == approx(
        9e3 * 6**4 * x * (7 - 10 * x**2 + 3 * x**4) / (360 * 2e7)
    )


def test_a_moment_makes_the_diagram_jump():
    record = beam(
        "vãos = [6 m]", [{"Valor": "30 kN.m", "x": "2 m"}], "X = analise.ponto(V; x = 2 m)"
    )
    found = kilo(record)
    assert (found["X.M_ant"], found["X.M_dep"], found["X.V"]) == approx((10, -20, 5))
    assert (
        "salta"
        in error(
            beam("vãos = [6 m]", [{"Valor": "3 kN", "x": "2 m"}], "analise.ponto(V; x = 2 m).V")
        ).message
    )


def test_a_trapezoid_across_supports_is_the_sum_of_its_parts():
    def row(one, two, a, b, span=""):
        return {
            "Vão": span,
            "Valor (kN/m)": one,
            "Valor final (kN/m)": two,
            "De (m)": a,
            "Até (m)": b,
        }

    arguments = f"vãos = [4 m; 5 m; 3 m]; {RIGID}"
    whole = values(beam(arguments, [row(2, 11, 1, 10)]))
    parts = values(
        beam(arguments, [row(2, 5, 1, "", 1), row(5, 10, "", "", 2), row(10, 11, "", 1, 3)])
    )
    assert [whole[f"V.{x}"] for x in FIELDS] == [approx(parts[f"V.{x}"]) for x in FIELDS]
    assert sum(whole["V.reacoes"]) == approx(6.5e3 * 9)


def support_moments(spans, loads, inertias=None):
    """Clapeyron's equation, for uniform loads and simple supports."""
    flexible = np.array(spans) / (inertias or 1)
    turn = np.array(loads) * np.array(spans) ** 2 * flexible / 4
    sides = np.diag(flexible[1:-1], 1)
    matrix = np.diag(2 * (flexible[:-1] + flexible[1:])) + sides + sides.T
    return np.r_[0, np.linalg.solve(matrix, -turn[:-1] - turn[1:]), 0]


def listed(numbers, unit):
    return f"[{'; '.join(f'{x} {unit}' for x in numbers)}]"


@compared(THREE_MOMENTS, "analise.viga", "vãos e inércias aleatórios")
@settings(max_examples=settings.default.max_examples // 4)
@given(
    st.lists(
        st.tuples(st.integers(1, 12), st.integers(1, 40), st.integers(1, 9)), min_size=2, max_size=9
    )
)
def test_any_spans_and_inertias_against_clapeyron(rows):
    spans, loads, inertias = map(list, zip(*rows, strict=True))
    call = (
        f"vãos = {listed(spans, 'm')}; q = {listed(loads, 'kN/m')}; I = {listed(inertias, 'dm4')}"
    )
    found = kilo(calc(f"V = analise.viga({call}; E = 200 GPa)"))
    moments = support_moments(spans, loads, inertias)
    left = np.array(loads) * spans / 2 + np.diff(moments) / spans
    reactions = np.r_[left, 0] + np.r_[0, np.array(loads) * spans - left]
    assert found["V.reacoes"] == approx(tuple(reactions), abs=1e-5)
    assert found["V.M_min"] == approx(min(moments), abs=1e-4)


@compared(THREE_MOMENTS, "analise.resolver", "alternância: todos os arranjos de sete vãos")
@pytest.mark.parametrize("seed", range(4))
def test_the_envelope_is_that_of_every_pattern(seed, rel=1e-6):
    rng = random.Random(seed)
    spans = [rng.randint(2, 9) for _ in range(7)]
    edges = np.r_[0, np.cumsum(spans)]
    places = [(i, round(spans[i] * t, 2)) for i in range(7) for t in (0.06, 0.5, 0.9)]
    lines = "R = analise.resolver(V; combinacoes(G; Q))\n"
    lines += "\n".join(
        f"X{k} = analise.ponto(R; x = {edges[i] + x:.2f} m)" for k, (i, x) in enumerate(places)
    )
    loads = [{"Caso": "G", "Valor": "4 kN/m"}, {"Caso": "Q", "Valor": "10 kN/m"}]
    before = 'G = acao("permanente")\nQ = acao("escritórios")'
    found = kilo(beam(f"vãos = {listed(spans, 'm')}", loads, lines, EC3, before))
    moments, reactions = [], []
    for gamma, *loaded in product((1, 1.35), *[(0, 15)] * 7):
        q = 4 * gamma + np.array(loaded)
        ends = support_moments(spans, q)
        left = q * spans / 2 + np.diff(ends) / spans
        moments.append([ends[i] + left[i] * x - q[i] * x**2 / 2 for i, x in places])
        reactions.append(np.r_[left, 0] + np.r_[0, q * spans - left])
    for end, pick in (("max", np.max), ("min", np.min)):
        assert [found[f"X{k}.M_{end}"] for k in range(21)] == approx(pick(moments, axis=0), rel=rel)
        assert found[f"R.reacoes_{end}"] == approx(pick(reactions, axis=0), rel=rel)


@pytest.mark.parametrize(
    ("kind", "option", "share"),
    [
        ("uso comercial", "", 49 / 512),
        ("uso comercial", '; alternância = "nenhuma"', 9 / 128),
        ("vento", "", 9 / 128),
    ],
)
def test_only_imposed_loads_alternate(kind, option, share):
    lines, before = f"R = analise.resolver(V; combinacoes(Q){option})", f'Q = acao("{kind}")'
    found = kilo(beam("vãos = [4 m; 4 m]", [{"Caso": "Q", "Valor": "10 kN/m"}], lines, NBR, before))
    assert found["R.M_max"] == approx((1.4 if kind == "vento" else 1.5) * 160 * share)


def service(lines, suction=-4):
    loads = [{"Caso": x, "Valor": f"{q} kN/m"} for x, q in (("G", 2), ("Q", 3), ("W", suction))]
    before = 'G = acao("permanente")\nQ = acao("cobertura")\nW = acao("vento")'
    lines = f'U = analise.resolver(V; combinacoes(G; Q; W; tipo = "característica"))\n{lines}'
    return beam(f"vãos = [6 m]; {RIGID}", loads, lines, EC3, before)


def test_the_parts_of_a_deflection():
    found = values(service('D = analise.flecha(U)\nX = analise.flecha(V; caso = "W")'))
    unit = 5e3 * 6**4 / (384 * 2e7)
    names = ("D.flecha_max", "D.flecha_g", "D.flecha_q", "D.flecha_q_min", "X.flecha_max")
    assert [found[x] / unit for x in names] == approx([5, 2, 3, -4, 4])


def test_an_uplift_that_is_never_read_is_named():
    assert any("flecha_q_min" in x for x in gaps(service("analise.flecha(U).flecha_q")))
    assert not gaps(service("analise.flecha(U).flecha_q", suction=-1))


def test_a_cantilevers_sag_is_from_its_root_whatever_hangs_on_its_tip():
    joints = nodes(A=(0, 0, "engaste"), B=(0, 3), C=(-2, 3), D=(-2, 4))
    members = bars("AB", A="1 cm2") + bars("CB", "CD")
    found = values(frame(joints, members, [at("C", "1 kN")], 'Y = analise.flecha(M; barra = "CB")'))
    assert found["Y.flecha_max"] == approx(1e3 * 8 / (3 * 2e7) + 2 * 2e3 * 3 / 2e7)


def test_part_of_a_span_has_no_sag_of_its_own():
    def sag(names, rise=0):
        joints = nodes(A=(0, 0, "fixo"), B=(3, rise), C=(6, 0, "móvel"))
        lines = f'Y = analise.flecha(M; barra = "{names}")'
        return frame(joints, bars("AB", "BC"), [on("todas", "10 kN/m")], lines)

    assert "o vão continua" in error(sag("AB")).message
    for record in (sag("AB; BC"), sag("BC", 0.03)):
        assert values(record)["Y.flecha_max"] == approx(5e4 * 6**4 / (384 * 2e7), rel=1e-3)


def test_the_parts_of_a_deflection_follow_its_direction():
    """The overhang rises by the turn of the span's end, q·L³/(24·E·I)."""
    loads = [{"Caso": x, "Vão": 1, "Valor": f"{q} kN/m"} for x, q in (("G", 9), ("Q", 1))]
    lines = 'U = analise.resolver(V; combinacoes(G; Q; tipo = "característica"))\n'
    before = 'G = acao("permanente")\nQ = acao("escritórios")'
    arguments = f'vãos = [6 m; 2 m]; apoios = "apoio; apoio; livre"; {RIGID}'
    record = beam(arguments, loads, lines + "D = analise.flecha(U; vão = 2)", EC3, before)
    found, unit = values(record), 2 * 1e3 * 6**3 / (24 * 2e7)
    assert (found["D.flecha_g"], found["D.flecha_q"]) == approx((9 * unit, unit))
    assert "flecha do vão 1" in gaps(record)


def test_redistribution_leaves_a_cantilevers_moment_alone():
    call = 'analise.viga(vãos = [6 m; 2 m]; apoios = "engaste; apoio; livre"; q = 10 kN/m)'
    lines = f"R = analise.resolver({call}; redistribuição = 10 %)\n"
    found = kilo(calc(lines + "A = analise.ponto(R; x = 0 m)\nB = analise.ponto(R; x = 6 m)"))
    assert (found["A.M"], found["B.M"]) == approx((-0.9 * (45 - 10), -20))


@compared(CLOSED, "analise.colapso", "vigas de um vão")
@pytest.mark.parametrize(
    ("supports", "divisor", "first"),
    [("apoio; apoio", 8, 8), ("engaste; engaste", 16, 12), ("engaste; apoio", 6 + 4 * 2**0.5, 8)],
)
def test_classical_collapse_loads(supports, divisor, first):
    call = f'analise.viga(vãos = [10 m]; apoios = "{supports}"; q = 1 kN/m)'
    found = values(calc(f"C = analise.colapso({call}; M_pl = 100 kN.m)"))
    assert divisor * (1 - 1e-4) <= found["C.lambda_c"] <= divisor * (1 + 1e-9)
    assert found["C.lambda_1"] == approx(first)


def test_a_hinge_moves_with_the_load():
    """With a stiff span, the first hinge forms in it, and away from where it ends."""
    call = "analise.viga(vãos = [10 m; 30 m]; q = [1 kN/m; 0])"
    record = calc(f"C = analise.colapso({call}; M_pl = 100 kN.m)")
    assert values(record)["C.lambda_c"] == approx(6 + 4 * 2**0.5, rel=1e-4)
    assert [x["Posição final"] for x in printed_table(record, "Rótulas")] == [
        "x = 4,15 m",
        "x = 10 m",
    ]


def test_a_collapse_below_the_design_loads_fails():
    record = calc("analise.colapso(analise.viga(vãos = [10 m]; q = 10 kN/m); M_pl = 100 kN.m)")
    assert [(check.ok, check.ratio) for check in record.checks] == [(False, approx(1.25))]
    assert any("rótulas" in topic for topic in gaps(record))


@compared(Reference("Programação linear"), "analise.colapso", "pórticos aleatórios")
@pytest.mark.parametrize("seed", range(10))
@pytest.mark.slow
def test_a_frames_collapse_against_linear_programming(seed, rel=1e-4):
    """The greatest load factor with moments in equilibrium that nowhere exceed M_pl."""
    rng, count = random.Random(seed), 3
    places = {
        f"N{i}{j}": (5 * i, 3 * j + 0.7 * (i == 1 and j == 2))
        for i in range(count)
        for j in range(3)
    }
    ends = [(f"N{i}{j}", f"N{i}{j + 1}") for i in range(count) for j in range(2)]
    ends += [(f"N{i}{j}", f"N{i + 1}{j}") for i in range(count - 1) for j in (1, 2)]
    data = [(rng.randint(50, 200), rng.choice([0, 5, 20]), rng.randint(3000, 30000)) for _ in ends]
    pushes = {"N01": rng.randint(0, 60), "N02": rng.randint(-40, 40)}
    rows = {name: 3 * k for k, name in enumerate(places)}
    balance, within = np.zeros((3 * len(places), 3 * len(ends) + 1)), []
    for k, ((a, b), (capacity, q, _)) in enumerate(zip(ends, data, strict=True)):
        span = math.dist(places[a], places[b])
        along = (np.array(places[b]) - places[a]) / span
        across = np.array([-along[1], along[0]])
        for node, sign, turn in ((a, 1, 1), (b, -1, 2)):  # unknowns: N, and both end moments
            force = balance[rows[node] : rows[node] + 2]
            force[:, 3 * k] += sign * along
            force[:, 3 * k + 1 : 3 * k + 3] += sign * np.outer(across, [1, -1]) / span
            force[:, -1] -= q * span / 2 * across
            balance[rows[node] + 2, 3 * k + turn] += sign
        for t in np.linspace(0, 1, 401 if q else 2):
            row = np.zeros(balance.shape[1])
            row[[3 * k + 1, 3 * k + 2, -1]] = 1 - t, t, q * span**2 * t * (1 - t) / 2
            within += [row / capacity, -row / capacity]
    for node, push in pushes.items():
        balance[rows[node], -1] += push
    free = balance[[rows[x] + k for x in places if x[2] != "0" for k in range(3)]]
    cost = -np.eye(balance.shape[1])[-1]
    exact = -linprog(
        cost, within, np.ones(len(within)), free, np.zeros(len(free)), (None, None)
    ).fun
    joints = nodes(**{x: (*xy, "engaste" * (x[2] == "0")) for x, xy in places.items()})
    members = [
        {
            "Barra": a + b,
            "Início": a,
            "Fim": b,
            "E": "200 GPa",
            "A": "80 cm2",
            "I (cm4)": inertia,
            "M_pl (kN.m)": capacity,
        }
        for (a, b), (capacity, _, inertia) in zip(ends, data, strict=True)
    ]
    loads = [on(a + b, f"{q} kN/m", "normal") for (a, b), (_, q, _) in zip(ends, data, strict=True)]
    loads += [at(node, f"{push} kN", "x") for node, push in pushes.items()]
    found = values(frame(joints, members, loads, "C = analise.colapso(M)"))
    assert found["C.lambda_c"] == approx(exact, rel=rel)


def test_collapse_takes_the_worst_pattern_and_each_spans_own_moment():
    """A span with a central load collapses at F·L = 4·M_span + 2·M_support."""
    loads = [{"Caso": "Q", "Vão": "1; 2", "Valor": "40 kN", "x": "3 m"}]
    lines = "C = analise.colapso(analise.resolver(V; combinacoes(Q)); M_pl = [200 kN.m; 90 kN.m])"
    record = beam("vãos = [6 m; 6 m]", loads, lines, EC3, 'Q = acao("armazém")')
    assert values(record)["C.lambda_c"] == approx(6 * 90 / (60 * 6))
