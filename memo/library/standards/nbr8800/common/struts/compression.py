"""Members in compression."""

from typing import Annotated

from memo.calc.dimensions import NUMBER
from memo.calc.expr import Expr, Leaf, literal
from memo.calc.functions import sqrt
from memo.library.arguments import choice, force, length, mm, refuse_unused
from memo.library.joints.angles import LegArg
from memo.library.materials.steel import Steel, SteelArg
from memo.library.members.states import COMPRESSION
from memo.library.sections import shapes
from memo.library.sections.arguments import SectionArg, uncovered
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Param

from ..edition import SHARED
from ..factors import CombinationArg, choose_factors, owes_normal_combinations, yield_factor
from ..standard import LengthArg, prepared
from ..states import axial_needs
from .angles import ANGLE_CONNECTIONS, CONCENTRIC, angle_load
from .critical_load import Buckling, SingleAngle, Strut, StrutRules, critical_load
from .names import StrutArgument, StrutClause
from .spacers import check_spacers

CompressionArg = Annotated[
    Expr | None, force("N_Sd", "força de compressão solicitante de cálculo", -1)
]
StrongLengthArg = Annotated[Expr | None, StrutArgument.STRONG_LENGTH]
WeakLengthArg = Annotated[Expr | None, StrutArgument.WEAK_LENGTH]
TwistLengthArg = Annotated[Expr | None, StrutArgument.TWIST_LENGTH]
ConnectionArg = Annotated[
    str | None, choice("ligação", "ligação da cantoneira simples", *ANGLE_CONNECTIONS)
]
SpacersArg = Annotated[Expr | None, length("l_1", "distância entre chapas espaçadoras", mm(10))]
FasteningArg = Annotated[str | None, StrutArgument.FASTENING]
StressArg = Annotated[str | None, StrutArgument.PLATE_STRESS]
STRUT_LIMIT = Param("lambda_max_c", "esbeltez máxima na compressão", NUMBER, literal(50))
StrutLimitArg = Annotated[Expr | None, StrutArgument.STRUT_LIMIT]
FIELDS = {
    "N_Rd": "força de compressão resistente de cálculo",
    "N_e": "força axial de flambagem elástica (só se algum comprimento não é nulo)",
    "Q": "fator de redução pela flambagem local",
    "lambda_0": "índice de esbeltez reduzido",
    "chi": "fator de redução associado à resistência à compressão",
    "lambda_c": "índice de esbeltez",
    "N_ex": "flambagem por flexão no eixo x (só se o modo existe); há também N_ey e N_ez",
    "N_eyz": "flambagem por flexo-torção (só em T, 2L e I monossimétrico); em U e L, é N_exz",
    "N_exyz": "flambagem por flexo-torção (só em L de abas desiguais, se os três modos existem)",
    "L_eq": "comprimento de flambagem equivalente (só em L ligada por uma aba)",
    "l_1_max": "distância máxima entre chapas espaçadoras (só num par de perfis)",
    "Q_a": "fator de redução dos elementos apoiados (só se há algum esbelto)",
    "A_ef": "área efetiva (só se há um elemento apoiado esbelto)",
} | VERDICT


def _detailing(sheet: Sheet, section: shapes.Section, strut: Strut, slenderness: Expr) -> None:
    x = sheet.let("lambda_c", slenderness, "índice de esbeltez", StrutClause.STRUT_SLENDERNESS)
    most = strut.most_slender or StrutRules.of(sheet).usual_limit(sheet)
    sheet.limit(x <= most, "Esbeltez na compressão", StrutClause.STRUT_SLENDERNESS)
    check_spacers(sheet, section, strut, x)


def _buckling(sheet: Sheet, s: shapes.Section, steel: Steel, strut: Strut) -> Buckling:
    sheet.part("Flambagem global", StrutClause.CRITICAL_LOAD)
    if not isinstance(s, shapes.UnequalAngle):
        refuse_unused("só uma cantoneira simples de abas desiguais depende dela", aba=strut.leg)
    if isinstance(s, SingleAngle):
        return angle_load(sheet, s, steel, strut)
    refuse_unused("só a cantoneira simples depende da ligação", **{"ligação": strut.connection})
    return critical_load(sheet, s, steel, strut)


