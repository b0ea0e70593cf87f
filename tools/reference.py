"""Rewrites docs/manual/referencia from the library: `python tools/reference.py [FOLDER]`.

The pages lay out in Markdown what `memo doc` prints, so a function is described only where it is
declared. The tables of factors are made by reference_factors.py, and those of loads,
by reference_loads.py.
"""

import sys
from itertools import groupby
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))

from reference_factors import factors_page  # noqa: E402
from reference_loads import rows_table  # noqa: E402
from reference_markdown import code, escaped, fenced, page, table  # noqa: E402

from memo.calc.dimensions import Dim  # noqa: E402
from memo.calc.unit_sets import describe  # noqa: E402
from memo.calc.units import ATOMS, SPELLINGS, US_ATOMS, unit  # noqa: E402
from memo.evaluator.base.builtins import FUNCTIONS, SYNONYMS  # noqa: E402
from memo.evaluator.commands.reference_pages import accepts  # noqa: E402
from memo.evaluator.commands.registry import COMMANDS  # noqa: E402
from memo.library import NAMESPACES  # noqa: E402
from memo.worksheet.namespace import Function, Namespace  # noqa: E402


def _prose(doc: str) -> list[str]:
    """Return a docstring's blocks. Its indented lines are laid out by hand, and stay so."""
    blocks = []
    for indented, lines in groupby(doc.splitlines(), lambda line: line.startswith(" ")):
        text = "\n".join(lines).strip("\n")
        blocks.append(fenced("text", text) if indented else escaped(text))
    return blocks


def _function(function: Function) -> list[str]:
    blocks = [f"## {code(function.name)}", fenced("text", function.usage), *_prose(function.doc)]
    if function.clause:
        blocks.append(f"Item: {function.standard.cite(function.clause)}.")
    arguments = [
        (code(param.name), "sim" if param.required else "", escaped(accepts(param)))
        for param in function.params
    ]
    blocks.append(table(("Argumento", "Obrigatório", "Descrição"), arguments))
    for param in function.params:
        if param.meanings:
            blocks += [f"Valores de {code(param.name)}:", rows_table(function)]
        elif not all(choice in accepts(param) for choice in param.choices):
            choices = ", ".join(code(f'"{choice}"') for choice in param.choices)
            blocks.append(f"Valores de {code(param.name)}: {choices}.")
    if function.fields:
        fields = [(code(name), escaped(text)) for name, text in function.fields.items()]
        blocks.append(table(("Campo", "Descrição"), fields))
    if function.tables:
        blocks += ["Tabelas do exemplo:", fenced("md", function.tables)]
    return [*blocks, "Exemplo:", fenced("calc", function.example)]


def _title(namespace: Namespace) -> str:
    return namespace.citation or "Análise estrutural"


def _namespace_page(namespace: Namespace) -> str:
    prefix = code(f"{namespace.name}.")
    if namespace.citation:
        header = code(f"norma: {namespace.citation}")
        opening = f"Com {header} no cabeçalho, como nos exemplos, o prefixo {prefix} é dispensado."
    else:
        opening = f"Estas funções servem a qualquer norma, e levam sempre o prefixo {prefix}"
    functions = [function for _, function in sorted(namespace.functions.items())]
    summaries = [
        (f"[{code(each.name)}](#{each.name})", escaped(each.doc.partition("\n")[0]))
        for each in functions
    ]
    blocks = [opening, table(("Função", "O que dá"), summaries)]
    if namespace.borrowed:
        links = (
            f"[{code(name)}]({each.standard.name}.md#{each.name})"
            for name, each in namespace.borrowed.items()
        )
        blocks.append(f"De outra norma, também sem prefixo: {', '.join(links)}.")
    for function in functions:
        blocks += _function(function)
    return page(_title(namespace), blocks)


def _units() -> list[str]:
    by_dimension: dict[Dim, list[str]] = {}
    for atom in ATOMS:
        by_dimension.setdefault(unit(atom).dim, []).append(code(atom))
    rows = [
        (describe(dimension).partition(" (")[0].capitalize(), ", ".join(atoms))
        for dimension, atoms in by_dimension.items()
    ]
    spellings = ", ".join(code(each) for each in SPELLINGS if each not in ATOMS)
    return [
        "## Unidades",
        table(("Grandeza", "Unidades"), rows),
        "O manual mostra [como se combinam](../linguagem.md#números-e-unidades).",
        f"Valem também as grafias {spellings}.",
        f"Só nos arquivos de dados e nos títulos das tabelas: {', '.join(map(code, US_ATOMS))}.",
    ]


def _language_page() -> str:
    rows = [
        (code(usage), escaped(text), ", ".join(code(x) for x in SYNONYMS if SYNONYMS[x] == name))
        for name, (_, _, usage, text) in FUNCTIONS.items()
    ]
    links = " · ".join(f"[{code(name)}](#{name})" for name in COMMANDS)
    blocks = [
        "Estas funções valem em qualquer memória, sem prefixo.",
        f"[Funções matemáticas](#funções-matemáticas) · {links} · [Unidades](#unidades)",
        "## Funções matemáticas",
        table(("Função", "O que dá", "Outros nomes"), rows),
    ]
    for name, command in COMMANDS.items():
        blocks += [f"## {code(name)}", fenced("text", command.usage), *_prose(command.doc)]
    return page("Funções da linguagem e unidades", [*blocks, *_units()])


def _index() -> str:
    rows = [
        (
            f"[{_title(each)}]({name}.md)",
            code(f"{name}."),
            ", ".join(f"[{code(x)}]({name}.md#{x})" for x in sorted(each.functions)),
        )
        for name, each in NAMESPACES.items()
    ]
    blocks = [
        "Os argumentos, os campos e um exemplo de cada função. `memo doc NOME` mostra o mesmo no\n"
        "terminal. Para aprender a usá-las, veja o [manual](../README.md).",
        "- [Funções da linguagem e unidades](linguagem.md)\n"
        "- [Coeficientes γ e ψ](coeficientes.md)",
        table(("Página", "Prefixo", "Funções"), rows),
        "## Como ler uma função",
        "- Em `flexao(P; S; M_Sd=; L_b=)`, `P` e `S` podem ir pela ordem. Os que têm `=` vão\n"
        "  pelo nome, como `L_b = 3 m`.\n"
        "- Um argumento não obrigatório pode ser exigido pelo caso, como `L_b` se há momento.\n"
        "- A unidade entre parênteses é um exemplo: serve qualquer outra da mesma grandeza.\n"
        "- Um campo lê-se do resultado: depois de `V1 = flexao(…)`, escreva `V1.M_Rd`.",
    ]
    return page("Referência", blocks)


def pages() -> dict[str, str]:
    """Return the text of every page, by the name of its file."""
    return {
        "README.md": _index(),
        "linguagem.md": _language_page(),
        "coeficientes.md": factors_page(),
        **{f"{name}.md": _namespace_page(each) for name, each in NAMESPACES.items()},
    }


def main(folder: Path = ROOT / "docs/manual/referencia") -> None:
    for name, text in pages().items():
        (folder / name).write_text(text, "utf-8", newline="\n")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
