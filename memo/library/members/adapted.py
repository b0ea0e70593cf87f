"""A call's data, carried over to each section of a member that has several."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, Leaf, named
from memo.calc.functions import minimum, sqrt
from memo.calc.varieties import both
from memo.library.members.bar import SteelBar
from memo.library.members.forces import Cut, MemberForces
from memo.library.sections.shapes import Flanged, Section
from memo.worksheet.items import Column, Columns

_SAME = 1.01  # fillets alone make two inertias differ by less
_PROPERTIES = (
    "area",
    "inertia_strong",
    "elastic_strong",
    "plastic_strong",
    "inertia_weak",
    "torsion",
    "warping",
)


class _Among(NamedTuple):
    """The section that is being checked, and the one that the call's data are for."""

    cut: Cut
    given: Section


@dataclass
class Adapted:
    """Each method returns what was typed, unless the bar is one section among several."""

    bar: SteelBar
    analysis: MemberForces | None
    is_compressed: bool

    @property
    def _among(self) -> _Among | None:
        found = self.analysis
        return _Among(found.cut, found.given) if found and found.cut and found.given else None

    def prepare(self) -> None:
        """Print the properties of a section that the memo did not define, and adapt a taper's.

        Its shallow sections twist with the deep ones, which torsion stiffens less for their force.
        """
        if not (among := self._among):
            return
        section, weakest = self.bar.section, among.cut.weakest
        if weakest and self.bar.steel.nominal.si > weakest.nominal.si:
            message = (
                f"a peça tem na análise uma barra de {weakest.label}, menos resistente que `S`"
            )
            hint = "dê esse aço, ou verifique cada barra na sua chamada"
            raise Refusal(message, hint, argument="S")
        if among.cut.derived:
            values: list[Leaf] = [getattr(section, name) for name in _PROPERTIES]
            columns = tuple(Column(value.name, (value,)) for value in values)
            self.bar.sheet.items.append(Columns(f"Propriedades do {section.label}", columns))
        if among.cut.arms and isinstance(section, Flanged) and isinstance(section.torsion, Leaf):
            own, deepest = map(named, ("h_0", "h_max"), among.cut.arms)
            name, value = f"{section.torsion.name}_ef", section.torsion * own / deepest
            description = both("constante de torção, reduzida pela maior altura do [trecho|troço]")
            self.bar.section = replace(
                section, torsion=self.bar.sheet.let(name, value, description)
            )

    def strong_length(self, typed: Expr | None) -> Expr | None:
        return self._length(typed, self.bar.section.inertia_strong, 0)

    def weak_length(self, typed: Expr | None) -> Expr | None:
        return self._length(typed, self.bar.section.inertia_weak, 1)

    def _length(self, typed: Expr | None, inertia: Expr, axis: int) -> Expr | None:
        """Return the length at which this section buckles under the load of the most slender."""
        if not (isinstance(typed, Leaf) and typed.si and self.is_compressed and self._among):
            return typed
        least = named("I_min", self._among.cut.least_inertias[axis])
        if inertia.si <= _SAME * least.si:
            return typed
        description = "comprimento que dá a carga crítica da menor inércia da peça"
        value = typed * sqrt(inertia / least)
        return self.bar.sheet.let(f"{typed.name}_eq", value, description, unit=typed.unit)

    def net_area(self, typed: Expr | None) -> Expr | None:
        """Return this section's: it loses as much as the given one, and at least the same share."""
        area = self.bar.section.area
        if (
            not (isinstance(typed, Leaf) and (among := self._among))
            or among.given.area.si == area.si
        ):
            return typed
        gross = named("A_0", among.given.area)
        value = minimum(area - (gross - typed), area * typed / gross)
        description = both(
            "área [líquida|útil], com os furos do {}, de área A_0", among.given.label
        )
        return self.bar.sheet.let(f"{typed.name}_i", value, description)

    def height(self, typed: Expr | None) -> Expr | None:
        """Return a load's height: as typed or, if that is worse, in proportion to this depth."""
        if not (isinstance(typed, Leaf) and (among := self._among)):
            return typed
        value = typed * self.bar.section.outer_depth / named("h_P", among.given.outer_depth)
        if (value <= typed).holds:
            return typed
        description = f"altura da carga, na proporção da dada para o {among.given.label}"
        return self.bar.sheet.let(f"{typed.name}_i", value, description, unit=typed.unit)
