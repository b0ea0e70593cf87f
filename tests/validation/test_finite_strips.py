"""The finite strip method, against classical plates and published analyses."""

import math

import numpy as np
import pytest
from pytest import approx

from memo.library.mechanics.finite_strips.model import Model
from memo.library.mechanics.finite_strips.solver import FREEDOMS, TURN, Mesh, Strips
from memo.library.sections.folded.families import read
from tests.support.cold import fields, free, memo, refusal
from tests.support.helpers import SHAPES, values
from tests.support.publications import DSM_GUIDE
from tests.support.published import Reference, compared, published
from tests.support.structures import notes, plots

PLATE = math.pi**2 / (12 * (1 - 0.3**2))  # the critical stress over k·E·(t/b)²
STRIPS = "analise.faixas_finitas(P; S"
PINNED, FIXED, FREE = (1,), (1, TURN), ()


@compared(
    Reference("As placas de Timoshenko e Gere"),
    "analise.faixas_finitas",
    "seis apoios e cargas, com três algarismos",
)
@pytest.mark.parametrize(
    ("edges", "psi", "aspect", "k"),
    [
        ((PINNED, PINNED), 1, 1.0, "4.00"),
        ((PINNED, FREE), 1, 100, "0.426"),  # 6 (1 − ν)/π² = 0.4255, which tables cut to 0.425
        ((FIXED, FIXED), 1, 0.66, "6.97"),
        ((FIXED, FREE), 1, 1.64, "1.28"),
        ((FIXED, PINNED), 1, 0.8, "5.41"),
        ((PINNED, PINNED), -1, 0.67, "23.9"),
    ],
)
def test_the_long_plates_of_timoshenko_and_gere(edges, psi, aspect, k):
    strips = Strips(Mesh(np.linspace(0, 1000, 9) + 0j, 1.0, np.linspace(1, psi, 9)))
    held = [*edges[0], *(8 * FREEDOMS + each for each in edges[1])]
    factor = strips.factor(1000 * aspect, np.delete(np.eye(9 * FREEDOMS), held, axis=1))
    assert f"{factor * 1000**2 / PLATE:#.3g}" == k


@pytest.mark.parametrize(
    ("section", "width", "k"), [("Cx 201x201x1", 200, 4.0), ("L 100,5x1", 100, 0.425)]
)
def test_a_square_tube_and_an_angle_are_those_plates(section, width, k):
    found = fields(section, f"{STRIPS})")
    assert found["sigma_local"] / (PLATE * 200e3 / width**2) == approx(k, rel=0.005)


@compared(
    Reference("O tutorial do CUFSM, recalculado"),
    "analise.faixas_finitas",
    "os dois mínimos, na mesma malha",
)
@pytest.mark.parametrize(("length", "factor"), [(7.27, 0.35324), (43.9, 0.54408)])
def test_the_channel_of_the_cufsm_tutorial(length, factor, rel=1e-4):
    nodes = np.array([5 + 1j, 5, 2.5, 0, 3j, 6j, 9j, 2.5 + 9j, 5 + 9j, 5 + 8j])
    strips = Strips(Mesh(nodes, 0.1, np.full(10, 50.0)))
    assert 29500 * strips.factor(length) == approx(factor, rel=rel)


@pytest.mark.parametrize(
    ("load", "local", "distortional"), [("N", "0,1242", "0,2698"), ("M_x", "0,6736", "0,8480")]
)
def test_the_lipped_channel_of_the_direct_strength_guide(load, local, distortional):
    """Its f_y is on the centre line."""
    section = 'perfil("Ue 228,6x63,5x19,63x1,499"; r_i = 4,763 mm)'
    call = f'analise.faixas_finitas(P; aco(f_y = 379,2 MPa; E = 203395 MPa); esforco = "{load}")'
    found, f_y = fields(section, call), 379.2 * (1 if load == "N" else 228.6 / 227.101)
    table = f"""
        analise.faixas_finitas
        local: σ_cr/f_y, local        | {local}        | ±1 %
        dist: σ_cr/f_y, distorcional  | {distortional} | ±1 %
    """
    why = (
        "A malha do guia tem as coordenadas arredondadas para 0,01 pol. Na compressão não há "
        "mínimo distorcional, e cada um escolhe onde ler a curva."
    )
    shares = {mode: found[f"sigma_{mode}"] / f_y for mode in ("local", "dist")}
    case = "Compressão" if load == "N" else "Flexão"
    published(DSM_GUIDE, "perfil 9CS2.5x059", shares, table, case=case, why=why)
    assert ("não tem um mínimo distinto" in notes(memo(section, call))) == (load == "N")


@compared(
    Reference("Duas análises feitas fora do memo"),
    "analise.faixas_finitas",
    "dois Ue, comprimidos e fletidos",
)
@pytest.mark.parametrize(
    ("section", "load", "figures"),
    [
        ("Ue 150x60x20x2", "N", (185.3, 115, 321.7, 558)),
        ("Ue 150x60x20x2", "M_x", (889.3, 81, 650.6, 510)),
        ("Ue 100x50x17x1,2", "N", (146.1, 78, 292.2, 560)),
        ("Ue 100x50x17x1,2", "M_x", (515.9, 51, 514.0, 507)),
    ],
)
def test_stresses_that_two_other_programs_agree_on(section, load, figures):
    found = fields(section, f'{STRIPS}; esforco = "{load}")')
    assert (found["sigma_local"], found["sigma_dist"]) == approx(figures[::2], abs=0.051)
    assert (found["a_local"], found["a_dist"]) == approx(figures[1::2], rel=0.01)
    factor = found["P.A" if load == "N" else "P.W_x"]
    assert found[f"{load[0]}_dist"] == approx(figures[2] * factor, rel=1e-3)


