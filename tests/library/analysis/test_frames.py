"""Frames against PyNiteFEA, and against the closed solutions of stability theory."""

import math

import pytest
from pytest import approx

from tests.support.helpers import EC3, NBR, error, run, values
from tests.support.publications import CLOSED, FORMULAS, PYNITE
from tests.support.published import compared
from tests.support.random_frames import RandomFrame
from tests.support.structures import (
    INERTIA,
    E,
    at,
    bars,
    frame,
    frame_text,
    gaps,
    kilo,
    nodes,
    notes,
    on,
    printed_table,
)

EI = E * INERTIA


@compared(PYNITE, "analise.portico", "pórticos aleatórios, em relação ao maior valor")
@pytest.mark.parametrize("seed", range(12))
@pytest.mark.slow
def test_first_order_against_pynite(seed, rel=1e-7):
    structure = RandomFrame(seed)
    found, model = structure.memo("R = M"), structure.peer()
    model.analyze_linear()
    same = structure.compare(found, model, rel)
    places = {name: (model.members[name], 0.45 * bar[4]) for name, bar in structure.bars.items()}
    same([(found[f"{n}.N"], -bar.axial(x)) for n, (bar, x) in places.items()])
    # Its signs follow each bar's own axes.
    same([(abs(found[f"{n}.M"]), abs(bar.moment("Mz", x))) for n, (bar, x) in places.items()])
    same([(abs(found[f"{n}.V"]), abs(bar.shear("Fy", x))) for n, (bar, x) in places.items()])
    same([(abs(found[f"{n}.flecha"]), abs(b.deflection("dy", x))) for n, (b, x) in places.items()])


@compared(
    PYNITE, "analise.resolver", "segunda ordem de pórticos aleatórios, em relação ao maior valor"
)
@pytest.mark.parametrize("seed", range(3))
@pytest.mark.slow
def test_second_order_against_pynite(seed, rel=5e-4):
    """It takes one step, from the first-order axial forces, and each bar stays a cubic."""
    structure = RandomFrame(seed)
    found, model = structure.memo("R = analise.resolver(M)"), structure.peer()
    model.analyze_PDelta()
    structure.compare(found, model, rel)
    first = structure.memo("R = M")
    assert any(abs(found[x] / first[x] - 1) > 0.005 for x in first if x.endswith(".u_x"))


def column(load, lines, base="engaste", head="", others=(), front=""):
    joints = nodes(A=(0, 0, base), B=(0, 5, head))
    return frame(joints, bars("AB"), [at("B", f"{load:.3f} N"), *others], lines, front)


@compared(CLOSED, "analise.resolver", "P-Δ de um pilar em balanço")
@pytest.mark.parametrize("u", [0.3, 1.0, 1.5])
def test_a_cantilever_with_a_side_load(u, rel=1e-6):
    """Timoshenko and Gere: M = H·tan(kL)/k, with k² = P/EI."""
    k = u / 5
    record = column(k**2 * EI, "R = analise.resolver(M)", others=[at("B", "1 kN", "x")])
    found = values(record)
    assert -found["R.M_min"] == approx(1000 * math.tan(u) / k, rel=rel)
    assert found["R.u_x_max"] == approx(1000 * (math.tan(u) - u) / (k**3 * EI), rel=rel)


@compared(CLOSED, "analise.resolver", "P-δ sob carga uniforme; 0,1 % sob tração muito forte")
@pytest.mark.parametrize(
    ("u", "sign", "rel"), [(1.2, 1, 1e-6), (1.5, 1, 1e-6), (2, -1, 1e-6), (5, -1, 1e-3)]
)
def test_a_pinned_beam_column_under_uniform_load(u, sign, rel):
    """M = q·(sec(kL/2) − 1)/k² in compression, and q·(1 − sech(kL/2))/k² in tension."""
    k, others = 2 * u / 5, [on("AB", "1 kN/m", "x")]
    found = values(column(sign * k**2 * EI, "R = analise.resolver(M)", "fixo", "x", others))
    expected = 1 / math.cos(u) - 1 if sign > 0 else 1 - 1 / math.cosh(u)
    assert found["R.M_max"] == approx(1000 * expected / k**2, rel=rel)


@compared(CLOSED, "analise.resolver", "P-δ de uma viga-coluna")
def test_a_pinned_beam_column_under_a_point_load(rel=1e-4):
    k, others = 2.4 / 5, [on("AB", "1 kN", "x", x="1,5 m")]
    lines = 'X = analise.ponto(analise.resolver(M); barra = "AB"; x = 1,5 m)'
    found = values(column(k**2 * EI, lines, "fixo", "x", others))
    exact = 1000 * math.sin(k * 1.5) * math.sin(k * 3.5) / (k * math.sin(k * 5))
    assert found["X.M"] == approx(exact, rel=rel)


