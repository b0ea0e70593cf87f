"""Members in bending: the dissertation's 4.5.1."""

from collections.abc import Iterator
from typing import Annotated

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import MOMENT
from memo.calc.expr import Expr, Leaf, literal
from memo.calc.functions import minimum
from memo.calc.units import compose
from memo.library.arguments import choice, given, length, mm, refuse_unused
from memo.library.materials.steel import SteelArg
from memo.library.members.abnt_notation import ShearArg, SpacingArg, about
from memo.library.sections.arguments import SectionArg
from memo.library.sections.folded.panels import Kind, Panel
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Param, Role

from ..common.namespaces import JAVARONI
from ..common.states import BENDING, beam_needs
from ..cross_sections import effective
from ..cross_sections.bar import Bar, prepared
from ..cross_sections.effective import Amend, Bending
from ..cross_sections.proportions import BearingArg, Stiffeners, check_proportions
from ..cross_sections.stress import Stress
from ..cross_sections.widths import compressed_panels
from ..members import beams
from ..members.beams import Beam, Lateral, gross_modulus
from ..members.columns import least
from . import cold_work, lateral
from .compression import column_stress, note_distortion, outstand_stress
from .flanges import shear_lag
from .reserve import with_reserve
from .steel import phi
from .widths import Widths

CLAUSE, _LATERAL = "4.5.1", "4.5.1.3"
FIELDS = {
    "M_Rd": "momento fletor resistente de cálculo",
    "M_n_esc": "momento nominal no início do escoamento",
    "M_n_AL": "limite pela flambagem de um elemento de borda livre (só se há um comprimido)",
    "W_ef": "módulo elástico efetivo, na fibra que escoa",
    "I_ef": "momento de inércia efetivo, no início do escoamento",
    "f": "tensão na fibra comprimida, no início do escoamento",
}
_FIELDS = FIELDS | {
    "M_n_FLT": "momento nominal com a flambagem lateral (só se ela pode ocorrer)",
    "M_cr": f"{lateral.CRITICAL} (só se ela pode ocorrer)",
    "f_FLT": "tensão resistente à flambagem lateral (só se ela pode ocorrer)",
    "M_n_res": "momento nominal com a reserva inelástica (só com ela)",
    "C_y": "deformação máxima de compressão, sobre a de escoamento (só com a reserva)",
    "rho_cis": "fração efetiva máxima da mesa (só com L_cis)",
}
_LEAST_MOMENT = literal(0.1, compose(("kN", 1), ("cm", 1)))
_CRITICAL = Param("M_cr", lateral.CRITICAL, MOMENT, _LEAST_MOMENT, role=Role.CRITICAL_MOMENT)


def _outstands(stress: Stress) -> Iterator[Panel]:
    """Yield the plates most compressed at their free edge. An upright lip is not one."""
    for panel in compressed_panels(stress):
        for each in (panel, *panel.lip_panels):
            start, end = stress.shares(each.span)
            at_the_tip = end == start or (end > start and each is panel)
            if each.kind is Kind.FREE and end > 0 and at_the_tip:
                yield each


