"""Messages that replace earlier ones, and failures that the conversation must hear of."""

from itertools import count

import pytest

from bot.conversation import router
from bot.events import Command, Event, PostRefused, Press, PrivateChatClosed, Sender
from bot.messages import Message
from bot.service.engine import Engine
from bot.service.platform import MessageGone, NotYet, PostBlocked, PrivateChatIsClosed
from storage.records import Chat
from storage.session import Session

GROUP = Chat(platform="paper", space="wall")


class Paper:
    """A platform that notes what it is asked to do, and raises `error` while there is one."""

    name, board_delay, shows_pictures = "paper", 0, False

    def __init__(self, engine):
        self.engine, self.ids = engine, map(str, count())
        self.done, self.gone, self.reported, self.error = [], set(), [], None

    async def send(self, parcel, message, picture):
        if self.error:
            raise self.error
        self.done.append(("send", message_id := next(self.ids), message.text))
        return message_id

    async def edit(self, parcel, message_id, message):
        if self.error or message_id in self.gone:
            raise self.error or MessageGone()
        self.done.append(("edit", message_id, message.text))

    async def hear(self, kind, pressed=None, **parts):
        sender = Sender(platform="paper", account="ana", name="Ana", chat=GROUP, pressed=pressed)
        handled = await self.engine.handle(kind(id=next(self.ids), sender=sender, **parts))
        await self.engine.finish()
        return handled

    async def queue(self, *steps, to=None, awaits=None):
        """Each step is `post`, `edit` or `edit-or-post`, a slot, and a text."""

        async def act(work, hunt):
            for kind, slot, text in map(str.split, steps):
                message = Message(text=text, awaits=awaits)
                if kind == "post":
                    work.post(hunt, slot, message, to)
                else:
                    work.edit(hunt, slot, message, to, or_post=kind == "edit-or-post")

        async with self.engine.database.transaction() as transaction:
            hunt = await Session(transaction).hunt_in(GROUP)
        self.done.clear()
        await self.engine.on_hunt(hunt.id, act)
        await self.engine.finish()
        return self.done


@pytest.fixture
async def paper(tmp_path, monkeypatch):
    handle = router.handle

    async def noting(transaction, event, now):
        if isinstance(event, PostRefused | PrivateChatClosed):
            made.reported.append(event)
            return await handle(transaction, Event(id=event.id), now)
        return await handle(transaction, event, now)

    monkeypatch.setattr(router, "handle", noting)
    async with Engine.open(tmp_path / "paper.db", lambda: 1_800_000_000.0) as engine:
        await engine.attach(made := Paper(engine))
        await made.hear(Command, name="join")
        made.ids = map(str, count(100))
        yield made


@pytest.mark.parametrize("to", [None, "paper:ana"])
async def test_an_edit_finds_what_was_last_posted_in_its_slot(paper, to):
    done = await paper.queue("post a 1", "post b 2", "post a 3", "edit a 4", "edit b 5", to=to)
    assert done[3:] == [("edit", "102", "4"), ("edit", "101", "5")]


async def test_of_several_edits_that_wait_only_the_last_is_made(paper):
    done = await paper.queue("post a 1", "edit a 2", "edit-or-post a 3", "edit-or-post a 4")
    assert done == [("send", "100", "1"), ("edit", "100", "4")]


async def test_an_edit_is_not_skipped_for_one_of_a_newer_message(paper):
    done = await paper.queue("post a 1", "edit a outdated", "post a 2", "edit a 3")
    assert done[1:] == [("edit", "100", "outdated"), ("send", "101", "2"), ("edit", "101", "3")]


async def test_an_edit_of_a_message_that_is_gone_is_posted_only_if_it_asks_for_that(paper):
    await paper.queue("post a 1")
    paper.gone.add("100")
    assert not await paper.queue("edit a 2", "edit b 2")
    assert await paper.queue("edit-or-post a 3", "edit a 4") == [
        ("send", "101", "3"),
        ("edit", "101", "4"),
    ]


@pytest.mark.parametrize(("is_gone", "kind"), [(False, "edit"), (True, "send")])
async def test_a_reply_in_place_edits_the_pressed_message(paper, monkeypatch, is_gone, kind):
    async def probe(turn):
        turn.spends_buttons = True
        turn.reply("After", in_place=True)

    monkeypatch.setitem(router.BUTTONS, "probe", probe)
    paper.gone = {"7"} if is_gone else set()
    handled = await paper.hear(Press, pressed="7", action="probe:")
    assert paper.done[-1] == (kind, "101" if is_gone else "7", "After")
    assert not handled.spends_buttons and not handled.replies_here


async def test_a_blocked_group_is_reported_once_and_keeps_its_posts(paper):
    paper.error = PostBlocked("access")
    await paper.queue("post a 1")
    await paper.queue("post b 2")
    await paper.hear(Command, name="help")
    assert [(each.chat, each.cause) for each in paper.reported] == [(GROUP, "access")]
    paper.error = None
    paper.engine.courier.retry_blocked("paper", "wall")
    await paper.engine.finish()
    assert [text for *_, text in paper.done[:2]] == ["1", "2"]


async def test_waiting_for_a_rate_limit_is_no_failed_attempt(paper, caplog):
    paper.error = NotYet(60)
    await paper.queue("post a 1")
    paper.error = None
    assert len(await paper.queue("post a 2")) == 2 and "failed" not in caplog.text


@pytest.mark.parametrize(("awaits", "reports"), [("value:x", ["paper:ana"]), (None, [])])
async def test_a_closed_private_chat_is_reported_for_a_question(paper, awaits, reports):
    paper.error = PrivateChatIsClosed()
    await paper.queue("post a 1", to="paper:ana", awaits=awaits)
    assert [each.person for each in paper.reported] == reports
