"""NBR 8800:2008: every cell of its tables of factors, steels, limits and distances.

The tables are second-hand, from the transcriptions that docs/manual/nbr8800.md describes.
"""

import pytest
from pytest import approx

from tests.support.helpers import NBR
from tests.support.probes import Memo, assert_limit

MEMO = Memo(NBR)
TYPES = ("normal", "especial", "de construção", "excepcional")
PERMANENT = {
    "peso próprio do aço": (1.25, 1.15, 1.10),
    "pré-moldados": (1.30, 1.20, 1.15),
    "moldados no local": (1.35, 1.25, 1.15),
    "industrializados com adições": (1.40, 1.30, 1.20),
    "equipamentos": (1.50, 1.40, 1.30),
    "permanente indireta": (1.20, 1.20, 0),
}
VARIABLE = {  # γ in normal and special combinations, then ψ_0, ψ_1 and ψ_2
    "uso residencial": (1.5, 1.3, 0.5, 0.4, 0.3),
    "uso comercial": (1.5, 1.3, 0.7, 0.6, 0.4),
    "depósito": (1.5, 1.3, 0.8, 0.7, 0.6),
    "vento": (1.4, 1.2, 0.6, 0.3, 0),
    "temperatura": (1.2, 1.0, 0.6, 0.5, 0.3),
    "passarela": (1.5, 1.3, 0.6, 0.4, 0.3),
    "ponte rolante na viga": (1.5, 1.3, 1.0, 0.8, 0.5),
    "ponte rolante no pilar": (1.5, 1.3, 0.7, 0.6, 0.4),
    "truncada": (1.2, 1.1, 1, 1, 1),  # no ψ was found for it, and the manual says so
}


def extremes(kind, more="", **actions):
    """Each action is its kind and its value. An exceptional one of 1000 N joins its combination."""
    actions |= {"X": ("excepcional", 1000)} if kind == "excepcional" else {}
    memo = MEMO.then(*(f'{name} = acao("{x}"; {value} N)' for name, (x, value) in actions.items()))
    found = memo(f'combinacoes({"; ".join(actions)}; tipo = "{kind}"{more})')
    return [found[name] - 1000 * ("X" in actions) for name in ("F_max", "F_min")]


@pytest.mark.parametrize("kind", PERMANENT)
def test_a_permanent_action_in_each_combination(kind):
    normal, special, exceptional = PERMANENT[kind]
    relief = 0 if "indireta" in kind else 1
    for name, gamma in zip(TYPES, (normal, special, special, exceptional), strict=True):
        assert extremes(name, G=(kind, 1)) == approx([gamma, relief])


@pytest.mark.parametrize("kind", VARIABLE)
def test_a_variable_action_leading_and_accompanying(kind):
    normal, special, *psi = VARIABLE[kind]
    alone = {"normal": normal, "especial": special, "excepcional": psi[0]}
    alone |= {"rara": 1, "frequente": psi[1], "quase permanente": psi[2]}
    for name, factor in alone.items():
        found = extremes(name, G=("empuxo", 0), Q=(kind, 1))
        assert found[0] == approx(factor), name
    led = {"normal": 150 + normal * psi[0], "rara": 100 + psi[1], "frequente": 70 + psi[2]}
    for name, total in led.items():
        assert extremes(name, L=("garagem", 100), Q=(kind, 1))[0] == approx(total), name


@pytest.mark.parametrize(
    ("occupancy", "permanent", "variable"),
    [(5, (1.40, 1.30, 1.20), (1.40, 1.20, 0.6)), (5.1, (1.35, 1.25, 1.15), (1.50, 1.30, 0.6))],
)
def test_grouped_actions(occupancy, permanent, variable):
    """In the exceptional combination the wind accompanies, with γ = 1 and ψ_0 = 0,6."""
    for name, g, q in zip(("normal", "especial", "excepcional"), permanent, variable, strict=True):
        more = f"; q_uso = {occupancy} kN/m2"
        assert extremes(name, more, G=("empuxo", 10), W=("vento", 1))[0] == approx(10 * g + q)


STEELS = {"MR 250": (250, 400), "AR 350": (350, 450), "AR 350 COR": (350, 485)}
STEELS |= {"AR 415": (415, 520), "A36": (250, 400), "A572 Gr 50": (345, 450), "A588": (345, 485)}
STEELS |= {"A992": (345, 450), "A572 Gr 42": (290, 415), "A572 Gr 60": (415, 520)}
STEELS |= {"A572 Gr 55": (380, 485)}


@pytest.mark.parametrize("name", STEELS)
def test_the_steels(name):
    found = MEMO(f'aco("{name}")')
    assert [found[x] for x in ("f_y", "f_u", "E", "G")] == approx([*STEELS[name], 200e3, 77e3])


