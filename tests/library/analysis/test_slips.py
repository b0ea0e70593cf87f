"""Slips made on real jobs with a frame: each is told with a fix, and no right memo is doubted."""

import pytest

from tests.support.helpers import error, run, source
from tests.support.structures import at, bars, frame, gaps, nodes, on, table

_NBR = "norma: NBR 8800:2024"
_PORTAL = nodes(A=(0, 0, "engaste"), B=(0, 4), C=(8, 4), D=(8, 0, "engaste"))
_DATA = 'P = perfil("W 310x38,7")\nS = aco("A572 Gr 50")\n'
_DATA += 'G = acao("elementos construtivos")\nW = acao("vento")'
_SOLVED = "R = analise.resolver(M; combinacoes(G; W))\n"
_PUSH = at("B", "9 kN", "x", Caso="W")


def _portal(lines, wind=_PUSH, weight="8 kN/m"):
    loads = [on("BC", weight, Caso="G"), wind]
    members = bars("AB", "BC", "DC", Perfil="P")
    return frame(_PORTAL, members, loads, lines, _NBR, _DATA, "; S")


def _said(record, words):
    assert not record.errors, record.errors
    return [each for each in record.diagnostics if words in each.message]


@pytest.mark.parametrize(
    ("wind", "is_doubted"),
    [
        (at("B", "9 kN", Caso="W"), True),
        (on("AB", "-2 kN/m", Caso="W"), True),
        (at("B", "9 kN", "gravidade", Caso="W"), False),
        (at("B", "-9 kN", Caso="W"), False),
        (on("BC", "2 kN/m", Caso="W"), False),
    ],
)
def test_wind_with_no_direction_does_not_go_down_a_column_in_silence(wind, is_doubted):
    assert bool(_said(_portal(_SOLVED, wind), "não tem direção")) == is_doubted


@pytest.mark.parametrize(("axial", "shear"), [("R_x", "R_y"), ("R_y", "R_x")])
def test_a_base_fed_with_swapped_reactions_is_noticed(axial, shear):
    lines = "definir base(N; H)\n  verificar abs(N) + abs(H) <= 200 kN\nfim\n"
    lines += 'para_cada(base; analise.no(R; "A"); sinal_N = "compressão positiva"; '
    lines += f'N = coluna("{axial}"); H = coluna("{shear}"))'
    assert bool(_said(_portal(_SOLVED + lines), "a força axial é `R_y`")) == (axial == "R_x")


def test_service_loads_on_foundations_ask_for_second_order_only_in_a_slender_frame():
    lines = 'analise.fundacoes(analise.resolver(M; combinacoes(G; W; tipo = "rara")))'

    def left(weight):
        return {x for x in gaps(_portal(lines, weight=weight)) if "resistências" not in x}

    assert not left("8 kN/m")
    assert left("300 kN/m") == {"efeitos globais de segunda ordem"}


def test_a_kink_is_held_by_a_restraint_typed_to_the_centimetre():
    """The flight is 3.1385 m long."""
    joints = nodes(A=(0, 0, "fixo"), B=("2,7", "1,6"), C=(5, "1,6", "móvel"))

    def is_loose(place):
        lines = f'F = analise.esforcos(M; barra = "AB + BC"; travas = {place})\n'
        lines += "barra(P; S; F; L = 6 m; L_x = 6 m; L_y = 4 m; L_z = 4 m; A_n = P.A; C_t = 1)"
        members, loads = bars("AB", "BC", Perfil="P"), [on("todas", "9 kN/m")]
        record = frame(joints, members, loads, lines, _NBR, _DATA, "; S")
        return any("quebra sem travamento" in each for each in gaps(record))

    assert not is_loose("3,14 m")
    assert is_loose("3,1 m")


@pytest.mark.parametrize(
    ("lines", "hint"),
    [
        ("C = combinacoes(G; W)\nanalise.resolver(M; C; C)", "vão numa lista"),
        ('Q = acao("garagem")\nanalise.resolver(M; combinacoes(G; Q; W); sem = "Q")', "sem_cargas"),
        ('dimensionar(barra; "W 150"; S = S; N_Sd = 90 kN)', "dimensione uma rotina"),
    ],
)
def test_a_hint_leads_to_what_was_meant(lines, hint):
    assert hint in error(_portal(lines)).hint


def test_degrees_with_no_celsius_are_told_apart():
    assert "°C" in error(_portal("", on("BC", "20°", Caso="W"))).hint


def test_sizing_tells_when_the_sections_were_refused_and_not_too_weak():
    lines = 'F = analise.esforcos(R; barra = "AB")\n'
    lines += 'dimensionar(barra; "W 310"; S = S; C = F; L_x = 4 m; L_y = 4 m; L_z = 4 m)'
    (warning,) = _said(_portal(_SOLVED + lines, weight="90 kN/m"), "nenhum dos")
    assert "tem na análise o perfil W 310x38,7" in warning.hint


@pytest.mark.parametrize(("other", "is_doubted"), [("AB", False), ("BC", True)])
def test_columns_of_two_storeys_are_not_summed_in_silence(other, is_doubted):
    tables = table("n", nodes(A=(0, 0, "fixo"), B=(0, 3, "x"), C=(0, 6, "x")))
    tables += table("b", bars("AB", "BC", Perfil="P")) + table("c", [at("C", "90 kN")])
    model = 'analise.portico(tabela("n"); tabela("b"); tabela("c"); S)'
    terms = "; ".join(f'analise.esforcos({model}; barra = "{x}")' for x in ("AB", other))
    record = run(source(f"{_DATA}\nanalise.somar({terms})", _NBR) + tables)
    assert bool(_said(record, "o pilar começa em y = 0 m")) == is_doubted
