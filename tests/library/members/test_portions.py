"""One call for a member that changes section or direction, or that has several situations."""

import math

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from pytest import approx

from tests.support.helpers import COLD, EC3, error, lines_worked, printed, said, values
from tests.support.publications import ELEMENTS
from tests.support.published import compared
from tests.support.structures import at, bars, beam, frame, gaps, nodes, notes, on, printed_table
from tests.support.varying_beams import critical_factor

pytestmark = pytest.mark.slow

NBR = "norma: NBR 8800:2024"
W = 'P = perfil("W 310x38,7")\nQ = perfil("W 460x60")\nS = aco("A572 Gr 50")\n'
IPE = 'P = perfil("IPE 300")\nQ = perfil("IPE 450")\nS = aco("S275")\n'
UE = 'P = perfil("Ue 150x60x20x2")\nQ = perfil("Ue 250x85x25x2")\nS = aco(f_y = 250 MPa)\n'
HELD = "passo_sup = 0 m; passo_inf = 0 m"
CANTILEVER = nodes(A=(0, 0, "engaste"), B=(2, 0), C=(4, 0))
STEPPED = [*bars("AB", Perfil="Q", Aço="S"), *bars("BC", Perfil="P", Aço="S")]


def cases(record):
    assert not record.errors, record.errors
    return {check.title: check.case for check in record.checks}


@pytest.mark.parametrize(
    ("front", "sections", "force", "typed"),
    [
        (NBR, W, 30, "M_x_Sd = {} kN.m; L_b = 0 m"),
        ("norma: NBR 8800:2008", W, 30, "M_x_Sd = {} kN.m; L_b = 0 m"),
        (EC3, IPE, 30, "M_y_Ed = {} kN.m; L_LT = 0 m"),
        (COLD, UE, 1, "M_x_Sd = {} kN.m; L_b = 0 m"),
    ],
)
def test_each_section_has_its_own_forces(front, sections, force, typed):
    lines = f'A = barra(P; S; analise.esforcos(M; barra = "AB; BC"; {HELD}))\n'
    lines += (
        f"B = barra(Q; S; {typed.format(4 * force)})\nC = barra(P; S; {typed.format(2 * force)})"
    )
    record = frame(CANTILEVER, STEPPED, [at("C", f"{force} kN")], lines, front, sections)
    found = values(record)
    assert found["A.taxa"] == approx(max(found["B.taxa"], found["C.taxa"]))
    assert len(printed_table(record, "na sua pior")) == 2 and lines_worked(record) > 10
    assert any("emenda" in gap and "nó B" in gap for gap in gaps(record))


def test_each_limit_state_is_printed_once_and_both_sections_count_as_checked():
    lines = f'A = barra(Q; S; analise.esforcos(M; barra = "AB; BC"; {HELD}))'
    loads = [at("B", "60 kN"), at("C", "-5 kN"), at("C", "60 kN.m")]
    record = frame(CANTILEVER, STEPPED, loads, lines, NBR, W)
    bending, shear = cases(record).values()
    assert len(record.checks) == 2 and {"W 310" in bending, "W 310" in shear} == {True, False}
    assert values(record)["A.V_Rd"] == approx(0.6 * 0.455 * 0.008 * 345e6 / 1.1)
    assert "todas as resistências da norma" not in gaps(record) and not record.notices


def test_every_section_bears_the_greatest_compression_at_the_least_critical_load():
    joints = nodes(A=(0, 0, "fixo"), B=(0, 2), C=(0, 4, "x"))
    lengths = "L_x = 4 m; L_y = 4 m; L_z = 4 m"
    lines = f'A = barra(P; S; analise.esforcos(M; barra = "AB; BC"); {lengths})\n'
    lines += f"B = barra(P; S; N_Sd = -400 kN; {lengths})"
    found = values(frame(joints, STEPPED, [at("B", "300 kN"), at("C", "100 kN")], lines, NBR, W))
    assert found["A.taxa"] == approx(found["B.taxa"])


def test_a_deep_section_is_amplified_as_the_slender_one():
    joints = nodes(A=(0, 0, "engaste"), B=(0, 2), C=(0, 4))
    lines = 'F = analise.esforcos(M; barra = "AB; BC"; passo_esq = 0 m; passo_dir = 0 m)\n'
    lines += "A = barra(P; S; F; L_x = 8 m; L_y = 0 m; L_z = 0 m; L = 4 m; C_m_x = 1)"
    record = frame(joints, STEPPED, [at("C", "300 kN"), at("B", "90 kN", "x")], lines, NBR, W)
    critical = math.pi**2 * 0.8 * 200e9 * 8581e-8 / 4**2
    assert values(record)["A.B_1_x"] == approx(1 / (1 - 300e3 / critical))
    assert "W 460x60" in cases(record)["Força axial com momentos fletores"]


