"""The commands, buttons and forms of this feature."""

from bot.conversation.declarations import CommandSpec, Option, Routes
from bot.conversation.options import kept_rooms, ruling_out
from bot.wording.options import menu

_APARTMENT = Option("apartment", menu.APARTMENT, suggests="apartment")

ROUTES = Routes(
    commands=(
        CommandSpec("ruleout", menu.RULE_OUT, ruling_out.rule_out, (_APARTMENT,)),
        CommandSpec(
            "keeproom",
            menu.KEEP_ROOM,
            kept_rooms.keep_room,
            (_APARTMENT, Option("room", menu.ROOM)),
        ),
    ),
    aliases={"bringback": ruling_out.bring_back},
    buttons={"bringback": ruling_out.bring_back, "unkeep": kept_rooms.give_up_room},
)
