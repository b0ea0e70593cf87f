"""The two editions. The code cites the clauses of 2008, and the sheet renumbers them for 2024."""

from memo.calc.diagnostics import Refusal
from memo.worksheet.namespace import Namespace
from memo.worksheet.sheet import Sheet

_TITLE = "Projeto de estruturas de aço e de estruturas mistas de aço e concreto de"
_UNCHANGED = (
    *("5.2", "5.2.2", "5.2.3", "5.2.4", "5.2.5", "5.2.8.1", "5.3", "5.3.2", "5.3.3"),
    *(
        "5.4.2",
        "5.4.2.2",
        "5.4.2.3",
        "5.4.2.4",
        "5.4.3",
        "5.4.3.1",
        "5.4.3.2",
        "5.4.3.5",
        "5.4.3.6",
    ),
    *("5.5.1.2", "5.7", "5.7.2", "5.7.3", "5.7.4", "5.7.5", "6.3.3.1", "5.2 a 5.5"),
    *("NBR 8800, Tabela 3", "NBR 8800, Anexo A"),
)
# Cited only by rules that 2008 does not have.
_NEW = ("5.3.4.2", "D.2.7", "NBR 8800, Tabela 5")
# A clause that is missing here cannot be printed under 2024. Where sources disagree on a
# subclause's number, as in Annex E, the whole is cited.
_RENUMBERED = {
    **{clause: clause for clause in (*_UNCHANGED, *_NEW)},
    "NBR 8800, 4.5.2.9": "NBR 8800, 4.6.2.9",
    "5.3.4.1": "5.3.7.1",
    "Anexo E": "5.3.5",
    "E.1.1": "5.3.5.1",
    "E.1.2": "5.3.5.2",
    "E.1.4": "5.3.5.4",
    "E.1.4.2": "5.3.5.4.2",
    "E.1.4.3": "5.3.5.4.3",
    "Anexo F": "5.3.4",
    "Tabela F.1": "NBR 8800, Tabela 4",
    "F.4": "5.3.4.3",
    "Anexo G": "Anexo D",
    "Tabela G.1": "Tabela D.1",
    "G.2.1": "D.2.1",
    "G.2.2": "D.2.2",
    "G.2.7": "D.2.6",
    **dict.fromkeys(("Anexo H", "H.1.3", "H.2.1", "H.2.2", "H.2.3"), "Anexo E"),
    "Anexo C": "Anexo B",
    "Tabela C.1": "Tabela B.1",
    "C.3.2": "Anexo B",
}

NBR8800 = Namespace("nbr8800", "NBR 8800:2008", f"ABNT NBR 8800:2008 — {_TITLE} edifícios.")
NBR8800_2024 = Namespace(
    "nbr8800_2024",
    "NBR 8800:2024",
    f"ABNT NBR 8800:2024 — {_TITLE} edificações.",
    _RENUMBERED,
    least_length_factor=1.0,
    supersedes=NBR8800.name,
)


def is_2024(sheet: Sheet) -> bool:
    return sheet.standard is NBR8800_2024


def unconfirmed_in_2024(what: str, function: str) -> tuple[str, str]:
    """The message and the hint of a refusal."""
    return (
        f"não foi possível confirmar a regra da NBR 8800:2024 para {what}, e ela não é oferecida",
        f"{NBR8800.name}.{function}(…) calcula pela edição de 2008, que pode ser menos exigente; "
        "o resumo do PDF avisa",
    )


def only_in_2008(sheet: Sheet, what: str, function: str, argument: str = "P") -> None:
    if is_2024(sheet):
        raise Refusal(*unconfirmed_in_2024(what, function), argument=argument)
