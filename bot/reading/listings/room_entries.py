"""Cuts a list of rooms into its entries, and reads each: name, beds, size and asking price."""

from dataclasses import dataclass
from enum import Enum, auto

from bot.reading.listings.measures import area_at
from bot.reading.listings.prices import Price, price_at
from bot.reading.listings.sheet import Sheet
from bot.reading.listings.tags import Tag
from bot.reading.names import clean, is_visible, unquoted

ROOM_NOUNS = (Tag.BEDROOMS, Tag.ROOMS, Tag.ALL_ROOMS)
ROOM_WORDS = (Tag.ROOM_KIND, Tag.ROOM_NAME, *ROOM_NOUNS)

_OF_THE_APARTMENT = (
    *(Tag.RENT, Tag.RENT_WITH_BILLS, Tag.RENT_WITHOUT_BILLS, Tag.BILLS, Tag.ONE_BILL),
    *(Tag.DEPOSIT, Tag.LEASE, Tag.FREE, Tag.BOILERPLATE, Tag.EXTRAS),
)
_BULLETS = frozenset("-*•·")
_SEPARATORS = frozenset(",、•·")
_MOST_WORDS = 4
_MOST_PIECES = 40


class Sort(Enum):
    ROOM = auto()
    """It has a word that only rooms go by."""
    UNKNOWN = auto()
    OUTLOOK = auto()
    LIVING_SPACE = auto()
    EXTRA = auto()
    REMARK = auto()
    FACT = auto()
    """A count, a price or an address of the whole apartment."""


@dataclass
class Entry:
    span: range
    name: str = ""
    sort: Sort = Sort.UNKNOWN
    copies: int = 1
    """2 for "2 doubles"."""
    beds: int = 1
    square_metres: float | None = None
    asking: Price | None = None


def entries_in(sheet: Sheet, span: range) -> list[Entry]:
    parts = _separated(sheet, span)
    if len(parts) == 1:
        parts = _cut(sheet, parts[0], [at for at in parts[0] if _parts_two_names(sheet, at)])
    if parts and sheet.word(parts[-1].start - 1) != "\n":
        last = parts.pop()
        parts += _cut(sheet, last, [at for at in last if _is_and(sheet, at, last)])
    parts = [part for part in parts if is_visible(sheet.typed(part[0], part[-1]))]
    if len(parts) == 1 and all(len(sheet.word(at)) == 1 and sheet.has(at, Tag.WORD) for at in span):
        parts = [range(at, at + 1) for at in span]
    return [entry_of(sheet, part) for part in parts[:_MOST_PIECES]]


