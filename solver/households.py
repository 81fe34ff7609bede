"""Couples, bills and extras, reduced to a plain division of rooms. This is not in the paper.

Each person owes a *charge*, whichever room they get: their part, per head, of the common share,
plus the price of their extras. The rooms share what is left of the rent.
"""

from dataclasses import dataclass
from decimal import Decimal

import numpy as np

from solver.linear import Floats, on_grid
from solver.problem import Apartment, Problem
from solver.rounding import round_keeping_total


@dataclass(frozen=True)
class Sale:
    """Who gets an extra, what it is worth to them, and what they pay for it."""

    buyer: str
    worth: Decimal
    price: Decimal


@dataclass(frozen=True)
class Reduction:
    """By person, in the market's scaled money."""

    charges: Floats
    additions: Floats
    """What to add to each value: the worth of one's extras, less the charge and the bills."""
    bills: Floats
    """As they are paid, in whole minor units."""


def sale(bids: dict[str, Decimal]) -> Sale:
    """An extra goes to the highest bidder, at midway between the two highest bids."""
    buyer, *others = sorted(bids, key=bids.__getitem__, reverse=True)
    return Sale(buyer, bids[buyer], (bids[buyer] + bids[others[0]]) / 2 if others else Decimal(0))


def sales(problem: Problem, apartment: Apartment) -> dict[str, Sale]:
    """The sale of each of an apartment's extras. Whoever names no value bids 0."""
    return {
        extra: sale({person: offered.get(person, Decimal(0)) for person in problem.people})
        for extra, offered in apartment.extras.items()
    }


def reduction(problem: Problem, apartment: Apartment, scale: float) -> Reduction:
    heads = np.array([problem.heads.get(person, 1) for person in problem.people])

    def scaled(amount: Decimal) -> float:
        return float(amount.scaleb(problem.decimals)) / scale

    def per_head(amount: Decimal) -> Floats:
        # Differences of running totals add up exactly, so apartments that tie still do.
        return np.diff(on_grid(heads.cumsum() / heads.sum() * scaled(amount)), prepend=0)

    charges = per_head(apartment.rent * problem.common_share)
    worth = np.zeros(len(heads))
    for sale in sales(problem, apartment).values():
        buyer = problem.people.index(sale.buyer)
        charges[buyer] += scaled(sale.price)
        worth[buyer] += scaled(sale.worth)
    bills = per_head(apartment.bills)
    return Reduction(charges, worth - charges - bills, round_keeping_total(bills * scale) / scale)


def bed_values(problem: Problem, apartment: Apartment) -> Floats:
    """`[person, bed]`, in minor units; minus infinity for a bed that the person cannot take."""
    rows = np.array([apartment.values[person] for person in problem.people], float)
    values: Floats = np.fmax(np.rint(rows * 10**problem.decimals), -np.inf)
    if not apartment.beds:
        return values
    is_couple = [problem.heads.get(person, 1) > 1 for person in problem.people]
    is_shared = [apartment.beds.get(room, 1) > 1 for room in apartment.rooms]
    values[np.ix_(is_couple, is_shared)] = -np.inf
    return values[:, apartment.room_of_bed]


def open_beds(problem: Problem, apartment: Apartment, values: Floats) -> Floats:
    """The values again, with every other room closed to someone who keeps theirs."""
    if not apartment.fixed:
        return values
    options = values.copy()
    for person, room in apartment.fixed.items():
        elsewhere = np.array(apartment.room_of_bed) != apartment.rooms.index(room)
        options[problem.people.index(person), elsewhere] = -np.inf
    return options
