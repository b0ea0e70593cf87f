"""Ultimate and service combinations: NBR 8800:2008, 4.7.7."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import STRESS
from memo.calc.expr import Expr, literal
from memo.calc.functions import absolute
from memo.calc.units import unit
from memo.library.arguments import ZERO, choice, refuse_unused
from memo.library.loads import combination_tables as tables
from memo.library.loads.actions import require_combinable
from memo.library.loads.combinations import Factors, Load
from memo.library.loads.doubts import doubt_values
from memo.library.loads.wind import WindCases
from memo.library.members.abnt_notation import EFFECTS
from memo.worksheet.items import Column, Columns
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

from ..common.standard import Combinations
from .actions import EXCEPTIONAL, INDIRECT, KINDS, OCCUPANCY, TRUNCATED, WIND, Action, Kind
from .edition import NBR8800

# Each ultimate type: its column of Table 1, and its clause.
_ULTIMATE = {
    "normal": (0, "4.7.7.2.1"),
    "especial": (1, "4.7.7.2.2"),
    "de construção": (1, "4.7.7.2.3"),
    EXCEPTIONAL: (2, "4.7.7.2.4"),
}
# Each service type: which ψ the leading action takes, if any, and the others; and its clause.
_SERVICE = {
    "quase permanente": (2, 2, "4.7.7.3.2"),
    "frequente": (1, 2, "4.7.7.3.3"),
    "rara": (None, 1, "4.7.7.3.4"),
}
_QUASI_PERMANENT = "quase permanente"
_PLURALS = {
    "normal": "normais",
    "especial": "especiais",
    "de construção": "de construção",
    EXCEPTIONAL: "excepcionais",
}
_CHECKED_TOGETHER = (("F",), ("N", "M_x", "M_y"), ("V", "V_lat"))
# Grouped factors, permanent and variable, by whether occupancy is at most 5 kN/m².
_GROUPED = {
    True: ((1.40, 1.30, 1.20), (1.40, 1.20, 1.00)),
    False: ((1.35, 1.25, 1.15), (1.50, 1.30, 1.00)),
}


def _unfolded(given: Sequence[Action | WindCases]) -> list[Action]:
    """Return the actions. Each case of the wind is one, and they exclude each other."""
    found: list[Action] = []
    for each in given:
        if isinstance(each, WindCases):
            wind = Action("variável", WIND, {}, WIND, False, False, from_wind=True)
            found += (replace(wind, name=case) for case in each.loads)
        else:
            found.append(each)
    if any(isinstance(each, WindCases) for each in given) and any(x.effects for x in found):
        hint = 'tire o valor das ações, ou escreva o vento como acao("vento"; …)'
        raise Refusal("os casos de vento só se combinam numa análise", hint, argument="acoes")
    return found


def _require_coherent(actions: Sequence[Action], kind: str) -> None:
    require_combinable(actions, WIND)
    if (kind == EXCEPTIONAL) != any(action.kind == EXCEPTIONAL for action in actions):
        message = "a combinação excepcional, e só ela, leva uma ação excepcional"
        raise Refusal(message, f'use tipo = "{EXCEPTIONAL}" junto com acao("{EXCEPTIONAL}"; …)')


def _kinds(sheet: Sheet, actions: Sequence[Action], occupancy: Expr | None) -> list[Kind]:
    kinds = [KINDS[action.kind] for action in actions]
    if occupancy is None:
        return kinds
    for action in actions:
        if action.kind in OCCUPANCY and (load := action.effects.get("F")) and load.dim == STRESS:
            message = f"`q_uso` é menor que a carga de `{action.name}`"
            sheet.require(absolute(load) <= occupancy, message, "dê a maior delas", "q_uso")
    words = "ações agrupadas, com uso leve", "ações agrupadas, com uso pesado"
    light = sheet.holds(occupancy <= literal(5, unit("kN", "m2")), *words, "NBR 8800, Tabela 1")
    return [
        kind
        if action.kind in (INDIRECT, EXCEPTIONAL)
        else kind._replace(gamma=_GROUPED[light][bool(kind.psi)])
        for action, kind in zip(actions, kinds, strict=True)
    ]


def _load(action: Action, kind: Kind, combination: str, effects: Sequence[str]) -> Load:
    values = tuple(action.effects.get(name, ZERO).si for name in effects)
    if combination in _SERVICE:
        if kind.psi is None:
            return Load(values, ((),), permanent=True)
        first, others, _ = _SERVICE[combination]
        leading: Factors = (kind.psi[first],) if first else ()
        roles: tuple[Factors, ...] = ((kind.psi[others],),)
    else:
        gamma = kind.gamma[_ULTIMATE[combination][0]]
        if kind.psi is None:
            return Load(values, ((gamma,), (kind.favourable,)), permanent=True)
        leading, roles = (gamma,), ((gamma, kind.psi[0]),)
    return Load(values, roles if all(roles[0]) else (), False, leading, action.group)


def _factors(actions: Sequence[Action], kinds: Sequence[Kind], combination: str) -> Columns:
    def psi(i: int) -> list[Column]:
        pairs = zip(actions, kinds, strict=True)
        values = [k.psi[i] if k.psi and a.kind != EXCEPTIONAL else None for a, k in pairs]
        return tables.factor_column(f"psi_{i}", values)

    if combination in _ULTIMATE:
        gammas = [kind.gamma[_ULTIMATE[combination][0]] for kind in kinds]
        favourable = [0 if kind.psi else kind.favourable for kind in kinds]
        columns = tables.factor_column("gamma_desf", gammas)
        columns += tables.factor_column("gamma_fav", favourable) + psi(0)
    else:
        indices = sorted(set(filter(None, _SERVICE[combination][:2])))
        columns = [each for i in indices for each in psi(i)]
    return tables.factors(actions, columns, "NBR 8800:2008, Tabelas 1 e 2")


def _leaders(actions: Sequence[Action], loads: Sequence[Load], kind: str) -> list[int | None]:
    if kind == EXCEPTIONAL:
        return [i for i, action in enumerate(actions) if action.kind == EXCEPTIONAL]
    variable = [i for i, load in enumerate(loads) if not load.permanent]
    return [None] if kind == _QUASI_PERMANENT else [None, *variable]


@NBR8800.function(
    "combinacoes",
    "Combinações",
    clause="4.7.7",
    fields=tables.extremes(EFFECTS),
    example='G = acao("peso próprio do aço"; 0,3 kN/m)\n'
    'Q = acao("sobrecarga de cobertura"; 1,5 kN/m)\n'
    'W = acao("vento"; -2,4 kN/m)\nC = combinacoes(G; Q; W)\nq_d = C.F_max',
)
def combinations(
    sheet: Sheet,
    given: Annotated[
        tuple[Action | WindCases, ...],
        Param("ações", "as ações", Action, many=True, or_else=WindCases),
    ],
    *,
    kind: Annotated[str, choice("tipo", "tipo de combinação", *_ULTIMATE, *_SERVICE)] = "normal",
    occupancy: Annotated[
        Expr | None, Param("q_uso", "maior carga de uso e ocupação", STRESS, ZERO)
    ] = None,
) -> Combinations:
    """As combinações últimas ou de serviço, em tabela, com o máximo e o mínimo de cada esforço.

    Cada ação variável é a principal por sua vez, e sai quando alivia; cada permanente entra como
    desfavorável e como favorável. Passe o resultado a `barra`, que recebe os esforços
    concomitantes. Com `q_uso`, valem os coeficientes das ações agrupadas. Como ψ_0,ef, usa-se
    sempre ψ_0, e nunca ψ_2. Se as ações não têm valor, o resultado é para analise.resolver;
    entre elas pode ir o resultado de nbr6123.casos_vento, com todos os seus casos.
    """
    actions = _unfolded(given)
    _require_coherent(actions, kind)
    ultimate = kind in _ULTIMATE
    if not ultimate:
        refuse_unused("as combinações de serviço não têm γ", q_uso=occupancy)
    clause = (_ULTIMATE[kind] if ultimate else _SERVICE[kind])[-1]
    kinds = _kinds(sheet, actions, occupancy)
    names = [name for name in EFFECTS if any(name in action.effects for action in actions)]
    loads = [_load(action, each, kind, names) for action, each in zip(actions, kinds, strict=True)]
    leaders, alone = _leaders(actions, loads, kind), kind != _QUASI_PERMANENT
    table = tables.CombinationTable(actions, names, loads, leaders, _CHECKED_TOGETHER, alone)
    sheet.items += [_factors(actions, kinds, kind), *table.characteristic()]
    if ultimate:
        doubt_values(sheet, actions)
    if any(action.kind == TRUNCATED for action in actions):
        sheet.second_hand("psi_truncada", "fatores ψ da ação truncada, iguais a 1,0", "Tabela 2")
    title = f"Combinação {'última' if ultimate else 'de serviço'} {kind}"
    table.write(sheet, title, "em negrito, o máximo e o mínimo", clause, ultimate)
    return table.as_subject(Combinations, _PLURALS.get(kind, f"{kind}s"), ultimate)
