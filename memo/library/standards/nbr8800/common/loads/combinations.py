"""Ultimate and service combinations."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import permutations
from typing import Annotated

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import STRESS
from memo.calc.expr import Expr
from memo.calc.functions import absolute
from memo.library.arguments import ZERO, choice, refuse_unused
from memo.library.loads import combination_tables as tables
from memo.library.loads.actions import require_combinable
from memo.library.loads.combinations import Factors, Load
from memo.library.loads.doubts import doubt_values
from memo.library.loads.wind import WindCases
from memo.library.members.abnt_notation import EFFECTS
from memo.record.entries import Text
from memo.worksheet.items import Column, Columns
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

from ..edition import SHARED
from ..standard import Combinations
from .actions import EXCEPTIONAL, INDIRECT, OCCUPANCY, TRUNCATED, WIND, Action, ActionRules, Kind
from .names import LoadClause

# Each ultimate type: its column of Table 1, and its clause.
_ULTIMATE = {
    "normal": (0, LoadClause.NORMAL),
    "especial": (1, LoadClause.SPECIAL),
    "de construção": (1, LoadClause.CONSTRUCTION),
    EXCEPTIONAL: (2, LoadClause.EXCEPTIONAL),
}
# Each service type: which ψ the leading action takes, if any, and the others; and its clause.
_SERVICE = {
    "quase permanente": (2, 2, LoadClause.QUASI_PERMANENT),
    "frequente": (1, 2, LoadClause.FREQUENT),
    "rara": (None, 1, LoadClause.RARE),
}
_QUASI_PERMANENT = "quase permanente"
_PLURALS = {
    "normal": "normais",
    "especial": "especiais",
    "de construção": "de construção",
    EXCEPTIONAL: "excepcionais",
}
_CHECKED_TOGETHER = (("F",), ("N", "M_x", "M_y"), ("V", "V_lat"))
_TRANSIENT = ("especial", "de construção", EXCEPTIONAL)
_USUAL, _BRIEF = "usual", "muito curta"
_DURATION = choice("duração", "duração da ação principal", _USUAL, _BRIEF)


def _unfolded(sheet: Sheet, given: Sequence[Action | WindCases]) -> list[Action]:
    """Return the actions. Each case of the wind is one, and they exclude each other."""
    found: list[Action] = []
    for each in given:
        if isinstance(each, WindCases):
            row = ActionRules.of(sheet).kinds[WIND]
            wind = Action("variável", WIND, {}, WIND, False, False, row, from_wind=True)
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
    rules = ActionRules.of(sheet)
    kinds = [rules.kinds[action.kind] for action in actions]
    if occupancy is None:
        return kinds
    for action in actions:
        if action.kind in OCCUPANCY and (load := action.effects.get("F")) and load.dim == STRESS:
            message = f"`q_uso` é menor que a carga de `{action.name}`"
            sheet.require(absolute(load) <= occupancy, message, "dê a maior delas", "q_uso")
    grouped = rules.grouped(sheet, occupancy)
    return [
        kind
        if action.kind in (INDIRECT, EXCEPTIONAL)
        else kind._replace(gamma=grouped.variable if kind.psi else grouped.permanent)
        for action, kind in zip(actions, kinds, strict=True)
    ]


def _doubt_factors(sheet: Sheet, actions: Sequence[Action], grouped: bool) -> None:
    """Mark each second-hand γ, and notice an action that another edition made with another γ."""
    rules = ActionRules.of(sheet)
    for action in (each for each in actions if each.kind == INDIRECT or not grouped):
        rules.mark(sheet, action.kind)
        if action.row != rules.kinds[action.kind]:
            sheet.warn(
                f"a ação `{action.name}` é de outra edição da norma, mas recebe aqui o γ da "
                f"{sheet.standard.citation}, que é diferente",
                "escreva `acao` e `combinacoes` com o mesmo prefixo, ou as duas sem nenhum",
            )


def _accompanying_psi(
    sheet: Sheet, actions: Sequence[Action], combination: str, duration: str | None
) -> int:
    """Return which ψ the actions that accompany the leading one take, in an ultimate state."""
    if combination not in _TRANSIENT:
        why = "só vale nas combinações especiais, de construção e excepcionais"
        refuse_unused(why, duração=duration)
        return 0
    variable = [each for each in actions if not each.permanent]
    if not any(
        other.kind not in (EXCEPTIONAL, TRUNCATED) and (not other.group or other.group != one.group)
        for one, other in permutations(variable, 2)
        if combination != EXCEPTIONAL or one.kind == EXCEPTIONAL
    ):
        refuse_unused("nenhuma ação reduzida por ψ acompanha a principal", duração=duration)
        return 0
    if duration is None:
        description = sheet.by_default(_DURATION.description)
        sheet.items.append(Text(description, _DURATION.name, _USUAL, True))
    if duration != _BRIEF:
        return 0
    text = "Hipótese: a ação principal atua por um tempo muito curto, e as outras entram com ψ_2."
    sheet.hypothesis(text, _ULTIMATE[combination][1])
    return 2


def _load(action: Action, kind: Kind, combination: str, psi: int, effects: Sequence[str]) -> Load:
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
        leading, roles = (gamma,), ((gamma, kind.psi[psi]),)
    return Load(values, roles if all(roles[0]) else (), False, leading, action.group)


def _factors(
    sheet: Sheet,
    actions: Sequence[Action],
    kinds: Sequence[Kind],
    combination: str,
    accompanying: int,
) -> Columns:
    def psi(i: int) -> list[Column]:
        pairs = zip(actions, kinds, strict=True)
        values = [k.psi[i] if k.psi and a.kind != EXCEPTIONAL else None for a, k in pairs]
        return tables.factor_column(f"psi_{i}", values)

    if combination in _ULTIMATE:
        gammas = [kind.gamma[_ULTIMATE[combination][0]] for kind in kinds]
        favourable = [0 if kind.psi else kind.favourable for kind in kinds]
        columns = tables.factor_column("gamma_desf", gammas)
        columns += tables.factor_column("gamma_fav", favourable) + psi(accompanying)
    else:
        indices = sorted(set(filter(None, _SERVICE[combination][:2])))
        columns = [each for i in indices for each in psi(i)]
    return tables.factors(actions, columns, sheet.standard.cite(LoadClause.FACTOR_TABLES))


def _leaders(actions: Sequence[Action], loads: Sequence[Load], kind: str) -> list[int | None]:
    if kind == EXCEPTIONAL:
        return [i for i, action in enumerate(actions) if action.kind == EXCEPTIONAL]
    variable = [i for i, load in enumerate(loads) if not load.permanent]
    return [None] if kind == _QUASI_PERMANENT else [None, *variable]


@SHARED.function(
    "combinacoes",
    "Combinações",
    clause=LoadClause.COMBINATIONS,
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
    duration: Annotated[str | None, _DURATION] = None,
) -> Combinations:
    """As combinações últimas ou de serviço, em tabela, com o máximo e o mínimo de cada esforço.

    Cada ação variável é a principal por sua vez, e sai quando alivia; cada permanente entra como
    desfavorável e como favorável. Passe o resultado a `barra`, que recebe os esforços
    concomitantes. Com `q_uso`, valem os coeficientes das ações agrupadas. Nas combinações
    especiais, de construção e excepcionais, ψ_0,ef é ψ_0; com duração = "muito curta", é ψ_2.
    Se as ações não têm valor, o resultado é para analise.resolver; entre elas pode ir o
    resultado de nbr6123.casos_vento, com todos os seus casos.
    """
    actions = _unfolded(sheet, given)
    _require_coherent(actions, kind)
    ultimate = kind in _ULTIMATE
    if not ultimate:
        refuse_unused("as combinações de serviço não têm γ", q_uso=occupancy)
    clause = sheet.standard.clause((_ULTIMATE[kind] if ultimate else _SERVICE[kind])[-1])
    psi = _accompanying_psi(sheet, actions, kind, duration)
    kinds = _kinds(sheet, actions, occupancy)
    names = [name for name in EFFECTS if any(name in action.effects for action in actions)]
    loads = [_load(x, row, kind, psi, names) for x, row in zip(actions, kinds, strict=True)]
    leaders, alone = _leaders(actions, loads, kind), kind != _QUASI_PERMANENT
    table = tables.CombinationTable(actions, names, loads, leaders, _CHECKED_TOGETHER, alone)
    sheet.items += [_factors(sheet, actions, kinds, kind, psi), *table.characteristic()]
    if ultimate:
        doubt_values(sheet, actions)
        _doubt_factors(sheet, actions, occupancy is not None)
    if any(action.kind == TRUNCATED for action in actions):
        text = "fatores ψ da ação truncada, iguais a 1,0"
        sheet.second_hand("psi_truncada", text, LoadClause.PSI_TABLE)
    title = f"Combinação {'última' if ultimate else 'de serviço'} {kind}"
    table.write(sheet, title, "em negrito, o máximo e o mínimo", clause, ultimate)
    made = table.as_subject(Combinations, _PLURALS.get(kind, f"{kind}s"), ultimate)
    return replace(made, edition=sheet.standard.name, exceptional=kind == EXCEPTIONAL)
