"""One fillet weld: its resistance per length, its effective length and the limits of its size."""

import re
from abc import abstractmethod
from collections.abc import Sequence
from typing import Annotated, ClassVar, NamedTuple

from memo.calc.expr import Expr, Leaf, lift
from memo.calc.functions import maximum, minimum, sqrt
from memo.calc.units import unit
from memo.library.arguments import MM, length, mm, mpa
from memo.library.materials.grades import find_grade
from memo.library.materials.steel import Steel
from memo.worksheet.edition import Rules
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

from ..factors import factor, yield_factor
from .names import JointClause, WeldClause
from .states import CONNECTED_PARTS

_ELECTRODES = {"E60": 415, "E70": 485, "E80": 550}  # f_w in MPa
_CONSUMABLE = re.compile(r"(?i)(?<=[678]0) ?(XX|\d\d)$")  # what follows the class in E7018
_LEAST_LEGS = ((12.5, 5), (19, 6))  # past the thinnest plates: up to this one, this leg; then 8 mm
PER_LENGTH = unit("kN", "cm")
STRENGTH_FIELDS = {
    "f_Rd": "resistência de cálculo por comprimento de filete",
    "f_w_Rd": "a do metal da solda",
    "f_MB_Rd": "a do metal-base, na face de fusão",
}
ElectrodeArg = Annotated[
    str, Param("eletrodo", "classe do eletrodo", str, known=tuple(_ELECTRODES))
]
FilletLegArg = Annotated[Expr, length("d_w", "perna do filete", mm(2), mm(50))]


class FilletRules(Rules):
    thin_plate: ClassVar[Expr]  # along a thinner edge, the leg may be the whole thickness

    @abstractmethod
    def takes_smallest_leg(self, sheet: Sheet, plate: Expr) -> bool:
        """Tell whether this thickness is in the first row of the table of least legs."""

    @abstractmethod
    def long_length(self, sheet: Sheet, weld: Expr, leg: Expr, tag: str) -> Expr:
        """Return the effective length of a fillet that is longer than 100 legs."""

    def note_direction(self, sheet: Sheet) -> None:
        """Print what the edition has to say where the force's direction raises a resistance."""


class FilletStrength(NamedTuple):
    """Resistances per length, along the fillet's axis: of its `weld` and `base` metals."""

    weld: Leaf
    base: Leaf
    least: Leaf


def weld_factor(sheet: Sheet) -> Expr:
    description = "coeficiente de ponderação da solda"
    return factor(sheet, "gamma_w2", (1.35, 1.15), description, WeldClause.FACTOR, key=False)


def fillet_strength(sheet: Sheet, steel: Steel, electrode: str, leg: Expr) -> FilletStrength:
    name = _CONSUMABLE.sub("", electrode)
    grade = find_grade(name, _ELECTRODES, "eletrodo", "use uma das classes", "eletrodo")
    description, clause = f"resistência do eletrodo {grade}", WeldClause.RESISTANCE
    f_w = sheet.let("f_w", mpa(_ELECTRODES[grade]), description, WeldClause.ELECTRODES, key=True)
    gamma_w, gamma, throat = weld_factor(sheet), yield_factor(sheet), leg / sqrt(lift(2))
    throat = sheet.let("a_w", throat, "garganta efetiva, com pernas iguais a 90°", unit=MM)
    description = "resistência do metal da solda, por comprimento"
    weld = sheet.let("f_w_Rd", 0.60 * throat * f_w / gamma_w, description, clause, unit=PER_LENGTH)
    description = "escoamento do metal-base na face de fusão, por comprimento"
    base = 0.60 * leg * steel.f_y / gamma
    base = sheet.let("f_MB_Rd", base, description, JointClause.CONNECTED_PARTS, unit=PER_LENGTH)
    sheet.needs(CONNECTED_PARTS)
    least, description = minimum(weld, base), STRENGTH_FIELDS["f_Rd"]
    least = sheet.let("f_Rd", least, description, clause, unit=PER_LENGTH, key=True)
    return FilletStrength(weld, base, least)


def reduced_length(sheet: Sheet, weld: Expr, leg: Expr, tag: str) -> Expr:
    clause = WeldClause.LONG_FILLET
    sheet.branch(weld > 100 * leg, "filete longo", clause)
    factor = maximum(1.2 - 0.002 * weld / leg, 0.6)
    return sheet.let(f"beta_{tag}", factor, "redução do comprimento efetivo", clause) * weld


def effective_length(sheet: Sheet, weld: Expr, leg: Expr, tag: str) -> Expr:
    """Return a fillet's effective length: a long one loaded from its end counts for less."""
    if (weld <= 100 * leg).holds:
        return weld
    return FilletRules.of(sheet).long_length(sheet, weld, leg, tag)


def check_sizes(
    sheet: Sheet, leg: Expr, thinner: Expr, edge: Expr | None, welds: Sequence[Expr]
) -> None:
    """Check the leg and the lengths. `edge` is the thickness of an edge that they run along."""
    rules, clause = FilletRules.of(sheet), WeldClause.GREATEST_LEG
    rows = (size for most, size in _LEAST_LEGS if (thinner <= mm(most)).holds)
    least = mm(3 if rules.takes_smallest_leg(sheet, thinner) else next(rows, 8))
    least = sheet.let("d_w_min", least, "perna mínima, pela parte mais fina", WeldClause.LEAST_LEG)
    sheet.limit(leg >= least, "Perna mínima do filete", WeldClause.SIZES)
    if edge is None:
        sheet.hypothesis("Hipótese: o filete não corre ao longo da borda de uma chapa.", clause)
    else:
        thin = sheet.holds(edge < rules.thin_plate, "borda fina", "borda espessa", clause)
        most = edge if thin else edge - mm(1.5)
        most = sheet.let("d_w_max", most, "perna máxima na borda", clause, unit=MM)
        sheet.limit(leg <= most, "Perna máxima do filete", clause)
    least, clause = maximum(4 * leg, mm(40)), WeldClause.LEAST_LENGTH
    least = sheet.let("l_w_min", least, "comprimento mínimo", clause, unit=MM)
    if welds:
        shortest = min(welds, key=lambda weld: weld.si)
        sheet.limit(shortest >= least, "Comprimento mínimo do filete", clause)
