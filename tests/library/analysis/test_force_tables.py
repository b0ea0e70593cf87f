"""The simultaneous forces of `analise.no` and `analise.ponto`, as the table of `para_cada`."""

import math

import pytest
from pytest import approx

from memo.record.formula import linear
from tests.support.helpers import EC3, calc, error, lines_worked, printed, run, said, values
from tests.support.structures import (
    at,
    bars,
    beam,
    frame_text,
    gaps,
    nodes,
    notes,
    printed_table,
    table,
)

pytestmark = pytest.mark.slow

NBR = "norma: NBR 8800:2024"
ACTIONS = 'G = acao("elementos construtivos")\nQ = acao("uso comercial")\nW = acao("vento")\n'
LINEAR = 'ordem = "primeira"; desaprumo = 0'
# Two cantilever columns, 3 m high, so that statics gives each reaction.
LOADS = [
    at("B", "20 kN", Caso="G"),
    at("B", "30 kN", Caso="Q"),
    at("B", "4 kN", "x", Caso="Q"),
    at("B", "-40 kN", Caso="W"),
    at("B", "10 kN", "x", Caso="W"),
    at("C", "50 kN", Caso="G"),
]
# The factors of G, Q and W in the normal combinations of NBR 8800.
FACTORS = [
    (g, q, w) for g in (1.5, 1.0) for q, w in ((0, 0), (1.5, 0), (1.5, 0.84), (0, 1.4), (1.05, 1.4))
]
AT_A = [(20 * g + 30 * q - 40 * w, 4 * q + 10 * w) for g, q, w in FACTORS]  # down, and to the right
BASE = """definir base(N; H; M)
  verificar max(abs(M) / (0,5 m) - N / 2; 0) <= 200 kN  # arrancamento
  verificar abs(H) <= 0,4 * max(N; 0) + 20 kN  # corte
fim
"""
COLUMNS = 'H = coluna("R_x"); M = coluna("R_M")'
FED = f'N = coluna("R_y"); {COLUMNS}; sinal_N = "compressão positiva"'
BOLTS = 'Pf = parafusos("A325"; d_b = 20 mm; n = 2; s = 80 mm)\n'
ON_BOLTS = 'B = Pf; F_v_Sd = coluna("R_x"); F_t_Sd = max(-coluna("R_y"); 0)'


def columns(lines, solve=f"combinacoes(G; Q; W); {LINEAR}", loads=LOADS, before=ACTIONS, more=""):
    joints = nodes(A=(0, 0, "engaste"), B=(0, 3), C=(6, 3), D=(6, 0, "engaste"))
    lines = f'R = analise.resolver(M; {solve})\nA = analise.no(R; "A")\n{lines}'
    return run(frame_text(joints, bars("AB", "DC"), loads, lines, NBR, before) + more)


def ratios(record):
    assert not record.errors, record.errors
    worst_last = sorted(record.checks, key=lambda check: check.severity)
    return {(check.row, check.title): check.ratio for check in worst_last}


def noticed(record):
    assert not record.errors, record.errors
    return [notice.message for notice in record.notices]


def test_a_routine_gets_each_reaction_with_its_companions():
    record = columns(f"{BASE}B = para_cada(base; A; {FED})")
    assert ratios(record) == {
        ("A", "arrancamento"): approx(max(6 * h - n / 2 for n, h in AT_A) / 200),
        ("A", "corte"): approx(max(h / (0.4 * max(n, 0) + 20) for n, h in AT_A)),
    }
    assert not noticed(record) and lines_worked(record)
    spelled = {x.title: linear(x.combination.formula) for x in record.checks}
    assert spelled["corte"] == "1,00 · G + 1,40 · W + 1,50 · 0,70 · Q"
    row = printed_table(record, "que decidem")[-1]
    assert (row["Combinação"], row["R_x"], row["R_y"]) == (spelled["corte"], "−18,2", "−4,5")
    assert "cada um dos seus 10 carregamentos" in notes(record)
    assert "R_y, para cima (compressão no pilar)" in notes(record)


def test_a_row_that_is_no_extreme_can_govern():
    peaked = "definir f(R_x; R_y; R_M)\n  verificar abs(R_x) + abs(R_M) / (1 m) <= "
    peaked += "100 kN + 9 * abs(R_y - 31,4 kN)\nfim\n"
    expected = max(4 * h / (100 + 9 * abs(n - 31.4)) for n, h in AT_A)
    assert values(columns(f"{peaked}B = para_cada(f; A)"))["B.taxa"] == approx(expected)
    assert expected == approx(4 * 14.4 / 100)  # 1,0 G + 1,5 Q + 0,84 W, extreme in nothing


