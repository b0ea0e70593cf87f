"""The largest width over thickness of each plate. Both methods have the same table."""

from collections.abc import Iterator
from typing import Annotated, NamedTuple

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import NUMBER
from memo.calc.expr import Expr, literal, measured
from memo.calc.numbers import digits
from memo.library.arguments import choice
from memo.library.sections.folded import families
from memo.library.sections.folded.panels import Kind, Panel
from memo.library.sections.folded.pieces import flats_of
from memo.worksheet.items import Column, Columns

from ..common.namespaces import JAVARONI
from ..common.states import BEARING_STIFFENERS
from .bar import Bar
from .section import size
from .stress import Stress
from .widths import compressed_panels

BearingArg = Annotated[str | None, choice("enrijecedores", "enrijecedores da alma", "nos apoios")]


class Stiffeners(NamedTuple):
    """The transverse stiffeners of a web."""

    spacing: Expr | None = None
    at_supports: str | None = None

    def are_close(self, depth: float, wall: float) -> bool:
        """Tell whether those in the span are near enough to count, on a web of this flat depth."""
        most = min(3, (260 * wall / depth) ** 2)
        return self.spacing is not None and self.spacing.si / depth <= most * (1 + 1e-9)

    def web_limit(self, depth: float, wall: float) -> tuple[str, int]:
        if not self.at_supports:
            return "alma sem enrijecedores nos apoios", 200
        if self.are_close(depth, wall):
            return "alma com enrijecedores nos apoios e no vão", 300
        return "alma com enrijecedores nos apoios", 260


NO_STIFFENERS = Stiffeners()


def _clause(bar: Bar) -> str:
    return "2.7" if bar.sheet.standard is JAVARONI else "9.1.2"


def require_stocky(bar: Bar, name: str, width: float, what: str, most: int) -> Expr:
    ratio = measured(round(width / bar.section.wall.si, 10), NUMBER)
    if (ratio > most).holds:
        raise Refusal(
            f"o elemento {name} ({what}) tem b/t = {digits(ratio.si, 5).text}, acima do máximo de "
            f"{most} ({bar.sheet.standard.cite(_clause(bar))})",
            "use uma chapa mais espessa, ou um elemento mais estreito",
            argument="P",
        )
    return ratio


def _limits(bar: Bar, stress: Stress, web: Stiffeners) -> Iterator[tuple[Panel, str, int]]:
    plain = bar.section.is_a(families.U, families.TWO_U) and bar.sheet.standard is not JAVARONI
    for panel in compressed_panels(stress):
        if panel.kind is Kind.FREE:
            yield panel, "AL", 60
        elif min(stress.shares(panel.span)) < 0:
            yield panel, *web.web_limit(panel.span.length, bar.section.wall.si)
        elif panel.kind is Kind.HELD:
            yield (panel, "alma comprimida de U simples", 90) if plain else (panel, "AA", 500)
        elif panel.has_simple_lip:
            yield panel, "AA, com enrijecedor de borda simples", 60
        else:
            yield panel, "AA, com enrijecedor de borda composto", 90
        for part in panel.lip_panels:
            if max(stress.shares(part.span)) > 0:
                yield part, f"enrijecedor de borda, {part.kind.value}", 60


def check_proportions(bar: Bar, side: complex | None, web: Stiffeners = NO_STIFFENERS) -> None:
    """Tabulate b/t of the plates that this loading compresses, and refuse one over its limit."""
    sheet, stress = bar.sheet, Stress.at_yield(bar, side)
    rows = sorted(_limits(bar, stress, web), key=lambda row: flats_of(row[0].body)[0].number)
    ratios = [require_stocky(bar, x.name, x.span.length, what, most) for x, what, most in rows]
    columns = (
        Column("Elemento", tuple(panel.name for panel, *_ in rows)),
        Column("Tipo", tuple(what for _, what, _ in rows)),
        Column("b", tuple(size(panel.span.length) for panel, *_ in rows)),
        Column("b/t", tuple(ratios)),
        Column("b/t_max", tuple(literal(most) for *_, most in rows)),
    )
    caption = (
        f"Elementos comprimidos ({sheet.standard.cite(_clause(bar))}); AA tem as duas bordas "
        "apoiadas, e AL, uma livre"
    )
    sheet.items.append(Columns(caption, columns))
    if side and web.at_supports:
        sheet.coverage.needed.append(BEARING_STIFFENERS)
    for (panel, *_), ratio in zip(rows, ratios, strict=True):
        wavy = 30 if panel.kind is Kind.FREE else 250
        if sheet.standard is JAVARONI and ratio.si > wavy:
            text = f"Com b/t acima de {wavy}, o elemento {panel.name} pode ondular visivelmente"
            bar.note_once(f"{text} em serviço.", _clause(bar))
