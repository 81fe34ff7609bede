"""A message as Discord's markdown, embeds, buttons and modals."""

import re
from typing import Any

import discord

from bot.discord.examples import with_option_names
from bot.discord.interactions import user_of
from bot.messages import Button, Form, Message
from bot.text import isolated, pieces, shortened, width_in_utf16

OPENS_FORM = "form/"
COLOUR = 0x1F7A8C
_CONTENT_LENGTH = 2000
_TITLE_LENGTH = 256
_MARKUP = re.compile(r"[\\*_~|`<>#\[\]():@&+-]|(?<=\d)\.(?= )")
_LINK = re.compile(r"https?://\S+", re.IGNORECASE)


def markdown(words: str) -> str:
    return "".join(
        _as_typed(run) if is_literal else _in_our_words(run) for run, is_literal in pieces(words)
    )


def _as_typed(text: str) -> str:
    return isolated(_MARKUP.sub(r"\\\g<0>", text))


def _in_our_words(text: str) -> str:
    """Discord fetches no preview of a link in angle brackets."""
    return _LINK.sub(r"<\g<0>>", with_option_names(text))


def _title(words: str) -> str | None:
    title = markdown(words)
    # Shortening also drops the marks that keep a right-to-left name in its place.
    fits = width_in_utf16(title) <= _TITLE_LENGTH
    return (title if fits else shortened(title, _TITLE_LENGTH)) or None


def arguments(message: Message, note: str = "") -> dict[str, Any]:
    """For `send` and `edit`. A message with a title, or a long one, is an embed."""
    rows = "\n".join(
        " · ".join([f"**{markdown(first)}**", *map(markdown, rest)])
        for first, *rest in message.rows
    )
    body = "\n\n".join(filter(None, (markdown(message.text), rows, markdown(message.footer), note)))
    pinged = [user_of(each.person) for each in message.mentions]
    pings = " ".join(f"<@{user.id}>" for user in pinged)
    found: dict[str, Any] = {
        "content": "\n".join(filter(None, (pings, body))),
        "allowed_mentions": discord.AllowedMentions(
            everyone=False, roles=False, users=pinged, replied_user=False
        ),
    }
    if message.title or width_in_utf16(found["content"]) > _CONTENT_LENGTH:
        found |= {
            "content": pings or None,
            "embed": discord.Embed(title=_title(message.title), description=body, colour=COLOUR),
        }
    return found


def view(message: Message, form_label: str = "Answer") -> discord.ui.View | None:
    buttons = list(message.buttons)
    if message.awaits:
        buttons.insert(0, Button(label=form_label, action=message.awaits, opens_form=True))
    by_id = {OPENS_FORM * button.opens_form + button.action: button for button in buttons}
    if not by_id:
        return None
    made = discord.ui.View(timeout=None)
    for custom_id, button in by_id.items():
        made.add_item(discord.ui.Button(label=shortened(button.label, 80), custom_id=custom_id))
    # Presses are routed by their id alone, so the library need not keep the view.
    made.stop()
    return made


def modal(form: Form) -> discord.ui.Modal:
    made = discord.ui.Modal(title=shortened(form.title, 45), custom_id=form.action)
    for field in form.fields:
        box = discord.ui.TextInput[discord.ui.Modal](
            custom_id=field.name,
            style=discord.TextStyle.paragraph if field.is_long else discord.TextStyle.short,
            placeholder=shortened(field.example, 100) or None,
            default=field.filled_in or None,
            required=field.is_required,
        )
        made.add_item(discord.ui.Label(text=shortened(field.label, 45), component=box))
    made.stop()
    return made
