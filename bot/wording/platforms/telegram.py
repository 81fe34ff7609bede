"""What only the Telegram adapter says."""

from bot.wording.language import Phrase

REPLY_TO_THIS = Phrase("Reply to this message, or send /cancel.")