def test_bolts_take_shear_and_uplift_together():
    record = columns(f"{BOLTS}B = para_cada(resistencia_parafusos; A; {ON_BOLTS})")
    bolts = 2 * math.pi * 0.01**2 * 830e3 / 1.35
    worst = max((h / (0.45 * bolts)) ** 2 + (max(-n, 0) / (0.75 * bolts)) ** 2 for n, h in AT_A)
    assert ratios(record)["A", "Tração com cisalhamento dos parafusos"] == approx(worst)
    assert noticed(record) == [
        "a tabela `reações de R` tem na coluna `R_M` esforços que nenhuma verificação recebe, "
        "na peça A"
    ]


@pytest.mark.parametrize(
    "rest",
    [
        f'{BASE}para_cada(base; analise.no(R; "A"); {FED})',
        "verificar A.R_M_max <= 90 kN.m",
        'justificar("coluna `R_M`"; motivo = "vai para os chumbadores")',
    ],
)
def test_a_column_that_is_checked_elsewhere_gets_no_notice(rest):
    assert not noticed(columns(f"{BOLTS}para_cada(resistencia_parafusos; A; {ON_BOLTS})\n{rest}"))


def test_a_moment_that_the_routine_never_reads_is_noticed():
    routine = "definir base(N; H; M)\n  verificar abs(N) + abs(H) <= 200 kN\nfim\n"
    (notice,) = noticed(columns(f"{routine}para_cada(base; A; {FED})"))
    assert notice == "a rotina `base` recebe `M`, e nenhuma linha dela o usa"


@pytest.mark.parametrize(
    ("axial", "sign", "fix"),
    [
        ('coluna("R_y")', "tração", 'N = -coluna("R_y")'),
        ('-coluna("R_y")', "compressão", 'N = coluna("R_y")'),
        ('abs(coluna("R_y"))', "compressão", 'N = coluna("R_y")'),
        ('coluna("R_y") + 10 kN', "compressão", ""),
        ('-coluna("R_y")', "tração", ""),
    ],
)
def test_a_routine_is_held_to_the_sign_that_it_states(axial, sign, fix):
    call = f'para_cada(base; A; N = {axial}; {COLUMNS}; sinal_N = "{sign} positiva")'
    record = columns(BASE + call)
    assert fix in error(record).hint if fix else not record.errors


def test_a_routine_must_state_the_sign_of_its_axial_force():
    fault = error(columns(f'{BASE}para_cada(base; A; N = coluna("R_y"); {COLUMNS})'))
    assert "sinal_N" in fault.hint and "R_y, para cima" in said(fault)


@pytest.mark.parametrize("pull", ['coluna("R_y")', 'max(coluna("R_y"); 0)', 'abs(coluna("R_y"))'])
def test_a_compression_is_not_taken_for_the_tension_of_bolts(pull):
    fault = error(columns(f"{BOLTS}para_cada(resistencia_parafusos; A; B = Pf; F_t_Sd = {pull})"))
    assert fault.hint == 'a tração é max(-coluna("R_y"); 0)'


def test_a_library_check_gets_the_axial_force_in_its_own_sign():
    made = 'P = perfil("W 200x46,1")\nS = aco("A572 Gr 50")\n'
    data = "P = P; S = S; L_x = 3 m; L_y = 3 m; L_z = 3 m; L = 3 m"
    call = f'{made}B = para_cada(barra; analise.no(R; "D"); {data}; N_Sd = {{}}coluna("R_y"))\n'
    record = columns(call.format("") + f"C = barra({data}; N_Sd = -75 kN)")
    assert values(record)["B.taxa"] == approx(values(record)["C.taxa"])
    assert linear(record.governing.combination.formula) == "1,50 · G"
    assert "sem `sinal_N`" in error(columns(call.format("-"))).hint


