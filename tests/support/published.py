"""Comparisons that are both a test's assertion and a row of docs/manual/validacao.md.

`python tools/validation.py` rewrites that page from them.
"""

import inspect
import re
from decimal import Decimal
from typing import NamedTuple

from memo.library import NAMESPACES

UNITS = {"": 1, "m/s": 1, "N/m": 1, "N/m²": 1, "MPa": 1e6, "kN·cm": 10, "kN/cm": 1e5}
UNITS |= {"kN": 1e3, "kN·m": 1e3, "kN/m": 1e3, "kN/m²": 1e3, "kN/mm": 1e6, "kip": 4448.2}
UNITS |= {"in": 0.0254, "kip·in": 4448.2 * 0.0254}
UNITS |= {
    unit + mark: size**power
    for unit, size in (("m", 1), ("cm", 1e-2), ("mm", 1e-3))
    for mark, power in (("", 1), ("²", 2), ("³", 3), ("⁴", 4), ("⁶", 6))
}
FUNCTIONS = {f"{n.name}.{name}": f for n in NAMESPACES.values() for name, f in n.functions.items()}
MISTAKE = "Erro da fonte"  # begins a note, which the page then counts apart


class Source(NamedTuple):
    """`seen` if its own text was read; else its figures are as a third party quotes them."""

    name: str
    reference: str
    seen: bool = False


class Row(NamedTuple):
    """`ours` has nine digits, so that the last bits of a float cannot change the page."""

    source: Source
    example: str
    function: str
    quantity: str
    unit: str
    printed: Decimal
    ours: Decimal
    recomputed: Decimal | None
    note: str  # empty if `ours` rounds to `printed`


class Reference(NamedTuple):
    """What a test with no published figure compares with. `outside` if it is not our formula."""

    name: str
    outside: bool = True


ROWS = []


def _number(text):
    return Decimal(text.strip().replace(",", "."))


def _lines(table):
    """Each row's function and its four cells."""
    rows, function = [], None
    for line in filter(None, map(str.strip, table.splitlines())):
        if "|" in line:
            cells = [*map(str.strip, line.split("|")), "", ""][:4]
            rows.append([function, *cells[:3], rows[-1][4] if cells[3] == "idem" else cells[3]])
        elif re.fullmatch(r"\w+\.\w+", line):
            function = line
        else:
            assert rows[-1][4], f"`{line}` is no row, no function, and continues no note"
            rows[-1][4] += f" {line}"
    assert rows and all(row[0] in FUNCTIONS for row in rows), "name a function of the library"
    return rows


def _hold(name, ours, expected, tolerance):
    size = _number(tolerance.rstrip("%"))
    limit = abs(expected) * size / 100 if tolerance.endswith("%") else size
    assert abs(ours - expected) <= limit, f"{name}: {ours} is not {expected} ±{tolerance}"


def published(source, example, found, table, rel=1e-5, case="", why="", variant=False):
    """Holds `found`, in SI units, to a table of `field[: label] | printed | pin | note`.

        nbr8800.tracao
        N_Rd_esc | 349 kN    | 349,091
        N_Rd     | 272,81 kN | 272,881 | A fonte arredonda C_t.

    A line with a function's name owns the rows below it. Our value must round to the printed one.
    If it does not, the row needs a note (its own, `idem` for the one above, or `why`) and a pin.
    A pin always binds: a figure recomputed from the example's data, to `rel` or to its own
    `±0,1 %` or `±0,01`; or such a tolerance alone, about the printed figure. `—` stands for a
    figure that the source does not print.

    `case` tells apart the rows of several calls. A `variant` of the example, as one with other
    section properties, answers only to the pins: to the second, where there are two (`5,5; 5,6`).
    """
    # The page's tool finds the tests to run by this function's name in their code.
    assert inspect.currentframe().f_back.f_code.co_name.startswith("test_"), "call from a test"
    for function, field, printed, pin, note in _lines(table):
        (key, _, label), (figure, _, unit) = field.partition(": "), printed.partition(" ")
        ours = Decimal(f"{found[key] / UNITS[unit]:.9g}")
        pins, _, tolerance = pin.partition("±")
        recomputed = _number(pins.split(";")[-1 if variant else 0]) if pins else None
        if recomputed is not None:
            _hold(key, ours, recomputed, tolerance or f"{100 * rel:g} %")
        elif tolerance:
            _hold(key, ours, _number(figure), tolerance)
        if variant or figure == "—":
            assert pin, f"{key} is compared with nothing"
            continue
        value = _number(figure)
        agrees = 2 * abs(ours - value) <= Decimal(1).scaleb(value.as_tuple().exponent)
        assert agrees or (pin and (note or why)), f"{key}: {ours} does not round to {printed}"
        name = label or f"`{key.rpartition('.')[2]}`"
        quantity, note = f"{case}: {name}" if case else name, "" if agrees else note or why
        ROWS.append(Row(source, example, function, quantity, unit, value, ours, recomputed, note))


def compared(reference, functions, what):
    """Lists a test among those with no published figure. The page shows its `rel=` argument."""
    assert set(functions.split()) <= set(FUNCTIONS), functions

    def mark(test):
        test.compared = reference, functions.split(), what
        return test

    return mark
