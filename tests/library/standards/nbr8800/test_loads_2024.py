"""Actions, stability, displacements and steels under NBR 8800:2024, beside those of 2008."""

import math
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from memo.library.members.forces import MemberForces
from tests.support.helpers import NBR, calc, error, page, run, said, source, values
from tests.support.members import KN, MM, NBR_2024, result
from tests.support.structures import at, bars, frame_text, nodes, notes, printed_table

both_editions = pytest.mark.parametrize("front", [NBR, NBR_2024], ids=["2008", "2024"])
OLD_CITATION = re.compile(r"8800:2008|\b4\.[79]\.\d|Tabela C\.1")
W = 'P = perfil("W 310x38,7")\nS = aco("A572 Gr 50")\n'


def marks(record):
    assert not record.errors, record.errors
    return {each.key.removeprefix("nbr8800_2024.") for each in record.second_hand}


def notices(record):
    assert not record.errors, record.errors
    return [each.message for each in record.notices]


# γ normal, special and exceptional, and the key of a row that one source gives or that differs.
PERMANENT = {
    "peso próprio do aço": (1.25, 1.15, 1.10, ""),
    "equipamentos": (1.25, 1.15, 1.10, "gama_equipamentos"),
    "pré-moldados": (1.30, 1.20, 1.15, ""),
    "industrializados": (1.30, 1.20, 1.15, "gama_industrializados"),
    "moldados no local": (1.35, 1.25, 1.15, ""),
    "empuxo": (1.35, 1.25, 1.15, "gama_empuxo"),
    "industrializados com adições": (1.40, 1.30, 1.20, ""),
    "elementos construtivos": (1.50, 1.40, 1.30, ""),
    "permanente indireta": (1.20, 1.20, 0, "gama_indireta"),
}


@pytest.mark.parametrize("kind", PERMANENT)
def test_table_1(kind):
    *gammas, key = PERMANENT[kind]
    action = f'G = acao("{kind}"; 10 kN)\n'
    lines = 'X = acao("excepcional"; 1 kN)\nA = combinacoes(G)\n'
    lines += 'B = combinacoes(G; tipo = "especial")\nC = combinacoes(G; X; tipo = "excepcional")'
    record = calc(action + lines, NBR_2024)
    found = values(record)
    greatest = [found["A.F_max"], found["B.F_max"], found["C.F_max"] - KN]
    assert greatest == approx([10 * KN * each for each in gammas])
    assert found["A.F_min"] == (0 if "indireta" in kind else 10 * KN)
    assert marks(record) == ({key} if key else set())
    assert not marks(calc(action + 'combinacoes(G; tipo = "rara")', NBR_2024))
    assert not marks(calc(action + lines, NBR))


FLOOR = 'G = acao("equipamentos"; 10 kN)\nQ = acao("uso comercial"; 20 kN)\n'


@pytest.mark.parametrize(
    ("front", "use", "force"), [(NBR_2024, 2, 43.5), (NBR_2024, 8, 43.5), (NBR, 2, 42)]
)
def test_grouped_actions_have_one_row(front, use, force):
    record = calc(f"{FLOOR}C = combinacoes(G; Q; q_uso = {use} kN/m2)", front)
    assert values(record)["C.F_max"] == approx(force * KN)
    assert marks(record) == (set() if front == NBR else {"acoes_agrupadas"})


def test_a_mark_is_answered_by_its_key():
    lines = f"{FLOOR}combinacoes(G; Q)\n"
    answer = 'conferido("nbr8800_2024.gama_equipamentos"; fonte = "NBR 8800:2024, Tabela 1")'
    assert "Por confirmar" in notes(record := calc(lines, NBR_2024))
    assert [each.clause for each in record.second_hand] == ["NBR 8800:2024, Tabela 1"]
    assert "Por confirmar" not in notes(calc(lines + answer, NBR_2024))


@pytest.mark.parametrize(
    ("kind", "clause"),
    [
        *(("normal", "2.1"), ("especial", "2.2"), ("de construção", "2.3")),
        *(("quase permanente", "3.2"), ("frequente", "3.3"), ("rara", "3.4")),
    ],
)
def test_each_combination_cites_its_clause(kind, clause):
    html = page(source(f'{FLOOR}combinacoes(G; Q; tipo = "{kind}")', NBR_2024))
    assert f"4.8.7.{clause}" in html and "NBR 8800:2024, Tabelas 1 e 2" in html
    assert not OLD_CITATION.search(html)


