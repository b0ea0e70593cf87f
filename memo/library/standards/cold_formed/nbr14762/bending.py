"""Members in bending: NBR 14762, 9.8.2, and Annexes C and E."""

from typing import Annotated

from memo.calc.dimensions import MOMENT
from memo.calc.expr import Expr, Leaf, lift, literal
from memo.calc.functions import sqrt
from memo.calc.units import compose
from memo.library.arguments import given
from memo.library.materials.steel import SteelArg
from memo.library.members.abnt_notation import SpacingArg, about
from memo.library.sections.arguments import SectionArg
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Param

from ..common.namespaces import NBR14762
from ..common.states import BENDING, beam_needs
from ..cross_sections import effective
from ..cross_sections.bar import Bar, prepared
from ..cross_sections.effective import Bending, Effective
from ..cross_sections.proportions import BearingArg, Stiffeners, check_proportions
from ..members import beams
from ..members.beams import Beam, Lateral, gross_modulus
from ..members.columns import Modes, least
from . import curves
from .compression import WORDING
from .curves import DIRECT, WIDTHS, Approach, MethodArg
from .steel import factor
from .widths import Widths

_YIELD, _LATERAL, _DISTORTION, _DIRECT = "9.8.2.1", "9.8.2.2", "9.8.2.3", "C.4"
FIELDS = {
    "M_Rd": "momento fletor resistente de cálculo",
    "M_Rd_esc": "resistência ao início do escoamento da seção efetiva (só sem o MRD, ou travada)",
    "M_Rd_dist": "resistência à flambagem distorcional (só se é verificada)",
    "W_ef": "módulo elástico efetivo (só no MLE e no MSE)",
    "M_l": "momento de flambagem local (só no MSE e no MRD)",
    "M_dist": "momento de flambagem distorcional (só se é verificada)",
}
_OF_LATERAL = {
    "M_Rd_FLT": "resistência à flambagem lateral com torção",
    "M_e": "momento de flambagem lateral com torção",
    "lambda_0_FLT": "índice de esbeltez reduzido",
    "chi_FLT": "fator de redução pela flambagem lateral",
    "W_c_ef": "módulo elástico efetivo, na fibra comprimida",
}


def gamma(bar: Bar) -> Expr:
    return factor(bar.sheet, 1.10, "9.8")


def _critical_moment(bar: Bar, beam: Beam, span: Expr) -> Leaf:
    sheet, s, clause, remark = bar.sheet, bar.section, _LATERAL, ""
    kind, modes = beams.lateral_kind(s, beam.axis), Modes(bar, WORDING)
    bar.hypothesis_once(
        "Hipótese: as cargas atuam no centro de torção; a norma não trata da sua altura."
    )
    with bar.tagged("FLT"):
        flexure = modes.about(beams.lateral_axis(s, beam.axis), span)
        torsion = None if kind is Lateral.BOX else modes.torsion(span)
    if torsion is None:
        value = beams.gradient(bar, beam) * sqrt(flexure * bar.steel.G * s.torsion)
    elif kind is Lateral.ACROSS_SYMMETRY:
        text = "A favor da segurança, o momento é tomado uniforme, sem fator de modificação."
        sheet.note(text, "Anexo E")
        arm, remark = beams.monosymmetric(s, beam, flexure, torsion)
        value, clause = flexure * arm, "Anexo E"
    else:
        c_b = beams.gradient(bar, beam)
        value = (0.5 * c_b if kind is Lateral.POINT else c_b) * s.polar * sqrt(flexure * torsion)
    return sheet.let("M_e", value, _OF_LATERAL["M_e"] + remark, clause, key=True)


def _lateral_factor(bar: Bar, modulus: Expr, critical: Expr, clause: str) -> Leaf:
    sheet = bar.sheet
    x = sqrt(modulus * bar.steel.f_y / critical)
    x = sheet.let("lambda_0", x, _OF_LATERAL["lambda_0_FLT"], clause, tag="FLT")
    if sheet.holds(x <= 0.6, "sem redução", "com redução", clause):
        value: Expr = lift(1)
    elif sheet.holds(x < 1.336, "flambagem inelástica", "flambagem elástica", clause):
        value = 1.11 * (1 - 0.278 * x**2)
    else:
        value = 1 / x**2
    return sheet.let("chi_FLT", value, _OF_LATERAL["chi_FLT"], clause, key=True)


