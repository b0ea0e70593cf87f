"""Effective widths by NBR 14762, 9.2."""

from memo.calc.expr import Expr, lift
from memo.calc.functions import maximum, minimum, sqrt
from memo.library.sections.folded.panels import Panel
from memo.library.sections.folded.pieces import Bend, Flat

from ..cross_sections.section import size
from ..cross_sections.widths import K, Plate, Rules, beyond, is_square


class Widths(Rules):
    symbol, held_clause, edge_clause = "sigma", "9.2.2", "9.2.3"

    def reduced(self, width: Expr, k: Expr, stress: Expr, part: Expr | None = None) -> Expr | None:
        """Return the effective part of the whole width, or of its compressed `part`."""
        sheet, clause = self.sheet, self.held_clause
        x = width / self.wall / (0.95 * sqrt(k * self.modulus / stress))
        x = sheet.let("lambda_p", x, "índice de esbeltez reduzido do elemento", clause)
        if sheet.holds(x <= 0.673, "totalmente efetivo", "parcialmente efetivo", clause):
            return None
        part = part or width
        kept = part * (1 - 0.22 / x) / x
        kept = minimum(kept, part) if kept.si > part.si else kept
        return self.width("b_ef", kept, "largura efetiva", clause)

    def _outstand_coefficient(self, plate: Plate) -> Expr:
        psi = plate.psi
        if psi is None:
            return lift(0.43)
        if psi.si < -1:
            self.sheet.note("A tabela para em ψ = −1; a favor da segurança, vale o k desse limite.")
            psi = maximum(psi, -1)
        if not plate.from_start:
            return 0.57 - 0.21 * psi + 0.07 * psi**2
        return 0.578 / (psi + 0.34) if psi.si >= 0 else 1.7 - 5 * psi + 17.1 * psi**2

    def outstand(self, plate: Plate, lip: bool) -> tuple[float, Expr] | None:
        edge = "apoiada" if plate.from_start else "livre"
        description = f"{K}, com a maior compressão na borda {edge}" if plate.psi else K
        k = self._outstand_coefficient(plate)
        k, part = self.sheet.let("k", k, description, "NBR 14762, Tabela 6"), plate.width
        if plate.compressed is not part:
            part = self.width("b_c", plate.compressed, "largura comprimida")
        if not (kept := self.reduced(plate.width, k, plate.stress, part)):
            return None
        lost = self.lost(part - kept)
        return kept.si if plate.from_start else plate.width.si - lost.si, lost

    def adequacy(self, panel: Panel, width: Expr, stress: Expr) -> Expr | None:
        if not panel.has_simple_lip:
            raise beyond(f"o enrijecedor de borda do elemento {panel.name} não é simples")
        sheet, t, clause, (bend, lip) = self.sheet, self.wall, self.edge_clause, panel.lip
        assert isinstance(bend, Bend) and isinstance(lip, Flat)
        x = width / t / (0.623 * sqrt(self.modulus / stress))
        x = sheet.let("lambda_p0", x, "índice de esbeltez de referência", clause)
        if sheet.holds(x <= 0.673, "dispensa o enrijecedor", "depende do enrijecedor", clause):
            return None
        needed = minimum(399 * t**4 * (0.487 * x - 0.328) ** 3, t**4 * (56 * x + 5))
        needed = sheet.let("I_a", needed, "momento de inércia de referência do enrijecedor", clause)
        own = t * self.width("d", size(lip.length), "largura plana do enrijecedor") ** 3
        own = own if is_square(bend) else own * self.slant(bend)
        own = sheet.let("I_s", own / 12, "momento de inércia do enrijecedor", clause)
        self.exponent = maximum(0.582 - 0.122 * x, lift(1) / 3)
        return self.share(own, needed)

    def edge_coefficient(self, gain: Expr, adequacy: Expr) -> Expr:
        sheet, clause = self.sheet, self.edge_clause
        if adequacy.si < 1:
            adequacy **= sheet.let("n", self.exponent, "expoente", clause)
        return sheet.let("k", minimum(gain * adequacy + 0.43, 4), K, clause)
