"""The two editions, and what their functions share."""

from collections.abc import Sequence

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, literal
from memo.calc.functions import interpolate
from memo.calc.numbers import equal
from memo.calc.units import unit
from memo.worksheet.namespace import Namespace
from memo.worksheet.sheet import Sheet

_TITLE = "Forças devidas ao vento em edificações"
_MISNOMERS = dict.fromkeys(("c_pi", "C_pi", "cpi"), "o coeficiente interno chama-se `C_i`")
NBR6123 = Namespace(
    "nbr6123",
    "NBR 6123:1988",
    f"ABNT NBR 6123:1988 (versão corrigida de 2013) — {_TITLE}. Foi substituída pela de 2023.",
    other_names=("NBR 6123:1988", "NBR 6123/88", "NBR 6123:1988/2013"),
    misnomers=_MISNOMERS,
    units="kN-m",
)
NBR6123_2023 = Namespace(
    "nbr6123_2023",
    "NBR 6123:2023",
    f"ABNT NBR 6123:2023 — {_TITLE}.",
    other_names=("NBR 6123:2023",),
    supersedes=NBR6123.name,
    misnomers=_MISNOMERS,
    units="kN-m",
)
SECOND_HAND = (
    "Vento: os valores da NBR 6123 foram conferidos em transcrições públicas e em exemplos "
    "publicados, e não no texto da ABNT nem nas suas erratas."
)
# The code cites the clauses of 1988, and one that is missing here cannot be printed under 2023.
# Where a subclause's new number has only one source, the whole is cited.
_IN_2023 = {
    **{x: x for x in ("4.2", "5.2", "5.3.2", "5.3.3", "6.1", "Tabela 1")},
    **{"4.2.1": "4.3", "4.2.2": "4.3", "6.4": "6.1"},
    **{"6.2": "6.3", "6.2.5": "6.3.2.1", "6.2.6": "6.3.2.2"},
    **{"Tabela 2": "Tabela 3", "Tabela 3": "Tabela 4"},
    **{"Tabela 4": "Tabela 6", "Tabela 5": "Tabela 7", "Tabelas 4 e 5": "Tabelas 6 e 7"},
}
METRE, DEGREE, PRESSURE = unit("m"), unit("°"), unit("kN", "m2")
OWN = "fixado nesta memória"


def is_2023(sheet: Sheet) -> bool:
    return sheet.standard is NBR6123_2023


def at(sheet: Sheet, clause: str) -> str:
    """Wind shares its pages with another standard, so each clause says whose it is."""
    return f"{sheet.standard.citation}, {_IN_2023[clause] if is_2023(sheet) else clause}"


def require_edition(sheet: Sheet, edition: Namespace, argument: str) -> None:
    if edition is not sheet.standard:
        message = (
            f"`{argument}` é da {edition.citation}, e esta função, da {sheet.standard.citation}"
        )
        raise Refusal(message, f"use o prefixo {edition.name}", argument=argument)


def metres(value: float) -> Expr:
    return literal(value, METRE)


def degrees(value: float) -> Expr:
    return literal(value, DEGREE)


def around(x: Expr, xs: Sequence[Expr]) -> tuple[int, int]:
    """The rows of a table on each side of `x`; the same one, on a row or beyond the ends."""
    above = next((i for i, each in enumerate(xs) if (x <= each).holds), len(xs) - 1)
    between = above and x.si < xs[above].si and not equal(x.si, xs[above].si)
    return above - bool(between), above


def read(x: Expr, xs: Sequence[Expr], ys: Sequence[float]) -> Expr:
    """A table's value, with the formula only where there is something to interpolate."""
    low, high = around(x, xs)
    if ys[low] == ys[high]:
        return literal(ys[low])
    return interpolate(x, (xs[low], xs[high]), (literal(ys[low]), literal(ys[high])))
