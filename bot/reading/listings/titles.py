"""Finds what to call an apartment, among the text that no other finder has claimed."""

import re
from collections.abc import Iterator
from typing import NamedTuple
from urllib.parse import unquote

from bot.hunt.limits import MAX_NAME_LENGTH
from bot.reading.listings.sheet import Sheet
from bot.reading.listings.tags import Tag
from bot.reading.names import clean, is_visible

_SMALL = (Tag.AT, Tag.FILLER, Tag.WITH, Tag.AND, Tag.PER, Tag.OR, Tag.NONE, Tag.FROM, Tag.PLUS)
_OF_COSTS = (
    *(Tag.RENT, Tag.BILLS, Tag.ONE_BILL, Tag.DEPOSIT, Tag.INCLUDED, Tag.EXCLUDED, Tag.LEASE),
    *(Tag.MONTH, Tag.WEEK, Tag.EACH, Tag.WHOLE, Tag.OTHER_AMOUNT, Tag.FREE),
)
_OF_ROOMS = (Tag.BEDROOMS, Tag.ROOMS, Tag.OTHER_COUNT, Tag.EXTRA, Tag.LIVING_SPACE, Tag.OUTLOOK)
_GENERIC = (
    *(*_SMALL, *_OF_COSTS, *_OF_ROOMS, Tag.DWELLING, Tag.PRAISE, Tag.CHATTER, Tag.REMARK),
    *(Tag.ROOM_KIND, Tag.SQUARE_FEET, Tag.SQUARE_METRES, Tag.LINK, Tag.NUMBERED),
)
_MOST_CLAUSES = 80
_MOST_WORDS = 5
_ID = re.compile(r"\d{5,}|(?=.*\d)(?=.*[a-z])[a-z\d]{6,}", re.IGNORECASE)


class Title(NamedTuple):
    name: str
    is_certain: bool


def find_title(sheet: Sheet) -> Title | None:
    for at in sheet.where(Tag.BOILERPLATE, Tag.SALE):
        sheet.claim(at, at)
    runs = list(_runs(sheet))[:_MOST_CLAUSES]
    phrases = [phrase for run in runs for phrase in _phrases(sheet, run)][:_MOST_CLAUSES]
    named = [(core, phrase) for phrase in phrases if (core := _core(sheet, phrase))]
    if not named:
        return _described(sheet, runs)
    address = next((core for core, _ in named if _has_a_street(sheet, core)), None)
    lead, lead_phrase = named[0]
    leads = lead == lead_phrase and lead.start == 0 and _words(sheet, lead) <= _MOST_WORDS
    is_proper = leads and not sheet.any_has(lead, Tag.CHATTER, Tag.PRAISE, Tag.REMARK)
    cores = [core for core, _ in named]
    if address is None:
        core = lead if is_proper else min(cores, key=lambda each: _doubts(sheet, each))
        whole = _extended(sheet, core, cores)
        is_alone = cores[-1].stop <= whole.stop and _words(sheet, core) < _MOST_WORDS
        return _fitted(_typed(sheet, whole), is_proper and (is_alone or len(runs) < 3))
    whole = _extended(sheet, address, cores)
    is_a_building = sheet.any_has(lead[1:], Tag.BUILDING) and _words(sheet, lead) <= _MOST_WORDS
    if (is_proper or is_a_building) and lead != address:
        if address in _joined(sheet, lead, cores):
            whole = _extended(sheet, lead, cores)
            if whole.stop >= address.stop:
                return Title(_typed(sheet, whole), True)
        both = f"{_typed(sheet, lead)}, {_typed(sheet, _extended(sheet, address, cores, 0))}"
        if len(both) <= MAX_NAME_LENGTH:
            return Title(both, True)
        whole = _extended(sheet, address, cores)
    return _fitted(_typed(sheet, whole), _words(sheet, address) <= _MOST_WORDS + 2)


