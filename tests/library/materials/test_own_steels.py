"""A steel with a name and strengths of the user's."""

import pytest

from tests.support.eurocode import fields, notes
from tests.support.helpers import COLD, EC3, NBR, calc, error, page, said, source, values

NAMESPACES = ("nbr8800", "nbr8800_2024", "ec3", "nbr14762", "javaroni")
STRENGTHS = "f_y = 350 MPa; f_u = 500 MPa"
everywhere = pytest.mark.parametrize("namespace", NAMESPACES)


@everywhere
def test_it_prints_under_its_name_as_the_users(namespace):
    line = f'S = {namespace}.aco("USI-SAC 350"; {STRENGTHS})'
    found = values(calc(line))
    assert (found["S.f_y"], found["S.f_u"]) == (350e6, 500e6)
    assert "Aço USI-SAC 350" in page(source(line))
    assert "dadas pelo autor desta memória" in notes(calc(line))


@everywhere
@pytest.mark.parametrize("name", ["astm a-36", "Aço MR250", "S355J2H", "ZAR 345", "SAE 1010"])
def test_a_grade_of_any_standard_takes_no_strengths(namespace, name):
    assert "é um aço tabelado" in said(error(calc(f'{namespace}.aco("{name}"; {STRENGTHS})')))


@everywhere
@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ('"USI-SAC 350"', "não está na tabela"),
        ('"USI-SAC 350"; f_u = 500 MPa', "falta `f_y`"),
        (f'""; {STRENGTHS}', "vazio"),
        ('"X"; f_y = 350 MPa; f_u = 300 MPa', "f_u"),
    ],
)
def test_refusal(namespace, arguments, words):
    assert words in said(error(calc(f"{namespace}.aco({arguments})")))


def test_a_missing_tensile_strength_is_not_guessed():
    call = 'tracao(perfil("W 150x13"); aco("USI-SAC 350"; f_y = 350 MPa); A_n = 9 cm2; C_t = 1)'
    assert "falta `f_u`" in said(error(calc(call, NBR)))


def test_a_name_does_not_qualify_an_sae_steel():
    assert "sem qualificação" in said(error(calc(f'aco("SAE 1020"; {STRENGTHS})', COLD)))


@pytest.mark.parametrize("namespace", ["ec3", "nbr8800", "nbr14762", "javaroni"])
def test_under_the_eurocode_it_has_the_largest_correlation_factor(namespace):
    steel = f'{namespace}.aco("X"; f_y = 235 MPa; f_u = 360 MPa)'
    assert fields(f"soldadura({steel}; a = 4 mm; l = 150 mm; t = 8 mm)")["beta_w"] == 1


def test_under_the_eurocode_it_is_no_s460_and_is_not_lowered_for_thickness():
    """Table 6.2: a wide rolled I buckles about z by curve c, unless it is of S460."""
    call = 'compressao(perfil("HEB 300"); aco("X"; f_y = 460 MPa); L_cr_y = 4 m; L_cr_z = 4 m)'
    assert fields(call)["alpha_z"] == 0.49
    assert "valem para a espessura de 19 mm" in notes(calc(call, EC3))
