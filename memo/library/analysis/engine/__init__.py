"""The numerical part of the analysis: arrays in SI units, with no names and nothing printed."""
