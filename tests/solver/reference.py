"""The definitions, written out slowly and plainly, with none of the solver's shortcuts."""

from itertools import permutations, product

import numpy as np
from scipy.optimize import linprog

from benchmarks.hunts import as_arrays

SLACK = 1e-6


def best_assignments(table):
    people, rooms = table.shape
    every = list(permutations(range(rooms), people))
    totals = [table[range(people), each].sum() for each in every]
    return [each for each, total in zip(every, totals, strict=True) if total == max(totals)]


def welfare(values, rents):
    totals = [table[range(len(table)), best_assignments(table)[0]].sum() for table in values]
    return np.array(totals) - rents


def normalised_values(problem):
    values, rents = as_arrays(problem)
    shifts = (rents.sum() - values.sum(axis=(0, 2))) / values[:, 0].size
    return values + shifts[:, None] * problem.normalise


def assignments_of(problem, solution):
    return [
        [each.rooms.index(solution.assignments[each.name][person]) for person in problem.people]
        for each in problem.apartments
    ]


class Definition:
    """Definition 4.4, or 3.1 if `universal`, over the final rents P and the starting rents Q.

    A linear function is a vector: its weights for P, Q and a spare variable, then a constant.
    """

    def __init__(self, values, rents, assignments, chosen, universal=False):
        places, size, _ = values.shape
        basis = np.eye(2 * places * size + 2)
        final, start = basis[:-2].reshape(2, places, size, -1)
        self.spare, self.one = basis[-2:]

        def gain(prices, place, person, in_room_of):
            value = values[place, person, assignments[place][in_room_of]]
            return value * self.one - prices[place, in_room_of]

        self.rents = list(final[chosen])
        self.gains = [gain(final, chosen, i, i) for i in range(size)]
        self.gaps = [one - other for one, other in permutations(self.gains, 2)]
        self.margins = [
            self.gains[i] - gain(final, chosen, i, k) for i, k in permutations(range(size), 2)
        ]
        self.zero = [
            prices[j].sum(axis=0) - rents[j] * self.one
            for prices in (final, start)
            for j in range(places)
        ]
        cells = list(product(range(places), range(size), range(size)))
        if universal:
            self.not_negative = [self.gains[i] - gain(final, j, i, k) for j, i, k in cells]
        else:
            consensus = [self.gains[i] - gain(final, j, i, i) for j, i, k in cells if i == k]
            envy_free = [gain(start, j, i, i) - gain(start, j, i, k) for j, i, k in cells]
            self.not_negative = consensus + envy_free
            self.zero += list((final - start).sum(axis=0))

    def highest(self, function, also=()):
        """None if the constraints cannot be met."""
        above, level = np.array([*self.not_negative, *also]), np.array(self.zero)
        result = linprog(
            -function[:-1],
            -above[:, :-1],
            above[:, -1],
            level[:, :-1],
            -level[:, -1],
            bounds=(None, None),
        )
        assert result.status in (0, 2), result.message
        return None if result.status else function[-1] - result.fun

    def allows(self, also=()):
        return self.highest(self.one, also) is not None

    def highest_least(self, functions, cap=1e6):
        under_all = [each - self.spare for each in (*functions, cap * self.one)]
        return self.highest(self.spare, under_all)

    def hold(self, functions, level):
        self.not_negative += [each - (level - SLACK) * self.one for each in functions]

    def leximin(self, functions, cap=1e6):
        while functions:
            level = self.highest_least(functions, cap)
            self.hold(functions, level)
            if level > cap - SLACK:
                return
            functions = [each for each in functions if self.highest(each) > level + 1000 * SLACK]

    def rents_under(self, rule):
        if rule in ("least-envy", "robust"):
            self.leximin(self.margins, cap=0)
        if self.allows(self.rents):
            self.hold(self.rents, 0)
        if rule == "robust":
            self.leximin(self.margins)
        if rule == "equitable":
            self.hold(self.gaps, self.highest_least(self.gaps))
        self.leximin(self.gains)
        return [self.highest(rent) for rent in self.rents]


def definition_for(problem, solution):
    names = [apartment.name for apartment in problem.apartments]
    return Definition(
        normalised_values(problem),
        as_arrays(problem)[1],
        assignments_of(problem, solution),
        names.index(solution.apartment),
        universal=problem.rule == "universal",
    )


def least_largest_envy(table, rent, rooms, caps=None):
    """Over all rents within the caps. A value of minus infinity is a room that is not envied."""
    size = len(rooms)
    basis = np.eye(size + 1)
    pairs = [(i, k) for i, k in product(range(size), repeat=2) if table[i, rooms[k]] > -np.inf]
    return linprog(
        basis[-1],
        [basis[i] - basis[k] - basis[-1] for i, k in pairs],
        [table[i, rooms[i]] - table[i, rooms[k]] for i, k in pairs],
        [1 - basis[-1]],
        [rent],
        bounds=[(None, cap) for cap in caps or [None] * size] + [(0, None)],
    ).fun
