"""`casos_vento`: the line loads of one frame of a building, case by case."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import starmap
from string import ascii_lowercase
from typing import Annotated, NamedTuple

from memo.calc.diagnostics import Refusal, unaccented
from memo.calc.expr import Expr, named
from memo.calc.units import unit
from memo.library.arguments import ONE, count, length
from memo.library.loads.wind import Face, FaceLoad, WindCases
from memo.record.entries import Text
from memo.worksheet.items import Column, Columns
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

from . import drawings
from .building import BUILDING, Building
from .edition import SHARED, Chapter, Clause, Nbr6123
from .internal import ACROSS, ALONG
from .standard import metres

_LINE_LOAD, _NONE = unit("kN", "m"), "nenhuma"
_ZONES = {1: ("C_e_A1", "C_e_EG"), 2: ("C_e_A2", "C_e_FH"), 3: ("C_e_A3", "C_e_IJ")}
_FROM_THE_LEFT = ("C_e_A", "C_e_EF", "C_e_GH", "C_e_B")
_WIDTH = length("s", "largura de influência do pórtico", metres(0.1), metres(50))
_ZONE = replace(count("zona", "zona do pórtico, desde o oitão mais próximo", 2), many=True)
# By the suffix of their loads' symbols.
_FACES = {
    "pe": Face("parede_esq", "parede esquerda", is_wall=True, is_left=True),
    "ae": Face("água_esq", "água esquerda", is_wall=False, is_left=True),
    "ad": Face("água_dir", "água direita", is_wall=False, is_left=False),
    "pd": Face("parede_dir", "parede direita", is_wall=True, is_left=False),
}


class _Case(NamedTuple):
    """A load case. `external` has the name of each face's coefficient."""

    tag: str
    wind: str
    direction: int
    external: tuple[str, ...]
    internal: Expr

    @property
    def name(self) -> str:
        return f"W_{self.tag}"


def _cases(building: Building, zones: Sequence[int]) -> Iterator[_Case]:
    """Yield the cases. A frame of the near half is in the third zone when the wind turns round."""

    def along(zone: int) -> tuple[str, tuple[str, ...]]:
        return f"longitudinal, zona {zone}", (*_ZONES[zone], *_ZONES[zone][::-1])

    winds: dict[int, list[tuple[str, tuple[str, ...]]]] = {
        0: [along(zone) for zone in zones],
        90: [("da esquerda", _FROM_THE_LEFT)],
        180: [along(3)],
        270: [("da direita", _FROM_THE_LEFT[::-1])],
    }
    for angle, kinds in winds.items():
        direction = ACROSS if angle % 180 else ALONG
        pairs = ((kind, c) for kind in kinds for c in building.internal[direction])
        for letter, ((wind, external), c) in zip(ascii_lowercase, pairs, strict=False):
            yield _Case(f"{angle}{letter}", wind, direction, external, c)


def _bars(sheet: Sheet, texts: Sequence[str | None]) -> tuple[tuple[str, ...], ...]:
    """Return the bars of each face; none, if the memo puts the loads on the bars by itself."""
    if all(text is None for text in texts):
        return ((),) * len(_FACES)
    found: list[tuple[str, ...]] = []
    for face, text in zip(_FACES.values(), texts, strict=True):
        key = unaccented(face.argument)
        names = [name.strip() for name in re.split("[;,]", text or "") if name.strip()]
        if not names:
            hint = f'escreva {face.argument} = "…"; se a estrutura não a carrega, "{_NONE}"'
            raise Refusal(f"faltam as barras da {face.noun}", hint, argument=key)
        sheet.items.append(Text(f"barras da {face.noun}", face.argument, "; ".join(names)))
        found.append(() if names == [_NONE] else tuple(names))
        every = [name for each in found for name in each]
        if twice := next((name for name in names if every.count(name) > 1), None):
            hint = "cada barra é de uma só face; divida a que passa pela cumeeira"
            raise Refusal(f"a barra `{twice}` aparece duas vezes", hint, argument=key)
    if not any(found):
        raise Refusal("nenhuma barra recebe o vento", "dê as barras de alguma face")
    return tuple(found)


