"""Steel, as every standard's checks receive it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Annotated, NamedTuple

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import STRESS
from memo.calc.expr import Expr
from memo.calc.numbers import digits
from memo.calc.varieties import both
from memo.library.arguments import mpa
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param, Subject


class Band(NamedTuple):
    """A grade's strengths up to a thickness."""

    thickest: Expr
    f_y: Expr
    f_u: Expr


@dataclass(frozen=True)
class Steel(Subject):
    """`thickest` is the plate up to which a named grade's strengths hold.

    A grade whose strengths fall with thickness has `bands`, and `tube_bands` for hollow sections.
    One that is `own` has a name of the user's, so it is none of the grades that a table lists.
    """

    noun = "um aço"
    maker = "aco"

    f_y: Expr
    f_u: Expr | None
    E: Expr
    G: Expr
    thickest: Expr | None = None
    bands: tuple[Band, ...] = ()
    tube_bands: tuple[Band, ...] = ()
    own: bool = False

    @property
    def nominal(self) -> Expr:
        """The f_y that names the grade, whatever the thickness."""
        return self.bands[0].f_y if self.bands else self.f_y


def in_mm(size: Expr) -> str:
    return f"{digits(size.si * 1000).text} mm"


def _too_thick(steel: Steel, most: Expr) -> Refusal:
    return Refusal(
        f"a resistência tabelada do aço {steel.label} só vale para espessuras de até {in_mm(most)}",
        "escreva aco(f_y = …; f_u = …) com os valores do fornecedor",
        argument="S",
    )


def at_thickness(sheet: Sheet, steel: Steel, plates: Sequence[Expr], tube: bool = False) -> Steel:
    """Return the steel with the strengths of its thickest plate, printed if they are lower."""
    if steel.thickest and any((plate > steel.thickest).holds for plate in plates):
        raise _too_thick(steel, steel.thickest)
    bands = steel.tube_bands if tube else steel.bands
    if not bands:
        return steel
    if not plates:
        sheet.hypothesis(f"Hipótese: espessura até {in_mm(bands[0].thickest)}.")
        return steel
    plate = max(plates, key=lambda each: each.si)
    band = next((each for each in bands if (plate <= each.thickest).holds), None)
    if band is None:
        raise _too_thick(steel, bands[-1].thickest)

    def lowered(name: str, nominal: Expr | None, value: Expr, what: str) -> Expr:
        if nominal and value.si == nominal.si:
            return nominal
        where = f"{'num tubo de' if tube else 'para a espessura de'} {in_mm(plate)}"
        return sheet.let(name, value, what + f" do aço {steel.label} {where}", key=True)

    f_y = lowered(
        "f_y", steel.f_y, band.f_y, both("[resistência ao escoamento|tensão de cedência]")
    )
    f_u = lowered("f_u", steel.f_u, band.f_u, both("[resistência à ruptura|tensão de rotura]"))
    return replace(steel, f_y=f_y, f_u=f_u)


def tensile_strength(steel: Steel) -> Expr:
    if steel.f_u is None:
        hint = "escreva aco(f_y = …; f_u = …), ou dê o aço pelo nome"
        raise Refusal(
            both("falta `f_u`, a [resistência à ruptura|tensão de rotura] do aço"),
            hint,
            argument="S",
        )
    return steel.f_u


SteelArg = Annotated[Steel, Param("S", "aço", Steel)]
ModulusArg = Annotated[
    Expr | None, Param("E", "módulo de elasticidade", STRESS, mpa(190_000), mpa(215_000))
]
RuptureArg = Annotated[
    Expr | None, Param("f_u", "resistência à ruptura", STRESS, mpa(200), mpa(1000))
]
ABNT_FIELDS = {
    "f_y": "resistência ao escoamento",
    "f_u": "resistência à ruptura (se foi dada)",
    "E": "módulo de elasticidade",
    "G": "módulo de elasticidade transversal",
}
