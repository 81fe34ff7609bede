"""Settings of the interpreter that keep replies prompt."""

import gc
import sys

_SECONDS_BETWEEN_SWITCHES = 0.0005


def favour_latency() -> None:
    """Call it once the libraries are loaded."""
    # While a solver thread computes, each trip to the database waits this long, several times over.
    sys.setswitchinterval(_SECONDS_BETWEEN_SWITCHES)
    # Else every full collection walks through all that they hold.
    gc.freeze()
