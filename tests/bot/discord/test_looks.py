"""How each part of a message comes out on Discord."""

from typing import get_args

import discord
import pytest

from bot.discord import components
from bot.discord.markdown import Markdown
from bot.discord.rendering import COLOURS
from bot.messages import INVITE, Button, Field, Form, Kind, Message
from bot.text import literal
from tests.stage import ELM

LINK = "https://homes.example/12"


@pytest.fixture
async def show(server, ana):
    """Posts a message in a slot, or edits that slot, and returns what is then seen."""
    await ana.add(ELM)

    async def put(message, *, to=None, as_edit=False):
        async def act(work, hunt):
            person = to and f"discord:{to.id}"
            if as_edit:
                work.edit(hunt, "test", message, person, or_post=True)
            else:
                work.post(hunt, "test", message, person)

        await server.engine.on_hunt((await server.hunt()).id, act)
        await server.engine.finish()
        return (to.dms() if to else server.public())[-1]

    return put


def choices(count):
    return [Button(label=f"No. {at}", action=f"help::{at}", is_choice=True) for at in range(count)]


async def test_each_kind_of_message_has_its_own_colour(show):
    kinds = get_args(Kind)
    colours = [(await show(Message(title="Hello", kind=kind))).colour for kind in kinds]
    assert len(set(colours)) == len(kinds)
    assert (await show(Message(text="Careful", kind="warning"))).colour == COLOURS["warning"]
    assert (await show(Message(text="Just a line"))).colour is None


async def test_the_main_and_the_dangerous_button_stand_out(show):
    buttons = [Button(label=each, action=each, style=each) for each in ("main", "plain", "danger")]
    shown = await show(Message(text="Which?", buttons=buttons))
    assert {label: discord.ButtonStyle(style).name for label, style in shown.styles.items()} == {
        "main": "primary",
        "plain": "secondary",
        "danger": "danger",
    }


async def test_two_buttons_may_do_the_same(show, ana):
    await show(Message(text="Lost?", buttons=[Button(label=each, action="help") for each in "AB"]))
    for label in "AB":
        assert "How Fairflat works" in (await ana.press(label))[0].text


async def test_the_invite_button_is_a_link(server, show):
    shown = await show(Message(text="Hello", buttons=[Button(label="Invite", action=INVITE)]))
    assert f"oauth2/authorize?client_id={server.backend.application_id}" in shown.buttons["Invite"]


async def test_a_long_run_of_choices_is_a_menu_that_works_like_its_buttons(show, ana):
    assert not (await show(Message(text="Which?", buttons=choices(5)))).menus
    other = Button(label="Cancel", action="cancel")
    shown = await show(Message(text="Which?", buttons=[*choices(6), other]))
    assert (len(shown.menus), list(shown.styles)) == (6, ["Cancel"])
    (reply,) = await ana.press("No. 4")
    assert "How Fairflat works" in reply.text


@pytest.mark.parametrize("every", [1, 2, 3, 7, 26])
async def test_any_mix_of_25_buttons_fits_beside_the_one_for_a_form(show, ana, every):
    mixed = [
        each.model_copy(update={"is_choice": at % every != 0})
        for at, each in enumerate(choices(25))
    ]
    assert (
        len((await show(Message(text="Which?", buttons=mixed, awaits="budget"), to=ana)).buttons)
        == 26
    )


async def test_a_place_leads_to_its_listing(show):
    elm, links = literal("Elm St."), {"Elm St.": LINK}
    shown = await show(Message(text=f"{elm} or {elm}?", links=links))
    assert shown.markdown == f"[Elm St.](<{LINK}>) or Elm St.?"
    assert (await show(Message(title=f"Take {elm}", links=links))).links == [LINK]


@pytest.mark.parametrize("name", ["bank.example", "a](b)", "*Loft*", "🏠"])
def test_a_name_that_cannot_be_a_link_has_one_beside_it(name):
    written = Markdown(links={name: LINK})(literal(name))
    assert written == f"{Markdown()(literal(name))} ([listing](<{LINK}>))"


def test_a_link_cannot_break_out_of_its_brackets():
    assert Markdown(links={"Elm": f"{LINK}>)<@1>"})(literal("Elm")).count(">") == 1
    assert Markdown(links={"Elm": "steam://run/1"})(literal("Elm")) == "Elm"


async def test_a_place_that_is_ruled_out_is_struck_through(show):
    shown = await show(Message(text=f"{literal('Elm')}, {literal('Oak')}", struck=["Oak"]))
    assert shown.markdown == "Elm, ~~Oak~~"


async def test_commands_can_be_clicked_where_they_work(server, show, ana):
    status, why = (server.backend.find_command(name, None)["id"] for name in ("status", "why"))
    message = Message(text=f"Try /status (or /why), not /weather or {literal('/why')}.")
    rest = f"(or </why:{why}>), not /weather or /why."
    assert (await show(message)).markdown == f"Try </status:{status}> {rest}"
    assert (await show(message, to=ana)).markdown == f"Try /status {rest}"


async def test_as_many_commands_as_fit_can_be_clicked(show, ana):
    long = await show(Message(text="/why " * 300))
    assert long.text.split() == ["/why"] * 300
    assert 1950 < len(long.stored.content) <= 2000
    (guide,) = await ana.command("help")
    assert "</addapartment:" in guide.stored.content


@pytest.mark.parametrize("is_quiet", [True, False])
async def test_a_quiet_message_notifies_nobody(show, ana, is_quiet):
    for to in (None, ana):
        assert (await show(Message(text="Psst", is_quiet=is_quiet), to=to)).is_silent == is_quiet


async def test_a_message_is_pinned_only_where_an_admin_has_allowed_it(server, show):
    message = Message(text="Keep this", wants_pin=True)
    assert not (await show(message)).stored.pinned
    assert not [each for each in server.env.http_requests if "/pins/" in each.path]
    # simcord still asks for Manage Messages.
    await server.allow("pin_messages", "manage_messages")
    assert (await show(message)).stored.pinned
    server.fail("PUT", "/channels/*/messages/pins/*", 400, 30003)
    await show(message)
    assert len(server.public("Keep this")) == 3


@pytest.mark.parametrize("in_private", [True, False])
async def test_an_edit_leaves_nothing_of_the_old_message(server, show, ana, in_private):
    to = ana if in_private else None
    old = await show(Message(title="Old", text="Words", buttons=choices(2)), to=to)
    new = await show(Message(text="New"), to=to, as_edit=True)
    assert (new.id, new.text, new.buttons) == (old.id, "New", {})

    server.backend.delete_message(old.channel_id, old.id)
    assert (await show(Message(text="Again"), to=to, as_edit=True)).text == "Again"


async def test_a_form_shows_its_hints():
    fields = [Field(name="a", label="Master", hint="16 m² " * 30), Field(name="b", label="Box")]
    hinted, bare = components.modal(Form(title="Elm", action="value", fields=fields)).children
    assert (len(hinted.description), bare.description) == (100, None)
