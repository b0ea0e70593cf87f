"""NBR 6123: speeds, coefficients and pressures.

The books were not opened. Their figures are quoted, with these pages, by the tests of
manoeleng/portico-core (tests/test_lit_acoes.mjs).
"""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from memo.library import LOAD_STANDARDS
from tests.support.helpers import calc, entries, error, lines_worked, page, said, source, values
from tests.support.publications import EESC, FORMULAS, NBR_6123, PRAVIA, VISUAL_VENTOS
from tests.support.published import MISTAKE, compared, published

OLD, NEW = "norma: NBR 6123:1988", "norma: NBR 6123:2023"
FLAT = 'V_0 = 40 m/s; relevo = "plano"'
PLAIN = "V_0 = 40 m/s; S_1 = 1; S_2 = 1; S_3 = 1"
Q = 0.613 * 40**2
SHED = "a = 54 m; b = 15 m; h = 6 m; theta = 10°"
EVEN = 'permeabilidade = "quatro faces"'
FEW = settings(max_examples=settings.default.max_examples // 3)


def fields(record, owner):
    found = values(record).items()
    return {k.partition(".")[2]: v for k, v in found if k.startswith(f"{owner}.")}


def wind(arguments, front=OLD):
    return fields(calc(f"V = vento({arguments})", front), "V")


def built(arguments, site=PLAIN, front=OLD):
    return calc(f"V = vento({site})\nE = edificacao(V; {arguments})", front)


def building(*arguments):
    return fields(built(*arguments), "E")


def s_2(category, size, z):
    return wind(f'{FLAT}; S_3 = 1; categoria = "{category}"; classe = "{size}"; z = {z} m')["S_2"]


def hill(theta, z=8, d=40):
    site = f'relevo = "morro"; theta = {theta:f}°; d = {d} m; z = {z} m'
    return wind(f"V_0 = 40 m/s; {site}; S_2 = 1; S_3 = 1")["S_1"]


# Table 2 of 1988, second-hand, in hundredths: categories I to V, each with classes A, B and C.
TABLE_2 = {
    5: (106, 104, 101, 94, 92, 89, 88, 86, 82, 79, 76, 73, 74, 72, 67),
    10: (110, 109, 106, 100, 98, 95, 94, 92, 88, 86, 83, 80, 74, 72, 67),
    20: (115, 114, 112, 106, 104, 102, 101, 99, 96, 93, 91, 88, 82, 80, 76),
    50: (121, 121, 119, 115, 113, 112, 110, 109, 106, 104, 102, 99, 94, 93, 89),
    100: (126, 126, 125, 122, 121, 120, 118, 117, 115, 113, 111, 109, 105, 103, 101),
}


@pytest.mark.parametrize("z", TABLE_2)
def test_the_formula_gives_the_table_of_s_2(z):
    sites = [(c, size) for c in ("I", "II", "III", "IV", "V") for size in "ABC"]
    for (category, size), figure in zip(sites, TABLE_2[z], strict=True):
        found = {"S_2": s_2(category, size, z)}
        table, case = f"nbr6123.vento\n S_2 | {figure / 100:.2f}", f"{z} m, {category}, {size}"
        published(NBR_6123, "S_2 por altura, categoria e classe", found, table, case=case)


def rounded_s_2(printed):
    """The cells that excuse a q: half a hundredth of S_2, which is squared."""
    return f"±{1 / printed} % | O livro arredonda S_2 para duas casas, e q cresce com o quadrado."


@pytest.mark.parametrize(
    ("where", "v_0", "category", "front", "z", "printed_s_2", "field", "figure"),
    [
        (64, 40, "IV", 40, 10, 0.83, "q", 675.6),
        (69, 40, "IV", 35, 15, 0.88, "q", 759.5),
        (70, 40, "IV", 72, 15, 0.84, "q", 692.1),
        (88, 45, "II", 50, 20, 1.04, "V_k", 46.80),
        (88, 45, "II", 50, 50, 1.13, "V_k", 50.85),
        (29, 45, "IV", 50, 30, 0.96, "V_k", 43.20),
    ],
)
def test_published_pressures(where, v_0, category, front, z, printed_s_2, field, figure):
    site = f'V_0 = {v_0} m/s; relevo = "plano"; grupo = 2; categoria = "{category}"; z = {z} m'
    found = wind(f"{site}; dimensão = {front} m")
    q = figure if field == "q" else 0.613 * figure**2
    table = f"nbr6123.vento\n S_2 | {printed_s_2}\n"
    if field == "q":
        table += f"q | {q} N/m² | {rounded_s_2(printed_s_2)}"
    else:
        table += f"V_k | {figure:.2f} m/s | ±{0.5 / printed_s_2} % | O livro arredonda S_2."
        assert found["q"] == approx(q, rel=2 * 0.005 / printed_s_2)
    published(EESC, "velocidades e pressões", found, table, case=f"p. {where}, z = {z} m")
    assert wind(f"V_0 = {v_0} m/s; S_1 = 1; S_2 = {printed_s_2}; S_3 = 1")["q"] == approx(
        q, abs=0.1
    )


def test_a_visual_ventos_report():
    found = wind(f'{FLAT}; categoria = "IV"; dimensão = 54 m; z = 7,25 m; grupo = 2')
    table = "nbr6123.vento\n S_2 | 0,76\n V_k | 30,56 m/s\n q | 0,57 kN/m²"
    published(VISUAL_VENTOS, "galpão de 25 × 54 m", found, table)


BOTH_BOOKS = {
    **{"A1": -0.8, "A2": -0.4, "A3": -0.2, "C": 0.7, "D": -0.3},
    **{"A": 0.7, "B": -0.5, "C1": -0.9, "C2": -0.5},
    **{"EG": -0.8, "FH": -0.6, "IJ": -0.2, "EF": -1.2, "GH": -0.4},
}


COEFFICIENTS = "".join(f"\nC_e_{zone} | {x} | ±0" for zone, x in BOTH_BOOKS.items())


def test_the_cbca_shed():
    """The book takes class C in both directions."""
    site = f'{FLAT}; categoria = "III"; z = 7,32 m; grupo = 3'
    found = building(f"{SHED}; C_i = [0,2; -0,3]", site)
    table = f"""
        nbr6123.edificacao
        S_2_C    | 0,85
        q_90     | 639,54 N/m² | {rounded_s_2(0.85)}
        a_1      | 12 m        | ±0
        c_pe_par | -1,0        | ±0
    """
    published(PRAVIA, "p. 22–27: galpão de 15 × 54 m", found, table + COEFFICIENTS)


def test_the_eesc_shed():
    site = f'{FLAT}; categoria = "IV"; z = 10 m; grupo = 2'
    found = building("a = 40 m; b = 20 m; h = 8 m; theta = 10°; C_i = [0,3; -0,5]", site)
    table = f"""
        nbr6123.edificacao
        q_90 | 675,6 N/m² | {rounded_s_2(0.83)}
        a_1  | 10 m       | ±0
    """
    published(EESC, "p. 64–68: galpão de 20 × 40 m", found, table + COEFFICIENTS)
    assert found["p_cob_min"] / found["q_ved"] == approx(-1.5)
    assert found["p_par_max"] / found["q_ved"] == approx(1.2)


def test_each_direction_has_its_class_and_the_cladding_has_class_a():
    """Class A is Table 2's, at 15 m."""
    site = f'{FLAT}; categoria = "IV"; z = 15 m; grupo = 2'
    found = building(f"a = 60 m; b = 30 m; h = 12 m; theta = 10°; {EVEN}", site)
    table = f"""
        nbr6123.edificacao
        q_0: S_2 a 0°, classe B   | 0,88
        q_90: S_2 a 90°, classe C | 0,83 | 0,84 ±0,005 | {MISTAKE}: a sua p. 70 e a Tabela 2 dão
            0,84 para o mesmo caso.
        q_ved                     | —    | 0,90 ±0,005
    """
    factors = {name: math.sqrt(found[name] / Q) for name in ("q_0", "q_90", "q_ved")}
    published(EESC, "p. 27: edifício de 30 × 60 m", factors, table)


@pytest.mark.parametrize(
    ("front", "factors"), [(OLD, (1.1, 1, 0.95, 0.88, 0.83)), (NEW, (1.11, 1.06, 1, 0.95, 0.83))]
)
def test_the_groups_of_each_edition(front, factors):
    found = (wind(f"{FLAT}; S_2 = 1; grupo = {n}", front)["S_3"] for n in range(1, 6))
    assert tuple(found) == factors


@compared(FORMULAS, "nbr6123.vento", "S_1 nos morros")
@pytest.mark.parametrize(
    ("theta", "factor"),
    # By hand, with 2,5 − z/d = 2,3: tan 3° = 0,052408, tan 7° = 0,122785 and tan 14° = 0,249328.
    [(2, 1), (4.5, 1.060269), (10, 1.282405), (31, (1.573454 + 1.713) / 2), (60, 1.713)],
)
def test_the_top_of_a_hill(theta, factor):
    assert hill(theta) == approx(factor, abs=2e-6)
    assert hill(theta, z=120) == 1


def test_a_valley_and_low_heights():
    assert wind('V_0 = 40 m/s; relevo = "vale"; S_2 = 1; S_3 = 1')["V_k"] == approx(36)
    assert s_2("III", "C", 3) == s_2("III", "C", 5) < s_2("III", "C", 6)
    assert s_2("V", "A", 6) == approx(0.74)


@compared(FORMULAS, "nbr6123.edificacao", "interpolações")
def test_interpolation_in_the_plan_and_in_the_pitch():
    """By hand: a/b = 1,75 is half way between the rows, and 12,5° between 10° and 15°."""
    found = building(f"a = 35 m; b = 20 m; h = 6 m; theta = 12,5°; {EVEN}")
    expected = {"A2": -0.45, "A3": -0.275, "D": -0.35, "B": -0.45, "EF": -1.1, "IJ": -0.3}
    assert {zone: found[f"C_e_{zone}"] for zone in expected} == approx(expected)
    assert (found["c_pe_par"], found["c_pe_canto"]) == approx((-0.95, -1.3))
    assert "c_pe_beiral" not in found


@pytest.mark.parametrize(
    ("h", "theta", "expected"),
    [
        (5, 0, {"C_e_A1": -0.8, "C_e_GH": -0.4, "C_e_IJ": -0.4, "c_pe_beiral": -2}),
        (5, 7, {"c_pe_beiral": -1.2}),  # blank at 10°
        (5.1, 0, {"C_e_A1": -0.9, "C_e_GH": -0.6, "C_e_EG": -1, "C_e_A3": -0.5}),
        (15, 45, {"C_e_EF": 0.2, "C_e_FH": -0.8, "c_pe_par": -1.1}),
        (16, 45, {"C_e_EF": 0, "C_e_A": 0.8, "c_pe_oitao": -1}),
        (60, 60, {"C_e_EF": 0.5, "C_e_C1": -1}),
    ],
)
def test_each_block_of_the_tables(h, theta, expected):
    found = building(f"a = 10 m; b = 10 m; h = {h} m; theta = {theta}°; {EVEN}")
    assert {name: found[name] for name in expected} == approx(expected)


@compared(FORMULAS, "nbr6123.edificacao", "C_i e aberturas dominantes")
@pytest.mark.parametrize(
    ("inside", "expected"),
    [
        (EVEN, (0, -0.3, 0, -0.3)),
        ('permeabilidade = "laterais"', (-0.3, -0.3, 0.2, 0.2)),
        ('permeabilidade = "oitões"', (0.2, 0.2, -0.3, -0.3)),
        ('permeabilidade = "estanque"', (0, -0.2, 0, -0.2)),
        ('permeabilidade = "abertura no oitão"; razão = 2,5', (0.55, -0.3, 0, -0.9)),
        ('permeabilidade = "abertura na lateral"; razão = 9', (0, -0.9, 0.8, -0.5)),
        ("C_i = [0; 0,4; -0,1]", (0.4, -0.1, 0.4, -0.1)),
        ("C_i = 0", (0, 0, 0, 0)),
    ],
)
def test_internal_coefficients(inside, expected):
    found = building(f"{SHED}; {inside}")
    assert [found[f"C_i_{x}_{end}"] for x in (0, 90) for end in ("max", "min")] == approx(expected)


@compared(FORMULAS, "nbr6123.edificacao", "pressões locais e atrito")
def test_pressures_and_the_longitudinal_force():
    """By hand. Each zone takes its own direction's C_i, and the edges the greatest."""
    found = building(f'{SHED}; permeabilidade = "oitões"; C_f = 0,02')
    names = [f"p_{x}_{end}" for x in ("cob", "par") for end in ("max", "min", "borda")]
    assert [found[name] / Q for name in names] == approx([-0.1, -1, -1.6, 1, -1, -1.2])
    gables, friction = 15 * (6 + 3.75 * 0.17632698), 0.02 * (15 * 30 + 2 * 6 * 30)
    assert [found[x] / Q for x in ("F_oitoes", "F_long")] == approx([gables, gables + friction])
    assert (found["y_cob"], found["y_par"], found["b_1"]) == approx((2.25, 3, 7.5))


def test_what_the_memo_fixes_is_used_and_said():
    record = built(f"{SHED}; {EVEN}; C_e_EF = -1,5; c_pe_cumeeira = -2,2")
    found = fields(record, "E")
    assert (found["p_cob_min"], found["p_cob_borda"]) == approx((-1.5 * Q, -2.2 * Q))
    steps = [x for x in entries(record) if getattr(x, "name", "") in ("S_1", "S_2", "C_e_EF")]
    assert [x.description.endswith("fixado nesta memória") for x in steps] == [True] * 3


def test_a_long_building_needs_every_coefficient_of_its_walls():
    long = f"a = 90 m; b = 15 m; h = 6 m; i = 10 %; {EVEN}"
    names = said(error(built(long))).rpartition(": ")[2].split(", ")
    assert building(long + "".join(f"; {name} = -0,5" for name in names))["C_e_A3"] == -0.2


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("V_0 = 40 m/s; S_2 = 1; S_3 = 1", "falta `relevo`"),
        (f"{FLAT}; S_2 = 1", "falta `grupo`"),
        (f"{FLAT}; S_3 = 1; z = 8 m", "falta `categoria`"),
        (f'{FLAT}; S_3 = 1; categoria = "II"', "falta `z`"),
        (f'{FLAT}; S_3 = 1; categoria = "II"; z = 301 m', "só vale até z_g = 300 m"),
        (f"{PLAIN}; grupo = 2", "`grupo` não se aplica: S_3 foi dado"),
        (f'{PLAIN}; classe = "A"', "`classe` não se aplica: S_2 foi dado"),
        (f'{PLAIN}; relevo = "vale"', "`relevo` não se aplica: S_1 foi dado"),
        (f"{FLAT}; S_2 = 1; S_3 = 1; d = 9 m", "só um talude ou um morro"),
        ('V_0 = 40 m/s; relevo = "morro"; theta = 9°; S_2 = 1; S_3 = 1', "falta `d`"),
        (PLAIN.replace("40", "144"), "não pode ser maior que 60 m/s"),
    ],
)
def test_refusals_of_the_site(arguments, message):
    assert message in said(error(calc(f"V = vento({arguments})", OLD)))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (SHED, "falta a pressão interna"),
        (f"{SHED}; c_pi = 0", "chama-se `C_i`"),
        (f"{SHED}; {EVEN}; C_i = 0", "`permeabilidade` não se aplica"),
        (f"{SHED}; {EVEN}; razão = 2", "não há abertura dominante"),
        (f'{SHED}; permeabilidade = "abertura no oitão"', "falta `razão`"),
        (f"{SHED}; {EVEN}; i = 5 %", "`i` não se aplica"),
        (f"a = 20 m; b = 15 m; h = 6 m; {EVEN}", "falta a inclinação"),
        (f"a = 20 m; b = 15 m; h = 6 m; i = 10; {EVEN}", "maior que 173 %"),
        (f"a = 20 m; b = 15 m; h = 6 m; theta = 61°; {EVEN}", "maior que 60°"),
        (f"a = 20 m; b = 15 m; h = 6 m; i = 0; {EVEN}; C_f = 0,01", "não tem força de atrito"),
        (f"a = 14 m; b = 15 m; h = 6 m; i = 0; {EVEN}", "ao longo do lado maior"),
        (
            f"a = 61 m; b = 15 m; h = 6 m; i = 0; {EVEN}",
            "(NBR 6123:1988, Tabela 4): 1 ≤ 4,0667 > 4",
        ),
        (f"a = 5 m; b = 5 m; h = 31 m; i = 0; {EVEN}", "a razão h/b excede"),
    ],
)
def test_refusals_of_the_building(arguments, message):
    assert message in said(error(built(arguments)))


