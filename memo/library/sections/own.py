"""A rolled section that the catalogue lacks: what may be given for it, and what is refused."""

import re
from collections.abc import Callable, Mapping
from functools import partial
from typing import NamedTuple

from memo.calc.diagnostics import Refusal, listed
from memo.calc.expr import Expr, named
from memo.calc.functions import minimum
from memo.library.arguments import MM, refuse_unused
from memo.library.sections import angles, catalogue, designation, rolled, shapes
from memo.library.sections.geometry import Derivation, Given, Let
from memo.library.sections.given import Change, parameter, require_plausible, side_by_side
from memo.library.sections.notation import Notation, S, Symbols
from memo.library.sections.outstands import Outstand, Sizes, Taper, outstand
from memo.library.sections.printing import Printing, calculated, free_name
from memo.library.sections.shapes import Section
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

Arguments = Mapping[str, Expr | None]  # by symbol
Bounds = Mapping[str, tuple[int, int]]
MEAN = "média"
# Where the European tables measure a tapered flange: that far from its tip.
GAUGES = {shapes.ISection: "b/4", shapes.Channel: "b/2"}

_KINDS = ("area", "inertia", "elastic", "plastic", "torsion", "warping", "mass")
# Per cent below and above the calculated value. Tables round, and differ most on the torsion
# constant. More of anything is the unsafe side, but for the mass.
_CLOSE, _FAR = 5, 50
_BOUNDS = {"torsion": (_FAR, 15), "mass": (_CLOSE, _FAR)}
# A taper that is not declared moves steel from the tips to the junctions, which twist the less.
_IF_TAPERED = {"torsion": (_FAR, 30)}
# If one of a group is well below its calculated value, the outline is not the section's, and the
# second tuple cannot be taken from it.
_STRONG = ("area", "inertia_strong", "elastic_strong", "plastic_strong")
_WEAK = ("area", "inertia_weak", "elastic_weak", "plastic_weak")
_OF_ANGLE = ("area", "inertia_leg", "elastic_leg", "inertia_strong", "inertia_weak")
_OF_UNEQUAL = (
    *("area", "inertia_short", "inertia_long", "inertia_weak"),
    *("inertia_strong", "elastic_short", "elastic_long"),
)
_ABOUT_STRONG = (_STRONG, ("inertia_strong", "plastic_strong"))
_TOGETHER: dict[type[Section], tuple[tuple[tuple[str, ...], tuple[str, ...]], ...]] = {
    shapes.ISection: (_ABOUT_STRONG, (_WEAK, ("inertia_weak", "plastic_weak"))),
    shapes.Channel: (_ABOUT_STRONG, (_WEAK, (*_WEAK[1:], "warping"))),
    shapes.Angle: ((_OF_ANGLE, ("area", "inertia_leg", "inertia_weak")),),
    shapes.UnequalAngle: ((_OF_UNEQUAL, _OF_UNEQUAL[:4]),),
}
_TAPERED = re.compile(r"(?i)\b(IPN|INP|UPN|UNP)")


def _open_to_the_user(notation: Notation, shape: type[Section]) -> Symbols:
    return {key: text for key, text in notation.symbols(shape).items() if key.startswith(_KINDS)}


def properties(notation: Notation, shape: type[Section]) -> list[Param]:
    return [
        parameter(key, symbol, description + " (valor dado)")
        for key, (symbol, description) in _open_to_the_user(notation, shape).items()
    ]


def _require_near(changes: Mapping[str, Change], of: str, bounds: Bounds, hint: str) -> None:
    for key, change in changes.items():
        require_plausible(change, *bounds.get(key, (_FAR, _CLOSE)), of, hint)


def _hint(notation: Notation, shape: type[Section]) -> str:
    """Return what to look at when a given property is far from the calculated one."""
    hint, across = "confira as dimensões, a unidade e o eixo", notation.axes[0]
    if shape is shapes.UnequalAngle:
        return f"{hint} ({across} é paralelo à aba menor)"
    if shape is shapes.Angle:
        return hint
    return f"{hint} (num I ou U, {across} é o de maior inércia), ou apague o valor dado"


