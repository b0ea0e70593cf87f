"""The editor's run skips the printing and remembers lines, and says what `memo check` says."""

import pytest
from lsprotocol import types

from memo.editor.lsp import analysis
from memo.editor.lsp.positions import Positions
from memo.evaluator.run import annotate, evaluate
from memo.evaluator.state.notebook import Notebook
from memo.language.calc.statement_cache import StatementCache
from memo.language.markdown.reader import parse
from memo.language.text import Source
from memo.pipeline import deep_stack
from memo.sources import Disk
from tests.support.helpers import NBR, PROJECTS, InMemory, source

BEAM = 'P = perfil("W 150x13")\nS = aco("MR250")\n'
FAULTY = [
    "",
    "---\ntitulo: T\n",
    "---\nnorma: NBR 8800\ncor: azul\n---\n![planta](falta.png)\n",
    "# A\n`calc L = 1 m` `calc M = 2 * L`\n# B\n`calc L = 2 m`\n# C\n`calc M + L` `calc L`\n",
    source("a = 1 m + 1 kN\nb = a * 2\nc = (2\nd = x\nv = [2,5]\n- 3"),
    source("- 3\nv = [2,5]\nw = 1.250"),
    source("1\n- 3\nv = [2,5]\nw = 1.250"),
    source("verificar 1.250 <= 2\nz = y", "decimal: ponto"),
    source("verificar 1.250 <= 2\nz = y", "decimal: virgula"),
    source("a = (1 +\n  2)\nb = a + z"),
    source("a = (1 +\n  2 m)\nb = a"),
    source("\tb = 1 m + 1"),
    source("    b = 1 m + 1"),
    source("definir f(a)\n  b = a * 2  # dobro [5.1]\n  verificar b <= 1\nfim\nf(3)\nf(1 m)"),
    source(BEAM + "flexao(P; S; M_Sd = 90 kN.m; L_b = 2 m)\nflexao(P; S; L_b = 2)", NBR),
    source('incluir "falta.md"\nT = tabela("falta.csv")'),
    # These are refused only as they are printed.
    source("verificar (1e99)^2 <= (1e-99)^2\nx = 1"),
    source("a = 1 [m^20*m^20]\nb = a * 2 cm / a -> mm\nc = b"),
]


def both(name, sources, recall):
    notebook = Notebook(lambda: None, recall)
    with deep_stack():
        record = evaluate(name, name, sources)
        diagnostics, _ = annotate(name, sources, notebook)
    verdicts = [each for worked in notebook.worked.values() for each in worked.verdicts]
    assert diagnostics == record.diagnostics
    assert [(x.comparison.holds, x.ratio) for x in verdicts] == [
        (x.ok, x.ratio) for x in record.checks
    ]
    return record


@pytest.mark.parametrize("path", [x for x in PROJECTS if x.stem != "galpao"], ids=lambda x: x.stem)
@pytest.mark.slow
def test_a_project_has_the_checks_of_the_command(path):
    assert both(path.name, Disk(path.parent), StatementCache()).checks


def test_faulty_memos_have_the_diagnostics_of_the_command_whatever_was_typed_before():
    recall = StatementCache()
    for text in (*FAULTY, *reversed(FAULTY)):
        recall = StatementCache(recall.now)
        assert both("m.md", InMemory({"m.md": text.encode()}), recall).diagnostics, text


@pytest.mark.parametrize("path", PROJECTS, ids=lambda x: x.stem)
def test_remembered_lines_that_moved_parse_as_if_new(path):
    text, sources, first = path.read_text(encoding="utf-8"), Disk(path.parent), StatementCache()
    parse(Source("m.md", text), sources, first)

    again = parse(Source("m.md", f"\n\n{text}"), sources, StatementCache(first.now))

    assert first.now
    assert again.program == parse(Source("m.md", f"\n\n{text}"), sources).program


def test_a_run_can_be_ended_inside_one_statement():
    text = source("definir f(n) = se(n < 1; 1; f(n - 1) + f(n - 1))\nx = f(60)")
    beats = iter(range(500))

    def pulse():
        if next(beats, None) is None:
            raise analysis.Superseded

    with pytest.raises(analysis.Superseded), deep_stack():
        annotate("m.md", InMemory({"m.md": text.encode()}), Notebook(pulse))


def test_an_internal_error_is_logged_and_shown(tmp_path, monkeypatch, caplog):
    (tmp_path / "m.md").write_text(source("a = 1"))
    monkeypatch.setattr(analysis, "annotate", lambda *_: 1 / 0)

    (found,) = analysis.analyse(tmp_path / "m.md", {}, "utf-16", None, lambda: None).diagnostics

    assert found.message == "erro interno (ZeroDivisionError('division by zero'))"
    assert "ZeroDivisionError" in caplog.text


@pytest.mark.parametrize(("encoding", "units"), [("utf-8", 12), ("utf-16", 7), ("utf-32", 6)])
def test_positions_in_each_encoding(encoding, units):
    """Before the x: a BOM (3 bytes), an emoji (4), an e (1) with its accent (2), a tab, a space."""
    positions = Positions("\ufeff🏗e\u0301\t x\u2028y\r\nz", encoding)

    assert positions.position(1, 5) == types.Position(0, units)
    assert positions.place(types.Position(0, units)) == (1, 5)
    assert positions.position(2, 1).line == 0  # a line separator ends no line of the editor's
    assert positions.place(types.Position(1, 1)) == (3, 2)
