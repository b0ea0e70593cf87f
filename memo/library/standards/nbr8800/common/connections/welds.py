"""Groups of fillet welds, with the force at their centre."""

from collections.abc import Sequence
from typing import Annotated

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import ANGLE, FORCE, LENGTH
from memo.calc.expr import Expr, literal
from memo.calc.functions import OPERATIONS, magnitude, maximum, minimum, total
from memo.calc.numbers import equal
from memo.calc.units import unit
from memo.library.arguments import LONGEST, MM, design_action, given, length, mm, thickness
from memo.library.joints.angles import LegArg, connected_leg
from memo.library.materials.steel import SteelArg
from memo.library.sections.arguments import SectionArg, uncovered
from memo.library.sections.shapes import DoubleAngle, Legged, UnequalAngle
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Param

from ..edition import SHARED
from ..factors import CombinationArg, choose_factors, owes_normal_combinations
from ..standard import prepared
from ..states import AXIAL
from ..steel import covered
from .fillets import (
    PER_LENGTH,
    STRENGTH_FIELDS,
    ElectrodeArg,
    FilletLegArg,
    FilletRules,
    FilletStrength,
    check_sizes,
    effective_length,
    fillet_strength,
)
from .names import WeldClause
from .states import GroupForceArg, note_least_force

_CLAUSE = WeldClause.RESISTANCE
_RESISTANCE = "força resistente de cálculo"
_LENGTHS = Param("l_w", "comprimento de cada filete", LENGTH, mm(5), LONGEST, many=True)
_ALONG, _ACROSS = literal(0, unit("°")), literal(90, unit("°"))
_ANGLES = Param(
    "theta", "ângulo da força com o eixo de cada filete", ANGLE, _ALONG, _ACROSS, many=True
)


def _parallel(sheet: Sheet, strength: FilletStrength, length: Expr, angle: Expr) -> Expr:
    clause = WeldClause.DIRECTION
    sheet.hypothesis("Hipótese: filetes paralelos, com a força no centro do grupo.", clause)
    gain = 1 + 0.5 * OPERATIONS["sen"](angle) ** 1.5
    gain = sheet.let("k_theta", gain, "aumento da resistência do metal da solda", clause)
    least = minimum(gain * strength.weld, strength.base)
    description = "resistência por comprimento, na direção da força"
    return sheet.let("f_Rd_theta", least, description, clause, unit=PER_LENGTH, key=True) * length


def _crossed(sheet: Sheet, strength: FilletStrength, along: Expr, across: Expr) -> Expr:
    """Return the resistance of longitudinal with transverse fillets, which break sooner."""
    clause, (weld, base, least) = WeldClause.DIRECTION, strength
    sheet.hypothesis("Hipótese: a força passa pelo centro do grupo, no seu plano.", clause)
    along = sheet.let("l_long", along, "comprimento efetivo longitudinal", clause, unit=MM)
    across = sheet.let("l_transv", across, "comprimento efetivo transversal", clause, unit=MM)
    plain = sheet.let("F_Rd_a", least * (along + across), "soma simples dos filetes", clause)
    weighted = minimum(0.85 * weld, base) * along + minimum(1.5 * weld, base) * across
    return maximum(plain, sheet.let("F_Rd_b", weighted, "soma ponderada pela direção", clause))


def _by_direction(
    sheet: Sheet, strength: FilletStrength, lengths: Sequence[Expr], angles: Sequence[Expr]
) -> Expr:
    """Return a group's resistance, with the weld metal's gain from the direction of the force.

    Every fillet needs its own angle, so that one of them cannot lend its gain to the others.
    """
    if len(angles) != len(lengths):
        message = f"`theta` pede um ângulo por filete: recebeu {len(angles)}, para {len(lengths)}"
        hint = "escreva uma lista na ordem de `l_w`, como theta = [0°; 0°; 90°]"
        raise Refusal(message, hint, argument="theta")

    def at(angle: Expr) -> list[Expr]:
        return [x for x, own in zip(lengths, angles, strict=True) if equal(own.si, angle.si)]

    along, across = at(_ALONG), at(_ACROSS)
    if len(along) == len(lengths):
        return strength.least * total(*lengths)
    FilletRules.of(sheet).note_direction(sheet)
    if len(at(angles[0])) == len(lengths):
        return _parallel(sheet, strength, total(*lengths), angles[0])
    if len(along) + len(across) == len(lengths):
        return _crossed(sheet, strength, total(*along), total(*across))
    message = "o ângulo só conta em filetes paralelos, ou em longitudinais com transversais"
    hint = "apague `theta`, o que fica a favor da segurança"
    raise Refusal(
        f"{message} ({sheet.standard.cite(WeldClause.DIRECTION)})", hint, argument="theta"
    )


