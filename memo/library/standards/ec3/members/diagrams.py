"""The usual moment diagrams between two lateral restraints, and the factors of each."""

from typing import NamedTuple

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, literal
from memo.calc.functions import interpolate
from memo.library.arguments import given, refuse_unused

LINEAR = "momentos nas extremidades"


class Diagram(NamedTuple):
    """C_1, C_2 and C_3 with the ends `free` to turn in plan, and `fixed`; k_c of Table 6.6."""

    free: tuple[float, ...]
    fixed: tuple[float, ...]
    k_c: float | None


LOADED = {
    "carga uniforme": Diagram((1.12, 0.45, 0.525), (0.97, 0.36, 0.478), 0.94),
    "carga a meio vão": Diagram((1.35, 0.59, 0.411), (1.05, 0.48, 0.338), 0.86),
    "cargas nos quartos": Diagram((1.04, 0.42, 0.562), (0.95, 0.31, 0.539), None),
    "carga uniforme, biencastrada": Diagram((2.578, 1.554), (), 0.90),
    "carga a meio vão, biencastrada": Diagram((1.683, 1.645), (), 0.77),
    "carga uniforme, encastrada-apoiada": Diagram((), (), 0.91),
    "carga a meio vão, encastrada-apoiada": Diagram((), (), 0.82),
}
WITH_FACTORS = (LINEAR, *(name for name, each in LOADED.items() if each.free))
WITH_K_C = (LINEAR, *(name for name, each in LOADED.items() if each.k_c))
_RATIOS = (1, 0.75, 0.5, 0.25, 0, -0.25, -0.5, -0.75, -1)
_GRADIENTS = {
    False: (1.00, 1.14, 1.31, 1.52, 1.77, 2.06, 2.35, 2.60, 2.60),
    True: (1.05, 1.19, 1.37, 1.60, 1.86, 2.15, 2.42, 2.45, 2.45),
}


def diagram_of(case: str | None, psi: Expr | None) -> str | None:
    """Return the diagram that the arguments name; `psi` by itself names the linear one."""
    if case == LINEAR:
        given(psi, "psi", "a razão dos momentos nas extremidades")
    elif case:
        refuse_unused(f'o caso é "{case}"', psi=psi)
    return case or (LINEAR if psi else None)


def _by_ratio(psi: Expr, values: list[Expr]) -> Expr:
    ratios = [literal(each) for each in _RATIOS]
    exact = (value for x, value in zip(ratios, values, strict=True) if x.si == psi.si)
    return next(exact, None) or interpolate(psi, ratios, values)


def linear_gradient(psi: Expr, fixed: bool) -> Expr:
    """Return C_1 of a linear diagram."""
    return _by_ratio(psi, [literal(each) for each in _GRADIENTS[fixed]])


def linear_asymmetry(psi: Expr, balance: Expr) -> Expr:
    """Return C_3 of a linear diagram, with the ends free to turn in plan. `balance` is ψ_f."""
    values: list[Expr] = [literal(1.0)] * 8
    if (balance > 0).holds:
        values[5:] = literal(0.85), 1.3 - 1.2 * balance, 0.55 - balance
    return _by_ratio(psi, [*values, -balance])


def correction(psi: Expr | None, diagram: str | None = None) -> Expr | None:
    """Return k_c of a linear diagram with this `psi`, or of another that Table 6.6 has."""
    if psi:
        return 1 / (1.33 - 0.33 * psi)
    k_c = LOADED[diagram].k_c if diagram else None
    return literal(k_c) if k_c else None


def untabulated(what: str) -> Refusal:
    hint = "apague `caso` e `psi`, e dê C_1, C_2 e, se o perfil é monossimétrico, C_3"
    return Refusal(f"não há coeficientes tabelados para este diagrama {what}", hint)
