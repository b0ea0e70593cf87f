"""The buckling lengths that were typed, held against the restraints of an analysis."""

from collections.abc import Sequence
from typing import NamedTuple

from memo.calc.expr import Expr, Leaf
from memo.calc.numbers import digits, equal
from memo.worksheet.sheet import Sheet

_TYPED_ROUNDING = 0.98  # a rafter of 7,54 m is typed as 7,5 m


class LeastLength(NamedTuple):
    """What a model says of one buckling length, in metres; zero where it says nothing.

    None is below `in_plane`. `free` is the longest distance between two lateral restraints, and
    `chord`, the same in a truss that was told where its chords are held.
    """

    in_plane: float = 0.0
    free: float = 0.0
    chord: float = 0.0


def _doubt_chord(
    sheet: Sheet, bounds: Sequence[LeastLength], lengths: Sequence[Expr | None]
) -> bool:
    """Notice a chord's length out of the plane that is less than its restraints leave."""
    least = max(each.chord for each in bounds)
    across = [each for each in lengths[1:] if each] or filter(None, lengths[:1])
    if short := next((x for x in across if x.si < _TYPED_ROUNDING * least), None):
        value, free = (f"{digits(round(each, 3)).text} m" for each in (short.si, least))
        sheet.warn(
            f"fora do plano, a barra é verificada com {value}, mas tem {free} entre travas",
            "use o campo L_fora de analise.esforcos; se há mais travas, dê-as a "
            "analise.tesoura, em `travas_sup` ou `travas_inf`",
        )
    return bool(short)


def doubt_lengths(
    sheet: Sheet, bounds: Sequence[LeastLength], lengths: Sequence[Expr | None], by_name: bool
) -> None:
    """Notice a buckling length that counts on a restraint which the analysis lacks.

    One in the plane is called `by_name` where it need not be that of the strong axis.
    """
    if _doubt_chord(sheet, bounds, lengths):
        return
    length = f"comprimento de {sheet.word('buckling')}"
    pairs = [(x, least) for x, least in zip(lengths, bounds, strict=False) if x]

    def name(typed: Expr) -> str:
        return f"`{typed.name}`" if isinstance(typed, Leaf) and typed.name else f"o {length}"

    for typed, least in pairs:
        if typed.si < least.in_plane and not equal(typed.si, least.in_plane):
            which = name(typed) if by_name else f"o {length}"
            message = f"no plano, {which} é curto demais para a barra do modelo"
            sheet.warn(message, "use o campo L de analise.esforcos")
    share = sheet.standard.least_length_factor * _TYPED_ROUNDING
    for short, least in [(x, least) for x, least in pairs if x.si < share * least.free][:1]:
        value, free = (f"{digits(round(each, 3)).text} m" for each in (short.si, least.free))
        sheet.warn(
            f"{name(short)} vale {value}, mas a análise deixa {free} sem travamento lateral",
            "se o travamento existe, declare-o em analise.esforcos, com `travas` ou `passo_…`",
        )