@SHARED.function(
    "solda_filete",
    "Solda de filete",
    clause=_CLAUSE,
    fields={"F_Rd": _RESISTANCE} | STRENGTH_FIELDS | VERDICT,
    example='S = aco("A36")\nW1 = solda_filete(S; "E70"; F_Sd = 120 kN; d_w = 5 mm; '
    "l_w = [100 mm; 100 mm]; t = 8 mm; t_borda = 8 mm)",
)
@owes_normal_combinations
def fillet_group(
    sheet: Sheet,
    steel: SteelArg,
    electrode: ElectrodeArg,
    *,
    action: GroupForceArg = None,
    leg: FilletLegArg,
    welds: Annotated[tuple[Expr, ...], _LENGTHS],
    thinner: Annotated[Expr, thickness("t", "espessura da parte ligada mais fina")],
    edge: Annotated[Expr | None, thickness("t_borda", "espessura da borda soldada")] = None,
    angles: Annotated[tuple[Expr, ...] | None, _ANGLES] = None,
    combination: CombinationArg = None,
) -> None:
    """Um grupo de filetes de mesma perna, com a força no seu centro, em qualquer direção.

    Eletrodos: E60, E70 e E80. `S` é o mais fraco dos aços ligados. `l_w` é um comprimento ou uma
    lista. Todo filete com mais de 100 pernas é reduzido, como se fosse carregado pela ponta.
    As partes ligadas ficam por verificar: veja cisalhamento_chapa e rasgamento.

    Com `theta`, um ângulo por filete, o metal da solda resiste mais: em filetes paralelos, 1 +
    0,5·sen^1,5 θ vezes; em longitudinais (0°) com transversais (90°), 0,85 e 1,5 vezes, se isso
    der mais que a soma simples. O metal-base não tem esse aumento, e limita cada filete.
    """
    choose_factors(sheet, combination)
    steel = covered(sheet, steel, thinner)
    strength = fillet_strength(sheet, steel, electrode, leg)
    lengths = [effective_length(sheet, weld, leg, str(i)) for i, weld in enumerate(welds, 1)]
    if angles is None:
        resistance = strength.least * total(*lengths)
    else:
        resistance = _by_direction(sheet, strength, lengths, angles)
    resistance = sheet.let("F_Rd", resistance, _RESISTANCE, _CLAUSE, key=True)
    note_least_force(sheet, resistance)
    sheet.verify(action, resistance)
    thinnest = thinner if edge is None else min(thinner, edge, key=lambda t: t.si)
    check_sizes(sheet, leg, thinnest, edge, welds)


@SHARED.function(
    "solda_cantoneira",
    "Solda de cantoneira",
    clause=_CLAUSE,
    fields={
        "l_1_nec": "comprimento efetivo necessário junto ao vértice",
        "l_2_nec": "comprimento efetivo necessário na ponta da aba",
        **STRENGTH_FIELDS,
        **VERDICT,
    },
    example='P = perfil("2L 3x5/16"; t_ch = 8 mm)\nS = aco("MR250")\n'
    'W1 = solda_cantoneira(P; S; "E60"; '
    "F_Sd = 104 kN; d_w = 5 mm; t_ch = 8 mm; l_1 = 100 mm; l_2 = 40 mm)",
)
@owes_normal_combinations
def balanced(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    electrode: ElectrodeArg,
    *,
    action: Annotated[Expr, design_action("F_Sd", "força axial de cálculo na barra", FORCE)],
    leg: FilletLegArg,
    gusset: Annotated[Expr, thickness("t_ch", "espessura da chapa de nó")],
    heel: Annotated[Expr | None, length("l_1", "filete junto ao vértice", mm(5))] = None,
    toe: Annotated[Expr | None, length("l_2", "filete na ponta da aba", mm(5))] = None,
    which: LegArg = None,
    combination: CombinationArg = None,
) -> None:
    """Os dois filetes longitudinais de cada cantoneira, com a resultante no centroide dela.

    Dá os comprimentos efetivos necessários; com `l_1` e `l_2`, verifica cada filete com a sua
    parte da força. Acima de 100 pernas, o comprimento real deve ser maior que o efetivo.
    Na cantoneira de abas desiguais, `aba` diz qual delas é soldada.
    """
    choose_factors(sheet, combination)
    s, steel = prepared(sheet, section, steel)
    if not isinstance(s, Legged | UnequalAngle):
        raise uncovered(sheet, s, "a solda balanceada", _CLAUSE, "use solda_filete")
    width, _, centroid = connected_leg(s, which)
    strength = fillet_strength(sheet, steel, electrode, leg).least
    sheet.coverage.needed.append(AXIAL)
    share = magnitude(action) / 2 if isinstance(s, DoubleAngle) else magnitude(action)
    welds = []
    if heel or toe:
        welds = [given(heel, "l_1", "o filete do vértice"), given(toe, "l_2", "o da ponta")]
    parts = ((width - centroid, "junto ao vértice"), (centroid, "na ponta da aba"))
    for i, (arm, where) in enumerate(parts, start=1):
        sheet.part(f"Filete {where}")
        part = sheet.let(f"F_{i}_Sd", share * (arm / width), "força num filete")
        description = "comprimento efetivo necessário"
        sheet.let(f"l_{i}_nec", part / strength, description, unit=MM, key=True)
        if welds:
            resistance = strength * effective_length(sheet, welds[i - 1], leg, str(i))
            resistance = sheet.let(f"F_{i}_Rd", resistance, _RESISTANCE, _CLAUSE, key=True)
            sheet.verify(part, resistance, name=f"Filete {where}")
    if welds:
        pair = sheet.fields["F_1_Rd"] + sheet.fields["F_2_Rd"]
        note_least_force(sheet, 2 * pair if isinstance(s, DoubleAngle) else pair)
    else:
        sheet.leave_unverified("os comprimentos adotados", strength)
    sheet.part("Dimensões dos filetes")
    check_sizes(sheet, leg, min(gusset, s.wall, key=lambda t: t.si), s.wall, welds)
