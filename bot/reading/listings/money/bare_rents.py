"""Tells a rent with no sign or label from a house number or a postcode, by where it stands."""

from decimal import Decimal

from bot.hunt.limits import MAX_BEDS
from bot.reading.listings.money.price import Price
from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.tags import Tag

LEAST_BARE_RENT = 100
_LEAST_RENT_AMONG_WORDS = 300
_JOINTS = (Tag.FILLER, Tag.COLON, Tag.PER)


def bare_rents(sheet: Sheet, prices: list[Price], near: Decimal | None) -> list[Price]:
    """Numbers with no sign that are likelier a rent than a house number or a postcode."""
    fields = sheet.spans(Tag.FIELD_END)
    is_typed_in_order = len(fields) == 3 and sheet.word(fields[0].stop) == ";"
    for price in prices:
        if is_typed_in_order and price.span == fields[1] and price.size > MAX_BEDS:
            return [price]
    least = min(near / 8, Decimal(LEAST_BARE_RENT)) if near else LEAST_BARE_RENT
    sized = [each for each in prices if each.size >= least or each.fault or each.digits == "0"]
    sized = [each for each in sized if not each.digits.startswith("0") or each.digits == "0"]
    if alone := [each for each in sized if sheet.is_field(each.first, each.last)]:
        return alone[1:] if len(alone) > 1 and alone[0].first == 0 else alone
    in_range = [each for each in sized if each.fault is None or each.size >= least]
    return [price for price in in_range if _is_placed_like_a_rent(sheet, price, near)]


def _is_placed_like_a_rent(sheet: Sheet, price: Price, near: Decimal | None) -> bool:
    before, after = price.first - 1, price.last + 1
    size = price.size
    is_round = size % 50 == 0 or not price.digits.isdecimal()
    opens = sheet.is_edge(before) or not sheet.is_free(before) or sheet.has(before, *_JOINTS)
    closes = sheet.is_edge(after) or not sheet.is_free(after) or sheet.word(after) in "/."
    closes = closes or sheet.has(sheet.skip(after, Tag.PLUS, Tag.CURRENCY), Tag.BILLS, Tag.DEPOSIT)
    closes = closes or (sheet.has(after, Tag.PLUS) and sheet.has(after + 2, Tag.BILLS))
    is_followed_by_a_count = sheet.count(after) is not None and sheet.is_edge(after + 1)
    if len(price.digits) > 4 and not is_round and not (near and near / 2 < size < near * 2):
        return False
    if is_followed_by_a_count:
        return True
    if sheet.is_unknown(after) and sheet.typed(after).istitle():
        return False
    if opens and not closes:
        price.is_unsure = True
        return is_round and (before >= 0 or sheet.has(after, Tag.FILLER, Tag.PLUS, Tag.AT))
    if opens:
        price.is_unsure |= size % 5 != 0
        return True
    follows_a_street = sheet.has(before, Tag.STREET_AFTER)
    is_a_state = sheet.typed(before).isupper() and len(sheet.word(before)) in (2, 3)
    if is_a_state or size < (near / 3 if near else _LEAST_RENT_AMONG_WORDS):
        return False
    ends_an_address = any(sheet.had(at, Tag.STREET_AFTER) for at in range(before - 4, before))
    price.is_unsure |= ends_an_address or not is_round
    return is_round or size % 25 == 0 or size % 100 in (95, 99) or (follows_a_street and size > 999)


def is_in_an_address(sheet: Sheet, price: Price, labels: tuple[Tag, ...]) -> bool:
    """Whether it is the number of a house or a flat. No street is called by one of the `labels`."""
    if sheet.word(price.first - 1) == "#":
        return True
    if price.signs or price.period or price.per:
        return False
    if sheet.has(price.first - 1, Tag.UNIT) and not sheet.has(price.first - 1, Tag.DWELLING):
        return True
    if price.scale:
        return (
            sheet.has(price.first - 1, Tag.UNIT) and price.digits.isdecimal() and price.size < 10**4
        )
    at = price.last + 1
    for _ in range(4):
        if not sheet.has(at, Tag.WORD, Tag.NUMBER) or sheet.has(at, *labels, Tag.AT, Tag.PLUS):
            return False
        if sheet.has(at, Tag.STREET_AFTER, Tag.STREET_BEFORE):
            return True
        at += 1
    return False
