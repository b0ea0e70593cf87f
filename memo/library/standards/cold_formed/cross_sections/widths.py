"""Effective widths, plate by plate. Each method supplies its own `Rules`."""

import math
from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterator, Sequence
from typing import ClassVar, NamedTuple

from memo.calc.diagnostics import Refusal, listed
from memo.calc.dimensions import ANGLE
from memo.calc.expr import Expr, Leaf, lift, measured
from memo.calc.functions import OPERATIONS, maximum
from memo.calc.numbers import digits
from memo.library.arguments import MM
from memo.library.sections.folded.panels import Kind, Panel, panels, unsupported
from memo.library.sections.folded.pieces import Bend, Flat, Piece, flats_of

from .bar import Bar
from .section import rounded, size
from .stress import Stress

NO_WIDTHS = 'verifique o perfil com método = "MRD", da NBR 14762, que aceita qualquer seção'
K = "coeficiente de flambagem local"
_NOTHING = 1e-9  # metres


class Cut(NamedTuple):
    """A `share` of a strip of a panel's `piece`, counted through its body and lip."""

    piece: int
    begin: float
    length: float
    share: float = 1.0


class Loss(NamedTuple):
    strip: Piece
    share: float

    @property
    def width(self) -> float:
        return self.strip.length * self.share


class Plate(NamedTuple):
    """A flat's width, its greatest compression and, under a gradient, ψ.

    `from_start` is whether that compression is at the start of the flat.
    """

    width: Expr
    stress: Expr
    psi: Expr | None
    from_start: bool

    @property
    def compressed(self) -> Expr:
        return self.width / (1 - self.psi) if self.psi and self.psi.si < 0 else self.width


class Rules(ABC):
    """What the two methods state differently. Widths run from a plate's supported edge."""

    symbol: ClassVar[str]  # of a stress
    held_clause: ClassVar[str]
    edge_clause: ClassVar[str]
    exponent: Expr  # of a lip's adequacy, which sets it

    def __init__(self, bar: Bar) -> None:
        self.bar, self.sheet = bar, bar.sheet
        self.wall, self.modulus = bar.section.wall, bar.steel.E

    @abstractmethod
    def reduced(self, width: Expr, k: Expr, stress: Expr) -> Expr | None:
        """Return the effective width, or None if nothing is lost."""

    @abstractmethod
    def outstand(self, plate: Plate, lip: bool) -> tuple[float, Expr] | None:
        """Return where a plate with a free edge loses a strip, and how wide the strip is."""

    @abstractmethod
    def adequacy(self, panel: Panel, width: Expr, stress: Expr) -> Expr | None:
        """Return the lip's share of the inertia that it needs, at most 1; None if it needs none."""

    @abstractmethod
    def edge_coefficient(self, gain: Expr, adequacy: Expr) -> Expr:
        """Return k, to which a wholly adequate lip adds this `gain`."""

    def ribbed(self, panel: Panel, stress: Expr) -> list[Cut]:
        raise beyond(f"o elemento {panel.name} tem enrijecedores intermediários")

    def width(self, name: str, value: Expr, description: str, clause: str = "") -> Leaf:
        return self.sheet.let(name, value, description, clause, unit=MM)

    def share(self, own: Expr, needed: Expr) -> Leaf:
        """Return a stiffener's share of the inertia that it needs."""
        enough = self.sheet.holds(own >= needed, "enrijecedor adequado", "enrijecedor insuficiente")
        return self.sheet.let("R_I", 1 if enough else own / needed, "fração da inércia necessária")

    def lost(self, value: Expr) -> Leaf:
        return self.width("b_ret", value, "largura retirada")

    def slant(self, bend: Bend) -> Expr:
        """Print a lip's angle θ, and return sen²θ."""
        angle = measured(rounded(abs(bend.turn)), ANGLE)
        return OPERATIONS["sen"](self.sheet.let("theta", angle, "ângulo do enrijecedor")) ** 2


def is_square(bend: Bend) -> bool:
    return math.isclose(abs(bend.turn), math.pi / 2)


def beyond(why: str) -> Refusal:
    message = f"as larguras efetivas não cobrem esta seção: {why}"
    return Refusal(message, NO_WIDTHS, argument="P")


