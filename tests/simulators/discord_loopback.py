"""Discord's gateway and REST API on 127.0.0.1, in front of simcord's model of Discord."""

import asyncio
import io
import json
from dataclasses import dataclass
from datetime import UTC, datetime
from fnmatch import fnmatch

import discord
from aiohttp import web
from simcord import Backend, BackendError
from simcord.backend import serializers
from simcord.http import router

from tests.simulators.discord_loopback_person import Person
from tests.simulators.discord_screens import shown_in, with_words
from tests.simulators.waiting import Watched

TOKEN = "MTIz.not-a-real-token.AAAAAAAAAAAAAAAAAAAAAAAAAAA"
HANG, LOSE_THE_ANSWER = "hang", "lose the answer"
_DISPATCH, _HEARTBEAT, _IDENTIFY, _RESUME, _INVALID_SESSION, _HELLO, _ACK = 0, 1, 2, 6, 9, 10, 11

_LAUNCHER = """
import sys

def only_loopback(event, arguments):
    if event == "socket.getaddrinfo" and arguments[0] != "127.0.0.1":
        raise PermissionError("not loopback")

sys.addaudithook(only_loopback)

import discord, yarl, bot.cli

discord.http.Route.BASE = {rest!r}
discord.gateway.DiscordWebSocket.DEFAULT_GATEWAY = yarl.URL({gateway!r})
sys.exit(bot.cli.main())
"""


class WallClock:
    def now(self):
        return datetime.now(UTC)


@dataclass
class Fault:
    request: str
    outcome: object
    """`HANG`, `LOSE_THE_ANSWER`, or a status with its body and headers."""
    times: float


def refusal(status, headers=None, **body):
    return status, {"message": "Refused", "code": 0} | body, headers


