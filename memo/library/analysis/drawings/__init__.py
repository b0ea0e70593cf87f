"""Drawings of a model and of its results."""
