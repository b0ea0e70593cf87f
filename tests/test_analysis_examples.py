"""The analyses of a Portuguese teaching text on Eurocode 3, from their loads.

The expected figures were recomputed from its data without rounding. Where the text's own differ,
as for the critical loads, it does not give its model.
"""

import math

import pytest
from helpers import EC3, calc, values
from pytest import approx
from structures import INERTIA, E, at, bars, beam, frame, kilo, nodes, on, printed_table

THREE_SPANS = (
    "V = analise.viga(vãos = [6 m; 6 m; 6 m]; q = [0; 42 kN/m; 0]; F = 100 kN; a = [3 m; 15 m])\n"
)


def points(result, **places):
    return "".join(f"{name} = analise.ponto({result}; x = {x} m)\n" for name, x in places.items())


def test_three_spans_elastic():
    found = kilo(calc(THREE_SPANS + points("V", B=3, C=6, D=9)))
    assert found["V.reacoes"] == approx((29.9, 196.1, 196.1, 29.9))
    assert [found[f"{x}.M"] for x in "BCD"] == approx([89.7, -120.6, 68.4])
    assert (found["V.M_max"], found["V.M_min"], found["V.V_max"]) == approx((89.7, -120.6, 126))


def test_three_spans_redistributed():
    lines = "R = analise.resolver(V; redistribuição = 15 %)\n" + points("R", B=3, C=6, D=9)
    found = kilo(calc(THREE_SPANS + lines))
    assert [found[f"{x}.M"] for x in "BCD"] == approx([98.745, -102.51, 86.49])


def test_three_spans_plastic():
    record = calc(THREE_SPANS + "C = analise.colapso(V)\n" + points("C", D=9))
    found = kilo(record)
    assert (found["C.M_pl_nec"], found["C.reacoes"][0], found["D.M"]) == approx((100, 100 / 3, 89))
    hinges = printed_table(record, "Rótulas")
    assert [x["Posição final"] for x in hinges] == [f"x = {x} m" for x in (6, 12, 3, 15)]
    assert [x["λ"] for x in hinges] == ["0,8292", "0,8292", "1", "1"]  # 100 / 120,6


def portal(lines, **cells):
    joints = nodes(A=(0, 0, "engaste"), B=(0, 4), D=(8, 4), E=(8, 0, "fixo"))
    loads = [on("BD", "280 kN", x="4 m"), at("D", "-50 kN", "x")]
    places = {"A": ("AB", 0), "B": ("BD", 0), "C": ("BD", 4), "D": ("BD", 8)}
    for name, (bar, x) in places.items():
        lines += f'\n{name} = analise.ponto(R; barra = "{bar}"; x = {x} m)'
    lines += '\nN_A = analise.no(R; "A")\nN_E = analise.no(R; "E")'
    return frame(joints, bars("AB", "BD", "DE", **cells), loads, lines)


def test_portal_elastic_with_inextensible_bars():
    found = kilo(portal("R = M"))
    moments = [found[f"{x}.M"] for x in "ABCD"]
    assert moments == approx([143.797, -247.089, 341.013, -190.886], abs=1e-3)
    reactions = [found[f"N_{node}.R_{axis}"] for node in "AE" for axis in "xy"]
    assert reactions == approx([97.7215, 147.025, -47.7215, 132.975], abs=1e-3)


def test_portal_elastic_with_the_area_of_an_ipe_450():
    found = kilo(portal("R = M", A="98,82 cm2", I="33740 cm4"))
    assert [found[f"{x}.M"] for x in "ABCD"] == approx(
        [142.73, -246.93, 341.70, -189.66], abs=0.005
    )


def test_portal_plastic():
    record = portal("R = analise.colapso(M)")
    found = kilo(record)
    assert [found[x] for x in ("R.M_pl_nec", "A.M", "B.M", "C.M")] == approx([280, 200, -280, 280])
    reactions = [found[f"N_{node}.R_{axis}"] for node in "AE" for axis in "xy"]
    assert reactions == approx([120, 140, -70, 140])
    assert [x["No mecanismo"] for x in printed_table(record, "Rótulas")] == ["sim"] * 3


def two_spans(lines):
    loads = [
        {"Caso": case, "Valor": f"{force} kN", "x (m)": x}
        for case, force, places in (("G", 140, (2, 6, 8)), ("G", 260, (2,)), ("Q", 120, (2, 6, 8)))
        for x in places
    ]
    before = (
        'G = acao("permanente")\nQ = acao("escritórios")\nP = perfil("HEA 360")\nS = aco("S275")'
    )
    return beam("vãos = [4 m; 6 m]; P = P; S = S", loads, lines, EC3, before)


def test_two_spans_with_load_patterns():
    """Its three patterns give the envelope. The text varies the permanent factor by span too."""
    lines = 'R = analise.resolver(V; combinacoes(G; Q); alternância = "todas")\n'
    found = kilo(two_spans(lines + points("R", B=2, C=4, D=6, E=8)))
    assert [found[f"{x}.M_max"] for x in "BDE"] == approx([528.0, 362.8, 550.4])
    assert [found[f"{x}.M_min"] for x in "BCDE"] == approx([118.6, -658.8, 24.0, 152.0])
    assert found["R.V_max"] == approx(524.7)


