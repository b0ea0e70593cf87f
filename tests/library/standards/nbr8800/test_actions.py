"""Combinations of actions and displacement limits, by NBR 8800:2008."""

import itertools

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from memo.record.entries import Table
from memo.record.formula import linear
from tests.support.helpers import NBR, calc, entries, error, page, said, source, values
from tests.support.members import KN, MM, assert_exact, member, open_topics
from tests.support.publications import FORMULAS
from tests.support.published import compared

PURLIN = (
    'G = acao("peso próprio do aço"; 1 kN)\nQ = acao("sobrecarga de cobertura"; 10 kN)\n'
    'W_1 = acao("vento"; -20 kN; grupo = "vento")\nW_2 = acao("Vento"; 5 kN; grupo = "Vento")\n'
    "C = combinacoes(G; Q; W_1; W_2{})"
)


def last_table(record):
    *_, table = (entry for entry in entries(record) if isinstance(entry, Table))
    return [[linear(cell) for cell in row] for row in table.rows]


def test_the_table_has_each_leading_action_and_the_uplift():
    assert last_table(calc(PURLIN.format(""), NBR)) == [
        ["1", "1,25 · G", "1,25"],
        ["2", "1,00 · G", "1"],
        ["3", "1,25 · G + 1,50 · Q + 1,40 · 0,60 · W_2", "20,45"],
        ["4", "1,00 · G + 1,40 · W_1", "−27"],
        ["5", "1,25 · G + 1,40 · W_2 + 1,50 · 0,80 · Q", "20,25"],
    ]
    html = page(source(PURLIN.format(""), NBR))
    assert "<b>20,45</b>" in html and "<b>−27</b>" in html


@compared(FORMULAS, "nbr8800.combinacoes", "cada tipo de combinação")
@pytest.mark.parametrize(
    ("arguments", "most", "least"),
    [
        ('tipo = "especial"', 1.15 + 1.3 * 10 + 1.2 * 0.6 * 5, 1 - 1.2 * 20),
        ('tipo = "de construcao"', 1.15 + 1.3 * 10 + 1.2 * 0.6 * 5, 1 - 1.2 * 20),
        ('tipo = "rara"', 1 + 5 + 0.7 * 10, 1 - 20),
        ('tipo = "frequente"', 1 + 0.3 * 5 + 0.6 * 10, 1 - 0.3 * 20),
        ('tipo = "quase permanente"', 1 + 0.6 * 10, 1),
        ("q_uso = 5 kN/m2", 1.4 + 1.4 * 10 + 1.4 * 0.6 * 5, 1 - 1.4 * 20),
        ("q_uso = 6 kN/m2", 1.35 + 1.5 * 10 + 1.5 * 0.6 * 5, 1 - 1.5 * 20),
    ],
)
def test_each_type(arguments, most, least):
    found = values(calc(PURLIN.format(f"; {arguments}"), NBR))
    assert_exact(found, {"C.F_max": most, "C.F_min": least}, unit=KN)


def test_an_exceptional_combination():
    lines = 'X = acao("excepcional"; 100 kN)\n' + PURLIN.format('; X; tipo = "excepcional"')
    expected = {"C.F_max": 1.1 + 100 + 0.8 * 10 + 0.6 * 5, "C.F_min": 1 + 100 - 0.6 * 20}
    assert_exact(values(calc(lines, NBR)), expected, unit=KN)


# Tables 1 and 2: γ normal, special and exceptional; then γ if favourable, or the three ψ.
KINDS = {
    "peso próprio do aço": (1.25, 1.15, 1.10, 1),
    "pré-moldados": (1.30, 1.20, 1.15, 1),
    "moldados no local": (1.35, 1.25, 1.15, 1),
    "industrializados": (1.35, 1.25, 1.15, 1),
    "empuxo": (1.35, 1.25, 1.15, 1),
    "industrializados com adições": (1.40, 1.30, 1.20, 1),
    "elementos construtivos": (1.50, 1.40, 1.30, 1),
    "equipamentos": (1.50, 1.40, 1.30, 1),
    "permanente indireta": (1.20, 1.20, 0, 0),
    "uso residencial": (1.5, 1.3, 1, 0.5, 0.4, 0.3),
    "uso comercial": (1.5, 1.3, 1, 0.7, 0.6, 0.4),
    "depósito": (1.5, 1.3, 1, 0.8, 0.7, 0.6),
    "garagem": (1.5, 1.3, 1, 0.8, 0.7, 0.6),
    "sobrecarga de cobertura": (1.5, 1.3, 1, 0.8, 0.7, 0.6),
    "vento": (1.4, 1.2, 1, 0.6, 0.3, 0),
    "temperatura": (1.2, 1, 1, 0.6, 0.5, 0.3),
    "passarela": (1.5, 1.3, 1, 0.6, 0.4, 0.3),
    "ponte rolante na viga": (1.5, 1.3, 1, 1, 0.8, 0.5),
    "ponte rolante no pilar": (1.5, 1.3, 1, 0.7, 0.6, 0.4),
    "truncada": (1.2, 1.1, 1, 1, 1, 1),
}


