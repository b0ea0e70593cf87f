"""External coefficients of the walls and of a gable roof."""

from collections.abc import Mapping
from typing import NamedTuple

from memo.calc.expr import Expr, compare, literal
from memo.calc.functions import interpolate, maximum, minimum
from memo.worksheet.sheet import Sheet

from . import tables
from .edition import Clause
from .standard import METRE, around, degrees, read

_WALLS, _ROOF = Clause.WALL_TABLE, Clause.ROOF_TABLE
COEFFICIENTS = {
    "C_e_A1": "vento a 0°, laterais, zona 1 (A1 e B1)",
    "C_e_A2": "vento a 0°, laterais, zona 2 (A2 e B2)",
    "C_e_A3": "vento a 0°, laterais, zona 3 (A3 e B3)",
    "C_e_C": "vento a 0°, oitão de barlavento (C)",
    "C_e_D": "vento a 0°, oitão de sotavento (D)",
    "C_e_A": "vento a 90°, lateral de barlavento (A)",
    "C_e_B": "vento a 90°, lateral de sotavento (B)",
    "C_e_C1": "vento a 90°, oitões, a barlavento (C1 e D1)",
    "C_e_C2": "vento a 90°, oitões, a sotavento (C2 e D2)",
    "c_pe_par": "valor local nas paredes, junto às quinas",
    "C_e_EG": "vento a 0°, cobertura, zona 1 (E e G)",
    "C_e_FH": "vento a 0°, cobertura, zona 2 (F e H)",
    "C_e_IJ": "vento a 0°, cobertura, zona 3 (I e J)",
    "C_e_EF": "vento a 90°, água de barlavento (E, F e I)",
    "C_e_GH": "vento a 90°, água de sotavento (G, H e J)",
    "c_pe_oitao": "valor local na cobertura, junto ao oitão",
    "c_pe_canto": "valor local no beiral, na zona 1",
    "c_pe_beiral": "valor local no resto do beiral",
    "c_pe_cumeeira": "valor local junto à cumeeira",
}


class Shape(NamedTuple):
    """A building's size. The ridge runs along `a`; `h` is the height of the eaves."""

    a: Expr
    b: Expr
    h: Expr
    pitch: Expr
    ridge: Expr


class _Reader:
    """A reader of the tables, which prints each coefficient that the memo did not give."""

    def __init__(self, sheet: Sheet, shape: Shape, own: Mapping[str, Expr]) -> None:
        self.sheet, self.shape, self.own, self.found = sheet, shape, own, dict(own)
        self.ratio = sheet.let("r_a", shape.a / shape.b, "proporção em planta")
        height = sheet.let("r_h", shape.h / shape.b, "altura relativa")
        message, hint = "a razão h/b excede a das tabelas", "confira `h` e `b`"
        sheet.within(height <= 6, "altura dentro das tabelas", _WALLS, message, hint)
        names = ("edificação baixa", "edificação de altura média", "edificação alta")
        limits = literal(0.5), literal(1.5)
        self.block = sheet.band(height, limits, names, Clause.WALL_AND_ROOF_TABLES)

    def let(self, name: str, value: Expr, clause: Clause) -> None:
        if name not in self.own:
            self.found[name] = self.sheet.let(name, value, COEFFICIENTS[name], clause)

    def far_half(self, name: str, square: Expr, clause: Clause) -> None:
        """Print a coefficient of the half far from the wind. `square` is its value where a = b."""
        value: Expr = literal(tables.FAR_HALF)
        if (self.ratio < 2).holds:
            value = interpolate(self.ratio, (literal(1), literal(2)), (square, value))
        self.let(name, value, clause)

    def walls(self) -> None:
        if not {*tables.WALL_COLUMNS} <= self.own.keys():
            inside = compare((literal(1), self.ratio, literal(4)), "≤≤")
            message = "a razão a/b está fora da tabela das paredes"
            hint = f"para usar outros valores, dê todos: {', '.join(tables.WALL_COLUMNS)}"
            self.sheet.within(inside, "planta dentro da tabela", _WALLS, message, hint)
        short, long = tables.WALLS[self.block]
        for name, *ends in zip(tables.WALL_COLUMNS, short, long, strict=True):
            self.let(name, read(self.ratio, (literal(1.5), literal(2)), ends), _WALLS)
            if name == "C_e_A2":
                same = name in self.own or (self.ratio <= 1.5).holds
                self.far_half("C_e_A3", self.found[name] if same else literal(ends[0]), _WALLS)

    def roof(self) -> None:
        rows, pitch = tables.ROOFS[self.block], self.shape.pitch
        angles = [degrees(angle) for angle in rows]
        general, edges = zip(*rows.values(), strict=True)
        low, high = around(pitch, angles)
        if low != high:
            self.sheet.note(
                f"A tabela da cobertura tem linhas para {list(rows)[low]}° e {list(rows)[high]}°. "
                "Interpola-se entre elas, como é prática corrente; um valor local que só uma "
                "delas tem vale por inteiro."
            )
            text = "interpolação entre duas inclinações da tabela da cobertura"
            self.sheet.second_hand("cobertura", text, _ROOF)
        for i, name in enumerate(tables.ROOF_COLUMNS):
            self.let(name, read(pitch, angles, [row[i] for row in general]), _ROOF)
        self.far_half("C_e_IJ", self.found["C_e_FH"], _ROOF)
        for i, name in enumerate(tables.EDGE_COLUMNS):
            if ends := [edges[row][i] for row in (low, high) if edges[row][i] is not None]:
                self.let(name, read(pitch, (angles[low], angles[high]), (ends[0], ends[-1])), _ROOF)
            elif name not in self.own:
                self.sheet.absent[name] = "nessa inclinação, a tabela não dá esse valor local"


def coefficients(sheet: Sheet, shape: Shape, own: Mapping[str, Expr]) -> dict[str, Expr]:
    sheet.part("Coeficientes externos", Clause.EXTERNAL)
    reader = _Reader(sheet, shape, own)
    reader.walls()
    reader.roof()
    return reader.found


def zones(sheet: Sheet, shape: Shape) -> tuple[Expr, Expr]:
    """Print the sizes of the zones. Return the lengths of the first zone, at 0° and at 90°."""
    a, b, h = shape[:3]

    def let(name: str, value: Expr, description: str, clause: Clause) -> Expr:
        return sheet.let(name, value, description, clause, unit=METRE)

    along = minimum(maximum(b / 3, a / 4), 2 * h)
    along = let("a_1", along, "comprimento da zona 1; a zona 2 vai até a/2", _WALLS)
    across = let("b_1", minimum(b / 2, 2 * h), "largura de C1 e de D1", _WALLS)
    let("y_par", minimum(0.2 * b, h), "largura da faixa de valor local, nas paredes", _WALLS)
    let("y_cob", minimum(0.15 * b, h), "largura das faixas de valor local, na cobertura", _ROOF)
    return along, across
