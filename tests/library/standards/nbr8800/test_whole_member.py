"""Axial force with bending, second-order effects and `barra`, by NBR 8800:2008."""

import math

import pytest
from pytest import approx

from memo.pipeline import evaluate_file
from tests.support.helpers import NBR, ROOT, calc, entries, error, said, values
from tests.support.members import (
    KN,
    KNM,
    assert_exact,
    member,
    open_topics,
    refusal,
    result,
    verdicts,
)
from tests.support.publications import BEAM_COLUMNS, FORMULAS, PRAVIA
from tests.support.published import MISTAKE, compared, published

IN_PLANE = "KL_x = 6 m; KL_y = 0; KL_z = 0; L_b = 0"
UNBRACED = "KL_x = 6 m; KL_y = 6 m; KL_z = 6 m; L_b = 6 m; C_b = 1,66672"
# W 310x38,7 in A572 Gr 50, over 6 m, from Pravia, Drehmer and Mesacasa; in kN and kN·m.
N_C, M_X = 317.811, 132.346
N_T, M_Y = 49.7 * 34.5 / 1.1, 1.5 * 88.1 * 0.345 / 1.1


def test_the_cvs450x116_beam_column():
    found = result(
        "CVS 450x116",
        "MR250",
        'K = fator_cm(M_1 = 70 kN.m; M_2 = 70 kN.m; curvatura = "simples")\n'
        'B = fator_b1(P; S; N_Sd = 1,4 * 800 kN; L = 6 m; C_m = K.C_m; rigidez = "integral")\n'
        "A = amplificacao(B_1 = B.B_1; M_nt = 1,4 * 50 kN.m)\n"
        f"flexocompressao(P; S; N_Sd = B.N_Sd; M_x_Sd = A.M_Sd; {IN_PLANE})",
    )
    # The catalogue's radii have two decimals; hence 0,1 %.
    table = f"""
        nbr8800.fator_cm
        K.C_m       | 1          | 1
        nbr8800.fator_b1
        N_Sd        | 1120 kN    | 1120
        B.N_e       | 28948 kN   | 28969,5 | A fonte parte da esbeltez arredondada para 31,8.
        B.B_1       | 1,039      | 1,04022 | {MISTAKE}: os seus próprios números dão B_1 = 1,040.
        nbr8800.amplificacao
        M_x_Sd      | 72,7 kN·m  | 72,8151 | idem
        nbr8800.flexocompressao
        lambda_c    | 31,8       | 31,7881 ±0,1 %
        P.r_y       | 6,67 cm    | 6,97119 ±0,1 % | {MISTAKE}, de impressão; o valor não é usado.
        lambda_mesa | 9,4        | 9,375
        lambda_alma | 33         | 33,44
        Q           | 1          | 1
        lambda_0    | 0,36       | 0,357742
        chi         | 0,947      | 0,947844 | A fonte toma χ em λ_0 = 0,36.
        N_Rd        | 3192 kN    | 3194,66  | idem
        M_x_Rd      | 591,7 kN·m | 597,5    | {MISTAKE}, de impressão: a mesma linha dá 59750 kN·cm.
        taxa        | 0,47       | 0,45891  | {MISTAKE}: soma 0,35 + 0,12, sem o fator 8/9.
    """
    published(BEAM_COLUMNS, "exemplo 7.1: pilar CVS 450x116", found, table)


def test_the_cvs450x116_project():
    record = evaluate_file(ROOT / "projects/pilar-cvs450/pilar-cvs450.md")
    assert_exact(values(record), {"P1.B_1_x": 1.04022, "P1.taxa": 0.45891})
    assert record.governing.ratio == approx(0.45891, rel=1e-5)


@pytest.mark.parametrize("call", ["flexocompressao(P; S; N_Sd = ", "barra(P; S; N_Sd = -"])
def test_a_portal_column_with_a_small_axial_force(call):
    found = result("W 310x38,7", 345, f"{call}42,97 kN; M_x_Sd = -82,01 kN.m; {UNBRACED})")
    table = f"nbr8800.{call.partition('(')[0]}\n taxa | 0,69 | 0,687265"
    published(PRAVIA, "p. 37–39: pilar W 310x38,7", found, table)


