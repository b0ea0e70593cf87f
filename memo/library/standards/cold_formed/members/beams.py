"""What bending asks in both methods: the compressed side, and how the beam can buckle sideways."""

from collections.abc import Callable
from enum import Enum, auto
from typing import Annotated, NamedTuple

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import NUMBER
from memo.calc.expr import Expr, Leaf, literal, named
from memo.calc.functions import minimum, sqrt
from memo.library.arguments import ONE, axis_choice, choice, given, internal
from memo.library.members.abnt_notation import UNBRACED
from memo.library.sections.folded import families
from memo.library.sections.folded.pieces import dot
from memo.library.sections.folded.profile import Joint, X, Y
from memo.worksheet.signature import Effect, Param

from ..cross_sections.bar import Bar
from ..cross_sections.proportions import NO_STIFFENERS, Stiffeners
from ..cross_sections.section import (
    SIDE_NAMES,
    SIDES,
    ColdFormed,
    Principal,
    axis_of,
    in_cm,
    rounded,
)

_OF_A_CHANNEL = {"alma": -X, "bordas": X}
SIDE_CHOICES = (*SIDES, *_OF_A_CHANNEL)
C_B = Param("C_b", "fator de modificação para momento não uniforme", NUMBER, ONE, literal(5))
MomentArg = Annotated[
    Expr | None, internal("M_Sd", "momento fletor solicitante de cálculo", Effect.STRONG_MOMENT)
]
UnbracedArg = Annotated[Expr | None, UNBRACED]
GradientArg = Annotated[Expr | None, C_B]
AxisArg = Annotated[str, axis_choice("eixo", "eixo de flexão", "x", "y")]
SideArg = Annotated[str | None, choice("lado", "lado comprimido", *SIDE_CHOICES)]


class Beam(NamedTuple):
    """A bar bent with one `side` compressed. `length_name` is the argument for `unbraced`."""

    side: complex
    unbraced: Expr | None = None
    c_b: Expr | None = None
    web: Stiffeners = NO_STIFFENERS
    length_name: str = "L_b"

    @property
    def axis(self) -> str:
        return axis_of(self.side)

    @property
    def key(self) -> tuple[complex | float | None, ...]:
        return self.side, *(x.si if x else None for x in (self.unbraced, self.c_b))


class Lateral(Enum):
    """How a beam can buckle sideways, by the section's symmetry and the axis of bending."""

    NONE = auto()  # about the lesser axis of a doubly symmetric section
    UNRESTRAINED = auto()  # a Z across its web, where nothing stops it from bending both ways
    BOX = auto()
    DOUBLE = auto()
    POINT = auto()
    ABOUT_SYMMETRY = auto()
    ACROSS_SYMMETRY = auto()
    UNKNOWN = auto()


def other_axis(axis: str) -> str:
    return "y" if axis == "x" else "x"


def sides(
    s: ColdFormed, axis: str, named_side: str | None, argument: str = "lado"
) -> list[complex]:
    """Return the compressed sides to try. Where they are alike, the first stands for both."""
    first = Y if axis == "x" else X
    alike = s.profile.is_point_symmetric or s.profile.is_symmetric_about(1j * first)
    if named_side is None:
        return [first] if alike else [first, -first]
    known = SIDES | (_OF_A_CHANNEL if s.is_a(families.U, families.UE) else {})
    fitting = {name: side for name, side in known.items() if axis_of(side) == axis}
    if named_side not in fitting:
        raise Refusal(
            f'"{named_side}" não é um lado deste perfil na flexão no eixo {axis}',
            "escreva " + " ou ".join(f'"{name}"' for name in fitting),
            argument=argument,
        )
    return [fitting[named_side]]


def worse_side(bar: Bar, tried: list[complex], strength: Callable[[Bar, complex], Expr]) -> complex:
    """Return the weaker side. Print which it is, and what the other would give."""
    if len(tried) == 1:
        return tried[0]
    found = {}
    for side in tried:
        try:
            found[side] = strength(bar.trial(), side)
        except Refusal as refusal:
            if refusal.argument == "P":
                tried_note = f"isto é com o lado {SIDE_NAMES[side]} comprimido"
                refusal.notes.append(f"{tried_note}; se ele não o é, diga qual é o lado")
            raise
    worse, better = sorted(tried, key=lambda side: rounded(found[side].si, 9))
    bar.sheet.note(
        f"Não foi dito qual é o lado comprimido: vale o pior, o {SIDE_NAMES[worse]}, na posição do "
        "desenho."
    )
    value = found[better]
    name = value.name if isinstance(value, Leaf) else "M_Rd"
    description = f"para comparação, com o lado {SIDE_NAMES[better]} comprimido"
    bar.sheet.let(f"{name}_outro", named("", value), description)
    return worse


def lateral_kind(s: ColdFormed, axis: str) -> Lateral:
    profile, along = s.profile, X if axis == "x" else Y
    about, across = profile.is_symmetric_about(along), profile.is_symmetric_about(1j * along)
    if about and across:
        if (s.inertia(axis) <= s.inertia(other_axis(axis))).holds:
            return Lateral.NONE
        return Lateral.BOX if profile.closed else Lateral.DOUBLE
    if about or across:
        return Lateral.ABOUT_SYMMETRY if about else Lateral.ACROSS_SYMMETRY
    if not _is_upright_zed(s):
        return Lateral.UNKNOWN
    if axis == "y":
        return Lateral.UNRESTRAINED
    return Lateral.POINT if profile.is_point_symmetric else Lateral.UNKNOWN