@pytest.mark.parametrize(
    ("made", "combined", "force"),
    [("nbr8800", "nbr8800_2024", 12.5), ("nbr8800_2024", "nbr8800", 15)],
)
def test_an_action_of_the_other_edition_is_noticed_where_its_factor_differs(made, combined, force):
    lines = (
        f'G = {made}.acao("{{}}"; 10 kN)\nC = {combined}.combinacoes(G)\nverificar C.F_max <= 1 MN'
    )
    record = calc(lines.format("equipamentos"))
    assert values(record)["C.F_max"] == approx(force * KN)
    assert ["outra edição" in each for each in notices(record)] == [True]
    assert not notices(calc(lines.format("peso próprio do aço")))


STORM = FLOOR + 'W = acao("vento"; 30 kN)\nC = combinacoes(G; Q; W; {})'
BRIEF = 'duração = "muito curta"'


@both_editions
@pytest.mark.parametrize("kind", ["especial", "de construção"])
def test_a_very_brief_leading_action_takes_the_others_with_psi_2(front, kind):
    weight = 10 * (1.40 if front == NBR else 1.15)
    usual, brief = (calc(STORM.format(f'tipo = "{kind}"{x}'), front) for x in ("", f"; {BRIEF}"))
    assert values(usual)["C.F_max"] == approx((weight + 1.2 * 30 + 1.3 * 0.7 * 20) * KN)
    assert values(brief)["C.F_max"] == approx((weight + 1.2 * 30 + 1.3 * 0.4 * 20) * KN)
    assert "tempo muito curto" in notes(brief) and "tempo muito curto" not in notes(usual)
    assert "0,40" in printed_table(brief, "Coeficientes")[1].values()
    assert "usual" in page(source(STORM.format(f'tipo = "{kind}"'), front))


@pytest.mark.parametrize(
    ("lines", "why"),
    [
        (STORM.format(BRIEF), "só vale nas combinações especiais"),
        (STORM.format(f'tipo = "rara"; {BRIEF}'), "só vale nas combinações especiais"),
        (f'{FLOOR}combinacoes(G; Q; tipo = "especial"; {BRIEF})', "nenhuma ação reduzida"),
        (
            f'{FLOOR}X = acao("excepcional"; 9 kN)\n'
            f'combinacoes(G; X; tipo = "excepcional"; {BRIEF})',
            "nenhuma ação reduzida",
        ),
        (
            'A = acao("vento"; 1 kN; grupo = "v")\nB = acao("vento"; 2 kN; grupo = "v")\n'
            f'combinacoes(A; B; tipo = "especial"; {BRIEF})',
            "nenhuma ação reduzida",
        ),
    ],
)
def test_a_duration_that_changes_nothing_is_refused(lines, why):
    assert why in said(error(calc(lines, NBR_2024)))


@settings(max_examples=15)
@given(st.lists(st.integers(-99, 99), min_size=3, max_size=3))
def test_psi_2_never_widens_the_envelope(forces):
    kinds = ("peso próprio do aço", "depósito", "temperatura")
    lines = "".join(map('{} = acao("{}"; {} kN)\n'.format, "GQT", kinds, forces))
    call = 'combinacoes(G; Q; T; tipo = "especial"'
    found = values(calc(f"{lines}A = {call})\nB = {call}; {BRIEF})", NBR_2024))
    assert found["A.F_min"] <= found["B.F_min"] <= found["B.F_max"] <= found["A.F_max"]


def portal(front, lines, load=100, before=W):
    """A portal under its weight, wind and an exceptional push."""
    joints = nodes(A=(0, 0, "engaste"), B=(0, 4), C=(6, 4), D=(6, 0, "engaste"))
    loads = [at(node, f"{load} kN", "gravidade", Caso="G") for node in "BC"]
    loads += [at("B", "5 kN", "x", Caso=case) for case in "VX"]
    members = bars("AB", "BC", "DC", Perfil="P", Aço="S")
    return frame_text(joints, members, loads, lines, front, before)


