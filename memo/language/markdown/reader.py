"""A whole memo: its document, and the headings and directives to run, in order."""

import re
from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from memo.calc import limits
from memo.calc.diagnostics import Refusal, Span, suggestion
from memo.calc.names import canonical
from memo.language.calc.labels import LABEL, Labels
from memo.language.calc.lexer import NAME
from memo.language.calc.statement_cache import StatementCache
from memo.language.calc.statements import defined_in, parse_statements
from memo.language.calc.syntax import (
    Broken,
    Defining,
    Directive,
    Include,
    Inclusion,
    Labelled,
    Parsed,
    Statement,
)
from memo.language.markdown.blocks import BlockNode, cells, parse_blocks
from memo.language.markdown.front_matter import read_front_matter
from memo.language.markdown.includes import Includes
from memo.language.markdown.inlines import LOOKALIKE, scan_inlines
from memo.language.markdown.outline import HeadingOutline
from memo.language.markdown.unrun_text import EXAMPLE_FENCES, check_in_code, has_calc_like_fence
from memo.language.text import Fragment, Source, joined, plain_spaces
from memo.record import document as doc
from memo.sources import Sources

_ATTRIBUTES = re.compile(r"\{\s*((?:#|[^\W\d]+\s*[=:])[^{}]*)\}$")
_CAPTION = re.compile(r" *Tabela: *")
_LINK_DEFINITION = re.compile(r"""\[([^\[\]`^]+)\]: *<?([^\s<>`]+)>?(?: +"[^"`]*")? *$""")
_TYPED_NUMBER = re.compile(r"([0-9]+(?:\.[0-9]+)*)(?:\.| [-–])? +")
_KEYWORD = re.compile(r"[^\W\d_]+")
_ALIGNS = {(True, True): "center", (False, True): "right"}
_LONE_INCLUDE = re.compile(r" *`calc (\s*incluir\b[^`]*)`\s*")


class _Options(NamedTuple):
    """Of a block. Those of one that includes a file hold for that file's blocks."""

    brief: bool = False
    annexed: bool = False
    decimals: int | None = None


