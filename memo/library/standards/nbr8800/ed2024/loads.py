"""NBR 8800:2024 on actions, combinations and displacements."""

from memo.worksheet.edition import Clauses, Pages, Topic

from ..common.loads.names import LoadClause

_CLAUSES: Clauses = {
    LoadClause.DISPLACEMENTS: "Anexo B",
    LoadClause.DISPLACEMENT_TABLE: "Tabela B.1",
    LoadClause.OTHER_DISPLACEMENTS: None,
    LoadClause.CAMBER: "Anexo B",
}
_PAGES: Pages = {
    "deslocamento": {
        "doc": """Compara um deslocamento, em módulo, com o limite da norma para uma viga.

Só foram confirmados os limites de "viga de cobertura", "viga de piso" e "viga que suporta pilar".
Num balanço, o vão é o dobro de `L`. Com alvenaria, o limite não passa de 15 mm. A
contraflecha `delta_0` é descontada até o valor de `delta_g`.""",
    },
}
TOPIC = Topic(_CLAUSES, pages=_PAGES)
