"""`memo sections`: the catalogue as a table, filtered by name and by properties."""

import re
from collections.abc import Mapping, Sequence

from memo import library
from memo.calc.diagnostics import Refusal, listed, suggestion
from memo.calc.numbers import equal
from memo.calc.units import Unit, unit
from memo.cli.messages import columns
from memo.library.sections import families
from memo.library.sections.families import SectionRow
from memo.worksheet.printer import shown


def _bound(text: str, units: Mapping[str, Unit]) -> tuple[str, float]:
    name, _, number = (part.strip() for part in text.partition("="))
    if name not in units:
        hint = suggestion(name, units, f"as colunas são {listed(units)}")
        raise Refusal(f"a coluna `{name}` não existe", hint)
    if not re.fullmatch(r"\d+([.,]\d+)?", number) or re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", number):
        hint = f"escreva {name}=600, em {units[name].label}, sem separador de milhares"
        raise Refusal(f"`{text}` não dá um número que se leia de um só modo", hint)
    return name, float(number.replace(",", ".")) * units[name].factor


def _table(
    rows: list[SectionRow], heads: Mapping[str, str], least: Sequence[str], most: Sequence[str]
) -> str:
    """Return the rows within the bounds as a table. With a bound, the lightest come first."""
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
    """Return the table, and a remark. Without a `standard`, the sections tell whose they are."""
    if standard is None:
        every = [families.of(each) for each in library.STANDARDS.values()]
        chosen = next((each for each in every if each.is_usual_for(pattern)), every[0])
        others = (each for each in every if each.reminder not in ("", chosen.reminder))
        remark = next((each.reminder for each in others if each.is_usual_for(pattern)), "")
    else:
        chosen, remark = families.of(library.standard(standard)), ""
    if not (table := _table(list(chosen.rows(pattern)), chosen.units, least, most)):
        hint = f"{families.FAMILIES}; um tubo ou um perfil formado a frio pode ter qualquer tamanho"
        raise Refusal("nenhum perfil do catálogo corresponde ao pedido", hint)
    return table, remark
