"""/addapartment: all at once, by options or a form, or one missing part at a time."""

from decimal import Decimal

from bot.conversation import changes, drafts
from bot.conversation.answers import questions
from bot.conversation.apartments.parts import Parts, absorb, typical_rent
from bot.conversation.members import membership
from bot.conversation.turn import Refusal, Turn
from bot.hunt import facts
from bot.hunt.limits import MAX_APARTMENTS
from bot.hunt.money import Terms
from bot.messages import Form
from bot.reading import name_key
from bot.reading.listings import is_far_from, read_apartment
from bot.wording import doubts
from bot.wording.apartments import apartments as says
from bot.wording.members import membership as says_of_members
from storage.records import Apartment, Change, Hunt


async def add_apartment(turn: Turn) -> None:
    await _go_on(turn, Parts(), wanted="name")


async def take_part(turn: Turn) -> None:
    await _go_on(turn, await _drafted(turn), wanted=turn.action.word(0))


async def form(turn: Turn) -> Form:
    return says.part_form(turn.action.word(0)) if turn.action.arguments else says.whole_form()


async def _drafted(turn: Turn) -> Parts:
    draft = await drafts.current(turn)
    is_ours = draft and draft.action.startswith("addapartment:")
    return Parts.model_validate_json(draft.parts) if draft and is_ours else Parts()


async def _go_on(turn: Turn, parts: Parts, wanted: str) -> None:
    hunt = await turn.hunt_if_any()
    if hunt:
        _require_room_for_more(turn, hunt)
    doubt = _read(turn, hunt, parts, wanted)
    if hunt and parts.name and is_taken(hunt, parts.name):
        doubt, parts.name = says.name_taken(parts.name), None
    if hunt and parts.rent and not parts.suits(_terms_so_far(hunt)):
        doubt, parts.rent = says.other_terms(hunt), None
    near = typical_rent(hunt)
    if (
        hunt
        and near
        and parts.rent
        and parts.rent != parts.queried_rent
        and is_far_from(parts.rent, near)
    ):
        doubt, parts.queried_rent, parts.rent = says.far_rent(hunt, parts.rent), parts.rent, None
    if parts.name and parts.rent and parts.rooms:
        await drafts.drop(turn)
        await _add(turn, parts, parts.name, parts.rent, doubt)
    else:
        await drafts.ask(
            turn, says.ask_for(parts.missing, parts.name, doubt), parts.model_dump_json()
        )


def _read(turn: Turn, hunt: Hunt | None, parts: Parts, wanted: str) -> str:
    """Fill in what can be read. Returns why the rest could not be."""
    terms, near = _terms_so_far(hunt), typical_rent(hunt)
    if turn.fields:
        return absorb(parts, turn.fields, terms, near)
    if not turn.text:
        return ""
    if wanted == "name":
        listing = read_apartment(turn.text, terms, near)
        # Asked for a name alone, "Flat 1200" is a name.
        is_more = listing.link or (listing.rent and (listing.rooms or not listing.name))
        if is_more or not turn.action.arguments:
            parts.take_listing(listing)
            return doubts.explain(listing.doubt) if listing.doubt else ""
    return absorb(parts, {wanted: turn.text}, terms, near)


def _terms_so_far(hunt: Hunt | None) -> Terms | None:
    """None while the first rent is still free to set them."""
    if hunt is None or (not hunt.apartments and facts.terms(hunt) == Terms()):
        return None
    return facts.terms(hunt)


def _require_room_for_more(turn: Turn, hunt: Hunt) -> None:
    if len(hunt.apartments) >= MAX_APARTMENTS:
        raise Refusal(says.TOO_MANY)
    if hunt.size and facts.is_full(hunt) and not hunt.member(turn.person):
        raise Refusal(says_of_members.full(hunt))


def is_taken(hunt: Hunt, name: str) -> bool:
    return name_key(name) in {name_key(each.name) for each in hunt.apartments}


async def _add(turn: Turn, parts: Parts, name: str, rent: Decimal, doubt: str) -> None:
    hunt = await membership.hunt_or_new(turn)
    parts.set_terms_of(hunt)
    number = hunt.take_number()
    apartment = Apartment(
        number=number, edition=number, name=name, rent=rent, rooms=parts.rooms, link=parts.link
    )
    hunt.apartments.append(apartment)
    newcomer = None if hunt.member(turn.person) else membership.enrol(turn, hunt)
    turn.tell_group(hunt.chat, says.added(hunt, apartment, newcomer, parts.as_typed, doubt))
    changes.record(turn, hunt, Change(kind="added", subject=name))
    await questions.catch_up(turn, hunt)
