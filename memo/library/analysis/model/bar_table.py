"""The table of a frame's bars: their nodes, sections, ends, tapers and haunches."""

import math
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from memo.calc.diagnostics import Refusal, Span
from memo.calc.dimensions import AREA, LENGTH, MOMENT, STRESS, raised
from memo.calc.expr import Expr
from memo.library.analysis.model.items import NEAR, Bar, Node, by_name, is_upright
from memo.library.analysis.model.names import Names
from memo.library.analysis.model.node_table import TURNING_STIFFNESS, stiffness
from memo.library.analysis.model.series import GROUP, bar_rows, gathered, several
from memo.library.analysis.model.structure import Kind
from memo.library.analysis.model.table_rows import Row, rows
from memo.library.analysis.model.variation import Haunches, Plates, Taper, Variation
from memo.library.analysis.model.wording import metres
from memo.library.materials.steel import Steel, in_mm
from memo.library.sections.shapes import Angle, ISection, Section, UnequalAngle
from memo.worksheet.table_argument import TableArgument

INERTIA = raised(LENGTH, 4)
SHORTEST = 1e-3
_STIFFNESSES = ("k_início", "k_fim")
_HAUNCHES = ("Mísula início", "Mísula fim")
_DEPTH = "Altura total"
_COLUMNS = (
    *("Barra|nome", "Início|nó inicial|de", "Fim|nó final|até|para", "Perfil|seção|secção"),
    *("Ligação|ligações|tipo", "Aço", "E", "A", "I", "A_v", "M_pl", "Eixo", *_STIFFNESSES),
    "Perfil final",
    "Mísula início|mísula no início|esquadro início|esquadro no início",
    "Mísula fim|mísula no fim|esquadro fim|esquadro no fim",
    _DEPTH,
    GROUP,
)
_IS_WEAK = {"maior inércia|maior|forte": False, "menor inércia|menor|fraco": True}
_DEEPEST = 4  # times the section's depth: more is a slip of the unit


class _Joints(NamedTuple):
    hinged: tuple[bool, bool]
    pinned: bool = False
    tie: bool = False


_RIGID, _PINNED = _Joints((False, False)), _Joints((True, True), True)
_JOINTS = {
    "rígida": _RIGID,
    "rótula no início": _Joints((True, False)),
    "rótula no fim": _Joints((False, True)),
    "birrotulada|biarticulada|rótulas": _Joints((True, True)),
    "treliça": _PINNED,
    "tirante": _Joints((True, True), True, True),
}


def bending_inertia(section: Section, pinned: bool = False, span: Span | None = None) -> Expr:
    """Return the inertia in the model's plane. A pinned bar's does not change any force."""
    if isinstance(section, UnequalAngle):
        if pinned:
            return section.inertia_long  # the lesser, whichever leg lies in the plane
        message = f"a {section.label} tem abas desiguais: não se sabe qual fica no plano de flexão"
        raise Refusal(message, "dê a inércia I em vez do perfil", span, argument="P")
    return section.inertia_leg if isinstance(section, Angle) else section.inertia_strong


def haunches(
    name: str, section: Section | None, length: float, lengths: Sequence[float], depth: Expr
) -> Haunches:
    """Return the haunches of a bar: their `lengths` at its two ends, and its `depth` there."""
    if not isinstance(section, ISection):
        raise Refusal(f"a barra `{name}` tem mísula, e não é um perfil I", "confira o seu perfil")
    if min(lengths) < 0 or not 0 < sum(lengths) <= length + NEAR:
        message = f"as mísulas não cabem na barra `{name}`, que tem {metres(length)}"
        raise Refusal(message, "meça cada uma ao longo da barra, desde o seu nó")
    if any(0 < each < section.depth.si / 2 for each in lengths):
        message = f"a mísula da barra `{name}` é mais curta que metade da altura do perfil"
        raise Refusal(message, "confira o seu comprimento e a unidade")
    if not section.depth.si + section.flange.si < depth.si <= _DEEPEST * section.depth.si:
        own = f"{section.label}, de {in_mm(section.depth)}"
        message = (
            f"a altura total da barra `{name}`, {in_mm(depth)}, não é a de um {own}, com mísula"
        )
        raise Refusal(
            message, f"some a altura do perfil e a da mísula, até {_DEEPEST} vezes a dele"
        )
    start, end = (each / max(length, sum(lengths)) for each in lengths)
    return Haunches(section, (start, end), depth.si)


def _taper(row: Row, bar: Bar, last: Section) -> Taper | None:
    row.refuse("a barra já varia até o Perfil final", *_HAUNCHES, _DEPTH)
    first = bar.section
    if not (isinstance(first, ISection) and isinstance(last, ISection)):
        message = f"a barra `{bar.name}` só pode variar de um perfil I para outro"
        hint = "confira Perfil e Perfil final, ou divida-a em barras, cada uma com o seu perfil"
        raise Refusal(message, hint, row["Perfil final"].span)
    if Plates.of(first) == Plates.of(last):
        return None
    return Taper(last, first) if bar.flipped else Taper(first, last)


