"""Forces that reach a check by reference: the same verdict as when typed, and nothing dropped."""

import math

import pytest
from pytest import approx

from memo.library.analysis.results import sections, stretches
from tests.support import thin_walled
from tests.support.helpers import EC3, NBR, calc, error, lines_worked, said, values
from tests.support.publications import ELEMENTS
from tests.support.published import compared
from tests.support.structures import (
    at,
    bars,
    beam,
    frame,
    gaps,
    kilo,
    nodes,
    notes,
    on,
    printed_table,
)

pytestmark = pytest.mark.slow

W = 'P = perfil("W 310x38,7")\nS = aco("A572 Gr 50")\n'
IPE = 'P = perfil("IPE 300")\nS = aco("S275")\n'
SIMPLE = "V = analise.viga(vãos = [6 m]; q = 20 kN/m)\n"


@pytest.mark.parametrize("edition", ["2008", "2024"])
@pytest.mark.parametrize(
    ("restraints", "length", "c_b"),
    [
        ("", 6, 12.5 / 11),
        ("; travas = 3 m", 3, 12.5 / (2.5 + 3 * 7 / 16 + 4 * 3 / 4 + 3 * 15 / 16)),
        ("; passo_sup = 2 m", 2, 12.5 / (6.5 + 6 * 35 / 36)),
        ("; passo_inf = 0 m", 6, 2),  # 5.4.2.4, with the stretched flange braced
        ("; passo_sup = 0 m", 0, 1),
    ],
)
def test_each_stretch_has_its_length_and_its_c_b(edition, restraints, length, c_b):
    record = calc(
        f"{W}{SIMPLE}A = barra(P; S; analise.esforcos(V{restraints}))\n"
        f"B = barra(P; S; M_x_Sd = 90 kN.m; V_Sd = 60 kN; L_b = {length} m; C_b = {c_b:.12f})",
        f"norma: NBR 8800:{edition}",
    )
    found = values(record)
    assert (found["A.M_x_Rd"], found["A.taxa"]) == approx((found["B.M_x_Rd"], found["B.taxa"]))
    assert found["A.L_b"] == length and lines_worked(record) > 20


def test_uplift_finds_the_flange_that_is_free():
    loads = [{"Caso": "G", "Valor": "10 kN/m"}, {"Caso": "U", "Valor": "-15 kN/m"}]
    lines = (
        "R = analise.resolver(V; combinacoes(G; U))\n"
        "A = barra(P; S; analise.esforcos(R; passo_sup = 1,5 m))\n"
        "B = flexao(P; S; M_Sd = 49,5 kN.m; L_b = 6 m; C_b = 12,5 / 11)"
    )
    record = beam("vãos = [6 m]", loads, lines, NBR, W + 'G = acao("empuxo")\nU = acao("vento")')
    assert values(record)["A.taxa"] == approx(values(record)["B.taxa"])
    assert "mesa inferior, de 0 a 6 m" in record.governing.name
    assert len(printed_table(record, "Cada trecho")) == 5


def test_a_cantilever_has_no_gain_from_its_diagram():
    overhang = 'V = analise.viga(vãos = [3 m]; apoios = "engaste; livre"; F = 9 kN; a = 3 m)\n'
    assert values(calc(W + overhang + "A = barra(P; S; analise.esforcos(V))", NBR))["A.C_b"] == 1
    call = IPE + overhang + "A = barra(P; S; analise.esforcos(V){})"
    assert "dê o seu `M_cr_neg`" in said(error(calc(call.format(""), EC3)))
    typed = "\nB = encurvadura_lateral(P; S; M_cr = 99 kN.m)"
    found = values(calc(call.format("; M_cr_neg = 99 kN.m") + typed, EC3))
    assert found["A.M_b_Rd"] == found["B.M_b_Rd"]


SECTION = (603.8e-8, 20.12e-8, 125900e-12)


