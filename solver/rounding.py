"""From real numbers to whole minor units."""

import numpy as np

from solver.linear import Floats

# Under 1 / MAX_PEOPLE, so that snapping everyone's share cannot move their total by a unit.
_NOISE = 0.02


def snap(amounts: Floats) -> Floats:
    """Amounts within numerical noise of a whole number become that number."""
    nearest = np.rint(amounts)
    return np.where(np.abs(amounts - nearest) < _NOISE, nearest, amounts)


def round_keeping_total(amounts: Floats) -> Floats:
    """Largest-remainder rounding. A whole amount stays, so no budget is passed by rounding."""
    snapped = snap(amounts)
    rounded = np.floor(snapped)
    missing = round(float((amounts - rounded).sum()))
    rounded[np.argsort(np.round(rounded - snapped, 6), kind="stable")[:missing]] += 1
    return rounded
