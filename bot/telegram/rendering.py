"""A message as Telegram's HTML and keyboards."""

import re
from html import escape

from telegram import ForceReply, InlineKeyboardButton, InlineKeyboardMarkup

from bot.events import account_of
from bot.messages import Message
from bot.text import isolated, pieces, shortened

# Telegram finds mentions and commands in any plain text, but not in code.
_WOULD_BE_LIVE = re.compile(r"@\w|(?<!\w)/\w")
_OUR_COMMAND = re.compile(r"(?<!\S)/[a-z]+")
_LABEL_LENGTH = 64
_ROW_LETTERS = 28


def html(message: Message, suffix: str = "") -> str:
    """`suffix` is `@bot` in a group, where a bare command may never reach us."""

    def text(words: str) -> str:
        return "".join(
            _literally(run)
            if is_literal
            else _OUR_COMMAND.sub(rf"\g<0>{suffix}", escape(run, False))
            for run, is_literal in pieces(words)
        )

    rows = "\n".join(
        " · ".join([f"<b>{text(first)}</b>", *map(text, rest)]) for first, *rest in message.rows
    )
    parts = (
        ", ".join(mention(account_of(each.person), each.name) for each in message.mentions),
        f"<b>{text(message.title)}</b>" if message.title else "",
        text(message.text),
        rows,
        text(message.footer),
    )
    return "\n\n".join(filter(None, parts))


def mention(account: str, name: str) -> str:
    return (
        f'<a href="tg://user?id={int(account)}">{escape(isolated(shortened(name, 130)), False)}</a>'
    )


def _literally(words: str) -> str:
    escaped = escape(isolated(words), False)
    return f"<code>{escaped}</code>" if _WOULD_BE_LIVE.search(words) else escaped


def keyboard(message: Message) -> InlineKeyboardMarkup | None:
    """Short labels share a row."""
    rows: list[list[InlineKeyboardButton]] = []
    for button in message.buttons:
        key = InlineKeyboardButton(
            shortened(button.label, _LABEL_LENGTH), callback_data=button.action
        )
        row = [*rows[-1], key] if rows else []
        if row and len(row) <= 4 and len(row) * max(len(each.text) for each in row) <= _ROW_LETTERS:
            rows[-1] = row
        else:
            rows.append([key])
    return InlineKeyboardMarkup(rows) if rows else None


def ask_for_reply() -> ForceReply:
    """In a group, only a reply to one of our messages is sure to reach us."""
    return ForceReply(selective=True)
