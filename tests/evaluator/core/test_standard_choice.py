"""A call that several of a memo's standards offer goes to the one that covers its section."""

import re

import pytest

from memo.library import STANDARDS
from memo.library.sections.shapes import Section
from tests.support.helpers import calc, error, page, run, said, source, values
from tests.support.structures import beam, table

pytestmark = pytest.mark.slow

OLD, NEW, EC3 = "NBR 8800:2008", "NBR 8800:2024", "EN 1993-1-1:2005"
COLD, JAVARONI = "NBR 14762:2010", "Javaroni (1993)"
UE, W = "Ue 150x60x20x2,00", "W 150x13"
STEEL = "S = aco(f_y = 250 MPa; f_u = 400 MPa; E = 200 GPa)\n"
either_order = pytest.mark.parametrize("norms", [(NEW, COLD), (COLD, NEW)], ids=["8800", "14762"])


def front(*norms):
    return f"norma: [{', '.join(norms)}]"


def told(record):
    assert not record.errors, record.errors
    return [each.message for each in record.notices]


def of_sections(own, other):
    """Yield the functions of a standard that take a section, and that another has too."""
    ours, theirs = (next(x for x in STANDARDS.values() if x.citation == y) for y in (own, other))
    for name in sorted(ours.functions.keys() & theirs.functions.keys()):
        if ours.functions[name].params[0].takes is Section:
            yield ours.functions[name]


@pytest.mark.parametrize(("own", "other"), [(NEW, COLD), (COLD, NEW), (EC3, JAVARONI)])
def test_each_example_gives_the_same_when_its_standard_comes_second(own, other):
    for function in of_sections(own, other):
        lines = re.sub(r"\b(aco|perfil)\(", rf"{function.standard.name}.\1(", function.example)
        expected = values(calc(lines, front(own)))
        assert values(calc(lines, front(other, own))) == expected, function.name


@pytest.mark.parametrize("own", [OLD, NEW, EC3, COLD, JAVARONI])
def test_no_such_function_takes_a_section_of_the_other_kind(own):
    """So a call that worked under the first standard never goes to another."""
    formed = own in (COLD, JAVARONI)
    section = f'nbr8800.perfil("{W}")' if formed else f'nbr14762.perfil("{UE}")'
    for other in (NEW, EC3) if formed else (COLD, JAVARONI):
        for function in of_sections(own, other):
            lines = re.sub(rf"\b({function.name}\(\s*)(P|perfil\(.*?\))", r"\1X", function.example)
            message = error(calc(f"X = {section}\n{lines}", front(own))).message
            assert re.search("formado a frio|de chapa dobrada", message), function.name


@either_order
@pytest.mark.parametrize(
    ("name", "maker"),
    [
        *((x, "nbr14762") for x in (UE, "U 100x50x2", "Z45 200x70x20x2", "Cx 150x100x1,5")),
        *((x, "nbr8800_2024") for x in (W, "U 6x12,2", "L 2x1/4", "SHS 100x5 a frio", "IPE 300")),
    ],
)
def test_a_section_is_made_by_the_standard_that_reads_its_name(norms, name, maker):
    found = values(calc(f'P = perfil("{name}")', front(*norms)))
    assert found == values(calc(f'P = {maker}.perfil("{name}")'))


@pytest.mark.parametrize(("norms", "maker"), [((NEW, COLD), "nbr8800"), ((COLD, NEW), "nbr14762")])
def test_a_name_of_both_kinds_is_of_the_first_standard(norms, maker):
    area = values(calc(f'P = {maker}.perfil("L 50x5")'))["P.A"]
    assert values(calc('P = perfil("L 50x5")', front(*norms)))["P.A"] == area


def test_an_angle_that_the_catalogue_lacks_is_not_taken_for_a_folded_one():
    text = said(error(calc('P = perfil("L 61x3")', front(NEW, COLD))))
    assert 'nbr14762.perfil("L 61x3")' in text


@either_order
def test_a_faulty_name_is_refused_by_the_standard_of_its_family(norms):
    assert "formado a frio" in error(calc('perfil("Ue 150x60")', front(*norms))).message
    assert "formado a frio" not in error(calc('perfil("W 150")', front(*norms))).message


@either_order
def test_a_steel_is_made_by_the_standard_that_lists_it(norms):
    found = values(calc('A = aco("ZAR 345")\nB = aco("A992")', front(*norms)))
    assert (found["A.f_u"], found["B.f_u"]) == (430e6, 450e6)


@pytest.mark.parametrize(
    ("norms", "name"), [((COLD, JAVARONI, NEW), "SAE 1010"), ((NEW, EC3, COLD), "S275")]
)
def test_a_standard_for_the_same_sections_lends_no_steel(norms, name):
    assert "não está na tabela" in error(calc(f'aco("{name}")', front(*norms))).message


def test_a_stiffer_steel_of_the_first_standard_is_noticed():
    lines = f'cortante(perfil("{W}"); {{}}aco("A36"); V_Sd = 9 kN)'
    (notice,) = told(calc(lines.format(""), front(JAVARONI, NEW)))
    assert "E = 205" in notice
    assert not told(calc(lines.format("nbr8800_2024."), front(JAVARONI, NEW)))
    assert not told(calc(lines.format(""), front(COLD, NEW)))


def test_a_prefix_is_never_overruled():
    lines = f'{STEEL}nbr8800_2024.cortante(perfil("{UE}"); S)'
    assert "esta norma não cobre" in error(calc(lines, front(NEW, COLD))).message


