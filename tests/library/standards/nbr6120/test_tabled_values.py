"""Every row of NBR 6120 against figures typed apart, and each limit and refusal of its rules."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from memo.library import NAMESPACES
from tests.support.helpers import body, calc, error, lines_worked, said, source, values
from tests.support.publications import FORMULAS
from tests.support.published import compared

FRONT = "norma: NBR 6120:2019"
FUNCTIONS = NAMESPACES["nbr6120"].functions


def number(value):
    return f"{value:g}".replace(".", ",")


def fields(call):
    """The fields of a call, in kN and m."""
    found = values(calc(f"X = {call}", FRONT))
    return {name[2:]: si / 1e3 for name, si in found.items()}


def each(calls, field):
    found = values(calc("\n".join(f"X{i} = {x}" for i, x in enumerate(calls)), FRONT))
    return [found[f"X{i}.{field}"] / 1e3 for i in range(len(calls))]


def refusal(call):
    return said(error(calc(call, FRONT)))


def marks(call):
    return [mark.key for mark in calc(call, FRONT).second_hand]


def names(function):
    return set(FUNCTIONS[function].params[0].choices)


def table(text):
    """Each name's value, from lines of `value: name; name`."""
    lines = (line.strip().partition(": ") for line in text.strip().splitlines())
    return {name: float(value) for value, _, rest in lines for name in rest.split("; ")}


USES = table("""
    0.1: forro
    1.0: laje de cobertura
    1.5: residência; quarto de hotel; laje com placas solares
    2.0: área de serviço; sótão; mezanino de loja; enfermaria
    2.5: varanda residencial; escritório; escada privativa; escada sem acesso público
    3.0: corredor comum residencial; salão de festas residencial; academia residencial
    3.0: depósito residencial; varanda comercial; corredor comum de escritórios; call center
    3.0: restaurante; sala de aula; sala de leitura sem estantes; corredor de hotel; garagem
    3.0: corredor de hospital; área técnica; escada de uso comum; escada com acesso público
    4.0: varanda com acesso público; loja; sala de leitura com estantes
    4.0: plateia com assentos fixos; escada de centro comercial
    5.0: arquivo deslizante; depósito de loja; praça de alimentação
    5.0: plateia com assentos móveis; escada de arquibancada
""")
BARRIERS = table("""
    0.4: passarela de manutenção
    1.0: área privativa; sem acesso público; com acesso público
    2.0: escada panorâmica; estoque ou indústria; paralelo ao fluxo
    3.0: perpendicular ao fluxo; multidão
""")
MATERIALS = table("""
    5: conífera C20
    5.5: conífera C25
    6: conífera C30
    7: OSB
    8: dicotiledônea C30; MDF
    9.5: dicotiledônea C40
    12: bloco cerâmico estrutural
    14: bloco de concreto estrutural; bloco cerâmico de paredes maciças
    15: argamassa de cal; argamassa de gesso
    18: tijolo maciço; lajota cerâmica
    19: argamassa mista
    21: argamassa de cimento e areia; terracota
    23: porcelanato
    24: concreto simples; argamassa autonivelante; arenito
    25: concreto armado
    28: alumínio; mármore
    28.5: granito
    30: gnaisse
    77.8: aço
""")
PARTITIONS = table("""
    0.2: caixilho de alumínio
    0.3: caixilho de ferro
    0.5: drywall
    0.6: retrátil
""")
CEILINGS = table("""
    0.10: fibra mineral; PVC; alumínio; sprinklers até 65 mm
    0.15: gesso em placas; sprinklers até 80 mm
    0.20: dutos de ventilação
    0.25: gesso acartonado
    0.30: dutos de ar-condicionado
""")


@pytest.mark.parametrize(
    ("function", "field", "rows"),
    [
        ("sobrecarga", "q", USES),
        ("guarda_corpo", "q", BARRIERS),
        ("peso_especifico", "gamma", MATERIALS),
        ("divisoria", "g", PARTITIONS),
        ("forro", "g", CEILINGS),
    ],
    ids=lambda x: x if isinstance(x, str) else "",
)
def test_every_row_by_its_name(function, field, rows):
    assert names(function) - {"depósito", "estantes de livros"} == set(rows)
    assert each([f'{function}("{name}")' for name in rows], field) == approx([*rows.values()])


