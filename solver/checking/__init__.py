"""Holds an answer to the definitions, in exact arithmetic and with none of the solver's code."""

from solver.checking.answers import check

__all__ = ["check"]