def alone(name):
    """The utilisation in shear, under the one standard that covers the section."""
    lines = f'{STEEL}R = cortante(perfil("{name}"); S; V_Sd = 9 kN)'
    return values(calc(lines, front(NEW if name == W else COLD)))["R.taxa"]


@either_order
@pytest.mark.parametrize("name", [UE, W])
@pytest.mark.parametrize(
    "lines",
    [
        "R = barra(S = S; P = P; V_Sd = 9 kN)",
        "definir f(P)\n  A = barra(P; S; V_Sd = 9 kN)\nfim\nR = f(P)",
        "definir f(g)\n  A = g(P; S; V_Sd = 9 kN)\nfim\nR = f(barra)",
        'R = para_cada(barra; tabela("nomes"); S = S)',
        'R = para_cada(barra; tabela("perfis"); S = S)',
        'R = para_cada(barra; tabela("outra"); P = coluna("Tipo"); S = S)',
        'R = para_cada(barra; tabela("forcas"); P = P; S = S)',
        'R = dimensionar(barra; tabela("nomes"); S = S; V_Sd = 9 kN)',
    ],
)
def test_every_way_of_calling(norms, name, lines):
    columns = {"nomes": {"Perfil": name}, "perfis": {"Perfil": "P"}, "outra": {"Tipo": name}}
    label = re.search(r'tabela\("(\w+)"', lines)
    row = {"Peça": "V1", **columns.get(label and label[1], {}), "V_Sd (kN)": 9}
    text = source(f'P = perfil("{name}")\n{STEEL}{lines}\nx = R.taxa', front(*norms))
    record = run(text + (table(label[1], [row]) if label else ""))
    assert values(record)["x"] == alone(name)


@either_order
@pytest.mark.parametrize(("family", "own"), [("Ue 100", COLD), ("W 150", NEW)])
def test_sizing_finds_the_family_in_either_standard(norms, family, own):
    lines = f'{STEEL}D = dimensionar(cortante; "{family}"; S = S; V_Sd = 9 kN)\nx = D.taxa'
    assert values(calc(lines, front(*norms)))["x"] == values(calc(lines, front(own)))["x"]


@either_order
def test_a_table_of_both_kinds_is_refused_with_the_way_out(norms):
    rows = [{"Peça": f"V{i}", "Perfil": x, "V_Sd (kN)": 9} for i, x in enumerate((W, UE))]
    text = source(f'{STEEL}para_cada(barra; tabela("t"); S = S)', front(*norms)) + table("t", rows)
    assert "separe-os em duas tabelas" in said(error(run(text)))


def test_the_norm_of_a_tables_sections_chooses_the_check():
    lines = STEEL + 'R = para_cada(tracao; tabela("t"); S = S; A_n = 4 cm2; C_t = 1{})\nx = R.taxa'
    rows = table("t", [{"Peça": "V1", "Perfil": "L 50x5", "N_Sd (kN)": 9}])
    option = '; sinal_N = "tração positiva"'
    named = run(source(lines.format(f'{option}; norma = "{COLD}"'), front(NEW, COLD)) + rows)
    assert values(named)["x"] == values(run(source(lines.format(option), front(COLD)) + rows))["x"]


PURLIN = f"""P = perfil("{UE}")
S = {{0}}aco("MR250")
G = {{0}}acao("equipamentos"; V = 4 kN)
C = {{0}}combinacoes(G)
B = barra(P; S; C)
D = {{0}}deslocamento("terça"; delta = 1 mm; L = 9 m)
"""


@pytest.mark.parametrize("prefix", ["", "own"])
@pytest.mark.parametrize("norms", [(NEW, COLD), (COLD, NEW), (NEW, JAVARONI), (JAVARONI, NEW)])
def test_beside_the_2024_edition_nothing_is_borrowed_from_2008(norms, prefix):
    prefix = prefix and ("nbr14762." if COLD in norms else "javaroni.")
    lines = PURLIN.format(prefix)
    if COLD in norms:
        lines += f"{prefix}fator_cb(M_max = 4 kN.m; M_A = 3 kN.m; M_B = 4 kN.m; M_C = 3 kN.m)"
    found = values(calc(lines, front(*norms)))
    assert (found["C.V_max"], found["D.delta_lim"]) == pytest.approx((5000, 0.036))
    assert "2008" not in page(source(lines, front(*norms)))


@pytest.mark.parametrize("norms", [(COLD,), (JAVARONI,), (OLD, NEW, COLD)])
def test_otherwise_they_are_borrowed_from_2008(norms):
    lines = PURLIN.format("javaroni." if JAVARONI in norms else "nbr14762.")
    found = values(calc(lines, front(*norms)))
    assert (found["C.V_max"], found["D.delta_lim"]) == pytest.approx((6000, 0.05))
    assert "ABNT NBR 8800:2008" in page(source(lines, front(*norms)))


@either_order
def test_an_analysis_under_2024_feeds_a_cold_formed_member(norms):
    before = f'P = perfil("{UE}")\nS = aco("ZAR 345")\nG = acao("equipamentos")'
    lines = "R = analise.resolver(V; combinacoes(G))\n"
    lines += "B = barra(P; S; analise.esforcos(R; passo_sup = 0 m))\nx = B.V_Sd_C1"
    loads = [{"Caso": "G", "Valor": "1 kN/m"}]
    record = beam("vãos = [4 m]; P = P; S = S", loads, lines, front(*norms), before)
    assert abs(values(record)["x"]) == pytest.approx(2500)
    assert "2008" not in repr((record.outputs, record.standards))
