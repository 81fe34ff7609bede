"""An apartment's rooms, from their names or their number."""

import re
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from itertools import count

from bot.hunt.limits import MAX_BEDS
from bot.reading.amounts.counts import count_in
from bot.reading.doubts import Cause, Unclear, refuse_if_too_long
from bot.reading.names import checked_name, clean, is_visible, name_key, tidy, unquoted, with_suffix
from storage.records import Room

ROOM_NOUN = (
    r"(?:bed ?rooms?|beds?|rooms?|bdrms?|bds?|brs?|bhk|rms?|zimmer|zi|chambres?|pièces?"
    r"|habitaciones|hab|dormitorios|quartos|camere|kamers|rum|pokoje|комнаты|комнат|室|部屋)"
)
_BATHS = r"(?:[ ,/&+]{0,3}(?:and )?\d(?:\.5)? ?(?:bath ?rooms?|baths?|ba)\.?)?"
_COUNT = re.compile(
    rf"(?:(?:it has|has|there are|with) )?(\d+|[^\W\d]+?)[ -]?(?:x ?)?"
    rf"(?:(?:(?:double|single) )?{ROOM_NOUN}\.?{_BATHS}"
    r"(?: (?:flat|house|apartment|apt))?(?: with [^,;|\n]+)?|people|b\db|s?l?dk)?(?:[.!]| [-–])?",
    re.IGNORECASE,
)
_COUNT_THEN_MORE = re.compile(
    r"(?P<count>\d[^:;|(\n,]{0,30}|\w{1,9} \w{1,9} ?)(?P<mark>[:;|(\n,])(?P<more>.+)", re.DOTALL
)
_STARTS_WITH_A_NUMBER = re.compile(r"(?:^|[,;|\n]) ?\d")
_NOT_A_WHOLE_COUNT = re.compile(
    rf"-\d+(?: ?{ROOM_NOUN})?|\d+ ?(?:[.,/–+-]|or|to) ?\d{{0,2}} ?{ROOM_NOUN}", re.IGNORECASE
)
_HEADING = re.compile(r"(?:bed)?rooms ?[:=]", re.IGNORECASE)
_QUOTED = re.compile(r'"((?:[^"\n]|"")+)"|[“„«]([^“”«»\n]{1,200})[”“»]')
_AREA = r"(?:m2|m²|qm|sq\.? ?(?:m|ft|feet)|ft²)"
_SEPARATOR = re.compile(rf"(?:(?<!\d),|,(?!\d{{1,3}} ?{_AREA}))|[\n;|、，،；؛]", re.IGNORECASE)
_BRACKETED = re.compile(r"[^,;|\n(]{1,60}\([^()\n]{1,60}\)")
_FACT_OF_A_LISTING = re.compile(
    rf"\d[\d.,]{{0,8}}[ -]?(?:{ROOM_NOUN}|bath ?rooms?|baths?|ba|wcs?|toilets?"
    rf"|(?P<area>{_AREA}))\.?",
    re.IGNORECASE,
)
_DIMENSIONS = re.compile(r"\d(?: [x×] |×)\d+$", re.IGNORECASE)
_AND = re.compile(r"(?:^| )(?:and|&|\+) ", re.IGNORECASE)
_SLASH = re.compile(r"(?<![:/])(?<!\bw)/(?!/)| - ")
_WEB_ADDRESS = re.compile(r"\w\.[a-z]{2,6}/")
_BULLET = re.compile(r"(?:[-*•·–]|\d{1,2}[.)]) (?=\S)|•")
_BEDS = re.compile(
    r"(?:(?:^| )[x×х] ?(\d+)|×(\d+)| ?\((?:[x×] ?|sleeps |for )(\d+)\)|(?:^| )sleeps (\d+)"
    r"| ?\((\d+) (?:beds?|people)\))$",
    re.IGNORECASE,
)
_MULTIPLE = re.compile(r"\d+ ?[x×] \D", re.IGNORECASE)
_SEVERAL_OF_A_KIND = re.compile(
    r"(\w+?) ?(?:[x×] )?(double|single|twin|en-?suite|big|large|medium|small)s?"
    rf"(?: {ROOM_NOUN})?",
    re.IGNORECASE,
)
_ONLY_PUNCTUATION = re.compile(r"[!-/:-@\[-`{-~\s]+")


def read_rooms(text: str) -> list[Room]:
    refuse_if_too_long(text)
    text = "\n".join(filter(None, map(clean, tidy(text).split("\n"))))
    if heading := _HEADING.match(text):
        text = text[heading.end() :].strip()
    number = room_count(text)
    if number is not None:
        return _numbered_rooms(number)
    if _NOT_A_WHOLE_COUNT.fullmatch(text):
        raise Unclear(Cause.NOT_A_COUNT)
    return _counted_then_named(text) or _named_rooms(text)


def room_count(text: str) -> int | None:
    """The number in "3", "3 bed", "three rooms" or "studio"; None for anything else."""
    if text.lower() in ("studio", "a studio", "studio flat", "studio apartment"):
        return 1
    match = _COUNT.fullmatch(text) if len(text) < 50 else None
    if match is None:
        return None
    return int(match[1]) if match[1].isdecimal() else count_in(match[1].lower())