@compared(CLOSED, "analise.carga_critica", "colunas de Euler, até o terceiro modo")
@pytest.mark.parametrize(
    ("base", "head", "roots"),
    [
        ("engaste", "", [math.pi / 2, 3 * math.pi / 2, 5 * math.pi / 2]),
        ("fixo", "x", [math.pi, 2 * math.pi, 3 * math.pi]),
        ("engaste", "x", [4.493409, 7.725252]),
        ("engaste", "x r", [2 * math.pi, 8.986819]),
    ],
)
def test_eulers_columns(base, head, roots, rel=2e-3):
    found = values(column(1000, f"K = analise.carga_critica(M; modos = {len(roots)})", base, head))
    factors = [found[name] for name in ("K.alpha_cr", "K.alpha_cr_2", "K.alpha_cr_3")[: len(roots)]]
    exact = [(root / 5) ** 2 * EI / 1000 for root in roots]
    assert factors[0] == approx(exact[0], rel=1e-5)
    assert factors == approx(exact, rel=rel)
    assert found["K.L_cr_AB"] == approx(5 * math.pi / roots[0], rel=1e-5)


@compared(CLOSED, "analise.carga_critica", "coluna de Greenhill")
def test_greenhills_column_under_its_own_weight(rel=1e-6):
    record = column(0, "K = analise.carga_critica(M)", others=[on("AB", "1 kN/m")])
    assert values(record)["K.alpha_cr"] == approx(7.837347 * EI / (1000 * 125), rel=rel)


def test_a_leaning_column_draws_on_the_one_that_holds_it():
    """With equal loads, tan(u)/u = 2 for the cantilever."""
    joints = nodes(A=(0, 0, "engaste"), B=(0, 5), C=(4, 5), D=(4, 0, "fixo"))
    members = bars("AB") + bars("BC", "DC", **{"Ligação": "treliça"})
    record = frame(joints, members, [at("B; C", "1 kN")], "K = analise.carga_critica(M)")
    assert values(record)["K.alpha_cr"] == approx((1.165561 / 5) ** 2 * EI / 1000, rel=1e-5)


@pytest.mark.parametrize(
    ("direction", "right", "up"),
    [
        ("gravidade", 0, -50),
        ("y", 0, 50),
        ("x", 50, 0),
        ("gravidade projetada", 0, -40),
        ("x projetada", 30, 0),
        ("y projetada", 0, 40),
        ("normal", 30, -40),
    ],
)
@pytest.mark.parametrize("name", ["AB", "BA"])
def test_the_directions_of_a_load(direction, right, up, name):
    joints = nodes(A=(0, 0, "engaste"), B=(4, 3))
    found = kilo(
        frame(joints, bars(name), [on(name, "10 kN/m", direction)], 'A = analise.no(M; "A")')
    )
    expected = (-right, -up, 1.5 * right - 2 * up)
    assert (found["A.R_x"], found["A.R_y"], found["A.R_M"]) == approx(expected)
    assert found["M.M_max"] + found["M.M_min"] == approx(-expected[2])


def test_self_weight_bends_a_beam_and_not_a_trusss_bar():
    joints, before = (
        nodes(A=(0, 0, "fixo"), B=(8, 0, "móvel")),
        'P = perfil("IPE 300")\nS = aco("S235")',
    )
    weight = 42.2 * 9.80665
    for joined, moment in (("birrotulada", 8 * weight), ("treliça", 0)):
        members = bars("AB", **{"Perfil": "P", "Aço": "S", "Ligação": joined})
        record = frame(
            joints, members, [{"Valor": "peso próprio"}], 'A = analise.no(M; "A")', EC3, before
        )
        assert (values(record)["M.M_max"], values(record)["A.R_y"]) == approx(
            (moment, 4 * weight), rel=2e-3
        )


def braced(loads, lines="", ties=("AC", "DB"), front="", before=""):
    joints = nodes(A=(0, 0, "fixo"), B=(0, 3), C=(4, 3), D=(4, 0, "fixo"))
    members = bars("AB", "BC", "DC", **{"A": "30 cm2", "Ligação": "treliça"})
    members += bars(*ties, **{"A": "2 cm2", "I": "", "Ligação": "tirante"})
    lines += "".join(f'\n{x} = analise.ponto(R; barra = "{x}"; x = 0 m)' for x in ties)
    return frame(joints, members, loads, lines, front, before)


@pytest.mark.parametrize(("push", "forces"), [(40, (50, 0)), (-40, (0, 50)), (0, (0, 0))])
def test_only_the_stretched_diagonal_works(push, forces):
    found = kilo(braced([at("B", f"{push} kN", "x"), at("B; C", "300 kN")], "R = M"))
    assert (found["AC.N"], found["DB.N"]) == approx(forces)


