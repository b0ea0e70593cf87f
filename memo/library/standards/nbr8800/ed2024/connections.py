"""NBR 8800:2024 on bolts, welds and the parts that they connect."""

from memo.worksheet.edition import Clauses, Pages, Topic

_CLAUSES: Clauses = {}
_PAGES: Pages = {}
TOPIC = Topic(_CLAUSES, pages=_PAGES)
