"""A check of a displacement closes its own member's, by any route, and no other's."""

import pytest

from tests.support.helpers import COLD, EC3, NBR, run, source

DATA = 'P = perfil("W 310x38,7")\nS = aco("A572 Gr 50")\n'
BEAM = "L = 6 m\nq = 8 kN/m\nflexao(P; S; M_Sd = 1,4 * q * L^2 / 8; L_b = 0 m)\n"
SAG = "5 * {0}q * {0}L^4 / (384 * S.E * P.I_x)"
FORMULA = "definir f(w; l; I) = 5 * w * l^4 / (384 * S.E * I)\n"
ROUTINE = (
    "definir g(w; l; X)\n  d = 5 * w * l^4 / (384 * S.E * X.I_x)\n  verificar d <= l / 350\nfim\n"
)
# Each reads its member's L, after the prefix of its scope.
ROUTES = [
    'deslocamento("viga de piso"; delta = 9 mm; L = {0}L)',
    f'deslocamento("viga de piso"; delta = {SAG}; L = {{0}}L)',
    "verificar 9 mm <= {0}L / 350 # flecha",
    "delta = 9 mm\nverificar delta <= {0}L / 350",
    f"verificar {SAG} <= {{0}}L / 350",
    f"u = {SAG}\nverificar u / {{0}}L <= 1 / 350",
    f"u = {SAG}\nverificar {{0}}L / u >= 350",
    "verificar f({0}q; {0}L; P.I_x) <= {0}L / 350",
    "g({0}q; {0}L; P)",
    "U = analise.viga(vãos = [{0}L]; q = {0}q; P = P; S = S)\nverificar U.flecha_max <= 17 mm",
    "U = analise.viga(vãos = [{0}L]; q = {0}q; E = S.E; I = P.I_x)\n"
    "verificar analise.ponto(U; x = 3 m).flecha <= 17 mm",
]


def part(name, lines, depth=1):
    return f"{'#' * depth} Título{f' {{escopo={name}}}' if name else ''}\n{source(lines)}"


def lacking(*parts, data=DATA + FORMULA + ROUTINE, front=NBR):
    """Return the members whose displacements are open, without their sections."""
    record = run(source(data, front) + "".join(parts))
    assert not record.errors, record.errors
    gaps = (x for x in record.gaps if any(y.startswith("deslocamentos") for y in x.labels))
    return {gap.member.partition(" (")[0] for gap in gaps}


@pytest.mark.parametrize("route", ROUTES)
@pytest.mark.parametrize("where", ["own", "inner", "chapter", "sibling"])
def test_each_route_closes_one_of_two_beams_that_share_a_section(route, where):
    first = {
        "own": part("V1", BEAM + route.format("")),
        "inner": part("V1", BEAM) + part("ELS", route.format(""), depth=2),
        "chapter": part("V1", BEAM) + part("", route.format("V1.")),
        "sibling": part("V1", BEAM) + part("ELS", route.format("V1.")),
    }
    assert lacking(first[where], part("V2", BEAM)) == {"V2"}


TYPED = 'deslocamento("viga de piso"; delta = 9 mm; L = 6 m)'
WORKED = "verificar f(8 kN/m; 6 m; P.I_x) <= 17 mm"


@pytest.mark.parametrize(("name", "check"), [("", TYPED), ("", WORKED), ("ELS", WORKED)])
def test_a_check_that_names_no_member_closes_one_only_if_it_is_alone(name, check):
    assert not lacking(part("V1", BEAM), part(name, check))
    assert lacking(part("V1", BEAM), part("V2", BEAM), part(name, check)) == {"V1", "V2"}