@pytest.mark.parametrize(
    ("site", "message"),
    [
        (f'{FLAT}; categoria = "II"; z = 6 m', "S₂ foi calculado abaixo da cumeeira"),
        (f'{FLAT}; categoria = "II"; z = 8 m; classe = "C"', "a 0°, usa-se a classe C"),
        ('V_0 = 40 m/s; relevo = "morro"; theta = 9°; d = 9 m; z = 20 m; S_2 = 1', "S₁ foi"),
    ],
)
def test_a_wind_that_is_too_light_for_the_building(site, message):
    (warning,) = built(f"{SHED}; {EVEN}", f"{site}; S_3 = 1").diagnostics
    assert message in warning.message


def test_no_pressure_without_a_class():
    record = calc(f'V = vento({FLAT}; categoria = "II"; z = 6 m; grupo = 2)\nV.q', OLD)
    assert "falta `classe` ou `dimensão`" in said(error(record))


def test_the_edition_is_named_and_never_mixed():
    assert "falta o ano da NBR 6123" in said(error(calc("x = 1", "norma: NBR 6123")))
    assert not calc("x = 1", "norma: ABNT NBR 6123/88").diagnostics
    lines = f'V = vento({FLAT}; categoria = "II"; z = 8 m; grupo = 3)\n'
    old, new = (page(source(f"{lines}edificacao(V; {SHED}; {EVEN})", x)) for x in (OLD, NEW))
    assert "substituída pela de 2023" in old and "6123:2023" not in old
    assert "NBR 6123:2023, Tabela 7" in new and "1988" not in new
    assert all("por confirmar</b>" in each and "suas erratas" in each for each in (old, new))
    mixed = calc(f"{lines}nbr6123.edificacao(V; {SHED}; {EVEN})", NEW)
    assert "`V` é da NBR 6123:2023" in said(error(mixed))


