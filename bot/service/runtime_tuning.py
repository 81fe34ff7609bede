"""Settings of the interpreter that keep replies prompt."""

import gc
import sys

_SECONDS_BETWEEN_SWITCHES = 0.0005
# Most objects die with their event, so collecting less often finds as much for less work.
_OBJECTS_BETWEEN_COLLECTIONS = 10_000


def favour_latency() -> None:
    """Tune thread switching and garbage collection. Call it once the libraries are loaded."""
    # While a solver thread computes, each trip to the database waits this long, several times over.
    sys.setswitchinterval(_SECONDS_BETWEEN_SWITCHES)
    # Else every full collection walks through all that they hold.
    gc.freeze()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
