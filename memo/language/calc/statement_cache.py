"""The statements of the last parse, so that an editor's next one reads only what changed."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from typing import Any

from memo.calc.diagnostics import Span
from memo.calc.units import Unit
from memo.language.calc.syntax import Statement
from memo.language.text import Fragment

_PLACELESS = {str, float, int, bool, type(None), Unit}


def _identity(line: Fragment) -> Hashable:
    """All that a line's statement depends on, its columns included, but for the line's number."""
    source, (_, number, offset) = line.source, line.starts[0]
    return line.text, offset, source.lines[number - 1], source.file, source.decimal


def _moved(node: Any, line: int) -> Any:
    """A part of a one-line statement, on another line."""
    kind = type(node)
    if kind is Span:
        return Span(node.file, line, node.column, line, node.end_column)
    if kind is dict:
        return {key: _moved(span, line) for key, span in node.items()}
    parts = node if kind is tuple else [getattr(node, name) for name in kind.__slots__]
    moved = [each if type(each) in _PLACELESS else _moved(each, line) for each in parts]
    return tuple(moved) if kind is tuple else kind(*moved)


@dataclass(slots=True)
class StatementCache:
    """The faultless one-line statements of the parse `before`, and those of this one."""

    before: Mapping[Hashable, Statement] = field(default_factory=dict)
    now: dict[Hashable, Statement] = field(default_factory=dict)

    def find(self, line: Fragment) -> Statement | None:
        key, number = _identity(line), line.starts[0][1]
        if len(line.starts) > 1 or not (found := self.before.get(key)):
            return None
        self.now[key] = found if found.span.line == number else _moved(found, number)
        return self.now[key]

    def keep(self, line: Fragment, statement: Statement) -> None:
        if len(line.starts) == 1:
            self.now[_identity(line)] = statement