def rooms_as_typed(rooms: Sequence[Room]) -> str:
    def listed(names: Sequence[str]) -> str:
        beds = (f" x{room.beds}" if room.beds > 1 else "" for room in rooms)
        return ", ".join(name + suffix for name, suffix in zip(names, beds, strict=True))

    plain = listed([room.name for room in rooms])
    with suppress(Unclear):
        if read_rooms(plain) == list(rooms):
            return plain
    return listed(['"' + room.name.replace('"', '""') + '"' for room in rooms])


def is_only_punctuation(text: str) -> bool:
    return _ONLY_PUNCTUATION.fullmatch(text) is not None


def _numbered_rooms(number: int) -> list[Room]:
    _check_beds(number)
    return [Room(name=f"Room {place}") for place in range(1, number + 1)]


def _counted_then_named(text: str) -> list[Room] | None:
    """Reads "2 rooms: Loft, Box" as its names, and "3 bed; big garden" as its number."""
    match = _COUNT_THEN_MORE.fullmatch(text)
    number = room_count(match["count"].strip()) if match else None
    if match is None or number is None:
        return None
    more = match["more"].removesuffix(")") if match["mark"] == "(" else match["more"]
    first = match["count"].strip()
    may_begin_a_list = count_in(first.lower()) is not None or _SEVERAL_OF_A_KIND.fullmatch(first)
    if may_begin_a_list and (match["mark"] == "," or _STARTS_WITH_A_NUMBER.search(more)):
        return None
    with suppress(Unclear):
        rooms = _named_rooms(more.strip())
        if number in (len(rooms), sum(room.beds for room in rooms)):
            return rooms
    return _numbered_rooms(number)


def _named_rooms(text: str) -> list[Room]:
    entries = _entries(text)
    _check_beds(len(entries))
    facts = [fact for entry in entries if (fact := _FACT_OF_A_LISTING.fullmatch(entry))]
    go_by_size = len(entries) == sum(bool(fact["area"]) for fact in facts) > 1
    if facts and not go_by_size:
        raise Unclear(Cause.NOT_ONLY_ROOMS)
    rooms = [room for entry in entries for room in _rooms_in(entry)]
    _check_beds(sum(room.beds for room in rooms))
    return _with_distinct_names(rooms)


def _check_beds(beds: int) -> None:
    if not beds:
        raise Unclear(Cause.NO_ROOMS)
    if beds > MAX_BEDS:
        raise Unclear(Cause.TOO_MANY_BEDS)


def _entries(text: str) -> list[str]:
    entries = _separated(text)
    if not entries or _QUOTED.match(entries[-1]):
        return entries
    if len(entries) == 1:
        letters = entries[0].split()
        if all(len(letter) == 1 and letter.isalpha() and letter.isascii() for letter in letters):
            return letters
        if not _WEB_ADDRESS.search(entries[0]):
            entries = _SLASH.split(entries[0])
    if "\n" not in text:
        entries[-1:] = _AND.split(entries[-1])
    entries = [entry.strip() for entry in entries if is_visible(entry)]
    bullets = [_BULLET.match(entry) for entry in entries]
    if len(entries) > 1 and all(bullets):
        return [_BULLET.sub("", entry, count=1).strip() for entry in entries]
    return entries


def _separated(text: str) -> list[str]:
    """The parts between separators, leaving quotes, brackets and names such as "'; --" whole."""
    entries: list[str] = []
    start = 0
    while start < len(text):
        opening = start + (text[start] == " ")
        whole = _QUOTED.match(text, opening) or _BRACKETED.match(text, opening)
        separator = _SEPARATOR.search(text, whole.end() if whole else start)
        end = separator.start() if separator else len(text)
        entry = text[start:end]
        if entries and text[start - 1] == ";" and is_only_punctuation(_BEDS.sub("", entry)):
            entries[-1] += f";{entry}"
        elif is_visible(entry):
            entries.append(entry)
        start = end + 1
    return [entry.strip() for entry in entries]


def _rooms_in(entry: str) -> list[Room]:
    if (kind := _SEVERAL_OF_A_KIND.fullmatch(entry)) and (number := count_in(kind[1].lower())):
        _check_beds(number)
        return [Room(name=kind[2].capitalize())] * number
    if _MULTIPLE.match(entry) or _DIMENSIONS.search(entry):
        raise Unclear(Cause.BEDS_UNCLEAR)
    name, beds = entry, 1
    if (sleeps := _BEDS.search(entry)) and sleeps.start():
        name, beds = entry[: sleeps.start()].strip(), int(next(filter(None, sleeps.groups())))
    if not beds:
        raise Unclear(Cause.BEDS_UNCLEAR)
    if quoted := _QUOTED.fullmatch(name):
        name = clean(quoted[2] or quoted[1].replace('""', '"'))
    else:
        name = unquoted(name)
    return [Room(name=checked_name(name), beds=beds)]


def _with_distinct_names(rooms: Sequence[Room]) -> list[Room]:
    taken = Counter(name_key(room.name) for room in rooms)
    distinct = []
    for room in rooms:
        name = room.name
        if taken[name_key(name)] > 1:
            numbered = (with_suffix(room.name, f" {number}") for number in count(1))
            name = next(other for other in numbered if name_key(other) not in taken)
            taken[name_key(name)] = 1
        distinct.append(Room(name=name, beds=room.beds))
    return distinct