class _MemoReader:
    def __init__(self, parsed: Parsed, includes: Includes, recall: StatementCache | None) -> None:
        self.parsed, self.includes, self.recall = parsed, includes, recall
        self.options = _Options()
        self.labels = Labels()
        self.directives = self.steps = self.depth = 0
        self.images: list[doc.Image] = []
        self.links: dict[str, str] = {}
        self.outline = HeadingOutline()
        self.defined: set[str] = set()  # the names of the statements so far, in any scope

    def report(self, refusal: Refusal) -> None:
        assert refusal.span
        self.parsed.report(refusal, refusal.span)

    def vanished(self, text: Fragment, start: int, why: str) -> None:
        self.parsed.lost |= defined_in(text.text)
        word = _KEYWORD.search(text.text, start)
        end = word.end() if word else start + 1
        self.report(
            Refusal("isto parece uma diretiva, mas não foi executado", why, text.span(start, end))
        )

    def refuse_unrun(self, check: Span | None, how: str) -> None:
        """Report the `verificar` at that place, if one was found outside any directive."""
        if check:
            self.report(Refusal("esta verificação não foi executada", how, check))

    def lose_names(self) -> None:
        """After a faulty scope, an unknown name is no further error."""
        self.parsed.any_lost = True

    def refuse_lookalike(self, lines: list[Fragment], why: str) -> bool:
        """Returns whether there was one."""
        if lines and (found := LOOKALIKE.search((text := joined(lines)).text)):
            self.vanished(text, found.start(), why)
            return True
        return False

    def image(self, image: doc.Image) -> None:
        self.images.append(image)

    def add(self, statements: list[Statement | Defining | Broken], decimals: int | None) -> int:
        for each in statements:
            if not isinstance(each, Broken) and each.label:
                self.labels.define(each.label, each.span)
            if isinstance(each, Statement) and each.target:
                self.defined.add(canonical(each.target.text))
        first = next((each for each in statements if not isinstance(each, Broken)), None)
        if first and (refusal := self.outline.adrift()):
            self.lose_names()
            self.report(refusal.at(first.span))
        self.parsed.program.append(Directive(tuple(statements), decimals))
        self.directives += 1
        return self.directives - 1

    def directive(self, text: Fragment) -> doc.Slot:
        if text.text.startswith("#"):
            self.report(
                Refusal("a diretiva está vazia", "escreva a instrução antes de #", text.span())
            )
        found = parse_statements([text], self.parsed, self.recall)
        if found and isinstance(found[0], Include):
            self.lose_names()
            hint = "ponha-o num bloco calc, ou sozinho no seu parágrafo"
            self.report(Refusal("`incluir` não cabe no meio do texto", hint, text.span()))
        return doc.Slot(self.add([x for x in found if not isinstance(x, Include)], None))

    def calculation(self, lines: list[Fragment], options: _Options) -> Iterator[doc.Block]:
        """A block's statements, cut where it includes a file."""
        pending: list[Statement | Defining | Broken] = []
        found = parse_statements(lines, self.parsed, self.recall)
        for each in (*found, None):
            if each and not isinstance(each, Include):
                pending.append(each)
                continue
            if pending or not found:
                yield doc.Calculation(self.add(pending, options.decimals), *options[:2])
                pending = []
            if isinstance(each, Include):
                yield from self.included(each, options)

    def included(self, include: Include, options: _Options) -> tuple[doc.Block, ...]:
        outer, self.options = self.options, options
        try:
            with self.includes.opened(include) as (source, first_line), self.outline.another_file():
                program = self.parsed.program
                first, blocks = len(program), self.body(source, first_line)
                inclusion = Inclusion(include.span, source.file, first, len(program))
                self.parsed.inclusions.append(inclusion)
                return blocks
        except limits.LimitPassed as refusal:
            raise refusal.at(include.span) from None
        except Refusal as refusal:
            self.lose_names()
            self.report(refusal.at(include.span))
            return ()
        finally:
            self.options = outer

    def body(self, source: Source, first_line: int) -> tuple[doc.Block, ...]:
        head = [source.line(index) for index in range(first_line)]
        self.refuse_lookalike(head, "o cabeçalho só aceita texto; passe-a para o corpo")
        nodes = parse_blocks(source, first_line)
        self.steps = _count_steps(nodes, self.steps)
        return self.blocks(nodes)

    def blocks(self, nodes: list[BlockNode]) -> tuple[doc.Block, ...]:
        return tuple(self.each_block(nodes))

    def inside(self, container: BlockNode) -> tuple[doc.Block, ...]:
        """The levels of an included file add to those of the place that includes it."""
        self.depth += 1
        if self.depth > limits.DEPTH:
            raise limits.too_deep(container.opening.span(0, 1))
        blocks = self.blocks(container.children)
        self.depth -= 1
        return blocks

    def each_block(self, nodes: list[BlockNode]) -> Iterator[doc.Block]:
        captions = {id(b): _caption(a) for a, b in pairwise(nodes) if b.kind == "table"}
        shown = (node for node in nodes if node.kind != "comment")
        following = {id(a): b for a, b in pairwise(shown) if a.kind == "table"}
        for bullet, group in groupby(nodes, key=lambda n: n.marker[-1] if n.kind == "item" else ""):
            run = list(group)
            if bullet:
                start = int(run[0].marker[:-1]) if bullet in ".)" else None
                yield doc.Items(tuple(map(self.inside, run)), start)
                continue
            for node in run:
                if node.kind == "table":
                    yield self.table(node, captions.get(id(node)), following.get(id(node)))
                elif node.kind == "fence":
                    yield from self.fence(node)
                elif lines := _lone_includes(node):
                    yield from self.calculation(lines, self.options)
                elif block := self.block(node):
                    yield block

    def block(self, node: BlockNode) -> doc.Block | None:
        match node.kind:
            case "quote":
                return doc.Quote(self.inside(node))
            case "heading":
                return self.heading(node)
            case "paragraph":
                return self.paragraph(node.lines)
            case "indented":
                why = "com quatro espaços de recuo, isto passa a código comum; reduza o recuo"
                if not self.refuse_lookalike(node.lines, why):
                    how = "ponha-a num bloco ```calc, sem recuo; se é só um exemplo, em ```exemplo"
                    self.refuse_unrun(check_in_code(node.lines), how)
                return doc.Code(joined(node.lines).text.rstrip())
            case "comment":
                self.comment(node)
                return None
        return doc.Break(page=node.kind == "newpage")

    def comment(self, node: BlockNode) -> None:
        text = joined(node.lines).text
        if not node.closed or ("<!--" in text[4:] and LOOKALIKE.search(text)):
            self.parsed.lost |= defined_in(text)
            hint = "feche-o com -->; o que vem depois dele não foi executado"
            self.report(Refusal("o comentário não foi fechado", hint, node.opening.span(0, 4)))

    def paragraph(self, lines: list[Fragment]) -> doc.Block | None:
        start = 0
        while start < len(lines) and (link := _LINK_DEFINITION.match(lines[start].plain.lstrip())):
            self.links.setdefault(link[1].lower(), link[2])
            start += 1
        prose = scan_inlines(joined(lines[start:]).stripped(), self) if lines[start:] else ()
        if len(prose) == 1 and isinstance(prose[0], doc.Image):
            return prose[0]
        return doc.Paragraph(prose) if prose else None

    def attributes(self, text: Fragment) -> tuple[Fragment, str, str]:
        """The text before a closing `{…}`, and the scope and the label that it names."""
        found, scope, label = _ATTRIBUTES.search(text.text), "", ""
        if not found or text.text[: found.start()].count("$") % 2:
            return text, scope, label
        for option in re.sub(" ?= ?", "=", " ".join(found[1].split())).split():
            if named := re.fullmatch(rf"""escopo=(["']?)({NAME})\1""", option):
                scope = named[2]
            elif LABEL.fullmatch(option):
                label = self.labels.define(option[1:], text.span(*found.span()))
            else:
                hint = "escreva {escopo=V1}; o nome começa com uma letra e não tem espaços"
                span = text.span(*found.span())
                self.lose_names()
                self.report(Refusal(f"`{option}` não é uma opção de título", hint, span))
                break
        return text.cut(0, found.start()).stripped(), scope, label

    def heading(self, node: BlockNode) -> doc.Heading:
        text, scope, label = self.attributes(joined(node.lines).stripped())
        number = self.outline.enter(len(node.marker), scope)
        typed = _TYPED_NUMBER.match(text.plain)
        if typed and typed[1] == ".".join(map(str, number)):
            text = text.cut(typed.end())
        prose = scan_inlines(text, self, is_title=True)
        if any(isinstance(part, doc.Slot) for part in prose):
            hint = "passe-a para o parágrafo seguinte"
            self.report(Refusal("um título não pode ter uma diretiva", hint, text.span()))
        heading = doc.Heading(
            number, text.text.replace("\n", " "), prose, node.opening.span(), scope, label
        )
        self.parsed.program.append(heading)
        return heading

    def table(
        self, node: BlockNode, caption: Fragment | None, after: BlockNode | None
    ) -> doc.ProseTable:
        text, _, label = self.attributes(caption) if caption else (None, "", "")
        title = scan_inlines(text, self, is_title=True) if text else ()
        rules = [rule.text for rule in cells(node.opening)]
        aligns = tuple(_ALIGNS.get((r[0] == ":", r[-1] == ":"), "left") for r in rules)
        if len(aligns) * len(node.lines) > limits.TABLE_CELLS:  # short rows are filled out
            raise limits.too_many_cells(node.lines[0].span())
        typed = []
        for line in node.lines:
            found = cells(line)
            if extra := [cell for cell in found[len(aligns) :] if cell.text]:
                self.parsed.lost |= defined_in(line.text)
                message = (
                    f"a linha tem {len(found)} células, mas a tabela tem {len(aligns)} colunas"
                )
                hint = "apague a que sobra; uma barra dentro de uma célula escreve-se \\|"
                self.report(Refusal(message, hint, extra[0].span()))
                continue
            missing = [line.cut(len(line.text))] * (len(aligns) - len(found))
            typed.append((*found[: len(aligns)], *missing))
        rows = tuple(tuple(scan_inlines(cell, self) for cell in row) for row in typed)
        table = doc.ProseTable(title, aligns, rows, label)
        if caption and label:
            first = after.lines[:1] if after and after.kind in ("paragraph", "indented") else []
            stray = next((line.span() for line in first if line.text.count("|") > 1), None)
            whole = len(typed) == len(node.lines)
            labelled = Labelled(caption.span(), tuple(typed), table, whole, stray)
            self.parsed.tables.setdefault(label, []).append(labelled)
        return table

    def fence(self, node: BlockNode) -> list[doc.Block]:
        words = list(re.finditer(r"\S+", node.opening.text[len(node.marker) :]))
        language = words[0][0] if words else ""
        body = "\n".join(line.text for line in node.lines)
        reopened = re.search(rf"(?m)^ {{0,3}}{node.marker}+ *[^\s`~]", plain_spaces(body))
        if not node.closed or (reopened and (language == "calc" or LOOKALIKE.search(body + "\n"))):
            self.parsed.lost |= defined_in(body)
            hint = f"feche-o com {node.marker}, no mesmo recuo; o que vem depois não foi executado"
            self.report(Refusal("o bloco não foi fechado", hint, node.opening.span()))
            return []
        if language != "calc":
            if has_calc_like_fence(node.opening.text):
                why = f"abra o bloco com {node.marker}calc, em minúsculas"
                self.vanished(joined([node.opening, *node.lines]), 0, why)
            elif not language and re.match(r"(?i)\s*c[aá]lc(?!\S| +[=(])", plain_spaces(body)):
                why = f"escreva calc na mesma linha de {node.marker}"
                self.vanished(joined([node.opening, *node.lines]), 0, why)
            elif language.lower() not in EXAMPLE_FENCES:
                how = f"abra o bloco com {node.marker}calc ou, se é só um exemplo, com "
                self.refuse_unrun(check_in_code(node.lines), f"{how}{node.marker}exemplo")
            return [doc.Code(body)]
        options = self.options
        for word in words[1:]:
            if places := re.fullmatch(r"casas=([0-9]|10)", word[0]):
                options = options._replace(decimals=int(places[1]))
            elif word[0] == "resumo":
                options = options._replace(brief=True)
            elif word[0] == "oculto":
                options = options._replace(annexed=True)
            else:
                usage = "as opções são resumo, oculto e casas=N, com N de 0 a 10"
                hint = suggestion(word[0], ("resumo", "oculto"), usage)
                span = node.opening.cut(len(node.marker)).span(*word.span())
                self.report(Refusal(f"`{word[0]}` não é uma opção de bloco", hint, span))
                break
        return list(self.calculation(node.lines, options))


