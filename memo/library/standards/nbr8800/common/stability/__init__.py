"""Second-order effects."""

# Importing a module puts its functions in `edition.SHARED`.
from . import second_order  # noqa: F401
