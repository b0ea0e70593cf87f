"""Effective widths by the dissertation's chapter 2."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from memo.calc.dimensions import LENGTH, raised
from memo.calc.expr import Expr, Leaf, lift, measured
from memo.calc.functions import maximum, minimum, sqrt
from memo.library.sections.folded.panels import Panel
from memo.library.sections.folded.pieces import Bend, Flat, Piece, dot, inertia

from ..cross_sections.section import rounded, size
from ..cross_sections.widths import Cut, K, Plate, Rules, is_square, least_lip, lip_depth

Ends = tuple[int, int]  # the first and the last flat of a sub-element, in the panel's body


def _flat(panel: Panel, index: int) -> Flat:
    found = panel.body[index]
    assert isinstance(found, Flat)
    return found


def _width(panel: Panel, ends: Ends) -> float:
    return abs(_flat(panel, ends[1]).end - _flat(panel, ends[0]).start)


def _of_each(panel: Panel, indices: Sequence[int] | range, share: float) -> list[Cut]:
    return [Cut(i, 0, panel.body[i].length, share) for i in indices]


def _central(panel: Panel, ends: Ends, kept: float) -> Iterator[Cut]:
    """Yield the cuts in a sub-element's middle, and of its stiffeners, which do not count."""
    inside, origin = range(ends[0], ends[1] + 1), _flat(panel, ends[0])
    yield from _of_each(panel, [i for i in inside if i not in panel.planar], 1.0)
    for i in (i for i in inside if i in panel.planar):
        start = dot(_flat(panel, i).start - origin.start, origin.direction)
        begin = max(kept / 2 - start, 0)
        end = min(_width(panel, ends) - kept / 2 - start, panel.body[i].length)
        yield Cut(i, begin, max(end - begin, 0))


