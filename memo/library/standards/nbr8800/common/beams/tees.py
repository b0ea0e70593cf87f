"""Bending of a T or of a double angle, loaded in its plane of symmetry."""

from abc import abstractmethod
from typing import NamedTuple

from memo.calc.expr import Expr, Leaf
from memo.calc.functions import minimum, sqrt
from memo.library.arguments import CM
from memo.library.sections.shapes import DoubleAngle, Tee
from memo.worksheet.edition import Rules
from memo.worksheet.sheet import Sheet

from .beam import FLANGE, LATERAL, WEB, Beam, Range
from .names import BeamClause


class TeeBeam(NamedTuple):
    """A `beam` of this `section`. Its elastic modulus is that of the stem's tip.

    `torsion` is J, and `unbraced`, L_b.
    """

    beam: Beam
    section: Tee | DoubleAngle
    depth: Expr
    torsion: Expr
    unbraced: Expr
    stem_compressed: bool

    @property
    def clause(self) -> BeamClause:
        return clause_of(self.section)

    @property
    def yielding(self) -> Expr:
        return self.beam.steel.f_y * self.beam.elastic

    def flange_modulus(self) -> Expr:
        """Return W_c, which is printed where it is first needed."""
        sheet, s = self.beam.sheet, self.section
        if found := sheet.fields.get(f"W_c{sheet.suffix}"):
            return found
        return sheet.let("W_c", s.inertia_strong / s.centroid, "módulo elástico da face comprimida")

    def plate_range(self, state: str, x: Expr, low: Expr, high: Expr) -> Range:
        """Open the part of the compressed plate, and classify it."""
        beam, is_pair = self.beam, isinstance(self.section, DoubleAngle)
        what = "aba comprimida" if is_pair else "alma" if state == "FLA" else "mesa"
        beam.sheet.part(WEB if state == "FLA" else FLANGE, self.clause)
        x = beam.sheet.let("lambda", x, f"esbeltez da {what}", self.clause, tag=state)
        low, high = beam.compact(state, low, self.clause), beam.slender(state, high, self.clause)
        return beam.classify(state, x, low, high, self.clause)

    def critical_moment(self, stiffness: Expr) -> Expr:
        """Print and return M_cr, from the `stiffness` that multiplies (B + √(1 + B²))/L_b."""
        sheet, length = self.beam.sheet, self.unbraced
        root = sqrt(self.section.inertia_weak / self.torsion)
        if length.si == 0:
            sheet.note(
                "Com a alma comprimida, M_cr não cresce sem limite quando o comprimento destravado "
                "diminui: adota-se o valor para que ele tende."
            )
            return self.beam.critical("FLT", stiffness / (4.6 * self.depth * root), self.clause)
        b = (-2.3 if self.stem_compressed else 2.3) * (self.depth / length) * root
        b = sheet.let("B", b, "efeito da monossimetria", self.clause)
        return self.beam.critical("FLT", stiffness / length * (b + sqrt(1 + b**2)), self.clause)


class TeeRules(Rules):
    """The formulas of each edition. Those of the local buckling of an angle's leg are shared."""

    @abstractmethod
    def flange(self, tee: TeeBeam, s: Tee, plastic: Expr) -> Leaf:
        """Return the resistance of a T whose flange is compressed."""

    @abstractmethod
    def stem(self, tee: TeeBeam, s: Tee) -> Leaf:
        """Return the resistance of a T whose stem is compressed."""

    @abstractmethod
    def lateral(self, tee: TeeBeam, plastic: Expr) -> Expr:
        """Print the steps of lateral-torsional buckling, and return the nominal moment."""

    @abstractmethod
    def mark_double_angle(self, sheet: Sheet) -> None:
        """Mark the rule for a double angle as second-hand."""


def clause_of(s: Tee | DoubleAngle) -> BeamClause:
    return BeamClause.TEE_BEAM if isinstance(s, Tee) else BeamClause.ANGLES_BEAM


def moduli(sheet: Sheet, s: Tee | DoubleAngle) -> tuple[Expr, Expr]:
    """Print and return W at the stem's tip, and Z. A pair's Z leaves out the fillets."""
    if isinstance(s, Tee):
        d, b, t_w, t_f, elastic = s.depth, s.width, s.web, s.flange, s.elastic_strong
        area = s.area
    else:
        d, b, t_w, t_f = s.leg, 2 * s.leg, 2 * s.wall, s.wall
        elastic = s.inertia_strong / (d - s.centroid)
        elastic = sheet.let("W_x", elastic, "módulo elástico da ponta das abas verticais")
        area = t_w * (2 * d - t_f)
    description = "da face superior à linha neutra plástica"
    if (area <= 2 * b * t_f).holds:
        y = sheet.let("y_pl", area / (2 * b), description, unit=CM)
        plastic = b * (y**2 + (t_f - y) ** 2) / 2 + t_w * (d - t_f) * ((d + t_f) / 2 - y)
    else:
        y = sheet.let("y_pl", d - area / (2 * t_w), description, unit=CM)
        plastic = b * t_f * (y - t_f / 2) + t_w * ((y - t_f) ** 2 + (d - y) ** 2) / 2
    return elastic, sheet.let("Z_x", plastic, "módulo plástico, eixo x")


def _leg(tee: TeeBeam, s: DoubleAngle) -> Leaf:
    beam, steel, state = tee.beam, tee.beam.steel, "FLA" if tee.stem_compressed else "FLM"
    limits = tee.plate_range(state, s.leg / s.wall, 0.54 * beam.root, 0.91 * beam.root)
    modulus = beam.elastic if tee.stem_compressed else tee.flange_modulus()
    match limits.band:
        case 0:
            nominal = 1.5 * steel.f_y * modulus
        case 1:
            nominal = (2.43 - 1.72 * limits.x / beam.root) * steel.f_y * modulus
        case _:
            nominal = beam.critical(state, 0.7 * steel.E * modulus / limits.x**2, tee.clause)
    return beam.resistance(state, nominal, tee.clause)


def resistances(
    beam: Beam, s: Tee | DoubleAngle, stem_compressed: bool, unbraced: Expr
) -> list[Leaf]:
    sheet, rules = beam.sheet, TeeRules.of(beam.sheet)
    plastic = beam.plastic_moment()
    if isinstance(s, Tee):
        # The section's own J is of the mid-line, which counts the junction twice. With the stem
        # compressed, M_cr is nearly proportional to J, so the lesser is taken.
        torsion = (s.width * s.flange**3 + s.flat_web * s.web**3) / 3
        torsion = sheet.let("J_l", torsion, "constante de torção, com a altura livre da alma")
        tee = TeeBeam(beam, s, s.depth, torsion, unbraced, stem_compressed)
        local = rules.stem(tee, s) if stem_compressed else rules.flange(tee, s, plastic)
    else:
        rules.mark_double_angle(sheet)
        sheet.hypothesis("Hipótese: as chapas espaçadoras fazem as cantoneiras trabalhar juntas.")
        tee = TeeBeam(beam, s, s.leg, s.torsion, unbraced, stem_compressed)
        local = _leg(tee, s)
    sheet.part(LATERAL, tee.clause)
    if unbraced.si == 0 and not stem_compressed:
        return [local, beam.resistance("FLT", plastic, tee.clause)]
    nominal = minimum(rules.lateral(tee, plastic), plastic)
    return [local, beam.resistance("FLT", nominal, tee.clause)]
