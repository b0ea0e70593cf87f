"""The namespace, the documents that it cites, and the arguments that its checks share."""

from typing import Annotated

from memo.calc.diagnostics import did_you_mean
from memo.calc.dimensions import FORCE
from memo.calc.expr import Expr
from memo.library.arguments import design_action, force, internal, number
from memo.library.members.cases import ForceNames
from memo.worksheet.namespace import Namespace
from memo.worksheet.signature import Effect

_TITLE = "Eurocódigo 3 – Projeto de estruturas de aço"
ENV = "ENV 1993-1-1"
EC3 = Namespace(
    "ec3",
    "EN 1993-1-1:2005",
    f"EN 1993-1-1:2005 + AC:2009 (NP EN 1993-1-1:2010). {_TITLE}. "
    "Parte 1-1: Regras gerais e regras para edifícios.",
    companions={
        "EN 1990": "EN 1990:2002 (NP EN 1990:2009). Eurocódigo – Bases para o projeto de "
        "estruturas.",
        "EN 1991-1-1": "EN 1991-1-1:2002. Eurocódigo 1 – Ações em estruturas. Parte 1-1: Ações "
        "gerais.",
        "EN 1993-1-3": f"EN 1993-1-3:2006. {_TITLE}. Parte 1-3: Elementos e chapas enformados a "
        "frio.",
        "EN 1993-1-5": f"EN 1993-1-5:2006 (NP EN 1993-1-5:2012). {_TITLE}. Parte 1-5: Elementos "
        "estruturais constituídos por placas.",
        "EN 1993-1-8": f"EN 1993-1-8:2005 (NP EN 1993-1-8:2010). {_TITLE}. Parte 1-8: Projeto de "
        "ligações.",
        "EN 10025": "EN 10025:2004. Produtos laminados a quente de aços de construção. "
        "Nos tubos, EN 10210 e EN 10219.",
        ENV: f"ENV 1993-1-1:1992. {_TITLE}. Pré-norma, citada no que a norma não trata: "
        "comprimentos de encurvadura (Anexo E) e momento crítico (Anexo F).",
        "ECCS 119": "ECCS, publicação n.º 119. Rules for Member Stability in EN 1993-1-1, 2006.",
        "Andrade et al.": "Andrade, A.; Camotim, D.; Providência e Costa, P. On the evaluation of "
        "elastic critical moments in doubly and singly symmetric I-section cantilevers. Journal "
        "of Constructional Steel Research, 2007.",
        "Trahair": "Trahair, N. S. Flexural-Torsional Buckling of Structures, 1993.",
    },
    other_names=(
        *("EC3", "Eurocódigo 3", "Eurocode 3", "EN 1993", "EN 1993-1-1"),
        *("EN 1993-1-1:2005+AC:2009", "NP EN 1993", "NP EN 1993-1-1", "NP EN 1993-1-1:2010"),
        *("EN 1990", "EN 1990:2002", "NP EN 1990", "NP EN 1990:2009"),
        *("EN 1993-1-5", "EN 1993-1-5:2006", "NP EN 1993-1-5", "NP EN 1993-1-5:2012"),
        *("EN 1993-1-8", "EN 1993-1-8:2005", "NP EN 1993-1-8", "NP EN 1993-1-8:2010"),
    ),
    misnomers={
        "L_cr": "escreva `L_cr_y` e `L_cr_z`, um para cada eixo",
        "T_Ed": "a biblioteca não verifica a torção",
        "V_z_Ed": "o esforço transverso segundo z escreve-se `V_Ed`",
        "V_z": "o esforço transverso segundo z escreve-se `V`",
        "M_x_Ed": "no Eurocódigo, o eixo de maior inércia é y-y: escreva `M_y_Ed`",
        "M_x": "no Eurocódigo, o eixo de maior inércia é y-y: escreva `M_y`",
        "travada": "só `flexao` o tem; em `barra`, escreva L_LT = 0 m",
        **dict.fromkeys(("k_z", "k_w"), "dê-o a momento_critico, e passe o `M_cr` que resulta"),
        "flecha": did_you_mean("`deslocamento`"),
    },
    language="pt-PT",
    units="kN-m",
)

EFFECTS = {
    "F": "valor",
    "N": "esforço normal",
    "M_y": "momento fletor no eixo y-y",
    "M_z": "momento fletor no eixo z-z",
    "V": "esforço transverso",
    "V_y": "esforço transverso paralelo aos banzos",
}
FORCES = ForceNames(
    EFFECTS, "M_y", "Ed", "fundamental", "não há {}, e os seus dados não influem", "M_z", "V_y"
)
EXAMPLE = 'P = perfil("IPE 300")\nS = aco("S275")\n'
CompressionArg = Annotated[Expr | None, force("N_Ed", "esforço de compressão de cálculo", -1)]
_MOMENT, _SHEAR = "momento fletor de cálculo", "esforço transverso de cálculo"
MomentArg = Annotated[Expr | None, internal("M_Ed", _MOMENT, Effect.STRONG_MOMENT)]
StrongMomentArg = Annotated[
    Expr | None, internal("M_y_Ed", f"{_MOMENT}, eixo y-y", Effect.STRONG_MOMENT)
]
WeakMomentArg = Annotated[
    Expr | None, internal("M_z_Ed", f"{_MOMENT}, eixo z-z", Effect.WEAK_MOMENT)
]
ShearArg = Annotated[Expr | None, internal("V_Ed", _SHEAR, Effect.STRONG_SHEAR)]
LateralShearArg = Annotated[
    Expr | None, internal("V_y_Ed", f"{_SHEAR}, paralelo aos banzos", Effect.WEAK_SHEAR)
]
JointForceArg = Annotated[Expr | None, design_action("F_Ed", "força de cálculo na ligação", FORCE)]
END_RATIO = number("psi", "razão dos momentos nas extremidades; 1 se é uniforme", -1, 1)
EndRatioArg = Annotated[Expr | None, END_RATIO]
