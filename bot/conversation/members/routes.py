"""The commands, buttons and forms of this feature."""

from bot.conversation.answers import questions
from bot.conversation.declarations import CommandSpec, Option, Routes
from bot.conversation.members import (
    couples,
    forget,
    invitations,
    joining,
    leaving,
    lifetime,
    membership,
)
from bot.events import BotAdded, BotRemoved, ChatMoved, PersonLeft
from bot.wording.members import menu

_PERSON = Option("person", menu.PERSON, suggests="member")

ROUTES = Routes(
    commands=(
        CommandSpec("join", menu.JOIN, joining.join, (Option("guests", menu.GUESTS),)),
        CommandSpec("couple", menu.COUPLE, invitations.invite, (_PERSON,)),
        CommandSpec("leave", menu.LEAVE, leaving.leave),
        CommandSpec(
            "removeperson", menu.REMOVE, leaving.remove_person, (_PERSON,), is_for_admins_too=True
        ),
        CommandSpec("newhunt", menu.NEW_HUNT, membership.start_over, is_for_admins_too=True),
        CommandSpec("forget", menu.FORGET, forget.forget, place="private"),
    ),
    aliases={"uncouple": couples.part},
    buttons={
        "weshare": invitations.accept,
        "wedonot": invitations.decline,
        "uncouple": couples.part,
        "oneroom": couples.make_one_room,
        "without": leaving.go_on_without,
    },
    forms={"join": questions.next_form},
    observers={
        BotAdded: lifetime.bot_added,
        BotRemoved: lifetime.bot_removed,
        ChatMoved: lifetime.chat_moved,
        PersonLeft: lifetime.person_left,
    },
)
