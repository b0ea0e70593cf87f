"""The data of a member in bending, and the refusal of those that its shape cannot have."""

from dataclasses import dataclass, replace
from typing import Annotated

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr
from memo.calc.numbers import equal
from memo.library.arguments import choice, refuse_unused
from memo.library.members.abnt_notation import UNBRACED
from memo.library.sections import shapes
from memo.library.sections.arguments import uncovered
from memo.worksheet.sheet import Sheet

from . import tees
from .beam import LOWER, TABLE, UPPER
from .flange_holes import Holes
from .gradient import MONOSYMMETRY
from .names import BeamArgument, BeamClause

# The shapes that resist a moment about x differently in its two senses.
SinglySymmetric = shapes.UnequalI | shapes.Tee | shapes.DoubleAngle
Bendable = shapes.OpenBeam | shapes.Box | shapes.Pipe | SinglySymmetric
SIDES = {"superior": UPPER, "inferior": LOWER}
_SIDE = choice("lado", "lado comprimido, no desenho do perfil", *SIDES)
UnbracedArg = Annotated[Expr | None, UNBRACED]
GradientArg = Annotated[Expr | None, BeamArgument.GRADIENT]
SideArg = Annotated[str | None, _SIDE]


@dataclass(frozen=True)
class Flexure:
    """A beam's data: L_b, C_b and the distance between web stiffeners.

    `side` is the compressed one, UPPER or LOWER; with 0, the worse of the two counts. `sense` is
    the sign of the moment, where that is what chose the side.
    """

    unbraced: Expr | None = None
    c_b: Expr | None = None
    spacing: Expr | None = None
    holes: Holes | None = None
    side: int = 0
    sense: int = 0

    def under(self, sense: int) -> "Flexure":
        """Return the data for a moment of this sign, from those for a positive one."""
        return replace(self, side=self.side * sense, sense=sense)


def bendable(sheet: Sheet, s: shapes.Section) -> Bendable:
    if isinstance(s, shapes.Angle | shapes.UnequalAngle):
        raise Refusal(
            f"a {sheet.standard.citation} não tem regra para a flexão de uma cantoneira simples: "
            f"os seus eixos principais são inclinados, e ela não consta da "
            f"{sheet.standard.clause(TABLE)}",
            "use uma cantoneira dupla, um T ou um U; ou verifique-a numa rotina, por outra norma",
            argument="P",
        )
    if not isinstance(s, Bendable):
        hint = "flexao cobre I, U, T, cantoneira dupla, caixão e tubos"
        raise uncovered(sheet, s, "o momento fletor", BeamClause.BENDING, hint)
    return s


def compressed_side(s: shapes.Section, typed: str | None, moment: Expr | None) -> int:
    """Return the side that `lado` names, or 0."""
    if not isinstance(s, SinglySymmetric):
        refuse_unused("o perfil é simétrico em relação ao eixo x", lado=typed)
    elif typed and SIDES[typed] == UPPER and moment and moment.si < 0:
        raise Refusal(
            "o momento é negativo, e `lado` diz que ele comprime o lado superior",
            'escreva "inferior"; se o perfil está de cabeça para baixo, dê o momento em módulo',
            argument=_SIDE.name,
        )
    return SIDES[typed] if typed else 0


def given_gradient(
    sheet: Sheet, s: shapes.Section, c_b: Expr | None, name: str = "C_b"
) -> Expr | None:
    """Return a C_b that the author typed, or refuse one that this shape cannot have."""
    if c_b is None or equal(c_b.si, 1):
        return c_b
    if isinstance(s, shapes.Tee | shapes.DoubleAngle):
        clause = sheet.standard.cite(tees.clause_of(s))
        refuse_unused(f"o M_cr de {s.shape} não depende dele ({clause})", **{name: c_b})
    if c_b.si < 1 and not isinstance(s, shapes.UnequalI):
        message = f"`{name}` não pode ser menor que 1, salvo no I monossimétrico"
        raise Refusal(message, "confira o valor", argument=name)
    if c_b.si > 1 and isinstance(s, shapes.UnequalI):
        sheet.needs(MONOSYMMETRY)
    return c_b


def buckles_laterally(s: shapes.Section, axis: str) -> bool:
    is_closed = isinstance(s, shapes.Box | shapes.Pipe)
    return axis == "x" and not (is_closed and equal(s.inertia_strong.si, s.inertia_weak.si))


def require_applicable(sheet: Sheet, s: Bendable, axis: str, data: Flexure) -> None:
    if axis == "y" and isinstance(s, SinglySymmetric):
        hint = "a norma só o trata com as cargas no plano de simetria"
        raise uncovered(sheet, s, "o momento fletor no eixo y", BeamClause.BEAMS, hint)
    if not isinstance(s, shapes.OpenBeam | shapes.UnequalI):
        refuse_unused("os enrijecedores só contam na alma de um I ou U", a=data.spacing)
        why = f"só se verificam os de um I ou U ({sheet.standard.cite(BeamClause.FLANGE_HOLES)})"
        refuse_unused(why, furos_mesa=data.holes)
