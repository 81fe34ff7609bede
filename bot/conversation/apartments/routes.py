"""The commands, buttons and forms of this feature."""

from bot.conversation.apartments import add, cards, edit, greeting_replies, remove
from bot.conversation.declarations import CommandSpec, Option, Routes
from bot.reading.listings import PARTS
from bot.wording.apartments import menu
from bot.wording.apartments.cards import DRAFT
from bot.wording.apartments.offers import BILLS_INCLUDED, TAKE_EXTRA

_APARTMENT = Option("apartment", menu.APARTMENT, suggests="apartment")
_NAME, *_OTHER_PARTS = (Option(part, menu.PARTS[part]) for part in PARTS)

ROUTES = Routes(
    commands=(
        CommandSpec(
            "addapartment",
            menu.ADD,
            add.add_apartment,
            (Option("name", menu.NAME_OR_LISTING), *_OTHER_PARTS),
        ),
        CommandSpec(
            "editapartment", menu.EDIT, edit.edit_apartment, (_APARTMENT, _NAME, *_OTHER_PARTS)
        ),
        CommandSpec("removeapartment", menu.REMOVE, remove.remove_apartment, (_APARTMENT,)),
    ),
    aliases=dict.fromkeys(("remove", "delete", "rm"), remove.offer_removal),
    buttons={
        DRAFT: cards.take_tap,
        BILLS_INCLUDED: edit.include_bills,
        TAKE_EXTRA: edit.take_extra,
        "rooms": edit.confirm_rooms,
    },
    replies={"addapartment": add.take_part, "editapartment": edit.take_part},
    forms={"addapartment": add.form, "editapartment": edit.form},
    group_listeners=(cards.take_correction, greeting_replies.take_listing),
)
