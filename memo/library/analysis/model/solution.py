"""A solved structure: its diagrams in every load case, and their extremes."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property
from typing import Annotated, NamedTuple

import numpy as np

from memo.calc.diagnostics import Refusal, listed, suggestion
from memo.calc.dimensions import FORCE, LENGTH, MOMENT
from memo.calc.expr import Leaf, measured
from memo.calc.names import canonical
from memo.library.analysis.engine import polynomials as poly
from memo.library.analysis.engine.loading import Loading
from memo.library.analysis.engine.polynomials import Array
from memo.library.analysis.engine.solver import Response
from memo.library.analysis.model.structure import Model
from memo.library.analysis.model.wording import metres, qualified, tidy
from memo.library.arguments import MM
from memo.library.loads.combination_tables import Combinations
from memo.library.members.forces import Ductility
from memo.worksheet.items import Combined, DesignSituation
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param, Subject

FORCES = ("N", "V", "M")
MANY = 300  # loadings, beyond which the quicker ways are worth their while
_DIMS = {"N": FORCE, "V": FORCE, "M": MOMENT}  # any other diagram is of displacements


class Use(Enum):
    """What was solved: design loads as typed, combinations of each kind, or the cases alone."""

    DESIGN, ULTIMATE, SERVICE, CASES = range(4)


class Peak(NamedTuple):
    value: Leaf
    case: int
    piece: int
    place: float

    @property
    def size(self) -> Leaf:
        return measured(abs(self.value.si), self.value.dim, self.value.unit)


def displaced(model: Model, moves: Array, deflection: Array, axis: int) -> Array:
    """Return the displacement of each piece along x or y."""
    frame = model.frame
    sliding = (moves[..., frame.ends, :2] * frame.along[:, None]).sum(axis=-1)
    along = poly.line(sliding[..., 0], sliding[..., 1]) * frame.along[:, axis, None]
    across = deflection * frame.across[frame.owner, axis, None]
    return poly.added(along[..., frame.owner, :], across)


@dataclass(frozen=True, eq=False)
class Solution:
    """A model's response to some loadings. These have `names`, but one alone may have none.

    `doubts` are what the standard asks of the analysis and it did not do. `critical` is the least
    factor of critical load. `elastic` has the moments before any redistribution, and `permanent`,
    the response to the permanent actions of a service combination.
    """

    model: Model
    names: tuple[str, ...]
    loading: Loading
    response: Response
    use: Use
    standard: str = ""
    edition: str = ""  # the namespace whose rules hold; if none, the memo's
    tables: tuple[Combinations, ...] = ()  # one for each situation, even with unloaded actions
    second_order: bool = False
    doubts: tuple[LimitState, ...] = ()
    critical: float | None = None
    ductility: Ductility = Ductility.ELASTIC
    elastic: Response | None = None
    permanent: Response | None = None
    combinations: Sequence[Combined] = ()  # that each loading comes from, if they were combined
    numbers: Sequence[Sequence[str]] = ()  # of all its situation's combinations that have it
    _peaks: dict[str, tuple[Array, Array]] = field(default_factory=dict, init=False)
    _crests: dict[tuple[str, int], Sequence[Array]] = field(default_factory=dict, init=False)

    @property
    def is_single(self) -> bool:
        return len(self.names) == 1

    @property
    def is_large(self) -> bool:
        return len(self.names) > MANY

    @property
    def is_very_large(self) -> bool:
        """Tell whether a check should skip all the cases it can, though its tables then differ."""
        return len(self.names) * len(self.model.bars) > 100 * MANY

    @property
    def alternates(self) -> bool:
        """Tell whether some loading has only some spans loaded, which its name lists."""
        return any("[" in name for name in self.names)

    @property
    def kind(self) -> str:
        """Return the kinds of the combinations, as in "normais e excepcionais"."""
        return listed(dict.fromkeys(x.label for x in self.tables)) if self.tables else ""

    @property
    def no_displacements(self) -> str:
        """Return why displacements are not offered, if they are not."""
        if not self.model.is_stiff:
            return "a viga não recebeu P e S, nem E e I"
        if self.ductility:
            return "depois de plastificar, os deslocamentos não são os elásticos"
        return "os deslocamentos pedem combinações de serviço" if self.use is Use.ULTIMATE else ""

    @cached_property
    def _shear(self) -> Array:
        frame = self.model.frame
        return np.asarray(poly.derivative(self.response.moment) / frame.length[frame.owner, None])

    @cached_property
    def _load(self) -> Array:
        frame = self.model.frame
        scale = (24, 120) / frame.length[frame.owner, None] ** 2
        return np.asarray(self.loading.bent[..., 4:] * scale)

    def diagram(self, key: str) -> Array:
        """Return N, V, M or the load q; u_x or u_y; or `flecha`, across the bar and downwards."""
        found = self.response
        if key in ("V", "q"):
            return self._shear if key == "V" else self._load
        if key in ("u_x", "u_y"):
            return displaced(self.model, found.moves, found.deflection, int(key == "u_y"))
        return -found.deflection if key == "flecha" else found.axial if key == "N" else found.moment

    def peaks(self, key: str) -> tuple[Array, Array]:
        """Return the greatest and the least values, by case and piece, and their places."""
        if key not in self._peaks:
            frame = self.model.frame
            self._peaks[key] = poly.extremes(self.diagram(key), frame.low, frame.high)
        return self._peaks[key]

    def crests(self, key: str, sense: int) -> dict[int, list[tuple[float, float]]]:
        """Return, by piece, the places and values of the envelope's local extremes inside it."""
        frame, found = self.model.frame, defaultdict(list)
        if (key, sense) not in self._crests:
            self._crests[key, sense] = poly.crests(sense * self.diagram(key), frame.low, frame.high)
        for piece, place, value in zip(
            *(x.tolist() for x in self._crests[key, sense]), strict=True
        ):
            if (value if not self.is_single else abs(value)) > self.dust(key):
                found[piece].append((place, sense * value))
        return found

    @cached_property
    def _scales(self) -> dict[object, float]:
        frame, found = self.model.frame, self.response
        moment = np.abs(poly.envelope(found.moment, frame.points[:, ::3])).max()
        moved = np.abs(poly.envelope(found.deflection, frame.points[:, ::3])).max()
        nodal = self.loading.least_force(frame)
        force = max(np.abs(found.axial).max(), moment / frame.length.max(), nodal)
        moved = max(moved, np.abs(found.moves[..., :2]).max())
        return {FORCE: force, MOMENT: force * frame.length.max(), LENGTH: moved}

    def scale(self, key: str) -> float:
        """Return what a value of this diagram is small beside."""
        return float(self._scales[_DIMS.get(key, LENGTH)])

    def dust(self, key: str) -> float:
        """Return the size below which a value of this diagram is neither drawn nor tabled."""
        return 1e-7 * self.scale(key)

    def clean(self, key: str, values: Array) -> Array:
        """Return values of this diagram, with zero for those that are only rounding."""
        return np.where(np.abs(values) > 1e-8 * self.scale(key), values, 0.0)

    def quantity(self, key: str, value: float) -> Leaf:
        value = tidy(value, self.scale(key))
        return measured(value, _DIMS[key]) if key in _DIMS else measured(value, LENGTH, MM)

    def best(self, key: str, ranks: Array) -> tuple[int, ...]:
        """Return where the greatest rank is; of those that only rounding tells apart, the first."""
        first = np.argmax(ranks >= ranks.max() - 1e-9 * self.scale(key))
        return tuple(map(int, np.unravel_index(first, ranks.shape)))

    def has(self, key: str) -> bool:
        return bool(self.peak(key).value.si)

    def peak(
        self, key: str, sense: int = 0, pieces: Array | slice = slice(None), case: int | None = None
    ) -> Peak:
        """Return the greatest value, the least or, with no `sense`, the farthest from zero."""
        values, places = (each[:, :, pieces].transpose(1, 2, 0) for each in self.peaks(key))
        ranks = sense * values if sense else np.abs(values)
        if case is not None:
            ranks[np.arange(len(ranks)) != case] = -np.inf
        at = self.best(key, ranks)
        piece = np.arange(len(self.model.frame.owner))[pieces][at[1]]
        return Peak(self.quantity(key, values[at]), at[0], int(piece), float(places[at]))

    def idle_ties(self, case: int) -> Array:
        """Return the slack ties, less those that a little more sway would stretch.

        Shortening columns slacken both diagonals of a bay, which is braced all the same.
        """
        slack: Array = self.response.slack[case]
        if not slack.any():
            return slack
        leaning = 1 if self.quantity("u_x", self.response.moves[case, :, 0].sum()).si >= 0 else -1
        return slack & (leaning * self.model.pulled_by_sway <= 0)

    def along(self, bar: int, place: float) -> float:
        """Return the x that the user would give: from the start of a beam, or of a bar as typed."""
        model, length = self.model, float(self.model.frame.length[bar])
        if model.is_beam:
            return model.nodes[bar].x + place * length
        return length * (1 - place if model.bars[bar].flipped else place)

    def place(self, piece: int, place: float) -> str:
        bar = self.model.frame.owner[piece]
        name = "" if self.model.is_beam else f"barra {self.model.bars[bar].name}, "
        return f"{name}x = {metres(self.along(bar, place))}"

    def case(self, index: int) -> str:
        name = self.names[index]
        return name and f"{'caso' if self.use is Use.CASES else 'combinação'} {name}"

    def combined(self, index: int) -> Combined | None:
        return self.combinations[index] if self.combinations else None

    @property
    def origins(self) -> Sequence[Combined | None]:
        return self.combinations or [None] * len(self.names)

    def situation(self, index: int) -> DesignSituation:
        return self.combinations[index].situation if self.combinations else DesignSituation()

    def governs(self, sheet: Sheet, index: int) -> str:
        """Return the name of a case that gives a printed result, and record its combination."""
        sheet.governing += filter(None, [self.combined(index)])
        return self.case(index)

    def where(self, peak: Peak) -> str:
        return "; ".join(filter(None, (self.place(peak.piece, peak.place), self.case(peak.case))))


