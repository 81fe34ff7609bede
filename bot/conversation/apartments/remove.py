"""/removeapartment, and the /remove or /delete that people guess."""

from bot.actions import Action
from bot.conversation import changes
from bot.conversation.answers import questions
from bot.conversation.apartments import updates
from bot.conversation.pickers import chosen_apartment
from bot.conversation.turn import Turn
from bot.reading.names import match_name
from bot.wording.apartments import news, prompts
from storage.records import Change


async def remove_apartment(turn: Turn) -> None:
    hunt, remover = await turn.as_member()
    turn.require_unsettled(hunt)
    apartment = chosen_apartment(turn, hunt, turn.say(prompts.WHICH_TO_REMOVE))
    answers = updates.count_answers(hunt, apartment)
    if answers and turn.action.word(1) != "yes":
        turn.reply(prompts.confirm_removal(turn.say, hunt, apartment, answers))
        return
    turn.spends_buttons = True
    hunt.apartments.remove(apartment)
    updates.drop_answers(hunt, apartment)
    turn.tell_group(hunt.chat, news.removed(turn.say_in(hunt), remover, apartment))
    changes.record(turn, hunt, Change(kind="removed", subject=apartment.name))
    await questions.catch_up(turn, hunt)


async def offer_removal(turn: Turn) -> None:
    """/remove may mean an apartment or a person, so it always asks first."""
    hunt, _ = await turn.as_member()
    turn.require_unsettled(hunt)
    turn.action = Action("removeapartment")
    is_an_apartment = match_name(turn.text, [each.name for each in hunt.apartments]) is not None
    person = match_name(turn.text, [each.name for each in hunt.members])
    if person is not None and not is_an_apartment:
        turn.reply(prompts.remove_a_person(turn.say, hunt, hunt.members[person]))
        return
    apartment = chosen_apartment(turn, hunt, turn.say(prompts.WHICH_TO_REMOVE))
    turn.reply(
        prompts.confirm_removal(turn.say, hunt, apartment, updates.count_answers(hunt, apartment))
    )
