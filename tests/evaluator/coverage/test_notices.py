"""What the engineer gave must reach a verdict, with the meaning that it was given."""

import json
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from memo.report import report
from tests.support.helpers import (
    COLD,
    EC3,
    JAVARONI,
    NBR,
    calc,
    error,
    lines_worked,
    page,
    pdf_pages,
    run,
    source,
    values,
)
from tests.support.structures import at, bars, frame, gaps, nodes, on

NEW = "norma: NBR 8800:2024"
W = 'P = perfil("W 310x38,7")\nS = aco("A572 Gr 50")\n'
IPE = 'P = perfil("IPE 300")\nS = aco("S275")\n'
UE = 'P = perfil("Ue 200x75x25x2,65")\nS = aco(f_y = 345 MPa; f_u = 430 MPa)\n'
STRUT = "KL_x = 5 m; KL_y = 5 m; KL_z = 5 m"


def told(record):
    assert not record.errors, record.errors
    return [each.message for each in record.notices]


def one(record):
    (message,) = told(record)
    return message


def table(label, *rows):
    head, *body = (f"| {row} |" for row in rows)
    return "\n".join(
        [f"Tabela: {label} {{#{label}}}", head, "|-" * head.count(" |") + "|", *body, "", ""]
    )


def memo(front, *parts):
    blocks = (part if part.startswith(("Tabela:", "#", "O ")) else source(part) for part in parts)
    return run(f"---\n{front}\n---\n" + "\n".join(blocks))


# Where a notice shows.

LOST = "q = 5 kN/m\nverificar 1 kN <= 2 kN"


def test_a_notice_is_in_the_terminal_the_json_and_the_summary_and_leaves_the_status(office):
    office.write({"m.md": f"# Cargas\n{source(LOST)}"})
    message = "`q` = 5 kN/m não chega a nenhuma verificação"

    status, out, err = office.memo("build", "m.md")
    (warning,) = json.loads(office.memo("check", "--json", "m.md")[1])["warnings"]

    assert status == 0 and f"m.md:3:1: aviso: {message}" in err and "1 AVISO a conferir" in out
    assert (warning["message"], warning["notice"]) == (message, True)
    summary = pdf_pages(office.folder / "m.pdf")[1]
    assert "q = 5 kN/m não chega a nenhuma verificação (seção 1)" in summary


def test_a_plain_warning_is_not_in_the_summary():
    text = source("m = 2 kg\nverificar 3 m * m <= 9 [m] * m")
    assert [each["notice"] for each in report(run(text))["warnings"]] == [False]
    assert 'id="avisos"' not in page(text)


def test_a_users_text_stays_text_in_a_notice():
    html = page(source('x = se("<b>a" == "<B>A"; 1; 2)'))
    assert "&lt;b&gt;a" in html.partition('id="avisos"')[2].partition("</div>")[0]


def test_a_memo_with_no_verdict_or_with_an_error_has_none():
    assert told(calc("q = 5 kN/m")) == []
    assert not calc(f"{LOST}\nverificar p <= q_adm").notices


# Loads and inputs.


@pytest.mark.parametrize(
    ("lines", "lost"),
    [
        ("g = 2 kN/m\nq = 3 kN/m\np = 1,4 * g", "q"),
        ("g = 2 kN/m\nq = 3 kPa\nq_l = q * 2 m\np = 1,4 * g", "q_l"),  # where the chain stops
        ("p = 2 kN/m\nq = 13 kN/m3 * 0,2 m * 3 m", "q"),
        ("p = 2 kN/m\nF = [3 kN; 4 kN]", "F"),
        ("p = 2 kN/m\nN_Sd = p * 3 m", "N_Sd"),
        ("p = 2 kN/m\ngamma_f = 1,4", "gamma_f"),
    ],
)
def test_a_value_that_reaches_no_verdict(lines, lost):
    assert f"`{lost}`" in one(calc(f"{lines}\nverificar p <= 9 kN/m"))


def test_a_result_or_a_description_need_reach_none():
    text = "O prédio tem `calc H = 9 m`.\n\n"
    assert told(run(text + source("p = 2 kN/m\nR = p * 3 m\nverificar p <= 9 kN/m"))) == []


def test_a_load_reaches_a_verdict_through_a_root():
    lines = "q = 5 kN/m\ndefinir f(L) = q * L^2 / 8 - 9 kN.m\nverificar 3 m <= zero(f; 1 m; 9 m)"
    assert told(calc(lines)) == []


