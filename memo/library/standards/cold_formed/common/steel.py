"""What both methods' `aco` share."""

import re
from collections.abc import Mapping
from typing import Annotated

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import STRESS
from memo.calc.expr import Expr
from memo.library.arguments import mpa
from memo.library.materials.grades import ABNT_PLATES, UNLISTED_STEEL, find_grade
from memo.library.materials.own_steel import given_label
from memo.library.materials.steel import ABNT_FIELDS
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

YieldArg = Annotated[
    Expr | None, Param("f_y", "resistência ao escoamento", STRESS, mpa(150), mpa(600))
]
Grades = Mapping[str, tuple[int, int, str]]  # f_y and f_u in MPa, and where they are listed


def _listed(clause: str, grades: Mapping[str, tuple[int, int]]) -> dict[str, tuple[int, int, str]]:
    return {name: (*values, clause) for name, values in grades.items()}


# Where the hot- and the cold-rolled sheet differ, the lesser.
_SHEETS = _listed(
    "NBR 14762, Tabela 1",
    {
        **{"ZAR 250": (250, 360), "ZAR 280": (280, 380), "ZAR 320": (320, 390)},
        **{"ZAR 345": (345, 430), "ZAR 400": (400, 450)},
        **{"CF-26": (260, 400), "CF-28": (280, 440), "CF-30": (300, 490)},
        **dict.fromkeys(("F-32", "Q-32"), (310, 410)),
        **dict.fromkeys(("F-35", "Q-35"), (340, 450)),
        **{"Q-40": (380, 480), "Q-42": (410, 520), "Q-45": (450, 550)},
        **{"CFR 400": (250, 380), "CFR 500": (310, 450)},
    },
)
_TABLES = "Javaroni, Tabelas 1.1 e 1.2"
_ASTM = _listed(
    _TABLES,
    {
        "ASTM A36": (250, 400),
        **{"ASTM A570 Gr 40": (280, 380), "ASTM A570 Gr 45": (310, 410)},
        **{"ASTM A572 Gr 42": (290, 415), "ASTM A572 Gr 50": (345, 450)},
        **{"ASTM A441": (345, 485), "ASTM A588": (345, 485), "ASTM A242": (345, 480)},
    },
)
_PLATES = _listed("NBR 8800, Anexo A", {name: x[:2] for name, x in ABNT_PLATES.items()})
# The SAE steels have no structural qualification, and the standard allows them less.
OF_NBR14762 = _SHEETS | _ASTM | _PLATES | {"sem qualificação": (180, 300, "NBR 14762, 4.2")}
OF_JAVARONI = _PLATES | _ASTM | _SHEETS
OF_JAVARONI |= _listed(_TABLES, {"SAE 1008": (172, 309), "SAE 1010": (183, 330)})


def name_in(grades: Grades) -> Param:
    return Param("nome", "designação do aço", str, known=tuple(grades))


def strengths(
    sheet: Sheet, grades: Grades, name: str | None, f_y: Expr | None, f_u: Expr | None
) -> tuple[str, Expr, Expr | None]:
    """Return the label, f_y and f_u, from a grade's name or as typed."""
    examples = 'aco("ZAR 345") ou aco(f_y = 250 MPa; f_u = 400 MPa)'
    if label := given_label(sheet, name, f_y, f_u, examples):
        assert f_y
        if f_u:
            sheet.require(f_u >= f_y, "f_u é menor que f_y", "confira os dois valores", "f_u")
        if grades is OF_NBR14762 and re.search(r"(?i)\b(SAE|AISI)[ -]*10\d\d", label):
            message = "um aço SAE não tem qualificação estrutural (NBR 14762, 4.2)"
            raise Refusal(message, 'escreva aco("sem qualificação")', argument="nome")
        return label, f_y, f_u
    assert name is not None
    for_sae = '; para um aço SAE, aco("sem qualificação")' if grades is OF_NBR14762 else ""
    label = find_grade(name, grades, "aço", UNLISTED_STEEL + for_sae)
    yielding, rupture, clause = grades[label]
    f_y = sheet.let("f_y", mpa(yielding), ABNT_FIELDS["f_y"], clause, key=True)
    f_u = sheet.let("f_u", mpa(rupture), "resistência à ruptura", clause, key=True)
    return label, f_y, f_u
