"""`justificar` takes exactly what it names off the open lists, and says why."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from memo.cli.reference import reference
from memo.report import report
from tests.support.helpers import NBR, body, calc, error, run, said, source

DATA = 'P = perfil("W 150x13")\nS = aco("MR250")\n'
BENT = "flexao(P; S; M_Sd = 10 kN.m; L_b = 0 m)\n"
SHEAR, SAG, LOCAL = "força cortante", "deslocamentos", "forças localizadas (5.7)"
WHY = 'motivo = "há enrijecedores"'
LOST = "g = 8 kN/m\nq = 5 kN/m\nverificar 1,4 * g <= 15 kN/m\n"
ROWS = ("P1", "P10", "P2")


def answer(text, piece=None):
    named = "" if piece is None else f'peça = "{piece}"; '
    return f'justificar("{text}"; {named}{WHY})\n'


def scope(name, lines):
    return f"# Peça {name} {{escopo={name}}}\n{source(lines)}"


def two_beams(first="", second="", after=""):
    beams = scope("V1", BENT + first) + scope("V2", BENT + second)
    return run(source(DATA, NBR) + beams + "# Fim\n" + source(after))


def table(lines, name=None, length="0 m"):
    rows = "".join(f"| {row} | W 150x13 | 10 |\n" for row in ROWS)
    text = f"Tabela: Peças {{#t}}\n| Peça | Perfil | M_Sd (kN.m) |\n|-|-|-|\n{rows}\n"
    call = f'para_cada(flexao; tabela("t"); S = S; L_b = {length})\n{lines}'
    return source('S = aco("MR250")', NBR) + text + (scope(name, call) if name else source(call))


def still_open(record):
    assert not record.errors, record.errors
    return {(gap.member, label) for gap in record.gaps for label in gap.labels}


def answered(record):
    assert not record.errors, record.errors
    return [(each.member, each.item) for each in record.justified]


@pytest.mark.parametrize("lines", [BENT + answer("localizadas"), answer("localizadas") + BENT])
def test_an_item_moves_to_the_justified_list_wherever_the_call_stands(lines):
    found = report(calc(DATA + lines, NBR))
    assert [each["name"] for each in found["unverified"]] == [SHEAR, SAG]
    (each,) = found["justified"]
    assert each.pop("line") in (7, 8)
    wanted = {"member": "W 150x13", "name": LOCAL, "reason": "há enrijecedores", "notice": False}
    assert each == wanted | {"section": ""}


def test_it_prints_nothing_in_place_and_changes_no_value():
    plain, other = (calc(DATA + BENT + more, NBR) for more in ("", answer(LOCAL)))
    assert other.outputs == plain.outputs and other.values == plain.values
    assert "enrijecedores" not in body(source(DATA + BENT, NBR) + f"`calc {answer(SAG)[:-1]}`")


@pytest.mark.parametrize("text", ["Forcas  LOCALIZADAS", "localizada", LOCAL, "localizadas (5.7"])
def test_case_accents_and_endings_do_not_count(text):
    assert answered(calc(DATA + BENT + answer(text), NBR)) == [("W 150x13", LOCAL)]


def test_without_a_piece_it_stays_in_its_scope():
    assert answered(two_beams(second=answer(LOCAL))) == [("V2 (W 150x13)", LOCAL)]
    found = error(two_beams(after=answer(LOCAL)))
    assert "fora dos escopos" in found.message
    assert f'"{LOCAL}" (peça = "V1 (W 150x13)"); "{LOCAL}" (peça = "V2 (W 150x13)")' in found.hint


@pytest.mark.parametrize("piece", ["V1", "v1", "V1 (W 150x13)", "V1.P"])
def test_a_piece_is_found_from_any_scope(piece):
    assert answered(two_beams(second=answer(LOCAL, piece))) == [("V1 (W 150x13)", LOCAL)]


def test_a_section_names_a_member_only_if_it_can_be_no_other():
    assert answered(two_beams(first=answer(SAG, "W 150x13"))) == [("V1 (W 150x13)", SAG)]
    message = '"W 150x13" pode ser mais de uma peça: "V1 (W 150x13)" e "V2 (W 150x13)"'
    assert error(two_beams(after=answer(SAG, "W 150x13"))).message == message


def test_a_calls_variable_names_its_member_unless_another_call_shares_the_section():
    assert answered(calc(f"{DATA}V1 = {BENT}{answer(SAG, 'V1')}", NBR)) == [("W 150x13", SAG)]
    shared = calc(f"{DATA}V1 = {BENT}V2 = {BENT}{answer(SAG, 'V1')}", NBR)
    assert error(shared).message == 'nada está em aberto numa peça "V1"'


def test_one_row_leaves_the_list_and_its_longer_namesake_stays():
    record = run(table(answer(LOCAL, "P1")))
    assert answered(record) == [("P1", LOCAL)]
    assert {member for member, label in still_open(record) if label == LOCAL} == {"P10 e P2"}


@pytest.mark.parametrize(
    ("piece", "member"),
    [
        (None, "Piso (P1, P10 e P2)"),
        ("Piso", "Piso (P1, P10 e P2)"),
        ("Piso (P1, P10 e P2)", "Piso (P1, P10 e P2)"),
        ("P10; P2", "Piso (P10 e P2)"),
        ("Piso.P10", "Piso (P10)"),
    ],
)
def test_the_ways_to_name_rows(piece, member):
    assert answered(run(table(answer(SAG, piece), "Piso"))) == [(member, SAG)]


def test_each_row_of_a_list_must_match():
    assert '"P3"' in error(run(table(answer(SAG, "P1; P3")))).message


def test_a_row_keeps_its_own_reason_beside_the_whole_tables():
    record = run(table(answer(SAG) + answer(SAG, "P2")))
    assert answered(record) == [("P1 e P10", SAG), ("P2", SAG)]


def test_a_scope_and_a_row_of_one_name_are_told_apart():
    def with_beam(piece):
        return run(table(answer(SAG, piece)) + scope("P1", 'P = perfil("W 150x13")\n' + BENT))

    assert "mais de uma peça" in error(with_beam("P1")).message
    assert answered(with_beam("linha P1")) == [("P1", SAG)]
    assert answered(with_beam("escopo P1")) == [("P1 (W 150x13)", SAG)]


@settings(max_examples=20)
@given(st.sets(st.tuples(st.sampled_from(ROWS), st.sampled_from((SHEAR, SAG, LOCAL)))))
def test_every_item_is_either_open_or_justified(chosen):
    record = run(table("".join(answer(label, row) for row, label in sorted(chosen))))
    assert set(answered(record)) == chosen
    rows = ((x.replace(" e ", ", ").split(", "), label) for x, label in still_open(record))
    every = {(row, label) for row in ROWS for label in (SHEAR, SAG, LOCAL)}
    assert {(row, label) for names, label in rows for row in names} == every - chosen


def test_one_that_matches_nothing_is_an_error_that_lists_what_is_open():
    found = error(calc(DATA + BENT + answer("fadiga"), NBR))
    assert found.span[:3] == ("m.md", 8, 12)
    assert found.message == 'nenhum item não verificado, nem aviso, diz "fadiga"'
    assert all(f'"{label}" (peça = "W 150x13")' in found.hint for label in (SHEAR, SAG, LOCAL))


def test_it_does_not_outlive_its_cause_by_passing_to_the_other_axis():
    both = DATA + BENT + 'flexao(P; S; M_Sd = 1 kN.m; eixo = "y")\n' + answer(SHEAR)
    assert answered(calc(both, NBR)) == [("W 150x13", SHEAR)]
    assert "não está em aberto" in error(calc(both + "cortante(P; S; V_Sd = 9 kN)", NBR)).message


def test_it_does_not_outlive_its_cause_by_passing_to_a_member_of_the_same_section():
    tie = "tracao(P; S; N_Sd = 90 kN; A_n = P.A; C_t = 1{})\n"
    call = answer("esbeltez", "W 150x13")

    def with_length(length):
        return run(source(DATA + tie.format(length) + call, NBR) + scope("T", tie.format("")))

    assert [member for member, _ in answered(with_length(""))] == ["W 150x13"]
    assert "nada está em aberto numa peça" in error(with_length("; L = 2 m")).message


def test_another_error_is_not_followed_by_unmatched_answers():
    found = error(calc(DATA + BENT.replace("P;", "Q;") + answer(LOCAL), NBR))
    assert "`Q`" in found.message


@pytest.mark.parametrize(
    ("call", "told"),
    [
        (answer("força"), f'serve a mais de um item: "{SHEAR}" e "{LOCAL}"'),
        (answer(""), "é pouco"),
        (answer("de"), "é pouco"),
        (answer("5.7"), "é pouco"),
        (answer("ante"), "nenhum item"),
        (answer(SAG, ""), "o nome da peça está vazio"),
        (answer(SAG, ";"), "nada está em aberto numa peça"),
        (answer(SAG, "W 150"), "nada está em aberto numa peça"),
        (answer(SAG) * 2, "este item já tem resposta na linha 8"),
        (f'justificar("{SAG}")', "falta o argumento `motivo`"),
        (f'justificar("{SAG}"; "há laje")', "sobra"),
        (f'justificar("{SAG}"; motivo = 3)', "aqui vai um texto"),
        (f'justificar("{SAG}"; pesa = "V1"; {WHY})', "quis dizer `peça`"),
        (f"justificar({WHY})", "faltam argumentos"),
        (f"x = {answer(SAG)}", "não dá um valor"),
        (f"se(1 < 2; {answer(SAG)[:-1]}; 1)", "não dá um valor"),
        (f"{answer(SAG)[:-1]} # {{#j}}", "nem rótulo"),
        (f"definir f(x)\n  y = x\n  {answer(SAG)}fim", "não vai numa rotina"),
        ('definir f(x) = conferido("eta"; fonte = x)', "não vai numa rotina"),
        ('dimensionar(justificar; "W")', "aqui vai uma rotina"),
    ],
)
def test_slips_are_refused(call, told):
    assert told in said(error(calc(DATA + BENT + call, NBR)))


@pytest.mark.parametrize("why", ["", "  ", "…", "...", "?", "xxx", "ok", "TODO", "A preencher"])
def test_a_reason_must_say_something(why):
    found = error(calc(f'{DATA}{BENT}justificar("{SAG}"; motivo = "{why}")', NBR))
    assert found.message == "`motivo` está por preencher" and found.span[1:3] == (8, 38)


def test_a_cell_cannot_answer():
    cell = f"Tabela: T {{#t}}\n| a | b |\n|-|-|\n| 1 | `calc {answer(SAG)[:-1]}` |\n\n"
    record = run(source(DATA + BENT, NBR) + cell + source('coluna(tabela("t"); "b")'))
    assert "pede um valor" in error(record).message


def test_a_failing_check_stays_failing():
    failing = DATA + BENT.replace("10 kN", "90 kN")
    record = calc(failing + answer(SAG), NBR)
    assert len(record.failures) == 1 and not report(record)["ok"]
    refused = calc(failing + answer("Momento fletor"), NBR)
    assert error(refused).notes == ("uma verificação que não atende não se justifica",)
    assert len(refused.failures) == 1


def test_the_users_routine_of_the_same_name_wins():
    record = calc("definir justificar(x) = 2 * x\ny = justificar(3)")
    assert not record.diagnostics and [each.si for each in record.values] == [6]


def test_memo_doc_knows_both():
    assert "motivo" in reference("justificar") and "fonte" in reference("conferido")


def test_a_notice_moves_from_the_warnings():
    found = report(calc(LOST + answer("q = 5 kN/m não chega")))
    assert not found["warnings"] and not found["errors"]
    (each,) = found["justified"]
    assert each["notice"] and each["name"] == "`q` = 5 kN/m não chega a nenhuma verificação"


def test_words_that_two_notices_share_answer_neither():
    record = calc(LOST + "q_2 = 3 kN/m\n" + answer("não chega a nenhuma verificação"))
    assert "serve a mais de um item" in error(record).message and len(record.notices) == 2


def test_a_notice_is_answered_only_in_its_scope():
    record = run(scope("A", LOST + answer("não chega")) + scope("B", LOST))
    assert answered(record) == [("A", "`q` = 5 kN/m não chega a nenhuma verificação")]
    assert [each.span.line for each in record.notices] == [12]


def test_a_routines_notice_stays_until_each_scope_answers_it():
    routine = f"{DATA}definir viga(x)\n  flexao(P; S; M_Sd = x; L_b = 3 mm)\nfim"
    call, said_so = "viga(10 kN.m)\n", answer("vale só")

    def notices(second):
        beams = scope("A", call + said_so) + scope("B", call + second)
        record = run(source(routine, NBR) + beams)
        assert not record.errors
        return len(record.notices)

    assert (notices(""), notices(said_so)) == (1, 0)


def test_a_tables_notice_is_answered_row_by_row():
    (before,) = run(table("", length="3 mm")).notices
    (after,) = run(table(answer("vale só", "P1"), length="3 mm")).notices
    assert after.message == before.message.replace("P1, P10", "P10")
    whole = run(table(answer(before.message.replace("`", "")), length="3 mm"))
    assert not whole.diagnostics


def test_a_warning_that_is_no_notice_cannot_be_answered():
    record = calc("m = 2\nx = 3 m\n" + answer("foi lido como unidade"))
    assert "nenhum item" in error(record).message and len(record.diagnostics) == 2


def test_an_included_files_justification_must_match_too():
    files = {"a.md": source(answer(SAG))}
    assert error(calc('incluir "a.md"', files=files)).span.file == "a.md"
