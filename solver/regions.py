"""The notions of fairness, as linear constraints on the gains in the chosen apartment."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from solver.linear import Floats, Indices, Program
from solver.market import Market

Region = Callable[[Program, Market, int | None], tuple[Indices, Indices]]
"""Adds its constraints, and returns the variables for the chosen gains and for every apartment's.

The last argument names a best apartment whose seating is open; its envy rows are left out.
"""


def envy_free_splits(program: Program, market: Market, unseated: int | None = None) -> Indices:
    """Variables for the gains under envy-free rents in every apartment."""
    gains = program.variables(*market.own.shape)
    program.require((gains, 1), lower=market.welfare, upper=market.welfare)
    needed = _essential(market.leads)
    if unseated is not None:
        needed[unseated] = False
    at, envier, envied = np.nonzero(needed)
    pairs = np.column_stack([gains[at, envier], gains[at, envied]])
    program.require((pairs, [1, -1]), lower=market.leads[needed])
    return gains


def _essential(leads: Floats) -> NDArray[np.bool_]:
    """The few leads that imply all the others.

    People whose gains must move together hang on the first of them. Between those firsts, a lead
    is implied if a path through a third is as long.
    """
    size = leads.shape[-1]
    others = ~np.eye(size, dtype=bool)
    hangs_on = (leads + leads.mT == 0).argmax(axis=2)[:, :, None] == np.arange(size)
    is_first = hangs_on.diagonal(axis1=1, axis2=2)
    between_firsts = is_first[:, :, None] & is_first[:, None, :] & others
    steps = np.where(between_firsts, leads, -np.inf)
    detours = (steps[:, :, :, None] + steps[:, None, :, :]).max(axis=2)
    essential: NDArray[np.bool_] = (steps > detours) | ((hangs_on | hangs_on.mT) & others)
    return essential


def negotiated(program: Program, market: Market, unseated: int | None) -> tuple[Indices, Indices]:
    """Definition 4.4: each gain is at least that person's average over some envy-free splits."""
    chosen = _chosen_gains(program, market)
    starts = envy_free_splits(program, market, unseated)
    program.require((chosen[:, None], len(market.apartments)), (starts.T, -1), lower=0)
    return chosen, starts


def universal(program: Program, market: Market, unseated: int | None) -> tuple[Indices, Indices]:
    """Definition 3.1: at some rents, nobody prefers any room in any apartment."""
    chosen = _chosen_gains(program, market)
    elsewhere = program.variables(*market.own.shape)
    program.require((elsewhere, 1), lower=market.welfare, upper=market.welfare)
    needed = np.ones(market.fair_outbids.shape, bool)
    # In a tied apartment the gains are the chosen ones, so one row for each pair covers them all.
    tied = [at for at in market.best if at != unseated]
    needed[market.best] = np.eye(market.size, dtype=bool)
    at, envier, envied = np.nonzero(needed)
    pairs = np.column_stack([chosen[envier], elsewhere[at, envied]])
    program.require((pairs, [1, -1]), lower=market.fair_outbids[needed])
    if tied:
        envier, envied = np.nonzero(~np.eye(market.size, dtype=bool))
        pairs = np.column_stack([chosen[envier], chosen[envied]])
        program.require(
            (pairs, [1, -1]), lower=market.fair_outbids[tied].max(axis=0)[envier, envied]
        )
    return chosen, elsewhere


def any_split(program: Program, market: Market, unseated: int | None) -> tuple[Indices, Indices]:
    """Every split of a market's only apartment, whatever the envy."""
    chosen = _chosen_gains(program, market)
    return chosen, chosen[None]


def _chosen_gains(program: Program, market: Market) -> Indices:
    gains = program.variables(market.size)
    program.require((gains, 1), lower=market.welfare.max(), upper=market.welfare.max())
    return gains
