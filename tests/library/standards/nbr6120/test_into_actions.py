"""How a load of NBR 6120 gets to `acao` and to an analysis, and what is said if it does not."""

import pytest
from pytest import approx

from memo.library import NAMESPACES
from tests.support.helpers import calc, error, run, said, source, values

FRONT = "norma: [NBR 6120:2019, NBR 8800:2008]"
STORE = 'U = sobrecarga("depósito"; h = 2 m)\n'
ROOF = "U = sobrecarga_cobertura(i = 10 %)\n"
CHECK = "verificar U.q <= 20 kN/m2\n"
KINDS = {
    "uso residencial": "residência; área de serviço; sótão; corredor comum residencial; "
    "varanda residencial; escada privativa",
    "depósito": "depósito residencial; arquivo deslizante; depósito de loja; depósito; "
    "sala de leitura sem estantes; sala de leitura com estantes; estantes de livros",
    "garagem": "garagem",
    "sobrecarga de cobertura": "laje de cobertura; laje com placas solares; forro",
}
PSI_2 = {"uso residencial": 0.3, "uso comercial": 0.4}  # the others have 0,6


def notices(record):
    assert not record.errors, record.errors
    return [each.message for each in record.diagnostics]


def told(lines):
    return notices(calc(lines, FRONT))


def unverified(lines):
    record = calc(lines, FRONT)
    assert not record.errors, record.errors
    return {each.member: each.labels for each in record.gaps}


def test_each_use_gives_the_psi_of_its_kind():
    kinds = {name: kind for kind, names in KINDS.items() for name in names.split("; ")}
    uses = NAMESPACES["nbr6120"].functions["sobrecarga"].params[0].choices
    assert set(kinds) < set(uses)
    lines = ""
    for i, use in enumerate(uses):
        height = "; h = 2 m" if use in ("depósito", "estantes de livros") else ""
        lines += f'U{i} = sobrecarga("{use}"{height})\nQ{i} = acao(U{i}.tipo; U{i}.q)\n'
        lines += f'psi{i} = combinacoes(Q{i}; tipo = "quase permanente").F_max / U{i}.q\n'
    record = calc(lines, FRONT)
    assert not notices(record)
    found = values(record)
    expected = [PSI_2.get(kinds.get(use, "uso comercial"), 0.6) for use in uses]
    assert [found[f"psi{i}"] for i in range(len(uses))] == approx(expected)


@pytest.mark.parametrize(
    "lines",
    [
        f'{STORE}acao("uso residencial"; U.q * 2 m)',
        f'{STORE}acao("uso comercial"; M_x = U.q * 2 m * (5 m)^2 / 8)',
        f'{STORE}acao("elementos construtivos"; U.q)',
        f'{STORE}q = U.q * 2 m\nV = q * 3 m\nacao("passarela"; V = V)',
        f'{STORE}definir f(x) = 2 m * x\nacao("uso comercial"; f(U.q))',
        f'{STORE}definir f(u)\n  Q = acao("uso comercial"; u.q)\nfim\nf(U)',
        f'{STORE}definir f(x)\n  y = 2 * x\nfim\nR = f(U.q)\nacao("uso comercial"; R.y)',
        f'{STORE}H = sobrecarga("residência")\nacao(H.tipo; H.q + U.q)',
        'acao("uso residencial"; sobrecarga("escritório").q)',
        'acao("uso comercial"; N = sobrecarga("garagem").P)',
        f'{ROOF}acao("uso comercial"; U.q)',
    ],
)
def test_a_load_under_a_milder_kind_is_noticed(lines):
    (notice,) = told(lines)
    assert "pede uma ação do tipo" in notice


def test_the_notice_names_both_kinds():
    (notice,) = calc(f'{STORE}acao("uso residencial"; U.q)', FRONT).diagnostics
    assert notice.notice and said(notice) == (
        'a sobrecarga de "depósito" pede uma ação do tipo "depósito", mas entra numa do tipo '
        '"uso residencial", que tem outros coeficientes | dê-lhe uma ação só sua, e passe a '
        "`acao` o seu campo `tipo`"
    )


@pytest.mark.parametrize(
    "lines",
    [
        f'{STORE}acao("garagem"; U.q)',
        'acao("depósito"; sobrecarga("residência").q)',
        'acao("passarela"; sobrecarga("escada com acesso público").q)',
        f'{STORE}acao("elementos construtivos"; U.h * 1 kN/m2)',
        f'{ROOF}acao(U.tipo; U.q + forro("PVC").g)',
        f"{STORE}definir f(x; y)\n  a = 2 * x\n  b = 2 * y\nfim\nR = f(1 kN/m2; U.q)\n"
        'acao("elementos construtivos"; R.a)',
        f'{STORE}Q = acao(U.tipo; U.q)\nG = acao("equipamentos"; 1 kPa)\nC = combinacoes(G; Q)\n'
        'acao("equipamentos"; G.F)',
    ],
)
def test_no_other_is(lines):
    assert not told(lines)


LOADS = """
Tabela: Cargas {#cargas}
| Caso | Valor        |
|------|--------------|
| G    | Laje.g * 2 m |
| Q    | U.q * 2 m    |
| Q_c  | 1 kN/m       |

"""


def analysed(kind):
    before = f'{STORE}Laje = peso_especifico("concreto armado"; e = 10 cm)'
    after = (
        f'G = acao("moldados no local")\nQ = acao({kind})\nQ_c = acao("sobrecarga de cobertura")\n'
        'V = analise.viga(vãos = [4 m]; cargas = tabela("cargas"))\n'
        "R = analise.resolver(V; combinacoes(G; Q; Q_c))\nverificar R.M_max <= 90 kN.m"
    )
    return run(source(before, FRONT) + LOADS + source(after))


