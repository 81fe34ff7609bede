"""Every command, declared once. Discord's options, Telegram's menus and /help come from here."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from bot.conversation import drafts
from bot.conversation.answers import budgets, values
from bot.conversation.apartments import add, edit
from bot.conversation.board import status
from bot.conversation.members import forget, membership
from bot.conversation.results import solve
from bot.conversation.settings import settings
from bot.conversation.trading import offers
from bot.conversation.turn import Handler, Turn
from bot.wording.guide import guide
from bot.wording.rules import RULE_HELP

Subject = Literal["apartment", "member"]


@dataclass(frozen=True)
class Option:
    name: str
    summary: str
    is_required: bool = False
    choices: Mapping[str, str] = field(default_factory=dict)
    """Each value, with a line on it."""
    suggests: Subject | None = None


@dataclass(frozen=True)
class CommandSpec:
    name: str
    summary: str
    handler: Handler
    options: tuple[Option, ...] = ()
    place: Literal["group", "private", "anywhere"] = "group"
    is_for_admins_too: bool = False
    """Adapters that must ask who is an admin do so only for these."""
    needs_no_name: bool = False
    """An anonymous sender may use it."""


async def _help(turn: Turn) -> None:
    summaries = {
        place: [(each.name, each.summary) for each in COMMANDS.values() if each.place == place]
        for place in ("group", "private")
    }
    turn.reply(guide.help_text(summaries["group"], summaries["private"]))


def _parts(*, are_required: bool) -> tuple[Option, ...]:
    return (
        Option("name", "What you call it, such as Elm Street", are_required),
        Option("rent", "For the whole place, such as $2700 or £620pw", are_required),
        Option("rooms", "Names or a count: Master, Middle, Loft x2 (sleeps two)", are_required),
        Option("link", "The listing. It is shown, never opened"),
    )


_APARTMENT = Option("apartment", "Which one", suggests="apartment")
_RULE = Option("rule", "How to choose among the fair splits", choices=RULE_HELP)
_ON_OR_OFF = {"on": "", "off": ""}
_SETTINGS = (
    Option("size", "How many of you are moving in, or auto"),
    Option("currency", "A code or sign, such as EUR"),
    Option("period", "What the amounts are for", choices={"monthly": "", "weekly": ""}),
    _RULE,
    Option("script", "Post the negotiation with each result", choices=_ON_OR_OFF),
    Option("auto", "Solve as soon as all answers are in", choices=_ON_OR_OFF),
)
_OFFER = (
    Option("person", "Who to trade with", suggests="member"),
    Option("amount", "How much"),
    Option("more_in", "Where you would pay that much more", suggests="apartment"),
    Option("less_in", "Where you would pay that much less", suggests="apartment"),
)

_SPECS = (
    CommandSpec(
        "addapartment",
        "Add a place: name; rent; rooms",
        add.add_apartment,
        _parts(are_required=True),
    ),
    CommandSpec("join", "Join the hunt", membership.join),
    CommandSpec("status", "Show the board and the next step", status.status, needs_no_name=True),
    CommandSpec("solve", "Post the result now", solve.solve, (_RULE,)),
    CommandSpec(
        "script", "Show the negotiation behind the result", solve.script, needs_no_name=True
    ),
    CommandSpec("trade", "Negotiate it yourselves", offers.trade, _OFFER),
    CommandSpec("remind", "Nudge those who have not answered", status.remind),
    CommandSpec(
        "editapartment",
        "Change a place's rent, name, rooms or link",
        edit.edit_apartment,
        (_APARTMENT, *_parts(are_required=False)),
    ),
    CommandSpec(
        "removeapartment", "Take a place off the list", edit.remove_apartment, (_APARTMENT,)
    ),
    CommandSpec("leave", "Leave the hunt", membership.leave),
    CommandSpec(
        "removeperson",
        "Remove someone from the hunt",
        membership.remove_person,
        (Option("person", "Who", suggests="member"),),
        is_for_admins_too=True,
    ),
    CommandSpec(
        "settings", "Household size, currency, rule and more", settings.settings, _SETTINGS
    ),
    CommandSpec(
        "newhunt", "Delete this hunt and start over", membership.start_over, is_for_admins_too=True
    ),
    CommandSpec("start", "Go to my next question", values.start, place="private"),
    CommandSpec("values", "Answer, or see and change my answers", values.start, place="private"),
    CommandSpec(
        "budget",
        "Set the most I can pay",
        budgets.budget,
        (Option("amount", "The most you can pay, or none. Only you see it"),),
        place="private",
    ),
    CommandSpec("why", "Why the result is fair to me", solve.why, place="private"),
    CommandSpec("forget", "Delete everything stored about me", forget.forget, place="private"),
    CommandSpec("cancel", "Drop a half-finished command", drafts.cancel),
    CommandSpec(
        "help", "How it works, and what stays private", _help, place="anywhere", needs_no_name=True
    ),
)
COMMANDS = {spec.name: spec for spec in _SPECS}
