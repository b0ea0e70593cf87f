"""What the rules on bending share, whatever the shape."""

from abc import abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from memo.calc.expr import Expr, Leaf
from memo.calc.functions import minimum, sqrt
from memo.library.materials.steel import Steel
from memo.library.sections.shapes import Channel, Flanged, OpenBeam
from memo.worksheet.edition import Rules
from memo.worksheet.names import ClauseRef
from memo.worksheet.sheet import Sheet

from ..standard import flange_coefficient
from ..struts.local_buckling import Element
from .names import BeamClause

_Lazy = Callable[[], Expr]  # a moment whose working is printed only if it is needed
TABLE = BeamClause.BEAM_TABLE
UPPER, LOWER = 1, -1  # the side that a moment compresses, as the section is sketched
FLANGE = "Flambagem local da mesa comprimida (FLM)"
WEB = "Flambagem local da alma (FLA)"
LATERAL = "Flambagem lateral com torção (FLT)"
# By limit state, the words for a slenderness up to λ_p, up to λ_r and beyond.
_BANDS = {
    "FLM": ("mesa compacta", "mesa semicompacta", "mesa esbelta"),
    "FLA": ("alma compacta", "alma semicompacta", "alma esbelta"),
    "FLP": ("parede compacta", "parede semicompacta", "parede esbelta"),
    "FLT": (
        "não há flambagem lateral com torção",
        "viga intermediária: flambagem inelástica",
        "viga longa: flambagem elástica",
    ),
}


class Bracing(NamedTuple):
    """The unbraced length and its C_b, and the distance between web stiffeners."""

    length: Expr
    c_b: Expr
    spacing: Expr | None


class Flange(NamedTuple):
    """A flange, with the section's elastic modulus at its outer face."""

    width: Expr
    thickness: Expr
    modulus: Expr


class Girder(NamedTuple):
    """An I or a U under a moment of one sense. `web_depth` is twice that of the compressed web."""

    section: Flanged
    compressed: Flange
    stretched: Flange
    web_depth: Expr

    @classmethod
    def symmetric(cls, s: OpenBeam, modulus: Expr) -> "Girder":
        flange = Flange(s.width, s.flange, modulus)
        return cls(s, flange, flange, s.flat_web)

    def first_yield(self, steel: Steel) -> Expr:
        """Return M_r: the compressed flange has residual stresses, and the other, none."""
        residual = 0.7 * steel.f_y * self.compressed.modulus
        if self.compressed is self.stretched:
            return residual
        return minimum(residual, steel.f_y * self.stretched.modulus)


class Range(NamedTuple):
    """A limit state's slenderness, with its λ_p and λ_r. `band` is how many of them it passes."""

    state: str
    x: Expr
    compact: Expr
    slender: Expr
    band: int

    @property
    def progress(self) -> Expr:
        return (self.x - self.compact) / (self.slender - self.compact)


class Wall(NamedTuple):
    """The compressed wall of a section of that `area` and `inertia`.

    Its outer face is `near` the centroid; without symmetry, the opposite fibre is `far`.
    """

    element: Element
    area: Expr
    inertia: Expr
    near: Expr
    far: Expr | None = None


