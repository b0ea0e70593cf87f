"""A section's name, as people type it, read as a family and its sizes."""

import re
from typing import NamedTuple

from memo.calc.diagnostics import unaccented

_FAMILIES = {"TC": "CHS", "TQ": "SHS", "TR": "RHS", "LL": "2L", "LNP": "L", "UNP": "UPN"}
# Families whose one size is a nominal depth.
BY_DEPTH = ("IPE", "HEA", "HEB", "HEM", "UPN", "2UPN")
_NAME = re.compile(r"(2 ?L|2 ?UPN|[A-Z]*)[ Ø-]*(\d.*?)(?: *(?:\(H\)|H|KG/M))?")
_INCH = "(?: *(POL|IN|''|\"))?"
_DECIMAL = re.compile(rf"(\d{{1,5}}(?:[.,]\d{{1,3}})?)(?: *MM)?{_INCH}")
_FRACTION = re.compile(rf"(?:(\d\d?)[. -])?(\d\d?)/([1-9]\d?){_INCH}")
_SIGNS = str.maketrans({"’": "'", "⌀": "Ø", "½": " 1/2", "¼": " 1/4", "¾": " 3/4", "⅛": " 1/8"})
_DEEPEST_IN_INCHES = 12  # no U or L is this few millimetres deep


class Designation(NamedTuple):
    """Lengths are in millimetres. The second size of an I or a U is its mass, in kg/m."""

    family: str
    sizes: tuple[float, ...]


def _size(text: str) -> float | None:
    if match := _FRACTION.fullmatch(text):
        return 25.4 * (int(match[1] or 0) + int(match[2]) / int(match[3]))
    if match := _DECIMAL.fullmatch(text):
        return float(match[1].replace(",", ".")) * (25.4 if match[2] else 1)
    return None


def in_full(text: str) -> str:
    """Return an upper-case name with the catalogue's word for its family."""
    text = re.sub(
        r"^HE[ -]*(\d+)[ -]*([ABM])$", r"HE\2 \1", re.sub(r"^HE[ -](?=[ABM])", "HE", text)
    )
    text = re.sub(r"^2 ?[X×] ?(?=[LU])", "2", text)
    known = rf"^(2 ?)?({'|'.join(_FAMILIES)})(?![A-Z])"
    return re.sub(known, lambda match: (match[1] or "") + _FAMILIES[match[2]], text)


def read(name: str) -> Designation | None:
    text = " ".join(unaccented(name.translate(_SIGNS)).upper().split())
    if len(text) > 80 or not (match := _NAME.fullmatch(in_full(text))):
        return None
    family = match[1].replace(" ", "")
    # `b120` is the flange width that tells two welded sections of one name apart.
    found = [_size(part.strip(" -")) for part in re.split(r"[X×*B]", match[2])]
    sizes = [size for size in found if size]
    if len(sizes) < max(len(found), 1 if family in BY_DEPTH else 2):
        return None
    if family in ("U", "L", "2L"):
        legs = 1 if family == "U" else len(sizes) - 1
        sizes[:legs] = (25.4 * x if x <= _DEEPEST_IN_INCHES else x for x in sizes[:legs])
    if family in ("L", "2L", "SHS") and len(sizes) == 2:
        sizes.insert(0, sizes[0])
    return Designation(family, tuple(sizes))
