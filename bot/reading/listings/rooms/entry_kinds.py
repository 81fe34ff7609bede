"""Judges from its words whether an entry in a list is a bedroom, or something else."""

from enum import Enum, auto

from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.tags import ROOM_NOUNS, ROOM_WORDS, Tag

OF_THE_APARTMENT = (
    *(Tag.RENT, Tag.RENT_WITH_BILLS, Tag.RENT_WITHOUT_BILLS, Tag.BILLS, Tag.ONE_BILL),
    *(Tag.DEPOSIT, Tag.LEASE, Tag.FREE, Tag.BOILERPLATE, Tag.EXTRAS),
)
_MOST_WORDS = 4


class Kind(Enum):
    """What an entry seems to be."""

    ROOM = auto()
    """It has a word that only rooms go by."""
    UNKNOWN = auto()
    """Any other short phrase, such as "Blue"."""
    OUTLOOK = auto()
    """Such as "Garden": a room's name among rooms, and a remark among remarks."""
    LIVING_SPACE = auto()
    EXTRA = auto()
    REMARK = auto()
    FACT = auto()
    """A count, a price or an address of the whole apartment."""


def kind_of(sheet: Sheet, name: range, *, is_shared: bool, is_measured: bool) -> Kind:
    """The kind of the entry with this `name`. It `is_measured` if it has a size or a price."""
    asides = (at for at in name[1:] if sheet.word(at) == "(" or sheet.has(at, Tag.WITH))
    head = range(name.start, next(asides, name.stop))
    if (
        sheet.any_has(head, *OF_THE_APARTMENT)
        or _is_an_address(sheet, head)
        or _counts(sheet, head)
    ):
        return Kind.FACT
    is_named = sheet.any_has(head, Tag.ROOM_NAME, *ROOM_NOUNS)
    remarks = sheet.any_has(head, Tag.REMARK) and not sheet.has(head[0], Tag.ROOM_NAME, *ROOM_NOUNS)
    if (remarks and sheet.word(head[-1]) != "room") or sheet.words_in(
        head
    ) > _MOST_WORDS + is_named:
        return Kind.REMARK
    is_praise = (
        len(head) == 1 and sheet.has(head[0], Tag.PRAISE) and not sheet.has(head[0], *ROOM_WORDS)
    )
    is_plural = (
        len(head) > 1 and sheet.has(head[-1], *ROOM_NOUNS) and sheet.word(head[-1])[-1] == "s"
    )
    if (is_praise and sheet.typed(head[0]).islower()) or is_plural:
        return Kind.REMARK
    if is_shared:
        return Kind.ROOM
    for tag, kind in ((Tag.LIVING_SPACE, Kind.LIVING_SPACE), (Tag.EXTRA, Kind.EXTRA)):
        if sheet.any_has(head, tag) and not sheet.any_has(head, Tag.BEDROOMS):
            return kind
    if sheet.any_has(head, Tag.OUTLOOK) and not is_named:
        return Kind.OUTLOOK
    if _sounds_like_a_room(sheet, head) or (is_measured and sheet.any_has(head, *ROOM_WORDS)):
        return Kind.REMARK if sheet.any_has(head[1:-1], Tag.AT) else Kind.ROOM
    return Kind.REMARK if _is_a_comment(sheet, head) and not is_measured else Kind.UNKNOWN


def _sounds_like_a_room(sheet: Sheet, head: range) -> bool:
    """It must end like one too, as "Back Bay" and "Little Italy" only begin so."""
    last, words = sheet.word(head[-1]), sheet.words_in(head)
    is_a_letter = len(head) == words == len(last) == 1
    is_fond = words > 1 and last == "one"  # "the good one"
    is_priced = len(last) > 2 and sheet.has(head[-1], Tag.NUMBER)  # "small 700"
    ends_like_one = sheet.has(head[-1] - is_priced, *ROOM_WORDS, Tag.OUTLOOK) or len(last) == 1
    if is_a_letter or is_fond or sheet.any_has(head, *ROOM_NOUNS):
        return True
    return ends_like_one and sheet.any_has(head, *ROOM_WORDS)


def _is_a_comment(sheet: Sheet, head: range) -> bool:
    """As "great light" is, and "big blue" is not."""
    words = sheet.words_in(head)
    is_a_kind = words == 2 and sheet.has(head[0], Tag.ROOM_KIND)
    return (
        words > 1 and not is_a_kind and sheet.any_has(head, Tag.PRAISE, Tag.CHATTER, Tag.DWELLING)
    )


def _is_an_address(sheet: Sheet, head: range) -> bool:
    """As "12 Oak Street" is, and "Street room" is not."""
    has_a_street = len(head) > 1 and sheet.any_has(head, Tag.STREET_AFTER, Tag.STREET_BEFORE)
    may_be_a_room = sheet.any_has(head, *ROOM_NOUNS, Tag.OUTLOOK)
    is_numbered = sheet.has(head[0], Tag.NUMBER)
    return sheet.any_has(head, Tag.STREET_NAME) or (
        has_a_street and (is_numbered or not may_be_a_room)
    )


def _counts(sheet: Sheet, head: range) -> bool:
    """As "2 baths" and "Bedrooms: 3" do, and "Room 2" does not."""
    counted = (*ROOM_NOUNS, Tag.OTHER_COUNT, Tag.SLEEPS, Tag.MEASURE, Tag.MONTH, Tag.WEEK)
    for at in head:
        if sheet.count(at) is None or sheet.word(at) in ("first", "1st"):
            continue
        noun = sheet.skip(at + 1, Tag.DASH, Tag.TIMES, Tag.PRAISE, Tag.ROOM_KIND)
        if noun in head and sheet.has(noun, *counted):
            return True
        if at > head.start and sheet.has(at - 1, Tag.COLON, Tag.OTHER_COUNT):
            return True
    return sheet.any_has(head, Tag.SO_MANY_ROOMS)
