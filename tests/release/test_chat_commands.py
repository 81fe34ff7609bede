"""The chat commands, their options and their documented forms, as the first release had them."""

from decimal import Decimal

import pytest

from bot.conversation.commands import COMMANDS
from bot.events import Command
from tests.stage import ELM, OAK, holds, in_group

RULES = {"least-envy", "maximin", "equitable", "robust", "universal", "lottery"}
OPTIONS = {
    "addapartment": "name! rent! rooms! link",
    "solve": "rule",
    "trade": "person amount more_in less_in",
    "editapartment": "apartment name rent rooms link",
    "removeapartment": "apartment",
    "removeperson": "person",
    "settings": "size currency period rule script auto",
    "budget": "amount",
    "join": "", "status": "", "script": "", "remind": "", "leave": "", "newhunt": "", "start": "",
    "values": "", "why": "", "forget": "", "cancel": "", "help": "",
}  # fmt: skip
THREE = [f"Ana: /addapartment {ELM}", f"Ana: /addapartment {OAK}", "Ben: /join"]


async def with_options(stage, who, command, **options):
    sender = stage.chat.event_for(f"{who}: hello").sender
    stage.now += 1
    await stage.engine.handle(
        Command(id=str(stage.now), sender=sender, name=command, options=options)
    )
    await stage.chat.settle()
    return await stage.hunt()


def parts(apartment):
    return apartment.name, apartment.rent, [each.name for each in apartment.rooms]


@pytest.mark.parametrize("name", OPTIONS)
def test_a_command_keeps_its_options_and_requires_no_more(name):
    released, options = OPTIONS[name].split(), COMMANDS[name].options
    assert {each.rstrip("!") for each in released} <= {each.name for each in options}
    assert {f"{each.name}!" for each in options if each.is_required} <= set(released)


@pytest.mark.parametrize("name", OPTIONS)
async def test_a_command_sent_bare_is_answered(stage, name):
    await stage.say(*THREE, "Ana (dm): 1000 900 800")
    is_private = name in ("start", "values", "budget", "why", "forget")
    stage.said.clear()
    await stage.say(f"Ana{' (dm)' * is_private}: /{name}")
    assert ("dm Ana" if is_private else "group") in [each.place for each in stage.said]


async def test_options_add_edit_and_remove(stage):
    link = "https://example.org/elm"
    hunt = await with_options(
        stage, "Ana", "addapartment", name="Elm", rent="$2700", rooms="A, B, Loft x2", link=link
    )
    (elm,) = hunt.apartments
    assert (*parts(elm), elm.beds, elm.link) == ("Elm", 2700, ["A", "B", "Loft"], 4, link)
    hunt = await with_options(
        stage, "Ana", "editapartment", apartment="Elm", name="Ash", rent="2600", rooms="C, D"
    )
    assert parts(hunt.apartments[0]) == ("Ash", 2600, ["C", "D"])
    assert (await with_options(stage, "Ana", "budget", amount="1400")).members[0].budget == 1400
    assert not (await with_options(stage, "Ana", "removeapartment", apartment="Ash")).apartments
    await stage.say("Ben: /join")
    await with_options(stage, "Ana", "removeperson", person="Ben")
    assert [each.name for each in (await stage.hunt()).members] == ["Ana"]


async def test_options_solve_and_trade(stage):
    await stage.three_friends()
    assert (await with_options(stage, "Ana", "solve", rule="maximin")).result.rule == "maximin"
    await stage.say("Ana: /trade")
    hunt = await with_options(
        stage, "Ana", "trade", person="Ben", amount="20", more_in="Elm", less_in="Oak"
    )
    assert hunt.negotiation.offer.awaiting == (hunt.members[1].number,)


@pytest.mark.parametrize("is_typed", [True, False])
@pytest.mark.parametrize(
    ("setting", "value", "field", "stored"),
    [
        ("size", "3", "size", 3),
        ("currency", "EUR", "currency", "EUR"),
        ("period", "weekly", "period", "week"),
        ("script", "on", "posts_script", True),
        ("auto", "off", "solves_itself", False),
        *(("rule", rule, "rule", rule) for rule in sorted(RULES)),
    ],
)
async def test_a_setting_takes_its_values(stage, is_typed, setting, value, field, stored):
    await stage.say("Ana: /join")
    if is_typed:
        await stage.say(f"Ana: /settings {setting} {value}")
    else:
        await with_options(stage, "Ana", "settings", **{setting: value})
    assert getattr(await stage.hunt(), field) == stored


