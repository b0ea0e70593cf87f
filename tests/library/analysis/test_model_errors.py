"""What a model's tables accept, and where a refusal points."""

import math
import random
import re
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from memo.library.analysis.functions import ANALYSIS
from tests.support.helpers import (
    EC3,
    NBR,
    body,
    calc,
    error,
    lines_worked,
    printed,
    run,
    said,
    source,
    values,
)
from tests.support.structures import at, bars, frame, gaps, nodes, notes, table

PORTAL = """\
---
norma: NBR 8800:2008
---
```calc
P = perfil("W 310x38,7")
S = aco("MR250")
L = 8 m
g = 2 kN/m2
G = acao("empuxo")
Q = acao("depósito")
```

Tabela: Nós {#nos}
| Nó | x (m) | y (m) | Apoio |
|--|--|--|--|
| A | 0 | 0 | engaste |
| B | 0 | 4 | |
| C | L | 4 | |
| D | L | 0 | fixo |

Tabela: Barras {#barras}
| Barra | Início | Fim | Perfil | Ligação |
|--|--|--|--|--|
| P1 | A | B | P | |
| V1 | B | C | P | rígida |
| P2 | D | C | P | |

Tabela: Cargas {#cargas}
| Caso | Nó | Barra | Direção | Valor | x | Até |
|--|--|--|--|--|--|--|
| G | | V1 | gravidade | g*L/2 | | |
| Q | B | | x | 15 kN | | |

```calc
M = analise.portico(tabela("nos"); tabela("barras"); tabela("cargas"); S)
R = analise.resolver(M; combinacoes(G; Q))
F = analise.esforcos(R; barra = "V1")
B = barra(P; S; F; KL_x = L; KL_y = L; KL_z = L)
```
"""


def located(text):
    """The only error must be at the ‸."""
    before = text[: text.index("‸")]
    found = error(run(text.replace("‸", "")))
    assert found.span[1:3] == (before.count("\n") + 1, len(before) - before.rfind("\n")), found
    return said(found)


def changed(*pairs):
    text = PORTAL
    for old, new in zip(pairs[::2], pairs[1::2], strict=True):
        assert old in text
        text = text.replace(old, new, 1)
    return text


