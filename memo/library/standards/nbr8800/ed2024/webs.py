"""NBR 8800:2024 on webs under concentrated forces, and their stiffeners."""

from memo.worksheet.edition import Clauses, Pages, Topic

from ..common.webs.names import WebClause

_CLAUSES: Clauses = {
    WebClause.FLANGE_BENDING: "5.7.2",
    WebClause.WEB_YIELDING: "5.7.3",
    WebClause.CRIPPLING: "5.7.4",
    WebClause.WEB_SIDESWAY: "5.7.5",
    WebClause.OPPOSED_FORCES: None,
}
_PAGES: Pages = {
    "forca_localizada": {
        "doc": """Resistência de um perfil I sem enrijecedor a uma força numa mesa.

Na tração, verifica a flexão da mesa e o escoamento da alma. Na compressão, o escoamento, o
enrugamento e, conforme `mesas`, a flambagem lateral: "travadas" (uma não se desloca em relação à
outra) dispensa-a; "rotação impedida" (da mesa carregada) e "livres" pedem `L_b`. Sem `mesas`,
ela fica por verificar. O par de forças opostas não é oferecido.""",
    },
}
TOPIC = Topic(_CLAUSES, pages=_PAGES)
