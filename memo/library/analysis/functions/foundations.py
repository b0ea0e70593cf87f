"""`fundacoes`: the loads that a structure puts on its foundations, for their designer."""

from collections.abc import Iterator, Sequence
from typing import Annotated

from memo.calc.diagnostics import Refusal, listed
from memo.calc.expr import Operation, Vector, named
from memo.library.analysis.drawings.key_plan import key_plan
from memo.library.analysis.functions.namespace import ANALYSIS, FRAME, FRAME_TABLES
from memo.library.analysis.functions.opening import standing_cases
from memo.library.analysis.model.solution import Solution, Structure, Use, by_case
from memo.library.analysis.model.spans import by_span
from memo.library.analysis.model.structure import Model
from memo.library.analysis.model.wording import metres
from memo.library.analysis.results.foundation_loads import LOADS, FoundationTable, tables
from memo.library.analysis.results.imperfections import SEISMIC_SWAY
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

_SIGNS = (
    "São as forças que a estrutura aplica às fundações, opostas às reações: V é positiva para "
    "baixo; H, para a direita; M, no sentido horário. Atuam no plano do modelo, em {}."
)
_STRUCTURES = Param("M", "o modelo, as suas análises, ou ambos", Structure, many=True)


def _on_supports(model: Model) -> Iterator[str]:
    """Yield what must be said of the supports that are not plain."""
    supports = [model.nodes[i] for i in model.supports]
    if names := [node.name for node in supports if any(node.springs)]:
        yield f"Em {listed(names)}, as cargas incluem as das molas, e dependem da sua rigidez."
    if names := [node.name for node in supports if node.angle]:
        yield f"Em {listed(names)}, o apoio é inclinado, mas V e H são a vertical e a horizontal."


def _on_cases(solution: Solution) -> Iterator[str]:
    """Yield what the designer must know to combine a model's cases."""
    model = solution.model
    yield "Cada caso atua sozinho, sem coeficientes, em primeira ordem."
    if model.frame.ties.any():
        yield "Há tirantes, que só trabalham à tração: os casos não se podem somar."
    if missing := [case for case in model.cases if case not in solution.names]:
        yield f"Faltam os casos que não têm equilíbrio sozinhos: {listed(missing)}."
    parts = [x for x in (model if model.is_beam else by_span(model)[0]).parts if x[1] >= 0]
    if len(parts) > len({case for case, _ in parts}):
        yield (
            "Os casos não se alternam: com a sobrecarga só em alguns vãos, "
            "um apoio pode ter mais carga, ou menos."
        )


def _print(sheet: Sheet, table: FoundationTable) -> None:
    """Print a table and its remarks. The first one gives the fields."""
    solution = table.solution
    remarks = list(_on_cases(solution)) if solution.use is Use.CASES else []
    if not table.is_whole:
        remarks.append(
            f"Dos {len(table.loadings)} carregamentos, estão os que dão os extremos de cada apoio, "
            "e as maiores razões H/V e M/V sob compressão; uma fundação pode depender de outros."
        )
    if solution.alternates:
        remarks.append("Depois do número, [1; 3] indica onde está a sobrecarga.")
    is_seismic = solution.situation(table.loadings[0]).seismic
    own = (each for each in solution.doubts if is_seismic or each != SEISMIC_SWAY)
    doubts = (f"Não verificado: {each.label}." for each in own)
    sheet.items.append(table.printed([*remarks, *_on_supports(solution.model), *doubts]))
    if table.has_sums:
        remarks.append("A soma dos apoios é igual à das cargas aplicadas.")
    if remarks:
        sheet.hypothesis(" ".join(remarks))
    sheet.coverage.needed += solution.doubts
    for _, loading in table.rows:
        solution.governs(sheet, loading)
    loads = [table.loads(*row) for row in table.rows]
    for name in LOADS:
        values = tuple(named(name, each[name]) for each in loads)
        sheet.lists.setdefault(name, Vector(values, Operation("list", values)))


def _solutions(sheet: Sheet, structures: Sequence[Structure]) -> Iterator[Solution]:
    """Yield what each argument has: a model's cases, or an analysis."""
    model = structures[0].model
    if any(each.model is not model for each in structures):
        raise Refusal("as análises não são todas do mesmo modelo", "faça uma chamada para cada um")
    if len({id(each.solution) for each in structures}) < len(structures):
        raise Refusal("um argumento foi dado duas vezes", "apague um deles")
    hint = "passe também as combinações: analise.fundacoes(M; R)"
    for solution in (each.solution for each in structures):
        if solution:
            yield solution
        elif cases := standing_cases(model):
            if model.frame.ties.any() and not structures[1:]:
                sheet.warn(
                    "com tirantes, as cargas nas fundações não são a soma das dos casos", hint
                )
            yield by_case(model, cases)
        elif not structures[1:]:
            raise Refusal("nenhum caso de carga tem equilíbrio sozinho", hint)


@ANALYSIS.function(
    "fundacoes",
    "Cargas nas fundações",
    fields={
        "V": "lista das forças verticais da primeira tabela, positivas para baixo",
        "H": "lista das horizontais, positivas para a direita",
        "M": "lista dos momentos, positivos no sentido horário",
    },
    example=f"{FRAME}F = analise.fundacoes(M)",
    tables=FRAME_TABLES,
)
def foundations(sheet: Sheet, structures: Annotated[tuple[Structure, ...], _STRUCTURES]) -> None:
    """As cargas que cada apoio aplica à sua fundação, com um esquema dos apoios e dos sinais.

    Um modelo dá uma linha para cada apoio e caso de carga, sem coeficientes. Um resultado de
    analise.resolver dá as combinações extremas de cada apoio, com os valores simultâneos; escreva
    analise.fundacoes(M; R; U) para ter várias tabelas. `memo build --fundacoes` grava-as em CSV.
    """
    model = structures[0].model
    sheet.items.append(key_plan(model))
    nodes = (model.nodes[i] for i in model.supports)
    places = listed(f"{node.name} ({metres(node.x)}; {metres(node.y)})" for node in nodes)
    sheet.hypothesis(" ".join((_SIGNS.format(places), *_on_supports(model))))
    for solution in _solutions(sheet, structures):
        for table in tables(solution):
            _print(sheet, table)
