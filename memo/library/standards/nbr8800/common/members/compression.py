"""Members in compression: NBR 8800, 5.3."""

from typing import Annotated

from memo.calc.dimensions import NUMBER
from memo.calc.expr import Expr, Leaf, literal, named
from memo.calc.functions import minimum, sqrt
from memo.library.arguments import CM, force, length, mm, refuse_unused, unbraced_length
from memo.library.materials.steel import Steel, SteelArg
from memo.library.members.states import COMPRESSION
from memo.library.sections import shapes
from memo.library.sections.arguments import SectionArg, uncovered
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Param, Role

from ..editions import NBR8800, is_2024, only_in_2008
from ..standard import LengthArg, prepared, yield_factor
from ..states import axial_needs
from .critical_load import ANGLE_CONNECTIONS, CONCENTRIC, Strut, critical_load
from .local_buckling import effective_area, reduction_factor

_LIMIT = "esbeltez máxima na compressão"
CompressionArg = Annotated[
    Expr | None, force("N_Sd", "força de compressão solicitante de cálculo", -1)
]
StrongLengthArg = Annotated[
    Expr | None,
    unbraced_length("KL_x", "comprimento de flambagem, eixo x", Role.STRONG_BUCKLING_LENGTH),
]
WeakLengthArg = Annotated[
    Expr | None,
    unbraced_length("KL_y", "comprimento de flambagem, eixo y", Role.WEAK_BUCKLING_LENGTH),
]
TwistLengthArg = Annotated[
    Expr | None, unbraced_length("KL_z", "comprimento de flambagem por torção")
]
ConnectionArg = Annotated[
    str | None, Param("ligação", "ligação da cantoneira simples", str, choices=ANGLE_CONNECTIONS)
]
SpacersArg = Annotated[Expr | None, length("l_1", "distância entre chapas espaçadoras", mm(10))]
StressArg = Annotated[
    str | None, Param("sigma", "tensão para a largura efetiva", str, choices=("chi*f_y", "f_y"))
]
STRUT_LIMIT = Param("lambda_max_c", _LIMIT, NUMBER, literal(50), literal(200), "5.3.4.1")
StrutLimitArg = Annotated[Expr | None, STRUT_LIMIT]
FIELDS = {
    "N_Rd": "força de compressão resistente de cálculo",
    "N_e": "força axial de flambagem elástica (só se algum comprimento não é nulo)",
    "Q": "fator de redução pela flambagem local",
    "lambda_0": "índice de esbeltez reduzido",
    "chi": "fator de redução associado à resistência à compressão",
    "lambda_c": "índice de esbeltez",
    "N_ex": "flambagem por flexão no eixo x (só se o modo existe); há também N_ey e N_ez",
    "N_eyz": "flambagem por flexo-torção (só em T e 2L); em U e L, é N_exz",
    "Q_a": "fator de redução dos elementos apoiados (só se há algum esbelto)",
    "A_ef": "área efetiva (só se há um elemento apoiado esbelto)",
}


def _detailing(sheet: Sheet, section: shapes.Section, strut: Strut, slenderness: Expr) -> None:
    x = sheet.let("lambda_c", slenderness, "índice de esbeltez", "5.3.4.1")
    most: Expr | int = strut.most_slender or 200
    if is_2024(sheet) and strut.most_slender is None:
        most = sheet.assume("lambda_max_c", 200, f"{_LIMIT}, recomendada", "5.3.4.1")
    sheet.limit(x <= most, "Esbeltez na compressão", "5.3.4.1")
    if not isinstance(section, shapes.DoubleAngle):
        refuse_unused("só a cantoneira dupla tem chapas espaçadoras", l_1=strut.spacers)
    elif x.si == 0:
        refuse_unused("a barra tem contenção contínua nos dois eixos", l_1=strut.spacers)
    else:
        description = "distância máxima entre chapas espaçadoras, que são ao menos duas"
        widest = sheet.let(
            "l_1_max", section.radius_single * x / 2, description, "5.3.4.2", unit=CM
        )
        if strut.spacers is None:
            sheet.coverage.needed.append(
                LimitState("nbr8800.spacers", "chapas espaçadoras (5.3.4.2)")
            )
        else:
            sheet.limit(strut.spacers <= widest, "Chapas espaçadoras", "5.3.4.2")


