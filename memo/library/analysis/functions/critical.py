"""`carga_critica`: elastic critical loads, their modes, and the bars' buckling lengths."""

from contextlib import suppress
from typing import Annotated

import numpy as np

from memo.calc.diagnostics import Refusal, unaccented
from memo.calc.expr import PI, Expr, named
from memo.calc.functions import sqrt
from memo.calc.names import canonical
from memo.calc.numbers import digits
from memo.calc.varieties import both
from memo.library.analysis.drawings.diagrams import Shape
from memo.library.analysis.engine import batch
from memo.library.analysis.engine import polynomials as poly
from memo.library.analysis.engine.lanczos import Unsettled
from memo.library.analysis.engine.polynomials import Array
from memo.library.analysis.engine.stability import Mode, modes
from memo.library.analysis.functions.namespace import ANALYSIS, FRAME, FRAME_TABLES
from memo.library.analysis.model.solution import Solution, StructureArg, first_order
from memo.library.analysis.model.wording import METRE, distance, pure_number
from memo.library.analysis.results import evidence
from memo.library.arguments import ONE, count
from memo.worksheet.sheet import Sheet

FACTOR = "fator de carga crítica"


def _modes(solution: Solution, case: int, wanted: int, straight: Array) -> list[Mode]:
    axial, slack = solution.response.axial[case], solution.idle_ties(case)
    try:
        return modes(solution.model.solver, axial, slack, wanted, straight)
    except Unsettled:
        hint = "declare como `tirante` as barras tracionadas muito esbeltas"
        raise Refusal("o cálculo da carga crítica não convergiu", hint) from None


def _lowest(solution: Solution, straight: Array) -> tuple[Mode, int] | None:
    """Return the first mode of the case that buckles soonest, and that case. Refuse α_cr ≤ 1."""
    if solution.model.is_beam:
        return None
    frame, found, best = solution.model.frame, solution.response, None
    lengths = frame.length[frame.owner] * (frame.high - frame.low)
    squeezed = np.minimum(found.axial[..., 0], 0) @ lengths
    order = np.argsort(squeezed.round(3), kind="stable")
    if solution.is_large and (first := _modes(solution, order[0], 1, straight)):
        axial = first[0].factor * poly.sampled(found.axial, frame.points)
        slack = found.slack.copy()
        for case in np.flatnonzero(slack.any(axis=1)).tolist():
            slack[case] = solution.idle_ties(case)
        may_be_worse = batch.unproved(solution.model.solver, axial, slack, straight)
        may_be_worse[order[0]] = True
        order = order[may_be_worse[order]]
    for case in order.tolist():
        if best:  # a factorisation tells whether this case is any worse, for much less than a mode
            softening = frame.geometric(best[0].factor * (1 - 1e-7) * found.axial[case], straight)
            with suppress(np.linalg.LinAlgError):
                solution.model.solver.tangent(solution.idle_ties(case), softening)
                continue
        for mode in _modes(solution, case, 1, straight):
            best = (mode, case) if not best or mode.factor < best[0].factor else best
    if best and best[0].factor <= 1:
        raise _beyond_critical(solution, *best)
    return best


def _beyond_critical(solution: Solution, mode: Mode, case: int, stiffness: float = 1) -> Refusal:
    bar = solution.model.bars[int(np.argmax(mode.work >= 0.999 * mode.work.max()))]
    factor, when = mode.factor * stiffness, solution.case(case)
    what = "excede a carga crítica" if factor <= 1 else "está perto demais da carga crítica"
    reduced = ", com a rigidez reduzida" if stiffness < 1 else ""
    return Refusal(
        f"{f'a {when}' if when else 'o carregamento'} {what} (α_cr = {digits(factor).text}"
        f"{reduced}): a instabilidade começa na barra `{bar.name}`",
        "aumente a inércia dessa barra ou das que a travam, ou contravente a estrutura",
        bar.span,
    )


