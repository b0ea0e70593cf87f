"""`memo check --pendencias` prints lines that answer exactly their items."""

import pytest

from memo.cli.pending import format_pending
from tests.support.helpers import EC3, NBR, NOTICED, PROJECTS, run, source

pytestmark = pytest.mark.slow

BENT = "flexao({}; S; M_Sd = 10 kN.m; L_b = {})\n"
LOST = "g = 8 kN/m\nq = 5 kN/m\nverificar 1,4 * g <= 15 kN/m\n"
DATA = 'S = aco("MR250")\nP = perfil("W 150x13")\n'
TABLE = (
    "Tabela: T {#t}\n| Peça | Perfil | M_Sd (kN.m) |\n|-|-|-|\n| V1 | P | 9 |\n| V10 | P | 8 |\n\n"
)
ROWS = 'para_cada(flexao; tabela("t"); S = S; L_b = 3 mm)\n'
MEMOS = {
    **NOTICED,
    "one section everywhere": source(DATA + BENT.format("P", "0 m") + LOST, NBR)
    + TABLE
    + source(ROWS)
    + f"# A {{escopo=V1}}\n{source(BENT.format('P', '3 mm') + LOST)}"
    + f"## B {{escopo=V1}}\n{source(BENT.format('P', '0 m'))}"
    + f"# C {{escopo=V2}}\n{source(ROWS)}",
    "twin sections": source(
        f'{DATA}Q = perfil("W 150x13")\nR = perfil("W 150x18")\n'
        + BENT.format("P", "0 m")
        + BENT.format("Q", "0 m"),
        NBR,
    ),
    "lines in a message": "".join(
        f"# T\n{source(x)}" for x in ("b = 1 m", "b = 2 m", "verificar b <= 3 m")
    ),
    "spans": source(
        DATA + "U = analise.viga(vãos = [3 m; 3 m]; q = 2 kN/m; P = P; S = S)\n"
        "verificar analise.flecha(U; vão = 1).flecha_max <= 9 mm",
        NBR,
    ),
    "national values": source("parametros()", EC3),
}


def calls(record):
    assert not record.errors, record.errors
    lines = format_pending(record).splitlines()
    return [x.replace('"…"', '"ver o desenho 12"') for x in lines if not x.startswith("#")]


def assert_answers_exactly(text, files=None):
    """Paste every line at once: no two answer the same item, and nothing is left."""
    before = run(text, files)
    lines = calls(before)
    after = run(f"{text}\n\n" + source("\n".join(lines)), files) if lines else before
    assert not calls(after) and not after.gaps and not after.notices
    assert all(each.source for each in after.second_hand)
    answers = [each.origin.id for each in (*after.justified, *after.second_hand)]
    assert len(answers) == len(set(answers)) == len(lines) + len(before.justified)
    items = [(gap.member, label) for gap in before.gaps for label in gap.labels]
    items = sorted(items + [(x.member, x.item) for x in before.justified])  # and the memo's own
    assert sorted((x.member, x.item) for x in after.justified if not x.is_notice) == items
    assert (after.values, after.checks) == (before.values, before.checks)


@pytest.mark.parametrize("name", MEMOS)
def test_all_the_lines_together_leave_nothing_open(name):
    assert calls(run(MEMOS[name]))
    assert_answers_exactly(MEMOS[name])


@pytest.mark.parametrize("name", MEMOS)
def test_each_line_alone_takes_only_itself_off_the_list(name):
    lines = calls(run(MEMOS[name]))
    for line in lines:
        left = calls(run(f"{MEMOS[name]}\n{source(line)}"))
        assert left == [each for each in lines if each != line]


def test_a_line_still_answers_when_pasting_it_moves_the_lines_of_its_notice():
    text = MEMOS["lines in a message"]
    assert not run(source("\n".join(calls(run(text)))) + text).diagnostics


@pytest.mark.parametrize("path", PROJECTS, ids=lambda path: path.stem)
def test_the_projects(path):
    beside = (each for each in path.parent.rglob("*") if each.is_file())
    files = {each.relative_to(path.parent).as_posix(): each.read_bytes() for each in beside}
    assert_answers_exactly(path.read_text("utf-8"), files)


def test_the_command_prints_a_block_that_is_refused_until_it_is_filled_in(office):
    office.write({"v.md": (text := source(LOST))})
    status, printed, _ = office.memo("check", "--pendencias", "v.md")
    assert status == 0
    assert printed.splitlines() == [
        "# v.md: 1 pendência",
        "# Avisos",
        'justificar("q = 5 kN/m não chega a nenhuma verificação"; motivo = "…")',
    ]
    office.write({"v.md": text + source(printed)})
    status, _, told = office.memo("check", "v.md")
    assert status == 2 and "v.md:10:67: erro: `motivo` está por preencher" in told


def test_a_failure_keeps_its_exit_status_and_is_not_passed_over(office):
    office.write({"v.md": source("verificar 2 <= 1")})
    status, printed, _ = office.memo("check", "--pendencias", "v.md")
    assert status == 1 and "não se justificam: 1" in printed
