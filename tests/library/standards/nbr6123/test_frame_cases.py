"""The wind's cases on a frame. The books are those of test_pressures.py, and as second-hand."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from memo.record.entries import Note
from tests.support.helpers import entries, error, page, run, said, source, values
from tests.support.publications import FORMULAS, PRAVIA
from tests.support.published import Reference, compared, published
from tests.support.structures import bars, nodes, on, table

FRONT = "norma: [NBR 6123:1988, NBR 8800:2008]"
PLAIN, Q = "V_0 = 40 m/s; S_1 = 1; S_2 = 1; S_3 = 1", 0.613 * 40**2
SIDES = 'parede_esq = "AB"; água_esq = "BC"; água_dir = "CD"; parede_dir = "DE"'
RISE = 7.5 * math.tan(math.radians(10))
JOINTS = {"A": (0, 0, "engaste"), "B": (0, 6), "C": (7.5, 6 + RISE), "D": (15, 6)}
JOINTS |= {"E": (15, 0, "engaste")}
SHED = "a = 54 m; b = 15 m; h = 6 m; theta = 10°; C_i = [0.2; -0.3]"
CASES = [f"W_{angle}{letter}" for angle in (0, 90, 180, 270) for letter in "ab"]
BOTH = 'G = acao("empuxo")\nC = combinacoes(G; W)\nR = analise.resolver(M; C)'


def text(
    lines="",
    *,
    site=PLAIN,
    shed=SHED,
    frame=f"zona = 1; {SIDES}",
    joints=JOINTS,
    members=None,
    loads=None,
    wind="; vento = W",
    front=FRONT,
):
    calls = (
        f"V = vento({site})\nE = edificacao(V; {shed})\nW = casos_vento(E; s = 6 m; {frame})\n"
        f'M = analise.portico(tabela("nos"); tabela("barras"); tabela("cargas"){wind})\n{lines}'
    )
    return (
        source(calls, f"{front}\ndecimal: ponto")
        + table("nos", nodes(**joints))
        + table("barras", members or bars("AB", "BC", "CD", "DE"))
        + table("cargas", loads or [{"Caso": "G", "Nó": "C", "Valor": "9 kN"}])
    )


def memo(*arguments, **options):
    return run(text(*arguments, **options))


def reactions(case, supports="AE", **options):
    found = values(
        memo(
            "\n".join(f'R{x} = analise.no(M; "{x}"; caso = "{case}")' for x in supports), **options
        )
    )
    return found, [[found.get(f"R{x}.R_{axis}", 0) for axis in "xyM"] for x in supports]


def loads_of(found, case):
    return [found[f"W.w_{case[2:]}_{face}"] for face in ("pe", "ae", "ad", "pd")]


def notes(record):
    return " ".join(each.text for each in entries(record) if isinstance(each, Note))


def test_the_cbca_frame():
    """Figures 41 and 42, and Table 1 of p. 27, with the book's own S_2."""
    found = values(memo(site='V_0 = 40 m/s; relevo = "plano"; S_2 = 0.85; grupo = 3'))
    unit = 6 * found["V.q"]
    assert loads_of(found, "W_90a") == approx([x * unit for x in (0.5, -1.4, -0.6, -0.7)])
    assert loads_of(found, "W_90b") == approx([x * unit for x in (1.0, -0.9, -0.1, -0.2)])
    rounded = [x * 640 / found["V.q"] for x in loads_of(found, "W_90a")[1:3]]
    assert rounded == approx([-5380, -2300], abs=5)
    table = """
        nbr6123.vento
        V.q: `q`, com o S_2 do livro | 639,54 N/m²
        nbr6123.casos_vento
        W.w_90a_ae: água de barlavento, a 90° | -5,38 kN/m | ±0,01 | O valor do livro corresponde a
            q arredondado para 0,64 kN/m².
        W.w_90a_ad: água de sotavento, a 90°  | -2,30 kN/m
    """
    published(PRAVIA, "p. 22–27: galpão de 15 × 54 m", found, table)


