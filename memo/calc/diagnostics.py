"""Errors and warnings as data: a place, a cause and a likely fix."""

import difflib
import os
import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from memo.calc.varieties import in_language


class Span(NamedTuple):
    """A stretch of a file. Lines and columns count characters from 1; the end is exclusive."""

    file: str
    line: int = 1
    column: int = 1
    end_line: int = 1
    end_column: int = 1

    def to(self, last: "Span") -> "Span":
        return Span(self.file, self.line, self.column, last.end_line, last.end_column)

    def seen_from(self, other: "Span") -> str:
        """Return `linha 4`, with the file if `other` is in another."""
        return f"linha {self.line}" + (f" de {self.file}" if self.file != other.file else "")


@dataclass(frozen=True, slots=True)
class Diagnostic:
    """An error, unless it is a `warning`."""

    span: Span
    message: str
    hint: str = ""
    notes: tuple[str, ...] = ()
    marks: tuple[Span, ...] = ()
    warning: bool = False
    notice: bool = False  # a warning that bears on safety, and is also in the PDF's summary
    gist: str = ""  # the start of a notice's message, if the rest has numbers of lines

    @classmethod
    def noticing(cls, span: Span, message: str, hint: str, gist: str = "") -> "Diagnostic":
        """Make a notice, which is always a warning too."""
        return cls(span, message, hint, warning=True, notice=True, gist=gist)

    def in_language(self, language: str) -> "Diagnostic":
        texts = (in_language(text, language) for text in (self.message, self.hint, *self.notes))
        message, hint, *notes = texts
        return replace(self, message=message, hint=hint, notes=tuple(notes))


class Refusal(Exception):
    """Bad input. Code that knows no position raises it bare, and a caller places it."""

    def __init__(
        self,
        message: str,
        hint: str = "",
        span: Span | None = None,
        *,
        note: str = "",
        argument: str = "",
        gist: str = "",
    ) -> None:
        super().__init__(message)
        self.message = message
        self.hint = hint
        self.span = span
        self.notes = [note] if note else []
        self.marks: tuple[Span, ...] = ()
        self.argument = argument
        # What tells one fault in many rows of a table: its message less the value, and its column.
        self.gist, self.column = gist or message, ""

    def at(self, span: Span) -> "Refusal":
        """Place the refusal, unless it already has a closer place."""
        self.span = self.span or span
        return self

    def diagnostic(self, fallback: Span) -> Diagnostic:
        place = self.span or fallback
        return Diagnostic(place, self.message, self.hint, tuple(self.notes), self.marks)


def file_beside(memo: str, path: str) -> str:
    """Return what messages call the file at `path`, from the folder of their `memo`."""
    return os.path.normpath(os.path.join(os.path.dirname(memo), path))  # noqa: PTH118, PTH120


def advice(notes: Iterable[str], hint: str) -> list[str]:
    """Return the lines that follow a message."""
    return [*(f"nota: {note}" for note in notes), *([f"dica: {hint}"] if hint else [])]


def unaccented(text: str) -> str:
    if text.isascii():
        return text
    return "".join(c for c in unicodedata.normalize("NFD", text) if not unicodedata.combining(c))


def loose(text: str) -> str:
    """Return a word of a table as it is matched: without case, accents, spaces or punctuation."""
    return re.sub(r"[\s_.,;{}\"“”-]", "", unaccented(text).lower())


def is_among(word: str, options: Iterable[str]) -> bool:
    """Tell whether a word is one of the options, as `loose` matches them."""
    return loose(word) in map(loose, options)


def nearest(word: str, options: Iterable[str], cutoff: float = 0.6) -> str | None:
    """Return the option most likely meant, ignoring case, accents, underscores and ph for f."""

    def bare(text: str) -> str:
        return unaccented(text[:80]).lower().replace("_", "").replace("ph", "f")

    # Of two options that differ only in case, the one that begins as the word does wins.
    ordered = sorted(options, key=lambda option: option[:2].islower() == word[:2].islower())
    by_key = {bare(option): option for option in ordered}
    matches = difflib.get_close_matches(bare(word), by_key, cutoff=cutoff)

    def score(key: str) -> float:
        return difflib.SequenceMatcher(None, key, bare(word)).ratio()

    # Of two that are as near, the first in the alphabet: M_x before M_y.
    return by_key[max(sorted(matches), key=score)] if matches else None


class Meant(str):
    """A hint that names what a slip was meant to be, and so is worth more than general advice."""


def did_you_mean(what: str) -> Meant:
    return Meant(f"quis dizer {what}?")


def suggestion(word: str, options: Iterable[str], otherwise: str = "") -> str:
    match = nearest(word, options)
    return did_you_mean(f"`{match}`") if match else otherwise


def listed(items: Iterable[str], last: str = "e") -> str:
    *head, tail = items
    return f"{', '.join(head)} {last} {tail}" if head else tail


def first_few(items: Sequence[str], most: int) -> Sequence[str]:
    return items if len(items) <= most else (*items[:most], f"mais {len(items) - most}")


def some(items: Sequence[str], most: int = 8) -> str:
    """Return a list in words that names only its first few items."""
    return listed(first_few(items, most))


def either(texts: Iterable[str]) -> str:
    """Return texts that the user may type, as `"a", "b" ou "c"`."""
    return listed((f'"{text}"' for text in texts), "ou")


def internal(error: Exception) -> Refusal:
    hint = "é um defeito do programa; MEMO_DEBUG=1 mostra os detalhes, para o relatar"
    return Refusal(f"erro interno ({error!r})", hint)
