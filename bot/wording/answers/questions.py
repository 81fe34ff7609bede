"""Kept until the members feature asks through `bot.conversation.answers.questions`."""

from bot.hunt.valuation import Valuation
from bot.messages import Form, Message
from bot.wording.answers import forms, rooms
from bot.wording.language import ENGLISH
from storage.records import Apartment, Hunt, Member


def question(hunt: Hunt, person: str, apartment: Apartment) -> Message:
    member = hunt.member(person) or hunt.members[0]
    return rooms.question(ENGLISH, Valuation(hunt, member, apartment))


def values_form(hunt: Hunt, member: Member, apartment: Apartment) -> Form:
    return forms.for_rooms(ENGLISH, Valuation(hunt, member, apartment))
