"""/settings."""

from collections.abc import Callable
from dataclasses import replace

from bot.conversation import changes, drafts
from bot.conversation.answers import questions
from bot.conversation.results.solve import rule_named
from bot.conversation.settings.terms import restate
from bot.conversation.turn import Refusal, Turn
from bot.hunt import facts
from bot.hunt.limits import MAX_PEOPLE
from bot.messages import Form
from bot.reading import Unclear, match_name, name_key, read_count, read_currency, read_period
from bot.wording import doubts
from bot.wording.settings import settings as says
from storage.records import Change, Hunt

_SWITCH = {"on": True, "yes": True, "true": True, "off": False, "no": False, "false": False}
_AUTOMATIC = {"auto", "automatic", "any", "none", "off", "clear"}


async def settings(turn: Turn) -> None:
    """Takes `/settings size 3`, a platform's options, a button, or the reply to a question."""
    if not (turn.text or turn.fields or turn.action.arguments):
        turn.reply(says.overview(await turn.hunt()))
        return
    hunt, member = await turn.as_member()
    wanted = _wanted(turn, hunt)
    if unvalued := next((name for name, value in wanted.items() if not value), None):
        await drafts.ask(turn, says.question(hunt, unvalued))
        return

    before = _solver_inputs(hunt)
    for name, value in wanted.items():
        try:
            _SETTERS[name](turn, hunt, value)
        except Unclear as unclear:
            raise Refusal(says.question(hunt, name, doubts.explain(unclear))) from None
    await drafts.drop(turn)
    turn.tell_group(hunt.chat, says.changed(hunt, member, list(wanted)))
    if _solver_inputs(hunt) != before:
        changes.record(turn, hunt, Change(kind="settings"))
        await questions.catch_up(turn, hunt)
    else:
        changes.solve_if_ready(hunt)
        turn.show_board(hunt)


async def form(turn: Turn) -> Form:
    hunt, _ = await turn.as_member()
    return says.form(hunt, _name(hunt, turn.action.word(0)))


def _wanted(turn: Turn, hunt: Hunt) -> dict[str, str]:
    if turn.fields:
        return {_name(hunt, name): value for name, value in turn.fields.items()}
    if turn.action.arguments:
        return {_name(hunt, turn.action.word(0)): turn.action.word(1) or turn.text}
    name, _, value = turn.text.replace("=", " ").replace(":", " ").strip().partition(" ")
    return {_name(hunt, name): value.strip()}


def _name(hunt: Hunt, typed: str) -> str:
    names = list(_SETTERS)
    at = match_name(typed, names)
    if at is None:
        raise Refusal(says.overview(hunt, unknown=typed))
    return names[at]


def _solver_inputs(hunt: Hunt) -> object:
    return hunt.rule, hunt.currency, hunt.period


def _set_size(_turn: Turn, hunt: Hunt, value: str) -> None:
    size = None if name_key(value) in _AUTOMATIC else read_count(value)
    if size is not None and not len(hunt.members) <= size <= MAX_PEOPLE:
        raise Refusal(says.question(hunt, "size", says.size_out_of_range(hunt)))
    hunt.size, hunt.went_ahead_with = size, None


def _set_currency(_turn: Turn, hunt: Hunt, value: str) -> None:
    restate(hunt, replace(facts.terms(hunt), currency=read_currency(value)))


def _set_period(turn: Turn, hunt: Hunt, value: str) -> None:
    period, figures = read_period(value), turn.action.word(2)
    if period == hunt.period:
        return
    if hunt.apartments and not figures:
        raise Refusal(says.keep_or_convert(hunt, period))
    turn.spends_buttons = bool(figures)
    restate(hunt, replace(facts.terms(hunt), period=period), convert=figures == "convert")


def _set_rule(_turn: Turn, hunt: Hunt, value: str) -> None:
    rule = rule_named(value)
    if rule is None:
        raise Refusal(says.question(hunt, "rule", says.no_such_rule(value)))
    hunt.rule = rule


def _set_script(_turn: Turn, hunt: Hunt, value: str) -> None:
    hunt.posts_script = _switch(hunt, "script", value)


def _set_auto(_turn: Turn, hunt: Hunt, value: str) -> None:
    hunt.solves_itself = _switch(hunt, "auto", value)


def _switch(hunt: Hunt, name: str, value: str) -> bool:
    if name_key(value) not in _SWITCH:
        raise Refusal(says.question(hunt, name))
    return _SWITCH[name_key(value)]


_SETTERS: dict[str, Callable[[Turn, Hunt, str], None]] = {
    "size": _set_size,
    "currency": _set_currency,
    "period": _set_period,
    "rule": _set_rule,
    "script": _set_script,
    "auto": _set_auto,
}
