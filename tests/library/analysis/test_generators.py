"""Generated trusses and portals, against statics, another program and models that were typed."""

import math
import random
from itertools import accumulate, pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from Pynite import FEModel3D
from pytest import approx

from tests.support.generated import FRONT, SECTIONS, forces, portal, truss, wind
from tests.support.helpers import error, lines_worked, printed, run, said, source, values
from tests.support.publications import CLOSED, PYNITE
from tests.support.published import compared
from tests.support.structures import at, bars, kilo, nodes, notes, on, printed_table, table

FLAT = {"forma": '"banzos paralelos"', "i": None, "n_t": 7}
OWN = "A_p = P.A\nI_p = P.I_x\nA_c = C.A\nI_c = C.I_x\n"


@compared(CLOSED, "analise.tesoura", "método das seções, com banzos paralelos")
@pytest.mark.parametrize(
    ("web", "expected"),
    [
        # 10 kN at each inner node, 2 m apart and 1 m deep: M = 50, 80 and 90 kN·m; V = 25, 15, 5.
        ("Pratt", {"BS2": -80, "BI2": 50, "D2": 15 * 5**0.5, "M2": -25, "M4": -10, "M1": -30}),
        ("Howe", {"BS2": -50, "BI2": 80, "D2": -15 * 5**0.5, "M2": 15, "M4": 0, "M1": -5}),
        ("Warren", {"BS2": -65, "BI3": 80, "D3": 15 * 2**0.5, "D4": -15 * 2**0.5, "M2": -30}),
    ],
)
def test_parallel_chords_by_sections(web, expected, rel=1e-9):
    found = kilo(truss(forces(*expected), tipo=f'"{web}"', **FLAT))
    assert {bar: found[f"{bar}.N"] for bar in expected} == approx(expected, rel=rel)


@compared(CLOSED, "analise.tesoura", "método dos nós, na tesoura triangular")
def test_a_triangular_howe_truss_by_joints(rel=1e-9):
    """With 10 kN a node and a rise of 1 in 2, each panel takes 10 kN off the thrust of 50 kN."""
    secant = 1.25**0.5
    expected = {"BS1": -50 * secant, "BS2": -40 * secant, "BS3": -30 * secant, "BI2": 50}
    expected |= {"BI3": 40, "D1": -10 * secant, "D2": -10 * 2**0.5, "M1": 0, "M2": 5, "M3": 20}
    found = kilo(truss(forces(*expected), tipo='"Howe"', h_0="0 m", i="50 %"))
    assert {bar: found[f"{bar}.N"] for bar in expected} == approx(expected, rel=rel)


@settings(max_examples=12)
@given(
    st.sampled_from(["Pratt", "Howe", "Warren"]),
    st.sampled_from(["banzos paralelos", "duas águas", "uma água"]),
    st.integers(2, 6),
    st.sampled_from([0, 0.8]),
    st.sampled_from([None, "5 %"]),
)
def test_every_truss_is_stable_and_determinate(web, shape, half, depth, lower):
    """It solves, and a change of temperature, which would strain a redundant one, does nothing."""
    flat, gabled = shape == "banzos paralelos", shape == "duas águas"
    n, depth = 2 * half + (not gabled and bool(lower)), 0.8 if flat else depth
    call = {"tipo": f'"{web}"', "forma": f'"{shape}"', "painéis": n, "h_0": f"{depth} m"}
    call |= {"n_t": (half if gabled else n) + 1} | ({"i": None} if flat else {"i_inf": lower})
    call |= {"montantes": None} if web == "Warren" and gabled and not depth else {}
    roof, lines = on("cobertura", "1 kN/m2"), 'D = analise.esforcos(M; barra = "diagonais")'
    cold = values(truss(lines, [roof], **call))
    warm = values(truss(lines, [roof, on("BS1; BI2; D1", "40 °C")], **call))
    for field in ("M.N_max", "M.N_min", "D.N_max", "D.N_min"):
        assert warm[field] == approx(cold[field], abs=1e-2)
    assert cold["M.M_max"] == cold["M.M_min"] == 0
    if web != "Warren" and (flat or not depth):
        assert cold["D.N_min"] >= 0 if web == "Pratt" else cold["D.N_max"] <= 0


