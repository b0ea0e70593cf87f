"""What the library is compared with, as docs/manual/validacao.md names it."""

from tests.support.published import Reference, Source

ANDRADE = Source("Andrade", "P. Andrade, *Dimensionamento de vigas sob flexão*, aula.", seen=True)
BEAM_COLUMNS = Source(
    "Notas sobre vigas-colunas",
    "Notas de aula, cujo exemplo 7.1 é o problema 7.6.1 de Pfeil e Pfeil. Os valores são os das "
    "notas, e não os do livro.",
    seen=True,
)
PFEIL = Source(
    "Pfeil e Pfeil",
    "*Estruturas de aço: dimensionamento prático*, LTC, 8.ª ed.; o problema 6.5.6 é da 9.ª.",
)
PRAVIA = Source(
    "Pravia, Drehmer e Mesacasa", "*Galpões para usos gerais*, 4.ª ed., IABr/CBCA, 2010."
)
COURSE = Source(
    "Lista de exercícios",
    "*Curso de Projeto e Cálculo de Estruturas Metálicas*, lista de tração e compressão.",
)
ANTUNES = Source(
    "Antunes",
    "S. R. Antunes, *Dimensionamento de estruturas de aço de um edifício comercial segundo a "
    "NBR 8800/2008*, UFMG.",
)
ARGENTA = Source("Argenta", "M. A. Argenta, *Estruturas Metálicas*, UFPR, capítulo 7.")
GERDAU = Source("Gerdau", "Tabelas de ligações.")
GERDAU_2024 = Source(
    "Gerdau (2024)", "*Ligações para estruturas de aço*, na edição para a NBR 8800:2024."
)
EASY_USE = Source(
    "Uso Fácil",
    "CBCA, *Uso Fácil: ABNT NBR 8800*, revisão 3, como o cita o manual de uma calculadora pública.",
)
CALCULATOR = Source(
    "Calculadora pública",
    "Valores de controle do manual de uma calculadora de barras pela NBR 8800:2024. São resultados "
    "de um programa, e não de um livro.",
)
FAKURY = Source(
    "Fakury, Silva e Caldas",
    "*Dimensionamento de elementos estruturais de aço e mistos de aço e concreto*, 2017. Segue a "
    "edição de 2008: sob a de 2024, só se comparam os valores cuja regra não mudou.",
)
ARAUJO = Source(
    "Araújo e outros",
    "*Projeto de estruturas de edificações com perfis tubulares de aço*, 2016. É anterior à edição "
    "de 2024, mas já usa as suas expressões para os tubos.",
)

COIMBRA = Source(
    "Texto sobre o EC3",
    "Um texto didático sobre o Eurocódigo 3, adaptação brasileira de um manual de dimensionamento "
    "de Coimbra. As figuras faltavam: algumas geometrias e cargas foram deduzidas dos resultados "
    "impressos, o que enfraquece a comparação dos esforços. O memo recebe as propriedades de "
    "perfil do texto; com as do catálogo, os testes admitem 0,5 % do recálculo.",
    seen=True,
)
STEEL_BUILDINGS = Source(
    "Steel Buildings in Europe", "As partes sobre treliças de cobertura e sobre ligações."
)
SCI = Source("SCI P374", "Exemplos de perfis tubulares, do Steel Construction Institute.")
ORANGE_BOOK = Source("Orange Book", "Tabelas de parafusos e de soldas, da ArcelorMittal.")
ARCELOR = Source("ArcelorMittal", "Tabelas de perfis laminados.")
TUBES = Source("EN 10210 e EN 10219", "Tabelas de perfis tubulares.")

DISSERTATION = Source(
    "Javaroni",
    "C. E. Javaroni, *Perfis de aço conformados a frio por dobramento de chapa fina*, dissertação, "
    "EESC-USP, 1993. As figuras faltavam: os dados do exemplo 1 e a forma do exemplo 7 foram "
    "deduzidos dos resultados. Nos exemplos 2, 5 e 7, o memo recebe as propriedades impressas; o "
    "j do exemplo 7 (29,65 mm) não sai da geometria (36,75 mm), e exagera um M_cr em 12 %.",
    seen=True,
)
CBCA = Source(
    "Manual do CBCA",
    "Silva, Pierin e Silva, *Estruturas compostas por perfis formados a frio*, CBCA, 2014.",
)
STEEL_FRAMING = Source("Manual de steel framing", "CBCA, 2016.")
NOTES = Source(
    "Maia, UFAL e CBCA",
    "Notas de aula de W. F. Maia e da UFAL, e o exemplo 5 do manual do CBCA. Os testes não "
    "registram de qual das três vem cada pilar.",
)
MAIA = Source("Maia", "W. F. Maia, notas de aula sobre perfis formados a frio.")
AISI_MANUAL = Source(
    "Manual do AISI", "Exemplo pela norma americana, de cujos coeficientes derivam os da NBR 14762."
)
DSM_GUIDE = Source(
    "Guia do AISI",
    "*Direct Strength Method Design Guide*, 2006, pelas análises que acompanham o CUFSM.",
)
NBR_6355 = Source("NBR 6355:2012", "Tabelas de perfis, na transcrição de `manoeleng/portico-core`.")

NBR_6123 = Source("NBR 6123:1988", "Tabela 2, em transcrições públicas.")
EESC = Source(
    "Gonçalves e outros",
    "Gonçalves, Sales, Malite e Munaiar, *Ação do vento nas edificações: teoria e exemplos*, "
    "EESC-USP, como o citam os testes de `manoeleng/portico-core`.",
)
VISUAL_VENTOS = Source("VisualVentos", "Um relatório do programa, citado por `portico-core`.")

ELEMENTS = Reference("Elementos finitos de parede fina")
TIMOSHENKO = Reference("Elementos finitos de Timoshenko")
PYNITE = Reference("O programa PyNiteFEA")
AISC_COMMENTARY = Source(
    "AISC, comentário",
    "ANSI/AISC 360-16, *Commentary*, figuras C-C2.2 e C-C2.3, segundo os programas xara e XC.",
)
OPENSEES = Reference("O programa OpenSeesPy")
CLOSED = Reference("Solução fechada")
THREE_MOMENTS = Reference("Equação dos três momentos")
OUTLINE = Reference("Integração do contorno")
FORMULAS = Reference("As mesmas fórmulas", outside=False)

# Notes that many examples share.
ROUNDED = "A fonte arredonda valores intermediários."
TRUNCATED = "A fonte trunca o último algarismo."
UNTRACED = "Causa não identificada."  # begins a note, which the page then counts apart
