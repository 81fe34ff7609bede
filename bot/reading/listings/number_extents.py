"""Where each number in running text begins and ends, counting its units and any range."""

from collections.abc import Iterator, Sequence

from bot.reading.amounts.numerals import APART, joint_before
from bot.reading.amounts.tokens import Gap
from bot.reading.amounts.vocabulary import Item, Role

UNITS = (Role.CURRENCY, Role.SCALE, Role.PERIOD, Role.EACH)

_AFTER_A_PRICE = (*UNITS, Role.ABOUT_RENT, Role.PERCENT)
_NO_CENTS = (",-", ".-", "/-", ":-")


def spans_of(items: Sequence[Item], text: str) -> Iterator[Sequence[Item]]:
    at = 0
    while at < len(items):
        if items[at].role is Role.DIGITS:
            first = _start(items, at, text)
            while step := _continuation(items, at):
                at += step
            yield items[first : at + 1]
        at += 1


def _continues_a_number(items: Sequence[Item], at: int) -> bool:
    """Whether digits here carry on the number before them, unlike the 3 of "2700,3"."""
    if _role(items, at) is not Role.DIGITS:
        return False
    joint = joint_before(items, at)
    if joint == " ":
        return len(items[at].text) == 3 and len(items[at - 1].text) <= 3
    is_scaled = _role(items, at + 1) is Role.SCALE
    return joint != APART and (joint != "," or len(items[at].text) in (2, 3) or is_scaled)


def _start(items: Sequence[Item], at: int, text: str) -> int:
    sign = at - 2 if at > 1 and items[at - 1].text == "." else at - 1
    is_signed = _role(items, sign) is Role.CURRENCY and items[at].gap is not Gap.LINE
    if is_signed and _is_written_as_a_sign(items[sign], items[at], text):
        at = sign
    is_dashed = _role(items, at - 1) is Role.DASH and items[at].gap is Gap.NONE
    return at - 1 if is_dashed and items[at - 1].gap is not Gap.NONE else at


def _is_written_as_a_sign(sign: Item, digits: Item, text: str) -> bool:
    """Names end in "Hill Top", "Rand" and "Block R"; prices begin with "CHF", "Rs" and "R"."""
    if not sign.text.isalpha() or digits.gap is Gap.NONE:
        return True
    return len(sign.text) == 2 or (
        len(sign.text) == 3 and not text[sign.start : sign.end].istitle()
    )


def _continuation(items: Sequence[Item], at: int) -> int:
    """How many of the next items still belong to the price that has reached `at`."""
    role = _role(items, at + 1)
    if role is None or items[at + 1].gap is Gap.LINE:
        return 0
    if role is Role.CURRENCY and _signs_the_next_number(items, at + 1):
        return 0
    is_unit = role in _AFTER_A_PRICE or items[at + 1].text in _NO_CENTS
    if is_unit or _is_a_unit_inside_a_number(items, at):
        return 1
    for step in (1, 2):
        if _continues_a_number(items, at + step):
            return step
    if role not in (Role.DASH, Role.OR, Role.PLUS):
        return 0
    step = 3 if _role(items, at + 2) is Role.CURRENCY else 2
    # "12 - 2700" is a house number and a rent, and "2700 - 3" a rent and its rooms.
    is_house_number = items[at + 1].gap is not Gap.NONE and _is_small(items, at)
    is_range = _role(items, at + step) is Role.DIGITS and not _is_small(items, at + step)
    return step if is_range and not is_house_number else 0


def _is_a_unit_inside_a_number(items: Sequence[Item], at: int) -> bool:
    """As in "2k7" and "27万5千"."""
    is_unit = items[at].role in (Role.SCALE, Role.CURRENCY)
    return is_unit and items[at + 1].role is Role.DIGITS and items[at + 1].gap is Gap.NONE


def _signs_the_next_number(items: Sequence[Item], at: int) -> bool:
    """True for the sign in "12 $ 2700", false for the one in "2700 € 3"."""
    if _role(items, at + 1) is not Role.DIGITS or items[at + 1].gap is Gap.LINE:
        return False
    if items[at + 1].gap is Gap.NONE:
        return items[at].gap is not Gap.NONE
    return items[at].gap is not Gap.NONE and not _is_small(items, at + 1)


def _is_small(items: Sequence[Item], at: int) -> bool:
    is_longer = _role(items, at + 1) is Role.SCALE or any(
        _continues_a_number(items, later) for later in (at, at + 1, at + 2)
    )
    return items[at].role is Role.DIGITS and len(items[at].text) <= 2 and not is_longer


def _role(items: Sequence[Item], at: int) -> Role | None:
    return items[at].role if 0 <= at < len(items) else None
