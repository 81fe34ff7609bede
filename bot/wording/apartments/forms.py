"""The forms for adding and changing an apartment, on platforms that have forms."""

from decimal import Decimal

from bot.actions import action
from bot.messages import Field, Form
from bot.reading.listings import Listing, Part, rooms_as_typed
from bot.wording.apartments import menu
from bot.wording.apartments.prompts import LABELS, editing
from bot.wording.common import named
from bot.wording.language import Language
from storage.records import Apartment, Hunt


def whole_form(say: Language) -> Form:
    """The form that adds an apartment."""
    first = Field(
        name="name",
        label=say("Name, or the whole listing"),
        hint=say("If you paste a listing, you can leave the rest empty."),
        is_long=True,
    )
    parts: tuple[Part, ...] = ("rent", "rooms", "link")
    others = [_field(say, part).model_copy(update={"is_required": False}) for part in parts]
    return Form(
        title=say("Add an apartment"), action=action("addapartment"), fields=[first, *others]
    )


def part_form(say: Language, part: Part, listing: Listing, token: str) -> Form:
    """For one part of a new apartment."""
    rooms = rooms_as_typed(listing.rooms.named) if listing.rooms and listing.rooms.named else ""
    return Form(
        title=say("Add an apartment"),
        action=action("addapartment", "", part, *filter(None, [token])),
        fields=[_field(say, part, {"name": listing.name or "", "rooms": rooms}.get(part, ""))],
    )


def edit_form(say: Language, hunt: Hunt, apartment: Apartment, part: Part) -> Form:
    """The form that changes one part of an apartment."""
    current = {
        "name": apartment.name,
        "rent": _plain(apartment.rent),
        "rooms": rooms_as_typed(apartment.rooms),
        "link": apartment.link or "",
        "bills": _plain(apartment.bills),
        "deposit": _plain(apartment.deposit),
        "free": _plain(apartment.free_months or None),
        "lease": str(apartment.lease_months),
        "extras": ", ".join(apartment.extras),
    }
    field = _field(say, part, current[part])
    if part in ("link", "deposit", "free", "extras"):
        # Translators: people type the word in quotes.
        field = field.model_copy(update={"example": say("Say “none” to remove it.")})
    return Form(title=named(apartment), action=editing(hunt, apartment, part), fields=[field])


def _field(say: Language, part: Part, filled_in: str = "") -> Field:
    return Field(
        name=part, label=say(LABELS[part]), hint=say(menu.PARTS[part]), filled_in=filled_in
    )


def _plain(amount: Decimal | None) -> str:
    return "" if amount is None else f"{amount.normalize():f}"
