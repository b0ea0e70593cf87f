"""The wind's cases on the bars of a frame, which is first held against the building's shape."""

import math
from collections.abc import Iterator, Sequence
from itertools import product

from memo.calc.diagnostics import Refusal, listed
from memo.calc.numbers import digits
from memo.library.analysis.model.items import ALIGNED, Bar, Load, Node, snapped
from memo.library.analysis.model.loads.cladding import Cladding
from memo.library.analysis.model.loads.on_nodes import on_nodes
from memo.library.analysis.model.names import Names
from memo.library.analysis.model.wording import metres
from memo.library.arguments import blaming
from memo.library.loads.wind import Face, FaceLoad, WindCases
from memo.record.figures import Point
from memo.worksheet.sheet import Sheet

# A model runs along the axes of its bars, and the building is measured outside its cladding.
_SIZE_SLACK, _PITCH_SLACK = 0.1, math.radians(1)
_MOST_LEAN, _LEAST_OVERHANG = math.radians(15), 0.01


def _degrees(angle: float) -> str:
    return f"{digits(round(math.degrees(angle), 1)).text}°"


class _Side:
    """The bars of one face."""

    def __init__(
        self,
        face: Face,
        chosen: Sequence[int],
        nodes: Sequence[Node],
        bars: Sequence[Bar],
        cladding: Cladding | None,
    ) -> None:
        self.face, self.bars = face, {i: bars[i] for i in chosen}
        self.nodes, self.every_bar, self.cladding = nodes, bars, cladding
        ends = {i: (nodes[bar.start], nodes[bar.end]) for i, bar in self.bars.items()}
        self.chords = {i: (end.x - start.x, end.y - start.y) for i, (start, end) in ends.items()}
        self.middles = {i: (start.x + end.x) / 2 for i, (start, end) in ends.items()}
        sense = -1 if face.is_left else 1
        self.outermost = max(sense * node.x for pair in ends.values() for node in pair)
        self.reach = sum(abs(chord[face.is_wall]) for chord in self.chords.values())
        # Where each bar starts and ends, as fractions of the face from its lower end.
        rises = {i: [n.y if face.is_wall else -sense * n.x for n in ends[i]] for i in ends}
        low, high = min(map(min, rises.values())), max(map(max, rises.values()))
        self.places = {i: [(x - low) / (high - low or 1) for x in rises[i]] for i in rises}

    def slope(self, bar: int) -> float:
        """Return a bar's angle, positive if it rises towards the ridge."""
        dx, dy = self.chords[bar]
        return math.atan2(dy if self.face.is_left else -dy, dx)

    def require_fit(self) -> None:
        for i, bar in self.bars.items():
            dx, dy = self.chords[i]
            leans = math.atan2(abs(dx), abs(dy)) > _MOST_LEAN
            why = "é um tirante" if bar.tie else ""
            if self.face.is_wall and leans:
                why = "não é vertical"
            elif not self.face.is_wall and not leans:
                why = "é vertical"
            elif not self.face.is_wall and self.slope(i) < -ALIGNED:
                why = "desce em direção à cumeeira"
            if why:
                message = f"a barra `{bar.name}` {why}, e não pode ser da {self.face.noun}"
                raise Refusal(message, f"confira `{self.face.argument}`")

    def differences(self) -> Iterator[str]:
        """Yield a message for each measure in which the bars differ from the building."""
        noun, wanted, pitch = self.face.noun, self.face.reach, self.face.pitch
        if abs(self.reach - wanted) > _SIZE_SLACK * wanted:
            measure = "de altura" if self.face.is_wall else "em planta"
            yield (
                f"as barras da {noun} somam {metres(self.reach)} {measure}, e a edificação tem "
                f"{metres(wanted)}"
            )
        worst = max(self.bars, key=lambda i: abs(self.slope(i) - pitch))
        if not self.face.is_wall and abs(self.slope(worst) - pitch) > _PITCH_SLACK:
            yield (
                f"a barra {self.bars[worst].name} tem {_degrees(self.slope(worst))} de inclinação, "
                f"e os coeficientes do vento são os de {_degrees(pitch)}"
            )

    def inwards(self, bar: int) -> Point:
        """Return the inward normal, as long as the bar."""
        dx, dy = self.chords[bar]
        outside = dy * (1 if self.face.is_left else -1) if self.face.is_wall else dx
        return (dy, -dx) if outside > 0 else (-dy, dx)

    def hands_on(self, bar: Bar) -> bool:
        """Return whether a bar passes its load to its nodes, where a typed truss has its purlins.

        A generated truss has purlins of its own, and its end posts are no columns.
        """
        if self.cladding:
            return bar.pinned and self.face.is_wall
        return bar.pinned and not (self.face.is_wall and bar.inertia)

    def spread(self, case: str, load: FaceLoad) -> Iterator[Load]:
        """Yield the part of a load that each bar receives."""
        for i in self.bars:
            start, end = self.places[i]
            fractions = ((x - start) / (end - start) for x in load.stretch)
            a, b = sorted(snapped(min(max(each, 0), 1)) for each in fractions)
            if a == b:
                continue
            direction = (0, -abs(self.chords[i][0])) if load.on_plan else self.inwards(i)
            each = load.value.si * complex(*direction) / math.hypot(*self.chords[i])
            yield Load(case, None, i, (a, b), ((each.real, each.imag),) * 2, 0, (load.value,))

    def loads(self, case: str, load: FaceLoad) -> list[Load]:
        """Return the part of a load that each bar, or each node of a truss, receives."""
        parts = list(self.spread(case, load))
        handed = (x for x in parts if self.hands_on(self.bars[x.bar]))
        kept = [x for x in parts if not self.hands_on(self.bars[x.bar])]
        if self.cladding:
            direction = "gravidade projetada" if load.on_plan else "normal"
            kept = self.cladding.carry(kept, direction, self.face.argument)
        return [*kept, *on_nodes(handed, self.nodes, self.every_bar)]


