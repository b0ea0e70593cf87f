"""Notices about actions, which every standard shares."""

import pytest

from tests.support.helpers import EC3, NBR, run, source


@pytest.mark.parametrize(
    ("front", "kind", "is_doubted"),
    [
        (NBR, "uso comercial", True),
        (NBR, "sobrecarga de cobertura", False),
        (EC3, "escritórios", True),
        (EC3, "cobertura", False),
    ],
)
def test_only_a_roofs_imposed_load_may_exclude_the_wind(front, kind, is_doubted):
    lines = f'Q = acao("{kind}"; 9 kN/m; grupo = "a")\nW = acao("vento"; 8 kN/m; grupo = "a")\n'
    record = run(source(lines + "combinacoes(Q; W)", front))
    assert not record.errors
    doubts = [x for x in record.diagnostics if "`Q` nunca atua com as outras" in x.message]
    assert len(doubts) == is_doubted