def first_order(model: Model, names: tuple[str, ...], loading: Loading, use: Use) -> Solution:
    return Solution(model, names, loading, model.respond(loading), use)


def by_case(model: Model, cases: tuple[str, ...]) -> Solution:
    """Solve each of these cases alone, in first order."""
    factors = np.array([[case == each for each, _ in model.parts] for case in cases], dtype=float)
    use = Use.CASES if cases[0] else Use.DESIGN
    return first_order(model, cases, model.loading.combined(factors), use)


@dataclass(frozen=True)
class Structure(Subject):
    """A model as a memo holds it. With load cases, it has no `solution` until they combine."""

    noun = "uma estrutura"
    maker = "analise.viga(…), de analise.portico(…) ou de analise.resolver"
    stands_alone = True

    model: Model
    solution: Solution | None

    @property
    def is_factored(self) -> bool:
        return self.solution is not None and self.solution.use is not Use.SERVICE

    @property
    def how_to_check(self) -> str:
        """Ask no check of an analysis in service, which may only show its displacements."""
        in_service = self.solution and not self.is_factored
        return "" if in_service else "passe os seus resultados às verificações, sem os copiar"

    @property
    def title(self) -> str:
        return qualified(self.model.kind.value, self.name)

    def solved(self, case: str | None = None) -> Solution:
        cases = self.model.cases
        if case is not None:
            if self.solution:
                message = "`caso` só se aplica a um modelo com casos de carga, antes de combinados"
                raise Refusal(message, "apague-o, ou passe o modelo", argument="caso")
            if not (found := tuple(each for each in cases if canonical(each) == canonical(case))):
                hint = suggestion(case, cases, f"os casos são {listed(cases)}")
                raise Refusal(f"o caso `{case}` não existe", hint, argument="caso")
            return by_case(self.model, found)
        if self.solution is None:
            hint = "use o resultado de analise.resolver(modelo; combinações)"
            raise Refusal("os casos de carga deste modelo não estão combinados", hint, argument="R")
        return self.solution


StructureArg = Annotated[Structure, Param("R", "estrutura resolvida", Structure)]
