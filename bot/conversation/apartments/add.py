"""/addapartment: at once if all is certain, else by a card, or by asking for what is missing."""

from decimal import Decimal

from bot.conversation import changes
from bot.conversation.answers import questions
from bot.conversation.apartments import duplicates, proposals, room_queries
from bot.conversation.apartments.merge import with_listing
from bot.conversation.apartments.proposals import Proposal, terms_so_far, terms_with, typical_rent
from bot.conversation.apartments.typed_parts import part_named, with_message
from bot.conversation.members import membership
from bot.conversation.settings.terms import restate
from bot.conversation.turn import Refusal, Turn
from bot.hunt import facts
from bot.hunt.limits import MAX_APARTMENTS
from bot.messages import Form
from bot.reading.listings import Listing, Part, is_far_from
from bot.reading.names import distinct_name
from bot.wording import refusals
from bot.wording.apartments import cards, forms, news, prompts
from bot.wording.common import sentences
from bot.wording.doubts import explained
from bot.wording.options.ruling_out import ruled_out_already
from storage.records import Apartment, Change, Hunt

_NEEDED: tuple[Part, ...] = ("name", "rent", "rooms")


async def add_apartment(turn: Turn) -> None:
    """The command, or a card's [Change …] on a platform without forms."""
    if part := part_named(turn.action.word(0)):
        proposal = await _continued(turn)
        question = prompts.ask_for(turn.say, part, proposal.listing.name, token=proposal.token)
        await proposals.show(turn, proposal, question)
    else:
        await take(turn, await proposals.start(turn), None)


async def take_part(turn: Turn) -> None:
    """A reply to a question, or a filled-in form."""
    part = part_named(turn.action.word(0))
    proposal = await _continued(turn) if part else await proposals.start(turn)
    await take(turn, proposal, part, wants_card=bool(turn.action.word(1)))


async def form(turn: Turn) -> Form:
    part = part_named(turn.action.word(0))
    if part is None:
        return forms.whole_form(turn.say)
    return forms.part_form(turn.say, part, (await _continued(turn)).listing, turn.action.word(1))


async def _continued(turn: Turn) -> Proposal:
    if token := turn.action.word(1):
        return await proposals.pressed(turn, token)
    proposal = await proposals.drafted(turn)
    if proposal is None or proposal.edition is not None:
        raise Refusal(refusals.NOT_YOUR_BUTTON)
    return proposal


async def take(
    turn: Turn, proposal: Proposal, asked: Part | None, *, wants_card: bool = False
) -> None:
    """Read what they said into the proposal, and go on with it."""
    proposal.listing = with_message(turn, await turn.hunt_if_any(), proposal.listing, asked)
    await go_on(turn, proposal, wants_card=wants_card)


async def go_on(
    turn: Turn, proposal: Proposal, *, wants_card: bool = False, is_confirmed: bool = False
) -> None:
    """Ask for the next thing that the apartment needs, or else add it."""
    hunt, listing = await turn.hunt_if_any(), proposal.listing
    doubt = explained(turn.say, listing.doubt) if listing.doubt else ""
    if hunt:
        _require_room_for_more(turn, hunt)
        doubt = _drop_what_clashes(turn, hunt, listing) or doubt
    missing = next((part for part in _NEEDED if getattr(listing, part) is None), None)
    if missing in (None, "rooms") and await room_queries.ask(turn, proposal):
        return
    if not (listing.given or listing.bedroom_choices or doubt):
        await proposals.show(turn, proposal, prompts.ask_for_listing(turn.say))
        return
    if missing:
        await proposals.show(
            turn, proposal, prompts.ask_for(turn.say, missing, listing.name, doubt)
        )
        return
    terms = terms_with(hunt, listing)
    blank = Apartment(number=0, edition=0, name="", rent=Decimal(0), rooms=())
    apartment = with_listing(turn.say, blank, listing, terms)
    near = typical_rent(hunt)
    is_far = bool(
        near and apartment.rent != proposal.queried_rent and is_far_from(apartment.rent, near)
    )
    if is_confirmed or not (listing.inferred or is_far or wants_card):
        await _add(turn, apartment, listing, doubt)
        await proposals.finish(turn, proposal)
        return
    proposal.queried_rent = apartment.rent if is_far else proposal.queried_rent
    warning = sentences(doubt, turn.say(cards.FAR_FROM_THE_OTHERS) if is_far else "")
    card = cards.card(turn.say, proposals.renewed(proposal), terms, apartment, listing, warning)
    await proposals.show(turn, proposal, card)


def _require_room_for_more(turn: Turn, hunt: Hunt) -> None:
    if len(hunt.apartments) >= MAX_APARTMENTS:
        raise Refusal(prompts.list_is_full(turn.say))
    if hunt.size and not hunt.member(turn.person):
        membership.require_vacancy(turn, hunt)


def _drop_what_clashes(turn: Turn, hunt: Hunt, listing: Listing) -> str:
    """Drop a name that is taken or a rent in another currency, and return why."""
    if twin := duplicates.with_link(hunt, listing.link):
        _refuse_if_ruled_out(turn, hunt, twin)
        raise Refusal(prompts.link_taken(turn.say, twin))
    known = terms_so_far(hunt)
    if known and known.currency and listing.currency not in (None, known.currency):
        had_rent = listing.rent is not None
        listing.rent = listing.bills = listing.deposit = listing.currency = None
        if had_rent:
            return prompts.other_currency(turn.say, known.currency)
    if listing.name and (namesake := duplicates.with_name(hunt, listing.name)):
        if not (listing.link and namesake.link):
            _refuse_if_ruled_out(turn, hunt, namesake)
            taken, listing.name = listing.name, None
            return prompts.name_taken(turn.say, taken)
        listing.name = distinct_name(listing.name, (each.name for each in hunt.apartments))
    return ""


def _refuse_if_ruled_out(turn: Turn, hunt: Hunt, twin: Apartment) -> None:
    if twin.ruled_out_by:
        raise Refusal(ruled_out_already(turn.say, hunt, twin))


async def _add(turn: Turn, apartment: Apartment, listing: Listing, doubt: str) -> None:
    hunt = await membership.hunt_or_new(turn)
    terms = terms_with(hunt, listing)
    has_new_currency = bool(hunt.apartments) and terms.currency != hunt.currency
    if terms != facts.terms(hunt):
        restate(hunt, terms)
    apartment.number = apartment.edition = hunt.take_number()
    hunt.apartments.append(apartment)
    newcomer = None if hunt.member(turn.person) else membership.enrol(turn, hunt)
    say = turn.say_in(hunt)
    notes = sentences(news.new_currency(say, hunt) if has_new_currency else "", doubt)
    proposals.announce(turn, hunt, news.added(say, hunt, apartment, listing, newcomer, notes))
    changes.record(turn, hunt, Change(kind="added", subject=apartment.name))
    await questions.catch_up(turn, hunt)
