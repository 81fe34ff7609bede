"""Finds each amount of money, with its currency, its period and whom it is for."""

from decimal import Decimal

from bot.reading.doubts import Cause
from bot.reading.listings.money.price import Price
from bot.reading.listings.money.qualifiers import take_qualifiers, take_what_leads
from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.tags import Tag

# Any other code must be in capitals, as "Top", "all" and "try" are codes too.
_CODES_IN_ANY_CASE = frozenset(
    ["usd", "eur", "gbp", "chf", "cad", "aud", "nzd", "inr", "rub", "mxn", "aed", "sek", "pln"]
)
_SIGNS_BEFORE_IN_ANY_CASE = frozenset(["rs", "fr", "rp", "sfr", "ksh", "kr"])
_CURRENCIES_WITH_SMALL_RENTS = frozenset(["USD", "EUR", "GBP", "CHF"])


def find_prices(sheet: Sheet, near: Decimal | None) -> list[Price]:
    prices: list[Price] = []
    for at in sheet.where(Tag.NUMBER):
        reached = prices[-1].last if prices else -1
        if at > reached and (price := price_at(sheet, at, near, after=reached)):
            prices.append(price)
    return prices


def price_at(sheet: Sheet, at: int, near: Decimal | None = None, after: int = -1) -> Price | None:
    """The price whose first digits are here. It begins later than the piece `after`."""
    price = Price(at, at, sheet.word(at))
    sign = at - 1 - (sheet.word(at - 1) == "." and sheet.touches(at - 1))
    if sign > after and _is_a_sign_before(sheet, sign):
        _take_sign(sheet, price, sign)
    elif sheet.touches(at) and sheet.has(at - 1, Tag.WORD) and not sheet.has(at - 1, Tag.RENT):
        return None
    runs_on = sheet.touches(at + 1) and sheet.touches(at + 2) and sheet.has(at + 2, Tag.NUMBER)
    if runs_on and sheet.has(at + 1, Tag.ALL_ROOMS):
        return None  # The Russian house number "14к2".
    if not _take_spaced_thousands(sheet, price, near):
        return None
    _take_units(sheet, price)
    _take_range(sheet, price)
    take_qualifiers(sheet, price)
    take_what_leads(sheet, price, after)
    return price


def _take_sign(sheet: Sheet, price: Price, at: int) -> None:
    price.signs += tuple(filter(None, [sheet.pieces[at].sign]))
    price.first, price.last = min(price.first, at), max(price.last, at)


def _is_a_sign_before(sheet: Sheet, at: int) -> bool:
    if not sheet.has(at, Tag.CURRENCY):
        return False
    word = sheet.word(at)
    if not word.isalpha() or word in _SIGNS_BEFORE_IN_ANY_CASE or word in _CODES_IN_ANY_CASE:
        return True
    is_long = len(sheet.word(at + 1)) > 2 or sheet.word(at + 2).startswith("0")
    return (
        sheet.typed(at).isupper()
        and is_long
        and (len(word) in (2, 3) or sheet.touches(at + 1) or word == "r")
    )


def _is_a_sign_after(sheet: Sheet, at: int) -> bool:
    if not sheet.has(at, Tag.CURRENCY):
        return False
    word, sign = sheet.word(at), sheet.pieces[at].sign
    if sign and word.upper() in sign.codes and word not in _CODES_IN_ANY_CASE:
        return sheet.typed(at).isupper() and not sheet.has(at, Tag.FILLER, Tag.ROOM_NAME)
    if word.isalpha():
        return not sheet.has(at + 1, Tag.STREET_AFTER) and not sheet.has(at, Tag.ROOMS)
    # In "12 $ 2700" the sign is the next number's, and in "2700 € 3" it is not.
    signs_the_next = sheet.has(at + 1, Tag.NUMBER) and (
        (sheet.touches(at + 1) and not sheet.touches(at))
        or (len(sheet.word(at + 1)) > 2 and word in "$£₹")
    )
    return not signs_the_next


