"""What was understood of an answer: saved, held for a yes, or not read at all."""

from collections.abc import Sequence
from decimal import Decimal

from bot.actions import action
from bot.hunt import facts
from bot.hunt.valuation import Valuation
from bot.messages import MAX_COST, Button, Message, pages
from bot.reading import Unclear, Values
from bot.text import literal
from bot.wording import doubts
from bot.wording.answers import rooms
from bot.wording.answers.apartment import amounts_of, button_for, for_whom
from bot.wording.answers.notes import Note
from bot.wording.board.next_step import next_step
from bot.wording.common import CHOICES_PER_PAGE, hunt_name, lines, named, page_buttons, sentences
from bot.wording.language import Language, Phrase
from storage.records import Hunt, Member, Period

NOT_SAVED = Phrase("All right, I have not saved that.")
NO_LONGER_HELD = Phrase("Not saved: something has changed since I asked. Send your answer again.")
NOT_AFTER_VALUES = Phrase(
    "I have not taken what followed /values. Send amounts in a message of their own."
)


def saved(say: Language, about: Valuation, *remarks: str) -> Note:
    """The receipt for one apartment's values."""
    text = say(
        "Saved for {place}: {amounts}.", place=named(about.apartment), amounts=_all(say, about)
    )
    return Note(sentences(text, *remarks), [change_button(say, about)])


def against_the_cost(say: Language, about: Valuation) -> str:
    """What typed amounts say of the place as a whole, if they are far from its cost."""
    hunt, apartment = about.hunt, about.apartment
    is_full = apartment.beds == len(hunt.members) + facts.vacancies(hunt)
    if about.barred or facts.couples(hunt) or not is_full:
        return ""
    pairs = zip(about.answer, apartment.rooms, strict=True)
    cost = facts.whole_cost(hunt, apartment)
    gap = sum((amount or 0) * room.beds for amount, room in pairs) - cost
    if abs(gap) * 20 < cost:
        return ""
    amount = say.money(hunt, abs(gap))
    if gap > 0:
        return say(
            "That is {amount} more than it costs, so it is good value to you.", amount=amount
        )
    return say("That is {amount} less than it costs, so it is pricey to you.", amount=amount)


def converted(say: Language, period: Period | None) -> str:
    """Says that amounts were converted to the hunt's period, if they were."""
    if period == "week":
        return say("I converted from weekly to monthly, at 52 weeks to 12 months.")
    return say("I converted from monthly to weekly, at 52 weeks to 12 months.") if period else ""


def by_partner(say: Language, name: str, receipt: Note) -> Note:
    """Tells someone what their partner saved."""
    text = say("From {name}, for both of you:", name=literal(name))
    return Note(lines(text, receipt.text), receipt.buttons)


def that_is_all(say: Language, *, mentions_budget: bool) -> Note:
    """They have nothing left to answer."""
    budget = say("If there is a most you can pay, tell me with /budget.") * mentions_budget
    return Note(sentences(say("That is all for now. The result goes to the group."), budget))


def not_understood(say: Language, about: Valuation, unclear: Unclear) -> Message:
    """Why a typed answer was not saved, with the question again."""
    reason = sentences(say("Not saved."), doubts.explained(say, unclear))
    return Note(reason).above(rooms.question(say, about))


def confirm_values(
    say: Language, about: Valuation, values: Values, token: str, instead: Valuation | None
) -> Message:
    """With `instead`, the amounts may have been meant for that apartment."""
    doubt = doubts.explained_slip(say, values.slip) if values.slip else ""
    if values.is_filled_in:
        doubt = sentences(doubt, say("I gave the rest of the cost to the rooms that you left out."))
    buttons = save_or_retype(say, about.hunt, token)
    if instead:
        label = say("No, for {place}", place=named(instead.apartment))
        saving = action("save", about.hunt.id, token, instead.apartment.edition)
        buttons.append(Button(label=label, action=saving))
    text = lines(
        sentences(say("Not saved yet."), doubt, converted(say, values.converted_from)),
        say("Is this right for {place}?", place=named(about.apartment)),
        amounts_of(say, about, values.amounts),
        for_whom(say, about.member),
    )
    return Message(text=text, buttons=buttons, kind="question")


def save_or_retype(say: Language, hunt: Hunt, token: str) -> list[Button]:
    saving, retyping = (action(name, hunt.id, token) for name in ("save", "retype"))
    return [
        Button(label=say("Yes, save it"), action=saving, style="main", typed="yes"),
        Button(label=say("No"), action=retyping, typed="no"),
    ]


def change_button(say: Language, about: Valuation) -> Button:
    label = say("Change {place}", place=named(about.apartment))
    return Button(label=label, action=button_for("value", about))


def budget_button(say: Language, hunt: Hunt, member: Member) -> Button:
    label = say("Set a budget") if member.budget is None else say("Change my budget")
    return Button(label=label, action=action("budget", hunt.id), opens_form=True)


def my_answers(say: Language, hunt: Hunt, member: Member, page: int) -> Message:
    """All of a member's answers, with buttons to change them."""
    everything = (Valuation(hunt, member, each) for each in facts.not_ruled_out(hunt))
    answered = [each for each in everything if each.answer]
    if hunt.apartments and not facts.not_ruled_out(hunt):
        return Message(text=next_step(say, hunt))
    if not answered:
        return Message(
            text=say("There is nothing for you to answer yet. I will ask when there is.")
        )
    entries = (f"• {named(each.apartment)}: {_all(say, each)}" for each in answered)
    book = pages(entries, MAX_COST - 500, CHOICES_PER_PAGE)
    page = min(page, len(book) - 1)
    first = sum(map(len, book[:page]))
    return Message(
        title=say("Your answers for {hunt}", hunt=hunt_name(say, hunt)),
        text=lines(*book[page]),
        footer=_budget(say, hunt, member.budget),
        buttons=[
            *_choices([change_button(say, each) for each in answered[first:][: len(book[page])]]),
            budget_button(say, hunt, member),
            *page_buttons(say, action("answers", hunt.id), page, len(book)),
        ],
    )


def _all(say: Language, about: Valuation) -> str:
    worth = about.extra_values.items()
    extras = (f"{literal(extra)} {say.money(about.hunt, amount)}" for extra, amount in worth)
    return ", ".join([amounts_of(say, about, about.answer), *extras])


def _budget(say: Language, hunt: Hunt, budget: Decimal | None) -> str:
    if budget is None:
        return say("You have no budget.")
    return say("Your budget is {rate}.", rate=say.rate(hunt, budget))


def _choices(buttons: Sequence[Button]) -> list[Button]:
    return [button.model_copy(update={"is_choice": True}) for button in buttons]
