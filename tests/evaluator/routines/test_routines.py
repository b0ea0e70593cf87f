"""`definir`, `exigir`, `zero`, and reading the user's own tables."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from tests.support.helpers import (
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

BEAM = """definir viga(
  L;        # vão
  q = 10 kN/m
)           # Viga [PE-01, 4.2]
  exigir L <= 12 m   # vão coberto
  se L > 8 m         # vão longo
    k = 1,2
    folga = 12 m - L
  senão se L > 4 m
    k = 1,1
  senão
    k = 1
  fim
  M = k * q * L^2 / 8 -> kN.m   # momento [PE-02, 1]
  verificar M <= 100 kN.m       # flexão
fim
"""


def assert_error(marked, words, front=NBR):
    before = (text := source(marked, front)).partition("‸")[0]
    found = error(run(text.replace("‸", "")))
    assert words in said(found)
    assert found.span[1:3] == (before.count("\n") + 1, len(before) - before.rfind("\n"))


def test_a_formula_prints_its_definition_its_working_and_its_use():
    record = calc("definir M(q; L) = q * L^2 / 8 -> kN.m\nl = 6 m\nx = 2 * M(4 kN/m; l + 1 m)")
    assert values(record)["x"] == approx(2 * 4e3 * 49 / 8)
    assert printed(record) == [
        "M(q; L) = q · L^2 / 8",
        "l = 6 m",
        "L = l + 1 m = 6 m + 1 m = 7 m",
        "M = q · L^2 / 8 = 4 kN/m · (7 m)^2 / 8 = 24,5 kN·m",
        "x = 2 · M(4 kN/m; l + 1 m) = 2 · 24,5 kN·m = 49 kN·m",
    ]


@pytest.mark.parametrize(("span", "factor"), [(3, 1), (4, 1), (6, 1.1), (10, 1.2)])
def test_a_block_takes_one_branch_and_its_check_counts(span, factor):
    record = calc(f"{BEAM}V = viga({span} m)\nt = V.taxa")
    moment = factor * 10e3 * span**2 / 8
    assert values(record)["V.M"] == approx(moment)
    assert values(record)["t"] == approx(moment / 100e3)
    (check,) = record.checks
    assert (check.name, check.clause, check.ok) == ("V: flexão", "PE-01, 4.2", moment < 100e3)
    assert lines_worked(record) >= 2


def test_a_block_prints_as_the_library_does():
    html = body(source(f"{BEAM}V = viga(10 m)"))
    for words in ("Viga (V)", "[PE-01, 4.2]", "[PE-02, 1]", "Vão coberto", "Vão longo", "padrão"):
        assert words in html
    cited = calc(BEAM).standards
    assert [each.partition(":")[0] for each in cited] == ["PE-01", "PE-02"]


def test_checks_count_however_deep_and_a_formula_may_hold_one():
    record = calc(
        f"{BEAM}definir duas(L)\n  A = viga(L)\n  B = viga(2 * L)\nfim\n"
        "definir momento(L) = duas(L).B.M\nx = momento(5 m)"
    )
    assert values(record)["x"] == approx(150e3)
    assert [check.ok for check in record.checks] == [True, False]


@pytest.mark.parametrize(
    ("lines", "wanted"),
    [
        ("definir f(n) = se(n <= 1; 1; n * f(n - 1))\nx = f(6)", 720),
        ("definir f(a) = a^2\ndefinir g(h; a) = h(h(a))\nx = g(f; 3)", 81),
        ("definir f(a) = a + 1\nf = f(1)\nx = f(f)", 3),
        ("definir f(a; b = 2 * a) = a * b\nx = f(3) + f(b = 1; a = 5)", 23),
        ("definir f() = 7\nx = f()", 7),
        ("a = 100\nk = 2\ndefinir f(a) = k * a\nx = f(3)", 6),
        ("definir f(v) = 2 * v\nx = soma(f([1; 2; 3]))", 12),
        ("definir flexão(a) = a\nx = flexao(4)", 4),
        ("definir zero(a) = a\nx = zero(4)", 4),
        ("se = 2\nexigir = 3\nsenao = 4\nx = se * exigir * senao", 24),
        (
            "definir f(a)\nse (a > 1) e a < 5 então\ny = 1\nsenao\ny = 2\nfim\nfim\nx = f(2).y",
            1,
        ),
        ("definir f(a)\n  se(a > 1; 1; 2)\n  y = 5\nfim\nx = f(2).y", 5),
        ('definir f(t)\n se t == "a"\n  y = 1\n senão\n  y = 2\n fim\nfim\nx = f("b").y', 2),
        ('definir f(g; n) = g(n).f_y\nx = f(aco; "MR250") / (1 MPa)', 250),
        ("definir f(a)\n  área = a\n  area = 2 * a\nfim\nx = f(1).área + 10 * f(1).area", 21),
    ],
)
@pytest.mark.slow
def test_value(lines, wanted):
    record = calc(lines, NBR)
    assert values(record)["x"] == approx(wanted)
    assert body(source(lines, NBR))


def test_a_routine_of_a_scope_is_reached_through_it():
    text = f"# A {{escopo=A}}\n{source('definir f(a) = 2 * a')}# B\n{source('x = A.f(4)')}"
    assert values(run(text))["x"] == 8


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ("definir f(a) = a + ‸b", "`b` não foi definido"),
        ("definir f(vao)\n  se vao > 1\n    x = ‸vão\n  fim\nfim\ny = f(0)", "quis dizer `vao`"),
        ("definir f(a) = ‸g(a)", "a função `g` não existe"),
        ("k = 1\ndefinir f(a)\n  k = ‸k + a\nfim", "usado antes de ser definido"),
        ("definir f(a)\n  ‸a = 2\nfim", "já foi definido nesta rotina"),
        ("definir f(a)\n  ‸taxa = 2\nfim", "resume as verificações"),
        ("k = 1\ndefinir f(a)\n se a > 1\n  k = 2\n fim\n y = ‸k\nfim\nf(0)", "ramo de `se`"),
        (f"{BEAM}x = viga(3 m).‸folga", "ramo de `se`"),
        (
            f"{BEAM}‸viga(13 m)",
            "`L <= 12 m` não se cumpre: vão coberto | os valores são 13 m > 12 m",
        ),
        (f"{BEAM}‸viga()", "falta o argumento `L` (vão)"),
        (f"{BEAM}viga(1 m; 1 kN/m; ‸3)", "este argumento sobra"),
        (f"{BEAM}viga(‸l = 1 m)", "quis dizer `L`"),
        (f"{BEAM}x = ‸vigga(3 m)", "quis dizer `viga`"),
        (f"{BEAM}x = 2 * ‸viga", "chame-a: viga(L; q)"),
        ("definir f(a) = a ‸+ 1 m\nx = f(2 kN)", "em `f`, chamada na linha 6"),
        ("definir f(a) = ‸f(a)\nx = f(2)", "mais de 100 chamadas"),
        ("definir ‸max(a) = a", "função da linguagem"),
        ("definir f(a; ‸a) = a", "repetido"),
        ("definir ‸f = 2", "faltam os parênteses"),
        ("definir f(‸2) = 2\nx = f(1)", "nome de um parâmetro"),
        ("definir f(a) = a\ndefinir ‸f(b) = b", "já foi definido nesta seção"),
        ("‸definir f(a)\n  b = a\nx = f(1)", "falta o `fim`"),
        ("‸definir f(a)\nfim", "vazia"),
        ("definir f(a)\n  b = a\n‸senão\n  c = a\nfim", "não tem um `se` aberto"),
        ('definir f(a)\n  ‸incluir "a.md"\nfim', "não cabe dentro"),
        ("definir f(a)\n  b = a\nfim ‸se", "sozinho"),
        ("‸fim", "não fecha nada"),
        ("‸se 2 > 1\n  x = 1\nfim\ny = x", "só cabe dentro de uma rotina"),
        ("a = 1\n‸exigir a > 2", "não se cumpre"),
        ("a = 1\nexigir a < 2 -> ‸m", "não tem `->`"),
    ],
)
def test_error(lines, words):
    assert_error(lines, words)


def test_a_routine_goes_stale_with_what_it_captured():
    first = source("k = 2\ndefinir f(a) = k * a\ny = f(1)")
    for use in ("x = f(1)", "x = y"):
        found = error(run(f"# A\n{first}# B\n{source(f'k = 3{chr(10)}{use}')}"))
        assert "desatualizado" in found.message


def test_a_routines_deflection_and_gaps_are_the_members():
    routine = (
        'definir viga(P; L)\n  S = aco("MR250")\n'
        "  barra(P; S; M_x_Sd = 9 kN.m; V_Sd = 9 kN; L_b = 0 m)\n{}fim\n"
        'viga(perfil("W 200x15"); 4 m)'
    )
    deflection = "  verificar 1 kN * L^3 / (48 * S.E * P.I_x) <= L / 350\n"
    without, whole = (calc(routine.format(x), NBR).gaps[0].labels for x in ("", deflection))
    assert set(without) - set(whole) == {"deslocamentos"}


def test_a_requirement_in_the_text():
    assert "1\xa0&lt; 2" in body("Como `calc exigir 1 < 2`, vale.")


@settings(max_examples=30)
@given(root=st.floats(0.01, 100), power=st.sampled_from([1, 2, 3]), sign=st.sampled_from("+-"))
def test_zero_finds_the_root(root, power, sign):
    lines = (
        f"definir f(x; a) = {sign}(x^{power} - a^{power})\nr = zero(f; 101 m; 0; a = {root:.9e} m)"
    )
    assert values(calc(lines, "decimal: ponto"))["r"] == approx(root, rel=1e-8)


def test_zero_of_the_fixed_pinned_column_shows_the_change_of_sign():
    """tan x = x, whose first root is 4.493409 (Timoshenko and Gere, 2.1: kl = 4.493)."""
    record = calc("definir f(x) = tan(x * 1 rad) - x\nk = zero(f; 4; 4,6)")
    assert values(record)["k"] == approx(4.493409, abs=1e-6)
    rows = [[cell.text for cell in row] for row in record.outputs[0][1].working[0].rows]
    assert [row[0] for row in rows] == ["4", "4,4934", "4,49342", "4,6"]
    for x, y in rows:
        x, y = (float(text.replace(",", ".").replace("−", "-")) for text in (x, y))
        assert y == approx(math.tan(x) - x, rel=1e-3)


def test_the_trials_of_zero_verify_nothing():
    record = calc(f"{BEAM}definir f(L) = viga(L).taxa - 1\nL_max = zero(f; 8,1 m; 12 m)")
    assert values(record)["L_max"] == approx(math.sqrt(100 * 8 / 12))
    assert not record.checks


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        (
            "definir f(x) = x^2 + 1\n‸zero(f; 0; 2)",
            "não muda de sinal no intervalo: vale 1 em 0 e 5",
        ),
        ("definir f(x) = x^2 - 1\n‸zero(f; -2; 2,1)", "mais de um zero"),
        ("definir f(x) = se(x < 1; x - 2; x)\n‸zero(f; 0,5; 2)", "salta"),
        ("definir f(x) = se(x < 1; -1; 1)\n‸zero(f; 0; 2,03)", "salta"),
        ("definir f(x) = se(x < 1; -1; 1 + 1e5 * (x - 1))\n‸zero(f; 0; 2,03)", "salta"),
        ("definir f(x) = ‸raiz(x) - 1\nzero(f; -1; 2)", "com o argumento em −1"),
        ("definir f(x) = x\nzero(f; 1; ‸1)", "vazio"),
        ("definir f(x) = x\n‸zero(f; 1 m; 2 kN)", "pôr num intervalo"),
        ("definir f(x)\n  y = x\nfim\nzero(‸f; -1; 2)", "escolha um campo"),
        ("zero(‸barra; 0; 1)", "fórmula sua"),
        ("definir f(x) = x\nzero(‸f(1); 0; 1)", "sem parênteses"),
        ("definir f(x) = x\n‸zero(f; 0)", "faltam argumentos"),
    ],
)
def test_error_of_zero(lines, words):
    assert_error(lines, words)


SHEETS = """Tabela: Telhas {#t}
| Telha | Vão (m) | Carga máxima (kN/m2) | Cor  | Nota |
|--|--|--|--|--|
| TP40 | 2,0 | 2,0 | azul | |
| TP40 | 1,5 | 3,6 | azul | 7 |
| TP25 | 1,5 | 1,9 | gris | 8 |
| TP25 | 2,5 | 0,9 | gris | 9 |

"""
AS_FILE = "Telha;Vão (m);Carga máxima (kN/m2);Cor;Nota\n" + "".join(
    line.strip("| ").replace(" | ", ";").replace(" |", ";") + "\n"
    for line in SHEETS.splitlines()[3:]
)


@pytest.mark.parametrize("table", ['tabela("t")', 'tabela("t.csv")'])
@pytest.mark.parametrize(
    ("expression", "wanted"),
    [
        ('procurar(T; Telha = "tp25"; Vão = 150 cm).Carga_máxima', 1900),
        ('procurar(T; cor = "Gris"; Nota = 9).carga_maxima', 900),
        ('interpolar(T; Telha = "TP40"; Vão = 1,6 m).Carga_máxima', 3600 - 0.2 * 1600),
        ('interpolar(T; Telha = "TP40"; Vão = 2 m).Carga_máxima', 2000),
        ('interpolar(T; Telha = "TP25"; Carga_máxima = 1,4 kPa).Vão', 2),
        ('soma(coluna(T; "Vão"))', 7.5),
    ],
)
def test_lookup(table, expression, wanted):
    text, files = SHEETS + source(f"T = {table}\nx = {expression}"), {"t.csv": AS_FILE}
    assert values(run(text, files))["x"] == approx(wanted)
    lines_worked(run(text, files))
    assert ("arquivo t.csv" if "csv" in table else "Tabela\xa01") in body(text, files) or (
        "coluna" in expression
    )


@pytest.mark.parametrize(
    ("expression", "words"),
    [
        ('procurar(T; Telha = "TP40")', "mais de uma linha de `t` serve: 4 e 5"),
        ('procurar(T; Telha = "TP50")', "os valores são `TP40` e `TP25`"),
        ('procurar(T; Tella = "TP40")', "quis dizer `Telha`"),
        ("procurar(T)", "falta dizer o que procurar"),
        ("procurar(T; Vão = 2 kN)", "não é possível comparar"),
        ("procurar(T; Vão = 2 m).Nota", "está vazia nessa linha"),
        ("interpolar(T; Vão = 2,2 m)", "diferem na coluna `Telha`"),
        ("procurar(T; Vão = 2 m; vao = 1 m)", "dada duas vezes"),
        ('procurar(T; Telha = "TP-40")', "nenhuma linha"),
        ('interpolar(T; Telha = "TP40"; Vão = 2,1 m)', "que vai de 1,5 m a 2,0 m"),
        ('interpolar(T; Telha = "TP25")', "e não um texto"),
        ('coluna(T; "Nota")', "linha 4, coluna `Nota`: a célula está vazia"),
        ('coluna("Vão")', "só vale num argumento de `para_cada`"),
        ("procurar(2; a = 1)", "aqui vai uma tabela"),
    ],
)
def test_error_of_lookup(expression, words):
    assert words in said(error(run(SHEETS + source(f'T = tabela("t")\nx = {expression}'))))


@pytest.mark.parametrize(
    ("expression", "words"),
    [
        ("procurar(T; D = 1).t", "quis dizer `T`"),
        ("procurar(T; d = 1)", "quis dizer `D`"),
        ("interpolar(T; T = 6)", "não é sempre crescente"),
    ],
)
def test_a_lookup_guesses_neither_a_symbol_nor_a_series(expression, words):
    record = calc(f'T = tabela("t.csv")\n{expression}', files={"t.csv": "D;T\n1;5\n2;9\n3;7"})
    assert words in said(error(record))


@pytest.mark.parametrize(
    ("lines", "shown"),
    [
        ("definir f(x; k) = x - k\nzero(f; 0; 9; k = 6,17)", "k = 6,17"),
        ("q = 2\ndefinir f(q) = 3 * q\nf(2 * q)", "2 · q = 2 · 2 = 4"),
        ('definir f(t) = se(t == "a"; 1; 2)\nf("a") + f("b")', "f(“a”) + f(“b”) = 1 + 2 = 3"),
    ],
)
def test_an_argument_is_printed_and_reads_true(lines, shown):
    assert shown in printed(calc(lines))


def test_a_compound_condition_is_printed_whole():
    html = body(source("definir f(a)\n se nao a > 2\n  k = 1\n fim\nfim\nf(3)"))
    assert "nao a &gt; 2</span>condição falsa" in html


def test_texts_that_differ_only_in_case_give_a_warning():
    (warning,) = calc('t = "Piso"\nx = se(t == "piso"; 1; 2)').diagnostics
    assert "textos diferentes" in warning.message


def test_a_resistance_that_the_routine_compares_itself_is_verified():
    lines = 'definir f(M)\n F = flexao(perfil("W 150x13"); aco("MR250"); L_b = 0 m)\n'
    lines += " verificar M <= {}\nfim\nx = se(f(1 kN.m).ok; 1; 0)"
    assert values(calc(lines.format("F.M_Rd"), NBR))["x"] == 1
    assert "`flexao` calculou M_Rd" in error(calc(lines.format("2 kN.m"), NBR)).message
