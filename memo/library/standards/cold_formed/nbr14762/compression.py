"""Members in compression: NBR 14762, 9.7 and Annex C."""

from typing import Annotated

from memo.calc.dimensions import FORCE
from memo.calc.expr import Expr, Leaf, literal
from memo.calc.functions import sqrt
from memo.calc.units import unit
from memo.library.arguments import ZERO
from memo.library.materials.steel import SteelArg
from memo.library.members.states import COMPRESSION
from memo.library.sections.arguments import SectionArg
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Param

from ..common.namespaces import NBR14762
from ..cross_sections.bar import Bar, prepared
from ..cross_sections.effective import effective_area
from ..cross_sections.proportions import check_proportions
from ..members import columns
from ..members.columns import Lengths, Modes, Wording
from . import curves
from .curves import DIRECT, WIDTHS, Approach, MethodArg
from .steel import factor
from .widths import Widths

WORDING = Wording(False, "9.7.2.1", "9.7.2.1", "9.7.2.2", "9.7.2.3")
_FIELDS = {
    "N_Rd": "força de compressão resistente de cálculo",
    "N_e": "força de flambagem global (só se algum comprimento não é nulo)",
    "N_ex": "flambagem por flexão no eixo x (só se o modo existe); há também N_ey, N_ez e N_exz",
    "lambda_c": "índice de esbeltez",
    "lambda_0": "índice de esbeltez reduzido",
    "chi": "fator de redução pela flambagem global",
    "A_ef": "área efetiva (só no MLE e no MSE)",
    "b_ef_3": "largura efetiva do elemento 3, e assim os outros (só no MLE, se ele perde parte)",
    "N_l": "força de flambagem local (só no MSE e no MRD)",
    "N_dist": "força de flambagem distorcional (só se é verificada)",
    "N_Rd_loc": "resistência à flambagem global e local",
    "N_Rd_dist": "resistência à flambagem distorcional (só se é verificada)",
}


def _global_factor(bar: Bar, lengths: Lengths, spacers: Expr | None, clause: str) -> Leaf:
    sheet = bar.sheet
    sheet.part("Flambagem global", clause)
    critical = Modes(bar, WORDING).critical(lengths)
    columns.spacers(bar, columns.slenderness(bar, lengths, "9.7.4"), spacers, "9.7.5")
    x = sqrt(bar.section.area * bar.steel.f_y / critical) if critical else ZERO
    x = sheet.let("lambda_0", x, _FIELDS["lambda_0"], clause)
    inelastic = sheet.holds(x <= 1.5, "flambagem inelástica", "flambagem elástica", clause)
    value = literal(0.658) ** x**2 if inelastic else 0.877 / x**2
    return sheet.let("chi", value, _FIELDS["chi"], clause, key=True)


def _with_local(bar: Bar, chi: Expr, approach: Approach, clause: str) -> Expr:
    """Return the characteristic resistance to global and local buckling."""
    sheet, area, f_y = bar.sheet, bar.section.area, bar.steel.f_y
    if approach.method == WIDTHS:
        stress = sheet.let("sigma", chi * f_y, "tensão para as larguras efetivas", clause)
        return chi * effective_area(bar, Widths, stress, clause) * f_y
    sheet.part("Flambagem local", clause)
    critical = approach.local_load(bar, None, area, clause)
    if approach.method == DIRECT:
        whole = sheet.let("N_Re", chi * area * f_y, "resistência à flambagem global", clause)
        return curves.WHOLE_SECTION.factor(bar, "l", whole, critical, clause) * whole
    rho = curves.WHOLE_SECTION.factor(bar, "p", chi * area * f_y, critical, clause)
    return chi * sheet.let("A_ef", rho * area, "área efetiva", clause, key=True) * f_y


def resistance(
    bar: Bar, lengths: Lengths, spacers: Expr | None, approach: Approach, name: str
) -> Leaf:
    sheet, area, f_y = bar.sheet, bar.section.area, bar.steel.f_y
    local, distortion = ("C.3", "C.3") if approach.method == DIRECT else ("9.7.2", "9.7.3")
    columns.column_needs(bar)
    check_proportions(bar, None)
    gamma = factor(sheet, 1.20, local, "_c")
    value = _with_local(bar, _global_factor(bar, lengths, spacers, local), approach, local)
    states = [sheet.let("N_Rd_loc", value / gamma, _FIELDS["N_Rd_loc"], local)]
    if critical := approach.distortional_load(bar, None, lambda: area, distortion):
        chi = curves.COLUMN_DISTORTION.factor(bar, "dist", area * f_y, critical, distortion)
        description = "resistência à flambagem distorcional"
        states.append(sheet.let("N_Rd_dist", chi * area * f_y / gamma, description, distortion))
    return bar.least(name, states, _FIELDS["N_Rd"], "9.7")


def _critical(name: str, mode: str) -> Param:
    description = f"força de flambagem {mode}, de outra análise"
    return Param(name, description, FORCE, literal(1, unit("N")))


@NBR14762.function(
    "compressao",
    "Compressão",
    clause="9.7",
    fields=_FIELDS | VERDICT,
    example='P = perfil("Ue 150x60x20x2,00")\nS = aco("ZAR 345")\n'
    "C1 = compressao(P; S; N_Sd = 60 kN; KL_x = 3 m; KL_y = 1,5 m; KL_z = 1,5 m)",
)
def compression(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    action: columns.CompressionArg = None,
    x: columns.LengthXArg = None,
    y: columns.LengthYArg = None,
    z: columns.LengthZArg = None,
    method: MethodArg = WIDTHS,
    local: Annotated[Expr | None, _critical("N_l", "local")] = None,
    distortional: Annotated[Expr | None, _critical("N_dist", "distorcional")] = None,
    spacers: columns.SpacersArg = None,
) -> None:
    """Força de compressão centrada resistente, com as flambagens global, local e distorcional.

    Os comprimentos são obrigatórios, e 0 m declara contenção contínua; o de torção é dispensado
    no caixão, na cantoneira simples e no T. No Z e na cantoneira, valem para os eixos principais.
    As forças de flambagem local e distorcional vêm das tabelas ou das faixas finitas, a menos que
    sejam dadas. A esbeltez acima de 200 não atende. `l_1` é para os perfis costas com costas.
    """
    approach = Approach(method, local, distortional).checked("N")
    found = resistance(prepared(sheet, section, steel), Lengths(x, y, z), spacers, approach, "N_Rd")
    sheet.verify(action, found, COMPRESSION)