@pytest.mark.parametrize(
    ("forces", "share", "moments", "shears"),
    [
        ((720, 369, 369), 0, [390.6, -658.8, 298.8, 518.4], [195.3, -524.7, 478.8, 109.8, -259.2]),
        (
            (720, 369, 369),
            15,
            [440.01, -559.98, 364.68, 551.34],
            [220.005, -499.995, 462.33, 93.33, -275.67],
        ),
        ((720, 140, 140), 0, [528, -384, 24, 152], None),
        ((400, 369, 369), 0, [118.6, -562.8, 362.8, 550.4], None),
    ],
)
def test_two_spans_in_each_pattern(forces, share, moments, shears):
    listed = "; ".join(f"{force} kN" for force in forces)
    lines = f"V = analise.viga(vãos = [4 m; 6 m]; F = [{listed}]; a = [2 m; 6 m; 8 m])\n"
    lines += f"R = analise.resolver(V; redistribuição = {share} %)\n"
    found = kilo(calc(lines + points("R", B=2, C=4, D=6, E=8)))
    assert [found[f"{x}.M"] for x in "BCDE"] == approx(moments)
    if shears:
        assert [*(found[f"{x}.V_ant"] for x in "BCDE"), found["E.V_dep"]] == approx(shears)


def test_two_spans_from_loads_to_verdict():
    """With the product standard's 265 MPa for its flange, the text's HEA 360 fails."""
    lines = (
        'R = analise.resolver(V; combinacoes(G; Q); alternância = "todas"; redistribuição = 15 %)\n'
        "B = barra(P; S; analise.esforcos(R; passo_sup = 0 m; passo_inf = 0 m))\n"
        'U = analise.resolver(V; combinacoes(G; Q; tipo = "característica"))\n'
        "D = analise.flecha(U; vão = 2)"
    )
    record = two_spans(lines)
    found = values(record)
    assert found["B.U"] == approx(559.98 / 545.944, rel=1e-3)  # the catalogue's rounded area
    assert "x = 4 m; combinação 3" in record.governing.name and record.failures
    assert found["D.flecha_max"] == approx(14.9664e-3, rel=1e-4)


@pytest.mark.parametrize(
    ("held", "left", "load", "k_left", "k_right"),
    [
        ("x", 1, 2.40772, 0.644462, 0.644462),
        ("x", 2, 1.3026, 0.619555, 0.876183),
        ("", 1, 0.669442, 1.2222, 1.2222),
        ("", 2, 0.445704, 1.05916, 1.49788),
    ],
)
def test_the_critical_loads_beside_woods_method(held, left, load, k_left, k_right):
    joints = nodes(A=(0, 0, "engaste"), B=(0, 4, held), C=(6, 4), D=(6, 0, "engaste"))
    loads = [at("B", f"{left} kN"), at("C", "1 kN")]
    found = values(frame(joints, bars("AB", "BC", "DC"), loads, "K = analise.carga_critica(M)"))
    assert found["K.alpha_cr"] * 1000 == approx(load * math.pi**2 * E * INERTIA / 16, rel=5e-5)
    assert (found["K.L_cr_AB"] / 4, found["K.L_cr_DC"] / 4) == approx((k_left, k_right), rel=5e-5)


def test_the_warren_truss():
    top = {name: (3 * i, 1.5) for i, name in enumerate("ABCDEF")}
    joints = nodes(**top | {"A": (0, 1.5, "fixo"), "F": (15, 1.5, "móvel")})
    joints += nodes(**{name: (1.5 + 3 * i, 0) for i, name in enumerate("abcde")})
    expected = {"AB": -247.6, "BC": -619, "CD": -742.8, "ab": 495.2, "bc": 742.8}
    expected |= {"Aa": 350.159, "aB": -350.159, "Bb": 175.08, "bC": -175.08, "Cc": 0}
    others = ("DE", "EF", "cd", "de", "cD", "Dd", "dE", "Ee", "eF")
    members = bars(*expected, *others, **{"A": "20 cm2", "I": "", "Ligação": "treliça"})
    lines = "".join(f'F_{x} = analise.ponto(M; barra = "{x}"; x = 1 m)\n' for x in expected)
    loads = [at("A; F", "61,9 kN"), at("B; C; D; E", "123,8 kN")]
    found = kilo(frame(joints, members, loads, lines + 'R = analise.no(M; "A")'))
    assert {x: found[f"F_{x}.N"] for x in expected} == approx(expected, abs=1e-3)
    assert found["R.R_y"] == approx(309.5)


def test_the_overhang_from_its_loads_to_each_stretch():
    record = calc(
        'P = perfil("IPE 450")\nS = aco("S355")\n'
        'V = analise.viga(vãos = [9 m; 3 m]; apoios = "apoio; apoio; livre"; P = P; S = S;\n'
        "  F = [250 kN; 250 kN; 150 kN]; a = [4,5 m; 9 m; 12 m])\n"
        "T = encurvadura_trocos(P; S; analise.esforcos(V; travas = [4,5 m; 12 m]))",
        EC3,
    )
    found = kilo(record)
    assert (found["V.M_max"], found["V.M_min"], found["V.V_max"]) == approx((337.5, -450, 175))
    assert [values(record)[f"T.alpha_m_{i}"] for i in (1, 2, 3)] == approx([1.75, 2.5, 1.75])
    resistances = [found[f"T.M_b_Rd_{i}"] for i in (1, 2, 3)]
    assert resistances == approx([420.015, 470.607, 505.378], rel=1e-3)  # four-digit properties


@pytest.mark.parametrize(("name", "moment"), [("IPE 400", 181.061), ("IPE 360", 135.583)])
def test_the_critical_moment_under_two_loads_on_the_top_flange(name, moment):
    """Against thin-walled finite elements."""
    record = calc(
        f'P = perfil("{name}")\nS = aco("S235")\n'
        "V = analise.viga(vãos = [6 m]; F = 70 kN; a = [1,5 m; 4,5 m])\n"
        "B = barra(P; S; analise.esforcos(V); z_g = P.h / 2)",
        EC3,
    )
    assert kilo(record)["B.M_cr"] == approx(moment, rel=1e-3)
