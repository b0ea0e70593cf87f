"""A member bent about both axes: forces typed beside an analysis, a weak bar, and two models."""

import math

import pytest
from pytest import approx

from memo.library.analysis.results import stretches, superposed
from tests.support.helpers import COLD, EC3, error, lines_worked, run, said, source, values
from tests.support.structures import at, bars, frame, gaps, kilo, nodes, notes, on, table

pytestmark = pytest.mark.slow

NBR = "norma: NBR 8800:2024"
W = 'P = perfil("W 310x38,7")\nS = aco("A572 Gr 50")\n'
HEB = 'P = perfil("HEB 200")\nS = aco("S275")\n'
BOX = 'P = perfil("Cx 150x100x3")\nS = aco(f_y = 250 MPa; f_u = 400 MPa)\n'
PINNED = nodes(A=(0, 0, "fixo"), B=(0, 4, "x"))
STRONG, WEAK = (
    bars("AB", Perfil="P", Aço="S"),
    bars("AB", Perfil="P", Aço="S", Eixo="menor inércia"),
)
LENGTHS = "L_x = 4 m; L_y = 4 m; L_z = 4 m"
# Each standard's header, section and lengths; its forces; and the bracing of a uniform moment.
STANDARDS = [
    (NBR, W, LENGTHS, "N_Sd M_x_Sd M_y_Sd", "L_b = 4 m"),
    ("norma: NBR 8800:2008", W, LENGTHS.replace("L_", "KL_"), "N_Sd M_x_Sd M_y_Sd", "L_b = 4 m"),
    (EC3, HEB, "L_cr_y = 4 m; L_cr_z = 4 m", "N_Ed M_y_Ed M_z_Ed", "L_LT = 4 m; psi = 1"),
    (COLD, BOX, f"{LENGTHS.replace('L_', 'KL_')}; L_b_y = 4 m", "N_Sd M_x_Sd M_y_Sd", "L_b = 4 m"),
]
every_standard = pytest.mark.parametrize(
    ("front", "section", "lengths", "names", "braced"), STANDARDS
)


def uniform(force, moment, case=None):
    """A compression and a uniform moment, in kN and kN·m."""
    cells = {"Caso": case} if case else {}
    ends = [at("A", f"{-moment} kN.m", **cells), at("B", f"{moment} kN.m", **cells)]
    return [at("B", f"{force} kN", **cells), *(ends if moment else ())]


def two(one, other, lines, front=NBR, before=W, second=WEAK, joints=PINNED):
    models = "".join(
        f'M{i} = analise.portico(tabela("n{i}"); tabela("b{i}"); tabela("c{i}"))\n' for i in "12"
    )
    rows = {"n1": PINNED, "b1": STRONG, "c1": one, "n2": joints, "b2": second, "c2": other}
    return run(source(before + models + lines, front) + "".join(map(table, rows, rows.values())))


def summed(one="M1", other="M2"):
    each = (f'F{i} = analise.esforcos({x}; barra = "AB")\n' for i, x in ((1, one), (2, other)))
    return "".join(each) + "F = analise.somar(F1; F2)\n"


def amplified(front, *axes):
    return "".join(f"; C_m_{x} = 1" for x in axes) + "; L = 4 m" if "8800" in front else ""


@every_standard
@pytest.mark.parametrize("weak", [False, True])
def test_the_other_plane_is_typed_beside_an_analysis(front, section, lengths, names, braced, weak):
    n, strong, across = names.split()
    beside = f"{strong} = 6 kN.m; {braced}" if weak else f"{across} = 2 kN.m"
    lines = (
        f'A = barra(P; S; analise.esforcos(M; barra = "AB"); {lengths}; {beside})\n'
        f"B = barra(P; S; {n} = -80 kN; {strong} = 6 kN.m; {across} = 2 kN.m; {lengths}; {braced}"
        f"{amplified(front, 'x' if weak else 'y')})"
    )
    record = frame(
        PINNED, WEAK if weak else STRONG, uniform(80, 2 if weak else 6), lines, front, section
    )
    found = values(record)
    assert found["A.taxa"] == approx(found["B.taxa"]) and lines_worked(record) > 20


