"""`conferido` replaces the doubt that the library prints of a value or a rule."""

import re

import pytest

from memo.report import report
from tests.support.helpers import COLD, EC3, JAVARONI, NBR, calc, error, page, run, said, source

SHEAR = 'corte(perfil("IPE 300"); aco("S235"); V_Ed = 100 kN)\n'
DOUBT = re.compile(
    r"(?i)por confirmar|não (foi |foram )?(conferid|confirmad)|fontes secundárias|transcrições"
)
SOURCE = "NP EN 1993-1-5:2012, Anexo Nacional"


def confirm(key, where=SOURCE):
    return f'conferido("{key}"; fonte = "{where}")\n'


def sources(record):
    assert not record.errors, record.errors
    return {each.key: each.source for each in record.second_hand}


def printed_doubts(record):
    assert not record.errors, record.errors
    return DOUBT.findall(repr((record.outputs, record.standards)))


@pytest.mark.parametrize(
    "lines",
    [
        confirm("eta") + SHEAR,
        SHEAR + confirm("eta"),
        SHEAR + confirm("η"),
        f'{SHEAR}chave = "eta"\nconferido(chave; fonte = "{SOURCE}")',
    ],
)
def test_a_national_value_is_confirmed_wherever_the_call_stands(lines):
    assert sources(calc(lines, EC3))["eta"] == SOURCE
    assert "(Portugal, conferido)" in page(source(lines, EC3))
    assert "por confirmar" not in repr(calc(lines, EC3).outputs)


def test_an_open_value_says_what_it_is():
    found = {each["key"]: each for each in report(calc(SHEAR, EC3))["second_hand"]}
    assert found["eta"] == {
        "key": "eta",
        "name": "fator da área de corte, em Portugal: 1,00",
        "clause": "EN 1993-1-5, 5.1(2)",
        "source": "",
    }


def test_a_key_does_not_confirm_a_longer_one():
    found = sources(calc("parametros()\n" + confirm("gamma_M3"), EC3))
    assert found["gamma_M3"] and not found["gamma_M3_ser"]


COLD_BAR = 'P = perfil("{}")\nS = aco("A36")\n'
WIND = 'V = vento(V_0 = 35 m/s; z = 8 m; relevo = "plano"; categoria = "III"; grupo = 3)\n'
SHED = "edificacao(V; a = 54 m; b = 15 m; h = 6 m; theta = 12°; permeabilidade = {})"
BEARING = 'enrugamento(P; S; F_Sd = 5 kN; c = 80 mm; posição = "extremidade"; carga = "uma mesa"{})'
MARKED = [
    ("norma: NBR 6123:1988", WIND + SHED.format('"quatro faces"'), "nbr6123.cobertura"),
    (
        "norma: NBR 6123:2023",
        WIND + SHED.format('"abertura no oitão"; razão = 2,5'),
        "nbr6123_2023.abertura_dominante",
    ),
    (
        "norma: NBR 8800:2008",
        'fator_ct(perfil("TR 100x60x5 a frio"); ligação = "chapa concêntrica"; l_c = 200 mm)',
        "nbr8800.C_t_tubo",
    ),
    (
        EC3,
        'momento_critico_consola(perfil("IPE 300"); aco("S275"); L = 3 m; carga = "na ponta"; '
        'z_g = 0 mm; empenamento = "impedido"; método = "Trahair")',
        "ec3.trahair",
    ),
    (
        COLD,
        'area_liquida(perfil("U 100x50x2"); furos = 2; d_f = 14 mm; s = [30 mm]; g = [40 mm])',
        "nbr14762.zigue_zague",
    ),
    (
        COLD,
        COLD_BAR.format("2Ue 150x60x20x2") + BEARING.format('; fixada = "não"'),
        "nbr14762.enrugamento_I",
    ),
    (JAVARONI, COLD_BAR.format("Ue 200x75x25x2,65") + BEARING.format(""), "javaroni.enrugamento"),
    (
        JAVARONI,
        COLD_BAR.format("I 300x170x25x3,80")
        + "enrijecedor_apoio(P; S; F_Sd = 90 kN; b_st = 60 mm; t_st = 6,3 mm; "
        'posição = "extremidade")',
        "javaroni.faixa_de_alma",
    ),
    (EC3, "parametros()", "psi_acidental"),
    (EC3, 'aco("S355M")', "ec3.S355M"),
    (EC3, 'deslocamento("entre pisos"; delta = 5 mm; L = 3 m)', "ec3.limite_entre_pisos"),
    (NBR, 'Q = acao("truncada"; F = 5 kN)\ncombinacoes(Q)', "nbr8800.psi_truncada"),
    (
        COLD,
        COLD_BAR.format("U 100x50x2") + 'flecha(P; S; M_ser = 1 kN.m; método = "MSE")',
        "nbr14762.flecha_MSE",
    ),
]


