"""Elastic buckling of a whole column, by flexure, by torsion or by both."""

from collections.abc import Sequence
from typing import Annotated, NamedTuple

from memo.calc.expr import PI, Expr, Leaf
from memo.calc.functions import maximum, minimum
from memo.library.arguments import CM, ZERO, force, given, length, mm, unbraced_length
from memo.library.mechanics import buckling
from memo.library.members.states import COMPRESSION
from memo.library.sections.folded import families
from memo.library.sections.folded.profile import Joint
from memo.worksheet.limit_states import LimitState
from memo.worksheet.signature import Role

from ..common.states import axial_needs
from ..cross_sections.bar import Bar
from ..cross_sections.section import ColdFormed, Principal, in_cm

CompressionArg = Annotated[
    Expr | None, force("N_Sd", "força de compressão solicitante de cálculo", -1)
]
LengthXArg = Annotated[
    Expr | None,
    unbraced_length("KL_x", "comprimento de flambagem, eixo x", Role.STRONG_BUCKLING_LENGTH),
]
LengthYArg = Annotated[
    Expr | None,
    unbraced_length("KL_y", "comprimento de flambagem, eixo y", Role.WEAK_BUCKLING_LENGTH),
]
LengthZArg = Annotated[Expr | None, unbraced_length("KL_z", "comprimento de flambagem por torção")]
SpacersArg = Annotated[Expr | None, length("l_1", "distância entre ligações dos perfis", mm(10))]
_HELD = "escreva-o; 0 m declara contenção contínua"


class Lengths(NamedTuple):
    x: Expr | None
    y: Expr | None
    z: Expr | None

    def flexural(self, axis: str) -> Expr:
        value = self.x if axis == "x" else self.y
        return given(value, f"KL_{axis}", f"o comprimento de flambagem no eixo {axis}", _HELD)


def principal_lengths(s: ColdFormed, lengths: Lengths) -> tuple[Expr, Expr]:
    """Return the lengths for the principal axes. At 45°, both take the longer of x and y."""
    x, y = lengths.flexural("x"), lengths.flexural("y")
    longer = max(x, y, key=lambda span: span.si)
    return (longer, longer) if s.is_diagonal else (x, y)


def _skew_axis(s: ColdFormed, lengths: Lengths) -> str | None:
    """Return x or y, if braces along them leave a mode that no principal axis covers."""
    x, y = (span.si for span in principal_lengths(s, lengths))
    return None if not s.is_inclined or x == y else "x" if x > y else "y"


class Wording(NamedTuple):
    """A method's clause for each mode, and whether it states stresses, f_e, or forces, N_e."""

    as_stress: bool
    flexure: str
    torsion: str
    coupled: str
    asymmetric: str


