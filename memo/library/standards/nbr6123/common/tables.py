"""The tables that have the same values in both editions. Comments number them as in 1988."""

from typing import NamedTuple


class Terrain(NamedTuple):
    """A row of Table 1: `b` and `p` by class. S_2 varies from `lowest` to `gradient`."""

    b: tuple[float, float, float]
    p: tuple[float, float, float]
    lowest: int
    gradient: int


CLASSES = ("A", "B", "C")
GUST = (1.00, 0.98, 0.95)
TERRAINS = {
    "I": Terrain((1.10, 1.11, 1.12), (0.06, 0.065, 0.07), 5, 250),
    "II": Terrain((1.00, 1.00, 1.00), (0.085, 0.09, 0.10), 5, 300),
    "III": Terrain((0.94, 0.94, 0.93), (0.10, 0.105, 0.115), 5, 350),
    "IV": Terrain((0.86, 0.85, 0.84), (0.12, 0.125, 0.135), 5, 420),
    "V": Terrain((0.74, 0.73, 0.71), (0.15, 0.16, 0.175), 10, 500),
}

# Table 4, for each range of h/b: the row of 1 ≤ a/b ≤ 3/2, and that of 2 ≤ a/b ≤ 4.
WALL_COLUMNS = (
    *("C_e_A1", "C_e_A2", "C_e_C", "C_e_D"),
    *("C_e_A", "C_e_B", "C_e_C1", "C_e_C2", "c_pe_par"),
)
WALLS = (
    (
        (-0.8, -0.5, 0.7, -0.4, 0.7, -0.4, -0.8, -0.4, -0.9),
        (-0.8, -0.4, 0.7, -0.3, 0.7, -0.5, -0.9, -0.5, -1.0),
    ),
    (
        (-0.9, -0.5, 0.7, -0.5, 0.7, -0.5, -0.9, -0.5, -1.1),
        (-0.9, -0.4, 0.7, -0.3, 0.7, -0.6, -0.9, -0.5, -1.1),
    ),
    (
        (-1.0, -0.6, 0.8, -0.6, 0.8, -0.6, -1.0, -0.6, -1.2),
        (-1.0, -0.5, 0.8, -0.3, 0.8, -0.6, -1.0, -0.6, -1.2),
    ),
)
FAR_HALF = -0.2  # of the walls and the roof, along the wind, from a/b = 2 on

# Table 5, for each range of h/b, by the pitch in degrees. None is a cell left blank.
ROOF_COLUMNS = ("C_e_EF", "C_e_GH", "C_e_EG", "C_e_FH")
EDGE_COLUMNS = ("c_pe_oitao", "c_pe_canto", "c_pe_beiral", "c_pe_cumeeira")
ROOFS: tuple[dict[int, tuple[tuple[float, ...], tuple[float | None, ...]]], ...] = (
    {
        0: ((-0.8, -0.4, -0.8, -0.4), (-2.0, -2.0, -2.0, None)),
        5: ((-0.9, -0.4, -0.8, -0.4), (-1.4, -1.2, -1.2, -1.0)),
        10: ((-1.2, -0.4, -0.8, -0.6), (-1.4, -1.4, None, -1.2)),
        15: ((-1.0, -0.4, -0.8, -0.6), (-1.4, -1.2, None, -1.2)),
        20: ((-0.4, -0.4, -0.7, -0.6), (-1.0, None, None, -1.2)),
        30: ((0.0, -0.4, -0.7, -0.6), (-0.8, None, None, -1.1)),
        45: ((0.3, -0.5, -0.7, -0.6), (None, None, None, -1.1)),
        60: ((0.7, -0.6, -0.7, -0.6), (None, None, None, -1.1)),
    },
    {
        0: ((-0.8, -0.6, -1.0, -0.6), (-2.0, -2.0, -2.0, None)),
        5: ((-0.9, -0.6, -0.9, -0.6), (-2.0, -2.0, -1.5, -1.0)),
        10: ((-1.1, -0.6, -0.8, -0.6), (-2.0, -2.0, -1.5, -1.2)),
        15: ((-1.0, -0.6, -0.8, -0.6), (-1.8, -1.5, -1.5, -1.2)),
        20: ((-0.7, -0.5, -0.8, -0.6), (-1.5, -1.5, -1.5, -1.0)),
        30: ((-0.2, -0.5, -0.8, -0.8), (-1.0, None, None, -1.0)),
        45: ((0.2, -0.5, -0.8, -0.8), (None, None, None, None)),
        60: ((0.6, -0.5, -0.8, -0.8), (None, None, None, None)),
    },
    {
        0: ((-0.8, -0.6, -0.9, -0.7), (-2.0, -2.0, -2.0, None)),
        5: ((-0.8, -0.6, -0.8, -0.8), (-2.0, -2.0, -1.5, -1.0)),
        10: ((-0.8, -0.6, -0.8, -0.8), (-2.0, -2.0, -1.5, -1.2)),
        15: ((-0.8, -0.6, -0.8, -0.8), (-1.8, -1.8, -1.5, -1.2)),
        20: ((-0.8, -0.6, -0.8, -0.8), (-1.5, -1.5, -1.5, -1.2)),
        30: ((-1.0, -0.5, -0.8, -0.7), (-1.5, None, None, None)),
        40: ((-0.2, -0.5, -0.8, -0.7), (-1.0, None, None, None)),
        50: ((0.2, -0.5, -0.8, -0.7), (None, None, None, None)),
        60: ((0.5, -0.5, -0.8, -0.7), (None, None, None, None)),
    },
)

# 6.2.5 c: C_i by the ratio of the openings to windward to those under suction.
WINDWARD_OPENING = {1: 0.1, 1.5: 0.3, 2: 0.5, 3: 0.6, 6: 0.8}
HIGH_SUCTION_OPENING = -0.9  # the worst, for one in the strip of high suction
