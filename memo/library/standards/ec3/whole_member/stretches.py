"""Lateral-torsional buckling of a member whose forces come from an analysis, stretch by stretch."""

from dataclasses import dataclass

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, Leaf
from memo.calc.functions import magnitude
from memo.library.arguments import MM, given
from memo.library.members.cases import Case, quarter_moments
from memo.library.members.checks import Row
from memo.library.sections import shapes
from memo.library.sections.arguments import uncovered

from ..common.bar import Bar
from ..common.standard import END_RATIO
from ..cross_sections.bending import held_throughout
from ..members import critical_moment, diagrams, lateral
from ..members.critical_moment import GRADIENT, LEVER, Segment, beam_of, require_on_section
from .bracing import Bracing


def refuse_free_end(case: Case, otherwise: str) -> None:
    if case.stretch and case.stretch.cantilever:
        message = f"o troço ({case.place}) tem uma ponta livre, e não é um troço entre travamentos"
        hint = f"se a ponta está travada nos dois banzos, diga-o em `travas`; senão, {otherwise}"
        raise Refusal(message, hint, argument="C")


def _height(bar: Bar, case: Case, down: Expr | None, up: Expr | None) -> Expr | None:
    """Return the height of a stretch's loads. What relieves a downward one worsens an upward."""
    assert case.stretch
    if not case.stretch.diagram.is_loaded:
        return None
    why = f"a altura das cargas que atuam entre travamentos ({case.place})"
    hint = (
        "com as cargas num banzo, escreva z_g = P.h / 2; no centro de corte, z_g = 0 mm; se há "
        "travamentos nos pontos de carga, declare-os em analise.esforcos, com `travas`"
    )
    heights = [given(down, "z_g", why, hint)] if case.stretch.pushed else []
    if case.stretch.lifted:
        heights.append(up or magnitude(given(down, "z_g", why, hint)))
    require_on_section(bar, height := max(heights, key=lambda each: each.si))
    return height


def _any_diagram(bar: Bar, case: Case, span: Expr, height: Expr | None) -> Expr:
    sheet, stretch = bar.sheet, case.stretch
    assert stretch
    quarter_moments(sheet, case, "M_y")
    c_1, c_2 = stretch.factors(sheet, beam_of(bar), bar.steel, height)
    gradient, lever = sheet.let("C_1", c_1, GRADIENT.description, key=True), None
    if height and height.si:
        lever = sheet.let("C_2", c_2, LEVER.description, key=True) * height
        lever = sheet.let("z_D", lever, "efeito da altura da carga", unit=MM)
    return critical_moment.by_factors(bar, span, gradient, lever)


def _is_computed(bar: Bar, case: Case) -> bool:
    """Tell whether the library has a stretch's critical moment, which otherwise must be typed."""
    cantilever = case.stretch and case.stretch.cantilever
    return not (cantilever or isinstance(bar.section, shapes.UnequalI))


@dataclass
class Stretches:
    """The stretches' data. Of the two bracings, only the load's height, M_cr and k_c count."""

    both: Bracing
    negative: Bracing
    method: str

    def __post_init__(self) -> None:
        for bracing in (self.both, self.negative):
            bracing.refuse_all_but("vem da análise", "z_g", "M_cr", "k_c")

    def unbraced(self, bar: Bar, case: Case) -> tuple[lateral.Unbraced | None, Expr | None]:
        """Return what a case buckles over, and its ψ if the diagram is straight."""
        return bar.once(("stretch", id(case.stretch)), lambda: self._unbraced(bar, case))

    def _unbraced(self, bar: Bar, case: Case) -> tuple[lateral.Unbraced | None, Expr | None]:
        assert case.stretch
        stretch, sheet, psi = case.stretch, bar.sheet, None
        own = self.negative if stretch.sense < 0 else self.both
        if not stretch.length.si:
            held_throughout(sheet)
            return None, None
        if not _is_computed(bar, case):
            name = "M_cr" + own.suffix
            if (critical := own.critical) is None:
                refuse_free_end(case, f"dê o seu `{name}`")
                raise uncovered(sheet, bar.section, "este diagrama", "6.3.2", f"dê `{name}`")
            sheet.note(f"O momento crítico deste troço ({case.place}) é um dado da memória.")
        else:
            description = f"distância entre travamentos ({case.place})"
            span = sheet.let("L_LT", stretch.length, description, key=True)
            if stretch.ratio:
                psi = sheet.let("psi", stretch.ratio, END_RATIO.description, key=True)
                critical = critical_moment.critical_moment(bar, Segment(span, diagrams.LINEAR, psi))
            else:
                height = _height(bar, case, self.both.height, self.negative.height)
                critical = _any_diagram(bar, case, span, height)
        tabulated = diagrams.correction(psi)
        return lateral.unbraced(bar, critical, self.method, own.k_c, tabulated), psi

    def require_one_each(self, bar: Bar, cases: list[Case]) -> None:
        """Refuse a typed critical moment unless exactly one stretch needs it."""
        for bracing, sense in ((self.both, 1), (self.negative, -1)):
            own = (case for case in cases if case.stretch and case.stretch.sense == sense)
            places = list(dict.fromkeys(x.place for x in own if not _is_computed(bar, x)))
            if not places:
                bracing.refuse_all_but("o momento crítico vem da análise", "z_g", "k_c")
            elif bracing.critical and places[1:]:
                name = "M_cr" + bracing.suffix
                message = f"`{name}` valeria para dois troços: {places[0]}; e {places[1]}"
                raise Refusal(message, "verifique um vão, ou uma barra, de cada vez", argument=name)

    def resistance(self, bar: Bar, case: Case) -> Leaf:
        modulus, span = lateral.bending_modulus(bar), self.unbraced(bar, case)[0]
        assert span
        return lateral.lateral_resistance(bar, modulus, span)

    def row(self, trial: Bar, case: Case) -> Row:
        """Return one stretch's line of the table."""
        resistance, span = self.resistance(trial, case), self.unbraced(trial, case)[0]
        assert span and case.stretch
        row = {"L": case.stretch.length, "M_cr": span.critical, "M_b_Rd": resistance}
        return row | {"C_1": c_1} if (c_1 := trial.sheet.fields.get("C_1")) else row
