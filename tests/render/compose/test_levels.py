"""The three levels of detail: what each prints, and that none loses a value that it promises."""

import re
from collections import Counter
from dataclasses import replace
from functools import cache

import pytest

from memo.pipeline import deep_stack, evaluate_file
from memo.record.document import Calculation, Detail
from memo.record.entries import Check, Decision, PropertyTable, Step, Table
from memo.record.figures import Plot
from memo.record.formula import Equation, Num, Sym, linear
from memo.render.compose import tree
from memo.render.html.medium import Screen
from memo.render.html.page import render_html
from memo.sources import Disk
from tests.support.calculator import check_chain
from tests.support.composed import STOCK, cards, column, composed, equations, portal, walk, words
from tests.support.helpers import NBR, PROJECTS, entries, error, page, run, said, source

LEVELS = [level.value for level in Detail]
every_project = pytest.mark.parametrize("path", PROJECTS, ids=lambda path: path.stem)
record_of = cache(evaluate_file)


def without_brief_blocks(record):
    """`calc resumo` is the author's own request to leave steps out of `completo`."""
    blocks = record.document.blocks
    whole = (replace(x, brief=False) if isinstance(x, Calculation) else x for x in blocks)
    return replace(record, document=replace(record.document, blocks=tuple(whole)))


def sizes(row):
    return {cell.lstrip("−") for cell in row} - {"—", "0"}


def lost_values(record, document):
    printed = equations(document.body)
    results = {(each.parts[0], each.parts[-1]) for each in printed}
    tables = walk(document.body, tree.Table)
    rows = {tuple(words(x) for x in row) for table in tables for row in table.rows}
    figures = {each.content for each in walk(document.body, tree.Figure)}
    lost = []
    for entry in entries(record):
        wanted = []
        if isinstance(entry, Step) and entry.name:
            wanted = [(entry.equation.parts[0], entry.equation.parts[-1])]
        elif isinstance(entry, Check):
            wanted = [(entry.relation[-1].parts[0], entry.relation[-1].parts[-1])]
        elif isinstance(entry, PropertyTable):
            wanted = [(name, row[2]) for name, row in zip(entry.symbols, entry.rows, strict=True)]
        elif isinstance(entry, Table):
            texts = (tuple(linear(x).replace("\xa0", " ") for x in row) for row in entry.rows)
            if entry.topic and not entry.foundations:  # or else as loads on the foundations
                texts = (row for row in texts if not any(sizes(row) <= sizes(x) for x in rows))
            lost += [row for row in texts if row not in rows]
        elif isinstance(entry, Plot) and any(re.search(r"\d,\d", x.text) for x in entry.labels):
            lost += [entry.caption] * (entry not in figures)
        lost += [linear(Equation(each)) for each in wanted if each not in results]
    return lost


@pytest.mark.slow
@every_project
def test_every_value_of_the_record_is_in_completo_and_in_anexo(path):
    record = record_of(path)
    assert lost_values(record, composed(record, "anexo")) == []
    assert lost_values(record, composed(without_brief_blocks(record), "completo")) == []


def test_the_search_for_lost_values_finds_those_that_resumo_leaves_out():
    record = run(source(STOCK + column(), NBR))
    assert any("λ_0" in each for each in lost_values(record, composed(record, "resumo")))


@pytest.mark.slow
@every_project
@pytest.mark.parametrize("level", LEVELS)
def test_each_level_holds_on_a_calculator_and_all_its_links_land(path, level):
    record = record_of(path)
    chains = (x.parts for x in equations(composed(record, level).body) if x.sign == "=")
    worked = sum(check_chain([linear(part) for part in parts]) for parts in chains)
    assert worked or level == "resumo"
    for medium in (Screen(), type("Printed", (Screen,), {"is_screen": False})()):
        with deep_stack():
            html = render_html(record, medium, Disk(path.parent), detail=Detail(level))
        anchors = Counter(re.findall(r' id="([^"]+)"', html))
        assert set(re.findall(r'href="#([^"]+)"', html)) <= set(anchors)
        assert max(anchors.values()) == 1


@pytest.mark.slow
@every_project
def test_every_check_is_in_the_short_body_or_in_its_table_of_members(path):
    record = record_of(path)
    document = composed(record, "resumo")
    rows = sum(len(card.rows) for card in cards(document))
    own = sum(isinstance(x.own, Check) for outputs in record.outputs for x in outputs)
    assert rows + own == sum(not check.tabled for check in record.checks)
    assert not document.annex


