"""Effective widths by the dissertation's chapter 2, but for intermediate stiffeners."""

import math

from memo.calc.dimensions import ANGLE, LENGTH, raised
from memo.calc.expr import Expr, Leaf, lift, measured
from memo.calc.functions import OPERATIONS, minimum, sqrt
from memo.library.sections.folded.panels import Panel
from memo.library.sections.folded.pieces import Bend, Piece, inertia

from ..cross_sections.section import rounded, size
from ..cross_sections.widths import Plate, Rules, least_lip, lip_depth

K = "coeficiente de flambagem local"


class Plates(Rules):
    symbol, held_clause, edge_clause = "f", "eq. 2.46 a 2.51", "eq. 2.30 a 2.33"

    def reduced(self, width: Expr, k: Expr, stress: Expr, wall: Expr | None = None) -> Expr | None:
        sheet, root, t = self.sheet, sqrt(k * self.modulus / stress), wall or self.wall
        most = sheet.let("lambda_lim", root / 1.5574, "esbeltez limite do elemento", "eq. 2.21")
        if sheet.holds(width / t <= most, "totalmente efetivo", "parcialmente efetivo"):
            return None
        kept = 0.95 * t * root * (1 - 0.208 * t / width * root)
        kept = minimum(kept, width) if kept.si > width.si else kept
        return self.width("b_ef", kept, "largura efetiva", "eq. 2.20")

    def outstand(self, plate: Plate, lip: bool) -> tuple[float, Expr] | None:
        value, clause = (0.43, "2.6") if lip or plate.psi else (0.5, "2.5.2")
        if not (
            kept := self.reduced(plate.width, self.sheet.let("k", value, K, clause), plate.stress)
        ):
            return None
        if not plate.psi or plate.psi.si >= 0:
            return kept.si, self.lost(plate.width - kept)
        # As in the dissertation's last example, the most compressed end is the one that goes.
        lost = self.lost(minimum(plate.width - kept, plate.compressed))
        return 0.0 if plate.from_start else plate.width.si - lost.si, lost

    def reference(self, stress: Expr) -> Leaf:
        return self.sheet.let("S", 1.28 * sqrt(self.modulus / stress), "esbeltez de referência")

    def own_inertia(
        self, pieces: tuple[Piece, ...], along: complex, whose: str = "do enrijecedor"
    ) -> Leaf:
        value = measured(rounded(self.wall.si * inertia(pieces, 1j * along)), raised(LENGTH, 4))
        return self.sheet.let("I_st", value, f"momento de inércia {whose}, pelo método linear")

    def _lip_inertia(self, panel: Panel, width: Expr) -> Leaf:
        sheet, t, bend = self.sheet, self.wall, panel.lip[0]
        assert isinstance(bend, Bend)
        if not panel.has_simple_lip:
            return self.own_inertia(panel.lip[1:], panel.span.direction)
        depth = size(lip_depth(panel, t.si), "D")
        value = t * (depth - t) ** 3
        if math.isclose(abs(bend.turn), math.pi / 2):
            description = "altura recomendada; abaixo dela, quem reduz a seção é I_st/I_a"
            self.width("D_min", least_lip(width, t), description, "eq. 2.29")
        else:
            angle = measured(rounded(abs(bend.turn)), ANGLE)
            value *= OPERATIONS["sen"](sheet.let("theta", angle, "ângulo do enrijecedor")) ** 2
        return sheet.let("I_st", value / 12, "momento de inércia do enrijecedor")

    def adequacy(self, panel: Panel, width: Expr, stress: Expr) -> Expr | None:
        sheet, t, s = self.sheet, self.wall, self.reference(stress)
        names = ("dispensa o enrijecedor", "mesa medianamente esbelta", "mesa esbelta")
        if not (band := sheet.band(width / t, (s / 3, s), names, "eq. 2.24 a 2.27")):
            return None
        needed, clause = 399 * t**4 * (width / t / s - 0.33) ** 3, "eq. 2.26"
        if band == 2:
            needed, clause = t**4 * (115 * (width / t) / s + 5), "eq. 2.28"
        needed = sheet.let("I_a", needed, "momento de inércia adequado do enrijecedor", clause)
        self.exponent = lift(1) / (1 + band)
        return self.share(self._lip_inertia(panel, width), needed)

    def edge_coefficient(self, gain: Expr, adequacy: Expr) -> Expr:
        return self.sheet.let("k", gain * adequacy**self.exponent + 0.43, K, "eq. 2.30 e 2.31")
