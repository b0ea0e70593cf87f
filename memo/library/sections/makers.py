"""The functions that make a section from its dimensions, in any standard's notation."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, TypeVar

from memo.calc.expr import Expr
from memo.library.arguments import ZERO, choice, length, mm, number, thickness
from memo.library.sections import geometry, own, shapes
from memo.library.sections.notation import Notation
from memo.library.sections.printing import WEIGHT, Printing
from memo.library.sections.shapes import Section
from memo.worksheet.namespace import Namespace
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

F = TypeVar("F", bound=Callable[..., Section])
DesignationArg = Annotated[str, Param("nome", "designação do perfil", str)]
_NAME = Param("nome", "nome com que o perfil é impresso", str)
OwnNameArg = Annotated[str | None, _NAME]
CornerArg = Annotated[Expr | None, length("r_e", "raio externo dos cantos", mm(1), mm(250))]
_RootArg = Annotated[Expr, length("r", "raio de concordância", ZERO, mm(60))]
_ToeArg = Annotated[Expr | None, length("r_p", "raio da ponta da aba", ZERO, mm(30))]
_SLOPE = number("inclinação", "inclinação das faces internas", 0.01, 0.2)
_SHORT_LEG = length("b_2", "largura da aba menor", mm(10), mm(400))
# Each welded shape: the word that begins its label, and how its properties are worked out.
_WELDED = {
    shapes.ISection: ("I", geometry.welded_i),
    shapes.Box: ("caixão", geometry.welded_box),
    shapes.Tee: ("T", geometry.welded_tee),
}
_ROLLED = {
    shapes.ISection: '"UB 305x165x40"; 303,4 mm; 165 mm; 6 mm; 10,2 mm; r = 8,9 mm',
    shapes.Channel: '"UPE 200"; 200 mm; 80 mm; 6 mm; 11 mm; r = 13 mm',
}


@dataclass(frozen=True)
class SectionMakers:
    """Registers a standard's section functions. Each `offer_…` takes a name and a reference page.

    `other_fields` are those of `perfil` that an I section lacks. `web` and `flange` are the
    arguments for those plates' thicknesses.
    """

    standard: Namespace
    notation: Notation
    other_fields: dict[str, str]
    web: Param
    flange: Param

    def fields(self, shape: type[Section]) -> dict[str, str]:
        return dict(self.notation.symbols(shape).values()) | {"peso": WEIGHT}

    @property
    def any_fields(self) -> dict[str, str]:
        return self.fields(shapes.ISection) | self.other_fields

    def size(self, attribute: str, least: float, most: float) -> Param:
        """Return the argument for a dimension, with its bounds in millimetres."""
        return length(*self.notation.common[attribute], mm(least), mm(most))

    def make(self, sheet: Sheet, build: Callable[[Printing], Section]) -> Section:
        """Build a section on the sheet, and make its properties the fields of the call."""
        printing = Printing(sheet, self.notation)
        return printing.finished(build(printing), self.any_fields)

    def _register(
        self,
        name: str,
        title: str,
        shape: type[Section],
        sample: str,
        doc: str,
        given: bool = False,
    ) -> Callable[[F], F]:
        """Return a decorator. With `given`, the function also takes a maker's properties."""

        def register(run: F) -> F:
            run.__doc__ = doc
            more = own.properties(self.notation, shape) if given else ()
            fields, example = self.fields(shape), f"P = {name}({sample})"
            return self.standard.function(name, title, fields=fields, example=example, more=more)(
                run
            )

        return register

    def offer_rolled(
        self, name: str, shape: type[shapes.ISection] | type[shapes.Channel], doc: str
    ) -> None:
        gauges = choice("medida", "onde se mede t_f", own.MEAN, own.GAUGES[shape])

        @self._register(name, "Perfil laminado", shape, _ROLLED[shape], doc, given=True)
        def rolled(
            sheet: Sheet,
            label: Annotated[str, _NAME],
            depth: Annotated[Expr, self.size("depth", 50, 6000)],
            width: Annotated[Expr, self.size("width", 25, 3000)],
            web: Annotated[Expr, self.web],
            flange: Annotated[Expr, self.flange],
            *,
            root: _RootArg,
            slope: Annotated[Expr | None, _SLOPE] = None,
            gauge: Annotated[str | None, gauges] = None,
            toe: _ToeArg = None,
            **given: Expr | None,
        ) -> Section:
            sizes, flanges = (depth, width, web, flange, root), own.Flanges(slope, gauge, toe)
            return self.make(sheet, lambda p: own.beam(p, shape, label, sizes, flanges, given))

    def offer_angle(self, name: str) -> None:
        across, up = self.notation.axes
        doc = f"""Uma cantoneira laminada que não está no catálogo, de abas iguais ou desiguais.

        Com abas desiguais, dê primeiro a maior, e a menor em `b_2`: {across} é paralelo à aba
        menor, e {up}, à maior. Sem `r_p`, o raio das pontas é r/2; `r = 0` dá cantos vivos.
        As propriedades dão-se como em `perfil_laminado`.
        """
        example = (
            f'P = {name}("L 55x5,5"; 55 mm; 5,5 mm; r = 8 mm)\n'
            f'P_2 = {name}("L 100x75x8"; 100 mm; 8 mm; b_2 = 75 mm; r = 10 mm)'
        )
        equal, unequal = self.fields(shapes.Angle), self.fields(shapes.UnequalAngle)
        only = {key: text + " (só com `b_2`)" for key, text in unequal.items() if key not in equal}
        more = own.properties(self.notation, shapes.UnequalAngle)

        def angle(
            sheet: Sheet,
            label: Annotated[str, _NAME],
            leg: Annotated[Expr, self.size("leg", 10, 400)],
            wall: Annotated[Expr, thickness(*self.notation.common["wall"])],
            *,
            short: Annotated[Expr | None, _SHORT_LEG] = None,
            root: _RootArg,
            toe: _ToeArg = None,
            **given: Expr | None,
        ) -> Section:
            sheet.absent |= {} if short else dict.fromkeys(only, "as abas são iguais")
            sizes = (leg, wall, root)
            return self.make(sheet, lambda p: own.angle(p, label, sizes, short, toe, given))

        angle.__doc__ = doc
        self.standard.function(
            name, "Perfil laminado", fields=equal | only, example=example, more=more
        )(angle)

    def offer_unequal_i(self, name: str, doc: str) -> None:
        names = self.notation.symbols(shapes.UnequalI)
        plates = {"width": 250, "flange": 16, "lower_width": 180, "lower_flange": 16}
        sample = "; ".join(f"{names[key][0]} = {size} mm" for key, size in plates.items())

        @self._register(name, "Perfil soldado", shapes.UnequalI, f"600 mm; 8 mm; {sample}", doc)
        def unequal_i(
            sheet: Sheet,
            depth: Annotated[Expr, self.size("depth", 50, 6000)],
            web: Annotated[Expr, self.web],
            *,
            width: Annotated[Expr, length(*names["width"], mm(25), mm(3000))],
            flange: Annotated[Expr, thickness(*names["flange"])],
            lower_width: Annotated[Expr, length(*names["lower_width"], mm(25), mm(3000))],
            lower_flange: Annotated[Expr, thickness(*names["lower_flange"])],
            label: OwnNameArg = None,
        ) -> Section:
            upper, lower = (width, flange), (lower_width, lower_flange)
            return self.make(sheet, lambda p: p.unequal_i(depth, web, upper, lower, label))

    def offer_welded(self, name: str, shape: type[shapes.Flanged], sample: str, doc: str) -> None:
        """Register a welded shape. `sample` has the arguments of the example."""

        @self._register(name, "Perfil soldado", shape, sample, doc)
        def welded(
            sheet: Sheet,
            depth: Annotated[Expr, self.size("depth", 50, 6000)],
            width: Annotated[Expr, self.size("width", 25, 3000)],
            web: Annotated[Expr, self.web],
            flange: Annotated[Expr, self.flange],
            *,
            label: OwnNameArg = None,
        ) -> Section:
            plates = (depth, width, web, flange)
            return self.make(sheet, lambda p: p.welded(shape, *_WELDED[shape], plates, label))

    def offer_flat_bar(self, name: str, sample: str, doc: str) -> None:
        @self._register(name, "Perfil", shapes.FlatBar, sample, doc)
        def flat_bar(
            sheet: Sheet,
            width: Annotated[Expr, length("b", "largura", mm(10), mm(3000))],
            wall: Annotated[Expr, thickness(*self.notation.common["wall"])],
        ) -> Section:
            return self.make(sheet, lambda printing: printing.flat_bar(width, wall))
