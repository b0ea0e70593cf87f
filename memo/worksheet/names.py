"""Names for what the editions of one standard number or spell differently.

Shared code uses a name, and each edition's `Namespace` has a table that says what it stands for.
"""

from enum import Enum


class NamedClause(Enum):
    """The base of a standard's enums of clauses."""

    __hash__ = object.__hash__  # an Enum's own is Python code, and every step looks a clause up


class NamedArgument(Enum):
    """The base of a standard's enum of arguments. A member stands where a `Param` would."""


# A standard with one edition cites the number itself.
ClauseRef = str | NamedClause
