"""The Bot API over HTTP: long polling, the checks on each request, and injected faults."""

import asyncio
import json
import re
from contextlib import suppress
from dataclasses import dataclass
from itertools import count

from aiohttp import web

from tests.simulators.telegram import spec
from tests.simulators.telegram.rules import Malformed, Refused
from tests.simulators.telegram.world import BOT, Chat, World
from tests.simulators.waiting import Watched

TOKEN = "4242:not-a-real-token-AAAAAAAAAAAAAAAAAAAA"
_NOT_JSON = (
    "text",
    "parse_mode",
    "url",
    "callback_query_id",
    "language_code",
    "description",
    "short_description",
)


@dataclass
class Fault:
    method: str
    outcome: Refused | asyncio.Event | None
    """An error; or an event, until which the request hangs; or None, to drop the connection."""
    chat: Chat | None
    times: float


class BotApi(Watched):
    def __init__(self):
        super().__init__()
        self.world = World(self.push)
        self.update_ids = count(500)
        self.updates = []
        """Those that the bot has not confirmed."""
        self.calls = []
        self.mistakes = []
        self._faults = []
        self._waiting_polls = 0

    async def __aenter__(self):
        app = web.Application(client_max_size=10_000_000)
        app.router.add_post("/bot{token}/{method}", self._serve)
        self._runner = web.AppRunner(app, handler_cancellation=True, shutdown_timeout=0.1)
        await self._runner.setup()
        await web.TCPSite(self._runner, "127.0.0.1", 0).start()
        self.url = f"http://127.0.0.1:{self._runner.addresses[0][1]}"
        self.env = {"FAIRFLAT_TELEGRAM_TOKEN": TOKEN, "FAIRFLAT_TELEGRAM_API_URL": self.url}
        return self

    async def __aexit__(self, *_):
        await self._runner.cleanup()
        assert not self.mistakes, self.mistakes

    def group(self, title="Flat hunt", kind="group", chat_id=None):
        chat = Chat(chat_id or -next(self.world.ids), kind, title)
        self.world.chats[chat.id] = chat
        return chat

    def push(self, **update):
        self.updates.append({"update_id": next(self.update_ids), **update})
        self.announce()

    def set_bot_status(self, chat, by, old, new):
        def member(status):
            if isinstance(status, dict):
                return status | {"user": BOT}
            return {"status": status, "user": BOT} | (
                {"until_date": 0} if status == "kicked" else {}
            )

        change = {"old_chat_member": member(old), "new_chat_member": member(new)}
        self.push(my_chat_member={"chat": chat.as_json(), "from": by.user, "date": 1, **change})

    def set_status(self, chat, person, old, new):
        """Only a bot that is an admin hears of this."""
        change = {
            f"{when}_chat_member": {"status": status, "user": person.user}
            for when, status in (("old", old), ("new", new))
        }
        self.push(chat_member={"chat": chat.as_json(), "from": person.user, "date": 1, **change})

    def upgrade(self, old):
        """Returns the supergroup. The updates that tell of it are for the caller to send."""
        new = self.group(old.title, "supergroup")
        reason = "Bad Request: group chat was upgraded to a supergroup chat"
        old.refusal = Refused(400, reason, migrate_to_chat_id=new.id)
        return new

    def fail(self, method, outcome, *, chat=None, times=1):
        self._faults.append(Fault(method, outcome, chat, times))
        return self._faults[-1]

    async def all_confirmed(self):
        await self.until(lambda: self._waiting_polls and not self.updates)

    async def _serve(self, request):
        method, parameters = request.match_info["method"], await _parameters(request)
        self.calls.append((method, parameters.get("chat_id")))
        try:
            if request.match_info["token"] != TOKEN:
                raise Refused(401, "Unauthorized")
            await self._misbehave(request, method, parameters.get("chat_id"))
            result = await self._result(method, parameters)
            self.mistakes += spec.mismatches(method, parameters, result)
            return web.json_response({"ok": True, "result": result})
        except Refused as refusal:
            if isinstance(refusal, Malformed):
                self.mistakes.append((refusal.description, parameters))
            body = {"ok": False, "error_code": refusal.status, "description": refusal.description}
            more = {"parameters": refusal.parameters} if refusal.parameters else {}
            return web.json_response(body | more, status=refusal.status)
        finally:
            self.announce()

    async def _misbehave(self, request, method, chat_id):
        for fault in self._faults:
            if (
                fault.times
                and fault.method == method
                and (not fault.chat or fault.chat.id == chat_id)
            ):
                fault.times -= 1
                if isinstance(fault.outcome, Refused):
                    raise fault.outcome
                if fault.outcome is None:
                    request.transport.abort()
                    raise Refused(500, "never arrives")
                self.announce()
                await fault.outcome.wait()

    async def _result(self, method, parameters):
        if method == "getUpdates":
            return await self._poll(parameters.get("offset", 0), parameters.get("timeout", 0))
        name = re.sub("[A-Z]", lambda capital: f"_{capital[0].lower()}", method)
        return getattr(self.world, name)(**parameters)

    async def _poll(self, offset, seconds):
        if self.world.webhook:
            raise Refused(409, "Conflict: can't use getUpdates method while webhook is active")
        self.updates = [update for update in self.updates if update["update_id"] >= offset]
        self._waiting_polls += 1
        self.announce()
        try:
            with suppress(TimeoutError):
                await asyncio.wait_for(self.until(lambda: self.updates), seconds)
        finally:
            self._waiting_polls -= 1
        return self.updates[:100]


async def _parameters(request):
    def read(name, value):
        if isinstance(value, web.FileField):
            with value.file:
                return value.file.read()
        return value if name in _NOT_JSON else json.loads(value)

    return {name: read(name, value) for name, value in (await request.post()).items()}
