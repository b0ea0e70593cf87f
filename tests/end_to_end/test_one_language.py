"""A memo speaks one variety of Portuguese, but for a standard's own steps."""

import ast
import re
import shutil

import pytest

from memo.calc.varieties import both, in_language
from memo.evaluator.commands.registry import COMMANDS
from memo.library import NAMESPACES
from memo.pipeline import deep_stack, evaluate_file
from memo.record.document import Detail
from memo.render.html.medium import Screen
from memo.render.html.page import render_html
from memo.review.results import results
from tests.support import exported
from tests.support.helpers import EC3, NBR, PROJECTS, ROOT, InMemory, calc, run, source
from tests.support.varieties import foreign, printed_texts, visible_texts

BRAZIL, PORTUGAL = "pt-BR", "pt-PT"
OTHER = {BRAZIL: PORTUGAL, PORTUGAL: BRAZIL}
# What an example's author typed, and a Portuguese author would type otherwise.
_RETYPED = {"engaste": "encastramento"}
# The projects' prose has these, since a truss has a `banzo` in Brazil too.
_CHORD = re.compile("ligação ao banzo|os banzos dos painéis")


def example(function, language):
    citation = function.standard.citation
    text = source(function.example, f"idioma: {language}" + f"\nnorma: {citation}" * bool(citation))
    text += function.tables
    for brazilian, european in _RETYPED.items() if language == PORTUGAL else ():
        text = text.replace(brazilian, european)
    return text


def speaks(text, language, files=None):
    """Assert that a memo's Record, and its page at each level of detail, are in a language."""
    record = run(text, files)
    assert not record.errors and record.language == language
    assert foreign(printed_texts(record), language) == []
    for detail in Detail:
        with deep_stack():
            texts = visible_texts(render_html(record, Screen(), InMemory({}), detail=detail))
        if language == BRAZIL:
            texts = [_CHORD.sub("", " ".join(each.split())) for each in texts]
        assert foreign(texts, language) == []
    return record


def functions(*names):
    return [each for name in names for each in NAMESPACES[name].functions.values()]


def full_name(function):
    return f"{function.standard.name}.{function.name}"


def is_shared(function):
    return not function.standard.citation or function.name.startswith("perfil")


@pytest.mark.parametrize("function", functions(*NAMESPACES), ids=full_name)
def test_each_example_speaks_its_standards_language(function):
    language = PORTUGAL if "ec3." in function.example else function.standard.language
    speaks(example(function, language), language)


@pytest.mark.parametrize("function", [*filter(is_shared, functions(*NAMESPACES))], ids=full_name)
def test_shared_steps_speak_the_memos_language_under_any_standard(function):
    """The last call is the example's own; those before it may be a standard's."""
    for language in OTHER:
        record = run(example(function, language))
        assert not record.errors
        calls = [
            x for x in record.outputs[0] if f"{function.name}(" in record.traces[x.origin.id].form
        ]
        assert calls
        own = type(record)("m.md", outputs=(tuple(calls),))
        assert foreign(printed_texts(own), language) == []


@pytest.mark.parametrize("project", PROJECTS, ids=lambda path: path.stem)
def test_each_project_speaks_its_language(project):
    folder = project.parent
    files = {x.relative_to(folder).as_posix(): x.read_bytes() for x in folder.rglob("*.*")}
    text = project.read_text("utf-8")
    speaks(text, PORTUGAL if EC3 in text else BRAZIL, files)


@pytest.mark.parametrize("project", PROJECTS, ids=lambda path: path.stem)
def test_the_language_changes_no_result(project, tmp_path):
    memo = shutil.copytree(project.parent, tmp_path / "p") / project.name
    before = evaluate_file(memo)
    text = memo.read_text("utf-8").replace("---\n", f"---\nidioma: {OTHER[before.language]}\n", 1)
    memo.write_text(text, "utf-8")
    after = evaluate_file(memo)
    assert after.language != before.language and results(after) == results(before)


