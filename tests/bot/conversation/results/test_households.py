"""Bills, free months, extras, couples, and rooms that are barred or kept, in a result."""

import random
from decimal import Decimal

import pytest

from storage.records import Room
from tests.bot.conversation.results.scenes import (
    TRIO,
    all_agree,
    alter,
    amounts,
    answer,
    line_of,
    mill,
    mill_and_villa,
    pays,
    private,
    shown,
)
from tests.stage import holds, in_group


def adds_up(line):
    total = amounts(line)[0]
    parts = line[line.index("(") :].split(", ")
    return total == sum(amounts(part)[0] * (-1 if " off" in part else 1) for part in parts)


async def test_a_result_with_nothing_but_rent_stays_short(stage):
    await mill(stage)
    assert "(" not in shown(stage) and "bills" not in shown(stage)


@pytest.mark.parametrize("seed", range(6))
async def test_every_part_adds_up_and_trading_agrees_with_the_solver(stage, seed):
    chance = random.Random(seed)

    def furnish(hunt):
        hunt.rounding = chance.choice([None, Decimal(1), Decimal(5)])
        hunt.members[1].guests = chance.randrange(3)
        for place in hunt.apartments:
            place.bills = Decimal(chance.randrange(100, 400))
            place.free_months, place.extras = Decimal(chance.randrange(2)), ("Garage",)
            for member in hunt.members:
                member.extra_values[place.number] = {"Garage": Decimal(chance.randrange(150))}

    await mill_and_villa(stage)
    await alter(stage, furnish)
    result, chosen = shown(stage), (await stage.hunt()).apartments[0]
    whole = chosen.rent + chosen.bills - chosen.rent * chosen.free_months / 12
    assert all(adds_up(line_of(result, name)) for name in TRIO), result
    assert sum(pays(result)) == whole and holds(result, f"${whole:,.0f} a month in all")
    assert result.count("for Garage") == 1

    await stage.say("Ida: /trade")
    while (await stage.hunt()).negotiation:
        assert "Hint" in in_group(await stage.say("Ida: /trade hint"))[0]
        await stage.say(*(f"{name}: [Accept]" for name in TRIO))
    assert pays(shown(stage)) == pays(result)
    summary = in_group(await all_agree(stage))[-1]
    assert all(adds_up(line_of(summary, name)) for name in TRIO), summary


async def test_a_couple_pays_per_head_for_common_space_and_bills(stage):
    await stage.say("Ida: /addapartment Mill; $1800; Bay, Side", "Joe: /join +1")
    await answer(stage, {"Ida": "900 900", "Joe": "1000 1000"})
    await alter(stage, lambda hunt: setattr(hunt.apartments[0], "bills", Decimal(150)))
    assert holds(shown(stage), "Ida … $800 ($750 rent, $50 bills) Joe +1 … $1,150 ($1,050 rent")
    assert "50% of the rent is for common space" in shown(stage)
    (why,) = private(await stage.say("Ida (dm): /why"), "Ida")
    assert holds(
        why, "$800 a month. • $750 for the room … • $50 bills … common space … exactly as well"
    )


@pytest.mark.parametrize("rounding", [1, 5, 10])
async def test_rents_follow_the_rounding(stage, rounding):
    await mill_and_villa(stage)
    await stage.say(f"Ida: /settings rounding {rounding}")
    (tables,) = in_group(await stage.say("Ida: /script", "Ida: [Show the tables]"))[1:]
    assert sum(pays(shown(stage))) == 3000
    assert all(amount % rounding == 0 for amount in amounts(shown(stage) + tables))


async def test_nobody_gets_a_room_that_they_cannot_take_and_nobody_else_learns_of_it(stage):
    await mill(stage)
    assert "Loft" in line_of(shown(stage), "Kit")
    said = await alter(
        stage, lambda hunt: hunt.members[2].barred_rooms.update({hunt.apartments[0].number: (2,)})
    )
    assert "Loft" not in line_of(shown(stage), "Kit")
    assert "Loft" not in private(said, "Kit")[-1]
    assert not any("take" in text.lower()[5:] for text in in_group(said) if text.startswith("Take"))


async def test_a_place_in_which_not_everyone_can_be_seated_is_set_aside(stage):
    def bar_the_third_room(hunt, places):
        for member in hunt.members:
            member.barred_rooms = {each.number: (2,) for each in hunt.apartments[places]}

    await mill_and_villa(stage)
    await alter(stage, lambda hunt: bar_the_third_room(hunt, slice(1, 2)))
    assert holds(shown(stage), "Take Mill … give everyone a room that they can take: Villa")
    said = await alter(stage, lambda hunt: bar_the_third_room(hunt, slice(2)))
    outdated, news = in_group(each for each in said if not each.is_board)
    assert outdated.startswith("Outdated") and "No place on the list can give everyone" in news
    assert not any(name in news for name in TRIO)


async def test_a_kept_room_that_leaves_envy_is_admitted(stage):
    await mill(stage)
    await stage.say("Kit: /keeproom Mill; Bay")
    assert holds(shown(stage), "Kit Bay … Because a room is kept")


async def test_priced_rooms_come_with_who_hands_whom_how_much(stage):
    asking = {"Bay": 1050, "Side": 1000, "Loft": 950}
    rooms = tuple(Room(name=name, asking_price=Decimal(each)) for name, each in asking.items())
    await mill(stage)
    await alter(stage, lambda hunt: setattr(hunt.apartments[0], "rooms", rooms))
    result = shown(stage)
    spent = {name: asking[line_of(result, name).split()[1]] for name in TRIO}
    for line in (line for line in result.splitlines() if line.startswith("•")):
        _, payer, _, payee, *_ = line.replace(":", "").split()
        spent[payer] += amounts(line)[0]
        spent[payee] -= amounts(line)[0]
    assert list(spent.values()) == pays(result) and "landlord" in result


async def test_prices_that_come_to_more_than_the_rent_leave_no_negative_rest(stage):
    rooms = tuple(Room(name=name, asking_price=Decimal(1020)) for name in ("Bay", "Side", "Loft"))
    await mill(stage)
    await alter(stage, lambda hunt: setattr(hunt.apartments[0], "rooms", rooms))
    assert "$60 more than the rent" in shown(stage)
