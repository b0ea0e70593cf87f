"""A section's properties, as the memo changes them. The PDF shows each beside the original."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from memo.calc.diagnostics import Refusal, listed
from memo.calc.expr import Expr, named
from memo.calc.functions import sqrt
from memo.calc.numbers import equal
from memo.calc.varieties import PORTUGAL, both
from memo.library.arguments import CM, MM
from memo.library.sections import shapes
from memo.library.sections.given import Change, parameter, require_plausible, side_by_side
from memo.worksheet.sheet import Sheet

from ..common.symbols import NOTATION
from .shear import usual_shear_area

_DIMENSIONS = ("h", "b", "t_w", "t_f", "t", "r")
_SYMBOLS = {  # by the kind of property
    "length": (*_DIMENSIONS, "i_y", "i_z", "i_u", "i_v", "y_s", "y_0"),
    "area": ("A", "A_v"),
    "elastic": ("W_el_y", "W_pl_y", "W_el_z", "W_pl_z"),
    "inertia": ("I_y", "I_z", "I_u", "I_v", "I_t"),
    "warping": ("I_w",),
    "mass": ("massa",),
}
PROPERTIES = tuple(
    parameter(kind, name, "valor alterado nesta memória")
    for kind, names in _SYMBOLS.items()
    for name in names
)
_MAY_VANISH = ("r", "I_w")
_HINT = "confira a unidade e o eixo (y-y é o de maior inércia), ou escolha outro perfil"


@dataclass
class Overrides:
    sheet: Sheet
    given: Mapping[str, Expr]
    rows: list[Change] = field(default_factory=list)

    def _asked(self, s: shapes.Section) -> dict[str, Expr]:
        """Return the given values; in a square or round tube, each holds for both axes."""
        asked = dict(self.given)
        if s.is_tube and s.inertia_strong.si == s.inertia_weak.si:
            swap = str.maketrans("yz", "zy")
            asked = {name.translate(swap): value for name, value in asked.items()} | asked
        return asked

    def _dependent(self, s: shapes.Section) -> dict[str, Any]:
        """Return what follows from the changed values, unless it was itself given."""
        found: dict[str, Any] = {}
        symbols = NOTATION.symbols(type(s))
        for axis in ("leg", "strong", "weak"):
            inertia, key = f"inertia_{axis}", f"radius_{axis}"
            if key in symbols and key not in s.changed and s.changed & {"area", inertia}:
                value = sqrt(getattr(s, inertia) / s.area)
                found[key] = self.sheet.let(symbols[key][0], value, symbols[key][1], unit=CM)
                self.rows.append(Change(symbols[key][0], getattr(s, key), found[key]))
        if isinstance(s, shapes.OpenBeam) and any(name in self.given for name in _DIMENSIONS):
            clear, fillets = s.depth - 2 * s.flange, 2 * s.root_radius
            message = both(
                "com essas dimensões, a alma ou [a mesa|o banzo] ficam sem parte reta",
                plain=PORTUGAL,
            )
            for flat in (clear - fillets, s.width - s.web - fillets):
                self.sheet.require(flat > 0, message, "confira os valores")
            flat = clear - fillets if isinstance(s, shapes.ISection) else clear
            found["flat_web"] = named(symbols["flat_web"][0], flat, MM)
        return found

    def _require_new_area(self, s: shapes.Section, keys: Mapping[str, str]) -> None:
        """Refuse a new dimension with the old area: what a flange loses would count as web."""
        for name in _DIMENSIONS:
            if name in self.given and not equal(self.given[name].si, getattr(s, keys[name]).si):
                if "A" not in self.given:
                    hint = "dê também A = …, e as inércias e os módulos que mudam"
                    raise Refusal(f"`{name}` foi alterada, mas a área não", hint, argument=name)
                message = "as inércias e os módulos não são recalculados com as novas dimensões"
                self.sheet.warn(message, "altere-os também, ou use perfil_soldado")
                return

    def __call__(self, section: shapes.Section) -> shapes.Section:
        if not self.given:
            return section
        s = NOTATION.applied(section)
        keys = {symbol: key for key, (symbol, _) in NOTATION.symbols(type(s)).items()}
        if isinstance(s, shapes.Flanged | shapes.Pipe):
            keys["A_v"] = "shear_area"
        fixed = _DIMENSIONS if s.is_tube else ()  # its name gives any size
        known = [p.name for p in PROPERTIES if p.name in keys and p.name not in fixed]
        changes: dict[str, Any] = {}
        for name, value in self._asked(s).items():
            if name not in known:
                message = f"`{name}` não se altera em {s.shape}"
                raise Refusal(message, f"alteram-se {listed(known)}", argument=name)
            scratch = self.sheet.scratch()
            original = getattr(s, keys[name]) or usual_shear_area(scratch, s, "z")
            change, below = Change(name, original, value), 100 if name in _MAY_VANISH else 50
            require_plausible(change, below, 50, "do valor do catálogo", _HINT)
            changes[keys[name]] = named(name, value)
            self.rows.append(change)
        self._require_new_area(s, keys)
        s = replace(s, label=f"{s.label} modificado", changed=frozenset(changes), **changes)
        dependent = self._dependent(s)
        return replace(s, changed=s.changed | set(dependent), **dependent)

    def declare(self) -> None:
        if self.rows:
            caption = "Propriedades alteradas nesta memória; as restantes são as do catálogo"
            self.sheet.items.append(side_by_side(caption, "Catálogo", self.rows))