def test_a_table_of_loads_takes_the_fields():
    record = analysed("U.tipo")
    assert not notices(record)
    load = 1.35 * 5 + 1.5 * 15 + 1.5 * 0.8 * 1
    assert values(record)["R.M_max"] == approx(load * 1e3 * 4**2 / 8)


def test_an_analysis_with_no_action_of_the_loads_kind_is_noticed():
    (notice,) = notices(analysed('"uso residencial"'))
    assert notice.startswith('a sobrecarga de "depósito" pede uma ação do tipo "depósito"')


@pytest.mark.parametrize(
    "call", ['sobrecarga("loja")', 'telha("cerâmica")', 'peso_especifico("granito"; e = 2 cm)']
)
def test_a_load_that_reaches_no_verdict_is_noticed(call):
    assert told(f"{STORE}{CHECK}X = {call}") == [
        "`X` (uma carga tabelada) não chega a nenhuma verificação"
    ]


@pytest.mark.parametrize(
    "lines",
    [
        f"{STORE}Q = acao(U.tipo; 2 kN/m)\nverificar combinacoes(Q).F_max <= 9 kN/m",
        f"{ROOF}verificar U.P <= 2 kN",
        'U = guarda_corpo("multidão")\nverificar 1 kN * U.h <= 2 kN.m',
    ],
)
def test_so_is_one_of_which_only_another_field_does(lines):
    assert told(lines) == ["`U.q` não chega a nenhuma verificação"]


def test_a_sizing_leaves_only_the_chosen_calls_items():
    lines = (
        "definir viga(P)\n  U = sobrecarga_cobertura(i = 10 %)\n"
        "  M = 1,5 * max(U.q * 6 m * (9 m)^2 / 8; U.P * 9 m / 4)\n"
        '  flexao(P; aco("MR250"); M_Sd = M; L_b = 0 m)\nfim\n'
        'dimensionar(viga; "W")'
    )
    assert not told(lines)
    assert not [each for each in unverified(lines) if "sobrecarga" in each]


def test_a_unit_weight_need_only_be_used():
    lines = f'{STORE}{CHECK}X = peso_especifico("aço")\n'
    assert told(lines) == ["nenhum cálculo usa `X` (uma carga tabelada)"]
    assert not told(f"{lines}razao = X.gamma / (10 kN/m3)")


@pytest.mark.parametrize(
    ("call", "field", "limit", "words"),
    [
        ("sobrecarga_cobertura(i = 5 %)", "P", "kN", "1 kN nos elementos da cobertura (6.4)"),
        ('sobrecarga("garagem")', "P", "kN", "12 kN (Tabela 13)"),
        ('sobrecarga("varanda comercial")', "q_borda", "kN/m", "com guarda-corpo (Tabela 10)"),
    ],
)
def test_a_second_load_is_listed_until_a_check_takes_it(call, field, limit, words):
    lines = f"U = {call}\n{CHECK}"
    for open_lines in (lines, f"{lines}F = U.{field}"):
        ((label,),) = unverified(open_lines).values()
        assert label.endswith(words)
    assert not unverified(f"{lines}F = 1,5 * U.{field}\nverificar F <= 20 {limit}")
    assert not unverified(f"U = {call}")  # with no verdict, a memo claims nothing


def test_it_can_be_answered():
    answer = 'justificar("carga concentrada"; peça = "U"; motivo = "Ver a memória das terças.")'
    assert not unverified(f"{ROOF}{CHECK}{answer}")


def test_a_lone_tread_is_not_listed():
    assert not unverified(f'U = sobrecarga("escada privativa")\n{CHECK}')


def test_ponding_is_listed_under_five_per_cent():
    lines = f"U = sobrecarga_cobertura(i = 4,9 %)\n{CHECK}verificar U.P <= 2 kN"
    assert unverified(lines) == {"sobrecarga de cobertura": ("empoçamento (Anexo D)",)}


def test_many_calls_make_one_line():
    lines = "definir f(i)\n  U = sobrecarga_cobertura(i = i)\n  verificar U.q <= 1 kPa\nfim\n"
    ((_,),) = unverified(f"{lines}f(10 %)\nf(20 %)").values()


def test_the_users_own_names_win():
    lines = (
        "definir telha(x) = 2 * x\ndefinir sobrecarga(x)\n  q = 3 * x\nfim\n"
        "forro = 5\nrevestimento = 7\ndefinir dobro(alvenaria) = 2 * alvenaria\n"
        "a = telha(1) + sobrecarga(1).q + dobro(forro) + revestimento\n"
        'b = nbr6120.telha("cerâmica").g + forro("PVC").g'
    )
    found = values(calc(lines, FRONT))
    assert (found["a"], found["b"]) == (22, approx(550))


def test_a_variable_may_have_its_functions_name():
    found = values(calc('telha = telha("cerâmica")\ng = telha.g', FRONT))
    assert found["g"] == approx(450)


def test_the_standard_must_be_declared_or_prefixed():
    told = said(error(calc('sobrecarga("loja")', "norma: NBR 8800:2008")))
    assert "`norma: NBR 6120:2019`" in told and "nbr6120.sobrecarga" in told


@pytest.mark.parametrize("kind", ["temperatura", "vento", "truncada", "ponte rolante no pilar"])
def test_any_kind_with_smaller_factors_gets_the_notice(kind):
    (notice,) = calc(f'{STORE}acao("{kind}"; U.q)', FRONT).diagnostics
    assert f'mas entra numa do tipo "{kind}"' in notice.message
