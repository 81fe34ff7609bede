"""Cuts unclaimed text into phrases, and finds the part of each that names something."""

from collections.abc import Iterator

from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.tags import Tag
from bot.reading.names import clean

_SMALL = (Tag.AT, Tag.FILLER, Tag.WITH, Tag.AND, Tag.PER, Tag.OR, Tag.NONE, Tag.FROM, Tag.PLUS)
_OF_COSTS = (
    *(Tag.RENT, Tag.BILLS, Tag.ONE_BILL, Tag.DEPOSIT, Tag.INCLUDED, Tag.EXCLUDED, Tag.LEASE),
    *(Tag.MONTH, Tag.WEEK, Tag.EACH, Tag.WHOLE, Tag.OTHER_AMOUNT, Tag.RESTATED, Tag.FREE),
)
_OF_ROOMS = (Tag.BEDROOMS, Tag.ROOMS, Tag.OTHER_COUNT, Tag.EXTRA, Tag.LIVING_SPACE, Tag.OUTLOOK)
_GENERIC = (
    *(*_SMALL, *_OF_COSTS, *_OF_ROOMS, Tag.DWELLING, Tag.PRAISE, Tag.CHATTER, Tag.REMARK),
    *(Tag.NUMERAL, Tag.SCALE),
    *(Tag.ROOM_KIND, Tag.ROOM_NAME, Tag.SQUARE_FEET, Tag.SQUARE_METRES, Tag.LINK, Tag.NUMBERED),
)
_ENDS_A_NAME = (Tag.REMARK, Tag.WITH, Tag.CHATTER, Tag.RENT, Tag.BILLS, Tag.INCLUDED, Tag.DEPOSIT)
_LONGEST_DESCRIPTION = 20


def runs_of(sheet: Sheet) -> Iterator[range]:
    """Stretches of unclaimed pieces within a field."""
    start = 0
    for at in range(len(sheet) + 1):
        if not sheet.is_free(at) or sheet.has(at, Tag.FIELD_END):
            if start < at:
                yield range(start, at)
            start = at + 1


def phrases_in(sheet: Sheet, run: range) -> Iterator[range]:
    for clause in sheet.spans(Tag.CLAUSE_END, Tag.COLON, within=run):
        if phrase := trimmed(sheet, clause):
            yield phrase


def trimmed(sheet: Sheet, span: range) -> range:
    """Without the signs and small words that tied it to what was claimed."""
    while span and not sheet.has(span[0], Tag.WORD, Tag.NUMBER, Tag.QUOTED, Tag.UNIT):
        span = span[1:]
    while span and (
        not sheet.has(span[-1], Tag.WORD, Tag.NUMBER, Tag.QUOTED)
        or (
            sheet.has(span[-1], *_SMALL, Tag.RENT, Tag.CHATTER)
            and not _is_a_letter(sheet, span[-1])
        )
    ):
        span = span[:-1]
    return span


def _is_a_letter(sheet: Sheet, at: int) -> bool:
    """As in "Block A", "12a" or a state's "IN"."""
    return sheet.touches(at) or (len(sheet.word(at)) < 3 and sheet.typed(at).isupper())


def core_of(sheet: Sheet, phrase: range) -> range | None:
    """The part of a phrase that names something, as "Elm Road" in "lovely flat on Elm Road"."""
    phrase = _after_the_description(sheet, phrase)
    while phrase and _is_a_lead_in(sheet, phrase):
        phrase = phrase[1:]
    cuts = (at for at in phrase if _ends_a_name(sheet, at, phrase))
    core = trimmed(sheet, range(phrase.start, next(cuts, phrase.stop)))
    is_own = has_a_street(sheet, core) or any(_is_own(sheet, at) for at in core)
    return core if is_own or _is_numbered(sheet, core) else None


def _ends_a_name(sheet: Sheet, at: int, phrase: range) -> bool:
    """Not so the "Walk" of "Garnet Walk"."""
    is_its_last_word = (
        at == phrase[-1] and _is_own(sheet, at - 1) and sheet.typed(at - 1, at).istitle()
    )
    return sheet.has(at, *_ENDS_A_NAME) and not _is_a_letter(sheet, at) and not is_its_last_word


