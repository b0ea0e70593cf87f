"""`flexao_composta`: one section under axial force, moments and shears that act together."""

from typing import Annotated

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr
from memo.library.arguments import ONE, choice, force
from memo.library.materials.steel import SteelArg
from memo.library.members.cases import Case
from memo.library.members.states import COMPRESSION, TENSION
from memo.library.sections.arguments import SectionArg
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT

from ..common import standard, states
from ..common.bar import bar_of
from ..common.standard import EC3, EXAMPLE
from ..cross_sections.bending import EXHAUSTED
from ..cross_sections.classification import acting, require_sagging
from ..cross_sections.combined import INTERACTION, Forces, interaction, interaction_states
from ..cross_sections.shear import check_shear, has_reserve, may_twist, resultant, shear_resistance
from . import relief

_PLASTIC, _ELASTIC = "plástico", "elástico"
_METHOD = choice("método", "regime, nas classes 1 e 2", _PLASTIC, _ELASTIC)


@EC3.function(
    "flexao_composta",
    "Flexão composta ou desviada",
    clause="6.2.9",
    fields={
        "U": f"{INTERACTION}, que não pode exceder 1",
        "classe": "classe da secção sob estes esforços",
        "n": "esforço normal reduzido (só em regime plástico, com esforço normal)",
        "M_pl_y_Rd": "momento plástico (só em regime plástico); há também M_pl_z_Rd",
        "M_N_y_Rd": "momento plástico reduzido (só com esforço normal); há também M_N_z_Rd",
        "sigma_x_Ed": "tensão normal máxima (só em regime elástico)",
    }
    | VERDICT,
    example=f"{EXAMPLE}F1 = flexao_composta(P; S; N_Ed = 400 kN; M_y_Ed = 90 kN.m; "
    "M_z_Ed = 8 kN.m)",
)
def composed(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    compression: standard.CompressionArg = None,
    tension: Annotated[Expr | None, force("N_t_Ed", "esforço de tração de cálculo")] = None,
    strong: standard.StrongMomentArg = None,
    weak: standard.WeakMomentArg = None,
    shear: standard.ShearArg = None,
    lateral: standard.LateralShearArg = None,
    method: Annotated[str | None, _METHOD] = None,
) -> None:
    """Uma secção sob esforço normal e momentos simultâneos. A encurvadura fica para `barra`.

    Nas classes 1 e 2, a interação é plástica, salvo com método = "elástico"; num U, é linear.
    Nas classes 3 e 4, limita a tensão normal. Um esforço transverso elevado reduz a secção.
    """
    if compression and tension:
        raise Refusal("o esforço normal foi dado como compressão e como tração", "apague um deles")
    bar, moments = bar_of(sheet, section, steel), acting(y=strong, z=weak)
    if not strong and not weak:
        raise Refusal("falta o momento fletor", "dê M_y_Ed, M_z_Ed ou os dois")
    require_sagging(bar, strong)
    moments = moments or {"y" if strong else "z": strong or weak or ONE}
    axial = acting(N=compression or tension).get("N")
    kinds = [COMPRESSION if compression else TENSION] if axial else []
    for kind in kinds:
        states.axial_needs(sheet, kind)
    for axis in moments:
        states.beam_needs(sheet, axis, may_twist(section))
    given = acting(z=shear, y=lateral)
    for direction in given:
        sheet.part(f"Esforço transverso segundo {direction}", "6.2.6")
        shear_resistance(bar, direction)
    shears = resultant(bar, given)
    if not has_reserve(bar, shears):
        sheet.absent["U"] = EXHAUSTED
        for direction, action in shears.items():
            check_shear(bar, direction, action, "Esforço transverso")
        return
    if axial and tension:
        sheet.hypothesis("Hipótese: a secção não tem furos.")
    forces = Forces(axial, bool(axial and compression), moments, shears)
    value = interaction(bar, forces, elastic=method == _ELASTIC)
    if n := sheet.fields.get("n"):
        sheet.verify(n, ONE, name="Esforço normal na secção", clause="6.2.9.1")
    settled = (*map(states.bending, moments), *interaction_states(kinds, moments, given))
    sheet.verify(value, ONE, *settled)
    if forces.compressed:
        relief.check_sections(bar, [(Case(0, {}), lambda _: forces)], method == _ELASTIC)
