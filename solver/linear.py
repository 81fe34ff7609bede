"""Linear programs on HiGHS. Each solve of a program starts where its last one ended."""

import math
from collections.abc import Iterator
from contextlib import contextmanager

import highspy
import numpy as np
from numpy.typing import ArrayLike, NDArray

from solver.errors import InfeasibleError, SolverError

Floats = NDArray[np.float64]
Indices = NDArray[np.int32]

# HiGHS's tolerances are absolute, so callers scale their numbers with `scale_for`.
_LARGEST_NUMBER = 2**20
_GRID = 2.0**-26
TOLERANCE = 1e-7

# The tolerance of each attempt at a solve, and whether it starts afresh and without presolve.
# Starting with the strictest leaves later stages room to loosen when noise has built up.
_ATTEMPTS = ((1e-9, False), (1e-8, False), (TOLERANCE, False), (TOLERANCE, True))
_LAST_RESORTS = ((1e-6, False), (1e-5, False), (1e-4, False))

# Successive solves mostly change the objective, and keep the last point feasible. The primal
# simplex method starts from there, which pays once a program has this many rows.
_FEWEST_ROWS_FOR_PRIMAL = 1000
_DUAL, _PRIMAL = 1, 4

_TIME_LIMIT_SECONDS = 60.0
_MOST_ITERATIONS = 15_000
_MOST_BRANCHES = 200
_ENDS_OF_A_SEARCH = (
    highspy.HighsModelStatus.kOptimal,
    highspy.HighsModelStatus.kInfeasible,
    highspy.HighsModelStatus.kSolutionLimit,
)


def scale_for(largest: float) -> float:
    """What to divide by before HiGHS sees a number: a power of two, which loses nothing."""
    return 2.0 ** math.ceil(math.log2(max(1, largest / _LARGEST_NUMBER)))


def on_grid(scaled: Floats) -> Floats:
    """Scaled amounts, rounded up so slightly that only their sums notice: those become exact."""
    return np.ceil(scaled / _GRID) * _GRID