@pytest.mark.parametrize("kind", KINDS)
def test_the_factors_of_each_kind(kind):
    normal, special, exceptional, *rest = KINDS[kind]
    lines = f'A = acao("{kind}"; 1)\nZ = acao("empuxo"; 0)\nX = acao("excepcional"; 0)\n'
    types = ("normal", "especial", "excepcional", "frequente", "quase permanente")
    for i, each in enumerate(types):
        lines += f'C{i} = combinacoes(A; Z{"; X" * (i == 2)}; tipo = "{each}")\n'
    found = values(calc(lines, NBR))
    psi = rest if len(rest) == 3 else (1, 1, 1)
    expected = [normal, special, exceptional * psi[0], *psi[1:]]
    assert [found[f"C{i}.F_max"] for i in range(5)] == approx(expected)
    assert found["C0.F_min"] == (rest[0] if len(rest) == 1 else 0)


effects = st.tuples(st.integers(-50, 50), st.integers(-50, 50))


@compared(FORMULAS, "nbr8800.combinacoes", "enumeração de todas as combinações")
@settings(max_examples=60)
@given(st.lists(effects, min_size=6, max_size=6))
def test_no_combination_that_could_govern_is_left_out(loads):
    kinds = (
        "peso próprio do aço",
        "equipamentos",
        "uso comercial",
        "temperatura",
        "vento",
        "vento",
    )
    lines = "".join(
        f'A{i} = acao("{kind}"; N = {n} kN; M_x = {v} kN.m' + '; grupo = "v"' * (i > 3) + ")\n"
        for i, (kind, (n, v)) in enumerate(zip(kinds, loads, strict=True))
    )
    record = calc(lines + "C = combinacoes(A0; A1; A2; A3; A4; A5)", NBR)
    number = str.maketrans("−,", "-.")
    kept = [[float(cell.translate(number)) for cell in row[2:]] for row in last_table(record)]
    variable = [(0, KINDS[kind][0], KINDS[kind][0] * KINDS[kind][3]) for kind in kinds[2:]]
    every = []
    for g_1, g_2, *roles in itertools.product((1.25, 1), (1.5, 1), *[range(3)] * 4):
        if roles.count(1) == any(roles) and not (roles[2] and roles[3]):
            factors = [g_1, g_2, *(each[role] for each, role in zip(variable, roles, strict=True))]
            every.append(
                [
                    round(sum(f * load[i] for f, load in zip(factors, loads, strict=True)), 6)
                    for i in (0, 1)
                ]
            )
    assert all(row in every for row in kept)
    for n, v in every:
        assert any(
            a * n >= 0 and b * v >= 0 and abs(a) >= abs(n) and abs(b) >= abs(v) for a, b in kept
        )
    found = values(record)
    assert [found["C.N_min"], found["C.N_max"]] == approx(
        [KN * min(every)[0], KN * max(every)[0]], abs=1e-6
    )


TWO = 'A = acao("{}"; 1 kN)\nB = acao("{}"; 1 kN{})\ncombinacoes(A; B{})'
MANY = "".join(f'G{i} = acao("empuxo"; 1 kN)\n' for i in range(40))


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        (TWO.format("vento", "vento", "", ""), "não diz se exclui os outros"),
        (TWO.format("empuxo", "vento", "/m", ""), "não é possível combinar força"),
        (TWO.format("empuxo", "excepcional", "", ""), "e só ela"),
        (TWO.format("empuxo", "vento", "", '; tipo = "excepcional"'), "e só ela"),
        (TWO.format("empuxo", "vento", "", "; A"), "um nome só seu"),
        (TWO.format("empuxo", "vento", "", "; 3 kN"), "pede uma ação"),
        (TWO.format("empuxo", "vento", "", '; tipo = "rara"; q_uso = 1 kPa'), "não têm γ"),
        ('acao("empuxo"; 1 kN; grupo = "a")', "entra em todas"),
        ('W = acao("vento")\nG = acao("empuxo"; 1 kN)\ncombinacoes(G; W)', "falta o valor"),
        ('acao("peso proprio de aço"; 1 kN)', 'quis dizer "peso próprio do aço"'),
        ('acao("permanente"; 1 kN)', 'escreva "peso próprio do aço", '),
        ('acao("vento"; M = 1 kN.m)', "quis dizer `M_x`"),
        ('aco("A572")', '"ASTM A572 Gr 50", '),
        ('Q = acao("depósito"; 9 kPa)\ncombinacoes(Q; q_uso = 2 kPa)', "menor que a carga de `Q`"),
        (MANY + f"combinacoes({'; '.join(f'G{i}' for i in range(40))})", "mais de 20000"),
        ('deslocamento("topo de galpão"; L = 6 m; balanço = "sim")', "não se aplica"),
        ('deslocamento("terça sob sucção"; L = 6 m; delta_0 = 1 mm)', "não se aplica"),
        ('deslocamento("terça"; L = 6 m; delta = 9 mm; delta_0 = 1 mm)', "falta `delta_g`"),
        (
            'deslocamento("terça"; L = 6 m; delta = -9 mm; delta_0 = 1 mm; delta_g = 1 mm)',
            "positivos",
        ),
    ],
)
def test_refusal(lines, words):
    assert words in said(error(calc(lines, NBR)))


