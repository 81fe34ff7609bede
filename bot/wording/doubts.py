"""What the bot says when it could not read a message, or wants it confirmed."""

from bot.hunt.limits import MAX_BEDS, MAX_LINK_LENGTH, MAX_MESSAGE_LENGTH, MAX_NAME_LENGTH
from bot.reading import Cause, Slip, Unclear, clean
from bot.text import literal
from bot.wording.words import counted

_LONGEST_QUOTE = 30

_CAUSES = {
    Cause.MESSAGE_TOO_LONG: f"That is too long: I read up to {MAX_MESSAGE_LENGTH:,} characters.",
    Cause.NO_AMOUNT: "I see no amount there. Write it in digits, like 900.",
    Cause.WRONG_COUNT: "I see {found}, but I need {wanted}.",
    Cause.SEVERAL_READINGS: "I can read those digits in more than one way. "
    "Write each amount in plain digits, like 1200.",
    Cause.BAD_NUMBER: "I can't tell what those digits and marks mean. "
    "Write each amount like 1200 or 899.50.",
    Cause.LETTERS_IN_NUMBER: "{quote} mixes letters and digits. Write it in digits, like 1200.",
    Cause.UNKNOWN_WORD: "I don't know what {quote} means here. I only need amounts, like 900.",
    Cause.NEGATIVE: "An amount can't be negative, and I take a dash before one for a minus.",
    Cause.RANGE: "That looks like a range. Pick one amount, like 950 for 900 to 1000.",
    Cause.ARITHMETIC: "That looks like a sum. Work it out and send me the result.",
    Cause.PERCENTAGE: "I need money, like 900, not a percentage.",
    Cause.ZERO: "The amount has to be more than zero.",
    Cause.TOO_LARGE: "That amount is larger than I can handle.",
    Cause.OTHER_CURRENCY: "This hunt is in {currency}, and I don't convert currencies.",
    Cause.MIXED_CURRENCIES: "That has more than one currency, and I don't convert currencies.",
    Cause.OTHER_PERIOD: "I only take amounts per month or per week, like 900 a month.",
    Cause.MIXED_PERIODS: "I can't tell which of those are weekly and which monthly. "
    "Mark every amount alike, as in 230pw 200pw.",
    Cause.UNKNOWN_ROOM: "I know no room or word {quote} here. I only need rooms and amounts.",
    Cause.ROOM_TWICE: "{quote} is in there twice. Give each room one amount.",
    Cause.ROOM_MISSING: "I see no amount for {quote}. Name every room, or none.",
    Cause.ROOMS_UNPAIRED: "I can't tell which amount goes with which room. "
    "Put each room and its amount on a line of their own.",
    Cause.PER_PERSON: "That looks like a rent per person. I need the rent of the whole place.",
    Cause.FAR_FROM_OTHER_RENTS: "That is far from the other rents, so I may have misread it. "
    "Write it in plain digits, like 2700.",
    Cause.NO_ROOMS: "A place needs at least one room.",
    Cause.NOT_ONLY_ROOMS: "That seems to list more than the bedrooms.",
    Cause.TOO_MANY_BEDS: f"I can take up to {MAX_BEDS} beds in one place.",
    Cause.BEDS_UNCLEAR: "I can't tell how many that sleeps. "
    "List each room once, and write Loft x2 for one that sleeps two.",
    Cause.NO_NAME: "That name is empty.",
    Cause.NAME_TOO_LONG: f"That name is too long: I take up to {MAX_NAME_LENGTH} characters.",
    Cause.NOT_A_LINK: "That is not a link. One starts with https:// or www. and has no spaces.",
    Cause.LINK_TOO_LONG: f"That link is too long: I take up to {MAX_LINK_LENGTH:,} characters.",
    Cause.NOT_A_COUNT: "I need a whole number, like 3.",
    Cause.NOT_A_CURRENCY: "I don't know that currency. Use its code, like USD, EUR or GBP.",
    Cause.SHARED_CURRENCY_SIGN: "Several currencies go by {quote}. Use its code, like {currency}.",
    Cause.NOT_A_PERIOD: "Rents can be weekly or monthly.",
}

_SLIPS = {
    Slip.RANKS: "Those look like ranks, but I need what each room is worth to you in money.",
    Slip.ONE_FAR_ABOVE: "One amount is far above the rest, so it may have a digit too many.",
    Slip.ONE_FAR_BELOW: "An amount is far below the rest, so it may be missing a digit.",
    Slip.ALL_FAR_ABOVE: "Together that is far more than the rent.",
    Slip.ALL_FAR_BELOW: "Together that is far less than the rent.",
    Slip.FAR_ABOVE_SHARE: "That is far more than an even share of the rent.",
    Slip.FAR_BELOW_SHARE: "That is far less than an even share of the rent.",
}


def explain(unclear: Unclear) -> str:
    return _CAUSES[unclear.cause].format(
        quote=_quoted(unclear.quote),
        found=counted(unclear.found, "amount"),
        wanted="just one" if unclear.wanted == 1 else unclear.wanted,
        currency=unclear.currency,
    )


def explain_slip(slip: Slip) -> str:
    return _SLIPS[slip]


def _quoted(text: str) -> str:
    text = clean(text)
    if len(text) > _LONGEST_QUOTE:
        text = text[: _LONGEST_QUOTE - 1] + "…"
    return f"“{literal(text)}”"