@compared(ELEMENTS, "analise.esforcos", "M_cr com momentos nos apoios")
@pytest.mark.parametrize("height", [0, 0.15, -0.15])
@pytest.mark.parametrize(
    ("supports", "ends"), [("engaste; engaste", (3, 3)), ("engaste; apoio", (4.5, 0))]
)
def test_end_moments_with_a_span_load_against_finite_elements(supports, ends, height, rel=1e-3):
    lines = f'V = analise.viga(vãos = [6 m]; apoios = "{supports}"; q = 1 kN/m)\n'
    lines += f"A = barra(P; S; analise.esforcos(V); z_g = {height} m)"

    def moment(t):
        return 1000 * (18 * t * (1 - t) - ends[0] * (1 - t) - ends[1] * t)

    factor = thin_walled.load_factor(SECTION, 6, moment, line=1000, z_g=height)
    assert kilo(calc(IPE + lines, EC3))["A.M_cr"] == approx(factor * ends[0], rel=rel)


def test_a_flange_held_throughout_gives_the_classical_restrained_axis():
    """Uniform moment: M_cr = (G·J + π²·E·(C_w + I·a²)/L²) / (2·a), with a = h/2."""
    loads = [{"Valor": "10 kN.m", "x": "0 m"}, {"Valor": "-10 kN.m", "x": "6 m"}]
    loads.append({"Valor": "0,1 N/m"})  # not quite straight, so that no table applies
    lines = "A = barra(P; S; analise.esforcos(V; passo_sup = 0 m); z_g = 0 m)"
    inertia, torsion, warping = SECTION
    exact = (81e9 * torsion + (math.pi / 6) ** 2 * 210e9 * (warping + inertia * 0.15**2)) / 0.3
    assert values(beam("vãos = [6 m]", loads, lines, EC3, IPE))["A.M_cr"] == approx(exact, rel=1e-3)


@compared(ELEMENTS, "analise.esforcos", "M_cr e C_b com travas na outra mesa")
@pytest.mark.parametrize(
    ("restraints", "held"), [("passo_sup = 1,5 m", (4, 8, 12)), ("travas_sup = 3 m", (8,))]
)
def test_the_other_flanges_restraints_against_finite_elements(restraints, held, rel=5e-3):
    lines = 'V = analise.viga(vãos = [6 m]; apoios = "engaste; apoio"; q = 1 kN/m)\n'
    lines += f"F = analise.esforcos(V; {restraints})\n"
    record = calc(IPE + lines + "barra(P; S; F; z_g = P.h / 2)", EC3)
    row = next(x for x in printed_table(record, "Cada troço") if "inferior" in x["Local"])

    def factor(height):
        def moment(t):
            return 1000 * (18 * t - 4.5) * (1 - t)

        return thin_walled.load_factor(SECTION, 6, moment, line=1000, z_g=height, top=(0.15, held))

    assert float(row["M_cr"].replace(",", ".")) == approx(4.5 * factor(0.15), rel=rel)
    record = calc(IPE + lines + "nbr8800.barra(P; S; F)", EC3)
    row = next(x for x in printed_table(record, "Cada troço") if "inferior" in x["Local"])
    uniform = thin_walled.load_factor(SECTION, 6, lambda t: 1000)
    assert float(row["C_b"].replace(",", ".")) == approx(min(4.5 * factor(0) / uniform, 3), rel=rel)


def column(front, lines, section="HEB 240", steel="aco(f_y = 275 MPa)", load=500):
    joints = nodes(A=(0, 0, "fixo"), B=(0, 4, "x"))
    members = bars("AB", Perfil="P", Aço="S")
    loads = [at("B", f"{load} kN"), at("B", "80 kN.m"), at("A", "-20 kN.m")]
    before = f'P = perfil("{section}")\nS = {steel}'
    return frame(
        joints, members, loads, f'F = analise.esforcos(M; barra = "AB")\n{lines}', front, before
    )


