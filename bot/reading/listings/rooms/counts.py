"""Finds how many bedrooms there are, and claims the counts of other things."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from math import ceil

from bot.hunt.limits import MAX_BEDS
from bot.reading.listings.pieces.labels import pair_up
from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.tags import Tag

_COUNTED = (Tag.BEDROOMS, Tag.ALL_ROOMS, Tag.ROOMS, Tag.OTHER_COUNT, Tag.SLEEPS)
_PARTING = (Tag.CLAUSE_END, Tag.PER, Tag.COLON)
_DESCRIBING = (Tag.ROOM_KIND, Tag.PRAISE)
_SHORTHAND = re.compile(
    r"""(?<![\w.,/$€£#+-])(?P<first>[1-9])(?:
        (?P<halves>\ ?½|\ 1/2) | (?P<den>\ ?\+\ ?1)
      | (?P<baths>b/?[1-9]b(?:/?[1-9]c)?|[/x][1-9](?:\.5)?)
    )(?![\w/]|[.,]\d)""",
    re.VERBOSE | re.IGNORECASE,
)
_OUTSIDE_BEDROOMS_IN_QUEBEC = 2


@dataclass
class Counts:
    bedrooms: list[int] = field(default_factory=list)
    """Each count of bedrooms, in the order of the text."""
    likely: list[int] = field(default_factory=list)
    """From shorthand such as "3/2"."""
    rooms: list[int] = field(default_factory=list)
    """Of plain "rooms", or of the people whom it sleeps."""
    choices: tuple[int, ...] = ()
    """What a count that takes in other rooms may mean."""
    is_open: bool = False
    """The bedrooms themselves are given as one of several, as in "2-3 beds"."""

    def __bool__(self) -> bool:
        return bool(self.bedrooms or self.likely or self.rooms or self.choices)

    def settled(self) -> tuple[int | None, bool]:
        """The number of bedrooms, and whether it is certain."""
        if self.is_open:
            return None, False
        if self.bedrooms:
            first, *others = self.bedrooms
            return first, all(other == first for other in others)
        if self.choices:
            return (self.choices[0] if len(self.choices) == 1 else None), False
        if self.rooms:
            return self.rooms[0], len(set(self.rooms)) == 1
        return (self.likely[0] if self.likely else None), False

    def take_all_rooms(self, count: Decimal) -> None:
        least, most = max(1, int(count) - 1), int(count)
        self.choices = self.choices or tuple(range(least, most + 1))


def find_counts(sheet: Sheet) -> Counts:
    counts = Counts()
    _take_shorthand(sheet, counts)
    numbers = [
        range(at, at + 1)
        for at in sheet.where(Tag.NUMBER, Tag.NUMERAL)
        if sheet.count(at, most=40) is not None and _may_count(sheet, at)
    ]
    pairs = pair_up(sheet, list(_labels(sheet)), numbers, label_first=False)
    for number, label in sorted(pairs.items(), key=lambda pair: pair[0].start):
        _take(sheet, counts, number.start, label)
    if not counts:
        _take_a_loose_count(sheet, counts)
    for at in sheet.where(Tag.SO_MANY_ROOMS):
        counts.take_all_rooms(Decimal(sheet.pieces[at].number))
        sheet.claim(at, at)
    for at in sheet.where(Tag.SO_MANY_BEDROOMS):
        if not counts:
            stands_alone = sheet.is_edge(at - 1) and sheet.is_edge(sheet.skip(at + 1, Tag.DWELLING))
            (counts.bedrooms if stands_alone else counts.likely).append(sheet.pieces[at].number)
            sheet.claim(at, at)
    return counts


def find_bare_count(sheet: Sheet, counts: Counts, rent_end: int | None) -> None:
    """A number with no noun counts bedrooms in a field of its own, or right after the rent."""
    bare: list[tuple[int, int]] = []
    for at in sheet.where(Tag.NUMBER, Tag.NUMERAL):
        count = sheet.count(at)
        follows = rent_end is not None and sheet.skip(at - 1, *_PARTING, step=-1) in (
            rent_end,
            *(each for each, _ in bare[-1:]),
        )
        ends = sheet.is_edge(at + 1) or sheet.has(at + 1, Tag.NUMBER) or sheet.word(at + 1) == "."
        starts_a_field = sheet.is_edge(at - 1, Tag.FIELD_END) and (at > 0 or len(sheet) < 3)
        if count is not None and count % 1 == 0 and ends and (follows or starts_a_field):
            bare.append((at, int(count)))
    if bare and not counts:
        (counts.rooms if len(bare) == 1 else counts.likely).append(bare[0][1])
    for at, _ in bare:
        sheet.claim(at, at)


def _take_a_loose_count(sheet: Sheet, counts: Counts) -> None:
    """Reads "3 proper bedrooms", and "3 doubles" in the middle of a sentence."""
    for last in sheet.where(Tag.BEDROOMS, Tag.ROOM_KIND):
        if sheet.has(last, Tag.BEDROOMS):
            at, fits = last - 2, sheet.is_unknown(last - 1) and sheet.typed(last - 1).islower()
        else:
            at, fits = last - 1, sheet.word(last).endswith("s")
        if fits and _may_count(sheet, at) and (count := sheet.count(at, most=MAX_BEDS)):
            counts.likely.append(int(count))
            sheet.claim(at, last)
            return


def _may_count(sheet: Sheet, at: int) -> bool:
    is_money = sheet.has(at - 1, Tag.CURRENCY) and sheet.touches(at)
    is_in_a_word = sheet.touches(at) and sheet.has(at - 1, Tag.WORD)
    return not is_money and (not is_in_a_word or sheet.has(at - 1, *_COUNTED, Tag.TIMES))


def _labels(sheet: Sheet) -> Iterator[range]:
    for at in sheet.where(*_COUNTED):
        if sheet.has(at, Tag.SCALE) and not _is_a_count_of_rooms(sheet, at):
            continue
        first = sheet.skip(at - 1, *_DESCRIBING, Tag.TIMES, step=-1) + 1
        if not sheet.has(first - 1, Tag.PER) or sheet.has(at + 1, Tag.COLON):
            yield range(first, at + 1)


def _is_a_count_of_rooms(sheet: Sheet, at: int) -> bool:
    """Russian "2к" is two rooms, "45к" a rent, and "12к2" a house number."""
    count = sheet.count(sheet.skip(at - 1, Tag.DASH, step=-1), most=6)
    return count is not None and not (sheet.has(at + 1, Tag.NUMBER) and sheet.touches(at + 1))


def _take(sheet: Sheet, counts: Counts, at: int, label: range) -> None:
    count, noun = sheet.count(at), label[-1]
    if count is None:
        return
    first, last = min(at, label.start), max(at, noun)
    if at > noun and _numbers_one_room(sheet, noun, at):
        return
    least = _start_of_range(sheet, at, count) if at < noun else None
    if sheet.has(noun, Tag.BEDROOMS) or (
        sheet.has(noun, Tag.ROOMS) and not sheet.has(noun, Tag.ALL_ROOMS)
    ):
        most, last = _with_flexible_rooms(sheet, last, ceil(count))
        if least is not None or most != count or count % 1:
            counts.is_open = counts.is_open or not counts.bedrooms
            counts.choices = tuple(range(int(least or count), most + 1))
        elif len(label) > 1 and sheet.has(label.start, Tag.ROOM_KIND) and counts.bedrooms:
            pass  # "4 bed house with 2 double bedrooms" describes some of them.
        else:
            (counts.bedrooms if sheet.has(noun, Tag.BEDROOMS) else counts.rooms).append(int(count))
    elif sheet.has(noun, Tag.ALL_ROOMS):
        counts.take_all_rooms(count)
    elif sheet.has(noun, Tag.SLEEPS):
        counts.likely.append(int(count))
    sheet.claim(first - 2 * (least is not None), last)


def _numbers_one_room(sheet: Sheet, noun: int, at: int) -> bool:
    """As in "Bedroom 2", where "Bedrooms 2" and "Bedroom: 2" are counts."""
    return at == noun + 1 and sheet.has(noun, Tag.ONE_ROOM)


def _start_of_range(sheet: Sheet, at: int, count: Decimal) -> Decimal | None:
    is_joined = sheet.has(at - 1, Tag.OR) or (
        sheet.has(at - 1, Tag.DASH, Tag.PER) and sheet.touches(at - 1)
    )
    least = sheet.count(at - 2) if is_joined else None
    return least if least and least < count else None


def _with_flexible_rooms(sheet: Sheet, last: int, count: int) -> tuple[int, int]:
    """The most bedrooms that "2 bed flex 3" or "2 bed + den" can mean, and where that ends."""
    at = sheet.skip(last + 1, Tag.AND, Tag.FILLER, Tag.PER)
    at += sheet.word(at) == "("
    if not sheet.has(at, Tag.MAYBE_BEDROOM):
        return count, last
    return count + 1, at + (sheet.count(at + 1) == count + 1)


def _take_shorthand(sheet: Sheet, counts: Counts) -> None:
    starts = [piece.start for piece in sheet.pieces]
    for match in _SHORTHAND.finditer(sheet.text):
        first, last = bisect_left(starts, match.start()), bisect_left(starts, match.end()) - 1
        count = int(match["first"])
        is_an_address = sheet.has(first - 1, Tag.UNIT) or any(
            sheet.had(at, Tag.STREET_AFTER) and sheet.has(last + 1, Tag.WORD)
            for at in (last + 2, last + 3)
            if match["baths"] and sheet.is_edge(first - 1)
        )
        if (
            not sheet.has(first, Tag.NUMBER)
            or is_an_address
            or sheet.has(last + 1, Tag.OTHER_COUNT)
        ):
            continue
        if match["halves"] and sheet.has(sheet.skip(last + 1, Tag.DASH), Tag.ALL_ROOMS):
            counts.take_all_rooms(Decimal(count))
        elif match["halves"]:
            bedrooms = max(1, count - _OUTSIDE_BEDROOMS_IN_QUEBEC)
            counts.choices = (bedrooms, bedrooms + 1)
        elif match["den"]:
            counts.choices = (count, count + 1)
        elif sheet.has(last + 1, Tag.BEDROOMS, Tag.ROOMS):
            continue
        else:
            (counts.bedrooms if "b" in match["baths"].lower() else counts.likely).append(count)
        sheet.claim(first, last + sheet.has(last + 1, Tag.BEDROOMS, Tag.ALL_ROOMS))
