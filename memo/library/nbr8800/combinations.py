"""Ultimate and service combinations: NBR 8800:2008, 4.7.7."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Annotated

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import STRESS
from memo.calc.expr import Expr, Leaf, common_dim, literal, multiply, named, representative
from memo.calc.functions import absolute, total
from memo.calc.sheet import Column, Columns, Sheet
from memo.calc.signature import Param, Subject
from memo.calc.units import NO_UNIT, Unit, unit
from memo.library.combinations import Combination, Factors, Load, combine
from memo.library.nbr8800.actions import (
    EFFECTS,
    EXCEPTIONAL,
    INDIRECT,
    KINDS,
    OCCUPANCY,
    TRUNCATED,
    WIND,
    Action,
    Kind,
)
from memo.library.nbr8800.editions import NBR8800
from memo.library.nbr8800.standard import ONE, ZERO, refuse_unused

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


@dataclass(frozen=True)
class Combinations(Subject):
    """Each row has the effects that occur together, by name."""

    noun = "combinações de ações"
    maker = "combinacoes"

    ultimate: bool
    rows: tuple[dict[str, Leaf], ...]


def _require_coherent(actions: Sequence[Action], kind: str) -> None:
    names = [action.name for action in actions]
    if "" in names or len(set(names)) < len(names):
        hint = "defina cada uma antes, como G = acao(…), e cite-a uma só vez"
        raise Refusal("cada ação precisa de um nome só seu", hint, argument="acoes")
    winds = [action for action in actions if action.kind == WIND]
    if len(winds) > 1 and (loose := next((w.name for w in winds if not w.group), None)):
        raise Refusal(
            f"há mais de um vento, e `{loose}` não diz se exclui os outros",
            'dê grupo = "vento" às direções que se excluem; se atuam juntos, some-os numa só ação',
        )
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
    light = sheet.holds(
        occupancy <= literal(5, unit("kN", "m2")),
        "ações agrupadas, com uso leve",
        "ações agrupadas, com uso pesado",
        "NBR 8800, Tabela 1",
    )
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
    def column(head: str, values: list[float | None]) -> list[Column]:
        cells = tuple("—" if value is None else literal(value) for value in values)
        return [Column(head, cells)] if any(value is not None for value in values) else []

    def psi(i: int) -> list[Column]:
        pairs = zip(actions, kinds, strict=True)
        return column(
            f"psi_{i}", [k.psi[i] if k.psi and a.kind != EXCEPTIONAL else None for a, k in pairs]
        )

    columns = [
        Column("Ação", tuple(_symbol(action) for action in actions), formulas=True),
        Column("Tipo", tuple(action.kind for action in actions)),
    ]
    if combination in _ULTIMATE:
        columns += column("gamma_desf", [kind.gamma[_ULTIMATE[combination][0]] for kind in kinds])
        columns += column("gamma_fav", [0 if kind.psi else kind.favourable for kind in kinds])
        columns += psi(0)
    else:
        columns += (
            each for i in sorted(set(filter(None, _SERVICE[combination][:2]))) for each in psi(i)
        )
    if any(action.group for action in actions):
        columns.append(Column("Grupo", tuple(action.group or "—" for action in actions)))
    return Columns("Coeficientes das ações (NBR 8800:2008, Tabelas 1 e 2)", tuple(columns))


def _symbol(action: Action) -> Expr:
    return named(action.name, ONE)


def _sum(combination: Combination, values: Mapping[int, Expr]) -> Expr | None:
    terms = [
        reduce(multiply, (*map(literal, factors), values[i]))
        for i, factors in combination.terms
        if i in values
    ]
    return total(*terms) if terms else None


class _Effect:
    """One effect, in each action and in each combination."""

    def __init__(self, name: str, actions: Sequence[Action], found: Sequence[Combination]) -> None:
        self.name = name
        self.values: dict[int, Expr] = {
            i: named(action.name, action.effects[name])
            if name == "F"
            else named(name, action.effects[name], owner=action.name)
            for i, action in enumerate(actions)
            if name in action.effects
        }
        common_dim(list(self.values.values()), "combinar")
        typed = representative(list(self.values.values()))
        assert isinstance(typed, Leaf)
        self.unit: Unit | None = typed.unit
        zero = literal(0, self.unit or NO_UNIT)
        self.sums = [_sum(combination, self.values) or zero for combination in found]
        self.results = tuple(named(name, each, self.unit) for each in self.sums)
        self.extremes = {
            word: pick(range(len(found)), key=lambda row: self.results[row].si)
            for word, pick in (("max", max), ("min", min))
        }

    def characteristic(self, count: int) -> Column:
        return Column(self.name, tuple(self.values.get(i, "—") for i in range(count)), self.unit)

    def combined(self) -> Column:
        return Column(self.name, self.results, self.unit, tuple(self.extremes.values()))

    def print_envelope(self, sheet: Sheet, clause: str) -> None:
        for word, row in self.extremes.items():
            which = "máximo" if word == "max" else "mínimo"
            description = f"valor {which}: combinação {row + 1}"
            sheet.let(
                f"{self.name}_{word}", self.sums[row], description, clause, unit=self.unit, key=True
            )


def _leaders(actions: Sequence[Action], loads: Sequence[Load], kind: str) -> list[int | None]:
    if kind == EXCEPTIONAL:
        return [i for i, action in enumerate(actions) if action.kind == EXCEPTIONAL]
    variable = [i for i, load in enumerate(loads) if not load.permanent]
    return [None] if kind == _QUASI_PERMANENT else [None, *variable]


@NBR8800.function(
    "combinacoes",
    "Combinações",
    clause="4.7.7",
    fields={
        f"{name}_{word}": f"{text}, {which} (só se alguma ação o tem)"
        for name, text in EFFECTS.items()
        for word, which in (("max", "máximo"), ("min", "mínimo"))
    },
    example='G = acao("peso próprio do aço"; 0,3 kN/m)\n'
    'Q = acao("sobrecarga de cobertura"; 1,5 kN/m)\n'
    'W = acao("vento"; -2,4 kN/m)\nC = combinacoes(G; Q; W)\nq_d = C.F_max',
)
def combinations(
    sheet: Sheet,
    actions: Annotated[tuple[Action, ...], Param("ações", "as ações", Action, many=True)],
    *,
    kind: Annotated[
        str, Param("tipo", "tipo de combinação", str, choices=(*_ULTIMATE, *_SERVICE))
    ] = "normal",
    occupancy: Annotated[
        Expr | None, Param("q_uso", "maior carga de uso e ocupação", STRESS, ZERO)
    ] = None,
) -> Combinations:
    """As combinações últimas ou de serviço, em tabela, com o máximo e o mínimo de cada esforço.

    Cada ação variável é a principal por sua vez, e sai quando alivia; cada permanente entra como
    desfavorável e como favorável. Passe o resultado a `barra`, que recebe os esforços
    concomitantes. Com `q_uso`, valem os coeficientes das ações agrupadas. Como ψ_0,ef, usa-se
    sempre ψ_0, e nunca ψ_2.
    """
    _require_coherent(actions, kind)
    ultimate = kind in _ULTIMATE
    if not ultimate:
        refuse_unused("as combinações de serviço não têm γ", q_uso=occupancy)
    clause = (_ULTIMATE[kind] if ultimate else _SERVICE[kind])[-1]
    kinds = _kinds(sheet, actions, occupancy)
    names = [name for name in EFFECTS if any(name in action.effects for action in actions)]
    loads = [_load(action, each, kind, names) for action, each in zip(actions, kinds, strict=True)]
    checked = [[i for i, name in enumerate(names) if name in each] for each in _CHECKED_TOGETHER]
    found, count = combine(
        loads, _leaders(actions, loads, kind), checked, alone=kind != _QUASI_PERMANENT
    )
    effects = [_Effect(name, actions, found) for name in names]
    symbols = dict(enumerate(map(_symbol, actions)))
    factors = _factors(actions, kinds, kind)
    given = (factors.columns[0], *(effect.characteristic(len(actions)) for effect in effects))
    sheet.items += [factors, Columns("Valores característicos", given)]
    if any(action.kind == TRUNCATED for action in actions):
        sheet.note("Os fatores ψ da ação truncada não foram conferidos na norma: adota-se 1,0.")
    rows = (
        Column("N.º", tuple(str(row + 1) for row in range(len(found)))),
        Column(
            "Combinação",
            tuple(_sum(each, symbols) or "nenhuma ação" for each in found),
            formulas=True,
        ),
        *(effect.combined() for effect in effects),
    )
    state = "última" if ultimate else "de serviço"
    sheet.items.append(Columns(f"Combinação {state} {kind}; em negrito, o máximo e o mínimo", rows))
    if count > len(found):
        sheet.note(
            f"Das {count} combinações possíveis, a tabela tem {len(found)}: em cada "
            "verificação, alguma destas é pelo menos tão desfavorável quanto as omitidas."
        )
    for effect in effects:
        effect.print_envelope(sheet, clause)
        values = [result.si for result in effect.results]
        if ultimate and min(values) < 0 < max(values):
            sheet.topics.opposites.append((f"{effect.name}_max", f"{effect.name}_min"))
    together = tuple({e.name: e.results[row] for e in effects} for row in range(len(found)))
    return Combinations(_PLURALS.get(kind, f"{kind}s"), ultimate, together)
