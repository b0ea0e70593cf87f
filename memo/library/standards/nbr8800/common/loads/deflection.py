"""Displacement limits."""

from typing import Annotated, NamedTuple

from memo.calc.dimensions import LENGTH
from memo.calc.expr import Expr
from memo.calc.functions import minimum
from memo.library.arguments import MM, choice, given, length, mm, refuse_unused, span_length
from memo.worksheet.limit_states import Movement
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Param

from ..edition import SHARED, Nbr8800
from .names import LoadClause

_TABLE = LoadClause.DISPLACEMENT_TABLE


class _Limit(NamedTuple):
    """A row of the table, with the `loads` that it prescribes. A beam that `sags` has camber."""

    divisor: int
    loads: str = ""
    sags: bool = False
    movement: Movement = Movement.SAG
    most: int | None = None  # mm


_WIND, _CRANE = "o vento apenas, no valor característico", "a combinação rara, sem impacto"
_BEAMS = {
    "viga de cobertura": _Limit(250, sags=True),
    "viga de piso": _Limit(350, sags=True),
    "viga que suporta pilar": _Limit(500, sags=True),
}
_LIMITS = _BEAMS | {
    "terça": _Limit(180, "a combinação rara, no sentido da gravidade", sags=True),
    "terça sob sucção": _Limit(120, "as ações ascendentes apenas, no valor característico"),
    "travessa no plano": _Limit(180),
    "travessa fora do plano": _Limit(120, _WIND),
    "viga de rolamento abaixo de 200 kN": _Limit(600, _CRANE, sags=True),
    "viga de rolamento de 200 kN ou mais": _Limit(800, _CRANE, sags=True),
    "viga de rolamento siderúrgica": _Limit(1000, _CRANE, sags=True),
    "viga de rolamento, horizontal": _Limit(400, movement=Movement.SIDEWAYS),
    "viga de rolamento siderúrgica, horizontal": _Limit(600, movement=Movement.SIDEWAYS),
    "topo de galpão": _Limit(300, movement=Movement.SWAY),
    "nível da ponte rolante": _Limit(400, movement=Movement.SWAY),
    "nível da ponte rolante siderúrgica": _Limit(400, movement=Movement.SWAY, most=50),
    "topo de edifício": _Limit(400, movement=Movement.SWAY),
    "entre pisos": _Limit(500, movement=Movement.SWAY),
}


@SHARED.function(
    "deslocamento",
    "Deslocamento",
    clause=LoadClause.DISPLACEMENTS,
    fields={"delta_lim": "deslocamento máximo"} | VERDICT,
    example='D1 = deslocamento("viga de piso"; delta = 14 mm; L = 6 m)',
)
def deflection(
    sheet: Sheet,
    kind: Annotated[str, choice("tipo", "elemento ou nível", *_LIMITS)],
    *,
    delta: Annotated[Expr | None, Param("delta", "deslocamento de serviço", LENGTH)] = None,
    span: Annotated[Expr, span_length("vão, comprimento do balanço ou altura")],
    cantilever: Annotated[str | None, choice("balanço", "a viga está em balanço")] = None,
    masonry: Annotated[str | None, choice("alvenaria", "há alvenaria ligada à viga")] = None,
    camber: Annotated[Expr | None, length("delta_0", "contraflecha", most=mm(1000))] = None,
    permanent: Annotated[
        Expr | None, length("delta_g", "parte devida às ações permanentes")
    ] = None,
) -> None:
    """Compara um deslocamento, em módulo, com o limite da norma para o elemento.

    Num balanço, o vão é o dobro de `L`. Com alvenaria, o limite não passa de 15 mm. A
    contraflecha `delta_0` é descontada até o valor de `delta_g`.
    """
    rule, why = _LIMITS[kind], f'o tipo é "{kind}"'
    if kind not in _BEAMS:
        what = f'o limite de "{kind}"'
        Nbr8800.of(sheet).require(LoadClause.OTHER_DISPLACEMENTS, what, "deslocamento", "tipo")
    if rule.movement is Movement.SWAY:
        refuse_unused(why, balanço=cantilever)
    if kind not in _BEAMS:
        refuse_unused(why, alvenaria=masonry)
    if not rule.sags:
        refuse_unused(why, delta_0=camber)
    if rule.loads:
        sheet.note(f"O deslocamento deve ser calculado com {rule.loads}.", _TABLE)
    if camber is None:
        refuse_unused("só a contraflecha, `delta_0`, depende dele", delta_g=permanent)
    else:
        delta = given(delta, "delta", "o deslocamento de que se desconta a contraflecha")
        permanent = given(permanent, "delta_g", "o deslocamento devido às ações permanentes")
        message, hint = "`delta_g` é maior que `delta`", "dê os dois como positivos, para baixo"
        sheet.require(permanent <= delta, message, hint, "delta_g")
        net = delta - minimum(camber, permanent)
        description = "deslocamento, descontada a contraflecha"
        delta = sheet.let("delta_ef", net, description, LoadClause.CAMBER, unit=MM)
    limit = (2 * span if cantilever == "sim" else span) / rule.divisor
    if most := 15 if masonry == "sim" else rule.most:
        limit = minimum(limit, mm(most))
    limit = sheet.let("delta_lim", limit, "deslocamento máximo", _TABLE, unit=MM, key=True)
    if delta is not None:
        sheet.coverage.movement = rule.movement
    sheet.verify(delta, limit, name=f"Deslocamento, {kind}")
