"""Reads what a command, a form or a reply says about an apartment into a listing."""

from collections.abc import Mapping
from decimal import Decimal

from bot.conversation.apartments.proposals import terms_so_far, typical_rent
from bot.conversation.turn import Turn
from bot.hunt.limits import MAX_NAME_LENGTH
from bot.hunt.money import Terms
from bot.reading.doubts import Unclear
from bot.reading.listings import PARTS, Listing, Part, read_apartment, read_part
from storage.records import Hunt


def part_named(word: str) -> Part | None:
    return next((part for part in PARTS if part == word), None)


def with_parts(
    listing: Listing, typed: Mapping[str, str], terms: Terms | None, near: Decimal | None
) -> Listing:
    """Read each part by itself. The first that cannot be read leaves its `doubt`."""
    for part in PARTS:
        if text := typed.get(part, "").strip():
            own = terms or (Terms(None, listing.period) if listing.period else None)
            rent = listing.rent.whole(own or Terms(), listing.rooms) if listing.rent else near
            try:
                read = read_part(part, text, own, rent if part == "deposit" else near)
            except Unclear as doubt:
                read = Listing(doubt=doubt)
            if part == "rooms" and listing.rent:
                read.rent, read.inferred = None, read.inferred - {"rent"}
            listing = listing.updated(read)
    return listing


def with_message(turn: Turn, hunt: Hunt | None, known: Listing, asked: Part | None) -> Listing:
    """The known parts, updated by this turn's message. `asked` is the part that it replies to."""
    terms, near = terms_so_far(hunt), typical_rent(hunt)
    if turn.quoted:
        known = known.updated(read_apartment(turn.quoted, terms, near))
    typed = {part: text for part, text in turn.fields.items() if text.strip()}
    if asked and turn.text:
        typed[asked] = turn.text
    elif turn.text:
        return known.updated(read_apartment(turn.text, terms, near))
    if "name" in typed:
        pasted = read_apartment(typed["name"], terms, near)
        if _is_a_whole_listing(pasted, known, typed):
            known = known.updated(pasted)
            del typed["name"]
    if terms and known.rent and known.period != terms.period and "rent" in typed:
        known = _with_likelier_rent(known, typed.pop("rent"), terms, near)
    return with_parts(known, typed, terms, near)


def _is_a_whole_listing(pasted: Listing, known: Listing, typed: dict[str, str]) -> bool:
    """Where a name is asked for, "Flat 1200" is one, but a whole listing may be pasted too."""
    if pasted.link or (len(typed["name"]) > MAX_NAME_LENGTH and pasted.name):
        return True
    counts_rooms = bool(pasted.rooms or pasted.bedroom_choices)
    if pasted.rent and not (known.rent or "rent" in typed):
        return counts_rooms or not pasted.name or pasted.rent.currency is not None
    return counts_rooms and bool(pasted.name) and not (known.rooms or "rooms" in typed)


def _with_likelier_rent(known: Listing, text: str, terms: Terms, near: Decimal | None) -> Listing:
    """A weekly listing in a monthly hunt leaves open which of the two a bare rent is."""
    old = known.rent.whole(terms, known.rooms) if known.rent else Decimal(0)
    readings = [
        with_parts(known, {"rent": text}, Terms(terms.currency, period), near)
        for period in (terms.period, known.period or terms.period)
    ]
    rents = [each.rent.whole(terms, each.rooms) if each.rent else old for each in readings]
    likelier = readings[abs(rents[1] - old) < abs(rents[0] - old)]
    if rents[0] != rents[1]:
        likelier.inferred |= {"rent"}
    return likelier
