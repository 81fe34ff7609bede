import socket

import discord
import pytest
import yarl

from bot.discord.sending import DiscordSender
from bot.service.engine import Engine
from tests.simulators.discord_loopback import Loopback
from tests.simulators.discord_server import Server


@pytest.fixture(autouse=True)
def _no_name_resolves(monkeypatch):
    """No test may reach Discord, whatever goes wrong with its stand-ins."""
    resolve = socket.getaddrinfo

    def only_loopback(host, *rest, **options):
        assert host == "127.0.0.1"
        return resolve(host, *rest, **options)

    monkeypatch.setattr(socket, "getaddrinfo", only_loopback)


@pytest.fixture(autouse=True)
def _quick(monkeypatch):
    """Tests of pictures, and of the board's delay, turn them on again."""
    monkeypatch.setattr(DiscordSender, "board_delay", 0)
    monkeypatch.setattr(DiscordSender, "shows_pictures", False)


@pytest.fixture
def _pictures(monkeypatch, _quick):
    monkeypatch.setattr(DiscordSender, "shows_pictures", True)


@pytest.fixture
async def server(tmp_path):
    async with Server(tmp_path / "fairflat.db") as opened:
        yield opened


@pytest.fixture
def ana(server):
    return server.person("Ana")


@pytest.fixture
def ben(server):
    return server.person("Ben")


@pytest.fixture
async def loopback(monkeypatch):
    async with Loopback() as opened:
        monkeypatch.setattr(discord.http.Route, "BASE", opened.rest_url)
        gateway = yarl.URL(opened.gateway_url)
        monkeypatch.setattr(discord.gateway.DiscordWebSocket, "DEFAULT_GATEWAY", gateway)
        yield opened


@pytest.fixture
async def engine(tmp_path):
    async with Engine.open(tmp_path / "fairflat.db") as opened:
        yield opened
