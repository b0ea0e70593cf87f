"""Displacement limits: EN 1993-1-1, 7.2, which leaves them to the national annex."""

from typing import Annotated, NamedTuple

from memo.calc.diagnostics import unaccented
from memo.calc.dimensions import LENGTH
from memo.calc.expr import Expr, Leaf
from memo.library.arguments import MM, choice, given, length, mm, number, refuse_unused, span_length
from memo.worksheet.limit_states import LimitState, Movement
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Param

from ..common.national import doubtful_origin, is_portuguese
from ..common.standard import EC3


class _Limit(NamedTuple):
    """Divisors of the length, for the whole displacement and for the variable actions' part."""

    whole: int
    variable: int | None = None
    is_sway: bool = False
    confirmed: bool = False


_LIMITS = {
    "cobertura": _Limit(200, 250, confirmed=True),
    "cobertura acessível": _Limit(250, 300),
    "pavimento": _Limit(250, 300),
    "pavimento com acabamentos frágeis": _Limit(250, 350),
    "pavimento que suporta pilares": _Limit(400, 500),
    "aparência": _Limit(250),
    "topo de pórtico": _Limit(150, is_sway=True, confirmed=True),
    "topo de edifício de um piso": _Limit(300, is_sway=True),
    "entre pisos": _Limit(300, is_sway=True),
    "topo de edifício de vários pisos": _Limit(500, is_sway=True),
}
_PERMANENT, _VARIABLE = "flecha das ações permanentes", "flecha das ações variáveis"
_VARIABLE_PART = LimitState("ec3.variable_deflection", "flecha devida às ações variáveis (7.2.1)")
_DIVISOR = number("limite", "divisor de L, para o total", 50, 2000)
_VARIABLE_DIVISOR = number("limite_2", "divisor de L, para as ações variáveis", 50, 2000)


def _limit(sheet: Sheet, kind: str, name: str, span: Expr, divisor: Expr | int) -> Leaf:
    rule = _LIMITS[kind]
    origin, clause = "Portugal", "NA-7.2.2" if rule.is_sway else "Quadro NA.I"
    if isinstance(divisor, Expr):
        origin, clause = "fixado nesta memória", "7.2"
    elif not rule.confirmed:
        key = f"ec3.limite_{unaccented(kind).replace(' ', '_')}"
        text = f"limite de deslocamento em Portugal, {kind}: L/{rule.whole}"
        text += f", e L/{rule.variable} para as ações variáveis" if rule.variable else ""
        origin = doubtful_origin(sheet, key, text, clause)
    return sheet.let(name, span / divisor, f"valor limite ({origin})", clause, unit=MM, key=True)


@EC3.function(
    "deslocamento",
    "Deslocamento",
    clause="7.2",
    fields={
        "delta_lim": "limite do deslocamento total",
        "delta_2_lim": "limite da parte das ações variáveis (só em vigas)",
        "delta_max": "flecha total, descontada a contraflecha (só com as parcelas)",
    }
    | VERDICT,
    example='D1 = deslocamento("pavimento"; delta_1 = 9 mm; delta_2 = 7 mm; L = 6 m)',
)
def deflection(
    sheet: Sheet,
    kind: Annotated[str, choice("tipo", "caso do limite", *_LIMITS)],
    *,
    whole: Annotated[Expr | None, Param("delta", "deslocamento total", LENGTH)] = None,
    permanent: Annotated[Expr | None, Param("delta_1", _PERMANENT, LENGTH)] = None,
    variable: Annotated[Expr | None, Param("delta_2", _VARIABLE, LENGTH)] = None,
    camber: Annotated[Expr | None, length("delta_0", "contraflecha", most=mm(1000))] = None,
    span: Annotated[Expr, span_length("comprimento de referência")],
    cantilever: Annotated[str | None, choice("consola", "a viga é uma consola")] = None,
    own: Annotated[Expr | None, _DIVISOR] = None,
    own_variable: Annotated[Expr | None, _VARIABLE_DIVISOR] = None,
) -> None:
    """Compara um deslocamento, na combinação característica, com o limite do anexo português.

    Numa viga, dê `delta_1` e `delta_2`, positivos para baixo: cada um tem o seu limite, e com
    `delta` só o do total é verificado. `L` é o vão, a altura ou o comprimento da
    consola, que conta a dobrar. "topo de pórtico" é
    sem pontes rolantes. `limite` e `limite_2` substituem os divisores; a EN não recomenda nenhum,
    e com `anexo: CEN` é preciso dar `limite`.
    """
    rule, parts = _LIMITS[kind], {"delta_1": permanent, "delta_2": variable, "delta_0": camber}
    if rule.is_sway:
        refuse_unused(f'o tipo é "{kind}"', **parts, consola=cantilever, limite_2=own_variable)
    elif whole:
        refuse_unused("`delta` já é o total", **parts)
    elif any(parts.values()):
        whole = given(permanent, "delta_1", f"a {_PERMANENT}")
        whole += given(variable, "delta_2", f"a {_VARIABLE}")
        whole = whole - camber if camber else whole
        whole = sheet.let("delta_max", whole, "flecha total", "7.2.1", unit=MM, key=True)
    divisors: tuple[Expr | int, Expr | int | None]
    if is_portuguese(sheet):
        divisors = own or rule.whole, own_variable or rule.variable
    else:
        hint = "escreva, por exemplo, limite = 250, para L/250"
        divisors = given(own, "limite", "que a EN deixa ao projeto", hint), own_variable
    span = 2 * span if cantilever == "sim" else span
    sheet.note("Os deslocamentos são os da combinação característica.")
    limit = _limit(sheet, kind, "delta_lim", span, divisors[0])
    sheet.verify(whole, limit, name=f"Deslocamento, {kind}")
    if whole:
        sheet.coverage.movement = Movement.SWAY if rule.is_sway else Movement.SAG
    if divisors[1]:
        limit = _limit(sheet, kind, "delta_2_lim", span, divisors[1])
        if variable:
            sheet.verify(variable, limit, name=f"Deslocamento das ações variáveis, {kind}")
        elif whole and (abs(whole.si) > limit.si):
            sheet.coverage.needed.append(_VARIABLE_PART)
