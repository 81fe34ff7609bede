"""What is done at the start to keep replies prompt."""

import gc
import sys
from decimal import Decimal

from bot.hunt.money import Terms
from bot.reading import Asked, is_yes, read_answer
from bot.reading.listings import read_apartment
from bot.wording.language import codes, language
from storage.records import Room

_SECONDS_BETWEEN_SWITCHES = 0.0005
# Most objects die with their event, so collecting less often finds as much for less work.
_OBJECTS_BETWEEN_COLLECTIONS = 10_000


def load_languages() -> None:
    """Build the catalogues and the readers' tables now, as on first use it would hold up chats."""
    for code in codes():
        language(code)
    terms = Terms("USD")
    read_apartment("2 bed flat in Elm Street, $1,800 a month, bills included", terms)
    read_answer(
        "big 1000, the rest 800", Asked((Room(name="Big"), Room(name="Box")), Decimal(1800), terms)
    )
    is_yes("yes")


def favour_latency() -> None:
    """Tune thread switching and garbage collection. Call it once the libraries are loaded."""
    # While a solver thread computes, each trip to the database waits this long, several times over.
    sys.setswitchinterval(_SECONDS_BETWEEN_SWITCHES)
    # Else every full collection walks through all that they hold.
    gc.freeze()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
