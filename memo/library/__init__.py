"""The checks that a memo can call, by standard, and the analysis. Imports only calc."""

import re

from memo.calc.diagnostics import Refusal, unaccented
from memo.calc.signature import Namespace
from memo.library.analysis import ANALYSIS
from memo.library.cold_formed import JAVARONI, NBR14762
from memo.library.ec3 import EC3
from memo.library.nbr8800 import NBR8800, NBR8800_2024

STANDARDS = (NBR8800, NBR8800_2024, EC3, NBR14762, JAVARONI)
NAMESPACES: dict[str, Namespace] = {each.name: each for each in (*STANDARDS, ANALYSIS)}
PLANNED = ("nbr6123",)


def _compact(text: str) -> str:
    return re.sub(r"^abnt|[^a-z0-9]", "", unaccented(text).lower())


def standard(text: str) -> Namespace:
    """The namespace that a value of `norma:` names."""
    for namespace in STANDARDS:
        if _compact(text) in map(_compact, (namespace.citation, *namespace.other_names)):
            return namespace
    if _compact(text) == "nbr8800":
        raise Refusal(
            "falta o ano da NBR 8800: as edições de 2008 e de 2024 dão resultados diferentes",
            "escreva `norma: NBR 8800:2008` ou `norma: NBR 8800:2024`",
        )
    if re.fullmatch(r"(np)?en199[03]\d*202\d", _compact(text)):
        raise Refusal(
            "a segunda geração dos Eurocódigos tem outras regras, e não está na biblioteca",
            f"a edição disponível é `norma: {EC3.citation}`",
        )
    offered = ", ".join(namespace.citation for namespace in STANDARDS)
    raise Refusal(
        f"a biblioteca desta versão não tem a norma `{text}`",
        f"estão disponíveis: {offered}; cite as outras normas no texto",
    )
