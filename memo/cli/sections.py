"""`memo sections`: the catalogue as a table, filtered by name and by properties."""

import re
from collections.abc import Iterator, Mapping, Sequence
from fnmatch import fnmatchcase

from memo import library
from memo.calc.diagnostics import Refusal, listed, suggestion
from memo.calc.expr import Leaf, literal, named
from memo.calc.numbers import equal
from memo.calc.printer import shown
from memo.calc.sheet import Sheet
from memo.calc.signature import Namespace
from memo.calc.units import Unit, unit
from memo.cli.messages import columns
from memo.library.cold_formed import JAVARONI, NBR14762
from memo.library.cold_formed.geometry.series import series
from memo.library.cold_formed.sections import designated
from memo.library.ec3 import EC3
from memo.library.ec3 import symbols as ec3
from memo.library.nbr8800 import symbols as nbr8800
from memo.library.sections import catalogue, designation, geometry, shapes, tubes
from memo.library.sections.notation import Notation

_SIZES = {"t_w": ("mm", "t_w t"), "t_f": ("mm", "t_f"), "A": ("cm2", "A")}
# By standard, each column: its unit, and the symbols that fill it in one shape or another.
_Columns = dict[str, tuple[str, str]]
_BRAZILIAN: _Columns = {
    **{"massa": ("kg/m", "massa"), "d": ("mm", "d D b"), "b_f": ("mm", "b_f"), **_SIZES},
    **{"I_x": ("cm4", "I_x"), "W_x": ("cm3", "W_x"), "Z_x": ("cm3", "Z_x"), "r_x": ("cm", "r_x")},
    **{"I_y": ("cm4", "I_y"), "r_y": ("cm", "r_y"), "r_min": ("cm", "r_min")},
}
_EUROPEAN: _Columns = {
    **{"massa": ("kg/m", "massa"), "h": ("mm", "h d"), "b": ("mm", "b"), **_SIZES},
    **{"I_y": ("cm4", "I_y"), "W_el_y": ("cm3", "W_el_y"), "W_pl_y": ("cm3", "W_pl_y")},
    **{"i_y": ("cm", "i_y"), "I_z": ("cm4", "I_z"), "i_z": ("cm", "i_z")},
    "i_min": ("cm", "i_min i_v"),
}
_FORMED = {
    **{"massa": "kg/m", "A": "cm2", "I_x": "cm4", "W_x": "cm3", "r_x": "cm", "I_y": "cm4"},
    **{"W_y": "cm3", "r_y": "cm", "r_2": "cm", "x_0": "cm", "J": "cm4", "C_w": "cm6"},
}
_Row = tuple[str, dict[str, Leaf]]


def _compact(name: str) -> str:
    text = name.upper().replace("×", "X").replace(",", ".")
    return re.sub(r"\s|POL|IN|\"|\.0+(?!\d)", "", text)


def _matches(name: str, pattern: str) -> bool:
    """`C` is no family, and `W 15` is no W 150: a pattern ends where a word or a number does."""
    name = _compact(name)
    if "*" in pattern or "?" in pattern:
        return fnmatchcase(name, f"{pattern}*")
    goes_on = r"[\d/]|\.\d/" if pattern[-1:].isdigit() else "[A-Z]" if pattern.isalpha() else "$^"
    return name.startswith(pattern) and not re.match(goes_on, name[len(pattern) :])


def _sections(pattern: str) -> Iterator[shapes.Section]:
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


def _row(section: shapes.Section, notation: Notation, heads: _Columns) -> _Row:
    values = notation.by_symbol(section)
    found = {
        name: [values[s] for s in names.split() if s in values]
        for name, (_, names) in heads.items()
    }
    return section.label, {name: each[0] for name, each in found.items() if each}


def _bound(text: str, units: Mapping[str, Unit]) -> tuple[str, float]:
    name, _, number = (part.strip() for part in text.partition("="))
    if name not in units:
        hint = suggestion(name, units, f"as colunas são {listed(units)}")
        raise Refusal(f"a coluna `{name}` não existe", hint)
    if not re.fullmatch(r"\d+([.,]\d+)?", number) or re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", number):
        hint = f"escreva {name}=600, em {units[name].label}, sem separador de milhares"
        raise Refusal(f"`{text}` não dá um número que se leia de um só modo", hint)
    return name, float(number.replace(",", ".")) * units[name].factor


def _rolled(pattern: str, standard: Namespace | None) -> tuple[list[_Row], dict[str, str]]:
    sections = list(_sections(_compact(designation.in_full(pattern))))
    european = standard is EC3 if standard else all(map(catalogue.is_european, sections))
    notation, heads = (ec3.NOTATION, _EUROPEAN) if european else (nbr8800.NOTATION, _BRAZILIAN)
    rows = [_row(section, notation, heads) for section in sections]
    return rows, {name: text for name, (text, _) in heads.items()}


def _formed(pattern: str, standard: Namespace) -> Iterator[_Row]:
    """`Z` is both Z90 and Z45, and `Z90 150` has a family that ends in a digit."""
    pattern = re.sub("^ZE", "Z90", pattern)
    for typed in series():
        names = typed.label, re.sub(r"^Z\d\d", "Z", typed.label)
        if pattern == typed.family.name or any(_matches(name, pattern) for name in names):
            designated(sheet := Sheet(standard), typed, None, {})
            yield typed.label, sheet.fields


def _table(
    rows: list[_Row], heads: Mapping[str, str], least: Sequence[str], most: Sequence[str]
) -> str:
    """With a bound, the lightest come first."""
    units = {name: unit(*text.split("/")) for name, text in heads.items()}
    for sense, bounds in ((1, least), (-1, most)):
        for name, limit in [_bound(text, units) for text in bounds if rows]:
            rows = [
                (label, values)
                for label, values in rows
                if name in values
                and (sense * (values[name].si - limit) > 0 or equal(values[name].si, limit))
            ]
            rows.sort(key=lambda row: row[1]["massa"].si)
    names = [name for name in heads if any(name in values for _, values in rows)]
    body = [
        (label, *(shown(values[n], units[n]).text if n in values else "-" for n in names))
        for label, values in rows
    ]
    head = [("Perfil", *names), ("", *(units[name].label for name in names))]
    return columns([*head, *body]) if rows else ""


def listing(
    pattern: str, least: Sequence[str], most: Sequence[str], standard: str | None
) -> tuple[str, str]:
    """The table, and a remark. Without a `standard`, the sections tell whose they are."""
    pattern, chosen = _compact(pattern), None if standard is None else library.standard(standard)
    cold = chosen in (NBR14762, JAVARONI)
    rows, heads = ([], {}) if cold else _rolled(pattern, chosen)
    formed, remark = _formed(pattern, chosen or NBR14762), ""
    if cold or not (chosen or rows):
        rows, heads = list(formed), _FORMED
    elif not chosen and next(formed, None):
        remark = 'Há também perfis formados a frio: acrescente --norma "NBR 14762".'
    if not (table := _table(rows, heads, least, most)):
        hint = (
            f"as famílias são {listed(catalogue.FAMILIES)} e, a frio, L, U, Ue, Z90, Z45 e Cr; um "
            "tubo ou um perfil formado a frio pode ter qualquer tamanho"
        )
        raise Refusal("nenhum perfil do catálogo corresponde ao pedido", hint)
    return table, remark
