"""The block structure of Markdown by CommonMark's rules, with GitHub's tables and positions."""

import re
from dataclasses import dataclass, field
from itertools import pairwise

from memo.calc import limits
from memo.language.text import Fragment, Source

FENCE = re.compile(r"(`{3,}(?=[^`]*$)|~{3,})")
_HEADING = re.compile(r"(#{1,6})(?: +|$)")
_UNDERLINE = re.compile(r"(=+|-+) *$")
_RULE = re.compile(r"([-*_])(?: *\1){2,} *$")
_ITEM = re.compile(r"(?:[-+*]|([0-9]{1,9})[.)])(?= |$)")
_DELIMITER = re.compile(r":?-+:?")
_PIPE = re.compile(r"(?<!\\)\|")
_SPACES = re.compile(" *")


@dataclass(slots=True)
class BlockNode:
    """A container (root, quote, item), which has `children`, or a leaf, which has `lines`."""

    kind: str
    opening: Fragment
    marker: str = ""
    indent: int = 0
    closed: bool = False
    children: list["BlockNode"] = field(default_factory=list)
    lines: list[Fragment] = field(default_factory=list)

    @property
    def is_calc(self) -> bool:
        return self.kind == "fence" and self.opening.text[len(self.marker) :].split()[:1] == [
            "calc"
        ]


def cells(row: Fragment) -> list[Fragment]:
    row = row.stripped()
    edges = [-1, *(match.start() for match in _PIPE.finditer(row.text)), len(row.text)]
    found = [row.cut(a + 1, b).stripped() for a, b in pairwise(edges)]
    start = row.text.startswith("|")
    return found[start : -1 if edges[-2] == len(row.text) - 1 > 0 else None]


def _indent(text: str, position: int) -> int:
    match = _SPACES.match(text, position)
    return match.end() - position if match else 0


def _is_indented_code(line: Fragment) -> bool:
    """Only plain spaces make code: no-break ones are how a pasted paragraph is indented."""
    return line.text.startswith("    ")


