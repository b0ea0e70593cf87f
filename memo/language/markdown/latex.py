"""The common subset of LaTeX, for `$…$` and `$$…$$` in prose."""

import re

from memo.calc import limits
from memo.calc.diagnostics import Refusal, suggestion
from memo.calc.names import GREEK
from memo.language.text import Fragment
from memo.record.formula import (
    LETTERS,
    SIGNS,
    Accent,
    Fence,
    Frac,
    Gap,
    Grid,
    Math,
    Root,
    Row,
    Scripts,
    Sign,
    Word,
)


def _table(text: str) -> dict[str, str]:
    words = text.split()
    return dict(zip(words[::2], words[1::2], strict=True))


_OPERATORS = _table(
    "cdot · times × div ÷ pm ± mp ∓ le ≤ leq ≤ leqslant ≤ ge ≥ geq ≥ geqslant ≥ ne ≠ neq ≠ lt < "
    "gt > approx ≈ cong ≅ equiv ≡ sim ∼ propto ∝ ll ≪ gg ≫ to → rightarrow → leftarrow ← "
    "leftrightarrow ↔ Rightarrow ⇒ implies ⇒ Leftarrow ⇐ Leftrightarrow ⇔ iff ⇔ therefore ∴ "
    "in ∈ perp ⊥ parallel ∥"
)
_SYMBOLS = _table(
    "infty ∞ partial ∂ nabla ∇ sum ∑ prod ∏ int ∫ ldots … dots … cdots ⋯ prime ′ circ ∘ degree ° "
    "emptyset ∅ varnothing ∅ angle ∠ ell ℓ lceil ⌈ rceil ⌉ lfloor ⌊ rfloor ⌋ langle ⟨ rangle ⟩ "
    "lvert | rvert | vert | | ‖ { { } } % % $ $ & & # # _ _"
)
_GREEK = GREEK | _table("varepsilon ε varphi φ vartheta ϑ phi ϕ")
_FUNCTIONS = (
    *("sin", "sen", "cos", "tan", "tg", "cot", "sec", "csc", "arcsin", "arccos", "arctan"),
    *("sinh", "cosh", "tanh", "ln", "log", "exp", "min", "max", "lim", "det"),
)
_GAPS = {",": 0.17, ":": 0.22, ";": 0.28, " ": 0.25, "!": -0.17, "quad": 1.0, "qquad": 2.0}
_ACCENTS = _table("bar \u0304 overline \u0304 hat \u0302 tilde \u0303 dot \u0307 vec \u20d7")
_TEXT = _table("text upright textrm upright mbox upright textit italic textbf bold")
_FACES = _table("mathrm upright operatorname upright mathit italic mathbf bold boldsymbol bold")
_IGNORED = ("displaystyle", "textstyle", "limits", "nolimits", "big", "Big", "bigg", "Bigg")
_GRIDS = {
    "cases": ("l", "{", ""),
    "aligned": ("rl", "", ""),
    "align": ("rl", "", ""),
    "matrix": ("c", "", ""),
    "pmatrix": ("c", "(", ")"),
    "bmatrix": ("c", "[", "]"),
}
_STRUCTURES = ("frac", "dfrac", "tfrac", "sqrt", "left", "right", "begin", "end")
_TOKEN = re.compile(r"\s*(\\[A-Za-z]+|\\.|[0-9]+(?:(?:[.,]|\{,\})[0-9]+)*|\S)", re.DOTALL)
_UNPRINTABLE = re.compile(f"[^ -~{LETTERS}{SIGNS}]")
_LETTER = re.compile(f"[{LETTERS}]")
_ENDS = ("", "}", "&", "\\\\", "\\right", "\\end")


def _one(items: list[Math]) -> Math:
    return items[0] if len(items) == 1 else Row(tuple(items))