@compared(FORMULAS, "nbr6123.casos_vento", "as outras direções e zonas")
def test_every_case():
    found = values(memo(frame=f"zona = [2; 1]; {SIDES}"))
    expected = {
        **{"W_0a": (-1, -1), "W_0b": (-0.5, -0.5), "W_0c": (-0.6, -0.8), "W_0d": (-0.1, -0.3)},
        **{"W_180a": (-0.4, -0.4), "W_180b": (0.1, 0.1)},
    }
    for case, (wall, roof) in expected.items():
        assert loads_of(found, case) == approx([6 * Q * x for x in (wall, roof, roof, wall)])
    for letter in "ab":
        assert loads_of(found, f"W_270{letter}") == loads_of(found, f"W_90{letter}")[::-1]


@compared(
    Reference("Equilíbrio com a resultante"),
    "nbr6123.casos_vento",
    "reações de pórticos aleatórios",
)
@settings(max_examples=settings.default.max_examples // 3)
@given(
    b=st.integers(8, 30),
    h=st.integers(3, 14),
    theta=st.integers(0, 60),
    flips=st.tuples(*[st.booleans()] * 6),
    case=st.sampled_from(CASES),
)
def test_reactions_balance_the_wind_whatever_the_order_of_the_nodes(b, h, theta, flips, case):
    f = b / 2 * math.tan(math.radians(theta))
    joints = {"A": (0, 0, "engaste"), "B": (0, h), "C": (b / 2, h + f), "D": (b, h)}
    joints |= {"E": (b, 0, "engaste"), "F": (b / 4, h + f / 2), "H": (b, h / 2)}
    pairs = zip(("AB", "BF", "FC", "CD", "DH", "HE"), flips, strict=True)
    names = [name[::-1] if flip else name for name, flip in pairs]
    sides = 'parede_esq = "{}"; água_esq = "{}; {}"; água_dir = "{}"; parede_dir = "{}; {}"'
    found, (left, right) = reactions(
        case,
        shed=f'a = {2 * b} m; b = {b} m; h = {h} m; theta = {theta}°; permeabilidade = "estanque"',
        frame=f"zona = 1; {sides.format(*names)}",
        joints=joints,
        members=bars(*names, A="50 cm2"),
    )
    pe, ae, ad, pd = loads_of(found, case)
    sideways, down = (pe - pd) * h + (ae - ad) * f, (ae + ad) * b / 2
    clockwise = (pe - pd) * h**2 / 2 + (ae - ad) * f * (h + f / 2) + (ae + 3 * ad) * b**2 / 8
    total = left[0] + right[0], left[1] + right[1], (left[2] + right[2]) / b + right[1]
    assert total == approx((-sideways, down, clockwise / b), abs=1e-6 * 6 * Q * b)


def test_the_fields_in_the_table_of_loads_give_the_same_frame():
    cells = zip(
        ("AB", "BC", "CD", "DE"),
        ("W.w_90a_pe", "W.w_90a_ae", "W.w_90a_ad", "-W.w_90a_pd"),
        strict=True,
    )
    loads = [on(bar, value, "normal", Caso="W_90a") for bar, value in cells]
    typed = reactions("W_90a", frame="zona = 1", wind="", loads=loads)[1]
    assert typed == [approx(each) for each in reactions("W_90a")[1]]
    assert "somam-se às do vento" in notes(memo(loads=loads))


def test_a_truss_takes_the_wind_at_its_nodes():
    options = {
        "frame": "zona = 1; " + SIDES.replace('"AB"', '"nenhuma"').replace('"DE"', '"nenhuma"'),
        "joints": {"B": (0, 6, "fixo"), "C": JOINTS["C"], "D": (15, 6, "móvel")},
        "members": bars("BC", "CD", "BD", I="", A="9 cm2", **{"Ligação": "treliça"}),
    }
    _, (left, right) = reactions("W_90a", "BD", **options)
    assert (left[0], left[1] + right[1]) == approx((0.8 * RISE * 6 * Q, -2.0 * 7.5 * 6 * Q))
    told = notes(memo(**options))
    assert "passam o vento aos seus nós" in told and "na parede direita não é aplicado" in told


@pytest.mark.parametrize("edition", ["1988", "2023"])
@pytest.mark.slow
def test_the_cases_exclude_each_other_and_the_steel_standard_rules(edition):
    front = FRONT.replace("1988", edition)
    record = memo(
        f'{BOTH}\nN = analise.no(R; "A")\nK = analise.no(M; "A"; caso = "G")', front=front
    )
    found, alone = values(record), [reactions(case)[1][0][1] for case in CASES]
    assert not record.diagnostics and found["R.phi"] == 0.003
    # The second order and the notional loads change this reaction by a few thousandths.
    assert found["N.R_y_min"] == approx(found["K.R_y"] + 1.4 * min(alone), rel=5e-3)
    assert "NBR 6123:" + edition in page(text(BOTH, front=front))


def test_wind_is_never_the_standard_of_an_analysis():
    options = {"wind": "", "loads": [{"Nó": "C", "Valor": "9 kN"}]}
    assert values(memo("R = analise.resolver(M)", **options))["R.phi"] == 0.003
    alone = memo("R = analise.resolver(M)", front="norma: NBR 6123:1988", **options)
    assert "R.phi" not in values(alone)


def swapped(one, other):
    return "zona = 1; " + SIDES.replace(one, "?").replace(other, one).replace("?", other)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"frame": swapped("AB", "DE")}, "a parede esquerda não está à esquerda"),
        ({"frame": swapped("BC", "CD")}, "a água esquerda não está à esquerda"),
        ({"frame": swapped("AB", "BC")}, "`BC` não é vertical"),
        ({"frame": swapped("AB", "XY")}, "a barra `XY` não existe"),
        ({"frame": f"zona = 1; {SIDES.replace('CD', 'BC')}"}, "`BC` aparece duas vezes"),
        ({"frame": 'zona = 1; parede_esq = "AB"'}, "faltam as barras da água esquerda"),
        ({"frame": "zona = 1"}, "o vento não diz em que barras atua"),
        ({"frame": f"zona = 3; {SIDES}"}, "não pode ser maior que 2"),
        ({"frame": SIDES}, "falta o argumento `zona`"),
        ({"joints": JOINTS | {"C": (7.5, 5)}}, "desce em direção à cumeeira"),
        ({"loads": [{"Nó": "C", "Valor": "9 kN"}]}, "as cargas da tabela são de cálculo"),
        ({"site": PLAIN.replace("S_3 = 1", "grupo = 4")}, "é o das vedações"),
        ({"lines": BOTH, "wind": ""}, "passe esses casos ao modelo"),
        ({"lines": BOTH.replace("G; W", "G")}, "o caso `W_0a` não entra nas combinações"),
        ({"lines": BOTH.replace('"empuxo"', '"empuxo"; 2 kN')}, "só se combinam numa análise"),
    ],
)
def test_refusals(options, message):
    assert message in said(error(memo(**options)))


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"shed": SHED.replace("10°", "12°")}, "tem 10° de inclinação"),
        ({"shed": SHED.replace("15 m", "20 m")}, "somam 7,5 m em planta, e a edificação tem 10 m"),
        ({"shed": SHED.replace("6 m", "7 m")}, "somam 6 m de altura"),
        (
            {
                "joints": JOINTS | {"F": (-0.5, 6 - RISE / 15)},
                "members": bars("AB", "BC", "CD", "DE", "FB"),
                "frame": f"zona = 1; {SIDES.replace('BC', 'FB; BC')}",
            },
            "a água esquerda passa 0,5 m da parede",
        ),
    ],
)
def test_a_frame_that_is_not_the_buildings(options, message):
    record = memo(**options)
    assert not record.errors and message in record.diagnostics[0].message


def test_a_face_takes_a_range_or_a_group():
    members = bars("AB", "DE") + bars("BC", Barra="V1", Grupo="esquerda") + bars("CD", Barra="V2")
    sides = "zona = 1; " + SIDES.replace("BC", "esquerda").replace("CD", "V2..V2")
    found = reactions("W_90a", members=members, frame=sides)[1]
    assert [*found[0], *found[1]] == approx([x for each in reactions("W_90a")[1] for x in each])
    overlapping = memo(members=members, frame=sides.replace("V2..V2", "V1..V2"))
    assert "a barra `V1` aparece em duas faces" in said(error(overlapping))
