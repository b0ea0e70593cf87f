"""What an expression of the memo can be worth."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field

from memo.calc.diagnostics import Refusal, Span
from memo.calc.expr import Expr, Vector, kind
from memo.language.calc.syntax import Labelled
from memo.language.data.grids import Grid
from memo.library.loads.simultaneous import SimultaneousForces
from memo.library.loads.tabled import Imposed
from memo.record.entries import Text
from memo.worksheet.limit_states import Bent
from memo.worksheet.namespace import Function, Namespace
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import OK_FIELD, Inertia, Param, Subject

# Of the user's routines and the language's own commands.
NO_STANDARD = Namespace("", "", "")


class AlreadyReported(Exception):
    """The silent failure of a statement that depends on one that has already failed."""


@dataclass(eq=False)
class Result:
    """What a call of the library, of a routine or of a command returned."""

    function: Function
    sheet: Sheet
    subject: Subject | None
    about: Result | None  # its member
    name: str = ""  # what the user called it
    # The fields of a routine, or of a table's row.
    parts: dict[str, tuple[Value, Provenance]] = field(default_factory=dict)
    any_case: bool = False  # whether `parts` match in any case, as a row's do
    place: Span | None = None  # where a library call was written
    origins: Mapping[str, Span] = field(default_factory=dict)  # where a routine defines each part

    @property
    def has_properties(self) -> bool:
        """Tell whether its fields describe a thing, such as a section, and are no results."""
        return self.subject is not None and not self.subject.is_outcome

    @property
    def label(self) -> str:
        return f"{self.function.title} {self.subject.label if self.subject else ''}".strip()

    @property
    def title(self) -> str:
        return f"{self.label} ({self.name})" if self.name else self.label

    def as_argument(self, description: str = "", name: str = "") -> Text:
        """Return the line that says that a call was given this result."""
        subject = self.label if self.subject and self.subject.label else ""
        return Text(description, name, self.title, argument=True, subject=subject)


@dataclass(frozen=True)
class Provenance:
    """What went into a value, as far as the checks that take it need to know."""

    inertias: frozenset[tuple[Result, Inertia]] = frozenset()
    modulus: bool = False  # with `inertias`, it shows that a `verificar` is a member's deflection
    critical: frozenset[str] = frozenset()  # the sections whose critical moments went in
    characteristic: bool = False  # an action with no factor went in
    factored: bool = False  # an ultimate combination did, or a number that could be a load factor
    picks: frozenset[Hashable] = frozenset()  # the ledger's nodes of the extremes that went in
    # The inertias that an analysis was given. They make a deflection only of its displacements.
    analysed: frozenset[tuple[Result, Inertia]] = frozenset()
    bent: frozenset[Bent] = frozenset()  # the displacements of an analysis that went in
    scopes: frozenset[str] = frozenset()  # those whose values it names, as in `V1.L`
    deflected: frozenset[str] = frozenset()  # those whose deflections it names
    imposed: frozenset[Imposed] = frozenset()  # the tabled loads of a use that went in
    unfactored: str = ""  # the loads of an analysis's table that went in, if they have no factors

    def __or__(self, other: Provenance) -> Provenance:
        if self == other:
            return self
        return Provenance(
            self.inertias | other.inertias,
            self.modulus or other.modulus,
            self.critical | other.critical,
            self.characteristic or other.characteristic,
            self.factored or other.factored,
            self.picks | other.picks,
            self.analysed | other.analysed,
            self.bent | other.bent,
            self.scopes | other.scopes,
            self.deflected | other.deflected,
            self.imposed | other.imposed,
            self.unfactored or other.unfactored,
        )


class Routine:
    """A formula or a routine of the user's, as a value. `function` is its signature."""

    function: Function


Callee = Function | Routine
Value = Expr | Vector | Result | Labelled | Grid | Callee | str | bool


def signature(
    name: str, title: str, fields: Mapping[str, str], clause: str = "", params: Sequence[Param] = ()
) -> Function:
    """Return a signature for a routine or a command, whose results are like the library's."""

    def run(sheet: Sheet, **arguments: object) -> None: ...

    return Function(run, NO_STANDARD, name, title, clause, "", fields, "", more=tuple(params))


def signature_of(callee: Callee) -> Function:
    return callee if isinstance(callee, Function) else callee.function


def describe(value: Value) -> str:
    if isinstance(value, Expr):
        return kind(value)
    if isinstance(value, Result):
        return f"o resultado de `{value.function.name}`"
    if isinstance(value, Function | Routine):
        return f"a função `{signature_of(value).name}`"
    if isinstance(value, Labelled | Grid):
        return "uma tabela"
    words = {Vector: "uma lista", str: "um texto", bool: "um veredito"}
    return words[type(value)]


def numeric(value: Value, span: Span) -> Expr | Vector:
    if isinstance(value, Expr | Vector):
        return value
    hint = "tire as aspas, se é um número" if isinstance(value, str) else "use se(condição; a; b)"
    if isinstance(value, Labelled | Grid):
        hint = "passe-a a uma função que leia tabelas, como analise.portico"
    if isinstance(value, Function | Routine):
        hint = f"chame-a: {signature_of(value).usage}"
    if isinstance(value, Result):
        hint = f"escolha um campo, como .{next(iter(value.function.fields), OK_FIELD)}"
        if isinstance(value.subject, SimultaneousForces):
            hint += "; para ter todas as combinações, passe-o a `para_cada`, como tabela"
    raise Refusal(f"aqui vai um valor numérico, mas isto é {describe(value)}", hint, span)


def scalar(value: Value, span: Span) -> Expr:
    number = numeric(value, span)
    if isinstance(number, Vector):
        hint = "escolha um elemento, como v[1], ou o pior, como max(abs(v))"
        raise Refusal("aqui vai um só valor, mas isto é uma lista", hint, span)
    return number
