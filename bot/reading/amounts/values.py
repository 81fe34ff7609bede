"""What each room is worth to someone, a budget, and the amount of a trade."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal

from bot.hunt.limits import MAX_BEDS
from bot.hunt.money import Terms
from bot.reading.amounts.list_numbering import with_count_as_each, with_list_markers
from bot.reading.amounts.lists import amounts_by_name, amounts_in_order
from bot.reading.amounts.numerals import MOST_GROUPS
from bot.reading.amounts.room_index import RoomIndex
from bot.reading.amounts.room_mentions import labelled_items
from bot.reading.amounts.shorthand import spelt_out
from bot.reading.amounts.slips import slip_in_amount, slip_in_values
from bot.reading.amounts.splitting import Amounts, Expectation
from bot.reading.amounts.surroundings import surroundings_of
from bot.reading.amounts.tokens import tokenise
from bot.reading.amounts.vocabulary import Item, Role, items_of
from bot.reading.doubts import Cause, Slip, Unclear
from storage.records import Period, Room

_PUNCTUATION_OF_LISTS = frozenset(",.;:/|-=()'")


@dataclass(frozen=True)
class Reading:
    """Amounts in the hunt's terms. With a `slip`, their author should confirm them."""

    amounts: tuple[Decimal, ...]
    converted_from: Period | None = None
    slip: Slip | None = None


def read_values(text: str, rooms: Sequence[Room], rent: Decimal, terms: Terms) -> Reading:
    """One amount for each room, in the rooms' order; for a shared room, for one bed."""
    text = spelt_out(text)
    if (numbers := len(re.findall(r"\d+", text))) > (MOST_GROUPS + 3) * MAX_BEDS:
        raise Unclear(Cause.WRONG_COUNT, found=numbers, wanted=len(rooms))
    tokens = tokenise(text)
    names = [room.name for room in rooms]
    index = RoomIndex(names)
    share = rent / sum(room.beds for room in rooms)

    def read(items: Sequence[Item]) -> Reading:
        items = with_list_markers(with_count_as_each(items, len(rooms)), index)
        reading = read_items(items, text, names, share, terms)
        return replace(reading, slip=slip_in_values(reading.amounts, rooms, rent))

    # Rooms may be called "A", "101" or "-", which also occur in answers that name no room.
    cautious = labelled_items(tokens, index, terms.currency, eagerly=False)
    by_name = None
    if any(map(index.could_begin_with, tokens)):
        eager = labelled_items(tokens, index, terms.currency, eagerly=True)
        with suppress(Unclear):
            by_name = read(eager) if eager != cautious else None
    if by_name and not by_name.slip:
        return by_name
    try:
        return read(cautious)
    except Unclear as doubt:
        if by_name:
            return by_name
        labels = _labels(cautious)
        if labels and all(set(label.text) <= _PUNCTUATION_OF_LISTS for label in labels):
            return read(items_of(tokens, terms.currency))
        if labels and doubt.cause is Cause.UNKNOWN_WORD:
            raise Unclear(Cause.UNKNOWN_ROOM, quote=doubt.quote) from None
        raise


def read_amount(text: str, terms: Terms, near: Decimal) -> Reading:
    """One amount, with a slip if it is far from `near`."""
    reading = _read_one(text, terms, near)
    return replace(reading, slip=slip_in_amount(reading.amounts[0], near))


def read_trade_amount(text: str, terms: Terms) -> Reading:
    """One amount above zero, of any size."""
    reading = _read_one(text, terms, None)
    if not reading.amounts[0]:
        raise Unclear(Cause.ZERO)
    return reading


def expecting(typical: Decimal | None, terms: Terms, typed_in: Period | None) -> Expectation:
    if typical is not None and typed_in not in (None, terms.period):
        typical = Terms(period=typed_in or terms.period).converted(typical, terms.period)
    return Expectation(typical, terms.decimals)


def in_terms(amount: Decimal, terms: Terms, typed_in: Period | None) -> Decimal:
    # Checked before converting too: rounding a huge amount would overflow the decimal context.
    if amount > terms.largest:
        raise Unclear(Cause.TOO_LARGE)
    converted = terms.converted(amount, typed_in or terms.period)
    if converted > terms.largest:
        raise Unclear(Cause.TOO_LARGE)
    return converted


def _read_one(text: str, terms: Terms, near: Decimal | None) -> Reading:
    text = spelt_out(text)
    return read_items(items_of(tokenise(text), terms.currency), text, [""], near, terms)


def read_items(
    items: Sequence[Item], text: str, names: Sequence[str], share: Decimal | None, terms: Terms
) -> Reading:
    """One amount for each name, from items of `text`. `share` is the size to expect."""
    around = surroundings_of(items, text, terms)
    expectation = expecting(share, terms, around.period)
    if _labels(items):
        typed = amounts_by_name(items, names, expectation, each=around.each)
    else:
        typed = amounts_in_order(items, names, expectation, each=around.each)
    amounts = tuple(in_terms(amount, terms, around.period) for amount in typed)
    if around.period in (None, terms.period):
        return Reading(amounts)
    if share is not None and sum(bool(item.meaning.period) for item in items) < len(typed):
        _refuse_partly_marked(typed, amounts, share)
    return Reading(amounts, around.period)


def _refuse_partly_marked(typed: Amounts, converted: Amounts, share: Decimal) -> None:
    """One "per week" covers the whole list, unless an amount is likelier as it stands."""
    for before, after in zip(typed, converted, strict=True):
        is_likelier_converted = (before * after < share * share) == (before < after)
        if before and not is_likelier_converted and len(set(typed)) > 1:
            raise Unclear(Cause.MIXED_PERIODS)


def _labels(items: Sequence[Item]) -> list[Item]:
    return [item for item in items if item.role is Role.ROOM]
