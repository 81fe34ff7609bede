"""Cards and questions with taps, about an apartment or an edit that is not stored yet."""

from collections.abc import Sequence

from bot.actions import action
from bot.hunt.money import Terms
from bot.messages import Button, Message
from bot.reading.listings import Listing
from bot.text import literal
from bot.wording.apartments import details
from bot.wording.common import lines, links_of, named, sentences, yes_or_cancel
from bot.wording.language import Language, Phrase
from storage.records import Apartment

DRAFT = "draft"
CONFIRM, CANCEL, COUNT, KEEP, DROP, EXTRA = "yes", "no", "count", "keep", "drop", "extra"

FAR_FROM_THE_OTHERS = Phrase("That rent is far from the other rents.")


def draft_action(token: str, *choice: object) -> str:
    """The action of a button on a card."""
    return action(DRAFT, "", token, *choice)


def card(
    say: Language, token: str, terms: Terms, apartment: Apartment, listing: Listing, warning: str
) -> Message:
    """What was read of a new apartment, for its author to add or to correct."""
    is_named = listing.rooms is not None and listing.rooms.named
    bedrooms = say.plural("{count} bedroom", "{count} bedrooms", len(apartment.rooms))
    rooms = details.rooms_in_full(say, terms, apartment.rooms)
    labels = {"name": say("Change name"), "rent": say("Change rent"), "rooms": say("Change rooms")}
    return Message(
        kind="question",
        text=lines(
            say("Is this right?"),
            named(apartment),
            details.rent_with_working(say, terms, apartment, listing),
            f"{bedrooms}: {rooms}" if is_named else bedrooms,
            details.other_costs(say, terms, apartment, listing),
            sentences(details.left_out(say, listing), warning),
        ),
        links=links_of(apartment),
        buttons=[
            Button(
                label=say("Add it"), action=draft_action(token, CONFIRM), style="main", typed="yes"
            ),
            *(
                Button(label=label, action=action("addapartment", "", part, token), opens_form=True)
                for part, label in labels.items()
            ),
            _cancel(say, token),
        ],
    )


def confirm_edit(
    say: Language,
    token: str,
    terms: Terms,
    before: Apartment,
    after: Apartment,
    listing: Listing,
    *,
    is_far: bool,
    lost_answers: int,
) -> Message:
    """Shows a doubtful edit, and asks before making it."""
    loss = say.plural(
        "This deletes {count} answer, and I will ask again.",
        "This deletes {count} answers, and I will ask again.",
        lost_answers,
    )
    label = say("Yes, change them") if lost_answers else say("Yes, change it")
    yes, _ = yes_or_cancel(say, label, draft_action(token, CONFIRM), is_harmless=not lost_answers)
    return Message(
        kind="question",
        text=lines(
            say("Change {place} like this?", place=named(after)),
            *details.differences(say, terms, before, after, listing),
            details.left_out(say, listing),
            say("That is far from its rent so far.") if is_far else "",
            loss if lost_answers else "",
        ),
        buttons=[yes, _cancel(say, token, takes_a_no=True)],
    )


def how_many_bedrooms(say: Language, token: str, choices: Sequence[int]) -> Message:
    """Asks for the bedrooms, where a listing counts all its rooms."""
    labels = {count: say.plural("{count} bedroom", "{count} bedrooms", count) for count in choices}
    return Message(
        kind="question",
        text=say("How many of the rooms will you sleep in?"),
        buttons=[
            *(
                Button(label=labels[count], action=draft_action(token, COUNT, count))
                for count in choices[:6]
            ),
            _cancel(say, token),
        ],
    )


def is_it_a_bedroom(say: Language, token: str, room: str) -> Message:
    """Asks whether someone sleeps in a listed living room or kitchen."""
    return Message(
        kind="question",
        text=say("{room}: will someone sleep there?", room=literal(room)),
        buttons=[
            Button(label=say("No, leave it out"), action=draft_action(token, DROP), typed="no"),
            Button(
                label=say("Yes, it is a bedroom"), action=draft_action(token, KEEP), typed="yes"
            ),
        ],
    )


def is_it_an_extra(say: Language, token: str, room: str) -> Message:
    """Offers a listed parking space or the like as an extra."""
    return Message(
        kind="question",
        text=say(
            "{room}: is that an extra? Whoever values it most gets it, and pays for it.",
            room=literal(room),
        ),
        buttons=[
            Button(
                label=say("Make it an extra"),
                action=draft_action(token, EXTRA),
                style="main",
                typed="yes",
            ),
            Button(label=say("It is a bedroom"), action=draft_action(token, KEEP)),
            Button(label=say("Leave it out"), action=draft_action(token, DROP)),
        ],
    )


def _cancel(say: Language, token: str, *, takes_a_no: bool = False) -> Button:
    """It drops this card, and leaves its author's others working."""
    cancelling = draft_action(token, CANCEL)
    return Button(label=say("Cancel"), action=cancelling, typed="no" if takes_a_no else "")
