"""Tabulated sections, found by name, and the usual sizes of tubes."""

import csv
import math
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

from memo.calc.diagnostics import Meant, Refusal, did_you_mean, either, listed
from memo.calc.expr import literal
from memo.calc.numbers import digits, spelled
from memo.calc.units import unit
from memo.calc.varieties import both
from memo.library.sections.designation import BY_DEPTH, Designation, read
from memo.library.sections.shapes import Angle, Channel, ISection, Section

# Each file: its families, its shape, and what its columns do not say.
_FILES: dict[str, tuple[tuple[str, ...], type[Section], dict[str, Any]]] = {
    "rolled_i": (("W", "HP"), ISection, {"welded": False}),
    "welded_i": (("CS", "CVS", "VS"), ISection, {"welded": True, "root_radius": literal(0)}),
    "channels": (
        ("U",),
        Channel,
        {"welded": False, "root_radius": literal(0), "slope": literal(1 / 6)},
    ),
    "angles": (("L",), Angle, {}),
    "european_i": (("IPE", "HEA", "HEB", "HEM"), ISection, {"welded": False}),
    "european_channels": (("UPN",), Channel, {"welded": False}),
}
_FILE_OF = {family: file for file, (families, *_) in _FILES.items() for family in families}
TUBES = ("CHS", "SHS", "RHS")
PAIRS = ("2L", "2UPN")
FAMILIES = (*_FILE_OF, *PAIRS, *TUBES)


def _lines(file: str) -> list[dict[str, str]]:
    with (Path(__file__).parent / "data" / f"{file}.tsv").open(encoding="utf-8") as lines:
        return list(csv.DictReader(lines, delimiter="\t"))


@cache
def _rows(file: str) -> dict[Designation, dict[str, str]]:
    return {key: row for row in _lines(file) if (key := read(row["name"]))}


def _section(file: str, row: dict[str, str]) -> Section:
    _, shape, rest = _FILES[file]
    # Each column is headed by an attribute and its unit.
    values: dict[str, Any] = {
        column.split()[0]: literal(float(text), unit(*column.split()[1].split("/")), spelled(text))
        for column, text in row.items()
        if column != "name"
    }
    return shape(row["name"], **(values | rest))


def sections() -> Iterator[Section]:
    for file in _FILES:
        yield from (_section(file, row) for row in _rows(file).values())


def is_european(section: Section) -> bool:
    return section.label.replace(" ", "").startswith(BY_DEPTH)


def tube_sizes() -> Iterator[tuple[str, bool]]:
    """Yield each usual tube's name, and whether it is cold-formed."""
    for row in _lines("tube_sizes"):
        yield from ((f"{row['size']}x{t}", row["process"] == "cold") for t in row["walls"].split())


def _agree(typed: Designation, key: Designation) -> bool:
    """Tell if sizes agree to the rounding of inches, which for a U's depth is to 1 mm."""
    if typed.family != key.family or len(typed.sizes) > len(key.sizes):
        return False
    inexact = key.family in ("U", "L")
    slack = (0.5 if key.family == "U" else 0.051 * inexact, 0.051 * inexact, 0.051 * inexact)
    return all(
        abs(a - b) <= most for a, b, most in zip(typed.sizes, key.sizes, slack, strict=False)
    )


def has(typed: Designation) -> bool:
    """Whether `perfil` takes this name for a section of its own."""
    single = typed._replace(family=typed.family.removeprefix("2"))
    return typed.family in TUBES or bool(_matching(single))


def _matching(typed: Designation) -> list[dict[str, str]]:
    file = _FILE_OF.get(typed.family)
    return [row for key, row in _rows(file).items() if _agree(typed, key)] if file else []


def is_unequal_angle(typed: Designation) -> bool:
    return typed.family == "L" and len(typed.sizes) == 3 and typed.sizes[0] != typed.sizes[1]


def _long_first(angle: Designation) -> tuple[float, ...]:
    return *sorted(angle.sizes[:2], reverse=True), angle.sizes[2]


def _by_its_plates(nearest: dict[str, str]) -> str:
    """Return the hint for a welded section, whose name does not tell its plates."""
    sizes = (nearest[f"{key} mm"].replace(".", ",") for key in ("depth", "width", "web", "flange"))
    call = f"perfil_soldado({'; '.join(f'{size} mm' for size in sizes)})"
    return f"Se é outro, dê as suas chapas: as do {nearest['name']} escrevem-se {call}"


def unknown(name: str, typed: Designation | None) -> Refusal:
    hint = (
        f'as famílias são {listed(FAMILIES)}, como em "W 150x13" ou "IPE 300"; `memo sections` '
        "lista os perfis; perfil_soldado e perfil_laminado calculam um perfil I pelas dimensões"
    )
    if typed and typed.family in ("U", "UE", "Z", "ZE", "CR", "LE", "CX") and len(typed.sizes) > 2:
        hint = (
            both("os perfis abertos [formados|enformados] a frio não são desta norma, e sim de ")
            + "nbr14762.perfil; um "
            'U laminado escreve-se "U 6x12,2" ou "UPN 100"'
        )
    elif typed and is_unequal_angle(typed) and name.lstrip().startswith("2"):
        hint = "a biblioteca só tem pares de cantoneiras de abas iguais"
    elif typed and is_unequal_angle(typed):
        *legs, wall = (f"{digits(size, significant=6).text} mm" for size in _long_first(typed))
        call = f'perfil_laminado_l("{name}"; {legs[0]}; {wall}; b_2 = {legs[1]}; r = 0)'
        hint = (
            f"o catálogo só tem cantoneiras de abas iguais: escreva {call}, com o raio de "
            "concordância em `r`, se o conhece"
        )
    elif typed and (typed.family in _FILE_OF or not typed.family):
        rows = _rows(_FILE_OF.get(typed.family, "rolled_i"))

        def distance(key: Designation) -> float:
            first, *rest = (
                abs(math.log(a / b)) for a, b in zip(key.sizes, typed.sizes, strict=False)
            )
            return 3 * first + sum(rest) + 0.05 * (key.family != typed.family)

        closest = sorted(rows, key=distance)[:3]
        hint = did_you_mean(either(rows[key]["name"] for key in closest))
        if _FILE_OF.get(typed.family) == "welded_i":
            hint = Meant(f"{hint} {_by_its_plates(rows[closest[0]])}")
    return Refusal(f"o perfil `{name}` não está no catálogo", hint, argument="nome")


def find(name: str, typed: Designation) -> Section:
    """Return a section of the catalogue. The refusal of `typed` quotes `name`."""
    found = _matching(typed)
    if not found:
        raise unknown(name, typed)
    if len(found) > 1:
        options = either(row["name"] for row in found)
        message = both("há mais de um perfil `{}`, com [mesas|banzos] de larguras diferentes", name)
        raise Refusal(message, f"escreva {options}", argument="nome")
    return _section(_FILE_OF[typed.family], found[0])
