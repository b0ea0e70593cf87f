"""The analyses of a Portuguese teaching text on Eurocode 3, from their loads.

Beside each printed figure is one recomputed from its data without rounding. For the critical
loads the text does not give its model; test_shear_deformation.py finds what it very likely was.
"""

import math

import pytest
from pytest import approx
from scipy.optimize import brentq

from tests.support.helpers import EC3, calc, values
from tests.support.publications import CLOSED, COIMBRA, ELEMENTS, UNTRACED
from tests.support.published import compared, published
from tests.support.structures import (
    INERTIA,
    E,
    at,
    bars,
    beam,
    frame,
    kilo,
    nodes,
    on,
    printed_table,
)

THREE_SPANS = (
    "V = analise.viga(vãos = [6 m; 6 m; 6 m]; q = [0; 42 kN/m; 0]; F = 100 kN; a = [3 m; 15 m])\n"
)
SPANS, PORTAL, EXACT = "viga de três vãos de 6 m", "pórtico de 8 × 4 m", 1e-6


def points(result, **places):
    return "".join(f"{name} = analise.ponto({result}; x = {x} m)\n" for name, x in places.items())


def test_three_spans_elastic():
    record = calc(THREE_SPANS + points("V", B=3, C=6, D=9))
    found = values(record)
    found |= dict(zip(("R_A", "R_C"), found["V.reacoes"], strict=False))
    table = """
        analise.viga
        R_A: reação externa      | 29,9 kN     | 29,9
        R_C: reação interna      | 196,1 kN    | 196,1
        analise.ponto
        B.M: M no vão externo    | 89,7 kN·m   | 89,7
        C.M: M no apoio          | -120,6 kN·m | -120,6
        D.M: M no vão central    | 68,4 kN·m   | 68,4
    """
    published(COIMBRA, SPANS, found, table, EXACT, "Elástica")
    found = kilo(record)
    assert found["V.reacoes"] == approx((29.9, 196.1, 196.1, 29.9))
    assert (found["V.M_max"], found["V.M_min"], found["V.V_max"]) == approx((89.7, -120.6, 126))


def test_three_spans_redistributed():
    lines = "R = analise.resolver(V; redistribuição = 15 %)\n" + points("R", B=3, C=6, D=9)
    table = """
        analise.resolver
        B.M: M no vão externo | 98,7 kN·m   | 98,745
        C.M: M no apoio       | -102,5 kN·m | -102,51
        D.M: M no vão central | 86,5 kN·m   | 86,49
    """
    published(COIMBRA, SPANS, values(calc(THREE_SPANS + lines)), table, EXACT, "Redistribuída")


def test_three_spans_plastic():
    record = calc(THREE_SPANS + "C = analise.colapso(V)\n" + points("C", D=9))
    found = values(record)
    table = """
        analise.colapso
        C.M_pl_nec          | 100 kN·m | 100
        R_A: reação externa | 33,3 kN  | 33,33333
        D.M                 | — kN·m   | 89
    """
    published(COIMBRA, SPANS, found | {"R_A": found["C.reacoes"][0]}, table, EXACT, "Plástica")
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
    table = """
        analise.portico
        A.M: M no engaste       | 142,9 kN·m  | 142,73 ±0,005
        B.M: M no nó esquerdo   | -247,0 kN·m | -246,93 ±0,005
        C.M: M no meio do vão   | 341,6 kN·m  | 341,70 ±0,005
        D.M: M no nó direito    | -189,9 kN·m | -189,66 ±0,005
    """
    why = "O texto não dá o seu modelo; o memo usa a área e a inércia do IPE 450 que ele escolhe."
    found = values(portal("R = M", A="98,82 cm2", I="33740 cm4"))
    published(COIMBRA, PORTAL, found, table, case="Elástica", why=why)


