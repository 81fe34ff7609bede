import pytest

from tests.stage import holds, in_group


async def settle(stage):
    await stage.three_friends()
    await stage.say("Zoltan: /couple Cy", "Ana: [I agree]", "Ben: [I agree]")
    assert holds(await stage.board(), "Ana (organiser): agreed ✓ Ben: agreed ✓ Cy Next")
    await stage.say("Cy: [I agree]")
    assert "Settled on" in await stage.board()


@pytest.mark.parametrize(
    "line",
    [
        "Ben: /ruleout Elm",
        "Ben: /keeproom Elm; Master",
        "Ben: /join +1",
        "Di: /join",
        "Ben: /couple Dev",
        "Cy: [We share a room]",
        "Ana: /removeperson Ben",
    ],
)
async def test_a_settled_household_does_not_change(stage, line):
    await settle(stage)
    before = await stage.hunt()
    assert "reopen" in in_group(await stage.say(line))[0]
    after = await stage.hunt()
    assert (after.members, after.apartments) == (before.members, before.apartments)


@pytest.mark.parametrize(
    "lines",
    [("Ben: /leave", "Ben: [Yes, leave]"), ("Ben (dm): /forget", "Ben (dm): [Yes, forget me]")],
)
async def test_anyone_can_still_go(stage, lines):
    await settle(stage)
    await stage.say(*lines)
    hunt = await stage.hunt()
    assert not hunt.is_settled and [each.name for each in hunt.members] == ["Ana", "Cy"]
    assert ("Ben" in stage.dump()) == ("leave" in lines[0])


async def test_an_outsider_is_forgotten_and_the_hunt_stays_settled(stage):
    await settle(stage)
    await stage.say("Zoltan (dm): /forget", "Zoltan (dm): [Yes, forget me]")
    assert (await stage.hunt()).is_settled and "Zoltan" not in stage.dump()


@pytest.mark.parametrize(
    "line",
    [
        "Ben: /removeapartment Elm",
        "Ben: /removeapartment",
        "Ben: /remove Elm",
        "Ben: /editapartment",
        "Ben: /editapartment Elm",
        "Ben: /editapartment Elm; rent",
        "Ben: /editapartment Elm; rooms 4",
        "Ben: /addapartment",
        "Ben: /addapartment Yew; $900 pp; 3 bed",
        "Ben: /settings size",
        "Ben: /settings period week",
        "Ben (dm): 1000 900 800",
        "Ben (dm): Elm 1100 900 800",
        "Ben (dm): 100 more for the master",
        "Ben (dm): 900",
        "Ben (dm): 900 800",
        "Ben (dm): 0 0 0",
        "Ben (dm): 3 2 1",
        "Ben (dm): my max is 950",
        "Ben (dm): I can't take the master",
        "Ben (dm): I'd never live there",
        "Ben (dm): /budget 950",
        "Ben (dm): /budget 9",
    ],
)
async def test_a_change_is_refused_before_anything_is_asked(stage, line):
    await settle(stage)
    (reply,) = await stage.say(line)
    assert "is settled" in reply.text and "reopen" in reply.text.lower()
