"""Why there is no result to show, and what would lead to one."""

from bot.actions import action
from bot.hunt import facts
from bot.hunt.solver_bridge import NoResult
from bot.messages import Button, Message
from bot.wording.board.next_step import next_step
from bot.wording.common import add_button, answer_button, lines, named, quoted, sentences
from bot.wording.language import Language
from bot.wording.options.ruling_out import ways_back
from bot.wording.refusals import no_apartments
from bot.wording.rules import RULE_HELP
from storage.records import Hunt


def too_early(say: Language, hunt: Hunt) -> Message:
    """/solve came before all the answers."""
    if not hunt.apartments:
        return no_apartments(say)
    if late := facts.waiting_for(hunt):
        text = say(
            "Not yet: I still need answers from {names}. /remind nudges them.",
            names=say.listed(map(named, late)),
        )
        return Message(text=text, buttons=[answer_button(say, hunt)])
    return Message(text=next_step(say, hunt), buttons=ways_back(say, hunt, facts.ruled_out(hunt)))


def none_yet(say: Language, hunt: Hunt) -> str:
    """There is no result to show or explain."""
    state = (
        say("The hunt has changed since the last result.")
        if hunt.last_choice
        else say("There is no result yet.")
    )
    return sentences(state, next_step(say, hunt))


def unknown_rule(say: Language, hunt: Hunt, typed: str) -> Message:
    """The typed rule is not one of ours, with those that are."""
    return Message(
        text=lines(
            say("I have no rule {text}. These are the rules:", text=quoted(say, typed)),
            *(f"• {rule}: {say(line)}" for rule, line in RULE_HELP.items()),
        ),
        buttons=[
            Button(label=rule, action=action("solve", hunt.id, rule), is_choice=True)
            for rule in RULE_HELP
        ],
    )


def impossible(say: Language, hunt: Hunt, cause: NoResult) -> Message:
    """The answers allow no result. It never says who cannot take which room."""
    if cause is NoResult.NO_SEATING:
        text = say(
            "No place on the list can give everyone a room that they can take. Add another place, "
            "or look over your answers with /values in private."
        )
        return Message(kind="warning", text=text, buttons=[add_button(say)])
    text = say(
        "With your answers there is no universal split: at any rents, someone would prefer some "
        "other room on the list. That is common. The usual rule always has a fair answer."
    )
    return Message(text=text, buttons=[_usual_rule(say, hunt)])


def could_not_compute(say: Language, hunt: Hunt) -> Message:
    """The solver failed, or its result did not pass the check."""
    text = say(
        "I could not find a result that passes my own fairness check, so I am posting none. "
        "Your answers are kept. Try again, or try /solve with another rule."
    )
    return Message(kind="warning", text=text, buttons=[_usual_rule(say, hunt)])


def _usual_rule(say: Language, hunt: Hunt) -> Button:
    label = say("Solve with {rule}", rule="least-envy")
    return Button(label=label, action=action("solve", hunt.id, "least-envy"))
