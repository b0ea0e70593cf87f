"""Combinations of actions: EN 1990, 6.4.3 and 6.5.3."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, NamedTuple

from memo.calc.diagnostics import Refusal
from memo.library.arguments import ZERO, choice
from memo.library.loads import combination_tables as tables
from memo.library.loads.actions import require_combinable
from memo.library.loads.combinations import Factors, Load
from memo.library.loads.doubts import doubt_values
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

from ..common.national import FREQUENT, QUASI_PERMANENT, is_portuguese, national, option
from ..common.standard import EC3, EFFECTS
from .actions import ACCIDENTAL, CLIMATIC, PERMANENT, ROOF, SEISMIC, SETTLEMENT, WIND, Action

_FUNDAMENTAL, _EQU, _CHARACTERISTIC = "fundamental", "equilíbrio", "característica"
EQUILIBRIUM = f"de {_EQU}"


class _Rule(NamedTuple):
    """A type of combination, with the index of the ψ of the `leading` action and of the `others`.

    None is for no ψ. Where the two are the same, no action leads.
    """

    plural: str
    equation: str
    clause: str
    leading: int | None
    others: int
    ultimate: bool = True


_RULES = {
    _FUNDAMENTAL: _Rule("fundamentais", "6.10", "6.4.3.2", None, 0),
    _EQU: _Rule(EQUILIBRIUM, "6.10", "6.4.3.2", None, 0),
    ACCIDENTAL: _Rule("acidentais", "6.11b", "6.4.3.3", 1, 2),
    SEISMIC: _Rule("sísmicas", "6.12b", "6.4.3.4", 2, 2),
    _CHARACTERISTIC: _Rule("características", "6.14b", "6.5.3", None, 0, ultimate=False),
    FREQUENT: _Rule("frequentes", "6.15b", "6.5.3", 1, 2, ultimate=False),
    QUASI_PERMANENT: _Rule("quase-permanentes", "6.16b", "6.5.3", 2, 2, ultimate=False),
}
_CHECKED_TOGETHER = (("F",), ("N", "M_y", "M_z", "V", "V_y"))
_RELIEVING = ("N", "M_y", "M_z")  # the exponents of (6.41) grow with N


@dataclass(frozen=True)
class Combinations(tables.Combinations):
    noun = "combinações de ações da EN 1990"
    standard = EC3.name


def _require_coherent(actions: Sequence[Action], kind: str) -> None:
    require_combinable(actions, WIND)
    for special in (ACCIDENTAL, SEISMIC):
        if (kind == special) != any(action.kind == special for action in actions):
            hint = f'use tipo = "{special}" com acao("{special}"; …)'
            raise Refusal(f"a combinação {special}, e só ela, leva uma ação {special}", hint)


def _partial_factors(sheet: Sheet, kind: str) -> tuple[tuple[Factors, ...], Factors]:
    """Return the roles of a permanent action, and the factor of a variable one."""
    if kind not in (_FUNDAMENTAL, _EQU):
        return ((),), ()
    suffix = "_EQU" if kind == _EQU else ""
    roles = tuple((national(sheet, f"gamma_G_{which}{suffix}").si,) for which in ("sup", "inf"))
    return roles, (national(sheet, "gamma_Q").si,)


def _apart(one: Action, other: Action) -> bool:
    return one.kind == ROOF and other.kind in CLIMATIC


def _loads(
    sheet: Sheet, actions: Sequence[Action], kind: str, rule: _Rule, effects: Sequence[str]
) -> list[Load]:
    permanent, gamma = _partial_factors(sheet, kind)
    loads = []
    for action in actions:
        values = tuple(action.effects.get(name, ZERO).si for name in effects)
        if action.kind == PERMANENT:
            loads.append(Load(values, permanent, permanent=True))
        elif action.kind == SETTLEMENT:
            absent = ((0.0,),) if rule.ultimate else ()
            loads.append(Load(values, (permanent[0], *absent), permanent=True))
        elif not action.psi:  # one at a time, and an earthquake in both senses
            roles = ((), (-1,)) if action.kind == SEISMIC else ((),)
            loads.append(Load(values, roles, permanent=True, group=action.kind))
        else:
            leading = gamma if rule.leading is None else (action.psi[rule.leading],)
            others = ((*gamma, action.psi[rule.others]),) if action.psi[rule.others] else ()
            shuns = (i for i, a in enumerate(actions) if _apart(action, a) or _apart(a, action))
            loads.append(Load(values, others, False, leading, action.group, frozenset(shuns)))
    return loads


@EC3.function(
    "combinacoes",
    "Combinações",
    clause="EN 1990, 6.4.3 e 6.5.3",
    fields=tables.extremes(EFFECTS),
    example='G = acao("permanente"; 12 kN/m)\nQ = acao("escritórios"; 9 kN/m)\n'
    "C = combinacoes(G; Q)\np_Ed = C.F_max",
)
def combinations(
    sheet: Sheet,
    actions: Annotated[tuple[Action, ...], Param("ações", "as ações", Action, many=True)],
    *,
    kind: Annotated[str, choice("tipo", "tipo de combinação", *_RULES)] = _FUNDAMENTAL,
) -> Combinations:
    """As combinações de um tipo, em tabela, com o máximo e o mínimo de cada esforço.

    Cada ação variável é a de base por sua vez, e sai quando alivia; cada permanente entra como
    desfavorável e como favorável, e o sismo, nos dois sentidos. A fundamental é a expressão (6.10).
    A sobrecarga da cobertura não se junta à neve nem ao vento. Passe o resultado a `barra`, que
    recebe os esforços concomitantes; ou, se as ações não têm valor, a analise.resolver.
    """
    _require_coherent(actions, kind)
    rule = _RULES[kind]
    is_portuguese(sheet)
    if kind == ACCIDENTAL and option(sheet, "psi_acidental") != FREQUENT:
        rule = rule._replace(leading=rule.others)
    names = [name for name in EFFECTS if any(name in action.effects for action in actions)]
    loads, led = _loads(sheet, actions, kind, rule, names), rule.leading != rule.others
    leaders = [None, *(i for i, action in enumerate(actions) if action.psi and led)]
    table = tables.CombinationTable(
        actions, names, loads, leaders, _CHECKED_TOGETHER, led, _RELIEVING
    )
    columns = []
    for i in sorted({rule.others, rule.leading or rule.others}):
        columns += tables.factor_column(f"psi_{i}", [a.psi[i] if a.psi else None for a in actions])
    own = ", ".join(action.name for action in actions if action.own_psi)
    source = "EN 1990, Quadro A1.1" + (f"; fixados nesta memória para {own}" if own else "")
    sheet.items += [tables.factors(actions, columns, source), *table.characteristic()]
    if any(load.shuns for load in loads):
        message = "A sobrecarga da cobertura não atua com a neve nem com o vento."
        sheet.note(message, "EN 1991-1-1, 3.3.2(1)")
    if rule.ultimate and any(action.kind == SETTLEMENT for action in actions):
        sheet.note("Um assentamento entra como ação permanente desfavorável, ou não entra.")
    if sum(action.kind == kind for action in actions) > 1:
        sheet.note(f"Entra uma ação {kind} de cada vez: as que atuam juntas dão-se numa só.")
    if kind == _FUNDAMENTAL:  # in equilibrium, weights rightly oppose each other
        doubt_values(sheet, actions)
    caption = f"Combinações {rule.plural}, expressão ({rule.equation})"
    table.write(sheet, caption, "a negrito, os extremos", f"EN 1990, {rule.clause}", rule.ultimate)
    return table.as_subject(Combinations, rule.plural, rule.ultimate)