FORCES = [
    exported.Forces(member, case, x, -50, moment, 20, torsion=1, kind=kind, step=step)
    for member in (1, 2)
    for case, kind, step in (("ELU1", "Combination", ""), ("ENV", "Combination", "Max"))
    for x, moment in ((0, -30), (2, 40), (4, 900 * (member - 1)))
]
EVERY_COMMAND = """S = aco("{steel}")
P = perfil("{section}")
T = tabela("pecas.csv")
L = soma(coluna(T; "L"))
a = procurar(T; Peça = "V1")
b = interpolar(tabela("curva.csv"); x = 1,5)
definir f(x) = x^2 - 2
r = zero(f; 0; 2)
definir viga(P; M = 20 kN.m)
flexao(P; S; M_{design} = M; {braced})
fim
D = dimensionar(viga; "{family}")
B = para_cada(barra; tabela("esforcos.xlsx"); P = P; S = S; {lengths})
Q = quantitativo(T)
R = flexao(P; S; {braced})
sobra = 3 kN
resto = 4 kN
justificar("resto"; motivo = "fica para a próxima revisão")
incluir "conferidos.md"
"""
CONFIRMED = 'conferido("eta"; fonte = "NP EN 1993-1-5:2012, Anexo Nacional")'
_BLANKS = ("steel", "section", "family", "design", "braced", "lengths")
STEELWORK = {
    PORTUGAL: (
        EC3,
        (
            "S275",
            "IPE 300",
            "IPE",
            "Ed",
            'travada = "sim"',
            "L_cr_y = 4 m; L_cr_z = 4 m; L_LT = 4 m; L_LT_neg = 4 m; psi = 1; psi_neg = 1",
        ),
    ),
    BRAZIL: (
        NBR,
        (
            "MR250",
            "W 310x38,7",
            "W",
            "Sd",
            "L_b = 1 mm",
            "KL_x = 4 m; KL_y = 4 m; KL_z = 4 m; L_b = 4 m; L_b_neg = 4 m",
        ),
    ),
}


def commanding(language):
    """A memo that calls each command, with failures, notices and open items; and its files."""
    standard, values = STEELWORK[language]
    names = dict(zip(_BLANKS, values, strict=True))
    files = {
        "pecas.csv": f"Peça;Perfil;L (m)\nV1;{names['section']};4\n",
        "conferidos.md": source(CONFIRMED),
        "curva.csv": "x;y\n1;10\n2;20\n",
        "esforcos.xlsx": exported.sap_workbook(FORCES),
    }
    return source(EVERY_COMMAND.format(**names), standard), files


@pytest.mark.parametrize("language", OTHER)
def test_every_command_speaks_the_memos_language(language):
    text, files = commanding(language)
    assert [name for name in COMMANDS if f"{name}(" not in text + CONFIRMED] == []
    record = speaks(text, language, files)
    assert record.failures and record.notices and record.gaps and record.resistances


@pytest.mark.parametrize(
    ("language", "fails"), [(BRAZIL, "NÃO ATENDE"), (PORTUGAL, "NÃO VERIFICA")]
)
def test_the_terminal_speaks_the_memos_language(office, language, fails):
    text, files = commanding(language)
    office.commit({"m.md": text, **files})
    office.edit("m.md", "= 4 m", "= 8 m", "M = 20 kN.m", "M = 60 kN.m")
    commands = (
        ["check"],
        ["diff"],
        ["diff", "--tudo"],
        ["diff", "--markdown"],
        ["build"],
        ["verify", "m.pdf", "--extract"],
    )
    for command in commands:
        _, out, err = office.memo(*command)
        assert fails in out
        assert foreign((out + err).splitlines(), language) == []
    office.edit("m.md", "= 8 m", "= 7 m")
    status, _, err = office.memo("check", "m.md", "--frozen")
    assert status == 2 and "desatualizados" in err
    # Its notes quote the results file, whose words are the same in any language.
    assert foreign((x for x in err.splitlines() if "nota: " not in x), language) == []


def test_the_csv_keeps_the_titles_and_outcomes_that_programs_filter_on(office):
    office.write({"m.md": source("verificar 1 <= 2\nverificar 3 <= 2", "idioma: pt-PT")})
    head, passing, failing = office.memo("check", "--csv")[1].splitlines()
    assert '"Arquivo";"Linha";"Seção"' in head
    assert passing.endswith('"atende"') and failing.endswith('"NÃO ATENDE"')


def test_the_members_driver_speaks_the_memos_language_under_a_brazilian_standard():
    record = run(
        (ROOT / "projects/portico/portico.md")
        .read_text("utf-8")
        .replace("\nnorma:", "\nidioma: pt-PT\nnorma:")
    )
    texts = printed_texts(record)
    assert "Cada troço entre travamentos, no seu pior carregamento" in " ".join(texts)
    assert not [text for text in texts if "valor padrão" in text]
    assert "Força cortante" in texts  # the standard's own


