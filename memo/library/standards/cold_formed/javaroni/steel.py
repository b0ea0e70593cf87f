"""The steels and the resistance factors of the dissertation."""

from typing import Annotated

from memo.calc.expr import Expr
from memo.calc.units import unit
from memo.library.arguments import mpa
from memo.library.materials.steel import ABNT_FIELDS, ModulusArg, RuptureArg, Steel
from memo.worksheet.sheet import Sheet

from ..common.namespaces import JAVARONI
from ..common.steel import OF_JAVARONI, YieldArg, name_in, strengths

# By the end of its symbol, each φ and what it is for.
_FACTORS = {
    "t": (0.90, "escoamento na tração"),
    "u": (0.75, "ruptura"),
    "c": (0.90, "compressão"),
    "b": (0.90, "flexão"),
    "v": (0.90, "força cortante"),
    "w": (0.75, "enrugamento de alma simples"),
    "wI": (0.80, "enrugamento de perfil I"),
    "s": (0.85, "enrijecedor de apoio"),
}


def phi(sheet: Sheet, end: str) -> Expr:
    value, what = _FACTORS[end]
    # For bending, the table has 0.95 with stiffened flanges; the rule and the examples do not.
    clause = "4.5.1.2" if end == "b" else "Javaroni, Tabela 3.1"
    description = f"coeficiente de resistência: {what}"
    return sheet.common(f"phi_{end}", value, description, clause, key=True)


@JAVARONI.function(
    "aco",
    "Aço",
    fields=ABNT_FIELDS,
    example='S = aco("A36")\nS_2 = aco(f_y = 280 MPa; f_u = 380 MPa)',
)
def steel(
    sheet: Sheet,
    name: Annotated[str | None, name_in(OF_JAVARONI)] = None,
    *,
    f_y: YieldArg = None,
    f_u: RuptureArg = None,
    modulus: ModulusArg = None,
) -> Steel:
    """Um aço, pelo nome ou pelas resistências. Sem `E`, vale 205 000 MPa.

    Nomes: ASTM A36, A570 Gr 40 e 45, A572 Gr 42 e 50, A441, A588 e A242; os não estruturais
    SAE 1008 e 1010; e os estruturais de nbr14762.aco.
    Um nome que não é de nenhuma tabela pode acompanhar as resistências.
    """
    own = bool(name and f_y)
    label, f_y, f_u = strengths(sheet, OF_JAVARONI, name, f_y, f_u)
    modulus = modulus or sheet.let("E", mpa(205_000), ABNT_FIELDS["E"], key=True)
    shear = sheet.let("G", 0.385 * modulus, ABNT_FIELDS["G"], unit=unit("MPa"))
    return Steel(label, f_y, f_u, modulus, shear, own=own)
