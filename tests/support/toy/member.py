"""`barra`: a member in tension."""

from typing import Annotated

from memo.calc.expr import Expr
from memo.library.arguments import internal
from memo.library.loads.combination_tables import Combinations, combinations_of
from memo.library.materials.steel import SteelArg
from memo.library.members.abnt_notation import FORCES, table_argument
from memo.library.members.bar import SteelBar
from memo.library.members.cases import POSITIVE, load_cases
from memo.library.members.checks import Resistance
from memo.library.members.driver import LoadedMember
from memo.library.members.forces import MemberForces
from memo.library.members.states import TENSION
from memo.library.sections.arguments import SectionArg
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Effect

from .standard import TOY
from .tension import tension_resistance

_COMBINATIONS = combinations_of(TOY)
TableArg = Annotated[Combinations | MemberForces | None, table_argument(_COMBINATIONS)]
AxialArg = Annotated[Expr | None, internal("N_Sd", "força axial, positiva na tração", Effect.AXIAL)]


@TOY.function(
    "barra",
    "Barra",
    clause="2",
    fields={"N_Rd": "força de tração resistente"} | VERDICT,
    example='B1 = barra(perfil("W 150x13"); aco("MR250"); N_Sd = 100 kN)',
)
def member(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    table: TableArg = None,
    *,
    axial: AxialArg = None,
) -> None:
    """Escoamento de uma barra tracionada, com f_y até 400 MPa. A compressão é recusada."""
    loading = load_cases(FORCES, table, {"N": axial})
    loaded = LoadedMember(SteelBar(sheet, section, steel), loading, _COMBINATIONS.standard)
    in_tension = Resistance[SteelBar](
        "Tração",
        "2.1",
        TENSION,
        "N",
        lambda bar, case: tension_resistance(bar.sheet, bar.section, bar.steel),
        senses=POSITIVE,
    )
    loaded.verify([in_tension])