class Flexure:
    """One side of a beam, by one approach. What has no lateral buckling is worked only once."""

    def __init__(self, bar: Bar, beam: Beam, approach: Approach) -> None:
        self.bar, self.beam, self.approach = bar, beam, approach
        self.sheet, self.side, self.f_y = bar.sheet, beam.side, bar.steel.f_y
        self.direct = approach.method == DIRECT
        beam_needs(bar.sheet, beam.axis)
        bar.once(("b/t", beam.side), lambda: check_proportions(bar, beam.side, beam.web))
        self.gamma = gamma(bar)

    def _modulus(self, yielding: bool = False) -> Leaf:
        return gross_modulus(self.bar, self.side, yielding)

    def _local_factor(self, moment: Expr, clause: str) -> Leaf:
        critical = self.approach.local_load(self.bar, self.side, self._modulus(), clause)
        curve, end = (curves.WHOLE_SECTION, "l") if self.direct else (curves.WINTER, "p")
        return curve.factor(self.bar, end, moment, critical, clause)

    def _at_yield(self) -> Effective:
        work = Bending(Widths, self.side, effective.at_first_yield("sigma"))
        return self.bar.once(("yield", self.side), lambda: work.solved(self.bar))

    def _yielding(self) -> Leaf:
        sheet, clause = self.sheet, _DIRECT if self.direct else _YIELD
        sheet.part("Flambagem local" if self.direct else "Início do escoamento", clause)
        if self.approach.method == WIDTHS:
            modulus: Expr = effective.yield_modulus(self.bar, self._at_yield(), clause)
        else:
            modulus = self._modulus(yielding=True)
            modulus = self._local_factor(modulus * self.f_y, clause) * modulus
            if not self.direct:
                modulus = sheet.let("W_ef", modulus, "módulo elástico efetivo", clause, key=True)
        description = "resistência da seção, sem flambagem lateral"
        return sheet.let("M_Rd_esc", modulus * self.f_y / self.gamma, description, clause)

    def yielding(self) -> Leaf:
        return self.bar.once(("M_Rd_esc", self.side), self._yielding)

    def _compressed_modulus(self, chi: Expr) -> Expr:
        sheet, description = self.sheet, _OF_LATERAL["W_c_ef"]
        if self.approach.method != WIDTHS:
            with self.bar.tagged("FLT"):
                rho = self._local_factor(chi * self._modulus() * self.f_y, _LATERAL)
            return sheet.let("W_c_ef", rho * self._modulus(), description, _LATERAL)
        found, stress = self._at_yield(), chi * self.f_y
        if not found.lost and (stress <= found.peak).holds:
            sheet.note("A seção, totalmente efetiva no escoamento, também o é sob tensão menor.")
            return sheet.let("W_c_ef", self._modulus(), description, _LATERAL)
        if (stress - found.peak).si:
            with self.bar.tagged("FLT"):
                stress = sheet.let("sigma", stress, "tensão na fibra comprimida", _LATERAL)
                found = Bending(Widths, self.side, lambda *_: stress).solved(self.bar)
        return effective.compressed_modulus(self.bar, found, _LATERAL)

    def lateral(self) -> Leaf | None:
        bar, clause = self.bar, _DIRECT if self.direct else _LATERAL
        self.sheet.part("Flambagem lateral com torção", clause)
        if not (span := beams.free_length(bar, self.beam)):
            return None
        critical, modulus = _critical_moment(bar, self.beam, span), self._modulus(self.direct)
        chi = _lateral_factor(bar, modulus, critical, clause)
        if self.direct:
            description = "resistência à flambagem lateral, sem a local"
            value: Expr = self.sheet.let("M_Re", chi * modulus * self.f_y, description, clause)
            self.sheet.part("Flambagem local, com a lateral", clause)
            self.approach.local_load(bar, self.side, self._modulus(), clause)
            with bar.tagged("FLT"):
                value = self._local_factor(value, clause) * value
        else:
            value = chi * self._compressed_modulus(chi) * self.f_y
        return self.sheet.let("M_Rd_FLT", value / self.gamma, _OF_LATERAL["M_Rd_FLT"], clause)

    def _distortion(self) -> Leaf | None:
        bar, clause = self.bar, _DIRECT if self.direct else _DISTORTION
        if not (critical := self.approach.distortional_load(bar, self.side, self._modulus, clause)):
            return None
        whole = self._modulus(yielding=True) * self.f_y
        chi = curves.WINTER.factor(bar, "dist", whole, critical, clause)
        description = "resistência à flambagem distorcional"
        return self.sheet.let("M_Rd_dist", chi * whole / self.gamma, description, clause)

    def distortion(self) -> Leaf | None:
        return self.bar.once(("M_Rd_dist", self.side), self._distortion)

    def braced(self) -> Expr:
        """Return the resistance that interacts with shear. The direct method's has distortion."""
        states = [self.yielding(), self.distortion() if self.direct else None]
        value = least([state for state in states if state])
        share = beams.unrestrained_share(self.bar, self.beam)
        return share * value if share else value

    def resistance(self, name: str) -> Leaf:
        if self.direct:
            states: list[Leaf | None] = [self.lateral() or self.yielding()]
        else:
            states = [self.yielding(), self.lateral()]
        found = [state for state in (*states, self.distortion()) if state]
        share = beams.unrestrained_share(self.bar, self.beam)
        return self.bar.least(name, found, FIELDS["M_Rd"], "9.8.2", share)


