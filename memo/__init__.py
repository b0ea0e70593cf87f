"""Compiles structural calculation memos. `check` and `build` are the whole Python interface."""

from importlib import import_module
from typing import TYPE_CHECKING

from memo.version import __version__

if TYPE_CHECKING:
    from memo.pipeline import build, check

__all__ = ["__version__", "build", "check"]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """On first use, so that the command can set its process up before numpy loads."""
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module("memo.pipeline"), name)

    def __dir__() -> list[str]:
        return [*globals(), "build", "check"]
