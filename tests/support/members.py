"""Ways to run one member's check from a test."""

from pytest import approx

from tests.support.helpers import NBR, calc, error, said, values

NBR_2024 = "norma: NBR 8800:2024"
KNCM, KNM, KN, MM, CM2 = 10, 1000, 1000, 1e-3, 1e-4
E, G = 200e9, 77e9


def member(section, steel, lines, front=NBR):
    """`section` is a name or a call; `steel`, a name or f_y in MPa. The last line defines R."""
    section = section if "perfil" in section else f'perfil("{section}")'
    steel = f'"{steel}"' if isinstance(steel, str) else f"f_y = {steel} MPa"
    *before, last = lines.splitlines()
    return calc("\n".join((f"P = {section}", f"S = aco({steel})", *before, f"R = {last}")), front)


def result(*arguments):
    return {name.removeprefix("R."): si for name, si in values(member(*arguments)).items()}


def refusal(*arguments):
    return said(error(member(*arguments)))


def verdicts(record):
    assert not record.errors, record.errors
    return {check.name: check.ok for check in record.checks}


def open_topics(record):
    assert not record.errors, record.errors
    return {topic for gap in record.gaps for topic in gap.labels}


def assert_exact(found, expected, rel=1e-5, unit=1):
    scaled = {name: value * unit for name, value in expected.items()}
    assert {name: found[name] for name in expected} == approx(scaled, rel=rel)
