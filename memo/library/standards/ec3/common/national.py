"""The nationally determined values: Portugal's, the recommended ones, or the memo's own."""

from typing import NamedTuple

from memo.calc.diagnostics import unaccented
from memo.calc.expr import Expr, lift, named
from memo.calc.numbers import digits
from memo.library.arguments import ONE, choice, number
from memo.record.entries import Text
from memo.worksheet.items import Column, Columns
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Choices, Param

from .standard import EC3

PRODUCT_STANDARD, TABLE_3_1 = "norma de produto", "Quadro 3.1"
GENERAL_CURVES, ROLLED_CURVES = "Quadro 6.4", "Quadro 6.5"
FREQUENT, QUASI_PERMANENT = "frequente", "quase-permanente"


class _Open(NamedTuple):
    """A value that the standard leaves open. It is `doubtful` if no source showed Portugal's."""

    param: Param
    clause: str
    portugal: float | str
    recommended: float | str
    doubtful: bool = False


def _factor(name: str, what: str, clause: str, value: float, doubtful: bool = False) -> _Open:
    least, most = (0.8, 1) if "inf" in name else (1, 2)
    param = number(name, f"coeficiente parcial {what}", least, most)
    return _Open(param, clause, value, value, doubtful)


_JOINTS, _STR, _EQU = "EN 1993-1-8, 2.2", "EN 1990, Quadro A1.2(B)", "EN 1990, Quadro A1.2(A)"
_STRENGTHS = choice("tensões", "origem das tensões dos aços", PRODUCT_STANDARD, TABLE_3_1)
_CURVES = choice("curvas_LT", "curvas do método alternativo", GENERAL_CURVES, ROLLED_CURVES)
_ACCIDENT = choice("psi_acidental", "ação de base num acidente", FREQUENT, QUASI_PERMANENT)
_ROWS = (
    _Open(_STRENGTHS, "3.2.1(1)", PRODUCT_STANDARD, TABLE_3_1),
    _factor("gamma_M0", "das secções", "6.1", 1.00),
    _factor("gamma_M1", "da encurvadura", "6.1", 1.00),
    _factor("gamma_M2", "da rotura e das ligações", "6.1", 1.25),
    _factor("gamma_M3", "do escorregamento", _JOINTS, 1.25, doubtful=True),
    _factor("gamma_M3_ser", "do escorregamento em serviço", _JOINTS, 1.10, doubtful=True),
    _Open(number("lambda_bar_LT_0", "patamar das curvas", 0, 0.4), "6.3.2.3(1)", 0.2, 0.4),
    _Open(number("beta_LT", "parâmetro das curvas", 0.75, 1), "6.3.2.3(1)", 1.0, 0.75),
    _Open(_CURVES, "6.3.2.3(1)", GENERAL_CURVES, ROLLED_CURVES),
    # 6.2.6 lets anyone take 1,0.
    _Open(number("eta", "fator da área de corte", 1, 1.2), "EN 1993-1-5, 5.1(2)", 1.0, 1.2, True),
    _factor("gamma_G_sup", "das ações permanentes desfavoráveis", _STR, 1.35),
    _factor("gamma_G_inf", "das ações permanentes favoráveis", _STR, 1.00),
    _factor("gamma_Q", "das ações variáveis", _STR, 1.50),
    _factor("gamma_G_sup_EQU", "das permanentes que desequilibram", _EQU, 1.10, doubtful=True),
    _factor("gamma_G_inf_EQU", "das permanentes que equilibram", _EQU, 0.90, doubtful=True),
    # EN 1990 recommends neither: the frequent value is the larger.
    _Open(_ACCIDENT, "EN 1990, Quadro A1.3", FREQUENT, FREQUENT, doubtful=True),
)
TABLE = {row.param.name: row for row in _ROWS}


