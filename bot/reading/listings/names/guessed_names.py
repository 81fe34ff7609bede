"""Guesses an apartment's name from its address, its link, or other text that nothing claimed."""

import re
from typing import NamedTuple
from urllib.parse import unquote

from bot.hunt.limits import MAX_NAME_LENGTH
from bot.reading.listings.names.phrases import (
    core_of,
    has_a_house_number,
    has_a_street,
    is_a_plain_word,
    phrases_in,
    runs_of,
    text_of,
    trimmed,
)
from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.tags import Tag
from bot.reading.names import clean, is_visible

_MOST_CLAUSES = 80
_MOST_WORDS = 5
_ID = re.compile(r"\d{5,}|(?=.*\d)(?=.*[a-z])[a-z\d]{6,}", re.IGNORECASE)


class GuessedName(NamedTuple):
    """A name that nobody typed as one. It `is_certain` if nothing else could be the name."""

    name: str
    is_certain: bool


def guess_name(sheet: Sheet) -> GuessedName | None:
    for at in sheet.where(Tag.BOILERPLATE, Tag.SALE):
        sheet.claim(at, at)
    runs = list(runs_of(sheet))[:_MOST_CLAUSES]
    phrases = [phrase for run in runs for phrase in phrases_in(sheet, run)][:_MOST_CLAUSES]
    named = [(core, phrase) for phrase in phrases if (core := core_of(sheet, phrase))]
    if not named:
        return _described(sheet, runs)
    cores = [core for core, _ in named]
    lead = cores[0]
    is_proper = named[0] == (lead, lead) and lead.start == 0 and _is_proper(sheet, lead)
    if address := next((core for core in cores if has_a_street(sheet, core)), None):
        earlier = cores[: cores.index(address)]
        buildings = (core for core in earlier if _names_a_building(sheet, core))
        guess = _with_address(
            sheet, lead if is_proper else next(buildings, address), address, cores
        )
        rivals = [text_of(sheet, core) for core in earlier if not any(_lowercase_rank(sheet, core))]
        is_chosen = guess and any(rival not in guess.name for rival in rivals)
        return guess._replace(is_certain=False) if guess and is_chosen else guess
    # "Sam's aunt has a flat on Fulton"
    located = (each for each in cores[1:] if sheet.has(each.start - 1, Tag.AT))
    if any(_lowercase_rank(sheet, lead)) and (
        place := next((each for each in located if sheet.typed(each.start).istitle()), None)
    ):
        return _fitted(text_of(sheet, place), False)
    core = (
        lead
        if is_proper
        else min(
            cores,
            key=lambda each: (not has_a_house_number(sheet, each), _lowercase_rank(sheet, each)),
        )
    )
    whole = _extended(sheet, core, cores)
    is_alone = cores[-1].stop <= whole.stop and sheet.words_in(core) < _MOST_WORDS
    return _fitted(text_of(sheet, whole), is_proper and (is_alone or len(runs) < 3))


def _is_proper(sheet: Sheet, core: range) -> bool:
    is_short = sheet.words_in(core) <= _MOST_WORDS
    return is_short and not sheet.any_has(core, Tag.CHATTER, Tag.PRAISE, Tag.REMARK)


def _names_a_building(sheet: Sheet, core: range) -> bool:
    """As "Lotus Towers" and "The Maltings" do."""
    has_an_article = sheet.has(core[0], Tag.FILLER)
    is_capitalised = not any(_lowercase_rank(sheet, core))
    is_marked = has_an_article or sheet.any_has(core[1:], Tag.BUILDING, Tag.DWELLING)
    return is_marked and is_capitalised and _is_proper(sheet, core)