@pytest.mark.parametrize(
    "other",
    [
        TYPED,
        f"verificar 50 kN.m <= P.W_x * S.f_y\n{WORKED}",
        f"cortante(P; S; V_Sd = 50 kN)\n{WORKED}",
        'Q = perfil("W 150x13")\nverificar f(1 kN/m; V1.L; Q.I_x) <= 17 mm',
        "verificar f(1 kN/m; V1.L; P.I_y) <= 90 mm",
        "verificar 100 kN / (pi^2 * S.E * P.I_x / V1.L^2) <= 0,1",
        "verificar V1.L / raiz(P.I_x / P.A) <= pi * raiz(S.E / S.f_y)",
        "U = analise.viga(vãos = [V1.L]; q = V1.q; E = S.E; I = P.I_x)\n"
        "verificar raiz(U.reacoes[1] / (20 MPa)) <= 200 mm",
    ],
)
def test_what_may_be_of_something_else_closes_nothing(other):
    assert "V1" in lacking(part("V1", BEAM), part("X", other))


def test_a_members_own_deflection_is_its_own_wherever_it_is_checked():
    first = part("V1", f"{BEAM}u = {SAG.format('')}")
    assert lacking(first, part("V2", BEAM + "verificar V1.u <= 17 mm")) == {"V2"}


def test_a_description_may_name_the_member():
    check = part("", "verificar 9 mm <= 17 mm # flecha de V1")
    assert lacking(part("V1", BEAM), part("V10", BEAM), check) == {"V10"}


def test_a_drift_is_no_beams_deflection():
    assert lacking(part("V1", BEAM + "verificar 9 mm <= 17 mm # deslocamento do topo")) == {"V1"}


@pytest.mark.parametrize(
    "check",
    [
        'deslocamento("topo de galpão"; delta = 5 mm; L = 3 m)',
        "verificar (6 mm - 2 mm) / (3 m) <= 1 / 500 # deslocamento entre pisos",
    ],
)
def test_a_typed_drift_is_of_the_only_column(check):
    lengths = "KL_x = 3 m; KL_y = 3 m; KL_z = 3 m"
    column = f"compressao(P; S; N_Sd = 100 kN; {lengths})\n{BEAM}"
    assert lacking(part("P1", column), part("V1", BEAM), part("", check)) == {"V1"}
    assert lacking(part("P1", column), part("P2", column), part("", check)) == {"P1", "P2"}


def test_under_the_eurocode():
    data = 'P = perfil("IPE 300")\nS = aco("S275")'
    beam = "L = 6 m\nbarra(P; S; M_y_Ed = 50 kN.m; L_LT = 0 m)"
    check = part("", 'deslocamento("pavimento"; delta_1 = 9 mm; delta_2 = 7 mm; L = V2.L)')
    assert lacking(part("V1", beam), part("V2", beam), check, data=data, front=EC3) == {"V1"}


@pytest.mark.parametrize(
    ("check", "is_open"),
    [
        ("flecha(P; S; M_ser = 2 kN.m; delta = 9 mm; delta_lim = 20 mm)", False),
        ("F = flecha(P; S; M_ser = 2 kN.m)\nverificar 1 kN.m3 / (S.E * F.I_ef) <= 20 mm", False),
        ("verificar 1 kN.m3 / (S.E * P.I_x) <= 20 mm", True),
        ("verificar 9 mm <= 20 mm # flecha", True),
    ],
)
@pytest.mark.parametrize("name", ["", "ELS"])
def test_a_thin_section_needs_its_effective_inertia(check, is_open, name):
    data = 'P = perfil("Ue 150x60x20x2")\nS = aco("ZAR 250")'
    beam = part("T", "flexao(P; S; M_Sd = 3 kN.m; L_b = 0 m)")
    assert bool(lacking(beam, part(name, check), data=data, front=COLD)) == is_open


def rows(label, head, *cells):
    lines = "".join(f"| {each} |\n" for each in cells)
    return f"\nTabela: T {{#{label}}}\n| {head} |\n{'|-' * (head.count('|') + 1)}|\n{lines}\n"


MEMBERS = rows("a", "Peça | Perfil | M_Sd (kN.m)", "B1 | W 310x38,7 | 50", "B10 | W 310x38,7 | 60")