def _hides_a_taper(outline: Section, changes: Mapping[str, Change]) -> bool:
    """Return whether the weak inertia given for parallel flanges is as low as a taper makes it."""
    faces = outline.faces if isinstance(outline, shapes.OpenBeam) else None
    weak = changes.get("inertia_weak")
    return bool(faces and faces.tip == faces.root and weak and _is_low(weak))


def _is_low(change: Change) -> bool:
    return (change.adopted < (1 - _CLOSE / 100) * change.original).holds


def _doubt_warping(sheet: Sheet, changes: Mapping[str, Change]) -> None:
    """Point out a tapered channel's warping constant that did not fall with its weak inertia."""
    weak, warping = changes["inertia_weak"], changes.get("warping")
    fall = weak.adopted / weak.original
    if warping and (warping.adopted > 1.1 * fall * warping.original).holds:
        sheet.warn(
            f"`{weak.symbol}` é o de um perfil de faces inclinadas, mas `{warping.symbol}` é o de "
            "faces paralelas, que é maior",
            f"há tabelas que o calculam assim: dê `inclinação`, e apague `{warping.symbol}`",
        )


def _require_whole(shape: type[Section], names: Symbols, changes: Mapping[str, Change]) -> None:
    low = [key for key, change in changes.items() if _is_low(change)]
    for group, needed in _TOGETHER[shape]:
        missing = [f"`{names[key][0]}`" for key in needed if key not in changes]
        if missing and (symbol := next((names[key][0] for key in low if key in group), None)):
            raise Refusal(
                f"`{symbol}` fica mais de {_CLOSE} % abaixo do valor calculado pelas dimensões, "
                f"que então dariam valores altos demais para {listed(missing)}",
                f"confira as dimensões, ou dê também {listed(missing)}",
                argument=symbol,
            )


def _require_ordered(section: Section, names: Symbols) -> None:
    """Refuse a plastic modulus below the elastic one, which no section has."""
    for axis in ("strong", "weak") if isinstance(section, shapes.OpenBeam) else ():
        plastic, elastic = f"plastic_{axis}", f"elastic_{axis}"
        if (getattr(section, plastic) < getattr(section, elastic)).holds:
            message = f"`{names[plastic][0]}` é menor que `{names[elastic][0]}`"
            hint = "o módulo plástico é o maior dos dois: confira-os"
            raise Refusal(message, hint, argument=names[plastic][0])


def _worked_out(
    printing: Printing,
    outline: S,
    derive: Callable[[Given, Let], S],
    arguments: Arguments,
) -> S:
    """Print and return the section. `outline` is the same by its dimensions alone."""
    sheet, notation, shape = printing.sheet, printing.notation, type(outline)
    names = _open_to_the_user(notation, shape)
    given = {key: value for key, (symbol, _) in names.items() if (value := arguments[symbol])}
    changes = {key: Change(names[key][0], getattr(outline, key), x) for key, x in given.items()}
    tapered, hint = _hides_a_taper(outline, changes), _hint(notation, shape)
    bounds = _BOUNDS | _IF_TAPERED if tapered else _BOUNDS
    _require_near(changes, "do valor calculado pelas dimensões", bounds, hint)
    _require_whole(shape, names, changes)
    section = printing.derived(shape, partial(derive, given), given)
    changes = {
        key: change._replace(original=sheet.fields[calculated(change.symbol)])
        for key, change in changes.items()
    }
    _require_near(changes, "do que resulta das outras propriedades dadas", bounds, hint)
    _require_ordered(section, names)
    if tapered and shape is shapes.Channel:
        _doubt_warping(sheet, changes)
    if changes:
        caption = "Propriedades dadas pelo autor desta memória; as outras são as calculadas"
        sheet.items.append(side_by_side(caption, "Calculado", list(changes.values())))
    return section