def _doubts(sheet: Sheet, core: range) -> tuple[bool, bool]:
    """Lowest for what looks most like a proper name."""
    words = [sheet.typed(at) for at in core if sheet.has(at, Tag.WORD) and len(sheet.word(at)) > 3]
    return _typed(sheet, core).islower(), any(map(str.islower, words))


def title_in_link(link: str) -> Title | None:
    """The address in a link's own path, as in ".../12-Oak-Road-Leeds/1234"."""
    for segment in unquote(re.split(r"[?#]", link)[0]).split("//")[-1].split("/")[1:]:
        words = [word for word in re.split(r"[-_+ ,.]+", clean(segment)) if not _ID.fullmatch(word)]
        sheet = Sheet(" ".join(word.capitalize() for word in words))
        for at in sheet.where(Tag.BOILERPLATE, Tag.BEDROOMS):
            sheet.claim(at - (sheet.has(at, Tag.BEDROOMS) and sheet.has(at - 1, Tag.NUMBER)), at)
        for run in _runs(sheet):
            core = _core(sheet, run)
            if core and _has_a_street(sheet, core):
                streets = (at for at in core[1:] if sheet.has(at, Tag.STREET_AFTER))
                return _fitted(sheet.typed(core[0], next(streets, core[-1])), False)
    return None


def _runs(sheet: Sheet) -> Iterator[range]:
    """Stretches of unclaimed pieces within a field."""
    start = 0
    for at in range(len(sheet) + 1):
        if not sheet.is_free(at) or sheet.has(at, Tag.FIELD_END):
            if start < at:
                yield range(start, at)
            start = at + 1


def _phrases(sheet: Sheet, run: range) -> Iterator[range]:
    for clause in sheet.spans(Tag.CLAUSE_END, Tag.COLON, within=run):
        if phrase := _trimmed(sheet, clause):
            yield phrase


def _trimmed(sheet: Sheet, span: range) -> range:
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


def _core(sheet: Sheet, phrase: range) -> range | None:
    """The part of a phrase that names something, as "Elm Road" in "lovely flat on Elm Road"."""
    is_described = phrase.start > 0 and not sheet.is_edge(phrase.start - 1)
    for at in phrase[:40]:
        is_described |= sheet.has(at, Tag.DWELLING, Tag.PRAISE, Tag.CHATTER, *_OF_ROOMS[:2])
        leads_on = sheet.has(at, Tag.AT) and not _is_a_letter(sheet, at)
        if leads_on and (is_described or at == phrase.start) and at < phrase[-1]:
            rest = range(at + 1, phrase.stop)
            if not _has_a_street(sheet, range(phrase.start, at)) and any(
                _is_own(sheet, e) for e in rest
            ):
                phrase = rest
                break
    while phrase and _is_a_lead_in(sheet, phrase):
        phrase = phrase[1:]
    cuts = (Tag.REMARK, Tag.WITH, Tag.CHATTER, Tag.RENT, Tag.BILLS, Tag.INCLUDED, Tag.DEPOSIT)
    end = next(
        (at for at in phrase if sheet.has(at, *cuts) and not _is_a_letter(sheet, at)), phrase.stop
    )
    core = _trimmed(sheet, range(phrase.start, end))
    if _has_a_street(sheet, core) or any(_is_own(sheet, at) for at in core):
        return core
    return core if _is_numbered(sheet, core) else None


