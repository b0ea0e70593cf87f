"""The inelastic reserve of a braced beam: the dissertation's 4.5.1.2 b."""

import math
from collections.abc import Sequence

import numpy as np

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import FORCE, MOMENT
from memo.calc.expr import Expr, Leaf, lift, measured
from memo.calc.functions import magnitude, maximum, minimum, sqrt, total
from memo.library.arguments import MM
from memo.library.sections.folded import families
from memo.library.sections.folded.panels import Kind, panels
from memo.library.sections.folded.pieces import Piece, dot
from memo.library.sections.folded.profile import Y
from memo.worksheet.items import Column, Columns

from ..cross_sections.bar import Bar
from ..cross_sections.section import axis_of, rounded, size
from ..cross_sections.stress import Stress, is_level
from ..cross_sections.widths import Loss, compressed_panels, losses
from ..members.webs import webs_of
from .widths import Widths

_CLAUSE = "4.5.1.2"
_SLICES = 400
_WITHOUT = "apague `reserva`"


def _strain_factor(bar: Bar, stress: Stress, stocky: Expr) -> Leaf:
    """Return C_y. Only a flange between two webs may pass the yield strain."""
    sheet, compressed = bar.sheet, list(compressed_panels(stress))
    flanges = [panel for panel in compressed if is_level(panel.span, stress.side)]
    lips = (x.span for panel in compressed for x in panel.lip_panels)
    tips = [*lips, *(panel.span for panel in compressed if panel.kind is Kind.FREE)]
    held = flanges and all(x.kind is Kind.HELD and not x.is_ribbed for x in flanges)
    description = "deformação máxima de compressão, sobre a de escoamento"
    clause = "eq. 4.54 a 4.60"
    if not held or any(max(stress.shares(flat)) > 0 for flat in tips):
        description += ": há borda livre ou enrijecedor comprimido"
        return sheet.let("C_y", 1, description, clause)
    ratio = size(max(panel.span.length for panel in flanges), "b") / bar.section.wall
    slender = 1.28 * sqrt(bar.steel.E / bar.steel.f_y)
    slender = sheet.let("lambda_2", slender, "limite da mesa sem reserva", "eq. 4.58")
    names = ("mesa compacta", "mesa semicompacta", "mesa esbelta")
    values = (lift(3), 3 - 2 * (ratio - stocky) / (slender - stocky), lift(1))
    band = sheet.band(ratio, (stocky, slender), names, clause)
    return sheet.let("C_y", values[band], description, clause)


def _integrated(bar: Bar, stress: Stress, lost: Sequence[Loss], c_y: Expr) -> tuple[Leaf, Leaf]:
    """Return the neutral axis and the moment, with round corners and the outer fibre's strain."""
    sheet, profile, side = bar.sheet, stress.profile, stress.side
    assert side
    parts: list[tuple[Piece, float]] = [(piece, 1.0) for piece in profile.pieces]
    parts += [(loss.strip, -loss.share) for loss in lost]
    middles = np.array([piece.points(2 * _SLICES)[1::2] for piece, _ in parts])
    depths = profile.reach(side) - (middles * side.conjugate()).real
    yielded = bar.steel.f_y.si * profile.wall / _SLICES
    slices = np.array([[yielded * piece.length * share] for piece, share in parts])
    low, high = 0.0, profile.extent(side)
    for _ in range(60):
        axis = (low + high) / 2
        forces = slices * np.clip(c_y.si * (1 - depths / axis), -1, 1)
        low, high = (low, axis) if forces.sum() > 0 else (axis, high)
    names = [f"{x.name} (parte retirada)" if share < 0 else x.name for x, share in parts]
    columns = [Column("Elemento", (*names, "Soma"))]
    for head, dim, each in (("N", FORCE, forces), ("M", MOMENT, forces * (axis - depths))):
        values = [*each.sum(axis=1).tolist(), float(each.sum())]
        cells = tuple(measured(rounded(round(value, 5), 9), dim) for value in values)
        columns.append(Column(head, cells, marked=(len(parts),)))
    description = "da fibra mais comprimida à linha neutra plástica, que anula a força"
    neutral = sheet.let("y_cr", size(rounded(axis, 9)), description, "eq. 4.51", unit=MM)
    caption = "Força (positiva na compressão) e momento de cada elemento, com o aço elastoplástico"
    sheet.items.append(Columns(caption, tuple(columns)))
    description = "momento último, com cantos arredondados"
    return neutral, sheet.let("M_ur", cells[-1], description, "eq. 4.52")


