"""The arguments of a concentrated force on a web."""

from typing import Annotated

from memo.calc.diagnostics import Refusal, listed
from memo.calc.expr import Expr
from memo.library.arguments import choice, force, length, mm
from memo.library.sections.folded import families

from ..common.ranges import Range, faults
from ..common.states import beam_needs
from ..cross_sections.bar import Bar
from .webs import Webs, webs_of

END, INTERIOR = "extremidade", "interna"
ONE_FLANGE, TWO_FLANGES = "uma mesa", "duas mesas"
ForceArg = Annotated[Expr | None, force("F_Sd", "força concentrada ou reação de cálculo")]
BearingLengthArg = Annotated[Expr, length("c", "comprimento de atuação da força", mm(1))]
PositionArg = Annotated[str, choice("posição", "posição da força", END, INTERIOR)]
FlangesArg = Annotated[str, choice("carga", "mesas carregadas", ONE_FLANGE, TWO_FLANGES)]
CHANNELS = (families.U, families.UE)
ZEDS = (families.Z, families.Z90, families.Z45)
I_BEAMS = (families.TWO_U, families.TWO_UE)
BOXES = (families.HAT, families.BOX, families.LIPPED_BOX)
RESISTANCE = "força concentrada resistente de cálculo"


def loaded_webs(bar: Bar, *covered: families.Family) -> Webs:
    if not bar.section.is_a(*covered):
        names = ", ".join(dict.fromkeys(family.name for family in covered))
        raise Refusal(
            f"não há regra de força concentrada para o perfil {bar.section.label}",
            f"as tabelas cobrem só {names}, dados pela designação; ligue a alma ao apoio",
            argument="P",
        )
    beam_needs(bar.sheet, "x")
    (webs,) = webs_of(bar, "x")
    return webs


def require_ranges(bar: Bar, clause: str, *ranges: Range) -> None:
    source = bar.sheet.standard.cite(clause)
    if found := faults(bar.sheet, ranges, source):
        raise Refusal(
            f"o caso está fora do campo da regra do enrugamento ({source}): {listed(found)}",
            "se o apoio é longo demais, dê um `c` menor que o real; senão, use um enrijecedor",
        )
