"""Discord through a proxy. The proxies here lead to the simulator, whatever they are asked for."""

import asyncio
from urllib.parse import urlsplit

import discord
import pytest
import yarl

from bot.discord.front import examine
from bot.errors import SetupError
from tests.bot.discord.test_connection import serving
from tests.bot.telegram.test_proxies import pipe, socks_handshake
from tests.simulators.discord_loopback import TOKEN
from tests.stage import ELM

ONLY_BY_PROXY = "discord.invalid"


@pytest.fixture
def use_proxy(loopback, monkeypatch):
    loopback.gateway_url = f"ws://{ONLY_BY_PROXY}/gateway/"
    gateway = yarl.URL(loopback.gateway_url)
    monkeypatch.setattr(discord.http.Route, "BASE", f"http://{ONLY_BY_PROXY}/api/v10")
    monkeypatch.setattr(discord.gateway.DiscordWebSocket, "DEFAULT_GATEWAY", gateway)
    for name in ("http_proxy", "no_proxy"):
        monkeypatch.setenv(name, "")
    return lambda url: monkeypatch.setenv("all_proxy", url)


@pytest.mark.parametrize("scheme", ["http", "socks5"])
async def test_requests_whispers_and_the_gateway_go_by_proxy(loopback, engine, use_proxy, scheme):
    relays, port = [], urlsplit(loopback.rest_url).port

    async def relay(reader, writer):
        relays.append(asyncio.current_task())
        if scheme == "socks5":
            await socks_handshake(reader, writer)
        from_discord, to_discord = await asyncio.open_connection("127.0.0.1", port)
        await asyncio.gather(pipe(reader, to_discord), pipe(from_discord, writer))

    async with await asyncio.start_server(relay, "127.0.0.1", 0) as proxy:
        use_proxy(f"{scheme}://127.0.0.1:{proxy.sockets[0].getsockname()[1]}")
        assert "signed in" in await examine(TOKEN)
        async with serving(engine):
            await loopback.connected()
            ana = loopback.person("Ana")
            await ana.add(ELM)
            await loopback.until(
                lambda: loopback.public("Added") and ana.whispers("direct message")
            )
        await asyncio.gather(*relays)


async def test_a_proxy_that_hangs_up_is_reported_without_its_password(use_proxy):
    async with await asyncio.start_server(lambda _, out: out.close(), "127.0.0.1", 0) as proxy:
        use_proxy(f"socks5://me:s3cret@127.0.0.1:{proxy.sockets[0].getsockname()[1]}")
        with pytest.raises(SetupError, match="cannot be reached") as raised:
            await examine(TOKEN)
    assert "s3cret" not in str(raised.value)
