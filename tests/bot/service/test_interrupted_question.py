"""A kill after Discord has shown a question, and before the bot has recorded that."""

import asyncio

import pytest

from benchmarks.crashes.platforms import Discord
from tests.simulators.process import BotProcess

NEVER_RECORDS_A_QUESTION = """
import asyncio, bot.service.poster
settle = bot.service.poster.Poster.settle
bot.service.poster.Poster.settle = (
    lambda self, receipt: asyncio.Event().wait() if receipt.action else settle(self, receipt))
"""


@pytest.mark.parametrize("seconds_down", [0, 7])
async def test_an_answer_typed_meanwhile_is_read(seconds_down):
    discord = Discord()
    async with discord.server as server:
        _, (ana,) = discord.new_group(["Ana"])
        async with BotProcess(server.env, NEVER_RECORDS_A_QUESTION + server.launcher):
            await server.connected()
            ana.paste("Elm; $1800; Front, Back")
            await server.until(ana.private)
        ana.type("1013 787")
        await asyncio.sleep(seconds_down)
        async with BotProcess(server.env, server.launcher):
            await server.until(lambda: "Front $1,013" in ana.private()[-1].text)
