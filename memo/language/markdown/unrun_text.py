"""Telling text that was meant to run from ordinary code and prose, so that no check vanishes."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import islice, takewhile

from memo.calc.diagnostics import Refusal, Span, unaccented
from memo.calc.names import canonical
from memo.language.calc.lexer import NAME
from memo.language.calc.parser import Parser
from memo.language.calc.statements import lexed
from memo.language.calc.syntax import Chain, Node, Prefix
from memo.language.text import Fragment

# The words of a fence whose text is only shown, whatever it holds.
EXAMPLE_FENCES = ("exemplo", "markdown", "md")
_LONGEST_CHECK = 40  # lines
_LINE = re.compile(".+")
_WORD = r"[^\W\d_]{3,20}"
_CALC_FENCE = re.compile(
    r"(?im)^[^\n`~]*(?:```|~~~).*(?<![^\W\d_])c[aá]lc(?:ulos?)?(?![^\W\d_]|\.\w)"
)
_FENCE_WORD = re.compile(rf"(?m)^[^\n`~]*(?:`{{3,}}+|~{{3,}}+)[^\w\n]*+({_WORD})(?![^\W\d_]|\.\w)")
_SPAN_WORD = re.compile(rf"\s*+\{{?\.?({_WORD})\}}?[\s:]+(?=\S)")
_STATEMENT = re.compile(rf"(?:verificar|definir|incluir)\b|{NAME}(?:\s*=(?!=)|\()")
_LONGER = ("calcul", "calcresumo", "calcoculto")
_VERIFY = re.compile(r"(?i)\s*+(verificar)\b")
_VERIFY_IN_SPAN = re.compile(r"(?i)[^\s`#]{0,20}?[\s:]*+(?=verificar\b)")


def _one_slip_from(word: str) -> str:
    """Return a pattern for the word with a letter changed, dropped or added, or two swapped."""
    cuts = [(word[:i], word[i:]) for i in range(len(word) + 1)]
    changed = (f"{before}.?{after[1:]}" for before, after in cuts)
    added = (f"{before}.{after}" for before, after in cuts)
    swapped = (f"{before}{after[1::-1]}{after[2:]}" for before, after in cuts)
    return "|".join((*changed, *added, *swapped))


_NEAR_CALC = re.compile(f"(?!call$)(?:{_one_slip_from('calc')}|{_one_slip_from('calculo')})")


def _is_near_calc(word: str) -> bool:
    return bool(_NEAR_CALC.fullmatch(unaccented(word).lower()))


def has_calc_like_fence(text: str) -> bool:
    """Tell whether a line of the text opens a fence with `calc`, or with a near miss of it."""
    if _CALC_FENCE.search(text):
        return True
    words = (unaccented(found[1]).lower() for found in _FENCE_WORD.finditer(text))
    return any(_is_near_calc(word) or word.startswith(_LONGER) for word in words)


def is_mistyped_directive(code: str, defined: Collection[str] = ()) -> bool:
    """Tell whether a code span has a near miss of `calc` before a statement.

    `cal hidratada` is none, unless the memo has `defined` that name.
    """
    found = _SPAN_WORD.match(code)
    if not found or not _is_near_calc(found[1]):
        return False
    rest = code[found.end() :]
    reads_a_name = any(canonical(name) in defined for name in re.findall(NAME, rest))
    return reads_a_name or bool(_STATEMENT.match(rest))


def seems_to_calculate(text: str) -> bool:
    """Tell, without parsing it, whether a file has a calc-like fence or a mistyped directive."""
    spans = re.findall("`([^`\n]{1,99})", text)
    return has_calc_like_fence(text) or any(map(is_mistyped_directive, spans))


def _compares(node: Node) -> bool:
    if isinstance(node, Prefix):
        return node.op == "nao" and _compares(node.operand)
    if isinstance(node, Chain) and node.level in ("e", "ou"):
        return any(map(_compares, node.operands))
    return isinstance(node, Chain) and node.level == "comparison"


def _check_at(line: Fragment, below: Iterable[Fragment], in_prose: bool = False) -> Span | None:
    """Return the place of the `verificar` that opens a line, if a whole comparison follows it."""
    if not (word := _VERIFY.match(line.text)):
        return None
    rest = line.cut(word.end())
    # "Verificar flecha < L/350" is a sentence; nobody writes one with <=.
    if in_prose and word[1] != "verificar" and not re.search("[<>]=", rest.text):
        return None
    following = takewhile(lambda x: not _VERIFY.match(x.text), islice(below, _LONGEST_CHECK))
    try:
        lexer = next(lexed([rest, *following]))
        if lexer.refusal or not lexer.tokens:
            return None
        body = Parser(lexer.tokens, []).rest(rest.span(), "").body
    except Refusal:
        return None
    return line.span(*word.span(1)) if _compares(body) else None


def check_in_code(lines: Sequence[Fragment]) -> Span | None:
    """Return the place of the first line of plain code that would be a check in a calc block."""
    found = (_check_at(x, lines[i : i + _LONGEST_CHECK]) for i, x in enumerate(lines, 1))
    return next(filter(None, found), None)


def _lines_of(text: Fragment, start: int) -> Iterator[Fragment]:
    """Cut the lines from that offset on, each up to an HTML comment."""
    for line in _LINE.finditer(text.text, start):
        yield text.cut(line.start(), line.start() + len(line[0].partition("<!--")[0]))


def check_in_span(code: Fragment) -> Span | None:
    """As `check_in_code`, for a code span, in which any one word may stand for `calc`."""
    before = _VERIFY_IN_SPAN.match(code.text)
    return check_in_code([*_lines_of(code, before.end() if before else 0)])


def check_in_prose(text: Fragment, start: int) -> Span | None:
    """As `check_in_code`, for the line of a paragraph that begins at that offset."""
    lines = _lines_of(text, start)
    return _check_at(next(lines), lines, in_prose=True)
