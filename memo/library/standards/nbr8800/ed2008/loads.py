"""NBR 8800:2008 on actions, combinations and displacements."""

from memo.worksheet.edition import Clauses, Topic

from ..common.loads.names import LoadClause

_CLAUSES: Clauses = {
    LoadClause.DISPLACEMENTS: "Anexo C",
    LoadClause.DISPLACEMENT_TABLE: "Tabela C.1",
    LoadClause.OTHER_DISPLACEMENTS: "Tabela C.1",
    LoadClause.CAMBER: "C.3.2",
}
TOPIC = Topic(_CLAUSES)
