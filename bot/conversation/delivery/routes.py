"""The commands, buttons and forms of this feature."""

from bot.conversation.declarations import Routes

ROUTES = Routes()
