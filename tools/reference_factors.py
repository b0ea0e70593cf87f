"""Lays out docs/manual/referencia/coeficientes.md: the γ, φ and ψ that the library applies.

The factors of the actions, and Eurocode's national values, come from the library's tables. The
other standards state each resistance factor where they use it, so those are read from what the
functions' examples print.
"""

import tempfile
from collections.abc import Iterator
from pathlib import Path

from reference_markdown import code, escaped, page, table

from memo.library import NAMESPACES
from memo.library.standards.ec3.common import national
from memo.library.standards.ec3.loads import actions as ec3_actions
from memo.library.standards.ec3.loads import combinations as ec3_combinations
from memo.library.standards.nbr8800.common.loads import actions as nbr_actions
from memo.library.standards.nbr8800.common.loads import combinations as nbr_combinations
from memo.library.standards.nbr8800.ed2008 import loads as of_2008
from memo.library.standards.nbr8800.ed2024 import loads as of_2024
from memo.pipeline import evaluate_file
from memo.record.entries import Step
from memo.record.formula import linear
from memo.worksheet.names import ClauseRef
from memo.worksheet.namespace import Namespace

_WITH_RESISTANCE_FACTORS = ("nbr8800", "nbr8800_2024", "nbr14762", "javaroni")
# Calls that print a factor which the function's own example does not reach.
_MORE_EXAMPLES = {
    **{
        f"{name}.solda_filete": 'solda_filete(S; "E70"; d_w = 5 mm; l_w = 10 cm; t = 8 mm; '
        'tipo_combinação = "excepcional")'
        for name in ("nbr8800", "nbr8800_2024")
    },
    **{
        f"{name}.cisalhamento_chapa": "cisalhamento_chapa(S; A_gv = 9 cm2; A_nv = 9 cm2; "
        'tipo_combinação = "excepcional")'
        for name in ("nbr8800", "nbr8800_2024")
    },
    "javaroni.enrugamento": 'enrugamento(perfil("2U 100x50x2"); aco("A36"); c = 50 mm; '
    'posição = "interna"; carga = "uma mesa")',
}
_GAMMAS = ("γ normal", "γ especial ou de construção", "γ excepcional")
_PSIS = ("ψ_0", "ψ_1", "ψ_2")


def _typed(text: str) -> str:
    return code(f'"{text}"')


def _gamma(value: float) -> str:
    return f"{value:.2f}".replace(".", ",")


def _psi(value: float) -> str:
    return f"{value:g}".replace(".", ",")


def _which_psi(index: int | None) -> str:
    return "1" if index is None else _PSIS[index]


def _nbr8800_actions() -> list[str]:
    old, new = of_2008.Actions.kinds, of_2024.Actions.kinds
    permanent = [
        (_typed(name), edition, *map(_gamma, (*kind.gamma, kind.favourable)))
        for name in new
        for edition, kind in (
            [("As duas", new[name])]
            if old[name] == new[name]
            else [("2024", new[name]), ("2008", old[name])]
        )
        if not kind.psi
    ]
    assert all(old[name] == kind for name, kind in new.items() if kind.psi)
    variable = [
        (_typed(name), *map(_gamma, kind.gamma), *map(_psi, kind.psi))
        for name, kind in new.items()
        if kind.psi and name != nbr_actions.EXCEPTIONAL
    ]
    exceptional = new[nbr_actions.EXCEPTIONAL].gamma[-1]
    grouped = [
        (edition, use, which, *map(_gamma, gammas))
        for edition, use, both in (
            ("2024", "Qualquer", nbr_actions.HEAVY_USE),
            ("2008", "Até 5 kN/m²", of_2008.LIGHT_USE),
            ("2008", "Acima de 5 kN/m²", nbr_actions.HEAVY_USE),
        )
        for which, gammas in zip(("Permanentes", "Variáveis"), both, strict=True)
    ]
    return [
        "## NBR 8800: ações",
        "O tipo é o primeiro argumento de [`acao`](nbr8800_2024.md#acao).",
        "Ações permanentes (Tabela 1):",
        table(("Tipo", "Edição", *_GAMMAS, "γ favorável"), permanent),
        f"Na edição de 2024, a madeira tem os γ de {_typed('pré-moldados')}.",
        "Ações variáveis (γ da Tabela 1 e ψ da Tabela 2), iguais nas duas edições. Quando aliviam, "
        "ficam de fora:",
        table(("Tipo", *_GAMMAS, *_PSIS), variable),
        f"Os ψ da ação {_typed(nbr_actions.TRUNCATED)} não foram conferidos na norma. A ação "
        f"{_typed(nbr_actions.EXCEPTIONAL)} só entra na\ncombinação excepcional, com "
        f"γ = {_gamma(exceptional)}.",
        "Com `q_uso`, em [`combinacoes`](nbr8800_2024.md#combinacoes), valem os γ das ações "
        f"agrupadas (Tabela 1),\nexceto na ação {_typed(nbr_actions.INDIRECT)} e na excepcional:",
        table(("Edição", "`q_uso`", "Ações", *_GAMMAS), grouped),
    ]


