"""What an edition of NBR 6123 supplies to the shared formulas."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import auto

from memo.calc.diagnostics import Refusal
from memo.worksheet.edition import Edition
from memo.worksheet.names import ClauseRef, NamedClause
from memo.worksheet.namespace import Namespace

SHARED = Namespace("", "", "")  # the functions that an edition may offer
TITLE = "Forças devidas ao vento em edificações"
MISNOMERS = dict.fromkeys(("c_pi", "C_pi", "cpi"), "o coeficiente interno chama-se `C_i`")


class Chapter(NamedClause):
    """What each function follows, as a whole."""

    WIND, BUILDING, FRAME_CASES = auto(), auto(), auto()


class Clause(NamedClause):
    """What the steps cite."""

    DYNAMIC_PRESSURE, NET_PRESSURE, FORCE, FRICTION = auto(), auto(), auto(), auto()
    TOPOGRAPHY, SIZE_CLASSES, HEIGHT = auto(), auto(), auto()
    EXTERNAL, INTERNAL, PERMEABLE, AIRTIGHT = auto(), auto(), auto(), auto()
    TERRAIN_TABLE, S_2_TABLE, GROUP_TABLE = auto(), auto(), auto()
    WALL_TABLE, ROOF_TABLE, WALL_AND_ROOF_TABLES = auto(), auto(), auto()


@dataclass(frozen=True, eq=False, kw_only=True)
class Nbr6123(Edition):
    groups: Mapping[int, tuple[float, str]]  # S_3, and what each group holds
    cladding_group: int | None = None  # the one that does not serve the structure
    groups_note: str = ""

    def clause(self, clause: ClauseRef) -> str:
        """Name the edition in a step's clause, since wind shares pages with another standard."""
        number = super().clause(clause)
        return f"{self.citation}, {number}" if isinstance(clause, Clause) else number

    def require_own(self, edition: Namespace, argument: str) -> None:
        """Refuse an argument that was made under another edition."""
        if edition is not self:
            message = f"`{argument}` é da {edition.citation}, e esta função, da {self.citation}"
            raise Refusal(message, f"use o prefixo {edition.name}", argument=argument)
