"""Fillet welds: NBR 8800:2008, 6.2."""

import re
from typing import Annotated

from memo.calc.dimensions import FORCE, LENGTH
from memo.calc.expr import Expr, Leaf, lift
from memo.calc.functions import magnitude, maximum, minimum, sqrt, total
from memo.calc.units import unit
from memo.library.arguments import LONGEST, MM, design_action, given, length, mm, mpa, thickness
from memo.library.materials.grades import find_grade
from memo.library.materials.steel import Steel, SteelArg
from memo.library.sections.arguments import SectionArg, uncovered
from memo.library.sections.shapes import DoubleAngle, Legged
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Param

from ...common.standard import prepared, yield_factor
from ...common.states import AXIAL
from ...common.steel import covered
from ..edition import NBR8800
from .bolts import CONNECTED_PARTS, GroupForceArg, note_least_force

_ELECTRODES = {"E60": 415, "E70": 485, "E80": 550}  # f_w in MPa
_CONSUMABLE = re.compile(r"(?i)(?<=[678]0) ?(XX|\d\d)$")  # what follows the class in E7018
_LEAST_LEGS = ((6.35, 3), (12.5, 5), (19, 6))  # Table 10: up to this thickness, this leg; then 8 mm
_PER_LENGTH = {
    "f_Rd": "resistência de cálculo por comprimento de filete",
    "f_w_Rd": "a do metal da solda",
    "f_MB_Rd": "a do metal-base, na face de fusão",
}
_RESISTANCE = "força resistente de cálculo"
_ELECTRODE = Param("eletrodo", "classe do eletrodo", str, known=tuple(_ELECTRODES))
_LENGTHS = Param("l_w", "comprimento de cada filete", LENGTH, mm(5), LONGEST, many=True)
LegArg = Annotated[Expr, length("d_w", "perna do filete", mm(2), mm(50))]


def _per_length(sheet: Sheet, steel: Steel, electrode: str, leg: Expr) -> Leaf:
    name = _CONSUMABLE.sub("", electrode)
    grade = find_grade(name, _ELECTRODES, "eletrodo", "use uma das classes", "eletrodo")
    description, shown = f"resistência do eletrodo {grade}", unit("kN", "cm")
    f_w = sheet.let("f_w", mpa(_ELECTRODES[grade]), description, "NBR 8800, Tabela A.4", key=True)
    description = "coeficiente de ponderação da solda, combinações normais"
    gamma_w = sheet.let("gamma_w2", 1.35, description, "NBR 8800, Tabela 8")
    gamma, throat = yield_factor(sheet), leg / sqrt(lift(2))
    throat = sheet.let("a_w", throat, "garganta efetiva, com pernas iguais a 90°", unit=MM)
    description = "resistência do metal da solda, por comprimento"
    weld = sheet.let("f_w_Rd", 0.60 * throat * f_w / gamma_w, description, "6.2.5", unit=shown)
    description = "escoamento do metal-base na face de fusão, por comprimento"
    base = sheet.let("f_MB_Rd", 0.60 * leg * steel.f_y / gamma, description, "6.5", unit=shown)
    sheet.needs(CONNECTED_PARTS)
    least = minimum(weld, base)
    return sheet.let("f_Rd", least, _PER_LENGTH["f_Rd"], "6.2.5", unit=shown, key=True)


def _effective(sheet: Sheet, weld: Expr, leg: Expr, tag: str) -> Expr:
    """Return a fillet's effective length: a long one loaded from its end counts for less."""
    if (weld <= 100 * leg).holds:
        return weld
    sheet.branch(weld > 100 * leg, "filete longo", "6.2.2.2")
    factor = maximum(1.2 - 0.002 * weld / leg, 0.6)
    return sheet.let(f"beta_{tag}", factor, "redução do comprimento efetivo", "6.2.2.2") * weld


def _detailing(
    sheet: Sheet, leg: Expr, thinner: Expr, edge: Expr | None, welds: list[Expr]
) -> None:
    least = mm(next((size for most, size in _LEAST_LEGS if (thinner <= mm(most)).holds), 8))
    least = sheet.let("d_w_min", least, "perna mínima, pela parte mais fina", "NBR 8800, Tabela 10")
    sheet.limit(leg >= least, "Perna mínima do filete", "6.2.6.2")
    if edge is None:
        sheet.hypothesis(
            "Hipótese: o filete não corre ao longo da borda de uma chapa.", "6.2.6.2.2"
        )
    else:
        thin = sheet.holds(edge < mm(6.35), "borda fina", "borda espessa", "6.2.6.2.2")
        most = edge if thin else edge - mm(1.5)
        most = sheet.let("d_w_max", most, "perna máxima na borda", "6.2.6.2.2", unit=MM)
        sheet.limit(leg <= most, "Perna máxima do filete", "6.2.6.2.2")
    least = maximum(4 * leg, mm(40))
    least = sheet.let("l_w_min", least, "comprimento mínimo", "6.2.6.2.3", unit=MM)
    if welds:
        shortest = min(welds, key=lambda weld: weld.si)
        sheet.limit(shortest >= least, "Comprimento mínimo do filete", "6.2.6.2.3")


