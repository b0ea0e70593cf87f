"""Bad input gets a place, a cause and a fix, once."""

import pytest

from memo.cli.messages import format_diagnostic
from tests.support.helpers import NBR, calc, error, run, said, source

BEAM = 'P = perfil("W 150x13")\nS = aco("MR250")\n'


def test_the_whole_text_of_an_error():
    record = calc("g_pp = 1 kN/m\nq_laje = 3 kN/m2\nf_d = g_pp + q_laje\nM = f_d * 2")
    assert format_diagnostic(error(record), record) == (
        "m.md:4:12: erro: não é possível somar força por comprimento (kN/m) e força por área "
        "(kN/m²)\n"
        "    4 | f_d = g_pp + q_laje\n"
        "      |       ~~~~ ^ ~~~~~~\n"
        "  nota: g_pp = 1 kN/m vem da linha 2\n"
        "  nota: q_laje = 3 kN/m² vem da linha 3\n"
        "  dica: se q_laje é uma carga de piso, multiplique-a pela largura de influência: "
        "q_laje * b"
    )


# ‸ marks where the error must point.
@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ("x = 1 kN ‸+ 100 kg", "kgf"),
        ("x = 1 m ‸+ 2", "falta comprimento"),
        ("verificar 5 mm ‸<= 17", "comparar comprimento (mm) e número sem unidade"),
        ("x = 5 -> ‸mm", "não dá unidade"),
        ("x = 30° -> ‸%", "converter ângulo"),
        ("M_Sd = 1\nx = ‸M_sd", "quis dizer `M_Sd`?"),
        ("x = se(1 < 2; 1; ‸y)", "`y` não foi definido"),
        ("x = ‸200.000", "200000 ou 200,000"),
        ("x = ‸1,234.5", "decimal: ponto"),
        ("x = ‸max(1,5)", "a vírgula é decimal"),
        ("x = max(‸1,5,2)", "use `;`"),
        ("x = ‸,5", "0,5"),
        ("x = ‸1/2 m", "(1/2) m"),
        ("x = 4 m / ‸2×10^5", "parênteses"),
        ('x = 4 m / ‸3/4"', "parênteses"),
        ("x = ‸(30 + 40)/2 cm", "((30 + 40)/2) * 1 cm ou (30 + 40)/(2 cm)"),
        ("x = ‸pi/2 rad", "duas maneiras"),
        ("x = ‸1/(2*3) m", "(1/(2*3)) m"),
        ("x = 3 kN * ‸1/2 m", "(1/2) m"),
        ("x = ‸2.10^5", "2×10^5 ou 2,10^5"),
        ("x = ‸1,2.10⁻⁵", "1,2×10⁻⁵"),
        ("q = 1 kN\n  ‸+ 2 kN", "parece continuar a anterior"),
        ("k = 0\nx = k * 5 kN ‸+ 3 m", "somar força"),
        ("x = se(1 < 2; 1; ‸raizz(3))", "quis dizer `raiz`?"),
        (BEAM + "x = se(1 < 2; 1; P.‸Ixx)", "quis dizer `I_x`?"),
        ("x = 0,01 -> ‸rad", "multiplique por 1 rad"),
        ("f = 9 MPa\nverificar 0,3 * ‸f^(2/3) <= f", ": 0,3 * (f / (1 MPa))^(2/3) * 1 MPa"),
        ("m = 2\nx = ‸10 kN/(m)", "(10 kN) / (m)"),
        ("P = perfil(W ‸150x13)", "entre aspas"),
        ("x = sen ‸30°", "sen(30°)"),
        ("M_x‸,Sd = 1", "M_x_Sd"),
        ("x = 1‸; y = 2\nz = y", "uma instrução por linha"),
        ("f(a) ‸= a^2\nx = f(2)", "um só nome"),
        ("x = 2 m ‸^ 2", "só para a unidade"),
        ("m = 2\nx = ‸10 kN/m", "10 [kN/m] para a unidade, ou (10 kN) / m"),
        ("x = 1 ‸kN/m.m", "kN/(m.m)"),
        ("x = 5 ‸t", "tf"),
        ("x = 5 ‸mPa", "`MPa`"),
        ("x = 5 ‸Mm", "`mm`"),
        ("x = 5 kN ‸m", "5 kN.m"),
        ("x = 5 m -> ‸cmm", "quis dizer"),
        ("x = 5 m -> ‸kN m", "sem espaços"),
        ("L = 1\nx = 2‸L", "2 * L"),
        ("x = 2 ‸** 3", "^"),
        ("x = 1 ‸/ 0", "divisão por zero"),
        ("x = 1 ‸/ (0,1 + 0,2 - 0,3)", "divisão por zero"),
        ("x = ‸raiz(-1)", "raiz de um valor negativo"),
        ("x = (-8)‸^(1/3)", "não é real"),
        ("x = 9^9‸^9^9", "infinito"),
        ("x = ‸exp(1000)", "infinito"),
        ("x = ‸tan(90°)", "infinita"),
        ("x = ‸ln(0)", "logaritmo"),
        ("x = ‸arcsen(2)", "entre −1 e 1"),
        ("x = ‸sen(30)", "sen(30°)"),
        ("x = ‸teto(7,3 mm)", "teto(t; 1 mm)"),
        ("x = ‸log(2)", "ln (natural)"),
        ("x = ‸interpolar(5; [1; 2]; [3; 4])", "não extrapola"),
        ("x = ‸interpolar(1; [1; 3; 2]; [3; 4; 5])", "crescentes"),
        ("f_ck = 25 MPa\nx = 0,3 * ‸f_ck^(2/3)", "0,3 * (f_ck / (1 MPa))^(2/3) * 1 MPa"),
        ("f_ck = 25 MPa\nx = 1 MPa + raiz(‸f_ck)", "dimensão fracionária"),
        ("x = [1; 2] ‸+ [1; 2; 3]", "tamanhos diferentes"),
        ("x = ‸[1; 2][0]", "de 1 a 2"),
        ("x = ‸[1 m; 2 kN]", "juntar numa lista"),
        ("‸1 <= 2", "verificar 1 <= 2"),
        ("x = ‸1 <= 2", "não verifica nada"),
        ("verificar ‸1", "pede uma comparação"),
        ("verificar 1 <= 2 ‸>= 0", "a <= x <= b"),
        ("verificar ‸[1; 9] <= 2", "max(abs(v))"),
        ("M = -9 kN.m\nverificar ‸M <= 1 kN.m", "abs(M)"),
        ("M = -9 kN.m\nverificar 1 kN.m >= ‸M", "abs(M)"),
        ("Verificar ‸x <= 2", "minúsculas"),
        ("x = 1\n‸x = 2", "na linha 5"),
        ("‸pi = 3", "reservada"),
        ("x = ‸(1 + 2\ny = x", "falta fechar"),
        ("x = 1 ‸+", "falta um valor"),
        ('x = ‸__import__("os")', "não pode aparecer"),
        ("\tx =\t‸y", "`y`"),
        ('x = ‸nbr6118.perfil("U 100x50x2")', "a biblioteca `nbr6118` não existe"),
        ('P = perfil(‸"W 150x14")', '"W 150x13"'),
        ('S = aco(‸"AR 345")', "os aços tabelados são"),
        ("S = aco(f_y = 250 MPa; E = ‸200 MPa)", "não pode ser menor que 190000 MPa"),
        ("S = aco(f_y = ‸25 MPa)", "não pode ser menor"),
        ("S = aco(f_y = ‸500 MPa)", "450 MPa"),
        ("S = aco(f_y = 400 MPa; f_u = ‸420 MPa)", "1,18"),
        ('S = ‸aco("A36"; f_y = 300 MPa)', "também pelas resistências"),
        ("S = aco(f_y = 250 MPa)\nx = S.‸f_u", "não se aplica"),
        ("P = perfil_soldado(‸-1 m; 40 cm; 8 mm; 8 mm)", "não pode ser menor"),
        ("P = perfil_soldado(10 cm; 40 cm; 8 mm; ‸50 mm)", "toda a altura"),
        ("P = ‸perfil_soldado(20 cm; 100 cm; 8 mm; 12 mm)", "maior inércia"),
        (BEAM + "‸flexao(P; S; M_Sd = 1 kN.m)", "falta `L_b`"),
        (BEAM + "flexao(P; S; L_b = ‸-2 m)", "não pode ser negativo"),
        (BEAM + "flexao(P; S; L_b = ‸2)", "L_b = 2 m"),
        (BEAM + "flexao(P; S; L_b = 2 m; C_b = ‸3,1)", "5.4.2.3"),
        (BEAM + "flexao(P; S; ‸Lb = 2 m)", "quis dizer `L_b`?"),
        (BEAM + "flexao(P; S; ‸2 m)", "falta o nome"),
        (BEAM + "flexao(P; S; L_b = 1 m; L_b = ‸2 m)", "duas vezes"),
        (BEAM + "flexao(‸S; P; L_b = 2 m)", "pede um perfil"),
        (BEAM + "flexao(P; S; M_Sd = ‸3 kN; L_b = 2 m)", "pede momento"),
        (BEAM + 'flexao(P; S; eixo = ‸"z")', '"x" ou "y"'),
        (BEAM + "‸flexo(P; S)", "quis dizer `flexao`?"),
        (BEAM + "x = P.‸Ix", "quis dizer `I_x`?"),
        (BEAM + "x = flexao(P; S; L_b = 0 m).‸M_cr_FLT", "só com FLT elástica"),
        (BEAM + "x = flexao(P; S; L_b = 0 m).‸taxa", "não recebeu o esforço"),
        (BEAM + "x = 2 * ‸P", "escolha um campo"),
    ],
)
def test_statement_error(lines, words):
    assert_error(source(lines, NBR), words)