def peer(places, members, supports, found):
    """A plane model for PyNiteFEA. Each member is its two nodes and `p` or `c`, its section."""
    model = FEModel3D()
    model.add_material("steel", 200e9, 77e9, 0.3, 0)
    for key in "pc":
        model.add_section(key, found[f"A_{key}"], found[f"I_{key}"], found[f"I_{key}"], 1e-6)
    for name, (x, y) in places.items():
        model.add_node(name, x, y, 0)
        held = supports.get(name, supports[""])
        model.def_support(name, "x" in held, "y" in held, True, True, True, "r" in held)
    for name, (start, end, key) in members.items():
        model.add_member(name, start, end, "steel", key)
    return model


def strips(heights, length):
    edges = [0, *((a + b) / 2 for a, b in pairwise(heights)), length]
    return [b - a for a, b in pairwise(edges)]


def same(pairs, rel):
    ours, theirs = zip(*pairs, strict=True)
    assert ours == approx(theirs, abs=rel * max(map(abs, theirs)))


@compared(PYNITE, "analise.tesoura", "tesouras aleatórias, com terças fora dos nós")
@pytest.mark.parametrize("seed", range(6))
@pytest.mark.slow
def test_random_trusses_against_pynite(seed, rel=1e-7):
    rng, web, gabled = random.Random(seed), ("Pratt", "Howe", "Warren")[seed % 3], seed % 2
    span, n, depth = rng.randint(10, 24), 2 * rng.randint(2, 4), rng.randint(5, 15) / 10
    upper, lower, purlins = rng.randint(10, 30), rng.randint(1, 9), rng.randint(4, 9)

    def place(k, grade, base):
        return span * k / n, base + grade / 100 * span / n * (min(k, n - k) if gabled else k)

    below = [0, *(k + 0.5 for k in range(n)), n] if web == "Warren" else range(n + 1)
    low = ["A", *(f"I{k}" for k in range(1, len(below) - 1)), "B"]
    top = [f"S{k}" for k in range(n + 1)]
    places = {name: place(k, lower, 0) for name, k in zip(low, below, strict=True)}
    places |= {name: place(k, upper, depth) for k, name in enumerate(top)}
    if web == "Warren":
        posts = [("A", "S0"), ("B", top[n])]
        diagonals = [(top[k + j], low[k + 1]) for k in range(n) for j in (0, 1)]
    else:
        posts, falls = (
            zip(low, top, strict=True),
            [(k < n / 2) == (web == "Pratt") for k in range(n)],
        )
        diagonals = [(top[k + 1 - falls[k]], low[k + falls[k]]) for k in range(n)]
    groups = {"BS": pairwise(top), "BI": pairwise(low), "D": diagonals, "M": posts}
    members = {
        f"{prefix}{k}": (*ends, "p" if prefix == "BS" else "c")
        for prefix, own in groups.items()
        for k, ends in enumerate(own, 1)
    }
    lines = "".join(f'N{x} = analise.no(M; "{x}")\n' for x in top) + forces(*members)
    call = {"tipo": f'"{web}"', "forma": '"duas águas"' if gabled else '"uma água"', "painéis": n}
    call |= {"L": f"{span} m", "h_0": f"{depth} m", "i": f"{upper} %", "i_inf": f"{lower} %"}
    loads = [on("cobertura", "0.4 kN/m2"), on("cobertura", "0.3 kN/m2", "gravidade projetada")]
    loads += [on("cobertura", "-0.5 kN/m2", "normal"), at("I2", "7 kN", "x")]
    found = values(truss(OWN + lines, loads, n_t=purlins, **call))

    model = peer(places, members, {"A": "xyr", "B": "yr", "": "r"}, found)
    for name in members:
        model.def_releases(name, Rzi=True, Rzj=True)
    model.add_node_load("I2", "FX", 7e3)
    angle, panels = math.atan(upper / 100), n // 2 if gabled else n
    bar = span / n / math.cos(angle)
    heights = [bar * panels * k / (purlins - 1) for k in range(purlins)]
    for side in range(1 + gabled):
        for height, strip in zip(heights, strips(heights, bar * panels), strict=True):
            along = n * bar - height if side else height
            k = min(int(along / bar + 1e-9), n - 1)
            x, area = min(max(along - k * bar, 0), bar), 5 * strip
            down = 400 + (300 - 500) * math.cos(angle)
            for way, force in (("FY", -down), ("FX", (1 if side else -1) * 500 * math.sin(angle))):
                if min(x, bar - x) < 1e-6:
                    model.add_node_load(top[k + round(x / bar)], way, force * area)
                else:
                    model.add_member_pt_load(f"BS{k + 1}", way, force * area, x)
    model.analyze_linear()
    same([(found[f"{x}.N"], -model.members[x].axial(0.01)) for x in members], rel)
    same([(found[f"N{x}.u_y"], model.nodes[x].DY["Combo 1"]) for x in top], rel)
    chord = [x for x in members if x.startswith("BS")]
    same([(found[f"{x}.M"] + 1, -model.members[x].moment("Mz", 0.01) + 1) for x in chord], 1e-5)


