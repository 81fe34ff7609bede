"""The paper's Algorithm 1 for maximin, as one sparse HiGHS call: the baseline for speed."""

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import linear_sum_assignment, linprog
from scipy.sparse import coo_array

Floats = NDArray[np.float64]


def highest_least_gain(values: Floats, rents: Floats) -> float:
    """`values` is indexed by apartment, person and room, and is taken as given.

    The variables are the final rents P and the starting rents Q, by apartment and person, and the
    least gain Z.
    """
    places, size, _ = values.shape
    seated = np.array([each[:, linear_sum_assignment(each, maximize=True)[1]] for each in values])
    own = seated.diagonal(axis1=1, axis2=2)
    chosen = int((own.sum(axis=1) - rents).argmax())
    final = np.arange(places * size).reshape(places, size)
    start = final + final.size
    least = 2 * final.size

    # Each inequality has two variables: first + sign * second <= limit.
    place, envier, envied = np.nonzero(np.broadcast_to(~np.eye(size, dtype=bool), seated.shape))
    other, person = np.nonzero(final // size != chosen)
    first = np.r_[final[chosen], final[chosen, person], start[place, envier]]
    second = np.r_[np.full(size, least), final[other, person], start[place, envied]]
    signs = np.r_[np.ones(size), -np.ones(len(first) - size)]
    limits = np.r_[
        own[chosen],
        own[chosen, person] - own[other, person],
        own[place, envier] - seated[place, envier, envied],
    ]
    rows = np.tile(np.arange(len(first)), 2)
    inequalities = coo_array((np.r_[np.ones(len(first)), signs], (rows, np.r_[first, second])))

    # P and Q total each apartment's rent, and each person's total is the same in both.
    place_of, person_of = np.divmod(final.ravel(), size)
    rows = np.r_[place_of, places + place_of, 2 * places + person_of, 2 * places + person_of]
    columns = np.tile(np.arange(least), 2)
    weights = np.repeat([1.0, 1.0, 1.0, -1.0], final.size)
    equalities = coo_array((weights, (rows, columns)), shape=(2 * places + size, least + 1))

    # The stubs for linprog leave out sparse matrices.
    result = linprog(  # type: ignore[call-overload]
        np.r_[np.zeros(least), -1],
        A_ub=inequalities,
        b_ub=limits,
        A_eq=equalities,
        b_eq=np.r_[rents, rents, np.zeros(size)],
        bounds=(None, None),
        method="highs",
    )
    if result.fun is None:
        raise RuntimeError(result.message)
    return -float(result.fun)
