"""The namespaces of NBR 14762 and of Javaroni's method, and what they borrow from NBR 8800."""

from memo.library.registry import CITABLE, borrow
from memo.library.sections.shapes import Formed
from memo.worksheet.namespace import Namespace

_MISNOMERS = {
    **dict.fromkeys(("KL_t", "L_t", "L_z"), "o comprimento de flambagem por torção é `KL_z`"),
    "KL": "escreva `KL_x`, `KL_y` e `KL_z`, um para cada modo",
    "T_Sd": "a biblioteca não verifica a torção",
    "M_x_Sd": "só `barra` e `flexocompressao` o têm; em `flexao`, escreva `M_Sd`",
}
_DISSERTATION = (
    "JAVARONI, C. E. Perfis de aço conformados a frio por dobramento de chapa fina. Dissertação "
    "de mestrado, EESC-USP, 1993, com os erros de impressão corrigidos. É um método publicado, e "
    "não a norma em vigor, que é a NBR 14762."
)
_OF_PLATES = {"NBR 8800": CITABLE["nbr8800"].reference}  # it lists the steels of plates
NBR14762 = Namespace(
    "nbr14762",
    "NBR 14762:2010",
    "ABNT NBR 14762:2010 — Dimensionamento de estruturas de aço constituídas por perfis formados "
    "a frio.",
    companions={
        "NBR 6355": "ABNT NBR 6355:2012 — Perfis estruturais de aço formados a frio: padronização.",
        "AISI S100-16": "AISI S100-16 — North American Specification for the Design of Cold-Formed "
        "Steel Structural Members.",
        "Javaroni": _DISSERTATION,
        **_OF_PLATES,
    },
    speciality=Formed,
    other_names=("NBR 14762",),
    call_effort=700,  # a new section needs its finite strips
    misnomers=_MISNOMERS
    | dict.fromkeys(("reserva", "trabalho_a_frio", "L_cis"), "só o método de Javaroni o tem")
    | {"M_Sd": "em `barra`, escreva `M_x_Sd` ou `M_y_Sd`; o enrugamento com momento fica de fora"},
)
NOT_IN_FORCE = (
    "O método de Javaroni (1993) é um método publicado, e não a norma em vigor, que é a NBR 14762."
)
JAVARONI = Namespace(
    "javaroni",
    "Javaroni (1993)",
    _DISSERTATION,
    companions={"NBR 6355": NBR14762.companions["NBR 6355"], **_OF_PLATES},
    speciality=Formed,
    other_names=("Javaroni",),
    misnomers=_MISNOMERS
    | {"metodo": "o método de Javaroni só tem larguras efetivas; o MSE e o MRD são da NBR 14762"}
    | dict.fromkeys(("reserva", "trabalho_a_frio"), "`barra` não o tem: use `flexao`")
    | {"M_Sd": "em `barra`, escreva `M_x_Sd` ou `M_y_Sd`"},
)
borrow(NBR14762, "nbr8800", "acao", "combinacoes", "deslocamento", "fator_cb")
borrow(JAVARONI, "nbr8800", "acao", "combinacoes", "deslocamento")
