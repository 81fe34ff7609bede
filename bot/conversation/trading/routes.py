"""The commands, buttons and forms of this feature."""

from bot.conversation.declarations import CommandSpec, Option, Routes
from bot.conversation.trading import negotiation, offers
from bot.wording.trading import menu

_OFFER = (
    Option("person", menu.PERSON, suggests="member"),
    Option("amount", menu.AMOUNT),
    Option("more_in", menu.MORE_IN, suggests="apartment"),
    Option("less_in", menu.LESS_IN, suggests="apartment"),
)

ROUTES = Routes(
    commands=(CommandSpec("trade", menu.TRADE, offers.trade, _OFFER),),
    buttons={
        "offer": offers.offer,
        "accept": negotiation.accept,
        "decline": negotiation.decline,
        "undo": negotiation.undo,
        "hint": negotiation.hint,
        "stop": negotiation.stop,
        "rents": negotiation.all_rents,
    },
    replies={"offer": offers.offer},
    forms={"offer": offers.form},
)
