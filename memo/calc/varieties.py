"""A text of the program in both varieties of Portuguese, for code that does not know the memo's.

Only the program's own template has alternatives. What goes into its `{}`, such as a name or a
path of the user's, is never looked into.
"""

import re

BRAZIL, PORTUGAL = "pt-BR", "pt-PT"
_ALTERNATIVES = re.compile(r"\[([^\[\]|]*)\|([^\[\]|]*)\]")


class Twofold(str):
    """A text that also has a wording for each language. `+` keeps them; an f-string does not."""

    wordings: dict[str, str]

    def __add__(self, other: str) -> str:
        return _joined(self, other)

    def __radd__(self, other: str) -> str:
        return _joined(other, self)


def _twofold(plain: str, wordings: dict[str, str]) -> Twofold:
    text = Twofold(plain)
    text.wordings = wordings
    return text


def _joined(first: str, second: str) -> Twofold:
    wordings = {x: in_language(first, x) + in_language(second, x) for x in (BRAZIL, PORTUGAL)}
    return _twofold(f"{first}{second}", wordings)


def both(template: str, *values: str, plain: str = BRAZIL) -> str:
    """Return a text such as `both("o [arquivo|ficheiro] `{}` não existe", path)`.

    Until `in_language` chooses, it reads as in the `plain` language.
    """
    wordings = {
        language: _ALTERNATIVES.sub(side, template).format(
            *(in_language(value, language) for value in values)
        )
        for language, side in ((BRAZIL, r"\1"), (PORTUGAL, r"\2"))
    }
    return _twofold(wordings[plain], wordings)


def in_language(text: str, language: str) -> str:
    """Return a text's wording in a language. One that `both` did not make stays as it is."""
    return text.wordings[language] if isinstance(text, Twofold) else text