def _separated(sheet: Sheet, span: range) -> list[range]:
    cuts = []
    closing = -1
    for at in span:
        if sheet.word(at) == "(":
            ahead = range(at, min(at + _MOST_PIECES // 2, span.stop))
            closing = next((each for each in ahead if sheet.word(each) == ")"), -1)
        if sheet.had(at, Tag.FIELD_END) or (sheet.word(at) in _SEPARATORS and at > closing):
            cuts.append(at)
    return _cut(sheet, span, cuts)


def _cut(sheet: Sheet, span: range, cuts: list[int]) -> list[range]:
    starts = [span.start, *(cut + 1 for cut in cuts)]
    return list(filter(None, map(range, starts, [*cuts, span.stop])))


def _parts_two_names(sheet: Sheet, at: int) -> bool:
    if sheet.word(at) == "/":
        is_in_an_address = "/" in (sheet.word(at - 1), sheet.word(at + 1))
        is_a_rate = sheet.had(at + 1, Tag.MONTH, Tag.WEEK, Tag.PERSON, Tag.NUMBER)
        return not is_in_an_address and not is_a_rate and sheet.word(at - 2) != "."
    is_a_dash = sheet.had(at, Tag.DASH) and sheet.had(at, Tag.CLAUSE_END)
    return is_a_dash and sheet.had(at + 1, Tag.WORD) and sheet.had(at - 1, Tag.WORD)


def _is_and(sheet: Sheet, at: int, span: range) -> bool:
    is_spaced = not sheet.touches(at) and not sheet.touches(at + 1)
    return sheet.has(at, Tag.AND) and is_spaced and at < span[-1]


def entry_of(sheet: Sheet, span: range) -> Entry:
    entry = Entry(span)
    if len(span) > _MOST_PIECES:
        entry.name, entry.sort = clean(sheet.typed(span[0], span[-1])), Sort.REMARK
        return entry
    body = _without_bullet(sheet, span)
    kept = _without_beds(sheet, entry, _without_size_and_price(sheet, entry, body))
    kept = _without_copies(sheet, entry, kept) if kept else kept
    if len(kept) == 1 and sheet.has(kept[0], Tag.QUOTED):
        entry.name, entry.sort = clean(sheet.typed(kept[0])[1:-1].replace('""', '"')), Sort.ROOM
        return entry
    entry.name = entry.name or unquoted(clean(sheet.typed((kept or body)[0], (kept or body)[-1])))
    if entry.sort is Sort.UNKNOWN:
        entry.sort = _sort_of(sheet, entry, kept)
    return entry


def _without_bullet(sheet: Sheet, span: range) -> range:
    if len(span) > 1 and sheet.word(span[0]) in _BULLETS and not sheet.touches(span[1]):
        return span[1:]
    is_numbered = len(span) > 2 and sheet.count(span[0]) and sheet.word(span[1]) in (".", ")")
    return span[2:] if is_numbered and not sheet.touches(span[2]) else span


def _without_size_and_price(sheet: Sheet, entry: Entry, span: range) -> range:
    """What is left for the name: the part before the size and the price, or else after them."""
    found: list[int] = []
    for at in span:
        if not sheet.has(at, Tag.NUMBER) or (found and at <= found[-1]):
            continue
        if area := area_at(sheet, at):
            entry.square_metres, last = area
            found += [at, last]
        elif (price := price_at(sheet, at, after=span.start - 1)) and price.last in span:
            is_priced = sheet.has(at - 1, Tag.AT, Tag.COLON) and (
                price.size >= 50 or (not sheet.touches(at) and sheet.word(at - 1) == "@")
            )
            if price.signs or price.period or price.per or is_priced:
                entry.asking = entry.asking or price
                found += [price.first, price.last]
    if not found:
        return span
    joints = (Tag.AT, Tag.COLON, Tag.DASH, Tag.CLAUSE_END, Tag.FILLER)
    name = range(span.start, found[0])
    while len(name) > 1 and sheet.has(name[-1], *joints) and sheet.typed(name[-1]) not in "A)":
        name = name[:-1]
    after = range(sheet.skip(found[-1] + 1, *joints), span.stop)
    if name and after:
        _without_beds(sheet, entry, range(after.start - 1, after.stop))
        if sheet.any_has(after, *_OF_THE_APARTMENT[:-1]) and not sheet.any_has(name, *ROOM_WORDS):
            entry.sort = Sort.FACT
    return name or after


def _without_beds(sheet: Sheet, entry: Entry, span: range) -> range:
    """Reads "Loft x2", "Loft (sleeps 2)" and "Loft (2 beds)"."""
    is_bracketed = len(span) > 3 and sheet.word(span[-1]) == ")" and sheet.word(span[-4]) == "("
    last = span.stop - 1 - is_bracketed
    rest = range(span.start, last - 1 - is_bracketed)
    is_led = sheet.has(last - 1, Tag.TIMES, Tag.SLEEPS) or (
        is_bracketed and sheet.word(last - 1) == "for"
    )
    is_trailed = is_bracketed and sheet.has(last, Tag.SLEEPS, Tag.BEDROOMS)
    beds = sheet.count(last - is_trailed, most=9999) if is_led or is_trailed else None
    if not rest or beds is None or beds % 1:
        return span
    entry.beds = int(beds)
    return rest


def _without_copies(sheet: Sheet, entry: Entry, span: range) -> range:
    """Reads "2 doubles" and "3 x small rooms"."""
    count = sheet.count(span[0]) if len(span) > 1 else None
    if count is None or count % 1:
        return span
    rest = span[1 + sheet.has(span[1], Tag.TIMES) :]
    kinds = [at for at in rest if sheet.has(at, Tag.ROOM_KIND)]
    is_plain = all(sheet.has(at, *ROOM_WORDS, Tag.PRAISE) for at in rest)
    if kinds and is_plain:
        name = sheet.typed(kinds[0], kinds[-1])
        name = name[:-1] if count > 1 and name.lower().endswith("s") else name
        entry.name, entry.copies, entry.sort = name[0].upper() + name[1:], int(count), Sort.ROOM
    elif (
        rest and len(rest) < len(span) - 1 and not sheet.any_has(rest, Tag.OTHER_COUNT, *ROOM_NOUNS)
    ):
        entry.copies = int(count)
        return rest
    return span


def _sort_of(sheet: Sheet, entry: Entry, span: range) -> Sort:
    if not span:
        return Sort.UNKNOWN if entry.square_metres and not entry.asking else Sort.FACT
    bracket = next(
        (at for at in span[1:] if sheet.word(at) == "(" or sheet.has(at, Tag.WITH)), span.stop
    )
    head = range(span.start, bracket)
    if sheet.any_has(head, *_OF_THE_APARTMENT) or _is_a_fact(sheet, head):
        return Sort.FACT
    words = sum(sheet.has(at, Tag.WORD) for at in head)
    is_named = sheet.any_has(head, Tag.ROOM_NAME, *ROOM_NOUNS)
    if sheet.any_has(head, Tag.REMARK) and not sheet.has(head[0], Tag.ROOM_NAME, *ROOM_NOUNS):
        return Sort.REMARK
    if words > _MOST_WORDS + is_named:
        return Sort.REMARK
    if not sheet.any_has(head, Tag.BEDROOMS) and entry.beds == 1:
        for tag, sort in ((Tag.LIVING_SPACE, Sort.LIVING_SPACE), (Tag.EXTRA, Sort.EXTRA)):
            if sheet.any_has(head, tag):
                return sort
    if sheet.any_has(head, Tag.OUTLOOK) and not is_named:
        return Sort.OUTLOOK
    # "Back Bay" and "Little Italy" only begin like rooms.
    ends_like_a_room = (
        sheet.has(head[-1], *ROOM_WORDS, Tag.OUTLOOK) or len(sheet.word(head[-1])) == 1
    )
    is_fond = words > 1 and sheet.word(head[-1]) == "one"  # "the good one"
    is_a_letter = len(head) == words == len(sheet.word(head[0])) == 1
    if is_fond or is_a_letter or entry.beds != 1 or sheet.any_has(head, *ROOM_NOUNS):
        return Sort.REMARK if sheet.any_has(head[1:-1], Tag.AT) else Sort.ROOM
    if ends_like_a_room and sheet.any_has(head, *ROOM_WORDS):
        return Sort.ROOM
    if entry.square_metres or entry.asking:
        return Sort.ROOM if sheet.any_has(head, *ROOM_WORDS) else Sort.UNKNOWN
    is_said = sheet.any_has(head, Tag.PRAISE, Tag.CHATTER, Tag.DWELLING)
    if is_said and words > 1:
        return Sort.UNKNOWN if sheet.has(head[0], Tag.ROOM_KIND) and words == 2 else Sort.REMARK
    return Sort.UNKNOWN


def _is_a_fact(sheet: Sheet, span: range) -> bool:
    counted = (*ROOM_NOUNS, Tag.OTHER_COUNT, Tag.SLEEPS, Tag.MEASURE, Tag.MONTH, Tag.WEEK)
    may_be_a_room = sheet.any_has(span, *ROOM_NOUNS, Tag.OUTLOOK) and not sheet.has(
        span[0], Tag.NUMBER
    )
    if (
        len(span) > 1
        and sheet.any_has(span, Tag.STREET_AFTER, Tag.STREET_BEFORE)
        and not may_be_a_room
    ):
        return True
    for at in span:
        if sheet.count(at) is not None and not sheet.has(at, Tag.ROOM_NAME):
            noun = sheet.skip(at + 1, Tag.DASH, Tag.TIMES, Tag.PRAISE, Tag.ROOM_KIND)
            if (
                noun in span
                and sheet.has(noun, *counted)
                and sheet.word(at) not in ("first", "1st")
            ):
                return True
            if sheet.has(at - 1, Tag.COLON, Tag.OTHER_COUNT) and at - 1 in span:
                return True
    return sheet.any_has(span, Tag.SO_MANY_ROOMS, Tag.STREET_NAME)
