"""The sections that a pattern names, as `W 310` or `Ue`: for listing, and for sizing."""

import re
from collections.abc import Iterator, Mapping
from fnmatch import fnmatchcase

from memo.calc.diagnostics import listed
from memo.calc.expr import Leaf, literal, named
from memo.library.registry import STANDARDS, provided
from memo.library.sections import catalogue, designation, geometry, shapes, tubes
from memo.library.sections.notation import Notation
from memo.worksheet.namespace import Namespace

SectionRow = tuple[str, dict[str, Leaf]]  # a name, and the properties by column
FAMILIES = f"as famílias são {listed(catalogue.FAMILIES)} e, a frio, L, U, Ue, Z90, Z45 e Cr"


def compact(name: str) -> str:
    text = name.upper().replace("×", "X").replace(",", ".")
    return re.sub(r"\s|POL|IN|\"|\.0+(?!\d)", "", text)


def matches(name: str, pattern: str) -> bool:
    """Return whether a name begins with a pattern, in whole words: `W 15` is no W 150."""
    name = compact(name)
    if "*" in pattern or "?" in pattern:
        return fnmatchcase(name, f"{pattern}*")
    goes_on = r"[\d/]|\.\d/" if pattern[-1:].isdigit() else "[A-Z]" if pattern.isalpha() else "$^"
    return name.startswith(pattern) and not re.match(goes_on, name[len(pattern) :])


def _rolled(pattern: str) -> Iterator[shapes.Section]:
    pattern = compact(designation.in_full(compact(pattern)))
    for section in catalogue.sections():
        if matches(section.label, pattern):
            yield section
        elif isinstance(section, shapes.Angle | shapes.Channel) and pattern[:1] == "2":
            paired = isinstance(section, shapes.Angle) or catalogue.is_european(section)
            if paired and matches(f"2{section.label}", pattern):
                yield geometry.pair(section, literal(0), named)
    for name, cold in catalogue.tube_sizes():
        if matches(name, pattern) and (typed := designation.read(name)):
            yield tubes.tube(typed, shapes.COLD if cold else shapes.HOT, named)


class SectionFamilies:
    """The sections that a standard's `perfil` knows by name."""

    units: Mapping[str, str]  # of each column of `memo sections`
    reminder = ""  # for when that command lists another standard's sections, and these match too

    def names(self, pattern: str) -> list[str]:
        """Return the names that match, as `perfil` takes them."""
        raise NotImplementedError

    def rows(self, pattern: str) -> Iterator[SectionRow]:
        raise NotImplementedError

    def reads(self, name: str) -> bool:
        """Return whether a name is written as one of these sections, be it in the tables or not."""
        return True

    def is_usual_for(self, pattern: str) -> bool:
        """Return whether to list a pattern's sections this way when no standard is named."""
        return bool(self.names(pattern))


class RolledFamilies(SectionFamilies):
    """The catalogue and the tubes. `european` says which of them this notation is usual for.

    `columns` has each column's unit, and the symbols that fill it in one shape or another.
    """

    def __init__(
        self, notation: Notation, columns: Mapping[str, tuple[str, str]], european: bool
    ) -> None:
        self.notation, self.european = notation, european
        self.units = {name: unit for name, (unit, _) in columns.items()}
        self.symbols = {name: symbols.split() for name, (_, symbols) in columns.items()}

    def names(self, pattern: str) -> list[str]:
        """Return the names that match. A tube's pattern may end in how it is made."""
        bare, wanted = tubes.split_process(pattern)
        found = []
        for section in _rolled(bare):
            process = getattr(section, "process", None)
            if wanted is None or (process and (wanted == shapes.COLD) == (process == shapes.COLD)):
                name = section.label.removesuffix(f" {process}")
                found.append(f"{name} {wanted or process}" if process else name)
        return found

    def rows(self, pattern: str) -> Iterator[SectionRow]:
        for section in _rolled(pattern):
            values = self.notation.by_symbol(section)
            found = {x: [values[s] for s in self.symbols[x] if s in values] for x in self.symbols}
            yield section.label, {name: each[0] for name, each in found.items() if each}

    def reads(self, name: str) -> bool:
        typed = designation.read(tubes.split_process(name)[0])
        if not typed or typed.family not in catalogue.FAMILIES:
            return False
        # A rolled U or I has its depth and its mass; a folded one, three sizes.
        return typed.family.removeprefix("2") not in ("U", "I") or len(typed.sizes) < 3

    def is_usual_for(self, pattern: str) -> bool:
        return any(catalogue.is_european(each) == self.european for each in _rolled(pattern))


def of(standard: Namespace) -> SectionFamilies:
    """Return the families that a standard provides; by default, those of the first standard."""
    found = provided(standard, SectionFamilies, like="perfil")
    return found or of(next(iter(STANDARDS.values())))


def names(pattern: str, standard: Namespace) -> list[str]:
    return of(standard).names(pattern)
