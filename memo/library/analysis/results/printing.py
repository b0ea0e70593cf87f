"""What a call that solves a structure prints, and the fields that it gives."""

from collections.abc import Iterator, Mapping

import numpy as np

from memo.calc.expr import Expr, named
from memo.library.analysis.drawings import diagrams
from memo.library.analysis.drawings import model as pictures
from memo.library.analysis.model.loads import OWN_WEIGHT
from memo.library.analysis.model.solution import FORCES, SERVICE, Solution
from memo.library.analysis.model.structure import BEAM, Model, is_upright
from memo.library.analysis.results import evidence
from memo.library.arguments import MM
from memo.worksheet.limit_states import Extremes
from memo.worksheet.sheet import Sheet

_WHEN_DISPLACED = "só com a rigidez, em análise elástica e fora das combinações últimas"
BEAM_FIELDS = {
    "M_max": "maior momento fletor; o positivo traciona a face inferior",
    "M_min": "menor momento fletor",
    "V_max": "maior esforço cortante, em módulo",
    "flecha_max": f"maior deslocamento vertical, em módulo ({_WHEN_DISPLACED})",
    "reacoes": "lista das reações verticais (só numa viga, com um único carregamento)",
}
FRAME_FIELDS = {key: text for key, text in BEAM_FIELDS.items() if key != "reacoes"} | {
    "N_max": "maior esforço normal, positivo na tração (só em pórticos e treliças)",
    "N_min": "menor esforço normal (só em pórticos e treliças)",
    "u_x_max": f"maior deslocamento horizontal, em módulo ({_WHEN_DISPLACED})",
}
FIELDS = (
    BEAM_FIELDS
    | FRAME_FIELDS
    | {
        "reacoes_max": "lista das maiores reações verticais (só numa viga, com combinações)",
        "reacoes_min": "lista das menores (só numa viga, com combinações)",
    }
)
_METHOD = (
    "Análise estrutural: método dos deslocamentos, com barras planas de Euler-Bernoulli, sem "
    "deformação por corte."
)


def title(sheet: Sheet, key: str) -> str:
    return {"N": "esforço normal", "V": sheet.standard.word("shear"), "M": "momento fletor"}[key]


def describe_model(sheet: Sheet, model: Model) -> None:
    weighed = any(load.remark == OWN_WEIGHT for load in model.loads)
    if model.kind == BEAM:
        signs = "O momento positivo traciona a face inferior."
    else:
        signs = (
            "A tração é positiva. O momento positivo traciona a face inferior ou, numa barra "
            "vertical, a direita. As ligações e as cargas estão nos eixos das barras."
        )
        sheet.items += [pictures.geometry(model), evidence.bar_properties(model, weighed)]
    sheet.note(signs + " O peso próprio não é acrescentado às cargas." * (not weighed))
    sheet.items += filter(None, (pictures.loaded(model, case) for case in model.cases))
    sheet.remarks.append(_METHOD)
    sheet.coverage.analysed = tuple({bar.inertia for bar in model.bars if bar.inertia})


Extreme = tuple[str, str, int, str]  # a field's name, diagram, sense and description


def extreme_forces(sheet: Sheet, solution: Solution) -> Iterator[Extreme]:
    for key in "M" if solution.model.kind == BEAM else "NM":
        yield f"{key}_max", key, 1, f"maior {title(sheet, key)}"
        yield f"{key}_min", key, -1, f"menor {title(sheet, key)}"
    yield "V_max", "V", 0, f"maior {title(sheet, 'V')}"


def mark_opposites(sheet: Sheet) -> None:
    """Whoever reads the milder extreme of a force, or one that changes sign, must read both."""
    for most in [name for name in sheet.fields if name.endswith("_max")]:
        least = sheet.fields.get(most.replace("_max", "_min"))
        if least:
            force, is_axial = most.removesuffix("_max"), most.startswith("N_")
            sheet.coverage.extremes.append(Extremes(force, (most, least.name), is_axial))
        if least and least.si < 0 < sheet.fields[most].si:
            sheet.coverage.opposites.append((most, least.name))