@pytest.mark.parametrize(("name", "thickest"), [("A36", 200), ("A572 Gr 50", 100)])
def test_a_grade_holds_up_to_a_thickness(name, thickest):
    def tie(t):
        memo = MEMO.of(f"perfil_chato(400 mm; {t} mm)", name)
        return memo.refusal("tracao(P; S; A_n = P.A; C_t = 1)")

    assert_limit(tie, thickest, "só vale para espessuras")


def test_the_scope_of_the_steels():
    assert_limit(lambda x: MEMO.refusal(f"aco(f_y = {x} MPa)"), 450, "passa de 450")
    assert_limit(
        lambda x: MEMO.refusal(f"aco(f_y = 300 MPa; f_u = {x} MPa)"), 354, "1,18", least=True
    )


DIVISORS = {"viga de cobertura": 250, "viga de piso": 350, "viga que suporta pilar": 500}
DIVISORS |= {"terça": 180, "terça sob sucção": 120}
DIVISORS |= {"travessa no plano": 180, "travessa fora do plano": 120}
DIVISORS |= {"viga de rolamento abaixo de 200 kN": 600, "viga de rolamento de 200 kN ou mais": 800}
DIVISORS |= {"viga de rolamento siderúrgica": 1000, "viga de rolamento, horizontal": 400}
DIVISORS |= {"viga de rolamento siderúrgica, horizontal": 600, "topo de galpão": 300}
DIVISORS |= {"nível da ponte rolante": 400, "nível da ponte rolante siderúrgica": 400}
DIVISORS |= {"topo de edifício": 400, "entre pisos": 500}


@pytest.mark.parametrize("kind", DIVISORS)
def test_the_displacement_limits(kind):
    assert MEMO(f'deslocamento("{kind}"; L = 6 m)')["delta_lim"] == approx(6000 / DIVISORS[kind])


@pytest.mark.parametrize(
    ("arguments", "limit"),
    [
        ('"viga de piso"; L = 3.5 m; alvenaria = "sim"', 10),
        ('"viga de piso"; L = 7 m; alvenaria = "sim"', 15),
        ('"nível da ponte rolante siderúrgica"; L = 24 m', 50),
    ],
)
def test_the_limits_in_millimetres(arguments, limit):
    assert MEMO(f"deslocamento({arguments})")["delta_lim"] == approx(limit)


EDGES = {12.7: (22, 19), 16: (29, 22), 19.05: (32, 26), 20: (35, 27), 22: (38, 29), 24: (42, 31)}
EDGES |= {25.4: (44, 32), 27: (50, 38), 30: (53, 39), 36: (64, 46)}


@pytest.mark.parametrize("d", [*EDGES, 13, 16.5, 19.5, 20.5, 23, 24.5, 26, 29, 33])
def test_the_least_distance_to_an_edge_is_that_of_the_next_bolt_up(d):
    memo = MEMO.then(f'B = parafusos("A325"; d_b = {d} mm; n = 1)')
    found = memo(
        'espacamentos(B; t = 10 mm; e = 70 mm; e_lat = 70 mm; borda_lat = "laminada ou maçarico")'
    )
    assert (found["e_min"], found["e_lat_min"]) == approx(EDGES[min(x for x in EDGES if x >= d)])


@pytest.mark.parametrize("t", [8, 16])
def test_the_greatest_distances(t):
    memo = MEMO.then('B = parafusos("A325"; d_b = 20 mm; n = 3; s = 60 mm)')
    found = memo(f"espacamentos(B; t = {t} mm; e = 40 mm; e_lat = 40 mm)")
    expected = [54, min(24 * t, 300), min(12 * t, 150), 120]
    assert [found[x] for x in ("s_min", "s_max", "e_max", "B.l_c")] == approx(expected)


@pytest.mark.parametrize(
    ("name", "d", "f_ub"),
    [
        *[("A307", 20, 415), ("A490", 20, 1035), ("4.6", 20, 400), ("8.8", 20, 800)],
        *[("10.9", 20, 1000), ("A325", 24, 825), ("A325", 25.4, 825), ("A325", 25, 725)],
        ("A325", 27, 725),
    ],
)
def test_the_strength_of_a_bolt(name, d, f_ub):
    assert MEMO(f'parafusos("{name}"; d_b = {d} mm; n = 1)')["f_ub"] == approx(f_ub)


@pytest.mark.parametrize(
    ("t", "leg"), [(6.35, 3), (6.5, 5), (12.5, 5), (12.7, 6), (19, 6), (19.5, 8)]
)
def test_the_least_leg_goes_by_the_thinner_part(t, leg):
    memo = MEMO.then('S = aco("A36")')
    weld = 'solda_filete(S; "E70"; d_w = 5 mm; l_w = 99 mm; t = {} mm; t_borda = {} mm)'
    for parts in ((t, 25), (25, t)):
        assert memo(weld.format(*parts))["d_w_min"] == approx(leg)
    assert memo(weld.format(25, t))["d_w_max"] == approx(t - 1.5)
