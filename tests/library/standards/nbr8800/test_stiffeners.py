"""Where the editions differ on a bearing stiffener, and the contact of its fitted end."""

import math

import pytest
from pytest import approx

from tests.support.helpers import NBR, lines_worked
from tests.support.members import NBR_2024
from tests.support.probes import Memo, assert_limit

OLD, NEW = Memo(NBR), Memo(NBR_2024)
EDITIONS = pytest.mark.parametrize("edition", [OLD, NEW], ids=["2008", "2024"])
GIRDER = "VS 1000x140"


def stiffener(width=150, plate=12.5, more=""):
    return f"enrijecedor_apoio(P; S; F_Sd = 100 kN; b_st = {width} mm; t_st = {plate} mm{more})"


@pytest.mark.parametrize(("edition", "most"), [(OLD, 15), (NEW, 16)])
def test_the_slenderest_plate(edition, most):
    memo = edition.of(GIRDER)
    assert_limit(lambda x: memo.failures(stiffener(10 * x, 10)), most, "Espessura")


def test_slender_plates_lose_width_in_2024():
    memo, call = NEW.of(GIRDER, 345), stiffener(150, 9.5)
    area, inertia = 300 * 9.5 + 96 * 8, (9.5 * (308**3 - 8**3) + 96 * 8**3) / 12
    chi = 0.658 ** (area * 345 / (math.pi**2 * 200_000 * inertia / (0.75 * 975) ** 2))
    root = 1.49 * 0.56 * math.sqrt(200_000 / 345 / chi) / (150 / 9.5)
    area -= 300 * 9.5 * (1 - (1 - 0.22 * root) * root)
    assert memo(call)["F_Rd"] == approx(chi * area * 345 / 1.1)
    assert lines_worked(memo.record(call)) > 8


@EDITIONS
@pytest.mark.parametrize(("clip", "governs"), [(20, "F_Rd_comp"), (40, "F_Rd_cont")])
def test_a_fitted_end(edition, clip, governs):
    memo = edition.of(GIRDER)
    found = memo(stiffener(more=f"; b_rec = {clip} mm"))
    assert found["F_Rd_cont"] == approx(1.8 * 2 * (150 - clip) * 12.5 * 250 / 1.35)
    assert found["F_Rd_comp"] == memo(stiffener())["F_Rd"]
    assert found["F_Rd"] == found[governs]


@EDITIONS
def test_the_clip_leaves_only_the_welds_open(edition):
    memo = edition.of(GIRDER)
    assert "contato e soldas do enrijecedor" in memo.gaps(stiffener())
    gaps = memo.gaps(stiffener(more="; b_rec = 20 mm"))
    assert "soldas do enrijecedor" in gaps
    assert "contato" not in gaps


def test_the_clip_clears_the_fillet_and_leaves_some_plate():
    def refusal(clip):
        return NEW.of("IPE 300").refusal(stiffener(60, 8, f"; b_rec = {clip} mm"))

    assert_limit(refusal, 15, "raio de concordância", least=True)
    assert_limit(refusal, 60, "toda a largura")


@pytest.mark.parametrize(("edition", "k_v"), [(OLD, 5), (NEW, 5.34)])
def test_a_slender_panel_takes_its_editions_shear(edition, k_v):
    found = edition.of(GIRDER)("painel_alma(P; S; N_Sd = 0 kN)")
    share = 1.24 * 1.10**2 * k_v * 200_000 / 250 / (975 / 8) ** 2
    assert found["F_Rd"] == approx(share * 0.6 * 8000 * 250 / 1.1)


def test_transverse_stiffeners_answer_the_shear_that_counted_on_them():
    shear = "cortante(P; S; V_Sd = 100 kN; a = 1.5 m)"
    plates = "enrijecedor_transversal(P; S; a = 1.5 m; b_st = 100 mm; t_st = 8 mm)"
    assert "enrijecedores" in NEW.of(GIRDER).gaps(shear)
    assert "enrijecedores" not in NEW.of(GIRDER).then(f"V1 = {shear}").gaps(plates)
