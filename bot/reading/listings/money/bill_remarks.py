"""Finds "bills included" and "plus utilities", which speak of bills but label no amount."""

from dataclasses import dataclass

from bot.reading.listings.money.bare_rents import LEAST_BARE_RENT
from bot.reading.listings.money.price import Price
from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.tags import BILLS, Tag

_LONGEST_LIST = 6


@dataclass
class BillRemarks:
    included: bool = False
    are_extra: bool = False


def find_bill_remarks(sheet: Sheet, prices: list[Price]) -> BillRemarks:
    remarks = BillRemarks()
    starts, ends = {each.first for each in prices}, {each.last for each in prices}
    # Words after the first sizeable price are about the rent; after a later one, about that price.
    rent_end = next((each.last for each in prices if each.size >= LEAST_BARE_RENT), -1)
    for at in sheet.where(*BILLS):
        before = sheet.skip(at - 1, Tag.FILLER, step=-1)
        labels_a_price = before in ends and before > rent_end
        last = at if labels_a_price else _end_of_list(sheet, at)
        after = sheet.skip(last + 1, Tag.FILLER, Tag.COLON)
        is_priced = sheet.skip(after, Tag.EXCLUDED, Tag.FILLER) in starts
        if sheet.has(after, Tag.INCLUDED):
            is_denied = sheet.word(after + 1) in ("\n", "?", ":") and sheet.has(after + 2, Tag.NONE)
            # "paid by the tenant"
            is_denied |= sheet.has(after + 1, Tag.BY) and sheet.has(
                sheet.skip(after + 2, Tag.FILLER), Tag.PERSON, Tag.SLEEPS
            )
            remarks.are_extra |= is_denied or sheet.has(before, Tag.NONE)
            remarks.included |= sheet.has(at, Tag.BILLS) and not remarks.are_extra
            sheet.claim(at, after)
        elif sheet.has(before, Tag.INCLUDED, Tag.WITH) and not sheet.has(at + 1, Tag.COLON):
            remarks.included |= sheet.has(at, Tag.BILLS)
            sheet.claim(before, last)
        elif sheet.has(before, Tag.PLUS, Tag.EXCLUDED) and not is_priced and before not in ends:
            remarks.are_extra = True
            sheet.claim(before, last)
        elif sheet.has(after, Tag.EXCLUDED) and not labels_a_price and not is_priced:
            remarks.are_extra = True
            sheet.claim(at, after)
    if sheet.has(rent_end + 1, Tag.INCLUDED) and sheet.is_edge(rent_end + 2):
        remarks.included = True
    return remarks


def _end_of_list(sheet: Sheet, at: int) -> int:
    """Where "gas, water and wifi" ends."""
    for _ in range(_LONGEST_LIST):
        is_priced = sheet.has(at + 3, Tag.NUMBER, Tag.CURRENCY, Tag.COLON)
        is_joined = sheet.has(at + 1, Tag.AND, Tag.PER) or (
            sheet.word(at + 1) == "," and not is_priced
        )
        if not is_joined or not sheet.has(at + 2, *BILLS):
            break
        at += 2
    return at
