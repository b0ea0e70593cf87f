"""Springs, inclined supports, semi-rigid ends and imposed deformations, in closed form."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy.optimize import brentq

from tests.support.helpers import EC3, NBR, error, values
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
    printed_table,
)

EI, L, Q = E * INERTIA, 6, 10e3
ENDS = 'A = analise.no(M; "A")\nB = analise.no(M; "B")'
UNIFORM = [on("AB", "10 kN/m")]


def span(left, right, loads=UNIFORM, lines=ENDS, a=None, b=None, **cells):
    one, other = nodes(A=(0, 0, left), B=(L, 0, right))
    return frame([one | (a or {}), other | (b or {})], bars("AB", **cells), loads, lines)


@compared(CLOSED, "analise.portico", "balanço sobre uma mola; viga com molas de rotação")
def test_springs(rel=1e-8):
    k = 2e5
    found = values(span("engaste", "", b={"k_y": "200 kN/m"}))
    prop = Q * L**4 / (8 * EI) / (L**3 / (3 * EI) + 1 / k)
    assert (found["B.R_y"], found["B.u_y"]) == approx((prop, -prop / k), rel=rel)
    spring = {"k_r": "5000 kN.m/rad"}
    found = values(span("fixo", "móvel", a=spring, b=spring))
    assert found["A.R_M"] == approx(Q * L**2 / 12 / (1 + 2 * EI / (5e6 * L)), rel=rel)


@compared(CLOSED, "analise.portico", "viga com ligações semirrígidas")
@pytest.mark.parametrize("k", [500, 20_000, 10**7])
def test_semi_rigid_ends(k, rel=1e-8):
    ends = dict.fromkeys(("k_início", "k_fim"), f"{k} kN.m/rad")
    found = values(span("engaste", "engaste", **ends))
    moment = Q * L**2 / 12 / (1 + 2 * EI / (1e3 * k * L))
    assert (found["M.M_min"], found["M.M_max"]) == approx((-moment, Q * L**2 / 8 - moment), rel=rel)
    sag = 5 * Q * L**4 / (384 * EI) - moment * L**2 / (8 * EI)
    assert found["M.flecha_max"] == approx(sag, rel=rel)


def test_a_joint_stays_at_the_end_that_was_typed():
    joints = nodes(A=(0, 0, "engaste"), B=(L, 0, "engaste"))
    loads = [on("BA", "10 kN/m")]
    record = frame(joints, bars("BA", **{"k_início": "0,001 kN.m/rad"}), loads, ENDS)
    assert values(record)["A.R_M"] == approx(Q * L**2 / 8, rel=1e-6)
    assert printed_table(record, "Pontas das barras")[0]["Nó"] == "B"


@compared(CLOSED, "analise.carga_critica", "pilar com mola, ou ligação semirrígida, na base")
@pytest.mark.parametrize("on_the_node", [True, False])
def test_a_column_on_a_rotational_spring(on_the_node, rel=1e-6):
    """u·tan(u) = k·L/E·I, with u = L·√(P/E·I)."""
    k = "8000 kN.m/rad"
    base, head = nodes(A=(0, 0, "fixo" if on_the_node else "engaste"), B=(0, L))
    base, ends = (base | {"k_r": k}, {}) if on_the_node else (base, {"k_início": k})
    record = frame(
        [base, head], bars("AB", **ends), [at("B", "1 kN")], "K = analise.carga_critica(M)"
    )
    u = brentq(lambda u: u * math.tan(u) - 8e6 * L / EI, 0.1, 1.5)
    assert values(record)["K.alpha_cr"] == approx((u / L) ** 2 * EI / 1000, rel=rel)


def test_a_rigid_strut_held_by_a_spring_buckles_at_k_times_its_length():
    base, head = nodes(A=(0, 0, "fixo"), B=(0, L))
    joints, strut = [base, head | {"k_x": "50 kN/m"}], bars("AB", **{"Ligação": "treliça"})
    record = frame(joints, strut, [at("B", "100 kN")], "K = analise.carga_critica(M)")
    assert values(record)["K.alpha_cr"] == approx(50 * L / 100)


@compared(CLOSED, "analise.portico", "viga com um apoio inclinado")
@pytest.mark.parametrize("degrees", [30, -45, 75])
def test_an_inclined_roller(degrees, rel=1e-8):
    """Its reaction is normal to its plane, which rises to the right if the angle is positive."""
    found = values(span("fixo", "móvel", b={"Ângulo": f"{degrees}°"}, A="50 cm2"))
    slope = math.tan(math.radians(degrees))
    assert (found["B.R_y"], found["B.R_x"]) == approx((Q * L / 2, -Q * L / 2 * slope), rel=rel)
    shortening = found["B.R_x"] * L / (E * 50e-4)
    assert (found["B.u_x"], found["B.u_y"]) == approx((shortening, shortening * slope), rel=rel)


@compared(CLOSED, "analise.resolver", "pilar cujo topo só tem a rotação impedida")
def test_a_support_that_holds_only_the_rotation(rel=1e-6):
    """Each half is a cantilever: M = H·tan(kL/2)/k."""
    joints, k = nodes(A=(0, 0, "engaste"), B=(0, L, "r")), math.sqrt(2e6 / EI)
    lines = 'R = analise.resolver(M)\nA = analise.no(R; "A")\nB = analise.no(R; "B")'
    found = values(frame(joints, bars("AB"), [at("B", "2000 kN"), at("B", "10 kN", "x")], lines))
    moment = 1e4 * math.tan(k * L / 2) / k
    assert (found["A.R_M"], found["B.R_M"]) == approx((moment, moment), rel=rel)
    assert found["B.u_x"] == approx((2 * moment - 1e4 * L) / 2e6, rel=rel)


@pytest.mark.parametrize("typed", ["r y x", "xyr", "X, Y, R", "y; r; x"])
def test_restraints_go_in_any_order(typed):
    assert values(span(typed, "y"))["A.R_M"] == approx(Q * L**2 / 8)


@compared(CLOSED, "analise.portico analise.viga", "recalque de um apoio")
def test_settlements(rel=1e-8):
    found = values(span("engaste", "engaste", [at("B", "10 mm")]))
    assert found["A.R_M"] == approx(6 * EI * 0.01 / L**2, rel=rel)
    assert found["B.R_y"] == approx(-12 * EI * 0.01 / L**3, rel=rel)
    assert found["M.flecha_max"] == approx(0.01, rel=rel)
    two_spans = beam(
        "vãos = [6 m; 6 m]; E = 200 GPa; I = 10000 cm4", [{"Nó": "B", "Valor": "1 cm"}]
    )
    assert values(two_spans)["V.M_max"] == approx(3 * EI * 0.01 / L**2, rel=rel)


def test_the_ground_settles_under_a_spring():
    found = values(span("engaste", "", [at("B", "-10 mm", "y")], b={"k_y": "200 kN/m"}))
    assert found["B.R_y"] == approx(-0.01 / (L**3 / (3 * EI) + 1 / 2e5))


def test_a_settlement_normal_to_an_inclined_support():
    found = values(span("fixo", "móvel", [at("B", "10 mm", "normal")], b={"Ângulo": "60°"}))
    assert found["B.u_y"] == approx(-0.02)
    assert found["B.R_y"] == found["M.M_max"] == 0


def test_a_settlement_is_in_every_pattern_of_live_load():
    loads = [{"Caso": "Q", "Valor": "10 kN/m"}, {"Caso": "D", "Nó": "B", "Valor": "10 mm"}]
    before = 'Q = acao("escritórios")\nD = acao("permanente")'
    lines = 'R = analise.resolver(V; combinacoes(D; Q); alternância = "todas")\n'
    lines += "B = analise.ponto(R; x = 6 m)"
    found = values(beam("vãos = [6 m; 6 m]; E = 200 GPa; I = 10000 cm4", loads, lines, EC3, before))
    settling = 3 * EI * 0.01 / L**2
    assert found["B.M_max"] == approx(1.35 * settling)
    assert found["B.M_min"] == approx(settling - 1.5 * Q * L**2 / 8)


@compared(CLOSED, "analise.portico", "barra aquecida: impedida, livre e contra uma mola")
def test_temperature(rel=1e-8):
    heat, free = [on("AB", "30 °C")], 1.2e-5 * 30 * L
    axial = E * 50e-4 / L
    assert values(span("fixo", "fixo", heat, A="50 cm2"))["M.N_min"] == approx(
        -axial * free, rel=rel
    )
    found = values(span("fixo", "móvel", heat, A="50 cm2"))
    assert (found["B.u_x"], found["M.N_min"]) == (approx(free, rel=rel), 0)
    found = values(span("fixo", "móvel", heat, b={"k_x": "100 kN/mm"}, A="50 cm2"))
    assert found["M.N_min"] == approx(-free / (1 / axial + 1e-8), rel=rel)


def test_a_reduced_stiffness_does_not_lessen_the_forces_of_imposed_deformations():
    loads, lines = [on("AB", "-30 °C")], "R = analise.resolver(M; rigidez = 0,8)"
    record = span("engaste", "engaste", loads, lines, A="50 cm2")
    assert values(record)["R.N_max"] == approx(E * 50e-4 * 1.2e-5 * 30)
    assert "1,2·10⁻⁵" in notes(record)


def test_a_cooled_tie_is_stretched_and_a_warmed_one_goes_slack():
    def pull(degrees):
        loads = [on("AB", f"{degrees} °C")]
        return values(span("fixo", "fixo", loads, A="2 cm2", **{"Ligação": "tirante"}))["B.R_x"]

    assert (pull(-20), pull(20)) == (approx(E * 2e-4 * 1.2e-5 * 20), 0)


@settings(max_examples=8)
@given(st.integers(-60, 60), st.integers(1, 40), st.sampled_from(["treliça", "tirante"]))
def test_a_determinate_truss_moves_with_no_force(degrees, millimetres, kind):
    joints = nodes(A=(0, 0, "fixo"), B=(3, 2.1), C=(7, 0, "móvel"))
    members = bars("AB", "BC", **{"Ligação": "treliça"}) + bars("AC", **{"Ligação": kind})
    loads = [on("AB; AC", f"{degrees} °C"), at("C", f"{millimetres} mm")]
    found = values(frame(joints, members, loads, 'R = analise.resolver(M; ordem = "segunda")'))
    assert found["M.N_max"] == found["M.N_min"] == found["R.N_max"] == 0
    assert found["M.flecha_max"] >= millimetres / 1000 * (1 - 1e-9)


def test_a_case_of_imposed_deformations_raises_no_notice():
    loads = [on("AB", "10 kN/m", Caso="G"), on("AB", "15 °C", Caso="T"), at("B", "5 mm", Caso="G")]
    joints = nodes(A=(0, 0, "engaste"), B=(L, 0, "fixo"))
    actions = 'G = acao("elementos construtivos")\nT = acao("temperatura")'
    record = frame(
        joints,
        bars("AB", A="5 cm2"),
        loads,
        "R = analise.resolver(M; combinacoes(G; T))",
        NBR,
        actions,
    )
    assert values(record)["R.N_min"] == approx(-1.2 * E * 5e-4 * 1.2e-5 * 15)
    assert not [
        each for each in record.diagnostics if "carga" in each.message or "caso" in each.message
    ]


@pytest.mark.parametrize(
    ("supports", "options", "message", "hint"),
    [
        (
            "fixo móvel",
            {"b": {"k_y": "5 kN/m"}},
            "a mola `k_y` do nó `B` está num movimento que o apoio impede",
            "`livre`",
        ),
        ("engaste móvel", {"a": {"k_r": "5 kN.m/rad"}}, "a mola `k_r` do nó `A` está num", "`x y`"),
        ("fixo x", {"b": {"k_y": "-5 kN/m"}}, "a rigidez `k_y` do nó `B` é negativa", "positiva"),
        ("fixo x", {"b": {"k_y": "0"}}, "a rigidez `k_y` do nó `B` é nula", "vazia"),
        ("fixo x", {"b": {"k_y": "1e30 kN/m"}}, "nenhuma estrutura tem", "unidade"),
        ("fixo y", {"a": {"k_r": "5 kN.m"}}, "`k_r` pede", "rad"),
        ("fixo y", {"k_fim": "-1 kN.m/rad"}, "a rigidez `k_fim` da barra `AB` é negativa", ""),
        ("fixo y", {"k_fim": "0"}, "a rigidez `k_fim` da barra `AB` é nula", "Ligação"),
        ("fixo y", {"k_fim": "1 kN.m/rad", "Ligação": "rótula no fim"}, "ponta rotulada", ""),
        (
            "fixo y",
            {"a": {"k_r": "1 kN.m/rad"}, "Ligação": "birrotulada"},
            "mola `k_r` no nó `A`",
            "",
        ),
        ("fixo livre", {"b": {"k_x": "5 kN/m"}}, "mecanismo: o nó `B` move-se na vertical", ""),
        ("fixo y", {"b": {"Ângulo": "90°"}}, "mecanismo: o nó `B` move-se na vertical", ""),
        ("r r", {}, "a estrutura é um mecanismo", ""),
        ("fixo y", {"a": {"Ângulo": "10°"}}, "`A` é igual em todas as direções", "apague"),
        ("fixo y", {"b": {"Ângulo": "30 rad"}}, "não está entre −90° e 90°", "anti-horário"),
        ("fixo y", {"b": {"Ângulo": "30"}}, "`Ângulo` pede ângulo", "unidade"),
        ("fixo xx", {}, "`xx` não é um apoio", "`r`"),
        ("fixo y", {"loads": [at("B", "5 mm", "x")]}, "`B` não tem apoio nem mola na direção", ""),
        ("fixo y", {"loads": [at("B", "5 m")]}, "passa de 0,5 m", "unidade"),
        ("fixo y", {"loads": [at("B", "5 mm", "axial")]}, "`Direção` não se aplica", ""),
        ("fixo y", {"loads": [at("B", "5 °C")]}, "`Nó` não se aplica", ""),
        ("fixo y", {"loads": [on("AB", "5 °C", De="1 m")]}, "`De` não se aplica", ""),
        ("fixo y", {"loads": [on("AB", "500 °C")]}, "passa de 150 °C", "montagem"),
        ("fixo y", {"loads": [on("AB", "5 mm")]}, "`Valor` pede força por comprimento", ""),
        ("engaste y", {"k_início": "1 kN.m/rad", "lines": "analise.colapso(M)"}, "ligações", ""),
        ("engaste y", {"loads": [at("B", "5 mm")], "lines": "analise.colapso(M)"}, "impostas", ""),
    ],
)
def test_refusals(supports, options, message, hint):
    found = error(span(*supports.split(), **{"lines": ""} | options))
    assert message in found.message and hint in found.hint


@pytest.mark.parametrize(
    ("arguments", "value", "message"),
    [
        ("", "5 mm", "dependem da rigidez"),
        ("; E = 200 GPa; I = 900 cm4", "5 kN", "só o deslocamento"),
    ],
)
def test_a_beam_takes_at_a_node_only_a_settlement_and_only_if_it_is_stiff(
    arguments, value, message
):
    record = beam(f"vãos = [5 m; 5 m]{arguments}", [{"Nó": "B", "Valor": value}])
    assert message in error(record).message


def on_springs(lines, *supports):
    """Two spans of 5 m, with a spring under each node whose support is empty."""
    joints = nodes(**{x: (5 * k, 0, supports[k]) for k, x in enumerate("ABC")})
    joints = [x | ({} if x["Apoio"] else {"k_x": "1e9 kN/m", "k_y": "1e9 kN/m"}) for x in joints]
    before = 'P = perfil("W 310x38,7")\nS = aco("A572 Gr 50")'
    members, loads = bars("AB", "BC", Perfil="P", Aço="S"), [on("AB; BC", "9 kN/m")]
    return frame(joints, members, loads, lines, "norma: NBR 8800:2024", before)


def test_no_spring_is_a_support_of_endless_strength():
    assert "molas" in error(on_springs("analise.colapso(M)", "fixo", "", "y")).message


@pytest.mark.parametrize(
    ("cells", "force", "bow"),
    [
        ({}, 1500, "L/300"),
        ({"Eixo": "menor inércia"}, 150, "L/250"),
        ({"Perfil final": "Q"}, 1500, "L/250"),
    ],
)
def test_a_bow_follows_the_curve_of_the_axis_and_of_the_making(cells, force, bow):
    before = 'P = perfil("IPE 300")\nQ = perfil("IPE 330")\nS = aco("S275")'
    joints, column = nodes(A=(0, 0, "engaste"), B=(0, 6, "x")), bars("AB", Perfil="P", Aço="S")
    column[0] |= cells
    record = frame(joints, column, [at("B", f"{force} kN")], "analise.resolver(M)", EC3, before)
    assert printed_table(record, "imperfeição local")[0]["Curvatura"] == bow


@pytest.mark.parametrize("supports", [("", "", ""), ("fixo", "", ""), ("", "", "y")])
def test_a_beam_on_springs_needs_its_restraints(supports):
    lines = 'B = barra(P; S; analise.esforcos(M; barra = "AB; BC"%s))'
    hint = error(on_springs(lines % "", *supports)).hint
    assert on_springs(lines % f"; {hint.split(': ')[1]}", *supports).checks
    assert on_springs(lines % "", "engaste", "", "").checks


def test_a_span_ends_at_a_spring():
    lines = 'D = analise.flecha(M; barra = "AB")'
    sprung, held = (values(on_springs(lines, "fixo", x, "y")) for x in ("", "y"))
    assert sprung["D.flecha_max"] == approx(held["D.flecha_max"], rel=1e-4)