def test_a_sag_rod_may_be_far_stronger_than_its_force():
    assert told(calc('tracao(perfil_redondo(12,5 mm); aco("A36"); N_Sd = 0,4 kN)', NBR)) == []


def test_showing_a_load_in_a_sentence_does_not_verify_it():
    assert "`q`" in one(run(source(LOST) + "A carga é `calc q`."))


@pytest.mark.parametrize(("path", "count"), [("dados/c.md", 1), ("../escritório/c.md", 0)])
def test_an_offices_constants_need_not_all_be_used(path, count):
    files = {path: source("q = 5 kN/m")}
    assert len(told(calc(f'incluir "{path}"\nverificar 1 <= 2', files=files))) == count


def test_a_name_does_not_pass_itself_to_a_function():
    lines = f"{W}flexao(P; S; M_Sd = 90 kN.m; L_b = 0 m)"
    record = memo(NBR, "O trecho tem `calc L_b = 6 m`.\n", lines)
    assert one(record) == "nenhum cálculo usa `L_b`"
    assert record.notices[0].hint.endswith("L_b = L_b")


def test_a_steel_that_another_replaced():
    lines = f'{W}S_2 = aco("MR250")\nflexao(P; S; M_Sd = 90 kN.m; L_b = 0 m)'
    assert one(calc(lines, NBR)) == "nenhum cálculo usa `S_2` (um aço)"


@pytest.mark.parametrize(
    ("typed", "count"),
    [("3 N/m2 * 1 m2", 1), ("600 N/m2 * 1 m2", 0), ("80 N", 1), ("0,08 kN", 0), ("8000 N", 0)],
)
def test_a_load_in_too_small_a_unit(typed, count):
    assert len(told(calc(f"verificar {typed} + 40 kN <= 90 kN"))) == count


def test_a_memo_in_newtons_means_them():
    assert told(calc("verificar 80 N + 40 N <= 900 N")) == []


@pytest.mark.parametrize(("moment", "count"), [("120 kN.cm", 1), ("120 kN.m", 0)])
def test_a_member_that_is_all_but_unloaded(moment, count):
    found = told(calc(f"{W}flexao(P; S; M_Sd = {moment}; L_b = 0 m)", NBR))
    assert found == ["os esforços em W 310x38,7 não chegam a 2 % da resistência"] * count


@given(st.lists(st.tuples(st.integers(0, 20), st.integers(0, 20)), max_size=8), st.integers(0, 20))
def test_there_is_a_notice_exactly_when_some_load_misses_the_verdict(sums, last):
    lines, within = [f"q_{i} = {i + 1} kN/m" for i in range(3)], [{i} for i in range(3)]
    for a, b in sums:
        a, b = a % len(lines), b % len(lines)
        within.append(within[a] | within[b] | {len(lines)})
        lines.append(f"q_{len(lines)} = q_{a} + q_{b}")
    last %= len(lines)

    record = calc("\n".join([*lines, f"verificar q_{last} <= 1e6 kN/m"]))

    assert bool(told(record)) == (len(within[last]) < len(lines))


# Actions.

STANDARDS = {
    NBR: (W, "elementos construtivos", "uso comercial", "M_x", "L_b", "rara", 60),
    COLD: (UE, "elementos construtivos", "uso comercial", "M_x", "L_b", "rara", 4),
    JAVARONI: (UE, "elementos construtivos", "uso comercial", "M_x", "L_b", "rara", 4),
    EC3: (IPE, "permanente", "escritórios", "M_y", "L_LT", "característica", 40),
}
every_standard = pytest.mark.parametrize("front", STANDARDS)


def combined(front, imposed="{M} kN.m", actions="G; Q", more=""):
    member, lasting, passing, moment, length, _, size = STANDARDS[front]
    return calc(
        f'{member}G = acao("{lasting}"; {moment} = {size} kN.m)\n'
        f'Q = acao("{passing}"; {moment} = {imposed.format(M=size / 2)})\n'
        f"ELU = combinacoes({actions})\nB = barra(P; S; ELU; {length} = 0 m)\n{more}",
        front,
    )


@every_standard
def test_actions_that_are_all_combined_raise_none(front):
    assert told(combined(front)) == []


