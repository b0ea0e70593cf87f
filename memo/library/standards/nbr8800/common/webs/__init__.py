"""Webs under concentrated forces, and their stiffeners."""

# Importing a module puts its functions in `edition.SHARED`.
from . import concentrated, panel_zone, stiffeners  # noqa: F401
