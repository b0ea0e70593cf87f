"""Bending of doubly symmetric I sections: NBR 8800:2008, 5.4.2 and Annex G."""

from typing import Annotated

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import LENGTH, MOMENT, NUMBER
from memo.calc.expr import PI, Expr, literal
from memo.calc.functions import minimum, sqrt
from memo.calc.numbers import equal
from memo.calc.sheet import Sheet
from memo.calc.signature import Param
from memo.calc.units import compose
from memo.library.nbr8800.beam import FLANGE_RANGES, LATERAL_RANGES, Beam, flange_limits
from memo.library.nbr8800.slender_web import slender_web_resistances
from memo.library.nbr8800.standard import (
    BENDING,
    LONGEST,
    NBR8800,
    AxisArg,
    SectionArg,
    SpacingArg,
    SteelArg,
    beam_topics,
    in_symbols,
    yield_factor,
)
from memo.library.nbr8800.steel import require_covered

TABLE = "Tabela G.1"
_UNIFORM_MOMENT = literal(1.0)
_WEB_RANGES = ("alma compacta", "alma semicompacta", "alma esbelta: aplica-se o Anexo H")
_FIELDS = {
    "M_Rd": "momento fletor resistente de cálculo",
    "M_Rd_FLM": "resistência à flambagem local da mesa",
    "M_Rd_FLA": "resistência à flambagem local da alma (só no eixo x, com alma não esbelta)",
    "M_Rd_FLT": "resistência à flambagem lateral com torção (só no eixo x)",
    "M_Rd_EMT": "resistência ao escoamento da mesa tracionada (só com alma esbelta)",
    "M_Rd_lim": "limite de 1,5·W·f_y/γ_a1",
    "M_pl": "momento de plastificação (só com alma não esbelta)",
    "lambda_FLM": "esbeltez da mesa; os limites são lambda_p_FLM e lambda_r_FLM",
    "lambda_FLA": "esbeltez da alma (só no eixo x); os limites são lambda_p_FLA e lambda_r_FLA",
    "lambda_FLT": "esbeltez da viga (só no eixo x); os limites são lambda_p_FLT e lambda_r_FLT",
    "lambda_r_FLT": "limite de início do escoamento para FLT (só no eixo x, com L_b > 0)",
    "M_r_FLM": "momento de início do escoamento (só com mesa semicompacta)",
    "M_r_FLA": "momento de início do escoamento (só com alma semicompacta)",
    "M_r_FLT": "momento de início do escoamento (só com FLT inelástica)",
    "M_cr_FLM": "momento crítico de FLM (só com mesa esbelta)",
    "M_cr_FLT": "momento crítico de FLT (só com FLT elástica)",
    "k_c": "coeficiente de flambagem da mesa (só em perfil soldado)",
    "k_pg": "redução pela flambagem da alma (só com alma esbelta)",
}


def _inelastic(
    sheet: Sheet, state: str, plastic: Expr, first_yield: Expr, x: Expr, low: Expr, high: Expr
) -> Expr:
    m_r = sheet.let("M_r", first_yield, "momento de início do escoamento", TABLE, tag=state)
    return plastic - (plastic - m_r) * ((x - low) / (high - low))


def _flange(sheet: Sheet, beam: Beam, plastic: Expr) -> Expr:
    sheet.part("Flambagem local da mesa comprimida (FLM)", "Anexo G")
    steel = beam.steel
    x, compact, slender, k_c = flange_limits(sheet, beam, TABLE)
    match sheet.band(x, compact, slender, FLANGE_RANGES, "G.2.2"):
        case 0:
            nominal = plastic
        case 1:
            first_yield = 0.7 * steel.f_y * beam.elastic
            nominal = _inelastic(sheet, "FLM", plastic, first_yield, x, compact, slender)
        case _:
            stiffness = 0.69 * steel.E if k_c is None else 0.90 * steel.E * k_c
            critical = stiffness * beam.elastic / x**2
            nominal = sheet.let("M_cr", critical, "momento crítico", TABLE, tag="FLM")
    return beam.resistance(sheet, "FLM", nominal, "G.2.2")


def _lateral(sheet: Sheet, beam: Beam, plastic: Expr, length: Expr, c_b: Expr) -> Expr:
    sheet.part("Flambagem lateral com torção (FLT)", "Anexo G")
    s, steel = beam.section, beam.steel
    x = sheet.let("lambda", length / s.radius_weak, "parâmetro de esbeltez", TABLE, tag="FLT")
    compact = sheet.let(
        "lambda_p", 1.76 * sqrt(steel.E / steel.f_y), "limite de plastificação", TABLE, tag="FLT"
    )
    if length.si == 0:
        sheet.holds(x <= compact, *LATERAL_RANGES[:2], "G.2.1")
        return beam.resistance(sheet, "FLT", plastic, "G.2.1")
    first_yield = 0.7 * steel.f_y * beam.elastic
    beta = first_yield / (steel.E * s.torsion)
    beta = sheet.let("beta_1", beta, "parâmetro auxiliar", TABLE, unit=compose(("cm", -1)))
    limit = (1.38 * sqrt(s.inertia_weak * s.torsion) / (s.radius_weak * s.torsion * beta)) * sqrt(
        1 + sqrt(1 + 27 * s.warping * beta**2 / s.inertia_weak)
    )
    slender = sheet.let("lambda_r", limit, "limite de início do escoamento", TABLE, tag="FLT")
    match sheet.band(x, compact, slender, LATERAL_RANGES, "G.2.1"):
        case 0:
            nominal = plastic
        case 1:
            line = _inelastic(sheet, "FLT", plastic, first_yield, x, compact, slender)
            line = sheet.let(
                "M_inel", c_b * line, "momento de flambagem inelástica", "G.2.1", tag="FLT"
            )
            nominal = minimum(line, plastic)
        case _:
            critical = (c_b * PI**2 * steel.E * s.inertia_weak / length**2) * sqrt(
                s.warping / s.inertia_weak * (1 + 0.039 * s.torsion * length**2 / s.warping)
            )
            critical = sheet.let("M_cr", critical, "momento crítico", TABLE, tag="FLT")
            nominal = minimum(critical, plastic)
    return beam.resistance(sheet, "FLT", nominal, "G.2.1")


