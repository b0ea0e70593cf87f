"""`carga_critica`: elastic critical loads, their modes, and the bars' buckling lengths."""

from typing import Annotated

import numpy as np

from memo.calc.diagnostics import Refusal, unaccented
from memo.calc.dimensions import NUMBER
from memo.calc.expr import PI, Expr, measured, named
from memo.calc.functions import sqrt
from memo.calc.names import canonical
from memo.calc.numbers import digits
from memo.library.analysis.drawings.diagrams import Shape
from memo.library.analysis.engine.polynomials import Array
from memo.library.analysis.engine.solver import Solver
from memo.library.analysis.engine.stability import Mode, Unsettled, modes
from memo.library.analysis.functions.namespace import ANALYSIS, FRAME, FRAME_TABLES
from memo.library.analysis.model.solution import Solution, StructureArg, first_order
from memo.library.analysis.model.structure import BEAM
from memo.library.analysis.model.wording import METRE, distance, tidy
from memo.library.analysis.results import evidence
from memo.library.arguments import ONE, count
from memo.worksheet.sheet import Sheet

FACTOR = "fator de carga crítica"


def _modes(solution: Solution, case: int, wanted: int, straight: Array) -> list[Mode]:
    found = solution.response
    try:
        return modes(
            solution.model.solver, found.axial[case], solution.idle_ties(case), wanted, straight
        )
    except Unsettled:
        message = "o cálculo da carga crítica não convergiu"
        raise Refusal(
            message, "declare como `tirante` as barras tracionadas muito esbeltas"
        ) from None


def lowest(solution: Solution, straight: Array) -> tuple[Mode, int] | None:
    """The first mode of the case that buckles soonest, and that case."""
    frame, found, best = solution.model.frame, solution.response, None
    squeezed = np.minimum(found.axial[..., 0], 0) @ (
        frame.length[frame.owner] * (frame.high - frame.low)
    )
    for case in np.argsort(squeezed.round(3), kind="stable").tolist():
        if best:  # a factorisation tells whether this case is any worse, for much less than a mode
            softening = frame.geometric(best[0].factor * (1 - 1e-7) * found.axial[case], straight)
            try:
                solution.model.solver.tangent(solution.idle_ties(case), softening)
                continue
            except np.linalg.LinAlgError:
                pass
        for mode in _modes(solution, case, 1, straight):
            best = (mode, case) if not best or mode.factor < best[0].factor else best
    return best


def beyond_critical(
    solution: Solution, mode: Mode, case: int, solver: Solver | None = None
) -> Refusal:
    bar = solution.model.bars[int(np.argmax(mode.work >= 0.999 * mode.work.max()))]
    factor, when = mode.factor * (solver.stiffness if solver else 1), solution.case(case)
    what = "excede a carga crítica" if factor <= 1 else "está perto demais da carga crítica"
    reduced = ", com a rigidez reduzida" * bool(solver and solver.stiffness < 1)
    return Refusal(
        f"{f'a {when}' if when else 'o carregamento'} {what} (α_cr = {digits(factor).text}"
        f"{reduced}): a instabilidade começa na barra `{bar.name}`",
        "aumente a inércia dessa barra ou das que a travam, ou contravente a estrutura",
        bar.span,
    )


def unstable(solution: Solution, case: int, solver: Solver) -> Refusal:
    """Why a second-order analysis found no equilibrium."""
    found = _modes(solution, case, 1, solution.model.frame.straight)
    return (
        beyond_critical(solution, found[0], case, solver)
        if found
        else solution.model.ill_conditioned()
    )


def least_critical(solution: Solution) -> tuple[Mode, int] | None:
    """Of the structure as a whole: that a truss's bar buckles is for its own check to say."""
    model = solution.model
    if model.kind == BEAM:
        return None
    found = lowest(solution, model.pinned)
    if found and found[0].factor <= 1:
        raise beyond_critical(solution, *found)
    return found


def _lengths(sheet: Sheet, solution: Solution, case: int, factor: Expr) -> None:
    model, rows = solution.model, list[evidence.Cells]()
    least = np.minimum.reduceat(solution.peaks("N")[0][1, case], model.frame.first)
    for i, bar in enumerate(model.bars):
        force, name = solution.quantity("N", -least[i]), unaccented(canonical(f"L_cr_{bar.name}"))
        if force.si <= 0 or not (bar.modulus and bar.inertia):
            sheet.absent[name] = "a barra não está comprimida, ou não tem inércia"
            continue
        length, real = (
            PI * sqrt(bar.modulus * bar.inertia / (factor * force)),
            model.frame.length[i],
        )
        sheet.fields[name] = length = named(name, length, METRE)
        row = {"L": distance(real), "N": force, "N_cr": factor * force, "L_cr": length}
        rows.append({"Barra": bar.name, **row, "K": length / distance(real)})
    word = sheet.standard.word("buckling")
    sheet.items.append(
        evidence.table(f"Compressão e comprimento de {word} no plano, no modo 1", rows)
    )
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
        "L_cr_P1": "comprimento de flambagem da barra P1; há um para cada barra comprimida",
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
    solution = Solution(
        model, given.names, given.loading, first_order(model, given.loading), given.use
    )
    if model.kind == BEAM or not (found := lowest(solution, model.frame.straight)):
        hint = "só a compressão de barras com inércia, ou de uma estrutura que se inclina, a causa"
        raise Refusal("estas cargas não causam instabilidade no plano", hint, argument="R")
    if found[0].factor <= 1:
        raise beyond_critical(solution, *found)
    case = found[1]
    if given.names[case]:
        sheet.note(f"O menor fator é o da {solution.case(case)}.")
    for i, mode in enumerate(
        _modes(solution, case, round(wanted.si), model.frame.straight), start=1
    ):
        name, value = "alpha_cr" + f"_{i}" * (i > 1), measured(tidy(mode.factor), NUMBER)
        sheet.let(name, value, f"{FACTOR}, modo {i}", key=True)
        shape = Shape(model, mode.moves, mode.deflection)
        shape.face_forwards()
        sheet.items.append(shape.plot(f"Modo {i} de {sheet.standard.word('buckling')}"))
    _lengths(sheet, solution, case, sheet.fields["alpha_cr"])