def test_holes_take_as_much_from_every_section():
    lines = 'F = analise.esforcos(M; barra = "AB; BC")\n'
    lines += "A = barra(Q; S; F; L = 4 m; A_n = Q.A - 10 cm2; C_t = 1)"
    found = values(frame(CANTILEVER, STEPPED, [at("C", "500 kN", "x")], lines, NBR, W))
    assert found["A.N_t_Rd"] == approx((49.7e-4 - 10e-4) * 450e6 / 1.35)


def tapered(first, last, loads, lines, length=6, supports=("fixo", "móvel"), front=EC3):
    plates = "perfil_soldado({} mm; 200 mm; 8 mm; 12 mm)"
    before = f"P = {plates.format(first)}\nQ = {plates.format(last)}\nS = aco(f_y = 235 MPa)"
    joints = nodes(A=(0, 0, supports[0]), B=(length, 0, supports[1]))
    member = bars("AB", Perfil="P", Aço="S", **{"Perfil final": "Q"})
    return frame(joints, member, loads, lines, front, before)


def plastic_modulus(depth):
    return 0.2 * 0.012 * (depth - 0.012) + 0.008 * (depth - 0.024) ** 2 / 4


def test_a_taper_is_worst_away_from_its_greatest_moment():
    lines = f'A = barra(P; S; analise.esforcos(M; barra = "AB"; {HELD}))'
    record = tapered(200, 560, [on("AB", "30 kN/m")], lines)
    places = (k / 100 for k in range(601))
    exact = max(15e3 * x * (6 - x) / plastic_modulus(0.2 + 0.06 * x) / 235e6 for x in places)
    # The sections are 5 % apart, and their depths are rounded down to the millimetre.
    assert values(record)["A.taxa"] == approx(exact, rel=0.005)
    assert exact > 1.05 * 135e3 / plastic_modulus(0.38) / 235e6


@pytest.mark.parametrize("ends", ["AB", "BA"])
def test_a_slight_taper_is_checked_at_a_crest_between_its_sections(ends):
    before = "P = perfil_soldado(400 mm; 200 mm; 8 mm; 12 mm)\nS = aco(f_y = 235 MPa)\n"
    before += "Q = perfil_soldado(440 mm; 200 mm; 8 mm; 12 mm)"
    joints = nodes(**{ends[0]: (0, 0, "fixo"), ends[1]: (8, 0, "móvel")})
    member = bars("AB", Perfil="P", Aço="S", **{"Perfil final": "Q"})
    lines = f'A = barra(P; S; analise.esforcos(M; barra = "AB"; {HELD}))'
    record = frame(joints, member, [on("AB", "30 kN/m", Até="4 m")], lines, EC3, before)
    places = (k / 100 for k in range(401))
    exact = max(15e3 * x * (6 - x) / plastic_modulus(0.4 + 0.005 * x) / 235e6 for x in places)
    assert values(record)["A.taxa"] == approx(exact, rel=0.002)


@compared(
    ELEMENTS, "analise.esforcos", "M_b,Rd de uma viga de altura variável, a favor da segurança"
)
@settings(max_examples=4, deadline=None, phases=[Phase.generate])
@given(st.integers(330, 420), st.integers(-50, 50), st.integers(3, 12))
def test_a_taper_is_no_stronger_than_by_its_true_critical_load(depth, first, length):
    """The general method of EN 1993-1-1, 6.3.4, with the curve of the deepest section."""

    def moment(x):
        return 1e3 * (first + (50 - first) * x)

    def plates(x):
        return 0.3 + (depth / 1000 - 0.3) * x, 0.2, 0.008, 0.012

    loads = [at("A", f"{-first} kN.m"), at("B", "50 kN.m")]
    record = tapered(
        300, depth, loads, 'A = barra(P; S; analise.esforcos(M; barra = "AB"))', length
    )
    used = max(abs(moment(k / 50)) / plastic_modulus(plates(k / 50)[0]) / 235e6 for k in range(51))
    slender = (used * critical_factor(plates, moment, length)) ** -0.5
    phi = (1 + (0.76 if depth > 400 else 0.49) * (slender - 0.2) + slender**2) / 2
    exact = used * max(phi + math.sqrt(phi**2 - slender**2), 1)
    assert exact <= values(record)["A.taxa"] * 1.002 < 1.25 * exact


