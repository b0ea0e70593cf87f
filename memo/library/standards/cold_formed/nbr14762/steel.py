"""Sheet steels and resistance factors of NBR 14762."""

from typing import Annotated

from memo.calc.expr import Expr
from memo.library.arguments import mpa
from memo.library.materials.steel import ABNT_FIELDS, ModulusArg, RuptureArg, Steel
from memo.worksheet.sheet import Sheet

from ..common.namespaces import NBR14762
from ..common.steel import OF_NBR14762, YieldArg, name_in, strengths


def factor(sheet: Sheet, value: float, clause: str, end: str = "") -> Expr:
    """Return γ. Each value has a name of its own, since one call may use several."""
    return sheet.common(f"gamma{end}", value, "coeficiente de ponderação", clause, key=True)


@NBR14762.function(
    "aco",
    "Aço",
    fields=ABNT_FIELDS,
    example='S = aco("ZAR 345")\nS_2 = aco(f_y = 250 MPa; f_u = 400 MPa)',
)
def steel(
    sheet: Sheet,
    name: Annotated[str | None, name_in(OF_NBR14762)] = None,
    *,
    f_y: YieldArg = None,
    f_u: RuptureArg = None,
    modulus: ModulusArg = None,
) -> Steel:
    """Um aço para perfis formados a frio, pelo nome ou pelas resistências.

    Nomes: ZAR 250, 280, 320, 345 e 400; CF-26, 28 e 30; F-32 e 35; Q-32, 35, 40, 42 e 45; CFR 400
    e 500; "sem qualificação", com 180 e 300 MPa; MR 250 e AR 350, 350 COR e 415; e ASTM A36, A242,
    A441, A570, A572 Gr 42 e 50 e A588. Onde a chapa a quente e a chapa a frio diferem, vale a menor
    resistência. Sem `E`, vale 200 000 MPa. Recusa f_u/f_y abaixo de 1,08.
    Um nome que não é de nenhuma tabela pode acompanhar as resistências.
    """
    own = bool(name and f_y)
    label, f_y, f_u = strengths(sheet, OF_NBR14762, name, f_y, f_u)
    if f_u:
        message = f"f_u/f_y é menor que 1,08 ({NBR14762.cite('4.1.1')})"
        sheet.require(f_u / f_y >= 1.08, message, "confira os dois valores", "f_u")
    modulus = modulus or sheet.let("E", mpa(200_000), ABNT_FIELDS["E"], "NBR 14762, 4.6", key=True)
    shear = sheet.let("G", mpa(77_000), ABNT_FIELDS["G"], "NBR 14762, 4.6")
    return Steel(label, f_y, f_u, modulus, shear, own=own)