def _lone_includes(node: BlockNode) -> list[Fragment]:
    """The statements of a paragraph that has nothing but `calc incluir …` spans."""
    found = [_LONE_INCLUDE.fullmatch(line.plain) for line in node.lines]
    if node.kind != "paragraph" or not all(found):
        return []
    return [line.cut(*x.span(1)) for line, x in zip(node.lines, found, strict=True) if x]


def _caption(node: BlockNode) -> Fragment | None:
    """Take a last line `Tabela: …` away from the paragraph above a table."""
    if node.kind == "paragraph" and (match := _CAPTION.match(node.lines[-1].plain)):
        return node.lines.pop().cut(match.end()).stripped()
    return None


def _count_steps(nodes: list[BlockNode], count: int) -> int:
    """Refuse a memo with too many statements before spending time on any of them."""
    for node in nodes:
        if node.is_calc:
            count += sum(line.text.strip()[:1] not in ("", "#") for line in node.lines)
        elif node.kind in ("paragraph", "table"):
            count += sum(line.plain.count("`calc ") for line in node.lines)
        if (count := _count_steps(node.children, count)) > limits.STEPS:
            raise limits.too_many_steps(node.opening.span())
    return count


def parse(source: Source, sources: Sources, recall: StatementCache | None = None) -> Parsed:
    """Never raises for bad input: what is wrong goes in the result's diagnostics."""
    parsed = Parsed(source)
    try:
        if not any(line.strip() for line in source.lines):
            raise Refusal("o arquivo está vazio", "comece uma memória com `memo new NOME`")
        front, first_line = read_front_matter(source, parsed.diagnostics)
        source.decimal = front.get("decimal")
        reader = _MemoReader(parsed, Includes(parsed, front, sources), recall)
        blocks = reader.body(source, first_line)
        reader.labels.check(parsed)
        parsed.document = doc.Document(front, blocks, reader.links, tuple(reader.images))
    except Refusal as refusal:
        parsed.diagnostics.append(refusal.diagnostic(source.line(0).span()))
        parsed.program.clear()
    return parsed
