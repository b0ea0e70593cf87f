"""The imposed load of a light roof: 6.4."""

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, literal
from memo.calc.functions import OPERATIONS
from memo.library.loads.slopes import (
    BOTH_WAYS,
    DEGREE,
    PER_CENT,
    GradeArg,
    PitchArg,
    per_cent,
    require_slope,
    typed_in,
)
from memo.library.loads.tabled import ROOF, TabledLoad
from memo.worksheet.sheet import Sheet

from .floors import give_extra, give_kind
from .standard import KIND_FIELD, NBR6120, PER_AREA, per_area
from .uses import Extra

_CLAUSE = "6.4"
_WORKER = Extra(
    "P",
    1.0,
    "carga concentrada em cada elemento isolado, como uma terça, só com a permanente",
    "carga concentrada de 1 kN nos elementos da cobertura",
)
_FLAT, _SLOPING = per_cent(2), per_cent(3)


def _grade_of(sheet: Sheet, pitch: Expr) -> Expr:
    grade = OPERATIONS["tan"](pitch)
    grade = sheet.let("i", grade, "declividade da cobertura", unit=PER_CENT, key=True)
    # Only here would the same digits, as a percentage, give a greater load.
    in_doubt = (grade > _FLAT).holds and (pitch < literal(3, DEGREE)).holds
    if in_doubt and (digits := typed_in(pitch, DEGREE)):
        message = f"a inclinação foi dada como {digits}°; com {digits} %, a sobrecarga é maior"
        sheet.warn(message, "confira a unidade, e escreva a declividade em %, com i = …")
    return grade


@NBR6120.function(
    "sobrecarga_cobertura",
    "Sobrecarga de cobertura",
    clause=_CLAUSE,
    fields={
        "q": "carga uniforme característica, em projeção horizontal",
        **KIND_FIELD,
        "P": "carga concentrada em cada elemento, que atua sem `q`",
    },
    example="C = sobrecarga_cobertura(i = 10 %)\nq_portico = C.q * 6 m",
)
def roof_load(sheet: Sheet, *, grade: GradeArg = None, pitch: PitchArg = None) -> TabledLoad:
    """A sobrecarga de um telhado com acesso só para manutenção, pela sua inclinação.

    Dê `i`, com o sinal %, ou `theta`. É de 0,50 kN/m² de 1 % a 2 %, e cai até 0,25 kN/m², a partir
    de 3 %. Vale em projeção horizontal: numa tabela de cargas, use "gravidade projetada". Não
    inclui forros nem instalações. Para uma laje, use sobrecarga("laje de cobertura").
    """
    require_slope(sheet, grade, pitch)
    if not (grade := _grade_of(sheet, pitch) if pitch else grade):
        raise Refusal("falta a inclinação da cobertura", BOTH_WAYS)
    message = f"a cobertura tem menos de 1 % de declividade ({NBR6120.cite(_CLAUSE)})"
    hint = "confira o valor e a unidade; a norma pede pelo menos 1 %"
    sheet.require(grade >= per_cent(1), message, hint, "theta" if pitch else "i")
    names = ("declividade de até 2 %", "declividade entre 2 % e 3 %", "declividade acima de 3 %")
    row = sheet.band(grade, (_FLAT, _SLOPING), names, _CLAUSE)
    value = (literal(1.0), 2 - 0.5 * (grade / per_cent(1)), literal(0.5))[row]
    alpha = sheet.let("alpha", value, f"coeficiente da {names[row]}", _CLAUSE, key=True)
    words = "sobrecarga em projeção horizontal, com acesso só para manutenção"
    sheet.let("q", per_area(0.5) * alpha, words, _CLAUSE, unit=PER_AREA, key=True)
    give_extra(sheet, _WORKER, _CLAUSE)
    if (grade < per_cent(5)).holds:
        sheet.coverage.asked["empoçamento (Anexo D)"] = None
    return give_kind(sheet, "a sobrecarga do telhado", ROOF)
