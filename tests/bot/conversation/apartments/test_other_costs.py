import pytest

from tests.stage import ELM, OAK, holds, in_group


async def added(stage, typed):
    (message,) = in_group(await stage.say(f"Ana: /addapartment {typed}"))
    return message


async def listed(stage, field):
    return [getattr(each, field) for each in (await stage.hunt()).apartments]


async def test_a_group_with_no_bills_is_never_asked_about_them(stage):
    assert "bills" not in (await added(stage, ELM) + await added(stage, OAK)).lower()


async def test_the_first_bills_bring_one_question_about_the_other_apartments(stage):
    await added(stage, ELM)
    await added(stage, OAK)
    message = await added(stage, "Yew; $2400 + $250 utilities; A, B, C")
    assert holds(message, "Bills are $250 a month on top. And the bills at Elm Street and Oak")
    (edited,) = in_group(await stage.say("Ana: [Elm Street: bills included]"))
    assert "Oak" not in edited
    await stage.say("Ana: [Oak Avenue: add the bills]", "Ana: about 180")
    assert await listed(stage, "bills") == [0, 180, 250]
    assert "Are bills included?" in await added(stage, "Fir; 2500; A, B, C")
    await stage.say("Ana: [Bills included]")
    assert (await listed(stage, "bills"))[-1] == 0


async def test_bills_of_no_stated_amount_are_offered(stage):
    assert holds(await added(stage, "Yew; £1500 plus bills; 2"), "come on top … [Add the bills]")


async def test_free_months_and_a_deposit_are_stored_and_can_be_undone(stage):
    message = await added(stage, "Yew, 2 bed, $3,600, 2 months free, 24 month lease, deposit $900")
    assert holds(message, "Free months: 2 of 24, which saves $300 a month. The deposit is $900.")
    await stage.say("Ana: /editapartment Yew; free none; no deposit")
    assert (await listed(stage, "free_months"), await listed(stage, "deposit")) == ([0], [None])


async def test_an_amount_that_is_left_out_is_said(stage):
    assert "I left out “$75 pet fee”" in await added(stage, "Yew, 2 bed, $1800, $75 pet fee")


@pytest.mark.parametrize(
    ("third", "tap", "rooms", "extras"),
    [
        ("Garage", "Make it an extra", 2, ("Garage",)),
        ("Office", "It is a bedroom", 3, ()),
        ("Stellplatz", "Leave it out", 2, ()),
        ("Lounge", "No, leave it out", 2, ()),
        ("salón", "Yes, it is a bedroom", 3, ()),
    ],
)
async def test_what_may_be_no_bedroom_is_asked_about_first(stage, third, tap, rooms, extras):
    assert holds(await added(stage, f"Yew; 1800; Front, Back, {third}"), f"{third}: … ?")
    assert await stage.hunt() is None
    await stage.say(f"Ana: [{tap}]")
    (yew,) = (await stage.hunt()).apartments
    assert (len(yew.rooms), yew.extras) == (rooms, extras)


async def test_an_extra_can_be_taken_off_again(stage):
    await added(stage, "Yew; 1800; Front, Back; extras Parking, Shed")
    assert await listed(stage, "extras") == [("Parking", "Shed")]
    await stage.say("Ana: /editapartment Yew; extras none")
    assert await listed(stage, "extras") == [()]


async def test_only_a_lone_room_for_two_suggests_a_couple(stage):
    assert "/couple" in await added(stage, "Yew; 2700; Big x2, Small")
    assert "/couple" not in await added(stage, "Dorm; 2700; North x2, South x2")


@pytest.mark.parametrize(
    "taking",
    [
        ["[Add Parking: $150 a month]"],
        ["/editapartment Yew; extras Parking 150"],
        ["/editapartment Yew", "[Extras]", "Parking, costs $150 a month extra"],
    ],
)
async def test_an_extra_that_costs_more_raises_the_rent_once_confirmed(stage, taking):
    await added(stage, "Yew, 2 bed, $1800, parking $150/mo")
    *_, question = in_group(await stage.say(*(f"Ana: {each}" for each in taking)))
    assert holds(question, "$1,950 a month (with $150 for the extras)")
    assert await listed(stage, "rent") == [1800]
    await stage.say("Ana: yes", "Ana: [Add Parking: $150 a month]")
    assert (await listed(stage, "rent"), await listed(stage, "extras")) == ([1950], [("Parking",)])