@every_standard
@pytest.mark.parametrize(
    ("slip", "words"),
    [
        ({"actions": "G"}, "não chega a nenhuma verificação"),
        ({"imposed": "-{M} kN.m"}, "são pesos, mas têm sinais contrários"),
        ({"imposed": "0 kN.m"}, "a ação `Q` vale zero"),
        ({"imposed": "{M} kN.m / 1000"}, "não chega a 0,5 % da maior"),
    ],
)
def test_an_action_that_counts_for_nothing(front, slip, words):
    message = one(combined(front, **slip))
    assert "`Q`" in message and words in message


def beam_by_hand(ultimate, service):
    return calc(
        'G = acao("industrializados"; 8 kN/m)\nQ = acao("uso comercial"; 5 kN/m)\n'
        'V = acao("vento"; -3 kN/m)\n'
        f"ELU = combinacoes({ultimate})\nverificar ELU.F_max <= 30 kN/m\n"
        f"verificar ({service}) / (1 kPa) <= 20 m",
        NBR,
    )


@pytest.mark.parametrize(
    ("ultimate", "service", "words"),
    [
        ("G; V", 'combinacoes(G; Q; tipo = "rara").F_max', "`Q` entra nos deslocamentos, e não"),
        ("G; Q; V", 'combinacoes(G; tipo = "rara").F_max', "`Q` entra nas resistências, e não"),
        ("G; Q; V", "G.F", "`Q` entra nas resistências, e não"),
        ("G; V", "G.F + Q.F", "`Q` não entra em nenhuma combinação"),
    ],
)
def test_an_action_that_misses_one_kind_of_verdict(ultimate, service, words):
    assert words in one(beam_by_hand(ultimate, service))


@pytest.mark.parametrize("service", ["G.F + Q.F", "Q.F"])
def test_a_deflection_may_leave_out_the_wind_or_take_the_live_load_alone(service):
    assert told(beam_by_hand("G; Q; V", service)) == []


def test_combinations_that_another_set_replaced_are_told_once():
    more = 'G_2 = acao("equipamentos"; M_x = 80 kN.m)\nELU_2 = combinacoes(G_2; Q)'
    assert one(combined(NBR, more=more)).startswith("`ELU_2`")


def test_a_combined_force_that_no_check_takes():
    lines = (
        f'{W}G = acao("equipamentos"; M_x = 60 kN.m; M_y = 9 kN.m)\nELU = combinacoes(G)\n'
        "flexao(P; S; M_Sd = ELU.M_x_max; L_b = 0 m)"
    )
    assert "o esforço `M_y` destas combinações" in one(calc(lines, NBR))


# Extremes.

COLUMN = f'{W}G = acao("equipamentos"; -100 kN)\nQ = acao("uso comercial"; -150 kN)\n'
COLUMN += "ELU = combinacoes(G; Q)\n"


def test_the_milder_extreme_of_a_compression():
    slip, right = (
        calc(f"{COLUMN}barra(P; S; N_Sd = ELU.F_{x}; {STRUT})", NBR) for x in ("max", "min")
    )

    assert one(slip) == (
        "verifica-se com `ELU.F_max` = −100 kN, mas o maior em módulo é `ELU.F_min` = −375 kN"
    )
    assert told(right) == []
    assert right.governing.ratio >= slip.governing.ratio


def test_the_larger_extreme_in_another_check_is_no_excuse():
    lines = f"{COLUMN}verificar abs(ELU.F_min) <= 900 kN\nN = ELU.F_max\n"
    assert "`ELU.F_max`" in one(calc(f"{lines}barra(P; S; N_Sd = N; {STRUT})", NBR))


def test_a_member_may_be_checked_for_each_extreme():
    calls = (f"barra(P; S; N_Sd = ELU.F_{end}; {STRUT})" for end in ("max", "min"))
    assert told(calc(COLUMN + "\n".join(calls), NBR)) == []


def test_the_milder_extreme_is_followed_into_a_routine():
    lines = f"{COLUMN}definir f(N)\n  barra(P; S; N_Sd = N; {STRUT})\nfim\n"
    assert "`ELU.F_max`" in one(calc(f"{lines}f(ELU.F_max)\nverificar abs(ELU.F_min) <= 1 MN", NBR))


@pytest.mark.parametrize(
    ("check", "count"),
    [
        ("20 kN <= 0,4 * abs(ELU.F_max)", 0),
        ("20 kN / abs(ELU.F_max) <= 0,4", 0),
        ("150 kN - abs(ELU.F_max) <= 60 kN", 0),
        ("abs(ELU.F_max) / 1 m2 <= 200 kPa", 1),
    ],
)
def test_the_least_weight_may_hold_a_footing_down_but_not_press_it(check, count):
    assert len(told(calc(f"{COLUMN}verificar {check}", NBR))) == count


