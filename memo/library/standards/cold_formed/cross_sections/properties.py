"""A section's properties by the linear method, with the table of its elements."""

import cmath
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from memo.calc.dimensions import ANGLE, AREA, LENGTH, raised
from memo.calc.expr import Expr, Leaf, literal, measured, named
from memo.calc.functions import maximum, sqrt
from memo.calc.units import unit
from memo.calc.varieties import both
from memo.library.arguments import CM
from memo.library.sections.folded import sectorial
from memo.library.sections.folded.families import Family
from memo.library.sections.folded.pieces import Flat, Piece, dot
from memo.library.sections.folded.profile import Joint, Profile, X, Y
from memo.worksheet.items import Column, Columns
from memo.worksheet.sheet import Sheet

from .section import ColdFormed, Principal, rounded, size

DESCRIPTIONS = {
    "A": "área bruta",
    "x_g": "da face esquerda ao centroide",
    "y_g": "da face inferior ao centroide",
    **{f"I_{axis}": f"momento de inércia, eixo {axis}" for axis in "xy"},
    **{f"W_{axis}": f"módulo elástico, eixo {axis}, na fibra mais afastada" for axis in "xy"},
    **{f"r_{axis}": f"raio de giração, eixo {axis}" for axis in "xy"},
    "J": "constante de torção",
    "C_w": "constante de empenamento",
    "x_0": "distância do centroide ao centro de torção",
    "r_0": "raio de giração polar, em relação ao centro de torção",
    "massa": "massa linear",
}
INCLINED = {
    "I_xy": "produto de inércia",
    "I_1": "momento de inércia máximo",
    "I_2": "momento de inércia mínimo",
    "r_1": "raio de giração máximo",
    "r_2": "raio de giração mínimo",
    "alpha": "ângulo do eixo x ao eixo 1, no sentido anti-horário",
}
MONOSYMMETRY = "parâmetro de monossimetria"
# Each column of the table: its power of length, what it sums, and a piece's share.
_SUMS: dict[str, tuple[int, str, Callable[[Piece], float]]] = {
    "l": (1, "comprimento da linha média", lambda p: p.length),
    "S_y'": (2, "soma de l·x", lambda p: p.length * p.centroid.real),
    "S_x'": (2, "soma de l·y", lambda p: p.length * p.centroid.imag),
    "I_x'": (3, "soma de l·y², com as inércias próprias", lambda p: _second(p, Y, Y)),
    "I_y'": (3, "soma de l·x², com as inércias próprias", lambda p: _second(p, X, X)),
    "I_xy'": (3, "soma de l·x·y, com os produtos próprios", lambda p: _second(p, X, Y)),
}
_DENSITY = named("rho", literal(7850, unit("kg", "m3")))
_NEGLIGIBLE = 1e-7  # metres
_MOST_LOSS, _MOST_GAIN = 0.25, 0.05


def _second(piece: Piece, one: complex, other: complex) -> float:
    arms = dot(piece.centroid, one) * dot(piece.centroid, other)
    return piece.own(one, other) + piece.length * arms


def _in_cm(value: float, power: int = 1) -> Leaf:
    shown = unit(f"cm{power}") if power > 1 else CM
    return measured(rounded(value), raised(LENGTH, power), shown)


