"""What a run yields, as immutable plain data: entries, prose, formulas, figures and traces."""
