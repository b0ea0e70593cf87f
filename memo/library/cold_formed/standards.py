"""The two namespaces."""

from memo.calc.signature import Namespace

NBR14762 = Namespace(
    "nbr14762",
    "NBR 14762:2010",
    "ABNT NBR 14762:2010 — Dimensionamento de estruturas de aço constituídas por perfis formados "
    "a frio.",
    companions={
        "NBR 6355": "ABNT NBR 6355:2012 — Perfis estruturais de aço formados a frio: padronização.",
        "AISI S100-16": "AISI S100-16 — North American Specification for the Design of Cold-Formed "
        "Steel Structural Members.",
    },
    other_names=("NBR 14762",),
)
NOT_IN_FORCE = (
    "O método de Javaroni (1993) é um método publicado, e não a norma em vigor, que é a NBR 14762."
)
JAVARONI = Namespace(
    "javaroni",
    "Javaroni (1993)",
    "JAVARONI, C. E. Perfis de aço conformados a frio por dobramento de chapa fina. Dissertação "
    "de mestrado, EESC-USP, 1993, com os erros de impressão corrigidos. É um método publicado, e "
    "não a norma em vigor, que é a NBR 14762.",
    companions={"NBR 6355": NBR14762.companions["NBR 6355"]},
    other_names=("Javaroni",),
)
