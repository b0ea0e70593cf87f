"""The sections that a pattern names, as `W 310` or `Ue`: for listing, and for sizing."""

import re
from collections.abc import Iterator
from fnmatch import fnmatchcase

from memo.calc.diagnostics import listed
from memo.calc.expr import literal, named
from memo.library.sections import catalogue, designation, geometry, shapes, tubes
from memo.library.sections.folded.families import Designation
from memo.library.sections.folded.series import series
from memo.library.standards.cold_formed import JAVARONI, NBR14762
from memo.worksheet.namespace import Namespace

COLD_STANDARDS = (NBR14762, JAVARONI)
FAMILIES = f"as famílias são {listed(catalogue.FAMILIES)} e, a frio, L, U, Ue, Z90, Z45 e Cr"


def compact(name: str) -> str:
    text = name.upper().replace("×", "X").replace(",", ".")
    return re.sub(r"\s|POL|IN|\"|\.0+(?!\d)", "", text)


def _matches(name: str, pattern: str) -> bool:
    """`C` is no family, and `W 15` is no W 150: a pattern ends where a word or a number does."""
    name = compact(name)
    if "*" in pattern or "?" in pattern:
        return fnmatchcase(name, f"{pattern}*")
    goes_on = r"[\d/]|\.\d/" if pattern[-1:].isdigit() else "[A-Z]" if pattern.isalpha() else "$^"
    return name.startswith(pattern) and not re.match(goes_on, name[len(pattern) :])


def rolled(pattern: str) -> Iterator[shapes.Section]:
    pattern = compact(designation.in_full(compact(pattern)))
    for section in catalogue.sections():
        if _matches(section.label, pattern):
            yield section
        elif isinstance(section, shapes.Angle | shapes.Channel) and pattern[:1] == "2":
            paired = isinstance(section, shapes.Angle) or catalogue.is_european(section)
            if paired and _matches(f"2{section.label}", pattern):
                yield geometry.pair(section, literal(0), named)
    for name, cold in catalogue.tube_sizes():
        if _matches(name, pattern) and (typed := designation.read(name)):
            yield tubes.tube(typed, shapes.COLD if cold else shapes.HOT, named)


def formed(pattern: str) -> Iterator[Designation]:
    """`Z` is both Z90 and Z45, and `Z90 150` has a family that ends in a digit."""
    pattern = re.sub("^ZE", "Z90", compact(pattern))
    for typed in series():
        names = typed.label, re.sub(r"^Z\d\d", "Z", typed.label)
        if pattern == typed.family.name or any(_matches(name, pattern) for name in names):
            yield typed


def names(pattern: str, standard: Namespace) -> list[str]:
    """As the standard's `perfil` takes them. A tube's pattern may end in how it is made."""
    if standard in COLD_STANDARDS:
        return [typed.label for typed in formed(pattern)]
    bare, wanted = tubes.split_process(pattern)
    found = []
    for section in rolled(bare):
        process = getattr(section, "process", None)
        if wanted is None or (process and (wanted == shapes.COLD) == (process == shapes.COLD)):
            name = section.label.removesuffix(f" {process}")
            found.append(f"{name} {wanted or process}" if process else name)
    return found
