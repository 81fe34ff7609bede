"""Calculations on a hunt, with no I/O: facts, money, limits, and the bridge to the solver."""
