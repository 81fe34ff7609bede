"""Words about a person's own budget. All of them are private."""

from decimal import Decimal

from bot.actions import action
from bot.hunt.valuation import Valuation, stamp_of
from bot.messages import Button, Field, Form, Message
from bot.reading import Cause, Reading, Topic, Unclear
from bot.wording import doubts
from bot.wording.answers.apartment import button_for, for_whom
from bot.wording.answers.notes import Note
from bot.wording.answers.receipts import budget_button, converted, save_or_retype
from bot.wording.common import hunt_name, lines, paragraphs, sentences
from bot.wording.language import Language, Phrase
from storage.records import Hunt, Member

TOO_EARLY = Phrase("Wait until the first place is on the list: its rent tells me the currency.")
_WHAT_SHOWS = Phrase(
    "I never name a budget or its owner. But if yours holds your rent down, or someone sends "
    "/solve plain, what you pay may equal it, and the others may guess."
)
# Translators: people type "none", so use a word of [replies] none.
_HOW = Phrase("Reply with one amount, or “none”.")

_NOT_WEIGHED = {
    Topic.INCOME: Phrase(
        "I don't weigh income, and have not saved yours. If money is tight, set a budget."
    ),
    Topic.PRESENT_RENT: Phrase(
        "I don't weigh what you pay now. If it is the most you can pay, make it your budget."
    ),
    Topic.ABSENCE: Phrase(
        "I don't weigh time away, as the room stays yours. You could agree on a sublet with the "
        "others, or set a budget."
    ),
}


def not_weighed(say: Language, topic: Topic) -> str:
    """For a circumstance to which a budget is the nearest thing, and otherwise nothing."""
    return say(_NOT_WEIGHED[topic]) if topic in _NOT_WEIGHED else ""


def question(say: Language, hunt: Hunt, member: Member) -> Message:
    """Shows a member's budget, and asks for a new one."""
    clear = Button(label=say("Clear my budget"), action=action("nobudget", hunt.id))
    asking = sentences(_state(say, hunt, member.budget), _asking(say, hunt), say(_HOW))
    return Message(
        text=paragraphs(lines(asking, for_whom(say, member)), say(_WHAT_SHOWS)),
        buttons=[] if member.budget is None else [clear],
        awaits=action("budget", hunt.id),
        kind="question",
    )


def form(say: Language, hunt: Hunt, member: Member) -> Form:
    """The budget question as a form."""
    field = Field(
        label=say("The most you can pay"),
        hint=_asking(say, hunt),
        # Translators: people type "none", so use a word of [replies] none.
        example=say("An amount, or none"),
        filled_in="" if member.budget is None else say.money(hunt, member.budget),
    )
    title = say("Budget for {hunt}", hunt=hunt_name(say, hunt))
    return Form(title=title, action=action("budget", hunt.id), fields=[field])


def not_understood(say: Language, hunt: Hunt, why: Unclear | Topic) -> Message:
    """Why a typed budget was not saved."""
    reason = doubts.explained(say, why) if isinstance(why, Unclear) else not_weighed(say, why)
    reason = sentences(say("Not saved."), reason)
    # Translators: people type "none", so use a word of [replies] none.
    how = say("Send /budget with the most you can pay: one amount, or “none”.")
    return Message(text=lines(reason, how), awaits=action("budget", hunt.id))


def confirm(say: Language, hunt: Hunt, member: Member, reading: Reading, token: str) -> Message:
    """Asks whether a doubtful amount is really their budget."""
    doubt = doubts.explained_slip(say, reading.slip) if reading.slip else ""
    text = lines(
        sentences(say("Not saved yet."), doubt, converted(say, reading.converted_from)),
        _is_it(say, hunt, reading.amounts[0]),
        for_whom(say, member),
    )
    return Message(text=text, buttons=save_or_retype(say, hunt, token), kind="question")


def offer(say: Language, about: Valuation, cap: Decimal) -> Note:
    """For a cap that someone mentioned along with something else."""
    hunt = about.hunt
    text = sentences(_is_it(say, hunt, cap), for_whom(say, about.member), say(_WHAT_SHOWS))
    yes = _setting(say, hunt, cap).model_copy(update={"typed": "yes"})
    no = Button(label=say("Not my budget"), action=action("values", hunt.id), typed="no")
    return Note(text, [yes, no])


def confirm_cap(say: Language, about: Valuation, cap: Decimal) -> Message:
    """Offers a limit that they mentioned as their budget."""
    hunt = about.hunt
    yes = _setting(say, hunt, cap).model_copy(update={"typed": "yes", "style": "main"})
    no = Button(label=say("No"), action=action("values", hunt.id), typed="no")
    return Message(text=offer(say, about, cap).text, buttons=[yes, no], kind="question")


def each_or_budget(say: Language, about: Valuation, amount: Decimal) -> Note:
    """For one amount, where there are several rooms."""
    hunt = about.hunt
    count = Unclear(Cause.WRONG_COUNT, found=1, wanted=len(about.open_rooms))
    each = Button(
        label=say("{amount} for every room", amount=say.money(hunt, amount)),
        action=button_for("each", about, about.stamp, f"{amount:f}"),
    )
    asking = say(
        "Is {amount} for every room, or the most you can pay?", amount=say.money(hunt, amount)
    )
    text = sentences(say("Not saved."), doubts.explained(say, count), asking)
    return Note(text, [each, _setting(say, hunt, amount)])


def saved(
    say: Language, hunt: Hunt, member: Member, remark: str = "", *, was_warned: bool = False
) -> Note:
    """The receipt for a budget that was set or cleared."""
    warning = "" if was_warned or member.budget is None else say(_WHAT_SHOWS)
    text = sentences(
        say("Saved."), _state(say, hunt, member.budget), for_whom(say, member), remark, warning
    )
    return Note(text, [budget_button(say, hunt, member)])


def terms_stamp(hunt: Hunt) -> str:
    """The currency and period, short enough for a button."""
    return stamp_of(hunt.currency, hunt.period)


def _setting(say: Language, hunt: Hunt, amount: Decimal) -> Button:
    return Button(
        label=say("Make {amount} my budget", amount=say.money(hunt, amount)),
        action=action("cap", hunt.id, terms_stamp(hunt), f"{amount:f}"),
    )


def _is_it(say: Language, hunt: Hunt, amount: Decimal) -> str:
    rate, name = say.rate(hunt, amount), hunt_name(say, hunt)
    return sentences(
        say("Is {rate} your budget for {hunt}?", rate=rate, hunt=name), _bills(say, hunt)
    )


def _bills(say: Language, hunt: Hunt) -> str:
    return say("Count the bills in.") if any(each.bills for each in hunt.apartments) else ""


def _state(say: Language, hunt: Hunt, budget: Decimal | None) -> str:
    name = hunt_name(say, hunt)
    if budget is None:
        return say("You have no budget for {hunt}.", hunt=name)
    return say("Your budget for {hunt} is {rate}.", hunt=name, rate=say.rate(hunt, budget))


def _asking(say: Language, hunt: Hunt) -> str:
    if hunt.period == "week":
        return sentences(say("What is the most you can pay a week?"), _bills(say, hunt))
    return sentences(say("What is the most you can pay a month?"), _bills(say, hunt))