def _sides(
    wind: WindCases, nodes: Sequence[Node], bars: Sequence[Bar], cladding: Cladding | None
) -> dict[int, _Side]:
    """Return the faces that have bars, by their index. Refuse a bar that is in two."""
    names, sides, taken = Names(bars, "a barra"), {}, set[int]()
    for k, face in enumerate(wind.faces):
        chosen = names.each_once(";".join(face.bars)) if face.bars else []
        if twice := taken.intersection(chosen):
            message = f"a barra `{bars[min(twice)].name}` aparece em duas faces"
            raise Refusal(message, f"cada barra é de uma só face: confira `{face.argument}`")
        if chosen:
            sides[k] = _Side(face, chosen, nodes, bars, cladding)
        taken.update(chosen)
    return sides


def _require_in_order(sides: Sequence[_Side]) -> None:
    """Refuse a left face that is right of a right one. A wall may stand under an overhang."""
    for left, right in product(sides, sides):
        facing = left.face.is_left and not right.face.is_left
        if facing and max(left.middles.values()) >= min(right.middles.values()):
            message = f"a {left.face.noun} não está à esquerda da {right.face.noun}"
            raise Refusal(message, f"confira `{left.face.argument}` e `{right.face.argument}`")


def _overhangs(sides: Sequence[_Side]) -> Iterator[str]:
    """Yield a message for each overhang: the air under it is the wall's, not the building's."""
    for wall, slope in product(sides, sides):
        meet = wall.face.is_wall > slope.face.is_wall and wall.face.is_left == slope.face.is_left
        if meet and (beyond := slope.outermost - wall.outermost) > _LEAST_OVERHANG:
            yield (
                f"a {slope.face.noun} passa {metres(beyond)} da parede, e a pressão sob esse "
                "beiral foi tomada como a interna, e não como a da parede"
            )


def wind_loads(
    sheet: Sheet,
    wind: WindCases,
    nodes: Sequence[Node],
    bars: Sequence[Bar],
    typed: Sequence[Load],
    cladding: Cladding | None,
) -> list[Load]:
    """Return the wind's loads on a frame. `typed` are those of the memo's table."""
    with blaming("vento"):
        if not any(face.bars for face in wind.faces):
            names = listed(f"`{face.argument}`" for face in wind.faces)
            raise Refusal("o vento não diz em que barras atua", f"em `{wind.maker}`, dê {names}")
        if not typed[0].case:
            message = "o vento é característico, e as cargas da tabela são de cálculo"
            raise Refusal(message, "dê-as com a coluna Caso")
        sides = _sides(wind, nodes, bars, cladding)
        _require_in_order(list(sides.values()))
        for side in sides.values():
            side.require_fit()
    for message in (each for side in sides.values() for each in side.differences()):
        sheet.warn(message, "confira as barras de cada face e as medidas da edificação")
    for message in _overhangs(list(sides.values())):
        hint = "tire a barra do beiral da água, e dê a sua carga na tabela, em cada caso"
        sheet.warn(message, hint)
    if bare := [f"na {face.noun}" for face in wind.faces if not face.bars]:
        sheet.note(f"O vento {listed(bare)} não é aplicado a esta estrutura.")
    if any(side.hands_on(bar) for side in sides.values() for bar in side.bars.values()):
        ends = "Do vento nas paredes, a tesoura só leva o da sua altura, nos nós dos montantes."
        usual = "As barras de treliça passam o vento aos seus nós, e não fletem com ele."
        sheet.note(ends if cladding else usual)
    if shared := list(dict.fromkeys(load.case for load in typed if load.case in wind.loads)):
        sheet.note(f"Em {listed(shared)}, as cargas da tabela somam-se às do vento.")
    carried = ((case, x) for case, loads in wind.loads.items() for x in loads if x.face in sides)
    return [part for case, load in carried for part in sides[load.face].loads(case, load)]