class Loopback(Watched):
    def __init__(self):
        super().__init__()
        self.backend = Backend(clock=WallClock())
        self.guild = self.backend.create_guild("Friends")
        self.channel = self.backend.create_channel(self.guild.id, "flat")
        self.backend.subscribers.append(self._publish)
        self.application = {}
        self.logins = {"total": 1000, "remaining": 1000, "reset_after": 0, "max_concurrency": 1}
        self.requests, self.identities = [], []
        self.connections = 0
        self.accepts_connections = asyncio.Event()
        self.accepts_connections.set()
        self._faults, self._by_nonce = [], {}
        self._session, self._socket = [], None

    async def __aenter__(self):
        app = web.Application(client_max_size=10_000_000)
        app.router.add_get("/gateway/", self._gateway)
        app.router.add_route("*", "/api/v10{path:.*}", self._rest)
        self._runner = web.AppRunner(app, handler_cancellation=True, shutdown_timeout=0.1)
        await self._runner.setup()
        await web.TCPSite(self._runner, "127.0.0.1", 0).start()
        address = f"127.0.0.1:{self._runner.addresses[0][1]}"
        self.rest_url, self.gateway_url = f"http://{address}/api/v10", f"ws://{address}/gateway/"
        self.launcher = _LAUNCHER.format(rest=self.rest_url, gateway=self.gateway_url)
        self.env = {"FAIRFLAT_DISCORD_TOKEN": TOKEN}
        return self

    async def __aexit__(self, *_):
        await self._runner.cleanup()

    def person(self, name):
        user = self.backend.make_user(name)
        self.backend.add_member(self.guild.id, user.id)
        return Person(self, user)

    def public(self, words=""):
        return with_words(shown_in(self.backend, self.channel.id), words)

    def fail(self, request, outcome, times=1):
        """`request` is a pattern, such as `POST /channels/*`."""
        self._faults.append(Fault(request, outcome, times))
        return self._faults[-1]

    async def connected(self, logins=1):
        await self.until(lambda: len(self.identities) >= logins)

    async def drop_connection(self):
        await self._keep_out(self._socket.close(code=4000))

    async def end_session(self):
        await self._keep_out(self._socket.send_json({"op": _INVALID_SESSION, "d": False}))

    async def _keep_out(self, dismissal):
        """Returns once the bot is back, and waiting for `accepts_connections`."""
        before = self.connections
        self.accepts_connections.clear()
        await dismissal
        await self.until(lambda: self.connections > before)

    def _publish(self, name, payload):
        if not (name.startswith("MESSAGE_") and payload.get("guild_id")):
            number = len(self._session) + 1
            self._session.append({"op": _DISPATCH, "t": name, "s": number, "d": payload})
        self.announce()

    async def _gateway(self, request):
        self.connections += 1
        self.announce()
        await self.accepts_connections.wait()
        self._socket = socket = web.WebSocketResponse()
        await socket.prepare(request)
        await socket.send_json({"op": _HELLO, "d": {"heartbeat_interval": 45_000}})
        feeding = []
        try:
            async for frame in socket:
                sent = frame.json()
                if sent["op"] == _HEARTBEAT:
                    await socket.send_json({"op": _ACK})
                elif sent["op"] == _IDENTIFY:
                    self._begin_session(sent["d"])
                    feeding.append(asyncio.create_task(self._feed(socket, 0)))
                elif sent["op"] == _RESUME:
                    self._publish("RESUMED", {})
                    feeding.append(asyncio.create_task(self._feed(socket, sent["d"]["seq"])))
        finally:
            for task in feeding:
                task.cancel()
            await asyncio.gather(*feeding, return_exceptions=True)
        return socket

    def _begin_session(self, identity):
        self.identities.append(identity)
        self._session, guilds = [], self.backend.guilds.values()
        ready = {
            "user": serializers.user_payload(self.backend.bot_user),
            "guilds": [{"id": str(guild.id), "unavailable": True} for guild in guilds],
            "session_id": f"session-{len(self.identities)}",
            "resume_gateway_url": self.gateway_url,
            "shard": identity["shard"],
        }
        self._publish("READY", ready)
        for guild in guilds:
            self._publish("GUILD_CREATE", serializers.guild_create_payload(self.backend, guild))

    async def _feed(self, socket, sent):
        while True:
            while sent < len(self._session):
                await socket.send_json(self._session[sent])
                sent += 1
            await self._changed.wait()

    async def _rest(self, request):
        path = request.match_info["path"]
        line, (body, files) = f"{request.method} {path}", await _contents(request)
        self.requests.append(line)
        self.announce()
        outcome = self._fault_for(line)
        has_own_token = path.startswith(("/interactions/", "/webhooks/"))
        if not has_own_token and request.headers.get("Authorization") != f"Bot {TOKEN}":
            outcome = refusal(401)
        if outcome == HANG:
            await asyncio.Event().wait()
        if isinstance(outcome, tuple):
            return _response(*outcome)
        try:
            result = self._result(request, path, body, files)
        except BackendError as error:
            return _response(error.status, error.to_json())
        finally:
            self.announce()
        if outcome == LOSE_THE_ANSWER:
            request.transport.abort()
        return web.Response(status=204) if result is None else _response(200, result)

    def _fault_for(self, line):
        for fault in self._faults:
            if fault.times and fnmatch(line, fault.request):
                fault.times -= 1
                return fault.outcome
        return None

    def _result(self, request, path, body, files):
        if path == "/gateway/bot":
            return {"url": self.gateway_url, "shards": 1, "session_start_limit": self.logins}
        if path == "/users/@me":
            return serializers.user_payload(self.backend.bot_user)
        nonce = body["nonce"] if isinstance(body, dict) and body.get("enforce_nonce") else None
        result = self._by_nonce.get(nonce) or router.dispatch(
            self.backend, request.method, path, json=body, params=dict(request.query), files=files
        )
        if nonce:
            self._by_nonce[nonce] = result
        return result | self.application if path == "/oauth2/applications/@me" else result


def _response(status, body, headers=None):
    # The library reads JSON only if no charset follows its type.
    encoded = json.dumps(body).encode()
    return web.Response(
        status=status, body=encoded, headers=headers, content_type="application/json"
    )


async def _contents(request):
    if request.content_type != "multipart/form-data":
        return json.loads(await request.read() or "null"), []
    parts = {part.name: bytes(await part.read()) async for part in await request.multipart()}
    body = json.loads(parts.pop("payload_json"))
    return body, [
        discord.File(io.BytesIO(data), about["filename"], description=about.get("description"))
        for data, about in zip(parts.values(), body["attachments"], strict=True)
    ]
