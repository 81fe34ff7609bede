"""/join, alone or with people who are not in the chat."""

import re
from dataclasses import replace

from bot.conversation import changes
from bot.conversation.answers import questions
from bot.conversation.members import couples, double_rooms, membership, roster
from bot.conversation.turn import Refusal, Turn
from bot.hunt import facts
from bot.reading.amounts.counts import count_in
from bot.wording import refusals
from bot.wording.members import couples as says_of_couples
from bot.wording.members import joining as says
from storage.records import Hunt, Member

_GUESTS = re.compile(r"(?:\+|\bplus\b)\s*(\d{1,9}(?![.,]?\d)|[^\W\d]+)", re.IGNORECASE)


async def join(turn: Turn) -> None:
    """Join, or change how many share one's room. It is also a member's Answer button."""
    guests = _guests_named(turn)
    if guests is not None and not turn.action.arguments:
        # So that the number survives the question of which hunt is meant.
        turn.action = replace(turn.action, arguments=(str(guests),))
    hunt = await membership.hunt_meant(turn)
    member = hunt.member(turn.person)
    if turn.action.word(1) and not (member and member.number == turn.action.number(1)):
        raise Refusal(refusals.NOT_YOUR_BUTTON)
    if member and turn.sender.chat == hunt.chat and turn.person in member.absent:
        member.absent = tuple(each for each in member.absent if each != turn.person)
        turn.show_board(hunt)
    if member is None:
        member = membership.enrol(turn, hunt)
        member.guests = guests or 0
        await announce(turn, hunt, member)
    elif guests is not None:
        await set_guests(turn, hunt, member, guests)
    elif not turn.text:
        if not (turn.is_press or turn.sender.is_discreet) and turn.sender.chat:
            turn.reply(says.already_in(turn.say, hunt, member, turn.person))
            if not facts.unanswered(hunt, member):
                return
        await questions.ask_next(turn, hunt)
    if turn.text and guests is None:
        turn.reply(says.words_left_out(turn.say, hunt, turn.text))


def _guests_named(turn: Turn) -> int | None:
    """The number in `/join +2`, in its option or in its button. None if there is none."""
    if turn.action.arguments:
        return turn.action.number(0)
    option = turn.fields.get("guests", "").strip()
    typed = f"+{option}" if option else turn.text
    found = _GUESTS.findall(typed)
    if len(found) == 1 and (guests := count_in(found[0].lower())) is not None:
        return guests
    if option or re.search(r"[\d+]", typed):
        raise Refusal(says.how_many_guests(turn.say))
    return None


async def announce(turn: Turn, hunt: Hunt, member: Member) -> None:
    """Tell the group of a newcomer, and put the questions that are now open."""
    notes = couples.settle_in(turn, hunt, []) if member.guests else ""
    turn.tell_group(hunt.chat, says.joined(turn.say_in(hunt), hunt, member, notes))
    if member.guests:
        changes.record(turn, hunt, None)
        double_rooms.ask(turn, hunt)
    await questions.catch_up(turn, hunt, facts.people(hunt))


async def set_guests(turn: Turn, hunt: Hunt, member: Member, guests: int) -> None:
    """Change how many people from outside the chat share a member's room."""
    if guests == member.guests:
        turn.reply(says_of_couples.same_heads(turn.say, member))
        return
    turn.require_unsettled(hunt)
    was_single, member.guests = member.heads == 1, guests
    if member.heads == 1:
        # As a couple they were not asked what a bed in a shared room is worth.
        for each in hunt.apartments:
            if each.beds > len(each.rooms):
                roster.forget_answer(member, each)
    notes = couples.settle_in(turn, hunt, [])
    turn.tell_group(hunt.chat, says_of_couples.heads_now(turn.say_in(hunt), hunt, member, notes))
    if turn.sender.chat is None:
        turn.reply(says_of_couples.heads_now(turn.say, hunt, member, ""), in_place=True)
    if was_single:
        double_rooms.ask(turn, hunt)
    await couples.ask_to_check_amounts(turn, hunt, member)
    await couples.record_change(turn, hunt)
