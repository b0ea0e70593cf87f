"""`memo doc`: the library's reference, derived from its signatures and docstrings."""

import textwrap

from memo.calc.diagnostics import Refusal, suggestion
from memo.calc.formula import linear
from memo.calc.printer import Printer
from memo.calc.signature import Function, Namespace, Param
from memo.calc.unit_sets import describe
from memo.calc.units import ATOMS
from memo.cli.messages import columns
from memo.evaluator.builtins import FUNCTIONS, SYNONYMS
from memo.evaluator.calls import library_name
from memo.library import NAMESPACES


def _accepts(param: Param) -> str:
    number = Printer().number
    if not isinstance(param.takes, tuple):
        words = [" ou ".join(f'"{c}"' for c in param.choices) or "texto"] * (param.takes is str)
    else:
        bounds = (("mínimo", param.least), ("máximo", param.most))
        words = [describe(param.takes)]
        words += [f"{word} {linear(number(bound))}" for word, bound in bounds if bound is not None]
    if param.default is not None:
        default = param.default
        words.append(
            f'padrão "{default}"'
            if isinstance(default, str)
            else f"padrão {linear(number(default))}"
        )
    return "; ".join([param.description, *words])


def _page(namespace: Namespace, function: Function) -> str:
    fields = dict(function.fields)
    if function.clause:
        fields |= {"taxa": "esforço sobre resistência (só com o esforço)", "ok": "se atende"}
    return "\n\n".join(
        (
            f"{namespace.name}.{function.usage}" + f"\n{function.clause}" * bool(function.clause),
            function.doc,
            "Argumentos:\n" + columns([(p.name, _accepts(p)) for p in function.params]),
            "Campos:\n" + columns(list(fields.items())),
            f"Exemplo, com `norma: {namespace.citation}`:\n"
            + textwrap.indent(function.example, "  "),
        )
    )


def _listing(namespace: Namespace) -> str:
    rows = [(name, f.doc.partition("\n")[0]) for name, f in sorted(namespace.functions.items())]
    return f"{namespace.name} ({namespace.citation}):\n{columns(rows)}"


def _units() -> str:
    return (
        f"Unidades:\n  {' '.join(ATOMS)}\n"
        "  Combinam-se sem espaços: kN.m, kN·m, kNm, kN/cm2, kN/cm², cm^4, kN/(m.m)."
    )


def reference(name: str | None) -> str:
    if name is None:
        builtins = columns([(usage, text) for _, _, usage, text in FUNCTIONS.values()])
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
    if (builtin := SYNONYMS.get(key, key)) in FUNCTIONS:
        return "\n\n".join(FUNCTIONS[builtin][2:])
    functions = [(n, f) for n in NAMESPACES.values() for f in n.functions.values()]
    if pages := [_page(n, f) for n, f in functions if key in (f.name, f"{n.name}.{f.name}")]:
        return "\n\n".join(pages)
    known = [*NAMESPACES, *FUNCTIONS, *(function.name for _, function in functions)]
    hint = suggestion(key.rpartition(".")[2], known, "`memo doc` lista tudo")
    raise Refusal(f"`{name}` não está na biblioteca", hint)
