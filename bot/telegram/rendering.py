"""A message's words as Telegram's HTML."""

import re
from html import escape

from bot.events import account_of
from bot.messages import Message
from bot.text import isolated, pieces, shortened

# Telegram makes links of these in any plain text, but not in code.
_WOULD_BE_LIVE = re.compile(
    r"""
    [@\#]\w | \$[A-Z]                  # a mention, an e-mail address, a hashtag or a cashtag
    | (?<!\w)/\w                       # a command
    | :// | \w\.[^\W\d_]{2} | \d\.\d+\.\d+\.\d   # a web address
    | \d(?:[ ().-]{0,2}\d){6}          # a phone or card number
    """,
    re.VERBOSE,
)
_WEB_ADDRESS = re.compile(r"https?://[^\s/]\S*", re.IGNORECASE)
# An example answer, such as 960 870 770, would pass for a phone number too.
_OUR_AMOUNTS = re.compile(r"(?<![\w.,])\d{2,}(?: \d{2,}){2,}(?![.,]?\w)")
_OUR_COMMAND = re.compile(r"(?<![^\s(“„«])/[a-z]+")


def html(message: Message, suffix: str = "") -> str:
    """`suffix` is `@bot` in a group, where a bare command may never reach us."""
    unused_links = {name: url for name, url in message.links.items() if _WEB_ADDRESS.fullmatch(url)}

    def users_words(run: str) -> str:
        if run in message.struck:
            # Code cannot be struck through, so invisible joiners break up what would be live.
            shown = "\u2060".join(run) if _WOULD_BE_LIVE.search(run) else run
            return f"<s>{escape(isolated(shown), False)}</s>"
        escaped = escape(isolated(run), False)
        if url := unused_links.pop(run, None):
            return f'<a href="{escape(url).replace("&#x27;", "%27")}">{escaped}</a>'
        return f"<code>{escaped}</code>" if _WOULD_BE_LIVE.search(run) else escaped

    def our_words(run: str) -> str:
        addressed = _OUR_COMMAND.sub(rf"\g<0>{suffix}", escape(run, False))
        return _OUR_AMOUNTS.sub(r"<code>\g<0></code>", addressed)

    def text(words: str) -> str:
        runs = pieces(words)
        return "".join(
            users_words(run) if is_literal else our_words(run) for run, is_literal in runs
        )

    parts = (
        ", ".join(mention(account_of(each.person), each.name) for each in message.mentions),
        f"<b>{text(message.title)}</b>" if message.title else "",
        text(message.text),
        "\n".join(
            " · ".join([f"<b>{text(first)}</b>", *map(text, filter(None, rest))])
            for first, *rest in message.rows
        ),
        text(message.footer),
    )
    return "\n\n".join(filter(None, parts))


def mention(account: str, name: str) -> str:
    """A name that notifies its owner."""
    shown = escape(isolated(shortened(name, 130)), False)
    return f'<a href="tg://user?id={int(account)}">{shown}</a>'
