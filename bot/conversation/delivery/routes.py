"""The events that this feature observes."""

from bot.conversation.declarations import Routes
from bot.conversation.delivery import undelivered
from bot.events import PostRefused, PrivateChatClosed

ROUTES = Routes(
    observers={
        PostRefused: undelivered.post_refused,
        PrivateChatClosed: undelivered.private_chat_closed,
    }
)
