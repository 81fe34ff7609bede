"""/ruleout, and bringing an apartment back."""

from bot.conversation import changes
from bot.conversation.answers import questions
from bot.conversation.options.acting import acting_member, apartment_called
from bot.conversation.pickers import choose, chosen_apartment
from bot.conversation.turn import Refusal, Turn
from bot.hunt import facts
from bot.wording.options import ruling_out as says
from storage.records import Apartment, Change, Hunt, Member


async def rule_out(turn: Turn) -> None:
    """Several may rule out one apartment. It is back only when each has withdrawn."""
    hunt, member = await acting_member(turn)
    apartment = _apartment_meant(turn, hunt, member, turn.fields.get("apartment", turn.text))
    if member.number in apartment.ruled_out_by:
        raise Refusal(says.ruled_out_already(turn.say, hunt, apartment))
    if turn.sender.chat is None and not turn.action.arguments:
        turn.reply(says.warning(turn.say, hunt, apartment))
        return
    was_open = not apartment.ruled_out_by
    apartment.ruled_out_by += (member.number,)
    turn.tell_group(hunt.chat, says.ruled_out(turn.say_in(hunt), hunt, apartment))
    if turn.sender.chat is None or turn.sender.pressed_is_private:
        turn.reply_privately(says.receipt(turn.say_privately, hunt, apartment), in_place=True)
    if was_open:
        changes.record(turn, hunt, Change(kind="ruled-out", subject=apartment.name))
        await _stop_asking_about(turn, hunt, apartment)
    else:
        turn.show_board(hunt)


async def bring_back(turn: Turn) -> None:
    """Withdraw one's own refusal. Once nobody refuses it, the old answers count again."""
    hunt, member = await acting_member(turn)
    ruled_out = facts.ruled_out(hunt)
    if not ruled_out:
        raise Refusal(says.NOTHING_RULED_OUT)
    apartment = choose(turn, hunt, ruled_out, turn.say(says.WHICH_TO_BRING_BACK), turn.text)
    if member.number not in apartment.ruled_out_by:
        raise Refusal(says.not_theirs_to_bring_back(turn.say, hunt, apartment))
    apartment.ruled_out_by = tuple(each for each in apartment.ruled_out_by if each != member.number)
    turn.tell_group(hunt.chat, says.brought_back(turn.say_in(hunt), hunt, apartment, member))
    if turn.sender.chat is None:
        turn.reply(says.brought_back(turn.say, hunt, apartment, member), in_place=True)
    if apartment.ruled_out_by:
        turn.show_board(hunt)
    else:
        changes.record(turn, hunt, Change(kind="brought-back", subject=apartment.name))
        await questions.catch_up(turn, hunt, facts.people(hunt))


def _apartment_meant(turn: Turn, hunt: Hunt, member: Member, typed: str) -> Apartment:
    """If none is clear, offer those that they could rule out or bring back."""
    if not hunt.apartments or turn.action.arguments or apartment_called(hunt, typed):
        return chosen_apartment(turn, hunt, turn.say(says.WHICH_TO_RULE_OUT), typed)
    raise Refusal(says.which_one(turn.say, hunt, member, typed, turn.action.page))


async def _stop_asking_about(turn: Turn, hunt: Hunt, apartment: Apartment) -> None:
    people = facts.people(hunt)
    # First, so that whoever gets another question is told that it replaces this one.
    await questions.catch_up(turn, hunt, people)
    about = (hunt.id, apartment.edition)
    for dialogue in await turn.session.dialogues(people):
        if (asked := dialogue.question) and (asked.hunt, asked.edition) == about:
            dialogue.question = None
        if (held := dialogue.unconfirmed) and (held.hunt, held.edition) == about:
            dialogue.unconfirmed = None