def test_a_typed_moment_is_amplified_though_the_analysis_is_of_second_order():
    lines = 'F = analise.esforcos(analise.resolver(M); barra = "AB"; travas = 2 m)\n'
    lines += "A = barra(P; S; F; L_x = 4 m; L_y = 2 m; L_z = 2 m; M_y_Sd = 5 kN.m)\n"
    lines += "B = barra(P; S; F; L_x = 4 m; L_y = 2 m; L_z = 2 m; M_y_Sd = 5 kN.m; C_m_y = 0,9)"
    found = values(frame(PINNED, STRONG, uniform(600, 6), lines, NBR, W))
    left = 1 - 600e3 / (math.pi**2 * 0.8 * 200e9 * 727e-8 / 2**2)
    assert (found["A.B_1_y"], found["B.B_1_y"]) == approx((1 / left, 0.9 / left))


ACTIONS = 'G = acao("elementos construtivos")\nQ = acao("uso comercial")\n'
WINDS = 'W_x = acao("vento"; grupo = "v")\nW_y = acao("vento"; grupo = "v")\n'


def test_a_combination_with_no_strong_moment_still_meets_the_typed_one():
    loads = [*uniform(300, 0, "G"), *uniform(-100, 1, "W_x")]
    lines = 'R = analise.resolver(M; combinacoes(G; W_x); ordem = "primeira"; desaprumo = 0)\n'
    lines += f'A = barra(P; S; analise.esforcos(R; barra = "AB"); {LENGTHS}; M_y_Sd = 2 kN.m)\n'
    lines += (
        f"B = barra(P; S; N_Sd = -1,5 * 300 kN; M_y_Sd = 2 kN.m; {LENGTHS}{amplified(NBR, 'y')})"
    )
    found = values(frame(PINNED, STRONG, loads, lines, NBR, W + ACTIONS + WINDS))
    assert found["A.eta"] == approx(found["B.eta"])


@pytest.mark.parametrize(
    ("members", "typed", "words"),
    [
        (STRONG, "M_x_Sd = 1 kN.m", "vêm da análise"),
        (WEAK, "V_lat_Sd = 1 kN", "vêm da análise"),
        (WEAK, "C_m_y = 1; L = 4 m", "já é de segunda ordem"),
    ],
)
def test_what_the_analysis_has_is_not_typed(members, typed, words):
    lines = f'barra(P; S; analise.esforcos(analise.resolver(M); barra = "AB"); {LENGTHS}; {typed})'
    assert words in said(error(frame(PINNED, members, uniform(80, 2), lines, NBR, W)))


@pytest.mark.parametrize(
    ("lengths", "notice"),
    [
        ("L_x = 4 m; L_y = 2 m", ""),
        ("L_x = 2 m; L_y = 4 m", "`L_x` vale 2 m, mas a análise deixa 4 m"),
        ("L_x = 4 m; L_y = 1 m", "no plano, `L_y` é curto demais"),
    ],
)
def test_a_weak_bar_has_its_notices_on_the_other_axes(lengths, notice):
    lines = f'barra(P; S; analise.esforcos(M; barra = "AB"); {lengths}; L_z = 4 m)'
    record = frame(PINNED, WEAK, uniform(80, 2), lines, NBR, W)
    assert [notice in each.message for each in record.notices] == [True] * bool(notice)


def test_bars_of_the_two_axes_make_no_member():
    joints = nodes(A=(0, 0, "fixo"), B=(0, 4), C=(0, 8, "x"))
    members = [*WEAK, *bars("BC", Perfil="P", Aço="S")]
    record = frame(
        joints, members, [at("B", "9 kN", "x")], 'analise.esforcos(M; barra = "AB; BC")', NBR, W
    )
    assert "`AB` flete no eixo de menor inércia" in error(record).message


