"""The shapes that a designation names. Sizes are outer ones, as in NBR 6355."""

import cmath
import math
import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from memo.calc.diagnostics import Refusal, listed, unaccented
from memo.calc.numbers import digits
from memo.calc.varieties import both
from memo.library.sections.folded.profile import Joint, Line, Profile, open_profile

_NAME = re.compile(r"(2 ?X? ?)?(Z ?(?:45|90)(?= +\d)|[A-Z]+(?: [A-Z]+)?)[ -]*(\d.*?)(?: *MM)?")
_SIZE = re.compile(r"\d{1,4}([.,]\d{1,6})?")
_SYNONYMS = {"IE": "I", "CXE": "CX", "CAIXAO": "CX", "CARTOLA": "CR", "UDC": "U"}
_SYNONYMS |= {"C": "UE", "UENRIJECIDO": "UE", "ZENRIJECIDO": "Z90", "USIMPLES": "U"}
THINNEST, THICKEST, WIDEST = 0.3, 19, 1500  # mm


def _angle(down: float, across: float, lip: float, t: float) -> Line:
    x, y = (size - (t if lip else t / 2) for size in (across, down))
    legs = (x + 0j, 0j, -1j * y)
    return (x - 1j * (lip - t / 2), *legs, lip - t / 2 - 1j * y) if lip else legs


def _half(depth: float, width: float, lip: float, t: float, turn: float) -> Line:
    """Return the line from the upper free edge to the web. The lip turns down by `turn`."""
    top, setback = 0.5j * (depth - t), t / 2 * math.tan(turn / 2) * bool(lip)
    tip = top + width - t / 2 - setback
    return (tip + (lip - setback) * cmath.exp(-1j * turn), tip, top) if lip else (tip, top)


def _channel(depth: float, width: float, lip: float, t: float) -> Line:
    half = _half(depth, width, lip, t, math.pi / 2)
    return (*half, *(point.conjugate() for point in reversed(half)))


def _zed(depth: float, width: float, lip: float, t: float, turn: float = math.pi / 2) -> Line:
    half = _half(depth, width, lip, t, turn)
    return (*half, *(-point for point in reversed(half)))


def _hat(depth: float, crown: float, brim: float, t: float) -> Line:
    top = (crown - t) / 2 + 1j * (depth - t)
    half = (top.real + brim - t / 2 + 0j, top.real + 0j, top)
    return (*(-point.conjugate() for point in half), *reversed(half))


class Family(NamedTuple):
    """`sizes` name the numbers before the thickness. A `halved` width is that of two channels."""

    name: str
    noun: str
    sizes: tuple[str, ...]
    line: Callable[[float, float, float, float], Line]
    joint: Joint = Joint.SINGLE
    halved: bool = False


_PLAIN, _LIPPED = ("b_w", "b_f"), ("b_w", "b_f", "D")
L = Family("L", "cantoneira", _PLAIN, _angle)
LE = Family("Le", both("cantoneira [enrijecida|reforçada]"), _LIPPED, _angle)
U = Family("U", "U simples", _PLAIN, _channel)
UE = Family("Ue", both("U [enrijecido|reforçado]"), _LIPPED, _channel)
Z = Family("Z", "Z simples", _PLAIN, _zed)
Z90 = Family("Z90", both("Z [enrijecido|reforçado] a 90°"), _LIPPED, _zed)
Z45 = Family(
    "Z45", both("Z [enrijecido|reforçado] a 45°"), _LIPPED, partial(_zed, turn=math.pi / 4)
)
HAT = Family("Cr", "cartola", _LIPPED, _hat)
TEE = Family("2L", "T de duas cantoneiras", _PLAIN, _angle, Joint.BACK_TO_BACK)
TWO_U = Family("2U", "I de dois U simples", _PLAIN, _channel, Joint.BACK_TO_BACK)
TWO_UE = Family(
    "2Ue", both("I de dois U [enrijecidos|reforçados]"), _LIPPED, _channel, Joint.BACK_TO_BACK
)
BOX = Family("Cx", "caixão de dois U simples", _PLAIN, _channel, Joint.TUBE, True)
LIPPED_BOX = Family(
    "Cx",
    both("caixão de dois U [enrijecidos|reforçados]"),
    _LIPPED,
    _channel,
    Joint.TOE_TO_TOE,
    True,
)
_FAMILIES = (
    *(L, LE, U, UE, Z, Z90, Z45, HAT, TEE, TWO_U, TWO_UE, BOX, LIPPED_BOX),
    Z90._replace(name="Ze"),
    *(each._replace(name="I", halved=True) for each in (TWO_U, TWO_UE)),
)
_NAMES = list(dict.fromkeys(family.name for family in _FAMILIES))


