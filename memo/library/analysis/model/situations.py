"""The design situations of one analysis: which may go together, and which cases each one has."""

from collections.abc import Sequence
from dataclasses import replace

from memo.calc.diagnostics import Refusal, did_you_mean, listed, nearest, suggestion
from memo.calc.names import canonical
from memo.library.analysis.model.structure import Model
from memo.library.loads.combination_tables import Combinations
from memo.worksheet.sheet import Sheet


def _refusal(message: str, hint: str) -> Refusal:
    return Refusal(message, hint, argument="C")


def _lasting(table: Combinations) -> set[str]:
    return {canonical(action.name) for action in table.actions if action.permanent}


def require_compatible(tables: Sequence[Combinations]) -> None:
    """Refuse situations whose results could not be told apart, or be read as one envelope."""
    names, first = [table.name for table in tables], tables[0]
    if tables[1:] and ("" in names or len(set(names)) < len(names)):
        hint = "defina cada uma antes, como ELU = combinacoes(…), e cite-a uma só vez"
        raise _refusal("cada situação da lista precisa de um nome só seu", hint)
    for table in tables[1:]:
        pair, apart = f"`{first.name}` e `{table.name}`", "resolva cada uma na sua chamada"
        if table.ultimate != first.ultimate:
            raise _refusal(f"{pair} misturam combinações últimas e de serviço", apart)
        if (table.standard, table.edition) != (first.standard, first.edition):
            raise _refusal(f"{pair} são combinações de normas diferentes", apart)
        if not table.ultimate and _lasting(table) != _lasting(first):
            raise _refusal(f"{pair} são de serviço, e não têm as mesmas ações permanentes", apart)


def loading_only(
    sheet: Sheet, model: Model, tables: Sequence[Combinations], idle: Sequence[str]
) -> list[Combinations]:
    """Return the tables without the `idle` actions, which the memo says load only another model."""
    known = {canonical(action.name) for table in tables for action in table.actions}
    for name in idle:
        if canonical(name) not in known - {canonical(case) for case in model.cases}:
            why = (
                "tem cargas neste modelo"
                if canonical(name) in known
                else "não é uma ação das combinações"
            )
            raise Refusal(f"`{name}` {why}", "tire-a de `sem_cargas`", argument="sem_cargas")
    if idle:
        sheet.hypothesis(f"Hipótese: este modelo não recebe cargas de {listed(idle, 'nem de')}.")
    found, keys = [], set(map(canonical, idle))
    for table in tables:
        kept = [i for i, action in enumerate(table.actions) if canonical(action.name) not in keys]
        factors = tuple(tuple(row[i] for i in kept) for row in table.factors)
        found.append(replace(table, actions=tuple(table.actions[i] for i in kept), factors=factors))
    return found


def require_cases(model: Model, tables: Sequence[Combinations], left_out: Sequence[str]) -> None:
    """Refuse an action with no loads, and a case that is in no situation and is not `left_out`."""
    actions = [action for table in tables for action in table.actions]
    if valued := next((table.actions[0] for table in tables if table.rows[0]), None):
        hint = f'escreva só {valued.name} = acao("{valued.kind}")'
        raise _refusal("numa análise, as ações não levam valor", hint)
    known = {canonical(action.name) for action in actions}
    cases = {canonical(case): case for case in model.cases}
    for name in left_out:
        if canonical(name) not in cases or canonical(name) in known:
            message = f"`{name}` não é um caso que falte nas combinações"
            hint = "tire-o de `sem`"
            if canonical(name) in known - cases.keys():
                hint = "uma ação que só carrega outro modelo vai em `sem_cargas`"
            raise Refusal(message, hint, argument="sem")
    for action in actions:
        if canonical(action.name) not in cases:
            idle = "; ".join(
                dict.fromkeys(x.name for x in actions if canonical(x.name) not in cases)
            )
            usual = "escreva esse nome na coluna Caso; "
            usual += f'se só carrega outro modelo, sem_cargas = "{idle}"'
            hint = suggestion(action.name, model.cases, usual)
            hint = "passe esses casos ao modelo, em `vento`" if action.from_wind else hint
            raise _refusal(f"a ação `{action.name}` não tem cargas no modelo", hint)
    settled = {*known, *map(canonical, left_out)}
    for key in (each for each in cases if each not in settled):
        missing = [case for each, case in cases.items() if each not in known]
        hint = f'inclua-o; se fica de fora de propósito, escreva sem = "{"; ".join(missing)}"'
        if close := nearest(cases[key], (action.name for action in actions), cutoff=0.9):
            hint = did_you_mean(f"`{close}`")
        raise _refusal(f"o caso `{cases[key]}` não entra nas combinações", hint)


def describe(sheet: Sheet, tables: Sequence[Combinations]) -> None:
    """Say which cases each of several situations lacks, and notice a weight that it must have.

    A stage of construction may lack some weights; an accident or an earthquake meets them all.
    """
    every = {canonical(action.name): action for table in tables for action in table.actions}
    lacks = []
    for table in tables:
        own = {canonical(action.name) for action in table.actions}
        absent = [action for key, action in every.items() if key not in own]
        if absent:
            lacks.append(f" Em {table.name} não entra {listed((x.name for x in absent), 'nem')}.")
        weight = next((x for x in absent if x.permanent and x.is_weight), None)
        needs_all = any(action.is_factored for action in table.actions)
        if weight and (needs_all or not any(action.is_weight for action in table.actions)):
            message = f"a ação permanente `{weight.name}` não entra em `{table.name}`"
            sheet.warn(message, "junte-a às ações dessas combinações")
    sheet.note(
        f"Os resultados abrangem {listed(table.name for table in tables)}, cada situação com os "
        f"seus coeficientes; o nome dela precede o número da combinação.{''.join(lacks)}"
    )
