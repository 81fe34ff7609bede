"""Web addresses, which are shown and never fetched."""

import re

from bot.hunt.limits import MAX_LINK_LENGTH
from bot.reading.doubts import Cause, Unclear, refuse_if_too_long
from bot.reading.names import unquoted

_ADDRESS = re.compile(r"(?:https?://|www\.)[^\W_][^<>\"]*", re.IGNORECASE)
_SCHEME = re.compile(r"^(?:https?://)?(?:www\.|m\.)?", re.IGNORECASE)
_TRACKING = re.compile(r"utm_\w+|(?:fbclid|gclid|igshid|mibextid|ref|referrer|source|channel)=")
_BARE_SITE = r"(?:[a-z][a-z\d-]{1,30}\.){1,3}(?:com|org|net|at|au|ca|ch|de|es|fr|ie|in|nz|ru|uk)/"
# Not after "](", so that a name written as a Markdown link stays a name. A semicolon ends the
# address unless it starts one of its parameters.
_IN_TEXT = re.compile(
    r"(?<![^\s;|,:(])(?<!\]\()[<(\"“]?"
    rf"(?P<address>(?:https?://|www\.|{_BARE_SITE})"
    r"(?:[^\s;|<>\"”]|;(?=\w{1,30}=))+)[>\"”]?",
    re.IGNORECASE,
)


def read_link(text: str) -> str:
    refuse_if_too_long(text)
    link = unquoted(text.strip())
    if link.startswith("<") and link.endswith(">"):
        link = link[1:-1]
    if not _ADDRESS.fullmatch(link) or not link.isprintable() or " " in link:
        raise Unclear(Cause.NOT_A_LINK)
    if len(link) > MAX_LINK_LENGTH:
        raise Unclear(Cause.LINK_TOO_LONG)
    return link


def link_key(link: str) -> str:
    """The same for two links to one page, however each was shared."""
    address, _, fragment = link.partition("#")
    page, _, query = _SCHEME.sub("", address).partition("?")
    asked = sorted(each for each in query.split("&") if each and not _TRACKING.match(each))
    # Some sites name the listing only after the "#".
    route = "" if any(map(str.isdigit, page + "".join(asked))) else fragment
    return "&".join([page.rstrip("/").lower(), *asked, route])


def without_links(text: str) -> tuple[str, list[str]]:
    """The text with its addresses taken out, and those addresses."""
    addresses = []

    def take(match: re.Match[str]) -> str:
        address = match["address"].rstrip(".,!?")
        if address.count(")") > address.count("("):
            address = address.removesuffix(")")
        addresses.append(address if _ADDRESS.match(address) else f"https://{address}")
        return "," if match[0].endswith(",") else " "

    return _IN_TEXT.sub(take, text), addresses