@every_standard
def test_two_models_give_what_their_sum_gives_typed(front, section, lengths, names, braced):
    n, strong, across = names.split()
    lines = summed() + (
        f"A = barra(P; S; F; {lengths})\nB = barra(P; S; {n} = -80 kN; {strong} = 6 kN.m; "
        f"{across} = 2 kN.m; {lengths}; {braced}{amplified(front, 'x', 'y')})"
    )
    record = two(uniform(50, 6), uniform(30, 2), lines, front, section)
    found = values(record)
    assert found["A.taxa"] == approx(found["B.taxa"]) and not record.notices
    assert not any("P-Δ" in gap for gap in gaps(record))  # supports hold both ends


def test_a_column_that_was_typed_downwards_is_turned():
    down = [WEAK[0] | {"Início": "B", "Fim": "A"}]
    top = [at("B", "30 kN"), at("B", "20 kN.m")]
    record = two(top, top, summed() + f"barra(P; S; F; {LENGTHS})", second=down)
    assert "eixo y (x = 4 m)" in " ".join(x.name + x.case for x in record.checks)


def in_cases(second="G; Q; W_x; W_y", idle="W_x"):
    one = [*uniform(100, 0, "G"), *uniform(50, 0, "Q"), *uniform(40, 10, "W_x")]
    other = [*uniform(20, 0, "G"), *uniform(10, 0, "Q"), *uniform(90, 3, "W_y")]
    plain = 'ordem = "primeira"'
    lines = f'R1 = analise.resolver(M1; combinacoes(G; Q; W_x; W_y); {plain}; sem_cargas = "W_y")\n'
    idle = idle and f'; sem_cargas = "{idle}"'
    lines += f"R2 = analise.resolver(M2; combinacoes({second}); {plain}{idle})\n"
    lines += summed("R1", "R2") + f"B = barra(P; S; F; {LENGTHS})"
    return two(one, other, lines, before=W + ACTIONS + WINDS)


@pytest.mark.parametrize("order", ["G; Q; W_x; W_y", "W_y; W_x; Q; G"])
def test_combinations_are_matched_by_their_factors(order):
    record = in_cases(order)
    found = kilo(record)
    assert found["F.N_min"] == approx(-(1.5 * 120 + 1.4 * 90 + 1.5 * 0.7 * 60))
    assert (found["F.M_max"], found["F.M_lat_max"]) == approx((14, 4.2))
    # The two winds exclude each other, so no case has both moments.
    assert ("B.B_1_x" in found) != ("B.B_1_y" in found) and not record.notices


@pytest.mark.parametrize(
    ("second", "idle", "words"),
    [
        ("G; Q; W_y", "", "lá não entra W_x"),
        ("G; Q; W_x; W_y", "", 'sem_cargas = "W_x"'),
        ("G; Q; W_x; W_y", "W_x; Q", "`Q` tem cargas neste modelo"),
        ("G; Q; W_x; W_y", "W_z", "`W_z` não é uma ação"),
    ],
)
def test_both_models_have_the_same_combinations(second, idle, words):
    assert words in said(error(in_cases(second, idle)))


@pytest.mark.parametrize(
    ("options", "lines", "words"),
    [
        ({"second": STRONG}, summed(), "`menor inércia` na coluna Eixo"),
        ({"joints": nodes(A=(0, 0, "fixo"), B=(0, 5, "x"))}, summed(), "4 m em `F1`, e 5 m"),
        ({"second": [WEAK[0] | {"Perfil": 'perfil("W 150x13")'}]}, summed(), "um W 150x13 em `F2`"),
        ({"second": bars("AB")}, summed(), "não tem perfil"),
        ({}, summed("M1", "M1"), "vêm do mesmo modelo"),
        ({}, summed() + "analise.somar(F; F2)", "já é uma soma"),
        ({}, summed() + f"barra(P; S; F; {LENGTHS}; M_y_Sd = 1 kN.m)", "vêm da análise"),
    ],
)
def test_what_is_not_one_member_in_two_planes_is_refused(options, lines, words):
    assert words in said(error(two(uniform(50, 6), uniform(30, 2), lines, **options)))


def test_a_bracing_adds_only_its_axial_force():
    lines = summed("M2", "M1") + f"B = barra(P; S; F; {LENGTHS}; M_y_Sd = 1 kN.m)"
    found = kilo(two(uniform(50, 6), uniform(30, 0), lines, second=STRONG))
    assert (found["F.N_min"], found["F.M_max"], found["F.M_lat_max"]) == approx((-80, 6, 0))