def _nbr8800_combinations() -> list[str]:
    def items(clause: ClauseRef) -> list[str]:
        return [NAMESPACES[name].clause(clause) for name in ("nbr8800_2024", "nbr8800")]

    ultimate = [
        (_typed(name), _GAMMAS[column], "γ·ψ_0,ef" if column else "γ·ψ_0", *items(clause))
        for name, (column, clause) in nbr_combinations._ULTIMATE.items()
    ]
    service = [
        (_typed(name), _which_psi(leading), _which_psi(others), *items(clause))
        for name, (leading, others, clause) in nbr_combinations._SERVICE.items()
    ]
    head = ("`tipo`", "Fator da ação principal", "Fator das outras variáveis")
    return [
        "## NBR 8800: combinações",
        table((*head, "Item (2024)", "Item (2008)"), ultimate + service),
        'ψ_0,ef é ψ_0; com `duração = "muito curta"`, é ψ_2.',
    ]


def _eurocode() -> list[str]:
    actions = [(_typed(name), *map(_psi, psi)) for name, psi in ec3_actions.VARIABLE.items()]
    combinations = [
        (
            _typed(name),
            _which_psi(rule.leading),
            _which_psi(rule.others),
            f"({rule.equation})",
            f"EN 1990, {rule.clause}",
        )
        for name, rule in ec3_combinations._RULES.items()
    ]

    def shown(value: float | str) -> str:
        return _typed(value) if isinstance(value, str) else _gamma(value)

    values = [
        (
            code(name),
            escaped(row.param.description),
            shown(row.portugal) + (", por confirmar" if row.doubtful else ""),
            shown(row.recommended),
            NAMESPACES["ec3"].cite(row.clause),
        )
        for name, row in national.TABLE.items()
    ]
    return [
        "## Eurocódigo: ações",
        "Ações variáveis (EN 1990, Quadro A1.1), iguais nos dois anexos. O tipo é o primeiro "
        "argumento de\n[`acao`](ec3.md#acao), que também aceita outros ψ.",
        table(("Tipo", *_PSIS), actions),
        f"Os tipos {_typed(ec3_actions.PERMANENT)}, {_typed(ec3_actions.ACCIDENTAL)} e "
        f"{_typed(ec3_actions.SEISMIC)} não têm ψ.",
        "## Eurocódigo: combinações",
        table(
            ("`tipo`", "ψ da variável de base", "ψ das outras", "Expressão", "Cláusula"),
            combinations,
        ),
        "Só a combinação fundamental e a de equilíbrio levam os γ das ações, que estão no quadro "
        "abaixo.\nNa acidental, `psi_acidental` escolhe entre ψ_1 e ψ_2 para a variável de base.",
        "## Eurocódigo: valores nacionais",
        "`anexo`, no cabeçalho, escolhe a coluna, e [`parametros`](ec3.md#parametros) altera "
        "qualquer valor.",
        table(("Parâmetro", "Descrição", "`anexo: PT`", "`anexo: CEN`", "Cláusula"), values),
    ]


def _printed_factors(namespace: Namespace, example: str, folder: Path) -> Iterator[Step]:
    path = folder / "exemplo.md"
    path.write_text(f"---\nnorma: {namespace.citation}\n---\n```calc\n{example}\n```\n", "utf-8")
    record = evaluate_file(path)
    assert not record.errors, record.errors
    for outputs in record.outputs:
        for entry in (each for output in outputs for each in output.working):
            if isinstance(entry, Step) and entry.given and entry.name.startswith(("gamma", "phi_")):
                yield entry


def _resistances(namespace: Namespace) -> list[str]:
    users: dict[tuple[str, ...], dict[str, None]] = {}
    with tempfile.TemporaryDirectory() as folder:
        for name, function in sorted(namespace.functions.items()):
            more = _MORE_EXAMPLES.get(f"{namespace.name}.{name}", "")
            for step in _printed_factors(namespace, f"{function.example}\n{more}", Path(folder)):
                symbol, value = map(linear, step.equation.parts)
                users.setdefault((symbol, value, step.description, step.clause), {})[name] = None
    rows = [(*row, ", ".join(map(code, names))) for row, names in sorted(users.items())]
    head = ("Símbolo", "Valor", "Descrição", "Item", "Aparece nos exemplos de")
    return [f"## {namespace.citation}: resistências", table(head, rows)]


def factors_page() -> str:
    blocks = [
        "Estes são os coeficientes que a biblioteca aplica. Eles não foram lidos num exemplar "
        "oficial das\nnormas: veja a [validação](../validacao.md), e confira-os antes de assinar.",
        *_nbr8800_actions(),
        *_nbr8800_combinations(),
        *(block for name in _WITH_RESISTANCE_FACTORS for block in _resistances(NAMESPACES[name])),
        *_eurocode(),
    ]
    return page("Coeficientes γ e ψ", blocks)