@compared(PYNITE, "analise.galpao", "pórticos aleatórios, de um a três vãos")
@pytest.mark.parametrize("seed", range(4))
@pytest.mark.slow
def test_random_portals_against_pynite(seed, rel=1e-7):
    rng, held = random.Random(seed), "xy" if seed % 2 else "xyr"
    spans = [rng.randint(10, 24) for _ in range(1 + seed % 3)]
    height, angle, purlins = rng.randint(4, 9), rng.randint(4, 25), 6 if seed < 2 else None
    slope, places, members = math.radians(angle), {}, {}
    for k, x in enumerate(accumulate(spans, initial=0), 1):
        places |= {f"A{k}": (x, 0), f"B{k}": (x, height)}
        members[f"P{k}"] = f"A{k}", f"B{k}", "c" if 1 < k <= len(spans) else "p"
    for k, span in enumerate(spans, 1):
        places[f"C{k}"] = places[f"B{k}"][0] + span / 2, height + span / 2 * math.tan(slope)
        members |= {f"V{2 * k - 1 + j}": (f"B{k + j}", f"C{k}", "p") for j in (0, 1)}
    call = {"L": f"[{'; '.join(f'{x} m' for x in spans)}]", "H": f"{height} m", "n_t": purlins}
    call |= {"i": None, "theta": f"{angle}°", "pilares_internos": "C" if spans[1:] else None}
    call |= {"bases": '"rotuladas"' if seed % 2 else '"engastadas"'}
    loads = [on("água_dir", "0.3 kN/m2", "gravidade projetada"), on("parede_esq", "0.6 kN/m2", "x")]
    found = values(
        portal(OWN + "\n".join(f'{x} = analise.no(M; "{x}")' for x in places), loads, **call)
    )

    bases = [x for x in places if x.startswith("A")]
    model = peer(places, members, dict.fromkeys(bases, held) | {"": ""}, found)
    model.add_member_dist_load("P1", "FX", 3000, 3000)
    for k, span in enumerate(spans, 1):
        length, w = span / 2 / math.cos(slope), -1500 * math.cos(slope)
        if not purlins:
            model.add_member_dist_load(f"V{2 * k}", "FY", w, w)
            continue
        for j in range(1, 5):
            model.add_member_pt_load(f"V{2 * k}", "FY", w * length / 5, j * length / 5)
        for node in (f"B{k + 1}", f"C{k}"):
            model.add_node_load(node, "FY", w * length / 10)
    model.analyze_linear()
    fields = {"u_x": "DX", "u_y": "DY", "R_x": "RxnFX", "R_y": "RxnFY", "R_M": "RxnMZ"}
    for field, theirs in fields.items():
        every = ((x, getattr(model.nodes[x], theirs)["Combo 1"]) for x in places)
        same([(found.get(f"{x}.{field}", 0) + 1e-9, value + 1e-9) for x, value in every], rel)


