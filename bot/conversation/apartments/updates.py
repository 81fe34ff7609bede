"""Stores an edit, with all that follows from it for the members' answers."""

from bot.conversation import changes
from bot.conversation.answers import questions
from bot.conversation.apartments import duplicates, proposals
from bot.conversation.apartments.merge import are_the_same_rooms, with_listing
from bot.conversation.results import announcements
from bot.conversation.settings.terms import restate
from bot.conversation.turn import Refusal, Turn
from bot.hunt import facts
from bot.reading.listings import Listing
from bot.wording.apartments import news, prompts
from storage.records import Apartment, Change, Hunt, Room

_NOT_IN_A_RESULT = {"link", "deposit"}


async def apply(turn: Turn, hunt: Hunt, apartment: Apartment, listing: Listing) -> None:
    """Give the apartment the listing's parts, and tell the group what changed."""
    say, terms = turn.say_in(hunt), proposals.terms_with(hunt, listing)
    new = with_listing(say, apartment, listing, terms)
    if duplicates.with_name(hunt, new.name) not in (None, apartment):
        raise Refusal(prompts.name_taken(turn.say, new.name))
    if (
        new.link != apartment.link
        and (twin := duplicates.with_link(hunt, new.link))
        and twin != apartment
    ):
        raise Refusal(prompts.link_taken(turn.say, twin))
    has_new_currency = terms != facts.terms(hunt)
    if new == apartment and not has_new_currency:
        turn.reply(prompts.SAME_AS_BEFORE)
        return
    hunt.apartments[hunt.apartments.index(apartment)] = new
    if are_the_same_rooms(apartment.rooms, new.rooms):
        announcements.follow_renamed_rooms(hunt, apartment, new)
    else:
        replace_rooms(hunt, new, new.rooms)
    for member in hunt.members:
        if values := member.extra_values.get(new.number):
            member.extra_values[new.number] = {k: v for k, v in values.items() if k in new.extras}
    if has_new_currency:
        restate(hunt, terms)
    note = news.new_currency(say, hunt) if has_new_currency else ""
    proposals.announce(turn, hunt, news.edited(say, hunt, apartment, new, listing, note))
    if has_new_currency or _as_solved(new) != _as_solved(apartment):
        changes.record(turn, hunt, Change(kind="edited", subject=new.name))
    else:
        turn.show_board(hunt)
    await questions.catch_up(turn, hunt)


def replace_rooms(hunt: Hunt, apartment: Apartment, rooms: tuple[Room, ...]) -> None:
    """Give it other rooms, which everyone must be asked about. The caller records the change."""
    apartment.rooms, apartment.kept_rooms = rooms, {}
    apartment.edition = hunt.take_number()
    drop_answers(hunt, apartment)


def drop_answers(hunt: Hunt, apartment: Apartment) -> None:
    for member in hunt.members:
        member.answers.pop(apartment.number, None)
        member.barred_rooms.pop(apartment.number, None)
        member.extra_values.pop(apartment.number, None)
        member.tapped = tuple(each for each in member.tapped if each != apartment.number)


def count_answers(hunt: Hunt, apartment: Apartment) -> int:
    """How many members have answered about it."""
    return sum(apartment.number in member.answers for member in hunt.members)


def _as_solved(apartment: Apartment) -> dict[str, object]:
    """The fields that a result depends on. To it, unknown bills are the same as none."""
    return apartment.model_dump(exclude=_NOT_IN_A_RESULT) | {"bills": apartment.bills or 0}
