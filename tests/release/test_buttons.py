"""A button that the first release put on a screen still does its job."""

import json
import shutil
from decimal import Decimal
from pathlib import Path

import pytest

from bot.events import Press, Submission
from tests.release.scenes import SCENES, group_of, in_scene
from tests.stage import Stage

HERE = Path(__file__).parent
RECORDED = json.loads((HERE / "screens-0.1.json").read_text(encoding="utf-8"))


class Scene:
    def __init__(self, stage, name):
        self.stage, self.name = stage, name
        self.action = RECORDED["actions"][name]
        self.presser = SCENES[name][-1].partition(":")[0]
        self.sender = stage.chat.event_for(in_scene(name, f"{self.presser}: hello")).sender

    async def press(self, action=None):
        await self.send(Press(id="press", sender=self.sender, action=action or self.action))

    async def send(self, event):
        await self.stage.engine.handle(event)
        await self.stage.chat.settle()

    async def type(self, text):
        await self.stage.say(in_scene(self.name, f"{self.presser}: {text}"))

    async def state(self):
        hunt = await self.stage.hunt(group_of(self.name))
        if hunt is None:
            return {"members": [], "rents": []}
        trading, ana = hunt.negotiation, hunt.members[0]
        return {
            "members": [each.name for each in hunt.members],
            "rents": [round(each.rent) for each in hunt.apartments],
            "rooms": len(hunt.apartments[0].rooms),
            "answer": ana.answers.get(hunt.apartments[0].number),
            "budget": ana.budget,
            "size": hunt.size,
            "rule": hunt.rule,
            "period": hunt.period,
            "page": hunt.board_page,
            "solved by": hunt.result and hunt.result.rule,
            "trades": trading and len(trading.accepted),
            "has an offer": bool(trading and trading.offer),
        }

    def heard(self, place):
        return " ".join(each.text for each in self.stage.said if each.place.startswith(place))


@pytest.fixture
async def scene(tmp_path, name):
    shutil.copy(HERE / "screens-0.1.sqlite", tmp_path / "old.db")
    stage = Stage(tmp_path / "old.db")
    stage.now = RECORDED["at"] + 1
    async with stage:
        stage.said.clear()
        yield Scene(stage, name)


# What is typed after the press, if it asks for something, and what has changed by then.
EFFECTS = {
    "join": (None, {"members": ["Ana", "Ben"]}),
    "add": ("Ash; $1500; A, B", {"rents": [1800, 1700, 1500]}),
    "page": (None, {"page": 1}),
    "leave": (None, {"members": ["Ana"]}),
    "leave for sure": (None, {"members": ["Ana"]}),
    "remove a person": (None, {"members": ["Ana"]}),
    "which to remove": (None, {"rents": [1800]}),
    "remove a place": (None, {"rents": [1700]}),
    "edit the rent": ("1900", {"rents": [1900, 1700]}),
    "new rooms": (None, {"rooms": 3, "answer": None}),
    "start over": (None, {"rents": []}),
    "forget": (None, {"members": ["Ana"]}),
    "save": (None, {"answer": (9000, 800)}),
    "retype": ("900 800", {"answer": (900, 800)}),
    "change an answer": ("1100 950 850", {"answer": (1100, 950, 850)}),
    "change the budget": ("1200", {"budget": Decimal(1200)}),
    "no budget": (None, {"budget": None}),
    "size": ("2", {"size": 2}),
    "rule": (None, {"rule": "maximin"}),
    "convert": (None, {"period": "week", "rents": [415, 392]}),
    "keep the figures": (None, {"period": "week", "rents": [1800, 1700]}),
    "solve": (None, {"solved by": "least-envy"}),
    "solve by a rule": (None, {"solved by": "maximin"}),
    "offer's sides": ("20", {"has an offer": True}),
    "hint": (None, {"has an offer": True}),
    "stop": (None, {"trades": None}),
    "accept": (None, {"trades": 1}),
    "decline": (None, {"trades": 0, "has an offer": False}),
    "undo": (None, {"trades": 0}),
}
# These change no hunt. Where the reply goes, and something that it must name.
REPLIES = {
    "answer": ("dm Ben", "Elm"),
    "cancel": ("group", ""),
    "whom to remove": ("group", "Ben"),
    "which to edit": ("group", "Oak"),
    "why": ("dm Cy", "1,100"),
    "script": ("group", "Elm Street"),
    "standing": ("dm Cy", "Elm Street"),
    "offer": ("group", "[Ben]"),
}
# A form may be open on Discord while the bot is upgraded: its action's arguments, and its fields.
FORMS = {
    "add": {"name": "Ash", "rent": "$1500", "rooms": "A, B", "link": ""},
    "edit the rent": {"rent": "1900"},
    "change the budget": {"text": "1200"},
    "size": {"size": "2"},
    "offer's sides": {"amount": "20"},
}


def test_every_scene_is_tried():
    assert {*EFFECTS, *REPLIES} == set(SCENES) == set(RECORDED["actions"])


@pytest.mark.parametrize("name", EFFECTS)
async def test_an_old_button_has_its_effect(scene, name):
    typed, effect = EFFECTS[name]
    assert not effect.items() <= (await scene.state()).items()
    await scene.press()
    if typed:
        await scene.type(typed)
    state = await scene.state()
    assert {key: state[key] for key in effect} == effect, scene.stage.said


@pytest.mark.parametrize("name", REPLIES)
async def test_an_old_button_gets_its_reply(scene, name):
    place, words = REPLIES[name]
    await scene.press()
    assert scene.heard(place) and words in scene.heard(place), scene.stage.said


@pytest.mark.parametrize("name", FORMS)
async def test_an_old_form_is_taken(scene, name):
    await scene.send(
        Submission(id="form", sender=scene.sender, action=scene.action, fields=FORMS[name])
    )
    assert EFFECTS[name][1].items() <= (await scene.state()).items(), scene.stage.said


@pytest.mark.parametrize("name", ["change an answer"])
@pytest.mark.parametrize(
    ("action", "words"),
    [("answers:{}#0", "1,150"), ("why:{}", "Elm Street"), ("budget:{}:1234", "1,234")],
)
async def test_a_private_page_or_choice_of_hunt_still_works(scene, action, words):
    await scene.press(action.format(scene.action.split(":")[1]))
    assert words in scene.heard("dm Ana")


@pytest.mark.parametrize("name", ["join"])
async def test_the_buttons_that_join_any_hunt_and_keep_an_idle_one_still_work(scene):
    await scene.press("join:")
    assert (await scene.state())["members"] == ["Ana", "Ben"]
    scene.stage.now += 1000
    keep = scene.action.replace("join", "status")
    await scene.send(Press(id="keep", sender=scene.sender, action=keep))
    assert (await scene.stage.hunt(group_of("join"))).active_at == scene.stage.now
