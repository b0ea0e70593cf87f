"""The pieces of Markdown that the pages of docs/manual/referencia are made of."""

import re
from collections.abc import Iterable, Sequence

_NOTICE = "<!-- Gerada por `python tools/reference.py`. Não a edite: altere a biblioteca. -->"
# A span of code, or a sign that Markdown would take for markup. `_` inside a word is not one.
_MARKUP = re.compile(r"(`[^`]*`)|[*<\[$\\~]|(?<!\w)_|_(?!\w)")


def escaped(text: str) -> str:
    """Return plain text as Markdown that prints it, keeping its spans of code."""
    return _MARKUP.sub(lambda match: match[1] or f"\\{match[0]}", text)


def code(text: str) -> str:
    return f"`{text}`"


def fenced(language: str, text: str) -> str:
    lines = text.strip("\n")
    return f"```{language}\n{lines}\n```"


def table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    def line(cells: Sequence[str]) -> str:
        return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"

    return "\n".join([line(head), "|---" * len(head) + "|", *map(line, rows)])


def page(title: str, blocks: Iterable[str]) -> str:
    return "\n\n".join([_NOTICE, f"# {title}", *blocks]) + "\n"
