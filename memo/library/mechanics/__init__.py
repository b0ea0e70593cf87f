"""Elastic stability, which no standard owns: buckling loads and finite strips."""
