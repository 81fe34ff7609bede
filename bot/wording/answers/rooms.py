"""The question about an apartment's rooms, and each step of answering it by taps."""

from collections.abc import Sequence
from decimal import Decimal
from string import ascii_lowercase

from bot.hunt import taps
from bot.hunt.valuation import Valuation
from bot.messages import Button, Message
from bot.text import literal
from bot.wording.answers.apartment import (
    amounts_of,
    asking_about,
    button_for,
    facts_of,
    for_whom,
    heading,
)
from bot.wording.common import lines, named, paragraphs, room_list, sentences
from bot.wording.language import Language, Phrase
from storage.records import Room

NEW_QUESTION = Phrase("The list has changed, so this replaces my last question.")
STARTING_AGAIN = Phrase(
    "The cost, the rooms or who shares one has changed, so we start again with new rents."
)

WHAT_SHOWS = Phrase(
    "The group never sees your answer, but the result may show who was keener on a place."
)

ALL_ALIKE = "="
"""Stands for the picks of someone who does not care which room they get."""
ANY = "any"

_KEENNESS = (Phrase("Love it"), Phrase("Like it"), Phrase("It's fine"), Phrase("Not keen"))
_MOST_IN_AN_EXAMPLE = 6
_LONGEST_LABEL = 24


def question(say: Language, about: Valuation) -> Message:
    """The first step, which also says how to type an answer."""
    rooms = [about.apartment.rooms[at] for at in about.open_rooms]
    if len(rooms) > 1:
        step = _choice(say, about, [])
        asking = say("At these rents, which room would you take?")
    else:
        step = keenness(say, about, [])
        asking = _keenness_question(say, about, [])
    buttons = [*step.buttons, Button(label=say("Not for me"), action=button_for("notforme", about))]
    if len(about.apartment.rooms) - len(about.impossible) > 1:
        buttons.append(barring_button(say, about))
    text = paragraphs(
        lines(heading(say, about), *(facts_of(say, about, room) for room in rooms)),
        lines(*_circumstances(say, about), asking, _how_to_type(say, about, rooms)),
    )
    return asking_about(say, about, text, buttons)


def after_picks(say: Language, about: Valuation, picks: Sequence[int]) -> Message:
    """The next step of answering by taps."""
    if not picks:
        return question(say, about)
    return (keenness if about.offer(picks).is_final else _choice)(say, about, picks)


def keenness(say: Language, about: Valuation, picks: Sequence[int] | None) -> Message:
    """The last step, about the place itself. No `picks` at all means that the rooms are alike."""
    buttons = [
        Button(label=say(label), action=_tap(about, picks, at), is_choice=True)
        for at, label in enumerate(_KEENNESS)
    ]
    if len(about.open_rooms) > 1:
        is_final = picks and about.offer(picks).is_final
        buttons.append(_back(say, about, picks[:-1] if picks and is_final else picks or []))
    text = lines(heading(say, about), _keenness_question(say, about, picks))
    return asking_about(say, about, text, buttons)


def taken_as_a_tap(say: Language, about: Valuation, room: int) -> str:
    """Says that a typed room name counted as picking that room."""
    return say("I take that as a tap on {room}.", room=named(about.apartment.rooms[room]))


def in_letters(picks: Sequence[int] | None) -> str:
    """Picks, written for a button's action."""
    return ALL_ALIKE if picks is None else "".join(ascii_lowercase[pick] for pick in picks)


def barring_button(say: Language, about: Valuation) -> Button:
    return Button(label=say("A room I can't take"), action=button_for("bar", about))


def back_to_question(say: Language, about: Valuation) -> Button:
    return _back(say, about, [])


def _choice(say: Language, about: Valuation, picks: Sequence[int]) -> Message:
    names, stem = _short_names(about), _tap(about, picks)
    offered = zip(about.open_rooms, about.offer(picks).prices, strict=True)
    buttons = [
        Button(
            label=_priced(names[room], say.money(about.hunt, price)),
            action=stem + in_letters([at]),
            is_choice=True,
        )
        for at, (room, price) in enumerate(offered)
    ]
    buttons.append(Button(label=say("Any of these"), action=f"{stem}:{ANY}"))
    if picks:
        buttons.append(_back(say, about, picks[:-1]))
    text = lines(heading(say, about), say("And now? Which room would you take at these rents?"))
    return asking_about(say, about, text, buttons)


