"""Rolled sections that the catalogue lacks, and welded ones with a name."""

import numpy as np
import pytest
from pytest import approx

from memo.calc.expr import named
from memo.library.arguments import mm
from memo.library.sections import catalogue, rolled, shapes
from tests.support import prandtl
from tests.support.helpers import EC3, NBR, calc, error, lines_worked, page, said, source, values
from tests.support.publications import OUTLINE
from tests.support.published import Reference, compared

NBR_2024 = "norma: NBR 8800:2024"
ROLLED = [s for s in catalogue.sections() if isinstance(s, shapes.ISection) and not s.welded]
IPE_300 = "300 mm; 150 mm; 7,1 mm; 10,7 mm; r = 15 mm"
UPE_200 = "200 mm; 80 mm; 6 mm; 11 mm; r = 13 mm"


def section(call, front=NBR):
    record = calc(f"P = {call}", front)
    assert lines_worked(record) > 8
    return {name[2:]: si for name, si in values(record).items()}


@compared(
    Reference("As linhas do catálogo"), "nbr8800.perfil_laminado", "área, inércias, módulos e C_w"
)
def test_the_dimensions_of_each_catalogue_row_give_its_properties(rel=0.008):
    assert len(ROLLED) > 190
    keys = [f"{x}_{axis}" for x in ("inertia", "elastic", "plastic") for axis in ("strong", "weak")]
    for row in ROLLED:
        sizes = (row.depth, row.width, row.web, row.flange, row.root_radius)
        s = rolled.i_section("", sizes, {}, named)
        # The least I_y has two digits, and a table's C_w takes the flanges' inertia alone.
        for key in (*keys, "area", "warping", "flat_web"):
            assert getattr(s, key).si == approx(getattr(row, key).si, rel=rel), (row.label, key)
        # The European rows have another fit for the junctions, and the others take El Darwish's
        # beyond r = 1.5 t_f too, where it is high.
        beyond = row.root_radius.si > 1.5 * row.flange.si
        fit = 0.05 if catalogue.is_european(row) or beyond else 0.003
        assert s.torsion.si == approx(row.torsion.si, rel=fit), row.label


@compared(
    Reference("Equação de Prandtl, resolvida numa malha"),
    "nbr8800.perfil_laminado nbr8800.perfil_laminado_u",
    "J",
)
@pytest.mark.parametrize("channel", [False, True])
@pytest.mark.parametrize("t_w", [2, 6, 10, 15])
@pytest.mark.parametrize("r", [0, 5, 15, 30])
@pytest.mark.slow
def test_the_torsion_constant_against_prandtls_equation(channel, t_w, r, rel=0.04):
    derive = rolled.channel if channel else rolled.i_section
    found = derive("", tuple(map(mm, (120, 80, t_w, 10, r))), {}, named).torsion.si * 1e12
    exact = prandtl.torsion_constant(prandtl.beam(120, 80, t_w, 10, r, 0.5, channel), 0.5)
    assert found == approx(exact, rel=rel)  # a fit, and a grid of four cells to the web


def of_cells(solid, x, y, step):
    """Area, centroid's x, and the moments about the centroid, in mm."""
    x, y, cell = x[solid], y[solid], step**2
    u, v = x - x.mean(), y - y.mean()
    moments = (v**2, u**2, u * v, abs(v), abs(x - np.median(x)))
    return len(x) * cell, x.mean(), *(each.sum() * cell for each in moments)


@compared(OUTLINE, "nbr8800.perfil_laminado_u", "área, inércias e módulos")
@pytest.mark.parametrize("sizes", [(200, 80, 6, 11, 13), (300, 60, 9, 10, 10), (100, 50, 5, 8, 0)])
def test_a_channel_against_its_outline(sizes, rel=5e-4):
    d, b, t_w, t_f, r = sizes
    s = section(f'perfil_laminado_u("X"; {d} mm; {b} mm; {t_w} mm; {t_f} mm; r = {r} mm)')
    solid = prandtl.beam(*sizes, 0.1, channel=True)
    area, x, strong, weak, _, z_x, z_y = of_cells(solid, *prandtl.cells(d, b, 0.1), 0.1)
    found = (s["A"] * 1e6, s["x_c"] * 1e3, s["I_x"] * 1e12, s["I_y"] * 1e12, s["Z_x"] * 1e9)
    assert found == approx((area, x, strong, weak, z_x), rel=rel)
    assert s["W_y"] * 1e9 == approx(weak / (b - x), rel=rel)
    assert s["Z_y"] * 1e9 == approx(z_y, rel=rel)


