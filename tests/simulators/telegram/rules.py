"""What Telegram refuses in a message, and what it makes of the rest."""

import re
from html import unescape
from typing import NamedTuple

_TAG = re.compile(r'<(/?)(b|s|code|a)(?: href="(?:tg://user\?id=(\d+)|(https?://[^"<>]+))")?>')
_NOT_ESCAPED = re.compile(r"[<>]|&(?!(?:lt|gt|amp|quot|#\d+);)")


class Refused(Exception):
    def __init__(self, status, description, **parameters):
        super().__init__(description)
        self.status, self.description, self.parameters = status, description, parameters


class Malformed(Refused):
    """The bot's own mistake, whatever the state of the chat."""

    def __init__(self, reason):
        super().__init__(400, f"Bad Request: {reason}")


class Shown(NamedTuple):
    text: str
    live_text: str
    """The part outside code and links, in which Telegram finds mentions, commands and addresses."""
    pinged: list
    links: dict
    """By its words, where each link leads."""
    struck: list


def shown(html):
    text, live_text, pinged, open_tags, at = "", "", [], [], 0
    links, struck, address = {}, [], None
    for tag in [*_TAG.finditer(html), None]:
        run = html[at : tag.start() if tag else None]
        if _NOT_ESCAPED.search(run):
            raise Malformed("can't parse entities: unsupported start tag")
        text += unescape(run)
        live_text += " " if {"code", "a"} & set(open_tags) else unescape(run)
        links |= {unescape(run): unescape(address)} if address and run else {}
        struck += [unescape(run)] if "s" in open_tags and run else []
        if tag is None:
            break
        at = tag.end()
        address = tag[4] if tag[2] == "a" else address
        if not tag[1]:
            open_tags.append(tag[2])
            pinged += [int(tag[3])] if tag[3] else []
        elif not open_tags or open_tags.pop() != tag[2]:
            raise Malformed("can't parse entities: unmatched end tag")
    if open_tags:
        raise Malformed("can't parse entities: can't find end tag")
    if not text.strip():
        raise Malformed("message text is empty")
    check_length(text, 4096)
    return Shown(text, live_text, pinged, links, struck)


def check_length(text, most):
    if len(text.encode("utf-16-le")) > 2 * most:
        raise Malformed("message is too long")


def buttons_of(markup):
    """By label, the data of each button or the address that it opens."""
    keys = [key for row in (markup or {}).get("inline_keyboard", []) for key in row]
    if len(keys) > 100 or not all(key["text"] for key in keys):
        raise Malformed("reply markup is invalid")
    if not all("url" in key or 1 <= len(key["callback_data"].encode()) <= 64 for key in keys):
        raise Malformed("BUTTON_DATA_INVALID")
    if any(key.get("style") not in (None, "primary", "success", "danger") for key in keys):
        raise Malformed("invalid button style specified")
    return {key["text"]: key.get("url") or key["callback_data"] for key in keys}


def check_commands(commands):
    for each in commands:
        if not re.fullmatch(r"[a-z0-9_]{1,32}", each["command"]):
            raise Malformed("BOT_COMMAND_INVALID")
        if not 1 <= len(each["description"]) <= 256:
            raise Malformed("BOT_COMMAND_DESCRIPTION_INVALID")