def _priced(name: str, price: str) -> str:
    """A colon keeps "Zimmer 1" and "550 €" from reading as one number."""
    colon = ":" * (name[-1].isdigit() and price[0].isdigit())
    return f"{literal(name)}{colon} {price}"


def _keenness_question(say: Language, about: Valuation, picks: Sequence[int] | None) -> str:
    prices = about.offer(picks).prices
    love, like, _, dislike = (abs(each) for each in taps.keenness_shifts(about.share))
    usual = say.money(about.hunt, taps.roughly(sum(prices, Decimal(0)) / len(prices)))
    if about.member.heads > 1 or len(prices) == 1:
        asking = say("And the place itself, at about {amount} for your room?", amount=usual)
    else:
        asking = say("And the place itself, at about {amount} each?", amount=usual)
    meaning = say(
        "“Love it” means you would pay {love} more, “Like it” {like} more, "
        "and “Not keen” {dislike} less.",
        love=say.money(about.hunt, love),
        like=say.money(about.hunt, like),
        dislike=say.money(about.hunt, dislike),
    )
    return lines(asking, meaning)


def _circumstances(say: Language, about: Valuation) -> list[str]:
    member, apartment = about.member, about.apartment
    said = []
    if about.answer:
        said.append(say("You said: {amounts}.", amounts=amounts_of(say, about, about.answer)))
    elif barred := [named(apartment.rooms[at]) for at in sorted(about.barred - about.impossible)]:
        said.append(say("Left out for you: {rooms}.", rooms=say.listed(barred)))
    if for_singles := [named(apartment.rooms[at]) for at in sorted(about.impossible)]:
        line = say(
            "Left out, as the beds there are for single people: {rooms}.",
            rooms=say.listed(for_singles),
        )
        said.append(line)
    if member.heads > 1:
        together = for_whom(say, member)
        is_shown = say("Each of you can see and change the answer.") if member.partners else ""
        said.append(sentences(together, is_shown))
    for owner in about.hunt.members:
        if (kept := apartment.kept_rooms.get(owner.number)) is not None:
            line = say(
                "{room} is kept for {name}. It is still in the choice, as that sets its rent.",
                room=named(apartment.rooms[kept]),
                name=named(owner),
            )
            said.append(line)
    if about.shared_rooms - about.barred:
        said.append(say("In a shared room, the amount is for one bed."))
    return said


def _how_to_type(say: Language, about: Valuation, rooms: Sequence[Room]) -> str:
    example = [f"{amount.normalize():f}" for amount in _example(about)]
    shown = " ".join(example)
    if len(rooms) > _MOST_IN_AN_EXAMPLE:
        # Translators: people type this, so use a word of [amounts] rest.
        shown = say(
            "{room}: {more}, the rest {less}",
            room=named(rooms[0]),
            more=example[0],
            less=example[len(rooms) // 2],
        )
    return say.plural(
        "Know what it is worth to you? Reply with {count} amount: {rooms}. Like this: {example}",
        "Know what each is worth to you? Reply with {count} amounts: {rooms}. Like this: {example}",
        len(rooms),
        rooms=room_list(say, rooms),
        example=shown,
    )


def _example(about: Valuation) -> list[Decimal]:
    """The first prices if they differ, and else round amounts that step down past the share."""
    prices = about.offer([]).prices
    if len(set(prices)) > 1:
        return list(prices)
    middle = len(prices) // 2
    step = taps.roughly(about.share / 9 / (middle or 1), digits=1)
    return [taps.roughly(about.share, digits=2) + step * (middle - at) for at in range(len(prices))]


def _short_names(about: Valuation) -> list[str]:
    """Short enough for a price to show beside them on a phone, unless two would look alike."""
    names = [room.name for room in about.apartment.rooms]
    short = [
        name if len(name) <= _LONGEST_LABEL else name[: _LONGEST_LABEL - 1] + "…" for name in names
    ]
    return short if len(set(short)) == len(short) else names


def _back(say: Language, about: Valuation, picks: Sequence[int]) -> Button:
    return Button(label=say("Back"), action=_tap(about, picks))


def _tap(about: Valuation, picks: Sequence[int] | None, *ending: object) -> str:
    return button_for("tap", about, about.stamp, in_letters(picks), *ending)
