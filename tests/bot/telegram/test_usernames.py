"""/couple with a typed @username, which Telegram does not link to an account."""

import logging
import sqlite3
from contextlib import closing

import pytest

from tests.stage import ELM


async def offer(scene, typed, *, joined=()):
    scene.ben.user["username"] = "Ben_99"
    await scene.say(scene.ana, f"/addapartment {ELM}")
    for person in joined:
        await scene.say(person, "/join")
    return await scene.say(scene.ana, f"/couple {typed}")


async def partners(scene):
    (hunt,) = await scene.hunts_of(scene.ana)
    return [each.name for each in hunt.members[0].partners]


def stored(scene):
    with closing(sqlite3.connect(scene.path)) as connection:
        return "\n".join(connection.iterdump()).lower()


@pytest.mark.parametrize("has_joined", [False, True])
async def test_its_owner_accepts_with_one_tap_and_it_is_not_kept(scene, caplog, has_joined):
    caplog.set_level(logging.DEBUG, "bot")
    await offer(scene, "@ben_99", joined=[scene.ben] * has_joined)
    await scene.press(scene.ben, "We share a room")
    assert await partners(scene) == ["Ben"]
    assert "ben_99" not in stored(scene) + caplog.text.lower()


async def test_a_display_name_is_no_username(scene):
    scene.cy.user |= {"first_name": "@ben_99", "username": "cy_cy"}
    await offer(scene, "@ben_99", joined=[scene.cy])
    await scene.press(scene.cy, "We share a room")
    assert await partners(scene) == []
    assert "cy_cy" not in stored(scene)


async def test_a_username_is_no_display_name(scene):
    await offer(scene, "Ben_99")
    await scene.press(scene.ben, "We share a room")
    assert await partners(scene) == []


async def test_ones_own_username_is_asked_about(scene):
    scene.ana.user["username"] = "ana_1"
    (reply,) = await offer(scene, "@Ana_1")
    assert "Who do you share a room with?" in reply.text


async def test_its_owner_can_decline(scene):
    await offer(scene, "@ben_99")
    await scene.press(scene.ben, "We do not")
    assert "ben_99" not in stored(scene)


async def test_it_is_forgotten_with_its_owner(scene):
    await offer(scene, "@ben_99", joined=[scene.ben])
    assert "ben_99" in stored(scene)
    await scene.whisper(scene.ben, "/forget")
    await scene.press(scene.ben, "Yes, forget me", scene.ben.private)
    assert "ben_99" not in stored(scene)
