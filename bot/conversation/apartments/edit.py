"""/editapartment: which apartment, which parts, and whether to ask before changing them."""

from decimal import Decimal

from bot.actions import action
from bot.conversation import drafts
from bot.conversation.apartments import proposals, room_queries, updates
from bot.conversation.apartments.merge import are_the_same_rooms, with_listing
from bot.conversation.apartments.proposals import Proposal, terms_with
from bot.conversation.apartments.typed_edits import read_edit, split_off_name
from bot.conversation.apartments.typed_parts import part_named
from bot.conversation.pickers import chosen_apartment
from bot.conversation.turn import Refusal, Turn
from bot.hunt import facts
from bot.messages import Form
from bot.reading.listings import (
    PARTS,
    Cost,
    Listing,
    Part,
    is_far_from,
    split_edit,
)
from bot.reading.names import clean, is_visible
from bot.wording import refusals
from bot.wording.apartments import cards, forms, prompts
from bot.wording.doubts import explained
from storage.records import Apartment, Hunt


async def edit_apartment(turn: Turn) -> None:
    hunt, _ = await turn.as_member()
    turn.require_unsettled(hunt)
    name, rest = split_off_name(hunt, turn.fields.get("apartment", turn.text))
    apartment = chosen_apartment(turn, hunt, turn.say(prompts.WHICH_TO_EDIT), name)
    fields = {part: turn.fields[part] for part in PARTS if part in turn.fields}
    typed = split_edit(rest)[0] | fields
    wanted = part_named(turn.action.word(1)) or next((p for p in typed if not typed[p]), None)
    if wanted and len(typed) < 2:
        await _ask_for(turn, hunt, apartment, wanted)
    elif rest or fields:
        listing = read_edit(hunt, apartment, rest, fields)
        if listing is None or listing.doubt:
            doubt = listing and listing.doubt
            why = explained(turn.say, doubt) if doubt else turn.say(prompts.NAME_THE_PART)
            raise Refusal(prompts.what_to_edit(turn.say, hunt, apartment, why))
        await go_on(turn, await proposals.start(turn, listing, apartment.edition))
    else:
        turn.reply(prompts.what_to_edit(turn.say, hunt, apartment))


async def form(turn: Turn) -> Form:
    hunt, _ = await turn.as_member()
    return forms.edit_form(turn.say, hunt, _pressed(turn, hunt), _part(turn))


async def take_part(turn: Turn) -> None:
    """A reply to the question for one part, or its form."""
    hunt, _ = await turn.as_member()
    apartment, part = _pressed(turn, hunt), _part(turn)
    text = turn.fields.get(part, turn.text)
    labelled, _ = split_edit(text) if part not in ("name", "rooms") else ({}, "")
    listing = read_edit(hunt, apartment, "", {part: labelled.get(part) or text}) or Listing()
    if listing.doubt:
        await _ask_for(turn, hunt, apartment, part, explained(turn.say, listing.doubt))
    else:
        await go_on(turn, await proposals.start(turn, listing, apartment.edition))


async def _ask_for(turn: Turn, hunt: Hunt, apartment: Apartment, part: Part, why: str = "") -> None:
    question = prompts.ask_for_new(turn.say, hunt, apartment, part, why)
    await proposals.show(turn, await proposals.start(turn, edition=apartment.edition), question)


async def include_bills(turn: Turn) -> None:
    """The tap that says that an apartment's bills are in its rent."""
    hunt, _ = await turn.as_member()
    apartment = _pressed(turn, hunt)
    if apartment.bills:
        raise Refusal(refusals.STALE_BUTTON)
    await updates.apply(turn, hunt, apartment, Listing(bills=Cost(amount=0)))


async def take_extra(turn: Turn) -> None:
    """The tap that takes a listing's priced parking, at its price on top of the rent."""
    hunt, _ = await turn.as_member()
    apartment, units, name = _pressed(turn, hunt), turn.action.number(1), turn.action.word(3)
    is_in_these_terms = turn.action.word(2) == f"{hunt.currency or ''}{hunt.period[0]}"
    if not units or not is_in_these_terms or not is_visible(name) or name in apartment.extras:
        raise Refusal(refusals.STALE_BUTTON)
    listing = Listing(
        extras=(*apartment.extras, clean(name)),
        surcharges=(Cost(amount=Decimal(units).scaleb(-facts.terms(hunt).decimals)),),
        inferred=frozenset(["extras"]),
    )
    await go_on(turn, await proposals.start(turn, listing, apartment.edition))


async def confirm_rooms(turn: Turn) -> None:
    """The [Yes, change them] of a draft in format 1."""
    hunt, _ = await turn.as_member()
    draft, proposal = await drafts.current(turn), await proposals.drafted(turn)
    if not (
        draft and proposal and draft.action == action("rooms", hunt.id, *turn.action.arguments)
    ):
        raise Refusal(refusals.NOT_YOUR_BUTTON)
    await updates.apply(turn, hunt, _pressed(turn, hunt), proposal.listing)
    await drafts.drop(turn)


async def go_on(turn: Turn, proposal: Proposal, *, is_confirmed: bool = False) -> None:
    """Ask whatever the edit needs asking, or else make it."""
    hunt, _ = await turn.as_member()
    apartment, listing = edited_by(hunt, proposal), proposal.listing
    if await room_queries.ask(turn, proposal):
        return
    terms = terms_with(hunt, listing)
    new = with_listing(turn.say, apartment, listing, terms)
    is_far = is_far_from(new.rent, apartment.rent)
    lost = (
        0
        if are_the_same_rooms(apartment.rooms, new.rooms)
        else updates.count_answers(hunt, apartment)
    )
    if is_confirmed or new == apartment or not (listing.inferred or is_far or lost):
        await updates.apply(turn, hunt, apartment, listing)
        await proposals.finish(turn, proposal)
        return
    token = proposals.renewed(proposal)
    question = cards.confirm_edit(
        turn.say, token, terms, apartment, new, listing, is_far=is_far, lost_answers=lost
    )
    await proposals.show(turn, proposal, question)


def edited_by(hunt: Hunt, proposal: Proposal) -> Apartment:
    if apartment := facts.with_edition(hunt, proposal.edition):
        return apartment
    raise Refusal(refusals.STALE_BUTTON)


def _pressed(turn: Turn, hunt: Hunt) -> Apartment:
    if apartment := facts.apartments(hunt).get(turn.action.number(0)):
        return apartment
    raise Refusal(refusals.STALE_BUTTON)


def _part(turn: Turn) -> Part:
    if part := part_named(turn.action.word(1)):
        return part
    raise Refusal(refusals.STALE_BUTTON)
