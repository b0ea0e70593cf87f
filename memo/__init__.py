"""Compiles structural calculation memos. `check` and `build` are the whole Python interface."""

from memo.pipeline import build, check
from memo.version import __version__

__all__ = ["__version__", "build", "check"]
