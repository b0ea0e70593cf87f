"""Steel, as every standard's checks receive it."""

from dataclasses import dataclass

from memo.calc.expr import Expr
from memo.calc.signature import Subject


@dataclass(frozen=True)
class Steel(Subject):
    """`thickest` is the plate up to which a named grade's strengths hold."""

    noun = "um aço"
    maker = "aco"

    f_y: Expr
    f_u: Expr | None
    E: Expr
    G: Expr
    thickest: Expr | None = None
