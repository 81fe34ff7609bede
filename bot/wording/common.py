"""Names, lists and buttons that many features show."""

from collections.abc import Iterable, Sequence

from bot.actions import action, on_page
from bot.hunt.limits import MAX_NAME_LENGTH
from bot.messages import Button
from bot.reading.names import clean
from bot.text import literal
from bot.wording.language import Language
from storage.records import Apartment, Hunt, Member, Partner, Room

CHOICES_PER_PAGE = 20


def named(subject: Apartment | Member | Partner | Room) -> str:
    """Its name, marked as a user's text. A couple is `Cy & Dev`, or `Cy +1`."""
    if not isinstance(subject, Member):
        return literal(subject.name)
    names = " & ".join(map(literal, [subject.name, *(each.name for each in subject.partners)]))
    return f"{names} +{subject.guests}" if subject.guests else names


def quoted(say: Language, typed: str) -> str:
    """The start of what someone typed, in quotation marks."""
    return say("“{text}”", text=literal(clean(typed)[:MAX_NAME_LENGTH]))


def a_few(say: Language, subjects: Sequence[Apartment] | Sequence[Member]) -> str:
    """Up to four names, or three and how many others."""
    names = [named(subject) for subject in subjects]
    if len(names) > 4:
        names = [*names[:3], say.plural("{count} other", "{count} others", len(names) - 3)]
    return say.listed(names)


def lines(*parts: str) -> str:
    """Join the parts that are not empty, one to a line."""
    return "\n".join(filter(None, parts))


def sentences(*parts: str) -> str:
    """Join the parts that are not empty, with spaces."""
    return " ".join(filter(None, parts))


def paragraphs(*parts: str) -> str:
    """Join the parts that are not empty, with blank lines."""
    return "\n\n".join(filter(None, parts))


def hunt_name(say: Language, hunt: Hunt) -> str:
    """The title of a hunt's chat, for use in private."""
    return literal(hunt.title) if hunt.title else say("your group")


def room_list(say: Language, rooms: Iterable[Room]) -> str:
    """`Master, Loft (sleeps 2)`."""
    return ", ".join(
        say("{room} (sleeps {beds})", room=named(room), beds=room.beds)
        if room.beds > 1
        else named(room)
        for room in rooms
    )


def extent(say: Language, apartment: Apartment) -> str:
    """`3 rooms`, or `2 rooms, 3 beds`."""
    rooms = say.plural("{count} room", "{count} rooms", len(apartment.rooms))
    beds = say.plural("{count} bed", "{count} beds", apartment.beds)
    return rooms if apartment.beds == len(apartment.rooms) else f"{rooms}, {beds}"


def links_of(*apartments: Apartment) -> dict[str, str]:
    """For `Message.links`: each name leads to its listing."""
    return {
        each.name: each.link if "://" in each.link[:8] else f"https://{each.link}"
        for each in apartments
        if each.link
    }


def add_example(say: Language) -> str:
    """A command that adds an apartment, for people to copy."""
    return say("/addapartment Elm Street; 2700; Master, Middle, Box room")


def join_button(say: Language, hunt: Hunt) -> Button:
    """Joins whoever taps it."""
    return Button(label=say("Join"), action=action("join", hunt.id), style="main")


def answer_button(say: Language, hunt: Hunt) -> Button:
    """Leads a member to their next private question."""
    return Button(label=say("Answer"), action=action("join", hunt.id))


def add_button(say: Language) -> Button:
    """Starts adding an apartment."""
    return Button(label=say("Add an apartment"), action=action("addapartment"), opens_form=True)


def board_button(say: Language, hunt: Hunt) -> Button:
    """Brings the board to the foot of the chat."""
    return Button(label=say("Show the board"), action=action("status", hunt.id))


def reopen_button(say: Language, hunt: Hunt) -> Button:
    """Lets a settled hunt be changed again."""
    return Button(label=say("Reopen the hunt"), action=action("reopen", hunt.id))


def yes_or_cancel(
    say: Language, label: str, confirming: str, *, is_harmless: bool = False
) -> list[Button]:
    """The two buttons of a confirmation. Only a harmless one takes a typed yes."""
    style, typed = ("main", "yes") if is_harmless else ("danger", "")
    return [
        Button(label=label, action=confirming, style=style, typed=typed),
        Button(label=say("Cancel"), action=action("cancel"), typed="no"),
    ]


def page_buttons(say: Language, stem: str, page: int, count: int) -> list[Button]:
    """Previous and Next, where there is such a page."""
    turns = ((say("Previous"), page - 1), (say("Next"), page + 1))
    return [Button(label=label, action=on_page(stem, to)) for label, to in turns if 0 <= to < count]


def paged(say: Language, choices: Sequence[Button], stem: str, page: int) -> list[Button]:
    """One page of a list of choices, with the buttons that turn it."""
    count = -(-len(choices) // CHOICES_PER_PAGE)
    page = max(0, min(page, count - 1))
    first = page * CHOICES_PER_PAGE
    shown = choices[first : first + CHOICES_PER_PAGE]
    return [
        *(each.model_copy(update={"is_choice": True}) for each in shown),
        *page_buttons(say, stem, page, count),
    ]
