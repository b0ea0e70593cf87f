"""The rules that the library itself prints as unconfirmed, found in its source."""

import ast
import re
from collections.abc import Iterator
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
# For each mark of a file, in order: its namespace, and the rule. None if no PDF prints it.
RULES: dict[str, list[tuple[str, str] | None]] = {
    "nbr8800/common/steel.py": [
        (
            "nbr8800",
            "f_y ≤ 450 MPa e f_u/f_y ≥ 1,18, nas duas edições; os outros aços são recusados",
        )
    ],
    "nbr8800/ed2008/combinations.py": [("nbr8800", "ψ das ações truncadas")],
    "nbr8800/common/members/net_section.py": [None, ("nbr8800", "C_t do tubo retangular")],
    "nbr8800/common/whole_member/stretches.py": [
        ("nbr8800", "Barras de uma análise plástica ou redistribuída")
    ],
    "nbr8800/ed2024/__init__.py": [None],
    "ec3/common/national.py": [("ec3", f"Os valores portugueses de {', '.join(_OPEN)}")],
    "ec3/loads/deflection.py": [
        ("ec3", f"Os limites portugueses de deslocamento, exceto {' e '.join(_SURE)}")
    ],
    "ec3/common/steel.py": [("ec3", "Tensões do S275M e do S355M")],
    "ec3/members/beam_column.py": [("ec3", "k_zz de um tubo circular")],
    "ec3/members/cantilever.py": [("ec3", "Fórmula de Trahair para consolas")],
    "cold_formed/nbr14762/tension.py": [("nbr14762", "Área líquida com furos em zigue-zague")],
    "cold_formed/nbr14762/crippling.py": [("nbr14762", "Enrugamento do perfil I")],
    "cold_formed/nbr14762/deflection.py": [("nbr14762", "Flecha pelo MSE e pelo MRD")],
    "cold_formed/javaroni/crippling.py": [("javaroni", "Enrugamento da alma")],
    "cold_formed/javaroni/stiffeners.py": [("javaroni", "Enrijecedor de extremidade")],
    "nbr6123/common/external.py": [
        ("nbr6123", "Inclinação entre duas linhas da tabela da cobertura")
    ],
    "nbr6123/common/internal.py": [("nbr6123", "C_i de uma abertura dominante")],
}


def _marks(path: Path) -> list[str]:
    """The texts that voice a doubt, less the docstrings, which only repeat them."""
    nodes = list(ast.walk(ast.parse(path.read_text("utf-8"))))
    docstrings = {node.value for node in nodes if isinstance(node, ast.Expr)}
    texts = sorted(
        (node.lineno, node.value)
        for node in nodes
        if isinstance(node, ast.Constant) and isinstance(node.value, str) and node not in docstrings
    )
    return [text.removeprefix("°.").strip(" ,()") for _, text in texts if DOUBT.search(text)]


def unconfirmed() -> Iterator[tuple[str, str, str]]:
    """The namespace, the rule and the library's own words."""
    found = {path.relative_to(LIBRARY).as_posix(): _marks(path) for path in LIBRARY.rglob("*.py")}
    found = {file.removeprefix("standards/"): marks for file, marks in found.items()}
    for file in RULES | found:
        marks, rules = found.get(file, []), RULES.get(file, [])
        if len(marks) != len(rules):
            raise SystemExit(f"{__file__}: RULES must name each mark of {file}, which has {marks}")
        yield from ((*rule, mark) for rule, mark in zip(rules, marks, strict=True) if rule)
