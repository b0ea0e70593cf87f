"""What an expression of the memo can be worth."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field

from memo.calc.diagnostics import Refusal, Span
from memo.calc.expr import Expr, Vector, kind
from memo.language.calc.syntax import Labelled
from memo.language.data.grids import Grid
from memo.worksheet.namespace import Function, Namespace
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import OK_FIELD, Inertia, Param, Subject

# Of the user's routines and the language's own commands.
NO_STANDARD = Namespace("", "", "")


class AlreadyReported(Exception):
    """The statement depends on one that failed, so it fails without a message of its own."""


@dataclass(eq=False)
class Result:
    """What a library call returned. `about` is its member; `name`, what the user called it.

    A routine's, or a table's row, has its fields in `parts`; those of a row match in `any_case`.
    `place` is where a library call was written, and `origins`, where a routine defines each part.
    """

    function: Function
    sheet: Sheet
    subject: Subject | None
    about: Result | None
    name: str = ""
    parts: dict[str, tuple[Value, Provenance]] = field(default_factory=dict)
    any_case: bool = False
    place: Span | None = None
    origins: Mapping[str, Span] = field(default_factory=dict)

    @property
    def label(self) -> str:
        return f"{self.function.title} {self.subject.label if self.subject else ''}".strip()

    @property
    def title(self) -> str:
        return f"{self.label} ({self.name})" if self.name else self.label


@dataclass(frozen=True)
class Provenance:
    """What went into a value, as far as the checks that take it need to know.

    By the sections' `inertias` and a `modulus`, a `verificar` is known to be a member's deflection.
    `critical` has the sections whose critical moments went in.
    A value is `characteristic` if an action with no factor went in, and
    `factored` if an ultimate combination did, or a number that could be a load factor. `picks`
    are the ledger's nodes of the extremes that went in.
    """

    inertias: frozenset[tuple[Result, Inertia]] = frozenset()
    modulus: bool = False
    critical: frozenset[str] = frozenset()
    characteristic: bool = False
    factored: bool = False
    picks: frozenset[Hashable] = frozenset()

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
        )


class Routine:
    """A formula or a routine of the user's, as a value. `function` is its signature."""

    function: Function


Callee = Function | Routine
Value = Expr | Vector | Result | Labelled | Grid | Callee | str | bool


def signature(
    name: str, title: str, fields: Mapping[str, str], clause: str = "", params: Sequence[Param] = ()
) -> Function:
    """For what gives a result as the library's functions do, and is none of them."""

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
    raise Refusal(f"aqui vai um valor numérico, mas isto é {describe(value)}", hint, span)


def scalar(value: Value, span: Span) -> Expr:
    number = numeric(value, span)
    if isinstance(number, Vector):
        hint = "escolha um elemento, como v[1], ou o pior, como max(abs(v))"
        raise Refusal("aqui vai um só valor, mas isto é uma lista", hint, span)
    return number