@compared(
    FORMULAS,
    "nbr8800.flexotracao nbr8800.flexocompressao nbr8800.barra",
    "força axial com os dois momentos",
)
@pytest.mark.parametrize(("force", "limit"), [(200, N_T), (400, N_T), (-50, N_C), (-100, N_C)])
def test_both_moments_with_either_axial_force(force, limit):
    rest = "M_x_Sd = 30 kN.m; M_y_Sd = -5 kN.m; L_b = 6 m; C_b = 1,66672"
    strut, tie = "KL_x = 6 m; KL_y = 6 m; KL_z = 6 m", "A_n = P.A; C_t = 1"
    n, m = abs(force) / limit, 30 / M_X + 5 / M_Y
    own = f"flexocompressao(P; S; N_Sd = {-force} kN; {rest}; {strut})"
    if force > 0:
        own = f"flexotracao(P; S; N_Sd = {force} kN; {rest}; {tie})"
    for call in (own, f"barra(P; S; N_Sd = {force} kN; {rest}; {strut}; {tie})"):
        found = result("W 310x38,7", "A572 Gr 50", call)
        assert_exact(found, {"eta": n + 8 / 9 * m if n >= 0.2 else n / 2 + m})


def test_two_moments_alone_are_added():
    record = member(
        "W 310x38,7", 345, f"barra(P; S; M_x_Sd = 100 kN.m; M_y_Sd = 20 kN.m; {UNBRACED})"
    )
    assert [check.ratio for check in record.checks] == approx(
        [100 / M_X, 20 / M_Y, 100 / M_X + 20 / M_Y], rel=1e-5
    )
    assert [check.ok for check in record.checks] == [True, True, False]


def test_without_actions_a_beam_column_gives_its_three_resistances():
    record = member("W 310x38,7", 345, f"flexocompressao(P; S; {UNBRACED})")
    assert_exact(values(record), {"R.N_Rd": N_C, "R.M_x_Rd": M_X, "R.M_y_Rd": M_Y}, unit=KN)
    assert len(record.resistances) == 3


def test_barra_runs_what_applies():
    forces = "N_Sd = -50 kN; M_x_Sd = 30 kN.m; M_y_Sd = 1 kN.m; V_Sd = 90 kN; V_lat_Sd = -9 kN"
    record = member("W 310x38,7", 345, f"barra(P; S; {forces}; {UNBRACED})")
    assert list(verdicts(record)) == [
        *(
            "Esbeltez na compressão",
            "Compressão",
            "Momento fletor, eixo x",
            "Momento fletor, eixo y",
        ),
        *("Força cortante", "Força cortante lateral", "Força axial com momentos fletores"),
    ]
    areas = {"R.V_Rd": 310 * 5.8, "R.V_lat_Rd": 2 * 165 * 9.7}
    assert_exact(values(record), areas, unit=0.6 * 345 / 1.1)
    assert open_topics(record) == {
        "deslocamentos",
        "deslocamentos (eixo y)",
        "forças localizadas (5.7)",
    }


def test_a_round_tube_takes_the_resultant_of_its_shears():
    limit = 0.3 * 345 * math.pi * 5 * 163.3 / 1100
    record = member("CHS 168,3x5", 345, "barra(P; S; V_Sd = 220 kN; V_lat_Sd = -220 kN)")
    assert [check.ratio * limit for check in record.checks] == approx([220, 220, 220 * 2**0.5])
    assert len(member("CHS 168,3x5", 345, "barra(P; S; V_Sd = 220 kN)").checks) == 1
    apart = 'cortante(P; S; V_Sd = 1 kN)\ncortante(P; S; V_Sd = 1 kN; eixo = "y")'
    assert "resultante das duas forças cortantes" in open_topics(member("CHS 168,3x5", 345, apart))


def test_lengths_given_for_a_compression_that_does_not_occur_are_noted():
    record = member("W 150x13", "A36", f"barra(P; S; N_Sd = 9 kN; A_n = P.A; C_t = 1; {IN_PLANE})")
    assert any("não há compressão" in getattr(entry, "text", "") for entry in entries(record))


def test_a_long_table_shows_the_worst_combinations_and_still_checks_them_all():
    lines = "".join(
        f'W{i} = acao("vento"; N = {i - 40} kN; M_x = {i} kN.m; grupo = "v")\n'
        for i in range(1, 31)
    )
    names = "; ".join(f"W{i}" for i in range(1, 31))
    record = member("W 310x38,7", 345, f"{lines}barra(P; S; combinacoes({names}); {UNBRACED})")
    assert_exact(values(record), {"R.eta": 1.4 * (10 / N_C / 2 + 30 / M_X)})
    assert any("nas 20 piores de 30" in getattr(entry, "caption", "") for entry in entries(record))


def test_a_shear_left_out_is_unverified_and_one_stated_as_zero_is_not():
    call = "barra(P; S; M_x_Sd = 1 kN.m; L_b = 0{})"
    assert "força cortante" in open_topics(member("W 150x13", 250, call.format("")))
    assert "força cortante" not in open_topics(member("W 150x13", 250, call.format("; V_Sd = 0")))