def test_ties_in_second_order_carry_the_lean_of_the_loads():
    record = braced(
        [at("B", "40 kN", "x"), at("B; C", "300 kN")],
        "R = analise.resolver(M)\n" + 'B = analise.no(R; "B")\nC = analise.no(R; "C")',
    )
    found = values(record)
    lean = 300e3 * (found["B.u_x"] + found["C.u_x"]) / 3
    assert found["AC.N"] == approx((40e3 + lean) * 5 / 4, rel=2e-3)
    assert found["AC.N"] > 52e3 and found["DB.N"] == 0
    assert "sem tração: DB" in notes(record)


def test_ties_under_gravity_alone_are_no_mechanism():
    assert values(braced([at("B; C", "300 kN")], "R = analise.resolver(M)"))["R.N_min"] < -299e3


def test_a_lone_tie_cannot_be_pushed():
    record = braced([at("B", "-40 kN", "x")], "R = M", ties=["AC"])
    assert "o tirante `AC` ficaria comprimido" in error(record).message


def test_a_case_that_stands_only_with_others():
    before = 'G = acao("permanente")\nW = acao("vento")'
    loads = [at("B", "100 kN", "x", Caso="G"), at("B", "-40 kN", "x", Caso="W")]
    record = braced(loads, "R = analise.resolver(M; combinacoes(G; W))", ["AC"], EC3, before)
    assert "só entram combinados: W" in notes(record)
    assert kilo(record)["AC.N_min"] == approx((100 - 60) * 5 / 4, rel=5e-3)


@pytest.mark.parametrize(("right", "counted"), [(100, 1), (400, 2)])
def test_a_column_with_less_than_half_the_mean_load_does_not_count(right, counted):
    joints = nodes(A=(0, 0, "engaste"), B=(0, 4), C=(6, 4), D=(6, 0, "engaste"))
    loads, call = [at("B", "900 kN"), at("C", f"{right} kN")], "analise.resolver(M; pilares = 2)"
    found = values(frame(joints, bars("AB", "BC", "DC"), loads, f"R = {call}", EC3))
    assert found["R.phi"] == approx(math.sqrt(0.5 * (1 + 1 / counted)) / 200)


@compared(FORMULAS, "analise.resolver", "imperfeição do Eurocódigo")
def test_eurocodes_imperfection_in_both_senses():
    load, phi = 400e3, 2 / math.sqrt(5) * math.sqrt(0.75) / 200
    record = column(load, "R = analise.resolver(M; pilares = 2)", front=EC3)
    found, k = values(record), math.sqrt(load / EI)
    assert found["R.phi"] == approx(phi)
    moment = phi * load * math.tan(5 * k) / k
    assert (found["R.M_max"], found["R.M_min"]) == approx((moment, -moment), rel=1e-6)
    assert found["R.alpha_cr"] == approx(math.pi**2 * EI / 100 / load, rel=1e-6)


@pytest.mark.parametrize(("share", "bowed"), [(0.24, False), (0.4, True)])
def test_a_slender_restrained_member_gets_its_bow(share, bowed):
    """A fixed-ended bar under the load q of its bow has the end moment q·L²/12, amplified."""
    load, u = share * math.pi**2 * EI / 25, math.pi / 2 * math.sqrt(share)
    joints = nodes(A=(0, 0, "engaste"), B=(0, 5, "x r"), C=(3, 0, "engaste"), D=(3, 5))
    loads = [at("B", f"{load:.3f} N"), at("D", "300 kN")]  # CD keeps α_cr below 10
    lines = 'X = analise.ponto(analise.resolver(M); barra = "AB"; x = 0 m)'
    record = frame(joints, bars("AB", "CD"), loads, lines, EC3)
    q = 8 * load * (5 / 150) / 25
    moment = q * 25 / 12 * 3 * (math.tan(u) - u) / (u**2 * math.tan(u))
    assert abs(values(record)["X.M_max"]) == approx(moment * bowed, rel=1e-6)


@compared(FORMULAS, "analise.resolver", "força nocional e rigidez reduzida da NBR 8800")
@pytest.mark.parametrize(("u", "stiffness"), [(0.4, 1), (0.6, 0.8), (1.0, 0.8)])
def test_the_brazilian_stiffness_follows_the_sway(u, stiffness):
    load = (u / 5) ** 2 * EI
    found = values(column(load, "R = analise.resolver(M)", front=NBR))
    assert found["R.r_Delta"] == approx(3 * (math.tan(u) - u) / u**3, rel=1e-6)
    assert found["R.k_EI"] == stiffness
    k = u / 5 / math.sqrt(stiffness)
    assert found["R.M_max"] == approx(0.003 * load * math.tan(5 * k) / k, rel=1e-6)


