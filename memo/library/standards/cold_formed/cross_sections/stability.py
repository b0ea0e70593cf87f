"""A section's finite strip analysis on the sheet: its curve, its modes and its stresses."""

import math
from itertools import pairwise
from typing import NamedTuple

from memo.calc.dimensions import LENGTH, STRESS
from memo.calc.expr import Expr, Leaf, measured
from memo.calc.numbers import digits
from memo.calc.varieties import both
from memo.library.arguments import MM
from memo.library.mechanics.finite_strips.model import Critical, Reading
from memo.library.mechanics.finite_strips.signature import Signature, signature
from memo.record.figures import Label, Line, Plot, Spot

from .bar import Bar
from .drawings import spot
from .section import SIDE_NAMES, axis_of, rounded

_FIGURES = 7
_WIDTH = 2.3  # of the chart, whose height is 1
_TICK = 3.0
_READINGS = {
    Reading.PURE_LENGTH: (
        "A curva não tem um mínimo distinto para o modo {}. Usa-se o seu valor no comprimento de "
        "meia onda desse modo, calculado em separado, ou a 0,9 dele, o que der menos."
    ),
    Reading.LONG_PLATE: (
        "A curva não tem um mínimo para o modo {}, que se confunde com a torção. Usa-se a tensão "
        "das chapas longas, com as dobras impedidas de se deslocar."
    ),
}


class Stresses(NamedTuple):
    """The critical stresses at the most compressed outer fibre, with their curve."""

    local: Leaf
    distortional: Leaf | None
    curve: Signature


def _modes(found: Signature) -> dict[str, Critical]:
    modes = {"local": found.local, "distorcional": found.distortional}
    return {name: mode for name, mode in modes.items() if mode}


def _drawn(found: Signature) -> dict[str, Critical]:
    mixed = found.distortional is found.local
    return {"local e distorcional": found.local} if mixed else _modes(found)


def _step(reach: float) -> float:
    """Return a round step that makes about five divisions of an axis."""
    power = 10.0 ** math.floor(math.log10(reach / 5))
    return next(power * k for k in (1, 2, 5, 10) if reach / (power * k) <= 6)


def _chart(found: Signature, modulus: float, load: str) -> Plot:
    """Draw the signature curve, in MPa against millimetres on a logarithmic axis."""
    modes, scale = _drawn(found), modulus / 1e6
    low, high = (math.log10(1000 * found.lengths[i]) for i in (0, -1))
    highest = 1.9 * scale * max(mode.factor for mode in modes.values())
    step = _step(highest)
    top = step * math.ceil(highest / step)

    def at(length: float, stress: float) -> Spot:
        return Spot(_WIDTH * (math.log10(length) - low) / (high - low), stress / top)

    points = dict(zip(found.lengths, found.factors, strict=True))
    points |= {m.length: m.factor for m in modes.values() if m.reading is not Reading.LONG_PLATE}
    curve = [at(1000 * a, min(scale * factor, 10 * top)) for a, factor in sorted(points.items())]
    lines = [Line((Spot(0, 1), Spot(0, 0), Spot(_WIDTH, 0)))]
    for a, b in pairwise(curve):
        a, b = sorted((a, b), key=lambda point: point.y)
        if a.y < 1:
            share = min((1 - a.y) / (b.y - a.y), 1) if b.y > 1 else 1
            lines.append(Line((a, Spot(a.x + share * (b.x - a.x), min(b.y, 1))), 1.1))
    labels = []
    for name, mode in modes.items():
        place = at(1000 * mode.length, scale * mode.factor)
        corners = ((2.2, 0), (0, 2.2), (-2.2, 0), (0, -2.2))
        lines.append(Line(tuple(place.moved(*each) for each in corners), 0.5, 0.0))
        text = f"{name}\n{digits(rounded(scale * mode.factor, 4)).text} MPa"
        labels.append(Label(place.moved(0, -3), text, (0, -1)))
    for k in range(round(top / step) + 1):
        place = Spot(0, k * step / top)
        lines.append(Line((place, place.moved(-_TICK, 0)), 0.4))
        labels.append(Label(place.moved(-_TICK, 0), digits(k * step).text, (-1, 0)))
    for length in (k * 10.0**power for power in range(6) for k in (1, 2, 5)):
        if low <= math.log10(length) <= high:
            place = at(length, 0)
            lines.append(Line((place, place.moved(0, -_TICK)), 0.4))
            labels.append(Label(place.moved(0, -_TICK), digits(length).text, (0, -1)))
    labels.append(Label(Spot(_WIDTH / 2, 0, 0, -15), "comprimento de meia onda (mm)", (0, -1)))
    labels.append(Label(Spot(0, 1, 0, 7), "tensão crítica (MPa)", (0, 1)))
    return Plot(f"Curva de assinatura {load}", tuple(lines), tuple(labels), 1.0, series="strips")


