"""NBR 8800:2008: its topics, each with its clause numbers and rules, joined."""

from memo.worksheet.edition import Clauses, Edition, Topic, joined

from ..common.edition import SHARED, TITLE, Clause
from . import beams, connections, loads, stability, struts, ties, webs

# The standard is named beside its numbered tables, since a memo has tables of the same numbers.
_CLAUSES: Clauses = {
    Clause.STEELS: "NBR 8800, Anexo A",
    Clause.MODULI: "NBR 8800, 4.5.2.9",
    Clause.FACTORS: "NBR 8800, Tabela 3",
    Clause.LOCAL: "Anexo F",
    Clause.STIFFENERS: "5.4.3.1.3",
    Clause.MEMBER: "5.2 a 5.5",
    Clause.INTERACTION: "5.5.1.2",
    Clause.CONCENTRATED: "5.7",
}
_TOPICS = (loads, stability, ties, struts, beams, webs, connections)
NBR8800 = Edition(
    "nbr8800",
    "NBR 8800:2008",
    f"ABNT NBR 8800:2008 — {TITLE} edifícios.",
    **joined(Topic(_CLAUSES), *(each.TOPIC for each in _TOPICS)),
)
NBR8800.offer(SHARED, *SHARED.functions)