@pytest.mark.parametrize("name", ["", "ELS"])
@pytest.mark.parametrize(
    ("head", "cells", "call"),
    [
        ("delta (mm)", "9", 'deslocamento; tabela("b"); tipo = "viga de piso"; L = 6 m'),
        ("Perfil | w (kN/m)", "W 310x38,7 | 8", 'h; tabela("b")'),
    ],
)
def test_a_row_of_another_table_closes_its_namesake(head, cells, call, name):
    routine = "definir h(P; w)\n  verificar f(w; 6 m; P.I_x) <= 17 mm\nfim"
    strength = part("", f'{routine}\npara_cada(flexao; tabela("a"); S = S; L_b = 0 m)')
    service = rows("b", f"Peça | {head}", f"B1 | {cells}") + part(name, f"para_cada({call})")
    assert lacking(MEMBERS, strength, service) == {"B10"}


NODES = ("A | 0 | 0 | engaste", "B | 0 | 3 | ", "C | 0 | 6 | ", "M | 3 | 6 | ")
NODES += ("D | 6 | 0 | engaste", "E | 6 | 3 | ", "F | 6 | 6 | ")
BARS = ("P1 | A | B", "P2 | B | C", "P3 | D | E", "P4 | E | F", "V1 | B | E")
BARS += ("V2 | C | M", "V3 | M | F")
FRAME = (
    rows("n", "Nó | x (m) | y (m) | Apoio", *NODES)
    + rows("b", "Barra | Início | Fim | Perfil", *(f"{each} | P" for each in BARS))
    + rows(
        "c",
        "Caso | Barra | Direção | Valor",
        "G | V1; V2; V3 | gravidade | 10 kN/m",
        "W | P1; P2 | x | 3 kN/m",
    )
    + source(
        'G = acao("elementos construtivos")\nW = acao("vento")\n'
        'M = analise.portico(tabela("n"); tabela("b"); tabela("c"); S)\n'
        "R = analise.resolver(M; combinacoes(G; W))\n"
        'U = analise.resolver(M; combinacoes(G; W; tipo = "rara"))\n'
        "definir no(n) = analise.no(U; n)"
    )
    + "".join(
        part(
            name,
            f'barra(P; S; analise.esforcos(R; barra = "{bars}"); KL_x = 6 m; KL_y = 6 m; '
            "KL_z = 6 m; L = 6 m; A_n = P.A; C_t = 1)",
        )
        for name, bars in (
            ("Baixo", "P1; P3"),
            ("Alto", "P2; P4"),
            ("Piso", "V1"),
            ("Teto", "V2; V3"),
        )
    )
)


@pytest.mark.parametrize(
    ("check", "closed"),
    [
        ("verificar U.u_x_max <= 15 mm", "Baixo Alto"),
        ("verificar U.flecha_max <= 17 mm", "Piso Teto"),
        ('deslocamento("topo de edifício"; delta = no("C").u_x_max; L = 6 m)', "Baixo Alto"),
        ('verificar no("B").u_x_max / (3 m) <= 1 / 500', "Baixo"),
        ('verificar abs(no("C").u_x_max - no("B").u_x_max) <= 6 mm', "Alto"),
        ('d = no("C").u_x_max - no("B").u_x_max\nverificar abs(d) / (3 m) <= 0,2 %', "Alto"),
        ('verificar no("M").u_y_max <= 17 mm', "Teto"),
        ('verificar no("C").u_y_max <= 17 mm', ""),
        ('verificar analise.ponto(U; x = 3 m; barra = "V1").flecha_max <= 17 mm', "Piso"),
        ('verificar analise.flecha(U; barra = "V2; V3").flecha_max <= 17 mm', "Teto"),
        ('verificar 1 / (1 - no("B").u_x_max / (3 m) * 10) <= 1,4', ""),
    ],
)
@pytest.mark.slow
def test_an_analysed_displacement_closes_the_members_of_its_bars(check, closed):
    assert lacking(FRAME, part("", check)) == {"Baixo", "Alto", "Piso", "Teto"} - {*closed.split()}


def test_another_bars_deflection_does_not_count_in_a_members_own_scope():
    check = source('verificar analise.flecha(U; barra = "V1").flecha_max <= 17 mm')
    assert lacking(FRAME, check) == {"Baixo", "Alto", "Teto"}
