"""The steps to which a hunt's rents can be rounded."""

from decimal import Decimal

from bot.hunt import facts
from storage.records import Hunt

_ALWAYS_OFFERED = (1, 5, 10)
_STEPS_IN_A_SHARE = 50
_FEWEST_STEPS_IN_A_SHARE = 10


def offered_steps(hunt: Hunt) -> list[int]:
    """1, 5 and 10, and up to three larger ones where rents run to many digits."""
    limit = (facts.even_share(hunt) or 0) / _STEPS_IN_A_SHARE
    larger = [digit * 10**power for power in range(1, 10) for digit in (5, 10)]
    return [*_ALWAYS_OFFERED, *[step for step in larger if step <= limit][-3:]]


def largest_step(hunt: Hunt) -> Decimal:
    """Anything coarser would decide the rents by itself."""
    share = facts.even_share(hunt) or Decimal(0)
    return max(Decimal(_ALWAYS_OFFERED[-1]), share // _FEWEST_STEPS_IN_A_SHARE)
