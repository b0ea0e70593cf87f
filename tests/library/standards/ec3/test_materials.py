"""Eurocode 3's steels, sections and national values, and the language of its pages."""

import re

import pytest
from pytest import approx

from memo.cli.main import main
from memo.library import NAMESPACES
from tests.support.eurocode import CEN, ec3, fields, member, mono, notes, refusal, refused, result
from tests.support.helpers import EC3, NBR, calc, error, page, run, said, source, values
from tests.support.members import CM2, assert_exact
from tests.support.publications import ARCELOR
from tests.support.published import published

TIE = "tracao(P; S; A_net = 0,9 * P.A)"


def text_of(lines, front=EC3):
    html = page(source(lines, front)).partition("<body")[2]
    return " ".join(re.sub(r"<[^>]+>", " ", html).split())


@pytest.mark.parametrize(
    ("grade", "plate", "product", "table"),
    [
        ("S235", 16, (235, 360), (235, 360)),
        ("s 235 jr", 17, (225, 360), (235, 360)),
        ("S275JR", 40, (265, 410), (275, 430)),
        ("S275J0+AR", 41, (255, 410), (255, 410)),
        ("S355J2", 80, (325, 470), (335, 470)),
        ("S355K2+N", 3, (355, 470), (355, 490)),
        ("S450J0", 20, (430, 550), (440, 550)),
        ("S275NL", 10, (275, 370), (275, 390)),
        ("S420N", 63, (390, 520), (390, 520)),
        ("S420", 63, (390, 500), (390, 500)),
        ("S460ML", 20, (440, 540), (460, 540)),
        ("S460", 70, (410, 510), (430, 530)),
    ],
)
def test_the_strengths_by_thickness(grade, plate, product, table):
    for front, (f_y, f_u) in ((EC3, product), (CEN, table)):
        found = result(f"perfil_chato(20 cm; {plate} mm)", grade, TIE, front)
        expected = {"N_pl_Rd": f_y, "N_u_Rd": 0.9 * 0.9 * f_u / 1.25}
        assert_exact(found, expected, unit=200 * plate)


def test_a_tube_has_the_tensile_strength_of_its_own_product_standard():
    found = result("SHS 100x5 a frio", "S460MLH", TIE)
    assert found["N_u_Rd"] == approx(0.81 * found["P.A"] * 530e6 / 1.25)


def test_a_typed_strength_holds_for_any_thickness():
    found = result("perfil_chato(30 cm; 20 cm)", 355, "tracao(P; S; A_net = P.A)")
    assert found["N_t_Rd"] == approx(0.06 * 355e6)


@pytest.mark.parametrize(
    ("section", "grade", "front", "words"),
    [
        ("perfil_chato(20 cm; 81 mm)", "S355", CEN, "até 80 mm"),
        ("perfil_chato(20 cm; 151 mm)", "S355", EC3, "até 150 mm"),
        ("perfil_chato(20 cm; 101 mm)", "S460", EC3, "até 100 mm"),
        ("CHS 508x50 a quente", "S355", EC3, "até 40 mm"),
        ("SHS 50x2,5 a frio", "S235", EC3, "inferior a 3 mm (EN 1993-1-1:2005, 1.1.2(1))"),
    ],
)
def test_a_thickness_outside_the_tables(section, grade, front, words):
    assert words in refusal(section, grade, TIE, front)


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ('aco("S690")', "não está na tabela"),
        ('aco("S355W")', "não está na tabela"),
        ("aco(f_y = 500 MPa)", "maior que 460 MPa"),
        ("aco(f_y = 355 MPa; f_u = 380 MPa)", "inferior a 1,10"),
        ('aco("S235"; f_y = 235 MPa)', "pelo nome e também"),
        ("aco()", 'aco("S275")'),
        ("tracao(perfil_chato(9 cm; 9 mm); aco(f_y = 235 MPa); A_net = 5 cm2)", "falta `f_u`"),
        ('tracao(nbr8800.perfil_chato(9 cm; 4 cm); nbr8800.aco("A572 Gr 60"))', "até 32 mm"),
        ('perfil("IPE 300"; I_z = 8356 cm4)', "y-y é o de maior inércia"),
        ('perfil("IPE 300"; A = 53,8 mm2)', "mais de 50 %"),
        ('perfil("IPE 300"; t_f = 7 mm)', "mas a área não"),
        ('perfil("L 100x50x8")', "abas iguais"),
        ("flecha(L = 1 m)", "`deslocamento`"),
        ('perfil("IPE 300"; i_v = 3 cm)', "não se altera em perfil I"),
        ('perfil("SHS 100x5 a frio"; t = 4 mm)', "não se altera em tubo"),
        ('perfil("HEM 100"; b = 54 mm; t_w = 18 mm; r = 18 mm; A = 40 cm2)', "sem parte reta"),
        ('perfil("IPE 300").I_x', "não tem o campo"),
        ("parametros(gamma_M0 = 0,9)", "menor que 1"),
        ('aco("S235")\nparametros(gamma_M0 = 1,1)', "antes das outras"),
        ("parametros()\nparametros(gamma_M0 = 1,1)", "uma só vez"),
    ],
)
def test_refusal(lines, words):
    assert words in refused(lines)


