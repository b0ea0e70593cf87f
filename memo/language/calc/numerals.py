"""Reading a number typed with either decimal mark."""

import re

from memo.calc.diagnostics import Refusal


def reading_by(text: str, mark: str) -> str | None:
    """`text` as a Python numeral, if it is valid with this decimal mark."""
    grouping = "." if mark == "," else ","
    groups = rf"[1-9][0-9]{{0,2}}(?:[{grouping}][0-9]{{3}})+"
    if re.fullmatch(rf"(?:[0-9]+|{groups})(?:[{mark}][0-9]+)?", text):
        return text.replace(grouping, "").replace(mark, ".")
    return None


def read_numeral(text: str, decimal: str) -> str:
    """The digits of `text` with a point as the only mark. `decimal` is the memo's setting."""
    if text.isdecimal():
        return text
    by_comma, by_point = reading_by(text, ","), reading_by(text, ".")
    if decimal:
        reading, mark = (by_comma, ",") if decimal == "virgula" else (by_point, ".")
        if reading:
            return reading
        other = by_comma or by_point
        hint = f"escreva {other.replace('.', mark)}" if other else "use uma só marca decimal"
        raise Refusal(
            f"`{text}` não é um número válido com `decimal: {decimal}`",
            f"{hint}; para separar valores, use `;`",
        )
    if by_comma and by_point and "," not in text:
        raise Refusal(
            f"`{text}` pode ser lido de duas maneiras: com ponto de milhar ou com ponto decimal",
            f"escreva {by_comma} ou {text.replace('.', ',')}, "
            "ou declare `decimal: virgula` ou `decimal: ponto` no cabeçalho",
        )
    if reading := by_comma or (None if "," in text else by_point):
        return reading
    raise Refusal(
        f"`{text}` não é um número: entre dois algarismos, a vírgula é decimal",
        "para separar valores, use `;`; para vírgula de milhar, declare `decimal: ponto`",
    )