class Flanges(NamedTuple):
    """The arguments for the flanges' inner faces: the slope, where t_f is, the toe's radius."""

    slope: Expr | None
    gauge: str | None
    toe: Expr | None


def _taper(shape: type[shapes.ISection] | type[shapes.Channel], flanges: Flanges) -> Taper | None:
    if flanges.slope is None:
        refuse_unused("sem `inclinação`, a espessura é constante", medida=flanges.gauge)
        return None
    if flanges.gauge is None:
        european = "IPN" if shape is shapes.ISection else "UPN até 300"
        raise Refusal(
            "falta `medida`: com faces inclinadas, as tabelas medem t_f em pontos diferentes",
            f'escreva medida = "{MEAN}", se t_f é a do meio da parte livre (perfis americanos), ou '
            f'medida = "{GAUGES[shape]}", se é a essa distância da ponta ({european})',
        )
    return Taper(flanges.slope, flanges.gauge == MEAN)


def _default_toe(printing: Printing, root: Expr) -> Expr:
    sheet, (symbol, description) = printing.sheet, printing.notation.working["toe_radius"]
    return sheet.let(symbol, root / 2, sheet.by_default(description), unit=MM, key=True)


def _require_flats(sheet: Sheet, sizes: Sizes, flange: Outstand) -> None:
    """Refuse a taper or radii that leave no tip, or no straight part in the web or a flange."""
    (d, _, _, t_f, r), hint = sizes, "confira o valor"
    message = "com essa inclinação, a ponta fica com menos de um quarto de t_f"
    sheet.require(4 * flange.tip >= t_f, message, hint, "inclinacao")
    for flat in (d - 2 * flange.root - 2 * r, flange.width - r):
        message = "com esse raio, a concordância não cabe no perfil"
        sheet.require(flat > 0, message, f"{hint} e a unidade", "r")
    if flange.toe:
        message = "o raio da ponta é maior que a espessura da ponta, ou chega à concordância"
        fits = flange.toe <= minimum(flange.tip, flange.width - r)
        sheet.require(fits, message, "dê um r_p menor", "r_p")


def _faces_note(names: Symbols, flanges: Flanges) -> str:
    if flanges.slope is None:
        return f"Hipótese: {names['flange'][1]} constante."
    if flanges.gauge == MEAN:
        return "As faces internas são inclinadas, e t_f é a espessura no meio da parte livre."
    where = f"{flanges.gauge}".replace("b", names["width"][0])
    return f"As faces internas são inclinadas, e t_f é a espessura a {where} da ponta."


def beam(
    printing: Printing,
    shape: type[shapes.ISection] | type[shapes.Channel],
    name: str,
    sizes: Sizes,
    flanges: Flanges,
    arguments: Arguments,
) -> Section:
    sheet, names, label = printing.sheet, printing.notation.symbols(shape), free_name(name)
    d, b, t_w, t_f, r = sizes
    is_i, of_flange = shape is shapes.ISection, names["flange"][1]
    printing.require_room(shape, (d, b, t_w, t_f))
    taper = _taper(shape, flanges)
    sheet.note(f"Perfil definido nesta memória pelas dimensões. {_faces_note(names, flanges)}")
    toe = flanges.toe or (_default_toe(printing, r) if taper else None)
    flange = outstand(Derivation(named), sizes, 4 if is_i else 2, taper, toe)
    _require_flats(sheet, sizes, flange)
    message, hint = "o perfil é maciço demais para estas fórmulas", "confira as espessuras"
    sheet.require(3 * t_f <= b, message, hint, "t_f")
    sheet.require(3 * t_w <= d - 2 * t_f, message, hint, "t_w")
    derive: Callable[[Given, Let], shapes.OpenBeam]
    derive = partial(
        rolled.i_section if is_i else rolled.channel, label, sizes, taper=taper, toe=toe
    )
    outline = derive({}, named)
    printing.require_upright(outline)
    weak = names["inertia_weak"][0]
    # A given weak inertia would be refused if the thicknesses were swapped.
    if arguments[weak] is None and (t_w > 1.05 * flange.root).holds:
        sheet.warn(f"a espessura da alma é maior que a {of_flange}", "confira a ordem: t_w; t_f")
    if _TAPERED.search(label) and not taper and arguments[weak] is None:
        message = f"o {label} tem faces inclinadas, e o cálculo exagera a sua menor inércia"
        hint = f"dê inclinação = …, ou {weak} = …, da tabela do fabricante"
        raise Refusal(message, hint, argument="nome")
    section = _worked_out(printing, outline, derive, arguments)
    printing.require_upright(section)
    return section


