"""What can go wrong. No message holds a value or a budget, so all are safe to log."""


class SolverError(Exception):
    """No answer could be computed."""


class InfeasibleError(SolverError):
    """The constraints of a linear program contradict one another."""


class CheckError(Exception):
    """An answer breaks one of the definitions."""