def test_a_shallow_minimum_is_not_missed():
    record = memo("Ue 250x85x25x2", f"{STRIPS})")
    assert values(record)["R.sigma_dist"] == approx(150.6e6, rel=2e-3)
    assert "não tem um mínimo" not in notes(record)


def test_a_long_half_wave_is_eulers_column():
    found = values(memo("Z 100x50x3", f"{STRIPS})"))
    euler = math.pi**2 * 200e9 * (found["P.r_2"] / found["R.comprimentos"][-1]) ** 2
    assert found["R.tensoes"][-1] == approx(euler, rel=0.01)


@pytest.mark.parametrize("section", ["Ue 150x60x20x2", "Z45 200x75x20x2", "Ue 300x100x25x4,75"])
def test_where_there_is_a_minimum_the_reading_without_one_is_close_to_it(section):
    profile = read(section).profile(read(section).sizes[-1] / 1000)
    model, least = Model(profile, None), fields(section, f"{STRIPS})")["sigma_dist"] / 200e3
    reading = min(model.strips.factor(k * model.distortional_length()) for k in (0.9, 1))
    assert least * (1 - 1e-5) <= reading <= least * 1.013


@pytest.mark.parametrize("section", SHAPES)
@pytest.mark.slow
def test_each_stress_is_on_the_curve_and_each_mode_is_drawn(section):
    record = memo(section, f'{STRIPS}; esforco = "M_x"; lado = "superior")')
    found, (chart, modes) = values(record), plots(record)[-2:]
    logs = np.log(found["R.comprimentos"]), np.log(found["R.tensoes"])
    ends = [end for end in ("local", "dist") if f"R.sigma_{end}" in found]
    for end in ends:
        on_curve = math.exp(np.interp(math.log(found[f"R.a_{end}"]), *logs))
        assert found[f"R.sigma_{end}"] == approx(on_curve, rel=0.02)
    assert len(modes.lines) == 2 * len(ends) and len(logs[0]) == 50
    assert all(0 <= spot.y <= 1 + 1e-9 for line in chart.lines for spot in line.spots)


def test_the_modes_are_told_apart_by_whether_the_folds_move():
    lines = plots(memo("Ue 150x60x20x2", f"{STRIPS})"))[-1].lines
    shares = []
    for still, moved in (lines[:2], lines[2:]):
        moves = [math.dist(a[:2], b[:2]) for a, b in zip(still.spots, moved.spots, strict=True)]
        shares.append(moves[4] / max(moves))  # the middle of the first bend
    assert shares[0] < 0.1 and shares[1] > 0.6


@pytest.mark.parametrize(
    ("section", "more"),
    [
        ("U 100x50x2", ""),
        ("Cx 100x50x2", ""),
        ("Ue 150x60x20x2", '; esforco = "M_y"; lado = "alma"'),
    ],
)
def test_no_distortion_without_a_stiffener_in_compression(section, more):
    assert "não tem o modo distorcional" in refusal(section, f"{STRIPS}{more}).sigma_dist")


def test_a_lip_in_compression_has_distortion_even_if_the_other_is_in_tension():
    assert fields("Le 100x20x2", f'{STRIPS}; esforco = "M_x"; lado = "superior")')["a_dist"] > 500


def test_a_groove_buckles_by_distortion_with_the_brims_in_tension():
    found = fields(SHAPES[-1], f'{STRIPS}; esforco = "M_x"; lado = "superior")')
    assert 4 < found["sigma_local"] / (PLATE * 200e3 * (1.5 / 90) ** 2) < 6.97
    assert found["a_dist"] > 4 * found["a_local"]


def test_without_a_side_the_lesser_moment_is_taken():
    call = f'{STRIPS}; esforco = "M_y"'
    web, lips = (fields("Ue 150x60x20x2", f'{call}; lado = "{x}")') for x in ("alma", "bordas"))
    worse = fields("Ue 150x60x20x2", f"{call})")
    assert (worse["M_l"], worse["M_cr_outro"]) == approx((web["M_l"], lips["M_dist"]))


def test_refusals():
    assert "uniforme" in refusal("U 100x50x2", f'{STRIPS}; lado = "alma")')
    assert "chapa dobrada" in refusal('nbr8800.perfil("W 150x13")', f"{STRIPS})")


@pytest.mark.slow
def test_the_most_vertices():
    """Beside one wide flat, the others have few strips each, which keeps the matrices small."""
    zigzag = [(-130, 0), *((20 * i, 15 * (i % 2)) for i in range(29))]
    assert fields(free(zigzag, 1), f"{STRIPS})")["sigma_local"] > 0
    assert "30 vértices" in refusal(free([*zigzag, (580, 15)], 1), f"{STRIPS})")
