"""NBR 8800:2024. It offers the functions whose rules two public programs agree on."""

from ..common.edition import SHARED
from ..common.members.compression import FIELDS
from .edition import NBR8800_2024

_EXAMPLE = 'P = perfil("W 310x38,7")\nS = aco("A572 Gr 50")\n'
_STRUT_FIELDS = {key: text for key, text in FIELDS.items() if key not in ("Q", "Q_a")}
# The reference pages that differ from those of the shared functions.
_PAGES = {
    "area_liquida": """Área líquida numa linha de ruptura, reta ou em zigue-zague.

Dê o furo, `d_h`, a que se somam 2 mm; `d_b` é recusado, pois o furo-padrão não foi confirmado.
Na cantoneira dupla, conte os furos das duas. Sem `t`, vale a maior espessura do perfil. Em
zigue-zague, `s` e `g` são listas, com um valor por diagonal; calcule cada linha e use a menor.""",
    "fator_ct": """O coeficiente C_t, pelo modo como a força entra na barra.

Só há "todos os elementos" e "alguns elementos". Este, dos perfis abertos, pede `l_c` (a solda, ou
do primeiro ao último parafuso) e, exceto nas cantoneiras, `e_c`; com `A_c`, C_t ≥ A_c/A.""",
    "compressao": """Força de compressão resistente, com a flambagem global e a área efetiva.

Não há K: `L_x`, `L_y` e `L_z` são os comprimentos destravados, com os esforços de uma análise de
segunda ordem. São obrigatórios, e 0 m declara contenção contínua; `L_z` é dispensado em tubos,
caixões e cantoneiras. A esbeltez de 200 é só recomendada, e `lambda_max_c` fixa outra.
A cantoneira simples pede `ligação`: "uma aba" (barra isolada ou de treliça plana) e
"uma aba, espacial" usam só `L`, e recusam b/t > 0,71·√(E/f_y); "centrada" usa os comprimentos,
nos eixos principais. A cantoneira dupla não é oferecida.""",
    "flexao": """Momento fletor resistente de um perfil I, U ou tubular.

Verifica FLA, FLM e FLT, a viga de alma esbelta e o limite de 1,5·W·f_y. `L_b` é obrigatório
no eixo de maior inércia; 0 m declara que a mesa comprimida tem contenção lateral contínua.
C_b entra em λ_r, e a biblioteca o limita a 3,0. O caixão soldado não é oferecido.
`a` só influi no limite de esbeltez de uma alma esbelta. No eixo y do U, vale o pior sentido.
Supõe mesas sem furos e cargas na meia altura, sem torção. Para os dois eixos, use `barra`.""",
    "cortante": """Força cortante resistente de um perfil I, U ou tubular.

`eixo` é o da flexão: com "x", a alma resiste; com "y", as mesas. Sem `a`, a alma não tem
enrijecedores, e k_v = 5,34; com `a`, eles ficam por verificar. Recusa esbeltez acima de 260.
O tubo circular é tomado com costura, salvo fabricação = "sem costura".""",
    "forca_localizada": """Resistência de um perfil I sem enrijecedor a uma força numa mesa.

Na tração, verifica a flexão da mesa e o escoamento da alma. Na compressão, o escoamento, o
enrugamento e, conforme `mesas`, a flambagem lateral: "travadas" (uma não se desloca em relação à
outra) dispensa-a; "rotação impedida" (da mesa carregada) e "livres" pedem `L_b`. Sem `mesas`,
ela fica por verificar. O par de forças opostas não é oferecido.""",
    "flexocompressao": """Compressão com momentos fletores, em perfil I, U ou tubular.

Os esforços já devem incluir a segunda ordem. Os argumentos são os de `compressao` e de
`flexao`, e os campos delas também existem; os do eixo y terminam em _y.""",
    "flexotracao": """Tração com momentos fletores, em perfil I, U ou tubular.

Os argumentos e os campos são os de `tracao` e de `flexao`; os do eixo y terminam em _y.""",
    "barra": """Todos os estados-limites últimos de uma barra. A tração é positiva.

Os esforços vêm pelo nome ou de `nbr8800.combinacoes`; neste caso, cada verificação usa a
combinação que a governa, e a interação é feita em todas. Os demais argumentos são os de
`compressao`, `tracao`, `flexao` e `cortante`, e só são exigidos se o esforço ocorre. Se M_x muda
de sinal, `L_b_neg` vale para o negativo. Os campos dessas funções também existem: os do eixo y
terminam em _y, e os da força cortante, em _V. Os esforços já devem incluir a segunda ordem.
Com o resultado de analise.esforcos, os esforços, L_b e C_b vêm da análise, trecho a trecho.
Onde uma só mesa tem contenção contínua, C_b é o de 5.4.2.4; com método_C_b = "Rayleigh-Ritz",
vem de uma análise de estabilidade.""",
    "deslocamento": """Compara um deslocamento, em módulo, com o limite da norma para uma viga.

Só foram confirmados os limites de "viga de cobertura", "viga de piso" e "viga que suporta pilar".
Num balanço, o vão é o dobro de `L`. Com alvenaria, o limite não passa de 15 mm. A
contraflecha `delta_0` é descontada até o valor de `delta_g`.""",
}
_EXAMPLES = {
    "compressao": "C1 = compressao(P; S; N_Sd = 250 kN; L_x = 6 m; L_y = 3 m; L_z = 3 m)",
    "flexocompressao": "P1 = flexocompressao(P; S; N_Sd = 250 kN; M_x_Sd = 72,8 kN.m; L_x = 6 m; "
    "L_y = 0 m; L_z = 0 m; L_b = 0 m)",
    "barra": "P1 = barra(P; S; N_Sd = -43 kN; M_x_Sd = 82 kN.m; V_Sd = 14 kN; L_x = 6 m; "
    "L_y = 6 m; L_z = 6 m; L_b = 6 m; C_b = 1,67)",
}
NBR8800_2024.offer(SHARED, *SHARED.functions)
for _name, _doc in _PAGES.items():
    NBR8800_2024.reword(_name, doc=_doc)
for _name, _example in _EXAMPLES.items():
    NBR8800_2024.reword(_name, example=_EXAMPLE + _example)
NBR8800_2024.reword("compressao", fields=_STRUT_FIELDS | {"A_ef": "área efetiva"})

__all__ = ["NBR8800_2024"]
