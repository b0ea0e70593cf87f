"""Printed mathematics as plain data, and its linear form for copying and searching."""

from __future__ import annotations

from dataclasses import dataclass, field

from memo.calc.names import in_greek, symbol

# What a formula may contain: the equation font covers all of it.
LETTERS = "A-Za-zÀ-ÖØ-öø-ſΑ-ΡΣ-Ωα-ωµϕϵϑ"
SIGNS = "−–—×·÷±∓≤≥≠≈≅≡∼∝≪≫∞∂∇∑∏∫√→←↔⇒⇐⇔∴∈∅⊥∥∠∘⋯…′″‰ℓ°ºª§²³¹‖⌈⌉⌊⌋⟨⟩“”‘’"


@dataclass(frozen=True, slots=True)
class Num:
    text: str
    unit: str = ""


@dataclass(frozen=True, slots=True)
class Sym:
    """A name, printed as its symbol. `owner` is the scope or result that it is a field of.

    `si` is what it stands for, by which a reader is led to the step that made it.
    """

    name: str
    owner: str = ""
    si: float | None = field(default=None, compare=False, repr=False)

    @property
    def subscript(self) -> str:
        """The name's own subscript, then the owner."""
        return ",".join(filter(None, (symbol(self.name).subscript, self.owner.replace("_", ","))))


@dataclass(frozen=True, slots=True)
class Word:
    text: str
    face: str = "upright"  # or "italic", "bold"


@dataclass(frozen=True, slots=True)
class Sign:
    """An operator, a relation or a separator: where a line may break."""

    text: str


@dataclass(frozen=True, slots=True)
class Gap:
    ems: float


@dataclass(frozen=True, slots=True)
class Row:
    items: tuple[Math, ...]


@dataclass(frozen=True, slots=True)
class Frac:
    above: Math
    below: Math


@dataclass(frozen=True, slots=True)
class Root:
    body: Math
    degree: Math | None = None


@dataclass(frozen=True, slots=True)
class Scripts:
    base: Math
    sup: Math | None = None
    sub: Math | None = None


@dataclass(frozen=True, slots=True)
class Fence:
    body: Math
    left: str = "("
    right: str = ")"


@dataclass(frozen=True, slots=True)
class Accent:
    base: Math
    mark: str  # a combining character


@dataclass(frozen=True, slots=True)
class Grid:
    rows: tuple[tuple[Math, ...], ...]
    align: str  # l, c or r for each column, repeated as needed


Math = Num | Sym | Word | Sign | Gap | Row | Frac | Root | Scripts | Fence | Accent | Grid


@dataclass(frozen=True, slots=True)
class Equation:
    """Parts joined by `sign`. With `=` each part is worth the same; `:` joins a rule to a fact."""

    parts: tuple[Math, ...]
    sign: str = "="


def is_atom(node: Math) -> bool:
    """Tell whether a node can follow `/` or stand before `^` without brackets."""
    if isinstance(node, Num):
        return not node.unit and node.text.replace(",", "").isdecimal()
    return isinstance(node, Sym | Word | Fence | Root | Accent)


def slashed(node: Frac) -> Row:
    """Return a fraction on one line."""
    above, below = node.above, node.below
    product = isinstance(above, Row) and all(
        item.text == "·" for item in above.items if isinstance(item, Sign)
    )
    plain = product or is_atom(above) or isinstance(above, Num | Scripts)
    below = below if is_atom(below) or isinstance(below, Scripts) else Fence(below)
    return Row((above if plain else Fence(above), Sign("/"), below))


def spaced(sign: str) -> str:
    return f"{sign} " if sign in (";", ",", ":") else f" {sign} "


def _tight(node: Math) -> str:
    return linear(node) if is_atom(node) else f"({linear(node)})"


def linear(node: Math | Equation) -> str:
    """Return one line of text that reads the same as the typeset formula."""
    match node:
        case Num(text, unit):
            return f"{text} {unit}" if unit and unit != "°" else text + unit
        case Sym(name, owner):
            return f"{owner}.{in_greek(name)}" if owner else in_greek(name)
        case Word(text):
            return text
        case Sign(text):
            return spaced(text)
        case Gap(ems):
            return " " if ems > 0 else ""
        case Row(items):
            return "".join(map(linear, items))
        case Frac():
            return linear(slashed(node))
        case Root(body, None):
            return f"√({linear(body)})"
        case Root(body, degree) if degree:
            return f"({linear(body)})^(1/{_tight(degree)})"
        case Scripts(base, sup, sub):
            return linear(base) + "".join(m + _tight(s) for m, s in (("_", sub), ("^", sup)) if s)
        case Fence(body, "|", "|"):
            return f"abs({linear(body)})"
        case Fence(body, left, right):
            return left + linear(body) + right
        case Accent(base, mark):
            return _tight(base) + mark
        case Grid(rows):
            return "; ".join(" ".join(linear(cell).strip() for cell in row) for row in rows)
        case Equation(parts, sign):
            return spaced(sign).join(map(linear, parts))
    raise AssertionError(node)