@pytest.mark.parametrize("method", ["geral", "alternativo"])
def test_a_beam_column_by_eurocode(method):
    same = f'L_cr_y = 4 m; L_cr_z = 4 m; método = "{method}"'
    typed = "N_Ed = -500 kN; M_y_Ed = 80 kN.m; V_Ed = 15 kN; L_LT = 4 m; psi = 0,25"
    found = values(column(EC3, f"A = barra(P; S; F; {same})\nB = barra(P; S; {typed}; {same})"))
    for name in ("M_b_Rd", "U", "U_y", "U_z", "k_zy", "taxa"):
        assert found[f"A.{name}"] == approx(found[f"B.{name}"])


@pytest.mark.parametrize("section", ["HEB 240", "CHS 273x10 a quente"])
def test_a_beam_column_by_the_brazilian_standard(section):
    same = "KL_x = 4 m; KL_y = 4 m; KL_z = 4 m; L = 4 m; C_m_x = 1"
    typed = "N_Sd = -500 kN; M_x_Sd = 80 kN.m; L_b = 4 m; C_b = 12,5 * 80 / 700"
    lines = f"A = barra(P; S; F; {same})\nB = barra(P; S; {typed}; {same})"
    found = values(column(NBR, lines, section))
    assert found["A.eta"] == approx(found["B.eta"]) and found["A.B_1_x"] > 1


def test_shear_counts_only_with_the_moment_at_its_own_section():
    lines = "V = analise.viga(vãos = [1,5 m]; q = 500 kN/m)\n"
    record = calc(IPE + lines + "A = barra(P; S; analise.esforcos(V; passo_sup = 0 m))", EC3)
    assert not record.failures and values(record)["A.U"] < 500 * 1.5**2 / 8 / 172.81


@pytest.mark.parametrize(
    ("front", "kinds", "lengths"),
    [
        (
            NBR,
            ("empuxo", "depósito"),
            "KL_x = 9 m; KL_y = 2 m; KL_z = 4 m; L = 2 m; A_n = P.A; C_t = 1",
        ),
        (EC3, ("permanente", "armazém"), "L_cr_y = 9 m; L_cr_z = 2 m; A_net = P.A; z_g = P.h / 2"),
    ],
)
def test_no_case_that_was_dropped_would_govern(monkeypatch, front, kinds, lengths):
    def checks():
        joints = nodes(A=(0, 0, "engaste"), B=(0, 4), C=(8, 5), D=(8, 0, "fixo"))
        loads = [on("BC", "6 kN/m", Caso="G"), on("BC", "60 kN", x="1 m", Caso="Q")]
        loads += [on("BC", "-12 kN/m", "normal", Caso="U"), at("B", "25 kN", "x", Caso="U")]
        before = IPE.replace('"S275"', "f_y = 275 MPa; f_u = 430 MPa")
        before += 'G = acao("{}")\nQ = acao("{}")\nU = acao("vento")'.format(*kinds)
        lines = "R = analise.resolver(M; combinacoes(G; Q; U))\n"
        lines += 'F = analise.esforcos(R; barra = "BC"; passo_sup = 2 m; travas_inf = 4 m)\n'
        lines += f"barra(P; S; F; {lengths})"
        record = frame(
            joints, bars("AB", "BC", "DC", Perfil="P", Aço="S"), loads, lines, front, before
        )
        assert lines_worked(record) > 40
        return [check.ratio for check in record.checks if check.ratio]

    pruned = checks()
    for module in (sections, stretches):
        monkeypatch.setattr(module, "uncovered", lambda sizes, groups: list(range(len(sizes))))
    assert checks() == approx(pruned)


CONTINUOUS = "V = analise.viga(vãos = [6 m; 6 m]; q = {} kN/m; P = P; S = S)\n"
HELD = "passo_sup = 0 m; passo_inf = 0 m"