def global_reduction(
    sheet: Sheet, squash: Expr, critical: Expr | None, whole: bool = False
) -> Expr:
    """χ. With `whole`, the first one, which leaves out local buckling."""
    end, remark = ("_Q1", ", com Q = 1") if whole else ("", "")
    x = sqrt(squash / critical) if critical else literal(0)
    x = sheet.let(f"lambda_0{end}", x, f"índice de esbeltez reduzido{remark}", "5.3.3")
    if sheet.holds(x <= 1.5, "flambagem inelástica", "flambagem elástica", "5.3.3"):
        chi = literal(0.658) ** x**2
    else:
        chi = 0.877 / x**2
    return sheet.let(f"chi{end}", chi, f"fator de redução pela flambagem global{remark}", "5.3.3")


def _within_stub(sheet: Sheet, s: shapes.Section, steel: Steel, resistance: Expr) -> Expr:
    """With very thin walls, σ = χ·f_y would make a longer column the stronger."""

    def stub(on: Sheet) -> Expr:
        factor = reduction_factor(on, s, steel, lambda: steel.f_y)
        return named("Q_0", factor) * s.area * steel.f_y / yield_factor(on)

    if (resistance <= stub(Sheet(sheet.standard))).holds:
        return resistance
    sheet.note(
        "A expressão da norma daria mais que a resistência de uma barra curta. A favor da "
        "segurança, ela é limitada por esta, cujo fator Q, de índice 0, vem a seguir."
    )
    with sheet.tagged("0"):
        return minimum(resistance, stub(sheet))


def compression_resistance(
    sheet: Sheet, s: shapes.Section, steel: Steel, strut: Strut, name: str
) -> Leaf:
    if isinstance(s, shapes.Rod | shapes.FlatBar):
        hint = "esse perfil só é verificado por tracao; num tirante, dê só a força de tração máxima"
        raise uncovered(sheet, s, "a compressão", "5.3", hint)
    if isinstance(s, shapes.DoubleChannel | shapes.UnequalI):
        raise uncovered(sheet, s, "a compressão", "5.3", "ec3.compressao cobre este perfil")
    if isinstance(s, shapes.DoubleAngle):
        only_in_2008(sheet, "barras compostas comprimidas", "compressao")
    axial_needs(sheet, COMPRESSION)
    gamma = yield_factor(sheet)
    slenderness, critical = critical_load(sheet, s, steel, strut)
    _detailing(sheet, s, strut, slenderness)
    squash = s.area * steel.f_y

    def stress() -> Expr:
        if strut.stress == "f_y":
            return steel.f_y
        chi = global_reduction(sheet, squash, critical, whole=True)
        return sheet.let("sigma", chi * steel.f_y, "tensão máxima no elemento", "F.3.2")

    chi = global_reduction(sheet, squash, critical) if is_2024(sheet) else None
    sheet.part("Flambagem local", "Anexo F")
    if chi:
        reduced = effective_area(sheet, s, steel, chi) * steel.f_y
    else:
        reduced = reduction_factor(sheet, s, steel, stress) * s.area * steel.f_y
    sheet.part("Força de compressão resistente", "5.3.2")
    resistance = (chi or global_reduction(sheet, reduced, critical)) * reduced / gamma
    if "sigma" in sheet.fields:
        resistance = _within_stub(sheet, s, steel, resistance)
    return sheet.let(name, resistance, FIELDS["N_Rd"], "5.3.2", key=True)


@NBR8800.function(
    "compressao",
    "Compressão",
    clause="5.3",
    fields=FIELDS | VERDICT,
    example='P = perfil("W 310x38,7")\nS = aco("A572 Gr 50")\n'
    "C1 = compressao(P; S; N_Sd = 250 kN; KL_x = 6 m; KL_y = 3 m; KL_z = 3 m)",
)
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
    spacers: SpacersArg = None,
    stress: StressArg = None,
    most_slender: StrutLimitArg = None,
) -> None:
    """Força de compressão resistente, com a flambagem por flexão, torção, flexo-torção e local.

    Os três comprimentos de flambagem são obrigatórios, e 0 m declara contenção contínua; o de
    torção é dispensado em tubos, caixões e cantoneiras. A esbeltez acima de 200 não atende.
    A cantoneira simples pede `ligação`: "uma aba" (barra isolada ou de treliça plana) e
    "uma aba, espacial" usam só `L`; "centrada" usa os comprimentos, nos eixos principais.
    """
    if connection == CONCENTRIC or not isinstance(section, shapes.Angle):
        refuse_unused("só a cantoneira ligada por uma aba usa o comprimento da barra", L=length)
    strut = Strut(x, y, z, length, connection, spacers, stress, most_slender)
    resistance = compression_resistance(sheet, *prepared(sheet, section, steel), strut, "N_Rd")
    sheet.verify(action, resistance, COMPRESSION)