@dataclass(frozen=True)
class Beam:
    """A section bent about one axis, with the moduli for that axis. `elastic` is the least."""

    sheet: Sheet
    steel: Steel
    elastic: Expr
    plastic: Expr
    gamma: Expr

    @property
    def root(self) -> Expr:
        return sqrt(self.steel.E / self.steel.f_y)

    def plastic_moment(self) -> Expr:
        moment = self.plastic * self.steel.f_y
        return self.sheet.let("M_pl", moment, "momento de plastificação", BeamClause.BEAMS)

    def compact(self, state: str, limit: Expr, clause: ClauseRef = TABLE) -> Expr:
        return self.sheet.let("lambda_p", limit, "limite de plastificação", clause, tag=state)

    def slender(self, state: str, limit: Expr, clause: ClauseRef = TABLE, remark: str = "") -> Expr:
        description = f"limite de início do escoamento{remark}"
        return self.sheet.let("lambda_r", limit, description, clause, tag=state)

    def classify(self, state: str, x: Expr, low: Expr, high: Expr, clause: ClauseRef) -> Range:
        """Print and return where a slenderness falls among its limits."""
        return Range(state, x, low, high, self.sheet.band(x, (low, high), _BANDS[state], clause))

    def plate_range(self, state: str, x: Expr, factors: tuple[float, float]) -> Range:
        """Open the part of a plate whose limits are multiples of √(E/f_y), and classify it."""
        title, what = (WEB, "alma") if state == "FLA" else (FLANGE, "mesa")
        self.sheet.part(title, BeamClause.BEAMS)
        x = self.sheet.let("lambda", x, f"esbeltez da {what}", TABLE, tag=state)
        low, high = (factor * self.root for factor in factors)
        low, high = self.compact(state, low), self.slender(state, high)
        return self.classify(state, x, low, high, BeamClause.BEAM_PLATES)

    def first_yield(self, state: str, moment: Expr, clause: ClauseRef = TABLE) -> Expr:
        return self.sheet.let("M_r", moment, "momento de início do escoamento", clause, tag=state)

    def critical(self, state: str, moment: Expr, clause: ClauseRef = TABLE) -> Expr:
        return self.sheet.let("M_cr", moment, "momento crítico", clause, tag=state)

    def not_above(self, critical: Expr, line_end: Expr) -> Expr:
        """Cap M_cr where the inelastic line ends, so that a more slender beam is never stronger."""
        if (critical <= line_end).holds:
            return critical
        self.sheet.note(
            "A favor da segurança, o momento não passa daquele em que termina o trecho inelástico."
        )
        return minimum(critical, line_end)

    def resistance(self, state: str, nominal: Expr, clause: ClauseRef) -> Leaf:
        description = f"momento fletor resistente de cálculo para {state}"
        return self.sheet.let(f"M_Rd_{state}", nominal / self.gamma, description, clause)

    def local(
        self, limits: Range, plastic: Expr, first_yield: _Lazy, critical: _Lazy | None = None
    ) -> Leaf:
        """Return the resistance to local buckling."""
        nominal = plastic
        if limits.band == 1:
            m_r = self.first_yield(limits.state, first_yield())
            nominal = plastic - (plastic - m_r) * limits.progress
        elif limits.band == 2:
            assert critical
            nominal = self.critical(limits.state, critical())
        return self.resistance(limits.state, nominal, BeamClause.BEAM_PLATES)

    def lateral(
        self,
        x: Expr,
        compact: Expr,
        bracing: Bracing,
        plastic: Expr,
        slender: Callable[[Expr, Expr | None], Expr],
        critical: Callable[[Expr], Expr],
        first_yield: Expr | None = None,
    ) -> Leaf:
        """Return the resistance to lateral-torsional buckling.

        `slender` gives λ_r from M_r and, where it enters there, C_b. `critical` gives M_cr from λ.
        `first_yield` is the M_r of a section whose stretched flange may yield first.
        """
        sheet, c_b = self.sheet, bracing.c_b
        sheet.part(LATERAL, BeamClause.BEAMS)
        x = sheet.let("lambda", x, "parâmetro de esbeltez", TABLE, tag="FLT")
        compact = self.compact("FLT", compact)
        if bracing.length.si == 0:
            sheet.holds(x <= compact, *_BANDS["FLT"][:2], BeamClause.LATERAL)
            return self.resistance("FLT", plastic, BeamClause.LATERAL)
        m_r = self.first_yield("FLT", first_yield or 0.7 * self.steel.f_y * self.elastic)
        in_limit = BeamRules.of(sheet).gradient_moves_limit
        limit = self.slender("FLT", slender(m_r, c_b if in_limit else None))
        limits = self.classify("FLT", x, compact, limit, BeamClause.LATERAL)
        match limits.band:
            case 0:
                nominal = plastic
            case 1:
                line = plastic - (plastic - m_r) * limits.progress
                line = line if in_limit else c_b * line
                description = "momento de flambagem inelástica"
                line = sheet.let("M_inel", line, description, BeamClause.LATERAL, tag="FLT")
                nominal = minimum(line, plastic)
            case _:
                elastic = self.critical("FLT", critical(x))
                if first_yield:
                    elastic = self.not_above(elastic, m_r if in_limit else c_b * m_r)
                nominal = minimum(elastic, plastic)
        return self.resistance("FLT", nominal, BeamClause.LATERAL)


class BeamRules(Rules):
    """The rules for beams that differ between editions."""

    gradient_moves_limit: bool  # whether C_b enters λ_r, instead of multiplying the inelastic line
    box_limits: tuple[float, float]  # of a welded box, in √(E/f_y): the web's λ_p, the flange's λ_r

    @abstractmethod
    def bounded_gradient(self, sheet: Sheet, factor: Expr) -> Expr:
        """Return C_b from the formula of the quarter points, as far as the edition allows it."""

    def mark_gradient(self, sheet: Sheet, c_b: Expr) -> None:
        """Mark a C_b that rests on a second-hand rule."""

    def mark_braced_flange(self, sheet: Sheet) -> None:
        """Mark the rule for one braced flange, if it is second-hand."""

    @abstractmethod
    def wall_width(self, beam: Beam, element: Element, x: Expr) -> Expr | None:
        """Return the effective width of a compressed wall, or None if it is all effective."""

    @abstractmethod
    def tube_web(self, beam: Beam, limits: Range, plastic: Expr) -> Leaf:
        """Return the resistance of a box to the local buckling of its webs."""

    @abstractmethod
    def tube_flange(self, beam: Beam, wall: Wall, limits: Range, plastic: Expr) -> Leaf:
        """Return the resistance of a box to the local buckling of its flange."""

    def hogging(self, sheet: Sheet, found: Expr, worse: Expr, other: Expr, middle: Expr) -> Expr:
        """Return the C_b that `hogging_factor` has `found`, as far as the edition allows it."""
        return found


def flange_limits(
    beam: Beam, girder: Girder, clause: ClauseRef, rule: ClauseRef
) -> tuple[Range, Expr | None]:
    """Classify a flange with a free edge by a `rule`. Return also k_c, if it is welded."""
    sheet, steel, s = beam.sheet, beam.steel, girder.section
    width, thickness, _ = girder.compressed
    x = width / (thickness if isinstance(s, Channel) else 2 * thickness)
    x = sheet.let("lambda", x, "esbeltez da mesa", clause, tag="FLM")
    compact = beam.compact("FLM", 0.38 * beam.root, clause)
    k_c = flange_coefficient(sheet, s) if s.welded else None
    if k_c:
        limit = 0.95 * sqrt(steel.E * k_c / (0.7 * steel.f_y))
    else:
        limit = 0.83 * sqrt(steel.E / (0.7 * steel.f_y))
    remark = f", perfil {'soldado' if s.welded else 'laminado'}"
    slender = beam.slender("FLM", limit, clause, remark)
    return beam.classify("FLM", x, compact, slender, rule), k_c