def _extremes(sheet: Sheet, solution: Solution) -> Iterator[Extreme]:
    is_beam = solution.model.kind == BEAM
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
        where = solution.where(
            max(map(solution.peak, ("u_x", "u_y")), key=lambda p: abs(p.value.si))
        )
        message = f"os deslocamentos são grandes demais para esta teoria ({where})"
        sheet.warn(message, "confira as rigidezes, as cargas e se a estrutura é quase um mecanismo")
    if slack := [model.bars[i].name for i in np.flatnonzero(found.slack.any(axis=0)).tolist()]:
        when = "" if solution.is_single else " em alguma combinação"
        sheet.note(f"Tirantes sem tração{when}: {', '.join(slack)}.")


def _reaction_lists(sheet: Sheet, solution: Solution, formulas: list[Expr] | None) -> None:
    found = solution.response.reactions[:, solution.model.supports, 1]
    ranges = [("reações", found[0], "")]
    if not solution.is_single:
        ranges = [
            ("reações_max", found.max(0), " máximas"),
            ("reações_min", found.min(0), " mínimas"),
        ]
        sheet.absent["reacoes"] = "há várias combinações; use reacoes_max e reacoes_min"
        sheet.coverage.extremes.append(Extremes("reacoes", ("reacoes_max", "reacoes_min")))
    for name, values, which in ranges:
        each = formulas or [solution.quantity("N", value) for value in values]
        sheet.let_list(name, each, f"reações verticais{which}")


def present(sheet: Sheet, solution: Solution, formulas: Mapping[str, Expr] | None = None) -> None:
    """`formulas` give a textbook case's fields, and its reactions, in place of the solver's."""
    model, formulas, cases = solution.model, formulas or {}, dict[int, None]()
    evidence.require_equilibrium(solution)
    _warn(sheet, solution)
    if solution.use != SERVICE:
        for key in filter(solution.has, FORCES):
            kind = "Diagrama" if solution.is_single else sheet.standard.word("envelope")
            caption = f"{kind} do {title(sheet, key)}" + ", do lado tracionado" * (key == "M")
            sheet.items.append(diagrams.forces(solution, key, caption))
    if not solution.no_displacements:
        sheet.items += diagrams.deformed(
            solution, ["flecha"] if model.kind == BEAM else ["u_y", "u_x"]
        )
    for name, key, sense, description in _extremes(sheet, solution):
        peak = solution.peak(key, sense)
        value = peak.value if sense else solution.quantity(key, abs(peak.value.si))
        if key in "MV" and not solution.has(key):
            sheet.fields[name] = named(name, value)
            continue
        if value.si:
            description, cases[peak.case] = f"{description} ({solution.where(peak)})", None
        sheet.let(
            name,
            formulas.get(name, value),
            description,
            unit=None if key in FORCES else MM,
            key=True,
        )
    if solution.use != SERVICE:
        mark_opposites(sheet)
    upright = [is_upright(*along) for along in model.frame.along.tolist()]
    for name, columns in (("flecha_max", False), ("u_x_max", True)):
        bars = (bar for bar, each in zip(model.bars, upright, strict=True) if each == columns)
        sheet.coverage.bent[name] = tuple({bar.inertia for bar in bars if bar.inertia})
    if model.kind == BEAM:
        worked = [
            sheet.let(name, value, f"reação vertical em {name[2:]}")
            for name, value in formulas.items()
            if name.startswith("R_")
        ]
        _reaction_lists(sheet, solution, list(worked))
    if model.kind != BEAM or any(node.held[2] for node in model.nodes):
        sheet.items.append(evidence.reactions(solution))
    if solution.use != SERVICE and not formulas and any(map(solution.has, FORCES)):
        sheet.items.append(evidence.end_forces(solution))
    evidence.equilibrium(sheet, solution, sorted(cases) or [0])
