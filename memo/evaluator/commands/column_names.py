"""Names in a call over tables that may have been meant for one of their columns."""

from collections.abc import Iterator, Sequence

from memo.calc.diagnostics import Refusal, loose
from memo.evaluator.base.conventions import LENGTH, SECTION, STEEL
from memo.evaluator.commands.section_lookup import SECTION_TITLES, STEEL_TITLES
from memo.evaluator.state.context import Context
from memo.language.calc import syntax

LENGTH_TITLES = ("Comprimento", LENGTH)
_USUAL = {SECTION: SECTION_TITLES, STEEL: STEEL_TITLES, LENGTH: LENGTH_TITLES}


def _column_like(name: str, titles: Sequence[str]) -> str | None:
    usual = {*map(loose, _USUAL.get(name, ()))}
    return next((title for title in titles if title == name or loose(title) in usual), None)


def doubts_of(node: syntax.Node, titles: Sequence[str], context: Context) -> Iterator[str]:
    """`KL_x = L` beside a column L takes the memo's L, perhaps another member's, for every row.

    Each doubt is also a notice. A name that only a column has is an error.
    """
    for name in syntax.walk(node):
        if isinstance(name, syntax.Name) and (title := _column_like(name.text, titles)):
            hint = f'para o valor de cada linha, escreva coluna("{title}")'
            if context.names.find(name.text) is None and not context.parsed.any_lost:
                raise Refusal(f"o nome `{name.text}` não foi definido", hint, name.span)
            message = f"`{name.text}` é o valor definido na memória, e não a coluna `{title}`"
            context.parsed.notice(
                name.span, message, f"{hint}; se é mesmo o da memória, mude-lhe o nome"
            )
            yield message
