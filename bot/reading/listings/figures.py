"""Reads the numbers of a listing: rent, bills, deposit, free months, lease and counts."""

from decimal import Decimal

from bot.hunt.money import Terms
from bot.reading.listings.durations import find_deposit_in_rents, find_durations
from bot.reading.listings.listing import Cost, Listing
from bot.reading.listings.money.labelled_prices import label_prices
from bot.reading.listings.money.other_costs import take_other_costs
from bot.reading.listings.money.rents import take_rent
from bot.reading.listings.other_numbers import claim_other_numbers
from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.rooms.counts import Counts, find_bare_count, find_counts

_USUAL_LEASE = 12


def read_figures(
    sheet: Sheet,
    listing: Listing,
    terms: Terms | None,
    near: Decimal | None,
    *,
    is_a_rent: bool = False,
) -> Counts:
    """Fills in all that is about money, and returns the counts."""
    durations = find_deposit_in_rents(sheet)
    claim_other_numbers(sheet)
    find_durations(sheet, durations)
    counts = find_counts(sheet)
    costs = label_prices(sheet, near, is_a_rent=is_a_rent)
    rent = take_rent(sheet, costs, listing, terms)
    take_other_costs(sheet, costs, rent, listing, terms)
    find_bare_count(sheet, counts, rent.last if rent else None)
    listing.lease_months = durations.lease
    if durations.free and durations.free < (durations.lease or _USUAL_LEASE):
        listing.free_months = durations.free
        if durations.is_free_unsure:
            listing.inferred |= {"free"}
    if durations.deposit and listing.rent and not listing.deposit:
        monthly = Terms(listing.rent.currency)
        amount = monthly.rounded(listing.rent.whole(monthly) * durations.deposit)
        listing.deposit = Cost(amount=amount, currency=monthly.currency, per=listing.rent.per)
        if durations.is_deposit_cold and listing.bills and not listing.bills.amount:
            listing.inferred |= {"deposit"}  # Only the warm rent is known, so this is too much.
    return counts
