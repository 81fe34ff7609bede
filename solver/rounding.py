"""From real numbers to whole minor units, or to multiples of a step."""

from collections.abc import Iterator

import numpy as np

from solver.linear import Floats

# Under 1 / MAX_PEOPLE, so that snapping everyone's share cannot move their total by a unit.
NOISE = 0.02


def snap(amounts: Floats) -> Floats:
    """Amounts within numerical noise of a whole number become that number."""
    nearest = np.rint(amounts)
    return np.where(np.abs(amounts - nearest) < NOISE, nearest, amounts)


def round_keeping_total(amounts: Floats) -> Floats:
    """Largest-remainder rounding. A whole amount stays, so no budget is passed by rounding."""
    snapped = snap(amounts)
    rounded = np.floor(snapped)
    missing = round(float((amounts - rounded).sum()))
    rounded[np.argsort(np.round(rounded - snapped, 6), kind="stable")[:missing]] += 1
    return rounded


def round_to_step(amounts: Floats, step: int) -> Floats:
    """Largest-remainder rounding to multiples of `step`, with no regard to budgets."""
    return next(roundings(amounts, step, np.inf))


def roundings(amounts: Floats, step: int, caps: Floats | float) -> Iterator[Floats]:
    """The ways to round to multiples of `step` that lift no amount over its cap, best first.

    One person carries what is left of a total that is no multiple: the highest payer, then the
    next. It is counted before rounding, so that they too end within a step of their amount.
    """
    if step == 1:
        yield round_keeping_total(amounts)
        return
    snapped, total = snap(amounts), round(float(amounts.sum()))
    limits = np.where(snapped <= caps, caps, np.inf)
    by_amount = np.argsort(-np.round(snapped, 6), kind="stable")
    for carrier in by_amount if total % step else by_amount[:1]:
        carried = np.where(np.arange(len(amounts)) == carrier, total % step, 0)
        rounded = (snapped - carried) // step * step + carried
        by_remainder = np.argsort(np.round(rounded - snapped, 6), kind="stable")
        can_rise = by_remainder[(rounded + step <= limits)[by_remainder]]
        missing = round((total - rounded.sum()) / step)
        rounded[can_rise[:missing]] += step
        turns_negative = rounded[carrier] < 0 <= snapped[carrier] and carrier != by_amount[0]
        if missing <= len(can_rise) and not turns_negative:
            yield rounded


def ever_finer(step: int, currency_unit: int) -> list[int]:
    """`step`, then those of ... 50, 10, 5 and 1 currency units below it, then one minor unit."""
    finer, power = {1, step}, currency_unit
    while power < step:
        finer |= {power, min(5 * power, step)}
        power *= 10
    return sorted(finer, reverse=True)
