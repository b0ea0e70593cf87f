"""Bending of welded I sections with a slender web."""

from memo.calc.diagnostics import Refusal
from memo.calc.expr import PI, Expr, Leaf
from memo.calc.functions import minimum, sqrt
from memo.library.arguments import CM

from ..states import stiffeners
from .beam import FLANGE, LATERAL, Beam, BeamRules, Bracing, Girder, Range, flange_limits
from .names import BeamClause

MOST_SLENDER = 260
_HINT = "aumente a espessura da alma"


def _require_covered(beam: Beam, girder: Girder, x: Expr, spacing: Expr | None) -> Expr:
    s, flange = girder.section, girder.compressed
    sheet, steel, clause = beam.sheet, beam.steel, BeamClause.GIRDER_RANGE
    if not s.welded:
        message = (
            f"só o I soldado pode ter alma esbelta ({sheet.standard.cite(BeamClause.GIRDERS)})"
        )
        raise Refusal(message, _HINT, argument="P")
    sheet.part("Viga de alma esbelta", BeamClause.GIRDERS)
    if spacing is not None and sheet.holds(
        spacing / s.flat_web <= 1.5, "enrijecedores próximos", "enrijecedores afastados"
    ):
        sheet.needs(stiffeners(spacing))
        by_steel, description = 11.7 * beam.root, "esbeltez máxima da alma"
    else:
        by_steel = 0.42 * steel.E / steel.f_y
        description = "esbeltez máxima da alma sem enrijecedores próximos"
    most = sheet.let("lambda_max", minimum(by_steel, MOST_SLENDER), description, clause)
    message = "a alma é esbelta demais"
    whole = x if flange is girder.stretched else s.flat_web / s.web
    sheet.within(whole <= most, "alma no campo do anexo", clause, message, _HINT)
    areas = s.flat_web * s.web / (flange.width * flange.thickness)
    ratio = sheet.let("a_r", areas, "razão entre as áreas da alma e da mesa comprimida", clause)
    message = "a área da alma é grande demais para a da mesa"
    sheet.within(ratio <= 10, "áreas no campo do anexo", clause, message, "aumente as mesas")
    return ratio


def _flange(beam: Beam, girder: Girder, k_pg: Expr, yielding: Expr) -> Leaf:
    beam.sheet.part(FLANGE, BeamClause.GIRDER_FLANGE)
    limits, k_c = flange_limits(beam, girder, BeamClause.GIRDER_FLANGE, BeamClause.GIRDER_FLANGE)
    assert k_c is not None
    match limits.band:
        case 0:
            nominal = yielding
        case 1:
            nominal = (1 - 0.3 * limits.progress) * yielding
        case _:
            critical = 0.90 * k_pg * beam.steel.E * k_c * girder.compressed.modulus / limits.x**2
            nominal = beam.critical("FLM", critical, BeamClause.GIRDER_FLANGE)
    return beam.resistance("FLM", nominal, BeamClause.GIRDER_FLANGE)


def _lateral(beam: Beam, girder: Girder, k_pg: Expr, yielding: Expr, bracing: Bracing) -> Leaf:
    sheet, steel, c_b, clause = beam.sheet, beam.steel, bracing.c_b, BeamClause.GIRDER_LATERAL
    sheet.part(LATERAL, clause)
    (width, thickness, modulus), web = girder.compressed, girder.section.web
    inertia = thickness * width**3 / 12 + girder.web_depth * web**3 / 72
    radius = sqrt(inertia / (width * thickness + girder.web_depth * web / 6))
    description = "raio de giração da mesa comprimida com um terço da alma comprimida"
    radius = sheet.let("r_yT", radius, description, clause, unit=CM)
    x = sheet.let("lambda", bracing.length / radius, "parâmetro de esbeltez", clause, tag="FLT")
    compact = beam.compact("FLT", 1.10 * beam.root, clause)
    in_limit = BeamRules.of(sheet).gradient_moves_limit
    limit = PI * sqrt((c_b * steel.E if in_limit else steel.E) / (0.7 * steel.f_y))
    limits = beam.classify("FLT", x, compact, beam.slender("FLT", limit, clause), clause)
    match limits.band:
        case 0:
            nominal = yielding
        case 1:
            ramp = 1 - 0.3 * limits.progress
            nominal = ramp * yielding if in_limit else minimum(c_b * ramp * yielding, yielding)
        case _:
            critical = c_b * k_pg * PI**2 * steel.E * modulus / x**2
            nominal = minimum(beam.critical("FLT", critical, clause), yielding)
    return beam.resistance("FLT", nominal, clause)


def slender_web_resistances(beam: Beam, girder: Girder, web: Range, bracing: Bracing) -> list[Leaf]:
    sheet = beam.sheet
    ratio = _require_covered(beam, girder, web.x, bracing.spacing)
    loss = ratio / (1200 + 300 * ratio) * (web.x - web.slender)
    k_pg = sheet.let("k_pg", 1 - loss, "redução pela flambagem da alma", BeamClause.GIRDERS)
    yielding = k_pg * girder.compressed.modulus * beam.steel.f_y
    yielding = sheet.let("M_y", yielding, "momento de escoamento reduzido", BeamClause.GIRDERS)
    sheet.part("Escoamento da mesa tracionada (EMT)", BeamClause.GIRDER_YIELD)
    return [
        beam.resistance("EMT", girder.stretched.modulus * beam.steel.f_y, BeamClause.GIRDER_YIELD),
        _flange(beam, girder, k_pg, yielding),
        _lateral(beam, girder, k_pg, yielding, bracing),
    ]
