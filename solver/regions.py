"""The notions of fairness, as linear constraints on the gains in the chosen apartment."""

from collections.abc import Callable

import numpy as np

from solver.linear import Indices, Program
from solver.market import Market

Region = Callable[[Program, Market, int | None], tuple[Indices, Indices]]
"""Adds its constraints, and returns the variables for the chosen gains and for every apartment's.

The last argument names an apartment whose seating is still open; its envy rows are left out.
"""


def envy_free_splits(program: Program, market: Market, unseated: int | None = None) -> Indices:
    """Variables for the gains under envy-free rents in every apartment."""
    gains = program.variables(*market.own.shape)
    program.require((gains, 1), lower=market.welfare, upper=market.welfare)
    # A row that a longer path implies is left out, which removes most of them.
    needed = (market.outbids == market.leads) & ~np.eye(market.size, dtype=bool)
    if unseated is not None:
        needed[unseated] = False
    place, envier, envied = np.nonzero(needed)
    pairs = np.column_stack([gains[place, envier], gains[place, envied]])
    program.require((pairs, [1, -1]), lower=market.outbids[needed])
    return gains


def negotiated(program: Program, market: Market, unseated: int | None) -> tuple[Indices, Indices]:
    """Definition 4.4: each gain is at least that person's average over some envy-free splits."""
    chosen = _chosen_gains(program, market)
    starts = envy_free_splits(program, market, unseated)
    program.require((chosen[:, None], len(market.places)), (starts.T, -1), lower=0)
    return chosen, starts


def universal(program: Program, market: Market, unseated: int | None) -> tuple[Indices, Indices]:
    """Definition 3.1: at some rents, nobody prefers any room in any apartment."""
    chosen = _chosen_gains(program, market)
    elsewhere = program.variables(*market.own.shape)
    program.require((elsewhere, 1), lower=market.welfare, upper=market.welfare)
    needed = np.ones(market.outbids.shape, bool)
    if unseated is not None:
        needed[unseated] = np.eye(market.size, dtype=bool)
    place, envier, envied = np.nonzero(needed)
    pairs = np.column_stack([chosen[envier], elsewhere[place, envied]])
    program.require((pairs, [1, -1]), lower=market.outbids[needed])
    return chosen, elsewhere


def _chosen_gains(program: Program, market: Market) -> Indices:
    gains = program.variables(market.size)
    program.require((gains, 1), lower=market.welfare.max(), upper=market.welfare.max())
    return gains
