"""/script and /why, and the buttons that lead on from them."""

from bot.conversation.results import plain_offer
from bot.conversation.turn import Refusal, Turn
from bot.wording.results import arithmetic, no_result, tables
from bot.wording.results import script as says_script
from bot.wording.results import why as says_why
from bot.wording.trading.standing import standing


async def script(turn: Turn) -> None:
    """Tell the group the story of the result, or show its tables."""
    hunt = await turn.hunt()
    if hunt.result is None:
        raise Refusal(no_result.none_yet(turn.say, hunt))
    wants_tables = turn.action.word(0) == "tables" and hunt.result.start
    show = tables.of_script if wants_tables else says_script.script
    message = show(turn.say, hunt, hunt.result)
    turn.tell_group(hunt.chat, message.model_copy(update={"is_quiet": True}))


async def why(turn: Turn) -> None:
    """Explain the result in private or, while the group is trading, where they stand."""
    hunt, member = await turn.own_hunt()
    say, wanted, page = turn.say_privately, turn.action.word(0), turn.action.page
    if hunt.negotiation and not wanted:
        turn.reply_privately(standing(say, hunt, hunt.negotiation, member, page))
    elif hunt.result is None:
        raise Refusal(no_result.none_yet(turn.say, hunt))
    elif wanted == "sums":
        message = arithmetic.of_result(say, hunt, hunt.result, member, page)
        turn.reply_privately(message, in_place=page > 0)
    else:
        turn.reply_privately(says_why.why(say, hunt, hunt.result, member))
        # Someone whose private messages are closed has not seen the question.
        plain_offer.ask_again(turn, hunt, member, hunt.result)