@pytest.mark.parametrize(
    ("lines", "front", "brazilian", "european"),
    [
        ("a = 1\na = 2", "", "nesta seção", "nesta secção"),
        ("incluir a", "", "nome de um arquivo", "nome de um ficheiro"),
        ('perfil("Ue 150x60x20x2")', NBR, "formados a frio", "enformados a frio"),
        ("perfil_soldado(300 mm; 150 mm; 6 mm; -1 mm)", NBR, "da mesa", "do banzo"),
        ("perfil_soldado(300 mm; 150 mm; 6 mm; -1 mm)", EC3, "da mesa", "do banzo"),
    ],
)
def test_an_error_speaks_the_memos_language(lines, front, brazilian, european):
    for language, words in ((BRAZIL, brazilian), (PORTUGAL, european)):
        record = calc(lines, f"{front}\nidioma: {language}".strip())
        assert any(words in text for text in printed_texts(record))
        assert record.errors and foreign(printed_texts(record), language) == []


def test_what_the_user_typed_is_never_reworded(office):
    lines = 'mesa = 1 m # largura da [mesa|banzo] {}\nT = tabela("arquivo [a|b] {}.csv")'
    office.write({"m.md": source(lines, "idioma: pt-PT")})
    assert "o ficheiro `arquivo [a|b] {}.csv` não existe" in office.memo("check")[2]
    record = calc(lines.splitlines()[0], "idioma: pt-PT")
    assert {"mesa", "largura da [mesa|banzo] {}"} <= printed_texts(record)


def test_a_text_keeps_both_wordings_when_it_is_joined_or_nested():
    inner = both("[da mesa|do banzo]", plain=PORTUGAL)
    text = "a " + both("largura {} [padrão|por omissão]", inner) + "."
    assert inner == "do banzo" and text == "a largura da mesa padrão."
    assert in_language(text, PORTUGAL) == "a largura do banzo por omissão."
    assert in_language("[a|b]", PORTUGAL) == "[a|b]"


# Code that is a Brazilian standard's own, or that speaks before any memo is read.
_BRAZILIAN = re.compile(
    r"library/(standards/(?!ec3)|members/abnt_notation|sections/folded/)|worksheet/words"
    r"|cli/(arguments|main|starter|sections|commands)|evaluator/commands/registry"
    r"|render/|editor/preview|review/(issued|git)|pipeline"
)
_KEPT = {
    # The results file and the CSV, which are frozen; a sheet's label.
    *(". `memo build` regrava este arquivo; não o edite.\n", "NÃO ATENDE", ", planilha "),
    # Only a Brazilian standard prints these.
    *("resistência ao escoamento", "resistência à ruptura", "resistência à ruptura (se foi dada)"),
    "perfil formado a frio",
    # Said when there is no memo to give the language, or several.
    "uma memória é um arquivo .md com blocos calc; comece uma com `memo new NOME`",
    *("o arquivo `", "o arquivo está vazio", "duas memórias seriam gravadas no mesmo arquivo"),
}
_ALTERNATIVES = re.compile(r"\[[^\[\]|]*\|[^\[\]|]*\]")


def sentences(path):
    """A module's strings of several words, less its docstrings and its examples."""
    nodes = list(ast.walk(ast.parse(path.read_text("utf-8"))))
    apart = [
        x.value for x in nodes if isinstance(x, ast.Expr) and isinstance(x.value, ast.Constant)
    ]
    apart += [x for x in nodes if isinstance(x, ast.keyword) and x.arg in ("example", "doc")]
    skipped = {id(node) for each in apart for node in ast.walk(each)}
    texts = (x.value for x in nodes if isinstance(x, ast.Constant) and id(x) not in skipped)
    return [x for x in texts if isinstance(x, str) and " " in x and "\n" not in x.strip()]


def test_no_sentence_of_shared_code_has_only_the_brazilian_term():
    """This reaches the messages that no memo of the other tests raises."""
    paths = (x for x in (ROOT / "memo").rglob("*.py") if not _BRAZILIAN.search(x.as_posix()))
    texts = [_ALTERNATIVES.sub("", text) for path in paths for text in sentences(path)]
    assert len(texts) > 1000
    assert set(foreign(texts, PORTUGAL)) <= _KEPT
