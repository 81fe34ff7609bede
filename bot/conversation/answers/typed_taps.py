"""Typed words that stand for a tap on the step in view: a button's label, a room, or "undo"."""

from bot.actions import Action
from bot.conversation.answers import barred_rooms, questions, steps, tapping
from bot.conversation.turn import Turn
from bot.hunt.valuation import Valuation
from bot.reading import only_says
from bot.wording.answers import rooms
from bot.wording.answers.notes import Note

_HANDLERS = {"tap": tapping.tap, "bar": barred_rooms.bar, "unbar": barred_rooms.unbar}


async def press_label(turn: Turn, about: Valuation, text: str) -> bool:
    """Press the button whose label the text is, as in "I love it". False if there is none."""
    if not any(map(str.isalpha, text)):
        return False
    if any(only_says(text, room.name) for room in about.apartment.rooms):
        return False  # A room may be called Back.
    step = steps.in_view((await turn.dialogue()).question, about)
    for button in step.message(turn.say_privately, about).buttons:
        action = Action.read(button.action)
        if action.name in _HANDLERS and only_says(text, button.label):
            turn.action = action
            await _HANDLERS[action.name](turn)
            return True
    return False


async def go_back(turn: Turn, about: Valuation) -> bool:
    """Press Back. False at the first step, which has none."""
    step = steps.in_view((await turn.dialogue()).question, about)
    if step == steps.FIRST:
        return False
    picks = step.picks or ()
    await questions.ask_step(turn, about, steps.Step(picks if step.asks else picks[:-1]))
    return True


async def pick(turn: Turn, about: Valuation, room: int, note: Note) -> None:
    """A typed "the big one" is a tap on that room, at the rents that are in view."""
    picks = steps.in_view((await turn.dialogue()).question, about).picks or ()
    if not about.offer(picks).is_final:
        picks += (about.open_rooms.index(room),)
    taken = Note(rooms.taken_as_a_tap(turn.say_privately, about, room))
    await questions.ask_step(turn, about, steps.Step(picks), note.then(taken))


async def take_any_room(turn: Turn, about: Valuation, note: Note) -> None:
    """After picks, "I don't care" means at these rents. Before any, the rooms are all alike."""
    picks = steps.in_view((await turn.dialogue()).question, about).picks
    await questions.ask_step(turn, about, steps.Step(picks or None, steps.PLACE), note)
