"""The buttons under a result. Those that act on it carry the number of its announcement."""

from bot.actions import action
from bot.messages import Button
from bot.wording.language import Language
from storage.records import Hunt


def agree(say: Language, hunt: Hunt) -> list[Button]:
    """None while there is nothing to agree to."""
    if hunt.announcement is None or hunt.is_settled:
        return []
    agreeing = action("agree", hunt.id, hunt.announcement.number)
    return [Button(label=say("I agree"), action=agreeing, style="main")]


def why(say: Language, hunt: Hunt) -> Button:
    return Button(label=say("Why is this fair to me?"), action=action("why", hunt.id, "result"))


def script(say: Language, hunt: Hunt) -> Button:
    return Button(label=say("Show the negotiation"), action=action("script", hunt.id))
