"""Taps on a card or a question about a proposal, and text that is typed in reply to one."""

from bot.actions import Action
from bot.conversation.apartments import add, edit, proposals, room_queries
from bot.conversation.apartments.proposals import Proposal, terms_so_far
from bot.conversation.turn import Turn
from bot.events import Text
from bot.hunt.money import Terms
from bot.reading.listings import read_apartment, split_edit
from bot.wording import refusals
from bot.wording.apartments import cards


async def take_tap(turn: Turn) -> None:
    proposal, choice = await proposals.pressed(turn, turn.action.word(0)), turn.action.word(1)
    if choice == cards.CANCEL:
        await proposals.finish(turn, proposal)
        turn.spends_buttons = True
        turn.reply(refusals.NOTHING_CHANGED)
        return
    is_an_edit = proposal.edition is not None
    if choice == cards.COUNT:
        room_queries.take_count(proposal.listing, turn.action.number(2))
    elif choice != cards.CONFIRM:
        extras = edit.edited_by(await turn.hunt(), proposal).extras if is_an_edit else ()
        room_queries.take_verdict(proposal.listing, choice, extras)
    await (edit if is_an_edit else add).go_on(turn, proposal, is_confirmed=choice == cards.CONFIRM)


async def take_correction(turn: Turn, event: Text) -> bool:
    """A reply to a card corrects it, if it names a part or is only an amount or a count."""
    tokens = {Action.read(each).word(0) for each in event.offered}
    own = (await proposals.drafted(turn) or Proposal()).cards() if tokens else []
    token = next((each.token for each in own if each.token in tokens and not each.edition), None)
    if token is None:
        return False
    typed, unlabelled = split_edit(turn.text)
    rest = "; ".join(unlabelled)
    if rest and not typed:
        alone = read_apartment(rest, terms_so_far(await turn.hunt_if_any()) or Terms())
        if not alone.name and (alone.rent is None) != (alone.rooms is None):
            typed, rest = {"rent" if alone.rent else "rooms": rest}, ""
    if rest or not typed:
        return False
    turn.text, turn.fields = "", {str(part): text for part, text in typed.items()}
    await add.take(turn, await proposals.pressed(turn, token), None)
    return True
