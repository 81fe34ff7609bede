"""Words for /settings."""

from collections.abc import Sequence

from bot.actions import action
from bot.hunt.limits import MAX_PEOPLE
from bot.hunt.money import Terms
from bot.messages import Button, Field, Form, Message
from bot.wording.refusals import quoted
from bot.wording.results.result import rule_list
from bot.wording.rules import RULE_HELP
from bot.wording.words import lines, named, rate
from storage.records import Hunt, Member, Period

_LABELS = {
    "size": "Household size",
    "currency": "Currency",
    "period": "Period",
    "rule": "Rule",
    "script": "Script with each result",
    "auto": "Solve by itself",
}
_TYPED = {
    "size": "How many of you are moving in? Give a number, or “auto” to go by the beds.",
    "currency": "Which currency? Give a code or a sign, such as EUR. The figures stay as they are.",
}
_CHOSEN = {
    "period": ("Are the amounts weekly or monthly?", ("monthly", "weekly")),
    "rule": (f"Which rule should choose among the fair splits?\n{rule_list()}", tuple(RULE_HELP)),
    "script": ("Should I post the negotiation with each result?", ("on", "off")),
    "auto": ("Should I solve as soon as all answers are in?", ("on", "off")),
}


def _values(hunt: Hunt) -> dict[str, str]:
    return {
        "size": str(hunt.size or "by the beds"),
        "currency": hunt.currency or "not set",
        "period": f"{hunt.period}ly",
        "rule": hunt.rule,
        "script": "on" if hunt.posts_script else "off",
        "auto": "on" if hunt.solves_itself else "off",
    }


def overview(hunt: Hunt, unknown: str = "") -> Message:
    return Message(
        title="Settings",
        text=f"I have no setting {quoted(unknown)}." if unknown else "",
        rows=[(_LABELS[name], value) for name, value in _values(hunt).items()],
        footer="Tap one to change it.",
        buttons=[
            Button(label=label, action=action("settings", hunt.id, name), opens_form=name in _TYPED)
            for name, label in _LABELS.items()
        ],
    )


def question(hunt: Hunt, name: str, doubt: str = "") -> Message:
    if name in _TYPED:
        return Message(text=lines(doubt, _TYPED[name]), awaits=action("settings", hunt.id, name))
    text, choices = _CHOSEN[name]
    buttons = [
        Button(label=each, action=action("settings", hunt.id, name, each)) for each in choices
    ]
    return Message(text=lines(doubt, text), buttons=buttons)


def form(hunt: Hunt, name: str) -> Form:
    example = "A number, or auto" if name == "size" else "EUR"
    field = Field(name=name, label=_LABELS[name], example=example)
    return Form(title="Settings", action=action("settings", hunt.id, name), fields=[field])


def size_out_of_range(hunt: Hunt) -> str:
    return f"The size must be from {len(hunt.members)}, as that many have joined, to {MAX_PEOPLE}."


def no_such_rule(typed: str) -> str:
    return f"I have no rule {quoted(typed)}."


def keep_or_convert(hunt: Hunt, period: Period) -> Message:
    first, terms = hunt.apartments[0], Terms(hunt.currency, period)
    converted = terms.show_rate(terms.converted(first.rent, hunt.period))
    return Message(
        text=f"{named(first)} is listed at {rate(hunt, first.rent)}. Should that become "
        f"{converted}, or did you mean {terms.show_rate(first.rent)} all along? The same goes "
        "for every rent, answer and budget.",
        buttons=[
            Button(
                label=label, action=action("settings", hunt.id, "period", f"{period}ly", figures)
            )
            for label, figures in (("Convert the figures", "convert"), ("Keep the figures", "keep"))
        ],
    )


def changed(hunt: Hunt, member: Member, names: Sequence[str]) -> Message:
    values = _values(hunt)
    news = ". ".join(f"{_LABELS[name]}: {values[name]}" for name in names)
    same = " No amount was converted." if "currency" in names and hunt.apartments else ""
    return Message(text=f"{named(member)} changed the settings. {news}.{same}")
