"""Errors that are the operator's to mend."""


class SetupError(Exception):
    """Its message says what to do next. It is printed without a traceback, with exit status 2."""
