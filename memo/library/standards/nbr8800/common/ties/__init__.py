"""Members in tension."""

# Importing a module puts its functions in `edition.SHARED`.
from . import net_section  # noqa: F401