@pytest.mark.parametrize(("force", "notices"), [(50, 0), (-50, 1)])
def test_a_weight_in_both_models_is_said_to_count_twice(force, notices):
    loads = [*uniform(force, 6), on("AB", "peso próprio")]
    record = two(loads, loads, summed() + f"barra(P; S; F; {LENGTHS}; L = 4 m; A_n = P.A; C_t = 1)")
    assert "conta duas vezes" in notes(record) and len(record.notices) == notices


def test_the_worst_senses_are_paired_and_none_is_dropped(monkeypatch):
    free = nodes(A=(0, 0, "engaste"), B=(0, 4))
    lines = "R1 = analise.resolver(M1)\nR2 = analise.resolver(M2)\n" + summed("R1", "R2")
    lines += "B = barra(P; S; F; L_x = 4 m; L_y = 4 m; L_z = 4 m)"
    other = [at("B", "40 kN"), at("B", "-1 kN", "x")]

    def checks():
        record = two([at("B", "40 kN"), on("AB", "3 kN/m", "x")], other, lines, joints=free)
        assert any("P-Δ" in gap for gap in gaps(record))
        return (
            values(record)["F.M_lat_max"],
            values(record)["R2.M_max"],
            [x.ratio for x in record.checks],
        )

    summed_peak, own_peak, ratios = checks()
    for module in (stretches, superposed):
        monkeypatch.setattr(module, "uncovered", lambda sizes, _: range(len(sizes)))
    assert summed_peak == approx(own_peak) and ratios == approx(checks()[2])


def test_each_arrangement_of_one_model_meets_the_other():
    """The column ends two spans, and the near one alone bends and compresses it most."""
    joints = nodes(A=(0, 0, "fixo"), B=(0, 4), C=(5, 4, "fixo"), D=(10, 4, "móvel"))
    members = [*WEAK, *bars("BC", "CD", Perfil="P", Aço="S")]
    other = [on("BC; CD", "20 kN/m", Caso="Q"), at("B", "10 kN", Caso="G")]
    lines = "C = combinacoes(G; Q)\nR1 = analise.resolver(M1; C)\n"
    lines += 'R2 = analise.resolver(M2; C; alternância = "sobrecargas")\n' + summed("R1", "R2")
    one = [*uniform(100, 1, "G"), *uniform(50, 1, "Q")]
    found = kilo(two(one, other, lines, before=W + ACTIONS, second=members, joints=joints))
    assert found["F.N_min"] == approx(-1.5 * 150 + found["F2.N_min"])
    assert found["F.M_lat_max"] == approx(max(found["F2.M_max"], -found["F2.M_min"]))


@pytest.mark.parametrize("order", ["G; Q; U; W", "G; W; U; Q"])
def test_an_arrangement_meets_the_other_model_in_every_combination_that_has_it(order):
    """The wind loads the first model alone. With the near span alone loaded, U changes nothing."""
    joints = nodes(A=(0, 0, "fixo"), B=(0, 4), C=(5, 4, "fixo"), D=(10, 4, "móvel"))
    members = [*WEAK, *bars("BC", "CD", Perfil="P", Aço="S")]
    other = [on("BC; CD", "20 kN/m", Caso="Q"), on("CD", "9 kN/m", Caso="U")]
    before = W + 'G = acao("elementos construtivos")\nQ = acao("uso comercial")\n'
    before += 'U = acao("uso comercial")\nW = acao("vento")\n'
    first = 'ordem = "primeira"; desaprumo = 0; sem_cargas'
    lines = f'C = combinacoes({order})\nR1 = analise.resolver(M1; C; {first} = "Q; U")\n'
    lines += f'R2 = analise.resolver(M2; C; alternância = "sobrecargas"; {first} = "G; W")\n'
    one = [at("B", "10 kN", Caso="G"), at("B", "500 kN", Caso="W")]
    found = kilo(two(one, other, lines + summed("R1", "R2"), NBR, before, members, joints))
    assert found["F.N_min"] == approx(found["F1.N_min"] + 0.7 * found["F2.N_min"])
