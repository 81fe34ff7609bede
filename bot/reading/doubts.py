"""Why a text could not be read, or should be confirmed first."""

from enum import Enum, auto

from bot.hunt.limits import MAX_MESSAGE_LENGTH


class Cause(Enum):
    """Why a text could not be read."""

    MESSAGE_TOO_LONG = auto()
    NO_AMOUNT = auto()
    WRONG_COUNT = auto()
    SEVERAL_READINGS = auto()
    BAD_NUMBER = auto()
    LETTERS_IN_NUMBER = auto()
    UNKNOWN_WORD = auto()
    NEGATIVE = auto()
    RANGE = auto()
    ARITHMETIC = auto()
    PERCENTAGE = auto()
    ZERO = auto()
    TOO_LARGE = auto()
    OTHER_CURRENCY = auto()
    MIXED_CURRENCIES = auto()
    OTHER_PERIOD = auto()
    MIXED_PERIODS = auto()
    UNKNOWN_ROOM = auto()
    ROOM_TWICE = auto()
    ROOM_MISSING = auto()
    ROOMS_UNPAIRED = auto()
    NO_ROOMS = auto()
    TOO_MANY_BEDS = auto()
    BEDS_UNCLEAR = auto()
    NO_NAME = auto()
    NAME_TOO_LONG = auto()
    NOT_A_LINK = auto()
    LINK_TOO_LONG = auto()
    NOT_A_COUNT = auto()
    NOT_A_CURRENCY = auto()
    SHARED_CURRENCY_SIGN = auto()
    NOT_A_PERIOD = auto()


class Slip(Enum):
    """Why amounts that were read clearly may not be what was meant."""

    RANKS = auto()
    ONE_FAR_ABOVE = auto()
    ONE_FAR_BELOW = auto()
    ALL_FAR_ABOVE = auto()
    ALL_FAR_BELOW = auto()
    FAR_ABOVE_SHARE = auto()
    FAR_BELOW_SHARE = auto()


class Unclear(Exception):
    """Nothing could be read. Only the cause is in `str()` and `repr()`, which may reach a log."""

    def __init__(
        self,
        cause: Cause,
        *,
        quote: str = "",
        found: int = 0,
        wanted: int = 0,
        currency: str | None = None,
    ) -> None:
        super().__init__(cause)
        self.cause = cause
        self.quote = quote
        self.found = found
        self.wanted = wanted
        self.currency = currency


def refuse_if_too_long(text: str) -> None:
    """Raises `Unclear` for a text past the message limit."""
    if len(text) > MAX_MESSAGE_LENGTH:
        raise Unclear(Cause.MESSAGE_TOO_LONG)
