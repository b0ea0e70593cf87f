"""The functions that a memo can call: each standard's, and the analysis."""

from memo.library.registry import CITABLE, LOAD_STANDARDS, NAMESPACES, STANDARDS, standard

__all__ = ["CITABLE", "LOAD_STANDARDS", "NAMESPACES", "STANDARDS", "standard"]
