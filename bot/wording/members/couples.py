"""Words about people who share a room."""

from collections.abc import Sequence

from bot.actions import action
from bot.hunt import facts
from bot.hunt.valuation import Valuation
from bot.messages import Button, Message, pages
from bot.text import literal
from bot.wording.answers.apartment import amounts_of
from bot.wording.common import (
    a_few,
    answer_button,
    lines,
    named,
    sentences,
    yes_or_cancel,
)
from bot.wording.language import Language, Phrase
from storage.records import Apartment, Hunt, Member, Room

TAPS_HAVE_MOVED = Phrase("Answers given by taps have moved up or down with each person's share.")
_MOST_RELEASES_NAMED = 5
_MOST_ANSWERS_SHOWN = 5
_MOST_COST_OF_ANSWERS = 1200


def share_button(say: Language, hunt: Hunt) -> Button:
    """Starts sharing a room, by asking with whom."""
    return Button(label=say("Share a room"), action=action("couple", hunt.id))


def guests_button(label: str, hunt: Hunt, guests: int, owner: Member | None = None) -> Button:
    """Does `/join +guests`. With an `owner`, it works for nobody else."""
    only_for = [owner.number] if owner else []
    return Button(label=label, action=action("join", hunt.id, guests, *only_for))


def no_guests_button(say: Language, hunt: Hunt, member: Member) -> Button:
    """Undoes `/join +1`."""
    return guests_button(say("Remove the +{count}", count=member.guests), hunt, 0, member)


def part_button(say: Language, hunt: Hunt, couple: Member) -> Button:
    parting = action("uncouple", hunt.id, couple.partners[0].number)
    return Button(label=say("Take separate rooms"), action=parting)


def one_room_buttons(say: Language, hunt: Hunt, apartment: Apartment) -> list[Button]:
    """For each room with two beds that a couple may have been meant to take whole."""
    return [
        Button(
            label=say(
                "{room} at {place} is one room",
                room=named(apartment.rooms[position]),
                place=named(apartment),
            ),
            action=action("oneroom", hunt.id, apartment.edition, position),
        )
        for position in facts.rooms_for_couples(hunt, apartment)
    ]


def heads(say: Language, member: Member) -> str:
    """Says how many share a member's room, and what they pay per head."""
    if member.heads == 1:
        return say("{name} takes a room alone.", name=named(member))
    return say.plural(
        "{names}: {count} person in one room, paying per head for common space and bills.",
        "{names}: {count} people in one room, paying per head for common space and bills.",
        member.heads,
        names=named(member),
    )


def same_heads(say: Language, member: Member) -> str:
    """The number of people in their room is as it was."""
    return sentences(say("That is how I have it already."), heads(say, member))


def heads_now(say: Language, hunt: Hunt, member: Member, notes: str) -> Message:
    """Tells the group how many share a member's room now."""
    undo = [no_guests_button(say, hunt, member)] if member.guests else []
    return Message(text=sentences(heads(say, member), notes), buttons=undo, is_quiet=True)


def united(say: Language, hunt: Hunt, couple: Member, notes: str) -> Message:
    """Tells the group that two people share a room."""
    told = say("You both see your answers and budget, and either of you can answer.")
    buttons = [answer_button(say, hunt), part_button(say, hunt, couple)]
    if couple.guests:
        buttons.append(no_guests_button(say, hunt, couple))
    return Message(text=sentences(heads(say, couple), told, notes), buttons=buttons, is_quiet=True)


def check_amounts(say: Language, hunt: Hunt, member: Member, author: str) -> Message:
    """In private, once more or fewer share their room. `author` gave the answers that stay."""
    whose = say("The answers that {name} gave now count for you both.", name=literal(author))
    check = say.plural(
        "Check the amounts: they are now for {count} person.",
        "Check the amounts: they are now for {count} people together.",
        member.heads,
    )
    budget = ""
    if member.budget is not None:
        budget = say("Your budget is {rate}.", rate=say.rate(hunt, member.budget))
    buttons = [Button(label=say("Check my answers"), action=action("values", hunt.id))]
    return Message(
        text=lines(sentences(whose if author else "", check, budget), *_tapped(say, hunt, member)),
        buttons=[*(buttons if member.answers else ()), *_budget_button(say, hunt, member)],
    )