def test_a_haunched_portal_in_the_wind_is_the_one_that_is_typed():
    haunch = {"Mísula início": "2 m", "Altura total": "600 mm"}
    members = bars("AB", "ED", Perfil="P") + bars("BC", "DC", Perfil="P", **haunch)
    joints = nodes(A=(0, 0, "engaste"), B=(0, 6), C=(8, 6.8), D=(16, 6), E=(16, 0, "engaste"))
    loads = [on("todas", "peso próprio", Caso="G")]
    lines = "\n".join(f'{x} = analise.no(M; "{{0}}"; caso = "{x}")' for x in ("G", "W_90a", "W_0a"))
    lines += "\nQ = quantitativo(M)"
    faces = '; parede_esq = "AB"; água_esq = "BC"; água_dir = "DC"; parede_dir = "ED"'
    tables = table("nos", joints) + table("barras", members) + table("cargas", loads)
    call = 'tabela("nos"); tabela("barras"); tabela("cargas"); S; vento = W; teoria = "Timoshenko"'
    text = f"{SECTIONS}{wind('16 m', '10 %', faces)}\nM = analise.portico({call})\n"
    typed = values(run(source(text + lines.format("E"), FRONT) + tables))
    options = {"mísula": "2 m", "altura_total": "600 mm", "teoria": '"Timoshenko"', "vento": "W"}
    made = values(portal(lines.format("A2"), loads, wind("16 m", "10 %"), **options))
    names = [f"{x}.{y}" for x in ("G", "W_90a", "W_0a") for y in ("R_x", "R_y", "R_M")]
    assert [made[x] for x in (*names, "Q.massa")] == approx([typed[x] for x in (*names, "Q.massa")])


def test_the_wind_reaches_a_truss_with_no_bar_named():
    """Each slope's force is w times its length, normal to it; each wall's, w times 1 m."""
    lines = "\n".join(f'{x} = analise.no(M; "{x}"; caso = "W_90a")' for x in "AB")
    loads = [on("todas", "peso próprio", Caso="G")]
    record = truss(lines, loads, wind("12 m", "20 %"), vento="W")
    found = values(record)
    wall, left, right, lee = (found[f"W.w_90a_{x}"] for x in ("pe", "ae", "ad", "pd"))
    assert found["A.R_y"] + found["B.R_y"] == approx(6 * (left + right))
    assert -found["A.R_x"] == approx(1.2 * (left - right) + wall - lee)
    assert not [x for x in record.diagnostics if "edificação" in x.message]


def test_every_value_from_the_area_load_to_the_purlin_is_printed():
    record = truss(loads=[on("cobertura", "0.4 kN/m2", "gravidade projetada", Caso="Q")], i="75 %")
    assert lines_worked(record) >= 8
    assert next(x for x in printed(record) if x.startswith("w_1")).endswith("= 2 kN/m")
    (row,) = printed_table(record, "Força de cada terça")
    assert [row[x] for x in ("w", "k", "F_1", "F_2")] == ["2", "0,8", "4", "2"]
    assert "Todas as terças estão sobre nós" in notes(record)


def test_a_purlin_off_a_node_bends_the_chord():
    """The second of these purlins takes 2.5 m of roof in plan, 0.5 m into a panel of 2 m."""
    lines = 'F = analise.esforcos(M; barra = "BS2")\nG = analise.esforcos(M; barra = "BS5")'
    record = truss(lines, n_t=None, x_t="[0 m; 2.5 m; 5 m; 6 m]")
    found = kilo(record)
    assert (found["F.M_max"], found["G.M_max"]) == approx([12.5 * 0.5 * 1.5 / 2] * 2)
    assert "fora dos nós, em BS2, BS3, BS4 e BS5" in notes(record)