def unstable(solution: Solution, case: int, stiffness: float) -> Refusal:
    """Return the refusal that says why a second-order analysis found no equilibrium."""
    if found := _modes(solution, case, 1, solution.model.frame.straight):
        return _beyond_critical(solution, found[0], case, stiffness)
    return solution.model.ill_conditioned()


def least_critical(solution: Solution) -> tuple[Mode, int] | None:
    """Return the lowest mode of the whole structure. A truss's bar has its own check."""
    return _lowest(solution, solution.model.pinned)


def _lengths(sheet: Sheet, solution: Solution, case: int, factor: Expr) -> None:
    model, rows = solution.model, list[evidence.Cells]()
    least = np.minimum.reduceat(solution.peaks("N")[0][1, case], model.frame.first)
    for i, bar in enumerate(model.bars):
        force, name = solution.quantity("N", -least[i]), unaccented(canonical(f"L_cr_{bar.name}"))
        if force.si <= 0 or not (bar.modulus and bar.inertia):
            sheet.absent[name] = "a barra não está comprimida, ou não tem inércia"
            continue
        length = PI * sqrt(bar.modulus * bar.inertia / (factor * force))
        sheet.fields[name] = length = named(name, length, METRE)
        real = distance(model.frame.length[i])
        row = {"L": real, "N": force, "N_cr": factor * force, "L_cr": length, "K": length / real}
        rows.append({"Barra": bar.name, **row})
    caption = f"Compressão e comprimento de {sheet.word('buckling')} no plano, no modo 1"
    sheet.items.append(evidence.table(caption, rows))
    sheet.note(
        "A carga crítica de cada barra é a sua compressão vezes o fator; o comprimento é o de uma "
        "barra birrotulada com essa carga de Euler. Numa barra pouco comprimida, resulta exagerado."
    )


@ANALYSIS.function(
    "carga_critica",
    "Cargas críticas elásticas",
    fields={
        "alpha_cr": f"menor {FACTOR}",
        "alpha_cr_2": "o do segundo modo; há também alpha_cr_3 (só com `modos`)",
        "L_cr_P1": both(
            "comprimento de [flambagem|encurvadura] da barra P1; há um para cada barra comprimida"
        ),
    },
    example=f"{FRAME}K = analise.carga_critica(M; modos = 2)",
    tables=FRAME_TABLES,
)
def critical_loads(
    sheet: Sheet,
    structure: StructureArg,
    *,
    wanted: Annotated[Expr, count("modos", "número de modos", 3)] = ONE,
) -> None:
    """Por quanto se multiplicam as cargas para o pórtico flambar no seu plano, com os modos.

    Com combinações, vale a de menor fator. Usa a rigidez integral e os esforços normais de
    primeira ordem. O campo `L_cr_` seguido do nome de uma barra dá o seu comprimento de flambagem.
    """
    given = structure.solved()
    model = given.model
    solution = first_order(model, given.names, given.loading, given.use)
    if not (found := _lowest(solution, model.frame.straight)):
        hint = "só a compressão de barras com inércia, ou de uma estrutura que se inclina, a causa"
        raise Refusal("estas cargas não causam instabilidade no plano", hint, argument="R")
    case = found[1]
    if given.names[case]:
        sheet.note(f"O menor fator é o da {given.governs(sheet, case)}.")
    every = _modes(solution, case, round(wanted.si), model.frame.straight)
    for i, mode in enumerate(every, start=1):
        name = f"alpha_cr_{i}" if i > 1 else "alpha_cr"
        sheet.let(name, pure_number(mode.factor), f"{FACTOR}, modo {i}", key=True)
        shape = Shape(model, mode.moves, mode.deflection)
        shape.face_forwards()
        sheet.items.append(shape.plot(f"Modo {i} de {sheet.word('buckling')}"))
    _lengths(sheet, solution, case, sheet.fields["alpha_cr"])