@pytest.mark.parametrize(
    ("sizes", "words"),
    [
        ((60, 8, 200, 30, 200, 30), "toda a altura"),
        ((600, 30, 200, 12, 25, 12), "mais espessa"),
        ((300, 6, 300, 20, 100, 10), "eixo neutro plástico"),
        ((100, 8, 600, 10, 590, 10), "maior inércia"),
    ],
)
def test_an_impossible_monosymmetric_section(sizes, words):
    assert words in refused(mono(*sizes))


SPELLED = {"he 240 a": "HEA 240", "HE-B 240": "HEB 240", "HEM300": "HEM 300"}


@pytest.mark.parametrize(
    ("name", "row"),
    [
        ("IPE 300", (53.81, 25.68, 8356, 557.1, 628.4, 603.8, 20.12, 125900)),
        ("he 240 a", (76.84, 25.18, 7763, 675.1, 744.6, 2769, 41.55, 328500)),
        ("HE-B 240", (106.0, 33.23, 11260, 938.3, 1053, 3923, 102.7, 486900)),
        ("HEM300", (303.1, 90.53, 59200, 3482, 4078, 19400, 1408, 4386000)),
    ],
)
def test_published_properties(name, row):
    units = {"A": "cm²", "A_v": "cm²", "I_y": "cm⁴", "W_el_y": "cm³", "W_pl_y": "cm³"}
    cells = zip((units | {"I_z": "cm⁴", "I_t": "cm⁴", "I_w": "cm⁶"}).items(), row, strict=True)
    table = "ec3.perfil" + "".join(f"\n{key} | {x} {unit} | ±0,1 %" for (key, unit), x in cells)
    found, case = fields(f'perfil("{name}")'), SPELLED.get(name, name)
    why = "O catálogo do memo é calculado pelas dimensões, e guardado com quatro algarismos."
    published(ARCELOR, "propriedades de perfis", found, table, case=case, why=why)


def test_a_section_keeps_its_axes_in_the_other_standard():
    lines = 'P = nbr8800.perfil("IPE 300")\nS = aco("S235")\nflexao(P; S)'
    assert fields(lines)["M_c_Rd"] == approx(628.4 * 235, rel=1e-4)
    lines = 'R = flexao(ec3.perfil("IPE 300"); ec3.aco("S275"); L_b = 0 m)'
    assert values(calc(lines, NBR))["R.M_Rd"] == approx(628.4 * 275 / 1.1, rel=1e-4)


def test_an_override_is_used_and_declared_beside_the_original():
    lines = (
        'P = perfil("IPE 300"; I_z = 500 cm4; t_f = 9,7 mm; A = 51 cm2)\nC = classe(P; aco("S235"))'
    )
    found = values(ec3(lines))
    assert found["P.i_z"] == approx((500 / 51) ** 0.5 / 100)
    assert (found["P.I_y"], found["C.c_w"], found["P.d"]) == approx((8356e-8, 0.2506, 0.2506))
    text = text_of(lines)
    assert "não são recalculados" in text
    assert "IPE 300 modificado" in text and "Espessura do banzo (*)" in text
    assert re.search(r"Propriedades alteradas nesta memória.*603,8.*500", text)


def test_a_pair_takes_the_overrides_of_one_member():
    found = fields('perfil("2L 60x6"; A = 6 cm2; I_y = 24 cm4)')
    assert_exact(found, {"A": 12 * CM2, "I_y": 48e-8, "i_y": 0.02})


