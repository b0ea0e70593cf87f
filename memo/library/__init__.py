"""The checks that a memo can call, by standard, and the analysis. Imports only calc."""

import re
from collections.abc import Iterator, Mapping
from importlib import import_module

from memo.calc.diagnostics import Refusal, unaccented
from memo.worksheet.namespace import Namespace


class _Shelf(Mapping[str, Namespace]):
    """Namespaces by name, each imported when first asked for: a memo seldom needs them all."""

    def __init__(self, **places: str) -> None:
        self.places = places

    def __getitem__(self, name: str) -> Namespace:
        package, _, constant = self.places[name].rpartition(".")
        found: Namespace = getattr(import_module(f"{__name__}.{package}"), constant)
        return found

    def __contains__(self, name: object) -> bool:
        return name in self.places

    def __iter__(self) -> Iterator[str]:
        return iter(self.places)

    def __len__(self) -> int:
        return len(self.places)


STANDARDS = _Shelf(
    nbr8800="standards.nbr8800.NBR8800",
    nbr8800_2024="standards.nbr8800.NBR8800_2024",
    ec3="standards.ec3.EC3",
    nbr14762="standards.cold_formed.NBR14762",
    javaroni="standards.cold_formed.JAVARONI",
)
# They give actions, and no rule of design.
LOAD_STANDARDS = _Shelf(
    nbr6123="standards.nbr6123.NBR6123", nbr6123_2023="standards.nbr6123.NBR6123_2023"
)
CITABLE = _Shelf(**STANDARDS.places, **LOAD_STANDARDS.places)
NAMESPACES = _Shelf(**CITABLE.places, analise="analysis.ANALYSIS")


def _compact(text: str) -> str:
    return re.sub(r"^abnt|[^a-z0-9]", "", unaccented(text).lower())


def standard(text: str) -> Namespace:
    """The namespace that a value of `norma:` names."""
    typed = _compact(text)
    # The likeliest is imported first. Eurocode 3 goes by many names.
    for name in sorted(CITABLE, key=lambda x: (_compact(x) not in typed, x != "ec3")):
        namespace = CITABLE[name]
        if typed in map(_compact, (namespace.citation, *namespace.other_names)):
            return namespace
    if typed == "nbr8800":
        raise Refusal(
            "falta o ano da NBR 8800: as edições de 2008 e de 2024 dão resultados diferentes",
            "escreva `norma: NBR 8800:2008` ou `norma: NBR 8800:2024`",
        )
    if typed == "nbr6123":
        raise Refusal(
            "falta o ano da NBR 6123: as edições de 1988 e de 2023 têm outros grupos de S_3",
            "escreva " + " ou ".join(f"`{each.citation}`" for each in LOAD_STANDARDS.values()),
        )
    if re.fullmatch(r"(np)?en199[03]\d*202\d", typed):
        raise Refusal(
            "a segunda geração dos Eurocódigos tem outras regras, e não está na biblioteca",
            f"a edição disponível é `norma: {STANDARDS['ec3'].citation}`",
        )
    offered = ", ".join(namespace.citation for namespace in CITABLE.values())
    raise Refusal(
        f"a biblioteca desta versão não tem a norma `{text}`",
        f"estão disponíveis: {offered}; cite as outras normas no texto",
    )
