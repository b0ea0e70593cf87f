"""The numerics behind a standard's rules for a frame: its lean, its sway and its members' bows."""

import numpy as np

from memo.calc.dimensions import FORCE, LENGTH
from memo.calc.expr import Expr, measured
from memo.library.analysis.engine import batch
from memo.library.analysis.engine import polynomials as poly
from memo.library.analysis.engine.loading import Loading, Locked
from memo.library.analysis.engine.polynomials import Array
from memo.library.analysis.model.cuts import welded
from memo.library.analysis.model.items import Bar
from memo.library.analysis.model.paths import Path
from memo.library.analysis.model.solution import Solution
from memo.library.analysis.model.structure import Kind, Model
from memo.library.analysis.model.variation import Taper
from memo.library.analysis.model.wording import distance, metres, tidy
from memo.library.analysis.results import evidence
from memo.library.analysis.rules import AnalysisRules, BowRule, SwayRule
from memo.library.arguments import MM, refuse_unused
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet

IMPERFECTIONS = LimitState("analysis.imperfections", "imperfeições geométricas (na análise)")
SECOND_ORDER = LimitState("analysis.second_order", "efeitos globais de segunda ordem")
SEISMIC_SWAY = LimitState(
    "analysis.seismic_sway",
    "efeitos de segunda ordem sob o sismo (coeficiente θ, EN 1998-1, 4.4.2.2)",
)
STIFFNESS = LimitState("analysis.stiffness", "redução da rigidez (na análise)")
_LEAST_SWAY = 0.01  # of the greatest: a level that moves less has no meaningful ratio
_ROUGH = 1e-5  # far above the error of a ratio that is worked out in a batch


def is_sensitive(critical: float | None) -> bool:
    """Tell whether a critical factor is low enough for second-order effects to count."""
    return bool(critical and critical < 10)


def linear_doubts(model: Model, critical: float | None) -> tuple[LimitState, ...]:
    """Return what a plain first-order analysis leaves unverified: nothing, in a stiff truss."""
    if model.kind is Kind.FRAME or is_sensitive(critical):
        return IMPERFECTIONS, SECOND_ORDER
    return ()


def service_doubts(critical: float | None) -> tuple[LimitState, ...]:
    """Return what a first-order analysis in service leaves out, which no imperfection is."""
    return (SECOND_ORDER,) if is_sensitive(critical) else ()


def _loaded_columns(sheet: Sheet, model: Model, factors: Array, columns: Expr) -> Expr:
    """Return the number of columns, without those that carry less than half the mean load."""
    reactions = model.respond(model.loading.combined(factors)).reactions
    loads = reactions[:, [node.reacts[1] for node in model.nodes], 1]
    loads = loads[loads.sum(axis=1) > 1e-8 * np.abs(reactions).max()]
    heavy = (loads >= (0.5 - 1e-9) * loads.mean(axis=1, keepdims=True)).sum(axis=1)
    least = int(heavy.min(initial=loads.shape[1]))
    if least == loads.shape[1] or least >= columns.si:
        return columns
    return sheet.let("m", least, "pilares que contam, pelas reações, na pior combinação", key=True)


def refuse_columns(columns: Expr | None) -> None:
    refuse_unused("só a imperfeição global do Eurocódigo depende dele", pilares=columns)


def lean(
    sheet: Sheet, rules: AnalysisRules, model: Model, factors: Array, columns: Expr | None
) -> Expr | None:
    """Return the standard's horizontal load, as a share of the vertical one."""
    height = float(np.ptp(model.frame.places[:, 1]))
    if rules.counts_columns and height:
        columns = columns and _loaded_columns(sheet, model, factors, columns)
    else:
        refuse_columns(columns)
    return rules.lean(sheet, distance(height), columns) if rules.lean and height else None


def weights(model: Model, factors: Array) -> Array:
    """Return, by loading and node, the downward load that is free to sway. No uplift lessens it."""
    down = -Locked(model.frame, model.loading).nodal[:, 1::3]
    found = np.maximum(factors, 0) @ np.maximum(down, 0)
    found += np.minimum(factors, 0) @ np.minimum(down, 0)
    return np.asarray(found * [not model.is_still(i, 0) for i in range(len(model.nodes))])


def sideways(forces: Array) -> Array:
    return np.asarray(forces[..., None] * (1, 0, 0))


def _may_sway_most(solution: Solution, pushes: Array, level_of: Array) -> Array:
    """Return the pushed cases; of many, only those that a rough ratio does not rule out."""
    model, cases = solution.model, np.flatnonzero(pushes.any(axis=1))
    if not solution.is_large or model.frame.ties.any() or not len(cases):
        return cases
    means = (level_of[:, None] == np.unique(level_of)) / np.bincount(level_of)
    surely, at_most = np.empty((2, len(cases)))
    for rows in poly.batches(len(cases), len(model.frame.owner)):
        own = cases[rows]
        loads, axial = sideways(pushes[own]).reshape(len(own), -1), solution.response.axial[own]
        moves = batch.swayed(model.solver, loads, axial, model.pinned)
        first, second = (np.abs(each[:, ::3] @ means) for each in moves)
        least = _LEAST_SWAY * first.max(axis=1, keepdims=True)
        for found, share in ((surely, 1 + _ROUGH), (at_most, 1 - _ROUGH)):
            ratios = np.divide(second, first, out=0 * second, where=first > share * least)
            found[rows] = ratios.max(axis=1)
    return np.asarray(cases[~(at_most < np.nan_to_num(surely).max() - _ROUGH)])