def test_a_force_that_only_chooses_a_branch():
    lines = (
        "definir f(F_t; F_c)\n  verificar F_t <= 90 kN\n  se F_c > 0\n    verificar F_c <= 20 kN\n"
        '  fim\nfim\npara_cada(f; tabela("t.csv"))'
    )
    slip, right = (
        calc(lines, files={"t.csv": f"Barra;F_t (kN);F_c (kN)\nA;50;0\nB;9;{force}"})
        for force in (-30, 10)
    )
    assert one(slip) == "`F_c` só decide um `se`, e não chega a nenhuma verificação"
    assert told(right) == []


@pytest.mark.parametrize(("end", "count"), [("max", 1), ("min", 0)])
def test_a_cantilevers_moment_is_its_least(end, count):
    lines = (
        f'{W}V = analise.viga(vãos = [3 m]; apoios = "engaste; livre"; q = 30 kN/m)\n'
        f"B = flexao(P; S; M_Sd = V.M_{end}; L_b = 0 m)"
    )
    record = calc(lines, NBR)
    assert sum("`V.M_min` = −13500 kN·cm" in each for each in told(record)) == count
    assert values(record)["B.M_Sd"] == approx(-30e3 * 3**2 / 2 * (not count))


@pytest.mark.parametrize(
    ("check", "count"),
    [
        ("tracao(P; S; N_Sd = ELU.N_max; A_n = P.A; C_t = 1)", 0),
        ("cortante(P; S; V_Sd = ELU.N_max)", 1),
        ("verificar ELU.N_max / 4 <= 60 kN", 0),
        ("verificar abs(ELU.N_max) / 1 m2 <= 200 kPa", 1),
    ],
)
def test_extremes_of_opposite_signs_may_have_a_check_each_unless_it_ignores_the_sign(check, count):
    lines = (
        f'{W}G = acao("equipamentos"; N = -200 kN)\nV = acao("vento"; N = 250 kN)\n'
        f"ELU = combinacoes(G; V)\nbarra(P; S; ELU; {STRUT}; A_n = P.A; C_t = 1)\n{check}"
    )
    assert len(told(calc(lines, NBR))) == count


# Models.


def loaded(front, imposed, more="", result="R"):
    member, lasting, passing, *_, size = STANDARDS[front]
    return memo(
        front,
        f'{member}G = acao("{lasting}")\nQ = acao("{passing}")',
        table("c", "Caso | Valor | x (m)", f"G | {size / 8} kN/m | ", *imposed),
        'V = analise.viga(vãos = [5 m]; cargas = tabela("c"))\n'
        f"R = analise.resolver(V; combinacoes(G; Q))\n{more}\n"
        f"B = barra(P; S; analise.esforcos({result}; passo_sup = 0 m; passo_inf = 0 m))",
    )


@every_standard
@pytest.mark.parametrize(
    ("rows", "words"),
    [
        (["Q | 0,4 kN/m | "], None),
        (["Q | -0,4 kN/m | "], "a carga de `Q` no vão 1 aponta para cima"),
        (["Q | 0,4 kN/m | ", "G | -1 kN | 2"], "a carga de `G` no vão 1 aponta para cima"),
        (["Q | 0 | "], "o caso `Q` não tem efeito"),
        (["Q | 9 kN | 0"], "o caso `Q` não tem efeito"),
        (["Q | 0,4 kN/m | ", "Q | 0 kN | 2"], "a carga de `Q` no vão 1 vale zero"),
        (["Q | 0,4 kN/m | ", "Q | 0,002 kN | 2"], "não chega a 0,2 % da maior"),
    ],
)
@pytest.mark.slow
def test_the_loads_of_a_model(front, rows, words):
    found = told(loaded(front, rows))
    assert [words in each for each in found] == [True] * bool(words)


def test_an_analysis_whose_forces_were_retyped():
    lines = (
        f"{W}V = analise.viga(vãos = [6 m]; q = 20 kN/m)\nflexao(P; S; M_Sd = 80 kN.m; L_b = 0 m)"
    )
    assert one(calc(lines, NBR)) == "`V` (uma estrutura) não chega a nenhuma verificação"


