"""The formulas that the editions of NBR 8800 share, by topic. They cite clauses by name."""

# Importing a module puts its functions in `edition.SHARED`.
from . import beams, connections, loads, sections, stability, steel, struts, ties, webs  # noqa: F401
from .whole_member import call  # noqa: F401