def test_several_supports_are_members_and_join_a_table_of_their_own():
    routine = "definir sapata(a; R_y)\n  verificar max(R_y; 0) / a^2 <= 200 kPa  # solo\nfim\n"
    sizes = table("bases", [{"Nó": "A", "a (m)": 1}, {"Nó": "D", "a (m)": 2}])
    lines = f'{routine}T = analise.no(R; "A; D")\nB = para_cada(sapata; tabela("bases"); T)'
    record = columns(lines, more=sizes)
    assert ratios(record) == {("A", "solo"): approx(75 / 200), ("D", "solo"): approx(75 / 800)}
    assert values(record)["T.R_y_min"] == approx(-36e3)
    assert printed_table(record, "Valores simultâneos")[-1]["Nó"] == "A"


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ('analise.no(R; "A; B")', "o nó `B` não é um apoio"),
        ('analise.no(R; "A; Z")', "o nó `Z` não existe"),
        ('analise.no(R; "")', "falta o nome"),
        ('analise.no(R; "A; D").R_y', "há vários nós; use R_y_max e R_y_min"),
        (f'{BASE}para_cada(base; analise.no(M; "B"; caso = "G"))', "use analise.ponto"),
        (f"{BASE}para_cada(base; A; A; {FED})", 'analise.no(R; "A; D")'),
        (f'{BASE}para_cada(base; A; {FED}; combinações = "1")', "verificam-se todas"),
        (f"{BASE}para_cada(base; A; N = -R_y)", 'escreva coluna("R_y")'),
        (f'{BASE}para_cada(base; A; {FED}; peça = coluna("Combinação"))', "apague este argumento"),
        (f"{BASE}base(A; A; A)", "passe-o a `para_cada`"),
        (f"{BASE}para_cada(base; A)", "falta o argumento `N`"),
        (f'{BASE}para_cada(base; A; N = coluna("N"))', "não há a coluna `N`"),
        (
            f'{BOLTS}para_cada(resistencia_parafusos; A; B = Pf; F_t_Sd = coluna("R_x"))',
            "max(…; 0)",
        ),
    ],
)
def test_refusals(lines, words):
    assert words in said(error(columns(lines)))


SERVICE = 'combinacoes(G; Q; W; tipo = "rara")'


@pytest.mark.parametrize("source", ["A", 'analise.no(M; "A"; caso = "W")'])
def test_forces_with_no_factors_reach_no_resistance(source):
    call = f"{BOLTS}para_cada(resistencia_parafusos; {source}; B = Pf; F_v_Sd = {{}})"
    assert (
        "é um esforço de cálculo" in error(columns(call.format('coluna("R_x")'), SERVICE)).message
    )
    assert "sem majoração" in " ".join(noticed(columns(call.format('abs(coluna("R_x"))'), SERVICE)))
    assert "majoração" not in str(noticed(columns(call.format('1,4 * coluna("R_x")'), SERVICE)))


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("verificar abs(H) <= H_Rd", "`H_Rd` é uma resistência de cálculo"),
        ("resistencia_parafusos(Pf; F_v_Sd = H)", "sem majoração"),
        ("verificar 1,4 * abs(H) <= H_Rd", ""),
        ("verificar abs(H) <= 50 kN", ""),
    ],
)
def test_a_routine_may_be_of_service_unless_it_has_a_design_resistance(line, words):
    routine = f"{BOLTS}definir f(H)\n  H_Rd = 50 kN\n  {line}\nfim\n"
    found = noticed(columns(f'{routine}para_cada(f; A; H = coluna("R_x"))', SERVICE))
    assert bool(words) == any((words or "cálculo") in each for each in found)


def test_what_the_analysis_left_out_follows_its_forces():
    record = columns(f"{BASE}para_cada(base; A; {FED})")
    assert any(gap.member == "A" and "imperfeições" in str(gap.labels) for gap in record.gaps)
    assert not gaps(columns(f"{BASE}para_cada(base; A; {FED})", "combinacoes(G; Q; W)"))


def test_a_check_of_another_standard_is_noticed():
    bolts = 'Pe = ec3.parafusos("M20"; "8.8"; n = 1)\n'
    call = 'para_cada(ec3.resistencia_parafusos; A; B = Pe; F_v_Ed = coluna("R_x"))'
    assert any("outra norma" in each for each in noticed(columns(bolts + call)))


def with_impact(lines):
    loads = [at("B", "10 kN", "x", Caso="G"), at("B", "7 kN", "x", Caso="X")]
    before = 'G = acao("elementos construtivos")\nX = acao("excepcional")\n'
    before += 'ELU = combinacoes(G)\nEXC = combinacoes(G; X; tipo = "excepcional")'
    return columns(BOLTS + lines, f"[ELU; EXC]; {LINEAR}", loads, before)