class Program:
    """A linear program that can be added to and solved again."""

    def __init__(self) -> None:
        self._highs = highspy.Highs()  # type: ignore[no-untyped-call]
        self._highs.setOptionValue("output_flag", False)
        self._highs.setOptionValue("time_limit", _TIME_LIMIT_SECONDS)
        self._highs.setOptionValue("simplex_iteration_limit", _MOST_ITERATIONS)
        self._highs.setOptionValue("mip_rel_gap", 0.0)
        self._highs.setOptionValue("mip_max_nodes", _MOST_BRANCHES)

    def variables(
        self, *shape: int, lower: ArrayLike = -np.inf, upper: ArrayLike = np.inf
    ) -> Indices:
        first, count = self._highs.getNumCol(), int(np.prod(shape))
        _accepted(self._highs.addVars(count, _spread(lower, shape), _spread(upper, shape)))
        return np.arange(first, first + count, dtype=np.int32).reshape(shape)

    def require(
        self,
        *terms: tuple[Indices, ArrayLike],
        lower: ArrayLike = -np.inf,
        upper: ArrayLike = np.inf,
    ) -> Indices:
        """Add rows `lower <= sum of weights * variables <= upper`, and return their numbers.

        Each term pairs variables with weights. The two broadcast to (rows, variables in a row).
        """
        shapes = [np.broadcast_shapes(term[0].shape, np.shape(term[1]), (1, 1)) for term in terms]
        (count,) = np.broadcast_shapes(*(shape[:1] for shape in shapes))
        columns, weights = (
            np.hstack(
                [
                    np.broadcast_to(term[part], (count, shape[1]))
                    for term, shape in zip(terms, shapes, strict=True)
                ]
            )
            for part in (0, 1)
        )
        used = weights != 0
        lengths = used.sum(axis=1)
        first = self._highs.getNumRow()
        _accepted(
            self._highs.addRows(
                count,
                _spread(lower, (count,)),
                _spread(upper, (count,)),
                int(lengths.sum()),
                (lengths.cumsum() - lengths).astype(np.int32),
                columns[used].astype(np.int32),
                weights[used].astype(float),
            )
        )
        return np.arange(first, first + count, dtype=np.int32)

    @contextmanager
    def scratch(self) -> Iterator[None]:
        """Rows and variables added inside the block are taken out again at its end."""
        rows, columns = self._highs.getNumRow(), self._highs.getNumCol()
        yield
        new_rows = np.arange(rows, self._highs.getNumRow(), dtype=np.int32)
        new_columns = np.arange(columns, self._highs.getNumCol(), dtype=np.int32)
        _accepted(self._highs.deleteRows(len(new_rows), new_rows))
        _accepted(self._highs.deleteCols(len(new_columns), new_columns))

    def bound(self, variable: int, lower: float, upper: float) -> None:
        _accepted(self._highs.changeColBounds(variable, lower, upper))

    def set_floors(self, rows: Indices, floors: Floats) -> None:
        for row, floor in zip(rows, floors, strict=True):
            _accepted(self._highs.changeRowBounds(row, floor, np.inf))

    def detach(self, row: int, variable: int, lower: float) -> None:
        """Take a variable out of a row, and give what remains a new lower bound."""
        _accepted(self._highs.changeCoeff(row, variable, 0.0))
        _accepted(self._highs.changeRowBounds(row, lower, np.inf))

    def minimise(self, *terms: tuple[Indices, ArrayLike], is_feasible: bool = False) -> Floats:
        """The value of every variable at an optimum.

        With `is_feasible`, the caller knows that only noise can make the rows contradict.
        """
        costs = np.zeros(self._highs.getNumCol())
        for variables, weights in terms:
            costs[variables] = weights
        every = np.arange(len(costs), dtype=np.int32)
        _accepted(self._highs.changeColsCost(len(costs), every, costs))
        is_large = self._highs.getNumRow() >= _FEWEST_ROWS_FOR_PRIMAL
        if is_large and self._run(*_ATTEMPTS[0], _PRIMAL) == highspy.HighsModelStatus.kOptimal:
            return np.array(self._highs.getSolution().col_value)
        for tolerance, afresh in _ATTEMPTS + (_LAST_RESORTS if is_feasible else ()):
            status = self._run(tolerance, afresh)
            if status == highspy.HighsModelStatus.kOptimal:
                return np.array(self._highs.getSolution().col_value)
            if status == highspy.HighsModelStatus.kTimeLimit:
                break
        raise self._failure()

    def search_whole(self, variables: Indices) -> tuple[Floats | None, int]:
        """Minimise again with these variables whole, up to a limit of branches.

        Returns the best values found, if any, and a count of the work that is the same on any run.
        """
        kinds = np.full(variables.size, highspy.HighsVarType.kInteger.value, np.uint8)
        _accepted(self._highs.changeColsIntegrality(variables.size, variables.ravel(), kinds))
        self._highs.run()
        if self._highs.getModelStatus() not in _ENDS_OF_A_SEARCH:
            raise self._failure()
        found = self._highs.getSolution()
        work = self._highs.getInfo().simplex_iteration_count + self._highs.getNumRow()
        return (np.array(found.col_value)[variables] if found.value_valid else None), work

    def shadow_prices(self, rows: Indices) -> Floats:
        return np.array(self._highs.getSolution().row_dual)[rows]

    def _run(self, tolerance: float, afresh: bool, method: int = _DUAL) -> highspy.HighsModelStatus:
        self._highs.setOptionValue("primal_feasibility_tolerance", tolerance)
        self._highs.setOptionValue("presolve", "off" if afresh else "choose")
        self._highs.setOptionValue("simplex_strategy", method)
        if afresh:
            self._highs.clearSolver()
        self._highs.run()
        self._highs.setOptionValue("simplex_strategy", _DUAL)
        return self._highs.getModelStatus()

    def _failure(self) -> SolverError:
        status = self._highs.getModelStatus()
        kind = InfeasibleError if status == highspy.HighsModelStatus.kInfeasible else SolverError
        return kind(f"HiGHS stopped without an answer: {self._highs.modelStatusToString(status)}")


def _spread(numbers: ArrayLike, shape: tuple[int, ...]) -> Floats:
    spread = np.empty(shape)
    spread[...] = numbers
    return spread.ravel()


def _accepted(status: highspy.HighsStatus) -> None:
    if status == highspy.HighsStatus.kError:
        raise SolverError("HiGHS refused a part of the linear program")