def test_uplift_does_not_lessen_the_notional_load():
    before = 'G = acao("peso próprio do aço")\nW = acao("vento")'
    loads = [at("B", "100 kN", Caso="G"), at("B", "-200 kN", Caso="W")]
    joints = nodes(A=(0, 0, "engaste"), B=(0, 5))
    lines = 'R = analise.resolver(M; combinacoes(G; W); ordem = "primeira")'
    rows = printed_table(frame(joints, bars("AB"), loads, lines, NBR, before), "Equilíbrio")
    assert {(x["ΣF_y"], x["ΣF_x"]) for x in rows} >= {("180", "0,3"), ("−125", "0,375")}


@pytest.mark.parametrize(
    ("front", "load", "call", "left"),
    [
        (NBR, 400e3, "analise.resolver(M)", set()),
        (NBR, 400e3, "M", {"imperfeições", "efeitos globais", "efeito local"}),
        (NBR, 400e3, "analise.resolver(M; desaprumo = 0)", {"imperfeições"}),
        (NBR, 400e3, "analise.resolver(M; rigidez = 1)", {"redução"}),
        (NBR, 50e3, 'analise.resolver(M; ordem = "primeira")', {"efeito local"}),
        (EC3, 400e3, 'analise.resolver(M; ordem = "primeira")', {"efeitos globais"}),
        (EC3, 50e3, 'analise.resolver(M; ordem = "primeira")', set()),
    ],
)
def test_the_summary_names_what_the_analysis_left_out(front, load, call, left):
    lengths = "KL_x = 5 m; KL_y = 1 m; KL_z = 1 m" if front == NBR else "L_cr_y = 5 m; L_cr_z = 1 m"
    lines = f'barra(perfil("HEB 240"); aco(f_y = 250 MPa); analise.esforcos({call}; barra = "AB"; '
    lines += f"travas = [5 m]); {lengths})"
    found = gaps(column(load, lines, others=[at("B", "5 kN", "x")], front=front))
    words = ("imperfeições", "efeitos globais", "efeito local", "redução")
    assert {word for word in words if any(x.startswith(word) for x in found)} == left


@pytest.mark.parametrize("front", [NBR, EC3])
def test_slack_diagonals_still_brace_a_frame(front):
    """Without them, these columns would buckle under a third of the load."""
    places = {
        f"{x}{j}": (4 * (x == "D"), 3 * j, "engaste" * (j == 0)) for x in "ED" for j in range(4)
    }

    def bar(a, b, **cells):
        return bars("ab", **{"A": "60 cm2", "I": "4000 cm4"} | cells)[0] | {
            "Barra": a + b,
            "Início": a,
            "Fim": b,
        }

    members = []
    for j in range(3):
        members += [bar(f"{x}{j}", f"{x}{j + 1}") for x in "ED"]
        members.append(bar(f"E{j + 1}", f"D{j + 1}", Ligação="treliça"))
        members += [
            bar(f"{a}{j}", f"{b}{j + 1}", Ligação="tirante", A="6 cm2") for a, b in ("ED", "DE")
        ]
    loads = [at("E3; D3", "750 kN")]
    found = values(frame(nodes(**places), members, loads, "R = analise.resolver(M)", front))
    assert math.pi**2 * 8e6 / 18**2 / 750e3 < 1 / 3 and found["R.alpha_cr"] > 5


def test_a_truss_on_rigid_columns_is_a_frame():
    joints = nodes(A=(0, 0, "engaste"), B=(0, 5), C=(4, 5), D=(4, 0, "fixo"))
    members = bars("AB", Ligação="rígida") + bars("BC", "DC", Ligação="treliça")
    text = frame_text(joints, members, [at("B; C", "300 kN")], "R = analise.resolver(M)", EC3)
    assert values(run(text.replace("portico", "trelica"))) == values(run(text))


@pytest.mark.parametrize(
    ("section", "bow"), [("IPE 200", 300), ("HEB 100", 250), ("CHS 114,3x6", 150)]
)
def test_a_bow_follows_the_sections_curve(section, bow):
    """The tube does not say how it was made."""
    joints, members = nodes(A=(0, 0, "engaste"), B=(0, 9, "x")), bars("AB", Perfil="P", Aço="S")
    before = f'P = perfil("{section}")\nS = aco("S275")\nN_0 = 0,4 * pi^2 * S.E * P.I_y / (9 m)^2'
    record = frame(joints, members, [at("B", "N_0")], "analise.resolver(M)", EC3, before)
    assert printed_table(record, "imperfeição local")[0]["Curvatura"] == f"L/{bow}"
