"""Offering the `plain` split when no fair one fits the budgets: first in private, then to all."""

from bot.actions import action
from bot.hunt import facts, shares
from bot.messages import Button, Message
from bot.text import literal
from bot.wording.common import named, paragraphs
from bot.wording.language import Language, Phrase
from bot.wording.results import payments
from bot.wording.results.remarks import about_hunt
from storage.records import Hunt, Member, Result

DECLINED = Phrase(
    "All right, I will not offer it, and the group learns nothing. A cheaper place on the list "
    "would help too."
)
LAPSED = Phrase(
    "The hunt has changed since I asked about the other split, so I cannot offer that one. "
    "/why shows where you stand now."
)
OFFERED = Phrase("Thanks. I have offered it to the group.")
NOTED = Phrase("Thanks. I will offer it to the group, unless someone else would rather I did not.")


def question(
    say: Language, hunt: Hunt, number: int, result: Result, plain: Result, member: Member
) -> Message:
    """Asks a member who is over their budget whether the group may see the plain split."""
    situation = say(
        "At fair rents you would pay {fair}, which is over your budget. There is another split, "
        "in which you would pay {amount} for {room} in {place} and the others cover the rest.",
        amount=say.rate(hunt, shares.payment(plain, member)),
        room=literal(plain.seats[member.number].room),
        place=named(facts.apartments(hunt)[plain.apartment]),
        fair=say.money(hunt, shares.payment(result, member)),
    )
    asking = say("May I offer it to the group? They could tell your budget from it.")
    return Message(
        kind="question",
        text=paragraphs(situation, asking),
        footer=about_hunt(say, hunt),
        buttons=[
            Button(label=say("Yes, offer it"), action=action("consent", hunt.id, number, "yes")),
            Button(
                label=say("No, keep it private"), action=action("consent", hunt.id, number, "no")
            ),
        ],
    )


def offer(say: Language, hunt: Hunt, number: int, result: Result, plain: Result) -> Message:
    """Offers the group the plain split, with what it would cost each member."""
    chosen = facts.apartments(hunt)[plain.apartment]
    return Message(
        kind="question",
        title=say("A split of {place} that fits every budget", place=named(chosen)),
        text=payments.whole_cost(say, hunt, chosen),
        rows=[
            (
                named(member),
                literal(plain.seats[member.number].room),
                _compared(say, hunt, result, plain, member),
            )
            for member in hunt.members
        ],
        footer=say(
            "It puts budgets first, so someone may prefer another room or place. If you use it, "
            "everyone is still asked to agree."
        ),
        buttons=[
            Button(
                label=say("Use this split"), action=action("plain", hunt.id, number), style="main"
            )
        ],
    )


def _compared(say: Language, hunt: Hunt, result: Result, plain: Result, member: Member) -> str:
    new = shares.payment(plain, member)
    change = new - shares.payment(result, member)
    amounts = {"amount": say.money(hunt, new), "change": say.money(hunt, abs(change))}
    if change > 0:
        return say("{amount} ({change} more than now)", **amounts)
    if change < 0:
        return say("{amount} ({change} less than now)", **amounts)
    return say("{amount} (the same as now)", **amounts)