def post(front, member, lengths, restraints=""):
    joints, loads = nodes(A=(0, 0, "fixo"), B=(0, 6, "x")), [at("B", "30 kN")]
    lines = (
        f'barra(P; S; analise.esforcos(analise.resolver(M); barra = "AB"{restraints}); {lengths})'
    )
    return frame(joints, bars("AB", Perfil="P", Aço="S"), loads, lines, front, member)


@pytest.mark.parametrize(
    ("front", "member", "lengths"),
    [
        (NBR, W, "KL_x = 6 m; KL_y = {0}; KL_z = {0}"),
        (NEW, W, "L_x = 6 m; L_y = {0}; L_z = {0}"),
        (COLD, UE, "KL_x = 6 m; KL_y = {0}; KL_z = {0}"),
        (EC3, IPE, "L_cr_y = 6 m; L_cr_z = {0}; L_cr_T = {0}"),
    ],
)
@pytest.mark.slow
def test_a_brace_that_the_analysis_does_not_have(front, member, lengths):
    assert "vale 3 m, mas a análise deixa 6 m" in one(post(front, member, lengths.format("3 m")))
    assert "vale 0 m" in " ".join(told(post(front, member, lengths.format("0 m"))))
    assert told(post(front, member, lengths.format("6 m"))) == []
    assert told(post(front, member, lengths.format("3 m"), "; travas_esq = 3 m")) == []


def test_only_the_edition_with_no_k_doubts_a_length_for_fixed_ends():
    assert told(post(NBR, W, "KL_x = 6 m; KL_y = 4,2 m; KL_z = 6 m")) == []
    assert len(told(post(NEW, W, "L_x = 6 m; L_y = 4,2 m; L_z = 6 m"))) == 1


@pytest.mark.parametrize("order", ["primeira", "segunda"])
def test_a_seismic_combination_claims_nothing_about_second_order(order):
    joints = nodes(A=(0, 0, "fixo"), B=(0, 4), C=(6, 4), D=(6, 0, "fixo"))
    loads = [on("BC", "10 kN/m", Caso="G"), at("B", "9 kN", Caso="E", Direção="x")]
    lines = (
        f'R = analise.resolver(M; combinacoes(G; E; tipo = "sísmica"); ordem = "{order}")\n'
        'F = analise.esforcos(R; barra = "AB; DC"; passo_esq = 0 m; passo_dir = 0 m)\n'
        "barra(P; S; F; L_cr_y = 4 m; L_cr_z = 0 m; A_net = P.A)"
    )
    before = f'{IPE}G = acao("permanente")\nE = acao("sísmica")'
    record = frame(joints, bars("AB", "BC", "DC", Perfil="P", Aço="S"), loads, lines, EC3, before)

    assert values(record)["R.alpha_cr"] > 10
    assert "basta a primeira ordem" not in repr(record.outputs)
    assert any("coeficiente θ" in each for each in gaps(record))


# Signs and lengths.


@pytest.mark.parametrize(
    ("front", "member", "call"),
    [
        (NBR, W, f"N_Sd = {{}}; {STRUT}; A_n = P.A; C_t = 1"),
        (NEW, W, "N_Sd = {}; L_x = 5 m; L_y = 5 m; L_z = 5 m; A_n = P.A; C_t = 1"),
        (COLD, UE, f"N_Sd = {{}}; {STRUT}; A_n = P.A; C_t = 1"),
        (EC3, IPE, "N_Ed = {}; L_cr_y = 5 m; L_cr_z = 5 m; A_net = P.A"),
    ],
)
def test_a_tension_with_buckling_lengths(front, member, call):
    assert "não há compressão" in one(calc(f"{member}barra(P; S; {call.format('60 kN')})", front))
    assert told(calc(f"{member}barra(P; S; {call.format('-60 kN')})", front)) == []


@pytest.mark.parametrize(
    ("front", "member", "kind", "call"),
    [
        (NBR, W, "equipamentos", f"{STRUT}; A_n = P.A; C_t = 1"),
        (EC3, IPE, "permanente", "L_cr_y = 5 m; L_cr_z = 5 m; A_net = P.A"),
    ],
)
def test_actions_typed_with_compression_positive(front, member, kind, call):
    lines = f'{member}G = acao("{kind}"; N = 200 kN)\nbarra(P; S; combinacoes(G); {call})'
    assert "não há compressão" in one(calc(lines, front))


@pytest.mark.parametrize(("section", "count"), [("W 610x174", 1), ("W 250x73", 0)])
def test_a_length_is_judged_beside_the_sections_depth(section, count):
    lines = f'flexao(perfil("{section}"); aco("MR250"); M_Sd = 200 kN.m; L_b = 600 mm)'
    assert told(calc(lines, NBR)) == ["`L_b` vale só 600 mm, menos que a altura do perfil"] * count


