"""What a library function takes and returns. Its reference page and its argument errors follow."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from typing import ClassVar

from memo.calc.diagnostics import unaccented
from memo.calc.dimensions import FORCE, MOMENT, Dim
from memo.calc.expr import Expr
from memo.calc.varieties import both
from memo.worksheet.names import ClauseRef

# The fields that sum up a call's verdicts, and their reference text.
RATIO_FIELD, OK_FIELD = "taxa", "ok"
VERDICT = {
    RATIO_FIELD: "esforço sobre resistência (só com o esforço)",
    OK_FIELD: both("se [atende|verifica]"),
}


class Inertia(Enum):
    """Which of a section's second moments of area a value is."""

    STRONG, WEAK, OTHER = auto(), auto(), auto()
    EFFECTIVE_STRONG, EFFECTIVE_WEAK = auto(), auto()  # what local buckling leaves, in service


@dataclass(frozen=True)
class Subject:
    """What a check is about: a section, a steel."""

    label: str  # names it in the PDF
    # What the memo calls it, for the function that gets it.
    name: str = field(default="", kw_only=True)
    noun: ClassVar[str]  # what one is, in a message: "um perfil"
    maker: ClassVar[str]  # the function that makes one
    is_member: ClassVar[bool] = False  # whether a memo that defines one should verify it
    stands_alone: ClassVar[bool] = False  # whether it serves a memo in which nothing reads it
    is_outcome: ClassVar[bool] = False  # whether its fields are results, and not its properties
    may_idle: ClassVar[bool] = False  # whether it is often the least size made, and barely loaded
    inertias: ClassVar[Mapping[str, Inertia]] = {}  # the attributes with its principal ones

    @property
    def is_factored(self) -> bool | None:
        """Whether the loads that it carries are design values; None if it carries none."""
        return None

    @property
    def how_to_check(self) -> str:
        """A hint on how to bring its design loads to a verdict; empty if it needs none."""
        return ""


@dataclass(frozen=True)
class Choices(Subject):
    """Values that a standard leaves open, as the memo fixes them for all its calls."""

    noun = "parâmetros"
    maker = "parametros"
    stands_alone = True

    values: Mapping[str, Expr | str]


class Effect(Enum):
    """An internal force of a member, whatever a standard or an analysis program calls it.

    The strong shear is the one that goes with the strong moment. Each value is for a message.
    """

    AXIAL = "o esforço normal"
    STRONG_MOMENT = "o momento do eixo de maior inércia"
    WEAK_MOMENT = "o momento do eixo de menor inércia"
    STRONG_SHEAR = both("o [cortante|esforço transverso] paralelo à alma")
    WEAK_SHEAR = both("o [cortante|esforço transverso] perpendicular à alma")
    TORSION = "o momento de torção"

    @property
    def dim(self) -> Dim:
        return FORCE if self is Effect.AXIAL or self in SHEARS else MOMENT


SHEARS = (Effect.STRONG_SHEAR, Effect.WEAK_SHEAR)


class Role(Enum):
    """What an argument or a field means, for the checks that the evaluator makes of any call."""

    DESIGN_FORCE = auto()  # a factored action or internal force
    SPAN = auto()  # the length of the member, or of the part that is checked
    STRONG_BUCKLING_LENGTH = auto()
    WEAK_BUCKLING_LENGTH = auto()
    UNBRACED_LENGTH = auto()  # between the restraints of the compressed flange
    CRITICAL_MOMENT = auto()  # which holds only for the section that gave it


@dataclass(frozen=True)
class Param:
    """An argument as the user sees it. It goes in `Annotated`, beside the Python type."""

    name: str
    description: str
    takes: Dim | type  # a dimension, `Expr` for any dimension, `str`, `TableArgument` or a Subject
    least: Expr | None = None  # with `most`, the bounds of a quantity
    most: Expr | None = None
    range_clause: ClauseRef = ""
    choices: tuple[str, ...] = ()
    meanings: tuple[str, ...] = ()  # what each choice covers, where they name the rows of a table
    known: tuple[str, ...] = ()  # texts for an editor to offer, where others are accepted too
    whole: bool = False
    # The function gets a tuple: of a list's elements, or of all remaining subjects.
    many: bool = False
    or_list: bool = False  # it takes a subject, or a list of them; the function gets a tuple
    or_else: type[Subject] | None = None  # a second Subject that it takes
    sense: int = 0  # of an axial force: 1 where tension is positive, -1 where compression is
    # The internal force that it takes; the strong axis's, if either can be.
    effect: Effect | None = None
    weak_axis: str = ""  # the choice of this argument that turns those effects to the weak axis
    instead: tuple[str, ...] = ()  # the arguments that a table of load cases stands for
    # A positive value under this, or under the depth of the call's section, gets a notice.
    doubtful_below: Expr | None = None
    role: Role | None = None
    negative_of: str = ""  # the argument whose place it takes under a negative moment
    keyword: str = ""
    positional: bool = False
    required: bool = False
    default: Expr | str | None = None

    @property
    def key(self) -> str:
        """The name as it is matched, and as a Refusal's `argument` gives it."""
        return unaccented(self.name)

    @property
    def is_design_force(self) -> bool:
        return self.role is Role.DESIGN_FORCE

    @property
    def is_quantity(self) -> bool:
        return isinstance(self.takes, tuple) or self.takes is Expr

    def for_negative_moment(self, description: str) -> "Param":
        """Return the argument that stands for this one where the moment is negative."""
        name = f"{self.name}_neg"
        return replace(self, name=name, description=description, negative_of=self.name)

    @property
    def usage(self) -> str:
        if not self.positional:
            return f"{self.name}="
        return f"{self.name}; …" if self.many else self.name
