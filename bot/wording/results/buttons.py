"""The buttons under a result. Those that act on it carry the number of its announcement."""

from bot.actions import action
from bot.hunt import facts, shares
from bot.messages import Button
from bot.wording.common import named
from bot.wording.language import Language
from storage.records import Hunt, Result


def agree(say: Language, hunt: Hunt) -> list[Button]:
    """[I agree], or no button while there is nothing to agree to."""
    if hunt.announcement is None or hunt.is_settled:
        return []
    agreeing = action("agree", hunt.id, hunt.announcement.number)
    return [Button(label=say("I agree"), action=agreeing, style="main")]


def rule_out(say: Language, hunt: Hunt, result: Result) -> list[Button]:
    """One for each place that moves the rents much. The message must say that this is public."""
    if hunt.is_settled or not shares.has_notable_compromise(hunt, result):
        return []
    return [
        Button(
            label=say("Rule out {place}", place=named(facts.apartments(hunt)[number])),
            action=action("ruleout", hunt.id, number),
            style="danger",
        )
        for number in result.causes
    ]


def why(say: Language, hunt: Hunt) -> Button:
    """Sends whoever taps it their /why."""
    return Button(label=say("Why is this fair to me?"), action=action("why", hunt.id, "result"))


def script(say: Language, hunt: Hunt) -> Button:
    """Shows the negotiation behind the result."""
    return Button(label=say("Show the negotiation"), action=action("script", hunt.id))