class Widths(Rules):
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
        k = self.sheet.let("k", value, K, clause)
        if not (kept := self.reduced(plate.width, k, plate.stress)):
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
        if is_square(bend):
            description = "altura recomendada; abaixo dela, quem reduz a seção é I_st/I_a"
            self.width("D_min", least_lip(width, t), description, "eq. 2.29")
        else:
            value *= self.slant(bend)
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

    # A flange with intermediate stiffeners: equations 2.34 to 2.45.

    def _sub_element(self, width: Expr, k: Expr, stress: Expr) -> tuple[Expr, Expr | None]:
        """Return the effective width and, if it is too slender, the share that stiffeners keep."""
        sheet, ratio = self.sheet, width / self.wall
        kept = self.reduced(width, k, stress) or width
        names = ("subelemento pouco esbelto", "subelemento esbelto", "subelemento muito esbelto")
        if not (band := sheet.band(ratio, (lift(60), lift(90)), names)):
            return kept, None
        kept = maximum(kept - 0.1 * self.wall * (ratio - 60), 0)
        kept = self.width("b_ef'", kept, "largura efetiva reduzida", "eq. 2.45")
        share, clause = kept / width, "eq. 2.44"
        if band == 1:
            share, clause = (3 - 2 * kept / width) - (1 - kept / width) * ratio / 30, "eq. 2.43"
        return kept, sheet.let("alpha", share, "fração efetiva da área do enrijecedor", clause)

    def _split(
        self, panel: Panel, parts: Sequence[Ends], k: Expr, stress: Expr, adequacy: float = 1.0
    ) -> list[Cut]:
        """Return the cuts of a panel that works as sub-elements, with stiffeners between them."""
        cuts: list[Cut] = []
        worked: dict[float, tuple[Expr, Expr | None]] = {}
        shares = []
        for ends in parts:
            if (width := round(_width(panel, ends), 10)) not in worked:
                number = _flat(panel, ends[0]).name
                self.sheet.part(f"Subelemento que começa no elemento {number}, e os iguais a ele")
                with self.bar.tagged(f"sub{len(worked) + 1}"):
                    shown = self.width("b", size(width), "largura plana do subelemento")
                    worked[width] = self._sub_element(shown, k, stress)
            kept, share = worked[width]
            cuts += _central(panel, ends, kept.si)
            shares.append(share.si if share else 1.0)
        for (left, right), beside in zip(pairwise(parts), pairwise(shares), strict=True):
            cuts += _of_each(panel, range(left[1] + 1, right[0]), 1 - adequacy * min(beside))
        if adequacy * min(shares) < 1 and len(parts) > 1:
            self.sheet.note("A área do enrijecedor é multiplicada pelas frações acima.", "eq. 2.33")
        return cuts

    def _single(self, panel: Panel, stress: Expr) -> list[Cut]:
        sheet, t, s = self.sheet, self.wall, self.reference(stress)
        ratio = size(panel.span.length, "b") / t
        names = ("totalmente efetivo", "mesa medianamente esbelta", "mesa esbelta")
        if not (band := sheet.band(ratio, (s, 3 * s), names, "eq. 2.34 a 2.37")):
            return []
        needed = t**4 * (50 * ratio / s - 50 if band == 1 else 128 * ratio / s - 285)
        description = "momento de inércia adequado do enrijecedor"
        needed = sheet.let("I_a", needed, description, "eq. 2.36" if band == 1 else "eq. 2.38")
        adequacy = self.share(self.own_inertia(panel.body[1:-1], panel.span.direction), needed)
        k = sheet.let("k", 3 * adequacy ** (lift(1) / (1 + band)) + 1, K, "eq. 2.41")
        return self._split(panel, [(i, i) for i in panel.planar], k, stress, adequacy.si)

    def _as_one_plate(self, panel: Panel, k: Expr, stress: Expr) -> list[Cut]:
        whole = size(panel.span.length, "b")
        with self.bar.tagged("0"):
            inertia = self.own_inertia(panel.body, panel.span.direction, "do elemento inteiro")
        description = "espessura da chapa equivalente"
        wall = self.width("t_0", (12 * inertia / whole) ** (lift(1) / 3), description, "eq. 2.40")
        if not (kept := self.reduced(whole, k, stress, wall)):
            return []
        share = self.sheet.let("rho", kept / whole, "fração efetiva da área de todo o elemento")
        return _of_each(panel, range(len(panel.body)), 1 - share.si)

    def _multiple(self, panel: Panel, stress: Expr) -> list[Cut]:
        sheet, t, planar = self.sheet, self.wall, panel.planar
        k, parts = sheet.let("k", 4, K), [(i, i) for i in planar]
        widest = size(max(_width(panel, ends) for ends in parts), "b_max")
        close = sheet.holds(
            widest / t <= sqrt(k * self.modulus / stress) / 1.5574,
            "subelementos totalmente efetivos: o conjunto flamba como uma só chapa",
            "enrijecedores afastados: só contam os vizinhos das almas",
        )
        if not close:
            parts = [parts[0], (planar[1], planar[-2]), parts[-1]]
            widest = size(max(_width(panel, ends) for ends in parts), "b_max")
        root = sqrt(maximum((widest / t) ** 2 - 0.136 * self.modulus / stress, 0))
        description = "momento de inércia mínimo de cada enrijecedor"
        needed = sheet.let("I_min", t**4 * maximum(3.66 * root, 18.4), description, "eq. 2.39")
        ribs = [panel.body[left[1] + 1 : right[0]] for left, right in pairwise(parts)]
        trial, along = Widths(self.bar.scratch()), panel.span.direction
        own = self.own_inertia(min(ribs, key=lambda rib: trial.own_inertia(rib, along).si), along)
        if not sheet.holds(own >= needed, "enrijecedores adequados", "enrijecedores desprezados"):
            return self._split(panel, [(planar[0], planar[-1])], k, stress)
        if close:
            return self._as_one_plate(panel, k, stress)
        return self._split(panel, parts, k, stress)

    def ribbed(self, panel: Panel, stress: Expr) -> list[Cut]:
        return (self._single if len(panel.planar) == 2 else self._multiple)(panel, stress)
