"""Restating every amount of a hunt in another currency or period."""

from decimal import Decimal

from bot.conversation.turn import Refusal
from bot.hunt.money import Terms
from bot.wording import refusals
from storage.records import Hunt


def restate(hunt: Hunt, terms: Terms, *, convert: bool = False) -> None:
    """The figures stay as they are, unless `convert` carries them from one period to the other."""
    old_period = hunt.period

    def restated(amount: Decimal) -> Decimal:
        new = terms.converted(amount, old_period) if convert else terms.rounded(amount)
        if new > terms.largest:
            raise Refusal(refusals.too_large_for(terms))
        return new

    hunt.currency, hunt.period = terms.currency, terms.period
    for apartment in hunt.apartments:
        apartment.rent = restated(apartment.rent)
        if convert:
            apartment.edition = hunt.take_number()
    for member in hunt.members:
        member.budget = None if member.budget is None else restated(member.budget)
        member.answers = {
            number: tuple(map(restated, amounts)) for number, amounts in member.answers.items()
        }
