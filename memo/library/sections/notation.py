"""How a standard names the properties of a section."""

from dataclasses import dataclass, fields, replace
from typing import Any, TypeVar

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Leaf, named
from memo.calc.varieties import both, in_language
from memo.library.sections.shapes import Formed, Section

S = TypeVar("S", bound=Section)
Symbols = dict[str, tuple[str, str]]  # an attribute, its symbol and its description


@dataclass(frozen=True)
class Notation:
    """`common` is in the order of a table of properties; `own` has what a shape names otherwise.

    `working` has the values on the way to a property. `axes` are the horizontal and the vertical
    one. `pair` heads the properties of two angles; `computed` lists those of a Brazilian channel
    that no catalogue gives.
    """

    common: Symbols
    own: dict[type[Section], Symbols]
    working: Symbols
    axes: tuple[str, str]
    noun: str
    pair: str
    computed: str

    def in_language(self, language: str) -> "Notation":
        """Return the same symbols, described in a memo's language."""

        def worded(symbols: Symbols) -> Symbols:
            return {key: (x, in_language(text, language)) for key, (x, text) in symbols.items()}

        own = {shape: worded(symbols) for shape, symbols in self.own.items()}
        noun, computed = (in_language(text, language) for text in (self.noun, self.computed))
        common, working = worded(self.common), worded(self.working)
        return Notation(common, own, working, self.axes, noun, self.pair, computed)

    def symbols(self, shape: type[Section]) -> Symbols:
        attributes = {field.name for field in fields(shape)}
        every = self.common | self.own.get(shape, {})
        return {key: text for key, text in every.items() if key in attributes}

    def by_symbol(self, section: Section) -> dict[str, Leaf]:
        symbols = self.symbols(type(section))
        return {symbol: getattr(section, key) for key, (symbol, _) in symbols.items()}

    def applied(self, section: S) -> S:
        """Return the section under these symbols, whichever namespace made it."""
        if isinstance(section, Formed):
            raise Refusal(
                both(
                    "o {} é um perfil [formado|enformado] a frio, que esta norma não cobre",
                    section.label,
                ),
                "use as funções de nbr14762, como nbr14762.barra, ou as de javaroni",
                argument="P",
            )
        renamed: dict[str, Any] = {
            key: named(symbol, getattr(section, key))
            for key, (symbol, _) in self.symbols(type(section)).items()
        }
        return replace(section, **renamed)