@compared(OUTLINE, "nbr8800.perfil_laminado_l", "área e inércias")
@pytest.mark.parametrize("sizes", [(55, 5, 8, 4), (40, 10, 12, 9), (50, 6, 0, 0)])
@pytest.mark.slow
def test_an_angle_against_its_outline(sizes, rel=3e-4):
    b, t, r, toe = sizes
    s = section(f'perfil_laminado_l("X"; {b} mm; {t} mm; r = {r} mm; r_p = {toe} mm)')
    x, y = prandtl.cells(b, b, 0.025)
    solid = (x < t) | (y < t) | prandtl.fillet(x - t, y - t, r)
    solid &= ~prandtl.fillet(b - x, t - y, toe) & ~prandtl.fillet(t - x, b - y, toe)
    area, centre, leg, _, product, *_ = of_cells(solid, x, y, 0.025)
    found = [s[key] * 1e12 for key in ("I_x", "I_max", "I_min")]
    assert found == approx((leg, leg - product, leg + product), rel=rel)
    assert (s["A"] * 1e6, s["x_c"] * 1e3) == approx((area, centre), rel=rel)


def test_an_angle_with_the_usual_toes_is_the_catalogues():
    own = section('perfil_laminado_l("X"; 100 mm; 10 mm; r = 12 mm)')
    row = values(calc('P = perfil("L 100x10")', NBR))
    for key in ("A", "x_c", "I_x", "W_x", "I_max", "I_min", "r_min", "massa"):
        assert own[key] == approx(row[f"P.{key}"], rel=1e-3)
    assert own["J"] > row["P.J"]  # the catalogue's leaves the fillet out


BARS = {
    NBR: 'aco("A36"); N_Sd = -99 kN; M_x_Sd = 40 kN.m; M_y_Sd = 2 kN.m; V_Sd = 50 kN; '
    "KL_x = 4 m; KL_y = 4 m; KL_z = 4 m; L_b = 4 m",
    EC3: 'aco("S355"); N_Ed = -99 kN; M_y_Ed = 40 kN.m; M_z_Ed = 2 kN.m; V_Ed = 50 kN; '
    "L_cr_y = 4 m; L_cr_z = 4 m; L_LT = 4 m; psi = 1",
}
BARS[NBR_2024] = BARS[NBR].replace("KL_", "L_")


@pytest.mark.parametrize("front", BARS)
def test_a_bar_is_checked_as_the_catalogues_and_never_called_so(front):
    lines = f"P = {{}}\nB = barra(P; {BARS[front]})"
    own = lines.format(f'perfil_laminado("Viga <b> 1"; {IPE_300}; massa = 42,2 kg/m)')
    found, row = (values(calc(x, front)) for x in (own, lines.format('perfil("IPE 300")')))
    checked = {key: si for key, si in row.items() if key.startswith("B.")}
    assert {key: found[key] for key in checked} == approx(checked, rel=0.011)  # J differs by 1 %
    text = page(source(own, front))
    assert "Viga &lt;b&gt; 1" in text and "catálogo" not in text.lower()


def test_given_properties_replace_the_calculated_and_carry_their_dependants():
    given = "A = 53 cm2; I_y = 590 cm4; Z_x = 620 cm3; J = 15,6 cm4"
    call = f'perfil_laminado("X"; {IPE_300}; {given})'
    s = section(call)
    assert (s["A"], s["I_y"], s["Z_x"], s["J"]) == approx((53e-4, 590e-8, 620e-6, 15.6e-8))
    assert (s["r_y"], s["W_y"]) == approx(((590e-8 / 53e-4) ** 0.5, 590e-8 / 0.075))
    assert (s["C_w"], s["massa"]) == approx((590e-8 * 0.2893**2 / 4, 53e-4 * 7850))
    assert s["I_x"] == approx(8356e-8, rel=1e-4)
    assert "Propriedades dadas pelo autor" in page(source(f"P = {call}", NBR))


def test_a_given_area_does_not_move_the_centroid():
    plain, given = (section(f'perfil_laminado_u("X"; {UPE_200}{x})') for x in ("", "; A = 28 cm2"))
    assert (given["x_c"], given["I_y"]) == (plain["x_c"], plain["I_y"])


