"""Puts back what people leave unsaid: the thousands of "22 18 15", and a couple's other half."""

from collections.abc import Sequence
from decimal import Decimal

from bot.reading.amounts.vocabulary import Role
from bot.reading.answers.asked import Asked
from bot.reading.answers.clauses import Clause

_NEAR = 3
_SMALLEST_SHARE_IN_THOUSANDS = 5000


def may_be_per_head(clauses: Sequence[Clause], asked: Asked) -> bool:
    """From a couple, "each" may mean each room or each of them."""
    parts = (part for clause in clauses if clause.amounts for part in clause.parts)
    return asked.heads > 1 and any(part.role is Role.EACH for part in parts)


def scaled(
    amounts: Sequence[Decimal | None], asked: Asked, *, per_head: bool
) -> tuple[Decimal | None, ...]:
    """The amounts as they were likeliest meant. If any differs, the result is a guess."""
    share = asked.share
    are_ranks = {*amounts} <= {*range(1, len(amounts) + 1)} and share < _SMALLEST_SHARE_IN_THOUSANDS
    whole = [
        amount * 1000
        if amount and not are_ranks and share < amount * 1000 * _NEAR < share * _NEAR**2
        else amount
        for amount in amounts
    ]
    given = [amount for amount in whole if amount]
    is_nearer = bool(given) and (sum(given) / len(given)) ** 2 * asked.heads < share**2
    return tuple(each and each * asked.heads if per_head and is_nearer else each for each in whole)
