"""`edificacao`: a closed rectangular building with a symmetric gable roof."""

from dataclasses import dataclass
from typing import Annotated

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import ANGLE, NUMBER
from memo.calc.expr import Expr, literal
from memo.calc.functions import OPERATIONS, maximum
from memo.calc.units import unit
from memo.library.arguments import ZERO, choice, length, number, refuse_unused
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param, Subject

from . import drawings, effects, external, internal
from .edition import SHARED, Chapter, Clause, Nbr6123
from .external import COEFFICIENTS, Shape
from .internal import ACROSS, ALONG, PERMEABILITIES, Internal
from .speed import SITE, Wind, pressure_of_class, size_class
from .standard import DEGREE, METRE, OWN, PRESSURE, degrees, metres
from .tables import CLASSES, EDGE_COLUMNS

BUILDING = f"""{SITE})
E = edificacao(V; a = 54 m; b = 15 m; h = 6 m; theta = 10°; permeabilidade = "quatro faces")"""
_PITCH = "inclinação da cobertura"
_ROUNDING = 0.01  # of a height that was typed with fewer digits
_GRADE = Param("i", "declividade da cobertura", NUMBER, ZERO, literal(173, unit("%")))
_PERMEABILITY = choice("permeabilidade", "permeabilidade das paredes", *PERMEABILITIES)
_RATIO = number("razão", "área aberta a barlavento sobre a das faces em sucção", 1, 1000)
_C_I = Param("C_i", f"coeficiente interno, {OWN}", NUMBER, literal(-2), literal(1), many=True)


@dataclass(frozen=True)
class Building(Subject):
    """A building with its coefficients. `pressures` are the dynamic ones, by direction."""

    noun = "uma edificação"
    maker = "edificacao"

    shape: Shape
    wind: Wind
    pressures: dict[int, Expr]
    external: dict[str, Expr]
    internal: Internal

    @property
    def is_factored(self) -> bool:
        return False


def _shape(
    sheet: Sheet, a: Expr, b: Expr, h: Expr, pitch: Expr | None, grade: Expr | None
) -> Shape:
    table = sheet.standard.cite(Clause.ROOF_TABLE)
    message = f"as tabelas pedem a cumeeira ao longo do lado maior ({table})"
    sheet.require(a >= b, message, "`a` é o comprimento, e `b`, o vão", "a")
    if pitch:
        refuse_unused("a inclinação já foi dada em `theta`", i=grade)
    elif grade:
        pitch = sheet.let("theta", OPERATIONS["arctan"](grade), _PITCH, unit=DEGREE)
    else:
        raise Refusal(f"falta a {_PITCH}", "escreva theta = 10°, ou i = 10 %")
    rise = grade or OPERATIONS["tan"](pitch)
    ridge = sheet.let("h_c", h + b / 2 * rise, "altura da cumeeira", unit=METRE)
    return Shape(a, b, h, pitch, ridge)


def _review_height(sheet: Sheet, wind: Wind, ridge: Expr) -> None:
    hint = "em `vento`, dê a `z` a altura da cumeeira"
    if wind.level and wind.level.si < (1 - _ROUNDING) * ridge.si:
        sheet.warn("S₂ foi calculado abaixo da cumeeira, e é menor que o do topo", hint)
    if wind.on_hill and wind.height and wind.s_1.si > 1:
        sheet.note("S₁ é o da altura z em toda a edificação, embora cresça em direção ao solo.")
    if wind.on_hill and wind.height and wind.height.si > (1 + _ROUNDING) * ridge.si:
        sheet.warn("S₁ foi calculado acima da cumeeira, e diminui com a altura", hint)


class _Pressures:
    """The dynamic pressures of a building. That of each class is worked out once."""

    def __init__(self, sheet: Sheet, wind: Wind) -> None:
        self.sheet, self.wind = sheet, wind
        self.known = {wind.size: wind.fixed} if wind.fixed else {}

    def of_class(self, size: str | None) -> Expr:
        size = size if self.wind.category else None
        if size not in self.known:
            assert size
            self.known[size] = pressure_of_class(self.sheet, self.wind, size, f"_{size}")
        return self.known[size]

    def facing(self, direction: int, width: Expr, height: Expr) -> Expr:
        sheet, wind, size = self.sheet, self.wind, None
        if wind.category:
            words = f"maior dimensão da superfície frontal, a {direction}°"
            front = sheet.let(f"L_{direction}", maximum(width, height), words, unit=METRE)
            size = size_class(sheet, front)
            if wind.size and CLASSES.index(wind.size) > CLASSES.index(size):
                message = (
                    f"a {direction}°, usa-se a classe {wind.size}, que foi dada, mas a superfície "
                    f"frontal é da classe {size}, de pressão maior"
                )
                sheet.warn(message, "apague `classe` ou `dimensão`, e cada direção terá a sua")
        value = self.of_class(wind.size or size)
        words = f"pressão dinâmica, com o vento a {direction}°"
        return sheet.let(f"q_{direction}", value, words, unit=PRESSURE, key=True)


