"""Words for /settings."""

from collections.abc import Sequence
from decimal import Decimal

from bot.actions import action
from bot.hunt import facts
from bot.hunt.limits import MAX_PEOPLE
from bot.hunt.money import Terms
from bot.hunt.rounding import offered_steps
from bot.messages import Button, Field, Form, Message
from bot.wording.common import lines, named, quoted, sentences
from bot.wording.language import Language, Phrase, codes, name_of
from bot.wording.members.couples import TAPS_HAVE_MOVED
from bot.wording.refusals import no_hunt
from bot.wording.rules import RULE_HELP
from storage.records import Hunt, Partner, Period

LABELS = {
    "language": Phrase("Language"),
    "size": Phrase("Household size"),
    "currency": Phrase("Currency"),
    "period": Phrase("Period"),
    "rounding": Phrase("Rounding"),
    "common": Phrase("Common share"),
    "rule": Phrase("Rule"),
    "script": Phrase("Script with each result"),
    "auto": Phrase("Solve by itself"),
}
CENTS = Phrase("cents")
NOT_A_SHARE = Phrase("I need a percentage from 0% to 100%.")

_QUESTIONS = {
    "size": Phrase("How many of you are moving in? Give a number, or “auto” to go by the beds."),
    "currency": Phrase(
        "Which currency? Give a code or a sign, such as EUR. The figures stay as they are."
    ),
    "period": Phrase("Are the amounts weekly or monthly?"),
    "rounding": Phrase("What should I round each rent to? They still add up exactly."),
    "common": Phrase(
        "How much of the rent is for the kitchen and other common space? That part is paid per "
        "head, so it matters only if someone shares their room with a partner."
    ),
    "rule": Phrase("Which rule should choose among the fair splits?"),
    "script": Phrase("Should I post the negotiation with each result?"),
    "auto": Phrase("Should I solve as soon as all answers are in?"),
}
_EXAMPLES = {"size": Phrase("A number, or auto"), "currency": Phrase("EUR, USD or GBP")}


def overview(say: Language, hunt: Hunt, unknown: str = "") -> Message:
    """Every setting with its value and a button. `unknown` is a name that matched none."""
    return Message(
        title=say("Settings"),
        text=say("I have no setting {name}.", name=quoted(say, unknown)) if unknown else "",
        rows=[(say(label), _value(say, hunt, name)) for name, label in LABELS.items()],
        footer=say("Tap one to change it."),
        buttons=[
            Button(
                label=say(label),
                action=action("settings", hunt.id, name),
                opens_form=name in _EXAMPLES,
            )
            for name, label in LABELS.items()
        ],
    )


def before_a_hunt(say: Language) -> Message:
    """/settings in a chat with no hunt, where only the language can be chosen."""
    message = no_hunt(say)
    return message.model_copy(update={"buttons": [*message.buttons, language_button(say)]})


def language_button(say: Language) -> Button:
    """Asks for the group's language. It needs no hunt."""
    return Button(label=say(LABELS["language"]), action=action("settings", "", "language"))


def language_question(say: Language, doubt: str = "") -> Message:
    """Asks for the group's language, after any `doubt` about the last attempt."""
    buttons = [
        Button(label=name_of(code), action=action("settings", "", "language", code), is_choice=True)
        for code in codes()
    ]
    return Message(text=lines(doubt, say("Which language should I speak here?")), buttons=buttons)


def question(say: Language, hunt: Hunt, name: str, doubt: str = "") -> Message:
    """Asks for a setting's value, after any `doubt` about the last attempt."""
    text = lines(doubt, say(_QUESTIONS[name]))
    if name in _EXAMPLES:
        return Message(text=text, awaits=action("settings", hunt.id, name))
    if name == "rule":
        text = lines(text, *(f"• {rule}: {say(line)}" for rule, line in RULE_HELP.items()))
    buttons = [
        Button(label=label, action=action("settings", hunt.id, name, value), is_choice=True)
        for value, label in _choices(say, hunt, name).items()
    ]
    return Message(text=text, buttons=buttons)


def form(say: Language, hunt: Hunt, name: str) -> Form | None:
    """The form for a setting that is typed, or None for one that is chosen."""
    if name not in _EXAMPLES:
        return None
    field = Field(name=name, label=say(LABELS[name]), example=say(_EXAMPLES[name]))
    return Form(title=say("Settings"), action=action("settings", hunt.id, name), fields=[field])


