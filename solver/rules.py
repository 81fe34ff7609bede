"""Each rule: a region of fair answers, and the stages that choose one of them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from solver import regions
from solver.leximin import Goal, Stage
from solver.linear import Floats
from solver.market import Market
from solver.problem import RuleName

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
        return max(1.0, float(np.abs(self.market.outbids[list(self.pool)]).max()))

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
            return weights, -outbids[0]
        weights[:, self.market.size :] = -outbids.T / self.certainty
        return weights, np.zeros(len(weights))

    def rents(self) -> Functions:
        """Each person's lowest."""
        weights, _ = self.gains()
        return -weights, self.market.own[list(self.pool)].min(axis=0)

    def headroom(self) -> Functions:
        """Each budget minus the highest rent that it caps."""
        weights, _ = self.gains()
        offsets = self.market.budgets - self.market.own[list(self.pool)].max(axis=0)
        capped = np.isfinite(offsets)
        return weights[capped], offsets[capped]

    def _pairs(self) -> tuple[np.ndarray, ...]:
        return np.nonzero(~np.eye(self.market.size, dtype=bool))


Step = tuple[Goal, Callable[[Measures], Functions]]

WITHIN_BUDGETS: Step = (Goal.LEXIMIN_TO_ZERO, Measures.headroom)
LEAST_ENVY: Step = (Goal.LEXIMIN_TO_ZERO, Measures.margins)
WIDEST_MARGINS: Step = (Goal.LEXIMIN, Measures.margins)
NO_NEGATIVE_RENT: Step = (Goal.ZERO_IF_POSSIBLE, Measures.rents)
LEAST_GAP: Step = (Goal.MAXIMIN, Measures.gaps)
LEXIMIN_GAINS: Step = (Goal.LEXIMIN, Measures.gains)


@dataclass(frozen=True)
class Rule:
    steps: tuple[Step, ...]
    region: regions.Region = regions.negotiated
    takes_fairest_split: bool = False
    """Whether an apartment's own fairest split is the answer whenever it is allowed."""
    draws: bool = False

    def stages(self, measures: Measures) -> list[Stage]:
        return [Stage(goal, *measure(measures)) for goal, measure in (WITHIN_BUDGETS, *self.steps)]


_LEAST_ENVY = (LEAST_ENVY, NO_NEGATIVE_RENT, LEXIMIN_GAINS)

RULES: dict[RuleName, Rule] = {
    "least-envy": Rule(_LEAST_ENVY, takes_fairest_split=True),
    "maximin": Rule((NO_NEGATIVE_RENT, LEXIMIN_GAINS)),
    "equitable": Rule((NO_NEGATIVE_RENT, LEAST_GAP, LEXIMIN_GAINS)),
    "robust": Rule((LEAST_ENVY, NO_NEGATIVE_RENT, WIDEST_MARGINS, LEXIMIN_GAINS)),
    "universal": Rule((NO_NEGATIVE_RENT, LEXIMIN_GAINS), region=regions.universal),
    "lottery": Rule(_LEAST_ENVY, takes_fairest_split=True, draws=True),
}