def test_portal_plastic():
    record = portal("R = analise.colapso(M)")
    table = """
        analise.colapso
        R.M_pl_nec                | 280 kN·m | 280
        A.M: M no engaste         | 200 kN·m | 200
        B.M                       | — kN·m   | -280
        C.M                       | — kN·m   | 280
        analise.no
        N_A.R_x: `R_x` no engaste | 120 kN   | 120
        N_A.R_y: `R_y` no engaste | 140 kN   | 140
        N_E.R_x: `R_x` na rótula  | -70 kN   | -70
        N_E.R_y: `R_y` na rótula  | 140 kN   | 140
    """
    published(COIMBRA, PORTAL, values(record), table, EXACT, "Plástica")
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


TWO_SPANS = "viga de dois vãos, de 4 e 6 m"


def in_pattern(forces, share):
    listed = "; ".join(f"{force} kN" for force in forces)
    lines = f"V = analise.viga(vãos = [4 m; 6 m]; F = [{listed}]; a = [2 m; 6 m; 8 m])\n"
    lines += f"R = analise.resolver(V; redistribuição = {share} %)\n"
    return calc(lines + points("R", B=2, C=4, D=6, E=8))


def test_two_spans_all_loaded():
    table = """
        analise.ponto
        B.M: M em 2 m           | 390,6 kN·m  | 390,6
        C.M: M no apoio         | -658,8 kN·m | -658,8
        D.M: M em 6 m           | 298,8 kN·m  | 298,8
        E.M: M em 8 m           | 518,4 kN·m  | 518,4
        B.V_ant: V até 2 m      | 195,3 kN    | 195,3
        C.V_ant: V de 2 a 4 m   | -524,7 kN   | -524,7
        D.V_ant: V de 4 a 6 m   | 478,8 kN    | 478,8
        E.V_ant: V de 6 a 8 m   | 109,8 kN    | 109,8
        E.V_dep: V de 8 a 10 m  | -259,2 kN   | -259,2
    """
    published(COIMBRA, TWO_SPANS, values(in_pattern((720, 369, 369), 0)), table, EXACT, "Elástica")
    table = """
        analise.resolver
        B.M: M em 2 m           | 440,0 kN·m  | 440,01
        C.M: M no apoio         | -560,0 kN·m | -559,98
        D.M: M em 6 m           | 364,7 kN·m  | 364,68
        E.M: M em 8 m           | 551,3 kN·m  | 551,34
        B.V_ant: V até 2 m      | 220,0 kN    | 220,005
        C.V_ant: V de 2 a 4 m   | -500,0 kN   | -499,995
        D.V_ant: V de 4 a 6 m   | 462,3 kN    | 462,33
        E.V_ant: V de 6 a 8 m   | 93,3 kN     | 93,33
        E.V_dep: V de 8 a 10 m  | -275,7 kN   | -275,67
    """
    found = values(in_pattern((720, 369, 369), 15))
    published(COIMBRA, TWO_SPANS, found, table, EXACT, "Redistribuída")


@pytest.mark.parametrize(
    ("forces", "moments"),
    [((720, 140, 140), [528, -384, 24, 152]), ((400, 369, 369), [118.6, -562.8, 362.8, 550.4])],
)
def test_two_spans_in_the_other_patterns(forces, moments):
    found = kilo(in_pattern(forces, 0))
    assert [found[f"{x}.M"] for x in "BCDE"] == approx(moments)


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
    table = f"""
        analise.flecha
        D.flecha_max: flecha do vão de 6 m | 14,9 mm | 14,9664 | {UNTRACED} O texto não dá o seu
            modelo; o memo dá a maior flecha do vão, só por flexão.
    """
    published(COIMBRA, TWO_SPANS, found, table, 1e-4)