def size_out_of_range(say: Language, hunt: Hunt) -> str:
    """The size is below those who have joined, or above the limit."""
    return say(
        "The size must be from {fewest}, as that many have joined, to {most}.",
        fewest=facts.heads(hunt),
        most=MAX_PEOPLE,
    )


def step_out_of_range(say: Language, hunt: Hunt, largest: Decimal) -> str:
    """The rounding step is no whole amount, or too coarse."""
    return say("I can round to a whole amount of up to {amount}.", amount=say.money(hunt, largest))


def no_such_rule(say: Language, typed: str) -> str:
    """The typed rule is not one of ours."""
    return say("I have no rule {name}.", name=quoted(say, typed))


def no_language(say: Language, typed: str) -> str:
    """The typed language is not one of ours."""
    return say("I do not speak {name}.", name=quoted(say, typed))


def keep_or_convert(say: Language, hunt: Hunt, period: Period) -> Message:
    """Asks whether a new period converts the amounts or only relabels them."""
    first, terms = hunt.apartments[0], Terms(hunt.currency, period)
    choices = {"convert": say("Convert the figures"), "keep": say("Keep the figures")}
    return Message(
        text=say(
            "{place} is listed at {rate}. Should that become {converted}, or did you mean {kept} "
            "all along? The same goes for every rent, answer and budget.",
            place=named(first),
            rate=say.rate(hunt, first.rent),
            converted=say.rate(terms, terms.converted(first.rent, hunt.period)),
            kept=say.rate(terms, first.rent),
        ),
        buttons=[
            Button(label=label, action=action("settings", hunt.id, "period", f"{period}ly", choice))
            for choice, label in choices.items()
        ],
    )


def changed(
    say: Language, hunt: Hunt, changer: Partner | None, names: Sequence[str], *, has_moved: bool
) -> Message:
    """Tells the group the new values of these settings."""
    return Message(
        text=sentences(
            say("{name} changed the settings.", name=named(changer)) if changer else "",
            *(f"{say(LABELS[name])}: {_value(say, hunt, name)}." for name in names),
            say("No amount was converted.") if "currency" in names and hunt.apartments else "",
            say(TAPS_HAVE_MOVED) if has_moved else "",
        ),
        is_quiet=True,
    )


def own_language_question(say: Language, typed: str) -> Message:
    """Asks in private which language someone wants there."""
    choices = {code: name_of(code) for code in codes()} | {"auto": say("Same as my group")}
    return Message(
        text=lines(
            no_language(say, typed) if typed else "",
            say("Which language should I speak with you? The other settings are in the group."),
        ),
        buttons=[
            Button(label=label, action=action("settings", "", "language", code))
            for code, label in choices.items()
        ],
    )


def own_language_chosen(say: Language, *, is_own: bool) -> str:
    """The receipt for that choice, in the new language."""
    if is_own:
        return say("Your language in this chat: {language}.", language=name_of(say.code))
    return say("In this chat I will speak the language of your group.")


def _choices(say: Language, hunt: Hunt, name: str) -> dict[str, str]:
    """Each value as it is typed, with its label."""
    match name:
        case "period":
            return {"monthly": say("monthly"), "weekly": say("weekly")}
        case "rounding":
            cents = {"cents": say(CENTS)} if facts.terms(hunt).decimals else {}
            return cents | {str(step): say.number(step) for step in offered_steps(hunt)}
        case "common":
            return {f"{part}%": say.percent(part / 100) for part in (0, 25, 33, 50, 67, 75)}
        case "rule":
            return {rule: rule for rule in RULE_HELP}
    return {"on": say("on"), "off": say("off")}


def _value(say: Language, hunt: Hunt, name: str) -> str:
    return {
        "language": name_of(hunt.language),
        "size": str(hunt.size or say("by the beds")),
        "currency": hunt.currency or say("not set"),
        "period": say("weekly") if hunt.period == "week" else say("monthly"),
        "rounding": say.money(hunt, hunt.rounding) if hunt.rounding else say(CENTS),
        "common": say.percent(hunt.common_share),
        "rule": hunt.rule,
        "script": say("on") if hunt.posts_script else say("off"),
        "auto": say("on") if hunt.solves_itself else say("off"),
    }[name]
