"""The gain in yield strength from forming: the dissertation's equations 3.1 to 3.5."""

import math
from collections.abc import Sequence
from typing import Annotated

from memo.calc.diagnostics import Refusal, listed
from memo.calc.dimensions import NUMBER
from memo.calc.expr import Expr, measured
from memo.calc.functions import minimum
from memo.library.arguments import choice
from memo.library.materials.steel import tensile_strength
from memo.library.sections.folded.pieces import Bend, Piece

from ..common.ranges import Range, faults
from ..cross_sections.bar import Bar
from ..cross_sections.section import rounded, size
from ..cross_sections.stress import Stress, is_level
from ..cross_sections.widths import losses
from .widths import Widths

KARREN = "Karren"
ColdWorkArg = Annotated[
    str | None, choice("trabalho_a_frio", "regra do ganho de resistência", KARREN, "Lind e Schroff")
]
FIELD = {"f_ya": "resistência ao escoamento, com o trabalho a frio (só com ele)"}


def _refusal(why: str) -> Refusal:
    hint = "apague `trabalho_a_frio`"
    return Refusal(f"o trabalho a frio não conta: {why}", hint, argument="trabalho_a_frio")


def _flange(bar: Bar, side: complex) -> list[Piece]:
    """Return the flats at the outer face of a side, with their bends."""
    profile = bar.section.profile
    face = profile.reach(side) - 1e-9
    pieces = [piece for piece in profile.pieces if piece.reach(side, profile.wall) >= face]
    flats = {x.number for x in profile.flats if x in pieces and is_level(x, side)}
    if not flats:
        raise _refusal("a seção não tem uma mesa de cada lado")
    return [
        piece
        for piece in profile.pieces
        if piece.number in flats or (isinstance(piece, Bend) and piece.following in flats)
    ]


def _turned(pieces: Sequence[Piece], rule: str) -> float:
    """Return the angle turned per unit of length. Karren counts inner angles below 120°."""
    least = math.radians(60.001) if rule == KARREN else 0
    turns = (abs(piece.turn) for piece in pieces if isinstance(piece, Bend))
    return sum(turn for turn in turns if turn > least) / sum(piece.length for piece in pieces)


def _karren(bar: Bar, pieces: Sequence[Piece], f_u: Expr) -> Expr:
    sheet, s, f_y = bar.sheet, bar.section, bar.steel.f_y
    ratio, radius = f_u / f_y, s.inner_radius / s.wall
    ranges = Range("f_u/f_y", ratio, 1.2, 2.25), Range("r_i/t", radius, 0.1, 7)
    if found := faults(sheet, ranges, sheet.standard.cite("eq. 3.1")):
        raise _refusal(f"fora do campo da regra de Karren, {listed(found)}")
    b_c = sheet.let("B_c", 3.69 * ratio - 0.819 * ratio**2 - 1.79, "coeficiente", "eq. 3.2")
    m = sheet.let("m", 0.192 * ratio - 0.068, "expoente", "eq. 3.3")
    corner = sheet.let("f_yc", b_c * f_y / radius**m, "resistência das dobras", "eq. 3.1")
    line = sum(piece.length for piece in pieces)
    bent = size(_turned(pieces, KARREN) * line * (s.inner_radius + s.wall / 2).si)
    bent = sheet.let("l_d", bent, "comprimento das dobras de ângulo interno menor que 120°")
    whole = sheet.let("l_m", size(line), "comprimento da linha média")
    share = sheet.let("C", bent / whole, "fração da área em dobras")
    return share * corner + (1 - share) * f_y


def _lind(bar: Bar, pieces: Sequence[Piece], f_u: Expr) -> Expr:
    sheet, f_y, line = bar.sheet, bar.steel.f_y, sum(piece.length for piece in pieces)
    bends = measured(rounded(_turned(pieces, "") * line / (math.pi / 2)), NUMBER)
    bends = sheet.let("n_90", bends, "soma dos ângulos das dobras, em ângulos retos")
    slender = size(line) / bar.section.wall
    slender = sheet.let("lambda_m", slender, "comprimento da linha média, sobre a espessura")
    return f_y + 5 * bends / slender * (f_u - f_y)


def strengthened(bar: Bar, rule: str | None, side: complex | None, compressed: bool = True) -> Bar:
    """Return the bar with the raised f_y of its whole section or, in bending, its weaker flange."""
    if rule is None:
        return bar
    s, f_u = bar.section, tensile_strength(bar.steel)
    parts = [_flange(bar, way) for way in (side, -side)] if side else [list(s.profile.pieces)]
    pieces = min(parts, key=lambda each: _turned(each, rule))
    clause = "eq. 3.4" if rule == KARREN else "eq. 3.5"
    bar.sheet.part("Trabalho a frio" + (", na mesa que menos ganha" if side else ""), clause)
    value = minimum((_karren if rule == KARREN else _lind)(bar, pieces, f_u), f_u)
    description = "resistência ao escoamento, com o trabalho a frio"
    raised = bar.with_yield(bar.sheet.let("f_ya", value, description, clause, key=True))
    if compressed and (lost := losses(Widths(raised.scratch()), Stress.at_yield(raised, side))):
        raise _refusal(f"sob f_ya, o elemento {lost[0].strip.name} não é totalmente efetivo")
    return raised