def _is_upright_zed(s: ColdFormed) -> bool:
    """Tell whether the flanges, equal or not, leave an upright web to opposite sides."""
    flats = s.profile.flats
    web = max(flats, key=lambda flat: flat.length if abs(flat.direction.real) < 1e-6 else 0)
    first, last = ((flat.centroid - web.centroid).real for flat in (flats[0], flats[-1]))
    upright = abs(web.direction.real) < 1e-6 and s.inertia_strong.si > s.inertia_weak.si
    return upright and s.profile.joint is Joint.SINGLE and first * last < -1e-12


def unrestrained_share(bar: Bar, beam: Beam) -> Leaf | None:
    """Return the share that is left of a resistance about y, if the section also bends about x."""
    sheet, s = bar.sheet, bar.section
    if lateral_kind(s, beam.axis) is not Lateral.UNRESTRAINED:
        return None

    def printed() -> Leaf:
        assert s.product
        sheet.part("Flexão não restringida")
        sheet.note(
            "O eixo y não é principal, e o perfil flete também no eixo x. A resistência é reduzida "
            "na razão entre as tensões máximas da flexão restringida e da livre."
        )
        i_x, i_y = s.inertia_strong, s.inertia_weak
        normal = complex(1, -(s.product / i_x).si)
        reach = max(s.depth(way * normal / abs(normal)) for way in (1, -1))
        arm = in_cm(abs(normal) * reach)
        arm = sheet.let("x_livre", arm, "maior módulo de x − y·I_xy/I_x, desde o centroide")
        free = (i_y - s.product**2 / i_x) / arm
        free = sheet.let("W_livre", free, "módulo elástico bruto, na flexão livre")
        share = minimum(free / gross_modulus(bar, beam.side, yielding=True), 1)
        return sheet.let("k_livre", share, "fator de redução", key=True)

    return bar.once(("k_livre", beam.side), printed)


def free_length(bar: Bar, beam: Beam) -> Expr | None:
    """Return L_b, or None if the beam cannot buckle sideways."""
    sheet, s, name = bar.sheet, bar.section, beam.length_name
    kind = lateral_kind(s, beam.axis)
    if kind in (Lateral.NONE, Lateral.UNRESTRAINED):
        sheet.note("Fletida na direção de menor inércia, esta seção não tem flambagem lateral.")
        return None
    hint = f"escreva {name} = …; 0 m declara contenção lateral contínua"
    description = f"o comprimento destravado na flexão no eixo {beam.axis}"
    span = given(beam.unbraced, name, description, hint)
    if s.is_inclined:
        bar.hypothesis_once(
            f"Hipótese: flexão restringida. O eixo {beam.axis} não é principal, e a barra está "
            "impedida de fletir no outro eixo, pelas telhas ou pelas travas."
        )
    if not span.si:
        sheet.note("Com contenção lateral contínua, não há flambagem lateral com torção.")
        return None
    if kind is Lateral.UNKNOWN:
        raise Refusal(
            f"o método não dá o momento de flambagem lateral do perfil {s.label} no eixo "
            f"{beam.axis}, que não é de simetria nem perpendicular a um",
            f"só com contenção contínua, {name} = 0 m, ele pode ser verificado à flexão",
            argument=name,
        )
    bar.hypothesis_once("Hipótese: as extremidades do trecho não giram por torção.")
    return span


def gradient(bar: Bar, beam: Beam) -> Expr:
    return beam.c_b or bar.sheet.assume("C_b", 1.0, C_B.description)


def lateral_axis(s: ColdFormed, axis: str) -> Principal:
    """Return the axis about which the beam bends as it buckles: in a Z, the minor one."""
    return s.principal[axis == "x"]


def monosymmetric(s: ColdFormed, beam: Beam, bending: Expr, twisting: Expr) -> tuple[Expr, str]:
    """Return the arm of the critical moment across a symmetry, and the words for j's sign."""
    axis = lateral_axis(s, beam.axis)
    assert axis.skew
    root = sqrt(axis.skew**2 + s.polar**2 * twisting / bending)
    favourable = dot(s.shear_centre - s.profile.centroid, beam.side) > 0
    remark = f", com o lado do centro de torção {'comprimido' if favourable else 'tracionado'}"
    return (root + axis.skew if favourable else root - axis.skew), remark


def gross_modulus(bar: Bar, side: complex, yielding: bool = False) -> Leaf:
    """Return the gross modulus at the compressed fibre or, if `yielding`, at the farther one."""
    s = bar.section
    arm = max(s.depth(side), s.depth(-side)) if yielding else s.depth(side)
    name, where = ("W", "que escoa primeiro") if yielding else ("W_c", "comprimida")
    value = s.inertia(axis_of(side)) / in_cm(arm)
    description = f"módulo elástico bruto, na fibra {where}"
    return bar.once((name, side), lambda: bar.sheet.let(name, value, description))
