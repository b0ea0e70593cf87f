"""Properties that the user gives in place of a section's own: their bounds, and their table."""

from collections.abc import Sequence
from typing import NamedTuple

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import AREA, LENGTH, Dim, raised
from memo.calc.expr import Expr, Leaf, named
from memo.calc.numbers import digits
from memo.calc.units import unit
from memo.library.arguments import ZERO
from memo.worksheet.items import Column, Columns
from memo.worksheet.signature import Param

# By the first word of an attribute. Any other is a length.
_DIMS: dict[str, Dim] = {
    "area": AREA,
    **dict.fromkeys(("elastic", "plastic"), raised(LENGTH, 3)),
    **dict.fromkeys(("inertia", "torsion"), raised(LENGTH, 4)),
    "warping": raised(LENGTH, 6),
    "mass": unit("kg", "m").dim,
}


class Change(NamedTuple):
    symbol: str
    original: Expr
    adopted: Expr


def parameter(attribute: str, symbol: str, description: str) -> Param:
    return Param(symbol, description, _DIMS.get(attribute.partition("_")[0], LENGTH), ZERO)


def require_plausible(change: Change, below: int, above: int, of: str, hint: str) -> None:
    """Refuse a value more than `below` or `above` per cent away from the original."""
    symbol, original, value = change
    low = (value < (1 - below / 100) * original).holds
    if low or (value > (1 + above / 100) * original).holds:
        raise Refusal(
            f"`{symbol}` fica mais de {f'{below} % abaixo' if low else f'{above} % acima'} {of}",
            hint,
            note=f"vale {percentage(change)} desse valor" if original.si else "",
            argument=symbol,
        )


def percentage(change: Change) -> str:
    return f"{digits(100 * change.adopted.si / change.original.si, significant=3).text} %"


def side_by_side(caption: str, head: str, changes: Sequence[Change]) -> Columns:
    """Return a table of original and given values. `head` says whose the originals are."""
    names, originals, adopted = zip(*changes, strict=True)
    units = [each.unit if isinstance(each, Leaf) else None for each in adopted]
    columns = (
        Column("Propriedade", tuple(map(named, names, adopted)), formulas=True),
        Column(head, tuple(map(named, [""] * len(names), originals, units)), formulas=True),
        Column("Adotado", tuple(named("", each) for each in adopted), formulas=True),
    )
    return Columns(caption, columns)