def test_a_haunch_is_an_i_without_its_middle_flange():
    haunch = {"Mísula início": "1,5 m", "Altura total": "560 mm"}
    member = bars("AC", Perfil="P", Aço="S", **haunch)
    lines = f'A = barra(P; S; analise.esforcos(M; barra = "AC"; {HELD}))\n'
    lines += "B = flexao(perfil_soldado(560 mm; 150 mm; 7,1 mm; 10,7 mm); S; M_Ed = 200 kN.m)"
    joints = nodes(A=(0, 0, "engaste"), C=(4, 0))
    record = frame(joints, member, [on("AC", "200 kN", x="1 m")], lines, EC3, IPE)
    assert values(record)["A.M_c_y_Rd"] == approx(values(record)["B.M_c_Rd"])
    assert "sem o banzo intermédio" in notes(record)
    assert any("ponta da mísula" in gap for gap in gaps(record))


def test_a_bar_that_was_typed_backwards_has_its_haunch_at_its_own_start():
    member = bars("CA", Perfil="P", Aço="S", **{"Mísula fim": "1,5 m", "Altura total": "560 mm"})
    lines = f'barra(P; S; analise.esforcos(M; barra = "CA"; {HELD}))'
    joints = nodes(A=(0, 0, "engaste"), C=(4, 0))
    record = frame(joints, member, [on("CA", "200 kN", x="3 m")], lines, EC3, IPE)
    assert cases(record)["Flexão, eixo y-y"] == " (I 560x150x7,1x10,7; x = 4 m)"


def test_an_equivalent_moment_shows_where_it_comes_from():
    lines = 'A = barra(P; S; analise.esforcos(M; barra = "AB"))'
    record = tapered(300, 500, [at("A", "90 kN.m")], lines, front=NBR)
    assert "M · h_0 / h_x" in notes(record) and lines_worked(record) > 10
    record = tapered(300, 500, [at("A", "90 kN.m")], lines, length=12, front=NBR)
    assert any("M · h_0 / h_x" in line and "288" in line for line in printed(record))


def test_no_moment_is_reduced_across_a_step():
    joints = nodes(A=(0, 0, "fixo"), B=(2, 0), C=(4, 0, "móvel"))
    lines = 'A = barra(P; S; analise.esforcos(M; barra = "AB; BC"))\n'
    lines += "B = barra(P; S; M_x_Sd = 90 kN.m; L_b = 4 m; C_b = 12,5 / 7,5)"
    found = values(frame(joints, STEPPED, [at("A", "90 kN.m")], lines, NBR, W))
    assert found["A.taxa"] == approx(found["B.taxa"])


def test_a_step_between_sections_of_which_none_is_the_least_is_left_open():
    joints = nodes(A=(0, 0, "fixo"), B=(2, 0), C=(4, 0, "móvel"))
    before = W.replace("W 310x38,7", "W 200x46,1")
    lines = 'barra(P; S; analise.esforcos(M; barra = "AB; BC"{}))'
    for restraint, is_open in (("", True), ("; travas = 2 m", False)):
        record = frame(joints, STEPPED, [at("B", "60 kN")], lines.format(restraint), NBR, before)
        assert any("menor em tudo" in gap for gap in gaps(record)) == is_open


@pytest.mark.parametrize(
    ("call", "words"),
    [
        ('barra(perfil("IPE 200"); S; F)', "os perfis IPE 450 e IPE 300, e não este"),
        ("encurvadura_trocos(P; S; F)", "só verifica peças de secção constante"),
    ],
)
def test_a_call_must_suit_the_sections(call, words):
    lines = f'F = analise.esforcos(M; barra = "AB; BC"; {HELD})\n{call}'
    assert words in error(frame(CANTILEVER, STEPPED, [at("C", "9 kN")], lines, EC3, IPE)).message


STAIR = nodes(A=(0, 0, "fixo"), B=(2.4, 1.8), C=(3.6, 1.8), D=(6, 3.6, "móvel"))
STRINGER = bars("AB", "BC", "CD", Perfil="P", Aço="S")


def stair(chosen, restraints="", members=STRINGER):
    lines = f'F = analise.esforcos(M; barra = "{chosen}"{restraints})\n'
    lines += "A = barra(P; S; F; L_x = F.L; L_y = F.L; L_z = F.L; L = F.L; A_n = P.A; C_t = 1)"
    return frame(STAIR, members, [on("todas", "10 kN/m", "gravidade projetada")], lines, NBR, W)


