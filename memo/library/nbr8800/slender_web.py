"""Bending of welded I sections with a slender web: NBR 8800:2008, Annex H."""

from memo.calc.expr import PI, Expr
from memo.calc.functions import minimum, sqrt
from memo.calc.sheet import Sheet
from memo.calc.units import unit
from memo.library.nbr8800.beam import FLANGE_RANGES, LATERAL_RANGES, Beam, flange_limits
from memo.library.nbr8800.standard import STIFFENERS

MOST_SLENDER = 260
_HINT = "aumente a espessura da alma"


def _require_covered(sheet: Sheet, beam: Beam, slenderness: Expr, spacing: Expr | None) -> Expr:
    section, steel = beam.section, beam.steel
    sheet.part("Viga de alma esbelta", "Anexo H")
    if spacing is not None and sheet.holds(
        spacing / section.flat_web <= 1.5, "enrijecedores próximos", "enrijecedores afastados"
    ):
        sheet.open_topics.append(STIFFENERS)
        by_steel, description = 11.7 * sqrt(steel.E / steel.f_y), "esbeltez máxima da alma"
    else:
        by_steel = 0.42 * steel.E / steel.f_y
        description = "esbeltez máxima da alma sem enrijecedores próximos"
    most = sheet.let("lambda_max", minimum(by_steel, MOST_SLENDER), description, "H.1.3")
    message = "a alma é esbelta demais para o Anexo H da NBR 8800:2008 (H.1.3)"
    sheet.within(slenderness <= most, "alma no campo do Anexo H", "H.1.3", message, _HINT)
    areas = section.flat_web * section.web / (section.width * section.flange)
    ratio = sheet.let("a_r", areas, "razão entre as áreas da alma e da mesa comprimida", "H.1.3")
    message = "a área da alma é grande demais para o Anexo H da NBR 8800:2008 (H.1.3)"
    sheet.within(ratio <= 10, "áreas no campo do Anexo H", "H.1.3", message, "aumente as mesas")
    return ratio


def _ramp(slenderness: Expr, compact: Expr, slender: Expr) -> Expr:
    return 1 - 0.3 * ((slenderness - compact) / (slender - compact))


def _flange(sheet: Sheet, beam: Beam, k_pg: Expr, yielding: Expr) -> Expr:
    sheet.part("Flambagem local da mesa comprimida (FLM)", "H.2.3")
    x, compact, slender, k_c = flange_limits(sheet, beam, "H.2.3")
    assert k_c is not None
    match sheet.band(x, compact, slender, FLANGE_RANGES, "H.2.3"):
        case 0:
            nominal = yielding
        case 1:
            nominal = _ramp(x, compact, slender) * yielding
        case _:
            critical = 0.90 * k_pg * beam.steel.E * k_c * beam.elastic / x**2
            nominal = sheet.let("M_cr", critical, "momento crítico", "H.2.3", tag="FLM")
    return beam.resistance(sheet, "FLM", nominal, "H.2.3")


def _lateral(sheet: Sheet, beam: Beam, k_pg: Expr, yielding: Expr, length: Expr, c_b: Expr) -> Expr:
    sheet.part("Flambagem lateral com torção (FLT)", "H.2.2")
    s, steel = beam.section, beam.steel
    inertia = s.flange * s.width**3 / 12 + s.flat_web * s.web**3 / 72
    radius = sheet.let(
        "r_yT",
        sqrt(inertia / (s.width * s.flange + s.flat_web * s.web / 6)),
        "raio de giração da mesa comprimida com um terço da alma comprimida",
        "H.2.2",
        unit=unit("cm"),
    )
    x = sheet.let("lambda", length / radius, "parâmetro de esbeltez", "H.2.2", tag="FLT")
    compact = sheet.let(
        "lambda_p", 1.10 * sqrt(steel.E / steel.f_y), "limite de plastificação", "H.2.2", tag="FLT"
    )
    limit = PI * sqrt(steel.E / (0.7 * steel.f_y))
    slender = sheet.let("lambda_r", limit, "limite de início do escoamento", "H.2.2", tag="FLT")
    match sheet.band(x, compact, slender, LATERAL_RANGES, "H.2.2"):
        case 0:
            nominal = yielding
        case 1:
            nominal = minimum(c_b * _ramp(x, compact, slender) * yielding, yielding)
        case _:
            critical = c_b * k_pg * PI**2 * steel.E * beam.elastic / x**2
            critical = sheet.let("M_cr", critical, "momento crítico", "H.2.2", tag="FLT")
            nominal = minimum(critical, yielding)
    return beam.resistance(sheet, "FLT", nominal, "H.2.2")


def slender_web_resistances(
    sheet: Sheet,
    beam: Beam,
    web: tuple[Expr, Expr],
    length: Expr,
    c_b: Expr,
    spacing: Expr | None,
) -> list[Expr]:
    """`web` is the web's slenderness and the limit that it has passed."""
    slenderness, limit = web
    ratio = _require_covered(sheet, beam, slenderness, spacing)
    loss = ratio / (1200 + 300 * ratio) * (slenderness - limit)
    k_pg = sheet.let("k_pg", 1 - loss, "redução pela flambagem da alma", "Anexo H")
    yielding = sheet.let(
        "M_y", k_pg * beam.elastic * beam.steel.f_y, "momento de escoamento reduzido", "Anexo H"
    )
    sheet.part("Escoamento da mesa tracionada (EMT)", "H.2.1")
    return [
        beam.resistance(sheet, "EMT", beam.elastic * beam.steel.f_y, "H.2.1"),
        _flange(sheet, beam, k_pg, yielding),
        _lateral(sheet, beam, k_pg, yielding, length, c_b),
    ]
