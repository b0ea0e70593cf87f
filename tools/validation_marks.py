"""The rules that the library marks as unconfirmed, found in its source."""

import ast
import re
from collections.abc import Iterator
from itertools import product
from pathlib import Path

from memo import library
from memo.library.standards.ec3.common import national
from memo.library.standards.ec3.loads import deflection

LIBRARY = Path(library.__file__).parent
DOUBT = re.compile(
    r"não (?:foi |foram |pôde ser )?(?:conferid|confirmad)|por confirmar|sem exemplo publicado"
    r"|Quadro \S+ não tem"
)
_OPEN = [f"`{name}`" for name, row in national.TABLE.items() if row.doubtful]
_SURE = [f"«{name}»" for name, limit in deflection._LIMITS.items() if limit.confirmed]
_STEEL = "f_y ≤ 450 MPa, e f_u/f_y ≥ 1,18 (1,15 em 2024); os outros aços são recusados"
_LIMITS = f"Os limites portugueses de deslocamento, exceto {' e '.join(_SURE)}"
# The marks whose key or text is worked out: the namespace, the rule and the keys.
WORKED_OUT = [
    ("ec3", "Os parâmetros dos Anexos Nacionais, no seu conjunto", "`ec3.anexo_nacional`"),
    ("ec3", "Os valores portugueses que nenhuma fonte mostrou", ", ".join(_OPEN)),
    ("ec3", _LIMITS, "`ec3.limite_pavimento`, `ec3.limite_entre_pisos`…"),
    ("ec3", "Tensões do S275M e do S355M", "`ec3.S275M`, `ec3.S355M`"),
    ("nbr6123", "Fatores e coeficientes do vento", "`nbr6123.tabelas`"),
]
_BY_FOLDER = {
    "analysis/": ("analise",),
    "nbr8800/common/": ("nbr8800", "nbr8800_2024"),
    "nbr8800/ed2024/": ("nbr8800_2024",),
}
# For each doubt that a file voices in its own words, in order: its namespace and its rule, which
# `conferido` does not answer. None if no PDF prints it, or if it is among the marks above.
OTHER_DOUBTS: dict[str, list[tuple[str, str] | None]] = {
    "nbr8800/common/steel.py": [("nbr8800", _STEEL)],
    "ec3/common/national.py": [None],
    "ec3/members/beam_column.py": [("ec3", "k_zz de um tubo circular")],
}


def _doubts(tree: ast.Module) -> list[str]:
    """The texts that voice a doubt, less the docstrings, which only repeat them."""
    nodes = list(ast.walk(tree))
    docstrings = {node.value for node in nodes if isinstance(node, ast.Expr)}
    texts = sorted(
        (node.lineno, node.value)
        for node in nodes
        if isinstance(node, ast.Constant) and isinstance(node.value, str) and node not in docstrings
    )
    return [text.removeprefix("°.").strip(" ,()") for _, text in texts if DOUBT.search(text)]


def _second_hand(tree: ast.Module) -> Iterator[tuple[str, str]]:
    """The key and the text of each `second_hand`. A text may be in a variable set above it."""
    assignments = [node for node in ast.walk(tree) if isinstance(node, ast.Assign)]
    for node in ast.walk(tree):
        match node:
            case ast.Call(ast.Attribute(attr="second_hand"), [ast.Constant(key), text, *_]):
                if isinstance(text, ast.Name):
                    own = (x for x in assignments if ast.unparse(x.targets[0]) == text.id)
                    above = (x for x in own if x.lineno < node.lineno)
                    text = max(above, key=lambda each: each.lineno).value
                yield key, ast.literal_eval(text)


def _namespaces(file: str) -> tuple[str, ...]:
    """The namespaces whose calls make the marks of a file."""
    for folder, names in _BY_FOLDER.items():
        if file.startswith(folder):
            return names
    # What the two methods for cold-formed sections share goes under the standard.
    return (next((x for x in file.split("/")[::-1] if x in library.NAMESPACES), "nbr14762"),)


def unconfirmed() -> Iterator[tuple[str, str, str]]:
    """The namespace, the rule, and its key for `conferido` or else the library's own words."""
    yield from WORKED_OUT
    for path in sorted(LIBRARY.rglob("*.py")):
        file = path.relative_to(LIBRARY).as_posix().removeprefix("standards/")
        tree = ast.parse(path.read_text("utf-8"))
        for (key, text), name in product(_second_hand(tree), _namespaces(file)):
            yield name, text[0].upper() + text[1:], f"`{name}.{key}`"
        doubts, rules = _doubts(tree), OTHER_DOUBTS.get(file, [])
        if len(doubts) != len(rules):
            raise SystemExit(f"{file} says {doubts}: use `second_hand`, or name it in {__file__}")
        for rule, words in zip(rules, doubts, strict=True):
            yield from [(*rule, f"Nenhuma; o memo diz «{words}»")] if rule else []
