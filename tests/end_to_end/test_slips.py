"""No slip in a project gives a lower ratio in silence."""

import random
from functools import cache

import pytest

from tests.support.fuzzing import files_of
from tests.support.helpers import PROJECTS, run
from tests.support.slips import KINDS, slips

_TRIED = {"galpao": 1, "portico": 3, "tesoura": 1}  # of each kind; the others get every slip


def texts(path):
    return {name: data.decode() for name, data in files_of(path).items()}


def worked(path, files):
    return run(files[path.name], files)


@cache
def as_written(path):
    return worked(path, texts(path))


CASES = [(path, kind) for path in PROJECTS for kind in KINDS if slips(kind, texts(path))]


@pytest.mark.parametrize("path", PROJECTS, ids=lambda path: path.stem)
def test_no_project_raises_a_notice(path):
    assert as_written(path).checks and not as_written(path).diagnostics


def test_every_kind_of_slip_is_made_in_several_projects():
    assert all(sum(kind is each for _, each in CASES) >= 5 for kind in KINDS)


@pytest.mark.parametrize(("path", "kind"), CASES, ids=[f"{p.stem}-{k.__name__}" for p, k in CASES])
def test_a_slip_gives_an_error_a_notice_or_no_lower_ratio(path, kind):
    files, right = texts(path), as_written(path).governing.ratio
    every = slips(kind, files)
    count = min(len(every), _TRIED.get(path.stem, len(every)))
    for slip in random.Random(path.stem).sample(every, count):
        record = worked(path, slip.made_in(files))
        told = record.errors or record.notices
        assert told or record.governing.ratio >= right * (1 - 1e-9), slip.told(files)
