"""Members: their names, their cards, and the summary that lists them."""

import pytest

from memo.render.compose import tree
from tests.support.composed import STOCK, cards, column, composed, members, portal, walk, words
from tests.support.helpers import NBR, page, run, source


def names(document):
    return [words(card.name) for card in cards(document)]


def test_two_columns_of_one_section_have_a_card_and_a_row_each():
    document = members(f"X1 = {column()} # pilar de canto\nX2 = {column(400)}\nX3 = {column(500)}")
    assert names(document) == ["Pilar de canto", "Peça (1)", "Peça (2)"]
    assert [row.subject for row in document.summary.rows] == ["W 250x32,7"] * 3
    assert len({row.rating.ratio for row in document.summary.rows}) == 3


@pytest.mark.parametrize(
    ("front", "heading", "name"),
    [
        ("titulo: Pilar do mezanino", "# Verificações", "Pilar do mezanino"),
        ("", "# Pilar central", "Pilar central"),
        ("", "# Pilar P7 {escopo=P7}", "Pilar P7"),
        ("", "# Pilar de canto {escopo=P7}", "P7 — Pilar de canto"),
    ],
)
def test_a_member_takes_its_name_from_the_text_around_it(front, heading, name):
    text = f"---\n{NBR}\n{front}\n---\n{heading}\n" + source(f"{STOCK}X = {column()}")
    assert names(composed(text, "resumo")) == [name]


def test_no_variable_reaches_the_cards_or_the_summary():
    lines = f"definir pilar(F)\n  Xis_B = {column()}\n  verificar F <= 2\nfim\n"
    lines += "Xis_1 = pilar(1)\nXis_2 = pilar(3)\nXis_3 = cortante(P; S; V_Sd = 9 kN)"
    html = page(source(STOCK + lines, f"{NBR}\ndetalhe: resumo")).partition("</style>")[2]
    assert "ATENÇÃO: 1 de" in html and "Xis" not in html


def test_a_joints_calls_share_one_card():
    lines = 'B = parafusos("A325"; d_b = 16 mm; n = 3; s = 50 mm)\nS = aco("MR250")\n'
    lines += "resistencia_parafusos(B; F_v_Sd = 60 kN)\n"
    lines += "pressao_contato(B; S; F_Sd = 60 kN; t = 8 mm; e = 35 mm) # contato na chapa"
    (card,) = cards(composed(f"---\n{NBR}\n---\n# Emenda\n{source(lines)}", "resumo"))
    assert words(card.name) == "Emenda"
    assert [words(row.title[0]) for row in card.rows][1] == "Contato na chapa"


def test_a_check_of_no_section_is_not_given_to_one_of_several_members():
    lines = f"{column()}\n{column(400)}\n{column(500)}\nverificar 30 <= 2 # flecha"
    first, *others = members(lines).summary.rows
    assert (words(first.title), first.subject, first.rating.ok) == ("Flecha", "", False)
    assert [row.subject for row in others] == ["W 250x32,7"] * 3


BEAM = "barra(P; S; M_x_Sd = {} kN.m; L_b = 0 m) # {}".format
TIE = "tracao(P; S; N_Sd = {} kN; A_n = P.A; C_t = 1) # {}".format
BOLTS = 'parafusos("A325"; d_b = {} mm; n = 3; s = 60 mm)'.format
TWO_BEAMS = """definir viga(L)
  verificar 5 * 9 kN/m * L^4 / (384 * S.E * P.I_x) <= L / 350 # flecha
  barra(P; S; M_x_Sd = 9 kN/m * L^2 / 8; L_b = 0 m)
fim
definir duas(a)
  viga(4 m) # curta
  viga(a) # longa
fim
duas(8 m)"""


@pytest.mark.parametrize(
    ("lines", "verdicts"),
    [
        (
            f"{BEAM(50, 'piso')}\n{BEAM(30, 'teto')}\ncortante(P; S; V_Sd = 900 kN) # apoio",
            {"Piso": True, "Teto": True, "Apoio": False},
        ),
        (TWO_BEAMS, {"Curta": True, "Longa": False}),
        (f"{TIE(60, 'marquise')}\n{TIE(2000, 'escada')}", {"Marquise": True, "Escada": False}),
        (
            f"resistencia_parafusos({BOLTS(20)}; F_v_Sd = 200 kN) # piso\n"
            f"resistencia_parafusos({BOLTS(16)}; F_v_Sd = 200 kN) # escada",
            {"Piso": True, "Escada": False},
        ),
    ],
    ids=["after two members", "before its member", "two ties", "two groups of bolts"],
)
def test_a_failure_never_goes_to_a_member_that_it_may_not_be_of(lines, verdicts):
    assert {words(card.name): card.rating.ok for card in cards(members(lines))} == verdicts


