"""An angle's name must tell the truth about it."""

import pytest

from tests.support.helpers import NBR, calc, error


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("L 100x75x8", []),
        ("L 4x3x5/16", []),
        ("Diagonal D1", []),
        ("L 100x75x6", ["as dimensões dadas não são as do nome `L 100x75x6`"]),
        ("2L 100x75x8", ["`2L 100x75x8` é o nome de um par, mas a cantoneira é uma só"]),
    ],
)
def test_a_name_with_other_sizes_gets_a_notice(name, words):
    record = calc(f'P = perfil_laminado_l("{name}"; 100 mm; 8 mm; b_2 = 75 mm; r = 0)', NBR)
    assert [each.message for each in record.diagnostics] == words


def test_a_pair_of_unequal_angles_is_not_offered_as_a_single_one():
    assert "só tem pares" in error(calc('P = perfil("2L 100x75x8")', NBR)).hint
