"""Restating every amount of a hunt in another currency or period."""

from decimal import Decimal

from bot.conversation.turn import Refusal
from bot.hunt.money import Terms
from bot.wording import refusals
from bot.wording.language import language
from storage.records import Hunt


def restate(hunt: Hunt, terms: Terms, *, convert: bool = False) -> None:
    """Give a hunt new terms. Its figures stay, unless `convert` carries them to the new period."""
    old_period = hunt.period

    def restated(amount: Decimal) -> Decimal:
        new = terms.converted(amount, old_period) if convert else terms.rounded(amount)
        if new > terms.largest:
            raise Refusal(refusals.too_large_for(language(hunt.language), terms))
        return new

    def if_any(amount: Decimal | None) -> Decimal | None:
        return None if amount is None else restated(amount)

    hunt.currency, hunt.period = terms.currency, terms.period
    for apartment in hunt.apartments:
        apartment.rent = restated(apartment.rent)
        apartment.bills = if_any(apartment.bills)
        apartment.deposit = apartment.deposit and terms.rounded(apartment.deposit)
        apartment.rooms = tuple(
            room.model_copy(update={"asking_price": if_any(room.asking_price)})
            for room in apartment.rooms
        )
        if convert:
            apartment.edition = hunt.take_number()
    for member in hunt.members:
        member.budget = if_any(member.budget)
        member.extra_values = {
            number: {extra: restated(value) for extra, value in values.items()}
            for number, values in member.extra_values.items()
        }
        member.answers = {
            number: tuple(map(restated, amounts)) for number, amounts in member.answers.items()
        }