def test_each_national_value_says_where_it_comes_from():
    lines = 'C = compressao(perfil("HEB 240"); aco("S355"); L_cr_y = 0 m; L_cr_z = 0 m)'
    own = f'parametros(gamma_M1 = 1,1; tensões = "Quadro 3.1")\n{lines}'
    assert values(ec3(own))["C.N_b_Rd"] == approx(106 * CM2 * 355e6 / 1.1)
    assert "os dos Anexos Nacionais de Portugal." in text_of(lines)
    assert "da encurvadura (Portugal)" in text_of(lines)
    assert "os recomendados pelo CEN." in text_of(lines, CEN)
    assert "da encurvadura (fixado nesta memória)" in text_of(own)
    assert "Portugal, salvo os fixados nesta memória." in text_of(own)


def test_national_values_are_not_a_scopes_own():
    text = f"---\n{EC3}\n---\n# V1 {{escopo=V1}}\n\n" + source("parametros(gamma_M0 = 1,1)")
    assert "a memória inteira" in said(error(run(text)))


def test_the_two_sets():
    expected = {"gamma_M0": 1, "gamma_M1": 1, "gamma_M2": 1.25, "gamma_G_sup": 1.35, "gamma_Q": 1.5}
    portugal = {"lambda_bar_LT_0": 0.2, "beta_LT": 1, "eta": 1}
    assert_exact(fields("parametros()"), expected | portugal)
    cen = {"lambda_bar_LT_0": 0.4, "beta_LT": 0.75, "eta": 1.2}
    assert_exact(fields("parametros()", CEN), expected | cen)


def test_what_no_source_confirmed_is_said():
    assert "Por confirmar: tensões do aço S355M" in notes(ec3('aco("S355M")'))
    assert "por confirmar" in text_of('corte(perfil("IPE 300"); aco("S235"))')
    assert "por confirmar" not in text_of('corte(perfil("IPE 300"); aco("S235"))', CEN)


def test_a_section_weaker_than_the_member_governs_compression():
    lines = 'parametros(gamma_M0 = 1,2)\nP = perfil("HEB 240")\n'
    lines += "compressao(P; aco(f_y = 300 MPa); N_Ed = 2650 kN; L_cr_y = 0 m; L_cr_z = 0 m)"
    assert fields(lines)["taxa"] == approx(1)


@pytest.mark.parametrize("name", ["EC3", "Eurocódigo 3", "NP EN 1993-1-1:2010", "[EN 1990, EC3]"])
def test_the_names_of_the_standard(name):
    record = calc('S = aco("S235")', f"norma: {name}")
    assert (values(record)["S.E"], record.language) == (210e9, "pt-PT")


def test_the_second_generation_is_refused():
    assert "segunda geração" in said(error(calc("x = 1", "norma: EN 1993-1-1:2022")))


def test_the_documents_that_a_clause_cites_are_listed():
    record = member("IPE 600", "S355", "compressao(P; S; L_cr_y = 2 m; L_cr_z = 2 m)")
    names = [reference.partition(":")[0] for reference in record.standards[:-1]]
    assert names == ["EN 1993-1-1", "EN 10025", "EN 1993-1-5", "EN 1993-1-3"]


BRAZILIAN = re.compile(
    r"(?i)\b(seç(ão|ões)|flambagem|mesas?|cortante|escoamento|ruptura|esbeltez|engast\w+|balanço|"
    r"solicitante|cisalhamento|solda|atendem?|valor padrão|área líquida|sumário|[xy]-x|eixo x)\b"
)


@pytest.mark.slow
def test_no_page_has_a_brazilian_term():
    texts = [text_of(function.example) for function in NAMESPACES["ec3"].functions.values()]
    texts += [text_of('corte(perfil("UPN 100"); aco("S235"))')]
    texts += [text_of(f'perfil("{name}")') for name in ("2L 60x6", "2 UPN 100", "U 6x12,2")]
    assert [match[0] for text in texts for match in BRAZILIAN.finditer(text)] == []
    assert BRAZILIAN.search(text_of('perfil("W 150x13")', NBR))


def test_the_listing_has_the_symbols_of_its_standard(capsys):
    main(["sections", "IPE 300"])
    assert capsys.readouterr().out.split()[7:10] == ["I_y", "W_el_y", "W_pl_y"]
    main(["sections", "IPE 300", "--norma", "NBR 8800:2008"])
    assert capsys.readouterr().out.split()[7:10] == ["I_x", "W_x", "Z_x"]
