"""The parts of an apartment, as far as they are known."""

from collections.abc import Mapping
from decimal import Decimal
from statistics import median_high

from bot.conversation.settings.terms import restate
from bot.hunt.money import Terms
from bot.reading import Unclear, read_name
from bot.reading.listings import Listing, Rent, read_link, read_rent, read_rooms
from bot.wording import doubts
from storage.records import Hunt, Period, Record, Room

PARTS = ("name", "rent", "rooms", "link")


class Parts(Record):
    name: str | None = None
    rent: Decimal | None = None
    currency: str | None = None
    period: Period = "month"
    as_typed: tuple[Decimal, Period] | None = None
    """The rent before it was converted, if it was."""
    queried_rent: Decimal | None = None
    """It looked like a slip, and is taken if it is given again."""
    rooms: tuple[Room, ...] = ()
    link: str | None = None

    @property
    def missing(self) -> str:
        return "name" if not self.name else "rent" if not self.rent else "rooms"

    def suits(self, terms: Terms | None) -> bool:
        """The hunt's terms may have changed while this was still a draft."""
        return terms is None or (
            self.period == terms.period and terms.currency in (None, self.currency)
        )

    def take_listing(self, listing: Listing) -> None:
        self.name = listing.name or self.name
        self.rooms = tuple(listing.rooms or self.rooms)
        self.link = listing.link or self.link
        if listing.rent:
            self.take_rent(listing.rent)

    def take_rent(self, rent: Rent) -> None:
        self.rent, self.currency, self.period = rent.amount, rent.terms.currency, rent.terms.period
        self.as_typed = (
            (rent.typed, rent.converted_from) if rent.typed and rent.converted_from else None
        )

    def set_terms_of(self, hunt: Hunt) -> None:
        if (hunt.currency, hunt.period) != (self.currency, self.period):
            restate(hunt, Terms(self.currency, self.period))


def absorb(
    parts: Parts, typed: Mapping[str, str], terms: Terms | None, near: Decimal | None
) -> str:
    """Read each part by itself. Returns why the first unreadable one was not taken."""
    doubt = ""
    for part in PARTS:
        text = typed.get(part, "").strip()
        try:
            match part if text else None:
                case "name":
                    parts.name = read_name(text)
                case "rent":
                    parts.take_rent(read_rent(text, terms, near))
                case "rooms":
                    parts.rooms = tuple(read_rooms(text))
                case "link":
                    parts.link = read_link(text)
        except Unclear as unclear:
            doubt = doubt or doubts.explain(unclear)
    return doubt


def typical_rent(hunt: Hunt | None) -> Decimal | None:
    rents = [each.rent for each in hunt.apartments] if hunt else []
    return median_high(rents) if rents else None
