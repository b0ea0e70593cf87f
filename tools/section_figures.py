"""Work out rolled outlines by finite elements, for the tests of the sections made from dimensions.

    pip install sectionproperties
    python tools/section_figures.py

It reads the dimensions in tests/library/sections/finite_elements.tsv and rewrites the other
columns, in millimetres. To add a section, add a row with its dimensions. It uses nothing of memo's.
"""

import csv
import math
from pathlib import Path

from sectionproperties.analysis import Section
from sectionproperties.pre import Geometry
from shapely import Polygon

TABLE = Path(__file__).parent.parent / "tests/library/sections/finite_elements.tsv"
# In an L, d and b are the legs, and t_w is the thickness. a_f is from the tip to where t_f is.
SIZES = ("d", "b", "t_w", "t_f", "r", "r_p", "slope", "a_f")
ARC_STEPS = 12


def rounded(corners):
    """Return a polygon's points, from each corner's x, y and radius."""
    points = []
    for k, (x, y, radius) in enumerate(corners):
        if not radius:
            points.append((x, y))
            continue
        here = complex(x, y)
        sides = [complex(*corners[(k + n) % len(corners)][:2]) - here for n in (-1, 1)]
        back, on = (side / abs(side) for side in sides)
        half = math.acos((back / on).real) / 2
        centre = here + (back + on) / abs(back + on) * radius / math.sin(half)
        start, end = (here + side * radius / math.tan(half) - centre for side in (back, on))
        arc = (centre + start * (end / start) ** (n / ARC_STEPS) for n in range(ARC_STEPS + 1))
        points += [(point.real, point.imag) for point in arc]
    return [p for k, p in enumerate(points) if math.dist(p, points[k - 1]) > 1e-6]


def outline(shape, d, b, t_w, t_f, r, r_p, slope, a_f):
    if shape == "L":
        t = t_w
        return rounded([(0, 0, 0), (b, 0, 0), (b, t, r_p), (t, t, r), (t, d, r_p), (0, d, 0)])
    face, tip = (t_w / 2, b / 2) if shape == "I" else (t_w, b)
    thin = t_f - slope * a_f
    thick = thin + slope * (tip - face)
    lower = [(tip, -d / 2, 0), (tip, thin - d / 2, r_p), (face, thick - d / 2, r)]
    right = lower + [(x, -y, radius) for x, y, radius in reversed(lower)]
    if shape == "U":
        return rounded([*right, (0, d / 2, 0), (0, -d / 2, 0)])
    return rounded(right + [(-x, y, radius) for x, y, radius in reversed(right)])


def figures(shape, sizes):
    polygon = Polygon(outline(shape, *sizes))
    section = Section(Geometry(polygon).create_mesh(polygon.area / 250))
    section.calculate_geometric_properties()
    section.calculate_warping_properties()
    section.calculate_plastic_properties()
    (x_c, y_c), (i_x, i_y, _), moduli = section.get_c(), section.get_ic(), section.get_z()
    x_s, y_s = section.get_sc_t()
    return {
        **{"A": section.get_area(), "x_c": 0 if shape == "I" else x_c, "I_x": i_x, "I_y": i_y},
        **{"W_x": min(moduli[:2]), "W_y": min(moduli[2:]), "I_min": section.get_ip()[1]},
        **dict(zip(("Z_x", "Z_y"), section.get_s(), strict=True)),
        **{"J": section.get_j(), "C_w": section.get_gamma()},
        "centre": 0 if shape == "I" else math.hypot(x_s - x_c, y_s - y_c),
    }


def main():
    with TABLE.open(encoding="utf-8") as lines:
        rows = list(csv.DictReader(lines, delimiter="\t"))
    for row in rows:
        found = figures(row["shape"], [float(row[key]) for key in SIZES])
        row |= {key: f"{value:.5g}" for key, value in found.items()}
    with TABLE.open("w", encoding="utf-8") as out:
        writer = csv.DictWriter(out, list(rows[0]), delimiter="\t", lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)


if __name__ == "__main__":
    main()
