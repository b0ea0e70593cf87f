"""A deflection is of one whole span, be it cranked or hinged, and never of more or of less."""

from math import hypot

from pytest import approx

from tests.support.helpers import error, values
from tests.support.structures import INERTIA, E, at, bars, frame, nodes, on


def _sag(joints, members, loads, names):
    return frame(joints, members, loads, f'Y = analise.flecha(M; barra = "{names}")')


def _stair(names):
    joints = nodes(A=(0, 0, "fixo"), B=(4, 3), C=(6, 3), D=(10, 6, "móvel"))
    return _sag(joints, bars("AB", "BC", "CD"), [at("B", "10 kN"), at("C", "10 kN")], names)


def _notices(record):
    assert not record.errors, record.errors
    return [(each.message, each.hint) for each in record.diagnostics if "vão" in each.message]


def test_a_cranked_span_sags_vertically_over_its_length_in_plan():
    """By virtual work, with a unit load at mid-span, whose moment is x / 2."""
    flight, landing = hypot(4, 3) * 40e3 * 2 / 3, 1 * 40e3 * (2 + 2.5) / 2
    for names in ("AB + BC + CD", "CD; AB; BC"):
        record = _stair(names)
        assert values(record)["Y.flecha_max"] == approx(2 * (flight + landing) / E / INERTIA, 1e-5)
        assert values(record)["Y.L"] == approx(10)
        assert not _notices(record)


def test_the_midst_of_a_span_is_noticed_with_the_whole_one():
    ((message, hint),) = _notices(_stair("BC"))
    assert "só parte de um vão" in message
    assert hint.endswith('barra = "AB; BC; CD"')


def test_a_chord_sags_from_support_to_support():
    """A king-post truss with 3-4-5 bars: δ = Σ N² L / (P E A)."""
    joints = nodes(A=(0, 0, "fixo"), B=(4, 0), C=(8, 0, "móvel"), D=(4, 3))
    members = bars("AB", "BC", "AD", "DC", "BD", A="10 cm2", **{"Ligação": "treliça"})
    record = _sag(joints, members, [at("B", "60 kN")], "AB; BC")
    work = 2 * 40e3**2 * 4 + 2 * 50e3**2 * 5 + 60e3**2 * 3
    assert values(record)["Y.flecha_max"] == approx(work / (60e3 * E * 10e-4))
    assert values(record)["Y.L"] == approx(8)
    assert not _notices(record)


def test_two_spans_do_not_pass_for_one_twice_as_long():
    def sag(rise, names="AB; BC"):
        joints = nodes(A=(0, 3, "fixo"), B=(5, 3), C=(10, 3 + rise, "móvel"), D=(5, 0, "fixo"))
        return _sag(joints, bars("AB", "BC", "DB"), [on("AB; BC", "5 kN/m")], names)

    ((message, hint),) = _notices(sag(0))
    assert "apoia-se no nó `B`" in message
    assert hint.endswith('barra = "AB"')
    assert "apoia-se no nó `B`" in error(sag(1)).message
    assert "nem se seguem num só vão" in error(sag(0, "AB; DB")).message
    assert not _notices(sag(0, "AB"))