class Modes:
    """The buckling modes of a bar, printed in a method's wording."""

    def __init__(self, bar: Bar, wording: Wording) -> None:
        self.bar, self.wording = bar, wording
        self.symbol, self.noun = ("f_e", "tensão") if wording.as_stress else ("N_e", "força")

    def _let(self, end: str, value: Expr, mode: str, clause: str) -> Leaf:
        description = f"{self.noun} de flambagem elástica por {mode}"
        return self.bar.sheet.let(self.symbol + end, value, description, clause)

    def flexure(self, name: str, inertia: Expr, radius: Expr, span: Expr) -> Leaf:
        modulus = self.bar.steel.E
        value = buckling.flexural(modulus, inertia, span)
        value = PI**2 * modulus / (span / radius) ** 2 if self.wording.as_stress else value
        return self._let(name, value, f"flexão no eixo {name}", self.wording.flexure)

    def about(self, axis: Principal, span: Expr) -> Leaf:
        return self.flexure(axis.name, axis.inertia, axis.radius, span)

    def torsion(self, span: Expr | None) -> Leaf:
        s = self.bar.section
        warping = (s.warping, span) if span and s.warping.si else None
        value = buckling.torsional(self.bar.steel, s.torsion, s.polar, warping)
        value = value / s.area if self.wording.as_stress else value
        return self._let("z", value, "torção", self.wording.torsion)

    def _coupled(self, bending: Sequence[tuple[Principal, Leaf]], twisting: Leaf) -> Leaf:
        sheet, polar = self.bar.sheet, self.bar.section.polar
        if len(bending) == 1:
            ((axis, load),), clause = bending, self.wording.coupled
            assert axis.offset
            h = sheet.let("H", 1 - (axis.offset / polar) ** 2, "constante de flexo-torção", clause)
            value = buckling.flexural_torsional(load, twisting, h)
            return self._let(f"{axis.name}z", value, "flexo-torção", clause)
        flexures = [(load, axis.offset) for axis, load in bending if axis.offset]
        mode, clause = "flexo-torção: a menor raiz da equação cúbica", self.wording.asymmetric
        root = self._let("12z", buckling.least_root(flexures, twisting, polar), mode, clause)
        if proof := buckling.root_proof(flexures, root, polar):
            sheet.let("prova", proof, "prova: a raiz devolve o valor da torção")
        return root

    def critical(self, lengths: Lengths) -> Leaf | None:
        """Print the modes and return the least; None if the bar is held against all of them."""
        sheet, s = self.bar.sheet, self.bar.section
        spans = principal_lengths(s, lengths)
        if s.warping.si:
            given(lengths.z, "KL_z", "o comprimento de flambagem por torção", _HELD)
        if s.is_diagonal:
            sheet.note("Os eixos principais estão a 45°: vale para os dois o maior de KL_x e KL_y.")
        elif s.is_inclined:
            first, second = (axis.name for axis in s.principal)
            sheet.note(f"KL_x vale para o eixo principal {first}, e KL_y, para o {second}.")
        pairs = zip(s.principal, spans, strict=True)
        bending = [(axis, self.about(axis, span)) for axis, span in pairs if span.si]
        modes = [load for _, load in bending]
        if not s.profile.closed and (lengths.z is None or lengths.z.si):
            twisting = self.torsion(lengths.z)
            coupled = [(axis, load) for axis, load in bending if axis.offset]
            modes = [load for axis, load in bending if not axis.offset]
            modes.append(self._coupled(coupled, twisting) if coupled else twisting)
        if name := _skew_axis(s, lengths):
            sheet.note(f"Se as travas seguem x e y, a barra pode também fletir no eixo {name}.")
            span = lengths.flexural(name)
            modes.append(self.flexure(name, s.inertia(name), s.radius(name), span))
        if not modes:
            sheet.note("A barra tem contenção contínua, e não flamba como um todo.")
            return None
        description = f"{self.noun} de flambagem global elástica"
        return sheet.let(self.symbol, least(modes), description, key=True)


def least(values: Sequence[Expr]) -> Expr:
    return minimum(*values) if len(values) > 1 else values[0]


def slenderness(bar: Bar, lengths: Lengths, clause: str) -> Expr:
    s = bar.section
    pairs = zip(principal_lengths(s, lengths), s.principal, strict=True)
    ratios = [span / axis.radius for span, axis in pairs if span.si]
    if name := _skew_axis(s, lengths):
        ratios.append(lengths.flexural(name) / s.radius(name))
    value = maximum(*ratios) if len(ratios) > 1 else ratios[0] if ratios else ZERO
    value = bar.sheet.let("lambda_c", value, "índice de esbeltez", clause)
    bar.sheet.limit(value <= 200, "Esbeltez na compressão", clause)
    return value


def column_needs(bar: Bar) -> None:
    axial_needs(bar.sheet, COMPRESSION)
    if bar.section.is_a(families.L, families.LE):
        label = "excentricidade, se a cantoneira é ligada por uma só aba"
        bar.sheet.needs(LimitState("cold.angle_eccentricity", label))


def spacers(bar: Bar, whole: Expr, spacing: Expr | None, clause: str) -> None:
    """Check the connectors of two sections back to back, whose slenderness as one is `whole`."""
    sheet, profile = bar.sheet, bar.section.profile
    if profile.joint is not Joint.BACK_TO_BACK or not whole.si:
        return
    radius = in_cm(profile.least_radius_of_one)
    radius = sheet.let("r_min", radius, "raio de giração mínimo de um só perfil")
    description = "distância máxima entre as ligações dos dois perfis"
    widest = sheet.let("l_1_max", radius * whole / 2, description, clause, unit=CM)
    if spacing:
        sheet.limit(spacing <= widest, "Distância entre as ligações dos perfis", clause)
    else:
        label = f"distância entre as ligações dos perfis ({clause})"
        sheet.needs(LimitState("cold.connector_spacing", label))
