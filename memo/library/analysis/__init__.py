"""The analysis of beams, plane frames and trusses, for any standard."""

from importlib import import_module

from memo.library.analysis.namespace import ANALYSIS

# Importing a module registers its functions.
for _module in (
    *("beams", "frames", "solving", "queries", "members", "critical", "collapse"),
    "finite_strips",
):
    import_module(f"{__name__}.{_module}")

__all__ = ["ANALYSIS"]
