"""Each addition to a plain frame, alone and with the others, against OpenSeesPy's stored figures.

There, a bar is 200 elements of constant section, with its loads and masses at their nodes.
"""

import pytest
from pytest import approx

from tests.support.publications import OPENSEES
from tests.support.published import compared
from tests.support.real_frames import FIGURES, KINDS, SEEDS, RealFrame

pytestmark = pytest.mark.slow
EVERY = pytest.mark.parametrize(("kind", "seed"), [(x, seed) for x in KINDS for seed in SEEDS])


def stored(kind, seed):
    rows = (line.split("\t") for line in FIGURES.read_text(encoding="utf-8").splitlines())
    cells = next(row[2:] for row in rows if row[:2] == [kind, str(seed)])
    return {name: float(value) for name, value in (cell.split("=") for cell in cells)}


@compared(
    OPENSEES,
    "analise.portico analise.resolver",
    "pórticos aleatórios com molas, apoios inclinados, ligações semirrígidas, recalques, "
    "temperatura, eixo fraco, cisalhamento, mísulas e barras de altura variável, em primeira e em "
    "segunda ordem, em relação ao maior valor",
)
@EVERY
def test_displacements_and_reactions(kind, seed, rel=1e-4):
    theirs, ours = stored(kind, seed), RealFrame(kind, seed).statics()
    for order in "12":
        for ends in (("u_x", "u_y"), ("R_x", "R_y"), ("R_M",)):
            names = [x for x in theirs if x.startswith(order) and x.endswith(ends)]
            scale = max(abs(theirs[name]) for name in names)
            # A movement that a support prevents is no field, even if the support settles.
            names = [name for name in names if name in ours or "R" in name]
            assert names
            found = {name: ours.get(name, 0) for name in names}
            assert found == approx({name: theirs[name] for name in names}, abs=rel * scale)


@compared(OPENSEES, "analise.modos", "três modos dos mesmos pórticos aleatórios")
@EVERY
def test_frequencies(kind, seed, rel=1e-4):
    theirs = stored(kind, seed)
    expected = [theirs[f"f_{i}"] for i in (1, 2, 3)]
    assert RealFrame(kind, seed).frequencies() == approx(expected, rel=rel)
