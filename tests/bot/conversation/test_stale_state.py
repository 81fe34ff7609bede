"""Whatever waits for a reply takes nothing once it has gone stale."""

import pytest

from bot.events import Text
from tests.stage import ELM


async def answers(stage):
    return (await stage.hunt()).members[0].answers


async def reply_to_last_prompt(stage, line):
    async with stage.engine.database.transaction() as transaction:
        rows = await transaction.read(
            "SELECT message FROM prompts WHERE space IS NOT NULL ORDER BY shown_at DESC"
        )
    typed, first = stage.chat.event_for(line), len(stage.said)
    await stage.engine.handle(
        Text(id=typed.id, sender=typed.sender, text=typed.text, sent_at=0, reply_to=rows[0][0])
    )
    await stage.chat.settle()
    return stage.said[first:]


@pytest.mark.parametrize(
    "between",
    [
        ["Ana (dm): 1100 950"],
        ["Ana (dm): /cancel"],
        ["Ana: /settings currency EUR"],
        ["Ana: /settings period weekly", "Ana: [Keep the figures]"],
        ["Ana: /settings period weekly", "Ana: [Convert the figures]"],
    ],
)
@pytest.mark.parametrize("agreement", ["ok", "[Yes, save it]"])
async def test_a_held_answer_ends(stage, between, agreement):
    await stage.say(f"Ana: /addapartment {ELM}", "Ana (dm): 11000 950 700", *between)
    assert await stage.say(f"Ana (dm): {agreement}")
    assert await answers(stage) == {}


async def test_a_held_answer_outlives_small_talk_but_only_for_its_button(stage):
    await stage.say(f"Ana: /addapartment {ELM}", "Ana (dm): 11000 950 700", "Ana (dm): hmm wait")
    await stage.say("Ana (dm): ok")
    assert await answers(stage) == {}
    await stage.say("Ana (dm): [Yes, save it]")
    assert list((await answers(stage)).values()) == [(11000, 950, 700)]


@pytest.mark.parametrize("ending", ["Ana: /cancel", "Ana: never mind", "Ana: Birch"])
async def test_a_finished_prompt_takes_no_later_reply(stage, ending):
    await stage.say(f"Ana: /addapartment {ELM}", "Ana: /editapartment Elm", "Ana: [Name]", ending)
    before = await stage.hunt()
    assert await reply_to_last_prompt(stage, "Ana: who is up for tacos") == []
    assert await stage.hunt() == before


async def test_an_open_prompt_takes_its_reply_for_an_hour(stage):
    await stage.say(f"Ana: /addapartment {ELM}")
    for wait, name in ((3000, "Birch"), (4000, "Cedar")):
        await stage.say("Ana: /editapartment", "Ana: [Elm Street]", "Ana: [Name]")
        stage.now += wait
        await reply_to_last_prompt(stage, f"Ana: {name}")
        assert (await stage.hunt()).apartments[0].name == "Birch"


@pytest.mark.parametrize(
    "change",
    [
        ["Ana: /settings currency EUR"],
        ["Ana: /settings period weekly", "Ana: [Keep the figures]"],
        ["Ana: /newhunt", "Ana: [Yes, start over]", "Ana: /join"],
    ],
)
async def test_a_draft_ends_with_the_terms_that_it_was_made_in(stage, change):
    await stage.say(f"Ana: /addapartment {ELM}", "Ben: /addapartment Oak; 2400", *change)
    (reply,) = await stage.say("Ben: 3")
    assert "has changed since I asked" in reply.text
    assert "Oak" not in [each.name for each in (await stage.hunt()).apartments]


async def test_a_typed_yes_never_confirms_what_deletes(stage):
    await stage.three_friends()
    before = await stage.hunt()
    await stage.say("Ana: /newhunt", "Ana: yes", "Ana: /removeapartment Elm", "Ana: yes")
    await stage.say("Ana (dm): /forget", "Ana (dm): yes")
    after = await stage.hunt()
    assert (after.members, after.apartments) == (before.members, before.apartments)


async def test_a_typed_no_cancels_any_confirmation(stage):
    await stage.three_friends()
    (reply,) = (await stage.say("Ana: /newhunt", "Ana: no"))[1:]
    assert "nothing has changed" in reply.text