# The thickness in cm, then the weights with 0, 1 and 2 cm of render.
WALLS = {
    "bloco cerâmico de vedação": "9 .7 1.1 1.6|11.5 .9 1.3 1.7|14 1.1 1.5 1.9|19 1.4 1.8 2.3",
    "bloco de concreto de vedação": "6.5 1 1.4 1.8|9 1.1 1.5 1.9|11.5 1.3 1.7 2.1|14 1.4 1.8 2.2"
    "|19 1.8 2.2 2.6",
    "bloco de concreto celular": "7.5 .5 .9 1.3|10 .6 1 1.4|12.5 .8 1.2 1.6|15 .9 1.3 1.7"
    "|17.5 1.1 1.5 1.9|20 1.2 1.6 2",
    "bloco de concreto estrutural": "14 2 2.3 2.7|19 2.7 3 3.4",
    "bloco cerâmico estrutural": "9 1.1 1.5 1.9|11.5 1.4 1.8 2.2|14 1.7 2.1 2.5|19 2.3 2.7 3.1",
    "bloco cerâmico de paredes maciças": "14 2 2.3 2.7",
    "tijolo maciço": "9 1.6 2 2.4|11.5 2.1 2.5 2.9|14 2.5 2.9 3.3|19 3.4 3.8 4.2",
    "bloco sílico-calcário vazado": "9 1.1 1.5 1.9|14 1.5 1.9 2.3|19 1.9 2.3 2.7",
    "bloco sílico-calcário perfurado": "11.5 1.9 2.3 2.7|14 2.1 2.5 2.9|17.5 2.8 3.2 3.6",
}


def test_every_wall():
    assert names("alvenaria") == set(WALLS)
    rows = [(x, *map(float, row.split())) for x, text in WALLS.items() for row in text.split("|")]
    for render in range(3):
        calls = [
            f'alvenaria("{name}"; e = {number(size)} cm; revestimento = {render} cm)'
            for name, size, *_ in rows
        ]
        assert each(calls, "g") == approx([row[2 + render] for row in rows])


COVERINGS = {
    'revestimento("piso residencial"; e = 5 cm)': 1.0,
    'revestimento("piso comercial"; e = 70 mm)': 1.4,
    'revestimento("piso industrial"; e = 5 cm)': 1.7,
    'revestimento("piso industrial"; e = 7 cm)': 2.4,
    'revestimento("impermeabilização"; e = 10 cm)': 1.8,
    'revestimento("impermeabilização"; e = 0,15 m)': 2.7,
    'revestimento("piso elevado de aço")': 0.5,
    'revestimento("piso elevado de polipropileno")': 0.15,
    'telha("aço"; e = 0,5 mm)': 0.06,
    'telha("aço"; e = 0,8 mm)': 0.10,
    'telha("aço"; e = 1,25 mm)': 0.14,
    'telha("alumínio"; e = 0,6 mm)': 0.025,
    'telha("alumínio"; e = 0,8 mm)': 0.035,
    'telha("fibrocimento"; e = 4 mm)': 0.14,
    'telha("fibrocimento"; e = 5 mm)': 0.16,
    'telha("fibrocimento"; e = 6 mm)': 0.18,
    'telha("fibrocimento"; e = 8 mm)': 0.24,
    'telha("cerâmica")': 0.45,
    'telha("cerâmica colonial")': 0.60,
}


def test_every_finish_and_roofing():
    assert each([*COVERINGS], "g") == approx([*COVERINGS.values()])


@compared(FORMULAS, "nbr6120.sobrecarga", "Depósitos e estantes, pela altura")
def test_a_stack_adds_to_the_load_only_above_its_height():
    stores = [f'sobrecarga("depósito"; h = {h} m)' for h in ("1", "2,5", "2,6", "4")]
    assert each(stores, "q") == approx([7.5, 7.5, 7.8, 12], rel=1e-9)
    shelves = [f'sobrecarga("estantes de livros"; h = {h} cm)' for h in (200, 220, 320)]
    assert each(shelves, "q") == approx([6, 6, 8], rel=1e-9)