def test_separate_checks_leave_the_interaction_unverified():
    lines = "compressao(P; S; N_Sd = 1 kN; KL_x = 0; KL_y = 0; KL_z = 0)\n"
    lines += "flexao(P; S; M_Sd = 1 kN.m; L_b = 0)"
    topic = "interação da compressão com o momento fletor no eixo x (5.5.1.2)"
    assert topic in open_topics(member("W 150x13", 250, lines))
    lines += f"\nflexocompressao(P; S; N_Sd = 1 kN; M_x_Sd = 1 kN.m; {IN_PLANE})"
    assert topic not in open_topics(member("W 150x13", 250, lines))


def test_a_member_with_no_force_is_not_verified():
    record = member("W 150x13", 250, "barra(P; S; N_Sd = 0)")
    assert open_topics(record) == {"todas as resistências da norma"}


SHED = (
    'G = acao("peso próprio do aço"; N = -100 kN; M_x = 20 kN.m)\n'
    'W = acao("vento"; N = 150 kN; M_x = -55 kN.m)\nC = combinacoes(G; W)\n'
    "barra(P; S; C; KL_x = 6 m; KL_y = 6 m; KL_z = 6 m; A_n = P.A; C_t = 1; L_b = 0{})"
)


@compared(FORMULAS, "nbr8800.barra", "esforços de combinações")
def test_forces_reach_the_check_as_they_occur_together():
    """The envelope would pair 125 kN of compression with 57 kN·m, which never meet."""
    found = result("W 310x38,7", "A572 Gr 50", SHED.format("; L_b_neg = 6 m; C_b_neg = 1,66672"))
    plastic = 615.4 * 0.345 / 1.1
    assert_exact(found, {"M_x_Rd": plastic, "M_x_Rd_neg": M_X}, unit=KNM)
    assert_exact(found, {"eta": max(125 / N_C + 8 / 9 * 25 / plastic, 55 / N_T + 57 / M_X)})


def test_a_moment_that_reverses_needs_the_other_flanges_length():
    assert "escreva também L_b_neg" in refusal("W 310x38,7", "A36", SHED.format(""))
    assert "M_x_Rd_neg" not in result("W 310x38,7", "A36", SHED.format("; L_b_neg = 0"))


def test_forces_that_never_meet_need_no_interaction():
    lines = (
        'A = acao("vento"; N = -10 kN; grupo = "v")\nB = acao("vento"; M_x = 5 kN.m; grupo = "v")\n'
        f"barra(P; S; combinacoes(A; B); {IN_PLANE})"
    )
    record = member("W 310x38,7", 250, lines)
    assert len(record.checks) == 3
    assert not any("interação" in topic for topic in open_topics(record))


@pytest.mark.parametrize(("stiffness", "share"), [("", 0.8), ('; rigidez = "integral"', 1)])
def test_barra_amplifies_each_axis_with_its_own_inertia(stiffness, share):
    forces = "N_Sd = -100 kN; M_x_Sd = 30 kN.m; M_y_Sd = 5 kN.m"
    found = result(
        "W 310x38,7",
        345,
        f"barra(P; S; {forces}; {UNBRACED}; L = 6 m; C_m_x = 0,6; C_m_y = 1{stiffness})",
    )
    b_1 = 1 / (1 - 100 / (share * 398.622))
    assert_exact(
        found, {"B_1_x": 1, "B_1_y": b_1, "eta": 100 / N_C + 8 / 9 * (30 / M_X + 5 * b_1 / M_Y)}
    )


def test_a_force_above_the_critical_one_fails_and_gives_no_factor():
    call = 'fator_b1(P; S; N_Sd = 400 kN; L = 6 m; eixo = "y"; rigidez = "integral")'
    assert verdicts(member("W 310x38,7", 345, call)) == {"Estabilidade na flexão no eixo y": False}
    assert "instável (NBR 8800:2008, Anexo D)" in refusal("W 310x38,7", 345, f"{call}.B_1")
    call = f"barra(P; S; N_Sd = -400 kN; M_y_Sd = 1 kN.m; {IN_PLANE}; L = 6 m; C_m_y = 1)"
    record = member("W 310x38,7", 345, call)
    assert [check.name for check in record.failures] == ["Estabilidade na flexão no eixo y"]
    assert not {"R.eta", "R.taxa"} & values(record).keys()


