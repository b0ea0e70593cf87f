"""Structural steels of NBR 8800."""

from typing import Annotated

from memo.calc.dimensions import STRESS
from memo.calc.expr import Expr
from memo.calc.numbers import digits
from memo.library.arguments import mm, mpa
from memo.library.materials.grades import ABNT_PLATES, UNLISTED_STEEL, find_grade
from memo.library.materials.own_steel import given_label
from memo.library.materials.steel import ABNT_FIELDS, ModulusArg, RuptureArg, Steel, at_thickness
from memo.worksheet.edition import Rules
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

from .edition import SHARED, Clause

# Nominal values of their own specifications, not seen in Annex A. A500 has its round tubes' f_y.
GRADES = ABNT_PLATES | {
    "ASTM A572 Gr 42": (290, 415, 150),
    "ASTM A572 Gr 55": (380, 485, 50),
    "ASTM A572 Gr 60": (415, 520, 32),
    "ASTM A992": (345, 450, None),
    "ASTM A500 Gr B": (290, 400, None),
    "ASTM A500 Gr C": (317, 427, None),
    "VMB 250": (250, 400, None),
    "VMB 300": (300, 415, None),
    "VMB 350": (350, 485, None),
}
_SCOPE = "campo de aplicação da NBR 8800; limite não conferido no texto da norma"
_NAME = Param("nome", "designação do aço", str, known=tuple(GRADES))


class SteelRules(Rules):
    least_ratio: float  # of f_u to f_y

    def mark_ratio(self, sheet: Sheet, ratio: Expr) -> None:
        """Mark a steel that only a second-hand limit admits."""


def covered(sheet: Sheet, steel: Steel, *plates: Expr, tube: bool = False) -> Steel:
    """Return the steel of these plates. Refuse one out of scope, or too thick for its grade."""
    steel = at_thickness(sheet, steel, plates, tube)
    hint = "confira o valor e a unidade"
    sheet.require(steel.f_y <= mpa(450), f"f_y passa de 450 MPa ({_SCOPE})", hint, "f_y")
    if steel.f_u is not None:
        rules, ratio = SteelRules.of(sheet), steel.f_u / steel.f_y
        message = f"f_u/f_y é menor que {digits(rules.least_ratio).text} ({_SCOPE})"
        sheet.require(ratio >= rules.least_ratio, message, hint, "f_u")
        rules.mark_ratio(sheet, ratio)
    return steel


@SHARED.function(
    "aco",
    "Aço",
    fields=ABNT_FIELDS,
    example='S = aco("MR250")\nS_2 = aco(f_y = 345 MPa; f_u = 450 MPa)',
)
def steel(
    sheet: Sheet,
    name: Annotated[str | None, _NAME] = None,
    *,
    f_y: Annotated[Expr | None, Param("f_y", ABNT_FIELDS["f_y"], STRESS, mpa(150))] = None,
    f_u: RuptureArg = None,
    modulus: ModulusArg = None,
) -> Steel:
    """Um aço estrutural, pelo nome ou pelas resistências.

    Nomes: MR 250, AR 350, AR 350 COR, AR 415; ASTM A36, A572 Gr 42, 50, 55 e 60, A588, A992,
    A500 Gr B e C (com o f_y dos tubos circulares, que é o menor); VMB 250, 300 e 350.
    Sem `E`, vale 200 000 MPa. Recusa f_y acima de 450 MPa, e f_u/f_y abaixo de 1,15 (na edição
    de 2008, 1,18); esses limites não foram conferidos no texto da norma.
    Um nome que não é de nenhuma tabela pode acompanhar as resistências.
    """
    label = given_label(sheet, name, f_y, f_u, 'aco("MR250") ou aco(f_y = 250 MPa; f_u = 400 MPa)')
    own, thickest = bool(label and name), None
    if label is None:
        assert name is not None
        label = find_grade(name, GRADES, "aço", UNLISTED_STEEL)
        yielding, rupture, plate = GRADES[label]
        clause, origin = (Clause.STEELS, "") if label in ABNT_PLATES else ("", ", nominal")
        tube = " do tubo circular" if "A500" in label else ""
        f_y = sheet.let("f_y", mpa(yielding), ABNT_FIELDS["f_y"] + origin + tube, clause, key=True)
        f_u = sheet.let("f_u", mpa(rupture), f"resistência à ruptura{origin}", clause, key=True)
        thickest = mm(plate) if plate else None
    assert f_y
    modulus = modulus or sheet.let("E", mpa(200_000), ABNT_FIELDS["E"], Clause.MODULI, key=True)
    shear = sheet.let("G", mpa(77_000), ABNT_FIELDS["G"], Clause.MODULI)
    return covered(sheet, Steel(label, f_y, f_u, modulus, shear, thickest, own=own))