class Designation(NamedTuple):
    """The sizes are in millimetres, and the last is the thickness."""

    family: Family
    sizes: tuple[float, ...]

    @property
    def label(self) -> str:
        *outer, wall = self.sizes
        exact = round(wall, 2) == wall
        thickness = digits(wall, decimals=2) if exact else digits(wall, 8)
        texts = (*(digits(size, 8).text for size in outer), thickness.text)
        return f"{self.family.name} {'x'.join(texts)}"

    def profile(self, radius: float) -> Profile:
        depth, width, *lip, t = (size / 1000 for size in self.sizes)
        family = self.family
        width /= 1 + family.halved
        if min(depth, width, *lip) <= t:
            hint = f"a ordem é {_usage(family)}, em mm"
            raise Refusal("uma das dimensões não é maior que a espessura", hint)
        one = open_profile(family.line(depth, width, sum(lip), t), t, radius)
        if family.joint is Joint.SINGLE:
            return one
        (line,), mirror = one.lines, 0 if family.joint is Joint.BACK_TO_BACK else 2 * width
        twin = tuple(mirror - point.conjugate() for point in line)
        tube = (twin[1], line[1], line[2], twin[2], twin[1])
        lines = (tube,) if family.joint is Joint.TUBE else (line, twin)
        return replace(one, lines=lines, joint=family.joint).from_corner()


def _usage(family: Family) -> str:
    return f"{family.name} {' x '.join((*family.sizes, 't'))}"


def usual_radius(wall: float) -> float:
    """Return NBR 6355's inner radius, over the thickness. `wall` is in millimetres."""
    return 1.0 if wall <= 6.3 else 1.5


def read(name: str) -> Designation:
    text = " ".join(unaccented(name.replace("×", "x").replace("*", "x")).upper().split())
    match = _NAME.fullmatch(text) if len(text) <= 80 else None
    key = match[2].replace(" ", "") if match else ""
    key = ("2" if match and match[1] else "") + _SYNONYMS.get(key, key)
    named = [family for family in _FAMILIES if family.name.upper() == key]
    parts = [part.strip() for part in match[3].split("X")] if match else []
    if not named or not all(map(_SIZE.fullmatch, parts)):
        raise Refusal(
            f"`{name}` não é a designação de um perfil formado a frio",
            'escreva as dimensões externas e a espessura, em mm, como em "Ue 150x60x20x2,00"; um '
            "perfil laminado ou tubular é da NBR 8800: junte-a a `norma:`, com o ano",
            note=f"as famílias são {listed(_NAMES)}; perfil_livre aceita qualquer linha média",
        )
    sizes = [float(part.replace(",", ".")) for part in parts]
    if named[0].line is _angle and len(sizes) == len(named[0].sizes):
        sizes.insert(0, sizes[0])
    family = next((each for each in named if len(each.sizes) == len(sizes) - 1), None)
    if family is None:
        alike = [each for each in _FAMILIES if each.name.upper() in (key, f"{key}E")]
        raise Refusal(
            f"`{name}` não tem as dimensões de um perfil {named[0].name} formado a frio",
            f"escreva {listed(map(_usage, alike), 'ou')}, em mm",
        )
    if not THINNEST <= sizes[-1] <= THICKEST or max(sizes) > WIDEST:
        raise Refusal(
            f"a espessura deve ficar entre {digits(THINNEST).text} e {THICKEST} mm, e as "
            f"dimensões, até {WIDEST} mm",
            f"a ordem é {_usage(family)}, em mm",
        )
    return Designation(family, tuple(sizes))


def same_shape(family: Family | None, *others: Family) -> bool:
    """Tell whether a family is one of the others, whatever the spelling of its name."""
    return family is not None and any(family.noun == other.noun for other in others)
