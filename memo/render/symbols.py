"""The list of symbols, from the descriptions of the steps."""

import re

from markupsafe import Markup

from memo.calc.diagnostics import unaccented
from memo.calc.names import in_greek, symbol
from memo.record.entries import PropertyTable, Record, Step
from memo.record.formula import Equation, Sym
from memo.render.calculation import Calculations

_SIZE, _ROOM = 8.5, 60.0
_MOST_MEANINGS = 3
# What tells one use of a symbol from the next, and is no part of its meaning.
_OF_ONE_USE = re.compile(
    r",? (\((valor p|combinação|[^()]*(; combinação|x =|: |de [\d,]+ a )|\*)|na (comb|linha)).*"
    r"|: .*|^(valor (padrão|por omissão|procurado|fixo em .*)|do arquivo .*)$"
)


def _order(name: str) -> tuple[bool, str, bool, str]:
    """Latin letters, then Greek; a capital before its small letter."""
    base, subscript, *_ = symbol(name)
    return base[0] >= "Α", unaccented(base).lower(), base[0].islower(), subscript


def _meanings(record: Record) -> dict[str, dict[str, None]]:
    found: dict[str, dict[str, None]] = {}
    for output in (output for outputs in record.outputs for output in outputs):
        for entry in (*output.working, output.own):
            pairs = [(entry.name, entry.description)] if isinstance(entry, Step) else []
            pairs += [(x[1], x[0]) for x in entry.rows] if isinstance(entry, PropertyTable) else []
            for name, description in pairs:
                if name and (meaning := _OF_ONE_USE.sub("", description)):
                    found.setdefault(in_greek(name), {})[meaning] = None
    return found


def _text(meanings: list[str]) -> str:
    """One that only qualifies another adds nothing."""
    own = [x for x in meanings if not any(x != y and x.startswith(y) for y in meanings[:50])]
    return "; ".join(own[:_MOST_MEANINGS]) + "; e outros, ditos no lugar" * bool(
        own[_MOST_MEANINGS:]
    )


def symbols(record: Record, calculations: Calculations) -> list[tuple[Markup, str]]:
    found = _meanings(record)
    return [
        (Markup(calculations.inline(Equation((Sym(name),)), _ROOM, _SIZE)), _text([*found[name]]))
        for name in sorted(found, key=_order)
    ]