@compared(FORMULAS, "nbr6120.sobrecarga_cobertura", "Os três trechos, em % e em graus")
def test_a_roof_by_its_slope():
    grades = {"1": 0.5, "2": 0.5, "2,2": 0.45, "2,5": 0.375, "3": 0.25, "3,1": 0.25, "173": 0.25}
    calls = [f"sobrecarga_cobertura(i = {i} %)" for i in grades]
    assert each(calls, "q") == approx([*grades.values()], rel=1e-9)
    between = 0.5 * (2 - 50 * math.tan(math.radians(1.5)))
    calls = [f"sobrecarga_cobertura(theta = {angle}°)" for angle in ("1", "1,5", "60")]
    assert each(calls, "q") == approx([0.5, between, 0.25], rel=1e-9)
    assert fields("sobrecarga_cobertura(i = 15 cm / 6 m)")["q"] == approx(0.375, rel=1e-9)


@settings(max_examples=15)
@given(st.integers(100, 500), st.integers(0, 200))
def test_a_steeper_roof_is_never_more_loaded(grade, more):
    calls = [f"sobrecarga_cobertura(i = {number(x / 100)} %)" for x in (grade, grade + more)]
    flatter, steeper = each(calls, "q")
    assert 0.25 <= round(steeper, 9) <= round(flatter, 9) <= 0.5


@compared(FORMULAS, "nbr6120.telha", "Peso em projeção horizontal")
def test_roofing_weighs_more_in_plan():
    assert fields('telha("cerâmica"; i = 75 %)')["g_proj"] == approx(0.45 * 1.25, rel=1e-9)
    assert fields('telha("cerâmica"; theta = 60°)')["g_proj"] == approx(0.9, rel=1e-9)
    assert "falta a inclinação" in refusal('telha("cerâmica").g_proj')


@compared(
    FORMULAS,
    "nbr6120.alvenaria nbr6120.divisoria nbr6120.peso_especifico",
    "Peso por metro de parede, e o de uma camada",
)
def test_a_height_or_a_thickness_multiplies_the_weight():
    wall = 'alvenaria("tijolo maciço"; e = 9 cm; revestimento = 0; h = 280 cm)'
    assert fields(wall)["g_lin"] == approx(1.6 * 2.8, rel=1e-9)
    assert fields('divisoria("drywall"; h = 3 m)')["g_lin"] == approx(1.5, rel=1e-9)
    assert fields('peso_especifico("granito"; e = 20 mm)')["g"] == approx(0.57, rel=1e-9)
    assert "falta `h`" in refusal('divisoria("drywall").g_lin')


def test_movable_partitions():
    walls = {"0,4": 0.5, "1": 0.5, "1,01": 0.75, "2": 0.75, "2,01": 1.0, "3": 1.0}
    assert each([f"sobrecarga_divisorias({p} kN/m)" for p in walls], "q") == [*walls.values()]


def test_the_loads_beside_the_uniform_one():
    assert fields('sobrecarga("garagem")')["P"] == 12
    assert fields('sobrecarga("escada privativa")')["P"] == 2.5
    assert fields('sobrecarga("varanda comercial")')["q_borda"] == 2
    assert fields("sobrecarga_cobertura(i = 10 %)")["P"] == 1
    assert values(calc('B = guarda_corpo("multidão")', FRONT))["B.h"] == approx(1.1)
    assert "só em garagens e escadas" in refusal('sobrecarga("loja").P')


def test_a_greater_load_may_be_adopted():
    assert fields('sobrecarga("loja"; q = 4 kN/m2)')["q"] == 4
    assert fields('sobrecarga("loja"; q = 6 kN/m2)') == {"q": 6, "q_min": 4}


