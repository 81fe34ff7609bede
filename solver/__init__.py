"""Negotiated envy-free rent division over several apartments.

The model is that of Procaccia, Schiffer and Zhang, "Multi-Apartment Rent Division"; numbered
definitions and theorems in this package are theirs.
"""

from solver.breakdowns import breakdown
from solver.checking import check
from solver.errors import CheckError, SolverError
from solver.problem import Apartment, Problem, RuleName
from solver.script import negotiate
from solver.solution import Breakdown, Script, Solution, Split, Swap, Trade
from solver.solving import maximise, solve
from solver.trading import agreement, opening_splits, route_to_consensus

__all__ = [
    "Apartment",
    "Breakdown",
    "CheckError",
    "Problem",
    "RuleName",
    "Script",
    "Solution",
    "SolverError",
    "Split",
    "Swap",
    "Trade",
    "agreement",
    "breakdown",
    "check",
    "maximise",
    "negotiate",
    "opening_splits",
    "route_to_consensus",
    "solve",
]