def angle(
    printing: Printing,
    name: str,
    sizes: Sizes,
    short: Expr | None,
    toe: Expr | None,
    arguments: Arguments,
) -> Section:
    """Print and return an angle. With `short`, the width of its other leg, it is unequal."""
    sheet, label, (b, t, r) = printing.sheet, free_name(name), sizes
    _require_legs(printing, label, b, short, arguments)
    message = "a espessura passa de um terço da largura da aba"
    hint = "confira a ordem: a largura, e depois a espessura"
    sheet.require(3 * t <= (short or b), message, hint, "t")
    sheet.note("Perfil definido nesta memória pelas dimensões.")
    _doubt_name(printing, label, (b, short or b, t))
    toe = toe or _default_toe(printing, r)
    sheet.require(toe <= t, "o raio da ponta é maior que a espessura", "dê um r_p menor", "r_p")
    message = "com esses raios, a aba fica sem parte reta"
    sheet.require(r + toe < (short or b) - t, message, "confira os valores e a unidade", "r")
    derive: Callable[[Given, Let], Section]
    if short:
        derive = partial(angles.unequal, label, (b, short, t, r, toe))
    else:
        derive = partial(angles.equal, label, (*sizes, toe))
    return _worked_out(printing, derive({}, named), derive, arguments)


def _doubt_name(printing: Printing, label: str, sizes: Sizes) -> None:
    """Notice an angle whose name, which the reader trusts, tells of other sizes or of a pair."""
    typed = designation.read(label)
    if not typed or typed.family not in ("L", "2L") or len(typed.sizes) != len(sizes):
        return
    pairs = zip(sorted(typed.sizes), sorted(1000 * size.si for size in sizes), strict=True)
    if typed.family == "2L":
        printing.sheet.warn(f"`{label}` é o nome de um par, mas a cantoneira é uma só", "mude-o")
    elif any(abs(in_name / size - 1) > _CLOSE / 100 for in_name, size in pairs):
        message = f"as dimensões dadas não são as do nome `{label}`"
        printing.sheet.warn(message, "confira as abas e a espessura, ou mude o nome")


def _require_legs(
    printing: Printing, label: str, leg: Expr, short: Expr | None, arguments: Arguments
) -> None:
    """Refuse legs out of order, and what only an unequal angle has where `b_2` is missing."""
    sheet, notation = printing.sheet, printing.notation
    if short:
        message = "`b_2` é a aba menor, e tem de ser menor que a outra"
        hint = "dê primeiro a aba maior; se as abas são iguais, apague `b_2`"
        sheet.require(short < leg, message, hint, "b_2")
        return
    if (typed := designation.read(label)) and catalogue.is_unequal_angle(typed):
        message = f"o nome `{label}` é de uma cantoneira de abas desiguais, mas falta `b_2`"
        raise Refusal(message, "escreva b_2 = …, a largura da aba menor", argument="nome")
    own = {symbol for symbol, _ in _open_to_the_user(notation, shapes.Angle).values()}
    others = {symbol: value for symbol, value in arguments.items() if symbol not in own}
    refuse_unused("sem `b_2`, as abas são iguais, e os dois eixos também", **others)
