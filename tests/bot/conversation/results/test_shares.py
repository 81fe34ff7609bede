"""The edges of who pays what."""

from decimal import Decimal

import pytest

from bot.hunt import shares
from tests.bot.conversation.results.scenes import mill


@pytest.mark.parametrize("deposit", ["1000", "1001", "2", "999.99"])
async def test_the_shares_of_a_deposit_add_up_to_it(stage, deposit):
    await mill(stage)
    hunt = await stage.hunt()
    hunt.apartments[0].deposit = Decimal(deposit)
    assert sum(shares.deposits(hunt, hunt.result).values()) == Decimal(deposit)


async def test_paying_exactly_ones_budget_is_not_over_it(stage):
    await mill(stage)
    hunt = await stage.hunt()
    ida, joe, _ = hunt.members
    ida.budget = shares.payment(hunt.result, ida)
    joe.budget = shares.payment(hunt.result, joe) - Decimal("0.01")
    assert shares.over_budget(hunt, hunt.result) == [joe]
