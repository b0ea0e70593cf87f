"""`memo doc`: the library's reference, derived from its signatures and docstrings."""

from memo.calc.diagnostics import Refusal, listed, suggestion
from memo.calc.units import ATOMS
from memo.cli.messages import columns
from memo.evaluator.base.arguments import library_name
from memo.evaluator.base.builtins import FUNCTIONS
from memo.evaluator.commands.reference_pages import language_page, page
from memo.evaluator.commands.registry import COMMANDS
from memo.library import NAMESPACES
from memo.library.registry import offering
from memo.worksheet.namespace import Namespace


def _listing(namespace: Namespace) -> str:
    rows = [(name, f.doc.partition("\n")[0]) for name, f in sorted(namespace.functions.items())]
    scope = namespace.citation or "para qualquer norma, sempre com o prefixo"
    text = f"{namespace.name} ({scope}):\n{columns(rows)}"
    if namespace.borrowed:
        owner = next(iter(namespace.borrowed.values())).standard
        text += f"\n  Da {owner.citation}, também sem prefixo: {listed(namespace.borrowed)}."
    return text


def _units() -> str:
    return (
        f"Unidades:\n  {' '.join(ATOMS)}\n"
        "  Combinam-se sem espaços: kN.m, kN·m, kNm, kN/cm2, kN/cm², cm^4, kN/(m.m)."
    )


def reference(name: str | None) -> str:
    if name is None:
        rows = [(usage, text) for _, _, usage, text in FUNCTIONS.values()]
        builtins = columns(rows + [(x.usage, x.doc.partition("\n")[0]) for x in COMMANDS.values()])
        parts = [
            *map(_listing, NAMESPACES.values()),
            f"Funções da linguagem:\n{builtins}",
            _units(),
        ]
        return "\n\n".join(
            [*parts, "`memo doc NOME` mostra os argumentos e os campos de uma função."]
        )
    key = library_name(name).lower()
    if key == "unidades":
        return _units()
    if key in NAMESPACES:
        return _listing(NAMESPACES[key])
    if text := language_page(key):
        return text
    functions = [f for namespace in NAMESPACES.values() for f in namespace.functions.values()]
    prefix, _, bare = key.rpartition(".")
    if found := [each.functions[bare] for each in offering(bare) if prefix in ("", each.name)]:
        others = (
            f"\n\nEm {f.standard.citation}: memo doc {f.standard.name}.{f.name}" for f in found[1:]
        )
        return page(found[0], columns) + "".join(others)
    if prefix in NAMESPACES and bare in NAMESPACES[prefix].borrowed:
        return page(NAMESPACES[prefix].borrowed[bare], columns)
    known = [*NAMESPACES, *FUNCTIONS, *COMMANDS, *(function.name for function in functions)]
    raise Refusal(
        f"`{name}` não está na biblioteca", suggestion(bare, known, "`memo doc` lista tudo")
    )
