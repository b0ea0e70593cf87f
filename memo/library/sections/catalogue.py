"""Tabulated sections, found by name as people type it."""

import csv
import math
import re
from functools import cache
from pathlib import Path

from memo.calc.diagnostics import Refusal, listed
from memo.calc.expr import literal
from memo.calc.numbers import spelled
from memo.calc.units import unit
from memo.library.sections.shapes import ISection

SOURCE = "valores de catálogo dos perfis laminados W e HP"
_NAME = re.compile(r"([A-Z]*)(\d{1,5})[X×*](\d{1,5}(?:[.,]\d{1,3})?)(?:\(H\))?")
_Key = tuple[str, int, float]


def _key(name: str) -> _Key | None:
    match = _NAME.fullmatch(re.sub(r"[\s-]", "", name).upper())
    return (match[1], int(match[2]), float(match[3].replace(",", "."))) if match else None


@cache
def _rows() -> dict[_Key, dict[str, str]]:
    with (Path(__file__).parent / "data" / "rolled_i.tsv").open(encoding="utf-8") as file:
        rows = csv.DictReader(file, delimiter="\t")
        return {key: row for row in rows if (key := _key(row["name"]))}


def names() -> list[str]:
    return [row["name"] for row in _rows().values()]


def _unknown(name: str, key: _Key | None) -> Refusal:
    hint = 'o catálogo tem perfis W e HP, como "W 150x13"; para outro perfil I, use perfil_soldado'
    if key and key[0] in ("W", "HP", ""):
        family, depth, mass = key

        def distance(other: _Key) -> float:
            size = 3 * abs(math.log(other[1] / (depth or 1))) + abs(
                math.log(other[2] / (mass or 1))
            )
            return size + 0.05 * (other[0] != family)

        closest = sorted(_rows(), key=distance)[:3]
        hint = "quis dizer " + listed((f'"{_rows()[k]["name"]}"' for k in closest), "ou") + "?"
    return Refusal(f"o perfil `{name}` não está no catálogo", hint)


def rolled(name: str) -> ISection:
    key = _key(name)
    if key is None or key not in _rows():
        raise _unknown(name, key)
    row = dict(_rows()[key])
    label = row.pop("name")
    # Each column is headed by an attribute and its unit.
    values = {
        column.split()[0]: literal(float(text), unit(*column.split()[1].split("/")), spelled(text))
        for column, text in row.items()
    }
    return ISection(label, welded=False, **values)
