"""`memo sections`: the catalogue as a table, filtered by name and by properties."""

import re
from collections.abc import Iterator, Mapping, Sequence

from memo import library
from memo.calc.diagnostics import Refusal, listed, suggestion
from memo.calc.expr import Leaf
from memo.calc.numbers import equal
from memo.calc.units import Unit, unit
from memo.cli.messages import columns
from memo.library.sections import catalogue, families, shapes
from memo.library.sections.notation import Notation
from memo.library.standards.cold_formed import NBR14762
from memo.library.standards.cold_formed.cross_sections.makers import designated
from memo.library.standards.ec3 import EC3
from memo.library.standards.ec3.common import symbols as ec3
from memo.library.standards.nbr8800.common import symbols as nbr8800
from memo.worksheet.namespace import Namespace
from memo.worksheet.printer import shown
from memo.worksheet.sheet import Sheet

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
    sections = list(families.rolled(pattern))
    european = standard is EC3 if standard else all(map(catalogue.is_european, sections))
    notation, heads = (ec3.NOTATION, _EUROPEAN) if european else (nbr8800.NOTATION, _BRAZILIAN)
    rows = [_row(section, notation, heads) for section in sections]
    return rows, {name: text for name, (text, _) in heads.items()}


def _formed(pattern: str, standard: Namespace) -> Iterator[_Row]:
    for typed in families.formed(pattern):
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
    chosen = None if standard is None else library.standard(standard)
    cold = chosen in families.COLD_STANDARDS
    rows, heads = ([], {}) if cold else _rolled(pattern, chosen)
    formed, remark = _formed(pattern, chosen or NBR14762), ""
    if cold or not (chosen or rows):
        rows, heads = list(formed), _FORMED
    elif not chosen and next(formed, None):
        remark = 'Há também perfis formados a frio: acrescente --norma "NBR 14762".'
    if not (table := _table(rows, heads, least, most)):
        hint = f"{families.FAMILIES}; um tubo ou um perfil formado a frio pode ter qualquer tamanho"
        raise Refusal("nenhum perfil do catálogo corresponde ao pedido", hint)
    return table, remark