def _with_address(
    sheet: Sheet, lead: range, address: range, cores: list[range]
) -> GuessedName | None:
    """The address, after the building's own name if there is one and both fit."""
    whole = _extended(sheet, lead, cores)
    if whole.stop >= address.stop:
        return _fitted(text_of(sheet, whole), sheet.words_in(address) <= _MOST_WORDS + 2)
    both = f"{text_of(sheet, lead)}, {text_of(sheet, address)}"
    if len(both) <= MAX_NAME_LENGTH:
        return GuessedName(both, True)
    return _fitted(text_of(sheet, _extended(sheet, address, cores)), False)


def _lowercase_rank(sheet: Sheet, core: range) -> tuple[bool, bool]:
    """Lowest for what looks most like a proper name."""
    if sheet.text.islower():
        return False, False
    words = [sheet.typed(at) for at in core if sheet.has(at, Tag.WORD) and len(sheet.word(at)) > 3]
    return text_of(sheet, core).islower(), any(map(str.islower, words))


def name_in_link(link: str) -> GuessedName | None:
    """The address or the name in a link's own path, as in ".../12-Oak-Road-Leeds/1234"."""
    named = None
    for segment in unquote(re.split(r"[?#]", link)[0]).split("//")[-1].split("/")[1:]:
        words = [word for word in re.split(r"[-_+ ,.]+", clean(segment)) if not _ID.fullmatch(word)]
        sheet = Sheet(" ".join(word.capitalize() for word in words))
        for at in sheet.where(Tag.BOILERPLATE, Tag.BEDROOMS):
            sheet.claim(at - (sheet.has(at, Tag.BEDROOMS) and sheet.has(at - 1, Tag.NUMBER)), at)
        for run in runs_of(sheet):
            core = core_of(sheet, run)
            if core and has_a_street(sheet, core):
                streets = (at for at in core[1:] if sheet.has(at, Tag.STREET_AFTER))
                return _fitted(sheet.typed(core[0], next(streets, core[-1])), False)
            if core and sheet.words_in(core) > 2:
                named = named or _fitted(text_of(sheet, core), False)
    return named


def _joined(sheet: Sheet, core: range, cores: list[range]) -> list[range]:
    """The core, and those that follow it with only a comma or dash between."""
    joined = [core]
    for other in cores[cores.index(core) + 1 :]:
        gap = range(joined[-1].stop, other.start)
        if len(gap) > 2 or not all(sheet.is_free(at) and sheet.word(at) in ",-." for at in gap):
            break
        is_cut_short = not sheet.is_edge(other.stop) and sheet.has(other.stop, Tag.WORD)
        if text_of(sheet, other).islower() and (is_cut_short or not text_of(sheet, core).islower()):
            break
        joined.append(other)
    return joined


def _extended(sheet: Sheet, core: range, cores: list[range]) -> range:
    """As much of "12 Oak Road, Leeds, LS6" as fits."""
    spans = [range(core.start, other.stop) for other in _joined(sheet, core, cores)]
    return next(
        (span for span in reversed(spans) if len(text_of(sheet, span)) <= MAX_NAME_LENGTH), core
    )


def _described(sheet: Sheet, runs: list[range]) -> GuessedName | None:
    """A heading of common words only, such as "Bright flat with garden", or a lone "Flat"."""
    first = trimmed(sheet, runs[0]) if runs and runs[0].start == 0 else range(0)
    if not first or sheet.any_has(first, Tag.CHATTER, Tag.NUMBER):
        return None
    is_a_line = sheet.is_edge(runs[0].stop, Tag.FIELD_END) and sheet.words_in(first) > 2
    is_a_word = len(first) == 1 and is_a_plain_word(sheet, first[0])
    return _fitted(text_of(sheet, first), False) if is_a_line or is_a_word else None


def _fitted(name: str, is_certain: bool) -> GuessedName | None:
    if len(name) > MAX_NAME_LENGTH:
        name, is_certain = name[: MAX_NAME_LENGTH + 1].rpartition(" ")[0].rstrip(" ,-"), False
    return GuessedName(name, is_certain) if is_visible(name) else None
