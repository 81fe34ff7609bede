"""Each rule: a region of fair answers, and the stages that choose one of them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from solver import regions
from solver.leximin import Goal, Stage
from solver.linear import Floats
from solver.market import Market
from solver.problem import RuleName
from solver.seating import longest_paths

# Stands for a margin without limit, and is far above any scaled amount.
_UNLIMITED = 2.0**30

Functions = tuple[Floats, Floats]
"""The weights and offsets of some linear functions."""


@dataclass(frozen=True)
class Measures:
    """What rules judge, as linear functions of the gains in the chosen apartment.

    With several apartments in `pool`, the variables go on with their odds, which total
    `certainty`: margins are then expected ones, and rents are those of every apartment.
    """

    market: Market
    pool: Sequence[int]

    @property
    def certainty(self) -> float:
        """Odds are on the scale of money, so that one tolerance suits both."""
        outbids = self.market.outbids[list(self.pool)]
        return float(np.abs(outbids).max(initial=1, where=np.isfinite(outbids)))

    def gains(self) -> Functions:
        odds = len(self.pool) if len(self.pool) > 1 else 0
        return np.eye(self.market.size, self.market.size + odds), self.market.shifts

    def gaps(self) -> Functions:
        """Each person's gain minus each other's."""
        weights, shifts = self.gains()
        one, other = self._pairs()
        return weights[one] - weights[other], shifts[one] - shifts[other]

    def margins(self) -> Functions:
        """How much each person prefers their room to each other's. Below zero, it is envy."""
        weights, _ = self.gaps()
        one, other = self._pairs()
        outbids = self.market.outbids[list(self.pool)][:, one, other]
        if len(self.pool) == 1:
            return _unlimited(outbids[0] == -np.inf, weights, -outbids[0])
        # A room that one cannot take counts as the least tempting of those that one can.
        least = outbids.min(axis=0, initial=np.inf, where=np.isfinite(outbids))
        weights[:, self.market.size :] = -np.maximum(outbids, least).T / self.certainty
        return _unlimited(least == np.inf, weights, np.zeros(len(weights)))

    def contested_margins(self) -> Functions:
        """The margins that cannot widen for ever.

        One can, where the other person cannot take one's room, directly or by way of others.
        Widening it would only move the whole rent onto them.
        """
        (at,) = self.pool
        reaches = longest_paths(np.where(np.isfinite(self.market.outbids[at]), 0, -np.inf))
        return _unlimited(reaches.T[self._pairs()] == -np.inf, *self.margins())

    def rents(self) -> Functions:
        """Each person's lowest."""
        weights, _ = self.gains()
        return -weights, self.market.break_even[list(self.pool)].min(axis=0)

    def headroom(self) -> Functions:
        """Each budget minus the highest rent that it caps."""
        weights, _ = self.gains()
        offsets = -self.market.least_gains[list(self.pool)].max(axis=0)
        capped = np.isfinite(offsets)
        return weights[capped], offsets[capped]

    def _pairs(self) -> tuple[np.ndarray, ...]:
        return np.nonzero(~np.eye(self.market.size, dtype=bool))


def _unlimited(which: NDArray[np.bool_], weights: Floats, offsets: Floats) -> Functions:
    """The functions, with some made constant. They stay, so that all scores are equally long."""
    weights[which], offsets[which] = 0, _UNLIMITED
    return weights, offsets


Aim = tuple[Goal, Callable[[Measures], Functions]]

WITHIN_BUDGETS: Aim = (Goal.LEXIMIN_TO_ZERO, Measures.headroom)
LEAST_ENVY: Aim = (Goal.LEXIMIN_TO_ZERO, Measures.margins)
WIDEST_MARGINS: Aim = (Goal.LEXIMIN, Measures.contested_margins)
NO_NEGATIVE_RENT: Aim = (Goal.ZERO_IF_POSSIBLE, Measures.rents)
LEAST_GAP: Aim = (Goal.MAXIMIN, Measures.gaps)
LEXIMIN_GAINS: Aim = (Goal.LEXIMIN, Measures.gains)


@dataclass(frozen=True)
class Rule:
    """The splits that count as fair, and what to aim for among them, in order."""

    aims: tuple[Aim, ...]
    region: regions.Region = regions.negotiated
    takes_fairest_split: bool = False
    """Whether an apartment's own fairest split is the answer whenever it is allowed."""
    draws: bool = False

    def stages(self, measures: Measures) -> list[Stage]:
        return [Stage(goal, *measure(measures)) for goal, measure in (WITHIN_BUDGETS, *self.aims)]


_LEAST_ENVY = (LEAST_ENVY, NO_NEGATIVE_RENT, LEXIMIN_GAINS)

RULES: dict[RuleName, Rule] = {
    "least-envy": Rule(_LEAST_ENVY, takes_fairest_split=True),
    "maximin": Rule((NO_NEGATIVE_RENT, LEXIMIN_GAINS)),
    "equitable": Rule((NO_NEGATIVE_RENT, LEAST_GAP, LEXIMIN_GAINS)),
    "robust": Rule((LEAST_ENVY, NO_NEGATIVE_RENT, WIDEST_MARGINS, LEXIMIN_GAINS)),
    "universal": Rule((NO_NEGATIVE_RENT, LEXIMIN_GAINS), region=regions.universal),
    "lottery": Rule(_LEAST_ENVY, takes_fairest_split=True, draws=True),
    "plain": Rule(_LEAST_ENVY, region=regions.any_split),
}