class _BlockParser:
    def __init__(self, root: BlockNode) -> None:
        self.open = [root]
        self.leaf: BlockNode | None = None
        self.matched = 1  # how many of the open containers the line continues
        self.in_maths = False

    def add(self, node: BlockNode, stays_open: bool = False) -> None:
        del self.open[self.matched :]
        self.open[-1].children.append(node)
        self.leaf, self.in_maths = node if stays_open else None, False
        if node.kind in ("quote", "item"):
            if len(self.open) > limits.DEPTH:
                raise limits.too_deep(node.opening.span(0, 1))
            self.open.append(node)
            self.matched = len(self.open)

    def enter(self, text: str) -> int:
        """Step over the markers of the containers that this line continues."""
        position, self.matched = 0, 1
        for container in self.open[1:]:
            indent = _indent(text, position)
            blank = position + indent >= len(text)
            if container.kind == "quote":
                if blank or indent > 3 or text[position + indent] != ">":
                    break
                position += indent + 1 + text.startswith(" ", position + indent + 1)
            elif container.children if blank else indent >= container.indent:
                position += min(indent, container.indent)
            else:
                break
            self.matched += 1
        return position

    def feed(self, line: Fragment) -> None:
        position = self.enter(line.plain)
        rest: Fragment | None = line.cut(position) if position else line
        if rest and self.leaf and self.matched == len(self.open) and self.extend(self.leaf, rest):
            return
        while rest is not None:
            rest = self.start(rest)

    def extend(self, leaf: BlockNode, line: Fragment) -> bool:
        """Give the line to an open leaf that takes lines verbatim."""
        indent, text = _indent(line.plain, 0), line.plain.strip(" ")
        is_code = _is_indented_code(line)
        if leaf.kind == "fence":
            if not is_code and text.startswith(leaf.marker) and not text.strip(leaf.marker[0]):
                leaf.closed, self.leaf = True, None
            else:
                leaf.lines.append(line.cut(min(indent, leaf.indent)) if leaf.indent else line)
        elif leaf.kind == "comment":
            self.comment(leaf, line, 0)
        elif leaf.kind == "indented" and (is_code or not text):
            leaf.lines.append(line.cut(min(indent, 4)))
        elif leaf.kind == "paragraph" and self.in_maths and text and not FENCE.match(text):
            self.prose(leaf, line)
        else:
            return False
        return True

    def comment(self, leaf: BlockNode, line: Fragment, start: int) -> None:
        end = line.text.find("-->", start)
        leaf.lines.append(line.cut(0, end) if end >= 0 else line)
        if end >= 0:
            leaf.closed, self.leaf = True, None
            if (after := line.cut(end + 3).stripped()).text:
                self.add(BlockNode("paragraph", after, lines=[after]), stays_open=True)

    def prose(self, paragraph: BlockNode, line: Fragment) -> None:
        paragraph.lines.append(line.cut(indent) if (indent := _indent(line.text, 0)) else line)
        # Inside $$ … $$, a line that begins with a minus is not a list.
        if line.text.count("$$") % 2:
            self.in_maths = not self.in_maths and line.text.lstrip().startswith("$$")

    def start(self, line: Fragment) -> Fragment | None:
        """Open the block that the line begins. For a container, returns what it holds."""
        indent = _indent(line.plain, 0)
        body, leaf = line.cut(indent) if indent else line, self.leaf
        text = body.plain
        paragraph = leaf if leaf and leaf.kind == "paragraph" else None
        continued = self.matched == len(self.open)
        if not text:
            del self.open[self.matched :]
            self.leaf = None
        elif _is_indented_code(line) and paragraph:
            self.prose(paragraph, line)
        elif _is_indented_code(line):
            self.add(BlockNode("indented", body, lines=[line.cut(4)]), stays_open=True)
        elif text[0] == ">":
            self.add(BlockNode("quote", body))
            return body.cut(1 + text.startswith("> "))
        elif match := _HEADING.match(text):
            title = text.rstrip()
            if (bare := title.rstrip("#")).endswith(" "):
                title = bare
            lines = [body.cut(match.end(), max(match.end(), len(title))).stripped()]
            self.add(BlockNode("heading", body, match[1], lines=lines))
        elif match := FENCE.match(text):
            self.add(BlockNode("fence", body, match[1], indent), stays_open=True)
        elif text.startswith("<!--"):
            self.add(node := BlockNode("comment", body), stays_open=True)
            self.comment(node, body, 2)
        elif text.rstrip() == "\\newpage":
            self.add(BlockNode("newpage", body))
        elif paragraph and continued and _UNDERLINE.match(text):
            paragraph.kind, paragraph.marker = "heading", "#" if text[0] == "=" else "##"
            self.leaf = None
        elif paragraph and continued and self.table(paragraph, body):
            pass
        elif _RULE.match(text):
            self.add(BlockNode("rule", body))
        elif (match := _ITEM.match(text)) and not (
            paragraph and continued and (int(match[1] or 1) != 1 or not text[match.end() :].strip())
        ):
            gap = _indent(text, match.end())
            width = match.end() + (gap if gap <= 4 and text[match.end() :].strip(" ") else 1)
            self.add(BlockNode("item", body, match[0], indent + width))
            return body.cut(min(width, len(text)))
        elif paragraph:
            self.prose(paragraph, line)
        elif leaf and leaf.kind == "table" and continued:
            leaf.lines.append(body)
            if len(leaf.lines) > limits.TABLE_ROWS + 1:
                raise limits.too_many_rows(body.span())
        else:
            self.add(node := BlockNode("paragraph", body), stays_open=True)
            self.prose(node, body)
        return None

    def table(self, paragraph: BlockNode, line: Fragment) -> bool:
        """Open a table if `line` is the rule beneath a header, the paragraph's last line."""
        if line.text[0] not in "|:-" or "|" not in paragraph.lines[-1].text:
            return False
        rules = cells(line)
        if not all(_DELIMITER.fullmatch(rule.text) for rule in rules):
            return False
        if len(rules) != len(cells(paragraph.lines[-1])):
            return False
        header = paragraph.lines.pop()
        if not paragraph.lines:
            self.open[-1].children.pop()
        self.add(BlockNode("table", line, lines=[header]), stays_open=True)
        return True


def parse_blocks(source: Source, first_line: int = 0) -> list[BlockNode]:
    parser = _BlockParser(root := BlockNode("root", source.line(0)))
    for index in range(first_line, len(source.lines)):
        # The first of several blank lines has closed all that they can.
        if source.lines[index] or source.lines[index - 1] or parser.leaf:
            parser.feed(source.line(index))
    return root.children