def _shapes(found: Signature, caption: str) -> Plot:
    lines, labels, left = [], [], 0.0
    for name, mode in _drawn(found).items():
        nodes = mode.nodes - complex(mode.nodes.real.min(), mode.nodes.imag.min())
        width, height = nodes.real.max(), nodes.imag.max()
        for size, weight in ((0.0, 0.4), (0.09 * max(width, height), 1.2)):
            points = (left + nodes + size * mode.shape).round(7).tolist()
            spots = tuple(map(spot, [*points, points[0]] if found.closed else points))
            lines.append(Line(spots, weight, dashed=not size))
        labels.append(Label(Spot(left + width / 2, -0.1 * max(width, height)), name, (0, -1)))
        left += width + 0.7 * max(width, height)
    return Plot(caption, tuple(lines), tuple(labels), 0.6, series="strips")


def _analysed(bar: Bar, side: complex | None) -> Stresses:
    sheet, profile, modulus = bar.sheet, bar.section.profile, bar.steel.E
    found, load = signature(profile, side), "na compressão uniforme"
    if side:
        load = f"na flexão no eixo {axis_of(side)}, com o lado {SIDE_NAMES[side]} comprimido"
    sheet.part("Análise de estabilidade elástica, por faixas finitas")
    sheet.note(
        f"{sheet.word('section')} com cantos arredondados, em {found.strips} faixas; "
        "extremidades apoiadas, uma meia onda e ν = 0,3."
        + (" As tensões são as da fibra externa mais comprimida." if side else "")
        + (" Analisa-se um só dos perfis, sem o apoio do outro." if len(profile.lines) > 1 else "")
    )
    caption = sheet.worded(both("Modos de [flambagem da seção|encurvadura da secção]"))
    sheet.items += [_chart(found, modulus.si, load), _shapes(found, caption)]
    if found.distortional is found.local:
        sheet.note("O primeiro mínimo desloca as dobras, e vale como local e como distorcional.")
    stresses = []
    for (name, mode), end in zip(_modes(found).items(), ("local", "dist"), strict=False):
        if mode.reading in _READINGS:
            sheet.note(_READINGS[mode.reading].format(name))
        length = measured(rounded(mode.length, 3), LENGTH, MM)
        sheet.let(f"a_{end}", length, f"comprimento de meia onda do modo {name}")
        stress = measured(rounded(mode.factor * modulus.si, _FIGURES), STRESS)
        stresses.append(sheet.let(f"sigma_{end}", stress, f"tensão crítica {name}", key=True))
    return Stresses(stresses[0], stresses[1] if found.distortional else None, found)


def critical_stresses(bar: Bar, side: complex | None) -> Stresses:
    return bar.once(("strips", side), lambda: _analysed(bar, side))


def curve_values(found: Signature, modulus: Expr) -> tuple[list[Leaf], list[Leaf]]:
    """Return the half-wavelengths, and the stress at each."""
    lengths = [measured(rounded(a, _FIGURES), LENGTH, MM) for a in found.lengths]
    return lengths, [measured(rounded(x * modulus.si, _FIGURES), STRESS) for x in found.factors]
