"""NBR 8800:2024: its topics, each with its clause numbers and rules, joined."""

from memo.worksheet.edition import Clauses, Edition, Topic, joined

from ..common.edition import SHARED, TITLE, Clause
from . import beams, connections, loads, stability, struts, ties, webs

# Where sources disagree on a subclause's number, as in Annex E, the whole is cited.
# The standard is named beside its numbered tables, since a memo has tables of the same numbers.
_CLAUSES: Clauses = {
    Clause.STEELS: "NBR 8800, Anexo A",
    Clause.MODULI: "NBR 8800, 4.6.2.9",
    Clause.FACTORS: "NBR 8800, Tabela 3",
    Clause.LOCAL: "5.3.4",
    Clause.STIFFENERS: "5.4.3.1.3",
    Clause.MEMBER: "5.2 a 5.5",
    Clause.INTERACTION: "5.5.1.2",
    Clause.CONCENTRATED: "5.7",
}
_TOPICS = (loads, stability, ties, struts, beams, webs, connections)
NBR8800_2024 = Edition(
    "nbr8800_2024",
    "NBR 8800:2024",
    f"ABNT NBR 8800:2024 — {TITLE} edificações.",
    least_length_factor=1.0,
    supersedes="nbr8800",
    **joined(Topic(_CLAUSES), *(each.TOPIC for each in _TOPICS)),
)
NBR8800_2024.offer(SHARED, *SHARED.functions)
