"""`para_cada` and `quantitativo`. The oracle of a table is each of its rows, typed by itself."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from memo.record.entries import Note, Table, Title
from memo.record.formula import linear
from tests.support.helpers import (
    COLD,
    EC3,
    NBR,
    body,
    calc,
    error,
    lines_worked,
    page,
    run,
    said,
    source,
    values,
)

TIES = "Barra;Grupo;Perfil;Comb;N_Sd (kN)\n" + "\n".join(
    (
        "T1;a;W 150x13;C1;100",
        "T1;a;W 150x13;C2;300",
        "T2;a;W 200x15;C1;500",
        "T2;a;W 200x15;C2;50",
        "T3;b;W 150x13;C1;10",
    )
)
PULL = 'sinal_N = "tração positiva"'
NET = 'S = aco("MR250"); A_n = coluna("Perfil").A; C_t = 1'
# A f_y / 1.1, with the catalogue's 16.6 and 19.4 cm².
W150, W200 = 16.6 * 25 / 1.1, 19.4 * 25 / 1.1


def each(table=TIES, call=f"barra; T; {PULL}; {NET}", before="", front=NBR, after=""):
    lines = f'T = tabela("t.csv")\n{before}\nB = para_cada({call})\n{after}'
    return calc(lines, front, {"t.csv": table})


def shown(record, kind):
    assert not record.errors, record.errors
    return [x for output in record.outputs[-1] for x in output.working if isinstance(x, kind)]


def rows(record, caption):
    (table,) = (x for x in shown(record, Table) if x.caption.startswith(caption))
    return [[linear(cell) for cell in row] for row in table.rows]


def detailed(record):
    return re.findall(
        r"(?m)^(?:Barra|Tração|Tirante): (\w+)", "\n".join(x.text for x in shown(record, Title))
    )


@pytest.mark.parametrize("function", ["barra", "tracao", "tirante"])
def test_a_line_for_each_member_and_the_steps_of_the_worst(function):
    routine = "definir tirante(P; S; N_Sd; A_n; C_t) # Tirante\n"
    routine += "  tracao(P; S; N_Sd = N_Sd; A_n = A_n; C_t = C_t)\nfim"
    record = each(call=f"{function}; T; {PULL}; {NET}", before=routine, after="x = B.taxa")
    assert [check.ratio for check in record.checks] == approx([300 / W150, 500 / W200, 10 / W150])
    assert [check.ok for check in record.checks] == [True, False, True]
    assert record.checks[0].member == "T1 (W 150x13)"
    assert record.checks[0].name == "Tração (combinação C2)"
    assert len({check.id for check in record.checks}) == 3
    assert values(record)["x"] == approx(500 / W200)
    assert rows(record, "Cada peça") == [
        ["T1", "a", "W 150x13", "C2", "300", "Tração", "0,80", "atende"],
        ["T2", "a", "W 200x15", "C1", "500", "Tração", "1,13", "NÃO ATENDE"],
        ["T3", "b", "W 150x13", "C1", "10", "Tração", "0,03", "atende"],
    ]
    assert detailed(record) == ["T2", "T3"]
    assert lines_worked(record) > 5


@pytest.mark.parametrize(
    ("option", "table", "wanted"),
    [
        ('; detalhar = "T1"', TIES, ["T1", "T2", "T3"]),
        ('; detalhar = "todas"', TIES, ["T1", "T2", "T3"]),
        ('; ignorar = "grupo"', TIES, ["T1", "T2"]),
        ('; grupo = coluna("Tipo")', TIES.replace("Grupo", "Tipo"), ["T2", "T3"]),
    ],
)
def test_which_members_are_detailed(option, table, wanted):
    assert detailed(each(table, f"barra; T; {PULL}; {NET}{option}")) == wanted


def test_a_failure_that_is_only_a_line_of_the_table_reaches_the_cover():
    table = TIES.replace("C2;300", "C2;400")
    text = source(f'para_cada(barra; tabela("t.csv"); {PULL}; {NET})', NBR)
    html = page(text, {"t.csv": table})
    assert "ATENÇÃO: 2 de 3" in html
    assert "T1 · W 150x13" in html.partition("</div>")[0]
    for anchor in re.findall(r'href="#([^"]*)"', html):
        assert f'id="{anchor}"' in html


STANDARDS = {
    NBR: (
        "W 200x46,1",
        "N_Sd M_x_Sd M_y_Sd V_Sd",
        "KL_x = 3 m; KL_y = 3 m; KL_z = 3 m; L_b = 3 m; L_b_neg = 5 m; A_n = 50 cm2; C_t = 1",
    ),
    EC3: (
        "IPE 300",
        "N_Ed M_y_Ed M_z_Ed V_Ed",
        "L_cr_y = 3 m; L_cr_z = 3 m; L_cr_T = 5 m; M_cr = 200 kN.m; "
        "M_cr_neg = 90 kN.m; A_net = 50 cm2",
    ),
    COLD: (
        "Cx 200x150x4",
        "N_Sd M_x_Sd M_y_Sd V_Sd",
        "KL_x = 3 m; KL_y = 3 m; KL_z = 3 m; L_b = 0 m; L_b_neg = 0 m; "
        "L_b_y = 0 m; A_n = 20 cm2; C_t = 1",
    ),
}
forces = st.tuples(*(st.integers(1, most) | st.integers(-most, -1) for most in (400, 60, 9, 50)))


@pytest.mark.parametrize("front", STANDARDS)
@settings(max_examples=8)
@given(cases=st.lists(forces, min_size=1, max_size=4), turned=st.booleans())
def test_a_member_is_as_bad_as_its_worst_row_typed_alone(front, cases, turned):
    section, names, lengths = STANDARDS[front]
    opening = f'P = perfil("{section}")\nS = aco(f_y = 275 MPa; f_u = 430 MPa)\n'
    heads = list(zip(names.split(), ("kN", "kN.m", "kN.m", "kN"), strict=True))
    typed = [[f"{n} = {x} {u}" for (n, u), x in zip(heads, case, strict=True)] for case in cases]
    alone = calc(
        opening + "\n".join(f"barra(P; S; {'; '.join(x)}; {lengths})" for x in typed), front
    )
    assert not alone.errors
    table = "Barra;" + ";".join(f"{name} ({unit})" for name, unit in heads)
    table += "".join(f"\nB;{-n if turned else n};{a};{b};{c}" for n, a, b, c in cases)
    sign = f'sinal_N = "{"compressão" if turned else "tração"} positiva"'
    record = each(table, f"barra; T; {sign}; P = P; S = S; {lengths}", opening, front)
    # A cold-formed member joins its greatest moment with its greatest shear, of whichever rows.
    joined = "com força cortante" if front == COLD else "\0"
    ratios = ([x.ratio or 0 for x in r.checks if joined not in x.name] for r in (record, alone))
    assert max(next(ratios)) == approx(max(next(ratios)), rel=1e-12)
    assert values(record)["B.taxa"] >= alone.governing.ratio * (1 - 1e-12)


@pytest.mark.parametrize(
    ("function", "sign", "typed"),
    [("compressao", "tração", -50), ("compressao", "compressão", 50), ("barra", "compressão", 50)],
)
def test_the_stated_sign_is_turned_to_the_functions(function, sign, typed):
    before = 'P = perfil("W 150x13")\nS = aco("MR250")'
    lengths = "KL_x = 2 m; KL_y = 2 m; KL_z = 2 m"
    call = f'{function}; T; sinal_N = "{sign} positiva"; N_Sd = 2 * coluna("P"); '
    call += f"P = P; S = S; {lengths}"
    record = each(f"Barra;P (kN)\nA;{typed}", call, before)
    alone = calc(f"{before}\ncompressao(P; S; N_Sd = 100 kN; {lengths})", NBR)
    assert values(record)["B.taxa"] == approx(alone.governing.ratio)


def test_two_tables_join_by_name_and_a_dash_gives_no_argument():
    members = (
        "Tabela: Barras {#b}\n| Peça | Seção | AÇO | l (m) | A_n | c_t |\n|-|-|-|-|-|-|\n"
        "| 7 | R | MR250 | - | - | - |\n| 8 | W 150x13 | S | 2 * a | 16,6 cm2 | 1 |\n\n"
    )
    forces = "Frame,Station (m),OutputCase,Tipo,P (kN)\n"
    forces += "8,0,C1,Combo,20\n8,1.5,C1,Combo,30\n7,0,C1,Combo,5"
    lines = 'a = 1,5\nR = perfil_redondo(20 mm)\nS = aco("MR250")\n'
    lines += f'B = para_cada(barra; tabela("b"); tabela("f.csv"); {PULL}; N_Sd = coluna("P"))'
    text, files = f"---\n{NBR}\n---\n{members}{source(lines)}", {"f.csv": forces}
    record = run(text, files)
    assert [row[:4] for row in rows(record, "Cada peça")] == [
        ["7", "Ø20 mm", "C1, x = 0 m", "5"],
        ["8", "W 150x13", "C1, x = 1,5 m", "30"],
    ]
    assert record.checks[-1].ratio == approx(30 / W150)
    html = body(text, files)
    assert "Colunas que não foram lidas: Tipo" in html
    assert "Tabela\xa01</a> e arquivo f.csv; 3 linhas" in html


def test_what_a_file_gives_each_member_is_printed():
    table = "Barra;N_Sd (kN);A_n (cm2);Aço\nA;1;10;MR250\nB;2;10;MR250\nC;3;12;AR350"
    record = each(table, f'tracao; T; {PULL}; P = perfil("W 150x13"); C_t = 1')
    assert rows(record, "Dados das peças") == [["A, B", "10", "MR 250"], ["C", "12", "AR 350"]]


def test_each_check_takes_its_own_worst_row():
    routine = "definir f(a; b)\n  verificar a <= 10 # um\n  verificar b <= 10 # dois\nfim"
    record = each("Nome;Caso;a;b\nX;1;9;2\nX;2;3;8\nX;2;1;1", "f; T", routine)
    assert [x.text for x in shown(record, Title)][1:] == [
        "Rotina f: X, combinação 1",
        "Rotina f: X, combinação 2, linha 3",
    ]
    found = {check.name: check.ratio for check in record.checks if check.ratio > 0.5}
    assert found == {"um (combinação 1)": 0.9, "dois (combinação 2, linha 3)": 0.8}


def test_a_routine_that_only_calculates():
    routine = "definir f(a; k) = a * k\ndefinir g(a)\n  y = a^2\n  verificar y <= 20 m2\nfim"
    assert values(each("a (m)\n2\n3", "f; T; k = 5", routine))["B.valor"] == (10, 15)
    found = values(each("a (m)\n2\n3", 'g; T; mostrar = "y; taxa"', routine))
    assert (found["B.y"], found["B.taxas"], found["B.taxa"]) == ((4, 9), (0.2, 0.45), 0.45)


def test_what_was_not_verified_is_told_once_for_all_alike():
    table = "Barra;Perfil;M_x_Sd (kN.m)\nA;W 150x13;1\nB;W 200x15;2\nC;W 200x15;0"
    record = each(table, 'barra; T; S = aco("MR250"); L_b = 0 m')
    gaps = {gap.member: gap.labels for gap in record.gaps}
    assert list(gaps) == ["A e B", "C"]
    assert "força cortante" in gaps["A e B"]
    assert rows(record, "Cada peça")[2][-1] == "não verificado"
    assert (
        "não se aplica"
        in error(each(table, 'barra; T; S = aco("MR250"); L_b = 0 m', after="B.ok")).message
    )


def test_a_warning_names_its_members_once():
    table = "Barra;N_Ed (kN)\nA;50\nB;60"
    before = "definir f(N_Ed)\n  barra(P; S; N_Ed = N_Ed; A_net = P.A; L_cr_y = 1 m)\nfim"
    record = each(table, f"f; T; {PULL}", f'P = perfil("IPE 200")\nS = aco("S235")\n{before}', EC3)
    (warning,) = record.diagnostics
    assert warning.message.endswith("não influem (em A e B)")


ROUTINE = 'definir f(P; N_Sd)\n  barra(P; aco("MR250"); N_Sd = N_Sd; A_n = P.A; C_t = 1)\nfim'


@pytest.mark.parametrize(
    ("old", "new", "place", "words"),
    [
        ("C2;300", "C2;", (3, 18), "linha 3, coluna `N_Sd`: a célula está vazia"),
        ("C2;300", "C2;-", (3, 18), "e não um traço"),
        ("C2;300", "C2;3OO", (3, 18), "linha 3, coluna `N_Sd`: `3OO` não é um número"),
        ("T2;a;W 200x15;C2", ";a;W 200x15;C2", (5, 1), "coluna `Barra`: a célula está vazia"),
        ("C2;300", ";300", (3, 15), "coluna `Comb`: a célula está vazia"),
        ("T3;b;W 150x13", "T3;b;W 150x14", (6, 6), 'quis dizer "W 150x13"'),
        ("W 200x15;C2", "W 150x13;C2", (5, 6), "`T2` muda de `Perfil`"),
        ("C1;10\0", "C1;-10", (6, 1), "falta `KL_x`"),
        ("N_Sd (kN)", "N (kN)", (1, 25), "não usa a coluna `N`"),
        ("Grupo", "Grupos", (1, 7), "não usa a coluna `Grupos`"),
        ("Grupo", "C_t", (1, 7), "e também da chamada"),
        ("Barra", "Código", (1, 1), 'peça = coluna("Código")'),
    ],
)
def test_a_fault_of_the_table(old, new, place, words):
    found = error(each(f"{TIES}\0".replace(old, new).rstrip("\0")))
    assert (found.span.file, *found.span[1:3]) == ("t.csv", *place)
    assert words in said(found)


def test_a_fault_of_every_row_is_told_once():
    for call, table, words in (
        (f"barra; T; {PULL}; {NET}", TIES.replace(" (kN)", ""), "no título da coluna"),
        (f"barra; T; {PULL}; {NET}", TIES.replace("W 150x13", "W 1"), "não está no catálogo"),
        (f'barra; T; {PULL}; S = aco("MR250")', TIES, "o mesmo acontece em mais 2"),
    ):
        assert words in said(error(each(table, call)))


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (f"barra; T; {NET}", "falta dizer o sinal de `N_Sd`"),
        ("f; T", "falta dizer o sinal de `N_Sd`"),
        (f'barra; T; sinal_N = "positivo"; {NET}', '"tração positiva" ou "compressão positiva"'),
        (f'barra; T; {PULL}; {NET}; N_Sd = -coluna("N_Sd")', "troca o sinal"),
        ('f; T; sinal_N = "compressão positiva"', "com o sinal da tabela"),
        (f'tracao; T; sinal_N = "compressão positiva"; {NET}', "confira sinal_N"),
        (f'barra; T; {PULL}; {NET}; L = coluna("Perfis")', "quis dizer `Perfil`"),
        (f'barra; T; {PULL}; {NET}; Lb = coluna("Comb")', "quis dizer `L_b`"),
        (f'barra; T; {PULL}; {NET}; detalhar = "T9"', "que a tabela não tem"),
        (f'barra; T; {PULL}; {NET}; mostrar = "N_Rdd"', "não tem o campo"),
        (f'barra; T; {PULL}; {NET}; grupo = "a"', "pede uma coluna"),
        (f"barra; T; {PULL}; {NET}; V_Sd = 2 m", "`V_Sd` pede força"),
        (
            'barra; T; tabela("t.csv"); ignorar = "N_Sd; Perfil; Grupo; Comb"',
            "repete-se nesta tabela",
        ),
        ("barra", "faltam argumentos"),
        ("max; T", "aqui vai uma rotina"),
    ],
)
def test_a_fault_of_the_call(call, words):
    assert words in said(error(each(call=call, before=ROUTINE)))


def test_a_member_that_one_table_lacks():
    files = {"a.csv": "Barra;a\nX;1\nY;2", "b.csv": "Barra;b\nX;1"}
    lines = 'definir f(a; b) = a + b\npara_cada(f; tabela("b.csv"); tabela("a.csv"))'
    found = error(calc(lines, files=files))
    assert (found.message, found.span[:2]) == ("a tabela `b.csv` não tem `Y`", ("a.csv", 3))


PIECES = (
    "Peça;Perfil;Aço;Qtd;L (cm)\nA;W 150x13;A36;2;300\nB;W 200x15;A36;1;450\nC;W 150x13;A36;4;100"
)


def take_off(table, options=""):
    return calc(f'Q = quantitativo(tabela("t.csv"){options})', NBR, {"t.csv": table})


def test_the_take_off():
    record = take_off(PIECES, "; acréscimo = 10 %")
    assert rows(record, "Quantitativo") == [
        ["W 150x13", "A36", "6", "10", "13", "130,0"],
        ["W 200x15", "A36", "1", "4,5", "15", "67,5"],
        ["Total", "", "7", "", "", "197,5"],
    ]
    assert [row[0] for row in rows(record, "Peças")] == ["A", "B", "C"]
    assert values(record)["Q.massa"] == approx(197.5 * 1.1)
    assert not record.gaps


def test_a_member_counts_once_whatever_its_combinations():
    table = "Barra;Comb;Perfil;L (m)\nA;1;W 150x13;2\nA;2;W 150x13;2\nB;1;W 150x13;3"
    assert values(take_off(table))["Q.massa"] == approx(5 * 13)
    assert (
        "outro perfil, comprimento"
        in error(take_off(table.replace("2;W 150x13;2", "2;W 150x13;4"))).message
    )


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("L (cm)", "Vão (cm)", "não tem a coluna `Comprimento`"),
        ("L (cm)", "L", "pede comprimento"),
        (
            ";2;",
            ";2,5;",
            "linha 2, coluna `Qtd`: `Quantidade` (de peças) deve ser um número inteiro",
        ),
        ("450", "-450", "não pode ser menor"),
    ],
)
def test_a_fault_of_the_take_off(old, new, words):
    assert words in said(error(take_off(PIECES.replace(old, new))))


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("Barra;Perfil;L (m)\nA;W 150x13;2\nA;W 150x13;2", "pode ser a mesma peça ou outra"),
        ("Barra;Perfil;L (m);Nº de peças\nA;W 150x13;2;12", "`Nº de peças` pode sê-lo"),
    ],
)
def test_the_take_off_guesses_no_count(table, words):
    assert words in error(take_off(table)).message


BEAM = 'P = perfil("W 310x38,7")\nS = aco("MR250")\n'
BEAM += "definir f(M_x_Sd; C_b)\n  barra(P; S; M_x_Sd = M_x_Sd; L_b = 2 m; C_b = C_b)\nfim"
REVERSED = "Barra;M_x_Sd (kN.m);C_b\nV;50;1,1\nV;-40;1,2"


@pytest.mark.parametrize("call", ["barra; T; P = P; S = S; L_b = 2 m", "f; T"])
def test_a_moment_that_reverses_between_calls_asks_for_the_other_flange(call):
    assert "L_b_neg" in said(error(each(REVERSED, call, BEAM)))


@pytest.mark.parametrize(
    ("call", "warned"),
    [
        ('flexao; T; P = P; S = S; L_b = 2 m; M_Sd = coluna("M_x_Sd")', True),
        ("barra; T; P = P; S = S; L_b = 2 m; L_b_neg = 2 m", False),
        ('barra; T; P = P; S = S; L_b = coluna("C_b") * 1 m; C_b = 1', False),
    ],
)
def test_a_reversal_that_is_let_pass(call, warned):
    record = each(REVERSED, call, BEAM)
    assert not record.errors
    assert ["muda de sinal" in x.message for x in record.diagnostics] == [True] * warned


@pytest.mark.parametrize(
    ("table", "call", "words"),
    [
        ("Nsd (kN)\n9", 'g; T; sinal_N = "compressão positiva"', "com o sinal da tabela"),
        ("Nsd (kN)\n-9", f"h; T; {PULL}", "com o sinal trocado"),
        ("F (kN)\n9", f"k; T; {PULL}", "`sinal_N` não se aplica"),
        (
            "Perfil;u (kN);v (kN)\nW 150x13;-9;2",
            f'barra; T; {PULL}; {NET}; N_Sd = max(abs(coluna("u")); coluna("v"))',
            "troca o sinal",
        ),
        ("Barra;Perfil;Material\nA;W 150x13;A36", f"barra; T; {NET}", "e também da chamada"),
        ("Barra;Perfil;Corte\nA;W 150x13;#REF!", f"barra; T; {NET}", "não usa a coluna"),
        ("Barra;Perfil;Axial\nA;W 150x13;-90 t", f"barra; T; {NET}", "não usa a coluna"),
    ],
)
def test_what_would_have_passed_unseen(table, call, words):
    tie = '  barra(perfil("W 150x13"); aco("MR250"); N_Sd = {}; A_n = 9 cm2; C_t = 1)\nfim\n'
    routines = "".join(
        f"definir {head}\n{tie.format(force)}"
        for head, force in (("g(Nsd)", "Nsd"), ("h(Nsd)", "-Nsd"), ("k(F)", "F"))
    )
    assert words in said(error(each(table, call, routines)))


def test_the_titles_and_the_noise_of_an_export():
    table = "Frame;Caso;CaseType;Perfil;P (kN);M_y_Ed (kN.m)\nV;G;LinStatic;IPE 200;-1,1E-14;9"
    call = f'barra; T; {PULL}; S = aco("S235"); N_Ed = coluna("P"); L_LT = 0 * coluna("Perfil").h'
    record = each(table, call, front=EC3)
    assert [x.ratio for x in record.checks] == approx([9 / (220.6 * 0.235)], rel=1e-3)
    assert ["sem combinar" in x.message for x in record.diagnostics] == [True]


def test_a_member_that_a_routine_skips_is_listed():
    routine = "definir f(a)\n  se a > 1\n    verificar a <= 3\n  fim\nfim"
    assert [gap.member for gap in each("Barra;a\nA;2\nB;1", "f; T", routine).gaps] == ["B"]


def test_each_member_is_sized():
    routine = "definir f(P; m)\n  verificar P.massa >= m\nfim\n"
    routine += 'definir g(m)\n  D = dimensionar(f; "W 150"; m = m)\nfim'
    record = each("Barra;m (kg/m)\nA;12\nB;14", 'g; T; mostrar = "D.perfil"', routine)
    assert [row[1] for row in rows(record, "Cada peça")] == ["W 150x13", "W 150x18"]


def test_many_figures_have_a_table_of_their_own():
    record = each(call=f'barra; T; {PULL}; {NET}; mostrar = "A_e; N_t_Rd"')
    assert len(rows(record, "Cada peça")[0]) == 7
    assert rows(record, "Valores")[0] == [
        "T1",
        "C2",
        "300",
        "16,6",
        f"{W150:.2f}".replace(".", ","),
    ]


COLUMN = "Pilar;Perfil;N_Sd (kN);{} (m)\nP1;W 150x22,5;-400;6"
PUSHED = f'barra; T; {PULL}; S = aco("MR250"); KL_x = L; KL_y = 2 * L; KL_z = 1 m'


@pytest.mark.parametrize("title", ["L", "Comprimento"])
def test_a_name_that_may_mean_a_column_is_never_taken_in_silence(title):
    record = each(COLUMN.format(title), PUSHED, before="L = 2 m")
    doubt = f"é o valor definido na memória, e não a coluna `{title}`"
    assert [doubt in x.message and x.warning for x in record.diagnostics] == [True, True]
    assert any(doubt.replace("`", "") in x.text for x in shown(record, Note))
    assert f'escreva coluna("{title}")' in said(error(each(COLUMN.format(title), PUSHED)))


def test_a_section_that_only_the_table_has_is_asked_for_by_its_column():
    record = each(call=f'barra; T; {PULL}; S = aco("MR250"); A_n = P.A; C_t = 1')
    assert 'escreva coluna("Perfil")' in said(error(record))


def test_the_argument_offered_for_a_column_takes_its_unit():
    record = each("Barra;Perfil;Mx (kN.m)\nV1;W 150x13;5", 'barra; T; S = aco("MR250"); L_b = 1 m')
    assert 'M_x_Sd = coluna("Mx")' in said(error(record))


def test_the_take_off_names_a_piece_by_its_mark():
    table = "Marca;Perfil;Comprimento (m);Quantidade\nM7;W 150x13;2;3"
    record = calc('quantitativo(tabela("t.csv"))', NBR, {"t.csv": table})
    assert rows(record, "Peças")[0][:2] == ["M7", "W 150x13"]