def is_portuguese(sheet: Sheet) -> bool:
    """Tell whether Portugal's values hold, and make the list of standards name the set."""
    portuguese = sheet.choices.get("anexo") != "CEN"
    which = "dos Anexos Nacionais de Portugal" if portuguese else "recomendados pelo CEN"
    own = ", salvo os fixados nesta memória" if any(name in sheet.choices for name in TABLE) else ""
    text = "parâmetros dos Anexos Nacionais de Portugal, no seu conjunto"
    if portuguese:
        sheet.list_second_hand("ec3.anexo_nacional", text)
    sheet.remarks.append(f"Parâmetros de determinação nacional: os {which}{own}.")
    return portuguese


def doubtful_origin(sheet: Sheet, key: str, text: str, clause: str) -> str:
    """Mark a value of Portugal's that no source showed, and return its origin as it prints."""
    unconfirmed = sheet.list_second_hand(key, text, clause)
    return "Portugal, por confirmar" if unconfirmed else "Portugal, conferido"


def _in_force(sheet: Sheet, name: str) -> tuple[Expr | str, str]:
    """Return a national value, and where it comes from."""
    row, portuguese = TABLE[name], is_portuguese(sheet)
    if name in sheet.choices:
        return sheet.choices[name], "fixado nesta memória"
    value, origin = row.recommended, "CEN"
    if portuguese:
        value, origin = row.portugal, "Portugal"
    if portuguese and row.doubtful:
        shown = value if isinstance(value, str) else digits(value, decimals=2).text
        text = f"{row.param.description}, em Portugal: {shown}"
        origin = doubtful_origin(sheet, name, text, row.clause)
    return value if isinstance(value, str) else lift(value), origin


def national(sheet: Sheet, name: str) -> Expr:
    """Return a national factor, which a call prints once, where it is first needed."""
    if name in sheet.fields:
        return sheet.fields[name]
    row, (value, origin) = TABLE[name], _in_force(sheet, name)
    assert isinstance(value, Expr)
    return sheet.common(name, value, f"{row.param.description} ({origin})", row.clause, key=True)


def option(sheet: Sheet, name: str) -> str:
    value, origin = _in_force(sheet, name)
    assert isinstance(value, str)
    sheet.items.append(Text(f"{TABLE[name].param.description} ({origin})", name, value))
    return value


@EC3.function(
    "parametros",
    "Parâmetros de determinação nacional",
    fields={name: row.param.description for name, row in TABLE.items() if row.param.is_quantity},
    example='N = parametros(gamma_M1 = 1,1; tensões = "Quadro 3.1")',
    more=(row.param for row in _ROWS),
)
def parameters(sheet: Sheet, **given: Expr | str | None) -> Choices:
    """Imprime o quadro dos valores nacionais em vigor, e fixa os que forem dados.

    Os restantes são os de `anexo:`, no cabeçalho: PT, por omissão, ou CEN. Escreve-se uma só vez,
    antes de qualquer outra função do Eurocódigo, e vale para a memória inteira.
    """
    own = {name: value for name in TABLE if (value := given[unaccented(name)]) is not None}
    sheet.choices = {**sheet.choices, **own}
    sheet.items.clear()  # the table repeats the arguments
    found = {name: _in_force(sheet, name) for name in TABLE}
    sheet.fields |= {n: named(n, v) for n, (v, _) in found.items() if isinstance(v, Expr)}
    symbols = tuple(named(name, ONE) if name in sheet.fields else "" for name in TABLE)
    values = tuple(v if isinstance(v, str) else named("", v) for v, _ in found.values())
    changed = tuple(i for i, name in enumerate(TABLE) if name in own)
    columns = (
        Column("Parâmetro", tuple(row.param.description for row in _ROWS)),
        Column("Símbolo", symbols, formulas=True),
        Column("Valor", values, marked=changed, formulas=True),
        Column("Origem", tuple(origin for _, origin in found.values())),
        Column("Cláusula", tuple(row.clause for row in _ROWS)),
    )
    sheet.items.append(Columns("Parâmetros de determinação nacional", columns))
    return Choices("", own)
