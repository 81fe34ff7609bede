"""The whole `fairflat` process, against a Discord on loopback."""

import math
import re

from tests.simulators.discord_loopback import TOKEN, refusal
from tests.simulators.process import BotProcess
from tests.simulators.telegram import BotApi, Person, Refused
from tests.stage import APARTMENTS, ELM, VALUES

PLACES = [apartment.partition(";")[0] for apartment in APARTMENTS]


async def test_a_hunt_with_a_stop_in_the_middle(loopback):
    ana, ben, cy = (loopback.person(name) for name in VALUES)
    async with BotProcess(loopback.env, loopback.launcher) as bot:
        await loopback.connected()
        for place, apartment in zip(PLACES, APARTMENTS, strict=True):
            await ana.add(apartment)
            await loopback.until(lambda place=place: loopback.public(f"Added {place}"))
        for place, text in zip(PLACES, VALUES["Ana"], strict=True):
            await ana.answer(place, text)
        await ben.press("Join")
        await loopback.until(ben.dms)
        assert await bot.stop() == 0

        ben.type(VALUES["Ben"][0])
        await bot.start()
        await loopback.until(lambda: ben.dms("Saved for Elm Street"))
        for place, text in zip(PLACES[1:], VALUES["Ben"][1:], strict=True):
            await ben.answer(place, text)
        await cy.press("Join")
        await loopback.until(cy.dms)
        # The library logs the address of a request that it must repeat.
        loopback.fail("POST /channels/*", refusal(429, {"Via": "1.1 google"}, retry_after=0.01))
        for place, text in zip(PLACES, VALUES["Cy"], strict=True):
            await cy.press("Answer")
            await loopback.until(lambda place=place: cy.whispers(f"{place}, "))
            await cy.fill_in("Type a reply", *text.split())
            await loopback.until(lambda place=place: cy.whispers(f"Saved for {place}"))
        await loopback.until(lambda: loopback.public("Take Elm Street"))
        await ana.command("script")
        assert await bot.stop() == 0

    (result,) = loopback.public("Take Elm Street")
    assert re.search(r"Ana.*Box room.*750.*Ben.*Middle.*850.*Cy.*Master", result.text, re.DOTALL)
    (picture,) = [file for each in loopback.public() for file in each.files]
    assert picture["description"]
    assert all(len(friend.dms("fair to you")) == 1 for friend in (ana, ben, cy))
    assert not loopback.public("1,150")
    assert not re.search(r"ERROR|Traceback|simcord_interaction|\b1,?150\b", bot.log), bot.log
    assert TOKEN not in bot.log


async def test_a_rejected_token_gets_a_plain_message(loopback):
    async with BotProcess({"FAIRFLAT_DISCORD_TOKEN": "a.wrong.one"}, loopback.launcher) as bot:
        assert await bot.exit_status() == 2
    assert "fairflat: Discord rejected FAIRFLAT_DISCORD_TOKEN" in bot.log
    assert not re.search(r"Traceback|Unclosed|a\.wrong\.one", bot.log), bot.log


async def test_the_doctor_prints_the_invite_link(loopback):
    async with BotProcess(loopback.env, loopback.launcher, ["doctor"]) as doctor:
        assert await doctor.exit_status() == 0
    _, line = doctor.log.splitlines()
    assert line.endswith(
        f"oauth2/authorize?client_id={loopback.backend.application_id}"
        "&scope=bot+applications.commands&permissions=274878024704"
    )
    assert not loopback.identities


async def test_each_platform_outlasts_the_others_outage(loopback):
    async with BotApi() as api:
        ana, tom, group = loopback.person("Ana"), Person(api, "Tom"), api.group()
        outage = loopback.fail("*", refusal(503), times=math.inf)
        async with BotProcess(loopback.env | api.env, loopback.launcher) as bot:
            await bot.logged("discord is not connected")
            tom.say(group, f"/addapartment {ELM}")
            assert await api.until(lambda: ("sendMessage", group.id) in api.calls)

            outage.times = 0
            api.fail("getUpdates", Refused(502, "Bad Gateway"), times=math.inf)
            tom.say(group, "/status")
            await bot.logged("Telegram: ")
            await loopback.connected()
            await ana.add(ELM)
            await ana.answer("Elm Street", "1000 900 800")
            assert await bot.stop() == 0