def test_a_load_per_area_off_the_roof_acts_on_its_bars_or_on_their_nodes():
    ceiling = on("banzo_inf", "0.2 kN/m2")
    assert kilo(truss(loads=[ceiling]))["M.M_max"] == approx(1 * 2**2 / 8)
    assert kilo(truss(loads=[ceiling | {"Aplicação": "nos nós"}]))["M.M_max"] == 0


def test_the_widths_of_the_frame_and_of_its_wind_must_agree():
    loads = [on("cobertura", "1 kN/m2", Caso="G")]
    record = portal("", loads, wind("16 m", "10 %", width="4 m"), vento="W")
    assert any("é de 5 m, e a do vento, de 4 m" in x.message for x in record.diagnostics)


BLOWN = {"before": wind("12 m", "20 %"), "vento": "W", "loads": [at("S1", "9 kN", Caso="G")]}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"painéis": 5}, "escreva painéis = 6"),
        ({"h_0": "60 m"}, "`h_0` vale 60 m, num vão de 12 m"),
        ({"h_0": "0.6 mm"}, "confira a unidade"),
        ({"h_0": "0 m", "i_inf": "20 %"}, "a tesoura não tem altura"),
        ({**FLAT, "h_0": "0 m"}, "a tesoura não tem altura"),
        ({**FLAT, "i": "5 %"}, "`i` não se aplica: os banzos são horizontais"),
        ({"i": None}, "falta a inclinação"),
        ({"i": 1}, "sem o sinal %"),
        ({"i_inf": "30 %"}, "sobe mais que o superior"),
        ({"montantes": None}, "falta o perfil de `montantes`"),
        ({"tipo": '"Warren"', "h_0": "0 m"}, "esta tesoura não tem montantes"),
        ({"s": None}, "escreva na chamada s = …"),
        ({"loads": [at("S1", "9 kN")]}, "`s` não se aplica"),
        ({"n_t": None}, "escreva n_t = 4"),
        ({"x_t": "[0 m; 6 m]"}, "`x_t` não se aplica"),
        ({"n_t": None, "x_t": "[3 m; 1 m]"}, "não são crescentes"),
        ({"n_t": None, "x_t": "[0 m; 6 m; 12 m]"}, "cai fora da água, que tem 6 m"),
        ({"n_t": None, "x_t": "[0 m; 1 m; 2 m]"}, "só cobrem de 0 a 2 m"),
        ({"loads": [on("BS1", "1 kN/m2", **{"Valor final": "2 kN/m2"})]}, "cargas uniformes"),
        ({"loads": [on("BS1", "1 kN/m2", Aplicação="nos nós")]}, "chega pelas terças"),
        ({"travas_inf": '"terças"'}, "esse banzo não tem terças"),
        ({"travas_inf": '"S2"'}, "o nó `S2` não é desse banzo"),
        ({**BLOWN, "forma": '"uma água"'}, "duas águas simétricas, e a tesoura tem uma só"),
        ({**BLOWN, **FLAT, "painéis": 5}, "falta um nó no meio"),
        ({**BLOWN, "n_t": None}, "faltam as terças"),
    ],
)
def test_refusals_of_a_truss(changes, words):
    assert words in said(error(truss(**changes)))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"mísula": "2 m"}, "falta `altura_total`"),
        ({"altura_total": "600 mm"}, "não há `mísula`"),
        ({"mísula": "9 m", "altura_total": "600 mm"}, "não cabem na barra `V1`"),
        ({"L": "[6 m; 8 m]", "x_t": "[0 m; 3 m]"}, "não servem a vãos diferentes"),
        ({"pilares_internos": "C"}, "um só vão"),
        ({"L": f"[{'; '.join(['9 m'] * 21)}]"}, "mais de 20 vãos"),
        ({**BLOWN, "L": "[6 m; 6 m]"}, "o pórtico tem vários vãos"),
    ],
)
def test_refusals_of_a_portal(changes, words):
    assert words in said(error(portal(**changes)))