def test_the_header_chooses_the_level_and_refuses_a_slip():
    lines = STOCK + column()
    assert "Esbeltez da alma" in page(source(lines, NBR))
    short = page(source(lines, f"{NBR}\ndetalhe: Resumo"))
    assert "Esbeltez da alma" not in short and "Versão resumida" in short
    refused = error(run(source(lines, f"{NBR}\ndetalhe: resumido")))
    assert refused.span.line == 3 and "completo, anexo ou resumo" in said(refused)


def test_the_body_has_the_authors_lines_whole_and_a_routines_in_the_annex():
    lines = (
        "q = 2 kN/m\nM = q * (6 m)^2 / 8\ndefinir f(a)\n  b = 3 * a\n  verificar b <= 9\nfim\nf(2)"
    )
    short, annexed = (composed(source(lines), level) for level in ("resumo", "anexo"))
    printed = [linear(each) for each in equations(short.body)]
    assert "M = q · (6 m)^2 / 8 = 2 kN/m · (6 m)^2 / 8 = 9 kN·m" in printed
    assert not any("3 · a" in each for each in printed)
    (section,) = annexed.annex
    (step,) = walk(tuple(section.workings), tree.Step)
    assert (words(step.formula), step.number) == ("b = 3 · a = 3 · 2 = 6", "(A.1)")


def test_the_body_lists_only_the_combinations_that_govern():
    record = run(portal())
    (whole,) = (x for x in entries(record) if isinstance(x, Table) and "normal" in x.caption)
    tables = walk(composed(record, "resumo").body, tree.Table)
    (short,) = (x for x in tables if "Combinação última" in words(x.caption))
    listed = {words(row[0]) for row in short.rows[1:]}
    texts = [x.description for x in entries(record) if isinstance(x, Step) and x.key]
    texts += (check.name for check in record.checks)
    assert set(re.findall(r"combinação (\d+)", " ".join(texts))) <= listed
    assert len(listed) < len(whole.rows)


@pytest.mark.parametrize("level", LEVELS)
def test_calc_resumo_abridges_and_calc_oculto_hides_at_every_level(level):
    text = "```calc resumo\na = 2 * 3\n```\n\n```calc oculto\nb = 4 * a\nverificar b <= 20\n```"
    document = composed(text, level)
    body = tuple(x for x in document.body if not isinstance(x, tree.Working))
    assert next(linear(x) for x in equations(body) if x.sign == "=") == "a = 6"
    assert "4 · a" not in words(tuple(walk(body, tree.Formula)))
    annex = words(tuple(walk(tuple(y for x in document.annex for y in x.workings), tree.Formula)))
    assert ("b = 4 · a" in annex, "a = 2 · 3" in annex) == (level != "resumo", level == "anexo")
    (failure,) = document.summary.failures
    assert failure.anchor in {x.anchor for x in walk(document.body, tree.Verdict)}


@pytest.mark.parametrize(
    ("level", "shown"), [("completo", "Tabela 2"), ("anexo", "Tabela A.2"), ("resumo", "Seção 1")]
)
def test_a_reference_to_a_table_that_the_body_leaves_out(level, shown):
    sizing = 'D = dimensionar(cortante; "W 150"; S = S; V_Sd = 90 kN) # {#perfis}'
    text = f"---\n{NBR}\n---\n# Viga\n{source(STOCK + sizing)}\nVeja @perfis."
    assert words(composed(text, level).body[-1]) == f"Veja {shown}."


def test_a_repeated_resistance_is_a_line_with_its_result_and_a_reference():
    call = "flexao(P; S; M_Sd = {} kN.m; L_b = 4 m)".format
    record = run(source(STOCK + f"A = {call(20)}\nB = {call(30)}", NBR))
    first, second = walk(composed(record).body, tree.Working)
    numbers = [step.number for step in walk(first, tree.Step)]
    (line,) = (x for x in second.blocks if isinstance(x, tree.Paragraph) and x.kind == "repeat")
    resistance = next(x for x in entries(record) if isinstance(x, Step) and x.name == "M_Rd")
    assert f"ver as Equações {numbers[0]} a {numbers[-1]}" in words(line)
    assert f"M_Rd = {linear(resistance.equation.parts[-1])}" in words(line)
    assert not list(walk(second, tree.Step)) and len(list(walk(second, tree.Verdict))) == 1