@pytest.mark.parametrize(
    ("typed", "name", "rent", "beds", "terms"),
    [
        ("Elm Street; 2700; Master, Middle, Box room", "Elm Street", 2700, 3, (None, "month")),
        ("Elm Street; 2700; A, B; https://example.org/1", "Elm Street", 2700, 2, (None, "month")),
        ("12 Elm Street, $2,700, 3 rooms", "12 Elm Street", 2700, 3, ("USD", "month")),
        ("Elm Street 2700 3", "Elm Street", 2700, 3, (None, "month")),
        ("Elm | £620pw | 3 bed", "Elm", 620, 3, ("GBP", "week")),
        (r"Elm Street\n2700\nMaster, Middle, Box room", "Elm Street", 2700, 3, (None, "month")),
        ("Elm; 2700; Master, Loft x2", "Elm", 2700, 3, (None, "month")),
        ("Elm; 2700; 3 bed, 2 bath, garden", "Elm", 2700, 3, (None, "month")),
        ('"Flat 12"; 2700; 3', "Flat 12", 2700, 3, (None, "month")),
        ('"Elm; top floor"; 2700; 3', "Elm; top floor", 2700, 3, (None, "month")),
    ],
)
async def test_a_documented_apartment_is_added_at_once(stage, typed, name, rent, beds, terms):
    replies = await stage.say(f"Ana: /addapartment {typed}")
    hunt = await stage.hunt()
    assert [(each.name, each.rent, each.beds) for each in hunt.apartments] == [(name, rent, beds)]
    assert (hunt.currency, hunt.period, hunt.members[0].name) == (*terms, "Ana")
    assert holds(" ".join(in_group(replies)), f"Added {name}:")


@pytest.mark.parametrize(
    ("typed", "values"),
    [
        ("1000 850 700", "1000 850 700"),
        ("1,000; 850; 700", "1000 850 700"),
        ("1.200,50 / 900 / 800", "1200.50 900 800"),
        ("1.2k 900 800", "1200 900 800"),
        ("€900, €800, €700", "900 800 700"),
        (r"- 1000\n- 850\n- 700", "1000 850 700"),
        (r"1. 1000\n2. 850\n3. 700", "1000 850 700"),
        ("١٠٠٠ ٨٥٠ ٧٠٠", "1000 850 700"),
        ("box 700, master 1000, middle 850", "1000 850 700"),
        ("master 1000, rest 800", "1000 800 800"),
        ("900 each", "900 900 900"),
        ("230 200 180 pw", "996.67 866.67 780"),
        ("Elm 1200 900 800", "1200 900 800"),
    ],
)
async def test_a_documented_answer_is_saved_at_once(stage, typed, values):
    await stage.say("Ana: /addapartment Elm; €2700; Master, Middle, Box room", f"Ana (dm): {typed}")
    (answer,) = (await stage.hunt()).members[0].answers.values()
    assert answer == tuple(map(Decimal, values.split()))


@pytest.mark.parametrize(
    ("typed", "field", "stored"),
    [
        ("rent 2600", "rent", 2600),
        ("name Ash", "name", "Ash"),
        ("link https://example.org/1", "link", "https://example.org/1"),
    ],
)
async def test_an_edit_keeps_the_answers(stage, typed, field, stored):
    await stage.say(*THREE, "Ana (dm): 1000 900 800", f"Ana: /editapartment Elm; {typed}")
    hunt = await stage.hunt()
    assert getattr(hunt.apartments[0], field) == stored and hunt.members[0].answers


async def test_a_budget_is_set_and_cleared(stage):
    await stage.say(*THREE, "Ana (dm): /budget 950")
    assert (await stage.hunt()).members[0].budget == 950
    await stage.say("Ana (dm): /budget none")
    assert (await stage.hunt()).members[0].budget is None


async def test_trading_takes_words_in_place_of_buttons(stage):
    async def after(*lines):
        await stage.say(*lines)
        trading = (await stage.hunt()).negotiation
        return trading and (len(trading.accepted), bool(trading.offer))

    offer = "Ana: /trade Ben; 20; Elm; Oak"
    await stage.three_friends()
    assert await after("Ana: /trade", offer) == (0, True)
    assert await after("Ben: /trade decline") == (0, False)
    assert await after(offer, "Ben: /trade accept") == (1, False)
    assert await after("Ana: /trade undo") == (0, False)
    assert await after("Ana: /trade hint") == (0, True)
    assert await after("Ana: /trade stop") is None