ACTIONS = 'G = {0}acao("peso próprio do aço")\nV = {0}acao("vento")\n'
NORMAL = ACTIONS + 'R = analise.resolver(M; {0}combinacoes(G; V); sem = "X"{1})\n'
COLUMN = 'F = analise.esforcos(R; barra = "AB")\n'
COLUMN += "B = barra(P; S; F; L_x = 4 m; L_y = 4 m; L_z = 4 m)"


@pytest.mark.parametrize(("load", "share"), [(100, 1), (1500, 0.8)])
@pytest.mark.slow
def test_the_analysis_follows_the_edition_of_its_combinations(load, share):
    text = portal(NBR_2024, NORMAL.format("", "") + COLUMN, load)
    found, html = values(run(text)), page(text)
    assert (found["R.phi"], found["R.k_EI"]) == (0.003, share)
    assert "NBR 8800:2024, 4.10.4" in html and "NBR 8800:2024, 4.10.7" in html
    assert not OLD_CITATION.search(html)
    older = portal(NBR_2024, NORMAL.format("nbr8800.", "") + COLUMN, load)
    assert values(run(older)) == found
    assert "NBR 8800:2008, 4.9.4" in page(older)
    assert any("substituiu" in each for each in notices(run(older)))


def test_the_class_comes_from_the_full_stiffness_whatever_the_analysis_takes():
    full, reduced = (
        values(run(portal(NBR_2024, NORMAL.format("", f"; rigidez = {x}"), 800)))
        for x in (1, "0,8")
    )
    assert reduced["R.r_Delta"] == full["R.r_Delta"]


@pytest.mark.parametrize(("load", "order"), [(100, "primeira"), (2600, "segunda")])
def test_the_notional_loads_join_the_wind(load, order):
    """Small sway in first order, and large sway. The supports take the wind and 0,3 % more."""
    lines = NORMAL.format("", f'; ordem = "{order}"')
    lines += 'A = analise.no(R; "A")\nD = analise.no(R; "D")'
    record = run(portal(NBR_2024, lines, load))
    found = values(record)
    assert (found["R.r_Delta"] <= 1.1) if load == 100 else (found["R.r_Delta"] > 1.4)
    total = -found["A.R_x_min"] - found["D.R_x_min"]
    assert total == approx((1.4 * 5 + 0.003 * 1.25 * 2 * load) * KN, rel=0.01)


@pytest.mark.parametrize(
    "front", [NBR_2024, "norma: [NBR 14762, NBR 8800:2024]", "norma: [Javaroni, NBR 8800:2024]"]
)
def test_without_combinations_the_analysis_follows_the_declared_edition(front):
    joints, loads = nodes(A=(0, 0, "engaste"), B=(0, 4)), [at("B", "90 kN", "gravidade")]
    html = page(frame_text(joints, bars("AB"), loads, "analise.resolver(M)", front))
    assert "NBR 8800:2024, 4.10.7" in html and not OLD_CITATION.search(html)


@pytest.mark.parametrize("exceptional", [False, True])
def test_a_member_is_told_that_its_combination_is_exceptional(exceptional, monkeypatch):
    seen = []
    monkeypatch.setattr(MemberForces, "hand_over", lambda forces, *_: seen.append(forces))
    call = 'X = acao("excepcional")\n'
    call += 'R = analise.resolver(M; combinacoes(G; V; X; tipo = "excepcional"))\n'
    lines = ACTIONS.format("") + call if exceptional else NORMAL.format("", "")
    assert not run(portal(NBR_2024, lines + COLUMN)).errors
    assert [each.exceptional for each in seen] == [exceptional]


@both_editions
def test_b_1_in_a_whole_member(front):
    lengths = "{0}_x = 5 m; {0}_y = 0; {0}_z = 0".format("KL" if front == NBR else "L")
    call = f"barra(P; S; N_Sd = -600 kN; M_x_Sd = 20 kN.m; {lengths}; L_b = 0; L = 5 m; C_m_x = 1"
    euler = math.pi**2 * 200e9 * 8581e-8 / 25
    for rest, share in ((")", 0.8), ('; rigidez = "integral")', 1)):
        found = result("W 310x38,7", 345, call + rest, front)
        assert found["B_1_x"] == approx(1 / (1 - 600 * KN / (share * euler)))


