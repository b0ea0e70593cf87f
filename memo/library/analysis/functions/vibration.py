"""`modos`: a structure's natural frequencies and periods, with its modes drawn."""

import re
from collections.abc import Mapping
from typing import Annotated

import numpy as np

from memo.calc.diagnostics import Refusal, listed, suggestion
from memo.calc.dimensions import FREQUENCY, MASS, NUMBER
from memo.calc.expr import Expr, literal, measured, named
from memo.calc.names import canonical
from memo.calc.numbers import digits
from memo.calc.units import unit
from memo.library.analysis.drawings.diagrams import Shape
from memo.library.analysis.engine.frame import Tangent
from memo.library.analysis.engine.lanczos import Unsettled
from memo.library.analysis.engine.vibration import Masses, Vibration, vibrations
from memo.library.analysis.functions.namespace import ANALYSIS
from memo.library.analysis.functions.queries import echo
from memo.library.analysis.model.solution import Structure, Use, first_order
from memo.library.analysis.model.structure import Model
from memo.library.analysis.model.wording import tidy
from memo.library.analysis.results import evidence
from memo.library.arguments import blaming, count
from memo.library.sections.shapes import GRAVITY
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

_TERM = re.compile(r"(?:([0-9]+(?:[.,][0-9]+)?)\s*[*×·\s])?\s*(.*)", re.DOTALL)
_USUAL_COUNT, _MOST = literal(3), 12
_NO_MORE = "as massas não o têm, ou ele pede barras divididas em mais nós"
_HERTZ, _PERCENT = unit("Hz"), unit("%")
_TABLES = """\
Tabela: Cargas {#cargas}
| Caso | Valor |
|--|--|
| G | peso próprio |
| G | 8 kN/m |
| Q | 6 kN/m |
"""


def _shares(model: Model, text: str) -> dict[str, float]:
    """Return the share of each case that is mass, from a text such as `G + 0,3 * Q`."""
    known, found = {canonical(case): case for case in model.cases}, dict[str, float]()
    for term in re.split(r"[+;]|,(?![0-9])", text):
        parts = _TERM.fullmatch(term.strip())
        assert parts
        share, name = float((parts[1] or "1").replace(",", ".")), parts[2]
        if (case := known.get(canonical(name))) is None:
            hint = f'os casos são {listed(model.cases)}; some-os como em "G + 0,3 * Q"'
            raise Refusal(f"o caso `{name}` não existe", suggestion(name, model.cases, hint))
        if case in found or not 0 < share <= 1:
            message = f"o caso `{case}` entra uma só vez, com uma fração de 0 a 1"
            raise Refusal(message, "a massa é a das cargas características, sem majoração")
        if not any(y for x in model.loads if x.case == case for _, y in x.forces):
            raise Refusal(f"o caso `{case}` não tem cargas verticais", "tire-o de `massa`")
        found[case] = share
    return found


def _masses(model: Model, shares: Mapping[str, float]) -> Masses:
    """Return the masses that weigh what these cases' loads do, downwards."""
    frame, nodal = model.frame, np.zeros(len(model.nodes))
    inside = [(np.zeros(0, dtype=int), np.zeros(0), np.zeros(0))]  # pieces, places and masses
    for load in (each for each in model.loads if each.case in shares):
        first, last = (-y * shares[load.case] / GRAVITY.si for _, y in load.forces)
        if any(y > 1e-9 * abs(x) for x, y in load.forces):
            message = f"o caso `{load.case}` tem cargas para cima, que não são pesos"
            raise Refusal(message, "dê só os casos de peso; ponha essas cargas noutro")
        if load.node is not None:
            nodal[load.node] += first
            continue
        own, (a, b) = np.r_[frame.pieces(load.bar)], load.reach
        if load.is_point:
            inside.append((own[frame.high[own] >= a][:1], np.array([a]), np.array([first])))
            continue
        own = own[(frame.low[own] >= a) & (frame.high[own] <= b)]
        places = frame.points[own]
        values = (first + (last - first) * (places - a) / (b - a)) * frame.weights[own]
        inside.append((np.repeat(own, places.shape[1]), places.ravel(), values.ravel()))
    pieces, places, values = map(np.concatenate, zip(*inside, strict=True))
    return Masses(nodal, pieces, places, values, (0, 1) if model.is_beam else (1, 1))


def _tangent(sheet: Sheet, model: Model, shares: Mapping[str, float]) -> Tangent:
    """Return the stiffness, without the ties that neither the weights nor a sway would stretch."""
    idle = model.frame.ties.copy()
    if idle.any():
        factors = np.array([[shares.get(case, 0.0) for case, _ in model.parts]])
        solution = first_order(model, ("",), model.loading.combined(factors), Use.CASES)
        idle &= model.frame.at_start(solution.response.axial[0]) <= solution.dust("N")
        idle &= model.pulled_by_sway < 0
    if names := [model.bars[i].name for i in np.flatnonzero(idle).tolist()]:
        sheet.note(f"Tirantes que não contam, por afrouxarem: {listed(names)}.")
    return model.solver.tangent(idle)