@pytest.mark.parametrize(("front", "lines", "key"), MARKED, ids=[each[2] for each in MARKED])
def test_once_all_is_confirmed_no_doubt_prints_and_no_number_moves(front, lines, key):
    before = calc(lines, front)
    assert key in sources(before) and printed_doubts(before)
    after = calc(f"{lines}\n{''.join(map(confirm, sources(before)))}", front)
    assert not printed_doubts(after) and all(sources(after).values())
    assert not DOUBT.search(" ".join(each.text for each in after.second_hand))
    assert (after.values, after.checks, after.gaps) == (before.values, before.checks, before.gaps)


def test_one_editions_confirmation_is_not_the_others():
    wind = WIND + 'incluir "a.md"'
    files = {"a.md": source(confirm("nbr6123.tabelas"))}
    assert sources(calc(wind, "norma: NBR 6123:1988", files)) == {"nbr6123.tabelas": SOURCE}
    assert sources(calc(wind, "norma: NBR 6123:2023", files)) == {"nbr6123_2023.tabelas": ""}


def test_an_unused_key_is_an_error_unless_it_is_included():
    found = error(calc(SHEAR + confirm("etta"), EC3))
    assert found.span[:3] == ("m.md", 6, 11) and 'em aberto: "eta"' in found.hint
    files = {"a.md": source(confirm("gamma_M3") + confirm("eta"))}
    record = calc(SHEAR + 'incluir "a.md"', EC3, files)
    assert not record.diagnostics and "gamma_M3" not in sources(record)


@pytest.mark.parametrize(
    ("front", "before"), [(f"{EC3}\nanexo: CEN", ""), (EC3, "parametros(eta = 1,1)\n")]
)
def test_a_value_that_is_not_portugals_has_nothing_to_confirm(front, before):
    assert '"eta"' in error(calc(before + SHEAR + confirm("eta"), front)).message


def test_the_memos_source_outranks_the_offices():
    files = {"a.md": source(confirm("eta", "cópia do escritório"))}
    assert sources(calc('incluir "a.md"\n' + SHEAR + confirm("eta"), EC3, files))["eta"] == SOURCE
    assert "já tem resposta" in error(calc(SHEAR + confirm("eta") * 2, EC3)).message


def test_a_blank_source_is_refused_even_in_an_included_file():
    files = {"a.md": source(confirm("gamma_M3", "…"))}
    assert "`fonte` está por preencher" in said(error(calc('incluir "a.md"', EC3, files)))


def test_the_users_routine_of_the_same_name_confirms_nothing():
    record = calc(f"definir conferido(x; fonte) = 1\n{SHEAR}{confirm('eta')}", EC3)
    assert not sources(record)["eta"] and "por confirmar" in repr(record.outputs)


def test_a_call_in_a_scope_holds_for_the_whole_memo():
    record = run(source(SHEAR, EC3) + "# A {escopo=A}\n" + source(confirm("eta")))
    assert sources(record)["eta"] == SOURCE
