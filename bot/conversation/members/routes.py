"""The commands, buttons and forms of this feature."""

from bot.conversation.answers import questions
from bot.conversation.declarations import CommandSpec, Option, Routes
from bot.conversation.members import (
    couples,
    double_rooms,
    forget,
    invitations,
    joining,
    leaving,
    lifetime,
    starting_over,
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
        CommandSpec("newhunt", menu.NEW_HUNT, starting_over.start_over, is_for_admins_too=True),
        CommandSpec("forget", menu.FORGET, forget.forget, place="private"),
    ),
    aliases={"uncouple": couples.part},
    buttons={
        "weshare": invitations.accept,
        "wedonot": invitations.decline,
        "uncouple": couples.part,
        "oneroom": double_rooms.make_one_room,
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
