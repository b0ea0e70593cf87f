"""NBR 8800:2008 on bolts, welds and the parts that they connect."""

from memo.worksheet.edition import Clauses, Topic

_CLAUSES: Clauses = {}
TOPIC = Topic(_CLAUSES)
