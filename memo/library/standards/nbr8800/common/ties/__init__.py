"""Members in tension."""

# Importing a module puts its functions in `edition.SHARED`.
from . import net_section, shear_lag  # noqa: F401
