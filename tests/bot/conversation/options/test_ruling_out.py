from bot.events import Press
from tests.stage import ELM, OAK, holds, in_group

TWO_PLACES = (f"Ana: /addapartment {ELM}", f"Ana: /addapartment {OAK}", "Ben: /join", "Cy: /join")


async def test_a_place_that_is_ruled_out_plays_no_part_until_it_is_back(stage):
    await stage.three_friends()
    before = (await stage.hunt()).result
    name = next(
        each.name for each in (await stage.hunt()).apartments if each.number == before.apartment
    )
    assert f"{name} is ruled out by Ben" in in_group(await stage.say(f"Ben: /ruleout {name}"))[0]
    result = (await stage.hunt()).result
    assert before.apartment not in (result.apartment, *result.start)
    assert f"✗ {name}: ruled out by Ben" in await stage.board()

    assert "Only whoever" in in_group(await stage.say(f"Ana: [Bring back {name}]"))[0]
    await stage.say(f"Ben: [Bring back {name}]")
    assert (await stage.hunt()).result.seats == before.seats


async def test_nobody_is_asked_about_it_and_all_are_when_it_returns(stage):
    await stage.say(*TWO_PLACES, "Cy (dm): 1000 900 800")
    await stage.say("Ben: /ruleout Oak", "Cy (dm): 1011 900 800")
    hunt = await stage.hunt()
    assert hunt.apartments[1].number not in hunt.members[2].answers
    replies = await stage.say("Ben: /bringback oak")
    assert any(each.place == "dm Cy" and "Oak Avenue" in each.text for each in replies)


async def test_it_returns_when_the_last_of_several_withdraws_or_leaves(stage):
    await stage.say(*TWO_PLACES, "Ben: /ruleout Oak", "Cy: /ruleout Oak", "Cy: /ruleout Oak")
    replies = await stage.say("Ben: [Bring back Oak Avenue]")
    assert "stays ruled out by Cy" in in_group(replies)[0]
    assert "No longer ruled out: Oak Avenue" in in_group(await stage.say("Cy: /leave"))[0]
    assert "✗" not in await stage.board()


async def test_with_nothing_left_the_group_is_told_what_to_do(stage):
    await stage.say(*TWO_PLACES, "Ben: /ruleout Oak")
    (news,) = in_group(await stage.say("Cy: /ruleout Elm"))
    assert holds(news, "Every place is ruled out … [Bring back Elm Street] [Add an apartment]")
    assert "ruled out" in in_group(await stage.say("Ana: /solve"))[0]


async def test_in_private_it_warns_first(stage):
    await stage.say(*TWO_PLACES)
    (warning,) = await stage.say("Ben (dm): /ruleout Oak")
    assert "The group will see" in warning.text
    assert "by Ben" in in_group(await stage.say("Ben (dm): [Rule out Oak Avenue]"))[0]
    assert "is back" in in_group(await stage.say("Ben (dm): [Bring back Oak Avenue]"))[0]


async def test_only_members_rule_out(stage):
    await stage.say(*TWO_PLACES, "Di: /ruleout Oak")
    hunt = await stage.hunt()
    for at, line in enumerate(("Di (dm): /help", "Di (group 2): /help")):
        pressed = f"ruleout:{hunt.id}:{hunt.apartments[0].number}"
        sender = stage.chat.event_for(line).sender
        await stage.engine.handle(Press(id=str(at), sender=sender, action=pressed))
    assert not any(each.ruled_out_by for each in (await stage.hunt()).apartments)


async def test_the_bare_command_offers_to_bring_back_ones_own(stage):
    await stage.say(*TWO_PLACES, "Ben: /ruleout Oak")
    for line in ("Ben: /ruleout", "Ben: /ruleout undo"):
        assert in_group(await stage.say(line))[0].endswith("\n[Elm Street] [Bring back Oak Avenue]")
    assert in_group(await stage.say("Cy: /ruleout"))[0].endswith("[Elm Street] [Oak Avenue]")
    assert "ruled out by Ben and Cy" in in_group(await stage.say("Cy: [Oak Avenue]"))[0]


async def test_in_private_the_name_of_the_place_tells_the_hunt(stage):
    await stage.say(f"Ana: /addapartment {ELM}", f"Ana (group 2): /addapartment {OAK}")
    await stage.say("Ana (dm): /ruleout oak", "Ana (dm): [Rule out Oak Avenue]")
    await stage.say("Ana (dm): /keeproom Elm; Master", "Ana (dm): [Keep Master]")
    assert (await stage.hunt("group 2")).apartments[0].ruled_out_by
    assert (await stage.hunt()).apartments[0].kept_rooms
