"""Memos read in N and mm, and values on each side of a rule's limits."""

import re

from tests.support.helpers import calc, error, said

_SCALES = {"MPa": 1e-6, "N·mm": 1e3, "kN·m": 1e3, "kN·cm": 1e3, "mm": 1e3, "cm": 1e3, "m": 1e3}
_SCALES |= {f"{unit}{power}": 1e3**n for unit in ("mm", "cm") for n, power in enumerate("²³⁴⁵⁶", 2)}


class Memo:
    """Lines under one front matter. Decimals take a point, and the last line's value is R."""

    def __init__(self, front, *lines):
        self.front, self.lines = front, lines

    def then(self, *lines):
        return Memo(self.front, *self.lines, *lines)

    def of(self, section, steel=250):
        """With P and S: a name or a call, and a name, f_y, or f_y and f_u."""
        if not isinstance(steel, str):
            f_y, *f_u = steel if isinstance(steel, tuple) else (steel,)
            steel = f"f_y = {f_y} MPa" + "".join(f"; f_u = {x} MPa" for x in f_u)
        else:
            steel = f'"{steel}"'
        section = section if "perfil" in section else f'perfil("{section}")'
        return self.then(f"P = {section}", f"S = aco({steel})")

    def record(self, call):
        text = "\n".join((*self.lines, f"R = {call}"))
        text = re.sub(r'"\d+\.\d"|(?<=\d)\.(?=\d)', lambda x: x[0] if x[0][1:] else ",", text)
        return calc(text, f"{self.front}\nunidades: N-mm")

    def __call__(self, call):
        """Every field, with no `R.` before the call's own."""
        record = self.record(call)
        assert not record.errors, record.errors
        found = (x for x in record.values if not isinstance(x.si, tuple))
        return {x.name.removeprefix("R."): x.si * _SCALES.get(x.unit, 1) for x in found}

    def failures(self, call):
        record = self.record(call)
        assert not record.errors, record.errors
        return [check.name for check in record.failures]

    def warnings(self, call):
        record = self.record(call)
        assert not record.errors, record.errors
        return " ".join(each.message for each in record.diagnostics)

    def gaps(self, call):
        record = self.record(call)
        assert not record.errors, record.errors
        return " ".join(topic for gap in record.gaps for topic in gap.labels)

    def refusal(self, call):
        """Empty if the call is accepted."""
        record = self.record(call)
        return said(error(record)) if record.errors else ""


def around(*limits):
    """Just below and just above each."""
    return [round(limit * side, 6) for limit in limits for side in (0.98, 1.02)]


def assert_limit(fault, limit, words, least=False):
    """`fault(x)` has these words just beyond the limit, and not just within it."""
    inside, outside = around(limit)[:: -1 if least else 1]
    assert not fault(inside), fault(inside)
    assert words in str(fault(outside)), fault(outside)


def plates(kind, *sizes):
    return f"{kind}({'; '.join(f'{size:.9f} mm' for size in sizes)})"


def cells(text):
    """The rows of a table of numbers. A dash is a blank."""
    rows = (line.split() for line in text.strip().splitlines())
    return [[None if cell == "-" else float(cell) for cell in row] for row in rows]
