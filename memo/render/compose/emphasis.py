"""Inline Markdown as the document's text, with the user's own HTML kept as text."""

import re
import string
from collections.abc import Callable, Iterator, Sequence
from html import escape, unescape
from html.parser import HTMLParser

import markdown
from markdown.inlinepatterns import SimpleTagInlineProcessor
from markdown.util import STX

from memo.record import document as doc
from memo.render.compose.tree import Inline, Inlines, LineBreak, Link, Style, Styled

# Private-use characters, which Python-Markdown passes through.
_OPEN, _CLOSE = "\ue000", "\ue001"
_PLACEHOLDER = re.compile(f"{_OPEN}([0-9]+){_CLOSE}")
_PLAIN = re.compile(r"[^\\*_\[<>&~\n]*")
_BREAK = re.compile(r"&lt;br ?/?&gt;", re.IGNORECASE)
_SCRIPT = re.compile(r"&lt;(su[bp])&gt;([^<>]*?)&lt;/\1&gt;", re.IGNORECASE)
_LINK = re.compile(r'<a href="([^"]*)"[^>]*>(.*?)</a>', re.DOTALL)
_WEB = re.compile(r"(?i)(https?://|mailto:)")
_LONGEST_PIECE, _MOST_MARKS = 10_000, 300
# What a cut must not fall inside.
_TOKEN = re.compile(
    r"(?P<gap>(?<=\S)[ \n](?=\S))|(?P<pair>\*{1,9}|~~|\b_{1,9}|_{1,9}\b)"
    rf"|(?P<edge>[\[\]()]|</?su[bp]>)|\\.|&#?\w{{1,30}};|{_OPEN}[0-9]+{_CLOSE}|[^\W_]{{1,99}}|.",
    re.DOTALL,
)
_OPENERS = {"]": "[", ")": "(", "</sub>": "<sub>", "</sup>": "<sup>"}
_STYLES: dict[str, Style] = {x: x for x in ("strong", "em", "del", "sub", "sup")}


def _link(match: re.Match[str]) -> str:
    """A link to a file would point into the author's disk, so only its text stays."""
    address, text = match.groups()
    web = _WEB.match(unescape(address)) and _OPEN not in address and STX not in address
    return f'<a href="{address}">{text}</a>' if web else text


class _Reader(HTMLParser):
    """Reads back the few tags that Python-Markdown was left, and the places of the `parts`."""

    def __init__(self, parts: Sequence[Inlines]) -> None:
        super().__init__()
        self.parts = parts
        self.open: list[tuple[str, str, list[Inline]]] = [("", "", [])]  # tag, address, content

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        address = dict(attrs).get("href") or ""
        if tag == "part":
            self.open[-1][2].extend(self.parts[int(address)])
        elif tag == "br":
            self.open[-1][2].append(LineBreak())
        elif tag == "a" or tag in _STYLES:
            self.open.append((tag, address, []))

    def handle_endtag(self, tag: str) -> None:
        if self.open[1:] and (tag == "a" or tag in _STYLES):
            tag, address, content = self.open.pop()
            inner = tuple(content)
            self.open[-1][2].append(
                Link(inner, address, external=True) if tag == "a" else Styled(_STYLES[tag], inner)
            )

    def handle_data(self, data: str) -> None:
        self.open[-1][2].append(data)

    def read(self, html: str) -> Inlines:
        self.feed(_PLACEHOLDER.sub(r'<part href="\1">', html))
        self.close()
        while self.open[1:]:
            self.handle_endtag("a")
        return tuple(self.open[0][2])


class InlineMarkdown:
    """Blocks are already parsed, so Python-Markdown sees one paragraph at a time."""

    def __init__(self, links: dict[str, str]) -> None:
        self.converter = converter = markdown.Markdown(output_format="html")
        converter.preprocessors.deregister("html_block")
        for name in (
            *("empty", "indent", "code", "hashheader", "setextheader", "hr", "olist", "ulist"),
            *("quote", "reference"),
        ):
            converter.parser.blockprocessors.deregister(name)
        for name in ("html", "backtick", "image_link", "image_reference", "short_image_ref"):
            converter.inlinePatterns.deregister(name)
        strike = SimpleTagInlineProcessor(r"(~~)(?=\S)(.+?)~~", "del")
        converter.inlinePatterns.register(strike, "strike", 45)
        converter.ESCAPED_CHARS = [c for c in string.punctuation if c not in "<>&"]
        converter.references.update({name: (address, None) for name, address in links.items()})

    def inlines(self, prose: doc.Prose, compose: Callable[[doc.Inline], Inlines]) -> Inlines:
        """Return a paragraph's text. `compose` gives each part that is no Markdown, in order."""
        parts = [compose(part) for part in prose if not isinstance(part, str)]
        numbers = iter(range(len(parts)))
        text = "".join(
            part.replace(_OPEN, "\ufffd")
            if isinstance(part, str)
            else f"{_OPEN}{next(numbers)}{_CLOSE}"
            for part in prose
        )
        if not _PLAIN.fullmatch(text):
            text = re.sub(r"\\(.)", _escaped, text, flags=re.DOTALL)
            text = "".join(self.converted(piece) + gap for piece, gap in _pieces(text))
        return _Reader(parts).read(text)

    def converted(self, text: str) -> str:
        self.converter.htmlStash.reset()
        html = self.converter.convert(text).removeprefix("<p>").removesuffix("</p>")
        html = _SCRIPT.sub(r"<\1>\2</\1>", _BREAK.sub("<br>", _LINK.sub(_link, html)))
        # A result that was taken for a link's address or title would vanish with it.
        return html if html.count(_OPEN) == text.count(_OPEN) else escape(text, quote=False)


def _pieces(text: str) -> Iterator[tuple[str, str]]:
    """Python-Markdown takes quadratic time, so it gets a long paragraph in pieces.

    Each comes with the space that follows it, which is one where no markup is open, if any is.
    """
    start = 0
    while True:
        opened: set[str] = set()
        marks, clear, gap = 0, None, None
        for token in _TOKEN.finditer(text, start):
            if token["gap"]:
                clear, gap = clear if opened else token, token
            elif token["pair"]:
                opened ^= {token[0][0]}
            elif token["edge"]:
                opened = (
                    opened - {_OPENERS[token[0]]} if token[0] in _OPENERS else opened | {token[0]}
                )
            marks += token[0][0] in "*_~[(<\\&\n"
            if marks > _MOST_MARKS or token.end() - start > _LONGEST_PIECE:
                break
        else:
            yield text[start:], ""
            return
        end, after = cut.span() if (cut := clear or gap) else (token.end(), token.end())
        yield text[start:end], text[end:after]
        start = after


def _escaped(match: re.Match[str]) -> str:
    """The backslash escapes that Python-Markdown does not know."""
    return {"\n": "  \n", "<": "&#60;", ">": "&#62;", "&": "&#38;"}.get(match[1], match[0])