def _tapped(say: Language, hunt: Hunt, member: Member) -> list[str]:
    """The first few answers that have moved with their share, and what has not moved."""
    everything = (Valuation(hunt, member, each) for each in facts.not_ruled_out(hunt))
    answered = [each for each in everything if each.answer]
    entries = [
        f"• {named(each.apartment)}: {amounts_of(say, each, each.answer)}"
        for each in answered
        if each.apartment.number in member.tapped
    ]
    if not entries:
        return []
    shown = pages(entries, _MOST_COST_OF_ANSWERS, _MOST_ANSWERS_SHOWN)[0]
    return [
        say("The amounts from your taps have moved with your share:"),
        *shown,
        "…" if len(shown) < len(entries) else "",
        say("The amounts that you typed have not changed.") if len(entries) < len(answered) else "",
    ]


def sharing_has_ended(say: Language, hunt: Hunt, couple: Member) -> Message:
    """In private. It names no partner, who may have asked to be forgotten."""
    text = say("You no longer share a room, so I have deleted the shared answers and any budget.")
    return Message(text=text, buttons=_budget_button(say, hunt, couple))


def _budget_button(say: Language, hunt: Hunt, member: Member) -> list[Button]:
    """Only for someone who had a budget."""
    button = Button(label=say("Set a budget"), action=action("budget", hunt.id), opens_form=True)
    return [] if member.budget is None else [button]


def too_small(say: Language, apartments: Sequence[Apartment]) -> str:
    """Names the apartments that the household has outgrown, if there are any."""
    if not apartments:
        return ""
    return say("Too small for everyone: {places}.", places=a_few(say, apartments))


def side_effects(
    say: Language,
    hunt: Hunt,
    released: Sequence[tuple[Apartment, Room]],
    *,
    is_resized: bool,
    has_moved: bool,
) -> str:
    """What else a change of household has changed."""
    size = say("The household size is now {count}.", count=hunt.size) if is_resized else ""
    moved = say(TAPS_HAVE_MOVED) if has_moved else ""
    if len(released) > _MOST_RELEASES_NAMED:
        return sentences(size, moved, say("Several rooms are no longer kept: see the board."))
    return sentences(size, moved, *(no_longer_kept(say, *each) for each in released))


def no_longer_kept(say: Language, apartment: Apartment, room: Room) -> str:
    """A change has freed a room that someone kept."""
    return say("{room} at {place} is no longer kept.", room=named(room), place=named(apartment))


def no_partner(say: Language, hunt: Hunt, member: Member) -> Message:
    """They have nobody to part from."""
    if member.guests:
        return heads_now(say, hunt, member, "")
    return Message(text=say("You do not share a room, so nothing has changed."))


def confirm_parting(say: Language, hunt: Hunt, couple: Member) -> Message:
    """Asks before a couple parts and its answers are deleted."""
    confirming = action("uncouple", hunt.id, couple.partners[0].number, "yes")
    return Message(
        text=say(
            "Take separate rooms, {names}? Your shared answers and any budget will be deleted, "
            "and I will ask each of you afresh.",
            names=named(couple),
        ),
        buttons=yes_or_cancel(say, say("Yes, separate rooms"), confirming),
        kind="warning",
    )


def parted(say: Language, hunt: Hunt, couple: Member, notes: str) -> Message:
    """Tells the group that a couple takes separate rooms."""
    names = say.listed(map(named, couple.individuals))
    answering = [answer_button(say, hunt)] if facts.waiting_for(hunt) else []
    return Message(
        text=sentences(
            say("{names} now take separate rooms, and each answers alone.", names=names),
            notes,
            too_small(say, facts.too_small(hunt)),
        ),
        buttons=[*answering, share_button(say, hunt)],
    )
