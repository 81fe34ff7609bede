"""Asking what an extra, such as a parking space, is worth to someone."""

from decimal import Decimal

from bot.hunt import taps
from bot.hunt.valuation import Valuation
from bot.messages import Button, Field, Form, Message
from bot.reading import Unclear
from bot.text import literal
from bot.wording import doubts
from bot.wording.answers.apartment import asking_about, button_for, form_title, heading
from bot.wording.answers.notes import Note
from bot.wording.common import lines, paragraphs, sentences
from bot.wording.language import Language

_OFFERED_SHARES = ("0.03", "0.06", "0.11", "0.2")


def question(say: Language, about: Valuation, extra: str) -> Message:
    """Asks what an extra is worth to them, and warns what its price reveals."""
    amounts = (taps.roughly(about.share * Decimal(part), digits=1) for part in _OFFERED_SHARES)
    buttons = [
        _worth(about, extra, say("Nothing"), Decimal(0)),
        *(
            _worth(about, extra, say.money(about.hunt, each), each)
            for each in dict.fromkeys(amounts)
        ),
    ]
    text = paragraphs(
        lines(heading(say, about), _asking(say, about, extra), say("Tap an amount, or type one.")),
        say(
            "It goes to whoever says the most, at a price between the top two amounts. "
            "So those two can work out each other's."
        ),
    )
    awaits = button_for("extra", about, about.extra_key(extra))
    return asking_about(say, about, text, buttons).model_copy(update={"awaits": awaits})


def form(say: Language, about: Valuation, extra: str) -> Form:
    """The same question as a form."""
    old = about.extra_values.get(extra)
    field = Field(
        label=literal(extra),
        hint=say("What is it worth to you? The top two can work out each other's amount."),
        filled_in="" if old is None else say.money(about.hunt, old),
    )
    title = form_title(say, about)
    return Form(
        title=title, action=button_for("extra", about, about.extra_key(extra)), fields=[field]
    )


def confirm(say: Language, about: Valuation, extra: str, amount: Decimal) -> Message:
    """Asks whether a doubtful amount is right."""
    rate = say.rate(about.hunt, amount)
    asking = say("Is {extra} alone worth {rate} to you?", extra=literal(extra), rate=rate)
    yes = _worth(about, extra, say("Yes, save it"), amount)
    no = Button(
        label=say("No"), action=button_for("extra", about, about.extra_key(extra)), typed="no"
    )
    return Message(
        text=sentences(say("Not saved yet."), asking),
        buttons=[yes.model_copy(update={"typed": "yes", "style": "main"}), no],
        kind="question",
    )


def not_understood(say: Language, about: Valuation, extra: str, unclear: Unclear) -> Message:
    """Why the value of an extra was not saved."""
    reason = sentences(say("Not saved."), doubts.explained(say, unclear))
    return Note(reason).above(question(say, about, extra))


def change_buttons(say: Language, about: Valuation) -> Note:
    """A button for changing the value of each extra."""
    buttons = [
        Button(
            label=say("Change {extra}", extra=literal(extra)),
            action=button_for("extra", about, about.extra_key(extra)),
        )
        for extra in about.extra_values
    ]
    return Note(buttons=buttons)


def _asking(say: Language, about: Valuation, extra: str) -> str:
    if about.hunt.period == "week":
        return say(
            "One of you also gets {extra}. What is it worth to you a week?", extra=literal(extra)
        )
    return say(
        "One of you also gets {extra}. What is it worth to you a month?", extra=literal(extra)
    )


def _worth(about: Valuation, extra: str, label: str, amount: Decimal) -> Button:
    return Button(
        label=label, action=button_for("extra", about, about.extra_key(extra), f"{amount:f}")
    )
