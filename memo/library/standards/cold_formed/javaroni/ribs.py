"""A compressed flange with intermediate stiffeners: the dissertation's equations 2.34 to 2.45."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from memo.calc.expr import Expr, lift
from memo.calc.functions import maximum, sqrt
from memo.library.sections.folded.panels import Panel
from memo.library.sections.folded.pieces import Flat, dot

from ..cross_sections.section import size
from ..cross_sections.widths import Cut
from .widths import K, Plates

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
    """Also the stiffeners within it, which do not count."""
    inside, origin = range(ends[0], ends[1] + 1), _flat(panel, ends[0])
    yield from _of_each(panel, [i for i in inside if i not in panel.planar], 1.0)
    for i in (i for i in inside if i in panel.planar):
        start = dot(_flat(panel, i).start - origin.start, origin.direction)
        begin = max(kept / 2 - start, 0)
        end = min(_width(panel, ends) - kept / 2 - start, panel.body[i].length)
        yield Cut(i, begin, max(end - begin, 0))


class Widths(Plates):
    def _sub_element(self, width: Expr, k: Expr, stress: Expr) -> tuple[Expr, Expr | None]:
        """Its effective width and, if it is too slender, the share that its stiffeners keep."""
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
        """Into sub-elements, with the stiffeners between them."""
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
        return (
            self._as_one_plate(panel, k, stress) if close else self._split(panel, parts, k, stress)
        )

    def ribbed(self, panel: Panel, stress: Expr) -> list[Cut]:
        return (self._single if len(panel.planar) == 2 else self._multiple)(panel, stress)
