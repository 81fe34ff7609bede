"""The commands, buttons and forms of this feature."""

from bot.conversation.answers import budgets, private_text, values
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
        "save": private_text.confirm,
        "retype": private_text.decline,
        "nobudget": budgets.clear,
    },
    replies={"value": values.take, "budget": budgets.take},
    forms={"value": values.form, "budget": budgets.form},
    group_listeners=(values.warn_if_in_group,),
)
