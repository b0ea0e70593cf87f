"""The internal pressure coefficient, from the permeability of the walls."""

from collections.abc import Mapping, Sequence

from memo.calc.diagnostics import Refusal, either
from memo.calc.expr import Expr, literal
from memo.calc.functions import maximum, minimum
from memo.library.arguments import given, refuse_unused
from memo.worksheet.names import ClauseRef
from memo.worksheet.sheet import Sheet

from .edition import Clause
from .standard import read
from .tables import HIGH_SUCTION_OPENING, WINDWARD_OPENING

ALONG, ACROSS = DIRECTIONS = (0, 90)
# By direction: the greatest C_i and the least, or the only one.
Internal = dict[int, tuple[Expr, ...]]

# By permeability: the values with the wind at 0° and at 90°, and the assumption.
_AIRTIGHT = "estanque"
_EVEN = {
    "quatro faces": ((0.0, -0.3), (0.0, -0.3), "As quatro faces são igualmente permeáveis"),
    "laterais": ((-0.3,), (0.2,), "Só as laterais são permeáveis, e por igual"),
    "oitões": ((0.2,), (-0.3,), "Só os oitões são permeáveis, e por igual"),
    _AIRTIGHT: ((0.0, -0.2), (0.0, -0.2), "A edificação é estanque, de janelas fixas"),
}
# The wind that faces the opening; the opening's C_e to leeward, and at worst along the wind.
_DOMINANT = {
    "abertura no oitão": (ALONG, "C_e_D", "C_e_C1"),
    "abertura na lateral": (ACROSS, "C_e_B", "C_e_A1"),
}
PERMEABILITIES = (*_EVEN, *_DOMINANT)


def _printed(
    sheet: Sheet,
    direction: int,
    values: Sequence[Expr],
    clause: ClauseRef,
    why: Sequence[str] = ("", ""),
) -> tuple[Expr, ...]:
    """Print and return the greatest C_i and the least. One value alone is both."""
    names = [f"C_i_{direction}_{end}" for end in ("max", "min")]
    if not values[1:]:
        only = sheet.let(f"C_i_{direction}", values[0], f"vento a {direction}°", clause, key=True)
        sheet.fields |= dict.fromkeys(names, only)
        return (only,)
    return tuple(
        sheet.let(name, value, f"vento a {direction}°, {word} valor{reason}", clause, key=True)
        for name, value, word, reason in zip(names, values, ("maior", "menor"), why, strict=True)
    )


def _own(sheet: Sheet, direction: int, values: Sequence[Expr]) -> tuple[Expr, ...]:
    """Return the extremes of the memo's own values, since every effect is linear in C_i."""
    several = len({value.si for value in values}) > 1
    extremes = (maximum(*values), minimum(*values)) if several else values[:1]
    return _printed(sheet, direction, extremes, "")


def _dominant(sheet: Sheet, kind: str, ratio: Expr, external: Mapping[str, Expr]) -> Internal:
    facing, leeward, alongside = _DOMINANT[kind]
    sheet.note(
        "Há uma abertura dominante, e as outras faces são igualmente permeáveis. Os valores cobrem "
        "a abertura em qualquer das duas faces e em qualquer posição nela, aberta ou fechada."
    )
    sheet.second_hand("abertura_dominante", "interpolação de C_i entre as razões tabeladas")
    windward = read(ratio, list(map(literal, WINDWARD_OPENING)), list(WINDWARD_OPENING.values()))
    found = {}
    for direction in DIRECTIONS:
        if direction == facing:
            values = windward, minimum(external[leeward], -0.3)
            why = ": abertura a barlavento", ": abertura a sotavento"
        else:
            values = literal(0.0), minimum(external[alongside], HIGH_SUCTION_OPENING)
            why = ": abertura fechada", ": abertura na zona de maior sucção"
        found[direction] = _printed(sheet, direction, values, Clause.PERMEABLE, why)
    return found


def coefficients(
    sheet: Sheet,
    kind: str | None,
    ratio: Expr | None,
    own: Sequence[Expr] | None,
    external: Mapping[str, Expr],
) -> Internal:
    sheet.part("Coeficientes de pressão interna", Clause.INTERNAL)
    if kind not in _DOMINANT:
        refuse_unused("não há abertura dominante", razão=ratio)
    if own:
        refuse_unused("`C_i` foi dado", permeabilidade=kind)
        return {direction: _own(sheet, direction, own) for direction in DIRECTIONS}
    if kind is None:
        hint = f"escreva permeabilidade = {either(PERMEABILITIES)}; ou C_i = [0,2; -0,3]"
        raise Refusal("falta a pressão interna", hint)
    if kind in _DOMINANT:
        what = "a área aberta a barlavento sobre a das faces em sucção"
        ratio = given(ratio, "razão", what, "se não a conhece, escreva razão = 6, a pior")
        return _dominant(sheet, kind, ratio, external)
    along, across, assumption = _EVEN[kind]
    clause = Clause.AIRTIGHT if kind == _AIRTIGHT else Clause.PERMEABLE
    sheet.note(f"{assumption}; a cobertura é impermeável, e não há abertura dominante.")
    return {
        direction: _printed(sheet, direction, list(map(literal, values)), clause)
        for direction, values in zip(DIRECTIONS, (along, across), strict=True)
    }