@pytest.mark.parametrize(
    ("held", "left", "load", "k_left", "k_right"),
    [
        ("x", 1, "2,308 | 2,40772", "0,66 | 0,644462", "— | 0,644462"),
        ("x", 2, "1,245 | 1,3026", "0,63 | 0,619555", "0,90 | 0,876183"),
        ("", 1, "0,660 | 0,669442", "1,23 | 1,2222", "— | 1,2222"),
        ("", 2, "0,439 | 0,445704", "1,07 | 1,05916", "1,51 | 1,49788"),
    ],
)
def test_the_critical_loads_beside_woods_method(held, left, load, k_left, k_right):
    joints = nodes(A=(0, 0, "engaste"), B=(0, 4, held), C=(6, 4), D=(6, 0, "engaste"))
    loads = [at("B", f"{left} kN"), at("C", "1 kN")]
    found = values(frame(joints, bars("AB", "BC", "DC"), loads, "K = analise.carga_critica(M)"))
    ratios = {"load": found["K.alpha_cr"] * 1000 / (math.pi**2 * E * INERTIA / 16)}
    ratios |= {"left": found["K.L_cr_AB"] / 4, "right": found["K.L_cr_DC"] / 4}
    table = f"""
        analise.carga_critica
        load: N_cr·L²/(π²·E·I)    | {load}
        left: K do pilar esquerdo | {k_left}
        right: K do pilar direito | {k_right}
    """
    why = (
        "**O memo dá a carga maior,** porque não inclui a deformação por cortante, que o texto "
        "muito provavelmente inclui (ele não dá o seu modelo, e o vão foi deduzido). Um cálculo à "
        "parte, com vigas de Timoshenko e uma só rigidez ajustada, G·A_v = 567·E·I/L², dá as "
        "quatro cargas impressas a menos de 0,06 %; sem essa deformação, dá as do memo a menos de "
        "0,01 %."
    )
    case = f"Nós {'fixos' if held else 'móveis'}, {'N e N' if left == 1 else '2·N e N'}"
    published(COIMBRA, "cargas críticas de um pórtico", ratios, table, 5e-5, case, why)


@compared(CLOSED, "analise.carga_critica", "o pórtico do exemplo publicado, com cargas iguais")
@pytest.mark.parametrize("held", ["x", ""])
def test_that_portal_by_its_stability_functions(held, rel=5e-5):
    """A column's stiffness at its head, in EI/L, cancels the beam's: 2/1,5 if held, or 6/1,5."""

    def stiffness(u):
        sin, cos = math.sin(u), math.cos(u)
        if held:
            return u * (sin - u * cos) / (2 - 2 * cos - u * sin) + 2 / 1.5
        return u * cos / sin + 6 / 1.5

    u = brentq(stiffness, *((4, 6) if held else (2, 3)))
    joints = nodes(A=(0, 0, "engaste"), B=(0, 4, held), C=(6, 4), D=(6, 0, "engaste"))
    loads = [at("B; C", "1 kN")]
    found = values(frame(joints, bars("AB", "BC", "DC"), loads, "K = analise.carga_critica(M)"))
    assert found["K.alpha_cr"] * 1000 == approx(u**2 * E * INERTIA / 16, rel=rel)


def test_the_warren_truss():
    top = {name: (3 * i, 1.5) for i, name in enumerate("ABCDEF")}
    joints = nodes(**top | {"A": (0, 1.5, "fixo"), "F": (15, 1.5, "móvel")})
    joints += nodes(**{name: (1.5 + 3 * i, 0) for i, name in enumerate("abcde")})
    read = ("AB", "BC", "CD", "ab", "bc", "Aa", "aB", "Bb", "bC", "Cc")
    others = ("DE", "EF", "cd", "de", "cD", "Dd", "dE", "Ee", "eF")
    members = bars(*read, *others, **{"A": "20 cm2", "I": "", "Ligação": "treliça"})
    lines = "".join(f'F_{x} = analise.ponto(M; barra = "{x}"; x = 1 m)\n' for x in read)
    loads = [at("A; F", "61,9 kN"), at("B; C; D; E", "123,8 kN")]
    found = values(frame(joints, members, loads, lines + 'R = analise.no(M; "A")'))
    table = """
        analise.portico
        R.R_y: reação            | 309,5 kN  | 309,5
        F_AB.N: banzo superior 1 | -247,6 kN | -247,6 ±0,001
        F_BC.N: banzo superior 2 | -618,9 kN | -619 ±0,001
        F_CD.N: banzo superior 3 | -742,6 kN | -742,8 ±0,001
        F_ab.N: banzo inferior 1 | 495,3 kN  | 495,2 ±0,001
        F_bc.N: banzo inferior 2 | 742,6 kN  | 742,8 ±0,001
        F_Aa.N: diagonal 1       | 350,2 kN  | 350,159 ±0,001
        F_aB.N: diagonal 2       | -350,2 kN | -350,159 ±0,001
        F_Bb.N: diagonal 3       | 174,9 kN  | 175,08 ±0,001
        F_bC.N: diagonal 4       | -174,9 kN | -175,08 ±0,001
        F_Cc.N: diagonal 5       | 0,0 kN    | 0 ±0,001
    """
    why = "O texto arredonda as cargas e os esforços em separado."
    published(COIMBRA, "treliça Warren de 15 m", found, table, EXACT, why=why)