def test_a_weak_axis_length_worked_out_with_the_strong_inertia():
    lines = (
        f"{IPE}E = fator_eta(I_c = P.I_y; L_c = 4 m; I_v = 9000 cm4; L_v = 6 m; "
        'vigas = "curvatura simples")\nK = wood(eta_1 = E.eta; eta_2 = 0; nós = "fixos"; L = 4 m)\n'
        "compressao(P; S; N_Ed = 300 kN; L_cr_{} = K.L_cr; L_cr_{} = 4 m; L_cr_T = 4 m)"
    )
    assert told(calc(lines.format("y", "z"), EC3)) == []
    assert "`L_cr_z` foi calculado com a maior inércia" in one(calc(lines.format("z", "y"), EC3))


# Values that reach a verdict as something else.


@pytest.mark.parametrize("given", ["", "; M_cr = K.M_cr"], ids=["cell", "argument"])
@pytest.mark.parametrize(("origin", "foreign"), [("IPE 500", True), ("IPE 300", False)])
def test_a_member_table_is_told_of_another_sections_critical_moment(given, origin, foreign):
    title, cell = ("", "") if given else (" | M_cr", " | K.M_cr")
    record = memo(
        EC3,
        f'{IPE}K = momento_critico(perfil("{origin}"); S; L = 6 m; psi = 1)',
        table("v", f"Barra | M_Ed (kN.m){title}", f"1 | 60{cell}"),
        f'para_cada(encurvadura_lateral; tabela("v"); P = P; S = S{given})',
    )
    words = "o momento crítico é do perfil IPE 500, e não do IPE 300"
    assert [words in each for each in told(record)] == [True] * foreign


ACTIONS = 'G = acao("equipamentos"; 5 kN/m)\nQ = acao("uso comercial"; 9 kN/m)\n'
MOMENTS = "M_1 = 90 kN.m\nM_2 = {} kN.m\n"


@pytest.mark.parametrize(
    ("before", "moment", "words"),
    [
        (ACTIONS, 'combinacoes(G; Q; tipo = "rara").F_max * 5 m2', "sem majoração"),
        (ACTIONS, "(G.F + Q.F) * 5 m2", "sem majoração"),
        (ACTIONS, "(1,4 * G.F + 1,5 * Q.F) * 5 m2", None),
        (ACTIONS, "combinacoes(G; Q).F_max * 5 m2", None),
        (MOMENTS.format(-150), "max(M_1; M_2)", "mas o maior em módulo é −150 kN·m"),
        (MOMENTS.format(150), "min(M_1; M_2)", "mas o maior em módulo é 150 kN·m"),
        (MOMENTS.format(-150), "max(abs(M_1); abs(M_2))", None),
        (MOMENTS.format(-150) + "flexao(P; S; M_Sd = M_2; L_b = 1 m)\n", "max(M_1; M_2)", None),
        (
            'Q = acao("uso comercial"; 9 kN/m; grupo = "a")\n'
            'V = acao("vento"; 8 kN/m; grupo = "a")\n',
            "combinacoes(Q; V).F_max * 5 m2",
            "a sobrecarga `Q` nunca atua com as outras",
        ),
    ],
)
def test_what_goes_into_a_design_moment(before, moment, words):
    found = told(calc(f"{W}{before}flexao(P; S; M_Sd = {moment}; L_b = 0 m)", NBR))
    assert [words in each for each in found] == [True] * bool(words)


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ("M_Sd = 9 kN.m\nM_Rd = 8 kN.m\nverificar M_Sd >= M_Rd", "resistência seja menor"),
        ("M_Sd = 8 kN.m\nM_Rd = 9 kN.m\nverificar M_Rd >= M_Sd", None),
        ("verificar 40 mm <= 6 m * 350", "mais de 500 vezes"),
        ("verificar 5 kN <= min(8 kN; 9 kN)", None),
        ("F = 9 kN\ntaxa = F / (7 kN)\nverificar F <= 20 kN", "`taxa` = 1,286 não chega"),
        ("F = 6 kN\ntaxa = F / (7 kN)\nverificar F <= 20 kN", None),
        (
            'definir f(x; uso)\n se uso == "piso"\n  verificar x <= 1\n fim\nfim\n'
            'f(1; "piso")\nf(2; "pizo")',
            "esta chamada de `f` não verifica nada",
        ),
    ],
)
def test_an_authors_check_that_cannot_fail(lines, words):
    assert [words in each for each in told(calc(lines))] == [True] * bool(words)