def assert_error(marked, words):
    before = marked.partition("‸")[0]
    found = error(run(marked.replace("‸", "")))
    assert words in said(found)
    assert found.span[1:3] == (before.count("\n") + 1, len(before) - before.rfind("\n"))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("‸```calc\nx = 1\n\nveja `calc x`", "não foi fechado"),
        ("‸```calc\nx = 1\n\ntexto\n```calc\ny = 2\n```\n`calc y`", "não foi fechado"),
        ("‸```python\nx\n\n```calc\ny = 2\n```\n`calc y`", "não foi fechado"),
        ("- ‸```calc\n  x = 1\ny = 2", "não foi fechado"),
        ("‸```Calc\nx = 1\n```\n`calc x`", "minúsculas"),
        ("‸```{calc}\nx = 1\n```", "não foi executado"),
        ("‸```\ncalc\nx = 1\n```", "mesma linha"),
        ("a `‸CALC x = 1` b `calc x`", "minúsculas"),
        ("caixa d`água com ‸`calc x = 1` e", "crase solta"),
        ("vão ‸`calc L = 2 m", "crases"),
        ("vão ‸´calc L = 2 m´", "crases"),
        ("texto\n\n    ‸```calc\n    x = 1\n    ```", "quatro espaços"),
        ("‸<!-- nota\n\n`calc verificar 2 <= 1`", "comentário não foi fechado"),
        ("‸<!-- a\n\n`calc verificar 2 <= 1`\n\n<!-- b -->", "comentário não foi fechado"),
        ("[a](‸`calc verificar 2 <= 1`)", "não foi executado"),
        ("|a|\n|-|\n|1|‸`calc verificar 2 <= 1`|", "2 células"),
        ("# ‸Viga `calc x = 1`", "título"),
        ("# Viga ‸{escopo=V 1}", "escopo=V1"),
        ("# Viga ‸{escpo=V1}", "escopo=V1"),
        ("```calc ‸resumido\nx = 1\n```", "`resumo`"),
        ("> - a\n>   b `calc x = ‸y`", "`y`"),
        ("| a | b |\n|---|---|\n| 1 | `calc 2 * ‸y` |", "`y`"),
        ("veja ‸@figura", "\\@figura"),
        ("a $x + ‸\\alfa$ b", "`\\alpha`"),
        ("a $\\frac{1}{‸2$ b", "falta `}`"),
        ("‸\n", "está vazio"),
        ("Dados:\n    ```‸calc\n    x = 9 # a\n    verificar x <= 5\n    ```", "sem recuo"),
        ("a `‸calc x = 9 # a\nverificar x <= 5`", "numa só linha"),
        ("‸```cálculo\nverificar 2 <= 1\n```", "não foi executado"),
        ("‸```resumo calc\nverificar 2 <= 1\n```", "não foi executado"),
        ("‸```\ncalc verificar 2 <= 1\n```", "não foi executado"),
        ("a ‸‘calc verificar 2 <= 1’", "não foi executado"),
        ("a ‸calc verificar 2 <= 1`", "não foi executado"),
        ("```text\n`calc verificar 2 <= 1`\n```\na\n‸```", "não foi fechado"),
        ("#V2 ‸{escopo=V2}\n\n`calc V2.x`", "espaço depois do #"),
        ("# V1 ‸(escopo=V1)", "{escopo=V1}"),
        ("‸---\ntitulo: a\n\nUm texto.\nOutro.\n\n---", "não foi fechado"),
        ("‸$$ x", "não foi fechada"),
        ("![a](‸falta.png)", "não existe"),
        ("‸---\ntitulo: a\n\n# b", "não foi fechado"),
        ("---\ntitulo: a\n‸titulo: b\n---", "linha 2"),
        ("---\ntitulo: ‸*a\n---", "YAML"),
        ("---\nx: ‸&a [1, 2]\n---", "YAML"),
        ("---\ntitulo: a\n ‸decimal: ponto\n---", "recuada"),
        ("---\ntitulo: ‸`calc x = 1`\n---", "só aceita texto"),
        ("---\nunidades: ‸kN\n---", "kN-cm"),
        ('---\nnorma: ‸NBR 8800\n---\n`calc perfil("W 150x13")`', "falta o ano"),
        ("---\nnorma: ‸NBR 8800:1986\n---", "não tem a norma"),
        ('`calc ‸perfil("W 150x13")`', "norma: NBR 8800:2024"),
    ],
)
def test_document_error(text, words):
    assert_error(text, words)


def test_all_errors_come_in_one_run_without_follow_ons():
    record = calc("a = 1 +\nb = a * 2\nc = 1 m + 1 kN\nd = c + b\nverificar d <= z\nf = w")
    assert [e.span.line for e in record.errors] == [2, 4, 7]


@pytest.mark.parametrize("line", ["1 +", "y"])
def test_a_flood_of_errors_stops_and_says_so(line):
    errors = calc(f"{line}\n" * 500).errors
    assert len(errors) < 210
    assert "mais de 200 erros" in errors[-1].message


def test_a_flood_of_warnings_hides_no_check():
    assert calc("[2,5]\n" * 500 + "verificar 2 <= 1").failures