def _loads(
    sheet: Sheet, building: Building, cases: Sequence[_Case], width: Expr
) -> dict[str, tuple[Expr, ...]]:
    """Return each case's load on each face. One that mirrors another is printed once."""
    worked: dict[tuple[str, Expr], Expr] = {}
    found: dict[str, tuple[Expr, ...]] = {}
    for case in cases:
        loads = []
        for (suffix, face), zone in zip(_FACES.items(), case.external, strict=True):
            name, key = f"w_{case.tag}_{suffix}", (zone, case.internal)
            if key not in worked:
                q = building.pressures[case.direction]
                value = (building.external[zone] - case.internal) * q * width
                both = "nas duas paredes" if face.is_wall else "nas duas águas"
                where = both if case.direction == ALONG else f"na {face.noun}"
                words = f"vento {case.wind}, {where}"
                worked[key] = sheet.let(name, value, words, unit=_LINE_LOAD)
            loads.append(sheet.fields.setdefault(name, named(name, worked[key])))
        found[case.name] = tuple(loads)
    return found


def _table(cases: Sequence[_Case], loads: dict[str, tuple[Expr, ...]]) -> Columns:
    columns = (
        Column("Caso", tuple(named(case.name, ONE) for case in cases), formulas=True),
        Column("Vento", tuple(case.wind for case in cases)),
        Column("C_i", tuple(case.internal for case in cases)),
        *(
            Column(f"w_{suffix}", tuple(each[i] for each in loads.values()), _LINE_LOAD)
            for i, suffix in enumerate(_FACES)
        ),
    )
    caption = (
        "Casos de vento, que se excluem: cargas normais à parede (p) e à água (a) da esquerda (e) "
        "e da direita (d); a sucção é negativa"
    )
    return Columns(caption, columns)


def _face(suffix: str) -> Param:
    return Param(_FACES[suffix].argument, f"barras da {_FACES[suffix].noun}", str)


@SHARED.function(
    "casos_vento",
    "Casos de vento",
    clause=Chapter.FRAME_CASES,
    fields={
        f"w_90a_{suffix}": f"carga do caso W_90a na {face.noun}; assim para cada caso"
        for suffix, face in _FACES.items()
    },
    example=f"""{BUILDING}
W = casos_vento(E; s = 6 m; zona = 1;
  parede_esq = "P1"; água_esq = "V1"; água_dir = "V2"; parede_dir = "P2")""",
)
def frame_cases(
    sheet: Sheet,
    building: Annotated[Building, Param("E", "edificação", Building)],
    *,
    width: Annotated[Expr, _WIDTH],
    zones: Annotated[tuple[Expr, ...], _ZONE],
    left_wall: Annotated[str | None, _face("pe")] = None,
    left_slope: Annotated[str | None, _face("ae")] = None,
    right_slope: Annotated[str | None, _face("ad")] = None,
    right_wall: Annotated[str | None, _face("pd")] = None,
) -> WindCases:
    """As cargas de vento de um pórtico transversal, em casos que se excluem.

    O vento sopra dos quatro lados, com o maior e com o menor coeficiente interno. A zona 1 vai do
    oitão até `a_1`, e a 2, daí ao meio; zona = [1; 2] cobre todos os pórticos. A zona 3, do vento
    que vem do outro oitão, entra sempre. As barras de uma face separam-se com `;`, e "nenhuma"
    deixa a face de fora. Passe o resultado a analise.portico, em `vento`, e a `combinacoes`.
    Para analise.tesoura e analise.galpao, não dê as barras.
    """
    shape, group, edition = building.shape, building.wind.group, Nbr6123.of(sheet)
    edition.require_own(building.wind.edition, "E")
    if group and group == edition.cladding_group:
        message = f"o grupo {group} é o das vedações, e não vale para a estrutura"
        raise Refusal(message, "em `vento`, dê o grupo da edificação", argument="E")
    message = "a largura de influência excede o comprimento da edificação"
    sheet.require(width <= shape.a, message, "confira o valor e a unidade", "s")
    bars = _bars(sheet, (left_wall, left_slope, right_slope, right_wall))
    cases = list(_cases(building, sorted({round(zone.si) for zone in zones})))
    loads = _loads(sheet, building, cases, width)
    sheet.note("Com o vento da direita, as cargas são as do vento da esquerda, espelhadas.")
    if (shape.b > 4 * shape.h).holds:
        text = "O atrito do vento transversal na cobertura não entra nestes casos."
        sheet.note(text, Clause.FRICTION)
    net = {
        case.name: [named("", building.external[x] - case.internal) for x in case.external]
        for case in cases
    }
    sheet.items += [_table(cases, loads), drawings.sections(shape, net)]
    faces = []
    for face, names in zip(_FACES.values(), bars, strict=True):
        reach = shape.h.si if face.is_wall else shape.b.si / 2
        faces.append(face._replace(bars=names, reach=reach, pitch=shape.pitch.si))
    placed = {case: tuple(starmap(FaceLoad, enumerate(each))) for case, each in loads.items()}
    return WindCases("no pórtico", tuple(faces), placed, width.si)