IN_SHEAR = 'resistencia_parafusos; A; B = Pf; F_v_Sd = coluna("R_x")'


@pytest.mark.parametrize(
    ("call", "gamma"),
    [
        (IN_SHEAR, 1.15),
        (f'{IN_SHEAR}; tipo_combinação = "normal"', 1.35),
        ("f; A", 1.15),
        (f'{IN_SHEAR}; tipo_combinação = "excepcional"', 0),
    ],
)
def test_each_row_has_the_factors_of_its_own_situation(call, gamma):
    routine = "definir f(R_x; tipo_combinação)\n"
    routine += "  resistencia_parafusos(Pf; F_v_Sd = R_x; tipo_combinação = tipo_combinação)\nfim\n"
    record = with_impact(f"{routine}B = para_cada({call})")
    if not gamma:
        assert "não valem nas normais" in error(record).message
        return
    resistance = 0.45 * 2 * math.pi * 0.01**2 * 830e3
    assert values(record)["B.taxa"] == approx(max(15 * 1.35, 20 * gamma) / resistance)
    assert "combinações normais" not in gaps(record)


def test_both_sides_of_a_point_load_are_rows():
    loads = [{"Caso": "G", "Valor": "30 kN", "x": "4 m"}]
    lines = """R = analise.resolver(V; combinacoes(G))
definir emenda(V_Sd; M_Sd; n = 2)
  verificar abs(V_Sd) / n + abs(M_Sd) / (1 m) <= 100 kN  # força
fim
X = analise.ponto(R; x = 4 m)
B = para_cada(emenda; X)
v = coluna(X; "V")
m_2 = procurar(X; Combinação = "2"; Lado_do_ponto = "antes").M"""
    record = beam("vãos = [6 m]", loads, lines, NBR, 'G = acao("elementos construtivos")')
    (check,) = record.checks
    assert check.name == "força (combinação 1, depois do ponto)"
    assert check.ratio == approx(1.5 * (20 / 2 + 40) / 100)
    assert values(record)["v"] == approx((15e3, -30e3, 10e3, -20e3))
    assert values(record)["m_2"] == approx(40e3)


def test_a_section_feeds_a_library_check_by_its_effects():
    record = calc(
        'P = perfil("IPE 300")\nS = aco("S275")\nV = analise.viga(vãos = [6 m]; q = 20 kN/m)\n'
        "B = para_cada(flexao; analise.ponto(V; x = 1 m); P = P; S = S)\n"
        "C = flexao(P; S; M_Ed = 50 kN.m; V_Ed = 40 kN)",
        EC3,
    )
    assert values(record)["B.taxa"] == approx(values(record)["C.taxa"])
    assert not noticed(record)


def test_slip_in_service_takes_service_forces():
    loads = [{"Caso": "G", "Valor": "10 kN/m"}]
    lines = 'U = analise.resolver(V; combinacoes(G; tipo = "característica"))\n'
    lines += 'para_cada(escorregamento; analise.no(U; "A"); B = parafusos("M20"; "8.8"; n = 1); '
    lines += 'F_v_Ed = coluna("R_y"); mu = 0,4; categoria = "{}")'
    before = 'G = acao("permanente")'
    each = (beam("vãos = [6 m]", loads, lines.format(x), EC3, before) for x in "BC")
    assert not noticed(next(each))
    assert "de serviço" in error(next(each)).message


def test_a_field_still_prints_with_its_result():
    record = columns("F = 2 * A.R_y_max")
    assert any(line.startswith("F = 2 · A.R_y_max") for line in printed(record))


def test_a_large_analysis_hands_over_every_loading_and_prints_few():
    names = [f"Q_{i}" for i in range(6)]
    loads = [at("B", "20 kN", Caso="G")]
    loads += (at("B", f"{i + 1} kN", "xy"[i % 2], Caso=name) for i, name in enumerate(names))
    before = 'G = acao("elementos construtivos")\n'
    before += "".join(f'{name} = acao("uso comercial")\n' for name in names)
    solve = f"combinacoes(G; {'; '.join(names)})"
    record = columns(f"{BASE}para_cada(base; A; {FED})", solve, loads, before)
    # Two factors of G, two leanings; no leader, or one of six with any set of the other five.
    assert f"cada um dos seus {2 * 2 * (1 + 6 * 2**5)} carregamentos" in notes(record)
    assert len(record.checks) <= 4 and len(printed_table(record, "que decidem")) <= 2
