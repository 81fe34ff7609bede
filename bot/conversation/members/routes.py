"""The commands, buttons and forms of this feature."""

from bot.conversation.declarations import CommandSpec, Option, Routes
from bot.conversation.members import forget, lifetime, membership
from bot.events import BotAdded, BotRemoved, ChatMoved
from bot.wording.members import menu

ROUTES = Routes(
    commands=(
        CommandSpec("join", menu.JOIN, membership.join),
        CommandSpec("leave", menu.LEAVE, membership.leave),
        CommandSpec(
            "removeperson",
            menu.REMOVE,
            membership.remove_person,
            (Option("person", menu.PERSON, suggests="member"),),
            is_for_admins_too=True,
        ),
        CommandSpec("newhunt", menu.NEW_HUNT, membership.start_over, is_for_admins_too=True),
        CommandSpec("forget", menu.FORGET, forget.forget, place="private"),
    ),
    forms={"join": membership.next_form},
    observers=dict.fromkeys((BotAdded, BotRemoved, ChatMoved), lifetime.follow),
)
