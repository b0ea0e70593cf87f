"""The forces of a uniform member that can govern the checks of its sections."""

from collections.abc import Iterator

import numpy as np

from memo.library.analysis.engine import polynomials as poly
from memo.library.analysis.engine.dominance import grouped, sifted, uncovered
from memo.library.analysis.engine.polynomials import Array
from memo.library.analysis.model.paths import Path
from memo.library.analysis.model.solution import FORCES, Solution
from memo.library.analysis.model.wording import metres
from memo.library.members.forces import Forces


def _signs(values: Array) -> Array:
    """Return a number for each row of N, V and M that tells the signs of N and of M."""
    return (np.sign(values) @ (1, 0, 3)).astype(np.int8)


def _sifted_rows(solution: Solution, pieces: Array, cases: slice) -> Array:
    """Return rows of N, V, M, case, piece and place. Most of those that others cover are gone."""
    frame = solution.model.frame
    tenths = np.linspace(frame.low[pieces], frame.high[pieces], 11, axis=-1)
    peaks = [np.moveaxis(solution.peaks(key)[1][:, cases][..., pieces], 0, -1) for key in FORCES]
    places = np.concatenate([np.broadcast_to(tenths, (len(peaks[0]), *tenths.shape)), *peaks], -1)
    each = []
    for key in FORCES:
        own = solution.diagram(key)[cases][:, pieces]
        found = poly.sampled(own, tenths), poly.value(own, places[..., 11:])
        each.append(solution.clean(key, np.concatenate(found, axis=-1)).ravel())
    values = np.array(each).T
    kept = np.sort(np.concatenate([x[sifted(np.abs(values[x]))] for x in grouped(_signs(values))]))
    case, piece, _ = at = np.unravel_index(kept, places.shape)
    return np.column_stack((values[kept], cases.start + case, pieces[piece], places[at]))


def at_sections(solution: Solution, path: Path, prefix: str) -> Iterator[Forces]:
    """Yield what can govern, of the forces at each piece's ends, tenths and extremes."""
    every = poly.batches(len(solution.names), len(path.pieces))
    rows = np.concatenate([_sifted_rows(solution, path.pieces, cases) for cases in every])
    for *values, index, piece, at in rows[uncovered(np.abs(rows[:, :3]), _signs(rows[:, :3]))]:
        case, place = int(index), f"{prefix}x = {metres(path.x(int(piece), at))}"
        axial, shear, moment = map(solution.quantity, FORCES, values)
        yield Forces(
            solution.names[case], place, axial, moment, shear, None, solution.combined(case)
        )