@pytest.mark.parametrize(
    "case",
    [
        ("| B | 0 | 4 | |", "| ‸B | 0 | 4 | |", "engaste", "móvel", "fixo", "livre", "mecanismo"),
        (
            "engaste",
            "fixo",
            "rígida",
            "birrotulada",
            "| B | 0",
            "| ‸B | 0",
            "o nó `B` move-se na horizontal",
        ),
        ("| D | L | 0 | fixo |", "| D | L | 0 | fixo |\n| ‸Z | 3 | 4 | |", "o nó `Z` está solto"),
        ("| P1 | A | B", "| ‸P1 | A | A", "a barra `P1` tem comprimento nulo"),
        ("| P1 | A | B", "| P1 | ‸a | B", "o nó `a` não existe | quis dizer `A`?"),
        ("| P2 | D", "| ‸P1 | D", "há duas barras com o nome `P1`"),
        ("| C | L", "| ‸B | L", "há dois nós com o nome `B`"),
        ("| D | L | 0", "| ‸D | 0 | 0", "os nós `A` e `D` estão no mesmo ponto"),
        (
            "| P2 | D | C | P | |",
            "| P2 | D | C | P | |\n| ‸X | C | D | P | |",
            "ligam os mesmos nós",
        ),
        (
            "15 kN",
            "9000 tf",
            "| x | 9",
            "| gravidade | 9",
            "| P1 | A",
            "| ‸P1 | A",
            "excede a carga crítica",
        ),
        ("engaste", "‸engatse", "quis dizer `engaste`?"),
        ("rígida", "‸rotulada", "`rótula no fim`"),
        ("| Ligação", "| ‸Ligaçao final", "não tem a coluna"),
        ("| Nó | x (m) | y (m)", "| ‸Nó | x (m) | Obs", "falta a coluna `y`"),
        ("| y (m)", "| ‸X (m)", "há duas colunas `x`"),
        ("x (m)", "x (‸metros)", "não é uma unidade"),
        ("| B | 0 | 4", "| B | 0 | ‸4 kN", "a coluna é de comprimento (m), mas a célula tem força"),
        ("| B | 0 | 4", "| B | 0 | ‸H", "o nome `H` não foi definido"),
        ("| B | 0 | 4", "| B | 0 | ‸H = 4", "só aceita um valor"),
        ("| B | 0 | 4", "| B | 0 | ‸4.000", "duas maneiras"),
        ("| B | 0 | 4", "| ‸B | 0 | ", "falta `y`"),
        ("| B | 0 | 4", "| ‸B 1 | 0 | 4", "não serve de nome"),
        ("g*L/2", "‸g", "multiplicar ou dividir por um comprimento"),
        ("g*L/2", "‸8", "escreva a unidade na célula"),
        ("| A | B | P |", "| A | B | ‸S |", "pede um perfil"),
        ("| P1 | A | B | P |", "| ‸P1 | A | B | |", "faltam as propriedades"),
        ("| Q | B", "\n‸| Q | B", "ficou fora da tabela"),
        ("| Q | B", "<!-- vento -->\n‸| Q | B", "ficou fora da tabela"),
        ("g*L/2", "‸2; 4", "só aceita um valor"),
        ("g*L/2", "‸g * peso próprio", "1,1 * peso próprio"),
        ("| A | 0 | 0 |", "| ‸A | 0 | 1e5 |", "mais de 10 km"),
        (
            "; S)\nR",
            ")\nR",
            "| P1 | A",
            "| ‸P1 | A",
            "| V1 | B | C | P | rígida |\n| P2 | D | C | P | |\n",
            "",
            "falta o material",
        ),
        ("engaste", "", "fixo", "", "M = ", "M = ‸", "não tem apoios"),
        (
            "rígida",
            "rótula no início",
            "gravidade | g*L/2 | |",
            " | ‸9 kN.m | 0 m |",
            "cai na rótula",
        ),
        (
            "| A | B | P | |",
            "| A | B | P | rótula no fim |",
            "rígida",
            "rótula no início",
            "| x | 15 kN",
            "| | 15 kN.m",
            "| B | 0",
            "| ‸B | 0",
            "todas as barras são rotuladas",
        ),
        ("g*L/2", "‸g*L/2 -> kN", "não é possível converter"),
        ("g*L/2", "`‸calc verificar L > 1 m`", "pede um valor, e não uma verificação"),
        (
            '"empuxo")',
            '"empuxo"; 1 kN)',
            '"depósito")',
            '"depósito"; 1 kN)',
            "combinacoes(G; Q)",
            "‸combinacoes(G; Q)",
            "não levam valor",
        ),
        ("| Q | B | |", "| ‸Q | B | V1 |", "em nós ou em barras"),
        ("| x | 15 kN", "| x | ‸15 kN/m", "não recebe carga distribuída"),
        ("| x | 15 kN", "| ‸x | 15 kN.m", "anti-horário"),
        ("| x | 15 kN", "| ‸normal | 15 kN", "a carga é de um nó"),
        ("| x | 15 kN", "| ‸x projetada | 15 kN", "só uma carga distribuída"),
        ("g*L/2 | | |", "‸g*L/2 | | 9 m |", "fora da barra `V1`, que tem 8 m"),
        ("g*L/2 | | |", "‸g*L/2 | | 0 m |", "termina antes de começar"),
        ("g*L/2 | | |", "g*L/2 | ‸1 m | |", "a carga é distribuída"),
        ("g*L/2", "‸5 kN", "falta a posição"),
        ("| G | | V1", "| G | | ‸V1; V1", "uma só vez"),
        ("rígida", "tirante", "g*L/2", "‸g*L/2", "é um tirante"),
        ("| G | | V1", "| | | V1", "| Caso", "| ‸Caso", "cargas com caso e cargas sem ele"),
        ('tabela("nos")', '‸tabela("nós")', "quis dizer `nos`?"),
        ("{#barras}", "{#nos}", 'tabela("nos")', '‸tabela("nos")', "nas linhas 13 e 21"),
        ('tabela("nos")', "‸L", "pede uma tabela"),
        ("M = analise.portico", "M = ‸portico", "escreva analise.portico(…)"),
        ("combinacoes(G; Q)", "‸combinacoes(G)", 'escreva sem = "Q"'),
        (
            "| Q | B",
            "| q | B",
            "combinacoes(G; Q)",
            "‸combinacoes(G; Q)",
            "a ação `Q` não tem cargas",
        ),
        (
            '"depósito")',
            '"depósito"; 1 kN)',
            "combinacoes(G; Q)",
            "‸combinacoes(G; Q)",
            "falta o valor da ação `G`",
        ),
        ("M; combinacoes(G; Q)", "‸M", "faltam as combinações"),
        ("(G; Q))", "(G; Q); redistribuição = ‸10 %)", "pede uma viga"),
        ("(G; Q))", '(G; Q); alternância = ‸"todas")', "nenhuma carga se alterna"),
        ("(G; Q))", "(G; Q); pilares = ‸2)", "Eurocódigo"),
        ("(G; Q))", '(G; Q); sem = ‸"G")', "não é um caso que falte"),
        ("(G; Q))", '(G; Q; tipo = "rara"))', "esforcos(R", "esforcos(‸R", "são de serviço"),
        ("esforcos(R", "esforcos(‸M", "não estão combinados"),
        ('"V1")', '‸"V2")', "a barra `V2` não existe"),
        ('"V1")', '"V1"; travas = ‸9 m)', "cai fora da peça"),
        ('"V1")', '"V1"; passo_esq = ‸1 m)', "não é vertical"),
        ('"V1")', '"P1"; passo_sup = ‸1 m)', "é vertical"),
        ("barra(P; S; F", 'barra(‸perfil("W 200x15"); S; F', "tem na análise o perfil W 310x38,7"),
        ("KL_z = L", "KL_z = L; L_b = ‸1 m", "vem da análise"),
        ("KL_z = L", "KL_z = L; N_Sd = ‸1 kN", "vêm da análise"),
        ("KL_z = L", "KL_z = L; L = L; C_m_x = ‸1", "já é de segunda ordem"),
        ("barra(P; S; F; KL_x = L; KL_y = L; KL_z = L)", "ec3.barra(P; S; ‸F)", "outra norma"),
        ("barra(P; S; F;", "barra(P; S; ‸combinacoes(G; Q);", "não têm valor"),
        ("B = barra", "analise.colapso(‸R)\nB = barra", "segunda ordem"),
        ("B = barra", "M.‸M_max\nB = barra", "analise.resolver"),
        ("B = barra", "R.‸flecha_max\nB = barra", "combinações de serviço"),
        ("B = barra", 'analise.no(R; ‸"B")\nB = barra', "não é um apoio"),
        ("B = barra", 'analise.no(M; "A"; caso = ‸"W")\nB = barra', "o caso `W` não existe"),
        ("B = barra", 'analise.ponto(R; x = 1 m; barra = ‸"P1; V1")\nB = barra', "peça reta"),
    ],
    ids=lambda case: case[-1],
)
@pytest.mark.slow
def test_a_frames_error(case):
    assert case[-1] in located(changed(*case[:-1]))


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ('analise.viga(vãos = [4 m]; q = 1 kN/m; apoios = ‸"apoio")', "tem 2 nós"),
        (
            'analise.viga(vãos = [4 m; 4 m]; q = 1 kN/m; apoios = ‸"apoio; livre; apoio")',
            "só a ponta",
        ),
        (
            '‸analise.viga(vãos = [4 m]; q = 1 kN/m; apoios = "apoio; livre")',
            "o nó `B` move-se na vertical",
        ),
        ("analise.viga(vãos = [4 m]; q = ‸[1 kN/m; 2 kN/m])", "2 valores, e a viga, 1 vão"),
        ("analise.viga(vãos = [4 m]; F = 1 kN; a = ‸5 m)", "cai fora da viga"),
        ("analise.viga(vãos = [4 m]; F = [1 kN; 2 kN]; a = ‸1 m)", "2 forças e 1"),
        ("‸analise.viga(vãos = [4 m]; F = 1 kN)", "falta `a`"),
        ("‸analise.viga(vãos = [4 m])", "faltam as cargas"),
        ("‸analise.viga(vãos = [4 m]; q = 1 kN/m; E = 200 GPa)", "falta `I`"),
        ("analise.viga(vãos = [4 m]; q = 1 kN/m; E = ‸200 MPa)", "não pode ser menor"),
        ("analise.viga(vãos = [4 m]; q = 1 kN/m).‸flecha_max", "nem E e I"),
        (
            "analise.resolver(analise.viga(vãos = [4 m]; q = 1 kN/m); redistribuição = ‸0,1)",
            "não tem momento de apoio",
        ),
        (
            "analise.resolver(analise.viga(vãos = [4 m]; q = 1 kN/m); redistribuição = ‸20 %)",
            "maior que 15 %",
        ),
        (
            "analise.carga_critica(‸analise.viga(vãos = [4 m]; q = 1 kN/m))",
            "não causam instabilidade",
        ),
        ("analise.colapso(‸analise.viga(vãos = [4 m]; F = 1 kN; a = 0 m))", "não chega a formar"),
        (
            "‸analise.flecha(analise.viga(vãos = [4 m; 4 m]; q = 1 kN/m; E = 9 GPa; I = 9 dm4))",
            "falta `vão`",
        ),
    ],
)
def test_a_beams_error(lines, words):
    assert words in located(source(lines))