def _coefficient(name: str, description: str) -> Param:
    return number(name, f"{description}, {OWN}", -3, 0 if name.startswith("c_pe") else 1.5)


_FIELDS = {
    "q_0": "pressão dinâmica, com o vento ao longo da cumeeira",
    "q_90": "pressão dinâmica, com o vento transversal",
    "q_ved": "pressão dinâmica da classe A, para terças, travessas e vedações",
    **{
        name: f"{text} (só se a tabela o dá)" if name in EDGE_COLUMNS else text
        for name, text in COEFFICIENTS.items()
    },
    **{
        f"C_i_{direction}_{end}": f"{word} coeficiente interno, com o vento a {direction}°"
        for direction in (ALONG, ACROSS)
        for end, word in (("max", "maior"), ("min", "menor"))
    },
    "a_1": "comprimento da zona 1, desde o oitão",
    "y_cob": "largura das faixas de borda da cobertura",
    "y_par": "largura da faixa de borda das paredes",
    **effects.PRESSURES,
    "F_oitoes": "força do vento a 0° nos dois oitões",
    "F_at": "força de atrito do vento a 0° (só numa edificação longa)",
    "F_long": "soma das duas, para o contraventamento",
}


@SHARED.function(
    "edificacao",
    "Vento na edificação",
    clause=Chapter.BUILDING,
    fields=_FIELDS,
    example=BUILDING,
    more=(_coefficient(*each) for each in COEFFICIENTS.items()),
)
def building(
    sheet: Sheet,
    wind: Annotated[Wind, Param("V", "vento", Wind)],
    *,
    a: Annotated[Expr, length("a", "comprimento, ao longo da cumeeira", metres(1), metres(2000))],
    b: Annotated[Expr, length("b", "largura", metres(1), metres(500))],
    h: Annotated[Expr, length("h", "altura do beiral", metres(1))],
    pitch: Annotated[Expr | None, Param("theta", _PITCH, ANGLE, degrees(0), degrees(60))] = None,
    grade: Annotated[Expr | None, _GRADE] = None,
    permeability: Annotated[str | None, _PERMEABILITY] = None,
    ratio: Annotated[Expr | None, _RATIO] = None,
    inside: Annotated[tuple[Expr, ...] | None, _C_I] = None,
    roughness: Annotated[Expr | None, number("C_f", "coeficiente de atrito", 0.01, 0.1)] = None,
    **own: Expr | None,
) -> Building:
    """Os coeficientes e as pressões de uma edificação retangular fechada, de duas águas simétricas.

    O vento a 0° sopra ao longo da cumeeira. A pressão interna vem de `permeabilidade`, ou de uma
    lista `C_i`, que vale nas duas direções. Qualquer coeficiente externo pode ser fixado pelo nome
    do seu campo. As pressões `p_…` são características, positivas contra a face externa, e usam a
    classe A. `C_f` é 0,01 sem nervuras transversais ao vento, 0,02 com ondulações e 0,04 com
    nervuras retangulares. Para as cargas de um pórtico, passe o resultado a `casos_vento`.
    """
    Nbr6123.of(sheet).require_own(wind.edition, "V")
    shape = _shape(sheet, a, b, h, pitch, grade)
    _review_height(sheet, wind, shape.ridge)
    sheet.part("Pressão dinâmica", Clause.SIZE_CLASSES)
    dynamic = _Pressures(sheet, wind)
    pressures = {
        ALONG: dynamic.facing(ALONG, b, shape.ridge),
        ACROSS: dynamic.facing(ACROSS, a, shape.ridge),
    }
    outside = external.coefficients(sheet, shape, {name: x for name, x in own.items() if x})
    sheet.items.append(drawings.plans(shape, external.zones(sheet, shape), outside))
    within = internal.coefficients(sheet, permeability, ratio, inside, outside)
    sheet.items.append(effects.resultants(outside, within))
    sheet.part("Pressões nas terças, nas travessas e nas vedações", Clause.EXTERNAL)
    words = "pressão dinâmica" + (" da classe A" if wind.category else f", com o S₂ {OWN}")
    q = sheet.let("q_ved", dynamic.of_class("A"), words, unit=PRESSURE)
    effects.pressures(sheet, q, outside, within)
    sheet.part("Força longitudinal")
    effects.longitudinal_force(sheet, shape, pressures[ALONG], outside, roughness)
    return Building("de duas águas", shape, wind, pressures, outside, within)
