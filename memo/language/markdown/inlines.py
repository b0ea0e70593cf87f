"""A paragraph's text split into Markdown, directives, code, formulas and images."""

import re
from bisect import bisect_left
from collections import defaultdict
from typing import Protocol
from urllib.parse import unquote

from memo.calc.diagnostics import Refusal, Span
from memo.calc.limits import LimitPassed
from memo.calc.varieties import both
from memo.language.calc.labels import BRACED, KINDS, LABEL, NAMED_BEFORE, Labels
from memo.language.markdown.latex import parse_latex
from memo.language.markdown.unrun_text import check_in_prose, check_in_span, is_mistyped_directive
from memo.language.text import Fragment
from memo.record.document import Code, Image, Inline, Maths, Prose, Reference, Slot

# Anything that a reader would take for a directive, mistyped accents and quotes included.
LOOKALIKE = re.compile(
    r"""(?ix) (?:`|~~~|´|''') c[aá]lc (?=[\s:])
    | (?:```|~~~|´´´|''') [^\S\n]*\{?\.? c[aá]lc \b
    | ['‘’"“] c[aá]lc (?=[^\S\n]+(?:verificar\b|[\w']+[^\S\n]*=))"""
)
_BESIDE_STRAY_TICK = re.compile(r"(?i)` +calc\s|(?<![`\w])calc [^`]{1,999}`")
_SPECIAL = re.compile(
    r"\\[!-/:-@\[-`{-~]|`+|<!--|\$\$?|!\[|\]\(|(?<![\w/.])@[^\W\d_](?:[\w:-]*\w)?"
    r"|(?P<scope>(?i:\{\s*escopo\b|[(\[]\s*escopo\s*=))"
    r"|(?P<check>(?im:^ *+verificar\b))"
)
_DESTINATION = r"""\(\s*(<[^<>\n]{0,999}>|(?:[^()\n"]|\([^()\n]*\)){0,999}?)(?:\s+"[^"]*")?\s*\)"""
_IMAGE = re.compile(rf"!\[((?:[^\[\]]|\[[^\[\]]*\]){{0,999}})\]{_DESTINATION}(?:\{{([^{{}}]*)\}})?")
_LINK = re.compile(rf"\]{_DESTINATION}")
# `R$ 100` is money: a formula opens after no letter and before no space, and closes after no
# space and before no digit.
_INLINE_MATHS = re.compile(r"(?<![\w$])\$(?!\s)((?:\\.|[^$`\\])+?)(?<!\s)(?<!\sR)(?<!\sUS)\$(?!\d)")
_DIRECTIVE = re.compile(r"\s*(c[aá]lc)[\s:]+(?=\S)", re.IGNORECASE)
_SPELLING = "escreva `calc`, em minúsculas, e um espaço"


class InlineContext(Protocol):
    labels: Labels
    defined: set[str]

    def directive(self, text: Fragment) -> Slot: ...
    def image(self, image: Image) -> None: ...
    def report(self, refusal: Refusal) -> None: ...
    def lose_names(self) -> None: ...
    def vanished(self, text: Fragment, start: int, why: str) -> None: ...
    def refuse_unrun(self, check: Span | None, how: str) -> None: ...


