"""What only the Telegram adapter says."""

from bot.wording.language import Phrase

REPLY_TO_THIS = Phrase("Reply to this message, or send /cancel.")
# Translators: Start is Telegram's own button in a new chat with a bot. Use the app's word for it.
CANNOT_WRITE_TO_YOU = Phrase(
    "Amounts are private, so I only take them in our own chat. Open it and tap Start. "
    "You may want to delete your message here."
)
OPEN_PRIVATE_CHAT = Phrase("Open our chat")
# Translators: Shown in an empty chat with the bot. At most 512 characters.
DESCRIPTION = Phrase(
    "Moving in with friends? I help you choose a home together and split its rent fairly.\n\n"
    "Add me to your group and paste the listings. Everyone picks rooms in private. "
    "I then say which place to take, who gets which room and who pays what."
)
# Translators: Shown on the bot's profile. At most 120 characters.
SHORT_DESCRIPTION = Phrase("Choose a home with your friends, and split its rent fairly.")
