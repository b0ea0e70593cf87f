import os

import pytest
from hypothesis import settings

# The tests run in a process for each core, and their matrices are too small to gain from threads.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

settings.register_profile("quick", derandomize=True, deadline=None, max_examples=150, database=None)
settings.register_profile("long", deadline=None, max_examples=5000, database=None)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "quick"))

# The language, each standard's rules and `barra`, the notices and the exports.
_QUICK = (
    *("test_expressions", "test_errors", "test_scopes", "test_routines", "test_markdown"),
    *("test_notices", "test_doubts", "test_unverified", "test_exports", "test_member_tables"),
    *("test_nbr8800_bars", "test_nbr8800_2024", "test_ec3_bars", "test_cold_bars"),
    *("test_analysis_beams", "test_analysis_checks", "test_results"),
)


def pytest_collection_modifyitems(items):
    for item in items:
        if item.path.stem in _QUICK or item.path.parent.name == "rules":
            item.add_marker(pytest.mark.quick)


@pytest.fixture
def office(tmp_path, monkeypatch, capsys):
    from gits import Office

    monkeypatch.chdir(tmp_path)
    return Office(tmp_path, capsys)