class _InlineScanner:
    def __init__(self, text: Fragment, context: InlineContext, is_title: bool) -> None:
        self.fragment = text
        self.is_title = is_title
        self.text = text.plain
        self.context = context
        self.ticks: dict[int, list[int]] = defaultdict(list)
        for run in re.finditer("`+", self.text):
            self.ticks[len(run[0])].append(run.start())
        self.accounted: list[tuple[int, int]] = []  # stretches whose lookalikes are no accident
        self.stray = False

    def scan(self) -> Prose:
        parts: list[str | Inline] = []
        done = position = 0
        while match := _SPECIAL.search(self.text, position):
            try:
                part, position = self.special(match)
            except LimitPassed:
                raise
            except Refusal as refusal:
                self.context.report(refusal.at(self.fragment.span(*match.span())))
                part, position = None, self.resume(match)
            if part is not None:
                parts += [self.fragment.text[done : match.start()], part]
                done = position
        self.refuse_lookalikes()
        return tuple(part for part in (*parts, self.fragment.text[done:]) if part != "")

    def resume(self, match: re.Match[str]) -> int:
        """Where to go on after an error, so that a formula's closer opens nothing."""
        if match[0][0] == "$" and (end := self.text.find(match[0], match.end())) >= 0:
            return end + len(match[0])
        return len(self.text) if match[0] == "<!--" else match.end()

    def refuse_lookalikes(self) -> None:
        for pattern in (LOOKALIKE, _BESIDE_STRAY_TICK)[: 1 + self.stray]:
            for match in pattern.finditer(self.text):
                index = bisect_left(self.accounted, (match.start() + 1, 0)) - 1
                if index < 0 or self.accounted[index][1] <= match.start():
                    why = "confira as crases: uma diretiva abre e fecha com `, e uma crase solta "
                    self.context.vanished(
                        self.fragment, match.start(), why + "(como em d`água) desfaz os pares"
                    )
                    return

    def special(self, match: re.Match[str]) -> tuple[str | Inline | None, int]:
        start, end = match.span()
        mark = match[0]
        if mark[0] == "`":
            return self.code(start, end)
        if mark == "<!--":
            close = self.text.find("-->", start + 2)
            if close < 0:
                hint = "feche-o com --> no mesmo parágrafo, ou comece-o numa linha própria"
                raise Refusal("o comentário não foi fechado", hint)
            if "<!--" not in self.text[end:close]:
                self.accounted.append((start, close))
            return "", close + 3
        if mark == "$$":
            close = self.text.find("$$", end)
            if close < 0:
                hint = "feche-a com $$, sem linhas em branco; para um cifrão comum, escreva \\$"
                raise Refusal("a fórmula não foi fechada", hint)
            formula = parse_latex(self.fragment.cut(end, close))
            if found := BRACED.match(self.text, close + 2):
                label = self.context.labels.define(found[1], self.fragment.span(*found.span(1)))
                return Maths(formula, True, label), found.end()
            return Maths(formula, True), close + 2
        if mark == "$" and (found := _INLINE_MATHS.match(self.text, start)):
            return Maths(parse_latex(self.fragment.cut(*found.span(1))), False), found.end()
        if mark == "![":
            return self.image(start)
        if mark == "](" and (found := _LINK.match(self.text, start)):
            return None, found.end()
        if match["scope"]:
            self.context.lose_names()
            hint = "escreva-o no fim de um título, com um espaço depois do #: `# Viga {escopo=V1}`"
            raise Refusal("o escopo está mal escrito ou fora do lugar", hint)
        if match["check"] and not self.is_title:
            how = "ponha-a num bloco ```calc; se é só uma frase, termine-a com um ponto"
            self.context.refuse_unrun(check_in_prose(self.fragment, start), how)
        if mark[0] == "@":
            self.context.labels.refer(mark[1:], self.fragment.span(start, end))
            named = NAMED_BEFORE.search(self.text, max(start - 20, 0), start)
            return Reference(mark[1:], KINDS.get(named[1].lower(), "") if named else ""), end
        if mark == "\\`":
            self.accounted.append((start, end))
        return None, end

    def code(self, start: int, end: int) -> tuple[Slot | Code | None, int]:
        length = end - start
        closers = self.ticks[length]
        index = bisect_left(closers, end)
        if index == len(closers):
            self.stray = True
            return None, end
        close = closers[index]
        content = self.fragment.cut(end, close)
        match = _DIRECTIVE.match(content.text)
        if match is None and content.text.strip().lower() == "calc" != content.text.lower():
            raise Refusal("a diretiva está vazia", "escreva uma instrução depois de `calc`")
        self.accounted.append((start, close))
        if not match and is_mistyped_directive(content.text, self.context.defined):
            self.context.vanished(content, 0, _SPELLING)
            return None, close + length
        if not match:
            how = "escreva `calc verificar …`; se é só um exemplo, ponha-o num bloco ```exemplo"
            self.context.refuse_unrun(check_in_span(content), how)
            return Code(content.text.replace("\n", " ").strip(" ")), close + length
        if match[1] != "calc" or ":" in match[0]:
            self.context.vanished(content, 0, _SPELLING)
            return None, close + length
        if "\n" in match[0] or re.search("#[^\n]*\n", content.text):
            # Read as one line, all that follows a # would be its description.
            why = (
                "um bloco abre com ```calc no começo da linha, sem recuo a mais; no meio do texto, "
            )
            self.context.vanished(content, 0, why + "a descrição fica numa só linha")
            return None, close + length
        return self.context.directive(content.cut(match.end())), close + length

    def image(self, start: int) -> tuple[Image, int]:
        match = _IMAGE.match(self.text, start)
        if not match:
            raise Refusal(
                "a imagem está incompleta", both("escreva ![legenda]([arquivo|ficheiro].png)")
            )
        width, label = None, ""
        for option in (match[3] or "").split():
            size = re.fullmatch(r"largura=([1-9][0-9]?|100)%", option)
            if not size and not LABEL.fullmatch(option):
                message = f"`{option}` não é uma opção de imagem"
                raise Refusal(message, "escreva {largura=60%}", self.fragment.span(*match.span(3)))
            if size:
                width = int(size[1])
            else:
                label = self.context.labels.define(option[1:], self.fragment.span(*match.span(3)))
        self.accounted.append((start, match.end(1)))
        caption = scan_inlines(self.fragment.cut(*match.span(1)), self.context, is_title=True)
        typed = self.fragment.text[match.start(2) : match.end(2)]
        path = self.fragment.source.beside(unquote(typed.strip("<>")))
        image = Image(path, caption, self.fragment.span(*match.span(2)), width, label)
        self.context.image(image)
        return image, match.end()


def scan_inlines(text: Fragment, context: InlineContext, is_title: bool = False) -> Prose:
    """A heading or a caption `is_title`, and may name a check that it does not make."""
    return _InlineScanner(text, context, is_title).scan() if text.text else ()
