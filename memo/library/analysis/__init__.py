"""The analysis of beams, plane frames and trusses, for any standard."""
