"""The one optimising routine: raise the lowest of some linear functions, then the next lowest."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import Enum, auto

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import null_space

from solver.linear import TOLERANCE, Floats, Indices, Program

_NEGLIGIBLE = 1e-9


class Goal(Enum):
    """What a stage does with its functions."""

    LEXIMIN = auto()
    LEXIMIN_TO_ZERO = auto()
    """Leximin, but nothing is raised past zero."""
    MAXIMIN = auto()
    """Only the lowest counts."""
    MAXIMIN_TO_ZERO = auto()
    """Only the lowest counts, and only up to zero."""
    ZERO_IF_POSSIBLE = auto()
    """All reach zero, or else none is held to anything."""

    @property
    def stops_at_zero(self) -> bool:
        return self not in (Goal.LEXIMIN, Goal.MAXIMIN)


@dataclass(frozen=True)
class Stage:
    """A goal for the functions `weights @ point + offsets`."""

    goal: Goal
    weights: Floats
    offsets: Floats

    def score(self, point: Floats) -> Floats:
        """How well a point meets the goal; compare lexicographically, higher is better."""
        levels = np.sort(self.weights @ point + self.offsets)
        match self.goal:
            case Goal.LEXIMIN:
                return levels
            case Goal.LEXIMIN_TO_ZERO:
                return np.minimum(levels, 0)
            case Goal.MAXIMIN:
                return levels[:1]
            case Goal.MAXIMIN_TO_ZERO:
                return np.minimum(levels[:1], 0)
            case Goal.ZERO_IF_POSSIBLE:
                return np.array([self.reaches_zero(point)], float)

    def reaches_zero(self, point: Floats) -> bool:
        return bool((self.weights @ point + self.offsets >= -TOLERANCE).all())


def compare(score: Floats, rival: Floats) -> int:
    """1 if a score is better than its rival, -1 if worse, and 0 if equal as far as it goes."""
    lead = score - rival[: len(score)]
    real = lead[np.abs(lead) > 2 * TOLERANCE]
    return int(np.sign(real[0])) if len(real) else 0


def optimise(
    program: Program,
    variables: Indices,
    totals: Floats,
    stages: Iterable[Stage],
    rival: Floats | None = None,
) -> Floats:
    """The best point, each stage choosing among what the earlier ones left.

    `totals` holds the weights of the sums that the program fixes. Once it is plain that the best
    point scores below `rival`, the search stops at the point it has reached.
    """
    search = _Search(program, variables, totals)
    earlier: list[Stage] = []
    for stage in stages:
        for point, level in search.rounds(stage):
            if rival is not None and compare(_settled(earlier, stage, point, level), rival) < 0:
                return point
        earlier.append(stage)
    return program.minimise()[variables] if search.point is None else search.point


def _settled(earlier: list[Stage], stage: Stage, point: Floats, level: float) -> Floats:
    """The start of the point's score that later rounds cannot change."""
    score = stage.score(point)
    final = score[: np.count_nonzero(score < level - TOLERANCE) + 1]
    return np.concatenate([*(each.score(point) for each in earlier), final])


class _Search:
    def __init__(self, program: Program, variables: Indices, totals: Floats) -> None:
        self.program = program
        self.variables = variables
        self.directions = null_space(totals)
        self.point: Floats | None = None

    def rounds(self, stage: Stage) -> Iterator[tuple[Floats, float]]:
        """The point after each round, and the level that the lowest free function reached."""
        capped = stage.goal.stops_at_zero
        single_round = stage.goal not in (Goal.LEXIMIN, Goal.LEXIMIN_TO_ZERO)
        rising = np.flatnonzero(self._can_move(stage.weights))
        if not len(rising):
            return
        if single_round:
            rising = np.arange(len(stage.weights))
        level = self.program.variables(1, upper=0 if capped else np.inf)
        rows = np.zeros(len(stage.weights), np.int32)
        rows[rising] = self.program.require(
            (self.variables, stage.weights[rising]), (level, -1), lower=-stage.offsets[rising]
        )
        while len(rising):
            values = self.program.minimise((level, -1), is_feasible=True)
            self.point, reached = values[self.variables], float(values[level[0]])
            yield self.point, reached
            at_zero = capped and reached >= -TOLERANCE
            if stage.goal is Goal.ZERO_IF_POSSIBLE and not at_zero:
                return
            if at_zero or single_round:
                self.program.bound(level[0], reached, reached)
                return
            # A function with a shadow price is at this level in every optimum. Pinning it takes
            # away a direction, so there are at most as many rounds as variables.
            prices = np.abs(self.program.shadow_prices(rows[rising]))
            blocking = rising[prices >= min(prices.max(), 1e-6)]
            self._pin(stage.weights[blocking])
            still_rising = self._can_move(stage.weights[rising]) & ~np.isin(rising, blocking)
            for function in rising[~still_rising]:
                floor = reached - stage.offsets[function]
                self.program.detach(rows[function], level[0], floor)
            rising = rising[still_rising]

    def _can_move(self, weights: Floats) -> NDArray[np.bool_]:
        return np.asarray((np.abs(weights @ self.directions) > _NEGLIGIBLE).any(axis=1))

    def _pin(self, weights: Floats) -> None:
        self.directions = self.directions @ null_space(weights @ self.directions, _NEGLIGIBLE)
