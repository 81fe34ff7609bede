"""/why and /script: a few sentences first, and the proof one tap away."""

from tests.bot.conversation.results.scenes import (
    TRIO,
    alter,
    amounts,
    answer,
    mill,
    mill_and_villa,
    pays,
    private,
    shown,
)
from tests.stage import holds, in_group


async def why(stage, name):
    (text,) = private(await stage.say(f"{name} (dm): /why"), name)
    return text


async def test_why_compares_rooms_in_ones_own_amounts(stage):
    await stage.say("Ida: /addapartment Mill; $2000; Bay, Side", "Joe: /join")
    await answer(stage, {"Ida": "1300 700", "Joe": "1100 900"})
    assert holds(
        await why(stage, "Ida"),
        "You get Bay in Mill, for $1,200 a month. That is $1,200 for the room … Side costs $400 "
        "less, but is worth $600 less to you",
    )
    assert holds(await why(stage, "Joe"), "Bay is worth $200 more to you, but costs $400 more")
    (sums,) = private(await stage.say("Joe (dm): [Show the arithmetic]"), "Joe")
    assert holds(sums, "Side (yours): $900 − $800 = +$100 • Bay: $1,100 − $1,200 = -$100")


async def test_why_says_when_another_room_is_exactly_as_good(stage):
    await stage.say("Ida: /addapartment Mill; $2000; Bay, Side", "Joe: /join")
    await answer(stage, {"Ida": "1100 900", "Joe": "1100 900"})
    assert "exactly as well with" in await why(stage, "Ida")


async def test_why_names_the_other_places_and_the_compromise(stage):
    await mill_and_villa(stage)
    assert holds(await why(stage, "Ida"), "off, to make up for not moving to Villa … about as good")
    assert holds(await why(stage, "Joe"), "more, to win over … Villa … [Rule out Villa]")


async def test_a_small_shift_that_no_trade_caused_is_not_called_making_up(stage):
    await stage.say("Ida: /addapartment Mill; $2000; Bay, Side", "Joe: /join")
    await answer(stage, {"Ida": "1300 700", "Joe": "1100 900"})
    await stage.say("Ida: /addapartment Shed; $2000; A, B")
    await answer(stage, {"Ida": "700 700", "Joe": "760 760"})
    assert not (await stage.hunt()).result.trades
    assert holds(await why(stage, "Ida"), "$1,200 for the room … $15 more, as you are keener")
    assert holds(await why(stage, "Joe"), "$800 for the room … $15 off, as others are keener")
    (story,) = in_group(await stage.say("Ida: /script"))
    assert holds(story, "Ida $1,200; Joe $800 … keener on Mill pays a little more … Ida $1,215")


async def test_why_says_whose_amounts_came_from_taps(stage):
    await mill(stage)
    await alter(
        stage, lambda hunt: setattr(hunt.members[0], "tapped", (hunt.apartments[0].number,))
    )
    assert "Mill came from your taps" in await why(stage, "Ida")
    assert "taps" not in await why(stage, "Joe")


async def test_the_story_has_only_the_results_figures_and_the_tables_lead_to_them(stage):
    await mill_and_villa(stage)
    (story,) = in_group(await stage.say("Kit: /script"))
    result = (await stage.hunt()).result
    rents = [seat.rent for seat in result.seats.values()]
    shifts = [abs(seat.rent - result.for_the_room[at]) for at, seat in result.seats.items()]
    assert sorted(amounts(story)) == sorted([*result.for_the_room.values(), *shifts, *rents])
    assert len(story.splitlines()) < 15

    (tables,) = in_group(await stage.say("Kit: [Show the tables]"))
    start, end = (amounts(line) for line in tables.splitlines() if line.startswith("• Mill"))
    paid = [amounts(line)[0] for line in tables.splitlines() if line.startswith("If you take Mill")]
    assert start[0] - sum(paid) == end[0] and end == rents
    assert tables.count("• Villa") == 2


async def test_trading_starts_from_the_scripts_rents(stage):
    await mill_and_villa(stage)
    tables, table = in_group(
        await stage.say("Kit: /script", "Kit: [Show the tables]", "Kit: /trade")
    )[1:]
    rents = [line for line in table.splitlines() if line.startswith("•")]
    assert len(rents) == 2 and rents == [line for line in tables.splitlines() if "•" in line][:2]


async def test_where_the_script_needs_no_trade_neither_does_trading(stage):
    await mill(stage)
    await stage.say("Joe: /addapartment Shed; $3000; A, B, C")
    await answer(stage, dict.fromkeys(["Ida", "Joe", "Kit"], "800 800 800"))
    before = (await stage.hunt()).result
    await stage.play("""
        Kit: /script
            [group] No trade is needed: at these rents nobody would rather have Shed than Mill
        Kit: /trade
            [group] No trade is needed … The last result stands. [Offer a trade]
    """)
    assert (await stage.hunt()).result == before


async def test_trades_that_end_at_the_prices_of_the_rooms_are_not_told_as_paying_more(stage):
    await stage.say("Ida: /addapartment Mill; $2700; A, B, C", "Joe: /join", "Kit: /join")
    await stage.say("Ida: /addapartment Barn; $2850; 3", "Ida: /addapartment Shed; $2550; 3")
    await answer(stage, {"Ida": "1000 900 800", "Joe": "1100 950 800", "Kit": "1000 950 850"})
    await answer(stage, {"Ida": "1100 1000 900", "Joe": "1000 950 850", "Kit": "1000 900 900"})
    await answer(stage, {"Ida": "900 850 700", "Joe": "950 900 750", "Kit": "950 950 800"})
    story, table = in_group(await stage.say("Kit: /script", "Kit: /trade"))
    assert "different favourites" in story and "pay more" not in story
    assert amounts(story) == pays(shown(stage))
    assert holds(table, "follow the hints … differ from the room prices")


async def test_the_story_ends_in_what_the_result_asks_bills_included(stage):
    await mill_and_villa(stage)
    await stage.say("Ida: /editapartment Mill; bills 200")
    (story,) = in_group(await stage.say("Kit: /script"))
    assert amounts(story)[-3:] == pays(shown(stage))
    for name, paid in zip(TRIO, pays(shown(stage)), strict=True):
        parts = (await why(stage, name)).split("\n\n")[0].splitlines()[2:]
        assert sum(amounts(each)[0] * (-1 if " off" in each else 1) for each in parts) == paid


async def test_a_room_at_the_same_rent_is_not_said_to_cost_more(stage):
    await stage.say("Ida: /addapartment Mill; $2000; Bay, Side", "Joe: /join")
    await answer(stage, {"Ida": "1100 900", "Joe": "900 1100"})
    assert "Side costs the same, but is worth $200 less to you" in await why(stage, "Ida")


async def test_someone_who_lives_alone_is_told_nothing_of_swapping(stage):
    await stage.say("Ida: /addapartment Hut; $900; 1 room", "Ida (dm): 950")
    told = [shown(stage), await why(stage, "Ida"), *in_group(await stage.say("Ida: /script"))]
    assert all("$900" in text and "swap" not in text and "each of you" not in text for text in told)


async def test_envy_has_a_reason_where_a_budget_hides_the_figures(stage):
    await stage.example_from_the_paper()
    await stage.say("Ana (dm): /budget 200")
    assert holds(await why(stage, "Ana"), "A budget played a part … also weigh the other places")