def has_small_sway(sheet: Sheet, sway: SwayRule, solution: Solution, pushes: Array) -> bool:
    """Classify the frame by its worst level, from a stable first-order solution and its pushes."""
    model, found, worst = solution.model, solution.response, None
    levels, level_of = np.unique(model.frame.places[:, 1].round(3), return_inverse=True)
    for case in _may_sway_most(solution, pushes, level_of).tolist():
        loads, none = sideways(pushes[case]).reshape(1, -1), 0 * model.frame.elastic[None, :, 0]
        slack = solution.idle_ties(case)
        geometric = model.frame.geometric(found.axial[case], model.pinned)
        tangents = model.solver.tangent(slack), model.solver.tangent(slack, geometric)
        moves = (each.respond(loads, none)[0][0, ::3] for each in tangents)
        first, second = (np.abs(np.bincount(level_of, x)) / np.bincount(level_of) for x in moves)
        for level in np.flatnonzero(first > _LEAST_SWAY * first.max()):
            ratio = round(second[level] / first[level], 9)
            if not worst or ratio > worst[0]:
                worst = ratio, first[level], second[level], levels[level], case
    if worst is None:
        sheet.note("As cargas verticais não atuam em nós que se desloquem na horizontal.")
        return True
    one, two = (measured(tidy(each), LENGTH, MM) for each in worst[1:3])
    where = f"y = {metres(worst[3])}; {solution.governs(sheet, worst[4])}"
    return sway.is_small(sheet, one, two, where)


def _restrained_members(model: Model) -> list[list[int]]:
    """Return the members with an end that takes a moment."""
    frame, found = model.frame, []
    rigid = np.bincount(frame.ends[~frame.hinged], minlength=len(model.nodes))
    restrained = (rigid > 1) | [node.reacts[2] for node in model.nodes]
    for run in model.runs((i for i, bar in enumerate(model.bars) if not bar.pinned), False):
        ends = ((run[0], 0), (run[-1], 1))
        if any(restrained[frame.ends[end]] and not frame.hinged[end] for end in ends):
            found.append(run)
    return found


def _divisor(bows: BowRule, bar: Bar) -> int:
    """Return a bar's length over its bow. A taper is welded, whatever its ends are."""
    law, sections = bar.variation, [bar.section]
    if isinstance(law, Taper):
        sections = [welded(law.plates(end)) for end in law.edges]
    return min(bows.divisor(section, bar.steel, bar.weak) for section in sections)


def with_bows(sheet: Sheet, bows: BowRule, solution: Solution) -> Loading:
    """Return the loads, with those that stand for the bow of each slender member.

    A member is bowed to the side to which it already bends.
    """
    model, frame, found = solution.model, solution.model.frame, solution.response
    loading = Loading(*(each.copy() for each in solution.loading.arrays))
    nodal, rows = np.zeros(found.moves.shape), []
    greatest = -np.minimum.reduceat(solution.peaks("N")[0][1], frame.first, axis=1)
    for run in _restrained_members(model):
        length, compression = frame.length[run].sum(), greatest[:, run].max(axis=1)
        euler = np.pi**2 * frame.bending[run].min() / length**2
        if not (cases := [i for i, n in enumerate(compression) if bows.is_needed(n, euler)]):
            continue
        path = Path(model, run, False)
        divisor = min(_divisor(bows, model.bars[i]) for i in run)
        bulge = path.at(found.deflection, np.linspace(0, length, 9))
        bulge = bulge.mean(axis=1) - bulge[:, [0, -1]].mean(axis=1)
        for case in cases:
            load = 8 * compression[case] / (divisor * length) * (1 if bulge[case] > 0 else -1)
            for i, bar in enumerate(run):
                loading.spread(frame, case, bar, (0, 1), (0, load), (0, load))
                middle = path.marks[i : i + 2].mean() / path.end  # the ends share the bar's load
                for node, share in ((path.nodes[0], 1 - middle), (path.nodes[-1], middle)):
                    nodal[case, node, :2] -= share * load * frame.length[bar] * frame.across[bar]
        rows.append(_bow_row(path, compression.max(), euler, divisor))
    if rows:
        loading.at_nodes(frame, nodal)
        sheet.items.append(evidence.table(bows.caption, rows))
        sheet.note("Cada uma recebe as forças equivalentes à sua curvatura inicial.", bows.clause)
    return loading


def _bow_row(path: Path, compression: float, euler: float, divisor: int) -> evidence.Cells:
    return {
        "Barra": path.name,
        "L": distance(path.end),
        "N_Ed": measured(tidy(compression), FORCE),
        "N_cr": measured(tidy(euler), FORCE),
        "Curvatura": f"L/{divisor}",
        "e_0": measured(path.end / divisor, LENGTH, MM),
    }
