"""The English form of `joining.full`, for a caller that has no language yet."""

from bot.messages import Message
from bot.wording.language import ENGLISH
from bot.wording.members import joining
from storage.records import Hunt


def full(hunt: Hunt) -> Message:
    return joining.full(ENGLISH, hunt)
