"""The numbers and letters of a list, such as "1)" or "b.", and the "x3" that stands for one."""

from collections.abc import Sequence

from bot.reading.amounts.counts import count_in
from bot.reading.amounts.room_index import RoomIndex, place_meant_by
from bot.reading.amounts.tokens import Gap, spelling
from bot.reading.amounts.vocabulary import Item, Meaning, Role

_TIMES = ("x", "×", "*")
_AFTER_A_MARKER = (")", "]", ":", "=", "-", ".", "->", "=>", ":-", ".-", "→", "、")


def with_list_markers(items: Sequence[Item], rooms: RoomIndex) -> list[Item]:
    """Turns each marker into a room's label, or drops it if the rooms are named as well."""
    places = {
        at: place
        for at in range(len(items) - 2)
        if (place := _marked_place(items, at, len(rooms.names))) is not None
    }
    if not places or sorted(places.values()) != list(range(len(places))):
        return list(items)
    are_named = any(item.role is Role.ROOM for item in items)
    if not are_named and not _can_only_be_places(items, places, rooms):
        return list(items)
    marked = []
    for at, item in enumerate(items):
        if at - 1 in places:
            marked.append(item._replace(meaning=Meaning(Role.PUNCTUATION), text=":"))
        elif at in places:
            label = Meaning(Role.PUNCTUATION) if are_named else Meaning(Role.ROOM, room=places[at])
            marked.append(item._replace(meaning=label))
        else:
            marked.append(item)
    return marked


def with_count_as_each(items: Sequence[Item], count: int) -> list[Item]:
    """Reads the end of "900 x3" or "900 for all three" as "each", if there are three rooms."""
    for at in range(len(items) - 1):
        word, number = items[at : at + 2]
        is_times = word.role is Role.EACH or (word.text in _TIMES and word.role is not Role.ROOM)
        if not is_times or count < 2 or count_in(number.text) != count:
            continue
        if number.role is Role.UNKNOWN or (number.role is Role.DIGITS and at + 2 == len(items)):
            return [*items[:at], word._replace(meaning=Meaning(Role.EACH)), *items[at + 2 :]]
    return list(items)


def _can_only_be_places(items: Sequence[Item], places: dict[int, int], rooms: RoomIndex) -> bool:
    """False if "2)" might be a room called "Room 2" that is not second, or "b)" an initial."""
    in_order = list(places.values()) == sorted(places.values())
    if rooms.names_agree_with_places:
        return in_order or all(items[at].role is Role.DIGITS for at in places)
    last_words = {spelling(name)[-1:] for name in rooms.names}
    return in_order and not any((items[at].text,) in last_words for at in places)


def _marked_place(items: Sequence[Item], at: int, count: int) -> int | None:
    item, mark, following = items[at : at + 3]
    if mark.text not in _AFTER_A_MARKER or mark.gap is Gap.LINE or item.role is Role.ROOM:
        return None
    is_decimal = item.role is following.role is Role.DIGITS and following.gap is Gap.NONE
    is_minus = mark.gap is not Gap.NONE and following.gap is Gap.NONE
    ends_a_number = at > 1 and item.gap is Gap.NONE and items[at - 1].text in (".", "'")
    if (mark.text == "." and is_decimal) or (mark.text == "-" and is_minus) or ends_a_number:
        return None
    return place_meant_by(item.text, count)
