"""Reads the typed value of each setting, and stores it."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal

from babel import Locale

from bot.conversation.results.solve import rule_named
from bot.conversation.settings.terms import restate
from bot.conversation.turn import Refusal, Turn
from bot.hunt import facts
from bot.hunt.limits import MAX_PEOPLE
from bot.hunt.rounding import largest_step
from bot.reading import read_count, read_currency, read_period, read_trade_amount
from bot.reading.doubts import Unclear
from bot.reading.languages import phrases
from bot.reading.names import match_name, name_key
from bot.reading.replies import is_automatic, is_none, read_switch
from bot.wording.language import Language, codes
from bot.wording.settings import settings as says
from storage.records import Hunt

_SHARE = re.compile(r"(?:[^\W\d]+ )*(\d{1,3}(?:[.,]\d{1,2})?) ?(%|[^\W\d][\w ]*|)")
# Shorter ones are too often a currency's code or the start of a name: "all", "try", "max".
_SHORTEST_TELLING_WORD = 4


def language_named(say: Language, typed: str) -> str | None:
    """By its code, its own name, or its name in English or in the language in use."""
    if name_key(typed) in codes():
        return name_key(typed)
    for spelt_in in (None, "en", say.code):
        names = [Locale.parse(code).get_language_name(spelt_in) or code for code in codes()]
        if (at := match_name(typed, names)) is not None:
            return codes()[at]
    return None


def setting_of(say: Language, value: str) -> str | None:
    """The setting that a value alone can only be for, as in `/settings weekly`."""
    if value.isalpha() and not value.isupper() and len(value) < _SHORTEST_TELLING_WORD:
        return None
    if language_named(say, value):
        return "language"
    if rule_named(value):
        return "rule"
    for name, read in (("period", read_period), ("currency", read_currency)):
        with suppress(Unclear):
            read(value)
            return name
    return None


def _set_language(turn: Turn, hunt: Hunt, value: str) -> None:
    code = language_named(turn.say, value)
    if code is None:
        raise Refusal(says.language_question(turn.say, says.no_language(turn.say, value)))
    hunt.language = code
    turn.speak_as(hunt)


def _set_size(turn: Turn, hunt: Hunt, value: str) -> None:
    size = None if is_automatic(value) else read_count(value)
    if size is not None and not facts.heads(hunt) <= size <= MAX_PEOPLE:
        raise Refusal(says.question(turn.say, hunt, "size", says.size_out_of_range(turn.say, hunt)))
    hunt.size, hunt.went_ahead_with = size, None


def _set_currency(_turn: Turn, hunt: Hunt, value: str) -> None:
    restate(hunt, replace(facts.terms(hunt), currency=read_currency(value)))


def _set_period(turn: Turn, hunt: Hunt, value: str) -> None:
    period, figures = read_period(value), turn.action.word(2)
    if period == hunt.period:
        return
    turn.require_unsettled(hunt)
    if hunt.apartments and not figures:
        raise Refusal(says.keep_or_convert(turn.say, hunt, period))
    turn.spends_buttons = bool(figures)
    restate(hunt, replace(facts.terms(hunt), period=period), convert=figures == "convert")


def _set_rounding(turn: Turn, hunt: Hunt, value: str) -> None:
    terms = facts.terms(hunt)
    if is_none(value) or match_name(value, ["cents", turn.say(says.CENTS)]) is not None:
        hunt.rounding = None
        return
    (step,) = read_trade_amount(value, terms).amounts
    is_smallest_unit = terms.decimals and step == Decimal(1).scaleb(-terms.decimals)
    if not is_smallest_unit and (step % 1 or step > largest_step(hunt)):
        reason = says.step_out_of_range(turn.say, hunt, largest_step(hunt))
        raise Refusal(says.question(turn.say, hunt, "rounding", reason))
    hunt.rounding = None if is_smallest_unit else Decimal(int(step))


def _set_common(turn: Turn, hunt: Hunt, value: str) -> None:
    typed = _SHARE.fullmatch(name_key(value))
    if typed and typed[2] not in ("", "%", *phrases("amounts", "percent")):
        typed = None
    number = Decimal(typed[1].replace(",", ".")) if typed else None
    # A bare 1 may be all of the rent or a hundredth of it.
    if typed is None or number is None or number > 100 or (number == 1 and not typed[2]):
        raise Refusal(says.question(turn.say, hunt, "common", turn.say(says.NOT_A_SHARE)))
    hunt.common_share = number if number < 1 and not typed[2] else number / 100


def _set_rule(turn: Turn, hunt: Hunt, value: str) -> None:
    rule = rule_named(value)
    if rule is None:
        raise Refusal(says.question(turn.say, hunt, "rule", says.no_such_rule(turn.say, value)))
    hunt.rule = rule


def _set_script(turn: Turn, hunt: Hunt, value: str) -> None:
    hunt.posts_script = _switch(turn, hunt, "script", value)


def _set_auto(turn: Turn, hunt: Hunt, value: str) -> None:
    hunt.solves_itself = _switch(turn, hunt, "auto", value)


def _switch(turn: Turn, hunt: Hunt, name: str, value: str) -> bool:
    is_on = read_switch(value)
    if is_on is None:
        raise Refusal(says.question(turn.say, hunt, name))
    return is_on


SETTERS: dict[str, Callable[[Turn, Hunt, str], None]] = {
    "size": _set_size,
    "currency": _set_currency,
    "period": _set_period,
    "rule": _set_rule,
    "script": _set_script,
    "auto": _set_auto,
    "rounding": _set_rounding,
    "common": _set_common,
    "language": _set_language,
}
