"""The list of the standards, and what each one provides to shared code.

A standard is imported when first asked for, since a memo seldom needs them all.
"""

import re
from collections.abc import Iterator, Mapping
from importlib import import_module
from typing import NamedTuple, TypeVar

from memo.calc.diagnostics import Refusal, unaccented
from memo.worksheet.namespace import Namespace

T = TypeVar("T")


class Entry(NamedTuple):
    """Where a namespace is defined, as `package.CONSTANT` under `memo.library`."""

    place: str
    loads_only: bool = False  # it gives actions, and no rule of design
    cue: str = ""  # a pattern found in the values of `norma:` that mean it; by default, its name
    additions: tuple[str, ...] = ()  # modules of other packages that add functions to it


# One line for each standard, under its prefix in a memo.
_STANDARDS = {
    "nbr8800": Entry("standards.nbr8800.NBR8800"),
    "nbr8800_2024": Entry("standards.nbr8800.NBR8800_2024"),
    "ec3": Entry("standards.ec3.EC3", cue="ec3|en199|euroc"),
    "nbr14762": Entry("standards.cold_formed.NBR14762"),
    "javaroni": Entry("standards.cold_formed.JAVARONI"),
    "nbr6120": Entry("standards.nbr6120.NBR6120", loads_only=True),
    "nbr6123": Entry("standards.nbr6123.NBR6123", loads_only=True),
    "nbr6123_2023": Entry("standards.nbr6123.NBR6123_2023", loads_only=True),
}
_ANALYSIS = Entry("analysis.functions.ANALYSIS", additions=("standards.cold_formed.finite_strips",))


class _LazyNamespaces(Mapping[str, Namespace]):
    def __init__(self, entries: Mapping[str, Entry]) -> None:
        self.entries = entries

    def __getitem__(self, name: str) -> Namespace:
        entry = self.entries[name]
        package, _, constant = entry.place.rpartition(".")
        found: Namespace = getattr(import_module(f"memo.library.{package}"), constant)
        for module in entry.additions:
            import_module(f"memo.library.{module}")
        return found

    def __contains__(self, name: object) -> bool:
        return name in self.entries

    def __iter__(self) -> Iterator[str]:
        return iter(self.entries)

    def __len__(self) -> int:
        return len(self.entries)


STANDARDS = _LazyNamespaces({name: x for name, x in _STANDARDS.items() if not x.loads_only})
LOAD_STANDARDS = _LazyNamespaces({name: x for name, x in _STANDARDS.items() if x.loads_only})
CITABLE = _LazyNamespaces(_STANDARDS)
NAMESPACES = _LazyNamespaces(_STANDARDS | {"analise": _ANALYSIS})
_provisions: dict[Namespace, list[object]] = {}


def provide(standard: Namespace, *provisions: object) -> None:
    """Record what shared code may ask of a standard. All of it is optional.

    The kinds are `GradeNames`, `SectionFamilies`, `AnalysisRules` and `NearMiss`.
    """
    _provisions.setdefault(standard, []).extend(provisions)


def provided(standard: Namespace, kind: type[T], like: str = "") -> T | None:
    """Return what a standard provides of a kind, or else what its lender of `like` does."""
    lender = standard.borrowed[like].standard if like in standard.borrowed else standard
    found = (*_provisions.get(standard, ()), *_provisions.get(lender, ()))
    return next((each for each in found if isinstance(each, kind)), None)


def offering(function: str) -> list[Namespace]:
    """Return the namespaces that have a function, with an edition in force before its old one."""
    found = [each for each in NAMESPACES.values() if function in each.functions]
    successors = {each.supersedes: each for each in found}
    return list(dict.fromkeys(x for each in found for x in (successors.get(each.name, each), each)))


def borrow(standard: Namespace, lender: str, *functions: str) -> None:
    """Offer another standard's functions with no prefix. They go on citing their own standard.

    A memo that declares a later edition of the lender gets them from that edition.
    """
    standard.borrowed.update({name: CITABLE[lender].functions[name] for name in functions})


class NearMiss(NamedTuple):
    """The refusal of a `norma:` that nearly names a standard.

    `pattern` is for the whole value, in lower case and with only its letters and digits.
    """

    pattern: str
    message: str
    hint: str


def _compact(text: str) -> str:
    return re.sub(r"^abnt|[^a-z0-9]", "", unaccented(text).lower())


def standard(text: str) -> Namespace:
    """Return the namespace that a value of `norma:` names."""
    typed = _compact(text)

    def is_unlikely(name: str) -> bool:
        return not re.search(_STANDARDS[name].cue or _compact(name), typed)

    for name in sorted(CITABLE, key=is_unlikely):  # so as to import no other
        namespace = CITABLE[name]
        if typed in map(_compact, (namespace.citation, *namespace.other_names)):
            return namespace
    for namespace in CITABLE.values():
        if (miss := provided(namespace, NearMiss)) and re.fullmatch(miss.pattern, typed):
            raise Refusal(miss.message, miss.hint)
    offered = ", ".join(namespace.citation for namespace in CITABLE.values())
    raise Refusal(
        f"a biblioteca desta versão não tem a norma `{text}`",
        f"estão disponíveis: {offered}; cite as outras normas no texto",
    )
