import pytest

from tests.stage import ELM, in_group


async def with_a_card(stage):
    await stage.say(f"Ana: /addapartment {ELM}", "Ana (dm): 1000 900 800")
    await stage.say("Ana: /addapartment Yew; $900 pp; 3 bed")


@pytest.mark.parametrize(
    "between",
    [
        ["Ana: /removeapartment Elm", "Ana: [Cancel]"],
        ["Ana: /leave", "Ana: no"],
        ["Ana (dm): /forget", "Ana (dm): [Cancel]"],
        ["Ana: /settings auto off"],
    ],
)
async def test_a_card_outlasts_another_matter(stage, between):
    await with_a_card(stage)
    await stage.say(*between)
    assert in_group(await stage.say("Ana: [Add it]"))[0].startswith("Added Yew")


async def test_a_held_answer_outlasts_another_cancel(stage):
    await stage.say(f"Ana: /addapartment {ELM}", "Ana (dm): 100 more for the master")
    await stage.say("Ana (dm): /leave", "Ana (dm): [Cancel]", "Ana (dm): [Yes, save it]")
    assert (await stage.hunt()).members[0].answers


async def test_the_command_drops_a_card(stage):
    await with_a_card(stage)
    await stage.say("Ana: /cancel", "Ana: [Add it]")
    assert len((await stage.hunt()).apartments) == 1