@NBR8800.function(
    "solda_filete",
    "Solda de filete",
    clause="6.2.5",
    fields={"F_Rd": _RESISTANCE} | _PER_LENGTH | VERDICT,
    example='S = aco("A36")\nW1 = solda_filete(S; "E70"; F_Sd = 120 kN; d_w = 5 mm; '
    "l_w = [100 mm; 100 mm]; t = 8 mm; t_borda = 8 mm)",
)
def fillets(
    sheet: Sheet,
    steel: SteelArg,
    electrode: Annotated[str, _ELECTRODE],
    *,
    action: GroupForceArg = None,
    leg: LegArg,
    welds: Annotated[tuple[Expr, ...], _LENGTHS],
    thinner: Annotated[Expr, thickness("t", "espessura da parte ligada mais fina")],
    edge: Annotated[Expr | None, thickness("t_borda", "espessura da borda soldada")] = None,
) -> None:
    """Um grupo de filetes de mesma perna, com a força no seu centro, em qualquer direção.

    Eletrodos: E60, E70 e E80. `S` é o mais fraco dos aços ligados. `l_w` é um comprimento ou uma
    lista. Todo filete com mais de 100 pernas é reduzido, como se fosse carregado pela ponta.
    As partes ligadas ficam por verificar: veja cisalhamento_chapa e rasgamento.
    """
    steel = covered(sheet, steel, thinner)
    strength = _per_length(sheet, steel, electrode, leg)
    lengths = total(*(_effective(sheet, weld, leg, str(i)) for i, weld in enumerate(welds, 1)))
    resistance = sheet.let("F_Rd", strength * lengths, _RESISTANCE, "6.2.5", key=True)
    note_least_force(sheet, resistance)
    sheet.verify(action, resistance)
    thinnest = thinner if edge is None else min(thinner, edge, key=lambda t: t.si)
    _detailing(sheet, leg, thinnest, edge, list(welds))


@NBR8800.function(
    "solda_cantoneira",
    "Solda de cantoneira",
    clause="6.2.5",
    fields={
        "l_1_nec": "comprimento efetivo necessário junto ao vértice",
        "l_2_nec": "comprimento efetivo necessário na ponta da aba",
        **_PER_LENGTH,
        **VERDICT,
    },
    example='P = perfil("2L 3x5/16"; t_ch = 8 mm)\nS = aco("MR250")\n'
    'W1 = solda_cantoneira(P; S; "E60"; '
    "F_Sd = 104 kN; d_w = 5 mm; t_ch = 8 mm; l_1 = 100 mm; l_2 = 40 mm)",
)
def balanced(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    electrode: Annotated[str, _ELECTRODE],
    *,
    action: Annotated[Expr, design_action("F_Sd", "força axial de cálculo na barra", FORCE)],
    leg: LegArg,
    gusset: Annotated[Expr, thickness("t_ch", "espessura da chapa de nó")],
    heel: Annotated[Expr | None, length("l_1", "filete junto ao vértice", mm(5))] = None,
    toe: Annotated[Expr | None, length("l_2", "filete na ponta da aba", mm(5))] = None,
) -> None:
    """Os dois filetes longitudinais de cada cantoneira, com a resultante no centroide dela.

    Dá os comprimentos efetivos necessários; com `l_1` e `l_2`, verifica cada filete com a sua
    parte da força. Acima de 100 pernas, o comprimento real deve ser maior que o efetivo.
    """
    s, steel = prepared(sheet, section, steel)
    if not isinstance(s, Legged):
        raise uncovered(sheet, s, "a solda balanceada", "6.2.5", "use solda_filete")
    strength = _per_length(sheet, steel, electrode, leg)
    sheet.coverage.needed.append(AXIAL)
    share = magnitude(action) / 2 if isinstance(s, DoubleAngle) else magnitude(action)
    welds = []
    if heel or toe:
        welds = [given(heel, "l_1", "o filete do vértice"), given(toe, "l_2", "o da ponta")]
    parts = ((s.leg - s.centroid, "junto ao vértice"), (s.centroid, "na ponta da aba"))
    for i, (arm, where) in enumerate(parts, start=1):
        sheet.part(f"Filete {where}")
        part = sheet.let(f"F_{i}_Sd", share * (arm / s.leg), "força num filete")
        description = "comprimento efetivo necessário"
        sheet.let(f"l_{i}_nec", part / strength, description, unit=MM, key=True)
        if welds:
            resistance = strength * _effective(sheet, welds[i - 1], leg, str(i))
            resistance = sheet.let(f"F_{i}_Rd", resistance, _RESISTANCE, "6.2.5", key=True)
            sheet.verify(part, resistance, name=f"Filete {where}")
    if welds:
        pair = sheet.fields["F_1_Rd"] + sheet.fields["F_2_Rd"]
        note_least_force(sheet, 2 * pair if isinstance(s, DoubleAngle) else pair)
    else:
        sheet.leave_unverified("os comprimentos adotados", strength)
    sheet.part("Dimensões dos filetes")
    _detailing(sheet, leg, min(gusset, s.wall, key=lambda t: t.si), s.wall, welds)
