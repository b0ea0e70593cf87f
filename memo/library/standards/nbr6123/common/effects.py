"""What the coefficients give: pressures for purlins and girts, and the force along the ridge."""

from collections.abc import Mapping

from memo.calc.expr import Expr, named
from memo.calc.functions import minimum
from memo.calc.units import unit
from memo.library.arguments import refuse_unused
from memo.worksheet.items import Column, Columns
from memo.worksheet.sheet import Sheet

from .edition import Clause
from .external import COEFFICIENTS, Shape
from .internal import ACROSS, ALONG, Internal
from .standard import METRE, PRESSURE
from .tables import EDGE_COLUMNS

# Each surface: its words, its zones in each direction, and its local coefficients.
_SURFACES = {
    "cob": (
        "na cobertura",
        {ALONG: ("C_e_EG", "C_e_FH", "C_e_IJ"), ACROSS: ("C_e_EF", "C_e_GH")},
        EDGE_COLUMNS,
    ),
    "par": (
        "nas paredes",
        {
            ALONG: ("C_e_A1", "C_e_A2", "C_e_A3", "C_e_C", "C_e_D"),
            ACROSS: ("C_e_A", "C_e_B", "C_e_C1", "C_e_C2"),
        },
        ("c_pe_par",),
    ),
}
PRESSURES = {
    f"p_{surface}_{end}": text.format(where)
    for surface, (where, _, _) in _SURFACES.items()
    for end, text in (
        ("max", "maior pressão {}"),
        ("min", "maior sucção {}, fora das bordas"),
        ("borda", "maior sucção {}, nas bordas"),
    )
}


def resultants(external: Mapping[str, Expr], internal: Internal) -> Columns:
    rows = [
        (name, internal[direction])
        for direction in internal
        for _, zones, _ in _SURFACES.values()
        for name in zones[direction]
    ]
    columns = [
        Column("Zona", tuple(COEFFICIENTS[name] for name, _ in rows)),
        Column("C_e", tuple(external[name] for name, _ in rows)),
    ]
    several = any(values[1:] for values in internal.values())
    ends = (("_max", "_min", 0), ("_min", "_max", -1)) if several else (("", "", 0),)
    for tag, other, end in ends:
        net = (named("", external[name] - values[end]) for name, values in rows)
        columns.append(Column(f"C_i{tag}", tuple(values[end] for _, values in rows)))
        columns.append(Column(f"C{other}", tuple(net)))
    caption = "Coeficientes resultantes: C é o externo menos o interno, e a sucção é negativa"
    return Columns(caption, tuple(columns))


def pressures(sheet: Sheet, q: Expr, external: Mapping[str, Expr], internal: Internal) -> None:
    """Print the extreme pressures on the roof and on the walls.

    The local values come from oblique winds too, so they take the greatest C_i of all.
    """

    def let(name: str, pair: tuple[Expr, Expr]) -> None:
        value = (pair[0] - pair[1]) * q
        sheet.let(name, value, PRESSURES[name], Clause.NET_PRESSURE, unit=PRESSURE, key=True)

    def net(pair: tuple[Expr, Expr]) -> float:
        return pair[0].si - pair[1].si

    greatest = max((values[0] for values in internal.values()), key=lambda each: each.si)
    for surface, (_, zones, edges) in _SURFACES.items():
        pairs = [(external[x], c) for each in zones for x in zones[each] for c in internal[each]]
        local = [(external[name], greatest) for name in edges if name in external]
        let(f"p_{surface}_max", max(pairs, key=net))
        let(f"p_{surface}_min", min(pairs, key=net))
        let(f"p_{surface}_borda", min((*local, *pairs), key=net))


def longitudinal_force(
    sheet: Sheet, shape: Shape, q: Expr, external: Mapping[str, Expr], roughness: Expr | None
) -> None:
    """Print the force along the ridge. The internal pressure acts on both gables, and cancels."""
    a, b, h, _, ridge = shape
    force, clause = unit("kN"), Clause.FRICTION
    area = sheet.let("A_oitao", b * (h + ridge) / 2, "área do oitão", unit=unit("m2"))
    value = (external["C_e_C"] - external["C_e_D"]) * q * area
    total: Expr = sheet.let("F_oitoes", value, "força nos dois oitões", Clause.FORCE, unit=force)
    words = "extensão, desde o oitão, em que não se conta o atrito"
    smooth = sheet.let("a_at", 4 * minimum(h, b), words, clause, unit=METRE)
    if sheet.holds(a > smooth, "com força de atrito", "sem força de atrito", clause):
        words = "coeficiente de atrito, com nervuras retangulares"
        roughness = roughness or sheet.assume("C_f", 0.04, words, clause)
        value = roughness * q * (b + 2 * h) * (a - smooth)
        total += sheet.let("F_at", value, "atrito na cobertura e nas laterais", clause, unit=force)
    else:
        refuse_unused("a edificação é curta, e não tem força de atrito", C_f=roughness)
    sheet.let("F_long", total, "força longitudinal total, até o solo", unit=force, key=True)
