"""What an expression of the memo can be worth."""

from dataclasses import dataclass

from memo.calc.diagnostics import Refusal, Span
from memo.calc.expr import Expr, Vector, kind
from memo.calc.sheet import Sheet
from memo.calc.signature import Function, Subject
from memo.language.syntax import Labelled


class AlreadyReported(Exception):
    """The statement depends on one that failed, so it fails without a message of its own."""


@dataclass(eq=False)
class Result:
    """What a library call returned. `about` is its member; `name`, what the user called it."""

    function: Function
    sheet: Sheet
    subject: Subject | None
    about: "Result | None"
    name: str = ""

    @property
    def label(self) -> str:
        return f"{self.function.title} {self.subject.label if self.subject else ''}".strip()

    @property
    def title(self) -> str:
        return f"{self.label} ({self.name})" if self.name else self.label


@dataclass(frozen=True)
class Stiffness:
    """What went into a value: sections' inertias, by attribute, and whether a modulus did.

    It is how a `verificar` is known to be a member's deflection. `critical` has the sections whose
    critical moments went in.
    """

    inertias: frozenset[tuple[Result, str]] = frozenset()
    modulus: bool = False
    critical: frozenset[str] = frozenset()

    def __or__(self, other: "Stiffness") -> "Stiffness":
        critical = self.critical | other.critical
        return Stiffness(self.inertias | other.inertias, self.modulus or other.modulus, critical)


Value = Expr | Vector | Result | Labelled | str | bool


def describe(value: Value) -> str:
    if isinstance(value, Expr):
        return kind(value)
    if isinstance(value, Result):
        return f"o resultado de `{value.function.name}`"
    words = {Vector: "uma lista", Labelled: "uma tabela", str: "um texto", bool: "um veredito"}
    return words[type(value)]


def numeric(value: Value, span: Span) -> Expr | Vector:
    if isinstance(value, Expr | Vector):
        return value
    hint = "tire as aspas, se é um número" if isinstance(value, str) else "use se(condição; a; b)"
    if isinstance(value, Labelled):
        hint = "passe-a a uma função que leia tabelas, como analise.portico"
    if isinstance(value, Result):
        hint = f"escolha um campo, como .{next(iter(value.function.fields))}"
    raise Refusal(f"aqui vai um valor numérico, mas isto é {describe(value)}", hint, span)


def scalar(value: Value, span: Span) -> Expr:
    number = numeric(value, span)
    if isinstance(number, Vector):
        hint = "escolha um elemento, como v[1], ou o pior, como max(abs(v))"
        raise Refusal("aqui vai um só valor, mas isto é uma lista", hint, span)
    return number
