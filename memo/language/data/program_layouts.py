"""How each analysis program lays out its table of member forces.

This is the only file that knows the programs. A title is a regular expression for the whole of a
column's name, in lower case and without accents, spaces or punctuation.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import Enum, auto

from memo.worksheet.signature import Effect


class Loading(Enum):
    """What the forces of a row are due to."""

    COMBINATION = auto()
    CASE = auto()  # a load case, with no factors
    NONLINEAR_CASE = auto()  # which may be how a combination was run in second order
    MODE = auto()  # of vibration or of buckling, at an arbitrary scale


@dataclass(frozen=True)
class Layout:
    """The titles and conventions of a program's table. One with no `name` fits any table."""

    name: str = ""
    # Titles. A table needs those of `member`, `combination`, `also` and one of `forces`.
    member: str = ""
    combination: str = ""
    station: str = ""
    forces: Mapping[str, Effect] = field(default_factory=dict)
    also: str = ""
    unless: str = ""  # titles of the program's other tables
    others: str = ""  # columns that no check needs
    element: str = ""  # those of `others` that name a part of a member
    case_type: str = "casetype"
    step: str = "steptype"
    length: str = ""  # that of `others` with the length of a member
    case_name: str = ""  # a description, where the combination is a number
    # The name of a sheet, or the line above the titles, that announces this table.
    caption: str = ""
    # How the rows are written.
    packed: str = ""  # the pattern of a cell that has the member, the station and the combination
    sheet_case: str = ""  # the pattern of a sheet's name, where each combination has its own
    # The first of these patterns that is found in "name|type|step" tells a row's loading.
    loadings: tuple[tuple[str, Loading], ...] = (
        (r"^modal\||\|.*(modal|modeigen|modritz|buckling|\|mode$)", Loading.MODE),
        (r"^(dead|live)\|", Loading.CASE),  # the programs' own names, whatever the type
        (r"\|non.*\|", Loading.NONLINEAR_CASE),
        (r"\|lin.*\|", Loading.CASE),
    )
    envelope: str = r"\|(max|min)[^|]*$"  # found in the same text
    ending: str = ""  # the marks after a combination's name
    # Signs. `tension` is that of a tensile force; `compressed`, the local side under each moment.
    tension: int = 0
    compressed: tuple[str, str] = ("", "")
    axes: tuple[str, str] = ("y", "z")  # the local axes of the strong moment and of the weak one
    # Hints, in the program's own words.
    member_hint: str = ""
    stations_hint: str = "exporte também pontos ao longo do vão"


_CSI = Layout(
    combination="outputcase",
    station="station",
    forces={
        "p": Effect.AXIAL,
        "v2": Effect.STRONG_SHEAR,
        "v3": Effect.WEAK_SHEAR,
        "t": Effect.TORSION,
        "m2": Effect.WEAK_MOMENT,
        "m3": Effect.STRONG_MOMENT,
    },
    unless="joint|f1|m1|.*hinge.*|link",
    tension=1,
    compressed=("+2", "+3"),
    axes=("3", "2"),
    stations_hint="dê às barras mais pontos de saída (Output Stations), e exporte de novo",
)
SAP2000 = replace(
    _CSI,
    name="SAP2000",
    member="frame",
    others="frameelem|elemstation|stepnum|steplabel",
    element="frameelem",
    caption="element forces - frames",
    member_hint="no SAP2000, o nome de uma barra é o da coluna Frame",
)
ETABS = replace(
    _CSI,
    name="ETABS",
    member="uniquename",
    also="station",
    others="story|beam|column|brace|element|elemstation|location|stepnumber|steplabel",
    element="element",
    caption="element forces - (beams|columns|braces)",
    member_hint="no ETABS, o nome de uma barra é o Unique Name, pois o rótulo se repete por andar",
)

_ROBOT_KEY = r"(bar|barra|member|membro)/(no|node|ponto|point)(\(\w+\))?/(caso|case)(/mod[eo])?"
ROBOT = Layout(
    name="Robot",
    member=_ROBOT_KEY,
    combination=_ROBOT_KEY,
    station=_ROBOT_KEY,
    forces={
        "fx": Effect.AXIAL,
        "fy": Effect.WEAK_SHEAR,
        "fz": Effect.STRONG_SHEAR,
        "mx": Effect.TORSION,
        "my": Effect.STRONG_MOMENT,
        "mz": Effect.WEAK_MOMENT,
    },
    others="length|comprimento|name|nome|story|storey|piso|andar|material|section|secc?ao|type|tipo"
    "|[ai][xyz]|[hv]p?[yz]|w[xyz]|gamm?a",
    length="length|comprimento",
    case_name="casename|nomedocaso",
    # A point may have slashes of its own: `+/- MY x=0,33`, `auto x=1,50 (2/5)`.
    packed=r"(?P<member>\d+) */ *(?P<station>(?:\+/-|\([^()]*\)|[^/(])+?) */ *(?P<case>.+)",
    loadings=(
        (r"^\d+ */ *\d+\|", Loading.MODE),
        (r"^\d+( */ *(cqc|srss))?\|", Loading.CASE),
    ),
    envelope=r"^[a-z:]+ ?[-+][^|\d]*\|",  # the automatic combinations ULS+ and ULS-
    ending=r" ?[-+]?( ?\([A-Z]+\))*$",
    tension=-1,
    compressed=("+z", "−y"),
    member_hint="no Robot, o nome de uma barra é o seu número",
    stations_hint="na tabela do Robot, peça pontos de divisão ao longo das barras",
)

# Its titles take two rows, and are known by the lower one.
RFEM = Layout(
    name="RFEM/RSTAB",
    member="no|nr|n[º°]",
    combination="case",  # a column that the reader adds, from the name of the sheet
    station="x",
    forces={
        "n": Effect.AXIAL,
        "vy(/vu)?": Effect.WEAK_SHEAR,
        "vz(/vv)?": Effect.STRONG_SHEAR,
        "mt|mx": Effect.TORSION,
        "my(/mu)?": Effect.STRONG_MOMENT,
        "mz(/mv)?": Effect.WEAK_MOMENT,
    },
    others="(node|no|knoten).+|.*(section|secc?ao|querschnitt|comment|kommentar|loadcases).*",
    caption=r"\d+ - 4\.1 ",
    sheet_case=r"(?:CO|LK|LC|LF|CC|RC|EK|CR|DS) ?\d+(?![^\W_])",
    loadings=((r"^(lc|lf|cc) ?\d+\|", Loading.CASE),),
    envelope=r"^(rc|ek|cr|ds) ?\d+\|",
    tension=1,
    compressed=("−z", "+y"),
    member_hint="no RFEM, o nome de uma barra é o seu número",
    stations_hint="na tabela do RFEM, mostre também os pontos de divisão ou os valores extremos",
)
RFEM_MEMBER_HEADS = "member|barra|stab"  # what stands above the title of `member`

ANY_TABLE = Layout()
ONE_ROW_OF_TITLES = (SAP2000, ETABS, ROBOT)
EVERY = (*ONE_ROW_OF_TITLES, RFEM)
