"""What keeps a reply from the wrong eyes, whichever handler sends it."""

from dataclasses import replace

import pytest

from bot.conversation import router
from bot.events import Press
from tests.stage import ELM, in_group


async def press_for(stage, monkeypatch, handler, speaker, **about_the_sender):
    """Press a button of the hunt that runs this handler. Returns the messages that it queued."""
    monkeypatch.setitem(router.BUTTONS, "probe", handler)
    sender = replace(stage.chat.event_for(f"{speaker}: x").sender, **about_the_sender)
    press = Press(id="probe", sender=sender, action=f"probe:{(await stage.hunt()).id}")
    async with stage.engine.database.transaction() as transaction:
        return (await router.handle(transaction, press, stage.now)).parcels


@pytest.mark.parametrize(
    ("speaker", "audience"), [("Ana", "aside"), ("Ana (group work)", "private-reply")]
)
async def test_a_reply_about_a_hunt_is_public_only_in_its_own_group(
    stage, monkeypatch, speaker, audience
):
    async def naming_the_apartment(turn):
        hunt, _ = await turn.own_hunt()
        turn.reply(hunt.apartments[0].name)

    await stage.say(f"Ana: /addapartment {ELM}")
    (parcel,) = await press_for(stage, monkeypatch, naming_the_apartment, speaker)
    assert parcel.audience == audience


@pytest.mark.parametrize(
    ("speaker", "is_whisper", "replaced"),
    [("Ana", False, None), ("Ana", True, "7"), ("Ana (dm)", False, "7")],
)
async def test_a_private_reply_replaces_no_message_that_the_group_sees(
    stage, monkeypatch, speaker, is_whisper, replaced
):
    async def telling_a_secret(turn):
        turn.reply_privately("950", in_place=True)

    await stage.say(f"Ana: /addapartment {ELM}")
    (parcel,) = await press_for(
        stage, monkeypatch, telling_a_secret, speaker, pressed="7", pressed_is_private=is_whisper
    )
    assert parcel.pressed == replaced


@pytest.mark.parametrize("command", ["/budget 987", "/values 987 900 800"])
async def test_amounts_typed_in_the_group_are_neither_saved_nor_repeated(stage, command):
    await stage.say(f"Ana: /addapartment {ELM}")
    (reply,) = in_group(await stage.say(f"Ana: {command}"))
    assert "everyone here can read it" in reply and "987" not in reply
    (ana,) = (await stage.hunt()).members
    assert ana.budget is None and not ana.answers