class _Cutter:
    """The working of a panel's cuts, by a method's rules and under one stress."""

    def __init__(self, rules: Rules, stress: Stress) -> None:
        self.rules, self.stress, self.sheet = rules, stress, rules.sheet

    def plate(self, flat: Flat, uniform: bool = False) -> Plate:
        sheet, symbol, depths = self.sheet, self.rules.symbol, self.stress.depths(flat)
        width = self.rules.width("b", size(flat.length), "largura plana")
        first = self.stress.at(min(depths))
        if first is not self.stress.peak:
            first = sheet.let(f"{symbol}_1", first, "maior compressão no elemento")
        if uniform or depths[0] == depths[1]:
            return Plate(width, first, None, True)
        second = sheet.let(f"{symbol}_2", self.stress.at(max(depths)), "tensão na outra borda")
        psi = sheet.let("psi", second / first, "razão entre as tensões")
        return Plate(width, first, psi, depths[0] < depths[1])

    def free(self, plate: Plate, lip: bool = False) -> list[Cut]:
        found = self.rules.outstand(plate, lip)
        return [Cut(0, found[0], found[1].si)] if found else []

    def held(self, plate: Plate) -> list[Cut]:
        rules, psi, clause = self.rules, plate.psi, self.rules.held_clause
        k = 4 + 2 * (1 - psi) + 2 * (1 - psi) ** 3 if psi else 4
        k = self.sheet.let("k", k, K, clause)
        if not (kept := rules.reduced(plate.width, k, plate.stress)):
            return []
        if not psi:
            return [Cut(0, kept.si / 2, rules.lost(plate.width - kept).si)]
        description = "parte junto à borda mais comprimida"
        first = rules.width("b_ef1", kept / (3 - psi), description, clause)
        steep = self.sheet.holds(psi <= -0.236, "gradiente forte", "gradiente suave", clause)
        second = rules.width("b_ef2", kept / 2 if steep else kept - first, "parte oposta", clause)
        lost = rules.lost(maximum(plate.compressed - first - second, 0)).si
        return [Cut(0, first.si if plate.from_start else plate.width.si - first.si - lost, lost)]

    def lip(self, panel: Panel, adequacy: Expr | None) -> Iterator[Cut]:
        """Yield the lip's own losses, and those for the inertia that it lacks."""
        rules, weak = self.rules, adequacy is not None and adequacy.si < 1
        for i, part in enumerate(panel.lip_panels):
            flat, index = part.span, len(panel.body) + 2 * i + 1
            if max(self.stress.shares(flat)) <= 0:
                continue
            self.sheet.part(f"Elemento {flat.name}, enrijecedor de borda ({part.kind.value})")
            with rules.bar.tagged(f"enr{i}" if i else "enr"):
                plate = self.plate(flat)
                cuts = self.free(plate, True) if part.kind is Kind.FREE else self.held(plate)
                if adequacy and weak:
                    kept = plate.width - size(cuts[0].length, "b_ret") if cuts else plate.width
                    description = "largura efetiva reduzida do enrijecedor"
                    kept = rules.width("d_s", adequacy * kept, description, rules.edge_clause)
                    lost = rules.lost(plate.width - kept).si
                    whole = Cut(0, 0, flat.length, lost / flat.length)
                    cuts = [Cut(0, kept.si, lost) if panel.has_simple_lip else whole]
            yield from (cut._replace(piece=index) for cut in cuts)

    def edged(self, panel: Panel, width: Expr, stress: Expr, adequacy: Expr) -> list[Cut]:
        """Return the cuts of a flange that is uniformly compressed over the `width` by its lip."""
        rules, sheet = self.rules, self.sheet
        depth = size(lip_depth(panel, rules.wall.si))
        depth = rules.width("D", depth, "altura externa do enrijecedor")
        ratio = depth / width
        if (ratio > 0.8).holds:
            raise Refusal(
                f"o enrijecedor de borda do elemento {panel.name} é alto demais: D/b = "
                f"{digits(ratio.si).text} passa de 0,8 ({sheet.standard.cite(rules.edge_clause)})",
                f"encurte-o, ou {NO_WIDTHS}",
                argument="P",
            )
        names = ("enrijecedor curto", "enrijecedor longo")
        long = sheet.band(ratio, (lift(0.25), lift(0.8)), names, rules.edge_clause)
        k = rules.edge_coefficient(4.82 - 5 * ratio if long else lift(3.57), adequacy)
        if not (kept := rules.reduced(width, k, stress)):
            return []
        beside = rules.width("b_ef1", adequacy * kept / 2, "parte junto ao enrijecedor")
        lost = rules.lost(width - kept).si
        return [Cut(0, panel.span.length - beside.si - lost, lost)]

    def lipped(self, panel: Panel) -> list[Cut]:
        inner, outer = self.stress.shares(panel.span)
        if outer <= 0:
            own = self.held(self.plate(panel.span)) if inner > 0 else []
            return [*own, *self.lip(panel, None)]
        if 0 <= inner != outer:
            self.sheet.note("A favor da segurança, toma-se uniforme a maior compressão.")
        plate = self.plate(panel.span, uniform=inner >= 0)
        width = plate.width
        if inner < 0:
            self.sheet.note(
                "O elemento trabalha como alma, com o enrijecedor comprimido, caso que o método "
                "não trata. Exige-se do enrijecedor o que exigiria uma mesa da largura comprimida."
            )
            width = self.rules.width("b_c", plate.compressed, "largura comprimida")
        adequacy = self.rules.adequacy(panel, width, plate.stress)
        if inner < 0 and (adequacy is None or adequacy.si >= 1):
            own = self.held(plate)
        else:
            own = self.edged(panel, width, plate.stress, adequacy) if adequacy else []
        return [*own, *self.lip(panel, adequacy)]

    def ribbed(self, panel: Panel) -> list[Cut]:
        shares = self.stress.shares(panel.span)
        if panel.kind is not Kind.HELD or shares[0] != shares[1]:
            where = "junto a um enrijecedor de borda" if panel.lip else "sob tensão não uniforme"
            raise beyond(f"o elemento {panel.name} tem enrijecedores intermediários, {where}")
        return self.rules.ribbed(panel, self.plate(panel.span).stress)

    def cuts(self, panel: Panel) -> list[Cut]:
        if panel.is_ribbed:
            return self.ribbed(panel)
        if panel.kind is Kind.LIPPED:
            return self.lipped(panel)
        return (self.free if panel.kind is Kind.FREE else self.held)(self.plate(panel.span))


