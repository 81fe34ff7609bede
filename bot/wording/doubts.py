"""What the bot says when it could not read a message, or wants it confirmed."""

from bot.hunt.limits import MAX_BEDS, MAX_LINK_LENGTH, MAX_MESSAGE_LENGTH, MAX_NAME_LENGTH
from bot.reading import Cause, Slip, Unclear, clean
from bot.text import literal
from bot.wording.language import Language, Phrase

_LONGEST_QUOTE = 30
_LIMITS = {
    Cause.MESSAGE_TOO_LONG: MAX_MESSAGE_LENGTH,
    Cause.TOO_MANY_BEDS: MAX_BEDS,
    Cause.NAME_TOO_LONG: MAX_NAME_LENGTH,
    Cause.LINK_TOO_LONG: MAX_LINK_LENGTH,
}

_CAUSES = {
    Cause.MESSAGE_TOO_LONG: Phrase("That is too long. The most characters I read is {most}."),
    Cause.NO_AMOUNT: Phrase("I see no amount there. Write it in digits, like 900."),
    Cause.SEVERAL_READINGS: Phrase(
        "I can read those digits in more than one way. "
        "Write each amount in plain digits, like 1200."
    ),
    Cause.BAD_NUMBER: Phrase(
        "I can't tell what those digits and marks mean. Write each amount like 1200 or 899.50."
    ),
    Cause.LETTERS_IN_NUMBER: Phrase(
        "{quote} mixes letters and digits. Write it in digits, like 1200."
    ),
    Cause.UNKNOWN_WORD: Phrase(
        "I don't know what {quote} means here. I only need amounts, like 900."
    ),
    Cause.NEGATIVE: Phrase(
        "An amount can't be negative, and I take a dash before one for a minus."
    ),
    Cause.RANGE: Phrase("That looks like a range. Pick one amount, like 950 for 900 to 1000."),
    Cause.ARITHMETIC: Phrase("That looks like a sum. Work it out and send me the result."),
    Cause.PERCENTAGE: Phrase("I need money, like 900, not a percentage."),
    Cause.ZERO: Phrase("The amount has to be more than zero."),
    Cause.TOO_LARGE: Phrase("That amount is larger than I can handle."),
    Cause.OTHER_CURRENCY: Phrase("This hunt is in {currency}, and I don't convert currencies."),
    Cause.MIXED_CURRENCIES: Phrase(
        "That has more than one currency, and I don't convert currencies."
    ),
    Cause.OTHER_PERIOD: Phrase("I only take amounts per month or per week, like 900 a month."),
    Cause.MIXED_PERIODS: Phrase(
        "I can't tell which of those are weekly and which monthly. "
        "Mark every amount alike, as in 230pw 200pw."
    ),
    Cause.UNKNOWN_ROOM: Phrase("I know no room called {quote} here."),
    Cause.ROOM_TWICE: Phrase("{quote} is in there twice. Give each room one amount."),
    Cause.ROOM_MISSING: Phrase("I see no amount for {quote}."),
    Cause.ROOMS_UNPAIRED: Phrase(
        "I can't tell which amount goes with which room. "
        "Put each room and its amount on a line of their own."
    ),
    Cause.NO_ROOMS: Phrase("A place needs at least one room."),
    Cause.TOO_MANY_BEDS: Phrase("That is too many beds. The most I take in one place is {most}."),
    Cause.BEDS_UNCLEAR: Phrase(
        "I can't tell how many that sleeps. "
        "List each room once, and write Loft x2 for one that sleeps two."
    ),
    Cause.NO_NAME: Phrase("That name is empty."),
    Cause.NAME_TOO_LONG: Phrase("That name is too long. The most characters I take is {most}."),
    Cause.NOT_A_LINK: Phrase(
        "That is not a link. One starts with https:// or www. and has no spaces."
    ),
    Cause.LINK_TOO_LONG: Phrase("That link is too long. The most characters I take is {most}."),
    Cause.NOT_A_COUNT: Phrase("I need a whole number, like 3."),
    Cause.NOT_A_CURRENCY: Phrase("I don't know that currency. Use its code, like USD, EUR or GBP."),
    Cause.SHARED_CURRENCY_SIGN: Phrase(
        "Several currencies go by {quote}. Use its code, like {currency}."
    ),
    Cause.NOT_A_PERIOD: Phrase("Rents can be weekly or monthly."),
}

_SLIPS = {
    Slip.RANKS: Phrase(
        "Those look like ranks, but I need what each room is worth to you in money."
    ),
    Slip.ONE_FAR_ABOVE: Phrase(
        "One amount is far above the rest, so it may have a digit too many."
    ),
    Slip.ONE_FAR_BELOW: Phrase("An amount is far below the rest, so it may be missing a digit."),
    Slip.ALL_FAR_ABOVE: Phrase("Together that is far more than the rent."),
    Slip.ALL_FAR_BELOW: Phrase("Together that is far less than the rent."),
    Slip.FAR_ABOVE_SHARE: Phrase("That is far more than an even share of the rent."),
    Slip.FAR_BELOW_SHARE: Phrase("That is far less than an even share of the rent."),
}


def explained(say: Language, unclear: Unclear) -> str:
    """Why a text could not be read, and what to do about it."""
    if unclear.cause is Cause.WRONG_COUNT:
        return say.plural(
            "I see {count} amount, but I need {wanted}.",
            "I see {count} amounts, but I need {wanted}.",
            unclear.found,
            wanted=unclear.wanted,
        )
    return say(
        _CAUSES[unclear.cause],
        quote=_quoted(say, unclear.quote),
        currency=unclear.currency,
        most=say.number(_LIMITS.get(unclear.cause, 0)),
    )


def explained_slip(say: Language, slip: Slip) -> str:
    """Why amounts that were read clearly may not be what was meant."""
    return say(_SLIPS[slip])


def _quoted(say: Language, text: str) -> str:
    text = clean(text)
    if len(text) > _LONGEST_QUOTE:
        text = text[: _LONGEST_QUOTE - 1] + "…"
    return say("“{text}”", text=literal(text))