@pytest.mark.parametrize("chosen", ["AB + BC + CD", "CD+BC+AB"])
def test_a_stringer_is_one_member_whose_kinks_are_free(chosen):
    record = stair(chosen)
    found = values(record)
    assert (found["F.L"], found["A.L_b"], found["F.M_max"]) == approx((7.2, 7.2, 10e3 * 6**2 / 8))
    assert sum("quebra" in gap for gap in gaps(record)) == 2


def test_a_kink_is_held_where_the_memo_says_so():
    record = stair("AB + BC + CD", "; travas = [3 m; 4,2 m]")
    assert [row["L_b"] for row in printed_table(record, "Cada trecho")] == ["3", "1,2", "3"]
    assert [gap for gap in gaps(record) if "quebra" in gap] == ["ligação na quebra (nós B e C)"]


def test_the_hint_for_separate_bars_joins_them():
    assert 'barra = "AB + BC + CD"' in error(stair("AB; BC; CD")).hint


@pytest.mark.parametrize(
    ("chosen", "words"),
    [("AB + CD", "não têm um nó em comum"), ("AB + BC + AB", "repete-se"), ("AB + X", "`X` não")],
)
def test_bars_that_do_not_follow_each_other_are_refused(chosen, words):
    assert words in said(error(stair(chosen)))


@pytest.mark.parametrize(
    ("top", "hinge", "words"),
    [((0, 4), "", "mais de 60°"), ((-3, 3), "rótula no início", "rótula")],
)
def test_a_knee_or_a_hinge_is_no_kink(top, hinge, words):
    joints = nodes(A=(top[0], 0 if top[0] == 0 else 3, "engaste"), B=(0, 4), C=(4, 4, "engaste"))
    members = [*bars("AB"), *bars("BC", Ligação=hinge)]
    record = frame(joints, members, [at("B", "9 kN")], 'analise.esforcos(M; barra = "AB + BC")')
    assert words in error(record).message


def situations(front, before, second, load, lines):
    loads = [{"Caso": "G", "Valor": "10 kN/m"}, {"Caso": "X", "Valor": load, "x": "0,1 m"}]
    tables = f"ELU = combinacoes(G)\nOUTRA = combinacoes(G; X; tipo = {second})\n"
    call = f"F = analise.esforcos(analise.resolver(V; [ELU; OUTRA]); {HELD})\n{lines}"
    return beam("vãos = [6 m]", loads, tables + call, front, before)


def test_each_situation_has_its_own_factors():
    before = W + 'G = acao("elementos construtivos")\nX = acao("excepcional")'
    record = situations(NBR, before, '"excepcional"', "60 kN", "A = barra(P; S; F)")
    found, (bending, shear) = values(record), cases(record).values()
    assert "combinação ELU" in bending and "combinação OUTRA" in shear
    assert found["A.M_x_Rd"] == approx(615.4e-6 * 345e6 / 1.1)
    assert found["A.V_Rd"] == approx(0.6 * 0.31 * 0.0058 * 345e6 / 1.0)
    assert "os esforços de OUTRA são de uma combinação excepcional" in notes(record)
    assert "combinações normais" not in gaps(record)


def test_equilibrium_among_the_situations_is_refused():
    before = IPE + 'G = acao("permanente")\nX = acao("vento")'
    record = situations(EC3, before, '"equilíbrio"', "6 kN", "barra(P; S; F)")
    assert "não servem para a resistência" in error(record).message


@pytest.mark.parametrize("chosen", ["AB; BC; CD", "CD; DE"])
def test_a_bar_with_no_section_hides_no_change_of_section(chosen):
    joints = [*CANTILEVER, *nodes(D=(4, 2), E=(4, 4))]
    varying = {"Perfil": "Q", "Aço": "S", "Perfil final": "P"}
    members = [*STEPPED, *bars("CD"), *bars("DE", **varying)]
    lines = f'A = barra(Q; S; analise.esforcos(M; barra = "{chosen}"))'
    record = frame(joints, members, [at("E", "50 kN.m")], lines, NBR, W)
    assert "`CD` não tem perfil" in said(error(record))


def test_bars_of_two_steels_are_checked_with_the_weaker():
    members = [STEPPED[0], STEPPED[1] | {"Aço": "T"}]
    strong, weak = (
        frame(CANTILEVER, members, [at("C", "9 kN")], lines, NBR, W + 'T = aco("MR250")')
        for steel in "ST"
        for lines in [f'barra(P; {steel}; analise.esforcos(M; barra = "AB; BC"))']
    )
    assert "MR 250, menos resistente" in said(error(strong)) and cases(weak)
