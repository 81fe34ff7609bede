"""A hunt as it is stored. Money is in whole currency units, and times are Unix seconds.

Members and apartments are known by numbers that a hunt never uses twice, so an old button can
never mean a newer thing.
"""

from storage.records.apartments import Apartment, Room
from storage.records.base import Chat, Frozen, Period, Record
from storage.records.dialogues import Confirmation, Dialogue, Draft, Question, Unconfirmed
from storage.records.hunts import Hunt
from storage.records.members import Member, Partner
from storage.records.results import (
    Announcement,
    Change,
    Extra,
    Job,
    Negotiation,
    Offer,
    Payments,
    Result,
    Seat,
    Seats,
    Trade,
)

__all__ = [
    "Announcement",
    "Apartment",
    "Change",
    "Chat",
    "Confirmation",
    "Dialogue",
    "Draft",
    "Extra",
    "Frozen",
    "Hunt",
    "Job",
    "Member",
    "Negotiation",
    "Offer",
    "Partner",
    "Payments",
    "Period",
    "Question",
    "Record",
    "Result",
    "Room",
    "Seat",
    "Seats",
    "Trade",
    "Unconfirmed",
]
