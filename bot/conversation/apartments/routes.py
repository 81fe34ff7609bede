"""The commands, buttons and forms of this feature."""

from bot.conversation.apartments import add, edit
from bot.conversation.declarations import CommandSpec, Option, Routes
from bot.wording.apartments import menu


def _parts(*, are_required: bool) -> tuple[Option, ...]:
    return (
        Option("name", menu.NAME, are_required),
        Option("rent", menu.RENT, are_required),
        Option("rooms", menu.ROOMS, are_required),
        Option("link", menu.LINK),
    )


_APARTMENT = Option("apartment", menu.APARTMENT, suggests="apartment")

ROUTES = Routes(
    commands=(
        CommandSpec("addapartment", menu.ADD, add.add_apartment, _parts(are_required=True)),
        CommandSpec(
            "editapartment",
            menu.EDIT,
            edit.edit_apartment,
            (_APARTMENT, *_parts(are_required=False)),
        ),
        CommandSpec("removeapartment", menu.REMOVE, edit.remove_apartment, (_APARTMENT,)),
    ),
    buttons={"rooms": edit.confirm_rooms},
    replies={"addapartment": add.take_part, "editapartment": edit.take_part},
    forms={"addapartment": add.form, "editapartment": edit.form},
)
