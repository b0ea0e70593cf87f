"""The analysis of beams, plane frames and trusses, for any standard."""

from importlib import import_module

from memo.library.analysis.functions.namespace import ANALYSIS

# Importing a module registers its functions.
for _module in (
    *("functions.beams", "functions.frames", "functions.solving", "functions.queries"),
    *("functions.members", "functions.critical", "functions.collapse", "functions.finite_strips"),
):
    import_module(f"{__name__}.{_module}")

__all__ = ["ANALYSIS"]
