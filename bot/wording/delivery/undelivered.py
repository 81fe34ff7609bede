"""What the bot says when a chat or a person cannot be reached."""

from bot.events import PostRefused
from bot.messages import Mention, Message
from bot.wording.common import answer_button, hunt_name, paragraphs, sentences
from bot.wording.language import Language, Phrase
from storage.records import Hunt

_REMEDIES = {
    "access": Phrase("Ask an admin to let me see that chat and post in it."),
    "closed": Phrase("Its thread or topic is closed. Ask an admin to open it again."),
}


def question_waits(say: Language, hunt: Hunt, who: Mention) -> Message:
    """Tells someone in the group of a question that could not reach them in private."""
    return Message(
        mentions=[who],
        text=say("I have a question for you, but cannot message you in private. Tap Answer."),
        buttons=[answer_button(say, hunt).model_copy(update={"style": "main"})],
    )


def cannot_post(say: Language, hunt: Hunt, refused: PostRefused) -> Message:
    """Says why the bot cannot post in a chat, and how to mend that."""
    text = sentences(
        say("I cannot post in {chat}.", chat=hunt_name(say, hunt)),
        say(_REMEDIES[refused.cause]),
        say("My messages will wait for three days."),
    )
    return Message(text=text, kind="warning")


def passed_on(say: Language, hunt: Hunt, blocked: Message) -> Message:
    """A message for the group, sent in private. Its buttons stay behind."""
    reason = say("A filter kept this out of {chat}.", chat=hunt_name(say, hunt))
    left_out: dict[str, object] = {
        "mentions": [],
        "buttons": [],
        "awaits": None,
        "wants_pin": False,
    }
    return blocked.model_copy(update=left_out | {"footer": paragraphs(blocked.footer, reason)})
