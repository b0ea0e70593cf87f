"""Displacement limits."""

from abc import abstractmethod
from typing import Annotated, NamedTuple

from memo.calc.dimensions import LENGTH
from memo.calc.expr import Expr
from memo.calc.functions import minimum
from memo.library.arguments import MM, choice, given, length, mm, refuse_unused, span_length
from memo.worksheet.edition import Rules
from memo.worksheet.limit_states import Movement
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Param

from ..edition import SHARED
from .names import LoadClause

_TABLE = LoadClause.DISPLACEMENT_TABLE


class _Kind(NamedTuple):
    """A row of the table, with the `loads` that it prescribes. A beam that `sags` has camber."""

    loads: str = ""
    sags: bool = False
    movement: Movement = Movement.SAG
    most: int | None = None  # mm


_WIND, _CRANE = "o vento apenas, no valor característico", "a combinação rara, sem impacto"
_BEAMS = {"viga de cobertura": 250, "viga de piso": 350, "viga que suporta pilar": 500}
_SWAYS = {"topo de galpão": 300, "topo de edifício": 400, "entre pisos": 500}
DIVISORS = _BEAMS | _SWAYS  # those that every edition has
_SWAY = _Kind(movement=Movement.SWAY)
_KINDS = dict.fromkeys(_BEAMS, _Kind(sags=True)) | {
    "terça": _Kind("a combinação rara, no sentido da gravidade", sags=True),
    "terça sob sucção": _Kind("as ações ascendentes apenas, no valor característico"),
    "travessa no plano": _Kind(),
    "travessa fora do plano": _Kind(_WIND),
    "viga de rolamento abaixo de 200 kN": _Kind(_CRANE, sags=True),
    "viga de rolamento de 200 kN ou mais": _Kind(_CRANE, sags=True),
    "viga de rolamento siderúrgica": _Kind(_CRANE, sags=True),
    "viga de rolamento, horizontal": _Kind(movement=Movement.SIDEWAYS),
    "viga de rolamento siderúrgica, horizontal": _Kind(movement=Movement.SIDEWAYS),
    "topo de galpão": _SWAY,
    "nível da ponte rolante": _SWAY,
    "nível da ponte rolante siderúrgica": _SWAY._replace(most=50),
    "topo de edifício": _SWAY,
    "entre pisos": _SWAY,
}


class DisplacementRules(Rules):
    @abstractmethod
    def divisor(self, sheet: Sheet, kind: str) -> int:
        """Return the span over the greatest displacement, or refuse the kind."""


@SHARED.function(
    "deslocamento",
    "Deslocamento",
    clause=LoadClause.DISPLACEMENTS,
    fields={"delta_lim": "deslocamento máximo"} | VERDICT,
    example='D1 = deslocamento("viga de piso"; delta = 14 mm; L = 6 m)',
)
def deflection(
    sheet: Sheet,
    kind: Annotated[str, choice("tipo", "elemento ou nível", *_KINDS)],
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
    rule, why = _KINDS[kind], f'o tipo é "{kind}"'
    divisor = DisplacementRules.of(sheet).divisor(sheet, kind)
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
    limit = (2 * span if cantilever == "sim" else span) / divisor
    if most := 15 if masonry == "sim" else rule.most:
        limit = minimum(limit, mm(most))
    limit = sheet.let("delta_lim", limit, "deslocamento máximo", _TABLE, unit=MM, key=True)
    if delta is not None:
        sheet.coverage.movement = rule.movement
    sheet.verify(delta, limit, name=f"Deslocamento, {kind}")