@pytest.mark.parametrize(
    ("kind", "rest", "limit"),
    [
        ("viga de cobertura", "", 120),
        ("viga de piso", "", 30000 / 350),
        ("viga de piso", '; balanço = "sim"', 60000 / 350),
        ("viga de piso", '; alvenaria = "sim"', 15),
        ("viga que suporta pilar", "", 60),
        ("terça", "", 30000 / 180),
        ("terça sob sucção", "", 250),
        ("travessa no plano", "", 30000 / 180),
        ("travessa fora do plano", "", 250),
        ("viga de rolamento abaixo de 200 kN", "", 50),
        ("viga de rolamento de 200 kN ou mais", "", 37.5),
        ("viga de rolamento siderúrgica", "", 30),
        ("viga de rolamento, horizontal", "", 75),
        ("viga de rolamento siderúrgica, horizontal", "", 50),
        ("topo de galpão", "", 100),
        ("nível da ponte rolante", "", 75),
        ("nível da ponte rolante siderúrgica", "", 50),
        ("topo de edifício", "", 75),
        ("entre pisos", "", 60),
    ],
)
def test_displacement_limit(kind, rest, limit):
    found = values(calc(f'D = deslocamento("{kind}"; delta = -30 mm; L = 30 m{rest})', NBR))
    assert_exact(found, {"D.delta_lim": limit * MM, "D.taxa": 30 / limit})


@pytest.mark.parametrize(("camber", "net"), [(5, 25), (20, 18)])
def test_camber_is_deducted_up_to_the_permanent_deflection(camber, net):
    rest = f"delta_0 = {camber} mm; delta_g = 12 mm"
    call = f'deslocamento("viga de piso"; delta = 30 mm; L = 7 m; {rest})'
    assert_exact(values(calc(f"D = {call}", NBR)), {"D.taxa": net / 20})


def test_a_displacement_check_covers_the_beam_whose_inertia_it_used():
    lines = (
        'B = parafusos("A325"; d_b = 16 mm; n = 1)\nflexao(P; S; M_Sd = 1 kN.m; L_b = 0)\n'
        'deslocamento("viga de piso"; delta = {}; L = 3 m)'
    )
    for delta, covered in (
        ("1 kN.m3 / (S.E * P.I_x)", True),
        ("1 kN.m3 / (S.E * P.I_y)", False),
        ("1 mm", True),
    ):
        assert (
            "deslocamentos" not in open_topics(member("W 150x13", 250, lines.format(delta)))
        ) == covered


def test_a_sway_does_not_cover_a_beams_sag():
    lines = (
        'flexao(P; S; M_Sd = 1 kN.m; L_b = 0)\ndeslocamento("entre pisos"; delta = 1 mm; L = 3 m)'
    )
    assert "deslocamentos" in open_topics(member("W 150x13", 250, lines))
    lines += "\ncompressao(P; S; KL_x = 0; KL_y = 0; KL_z = 0)"
    assert "deslocamentos" not in open_topics(member("W 150x13", 250, lines))


@pytest.mark.parametrize(
    ("kind", "used", "topics"),
    [
        ("normal", "C.F_max", {"F_min, de sinal contrário a F_max"}),
        ("normal", "C.F_max - C.F_min", set()),
        ("rara", "C.F_max", set()),
    ],
)
def test_an_uplift_that_the_memo_never_uses_is_unverified(kind, used, topics):
    assert open_topics(calc(PURLIN.format(f'; tipo = "{kind}"') + f"\nx = {used}", NBR)) == topics


def test_without_permanent_actions_zero_is_a_combination():
    found = values(calc('W = acao("vento"; -5 kN)\nC = combinacoes(W)', NBR))
    assert (found["C.F_min"], found["C.F_max"]) == approx((-7 * KN, 0))
