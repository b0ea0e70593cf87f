"""The two benchmarks by which the AISC's commentary lets one trust a second-order analysis.

A W14x48 of 28 ft, with and without shear deformation. The figures are second-hand. Each is also
held to its closed solution, with Engesser's shear: k² = P / (E·I·(1 − P / G·A_v)).
"""

import math

import pytest

from tests.support.helpers import values
from tests.support.publications import AISC_COMMENTARY
from tests.support.published import published
from tests.support.structures import at, bars, frame, nodes, on

KIP, INCH = 4448.2, 0.0254
E, G, INERTIA, SHEAR_AREA, LENGTH = 29_000, 11_200, 484, 13.8 * 0.34, 336  # kips and inches
BELOW = "A fonte fica até 0,3 % abaixo da solução fechada, com a qual o memo coincide."
WHICH = {True: "com cisalhamento", False: "sem cisalhamento"}


def column(base, head, compression, lateral, shear):
    section = {"A": "14,1 * pol^2", "I": f"{INERTIA} * pol^4", "E": f"{E} * kp / pol^2"}
    # A bar given by its E has G = E/2,6, so its area makes up for the source's G.
    section |= {"A_v": f"{SHEAR_AREA * G * 2.6 / E:.8f} * pol^2"} if shear else {}
    joints = nodes(A=(0, 0, base), B=(0, round(LENGTH * INCH, 4), head))
    loads = [lateral, *([at("B", f"{compression} * kp")] if compression else [])]
    units, more = f"pol = 25,4 mm\nkp = {KIP} N", '; teoria = "Timoshenko"' if shear else ""
    found = values(
        frame(joints, bars("AB", **section), loads, "R = analise.resolver(M)", "", units, more)
    )
    return {"M": max(found["R.M_max"], -found["R.M_min"]), "u": found["R.u_x_max"]}


def wave_number(compression, shear):
    softened = 1 - compression / (G * SHEAR_AREA) if shear else 1
    return math.sqrt(compression / (E * INERTIA * softened)), softened


def table(moment, sway, exact):
    return f"""
        analise.resolver
        M: momento      | {moment} kip·in | {exact[0]:.6f}
        u: deslocamento | {sway} in       | {exact[1]:.8f}
    """


@pytest.mark.parametrize(
    ("shear", "compression", "moment", "sway"),
    [
        (True, 0, 235, "0,202"),
        (True, 150, 270, "0,230"),
        (True, 300, 316, "0,269"),
        (True, 450, 380, "0,322"),
        (False, 0, 235, "0,197"),
        (False, 150, 269, "0,224"),
        (False, 300, 313, "0,261"),
        (False, 450, 375, "0,311"),
    ],
)
def test_a_pinned_column_under_a_uniform_load(shear, compression, moment, sway):
    q = 0.2 / 12
    found = column("fixo", "x", compression, on("AB", "0,2 * kp / (12 * pol)", "x"), shear)
    plain, (k, softened) = q * LENGTH**2 / 8, wave_number(compression, shear)
    exact = plain, 5 * q * LENGTH**4 / (384 * E * INERTIA) + shear * plain / (G * SHEAR_AREA)
    if compression:
        greatest = q * (1 / math.cos(k * LENGTH / 2) - 1) / (k**2 * softened)
        exact = greatest, (greatest - plain) / compression
    example, case = f"caso 1, pilar birrotulado, {WHICH[shear]}", f"P = {compression} kip"
    published(AISC_COMMENTARY, example, found, table(moment, sway, exact), case=case, why=BELOW)


@pytest.mark.parametrize(
    ("shear", "compression", "moment", "sway"),
    [
        (True, 0, 336, "0,907"),
        (True, 100, 470, "1,34"),
        (True, 150, 601, "1,77"),
        (True, 200, 856, "2,60"),
        (False, 0, 336, "0,901"),
        (False, 100, 469, "1,33"),
        (False, 150, 598, "1,75"),
        (False, 200, 848, "2,56"),
    ],
)
def test_a_cantilever_under_a_side_load(shear, compression, moment, sway):
    found = column("engaste", "", compression, at("B", "1 * kp", "x"), shear)
    k, softened = wave_number(compression, shear)
    exact = LENGTH, LENGTH**3 / (3 * E * INERTIA) + shear * LENGTH / (G * SHEAR_AREA)
    if compression:
        greatest = math.tan(k * LENGTH) / (k * softened)
        exact = greatest, (greatest - LENGTH) / compression
    example, case = f"caso 2, pilar em balanço, {WHICH[shear]}", f"P = {compression} kip"
    published(AISC_COMMENTARY, example, found, table(moment, sway, exact), case=case, why=BELOW)
