"""The shape of a folded sheet, in plain floats. A point is a complex number, in metres."""
