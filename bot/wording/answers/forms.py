"""The form in which someone types what an apartment's rooms are worth."""

from decimal import Decimal

from bot.hunt import taps
from bot.hunt.valuation import Valuation
from bot.messages import Field, Form
from bot.wording.answers.apartment import button_for, facts_of, form_title
from bot.wording.common import room_list, sentences
from bot.wording.language import Language

_MOST_FIELDS = 5


def for_rooms(say: Language, about: Valuation) -> Form:
    """The question about an apartment's rooms, as a form."""
    hunt, rooms = about.hunt, about.apartment.rooms
    asked = [at for at in range(len(rooms)) if at not in about.impossible]
    share = say.rate(hunt, taps.roughly(about.share))
    hint = say("What is it worth to you? An even share is {rate}.", rate=share)
    # Translators: people type "no", so use a word of [words] no.
    example = say("An amount, or no if you can't take it")
    if len(asked) <= _MOST_FIELDS:
        fields = [
            Field(
                name=str(at),
                label=room_list(say, [rooms[at]]),
                hint=sentences(hint if at == asked[0] else "", facts_of(say, about, rooms[at])),
                example=example,
                filled_in=_filled_in(say, about, at),
            )
            for at in asked
        ]
    else:
        template = "\n".join(f"{rooms[at].name}: {_filled_in(say, about, at)}" for at in asked)
        label = say("An amount after each room")
        fields = [Field(label=label, hint=hint, filled_in=template, is_long=True)]
    title = form_title(say, about)
    return Form(title=title, action=button_for("value", about), fields=fields)


def _filled_in(say: Language, about: Valuation, room: int) -> str:
    if room in about.barred:
        # Translators: people type this, so use a word of [words] no.
        return say.in_context("in place of an amount", "no")
    return say.money(about.hunt, about.answer[room] or Decimal(0)) if about.answer else ""
