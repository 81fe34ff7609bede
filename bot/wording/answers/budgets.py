"""Words about a person's own budget. All of them are private."""

from decimal import Decimal

from bot.actions import action
from bot.messages import Button, Field, Form, Message
from bot.reading import Reading, Unclear
from bot.wording import doubts
from bot.wording.answers.questions import converted, save_or_retype
from bot.wording.words import hunt_name, money, rate
from storage.records import Hunt, Member

TOO_EARLY = "Wait until the first apartment is on the list: its rent tells me the currency."
_WHAT_SHOWS = (
    "I never name a budget or its owner. But if yours holds your rent down, your rent will equal "
    "it, and the others may guess."
)
_HOW = "Reply with one amount, or “none”."


def question(hunt: Hunt, member: Member) -> Message:
    if member.budget is None:
        now, buttons = f"You have no budget for {hunt_name(hunt)}.", []
    else:
        now = f"Your budget for {hunt_name(hunt)} is {rate(hunt, member.budget)}."
        buttons = [Button(label="Clear my budget", action=action("nobudget", hunt.id))]
    return Message(
        text=f"{now} What is the most you can pay per {hunt.period}? {_WHAT_SHOWS}\n{_HOW}",
        buttons=buttons,
        awaits=action("budget", hunt.id),
    )


def form(hunt: Hunt, member: Member) -> Form:
    field = Field(
        label=f"The most you can pay per {hunt.period}",
        example="An amount, or none",
        filled_in="" if member.budget is None else money(hunt, member.budget),
    )
    return Form(
        title=f"Budget for {hunt_name(hunt)}", action=action("budget", hunt.id), fields=[field]
    )


def not_understood(hunt: Hunt, unclear: Unclear) -> Message:
    reason = (
        "I am asking for your budget."
        if unclear.chatter
        else f"Not saved. {doubts.explain(unclear)}"
    )
    return Message(
        text=f"{reason}\nSend /budget with one amount, or with “none”.",
        awaits=action("budget", hunt.id),
    )


def confirm(hunt: Hunt, reading: Reading, token: str) -> Message:
    doubt = (
        doubts.explain_slip(reading.slip) if reading.slip else "I want to be sure what you mean."
    )
    return Message(
        text=f"Not saved yet. {doubt}\nIs {rate(hunt, reading.amounts[0])} your budget for "
        f"{hunt_name(hunt)}?{converted(hunt, reading.converted_from)}",
        buttons=save_or_retype(hunt, token),
    )


def saved(hunt: Hunt, amount: Decimal | None) -> str:
    if amount is None:
        return f"Saved: you have no budget for {hunt_name(hunt)}."
    return f"Saved: your budget for {hunt_name(hunt)} is {rate(hunt, amount)}. {_WHAT_SHOWS}"
