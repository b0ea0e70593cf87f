"""Live loads that alternate over a frame's spans, against every arrangement written out."""

from itertools import combinations, product

import pytest
from pytest import approx

from memo.library.analysis.model import combining
from tests.support.buildings import Building
from tests.support.helpers import NBR, error, values
from tests.support.publications import PYNITE
from tests.support.published import compared
from tests.support.structures import at, bars, beam, frame, nodes, notes, on

_ASKED = 'alternância = "sobrecargas"'
_FIRST = 'ordem = "primeira"; desaprumo = 0'


def _subsets(count):
    return [x for size in range(count + 1) for x in combinations(range(count), size)]


def _queries(building):
    lines = [f'{name} = analise.no(R; "{name}")' for name in building.supports]
    for name, x in product(list(building.ends)[2::2], ("0", "0,9")):
        lines.append(f'{name}_{len(x)} = analise.ponto(R; barra = "{name}"; x = {x} m)')
    return "\n".join(lines)


def _extremes(record):
    return {name: x for name, x in values(record).items() if name.endswith(("_max", "_min"))}


def _both_ways(building, options):
    """Return the record with `alternância`, and the extremes with a case for each arrangement."""
    lines = f"R = analise.resolver(M; combinacoes(…); %s)\n{_queries(building)}"
    every = {f"Q{i}": spans for i, spans in enumerate(_subsets(len(building.spans))[1:])}
    written = _extremes(building.record(every, lines % options, grouped=True))
    asked = building.record({"Q": range(len(building.spans))}, lines % f"{options}; {_ASKED}")
    return asked, written


@pytest.mark.slow
def test_a_small_frame_takes_every_arrangement():
    record, written = _both_ways(Building(1, 3, 1), 'ordem = "segunda"')
    assert "Tomam-se todos os arranjos" in notes(record)
    assert "1 (A1_1 e B1_1); 2 (A2_1 e B2_1)" in notes(record)
    assert "sem alternância" not in notes(record)
    assert _extremes(record) == approx(written, rel=1e-8, abs=1e-3)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("options", "affordable", "said", "lost"),
    [
        (_FIRST, 380, "em todas as seções", 1e-9),
        ('ordem = "segunda"', 380, "são uma seleção", 2e-3),
        (_FIRST, 10, "nas pontas e no meio", 2e-3),
    ],
)
def test_a_large_frame_follows_its_influence_lines(monkeypatch, options, affordable, said, lost):
    """What may be `lost` is a share of the greatest moment."""
    monkeypatch.setattr(combining, "_AFFORDABLE", affordable)
    record, written = _both_ways(Building(2, 3, 2), options)
    assert said in notes(record)
    assert _extremes(record) == approx(written, abs=lost * written["R.M_max"])


@compared(PYNITE, "analise.resolver", "alternância num pórtico, contra todos os arranjos")
@pytest.mark.slow
def test_patterns_against_pynite(rel=1e-7):
    building = Building(3, 3, 1)
    lines = f"R = analise.resolver(M; combinacoes(…); {_FIRST}; {_ASKED})\n{_queries(building)}"
    found, model = values(building.record({"Q": range(3)}, lines)), building.peer()
    variable = ((1.5, 0), (1.5, 1.4 * 0.6), (1.5 * 0.7, 1.4))
    for i, (g, (q, w), spans) in enumerate(product((1.5, 1), variable, _subsets(3))):
        if spans or w != 1.4 * 0.6:
            model.add_load_combo(str(i), {"G": g, "W": w} | {str(span): q for span in spans})
    model.analyze_linear(check_stability=False)
    for name, (field, attribute) in product(
        building.supports, (("R_x", "RxnFX"), ("R_y", "RxnFY"))
    ):
        every = getattr(model.nodes[name], attribute).values()
        ours = found[f"{name}.{field}_max"], found[f"{name}.{field}_min"]
        assert ours == approx((max(every), min(every)), rel=rel)


def _portal(loads, options, **cells):
    joints = nodes(A=(0, 0, "fixo"), B=(0, 4), C=(5, 5), D=(10, 4), E=(10, 0, "fixo"), F=(12, 4))
    before = 'G = acao("elementos construtivos")\nQ = acao("uso comercial")'
    lines = (
        f'R = analise.resolver(M; combinacoes(G; Q); {_FIRST}; {options})\nA = analise.no(R; "A")'
    )
    members = bars("AB", "BC", "CD", "ED", "DF", **cells)
    return frame(joints, members, [at("B", "10 kN", Caso="G"), *loads], lines, NBR, before)


def test_a_ridge_is_inside_a_span_and_an_overhang_is_another():
    loads = [at("C", "20 kN", Caso="Q"), at("F", "10 kN", Caso="Q")]
    record = _portal(loads, _ASKED)
    assert "1 (BC e CD); 2 (DF)" in notes(record)
    found = values(record)
    assert found["A.R_y_max"] == approx(1.5 * (10e3 + 20e3 / 2))
    assert found["A.R_y_min"] == approx(10e3 - 1.5 * 10e3 * 2 / 10)


@pytest.mark.parametrize(
    ("load", "options", "message"),
    [
        (on("BC; CD", "2 kN/m", Caso="Q"), _ASKED, "nenhuma carga se alterna"),
        (at("D", "2 kN", Caso="Q"), _ASKED, "nenhuma carga se alterna"),
        (on("BC; DF", "2 kN/m", Caso="Q"), 'alternância = "nenhuma"', "só se alternam a pedido"),
    ],
)
def test_patterns_that_would_change_nothing_are_refused(load, options, message):
    assert message in str(error(_portal([load], options)))


def test_permanent_loads_alternate_too_and_a_warming_never_does():
    loads = [at("C", "20 kN", Caso="G"), at("F", "10 kN", Caso="G"), on("DF", "20 °C", Caso="G")]
    found = values(_portal([*loads, at("D", "1 kN", Caso="Q")], 'alternância = "todas"'))
    assert found["A.R_y_max"] == approx(1.5 * (10e3 + 20e3 / 2) - 10e3 * 2 / 10)


def test_a_frame_without_patterns_says_how_to_have_them():
    record = _portal([on("CD; DF", "2 kN/m", Caso="Q")], "")
    assert _ASKED in notes(record)


@pytest.mark.slow
def test_the_label_of_many_spans_is_short():
    loads = [{"Caso": "Q", "Valor": "5 kN/m"}]
    lines = 'Q = acao("uso comercial")\nR = analise.resolver(V; combinacoes(Q))'
    record = beam(f"vãos = [{'; '.join(['5 m'] * 20)}]", loads, lines, NBR)
    assert "[1; 2; 4; …; 20]" in repr(record.outputs)


def test_loads_alternate_however_many_actions_load_another_model():
    winds = [f"W{k}" for k in range(4)]
    before = 'G = acao("elementos construtivos")\nQ = acao("uso comercial")\n'
    before += "\n".join(f'{name} = acao("vento"; grupo = "v")' for name in winds)
    listed = "; ".join(winds)
    lines = f'R = analise.resolver(M; combinacoes(G; Q; {listed}); sem_cargas = "{listed}"; '
    joints = nodes(A=(0, 0, "fixo"), B=(4, 0, "y"), C=(8, 0, "y"))
    loads = [on("AB; BC", "10 kN/m", Caso="G; Q")]
    lines += f'{_ASKED})\nA = analise.no(R; "A")'
    record = frame(joints, bars("AB", "BC"), loads, lines, NBR, before)
    assert "Alternam-se" in notes(record)
    assert values(record)["A.R_y_min"] == approx(40e3 * (3 / 8 - 1.5 / 16))
