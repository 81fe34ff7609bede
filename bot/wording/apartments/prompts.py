"""Questions for one part of an apartment, and why a part or a command is refused."""

from bot.actions import action
from bot.hunt import facts
from bot.hunt.limits import MAX_APARTMENTS
from bot.messages import Button, Message
from bot.reading.listings import Listing, Part
from bot.text import literal
from bot.wording.apartments import details
from bot.wording.common import lines, named, sentences, yes_or_cancel
from bot.wording.language import Language, Phrase
from storage.records import Apartment, Hunt, Member

WHICH_TO_EDIT = Phrase("Which place do you want to change?")
WHICH_TO_REMOVE = Phrase("Which place should I take off the list?")
# Translators: people type these examples.
NAME_THE_PART = Phrase(
    "I cannot tell what that changes. Name the part, as in “rent 2600” or “bills 300”."
)
SAME_AS_BEFORE = Phrase("That is how it was already, so nothing has changed.")
NO_RENT = Phrase("That would leave no rent, so nothing has changed.")

LABELS: dict[Part, Phrase] = {
    "rent": Phrase("Rent"),
    "name": Phrase("Name"),
    "rooms": Phrase("Rooms"),
    "link": Phrase("Link"),
    "bills": Phrase("Bills"),
    "deposit": Phrase("Deposit"),
    "free": Phrase("Free months"),
    "lease": Phrase("Lease"),
    "extras": Phrase("Extras"),
}


def ask_for(
    say: Language, part: Part, name: str | None, doubt: str = "", *, token: str = ""
) -> Message:
    """Asks for one part of a new apartment. With a card's `token`, the reply leads back there."""
    if part == "name" or name is None:
        question = say("What do you call the place? For example: Elm Street")
    else:
        question = _question(say, part, literal(name))
    awaits = action("addapartment", "", part, *filter(None, [token]))
    return Message(kind="question", text=lines(doubt, question), awaits=awaits)


def ask_for_listing(say: Language) -> Message:
    """The first question, while nothing is known of a new apartment."""
    text = say("Paste the listing, or just name the place. For example: Elm Street")
    return Message(kind="question", text=text, awaits=action("addapartment", "", "name"))


def ask_for_new(
    say: Language, hunt: Hunt, apartment: Apartment, part: Part, doubt: str = ""
) -> Message:
    """Asks for the new value of one part of an apartment."""
    question = _question(say, part, named(apartment))
    if part == "rooms":
        question = lines(question, say("Name them in the same order to keep the answers."))
    return Message(
        kind="question", text=lines(doubt, question), awaits=editing(hunt, apartment, part)
    )


def _question(say: Language, part: Part, place: str) -> str:
    # Translators: people type the examples in these, and the words in quotes.
    questions = {
        "name": Phrase("What is the new name for {place}?"),
        "rent": Phrase("What is the rent for the whole of {place}? For example: 2700"),
        "rooms": Phrase(
            "Which bedrooms does {place} have? Name them (Master, Middle, Box room) or give a "
            "count. “Loft x2” sleeps two."
        ),
        "link": Phrase("What is the link for {place}? Say “none” to remove it."),
        "bills": Phrase("How much are the bills for the whole of {place}? Or say “included”."),
        "deposit": Phrase("How much is the deposit for {place}? Or say “none”."),
        "free": Phrase("How many months are free of rent at {place}? Or say “none”."),
        "lease": Phrase("How many months is the lease for {place}?"),
        "extras": Phrase(
            "What does {place} have that only one of you gets? For example: Parking. Or say “none”."
        ),
    }
    return say(questions[part], place=place)


def editing(hunt: Hunt, apartment: Apartment, part: Part) -> str:
    """The action that asks for a new value of one part."""
    return action("editapartment", hunt.id, apartment.number, part)


def what_to_edit(say: Language, hunt: Hunt, apartment: Apartment, doubt: str = "") -> Message:
    """Shows an apartment, with a button for each part."""
    terms = facts.terms(hunt)
    rooms = details.rooms_in_full(say, terms, apartment.rooms)
    return Message(
        kind="question",
        text=lines(
            doubt,
            f"{named(apartment)}: {say.rate(hunt, apartment.rent)}; {rooms}.",
            details.other_costs(say, terms, apartment, Listing()),
            say("What do you want to change?"),
        ),
        buttons=[
            Button(label=say(label), action=editing(hunt, apartment, part), opens_form=True)
            for part, label in LABELS.items()
            if part != "lease" or apartment.free_months
        ],
    )


def confirm_removal(say: Language, hunt: Hunt, apartment: Apartment, answers: int) -> Message:
    """Asks before an apartment and its answers are deleted."""
    loss = say.plural(
        "This deletes {count} answer about it.", "This deletes {count} answers about it.", answers
    )
    confirming = action("removeapartment", hunt.id, apartment.number, "yes")
    return Message(
        kind="warning",
        text=sentences(
            say("Remove {place} from the list?", place=named(apartment)), loss if answers else ""
        ),
        buttons=yes_or_cancel(say, say("Yes, remove"), confirming),
    )


def remove_a_person(say: Language, hunt: Hunt, member: Member) -> Message:
    """Offers to remove a member, when /remove named one."""
    return Message(
        kind="question",
        text=say("Do you want to take {name} out of the hunt?", name=named(member)),
        buttons=yes_or_cancel(
            say, say("Yes, remove"), action("removeperson", hunt.id, member.number)
        ),
    )


def name_taken(say: Language, name: str) -> str:
    """Another apartment has that name."""
    return say(
        "{place} is on the list already. Use /editapartment to change it, or give this one "
        "another name.",
        place=literal(name),
    )


def link_taken(say: Language, apartment: Apartment) -> str:
    """Another apartment has that link."""
    return say(
        "That link is on the list already, as {place}. Use /editapartment to change it.",
        place=named(apartment),
    )


def other_currency(say: Language, currency: str) -> str:
    """The rent is not in the hunt's currency."""
    return say("This hunt now counts in {currency}, so I need the rent again.", currency=currency)


def list_is_full(say: Language) -> str:
    """The hunt has as many apartments as it can."""
    return say(
        "The list is full: the limit is {limit}. Make room with /removeapartment.",
        limit=MAX_APARTMENTS,
    )


def too_many_extras(say: Language, limit: int) -> str:
    """The apartment would have more extras than the limit."""
    return say("That is too many extras: the limit is {limit}. Nothing has changed.", limit=limit)


def too_many_free_months(say: Language, lease: int) -> str:
    """The free months would take up the whole lease."""
    return say(
        "The free months must be fewer than the {lease} of the lease. Nothing has changed.",
        lease=lease,
    )
