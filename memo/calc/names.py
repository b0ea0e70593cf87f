"""One spelling for each name, and the symbol that it prints as."""

import re
from functools import lru_cache
from typing import NamedTuple

from memo.calc.diagnostics import unaccented

_SPELLED = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
    "sigma tau upsilon phi chi psi omega"
)
GREEK = dict(zip(_SPELLED.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
GREEK |= {name.capitalize(): letter.upper() for name, letter in GREEK.items()}
_SPELLING = {letter: name for name, letter in GREEK.items()}
_VARIANTS = str.maketrans({"µ": "μ", "ϕ": "φ", "ϵ": "ε", "ϑ": "θ", "\u0304": "_bar"})
_PART = re.compile(r"(.*?)([0-9]*'*)")


class Symbol(NamedTuple):
    base: str
    subscript: str
    bar: bool
    primes: int


def _respell(part: str, table: dict[str, str]) -> str:
    match = _PART.fullmatch(part)
    return table.get(match[1], match[1]) + match[2] if match else part


@lru_cache(maxsize=4096)
def canonical(name: str) -> str:
    """Return a name's one spelling: `γ_a1` is `gamma_a1`, and `f'_c` is `f_c'`, as they print."""
    parts = name.replace("'", "").translate(_VARIANTS).split("_")
    return "_".join(_respell(part, _SPELLING) for part in parts) + "'" * name.count("'")


def routine_key(name: str) -> str:
    """Return a name that no value can have, under which a routine shares the values' scopes."""
    return canonical(unaccented(canonical(name)) + "()")


@lru_cache(maxsize=4096)
def in_greek(name: str) -> str:
    """Return the same name with its Greek letters drawn: `γ_a1`."""
    return "_".join(_respell(part, GREEK) for part in canonical(name).split("_"))


@lru_cache(maxsize=4096)
def symbol(name: str) -> Symbol:
    base, *rest = in_greek(name).rstrip("'").split("_")
    bar = rest[:1] == ["bar"]
    return Symbol(base, ",".join(rest[1:] if bar else rest), bar, name.count("'"))
