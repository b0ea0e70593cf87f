"""Combinations to EN 1990, and displacement limits."""

import pytest
from pytest import approx

from memo.record.entries import Step, Table
from tests.support.eurocode import CEN, ec3, fields, member, notes, refused
from tests.support.helpers import calc, entries
from tests.support.members import MM, assert_exact, open_topics, verdicts
from tests.support.publications import FORMULAS
from tests.support.published import compared

ACTIONS = (
    'G = acao("permanente"; 100)\nQ = acao("escritórios"; 50)\nS = acao("neve"; 20)\n'
    'W = acao("vento"; -80; grupo = "v")\nX = acao("vento"; 10; grupo = "v")\n'
    'A = acao("acidental"; 300)\nB = acao("acidental"; 200)\nE = acao("sísmica"; 150)\n'
    'H = acao("cobertura"; 30)\n'
)


@compared(FORMULAS, "ec3.combinacoes", "cada tipo de combinação")
@pytest.mark.parametrize(
    ("arguments", "most", "least"),
    [
        ("G; Q; S; W; X", 135 + 75 + 15 + 9, 100 - 120),
        ('G; Q; S; W; X; tipo = "equilíbrio"', 110 + 75 + 15 + 9, 90 - 120),
        ('G; Q; S; W; A; B; tipo = "acidental"', 100 + 300 + 25, 100 + 200 - 16),
        ('G; Q; W; E; tipo = "sísmica"', 100 + 150 + 15, 100 - 150),
        ('G; Q; S; W; X; tipo = "característica"', 100 + 50 + 10 + 6, 100 - 80),
        ('G; Q; S; W; X; tipo = "frequente"', 100 + 25, 100 - 16),
        ('G; Q; S; W; X; tipo = "quase-permanente"', 100 + 15, 100),
        ('G; Q; tipo = "quase permanente"', 100 + 15, 100),
        ("G; H; S; X", 135 + 45, 100),  # not 45 + 15 + 9
        ("G; H; Q", 135 + 45 + 52.5, 100),
    ],
)
def test_the_extremes(arguments, most, least):
    assert_exact(fields(f"{ACTIONS}combinacoes({arguments})"), {"F_max": most, "F_min": least})


@pytest.mark.parametrize(
    ("kind", "psi"),
    [
        *((kind, (0.7, 0.5, 0.3)) for kind in ("habitação", "veículos até 160 kN")),
        *((kind, (0.7, 0.7, 0.6)) for kind in ("reunião", "comércio", "veículos até 30 kN")),
        ("armazém", (1, 0.9, 0.8)),
        ("cobertura", (0, 0, 0)),
        ("neve acima de 1000 m", (0.7, 0.5, 0.2)),
        ("temperatura", (0.6, 0.5, 0)),
    ],
)
def test_table_a1_1(kind, psi):
    lines = f'Q = acao("{kind}"; 1)\nL = acao("habitação"; 1000)\n'
    lines += 'C = combinacoes(Q; L; tipo = "característica")\n'
    lines += 'F = combinacoes(Q; tipo = "frequente")\ncombinacoes(Q; tipo = "quase-permanente")'
    found = fields(lines)
    assert (found["C.F_max"] - 1000, found["F.F_max"], found["F_max"]) == approx(psi)


def test_two_accidents_are_said_not_to_act_together():
    assert "de cada vez" in notes(ec3(ACTIONS + 'combinacoes(G; A; B; tipo = "acidental")'))


def test_the_memos_own_factors_are_used_and_told():
    lines = 'parametros(gamma_G_sup = 1,5; gamma_Q = 1,6; psi_acidental = "quase-permanente")\n'
    lines += ACTIONS + 'V = acao("vento"; 10; psi_0 = 0,8)\nC = combinacoes(G; Q; V)\n'
    lines += 'combinacoes(G; Q; A; tipo = "acidental")'
    assert_exact(fields(lines), {"C.F_max": 150 + 80 + 12.8, "F_max": 415})
    captions = [entry.caption for entry in entries(ec3(lines)) if isinstance(entry, Table)]
    assert any("fixados nesta memória para V" in caption for caption in captions)


@pytest.mark.parametrize(
    ("kind", "whole", "variable"),
    [
        ("cobertura", 200, 250),
        ("cobertura acessível", 250, 300),
        ("pavimento", 250, 300),
        ("pavimento com acabamentos frágeis", 250, 350),
        ("pavimento que suporta pilares", 400, 500),
        ("aparência", 250, None),
        ("topo de pórtico", 150, None),
        ("topo de edifício de um piso", 300, None),
        ("entre pisos", 300, None),
        ("topo de edifício de vários pisos", 500, None),
    ],
)
def test_portugals_limits(kind, whole, variable):
    call = f'deslocamento("{kind}"; delta = -1 mm; L = 6 m)'
    found = fields(call)
    assert (found["taxa"], found.get("delta_2_lim")) == approx(
        (whole / 6000, variable and 6 / variable)
    )
    doubts = (e.description for e in entries(ec3(call)) if isinstance(e, Step))
    assert any("por confirmar" in text for text in doubts) == (whole not in (200, 150))


def test_each_part_of_a_deflection_has_its_limit():
    call = 'deslocamento("pavimento"; delta_1 = 12 mm; delta_2 = 21 mm; delta_0 = 10 mm; L = 6 m{})'
    assert_exact(fields(call.format("")), {"delta_max": 23 * MM, "taxa": 21 / 20})
    assert list(verdicts(ec3(call.format(""))).values()) == [True, False]
    assert fields(call.format("; limite_2 = 200"))["taxa"] == approx(23 / 24)
    assert fields(call.format("; limite = 100"), CEN)["taxa"] == approx(23 / 60)
    assert "falta `limite`" in refused(call.format(""), CEN)


def test_without_a_displacement_only_the_limits_are_given():
    call = 'deslocamento("cobertura"; L = 5 m)'
    assert_exact(fields(call), {"delta_lim": 25, "delta_2_lim": 20}, unit=MM)
    assert not ec3(call).checks and ec3(call).resistances


def test_a_total_leaves_the_variable_part_open_unless_it_meets_both_limits():
    call = 'deslocamento("pavimento"; delta = {} mm; L = 6 m)'
    assert [len(open_topics(calc(call.format(d), "norma: EC3"))) for d in (19, 22)] == [0, 1]


def test_a_deflection_closes_the_beams_topic():
    lines = "barra(P; S; M_y_Ed = 9 kN.m; V_Ed = 9 kN; L_LT = 0 m)\n"
    lines += "d = 1 kN * (5 m)^3 / (S.E * P.I_y)\n"
    record = member("IPE 300", 235, lines + 'deslocamento("cobertura"; delta = d; L = 5 m)')
    assert open_topics(record) == {"forças transversais na alma (EN 1993-1-5, 6)"}


@pytest.mark.parametrize(
    ("call", "words"),
    [
        ("combinacoes(G; A)", "e só ela"),
        ('combinacoes(G; tipo = "sísmica")', "e só ela"),
        ('acao("permanente"; 1; psi_0 = 1)', "não se aplica"),
        ('deslocamento("pavimento"; delta_1 = 1 mm; L = 6 m)', "falta `delta_2`"),
        ('deslocamento("pavimento"; delta = 1 mm; delta_0 = 1 mm; L = 6 m)', "já é o total"),
        ('deslocamento("entre pisos"; delta_1 = 1 mm; L = 6 m)', "não se aplica"),
    ],
)
def test_refusal(call, words):
    assert words in refused(ACTIONS + call)