@pytest.mark.parametrize(("scope", "is_its_own"), [("", False), (" {escopo=V1}", True)])
def test_a_bare_check_is_a_members_only_in_its_scope_and_then_its_card_says_so(scope, is_its_own):
    lines = f"{STOCK}{BEAM(50, 'piso')}\nverificar 3 <= 2 # flecha"
    (card,) = cards(composed(f"---\n{NBR}\n---\n# Viga{scope}\n{source(lines)}", "resumo"))
    assert ("a peça NÃO ATENDE em: Flecha" in words(card.notes)) == is_its_own


def test_a_card_has_the_inputs_and_defaults_that_only_a_formula_reads():
    lines = "definir f(L; n = 250)\n  verificar 20 mm <= L / n # flecha\nfim\nf(6,25 m)"
    (card,) = cards(members(lines))
    assert [words(value.formula) for value in card.data.items] == ["L = 6,25 m", "n = 250"]


def test_a_datum_that_differs_between_calls_goes_with_each_ones_row():
    call = "  pressao_contato(B; S; F_Sd = F; t = {} mm; e = 35 mm) # {}\n".format
    lines = f"definir f(F)\n  B = {BOLTS(20)}\n{call(8, 'chapa')}{call(6, 'alma')}fim\nf(90 kN)"
    (card,) = cards(members(lines))
    small = [words(row.title[1]) for row in card.rows if words(row.title[0]) in ("Chapa", "Alma")]
    assert [each.rpartition(" · ")[2] for each in small] == ["t = 8 mm", "t = 6 mm"]
    assert all(each.startswith("Pressão de contato") for each in small)
    data = [words(value.formula or value.words) for value in card.data.items]
    assert {"e = 35 mm", "s = 60 mm", "rosca = inclusa"} <= set(data)


def test_a_limit_with_no_ratio_reads_as_its_value_and_its_bound():
    (card,) = cards(
        members('solda_filete(S; "E70"; F_Sd = 9 kN; d_w = 5 mm; l_w = 150 mm; t = 6 mm)')
    )
    (row,) = (each for each in card.rows if "Perna mínima" in words(each.title[0]))
    assert (words(row.demand[0]), words(row.resistance[0])) == ("5 mm", "≥ 3 mm")


def test_each_failure_of_a_member_with_no_steps_is_in_the_summary_which_leads_to_its_row():
    rows = "".join(f"V{n};W 150x13;{n * 10};{n * 20}\n" for n in range(1, 9))
    lines = 'para_cada(barra; tabela("t.csv"); S = aco("MR250"); L_b = 0 m)'
    files = {"t.csv": f"Peça;Perfil;M_x_Sd (kN.m);V_Sd (kN)\n{rows}"}
    document = composed(source(lines, NBR), "resumo", files)
    (row,) = (each for each in document.summary.rows if each.member == "V5")
    # 100 kN, against 0,6 · 148 mm · 4,3 mm · 250 MPa / 1,1 = 86,78 kN.
    assert (words(row.title), words(row.also_failing)) == (
        "Momento fletor, eixo x",
        "Força cortante (1,15)",
    )
    (cell,) = (x for x in walk(document.body, tree.Anchored) if x.anchor == row.anchor)
    assert words(cell) == "V5"


def test_an_open_item_has_its_members_name_which_justificar_takes():
    assert [gap.member for gap in members(BEAM(50, "piso")).gaps] == ["Piso (W 250x32,7)"]
    answer = 'justificar("força cortante"; peça = "Piso"; motivo = "a carga é pequena")'
    html = page(source(f"{STOCK}{BEAM(50, 'piso')}\n{answer}", NBR))
    assert html.count("a carga é pequena") == html.count("orça cortante") == 1
    assert html.index("</main>") < html.index("a carga é pequena")


def test_a_row_has_its_clause_its_combination_and_both_sides():
    lines = 'G = acao("elementos construtivos"; V = 10 kN)\nQ = acao("uso comercial"; V = 20 kN)\n'
    (card,) = cards(members(f"{lines}barra(P; S; combinacoes(G; Q))"))
    (row,) = card.rows
    assert [words(x) for x in row.title] == ["Força cortante", "NBR 8800:2008, 5.4.3"]
    assert words(row.combination[0]) == "1,50 · G + 1,50 · Q"
    # 1,5 · 30 kN, against 0,6 · 258 mm · 6,1 mm · 250 MPa / 1,1.
    assert (words(row.demand[0]), words(row.resistance[0])) == ("45 kN", "214,61 kN")
    assert row.rating.ratio_text == "0,21" and card.sketch