def test_a_step_with_another_input_is_no_repeat():
    call = "flexao(P; S; M_Sd = 20 kN.m; L_b = {} m)".format
    record = run(source(STOCK + f"A = {call(4)}\nB = {call('4,01')}", NBR))
    printed = set(equations(composed(record).body))
    assert {x.equation for x in entries(record) if isinstance(x, Step)} <= printed
    assert {x for y in entries(record) if isinstance(y, Decision) for x in y.lines} <= printed


# W 250x32,7 in MR 250 resists 0,6 · 258 mm · 6,1 mm · 250 MPa / 1,1 = 214,6 kN of shear.
@pytest.mark.parametrize(("shear", "is_abridged"), [("2,1", True), ("2,2", False)])
def test_a_limit_state_under_one_per_cent_is_one_row_that_keeps_its_values(shear, is_abridged):
    lines = STOCK + f"barra(P; S; M_x_Sd = 50 kN.m; V_Sd = {shear} kN; L_b = 1 m)"
    body = composed(source(lines, NBR)).body
    worked = [words(step.formula) for step in walk(body, tree.Step)]
    assert any(each.startswith("V_pl") for each in worked) != is_abridged
    rows = [words(x) for x in walk(body, tree.Paragraph) if x.kind == "repeat"]
    assert len(rows) == is_abridged
    assert all("2,1 kN ≤ 214,61 kN" in row and "V_pl = 236,07 kN" in row for row in rows)


def test_a_member_whose_actions_are_all_negligible_keeps_its_steps():
    lines = STOCK + "barra(P; S; M_x_Sd = 0,1 kN.m; V_Sd = 0,1 kN; L_b = 1 m)"
    assert "repeat" not in {x.kind for x in walk(composed(source(lines, NBR)).body, tree.Paragraph)}


def test_a_step_that_another_limit_state_builds_on_prints_whole():
    """Under Eurocode 3, the interaction takes the χ of a negligible compression."""
    call = "N_Ed = -2 kN; M_y_Ed = 60 kN.m; L_cr_y = 4 m; L_cr_z = 4 m; L_LT = 4 m; z_g = 0 mm"
    lines = f'barra(perfil("HEB 200"); aco("S275"); {call})'
    body = composed(source(lines, "norma: EN 1993-1-1:2005")).body
    assert any(x.kind == "repeat" for x in walk(body, tree.Paragraph))
    assert any(words(step.formula).startswith("χ_z = 1 /") for step in walk(body, tree.Step))


def test_a_symbol_leads_to_the_step_that_made_that_very_value():
    sections = (f"# V{n} {{escopo=V{n}}}\n" + source(f"L = {n} m + 1 m") for n in (1, 2))
    body = composed("".join(sections) + "# Fim\n" + source("x = V1.L + 2 * V2.L")).body
    first, second, last = walk(body, tree.Step)
    assert list(last.formula.sources.values()) == [first.anchor, second.anchor]


def test_unrelated_meanings_of_a_symbol_stay_apart_with_their_sections():
    meanings = ("peso próprio", "aceleração", "peso próprio, com as telhas", "a", "b", "a b")
    text = "".join(f"# S{i}\n" + source(f"g = {i} # {x}") for i, x in enumerate(meanings, 1))
    ((_, found),) = composed(text).symbols
    assert [(each.text, each.where) for each in found] == [
        *(("peso próprio", "1; 3"), ("aceleração", "2"), ("a", "4"), ("b", "5"), ("a b", "6"))
    ]


def test_an_action_is_listed_apart_from_the_modulus_that_shares_its_letter():
    lines = (
        'G = acao("elementos construtivos"; M_x = 10 kN.m)\nbarra(P; S; combinacoes(G); L_b = 4 m)'
    )
    listed = dict(composed(source(f"{STOCK}G_2 = 2 * S.G\n{lines}", NBR)).symbols)
    assert [x.text for x in listed[Sym("G")]] == [
        "módulo de elasticidade transversal",
        "ação permanente",
    ]


def test_emphasis_and_links_are_nodes_for_any_writer():
    (paragraph,) = composed("**a *b `calc 2`*** [c](https://h.pt) <u>&amp;&#xe000;0&#xe001;").body
    inner = tree.Styled("em", ("b ", tree.Formula(Equation((Num("2"),)))))
    assert paragraph.parts[0] == tree.Styled("strong", ("a ", inner))
    assert paragraph.parts[2] == tree.Link(("c",), "https://h.pt", external=True)
    assert words(paragraph.parts[3:]) == " <u>&\ue0000\ue001"
