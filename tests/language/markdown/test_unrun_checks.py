"""A check that was typed either runs or is an error; prose and examples are left alone."""

import re

import pytest

from memo.language.markdown.file_kinds import survey
from tests.support.helpers import EC3, body, calc, error, run, said, source, values

GIVEN = source("M = 80 kN.m")
CHECK = "verificar M <= 50 kN.m"
VANISHED = "isto parece uma diretiva, mas não foi executado"
NEAR_MISSES = ["clac", "cal", "calcc", "cacl", "alc", "clc", "xalc", "CLAC", "cálc", "calç"]
NEAR_MISSES += ["calculo", "cálculo", "claculo", "{calc}", "{clac}", ".clac"]


@pytest.mark.parametrize("marker", ["```", "~~~", "```` "])
@pytest.mark.parametrize("word", [*NEAR_MISSES, "clac resumo", "calcresumo", "calcular"])
def test_a_fence_that_nearly_says_calc(marker, word):
    found = error(run(f"{marker}{word}\nx = 1\n{marker}\n\n`calc y = x`"))
    assert (found.message, found.span.line) == (VANISHED, 1)
    assert f"{marker.strip()}calc" in found.hint


@pytest.mark.parametrize("word", NEAR_MISSES)
@pytest.mark.parametrize("statement", ["x = 1", CHECK, "M -> kN.cm", "2 * M", "flexao(P; S)"])
def test_a_span_that_nearly_says_calc(word, statement):
    found = error(run(f"{GIVEN}\nLogo, `{word} {statement}`."))
    assert (found.message, found.span[1:3]) == (VANISHED, (5, 8))


@pytest.mark.parametrize(
    "word", ["", "c", "css", "csv", "latex", "scala", "tcl", "cmake", "calcpad", "cal.py", "text"]
)
def test_a_real_language_is_code(word):
    assert "x = 1" in body(f"```{word}\nx = 1\n```")


@pytest.mark.parametrize("code", ["cal hidratada", "cal 2027", "call f(M)", "calcular M", "calço"])
def test_an_ordinary_word_in_a_span_is_code(code):
    assert f"<code>{code}</code>" in body(f"{GIVEN}\nUse `{code}`.")


@pytest.mark.parametrize(
    "text",
    [
        "```\n‸{}\n```",
        "~~~python\nx = 1\n  ‸{}  # limite\n~~~",
        "> ```text\n> ‸{}\n> ```",
        "    x = 1\n    ‸{}",
        "\t‸{}",
        "‸{}",
        "M_Rd = 50 kN.m\n‸{}\nE mais texto.",
        "‸{} <!-- do cliente -->",
        "1. ‸{}",
        "| Critério |\n|---|\n| ‸{} |",
        "Logo, `‸{}`.",
        "Logo, `calc‸{}`.",
        "Logo, `conta ‸{}`.",
        "``\n‸{}\n``",
    ],
)
@pytest.mark.parametrize(
    "check", [CHECK, "Verificar M <= 50 kN.m", "verificar\xa0não (M > 1 kN.m) ou abs(M) ≥ 2 kN.m"]
)
def test_a_check_that_did_not_run(text, check):
    *above, before = f"{GIVEN}\n{text}".partition("‸")[0].split("\n")
    found = error(run(f"{GIVEN}\n{text.replace('‸', '').format(check)}"))
    assert found.message == "esta verificação não foi executada"
    assert found.span[1:3] == (len(above) + 1, len(before) + 1)


@pytest.mark.parametrize("text", ["{}", "```\n{}\n```"])
def test_one_that_takes_several_lines(text):
    assert "não foi executada" in error(run(text.format("verificar (1 +\n  2) <= 2"))).message


def test_one_that_the_closing_fence_left_out():
    assert error(run(f"{GIVEN}{CHECK}\n")).span.line == 4


@pytest.mark.parametrize(
    "text",
    [
        "Verificar se a flecha é menor que L/350",
        "Verificar que M <= 50 kN.m em todas as seções",
        "- Verificar flecha < L/350\n- verificar M ≤ M_Rd;\n- verificar soldas",
        "É preciso\nverificar M < 50 kN.m, e depois o corte",
        f"{CHECK}.",
        "Verificar",
        "Use `verificar`, ou `verificar a`.",
        "## Verificar M <= 50 kN.m",
        f"<!--\n{CHECK}\n-->",
        f"Texto <!--\n{CHECK}\n-->",
        f"<!-- `clac {CHECK}` -->",
        source(f"# {CHECK}"),
        f"```\n# {CHECK}\n```",
        f"```exemplo\n{CHECK}\n```",
        f"````markdown\n{source(CHECK)}````",
        f"Escreva `` `calc {CHECK}` ``.",
    ],
)
def test_prose_examples_and_checks_that_were_switched_off(text):
    record = run(f"{GIVEN}\n{text}")
    assert not record.diagnostics and not record.checks


@pytest.mark.parametrize(
    ("text", "is_memo"),
    [("```clac\nx = 1\n```", True), ("`clac x = 1`", True), ("Para @todos: `cal 2027`", False)],
)
def test_a_folder_does_not_skip_a_memo_whose_only_directive_is_mistyped(text, is_memo):
    assert survey(text.encode(), "m.md", None)[0] == is_memo


@pytest.mark.parametrize(("typed", "two", "one"), [("2,5", (2, 5), 2.5), ("-4,0", (-4, 0), -4)])
def test_a_list_that_may_be_of_two_values_is_a_notice_with_both_ways_out(typed, two, one):
    (notice,) = calc(f"x = [{typed}]").notices
    assert f"`[{typed}]`" in notice.message
    records = [calc(f"x = {each}") for each in re.findall(r"\[.*?\]", notice.hint)]
    assert [values(each)["x"] for each in records] == [two, (one,)]
    assert not any(each.diagnostics for each in records)


@pytest.mark.parametrize("typed", ["2,5 m", "12,07 m", "1,05"])
def test_a_list_that_can_only_be_of_one_is_none(typed):
    assert not calc(f"x = [{typed}]").diagnostics


@pytest.mark.parametrize(
    ("line", "meant"),
    [
        ("anexo nacional: CEN", "anexo"),
        ("anxo: cen", "anexo"),
        ("decimais: ponto", "decimal"),
        ("normas: NBR 6123:2023", "norma"),
    ],
)
def test_an_ignored_key_that_would_change_the_calculation_is_a_notice(line, meant):
    (notice,) = calc("x = 1", f"{EC3}\n{line}").notices
    assert f"`{line}`" in notice.message and f"quis dizer `{meant}`?" in said(notice)


@pytest.mark.parametrize("line", ["clinte: Obra 2027", "anexos: plantas", "nome: V1", "lang: pt"])
def test_any_other_is_only_a_warning(line):
    (warning,) = calc("x = 1", line).diagnostics
    assert warning.warning and not warning.notice
