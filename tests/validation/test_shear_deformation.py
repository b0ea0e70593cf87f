"""Why a published portal buckles up to 4,6 % below our critical loads: shear deformation.

The solver here has Timoshenko beams, and shares no code with the product. Its units are the
columns' height L and the bars' E·I.
"""

import math

import numpy as np
from pytest import approx
from scipy.linalg import eigh
from scipy.optimize import minimize_scalar

from tests.support.helpers import values
from tests.support.publications import TIMOSHENKO
from tests.support.published import compared
from tests.support.structures import INERTIA, E, at, bars, frame, nodes

# Whether the beam is held sideways, and the left column's load: the printed N_cr·L²/(π²·E·I).
PRINTED = {(True, 1): 2.308, (True, 2): 1.245, (False, 1): 0.660, (False, 2): 0.439}


def element(size, flexibility, compression):
    """Return its elastic and its geometric matrix, on its own axes. `flexibility` is 1/(G·A_v)."""
    elastic, geometric, p = np.zeros((6, 6)), np.zeros((6, 6)), 12 * flexibility / size**2
    bending = np.array(
        [[12, 6, -12, 6], [6, 4 + p, -6, 2 - p], [-12, -6, 12, -6], [6, 2 - p, -6, 4 + p]]
    )
    arms, string = np.array([1, size, 1, size]), np.array([[1, -1], [-1, 1]]) / size
    elastic[np.ix_([1, 2, 4, 5], [1, 2, 4, 5])] = bending * np.outer(arms, arms) / size**3 / (1 + p)
    elastic[::3, ::3], geometric[1::3, 1::3] = 1e7 * string, compression * string
    return np.array([elastic, geometric])


def meshed(flexibility, held, left, pieces):
    """Return the critical load, going up one column, along the beam and down the other."""
    count = 3 * (3 * pieces + 1)
    matrices = np.zeros((2, count, count))
    for bar, (cos, sin, length, load) in enumerate(
        ((0, 1, 1, left), (1, 0, 1.5, 0), (0, -1, 1, 1))
    ):
        turn = np.kron(np.eye(2), [[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]])
        own = turn.T @ element(length / pieces, flexibility, load) @ turn
        for first in range(3 * bar * pieces, 3 * (bar + 1) * pieces, 3):
            matrices[:, first : first + 6, first : first + 6] += own
    free = [i for i in range(3, count - 3) if not (held and i == 3 * pieces)]
    elastic, geometric = matrices[:, free][:, :, free]
    return 1 / eigh(geometric, elastic, eigvals_only=True)[-1] / math.pi**2


def critical(flexibility, case):
    """The error falls with the square of the mesh, so two meshes give the limit."""
    return (4 * meshed(flexibility, *case, 32) - meshed(flexibility, *case, 16)) / 3


@compared(TIMOSHENKO, "analise.carga_critica", "o pórtico do exemplo publicado, sem o cortante")
def test_rigid_in_shear_the_solver_gives_our_loads(rel=1e-4):
    for held, left in PRINTED:
        joints = nodes(A=(0, 0, "engaste"), B=(0, 4, "x" * held), C=(6, 4), D=(6, 0, "engaste"))
        loads = [at("B", f"{left} kN"), at("C", "1 kN")]
        found = values(frame(joints, bars("AB", "BC", "DC"), loads, "K = analise.carga_critica(M)"))
        ours = found["K.alpha_cr"] * 1000 / (math.pi**2 * E * INERTIA / 16)
        assert ours == approx(critical(0, (held, left)), rel=rel)


def test_one_shear_stiffness_gives_the_four_printed_loads():
    def misfit(stiffness):
        return max(abs(critical(1 / stiffness, case) / load - 1) for case, load in PRINTED.items())

    best = minimize_scalar(misfit, bounds=(200, 1500), method="bounded", options={"xatol": 0.5})
    assert best.x == approx(567, abs=1)  # as the validation page says
    assert best.fun < 0.0006  # less than the rounding of 0,439
