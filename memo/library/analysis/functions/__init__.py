"""The functions of the namespace `analise`."""

from importlib import import_module

from memo.library.analysis.functions.namespace import ANALYSIS

# Importing a module registers its functions.
for _module in (
    "beams",
    "frames",
    "trusses",
    "portals",
    "solving",
    "queries",
    "foundations",
    "members",
    "summing",
    "critical",
    "collapse",
    "vibration",
):
    import_module(f"{__name__}.{_module}")

__all__ = ["ANALYSIS"]