def test_a_compression_checked_as_a_tension():
    lines = f'{W}G = acao("equipamentos"; N = -200 kN)\nN = abs(combinacoes(G).N_min)\n'
    pulled = calc(f"{lines}tracao(P; S; N_Sd = N; A_n = P.A; C_t = 1)", NBR)
    assert one(pulled) == "`N_min` é uma compressão, e foi verificado como tração"
    assert told(calc(f"{lines}compressao(P; S; N_Sd = N; {STRUT})", NBR)) == []


@pytest.mark.parametrize(("direction", "count"), [("y", 1), ("gravidade", 0)])
def test_a_frame_whose_design_loads_all_point_up(direction, count):
    joints, loads = nodes(A=(0, 0, "engaste"), B=(0, 4)), [at("B", "9 kN", Direção=direction)]
    record = frame(joints, bars("AB", Perfil="P", Aço="S"), loads, "", NBR, W)
    assert told(record) == ["todas as cargas verticais apontam para cima"] * count


# Editions.


def test_each_superseded_rule_is_told_once():
    check = 'nbr8800.deslocamento("terça"; delta = 20 mm; L = 6 m)\n'
    lines = f'S = nbr8800.aco("MR250")\n{check * 2}'
    assert one(calc(lines, NEW)).startswith(
        "`deslocamento` segue a NBR 8800:2008, que a NBR 8800:2024"
    )
    assert told(calc(lines, NBR)) == []


# Routines and sizing.


def test_a_parameter_that_is_never_read():
    lines = 'definir f(nome; g; q)\n  verificar g <= 9 kN/m\nfim\nf("V1"; 2 kN/m; 3 kN/m)'
    assert one(calc(lines)) == "a rotina `f` recebe `q`, e nenhuma linha dela o usa"


@pytest.mark.parametrize(("after", "count"), [("", 1), ("verificar A.q_d <= 9 kN/m", 0)])
def test_a_load_that_stops_inside_a_routine(after, count):
    lines = "definir f(g; q)\n  q_d = 1,4 * (g + q)\n  verificar g <= 9 kN/m\nfim\n"
    found = told(calc(f"{lines}A = f(2 kN/m; 3 kN/m)\n{after}"))
    assert found == ["`q_d` não chega a nenhuma verificação"] * count


def test_a_routine_that_verifies_nothing_hands_its_loads_back():
    lines = "definir f(g)\n  g_d = 1,4 * g\n  g_s = 0,6 * g\nfim\nverificar f(2 kN/m).g_d <= 9 kN/m"
    assert told(calc(lines)) == []


def test_a_design_force_that_a_table_shows_is_an_output():
    lines = (
        "definir f(q)\n  V_Sd = q * 3 m\n  verificar q <= 9 kN/m\nfim\n"
        'para_cada(f; tabela("t.csv"); mostrar = "V_Sd")'
    )
    assert told(calc(lines, files={"t.csv": "Barra;q (kN/m)\nA;2\nB;3"})) == []


def sized(*lines):
    body = "\n".join(lines)
    return calc(f'{W}definir viga(Pf)\n{body}\nfim\nV = dimensionar(viga; "W")', NBR)


OUTER = "flexao(P; S; M_Sd = {} * (6 m)^2 / 8; L_b = 0 m)"
DEFLECTION = "verificar 5 * 9 kN/m * (6 m)^4 / (384 * S.E * Pf.I_x) <= 20 mm"


@pytest.mark.parametrize(
    "lines",
    [
        (OUTER.format("30 kN/m"), "verificar Pf.d <= 700 mm"),
        (OUTER.format("(30 kN/m + Pf.peso)"),),
        ("verificar 90 kN.m <= P.Z_x * S.f_y / 1,1", "verificar Pf.d <= 700 mm"),
        ("verificar 90 kN.m <= 100 kN.m",),
    ],
)
@pytest.mark.slow
def test_sizing_is_refused_when_no_resistance_receives_the_candidate(lines):
    message = error(sized(*lines)).message
    assert message == "nenhuma resistência de `viga` recebe `Pf`, o perfil que se dimensiona"


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        (("verificar 90 kN.m <= Pf.Z_x * S.f_y / 1,1",), None),
        (("verificar 90 kN <= 0,6 * Pf.d * Pf.t_w * S.f_y",), None),
        ((DEFLECTION,), None),
        ((DEFLECTION, OUTER.format("30 kN/m")), "as verificações da norma são de outro perfil"),
        (("verificar Pf.d >= 300 mm",), "nada verifica a sua resistência"),
    ],
)
def test_sizing_by_the_authors_own_checks(lines, words):
    assert [words in each for each in told(sized(*lines))] == [True] * bool(words)


