"""The formulas that the editions of NBR 8800 share. They cite clauses by name."""

# Importing a module puts its functions in `edition.SHARED`.
from . import deflection, sections, steel  # noqa: F401
from .members import concentrated, interaction, net_section  # noqa: F401
from .whole_member import call  # noqa: F401