def _closed_form(bar: Bar, side: complex, c_y: Expr) -> Leaf | None:
    """Return M_u of a hat or a box whose flanges both yield, on square corners, as published."""
    sheet, s, t = bar.sheet, bar.section, bar.section.wall
    if not s.is_a(families.HAT, families.BOX) or side != Y:
        return None
    d, b_c = s.sizes[0] - t, s.sizes[1] - t
    b_t = 2 * s.sizes[2] - t if s.is_a(families.HAT) else b_c
    axis = (b_t - b_c + 2 * d).si / 4
    if not 0 < axis / c_y.si <= d.si - axis:
        return None

    def let(name: str, value: Expr, description: str) -> Leaf:
        return sheet.let(name, value, description, unit=MM, tag="res")

    sheet.part("Expressão da dissertação, com cantos retos")
    d, b_c = let("d", d, "altura"), let("b_c", b_c, "largura comprimida")
    b_t = let("b_t", b_t, "largura tracionada")
    y_c = let("y_c", (b_t - b_c + 2 * d) / 4, "altura comprimida")
    y_t = let("y_t", d - y_c, "altura tracionada")
    y_p = let("y_p", y_c / c_y, "meia altura elástica")
    y_cp = let("y_cp", y_c - y_p, "altura escoada na compressão")
    y_tp = let("y_tp", y_t - y_p, "altura escoada na tração")
    webs = 2 * y_cp * (y_p + y_cp / 2) + lift(4) / 3 * y_p**2 + 2 * y_tp * (y_p + y_tp / 2)
    value = bar.steel.f_y * t * (b_c * y_c + webs + b_t * y_t)
    return sheet.let("M_u", value, "momento último, com cantos retos", "eq. 4.52")


def _require_low_shear(bar: Bar, side: complex, shear: Expr) -> None:
    t, found = bar.section.wall, webs_of(bar, axis_of(side))
    upright = (abs(dot(panel.span.direction, side)) for panel in panels(bar.section.profile))
    if any(1e-6 < slope < math.cos(math.radians(30.001)) for slope in upright):
        message = "a reserva inelástica pede almas a até 30° da vertical"
        raise Refusal(message, _WITHOUT, argument="reserva")
    depth = total(*(size(x.clear_depth(t.si)) for x in found for _ in x.panels))
    depth = bar.sheet.let("h", depth, "soma das alturas livres das almas", unit=MM, tag="res")
    most = bar.sheet.let("V_max", 0.35 * bar.steel.f_y * depth * t, "cortante máxima", _CLAUSE)
    message = "a força cortante é alta demais para a reserva inelástica"
    bar.sheet.within(magnitude(shear) / most <= 1, "cortante baixa", _CLAUSE, message, _WITHOUT)


def with_reserve(bar: Bar, side: complex, elastic: Expr, shear: Expr) -> Leaf:
    """Return the nominal moment with the reserve, from the `elastic` one at first yield."""
    sheet, s, f_y = bar.sheet, bar.section, bar.steel.f_y
    sheet.part("Reserva inelástica", _CLAUSE)
    sheet.hypothesis(
        "Hipótese: a barra não está sujeita a torção nem a flambagem lateral.", _CLAUSE
    )
    _require_low_shear(bar, side, shear)
    stocky = sheet.let("lambda_1", 1.11 * sqrt(bar.steel.E / f_y), "limite de esbeltez", "eq. 4.57")
    stress = Stress.at_yield(bar, side)
    c_y = _strain_factor(bar, stress, stocky)
    if lost := losses(Widths(bar.scratch()), stress):
        sheet.note("A seção perde largura sob f_y, e as larguras efetivas são refeitas.")
        with bar.tagged("res"):
            lost = losses(Widths(bar), stress)
    neutral, moment = _integrated(bar, stress, lost, c_y)
    message = "a parte comprimida da alma é esbelta demais para a reserva inelástica"
    sheet.within(neutral / s.wall <= stocky, "alma compacta", _CLAUSE, message, _WITHOUT)
    ultimate = [moment, *filter(None, [None if lost else _closed_form(bar, side, c_y)])]
    value = minimum(*ultimate, 1.25 * elastic)
    value = maximum(value, elastic) if value.si < elastic.si else value
    return sheet.let("M_n_res", value, "momento nominal, com a reserva inelástica", _CLAUSE)