@pytest.mark.parametrize(
    ("section", "load", "call", "restraints", "failed"),
    [
        ("IPE 300", 43, "resolver(V; redistribuição = 15 %)", HELD, []),
        ("IPE 300", 45, "resolver(V; redistribuição = 15 %)", HELD, ["excesso do momento"]),
        (
            "IPE 300",
            9,
            "resolver(V; redistribuição = 15 %)",
            "travas = 3 m",
            ["encurvadura lateral impedida"],
        ),
        ("HEA 300", 9, "resolver(V; redistribuição = 15 %)", HELD, []),
        ("HEA 300", 9, "colapso(V)", HELD, ["classe da secção"]),
        ("IPE 300", 50, "colapso(V)", HELD, []),
    ],
)
def test_what_yielding_asks_of_a_member(section, load, call, restraints, failed):
    lines = IPE.replace("IPE 300", section) + CONTINUOUS.format(load)
    record = calc(
        lines + f"barra(P; S; analise.esforcos(analise.{call}; {restraints}); z_g = 0 m)", EC3
    )
    assert not record.errors and len(record.failures) == len(failed)
    assert all(word in check.name for word, check in zip(failed, record.failures, strict=True))


@pytest.mark.parametrize(("restraints", "ok"), [(HELD, True), ("travas = 1 m", False)])
def test_yielding_by_the_brazilian_standard_says_what_list_second_hand(restraints, ok):
    call = f"barra(P; S; analise.esforcos(analise.colapso(V); {restraints}))"
    record = calc(W + CONTINUOUS.format(9) + call, NBR)
    assert (not record.failures) == ok and "Por confirmar: exigência" in notes(record)


def test_the_summary_names_the_spans_that_no_check_reached():
    call = "barra(P; S; analise.esforcos(V; vão = {}; passo_sup = 0 m))\n"
    lines = W + CONTINUOUS.format(9) + call.format(2)
    assert "vão 1" in gaps(calc(lines, NBR)) and "vão 2" not in gaps(calc(lines, NBR))
    assert "vão 1" not in gaps(calc(lines + call.format(1), NBR))


def test_a_deflection_from_the_analysis_counts_for_its_own_section():
    lines = (
        W
        + 'Q = perfil("W 200x15")\nflexao(Q; S; M_Sd = 1 kN.m; L_b = 0 m)\n'
        + CONTINUOUS.format(9)
    )
    lines += "barra(P; S; analise.esforcos(V; passo_sup = 0 m))\nverificar V.flecha_max <= 2 cm"
    assert [x.member for x in calc(lines, NBR).gaps if "deslocamentos" in x.labels] == ["W 200x15"]


def test_a_typed_moment_cannot_hide_the_opposite_one():
    lines = W + CONTINUOUS.format(9) + "flexao(P; S; M_Sd = V.M_max; L_b = 0 m)"
    assert "M_min, de sinal contrário a M_max" in gaps(calc(lines, NBR))


def test_another_inertia_in_the_analysis_is_warned_of():
    lines = "V = analise.viga(vãos = [6 m]; q = 2 kN/m; E = S.E; I = P.I_y)\n"
    (warning,) = calc(W + lines + "barra(P; S; analise.esforcos(V))", NBR).diagnostics
    assert warning.warning and "outra inércia" in warning.message


def split(lines):
    joints = nodes(A=(0, 0, "fixo"), B=(2, 0), C=(6, 0, "móvel"))
    return frame(
        joints, bars("AB", "CB", Perfil="P", Aço="S"), [on("todas", "20 kN/m")], lines, NBR, W
    )


def test_a_node_that_only_divides_a_member_is_no_restraint():
    call = "A = barra(P; S; analise.esforcos(M; barra = {}))"
    assert 'barra = "AB + CB"' in said(error(split(call.format('"AB"'))))
    assert values(split(call.format('"AB"; travas = 2 m')))["A.L_b"] == 2
    whole = values(split(call.format('"AB; CB"')))
    assert (whole["A.L_b"], whole["A.C_b"]) == approx((6, 12.5 / 11))
    backwards = split(
        call.format('"CB; AB"; travas = 1 m') + '\nX = analise.ponto(M; barra = "CB; AB"; x = 1 m)'
    )
    assert "de 1 a 6 m" in backwards.governing.name and kilo(backwards)["X.V"] == approx(-40)


