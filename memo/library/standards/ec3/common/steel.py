"""Structural steel: EN 1993-1-1, 3.2."""

from typing import Annotated

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import STRESS
from memo.calc.expr import Expr
from memo.library.arguments import mm, mpa
from memo.library.materials.own_steel import given_label
from memo.library.materials.steel import Band, ModulusArg, Steel, at_thickness, in_mm
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

from . import grades
from .national import PRODUCT_STANDARD, option
from .standard import EC3

_FIELDS = {
    "f_y": "tensão de cedência",
    "f_u": "tensão de rotura",
    "E": "módulo de elasticidade",
    "G": "módulo de distorção",
}
_YIELD = Param("f_y", _FIELDS["f_y"], STRESS, mpa(175), mpa(460), "3.2.1")


def covered(sheet: Sheet, steel: Steel, *plates: Expr, tube: bool = False) -> Steel:
    """Return the steel of these plates. Refuse plates too thin for the standard, or too thick."""
    for plate in plates:
        if (plate < mm(3)).holds:
            message = f"a espessura de {in_mm(plate)} é inferior a 3 mm ({EC3.cite('1.1.2(1)')})"
            hint = "aplica-se a EN 1993-1-3, que a biblioteca não tem"
            if tube:
                hint = "use uma parede de 3 mm ou mais; a EN 1993-1-3 não abrange estes tubos"
            raise Refusal(message, hint)
    thickest = max(plates, key=lambda each: each.si, default=None)
    if steel.own and thickest and (thickest > mm(grades.PRODUCT.thicknesses[0])).holds:
        sheet.hypothesis(
            f"Hipótese: as tensões dadas para o aço {steel.label} valem para a espessura de "
            f"{in_mm(thickest)}; não foram reduzidas."
        )
    return at_thickness(sheet, steel, plates, tube)


def tensile_strength(steel: Steel) -> Expr:
    if steel.f_u is None:
        hint = 'dê o aço pelo nome, como aco("S275"), ou escreva aco(f_y = …; f_u = …)'
        raise Refusal("falta `f_u`, a tensão de rotura do aço", hint, argument="S")
    return steel.f_u


@EC3.function(
    "aco", "Aço", fields=_FIELDS, example='S = aco("S355")\nS_2 = aco(f_y = 275 MPa; f_u = 430 MPa)'
)
def steel(
    sheet: Sheet,
    name: Annotated[str | None, Param("nome", "classe do aço", str, known=grades.GRADES)] = None,
    *,
    f_y: Annotated[Expr | None, _YIELD] = None,
    f_u: Annotated[Expr | None, Param("f_u", _FIELDS["f_u"], STRESS, mpa(250), mpa(750))] = None,
    modulus: ModulusArg = None,
) -> Steel:
    """Um aço, pela classe ou pelas tensões.

    Classes: S235, S275, S355, S420, S450 e S460, com ou sem a qualidade (S275JR, S355J2H, S460ML).
    Os campos são os da menor espessura: cada verificação baixa-os para a chapa mais espessa do
    perfil, pela norma de produto (anexo PT) ou pelo Quadro 3.1 (anexo CEN). Um `f_y` dado vale
    para qualquer espessura.
    Um nome que não é de nenhuma tabela pode acompanhar as resistências. Esse aço não é de
    nenhuma classe: tem β_w = 1,0 e nunca as curvas de encurvadura do S460.
    """
    label = given_label(sheet, name, f_y, f_u, 'aco("S275") ou aco(f_y = 275 MPa; f_u = 430 MPa)')
    plates: tuple[Band, ...] = ()
    tubes = plates
    own = bool(label and name)
    if label is None:
        assert name is not None
        grade, label = grades.grade_of(name), "".join(name.upper().split())
        table = grades.PRODUCT if option(sheet, "tensões") == PRODUCT_STANDARD else grades.EUROCODE
        if grades.is_hollow(name):
            plates = tubes = table.hollow_bands(grade)
        else:
            plates, tubes = table.bands(grade, tube=False), table.bands(grade, tube=True)
        up_to = f", até {in_mm(plates[0].thickest)} de espessura"
        f_y = sheet.let("f_y", plates[0].f_y, _FIELDS["f_y"] + up_to, table.clause, key=True)
        f_u = sheet.let("f_u", plates[0].f_u, _FIELDS["f_u"] + up_to, table.clause, key=True)
        if grade in table.doubtful:
            sheet.second_hand(grade, f"tensões do aço {grade} na norma de produto", table.clause)
    else:
        assert f_y
        message = f"f_u/f_y é inferior a 1,10 ({EC3.cite('3.2.2')})"
        if f_u:
            sheet.require(f_u >= 1.10 * f_y, message, "confira os dois valores", "f_u")
    modulus = modulus or sheet.let("E", mpa(210_000), _FIELDS["E"], "3.2.6", key=True)
    shear = sheet.let("G", mpa(81_000), _FIELDS["G"], "3.2.6")
    return Steel(label, f_y, f_u, modulus, shear, bands=plates, tube_bands=tubes, own=own)