def _is_a_lead_in(sheet: Sheet, phrase: range) -> bool:
    first = phrase[0]
    if sheet.has(first + 1, Tag.STREET_AFTER, Tag.BUILDING) and not sheet.has(first, *_SMALL):
        return False
    if sheet.has(first, Tag.UNIT) and sheet.has(first + 1, Tag.NUMBER) and len(phrase) > 1:
        return False
    if sheet.has(first, Tag.FILLER) and sheet.typed(first).istitle() and len(phrase) > 1:
        return not _is_own(sheet, first + 1) and not sheet.has(first + 1, Tag.ROOM_NAME)
    follows_a_claim = first > 0 and not sheet.is_edge(first - 1)
    if first == 0 and sheet.has(first, Tag.DWELLING) and _is_own(sheet, 1) and len(phrase) > 1:
        return False
    lead_ins = (Tag.CHATTER, Tag.PRAISE, Tag.DWELLING, *_SMALL)
    if sheet.has(first, Tag.STREET_BEFORE):
        return False
    return (
        sheet.has(first, *lead_ins)
        or (
            follows_a_claim
            and sheet.has(first, *_OF_COSTS, Tag.REMARK)
            and _has_a_street(sheet, phrase)
        )
        or not sheet.has(first, Tag.WORD, Tag.NUMBER, Tag.UNIT, Tag.QUOTED)
    )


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


def _has_a_street(sheet: Sheet, span: range) -> bool:
    is_numbered = len(span) > 1 and sheet.has(span[0], Tag.NUMBER) and not sheet.touches(span[1])
    if is_numbered and len(sheet.word(span[0])) < 5 and sheet.typed(span[1]).istitle():
        return _is_own(sheet, span[1]) or sheet.any_has(span, Tag.STREET_AFTER, Tag.STREET_BEFORE)
    for at in span:
        is_named = at > span.start and (
            sheet.has(at - 1, Tag.NUMBER) or not sheet.has(at - 1, *_SMALL, Tag.CHATTER, Tag.PRAISE)
        )
        if sheet.has(at, Tag.STREET_AFTER) and is_named:
            is_common = sheet.has(at, Tag.DWELLING, Tag.OUTLOOK) and sheet.typed(at).islower()
            if not is_common or sheet.word(at) == "street" or sheet.has(span.start, Tag.NUMBER):
                return True
        if sheet.has(at, Tag.STREET_NAME) or (sheet.has(at, Tag.STREET_BEFORE) and at < span[-1]):
            return True
    return False


def _joined(sheet: Sheet, core: range, cores: list[range]) -> list[range]:
    """The core, and those that follow it with only a comma or dash between."""
    joined = [core]
    for other in cores[cores.index(core) + 1 :]:
        gap = range(joined[-1].stop, other.start)
        if len(gap) > 2 or not all(sheet.is_free(at) and sheet.word(at) in ",-." for at in gap):
            break
        joined.append(other)
    return joined


def _extended(sheet: Sheet, core: range, cores: list[range], room: int = MAX_NAME_LENGTH) -> range:
    """As much of "12 Oak Road, Leeds, LS6" as fits."""
    spans = [range(core.start, other.stop) for other in _joined(sheet, core, cores)]
    return next((span for span in reversed(spans) if len(_typed(sheet, span)) <= room), core)


def _described(sheet: Sheet, runs: list[range]) -> Title | None:
    """A heading of common words only, such as "Bright flat with garden", or a lone "Flat"."""
    first = _trimmed(sheet, runs[0]) if runs and runs[0].start == 0 else range(0)
    if not first or sheet.any_has(first, Tag.CHATTER, Tag.NUMBER):
        return None
    is_a_line = sheet.is_edge(runs[0].stop, Tag.FIELD_END) and _words(sheet, first) > 2
    is_a_word = len(first) == 1 and not sheet.has(first[0], Tag.PRAISE, *_OF_COSTS, *_SMALL)
    return _fitted(_typed(sheet, first), False) if is_a_line or is_a_word else None


def _fitted(name: str, is_certain: bool) -> Title | None:
    if len(name) > MAX_NAME_LENGTH:
        name, is_certain = name[: MAX_NAME_LENGTH + 1].rpartition(" ")[0].rstrip(" ,-"), False
    return Title(name, is_certain) if is_visible(name) else None


def _typed(sheet: Sheet, span: range) -> str:
    return clean(sheet.typed(span[0], span[-1]))


def _words(sheet: Sheet, span: range) -> int:
    return sum(sheet.has(at, Tag.WORD) and not sheet.touches(at) for at in span)