def _describe_masses(sheet: Sheet, model: Model, shares: Mapping[str, float]) -> None:
    weighed = {load.case for load in model.loads if load.own_weight}
    if missing := sorted(weighed - shares.keys()):
        message = f"o peso próprio, em {listed(missing)}, não entra na massa"
        sheet.warn(message, "some esse caso em `massa`: sem ele, as frequências sobem")
    others = [case for case in model.cases if case not in shares]
    sheet.note(
        "A massa é a da componente vertical das cargas, com g = 9,807 m/s². "
        + ("" if weighed else "O peso próprio não lhe é acrescentado. ")
        + (f"Casos que não entram nela: {listed(others)}. " if others else "")
        + "A vibração é no plano, sem amortecimento e sem o efeito do esforço normal."
    )


def _present(sheet: Sheet, model: Model, found: list[Vibration], total: float) -> None:
    rows, plots = list[evidence.Cells](), []
    for i, mode in enumerate(found, start=1):
        value = measured(tidy(mode.frequency), FREQUENCY, _HERTZ)
        frequency = named(f"f_{i}", value, _HERTZ)
        period = named(f"T_{i}", 1 / frequency, unit("s"))
        if i == 1:
            sheet.let("f_1", value, "frequência fundamental", key=True)
            sheet.let("T_1", 1 / frequency, "período fundamental", unit=period.unit, key=True)
        sheet.fields |= {frequency.name: frequency, period.name: period}
        x, y = (measured(round(each / total, 3), NUMBER, _PERCENT) for each in mode.effective)
        rows.append({"Modo": str(i), "f": frequency, "T": period, "Massa em x": x, "Massa em y": y})
        shape = Shape(model, mode.moves, mode.deflection)
        shape.face_forwards()
        plots.append(
            shape.plot(f"Modo {i} de vibração, {digits(frequency.si).text} Hz", series="shapes")
        )
    caption = "Modos de vibração, com a fração da massa que cada um mobiliza"
    sheet.items += [evidence.table(caption, rows), *plots]


@ANALYSIS.function(
    "modos",
    "Modos de vibração",
    fields={
        "f_1": "frequência do primeiro modo; há também f_2, f_3…, um para cada modo",
        "T_1": "período do primeiro modo; há também T_2, T_3…",
        "m": "massa total, com a que está sobre os apoios",
    },
    example='P = ec3.perfil("IPE 300")\nS = ec3.aco("S275")\n'
    'V = analise.viga(vãos = [7 m]; cargas = tabela("cargas"); P = P; S = S)\n'
    'D = analise.modos(V; massa = "G + 0,3 * Q")',
    tables=_TABLES,
)
def natural_modes(
    sheet: Sheet,
    structure: Annotated[Structure, Param("M", "modelo, com casos de carga", Structure)],
    *,
    mass: Annotated[str, Param("massa", "casos de carga cujos pesos vibram", str)],
    wanted: Annotated[Expr, count("modos", "número de modos", _MOST)] = _USUAL_COUNT,
) -> None:
    """As frequências e os períodos próprios de uma viga ou de um pórtico, no seu plano.

    `massa` nomeia os casos cujas cargas verticais são massas, cada um com a sua fração, como em
    "G + 0,3 * Q". Cada massa fica onde atua a sua carga, e vibra nas duas direções. Os modos vêm
    da menor frequência para a maior: veja na tabela se o primeiro é horizontal ou vertical.
    """
    echo(sheet, massa=mass)
    model = structure.model
    if not model.is_stiff:
        raise Refusal("a viga não tem rigidez", "dê-lhe P e S, ou E e I", argument="M")
    if not model.cases[0]:
        message = "as cargas do modelo são de cálculo, e não dão a massa"
        raise Refusal(message, "dê as características, numa tabela com a coluna Caso", argument="M")
    with blaming("massa"):
        shares = _shares(model, mass)
        masses = _masses(model, shares)
    _describe_masses(sheet, model, shares)
    try:
        found = vibrations(_tangent(sheet, model, shares), masses, round(wanted.si))
    except (Unsettled, np.linalg.LinAlgError):
        hint = "peça menos modos, ou declare como `treliça` os tirantes que trabalham"
        raise Refusal("o cálculo dos modos não convergiu", hint) from None
    if not found:
        hint = (
            "dê casos com cargas verticais fora dos apoios; sob uma massa junto a um, ponha um nó"
        )
        raise Refusal("nenhuma massa pode vibrar", hint, argument="massa")
    sheet.let("m", measured(tidy(masses.total), MASS), "massa total", key=True)
    _present(sheet, model, found, masses.total)
    if len(found) < wanted.si:
        sheet.note(f"Não se calcula o modo {len(found) + 1}: {_NO_MORE}.")
    for i in range(len(found) + 1, _MOST + 1):
        why = "peça mais `modos`" if i > wanted.si else _NO_MORE
        sheet.absent |= dict.fromkeys((f"f_{i}", f"T_{i}"), why)
