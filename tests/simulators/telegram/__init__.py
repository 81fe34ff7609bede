"""A Bot API server on loopback, and the people who use it."""

from tests.simulators.telegram.people import Person
from tests.simulators.telegram.rules import Refused
from tests.simulators.telegram.server import TOKEN, BotApi

__all__ = ["TOKEN", "BotApi", "Person", "Refused"]