def test_amplification_cites_annex_c():
    lines = W + "fator_b1(P; S; N_Sd = 600 kN; L = 5 m)\n"
    html = page(
        source(lines + "fator_b2(Delta_h = 6 mm; h = 3,5 m; N_Sd = 6 MN; H_Sd = 90 kN)", NBR_2024)
    )
    assert "Anexo C" in html and "4.10.4" in html
    assert "Anexo D" not in html and not OLD_CITATION.search(html)
    record = calc("fator_b2(Delta_h = 15 mm; h = 3,5 m; N_Sd = 6 MN; H_Sd = 90 kN)", NBR_2024)
    assert "grande deslocabilidade (NBR 8800:2024, 4.10.4)" in said(error(record))


@pytest.mark.parametrize(
    ("call", "marked"),
    [
        ('fator_cm(M_1 = 50 kN.m; M_2 = 100 kN.m; curvatura = "reversa")', False),
        ('fator_cm(M_1 = 51 kN.m; M_2 = 100 kN.m; curvatura = "reversa")', True),
        # N_e is 5420 kN, and C_m = 0,4 would raise B_1 from 60 % of it on.
        ("fator_b1(P; S; N_Sd = 3200 kN; L = 5 m; C_m = 0,3)", False),
        ("fator_b1(P; S; N_Sd = 3300 kN; L = 5 m; C_m = 0,3)", True),
        ("fator_b1(P; S; N_Sd = 3300 kN; L = 5 m; C_m = 0,4)", False),
    ],
)
def test_c_m_under_the_disputed_floor_is_marked_where_it_counts(call, marked):
    assert marks(calc(W + call, NBR_2024)) == ({"cm_minimo"} if marked else set())
    assert not marks(calc(W + call, NBR))


@pytest.mark.parametrize(
    ("kind", "divisor", "key"),
    [
        *(("viga de cobertura", 250, ""), ("viga de piso", 350, "")),
        *(("viga que suporta pilar", 500, ""), ("terça", 250, "")),
        ("terça sob sucção", 250, "terca_succao"),
        *(("travessa no plano", 250, "travessa"), ("travessa fora do plano", 250, "travessa")),
        *(("topo de galpão", 300, ""), ("topo de edifício", 400, ""), ("entre pisos", 500, "")),
    ],
)
def test_table_b_1(kind, divisor, key):
    record = calc(f'D = deslocamento("{kind}"; delta = 1 mm; L = 6 m)', NBR_2024)
    assert values(record)["D.delta_lim"] == approx(6000 * MM / divisor)
    assert marks(record) == ({key} if key else set())


@pytest.mark.parametrize(
    "kind",
    [
        *(
            f"viga de rolamento {x}"
            for x in ("abaixo de 200 kN", "de 200 kN ou mais", "siderúrgica")
        ),
        *("viga de rolamento, horizontal", "viga de rolamento siderúrgica, horizontal"),
        *("nível da ponte rolante", "nível da ponte rolante siderúrgica"),
    ],
)
def test_the_limits_of_cranes_are_refused(kind):
    text = said(error(calc(f'deslocamento("{kind}"; delta = 1 mm; L = 6 m)', NBR_2024)))
    assert "NBR 8800:2024, Tabela B.1" in text and "mudaram" in text and "verificar" in text


@pytest.mark.parametrize(
    ("front", "f_u", "outcome"),
    [
        *((NBR_2024, 459, "menor que 1,15"), (NBR_2024, 460, {"razao_fu_fy"})),
        *((NBR_2024, 471, {"razao_fu_fy"}), (NBR_2024, 472, set())),
        *((NBR, 471, "menor que 1,18"), (NBR, 472, set())),
    ],
)
def test_the_least_ratio_of_the_strengths(front, f_u, outcome):
    record = calc(f"S = aco(f_y = 400 MPa; f_u = {f_u} MPa)", front)
    assert outcome in said(error(record)) if isinstance(outcome, str) else marks(record) == outcome


def test_a_steel_of_2024_alone_is_refused_by_a_check_of_2008():
    lines = 'nbr8800.cortante(perfil("W 150x13"); aco(f_y = 400 MPa; f_u = 465 MPa))'
    assert "menor que 1,18" in said(error(calc(lines, NBR_2024)))