class _LatexParser:
    def __init__(self, source: Fragment) -> None:
        self.source = source
        self.text = source.plain.replace("\n", " ")
        self.start = self.position = self.depth = 0
        self.face = "italic"

    def refuse(self, message: str, hint: str) -> Refusal:
        return Refusal(message, hint, self.source.span(self.start, self.position))

    def peek(self) -> str:
        match = _TOKEN.match(self.text, self.position)
        return match[1] if match else ""

    def take(self) -> str:
        match = _TOKEN.match(self.text, self.position)
        if not match:
            return ""
        self.start, self.position = match.span(1)
        return match[1]

    def expect(self, token: str) -> None:
        if (found := self.take()) != token:
            problem = f"falta `{token}`" if token else f"`{found}` está a mais"
            raise self.refuse(f"{problem} na fórmula", "confira os pares de chaves e de comandos")

    def row(self, *ends: str) -> Math:
        items: list[Math] = []
        while (token := self.peek()) not in _ENDS and token not in ends:
            if token in ("^", "_"):
                items.append(self.scripts(items.pop() if items else Row(())))
                continue
            node = self.atom()
            leading = (
                not items or isinstance(items[-1], Sign) or items[-1] in (Word("("), Word("["))
            )
            if leading and isinstance(node, Sign) and node.text in "+−±∓":
                node = Word(node.text)
            items.append(node)
        return _one(items)

    def scripts(self, base: Math) -> Math:
        found: dict[str, Math] = {}
        while self.peek() in ("^", "_"):
            if (mark := self.take()) in found:
                raise self.refuse(f"`{mark}` repetido na fórmula", "agrupe com chaves: M_{x,Sd}")
            found[mark] = self.argument()
        if found == {"^": Word("∘")}:
            return Row((base, Word("°")))
        return Scripts(base, found.get("^"), found.get("_"))

    def argument(self) -> Math:
        token = self.peek()
        if token in _ENDS:
            raise self.refuse("falta um argumento na fórmula", "escreva-o entre chaves")
        if token[0].isdigit():  # as in LaTeX, \frac12 takes one digit at a time
            self.take()
            self.position = self.start + 1
            return Word(token[0])
        return self.atom()

    def braced(self) -> str:
        self.expect("{")
        end = self.text.find("}", self.position)
        text = self.text[self.position : end]
        self.position = end if end >= 0 else len(self.text)
        self.expect("}")
        return re.sub(r"\\([%$&#_ ])|\\,|~", lambda match: match[1] or " ", text)

    def atom(self) -> Math:
        self.depth += 1
        if self.depth > limits.DEPTH:
            raise limits.too_deep(self.source.span(self.start, self.position))
        token = self.take()
        if token == "{":
            node = self.row()
            self.expect("}")
        else:
            node = self.command(token[1:]) if token[0] == "\\" else self.character(token)
        self.depth -= 1
        return node

    def character(self, token: str) -> Math:
        token = {"-": "−", "*": "·", "'": "′"}.get(token, token.replace("{,}", ","))
        if token in (*"+−=<>,;", *_OPERATORS.values()):
            return Sign(token)
        if token == "~":
            return Gap(_GAPS[" "])
        slanted = _LETTER.match(token) and not "Α" <= token <= "Ω"
        return Word(token, self.face if slanted or self.face == "bold" else "upright")

    def delimiter(self) -> str:
        token = self.take()
        mark = _SYMBOLS.get(token[1:], token) if token.startswith("\\") else token
        if not mark or mark not in "()[]{}|‖⌈⌉⌊⌋⟨⟩.":
            raise self.refuse("falta o delimitador na fórmula", r"escreva \left( … \right)")
        return mark.strip(".")

    def grid(self) -> Math:
        name = self.braced()
        if name.rstrip("*") not in _GRIDS:
            raise self.refuse(f"o ambiente `{name}` não é aceito", f"use {', '.join(_GRIDS)}")
        rows = [[self.row()]]
        while self.peek() in ("&", "\\\\"):
            if self.take() != "&":
                rows.append([])
            rows[-1].append(self.row())
        self.expect("\\end")
        if self.braced() != name:
            raise self.refuse(f"o ambiente `{name}` não foi fechado", f"escreva \\end{{{name}}}")
        align, left, right = _GRIDS[name.rstrip("*")]
        grid = Grid(tuple(tuple(row) for row in rows if row != [Row(())]), align)
        return Fence(grid, left, right) if left else grid

    def command(self, name: str) -> Math:
        if name in _OPERATORS or name in _GREEK:
            return self.character(_OPERATORS.get(name) or _GREEK[name])
        if name in _SYMBOLS or name in _FUNCTIONS:
            return Word(_SYMBOLS.get(name, name))
        if name in _GAPS or name in _IGNORED:
            return Gap(_GAPS.get(name, 0))
        if name in _ACCENTS:
            return Accent(self.argument(), _ACCENTS[name])
        if name in _TEXT:
            return Word(self.braced(), _TEXT[name])
        if name in _FACES:
            outer, self.face = self.face, _FACES[name]
            node, self.face = self.argument(), outer
            return node
        if name in ("frac", "dfrac", "tfrac"):
            return Frac(self.argument(), self.argument())
        if name == "sqrt":
            degree = None
            if self.peek() == "[":
                self.take()
                degree = self.row("]")
                self.expect("]")
            return Root(self.argument(), degree)
        if name == "left":
            left, body = self.delimiter(), self.row()
            self.expect("\\right")
            return Fence(body, left, self.delimiter())
        if name == "begin":
            return self.grid()
        known = (*_OPERATORS, *_GREEK, *_SYMBOLS, *_FUNCTIONS, *_ACCENTS, *_TEXT, *_FACES)
        hint = suggestion(
            f"\\{name}",
            (f"\\{option}" for option in (*known, *_STRUCTURES)),
            "o manual lista os comandos aceitos; para um cifrão comum, escreva \\$",
        )
        raise self.refuse(f"o comando `\\{name}` não é aceito nas fórmulas", hint)


def parse_latex(source: Fragment) -> Math:
    parser = _LatexParser(source)
    if len(source.text) > limits.STATEMENT_TOKENS:
        what = "caracteres numa fórmula"
        raise limits.LimitPassed(limits.STATEMENT_TOKENS, what, "divida-a", source.span(0, 1))
    if found := _UNPRINTABLE.search(parser.text):
        message = f"`{found[0]}` não pode aparecer numa fórmula"
        raise Refusal(message, "escreva-o fora dos cifrões", source.span(*found.span()))
    rows = [parser.row()]
    while parser.peek() == "\\\\":
        parser.take()
        rows.append(parser.row())
    parser.expect("")
    return rows[0] if len(rows) == 1 else Grid(tuple((row,) for row in rows), "c")