def _variation(row: Row, bar: Bar, length: float) -> Variation | None:
    if bar.pinned or bar.weak:
        why = "é de treliça" if bar.pinned else "flete no eixo de menor inércia"
        row.refuse(f"a barra `{bar.name}` {why}", "Perfil final", *_HAUNCHES, _DEPTH)
    if last := row.subject("Perfil final", Section):
        return _taper(row, bar, last)
    lengths = [row.quantity(x, LENGTH).si if x in row else 0.0 for x in _HAUNCHES]
    if not any(lengths):
        row.refuse(f"a barra `{bar.name}` não tem mísula", _DEPTH)
        return None
    depth = row.quantity(_DEPTH, LENGTH)
    try:
        return haunches(bar.name, bar.section, length, lengths[:: -1 if bar.flipped else 1], depth)
    except Refusal as refusal:
        raise refusal.at(row.span) from None


def _end_stiffnesses(row: Row, name: str, joints: _Joints) -> tuple[Expr | None, ...]:
    for column, hinged in zip(_STIFFNESSES, joints.hinged, strict=True):
        if hinged and column in row:
            message = f"a barra `{name}` tem `{column}` numa ponta rotulada"
            raise Refusal(
                message, "tire a rótula da coluna Ligação, ou apague a rigidez", row[column].span
            )
    hint = "uma rótula vai na coluna Ligação; numa ponta rígida, deixe a célula vazia"
    return tuple(
        stiffness(row, column, TURNING_STIFFNESS, f"da barra `{name}`", hint)
        for column in _STIFFNESSES
    )


def _is_weak(row: Row, section: Section | None) -> bool:
    if not section:
        row.refuse("sem perfil, a inércia é a da coluna I", "Eixo")
    weak = row.choice("Eixo", _IS_WEAK, "um eixo de flexão", False)
    if weak and isinstance(section, Angle | UnequalAngle):
        row.refuse("uma cantoneira flete em torno do eixo paralelo à aba", "Eixo")
    return weak


class _Bars:
    def __init__(self, nodes: Sequence[Node], steel: Steel | None, usual: _Joints) -> None:
        self.nodes, self.steel, self.usual = nodes, steel, usual
        self.known = by_name(nodes, "dois nós")

    def read(self, row: Row) -> Bar:
        name, joints = row.name("Barra"), row.choice("Ligação", _JOINTS, "uma ligação", self.usual)
        ends = [self.known[row[x].text] for x in ("Início", "Fim")]
        start, end = (self.nodes[i] for i in ends)
        dx, dy = end.x - start.x, end.y - start.y
        if (length := math.hypot(dx, dy)) < SHORTEST:
            message = f"a barra `{name}` tem comprimento nulo: vai de `{start.name}` a `{end.name}`"
            raise Refusal(message, "confira os seus nós e as coordenadas deles", row.span)
        section, steel = row.subject("Perfil", Section), row.subject("Aço", Steel)
        if steel:
            row.refuse("o aço já o dá", "E")
        steel = None if "E" in row else steel or self.steel
        if not (modulus := steel.E if steel else row.within("E", STRESS, 1e9, 1e12)):
            hint = "passe o aço depois das tabelas, ou preencha a coluna Aço ou E"
            raise Refusal(f"falta o material da barra `{name}`", hint, row.span)
        weak = _is_weak(row, section)
        if section:
            row.refuse("o perfil já o dá", "A", "I")
            area: Expr | None = section.area
            inertia: Expr | None = (
                section.inertia_weak if weak else bending_inertia(section, joints.pinned, row.span)
            )
        else:
            area, inertia = row.within("A", AREA, 1e-7, 1e4), row.within("I", INERTIA, 1e-14, 1e3)
        if not area or not (inertia or joints.pinned):
            hint = f"preencha a coluna Perfil, ou {'A' if joints.pinned else 'A e I'}"
            raise Refusal(f"faltam as propriedades da barra `{name}`", hint, row.span)
        flipped = (dy if is_upright(dx, dy) else dx) < 0
        first, last = ends[::-1] if flipped else ends
        hinged = joints.hinged[::-1] if flipped else joints.hinged
        bar = Bar(
            *(name, first, last, modulus, area, inertia, section, steel, flipped, hinged),
            *(joints.pinned, joints.tie, row.within("M_pl", MOMENT, 1, 1e12), row.span),
            weak=weak,
            joints=_end_stiffnesses(row, name, joints)[:: -1 if flipped else 1],
            shear_area=row.within("A_v", AREA, 1e-7, area.si),
        )
        return bar._replace(variation=_variation(row, bar, length))


def read_bars(
    table: TableArgument, nodes: Sequence[Node], steel: Steel | None, kind: Kind
) -> list[Bar]:
    """Read the bars. `steel` is for those that name none, and `kind` gives their usual ends."""
    read = _Bars(nodes, steel, _PINNED if kind is Kind.TRUSS else _RIGID).read
    split = partial(bar_rows, Names(nodes, "o nó"))
    return gathered(rows(table, _COLUMNS, 3, partial(several, split, read)))
