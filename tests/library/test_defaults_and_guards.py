"""Defaults, and guards against data that do not belong together. Values are worked in floats."""

import pytest
from pytest import approx

from memo.library import STANDARDS
from memo.library.standards.ec3.members.imperfections import bow_divisor
from memo.worksheet.sheet import Sheet
from tests.support.helpers import EC3, NBR, calc
from tests.support.probes import Memo


@pytest.mark.parametrize(
    ("section", "grade", "divisor"),
    [
        ("IPE 300", "S460N", 350),
        ("IPE 300", "S235", 300),
        ("HEB 240", "S235", 250),
        ("SHS 100x5 a frio", "S235", 200),
    ],
)
def test_the_bow_of_each_curve(section, grade, divisor):
    """Tables 6.2 and 5.1 of EN 1993-1-1: curves a₀, a, b and c."""
    ec3 = STANDARDS["ec3"]

    def made(function, name):
        first, *rest = ec3.functions[function].params
        given = {first.keyword: name} | {x.keyword: x.default for x in rest}
        return ec3.functions[function].run(Sheet(ec3), **given)

    assert bow_divisor(made("perfil", section), made("aco", grade)) == divisor


def test_without_k_c_the_diagram_earns_nothing():
    """6.3.2.3 with the recommended values: curve b, and f = 1."""
    found = Memo(f"{EC3}\nanexo: CEN").of("IPE 300", 235)(
        'encurvadura_lateral(P; S; M_cr = 100 kN.m; método = "alternativo")'
    )
    slenderness = (found["P.W_pl_y"] * 235 / 100e6) ** 0.5
    phi = 0.5 * (1 + 0.34 * (slenderness - 0.4) + 0.75 * slenderness**2)
    chi = 1 / (phi + (phi**2 - 0.75 * slenderness**2) ** 0.5)
    assert found["M_b_Rd"] == approx(chi * found["P.W_pl_y"] * 235)


def test_with_no_end_moments_psi_is_one():
    call = 'fator_cm(M_1 = 0 kN.m; M_2 = 0 kN.m; M_s = 9 kN.m; carga = "uniforme")'
    found = Memo(EC3)(call)
    assert (found["psi"], found["C_m"]) == (1, approx(0.95))


@pytest.mark.parametrize(("share", "warns"), [(0.985, True), (0.995, False), (1.015, True)])
def test_an_analysis_with_another_inertia_is_warned_of(share, warns):
    beam = Memo(NBR).of("W 310x38,7", 250)
    beam = beam.then(f"V = analise.viga(vãos = [4 m]; q = 9 kN/m; E = S.E; I = {share} * P.I_x)")
    said = beam.warnings("barra(P; S; analise.esforcos(V; passo_sup = 0 m))")
    assert ("outra inércia" in said) == warns


@pytest.mark.parametrize("load", [6, -6])
def test_the_occupancy_load_covers_an_action_of_either_sign(load):
    lines = f'Q = acao("uso comercial"; F = {load} kN/m2)\ncombinacoes(Q; q_uso = 4 kN/m2)'
    assert "`q_uso` é menor" in calc(lines, NBR).errors[0].message


def test_a_bearing_stiffener_and_half_the_web_take_a_third_of_the_flange():
    call = 'enrijecedor_apoio(P; S; b_st = 60 mm; t_st = 8 mm; posição = "extremidade")'
    found = Memo(NBR).of("W 310x38,7", 250)(call)
    assert found["b_st_min"] == approx(165 / 3 - 5.8 / 2)
