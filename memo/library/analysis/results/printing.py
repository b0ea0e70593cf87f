"""What a call that solves a structure prints, and the fields that it gives."""

from collections.abc import Iterator, Mapping

import numpy as np

from memo.calc.expr import Expr, named
from memo.calc.varieties import both
from memo.library.analysis.drawings import diagrams
from memo.library.analysis.model.solution import FORCES, Solution, Use
from memo.library.analysis.results import displaced_bars, evidence
from memo.library.arguments import MM
from memo.worksheet.limit_states import Extremes
from memo.worksheet.sheet import Sheet

_WHEN_DISPLACED = "só com a rigidez, em análise elástica e fora das combinações últimas"
BEAM_FIELDS = {
    "M_max": "maior momento fletor; o positivo traciona a face inferior",
    "M_min": "menor momento fletor",
    "V_max": both("maior esforço [cortante|transverso], em módulo"),
    "flecha_max": f"maior deslocamento vertical, em módulo ({_WHEN_DISPLACED})",
    "reacoes": "lista das reações verticais (só numa viga, com um único carregamento)",
}
FRAME_FIELDS = {key: text for key, text in BEAM_FIELDS.items() if key != "reacoes"} | {
    "N_max": "maior esforço normal, positivo na tração (só em pórticos e treliças)",
    "N_min": "menor esforço normal (só em pórticos e treliças)",
    "u_x_max": f"maior deslocamento horizontal, em módulo ({_WHEN_DISPLACED})",
}
_ENVELOPE_FIELDS = {
    "reacoes_max": "lista das maiores reações verticais (só numa viga, com combinações)",
    "reacoes_min": "lista das menores (só numa viga, com combinações)",
}
FIELDS = BEAM_FIELDS | FRAME_FIELDS | _ENVELOPE_FIELDS


def title(sheet: Sheet, key: str) -> str:
    return {"N": "esforço normal", "V": sheet.word("shear"), "M": "momento fletor"}[key]


Extreme = tuple[str, str, int, str]  # a field's name, diagram, sense and description


def extreme_forces(sheet: Sheet, solution: Solution) -> Iterator[Extreme]:
    for key in "M" if solution.model.is_beam else "NM":
        yield f"{key}_max", key, 1, f"maior {title(sheet, key)}"
        yield f"{key}_min", key, -1, f"menor {title(sheet, key)}"
    yield "V_max", "V", 0, f"maior {title(sheet, 'V')}"


def mark_opposites(sheet: Sheet) -> None:
    """Record pairs of extremes: who reads the milder, or one of either sign, must read both."""
    for most in [name for name in sheet.fields if name.endswith("_max")]:
        least = sheet.fields.get(most.replace("_max", "_min"))
        if least:
            force, is_axial = most.removesuffix("_max"), most.startswith("N_")
            sheet.coverage.extremes.append(Extremes(force, (most, least.name), is_axial))
        if least and least.si < 0 < sheet.fields[most].si:
            sheet.coverage.opposites.append((most, least.name))


def _extremes(sheet: Sheet, solution: Solution) -> Iterator[Extreme]:
    is_beam = solution.model.is_beam
    yield from extreme_forces(sheet, solution)
    if why := solution.no_displacements:
        sheet.absent |= dict.fromkeys(("flecha_max", "u_x_max"), why)
        return
    yield "flecha_max", "flecha" if is_beam else "u_y", 0, "maior deslocamento vertical"
    if not is_beam:
        yield "u_x_max", "u_x", 0, "maior deslocamento horizontal"


def _warn(sheet: Sheet, solution: Solution) -> None:
    model, found = solution.model, solution.response
    if model.is_stiff and not solution.ductility and solution.scale("u_x") > model.size / 10:
        peaks = map(solution.peak, ("u_x", "u_y"))
        where = solution.where(max(peaks, key=lambda peak: abs(peak.value.si)))
        message = f"os deslocamentos são grandes demais para esta teoria ({where})"
        sheet.warn(message, "confira as rigidezes, as cargas e se a estrutura é quase um mecanismo")
    if slack := [model.bars[i].name for i in np.flatnonzero(found.slack.any(axis=0)).tolist()]:
        when = "" if solution.is_single else " em alguma combinação"
        sheet.note(f"Tirantes sem tração{when}: {', '.join(slack)}.")


def _reaction_lists(sheet: Sheet, solution: Solution, formulas: Mapping[str, Expr]) -> None:
    names = (name for name in formulas if name.startswith("R_"))
    worked = [sheet.let(x, formulas[x], f"reação vertical em {x[2:]}") for x in names]
    found = solution.response.reactions[:, solution.model.supports, 1]
    ranges = [("", found[0], "")]
    if not solution.is_single:
        ranges = [("_max", found.max(0), " máximas"), ("_min", found.min(0), " mínimas")]
        sheet.absent["reacoes"] = "há várias combinações; use reacoes_max e reacoes_min"
        sheet.coverage.extremes.append(Extremes("reacoes", ("reacoes_max", "reacoes_min")))
    for end, values, which in ranges:
        each = worked or [solution.quantity("N", value) for value in values]
        sheet.let_list(f"reações{end}", each, f"reações verticais{which}")


def present(sheet: Sheet, solution: Solution, formulas: Mapping[str, Expr] | None = None) -> None:
    """Print a solution. `formulas` give a textbook case's fields and reactions instead."""
    model, formulas, cases = solution.model, formulas or {}, dict[int, None]()
    evidence.require_equilibrium(solution)
    _warn(sheet, solution)
    if solution.use is not Use.SERVICE:
        for key in filter(solution.has, FORCES):
            kind = "Diagrama" if solution.is_single else sheet.word("envelope")
            side = ", do lado tracionado" if key == "M" else ""
            caption = f"{kind} do {title(sheet, key)}{side}"
            sheet.items.append(diagrams.forces(solution, key, caption))
    if not solution.no_displacements:
        sheet.items += diagrams.deformed(solution, ["flecha"] if model.is_beam else ["u_y", "u_x"])
    for name, key, sense, description in _extremes(sheet, solution):
        peak = solution.peak(key, sense)
        value = peak.value if sense else peak.size
        if key in "MV" and not solution.has(key):
            sheet.fields[name] = named(name, value)
            continue
        if value.si:
            description, cases[peak.case] = f"{description} ({solution.where(peak)})", None
            solution.governs(sheet, peak.case)
        unit = None if key in FORCES else MM
        sheet.let(name, formulas.get(name, value), description, unit=unit, key=True)
    if solution.use is not Use.SERVICE:
        mark_opposites(sheet)
    for name, columns in (("flecha_max", False), ("u_x_max", True)):
        sheet.coverage.bent[name] = displaced_bars.of_every(model, columns)
    if model.is_beam:
        _reaction_lists(sheet, solution, formulas)
    if not model.is_beam or any(node.held[2] for node in model.nodes):
        sheet.items.append(evidence.reactions(solution))
    if solution.use is not Use.SERVICE and not formulas and any(map(solution.has, FORCES)):
        sheet.items.append(evidence.end_forces(solution))
    evidence.equilibrium(sheet, solution, sorted(cases) or [0])