@compared(FORMULAS, "nbr8800.fator_cm", "momentos desiguais")
@pytest.mark.parametrize(("curvature", "c_m"), [("simples", 0.76), ("reversa", 0.44)])
def test_c_m(curvature, c_m):
    record = calc(f'K = fator_cm(M_1 = -50 kN.m; M_2 = 20 kN.m; curvatura = "{curvature}")', NBR)
    assert_exact(values(record), {"K.C_m": c_m})


STOREY = "K = fator_b2(Delta_h = {} mm; h = 4 m; N_Sd = 4000 kN; H_Sd = 100 kN{})"


@compared(FORMULAS, "nbr8800.fator_b2", "um andar")
@pytest.mark.parametrize(
    ("drift", "system", "index"),
    [(7, "", 0.07 / 0.85), (9, '; sistema = "outro"', 0.09), (20, "", 0.2 / 0.85 / 0.8)],
)
def test_b_2(drift, system, index):
    assert_exact(values(calc(STOREY.format(drift, system), NBR)), {"K.B_2": 1 / (1 - index)})


@compared(FORMULAS, "nbr8800.amplificacao", "B_1 com B_2")
def test_second_order_forces():
    forces = "M_nt = 10 kN.m; M_lt = -30 kN.m; N_nt = -100 kN; N_lt = -10 kN"
    found = values(calc(f"A = amplificacao(B_1 = 1,1; B_2 = 1,2; {forces})", NBR))
    assert_exact(found, {"A.M_Sd": -25, "A.N_Sd": -112}, unit=KN)
    assert "A.N_Sd" not in values(
        calc("A = amplificacao(B_1 = 1; B_2 = 1; M_nt = 0; M_lt = 0)", NBR)
    )


@pytest.mark.parametrize(
    ("line", "words"),
    [
        (STOREY.format(25, ""), "grande deslocabilidade (NBR 8800:2008, 4.9.4)"),
        (STOREY.format(85, ""), "o andar é instável"),
        ("amplificacao(B_1 = 1; M_nt = 0; M_lt = 1 kN.m)", "falta `B_2`"),
        ("amplificacao(B_1 = 1; B_2 = 1; M_nt = 0; M_lt = 0; N_nt = 1 kN)", "falta `N_lt`"),
        ('fator_cm(M_1 = 0; M_2 = 0; curvatura = "simples")', "são nulos"),
    ],
)
def test_what_the_amplification_refuses(line, words):
    assert words in said(error(calc(line, NBR)))


ONE_ACTION = 'G = acao("empuxo"; {})\n'


@pytest.mark.parametrize(
    ("section", "lines", "words"),
    [
        ("W 150x13", "barra(P; S)", "faltam os esforços"),
        ("W 150x13", "barra(P; S; N_Sd = -1 kN)", "falta `KL_x`"),
        ("W 150x13", "barra(P; S; N_Sd = 1 kN)", "falta `A_n`"),
        ("W 150x13", "barra(P; S; M_x_Sd = 1 kN.m)", "falta `L_b`"),
        ("W 150x13", "barra(P; S; V_Sd = 1 kN; C_m_x = 1)", "falta `L`"),
        ("W 150x13", "barra(P; S; V_Sd = 1 kN; C_b_neg = 1)", "falta `L_b_neg`"),
        (
            "W 150x13",
            ONE_ACTION.format("1 kN") + "barra(P; S; combinacoes(G))",
            "sem nome de esforço",
        ),
        ("W 150x13", ONE_ACTION.format("V = 1 kN") + "barra(P; S; G)", "pede combinações"),
        (
            "W 150x13",
            ONE_ACTION.format("V = 1 kN") + 'barra(P; S; combinacoes(G; tipo = "rara"))',
            "de serviço",
        ),
        (
            "W 150x13",
            ONE_ACTION.format("V = 1 kN") + "barra(P; S; combinacoes(G); V_Sd = 1 kN)",
            "vêm das combinações",
        ),
        ("W 150x13", f"flexocompressao(P; S; N_Sd = 1 kN; {IN_PLANE})", "use compressao"),
        ("W 150x13", f"flexocompressao(P; S; M_x_Sd = 1 kN.m; {IN_PLANE})", "falta `N_Sd`"),
        (
            "W 150x13",
            f"flexocompressao(P; S; N_Sd = 0; M_y_Sd = 0; {IN_PLANE}; a = 1 m)",
            "`a` não",
        ),
        ("2L 2x1/4", "barra(P; S; M_y_Sd = 1 kN.m)", "cantoneira dupla"),
        ("L 2x1/4", "fator_b1(P; S; N_Sd = 1 kN; L = 1 m)", "cantoneira simples"),
    ],
)
def test_refusal(section, lines, words):
    assert words in refusal(section, "A36", lines)
