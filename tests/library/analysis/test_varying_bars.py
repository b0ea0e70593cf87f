"""Tapers, haunches, the weak axis and shear deformation, against integrals worked out apart."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy.integrate import quad, solve_ivp
from scipy.optimize import brentq

from tests.support.helpers import EC3, calc, error, values
from tests.support.publications import CLOSED
from tests.support.published import compared
from tests.support.structures import at, bars, frame, nodes, on, plots, printed_table

E, G, L, WIDTH, WEB, FLANGE = 210e9, 81e9, 8, 0.2, 0.008, 0.012
SECTIONS = 'S = aco("S275")\nT = perfil("CHS 168,3x5")\n' + "\n".join(
    f"P{depth} = perfil_soldado({depth} mm; 200 mm; 8 mm; 12 mm)" for depth in (300, 900)
)
TAPER = {"Perfil": "P900", "Perfil final": "P300"}
HAUNCH = {"Perfil": "P300", "Mísula início": "2 m", "Altura total": "700 mm"}
SHEAR = '; teoria = "Timoshenko"'


def member(cells, loads, left="engaste", right="", lines="", more="", name="AB", end=(L, 0)):
    joints = nodes(A=(0, 0, left), B=(*end, right))
    lines = f'A = analise.no(M; "A")\n{lines}'
    return frame(joints, bars(name, Aço="S", **cells), loads, lines, EC3, SECTIONS, more)


def stacked(*layers):
    """Return the area and the inertia of rectangles, each a width and a height, on one another."""
    widths, heights = np.array(layers).T
    middles, areas = np.cumsum(heights) - heights / 2, widths * heights
    centroid = areas @ middles / areas.sum()
    return areas.sum(), areas @ (heights**2 / 12 + (middles - centroid) ** 2)


def plain(depth):
    return (WIDTH, FLANGE), (WEB, depth - 2 * FLANGE), (WIDTH, FLANGE)


def tapered(x):
    return stacked(*plain(0.9 - 0.6 * x / L))


def haunched(x):
    added = 0.4 * max(1 - x / 2, 0)
    return stacked(*plain(0.3), (WEB, max(added - FLANGE, 0)), (WIDTH, min(added, FLANGE)))


def integral(function):
    return quad(function, 0, L, points=(1.94, 2), epsabs=0, epsrel=1e-11)[0]


SHAPES = pytest.mark.parametrize(("cells", "shape"), [(TAPER, tapered), (HAUNCH, haunched)])


@compared(CLOSED, "analise.portico", "mísula e altura variável, pelos trabalhos virtuais")
@SHAPES
def test_a_propped_beam_by_virtual_work(cells, shape, rel=1e-6):
    moments = (integral(lambda x, k=k: (L - x) ** k / shape(x)[1]) for k in (3, 2))
    prop = 1e4 / 2 * next(moments) / next(moments)
    found = values(member(cells, [on("AB", "10 kN/m")], right="móvel"))
    assert found["A.R_M"] == approx(1e4 * L**2 / 2 - prop * L, rel=rel)


@SHAPES
def test_an_axial_load_is_shared_by_the_real_areas(cells, shape):
    found = values(member(cells, [on("AB", "10 kN/m", "x")], right="fixo"))
    share = integral(lambda x: x / shape(x)[0]) / integral(lambda x: 1 / shape(x)[0])
    assert found["A.R_x"] == approx(-1e4 * share, rel=1e-6)


@SHAPES
def test_the_weight_follows_the_section(cells, shape):
    found = values(member(cells, [on("AB", "peso próprio")]))
    weight, moment = (7850 * 9.80665 * integral(lambda x, k=k: shape(x)[0] * x**k) for k in (0, 1))
    assert (found["A.R_y"], found["A.R_M"]) == approx((weight, moment), rel=1e-6)


@compared(CLOSED, "analise.carga_critica", "mísula e altura variável, pela equação diferencial")
@SHAPES
def test_the_critical_load_by_shooting(cells, shape, rel=1e-5):
    def at_top(load):
        def slopes(x, y):
            return y[1], -load * y[0] / (E * shape(x)[1])

        return solve_ivp(slopes, (0, L), (0, 1), rtol=1e-9, atol=1e-11).y[0, -1]

    least = math.pi**2 * E * shape(L)[1] / L**2
    exact = brentq(at_top, least, 3.9 * least if shape is haunched else 6 * least, rtol=1e-8)
    record = member(
        cells, [at("B", "1 kN")], "fixo", "x", "K = analise.carga_critica(M)", end=(0, L)
    )
    assert values(record)["K.alpha_cr"] == approx(exact / 1000, rel=rel)


@pytest.mark.parametrize(
    ("cells", "backwards"),
    [
        (TAPER, {"Perfil": "P300", "Perfil final": "P900"}),
        (HAUNCH, {"Perfil": "P300", "Mísula fim": "2 m", "Altura total": "700 mm"}),
    ],
)
def test_a_bar_typed_backwards_is_the_same_bar(cells, backwards):
    one = values(member(cells, [on("AB", "peso próprio")]))
    other = values(member(backwards, [on("BA", "peso próprio")], name="BA"))
    assert other["M.flecha_max"] == approx(one["M.flecha_max"], rel=1e-9)


@settings(max_examples=6)
@given(st.integers(320, 1200), st.integers(15, 400), st.integers(0, 400))
def test_a_haunch_draws_moment_and_lessens_the_sag(depth, start, end):
    cells = {"Perfil": "P300", "Altura total": f"{depth} mm", "Mísula início": f"{start} cm"}
    cells["Mísula fim"] = f"{end} cm" if end >= 15 else ""
    found = values(member(cells, [on("AB", "10 kN/m")], right="engaste"))
    assert -found["M.M_min"] > 1e4 * L**2 / 12
    assert found["M.flecha_max"] < 1e4 * L**4 / (384 * E * stacked(*plain(0.3))[1])


def test_a_haunch_is_tabled_and_drawn_under_its_bar():
    record = member(HAUNCH, [on("AB", "10 kN/m")])
    (row,) = printed_table(record, "Pontas das barras")
    assert (row["Nó"], row["Mísula"], row["h"]) == ("A", "2", "700")
    outline = {(x.x, round(x.y, 6)) for x in plots(record)[0].lines[0].spots}
    assert {(0, -0.4), (2, 0)} <= outline


@compared(CLOSED, "analise.portico", "balanço fletido no eixo de menor inércia")
def test_the_weak_axis(rel=1e-6):
    found = values(member({"Perfil": "P300", "Eixo": "menor inércia"}, [at("B", "1 kN")]))
    inertia = (2 * FLANGE * WIDTH**3 + 0.276 * WEB**3) / 12
    assert found["M.flecha_max"] == approx(1000 * L**3 / (3 * E * inertia), rel=rel)


@compared(CLOSED, "analise.portico analise.viga", "deformação por cisalhamento")
def test_shear_deformation(rel=1e-6):
    bending, shear = E * stacked(*plain(0.9))[1], G * 0.9 * WEB
    found = values(member({"Perfil": "P900"}, [on("AB", "10 kN/m")], right="móvel", more=SHEAR))
    assert found["A.R_M"] == approx(1e4 * L**2 / 8 / (1 + 3 * bending / (shear * L**2)), rel=rel)
    call = f"V = analise.viga(vãos = [8 m]; F = 100 kN; a = 4 m; P = P900; S = S{SHEAR})"
    sag = 1e5 * L**3 / (48 * bending) + 1e5 * L / (4 * shear)
    assert values(calc(f"{SECTIONS}\n{call}", EC3))["V.flecha_max"] == approx(sag, rel=rel)


def test_half_of_a_round_tube_takes_its_shear():
    plainly, sheared = (
        values(member({"Perfil": "T"}, [at("B", "1 kN")], more=x)) for x in ("", SHEAR)
    )
    added = sheared["M.flecha_max"] - plainly["M.flecha_max"]
    assert added == approx(1000 * L / (G * math.pi * 0.1633 * 0.005 / 2), rel=1e-3)


def test_shear_lowers_a_critical_load_as_engesser_says():
    lines = "K = analise.carga_critica(M)"
    record = member({"Perfil": "P900"}, [at("B", "1 kN")], "fixo", "x", lines, SHEAR, end=(0, L))
    euler = math.pi**2 * E * stacked(*plain(0.9))[1] / L**2
    assert values(record)["K.alpha_cr"] == approx(euler / (1 + euler / (G * 0.9 * WEB)) / 1000)


@pytest.mark.parametrize(
    ("cells", "more", "message"),
    [
        (TAPER | {"Perfil final": "T"}, "", "só pode variar de um perfil I para outro"),
        (TAPER | {"Mísula fim": "1 m"}, "", "já varia até o Perfil final"),
        (TAPER | {"Eixo": "menor inércia"}, "", "flete no eixo de menor inércia"),
        (HAUNCH | {"Ligação": "treliça"}, "", "`AB` é de treliça"),
        (HAUNCH | {"Perfil": "T"}, "", "não é um perfil I"),
        (HAUNCH | {"Mísula fim": "7 m"}, "", "as mísulas não cabem na barra `AB`, que tem 8 m"),
        (HAUNCH | {"Mísula fim": "-1 m"}, "", "não cabem"),
        (HAUNCH | {"Mísula início": "2 mm"}, "", "mais curta que metade da altura"),
        (HAUNCH | {"Altura total": "300 mm"}, "", "300 mm, não é a de um"),
        (HAUNCH | {"Altura total": "700 cm"}, "", "a altura total da barra `AB`"),
        (HAUNCH | {"Altura total": ""}, "", "falta `Altura total`"),
        (HAUNCH | {"Mísula início": ""}, "", "`AB` não tem mísula"),
        ({"Perfil": "P300", "Eixo": "y"}, "", "`y` não é um eixo de flexão"),
        ({"E": "", "Eixo": "menor inércia"}, "", "a inércia é a da coluna I"),
        ({"Perfil": "P300", "A_v": "20 cm2"}, "", "tem `A_v`, que esta análise não usa"),
        ({"Perfil": "P300", "A_v": "20 m2"}, SHEAR, "`A_v` tem um valor que nenhuma barra tem"),
        ({"E": ""}, SHEAR, "pede a área `A_v` de `AB`"),
        (TAPER | {"A_v": "20 cm2"}, SHEAR, "a sua área `A_v` é a da alma"),
        ({"Perfil": "P300", "Ligação": "treliça"}, SHEAR, "são todas de treliça"),
    ],
)
def test_refusals(cells, more, message):
    assert message in error(member(cells, [at("B", "1 kN")], more=more)).message


def test_a_plastic_analysis_refuses_a_haunch():
    record = member(HAUNCH, [at("B", "1 kN")], lines="analise.colapso(M)")
    assert "não aceita mísulas" in error(record).message
