"""The drawings: what they say, which side they are on, and that no label lies on another."""

from itertools import combinations, pairwise

import pytest

from memo.pipeline import evaluate_file
from memo.render.html.text import TEXT_WIDTH
from memo.render.typeset.boxes import Run, written
from memo.render.typeset.plots import draw_plot
from tests.support.helpers import EC3, NBR, ROOT, calc, page, source
from tests.support.random_frames import RandomFrame
from tests.support.structures import at, bars, beam, frame, nodes, on, plots


def plot(record, words):
    return next(each for each in plots(record) if words in each.caption)


def texts(found):
    return sorted(label.text for label in found.labels)


def test_a_beams_diagrams_label_their_extremes():
    record = calc("analise.viga(vãos = [4 m; 4 m]; q = 10 kN/m)", "unidades: kN-m")
    moment = plot(record, "momento")
    assert texts(moment) == ["11,25", "11,25", "−20"] and moment.caption.endswith("(kN·m)")
    assert {round(label.spot.x, 6): label.spot.up < 0 for label in moment.labels} == (
        {4: False, 1.5: True, 6.5: True}
    )
    assert texts(plot(record, "cortante")) == ["15", "25", "−15", "−25"]
    assert texts(plot(record, "Cargas")) == ["10 kN/m", "10 kN/m", "4 m", "4 m", "A", "B", "C"]


@pytest.mark.parametrize("names", [("AB", "BC", "CD"), ("BA", "CB", "DC")])
def test_a_portals_moment_is_on_the_side_in_tension(names):
    joints = nodes(A=(0, 0, "fixo"), B=(0, 4), C=(8, 4), D=(8, 0, "fixo"))
    moment = plot(frame(joints, bars(*names), [on(names[1], "10 kN/m")], front=EC3), "momento")
    sides = {
        (round(x.spot.x), x.spot.right < -9, x.spot.right > 9, x.spot.up < -9, x.spot.up > 9)
        for x in moment.labels
    }
    assert {(x, side.index(True)) for x, *side in sides} == {(0, 0), (8, 1), (4, 2), (0, 3), (8, 3)}


def test_the_words_follow_the_memos_language():
    lines = "analise.viga(vãos = [4 m]; q = 10 kN/m)"
    assert "esforço transverso" in page(source(lines, EC3))
    assert "esforço cortante" in page(source(lines))


def crowded():
    loads = [{"Valor (kN)": 10 + i, "x (m)": f"{2 + i / 50:.2f}"} for i in range(40)]
    return beam("vãos = [6 m; 0,3 m; 0,2 m; 9 m]", loads)


def large():
    places = {
        f"N{i}_{j}": (4 * i, 3 * j, "engaste" * (j == 0)) for i in range(9) for j in range(12)
    }
    ends = [(f"N{i}_{j}", f"N{i}_{j + 1}") for i in range(9) for j in range(11)]
    ends += [(f"N{i}_{j}", f"N{i + 1}_{j}") for i in range(8) for j in range(1, 12)]
    members = [bars("ab")[0] | {"Barra": a + b, "Início": a, "Fim": b} for a, b in ends]
    return frame(nodes(**places), members, [on("todas", "9 kN/m"), at("N0_11", "90 kN", "x")])


MEMOS = {
    "portico": lambda: evaluate_file(ROOT / "projects/portico/portico.md"),
    "viga": lambda: evaluate_file(ROOT / "projects/viga-continua/viga-continua.md"),
    "crowded": crowded,
    "large": large,
    "random": lambda: RandomFrame(5).record("R = M\nanalise.carga_critica(M)\nanalise.colapso(M)"),
}


@pytest.mark.parametrize("name", MEMOS)
@pytest.mark.slow
def test_no_label_overlaps_another(name):
    for each in plots(MEMOS[name]()):
        drawing, omitted = draw_plot(each, TEXT_WIDTH)
        boxes = []
        for _, marks in drawing.passages[1:]:
            ink = [(x, y, written(*mark[:3])) for x, y, mark in marks if isinstance(mark, Run)]
            lows, highs = zip(*((y - b.depth, y + b.height) for _, y, b in ink), strict=True)
            lefts, rights = zip(*((x, x + b.width) for x, _, b in ink), strict=True)
            boxes.append((min(lefts), min(lows), max(rights), max(highs)))
        assert len(boxes) == len(each.labels) - omitted
        assert not omitted or name in ("crowded", "large")
        for a, b in combinations(boxes, 2):
            assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1]
        assert drawing.height + drawing.depth < 650 and drawing.width < 1.2 * TEXT_WIDTH


def test_a_peak_in_the_span_is_labelled_though_the_support_has_more():
    loads = [{"Caso": "G", "Valor": "4 kN/m"}, {"Caso": "U", "Valor": "-9 kN/m"}]
    before, lines = (
        'G = acao("permanente")\nU = acao("vento")',
        "analise.resolver(V; combinacoes(G; U))",
    )
    assert "6,075" in texts(plot(beam("vãos = [4 m; 4 m]", loads, lines, EC3, before), "momento"))


def test_a_trusss_force_is_written_on_its_own_bar():
    joints = nodes(A=(0, 0, "fixo"), B=(4, 3), C=(8, 0, "móvel"))
    axial = plot(
        frame(joints, bars("AB", "BC", "AC", Ligação="treliça"), [at("B", "60 kN")]), "normal"
    )
    assert texts(axial) == ["40", "−50", "−50"]
    assert {label.towards for label in axial.labels} == {(0, 0)}


def test_equal_end_moments_of_an_envelope_are_labelled_at_the_ends():
    """Between fixed ends, the least moment is −q·L²/12 at both, and no flat stretch."""
    joints = nodes(A=(0, 0, "engaste"), B=(6, 0, "engaste"))
    loads = [on("AB", "10 kN/m", Caso="G"), on("AB", "10 kN/m", Caso="Q")]
    actions = 'G = acao("elementos construtivos")\nQ = acao("uso comercial")'
    solve = 'analise.resolver(M; combinacoes(G; Q); ordem = "primeira"; desaprumo = 0)'
    record = frame(joints, bars("AB"), loads, solve, f"{NBR}\nunidades: kN-m", actions)
    moment = plot(record, "momento")
    assert sorted(x.spot.x for x in moment.labels if x.text == "−90") == [0, 6]


@pytest.mark.parametrize(("spans", "is_drawn_apart"), [(10, False), (11, True)])
def test_a_member_of_a_crowded_frame_has_its_own_moment_drawn(spans, is_drawn_apart):
    names = "ABCDEFGHIJKL"[: spans + 1]
    joints = nodes(**{name: (4 * i, 0, "engaste") for i, name in enumerate(names)})
    members = bars(*(a + b for a, b in pairwise(names)))
    lines = 'analise.esforcos(M; barra = "AB")'
    record = frame(joints, members, [on("AB", "3 kN/m")], lines, "unidades: kN-m")
    own = [x for x in plots(record) if "em AB" in x.caption]
    assert len(own) == is_drawn_apart
    for plot in own:  # q·L²/12 at the ends, and half of it between them
        values = sorted((round(x.spot.x, 6), x.text) for x in plot.labels if x.text != "x = 0")
        assert values == [(0, "−4"), (2, "2"), (4, "−4")]