def _plastic_moment(sheet: Sheet, beam: Beam) -> Expr:
    return sheet.let("M_pl", beam.plastic * beam.steel.f_y, "momento de plastificação", "Anexo G")


def _strong_axis(
    sheet: Sheet, beam: Beam, length: Expr, c_b: Expr, spacing: Expr | None
) -> list[Expr]:
    # The web comes first: its slenderness says which annex holds for the other limit states.
    sheet.part("Flambagem local da alma (FLA)", "Anexo G")
    s, steel = beam.section, beam.steel
    root = sqrt(steel.E / steel.f_y)
    x = sheet.let("lambda", s.flat_web / s.web, "esbeltez da alma", TABLE, tag="FLA")
    compact = sheet.let("lambda_p", 3.76 * root, "limite de plastificação", TABLE, tag="FLA")
    slender = sheet.let("lambda_r", 5.70 * root, "limite de início do escoamento", TABLE, tag="FLA")
    band = sheet.band(x, compact, slender, _WEB_RANGES, "G.2.2")
    if band == 2:
        return slender_web_resistances(sheet, beam, (x, slender), length, c_b, spacing)
    nominal = plastic = _plastic_moment(sheet, beam)
    if band == 1:
        nominal = _inelastic(sheet, "FLA", plastic, steel.f_y * beam.elastic, x, compact, slender)
    return [
        beam.resistance(sheet, "FLA", nominal, "G.2.2"),
        _flange(sheet, beam, plastic),
        _lateral(sheet, beam, plastic, length, c_b),
    ]


@NBR8800.function(
    "flexao",
    "Momento fletor",
    clause="5.4.2",
    fields=_FIELDS,
    example='P = perfil("W 310x38,7")\nS = aco("A572 Gr 50")\n'
    "V1 = flexao(P; S; M_Sd = 82 kN.m; L_b = 6 m; C_b = 1,67)",
)
def bending(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    moment: Annotated[
        Expr | None, Param("M_Sd", "momento fletor solicitante de cálculo", MOMENT)
    ] = None,
    length: Annotated[
        Expr | None, Param("L_b", "comprimento destravado", LENGTH, literal(0), LONGEST)
    ] = None,
    c_b: Annotated[
        Expr,
        Param(
            "C_b",
            "fator de modificação para momento não uniforme",
            NUMBER,
            least=literal(1),
            most=literal(3),
            range_clause="5.4.2.3",
        ),
    ] = _UNIFORM_MOMENT,
    spacing: SpacingArg = None,
    axis: AxisArg = "x",
) -> None:
    """Momento fletor resistente de um perfil I duplamente simétrico, laminado ou soldado.

    Verifica FLA, FLM e FLT pelo Anexo G ou, com alma esbelta, pelo Anexo H, e o limite de
    1,5·W·f_y. `L_b` é obrigatório no eixo x; 0 m declara que a mesa comprimida tem contenção
    lateral contínua. `a` só influi no limite de esbeltez da alma do Anexo H.
    Não verifica a interação dos momentos nos dois eixos (5.5.1.2).
    Supõe mesas sem furos e cargas aplicadas na meia altura da seção.
    """
    section = in_symbols(section)
    require_covered(sheet, steel, section)
    beam_topics(sheet, BENDING, axis)
    gamma = yield_factor(sheet)
    if axis == "y":
        beam = Beam(section, steel, section.elastic_weak, section.plastic_weak, gamma)
        sheet.note(
            "No eixo de menor inércia, FLT e FLA não se aplicam: o comprimento destravado, o seu "
            "fator de modificação e os enrijecedores não influem.",
            TABLE,
        )
        states = [_flange(sheet, beam, _plastic_moment(sheet, beam))]
    elif length is None:
        raise Refusal(
            "falta `L_b`, o comprimento destravado da mesa comprimida",
            "escreva L_b = 0 m se ela tem contenção lateral contínua",
        )
    else:
        sheet.note(
            "Hipóteses: mesas sem furos; contenção lateral contínua da mesa comprimida, que sob "
            "momento negativo é a inferior."
            if length.si == 0
            else "Hipóteses: mesas sem furos; cargas aplicadas na meia altura da seção."
        )
        beam = Beam(section, steel, section.elastic_strong, section.plastic_strong, gamma)
        states = _strong_axis(sheet, beam, length, c_b, spacing)
    sheet.part("Momento fletor resistente", "5.4.2")
    cap = 1.5 * beam.elastic * steel.f_y / gamma
    sheet.let("M_Rd_lim", cap, "limite para a validade da análise elástica", "5.4.2.2")
    least = minimum(*states, sheet.fields["M_Rd_lim"])
    ruling = [
        name.removeprefix("M_Rd_").replace("lim", "o limite de 5.4.2.2")
        for name, value in sheet.fields.items()
        if name.startswith("M_Rd_") and equal(value.si, least.si)
    ]
    description = f"momento fletor resistente de cálculo (determinante: {', '.join(ruling)})"
    sheet.verify(moment, sheet.let("M_Rd", least, description, "5.4.2", key=True))
