"""Buckling curves: EN 1993-1-1, Tables 6.1 to 6.5, and the reduction factor that they give."""

from typing import NamedTuple

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, literal
from memo.calc.functions import minimum, sqrt
from memo.library.arguments import ONE, mm, mpa
from memo.library.sections import shapes
from memo.worksheet.sheet import Sheet

from ..common.bar import Bar
from ..common.national import ROLLED_CURVES

IMPERFECTIONS = {"a₀": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}
_TABLE, _ROW = "Quadro 6.2", "proporção da secção, para a escolha da curva"
_Rolled = tuple[Expr, Expr]  # λ̄_LT,0 and β


class Curves(NamedTuple):
    """The buckling curves about y and about z, and the row of the table that gives them."""

    y: str
    z: str
    row: str


def _rolled(sheet: Sheet, s: shapes.ISection, s460: bool) -> tuple[str, str]:
    narrow = sheet.holds(s.depth / s.width > 1.2, _ROW, _ROW, _TABLE)
    if narrow and sheet.holds(s.flange <= mm(40), "banzo até 40 mm", "banzo espesso", _TABLE):
        return ("a₀", "a₀") if s460 else ("a", "b")
    if (s.flange <= mm(100)).holds:
        return ("a", "a") if s460 else ("b", "c")
    if narrow:
        message = f"o {_TABLE} não abrange perfis com h/b > 1,2 e banzos de mais de 100 mm"
        raise Refusal(message, "confira a espessura", argument="P")
    sheet.branch(s.flange > mm(100), "banzo muito espesso", _TABLE)
    return ("c", "c") if s460 else ("d", "d")


def _tube(s: shapes.RectangularTube | shapes.Pipe, s460: bool) -> Curves:
    if s.process == shapes.COLD:
        return Curves("c", "c", "tubo enformado a frio")
    if s.process != shapes.HOT:
        raise Refusal(
            f"a curva de encurvadura depende do fabrico do tubo ({_TABLE})",
            f'escreva "{shapes.HOT}" (EN 10210) ou "{shapes.COLD}" (EN 10219) no fim do nome',
            argument="P",
        )
    curve = "a₀" if s460 else "a"
    return Curves(curve, curve, "tubo acabado a quente")


def flexural_curves(bar: Bar) -> Curves:
    s, sheet = bar.section, bar.sheet
    s460 = not bar.steel.own and (bar.steel.nominal >= mpa(460)).holds
    if isinstance(s, shapes.RectangularTube | shapes.Pipe):
        return _tube(s, s460)
    if isinstance(s, shapes.ISection) and not s.welded:
        return Curves(*_rolled(sheet, s, s460), "I laminado, S460" if s460 else "I laminado")
    if isinstance(s, shapes.ISection):
        thin = sheet.holds(s.flange <= mm(40), "banzo até 40 mm", "banzo espesso", _TABLE)
        return Curves(*(("b", "c") if thin else ("c", "d")), "I soldado")
    if isinstance(s, shapes.Box):
        if (s.width / s.flange < 30).holds and (s.depth / s.web < 30).holds:
            return Curves("c", "c", "caixão de chapas espessas; supõem-se cordões espessos")
        return Curves("b", "b", "caixão soldado")
    if isinstance(s, shapes.Legged):
        return Curves("b", "b", "cantoneira")
    return Curves("c", "c", "perfil U ou T")


def lateral_curve(bar: Bar, table: str) -> Expr:
    """Return α_LT. Table 6.5 is Table 6.4 with the rolled sections one curve down."""
    s, sheet, curve, row = bar.section, bar.sheet, "d", "outras secções"
    if isinstance(s, shapes.ISection | shapes.UnequalI):
        width = minimum(s.width, s.lower_width) if isinstance(s, shapes.UnequalI) else s.width
        wide = sheet.holds(s.depth / width <= 2, _ROW, _ROW, table)
        curves = "cd" if s.welded else "bc" if table == ROLLED_CURVES else "ab"
        curve = curves[0] if wide else curves[1]
        row = "I soldado" if s.welded else "I laminado"
    description = f"fator de imperfeição da curva {curve} ({row})"
    return sheet.let("alpha_LT", IMPERFECTIONS[curve], description, table)


def reduction(
    sheet: Sheet, mode: str, x: Expr, alpha: Expr, clause: str, rolled: _Rolled | None = None
) -> Expr:
    """Return χ at the slenderness `x`, by (6.49) or (6.56); if `rolled`, by (6.57)."""
    plateau, square = (rolled[0], rolled[1] * x**2) if rolled else (literal(0.2), x**2)
    if (short := x <= plateau).holds:
        sheet.branch(short, "patamar da curva", clause)
        return sheet.let(f"chi_{mode}", ONE, "coeficiente de redução", clause)
    phi = 0.5 * (1 + alpha * (x - plateau) + square)
    phi = sheet.let(f"Phi_{mode}", phi, "valor auxiliar", clause)
    chi = 1 / (phi + sqrt(phi**2 - square))
    chi = minimum(chi, 1 / x**2) if rolled else chi
    return sheet.let(f"chi_{mode}", chi, "coeficiente de redução", clause)