def test_the_checks_use_a_given_value():
    lines = f'P = perfil_laminado("X"; {IPE_300}; W_pl_y = 600 cm3)\nF = flexao(P; aco("S235"))'
    assert values(calc(lines, EC3))["F.M_c_Rd"] == approx(600e-6 * 235e6)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (f'"ipe300"; {IPE_300}', "nome de um perfil do catálogo"),
        (f'"W150X13"; {IPE_300}', "nome de um perfil do catálogo"),
        (f'"2L 50x5"; {IPE_300}', "nome de um perfil do catálogo"),
        (f'" "; {IPE_300}', "vazio"),
        (f'"{"x" * 41}"; {IPE_300}', "40 caracteres"),
        (f'"IPN 300"; {IPE_300}', "faces inclinadas"),
        ('"X"; 300 mm; 150 mm; 7,1 mm; 10,7 mm', "falta o argumento `r`"),
        ('"X"; 100 mm; 300 mm; 7,1 mm; 10,7 mm; r = 9 mm', "maior inércia"),
        ('"X"; 100 mm; 60 mm; 5 mm; 7 mm; r = 30 mm', "não cabe"),
        ('"X"; 300 mm; 60 mm; 7 mm; 30 mm; r = 5 mm', "maciço"),
        (f'"X"; {IPE_300}; I_y = 8356 cm4', "5 % acima"),
        (f'"X"; {IPE_300}; I_x = 604 cm4', "50 % abaixo"),
        (f'"X"; {IPE_300}; A = 53,8 mm2', "50 % abaixo"),
        (f'"X"; {IPE_300}; W_x = 628 cm3', "5 % acima"),
        (f'"X"; {IPE_300}; J = 24 cm4', "15 % acima"),
        (f'"X"; {IPE_300}; C_w = 0', "50 % abaixo"),
        (f'"X"; {IPE_300}; massa = 36 kg/m', "5 % abaixo"),
        (f'"X"; {IPE_300}; I_y = 500 cm4', "dê também `Z_y`"),
        (f'"X"; {IPE_300}; A = 45 cm2', "dê também `I_x` e `Z_x`"),
        (f'"X"; {IPE_300}; I_y = 500 cm4; Z_y = 99 cm3; W_y = 80 cm3', "outras propriedades"),
        (f'"X"; {IPE_300}; I_x = 8356 cm4; Z_x = 500 cm3', "`Z_x` é menor que `W_x`"),
    ],
)
def test_refusal(arguments, words):
    assert words in said(error(calc(f"perfil_laminado({arguments})", NBR)))


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ('"L 60x6"; 60 mm; 6 mm; r = 8 mm', "do catálogo"),
        ('"X"; 12 mm; 60 mm; r = 8 mm', "um terço"),
        ('"X"; 60 mm; 3 mm; r = 8 mm', "raio da ponta"),
        ('"X"; 20 mm; 6 mm; r = 12 mm', "sem parte reta"),
        ('"X"; 60 mm; 6 mm; r = 8 mm; I_v = 22,8 cm4', "5 % acima"),
        ('"X"; 60 mm; 6 mm; r = 8 mm; I_y = 18 cm4', "dê também `A` e `I_v`"),
    ],
)
def test_an_angles_refusal(arguments, words):
    assert words in said(error(calc(f"perfil_laminado_l({arguments})", EC3)))


def test_swapped_thicknesses_are_pointed_out():
    record = calc('perfil_laminado("X"; 300 mm; 150 mm; 10,7 mm; 7,1 mm; r = 15 mm)', NBR)
    assert any("alma é maior" in each.message for each in record.diagnostics)


@pytest.mark.parametrize(
    ("call", "plates"),
    [
        ("nbr8800.perfil_soldado(500 mm; 200 mm; 6,3 mm; 12,5 mm", "I 500x200x6,3x12,5"),
        ("nbr8800_2024.perfil_caixao(500 mm; 200 mm; 8 mm; 8 mm", "caixão 500x200x8x8"),
        ("nbr8800.perfil_t(150 mm; 200 mm; 8 mm; 8 mm", "T 150x200x8x8"),
        ("ec3.perfil_soldado(500 mm; 200 mm; 8 mm; 12 mm", "I 500x200x8x12"),
        (
            "ec3.perfil_monossimetrico(600 mm; 8 mm; b_fc = 250 mm; t_fc = 16 mm; "
            "b_ft = 180 mm; t_ft = 16 mm",
            "I 600x8 + 250x16 + 180x16",
        ),
    ],
)
def test_a_welded_section_prints_its_name_and_its_plates(call, plates):
    with_name = f'P = {call}; nome = "VS-ESP 1")'
    assert f"VS-ESP 1 – {plates}" in page(source(with_name))
    assert values(calc(with_name)) == values(calc(f"P = {call})"))
    assert "do catálogo" in said(error(calc(f'{call}; nome = "VS 1000x140")')))
