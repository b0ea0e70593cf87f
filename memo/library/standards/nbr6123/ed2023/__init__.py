"""NBR 6123:2023: its clause numbers, its groups of S_3 and the functions that it offers."""

from ..common.edition import MISNOMERS, SHARED, TITLE, Chapter, Clause, Nbr6123

NBR6123_2023 = Nbr6123(
    "nbr6123_2023",
    "NBR 6123:2023",
    f"ABNT NBR 6123:2023 — {TITLE}.",
    other_names=("NBR 6123:2023",),
    supersedes="nbr6123",
    misnomers=MISNOMERS,
    units="kN-m",
    # Where a subclause's number has only one source, the whole is cited.
    clauses={
        Chapter.WIND: "4.2 e 5",
        Chapter.BUILDING: "6.1 e 6.3",
        Chapter.FRAME_CASES: "4.3",
        Clause.DYNAMIC_PRESSURE: "4.2",
        Clause.NET_PRESSURE: "4.3",
        Clause.FORCE: "4.3",
        Clause.TOPOGRAPHY: "5.2",
        Clause.SIZE_CLASSES: "5.3.2",
        Clause.HEIGHT: "5.3.3",
        Clause.EXTERNAL: "6.1",
        Clause.INTERNAL: "6.3",
        Clause.PERMEABLE: "6.3.2.1",
        Clause.AIRTIGHT: "6.3.2.2",
        Clause.FRICTION: "6.1",
        Clause.TERRAIN_TABLE: "Tabela 1",
        Clause.S_2_TABLE: "Tabela 3",
        Clause.GROUP_TABLE: "Tabela 4",
        Clause.WALL_TABLE: "Tabela 6",
        Clause.ROOF_TABLE: "Tabela 7",
        Clause.WALL_AND_ROOF_TABLES: "Tabelas 6 e 7",
    },
    groups={
        1: (1.11, "edificações de que depende o socorro, ou com substâncias perigosas"),
        2: (1.06, "edificações com aglomerações, creches e escolas"),
        3: (1.00, "residências, hotéis, comércio e indústrias"),
        4: (0.95, "edificações sem ocupação humana, nem circulação de pessoas no entorno"),
        5: (0.83, "edificações temporárias não reutilizáveis, ou em construção"),
    },
)
NBR6123_2023.offer(SHARED, "vento", "edificacao", "casos_vento")
