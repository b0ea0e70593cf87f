"""The quick ways for many loadings, against solving and checking each by itself."""

import re

import numpy as np
import pytest
from pytest import approx

from memo.library.analysis.engine.dominance import uncovered
from memo.library.analysis.model import solution
from tests.support.buildings import Building
from tests.support.helpers import NBR, body, calc, error, source, values
from tests.support.structures import at, notes, on, table

_LENGTHS = "KL_x = 8 m; KL_y = 3 m; KL_z = 8 m; L = 8 m; A_n = P.A; C_t = 1"
_CHECKS = f"""\
R = analise.resolver(M; combinacoes(…))
K = analise.carga_critica(R)
A = analise.no(R; "N0_0")
C = barra(P; S; analise.esforcos(R; barra = "P1_1"); {_LENGTHS})
V = barra(P; S; analise.esforcos(R; barra = "A1_1; B1_1"; passo_sup = 0 m); {_LENGTHS})
"""
_IMPOSED = {"Q1": [0], "Q2": [1]}


def _both_ways(monkeypatch, record):
    found = []
    for many in (0, 10**9):
        monkeypatch.setattr(solution, "MANY", many)
        found.append(record())
    return found


def _results(record):
    """Leave out the forces of single cases, whose names count the cases that were checked."""
    numbers = {name: x for name, x in values(record).items() if not re.search(r"_C\d", name)}
    return numbers, [check.case for check in record.checks]


def _with_everything(building):
    building.joints[0] |= {"Apoio": "fixo", "k_r": "9000 kN.m/rad"}
    building.joints[1] |= {"Apoio": "móvel", "Ângulo": "20°"}
    building.loads += [on("A1_1", "30 °C", Caso="T"), at("N2_0", "8 mm", Caso="D")]
    return {"T": "temperatura", "D": "permanente indireta"}


def _with_ties(building):
    for name, ends in (("T1", ("N0_0", "N1_1")), ("T2", ("N1_0", "N0_1"))):
        cells = {"Ligação": "tirante", "A (cm2)": 2, "Aço": "S"}
        building.bars.append({"Barra": name, "Início": ends[0], "Fim": ends[1], **cells})


@pytest.mark.slow
@pytest.mark.parametrize(
    ("seed", "weight", "change", "critical"),
    [
        (0, 50, None, (10, 100)),
        (2, 5200, None, (1.25, 1.6)),
        (3, 200, _with_everything, (2, 100)),
        (4, 900, _with_ties, (2, 100)),
    ],
)
def test_nothing_is_lost(monkeypatch, seed, weight, change, critical):
    building = Building(seed, 2, 1, weight)
    more = change and change(building)
    imposed = {"Q": [0]} if more else _IMPOSED
    quick, plain = _both_ways(monkeypatch, lambda: building.record(imposed, _CHECKS, more=more))
    (ours, cases), (theirs, wanted) = _results(quick), _results(plain)
    assert critical[0] < theirs["R.alpha_cr"] < critical[1]
    assert ours == approx(theirs, rel=1e-7)
    assert cases == wanted
    assert "Resolvem-se todos os" in notes(quick)


@pytest.mark.slow
def test_a_loading_that_only_the_reduced_stiffness_makes_unstable_is_refused(monkeypatch):
    building, line = Building(2, 2, 1, 6400), _CHECKS.splitlines()[0]
    quick, plain = _both_ways(monkeypatch, lambda: error(building.record(_IMPOSED, line)))
    assert quick == plain
    assert "com a rigidez reduzida" in str(quick)


@pytest.mark.parametrize("columns", [1, 2, 3, 4])
def test_the_uncovered_rows_are_those_of_the_definition(columns):
    rng = np.random.default_rng(columns)
    sizes = np.unique(rng.integers(0, 400, (1200, columns)), axis=0).astype(float)
    groups = rng.integers(0, 2, len(sizes))
    covers = (sizes[:, None] >= sizes).all(axis=-1) & (groups[:, None] == groups)
    assert uncovered(sizes, groups) == np.flatnonzero(covers.sum(axis=0) == 1).tolist()


@pytest.mark.slow
@pytest.mark.parametrize("edition", ["2008", "2024"])
def test_a_resistance_grows_with_c_b_and_less_than_its_power_of_one_and_a_half(edition):
    """`barra` skips loadings on this ground."""
    lines = ['S = aco("A572 Gr 50")']
    shapes, lengths, factors = ("W 150x13", "W 310x117", "W 610x101"), (2, 4, 7, 12), (1, 1.2, 2, 3)
    keys = list(np.ndindex(len(shapes), len(lengths), len(factors)))
    for i, j, k in keys:
        data = f"L_b = {lengths[j]} m; C_b = {factors[k]}"
        lines.append(f'F{i}{j}{k} = flexao(perfil("{shapes[i]}"); S; {data})')
    found = values(calc("\n".join(lines), f"norma: NBR 8800:{edition}"))
    every = np.log([found[f"F{i}{j}{k}.M_Rd"] for i, j, k in keys]).reshape(-1, len(factors))
    powers = np.diff(every) / np.diff(np.log(factors))
    assert powers.min() >= 0 and powers.max() <= 1.5


@pytest.mark.slow
def test_a_long_table_prints_only_the_combinations_that_are_cited():
    names = [f"Q{i}" for i in range(7)]
    lines = [f'{name} = acao("uso comercial")' for name in names]
    lines.append('V = analise.viga(vãos = [5 m]; cargas = tabela("cargas"))')
    lines.append(f"R = analise.resolver(V; combinacoes({'; '.join(names)}))")
    loads = [{"Caso": name, "Valor": f"{i + 1} kN/m"} for i, name in enumerate(names)]
    page = body(source("\n".join(lines), NBR) + table("cargas", loads))
    assert f"das {7 * 2**6}, só as citadas nesta memória" in page
    assert page.count("<tr") < 40