@pytest.mark.parametrize(
    ("case", "spans", "rows"),
    [
        (
            "Viga sobre o pilar HEB 240",
            '[10 m; 2 m]; apoios = "apoio; apoio; livre"; q = 80 kN/m; F = 800 kN; a = 10 m',
            "last: reação | 1376,0 kN | 1376",
        ),
        (
            "Viga com duas cargas",
            "[6 m]; F = 70 kN; a = [1,5 m; 4,5 m]",
            "V.M_max | 105,0 kN·m | 105\n V.V_max | 70,0 kN | 70",
        ),
        (
            "Balanço",
            '[3 m]; apoios = "engaste; livre"; q = 30 kN/m',
            "V.M_min | -135,0 kN·m | -135\n V.V_max | 90,0 kN | 90",
        ),
    ],
)
def test_the_forces_of_the_other_examples(case, spans, rows):
    found = values(calc(f"V = analise.viga(vãos = {spans})"))
    found["last"] = max(found["V.reacoes"])
    published(COIMBRA, "vigas isostáticas", found, f"analise.viga\n{rows}", EXACT, case)


def test_the_overhang_from_its_loads_to_each_stretch():
    record = calc(
        'P = perfil("IPE 450")\nS = aco("S355")\n'
        'V = analise.viga(vãos = [9 m; 3 m]; apoios = "apoio; apoio; livre"; P = P; S = S;\n'
        "  F = [250 kN; 250 kN; 150 kN]; a = [4,5 m; 9 m; 12 m])\n"
        "T = encurvadura_trocos(P; S; analise.esforcos(V; travas = [4,5 m; 12 m]))\n"
        + points("V", B=4.5, C=9),
        EC3,
    )
    table = """
        analise.viga
        V.M_max                     | 337,5 kN·m  | 337,5
        V.M_min                     | -450,0 kN·m | -450
        V.V_max                     | — kN        | 175
        analise.ponto
        B.V_ant: V no trecho 1      | 75,0 kN     | 75
        C.V_ant: V no trecho 2      | -175,0 kN   | -175
        C.V_dep: V no balanço       | 150,0 kN    | 150
        analise.esforcos
        T.alpha_m_1: α_m, trecho 1  | 1,75        | 1,75
        T.alpha_m_2: α_m, trecho 2  | 2,50        | 2,5
        T.alpha_m_3: α_m, balanço   | 1,75        | 1,75
    """
    published(COIMBRA, "viga com balanço, travada em três trechos", values(record), table, EXACT)
    resistances = [kilo(record)[f"T.M_b_Rd_{i}"] for i in (1, 2, 3)]
    assert resistances == approx([420.015, 470.607, 505.378], rel=1e-3)  # four-digit properties


@compared(ELEMENTS, "analise.esforcos", "M_cr com cargas na mesa superior")
@pytest.mark.parametrize(
    ("name", "moment"),
    [("HEA 240", 230.63), ("HEA 220", 158.249), ("IPE 400", 181.061), ("IPE 360", 135.583)],
)
def test_the_critical_moment_under_two_loads_on_the_top_flange(name, moment, rel=1e-3):
    record = calc(
        f'P = perfil("{name}")\nS = aco("S235")\n'
        "V = analise.viga(vãos = [6 m]; F = 70 kN; a = [1,5 m; 4,5 m])\n"
        "B = barra(P; S; analise.esforcos(V); z_g = P.h / 2)",
        EC3,
    )
    assert kilo(record)["B.M_cr"] == approx(moment, rel=rel)
