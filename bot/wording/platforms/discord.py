"""What only the Discord adapter says."""

from collections.abc import Sequence

from bot.messages import Button, Message
from bot.wording.common import sentences
from bot.wording.language import Language, Phrase

ACTIVITY = Phrase("Start with /addapartment, or /help")
# Translators: In the menu of a message that holds a listing. At most 32 characters.
ADD_FROM_MESSAGE = Phrase("Add as a place")
# Translators: The button that opens a form for a reply.
TYPE_A_REPLY = Phrase("Type a reply")
USE_A_FORM = Phrase("Use a form")
USE_THE_FORM = Phrase("Use the buttons. Everyone would see what you type in the channel.")
# Translators: Shown in a drop-down menu before anything is chosen.
CHOOSE = Phrase("Choose one")
# Translators: A word that leads to the web page of a place.
LISTING = Phrase("listing")
ON_ITS_WAY = Phrase("Got it. My reply is on its way.")
THREAD_IS_LOCKED = Phrase("I cannot post in a locked thread. Unlock it, then try again.")
NOT_IN_THREAD = Phrase(
    "I am not in this private thread. Mention me here to add me, then try again."
)

# Translators: A permission, as Discord's own settings name it.
VIEW_CHANNEL = Phrase("View Channel")
# Translators: A permission, as Discord's own settings name it.
SEND_MESSAGES = Phrase("Send Messages")
# Translators: A permission, as Discord's own settings name it.
SEND_IN_THREADS = Phrase("Send Messages in Threads")
# Translators: A permission, as Discord's own settings name it.
EMBED_LINKS = Phrase("Embed Links")
# Translators: A permission, as Discord's own settings name it.
ATTACH_FILES = Phrase("Attach Files")


def missing_permissions(say: Language, names: Sequence[Phrase]) -> str:
    return say(
        "I cannot post here. Ask an admin to give me {permissions}, then try again.",
        permissions=say.listed(map(say, names)),
    )


def see_your_dms(say: Language, link: str) -> Message:
    return Message(
        text=say("I have sent you a question in a direct message."),
        buttons=[Button(label=say("Open it"), action=link)],
    )


def form_was_slow(say: Language, action: str) -> Message:
    return Message(
        text=say("I was too slow to open that form. Nothing is lost."),
        buttons=[Button(label=say("Open it"), action=action, opens_form=True, style="main")],
    )


def blocked_by_filter(say: Language, *, is_passed_on: bool) -> str:
    """Stands in for a post. It holds nobody's words, so that the filter lets it through."""
    return sentences(
        say("This server's filter blocked my message."),
        say("The hunt's members get it in private.") if is_passed_on else "",
        say("An admin can exempt this channel under AutoMod, or you can change the blocked name."),
    )
