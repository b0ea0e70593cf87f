"""What a memo leaves open, with every name by which `justificar` can point at it."""

from dataclasses import dataclass

from memo.calc.diagnostics import Diagnostic


@dataclass(frozen=True, slots=True, eq=False)
class Owner:
    """What an open item is about: a member, a row of a table, or a place in the memo."""

    label: str  # as the summary names it when it stands alone; empty for the memo itself
    scope: str = ""  # the path of its scope; for a row, of the scope that its table was checked in
    row: str = ""
    table: int = 0  # tells the calls of `para_cada` apart; 0 if it is no row
    names: tuple[str, ...] = ()  # its section's label, and the variables that stand for it
    verified: tuple[str, ...] = ()  # the labels of the limit states that it was checked for
    also_in: tuple[str, ...] = ()  # other scopes that it belongs to, as a frame does
    shown: str = ""  # what the pages call it, if its label has a variable
    nouns: tuple[str, str] | None = None  # if its items are its parts, such as "barra V1"


@dataclass(frozen=True, slots=True, eq=False)
class Pending:
    """A limit state that its owner was not verified for or, with a `notice`, that notice."""

    owner: Owner
    text: str  # the state's label, or the notice's message
    notice: Diagnostic | None = None
    gist: str = ""  # the start of `text`, if the rest changes when lines are added to the memo