def global_reduction(
    sheet: Sheet, squash: Expr, critical: Expr | None, whole: bool = False
) -> Expr:
    """Return χ. With `whole`, it is the first one, which leaves out local buckling."""
    end, remark = ("_Q1", ", com Q = 1") if whole else ("", "")
    x = sqrt(squash / critical) if critical else literal(0)
    x = sheet.let(f"lambda_0{end}", x, f"índice de esbeltez reduzido{remark}", StrutClause.CHI)
    inelastic = sheet.holds(x <= 1.5, "flambagem inelástica", "flambagem elástica", StrutClause.CHI)
    chi = literal(0.658) ** x**2 if inelastic else 0.877 / x**2
    description = f"fator de redução pela flambagem global{remark}"
    return sheet.let(f"chi{end}", chi, description, StrutClause.CHI)


def compression_resistance(
    sheet: Sheet, s: shapes.Section, steel: Steel, strut: Strut, name: str
) -> Leaf:
    if isinstance(s, shapes.Rod | shapes.FlatBar):
        hint = "esse perfil só é verificado por tracao; num tirante, dê só a força de tração máxima"
        raise uncovered(sheet, s, "a compressão", StrutClause.COMPRESSION, hint)
    axial_needs(sheet, COMPRESSION)
    yield_factor(sheet)
    slenderness, critical = _buckling(sheet, s, steel, strut)
    _detailing(sheet, s, strut, slenderness)
    resistance = StrutRules.of(sheet).resistance(sheet, s, steel, strut, critical)
    return sheet.let(name, resistance, FIELDS["N_Rd"], StrutClause.STRUT_RESISTANCE, key=True)


@SHARED.function(
    "compressao",
    "Compressão",
    clause=StrutClause.COMPRESSION,
    fields=FIELDS,
    example='P = perfil("W 310x38,7")\nS = aco("A572 Gr 50")\n'
    "C1 = compressao(P; S; N_Sd = 250 kN; KL_x = 6 m; KL_y = 3 m; KL_z = 3 m)",
)
@owes_normal_combinations
def compression(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    action: CompressionArg = None,
    x: StrongLengthArg = None,
    y: WeakLengthArg = None,
    z: TwistLengthArg = None,
    length: LengthArg = None,
    connection: ConnectionArg = None,
    leg: LegArg = None,
    spacers: SpacersArg = None,
    fastening: FasteningArg = None,
    stress: StressArg = None,
    most_slender: StrutLimitArg = None,
    combination: CombinationArg = None,
) -> None:
    """Força de compressão resistente, com a flambagem por flexão, torção, flexo-torção e local.

    Os três comprimentos de flambagem são obrigatórios, e 0 m declara contenção contínua; o de
    torção é dispensado em tubos, caixões e cantoneiras. A esbeltez acima de 200 não atende.
    A cantoneira simples pede `ligação`: "uma aba" (barra isolada ou de treliça plana) e
    "uma aba, espacial" usam só `L`; "centrada" usa os comprimentos, nos eixos principais.
    Ligada por uma aba, a de abas desiguais, até a razão de 1,7, pede também `aba`.
    Num par de cantoneiras ou de perfis U, sem `l_1`, as chapas espaçadoras ficam por verificar.
    """
    choose_factors(sheet, combination)
    if connection == CONCENTRIC or not isinstance(section, SingleAngle):
        refuse_unused("só a cantoneira ligada por uma aba usa o comprimento da barra", L=length)
    strut = Strut(x, y, z, length, connection, leg, spacers, fastening, stress, most_slender)
    resistance = compression_resistance(sheet, *prepared(sheet, section, steel), strut, "N_Rd")
    sheet.verify(action, resistance, COMPRESSION)
