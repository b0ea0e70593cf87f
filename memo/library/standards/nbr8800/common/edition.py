"""What an edition of NBR 8800 supplies to the shared formulas, beside its `Rules`."""

from dataclasses import dataclass
from enum import auto

from memo.calc.diagnostics import Refusal
from memo.worksheet.edition import Edition
from memo.worksheet.names import NamedClause
from memo.worksheet.namespace import Namespace

SHARED = Namespace("", "", "")  # the functions that an edition may offer
TITLE = "Projeto de estruturas de aço e de estruturas mistas de aço e concreto de"


class Clause(NamedClause):
    """What several topics cite. Each topic has its other clauses in its own `names.py`."""

    STEELS, MODULI, FACTORS = auto(), auto(), auto()
    LOCAL, STIFFENERS, CONCENTRATED = auto(), auto(), auto()
    MEMBER, INTERACTION = auto(), auto()


@dataclass(frozen=True, eq=False, kw_only=True)
class Nbr8800(Edition):
    instead: str = ""  # the hint for a rule that is not confirmed; `{}` is the function's name

    def unconfirmed(self, what: str, function: str) -> tuple[str, str]:
        """Return the message and the hint that refuse a rule."""
        message = f"não foi possível confirmar a regra da {self.citation} para {what}"
        return f"{message}, e ela não é oferecida", self.instead.format(function)

    def require(self, clause: NamedClause, what: str, function: str, argument: str = "P") -> None:
        """Refuse a call that needs a clause which this edition does not have."""
        if self.clauses[clause] is None:
            raise Refusal(*self.unconfirmed(what, function), argument=argument)