def _critical(name: str, mode: str) -> Param:
    description = f"momento de flambagem {mode}, de outra análise"
    return Param(name, description, MOMENT, literal(0.1, compose(("kN", 1), ("cm", 1))))


@NBR14762.function(
    "flexao",
    "Momento fletor",
    clause="9.8.2",
    fields=FIELDS
    | {name: f"{text} (só se ela pode ocorrer)" for name, text in _OF_LATERAL.items()}
    | VERDICT,
    example='P = perfil("Ue 150x60x20x2,00")\nS = aco("ZAR 345")\n'
    "V1 = flexao(P; S; M_Sd = 5 kN.m; L_b = 2 m; C_b = 1,14)",
)
def bending(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    moment: beams.MomentArg = None,
    unbraced: beams.UnbracedArg = None,
    c_b: beams.GradientArg = None,
    method: MethodArg = WIDTHS,
    axis: beams.AxisArg = "x",
    side: beams.SideArg = None,
    local: Annotated[Expr | None, _critical("M_l", "local")] = None,
    distortional: Annotated[Expr | None, _critical("M_dist", "distorcional")] = None,
    spacing: SpacingArg = None,
    bearing: BearingArg = None,
) -> None:
    """Momento fletor resistente: escoamento da seção efetiva, flambagem lateral e distorção.

    `L_b` é obrigatório onde há flambagem lateral, inclusive no eixo y de um U; 0 m declara
    contenção contínua, e é o único caso aceito na cantoneira e na seção assimétrica. No eixo y de
    um Z, a flexão é livre. Se o eixo não é de simetria, `lado` diz qual é o comprimido, na posição
    do desenho (no U, também "alma" ou "bordas"); sem ele, vale o pior. O sinal de M_Sd não influi.
    `a` e `enrijecedores` só influem no limite de esbeltez da alma.
    """
    bar, approach = prepared(sheet, section, steel), Approach(method, local, distortional)
    tried, web = beams.sides(bar.section, axis, side), Stiffeners(spacing, bearing)
    if (local or distortional) and len(tried) > 1:
        given(None, "lado", "o lado comprimido, a que o momento de flambagem dado se refere")

    def strength(on: Bar, compressed: complex) -> Leaf:
        beam = Beam(compressed, unbraced, c_b, web)
        return Flexure(on, beam, approach.checked("M")).resistance("M_Rd")

    worse = beams.worse_side(bar, tried, strength)
    sheet.verify(moment, strength(bar, worse), about(BENDING, axis))