def lip_depth(panel: Panel, wall: float) -> float:
    """Return the outer size of a simple lip, or how far any other reaches from its flange."""
    if panel.has_simple_lip:
        return flats_of(panel.lip)[0].outer
    span = panel.span
    normals = (1j * span.direction, -1j * span.direction)
    level = {n: (span.start * n.conjugate()).real for n in normals}
    return max(x.reach(n, wall) - level[n] for x in panel.lip for n in normals) + wall / 2


def least_lip(width: Expr, wall: Expr) -> Expr:
    """Return the outer depth that a simple lip needs, by Javaroni's equation 2.29."""
    return wall * maximum(maximum(24 * width / wall - 156, 0) ** (lift(1) / 3), 4.8)


def _likeness(panel: Panel, stress: Stress) -> Hashable:
    pieces = (*panel.body, *panel.lip)
    shape = tuple(round(piece.length, 10) for piece in pieces)
    return panel.kind, shape, tuple(map(stress.shares, flats_of(pieces)))


def _strips(panel: Panel, cuts: Sequence[Cut]) -> Iterator[Loss]:
    pieces = (*panel.body, *panel.lip)
    for cut in cuts:
        piece = pieces[cut.piece]
        if cut.length * cut.share > _NOTHING:
            strip = piece.part(cut.begin, cut.length) if isinstance(piece, Flat) else piece
            yield Loss(strip, cut.share)


def compressed_panels(stress: Stress) -> Iterator[Panel]:
    """Yield the compressed panels. One held on both edges runs from the more compressed."""
    for panel in panels(stress.profile):
        if any(max(stress.shares(flat)) > 0 for flat in flats_of((*panel.body, *panel.lip))):
            start, end = stress.shares(panel.span)
            yield panel.reversed() if panel.kind is Kind.HELD and start < end else panel


def losses(rules: Rules, stress: Stress) -> list[Loss]:
    """Return the lost strips. Print the working of each compressed plate, equal ones only once."""
    if why := unsupported(stress.profile):
        raise beyond(why)
    if (rules.bar.section.inner_radius / rules.wall > 10).holds:
        raise beyond("com r_i/t acima de 10, as dobras já não são totalmente efetivas")
    alike: dict[Hashable, list[Panel]] = {}
    for panel in compressed_panels(stress):
        alike.setdefault(_likeness(panel, stress), []).append(panel)
    found: list[Loss] = []
    for group in alike.values():
        first, names = group[0], listed([panel.name for panel in group])
        plural = "s" if len(group) > 1 or first.is_ribbed else ""
        rules.sheet.part(f"Elemento{plural} {names} ({first.kind.value})")
        with rules.bar.tagged(str(min(flat.number for flat in flats_of(first.body)))):
            cuts = _Cutter(rules, stress).cuts(first)
        found += (loss for panel in group for loss in _strips(panel, cuts))
    return sorted(found, key=lambda loss: loss.strip.number)
