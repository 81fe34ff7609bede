"""A new apartment or an edit that is not stored yet, kept in its author's draft."""

from decimal import Decimal
from statistics import median_high
from typing import Any

from pydantic import Field, model_validator

from bot.actions import Action
from bot.conversation import drafts
from bot.conversation.turn import Refusal, Turn
from bot.conversation.unit_of_work import new_token
from bot.hunt import facts
from bot.hunt.money import Terms
from bot.messages import Message
from bot.reading.listings import Listing
from bot.wording import refusals
from bot.wording.apartments.cards import DRAFT, draft_action
from storage.records import Hunt, Record

_OUR_DRAFTS = ("addapartment", "editapartment", "rooms", DRAFT)
_MOST_CARDS = 5


class Proposal(Record):
    """What someone has said so far of a new apartment, or of the changes to one."""

    listing: Listing = Field(default_factory=Listing)
    edition: int | None = None
    """For an edit, the edition of the apartment that it changes."""
    token: str = ""
    """Its newest buttons carry this, so that older ones take nothing."""
    queried_rent: Decimal | None = None
    """A rent that looked like a slip. It is taken if it is given again."""
    earlier: list["Proposal"] = Field(default_factory=list)
    """Its author's other open cards, as people paste several listings in a row."""

    @model_validator(mode="before")
    @classmethod
    def _from_the_first_format(cls, stored: Any) -> Any:
        """Drafts of format 1 hold the bare parts, with the rent already converted."""
        if not isinstance(stored, dict) or not stored.keys() & {"name", "rent", "rooms", "link"}:
            return stored
        terms = {"currency": stored.get("currency"), "period": stored.get("period", "month")}
        rooms = stored.get("rooms")
        listing = {
            "name": stored.get("name"),
            "link": stored.get("link"),
            "rooms": {"count": len(rooms), "named": rooms} if rooms else None,
        }
        if stored.get("rent"):
            listing |= {"rent": {"amount": stored["rent"], **terms}, **terms}
        return {"listing": listing, "queried_rent": stored.get("queried_rent")}

    def cards(self) -> list["Proposal"]:
        """All of its author's proposals that have buttons on screen, oldest first."""
        return [*self.earlier, *[self.model_copy(update={"earlier": []})] * bool(self.token)]


async def drafted(turn: Turn) -> Proposal | None:
    """This person's proposal, if one is waiting in this chat."""
    draft = await drafts.current(turn)
    if draft and draft.parts and Action.read(draft.action).name in _OUR_DRAFTS:
        return Proposal.model_validate_json(draft.parts)
    return None


async def pressed(turn: Turn, token: str) -> Proposal:
    """The proposal that a button belongs to."""
    cards = (await drafted(turn) or Proposal()).cards()
    proposal = next((each for each in cards if each.token == token), None)
    if proposal is None:
        raise Refusal(refusals.NOT_YOUR_BUTTON)
    proposal.earlier = [each for each in cards if each is not proposal]
    return proposal


async def start(turn: Turn, listing: Listing | None = None, edition: int | None = None) -> Proposal:
    """A new proposal, beside this person's cards."""
    cards = (await drafted(turn) or Proposal()).cards()
    return Proposal(listing=listing or Listing(), edition=edition, earlier=cards[1 - _MOST_CARDS :])


async def finish(turn: Turn, proposal: Proposal) -> None:
    """Forget a proposal that is stored or cancelled, but not its author's other cards."""
    if not proposal.earlier:
        await drafts.drop(turn)
        return
    *earlier, last = proposal.earlier
    last.earlier = earlier
    await drafts.keep(turn, draft_action(last.token), last.model_dump_json())


def renewed(proposal: Proposal) -> str:
    """A token for the next buttons, which ends the earlier ones."""
    proposal.token = new_token()
    return proposal.token


async def show(turn: Turn, proposal: Proposal, message: Message) -> None:
    """Keep the proposal, and put a question about it. One with buttons replaces the last."""
    waits_for = message.awaits or draft_action(proposal.token)
    await drafts.keep(turn, waits_for, proposal.model_dump_json())
    turn.reply(message, in_place=turn.action.name == DRAFT and not message.awaits)


def announce(turn: Turn, hunt: Hunt, message: Message) -> None:
    """Tell the group, in place of the card if the group can see that."""
    if turn.action.name == DRAFT and turn.sender.pressed and not turn.sender.pressed_is_private:
        turn.reply(message, in_place=True)
    else:
        turn.spends_buttons = turn.action.name in (DRAFT, "rooms")
        turn.tell_group(hunt.chat, message)


def terms_so_far(hunt: Hunt | None) -> Terms | None:
    """The hunt's currency and period, or None if its first rent will set them."""
    if hunt is None or (not hunt.apartments and facts.terms(hunt) == Terms()):
        return None
    return facts.terms(hunt)


def terms_with(hunt: Hunt | None, listing: Listing) -> Terms:
    """The hunt's terms once it has taken this listing."""
    known = terms_so_far(hunt)
    if known is None:
        return Terms(listing.currency, listing.period or "month")
    return Terms(known.currency or listing.currency, known.period)


def typical_rent(hunt: Hunt | None) -> Decimal | None:
    rents = [each.rent for each in hunt.apartments] if hunt else []
    return median_high(rents) if rents else None
