"""Tables 10, 11, 13 and 14 of NBR 14762: a section's local buckling, and distortion waived."""

from collections.abc import Mapping, Sequence

from memo.calc.expr import PI, Expr, lift
from memo.calc.functions import interpolate
from memo.calc.numbers import equal
from memo.library.sections.folded import families

from ..cross_sections.bar import Bar

Row = Mapping[float, float]


def _by_tenths(first: int, *values: float) -> Row:
    return {tenth / 10: value for tenth, value in enumerate(values, first)}


def _by_slenderness(*values: float) -> Row:
    return dict(zip((250, 200, 125, 100, 50), values, strict=True))


_PLAIN, _LIPPED = (families.U, families.Z), (families.UE, families.Z90)
# k_l by b_f/b_w: in compression, and in bending about x.
_OF_PLAIN = (
    _by_tenths(1, 4.25, 4.52, 4.33, 3.71, 2.88, 2.17, 1.67, 1.32, 1.06, 0.88),
    _by_tenths(2, 18.4, 9.6, 5.6, 3.6, 2.6, 1.9, 1.5, 1.2, 1.0),
)
_OF_TUBE = (
    _by_tenths(2, 5.67, 5.44, 5.29, 5.16, 5.03, 4.87, 4.66, 4.37, 4.00),
    _by_tenths(2, 31.0, 28.9, 25.6, 19.5, 14.2, 10.6, 8.2, 6.6, 5.3),
)
_LIPPED_COLUMN = _by_tenths(2, 6.04, 5.73, 5.55, 5.40, 5.26, 5.11, 4.89, 4.56, 4.10)
_LIPPED_BEAM = {  # by D/b_w; the first row holds from 0.1
    0.2: _by_tenths(2, 32.0, 29.3, 24.8, 18.7, 13.6, 10.2, 7.9, 6.2, 5.1),
    0.25: _by_tenths(2, 25.8, 23.8, 20.7, 17.6, 13.3, 10.1, 7.9, 6.3, 5.1),
    0.3: _by_tenths(2, 21.2, 19.7, 18.2, 16.0, 13.0, 10.1, 7.9, 6.3, 5.1),
}
# The least D/b_w, by b_f/b_w and by b_w/t.
_COLUMN_LIPS = {
    0.4: _by_slenderness(0.02, 0.03, 0.04, 0.04, 0.08),
    0.6: _by_slenderness(0.03, 0.04, 0.06, 0.06, 0.15),
    0.8: _by_slenderness(0.05, 0.06, 0.08, 0.10, 0.22),
    1.0: _by_slenderness(0.06, 0.07, 0.10, 0.12, 0.27),
    1.2: _by_slenderness(0.06, 0.07, 0.12, 0.15, 0.27),
    1.4: _by_slenderness(0.06, 0.08, 0.12, 0.15, 0.27),
    **dict.fromkeys((1.6, 1.8, 2.0), _by_slenderness(0.07, 0.08, 0.12, 0.15, 0.27)),
}
_BEAM_LIPS = {
    **dict.fromkeys((0.4, 0.6), _by_slenderness(0.05, 0.06, 0.10, 0.12, 0.25)),
    0.8: _by_slenderness(0.05, 0.06, 0.09, 0.12, 0.22),
    1.0: _by_slenderness(0.05, 0.06, 0.09, 0.11, 0.22),
    1.2: _by_slenderness(0.05, 0.06, 0.09, 0.11, 0.20),
    **dict.fromkeys((1.4, 1.6), _by_slenderness(0.05, 0.06, 0.09, 0.10, 0.20)),
    **dict.fromkeys((1.8, 2.0), _by_slenderness(0.05, 0.06, 0.09, 0.10, 0.19)),
}


def _covers(keys: Sequence[float], x: Expr) -> bool:
    return (x >= min(keys)).holds and (x <= max(keys)).holds


def _around(keys: Sequence[float], x: Expr) -> list[float]:
    """Return the key that `x` equals, or the two that it lies between."""
    exact = [key for key in keys if equal(key, x.si)]
    return exact or [max(k for k in keys if k < x.si), min(k for k in keys if k > x.si)]


def _between(x: Expr, values: Mapping[float, Expr]) -> Expr:
    if len(values) == 1:
        return next(iter(values.values()))
    return interpolate(x, [lift(key) for key in values], list(values.values()))


def _read(row: Row, x: Expr) -> Expr:
    return _between(x, {key: lift(row[key]) for key in _around(list(row), x)})


def _read_twice(
    bar: Bar, name: str, rows: Mapping[float, Row], down: Expr, across: Expr, clause: str
) -> Expr:
    keys = _around(list(rows), down)
    values = {key: _read(rows[key], across) for key in keys}
    if len(keys) > 1:
        for i, key in enumerate(keys, 1):
            description = f"valor na linha de {key:g}".replace(".", ",")
            values[key] = bar.sheet.let(f"{name}_{i}", values[key], description, clause)
    return _between(down, values)


def local_load(bar: Bar, property_: Expr, bent: bool) -> Expr | None:
    """Return N_l from the area, or M_l from the modulus; None if the table lacks the section."""
    sheet, s = bar.sheet, bar.section
    clause = f"NBR 14762, Tabela {13 if bent else 10}"
    if not s.is_a(*_PLAIN, *_LIPPED, families.BOX):
        return None
    depth, width, *lip = s.sizes
    row = _LIPPED_COLUMN if lip else (_OF_PLAIN if s.is_a(*_PLAIN) else _OF_TUBE)[bent]
    if not _covers(list(row), width / depth) or (lip and not _covers((0.1, 0.3), lip[0] / depth)):
        return None
    eta = sheet.let("eta_l", width / depth, "razão entre a mesa e a alma", clause)
    if lip and bent:
        mu = sheet.let("mu", lip[0] / depth, "razão entre o enrijecedor e a alma", clause)
        k = _read_twice(bar, "k_l", _LIPPED_BEAM, mu if mu.si > 0.2 else lift(0.2), eta, clause)
    else:
        k = _read(row, eta)
    k = sheet.let("k_l", k, "coeficiente de flambagem local da seção completa", clause)
    return k * PI**2 * bar.steel.E * property_ / (12 * (1 - lift(0.3) ** 2) * (depth / s.wall) ** 2)


def distortion_is_waived(bar: Bar, bent: bool) -> bool:
    sheet, s = bar.sheet, bar.section
    rows, clause = (_BEAM_LIPS, 14) if bent else (_COLUMN_LIPS, 11)
    if not s.is_a(*_LIPPED):
        return False
    (depth, width, lip), table = s.sizes, f"NBR 14762, Tabela {clause}"
    if not (_covers(list(rows), width / depth) and _covers((50, 250), depth / s.wall)):
        sheet.note("O perfil está fora da tabela que dispensaria esta verificação.", table)
        return False
    eta = sheet.let("eta_l", width / depth, "razão entre a mesa e a alma", table)
    slender = sheet.let("lambda_w", depth / s.wall, "razão entre a alma e a espessura", table)
    least = _read_twice(bar, "mu_min", rows, eta, slender, table)
    least = sheet.let("mu_min", least, "enrijecedor mínimo, em relação à alma", table)
    return sheet.holds(lip / depth >= least, "verificação dispensada", "não há dispensa", table)