@dataclass
class Properties:
    """The working of a section's properties. The user's `given` values replace computed ones.

    With `square`, as in Javaroni, j takes its inertia from the square-cornered line and, in a
    single sheet, x_0 runs from that line's centroid. NBR 6355 takes both from the round one.
    """

    sheet: Sheet
    profile: Profile
    wall: Expr
    square: bool
    given: Mapping[str, Expr] = field(default_factory=dict)

    def _let(self, name: str, value: Expr, description: str = "") -> Expr:
        description = description or (DESCRIPTIONS | INCLINED)[name]
        if name not in self.given:
            shown = CM if value.dim == LENGTH else None
            return self.sheet.let(name, value, description, unit=shown, key=name in DESCRIPTIONS)
        computed = self.sheet.let(f"{name}_geo", value, f"{description}, pela geometria")
        # What local buckling removes comes from the geometry, so all of a gain would be effective.
        change = self.given[name].si - computed.si
        most = _MOST_GAIN if change > 0 and name[0] in "AI" else _MOST_LOSS
        message = f"`{name}` difere mais de {most * 100:.0f} % do valor que a geometria dá"
        close = abs(change) <= most * abs(computed.si)
        self.sheet.require(literal(close) > 0, message, "confira o valor e a unidade", name)
        self.sheet.note(f"Adota-se o valor informado de {name}.")
        return self.given[name]

    def _table(self, inclined: bool) -> dict[str, Leaf]:
        pieces = self.profile.pieces
        names = [f"{p.name} ({'reto' if isinstance(p, Flat) else 'dobra'})" for p in pieces]
        columns, sums = [Column("Elemento", (*names, "Soma"))], {}
        for head, (power, description, share) in list(_SUMS.items())[: 6 if inclined else 5]:
            sums[head] = _in_cm(sum(map(share, pieces)), power), description
            cells = (*(_in_cm(share(piece), power) for piece in pieces), sums[head][0])
            columns.append(Column(head, cells, marked=(len(pieces),)))
        columns[2:2] = (
            Column(head, (*(_in_cm(dot(piece.centroid, axis)) for piece in pieces), "—"))
            for head, axis in (("x", X), ("y", Y))
        )
        caption = "Elementos da linha média; x e y contam-se das faces esquerda e inferior"
        self.sheet.items.append(Columns(caption, tuple(columns)))
        return {head: self.sheet.let(head, *each) for head, each in sums.items()}

    def _principal_axes(self, i_x: Expr, i_y: Expr, i_xy: Expr, area: Expr) -> list[Principal]:
        spread = sqrt(((i_x - i_y) / 2) ** 2 + i_xy**2)
        mean = (i_x + i_y) / 2
        inertias = self._let("I_1", mean + spread), self._let("I_2", mean - spread)
        angle = math.atan2(-2 * i_xy.si, (i_x - i_y).si) / 2
        self._let("alpha", measured(rounded(angle), ANGLE))
        axes = []
        for name, turn, inertia in zip("12", (1, 1j), inertias, strict=True):
            radius = self._let(f"r_{name}", sqrt(inertia / area))
            axes.append(Principal(name, cmath.exp(1j * angle) * turn, inertia, radius))
        return axes if abs(angle) < math.pi / 4 + 1e-6 else axes[::-1]

    def _closed_torsion(self) -> Expr:
        t = self.wall
        a, b = (
            self.sheet.let(name, size(self.profile.extent(axis)) - t, f"{what} da linha média")
            for name, axis, what in (("a_m", Y, "altura"), ("b_m", X, "largura"))
        )
        return self._let("J", 2 * t * (a * b) ** 2 / (a + b))

    def _warping(self) -> sectorial.Warping:
        found, lines = sectorial.warping(self.profile), self.profile.lines
        points = [point for line in lines for point in line]
        omega = (value for line in found.omega for value in line)
        columns = (
            Column("Vértice", tuple(str(i) for i in range(1, len(points) + 1))),
            Column("x", tuple(_in_cm(round(point.real, 13)) for point in points)),
            Column("y", tuple(_in_cm(round(point.imag, 13)) for point in points)),
            Column("omega", tuple(measured(rounded(w), AREA, unit("cm2")) for w in omega)),
        )
        if found.constant:
            caption = "Área setorial principal, na linha média com cantos retos"
            self.sheet.items.append(Columns(caption, columns))
        return found

    def _torsion_axes(self, axes: list[Principal], found: sectorial.Warping) -> list[Principal]:
        square = self.square and self.profile.joint is Joint.SINGLE
        origin = found.centroid if square else self.profile.centroid
        offset = found.shear_centre - origin
        parts = [dot(offset, axis.direction) for axis in axes]
        # Only symmetry puts the shear centre on an axis, but the user's points are rounded.
        parts = [part if abs(part) > _NEGLIGIBLE else 0.0 for part in parts]
        how = ", com o centroide de cantos retos" if square and any(parts) else ""
        whole = self._let("x_0", _in_cm(math.hypot(*parts)), DESCRIPTIONS["x_0"] + how)
        made = []
        for axis, other, part in zip(axes, axes[::-1], parts, strict=True):
            if not part:
                made.append(axis)
                continue
            end, along = f"_{axis.name}" if all(parts) else "", f", ao longo do eixo {axis.name}"
            arm = whole
            if end:
                arm = self._let(f"x_0{end}", _in_cm(abs(part)), DESCRIPTIONS["x_0"] + along)
            away = -axis.direction * math.copysign(1, part)
            third, second = sectorial.skewness(self.profile, away)
            description = f"integral de s·(s² + n²), com cantos retos e s{along[1:]}"
            integral = self._let(f"beta{end}", _in_cm(third, 5), description)
            inertia, offset_r = other.inertia, arm
            if self.square:
                description = f"momento de inércia com cantos retos, eixo {other.name}"
                inertia = self._let(f"I_{other.name}_r", _in_cm(second, 4), description)
            if not square:
                value = _in_cm(dot(found.centroid - found.shear_centre, away))
                description = "do centroide de cantos retos ao centro de torção"
                offset_r = self._let(f"x_0r{end}", value, description)
            skew = self._let(f"j{end}", integral / (2 * inertia) + offset_r, MONOSYMMETRY + along)
            made.append(axis._replace(offset=arm, skew=skew))
        return made

    def section(
        self, label: str, family: Family | None, sizes: tuple[Leaf, ...], radius: Expr
    ) -> ColdFormed:
        sheet, profile, t, let = self.sheet, self.profile, self.wall, self._let
        inclined = not (profile.is_symmetric_about(X) or profile.is_symmetric_about(Y))
        sheet.part("Propriedades pelo método linear")
        sums = self._table(inclined)
        line = sums["l"]
        area = let("A", t * line)
        x_g, y_g = let("x_g", sums["S_y'"] / line), let("y_g", sums["S_x'"] / line)
        i_x = let("I_x", t * (sums["I_x'"] - line * y_g**2))
        i_y = let("I_y", t * (sums["I_y'"] - line * x_g**2))
        axes = []
        for name, along, inertia, arm in (("x", X, i_x, y_g), ("y", Y, i_y, x_g)):
            whole = _in_cm(profile.extent(Y if name == "x" else X))
            centred = abs(whole.si - 2 * arm.si) < _NEGLIGIBLE
            let(f"W_{name}", inertia / (arm if centred else maximum(arm, whole - arm)))
            axes.append(Principal(name, along, inertia, let(f"r_{name}", sqrt(inertia / area))))
        radii, product = [axis.radius for axis in axes], None
        if inclined:
            product = let("I_xy", t * (sums["I_xy'"] - line * x_g * y_g))
            i_x_geo, i_y_geo = sheet.fields.get("I_x_geo", i_x), sheet.fields.get("I_y_geo", i_y)
            axes = self._principal_axes(i_x_geo, i_y_geo, product, area)
        sheet.part("Torção e empenamento")
        if profile.closed:
            torsion = self._closed_torsion()
            found = sectorial.Warping(profile.centroid, profile.centroid, 0.0, ())
            how = both(", desprezada na [seção|secção] fechada")
        else:
            torsion, found, how = let("J", line * t**3 / 3), self._warping(), ", integral de ω²"
        warping = let("C_w", _in_cm(found.constant, 6), DESCRIPTIONS["C_w"] + how)
        first, second = self._torsion_axes(axes, found)
        square, offset = first.radius**2 + second.radius**2, sheet.fields["x_0"]
        polar = let("r_0", sqrt(square + offset**2 if offset.si else square))
        mass = sheet.let("massa", _DENSITY * area, "massa linear", unit=unit("kg", "m"), key=True)
        if profile.joint is not Joint.SINGLE:
            joined = "soldados em todo o comprimento" if profile.closed else "ligados entre si"
            sheet.hypothesis(
                f"Hipótese: os dois perfis estão {joined}, "
                + both("e trabalham como uma só [seção|secção].")
            )
        return ColdFormed(
            *(label, area, i_x, radii[0], i_y, radii[1], mass, t, profile, family, sizes, radius),
            *((x_g, y_g), found.shear_centre, (first, second), torsion, warping, polar, product),
            changed=frozenset(self.given),
        )
