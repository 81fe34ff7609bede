"""The answer, and the script that proves it."""

from decimal import Decimal

from pydantic import BaseModel, ConfigDict

# What rounding to whole minor units may cost, in those units.
ENVY_SLACK = 1
CONSENSUS_SLACK = 3


class _Frozen(BaseModel):
    model_config = ConfigDict(frozen=True, hide_input_in_errors=True)


class Solution(_Frozen):
    """`apartment` is None if none is big enough, or the rule `universal` cannot be met."""

    rule: str
    apartment: str | None
    rooms: dict[str, str] = {}
    rents: dict[str, Decimal] = {}
    largest_envy: Decimal = Decimal(0)
    universally_envy_free: bool = False
    tied_with: list[str] = []
    runners_up: list[str] = []
    """The other apartments in play, best first."""
    set_aside: list[str] = []
    too_small: list[str] = []
    """Those set aside for lack of beds. The others did not fit the budgets."""
    over_budget: dict[str, Decimal] = {}
    odds: dict[str, float] | None = None
    assignments: dict[str, dict[str, str]] = {}
    """Who would have which room, in each apartment in play."""
    unrounded_rents: dict[str, float] = {}
    """In minor units. With these, the script does not mistake rounding for a trade."""


class Split(_Frozen):
    rooms: dict[str, str]
    rents: dict[str, Decimal]


class Trade(_Frozen):
    """`payer` pays `amount` more in the chosen place and less in `other`; `payee` the reverse."""

    payer: str
    payee: str
    amount: Decimal
    other: str


class Script(_Frozen):
    """Envy-free rents for every apartment, and the trades that lead from them to the solution."""

    start: dict[str, Split]
    trades: list[Trade]


class Swap(Trade):
    """A trade before any apartment is chosen: `payer` pays more in `apartment`."""

    apartment: str