@pytest.mark.parametrize(("term", "open_"), [("P.d * P.b_f", False), ("P.A * 9", True)])
@pytest.mark.parametrize("call", ["base(P; 300 kN)", 'para_cada(base; tabela("t.csv"); P = P)'])
def test_a_section_taken_only_for_its_dimensions_is_not_unverified(term, open_, call):
    lines = f'P = perfil("W 250x73")\ndefinir base(P; F)\n  verificar F / ({term}) <= 12 MPa\nfim\n'
    record = calc(lines + call, NBR, {"t.csv": "Peça;F (kN)\nA;300"})
    assert not record.errors
    assert ("todas as resistências da norma" in gaps(record)) == open_


def test_an_analysed_section_stays_unverified_whatever_else_is_read():
    lines = (
        f"{W}V = analise.viga(vãos = [6 m]; q = 9 kN/m; P = P; S = S)\n"
        "verificar V.V_max / (P.d * P.t_w) <= 100 MPa"
    )
    assert "todas as resistências da norma" in gaps(calc(lines, NBR))


# Lists and frequencies.

LISTS = "a = [3; 1] * 1 MPa\nb = [4; 0,5] * 1 MPa\n"


def test_max_of_two_lists_keeps_its_value_and_names_max_cada():
    record = calc(f"{LISTS}c = max(a; b)")
    assert values(record)["c"] == 4e6 and "max_cada" in record.notices[0].hint


@pytest.mark.parametrize("call", ["max(a)", "max(max(a); max(b))", "min(a; [1; 2; 3] * 1 MPa)"])
def test_an_extreme_that_can_only_mean_one_number(call):
    assert told(calc(f"{LISTS}c = {call}")) == []


def test_extremes_element_by_element():
    record = calc(f"{LISTS}c = max_cada(a; b)\nd = min_cada(a; b; 2 MPa)\ne = max_cada(1; 2)")
    found = values(record)
    assert (found["c"], found["d"], found["e"]) == ((4e6, 1e6), (2e6, 0.5e6), 2)
    assert not record.diagnostics


def test_a_users_own_max_cada_wins():
    assert values(calc("definir max_cada(a; b) = a + b\nx = max_cada(1; 2)"))["x"] == 3


SPRING = "k = 400 kN/m\nm_1 = 1000 kg\n"


@pytest.mark.parametrize(
    ("lines", "count"),
    [
        ("w = raiz(k / m_1)\nverificar w >= 3 Hz", 1),
        ("verificar (k / m_1)^0,5 >= 3 Hz", 1),
        ("f = raiz(k / m_1) -> Hz", 1),
        ("omega_1 = 1,0 * raiz(k / m_1)\nf = omega_1\nf_min = 3 Hz\nverificar f_min <= f", 1),
        ("omega = raiz(k / m_1)\nverificar omega / (2 * pi) >= 3 Hz", 0),
        ("verificar 0,16 * raiz(k / m_1) >= 3 Hz", 0),
        ("verificar raiz(k / (4 * pi^2 * m_1)) >= 3 Hz", 0),
        ("omega = raiz(k / m_1)\nverificar omega >= 2 * pi * 3 Hz", 0),
        ("w = 2 * pi * 2 Hz\nverificar raiz(k / m_1) >= 1,3 * w", 0),
        ("omega = raiz(k / m_1)\nverificar omega >= 19 rad/s", 0),
    ],
)
def test_an_angular_frequency_taken_as_hertz(lines, count):
    assert len(told(calc(SPRING + lines))) == count


def test_radians_per_second_label_a_root_and_still_give_hertz():
    record = calc(f"{SPRING}omega = raiz(k / m_1) -> rad/s\nf = omega / (2 * pi) -> Hz")
    assert [(x.value, x.unit) for x in record.values[2:]] == [(20, "rad/s"), (3.183, "Hz")]
    assert values(record)["f"] == approx(20 / math.tau)
    assert not record.diagnostics and lines_worked(record) >= 2
