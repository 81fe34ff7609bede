"""Telegram through a proxy. The proxies here lead to the simulator, whatever they are asked for."""

import asyncio
import os
from contextlib import suppress
from urllib.parse import urlsplit

import pytest

from bot.errors import SetupError
from bot.telegram.account import examine
from tests.simulators.telegram import TOKEN

ONLY_BY_PROXY = "http://telegram.invalid"


@pytest.fixture(autouse=True)
def _no_proxy_of_this_machine(monkeypatch):
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)


async def socks_handshake(reader, writer):
    await reader.readexactly((await reader.readexactly(2))[1])
    writer.write(b"\x05\x00")
    *_, kind_of_address, length = await reader.readexactly(5)
    assert kind_of_address == 3, "the proxy is the one to look up the name"
    await reader.readexactly(length + 2)
    writer.write(b"\x05\x00\x00\x01" + bytes(6))


async def pipe(reader, writer):
    with suppress(ConnectionError):
        while chunk := await reader.read(65_536):
            writer.write(chunk)
    writer.close()


@pytest.mark.parametrize("scheme", ["http", "socks5", "socks5h"])
async def test_telegram_is_reached_through_the_environments_proxy(api, monkeypatch, scheme):
    relays = []

    async def relay(reader, writer):
        relays.append(asyncio.current_task())
        if scheme != "http":
            await socks_handshake(reader, writer)
        from_api, to_api = await asyncio.open_connection("127.0.0.1", urlsplit(api.url).port)
        await asyncio.gather(pipe(reader, to_api), pipe(from_api, writer))

    async with await asyncio.start_server(relay, "127.0.0.1", 0) as proxy:
        monkeypatch.setenv("ALL_PROXY", f"{scheme}://127.0.0.1:{proxy.sockets[0].getsockname()[1]}")
        assert "@fairflat_test_bot" in await examine(TOKEN, ONLY_BY_PROXY)
        await asyncio.gather(*relays)


async def test_a_proxy_that_hangs_up_is_reported_without_its_password(monkeypatch):
    async with await asyncio.start_server(
        lambda _, writer: writer.close(), "127.0.0.1", 0
    ) as proxy:
        port = proxy.sockets[0].getsockname()[1]
        monkeypatch.setenv("ALL_PROXY", f"socks5://me:hunter2@127.0.0.1:{port}")
        with pytest.raises(SetupError, match="cannot be reached") as raised:
            await examine(TOKEN, ONLY_BY_PROXY)
    assert "hunter2" not in str(raised.value)
