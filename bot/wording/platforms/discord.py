"""What only the Discord adapter says."""

from collections.abc import Sequence

from bot.wording.language import ENGLISH, Language, Phrase

USE_THE_FORM = Phrase(
    "Tap Answer to reply. Do not type it in the channel, where everyone would see it."
)


def missing_permissions(names: Sequence[str], say: Language = ENGLISH) -> str:
    return say(
        "I cannot post here. Ask an admin to give me {permissions}, then try again.",
        permissions=say.listed(names),
    )