def test_every_bad_row_is_reported_and_nothing_follows_from_them():
    record = run(changed("engaste", "preso", "| C | L", "| C | M_0"))
    assert [each.span.line for each in record.errors] == [16, 18]


def test_a_second_order_instability_names_its_bar():
    text = changed(
        "| P1 | A | B | P | |",
        "| P1 | A | B | P | |\n| X | A | C | T | treliça |",
        "L = 8 m",
        'L = 8 m\nT = perfil("L 40x4")',
        "15 kN",
        "-15 kN",
    )
    assert "a instabilidade começa na barra `X`" in error(run(text)).message


@pytest.mark.parametrize(
    ("area", "words"), [("1e4 m2", "equilíbrio não fecha"), ("-1 cm2", "nenhuma barra tem")]
)
def test_stiffnesses_that_cannot_be_solved(area, words):
    members = bars("AB", A=area, I="1e-5 cm4")
    assert (
        words
        in error(frame(nodes(A=(0, 0, "engaste"), B=(30, 40)), members, [at("B", "1 N")])).message
    )


@pytest.mark.parametrize("seed", range(40))
@pytest.mark.slow
def test_a_truss_is_a_mechanism_when_its_bars_leave_a_movement_free(seed):
    rng, places = random.Random(seed), {"ABCDEFGH"[k]: (k // 2, k % 2) for k in range(8)}
    pairs = [a + b for a, b in combinations(places, 2) if math.dist(places[a], places[b]) < 1.5]
    chosen = rng.sample(pairs, rng.randint(13, 15))
    rows = np.zeros((len(chosen), 8, 2))
    for row, (a, b) in zip(rows, chosen, strict=True):
        row[ord(a) - 65] = np.subtract(places[a], places[b])
        row[ord(b) - 65] = -row[ord(a) - 65]
    free = np.delete(rows.reshape(-1, 16), [0, 1, 13], axis=1)
    joints = nodes(**places | {"A": (0, 0, "fixo"), "G": (3, 0, "móvel")})
    record = frame(joints, bars(*chosen, A="9 cm2", Ligação="treliça"), [at("D", "1 kN")])
    assert bool(record.errors) == (np.linalg.matrix_rank(free) < 13)
    assert all("mecanismo" in each.message or "solto" in each.message for each in record.errors)


def test_a_node_on_a_bar_is_warned_of():
    text = changed(
        "| D | L", "| E | 3 | 4 | |\n| D | L", "| P2 | D", "| X | A | E | P | |\n| P2 | D"
    )
    assert any("o nó E está sobre a barra V1" in each.message for each in run(text).diagnostics)


def test_displacements_beyond_the_theory_are_warned_of():
    (warning,) = calc("analise.viga(vãos = [9 m]; q = 9 kN/m; E = 200 GPa; I = 9 cm4)").diagnostics
    assert "grandes demais" in warning.message


@pytest.mark.parametrize(
    "change",
    [
        ("| Nó | x (m) | y (m) | Apoio |", "| **NO** | $x$ [m] | Y (m) | apoio |"),
        ("| B | 0 | 4 | |", "| **B** | 0,0 | 400 cm | — |"),
        ("| B | 0 | 4 | |", "| B | 0 | 2 * 2 |\n| | | | |"),
        ("| B | 0 | 4 | |", "| B | `calc 0 m` | `calc H = L / 2` | |"),
        ("engaste", "Encastramento"),
        ("g*L/2", "`g * L / 2 -> kN/cm`"),
        ("| A | B | P |", '| A | B | perfil("W 310x38,7") |'),
        ("| P1 | A | B", "| P1 | B | A"),
        ("| V1 | B | C", "| V1 | C | B"),
        ('tabela("nos")', "T", "M = analise", 'T = tabela("nos")\nM = analise'),
    ],
)
@pytest.mark.slow
def test_the_same_model_as_people_type_it(change):
    names = ("R.M_max", "R.M_min", "R.N_min", "B.taxa")
    found, usual = values(run(changed(*change))), values(run(PORTAL))
    assert [found[name] for name in names] == approx([usual[name] for name in names])


def test_a_cell_shows_what_it_was_worth():
    record = run(PORTAL)
    assert "g · L / 2 = 2 kN/m² · 8 m / 2 = 8 kN/m" in printed(record)
    html = body(PORTAL)
    assert "W 310x38,7</td>" in html and "<em>" not in html


def test_a_result_goes_stale_with_a_name_in_its_tables():
    for cell in ("L", "`calc 1 * L`"):
        text = changed("| C | L", f"| C | {cell}", "| D | L", "| D | 8", "g*L/2", "8 kN/m")
        assert (
            "`R` está desatualizado"
            in error(run(text + "# B\n`calc L = 9 m` `calc R.M_max`")).message
        )


def test_a_table_cannot_print_one_value_and_give_another():
    lines = 'analise.viga(vãos = [4 m]; cargas = tabela("c"))'
    text = table("c", [{"Valor": "q"}])
    text += "".join(f"# V {{escopo=V{q}}}\n" + source(f"q = {q} kN/m\n{lines}") for q in (1, 2))
    assert "já foi lida com outro valor" in error(run(text)).message


def test_a_directive_in_a_table_below_has_not_run():
    text = source('analise.viga(vãos = [4 m]; cargas = tabela("c"))') + table(
        "c", [{"Valor": "`calc 1 kN/m`"}]
    )
    assert "ainda não correu" in error(run(text)).message


def test_a_case_left_out_on_purpose_is_printed():
    record = run(changed("combinacoes(G; Q)", 'combinacoes(G); sem = "Q"'))
    assert "caso de carga Q (fora das combinações)" in gaps(record)
    assert "não entram nestas combinações: Q" in notes(record)


def test_a_second_table_of_loads_that_nothing_reads_is_warned_of():
    (warning,) = run(PORTAL + table("mais", [{"Caso": "G", "Valor": "9 kN"}])).diagnostics
    assert "nenhuma função lê" in warning.message
    assert not run(PORTAL + table("outra", [{"Item": "a", "Valor": "9"}])).diagnostics


def test_self_weight_takes_a_factor():
    def weight(cell):
        return values(run(changed("g*L/2", cell) + '`calc A = analise.no(M; "A"; caso = "G")`'))

    assert weight("1,1 * Peso próprio")["A.R_y"] == approx(1.1 * weight("peso proprio")["A.R_y"])


def test_names_stay_text():
    html = body(
        PORTAL.replace("P2", "P.2'")
        .replace("| Apoio |\n|--|--|--|--|", "| Apoio | Obs |\n|--|--|--|--|--|")
        .replace("fixo |", "fixo | <b>x |")
    )
    assert "<b>x" not in html and "P.2" in html


CELLS = [
    *(
        "",
        "0",
        "4",
        "-3",
        "L",
        "1e-9",
        "5 kN",
        "-2 kN/m",
        "3 kN.m",
        "2 m",
        "A",
        "C",
        "P",
        "V1",
        "Q",
    ),
    *("todas", "fixo", "móvel", "x r", "tirante", "treliça", "rótula no fim", "normal", "axial"),
    *("peso próprio", "y projetada", "[1; 2]", '"a"', "M", "9e5 kN", "(", "`calc L`"),
]


@settings(max_examples=settings.default.max_examples // 2)
@given(st.data())
def test_any_cells_give_a_result_or_a_located_error(data):
    text = PORTAL.replace(
        "(G; Q))",
        "(G; Q))\nanalise.carga_critica(R)\n"
        'analise.colapso(analise.resolver(M; combinacoes(G; Q); ordem = "primeira"))',
    )
    for _ in range(data.draw(st.integers(1, 3))):
        cell = data.draw(st.sampled_from(list(re.finditer(r"(?<=\| )[^|\n]*(?=\|)", text))))
        text = text[: cell.start()] + data.draw(st.sampled_from(CELLS)) + " " + text[cell.end() :]
    record = run(text)
    assert all(each.span.line > 12 for each in record.errors)
    assert record.errors or lines_worked(record)


ARGUMENTS = {
    "R": [
        "V1",
        "M",
        "analise.resolver(M)",
        "analise.colapso(V1)",
        "analise.resolver(V1; redistribuição = 0,1)",
    ],
    "barra": ['"V1"', '"P1; P2"', '""'],
    "nó": ['"A"', '"B"'],
    "caso": ['"G"'],
    "sem": ['"G"'],
    "C": ["combinacoes(G)"],
    "M_pl": ["90 kN.m", "[9 kN.m; 300 kN.m]"],
}
ARGUMENTS["M"] = ARGUMENTS["R"]
SOLVED = [f for f in ANALYSIS.functions.values() if f.params[0].name in "RM"]


@pytest.mark.parametrize("function", SOLVED, ids=lambda f: f.name)
@settings(max_examples=settings.default.max_examples // 10)
@given(data=st.data())
def test_any_arguments(function, data):
    def options(param):
        usual = (
            ["0", "1,3 m", "4 m", "5 m"]
            if param.takes == (1, 0, 0, 0, 0)
            else ["0", "0,01", "0,8", "1", "2"]
        )
        return [f'"{x}"' for x in param.choices] or ARGUMENTS.get(param.name, usual)

    arguments = [
        f"{param.name} = {data.draw(st.sampled_from(options(param)))}"
        for param in function.params
        if param.required or data.draw(st.integers(0, 3 if len(function.params) < 9 else 6)) == 0
    ]
    front, lengths = data.draw(
        st.sampled_from(
            [
                (NBR, "KL_x = 4 m; KL_y = 2 m; KL_z = 2 m"),
                (EC3, "L_cr_y = 4 m; L_cr_z = 2 m; z_g = 0"),
            ]
        )
    )
    example = ANALYSIS.functions["portico"]
    lines = f'{example.example}\nG = ec3.acao("permanente")\n'
    lines += "V1 = analise.viga(vãos = [4 m; 1 m]; q = 9 kN/m; P = P; S = S)\n"
    lines += f"X = analise.{function.name}({'; '.join(arguments)})"
    lines += f"\nbarra(P; S; X; {lengths})" * (function.name == "esforcos")
    record = run(source(lines, front) + example.tables)
    assert [each.span.line for each in record.errors] in ([], [10], [11])
    assert record.errors or lines_worked(record)
