"""The effective section: its area in compression, and its neutral axis in bending."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import LENGTH, raised
from memo.calc.expr import Expr, Leaf, measured
from memo.calc.functions import total
from memo.library.arguments import CM
from memo.library.materials.steel import in_mm
from memo.worksheet.items import Column, Columns

from . import drawings
from .bar import Bar
from .section import axis_of, in_cm, rounded, size
from .stress import Stress
from .widths import NO_WIDTHS, Loss, Rules, losses

MOST_ITERATIONS = 60
_TOLERANCE = 1e-5  # of the depth
_WHOLE = "Todos os elementos são totalmente efetivos."
# The stress at the compressed fibre, from the distances to both fibres and the inertia.
Peak = Callable[[Bar, Expr, Expr, Expr], Expr]
# More strips to take, as for shear lag.
Amend = Callable[[list[Loss]], list[Loss]]


class Effective(NamedTuple):
    """An effective section. `neutral` and `far` run from its axis to the two outer fibres."""

    peak: Expr
    area: Expr
    neutral: Expr
    far: Expr
    inertia: Expr
    lost: Sequence[Loss]


def _sum(value: float, power: int) -> Leaf:
    return measured(rounded(value), raised(LENGTH, power))


def effective_area(bar: Bar, rules: type[Rules], stress: Expr, clause: str) -> Leaf:
    sheet, s = bar.sheet, bar.section
    lost = losses(rules(bar), Stress(s.profile, stress))
    sheet.part("Seção efetiva", clause)
    if not lost:
        sheet.note(_WHOLE)
        return sheet.let("A_ef", s.area, "área efetiva", clause, key=True)
    sheet.items.append(drawings.effective(s.profile, lost, None))
    widths = [size(loss.width) for loss in lost]
    area = sheet.let("A_ef", s.area - s.wall * total(*widths), "área efetiva", clause, key=True)
    moment = sum(loss.width * (loss.strip.centroid - s.profile.centroid) for loss in lost)
    if (shift := abs(moment) * s.wall.si / area.si) > 1e-6:
        sheet.hypothesis(
            f"Hipótese: a força atua no centroide da seção efetiva, a {in_mm(size(shift))} do da "
            "bruta."
        )
    return area


def _removed(bar: Bar, stress: Stress, lost: Sequence[Loss]) -> list[Leaf]:
    """Print and return the area of the lost strips, and its moments about the compressed fibre."""
    wall, side, rows = bar.section.wall.si, stress.side, []
    assert side
    for loss in lost:
        area, arm = wall * loss.width, stress.depth(loss.strip.centroid)
        own = wall * loss.share * loss.strip.own(side, side)
        rows.append((area, area * arm, area * arm**2 + own))
    columns = [
        Column("Elemento", (*(loss.strip.name for loss in lost), "Soma")),
        Column("b_ret", (*(size(loss.width) for loss in lost), "—")),
        Column("d", (*(in_cm(stress.depth(loss.strip.centroid)) for loss in lost), "—")),
    ]
    names = {"A_ret": "área", "S_ret": "momento estático", "I_ret": "momento de inércia"}
    sums = []
    for power, (name, values) in enumerate(zip(names, zip(*rows, strict=True), strict=True), 2):
        cells = tuple(_sum(value, power) for value in (*values, sum(values)))
        columns.append(Column(name, cells, marked=(len(lost),)))
        sums.append((name, cells[-1], f"{names[name]} das partes retiradas"))
    caption = "Partes retiradas; d e os momentos referem-se à fibra mais comprimida"
    bar.sheet.items.append(Columns(caption, tuple(columns)))
    return [bar.sheet.let(*each) for each in sums]


class Bending(NamedTuple):
    """The effective section of a beam that is compressed on one `side`."""

    rules: type[Rules]
    side: complex
    peak: Peak
    amend: Amend = list

    def _round(self, bar: Bar, before: Effective | None) -> Effective:
        sheet, s, side = bar.sheet, bar.section, self.side
        depth, inertia = in_cm(s.profile.extent(side)), s.inertia(axis_of(side))
        description = "da fibra mais comprimida ao centroide da seção bruta"
        gross = neutral = sheet.let("y_c0", in_cm(s.depth(side)), description)
        if before:
            description = "posição da linha neutra, da iteração anterior"
            neutral = sheet.let("y_ca", in_cm(before.neutral.si), description)
        peak = self.peak(bar, neutral, depth - neutral, before.inertia if before else inertia)
        stress = Stress(s.profile, peak, side, neutral)
        lost = self.amend(losses(self.rules(bar), stress))
        sheet.part("Seção efetiva")
        area, neutral = s.area, gross
        if lost:
            removed, first, second = _removed(bar, stress, lost)
            area = sheet.let("A_ef", s.area - removed, "área efetiva")
            description = "da fibra mais comprimida à linha neutra"
            neutral = sheet.let("y_c", (s.area * gross - first) / area, description, unit=CM)
            inertia = inertia + s.area * gross**2 - second - area * neutral**2
            sheet.items.append(drawings.effective(s.profile, lost, (side, neutral.si)))
        else:
            sheet.note(_WHOLE)
        inertia = sheet.let("I_ef", inertia, "momento de inércia efetivo")
        return Effective(peak, area, neutral, depth - neutral, inertia, lost)

    def _iterated(self, bar: Bar) -> list[Effective]:
        s, rounds = bar.section, list[Effective]()
        neutral, inertia = s.depth(self.side), s.inertia(axis_of(self.side)).si
        while len(rounds) < MOST_ITERATIONS:
            rounds.append(last := self._round(bar.scratch(), rounds[-1] if rounds else None))
            moved = abs(last.neutral.si - neutral) / s.profile.extent(self.side)
            if max(moved, abs(last.inertia.si / inertia - 1) / 10) <= _TOLERANCE:
                return rounds
            neutral, inertia = last.neutral.si, last.inertia.si
        places = sorted(each.neutral.si for each in rounds[-10:])
        raise Refusal(
            f"a linha neutra não converge em {MOST_ITERATIONS} iterações: oscila entre "
            f"{in_mm(size(places[0]))} e {in_mm(size(places[-1]))} da fibra comprimida",
            f"mude um pouco as dimensões, ou {NO_WIDTHS}",
            note="a largura efetiva de uma alma dá um salto em ψ = −0,236",
            argument="P",
        )

    def solved(self, bar: Bar) -> Effective:
        """Find the neutral axis. Print a row for each iteration, and the last in full."""
        rounds = self._iterated(bar)
        if len(rounds) == 1:
            return self._round(bar, None)
        results = [in_cm(each.neutral.si) for each in rounds]
        columns = (
            Column("Iteração", tuple(str(i) for i in range(1, len(rounds) + 1))),
            Column("y_ca", (in_cm(bar.section.depth(self.side)), *results[:-1])),
            Column(self.rules.symbol, tuple(measured(x.peak.si, x.peak.dim) for x in rounds)),
            Column("A_ef", tuple(each.area for each in rounds)),
            Column("y_c", tuple(results), marked=(len(rounds) - 1,)),
            Column("I_ef", tuple(each.inertia for each in rounds)),
        )
        caption = "Iterações da linha neutra, da posição adotada à obtida; a última vem a seguir"
        bar.sheet.items.append(Columns(caption, columns))
        return self._round(bar, rounds[-2])


def at_first_yield(symbol: str) -> Peak:
    def peak(bar: Bar, near: Expr, far: Expr, _: Expr) -> Expr:
        f_y, sheet = bar.steel.f_y, bar.sheet
        far = sheet.let("y_ta", far, "distância à fibra mais tracionada", unit=CM)
        words = "escoa primeiro a fibra comprimida", "escoa primeiro a fibra tracionada"
        first = sheet.holds(near >= far, *words)
        return sheet.let(symbol, f_y if first else f_y * near / far, "tensão na fibra comprimida")

    return peak


def yield_modulus(bar: Bar, found: Effective, clause: str) -> Leaf:
    arm = found.neutral
    if (arm < found.far).holds:
        arm = bar.sheet.let("y_t", found.far, "da linha neutra à fibra mais tracionada", unit=CM)
    description = "módulo elástico efetivo, na fibra que escoa"
    return bar.sheet.let("W_ef", found.inertia / arm, description, clause, key=True)


def compressed_modulus(bar: Bar, found: Effective, clause: str) -> Leaf:
    description = "módulo elástico efetivo, na fibra comprimida"
    return bar.sheet.let("W_c_ef", found.inertia / found.neutral, description, clause)
