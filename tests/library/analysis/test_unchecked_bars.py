"""The bars that no check took are read as ranges, and stay one item each for a program."""

from tests.support.helpers import NBR, error, page
from tests.support.structures import frame, frame_text, gaps, on

_NODES = [{"Nó": f"N{i}", "x (m)": 2 * i, "y (m)": 0, "Apoio": "fixo"} for i in range(7)]
_BARS = [{"Barra": "V1..V6", "Início": "N0..N5", "Fim": "N1..N6", "Perfil": "P"}]
_CHECK = 'barra(P; S; analise.esforcos(M; barra = "V2"; passo_sup = 0 m))'
_DATA = {
    "front": NBR,
    "before": 'P = perfil("W 310x38,7")\nS = aco("A572 Gr 50")',
    "more": "; S",
}
_MODEL = _NODES, _BARS, [on("todas", "40 kN/m")]


def _justified(text):
    return frame(*_MODEL, f'{_CHECK}\njustificar("{text}"; motivo = "são iguais")', **_DATA)


def test_the_pages_list_them_as_ranges():
    assert "barras V1 e V3 a V6" in page(frame_text(*_MODEL, _CHECK, **_DATA))
    assert {"barra V1", "barra V4"} <= gaps(frame(*_MODEL, _CHECK, **_DATA))


def test_they_are_justified_as_they_are_listed():
    assert [x for x in gaps(_justified("barras V1 e V3 a V5")) if "barra" in x] == ["barra V6"]
    assert '"barra V2"' in error(_justified("barras V1 e V2")).message


def test_a_list_takes_one_row_of_the_table_of_answers():
    lines = f'{_CHECK}\njustificar("barras V3 a V6"; motivo = "são iguais")'
    assert page(frame_text(*_MODEL, lines, **_DATA)).count("são iguais") == 1