@pytest.mark.parametrize(
    ("material", "low", "high"),
    [
        ("aço", 77, 78.5),
        ("argamassa de cimento e areia", 19, 23),
        ("argamassa de cal", 12, 18),
        ("argamassa de gesso", 12, 18),
        ("granito", 27, 30),
        ("arenito", 21, 27),
    ],
)
def test_a_weight_may_be_chosen_within_its_range(material, low, high):
    def call(gamma):
        return f'peso_especifico("{material}"; e = 1 m; gamma = {number(gamma)} kN/m3)'

    assert each([call(low), call(high)], "g") == approx([low, high])
    assert all("fora da faixa" in refusal(call(x)) for x in (low - 0.1, high + 0.1))


WALL = 'alvenaria("bloco cerâmico de vedação"; '


@pytest.mark.parametrize(
    ("call", "words"),
    [
        ("sobrecarga_cobertura()", "falta a inclinação"),
        ("sobrecarga_cobertura(i = 0,99 %)", "menos de 1 % de declividade (NBR 6120:2019, 6.4)"),
        ("sobrecarga_cobertura(i = 0)", "menos de 1 %"),
        ("sobrecarga_cobertura(theta = 0)", "menos de 1 %"),
        ("sobrecarga_cobertura(theta = 0,5°)", "menos de 1 %"),
        ("sobrecarga_cobertura(i = 1)", "`i` vale 1, sem o sinal %, e seria 100 %"),
        ("i = 0,5\nsobrecarga_cobertura(i = i)", "seria 50 %"),
        ("sobrecarga_cobertura(i = 5°)", "`i` pede uma porcentagem, mas recebeu ângulo"),
        ("sobrecarga_cobertura(theta = 5)", "`theta` pede um ângulo"),
        ("sobrecarga_cobertura(theta = 5 %)", "escreva i = 10 %, ou theta = 10°"),
        ("sobrecarga_cobertura(5 %)", "falta o nome deste argumento"),
        ("sobrecarga_cobertura(i = 5 %; theta = 5°)", "`i` não se aplica"),
        ("sobrecarga_cobertura(i = 174 %)", "de 0 a 173 %"),
        ("sobrecarga_cobertura(i = -5 %)", "de 0 a 173 %"),
        ("sobrecarga_cobertura(theta = 5 rad)", "de 0° a 60°"),
        ('telha("cerâmica"; theta = -1°)', "de 0° a 60°"),
        ('telha("cerâmica"; i = 30)', "sem o sinal %"),
        ('telha("aço")', "falta `e`, a espessura | escreva e = 0,5 mm, 0,8 mm ou 1,25 mm"),
        ('telha("aço"; e = 0,65 mm)', "espessura de 0,65 mm: só de 0,5, 0,8 ou 1,25 mm"),
        ('telha("cerâmica"; e = 1 cm)', "`e` não se aplica"),
        ('revestimento("piso industrial"; e = 6 cm)', "Tabela 4 da NBR 6120 não tem"),
        ('sobrecarga("depósito")', "falta `h`, a altura de estoque"),
        ('sobrecarga("depósito"; h = 4 cm)', "não pode ser menor que 0,50 m"),
        ('sobrecarga("loja"; h = 3 m)', "`h` não se aplica"),
        ('sobrecarga("depósito"; h = 3 m; q = 8,9 kN/m2)', "para este uso, 9 kN/m²"),
        ("sobrecarga_divisorias(3,01 kN/m)", "Tabela 11) | lance-a na sua posição"),
        ("sobrecarga_divisorias(0,5 kN/m2)", "`p` pede força por comprimento"),
        ('peso_especifico("concreto armado"; gamma = 24 kN/m3)', "dá um só valor, 25 kN/m³"),
        (f"{WALL}e = 14 cm)", "falta o argumento `revestimento`"),
        (f"{WALL}e = 15 cm; revestimento = 0)", "só de 9, 11,5, 14 ou 19 cm | dê a espessura do"),
        (f"{WALL}e = 14 cm; revestimento = 15 mm)", "revestimento de 1,5 cm: só de 0, 1 ou 2 cm"),
    ],
)
def test_a_refusal(call, words):
    assert words in refusal(call)


