"""What both methods' `aco` share."""

from collections.abc import Mapping
from typing import Annotated

from memo.calc.dimensions import STRESS
from memo.calc.expr import Expr
from memo.calc.numbers import digits
from memo.calc.sheet import Sheet
from memo.calc.signature import Param
from memo.library.arguments import mpa
from memo.library.grades import find_grade, require_one_source

NameArg = Annotated[str | None, Param("nome", "designação do aço", str)]
YieldArg = Annotated[
    Expr | None, Param("f_y", "resistência ao escoamento", STRESS, mpa(150), mpa(600))
]
RuptureArg = Annotated[
    Expr | None, Param("f_u", "resistência à ruptura", STRESS, mpa(200), mpa(1000))
]
FIELDS = {
    "f_y": "resistência ao escoamento",
    "f_u": "resistência à ruptura (se foi dada)",
    "E": "módulo de elasticidade",
    "G": "módulo de elasticidade transversal",
}


def strengths(
    sheet: Sheet,
    grades: Mapping[str, tuple[int, int]],
    clause: str,
    typed: tuple[str | None, Expr | None, Expr | None],
) -> tuple[str, Expr, Expr | None]:
    """The label, f_y and f_u, from a grade's name or as typed."""
    name, f_y, f_u = typed
    example = f'aco("{next(iter(grades))}") ou aco(f_y = 250 MPa; f_u = 400 MPa)'
    require_one_source(name, f_y, f_u, example)
    if name is None:
        assert f_y
        if f_u:
            sheet.require(f_u >= f_y, "f_u é menor que f_y", "confira os dois valores", "f_u")
        return f"com escoamento de {digits(f_y.si / 1e6).text} MPa", f_y, f_u
    label = find_grade(name, grades, "aço", "escreva aco(f_y = …; f_u = …)")
    f_y = sheet.let("f_y", mpa(grades[label][0]), FIELDS["f_y"], clause, key=True)
    f_u = sheet.let("f_u", mpa(grades[label][1]), "resistência à ruptura", clause, key=True)
    return label, f_y, f_u
