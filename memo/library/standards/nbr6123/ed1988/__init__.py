"""NBR 6123:1988: its clause numbers, its groups of S_3 and the functions that it offers."""

from ..common.edition import MISNOMERS, SHARED, TITLE, Chapter, Clause, Nbr6123

NBR6123 = Nbr6123(
    "nbr6123",
    "NBR 6123:1988",
    f"ABNT NBR 6123:1988 (versão corrigida de 2013) — {TITLE}. Foi substituída pela de 2023.",
    other_names=("NBR 6123:1988", "NBR 6123/88", "NBR 6123:1988/2013"),
    misnomers=MISNOMERS,
    units="kN-m",
    clauses={
        Chapter.WIND: "4.2 e 5",
        Chapter.BUILDING: "6.1 e 6.2",
        Chapter.FRAME_CASES: "4.2",
        Clause.DYNAMIC_PRESSURE: "4.2",
        Clause.NET_PRESSURE: "4.2.1",
        Clause.FORCE: "4.2.2",
        Clause.TOPOGRAPHY: "5.2",
        Clause.SIZE_CLASSES: "5.3.2",
        Clause.HEIGHT: "5.3.3",
        Clause.EXTERNAL: "6.1",
        Clause.INTERNAL: "6.2",
        Clause.PERMEABLE: "6.2.5",
        Clause.AIRTIGHT: "6.2.6",
        Clause.FRICTION: "6.4",
        Clause.TERRAIN_TABLE: "Tabela 1",
        Clause.S_2_TABLE: "Tabela 2",
        Clause.GROUP_TABLE: "Tabela 3",
        Clause.WALL_TABLE: "Tabela 4",
        Clause.ROOF_TABLE: "Tabela 5",
        Clause.WALL_AND_ROOF_TABLES: "Tabelas 4 e 5",
    },
    groups={
        1: (1.10, "edificações de que depende o socorro após uma tempestade"),
        2: (1.00, "hotéis, residências, e comércio e indústria de alta ocupação"),
        3: (0.95, "instalações industriais de baixa ocupação"),
        4: (0.88, "vedações"),
        5: (0.83, "edificações temporárias ou em construção"),
    },
    cladding_group=4,
    groups_note="Os grupos são os da edição de 1988. A de 2023, que a substitui e não é aplicada "
    "aqui, tem outros grupos, e para muitas edificações um S₃ maior.",
)
NBR6123.offer(SHARED, "vento", "edificacao", "casos_vento")
