"""Ways to run a Eurocode 3 check from a test, and its curves in plain arithmetic."""

import math
from functools import partial

from memo.record.entries import Note
from tests.support import members
from tests.support.helpers import EC3, calc, entries, error, said, values

CEN = f"{EC3}\nanexo: CEN"
E, G = 210e9, 81e9
CM3 = 1e-6


ec3 = partial(calc, front=EC3)


def _under_ec3(run):
    return lambda section, steel, lines, front=EC3: run(section, steel, lines, front)


member, result, refusal = map(_under_ec3, (members.member, members.result, members.refusal))


def fields(lines, front=EC3):
    """Of the last line, which is a call."""
    *before, last = lines.splitlines()
    found = values(calc("\n".join((*before, f"R = {last}")), front))
    return {name.removeprefix("R."): si for name, si in found.items()}


def refused(lines, front=EC3):
    return said(error(calc(lines, front)))


def notes(record):
    return " ".join(entry.text for entry in entries(record) if isinstance(entry, Note))


def chi(slenderness, alpha):
    """The smaller root of Ayrton and Perry's (1 − χ)(1 − χλ²) = α(λ − 0,2)χ, by bisection."""
    low, high = 0, min(1, 1 / slenderness**2) if slenderness else 1
    for _ in range(60):
        x = (low + high) / 2
        positive = (1 - x) * (1 - x * slenderness**2) > alpha * max(slenderness - 0.2, 0) * x
        low, high = (x, high) if positive else (low, x)
    return low


def epsilon(f_y):
    return math.sqrt(235 / f_y)


def welded(h, b, t_w, t_f, kind="soldado"):
    sizes = "; ".join(f"{size} mm".replace(".", ",") for size in (h, b, t_w, t_f))
    return f"perfil_soldado({sizes})" if kind == "soldado" else f"nbr8800.perfil_{kind}({sizes})"


def mono(h, t_w, b_c, t_c, b_t, t_t):
    flanges = f"b_fc = {b_c} mm; t_fc = {t_c} mm; b_ft = {b_t} mm; t_ft = {t_t} mm"
    return f"perfil_monossimetrico({h} mm; {t_w} mm; {flanges})"
