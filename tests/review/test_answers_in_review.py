"""An answer is part of the results, so a change to it shows in `--frozen` and in `memo diff`."""

import pytest

from memo.review.results import differences, results
from tests.support.helpers import EC3, NBR, run, source

BEAM = 'flexao(perfil("W 150x13"); aco("MR250"); M_Sd = 10 kN.m; L_b = 0 m)\n'
CASES = [
    (NBR, BEAM, 'justificar("localizadas"; motivo = "{}")', "W 150x13: forças localizadas (5.7)"),
    (
        NBR,
        f"{BEAM}q = 5 kN/m\n",
        'justificar("não chega"; motivo = "{}")',
        'aviso "não chega"',
    ),
    (EC3, "parametros()\n", 'conferido("eta"; fonte = "{}")', 'regra "eta"'),
]


@pytest.mark.parametrize(("front", "lines", "call", "key"), CASES)
def test_adding_rewording_or_removing_one_makes_the_results_stale(front, lines, call, key):
    versions = ("", call.format("ver desenho"), call.format("ver b = {}"))
    records = [run(source(lines + each, front)) for each in versions]
    assert f'\n{key} = "' in results(records[1]).decode()
    for old in records:
        for new in records:
            found = differences(results(old), "r", new)
            assert len(found) == (old is not new) and all(key in each.text for each in found)


@pytest.mark.parametrize(("front", "lines", "call", "key"), CASES)
def test_the_diff_shows_the_reason(office, front, lines, call, key):
    office.commit({"v.md": source(lines, front)})
    office.write({"v.md": source(lines + call.format("ver desenho"), front)})
    added = office.memo("diff")[1]
    assert key in added and "ver desenho" in added
    office.commit()
    office.edit("v.md", "ver desenho", "ver ensaio")
    reworded = office.memo("diff")[1]
    assert "ver desenho" in reworded and "ver ensaio" in reworded
