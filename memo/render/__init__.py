"""Record in, pages out. Knows no standard."""