def _after_the_description(sheet: Sheet, phrase: range) -> range:
    """What follows the "on" of "flat on Elm Road". "The Quad on Alder" stays whole."""
    is_described = not sheet.is_edge(phrase.start - 1)
    for at in phrase[:_LONGEST_DESCRIPTION]:
        is_described |= sheet.has(at, Tag.DWELLING, Tag.PRAISE, Tag.CHATTER, *_OF_ROOMS[:2])
        if sheet.has(at, Tag.AT) and (is_described or at == phrase.start):
            before, rest = range(phrase.start, at), range(at + 1, phrase.stop)
            leads_on = not _is_a_letter(sheet, at) and not has_a_street(sheet, before)
            if leads_on and any(_is_own(sheet, each) for each in rest):
                return rest
    return phrase


def _is_a_lead_in(sheet: Sheet, phrase: range) -> bool:
    """Whether the first word only leads up to a name."""
    first, second = phrase[0], phrase[1] if len(phrase) > 1 else -1
    opens = first == 0 or (sheet.has(first - 1, Tag.AT) and sheet.typed(first).istitle())
    starts_a_name = (
        sheet.has(first, Tag.STREET_BEFORE)
        or (sheet.has(first, Tag.UNIT) and sheet.has(second, Tag.NUMBER))
        or (sheet.has(second, Tag.STREET_AFTER, Tag.BUILDING) and not sheet.has(first, *_SMALL))
        or (opens and sheet.has(first, Tag.DWELLING) and _is_own(sheet, second))
    )
    if starts_a_name:
        return False
    if sheet.has(first, Tag.FILLER) and sheet.typed(first).istitle():  # "The Maltings"
        return not _is_own(sheet, second) and not sheet.has(second, Tag.ROOM_NAME)
    if not sheet.is_edge(first - 1) and sheet.has(first, *_OF_COSTS, Tag.REMARK):
        return has_a_street(sheet, phrase)
    is_a_sign = not sheet.has(first, Tag.WORD, Tag.NUMBER, Tag.UNIT, Tag.QUOTED)
    return is_a_sign or sheet.has(first, Tag.RENT, Tag.CHATTER, Tag.PRAISE, Tag.DWELLING, *_SMALL)


def is_a_plain_word(sheet: Sheet, at: int) -> bool:
    """Whether a place could be called by this common word alone, as by "Flat"."""
    return not sheet.has(at, Tag.PRAISE, *_OF_COSTS, *_SMALL)


def _is_own(sheet: Sheet, at: int) -> bool:
    """Whether this word could not stand in just any listing."""
    return sheet.has(at, Tag.WORD, Tag.QUOTED) and not sheet.has(at, *_GENERIC)


def _is_numbered(sheet: Sheet, span: range) -> bool:
    """As "Flat 4", or the house number after "Calle Mayor,"."""
    if len(span) > 1:
        return sheet.has(span[0], Tag.UNIT, Tag.DWELLING) and sheet.has(span[1], Tag.NUMBER)
    follows_a_word = (
        bool(span) and sheet.word(span[0] - 1) in (",", ".") and sheet.has(span[0] - 2, Tag.WORD)
    )
    return follows_a_word and sheet.has(span[0], Tag.NUMBER)


def has_a_house_number(sheet: Sheet, span: range) -> bool:
    """As "55 Mercer" has, though it has no word for a street."""
    if len(span) < 2 or not sheet.has(span[0], Tag.NUMBER) or sheet.touches(span[1]):
        return False
    return (
        len(sheet.word(span[0])) < 5 and _is_own(sheet, span[1]) and sheet.typed(span[1]).istitle()
    )


def has_a_street(sheet: Sheet, span: range) -> bool:
    for at in span:
        is_named = at > span.start and (
            sheet.any_has(range(max(span.start, at - 2), at), Tag.NUMBER)
            or not sheet.has(at - 1, *_SMALL, Tag.CHATTER, Tag.PRAISE)
        )
        if sheet.has(at, Tag.STREET_AFTER) and is_named:
            is_common = sheet.has(at, Tag.DWELLING, Tag.OUTLOOK) and sheet.typed(at).islower()
            if not is_common or sheet.word(at) == "street" or sheet.has(span.start, Tag.NUMBER):
                return True
        if sheet.has(at, Tag.STREET_NAME) or (sheet.has(at, Tag.STREET_BEFORE) and at < span[-1]):
            return True
    return False


def text_of(sheet: Sheet, span: range) -> str:
    return clean(sheet.typed(span[0], span[-1]))
