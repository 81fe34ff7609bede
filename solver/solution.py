"""The answer, and the script that proves it."""

from decimal import Decimal

from pydantic import BaseModel, ConfigDict

# What rounding may cost, in steps.
ENVY_SLACK = 1
CONSENSUS_SLACK = 3


class _Frozen(BaseModel):
    model_config = ConfigDict(frozen=True, hide_input_in_errors=True)


class Solution(_Frozen):
    """The apartment to take, with everyone's room and rent.

    `apartment` is None if none can seat everyone, or the rule `universal` cannot be met.
    """

    rule: str
    apartment: str | None
    rooms: dict[str, str] = {}
    rents: dict[str, Decimal] = {}
    """With the prices of extras, and without the bills."""
    step: Decimal | None = None
    """What the rents are multiples of: the problem's step, or a finer one if budgets need it."""
    bills: dict[str, Decimal] = {}
    """Each person's part, on top of their rent. Empty if the apartment has none."""
    extras: dict[str, str] = {}
    """Who gets each."""
    extra_prices: dict[str, Decimal] = {}
    largest_envy: Decimal = Decimal(0)
    has_envy: bool = False
    """Whether anyone would prefer another's room, before rounding."""
    kept_rooms_leave_envy: bool = False
    """Whether someone would at any rents, because of the rooms in `fixed`."""
    universally_envy_free: bool = False
    tied_with: list[str] = []
    runners_up: list[str] = []
    """The other apartments in play, best first."""
    set_aside: list[str] = []
    too_small: list[str] = []
    """Those set aside for lack of beds."""
    unseatable: list[str] = []
    """Those with enough beds, but not ones that everyone can take. The rest are for budgets."""
    over_budget: dict[str, Decimal] = {}
    odds: dict[str, float] | None = None
    assignments: dict[str, dict[str, str]] = {}
    """Who would have which room, in each apartment in play."""
    unrounded_rents: dict[str, float] = {}
    """In minor units. With these, the script does not mistake rounding for a trade."""


class Breakdown(_Frozen):
    """How much of each rent is for the room, and what explains the rest."""

    for_the_room: dict[str, Decimal]
    """What each would pay for the same room if this were the only apartment, with no budgets."""
    causes: list[str]
    """The few apartments whose removal would bring the rents closest to that, the chief first."""
    budget_played_a_part: bool
    """Whether a budget holds a rent down. If so, `for_the_room` would give it away."""


class Split(_Frozen):
    """Everyone's room and rent in one apartment."""

    rooms: dict[str, str]
    rents: dict[str, Decimal]


class Trade(_Frozen):
    """`payer` pays `amount` more in the chosen apartment, less in `other`; `payee` the reverse."""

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
