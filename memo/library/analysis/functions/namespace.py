"""The namespace, and the models that its reference pages use."""

from memo.worksheet.namespace import Namespace

ANALYSIS = Namespace("analise", "", "", call_effort=300)

BEAM = (
    'P = ec3.perfil("IPE 300")\nS = ec3.aco("S275")\n'
    "V1 = analise.viga(vãos = [5 m; 6 m]; q = 20 kN/m; P = P; S = S)\n"
)
FRAME_TABLES = """\
Tabela: Nós {#nos}
| Nó | x (m) | y (m) | Apoio |
|--|--|--|--|
| A | 0 | 0 | engaste |
| B | 0 | 4 | |
| C | 8 | 4 | |
| D | 8 | 0 | fixo |

Tabela: Barras {#barras}
| Barra | Início | Fim | Perfil |
|--|--|--|--|
| P1 | A | B | P |
| V1 | B | C | P |
| P2 | D | C | P |

Tabela: Cargas de cálculo {#cargas}
| Nó | Barra | Direção | Valor |
|--|--|--|--|
| | V1 | gravidade | 20 kN/m |
| B | | x | 15 kN |
"""
ROOF_TABLES = """\
Tabela: Cargas de cálculo {#cargas}
| Barra | Direção | Valor |
|--|--|--|
| cobertura | gravidade projetada | 0,8 kN/m2 |
"""
READ_TABLES = 'tabela("nos"); tabela("barras"); tabela("cargas")'
FRAME = f'P = ec3.perfil("IPE 360")\nS = ec3.aco("S275")\nM = analise.portico({READ_TABLES}; S)\n'