def test_the_sides_of_a_least_value_and_of_a_range():
    lines = "definir f(a)\n  verificar a >= 4 # mínimo\n  verificar 2 <= a <= 10 # faixa\nfim\nf(8)"
    (card,) = cards(members(lines))
    sides = [(words(row.demand[0]), words(row.resistance[0])) for row in card.rows]
    assert sides == [("4", "8"), ("8", "2 a 10")]


def test_a_card_keeps_the_data_the_defaults_and_the_hypotheses():
    (card,) = cards(members(column()))
    data = [words((value.formula or value.words, value.description)) for value in card.data.items]
    assert data[0] == "Aço MR 250" and any(each.startswith("KL_y = 4 m") for each in data)
    assert any("já incluem os efeitos de segunda ordem" in words(note) for note in card.notes)


@pytest.mark.parametrize("level", ["completo", "anexo", "resumo"])
def test_the_authors_check_is_marked_whatever_clause_it_cites(level):
    lines = "definir f(M) # Flexão [NBR 8800:2008, 5.4.2]\n  verificar M <= 99 kN.m # momento\n"
    document = members(f"{lines}fim\nf(50 kN.m)\ncortante(P; S; V_Sd = 9 kN)", level)
    authors, librarys = (row.clause for row in document.summary.rows)
    assert (authors, librarys) == (f"verificação do autor · {NBR[7:]}, 5.4.2", f"{NBR[7:]}, 5.4.3")
    shown = (*walk(document.body, tree.Verdict), *walk(document.body, tree.CardRow))
    marks = [("do autor" in words(x.title), "omento" in words(x.title)) for x in shown]
    assert marks and all(marked == is_authors for marked, is_authors in marks)


@pytest.mark.parametrize(("count", "rows"), [(12, 12), (13, 1)])
def test_a_dozen_checks_or_fewer_are_listed_one_by_one(count, rows):
    lines = "\n".join(f"verificar {n} <= 20" for n in range(1, count + 1))
    assert len(composed(source(lines)).summary.rows) == rows


def test_checks_of_one_name_are_told_apart_by_their_headings():
    text = "".join(f"# Vão {n}\n{source(f'verificar {n} <= 3 # flecha')}" for n in (1, 2))
    assert [row.member for row in composed(text).summary.rows] == ["Vão 1", "Vão 2"]


def test_failures_come_first_the_worst_ahead():
    lines = "\n".join(f"{column(force)} # P{force}" for force in (100, 900, 200, 2000))
    rows = members(lines).summary.rows
    assert [row.member for row in rows] == ["P2000", "P900", "P100", "P200"]


def test_a_long_table_of_members_gives_the_summary_its_failures_and_its_worst():
    rows = "".join(f"V{n};W 150x13;{90 if n in (7, 8) else n}\n" for n in range(1, 41))
    lines = 'para_cada(barra; tabela("t.csv"); S = aco("MR250"))'
    files = {"t.csv": f"Peça;Perfil;V_Sd (kN)\n{rows}"}
    summary = composed(source(lines, NBR), files=files).summary
    assert ([row.member for row in summary.rows], summary.left_out) == (["V7", "V8"], 38)
    assert "A lista omite 38 peças" in page(source(lines, NBR), files)


@pytest.mark.parametrize("load", ["8 kN/m", "80 kN/m"])
def test_the_frame_is_drawn_with_each_checked_bars_worst_ratio(load):
    record = run(portal(load))
    document = composed(record, "resumo")
    assert names(document) == ["Barra DC", "Barra BC"]
    (frame,) = document.summary.frames
    expected = set()
    for bar in ("DC", "BC"):
        own = (x for x in record.checks if x.origin.id.endswith(bar) and x.ratio)
        worst = max(own, key=lambda check: check.ratio)
        expected.add(f"{bar}: {worst.ratio_text}" + "\nNÃO ATENDE" * (not worst.ok))
    assert {label.text for label in frame.labels} == expected
    assert any("NÃO" in each for each in expected) == (load == "80 kN/m")
    assert "as que ficam de fora" in frame.caption


def test_the_open_items_print_once_and_after_the_summary():
    html = page(source(STOCK + "cortante(P; S; V_Sd = 9 kN)", NBR))
    assert html.count("forças localizadas") == 1
    assert html.index('id="resumo"') < html.index("forças localizadas") < html.index("<main>")


def test_the_card_of_a_pair_draws_both_shapes():
    call = 'tracao(perfil("{}L 3x1/4"); S; N_Sd = 90 kN; A_n = 9 cm2; C_t = 1)'
    (one,), (two,) = (cards(members(call.format(count))) for count in ("", "2"))
    assert one.sketch and two.sketch and one.sketch != two.sketch
