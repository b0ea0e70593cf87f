"""A standard as a memo sees it: the functions that it offers, and how it cites its clauses."""

import inspect
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, TypeVar, get_args, get_type_hints

from memo.calc.unit_sets import DEFAULT_SET
from memo.worksheet.names import ClauseRef, NamedArgument, NamedClause
from memo.worksheet.signature import Param, Subject

F = TypeVar("F", bound=Callable[..., Any])


@dataclass(frozen=True)
class Function:
    """A function that a memo can call. Its arguments are read from the annotations of `run`."""

    run: Callable[..., Subject | None]
    standard: "Namespace"
    name: str
    title: str
    clause_ref: ClauseRef
    doc: str
    fields: Mapping[str, str]  # the results that stay in every release, and when each one applies
    example: str
    # Optional arguments that come from a table, and reach the function in its `**keywords`.
    more: tuple[Param, ...] = ()
    tables: str = ""  # the Markdown that the example reads
    # The memo's other functions of this name, for the sections that this one's standard leaves out.
    alternatives: tuple["Function", ...] = ()

    @property
    def clause(self) -> str:
        return self.standard.clause(self.clause_ref)

    @cached_property
    def params(self) -> tuple[Param, ...]:
        hints = get_type_hints(self.run, include_extras=True)
        found: list[Param] = []
        for keyword, p in list(inspect.signature(self.run).parameters.items())[1:]:
            if p.kind is p.VAR_KEYWORD:
                found += (replace(each, keyword=each.key) for each in self.more)
                break
            param = get_args(hints[keyword])[1]
            if isinstance(param, NamedArgument):
                param = self.standard.arguments[param]
            if not param:
                continue
            clause = self.standard.clause(param.range_clause)
            positional, required = p.kind is not p.KEYWORD_ONLY, p.default is p.empty
            param = replace(param, range_clause=clause, keyword=keyword, positional=positional)
            found.append(replace(param, required=required, default=None if required else p.default))
        return tuple(found)

    @cached_property
    def usage(self) -> str:
        return f"{self.name}({'; '.join(param.usage for param in self.params)})"


@dataclass(frozen=True, eq=False)
class Namespace:
    """A standard and its functions.

    One with no `citation` is no standard: it speaks the memo's language, and cites each clause
    whole. `language` and `units` are those of a memo that declares this standard first. `clauses`
    and `arguments` say what each name in shared code stands for in this edition; None declares an
    argument absent. `borrowed` has the functions of another standard that need no prefix under this
    one. `companions` has the reference of each other document, by the name that begins its clauses.
    A standard with a `speciality` covers only the sections of that class, and one with none covers
    the others.
    """

    name: str
    citation: str  # beside a clause
    reference: str  # in the PDF's list
    functions: dict[str, Function] = field(default_factory=dict, repr=False)
    borrowed: dict[str, Function] = field(default_factory=dict, repr=False)
    companions: Mapping[str, str] = field(default_factory=dict)
    other_names: tuple[str, ...] = ()  # for `norma:`
    least_length_factor: float = 0.65  # K with both ends fixed; 1 where a standard has no K
    supersedes: str = ""  # the name of the edition before it
    speciality: type[Subject] | None = None
    misnomers: Mapping[str, str] = field(default_factory=dict)  # a usual wrong name, and its hint
    call_effort: int = 10  # what a call costs beside its printed steps, in operations of a memo
    language: str = "pt-BR"
    units: str = DEFAULT_SET
    clauses: Mapping[NamedClause, str] = field(default_factory=dict, repr=False)
    arguments: Mapping[NamedArgument, Param | None] = field(default_factory=dict, repr=False)

    def edition_in(self, declared: Iterable["Namespace"]) -> "Namespace":
        """Return the first of a memo's standards that is this one or supersedes it; else this."""
        return next((x for x in declared if self.name in (x.name, x.supersedes)), self)

    def lent(self, declared: Sequence["Namespace"] = ()) -> dict[str, Function]:
        """Return the borrowed functions, each from the lender's edition that a memo declares."""
        return {
            name: each.standard.edition_in(declared).functions.get(name, each)
            for name, each in self.borrowed.items()
        }

    def companion(self, clause: str) -> str | None:
        """Return the reference of the other document that a clause belongs to, if any."""
        return self.companions.get(clause.partition(",")[0])

    def clause(self, clause: ClauseRef) -> str:
        """Return a clause's number in this edition."""
        return clause if isinstance(clause, str) else self.clauses[clause]

    def cite(self, clause: ClauseRef) -> str:
        """Return a clause's number after the standard's name and year."""
        clause = self.clause(clause)
        if not clause or not self.citation or self.companion(clause):
            return clause
        source, comma, rest = clause.partition(", ")
        if comma and source in (self.citation.partition(":")[0], *self.other_names):
            return f"{self.citation}, {rest}"
        return f"{self.citation}, {clause}"

    def function(
        self,
        name: str,
        title: str,
        *,
        fields: Mapping[str, str],
        example: str,
        clause: ClauseRef = "",
        more: Iterable[Param] = (),
        tables: str = "",
    ) -> Callable[[F], F]:
        """Return a decorator that registers a function. Its docstring is its reference page."""

        def register(run: F) -> F:
            page = inspect.getdoc(run) or "", fields, example, tuple(more), tables
            self.functions[name] = Function(run, self, name, title, clause, *page)
            return run

        return register