def _take_spaced_thousands(sheet: Sheet, price: Price, near: Decimal | None) -> bool:
    """Joins "1 650". False if the first digits are a house number, as in "Oak Road 12 950 €"."""
    at = last = price.last
    if len(price.digits) > 3 or not price.digits.isdecimal():
        return True
    while last - at < 4 and _is_a_group_of_thousands(sheet, last + 1):
        last += 1
    if last == at:
        return True
    whole = " ".join(sheet.word(each) for each in range(at, last + 1))
    sign = sheet.pieces[last + 1].sign if sheet.has(last + 1, Tag.CURRENCY) else None
    is_clear = price.signs or sheet.word(at + 1).startswith("0") or not sheet.has(at - 1, Tag.WORD)
    if not is_clear and not sheet.has(at - 1, Tag.RENT, Tag.FILLER, Tag.BILLS, Tag.DEPOSIT):
        joined = Price(at, last, whole).size
        has_small_rents = sign is None or sign.usual in _CURRENCIES_WITH_SMALL_RENTS
        if joined > near * 2 if near else has_small_rents and len(price.digits) > 1:
            return False
        price.is_unsure = has_small_rents and not near
    price.digits, price.last = whole, last
    return True


def _is_a_group_of_thousands(sheet: Sheet, at: int) -> bool:
    word = sheet.word(at)
    is_three_digits = word[:3].isdecimal() and len(word) >= 3 and not word[3:4].isdecimal()
    is_next = sheet.has(at, Tag.NUMBER) and sheet.pieces[at].start == sheet.pieces[at - 1].end + 1
    return is_next and is_three_digits and not sheet.had(at + 2, Tag.STREET_AFTER)


def _take_units(sheet: Sheet, price: Price) -> None:
    at = price.last + 1
    if sheet.has(at, Tag.SCALE) and not sheet.has(at + 1, Tag.STREET_AFTER):
        price.scale, price.last = sheet.pieces[at].number, at
        if sheet.has(at + 1, Tag.NUMBER) and sheet.touches(at + 1):  # "2k7"
            price.digits, price.last = f"{price.digits}.{sheet.word(at + 1)}", at + 1
    for _ in range(2):
        if _is_a_sign_after(sheet, price.last + 1):
            _take_sign(sheet, price, price.last + 1)
            price.last += sheet.word(price.last + 1) == "." and sheet.has(price.last, Tag.WORD)
    at = price.last + 1
    if sheet.word(at) == "/-":
        price.last = at
    elif sheet.touches(at) and sheet.has(at, Tag.PLUS) and not sheet.touches(at + 1):
        price.is_unsure, price.last = not sheet.has(at + 1, Tag.BILLS, Tag.ONE_BILL), at - 1
        price.last += price.is_unsure
    elif sheet.touches(at) and sheet.has(at - 1, Tag.NUMBER) and _is_a_stray_letter(sheet, at):
        price.digits, price.last = sheet.typed(price.last, at), at
        price.fault = Cause.LETTERS_IN_NUMBER


def _is_a_stray_letter(sheet: Sheet, at: int) -> bool:
    return sheet.has(at, Tag.WORD) and sheet.pieces[at].tags <= {Tag.WORD, Tag.OR, Tag.METRES}


def _take_range(sheet: Sheet, price: Price) -> None:
    at = price.last + 1
    if not sheet.has(at, Tag.DASH, Tag.OR):
        return
    digits = at + 1 + sheet.has(at + 1, Tag.CURRENCY)
    if not sheet.has(digits, Tag.NUMBER) or sheet.had(digits + 2, Tag.STREET_AFTER):
        return
    most = Price(digits, digits, sheet.word(digits))
    _take_units(sheet, most)
    least = price.size if price.scale or not most.scale else price.size.scaleb(most.scale)
    if least < most.size <= least * 3:
        price.last, price.fault, price.signs = most.last, Cause.RANGE, price.signs + most.signs