def test_a_group_of_a_trusss_bars_is_checked_for_its_worst():
    joints = nodes(A=(0, 0, "fixo"), B=(4, 3), C=(6, 0, "móvel"))
    members = bars("AB", "BC", "AC", Perfil="P", Aço="S", Ligação="treliça")
    lines = 'F = analise.esforcos(M; barra = "AB; BC")\n'
    lines += "A = barra(P; S; F; KL_x = F.L; KL_y = F.L; KL_z = F.L)"
    record = frame(joints, members, [at("B", "90 kN")], lines, NBR, W)
    found = values(record)
    assert (found["F.L"], found["A.taxa"] * found["A.N_c_Rd"]) == approx((5, 20e3 * math.sqrt(13)))
    assert "barra AC" in gaps(record)


OVERHANG = (
    'V = analise.viga(vãos = [{}10 m; 2 m]; apoios = "{}apoio; apoio; livre"; q = {} kN/m)\n'
    "A = barra(P; S; analise.esforcos(V{}); z_g = 0 m{})"
)


def test_a_typed_critical_moment_is_that_of_one_stretch():
    def check(restraints, typed, left=("", "")):
        return calc(IPE + OVERHANG.format(*left, 9, restraints, typed), EC3)

    braced = values(check("; travas = 12 m", ""))["A.taxa"]
    assert values(check("", "; M_cr_neg = 366 kN.m"))["A.taxa"] == braced > 1
    assert "vem da análise" in error(check("; travas = 12 m", "; M_cr_neg = 9 kN.m")).message
    assert "dois troços" in error(check("", "; M_cr_neg = 9 kN.m", ("3 m; ", "livre; "))).message


@pytest.mark.parametrize("restraints", ["travas_inf = 3 m", "passo_inf = 0 m", "passo_inf = 1 m"])
def test_a_cantilever_held_only_where_it_is_compressed_still_twists(restraints):
    lines = 'V = analise.viga(vãos = [3 m]; apoios = "engaste; livre"; F = 9 kN; a = 3 m)\n'
    found = values(calc(f"{W}{lines}A = barra(P; S; analise.esforcos(V; {restraints}))", NBR))
    assert (found["A.L_b"], found["A.C_b"]) == (3, 1)


def test_a_post_on_a_tip_holds_nothing():
    joints = nodes(A=(0, 0, "engaste"), B=(5, 0), C=(5, 1))
    lines = 'A = barra(P; S; analise.esforcos(M; barra = "AB"))'
    record = frame(
        joints, bars("AB", "BC", Perfil="P", Aço="S"), [on("AB", "2 kN/m")], lines, NBR, W
    )
    assert values(record)["A.C_b"] == 1


def test_a_ridge_is_not_taken_as_held():
    lengths = "KL_x = 8 m; KL_y = 4 m; KL_z = 4 m; A_n = P.A; C_t = 1"

    def check(restraints):
        joints = nodes(A=(0, 0, "fixo"), B=(4, 0.3), C=(8, 0, "móvel"))
        lines = f'barra(P; S; analise.esforcos(M; barra = "AB"{restraints}); {lengths})'
        return frame(joints, bars("AB", "BC"), [at("B", "9 kN")], lines, NBR, W)

    assert "nó `B` está travado" in error(check("; passo_sup = 0 m")).message
    assert not check("; passo_sup = 0 m; passo_inf = raiz(16,09) * 1 m / 2").errors


@pytest.mark.parametrize(
    ("load", "heights", "same"),
    [(9, "0,15 m; z_g_neg = 0 m", 0.15), (-9, "0,15 m; z_g_neg = 0 m", 0), (-9, "-0,15 m", 0.15)],
)
def test_a_loads_height_goes_by_its_direction(load, heights, same):
    call = "{} = barra(P; S; analise.esforcos(V); z_g = {})\n"
    lines = call.format("A", heights) + call.format("B", f"{same} m".replace(".", ","))
    found = values(calc(IPE + CONTINUOUS.format(load) + lines, EC3))
    assert found["A.M_cr"] == found["B.M_cr"]