class Flexure:
    """One side of a beam. What has no lateral buckling is worked only once."""

    def __init__(self, bar: Bar, beam: Beam, lag_span: Expr | None = None) -> None:
        self.bar, self.beam, self.sheet, self.side = bar, beam, bar.sheet, beam.side
        beam_needs(bar.sheet, beam.axis)
        note_distortion(bar)
        bar.once(("b/t", beam.side), lambda: check_proportions(bar, beam.side, beam.web))
        self.phi = phi(bar.sheet, "b")
        self.amend: Amend = shear_lag(bar, beam.side, lag_span) if lag_span else list

    def _sectional(self) -> list[Leaf]:
        bar, sheet, side = self.bar, self.sheet, self.side
        sheet.part("Início do escoamento", "4.5.1.2")
        found = Bending(Widths, side, effective.at_first_yield("f"), self.amend).solved(bar)
        value = effective.yield_modulus(bar, found, "") * bar.steel.f_y
        states = [sheet.let("M_n_esc", value, FIELDS["M_n_esc"], "eq. 4.53")]
        stress = Stress.at_yield(bar, side)
        if most := outstand_stress(bar, _outstands(stress)):
            description = "limite pela flambagem do elemento de borda livre"
            value = gross_modulus(bar, side) * most
            states.append(sheet.let("M_n_AL", value, description, "eq. 4.61"))
        return states

    def sectional(self) -> list[Leaf]:
        """Return the nominal moment at first yield, then any other limit of the section."""
        return self.bar.once(("sectional", self.side), self._sectional)

    def _factor(self) -> Expr:
        share = beams.unrestrained_share(self.bar, self.beam)
        return self.phi * share if share else self.phi

    def braced(self) -> Leaf:
        def printed() -> Leaf:
            nominal = least(self.sectional())
            value = self._factor() * nominal
            description = "momento fletor resistente, sem flambagem lateral"
            return self.sheet.let(f"M_{self.beam.axis}_Rd0", value, description, "4.5.1.2")

        return self.bar.once(("braced", self.side), printed)

    def _stress(self, critical: Expr) -> Expr:
        bar, sheet, f_y = self.bar, self.sheet, self.bar.steel.f_y
        elastic = critical / gross_modulus(bar, self.side)
        elastic = sheet.let("f_e", elastic, "tensão de flambagem lateral elástica", "eq. 4.65")
        kind = beams.lateral_kind(bar.section, self.beam.axis)
        if kind in (Lateral.ABOUT_SYMMETRY, Lateral.ACROSS_SYMMETRY):
            return column_stress(bar, f_y, elastic, "eq. 4.69 e 4.70")
        clause = "eq. 4.63 e 4.64"
        stress: Expr = elastic
        if sheet.holds(elastic > 0.56 * f_y, "flambagem inelástica", "flambagem elástica", clause):
            stress = minimum(1.11 * f_y * (1 - f_y / (3.24 * elastic)), f_y)
        return sheet.let("f", stress, "tensão resistente", clause, key=True)

    def lateral(self, critical: Expr | None) -> Leaf | None:
        bar = self.bar
        self.sheet.part("Flambagem lateral com torção", _LATERAL)
        if critical is None:
            if not (span := beams.free_length(bar, self.beam)):
                return None
            critical = lateral.critical_moment(bar, self.beam, span)
        with bar.tagged("FLT"):
            stress = self._stress(critical)
            found = Bending(Widths, self.side, lambda *_: stress, self.amend).solved(bar)
        value = effective.compressed_modulus(bar, found, "") * stress
        description = "momento nominal, com a flambagem lateral"
        return self.sheet.let("M_n_FLT", value, description, "eq. 4.62")

    def resistance(
        self, name: str, critical: Expr | None = None, shear: Expr | None = None
    ) -> Leaf:
        """Return the design resistance. With a `shear`, the inelastic reserve counts."""
        first, *rest = self.sectional()
        if buckled := self.lateral(critical):
            rest.append(buckled)
        if shear and buckled:
            message = "a reserva inelástica só vale sem flambagem lateral"
            raise Refusal(message, "apague `reserva`, ou declare L_b = 0 m", argument="reserva")
        first = with_reserve(self.bar, self.side, first, shear) if shear else first
        return self.bar.least(name, [first, *rest], FIELDS["M_Rd"], CLAUSE, self._factor())


@JAVARONI.function(
    "flexao",
    "Momento fletor",
    clause=CLAUSE,
    fields=_FIELDS | cold_work.FIELD | VERDICT,
    example='P = perfil("Cr 100x100x25x3,04")\nS = aco("A36")\n'
    'V1 = flexao(P; S; M_Sd = 5 kN.m; L_b = 0 m; lado = "superior")',
)
def bending(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    moment: beams.MomentArg = None,
    unbraced: beams.UnbracedArg = None,
    c_b: lateral.GradientArg = None,
    critical: Annotated[Expr | None, _CRITICAL] = None,
    axis: beams.AxisArg = "x",
    side: beams.SideArg = None,
    reserve: Annotated[str | None, choice("reserva", "conta com a reserva inelástica")] = None,
    shear: ShearArg = None,
    forming: cold_work.ColdWorkArg = None,
    lag_span: Annotated[Expr | None, length("L_cis", "vão sob carga concentrada", mm(10))] = None,
    spacing: SpacingArg = None,
    bearing: BearingArg = None,
) -> None:
    """Momento fletor resistente, já com φ: escoamento da seção efetiva e flambagem lateral.

    `L_b` é obrigatório onde há flambagem lateral; 0 m declara contenção contínua. Para a altura da
    carga, dê em vez dele o `M_cr` de momento_critico. Se o eixo não é de simetria, `lado` diz qual
    é o comprimido, na posição do desenho; sem ele, vale o pior. reserva = "sim" pede `V_Sd` e
    contenção contínua. `L_cis` aplica o shear lag das cargas concentradas: é o vão, a distância
    entre pontos de inflexão ou o dobro do balanço.
    """
    bar, web = prepared(sheet, section, steel), Stiffeners(spacing, bearing)
    if critical:
        refuse_unused("o momento crítico já foi dado", L_b=unbraced, C_b=c_b)
    if reserve == "sim":
        refuse_unused("não se soma à reserva inelástica", trabalho_a_frio=forming, L_cis=lag_span)
        given(shear, "V_Sd", "a força cortante, que limita a reserva inelástica")
    else:
        refuse_unused("só a reserva inelástica depende dela; veja cortante", V_Sd=shear)

    def strength(on: Bar, compressed: complex) -> Leaf:
        on = cold_work.strengthened(on, forming, compressed)
        beam = Beam(compressed, unbraced, c_b, web)
        return Flexure(on, beam, lag_span).resistance("M_Rd", critical, shear)

    worse = beams.worse_side(bar, beams.sides(bar.section, axis, side), strength)
    sheet.verify(moment, strength(bar, worse), about(BENDING, axis))