@pytest.mark.parametrize("name", ["nbr6123", "nbr6123_2023"])
@pytest.mark.parametrize("units", ["kN-cm", "kN-m", "N-mm", "tf-m"])
def test_the_calculator_rule(name, units):
    namespace = LOAD_STANDARDS[name]
    front = f"norma: {namespace.citation}\nunidades: {units}"
    assert lines_worked(calc(namespace.functions["casos_vento"].example, front)) > 30


@FEW
@given(
    category=st.sampled_from(("I", "II", "III", "IV", "V")),
    z=st.integers(0, 50),
    more=st.integers(0, 50),
)
def test_s_2_grows_with_the_height_and_falls_with_the_size(category, z, more):
    assert s_2(category, "C", z) <= s_2(category, "B", z) <= s_2(category, "A", z)
    assert s_2(category, "A", z) <= s_2(category, "A", z + more)


@FEW
@given(theta=st.sampled_from((3, 6, 17, 45)) | st.integers(1, 89), z=st.integers(0, 120))
def test_s_1_grows_with_the_slope_and_has_no_jump(theta, z):
    assert -1e-12 <= hill(theta + 0.01, z) - hill(theta - 0.01, z) < 1e-3


@FEW
@given(
    a=st.sampled_from((15, 20)) | st.integers(11, 39),
    h=st.integers(3, 60),
    theta=st.sampled_from((5, 10, 15, 20, 30, 45)) | st.integers(1, 59),
    inside=st.sampled_from((EVEN, 'permeabilidade = "abertura no oitão"; razão = 1.7')),
    front=st.sampled_from((OLD, NEW)),
)
def test_coefficients_have_no_jump_and_edges_are_the_worst(a, h, theta, inside, front):
    site = 'V_0 = 33 m/s; relevo = "talude"; theta = 20°; d = 30 m; categoria = "V"; z = 4 m'
    records = [
        built(
            f"a = {a + step:f} m; b = 10 m; h = {h} m; theta = {theta + step:f}°; {inside}",
            f"{site}; grupo = 1",
            front + "\ndecimal: ponto",
        )
        for step in (-0.01, 0.01)
    ]
    one, other = (fields(record, "E") for record in records)
    assert all(abs(one[name] - other[name]) < 5e-3 for name in one if name.startswith("C_e"))
    assert all(
        one[f"p_{x}_borda"] <= one[f"p_{x}_min"] <= one[f"p_{x}_max"] for x in ("cob", "par")
    )
    assert lines_worked(records[0])