def test_equilibrium_combinations_do_not_check_strength():
    lines = 'R = analise.resolver(V; combinacoes(G; tipo = "equilíbrio"))\n'
    lines += "barra(P; S; analise.esforcos(R; passo_sup = 0 m))"
    loads, before = [{"Caso": "G", "Valor": "1 kN/m"}], IPE + 'G = acao("permanente")'
    assert "equilíbrio" in error(beam("vãos = [6 m]", loads, lines, EC3, before)).message


def test_a_buckling_length_shorter_than_any_bar_can_have():
    (warning,) = column(NBR, "barra(P; S; F; KL_x = 1 m; KL_y = 5 m; KL_z = 5 m)").diagnostics
    assert "é curto demais para a barra do modelo" in warning.message


@pytest.mark.parametrize(("group", "flagged"), [("", True), ('; grupo = "uso"', False)])
def test_a_frames_beam_without_load_patterns_says_so(group, flagged):
    joints = nodes(A=(0, 0, "fixo"), B=(5, 0, "móvel"), C=(10, 0, "móvel"))
    loads = [on("todas", "9 kN/m", Caso="Q"), on("AB", "9 kN/m", Caso="Q_1")]
    before = W + f'Q = acao("depósito"{group})\nQ_1 = acao("depósito"{group})'
    lines = 'barra(P; S; analise.esforcos(analise.resolver(M; combinacoes(Q; Q_1)); barra = "AB"))'
    record = frame(joints, bars("AB", "BC", Perfil="P", Aço="S"), loads, lines, NBR, before)
    assert ("alternância das sobrecargas entre vãos" in gaps(record)) == flagged


def test_a_members_extremes_include_those_that_govern_nothing():
    joints, loads = nodes(A=(0, 0, "engaste"), B=(0, 5)), [at("B", "9 kN"), on("AB", "1 kN/m")]
    found = kilo(frame(joints, bars("AB"), loads, 'F = analise.esforcos(M; barra = "AB")'))
    assert (found["F.N_max"], found["F.N_min"]) == approx((-9, -14))


def test_alpha_m_under_a_load_is_that_of_the_shear_centre():
    record = calc(IPE + SIMPLE + "T = encurvadura_trocos(P; S; analise.esforcos(V))", EC3)
    assert values(record)["T.alpha_m_1"] == approx(1.13, abs=0.005)  # Trahair's, to two decimals
    assert "centro de corte" in record.diagnostics[0].message


def test_an_interaction_in_another_stretch_prints_that_ones_resistance():
    joints = nodes(A=(0, 0, "fixo"), B=(6, 0, "móvel"))
    loads = [
        on("AB", "9 kN/m", Caso="G"),
        on("AB", "-17 kN/m", Caso="U"),
        at("B", "-300 kN", "x", Caso="U"),
    ]
    lines = "R = analise.resolver(M; combinacoes(G; U))\n"
    lines += 'F = analise.esforcos(R; barra = "AB"; travas_inf = 3 m)\n'
    lines += "A = barra(P; S; F; KL_x = 6 m; KL_y = 3 m; KL_z = 3 m)"
    before = W + 'G = acao("empuxo")\nU = acao("vento")'
    found = values(frame(joints, bars("AB", Perfil="P", Aço="S"), loads, lines, NBR, before))
    assert (found["A.L_b"], found["A.L_b_int"]) == (6, 3)
    k = math.sqrt(420e3 / (200e9 * 8581e-8))
    moment = 14.8e3 * (1 / math.cos(3 * k) - 1) / k**2
    assert found["A.eta"] == approx(
        420e3 / found["A.N_c_Rd"] + 8 / 9 * moment / found["A.M_x_Rd_int"]
    )


def test_unequal_flanges_need_their_critical_moment_typed():
    section = (
        "perfil_monossimetrico(60 cm; 8 mm; b_fc = 25 cm; t_fc = 14 mm; b_ft = 15 cm; t_ft = 12 mm)"
    )
    call = f'{SIMPLE}A = barra({section}; aco("S275"); analise.esforcos(V){{}})'
    assert "dê `M_cr`" in said(error(calc(call.format(""), EC3)))
    assert values(calc(call.format("; M_cr = 300 kN.m"), EC3))["A.M_b_Rd"] < 300e3
