"""How a library function declares itself. Its reference page and its argument errors follow."""

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, ClassVar, TypeVar, get_args, get_type_hints

from memo.calc.dimensions import Dim
from memo.calc.expr import Expr

F = TypeVar("F", bound=Callable[..., Any])


@dataclass(frozen=True)
class Subject:
    """What a check is about: a section, a steel. `label` names it in the PDF."""

    label: str
    is_member: ClassVar[bool] = False  # whether a memo that defines one should verify it


@dataclass(frozen=True)
class Param:
    """An argument as the user sees it; goes in `Annotated` beside the Python type.

    `takes` is a dimension, `str` or a class of Subject. `least` and `most` bound a quantity.
    """

    name: str
    description: str
    takes: Dim | type
    least: Expr | None = None
    most: Expr | None = None
    range_clause: str = ""
    choices: tuple[str, ...] = ()
    keyword: str = ""
    positional: bool = False
    required: bool = False
    default: Expr | str | None = None


@dataclass(frozen=True)
class Function:
    """`fields` describes the results that stay in every release, and when each one applies."""

    run: Callable[..., Subject | None]
    name: str
    title: str
    clause: str
    fields: Mapping[str, str]
    example: str

    @property
    def doc(self) -> str:
        return inspect.getdoc(self.run) or ""

    @cached_property
    def params(self) -> tuple[Param, ...]:
        hints = get_type_hints(self.run, include_extras=True)
        return tuple(
            replace(
                get_args(hints[keyword])[1],
                keyword=keyword,
                positional=p.kind is not p.KEYWORD_ONLY,
                required=p.default is p.empty,
                default=None if p.default is p.empty else p.default,
            )
            for keyword, p in list(inspect.signature(self.run).parameters.items())[1:]
        )

    @property
    def usage(self) -> str:
        return f"{self.name}({'; '.join(p.name + '=' * (not p.positional) for p in self.params)})"


@dataclass(frozen=True)
class Namespace:
    """A standard: `citation` goes beside a clause, `reference` in the list of standards."""

    name: str
    citation: str
    reference: str
    functions: dict[str, Function] = field(default_factory=dict)

    def function(
        self,
        name: str,
        title: str,
        *,
        fields: Mapping[str, str],
        example: str,
        clause: str = "",
    ) -> Callable[[F], F]:
        def register(run: F) -> F:
            cited = f"{self.citation}, {clause}" if clause else ""
            self.functions[name] = Function(run, name, title, cited, fields, example)
            return run

        return register
