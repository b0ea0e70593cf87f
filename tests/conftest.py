import gc
import os

import pytest
from hypothesis import settings

# The tests run in a process for each core, and their matrices are too small to gain from threads.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

settings.register_profile("quick", derandomize=True, deadline=None, max_examples=150, database=None)
settings.register_profile("long", deadline=None, max_examples=5000, database=None)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "quick"))


def pytest_collection_modifyitems(items):
    """Mark as slow the end-to-end, validation and property tests, and as quick all not slow."""
    for item in items:
        folder = item.path.relative_to(item.config.rootpath).parts[1]
        if folder in ("end_to_end", "validation") or hasattr(item.function, "hypothesis"):
            item.add_marker(pytest.mark.slow)
        elif not item.get_closest_marker("slow"):
            item.add_marker(pytest.mark.quick)


def pytest_collection_finish():
    """Collect garbage as the command does, and never walk the tests themselves to find it."""
    from memo.cli.__init__ import GC_THRESHOLDS

    gc.set_threshold(*GC_THRESHOLDS)
    gc.freeze()


@pytest.fixture
def office(tmp_path, monkeypatch, capsys):
    from tests.support.gits import Office

    monkeypatch.chdir(tmp_path)
    return Office(tmp_path, capsys)
