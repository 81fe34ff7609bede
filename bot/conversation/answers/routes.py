"""The commands, buttons and forms of this feature."""

from bot.conversation.answers import (
    barred_rooms,
    budgets,
    confirming,
    extras,
    tapping,
    unwanted_places,
    values,
)
from bot.conversation.declarations import CommandSpec, Option, Routes
from bot.wording.answers import menu

ROUTES = Routes(
    commands=(
        CommandSpec("start", menu.START, values.start, place="private"),
        CommandSpec("values", menu.VALUES, values.start, place="private"),
        CommandSpec(
            "budget", menu.BUDGET, budgets.budget, (Option("amount", menu.AMOUNT),), place="private"
        ),
    ),
    buttons={
        "value": values.ask_again,
        "answers": values.show,
        "save": confirming.confirm,
        "retype": confirming.decline,
        "nobudget": budgets.clear,
        "cap": budgets.take_cap,
        "tap": tapping.tap,
        "each": tapping.same_for_each,
        "extra": extras.press,
        "notforme": unwanted_places.not_for_me,
        "bar": barred_rooms.bar,
        "unbar": barred_rooms.unbar,
    },
    replies={"value": values.take_form, "extra": extras.take, "budget": budgets.take},
    forms={"value": values.form, "extra": extras.form, "budget": budgets.form},
    group_listeners=(values.warn_if_in_group,),
)