@pytest.mark.parametrize(
    ("call", "near"),
    [
        ('sobrecarga("escritorios")', '"escritório"'),
        ('sobrecarga("dormitório")', '"residência", "quarto de hotel" ou "enfermaria"?'),
        ('sobrecarga("sacada")', '"varanda residencial", "varanda comercial" ou "varanda com'),
        ('sobrecarga("estacionamento")', '"garagem"?'),
        ('sobrecarga("garajem")', '"garagem"?'),
        ('peso_especifico("concreto")', '"concreto armado", "concreto simples"'),
    ],
)
def test_a_mistyped_name_gets_the_near_ones(call, near):
    assert f"quis dizer {near}" in refusal(call)


def test_a_name_like_none_gets_them_all():
    assert all(f'"{name}"' in refusal('sobrecarga("heliponto")') for name in USES)


def test_the_same_digits_in_degrees_are_noticed_only_where_they_lighten_the_roof():
    def notices(angle):
        return [
            x.message for x in calc(f"sobrecarga_cobertura(theta = {angle})", FRONT).diagnostics
        ]

    assert notices("2°") == ["a inclinação foi dada como 2°; com 2 %, a sobrecarga é maior"]
    assert notices("1,2°") and notices("2,9°")
    assert not any(map(notices, ("1,1°", "3°", "arctan(4 %)", "0,04 rad")))


@pytest.mark.parametrize(
    ("call", "key"),
    [
        ('sobrecarga("depósito"; h = 2,6 m)', "estoque_alto"),
        ('sobrecarga("estantes de livros"; h = 2,3 m)', "estantes_altas"),
        ('sobrecarga("mezanino de loja")', "mezanino_de_loja"),
        ('alvenaria("bloco cerâmico estrutural"; e = 19 cm; revestimento = 0)', "ceramico_19"),
        ('telha("aço"; e = 0,8 mm)', "telhas"),
    ],
)
def test_a_figure_with_one_source_is_marked(call, key):
    assert marks(call) == [f"nbr6120.{key}"]


def test_the_others_are_not():
    calls = [f'sobrecarga("{name}")' for name in USES if name != "mezanino de loja"]
    calls += ['sobrecarga("depósito"; h = 2,5 m; q = 9 kN/m2)', 'telha("fibrocimento"; e = 6 mm)']
    assert not marks("\n".join(calls))
    assert not [name for name, each in FUNCTIONS.items() if marks(each.example)]


@pytest.mark.parametrize("units", ["kN-cm", "N-mm", "tf-m"])
def test_the_calculator_rule(units):
    lines = (
        'sobrecarga("depósito"; h = 3,3 m)\nsobrecarga_cobertura(theta = 1,5°)\n'
        'telha("aço"; e = 0,5 mm; i = 30 %)\npeso_especifico("aço"; e = 6,3 mm)\n'
        f"{WALL}e = 9 cm; revestimento = 1 cm; h = 2,75 m)"
    )
    assert lines_worked(calc(lines, f"{FRONT}\nunidades: {units}")) >= 8


def test_an_abridged_body_keeps_each_value_with_its_row_and_its_table():
    lines = 'U = sobrecarga("depósito"; h = 3,5 m)\nT = telha("aço"; e = 0,5 mm; i = 10 %)'
    text = body(source(lines, f"{FRONT}\ndetalhe: resumo"))
    shown = ("10,5", "depósitos de uso geral", "Tabela 10", "0,0603", "trapezoidal", "Tabela 5")
    assert not [each for each in shown if each not in text.replace("\xa0", " ")]


@pytest.mark.parametrize("name", ["NBR 6120", "ABNT NBR 6120:2019", "nbr6120"])
def test_the_standard_is_named_with_or_without_its_year(name):
    (listed,) = calc('sobrecarga("loja")', f"norma: {name}").standards
    assert listed.startswith("ABNT NBR 6120:2019 — Ações")


def test_the_edition_of_1980_is_refused():
    told = said(error(calc("a = 1", "norma: NBR 6120:1980")))
    assert "substituiu a de 1980" in told and "escreva `NBR 6120:2019`" in told
